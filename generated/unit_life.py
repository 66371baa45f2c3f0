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
    """One unit's Kolmogorov system, with constant rates. 629 operations."""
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

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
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
                    over_limit = int((next_tally[c_2 * visits + v_3] < 0))
                    too_many = in_lemon_period * float(over_limit)
                    tmp44 = 1.0 - too_many
                    tmp45 = in_warranty * tmp44
                    bought_back = tmp23 * tmp44
                    tmp46 = tmp44 - bought_back
                    tmp47 = in_lemon_period * overruns[visit_number_here]
                    for i_3 in range(states):
                        tmp48 = tmp5 + (tmp41 + i_3)
                        source_2 = tmp42 + i_3
                        tmp49 = tmp39 + i_3
                        exchanged = tmp45 * replaces[tmp49]
                        attempted = tmp46 - exchanged
                        repaired = tmp43 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, 0, tmp48, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp49] * repaired
                        twins.add_earning(out, source_2, 5, 0, tmp48, repair_cost_1)
                        overrun = tmp47 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp49] * overrun
                        twins.add_earning(out, source_2, 6, 0, tmp48, long_repair_cost_1)
                        extension_cost = tmp36 * extension_visit_cost[tmp49]
                        twins.add_earning(out, source_2, 7, 0, tmp48, extension_cost)
                        twins.add_earning(out, source_2, 8, 0, tmp48, extension_losses)
                        lemon = too_many + overrun
                        twins.add_earning(out, source_2, 4, 0, tmp48, lemon)
                        replaced = tmp11 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, 0, tmp48, replaced)
                        replacement_cost_1 = replacement_cost[i_3] * replaced
                        twins.add_earning(out, source_2, 13, 0, tmp48, replacement_cost_1)
                        twins.add_earning(out, source_2, 15, 0, tmp48, replacement_cost_1)
                        customer_losses = replacement_loss * replaced + tmp40 * repaired
                        twins.add_earning(out, source_2, 10, 0, tmp48, customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, 0, tmp48, refunded)
                        twins.add_earning(out, source_2, 12, 0, tmp48, refunded)
                        refund_cost = price[i_3] * refunded
                        twins.add_earning(out, source_2, 14, 0, tmp48, refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_3]
                        twins.add_earning(out, source_2, 9, 0, tmp48, salvage_1)

        # Flows: dearer repair.
        for m_1 in range(modes):
            for v_4 in range(first_visit[m_1], first_visit[1 + m_1]):
                tmp50 = v_4 * states
                tmp51 = v_4 * ties
                for c_3 in range(tallies):
                    tmp52 = (kind_of[c_3] * visits + v_4) * states
                    tmp53 = tmp17 + in_lemon_period * in_time[visit_number[c_3]]
                    over_limit_1 = int((next_tally[c_3 * visits + v_4] < 0))
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp54 = 1.0 - too_many_1
                    tmp55 = in_warranty * tmp54
                    bought_back_1 = tmp23 * tmp54
                    tmp56 = tmp54 - bought_back_1
                    for i_4 in range(states):
                        tmp57 = tmp5 + (tmp52 + i_4)
                        exchanged_1 = tmp55 * replaces[tmp50 + i_4]
                        attempted_1 = tmp56 - exchanged_1
                        repaired_1 = tmp53 * attempted_1
                        tmp58 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_4
                            layer_mode_here = layer_mode[layer_1]
                            tmp59 = twins.splat(0.0)
                            for n_5 in range(ties):
                                tmp60 = tmp51 + n_5
                                tmp61 = twins.splat(float(fails[tmp60] * int((layer_mode_here == tied[tmp60]))))
                                tmp59 = tmp59 + tmp61
                            repair_cost_2 = tmp58 * repair_cost_step[layer_mode_here] * tmp59
                            twins.add_earning(out, source_3, 5, 0, tmp57, repair_cost_2)
                            extension_cost_1 = tmp36 * extension_cost_step[layer_mode_here] * tmp59
                            twins.add_earning(out, source_3, 7, 0, tmp57, extension_cost_1)

        # Flows: repair.
        for m_2 in range(modes):
            tmp62 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp62]
            for v_5 in range(first_visit[m_2], first_visit[tmp62]):
                tmp63 = v_5 * states
                for c_4 in range(tallies):
                    tmp64 = (kind_of[c_4] * visits + v_5) * states
                    tmp65 = tmp17 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp66 = next_tally[c_4 * visits + v_5] < 0
                    over_limit_2 = int(tmp66)
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp67 = 1.0 - too_many_2
                    tmp68 = in_warranty * tmp67
                    bought_back_2 = tmp23 * tmp67
                    tmp69 = tmp67 - bought_back_2
                    counts_after = 0
                    if tmp66:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_5]
                    for i_5 in range(states):
                        tmp70 = tmp5 + (tmp64 + i_5)
                        exchanged_2 = tmp68 * replaces[tmp63 + i_5]
                        attempted_2 = tmp69 - exchanged_2
                        repaired_2 = tmp65 * attempted_2
                        for layer_2 in range(layers):
                            tmp71 = layer_2 * tallies
                            source_4 = (tmp71 + c_4) * states + i_5
                            tmp72 = (tmp71 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp73 = route_to[r] < 0
                                state_after = 0
                                if tmp73:
                                    state_after = i_5
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp72 + state_after
                                twins.add_flow(out, source_4, target_1, False, 0, tmp70, repair_coefficient)

        # Flows: count repair.
        for m_3 in range(modes):
            tmp74 = 1 + m_3
            first_route_here_2 = first_route[m_3]
            first_route_here_3 = first_route[tmp74]
            for v_6 in range(first_visit[m_3], first_visit[tmp74]):
                tmp75 = v_6 * states
                tmp76 = v_6 * ties
                for c_5 in range(tallies):
                    tmp77 = (kind_of[c_5] * visits + v_6) * states
                    tmp78 = tmp17 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp79 = next_tally[c_5 * visits + v_6] < 0
                    over_limit_3 = int(tmp79)
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp80 = 1.0 - too_many_3
                    tmp81 = in_warranty * tmp80
                    bought_back_3 = tmp23 * tmp80
                    tmp82 = tmp80 - bought_back_3
                    tmp83 = (tmp6 + c_5) * states
                    counts_after_1 = 0
                    if tmp79:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_6]
                    for i_6 in range(states):
                        tmp84 = tmp5 + (tmp77 + i_6)
                        exchanged_3 = tmp81 * replaces[tmp75 + i_6]
                        attempted_3 = tmp82 - exchanged_3
                        repaired_3 = tmp78 * attempted_3
                        source_5 = tmp83 + i_6
                        for layer_3 in range(1, layers):
                            tmp85 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_6 in range(ties):
                                tmp86 = tmp76 + n_6
                                tmp87 = twins.splat(float(fails[tmp86] * int((layer_mode_here_1 == tied[tmp86]))))
                                tmp85 = tmp85 + tmp87
                            tmp88 = repaired_3 * tmp85
                            tmp89 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp88 * route_chance[r_1]
                                tmp90 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp90:
                                    state_after_1 = i_6
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp89 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, 0, tmp84, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_4 in range(modes):
            for v_7 in range(first_visit[m_4], first_visit[1 + m_4]):
                tmp91 = v_7 * states
                for c_6 in range(tallies):
                    tmp92 = (kind_of[c_6] * visits + v_7) * states
                    over_limit_4 = int((next_tally[c_6 * visits + v_7] < 0))
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp93 = 1.0 - too_many_4
                    tmp94 = in_warranty * tmp93
                    bought_back_4 = tmp23 * tmp93
                    tmp95 = tmp93 - bought_back_4
                    tmp96 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_7 in range(states):
                        tmp97 = tmp5 + (tmp92 + i_7)
                        exchanged_4 = tmp94 * replaces[tmp91 + i_7]
                        attempted_4 = tmp95 - exchanged_4
                        overrun_1 = tmp96 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp98 = float(1 - int((layer_4 == 0 and tmp12)))
                            lemon_coefficient = lemon_1 * (refund_chance + tmp11 * tmp98)
                            source_6 = (layer_4 * tallies + c_6) * states + i_7
                            twins.add_flow(out, source_6, -1, False, 0, tmp97, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp98
                            twins.add_flow(out, source_6, -1, False, 0, tmp97, take_back_coefficient)

        # Flows: new unit.
        for m_5 in range(modes):
            for v_8 in range(first_visit[m_5], first_visit[1 + m_5]):
                tmp99 = v_8 * states
                for c_7 in range(tallies):
                    tmp100 = (kind_of[c_7] * visits + v_8) * states
                    over_limit_5 = int((next_tally[c_7 * visits + v_8] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp101 = 1.0 - too_many_5
                    tmp102 = in_warranty * tmp101
                    bought_back_5 = tmp23 * tmp101
                    tmp103 = tmp101 - bought_back_5
                    tmp104 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp105 = (tmp6 + c_7) * states
                    for i_8 in range(states):
                        tmp106 = tmp5 + (tmp100 + i_8)
                        exchanged_5 = tmp102 * replaces[tmp99 + i_8]
                        attempted_5 = tmp103 - exchanged_5
                        overrun_2 = tmp104 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp11 * lemon_2 + exchanged_5
                        source_7 = tmp105 + i_8
                        for k in range(tmp13):
                            kind_chance = twins.splat(1.0)
                            tmp107 = k * modes
                            for n_7 in range(modes):
                                tmp108 = 0 < has_mode[tmp107 + n_7]
                                tmp109 = twins.splat(0.0)
                                if tmp108:
                                    tmp109 = fraction[n_7]
                                else:
                                    tmp109 = 1.0 - fraction[n_7]
                                kind_chance = kind_chance * tmp109
                            tmp110 = replaced_1 * kind_chance
                            tmp111 = (tmp6 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp110 * start[start_states_here]
                                target_3 = tmp111 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, 0, tmp106, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp9)
    tmp112 = 8 + visit_numbers
    tmp113 = tmp112 + tmp9
    tmp114 = modes * states
    tmp115 = tmp113 + tmp114
    tmp116 = tmp115 + tmp114
    tmp117 = tmp116 + tmp114
    tmp118 = tmp117 + visit_numbers
    tmp119 = tmp118 + states
    tmp120 = tmp119 + states
    tmp121 = tmp120 + states
    tmp122 = tmp121 + modes
    tmp123 = tmp122 + modes
    tmp124 = tmp123 + routes
    tmp125 = tmp124 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp126 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp127 = v_9 * states
            for i_9 in range(states):
                tmp128 = tmp127 + i_9
                tmp129 = twins.splat(1.0)
                tmp130 = tmp128 * switch_count
                for n_8 in range(switch_count):
                    tmp129 = tmp129 * twins.choose(twins.at_most(switches[tmp130 + n_8], tmp126), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp128] = 0.5 - 0.5 * tmp129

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
            out[tmp112 + i_11] = replaces_1[i_11]

        for i_12 in range(tmp114):
            out[tmp113 + i_12] = extension_repair_cost[i_12]

        for i_13 in range(tmp114):
            out[tmp115 + i_13] = long_repair_cost[i_13]

        for i_14 in range(tmp114):
            out[tmp116 + i_14] = repair_cost[i_14]

        for i_15 in range(visit_numbers):
            out[tmp117 + i_15] = overruns[i_15]

        for i_16 in range(states):
            out[tmp118 + i_16] = replacement_cost[i_16]

        for i_17 in range(states):
            out[tmp119 + i_17] = price[i_17]

        for i_18 in range(states):
            out[tmp120 + i_18] = salvage[i_18]

        for i_19 in range(modes):
            out[tmp121 + i_19] = repair_cost_step[i_19]

        for i_20 in range(modes):
            out[tmp122 + i_20] = extension_cost_step[i_20]

        for i_21 in range(routes):
            out[tmp123 + i_21] = route_chance[i_21]

        for i_22 in range(states):
            out[tmp124 + i_22] = start[i_22]

        for i_23 in range(modes):
            out[tmp125 + i_23] = fraction[i_23]

    tmp131 = kinds * visits * states
    tmp132 = tmp5 + tmp131
    scales = twins.buffer(work, tmp132)
    visit_rate = twins.buffer(work, tmp131)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp133 = k_1 * visits
        tmp134 = k_1 * modes
        for m_6 in range(modes):
            tmp135 = m_6 * states
            tmp136 = m_6 * ties
            for v_10 in range(first_visit[m_6], first_visit[1 + m_6]):
                tmp137 = (tmp133 + v_10) * states
                visit_chance = twins.splat(1.0)
                tmp138 = v_10 * ties
                for n_9 in range(ties):
                    tmp139 = 0 < fails[tmp138 + n_9]
                    tmp140 = twins.splat(0.0)
                    if tmp139:
                        tmp141 = induces[tmp136 + n_9] * float(has_mode[tmp134 + tied[v_10 * ties + n_9]])
                        tmp140 = tmp141
                    else:
                        tmp142 = induces[tmp136 + n_9] * float(has_mode[tmp134 + tied[v_10 * ties + n_9]])
                        tmp140 = 1.0 - tmp142
                    visit_chance = visit_chance * tmp140
                for i_24 in range(states):
                    visit_rate[tmp137 + i_24] = visit_chance * rate[tmp135 + i_24]

    scales[0] = twins.splat(1.0)
    for i_25 in range(wear_steps):
        scales[1 + i_25] = wear_rate[i_25]

    for i_26 in range(tmp131):
        scales[tmp5 + i_26] = visit_rate[i_26]

    tmp143 = layers * states * tallies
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
    new_unit = twins.buffer(work, tmp143)
    twins.fill(new_unit, tmp143, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp144 = (tmp6 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp145 = k_2 * modes
        for n_10 in range(modes):
            tmp146 = 0 < has_mode[tmp145 + n_10]
            tmp147 = twins.splat(0.0)
            if tmp146:
                tmp147 = fraction[n_10]
            else:
                tmp147 = 1.0 - fraction[n_10]
            kind_chance_1 = kind_chance_1 * tmp147
        for i_27 in range(states):
            new_unit[tmp144 + i_27] = new_unit[tmp144 + i_27] + kind_chance_1 * start[i_27]

    tmp148 = extension + length
    tmp149 = tmp9 * switch_count
    tmp150 = 3 + tmp149
    changes = twins.buffer(work, tmp150)
    switch_times = twins.buffer(work, tmp149)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp151 = v_11 * states
        for i_28 in range(states):
            tmp152 = (tmp151 + i_28) * switch_count
            for n_11 in range(switch_count):
                tmp153 = tmp152 + n_11
                switch_times[tmp153] = length - switches[tmp153]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    for i_29 in range(tmp149):
        changes[3 + i_29] = switch_times[i_29]

    tmp154 = tmp143 + 16
    life = twins.buffer(work, 2 * tmp154)

    # Solve for life: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp125 + modes, True, scales, tmp132, states), tmp143, 1, 16, weights, 4, kind_of_weight, new_unit, tmp148, changes, tmp150, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp155 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp156 = 0 < renews
    tmp157 = twins.mask_of(tmp156) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp158 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp159 = twins.splat(0.0)
        tmp160 = (tmp6 + c_8) * states
        for i_30 in range(states):
            tmp159 = tmp159 + life[16 + (tmp160 + i_30)]
        survives = survives + tmp159

    tmp161 = tmp1 * tmp148
    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp162 = reward_refunds + survives
    tmp163 = twins.splat(1.0) / tmp162
    tmp164 = twins.exp(tmp161)
    tmp165 = survives * tmp164
    tmp166 = twins.splat(1.0) / (tmp158 + tmp165 + reward_discounted_refunds)
    if tmp156:
        cycles = tmp163
    tmp167 = not tmp156
    if tmp167:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp157, tmp166, cycles)
    expected_cost = tmp155 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp168 = -reward_salvage
    salvage_2 = tmp168 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp169 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp170 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp171 = twins.exp(tmp169)
    tmp172 = extension_price * survives * tmp171
    tmp173 = tmp172 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp173 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp170 * survives * tmp171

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
    reward_discounted_refunds_error = life[tmp154 + 12]
    reward_discounted_length_error = life[tmp154 + 11]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp174 = twins.splat(0.0)
        tmp175 = (tmp6 + c_9) * states
        for i_31 in range(states):
            tmp176 = 16 + (tmp175 + i_31)
            tmp174 = tmp174 + (life[tmp154 + tmp176] + twins.magnitude(life[tmp176]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp174

    tmp177 = 2.0 * (twins.magnitude(tmp158) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp165, 1.3322676295501878e-15 + twins.magnitude(tmp161) * 4.440892098500626e-16)
    tmp178 = 8.881784197001252e-16 + twins.carry(tmp166, tmp177 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp164, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp154 + 3]
    tmp179 = twins.carry(tmp163, 8.881784197001252e-16 + twins.carry(tmp163, reward_refunds_error + survives_error + twins.magnitude(tmp162) * 2.220446049250313e-16))
    if tmp156:
        cycles_error = tmp179
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp157, twins.carry(tmp166, tmp178), cycles_error)
    reward_repair_cost_error = life[tmp154 + 5]
    reward_long_repair_cost_error = life[tmp154 + 6]
    reward_extension_cost_error = life[tmp154 + 7]
    reward_salvage_error = life[tmp154 + 9]
    reward_replacement_cost_error = life[tmp154 + 13]
    reward_refund_cost_error = life[tmp154 + 14]
    tmp180 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp168) * 2.220446049250313e-16
    tmp181 = tmp180 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp182 = twins.carry(discounted_cycles, tmp181 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp155, discounted_cycles_error) + tmp182
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_2) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp168, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp154]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp154 + 8]
    reward_customer_losses_error = life[tmp154 + 10]
    reward_customer_share_error = life[tmp154 + 15]
    tmp183 = 1.5543122344752192e-15 + twins.magnitude(tmp169) * 2.220446049250313e-16
    tmp184 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp171, survives_error) + twins.carry(tmp172, tmp183)
    tmp185 = tmp184 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp173, discounted_cycles_error) + twins.carry(discounted_cycles, tmp185)
    tmp186 = twins.splat(1.0) / expected_length
    tmp187 = 1.1102230246251565e-15 + twins.carry(tmp186, expected_length_error)
    cost_rate_error = twins.carry(tmp186, expected_cost_error) + twins.carry(cost_rate, tmp187)
    customer_cost_rate_error = twins.carry(tmp186, customer_cost_error) + twins.carry(customer_cost_rate, tmp187)
    revenue_error = twins.carry(tmp170 * tmp171, survives_error) + twins.carry(tmp172, discounted_cycles_error) + twins.carry(revenue, tmp183)
    reward_repairs_error = life[tmp154 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp154 + 2]
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp154 + 4]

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
    """One unit's Kolmogorov system, with ageing rates. 641 operations."""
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
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp167 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp168 = 0 < renews
    tmp169 = twins.mask_of(tmp168) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp170 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp171 = twins.splat(0.0)
        tmp172 = (tmp13 + c_8) * states
        for i_32 in range(states):
            tmp171 = tmp171 + life[16 + (tmp172 + i_32)]
        survives = survives + tmp171

    tmp173 = tmp1 * tmp159
    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp174 = reward_refunds + survives
    tmp175 = twins.splat(1.0) / tmp174
    tmp176 = twins.exp(tmp173)
    tmp177 = survives * tmp176
    tmp178 = twins.splat(1.0) / (tmp170 + tmp177 + reward_discounted_refunds)
    if tmp168:
        cycles = tmp175
    tmp179 = not tmp168
    if tmp179:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp169, tmp178, cycles)
    expected_cost = tmp167 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp180 = -reward_salvage
    salvage_2 = tmp180 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp181 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp182 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp183 = twins.exp(tmp181)
    tmp184 = extension_price * survives * tmp183
    tmp185 = tmp184 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp185 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp182 * survives * tmp183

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
    reward_discounted_refunds_error = life[tmp166 + 12]
    reward_discounted_length_error = life[tmp166 + 11]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp186 = twins.splat(0.0)
        tmp187 = (tmp13 + c_9) * states
        for i_33 in range(states):
            tmp188 = 16 + (tmp187 + i_33)
            tmp186 = tmp186 + (life[tmp166 + tmp188] + twins.magnitude(life[tmp188]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp186

    tmp189 = 2.0 * (twins.magnitude(tmp170) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp177, 1.3322676295501878e-15 + twins.magnitude(tmp173) * 4.440892098500626e-16)
    tmp190 = 8.881784197001252e-16 + twins.carry(tmp178, tmp189 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp176, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp166 + 3]
    tmp191 = twins.carry(tmp175, 8.881784197001252e-16 + twins.carry(tmp175, reward_refunds_error + survives_error + twins.magnitude(tmp174) * 2.220446049250313e-16))
    if tmp168:
        cycles_error = tmp191
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp169, twins.carry(tmp178, tmp190), cycles_error)
    reward_repair_cost_error = life[tmp166 + 5]
    reward_long_repair_cost_error = life[tmp166 + 6]
    reward_extension_cost_error = life[tmp166 + 7]
    reward_salvage_error = life[tmp166 + 9]
    reward_replacement_cost_error = life[tmp166 + 13]
    reward_refund_cost_error = life[tmp166 + 14]
    tmp192 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp180) * 2.220446049250313e-16
    tmp193 = tmp192 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp194 = twins.carry(discounted_cycles, tmp193 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp167, discounted_cycles_error) + tmp194
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_2) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp180, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp166]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp166 + 8]
    reward_customer_losses_error = life[tmp166 + 10]
    reward_customer_share_error = life[tmp166 + 15]
    tmp195 = 1.5543122344752192e-15 + twins.magnitude(tmp181) * 2.220446049250313e-16
    tmp196 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp183, survives_error) + twins.carry(tmp184, tmp195)
    tmp197 = tmp196 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp185, discounted_cycles_error) + twins.carry(discounted_cycles, tmp197)
    tmp198 = twins.splat(1.0) / expected_length
    tmp199 = 1.1102230246251565e-15 + twins.carry(tmp198, expected_length_error)
    cost_rate_error = twins.carry(tmp198, expected_cost_error) + twins.carry(cost_rate, tmp199)
    customer_cost_rate_error = twins.carry(tmp198, customer_cost_error) + twins.carry(customer_cost_rate, tmp199)
    revenue_error = twins.carry(tmp182 * tmp183, survives_error) + twins.carry(tmp184, discounted_cycles_error) + twins.carry(revenue, tmp195)
    reward_repairs_error = life[tmp166 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp166 + 2]
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp166 + 4]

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
    """One unit's life, by its transform. 841 operations."""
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
                else:
                    counts_after = next_tally[c_2 * visits + v_2]
                tmp26 = (kind_of[c_2] * visits + v_2) * states
                in_time_here = in_time[visit_number[c_2]]
                over_limit = int(tmp25)
                tmp27 = 1 - over_limit
                tmp28 = float(tmp27)
                bought_back = refunds_all * tmp27
                tmp29 = float(1 - bought_back - over_limit)
                for i_2 in range(states):
                    exchanged = tmp28 * replaces[tmp24 + i_2]
                    attempted = tmp29 - exchanged
                    repaired = in_time_here * attempted
                    tmp30 = visit_rate[tmp26 + i_2] * repaired
                    for layer_2 in range(layers):
                        tmp31 = layer_2 * tallies
                        tmp32 = ((tmp31 + c_2) * states + i_2) * tmp1
                        tmp33 = (tmp31 + counts_after) * states
                        for r in range(first_route_here, first_route_here_1):
                            tmp34 = route_to[r] < 0
                            state_after = 0
                            if tmp34:
                                state_after = i_2
                            else:
                                state_after = route_to[r]
                            generator[tmp32 + (tmp33 + state_after)] = generator[tmp32 + (tmp33 + state_after)] + tmp30 * route_chance[r]

    # Tabulate generator.
    for m_2 in range(modes):
        tmp35 = 1 + m_2
        first_route_here_2 = first_route[m_2]
        first_route_here_3 = first_route[tmp35]
        for v_3 in range(first_visit[m_2], first_visit[tmp35]):
            tmp36 = v_3 * states
            for c_3 in range(tallies):
                tmp37 = (kind_of[c_3] * visits + v_3) * states
                in_time_here_1 = in_time[visit_number[c_3]]
                over_limit_1 = int((next_tally[c_3 * visits + v_3] < 0))
                tmp38 = 1 - over_limit_1
                tmp39 = float(tmp38)
                bought_back_1 = refunds_all * tmp38
                tmp40 = float(1 - bought_back_1 - over_limit_1)
                for i_3 in range(states):
                    exchanged_1 = tmp39 * replaces[tmp36 + i_3]
                    attempted_1 = tmp40 - exchanged_1
                    repaired_1 = in_time_here_1 * attempted_1
                    tmp41 = -visit_rate[tmp37 + i_3] * repaired_1
                    for layer_3 in range(layers):
                        tmp42 = (layer_3 * tallies + c_3) * states + i_3
                        tmp43 = tmp42 * tmp1 + tmp42
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            generator[tmp43] = generator[tmp43] + tmp41 * route_chance[r_1]

    tmp44 = 0 * tallies

    # Tabulate generator.
    for m_3 in range(modes):
        tmp45 = 1 + m_3
        first_route_here_4 = first_route[m_3]
        first_route_here_5 = first_route[tmp45]
        for v_4 in range(first_visit[m_3], first_visit[tmp45]):
            tmp46 = v_4 * states
            tmp47 = v_4 * ties
            for c_4 in range(tallies):
                tmp48 = (tmp44 + c_4) * states
                tmp49 = next_tally[c_4 * visits + v_4] < 0
                counts_after_1 = 0
                if tmp49:
                    counts_after_1 = c_4
                else:
                    counts_after_1 = next_tally[c_4 * visits + v_4]
                tmp50 = (kind_of[c_4] * visits + v_4) * states
                in_time_here_2 = in_time[visit_number[c_4]]
                over_limit_2 = int(tmp49)
                tmp51 = 1 - over_limit_2
                tmp52 = float(tmp51)
                bought_back_2 = refunds_all * tmp51
                tmp53 = float(1 - bought_back_2 - over_limit_2)
                for i_4 in range(states):
                    tmp54 = (tmp48 + i_4) * tmp1
                    exchanged_2 = tmp52 * replaces[tmp46 + i_4]
                    attempted_2 = tmp53 - exchanged_2
                    repaired_2 = in_time_here_2 * attempted_2
                    tmp55 = visit_rate[tmp50 + i_4] * repaired_2
                    for layer_4 in range(1, layers):
                        tmp56 = (layer_4 * tallies + counts_after_1) * states
                        tmp57 = twins.splat(0.0)
                        layer_mode_here = layer_mode[layer_4]
                        for n_2 in range(ties):
                            tmp58 = tmp47 + n_2
                            tmp59 = twins.splat(float(fails[tmp58] * int((layer_mode_here == tied[tmp58]))))
                            tmp57 = tmp57 + tmp59
                        tmp60 = tmp55 * tmp57
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            tmp61 = route_to[r_2] < 0
                            state_after_1 = 0
                            if tmp61:
                                state_after_1 = i_4
                            else:
                                state_after_1 = route_to[r_2]
                            generator[tmp54 + (tmp56 + state_after_1)] = generator[tmp54 + (tmp56 + state_after_1)] + tmp60 * route_chance[r_2]

    tmp62 = 1.0 - refund_chance
    tmp63 = 0 < carries_on

    # Tabulate generator.
    for m_4 in range(modes):
        for v_5 in range(first_visit[m_4], first_visit[1 + m_4]):
            tmp64 = v_5 * states
            for c_5 in range(tallies):
                tmp65 = (kind_of[c_5] * visits + v_5) * states
                overruns_here = overruns[visit_number[c_5]]
                over_limit_3 = int((next_tally[c_5 * visits + v_5] < 0))
                tmp66 = 1 - over_limit_3
                tmp67 = float(tmp66)
                bought_back_3 = refunds_all * tmp66
                tmp68 = float(1 - bought_back_3 - over_limit_3)
                tmp69 = float(over_limit_3)
                for i_5 in range(states):
                    exchanged_3 = tmp67 * replaces[tmp64 + i_5]
                    attempted_3 = tmp68 - exchanged_3
                    overrun = overruns_here * attempted_3
                    lemon = tmp69 + overrun
                    tmp70 = -visit_rate[tmp65 + i_5] * lemon
                    for layer_5 in range(layers):
                        tmp71 = (layer_5 * tallies + c_5) * states + i_5
                        tmp72 = refund_chance + tmp62 * float(1 - int((layer_5 == 0 and tmp63)))
                        generator[tmp71 * tmp1 + tmp71] = generator[tmp71 * tmp1 + tmp71] + tmp70 * tmp72

    # Tabulate generator.
    for m_5 in range(modes):
        for v_6 in range(first_visit[m_5], first_visit[1 + m_5]):
            tmp73 = v_6 * states
            for c_6 in range(tallies):
                over_limit_4 = int((next_tally[c_6 * visits + v_6] < 0))
                tmp74 = 1 - over_limit_4
                tmp75 = float(tmp74)
                bought_back_4 = refunds_all * tmp74
                tmp76 = float(bought_back_4)
                tmp77 = (kind_of[c_6] * visits + v_6) * states
                for i_6 in range(states):
                    exchanged_4 = tmp75 * replaces[tmp73 + i_6]
                    tmp78 = -visit_rate[tmp77 + i_6]
                    for layer_6 in range(layers):
                        tmp79 = (layer_6 * tallies + c_6) * states + i_6
                        tmp80 = tmp76 + exchanged_4 * float(1 - int((layer_6 == 0 and tmp63)))
                        generator[tmp79 * tmp1 + tmp79] = generator[tmp79 * tmp1 + tmp79] + tmp78 * tmp80

    tmp81 = carries_on * kinds

    # Tabulate generator.
    for m_6 in range(modes):
        for v_7 in range(first_visit[m_6], first_visit[1 + m_6]):
            tmp82 = v_7 * states
            for c_7 in range(tallies):
                tmp83 = (tmp44 + c_7) * states
                tmp84 = (kind_of[c_7] * visits + v_7) * states
                overruns_here_1 = overruns[visit_number[c_7]]
                over_limit_5 = int((next_tally[c_7 * visits + v_7] < 0))
                tmp85 = 1 - over_limit_5
                tmp86 = float(tmp85)
                bought_back_5 = refunds_all * tmp85
                tmp87 = float(1 - bought_back_5 - over_limit_5)
                tmp88 = float(over_limit_5)
                for i_7 in range(states):
                    tmp89 = (tmp83 + i_7) * tmp1
                    exchanged_5 = tmp86 * replaces[tmp82 + i_7]
                    attempted_4 = tmp87 - exchanged_5
                    overrun_1 = overruns_here_1 * attempted_4
                    lemon_1 = tmp88 + overrun_1
                    replaced = tmp62 * lemon_1 + exchanged_5
                    tmp90 = visit_rate[tmp84 + i_7] * replaced
                    for k_1 in range(tmp81):
                        tmp91 = (tmp44 + k_1) * states
                        kind_chance = twins.splat(1.0)
                        tmp92 = k_1 * modes
                        for n_3 in range(modes):
                            tmp93 = 0 < has_mode[tmp92 + n_3]
                            tmp94 = twins.splat(0.0)
                            if tmp93:
                                tmp94 = fraction[n_3]
                            else:
                                tmp94 = 1.0 - fraction[n_3]
                            kind_chance = kind_chance * tmp94
                        tmp95 = tmp90 * kind_chance
                        for e_2 in range(start_count):
                            start_states_here = start_states[e_2]
                            generator[tmp89 + (tmp91 + start_states_here)] = generator[tmp89 + (tmp91 + start_states_here)] + tmp95 * start[start_states_here]

    # Tabulate generator.
    for m_7 in range(modes):
        for v_8 in range(first_visit[m_7], first_visit[1 + m_7]):
            tmp96 = v_8 * states
            for c_8 in range(tallies):
                tmp97 = (tmp44 + c_8) * states
                tmp98 = (kind_of[c_8] * visits + v_8) * states
                overruns_here_2 = overruns[visit_number[c_8]]
                over_limit_6 = int((next_tally[c_8 * visits + v_8] < 0))
                tmp99 = 1 - over_limit_6
                tmp100 = float(tmp99)
                bought_back_6 = refunds_all * tmp99
                tmp101 = float(1 - bought_back_6 - over_limit_6)
                tmp102 = float(over_limit_6)
                for i_8 in range(states):
                    tmp103 = tmp97 + i_8
                    tmp104 = tmp103 * tmp1 + tmp103
                    exchanged_6 = tmp100 * replaces[tmp96 + i_8]
                    attempted_5 = tmp101 - exchanged_6
                    overrun_2 = overruns_here_2 * attempted_5
                    lemon_2 = tmp102 + overrun_2
                    replaced_1 = tmp62 * lemon_2 + exchanged_6
                    tmp105 = -visit_rate[tmp98 + i_8] * replaced_1
                    for k_2 in range(tmp81):
                        kind_chance_1 = twins.splat(1.0)
                        tmp106 = k_2 * modes
                        for n_4 in range(modes):
                            tmp107 = 0 < has_mode[tmp106 + n_4]
                            tmp108 = twins.splat(0.0)
                            if tmp107:
                                tmp108 = fraction[n_4]
                            else:
                                tmp108 = 1.0 - fraction[n_4]
                            kind_chance_1 = kind_chance_1 * tmp108
                        tmp109 = tmp105 * kind_chance_1
                        for e_3 in range(start_count):
                            generator[tmp104] = generator[tmp104] + tmp109 * start[start_states[e_3]]

    new_unit = twins.buffer(work, tmp1)
    twins.fill(new_unit, tmp1, 0.0)

    # Tabulate new_unit.
    for k_3 in range(kinds):
        tmp110 = (tmp44 + k_3) * states
        kind_chance_2 = twins.splat(1.0)
        tmp111 = k_3 * modes
        for n_5 in range(modes):
            tmp112 = 0 < has_mode[tmp111 + n_5]
            tmp113 = twins.splat(0.0)
            if tmp112:
                tmp113 = fraction[n_5]
            else:
                tmp113 = 1.0 - fraction[n_5]
            kind_chance_2 = kind_chance_2 * tmp113
        for i_9 in range(states):
            new_unit[tmp110 + i_9] = new_unit[tmp110 + i_9] + kind_chance_2 * start[i_9]

    tmp114 = 2 * tmp1
    occupancy = twins.buffer(work, tmp114)
    tmp115 = tmp1 * 16
    earnings = twins.buffer(work, tmp115)
    twins.fill(earnings, tmp115, 0.0)

    # Tabulate earnings.
    for c_9 in range(tallies):
        tmp116 = (tmp44 + c_9) * states
        for i_10 in range(states):
            tmp117 = (tmp116 + i_10) * 16
            earnings[tmp117] = earnings[tmp117] + twins.splat(1.0)
            earnings[tmp117 + 11] = earnings[tmp117 + 11] + twins.splat(1.0)

    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v_9 in range(visits):
        tmp118 = twins.splat(0.0)
        tmp119 = v_9 * ties
        for n_6 in range(ties):
            tmp118 = tmp118 + twins.splat(float(fails[tmp119 + n_6]))
        repairs_in[v_9] = tmp118

    visit_cost = twins.buffer(work, tmp18)
    long_visit_cost = twins.buffer(work, tmp18)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_10 in range(visits):
        tmp120 = v_10 * states
        tmp121 = v_10 * ties
        for i_11 in range(states):
            tmp122 = tmp120 + i_11
            tmp123 = twins.splat(0.0)
            for n_7 in range(ties):
                tmp124 = tmp121 + n_7
                tmp125 = repair_cost[tied[tmp124] * states + i_11] * float(fails[tmp124])
                tmp123 = tmp123 + tmp125
            visit_cost[tmp122] = tmp123
            tmp126 = twins.splat(0.0)
            for n_8 in range(ties):
                tmp127 = tmp121 + n_8
                tmp128 = long_repair_cost[tied[tmp127] * states + i_11] * float(fails[tmp127])
                tmp126 = tmp126 + tmp128
            long_visit_cost[tmp122] = tmp126

    # Tabulate earnings.
    for m_8 in range(modes):
        for v_11 in range(first_visit[m_8], first_visit[1 + m_8]):
            repairs_in_here = repairs_in[v_11]
            tmp129 = v_11 * states
            tmp130 = repair_loss * repairs_in_here
            for c_10 in range(tallies):
                tmp131 = (tmp44 + c_10) * states
                tmp132 = (kind_of[c_10] * visits + v_11) * states
                visit_number_here = visit_number[c_10]
                in_time_here_3 = in_time[visit_number_here]
                over_limit_7 = int((next_tally[c_10 * visits + v_11] < 0))
                tmp133 = 1 - over_limit_7
                tmp134 = float(tmp133)
                bought_back_7 = refunds_all * tmp133
                tmp135 = float(1 - bought_back_7 - over_limit_7)
                overruns_here_3 = overruns[visit_number_here]
                tmp136 = float(over_limit_7)
                tmp137 = float(bought_back_7)
                for i_12 in range(states):
                    tmp138 = (tmp131 + i_12) * 16
                    visit_rate_here = visit_rate[tmp132 + i_12]
                    tmp139 = tmp129 + i_12
                    exchanged_7 = tmp134 * replaces[tmp139]
                    attempted_6 = tmp135 - exchanged_7
                    repaired_3 = in_time_here_3 * attempted_6
                    earnings[tmp138 + 1] = earnings[tmp138 + 1] + repairs_in_here * visit_rate_here * repaired_3
                    earnings[tmp138 + 5] = earnings[tmp138 + 5] + visit_cost[tmp139] * visit_rate_here * repaired_3
                    overrun_3 = overruns_here_3 * attempted_6
                    earnings[tmp138 + 6] = earnings[tmp138 + 6] + long_visit_cost[tmp139] * visit_rate_here * overrun_3
                    lemon_3 = tmp136 + overrun_3
                    earnings[tmp138 + 4] = earnings[tmp138 + 4] + visit_rate_here * lemon_3
                    replaced_2 = tmp62 * lemon_3 + exchanged_7
                    earnings[tmp138 + 2] = earnings[tmp138 + 2] + visit_rate_here * replaced_2
                    tmp140 = replacement_cost[i_12] * visit_rate_here * replaced_2
                    earnings[tmp138 + 13] = earnings[tmp138 + 13] + tmp140
                    earnings[tmp138 + 15] = earnings[tmp138 + 15] + tmp140
                    earnings[tmp138 + 10] = earnings[tmp138 + 10] + (replacement_loss * replaced_2 + tmp130 * repaired_3) * visit_rate_here
                    refunded = tmp137 + refund_chance * lemon_3
                    tmp141 = visit_rate_here * refunded
                    earnings[tmp138 + 3] = earnings[tmp138 + 3] + tmp141
                    earnings[tmp138 + 12] = earnings[tmp138 + 12] + tmp141
                    earnings[tmp138 + 14] = earnings[tmp138 + 14] + price[i_12] * visit_rate_here * refunded
                    earnings[tmp138 + 9] = earnings[tmp138 + 9] + (refunded + replaced_2) * salvage[i_12] * visit_rate_here

    # Tabulate earnings.
    for m_9 in range(modes):
        for v_12 in range(first_visit[m_9], first_visit[1 + m_9]):
            tmp142 = v_12 * states
            tmp143 = v_12 * ties
            for c_11 in range(tallies):
                tmp144 = (kind_of[c_11] * visits + v_12) * states
                in_time_here_4 = in_time[visit_number[c_11]]
                over_limit_8 = int((next_tally[c_11 * visits + v_12] < 0))
                tmp145 = 1 - over_limit_8
                tmp146 = float(tmp145)
                bought_back_8 = refunds_all * tmp145
                tmp147 = float(1 - bought_back_8 - over_limit_8)
                for i_13 in range(states):
                    exchanged_8 = tmp146 * replaces[tmp142 + i_13]
                    attempted_7 = tmp147 - exchanged_8
                    repaired_4 = in_time_here_4 * attempted_7
                    tmp148 = visit_rate[tmp144 + i_13] * repaired_4
                    for layer_7 in range(1, layers):
                        layer_mode_here_1 = layer_mode[layer_7]
                        tmp149 = twins.splat(0.0)
                        for n_9 in range(ties):
                            tmp150 = tmp143 + n_9
                            tmp151 = twins.splat(float(fails[tmp150] * int((layer_mode_here_1 == tied[tmp150]))))
                            tmp149 = tmp149 + tmp151
                        earnings[((layer_7 * tallies + c_11) * states + i_13) * 16 + 5] = earnings[((layer_7 * tallies + c_11) * states + i_13) * 16 + 5] + tmp148 * repair_cost_step[layer_mode_here_1] * tmp149

    tmp152 = twins.less(free_period, length)
    share_slope = twins.splat(1.0) / (length - free_period)
    tmp153 = tmp152 & (twins.at_most(length, free_period) | twins.less(twins.splat(0.0), share_slope))
    share_slope_1 = twins.choose(tmp152, share_slope, twins.splat(0.0))
    occupancy_1 = twins.buffer(work, tmp114)

    def transforms(x, out):
        s_re = x[0]
        s_im = x[1]
        tmp154 = twins.splat(0.0)
        tmp155 = twins.splat(0.0)
        twins.resolve(work, tmp1, generator, new_unit, discount_rate + s_re, s_im, occupancy)
        for i_14 in range(tmp1):
            tmp156 = 2 * i_14
            earnings_here = earnings[i_14 * 16 + 9]
            tmp154 = tmp154 + earnings_here * occupancy[tmp156]
            tmp155 = tmp155 + earnings_here * occupancy[1 + tmp156]

        tmp157 = twins.rough_inverse(twins.magnitude(s_re) + twins.magnitude(s_im))
        tmp158 = s_re * tmp157
        tmp159 = s_im * tmp157
        tmp160 = tmp157 / (tmp158 * tmp158 + tmp159 * tmp159)
        tmp161 = tmp158 * tmp160
        tmp162 = -(tmp159 * tmp160)
        reward_salvage_transform_re = tmp154 * tmp161 - tmp155 * tmp162
        reward_salvage_transform_im = tmp154 * tmp162 + tmp155 * tmp161
        out[0] = reward_salvage_transform_re
        out[17] = reward_salvage_transform_im
        tmp163 = twins.splat(0.0)
        tmp164 = twins.splat(0.0)
        for i_15 in range(tmp1):
            tmp165 = 2 * i_15
            earnings_here_1 = earnings[i_15 * 16 + 5]
            tmp163 = tmp163 + earnings_here_1 * occupancy[tmp165]
            tmp164 = tmp164 + earnings_here_1 * occupancy[1 + tmp165]

        reward_repair_cost_transform_re = tmp163 * tmp161 - tmp164 * tmp162
        reward_repair_cost_transform_im = tmp163 * tmp162 + tmp164 * tmp161
        out[1] = reward_repair_cost_transform_re
        out[18] = reward_repair_cost_transform_im
        tmp166 = twins.splat(0.0)
        tmp167 = twins.splat(0.0)
        for i_16 in range(tmp1):
            tmp168 = 2 * i_16
            earnings_here_2 = earnings[i_16 * 16 + 6]
            tmp166 = tmp166 + earnings_here_2 * occupancy[tmp168]
            tmp167 = tmp167 + earnings_here_2 * occupancy[1 + tmp168]

        reward_long_repair_cost_transform_re = tmp166 * tmp161 - tmp167 * tmp162
        reward_long_repair_cost_transform_im = tmp166 * tmp162 + tmp167 * tmp161
        out[2] = reward_long_repair_cost_transform_re
        out[19] = reward_long_repair_cost_transform_im
        tmp169 = twins.splat(0.0)
        tmp170 = twins.splat(0.0)
        for i_17 in range(tmp1):
            tmp171 = 2 * i_17
            earnings_here_3 = earnings[i_17 * 16 + 7]
            tmp169 = tmp169 + earnings_here_3 * occupancy[tmp171]
            tmp170 = tmp170 + earnings_here_3 * occupancy[1 + tmp171]

        reward_extension_cost_transform_re = tmp169 * tmp161 - tmp170 * tmp162
        reward_extension_cost_transform_im = tmp169 * tmp162 + tmp170 * tmp161
        out[3] = reward_extension_cost_transform_re
        out[20] = reward_extension_cost_transform_im
        tmp172 = s_re * s_re - s_im * s_im
        tmp173 = s_re * s_im + s_im * s_re
        tmp174 = twins.rough_inverse(twins.magnitude(tmp172) + twins.magnitude(tmp173))
        tmp175 = tmp172 * tmp174
        tmp176 = tmp173 * tmp174
        tmp177 = tmp174 / (tmp175 * tmp175 + tmp176 * tmp176)
        tmp178 = share_slope_1 * (tmp175 * tmp177)
        tmp179 = share_slope_1 * -(tmp176 * tmp177)
        tmp180 = twins.choose(tmp153, tmp178, tmp161)
        tmp181 = twins.choose(tmp153, tmp179, tmp162)
        tmp182 = twins.splat(0.0)
        tmp183 = twins.splat(0.0)
        for i_18 in range(tmp1):
            tmp184 = 2 * i_18
            earnings_here_4 = earnings[i_18 * 16 + 13]
            tmp182 = tmp182 + earnings_here_4 * occupancy[tmp184]
            tmp183 = tmp183 + earnings_here_4 * occupancy[1 + tmp184]

        reward_replacement_cost_transform_re = tmp180 * tmp182 - tmp181 * tmp183
        reward_replacement_cost_transform_im = tmp180 * tmp183 + tmp181 * tmp182
        out[4] = reward_replacement_cost_transform_re
        out[21] = reward_replacement_cost_transform_im
        tmp185 = twins.splat(0.0)
        tmp186 = twins.splat(0.0)
        for i_19 in range(tmp1):
            tmp187 = 2 * i_19
            earnings_here_5 = earnings[i_19 * 16 + 14]
            tmp185 = tmp185 + earnings_here_5 * occupancy[tmp187]
            tmp186 = tmp186 + earnings_here_5 * occupancy[1 + tmp187]

        reward_refund_cost_transform_re = tmp180 * tmp185 - tmp181 * tmp186
        reward_refund_cost_transform_im = tmp180 * tmp186 + tmp181 * tmp185
        out[5] = reward_refund_cost_transform_re
        out[22] = reward_refund_cost_transform_im
        tmp188 = twins.splat(0.0)
        tmp189 = twins.splat(0.0)
        for i_20 in range(tmp1):
            tmp190 = 2 * i_20
            earnings_here_6 = earnings[i_20 * 16 + 11]
            tmp188 = tmp188 + earnings_here_6 * occupancy[tmp190]
            tmp189 = tmp189 + earnings_here_6 * occupancy[1 + tmp190]

        reward_discounted_length_transform_re = tmp188 * tmp161 - tmp189 * tmp162
        reward_discounted_length_transform_im = tmp188 * tmp162 + tmp189 * tmp161
        out[6] = reward_discounted_length_transform_re
        out[23] = reward_discounted_length_transform_im
        survives_transform_re = twins.splat(0.0)
        survives_transform_im = twins.splat(0.0)
        twins.resolve(work, tmp1, generator, new_unit, s_re, s_im, occupancy_1)
        for c_12 in range(tallies):
            tmp191 = twins.splat(0.0)
            tmp192 = twins.splat(0.0)
            tmp193 = (tmp44 + c_12) * states
            for i_21 in range(states):
                tmp194 = 2 * (tmp193 + i_21)
                tmp191 = tmp191 + occupancy_1[tmp194]
                tmp192 = tmp192 + occupancy_1[1 + tmp194]
            survives_transform_re = survives_transform_re + tmp191
            survives_transform_im = survives_transform_im + tmp192

        out[7] = survives_transform_re
        out[24] = survives_transform_im
        tmp195 = twins.splat(0.0)
        tmp196 = twins.splat(0.0)
        for i_22 in range(tmp1):
            tmp197 = 2 * i_22
            earnings_here_7 = earnings[i_22 * 16 + 12]
            tmp195 = tmp195 + earnings_here_7 * occupancy[tmp197]
            tmp196 = tmp196 + earnings_here_7 * occupancy[1 + tmp197]

        reward_discounted_refunds_transform_re = tmp195 * tmp161 - tmp196 * tmp162
        reward_discounted_refunds_transform_im = tmp195 * tmp162 + tmp196 * tmp161
        out[8] = reward_discounted_refunds_transform_re
        out[25] = reward_discounted_refunds_transform_im
        tmp198 = twins.splat(0.0)
        tmp199 = twins.splat(0.0)
        for i_23 in range(tmp1):
            tmp200 = 2 * i_23
            earnings_here_8 = earnings[i_23 * 16 + 3]
            tmp198 = tmp198 + earnings_here_8 * occupancy_1[tmp200]
            tmp199 = tmp199 + earnings_here_8 * occupancy_1[1 + tmp200]

        reward_refunds_transform_re = tmp198 * tmp161 - tmp199 * tmp162
        reward_refunds_transform_im = tmp198 * tmp162 + tmp199 * tmp161
        out[9] = reward_refunds_transform_re
        out[26] = reward_refunds_transform_im
        tmp201 = twins.splat(0.0)
        tmp202 = twins.splat(0.0)
        for i_24 in range(tmp1):
            tmp203 = 2 * i_24
            earnings_here_9 = earnings[i_24 * 16]
            tmp201 = tmp201 + earnings_here_9 * occupancy_1[tmp203]
            tmp202 = tmp202 + earnings_here_9 * occupancy_1[1 + tmp203]

        reward_length_transform_re = tmp201 * tmp161 - tmp202 * tmp162
        reward_length_transform_im = tmp201 * tmp162 + tmp202 * tmp161
        out[10] = reward_length_transform_re
        out[27] = reward_length_transform_im
        tmp204 = twins.splat(0.0)
        tmp205 = twins.splat(0.0)
        for i_25 in range(tmp1):
            tmp206 = 2 * i_25
            earnings_here_10 = earnings[i_25 * 16 + 8]
            tmp204 = tmp204 + earnings_here_10 * occupancy[tmp206]
            tmp205 = tmp205 + earnings_here_10 * occupancy[1 + tmp206]

        reward_extension_losses_transform_re = tmp204 * tmp161 - tmp205 * tmp162
        reward_extension_losses_transform_im = tmp204 * tmp162 + tmp205 * tmp161
        out[11] = reward_extension_losses_transform_re
        out[28] = reward_extension_losses_transform_im
        tmp207 = twins.splat(0.0)
        tmp208 = twins.splat(0.0)
        for i_26 in range(tmp1):
            tmp209 = 2 * i_26
            earnings_here_11 = earnings[i_26 * 16 + 10]
            tmp207 = tmp207 + earnings_here_11 * occupancy[tmp209]
            tmp208 = tmp208 + earnings_here_11 * occupancy[1 + tmp209]

        reward_customer_losses_transform_re = tmp207 * tmp161 - tmp208 * tmp162
        reward_customer_losses_transform_im = tmp207 * tmp162 + tmp208 * tmp161
        out[12] = reward_customer_losses_transform_re
        out[29] = reward_customer_losses_transform_im
        tmp210 = twins.choose(tmp153, tmp161 - tmp178, twins.splat(0.0))
        tmp211 = twins.choose(tmp153, tmp162 - tmp179, twins.splat(0.0))
        tmp212 = twins.splat(0.0)
        tmp213 = twins.splat(0.0)
        for i_27 in range(tmp1):
            tmp214 = 2 * i_27
            earnings_here_12 = earnings[i_27 * 16 + 15]
            tmp212 = tmp212 + earnings_here_12 * occupancy[tmp214]
            tmp213 = tmp213 + earnings_here_12 * occupancy[1 + tmp214]

        reward_customer_share_transform_re = tmp210 * tmp212 - tmp211 * tmp213
        reward_customer_share_transform_im = tmp210 * tmp213 + tmp211 * tmp212
        out[13] = reward_customer_share_transform_re
        out[30] = reward_customer_share_transform_im
        tmp215 = twins.splat(0.0)
        tmp216 = twins.splat(0.0)
        for i_28 in range(tmp1):
            tmp217 = 2 * i_28
            earnings_here_13 = earnings[i_28 * 16 + 1]
            tmp215 = tmp215 + earnings_here_13 * occupancy_1[tmp217]
            tmp216 = tmp216 + earnings_here_13 * occupancy_1[1 + tmp217]

        reward_repairs_transform_re = tmp215 * tmp161 - tmp216 * tmp162
        reward_repairs_transform_im = tmp215 * tmp162 + tmp216 * tmp161
        out[14] = reward_repairs_transform_re
        out[31] = reward_repairs_transform_im
        tmp218 = twins.splat(0.0)
        tmp219 = twins.splat(0.0)
        for i_29 in range(tmp1):
            tmp220 = 2 * i_29
            earnings_here_14 = earnings[i_29 * 16 + 2]
            tmp218 = tmp218 + earnings_here_14 * occupancy_1[tmp220]
            tmp219 = tmp219 + earnings_here_14 * occupancy_1[1 + tmp220]

        reward_replacements_transform_re = tmp218 * tmp161 - tmp219 * tmp162
        reward_replacements_transform_im = tmp218 * tmp162 + tmp219 * tmp161
        out[15] = reward_replacements_transform_re
        out[32] = reward_replacements_transform_im
        tmp221 = twins.splat(0.0)
        tmp222 = twins.splat(0.0)
        for i_30 in range(tmp1):
            tmp223 = 2 * i_30
            earnings_here_15 = earnings[i_30 * 16 + 4]
            tmp221 = tmp221 + earnings_here_15 * occupancy_1[tmp223]
            tmp222 = tmp222 + earnings_here_15 * occupancy_1[1 + tmp223]

        reward_lemons_transform_re = tmp221 * tmp161 - tmp222 * tmp162
        reward_lemons_transform_im = tmp221 * tmp162 + tmp222 * tmp161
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
    tmp224 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp225 = 0 < renews
    tmp226 = twins.mask_of(tmp225) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = inverses[6]
    tmp227 = discount_rate * reward_discounted_length
    survives = inverses[7]
    tmp228 = -discount_rate * length
    reward_discounted_refunds = inverses[8]
    cycles = twins.splat(0.0)
    reward_refunds = inverses[9]
    tmp229 = survives + reward_refunds
    tmp230 = twins.splat(1.0) / tmp229
    tmp231 = twins.exp(tmp228)
    tmp232 = survives * tmp231
    tmp233 = twins.splat(1.0) / (tmp227 + tmp232 + reward_discounted_refunds)
    if tmp225:
        cycles = tmp230
    tmp234 = not tmp225
    if tmp234:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp226, tmp233, cycles)
    expected_cost = tmp224 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    tmp235 = -reward_salvage
    salvage_1 = tmp235 * discounted_cycles
    reward_length = inverses[10]
    expected_length = reward_length * cycles
    reward_extension_losses = inverses[11]
    reward_customer_losses = inverses[12]
    reward_customer_share = inverses[13]
    tmp236 = reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp236 * discounted_cycles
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
    tmp237 = 2.0 * (twins.magnitude(tmp227) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp232, 1.3322676295501878e-15 + twins.magnitude(tmp228) * 2.220446049250313e-16)
    tmp238 = 8.881784197001252e-16 + twins.carry(tmp233, tmp237 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp231, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = inverses[26]
    tmp239 = twins.carry(tmp230, 8.881784197001252e-16 + twins.carry(tmp230, survives_error + reward_refunds_error + twins.magnitude(tmp229) * 2.220446049250313e-16))
    if tmp225:
        cycles_error = tmp239
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp226, twins.carry(tmp233, tmp238), cycles_error)
    reward_salvage_error = inverses[17]
    reward_repair_cost_error = inverses[18]
    reward_long_repair_cost_error = inverses[19]
    reward_extension_cost_error = inverses[20]
    reward_replacement_cost_error = inverses[21]
    reward_refund_cost_error = inverses[22]
    tmp240 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp235) * 2.220446049250313e-16
    tmp241 = tmp240 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp242 = twins.carry(discounted_cycles, tmp241 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp224, discounted_cycles_error) + tmp242
    repair_cost_error = twins.magnitude(repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp235, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
    reward_length_error = inverses[27]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[28]
    reward_customer_losses_error = inverses[29]
    reward_customer_share_error = inverses[30]
    tmp243 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp236, discounted_cycles_error) + twins.carry(discounted_cycles, tmp243 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16)
    tmp244 = twins.splat(1.0) / expected_length
    tmp245 = 1.1102230246251565e-15 + twins.carry(tmp244, expected_length_error)
    cost_rate_error = twins.carry(tmp244, expected_cost_error) + twins.carry(cost_rate, tmp245)
    customer_cost_rate_error = twins.carry(tmp244, customer_cost_error) + twins.carry(customer_cost_rate, tmp245)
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
