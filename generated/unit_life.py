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
    extension_repair_loss, free_period, lemon_period, length, refund_chance, repair_loss,
    replacement_loss, extension_cost_step, extension_repair_cost, fraction, in_time, induces,
    long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
    route_chance, salvage, start, switches, wear_rate, values, errors
):
    """One unit's Kolmogorov system, with constant rates. 627 operations."""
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

    # Tabulate repairs_in.
    for v in range(visits):
        tmp7 = twins.splat(0.0)
        tmp8 = v * ties
        for n in range(ties):
            tmp7 = tmp7 + twins.splat(float(fails[tmp8 + n]))
        repairs_in[v] = tmp7

    tmp9 = visits * states
    replaces = twins.buffer(work, tmp9)
    tmp10 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp9)
    long_visit_cost = twins.buffer(work, tmp9)
    extension_visit_cost = twins.buffer(work, tmp9)
    tmp11 = 1.0 - refund_chance
    tmp12 = 0 < carries_on
    tmp13 = carries_on * kinds

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp14 = (tmp6 + c) * states
            for i in range(states):
                source = tmp14 + i
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp15 = layer * tallies
            for c_1 in range(tallies):
                tmp16 = (tmp15 + c_1) * states
                for e in range(wear_steps):
                    source_1 = tmp16 + wear_from[e]
                    target = tmp16 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

        in_warranty = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp17 = 1.0 - in_lemon_period
        tmp18 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp19 = v_1 * states
            for i_1 in range(states):
                tmp20 = tmp19 + i_1
                tmp21 = twins.splat(1.0)
                tmp22 = tmp20 * switch_count
                for n_1 in range(switch_count):
                    tmp21 = tmp21 * twins.choose(twins.at_most(switches[tmp22 + n_1], tmp18), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp20] = 0.5 - 0.5 * tmp21

        tmp23 = tmp10 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp24 = v_2 * states
            tmp25 = v_2 * ties
            for i_2 in range(states):
                tmp26 = tmp24 + i_2
                tmp27 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp28 = tmp25 + n_2
                    tmp29 = repair_cost[tied[tmp28] * states + i_2] * float(fails[tmp28])
                    tmp27 = tmp27 + tmp29
                visit_cost[tmp26] = tmp27
                tmp30 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp31 = tmp25 + n_3
                    tmp32 = long_repair_cost[tied[tmp31] * states + i_2] * float(fails[tmp31])
                    tmp30 = tmp30 + tmp32
                long_visit_cost[tmp26] = tmp30
                tmp33 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp34 = tmp25 + n_4
                    tmp35 = extension_repair_cost[tied[tmp34] * states + i_2] * float(fails[tmp34])
                    tmp33 = tmp33 + tmp35
                extension_visit_cost[tmp26] = tmp33

        tmp36 = 1.0 - in_warranty
        tmp37 = extension_repair_loss * tmp36
        tmp38 = repair_loss * in_warranty

        # Flows: visit.
        for m in range(modes):
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                repairs_in_here = repairs_in[v_3]
                tmp39 = v_3 * states
                extension_losses = tmp37 * repairs_in_here
                tmp40 = tmp38 * repairs_in_here
                for c_2 in range(tallies):
                    tmp41 = (kind_of[c_2] * visits + v_3) * states
                    tmp42 = (tmp6 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp43 = tmp17 + in_lemon_period * in_time[visit_number_here]
                    tmp44 = next_tally[c_2 * visits + v_3] < 0
                    over_limit = 0
                    if tmp44:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = in_lemon_period * float(over_limit)
                    tmp45 = 1.0 - too_many
                    tmp46 = in_warranty * tmp45
                    bought_back = tmp23 * tmp45
                    tmp47 = tmp45 - bought_back
                    tmp48 = in_lemon_period * overruns[visit_number_here]
                    for i_3 in range(states):
                        tmp49 = tmp5 + (tmp41 + i_3)
                        source_2 = tmp42 + i_3
                        tmp50 = tmp39 + i_3
                        exchanged = tmp46 * replaces[tmp50]
                        attempted = tmp47 - exchanged
                        repaired = tmp43 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, 0, tmp49, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp50] * repaired
                        twins.add_earning(out, source_2, 5, 0, tmp49, repair_cost_1)
                        overrun = tmp48 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp50] * overrun
                        twins.add_earning(out, source_2, 6, 0, tmp49, long_repair_cost_1)
                        extension_cost = tmp36 * extension_visit_cost[tmp50]
                        twins.add_earning(out, source_2, 7, 0, tmp49, extension_cost)
                        twins.add_earning(out, source_2, 8, 0, tmp49, extension_losses)
                        lemon = too_many + overrun
                        twins.add_earning(out, source_2, 4, 0, tmp49, lemon)
                        replaced = tmp11 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, 0, tmp49, replaced)
                        replacement_cost_1 = replacement_cost[i_3] * replaced
                        twins.add_earning(out, source_2, 13, 0, tmp49, replacement_cost_1)
                        twins.add_earning(out, source_2, 15, 0, tmp49, replacement_cost_1)
                        customer_losses = replacement_loss * replaced + tmp40 * repaired
                        twins.add_earning(out, source_2, 10, 0, tmp49, customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, 0, tmp49, refunded)
                        twins.add_earning(out, source_2, 12, 0, tmp49, refunded)
                        refund_cost = price[i_3] * refunded
                        twins.add_earning(out, source_2, 14, 0, tmp49, refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_3]
                        twins.add_earning(out, source_2, 9, 0, tmp49, salvage_1)

        # Flows: dearer repair.
        for m_1 in range(modes):
            for v_4 in range(first_visit[m_1], first_visit[1 + m_1]):
                tmp51 = v_4 * states
                tmp52 = v_4 * ties
                for c_3 in range(tallies):
                    tmp53 = (kind_of[c_3] * visits + v_4) * states
                    tmp54 = tmp17 + in_lemon_period * in_time[visit_number[c_3]]
                    tmp55 = next_tally[c_3 * visits + v_4] < 0
                    over_limit_1 = 0
                    if tmp55:
                        over_limit_1 = 1
                    else:
                        over_limit_1 = 0
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp56 = 1.0 - too_many_1
                    tmp57 = in_warranty * tmp56
                    bought_back_1 = tmp23 * tmp56
                    tmp58 = tmp56 - bought_back_1
                    for i_4 in range(states):
                        tmp59 = tmp5 + (tmp53 + i_4)
                        exchanged_1 = tmp57 * replaces[tmp51 + i_4]
                        attempted_1 = tmp58 - exchanged_1
                        repaired_1 = tmp54 * attempted_1
                        tmp60 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_4
                            layer_mode_here = layer_mode[layer_1]
                            tmp61 = twins.splat(0.0)
                            for n_5 in range(ties):
                                tmp62 = tmp52 + n_5
                                tmp63 = layer_mode_here == tied[tmp62]
                                tmp64 = 0
                                if tmp63:
                                    tmp64 = 1
                                else:
                                    tmp64 = 0
                                tmp61 = tmp61 + twins.splat(float(fails[tmp62] * tmp64))
                            repair_cost_2 = tmp60 * repair_cost_step[layer_mode_here] * tmp61
                            twins.add_earning(out, source_3, 5, 0, tmp59, repair_cost_2)
                            extension_cost_1 = tmp36 * extension_cost_step[layer_mode_here] * tmp61
                            twins.add_earning(out, source_3, 7, 0, tmp59, extension_cost_1)

        # Flows: repair.
        for m_2 in range(modes):
            tmp65 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp65]
            for v_5 in range(first_visit[m_2], first_visit[tmp65]):
                tmp66 = v_5 * states
                for c_4 in range(tallies):
                    tmp67 = (kind_of[c_4] * visits + v_5) * states
                    tmp68 = tmp17 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp69 = next_tally[c_4 * visits + v_5] < 0
                    over_limit_2 = 0
                    if tmp69:
                        over_limit_2 = 1
                    tmp70 = not tmp69
                    if tmp70:
                        over_limit_2 = 0
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp71 = 1.0 - too_many_2
                    tmp72 = in_warranty * tmp71
                    bought_back_2 = tmp23 * tmp71
                    tmp73 = tmp71 - bought_back_2
                    counts_after = 0
                    if tmp69:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_5]
                    for i_5 in range(states):
                        tmp74 = tmp5 + (tmp67 + i_5)
                        exchanged_2 = tmp72 * replaces[tmp66 + i_5]
                        attempted_2 = tmp73 - exchanged_2
                        repaired_2 = tmp68 * attempted_2
                        for layer_2 in range(layers):
                            tmp75 = layer_2 * tallies
                            source_4 = (tmp75 + c_4) * states + i_5
                            tmp76 = (tmp75 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp77 = route_to[r] < 0
                                state_after = 0
                                if tmp77:
                                    state_after = i_5
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp76 + state_after
                                twins.add_flow(out, source_4, target_1, False, 0, tmp74, repair_coefficient)

        # Flows: count repair.
        for m_3 in range(modes):
            tmp78 = 1 + m_3
            first_route_here_2 = first_route[m_3]
            first_route_here_3 = first_route[tmp78]
            for v_6 in range(first_visit[m_3], first_visit[tmp78]):
                tmp79 = v_6 * states
                tmp80 = v_6 * ties
                for c_5 in range(tallies):
                    tmp81 = (kind_of[c_5] * visits + v_6) * states
                    tmp82 = tmp17 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp83 = next_tally[c_5 * visits + v_6] < 0
                    over_limit_3 = 0
                    if tmp83:
                        over_limit_3 = 1
                    tmp84 = not tmp83
                    if tmp84:
                        over_limit_3 = 0
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp85 = 1.0 - too_many_3
                    tmp86 = in_warranty * tmp85
                    bought_back_3 = tmp23 * tmp85
                    tmp87 = tmp85 - bought_back_3
                    tmp88 = (tmp6 + c_5) * states
                    counts_after_1 = 0
                    if tmp83:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_6]
                    for i_6 in range(states):
                        tmp89 = tmp5 + (tmp81 + i_6)
                        exchanged_3 = tmp86 * replaces[tmp79 + i_6]
                        attempted_3 = tmp87 - exchanged_3
                        repaired_3 = tmp82 * attempted_3
                        source_5 = tmp88 + i_6
                        for layer_3 in range(1, layers):
                            tmp90 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_6 in range(ties):
                                tmp91 = tmp80 + n_6
                                tmp92 = layer_mode_here_1 == tied[tmp91]
                                tmp93 = 0
                                if tmp92:
                                    tmp93 = 1
                                else:
                                    tmp93 = 0
                                tmp90 = tmp90 + twins.splat(float(fails[tmp91] * tmp93))
                            tmp94 = repaired_3 * tmp90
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
                                twins.add_flow(out, source_5, target_2, True, 0, tmp89, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_4 in range(modes):
            for v_7 in range(first_visit[m_4], first_visit[1 + m_4]):
                tmp97 = v_7 * states
                for c_6 in range(tallies):
                    tmp98 = (kind_of[c_6] * visits + v_7) * states
                    tmp99 = next_tally[c_6 * visits + v_7] < 0
                    over_limit_4 = 0
                    if tmp99:
                        over_limit_4 = 1
                    else:
                        over_limit_4 = 0
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp100 = 1.0 - too_many_4
                    tmp101 = in_warranty * tmp100
                    bought_back_4 = tmp23 * tmp100
                    tmp102 = tmp100 - bought_back_4
                    tmp103 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_7 in range(states):
                        tmp104 = tmp5 + (tmp98 + i_7)
                        exchanged_4 = tmp101 * replaces[tmp97 + i_7]
                        attempted_4 = tmp102 - exchanged_4
                        overrun_1 = tmp103 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp105 = layer_4 == 0 and tmp12
                            tmp106 = 0
                            if tmp105:
                                tmp106 = 1
                            else:
                                tmp106 = 0
                            tmp107 = float(1 - tmp106)
                            lemon_coefficient = lemon_1 * (refund_chance + tmp11 * tmp107)
                            source_6 = (layer_4 * tallies + c_6) * states + i_7
                            twins.add_flow(out, source_6, -1, False, 0, tmp104, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp107
                            twins.add_flow(out, source_6, -1, False, 0, tmp104, take_back_coefficient)

        # Flows: new unit.
        for m_5 in range(modes):
            for v_8 in range(first_visit[m_5], first_visit[1 + m_5]):
                tmp108 = v_8 * states
                for c_7 in range(tallies):
                    tmp109 = (kind_of[c_7] * visits + v_8) * states
                    tmp110 = next_tally[c_7 * visits + v_8] < 0
                    over_limit_5 = 0
                    if tmp110:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp111 = 1.0 - too_many_5
                    tmp112 = in_warranty * tmp111
                    bought_back_5 = tmp23 * tmp111
                    tmp113 = tmp111 - bought_back_5
                    tmp114 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp115 = (tmp6 + c_7) * states
                    for i_8 in range(states):
                        tmp116 = tmp5 + (tmp109 + i_8)
                        exchanged_5 = tmp112 * replaces[tmp108 + i_8]
                        attempted_5 = tmp113 - exchanged_5
                        overrun_2 = tmp114 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp11 * lemon_2 + exchanged_5
                        source_7 = tmp115 + i_8
                        for k in range(tmp13):
                            kind_chance = twins.splat(1.0)
                            tmp117 = k * modes
                            for n_7 in range(modes):
                                tmp118 = 0 < has_mode[tmp117 + n_7]
                                tmp119 = twins.splat(0.0)
                                if tmp118:
                                    tmp119 = fraction[n_7]
                                else:
                                    tmp119 = 1.0 - fraction[n_7]
                                kind_chance = kind_chance * tmp119
                            tmp120 = replaced_1 * kind_chance
                            tmp121 = (tmp6 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp120 * start[start_states_here]
                                target_3 = tmp121 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, 0, tmp116, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp9)
    tmp122 = 8 + visit_numbers
    tmp123 = tmp122 + tmp9
    tmp124 = modes * states
    tmp125 = tmp123 + tmp124
    tmp126 = tmp125 + tmp124
    tmp127 = tmp126 + tmp124
    tmp128 = tmp127 + visit_numbers
    tmp129 = tmp128 + states
    tmp130 = tmp129 + states
    tmp131 = tmp130 + states
    tmp132 = tmp131 + modes
    tmp133 = tmp132 + modes
    tmp134 = tmp133 + routes
    tmp135 = tmp134 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp136 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp137 = v_9 * states
            for i_9 in range(states):
                tmp138 = tmp137 + i_9
                tmp139 = twins.splat(1.0)
                tmp140 = tmp138 * switch_count
                for n_8 in range(switch_count):
                    tmp139 = tmp139 * twins.choose(twins.at_most(switches[tmp140 + n_8], tmp136), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp138] = 0.5 - 0.5 * tmp139

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = 1.0 - in_warranty_1
        out[4] = extension_repair_loss
        out[5] = refund_chance
        out[6] = replacement_loss
        out[7] = repair_loss
        for i_10 in range(visit_numbers):
            out[8 + i_10] = in_time[i_10]

        for i_11 in range(tmp9):
            out[tmp122 + i_11] = replaces_1[i_11]

        for i_12 in range(tmp124):
            out[tmp123 + i_12] = extension_repair_cost[i_12]

        for i_13 in range(tmp124):
            out[tmp125 + i_13] = long_repair_cost[i_13]

        for i_14 in range(tmp124):
            out[tmp126 + i_14] = repair_cost[i_14]

        for i_15 in range(visit_numbers):
            out[tmp127 + i_15] = overruns[i_15]

        for i_16 in range(states):
            out[tmp128 + i_16] = replacement_cost[i_16]

        for i_17 in range(states):
            out[tmp129 + i_17] = price[i_17]

        for i_18 in range(states):
            out[tmp130 + i_18] = salvage[i_18]

        for i_19 in range(modes):
            out[tmp131 + i_19] = repair_cost_step[i_19]

        for i_20 in range(modes):
            out[tmp132 + i_20] = extension_cost_step[i_20]

        for i_21 in range(routes):
            out[tmp133 + i_21] = route_chance[i_21]

        for i_22 in range(states):
            out[tmp134 + i_22] = start[i_22]

        for i_23 in range(modes):
            out[tmp135 + i_23] = fraction[i_23]

    tmp141 = kinds * visits * states
    tmp142 = tmp5 + tmp141
    scales = twins.buffer(work, tmp142)
    visit_rate = twins.buffer(work, tmp141)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp143 = k_1 * visits
        tmp144 = k_1 * modes
        for m_6 in range(modes):
            tmp145 = m_6 * states
            tmp146 = m_6 * ties
            for v_10 in range(first_visit[m_6], first_visit[1 + m_6]):
                tmp147 = (tmp143 + v_10) * states
                visit_chance = twins.splat(1.0)
                tmp148 = v_10 * ties
                for n_9 in range(ties):
                    tmp149 = 0 < fails[tmp148 + n_9]
                    tmp150 = twins.splat(0.0)
                    if tmp149:
                        tmp151 = induces[tmp146 + n_9] * float(has_mode[tmp144 + tied[v_10 * ties + n_9]])
                        tmp150 = tmp151
                    else:
                        tmp152 = induces[tmp146 + n_9] * float(has_mode[tmp144 + tied[v_10 * ties + n_9]])
                        tmp150 = 1.0 - tmp152
                    visit_chance = visit_chance * tmp150
                for i_24 in range(states):
                    visit_rate[tmp147 + i_24] = visit_chance * rate[tmp145 + i_24]

    scales[0] = twins.splat(1.0)
    for i_25 in range(wear_steps):
        scales[1 + i_25] = wear_rate[i_25]

    for i_26 in range(tmp141):
        scales[tmp5 + i_26] = visit_rate[i_26]

    tmp153 = layers * states * tallies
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
    kind_of_weight[14] = twins.splat(2.0)
    kind_of_weight[15] = twins.splat(3.0)
    new_unit = twins.buffer(work, tmp153)
    twins.fill(new_unit, tmp153, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp154 = (tmp6 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp155 = k_2 * modes
        for n_10 in range(modes):
            tmp156 = 0 < has_mode[tmp155 + n_10]
            tmp157 = twins.splat(0.0)
            if tmp156:
                tmp157 = fraction[n_10]
            else:
                tmp157 = 1.0 - fraction[n_10]
            kind_chance_1 = kind_chance_1 * tmp157
        for i_27 in range(states):
            new_unit[tmp154 + i_27] = new_unit[tmp154 + i_27] + kind_chance_1 * start[i_27]

    tmp158 = extension + length
    tmp159 = tmp9 * switch_count
    tmp160 = 3 + tmp159
    changes = twins.buffer(work, tmp160)
    switch_times = twins.buffer(work, tmp159)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp161 = v_11 * states
        for i_28 in range(states):
            tmp162 = (tmp161 + i_28) * switch_count
            for n_11 in range(switch_count):
                tmp163 = tmp162 + n_11
                switch_times[tmp163] = length - switches[tmp163]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    for i_29 in range(tmp159):
        changes[3 + i_29] = switch_times[i_29]

    tmp164 = tmp153 + 16
    life = twins.buffer(work, 2 * tmp164)

    # Solve for life: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp135 + modes, True, scales, tmp142, states), tmp153, 1, 16, weights, 4, kind_of_weight, new_unit, tmp158, changes, tmp160, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp165 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp166 = 0 < renews
    tmp167 = twins.mask_of(tmp166) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp168 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp169 = twins.splat(0.0)
        tmp170 = (tmp6 + c_8) * states
        for i_30 in range(states):
            tmp169 = tmp169 + life[16 + (tmp170 + i_30)]
        survives = survives + tmp169

    tmp171 = tmp1 * tmp158
    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp172 = reward_refunds + survives
    tmp173 = twins.splat(1.0) / tmp172
    tmp174 = twins.exp(tmp171)
    tmp175 = survives * tmp174
    tmp176 = twins.splat(1.0) / (tmp168 + tmp175 + reward_discounted_refunds)
    if tmp166:
        cycles = tmp173
    tmp177 = not tmp166
    if tmp177:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp167, tmp176, cycles)
    expected_cost = tmp165 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp178 = -reward_salvage
    salvage_2 = tmp178 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp179 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp180 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp181 = twins.exp(tmp179)
    tmp182 = extension_price * survives * tmp181
    tmp183 = tmp182 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp183 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp180 * survives * tmp181

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_2
    values.refund_cost = refund_cost_1
    values.extension_cost = extension_cost_2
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
    reward_discounted_refunds_error = life[tmp164 + 12]
    reward_discounted_length_error = life[tmp164 + 11]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp184 = twins.splat(0.0)
        tmp185 = (tmp6 + c_9) * states
        for i_31 in range(states):
            tmp186 = 16 + (tmp185 + i_31)
            tmp184 = tmp184 + (life[tmp164 + tmp186] + twins.magnitude(life[tmp186]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp184

    tmp187 = 2.0 * (twins.magnitude(tmp168) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp175, 1.3322676295501878e-15 + twins.magnitude(tmp171) * 4.440892098500626e-16)
    tmp188 = 8.881784197001252e-16 + twins.carry(tmp176, tmp187 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp174, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp164 + 3]
    tmp189 = twins.carry(tmp173, 8.881784197001252e-16 + twins.carry(tmp173, reward_refunds_error + survives_error + twins.magnitude(tmp172) * 2.220446049250313e-16))
    if tmp166:
        cycles_error = tmp189
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp167, twins.carry(tmp176, tmp188), cycles_error)
    reward_repair_cost_error = life[tmp164 + 5]
    reward_long_repair_cost_error = life[tmp164 + 6]
    reward_extension_cost_error = life[tmp164 + 7]
    reward_salvage_error = life[tmp164 + 9]
    reward_replacement_cost_error = life[tmp164 + 13]
    reward_refund_cost_error = life[tmp164 + 14]
    tmp190 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp178) * 2.220446049250313e-16
    tmp191 = tmp190 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp192 = twins.carry(discounted_cycles, tmp191 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp165, discounted_cycles_error) + tmp192
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_2) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp178, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp164]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp164 + 8]
    reward_customer_losses_error = life[tmp164 + 10]
    reward_customer_share_error = life[tmp164 + 15]
    tmp193 = 1.5543122344752192e-15 + twins.magnitude(tmp179) * 2.220446049250313e-16
    tmp194 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp181, survives_error) + twins.carry(tmp182, tmp193)
    tmp195 = tmp194 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp183, discounted_cycles_error) + twins.carry(discounted_cycles, tmp195)
    tmp196 = twins.splat(1.0) / expected_length
    tmp197 = 1.1102230246251565e-15 + twins.carry(tmp196, expected_length_error)
    cost_rate_error = twins.carry(tmp196, expected_cost_error) + twins.carry(cost_rate, tmp197)
    customer_cost_rate_error = twins.carry(tmp196, customer_cost_error) + twins.carry(customer_cost_rate, tmp197)
    revenue_error = twins.carry(tmp180 * tmp181, survives_error) + twins.carry(tmp182, discounted_cycles_error) + twins.carry(revenue, tmp193)
    reward_repairs_error = life[tmp164 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp164 + 2]
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp164 + 4]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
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
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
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
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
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
    extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
    repair_loss, replacement_loss, extension_cost_step, extension_repair_cost, fraction,
    in_time, induces, long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, lifetimes, values,
    errors
):
    """One unit's Kolmogorov system, with ageing rates. 640 operations."""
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
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp3 * t, twins.splat(0.0))
        customer_share = twins.choose(tmp10, share_slope * (t - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        out[tmp4] = twins.splat(1.0)
        out[tmp5] = discount
        out[tmp6] = discount * share
        out[tmp7] = discount * after_offset * share
        out[tmp8] = discount * customer_share

    tmp11 = 1 + wear_steps
    tmp12 = 0 * tallies
    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v in range(visits):
        tmp13 = twins.splat(0.0)
        tmp14 = v * ties
        for n in range(ties):
            tmp13 = tmp13 + twins.splat(float(fails[tmp14 + n]))
        repairs_in[v] = tmp13

    tmp15 = visits * states
    replaces = twins.buffer(work, tmp15)
    tmp16 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp15)
    long_visit_cost = twins.buffer(work, tmp15)
    extension_visit_cost = twins.buffer(work, tmp15)
    tmp17 = 1.0 - refund_chance
    tmp18 = 0 < carries_on
    tmp19 = carries_on * kinds

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp20 = (tmp12 + c) * states
            for i_1 in range(states):
                source = tmp20 + i_1
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp21 = layer * tallies
            for c_1 in range(tallies):
                tmp22 = (tmp21 + c_1) * states
                for e in range(wear_steps):
                    source_1 = tmp22 + wear_from[e]
                    target = tmp22 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

        in_warranty = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp23 = 1.0 - in_lemon_period
        tmp24 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp25 = v_1 * states
            for i_2 in range(states):
                tmp26 = tmp25 + i_2
                tmp27 = twins.splat(1.0)
                tmp28 = tmp26 * switch_count
                for n_1 in range(switch_count):
                    tmp27 = tmp27 * twins.choose(twins.at_most(switches[tmp28 + n_1], tmp24), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp26] = 0.5 - 0.5 * tmp27

        tmp29 = tmp16 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp30 = v_2 * states
            tmp31 = v_2 * ties
            for i_3 in range(states):
                tmp32 = tmp30 + i_3
                tmp33 = twins.splat(0.0)
                for n_2 in range(ties):
                    tmp34 = tmp31 + n_2
                    tmp35 = repair_cost[tied[tmp34] * states + i_3] * float(fails[tmp34])
                    tmp33 = tmp33 + tmp35
                visit_cost[tmp32] = tmp33
                tmp36 = twins.splat(0.0)
                for n_3 in range(ties):
                    tmp37 = tmp31 + n_3
                    tmp38 = long_repair_cost[tied[tmp37] * states + i_3] * float(fails[tmp37])
                    tmp36 = tmp36 + tmp38
                long_visit_cost[tmp32] = tmp36
                tmp39 = twins.splat(0.0)
                for n_4 in range(ties):
                    tmp40 = tmp31 + n_4
                    tmp41 = extension_repair_cost[tied[tmp40] * states + i_3] * float(fails[tmp40])
                    tmp39 = tmp39 + tmp41
                extension_visit_cost[tmp32] = tmp39

        tmp42 = 1.0 - in_warranty
        tmp43 = extension_repair_loss * tmp42
        tmp44 = repair_loss * in_warranty

        # Flows: visit.
        for m_1 in range(modes):
            tmp45 = 1 + m_1
            for v_3 in range(first_visit[m_1], first_visit[tmp45]):
                repairs_in_here = repairs_in[v_3]
                tmp46 = v_3 * states
                extension_losses = tmp43 * repairs_in_here
                tmp47 = tmp44 * repairs_in_here
                for c_2 in range(tallies):
                    tmp48 = (kind_of[c_2] * visits + v_3) * states
                    tmp49 = (tmp12 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp50 = tmp23 + in_lemon_period * in_time[visit_number_here]
                    tmp51 = next_tally[c_2 * visits + v_3] < 0
                    over_limit = 0
                    if tmp51:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = in_lemon_period * float(over_limit)
                    tmp52 = 1.0 - too_many
                    tmp53 = in_warranty * tmp52
                    bought_back = tmp29 * tmp52
                    tmp54 = tmp52 - bought_back
                    tmp55 = in_lemon_period * overruns[visit_number_here]
                    for i_4 in range(states):
                        tmp56 = tmp11 + (tmp48 + i_4)
                        source_2 = tmp49 + i_4
                        tmp57 = tmp46 + i_4
                        exchanged = tmp53 * replaces[tmp57]
                        attempted = tmp54 - exchanged
                        repaired = tmp50 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, tmp45, tmp56, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp57] * repaired
                        twins.add_earning(out, source_2, 5, tmp45, tmp56, repair_cost_1)
                        overrun = tmp55 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp57] * overrun
                        twins.add_earning(out, source_2, 6, tmp45, tmp56, long_repair_cost_1)
                        extension_cost = tmp42 * extension_visit_cost[tmp57]
                        twins.add_earning(out, source_2, 7, tmp45, tmp56, extension_cost)
                        twins.add_earning(out, source_2, 8, tmp45, tmp56, extension_losses)
                        lemon = too_many + overrun
                        twins.add_earning(out, source_2, 4, tmp45, tmp56, lemon)
                        replaced = tmp17 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp45, tmp56, replaced)
                        replacement_cost_1 = replacement_cost[i_4] * replaced
                        twins.add_earning(out, source_2, 13, tmp45, tmp56, replacement_cost_1)
                        twins.add_earning(out, source_2, 15, tmp45, tmp56, replacement_cost_1)
                        customer_losses = replacement_loss * replaced + tmp47 * repaired
                        twins.add_earning(out, source_2, 10, tmp45, tmp56, customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, tmp45, tmp56, refunded)
                        twins.add_earning(out, source_2, 12, tmp45, tmp56, refunded)
                        refund_cost = price[i_4] * refunded
                        twins.add_earning(out, source_2, 14, tmp45, tmp56, refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 9, tmp45, tmp56, salvage_1)

        # Flows: dearer repair.
        for m_2 in range(modes):
            tmp58 = 1 + m_2
            for v_4 in range(first_visit[m_2], first_visit[tmp58]):
                tmp59 = v_4 * states
                tmp60 = v_4 * ties
                for c_3 in range(tallies):
                    tmp61 = (kind_of[c_3] * visits + v_4) * states
                    tmp62 = tmp23 + in_lemon_period * in_time[visit_number[c_3]]
                    tmp63 = next_tally[c_3 * visits + v_4] < 0
                    over_limit_1 = 0
                    if tmp63:
                        over_limit_1 = 1
                    else:
                        over_limit_1 = 0
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp64 = 1.0 - too_many_1
                    tmp65 = in_warranty * tmp64
                    bought_back_1 = tmp29 * tmp64
                    tmp66 = tmp64 - bought_back_1
                    for i_5 in range(states):
                        tmp67 = tmp11 + (tmp61 + i_5)
                        exchanged_1 = tmp65 * replaces[tmp59 + i_5]
                        attempted_1 = tmp66 - exchanged_1
                        repaired_1 = tmp62 * attempted_1
                        tmp68 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            tmp69 = twins.splat(0.0)
                            for n_5 in range(ties):
                                tmp70 = tmp60 + n_5
                                tmp71 = layer_mode_here == tied[tmp70]
                                tmp72 = 0
                                if tmp71:
                                    tmp72 = 1
                                else:
                                    tmp72 = 0
                                tmp69 = tmp69 + twins.splat(float(fails[tmp70] * tmp72))
                            repair_cost_2 = tmp68 * repair_cost_step[layer_mode_here] * tmp69
                            twins.add_earning(out, source_3, 5, tmp58, tmp67, repair_cost_2)
                            extension_cost_1 = tmp42 * extension_cost_step[layer_mode_here] * tmp69
                            twins.add_earning(out, source_3, 7, tmp58, tmp67, extension_cost_1)

        # Flows: repair.
        for m_3 in range(modes):
            tmp73 = 1 + m_3
            first_route_here = first_route[m_3]
            first_route_here_1 = first_route[tmp73]
            for v_5 in range(first_visit[m_3], first_visit[tmp73]):
                tmp74 = v_5 * states
                for c_4 in range(tallies):
                    tmp75 = (kind_of[c_4] * visits + v_5) * states
                    tmp76 = tmp23 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp77 = next_tally[c_4 * visits + v_5] < 0
                    over_limit_2 = 0
                    if tmp77:
                        over_limit_2 = 1
                    tmp78 = not tmp77
                    if tmp78:
                        over_limit_2 = 0
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp79 = 1.0 - too_many_2
                    tmp80 = in_warranty * tmp79
                    bought_back_2 = tmp29 * tmp79
                    tmp81 = tmp79 - bought_back_2
                    counts_after = 0
                    if tmp77:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_5]
                    for i_6 in range(states):
                        tmp82 = tmp11 + (tmp75 + i_6)
                        exchanged_2 = tmp80 * replaces[tmp74 + i_6]
                        attempted_2 = tmp81 - exchanged_2
                        repaired_2 = tmp76 * attempted_2
                        for layer_2 in range(layers):
                            tmp83 = layer_2 * tallies
                            source_4 = (tmp83 + c_4) * states + i_6
                            tmp84 = (tmp83 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp85 = route_to[r] < 0
                                state_after = 0
                                if tmp85:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp84 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp73, tmp82, repair_coefficient)

        # Flows: count repair.
        for m_4 in range(modes):
            tmp86 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp86]
            for v_6 in range(first_visit[m_4], first_visit[tmp86]):
                tmp87 = v_6 * states
                tmp88 = v_6 * ties
                for c_5 in range(tallies):
                    tmp89 = (kind_of[c_5] * visits + v_6) * states
                    tmp90 = tmp23 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp91 = next_tally[c_5 * visits + v_6] < 0
                    over_limit_3 = 0
                    if tmp91:
                        over_limit_3 = 1
                    tmp92 = not tmp91
                    if tmp92:
                        over_limit_3 = 0
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp93 = 1.0 - too_many_3
                    tmp94 = in_warranty * tmp93
                    bought_back_3 = tmp29 * tmp93
                    tmp95 = tmp93 - bought_back_3
                    tmp96 = (tmp12 + c_5) * states
                    counts_after_1 = 0
                    if tmp91:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_6]
                    for i_7 in range(states):
                        tmp97 = tmp11 + (tmp89 + i_7)
                        exchanged_3 = tmp94 * replaces[tmp87 + i_7]
                        attempted_3 = tmp95 - exchanged_3
                        repaired_3 = tmp90 * attempted_3
                        source_5 = tmp96 + i_7
                        for layer_3 in range(1, layers):
                            tmp98 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_6 in range(ties):
                                tmp99 = tmp88 + n_6
                                tmp100 = layer_mode_here_1 == tied[tmp99]
                                tmp101 = 0
                                if tmp100:
                                    tmp101 = 1
                                else:
                                    tmp101 = 0
                                tmp98 = tmp98 + twins.splat(float(fails[tmp99] * tmp101))
                            tmp102 = repaired_3 * tmp98
                            tmp103 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp102 * route_chance[r_1]
                                tmp104 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp104:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp103 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp86, tmp97, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_5 in range(modes):
            tmp105 = 1 + m_5
            for v_7 in range(first_visit[m_5], first_visit[tmp105]):
                tmp106 = v_7 * states
                for c_6 in range(tallies):
                    tmp107 = (kind_of[c_6] * visits + v_7) * states
                    tmp108 = next_tally[c_6 * visits + v_7] < 0
                    over_limit_4 = 0
                    if tmp108:
                        over_limit_4 = 1
                    else:
                        over_limit_4 = 0
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp109 = 1.0 - too_many_4
                    tmp110 = in_warranty * tmp109
                    bought_back_4 = tmp29 * tmp109
                    tmp111 = tmp109 - bought_back_4
                    tmp112 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_8 in range(states):
                        tmp113 = tmp11 + (tmp107 + i_8)
                        exchanged_4 = tmp110 * replaces[tmp106 + i_8]
                        attempted_4 = tmp111 - exchanged_4
                        overrun_1 = tmp112 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp114 = layer_4 == 0 and tmp18
                            tmp115 = 0
                            if tmp114:
                                tmp115 = 1
                            else:
                                tmp115 = 0
                            tmp116 = float(1 - tmp115)
                            lemon_coefficient = lemon_1 * (refund_chance + tmp17 * tmp116)
                            source_6 = (layer_4 * tallies + c_6) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp105, tmp113, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp116
                            twins.add_flow(out, source_6, -1, False, tmp105, tmp113, take_back_coefficient)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp117 = 1 + m_6
            for v_8 in range(first_visit[m_6], first_visit[tmp117]):
                tmp118 = v_8 * states
                for c_7 in range(tallies):
                    tmp119 = (kind_of[c_7] * visits + v_8) * states
                    tmp120 = next_tally[c_7 * visits + v_8] < 0
                    over_limit_5 = 0
                    if tmp120:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp121 = 1.0 - too_many_5
                    tmp122 = in_warranty * tmp121
                    bought_back_5 = tmp29 * tmp121
                    tmp123 = tmp121 - bought_back_5
                    tmp124 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp125 = (tmp12 + c_7) * states
                    for i_9 in range(states):
                        tmp126 = tmp11 + (tmp119 + i_9)
                        exchanged_5 = tmp122 * replaces[tmp118 + i_9]
                        attempted_5 = tmp123 - exchanged_5
                        overrun_2 = tmp124 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp17 * lemon_2 + exchanged_5
                        source_7 = tmp125 + i_9
                        for k in range(tmp19):
                            kind_chance = twins.splat(1.0)
                            tmp127 = k * modes
                            for n_7 in range(modes):
                                tmp128 = 0 < has_mode[tmp127 + n_7]
                                tmp129 = twins.splat(0.0)
                                if tmp128:
                                    tmp129 = fraction[n_7]
                                else:
                                    tmp129 = 1.0 - fraction[n_7]
                                kind_chance = kind_chance * tmp129
                            tmp130 = replaced_1 * kind_chance
                            tmp131 = (tmp12 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp130 * start[start_states_here]
                                target_3 = tmp131 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp117, tmp126, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp15)
    tmp132 = 8 + visit_numbers
    tmp133 = tmp132 + tmp15
    tmp134 = modes * states
    tmp135 = tmp133 + tmp134
    tmp136 = tmp135 + tmp134
    tmp137 = tmp136 + tmp134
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
        in_warranty_1 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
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
        out[5] = refund_chance
        out[6] = replacement_loss
        out[7] = repair_loss
        for i_11 in range(visit_numbers):
            out[8 + i_11] = in_time[i_11]

        for i_12 in range(tmp15):
            out[tmp132 + i_12] = replaces_1[i_12]

        for i_13 in range(tmp134):
            out[tmp133 + i_13] = extension_repair_cost[i_13]

        for i_14 in range(tmp134):
            out[tmp135 + i_14] = long_repair_cost[i_14]

        for i_15 in range(tmp134):
            out[tmp136 + i_15] = repair_cost[i_15]

        for i_16 in range(visit_numbers):
            out[tmp137 + i_16] = overruns[i_16]

        for i_17 in range(states):
            out[tmp138 + i_17] = replacement_cost[i_17]

        for i_18 in range(states):
            out[tmp139 + i_18] = price[i_18]

        for i_19 in range(states):
            out[tmp140 + i_19] = salvage[i_19]

        for i_20 in range(modes):
            out[tmp141 + i_20] = repair_cost_step[i_20]

        for i_21 in range(modes):
            out[tmp142 + i_21] = extension_cost_step[i_21]

        for i_22 in range(routes):
            out[tmp143 + i_22] = route_chance[i_22]

        for i_23 in range(states):
            out[tmp144 + i_23] = start[i_23]

        for i_24 in range(modes):
            out[tmp145 + i_24] = fraction[i_24]

    tmp151 = kinds * visits * states
    tmp152 = tmp11 + tmp151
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
                for i_25 in range(states):
                    visit_rate[tmp157 + i_25] = visit_chance * rate[tmp155 + i_25]

    scales[0] = twins.splat(1.0)
    for i_26 in range(wear_steps):
        scales[1 + i_26] = wear_rate[i_26]

    for i_27 in range(tmp151):
        scales[tmp11 + i_27] = visit_rate[i_27]

    tmp163 = layers * states * tallies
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
    new_unit = twins.buffer(work, tmp163)
    twins.fill(new_unit, tmp163, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp164 = (tmp12 + k_2) * states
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
        for i_28 in range(states):
            new_unit[tmp164 + i_28] = new_unit[tmp164 + i_28] + kind_chance_1 * start[i_28]

    tmp168 = extension + length
    tmp169 = tmp15 * switch_count
    tmp170 = 4 + tmp169
    tmp171 = tmp170 + modes
    changes = twins.buffer(work, tmp171)
    switch_times = twins.buffer(work, tmp169)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp172 = v_11 * states
        for i_29 in range(states):
            tmp173 = (tmp172 + i_29) * switch_count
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
    for i_30 in range(tmp169):
        changes[4 + i_30] = switch_times[i_30]

    for i_31 in range(modes):
        changes[tmp170 + i_31] = onsets[i_31]

    tmp175 = tmp163 + 16
    life = twins.buffer(work, 2 * tmp175)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp145 + modes, True, scales, tmp152, states), tmp163, tmp4, 16, weights, 5, kind_of_weight, new_unit, tmp168, changes, tmp171, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp176 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp177 = 0 < renews
    tmp178 = twins.mask_of(tmp177) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp179 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp180 = twins.splat(0.0)
        tmp181 = (tmp12 + c_8) * states
        for i_32 in range(states):
            tmp180 = tmp180 + life[16 + (tmp181 + i_32)]
        survives = survives + tmp180

    tmp182 = tmp1 * tmp168
    reward_discounted_refunds = life[12]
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
    tmp189 = -reward_salvage
    salvage_2 = tmp189 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp190 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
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
    reward_discounted_refunds_error = life[tmp175 + 12]
    reward_discounted_length_error = life[tmp175 + 11]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp195 = twins.splat(0.0)
        tmp196 = (tmp12 + c_9) * states
        for i_33 in range(states):
            tmp197 = 16 + (tmp196 + i_33)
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
    reward_salvage_error = life[tmp175 + 9]
    reward_replacement_cost_error = life[tmp175 + 13]
    reward_refund_cost_error = life[tmp175 + 14]
    tmp201 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp189) * 2.220446049250313e-16
    tmp202 = tmp201 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp203 = twins.carry(discounted_cycles, tmp202 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp176, discounted_cycles_error) + tmp203
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_2) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp189, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp175]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp175 + 8]
    reward_customer_losses_error = life[tmp175 + 10]
    reward_customer_share_error = life[tmp175 + 15]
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
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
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
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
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
    refund_chance, repair_loss, replacement_loss, extension_repair_cost, fraction, in_time,
    induces, long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, values, errors
):
    """One unit's life, by its transform. 842 operations."""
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
        for v_2 in range(first_visit[m_1], first_visit[tmp23]):
            tmp24 = v_2 * states
            for c_2 in range(tallies):
                tmp25 = next_tally[c_2 * visits + v_2] < 0
                counts_after = 0
                if tmp25:
                    counts_after = c_2
                tmp26 = not tmp25
                if tmp26:
                    counts_after = next_tally[c_2 * visits + v_2]
                tmp27 = (kind_of[c_2] * visits + v_2) * states
                in_time_here = in_time[visit_number[c_2]]
                over_limit = 0
                if tmp25:
                    over_limit = 1
                else:
                    over_limit = 0
                tmp28 = 1 - over_limit
                tmp29 = float(tmp28)
                bought_back = refunds_all * tmp28
                tmp30 = float(1 - bought_back - over_limit)
                for i_2 in range(states):
                    exchanged = tmp29 * replaces[tmp24 + i_2]
                    attempted = tmp30 - exchanged
                    repaired = in_time_here * attempted
                    tmp31 = visit_rate[tmp27 + i_2] * repaired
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
        for v_3 in range(first_visit[m_2], first_visit[tmp36]):
            tmp37 = v_3 * states
            for c_3 in range(tallies):
                tmp38 = (kind_of[c_3] * visits + v_3) * states
                in_time_here_1 = in_time[visit_number[c_3]]
                tmp39 = next_tally[c_3 * visits + v_3] < 0
                over_limit_1 = 0
                if tmp39:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                tmp40 = 1 - over_limit_1
                tmp41 = float(tmp40)
                bought_back_1 = refunds_all * tmp40
                tmp42 = float(1 - bought_back_1 - over_limit_1)
                for i_3 in range(states):
                    exchanged_1 = tmp41 * replaces[tmp37 + i_3]
                    attempted_1 = tmp42 - exchanged_1
                    repaired_1 = in_time_here_1 * attempted_1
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
        for v_4 in range(first_visit[m_3], first_visit[tmp47]):
            tmp48 = v_4 * states
            tmp49 = v_4 * ties
            for c_4 in range(tallies):
                tmp50 = (tmp46 + c_4) * states
                tmp51 = next_tally[c_4 * visits + v_4] < 0
                counts_after_1 = 0
                if tmp51:
                    counts_after_1 = c_4
                tmp52 = not tmp51
                if tmp52:
                    counts_after_1 = next_tally[c_4 * visits + v_4]
                tmp53 = (kind_of[c_4] * visits + v_4) * states
                in_time_here_2 = in_time[visit_number[c_4]]
                over_limit_2 = 0
                if tmp51:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                tmp54 = 1 - over_limit_2
                tmp55 = float(tmp54)
                bought_back_2 = refunds_all * tmp54
                tmp56 = float(1 - bought_back_2 - over_limit_2)
                for i_4 in range(states):
                    tmp57 = (tmp50 + i_4) * tmp1
                    exchanged_2 = tmp55 * replaces[tmp48 + i_4]
                    attempted_2 = tmp56 - exchanged_2
                    repaired_2 = in_time_here_2 * attempted_2
                    tmp58 = visit_rate[tmp53 + i_4] * repaired_2
                    for layer_4 in range(1, layers):
                        tmp59 = (layer_4 * tallies + counts_after_1) * states
                        tmp60 = twins.splat(0.0)
                        layer_mode_here = layer_mode[layer_4]
                        for n_2 in range(ties):
                            tmp61 = tmp49 + n_2
                            tmp62 = layer_mode_here == tied[tmp61]
                            tmp63 = 0
                            if tmp62:
                                tmp63 = 1
                            else:
                                tmp63 = 0
                            tmp60 = tmp60 + twins.splat(float(fails[tmp61] * tmp63))
                        tmp64 = tmp58 * tmp60
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            tmp65 = route_to[r_2] < 0
                            state_after_1 = 0
                            if tmp65:
                                state_after_1 = i_4
                            else:
                                state_after_1 = route_to[r_2]
                            generator[tmp57 + (tmp59 + state_after_1)] = generator[tmp57 + (tmp59 + state_after_1)] + tmp64 * route_chance[r_2]

    tmp66 = 1.0 - refund_chance
    tmp67 = 0 < carries_on

    # Tabulate generator.
    for m_4 in range(modes):
        for v_5 in range(first_visit[m_4], first_visit[1 + m_4]):
            tmp68 = v_5 * states
            for c_5 in range(tallies):
                tmp69 = (kind_of[c_5] * visits + v_5) * states
                overruns_here = overruns[visit_number[c_5]]
                tmp70 = next_tally[c_5 * visits + v_5] < 0
                over_limit_3 = 0
                if tmp70:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                tmp71 = 1 - over_limit_3
                tmp72 = float(tmp71)
                bought_back_3 = refunds_all * tmp71
                tmp73 = float(1 - bought_back_3 - over_limit_3)
                tmp74 = float(over_limit_3)
                for i_5 in range(states):
                    exchanged_3 = tmp72 * replaces[tmp68 + i_5]
                    attempted_3 = tmp73 - exchanged_3
                    overrun = overruns_here * attempted_3
                    lemon = tmp74 + overrun
                    tmp75 = -visit_rate[tmp69 + i_5] * lemon
                    for layer_5 in range(layers):
                        tmp76 = (layer_5 * tallies + c_5) * states + i_5
                        tmp77 = layer_5 == 0 and tmp67
                        tmp78 = 0
                        if tmp77:
                            tmp78 = 1
                        else:
                            tmp78 = 0
                        generator[tmp76 * tmp1 + tmp76] = generator[tmp76 * tmp1 + tmp76] + tmp75 * (refund_chance + tmp66 * float(1 - tmp78))

    # Tabulate generator.
    for m_5 in range(modes):
        for v_6 in range(first_visit[m_5], first_visit[1 + m_5]):
            tmp79 = v_6 * states
            for c_6 in range(tallies):
                tmp80 = next_tally[c_6 * visits + v_6] < 0
                over_limit_4 = 0
                if tmp80:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                tmp81 = 1 - over_limit_4
                tmp82 = float(tmp81)
                bought_back_4 = refunds_all * tmp81
                tmp83 = float(bought_back_4)
                tmp84 = (kind_of[c_6] * visits + v_6) * states
                for i_6 in range(states):
                    exchanged_4 = tmp82 * replaces[tmp79 + i_6]
                    tmp85 = -visit_rate[tmp84 + i_6]
                    for layer_6 in range(layers):
                        tmp86 = (layer_6 * tallies + c_6) * states + i_6
                        tmp87 = layer_6 == 0 and tmp67
                        tmp88 = 0
                        if tmp87:
                            tmp88 = 1
                        else:
                            tmp88 = 0
                        generator[tmp86 * tmp1 + tmp86] = generator[tmp86 * tmp1 + tmp86] + tmp85 * (tmp83 + exchanged_4 * float(1 - tmp88))

    tmp89 = carries_on * kinds

    # Tabulate generator.
    for m_6 in range(modes):
        for v_7 in range(first_visit[m_6], first_visit[1 + m_6]):
            tmp90 = v_7 * states
            for c_7 in range(tallies):
                tmp91 = (tmp46 + c_7) * states
                tmp92 = (kind_of[c_7] * visits + v_7) * states
                overruns_here_1 = overruns[visit_number[c_7]]
                tmp93 = next_tally[c_7 * visits + v_7] < 0
                over_limit_5 = 0
                if tmp93:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                tmp94 = 1 - over_limit_5
                tmp95 = float(tmp94)
                bought_back_5 = refunds_all * tmp94
                tmp96 = float(1 - bought_back_5 - over_limit_5)
                tmp97 = float(over_limit_5)
                for i_7 in range(states):
                    tmp98 = (tmp91 + i_7) * tmp1
                    exchanged_5 = tmp95 * replaces[tmp90 + i_7]
                    attempted_4 = tmp96 - exchanged_5
                    overrun_1 = overruns_here_1 * attempted_4
                    lemon_1 = tmp97 + overrun_1
                    replaced = tmp66 * lemon_1 + exchanged_5
                    tmp99 = visit_rate[tmp92 + i_7] * replaced
                    for k_1 in range(tmp89):
                        tmp100 = (tmp46 + k_1) * states
                        kind_chance = twins.splat(1.0)
                        tmp101 = k_1 * modes
                        for n_3 in range(modes):
                            tmp102 = 0 < has_mode[tmp101 + n_3]
                            tmp103 = twins.splat(0.0)
                            if tmp102:
                                tmp103 = fraction[n_3]
                            else:
                                tmp103 = 1.0 - fraction[n_3]
                            kind_chance = kind_chance * tmp103
                        tmp104 = tmp99 * kind_chance
                        for e_2 in range(start_count):
                            start_states_here = start_states[e_2]
                            generator[tmp98 + (tmp100 + start_states_here)] = generator[tmp98 + (tmp100 + start_states_here)] + tmp104 * start[start_states_here]

    # Tabulate generator.
    for m_7 in range(modes):
        for v_8 in range(first_visit[m_7], first_visit[1 + m_7]):
            tmp105 = v_8 * states
            for c_8 in range(tallies):
                tmp106 = (tmp46 + c_8) * states
                tmp107 = (kind_of[c_8] * visits + v_8) * states
                overruns_here_2 = overruns[visit_number[c_8]]
                tmp108 = next_tally[c_8 * visits + v_8] < 0
                over_limit_6 = 0
                if tmp108:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                tmp109 = 1 - over_limit_6
                tmp110 = float(tmp109)
                bought_back_6 = refunds_all * tmp109
                tmp111 = float(1 - bought_back_6 - over_limit_6)
                tmp112 = float(over_limit_6)
                for i_8 in range(states):
                    tmp113 = tmp106 + i_8
                    tmp114 = tmp113 * tmp1 + tmp113
                    exchanged_6 = tmp110 * replaces[tmp105 + i_8]
                    attempted_5 = tmp111 - exchanged_6
                    overrun_2 = overruns_here_2 * attempted_5
                    lemon_2 = tmp112 + overrun_2
                    replaced_1 = tmp66 * lemon_2 + exchanged_6
                    tmp115 = -visit_rate[tmp107 + i_8] * replaced_1
                    for k_2 in range(tmp89):
                        kind_chance_1 = twins.splat(1.0)
                        tmp116 = k_2 * modes
                        for n_4 in range(modes):
                            tmp117 = 0 < has_mode[tmp116 + n_4]
                            tmp118 = twins.splat(0.0)
                            if tmp117:
                                tmp118 = fraction[n_4]
                            else:
                                tmp118 = 1.0 - fraction[n_4]
                            kind_chance_1 = kind_chance_1 * tmp118
                        tmp119 = tmp115 * kind_chance_1
                        for e_3 in range(start_count):
                            generator[tmp114] = generator[tmp114] + tmp119 * start[start_states[e_3]]

    new_unit = twins.buffer(work, tmp1)
    twins.fill(new_unit, tmp1, 0.0)

    # Tabulate new_unit.
    for k_3 in range(kinds):
        tmp120 = (tmp46 + k_3) * states
        kind_chance_2 = twins.splat(1.0)
        tmp121 = k_3 * modes
        for n_5 in range(modes):
            tmp122 = 0 < has_mode[tmp121 + n_5]
            tmp123 = twins.splat(0.0)
            if tmp122:
                tmp123 = fraction[n_5]
            else:
                tmp123 = 1.0 - fraction[n_5]
            kind_chance_2 = kind_chance_2 * tmp123
        for i_9 in range(states):
            new_unit[tmp120 + i_9] = new_unit[tmp120 + i_9] + kind_chance_2 * start[i_9]

    tmp124 = 2 * tmp1
    occupancy = twins.buffer(work, tmp124)
    tmp125 = tmp1 * 16
    earnings = twins.buffer(work, tmp125)
    twins.fill(earnings, tmp125, 0.0)

    # Tabulate earnings.
    for c_9 in range(tallies):
        tmp126 = (tmp46 + c_9) * states
        for i_10 in range(states):
            tmp127 = (tmp126 + i_10) * 16
            earnings[tmp127] = earnings[tmp127] + twins.splat(1.0)
            earnings[tmp127 + 11] = earnings[tmp127 + 11] + twins.splat(1.0)

    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v_9 in range(visits):
        tmp128 = twins.splat(0.0)
        tmp129 = v_9 * ties
        for n_6 in range(ties):
            tmp128 = tmp128 + twins.splat(float(fails[tmp129 + n_6]))
        repairs_in[v_9] = tmp128

    visit_cost = twins.buffer(work, tmp18)
    long_visit_cost = twins.buffer(work, tmp18)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_10 in range(visits):
        tmp130 = v_10 * states
        tmp131 = v_10 * ties
        for i_11 in range(states):
            tmp132 = tmp130 + i_11
            tmp133 = twins.splat(0.0)
            for n_7 in range(ties):
                tmp134 = tmp131 + n_7
                tmp135 = repair_cost[tied[tmp134] * states + i_11] * float(fails[tmp134])
                tmp133 = tmp133 + tmp135
            visit_cost[tmp132] = tmp133
            tmp136 = twins.splat(0.0)
            for n_8 in range(ties):
                tmp137 = tmp131 + n_8
                tmp138 = long_repair_cost[tied[tmp137] * states + i_11] * float(fails[tmp137])
                tmp136 = tmp136 + tmp138
            long_visit_cost[tmp132] = tmp136

    # Tabulate earnings.
    for m_8 in range(modes):
        for v_11 in range(first_visit[m_8], first_visit[1 + m_8]):
            repairs_in_here = repairs_in[v_11]
            tmp139 = v_11 * states
            tmp140 = repair_loss * repairs_in_here
            for c_10 in range(tallies):
                tmp141 = (tmp46 + c_10) * states
                tmp142 = (kind_of[c_10] * visits + v_11) * states
                visit_number_here = visit_number[c_10]
                in_time_here_3 = in_time[visit_number_here]
                tmp143 = next_tally[c_10 * visits + v_11] < 0
                over_limit_7 = 0
                if tmp143:
                    over_limit_7 = 1
                else:
                    over_limit_7 = 0
                tmp144 = 1 - over_limit_7
                tmp145 = float(tmp144)
                bought_back_7 = refunds_all * tmp144
                tmp146 = float(1 - bought_back_7 - over_limit_7)
                overruns_here_3 = overruns[visit_number_here]
                tmp147 = float(over_limit_7)
                tmp148 = float(bought_back_7)
                for i_12 in range(states):
                    tmp149 = (tmp141 + i_12) * 16
                    visit_rate_here = visit_rate[tmp142 + i_12]
                    tmp150 = tmp139 + i_12
                    exchanged_7 = tmp145 * replaces[tmp150]
                    attempted_6 = tmp146 - exchanged_7
                    repaired_3 = in_time_here_3 * attempted_6
                    earnings[tmp149 + 1] = earnings[tmp149 + 1] + repairs_in_here * visit_rate_here * repaired_3
                    earnings[tmp149 + 5] = earnings[tmp149 + 5] + visit_cost[tmp150] * visit_rate_here * repaired_3
                    overrun_3 = overruns_here_3 * attempted_6
                    earnings[tmp149 + 6] = earnings[tmp149 + 6] + long_visit_cost[tmp150] * visit_rate_here * overrun_3
                    earnings[tmp149 + 7] = earnings[tmp149 + 7] + twins.splat(0.0)
                    earnings[tmp149 + 8] = earnings[tmp149 + 8] + twins.splat(0.0)
                    lemon_3 = tmp147 + overrun_3
                    earnings[tmp149 + 4] = earnings[tmp149 + 4] + visit_rate_here * lemon_3
                    replaced_2 = tmp66 * lemon_3 + exchanged_7
                    earnings[tmp149 + 2] = earnings[tmp149 + 2] + visit_rate_here * replaced_2
                    tmp151 = replacement_cost[i_12] * visit_rate_here * replaced_2
                    earnings[tmp149 + 13] = earnings[tmp149 + 13] + tmp151
                    earnings[tmp149 + 15] = earnings[tmp149 + 15] + tmp151
                    earnings[tmp149 + 10] = earnings[tmp149 + 10] + (replacement_loss * replaced_2 + tmp140 * repaired_3) * visit_rate_here
                    refunded = tmp148 + refund_chance * lemon_3
                    tmp152 = visit_rate_here * refunded
                    earnings[tmp149 + 3] = earnings[tmp149 + 3] + tmp152
                    earnings[tmp149 + 12] = earnings[tmp149 + 12] + tmp152
                    earnings[tmp149 + 14] = earnings[tmp149 + 14] + price[i_12] * visit_rate_here * refunded
                    earnings[tmp149 + 9] = earnings[tmp149 + 9] + (refunded + replaced_2) * salvage[i_12] * visit_rate_here

    # Tabulate earnings.
    for m_9 in range(modes):
        for v_12 in range(first_visit[m_9], first_visit[1 + m_9]):
            tmp153 = v_12 * states
            tmp154 = v_12 * ties
            for c_11 in range(tallies):
                tmp155 = (kind_of[c_11] * visits + v_12) * states
                in_time_here_4 = in_time[visit_number[c_11]]
                tmp156 = next_tally[c_11 * visits + v_12] < 0
                over_limit_8 = 0
                if tmp156:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                tmp157 = 1 - over_limit_8
                tmp158 = float(tmp157)
                bought_back_8 = refunds_all * tmp157
                tmp159 = float(1 - bought_back_8 - over_limit_8)
                for i_13 in range(states):
                    exchanged_8 = tmp158 * replaces[tmp153 + i_13]
                    attempted_7 = tmp159 - exchanged_8
                    repaired_4 = in_time_here_4 * attempted_7
                    tmp160 = visit_rate[tmp155 + i_13] * repaired_4
                    for layer_7 in range(1, layers):
                        tmp161 = ((layer_7 * tallies + c_11) * states + i_13) * 16
                        layer_mode_here_1 = layer_mode[layer_7]
                        tmp162 = twins.splat(0.0)
                        for n_9 in range(ties):
                            tmp163 = tmp154 + n_9
                            tmp164 = layer_mode_here_1 == tied[tmp163]
                            tmp165 = 0
                            if tmp164:
                                tmp165 = 1
                            else:
                                tmp165 = 0
                            tmp162 = tmp162 + twins.splat(float(fails[tmp163] * tmp165))
                        earnings[tmp161 + 5] = earnings[tmp161 + 5] + tmp160 * repair_cost_step[layer_mode_here_1] * tmp162
                        earnings[tmp161 + 7] = earnings[tmp161 + 7] + twins.splat(0.0)

    tmp166 = twins.less(free_period, length)
    share_slope = twins.splat(1.0) / (length - free_period)
    tmp167 = tmp166 & (twins.at_most(length, free_period) | twins.less(twins.splat(0.0), share_slope))
    share_slope_1 = twins.choose(tmp166, share_slope, twins.splat(0.0))
    occupancy_1 = twins.buffer(work, tmp124)

    def transforms(x, out):
        s_re = x[0]
        s_im = x[1]
        tmp168 = twins.splat(0.0)
        tmp169 = twins.splat(0.0)
        twins.resolve(work, tmp1, generator, new_unit, discount_rate + s_re, s_im, occupancy)
        for i_14 in range(tmp1):
            tmp170 = 2 * i_14
            earnings_here = earnings[i_14 * 16 + 9]
            tmp168 = tmp168 + earnings_here * occupancy[tmp170]
            tmp169 = tmp169 + earnings_here * occupancy[1 + tmp170]

        tmp171 = twins.rough_inverse(twins.magnitude(s_re) + twins.magnitude(s_im))
        tmp172 = s_re * tmp171
        tmp173 = s_im * tmp171
        tmp174 = tmp171 / (tmp172 * tmp172 + tmp173 * tmp173)
        tmp175 = tmp172 * tmp174
        tmp176 = -(tmp173 * tmp174)
        reward_salvage_transform_re = tmp168 * tmp175 - tmp169 * tmp176
        reward_salvage_transform_im = tmp168 * tmp176 + tmp169 * tmp175
        out[0] = reward_salvage_transform_re
        out[17] = reward_salvage_transform_im
        tmp177 = twins.splat(0.0)
        tmp178 = twins.splat(0.0)
        for i_15 in range(tmp1):
            tmp179 = 2 * i_15
            earnings_here_1 = earnings[i_15 * 16 + 5]
            tmp177 = tmp177 + earnings_here_1 * occupancy[tmp179]
            tmp178 = tmp178 + earnings_here_1 * occupancy[1 + tmp179]

        reward_repair_cost_transform_re = tmp177 * tmp175 - tmp178 * tmp176
        reward_repair_cost_transform_im = tmp177 * tmp176 + tmp178 * tmp175
        out[1] = reward_repair_cost_transform_re
        out[18] = reward_repair_cost_transform_im
        tmp180 = twins.splat(0.0)
        tmp181 = twins.splat(0.0)
        for i_16 in range(tmp1):
            tmp182 = 2 * i_16
            earnings_here_2 = earnings[i_16 * 16 + 6]
            tmp180 = tmp180 + earnings_here_2 * occupancy[tmp182]
            tmp181 = tmp181 + earnings_here_2 * occupancy[1 + tmp182]

        reward_long_repair_cost_transform_re = tmp180 * tmp175 - tmp181 * tmp176
        reward_long_repair_cost_transform_im = tmp180 * tmp176 + tmp181 * tmp175
        out[2] = reward_long_repair_cost_transform_re
        out[19] = reward_long_repair_cost_transform_im
        tmp183 = twins.splat(0.0)
        tmp184 = twins.splat(0.0)
        for i_17 in range(tmp1):
            tmp185 = 2 * i_17
            earnings_here_3 = earnings[i_17 * 16 + 7]
            tmp183 = tmp183 + earnings_here_3 * occupancy[tmp185]
            tmp184 = tmp184 + earnings_here_3 * occupancy[1 + tmp185]

        reward_extension_cost_transform_re = tmp183 * tmp175 - tmp184 * tmp176
        reward_extension_cost_transform_im = tmp183 * tmp176 + tmp184 * tmp175
        out[3] = reward_extension_cost_transform_re
        out[20] = reward_extension_cost_transform_im
        tmp186 = s_re * s_re - s_im * s_im
        tmp187 = s_re * s_im + s_im * s_re
        tmp188 = twins.rough_inverse(twins.magnitude(tmp186) + twins.magnitude(tmp187))
        tmp189 = tmp186 * tmp188
        tmp190 = tmp187 * tmp188
        tmp191 = tmp188 / (tmp189 * tmp189 + tmp190 * tmp190)
        tmp192 = share_slope_1 * (tmp189 * tmp191)
        tmp193 = share_slope_1 * -(tmp190 * tmp191)
        tmp194 = twins.choose(tmp167, tmp192, tmp175)
        tmp195 = twins.choose(tmp167, tmp193, tmp176)
        tmp196 = twins.splat(0.0)
        tmp197 = twins.splat(0.0)
        for i_18 in range(tmp1):
            tmp198 = 2 * i_18
            earnings_here_4 = earnings[i_18 * 16 + 13]
            tmp196 = tmp196 + earnings_here_4 * occupancy[tmp198]
            tmp197 = tmp197 + earnings_here_4 * occupancy[1 + tmp198]

        reward_replacement_cost_transform_re = tmp194 * tmp196 - tmp195 * tmp197
        reward_replacement_cost_transform_im = tmp194 * tmp197 + tmp195 * tmp196
        out[4] = reward_replacement_cost_transform_re
        out[21] = reward_replacement_cost_transform_im
        tmp199 = twins.splat(0.0)
        tmp200 = twins.splat(0.0)
        for i_19 in range(tmp1):
            tmp201 = 2 * i_19
            earnings_here_5 = earnings[i_19 * 16 + 14]
            tmp199 = tmp199 + earnings_here_5 * occupancy[tmp201]
            tmp200 = tmp200 + earnings_here_5 * occupancy[1 + tmp201]

        reward_refund_cost_transform_re = tmp194 * tmp199 - tmp195 * tmp200
        reward_refund_cost_transform_im = tmp194 * tmp200 + tmp195 * tmp199
        out[5] = reward_refund_cost_transform_re
        out[22] = reward_refund_cost_transform_im
        tmp202 = twins.splat(0.0)
        tmp203 = twins.splat(0.0)
        for i_20 in range(tmp1):
            tmp204 = 2 * i_20
            earnings_here_6 = earnings[i_20 * 16 + 11]
            tmp202 = tmp202 + earnings_here_6 * occupancy[tmp204]
            tmp203 = tmp203 + earnings_here_6 * occupancy[1 + tmp204]

        reward_discounted_length_transform_re = tmp202 * tmp175 - tmp203 * tmp176
        reward_discounted_length_transform_im = tmp202 * tmp176 + tmp203 * tmp175
        out[6] = reward_discounted_length_transform_re
        out[23] = reward_discounted_length_transform_im
        survives_transform_re = twins.splat(0.0)
        survives_transform_im = twins.splat(0.0)
        twins.resolve(work, tmp1, generator, new_unit, s_re, s_im, occupancy_1)
        for c_12 in range(tallies):
            tmp205 = twins.splat(0.0)
            tmp206 = twins.splat(0.0)
            tmp207 = (tmp46 + c_12) * states
            for i_21 in range(states):
                tmp208 = 2 * (tmp207 + i_21)
                tmp205 = tmp205 + occupancy_1[tmp208]
                tmp206 = tmp206 + occupancy_1[1 + tmp208]
            survives_transform_re = survives_transform_re + tmp205
            survives_transform_im = survives_transform_im + tmp206

        out[7] = survives_transform_re
        out[24] = survives_transform_im
        tmp209 = twins.splat(0.0)
        tmp210 = twins.splat(0.0)
        for i_22 in range(tmp1):
            tmp211 = 2 * i_22
            earnings_here_7 = earnings[i_22 * 16 + 12]
            tmp209 = tmp209 + earnings_here_7 * occupancy[tmp211]
            tmp210 = tmp210 + earnings_here_7 * occupancy[1 + tmp211]

        reward_discounted_refunds_transform_re = tmp209 * tmp175 - tmp210 * tmp176
        reward_discounted_refunds_transform_im = tmp209 * tmp176 + tmp210 * tmp175
        out[8] = reward_discounted_refunds_transform_re
        out[25] = reward_discounted_refunds_transform_im
        tmp212 = twins.splat(0.0)
        tmp213 = twins.splat(0.0)
        for i_23 in range(tmp1):
            tmp214 = 2 * i_23
            earnings_here_8 = earnings[i_23 * 16 + 3]
            tmp212 = tmp212 + earnings_here_8 * occupancy_1[tmp214]
            tmp213 = tmp213 + earnings_here_8 * occupancy_1[1 + tmp214]

        reward_refunds_transform_re = tmp212 * tmp175 - tmp213 * tmp176
        reward_refunds_transform_im = tmp212 * tmp176 + tmp213 * tmp175
        out[9] = reward_refunds_transform_re
        out[26] = reward_refunds_transform_im
        tmp215 = twins.splat(0.0)
        tmp216 = twins.splat(0.0)
        for i_24 in range(tmp1):
            tmp217 = 2 * i_24
            earnings_here_9 = earnings[i_24 * 16]
            tmp215 = tmp215 + earnings_here_9 * occupancy_1[tmp217]
            tmp216 = tmp216 + earnings_here_9 * occupancy_1[1 + tmp217]

        reward_length_transform_re = tmp215 * tmp175 - tmp216 * tmp176
        reward_length_transform_im = tmp215 * tmp176 + tmp216 * tmp175
        out[10] = reward_length_transform_re
        out[27] = reward_length_transform_im
        tmp218 = twins.splat(0.0)
        tmp219 = twins.splat(0.0)
        for i_25 in range(tmp1):
            tmp220 = 2 * i_25
            earnings_here_10 = earnings[i_25 * 16 + 8]
            tmp218 = tmp218 + earnings_here_10 * occupancy[tmp220]
            tmp219 = tmp219 + earnings_here_10 * occupancy[1 + tmp220]

        reward_extension_losses_transform_re = tmp218 * tmp175 - tmp219 * tmp176
        reward_extension_losses_transform_im = tmp218 * tmp176 + tmp219 * tmp175
        out[11] = reward_extension_losses_transform_re
        out[28] = reward_extension_losses_transform_im
        tmp221 = twins.splat(0.0)
        tmp222 = twins.splat(0.0)
        for i_26 in range(tmp1):
            tmp223 = 2 * i_26
            earnings_here_11 = earnings[i_26 * 16 + 10]
            tmp221 = tmp221 + earnings_here_11 * occupancy[tmp223]
            tmp222 = tmp222 + earnings_here_11 * occupancy[1 + tmp223]

        reward_customer_losses_transform_re = tmp221 * tmp175 - tmp222 * tmp176
        reward_customer_losses_transform_im = tmp221 * tmp176 + tmp222 * tmp175
        out[12] = reward_customer_losses_transform_re
        out[29] = reward_customer_losses_transform_im
        tmp224 = twins.choose(tmp167, tmp175 - tmp192, twins.splat(0.0))
        tmp225 = twins.choose(tmp167, tmp176 - tmp193, twins.splat(0.0))
        tmp226 = twins.splat(0.0)
        tmp227 = twins.splat(0.0)
        for i_27 in range(tmp1):
            tmp228 = 2 * i_27
            earnings_here_12 = earnings[i_27 * 16 + 15]
            tmp226 = tmp226 + earnings_here_12 * occupancy[tmp228]
            tmp227 = tmp227 + earnings_here_12 * occupancy[1 + tmp228]

        reward_customer_share_transform_re = tmp224 * tmp226 - tmp225 * tmp227
        reward_customer_share_transform_im = tmp224 * tmp227 + tmp225 * tmp226
        out[13] = reward_customer_share_transform_re
        out[30] = reward_customer_share_transform_im
        tmp229 = twins.splat(0.0)
        tmp230 = twins.splat(0.0)
        for i_28 in range(tmp1):
            tmp231 = 2 * i_28
            earnings_here_13 = earnings[i_28 * 16 + 1]
            tmp229 = tmp229 + earnings_here_13 * occupancy_1[tmp231]
            tmp230 = tmp230 + earnings_here_13 * occupancy_1[1 + tmp231]

        reward_repairs_transform_re = tmp229 * tmp175 - tmp230 * tmp176
        reward_repairs_transform_im = tmp229 * tmp176 + tmp230 * tmp175
        out[14] = reward_repairs_transform_re
        out[31] = reward_repairs_transform_im
        tmp232 = twins.splat(0.0)
        tmp233 = twins.splat(0.0)
        for i_29 in range(tmp1):
            tmp234 = 2 * i_29
            earnings_here_14 = earnings[i_29 * 16 + 2]
            tmp232 = tmp232 + earnings_here_14 * occupancy_1[tmp234]
            tmp233 = tmp233 + earnings_here_14 * occupancy_1[1 + tmp234]

        reward_replacements_transform_re = tmp232 * tmp175 - tmp233 * tmp176
        reward_replacements_transform_im = tmp232 * tmp176 + tmp233 * tmp175
        out[15] = reward_replacements_transform_re
        out[32] = reward_replacements_transform_im
        tmp235 = twins.splat(0.0)
        tmp236 = twins.splat(0.0)
        for i_30 in range(tmp1):
            tmp237 = 2 * i_30
            earnings_here_15 = earnings[i_30 * 16 + 4]
            tmp235 = tmp235 + earnings_here_15 * occupancy_1[tmp237]
            tmp236 = tmp236 + earnings_here_15 * occupancy_1[1 + tmp237]

        reward_lemons_transform_re = tmp235 * tmp175 - tmp236 * tmp176
        reward_lemons_transform_im = tmp235 * tmp176 + tmp236 * tmp175
        out[16] = reward_lemons_transform_re
        out[33] = reward_lemons_transform_im

    inverses = twins.buffer(work, 34)

    # Solve for inverses: the values, and then their errors.
    twins.invert(work, transforms, 17, length, discount_rate + fastest_rate, inverses)
    reward_salvage = inverses[0]
    reward_repair_cost = inverses[1]
    reward_long_repair_cost = inverses[2]
    reward_extension_cost = inverses[3]
    reward_replacement_cost = inverses[4]
    reward_refund_cost = inverses[5]
    tmp238 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp239 = 0 < renews
    tmp240 = twins.mask_of(tmp239) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = inverses[6]
    tmp241 = discount_rate * reward_discounted_length
    survives = inverses[7]
    tmp242 = -discount_rate * length
    reward_discounted_refunds = inverses[8]
    cycles = twins.splat(0.0)
    reward_refunds = inverses[9]
    tmp243 = survives + reward_refunds
    tmp244 = twins.splat(1.0) / tmp243
    tmp245 = twins.exp(tmp242)
    tmp246 = survives * tmp245
    tmp247 = twins.splat(1.0) / (tmp241 + tmp246 + reward_discounted_refunds)
    if tmp239:
        cycles = tmp244
    tmp248 = not tmp239
    if tmp248:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp240, tmp247, cycles)
    expected_cost = tmp238 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    tmp249 = -reward_salvage
    salvage_1 = tmp249 * discounted_cycles
    reward_length = inverses[10]
    expected_length = reward_length * cycles
    reward_extension_losses = inverses[11]
    reward_customer_losses = inverses[12]
    reward_customer_share = inverses[13]
    tmp250 = reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp250 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    reward_repairs = inverses[14]
    repairs = reward_repairs * cycles
    reward_replacements = inverses[15]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = inverses[16]

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_1
    values.long_repair_cost = long_repair_cost_1
    values.replacement_cost = replacement_cost_1
    values.refund_cost = refund_cost
    values.extension_cost = extension_cost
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
    reward_discounted_refunds_error = inverses[25]
    reward_discounted_length_error = inverses[23]
    survives_error = inverses[24]
    tmp251 = 2.0 * (twins.magnitude(tmp241) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp246, 1.3322676295501878e-15 + twins.magnitude(tmp242) * 2.220446049250313e-16)
    tmp252 = 8.881784197001252e-16 + twins.carry(tmp247, tmp251 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp245, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = inverses[26]
    tmp253 = twins.carry(tmp244, 8.881784197001252e-16 + twins.carry(tmp244, survives_error + reward_refunds_error + twins.magnitude(tmp243) * 2.220446049250313e-16))
    if tmp239:
        cycles_error = tmp253
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp240, twins.carry(tmp247, tmp252), cycles_error)
    reward_salvage_error = inverses[17]
    reward_repair_cost_error = inverses[18]
    reward_long_repair_cost_error = inverses[19]
    reward_extension_cost_error = inverses[20]
    reward_replacement_cost_error = inverses[21]
    reward_refund_cost_error = inverses[22]
    tmp254 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp249) * 2.220446049250313e-16
    tmp255 = tmp254 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp256 = twins.carry(discounted_cycles, tmp255 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp238, discounted_cycles_error) + tmp256
    repair_cost_error = twins.magnitude(repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp249, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
    reward_length_error = inverses[27]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[28]
    reward_customer_losses_error = inverses[29]
    reward_customer_share_error = inverses[30]
    tmp257 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp250, discounted_cycles_error) + twins.carry(discounted_cycles, tmp257 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16)
    tmp258 = twins.splat(1.0) / expected_length
    tmp259 = 1.1102230246251565e-15 + twins.carry(tmp258, expected_length_error)
    cost_rate_error = twins.carry(tmp258, expected_cost_error) + twins.carry(cost_rate, tmp259)
    customer_cost_rate_error = twins.carry(tmp258, customer_cost_error) + twins.carry(customer_cost_rate, tmp259)
    reward_repairs_error = inverses[31]
    repairs_error = twins.magnitude(repairs) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = inverses[32]
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = inverses[33]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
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
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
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
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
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


