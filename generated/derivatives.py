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
    free_period, lemon_period, length, offset_age, refund_chance, repair_loss, replacement_loss,
    d_extension_cost_step, d_extension_repair_cost, d_fraction, d_induces, d_long_repair_cost,
    d_price, d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_route_chance,
    d_salvage, d_start, d_wear_rate, extension_cost_step, extension_repair_cost, fraction,
    in_time, induces, long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, d_lifetimes, lifetimes,
    values, errors
):
    """The derivative of the expected cost of `ageing`, in a direction. 1307 operations."""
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

    # Tabulate repairs_in.
    for v in range(visits):
        tmp14 = twins.splat(0.0)
        tmp15 = v * ties
        for n in range(ties):
            tmp14 = tmp14 + twins.splat(float(fails[tmp15 + n]))
        repairs_in[v] = tmp14

    tmp16 = visits * states
    replaces = twins.buffer(work, tmp16)
    tmp17 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp16)
    long_visit_cost = twins.buffer(work, tmp16)
    extension_visit_cost = twins.buffer(work, tmp16)
    tmp18 = 1.0 - refund_chance
    tmp19 = 0 < carries_on
    tmp20 = carries_on * kinds

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp21 = (tmp13 + c) * states
            for i_1 in range(states):
                source = tmp21 + i_1
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp22 = layer * tallies
            for c_1 in range(tallies):
                tmp23 = (tmp22 + c_1) * states
                for e in range(wear_steps):
                    source_1 = tmp23 + wear_from[e]
                    target = tmp23 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp24 = 1.0 - in_lemon_period
        tmp25 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp26 = v_1 * states
            for i_2 in range(states):
                tmp27 = tmp26 + i_2
                tmp28 = twins.splat(1.0)
                tmp29 = tmp27 * switch_count
                for n_1 in range(switch_count):
                    tmp28 = tmp28 * twins.choose(twins.at_most(switches[tmp29 + n_1], tmp25), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp27] = 0.5 - 0.5 * tmp28

        tmp30 = tmp17 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp31 = v_2 * states
            tmp32 = v_2 * ties
            for i_3 in range(states):
                tmp33 = tmp31 + i_3
                tmp34 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp35 = tmp32 + n_2
                    tmp36 = repair_cost[tied[tmp35] * states + i_3] * float(fails[tmp35])
                    tmp34 = tmp34 + tmp36
                visit_cost[tmp33] = tmp34
                tmp37 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp38 = tmp32 + n_3
                    tmp39 = long_repair_cost[tied[tmp38] * states + i_3] * float(fails[tmp38])
                    tmp37 = tmp37 + tmp39
                long_visit_cost[tmp33] = tmp37
                tmp40 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp41 = tmp32 + n_4
                    tmp42 = extension_repair_cost[tied[tmp41] * states + i_3] * float(fails[tmp41])
                    tmp40 = tmp40 + tmp42
                extension_visit_cost[tmp33] = tmp40

        tmp43 = 1.0 - in_warranty
        tmp44 = extension_repair_loss * tmp43
        tmp45 = repair_loss * in_warranty

        # Flows: visit.
        for m_1 in range(modes):
            tmp46 = 1 + m_1
            for v_3 in range(first_visit[m_1], first_visit[tmp46]):
                repairs_in_here = repairs_in[v_3]
                tmp47 = v_3 * states
                extension_losses = tmp44 * repairs_in_here
                tmp48 = tmp45 * repairs_in_here
                for c_2 in range(tallies):
                    tmp49 = (kind_of[c_2] * visits + v_3) * states
                    tmp50 = (tmp13 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp51 = tmp24 + in_lemon_period * in_time[visit_number_here]
                    over_limit = int((next_tally[c_2 * visits + v_3] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp52 = 1.0 - too_many
                    tmp53 = in_warranty * tmp52
                    bought_back = tmp30 * tmp52
                    tmp54 = tmp52 - bought_back
                    tmp55 = in_lemon_period * overruns[visit_number_here]
                    for i_4 in range(states):
                        tmp56 = tmp12 + (tmp49 + i_4)
                        source_2 = tmp50 + i_4
                        tmp57 = tmp47 + i_4
                        exchanged = tmp53 * replaces[tmp57]
                        attempted = tmp54 - exchanged
                        repaired = tmp51 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, tmp46, tmp56, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp57] * repaired
                        twins.add_earning(out, source_2, 5, tmp46, tmp56, repair_cost_1)
                        overrun = tmp55 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp57] * overrun
                        twins.add_earning(out, source_2, 6, tmp46, tmp56, long_repair_cost_1)
                        extension_cost = tmp43 * extension_visit_cost[tmp57]
                        twins.add_earning(out, source_2, 7, tmp46, tmp56, extension_cost)
                        twins.add_earning(out, source_2, 8, tmp46, tmp56, extension_losses)
                        lemon = too_many + overrun
                        twins.add_earning(out, source_2, 4, tmp46, tmp56, lemon)
                        replaced = tmp18 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp46, tmp56, replaced)
                        replacement_cost_1 = replacement_cost[i_4] * replaced
                        twins.add_earning(out, source_2, 13, tmp46, tmp56, replacement_cost_1)
                        twins.add_earning(out, source_2, 15, tmp46, tmp56, replacement_cost_1)
                        customer_losses = replacement_loss * replaced + tmp48 * repaired
                        twins.add_earning(out, source_2, 10, tmp46, tmp56, customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, tmp46, tmp56, refunded)
                        twins.add_earning(out, source_2, 12, tmp46, tmp56, refunded)
                        refund_cost = price[i_4] * refunded
                        twins.add_earning(out, source_2, 14, tmp46, tmp56, refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 9, tmp46, tmp56, salvage_1)

        # Flows: dearer repair.
        for m_2 in range(modes):
            tmp58 = 1 + m_2
            for v_4 in range(first_visit[m_2], first_visit[tmp58]):
                tmp59 = v_4 * states
                tmp60 = v_4 * ties
                for c_3 in range(tallies):
                    tmp61 = (kind_of[c_3] * visits + v_4) * states
                    tmp62 = tmp24 + in_lemon_period * in_time[visit_number[c_3]]
                    over_limit_1 = int((next_tally[c_3 * visits + v_4] < 0))
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp63 = 1.0 - too_many_1
                    tmp64 = in_warranty * tmp63
                    bought_back_1 = tmp30 * tmp63
                    tmp65 = tmp63 - bought_back_1
                    for i_5 in range(states):
                        tmp66 = tmp12 + (tmp61 + i_5)
                        exchanged_1 = tmp64 * replaces[tmp59 + i_5]
                        attempted_1 = tmp65 - exchanged_1
                        repaired_1 = tmp62 * attempted_1
                        tmp67 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            tmp68 = twins.splat(0.0)
                            for n_5 in range(ties):
                                tmp69 = tmp60 + n_5
                                tmp70 = twins.splat(float(fails[tmp69] * int((layer_mode_here == tied[tmp69]))))
                                tmp68 = tmp68 + tmp70
                            repair_cost_2 = tmp67 * repair_cost_step[layer_mode_here] * tmp68
                            twins.add_earning(out, source_3, 5, tmp58, tmp66, repair_cost_2)
                            extension_cost_1 = tmp43 * extension_cost_step[layer_mode_here] * tmp68
                            twins.add_earning(out, source_3, 7, tmp58, tmp66, extension_cost_1)

        # Flows: repair.
        for m_3 in range(modes):
            tmp71 = 1 + m_3
            first_route_here = first_route[m_3]
            first_route_here_1 = first_route[tmp71]
            for v_5 in range(first_visit[m_3], first_visit[tmp71]):
                tmp72 = v_5 * states
                for c_4 in range(tallies):
                    tmp73 = (kind_of[c_4] * visits + v_5) * states
                    tmp74 = tmp24 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp75 = next_tally[c_4 * visits + v_5] < 0
                    over_limit_2 = int(tmp75)
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp76 = 1.0 - too_many_2
                    tmp77 = in_warranty * tmp76
                    bought_back_2 = tmp30 * tmp76
                    tmp78 = tmp76 - bought_back_2
                    counts_after = 0
                    if tmp75:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_5]
                    for i_6 in range(states):
                        tmp79 = tmp12 + (tmp73 + i_6)
                        exchanged_2 = tmp77 * replaces[tmp72 + i_6]
                        attempted_2 = tmp78 - exchanged_2
                        repaired_2 = tmp74 * attempted_2
                        for layer_2 in range(layers):
                            tmp80 = layer_2 * tallies
                            source_4 = (tmp80 + c_4) * states + i_6
                            tmp81 = (tmp80 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp82 = route_to[r] < 0
                                state_after = 0
                                if tmp82:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp81 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp71, tmp79, repair_coefficient)

        # Flows: count repair.
        for m_4 in range(modes):
            tmp83 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp83]
            for v_6 in range(first_visit[m_4], first_visit[tmp83]):
                tmp84 = v_6 * states
                tmp85 = v_6 * ties
                for c_5 in range(tallies):
                    tmp86 = (kind_of[c_5] * visits + v_6) * states
                    tmp87 = tmp24 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp88 = next_tally[c_5 * visits + v_6] < 0
                    over_limit_3 = int(tmp88)
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp89 = 1.0 - too_many_3
                    tmp90 = in_warranty * tmp89
                    bought_back_3 = tmp30 * tmp89
                    tmp91 = tmp89 - bought_back_3
                    tmp92 = (tmp13 + c_5) * states
                    counts_after_1 = 0
                    if tmp88:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_6]
                    for i_7 in range(states):
                        tmp93 = tmp12 + (tmp86 + i_7)
                        exchanged_3 = tmp90 * replaces[tmp84 + i_7]
                        attempted_3 = tmp91 - exchanged_3
                        repaired_3 = tmp87 * attempted_3
                        source_5 = tmp92 + i_7
                        for layer_3 in range(1, layers):
                            tmp94 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_6 in range(ties):
                                tmp95 = tmp85 + n_6
                                tmp96 = twins.splat(float(fails[tmp95] * int((layer_mode_here_1 == tied[tmp95]))))
                                tmp94 = tmp94 + tmp96
                            tmp97 = repaired_3 * tmp94
                            tmp98 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp97 * route_chance[r_1]
                                tmp99 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp99:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp98 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp83, tmp93, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_5 in range(modes):
            tmp100 = 1 + m_5
            for v_7 in range(first_visit[m_5], first_visit[tmp100]):
                tmp101 = v_7 * states
                for c_6 in range(tallies):
                    tmp102 = (kind_of[c_6] * visits + v_7) * states
                    over_limit_4 = int((next_tally[c_6 * visits + v_7] < 0))
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp103 = 1.0 - too_many_4
                    tmp104 = in_warranty * tmp103
                    bought_back_4 = tmp30 * tmp103
                    tmp105 = tmp103 - bought_back_4
                    tmp106 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_8 in range(states):
                        tmp107 = tmp12 + (tmp102 + i_8)
                        exchanged_4 = tmp104 * replaces[tmp101 + i_8]
                        attempted_4 = tmp105 - exchanged_4
                        overrun_1 = tmp106 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp108 = float(1 - int((layer_4 == 0 and tmp19)))
                            lemon_coefficient = lemon_1 * (refund_chance + tmp18 * tmp108)
                            source_6 = (layer_4 * tallies + c_6) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp100, tmp107, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp108
                            twins.add_flow(out, source_6, -1, False, tmp100, tmp107, take_back_coefficient)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp109 = 1 + m_6
            for v_8 in range(first_visit[m_6], first_visit[tmp109]):
                tmp110 = v_8 * states
                for c_7 in range(tallies):
                    tmp111 = (kind_of[c_7] * visits + v_8) * states
                    over_limit_5 = int((next_tally[c_7 * visits + v_8] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp112 = 1.0 - too_many_5
                    tmp113 = in_warranty * tmp112
                    bought_back_5 = tmp30 * tmp112
                    tmp114 = tmp112 - bought_back_5
                    tmp115 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp116 = (tmp13 + c_7) * states
                    for i_9 in range(states):
                        tmp117 = tmp12 + (tmp111 + i_9)
                        exchanged_5 = tmp113 * replaces[tmp110 + i_9]
                        attempted_5 = tmp114 - exchanged_5
                        overrun_2 = tmp115 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp18 * lemon_2 + exchanged_5
                        source_7 = tmp116 + i_9
                        for k in range(tmp20):
                            kind_chance = twins.splat(1.0)
                            tmp118 = k * modes
                            for n_7 in range(modes):
                                tmp119 = 0 < has_mode[tmp118 + n_7]
                                tmp120 = twins.splat(0.0)
                                if tmp119:
                                    tmp120 = fraction[n_7]
                                else:
                                    tmp120 = 1.0 - fraction[n_7]
                                kind_chance = kind_chance * tmp120
                            tmp121 = replaced_1 * kind_chance
                            tmp122 = (tmp13 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp121 * start[start_states_here]
                                target_3 = tmp122 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp109, tmp117, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp16)
    tmp123 = 8 + visit_numbers
    tmp124 = tmp123 + tmp16
    tmp125 = modes * states
    tmp126 = tmp124 + tmp125
    tmp127 = tmp126 + tmp125
    tmp128 = tmp127 + tmp125
    tmp129 = tmp128 + visit_numbers
    tmp130 = tmp129 + states
    tmp131 = tmp130 + states
    tmp132 = tmp131 + states
    tmp133 = tmp132 + modes
    tmp134 = tmp133 + modes
    tmp135 = tmp134 + routes
    tmp136 = tmp135 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp137 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp138 = v_9 * states
            for i_10 in range(states):
                tmp139 = tmp138 + i_10
                tmp140 = twins.splat(1.0)
                tmp141 = tmp139 * switch_count
                for n_8 in range(switch_count):
                    tmp140 = tmp140 * twins.choose(twins.at_most(switches[tmp141 + n_8], tmp137), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp139] = 0.5 - 0.5 * tmp140

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = extension_repair_loss
        out[5] = refund_chance
        out[6] = replacement_loss
        out[7] = repair_loss
        for i_11 in range(visit_numbers):
            out[8 + i_11] = in_time[i_11]

        for i_12 in range(tmp16):
            out[tmp123 + i_12] = replaces_1[i_12]

        for i_13 in range(tmp125):
            out[tmp124 + i_13] = extension_repair_cost[i_13]

        for i_14 in range(tmp125):
            out[tmp126 + i_14] = long_repair_cost[i_14]

        for i_15 in range(tmp125):
            out[tmp127 + i_15] = repair_cost[i_15]

        for i_16 in range(visit_numbers):
            out[tmp128 + i_16] = overruns[i_16]

        for i_17 in range(states):
            out[tmp129 + i_17] = replacement_cost[i_17]

        for i_18 in range(states):
            out[tmp130 + i_18] = price[i_18]

        for i_19 in range(states):
            out[tmp131 + i_19] = salvage[i_19]

        for i_20 in range(modes):
            out[tmp132 + i_20] = repair_cost_step[i_20]

        for i_21 in range(modes):
            out[tmp133 + i_21] = extension_cost_step[i_21]

        for i_22 in range(routes):
            out[tmp134 + i_22] = route_chance[i_22]

        for i_23 in range(states):
            out[tmp135 + i_23] = start[i_23]

        for i_24 in range(modes):
            out[tmp136 + i_24] = fraction[i_24]

    tmp142 = kinds * visits * states
    tmp143 = tmp12 + tmp142
    scales = twins.buffer(work, tmp143)
    visit_rate = twins.buffer(work, tmp142)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp144 = k_1 * visits
        tmp145 = k_1 * modes
        for m_7 in range(modes):
            tmp146 = m_7 * states
            tmp147 = m_7 * ties
            for v_10 in range(first_visit[m_7], first_visit[1 + m_7]):
                tmp148 = (tmp144 + v_10) * states
                visit_chance = twins.splat(1.0)
                tmp149 = v_10 * ties
                for n_9 in range(ties):
                    tmp150 = 0 < fails[tmp149 + n_9]
                    tmp151 = twins.splat(0.0)
                    if tmp150:
                        tmp152 = induces[tmp147 + n_9] * float(has_mode[tmp145 + tied[v_10 * ties + n_9]])
                        tmp151 = tmp152
                    else:
                        tmp153 = induces[tmp147 + n_9] * float(has_mode[tmp145 + tied[v_10 * ties + n_9]])
                        tmp151 = 1.0 - tmp153
                    visit_chance = visit_chance * tmp151
                for i_25 in range(states):
                    visit_rate[tmp148 + i_25] = visit_chance * rate[tmp146 + i_25]

    scales[0] = twins.splat(1.0)
    for i_26 in range(wear_steps):
        scales[1 + i_26] = wear_rate[i_26]

    for i_27 in range(tmp142):
        scales[tmp12 + i_27] = visit_rate[i_27]

    tmp154 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 16)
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
    kind_of_weight[13] = twins.splat(2.0)
    kind_of_weight[14] = twins.splat(3.0)
    kind_of_weight[15] = twins.splat(4.0)
    new_unit = twins.buffer(work, tmp154)
    twins.fill(new_unit, tmp154, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp155 = (tmp13 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp156 = k_2 * modes
        for n_10 in range(modes):
            tmp157 = 0 < has_mode[tmp156 + n_10]
            tmp158 = twins.splat(0.0)
            if tmp157:
                tmp158 = fraction[n_10]
            else:
                tmp158 = 1.0 - fraction[n_10]
            kind_chance_1 = kind_chance_1 * tmp158
        for i_28 in range(states):
            new_unit[tmp155 + i_28] = new_unit[tmp155 + i_28] + kind_chance_1 * start[i_28]

    tmp159 = extension + length
    tmp160 = tmp16 * switch_count
    tmp161 = 4 + tmp160
    tmp162 = tmp161 + modes
    changes = twins.buffer(work, tmp162)
    switch_times = twins.buffer(work, tmp160)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp163 = v_11 * states
        for i_29 in range(states):
            tmp164 = (tmp163 + i_29) * switch_count
            for n_11 in range(switch_count):
                tmp165 = tmp164 + n_11
                switch_times[tmp165] = length - switches[tmp165]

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
    for i_30 in range(tmp160):
        changes[4 + i_30] = switch_times[i_30]

    for i_31 in range(modes):
        changes[tmp161 + i_31] = onsets[i_31]

    tmp166 = tmp154 + 16
    life = twins.buffer(work, 2 * tmp166)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp136 + modes, True, scales, tmp143, states), tmp154, tmp4, 16, weights, 5, kind_of_weight, new_unit, tmp159, changes, tmp162, life)
    reward_salvage = life[9]
    time_factors_1 = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    time_factors_2 = twins.buffer(work, modes)
    d_lifetimes_out = twins.buffer(work, 6)
    at_3 = twins.buffer(work, 2)
    tmp167 = tmp4 + modes
    tmp168 = tmp167 + 1
    tmp169 = tmp168 + 1
    tmp170 = tmp169 + 1
    tmp171 = tmp170 + 1

    def weights_1(x, out):
        t_3 = x[0]
        log_t_1 = x[1]
        middle_1 = x[2]
        discount_1 = twins.splat(1.0)
        if tmp2:
            tmp172 = twins.exp(tmp1 * t_3)
            discount_1 = tmp172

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

        tmp173 = twins.less(free_period, middle_1)
        share_1 = twins.choose(tmp173, share_slope * (length - t_3), twins.splat(1.0))
        tmp174 = discount_1 * share_1
        after_offset_1 = twins.choose(twins.less(middle_1, offset_age), 1.0 - tmp3 * t_3, twins.splat(0.0))
        customer_share_1 = twins.choose(tmp173, share_slope * (t_3 - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i_32 in range(modes):
            out[1 + i_32] = time_factors_1[i_32]

        for i_33 in range(modes):
            out[tmp4 + i_33] = time_factors_2[i_33]

        out[tmp167] = twins.splat(1.0)
        out[tmp168] = discount_1
        out[tmp169] = tmp174
        out[tmp170] = tmp174 * after_offset_1
        out[tmp171] = discount_1 * customer_share_1

    tmp175 = tmp12 + wear_steps
    tmp176 = tmp175 + tmp142
    replaces_2 = twins.buffer(work, tmp16)
    d_visit_cost = twins.buffer(work, tmp16)
    d_long_visit_cost = twins.buffer(work, tmp16)
    d_extension_visit_cost = twins.buffer(work, tmp16)
    visit_cost_1 = twins.buffer(work, tmp16)
    long_visit_cost_1 = twins.buffer(work, tmp16)
    extension_visit_cost_1 = twins.buffer(work, tmp16)
    tmp177 = 2.4545454545454546 * extension_repair_loss
    tmp178 = -d_refund_chance
    tmp179 = 2.4545454545454546 * replacement_loss
    tmp180 = 2.4545454545454546 * repair_loss
    visit_rate_1 = twins.buffer(work, tmp142)
    d_visit_rate = twins.buffer(work, tmp142)

    def list_flows_1(x, out):
        t_4 = x[0]

        # Flows: service.
        for c_8 in range(tallies):
            tmp181 = (tmp13 + c_8) * states
            for i_34 in range(states):
                source_8 = tmp181 + i_34
                twins.add_earning(out, source_8, 0, 0, 0, twins.splat(2.4545454545454546))
                twins.add_earning(out, source_8, 11, 0, 0, twins.splat(2.4545454545454546))
                source_9 = tmp154 + source_8
                twins.add_earning(out, source_9, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source_9, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer_5 in range(layers):
            tmp182 = layer_5 * tallies
            for c_9 in range(tallies):
                tmp183 = (tmp182 + c_9) * states
                for e_2 in range(wear_steps):
                    tmp184 = 1 + e_2
                    source_10 = tmp183 + wear_from[e_2]
                    target_4 = tmp183 + wear_to[e_2]
                    twins.add_flow(out, source_10, target_4, False, 0, tmp184, twins.splat(1.0))
                    source_11 = tmp154 + source_10
                    target_5 = tmp154 + target_4
                    twins.add_flow(out, source_11, target_5, False, 0, tmp184, twins.splat(1.0))
                    tmp185 = tmp12 + e_2
                    twins.add_flow(out, source_10, target_5, True, 0, tmp185, twins.splat(1.0))
                    twins.add_flow(out, source_10, source_11, True, 0, tmp185, twins.splat(-1.0))

        in_warranty_2 = twins.choose(twins.at_most(t_4, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_2 = in_warranty_2 * twins.choose(twins.at_most(t_4, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp186 = 1.0 - in_lemon_period_2
        tmp187 = length - t_4

        # Tabulate replaces.
        for v_12 in range(visits):
            tmp188 = v_12 * states
            for i_35 in range(states):
                tmp189 = tmp188 + i_35
                tmp190 = twins.splat(1.0)
                tmp191 = tmp189 * switch_count
                for n_12 in range(switch_count):
                    tmp190 = tmp190 * twins.choose(twins.at_most(switches[tmp191 + n_12], tmp187), twins.splat(-1.0), twins.splat(1.0))
                replaces_2[tmp189] = 0.5 - 0.5 * tmp190

        tmp192 = tmp17 * in_warranty_2

        # Tabulate d_visit_cost, long_visit_cost, extension_visit_cost.
        for v_13 in range(visits):
            tmp193 = v_13 * states
            tmp194 = v_13 * ties
            for i_36 in range(states):
                tmp195 = tmp193 + i_36
                tmp196 = twins.splat(0.0)
                for n_13 in range(ties):
                    tmp197 = tmp194 + n_13
                    tmp198 = d_repair_cost[tied[tmp197] * states + i_36] * float(fails[tmp197])
                    tmp196 = tmp196 + tmp198
                d_visit_cost[tmp195] = tmp196
                tmp199 = twins.splat(0.0)
                for n_14 in range(ties):
                    tmp200 = tmp194 + n_14
                    tmp201 = d_long_repair_cost[tied[tmp200] * states + i_36] * float(fails[tmp200])
                    tmp199 = tmp199 + tmp201
                d_long_visit_cost[tmp195] = tmp199
                tmp202 = twins.splat(0.0)
                for n_15 in range(ties):
                    tmp203 = tmp194 + n_15
                    tmp204 = d_extension_repair_cost[tied[tmp203] * states + i_36] * float(fails[tmp203])
                    tmp202 = tmp202 + tmp204
                d_extension_visit_cost[tmp195] = tmp202

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_14 in range(visits):
            tmp205 = v_14 * states
            tmp206 = v_14 * ties
            for i_37 in range(states):
                tmp207 = tmp205 + i_37
                tmp208 = twins.splat(0.0)
                for n_16 in range(ties):
                    tmp209 = tmp206 + n_16
                    tmp210 = repair_cost[tied[tmp209] * states + i_37] * float(fails[tmp209])
                    tmp208 = tmp208 + tmp210
                visit_cost_1[tmp207] = tmp208
                tmp211 = twins.splat(0.0)
                for n_17 in range(ties):
                    tmp212 = tmp206 + n_17
                    tmp213 = long_repair_cost[tied[tmp212] * states + i_37] * float(fails[tmp212])
                    tmp211 = tmp211 + tmp213
                long_visit_cost_1[tmp207] = tmp211
                tmp214 = twins.splat(0.0)
                for n_18 in range(ties):
                    tmp215 = tmp206 + n_18
                    tmp216 = extension_repair_cost[tied[tmp215] * states + i_37] * float(fails[tmp215])
                    tmp214 = tmp214 + tmp216
                extension_visit_cost_1[tmp207] = tmp214

        tmp217 = 2.4545454545454546 * in_warranty_2
        tmp218 = 1.0 - in_warranty_2
        tmp219 = 2.4545454545454546 * tmp218
        tmp220 = d_extension_repair_loss * tmp218
        tmp221 = tmp177 * tmp218
        tmp222 = d_repair_loss * in_warranty_2
        tmp223 = tmp180 * in_warranty_2
        tmp224 = extension_repair_loss * tmp218
        tmp225 = repair_loss * in_warranty_2

        # Flows: visit.
        for m_11 in range(modes):
            tmp226 = 1 + m_11
            tmp227 = tmp4 + m_11
            for v_15 in range(first_visit[m_11], first_visit[tmp226]):
                repairs_in_here_1 = repairs_in[v_15]
                tmp228 = v_15 * states
                tmp229 = 2.4545454545454546 * repairs_in_here_1
                extension_losses_1 = tmp220 * repairs_in_here_1 + tmp221 * repairs_in_here_1
                tmp230 = tmp222 * repairs_in_here_1
                tmp231 = tmp223 * repairs_in_here_1
                extension_losses_2 = tmp224 * repairs_in_here_1
                tmp232 = tmp225 * repairs_in_here_1
                for c_10 in range(tallies):
                    tmp233 = (kind_of[c_10] * visits + v_15) * states
                    tmp234 = (tmp13 + c_10) * states
                    visit_number_here_1 = visit_number[c_10]
                    tmp235 = tmp186 + in_lemon_period_2 * in_time[visit_number_here_1]
                    over_limit_6 = int((next_tally[c_10 * visits + v_15] < 0))
                    too_many_6 = in_lemon_period_2 * float(over_limit_6)
                    tmp236 = 1.0 - too_many_6
                    tmp237 = in_warranty_2 * tmp236
                    bought_back_6 = tmp192 * tmp236
                    tmp238 = tmp236 - bought_back_6
                    tmp239 = in_lemon_period_2 * overruns[visit_number_here_1]
                    for i_38 in range(states):
                        tmp240 = tmp233 + i_38
                        tmp241 = tmp175 + tmp240
                        source_12 = tmp234 + i_38
                        tmp242 = tmp228 + i_38
                        exchanged_6 = tmp237 * replaces_2[tmp242]
                        attempted_6 = tmp238 - exchanged_6
                        repaired_4 = tmp235 * attempted_6
                        repairs_1 = tmp229 * repaired_4
                        twins.add_earning(out, source_12, 1, tmp226, tmp241, repairs_1)
                        visit_cost_here = visit_cost_1[tmp242]
                        repair_cost_3 = in_warranty_2 * d_visit_cost[tmp242] * repaired_4 + tmp217 * visit_cost_here * repaired_4
                        twins.add_earning(out, source_12, 5, tmp226, tmp241, repair_cost_3)
                        overrun_3 = tmp239 * attempted_6
                        long_visit_cost_here = long_visit_cost_1[tmp242]
                        long_repair_cost_2 = d_long_visit_cost[tmp242] * overrun_3 + 2.4545454545454546 * long_visit_cost_here * overrun_3
                        twins.add_earning(out, source_12, 6, tmp226, tmp241, long_repair_cost_2)
                        extension_visit_cost_here = extension_visit_cost_1[tmp242]
                        extension_cost_2 = tmp218 * d_extension_visit_cost[tmp242] + tmp219 * extension_visit_cost_here
                        twins.add_earning(out, source_12, 7, tmp226, tmp241, extension_cost_2)
                        twins.add_earning(out, source_12, 8, tmp226, tmp241, extension_losses_1)
                        lemon_3 = too_many_6 + overrun_3
                        lemons = 2.4545454545454546 * lemon_3
                        twins.add_earning(out, source_12, 4, tmp226, tmp241, lemons)
                        replaced_2 = tmp18 * lemon_3 + exchanged_6
                        d_replaced = tmp178 * lemon_3
                        replacements = 2.4545454545454546 * replaced_2 + d_replaced
                        twins.add_earning(out, source_12, 2, tmp226, tmp241, replacements)
                        replacement_cost_here = replacement_cost[i_38]
                        replacement_cost_2 = d_replacement_cost[i_38] * replaced_2 + replacement_cost_here * d_replaced + 2.4545454545454546 * replacement_cost_here * replaced_2
                        twins.add_earning(out, source_12, 13, tmp226, tmp241, replacement_cost_2)
                        twins.add_earning(out, source_12, 15, tmp226, tmp241, replacement_cost_2)
                        tmp243 = d_replacement_loss * replaced_2 + replacement_loss * d_replaced + tmp179 * replaced_2 + tmp230 * repaired_4
                        customer_losses_1 = tmp243 + tmp231 * repaired_4
                        twins.add_earning(out, source_12, 10, tmp226, tmp241, customer_losses_1)
                        refunded_1 = bought_back_6 + refund_chance * lemon_3
                        d_refunded = d_refund_chance * lemon_3
                        refunds = 2.4545454545454546 * refunded_1 + d_refunded
                        twins.add_earning(out, source_12, 3, tmp226, tmp241, refunds)
                        twins.add_earning(out, source_12, 12, tmp226, tmp241, refunds)
                        price_here = price[i_38]
                        refund_cost_1 = d_price[i_38] * refunded_1 + price_here * d_refunded + 2.4545454545454546 * price_here * refunded_1
                        twins.add_earning(out, source_12, 14, tmp226, tmp241, refund_cost_1)
                        salvage_here = salvage[i_38]
                        tmp244 = refunded_1 + replaced_2
                        salvage_2 = (d_refunded + d_replaced) * salvage_here + tmp244 * d_salvage[i_38] + 2.4545454545454546 * tmp244 * salvage_here
                        twins.add_earning(out, source_12, 9, tmp226, tmp241, salvage_2)
                        source_13 = tmp154 + source_12
                        repairs_2 = repairs_in_here_1 * repaired_4
                        twins.add_earning(out, source_13, 1, tmp226, tmp241, repairs_2)
                        repair_cost_4 = in_warranty_2 * visit_cost_here * repaired_4
                        twins.add_earning(out, source_13, 5, tmp226, tmp241, repair_cost_4)
                        long_repair_cost_3 = long_visit_cost_here * overrun_3
                        twins.add_earning(out, source_13, 6, tmp226, tmp241, long_repair_cost_3)
                        extension_cost_3 = tmp218 * extension_visit_cost_here
                        twins.add_earning(out, source_13, 7, tmp226, tmp241, extension_cost_3)
                        twins.add_earning(out, source_13, 8, tmp226, tmp241, extension_losses_2)
                        twins.add_earning(out, source_13, 4, tmp226, tmp241, lemon_3)
                        twins.add_earning(out, source_13, 2, tmp226, tmp241, replaced_2)
                        replacement_cost_3 = replacement_cost_here * replaced_2
                        twins.add_earning(out, source_13, 13, tmp226, tmp241, replacement_cost_3)
                        twins.add_earning(out, source_13, 15, tmp226, tmp241, replacement_cost_3)
                        customer_losses_2 = replacement_loss * replaced_2 + tmp232 * repaired_4
                        twins.add_earning(out, source_13, 10, tmp226, tmp241, customer_losses_2)
                        twins.add_earning(out, source_13, 3, tmp226, tmp241, refunded_1)
                        twins.add_earning(out, source_13, 12, tmp226, tmp241, refunded_1)
                        refund_cost_2 = price_here * refunded_1
                        twins.add_earning(out, source_13, 14, tmp226, tmp241, refund_cost_2)
                        salvage_3 = tmp244 * salvage_here
                        twins.add_earning(out, source_13, 9, tmp226, tmp241, salvage_3)
                        tmp245 = tmp176 + tmp240
                        twins.add_earning(out, source_12, 1, tmp226, tmp245, repairs_2)
                        twins.add_earning(out, source_12, 5, tmp226, tmp245, repair_cost_4)
                        twins.add_earning(out, source_12, 6, tmp226, tmp245, long_repair_cost_3)
                        twins.add_earning(out, source_12, 7, tmp226, tmp245, extension_cost_3)
                        twins.add_earning(out, source_12, 8, tmp226, tmp245, extension_losses_2)
                        twins.add_earning(out, source_12, 4, tmp226, tmp245, lemon_3)
                        twins.add_earning(out, source_12, 2, tmp226, tmp245, replaced_2)
                        twins.add_earning(out, source_12, 13, tmp226, tmp245, replacement_cost_3)
                        twins.add_earning(out, source_12, 15, tmp226, tmp245, replacement_cost_3)
                        twins.add_earning(out, source_12, 10, tmp226, tmp245, customer_losses_2)
                        twins.add_earning(out, source_12, 3, tmp226, tmp245, refunded_1)
                        twins.add_earning(out, source_12, 12, tmp226, tmp245, refunded_1)
                        twins.add_earning(out, source_12, 14, tmp226, tmp245, refund_cost_2)
                        twins.add_earning(out, source_12, 9, tmp226, tmp245, salvage_3)
                        twins.add_earning(out, source_12, 1, tmp227, tmp241, repairs_2)
                        twins.add_earning(out, source_12, 5, tmp227, tmp241, repair_cost_4)
                        twins.add_earning(out, source_12, 6, tmp227, tmp241, long_repair_cost_3)
                        twins.add_earning(out, source_12, 7, tmp227, tmp241, extension_cost_3)
                        twins.add_earning(out, source_12, 8, tmp227, tmp241, extension_losses_2)
                        twins.add_earning(out, source_12, 4, tmp227, tmp241, lemon_3)
                        twins.add_earning(out, source_12, 2, tmp227, tmp241, replaced_2)
                        twins.add_earning(out, source_12, 13, tmp227, tmp241, replacement_cost_3)
                        twins.add_earning(out, source_12, 15, tmp227, tmp241, replacement_cost_3)
                        twins.add_earning(out, source_12, 10, tmp227, tmp241, customer_losses_2)
                        twins.add_earning(out, source_12, 3, tmp227, tmp241, refunded_1)
                        twins.add_earning(out, source_12, 12, tmp227, tmp241, refunded_1)
                        twins.add_earning(out, source_12, 14, tmp227, tmp241, refund_cost_2)
                        twins.add_earning(out, source_12, 9, tmp227, tmp241, salvage_3)

        # Flows: dearer repair.
        for m_12 in range(modes):
            tmp246 = 1 + m_12
            tmp247 = tmp4 + m_12
            for v_16 in range(first_visit[m_12], first_visit[tmp246]):
                tmp248 = v_16 * states
                tmp249 = v_16 * ties
                for c_11 in range(tallies):
                    tmp250 = (kind_of[c_11] * visits + v_16) * states
                    tmp251 = tmp186 + in_lemon_period_2 * in_time[visit_number[c_11]]
                    over_limit_7 = int((next_tally[c_11 * visits + v_16] < 0))
                    too_many_7 = in_lemon_period_2 * float(over_limit_7)
                    tmp252 = 1.0 - too_many_7
                    tmp253 = in_warranty_2 * tmp252
                    bought_back_7 = tmp192 * tmp252
                    tmp254 = tmp252 - bought_back_7
                    for i_39 in range(states):
                        tmp255 = tmp250 + i_39
                        tmp256 = tmp175 + tmp255
                        exchanged_7 = tmp253 * replaces_2[tmp248 + i_39]
                        attempted_7 = tmp254 - exchanged_7
                        repaired_5 = tmp251 * attempted_7
                        tmp257 = in_warranty_2 * repaired_5
                        tmp258 = tmp217 * repaired_5
                        tmp259 = tmp176 + tmp255
                        for layer_6 in range(1, layers):
                            source_14 = (layer_6 * tallies + c_11) * states + i_39
                            layer_mode_here_2 = layer_mode[layer_6]
                            tmp260 = twins.splat(0.0)
                            for n_19 in range(ties):
                                tmp261 = tmp249 + n_19
                                tmp262 = twins.splat(float(fails[tmp261] * int((layer_mode_here_2 == tied[tmp261]))))
                                tmp260 = tmp260 + tmp262
                            repair_cost_step_here = repair_cost_step[layer_mode_here_2]
                            repair_cost_5 = tmp257 * d_repair_cost_step[layer_mode_here_2] * tmp260 + tmp258 * repair_cost_step_here * tmp260
                            twins.add_earning(out, source_14, 5, tmp246, tmp256, repair_cost_5)
                            extension_cost_step_here = extension_cost_step[layer_mode_here_2]
                            extension_cost_4 = tmp218 * d_extension_cost_step[layer_mode_here_2] * tmp260 + tmp219 * extension_cost_step_here * tmp260
                            twins.add_earning(out, source_14, 7, tmp246, tmp256, extension_cost_4)
                            source_15 = tmp154 + source_14
                            repair_cost_6 = tmp257 * repair_cost_step_here * tmp260
                            twins.add_earning(out, source_15, 5, tmp246, tmp256, repair_cost_6)
                            extension_cost_5 = tmp218 * extension_cost_step_here * tmp260
                            twins.add_earning(out, source_15, 7, tmp246, tmp256, extension_cost_5)
                            twins.add_earning(out, source_14, 5, tmp246, tmp259, repair_cost_6)
                            twins.add_earning(out, source_14, 7, tmp246, tmp259, extension_cost_5)
                            twins.add_earning(out, source_14, 5, tmp247, tmp256, repair_cost_6)
                            twins.add_earning(out, source_14, 7, tmp247, tmp256, extension_cost_5)

        # Tabulate visit_rate.
        for k_3 in range(kinds):
            tmp263 = k_3 * visits
            tmp264 = k_3 * modes
            for m_13 in range(modes):
                tmp265 = m_13 * states
                tmp266 = m_13 * ties
                for v_17 in range(first_visit[m_13], first_visit[1 + m_13]):
                    tmp267 = (tmp263 + v_17) * states
                    visit_chance_1 = twins.splat(1.0)
                    tmp268 = v_17 * ties
                    for n_20 in range(ties):
                        tmp269 = 0 < fails[tmp268 + n_20]
                        tmp270 = twins.splat(0.0)
                        if tmp269:
                            tmp271 = induces[tmp266 + n_20] * float(has_mode[tmp264 + tied[v_17 * ties + n_20]])
                            tmp270 = tmp271
                        else:
                            tmp272 = induces[tmp266 + n_20] * float(has_mode[tmp264 + tied[v_17 * ties + n_20]])
                            tmp270 = 1.0 - tmp272
                        visit_chance_1 = visit_chance_1 * tmp270
                    for i_40 in range(states):
                        visit_rate_1[tmp267 + i_40] = visit_chance_1 * rate[tmp265 + i_40]

        # Tabulate d_visit_rate.
        for k_4 in range(kinds):
            tmp273 = k_4 * visits
            tmp274 = k_4 * modes
            for m_14 in range(modes):
                tmp275 = m_14 * states
                tmp276 = m_14 * ties
                for v_18 in range(first_visit[m_14], first_visit[1 + m_14]):
                    tmp277 = (tmp273 + v_18) * states
                    visit_chance_2 = twins.splat(1.0)
                    tmp278 = v_18 * ties
                    for n_21 in range(ties):
                        tmp279 = 0 < fails[tmp278 + n_21]
                        tmp280 = twins.splat(0.0)
                        if tmp279:
                            tmp281 = induces[tmp276 + n_21] * float(has_mode[tmp274 + tied[v_18 * ties + n_21]])
                            tmp280 = tmp281
                        else:
                            tmp282 = induces[tmp276 + n_21] * float(has_mode[tmp274 + tied[v_18 * ties + n_21]])
                            tmp280 = 1.0 - tmp282
                        visit_chance_2 = visit_chance_2 * tmp280
                    d_visit_chance = twins.splat(0.0)
                    for n_changed in range(ties):
                        tmp283 = twins.splat(1.0)
                        for n_22 in range(ties):
                            tmp284 = n_22 == n_changed
                            tmp285 = twins.splat(0.0)
                            if tmp284:
                                tmp286 = 0 < fails[tmp278 + n_22]
                                tmp287 = twins.splat(0.0)
                                if tmp286:
                                    tmp288 = d_induces[tmp276 + n_22] * float(has_mode[tmp274 + tied[v_18 * ties + n_22]])
                                    tmp287 = tmp288
                                else:
                                    tmp289 = -d_induces[tmp276 + n_22] * float(has_mode[tmp274 + tied[v_18 * ties + n_22]])
                                    tmp287 = tmp289
                                tmp285 = tmp287
                            else:
                                tmp290 = 0 < fails[tmp278 + n_22]
                                tmp291 = twins.splat(0.0)
                                if tmp290:
                                    tmp292 = induces[tmp276 + n_22] * float(has_mode[tmp274 + tied[v_18 * ties + n_22]])
                                    tmp291 = tmp292
                                else:
                                    tmp293 = induces[tmp276 + n_22] * float(has_mode[tmp274 + tied[v_18 * ties + n_22]])
                                    tmp291 = 1.0 - tmp293
                                tmp285 = tmp291
                            tmp283 = tmp283 * tmp285
                        d_visit_chance = d_visit_chance + tmp283
                    for i_41 in range(states):
                        tmp294 = tmp275 + i_41
                        d_visit_rate[tmp277 + i_41] = visit_chance_2 * d_rate[tmp294] + d_visit_chance * rate[tmp294]

        # Flows: repair.
        for m_15 in range(modes):
            tmp295 = 1 + m_15
            first_route_here_4 = first_route[m_15]
            first_route_here_5 = first_route[tmp295]
            tmp296 = tmp4 + m_15
            for v_19 in range(first_visit[m_15], first_visit[tmp295]):
                tmp297 = v_19 * states
                for c_12 in range(tallies):
                    tmp298 = (kind_of[c_12] * visits + v_19) * states
                    tmp299 = tmp186 + in_lemon_period_2 * in_time[visit_number[c_12]]
                    tmp300 = next_tally[c_12 * visits + v_19] < 0
                    over_limit_8 = int(tmp300)
                    too_many_8 = in_lemon_period_2 * float(over_limit_8)
                    tmp301 = 1.0 - too_many_8
                    tmp302 = in_warranty_2 * tmp301
                    bought_back_8 = tmp192 * tmp301
                    tmp303 = tmp301 - bought_back_8
                    counts_after_2 = 0
                    if tmp300:
                        counts_after_2 = c_12
                    else:
                        counts_after_2 = next_tally[c_12 * visits + v_19]
                    for i_42 in range(states):
                        tmp304 = tmp298 + i_42
                        tmp305 = tmp175 + tmp304
                        exchanged_8 = tmp302 * replaces_2[tmp297 + i_42]
                        attempted_8 = tmp303 - exchanged_8
                        repaired_6 = tmp299 * attempted_8
                        tmp306 = visit_rate_1[tmp304] * repaired_6
                        tmp307 = d_visit_rate[tmp304] * repaired_6
                        tmp308 = -repaired_6
                        for layer_7 in range(layers):
                            tmp309 = layer_7 * tallies
                            source_16 = (tmp309 + c_12) * states + i_42
                            tmp310 = (tmp309 + counts_after_2) * states
                            source_17 = tmp154 + source_16
                            for r_2 in range(first_route_here_4, first_route_here_5):
                                route_chance_here = route_chance[r_2]
                                repair_coefficient_1 = repaired_6 * route_chance_here
                                tmp311 = route_to[r_2] < 0
                                state_after_2 = 0
                                if tmp311:
                                    state_after_2 = i_42
                                else:
                                    state_after_2 = route_to[r_2]
                                target_6 = tmp310 + state_after_2
                                twins.add_flow(out, source_16, target_6, False, tmp295, tmp305, repair_coefficient_1)
                                target_7 = tmp154 + target_6
                                twins.add_flow(out, source_17, target_7, False, tmp295, tmp305, repair_coefficient_1)
                                repair_coefficient_2 = tmp306 * d_route_chance[r_2] + tmp307 * route_chance_here
                                twins.add_flow(out, source_16, target_7, True, tmp295, 0, repair_coefficient_2)
                                repair_coefficient_3 = -repair_coefficient_2
                                twins.add_flow(out, source_16, source_17, True, tmp295, 0, repair_coefficient_3)
                                twins.add_flow(out, source_16, target_7, True, tmp296, tmp305, repair_coefficient_1)
                                repair_coefficient_4 = tmp308 * route_chance_here
                                twins.add_flow(out, source_16, source_17, True, tmp296, tmp305, repair_coefficient_4)

        # Flows: count repair.
        for m_16 in range(modes):
            tmp312 = 1 + m_16
            first_route_here_6 = first_route[m_16]
            first_route_here_7 = first_route[tmp312]
            tmp313 = tmp4 + m_16
            for v_20 in range(first_visit[m_16], first_visit[tmp312]):
                tmp314 = v_20 * states
                tmp315 = v_20 * ties
                for c_13 in range(tallies):
                    tmp316 = (kind_of[c_13] * visits + v_20) * states
                    tmp317 = tmp186 + in_lemon_period_2 * in_time[visit_number[c_13]]
                    tmp318 = next_tally[c_13 * visits + v_20] < 0
                    over_limit_9 = int(tmp318)
                    too_many_9 = in_lemon_period_2 * float(over_limit_9)
                    tmp319 = 1.0 - too_many_9
                    tmp320 = in_warranty_2 * tmp319
                    bought_back_9 = tmp192 * tmp319
                    tmp321 = tmp319 - bought_back_9
                    tmp322 = (tmp13 + c_13) * states
                    counts_after_3 = 0
                    if tmp318:
                        counts_after_3 = c_13
                    else:
                        counts_after_3 = next_tally[c_13 * visits + v_20]
                    for i_43 in range(states):
                        tmp323 = tmp316 + i_43
                        tmp324 = tmp175 + tmp323
                        exchanged_9 = tmp320 * replaces_2[tmp314 + i_43]
                        attempted_9 = tmp321 - exchanged_9
                        repaired_7 = tmp317 * attempted_9
                        source_18 = tmp322 + i_43
                        source_19 = tmp154 + source_18
                        tmp325 = visit_rate_1[tmp323] * repaired_7
                        tmp326 = d_visit_rate[tmp323] * repaired_7
                        for layer_8 in range(1, layers):
                            tmp327 = twins.splat(0.0)
                            layer_mode_here_3 = layer_mode[layer_8]
                            for n_23 in range(ties):
                                tmp328 = tmp315 + n_23
                                tmp329 = twins.splat(float(fails[tmp328] * int((layer_mode_here_3 == tied[tmp328]))))
                                tmp327 = tmp327 + tmp329
                            tmp330 = repaired_7 * tmp327
                            tmp331 = (layer_8 * tallies + counts_after_3) * states
                            tmp332 = tmp325 * tmp327
                            tmp333 = tmp326 * tmp327
                            for r_3 in range(first_route_here_6, first_route_here_7):
                                route_chance_here_1 = route_chance[r_3]
                                count_repair_coefficient_1 = tmp330 * route_chance_here_1
                                tmp334 = route_to[r_3] < 0
                                state_after_3 = 0
                                if tmp334:
                                    state_after_3 = i_43
                                else:
                                    state_after_3 = route_to[r_3]
                                target_8 = tmp331 + state_after_3
                                twins.add_flow(out, source_18, target_8, True, tmp312, tmp324, count_repair_coefficient_1)
                                target_9 = tmp154 + target_8
                                twins.add_flow(out, source_19, target_9, True, tmp312, tmp324, count_repair_coefficient_1)
                                count_repair_coefficient_2 = tmp332 * d_route_chance[r_3] + tmp333 * route_chance_here_1
                                twins.add_flow(out, source_18, target_9, True, tmp312, 0, count_repair_coefficient_2)
                                twins.add_flow(out, source_18, target_9, True, tmp313, tmp324, count_repair_coefficient_1)

        # Flows: lemon, take back.
        for m_17 in range(modes):
            tmp335 = 1 + m_17
            tmp336 = tmp4 + m_17
            for v_21 in range(first_visit[m_17], first_visit[tmp335]):
                tmp337 = v_21 * states
                for c_14 in range(tallies):
                    tmp338 = (kind_of[c_14] * visits + v_21) * states
                    over_limit_10 = int((next_tally[c_14 * visits + v_21] < 0))
                    too_many_10 = in_lemon_period_2 * float(over_limit_10)
                    tmp339 = 1.0 - too_many_10
                    tmp340 = in_warranty_2 * tmp339
                    bought_back_10 = tmp192 * tmp339
                    tmp341 = tmp339 - bought_back_10
                    tmp342 = in_lemon_period_2 * overruns[visit_number[c_14]]
                    for i_44 in range(states):
                        tmp343 = tmp338 + i_44
                        tmp344 = tmp175 + tmp343
                        exchanged_10 = tmp340 * replaces_2[tmp337 + i_44]
                        attempted_10 = tmp341 - exchanged_10
                        overrun_4 = tmp342 * attempted_10
                        lemon_4 = too_many_10 + overrun_4
                        tmp345 = visit_rate_1[tmp343] * lemon_4
                        tmp346 = d_visit_rate[tmp343] * lemon_4
                        tmp347 = -lemon_4
                        tmp348 = tmp176 + tmp343
                        for layer_9 in range(layers):
                            tmp349 = float(1 - int((layer_9 == 0 and tmp19)))
                            tmp350 = refund_chance + tmp18 * tmp349
                            lemon_coefficient_1 = lemon_4 * tmp350
                            source_20 = (layer_9 * tallies + c_14) * states + i_44
                            twins.add_flow(out, source_20, -1, False, tmp335, tmp344, lemon_coefficient_1)
                            source_21 = tmp154 + source_20
                            twins.add_flow(out, source_21, -1, False, tmp335, tmp344, lemon_coefficient_1)
                            lemon_coefficient_2 = -(tmp345 * (d_refund_chance - d_refund_chance * tmp349) + tmp346 * tmp350)
                            twins.add_flow(out, source_20, source_21, True, tmp335, 0, lemon_coefficient_2)
                            lemon_coefficient_3 = tmp347 * tmp350
                            twins.add_flow(out, source_20, source_21, True, tmp336, tmp344, lemon_coefficient_3)
                            take_back_coefficient_1 = bought_back_10 + exchanged_10 * tmp349
                            twins.add_flow(out, source_20, -1, False, tmp335, tmp344, take_back_coefficient_1)
                            twins.add_flow(out, source_21, -1, False, tmp335, tmp344, take_back_coefficient_1)
                            take_back_coefficient_2 = -take_back_coefficient_1
                            twins.add_flow(out, source_20, source_21, True, tmp335, tmp348, take_back_coefficient_2)
                            twins.add_flow(out, source_20, source_21, True, tmp336, tmp344, take_back_coefficient_2)

        # Flows: new unit.
        for m_18 in range(modes):
            tmp351 = 1 + m_18
            tmp352 = tmp4 + m_18
            for v_22 in range(first_visit[m_18], first_visit[tmp351]):
                tmp353 = v_22 * states
                for c_15 in range(tallies):
                    tmp354 = (kind_of[c_15] * visits + v_22) * states
                    over_limit_11 = int((next_tally[c_15 * visits + v_22] < 0))
                    too_many_11 = in_lemon_period_2 * float(over_limit_11)
                    tmp355 = 1.0 - too_many_11
                    tmp356 = in_warranty_2 * tmp355
                    bought_back_11 = tmp192 * tmp355
                    tmp357 = tmp355 - bought_back_11
                    tmp358 = in_lemon_period_2 * overruns[visit_number[c_15]]
                    tmp359 = (tmp13 + c_15) * states
                    for i_45 in range(states):
                        tmp360 = tmp354 + i_45
                        tmp361 = tmp175 + tmp360
                        exchanged_11 = tmp356 * replaces_2[tmp353 + i_45]
                        attempted_11 = tmp357 - exchanged_11
                        overrun_5 = tmp358 * attempted_11
                        lemon_5 = too_many_11 + overrun_5
                        replaced_3 = tmp18 * lemon_5 + exchanged_11
                        source_22 = tmp359 + i_45
                        source_23 = tmp154 + source_22
                        visit_rate_here = visit_rate_1[tmp360]
                        tmp362 = visit_rate_here * replaced_3
                        tmp363 = d_visit_rate[tmp360] * replaced_3
                        d_replaced_1 = tmp178 * lemon_5
                        tmp364 = visit_rate_here * d_replaced_1
                        tmp365 = -replaced_3
                        for k_5 in range(tmp20):
                            kind_chance_2 = twins.splat(1.0)
                            tmp366 = k_5 * modes
                            for n_24 in range(modes):
                                tmp367 = 0 < has_mode[tmp366 + n_24]
                                tmp368 = twins.splat(0.0)
                                if tmp367:
                                    tmp368 = fraction[n_24]
                                else:
                                    tmp368 = 1.0 - fraction[n_24]
                                kind_chance_2 = kind_chance_2 * tmp368
                            tmp369 = replaced_3 * kind_chance_2
                            tmp370 = (tmp13 + k_5) * states
                            tmp371 = tmp362 * kind_chance_2
                            tmp372 = tmp363 * kind_chance_2
                            tmp373 = tmp364 * kind_chance_2
                            d_kind_chance = twins.splat(0.0)
                            for n_changed_1 in range(modes):
                                tmp374 = twins.splat(1.0)
                                for n_25 in range(modes):
                                    tmp375 = n_25 == n_changed_1
                                    tmp376 = twins.splat(0.0)
                                    if tmp375:
                                        tmp377 = 0 < has_mode[tmp366 + n_25]
                                        tmp378 = twins.splat(0.0)
                                        if tmp377:
                                            tmp378 = d_fraction[n_25]
                                        else:
                                            tmp378 = -d_fraction[n_25]
                                        tmp376 = tmp378
                                    else:
                                        tmp379 = 0 < has_mode[tmp366 + n_25]
                                        tmp380 = twins.splat(0.0)
                                        if tmp379:
                                            tmp380 = fraction[n_25]
                                        else:
                                            tmp380 = 1.0 - fraction[n_25]
                                        tmp376 = tmp380
                                    tmp374 = tmp374 * tmp376
                                d_kind_chance = d_kind_chance + tmp374
                            tmp381 = tmp362 * d_kind_chance
                            tmp382 = tmp365 * kind_chance_2
                            for e_3 in range(start_count):
                                start_states_here_1 = start_states[e_3]
                                start_here = start[start_states_here_1]
                                new_unit_coefficient_1 = tmp369 * start_here
                                target_10 = tmp370 + start_states_here_1
                                twins.add_flow(out, source_22, target_10, False, tmp351, tmp361, new_unit_coefficient_1)
                                target_11 = tmp154 + target_10
                                twins.add_flow(out, source_23, target_11, False, tmp351, tmp361, new_unit_coefficient_1)
                                new_unit_coefficient_2 = tmp371 * d_start[start_states_here_1] + tmp372 * start_here + tmp373 * start_here + tmp381 * start_here
                                twins.add_flow(out, source_22, target_11, True, tmp351, 0, new_unit_coefficient_2)
                                new_unit_coefficient_3 = -new_unit_coefficient_2
                                twins.add_flow(out, source_22, source_23, True, tmp351, 0, new_unit_coefficient_3)
                                twins.add_flow(out, source_22, target_11, True, tmp352, tmp361, new_unit_coefficient_1)
                                new_unit_coefficient_4 = tmp382 * start_here
                                twins.add_flow(out, source_22, source_23, True, tmp352, tmp361, new_unit_coefficient_4)

    replaces_3 = twins.buffer(work, tmp16)
    tmp383 = 12 + visit_numbers
    tmp384 = tmp383 + tmp16
    tmp385 = tmp384 + tmp125
    tmp386 = tmp385 + tmp125
    tmp387 = tmp386 + tmp125
    tmp388 = tmp387 + tmp125
    tmp389 = tmp388 + tmp125
    tmp390 = tmp389 + tmp125
    tmp391 = tmp390 + visit_numbers
    tmp392 = tmp391 + states
    tmp393 = tmp392 + states
    tmp394 = tmp393 + states
    tmp395 = tmp394 + states
    tmp396 = tmp395 + states
    tmp397 = tmp396 + states
    tmp398 = tmp397 + modes
    tmp399 = tmp398 + modes
    tmp400 = tmp399 + modes
    tmp401 = tmp400 + modes
    tmp402 = tmp401 + routes
    tmp403 = tmp402 + routes
    tmp404 = modes * ties
    tmp405 = tmp403 + tmp404
    tmp406 = tmp405 + tmp125
    tmp407 = tmp406 + tmp404
    tmp408 = tmp407 + tmp125
    tmp409 = tmp408 + states
    tmp410 = tmp409 + modes
    tmp411 = tmp410 + states

    def flow_inputs_1(x, out):
        t_5 = x[0]
        in_warranty_3 = twins.choose(twins.at_most(t_5, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_3 = in_warranty_3 * twins.choose(twins.at_most(t_5, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp412 = length - t_5

        # Tabulate replaces.
        for v_23 in range(visits):
            tmp413 = v_23 * states
            for i_46 in range(states):
                tmp414 = tmp413 + i_46
                tmp415 = twins.splat(1.0)
                tmp416 = tmp414 * switch_count
                for n_26 in range(switch_count):
                    tmp415 = tmp415 * twins.choose(twins.at_most(switches[tmp416 + n_26], tmp412), twins.splat(-1.0), twins.splat(1.0))
                replaces_3[tmp414] = 0.5 - 0.5 * tmp415

        out[0] = -in_lemon_period_3
        out[1] = in_lemon_period_3
        out[2] = in_warranty_3
        out[3] = 1.0 - in_warranty_3
        out[4] = d_extension_repair_loss
        out[5] = extension_repair_loss
        out[6] = refund_chance
        out[7] = d_refund_chance
        out[8] = d_replacement_loss
        out[9] = replacement_loss
        out[10] = d_repair_loss
        out[11] = repair_loss
        for i_47 in range(visit_numbers):
            out[12 + i_47] = in_time[i_47]

        for i_48 in range(tmp16):
            out[tmp383 + i_48] = replaces_3[i_48]

        for i_49 in range(tmp125):
            out[tmp384 + i_49] = d_extension_repair_cost[i_49]

        for i_50 in range(tmp125):
            out[tmp385 + i_50] = d_long_repair_cost[i_50]

        for i_51 in range(tmp125):
            out[tmp386 + i_51] = d_repair_cost[i_51]

        for i_52 in range(tmp125):
            out[tmp387 + i_52] = extension_repair_cost[i_52]

        for i_53 in range(tmp125):
            out[tmp388 + i_53] = long_repair_cost[i_53]

        for i_54 in range(tmp125):
            out[tmp389 + i_54] = repair_cost[i_54]

        for i_55 in range(visit_numbers):
            out[tmp390 + i_55] = overruns[i_55]

        for i_56 in range(states):
            out[tmp391 + i_56] = d_replacement_cost[i_56]

        for i_57 in range(states):
            out[tmp392 + i_57] = replacement_cost[i_57]

        for i_58 in range(states):
            out[tmp393 + i_58] = d_price[i_58]

        for i_59 in range(states):
            out[tmp394 + i_59] = price[i_59]

        for i_60 in range(states):
            out[tmp395 + i_60] = salvage[i_60]

        for i_61 in range(states):
            out[tmp396 + i_61] = d_salvage[i_61]

        for i_62 in range(modes):
            out[tmp397 + i_62] = d_repair_cost_step[i_62]

        for i_63 in range(modes):
            out[tmp398 + i_63] = repair_cost_step[i_63]

        for i_64 in range(modes):
            out[tmp399 + i_64] = d_extension_cost_step[i_64]

        for i_65 in range(modes):
            out[tmp400 + i_65] = extension_cost_step[i_65]

        for i_66 in range(routes):
            out[tmp401 + i_66] = route_chance[i_66]

        for i_67 in range(routes):
            out[tmp402 + i_67] = d_route_chance[i_67]

        for i_68 in range(tmp404):
            out[tmp403 + i_68] = induces[i_68]

        for i_69 in range(tmp125):
            out[tmp405 + i_69] = rate[i_69]

        for i_70 in range(tmp404):
            out[tmp406 + i_70] = d_induces[i_70]

        for i_71 in range(tmp125):
            out[tmp407 + i_71] = d_rate[i_71]

        for i_72 in range(states):
            out[tmp408 + i_72] = start[i_72]

        for i_73 in range(modes):
            out[tmp409 + i_73] = fraction[i_73]

        for i_74 in range(states):
            out[tmp410 + i_74] = d_start[i_74]

        for i_75 in range(modes):
            out[tmp411 + i_75] = d_fraction[i_75]

    tmp417 = tmp176 + tmp142
    scales_1 = twins.buffer(work, tmp417)
    d_visit_rate_1 = twins.buffer(work, tmp142)

    # Tabulate d_visit_rate.
    for k_6 in range(kinds):
        tmp418 = k_6 * visits
        tmp419 = k_6 * modes
        for m_19 in range(modes):
            tmp420 = m_19 * states
            tmp421 = m_19 * ties
            for v_24 in range(first_visit[m_19], first_visit[1 + m_19]):
                tmp422 = (tmp418 + v_24) * states
                visit_chance_3 = twins.splat(1.0)
                tmp423 = v_24 * ties
                for n_27 in range(ties):
                    tmp424 = 0 < fails[tmp423 + n_27]
                    tmp425 = twins.splat(0.0)
                    if tmp424:
                        tmp426 = induces[tmp421 + n_27] * float(has_mode[tmp419 + tied[v_24 * ties + n_27]])
                        tmp425 = tmp426
                    else:
                        tmp427 = induces[tmp421 + n_27] * float(has_mode[tmp419 + tied[v_24 * ties + n_27]])
                        tmp425 = 1.0 - tmp427
                    visit_chance_3 = visit_chance_3 * tmp425
                d_visit_chance_1 = twins.splat(0.0)
                for n_changed_2 in range(ties):
                    tmp428 = twins.splat(1.0)
                    for n_28 in range(ties):
                        tmp429 = n_28 == n_changed_2
                        tmp430 = twins.splat(0.0)
                        if tmp429:
                            tmp431 = 0 < fails[tmp423 + n_28]
                            tmp432 = twins.splat(0.0)
                            if tmp431:
                                tmp433 = d_induces[tmp421 + n_28] * float(has_mode[tmp419 + tied[v_24 * ties + n_28]])
                                tmp432 = tmp433
                            else:
                                tmp434 = -d_induces[tmp421 + n_28] * float(has_mode[tmp419 + tied[v_24 * ties + n_28]])
                                tmp432 = tmp434
                            tmp430 = tmp432
                        else:
                            tmp435 = 0 < fails[tmp423 + n_28]
                            tmp436 = twins.splat(0.0)
                            if tmp435:
                                tmp437 = induces[tmp421 + n_28] * float(has_mode[tmp419 + tied[v_24 * ties + n_28]])
                                tmp436 = tmp437
                            else:
                                tmp438 = induces[tmp421 + n_28] * float(has_mode[tmp419 + tied[v_24 * ties + n_28]])
                                tmp436 = 1.0 - tmp438
                            tmp430 = tmp436
                        tmp428 = tmp428 * tmp430
                    d_visit_chance_1 = d_visit_chance_1 + tmp428
                for i_76 in range(states):
                    tmp439 = tmp420 + i_76
                    d_visit_rate_1[tmp422 + i_76] = visit_chance_3 * d_rate[tmp439] + d_visit_chance_1 * rate[tmp439]

    scales_1[0] = twins.splat(1.0)
    for i_77 in range(wear_steps):
        scales_1[1 + i_77] = wear_rate[i_77]

    for i_78 in range(wear_steps):
        scales_1[tmp12 + i_78] = d_wear_rate[i_78]

    for i_79 in range(tmp142):
        scales_1[tmp175 + i_79] = visit_rate[i_79]

    for i_80 in range(tmp142):
        scales_1[tmp176 + i_80] = d_visit_rate_1[i_80]

    tmp440 = 2 * layers * states * tallies
    kind_of_weight_1 = twins.buffer(work, 16)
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
    kind_of_weight_1[13] = twins.splat(2.0)
    kind_of_weight_1[14] = twins.splat(3.0)
    kind_of_weight_1[15] = twins.splat(4.0)
    start_and_change = twins.buffer(work, tmp440)
    new_unit_1 = twins.buffer(work, tmp154)
    twins.fill(new_unit_1, tmp154, 0.0)

    # Tabulate new_unit.
    for k_7 in range(kinds):
        tmp441 = (tmp13 + k_7) * states
        kind_chance_3 = twins.splat(1.0)
        tmp442 = k_7 * modes
        for n_29 in range(modes):
            tmp443 = 0 < has_mode[tmp442 + n_29]
            tmp444 = twins.splat(0.0)
            if tmp443:
                tmp444 = fraction[n_29]
            else:
                tmp444 = 1.0 - fraction[n_29]
            kind_chance_3 = kind_chance_3 * tmp444
        for i_81 in range(states):
            new_unit_1[tmp441 + i_81] = new_unit_1[tmp441 + i_81] + kind_chance_3 * start[i_81]

    d_new_unit = twins.buffer(work, tmp154)
    twins.fill(d_new_unit, tmp154, 0.0)

    # Tabulate d_new_unit.
    for k_8 in range(kinds):
        tmp445 = (tmp13 + k_8) * states
        kind_chance_4 = twins.splat(1.0)
        tmp446 = k_8 * modes
        for n_30 in range(modes):
            tmp447 = 0 < has_mode[tmp446 + n_30]
            tmp448 = twins.splat(0.0)
            if tmp447:
                tmp448 = fraction[n_30]
            else:
                tmp448 = 1.0 - fraction[n_30]
            kind_chance_4 = kind_chance_4 * tmp448
        d_kind_chance_1 = twins.splat(0.0)
        for n_changed_3 in range(modes):
            tmp449 = twins.splat(1.0)
            for n_31 in range(modes):
                tmp450 = n_31 == n_changed_3
                tmp451 = twins.splat(0.0)
                if tmp450:
                    tmp452 = 0 < has_mode[tmp446 + n_31]
                    tmp453 = twins.splat(0.0)
                    if tmp452:
                        tmp453 = d_fraction[n_31]
                    else:
                        tmp453 = -d_fraction[n_31]
                    tmp451 = tmp453
                else:
                    tmp454 = 0 < has_mode[tmp446 + n_31]
                    tmp455 = twins.splat(0.0)
                    if tmp454:
                        tmp455 = fraction[n_31]
                    else:
                        tmp455 = 1.0 - fraction[n_31]
                    tmp451 = tmp455
                tmp449 = tmp449 * tmp451
            d_kind_chance_1 = d_kind_chance_1 + tmp449
        for i_82 in range(states):
            d_new_unit[tmp445 + i_82] = d_new_unit[tmp445 + i_82] + (kind_chance_4 * d_start[i_82] + d_kind_chance_1 * start[i_82])

    # Tabulate start_and_change.
    for state in range(tmp154):
        start_and_change[state] = new_unit_1[state]
        start_and_change[tmp154 + state] = d_new_unit[state]

    changes_1 = twins.buffer(work, tmp162)
    switch_times_1 = twins.buffer(work, tmp160)

    # Tabulate switch_times.
    for v_25 in range(visits):
        tmp456 = v_25 * states
        for i_83 in range(states):
            tmp457 = (tmp456 + i_83) * switch_count
            for n_32 in range(switch_count):
                tmp458 = tmp457 + n_32
                switch_times_1[tmp458] = length - switches[tmp458]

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
    for i_84 in range(tmp160):
        changes_1[4 + i_84] = switch_times_1[i_84]

    for i_85 in range(modes):
        changes_1[tmp161 + i_85] = onsets_1[i_85]

    tmp459 = tmp440 + 16
    d_life = twins.buffer(work, 2 * tmp459)

    # Solve for d_life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows_1, flow_inputs_1, tmp411 + modes, True, scales_1, tmp417, states), tmp440, tmp167, 16, weights_1, 5, kind_of_weight_1, start_and_change, tmp159, changes_1, tmp162, d_life)
    d_reward_salvage = d_life[9] - 2.4545454545454546 * reward_salvage
    reward_repair_cost = life[5]
    d_reward_repair_cost = d_life[5] - 2.4545454545454546 * reward_repair_cost
    reward_long_repair_cost = life[6]
    d_reward_long_repair_cost = d_life[6] - 2.4545454545454546 * reward_long_repair_cost
    reward_extension_cost = life[7]
    d_reward_extension_cost = d_life[7] - 2.4545454545454546 * reward_extension_cost
    reward_replacement_cost = life[13]
    d_reward_replacement_cost = d_life[13] - 2.4545454545454546 * reward_replacement_cost
    reward_refund_cost = life[14]
    d_reward_refund_cost = d_life[14] - 2.4545454545454546 * reward_refund_cost
    tmp460 = d_reward_repair_cost + d_reward_long_repair_cost + d_reward_extension_cost + d_reward_replacement_cost + d_reward_refund_cost - d_reward_salvage
    tmp461 = 0 < renews
    tmp462 = twins.mask_of(tmp461) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    survives = twins.splat(0.0)
    for c_16 in range(tallies):
        tmp463 = twins.splat(0.0)
        tmp464 = (tmp13 + c_16) * states
        for i_86 in range(states):
            tmp463 = tmp463 + life[16 + (tmp464 + i_86)]
        survives = survives + tmp463

    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp465 = reward_refunds + survives
    tmp466 = twins.splat(1.0) / tmp465
    tmp467 = twins.exp(tmp1 * tmp159)
    tmp468 = discount_rate * reward_discounted_length + survives * tmp467 + reward_discounted_refunds
    tmp469 = twins.splat(1.0) / tmp468
    if tmp461:
        cycles = tmp466
    tmp470 = not tmp461
    if tmp470:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp462, tmp469, cycles)
    tmp471 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp472 = tmp468 * tmp468
    d_reward_discounted_length = d_life[11] - 2.4545454545454546 * reward_discounted_length
    tmp473 = discount_rate * d_reward_discounted_length
    d_survives = twins.splat(0.0)
    tmp474 = 16 + tmp154
    for c_17 in range(tallies):
        tmp475 = twins.splat(0.0)
        tmp476 = (tmp13 + c_17) * states
        for i_87 in range(states):
            tmp475 = tmp475 + d_life[tmp474 + (tmp476 + i_87)]
        d_survives = d_survives + tmp475

    tmp477 = d_survives * tmp467
    d_reward_discounted_refunds = d_life[12] - 2.4545454545454546 * reward_discounted_refunds
    d_cycles = twins.splat(0.0)
    tmp478 = tmp465 * tmp465
    d_reward_refunds = d_life[3] - 2.4545454545454546 * reward_refunds
    tmp479 = -(d_reward_refunds + d_survives)
    tmp480 = tmp479 / tmp478
    if tmp461:
        d_cycles = tmp480
    else:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp462, -(tmp473 + tmp477 + d_reward_discounted_refunds) / tmp472, d_cycles)
    d_expected_cost = tmp460 * discounted_cycles + tmp471 * d_discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp166 + 12]
    reward_discounted_length_error = life[tmp166 + 11]
    survives_error = twins.splat(0.0)
    for c_18 in range(tallies):
        tmp481 = twins.splat(0.0)
        tmp482 = (tmp13 + c_18) * states
        for i_88 in range(states):
            tmp481 = tmp481 + life[tmp166 + (16 + (tmp482 + i_88))]
        survives_error = survives_error + tmp481

    tmp483 = reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp467, survives_error)
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp166 + 3]
    tmp484 = reward_refunds_error + survives_error
    tmp485 = twins.carry(-tmp466 / tmp465, tmp484)
    if tmp461:
        cycles_error = tmp485
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp462, twins.carry(-tmp469 / tmp468, tmp483), cycles_error)
    d_reward_discounted_refunds_error = 2.4545454545454546 * reward_discounted_refunds_error + d_life[tmp459 + 12]
    d_reward_discounted_length_error = 2.4545454545454546 * reward_discounted_length_error + d_life[tmp459 + 11]
    d_survives_error = twins.splat(0.0)
    for c_19 in range(tallies):
        tmp486 = twins.splat(0.0)
        tmp487 = (tmp13 + c_19) * states
        for i_89 in range(states):
            tmp486 = tmp486 + d_life[tmp459 + (tmp474 + (tmp487 + i_89))]
        d_survives_error = d_survives_error + tmp486

    tmp488 = twins.carry(-(twins.splat(1.0) / tmp472), d_reward_discounted_refunds_error + twins.carry(discount_rate, d_reward_discounted_length_error) + twins.carry(tmp467, d_survives_error))
    tmp489 = twins.carry(-(d_reward_discounted_refunds + tmp473 + tmp477), twins.carry(twins.splat(-2.0) / tmp472 / tmp468, tmp483))
    d_cycles_error = twins.splat(0.0)
    d_reward_refunds_error = 2.4545454545454546 * reward_refunds_error + d_life[tmp459 + 3]
    tmp490 = twins.carry(-(twins.splat(1.0) / tmp478), d_reward_refunds_error + d_survives_error) + twins.carry(tmp479, twins.carry(twins.splat(-2.0) / tmp478 / tmp465, tmp484))
    if tmp461:
        d_cycles_error = tmp490
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp462, tmp488 + tmp489, d_cycles_error)
    reward_repair_cost_error = life[tmp166 + 5]
    d_reward_repair_cost_error = 2.4545454545454546 * reward_repair_cost_error + d_life[tmp459 + 5]
    reward_long_repair_cost_error = life[tmp166 + 6]
    d_reward_long_repair_cost_error = 2.4545454545454546 * reward_long_repair_cost_error + d_life[tmp459 + 6]
    reward_extension_cost_error = life[tmp166 + 7]
    d_reward_extension_cost_error = 2.4545454545454546 * reward_extension_cost_error + d_life[tmp459 + 7]
    reward_salvage_error = life[tmp166 + 9]
    d_reward_salvage_error = 2.4545454545454546 * reward_salvage_error + d_life[tmp459 + 9]
    reward_replacement_cost_error = life[tmp166 + 13]
    d_reward_replacement_cost_error = 2.4545454545454546 * reward_replacement_cost_error + d_life[tmp459 + 13]
    reward_refund_cost_error = life[tmp166 + 14]
    d_reward_refund_cost_error = 2.4545454545454546 * reward_refund_cost_error + d_life[tmp459 + 14]
    tmp491 = twins.carry(tmp460, discounted_cycles_error) + twins.carry(tmp471, d_discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_repair_cost_error + d_reward_long_repair_cost_error + d_reward_extension_cost_error + d_reward_salvage_error + d_reward_replacement_cost_error + d_reward_refund_cost_error)
    d_expected_cost_error = tmp491 + twins.carry(d_discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error)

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
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
        'd_extension_cost_step': ('modes',),
        'd_extension_repair_cost': ('modes', 'states'),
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
        'fraction': ('modes',),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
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
