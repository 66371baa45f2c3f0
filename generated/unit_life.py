"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _unit_life.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _constant_rates(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
    start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    tied, visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
    extension_repair_loss, free_period, lemon_period, length, overrun_mark, passed_mark,
    refund_chance, repair_loss, replacement_loss, too_many_mark, extension_cost_step,
    extension_repair_cost, first_start, fraction, in_time, induces, long_repair_cost, mark,
    mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, values, errors
):
    """One unit's Kolmogorov system, with constant rates. 676 operations."""
    tmp1 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp2 = -share_slope

    def weights(x, out):
        t = x[0]
        tmp3 = twins.less(free_period, x[1])
        share = twins.choose(tmp3, share_slope * (length - t), twins.splat(1.0))
        customer_share = twins.choose(tmp3, share_slope * (t - free_period), twins.splat(0.0))
        tmp4 = twins.exp(tmp1 * t)
        out[0] = twins.splat(1.0)
        out[1] = tmp4
        out[2] = share * tmp4
        out[3] = customer_share * tmp4
        out[4] = twins.splat(0.0)
        out[5] = twins.splat(0.0)
        out[6] = twins.choose(tmp3, tmp2, twins.splat(0.0)) * tmp4
        out[7] = twins.choose(tmp3, share_slope, twins.splat(0.0)) * tmp4
        out[8] = twins.splat(0.0)
        out[9] = discount_rate
        out[10] = discount_rate
        out[11] = discount_rate

    tmp5 = 1 + wear_steps
    tmp6 = 0 * tallies
    repairs_in = twins.buffer(work, visits)
    tmp7 = visits * states
    replaces = twins.buffer(work, tmp7)
    tmp8 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp7)
    long_visit_cost = twins.buffer(work, tmp7)
    extension_visit_cost = twins.buffer(work, tmp7)
    tmp9 = 1.0 - refund_chance
    tmp10 = 0 < carries_on
    tmp11 = carries_on * kinds

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp12 = (tmp6 + c) * states
            for i in range(states):
                source = tmp12 + i
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 12, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp13 = layer * tallies
            for c_1 in range(tallies):
                tmp14 = (tmp13 + c_1) * states
                for e in range(wear_steps):
                    source_1 = tmp14 + wear_from[e]
                    target = tmp14 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

        # Tabulate repairs_in.
        for v in range(visits):
            tmp15 = twins.splat(0.0)
            tmp16 = v * ties
            for n in range(ties):
                tmp17 = tmp16 + n
                tmp15 = tmp15 + mark[tied[tmp17]] * float(fails[tmp17])
            repairs_in[v] = tmp15

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp18 = 1.0 - in_lemon_period
        tmp19 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp20 = v_1 * states
            for i_1 in range(states):
                tmp21 = tmp20 + i_1
                tmp22 = twins.splat(1.0)
                tmp23 = tmp21 * switch_count
                for n_1 in range(switch_count):
                    tmp22 = tmp22 * twins.choose(twins.at_most(switches[tmp23 + n_1], tmp19), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp21] = 0.5 - 0.5 * tmp22

        tmp24 = tmp8 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp25 = v_2 * states
            tmp26 = v_2 * ties
            for i_2 in range(states):
                tmp27 = tmp25 + i_2
                tmp28 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp29 = tmp26 + n_2
                    tied_here = tied[tmp29]
                    tmp30 = mark[tied_here] * repair_cost[tied_here * states + i_2] * float(fails[tmp29])
                    tmp28 = tmp28 + tmp30
                visit_cost[tmp27] = tmp28
                tmp31 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp32 = tmp26 + n_3
                    tied_here_1 = tied[tmp32]
                    tmp33 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states + i_2] * float(fails[tmp32])
                    tmp31 = tmp31 + tmp33
                long_visit_cost[tmp27] = tmp31
                tmp34 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp35 = tmp26 + n_4
                    tied_here_2 = tied[tmp35]
                    tmp36 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states + i_2] * float(fails[tmp35])
                    tmp34 = tmp34 + tmp36
                extension_visit_cost[tmp27] = tmp34

        tmp37 = 1.0 - in_warranty
        tmp38 = extension_repair_loss * tmp37
        tmp39 = passed_mark * in_lemon_period
        tmp40 = repair_loss * in_warranty

        # Flows: visit.
        for m in range(modes):
            mode_in_time_here = mode_in_time[m]
            tmp41 = in_lemon_period * mode_in_time_here
            mode_overruns_here = mode_overruns[m]
            mark_here = mark[m]
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                repairs_in_here = repairs_in[v_3]
                tmp42 = v_3 * states
                extension_losses = tmp38 * repairs_in_here
                tmp43 = tmp40 * repairs_in_here
                for c_2 in range(tallies):
                    tmp44 = (kind_of[c_2] * visits + v_3) * states
                    tmp45 = (tmp6 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp46 = tmp18 + tmp41 * in_time[visit_number_here]
                    over_limit = int((next_tally[c_2 * visits + v_3] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp47 = 1.0 - too_many
                    tmp48 = in_warranty * tmp47
                    bought_back = tmp24 * tmp47
                    tmp49 = tmp47 - bought_back
                    tmp50 = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here])
                    for i_3 in range(states):
                        tmp51 = tmp5 + (tmp44 + i_3)
                        source_2 = tmp45 + i_3
                        tmp52 = tmp42 + i_3
                        exchanged = tmp48 * replaces[tmp52]
                        attempted = tmp49 - exchanged
                        repaired = tmp46 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, 0, tmp51, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp52] * repaired
                        twins.add_earning(out, source_2, 5, 0, tmp51, repair_cost_1)
                        overrun = tmp50 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp52] * overrun
                        twins.add_earning(out, source_2, 6, 0, tmp51, long_repair_cost_1)
                        extension_cost = tmp37 * extension_visit_cost[tmp52]
                        twins.add_earning(out, source_2, 7, 0, tmp51, extension_cost)
                        twins.add_earning(out, source_2, 8, 0, tmp51, extension_losses)
                        lemon = too_many + overrun
                        lemons = mark_here * (overrun_mark * overrun + too_many_mark * (lemon - overrun) + tmp39 * repaired)
                        twins.add_earning(out, source_2, 4, 0, tmp51, lemons)
                        replaced = tmp9 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, 0, tmp51, replaced)
                        replacement_cost_here = replacement_cost[i_3]
                        replacement_cost_1 = mark_here * replacement_cost_here * replaced
                        twins.add_earning(out, source_2, 14, 0, tmp51, replacement_cost_1)
                        customer_share_1 = replacement_cost_here * replaced
                        twins.add_earning(out, source_2, 16, 0, tmp51, customer_share_1)
                        customer_losses = replacement_loss * replaced + tmp43 * repaired
                        twins.add_earning(out, source_2, 11, 0, tmp51, customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, 0, tmp51, refunded)
                        twins.add_earning(out, source_2, 13, 0, tmp51, refunded)
                        refund_cost = mark_here * price[i_3] * refunded
                        twins.add_earning(out, source_2, 15, 0, tmp51, refund_cost)
                        salvage_1 = mark_here * (refunded + replaced) * salvage[i_3]
                        twins.add_earning(out, source_2, 10, 0, tmp51, salvage_1)

        # Flows: dearer repair.
        for m_1 in range(modes):
            tmp53 = in_lemon_period * mode_in_time[m_1]
            for v_4 in range(first_visit[m_1], first_visit[1 + m_1]):
                tmp54 = v_4 * states
                tmp55 = v_4 * ties
                for c_3 in range(tallies):
                    tmp56 = (kind_of[c_3] * visits + v_4) * states
                    tmp57 = tmp18 + tmp53 * in_time[visit_number[c_3]]
                    over_limit_1 = int((next_tally[c_3 * visits + v_4] < 0))
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp58 = 1.0 - too_many_1
                    tmp59 = in_warranty * tmp58
                    bought_back_1 = tmp24 * tmp58
                    tmp60 = tmp58 - bought_back_1
                    for i_4 in range(states):
                        tmp61 = tmp5 + (tmp56 + i_4)
                        exchanged_1 = tmp59 * replaces[tmp54 + i_4]
                        attempted_1 = tmp60 - exchanged_1
                        repaired_1 = tmp57 * attempted_1
                        tmp62 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_4
                            layer_mode_here = layer_mode[layer_1]
                            mark_here_1 = mark[layer_mode_here]
                            tmp63 = twins.splat(0.0)
                            for n_5 in range(ties):
                                tmp64 = tmp55 + n_5
                                tmp65 = twins.splat(float(fails[tmp64] * int((layer_mode_here == tied[tmp64]))))
                                tmp63 = tmp63 + tmp65
                            repair_cost_2 = tmp62 * mark_here_1 * repair_cost_step[layer_mode_here] * tmp63
                            twins.add_earning(out, source_3, 5, 0, tmp61, repair_cost_2)
                            extension_cost_1 = tmp37 * extension_cost_step[layer_mode_here] * mark_here_1 * tmp63
                            twins.add_earning(out, source_3, 7, 0, tmp61, extension_cost_1)

        # Flows: repair.
        for m_2 in range(modes):
            tmp66 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp66]
            tmp67 = in_lemon_period * mode_in_time[m_2]
            for v_5 in range(first_visit[m_2], first_visit[tmp66]):
                tmp68 = v_5 * states
                for c_4 in range(tallies):
                    tmp69 = (kind_of[c_4] * visits + v_5) * states
                    tmp70 = tmp18 + tmp67 * in_time[visit_number[c_4]]
                    tmp71 = next_tally[c_4 * visits + v_5] < 0
                    over_limit_2 = int(tmp71)
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp72 = 1.0 - too_many_2
                    tmp73 = in_warranty * tmp72
                    bought_back_2 = tmp24 * tmp72
                    tmp74 = tmp72 - bought_back_2
                    counts_after = 0
                    if tmp71:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_5]
                    for i_5 in range(states):
                        tmp75 = tmp5 + (tmp69 + i_5)
                        exchanged_2 = tmp73 * replaces[tmp68 + i_5]
                        attempted_2 = tmp74 - exchanged_2
                        repaired_2 = tmp70 * attempted_2
                        for layer_2 in range(layers):
                            tmp76 = layer_2 * tallies
                            source_4 = (tmp76 + c_4) * states + i_5
                            tmp77 = (tmp76 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp78 = route_to[r] < 0
                                state_after = 0
                                if tmp78:
                                    state_after = i_5
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp77 + state_after
                                twins.add_flow(out, source_4, target_1, False, 0, tmp75, repair_coefficient)

        # Flows: count repair.
        for m_3 in range(modes):
            tmp79 = 1 + m_3
            first_route_here_2 = first_route[m_3]
            first_route_here_3 = first_route[tmp79]
            tmp80 = in_lemon_period * mode_in_time[m_3]
            for v_6 in range(first_visit[m_3], first_visit[tmp79]):
                tmp81 = v_6 * states
                tmp82 = v_6 * ties
                for c_5 in range(tallies):
                    tmp83 = (kind_of[c_5] * visits + v_6) * states
                    tmp84 = tmp18 + tmp80 * in_time[visit_number[c_5]]
                    tmp85 = next_tally[c_5 * visits + v_6] < 0
                    over_limit_3 = int(tmp85)
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp86 = 1.0 - too_many_3
                    tmp87 = in_warranty * tmp86
                    bought_back_3 = tmp24 * tmp86
                    tmp88 = tmp86 - bought_back_3
                    tmp89 = (tmp6 + c_5) * states
                    counts_after_1 = 0
                    if tmp85:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_6]
                    for i_6 in range(states):
                        tmp90 = tmp5 + (tmp83 + i_6)
                        exchanged_3 = tmp87 * replaces[tmp81 + i_6]
                        attempted_3 = tmp88 - exchanged_3
                        repaired_3 = tmp84 * attempted_3
                        source_5 = tmp89 + i_6
                        for layer_3 in range(1, layers):
                            tmp91 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_6 in range(ties):
                                tmp92 = tmp82 + n_6
                                tmp93 = twins.splat(float(fails[tmp92] * int((layer_mode_here_1 == tied[tmp92]))))
                                tmp91 = tmp91 + tmp93
                            tmp94 = repaired_3 * tmp91
                            tmp95 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp94 * route_chance[r_1]
                                tmp96 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp96:
                                    state_after_1 = i_6
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp95 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, 0, tmp90, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_4 in range(modes):
            mode_in_time_here_1 = mode_in_time[m_4]
            mode_overruns_here_1 = mode_overruns[m_4]
            for v_7 in range(first_visit[m_4], first_visit[1 + m_4]):
                tmp97 = v_7 * states
                for c_6 in range(tallies):
                    tmp98 = (kind_of[c_6] * visits + v_7) * states
                    over_limit_4 = int((next_tally[c_6 * visits + v_7] < 0))
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp99 = 1.0 - too_many_4
                    tmp100 = in_warranty * tmp99
                    bought_back_4 = tmp24 * tmp99
                    tmp101 = tmp99 - bought_back_4
                    tmp102 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number[c_6]])
                    for i_7 in range(states):
                        tmp103 = tmp5 + (tmp98 + i_7)
                        exchanged_4 = tmp100 * replaces[tmp97 + i_7]
                        attempted_4 = tmp101 - exchanged_4
                        overrun_1 = tmp102 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp104 = float(1 - int((layer_4 == 0 and tmp10)))
                            lemon_coefficient = lemon_1 * (refund_chance + tmp9 * tmp104)
                            source_6 = (layer_4 * tallies + c_6) * states + i_7
                            twins.add_flow(out, source_6, -1, False, 0, tmp103, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp104
                            twins.add_flow(out, source_6, -1, False, 0, tmp103, take_back_coefficient)

        # Flows: new unit.
        for m_5 in range(modes):
            mode_in_time_here_2 = mode_in_time[m_5]
            mode_overruns_here_2 = mode_overruns[m_5]
            for v_8 in range(first_visit[m_5], first_visit[1 + m_5]):
                tmp105 = v_8 * states
                for c_7 in range(tallies):
                    tmp106 = (kind_of[c_7] * visits + v_8) * states
                    over_limit_5 = int((next_tally[c_7 * visits + v_8] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp107 = 1.0 - too_many_5
                    tmp108 = in_warranty * tmp107
                    bought_back_5 = tmp24 * tmp107
                    tmp109 = tmp107 - bought_back_5
                    tmp110 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number[c_7]])
                    tmp111 = (tmp6 + c_7) * states
                    for i_8 in range(states):
                        tmp112 = tmp5 + (tmp106 + i_8)
                        exchanged_5 = tmp108 * replaces[tmp105 + i_8]
                        attempted_5 = tmp109 - exchanged_5
                        overrun_2 = tmp110 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp9 * lemon_2 + exchanged_5
                        source_7 = tmp111 + i_8
                        for k in range(tmp11):
                            kind_chance = twins.splat(1.0)
                            tmp113 = k * modes
                            for n_7 in range(modes):
                                tmp114 = 0 < has_mode[tmp113 + n_7]
                                tmp115 = twins.splat(0.0)
                                if tmp114:
                                    tmp115 = fraction[n_7]
                                else:
                                    tmp115 = 1.0 - fraction[n_7]
                                kind_chance = kind_chance * tmp115
                            tmp116 = replaced_1 * kind_chance
                            tmp117 = (tmp6 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp116 * start[start_states_here]
                                target_3 = tmp117 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, 0, tmp112, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp7)
    tmp118 = 11 + modes
    tmp119 = tmp118 + visit_numbers
    tmp120 = tmp119 + modes
    tmp121 = tmp120 + tmp7
    tmp122 = modes * states
    tmp123 = tmp121 + tmp122
    tmp124 = tmp123 + tmp122
    tmp125 = tmp124 + tmp122
    tmp126 = tmp125 + modes
    tmp127 = tmp126 + visit_numbers
    tmp128 = tmp127 + states
    tmp129 = tmp128 + states
    tmp130 = tmp129 + states
    tmp131 = tmp130 + modes
    tmp132 = tmp131 + modes
    tmp133 = tmp132 + routes
    tmp134 = tmp133 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp135 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp136 = v_9 * states
            for i_9 in range(states):
                tmp137 = tmp136 + i_9
                tmp138 = twins.splat(1.0)
                tmp139 = tmp137 * switch_count
                for n_8 in range(switch_count):
                    tmp138 = tmp138 * twins.choose(twins.at_most(switches[tmp139 + n_8], tmp135), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp137] = 0.5 - 0.5 * tmp138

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
        for i_10 in range(modes):
            out[11 + i_10] = mark[i_10]

        for i_11 in range(visit_numbers):
            out[tmp118 + i_11] = in_time[i_11]

        for i_12 in range(modes):
            out[tmp119 + i_12] = mode_in_time[i_12]

        for i_13 in range(tmp7):
            out[tmp120 + i_13] = replaces_1[i_13]

        for i_14 in range(tmp122):
            out[tmp121 + i_14] = extension_repair_cost[i_14]

        for i_15 in range(tmp122):
            out[tmp123 + i_15] = long_repair_cost[i_15]

        for i_16 in range(tmp122):
            out[tmp124 + i_16] = repair_cost[i_16]

        for i_17 in range(modes):
            out[tmp125 + i_17] = mode_overruns[i_17]

        for i_18 in range(visit_numbers):
            out[tmp126 + i_18] = overruns[i_18]

        for i_19 in range(states):
            out[tmp127 + i_19] = replacement_cost[i_19]

        for i_20 in range(states):
            out[tmp128 + i_20] = price[i_20]

        for i_21 in range(states):
            out[tmp129 + i_21] = salvage[i_21]

        for i_22 in range(modes):
            out[tmp130 + i_22] = repair_cost_step[i_22]

        for i_23 in range(modes):
            out[tmp131 + i_23] = extension_cost_step[i_23]

        for i_24 in range(routes):
            out[tmp132 + i_24] = route_chance[i_24]

        for i_25 in range(states):
            out[tmp133 + i_25] = start[i_25]

        for i_26 in range(modes):
            out[tmp134 + i_26] = fraction[i_26]

    tmp140 = kinds * visits * states
    tmp141 = tmp5 + tmp140
    scales = twins.buffer(work, tmp141)
    visit_rate = twins.buffer(work, tmp140)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp142 = k_1 * visits
        tmp143 = k_1 * modes
        for m_6 in range(modes):
            tmp144 = m_6 * states
            tmp145 = m_6 * ties
            for v_10 in range(first_visit[m_6], first_visit[1 + m_6]):
                tmp146 = (tmp142 + v_10) * states
                visit_chance = twins.splat(1.0)
                tmp147 = v_10 * ties
                for n_9 in range(ties):
                    tmp148 = 0 < fails[tmp147 + n_9]
                    tmp149 = twins.splat(0.0)
                    if tmp148:
                        tmp150 = induces[tmp145 + n_9] * float(has_mode[tmp143 + tied[v_10 * ties + n_9]])
                        tmp149 = tmp150
                    else:
                        tmp151 = induces[tmp145 + n_9] * float(has_mode[tmp143 + tied[v_10 * ties + n_9]])
                        tmp149 = 1.0 - tmp151
                    visit_chance = visit_chance * tmp149
                for i_27 in range(states):
                    visit_rate[tmp146 + i_27] = visit_chance * rate[tmp144 + i_27]

    scales[0] = twins.splat(1.0)
    for i_28 in range(wear_steps):
        scales[1 + i_28] = wear_rate[i_28]

    for i_29 in range(tmp140):
        scales[tmp5 + i_29] = visit_rate[i_29]

    tmp152 = layers * states * tallies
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
    kind_of_weight[15] = twins.splat(2.0)
    kind_of_weight[16] = twins.splat(3.0)
    first_unit = twins.buffer(work, tmp152)
    twins.fill(first_unit, tmp152, 0.0)

    # Tabulate first_unit.
    for k_2 in range(kinds):
        tmp153 = (tmp6 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp154 = k_2 * modes
        for n_10 in range(modes):
            tmp155 = 0 < has_mode[tmp154 + n_10]
            tmp156 = twins.splat(0.0)
            if tmp155:
                tmp156 = fraction[n_10]
            else:
                tmp156 = 1.0 - fraction[n_10]
            kind_chance_1 = kind_chance_1 * tmp156
        for i_30 in range(states):
            first_unit[tmp153 + i_30] = first_unit[tmp153 + i_30] + kind_chance_1 * first_start[i_30]

    tmp157 = extension + length
    tmp158 = tmp7 * switch_count
    tmp159 = 3 + tmp158
    changes = twins.buffer(work, tmp159)
    switch_times = twins.buffer(work, tmp158)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp160 = v_11 * states
        for i_31 in range(states):
            tmp161 = (tmp160 + i_31) * switch_count
            for n_11 in range(switch_count):
                tmp162 = tmp161 + n_11
                switch_times[tmp162] = length - switches[tmp162]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    for i_32 in range(tmp158):
        changes[3 + i_32] = switch_times[i_32]

    tmp163 = tmp152 + 17
    life = twins.buffer(work, 2 * tmp163)

    # Solve for life: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp134 + modes, True, scales, tmp141, states), tmp152, 1, 17, weights, 4, kind_of_weight, first_unit, tmp157, changes, tmp159, life)
    reward_salvage = life[10]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_maintenance_cost = life[9]
    reward_replacement_cost = life[14]
    reward_refund_cost = life[15]
    tmp164 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp165 = 0 < renews
    tmp166 = twins.mask_of(tmp165) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[12]
    tmp167 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp168 = twins.splat(0.0)
        tmp169 = (tmp6 + c_8) * states
        for i_33 in range(states):
            tmp168 = tmp168 + life[17 + (tmp169 + i_33)]
        survives = survives + tmp168

    tmp170 = tmp1 * tmp157
    reward_discounted_refunds = life[13]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp171 = reward_refunds + survives
    tmp172 = twins.splat(1.0) / tmp171
    tmp173 = twins.exp(tmp170)
    tmp174 = survives * tmp173
    tmp175 = twins.splat(1.0) / (tmp167 + tmp174 + reward_discounted_refunds)
    if tmp165:
        cycles = tmp172
    tmp176 = not tmp165
    if tmp176:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp166, tmp175, cycles)
    expected_cost = tmp164 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    maintenance_cost = reward_maintenance_cost * discounted_cycles
    tmp177 = -reward_salvage
    salvage_2 = tmp177 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp178 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[11]
    reward_customer_share = life[16]
    cost_rate = expected_cost / expected_length
    tmp179 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp180 = twins.exp(tmp178)
    tmp181 = extension_price * survives * tmp180
    tmp182 = tmp181 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp182 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp179 * survives * tmp180

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_2
    values.refund_cost = refund_cost_1
    values.extension_cost = extension_cost_2
    values.maintenance_cost = maintenance_cost
    values.salvage = salvage_2
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = repairs_1
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp163 + 13]
    reward_discounted_length_error = life[tmp163 + 12]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp183 = twins.splat(0.0)
        tmp184 = (tmp6 + c_9) * states
        for i_34 in range(states):
            tmp185 = 17 + (tmp184 + i_34)
            tmp183 = tmp183 + (life[tmp163 + tmp185] + twins.magnitude(life[tmp185]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp183

    tmp186 = 2.0 * (twins.magnitude(tmp167) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp174, 1.3322676295501878e-15 + twins.magnitude(tmp170) * 4.440892098500626e-16)
    tmp187 = 8.881784197001252e-16 + twins.carry(tmp175, tmp186 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp173, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp163 + 3]
    tmp188 = twins.carry(tmp172, 8.881784197001252e-16 + twins.carry(tmp172, reward_refunds_error + survives_error + twins.magnitude(tmp171) * 2.220446049250313e-16))
    if tmp165:
        cycles_error = tmp188
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp166, twins.carry(tmp175, tmp187), cycles_error)
    reward_repair_cost_error = life[tmp163 + 5]
    reward_long_repair_cost_error = life[tmp163 + 6]
    reward_extension_cost_error = life[tmp163 + 7]
    reward_maintenance_cost_error = life[tmp163 + 9]
    reward_salvage_error = life[tmp163 + 10]
    reward_replacement_cost_error = life[tmp163 + 14]
    reward_refund_cost_error = life[tmp163 + 15]
    tmp189 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp177) * 2.220446049250313e-16
    tmp190 = tmp189 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp191 = tmp190 + twins.magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp164, discounted_cycles_error) + twins.carry(discounted_cycles, tmp191)
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_2) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = twins.magnitude(maintenance_cost) * 2.220446049250313e-16 + twins.carry(reward_maintenance_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = twins.carry(tmp177, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp163]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp163 + 8]
    reward_customer_losses_error = life[tmp163 + 11]
    reward_customer_share_error = life[tmp163 + 16]
    tmp192 = 1.5543122344752192e-15 + twins.magnitude(tmp178) * 2.220446049250313e-16
    tmp193 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp180, survives_error) + twins.carry(tmp181, tmp192)
    tmp194 = tmp193 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp182, discounted_cycles_error) + twins.carry(discounted_cycles, tmp194)
    tmp195 = twins.splat(1.0) / expected_length
    tmp196 = 1.1102230246251565e-15 + twins.carry(tmp195, expected_length_error)
    cost_rate_error = twins.carry(tmp195, expected_cost_error) + twins.carry(cost_rate, tmp196)
    customer_cost_rate_error = twins.carry(tmp195, customer_cost_error) + twins.carry(customer_cost_rate, tmp196)
    revenue_error = twins.carry(tmp179 * tmp180, survives_error) + twins.carry(tmp181, discounted_cycles_error) + twins.carry(revenue, tmp192)
    reward_repairs_error = life[tmp163 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp163 + 2]
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp163 + 4]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
    errors.maintenance_cost = maintenance_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.revenue = revenue_error
    errors.repairs = repairs_error
    errors.replacements = replacements_error
    errors.refunds = refunds_error
    errors.lemon_probability = reward_lemons_error