def _renewal(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, routes, start_count,
    states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails, first_route,
    first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states, tied,
    visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
    extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
    repair_loss, replacement_loss, extension_cost_step, extension_repair_cost, fraction,
    in_time, induces, long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, lifetimes, values,
    errors
):
    """One unit's Kolmogorov system, inside a renewal equation. 667 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp3 = twins.splat(1.0) / offset_age
    tmp4 = 1 + modes
    tmp5 = tmp4 + 1
    tmp6 = tmp5 + 1
    tmp7 = 1 + wear_steps
    tmp8 = 0 * tallies
    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v in range(visits):
        tmp9 = twins.splat(0.0)
        tmp10 = v * ties
        for n in range(ties):
            tmp9 = tmp9 + twins.splat(float(fails[tmp10 + n]))
        repairs_in[v] = tmp9

    tmp11 = visits * states
    replaces = twins.buffer(work, tmp11)
    tmp12 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp11)
    long_visit_cost = twins.buffer(work, tmp11)
    extension_visit_cost = twins.buffer(work, tmp11)
    tmp13 = 1.0 - refund_chance
    tmp14 = 0 < carries_on
    tmp15 = carries_on * kinds
    replaces_1 = twins.buffer(work, tmp11)
    tmp16 = 8 + visit_numbers
    tmp17 = tmp16 + tmp11
    tmp18 = modes * states
    tmp19 = tmp17 + tmp18
    tmp20 = tmp19 + tmp18
    tmp21 = tmp20 + tmp18
    tmp22 = tmp21 + visit_numbers
    tmp23 = tmp22 + states
    tmp24 = tmp23 + states
    tmp25 = tmp24 + states
    tmp26 = tmp25 + modes
    tmp27 = tmp26 + modes
    tmp28 = tmp27 + routes
    tmp29 = tmp28 + states
    tmp30 = tmp29 + modes
    tmp31 = kinds * visits * states
    tmp32 = tmp7 + tmp31
    scales = twins.buffer(work, tmp32)
    visit_rate = twins.buffer(work, tmp31)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp33 = k * visits
        tmp34 = k * modes
        for m in range(modes):
            tmp35 = m * states
            tmp36 = m * ties
            for v_1 in range(first_visit[m], first_visit[1 + m]):
                tmp37 = (tmp33 + v_1) * states
                visit_chance = twins.splat(1.0)
                tmp38 = v_1 * ties
                for n_1 in range(ties):
                    tmp39 = 0 < fails[tmp38 + n_1]
                    tmp40 = twins.splat(0.0)
                    if tmp39:
                        tmp41 = induces[tmp36 + n_1] * float(has_mode[tmp34 + tied[v_1 * ties + n_1]])
                        tmp40 = tmp41
                    else:
                        tmp42 = induces[tmp36 + n_1] * float(has_mode[tmp34 + tied[v_1 * ties + n_1]])
                        tmp40 = 1.0 - tmp42
                    visit_chance = visit_chance * tmp40
                for i in range(states):
                    visit_rate[tmp37 + i] = visit_chance * rate[tmp35 + i]

    tmp43 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 16)
    new_unit = twins.buffer(work, tmp43)
    twins.fill(new_unit, tmp43, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp44 = (tmp8 + k_1) * states
        kind_chance = twins.splat(1.0)
        tmp45 = k_1 * modes
        for n_2 in range(modes):
            tmp46 = 0 < has_mode[tmp45 + n_2]
            tmp47 = twins.splat(0.0)
            if tmp46:
                tmp47 = fraction[n_2]
            else:
                tmp47 = 1.0 - fraction[n_2]
            kind_chance = kind_chance * tmp47
        for i_1 in range(states):
            new_unit[tmp44 + i_1] = new_unit[tmp44 + i_1] + kind_chance * start[i_1]

    tmp48 = tmp11 * switch_count
    tmp49 = 3 + tmp48
    tmp50 = tmp49 + modes
    changes = twins.buffer(work, tmp50)
    switch_times = twins.buffer(work, tmp48)

    # Tabulate switch_times.
    for v_2 in range(visits):
        tmp51 = v_2 * states
        for i_2 in range(states):
            tmp52 = (tmp51 + i_2) * switch_count
            for n_3 in range(switch_count):
                tmp53 = tmp52 + n_3
                switch_times[tmp53] = length - switches[tmp53]

    onsets = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(modes):
        at_1[0] = twins.splat(1.0)
        at_1[1] = twins.splat(0.0)
        twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
        onsets[m_1] = lifetimes_out_1[2]

    tmp54 = tmp43 + 16
    life = twins.buffer(work, 2 * tmp54)
    tmp55 = tmp54 + 3
    tmp56 = tmp54 + 1
    tmp57 = tmp54 + 2
    tmp58 = tmp54 + 5
    tmp59 = tmp54 + 6
    tmp60 = tmp54 + 7
    tmp61 = tmp54 + 8
    tmp62 = tmp54 + 9
    tmp63 = tmp54 + 10
    tmp64 = tmp54 + 13
    tmp65 = tmp54 + 14
    tmp66 = tmp54 + 15

    def terms(x, out):
        age = x[0]
        tmp67 = twins.exp(discount_rate * age)

        def weights(x, out):
            t = x[0]
            log_t = x[1]
            discount = twins.splat(1.0)
            if tmp2:
                tmp68 = twins.exp(tmp1 * t)
                discount = tmp68

            # Tabulate time_factors.
            for m_2 in range(modes):
                at[0] = t
                at[1] = log_t
                twins.call(lifetimes[m_2], at, lifetimes_out)
                hazard = lifetimes_out[1]
                time_factors[m_2] = hazard

            after_offset = twins.choose(twins.less(x[2], offset_age), 1.0 - tmp3 * t, twins.splat(0.0))
            out[0] = twins.splat(1.0)
            for i_3 in range(modes):
                out[1 + i_3] = time_factors[i_3]

            out[tmp4] = twins.splat(1.0)
            out[tmp5] = tmp67 * discount
            out[tmp6] = after_offset


        def list_flows(x, out):
            t_1 = x[0]

            # Flows: service.
            for c in range(tallies):
                tmp69 = (tmp8 + c) * states
                for i_4 in range(states):
                    source = tmp69 + i_4
                    twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                    twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

            # Flows: wear.
            for layer in range(layers):
                tmp70 = layer * tallies
                for c_1 in range(tallies):
                    tmp71 = (tmp70 + c_1) * states
                    for e in range(wear_steps):
                        source_1 = tmp71 + wear_from[e]
                        target = tmp71 + wear_to[e]
                        twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

            in_warranty = twins.choose(twins.less(t_1, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period = in_warranty * twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
            tmp72 = 1.0 - in_lemon_period
            tmp73 = length - t_1

            # Tabulate replaces.
            for v_3 in range(visits):
                tmp74 = v_3 * states
                for i_5 in range(states):
                    tmp75 = tmp74 + i_5
                    tmp76 = twins.splat(1.0)
                    tmp77 = tmp75 * switch_count
                    for n_4 in range(switch_count):
                        tmp76 = tmp76 * twins.choose(twins.at_most(switches[tmp77 + n_4], tmp73), twins.splat(-1.0), twins.splat(1.0))
                    replaces[tmp75] = 0.5 - 0.5 * tmp76

            tmp78 = tmp12 * in_warranty

            # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
            for v_4 in range(visits):
                tmp79 = v_4 * states
                tmp80 = v_4 * ties
                for i_6 in range(states):
                    tmp81 = tmp79 + i_6
                    tmp82 = twins.splat(0.0)
                    for n_5 in range(ties):
                        tmp83 = tmp80 + n_5
                        tmp84 = repair_cost[tied[tmp83] * states + i_6] * float(fails[tmp83])
                        tmp82 = tmp82 + tmp84
                    visit_cost[tmp81] = tmp82
                    tmp85 = twins.splat(0.0)
                    for n_6 in range(ties):
                        tmp86 = tmp80 + n_6
                        tmp87 = long_repair_cost[tied[tmp86] * states + i_6] * float(fails[tmp86])
                        tmp85 = tmp85 + tmp87
                    long_visit_cost[tmp81] = tmp85
                    tmp88 = twins.splat(0.0)
                    for n_7 in range(ties):
                        tmp89 = tmp80 + n_7
                        tmp90 = extension_repair_cost[tied[tmp89] * states + i_6] * float(fails[tmp89])
                        tmp88 = tmp88 + tmp90
                    extension_visit_cost[tmp81] = tmp88

            tmp91 = 1.0 - in_warranty
            tmp92 = extension_repair_loss * tmp91
            tmp93 = repair_loss * in_warranty

            # Flows: visit.
            for m_3 in range(modes):
                tmp94 = 1 + m_3
                for v_5 in range(first_visit[m_3], first_visit[tmp94]):
                    repairs_in_here = repairs_in[v_5]
                    tmp95 = v_5 * states
                    extension_losses = tmp92 * repairs_in_here
                    tmp96 = tmp93 * repairs_in_here
                    for c_2 in range(tallies):
                        tmp97 = (kind_of[c_2] * visits + v_5) * states
                        tmp98 = (tmp8 + c_2) * states
                        visit_number_here = visit_number[c_2]
                        tmp99 = tmp72 + in_lemon_period * in_time[visit_number_here]
                        tmp100 = next_tally[c_2 * visits + v_5] < 0
                        over_limit = 0
                        if tmp100:
                            over_limit = 1
                        else:
                            over_limit = 0
                        too_many = in_lemon_period * float(over_limit)
                        tmp101 = 1.0 - too_many
                        tmp102 = in_warranty * tmp101
                        bought_back = tmp78 * tmp101
                        tmp103 = tmp101 - bought_back
                        tmp104 = in_lemon_period * overruns[visit_number_here]
                        for i_7 in range(states):
                            tmp105 = tmp7 + (tmp97 + i_7)
                            source_2 = tmp98 + i_7
                            tmp106 = tmp95 + i_7
                            exchanged = tmp102 * replaces[tmp106]
                            attempted = tmp103 - exchanged
                            repaired = tmp99 * attempted
                            repairs = repairs_in_here * repaired
                            twins.add_earning(out, source_2, 1, tmp94, tmp105, repairs)
                            repair_cost_1 = in_warranty * visit_cost[tmp106] * repaired
                            twins.add_earning(out, source_2, 5, tmp94, tmp105, repair_cost_1)
                            overrun = tmp104 * attempted
                            long_repair_cost_1 = long_visit_cost[tmp106] * overrun
                            twins.add_earning(out, source_2, 6, tmp94, tmp105, long_repair_cost_1)
                            extension_cost = tmp91 * extension_visit_cost[tmp106]
                            twins.add_earning(out, source_2, 7, tmp94, tmp105, extension_cost)
                            twins.add_earning(out, source_2, 8, tmp94, tmp105, extension_losses)
                            lemon = too_many + overrun
                            twins.add_earning(out, source_2, 4, tmp94, tmp105, lemon)
                            replaced = tmp13 * lemon + exchanged
                            twins.add_earning(out, source_2, 2, tmp94, tmp105, replaced)
                            replacement_cost_1 = replacement_cost[i_7] * replaced
                            twins.add_earning(out, source_2, 13, tmp94, tmp105, replacement_cost_1)
                            twins.add_earning(out, source_2, 15, tmp94, tmp105, replacement_cost_1)
                            customer_losses = replacement_loss * replaced + tmp96 * repaired
                            twins.add_earning(out, source_2, 10, tmp94, tmp105, customer_losses)
                            refunded = bought_back + refund_chance * lemon
                            twins.add_earning(out, source_2, 3, tmp94, tmp105, refunded)
                            twins.add_earning(out, source_2, 12, tmp94, tmp105, refunded)
                            refund_cost = price[i_7] * refunded
                            twins.add_earning(out, source_2, 14, tmp94, tmp105, refund_cost)
                            salvage_1 = (refunded + replaced) * salvage[i_7]
                            twins.add_earning(out, source_2, 9, tmp94, tmp105, salvage_1)

            # Flows: dearer repair.
            for m_4 in range(modes):
                tmp107 = 1 + m_4
                for v_6 in range(first_visit[m_4], first_visit[tmp107]):
                    tmp108 = v_6 * states
                    tmp109 = v_6 * ties
                    for c_3 in range(tallies):
                        tmp110 = (kind_of[c_3] * visits + v_6) * states
                        tmp111 = tmp72 + in_lemon_period * in_time[visit_number[c_3]]
                        tmp112 = next_tally[c_3 * visits + v_6] < 0
                        over_limit_1 = 0
                        if tmp112:
                            over_limit_1 = 1
                        else:
                            over_limit_1 = 0
                        too_many_1 = in_lemon_period * float(over_limit_1)
                        tmp113 = 1.0 - too_many_1
                        tmp114 = in_warranty * tmp113
                        bought_back_1 = tmp78 * tmp113
                        tmp115 = tmp113 - bought_back_1
                        for i_8 in range(states):
                            tmp116 = tmp7 + (tmp110 + i_8)
                            exchanged_1 = tmp114 * replaces[tmp108 + i_8]
                            attempted_1 = tmp115 - exchanged_1
                            repaired_1 = tmp111 * attempted_1
                            tmp117 = in_warranty * repaired_1
                            for layer_1 in range(1, layers):
                                source_3 = (layer_1 * tallies + c_3) * states + i_8
                                layer_mode_here = layer_mode[layer_1]
                                tmp118 = twins.splat(0.0)
                                for n_8 in range(ties):
                                    tmp119 = tmp109 + n_8
                                    tmp120 = layer_mode_here == tied[tmp119]
                                    tmp121 = 0
                                    if tmp120:
                                        tmp121 = 1
                                    else:
                                        tmp121 = 0
                                    tmp118 = tmp118 + twins.splat(float(fails[tmp119] * tmp121))
                                repair_cost_2 = tmp117 * repair_cost_step[layer_mode_here] * tmp118
                                twins.add_earning(out, source_3, 5, tmp107, tmp116, repair_cost_2)
                                extension_cost_1 = tmp91 * extension_cost_step[layer_mode_here] * tmp118
                                twins.add_earning(out, source_3, 7, tmp107, tmp116, extension_cost_1)

            # Flows: repair.
            for m_5 in range(modes):
                tmp122 = 1 + m_5
                first_route_here = first_route[m_5]
                first_route_here_1 = first_route[tmp122]
                for v_7 in range(first_visit[m_5], first_visit[tmp122]):
                    tmp123 = v_7 * states
                    for c_4 in range(tallies):
                        tmp124 = (kind_of[c_4] * visits + v_7) * states
                        tmp125 = tmp72 + in_lemon_period * in_time[visit_number[c_4]]
                        tmp126 = next_tally[c_4 * visits + v_7] < 0
                        over_limit_2 = 0
                        if tmp126:
                            over_limit_2 = 1
                        tmp127 = not tmp126
                        if tmp127:
                            over_limit_2 = 0
                        too_many_2 = in_lemon_period * float(over_limit_2)
                        tmp128 = 1.0 - too_many_2
                        tmp129 = in_warranty * tmp128
                        bought_back_2 = tmp78 * tmp128
                        tmp130 = tmp128 - bought_back_2
                        counts_after = 0
                        if tmp126:
                            counts_after = c_4
                        else:
                            counts_after = next_tally[c_4 * visits + v_7]
                        for i_9 in range(states):
                            tmp131 = tmp7 + (tmp124 + i_9)
                            exchanged_2 = tmp129 * replaces[tmp123 + i_9]
                            attempted_2 = tmp130 - exchanged_2
                            repaired_2 = tmp125 * attempted_2
                            for layer_2 in range(layers):
                                tmp132 = layer_2 * tallies
                                source_4 = (tmp132 + c_4) * states + i_9
                                tmp133 = (tmp132 + counts_after) * states
                                for r in range(first_route_here, first_route_here_1):
                                    repair_coefficient = repaired_2 * route_chance[r]
                                    tmp134 = route_to[r] < 0
                                    state_after = 0
                                    if tmp134:
                                        state_after = i_9
                                    else:
                                        state_after = route_to[r]
                                    target_1 = tmp133 + state_after
                                    twins.add_flow(out, source_4, target_1, False, tmp122, tmp131, repair_coefficient)

            # Flows: count repair.
            for m_6 in range(modes):
                tmp135 = 1 + m_6
                first_route_here_2 = first_route[m_6]
                first_route_here_3 = first_route[tmp135]
                for v_8 in range(first_visit[m_6], first_visit[tmp135]):
                    tmp136 = v_8 * states
                    tmp137 = v_8 * ties
                    for c_5 in range(tallies):
                        tmp138 = (kind_of[c_5] * visits + v_8) * states
                        tmp139 = tmp72 + in_lemon_period * in_time[visit_number[c_5]]
                        tmp140 = next_tally[c_5 * visits + v_8] < 0
                        over_limit_3 = 0
                        if tmp140:
                            over_limit_3 = 1
                        tmp141 = not tmp140
                        if tmp141:
                            over_limit_3 = 0
                        too_many_3 = in_lemon_period * float(over_limit_3)
                        tmp142 = 1.0 - too_many_3
                        tmp143 = in_warranty * tmp142
                        bought_back_3 = tmp78 * tmp142
                        tmp144 = tmp142 - bought_back_3
                        tmp145 = (tmp8 + c_5) * states
                        counts_after_1 = 0
                        if tmp140:
                            counts_after_1 = c_5
                        else:
                            counts_after_1 = next_tally[c_5 * visits + v_8]
                        for i_10 in range(states):
                            tmp146 = tmp7 + (tmp138 + i_10)
                            exchanged_3 = tmp143 * replaces[tmp136 + i_10]
                            attempted_3 = tmp144 - exchanged_3
                            repaired_3 = tmp139 * attempted_3
                            source_5 = tmp145 + i_10
                            for layer_3 in range(1, layers):
                                tmp147 = twins.splat(0.0)
                                layer_mode_here_1 = layer_mode[layer_3]
                                for n_9 in range(ties):
                                    tmp148 = tmp137 + n_9
                                    tmp149 = layer_mode_here_1 == tied[tmp148]
                                    tmp150 = 0
                                    if tmp149:
                                        tmp150 = 1
                                    else:
                                        tmp150 = 0
                                    tmp147 = tmp147 + twins.splat(float(fails[tmp148] * tmp150))
                                tmp151 = repaired_3 * tmp147
                                tmp152 = (layer_3 * tallies + counts_after_1) * states
                                for r_1 in range(first_route_here_2, first_route_here_3):
                                    count_repair_coefficient = tmp151 * route_chance[r_1]
                                    tmp153 = route_to[r_1] < 0
                                    state_after_1 = 0
                                    if tmp153:
                                        state_after_1 = i_10
                                    else:
                                        state_after_1 = route_to[r_1]
                                    target_2 = tmp152 + state_after_1
                                    twins.add_flow(out, source_5, target_2, True, tmp135, tmp146, count_repair_coefficient)

            # Flows: lemon, take back.
            for m_7 in range(modes):
                tmp154 = 1 + m_7
                for v_9 in range(first_visit[m_7], first_visit[tmp154]):
                    tmp155 = v_9 * states
                    for c_6 in range(tallies):
                        tmp156 = (kind_of[c_6] * visits + v_9) * states
                        tmp157 = next_tally[c_6 * visits + v_9] < 0
                        over_limit_4 = 0
                        if tmp157:
                            over_limit_4 = 1
                        else:
                            over_limit_4 = 0
                        too_many_4 = in_lemon_period * float(over_limit_4)
                        tmp158 = 1.0 - too_many_4
                        tmp159 = in_warranty * tmp158
                        bought_back_4 = tmp78 * tmp158
                        tmp160 = tmp158 - bought_back_4
                        tmp161 = in_lemon_period * overruns[visit_number[c_6]]
                        for i_11 in range(states):
                            tmp162 = tmp7 + (tmp156 + i_11)
                            exchanged_4 = tmp159 * replaces[tmp155 + i_11]
                            attempted_4 = tmp160 - exchanged_4
                            overrun_1 = tmp161 * attempted_4
                            lemon_1 = too_many_4 + overrun_1
                            for layer_4 in range(layers):
                                tmp163 = layer_4 == 0 and tmp14
                                tmp164 = 0
                                if tmp163:
                                    tmp164 = 1
                                else:
                                    tmp164 = 0
                                tmp165 = float(1 - tmp164)
                                lemon_coefficient = lemon_1 * (refund_chance + tmp13 * tmp165)
                                source_6 = (layer_4 * tallies + c_6) * states + i_11
                                twins.add_flow(out, source_6, -1, False, tmp154, tmp162, lemon_coefficient)
                                take_back_coefficient = bought_back_4 + exchanged_4 * tmp165
                                twins.add_flow(out, source_6, -1, False, tmp154, tmp162, take_back_coefficient)

            # Flows: new unit.
            for m_8 in range(modes):
                tmp166 = 1 + m_8
                for v_10 in range(first_visit[m_8], first_visit[tmp166]):
                    tmp167 = v_10 * states
                    for c_7 in range(tallies):
                        tmp168 = (kind_of[c_7] * visits + v_10) * states
                        tmp169 = next_tally[c_7 * visits + v_10] < 0
                        over_limit_5 = 0
                        if tmp169:
                            over_limit_5 = 1
                        else:
                            over_limit_5 = 0
                        too_many_5 = in_lemon_period * float(over_limit_5)
                        tmp170 = 1.0 - too_many_5
                        tmp171 = in_warranty * tmp170
                        bought_back_5 = tmp78 * tmp170
                        tmp172 = tmp170 - bought_back_5
                        tmp173 = in_lemon_period * overruns[visit_number[c_7]]
                        tmp174 = (tmp8 + c_7) * states
                        for i_12 in range(states):
                            tmp175 = tmp7 + (tmp168 + i_12)
                            exchanged_5 = tmp171 * replaces[tmp167 + i_12]
                            attempted_5 = tmp172 - exchanged_5
                            overrun_2 = tmp173 * attempted_5
                            lemon_2 = too_many_5 + overrun_2
                            replaced_1 = tmp13 * lemon_2 + exchanged_5
                            source_7 = tmp174 + i_12
                            for k_2 in range(tmp15):
                                kind_chance_1 = twins.splat(1.0)
                                tmp176 = k_2 * modes
                                for n_10 in range(modes):
                                    tmp177 = 0 < has_mode[tmp176 + n_10]
                                    tmp178 = twins.splat(0.0)
                                    if tmp177:
                                        tmp178 = fraction[n_10]
                                    else:
                                        tmp178 = 1.0 - fraction[n_10]
                                    kind_chance_1 = kind_chance_1 * tmp178
                                tmp179 = replaced_1 * kind_chance_1
                                tmp180 = (tmp8 + k_2) * states
                                for e_1 in range(start_count):
                                    start_states_here = start_states[e_1]
                                    new_unit_coefficient = tmp179 * start[start_states_here]
                                    target_3 = tmp180 + start_states_here
                                    twins.add_flow(out, source_7, target_3, False, tmp166, tmp175, new_unit_coefficient)


        def flow_inputs(x, out):
            t_2 = x[0]
            in_warranty_1 = twins.choose(twins.less(t_2, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period_1 = in_warranty_1 * twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
            tmp181 = length - t_2

            # Tabulate replaces.
            for v_11 in range(visits):
                tmp182 = v_11 * states
                for i_13 in range(states):
                    tmp183 = tmp182 + i_13
                    tmp184 = twins.splat(1.0)
                    tmp185 = tmp183 * switch_count
                    for n_11 in range(switch_count):
                        tmp184 = tmp184 * twins.choose(twins.at_most(switches[tmp185 + n_11], tmp181), twins.splat(-1.0), twins.splat(1.0))
                    replaces_1[tmp183] = 0.5 - 0.5 * tmp184

            out[0] = -in_lemon_period_1
            out[1] = in_lemon_period_1
            out[2] = in_warranty_1
            out[3] = 1.0 - in_warranty_1
            out[4] = extension_repair_loss
            out[5] = refund_chance
            out[6] = replacement_loss
            out[7] = repair_loss
            for i_14 in range(visit_numbers):
                out[8 + i_14] = in_time[i_14]

            for i_15 in range(tmp11):
                out[tmp16 + i_15] = replaces_1[i_15]

            for i_16 in range(tmp18):
                out[tmp17 + i_16] = extension_repair_cost[i_16]

            for i_17 in range(tmp18):
                out[tmp19 + i_17] = long_repair_cost[i_17]

            for i_18 in range(tmp18):
                out[tmp20 + i_18] = repair_cost[i_18]

            for i_19 in range(visit_numbers):
                out[tmp21 + i_19] = overruns[i_19]

            for i_20 in range(states):
                out[tmp22 + i_20] = replacement_cost[i_20]

            for i_21 in range(states):
                out[tmp23 + i_21] = price[i_21]

            for i_22 in range(states):
                out[tmp24 + i_22] = salvage[i_22]

            for i_23 in range(modes):
                out[tmp25 + i_23] = repair_cost_step[i_23]

            for i_24 in range(modes):
                out[tmp26 + i_24] = extension_cost_step[i_24]

            for i_25 in range(routes):
                out[tmp27 + i_25] = route_chance[i_25]

            for i_26 in range(states):
                out[tmp28 + i_26] = start[i_26]

            for i_27 in range(modes):
                out[tmp29 + i_27] = fraction[i_27]

        scales[0] = twins.splat(1.0)
        for i_28 in range(wear_steps):
            scales[1 + i_28] = wear_rate[i_28]

        for i_29 in range(tmp31):
            scales[tmp7 + i_29] = visit_rate[i_29]

        kind_of_weight[0] = twins.splat(0.0)
        kind_of_weight[1] = twins.splat(0.0)
        kind_of_weight[2] = twins.splat(0.0)
        kind_of_weight[3] = twins.splat(0.0)
        kind_of_weight[4] = twins.splat(0.0)
        kind_of_weight[5] = twins.splat(0.0)
        kind_of_weight[6] = twins.splat(0.0)
        kind_of_weight[7] = twins.splat(1.0)
        kind_of_weight[8] = twins.splat(1.0)
        kind_of_weight[9] = twins.splat(0.0)
        kind_of_weight[10] = twins.splat(0.0)
        kind_of_weight[11] = twins.splat(0.0)
        kind_of_weight[12] = twins.splat(0.0)
        kind_of_weight[13] = twins.splat(0.0)
        kind_of_weight[14] = twins.splat(2.0)
        kind_of_weight[15] = twins.splat(0.0)
        changes[0] = age
        changes[1] = lemon_period
        changes[2] = offset_age
        for i_30 in range(tmp48):
            changes[3 + i_30] = switch_times[i_30]

        for i_31 in range(modes):
            changes[tmp49 + i_31] = onsets[i_31]

        # Solve for life: the values, and then their errors.
        twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp30, True, scales, tmp32, states), tmp43, tmp4, 16, weights, 3, kind_of_weight, new_unit, extension + age, changes, tmp50, life)
        tmp186 = life[3]
        tmp187 = twins.splat(0.0)
        for c_8 in range(tallies):
            tmp188 = twins.splat(0.0)
            tmp189 = (tmp8 + c_8) * states
            for i_32 in range(states):
                tmp188 = tmp188 + life[16 + (tmp189 + i_32)]
            tmp187 = tmp187 + tmp188

        tmp190 = life[tmp55]
        tmp191 = twins.splat(0.0)
        for c_9 in range(tallies):
            tmp192 = twins.splat(0.0)
            tmp193 = (tmp8 + c_9) * states
            for i_33 in range(states):
                tmp192 = tmp192 + life[tmp54 + (16 + (tmp193 + i_33))]
            tmp191 = tmp191 + tmp192

        out[0] = tmp186 + tmp187
        out[1] = life[0]
        out[2] = life[1]
        out[3] = life[2]
        out[4] = tmp186
        out[5] = life[5]
        out[6] = life[6]
        out[7] = life[7]
        out[8] = life[8]
        out[9] = life[9]
        out[10] = life[10]
        out[11] = life[13]
        out[12] = life[14]
        out[13] = life[15]
        out[14] = tmp187
        out[15] = tmp190 + tmp191
        out[16] = life[tmp54]
        out[17] = life[tmp56]
        out[18] = life[tmp57]
        out[19] = tmp190
        out[20] = life[tmp58]
        out[21] = life[tmp59]
        out[22] = life[tmp60]
        out[23] = life[tmp61]
        out[24] = life[tmp62]
        out[25] = life[tmp63]
        out[26] = life[tmp64]
        out[27] = life[tmp65]
        out[28] = life[tmp66]
        out[29] = tmp191

    cuts = twins.buffer(work, 0)
    renewals = twins.solve_renewal(work, terms, 14, length, cuts, 0)
    tmp194 = tmp1 * length
    tmp195 = twins.less(free_period, length)
    tmp196 = length - free_period
    tmp197 = twins.splat(1.0) / tmp196
    share_slope = twins.choose(tmp195, tmp197, twins.splat(0.0))
    tmp198 = twins.exp(tmp194)
    tmp199 = twins.curve_value(renewals, 8, length) * tmp198

    def integrands(x, out):
        x_1 = x[0]
        tmp200 = twins.less(free_period, x_1)
        share = share_slope * (length - x_1)
        tmp201 = twins.curve_value(renewals, 10, x_1)
        tmp202 = twins.curve_value(renewals, 11, x_1)
        customer_share = share_slope * (x_1 - free_period)
        tmp203 = twins.curve_error(renewals, 10, x_1)
        tmp204 = twins.curve_error(renewals, 11, x_1)
        tmp205 = twins.exp(tmp1 * x_1)
        tmp206 = share_slope * tmp205
        tmp207 = tmp206 + discount_rate * share * tmp205
        tmp208 = discount_rate * customer_share * tmp205 - tmp206
        tmp209 = discount_rate * tmp205
        out[0] = discount_rate * twins.curve_value(renewals, 8, x_1) * tmp205
        out[1] = discount_rate * twins.curve_value(renewals, 4, x_1) * tmp205
        out[2] = discount_rate * twins.curve_value(renewals, 5, x_1) * tmp205
        out[3] = twins.choose(tmp200, tmp207 * tmp201, discount_rate * tmp201 * tmp205)
        out[4] = twins.choose(tmp200, tmp207 * tmp202, discount_rate * tmp202 * tmp205)
        out[5] = discount_rate * twins.curve_value(renewals, 9, x_1) * tmp205
        out[6] = twins.choose(tmp200, tmp208 * twins.curve_value(renewals, 12, x_1), twins.splat(0.0))
        out[7] = twins.carry(tmp209, twins.curve_error(renewals, 8, x_1))
        out[8] = twins.carry(tmp209, twins.curve_error(renewals, 4, x_1))
        out[9] = twins.carry(tmp209, twins.curve_error(renewals, 5, x_1))
        out[10] = twins.choose(tmp200, twins.carry(tmp207, tmp203), twins.carry(tmp209, tmp203))
        out[11] = twins.choose(tmp200, twins.carry(tmp207, tmp204), twins.carry(tmp209, tmp204))
        out[12] = twins.carry(tmp209, twins.curve_error(renewals, 9, x_1))
        out[13] = twins.choose(tmp200, twins.carry(tmp208, twins.curve_error(renewals, 12, x_1)), twins.splat(0.0))

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period
    integrals = twins.buffer(work, 28)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 14, 7, True, twins.splat(0.0), length, cuts_1, 1, integrals)
    integrals[14] = integrals[14] + twins.magnitude(integrals[7])
    integrals[15] = integrals[15] + twins.magnitude(integrals[8])
    integrals[16] = integrals[16] + twins.magnitude(integrals[9])
    integrals[17] = integrals[17] + twins.magnitude(integrals[10])
    integrals[18] = integrals[18] + twins.magnitude(integrals[11])
    integrals[19] = integrals[19] + twins.magnitude(integrals[12])
    integrals[20] = integrals[20] + twins.magnitude(integrals[13])
    reward_salvage = tmp199 + integrals[0]
    reward_extension_cost = twins.curve_value(renewals, 6, length) * tmp198
    tmp210 = twins.curve_value(renewals, 4, length) * tmp198
    reward_repair_cost = tmp210 + integrals[1]
    tmp211 = twins.curve_value(renewals, 5, length) * tmp198
    reward_long_repair_cost = tmp211 + integrals[2]
    share_1 = twins.choose(tmp195, twins.splat(0.0), twins.splat(1.0))
    tmp212 = twins.curve_value(renewals, 10, length) * share_1 * tmp198
    reward_replacement_cost = tmp212 + integrals[3]
    tmp213 = twins.curve_value(renewals, 11, length) * share_1 * tmp198
    reward_refund_cost = tmp213 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_2 = -reward_salvage
    reward_length = twins.curve_value(renewals, 0, length)
    reward_extensions = twins.curve_value(renewals, 13, length)
    revenue = extension_price * reward_extensions * tmp198
    reward_extension_losses = twins.curve_value(renewals, 7, length) * tmp198
    tmp214 = twins.curve_value(renewals, 9, length) * tmp198
    reward_customer_losses = tmp214 + integrals[5]
    tmp215 = twins.curve_value(renewals, 12, length)
    tmp216 = tmp196 * share_slope
    customer_share_1 = twins.choose(tmp195, tmp216, twins.splat(0.0))
    tmp217 = tmp215 * customer_share_1 * tmp198
    reward_customer_share = tmp217 + integrals[6]
    customer_cost = revenue + reward_extension_losses + reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = twins.curve_value(renewals, 1, length)
    reward_replacements = twins.curve_value(renewals, 2, length)
    reward_refunds = twins.curve_value(renewals, 3, length)

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = reward_repair_cost
    values.long_repair_cost = reward_long_repair_cost
    values.replacement_cost = reward_replacement_cost
    values.refund_cost = reward_refund_cost
    values.extension_cost = reward_extension_cost
    values.salvage = salvage_2
    values.expected_length = reward_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = reward_repairs
    values.replacements = reward_replacements
    values.refunds = reward_refunds

    # Bounds on their errors.
    tmp218 = twins.magnitude(tmp194) * 2.220446049250313e-16
    tmp219 = 1.1102230246251565e-15 + tmp218
    reward_extension_cost_error = twins.carry(reward_extension_cost, tmp219) + twins.carry(tmp198, twins.curve_error(renewals, 6, length))
    reward_salvage_error = integrals[14] + twins.carry(tmp199, tmp219) + twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(tmp198, twins.curve_error(renewals, 8, length))
    tmp220 = twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + twins.carry(tmp210, tmp219) + tmp220 + twins.carry(tmp198, twins.curve_error(renewals, 4, length))
    tmp221 = twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + twins.carry(tmp211, tmp219) + tmp221 + twins.carry(tmp198, twins.curve_error(renewals, 5, length))
    tmp222 = share_1 * tmp198
    tmp223 = 1.3322676295501878e-15 + tmp218
    tmp224 = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + twins.carry(tmp222, twins.curve_error(renewals, 10, length)) + twins.carry(tmp212, tmp223) + tmp224
    tmp225 = twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + twins.carry(tmp222, twins.curve_error(renewals, 11, length)) + twins.carry(tmp213, tmp223) + tmp225
    tmp226 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(salvage_2) * 2.220446049250313e-16
    expected_cost_error = tmp226 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp220 + tmp221 + tmp224 + tmp225
    reward_length_error = twins.curve_error(renewals, 0, length)
    reward_extension_losses_error = twins.carry(reward_extension_losses, tmp219) + twins.carry(tmp198, twins.curve_error(renewals, 7, length))
    tmp227 = twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + twins.carry(tmp214, tmp219) + tmp227 + twins.carry(tmp198, twins.curve_error(renewals, 9, length))
    share_slope_error = twins.choose(tmp195, twins.magnitude(tmp197) * 1.1102230246251565e-15, twins.splat(0.0))
    customer_share_error = twins.choose(tmp195, twins.magnitude(tmp216) * 4.440892098500626e-16 + twins.carry(tmp196, share_slope_error), twins.splat(0.0))
    tmp228 = twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp229 = integrals[20] + twins.carry(tmp215 * tmp198, customer_share_error) + twins.carry(customer_share_1 * tmp198, twins.curve_error(renewals, 12, length))
    reward_customer_share_error = tmp229 + twins.carry(tmp217, tmp223) + tmp228
    reward_extensions_error = twins.curve_error(renewals, 13, length)
    tmp230 = twins.carry(extension_price * tmp198, reward_extensions_error)
    tmp231 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp230 + twins.carry(revenue, 1.5543122344752192e-15 + tmp218) + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp231 + tmp227 + tmp228
    tmp232 = twins.splat(1.0) / reward_length
    tmp233 = 1.1102230246251565e-15 + twins.carry(tmp232, reward_length_error)
    cost_rate_error = twins.carry(tmp232, expected_cost_error) + twins.carry(cost_rate, tmp233)
    customer_cost_rate_error = twins.carry(tmp232, customer_cost_error) + twins.carry(customer_cost_rate, tmp233)
    revenue_error = tmp230 + twins.carry(revenue, tmp223)
    reward_repairs_error = twins.curve_error(renewals, 1, length)
    reward_replacements_error = twins.curve_error(renewals, 2, length)
    reward_refunds_error = twins.curve_error(renewals, 3, length)

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = reward_repair_cost_error
    errors.long_repair_cost = reward_long_repair_cost_error
    errors.replacement_cost = reward_replacement_cost_error
    errors.refund_cost = reward_refund_cost_error
    errors.extension_cost = reward_extension_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = reward_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.revenue = revenue_error
    errors.repairs = reward_repairs_error
    errors.replacements = reward_replacements_error
    errors.refunds = reward_refunds_error


renewal = runtime.Kernel(
    module=__name__,
    name="renewal",
    twin=_renewal,
    sizes={
        'carries_on': (),
        'kinds': (),
        'layers': (),
        'modes': (),
        'modes_and_one': (),
        'refunds_all': (),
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
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
    },
    arrays={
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
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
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
    induces, long_repair_cost, rate, repair_cost, replacement_cost, route_chance, salvage,
    start, wear_rate, values, errors
):
    """The times at which the cheaper action changes. 139 operations."""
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
                tmp10 = repair_cost[tied[tmp9] * states + i] * float(fails[tmp9])
                tmp8 = tmp8 + tmp10
            visit_cost[tmp7] = tmp8
            tmp11 = twins.splat(0.0)
            for n_1 in range(ties):
                tmp12 = tmp6 + n_1
                tmp13 = extension_repair_cost[tied[tmp12] * states + i] * float(fails[tmp12])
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
        expected_cost = expected_cost + start[j_1] * rule[j_1]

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
        start_here = start[j_2]
        tmp49 = twins.magnitude(start_here * rule[j_2])
        tmp50 = tmp49 * 8.881784197001252e-16 + tmp49 * 2.220446049250313e-16 + twins.carry(start_here, rule[tmp39 + j_2])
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
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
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
