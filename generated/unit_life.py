"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _unit_life.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _constant_rates(
    work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
    start_count, states, switch_count, tallies, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
    extension_repair_loss, free_period, lemon_period, length, refund_chance, repair_loss,
    replacement_loss, extension_cost_step, extension_repair_cost, fraction, in_time, induces,
    long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
    route_chance, salvage, start, switches, wear_rate, values, errors
):
    """One unit's Kolmogorov system, with constant rates. 617 operations."""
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
        tmp8 = v * modes
        for n in range(modes):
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
            tmp25 = v_2 * modes
            for i_2 in range(states):
                tmp26 = tmp24 + i_2
                tmp27 = twins.splat(0.0)
                for n_2 in range(modes):
                    tmp28 = repair_cost[n_2 * states + i_2] * float(fails[tmp25 + n_2])
                    tmp27 = tmp27 + tmp28
                visit_cost[tmp26] = tmp27
                tmp29 = twins.splat(0.0)
                for n_3 in range(modes):
                    tmp30 = long_repair_cost[n_3 * states + i_2] * float(fails[tmp25 + n_3])
                    tmp29 = tmp29 + tmp30
                long_visit_cost[tmp26] = tmp29
                tmp31 = twins.splat(0.0)
                for n_4 in range(modes):
                    tmp32 = extension_repair_cost[n_4 * states + i_2] * float(fails[tmp25 + n_4])
                    tmp31 = tmp31 + tmp32
                extension_visit_cost[tmp26] = tmp31

        tmp33 = 1.0 - in_warranty
        tmp34 = extension_repair_loss * tmp33
        tmp35 = repair_loss * in_warranty

        # Flows: visit.
        for m in range(modes):
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                repairs_in_here = repairs_in[v_3]
                tmp36 = v_3 * states
                extension_losses = tmp34 * repairs_in_here
                tmp37 = tmp35 * repairs_in_here
                for c_2 in range(tallies):
                    tmp38 = (kind_of[c_2] * visits + v_3) * states
                    tmp39 = (tmp6 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp40 = tmp17 + in_lemon_period * in_time[visit_number_here]
                    tmp41 = next_tally[c_2 * visits + v_3] < 0
                    over_limit = 0
                    if tmp41:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = in_lemon_period * float(over_limit)
                    tmp42 = 1.0 - too_many
                    tmp43 = in_warranty * tmp42
                    bought_back = tmp23 * tmp42
                    tmp44 = tmp42 - bought_back
                    tmp45 = in_lemon_period * overruns[visit_number_here]
                    for i_3 in range(states):
                        tmp46 = tmp5 + (tmp38 + i_3)
                        source_2 = tmp39 + i_3
                        tmp47 = tmp36 + i_3
                        exchanged = tmp43 * replaces[tmp47]
                        attempted = tmp44 - exchanged
                        repaired = tmp40 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, 0, tmp46, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp47] * repaired
                        twins.add_earning(out, source_2, 5, 0, tmp46, repair_cost_1)
                        overrun = tmp45 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp47] * overrun
                        twins.add_earning(out, source_2, 6, 0, tmp46, long_repair_cost_1)
                        extension_cost = tmp33 * extension_visit_cost[tmp47]
                        twins.add_earning(out, source_2, 7, 0, tmp46, extension_cost)
                        twins.add_earning(out, source_2, 8, 0, tmp46, extension_losses)
                        lemon = too_many + overrun
                        twins.add_earning(out, source_2, 4, 0, tmp46, lemon)
                        replaced = tmp11 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, 0, tmp46, replaced)
                        replacement_cost_1 = replacement_cost[i_3] * replaced
                        twins.add_earning(out, source_2, 13, 0, tmp46, replacement_cost_1)
                        twins.add_earning(out, source_2, 15, 0, tmp46, replacement_cost_1)
                        customer_losses = replacement_loss * replaced + tmp37 * repaired
                        twins.add_earning(out, source_2, 10, 0, tmp46, customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, 0, tmp46, refunded)
                        twins.add_earning(out, source_2, 12, 0, tmp46, refunded)
                        refund_cost = price[i_3] * refunded
                        twins.add_earning(out, source_2, 14, 0, tmp46, refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_3]
                        twins.add_earning(out, source_2, 9, 0, tmp46, salvage_1)

        # Flows: dearer repair.
        for m_1 in range(modes):
            for v_4 in range(first_visit[m_1], first_visit[1 + m_1]):
                tmp48 = v_4 * modes
                tmp49 = v_4 * states
                for c_3 in range(tallies):
                    tmp50 = (kind_of[c_3] * visits + v_4) * states
                    tmp51 = tmp17 + in_lemon_period * in_time[visit_number[c_3]]
                    tmp52 = next_tally[c_3 * visits + v_4] < 0
                    over_limit_1 = 0
                    if tmp52:
                        over_limit_1 = 1
                    else:
                        over_limit_1 = 0
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp53 = 1.0 - too_many_1
                    tmp54 = in_warranty * tmp53
                    bought_back_1 = tmp23 * tmp53
                    tmp55 = tmp53 - bought_back_1
                    for i_4 in range(states):
                        tmp56 = tmp5 + (tmp50 + i_4)
                        exchanged_1 = tmp54 * replaces[tmp49 + i_4]
                        attempted_1 = tmp55 - exchanged_1
                        repaired_1 = tmp51 * attempted_1
                        tmp57 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_4
                            layer_mode_here = layer_mode[layer_1]
                            tmp58 = float(fails[tmp48 + layer_mode_here])
                            repair_cost_2 = tmp57 * repair_cost_step[layer_mode_here] * tmp58
                            twins.add_earning(out, source_3, 5, 0, tmp56, repair_cost_2)
                            extension_cost_1 = tmp33 * extension_cost_step[layer_mode_here] * tmp58
                            twins.add_earning(out, source_3, 7, 0, tmp56, extension_cost_1)

        # Flows: repair.
        for m_2 in range(modes):
            tmp59 = 1 + m_2
            first_route_here = first_route[m_2]
            first_route_here_1 = first_route[tmp59]
            for v_5 in range(first_visit[m_2], first_visit[tmp59]):
                tmp60 = v_5 * states
                for c_4 in range(tallies):
                    tmp61 = (kind_of[c_4] * visits + v_5) * states
                    tmp62 = tmp17 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp63 = next_tally[c_4 * visits + v_5] < 0
                    over_limit_2 = 0
                    if tmp63:
                        over_limit_2 = 1
                    tmp64 = not tmp63
                    if tmp64:
                        over_limit_2 = 0
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp65 = 1.0 - too_many_2
                    tmp66 = in_warranty * tmp65
                    bought_back_2 = tmp23 * tmp65
                    tmp67 = tmp65 - bought_back_2
                    counts_after = 0
                    if tmp63:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_5]
                    for i_5 in range(states):
                        tmp68 = tmp5 + (tmp61 + i_5)
                        exchanged_2 = tmp66 * replaces[tmp60 + i_5]
                        attempted_2 = tmp67 - exchanged_2
                        repaired_2 = tmp62 * attempted_2
                        for layer_2 in range(layers):
                            tmp69 = layer_2 * tallies
                            source_4 = (tmp69 + c_4) * states + i_5
                            tmp70 = (tmp69 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp71 = route_to[r] < 0
                                state_after = 0
                                if tmp71:
                                    state_after = i_5
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp70 + state_after
                                twins.add_flow(out, source_4, target_1, False, 0, tmp68, repair_coefficient)

        # Flows: count repair.
        for m_3 in range(modes):
            tmp72 = 1 + m_3
            first_route_here_2 = first_route[m_3]
            first_route_here_3 = first_route[tmp72]
            for v_6 in range(first_visit[m_3], first_visit[tmp72]):
                tmp73 = v_6 * modes
                tmp74 = v_6 * states
                for c_5 in range(tallies):
                    tmp75 = (kind_of[c_5] * visits + v_6) * states
                    tmp76 = tmp17 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp77 = next_tally[c_5 * visits + v_6] < 0
                    over_limit_3 = 0
                    if tmp77:
                        over_limit_3 = 1
                    tmp78 = not tmp77
                    if tmp78:
                        over_limit_3 = 0
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp79 = 1.0 - too_many_3
                    tmp80 = in_warranty * tmp79
                    bought_back_3 = tmp23 * tmp79
                    tmp81 = tmp79 - bought_back_3
                    tmp82 = (tmp6 + c_5) * states
                    counts_after_1 = 0
                    if tmp77:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_6]
                    for i_6 in range(states):
                        tmp83 = tmp5 + (tmp75 + i_6)
                        exchanged_3 = tmp80 * replaces[tmp74 + i_6]
                        attempted_3 = tmp81 - exchanged_3
                        repaired_3 = tmp76 * attempted_3
                        source_5 = tmp82 + i_6
                        for layer_3 in range(1, layers):
                            tmp84 = repaired_3 * float(fails[tmp73 + layer_mode[layer_3]])
                            tmp85 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp84 * route_chance[r_1]
                                tmp86 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp86:
                                    state_after_1 = i_6
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp85 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, 0, tmp83, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_4 in range(modes):
            for v_7 in range(first_visit[m_4], first_visit[1 + m_4]):
                tmp87 = v_7 * states
                for c_6 in range(tallies):
                    tmp88 = (kind_of[c_6] * visits + v_7) * states
                    tmp89 = next_tally[c_6 * visits + v_7] < 0
                    over_limit_4 = 0
                    if tmp89:
                        over_limit_4 = 1
                    else:
                        over_limit_4 = 0
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp90 = 1.0 - too_many_4
                    tmp91 = in_warranty * tmp90
                    bought_back_4 = tmp23 * tmp90
                    tmp92 = tmp90 - bought_back_4
                    tmp93 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_7 in range(states):
                        tmp94 = tmp5 + (tmp88 + i_7)
                        exchanged_4 = tmp91 * replaces[tmp87 + i_7]
                        attempted_4 = tmp92 - exchanged_4
                        overrun_1 = tmp93 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp95 = layer_4 == 0 and tmp12
                            tmp96 = 0
                            if tmp95:
                                tmp96 = 1
                            else:
                                tmp96 = 0
                            tmp97 = float(1 - tmp96)
                            lemon_coefficient = lemon_1 * (refund_chance + tmp11 * tmp97)
                            source_6 = (layer_4 * tallies + c_6) * states + i_7
                            twins.add_flow(out, source_6, -1, False, 0, tmp94, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp97
                            twins.add_flow(out, source_6, -1, False, 0, tmp94, take_back_coefficient)

        # Flows: new unit.
        for m_5 in range(modes):
            for v_8 in range(first_visit[m_5], first_visit[1 + m_5]):
                tmp98 = v_8 * states
                for c_7 in range(tallies):
                    tmp99 = (kind_of[c_7] * visits + v_8) * states
                    tmp100 = next_tally[c_7 * visits + v_8] < 0
                    over_limit_5 = 0
                    if tmp100:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp101 = 1.0 - too_many_5
                    tmp102 = in_warranty * tmp101
                    bought_back_5 = tmp23 * tmp101
                    tmp103 = tmp101 - bought_back_5
                    tmp104 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp105 = (tmp6 + c_7) * states
                    for i_8 in range(states):
                        tmp106 = tmp5 + (tmp99 + i_8)
                        exchanged_5 = tmp102 * replaces[tmp98 + i_8]
                        attempted_5 = tmp103 - exchanged_5
                        overrun_2 = tmp104 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp11 * lemon_2 + exchanged_5
                        source_7 = tmp105 + i_8
                        for k in range(tmp13):
                            kind_chance = twins.splat(1.0)
                            tmp107 = k * modes
                            for n_5 in range(modes):
                                tmp108 = 0 < has_mode[tmp107 + n_5]
                                tmp109 = twins.splat(0.0)
                                if tmp108:
                                    tmp109 = fraction[n_5]
                                else:
                                    tmp109 = 1.0 - fraction[n_5]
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
        in_warranty_1 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp126 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp127 = v_9 * states
            for i_9 in range(states):
                tmp128 = tmp127 + i_9
                tmp129 = twins.splat(1.0)
                tmp130 = tmp128 * switch_count
                for n_6 in range(switch_count):
                    tmp129 = tmp129 * twins.choose(twins.at_most(switches[tmp130 + n_6], tmp126), twins.splat(-1.0), twins.splat(1.0))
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
            tmp136 = m_6 * modes
            for v_10 in range(first_visit[m_6], first_visit[1 + m_6]):
                tmp137 = (tmp133 + v_10) * states
                visit_chance = twins.splat(1.0)
                tmp138 = v_10 * modes
                for n_7 in range(modes):
                    tmp139 = 0 < fails[tmp138 + n_7]
                    tmp140 = twins.splat(0.0)
                    if tmp139:
                        tmp140 = induces[tmp136 + n_7] * float(has_mode[tmp134 + n_7])
                    else:
                        tmp141 = 1.0 - induces[tmp136 + n_7] * float(has_mode[tmp134 + n_7])
                        tmp140 = tmp141
                    visit_chance = visit_chance * tmp140
                for i_24 in range(states):
                    visit_rate[tmp137 + i_24] = visit_chance * rate[tmp135 + i_24]

    scales[0] = twins.splat(1.0)
    for i_25 in range(wear_steps):
        scales[1 + i_25] = wear_rate[i_25]

    for i_26 in range(tmp131):
        scales[tmp5 + i_26] = visit_rate[i_26]

    tmp142 = layers * states * tallies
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
    new_unit = twins.buffer(work, tmp142)
    twins.fill(new_unit, tmp142, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp143 = (tmp6 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp144 = k_2 * modes
        for n_8 in range(modes):
            tmp145 = 0 < has_mode[tmp144 + n_8]
            tmp146 = twins.splat(0.0)
            if tmp145:
                tmp146 = fraction[n_8]
            else:
                tmp146 = 1.0 - fraction[n_8]
            kind_chance_1 = kind_chance_1 * tmp146
        for i_27 in range(states):
            new_unit[tmp143 + i_27] = new_unit[tmp143 + i_27] + kind_chance_1 * start[i_27]

    tmp147 = extension + length
    tmp148 = tmp9 * switch_count
    tmp149 = 3 + tmp148
    changes = twins.buffer(work, tmp149)
    switch_times = twins.buffer(work, tmp148)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp150 = v_11 * states
        for i_28 in range(states):
            tmp151 = (tmp150 + i_28) * switch_count
            for n_9 in range(switch_count):
                tmp152 = tmp151 + n_9
                switch_times[tmp152] = length - switches[tmp152]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    for i_29 in range(tmp148):
        changes[3 + i_29] = switch_times[i_29]

    tmp153 = tmp142 + 16
    life = twins.buffer(work, 2 * tmp153)

    # Solve for life: the values, and then their errors.
    twins.solve_uniformised(work, twins.flows(list_flows, flow_inputs, tmp125 + modes, True, scales, tmp132, states), tmp142, 1, 16, weights, 4, kind_of_weight, new_unit, tmp147, changes, tmp149, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp154 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp155 = 0 < renews
    tmp156 = twins.mask_of(tmp155) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp157 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp158 = twins.splat(0.0)
        tmp159 = (tmp6 + c_8) * states
        for i_30 in range(states):
            tmp158 = tmp158 + life[16 + (tmp159 + i_30)]
        survives = survives + tmp158

    tmp160 = tmp1 * tmp147
    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp161 = reward_refunds + survives
    tmp162 = twins.splat(1.0) / tmp161
    tmp163 = twins.exp(tmp160)
    tmp164 = survives * tmp163
    tmp165 = twins.splat(1.0) / (tmp157 + tmp164 + reward_discounted_refunds)
    if tmp155:
        cycles = tmp162
    tmp166 = not tmp155
    if tmp166:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp156, tmp165, cycles)
    expected_cost = tmp154 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp167 = -reward_salvage
    salvage_2 = tmp167 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp168 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp169 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp170 = twins.exp(tmp168)
    tmp171 = extension_price * survives * tmp170
    tmp172 = tmp171 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp172 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp169 * survives * tmp170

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
    reward_discounted_refunds_error = life[tmp153 + 12]
    reward_discounted_length_error = life[tmp153 + 11]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp173 = twins.splat(0.0)
        tmp174 = (tmp6 + c_9) * states
        for i_31 in range(states):
            tmp175 = 16 + (tmp174 + i_31)
            tmp173 = tmp173 + (life[tmp153 + tmp175] + twins.magnitude(life[tmp175]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp173

    tmp176 = 2.0 * (twins.magnitude(tmp157) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp164, 1.3322676295501878e-15 + twins.magnitude(tmp160) * 4.440892098500626e-16)
    tmp177 = 8.881784197001252e-16 + twins.carry(tmp165, tmp176 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp163, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp153 + 3]
    tmp178 = twins.carry(tmp162, 8.881784197001252e-16 + twins.carry(tmp162, reward_refunds_error + survives_error + twins.magnitude(tmp161) * 2.220446049250313e-16))
    if tmp155:
        cycles_error = tmp178
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp156, twins.carry(tmp165, tmp177), cycles_error)
    reward_repair_cost_error = life[tmp153 + 5]
    reward_long_repair_cost_error = life[tmp153 + 6]
    reward_extension_cost_error = life[tmp153 + 7]
    reward_salvage_error = life[tmp153 + 9]
    reward_replacement_cost_error = life[tmp153 + 13]
    reward_refund_cost_error = life[tmp153 + 14]
    tmp179 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp167) * 2.220446049250313e-16
    tmp180 = tmp179 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp181 = twins.carry(discounted_cycles, tmp180 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp154, discounted_cycles_error) + tmp181
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_1) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_2) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp167, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp153]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp153 + 8]
    reward_customer_losses_error = life[tmp153 + 10]
    reward_customer_share_error = life[tmp153 + 15]
    tmp182 = 1.5543122344752192e-15 + twins.magnitude(tmp168) * 2.220446049250313e-16
    tmp183 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp170, survives_error) + twins.carry(tmp171, tmp182)
    tmp184 = tmp183 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp172, discounted_cycles_error) + twins.carry(discounted_cycles, tmp184)
    tmp185 = twins.splat(1.0) / expected_length
    tmp186 = 1.1102230246251565e-15 + twins.carry(tmp185, expected_length_error)
    cost_rate_error = twins.carry(tmp185, expected_cost_error) + twins.carry(cost_rate, tmp186)
    customer_cost_rate_error = twins.carry(tmp185, customer_cost_error) + twins.carry(customer_cost_rate, tmp186)
    revenue_error = twins.carry(tmp169 * tmp170, survives_error) + twins.carry(tmp171, discounted_cycles_error) + twins.carry(revenue, tmp182)
    reward_repairs_error = life[tmp153 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp153 + 2]
    replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp153 + 4]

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
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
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
        'induces': ('modes', 'modes'),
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
    start_count, states, switch_count, tallies, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
    extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
    repair_loss, replacement_loss, extension_cost_step, extension_repair_cost, fraction,
    in_time, induces, long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, lifetimes, values,
    errors
):
    """One unit's Kolmogorov system, with ageing rates. 630 operations."""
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
        tmp14 = v * modes
        for n in range(modes):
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
            tmp31 = v_2 * modes
            for i_3 in range(states):
                tmp32 = tmp30 + i_3
                tmp33 = twins.splat(0.0)
                for n_2 in range(modes):
                    tmp34 = repair_cost[n_2 * states + i_3] * float(fails[tmp31 + n_2])
                    tmp33 = tmp33 + tmp34
                visit_cost[tmp32] = tmp33
                tmp35 = twins.splat(0.0)
                for n_3 in range(modes):
                    tmp36 = long_repair_cost[n_3 * states + i_3] * float(fails[tmp31 + n_3])
                    tmp35 = tmp35 + tmp36
                long_visit_cost[tmp32] = tmp35
                tmp37 = twins.splat(0.0)
                for n_4 in range(modes):
                    tmp38 = extension_repair_cost[n_4 * states + i_3] * float(fails[tmp31 + n_4])
                    tmp37 = tmp37 + tmp38
                extension_visit_cost[tmp32] = tmp37

        tmp39 = 1.0 - in_warranty
        tmp40 = extension_repair_loss * tmp39
        tmp41 = repair_loss * in_warranty

        # Flows: visit.
        for m_1 in range(modes):
            tmp42 = 1 + m_1
            for v_3 in range(first_visit[m_1], first_visit[tmp42]):
                repairs_in_here = repairs_in[v_3]
                tmp43 = v_3 * states
                extension_losses = tmp40 * repairs_in_here
                tmp44 = tmp41 * repairs_in_here
                for c_2 in range(tallies):
                    tmp45 = (kind_of[c_2] * visits + v_3) * states
                    tmp46 = (tmp12 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp47 = tmp23 + in_lemon_period * in_time[visit_number_here]
                    tmp48 = next_tally[c_2 * visits + v_3] < 0
                    over_limit = 0
                    if tmp48:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = in_lemon_period * float(over_limit)
                    tmp49 = 1.0 - too_many
                    tmp50 = in_warranty * tmp49
                    bought_back = tmp29 * tmp49
                    tmp51 = tmp49 - bought_back
                    tmp52 = in_lemon_period * overruns[visit_number_here]
                    for i_4 in range(states):
                        tmp53 = tmp11 + (tmp45 + i_4)
                        source_2 = tmp46 + i_4
                        tmp54 = tmp43 + i_4
                        exchanged = tmp50 * replaces[tmp54]
                        attempted = tmp51 - exchanged
                        repaired = tmp47 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, tmp42, tmp53, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp54] * repaired
                        twins.add_earning(out, source_2, 5, tmp42, tmp53, repair_cost_1)
                        overrun = tmp52 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp54] * overrun
                        twins.add_earning(out, source_2, 6, tmp42, tmp53, long_repair_cost_1)
                        extension_cost = tmp39 * extension_visit_cost[tmp54]
                        twins.add_earning(out, source_2, 7, tmp42, tmp53, extension_cost)
                        twins.add_earning(out, source_2, 8, tmp42, tmp53, extension_losses)
                        lemon = too_many + overrun
                        twins.add_earning(out, source_2, 4, tmp42, tmp53, lemon)
                        replaced = tmp17 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp42, tmp53, replaced)
                        replacement_cost_1 = replacement_cost[i_4] * replaced
                        twins.add_earning(out, source_2, 13, tmp42, tmp53, replacement_cost_1)
                        twins.add_earning(out, source_2, 15, tmp42, tmp53, replacement_cost_1)
                        customer_losses = replacement_loss * replaced + tmp44 * repaired
                        twins.add_earning(out, source_2, 10, tmp42, tmp53, customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, tmp42, tmp53, refunded)
                        twins.add_earning(out, source_2, 12, tmp42, tmp53, refunded)
                        refund_cost = price[i_4] * refunded
                        twins.add_earning(out, source_2, 14, tmp42, tmp53, refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 9, tmp42, tmp53, salvage_1)

        # Flows: dearer repair.
        for m_2 in range(modes):
            tmp55 = 1 + m_2
            for v_4 in range(first_visit[m_2], first_visit[tmp55]):
                tmp56 = v_4 * modes
                tmp57 = v_4 * states
                for c_3 in range(tallies):
                    tmp58 = (kind_of[c_3] * visits + v_4) * states
                    tmp59 = tmp23 + in_lemon_period * in_time[visit_number[c_3]]
                    tmp60 = next_tally[c_3 * visits + v_4] < 0
                    over_limit_1 = 0
                    if tmp60:
                        over_limit_1 = 1
                    else:
                        over_limit_1 = 0
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp61 = 1.0 - too_many_1
                    tmp62 = in_warranty * tmp61
                    bought_back_1 = tmp29 * tmp61
                    tmp63 = tmp61 - bought_back_1
                    for i_5 in range(states):
                        tmp64 = tmp11 + (tmp58 + i_5)
                        exchanged_1 = tmp62 * replaces[tmp57 + i_5]
                        attempted_1 = tmp63 - exchanged_1
                        repaired_1 = tmp59 * attempted_1
                        tmp65 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            tmp66 = float(fails[tmp56 + layer_mode_here])
                            repair_cost_2 = tmp65 * repair_cost_step[layer_mode_here] * tmp66
                            twins.add_earning(out, source_3, 5, tmp55, tmp64, repair_cost_2)
                            extension_cost_1 = tmp39 * extension_cost_step[layer_mode_here] * tmp66
                            twins.add_earning(out, source_3, 7, tmp55, tmp64, extension_cost_1)

        # Flows: repair.
        for m_3 in range(modes):
            tmp67 = 1 + m_3
            first_route_here = first_route[m_3]
            first_route_here_1 = first_route[tmp67]
            for v_5 in range(first_visit[m_3], first_visit[tmp67]):
                tmp68 = v_5 * states
                for c_4 in range(tallies):
                    tmp69 = (kind_of[c_4] * visits + v_5) * states
                    tmp70 = tmp23 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp71 = next_tally[c_4 * visits + v_5] < 0
                    over_limit_2 = 0
                    if tmp71:
                        over_limit_2 = 1
                    tmp72 = not tmp71
                    if tmp72:
                        over_limit_2 = 0
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp73 = 1.0 - too_many_2
                    tmp74 = in_warranty * tmp73
                    bought_back_2 = tmp29 * tmp73
                    tmp75 = tmp73 - bought_back_2
                    counts_after = 0
                    if tmp71:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_5]
                    for i_6 in range(states):
                        tmp76 = tmp11 + (tmp69 + i_6)
                        exchanged_2 = tmp74 * replaces[tmp68 + i_6]
                        attempted_2 = tmp75 - exchanged_2
                        repaired_2 = tmp70 * attempted_2
                        for layer_2 in range(layers):
                            tmp77 = layer_2 * tallies
                            source_4 = (tmp77 + c_4) * states + i_6
                            tmp78 = (tmp77 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_2 * route_chance[r]
                                tmp79 = route_to[r] < 0
                                state_after = 0
                                if tmp79:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp78 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp67, tmp76, repair_coefficient)

        # Flows: count repair.
        for m_4 in range(modes):
            tmp80 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp80]
            for v_6 in range(first_visit[m_4], first_visit[tmp80]):
                tmp81 = v_6 * modes
                tmp82 = v_6 * states
                for c_5 in range(tallies):
                    tmp83 = (kind_of[c_5] * visits + v_6) * states
                    tmp84 = tmp23 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp85 = next_tally[c_5 * visits + v_6] < 0
                    over_limit_3 = 0
                    if tmp85:
                        over_limit_3 = 1
                    tmp86 = not tmp85
                    if tmp86:
                        over_limit_3 = 0
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp87 = 1.0 - too_many_3
                    tmp88 = in_warranty * tmp87
                    bought_back_3 = tmp29 * tmp87
                    tmp89 = tmp87 - bought_back_3
                    tmp90 = (tmp12 + c_5) * states
                    counts_after_1 = 0
                    if tmp85:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_6]
                    for i_7 in range(states):
                        tmp91 = tmp11 + (tmp83 + i_7)
                        exchanged_3 = tmp88 * replaces[tmp82 + i_7]
                        attempted_3 = tmp89 - exchanged_3
                        repaired_3 = tmp84 * attempted_3
                        source_5 = tmp90 + i_7
                        for layer_3 in range(1, layers):
                            tmp92 = repaired_3 * float(fails[tmp81 + layer_mode[layer_3]])
                            tmp93 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp92 * route_chance[r_1]
                                tmp94 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp94:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp93 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp80, tmp91, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_5 in range(modes):
            tmp95 = 1 + m_5
            for v_7 in range(first_visit[m_5], first_visit[tmp95]):
                tmp96 = v_7 * states
                for c_6 in range(tallies):
                    tmp97 = (kind_of[c_6] * visits + v_7) * states
                    tmp98 = next_tally[c_6 * visits + v_7] < 0
                    over_limit_4 = 0
                    if tmp98:
                        over_limit_4 = 1
                    else:
                        over_limit_4 = 0
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp99 = 1.0 - too_many_4
                    tmp100 = in_warranty * tmp99
                    bought_back_4 = tmp29 * tmp99
                    tmp101 = tmp99 - bought_back_4
                    tmp102 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_8 in range(states):
                        tmp103 = tmp11 + (tmp97 + i_8)
                        exchanged_4 = tmp100 * replaces[tmp96 + i_8]
                        attempted_4 = tmp101 - exchanged_4
                        overrun_1 = tmp102 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        for layer_4 in range(layers):
                            tmp104 = layer_4 == 0 and tmp18
                            tmp105 = 0
                            if tmp104:
                                tmp105 = 1
                            else:
                                tmp105 = 0
                            tmp106 = float(1 - tmp105)
                            lemon_coefficient = lemon_1 * (refund_chance + tmp17 * tmp106)
                            source_6 = (layer_4 * tallies + c_6) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp95, tmp103, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp106
                            twins.add_flow(out, source_6, -1, False, tmp95, tmp103, take_back_coefficient)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp107 = 1 + m_6
            for v_8 in range(first_visit[m_6], first_visit[tmp107]):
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
                    bought_back_5 = tmp29 * tmp111
                    tmp113 = tmp111 - bought_back_5
                    tmp114 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp115 = (tmp12 + c_7) * states
                    for i_9 in range(states):
                        tmp116 = tmp11 + (tmp109 + i_9)
                        exchanged_5 = tmp112 * replaces[tmp108 + i_9]
                        attempted_5 = tmp113 - exchanged_5
                        overrun_2 = tmp114 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp17 * lemon_2 + exchanged_5
                        source_7 = tmp115 + i_9
                        for k in range(tmp19):
                            kind_chance = twins.splat(1.0)
                            tmp117 = k * modes
                            for n_5 in range(modes):
                                tmp118 = 0 < has_mode[tmp117 + n_5]
                                tmp119 = twins.splat(0.0)
                                if tmp118:
                                    tmp119 = fraction[n_5]
                                else:
                                    tmp119 = 1.0 - fraction[n_5]
                                kind_chance = kind_chance * tmp119
                            tmp120 = replaced_1 * kind_chance
                            tmp121 = (tmp12 + k) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_coefficient = tmp120 * start[start_states_here]
                                target_3 = tmp121 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp107, tmp116, new_unit_coefficient)

    replaces_1 = twins.buffer(work, tmp15)
    tmp122 = 8 + visit_numbers
    tmp123 = tmp122 + tmp15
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
            for i_10 in range(states):
                tmp138 = tmp137 + i_10
                tmp139 = twins.splat(1.0)
                tmp140 = tmp138 * switch_count
                for n_6 in range(switch_count):
                    tmp139 = tmp139 * twins.choose(twins.at_most(switches[tmp140 + n_6], tmp136), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp138] = 0.5 - 0.5 * tmp139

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
            out[tmp122 + i_12] = replaces_1[i_12]

        for i_13 in range(tmp124):
            out[tmp123 + i_13] = extension_repair_cost[i_13]

        for i_14 in range(tmp124):
            out[tmp125 + i_14] = long_repair_cost[i_14]

        for i_15 in range(tmp124):
            out[tmp126 + i_15] = repair_cost[i_15]

        for i_16 in range(visit_numbers):
            out[tmp127 + i_16] = overruns[i_16]

        for i_17 in range(states):
            out[tmp128 + i_17] = replacement_cost[i_17]

        for i_18 in range(states):
            out[tmp129 + i_18] = price[i_18]

        for i_19 in range(states):
            out[tmp130 + i_19] = salvage[i_19]

        for i_20 in range(modes):
            out[tmp131 + i_20] = repair_cost_step[i_20]

        for i_21 in range(modes):
            out[tmp132 + i_21] = extension_cost_step[i_21]

        for i_22 in range(routes):
            out[tmp133 + i_22] = route_chance[i_22]

        for i_23 in range(states):
            out[tmp134 + i_23] = start[i_23]

        for i_24 in range(modes):
            out[tmp135 + i_24] = fraction[i_24]

    tmp141 = kinds * visits * states
    tmp142 = tmp11 + tmp141
    scales = twins.buffer(work, tmp142)
    visit_rate = twins.buffer(work, tmp141)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp143 = k_1 * visits
        tmp144 = k_1 * modes
        for m_7 in range(modes):
            tmp145 = m_7 * states
            tmp146 = m_7 * modes
            for v_10 in range(first_visit[m_7], first_visit[1 + m_7]):
                tmp147 = (tmp143 + v_10) * states
                visit_chance = twins.splat(1.0)
                tmp148 = v_10 * modes
                for n_7 in range(modes):
                    tmp149 = 0 < fails[tmp148 + n_7]
                    tmp150 = twins.splat(0.0)
                    if tmp149:
                        tmp150 = induces[tmp146 + n_7] * float(has_mode[tmp144 + n_7])
                    else:
                        tmp151 = 1.0 - induces[tmp146 + n_7] * float(has_mode[tmp144 + n_7])
                        tmp150 = tmp151
                    visit_chance = visit_chance * tmp150
                for i_25 in range(states):
                    visit_rate[tmp147 + i_25] = visit_chance * rate[tmp145 + i_25]

    scales[0] = twins.splat(1.0)
    for i_26 in range(wear_steps):
        scales[1 + i_26] = wear_rate[i_26]

    for i_27 in range(tmp141):
        scales[tmp11 + i_27] = visit_rate[i_27]

    tmp152 = layers * states * tallies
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
    new_unit = twins.buffer(work, tmp152)
    twins.fill(new_unit, tmp152, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp153 = (tmp12 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp154 = k_2 * modes
        for n_8 in range(modes):
            tmp155 = 0 < has_mode[tmp154 + n_8]
            tmp156 = twins.splat(0.0)
            if tmp155:
                tmp156 = fraction[n_8]
            else:
                tmp156 = 1.0 - fraction[n_8]
            kind_chance_1 = kind_chance_1 * tmp156
        for i_28 in range(states):
            new_unit[tmp153 + i_28] = new_unit[tmp153 + i_28] + kind_chance_1 * start[i_28]

    tmp157 = extension + length
    tmp158 = tmp15 * switch_count
    tmp159 = 4 + tmp158
    tmp160 = tmp159 + modes
    changes = twins.buffer(work, tmp160)
    switch_times = twins.buffer(work, tmp158)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp161 = v_11 * states
        for i_29 in range(states):
            tmp162 = (tmp161 + i_29) * switch_count
            for n_9 in range(switch_count):
                tmp163 = tmp162 + n_9
                switch_times[tmp163] = length - switches[tmp163]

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
    for i_30 in range(tmp158):
        changes[4 + i_30] = switch_times[i_30]

    for i_31 in range(modes):
        changes[tmp159 + i_31] = onsets[i_31]

    tmp164 = tmp152 + 16
    life = twins.buffer(work, 2 * tmp164)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp135 + modes, True, scales, tmp142, states), tmp152, tmp4, 16, weights, 5, kind_of_weight, new_unit, tmp157, changes, tmp160, life)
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
        tmp170 = (tmp12 + c_8) * states
        for i_32 in range(states):
            tmp169 = tmp169 + life[16 + (tmp170 + i_32)]
        survives = survives + tmp169

    tmp171 = tmp1 * tmp157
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
        tmp185 = (tmp12 + c_9) * states
        for i_33 in range(states):
            tmp186 = 16 + (tmp185 + i_33)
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
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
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
        'induces': ('modes', 'modes'),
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
    start_count, states, switch_count, tallies, visit_numbers, visits, wear_steps, fails,
    first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    visit_number, wear_from, wear_to, discount_rate, fastest_rate, free_period, length,
    refund_chance, repair_loss, replacement_loss, extension_repair_cost, fraction, in_time,
    induces, long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, values, errors
):
    """One unit's life, by its transform. 832 operations."""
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
            tmp11 = m * modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp12 = (tmp8 + v) * states
                visit_chance = twins.splat(1.0)
                tmp13 = v * modes
                for n in range(modes):
                    tmp14 = 0 < fails[tmp13 + n]
                    tmp15 = twins.splat(0.0)
                    if tmp14:
                        tmp15 = induces[tmp11 + n] * float(has_mode[tmp9 + n])
                    else:
                        tmp16 = 1.0 - induces[tmp11 + n] * float(has_mode[tmp9 + n])
                        tmp15 = tmp16
                    visit_chance = visit_chance * tmp15
                for i in range(states):
                    visit_rate[tmp12 + i] = visit_chance * rate[tmp10 + i]

    tmp17 = visits * states
    replaces = twins.buffer(work, tmp17)

    # Tabulate replaces.
    for v_1 in range(visits):
        tmp18 = v_1 * states
        for i_1 in range(states):
            tmp19 = tmp18 + i_1
            tmp20 = twins.splat(1.0)
            tmp21 = tmp19 * switch_count
            for n_1 in range(switch_count):
                tmp20 = tmp20 * twins.choose(twins.at_most(switches[tmp21 + n_1], length), twins.splat(-1.0), twins.splat(1.0))
            replaces[tmp19] = 0.5 - 0.5 * tmp20

    # Tabulate generator.
    for m_1 in range(modes):
        tmp22 = 1 + m_1
        first_route_here = first_route[m_1]
        first_route_here_1 = first_route[tmp22]
        for v_2 in range(first_visit[m_1], first_visit[tmp22]):
            tmp23 = v_2 * states
            for c_2 in range(tallies):
                tmp24 = next_tally[c_2 * visits + v_2] < 0
                counts_after = 0
                if tmp24:
                    counts_after = c_2
                tmp25 = not tmp24
                if tmp25:
                    counts_after = next_tally[c_2 * visits + v_2]
                tmp26 = (kind_of[c_2] * visits + v_2) * states
                in_time_here = in_time[visit_number[c_2]]
                over_limit = 0
                if tmp24:
                    over_limit = 1
                else:
                    over_limit = 0
                tmp27 = 1 - over_limit
                tmp28 = float(tmp27)
                bought_back = refunds_all * tmp27
                tmp29 = float(1 - bought_back - over_limit)
                for i_2 in range(states):
                    exchanged = tmp28 * replaces[tmp23 + i_2]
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
                tmp38 = next_tally[c_3 * visits + v_3] < 0
                over_limit_1 = 0
                if tmp38:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                tmp39 = 1 - over_limit_1
                tmp40 = float(tmp39)
                bought_back_1 = refunds_all * tmp39
                tmp41 = float(1 - bought_back_1 - over_limit_1)
                for i_3 in range(states):
                    exchanged_1 = tmp40 * replaces[tmp36 + i_3]
                    attempted_1 = tmp41 - exchanged_1
                    repaired_1 = in_time_here_1 * attempted_1
                    tmp42 = -visit_rate[tmp37 + i_3] * repaired_1
                    for layer_3 in range(layers):
                        tmp43 = (layer_3 * tallies + c_3) * states + i_3
                        tmp44 = tmp43 * tmp1 + tmp43
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            generator[tmp44] = generator[tmp44] + tmp42 * route_chance[r_1]

    tmp45 = 0 * tallies

    # Tabulate generator.
    for m_3 in range(modes):
        tmp46 = 1 + m_3
        first_route_here_4 = first_route[m_3]
        first_route_here_5 = first_route[tmp46]
        for v_4 in range(first_visit[m_3], first_visit[tmp46]):
            tmp47 = v_4 * modes
            tmp48 = v_4 * states
            for c_4 in range(tallies):
                tmp49 = (tmp45 + c_4) * states
                tmp50 = next_tally[c_4 * visits + v_4] < 0
                counts_after_1 = 0
                if tmp50:
                    counts_after_1 = c_4
                tmp51 = not tmp50
                if tmp51:
                    counts_after_1 = next_tally[c_4 * visits + v_4]
                tmp52 = (kind_of[c_4] * visits + v_4) * states
                in_time_here_2 = in_time[visit_number[c_4]]
                over_limit_2 = 0
                if tmp50:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                tmp53 = 1 - over_limit_2
                tmp54 = float(tmp53)
                bought_back_2 = refunds_all * tmp53
                tmp55 = float(1 - bought_back_2 - over_limit_2)
                for i_4 in range(states):
                    tmp56 = (tmp49 + i_4) * tmp1
                    exchanged_2 = tmp54 * replaces[tmp48 + i_4]
                    attempted_2 = tmp55 - exchanged_2
                    repaired_2 = in_time_here_2 * attempted_2
                    tmp57 = visit_rate[tmp52 + i_4] * repaired_2
                    for layer_4 in range(1, layers):
                        tmp58 = (layer_4 * tallies + counts_after_1) * states
                        tmp59 = tmp57 * float(fails[tmp47 + layer_mode[layer_4]])
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            tmp60 = route_to[r_2] < 0
                            state_after_1 = 0
                            if tmp60:
                                state_after_1 = i_4
                            else:
                                state_after_1 = route_to[r_2]
                            generator[tmp56 + (tmp58 + state_after_1)] = generator[tmp56 + (tmp58 + state_after_1)] + tmp59 * route_chance[r_2]

    tmp61 = 1.0 - refund_chance
    tmp62 = 0 < carries_on

    # Tabulate generator.
    for m_4 in range(modes):
        for v_5 in range(first_visit[m_4], first_visit[1 + m_4]):
            tmp63 = v_5 * states
            for c_5 in range(tallies):
                tmp64 = (kind_of[c_5] * visits + v_5) * states
                overruns_here = overruns[visit_number[c_5]]
                tmp65 = next_tally[c_5 * visits + v_5] < 0
                over_limit_3 = 0
                if tmp65:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                tmp66 = 1 - over_limit_3
                tmp67 = float(tmp66)
                bought_back_3 = refunds_all * tmp66
                tmp68 = float(1 - bought_back_3 - over_limit_3)
                tmp69 = float(over_limit_3)
                for i_5 in range(states):
                    exchanged_3 = tmp67 * replaces[tmp63 + i_5]
                    attempted_3 = tmp68 - exchanged_3
                    overrun = overruns_here * attempted_3
                    lemon = tmp69 + overrun
                    tmp70 = -visit_rate[tmp64 + i_5] * lemon
                    for layer_5 in range(layers):
                        tmp71 = (layer_5 * tallies + c_5) * states + i_5
                        tmp72 = layer_5 == 0 and tmp62
                        tmp73 = 0
                        if tmp72:
                            tmp73 = 1
                        else:
                            tmp73 = 0
                        generator[tmp71 * tmp1 + tmp71] = generator[tmp71 * tmp1 + tmp71] + tmp70 * (refund_chance + tmp61 * float(1 - tmp73))

    # Tabulate generator.
    for m_5 in range(modes):
        for v_6 in range(first_visit[m_5], first_visit[1 + m_5]):
            tmp74 = v_6 * states
            for c_6 in range(tallies):
                tmp75 = next_tally[c_6 * visits + v_6] < 0
                over_limit_4 = 0
                if tmp75:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                tmp76 = 1 - over_limit_4
                tmp77 = float(tmp76)
                bought_back_4 = refunds_all * tmp76
                tmp78 = float(bought_back_4)
                tmp79 = (kind_of[c_6] * visits + v_6) * states
                for i_6 in range(states):
                    exchanged_4 = tmp77 * replaces[tmp74 + i_6]
                    tmp80 = -visit_rate[tmp79 + i_6]
                    for layer_6 in range(layers):
                        tmp81 = (layer_6 * tallies + c_6) * states + i_6
                        tmp82 = layer_6 == 0 and tmp62
                        tmp83 = 0
                        if tmp82:
                            tmp83 = 1
                        else:
                            tmp83 = 0
                        generator[tmp81 * tmp1 + tmp81] = generator[tmp81 * tmp1 + tmp81] + tmp80 * (tmp78 + exchanged_4 * float(1 - tmp83))

    tmp84 = carries_on * kinds

    # Tabulate generator.
    for m_6 in range(modes):
        for v_7 in range(first_visit[m_6], first_visit[1 + m_6]):
            tmp85 = v_7 * states
            for c_7 in range(tallies):
                tmp86 = (tmp45 + c_7) * states
                tmp87 = (kind_of[c_7] * visits + v_7) * states
                overruns_here_1 = overruns[visit_number[c_7]]
                tmp88 = next_tally[c_7 * visits + v_7] < 0
                over_limit_5 = 0
                if tmp88:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                tmp89 = 1 - over_limit_5
                tmp90 = float(tmp89)
                bought_back_5 = refunds_all * tmp89
                tmp91 = float(1 - bought_back_5 - over_limit_5)
                tmp92 = float(over_limit_5)
                for i_7 in range(states):
                    tmp93 = (tmp86 + i_7) * tmp1
                    exchanged_5 = tmp90 * replaces[tmp85 + i_7]
                    attempted_4 = tmp91 - exchanged_5
                    overrun_1 = overruns_here_1 * attempted_4
                    lemon_1 = tmp92 + overrun_1
                    replaced = tmp61 * lemon_1 + exchanged_5
                    tmp94 = visit_rate[tmp87 + i_7] * replaced
                    for k_1 in range(tmp84):
                        tmp95 = (tmp45 + k_1) * states
                        kind_chance = twins.splat(1.0)
                        tmp96 = k_1 * modes
                        for n_2 in range(modes):
                            tmp97 = 0 < has_mode[tmp96 + n_2]
                            tmp98 = twins.splat(0.0)
                            if tmp97:
                                tmp98 = fraction[n_2]
                            else:
                                tmp98 = 1.0 - fraction[n_2]
                            kind_chance = kind_chance * tmp98
                        tmp99 = tmp94 * kind_chance
                        for e_2 in range(start_count):
                            start_states_here = start_states[e_2]
                            generator[tmp93 + (tmp95 + start_states_here)] = generator[tmp93 + (tmp95 + start_states_here)] + tmp99 * start[start_states_here]

    # Tabulate generator.
    for m_7 in range(modes):
        for v_8 in range(first_visit[m_7], first_visit[1 + m_7]):
            tmp100 = v_8 * states
            for c_8 in range(tallies):
                tmp101 = (tmp45 + c_8) * states
                tmp102 = (kind_of[c_8] * visits + v_8) * states
                overruns_here_2 = overruns[visit_number[c_8]]
                tmp103 = next_tally[c_8 * visits + v_8] < 0
                over_limit_6 = 0
                if tmp103:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                tmp104 = 1 - over_limit_6
                tmp105 = float(tmp104)
                bought_back_6 = refunds_all * tmp104
                tmp106 = float(1 - bought_back_6 - over_limit_6)
                tmp107 = float(over_limit_6)
                for i_8 in range(states):
                    tmp108 = tmp101 + i_8
                    tmp109 = tmp108 * tmp1 + tmp108
                    exchanged_6 = tmp105 * replaces[tmp100 + i_8]
                    attempted_5 = tmp106 - exchanged_6
                    overrun_2 = overruns_here_2 * attempted_5
                    lemon_2 = tmp107 + overrun_2
                    replaced_1 = tmp61 * lemon_2 + exchanged_6
                    tmp110 = -visit_rate[tmp102 + i_8] * replaced_1
                    for k_2 in range(tmp84):
                        kind_chance_1 = twins.splat(1.0)
                        tmp111 = k_2 * modes
                        for n_3 in range(modes):
                            tmp112 = 0 < has_mode[tmp111 + n_3]
                            tmp113 = twins.splat(0.0)
                            if tmp112:
                                tmp113 = fraction[n_3]
                            else:
                                tmp113 = 1.0 - fraction[n_3]
                            kind_chance_1 = kind_chance_1 * tmp113
                        tmp114 = tmp110 * kind_chance_1
                        for e_3 in range(start_count):
                            generator[tmp109] = generator[tmp109] + tmp114 * start[start_states[e_3]]

    new_unit = twins.buffer(work, tmp1)
    twins.fill(new_unit, tmp1, 0.0)

    # Tabulate new_unit.
    for k_3 in range(kinds):
        tmp115 = (tmp45 + k_3) * states
        kind_chance_2 = twins.splat(1.0)
        tmp116 = k_3 * modes
        for n_4 in range(modes):
            tmp117 = 0 < has_mode[tmp116 + n_4]
            tmp118 = twins.splat(0.0)
            if tmp117:
                tmp118 = fraction[n_4]
            else:
                tmp118 = 1.0 - fraction[n_4]
            kind_chance_2 = kind_chance_2 * tmp118
        for i_9 in range(states):
            new_unit[tmp115 + i_9] = new_unit[tmp115 + i_9] + kind_chance_2 * start[i_9]

    tmp119 = 2 * tmp1
    occupancy = twins.buffer(work, tmp119)
    tmp120 = tmp1 * 16
    earnings = twins.buffer(work, tmp120)
    twins.fill(earnings, tmp120, 0.0)

    # Tabulate earnings.
    for c_9 in range(tallies):
        tmp121 = (tmp45 + c_9) * states
        for i_10 in range(states):
            tmp122 = (tmp121 + i_10) * 16
            earnings[tmp122] = earnings[tmp122] + twins.splat(1.0)
            earnings[tmp122 + 11] = earnings[tmp122 + 11] + twins.splat(1.0)

    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v_9 in range(visits):
        tmp123 = twins.splat(0.0)
        tmp124 = v_9 * modes
        for n_5 in range(modes):
            tmp123 = tmp123 + twins.splat(float(fails[tmp124 + n_5]))
        repairs_in[v_9] = tmp123

    visit_cost = twins.buffer(work, tmp17)
    long_visit_cost = twins.buffer(work, tmp17)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_10 in range(visits):
        tmp125 = v_10 * states
        tmp126 = v_10 * modes
        for i_11 in range(states):
            tmp127 = tmp125 + i_11
            tmp128 = twins.splat(0.0)
            for n_6 in range(modes):
                tmp129 = repair_cost[n_6 * states + i_11] * float(fails[tmp126 + n_6])
                tmp128 = tmp128 + tmp129
            visit_cost[tmp127] = tmp128
            tmp130 = twins.splat(0.0)
            for n_7 in range(modes):
                tmp131 = long_repair_cost[n_7 * states + i_11] * float(fails[tmp126 + n_7])
                tmp130 = tmp130 + tmp131
            long_visit_cost[tmp127] = tmp130

    # Tabulate earnings.
    for m_8 in range(modes):
        for v_11 in range(first_visit[m_8], first_visit[1 + m_8]):
            repairs_in_here = repairs_in[v_11]
            tmp132 = v_11 * states
            tmp133 = repair_loss * repairs_in_here
            for c_10 in range(tallies):
                tmp134 = (tmp45 + c_10) * states
                tmp135 = (kind_of[c_10] * visits + v_11) * states
                visit_number_here = visit_number[c_10]
                in_time_here_3 = in_time[visit_number_here]
                tmp136 = next_tally[c_10 * visits + v_11] < 0
                over_limit_7 = 0
                if tmp136:
                    over_limit_7 = 1
                else:
                    over_limit_7 = 0
                tmp137 = 1 - over_limit_7
                tmp138 = float(tmp137)
                bought_back_7 = refunds_all * tmp137
                tmp139 = float(1 - bought_back_7 - over_limit_7)
                overruns_here_3 = overruns[visit_number_here]
                tmp140 = float(over_limit_7)
                tmp141 = float(bought_back_7)
                for i_12 in range(states):
                    tmp142 = (tmp134 + i_12) * 16
                    visit_rate_here = visit_rate[tmp135 + i_12]
                    tmp143 = tmp132 + i_12
                    exchanged_7 = tmp138 * replaces[tmp143]
                    attempted_6 = tmp139 - exchanged_7
                    repaired_3 = in_time_here_3 * attempted_6
                    earnings[tmp142 + 1] = earnings[tmp142 + 1] + repairs_in_here * visit_rate_here * repaired_3
                    earnings[tmp142 + 5] = earnings[tmp142 + 5] + visit_cost[tmp143] * visit_rate_here * repaired_3
                    overrun_3 = overruns_here_3 * attempted_6
                    earnings[tmp142 + 6] = earnings[tmp142 + 6] + long_visit_cost[tmp143] * visit_rate_here * overrun_3
                    earnings[tmp142 + 7] = earnings[tmp142 + 7] + twins.splat(0.0)
                    earnings[tmp142 + 8] = earnings[tmp142 + 8] + twins.splat(0.0)
                    lemon_3 = tmp140 + overrun_3
                    earnings[tmp142 + 4] = earnings[tmp142 + 4] + visit_rate_here * lemon_3
                    replaced_2 = tmp61 * lemon_3 + exchanged_7
                    earnings[tmp142 + 2] = earnings[tmp142 + 2] + visit_rate_here * replaced_2
                    tmp144 = replacement_cost[i_12] * visit_rate_here * replaced_2
                    earnings[tmp142 + 13] = earnings[tmp142 + 13] + tmp144
                    earnings[tmp142 + 15] = earnings[tmp142 + 15] + tmp144
                    earnings[tmp142 + 10] = earnings[tmp142 + 10] + (replacement_loss * replaced_2 + tmp133 * repaired_3) * visit_rate_here
                    refunded = tmp141 + refund_chance * lemon_3
                    tmp145 = visit_rate_here * refunded
                    earnings[tmp142 + 3] = earnings[tmp142 + 3] + tmp145
                    earnings[tmp142 + 12] = earnings[tmp142 + 12] + tmp145
                    earnings[tmp142 + 14] = earnings[tmp142 + 14] + price[i_12] * visit_rate_here * refunded
                    earnings[tmp142 + 9] = earnings[tmp142 + 9] + (refunded + replaced_2) * salvage[i_12] * visit_rate_here

    # Tabulate earnings.
    for m_9 in range(modes):
        for v_12 in range(first_visit[m_9], first_visit[1 + m_9]):
            tmp146 = v_12 * modes
            tmp147 = v_12 * states
            for c_11 in range(tallies):
                tmp148 = (kind_of[c_11] * visits + v_12) * states
                in_time_here_4 = in_time[visit_number[c_11]]
                tmp149 = next_tally[c_11 * visits + v_12] < 0
                over_limit_8 = 0
                if tmp149:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                tmp150 = 1 - over_limit_8
                tmp151 = float(tmp150)
                bought_back_8 = refunds_all * tmp150
                tmp152 = float(1 - bought_back_8 - over_limit_8)
                for i_13 in range(states):
                    exchanged_8 = tmp151 * replaces[tmp147 + i_13]
                    attempted_7 = tmp152 - exchanged_8
                    repaired_4 = in_time_here_4 * attempted_7
                    tmp153 = visit_rate[tmp148 + i_13] * repaired_4
                    for layer_7 in range(1, layers):
                        tmp154 = ((layer_7 * tallies + c_11) * states + i_13) * 16
                        layer_mode_here = layer_mode[layer_7]
                        earnings[tmp154 + 5] = earnings[tmp154 + 5] + tmp153 * repair_cost_step[layer_mode_here] * float(fails[tmp146 + layer_mode_here])
                        earnings[tmp154 + 7] = earnings[tmp154 + 7] + twins.splat(0.0)

    tmp155 = twins.less(free_period, length)
    share_slope = twins.splat(1.0) / (length - free_period)
    tmp156 = tmp155 & (twins.at_most(length, free_period) | twins.less(twins.splat(0.0), share_slope))
    share_slope_1 = twins.choose(tmp155, share_slope, twins.splat(0.0))
    occupancy_1 = twins.buffer(work, tmp119)

    def transforms(x, out):
        s_re = x[0]
        s_im = x[1]
        tmp157 = twins.splat(0.0)
        tmp158 = twins.splat(0.0)
        twins.resolve(work, tmp1, generator, new_unit, discount_rate + s_re, s_im, occupancy)
        for i_14 in range(tmp1):
            tmp159 = 2 * i_14
            earnings_here = earnings[i_14 * 16 + 9]
            tmp157 = tmp157 + earnings_here * occupancy[tmp159]
            tmp158 = tmp158 + earnings_here * occupancy[1 + tmp159]

        tmp160 = twins.rough_inverse(twins.magnitude(s_re) + twins.magnitude(s_im))
        tmp161 = s_re * tmp160
        tmp162 = s_im * tmp160
        tmp163 = tmp160 / (tmp161 * tmp161 + tmp162 * tmp162)
        tmp164 = tmp161 * tmp163
        tmp165 = -(tmp162 * tmp163)
        reward_salvage_transform_re = tmp157 * tmp164 - tmp158 * tmp165
        reward_salvage_transform_im = tmp157 * tmp165 + tmp158 * tmp164
        out[0] = reward_salvage_transform_re
        out[17] = reward_salvage_transform_im
        tmp166 = twins.splat(0.0)
        tmp167 = twins.splat(0.0)
        for i_15 in range(tmp1):
            tmp168 = 2 * i_15
            earnings_here_1 = earnings[i_15 * 16 + 5]
            tmp166 = tmp166 + earnings_here_1 * occupancy[tmp168]
            tmp167 = tmp167 + earnings_here_1 * occupancy[1 + tmp168]

        reward_repair_cost_transform_re = tmp166 * tmp164 - tmp167 * tmp165
        reward_repair_cost_transform_im = tmp166 * tmp165 + tmp167 * tmp164
        out[1] = reward_repair_cost_transform_re
        out[18] = reward_repair_cost_transform_im
        tmp169 = twins.splat(0.0)
        tmp170 = twins.splat(0.0)
        for i_16 in range(tmp1):
            tmp171 = 2 * i_16
            earnings_here_2 = earnings[i_16 * 16 + 6]
            tmp169 = tmp169 + earnings_here_2 * occupancy[tmp171]
            tmp170 = tmp170 + earnings_here_2 * occupancy[1 + tmp171]

        reward_long_repair_cost_transform_re = tmp169 * tmp164 - tmp170 * tmp165
        reward_long_repair_cost_transform_im = tmp169 * tmp165 + tmp170 * tmp164
        out[2] = reward_long_repair_cost_transform_re
        out[19] = reward_long_repair_cost_transform_im
        tmp172 = twins.splat(0.0)
        tmp173 = twins.splat(0.0)
        for i_17 in range(tmp1):
            tmp174 = 2 * i_17
            earnings_here_3 = earnings[i_17 * 16 + 7]
            tmp172 = tmp172 + earnings_here_3 * occupancy[tmp174]
            tmp173 = tmp173 + earnings_here_3 * occupancy[1 + tmp174]

        reward_extension_cost_transform_re = tmp172 * tmp164 - tmp173 * tmp165
        reward_extension_cost_transform_im = tmp172 * tmp165 + tmp173 * tmp164
        out[3] = reward_extension_cost_transform_re
        out[20] = reward_extension_cost_transform_im
        tmp175 = s_re * s_re - s_im * s_im
        tmp176 = s_re * s_im + s_im * s_re
        tmp177 = twins.rough_inverse(twins.magnitude(tmp175) + twins.magnitude(tmp176))
        tmp178 = tmp175 * tmp177
        tmp179 = tmp176 * tmp177
        tmp180 = tmp177 / (tmp178 * tmp178 + tmp179 * tmp179)
        tmp181 = share_slope_1 * (tmp178 * tmp180)
        tmp182 = share_slope_1 * -(tmp179 * tmp180)
        tmp183 = twins.choose(tmp156, tmp181, tmp164)
        tmp184 = twins.choose(tmp156, tmp182, tmp165)
        tmp185 = twins.splat(0.0)
        tmp186 = twins.splat(0.0)
        for i_18 in range(tmp1):
            tmp187 = 2 * i_18
            earnings_here_4 = earnings[i_18 * 16 + 13]
            tmp185 = tmp185 + earnings_here_4 * occupancy[tmp187]
            tmp186 = tmp186 + earnings_here_4 * occupancy[1 + tmp187]

        reward_replacement_cost_transform_re = tmp183 * tmp185 - tmp184 * tmp186
        reward_replacement_cost_transform_im = tmp183 * tmp186 + tmp184 * tmp185
        out[4] = reward_replacement_cost_transform_re
        out[21] = reward_replacement_cost_transform_im
        tmp188 = twins.splat(0.0)
        tmp189 = twins.splat(0.0)
        for i_19 in range(tmp1):
            tmp190 = 2 * i_19
            earnings_here_5 = earnings[i_19 * 16 + 14]
            tmp188 = tmp188 + earnings_here_5 * occupancy[tmp190]
            tmp189 = tmp189 + earnings_here_5 * occupancy[1 + tmp190]

        reward_refund_cost_transform_re = tmp183 * tmp188 - tmp184 * tmp189
        reward_refund_cost_transform_im = tmp183 * tmp189 + tmp184 * tmp188
        out[5] = reward_refund_cost_transform_re
        out[22] = reward_refund_cost_transform_im
        tmp191 = twins.splat(0.0)
        tmp192 = twins.splat(0.0)
        for i_20 in range(tmp1):
            tmp193 = 2 * i_20
            earnings_here_6 = earnings[i_20 * 16 + 11]
            tmp191 = tmp191 + earnings_here_6 * occupancy[tmp193]
            tmp192 = tmp192 + earnings_here_6 * occupancy[1 + tmp193]

        reward_discounted_length_transform_re = tmp191 * tmp164 - tmp192 * tmp165
        reward_discounted_length_transform_im = tmp191 * tmp165 + tmp192 * tmp164
        out[6] = reward_discounted_length_transform_re
        out[23] = reward_discounted_length_transform_im
        survives_transform_re = twins.splat(0.0)
        survives_transform_im = twins.splat(0.0)
        twins.resolve(work, tmp1, generator, new_unit, s_re, s_im, occupancy_1)
        for c_12 in range(tallies):
            tmp194 = twins.splat(0.0)
            tmp195 = twins.splat(0.0)
            tmp196 = (tmp45 + c_12) * states
            for i_21 in range(states):
                tmp197 = 2 * (tmp196 + i_21)
                tmp194 = tmp194 + occupancy_1[tmp197]
                tmp195 = tmp195 + occupancy_1[1 + tmp197]
            survives_transform_re = survives_transform_re + tmp194
            survives_transform_im = survives_transform_im + tmp195

        out[7] = survives_transform_re
        out[24] = survives_transform_im
        tmp198 = twins.splat(0.0)
        tmp199 = twins.splat(0.0)
        for i_22 in range(tmp1):
            tmp200 = 2 * i_22
            earnings_here_7 = earnings[i_22 * 16 + 12]
            tmp198 = tmp198 + earnings_here_7 * occupancy[tmp200]
            tmp199 = tmp199 + earnings_here_7 * occupancy[1 + tmp200]

        reward_discounted_refunds_transform_re = tmp198 * tmp164 - tmp199 * tmp165
        reward_discounted_refunds_transform_im = tmp198 * tmp165 + tmp199 * tmp164
        out[8] = reward_discounted_refunds_transform_re
        out[25] = reward_discounted_refunds_transform_im
        tmp201 = twins.splat(0.0)
        tmp202 = twins.splat(0.0)
        for i_23 in range(tmp1):
            tmp203 = 2 * i_23
            earnings_here_8 = earnings[i_23 * 16 + 3]
            tmp201 = tmp201 + earnings_here_8 * occupancy_1[tmp203]
            tmp202 = tmp202 + earnings_here_8 * occupancy_1[1 + tmp203]

        reward_refunds_transform_re = tmp201 * tmp164 - tmp202 * tmp165
        reward_refunds_transform_im = tmp201 * tmp165 + tmp202 * tmp164
        out[9] = reward_refunds_transform_re
        out[26] = reward_refunds_transform_im
        tmp204 = twins.splat(0.0)
        tmp205 = twins.splat(0.0)
        for i_24 in range(tmp1):
            tmp206 = 2 * i_24
            earnings_here_9 = earnings[i_24 * 16]
            tmp204 = tmp204 + earnings_here_9 * occupancy_1[tmp206]
            tmp205 = tmp205 + earnings_here_9 * occupancy_1[1 + tmp206]

        reward_length_transform_re = tmp204 * tmp164 - tmp205 * tmp165
        reward_length_transform_im = tmp204 * tmp165 + tmp205 * tmp164
        out[10] = reward_length_transform_re
        out[27] = reward_length_transform_im
        tmp207 = twins.splat(0.0)
        tmp208 = twins.splat(0.0)
        for i_25 in range(tmp1):
            tmp209 = 2 * i_25
            earnings_here_10 = earnings[i_25 * 16 + 8]
            tmp207 = tmp207 + earnings_here_10 * occupancy[tmp209]
            tmp208 = tmp208 + earnings_here_10 * occupancy[1 + tmp209]

        reward_extension_losses_transform_re = tmp207 * tmp164 - tmp208 * tmp165
        reward_extension_losses_transform_im = tmp207 * tmp165 + tmp208 * tmp164
        out[11] = reward_extension_losses_transform_re
        out[28] = reward_extension_losses_transform_im
        tmp210 = twins.splat(0.0)
        tmp211 = twins.splat(0.0)
        for i_26 in range(tmp1):
            tmp212 = 2 * i_26
            earnings_here_11 = earnings[i_26 * 16 + 10]
            tmp210 = tmp210 + earnings_here_11 * occupancy[tmp212]
            tmp211 = tmp211 + earnings_here_11 * occupancy[1 + tmp212]

        reward_customer_losses_transform_re = tmp210 * tmp164 - tmp211 * tmp165
        reward_customer_losses_transform_im = tmp210 * tmp165 + tmp211 * tmp164
        out[12] = reward_customer_losses_transform_re
        out[29] = reward_customer_losses_transform_im
        tmp213 = twins.choose(tmp156, tmp164 - tmp181, twins.splat(0.0))
        tmp214 = twins.choose(tmp156, tmp165 - tmp182, twins.splat(0.0))
        tmp215 = twins.splat(0.0)
        tmp216 = twins.splat(0.0)
        for i_27 in range(tmp1):
            tmp217 = 2 * i_27
            earnings_here_12 = earnings[i_27 * 16 + 15]
            tmp215 = tmp215 + earnings_here_12 * occupancy[tmp217]
            tmp216 = tmp216 + earnings_here_12 * occupancy[1 + tmp217]

        reward_customer_share_transform_re = tmp213 * tmp215 - tmp214 * tmp216
        reward_customer_share_transform_im = tmp213 * tmp216 + tmp214 * tmp215
        out[13] = reward_customer_share_transform_re
        out[30] = reward_customer_share_transform_im
        tmp218 = twins.splat(0.0)
        tmp219 = twins.splat(0.0)
        for i_28 in range(tmp1):
            tmp220 = 2 * i_28
            earnings_here_13 = earnings[i_28 * 16 + 1]
            tmp218 = tmp218 + earnings_here_13 * occupancy_1[tmp220]
            tmp219 = tmp219 + earnings_here_13 * occupancy_1[1 + tmp220]

        reward_repairs_transform_re = tmp218 * tmp164 - tmp219 * tmp165
        reward_repairs_transform_im = tmp218 * tmp165 + tmp219 * tmp164
        out[14] = reward_repairs_transform_re
        out[31] = reward_repairs_transform_im
        tmp221 = twins.splat(0.0)
        tmp222 = twins.splat(0.0)
        for i_29 in range(tmp1):
            tmp223 = 2 * i_29
            earnings_here_14 = earnings[i_29 * 16 + 2]
            tmp221 = tmp221 + earnings_here_14 * occupancy_1[tmp223]
            tmp222 = tmp222 + earnings_here_14 * occupancy_1[1 + tmp223]

        reward_replacements_transform_re = tmp221 * tmp164 - tmp222 * tmp165
        reward_replacements_transform_im = tmp221 * tmp165 + tmp222 * tmp164
        out[15] = reward_replacements_transform_re
        out[32] = reward_replacements_transform_im
        tmp224 = twins.splat(0.0)
        tmp225 = twins.splat(0.0)
        for i_30 in range(tmp1):
            tmp226 = 2 * i_30
            earnings_here_15 = earnings[i_30 * 16 + 4]
            tmp224 = tmp224 + earnings_here_15 * occupancy_1[tmp226]
            tmp225 = tmp225 + earnings_here_15 * occupancy_1[1 + tmp226]

        reward_lemons_transform_re = tmp224 * tmp164 - tmp225 * tmp165
        reward_lemons_transform_im = tmp224 * tmp165 + tmp225 * tmp164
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
    tmp227 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp228 = 0 < renews
    tmp229 = twins.mask_of(tmp228) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = inverses[6]
    tmp230 = discount_rate * reward_discounted_length
    survives = inverses[7]
    tmp231 = -discount_rate * length
    reward_discounted_refunds = inverses[8]
    cycles = twins.splat(0.0)
    reward_refunds = inverses[9]
    tmp232 = survives + reward_refunds
    tmp233 = twins.splat(1.0) / tmp232
    tmp234 = twins.exp(tmp231)
    tmp235 = survives * tmp234
    tmp236 = twins.splat(1.0) / (tmp230 + tmp235 + reward_discounted_refunds)
    if tmp228:
        cycles = tmp233
    tmp237 = not tmp228
    if tmp237:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp229, tmp236, cycles)
    expected_cost = tmp227 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    tmp238 = -reward_salvage
    salvage_1 = tmp238 * discounted_cycles
    reward_length = inverses[10]
    expected_length = reward_length * cycles
    reward_extension_losses = inverses[11]
    reward_customer_losses = inverses[12]
    reward_customer_share = inverses[13]
    tmp239 = reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp239 * discounted_cycles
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
    tmp240 = 2.0 * (twins.magnitude(tmp230) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp235, 1.3322676295501878e-15 + twins.magnitude(tmp231) * 2.220446049250313e-16)
    tmp241 = 8.881784197001252e-16 + twins.carry(tmp236, tmp240 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp234, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = inverses[26]
    tmp242 = twins.carry(tmp233, 8.881784197001252e-16 + twins.carry(tmp233, survives_error + reward_refunds_error + twins.magnitude(tmp232) * 2.220446049250313e-16))
    if tmp228:
        cycles_error = tmp242
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp229, twins.carry(tmp236, tmp241), cycles_error)
    reward_salvage_error = inverses[17]
    reward_repair_cost_error = inverses[18]
    reward_long_repair_cost_error = inverses[19]
    reward_extension_cost_error = inverses[20]
    reward_replacement_cost_error = inverses[21]
    reward_refund_cost_error = inverses[22]
    tmp243 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp238) * 2.220446049250313e-16
    tmp244 = tmp243 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp245 = twins.carry(discounted_cycles, tmp244 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp227, discounted_cycles_error) + tmp245
    repair_cost_error = twins.magnitude(repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_1) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp238, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
    reward_length_error = inverses[27]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[28]
    reward_customer_losses_error = inverses[29]
    reward_customer_share_error = inverses[30]
    tmp246 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp239, discounted_cycles_error) + twins.carry(discounted_cycles, tmp246 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16)
    tmp247 = twins.splat(1.0) / expected_length
    tmp248 = 1.1102230246251565e-15 + twins.carry(tmp247, expected_length_error)
    cost_rate_error = twins.carry(tmp247, expected_cost_error) + twins.carry(cost_rate, tmp248)
    customer_cost_rate_error = twins.carry(tmp247, customer_cost_error) + twins.carry(customer_cost_rate, tmp248)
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
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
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
        'induces': ('modes', 'modes'),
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
    states, switch_count, tallies, visit_numbers, visits, wear_steps, fails, first_route,
    first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
    visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
    extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
    repair_loss, replacement_loss, extension_cost_step, extension_repair_cost, fraction,
    in_time, induces, long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, route_chance, salvage, start, switches, wear_rate, lifetimes, values,
    errors
):
    """One unit's Kolmogorov system, inside a renewal equation. 657 operations."""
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
        tmp10 = v * modes
        for n in range(modes):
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
            tmp36 = m * modes
            for v_1 in range(first_visit[m], first_visit[1 + m]):
                tmp37 = (tmp33 + v_1) * states
                visit_chance = twins.splat(1.0)
                tmp38 = v_1 * modes
                for n_1 in range(modes):
                    tmp39 = 0 < fails[tmp38 + n_1]
                    tmp40 = twins.splat(0.0)
                    if tmp39:
                        tmp40 = induces[tmp36 + n_1] * float(has_mode[tmp34 + n_1])
                    else:
                        tmp41 = 1.0 - induces[tmp36 + n_1] * float(has_mode[tmp34 + n_1])
                        tmp40 = tmp41
                    visit_chance = visit_chance * tmp40
                for i in range(states):
                    visit_rate[tmp37 + i] = visit_chance * rate[tmp35 + i]

    tmp42 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 16)
    new_unit = twins.buffer(work, tmp42)
    twins.fill(new_unit, tmp42, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp43 = (tmp8 + k_1) * states
        kind_chance = twins.splat(1.0)
        tmp44 = k_1 * modes
        for n_2 in range(modes):
            tmp45 = 0 < has_mode[tmp44 + n_2]
            tmp46 = twins.splat(0.0)
            if tmp45:
                tmp46 = fraction[n_2]
            else:
                tmp46 = 1.0 - fraction[n_2]
            kind_chance = kind_chance * tmp46
        for i_1 in range(states):
            new_unit[tmp43 + i_1] = new_unit[tmp43 + i_1] + kind_chance * start[i_1]

    tmp47 = tmp11 * switch_count
    tmp48 = 3 + tmp47
    tmp49 = tmp48 + modes
    changes = twins.buffer(work, tmp49)
    switch_times = twins.buffer(work, tmp47)

    # Tabulate switch_times.
    for v_2 in range(visits):
        tmp50 = v_2 * states
        for i_2 in range(states):
            tmp51 = (tmp50 + i_2) * switch_count
            for n_3 in range(switch_count):
                tmp52 = tmp51 + n_3
                switch_times[tmp52] = length - switches[tmp52]

    onsets = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(modes):
        at_1[0] = twins.splat(1.0)
        at_1[1] = twins.splat(0.0)
        twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
        onsets[m_1] = lifetimes_out_1[2]

    tmp53 = tmp42 + 16
    life = twins.buffer(work, 2 * tmp53)
    tmp54 = tmp53 + 3
    tmp55 = tmp53 + 1
    tmp56 = tmp53 + 2
    tmp57 = tmp53 + 5
    tmp58 = tmp53 + 6
    tmp59 = tmp53 + 7
    tmp60 = tmp53 + 8
    tmp61 = tmp53 + 9
    tmp62 = tmp53 + 10
    tmp63 = tmp53 + 13
    tmp64 = tmp53 + 14
    tmp65 = tmp53 + 15

    def terms(x, out):
        age = x[0]
        tmp66 = twins.exp(discount_rate * age)

        def weights(x, out):
            t = x[0]
            log_t = x[1]
            discount = twins.splat(1.0)
            if tmp2:
                tmp67 = twins.exp(tmp1 * t)
                discount = tmp67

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
            out[tmp5] = tmp66 * discount
            out[tmp6] = after_offset


        def list_flows(x, out):
            t_1 = x[0]

            # Flows: service.
            for c in range(tallies):
                tmp68 = (tmp8 + c) * states
                for i_4 in range(states):
                    source = tmp68 + i_4
                    twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                    twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

            # Flows: wear.
            for layer in range(layers):
                tmp69 = layer * tallies
                for c_1 in range(tallies):
                    tmp70 = (tmp69 + c_1) * states
                    for e in range(wear_steps):
                        source_1 = tmp70 + wear_from[e]
                        target = tmp70 + wear_to[e]
                        twins.add_flow(out, source_1, target, False, 0, 1 + e, twins.splat(1.0))

            in_warranty = twins.choose(twins.less(t_1, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period = in_warranty * twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
            tmp71 = 1.0 - in_lemon_period
            tmp72 = length - t_1

            # Tabulate replaces.
            for v_3 in range(visits):
                tmp73 = v_3 * states
                for i_5 in range(states):
                    tmp74 = tmp73 + i_5
                    tmp75 = twins.splat(1.0)
                    tmp76 = tmp74 * switch_count
                    for n_4 in range(switch_count):
                        tmp75 = tmp75 * twins.choose(twins.at_most(switches[tmp76 + n_4], tmp72), twins.splat(-1.0), twins.splat(1.0))
                    replaces[tmp74] = 0.5 - 0.5 * tmp75

            tmp77 = tmp12 * in_warranty

            # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
            for v_4 in range(visits):
                tmp78 = v_4 * states
                tmp79 = v_4 * modes
                for i_6 in range(states):
                    tmp80 = tmp78 + i_6
                    tmp81 = twins.splat(0.0)
                    for n_5 in range(modes):
                        tmp82 = repair_cost[n_5 * states + i_6] * float(fails[tmp79 + n_5])
                        tmp81 = tmp81 + tmp82
                    visit_cost[tmp80] = tmp81
                    tmp83 = twins.splat(0.0)
                    for n_6 in range(modes):
                        tmp84 = long_repair_cost[n_6 * states + i_6] * float(fails[tmp79 + n_6])
                        tmp83 = tmp83 + tmp84
                    long_visit_cost[tmp80] = tmp83
                    tmp85 = twins.splat(0.0)
                    for n_7 in range(modes):
                        tmp86 = extension_repair_cost[n_7 * states + i_6] * float(fails[tmp79 + n_7])
                        tmp85 = tmp85 + tmp86
                    extension_visit_cost[tmp80] = tmp85

            tmp87 = 1.0 - in_warranty
            tmp88 = extension_repair_loss * tmp87
            tmp89 = repair_loss * in_warranty

            # Flows: visit.
            for m_3 in range(modes):
                tmp90 = 1 + m_3
                for v_5 in range(first_visit[m_3], first_visit[tmp90]):
                    repairs_in_here = repairs_in[v_5]
                    tmp91 = v_5 * states
                    extension_losses = tmp88 * repairs_in_here
                    tmp92 = tmp89 * repairs_in_here
                    for c_2 in range(tallies):
                        tmp93 = (kind_of[c_2] * visits + v_5) * states
                        tmp94 = (tmp8 + c_2) * states
                        visit_number_here = visit_number[c_2]
                        tmp95 = tmp71 + in_lemon_period * in_time[visit_number_here]
                        tmp96 = next_tally[c_2 * visits + v_5] < 0
                        over_limit = 0
                        if tmp96:
                            over_limit = 1
                        else:
                            over_limit = 0
                        too_many = in_lemon_period * float(over_limit)
                        tmp97 = 1.0 - too_many
                        tmp98 = in_warranty * tmp97
                        bought_back = tmp77 * tmp97
                        tmp99 = tmp97 - bought_back
                        tmp100 = in_lemon_period * overruns[visit_number_here]
                        for i_7 in range(states):
                            tmp101 = tmp7 + (tmp93 + i_7)
                            source_2 = tmp94 + i_7
                            tmp102 = tmp91 + i_7
                            exchanged = tmp98 * replaces[tmp102]
                            attempted = tmp99 - exchanged
                            repaired = tmp95 * attempted
                            repairs = repairs_in_here * repaired
                            twins.add_earning(out, source_2, 1, tmp90, tmp101, repairs)
                            repair_cost_1 = in_warranty * visit_cost[tmp102] * repaired
                            twins.add_earning(out, source_2, 5, tmp90, tmp101, repair_cost_1)
                            overrun = tmp100 * attempted
                            long_repair_cost_1 = long_visit_cost[tmp102] * overrun
                            twins.add_earning(out, source_2, 6, tmp90, tmp101, long_repair_cost_1)
                            extension_cost = tmp87 * extension_visit_cost[tmp102]
                            twins.add_earning(out, source_2, 7, tmp90, tmp101, extension_cost)
                            twins.add_earning(out, source_2, 8, tmp90, tmp101, extension_losses)
                            lemon = too_many + overrun
                            twins.add_earning(out, source_2, 4, tmp90, tmp101, lemon)
                            replaced = tmp13 * lemon + exchanged
                            twins.add_earning(out, source_2, 2, tmp90, tmp101, replaced)
                            replacement_cost_1 = replacement_cost[i_7] * replaced
                            twins.add_earning(out, source_2, 13, tmp90, tmp101, replacement_cost_1)
                            twins.add_earning(out, source_2, 15, tmp90, tmp101, replacement_cost_1)
                            customer_losses = replacement_loss * replaced + tmp92 * repaired
                            twins.add_earning(out, source_2, 10, tmp90, tmp101, customer_losses)
                            refunded = bought_back + refund_chance * lemon
                            twins.add_earning(out, source_2, 3, tmp90, tmp101, refunded)
                            twins.add_earning(out, source_2, 12, tmp90, tmp101, refunded)
                            refund_cost = price[i_7] * refunded
                            twins.add_earning(out, source_2, 14, tmp90, tmp101, refund_cost)
                            salvage_1 = (refunded + replaced) * salvage[i_7]
                            twins.add_earning(out, source_2, 9, tmp90, tmp101, salvage_1)

            # Flows: dearer repair.
            for m_4 in range(modes):
                tmp103 = 1 + m_4
                for v_6 in range(first_visit[m_4], first_visit[tmp103]):
                    tmp104 = v_6 * modes
                    tmp105 = v_6 * states
                    for c_3 in range(tallies):
                        tmp106 = (kind_of[c_3] * visits + v_6) * states
                        tmp107 = tmp71 + in_lemon_period * in_time[visit_number[c_3]]
                        tmp108 = next_tally[c_3 * visits + v_6] < 0
                        over_limit_1 = 0
                        if tmp108:
                            over_limit_1 = 1
                        else:
                            over_limit_1 = 0
                        too_many_1 = in_lemon_period * float(over_limit_1)
                        tmp109 = 1.0 - too_many_1
                        tmp110 = in_warranty * tmp109
                        bought_back_1 = tmp77 * tmp109
                        tmp111 = tmp109 - bought_back_1
                        for i_8 in range(states):
                            tmp112 = tmp7 + (tmp106 + i_8)
                            exchanged_1 = tmp110 * replaces[tmp105 + i_8]
                            attempted_1 = tmp111 - exchanged_1
                            repaired_1 = tmp107 * attempted_1
                            tmp113 = in_warranty * repaired_1
                            for layer_1 in range(1, layers):
                                source_3 = (layer_1 * tallies + c_3) * states + i_8
                                layer_mode_here = layer_mode[layer_1]
                                tmp114 = float(fails[tmp104 + layer_mode_here])
                                repair_cost_2 = tmp113 * repair_cost_step[layer_mode_here] * tmp114
                                twins.add_earning(out, source_3, 5, tmp103, tmp112, repair_cost_2)
                                extension_cost_1 = tmp87 * extension_cost_step[layer_mode_here] * tmp114
                                twins.add_earning(out, source_3, 7, tmp103, tmp112, extension_cost_1)

            # Flows: repair.
            for m_5 in range(modes):
                tmp115 = 1 + m_5
                first_route_here = first_route[m_5]
                first_route_here_1 = first_route[tmp115]
                for v_7 in range(first_visit[m_5], first_visit[tmp115]):
                    tmp116 = v_7 * states
                    for c_4 in range(tallies):
                        tmp117 = (kind_of[c_4] * visits + v_7) * states
                        tmp118 = tmp71 + in_lemon_period * in_time[visit_number[c_4]]
                        tmp119 = next_tally[c_4 * visits + v_7] < 0
                        over_limit_2 = 0
                        if tmp119:
                            over_limit_2 = 1
                        tmp120 = not tmp119
                        if tmp120:
                            over_limit_2 = 0
                        too_many_2 = in_lemon_period * float(over_limit_2)
                        tmp121 = 1.0 - too_many_2
                        tmp122 = in_warranty * tmp121
                        bought_back_2 = tmp77 * tmp121
                        tmp123 = tmp121 - bought_back_2
                        counts_after = 0
                        if tmp119:
                            counts_after = c_4
                        else:
                            counts_after = next_tally[c_4 * visits + v_7]
                        for i_9 in range(states):
                            tmp124 = tmp7 + (tmp117 + i_9)
                            exchanged_2 = tmp122 * replaces[tmp116 + i_9]
                            attempted_2 = tmp123 - exchanged_2
                            repaired_2 = tmp118 * attempted_2
                            for layer_2 in range(layers):
                                tmp125 = layer_2 * tallies
                                source_4 = (tmp125 + c_4) * states + i_9
                                tmp126 = (tmp125 + counts_after) * states
                                for r in range(first_route_here, first_route_here_1):
                                    repair_coefficient = repaired_2 * route_chance[r]
                                    tmp127 = route_to[r] < 0
                                    state_after = 0
                                    if tmp127:
                                        state_after = i_9
                                    else:
                                        state_after = route_to[r]
                                    target_1 = tmp126 + state_after
                                    twins.add_flow(out, source_4, target_1, False, tmp115, tmp124, repair_coefficient)

            # Flows: count repair.
            for m_6 in range(modes):
                tmp128 = 1 + m_6
                first_route_here_2 = first_route[m_6]
                first_route_here_3 = first_route[tmp128]
                for v_8 in range(first_visit[m_6], first_visit[tmp128]):
                    tmp129 = v_8 * modes
                    tmp130 = v_8 * states
                    for c_5 in range(tallies):
                        tmp131 = (kind_of[c_5] * visits + v_8) * states
                        tmp132 = tmp71 + in_lemon_period * in_time[visit_number[c_5]]
                        tmp133 = next_tally[c_5 * visits + v_8] < 0
                        over_limit_3 = 0
                        if tmp133:
                            over_limit_3 = 1
                        tmp134 = not tmp133
                        if tmp134:
                            over_limit_3 = 0
                        too_many_3 = in_lemon_period * float(over_limit_3)
                        tmp135 = 1.0 - too_many_3
                        tmp136 = in_warranty * tmp135
                        bought_back_3 = tmp77 * tmp135
                        tmp137 = tmp135 - bought_back_3
                        tmp138 = (tmp8 + c_5) * states
                        counts_after_1 = 0
                        if tmp133:
                            counts_after_1 = c_5
                        else:
                            counts_after_1 = next_tally[c_5 * visits + v_8]
                        for i_10 in range(states):
                            tmp139 = tmp7 + (tmp131 + i_10)
                            exchanged_3 = tmp136 * replaces[tmp130 + i_10]
                            attempted_3 = tmp137 - exchanged_3
                            repaired_3 = tmp132 * attempted_3
                            source_5 = tmp138 + i_10
                            for layer_3 in range(1, layers):
                                tmp140 = repaired_3 * float(fails[tmp129 + layer_mode[layer_3]])
                                tmp141 = (layer_3 * tallies + counts_after_1) * states
                                for r_1 in range(first_route_here_2, first_route_here_3):
                                    count_repair_coefficient = tmp140 * route_chance[r_1]
                                    tmp142 = route_to[r_1] < 0
                                    state_after_1 = 0
                                    if tmp142:
                                        state_after_1 = i_10
                                    else:
                                        state_after_1 = route_to[r_1]
                                    target_2 = tmp141 + state_after_1
                                    twins.add_flow(out, source_5, target_2, True, tmp128, tmp139, count_repair_coefficient)

            # Flows: lemon, take back.
            for m_7 in range(modes):
                tmp143 = 1 + m_7
                for v_9 in range(first_visit[m_7], first_visit[tmp143]):
                    tmp144 = v_9 * states
                    for c_6 in range(tallies):
                        tmp145 = (kind_of[c_6] * visits + v_9) * states
                        tmp146 = next_tally[c_6 * visits + v_9] < 0
                        over_limit_4 = 0
                        if tmp146:
                            over_limit_4 = 1
                        else:
                            over_limit_4 = 0
                        too_many_4 = in_lemon_period * float(over_limit_4)
                        tmp147 = 1.0 - too_many_4
                        tmp148 = in_warranty * tmp147
                        bought_back_4 = tmp77 * tmp147
                        tmp149 = tmp147 - bought_back_4
                        tmp150 = in_lemon_period * overruns[visit_number[c_6]]
                        for i_11 in range(states):
                            tmp151 = tmp7 + (tmp145 + i_11)
                            exchanged_4 = tmp148 * replaces[tmp144 + i_11]
                            attempted_4 = tmp149 - exchanged_4
                            overrun_1 = tmp150 * attempted_4
                            lemon_1 = too_many_4 + overrun_1
                            for layer_4 in range(layers):
                                tmp152 = layer_4 == 0 and tmp14
                                tmp153 = 0
                                if tmp152:
                                    tmp153 = 1
                                else:
                                    tmp153 = 0
                                tmp154 = float(1 - tmp153)
                                lemon_coefficient = lemon_1 * (refund_chance + tmp13 * tmp154)
                                source_6 = (layer_4 * tallies + c_6) * states + i_11
                                twins.add_flow(out, source_6, -1, False, tmp143, tmp151, lemon_coefficient)
                                take_back_coefficient = bought_back_4 + exchanged_4 * tmp154
                                twins.add_flow(out, source_6, -1, False, tmp143, tmp151, take_back_coefficient)

            # Flows: new unit.
            for m_8 in range(modes):
                tmp155 = 1 + m_8
                for v_10 in range(first_visit[m_8], first_visit[tmp155]):
                    tmp156 = v_10 * states
                    for c_7 in range(tallies):
                        tmp157 = (kind_of[c_7] * visits + v_10) * states
                        tmp158 = next_tally[c_7 * visits + v_10] < 0
                        over_limit_5 = 0
                        if tmp158:
                            over_limit_5 = 1
                        else:
                            over_limit_5 = 0
                        too_many_5 = in_lemon_period * float(over_limit_5)
                        tmp159 = 1.0 - too_many_5
                        tmp160 = in_warranty * tmp159
                        bought_back_5 = tmp77 * tmp159
                        tmp161 = tmp159 - bought_back_5
                        tmp162 = in_lemon_period * overruns[visit_number[c_7]]
                        tmp163 = (tmp8 + c_7) * states
                        for i_12 in range(states):
                            tmp164 = tmp7 + (tmp157 + i_12)
                            exchanged_5 = tmp160 * replaces[tmp156 + i_12]
                            attempted_5 = tmp161 - exchanged_5
                            overrun_2 = tmp162 * attempted_5
                            lemon_2 = too_many_5 + overrun_2
                            replaced_1 = tmp13 * lemon_2 + exchanged_5
                            source_7 = tmp163 + i_12
                            for k_2 in range(tmp15):
                                kind_chance_1 = twins.splat(1.0)
                                tmp165 = k_2 * modes
                                for n_8 in range(modes):
                                    tmp166 = 0 < has_mode[tmp165 + n_8]
                                    tmp167 = twins.splat(0.0)
                                    if tmp166:
                                        tmp167 = fraction[n_8]
                                    else:
                                        tmp167 = 1.0 - fraction[n_8]
                                    kind_chance_1 = kind_chance_1 * tmp167
                                tmp168 = replaced_1 * kind_chance_1
                                tmp169 = (tmp8 + k_2) * states
                                for e_1 in range(start_count):
                                    start_states_here = start_states[e_1]
                                    new_unit_coefficient = tmp168 * start[start_states_here]
                                    target_3 = tmp169 + start_states_here
                                    twins.add_flow(out, source_7, target_3, False, tmp155, tmp164, new_unit_coefficient)


        def flow_inputs(x, out):
            t_2 = x[0]
            in_warranty_1 = twins.choose(twins.less(t_2, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period_1 = in_warranty_1 * twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
            tmp170 = length - t_2

            # Tabulate replaces.
            for v_11 in range(visits):
                tmp171 = v_11 * states
                for i_13 in range(states):
                    tmp172 = tmp171 + i_13
                    tmp173 = twins.splat(1.0)
                    tmp174 = tmp172 * switch_count
                    for n_9 in range(switch_count):
                        tmp173 = tmp173 * twins.choose(twins.at_most(switches[tmp174 + n_9], tmp170), twins.splat(-1.0), twins.splat(1.0))
                    replaces_1[tmp172] = 0.5 - 0.5 * tmp173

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
        for i_30 in range(tmp47):
            changes[3 + i_30] = switch_times[i_30]

        for i_31 in range(modes):
            changes[tmp48 + i_31] = onsets[i_31]

        # Solve for life: the values, and then their errors.
        twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp30, True, scales, tmp32, states), tmp42, tmp4, 16, weights, 3, kind_of_weight, new_unit, extension + age, changes, tmp49, life)
        tmp175 = life[3]
        tmp176 = twins.splat(0.0)
        for c_8 in range(tallies):
            tmp177 = twins.splat(0.0)
            tmp178 = (tmp8 + c_8) * states
            for i_32 in range(states):
                tmp177 = tmp177 + life[16 + (tmp178 + i_32)]
            tmp176 = tmp176 + tmp177

        tmp179 = life[tmp54]
        tmp180 = twins.splat(0.0)
        for c_9 in range(tallies):
            tmp181 = twins.splat(0.0)
            tmp182 = (tmp8 + c_9) * states
            for i_33 in range(states):
                tmp181 = tmp181 + life[tmp53 + (16 + (tmp182 + i_33))]
            tmp180 = tmp180 + tmp181

        out[0] = tmp175 + tmp176
        out[1] = life[0]
        out[2] = life[1]
        out[3] = life[2]
        out[4] = tmp175
        out[5] = life[5]
        out[6] = life[6]
        out[7] = life[7]
        out[8] = life[8]
        out[9] = life[9]
        out[10] = life[10]
        out[11] = life[13]
        out[12] = life[14]
        out[13] = life[15]
        out[14] = tmp176
        out[15] = tmp179 + tmp180
        out[16] = life[tmp53]
        out[17] = life[tmp55]
        out[18] = life[tmp56]
        out[19] = tmp179
        out[20] = life[tmp57]
        out[21] = life[tmp58]
        out[22] = life[tmp59]
        out[23] = life[tmp60]
        out[24] = life[tmp61]
        out[25] = life[tmp62]
        out[26] = life[tmp63]
        out[27] = life[tmp64]
        out[28] = life[tmp65]
        out[29] = tmp180

    cuts = twins.buffer(work, 0)
    renewals = twins.solve_renewal(work, terms, 14, length, cuts, 0)
    tmp183 = tmp1 * length
    tmp184 = twins.less(free_period, length)
    tmp185 = length - free_period
    tmp186 = twins.splat(1.0) / tmp185
    share_slope = twins.choose(tmp184, tmp186, twins.splat(0.0))
    tmp187 = twins.exp(tmp183)
    tmp188 = twins.curve_value(renewals, 8, length) * tmp187

    def integrands(x, out):
        x_1 = x[0]
        tmp189 = twins.less(free_period, x_1)
        share = share_slope * (length - x_1)
        tmp190 = twins.curve_value(renewals, 10, x_1)
        tmp191 = twins.curve_value(renewals, 11, x_1)
        customer_share = share_slope * (x_1 - free_period)
        tmp192 = twins.curve_error(renewals, 10, x_1)
        tmp193 = twins.curve_error(renewals, 11, x_1)
        tmp194 = twins.exp(tmp1 * x_1)
        tmp195 = share_slope * tmp194
        tmp196 = tmp195 + discount_rate * share * tmp194
        tmp197 = discount_rate * customer_share * tmp194 - tmp195
        tmp198 = discount_rate * tmp194
        out[0] = discount_rate * twins.curve_value(renewals, 8, x_1) * tmp194
        out[1] = discount_rate * twins.curve_value(renewals, 4, x_1) * tmp194
        out[2] = discount_rate * twins.curve_value(renewals, 5, x_1) * tmp194
        out[3] = twins.choose(tmp189, tmp196 * tmp190, discount_rate * tmp190 * tmp194)
        out[4] = twins.choose(tmp189, tmp196 * tmp191, discount_rate * tmp191 * tmp194)
        out[5] = discount_rate * twins.curve_value(renewals, 9, x_1) * tmp194
        out[6] = twins.choose(tmp189, tmp197 * twins.curve_value(renewals, 12, x_1), twins.splat(0.0))
        out[7] = twins.carry(tmp198, twins.curve_error(renewals, 8, x_1))
        out[8] = twins.carry(tmp198, twins.curve_error(renewals, 4, x_1))
        out[9] = twins.carry(tmp198, twins.curve_error(renewals, 5, x_1))
        out[10] = twins.choose(tmp189, twins.carry(tmp196, tmp192), twins.carry(tmp198, tmp192))
        out[11] = twins.choose(tmp189, twins.carry(tmp196, tmp193), twins.carry(tmp198, tmp193))
        out[12] = twins.carry(tmp198, twins.curve_error(renewals, 9, x_1))
        out[13] = twins.choose(tmp189, twins.carry(tmp197, twins.curve_error(renewals, 12, x_1)), twins.splat(0.0))

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period
    integrals = twins.buffer(work, 28)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 14, 7, twins.splat(0.0), length, cuts_1, 1, integrals)
    integrals[14] = integrals[14] + twins.magnitude(integrals[7])
    integrals[15] = integrals[15] + twins.magnitude(integrals[8])
    integrals[16] = integrals[16] + twins.magnitude(integrals[9])
    integrals[17] = integrals[17] + twins.magnitude(integrals[10])
    integrals[18] = integrals[18] + twins.magnitude(integrals[11])
    integrals[19] = integrals[19] + twins.magnitude(integrals[12])
    integrals[20] = integrals[20] + twins.magnitude(integrals[13])
    reward_salvage = tmp188 + integrals[0]
    reward_extension_cost = twins.curve_value(renewals, 6, length) * tmp187
    tmp199 = twins.curve_value(renewals, 4, length) * tmp187
    reward_repair_cost = tmp199 + integrals[1]
    tmp200 = twins.curve_value(renewals, 5, length) * tmp187
    reward_long_repair_cost = tmp200 + integrals[2]
    share_1 = twins.choose(tmp184, twins.splat(0.0), twins.splat(1.0))
    tmp201 = twins.curve_value(renewals, 10, length) * share_1 * tmp187
    reward_replacement_cost = tmp201 + integrals[3]
    tmp202 = twins.curve_value(renewals, 11, length) * share_1 * tmp187
    reward_refund_cost = tmp202 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_2 = -reward_salvage
    reward_length = twins.curve_value(renewals, 0, length)
    reward_extensions = twins.curve_value(renewals, 13, length)
    revenue = extension_price * reward_extensions * tmp187
    reward_extension_losses = twins.curve_value(renewals, 7, length) * tmp187
    tmp203 = twins.curve_value(renewals, 9, length) * tmp187
    reward_customer_losses = tmp203 + integrals[5]
    tmp204 = twins.curve_value(renewals, 12, length)
    tmp205 = tmp185 * share_slope
    customer_share_1 = twins.choose(tmp184, tmp205, twins.splat(0.0))
    tmp206 = tmp204 * customer_share_1 * tmp187
    reward_customer_share = tmp206 + integrals[6]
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
    tmp207 = twins.magnitude(tmp183) * 2.220446049250313e-16
    tmp208 = 1.1102230246251565e-15 + tmp207
    reward_extension_cost_error = twins.carry(reward_extension_cost, tmp208) + twins.carry(tmp187, twins.curve_error(renewals, 6, length))
    reward_salvage_error = integrals[14] + twins.carry(tmp188, tmp208) + twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(tmp187, twins.curve_error(renewals, 8, length))
    tmp209 = twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + twins.carry(tmp199, tmp208) + tmp209 + twins.carry(tmp187, twins.curve_error(renewals, 4, length))
    tmp210 = twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + twins.carry(tmp200, tmp208) + tmp210 + twins.carry(tmp187, twins.curve_error(renewals, 5, length))
    tmp211 = share_1 * tmp187
    tmp212 = 1.3322676295501878e-15 + tmp207
    tmp213 = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + twins.carry(tmp211, twins.curve_error(renewals, 10, length)) + twins.carry(tmp201, tmp212) + tmp213
    tmp214 = twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + twins.carry(tmp211, twins.curve_error(renewals, 11, length)) + twins.carry(tmp202, tmp212) + tmp214
    tmp215 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(salvage_2) * 2.220446049250313e-16
    expected_cost_error = tmp215 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp209 + tmp210 + tmp213 + tmp214
    reward_length_error = twins.curve_error(renewals, 0, length)
    reward_extension_losses_error = twins.carry(reward_extension_losses, tmp208) + twins.carry(tmp187, twins.curve_error(renewals, 7, length))
    tmp216 = twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + twins.carry(tmp203, tmp208) + tmp216 + twins.carry(tmp187, twins.curve_error(renewals, 9, length))
    share_slope_error = twins.choose(tmp184, twins.magnitude(tmp186) * 1.1102230246251565e-15, twins.splat(0.0))
    customer_share_error = twins.choose(tmp184, twins.magnitude(tmp205) * 4.440892098500626e-16 + twins.carry(tmp185, share_slope_error), twins.splat(0.0))
    tmp217 = twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp218 = integrals[20] + twins.carry(tmp204 * tmp187, customer_share_error) + twins.carry(customer_share_1 * tmp187, twins.curve_error(renewals, 12, length))
    reward_customer_share_error = tmp218 + twins.carry(tmp206, tmp212) + tmp217
    reward_extensions_error = twins.curve_error(renewals, 13, length)
    tmp219 = twins.carry(extension_price * tmp187, reward_extensions_error)
    tmp220 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp219 + twins.carry(revenue, 1.5543122344752192e-15 + tmp207) + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp220 + tmp216 + tmp217
    tmp221 = twins.splat(1.0) / reward_length
    tmp222 = 1.1102230246251565e-15 + twins.carry(tmp221, reward_length_error)
    cost_rate_error = twins.carry(tmp221, expected_cost_error) + twins.carry(cost_rate, tmp222)
    customer_cost_rate_error = twins.carry(tmp221, customer_cost_error) + twins.carry(customer_cost_rate, tmp222)
    revenue_error = tmp219 + twins.carry(revenue, tmp212)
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
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'kind_of': ('tallies',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'route_to': ('routes',),
        'start_states': ('start_count',),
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
        'induces': ('modes', 'modes'),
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
    work, kinds, modes, modes_and_one, renews, routes, states, switch_count, visits, wear_steps,
    fails, first_route, first_visit, has_mode, route_to, wear_from, wear_to, discount_rate,
    extension, free_period, length, renewed_value, extension_repair_cost, induces,
    long_repair_cost, rate, repair_cost, replacement_cost, route_chance, salvage, start,
    wear_rate, values, errors
):
    """The times at which the cheaper action changes. 138 operations."""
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
        tmp6 = v * modes
        for i in range(states):
            tmp7 = tmp5 + i
            tmp8 = twins.splat(0.0)
            for n in range(modes):
                tmp9 = repair_cost[n * states + i] * float(fails[tmp6 + n])
                tmp8 = tmp8 + tmp9
            visit_cost[tmp7] = tmp8
            tmp10 = twins.splat(0.0)
            for n_1 in range(modes):
                tmp11 = extension_repair_cost[n_1 * states + i] * float(fails[tmp6 + n_1])
                tmp10 = tmp10 + tmp11
            extension_visit_cost[tmp7] = tmp10

    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp12 = k * visits
        tmp13 = k * modes
        for m in range(modes):
            tmp14 = m * states
            tmp15 = m * modes
            for v_1 in range(first_visit[m], first_visit[1 + m]):
                tmp16 = (tmp12 + v_1) * states
                visit_chance = twins.splat(1.0)
                tmp17 = v_1 * modes
                for n_2 in range(modes):
                    tmp18 = 0 < fails[tmp17 + n_2]
                    tmp19 = twins.splat(0.0)
                    if tmp18:
                        tmp19 = induces[tmp15 + n_2] * float(has_mode[tmp13 + n_2])
                    else:
                        tmp20 = 1.0 - induces[tmp15 + n_2] * float(has_mode[tmp13 + n_2])
                        tmp19 = tmp20
                    visit_chance = visit_chance * tmp19
                for i_1 in range(states):
                    visit_rate[tmp16 + i_1] = visit_chance * rate[tmp14 + i_1]

    tmp21 = 0 * visits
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
        tmp22 = twins.splat(0.0)
        if tmp2:
            tmp22 = renewed_value
        tmp23 = twins.splat(0.0)
        for j in range(states):
            tmp23 = tmp23 + start[j] * value[j]

        if tmp3:
            tmp22 = tmp23

        # Tabulate slopes.
        for m_1 in range(modes):
            tmp24 = 1 + m_1
            first_route_here = first_route[m_1]
            first_route_here_1 = first_route[tmp24]
            for v_2 in range(first_visit[m_1], first_visit[tmp24]):
                tmp25 = v_2 * states
                tmp26 = (tmp21 + v_2) * states
                for i_3 in range(states):
                    value_here = value[i_3]
                    replace = tmp22 + share * replacement_cost[i_3] - salvage[i_3]
                    tmp27 = twins.splat(0.0)
                    for r in range(first_route_here, first_route_here_1):
                        tmp28 = route_to[r] < 0
                        tmp29 = twins.splat(0.0)
                        if tmp28:
                            tmp29 = value_here * route_chance[r]
                        else:
                            state_after = route_to[r]
                            tmp29 = route_chance[r] * value[state_after]
                        tmp27 = tmp27 + tmp29
                    repair = visit_cost[tmp25 + i_3] + tmp27
                    slopes[i_3] = slopes[i_3] + (twins.minimum(replace, repair) - value_here) * visit_rate[tmp26 + i_3]

        # Tabulate savings.
        for m_2 in range(modes):
            tmp30 = 1 + m_2
            first_route_here_2 = first_route[m_2]
            first_route_here_3 = first_route[tmp30]
            for v_3 in range(first_visit[m_2], first_visit[tmp30]):
                tmp31 = v_3 * states
                for i_4 in range(states):
                    tmp32 = tmp31 + i_4
                    replace_1 = tmp22 + share * replacement_cost[i_4] - salvage[i_4]
                    tmp33 = twins.splat(0.0)
                    value_here_1 = value[i_4]
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        tmp34 = route_to[r_1] < 0
                        tmp35 = twins.splat(0.0)
                        if tmp34:
                            tmp35 = value_here_1 * route_chance[r_1]
                        else:
                            state_after_1 = route_to[r_1]
                            tmp35 = route_chance[r_1] * value[state_after_1]
                        tmp33 = tmp33 + tmp35
                    repair_1 = visit_cost[tmp32] + tmp33
                    tmp36 = repair_1 - replace_1 - 1e-12 * twins.magnitude(repair_1) - 1e-12 * twins.magnitude(replace_1)
                    savings[tmp32] = tmp36

        for i_5 in range(states):
            out[i_5] = slopes[i_5]

        for i_6 in range(tmp4):
            out[states + i_6] = savings[i_6]

    tmp37 = tmp4 * switch_count
    tmp38 = states + tmp37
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
            tmp39 = 1 + m_3
            first_route_here_4 = first_route[m_3]
            first_route_here_5 = first_route[tmp39]
            for v_4 in range(first_visit[m_3], first_visit[tmp39]):
                tmp40 = v_4 * states
                tmp41 = (tmp21 + v_4) * states
                for i_8 in range(states):
                    value_here_2 = value_1[i_8]
                    tmp42 = twins.splat(0.0)
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        tmp43 = route_to[r_2] < 0
                        tmp44 = twins.splat(0.0)
                        if tmp43:
                            tmp44 = value_here_2 * route_chance[r_2]
                        else:
                            state_after_2 = route_to[r_2]
                            tmp44 = route_chance[r_2] * value_1[state_after_2]
                        tmp42 = tmp42 + tmp44
                    repair_2 = extension_visit_cost[tmp40 + i_8] + tmp42
                    slopes_2[i_8] = slopes_2[i_8] + (repair_2 - value_here_2) * visit_rate[tmp41 + i_8]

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

    rule = twins.buffer(work, 2 * tmp38)

    # Solve for rule: the values, and then their errors.
    twins.solve_backward(work, slopes_1, states, tmp4, switch_count, initial, length, rule)
    for j_1 in range(states):
        expected_cost = expected_cost + start[j_1] * rule[j_1]

    switches = twins.buffer(work, tmp37)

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
        tmp50 = tmp49 * 8.881784197001252e-16 + tmp49 * 2.220446049250313e-16 + twins.carry(start_here, rule[tmp38 + j_2])
        expected_cost_error = expected_cost_error + tmp50

    switches_errors = twins.buffer(work, tmp37)

    # Tabulate switches_errors.
    for v_6 in range(visits):
        tmp51 = v_6 * states
        tmp52 = states * v_6
        for i_14 in range(states):
            tmp53 = (tmp51 + i_14) * switch_count
            tmp54 = states + switch_count * (tmp52 + i_14)
            for n_4 in range(switch_count):
                switches_errors[tmp53 + n_4] = rule[tmp38 + (tmp54 + n_4)]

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
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'fails': ('visits', 'modes'),
        'first_route': ('modes_and_one',),
        'first_visit': ('modes_and_one',),
        'has_mode': ('kinds', 'modes'),
        'route_to': ('routes',),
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
        'induces': ('modes', 'modes'),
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