constant_rates = runtime.Kernel(
    module=__name__,
    name="constant_rates",
    twin=_constant_rates,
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
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'overrun_mark': (),
        'passed_mark': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
        'too_many_mark': (),
    },
    arrays={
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
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'maintenance_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=1,
)


def _ageing(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
    start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    tied, visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
    extension_repair_loss, free_period, lemon_period, length, offset_age, overrun_mark,
    passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
    extension_cost_step, extension_repair_cost, first_start, fraction, in_time, induces,
    long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate, repair_cost,
    repair_cost_step, replacement_cost, route_chance, salvage, start, switches, wear_rate,
    lifetimes, values, errors
):
    """One unit's Kolmogorov system, with ageing rates. 688 operations."""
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
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_maintenance_cost = life[9]
    reward_replacement_cost = life[14]
    reward_refund_cost = life[15]
    tmp176 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp177 = 0 < renews
    tmp178 = twins.mask_of(tmp177) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[12]
    tmp179 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp180 = twins.splat(0.0)
        tmp181 = (tmp13 + c_8) * states
        for i_35 in range(states):
            tmp180 = tmp180 + life[17 + (tmp181 + i_35)]
        survives = survives + tmp180

    tmp182 = tmp1 * tmp168
    reward_discounted_refunds = life[13]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp183 = reward_refunds + survives
    tmp184 = twins.splat(1.0) / tmp183
    tmp185 = twins.exp(tmp182)
    tmp186 = survives * tmp185
    tmp187 = twins.splat(1.0) / (tmp179 + tmp186 + reward_discounted_refunds)
    if tmp177:
        cycles = tmp184
    tmp188 = not tmp177
    if tmp188:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp178, tmp187, cycles)
    expected_cost = tmp176 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    maintenance_cost = reward_maintenance_cost * discounted_cycles
    tmp189 = -reward_salvage
    salvage_2 = tmp189 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp190 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[11]
    reward_customer_share = life[16]
    cost_rate = expected_cost / expected_length
    tmp191 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp192 = twins.exp(tmp190)
    tmp193 = extension_price * survives * tmp192
    tmp194 = tmp193 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp194 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp191 * survives * tmp192

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_2
    values.refund_cost = refund_cost_1
    values.extension_cost = extension_cost_2
    values.maintenance_cost = maintenance_cost
    values.salvage = salvage_2
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = repairs_1
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp175 + 13]
    reward_discounted_length_error = life[tmp175 + 12]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp195 = twins.splat(0.0)
        tmp196 = (tmp13 + c_9) * states
        for i_36 in range(states):
            tmp197 = 17 + (tmp196 + i_36)
            tmp195 = tmp195 + (life[tmp175 + tmp197] + twins.magnitude(life[tmp197]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp195

    tmp198 = 2.0 * (twins.magnitude(tmp179) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp186, 1.3322676295501878e-15 + twins.magnitude(tmp182) * 4.440892098500626e-16)
    tmp199 = 8.881784197001252e-16 + twins.carry(tmp187, tmp198 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp185, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp175 + 3]
    tmp200 = twins.carry(tmp184, 8.881784197001252e-16 + twins.carry(tmp184, reward_refunds_error + survives_error + twins.magnitude(tmp183) * 2.220446049250313e-16))
    if tmp177:
        cycles_error = tmp200
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp178, twins.carry(tmp187, tmp199), cycles_error)
    reward_repair_cost_error = life[tmp175 + 5]
    reward_long_repair_cost_error = life[tmp175 + 6]
    reward_extension_cost_error = life[tmp175 + 7]
    reward_maintenance_cost_error = life[tmp175 + 9]
    reward_salvage_error = life[tmp175 + 10]
    reward_replacement_cost_error = life[tmp175 + 14]
    reward_refund_cost_error = life[tmp175 + 15]
    tmp201 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp189) * 2.220446049250313e-16
    tmp202 = tmp201 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp203 = tmp202 + twins.magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp176, discounted_cycles_error) + twins.carry(discounted_cycles, tmp203)
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_2) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = twins.magnitude(maintenance_cost) * 2.220446049250313e-16 + twins.carry(reward_maintenance_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = twins.carry(tmp189, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp175]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp175 + 8]
    reward_customer_losses_error = life[tmp175 + 11]
    reward_customer_share_error = life[tmp175 + 16]
    tmp204 = 1.5543122344752192e-15 + twins.magnitude(tmp190) * 2.220446049250313e-16
    tmp205 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp192, survives_error) + twins.carry(tmp193, tmp204)
    tmp206 = tmp205 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp194, discounted_cycles_error) + twins.carry(discounted_cycles, tmp206)
    tmp207 = twins.splat(1.0) / expected_length
    tmp208 = 1.1102230246251565e-15 + twins.carry(tmp207, expected_length_error)
    cost_rate_error = twins.carry(tmp207, expected_cost_error) + twins.carry(cost_rate, tmp208)
    customer_cost_rate_error = twins.carry(tmp207, customer_cost_error) + twins.carry(customer_cost_rate, tmp208)
    revenue_error = twins.carry(tmp191 * tmp192, survives_error) + twins.carry(tmp193, discounted_cycles_error) + twins.carry(revenue, tmp204)
    reward_repairs_error = life[tmp175 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp175 + 2]
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp175 + 4]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
    errors.maintenance_cost = maintenance_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.revenue = revenue_error
    errors.repairs = repairs_error
    errors.replacements = replacements_error
    errors.refunds = refunds_error
    errors.lemon_probability = reward_lemons_error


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
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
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
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'maintenance_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=1,
)


