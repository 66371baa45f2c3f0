"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _derivatives.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _ageing(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
    start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    tied, visit_number, wear_from, wear_to, d_extension_repair_loss, d_refund_chance,
    d_repair_loss, d_replacement_loss, discount_rate, extension, extension_repair_loss,
    free_period, lemon_period, length, offset_age, overrun_mark, passed_mark, refund_chance,
    repair_loss, replacement_loss, too_many_mark, d_extension_cost_step,
    d_extension_repair_cost, d_first_start, d_fraction, d_induces, d_long_repair_cost, d_price,
    d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_route_chance, d_salvage,
    d_start, d_wear_rate, extension_cost_step, extension_repair_cost, first_start, fraction,
    in_time, induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price,
    rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
    switches, wear_rate, d_lifetimes, lifetimes, values, errors
):
    """The derivative of the expected cost of `ageing`, in a direction. 1404 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp3 = twins.splat(1.0) / offset_age
    tmp4 = 1 + modes
    tmp5 = tmp4 + 1
    tmp6 = tmp5 + 1
    tmp7 = tmp6 + 1
    tmp8 = tmp7 + 1

    def weights(x, out):
        t = x[0]
        log_t = x[1]
        middle = x[2]
        discount = twins.splat(1.0)
        if tmp2:
            tmp9 = twins.exp(tmp1 * t)
            discount = tmp9

        # Tabulate time_factors.
        for m in range(modes):
            at[0] = t
            at[1] = log_t
            twins.call(lifetimes[m], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[m] = hazard

        tmp10 = twins.less(free_period, middle)
        share = twins.choose(tmp10, share_slope * (length - t), twins.splat(1.0))
        tmp11 = discount * share
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp3 * t, twins.splat(0.0))
        customer_share = twins.choose(tmp10, share_slope * (t - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        out[tmp4] = twins.splat(1.0)
        out[tmp5] = discount
        out[tmp6] = tmp11
        out[tmp7] = tmp11 * after_offset
        out[tmp8] = discount * customer_share

    tmp12 = 1 + wear_steps
    tmp13 = 0 * tallies
    repairs_in = twins.buffer(work, visits)
    tmp14 = visits * states
    replaces = twins.buffer(work, tmp14)
    tmp15 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp14)
    long_visit_cost = twins.buffer(work, tmp14)
    extension_visit_cost = twins.buffer(work, tmp14)
    tmp16 = 1.0 - refund_chance
    tmp17 = 0 < carries_on
    tmp18 = carries_on * kinds

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp19 = (tmp13 + c) * states
            for i_1 in range(states):
                source = tmp19 + i_1
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 12, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp20 = layer * tallies
            for c_1 in range(tallies):
                tmp21 = (tmp20 + c_1) * states
                for e in range(wear_steps):
                    source_1 = tmp21 + wear_from[e]
                    target = tmp21 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

        # Tabulate repairs_in.
        for v in range(visits):
            tmp22 = twins.splat(0.0)
            tmp23 = v * ties
            for n in range(ties):
                tmp24 = tmp23 + n
                tmp22 = tmp22 + mark[tied[tmp24]] * float(fails[tmp24])
            repairs_in[v] = tmp22

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp25 = 1.0 - in_lemon_period
        tmp26 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp27 = v_1 * states
            for i_2 in range(states):
                tmp28 = tmp27 + i_2
                tmp29 = twins.splat(1.0)
                tmp30 = tmp28 * switch_count
                for n_1 in range(switch_count):
                    tmp29 = tmp29 * twins.choose(twins.at_most(switches[tmp30 + n_1], tmp26), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp28] = 0.5 - 0.5 * tmp29

        tmp31 = tmp15 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp32 = v_2 * states
            tmp33 = v_2 * ties
            for i_3 in range(states):
                tmp34 = tmp32 + i_3
                tmp35 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp36 = tmp33 + n_2
                    tied_here = tied[tmp36]
                    tmp37 = mark[tied_here] * repair_cost[tied_here * states + i_3] * float(fails[tmp36])
                    tmp35 = tmp35 + tmp37
                visit_cost[tmp34] = tmp35
                tmp38 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp39 = tmp33 + n_3
                    tied_here_1 = tied[tmp39]
                    tmp40 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states + i_3] * float(fails[tmp39])
                    tmp38 = tmp38 + tmp40
                long_visit_cost[tmp34] = tmp38
                tmp41 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp42 = tmp33 + n_4
                    tied_here_2 = tied[tmp42]
                    tmp43 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states + i_3] * float(fails[tmp42])
                    tmp41 = tmp41 + tmp43
                extension_visit_cost[tmp34] = tmp41

        tmp44 = 1.0 - in_warranty
        tmp45 = extension_repair_loss * tmp44
        tmp46 = passed_mark * in_lemon_period
        tmp47 = repair_loss * in_warranty

        # Flows: visit.
        for m_1 in range(modes):
            tmp48 = 1 + m_1
            mode_in_time_here = mode_in_time[m_1]
            tmp49 = in_lemon_period * mode_in_time_here
            mode_overruns_here = mode_overruns[m_1]
            mark_here = mark[m_1]
            for v_3 in range(first_visit[m_1], first_visit[tmp48]):
                repairs_in_here = repairs_in[v_3]
                tmp50 = v_3 * states
                extension_losses = tmp45 * repairs_in_here
                tmp51 = tmp47 * repairs_in_here
                for c_2 in range(tallies):
                    tmp52 = (kind_of[c_2] * visits + v_3) * states
                    tmp53 = (tmp13 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp54 = tmp25 + tmp49 * in_time[visit_number_here]
                    over_limit = int((next_tally[c_2 * visits + v_3] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp55 = 1.0 - too_many
                    tmp56 = in_warranty * tmp55
                    bought_back = tmp31 * tmp55
                    tmp57 = tmp55 - bought_back
                    tmp58 = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here])
                    for i_4 in range(states):
                        tmp59 = tmp12 + (tmp52 + i_4)
                        source_2 = tmp53 + i_4
                        tmp60 = tmp50 + i_4
                        exchanged = tmp56 * replaces[tmp60]
                        attempted = tmp57 - exchanged
                        repaired = tmp54 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, tmp48, tmp59, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp60] * repaired
                        twins.add_earning(out, source_2, 5, tmp48, tmp59, repair_cost_1)
                        overrun = tmp58 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp60] * overrun
                        twins.add_earning(out, source_2, 6, tmp48, tmp59, long_repair_cost_1)
                        extension_cost = tmp44 * extension_visit_cost[tmp60]
                        twins.add_earning(out, source_2, 7, tmp48, tmp59, extension_cost)
                        twins.add_earning(out, source_2, 8, tmp48, tmp59, extension_losses)
                        lemon = too_many + overrun
                        lemons = mark_here * (overrun_mark * overrun + too_many_mark * (lemon - overrun) + tmp46 * repaired)
                        twins.add_earning(out, source_2, 4, tmp48, tmp59, lemons)
                        replaced = tmp16 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp48, tmp59, replaced)
                        replacement_cost_here = replacement_cost[i_4]
                        replacement_cost_1 = mark_here * replacement_cost_here * replaced
                        twins.add_earning(out, source_2, 14, tmp48, tmp59, replacement_cost_1)
                        customer_share_1 = replacement_cost_here * replaced
                        twins.add_earning(out, source_2, 16, tmp48, tmp59, customer_share_1)
                        customer_losses = replacement_loss * replaced + tmp51 * repaired
                        twins.add_earning(out, source_2, 11, tmp48, tmp59, customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, tmp48, tmp59, refunded)
                        twins.add_earning(out, source_2, 13, tmp48, tmp59, refunded)
                        refund_cost = mark_here * price[i_4] * refunded
                        twins.add_earning(out, source_2, 15, tmp48, tmp59, refund_cost)
                        salvage_1 = mark_here * (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 10, tmp48, tmp59, salvage_1)

        # Flows: dearer repair.
        for m_2 in range(modes):
            tmp61 = 1 + m_2
            tmp62 = in_lemon_period * mode_in_time[m_2]
            for v_4 in range(first_visit[m_2], first_visit[tmp61]):
                tmp63 = v_4 * states
                tmp64 = v_4 * ties
                for c_3 in range(tallies):
                    tmp65 = (kind_of[c_3] * visits + v_4) * states
                    tmp66 = tmp25 + tmp62 * in_time[visit_number[c_3]]
                    over_limit_1 = int((next_tally[c_3 * visits + v_4] < 0))
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp67 = 1.0 - too_many_1
                    tmp68 = in_warranty * tmp67
                    bought_back_1 = tmp31 * tmp67
                    tmp69 = tmp67 - bought_back_1
                    for i_5 in range(states):
                        tmp70 = tmp12 + (tmp65 + i_5)
                        exchanged_1 = tmp68 * replaces[tmp63 + i_5]
                        attempted_1 = tmp69 - exchanged_1
                        repaired_1 = tmp66 * attempted_1
                        tmp71 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            mark_here_1 = mark[layer_mode_here]
                            tmp72 = twins.splat(0.0)
                            for n_5 in range(ties):
                                tmp73 = tmp64 + n_5
                                tmp74 = twins.splat(float(fails[tmp73] * int((layer_mode_here == tied[tmp73]))))
                                tmp72 = tmp72 + tmp74
                            repair_cost_2 = tmp71 * mark_here_1 * repair_cost_step[layer_mode_here] * tmp72
                            twins.add_earning(out, source_3, 5, tmp61, tmp70, repair_cost_2)
                            extension_cost_1 = tmp44 * extension_cost_step[layer_mode_here] * mark_here_1 * tmp72
                            twins.add_earning(out, source_3, 7, tmp61, tmp70, extension_cost_1)

        # Flows: repair.
        for m_3 in range(modes):
            tmp75 = 1 + m_3
            first_route_here = first_route[m_3]
            first_route_here_1 = first_route[tmp75]
            tmp76 = in_lemon_period * mode_in_time[m_3]
            for v_5 in range(first_visit[m_3], first_visit[tmp75]):
                tmp77 = v_5 * states
                for c_4 in range(tallies):
                    tmp78 = (kind_of[c_4] * visits + v_5) * states
                    tmp79 = tmp25 + tmp76 * in_time[visit_number[c_4]]
                    tmp80 = next_tally[c_4 * visits + v_5] < 0
                    over_limit_2 = int(tmp80)
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp81 = 1.0 - too_many_2
                    tmp82 = in_warranty * tmp81
                    bought_back_2 = tmp31 * tmp81
                    tmp83 = tmp81 - bought_back_2
                    counts_after = 0
                    if tmp80:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_5]
                    for i_6 in range(states):
                        tmp84 = tmp12 + (tmp78 + i_6)
                        exchanged_2 = tmp82 * replaces[tmp77 + i_6]
                        attempted_2 = tmp83 - exchanged_2
                        repaired_2 = tmp79 * attempted_2
                        for layer_2 in range(layers):
                            tmp85 = layer_2 * tallies
                            source_4 = (tmp85 + c_4) * states + i_6
                            tmp86 = (tmp85 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp87 = route_to[r] < 0
                                state_after = 0
                                if tmp87:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp86 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp75, tmp84, repair_coefficient)

        # Flows: count repair.
        for m_4 in range(modes):
            tmp88 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp88]
            tmp89 = in_lemon_period * mode_in_time[m_4]
            for v_6 in range(first_visit[m_4], first_visit[tmp88]):
                tmp90 = v_6 * states
                tmp91 = v_6 * ties
                for c_5 in range(tallies):
                    tmp92 = (kind_of[c_5] * visits + v_6) * states
                    tmp93 = tmp25 + tmp89 * in_time[visit_number[c_5]]
                    tmp94 = next_tally[c_5 * visits + v_6] < 0
                    over_limit_3 = int(tmp94)
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp95 = 1.0 - too_many_3
                    tmp96 = in_warranty * tmp95
                    bought_back_3 = tmp31 * tmp95
                    tmp97 = tmp95 - bought_back_3
                    tmp98 = (tmp13 + c_5) * states
                    counts_after_1 = 0
                    if tmp94:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_6]
                    for i_7 in range(states):
                        tmp99 = tmp12 + (tmp92 + i_7)
                        exchanged_3 = tmp96 * replaces[tmp90 + i_7]
                        attempted_3 = tmp97 - exchanged_3
                        repaired_3 = tmp93 * attempted_3
                        source_5 = tmp98 + i_7
                        for layer_3 in range(1, layers):
                            tmp100 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_6 in range(ties):
                                tmp101 = tmp91 + n_6
                                tmp102 = twins.splat(float(fails[tmp101] * int((layer_mode_here_1 == tied[tmp101]))))
                                tmp100 = tmp100 + tmp102
                            tmp103 = repaired_3 * tmp100
                            tmp104 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp103 * route_chance[r_1]
                                tmp105 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp105:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp104 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp88, tmp99, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_5 in range(modes):
            tmp106 = 1 + m_5
            mode_in_time_here_1 = mode_in_time[m_5]
            mode_overruns_here_1 = mode_overruns[m_5]
            for v_7 in range(first_visit[m_5], first_visit[tmp106]):
                tmp107 = v_7 * states
                for c_6 in range(tallies):
                    tmp108 = (kind_of[c_6] * visits + v_7) * states
                    over_limit_4 = int((next_tally[c_6 * visits + v_7] < 0))
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp109 = 1.0 - too_many_4
                    tmp110 = in_warranty * tmp109
                    bought_back_4 = tmp31 * tmp109
                    tmp111 = tmp109 - bought_back_4
                    tmp112 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number[c_6]])
                    for i_8 in range(states):
                        tmp113 = tmp12 + (tmp108 + i_8)
                        exchanged_4 = tmp110 * replaces[tmp107 + i_8]
                        attempted_4 = tmp111 - exchanged_4
                        overrun_1 = tmp112 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp114 = float(1 - int((layer_4 == 0 and tmp17)))
                            lemon_coefficient = lemon_1 * (refund_chance + tmp16 * tmp114)
                            source_6 = (layer_4 * tallies + c_6) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp106, tmp113, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp114
                            twins.add_flow(out, source_6, -1, False, tmp106, tmp113, take_back_coefficient)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp115 = 1 + m_6
            mode_in_time_here_2 = mode_in_time[m_6]
            mode_overruns_here_2 = mode_overruns[m_6]
            for v_8 in range(first_visit[m_6], first_visit[tmp115]):
                tmp116 = v_8 * states
                for c_7 in range(tallies):
                    tmp117 = (kind_of[c_7] * visits + v_8) * states
                    over_limit_5 = int((next_tally[c_7 * visits + v_8] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp118 = 1.0 - too_many_5
                    tmp119 = in_warranty * tmp118
                    bought_back_5 = tmp31 * tmp118
                    tmp120 = tmp118 - bought_back_5
                    tmp121 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number[c_7]])
                    tmp122 = (tmp13 + c_7) * states
                    for i_9 in range(states):
                        tmp123 = tmp12 + (tmp117 + i_9)
                        exchanged_5 = tmp119 * replaces[tmp116 + i_9]
                        attempted_5 = tmp120 - exchanged_5
                        overrun_2 = tmp121 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp16 * lemon_2 + exchanged_5
                        source_7 = tmp122 + i_9
                        for k in range(tmp18):
                            kind_chance = twins.splat(1.0)
                            tmp124 = k * modes
                            for n_7 in range(modes):
                                tmp125 = 0 < has_mode[tmp124 + n_7]
                                tmp126 = twins.splat(0.0)
                                if tmp125:
                                    tmp126 = fraction[n_7]
                                else:
                                    tmp126 = 1.0 - fraction[n_7]
                                kind_chance = kind_chance * tmp126
                            tmp127 = replaced_1 * kind_chance
                            tmp128 = (tmp13 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp127 * start[start_states_here]
                                target_3 = tmp128 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp115, tmp123, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp14)
    tmp129 = 11 + modes
    tmp130 = tmp129 + visit_numbers
    tmp131 = tmp130 + modes
    tmp132 = tmp131 + tmp14
    tmp133 = modes * states
    tmp134 = tmp132 + tmp133
    tmp135 = tmp134 + tmp133
    tmp136 = tmp135 + tmp133
    tmp137 = tmp136 + modes
    tmp138 = tmp137 + visit_numbers
    tmp139 = tmp138 + states
    tmp140 = tmp139 + states
    tmp141 = tmp140 + states
    tmp142 = tmp141 + modes
    tmp143 = tmp142 + modes
    tmp144 = tmp143 + routes
    tmp145 = tmp144 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp146 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp147 = v_9 * states
            for i_10 in range(states):
                tmp148 = tmp147 + i_10
                tmp149 = twins.splat(1.0)
                tmp150 = tmp148 * switch_count
                for n_8 in range(switch_count):
                    tmp149 = tmp149 * twins.choose(twins.at_most(switches[tmp150 + n_8], tmp146), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp148] = 0.5 - 0.5 * tmp149

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = extension_repair_loss
        out[5] = overrun_mark
        out[6] = too_many_mark
        out[7] = passed_mark
        out[8] = refund_chance
        out[9] = replacement_loss
        out[10] = repair_loss
        for i_11 in range(modes):
            out[11 + i_11] = mark[i_11]

        for i_12 in range(visit_numbers):
            out[tmp129 + i_12] = in_time[i_12]

        for i_13 in range(modes):
            out[tmp130 + i_13] = mode_in_time[i_13]

        for i_14 in range(tmp14):
            out[tmp131 + i_14] = replaces_1[i_14]

        for i_15 in range(tmp133):
            out[tmp132 + i_15] = extension_repair_cost[i_15]

        for i_16 in range(tmp133):
            out[tmp134 + i_16] = long_repair_cost[i_16]

        for i_17 in range(tmp133):
            out[tmp135 + i_17] = repair_cost[i_17]

        for i_18 in range(modes):
            out[tmp136 + i_18] = mode_overruns[i_18]

        for i_19 in range(visit_numbers):
            out[tmp137 + i_19] = overruns[i_19]

        for i_20 in range(states):
            out[tmp138 + i_20] = replacement_cost[i_20]

        for i_21 in range(states):
            out[tmp139 + i_21] = price[i_21]

        for i_22 in range(states):
            out[tmp140 + i_22] = salvage[i_22]

        for i_23 in range(modes):
            out[tmp141 + i_23] = repair_cost_step[i_23]

        for i_24 in range(modes):
            out[tmp142 + i_24] = extension_cost_step[i_24]

        for i_25 in range(routes):
            out[tmp143 + i_25] = route_chance[i_25]

        for i_26 in range(states):
            out[tmp144 + i_26] = start[i_26]

        for i_27 in range(modes):
            out[tmp145 + i_27] = fraction[i_27]

    tmp151 = kinds * visits * states
    tmp152 = tmp12 + tmp151
    scales = twins.buffer(work, tmp152)
    visit_rate = twins.buffer(work, tmp151)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp153 = k_1 * visits
        tmp154 = k_1 * modes
        for m_7 in range(modes):
            tmp155 = m_7 * states
            tmp156 = m_7 * ties
            for v_10 in range(first_visit[m_7], first_visit[1 + m_7]):
                tmp157 = (tmp153 + v_10) * states
                visit_chance = twins.splat(1.0)
                tmp158 = v_10 * ties
                for n_9 in range(ties):
                    tmp159 = 0 < fails[tmp158 + n_9]
                    tmp160 = twins.splat(0.0)
                    if tmp159:
                        tmp161 = induces[tmp156 + n_9] * float(has_mode[tmp154 + tied[v_10 * ties + n_9]])
                        tmp160 = tmp161
                    else:
                        tmp162 = induces[tmp156 + n_9] * float(has_mode[tmp154 + tied[v_10 * ties + n_9]])
                        tmp160 = 1.0 - tmp162
                    visit_chance = visit_chance * tmp160
                for i_28 in range(states):
                    visit_rate[tmp157 + i_28] = visit_chance * rate[tmp155 + i_28]

    scales[0] = twins.splat(1.0)
    for i_29 in range(wear_steps):
        scales[1 + i_29] = wear_rate[i_29]

    for i_30 in range(tmp151):
        scales[tmp12 + i_30] = visit_rate[i_30]

    tmp163 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 17)
    kind_of_weight[0] = twins.splat(0.0)
    kind_of_weight[1] = twins.splat(0.0)
    kind_of_weight[2] = twins.splat(0.0)
    kind_of_weight[3] = twins.splat(0.0)
    kind_of_weight[4] = twins.splat(0.0)
    kind_of_weight[5] = twins.splat(1.0)
    kind_of_weight[6] = twins.splat(1.0)
    kind_of_weight[7] = twins.splat(1.0)
    kind_of_weight[8] = twins.splat(1.0)
    kind_of_weight[9] = twins.splat(1.0)
    kind_of_weight[10] = twins.splat(1.0)
    kind_of_weight[11] = twins.splat(1.0)
    kind_of_weight[12] = twins.splat(1.0)
    kind_of_weight[13] = twins.splat(1.0)
    kind_of_weight[14] = twins.splat(2.0)
    kind_of_weight[15] = twins.splat(3.0)
    kind_of_weight[16] = twins.splat(4.0)
    first_unit = twins.buffer(work, tmp163)
    twins.fill(first_unit, tmp163, 0.0)

    # Tabulate first_unit.
    for k_2 in range(kinds):
        tmp164 = (tmp13 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp165 = k_2 * modes
        for n_10 in range(modes):
            tmp166 = 0 < has_mode[tmp165 + n_10]
            tmp167 = twins.splat(0.0)
            if tmp166:
                tmp167 = fraction[n_10]
            else:
                tmp167 = 1.0 - fraction[n_10]
            kind_chance_1 = kind_chance_1 * tmp167
        for i_31 in range(states):
            first_unit[tmp164 + i_31] = first_unit[tmp164 + i_31] + kind_chance_1 * first_start[i_31]

    tmp168 = extension + length
    tmp169 = tmp14 * switch_count
    tmp170 = 4 + tmp169
    tmp171 = tmp170 + modes
    changes = twins.buffer(work, tmp171)
    switch_times = twins.buffer(work, tmp169)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp172 = v_11 * states
        for i_32 in range(states):
            tmp173 = (tmp172 + i_32) * switch_count
            for n_11 in range(switch_count):
                tmp174 = tmp173 + n_11
                switch_times[tmp174] = length - switches[tmp174]

    onsets = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_8 in range(modes):
        at_1[0] = twins.splat(1.0)
        at_1[1] = twins.splat(0.0)
        twins.call(lifetimes[m_8], at_1, lifetimes_out_1)
        onsets[m_8] = lifetimes_out_1[2]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    changes[3] = offset_age
    for i_33 in range(tmp169):
        changes[4 + i_33] = switch_times[i_33]

    for i_34 in range(modes):
        changes[tmp170 + i_34] = onsets[i_34]

    tmp175 = tmp163 + 17
    life = twins.buffer(work, 2 * tmp175)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp145 + modes, True, scales, tmp152, states), tmp163, tmp4, 17, weights, 5, kind_of_weight, first_unit, tmp168, changes, tmp171, life)
    reward_salvage = life[10]
    time_factors_1 = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    time_factors_2 = twins.buffer(work, modes)
    d_lifetimes_out = twins.buffer(work, 6)
    at_3 = twins.buffer(work, 2)
    tmp176 = tmp4 + modes
    tmp177 = tmp176 + 1
    tmp178 = tmp177 + 1
    tmp179 = tmp178 + 1
    tmp180 = tmp179 + 1

    def weights_1(x, out):
        t_3 = x[0]
        log_t_1 = x[1]
        middle_1 = x[2]
        discount_1 = twins.splat(1.0)
        if tmp2:
            tmp181 = twins.exp(tmp1 * t_3)
            discount_1 = tmp181

        # Tabulate time_factors.
        for m_9 in range(modes):
            at_2[0] = t_3
            at_2[1] = log_t_1
            twins.call(lifetimes[m_9], at_2, lifetimes_out_2)
            hazard_1 = lifetimes_out_2[1]
            time_factors_1[m_9] = hazard_1

        # Tabulate time_factors.
        for m_10 in range(modes):
            at_3[0] = t_3
            at_3[1] = log_t_1
            twins.call(d_lifetimes[m_10], at_3, d_lifetimes_out)
            d_hazard = d_lifetimes_out[1]
            time_factors_2[m_10] = d_hazard

        tmp182 = twins.less(free_period, middle_1)
        share_1 = twins.choose(tmp182, share_slope * (length - t_3), twins.splat(1.0))
        tmp183 = discount_1 * share_1
        after_offset_1 = twins.choose(twins.less(middle_1, offset_age), 1.0 - tmp3 * t_3, twins.splat(0.0))
        customer_share_2 = twins.choose(tmp182, share_slope * (t_3 - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i_35 in range(modes):
            out[1 + i_35] = time_factors_1[i_35]

        for i_36 in range(modes):
            out[tmp4 + i_36] = time_factors_2[i_36]

        out[tmp176] = twins.splat(1.0)
        out[tmp177] = discount_1
        out[tmp178] = tmp183
        out[tmp179] = tmp183 * after_offset_1
        out[tmp180] = discount_1 * customer_share_2

    tmp184 = tmp12 + wear_steps
    tmp185 = tmp184 + tmp151
    repairs_in_1 = twins.buffer(work, visits)
    replaces_2 = twins.buffer(work, tmp14)
    d_visit_cost = twins.buffer(work, tmp14)
    d_long_visit_cost = twins.buffer(work, tmp14)
    d_extension_visit_cost = twins.buffer(work, tmp14)
    visit_cost_1 = twins.buffer(work, tmp14)
    long_visit_cost_1 = twins.buffer(work, tmp14)
    extension_visit_cost_1 = twins.buffer(work, tmp14)
    tmp186 = 2.4545454545454546 * extension_repair_loss
    tmp187 = -d_refund_chance
    tmp188 = 2.4545454545454546 * replacement_loss
    tmp189 = 2.4545454545454546 * repair_loss
    visit_rate_1 = twins.buffer(work, tmp151)
    d_visit_rate = twins.buffer(work, tmp151)

    def list_flows_1(x, out):
        t_4 = x[0]

        # Flows: service.
        for c_8 in range(tallies):
            tmp190 = (tmp13 + c_8) * states
            for i_37 in range(states):
                source_8 = tmp190 + i_37
                twins.add_earning(out, source_8, 0, 0, 0, twins.splat(2.4545454545454546))
                twins.add_earning(out, source_8, 12, 0, 0, twins.splat(2.4545454545454546))
                source_9 = tmp163 + source_8
                twins.add_earning(out, source_9, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source_9, 12, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer_5 in range(layers):
            tmp191 = layer_5 * tallies
            for c_9 in range(tallies):
                tmp192 = (tmp191 + c_9) * states
                for e_2 in range(wear_steps):
                    tmp193 = 1 + e_2
                    source_10 = tmp192 + wear_from[e_2]
                    target_4 = tmp192 + wear_to[e_2]
                    twins.add_flow(out, source_10, target_4, False, 0, tmp193, twins.splat(1.0))
                    source_11 = tmp163 + source_10
                    target_5 = tmp163 + target_4
                    twins.add_flow(out, source_11, target_5, False, 0, tmp193, twins.splat(1.0))
                    tmp194 = tmp12 + e_2
                    twins.add_flow(out, source_10, target_5, True, 0, tmp194, twins.splat(1.0))
                    twins.add_flow(out, source_10, source_11, True, 0, tmp194, twins.splat(-1.0))

        # Tabulate repairs_in.
        for v_12 in range(visits):
            tmp195 = twins.splat(0.0)
            tmp196 = v_12 * ties
            for n_12 in range(ties):
                tmp197 = tmp196 + n_12
                tmp195 = tmp195 + mark[tied[tmp197]] * float(fails[tmp197])
            repairs_in_1[v_12] = tmp195

        in_warranty_2 = twins.choose(twins.at_most(t_4, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_2 = in_warranty_2 * twins.choose(twins.at_most(t_4, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp198 = 1.0 - in_lemon_period_2
        tmp199 = length - t_4

        # Tabulate replaces.
        for v_13 in range(visits):
            tmp200 = v_13 * states
            for i_38 in range(states):
                tmp201 = tmp200 + i_38
                tmp202 = twins.splat(1.0)
                tmp203 = tmp201 * switch_count
                for n_13 in range(switch_count):
                    tmp202 = tmp202 * twins.choose(twins.at_most(switches[tmp203 + n_13], tmp199), twins.splat(-1.0), twins.splat(1.0))
                replaces_2[tmp201] = 0.5 - 0.5 * tmp202

        tmp204 = tmp15 * in_warranty_2

        # Tabulate d_visit_cost, long_visit_cost, extension_visit_cost.
        for v_14 in range(visits):
            tmp205 = v_14 * states
            tmp206 = v_14 * ties
            for i_39 in range(states):
                tmp207 = tmp205 + i_39
                tmp208 = twins.splat(0.0)
                for n_14 in range(ties):
                    tmp209 = tmp206 + n_14
                    tied_here_3 = tied[tmp209]
                    tmp210 = mark[tied_here_3] * d_repair_cost[tied_here_3 * states + i_39] * float(fails[tmp209])
                    tmp208 = tmp208 + tmp210
                d_visit_cost[tmp207] = tmp208
                tmp211 = twins.splat(0.0)
                for n_15 in range(ties):
                    tmp212 = tmp206 + n_15
                    tied_here_4 = tied[tmp212]
                    tmp213 = mark[tied_here_4] * d_long_repair_cost[tied_here_4 * states + i_39] * float(fails[tmp212])
                    tmp211 = tmp211 + tmp213
                d_long_visit_cost[tmp207] = tmp211
                tmp214 = twins.splat(0.0)
                for n_16 in range(ties):
                    tmp215 = tmp206 + n_16
                    tied_here_5 = tied[tmp215]
                    tmp216 = mark[tied_here_5] * d_extension_repair_cost[tied_here_5 * states + i_39] * float(fails[tmp215])
                    tmp214 = tmp214 + tmp216
                d_extension_visit_cost[tmp207] = tmp214

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_15 in range(visits):
            tmp217 = v_15 * states
            tmp218 = v_15 * ties
            for i_40 in range(states):
                tmp219 = tmp217 + i_40
                tmp220 = twins.splat(0.0)
                for n_17 in range(ties):
                    tmp221 = tmp218 + n_17
                    tied_here_6 = tied[tmp221]
                    tmp222 = mark[tied_here_6] * repair_cost[tied_here_6 * states + i_40] * float(fails[tmp221])
                    tmp220 = tmp220 + tmp222
                visit_cost_1[tmp219] = tmp220
                tmp223 = twins.splat(0.0)
                for n_18 in range(ties):
                    tmp224 = tmp218 + n_18
                    tied_here_7 = tied[tmp224]
                    tmp225 = mark[tied_here_7] * long_repair_cost[tied_here_7 * states + i_40] * float(fails[tmp224])
                    tmp223 = tmp223 + tmp225
                long_visit_cost_1[tmp219] = tmp223
                tmp226 = twins.splat(0.0)
                for n_19 in range(ties):
                    tmp227 = tmp218 + n_19
                    tied_here_8 = tied[tmp227]
                    tmp228 = mark[tied_here_8] * extension_repair_cost[tied_here_8 * states + i_40] * float(fails[tmp227])
                    tmp226 = tmp226 + tmp228
                extension_visit_cost_1[tmp219] = tmp226

        tmp229 = 2.4545454545454546 * in_warranty_2
        tmp230 = 1.0 - in_warranty_2
        tmp231 = 2.4545454545454546 * tmp230
        tmp232 = d_extension_repair_loss * tmp230
        tmp233 = tmp186 * tmp230
        tmp234 = passed_mark * in_lemon_period_2
        tmp235 = d_repair_loss * in_warranty_2
        tmp236 = tmp189 * in_warranty_2
        tmp237 = extension_repair_loss * tmp230
        tmp238 = repair_loss * in_warranty_2

        # Flows: visit.
        for m_11 in range(modes):
            tmp239 = 1 + m_11
            mode_in_time_here_3 = mode_in_time[m_11]
            tmp240 = in_lemon_period_2 * mode_in_time_here_3
            mode_overruns_here_3 = mode_overruns[m_11]
            mark_here_2 = mark[m_11]
            tmp241 = 2.4545454545454546 * mark_here_2
            tmp242 = tmp4 + m_11
            for v_16 in range(first_visit[m_11], first_visit[tmp239]):
                repairs_in_here_1 = repairs_in_1[v_16]
                tmp243 = v_16 * states
                tmp244 = 2.4545454545454546 * repairs_in_here_1
                extension_losses_1 = tmp232 * repairs_in_here_1 + tmp233 * repairs_in_here_1
                tmp245 = tmp235 * repairs_in_here_1
                tmp246 = tmp236 * repairs_in_here_1
                extension_losses_2 = tmp237 * repairs_in_here_1
                tmp247 = tmp238 * repairs_in_here_1
                for c_10 in range(tallies):
                    tmp248 = (kind_of[c_10] * visits + v_16) * states
                    tmp249 = (tmp13 + c_10) * states
                    visit_number_here_1 = visit_number[c_10]
                    tmp250 = tmp198 + tmp240 * in_time[visit_number_here_1]
                    over_limit_6 = int((next_tally[c_10 * visits + v_16] < 0))
                    too_many_6 = in_lemon_period_2 * float(over_limit_6)
                    tmp251 = 1.0 - too_many_6
                    tmp252 = in_warranty_2 * tmp251
                    bought_back_6 = tmp204 * tmp251
                    tmp253 = tmp251 - bought_back_6
                    tmp254 = in_lemon_period_2 * (mode_overruns_here_3 + mode_in_time_here_3 * overruns[visit_number_here_1])
                    for i_41 in range(states):
                        tmp255 = tmp248 + i_41
                        tmp256 = tmp184 + tmp255
                        source_12 = tmp249 + i_41
                        tmp257 = tmp243 + i_41
                        exchanged_6 = tmp252 * replaces_2[tmp257]
                        attempted_6 = tmp253 - exchanged_6
                        repaired_4 = tmp250 * attempted_6
                        repairs_1 = tmp244 * repaired_4
                        twins.add_earning(out, source_12, 1, tmp239, tmp256, repairs_1)
                        visit_cost_here = visit_cost_1[tmp257]
                        repair_cost_3 = in_warranty_2 * d_visit_cost[tmp257] * repaired_4 + tmp229 * visit_cost_here * repaired_4
                        twins.add_earning(out, source_12, 5, tmp239, tmp256, repair_cost_3)
                        overrun_3 = tmp254 * attempted_6
                        long_visit_cost_here = long_visit_cost_1[tmp257]
                        long_repair_cost_2 = d_long_visit_cost[tmp257] * overrun_3 + 2.4545454545454546 * long_visit_cost_here * overrun_3
                        twins.add_earning(out, source_12, 6, tmp239, tmp256, long_repair_cost_2)
                        extension_visit_cost_here = extension_visit_cost_1[tmp257]
                        extension_cost_2 = tmp230 * d_extension_visit_cost[tmp257] + tmp231 * extension_visit_cost_here
                        twins.add_earning(out, source_12, 7, tmp239, tmp256, extension_cost_2)
                        twins.add_earning(out, source_12, 8, tmp239, tmp256, extension_losses_1)
                        lemon_3 = too_many_6 + overrun_3
                        tmp258 = overrun_mark * overrun_3 + too_many_mark * (lemon_3 - overrun_3) + tmp234 * repaired_4
                        lemons_1 = tmp241 * tmp258
                        twins.add_earning(out, source_12, 4, tmp239, tmp256, lemons_1)
                        replaced_2 = tmp16 * lemon_3 + exchanged_6
                        d_replaced = tmp187 * lemon_3
                        replacements = 2.4545454545454546 * replaced_2 + d_replaced
                        twins.add_earning(out, source_12, 2, tmp239, tmp256, replacements)
                        d_replacement_cost_here = d_replacement_cost[i_41]
                        replacement_cost_here_1 = replacement_cost[i_41]
                        tmp259 = mark_here_2 * replacement_cost_here_1
                        replacement_cost_2 = mark_here_2 * d_replacement_cost_here * replaced_2 + tmp259 * d_replaced + tmp241 * replacement_cost_here_1 * replaced_2
                        twins.add_earning(out, source_12, 14, tmp239, tmp256, replacement_cost_2)
                        customer_share_3 = d_replacement_cost_here * replaced_2 + replacement_cost_here_1 * d_replaced + 2.4545454545454546 * replacement_cost_here_1 * replaced_2
                        twins.add_earning(out, source_12, 16, tmp239, tmp256, customer_share_3)
                        tmp260 = d_replacement_loss * replaced_2 + replacement_loss * d_replaced + tmp188 * replaced_2 + tmp245 * repaired_4
                        customer_losses_1 = tmp260 + tmp246 * repaired_4
                        twins.add_earning(out, source_12, 11, tmp239, tmp256, customer_losses_1)
                        refunded_1 = bought_back_6 + refund_chance * lemon_3
                        d_refunded = d_refund_chance * lemon_3
                        refunds = 2.4545454545454546 * refunded_1 + d_refunded
                        twins.add_earning(out, source_12, 3, tmp239, tmp256, refunds)
                        twins.add_earning(out, source_12, 13, tmp239, tmp256, refunds)
                        price_here = price[i_41]
                        tmp261 = mark_here_2 * price_here
                        refund_cost_1 = mark_here_2 * d_price[i_41] * refunded_1 + tmp261 * d_refunded + tmp241 * price_here * refunded_1
                        twins.add_earning(out, source_12, 15, tmp239, tmp256, refund_cost_1)
                        salvage_here = salvage[i_41]
                        tmp262 = refunded_1 + replaced_2
                        tmp263 = mark_here_2 * tmp262
                        salvage_2 = mark_here_2 * (d_refunded + d_replaced) * salvage_here + tmp263 * d_salvage[i_41] + tmp241 * tmp262 * salvage_here
                        twins.add_earning(out, source_12, 10, tmp239, tmp256, salvage_2)
                        source_13 = tmp163 + source_12
                        repairs_2 = repairs_in_here_1 * repaired_4
                        twins.add_earning(out, source_13, 1, tmp239, tmp256, repairs_2)
                        repair_cost_4 = in_warranty_2 * visit_cost_here * repaired_4
                        twins.add_earning(out, source_13, 5, tmp239, tmp256, repair_cost_4)
                        long_repair_cost_3 = long_visit_cost_here * overrun_3
                        twins.add_earning(out, source_13, 6, tmp239, tmp256, long_repair_cost_3)
                        extension_cost_3 = tmp230 * extension_visit_cost_here
                        twins.add_earning(out, source_13, 7, tmp239, tmp256, extension_cost_3)
                        twins.add_earning(out, source_13, 8, tmp239, tmp256, extension_losses_2)
                        lemons_2 = mark_here_2 * tmp258
                        twins.add_earning(out, source_13, 4, tmp239, tmp256, lemons_2)
                        twins.add_earning(out, source_13, 2, tmp239, tmp256, replaced_2)
                        replacement_cost_3 = tmp259 * replaced_2
                        twins.add_earning(out, source_13, 14, tmp239, tmp256, replacement_cost_3)
                        customer_share_4 = replacement_cost_here_1 * replaced_2
                        twins.add_earning(out, source_13, 16, tmp239, tmp256, customer_share_4)
                        customer_losses_2 = replacement_loss * replaced_2 + tmp247 * repaired_4
                        twins.add_earning(out, source_13, 11, tmp239, tmp256, customer_losses_2)
                        twins.add_earning(out, source_13, 3, tmp239, tmp256, refunded_1)
                        twins.add_earning(out, source_13, 13, tmp239, tmp256, refunded_1)
                        refund_cost_2 = tmp261 * refunded_1
                        twins.add_earning(out, source_13, 15, tmp239, tmp256, refund_cost_2)
                        salvage_3 = tmp263 * salvage_here
                        twins.add_earning(out, source_13, 10, tmp239, tmp256, salvage_3)
                        tmp264 = tmp185 + tmp255
                        twins.add_earning(out, source_12, 1, tmp239, tmp264, repairs_2)
                        twins.add_earning(out, source_12, 5, tmp239, tmp264, repair_cost_4)
                        twins.add_earning(out, source_12, 6, tmp239, tmp264, long_repair_cost_3)
                        twins.add_earning(out, source_12, 7, tmp239, tmp264, extension_cost_3)
                        twins.add_earning(out, source_12, 8, tmp239, tmp264, extension_losses_2)
                        twins.add_earning(out, source_12, 4, tmp239, tmp264, lemons_2)
                        twins.add_earning(out, source_12, 2, tmp239, tmp264, replaced_2)
                        twins.add_earning(out, source_12, 14, tmp239, tmp264, replacement_cost_3)
                        twins.add_earning(out, source_12, 16, tmp239, tmp264, customer_share_4)
                        twins.add_earning(out, source_12, 11, tmp239, tmp264, customer_losses_2)
                        twins.add_earning(out, source_12, 3, tmp239, tmp264, refunded_1)
                        twins.add_earning(out, source_12, 13, tmp239, tmp264, refunded_1)
                        twins.add_earning(out, source_12, 15, tmp239, tmp264, refund_cost_2)
                        twins.add_earning(out, source_12, 10, tmp239, tmp264, salvage_3)
                        twins.add_earning(out, source_12, 1, tmp242, tmp256, repairs_2)
                        twins.add_earning(out, source_12, 5, tmp242, tmp256, repair_cost_4)
                        twins.add_earning(out, source_12, 6, tmp242, tmp256, long_repair_cost_3)
                        twins.add_earning(out, source_12, 7, tmp242, tmp256, extension_cost_3)
                        twins.add_earning(out, source_12, 8, tmp242, tmp256, extension_losses_2)
                        twins.add_earning(out, source_12, 4, tmp242, tmp256, lemons_2)
                        twins.add_earning(out, source_12, 2, tmp242, tmp256, replaced_2)
                        twins.add_earning(out, source_12, 14, tmp242, tmp256, replacement_cost_3)
                        twins.add_earning(out, source_12, 16, tmp242, tmp256, customer_share_4)
                        twins.add_earning(out, source_12, 11, tmp242, tmp256, customer_losses_2)
                        twins.add_earning(out, source_12, 3, tmp242, tmp256, refunded_1)
                        twins.add_earning(out, source_12, 13, tmp242, tmp256, refunded_1)
                        twins.add_earning(out, source_12, 15, tmp242, tmp256, refund_cost_2)
                        twins.add_earning(out, source_12, 10, tmp242, tmp256, salvage_3)

        # Flows: dearer repair.
        for m_12 in range(modes):
            tmp265 = 1 + m_12
            tmp266 = in_lemon_period_2 * mode_in_time[m_12]
            tmp267 = tmp4 + m_12
            for v_17 in range(first_visit[m_12], first_visit[tmp265]):
                tmp268 = v_17 * states
                tmp269 = v_17 * ties
                for c_11 in range(tallies):
                    tmp270 = (kind_of[c_11] * visits + v_17) * states
                    tmp271 = tmp198 + tmp266 * in_time[visit_number[c_11]]
                    over_limit_7 = int((next_tally[c_11 * visits + v_17] < 0))
                    too_many_7 = in_lemon_period_2 * float(over_limit_7)
                    tmp272 = 1.0 - too_many_7
                    tmp273 = in_warranty_2 * tmp272
                    bought_back_7 = tmp204 * tmp272
                    tmp274 = tmp272 - bought_back_7
                    for i_42 in range(states):
                        tmp275 = tmp270 + i_42
                        tmp276 = tmp184 + tmp275
                        exchanged_7 = tmp273 * replaces_2[tmp268 + i_42]
                        attempted_7 = tmp274 - exchanged_7
                        repaired_5 = tmp271 * attempted_7
                        tmp277 = in_warranty_2 * repaired_5
                        tmp278 = tmp229 * repaired_5
                        tmp279 = tmp185 + tmp275
                        for layer_6 in range(1, layers):
                            source_14 = (layer_6 * tallies + c_11) * states + i_42
                            layer_mode_here_2 = layer_mode[layer_6]
                            mark_here_3 = mark[layer_mode_here_2]
                            tmp280 = twins.splat(0.0)
                            for n_20 in range(ties):
                                tmp281 = tmp269 + n_20
                                tmp282 = twins.splat(float(fails[tmp281] * int((layer_mode_here_2 == tied[tmp281]))))
                                tmp280 = tmp280 + tmp282
                            repair_cost_step_here = repair_cost_step[layer_mode_here_2]
                            repair_cost_5 = tmp277 * d_repair_cost_step[layer_mode_here_2] * mark_here_3 * tmp280 + tmp278 * mark_here_3 * repair_cost_step_here * tmp280
                            twins.add_earning(out, source_14, 5, tmp265, tmp276, repair_cost_5)
                            extension_cost_step_here = extension_cost_step[layer_mode_here_2]
                            extension_cost_4 = tmp230 * d_extension_cost_step[layer_mode_here_2] * mark_here_3 * tmp280 + tmp231 * extension_cost_step_here * mark_here_3 * tmp280
                            twins.add_earning(out, source_14, 7, tmp265, tmp276, extension_cost_4)
                            source_15 = tmp163 + source_14
                            repair_cost_6 = tmp277 * mark_here_3 * repair_cost_step_here * tmp280
                            twins.add_earning(out, source_15, 5, tmp265, tmp276, repair_cost_6)
                            extension_cost_5 = tmp230 * extension_cost_step_here * mark_here_3 * tmp280
                            twins.add_earning(out, source_15, 7, tmp265, tmp276, extension_cost_5)
                            twins.add_earning(out, source_14, 5, tmp265, tmp279, repair_cost_6)
                            twins.add_earning(out, source_14, 7, tmp265, tmp279, extension_cost_5)
                            twins.add_earning(out, source_14, 5, tmp267, tmp276, repair_cost_6)
                            twins.add_earning(out, source_14, 7, tmp267, tmp276, extension_cost_5)

        # Tabulate visit_rate.
        for k_3 in range(kinds):
            tmp283 = k_3 * visits
            tmp284 = k_3 * modes
            for m_13 in range(modes):
                tmp285 = m_13 * states
                tmp286 = m_13 * ties
                for v_18 in range(first_visit[m_13], first_visit[1 + m_13]):
                    tmp287 = (tmp283 + v_18) * states
                    visit_chance_1 = twins.splat(1.0)
                    tmp288 = v_18 * ties
                    for n_21 in range(ties):
                        tmp289 = 0 < fails[tmp288 + n_21]
                        tmp290 = twins.splat(0.0)
                        if tmp289:
                            tmp291 = induces[tmp286 + n_21] * float(has_mode[tmp284 + tied[v_18 * ties + n_21]])
                            tmp290 = tmp291
                        else:
                            tmp292 = induces[tmp286 + n_21] * float(has_mode[tmp284 + tied[v_18 * ties + n_21]])
                            tmp290 = 1.0 - tmp292
                        visit_chance_1 = visit_chance_1 * tmp290
                    for i_43 in range(states):
                        visit_rate_1[tmp287 + i_43] = visit_chance_1 * rate[tmp285 + i_43]

        # Tabulate d_visit_rate.
        for k_4 in range(kinds):
            tmp293 = k_4 * visits
            tmp294 = k_4 * modes
            for m_14 in range(modes):
                tmp295 = m_14 * states
                tmp296 = m_14 * ties
                for v_19 in range(first_visit[m_14], first_visit[1 + m_14]):
                    tmp297 = (tmp293 + v_19) * states
                    visit_chance_2 = twins.splat(1.0)
                    tmp298 = v_19 * ties
                    for n_22 in range(ties):
                        tmp299 = 0 < fails[tmp298 + n_22]
                        tmp300 = twins.splat(0.0)
                        if tmp299:
                            tmp301 = induces[tmp296 + n_22] * float(has_mode[tmp294 + tied[v_19 * ties + n_22]])
                            tmp300 = tmp301
                        else:
                            tmp302 = induces[tmp296 + n_22] * float(has_mode[tmp294 + tied[v_19 * ties + n_22]])
                            tmp300 = 1.0 - tmp302
                        visit_chance_2 = visit_chance_2 * tmp300
                    d_visit_chance = twins.splat(0.0)
                    for n_changed in range(ties):
                        tmp303 = twins.splat(1.0)
                        for n_23 in range(ties):
                            tmp304 = n_23 == n_changed
                            tmp305 = twins.splat(0.0)
                            if tmp304:
                                tmp306 = 0 < fails[tmp298 + n_23]
                                tmp307 = twins.splat(0.0)
                                if tmp306:
                                    tmp308 = d_induces[tmp296 + n_23] * float(has_mode[tmp294 + tied[v_19 * ties + n_23]])
                                    tmp307 = tmp308
                                else:
                                    tmp309 = -d_induces[tmp296 + n_23] * float(has_mode[tmp294 + tied[v_19 * ties + n_23]])
                                    tmp307 = tmp309
                                tmp305 = tmp307
                            else:
                                tmp310 = 0 < fails[tmp298 + n_23]
                                tmp311 = twins.splat(0.0)
                                if tmp310:
                                    tmp312 = induces[tmp296 + n_23] * float(has_mode[tmp294 + tied[v_19 * ties + n_23]])
                                    tmp311 = tmp312
                                else:
                                    tmp313 = induces[tmp296 + n_23] * float(has_mode[tmp294 + tied[v_19 * ties + n_23]])
                                    tmp311 = 1.0 - tmp313
                                tmp305 = tmp311
                            tmp303 = tmp303 * tmp305
                        d_visit_chance = d_visit_chance + tmp303
                    for i_44 in range(states):
                        tmp314 = tmp295 + i_44
                        d_visit_rate[tmp297 + i_44] = visit_chance_2 * d_rate[tmp314] + d_visit_chance * rate[tmp314]

        # Flows: repair.
        for m_15 in range(modes):
            tmp315 = 1 + m_15
            first_route_here_4 = first_route[m_15]
            first_route_here_5 = first_route[tmp315]
            tmp316 = in_lemon_period_2 * mode_in_time[m_15]
            tmp317 = tmp4 + m_15
            for v_20 in range(first_visit[m_15], first_visit[tmp315]):
                tmp318 = v_20 * states
                for c_12 in range(tallies):
                    tmp319 = (kind_of[c_12] * visits + v_20) * states
                    tmp320 = tmp198 + tmp316 * in_time[visit_number[c_12]]
                    tmp321 = next_tally[c_12 * visits + v_20] < 0
                    over_limit_8 = int(tmp321)
                    too_many_8 = in_lemon_period_2 * float(over_limit_8)
                    tmp322 = 1.0 - too_many_8
                    tmp323 = in_warranty_2 * tmp322
                    bought_back_8 = tmp204 * tmp322
                    tmp324 = tmp322 - bought_back_8
                    counts_after_2 = 0
                    if tmp321:
                        counts_after_2 = c_12
                    else:
                        counts_after_2 = next_tally[c_12 * visits + v_20]
                    for i_45 in range(states):
                        tmp325 = tmp319 + i_45
                        tmp326 = tmp184 + tmp325
                        exchanged_8 = tmp323 * replaces_2[tmp318 + i_45]
                        attempted_8 = tmp324 - exchanged_8
                        repaired_6 = tmp320 * attempted_8
                        tmp327 = visit_rate_1[tmp325] * repaired_6
                        tmp328 = d_visit_rate[tmp325] * repaired_6
                        tmp329 = -repaired_6
                        for layer_7 in range(layers):
                            tmp330 = layer_7 * tallies
                            source_16 = (tmp330 + c_12) * states + i_45
                            tmp331 = (tmp330 + counts_after_2) * states
                            source_17 = tmp163 + source_16
                            for r_2 in range(first_route_here_4, first_route_here_5):
                                route_chance_here = route_chance[r_2]
                                repair_coefficient_1 = repaired_6 * route_chance_here
                                tmp332 = route_to[r_2] < 0
                                state_after_2 = 0
                                if tmp332:
                                    state_after_2 = i_45
                                else:
                                    state_after_2 = route_to[r_2]
                                target_6 = tmp331 + state_after_2
                                twins.add_flow(out, source_16, target_6, False, tmp315, tmp326, repair_coefficient_1)
                                target_7 = tmp163 + target_6
                                twins.add_flow(out, source_17, target_7, False, tmp315, tmp326, repair_coefficient_1)
                                repair_coefficient_2 = tmp327 * d_route_chance[r_2] + tmp328 * route_chance_here
                                twins.add_flow(out, source_16, target_7, True, tmp315, 0, repair_coefficient_2)
                                repair_coefficient_3 = -repair_coefficient_2
                                twins.add_flow(out, source_16, source_17, True, tmp315, 0, repair_coefficient_3)
                                twins.add_flow(out, source_16, target_7, True, tmp317, tmp326, repair_coefficient_1)
                                repair_coefficient_4 = tmp329 * route_chance_here
                                twins.add_flow(out, source_16, source_17, True, tmp317, tmp326, repair_coefficient_4)

        # Flows: count repair.
        for m_16 in range(modes):
            tmp333 = 1 + m_16
            first_route_here_6 = first_route[m_16]
            first_route_here_7 = first_route[tmp333]
            tmp334 = in_lemon_period_2 * mode_in_time[m_16]
            tmp335 = tmp4 + m_16
            for v_21 in range(first_visit[m_16], first_visit[tmp333]):
                tmp336 = v_21 * states
                tmp337 = v_21 * ties
                for c_13 in range(tallies):
                    tmp338 = (kind_of[c_13] * visits + v_21) * states
                    tmp339 = tmp198 + tmp334 * in_time[visit_number[c_13]]
                    tmp340 = next_tally[c_13 * visits + v_21] < 0
                    over_limit_9 = int(tmp340)
                    too_many_9 = in_lemon_period_2 * float(over_limit_9)
                    tmp341 = 1.0 - too_many_9
                    tmp342 = in_warranty_2 * tmp341
                    bought_back_9 = tmp204 * tmp341
                    tmp343 = tmp341 - bought_back_9
                    tmp344 = (tmp13 + c_13) * states
                    counts_after_3 = 0
                    if tmp340:
                        counts_after_3 = c_13
                    else:
                        counts_after_3 = next_tally[c_13 * visits + v_21]
                    for i_46 in range(states):
                        tmp345 = tmp338 + i_46
                        tmp346 = tmp184 + tmp345
                        exchanged_9 = tmp342 * replaces_2[tmp336 + i_46]
                        attempted_9 = tmp343 - exchanged_9
                        repaired_7 = tmp339 * attempted_9
                        source_18 = tmp344 + i_46
                        source_19 = tmp163 + source_18
                        tmp347 = visit_rate_1[tmp345] * repaired_7
                        tmp348 = d_visit_rate[tmp345] * repaired_7
                        for layer_8 in range(1, layers):
                            tmp349 = twins.splat(0.0)
                            layer_mode_here_3 = layer_mode[layer_8]
                            for n_24 in range(ties):
                                tmp350 = tmp337 + n_24
                                tmp351 = twins.splat(float(fails[tmp350] * int((layer_mode_here_3 == tied[tmp350]))))
                                tmp349 = tmp349 + tmp351
                            tmp352 = repaired_7 * tmp349
                            tmp353 = (layer_8 * tallies + counts_after_3) * states
                            tmp354 = tmp347 * tmp349
                            tmp355 = tmp348 * tmp349
                            for r_3 in range(first_route_here_6, first_route_here_7):
                                route_chance_here_1 = route_chance[r_3]
                                count_repair_coefficient_1 = tmp352 * route_chance_here_1
                                tmp356 = route_to[r_3] < 0
                                state_after_3 = 0
                                if tmp356:
                                    state_after_3 = i_46
                                else:
                                    state_after_3 = route_to[r_3]
                                target_8 = tmp353 + state_after_3
                                twins.add_flow(out, source_18, target_8, True, tmp333, tmp346, count_repair_coefficient_1)
                                target_9 = tmp163 + target_8
                                twins.add_flow(out, source_19, target_9, True, tmp333, tmp346, count_repair_coefficient_1)
                                count_repair_coefficient_2 = tmp354 * d_route_chance[r_3] + tmp355 * route_chance_here_1
                                twins.add_flow(out, source_18, target_9, True, tmp333, 0, count_repair_coefficient_2)
                                twins.add_flow(out, source_18, target_9, True, tmp335, tmp346, count_repair_coefficient_1)

        # Flows: lemon, take back.
        for m_17 in range(modes):
            tmp357 = 1 + m_17
            mode_in_time_here_4 = mode_in_time[m_17]
            mode_overruns_here_4 = mode_overruns[m_17]
            tmp358 = tmp4 + m_17
            for v_22 in range(first_visit[m_17], first_visit[tmp357]):
                tmp359 = v_22 * states
                for c_14 in range(tallies):
                    tmp360 = (kind_of[c_14] * visits + v_22) * states
                    over_limit_10 = int((next_tally[c_14 * visits + v_22] < 0))
                    too_many_10 = in_lemon_period_2 * float(over_limit_10)
                    tmp361 = 1.0 - too_many_10
                    tmp362 = in_warranty_2 * tmp361
                    bought_back_10 = tmp204 * tmp361
                    tmp363 = tmp361 - bought_back_10
                    tmp364 = in_lemon_period_2 * (mode_overruns_here_4 + mode_in_time_here_4 * overruns[visit_number[c_14]])
                    for i_47 in range(states):
                        tmp365 = tmp360 + i_47
                        tmp366 = tmp184 + tmp365
                        exchanged_10 = tmp362 * replaces_2[tmp359 + i_47]
                        attempted_10 = tmp363 - exchanged_10
                        overrun_4 = tmp364 * attempted_10
                        lemon_4 = too_many_10 + overrun_4
                        tmp367 = visit_rate_1[tmp365] * lemon_4
                        tmp368 = d_visit_rate[tmp365] * lemon_4
                        tmp369 = -lemon_4
                        tmp370 = tmp185 + tmp365
                        for layer_9 in range(layers):
                            tmp371 = float(1 - int((layer_9 == 0 and tmp17)))
                            tmp372 = refund_chance + tmp16 * tmp371
                            lemon_coefficient_1 = lemon_4 * tmp372
                            source_20 = (layer_9 * tallies + c_14) * states + i_47
                            twins.add_flow(out, source_20, -1, False, tmp357, tmp366, lemon_coefficient_1)
                            source_21 = tmp163 + source_20
                            twins.add_flow(out, source_21, -1, False, tmp357, tmp366, lemon_coefficient_1)
                            lemon_coefficient_2 = -(tmp367 * (d_refund_chance - d_refund_chance * tmp371) + tmp368 * tmp372)
                            twins.add_flow(out, source_20, source_21, True, tmp357, 0, lemon_coefficient_2)
                            lemon_coefficient_3 = tmp369 * tmp372
                            twins.add_flow(out, source_20, source_21, True, tmp358, tmp366, lemon_coefficient_3)
                            take_back_coefficient_1 = bought_back_10 + exchanged_10 * tmp371
                            twins.add_flow(out, source_20, -1, False, tmp357, tmp366, take_back_coefficient_1)
                            twins.add_flow(out, source_21, -1, False, tmp357, tmp366, take_back_coefficient_1)
                            take_back_coefficient_2 = -take_back_coefficient_1
                            twins.add_flow(out, source_20, source_21, True, tmp357, tmp370, take_back_coefficient_2)
                            twins.add_flow(out, source_20, source_21, True, tmp358, tmp366, take_back_coefficient_2)

        # Flows: new unit.
        for m_18 in range(modes):
            tmp373 = 1 + m_18
            mode_in_time_here_5 = mode_in_time[m_18]
            mode_overruns_here_5 = mode_overruns[m_18]
            tmp374 = tmp4 + m_18
            for v_23 in range(first_visit[m_18], first_visit[tmp373]):
                tmp375 = v_23 * states
                for c_15 in range(tallies):
                    tmp376 = (kind_of[c_15] * visits + v_23) * states
                    over_limit_11 = int((next_tally[c_15 * visits + v_23] < 0))
                    too_many_11 = in_lemon_period_2 * float(over_limit_11)
                    tmp377 = 1.0 - too_many_11
                    tmp378 = in_warranty_2 * tmp377
                    bought_back_11 = tmp204 * tmp377
                    tmp379 = tmp377 - bought_back_11
                    tmp380 = in_lemon_period_2 * (mode_overruns_here_5 + mode_in_time_here_5 * overruns[visit_number[c_15]])
                    tmp381 = (tmp13 + c_15) * states
                    for i_48 in range(states):
                        tmp382 = tmp376 + i_48
                        tmp383 = tmp184 + tmp382
                        exchanged_11 = tmp378 * replaces_2[tmp375 + i_48]
                        attempted_11 = tmp379 - exchanged_11
                        overrun_5 = tmp380 * attempted_11
                        lemon_5 = too_many_11 + overrun_5
                        replaced_3 = tmp16 * lemon_5 + exchanged_11
                        source_22 = tmp381 + i_48
                        source_23 = tmp163 + source_22
                        visit_rate_here = visit_rate_1[tmp382]
                        tmp384 = visit_rate_here * replaced_3
                        tmp385 = d_visit_rate[tmp382] * replaced_3
                        d_replaced_1 = tmp187 * lemon_5
                        tmp386 = visit_rate_here * d_replaced_1
                        tmp387 = -replaced_3
                        for k_5 in range(tmp18):
                            kind_chance_2 = twins.splat(1.0)
                            tmp388 = k_5 * modes
                            for n_25 in range(modes):
                                tmp389 = 0 < has_mode[tmp388 + n_25]
                                tmp390 = twins.splat(0.0)
                                if tmp389:
                                    tmp390 = fraction[n_25]
                                else:
                                    tmp390 = 1.0 - fraction[n_25]
                                kind_chance_2 = kind_chance_2 * tmp390
                            tmp391 = replaced_3 * kind_chance_2
                            tmp392 = (tmp13 + k_5) * states
                            tmp393 = tmp384 * kind_chance_2
                            tmp394 = tmp385 * kind_chance_2
                            tmp395 = tmp386 * kind_chance_2
                            d_kind_chance = twins.splat(0.0)
                            for n_changed_1 in range(modes):
                                tmp396 = twins.splat(1.0)
                                for n_26 in range(modes):
                                    tmp397 = n_26 == n_changed_1
                                    tmp398 = twins.splat(0.0)
                                    if tmp397:
                                        tmp399 = 0 < has_mode[tmp388 + n_26]
                                        tmp400 = twins.splat(0.0)
                                        if tmp399:
                                            tmp400 = d_fraction[n_26]
                                        else:
                                            tmp400 = -d_fraction[n_26]
                                        tmp398 = tmp400
                                    else:
                                        tmp401 = 0 < has_mode[tmp388 + n_26]
                                        tmp402 = twins.splat(0.0)
                                        if tmp401:
                                            tmp402 = fraction[n_26]
                                        else:
                                            tmp402 = 1.0 - fraction[n_26]
                                        tmp398 = tmp402
                                    tmp396 = tmp396 * tmp398
                                d_kind_chance = d_kind_chance + tmp396
                            tmp403 = tmp384 * d_kind_chance
                            tmp404 = tmp387 * kind_chance_2
                            for e_3 in range(start_count):
                                start_states_here_1 = start_states[e_3]
                                start_here = start[start_states_here_1]
                                new_unit_coefficient_1 = tmp391 * start_here
                                target_10 = tmp392 + start_states_here_1
                                twins.add_flow(out, source_22, target_10, False, tmp373, tmp383, new_unit_coefficient_1)
                                target_11 = tmp163 + target_10
                                twins.add_flow(out, source_23, target_11, False, tmp373, tmp383, new_unit_coefficient_1)
                                new_unit_coefficient_2 = tmp393 * d_start[start_states_here_1] + tmp394 * start_here + tmp395 * start_here + tmp403 * start_here
                                twins.add_flow(out, source_22, target_11, True, tmp373, 0, new_unit_coefficient_2)
                                new_unit_coefficient_3 = -new_unit_coefficient_2
                                twins.add_flow(out, source_22, source_23, True, tmp373, 0, new_unit_coefficient_3)
                                twins.add_flow(out, source_22, target_11, True, tmp374, tmp383, new_unit_coefficient_1)
                                new_unit_coefficient_4 = tmp404 * start_here
                                twins.add_flow(out, source_22, source_23, True, tmp374, tmp383, new_unit_coefficient_4)

    replaces_3 = twins.buffer(work, tmp14)
    tmp405 = 15 + modes
    tmp406 = tmp405 + visit_numbers
    tmp407 = tmp406 + modes
    tmp408 = tmp407 + tmp14
    tmp409 = tmp408 + tmp133
    tmp410 = tmp409 + tmp133
    tmp411 = tmp410 + tmp133
    tmp412 = tmp411 + tmp133
    tmp413 = tmp412 + tmp133
    tmp414 = tmp413 + tmp133
    tmp415 = tmp414 + modes
    tmp416 = tmp415 + visit_numbers
    tmp417 = tmp416 + states
    tmp418 = tmp417 + states
    tmp419 = tmp418 + states
    tmp420 = tmp419 + states
    tmp421 = tmp420 + states
    tmp422 = tmp421 + states
    tmp423 = tmp422 + modes
    tmp424 = tmp423 + modes
    tmp425 = tmp424 + modes
    tmp426 = tmp425 + modes
    tmp427 = tmp426 + routes
    tmp428 = tmp427 + routes
    tmp429 = modes * ties
    tmp430 = tmp428 + tmp429
    tmp431 = tmp430 + tmp133
    tmp432 = tmp431 + tmp429
    tmp433 = tmp432 + tmp133
    tmp434 = tmp433 + states
    tmp435 = tmp434 + modes
    tmp436 = tmp435 + states

    def flow_inputs_1(x, out):
        t_5 = x[0]
        in_warranty_3 = twins.choose(twins.at_most(t_5, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_3 = in_warranty_3 * twins.choose(twins.at_most(t_5, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp437 = length - t_5

        # Tabulate replaces.
        for v_24 in range(visits):
            tmp438 = v_24 * states
            for i_49 in range(states):
                tmp439 = tmp438 + i_49
                tmp440 = twins.splat(1.0)
                tmp441 = tmp439 * switch_count
                for n_27 in range(switch_count):
                    tmp440 = tmp440 * twins.choose(twins.at_most(switches[tmp441 + n_27], tmp437), twins.splat(-1.0), twins.splat(1.0))
                replaces_3[tmp439] = 0.5 - 0.5 * tmp440

        out[0] = -in_lemon_period_3
        out[1] = in_lemon_period_3
        out[2] = in_warranty_3
        out[3] = 1.0 - in_warranty_3
        out[4] = d_extension_repair_loss
        out[5] = extension_repair_loss
        out[6] = overrun_mark
        out[7] = too_many_mark
        out[8] = passed_mark
        out[9] = refund_chance
        out[10] = d_refund_chance
        out[11] = d_replacement_loss
        out[12] = replacement_loss
        out[13] = d_repair_loss
        out[14] = repair_loss
        for i_50 in range(modes):
            out[15 + i_50] = mark[i_50]

        for i_51 in range(visit_numbers):
            out[tmp405 + i_51] = in_time[i_51]

        for i_52 in range(modes):
            out[tmp406 + i_52] = mode_in_time[i_52]

        for i_53 in range(tmp14):
            out[tmp407 + i_53] = replaces_3[i_53]

        for i_54 in range(tmp133):
            out[tmp408 + i_54] = d_extension_repair_cost[i_54]

        for i_55 in range(tmp133):
            out[tmp409 + i_55] = d_long_repair_cost[i_55]

        for i_56 in range(tmp133):
            out[tmp410 + i_56] = d_repair_cost[i_56]

        for i_57 in range(tmp133):
            out[tmp411 + i_57] = extension_repair_cost[i_57]

        for i_58 in range(tmp133):
            out[tmp412 + i_58] = long_repair_cost[i_58]

        for i_59 in range(tmp133):
            out[tmp413 + i_59] = repair_cost[i_59]

        for i_60 in range(modes):
            out[tmp414 + i_60] = mode_overruns[i_60]

        for i_61 in range(visit_numbers):
            out[tmp415 + i_61] = overruns[i_61]

        for i_62 in range(states):
            out[tmp416 + i_62] = d_replacement_cost[i_62]

        for i_63 in range(states):
            out[tmp417 + i_63] = replacement_cost[i_63]

        for i_64 in range(states):
            out[tmp418 + i_64] = d_price[i_64]

        for i_65 in range(states):
            out[tmp419 + i_65] = price[i_65]

        for i_66 in range(states):
            out[tmp420 + i_66] = salvage[i_66]

        for i_67 in range(states):
            out[tmp421 + i_67] = d_salvage[i_67]

        for i_68 in range(modes):
            out[tmp422 + i_68] = d_repair_cost_step[i_68]

        for i_69 in range(modes):
            out[tmp423 + i_69] = repair_cost_step[i_69]

        for i_70 in range(modes):
            out[tmp424 + i_70] = d_extension_cost_step[i_70]

        for i_71 in range(modes):
            out[tmp425 + i_71] = extension_cost_step[i_71]

        for i_72 in range(routes):
            out[tmp426 + i_72] = route_chance[i_72]

        for i_73 in range(routes):
            out[tmp427 + i_73] = d_route_chance[i_73]

        for i_74 in range(tmp429):
            out[tmp428 + i_74] = induces[i_74]

        for i_75 in range(tmp133):
            out[tmp430 + i_75] = rate[i_75]

        for i_76 in range(tmp429):
            out[tmp431 + i_76] = d_induces[i_76]

        for i_77 in range(tmp133):
            out[tmp432 + i_77] = d_rate[i_77]

        for i_78 in range(states):
            out[tmp433 + i_78] = start[i_78]

        for i_79 in range(modes):
            out[tmp434 + i_79] = fraction[i_79]

        for i_80 in range(states):
            out[tmp435 + i_80] = d_start[i_80]

        for i_81 in range(modes):
            out[tmp436 + i_81] = d_fraction[i_81]

    tmp442 = tmp185 + tmp151
    scales_1 = twins.buffer(work, tmp442)
    d_visit_rate_1 = twins.buffer(work, tmp151)

    # Tabulate d_visit_rate.
    for k_6 in range(kinds):
        tmp443 = k_6 * visits
        tmp444 = k_6 * modes
        for m_19 in range(modes):
            tmp445 = m_19 * states
            tmp446 = m_19 * ties
            for v_25 in range(first_visit[m_19], first_visit[1 + m_19]):
                tmp447 = (tmp443 + v_25) * states
                visit_chance_3 = twins.splat(1.0)
                tmp448 = v_25 * ties
                for n_28 in range(ties):
                    tmp449 = 0 < fails[tmp448 + n_28]
                    tmp450 = twins.splat(0.0)
                    if tmp449:
                        tmp451 = induces[tmp446 + n_28] * float(has_mode[tmp444 + tied[v_25 * ties + n_28]])
                        tmp450 = tmp451
                    else:
                        tmp452 = induces[tmp446 + n_28] * float(has_mode[tmp444 + tied[v_25 * ties + n_28]])
                        tmp450 = 1.0 - tmp452
                    visit_chance_3 = visit_chance_3 * tmp450
                d_visit_chance_1 = twins.splat(0.0)
                for n_changed_2 in range(ties):
                    tmp453 = twins.splat(1.0)
                    for n_29 in range(ties):
                        tmp454 = n_29 == n_changed_2
                        tmp455 = twins.splat(0.0)
                        if tmp454:
                            tmp456 = 0 < fails[tmp448 + n_29]
                            tmp457 = twins.splat(0.0)
                            if tmp456:
                                tmp458 = d_induces[tmp446 + n_29] * float(has_mode[tmp444 + tied[v_25 * ties + n_29]])
                                tmp457 = tmp458
                            else:
                                tmp459 = -d_induces[tmp446 + n_29] * float(has_mode[tmp444 + tied[v_25 * ties + n_29]])
                                tmp457 = tmp459
                            tmp455 = tmp457
                        else:
                            tmp460 = 0 < fails[tmp448 + n_29]
                            tmp461 = twins.splat(0.0)
                            if tmp460:
                                tmp462 = induces[tmp446 + n_29] * float(has_mode[tmp444 + tied[v_25 * ties + n_29]])
                                tmp461 = tmp462
                            else:
                                tmp463 = induces[tmp446 + n_29] * float(has_mode[tmp444 + tied[v_25 * ties + n_29]])
                                tmp461 = 1.0 - tmp463
                            tmp455 = tmp461
                        tmp453 = tmp453 * tmp455
                    d_visit_chance_1 = d_visit_chance_1 + tmp453
                for i_82 in range(states):
                    tmp464 = tmp445 + i_82
                    d_visit_rate_1[tmp447 + i_82] = visit_chance_3 * d_rate[tmp464] + d_visit_chance_1 * rate[tmp464]

    scales_1[0] = twins.splat(1.0)
    for i_83 in range(wear_steps):
        scales_1[1 + i_83] = wear_rate[i_83]

    for i_84 in range(wear_steps):
        scales_1[tmp12 + i_84] = d_wear_rate[i_84]

    for i_85 in range(tmp151):
        scales_1[tmp184 + i_85] = visit_rate[i_85]

    for i_86 in range(tmp151):
        scales_1[tmp185 + i_86] = d_visit_rate_1[i_86]

    tmp465 = 2 * layers * states * tallies
    kind_of_weight_1 = twins.buffer(work, 17)
    kind_of_weight_1[0] = twins.splat(0.0)
    kind_of_weight_1[1] = twins.splat(0.0)
    kind_of_weight_1[2] = twins.splat(0.0)
    kind_of_weight_1[3] = twins.splat(0.0)
    kind_of_weight_1[4] = twins.splat(0.0)
    kind_of_weight_1[5] = twins.splat(1.0)
    kind_of_weight_1[6] = twins.splat(1.0)
    kind_of_weight_1[7] = twins.splat(1.0)
    kind_of_weight_1[8] = twins.splat(1.0)
    kind_of_weight_1[9] = twins.splat(1.0)
    kind_of_weight_1[10] = twins.splat(1.0)
    kind_of_weight_1[11] = twins.splat(1.0)
    kind_of_weight_1[12] = twins.splat(1.0)
    kind_of_weight_1[13] = twins.splat(1.0)
    kind_of_weight_1[14] = twins.splat(2.0)
    kind_of_weight_1[15] = twins.splat(3.0)
    kind_of_weight_1[16] = twins.splat(4.0)
    start_and_change = twins.buffer(work, tmp465)
    first_unit_1 = twins.buffer(work, tmp163)
    twins.fill(first_unit_1, tmp163, 0.0)

    # Tabulate first_unit.
    for k_7 in range(kinds):
        tmp466 = (tmp13 + k_7) * states
        kind_chance_3 = twins.splat(1.0)
        tmp467 = k_7 * modes
        for n_30 in range(modes):
            tmp468 = 0 < has_mode[tmp467 + n_30]
            tmp469 = twins.splat(0.0)
            if tmp468:
                tmp469 = fraction[n_30]
            else:
                tmp469 = 1.0 - fraction[n_30]
            kind_chance_3 = kind_chance_3 * tmp469
        for i_87 in range(states):
            first_unit_1[tmp466 + i_87] = first_unit_1[tmp466 + i_87] + kind_chance_3 * first_start[i_87]

    d_first_unit = twins.buffer(work, tmp163)
    twins.fill(d_first_unit, tmp163, 0.0)

    # Tabulate d_first_unit.
    for k_8 in range(kinds):
        tmp470 = (tmp13 + k_8) * states
        kind_chance_4 = twins.splat(1.0)
        tmp471 = k_8 * modes
        for n_31 in range(modes):
            tmp472 = 0 < has_mode[tmp471 + n_31]
            tmp473 = twins.splat(0.0)
            if tmp472:
                tmp473 = fraction[n_31]
            else:
                tmp473 = 1.0 - fraction[n_31]
            kind_chance_4 = kind_chance_4 * tmp473
        d_kind_chance_1 = twins.splat(0.0)
        for n_changed_3 in range(modes):
            tmp474 = twins.splat(1.0)
            for n_32 in range(modes):
                tmp475 = n_32 == n_changed_3
                tmp476 = twins.splat(0.0)
                if tmp475:
                    tmp477 = 0 < has_mode[tmp471 + n_32]
                    tmp478 = twins.splat(0.0)
                    if tmp477:
                        tmp478 = d_fraction[n_32]
                    else:
                        tmp478 = -d_fraction[n_32]
                    tmp476 = tmp478
                else:
                    tmp479 = 0 < has_mode[tmp471 + n_32]
                    tmp480 = twins.splat(0.0)
                    if tmp479:
                        tmp480 = fraction[n_32]
                    else:
                        tmp480 = 1.0 - fraction[n_32]
                    tmp476 = tmp480
                tmp474 = tmp474 * tmp476
            d_kind_chance_1 = d_kind_chance_1 + tmp474
        for i_88 in range(states):
            d_first_unit[tmp470 + i_88] = d_first_unit[tmp470 + i_88] + (kind_chance_4 * d_first_start[i_88] + d_kind_chance_1 * first_start[i_88])

    # Tabulate start_and_change.
    for state in range(tmp163):
        start_and_change[state] = first_unit_1[state]
        start_and_change[tmp163 + state] = d_first_unit[state]

    changes_1 = twins.buffer(work, tmp171)
    switch_times_1 = twins.buffer(work, tmp169)

    # Tabulate switch_times.
    for v_26 in range(visits):
        tmp481 = v_26 * states
        for i_89 in range(states):
            tmp482 = (tmp481 + i_89) * switch_count
            for n_33 in range(switch_count):
                tmp483 = tmp482 + n_33
                switch_times_1[tmp483] = length - switches[tmp483]

    onsets_1 = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_20 in range(modes):
        at_4[0] = twins.splat(1.0)
        at_4[1] = twins.splat(0.0)
        twins.call(lifetimes[m_20], at_4, lifetimes_out_3)
        onsets_1[m_20] = lifetimes_out_3[2]

    changes_1[0] = free_period
    changes_1[1] = lemon_period
    changes_1[2] = length
    changes_1[3] = offset_age
    for i_90 in range(tmp169):
        changes_1[4 + i_90] = switch_times_1[i_90]

    for i_91 in range(modes):
        changes_1[tmp170 + i_91] = onsets_1[i_91]

    tmp484 = tmp465 + 17
    d_life = twins.buffer(work, 2 * tmp484)

    # Solve for d_life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows_1, flow_inputs_1, tmp436 + modes, True, scales_1, tmp442, states), tmp465, tmp176, 17, weights_1, 5, kind_of_weight_1, start_and_change, tmp168, changes_1, tmp171, d_life)
    d_reward_salvage = d_life[10] - 2.4545454545454546 * reward_salvage
    reward_repair_cost = life[5]
    d_reward_repair_cost = d_life[5] - 2.4545454545454546 * reward_repair_cost
    reward_long_repair_cost = life[6]
    d_reward_long_repair_cost = d_life[6] - 2.4545454545454546 * reward_long_repair_cost
    reward_extension_cost = life[7]
    d_reward_extension_cost = d_life[7] - 2.4545454545454546 * reward_extension_cost
    reward_maintenance_cost = life[9]
    d_reward_maintenance_cost = d_life[9] - 2.4545454545454546 * reward_maintenance_cost
    reward_replacement_cost = life[14]
    d_reward_replacement_cost = d_life[14] - 2.4545454545454546 * reward_replacement_cost
    reward_refund_cost = life[15]
    d_reward_refund_cost = d_life[15] - 2.4545454545454546 * reward_refund_cost
    tmp485 = d_reward_repair_cost + d_reward_long_repair_cost + d_reward_extension_cost + d_reward_maintenance_cost + d_reward_replacement_cost + d_reward_refund_cost - d_reward_salvage
    tmp486 = 0 < renews
    tmp487 = twins.mask_of(tmp486) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[12]
    survives = twins.splat(0.0)
    for c_16 in range(tallies):
        tmp488 = twins.splat(0.0)
        tmp489 = (tmp13 + c_16) * states
        for i_92 in range(states):
            tmp488 = tmp488 + life[17 + (tmp489 + i_92)]
        survives = survives + tmp488

    reward_discounted_refunds = life[13]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp490 = reward_refunds + survives
    tmp491 = twins.splat(1.0) / tmp490
    tmp492 = twins.exp(tmp1 * tmp168)
    tmp493 = discount_rate * reward_discounted_length + survives * tmp492 + reward_discounted_refunds
    tmp494 = twins.splat(1.0) / tmp493
    if tmp486:
        cycles = tmp491
    tmp495 = not tmp486
    if tmp495:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp487, tmp494, cycles)
    tmp496 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp497 = tmp493 * tmp493
    d_reward_discounted_length = d_life[12] - 2.4545454545454546 * reward_discounted_length
    tmp498 = discount_rate * d_reward_discounted_length
    d_survives = twins.splat(0.0)
    tmp499 = 17 + tmp163
    for c_17 in range(tallies):
        tmp500 = twins.splat(0.0)
        tmp501 = (tmp13 + c_17) * states
        for i_93 in range(states):
            tmp500 = tmp500 + d_life[tmp499 + (tmp501 + i_93)]
        d_survives = d_survives + tmp500

    tmp502 = d_survives * tmp492
    d_reward_discounted_refunds = d_life[13] - 2.4545454545454546 * reward_discounted_refunds
    d_cycles = twins.splat(0.0)
    tmp503 = tmp490 * tmp490
    d_reward_refunds = d_life[3] - 2.4545454545454546 * reward_refunds
    tmp504 = -(d_reward_refunds + d_survives)
    tmp505 = tmp504 / tmp503
    if tmp486:
        d_cycles = tmp505
    else:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp487, -(tmp498 + tmp502 + d_reward_discounted_refunds) / tmp497, d_cycles)
    d_expected_cost = tmp485 * discounted_cycles + tmp496 * d_discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp175 + 13]
    reward_discounted_length_error = life[tmp175 + 12]
    survives_error = twins.splat(0.0)
    for c_18 in range(tallies):
        tmp506 = twins.splat(0.0)
        tmp507 = (tmp13 + c_18) * states
        for i_94 in range(states):
            tmp506 = tmp506 + life[tmp175 + (17 + (tmp507 + i_94))]
        survives_error = survives_error + tmp506

    tmp508 = reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp492, survives_error)
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp175 + 3]
    tmp509 = reward_refunds_error + survives_error
    tmp510 = twins.carry(-tmp491 / tmp490, tmp509)
    if tmp486:
        cycles_error = tmp510
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp487, twins.carry(-tmp494 / tmp493, tmp508), cycles_error)
    d_reward_discounted_refunds_error = 2.4545454545454546 * reward_discounted_refunds_error + d_life[tmp484 + 13]
    d_reward_discounted_length_error = 2.4545454545454546 * reward_discounted_length_error + d_life[tmp484 + 12]
    d_survives_error = twins.splat(0.0)
    for c_19 in range(tallies):
        tmp511 = twins.splat(0.0)
        tmp512 = (tmp13 + c_19) * states
        for i_95 in range(states):
            tmp511 = tmp511 + d_life[tmp484 + (tmp499 + (tmp512 + i_95))]
        d_survives_error = d_survives_error + tmp511

    tmp513 = twins.carry(-(twins.splat(1.0) / tmp497), d_reward_discounted_refunds_error + twins.carry(discount_rate, d_reward_discounted_length_error) + twins.carry(tmp492, d_survives_error))
    tmp514 = twins.carry(-(d_reward_discounted_refunds + tmp498 + tmp502), twins.carry(twins.splat(-2.0) / tmp497 / tmp493, tmp508))
    d_cycles_error = twins.splat(0.0)
    d_reward_refunds_error = 2.4545454545454546 * reward_refunds_error + d_life[tmp484 + 3]
    tmp515 = twins.carry(-(twins.splat(1.0) / tmp503), d_reward_refunds_error + d_survives_error) + twins.carry(tmp504, twins.carry(twins.splat(-2.0) / tmp503 / tmp490, tmp509))
    if tmp486:
        d_cycles_error = tmp515
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp487, tmp513 + tmp514, d_cycles_error)
    reward_repair_cost_error = life[tmp175 + 5]
    d_reward_repair_cost_error = 2.4545454545454546 * reward_repair_cost_error + d_life[tmp484 + 5]
    reward_long_repair_cost_error = life[tmp175 + 6]
    d_reward_long_repair_cost_error = 2.4545454545454546 * reward_long_repair_cost_error + d_life[tmp484 + 6]
    reward_extension_cost_error = life[tmp175 + 7]
    d_reward_extension_cost_error = 2.4545454545454546 * reward_extension_cost_error + d_life[tmp484 + 7]
    reward_maintenance_cost_error = life[tmp175 + 9]
    d_reward_maintenance_cost_error = 2.4545454545454546 * reward_maintenance_cost_error + d_life[tmp484 + 9]
    reward_salvage_error = life[tmp175 + 10]
    d_reward_salvage_error = 2.4545454545454546 * reward_salvage_error + d_life[tmp484 + 10]
    reward_replacement_cost_error = life[tmp175 + 14]
    d_reward_replacement_cost_error = 2.4545454545454546 * reward_replacement_cost_error + d_life[tmp484 + 14]
    reward_refund_cost_error = life[tmp175 + 15]
    d_reward_refund_cost_error = 2.4545454545454546 * reward_refund_cost_error + d_life[tmp484 + 15]
    tmp516 = twins.carry(discounted_cycles, d_reward_repair_cost_error + d_reward_long_repair_cost_error + d_reward_extension_cost_error + d_reward_maintenance_cost_error + d_reward_salvage_error + d_reward_replacement_cost_error + d_reward_refund_cost_error)
    tmp517 = twins.carry(d_discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error)
    d_expected_cost_error = twins.carry(tmp485, discounted_cycles_error) + twins.carry(tmp496, d_discounted_cycles_error) + tmp516 + tmp517

    # Return the errors.
    errors.derivative = d_expected_cost_error


ageing = runtime.Kernel(
    module=__name__,
    name="ageing",
    twin=_ageing,
    sizes={
        'carries_on': (),
        'kinds': (),
        'layers': (),
        'modes': (),
        'modes_and_one': (),
        'refunds_all': (),
        'renews': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'switch_count': (),
        'tallies': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'ties'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'tied': ('visits', 'ties'),
        'visit_number': ('tallies',),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'd_extension_repair_loss': (),
        'd_refund_chance': (),
        'd_repair_loss': (),
        'd_replacement_loss': (),
        'discount_rate': (),
        'extension': (),
        'extension_repair_loss': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'offset_age': (),
        'overrun_mark': (),
        'passed_mark': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
        'too_many_mark': (),
    },
    arrays={
        'd_extension_cost_step': ('modes',),
        'd_extension_repair_cost': ('modes', 'states'),
        'd_first_start': ('states',),
        'd_fraction': ('modes',),
        'd_induces': ('modes', 'ties'),
        'd_long_repair_cost': ('modes', 'states'),
        'd_price': ('states',),
        'd_rate': ('modes', 'states'),
        'd_repair_cost': ('modes', 'states'),
        'd_repair_cost_step': ('modes',),
        'd_replacement_cost': ('states',),
        'd_route_chance': ('routes',),
        'd_salvage': ('states',),
        'd_start': ('states',),
        'd_wear_rate': ('wear_steps',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'first_start': ('states',),
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
        'mark': ('modes',),
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
        'overruns': ('visit_numbers',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'route_chance': ('routes',),
        'salvage': ('states',),
        'start': ('states',),
        'switches': ('visits', 'states', 'switch_count'),
        'wear_rate': ('wear_steps',),
    },
    plugins={
        'd_lifetimes': ('modes',),
        'lifetimes': ('modes',),
    },
    outputs={
        'derivative': (),
    },
    driver_depth=1,
)