def _laplace(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
    start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    tied, visit_number, wear_from, wear_to, discount_rate, fastest_rate, free_period, length,
    overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
    extension_repair_cost, first_start, fraction, in_time, induces, long_repair_cost, mark,
    mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, values, errors
):
    """One unit's Kolmogorov system, by its Laplace transform. 894 operations."""
    tmp1 = layers * states * tallies
    tmp2 = tmp1 * tmp1
    generator = twins.buffer(work, tmp2)
    twins.fill(generator, tmp2, 0.0)

    # Tabulate generator.
    for layer in range(layers):
        tmp3 = layer * tallies
        for c in range(tallies):
            tmp4 = (tmp3 + c) * states
            for e in range(wear_steps):
                generator[(tmp4 + wear_from[e]) * tmp1 + (tmp4 + wear_to[e])] = generator[(tmp4 + wear_from[e]) * tmp1 + (tmp4 + wear_to[e])] + wear_rate[e]

    # Tabulate generator.
    for layer_1 in range(layers):
        tmp5 = layer_1 * tallies
        for c_1 in range(tallies):
            tmp6 = (tmp5 + c_1) * states
            for e_1 in range(wear_steps):
                tmp7 = tmp6 + wear_from[e_1]
                generator[tmp7 * tmp1 + tmp7] = generator[tmp7 * tmp1 + tmp7] + -wear_rate[e_1]

    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp8 = k * visits
        tmp9 = k * modes
        for m in range(modes):
            tmp10 = m * states
            tmp11 = m * ties
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp12 = (tmp8 + v) * states
                visit_chance = twins.splat(1.0)
                tmp13 = v * ties
                for n in range(ties):
                    tmp14 = 0 < fails[tmp13 + n]
                    tmp15 = twins.splat(0.0)
                    if tmp14:
                        tmp16 = induces[tmp11 + n] * float(has_mode[tmp9 + tied[v * ties + n]])
                        tmp15 = tmp16
                    else:
                        tmp17 = induces[tmp11 + n] * float(has_mode[tmp9 + tied[v * ties + n]])
                        tmp15 = 1.0 - tmp17
                    visit_chance = visit_chance * tmp15
                for i in range(states):
                    visit_rate[tmp12 + i] = visit_chance * rate[tmp10 + i]

    tmp18 = visits * states
    replaces = twins.buffer(work, tmp18)

    # Tabulate replaces.
    for v_1 in range(visits):
        tmp19 = v_1 * states
        for i_1 in range(states):
            tmp20 = tmp19 + i_1
            tmp21 = twins.splat(1.0)
            tmp22 = tmp20 * switch_count
            for n_1 in range(switch_count):
                tmp21 = tmp21 * twins.choose(twins.at_most(switches[tmp22 + n_1], length), twins.splat(-1.0), twins.splat(1.0))
            replaces[tmp20] = 0.5 - 0.5 * tmp21

    # Tabulate generator.
    for m_1 in range(modes):
        tmp23 = 1 + m_1
        first_route_here = first_route[m_1]
        first_route_here_1 = first_route[tmp23]
        mode_in_time_here = mode_in_time[m_1]
        for v_2 in range(first_visit[m_1], first_visit[tmp23]):
            tmp24 = v_2 * states
            for c_2 in range(tallies):
                tmp25 = next_tally[c_2 * visits + v_2] < 0
                counts_after = 0
                if tmp25:
                    counts_after = c_2
                else:
                    counts_after = next_tally[c_2 * visits + v_2]
                tmp26 = (kind_of[c_2] * visits + v_2) * states
                over_limit = int(tmp25)
                tmp27 = 1 - over_limit
                tmp28 = float(tmp27)
                bought_back = refunds_all * tmp27
                tmp29 = float(1 - bought_back - over_limit)
                tmp30 = mode_in_time_here * in_time[visit_number[c_2]]
                for i_2 in range(states):
                    exchanged = tmp28 * replaces[tmp24 + i_2]
                    attempted = tmp29 - exchanged
                    repaired = tmp30 * attempted
                    tmp31 = visit_rate[tmp26 + i_2] * repaired
                    for layer_2 in range(layers):
                        tmp32 = layer_2 * tallies
                        tmp33 = ((tmp32 + c_2) * states + i_2) * tmp1
                        tmp34 = (tmp32 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            tmp35 = route_to[r] < 0
                            state_after = 0
                            if tmp35:
                                state_after = i_2
                            else:
                                state_after = route_to[r]
                            generator[tmp33 + (tmp34 + state_after)] = generator[tmp33 + (tmp34 + state_after)] + tmp31 * route_chance[r]

    # Tabulate generator.
    for m_2 in range(modes):
        tmp36 = 1 + m_2
        first_route_here_2 = first_route[m_2]
        first_route_here_3 = first_route[tmp36]
        mode_in_time_here_1 = mode_in_time[m_2]
        for v_3 in range(first_visit[m_2], first_visit[tmp36]):
            tmp37 = v_3 * states
            for c_3 in range(tallies):
                tmp38 = (kind_of[c_3] * visits + v_3) * states
                over_limit_1 = int((next_tally[c_3 * visits + v_3] < 0))
                tmp39 = 1 - over_limit_1
                tmp40 = float(tmp39)
                bought_back_1 = refunds_all * tmp39
                tmp41 = float(1 - bought_back_1 - over_limit_1)
                tmp42 = mode_in_time_here_1 * in_time[visit_number[c_3]]
                for i_3 in range(states):
                    exchanged_1 = tmp40 * replaces[tmp37 + i_3]
                    attempted_1 = tmp41 - exchanged_1
                    repaired_1 = tmp42 * attempted_1
                    tmp43 = -visit_rate[tmp38 + i_3] * repaired_1
                    for layer_3 in range(layers):
                        tmp44 = (layer_3 * tallies + c_3) * states + i_3
                        tmp45 = tmp44 * tmp1 + tmp44
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            generator[tmp45] = generator[tmp45] + tmp43 * route_chance[r_1]

    tmp46 = 0 * tallies

    # Tabulate generator.
    for m_3 in range(modes):
        tmp47 = 1 + m_3
        first_route_here_4 = first_route[m_3]
        first_route_here_5 = first_route[tmp47]
        mode_in_time_here_2 = mode_in_time[m_3]
        for v_4 in range(first_visit[m_3], first_visit[tmp47]):
            tmp48 = v_4 * states
            tmp49 = v_4 * ties
            for c_4 in range(tallies):
                tmp50 = (tmp46 + c_4) * states
                tmp51 = next_tally[c_4 * visits + v_4] < 0
                counts_after_1 = 0
                if tmp51:
                    counts_after_1 = c_4
                else:
                    counts_after_1 = next_tally[c_4 * visits + v_4]
                tmp52 = (kind_of[c_4] * visits + v_4) * states
                over_limit_2 = int(tmp51)
                tmp53 = 1 - over_limit_2
                tmp54 = float(tmp53)
                bought_back_2 = refunds_all * tmp53
                tmp55 = float(1 - bought_back_2 - over_limit_2)
                tmp56 = mode_in_time_here_2 * in_time[visit_number[c_4]]
                for i_4 in range(states):
                    tmp57 = (tmp50 + i_4) * tmp1
                    exchanged_2 = tmp54 * replaces[tmp48 + i_4]
                    attempted_2 = tmp55 - exchanged_2
                    repaired_2 = tmp56 * attempted_2
                    tmp58 = visit_rate[tmp52 + i_4] * repaired_2
                    for layer_4 in range(1, layers):
                        tmp59 = (layer_4 * tallies + counts_after_1) * states
                        tmp60 = twins.splat(0.0)
                        layer_mode_here = layer_mode[layer_4]
                        for n_2 in range(ties):
                            tmp61 = tmp49 + n_2
                            tmp62 = twins.splat(float(fails[tmp61] * int((layer_mode_here == tied[tmp61]))))
                            tmp60 = tmp60 + tmp62
                        tmp63 = tmp58 * tmp60
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            tmp64 = route_to[r_2] < 0
                            state_after_1 = 0
                            if tmp64:
                                state_after_1 = i_4
                            else:
                                state_after_1 = route_to[r_2]
                            generator[tmp57 + (tmp59 + state_after_1)] = generator[tmp57 + (tmp59 + state_after_1)] + tmp63 * route_chance[r_2]

    tmp65 = 1.0 - refund_chance
    tmp66 = 0 < carries_on

    # Tabulate generator.
    for m_4 in range(modes):
        mode_in_time_here_3 = mode_in_time[m_4]
        mode_overruns_here = mode_overruns[m_4]
        for v_5 in range(first_visit[m_4], first_visit[1 + m_4]):
            tmp67 = v_5 * states
            for c_5 in range(tallies):
                tmp68 = (kind_of[c_5] * visits + v_5) * states
                tmp69 = mode_overruns_here + mode_in_time_here_3 * overruns[visit_number[c_5]]
                over_limit_3 = int((next_tally[c_5 * visits + v_5] < 0))
                tmp70 = 1 - over_limit_3
                tmp71 = float(tmp70)
                bought_back_3 = refunds_all * tmp70
                tmp72 = float(1 - bought_back_3 - over_limit_3)
                tmp73 = float(over_limit_3)
                for i_5 in range(states):
                    exchanged_3 = tmp71 * replaces[tmp67 + i_5]
                    attempted_3 = tmp72 - exchanged_3
                    overrun = tmp69 * attempted_3
                    lemon = tmp73 + overrun
                    tmp74 = -visit_rate[tmp68 + i_5] * lemon
                    for layer_5 in range(layers):
                        tmp75 = (layer_5 * tallies + c_5) * states + i_5
                        tmp76 = refund_chance + tmp65 * float(1 - int((layer_5 == 0 and tmp66)))
                        generator[tmp75 * tmp1 + tmp75] = generator[tmp75 * tmp1 + tmp75] + tmp74 * tmp76

    # Tabulate generator.
    for m_5 in range(modes):
        for v_6 in range(first_visit[m_5], first_visit[1 + m_5]):
            tmp77 = v_6 * states
            for c_6 in range(tallies):
                over_limit_4 = int((next_tally[c_6 * visits + v_6] < 0))
                tmp78 = 1 - over_limit_4
                tmp79 = float(tmp78)
                bought_back_4 = refunds_all * tmp78
                tmp80 = float(bought_back_4)
                tmp81 = (kind_of[c_6] * visits + v_6) * states
                for i_6 in range(states):
                    exchanged_4 = tmp79 * replaces[tmp77 + i_6]
                    tmp82 = -visit_rate[tmp81 + i_6]
                    for layer_6 in range(layers):
                        tmp83 = (layer_6 * tallies + c_6) * states + i_6
                        tmp84 = tmp80 + exchanged_4 * float(1 - int((layer_6 == 0 and tmp66)))
                        generator[tmp83 * tmp1 + tmp83] = generator[tmp83 * tmp1 + tmp83] + tmp82 * tmp84

    tmp85 = carries_on * kinds

    # Tabulate generator.
    for m_6 in range(modes):
        mode_in_time_here_4 = mode_in_time[m_6]
        mode_overruns_here_1 = mode_overruns[m_6]
        for v_7 in range(first_visit[m_6], first_visit[1 + m_6]):
            tmp86 = v_7 * states
            for c_7 in range(tallies):
                tmp87 = (tmp46 + c_7) * states
                tmp88 = (kind_of[c_7] * visits + v_7) * states
                tmp89 = mode_overruns_here_1 + mode_in_time_here_4 * overruns[visit_number[c_7]]
                over_limit_5 = int((next_tally[c_7 * visits + v_7] < 0))
                tmp90 = 1 - over_limit_5
                tmp91 = float(tmp90)
                bought_back_5 = refunds_all * tmp90
                tmp92 = float(1 - bought_back_5 - over_limit_5)
                tmp93 = float(over_limit_5)
                for i_7 in range(states):
                    tmp94 = (tmp87 + i_7) * tmp1
                    exchanged_5 = tmp91 * replaces[tmp86 + i_7]
                    attempted_4 = tmp92 - exchanged_5
                    overrun_1 = tmp89 * attempted_4
                    lemon_1 = tmp93 + overrun_1
                    replaced = tmp65 * lemon_1 + exchanged_5
                    tmp95 = visit_rate[tmp88 + i_7] * replaced
                    for k_1 in range(tmp85):
                        tmp96 = (tmp46 + k_1) * states
                        kind_chance = twins.splat(1.0)
                        tmp97 = k_1 * modes
                        for n_3 in range(modes):
                            tmp98 = 0 < has_mode[tmp97 + n_3]
                            tmp99 = twins.splat(0.0)
                            if tmp98:
                                tmp99 = fraction[n_3]
                            else:
                                tmp99 = 1.0 - fraction[n_3]
                            kind_chance = kind_chance * tmp99
                        tmp100 = tmp95 * kind_chance
                        for e_2 in range(start_count):
                            start_states_here = start_states[e_2]
                            generator[tmp94 + (tmp96 + start_states_here)] = generator[tmp94 + (tmp96 + start_states_here)] + tmp100 * start[start_states_here]

    # Tabulate generator.
    for m_7 in range(modes):
        mode_in_time_here_5 = mode_in_time[m_7]
        mode_overruns_here_2 = mode_overruns[m_7]
        for v_8 in range(first_visit[m_7], first_visit[1 + m_7]):
            tmp101 = v_8 * states
            for c_8 in range(tallies):
                tmp102 = (tmp46 + c_8) * states
                tmp103 = (kind_of[c_8] * visits + v_8) * states
                tmp104 = mode_overruns_here_2 + mode_in_time_here_5 * overruns[visit_number[c_8]]
                over_limit_6 = int((next_tally[c_8 * visits + v_8] < 0))
                tmp105 = 1 - over_limit_6
                tmp106 = float(tmp105)
                bought_back_6 = refunds_all * tmp105
                tmp107 = float(1 - bought_back_6 - over_limit_6)
                tmp108 = float(over_limit_6)
                for i_8 in range(states):
                    tmp109 = tmp102 + i_8
                    tmp110 = tmp109 * tmp1 + tmp109
                    exchanged_6 = tmp106 * replaces[tmp101 + i_8]
                    attempted_5 = tmp107 - exchanged_6
                    overrun_2 = tmp104 * attempted_5
                    lemon_2 = tmp108 + overrun_2
                    replaced_1 = tmp65 * lemon_2 + exchanged_6
                    tmp111 = -visit_rate[tmp103 + i_8] * replaced_1
                    for k_2 in range(tmp85):
                        kind_chance_1 = twins.splat(1.0)
                        tmp112 = k_2 * modes
                        for n_4 in range(modes):
                            tmp113 = 0 < has_mode[tmp112 + n_4]
                            tmp114 = twins.splat(0.0)
                            if tmp113:
                                tmp114 = fraction[n_4]
                            else:
                                tmp114 = 1.0 - fraction[n_4]
                            kind_chance_1 = kind_chance_1 * tmp114
                        tmp115 = tmp111 * kind_chance_1
                        for e_3 in range(start_count):
                            generator[tmp110] = generator[tmp110] + tmp115 * start[start_states[e_3]]

    first_unit = twins.buffer(work, tmp1)
    twins.fill(first_unit, tmp1, 0.0)

    # Tabulate first_unit.
    for k_3 in range(kinds):
        tmp116 = (tmp46 + k_3) * states
        kind_chance_2 = twins.splat(1.0)
        tmp117 = k_3 * modes
        for n_5 in range(modes):
            tmp118 = 0 < has_mode[tmp117 + n_5]
            tmp119 = twins.splat(0.0)
            if tmp118:
                tmp119 = fraction[n_5]
            else:
                tmp119 = 1.0 - fraction[n_5]
            kind_chance_2 = kind_chance_2 * tmp119
        for i_9 in range(states):
            first_unit[tmp116 + i_9] = first_unit[tmp116 + i_9] + kind_chance_2 * first_start[i_9]

    tmp120 = 2 * tmp1
    occupancy = twins.buffer(work, tmp120)
    tmp121 = tmp1 * 17
    earnings = twins.buffer(work, tmp121)
    twins.fill(earnings, tmp121, 0.0)

    # Tabulate earnings.
    for c_9 in range(tallies):
        tmp122 = (tmp46 + c_9) * states
        for i_10 in range(states):
            tmp123 = (tmp122 + i_10) * 17
            earnings[tmp123] = earnings[tmp123] + twins.splat(1.0)
            earnings[tmp123 + 12] = earnings[tmp123 + 12] + twins.splat(1.0)

    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v_9 in range(visits):
        tmp124 = twins.splat(0.0)
        tmp125 = v_9 * ties
        for n_6 in range(ties):
            tmp126 = tmp125 + n_6
            tmp124 = tmp124 + mark[tied[tmp126]] * float(fails[tmp126])
        repairs_in[v_9] = tmp124

    visit_cost = twins.buffer(work, tmp18)
    long_visit_cost = twins.buffer(work, tmp18)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_10 in range(visits):
        tmp127 = v_10 * states
        tmp128 = v_10 * ties
        for i_11 in range(states):
            tmp129 = tmp127 + i_11
            tmp130 = twins.splat(0.0)
            for n_7 in range(ties):
                tmp131 = tmp128 + n_7
                tied_here = tied[tmp131]
                tmp132 = mark[tied_here] * repair_cost[tied_here * states + i_11] * float(fails[tmp131])
                tmp130 = tmp130 + tmp132
            visit_cost[tmp129] = tmp130
            tmp133 = twins.splat(0.0)
            for n_8 in range(ties):
                tmp134 = tmp128 + n_8
                tied_here_1 = tied[tmp134]
                tmp135 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states + i_11] * float(fails[tmp134])
                tmp133 = tmp133 + tmp135
            long_visit_cost[tmp129] = tmp133

    # Tabulate earnings.
    for m_8 in range(modes):
        mode_in_time_here_6 = mode_in_time[m_8]
        mode_overruns_here_3 = mode_overruns[m_8]
        mark_here = mark[m_8]
        for v_11 in range(first_visit[m_8], first_visit[1 + m_8]):
            repairs_in_here = repairs_in[v_11]
            tmp136 = v_11 * states
            tmp137 = repair_loss * repairs_in_here
            for c_10 in range(tallies):
                tmp138 = (tmp46 + c_10) * states
                tmp139 = (kind_of[c_10] * visits + v_11) * states
                visit_number_here = visit_number[c_10]
                over_limit_7 = int((next_tally[c_10 * visits + v_11] < 0))
                tmp140 = 1 - over_limit_7
                tmp141 = float(tmp140)
                bought_back_7 = refunds_all * tmp140
                tmp142 = float(1 - bought_back_7 - over_limit_7)
                tmp143 = mode_in_time_here_6 * in_time[visit_number_here]
                tmp144 = mode_overruns_here_3 + mode_in_time_here_6 * overruns[visit_number_here]
                tmp145 = float(over_limit_7)
                tmp146 = float(bought_back_7)
                for i_12 in range(states):
                    tmp147 = (tmp138 + i_12) * 17
                    visit_rate_here = visit_rate[tmp139 + i_12]
                    tmp148 = tmp136 + i_12
                    exchanged_7 = tmp141 * replaces[tmp148]
                    attempted_6 = tmp142 - exchanged_7
                    repaired_3 = tmp143 * attempted_6
                    earnings[tmp147 + 1] = earnings[tmp147 + 1] + repairs_in_here * visit_rate_here * repaired_3
                    earnings[tmp147 + 5] = earnings[tmp147 + 5] + visit_cost[tmp148] * visit_rate_here * repaired_3
                    overrun_3 = tmp144 * attempted_6
                    earnings[tmp147 + 6] = earnings[tmp147 + 6] + long_visit_cost[tmp148] * visit_rate_here * overrun_3
                    lemon_3 = tmp145 + overrun_3
                    tmp149 = mark_here * (overrun_mark * overrun_3 + passed_mark * repaired_3 + too_many_mark * (lemon_3 - overrun_3))
                    earnings[tmp147 + 4] = earnings[tmp147 + 4] + tmp149 * visit_rate_here
                    replaced_2 = tmp65 * lemon_3 + exchanged_7
                    earnings[tmp147 + 2] = earnings[tmp147 + 2] + visit_rate_here * replaced_2
                    replacement_cost_here = replacement_cost[i_12]
                    earnings[tmp147 + 14] = earnings[tmp147 + 14] + mark_here * replacement_cost_here * visit_rate_here * replaced_2
                    earnings[tmp147 + 16] = earnings[tmp147 + 16] + replacement_cost_here * visit_rate_here * replaced_2
                    earnings[tmp147 + 11] = earnings[tmp147 + 11] + (replacement_loss * replaced_2 + tmp137 * repaired_3) * visit_rate_here
                    refunded = tmp146 + refund_chance * lemon_3
                    tmp150 = visit_rate_here * refunded
                    earnings[tmp147 + 3] = earnings[tmp147 + 3] + tmp150
                    earnings[tmp147 + 13] = earnings[tmp147 + 13] + tmp150
                    earnings[tmp147 + 15] = earnings[tmp147 + 15] + mark_here * price[i_12] * visit_rate_here * refunded
                    earnings[tmp147 + 10] = earnings[tmp147 + 10] + mark_here * (refunded + replaced_2) * salvage[i_12] * visit_rate_here

    # Tabulate earnings.
    for m_9 in range(modes):
        mode_in_time_here_7 = mode_in_time[m_9]
        for v_12 in range(first_visit[m_9], first_visit[1 + m_9]):
            tmp151 = v_12 * states
            tmp152 = v_12 * ties
            for c_11 in range(tallies):
                tmp153 = (kind_of[c_11] * visits + v_12) * states
                over_limit_8 = int((next_tally[c_11 * visits + v_12] < 0))
                tmp154 = 1 - over_limit_8
                tmp155 = float(tmp154)
                bought_back_8 = refunds_all * tmp154
                tmp156 = float(1 - bought_back_8 - over_limit_8)
                tmp157 = mode_in_time_here_7 * in_time[visit_number[c_11]]
                for i_13 in range(states):
                    exchanged_8 = tmp155 * replaces[tmp151 + i_13]
                    attempted_7 = tmp156 - exchanged_8
                    repaired_4 = tmp157 * attempted_7
                    tmp158 = visit_rate[tmp153 + i_13] * repaired_4
                    for layer_7 in range(1, layers):
                        layer_mode_here_1 = layer_mode[layer_7]
                        tmp159 = twins.splat(0.0)
                        for n_9 in range(ties):
                            tmp160 = tmp152 + n_9
                            tmp161 = twins.splat(float(fails[tmp160] * int((layer_mode_here_1 == tied[tmp160]))))
                            tmp159 = tmp159 + tmp161
                        earnings[((layer_7 * tallies + c_11) * states + i_13) * 17 + 5] = earnings[((layer_7 * tallies + c_11) * states + i_13) * 17 + 5] + tmp158 * mark[layer_mode_here_1] * repair_cost_step[layer_mode_here_1] * tmp159

    tmp162 = twins.less(free_period, length)
    share_slope = twins.splat(1.0) / (length - free_period)
    tmp163 = tmp162 & (twins.at_most(length, free_period) | twins.less(twins.splat(0.0), share_slope))
    share_slope_1 = twins.choose(tmp162, share_slope, twins.splat(0.0))
    occupancy_1 = twins.buffer(work, tmp120)

    def transforms(x, out):
        s_re = x[0]
        s_im = x[1]
        tmp164 = twins.splat(0.0)
        tmp165 = twins.splat(0.0)
        twins.resolve(work, tmp1, generator, first_unit, discount_rate + s_re, s_im, occupancy)
        for i_14 in range(tmp1):
            tmp166 = 2 * i_14
            earnings_here = earnings[i_14 * 17 + 10]
            tmp164 = tmp164 + earnings_here * occupancy[tmp166]
            tmp165 = tmp165 + earnings_here * occupancy[1 + tmp166]

        tmp167 = twins.rough_inverse(twins.magnitude(s_re) + twins.magnitude(s_im))
        tmp168 = s_re * tmp167
        tmp169 = s_im * tmp167
        tmp170 = tmp167 / (tmp168 * tmp168 + tmp169 * tmp169)
        tmp171 = tmp168 * tmp170
        tmp172 = -(tmp169 * tmp170)
        reward_salvage_transform_re = tmp164 * tmp171 - tmp165 * tmp172
        reward_salvage_transform_im = tmp164 * tmp172 + tmp165 * tmp171
        out[0] = reward_salvage_transform_re
        out[18] = reward_salvage_transform_im
        tmp173 = twins.splat(0.0)
        tmp174 = twins.splat(0.0)
        for i_15 in range(tmp1):
            tmp175 = 2 * i_15
            earnings_here_1 = earnings[i_15 * 17 + 5]
            tmp173 = tmp173 + earnings_here_1 * occupancy[tmp175]
            tmp174 = tmp174 + earnings_here_1 * occupancy[1 + tmp175]

        reward_repair_cost_transform_re = tmp173 * tmp171 - tmp174 * tmp172
        reward_repair_cost_transform_im = tmp173 * tmp172 + tmp174 * tmp171
        out[1] = reward_repair_cost_transform_re
        out[19] = reward_repair_cost_transform_im
        tmp176 = twins.splat(0.0)
        tmp177 = twins.splat(0.0)
        for i_16 in range(tmp1):
            tmp178 = 2 * i_16
            earnings_here_2 = earnings[i_16 * 17 + 6]
            tmp176 = tmp176 + earnings_here_2 * occupancy[tmp178]
            tmp177 = tmp177 + earnings_here_2 * occupancy[1 + tmp178]

        reward_long_repair_cost_transform_re = tmp176 * tmp171 - tmp177 * tmp172
        reward_long_repair_cost_transform_im = tmp176 * tmp172 + tmp177 * tmp171
        out[2] = reward_long_repair_cost_transform_re
        out[20] = reward_long_repair_cost_transform_im
        tmp179 = twins.splat(0.0)
        tmp180 = twins.splat(0.0)
        for i_17 in range(tmp1):
            tmp181 = 2 * i_17
            earnings_here_3 = earnings[i_17 * 17 + 7]
            tmp179 = tmp179 + earnings_here_3 * occupancy[tmp181]
            tmp180 = tmp180 + earnings_here_3 * occupancy[1 + tmp181]

        reward_extension_cost_transform_re = tmp179 * tmp171 - tmp180 * tmp172
        reward_extension_cost_transform_im = tmp179 * tmp172 + tmp180 * tmp171
        out[3] = reward_extension_cost_transform_re
        out[21] = reward_extension_cost_transform_im
        tmp182 = twins.splat(0.0)
        tmp183 = twins.splat(0.0)
        for i_18 in range(tmp1):
            tmp184 = 2 * i_18
            earnings_here_4 = earnings[i_18 * 17 + 9]
            tmp182 = tmp182 + earnings_here_4 * occupancy[tmp184]
            tmp183 = tmp183 + earnings_here_4 * occupancy[1 + tmp184]

        reward_maintenance_cost_transform_re = tmp182 * tmp171 - tmp183 * tmp172
        reward_maintenance_cost_transform_im = tmp182 * tmp172 + tmp183 * tmp171
        out[4] = reward_maintenance_cost_transform_re
        out[22] = reward_maintenance_cost_transform_im
        tmp185 = s_re * s_re - s_im * s_im
        tmp186 = s_re * s_im + s_im * s_re
        tmp187 = twins.rough_inverse(twins.magnitude(tmp185) + twins.magnitude(tmp186))
        tmp188 = tmp185 * tmp187
        tmp189 = tmp186 * tmp187
        tmp190 = tmp187 / (tmp188 * tmp188 + tmp189 * tmp189)
        tmp191 = share_slope_1 * (tmp188 * tmp190)
        tmp192 = share_slope_1 * -(tmp189 * tmp190)
        tmp193 = twins.choose(tmp163, tmp191, tmp171)
        tmp194 = twins.choose(tmp163, tmp192, tmp172)
        tmp195 = twins.splat(0.0)
        tmp196 = twins.splat(0.0)
        for i_19 in range(tmp1):
            tmp197 = 2 * i_19
            earnings_here_5 = earnings[i_19 * 17 + 14]
            tmp195 = tmp195 + earnings_here_5 * occupancy[tmp197]
            tmp196 = tmp196 + earnings_here_5 * occupancy[1 + tmp197]

        reward_replacement_cost_transform_re = tmp193 * tmp195 - tmp194 * tmp196
        reward_replacement_cost_transform_im = tmp193 * tmp196 + tmp194 * tmp195
        out[5] = reward_replacement_cost_transform_re
        out[23] = reward_replacement_cost_transform_im
        tmp198 = twins.splat(0.0)
        tmp199 = twins.splat(0.0)
        for i_20 in range(tmp1):
            tmp200 = 2 * i_20
            earnings_here_6 = earnings[i_20 * 17 + 15]
            tmp198 = tmp198 + earnings_here_6 * occupancy[tmp200]
            tmp199 = tmp199 + earnings_here_6 * occupancy[1 + tmp200]

        reward_refund_cost_transform_re = tmp193 * tmp198 - tmp194 * tmp199
        reward_refund_cost_transform_im = tmp193 * tmp199 + tmp194 * tmp198
        out[6] = reward_refund_cost_transform_re
        out[24] = reward_refund_cost_transform_im
        tmp201 = twins.splat(0.0)
        tmp202 = twins.splat(0.0)
        for i_21 in range(tmp1):
            tmp203 = 2 * i_21
            earnings_here_7 = earnings[i_21 * 17 + 12]
            tmp201 = tmp201 + earnings_here_7 * occupancy[tmp203]
            tmp202 = tmp202 + earnings_here_7 * occupancy[1 + tmp203]

        reward_discounted_length_transform_re = tmp201 * tmp171 - tmp202 * tmp172
        reward_discounted_length_transform_im = tmp201 * tmp172 + tmp202 * tmp171
        out[7] = reward_discounted_length_transform_re
        out[25] = reward_discounted_length_transform_im
        survives_transform_re = twins.splat(0.0)
        survives_transform_im = twins.splat(0.0)
        twins.resolve(work, tmp1, generator, first_unit, s_re, s_im, occupancy_1)
        for c_12 in range(tallies):
            tmp204 = twins.splat(0.0)
            tmp205 = twins.splat(0.0)
            tmp206 = (tmp46 + c_12) * states
            for i_22 in range(states):
                tmp207 = 2 * (tmp206 + i_22)
                tmp204 = tmp204 + occupancy_1[tmp207]
                tmp205 = tmp205 + occupancy_1[1 + tmp207]
            survives_transform_re = survives_transform_re + tmp204
            survives_transform_im = survives_transform_im + tmp205

        out[8] = survives_transform_re
        out[26] = survives_transform_im
        tmp208 = twins.splat(0.0)
        tmp209 = twins.splat(0.0)
        for i_23 in range(tmp1):
            tmp210 = 2 * i_23
            earnings_here_8 = earnings[i_23 * 17 + 13]
            tmp208 = tmp208 + earnings_here_8 * occupancy[tmp210]
            tmp209 = tmp209 + earnings_here_8 * occupancy[1 + tmp210]

        reward_discounted_refunds_transform_re = tmp208 * tmp171 - tmp209 * tmp172
        reward_discounted_refunds_transform_im = tmp208 * tmp172 + tmp209 * tmp171
        out[9] = reward_discounted_refunds_transform_re
        out[27] = reward_discounted_refunds_transform_im
        tmp211 = twins.splat(0.0)
        tmp212 = twins.splat(0.0)
        for i_24 in range(tmp1):
            tmp213 = 2 * i_24
            earnings_here_9 = earnings[i_24 * 17 + 3]
            tmp211 = tmp211 + earnings_here_9 * occupancy_1[tmp213]
            tmp212 = tmp212 + earnings_here_9 * occupancy_1[1 + tmp213]

        reward_refunds_transform_re = tmp211 * tmp171 - tmp212 * tmp172
        reward_refunds_transform_im = tmp211 * tmp172 + tmp212 * tmp171
        out[10] = reward_refunds_transform_re
        out[28] = reward_refunds_transform_im
        tmp214 = twins.splat(0.0)
        tmp215 = twins.splat(0.0)
        for i_25 in range(tmp1):
            tmp216 = 2 * i_25
            earnings_here_10 = earnings[i_25 * 17]
            tmp214 = tmp214 + earnings_here_10 * occupancy_1[tmp216]
            tmp215 = tmp215 + earnings_here_10 * occupancy_1[1 + tmp216]

        reward_length_transform_re = tmp214 * tmp171 - tmp215 * tmp172
        reward_length_transform_im = tmp214 * tmp172 + tmp215 * tmp171
        out[11] = reward_length_transform_re
        out[29] = reward_length_transform_im
        tmp217 = twins.splat(0.0)
        tmp218 = twins.splat(0.0)
        for i_26 in range(tmp1):
            tmp219 = 2 * i_26
            earnings_here_11 = earnings[i_26 * 17 + 8]
            tmp217 = tmp217 + earnings_here_11 * occupancy[tmp219]
            tmp218 = tmp218 + earnings_here_11 * occupancy[1 + tmp219]

        reward_extension_losses_transform_re = tmp217 * tmp171 - tmp218 * tmp172
        reward_extension_losses_transform_im = tmp217 * tmp172 + tmp218 * tmp171
        out[12] = reward_extension_losses_transform_re
        out[30] = reward_extension_losses_transform_im
        tmp220 = twins.splat(0.0)
        tmp221 = twins.splat(0.0)
        for i_27 in range(tmp1):
            tmp222 = 2 * i_27
            earnings_here_12 = earnings[i_27 * 17 + 11]
            tmp220 = tmp220 + earnings_here_12 * occupancy[tmp222]
            tmp221 = tmp221 + earnings_here_12 * occupancy[1 + tmp222]

        reward_customer_losses_transform_re = tmp220 * tmp171 - tmp221 * tmp172
        reward_customer_losses_transform_im = tmp220 * tmp172 + tmp221 * tmp171
        out[13] = reward_customer_losses_transform_re
        out[31] = reward_customer_losses_transform_im
        tmp223 = twins.choose(tmp163, tmp171 - tmp191, twins.splat(0.0))
        tmp224 = twins.choose(tmp163, tmp172 - tmp192, twins.splat(0.0))
        tmp225 = twins.splat(0.0)
        tmp226 = twins.splat(0.0)
        for i_28 in range(tmp1):
            tmp227 = 2 * i_28
            earnings_here_13 = earnings[i_28 * 17 + 16]
            tmp225 = tmp225 + earnings_here_13 * occupancy[tmp227]
            tmp226 = tmp226 + earnings_here_13 * occupancy[1 + tmp227]

        reward_customer_share_transform_re = tmp223 * tmp225 - tmp224 * tmp226
        reward_customer_share_transform_im = tmp223 * tmp226 + tmp224 * tmp225
        out[14] = reward_customer_share_transform_re
        out[32] = reward_customer_share_transform_im
        tmp228 = twins.splat(0.0)
        tmp229 = twins.splat(0.0)
        for i_29 in range(tmp1):
            tmp230 = 2 * i_29
            earnings_here_14 = earnings[i_29 * 17 + 1]
            tmp228 = tmp228 + earnings_here_14 * occupancy_1[tmp230]
            tmp229 = tmp229 + earnings_here_14 * occupancy_1[1 + tmp230]

        reward_repairs_transform_re = tmp228 * tmp171 - tmp229 * tmp172
        reward_repairs_transform_im = tmp228 * tmp172 + tmp229 * tmp171
        out[15] = reward_repairs_transform_re
        out[33] = reward_repairs_transform_im
        tmp231 = twins.splat(0.0)
        tmp232 = twins.splat(0.0)
        for i_30 in range(tmp1):
            tmp233 = 2 * i_30
            earnings_here_15 = earnings[i_30 * 17 + 2]
            tmp231 = tmp231 + earnings_here_15 * occupancy_1[tmp233]
            tmp232 = tmp232 + earnings_here_15 * occupancy_1[1 + tmp233]

        reward_replacements_transform_re = tmp231 * tmp171 - tmp232 * tmp172
        reward_replacements_transform_im = tmp231 * tmp172 + tmp232 * tmp171
        out[16] = reward_replacements_transform_re
        out[34] = reward_replacements_transform_im
        tmp234 = twins.splat(0.0)
        tmp235 = twins.splat(0.0)
        for i_31 in range(tmp1):
            tmp236 = 2 * i_31
            earnings_here_16 = earnings[i_31 * 17 + 4]
            tmp234 = tmp234 + earnings_here_16 * occupancy_1[tmp236]
            tmp235 = tmp235 + earnings_here_16 * occupancy_1[1 + tmp236]

        reward_lemons_transform_re = tmp234 * tmp171 - tmp235 * tmp172
        reward_lemons_transform_im = tmp234 * tmp172 + tmp235 * tmp171
        out[17] = reward_lemons_transform_re
        out[35] = reward_lemons_transform_im

    inverses = twins.buffer(work, 36)

    # Solve for inverses: the values, and then their errors.
    twins.invert(work, transforms, 18, length, discount_rate + fastest_rate, twins.splat(0.0), 0.0, inverses)
    reward_salvage = inverses[0]
    reward_repair_cost = inverses[1]
    reward_long_repair_cost = inverses[2]
    reward_extension_cost = inverses[3]
    reward_maintenance_cost = inverses[4]
    reward_replacement_cost = inverses[5]
    reward_refund_cost = inverses[6]
    tmp237 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp238 = 0 < renews
    tmp239 = twins.mask_of(tmp238) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = inverses[7]
    tmp240 = discount_rate * reward_discounted_length
    survives = inverses[8]
    tmp241 = -discount_rate * length
    reward_discounted_refunds = inverses[9]
    cycles = twins.splat(0.0)
    reward_refunds = inverses[10]
    tmp242 = survives + reward_refunds
    tmp243 = twins.splat(1.0) / tmp242
    tmp244 = twins.exp(tmp241)
    tmp245 = survives * tmp244
    tmp246 = twins.splat(1.0) / (tmp240 + tmp245 + reward_discounted_refunds)
    if tmp238:
        cycles = tmp243
    tmp247 = not tmp238
    if tmp247:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp239, tmp246, cycles)
    expected_cost = tmp237 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    maintenance_cost = reward_maintenance_cost * discounted_cycles
    tmp248 = -reward_salvage
    salvage_1 = tmp248 * discounted_cycles
    reward_length = inverses[11]
    expected_length = reward_length * cycles
    reward_extension_losses = inverses[12]
    reward_customer_losses = inverses[13]
    reward_customer_share = inverses[14]
    tmp249 = reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp249 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    reward_repairs = inverses[15]
    repairs = reward_repairs * cycles
    reward_replacements = inverses[16]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = inverses[17]

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_1
    values.long_repair_cost = long_repair_cost_1
    values.replacement_cost = replacement_cost_1
    values.refund_cost = refund_cost
    values.extension_cost = extension_cost
    values.maintenance_cost = maintenance_cost
    values.salvage = salvage_1
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.repairs = repairs
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    reward_discounted_refunds_error = inverses[27]
    reward_discounted_length_error = inverses[25]
    survives_error = inverses[26]
    tmp250 = 2.0 * (twins.magnitude(tmp240) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp245, 1.3322676295501878e-15 + twins.magnitude(tmp241) * 2.220446049250313e-16)
    tmp251 = 8.881784197001252e-16 + twins.carry(tmp246, tmp250 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp244, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = inverses[28]
    tmp252 = twins.carry(tmp243, 8.881784197001252e-16 + twins.carry(tmp243, survives_error + reward_refunds_error + twins.magnitude(tmp242) * 2.220446049250313e-16))
    if tmp238:
        cycles_error = tmp252
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp239, twins.carry(tmp246, tmp251), cycles_error)
    reward_salvage_error = inverses[18]
    reward_repair_cost_error = inverses[19]
    reward_long_repair_cost_error = inverses[20]
    reward_extension_cost_error = inverses[21]
    reward_maintenance_cost_error = inverses[22]
    reward_replacement_cost_error = inverses[23]
    reward_refund_cost_error = inverses[24]
    tmp253 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp248) * 2.220446049250313e-16
    tmp254 = tmp253 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp255 = tmp254 + twins.magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp237, discounted_cycles_error) + twins.carry(discounted_cycles, tmp255)
    repair_cost_error = twins.magnitude(repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = twins.magnitude(maintenance_cost) * 2.220446049250313e-16 + twins.carry(reward_maintenance_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = twins.carry(tmp248, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
    reward_length_error = inverses[29]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[30]
    reward_customer_losses_error = inverses[31]
    reward_customer_share_error = inverses[32]
    tmp256 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp249, discounted_cycles_error) + twins.carry(discounted_cycles, tmp256 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16)
    tmp257 = twins.splat(1.0) / expected_length
    tmp258 = 1.1102230246251565e-15 + twins.carry(tmp257, expected_length_error)
    cost_rate_error = twins.carry(tmp257, expected_cost_error) + twins.carry(cost_rate, tmp258)
    customer_cost_rate_error = twins.carry(tmp257, customer_cost_error) + twins.carry(customer_cost_rate, tmp258)
    reward_repairs_error = inverses[33]
    repairs_error = twins.magnitude(repairs) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = inverses[34]
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = inverses[35]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
    errors.maintenance_cost = maintenance_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.repairs = repairs_error
    errors.replacements = replacements_error
    errors.refunds = refunds_error
    errors.lemon_probability = reward_lemons_error


laplace = runtime.Kernel(
    module=__name__,
    name="laplace",
    twin=_laplace,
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
        'discount_rate': (),
        'fastest_rate': (),
        'free_period': (),
        'length': (),
        'overrun_mark': (),
        'passed_mark': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
        'too_many_mark': (),
    },
    arrays={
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
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'maintenance_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=2,
)


def _most_visits(
    work, modes, length, highest_rate, lifetimes, values, errors
):
    """A bound on one unit's mean number of visits. 11 operations."""
    mean = twins.splat(0.0)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(length)
    for m in range(modes):
        at[0] = length
        at[1] = tmp1
        twins.call(lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        mean = mean + highest_rate[m] * cumulative_hazard

    # Return the values.
    values.mean = mean

    # Bounds on their errors.
    mean_error = twins.splat(0.0)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    for m_1 in range(modes):
        highest_rate_here = highest_rate[m_1]
        at_1[0] = length
        at_1[1] = tmp1
        twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp2 = twins.magnitude(highest_rate_here * cumulative_hazard_1)
        cumulative_hazard_error = twins.magnitude(cumulative_hazard_1) * 1.4210854715202004e-14
        mean_error = mean_error + (tmp2 * 8.881784197001252e-16 + tmp2 * 2.220446049250313e-16 + twins.carry(highest_rate_here, cumulative_hazard_error))

    # Return the errors.
    errors.mean = mean_error


most_visits = runtime.Kernel(
    module=__name__,
    name="most_visits",
    twin=_most_visits,
    sizes={
        'modes': (),
    },
    scalars={
        'length': (),
    },
    arrays={
        'highest_rate': ('modes',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'mean': (),
    },
    driver_depth=0,
)


def _best_rule(
    work, kinds, modes, modes_and_one, renews, routes, states, switch_count, ties, visits,
    wear_steps, fails, first_route, first_visit, has_mode, route_to, tied, wear_from, wear_to,
    discount_rate, extension, free_period, length, renewed_value, extension_repair_cost,
    first_start, induces, long_repair_cost, mark, rate, repair_cost, replacement_cost,
    route_chance, salvage, start, wear_rate, values, errors
):
    """The remaining times at which the cheaper of repair and replacement changes. 141 operations."""
    expected_cost = twins.splat(0.0)
    slopes = twins.buffer(work, states)
    tmp1 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp2 = 0 < renews
    tmp3 = not tmp2
    tmp4 = visits * states
    visit_cost = twins.buffer(work, tmp4)
    extension_visit_cost = twins.buffer(work, tmp4)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v in range(visits):
        tmp5 = v * states
        tmp6 = v * ties
        for i in range(states):
            tmp7 = tmp5 + i
            tmp8 = twins.splat(0.0)
            for n in range(ties):
                tmp9 = tmp6 + n
                tied_here = tied[tmp9]
                tmp10 = mark[tied_here] * repair_cost[tied_here * states + i] * float(fails[tmp9])
                tmp8 = tmp8 + tmp10
            visit_cost[tmp7] = tmp8
            tmp11 = twins.splat(0.0)
            for n_1 in range(ties):
                tmp12 = tmp6 + n_1
                tied_here_1 = tied[tmp12]
                tmp13 = mark[tied_here_1] * extension_repair_cost[tied_here_1 * states + i] * float(fails[tmp12])
                tmp11 = tmp11 + tmp13
            extension_visit_cost[tmp7] = tmp11

    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp14 = k * visits
        tmp15 = k * modes
        for m in range(modes):
            tmp16 = m * states
            tmp17 = m * ties
            for v_1 in range(first_visit[m], first_visit[1 + m]):
                tmp18 = (tmp14 + v_1) * states
                visit_chance = twins.splat(1.0)
                tmp19 = v_1 * ties
                for n_2 in range(ties):
                    tmp20 = 0 < fails[tmp19 + n_2]
                    tmp21 = twins.splat(0.0)
                    if tmp20:
                        tmp22 = induces[tmp17 + n_2] * float(has_mode[tmp15 + tied[v_1 * ties + n_2]])
                        tmp21 = tmp22
                    else:
                        tmp23 = induces[tmp17 + n_2] * float(has_mode[tmp15 + tied[v_1 * ties + n_2]])
                        tmp21 = 1.0 - tmp23
                    visit_chance = visit_chance * tmp21
                for i_1 in range(states):
                    visit_rate[tmp18 + i_1] = visit_chance * rate[tmp16 + i_1]

    tmp24 = 0 * visits
    savings = twins.buffer(work, tmp4)

    def slopes_1(x, out):
        value = x[1:]
        remaining = x[0]
        twins.fill(slopes, states, 0.0)

        # Tabulate slopes.
        for i_2 in range(states):
            slopes[i_2] = slopes[i_2] + tmp1 * value[i_2]

        # Tabulate slopes.
        for e in range(wear_steps):
            wear_from_here = wear_from[e]
            slopes[wear_from_here] = slopes[wear_from_here] + (value[wear_to[e]] - value[wear_from_here]) * wear_rate[e]

        share = twins.choose(twins.less(free_period, length - remaining), share_slope * remaining, twins.splat(1.0))
        tmp25 = twins.splat(0.0)
        if tmp2:
            tmp25 = renewed_value
        tmp26 = twins.splat(0.0)
        for j in range(states):
            tmp26 = tmp26 + start[j] * value[j]

        if tmp3:
            tmp25 = tmp26

        # Tabulate slopes.
        for m_1 in range(modes):
            tmp27 = 1 + m_1
            first_route_here = first_route[m_1]
            first_route_here_1 = first_route[tmp27]
            for v_2 in range(first_visit[m_1], first_visit[tmp27]):
                tmp28 = v_2 * states
                tmp29 = (tmp24 + v_2) * states
                for i_3 in range(states):
                    replace = tmp25 + share * replacement_cost[i_3] - salvage[i_3]
                    tmp30 = twins.splat(0.0)
                    for r in range(first_route_here, first_route_here_1):
                        tmp31 = route_to[r] < 0
                        state_after = 0
                        if tmp31:
                            state_after = i_3
                        else:
                            state_after = route_to[r]
                        tmp30 = tmp30 + route_chance[r] * value[state_after]
                    repair = visit_cost[tmp28 + i_3] + tmp30
                    slopes[i_3] = slopes[i_3] + (twins.minimum(replace, repair) - value[i_3]) * visit_rate[tmp29 + i_3]

        # Tabulate savings.
        for m_2 in range(modes):
            tmp32 = 1 + m_2
            first_route_here_2 = first_route[m_2]
            first_route_here_3 = first_route[tmp32]
            for v_3 in range(first_visit[m_2], first_visit[tmp32]):
                tmp33 = v_3 * states
                for i_4 in range(states):
                    tmp34 = tmp33 + i_4
                    replace_1 = tmp25 + share * replacement_cost[i_4] - salvage[i_4]
                    tmp35 = twins.splat(0.0)
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        tmp36 = route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp36:
                            state_after_1 = i_4
                        else:
                            state_after_1 = route_to[r_1]
                        tmp35 = tmp35 + route_chance[r_1] * value[state_after_1]
                    repair_1 = visit_cost[tmp34] + tmp35
                    tmp37 = repair_1 - replace_1 - 1e-12 * twins.magnitude(repair_1) - 1e-12 * twins.magnitude(replace_1)
                    savings[tmp34] = tmp37

        for i_5 in range(states):
            out[i_5] = slopes[i_5]

        for i_6 in range(tmp4):
            out[states + i_6] = savings[i_6]

    tmp38 = tmp4 * switch_count
    tmp39 = states + tmp38
    initial = twins.buffer(work, states)
    slopes_2 = twins.buffer(work, states)
    none = twins.buffer(work, 0)
    twins.fill(none, 0, 0.0)

    def slopes_3(x, out):
        value_1 = x[1:]
        twins.fill(slopes_2, states, 0.0)

        # Tabulate slopes.
        for i_7 in range(states):
            slopes_2[i_7] = slopes_2[i_7] + tmp1 * value_1[i_7]

        # Tabulate slopes.
        for e_1 in range(wear_steps):
            wear_from_here_1 = wear_from[e_1]
            slopes_2[wear_from_here_1] = slopes_2[wear_from_here_1] + (value_1[wear_to[e_1]] - value_1[wear_from_here_1]) * wear_rate[e_1]

        # Tabulate slopes.
        for m_3 in range(modes):
            tmp40 = 1 + m_3
            first_route_here_4 = first_route[m_3]
            first_route_here_5 = first_route[tmp40]
            for v_4 in range(first_visit[m_3], first_visit[tmp40]):
                tmp41 = v_4 * states
                tmp42 = (tmp24 + v_4) * states
                for i_8 in range(states):
                    tmp43 = twins.splat(0.0)
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        tmp44 = route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp44:
                            state_after_2 = i_8
                        else:
                            state_after_2 = route_to[r_2]
                        tmp43 = tmp43 + route_chance[r_2] * value_1[state_after_2]
                    repair_2 = extension_visit_cost[tmp41 + i_8] + tmp43
                    slopes_2[i_8] = slopes_2[i_8] + (repair_2 - value_1[i_8]) * visit_rate[tmp42 + i_8]

        for i_9 in range(states):
            out[i_9] = slopes_2[i_9]

        for i_10 in range(0):
            out[states + i_10] = none[i_10]

    initial_1 = twins.buffer(work, states)

    # Tabulate initial.
    for i_11 in range(states):
        initial_1[i_11] = twins.splat(0.0)

    extended = twins.buffer(work, 2 * (states + 0 * switch_count))

    # Solve for extended: the values, and then their errors.
    twins.solve_backward(work, slopes_3, states, 0, switch_count, initial_1, extension, extended)

    # Tabulate initial.
    for i_12 in range(states):
        initial[i_12] = extended[i_12]

    rule = twins.buffer(work, 2 * tmp39)

    # Solve for rule: the values, and then their errors.
    twins.solve_backward(work, slopes_1, states, tmp4, switch_count, initial, length, rule)
    for j_1 in range(states):
        expected_cost = expected_cost + first_start[j_1] * rule[j_1]

    switches = twins.buffer(work, tmp38)

    # Tabulate switches.
    for v_5 in range(visits):
        tmp45 = v_5 * states
        tmp46 = states * v_5
        for i_13 in range(states):
            tmp47 = (tmp45 + i_13) * switch_count
            tmp48 = states + switch_count * (tmp46 + i_13)
            for n_3 in range(switch_count):
                switches[tmp47 + n_3] = rule[tmp48 + n_3]

    # Return the values.
    values.expected_cost = expected_cost
    values.switches = switches

    # Bounds on their errors.
    expected_cost_error = twins.splat(0.0)
    for j_2 in range(states):
        first_start_here = first_start[j_2]
        tmp49 = twins.magnitude(first_start_here * rule[j_2])
        tmp50 = tmp49 * 8.881784197001252e-16 + tmp49 * 2.220446049250313e-16 + twins.carry(first_start_here, rule[tmp39 + j_2])
        expected_cost_error = expected_cost_error + tmp50

    switches_errors = twins.buffer(work, tmp38)

    # Tabulate switches_errors.
    for v_6 in range(visits):
        tmp51 = v_6 * states
        tmp52 = states * v_6
        for i_14 in range(states):
            tmp53 = (tmp51 + i_14) * switch_count
            tmp54 = states + switch_count * (tmp52 + i_14)
            for n_4 in range(switch_count):
                switches_errors[tmp53 + n_4] = rule[tmp39 + (tmp54 + n_4)]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.switches = switches_errors


best_rule = runtime.Kernel(
    module=__name__,
    name="best_rule",
    twin=_best_rule,
    sizes={
        'kinds': (),
        'modes': (),
        'modes_and_one': (),
        'renews': (),
        'routes': (),
        'states': (),
        'switch_count': (),
        'ties': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'ties'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'route_to': ('routes',),
        'tied': ('visits', 'ties'),
        'wear_from': ('wear_steps',),
        'wear_to': ('wear_steps',),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'free_period': (),
        'length': (),
        'renewed_value': (),
    },
    arrays={
        'extension_repair_cost': ('modes', 'states'),
        'first_start': ('states',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
        'mark': ('modes',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'replacement_cost': ('states',),
        'route_chance': ('routes',),
        'salvage': ('states',),
        'start': ('states',),
        'wear_rate': ('wear_steps',),
    },
    outputs={
        'expected_cost': (),
        'switches': ('visits', 'states', 'switch_count'),
    },
    driver_depth=1,
)
