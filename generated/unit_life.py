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
    """One unit's Kolmogorov system, with constant rates. 557 operations."""
    tmp1 = 0 * tallies
    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp2 = k * visits
        tmp3 = k * modes
        for m in range(modes):
            tmp4 = m * states
            tmp5 = m * modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp6 = (tmp2 + v) * states
                visit_chance = twins.splat(1.0)
                tmp7 = v * modes
                for n in range(modes):
                    tmp8 = 0 < fails[tmp7 + n]
                    tmp9 = twins.splat(0.0)
                    if tmp8:
                        tmp9 = induces[tmp5 + n] * float(has_mode[tmp3 + n])
                    else:
                        tmp10 = 1.0 - induces[tmp5 + n] * float(has_mode[tmp3 + n])
                        tmp9 = tmp10
                    visit_chance = visit_chance * tmp9
                for i in range(states):
                    visit_rate[tmp6 + i] = visit_chance * rate[tmp4 + i]

    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v_1 in range(visits):
        tmp11 = twins.splat(0.0)
        tmp12 = v_1 * modes
        for n_1 in range(modes):
            tmp11 = tmp11 + twins.splat(float(fails[tmp12 + n_1]))
        repairs_in[v_1] = tmp11

    tmp13 = visits * states
    replaces = twins.buffer(work, tmp13)
    tmp14 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp13)
    long_visit_cost = twins.buffer(work, tmp13)
    extension_visit_cost = twins.buffer(work, tmp13)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(visits):
        tmp15 = v_2 * states
        tmp16 = v_2 * modes
        for i_1 in range(states):
            tmp17 = tmp15 + i_1
            tmp18 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp19 = repair_cost[n_2 * states + i_1] * float(fails[tmp16 + n_2])
                tmp18 = tmp18 + tmp19
            visit_cost[tmp17] = tmp18
            tmp20 = twins.splat(0.0)
            for n_3 in range(modes):
                tmp21 = long_repair_cost[n_3 * states + i_1] * float(fails[tmp16 + n_3])
                tmp20 = tmp20 + tmp21
            long_visit_cost[tmp17] = tmp20
            tmp22 = twins.splat(0.0)
            for n_4 in range(modes):
                tmp23 = extension_repair_cost[n_4 * states + i_1] * float(fails[tmp16 + n_4])
                tmp22 = tmp22 + tmp23
            extension_visit_cost[tmp17] = tmp22

    tmp24 = 1.0 - refund_chance
    tmp25 = 0 < carries_on
    tmp26 = carries_on * kinds

    def flows(x, out):
        t = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp27 = (tmp1 + c) * states
            for i_2 in range(states):
                source = tmp27 + i_2
                twins.add_earning(out, source, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp28 = layer * tallies
            for c_1 in range(tallies):
                tmp29 = (tmp28 + c_1) * states
                for e in range(wear_steps):
                    wear_rate_1 = wear_rate[e]
                    source_1 = tmp29 + wear_from[e]
                    target = tmp29 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, wear_rate_1)

        in_warranty = twins.choose(twins.less(t, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.less(t, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp30 = 1.0 - in_lemon_period
        tmp31 = length - t

        # Tabulate replaces.
        for v_3 in range(visits):
            tmp32 = v_3 * states
            for i_3 in range(states):
                tmp33 = tmp32 + i_3
                tmp34 = twins.splat(1.0)
                tmp35 = tmp33 * switch_count
                for n_5 in range(switch_count):
                    tmp34 = tmp34 * twins.choose(twins.at_most(switches[tmp35 + n_5], tmp31), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp33] = 0.5 - 0.5 * tmp34

        tmp36 = tmp14 * in_warranty
        tmp37 = 1.0 - in_warranty
        tmp38 = extension_repair_loss * tmp37
        tmp39 = repair_loss * in_warranty

        # Flows: visit.
        for m_1 in range(modes):
            for v_4 in range(first_visit[m_1], first_visit[1 + m_1]):
                repairs_in_here = repairs_in[v_4]
                tmp40 = v_4 * states
                extension_losses = tmp38 * repairs_in_here
                tmp41 = tmp39 * repairs_in_here
                for c_2 in range(tallies):
                    tmp42 = (kind_of[c_2] * visits + v_4) * states
                    tmp43 = (tmp1 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp44 = tmp30 + in_lemon_period * in_time[visit_number_here]
                    tmp45 = next_tally[c_2 * visits + v_4] < 0
                    over_limit = 0
                    if tmp45:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = in_lemon_period * float(over_limit)
                    tmp46 = 1.0 - too_many
                    tmp47 = in_warranty * tmp46
                    bought_back = tmp36 * tmp46
                    tmp48 = tmp46 - bought_back
                    tmp49 = in_lemon_period * overruns[visit_number_here]
                    for i_4 in range(states):
                        visit_rate_1 = visit_rate[tmp42 + i_4]
                        source_2 = tmp43 + i_4
                        tmp50 = tmp40 + i_4
                        exchanged = tmp47 * replaces[tmp50]
                        attempted = tmp48 - exchanged
                        repaired = tmp44 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, 0, visit_rate_1 * repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp50] * repaired
                        twins.add_earning(out, source_2, 5, 0, visit_rate_1 * repair_cost_1)
                        overrun = tmp49 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp50] * overrun
                        twins.add_earning(out, source_2, 6, 0, visit_rate_1 * long_repair_cost_1)
                        extension_cost = tmp37 * extension_visit_cost[tmp50]
                        twins.add_earning(out, source_2, 7, 0, visit_rate_1 * extension_cost)
                        twins.add_earning(out, source_2, 8, 0, visit_rate_1 * extension_losses)
                        lemon = too_many + overrun
                        twins.add_earning(out, source_2, 4, 0, visit_rate_1 * lemon)
                        replaced = tmp24 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, 0, visit_rate_1 * replaced)
                        replacement_cost_1 = replacement_cost[i_4] * replaced
                        tmp51 = visit_rate_1 * replacement_cost_1
                        twins.add_earning(out, source_2, 13, 0, tmp51)
                        twins.add_earning(out, source_2, 15, 0, tmp51)
                        customer_losses = replacement_loss * replaced + tmp41 * repaired
                        twins.add_earning(out, source_2, 10, 0, visit_rate_1 * customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        tmp52 = visit_rate_1 * refunded
                        twins.add_earning(out, source_2, 3, 0, tmp52)
                        twins.add_earning(out, source_2, 12, 0, tmp52)
                        refund_cost = price[i_4] * refunded
                        twins.add_earning(out, source_2, 14, 0, visit_rate_1 * refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 9, 0, visit_rate_1 * salvage_1)

        # Flows: dearer repair.
        for m_2 in range(modes):
            for v_5 in range(first_visit[m_2], first_visit[1 + m_2]):
                tmp53 = v_5 * modes
                tmp54 = v_5 * states
                for c_3 in range(tallies):
                    tmp55 = (kind_of[c_3] * visits + v_5) * states
                    tmp56 = tmp30 + in_lemon_period * in_time[visit_number[c_3]]
                    tmp57 = next_tally[c_3 * visits + v_5] < 0
                    over_limit_1 = 0
                    if tmp57:
                        over_limit_1 = 1
                    else:
                        over_limit_1 = 0
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp58 = 1.0 - too_many_1
                    tmp59 = in_warranty * tmp58
                    bought_back_1 = tmp36 * tmp58
                    tmp60 = tmp58 - bought_back_1
                    for i_5 in range(states):
                        dearer_repair_rate = visit_rate[tmp55 + i_5]
                        exchanged_1 = tmp59 * replaces[tmp54 + i_5]
                        attempted_1 = tmp60 - exchanged_1
                        repaired_1 = tmp56 * attempted_1
                        tmp61 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            tmp62 = float(fails[tmp53 + layer_mode_here])
                            repair_cost_2 = tmp61 * repair_cost_step[layer_mode_here] * tmp62
                            twins.add_earning(out, source_3, 5, 0, dearer_repair_rate * repair_cost_2)
                            extension_cost_1 = tmp37 * extension_cost_step[layer_mode_here] * tmp62
                            twins.add_earning(out, source_3, 7, 0, dearer_repair_rate * extension_cost_1)

        # Flows: repair.
        for m_3 in range(modes):
            tmp63 = 1 + m_3
            first_route_here = first_route[m_3]
            first_route_here_1 = first_route[tmp63]
            for v_6 in range(first_visit[m_3], first_visit[tmp63]):
                tmp64 = v_6 * states
                for c_4 in range(tallies):
                    tmp65 = (kind_of[c_4] * visits + v_6) * states
                    tmp66 = tmp30 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp67 = next_tally[c_4 * visits + v_6] < 0
                    over_limit_2 = 0
                    if tmp67:
                        over_limit_2 = 1
                    tmp68 = not tmp67
                    if tmp68:
                        over_limit_2 = 0
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp69 = 1.0 - too_many_2
                    tmp70 = in_warranty * tmp69
                    bought_back_2 = tmp36 * tmp69
                    tmp71 = tmp69 - bought_back_2
                    counts_after = 0
                    if tmp67:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_6]
                    for i_6 in range(states):
                        exchanged_2 = tmp70 * replaces[tmp64 + i_6]
                        attempted_2 = tmp71 - exchanged_2
                        repaired_2 = tmp66 * attempted_2
                        tmp72 = visit_rate[tmp65 + i_6] * repaired_2
                        for layer_2 in range(layers):
                            tmp73 = layer_2 * tallies
                            source_4 = (tmp73 + c_4) * states + i_6
                            tmp74 = (tmp73 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_rate = tmp72 * route_chance[r]
                                tmp75 = route_to[r] < 0
                                state_after = 0
                                if tmp75:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp74 + state_after
                                twins.add_flow(out, source_4, target_1, False, 0, repair_rate)

        # Flows: count repair.
        for m_4 in range(modes):
            tmp76 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp76]
            for v_7 in range(first_visit[m_4], first_visit[tmp76]):
                tmp77 = v_7 * modes
                tmp78 = v_7 * states
                for c_5 in range(tallies):
                    tmp79 = (kind_of[c_5] * visits + v_7) * states
                    tmp80 = tmp30 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp81 = next_tally[c_5 * visits + v_7] < 0
                    over_limit_3 = 0
                    if tmp81:
                        over_limit_3 = 1
                    tmp82 = not tmp81
                    if tmp82:
                        over_limit_3 = 0
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp83 = 1.0 - too_many_3
                    tmp84 = in_warranty * tmp83
                    bought_back_3 = tmp36 * tmp83
                    tmp85 = tmp83 - bought_back_3
                    tmp86 = (tmp1 + c_5) * states
                    counts_after_1 = 0
                    if tmp81:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_7]
                    for i_7 in range(states):
                        exchanged_3 = tmp84 * replaces[tmp78 + i_7]
                        attempted_3 = tmp85 - exchanged_3
                        repaired_3 = tmp80 * attempted_3
                        tmp87 = visit_rate[tmp79 + i_7] * repaired_3
                        source_5 = tmp86 + i_7
                        for layer_3 in range(1, layers):
                            tmp88 = tmp87 * float(fails[tmp77 + layer_mode[layer_3]])
                            tmp89 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_rate = tmp88 * route_chance[r_1]
                                tmp90 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp90:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp89 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, 0, count_repair_rate)

        # Flows: lemon, take back.
        for m_5 in range(modes):
            for v_8 in range(first_visit[m_5], first_visit[1 + m_5]):
                tmp91 = v_8 * states
                for c_6 in range(tallies):
                    tmp92 = (kind_of[c_6] * visits + v_8) * states
                    tmp93 = next_tally[c_6 * visits + v_8] < 0
                    over_limit_4 = 0
                    if tmp93:
                        over_limit_4 = 1
                    else:
                        over_limit_4 = 0
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp94 = 1.0 - too_many_4
                    tmp95 = in_warranty * tmp94
                    bought_back_4 = tmp36 * tmp94
                    tmp96 = tmp94 - bought_back_4
                    tmp97 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_8 in range(states):
                        visit_rate_here = visit_rate[tmp92 + i_8]
                        exchanged_4 = tmp95 * replaces[tmp91 + i_8]
                        attempted_4 = tmp96 - exchanged_4
                        overrun_1 = tmp97 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        tmp98 = visit_rate_here * lemon_1
                        for layer_4 in range(layers):
                            tmp99 = layer_4 == 0 and tmp25
                            tmp100 = 0
                            if tmp99:
                                tmp100 = 1
                            else:
                                tmp100 = 0
                            tmp101 = float(1 - tmp100)
                            lemon_rate = tmp98 * (refund_chance + tmp24 * tmp101)
                            source_6 = (layer_4 * tallies + c_6) * states + i_8
                            twins.add_flow(out, source_6, -1, False, 0, lemon_rate)
                            take_back_rate = visit_rate_here * (bought_back_4 + exchanged_4 * tmp101)
                            twins.add_flow(out, source_6, -1, False, 0, take_back_rate)

        # Flows: new unit.
        for m_6 in range(modes):
            for v_9 in range(first_visit[m_6], first_visit[1 + m_6]):
                tmp102 = v_9 * states
                for c_7 in range(tallies):
                    tmp103 = (kind_of[c_7] * visits + v_9) * states
                    tmp104 = next_tally[c_7 * visits + v_9] < 0
                    over_limit_5 = 0
                    if tmp104:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp105 = 1.0 - too_many_5
                    tmp106 = in_warranty * tmp105
                    bought_back_5 = tmp36 * tmp105
                    tmp107 = tmp105 - bought_back_5
                    tmp108 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp109 = (tmp1 + c_7) * states
                    for i_9 in range(states):
                        exchanged_5 = tmp106 * replaces[tmp102 + i_9]
                        attempted_5 = tmp107 - exchanged_5
                        overrun_2 = tmp108 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp24 * lemon_2 + exchanged_5
                        tmp110 = visit_rate[tmp103 + i_9] * replaced_1
                        source_7 = tmp109 + i_9
                        for k_1 in range(tmp26):
                            kind_chance = twins.splat(1.0)
                            tmp111 = k_1 * modes
                            for n_6 in range(modes):
                                tmp112 = 0 < has_mode[tmp111 + n_6]
                                tmp113 = twins.splat(0.0)
                                if tmp112:
                                    tmp113 = fraction[n_6]
                                else:
                                    tmp113 = 1.0 - fraction[n_6]
                                kind_chance = kind_chance * tmp113
                            tmp114 = tmp110 * kind_chance
                            tmp115 = (tmp1 + k_1) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_rate = tmp114 * start[start_states_here]
                                target_3 = tmp115 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, 0, new_unit_rate)

    tmp116 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp117 = -share_slope

    def weights(x, out):
        t_1 = x[0]
        tmp118 = twins.less(free_period, x[1])
        share = twins.choose(tmp118, share_slope * (length - t_1), twins.splat(1.0))
        customer_share = twins.choose(tmp118, share_slope * (t_1 - free_period), twins.splat(0.0))
        tmp119 = twins.exp(tmp116 * t_1)
        tmp120 = share * tmp119
        tmp121 = twins.choose(tmp118, tmp117, twins.splat(0.0)) * tmp119
        out[0] = twins.splat(1.0)
        out[1] = twins.splat(1.0)
        out[2] = twins.splat(1.0)
        out[3] = twins.splat(1.0)
        out[4] = twins.splat(1.0)
        out[5] = tmp119
        out[6] = tmp119
        out[7] = tmp119
        out[8] = tmp119
        out[9] = tmp119
        out[10] = tmp119
        out[11] = tmp119
        out[12] = tmp119
        out[13] = tmp120
        out[14] = tmp120
        out[15] = customer_share * tmp119
        out[16] = twins.splat(0.0)
        out[17] = twins.splat(0.0)
        out[18] = twins.splat(0.0)
        out[19] = twins.splat(0.0)
        out[20] = twins.splat(0.0)
        out[21] = twins.splat(0.0)
        out[22] = twins.splat(0.0)
        out[23] = twins.splat(0.0)
        out[24] = twins.splat(0.0)
        out[25] = twins.splat(0.0)
        out[26] = twins.splat(0.0)
        out[27] = twins.splat(0.0)
        out[28] = twins.splat(0.0)
        out[29] = tmp121
        out[30] = tmp121
        out[31] = twins.choose(tmp118, share_slope, twins.splat(0.0)) * tmp119
        out[32] = twins.splat(0.0)
        out[33] = twins.splat(0.0)
        out[34] = twins.splat(0.0)
        out[35] = twins.splat(0.0)
        out[36] = twins.splat(0.0)
        out[37] = discount_rate
        out[38] = discount_rate
        out[39] = discount_rate
        out[40] = discount_rate
        out[41] = discount_rate
        out[42] = discount_rate
        out[43] = discount_rate
        out[44] = discount_rate
        out[45] = discount_rate
        out[46] = discount_rate
        out[47] = discount_rate

    tmp122 = layers * states * tallies
    new_unit = twins.buffer(work, tmp122)
    twins.fill(new_unit, tmp122, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp123 = (tmp1 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp124 = k_2 * modes
        for n_7 in range(modes):
            tmp125 = 0 < has_mode[tmp124 + n_7]
            tmp126 = twins.splat(0.0)
            if tmp125:
                tmp126 = fraction[n_7]
            else:
                tmp126 = 1.0 - fraction[n_7]
            kind_chance_1 = kind_chance_1 * tmp126
        for i_10 in range(states):
            new_unit[tmp123 + i_10] = new_unit[tmp123 + i_10] + kind_chance_1 * start[i_10]

    tmp127 = extension + length
    tmp128 = tmp13 * switch_count
    tmp129 = 3 + tmp128
    changes = twins.buffer(work, tmp129)
    switch_times = twins.buffer(work, tmp128)

    # Tabulate switch_times.
    for v_10 in range(visits):
        tmp130 = v_10 * states
        for i_11 in range(states):
            tmp131 = (tmp130 + i_11) * switch_count
            for n_8 in range(switch_count):
                tmp132 = tmp131 + n_8
                switch_times[tmp132] = length - switches[tmp132]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    for i_12 in range(tmp128):
        changes[3 + i_12] = switch_times[i_12]

    tmp133 = tmp122 + 16
    life = twins.buffer(work, 2 * tmp133)

    # Solve for life: the values, and then their errors.
    twins.solve_uniformised(work, tmp122, 1, 16, flows, weights, new_unit, tmp127, changes, tmp129, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp134 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp135 = 0 < renews
    tmp136 = twins.mask_of(tmp135) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp137 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_8 in range(tallies):
        tmp138 = twins.splat(0.0)
        tmp139 = (tmp1 + c_8) * states
        for i_13 in range(states):
            tmp138 = tmp138 + life[16 + (tmp139 + i_13)]
        survives = survives + tmp138

    tmp140 = tmp116 * tmp127
    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp141 = reward_refunds + survives
    tmp142 = twins.splat(1.0) / tmp141
    tmp143 = twins.exp(tmp140)
    tmp144 = survives * tmp143
    tmp145 = twins.splat(1.0) / (tmp137 + tmp144 + reward_discounted_refunds)
    if tmp135:
        cycles = tmp142
    tmp146 = not tmp135
    if tmp146:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp136, tmp145, cycles)
    expected_cost = tmp134 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp147 = -reward_salvage
    salvage_2 = tmp147 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp148 = tmp116 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp149 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp150 = twins.exp(tmp148)
    tmp151 = extension_price * survives * tmp150
    tmp152 = tmp151 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp152 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp149 * survives * tmp150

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
    reward_discounted_refunds_error = life[tmp133 + 12]
    reward_discounted_length_error = life[tmp133 + 11]
    survives_error = twins.splat(0.0)
    for c_9 in range(tallies):
        tmp153 = twins.splat(0.0)
        tmp154 = (tmp1 + c_9) * states
        for i_14 in range(states):
            tmp155 = 16 + (tmp154 + i_14)
            tmp153 = tmp153 + (life[tmp133 + tmp155] + twins.carry(life[tmp155], twins.splat(8.881784197001252e-16)))
        survives_error = survives_error + tmp153

    tmp156 = 2.0 * twins.carry(tmp137, twins.splat(2.220446049250313e-16)) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp144, twins.splat(2.220446049250313e-16))
    tmp157 = tmp156 + twins.carry(tmp144, 1.1102230246251565e-15 + twins.carry(tmp140, twins.splat(4.440892098500626e-16))) + twins.carry(reward_discounted_refunds, twins.splat(2.220446049250313e-16))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp133 + 3]
    tmp158 = twins.carry(tmp142, 8.881784197001252e-16 + twins.carry(tmp142, reward_refunds_error + survives_error + twins.carry(tmp141, twins.splat(2.220446049250313e-16))))
    if tmp135:
        cycles_error = tmp158
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp136, twins.carry(tmp145, 8.881784197001252e-16 + twins.carry(tmp145, tmp157 + twins.carry(tmp143, survives_error))), cycles_error)
    reward_repair_cost_error = life[tmp133 + 5]
    reward_long_repair_cost_error = life[tmp133 + 6]
    reward_extension_cost_error = life[tmp133 + 7]
    reward_salvage_error = life[tmp133 + 9]
    reward_replacement_cost_error = life[tmp133 + 13]
    reward_refund_cost_error = life[tmp133 + 14]
    tmp159 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.carry(tmp147, twins.splat(2.220446049250313e-16))
    tmp160 = tmp159 + twins.carry(reward_repair_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_long_repair_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_extension_cost, twins.splat(2.220446049250313e-16))
    tmp161 = twins.carry(discounted_cycles, tmp160 + twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refund_cost, twins.splat(2.220446049250313e-16)))
    expected_cost_error = twins.carry(expected_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp134, discounted_cycles_error) + tmp161
    repair_cost_error = twins.carry(repair_cost_3, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.carry(long_repair_cost_2, twins.splat(2.220446049250313e-16)) + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.carry(replacement_cost_2, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.carry(refund_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.carry(extension_cost_2, twins.splat(2.220446049250313e-16)) + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp147, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.carry(salvage_2, twins.splat(2.220446049250313e-16))
    reward_length_error = life[tmp133]
    expected_length_error = twins.carry(expected_length, twins.splat(2.220446049250313e-16)) + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp133 + 8]
    reward_customer_losses_error = life[tmp133 + 10]
    reward_customer_share_error = life[tmp133 + 15]
    tmp162 = twins.carry(tmp148, twins.splat(2.220446049250313e-16))
    tmp163 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp150, survives_error) + twins.carry(tmp151, twins.splat(2.220446049250313e-16))
    tmp164 = tmp163 + twins.carry(tmp151, 1.3322676295501878e-15 + tmp162) + twins.carry(reward_extension_losses, twins.splat(2.220446049250313e-16)) + twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    customer_cost_error = twins.carry(customer_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp152, discounted_cycles_error) + twins.carry(discounted_cycles, tmp164 + twins.carry(reward_customer_share, twins.splat(2.220446049250313e-16)))
    tmp165 = twins.splat(1.0) / expected_length
    tmp166 = 1.1102230246251565e-15 + twins.carry(tmp165, expected_length_error)
    cost_rate_error = twins.carry(tmp165, expected_cost_error) + twins.carry(cost_rate, tmp166)
    customer_cost_rate_error = twins.carry(tmp165, customer_cost_error) + twins.carry(customer_cost_rate, tmp166)
    revenue_error = twins.carry(tmp149 * tmp150, survives_error) + twins.carry(tmp151, discounted_cycles_error) + twins.carry(revenue, 1.5543122344752192e-15 + tmp162)
    reward_repairs_error = life[tmp133 + 1]
    repairs_error = twins.carry(repairs_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp133 + 2]
    replacements_error = twins.carry(replacements, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.carry(refunds, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp133 + 4]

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
    """One unit's Kolmogorov system, with ageing rates. 579 operations."""
    tmp1 = 0 * tallies
    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp2 = k * visits
        tmp3 = k * modes
        for m in range(modes):
            tmp4 = m * states
            tmp5 = m * modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp6 = (tmp2 + v) * states
                visit_chance = twins.splat(1.0)
                tmp7 = v * modes
                for n in range(modes):
                    tmp8 = 0 < fails[tmp7 + n]
                    tmp9 = twins.splat(0.0)
                    if tmp8:
                        tmp9 = induces[tmp5 + n] * float(has_mode[tmp3 + n])
                    else:
                        tmp10 = 1.0 - induces[tmp5 + n] * float(has_mode[tmp3 + n])
                        tmp9 = tmp10
                    visit_chance = visit_chance * tmp9
                for i in range(states):
                    visit_rate[tmp6 + i] = visit_chance * rate[tmp4 + i]

    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v_1 in range(visits):
        tmp11 = twins.splat(0.0)
        tmp12 = v_1 * modes
        for n_1 in range(modes):
            tmp11 = tmp11 + twins.splat(float(fails[tmp12 + n_1]))
        repairs_in[v_1] = tmp11

    tmp13 = visits * states
    replaces = twins.buffer(work, tmp13)
    tmp14 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp13)
    long_visit_cost = twins.buffer(work, tmp13)
    extension_visit_cost = twins.buffer(work, tmp13)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(visits):
        tmp15 = v_2 * states
        tmp16 = v_2 * modes
        for i_1 in range(states):
            tmp17 = tmp15 + i_1
            tmp18 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp19 = repair_cost[n_2 * states + i_1] * float(fails[tmp16 + n_2])
                tmp18 = tmp18 + tmp19
            visit_cost[tmp17] = tmp18
            tmp20 = twins.splat(0.0)
            for n_3 in range(modes):
                tmp21 = long_repair_cost[n_3 * states + i_1] * float(fails[tmp16 + n_3])
                tmp20 = tmp20 + tmp21
            long_visit_cost[tmp17] = tmp20
            tmp22 = twins.splat(0.0)
            for n_4 in range(modes):
                tmp23 = extension_repair_cost[n_4 * states + i_1] * float(fails[tmp16 + n_4])
                tmp22 = tmp22 + tmp23
            extension_visit_cost[tmp17] = tmp22

    tmp24 = 1.0 - refund_chance
    tmp25 = 0 < carries_on
    tmp26 = carries_on * kinds

    def flows(x, out):
        t = x[0]

        # Flows: service.
        for c in range(tallies):
            tmp27 = (tmp1 + c) * states
            for i_2 in range(states):
                source = tmp27 + i_2
                twins.add_earning(out, source, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp28 = layer * tallies
            for c_1 in range(tallies):
                tmp29 = (tmp28 + c_1) * states
                for e in range(wear_steps):
                    wear_rate_1 = wear_rate[e]
                    source_1 = tmp29 + wear_from[e]
                    target = tmp29 + wear_to[e]
                    twins.add_flow(out, source_1, target, False, 0, wear_rate_1)

        in_warranty = twins.choose(twins.less(t, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.less(t, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp30 = 1.0 - in_lemon_period
        tmp31 = length - t

        # Tabulate replaces.
        for v_3 in range(visits):
            tmp32 = v_3 * states
            for i_3 in range(states):
                tmp33 = tmp32 + i_3
                tmp34 = twins.splat(1.0)
                tmp35 = tmp33 * switch_count
                for n_5 in range(switch_count):
                    tmp34 = tmp34 * twins.choose(twins.at_most(switches[tmp35 + n_5], tmp31), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp33] = 0.5 - 0.5 * tmp34

        tmp36 = tmp14 * in_warranty
        tmp37 = 1.0 - in_warranty
        tmp38 = extension_repair_loss * tmp37
        tmp39 = repair_loss * in_warranty

        # Flows: visit.
        for m_1 in range(modes):
            tmp40 = 1 + m_1
            for v_4 in range(first_visit[m_1], first_visit[tmp40]):
                repairs_in_here = repairs_in[v_4]
                tmp41 = v_4 * states
                extension_losses = tmp38 * repairs_in_here
                tmp42 = tmp39 * repairs_in_here
                for c_2 in range(tallies):
                    tmp43 = (kind_of[c_2] * visits + v_4) * states
                    tmp44 = (tmp1 + c_2) * states
                    visit_number_here = visit_number[c_2]
                    tmp45 = tmp30 + in_lemon_period * in_time[visit_number_here]
                    tmp46 = next_tally[c_2 * visits + v_4] < 0
                    over_limit = 0
                    if tmp46:
                        over_limit = 1
                    else:
                        over_limit = 0
                    too_many = in_lemon_period * float(over_limit)
                    tmp47 = 1.0 - too_many
                    tmp48 = in_warranty * tmp47
                    bought_back = tmp36 * tmp47
                    tmp49 = tmp47 - bought_back
                    tmp50 = in_lemon_period * overruns[visit_number_here]
                    for i_4 in range(states):
                        visit_rate_1 = visit_rate[tmp43 + i_4]
                        source_2 = tmp44 + i_4
                        tmp51 = tmp41 + i_4
                        exchanged = tmp48 * replaces[tmp51]
                        attempted = tmp49 - exchanged
                        repaired = tmp45 * attempted
                        repairs = repairs_in_here * repaired
                        twins.add_earning(out, source_2, 1, tmp40, visit_rate_1 * repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp51] * repaired
                        twins.add_earning(out, source_2, 5, tmp40, visit_rate_1 * repair_cost_1)
                        overrun = tmp50 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp51] * overrun
                        twins.add_earning(out, source_2, 6, tmp40, visit_rate_1 * long_repair_cost_1)
                        extension_cost = tmp37 * extension_visit_cost[tmp51]
                        twins.add_earning(out, source_2, 7, tmp40, visit_rate_1 * extension_cost)
                        twins.add_earning(out, source_2, 8, tmp40, visit_rate_1 * extension_losses)
                        lemon = too_many + overrun
                        twins.add_earning(out, source_2, 4, tmp40, visit_rate_1 * lemon)
                        replaced = tmp24 * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp40, visit_rate_1 * replaced)
                        replacement_cost_1 = replacement_cost[i_4] * replaced
                        tmp52 = visit_rate_1 * replacement_cost_1
                        twins.add_earning(out, source_2, 13, tmp40, tmp52)
                        twins.add_earning(out, source_2, 15, tmp40, tmp52)
                        customer_losses = replacement_loss * replaced + tmp42 * repaired
                        twins.add_earning(out, source_2, 10, tmp40, visit_rate_1 * customer_losses)
                        refunded = bought_back + refund_chance * lemon
                        tmp53 = visit_rate_1 * refunded
                        twins.add_earning(out, source_2, 3, tmp40, tmp53)
                        twins.add_earning(out, source_2, 12, tmp40, tmp53)
                        refund_cost = price[i_4] * refunded
                        twins.add_earning(out, source_2, 14, tmp40, visit_rate_1 * refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 9, tmp40, visit_rate_1 * salvage_1)

        # Flows: dearer repair.
        for m_2 in range(modes):
            tmp54 = 1 + m_2
            for v_5 in range(first_visit[m_2], first_visit[tmp54]):
                tmp55 = v_5 * modes
                tmp56 = v_5 * states
                for c_3 in range(tallies):
                    tmp57 = (kind_of[c_3] * visits + v_5) * states
                    tmp58 = tmp30 + in_lemon_period * in_time[visit_number[c_3]]
                    tmp59 = next_tally[c_3 * visits + v_5] < 0
                    over_limit_1 = 0
                    if tmp59:
                        over_limit_1 = 1
                    else:
                        over_limit_1 = 0
                    too_many_1 = in_lemon_period * float(over_limit_1)
                    tmp60 = 1.0 - too_many_1
                    tmp61 = in_warranty * tmp60
                    bought_back_1 = tmp36 * tmp60
                    tmp62 = tmp60 - bought_back_1
                    for i_5 in range(states):
                        dearer_repair_rate = visit_rate[tmp57 + i_5]
                        exchanged_1 = tmp61 * replaces[tmp56 + i_5]
                        attempted_1 = tmp62 - exchanged_1
                        repaired_1 = tmp58 * attempted_1
                        tmp63 = in_warranty * repaired_1
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_3) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            tmp64 = float(fails[tmp55 + layer_mode_here])
                            repair_cost_2 = tmp63 * repair_cost_step[layer_mode_here] * tmp64
                            twins.add_earning(out, source_3, 5, tmp54, dearer_repair_rate * repair_cost_2)
                            extension_cost_1 = tmp37 * extension_cost_step[layer_mode_here] * tmp64
                            twins.add_earning(out, source_3, 7, tmp54, dearer_repair_rate * extension_cost_1)

        # Flows: repair.
        for m_3 in range(modes):
            tmp65 = 1 + m_3
            first_route_here = first_route[m_3]
            first_route_here_1 = first_route[tmp65]
            for v_6 in range(first_visit[m_3], first_visit[tmp65]):
                tmp66 = v_6 * states
                for c_4 in range(tallies):
                    tmp67 = (kind_of[c_4] * visits + v_6) * states
                    tmp68 = tmp30 + in_lemon_period * in_time[visit_number[c_4]]
                    tmp69 = next_tally[c_4 * visits + v_6] < 0
                    over_limit_2 = 0
                    if tmp69:
                        over_limit_2 = 1
                    tmp70 = not tmp69
                    if tmp70:
                        over_limit_2 = 0
                    too_many_2 = in_lemon_period * float(over_limit_2)
                    tmp71 = 1.0 - too_many_2
                    tmp72 = in_warranty * tmp71
                    bought_back_2 = tmp36 * tmp71
                    tmp73 = tmp71 - bought_back_2
                    counts_after = 0
                    if tmp69:
                        counts_after = c_4
                    else:
                        counts_after = next_tally[c_4 * visits + v_6]
                    for i_6 in range(states):
                        exchanged_2 = tmp72 * replaces[tmp66 + i_6]
                        attempted_2 = tmp73 - exchanged_2
                        repaired_2 = tmp68 * attempted_2
                        tmp74 = visit_rate[tmp67 + i_6] * repaired_2
                        for layer_2 in range(layers):
                            tmp75 = layer_2 * tallies
                            source_4 = (tmp75 + c_4) * states + i_6
                            tmp76 = (tmp75 + counts_after) * states
                            for r in range(first_route_here, first_route_here_1):
                                repair_rate = tmp74 * route_chance[r]
                                tmp77 = route_to[r] < 0
                                state_after = 0
                                if tmp77:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r]
                                target_1 = tmp76 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp65, repair_rate)

        # Flows: count repair.
        for m_4 in range(modes):
            tmp78 = 1 + m_4
            first_route_here_2 = first_route[m_4]
            first_route_here_3 = first_route[tmp78]
            for v_7 in range(first_visit[m_4], first_visit[tmp78]):
                tmp79 = v_7 * modes
                tmp80 = v_7 * states
                for c_5 in range(tallies):
                    tmp81 = (kind_of[c_5] * visits + v_7) * states
                    tmp82 = tmp30 + in_lemon_period * in_time[visit_number[c_5]]
                    tmp83 = next_tally[c_5 * visits + v_7] < 0
                    over_limit_3 = 0
                    if tmp83:
                        over_limit_3 = 1
                    tmp84 = not tmp83
                    if tmp84:
                        over_limit_3 = 0
                    too_many_3 = in_lemon_period * float(over_limit_3)
                    tmp85 = 1.0 - too_many_3
                    tmp86 = in_warranty * tmp85
                    bought_back_3 = tmp36 * tmp85
                    tmp87 = tmp85 - bought_back_3
                    tmp88 = (tmp1 + c_5) * states
                    counts_after_1 = 0
                    if tmp83:
                        counts_after_1 = c_5
                    else:
                        counts_after_1 = next_tally[c_5 * visits + v_7]
                    for i_7 in range(states):
                        exchanged_3 = tmp86 * replaces[tmp80 + i_7]
                        attempted_3 = tmp87 - exchanged_3
                        repaired_3 = tmp82 * attempted_3
                        tmp89 = visit_rate[tmp81 + i_7] * repaired_3
                        source_5 = tmp88 + i_7
                        for layer_3 in range(1, layers):
                            tmp90 = tmp89 * float(fails[tmp79 + layer_mode[layer_3]])
                            tmp91 = (layer_3 * tallies + counts_after_1) * states
                            for r_1 in range(first_route_here_2, first_route_here_3):
                                count_repair_rate = tmp90 * route_chance[r_1]
                                tmp92 = route_to[r_1] < 0
                                state_after_1 = 0
                                if tmp92:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_1]
                                target_2 = tmp91 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp78, count_repair_rate)

        # Flows: lemon, take back.
        for m_5 in range(modes):
            tmp93 = 1 + m_5
            for v_8 in range(first_visit[m_5], first_visit[tmp93]):
                tmp94 = v_8 * states
                for c_6 in range(tallies):
                    tmp95 = (kind_of[c_6] * visits + v_8) * states
                    tmp96 = next_tally[c_6 * visits + v_8] < 0
                    over_limit_4 = 0
                    if tmp96:
                        over_limit_4 = 1
                    else:
                        over_limit_4 = 0
                    too_many_4 = in_lemon_period * float(over_limit_4)
                    tmp97 = 1.0 - too_many_4
                    tmp98 = in_warranty * tmp97
                    bought_back_4 = tmp36 * tmp97
                    tmp99 = tmp97 - bought_back_4
                    tmp100 = in_lemon_period * overruns[visit_number[c_6]]
                    for i_8 in range(states):
                        visit_rate_here = visit_rate[tmp95 + i_8]
                        exchanged_4 = tmp98 * replaces[tmp94 + i_8]
                        attempted_4 = tmp99 - exchanged_4
                        overrun_1 = tmp100 * attempted_4
                        lemon_1 = too_many_4 + overrun_1
                        tmp101 = visit_rate_here * lemon_1
                        for layer_4 in range(layers):
                            tmp102 = layer_4 == 0 and tmp25
                            tmp103 = 0
                            if tmp102:
                                tmp103 = 1
                            else:
                                tmp103 = 0
                            tmp104 = float(1 - tmp103)
                            lemon_rate = tmp101 * (refund_chance + tmp24 * tmp104)
                            source_6 = (layer_4 * tallies + c_6) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp93, lemon_rate)
                            take_back_rate = visit_rate_here * (bought_back_4 + exchanged_4 * tmp104)
                            twins.add_flow(out, source_6, -1, False, tmp93, take_back_rate)

        # Flows: new unit.
        for m_6 in range(modes):
            tmp105 = 1 + m_6
            for v_9 in range(first_visit[m_6], first_visit[tmp105]):
                tmp106 = v_9 * states
                for c_7 in range(tallies):
                    tmp107 = (kind_of[c_7] * visits + v_9) * states
                    tmp108 = next_tally[c_7 * visits + v_9] < 0
                    over_limit_5 = 0
                    if tmp108:
                        over_limit_5 = 1
                    else:
                        over_limit_5 = 0
                    too_many_5 = in_lemon_period * float(over_limit_5)
                    tmp109 = 1.0 - too_many_5
                    tmp110 = in_warranty * tmp109
                    bought_back_5 = tmp36 * tmp109
                    tmp111 = tmp109 - bought_back_5
                    tmp112 = in_lemon_period * overruns[visit_number[c_7]]
                    tmp113 = (tmp1 + c_7) * states
                    for i_9 in range(states):
                        exchanged_5 = tmp110 * replaces[tmp106 + i_9]
                        attempted_5 = tmp111 - exchanged_5
                        overrun_2 = tmp112 * attempted_5
                        lemon_2 = too_many_5 + overrun_2
                        replaced_1 = tmp24 * lemon_2 + exchanged_5
                        tmp114 = visit_rate[tmp107 + i_9] * replaced_1
                        source_7 = tmp113 + i_9
                        for k_1 in range(tmp26):
                            kind_chance = twins.splat(1.0)
                            tmp115 = k_1 * modes
                            for n_6 in range(modes):
                                tmp116 = 0 < has_mode[tmp115 + n_6]
                                tmp117 = twins.splat(0.0)
                                if tmp116:
                                    tmp117 = fraction[n_6]
                                else:
                                    tmp117 = 1.0 - fraction[n_6]
                                kind_chance = kind_chance * tmp117
                            tmp118 = tmp114 * kind_chance
                            tmp119 = (tmp1 + k_1) * states
                            for e_1 in range(start_count):
                                start_states_here = start_states[e_1]
                                new_unit_rate = tmp118 * start[start_states_here]
                                target_3 = tmp119 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp105, new_unit_rate)

    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp120 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp121 = twins.splat(1.0) / offset_age
    tmp122 = 1 + modes
    tmp123 = tmp122 + 1
    tmp124 = tmp123 + 1
    tmp125 = tmp124 + 1
    tmp126 = tmp125 + 1
    tmp127 = tmp126 + 1
    tmp128 = tmp127 + 1
    tmp129 = tmp128 + 1
    tmp130 = tmp129 + 1
    tmp131 = tmp130 + 1
    tmp132 = tmp131 + 1
    tmp133 = tmp132 + 1
    tmp134 = tmp133 + 1
    tmp135 = tmp134 + 1
    tmp136 = tmp135 + 1
    tmp137 = tmp136 + 1

    def weights(x, out):
        t_1 = x[0]
        middle = x[1]
        tmp138 = twins.log(t_1)

        # Tabulate time_factors.
        for m_7 in range(modes):
            at[0] = t_1
            at[1] = tmp138
            twins.call(lifetimes[m_7], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[m_7] = hazard

        tmp139 = twins.less(free_period, middle)
        share = twins.choose(tmp139, share_slope * (length - t_1), twins.splat(1.0))
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp121 * t_1, twins.splat(0.0))
        customer_share = twins.choose(tmp139, share_slope * (t_1 - free_period), twins.splat(0.0))
        tmp140 = twins.exp(tmp120 * t_1)
        out[0] = twins.splat(1.0)
        for i_10 in range(modes):
            out[1 + i_10] = time_factors[i_10]

        out[tmp122] = twins.splat(1.0)
        out[tmp123] = twins.splat(1.0)
        out[tmp124] = twins.splat(1.0)
        out[tmp125] = twins.splat(1.0)
        out[tmp126] = twins.splat(1.0)
        out[tmp127] = tmp140
        out[tmp128] = tmp140
        out[tmp129] = tmp140
        out[tmp130] = tmp140
        out[tmp131] = tmp140
        out[tmp132] = tmp140
        out[tmp133] = tmp140
        out[tmp134] = tmp140
        out[tmp135] = share * tmp140
        out[tmp136] = after_offset * share * tmp140
        out[tmp137] = customer_share * tmp140

    tmp141 = layers * states * tallies
    new_unit = twins.buffer(work, tmp141)
    twins.fill(new_unit, tmp141, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp142 = (tmp1 + k_2) * states
        kind_chance_1 = twins.splat(1.0)
        tmp143 = k_2 * modes
        for n_7 in range(modes):
            tmp144 = 0 < has_mode[tmp143 + n_7]
            tmp145 = twins.splat(0.0)
            if tmp144:
                tmp145 = fraction[n_7]
            else:
                tmp145 = 1.0 - fraction[n_7]
            kind_chance_1 = kind_chance_1 * tmp145
        for i_11 in range(states):
            new_unit[tmp142 + i_11] = new_unit[tmp142 + i_11] + kind_chance_1 * start[i_11]

    tmp146 = extension + length
    tmp147 = tmp13 * switch_count
    tmp148 = 4 + tmp147
    tmp149 = tmp148 + modes
    changes = twins.buffer(work, tmp149)
    switch_times = twins.buffer(work, tmp147)

    # Tabulate switch_times.
    for v_10 in range(visits):
        tmp150 = v_10 * states
        for i_12 in range(states):
            tmp151 = (tmp150 + i_12) * switch_count
            for n_8 in range(switch_count):
                tmp152 = tmp151 + n_8
                switch_times[tmp152] = length - switches[tmp152]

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
    for i_13 in range(tmp147):
        changes[4 + i_13] = switch_times[i_13]

    for i_14 in range(modes):
        changes[tmp148 + i_14] = onsets[i_14]

    tmp153 = tmp141 + 16
    life = twins.buffer(work, 2 * tmp153)

    # Solve for life: the values, and then their errors.
    twins.solve_stepped(work, tmp141, tmp122, 16, flows, weights, new_unit, tmp146, changes, tmp149, life)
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
        tmp159 = (tmp1 + c_8) * states
        for i_15 in range(states):
            tmp158 = tmp158 + life[16 + (tmp159 + i_15)]
        survives = survives + tmp158

    tmp160 = tmp120 * tmp146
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
    tmp168 = tmp120 * length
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
        tmp174 = (tmp1 + c_9) * states
        for i_16 in range(states):
            tmp175 = 16 + (tmp174 + i_16)
            tmp173 = tmp173 + (life[tmp153 + tmp175] + twins.carry(life[tmp175], twins.splat(8.881784197001252e-16)))
        survives_error = survives_error + tmp173

    tmp176 = 2.0 * twins.carry(tmp157, twins.splat(2.220446049250313e-16)) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp164, twins.splat(2.220446049250313e-16))
    tmp177 = tmp176 + twins.carry(tmp164, 1.1102230246251565e-15 + twins.carry(tmp160, twins.splat(4.440892098500626e-16))) + twins.carry(reward_discounted_refunds, twins.splat(2.220446049250313e-16))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp153 + 3]
    tmp178 = twins.carry(tmp162, 8.881784197001252e-16 + twins.carry(tmp162, reward_refunds_error + survives_error + twins.carry(tmp161, twins.splat(2.220446049250313e-16))))
    if tmp155:
        cycles_error = tmp178
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp156, twins.carry(tmp165, 8.881784197001252e-16 + twins.carry(tmp165, tmp177 + twins.carry(tmp163, survives_error))), cycles_error)
    reward_repair_cost_error = life[tmp153 + 5]
    reward_long_repair_cost_error = life[tmp153 + 6]
    reward_extension_cost_error = life[tmp153 + 7]
    reward_salvage_error = life[tmp153 + 9]
    reward_replacement_cost_error = life[tmp153 + 13]
    reward_refund_cost_error = life[tmp153 + 14]
    tmp179 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.carry(tmp167, twins.splat(2.220446049250313e-16))
    tmp180 = tmp179 + twins.carry(reward_repair_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_long_repair_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_extension_cost, twins.splat(2.220446049250313e-16))
    tmp181 = twins.carry(discounted_cycles, tmp180 + twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refund_cost, twins.splat(2.220446049250313e-16)))
    expected_cost_error = twins.carry(expected_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp154, discounted_cycles_error) + tmp181
    repair_cost_error = twins.carry(repair_cost_3, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.carry(long_repair_cost_2, twins.splat(2.220446049250313e-16)) + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.carry(replacement_cost_2, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.carry(refund_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.carry(extension_cost_2, twins.splat(2.220446049250313e-16)) + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp167, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.carry(salvage_2, twins.splat(2.220446049250313e-16))
    reward_length_error = life[tmp153]
    expected_length_error = twins.carry(expected_length, twins.splat(2.220446049250313e-16)) + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp153 + 8]
    reward_customer_losses_error = life[tmp153 + 10]
    reward_customer_share_error = life[tmp153 + 15]
    tmp182 = twins.carry(tmp168, twins.splat(2.220446049250313e-16))
    tmp183 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp170, survives_error) + twins.carry(tmp171, twins.splat(2.220446049250313e-16))
    tmp184 = tmp183 + twins.carry(tmp171, 1.3322676295501878e-15 + tmp182) + twins.carry(reward_extension_losses, twins.splat(2.220446049250313e-16)) + twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    customer_cost_error = twins.carry(customer_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp172, discounted_cycles_error) + twins.carry(discounted_cycles, tmp184 + twins.carry(reward_customer_share, twins.splat(2.220446049250313e-16)))
    tmp185 = twins.splat(1.0) / expected_length
    tmp186 = 1.1102230246251565e-15 + twins.carry(tmp185, expected_length_error)
    cost_rate_error = twins.carry(tmp185, expected_cost_error) + twins.carry(cost_rate, tmp186)
    customer_cost_rate_error = twins.carry(tmp185, customer_cost_error) + twins.carry(customer_cost_rate, tmp186)
    revenue_error = twins.carry(tmp169 * tmp170, survives_error) + twins.carry(tmp171, discounted_cycles_error) + twins.carry(revenue, 1.5543122344752192e-15 + tmp182)
    reward_repairs_error = life[tmp153 + 1]
    repairs_error = twins.carry(repairs_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp153 + 2]
    replacements_error = twins.carry(replacements, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.carry(refunds, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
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
    """One unit's life, by its transform. 809 operations."""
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

        tmp160 = twins.splat(1.0) / (twins.magnitude(s_re) + twins.magnitude(s_im))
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
        tmp177 = twins.splat(1.0) / (twins.magnitude(tmp175) + twins.magnitude(tmp176))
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
    tmp240 = 2.0 * twins.carry(tmp230, twins.splat(2.220446049250313e-16)) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp235, twins.splat(2.220446049250313e-16))
    tmp241 = tmp240 + twins.carry(tmp235, 1.1102230246251565e-15 + twins.carry(tmp231, twins.splat(2.220446049250313e-16))) + twins.carry(reward_discounted_refunds, twins.splat(2.220446049250313e-16))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = inverses[26]
    tmp242 = twins.carry(tmp233, 8.881784197001252e-16 + twins.carry(tmp233, survives_error + reward_refunds_error + twins.carry(tmp232, twins.splat(2.220446049250313e-16))))
    if tmp228:
        cycles_error = tmp242
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp229, twins.carry(tmp236, 8.881784197001252e-16 + twins.carry(tmp236, tmp241 + twins.carry(tmp234, survives_error))), cycles_error)
    reward_salvage_error = inverses[17]
    reward_repair_cost_error = inverses[18]
    reward_long_repair_cost_error = inverses[19]
    reward_extension_cost_error = inverses[20]
    reward_replacement_cost_error = inverses[21]
    reward_refund_cost_error = inverses[22]
    tmp243 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.carry(tmp238, twins.splat(2.220446049250313e-16))
    tmp244 = tmp243 + twins.carry(reward_repair_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_long_repair_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_extension_cost, twins.splat(2.220446049250313e-16))
    tmp245 = twins.carry(discounted_cycles, tmp244 + twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refund_cost, twins.splat(2.220446049250313e-16)))
    expected_cost_error = twins.carry(expected_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp227, discounted_cycles_error) + tmp245
    repair_cost_error = twins.carry(repair_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.carry(long_repair_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.carry(replacement_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.carry(refund_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.carry(extension_cost, twins.splat(2.220446049250313e-16)) + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp238, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.carry(salvage_1, twins.splat(2.220446049250313e-16))
    reward_length_error = inverses[27]
    expected_length_error = twins.carry(expected_length, twins.splat(2.220446049250313e-16)) + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[28]
    reward_customer_losses_error = inverses[29]
    reward_customer_share_error = inverses[30]
    tmp246 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(reward_extension_losses, twins.splat(2.220446049250313e-16)) + twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    customer_cost_error = twins.carry(customer_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp239, discounted_cycles_error) + twins.carry(discounted_cycles, tmp246 + twins.carry(reward_customer_share, twins.splat(2.220446049250313e-16)))
    tmp247 = twins.splat(1.0) / expected_length
    tmp248 = 1.1102230246251565e-15 + twins.carry(tmp247, expected_length_error)
    cost_rate_error = twins.carry(tmp247, expected_cost_error) + twins.carry(cost_rate, tmp248)
    customer_cost_rate_error = twins.carry(tmp247, customer_cost_error) + twins.carry(customer_cost_rate, tmp248)
    reward_repairs_error = inverses[31]
    repairs_error = twins.carry(repairs, twins.splat(2.220446049250313e-16)) + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = inverses[32]
    replacements_error = twins.carry(replacements, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.carry(refunds, twins.splat(2.220446049250313e-16)) + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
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
    """One unit's Kolmogorov system, inside a renewal equation. 617 operations."""
    tmp1 = 0 * tallies
    visit_rate = twins.buffer(work, kinds * visits * states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp2 = k * visits
        tmp3 = k * modes
        for m in range(modes):
            tmp4 = m * states
            tmp5 = m * modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp6 = (tmp2 + v) * states
                visit_chance = twins.splat(1.0)
                tmp7 = v * modes
                for n in range(modes):
                    tmp8 = 0 < fails[tmp7 + n]
                    tmp9 = twins.splat(0.0)
                    if tmp8:
                        tmp9 = induces[tmp5 + n] * float(has_mode[tmp3 + n])
                    else:
                        tmp10 = 1.0 - induces[tmp5 + n] * float(has_mode[tmp3 + n])
                        tmp9 = tmp10
                    visit_chance = visit_chance * tmp9
                for i in range(states):
                    visit_rate[tmp6 + i] = visit_chance * rate[tmp4 + i]

    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v_1 in range(visits):
        tmp11 = twins.splat(0.0)
        tmp12 = v_1 * modes
        for n_1 in range(modes):
            tmp11 = tmp11 + twins.splat(float(fails[tmp12 + n_1]))
        repairs_in[v_1] = tmp11

    tmp13 = visits * states
    replaces = twins.buffer(work, tmp13)
    tmp14 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp13)
    long_visit_cost = twins.buffer(work, tmp13)
    extension_visit_cost = twins.buffer(work, tmp13)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(visits):
        tmp15 = v_2 * states
        tmp16 = v_2 * modes
        for i_1 in range(states):
            tmp17 = tmp15 + i_1
            tmp18 = twins.splat(0.0)
            for n_2 in range(modes):
                tmp19 = repair_cost[n_2 * states + i_1] * float(fails[tmp16 + n_2])
                tmp18 = tmp18 + tmp19
            visit_cost[tmp17] = tmp18
            tmp20 = twins.splat(0.0)
            for n_3 in range(modes):
                tmp21 = long_repair_cost[n_3 * states + i_1] * float(fails[tmp16 + n_3])
                tmp20 = tmp20 + tmp21
            long_visit_cost[tmp17] = tmp20
            tmp22 = twins.splat(0.0)
            for n_4 in range(modes):
                tmp23 = extension_repair_cost[n_4 * states + i_1] * float(fails[tmp16 + n_4])
                tmp22 = tmp22 + tmp23
            extension_visit_cost[tmp17] = tmp22

    tmp24 = 1.0 - refund_chance
    tmp25 = 0 < carries_on
    tmp26 = carries_on * kinds
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp27 = -discount_rate
    tmp28 = twins.splat(1.0) / offset_age
    tmp29 = 1 + modes
    tmp30 = tmp29 + 1
    tmp31 = tmp30 + 1
    tmp32 = tmp31 + 1
    tmp33 = tmp32 + 1
    tmp34 = tmp33 + 1
    tmp35 = tmp34 + 1
    tmp36 = tmp35 + 1
    tmp37 = tmp36 + 1
    tmp38 = tmp37 + 1
    tmp39 = tmp38 + 1
    tmp40 = tmp39 + 1
    tmp41 = tmp40 + 1
    tmp42 = tmp41 + 1
    tmp43 = tmp42 + 1
    tmp44 = tmp43 + 1
    tmp45 = layers * states * tallies
    new_unit = twins.buffer(work, tmp45)
    twins.fill(new_unit, tmp45, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp46 = (tmp1 + k_1) * states
        kind_chance = twins.splat(1.0)
        tmp47 = k_1 * modes
        for n_5 in range(modes):
            tmp48 = 0 < has_mode[tmp47 + n_5]
            tmp49 = twins.splat(0.0)
            if tmp48:
                tmp49 = fraction[n_5]
            else:
                tmp49 = 1.0 - fraction[n_5]
            kind_chance = kind_chance * tmp49
        for i_2 in range(states):
            new_unit[tmp46 + i_2] = new_unit[tmp46 + i_2] + kind_chance * start[i_2]

    tmp50 = tmp13 * switch_count
    tmp51 = 3 + tmp50
    tmp52 = tmp51 + modes
    changes = twins.buffer(work, tmp52)
    switch_times = twins.buffer(work, tmp50)

    # Tabulate switch_times.
    for v_3 in range(visits):
        tmp53 = v_3 * states
        for i_3 in range(states):
            tmp54 = (tmp53 + i_3) * switch_count
            for n_6 in range(switch_count):
                tmp55 = tmp54 + n_6
                switch_times[tmp55] = length - switches[tmp55]

    onsets = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(modes):
        at_1[0] = twins.splat(1.0)
        at_1[1] = twins.splat(0.0)
        twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
        onsets[m_1] = lifetimes_out_1[2]

    tmp56 = tmp45 + 16
    life = twins.buffer(work, 2 * tmp56)
    tmp57 = tmp56 + 3
    tmp58 = tmp56 + 1
    tmp59 = tmp56 + 2
    tmp60 = tmp56 + 5
    tmp61 = tmp56 + 6
    tmp62 = tmp56 + 7
    tmp63 = tmp56 + 8
    tmp64 = tmp56 + 9
    tmp65 = tmp56 + 10
    tmp66 = tmp56 + 13
    tmp67 = tmp56 + 14
    tmp68 = tmp56 + 15

    def terms(x, out):
        age = x[0]

        def flows(x, out):
            t = x[0]

            # Flows: service.
            for c in range(tallies):
                tmp69 = (tmp1 + c) * states
                for i_4 in range(states):
                    source = tmp69 + i_4
                    twins.add_earning(out, source, 0, 0, twins.splat(1.0))
                    twins.add_earning(out, source, 11, 0, twins.splat(1.0))

            # Flows: wear.
            for layer in range(layers):
                tmp70 = layer * tallies
                for c_1 in range(tallies):
                    tmp71 = (tmp70 + c_1) * states
                    for e in range(wear_steps):
                        wear_rate_1 = wear_rate[e]
                        source_1 = tmp71 + wear_from[e]
                        target = tmp71 + wear_to[e]
                        twins.add_flow(out, source_1, target, False, 0, wear_rate_1)

            in_warranty = twins.choose(twins.less(t, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period = in_warranty * twins.choose(twins.less(t, lemon_period), twins.splat(1.0), twins.splat(0.0))
            tmp72 = 1.0 - in_lemon_period
            tmp73 = length - t

            # Tabulate replaces.
            for v_4 in range(visits):
                tmp74 = v_4 * states
                for i_5 in range(states):
                    tmp75 = tmp74 + i_5
                    tmp76 = twins.splat(1.0)
                    tmp77 = tmp75 * switch_count
                    for n_7 in range(switch_count):
                        tmp76 = tmp76 * twins.choose(twins.at_most(switches[tmp77 + n_7], tmp73), twins.splat(-1.0), twins.splat(1.0))
                    replaces[tmp75] = 0.5 - 0.5 * tmp76

            tmp78 = tmp14 * in_warranty
            tmp79 = 1.0 - in_warranty
            tmp80 = extension_repair_loss * tmp79
            tmp81 = repair_loss * in_warranty

            # Flows: visit.
            for m_2 in range(modes):
                tmp82 = 1 + m_2
                for v_5 in range(first_visit[m_2], first_visit[tmp82]):
                    repairs_in_here = repairs_in[v_5]
                    tmp83 = v_5 * states
                    extension_losses = tmp80 * repairs_in_here
                    tmp84 = tmp81 * repairs_in_here
                    for c_2 in range(tallies):
                        tmp85 = (kind_of[c_2] * visits + v_5) * states
                        tmp86 = (tmp1 + c_2) * states
                        visit_number_here = visit_number[c_2]
                        tmp87 = tmp72 + in_lemon_period * in_time[visit_number_here]
                        tmp88 = next_tally[c_2 * visits + v_5] < 0
                        over_limit = 0
                        if tmp88:
                            over_limit = 1
                        else:
                            over_limit = 0
                        too_many = in_lemon_period * float(over_limit)
                        tmp89 = 1.0 - too_many
                        tmp90 = in_warranty * tmp89
                        bought_back = tmp78 * tmp89
                        tmp91 = tmp89 - bought_back
                        tmp92 = in_lemon_period * overruns[visit_number_here]
                        for i_6 in range(states):
                            visit_rate_1 = visit_rate[tmp85 + i_6]
                            source_2 = tmp86 + i_6
                            tmp93 = tmp83 + i_6
                            exchanged = tmp90 * replaces[tmp93]
                            attempted = tmp91 - exchanged
                            repaired = tmp87 * attempted
                            repairs = repairs_in_here * repaired
                            twins.add_earning(out, source_2, 1, tmp82, visit_rate_1 * repairs)
                            repair_cost_1 = in_warranty * visit_cost[tmp93] * repaired
                            twins.add_earning(out, source_2, 5, tmp82, visit_rate_1 * repair_cost_1)
                            overrun = tmp92 * attempted
                            long_repair_cost_1 = long_visit_cost[tmp93] * overrun
                            twins.add_earning(out, source_2, 6, tmp82, visit_rate_1 * long_repair_cost_1)
                            extension_cost = tmp79 * extension_visit_cost[tmp93]
                            twins.add_earning(out, source_2, 7, tmp82, visit_rate_1 * extension_cost)
                            twins.add_earning(out, source_2, 8, tmp82, visit_rate_1 * extension_losses)
                            lemon = too_many + overrun
                            twins.add_earning(out, source_2, 4, tmp82, visit_rate_1 * lemon)
                            replaced = tmp24 * lemon + exchanged
                            twins.add_earning(out, source_2, 2, tmp82, visit_rate_1 * replaced)
                            replacement_cost_1 = replacement_cost[i_6] * replaced
                            tmp94 = visit_rate_1 * replacement_cost_1
                            twins.add_earning(out, source_2, 13, tmp82, tmp94)
                            twins.add_earning(out, source_2, 15, tmp82, tmp94)
                            customer_losses = replacement_loss * replaced + tmp84 * repaired
                            twins.add_earning(out, source_2, 10, tmp82, visit_rate_1 * customer_losses)
                            refunded = bought_back + refund_chance * lemon
                            tmp95 = visit_rate_1 * refunded
                            twins.add_earning(out, source_2, 3, tmp82, tmp95)
                            twins.add_earning(out, source_2, 12, tmp82, tmp95)
                            refund_cost = price[i_6] * refunded
                            twins.add_earning(out, source_2, 14, tmp82, visit_rate_1 * refund_cost)
                            salvage_1 = (refunded + replaced) * salvage[i_6]
                            twins.add_earning(out, source_2, 9, tmp82, visit_rate_1 * salvage_1)

            # Flows: dearer repair.
            for m_3 in range(modes):
                tmp96 = 1 + m_3
                for v_6 in range(first_visit[m_3], first_visit[tmp96]):
                    tmp97 = v_6 * modes
                    tmp98 = v_6 * states
                    for c_3 in range(tallies):
                        tmp99 = (kind_of[c_3] * visits + v_6) * states
                        tmp100 = tmp72 + in_lemon_period * in_time[visit_number[c_3]]
                        tmp101 = next_tally[c_3 * visits + v_6] < 0
                        over_limit_1 = 0
                        if tmp101:
                            over_limit_1 = 1
                        else:
                            over_limit_1 = 0
                        too_many_1 = in_lemon_period * float(over_limit_1)
                        tmp102 = 1.0 - too_many_1
                        tmp103 = in_warranty * tmp102
                        bought_back_1 = tmp78 * tmp102
                        tmp104 = tmp102 - bought_back_1
                        for i_7 in range(states):
                            dearer_repair_rate = visit_rate[tmp99 + i_7]
                            exchanged_1 = tmp103 * replaces[tmp98 + i_7]
                            attempted_1 = tmp104 - exchanged_1
                            repaired_1 = tmp100 * attempted_1
                            tmp105 = in_warranty * repaired_1
                            for layer_1 in range(1, layers):
                                source_3 = (layer_1 * tallies + c_3) * states + i_7
                                layer_mode_here = layer_mode[layer_1]
                                tmp106 = float(fails[tmp97 + layer_mode_here])
                                repair_cost_2 = tmp105 * repair_cost_step[layer_mode_here] * tmp106
                                twins.add_earning(out, source_3, 5, tmp96, dearer_repair_rate * repair_cost_2)
                                extension_cost_1 = tmp79 * extension_cost_step[layer_mode_here] * tmp106
                                twins.add_earning(out, source_3, 7, tmp96, dearer_repair_rate * extension_cost_1)

            # Flows: repair.
            for m_4 in range(modes):
                tmp107 = 1 + m_4
                first_route_here = first_route[m_4]
                first_route_here_1 = first_route[tmp107]
                for v_7 in range(first_visit[m_4], first_visit[tmp107]):
                    tmp108 = v_7 * states
                    for c_4 in range(tallies):
                        tmp109 = (kind_of[c_4] * visits + v_7) * states
                        tmp110 = tmp72 + in_lemon_period * in_time[visit_number[c_4]]
                        tmp111 = next_tally[c_4 * visits + v_7] < 0
                        over_limit_2 = 0
                        if tmp111:
                            over_limit_2 = 1
                        tmp112 = not tmp111
                        if tmp112:
                            over_limit_2 = 0
                        too_many_2 = in_lemon_period * float(over_limit_2)
                        tmp113 = 1.0 - too_many_2
                        tmp114 = in_warranty * tmp113
                        bought_back_2 = tmp78 * tmp113
                        tmp115 = tmp113 - bought_back_2
                        counts_after = 0
                        if tmp111:
                            counts_after = c_4
                        else:
                            counts_after = next_tally[c_4 * visits + v_7]
                        for i_8 in range(states):
                            exchanged_2 = tmp114 * replaces[tmp108 + i_8]
                            attempted_2 = tmp115 - exchanged_2
                            repaired_2 = tmp110 * attempted_2
                            tmp116 = visit_rate[tmp109 + i_8] * repaired_2
                            for layer_2 in range(layers):
                                tmp117 = layer_2 * tallies
                                source_4 = (tmp117 + c_4) * states + i_8
                                tmp118 = (tmp117 + counts_after) * states
                                for r in range(first_route_here, first_route_here_1):
                                    repair_rate = tmp116 * route_chance[r]
                                    tmp119 = route_to[r] < 0
                                    state_after = 0
                                    if tmp119:
                                        state_after = i_8
                                    else:
                                        state_after = route_to[r]
                                    target_1 = tmp118 + state_after
                                    twins.add_flow(out, source_4, target_1, False, tmp107, repair_rate)

            # Flows: count repair.
            for m_5 in range(modes):
                tmp120 = 1 + m_5
                first_route_here_2 = first_route[m_5]
                first_route_here_3 = first_route[tmp120]
                for v_8 in range(first_visit[m_5], first_visit[tmp120]):
                    tmp121 = v_8 * modes
                    tmp122 = v_8 * states
                    for c_5 in range(tallies):
                        tmp123 = (kind_of[c_5] * visits + v_8) * states
                        tmp124 = tmp72 + in_lemon_period * in_time[visit_number[c_5]]
                        tmp125 = next_tally[c_5 * visits + v_8] < 0
                        over_limit_3 = 0
                        if tmp125:
                            over_limit_3 = 1
                        tmp126 = not tmp125
                        if tmp126:
                            over_limit_3 = 0
                        too_many_3 = in_lemon_period * float(over_limit_3)
                        tmp127 = 1.0 - too_many_3
                        tmp128 = in_warranty * tmp127
                        bought_back_3 = tmp78 * tmp127
                        tmp129 = tmp127 - bought_back_3
                        tmp130 = (tmp1 + c_5) * states
                        counts_after_1 = 0
                        if tmp125:
                            counts_after_1 = c_5
                        else:
                            counts_after_1 = next_tally[c_5 * visits + v_8]
                        for i_9 in range(states):
                            exchanged_3 = tmp128 * replaces[tmp122 + i_9]
                            attempted_3 = tmp129 - exchanged_3
                            repaired_3 = tmp124 * attempted_3
                            tmp131 = visit_rate[tmp123 + i_9] * repaired_3
                            source_5 = tmp130 + i_9
                            for layer_3 in range(1, layers):
                                tmp132 = tmp131 * float(fails[tmp121 + layer_mode[layer_3]])
                                tmp133 = (layer_3 * tallies + counts_after_1) * states
                                for r_1 in range(first_route_here_2, first_route_here_3):
                                    count_repair_rate = tmp132 * route_chance[r_1]
                                    tmp134 = route_to[r_1] < 0
                                    state_after_1 = 0
                                    if tmp134:
                                        state_after_1 = i_9
                                    else:
                                        state_after_1 = route_to[r_1]
                                    target_2 = tmp133 + state_after_1
                                    twins.add_flow(out, source_5, target_2, True, tmp120, count_repair_rate)

            # Flows: lemon, take back.
            for m_6 in range(modes):
                tmp135 = 1 + m_6
                for v_9 in range(first_visit[m_6], first_visit[tmp135]):
                    tmp136 = v_9 * states
                    for c_6 in range(tallies):
                        tmp137 = (kind_of[c_6] * visits + v_9) * states
                        tmp138 = next_tally[c_6 * visits + v_9] < 0
                        over_limit_4 = 0
                        if tmp138:
                            over_limit_4 = 1
                        else:
                            over_limit_4 = 0
                        too_many_4 = in_lemon_period * float(over_limit_4)
                        tmp139 = 1.0 - too_many_4
                        tmp140 = in_warranty * tmp139
                        bought_back_4 = tmp78 * tmp139
                        tmp141 = tmp139 - bought_back_4
                        tmp142 = in_lemon_period * overruns[visit_number[c_6]]
                        for i_10 in range(states):
                            visit_rate_here = visit_rate[tmp137 + i_10]
                            exchanged_4 = tmp140 * replaces[tmp136 + i_10]
                            attempted_4 = tmp141 - exchanged_4
                            overrun_1 = tmp142 * attempted_4
                            lemon_1 = too_many_4 + overrun_1
                            tmp143 = visit_rate_here * lemon_1
                            for layer_4 in range(layers):
                                tmp144 = layer_4 == 0 and tmp25
                                tmp145 = 0
                                if tmp144:
                                    tmp145 = 1
                                else:
                                    tmp145 = 0
                                tmp146 = float(1 - tmp145)
                                lemon_rate = tmp143 * (refund_chance + tmp24 * tmp146)
                                source_6 = (layer_4 * tallies + c_6) * states + i_10
                                twins.add_flow(out, source_6, -1, False, tmp135, lemon_rate)
                                take_back_rate = visit_rate_here * (bought_back_4 + exchanged_4 * tmp146)
                                twins.add_flow(out, source_6, -1, False, tmp135, take_back_rate)

            # Flows: new unit.
            for m_7 in range(modes):
                tmp147 = 1 + m_7
                for v_10 in range(first_visit[m_7], first_visit[tmp147]):
                    tmp148 = v_10 * states
                    for c_7 in range(tallies):
                        tmp149 = (kind_of[c_7] * visits + v_10) * states
                        tmp150 = next_tally[c_7 * visits + v_10] < 0
                        over_limit_5 = 0
                        if tmp150:
                            over_limit_5 = 1
                        else:
                            over_limit_5 = 0
                        too_many_5 = in_lemon_period * float(over_limit_5)
                        tmp151 = 1.0 - too_many_5
                        tmp152 = in_warranty * tmp151
                        bought_back_5 = tmp78 * tmp151
                        tmp153 = tmp151 - bought_back_5
                        tmp154 = in_lemon_period * overruns[visit_number[c_7]]
                        tmp155 = (tmp1 + c_7) * states
                        for i_11 in range(states):
                            exchanged_5 = tmp152 * replaces[tmp148 + i_11]
                            attempted_5 = tmp153 - exchanged_5
                            overrun_2 = tmp154 * attempted_5
                            lemon_2 = too_many_5 + overrun_2
                            replaced_1 = tmp24 * lemon_2 + exchanged_5
                            tmp156 = visit_rate[tmp149 + i_11] * replaced_1
                            source_7 = tmp155 + i_11
                            for k_2 in range(tmp26):
                                kind_chance_1 = twins.splat(1.0)
                                tmp157 = k_2 * modes
                                for n_8 in range(modes):
                                    tmp158 = 0 < has_mode[tmp157 + n_8]
                                    tmp159 = twins.splat(0.0)
                                    if tmp158:
                                        tmp159 = fraction[n_8]
                                    else:
                                        tmp159 = 1.0 - fraction[n_8]
                                    kind_chance_1 = kind_chance_1 * tmp159
                                tmp160 = tmp156 * kind_chance_1
                                tmp161 = (tmp1 + k_2) * states
                                for e_1 in range(start_count):
                                    start_states_here = start_states[e_1]
                                    new_unit_rate = tmp160 * start[start_states_here]
                                    target_3 = tmp161 + start_states_here
                                    twins.add_flow(out, source_7, target_3, False, tmp147, new_unit_rate)

        tmp162 = twins.exp(discount_rate * age)

        def weights(x, out):
            t_1 = x[0]
            tmp163 = twins.log(t_1)

            # Tabulate time_factors.
            for m_8 in range(modes):
                at[0] = t_1
                at[1] = tmp163
                twins.call(lifetimes[m_8], at, lifetimes_out)
                hazard = lifetimes_out[1]
                time_factors[m_8] = hazard

            after_offset = twins.choose(twins.less(x[1], offset_age), 1.0 - tmp28 * t_1, twins.splat(0.0))
            tmp164 = twins.exp(tmp27 * t_1)
            tmp165 = tmp162 * tmp164
            out[0] = twins.splat(1.0)
            for i_12 in range(modes):
                out[1 + i_12] = time_factors[i_12]

            out[tmp29] = twins.splat(1.0)
            out[tmp30] = twins.splat(1.0)
            out[tmp31] = twins.splat(1.0)
            out[tmp32] = twins.splat(1.0)
            out[tmp33] = twins.splat(1.0)
            out[tmp34] = twins.splat(1.0)
            out[tmp35] = twins.splat(1.0)
            out[tmp36] = tmp165
            out[tmp37] = tmp165
            out[tmp38] = twins.splat(1.0)
            out[tmp39] = twins.splat(1.0)
            out[tmp40] = twins.splat(1.0)
            out[tmp41] = twins.splat(1.0)
            out[tmp42] = twins.splat(1.0)
            out[tmp43] = after_offset
            out[tmp44] = twins.splat(1.0)

        changes[0] = age
        changes[1] = lemon_period
        changes[2] = offset_age
        for i_13 in range(tmp50):
            changes[3 + i_13] = switch_times[i_13]

        for i_14 in range(modes):
            changes[tmp51 + i_14] = onsets[i_14]

        # Solve for life: the values, and then their errors.
        twins.solve_stepped(work, tmp45, tmp29, 16, flows, weights, new_unit, extension + age, changes, tmp52, life)
        tmp166 = life[3]
        tmp167 = twins.splat(0.0)
        for c_8 in range(tallies):
            tmp168 = twins.splat(0.0)
            tmp169 = (tmp1 + c_8) * states
            for i_15 in range(states):
                tmp168 = tmp168 + life[16 + (tmp169 + i_15)]
            tmp167 = tmp167 + tmp168

        tmp170 = life[tmp57]
        tmp171 = twins.splat(0.0)
        for c_9 in range(tallies):
            tmp172 = twins.splat(0.0)
            tmp173 = (tmp1 + c_9) * states
            for i_16 in range(states):
                tmp172 = tmp172 + life[tmp56 + (16 + (tmp173 + i_16))]
            tmp171 = tmp171 + tmp172

        out[0] = tmp166 + tmp167
        out[1] = life[0]
        out[2] = life[1]
        out[3] = life[2]
        out[4] = tmp166
        out[5] = life[5]
        out[6] = life[6]
        out[7] = life[7]
        out[8] = life[8]
        out[9] = life[9]
        out[10] = life[10]
        out[11] = life[13]
        out[12] = life[14]
        out[13] = life[15]
        out[14] = tmp167
        out[15] = tmp170 + tmp171
        out[16] = life[tmp56]
        out[17] = life[tmp58]
        out[18] = life[tmp59]
        out[19] = tmp170
        out[20] = life[tmp60]
        out[21] = life[tmp61]
        out[22] = life[tmp62]
        out[23] = life[tmp63]
        out[24] = life[tmp64]
        out[25] = life[tmp65]
        out[26] = life[tmp66]
        out[27] = life[tmp67]
        out[28] = life[tmp68]
        out[29] = tmp171

    cuts = twins.buffer(work, 0)
    renewals = twins.solve_renewal(work, terms, 14, length, cuts, 0)
    tmp174 = tmp27 * length
    tmp175 = twins.less(free_period, length)
    tmp176 = length - free_period
    tmp177 = twins.splat(1.0) / tmp176
    share_slope = twins.choose(tmp175, tmp177, twins.splat(0.0))
    tmp178 = twins.exp(tmp174)
    tmp179 = twins.curve_value(renewals, 8, length) * tmp178

    def integrands(x, out):
        x_1 = x[0]
        tmp180 = twins.less(free_period, x_1)
        share = share_slope * (length - x_1)
        tmp181 = twins.curve_value(renewals, 10, x_1)
        tmp182 = twins.curve_value(renewals, 11, x_1)
        customer_share = share_slope * (x_1 - free_period)
        tmp183 = twins.curve_error(renewals, 10, x_1)
        tmp184 = twins.curve_error(renewals, 11, x_1)
        tmp185 = twins.exp(tmp27 * x_1)
        tmp186 = share_slope * tmp185
        tmp187 = tmp186 + discount_rate * share * tmp185
        tmp188 = discount_rate * customer_share * tmp185 - tmp186
        tmp189 = discount_rate * tmp185
        out[0] = discount_rate * twins.curve_value(renewals, 8, x_1) * tmp185
        out[1] = discount_rate * twins.curve_value(renewals, 4, x_1) * tmp185
        out[2] = discount_rate * twins.curve_value(renewals, 5, x_1) * tmp185
        out[3] = twins.choose(tmp180, tmp187 * tmp181, discount_rate * tmp181 * tmp185)
        out[4] = twins.choose(tmp180, tmp187 * tmp182, discount_rate * tmp182 * tmp185)
        out[5] = discount_rate * twins.curve_value(renewals, 9, x_1) * tmp185
        out[6] = twins.choose(tmp180, tmp188 * twins.curve_value(renewals, 12, x_1), twins.splat(0.0))
        out[7] = twins.carry(tmp189, twins.curve_error(renewals, 8, x_1))
        out[8] = twins.carry(tmp189, twins.curve_error(renewals, 4, x_1))
        out[9] = twins.carry(tmp189, twins.curve_error(renewals, 5, x_1))
        out[10] = twins.choose(tmp180, twins.carry(tmp187, tmp183), twins.carry(tmp189, tmp183))
        out[11] = twins.choose(tmp180, twins.carry(tmp187, tmp184), twins.carry(tmp189, tmp184))
        out[12] = twins.carry(tmp189, twins.curve_error(renewals, 9, x_1))
        out[13] = twins.choose(tmp180, twins.carry(tmp188, twins.curve_error(renewals, 12, x_1)), twins.splat(0.0))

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
    reward_salvage = tmp179 + integrals[0]
    reward_extension_cost = twins.curve_value(renewals, 6, length) * tmp178
    tmp190 = twins.curve_value(renewals, 4, length) * tmp178
    reward_repair_cost = tmp190 + integrals[1]
    tmp191 = twins.curve_value(renewals, 5, length) * tmp178
    reward_long_repair_cost = tmp191 + integrals[2]
    share_1 = twins.choose(tmp175, twins.splat(0.0), twins.splat(1.0))
    tmp192 = twins.curve_value(renewals, 10, length) * share_1 * tmp178
    reward_replacement_cost = tmp192 + integrals[3]
    tmp193 = twins.curve_value(renewals, 11, length) * share_1 * tmp178
    reward_refund_cost = tmp193 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_2 = -reward_salvage
    reward_length = twins.curve_value(renewals, 0, length)
    reward_extensions = twins.curve_value(renewals, 13, length)
    revenue = extension_price * reward_extensions * tmp178
    reward_extension_losses = twins.curve_value(renewals, 7, length) * tmp178
    tmp194 = twins.curve_value(renewals, 9, length) * tmp178
    reward_customer_losses = tmp194 + integrals[5]
    tmp195 = twins.curve_value(renewals, 12, length)
    tmp196 = tmp176 * share_slope
    customer_share_1 = twins.choose(tmp175, tmp196, twins.splat(0.0))
    tmp197 = tmp195 * customer_share_1 * tmp178
    reward_customer_share = tmp197 + integrals[6]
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
    tmp198 = twins.carry(tmp174, twins.splat(2.220446049250313e-16))
    tmp199 = 1.1102230246251565e-15 + tmp198
    reward_extension_cost_error = twins.carry(reward_extension_cost, tmp199) + twins.carry(tmp178, twins.curve_error(renewals, 6, length))
    reward_salvage_error = integrals[14] + twins.carry(tmp179, tmp199) + twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(tmp178, twins.curve_error(renewals, 8, length))
    tmp200 = twins.carry(reward_repair_cost, twins.splat(2.220446049250313e-16))
    reward_repair_cost_error = integrals[15] + twins.carry(tmp190, tmp199) + tmp200 + twins.carry(tmp178, twins.curve_error(renewals, 4, length))
    tmp201 = twins.carry(reward_long_repair_cost, twins.splat(2.220446049250313e-16))
    reward_long_repair_cost_error = integrals[16] + twins.carry(tmp191, tmp199) + tmp201 + twins.carry(tmp178, twins.curve_error(renewals, 5, length))
    tmp202 = share_1 * tmp178
    tmp203 = 1.3322676295501878e-15 + tmp198
    tmp204 = twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16))
    reward_replacement_cost_error = integrals[17] + twins.carry(tmp202, twins.curve_error(renewals, 10, length)) + twins.carry(tmp192, tmp203) + tmp204
    tmp205 = twins.carry(reward_refund_cost, twins.splat(2.220446049250313e-16))
    reward_refund_cost_error = integrals[18] + twins.carry(tmp202, twins.curve_error(renewals, 11, length)) + twins.carry(tmp193, tmp203) + tmp205
    tmp206 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.carry(salvage_2, twins.splat(2.220446049250313e-16))
    expected_cost_error = tmp206 + twins.carry(reward_extension_cost, twins.splat(2.220446049250313e-16)) + tmp200 + tmp201 + tmp204 + tmp205
    reward_length_error = twins.curve_error(renewals, 0, length)
    reward_extension_losses_error = twins.carry(reward_extension_losses, tmp199) + twins.carry(tmp178, twins.curve_error(renewals, 7, length))
    tmp207 = twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    reward_customer_losses_error = integrals[19] + twins.carry(tmp194, tmp199) + tmp207 + twins.carry(tmp178, twins.curve_error(renewals, 9, length))
    share_slope_error = twins.choose(tmp175, twins.carry(tmp177, twins.splat(1.1102230246251565e-15)), twins.splat(0.0))
    customer_share_error = twins.choose(tmp175, twins.carry(tmp196, twins.splat(4.440892098500626e-16)) + twins.carry(tmp176, share_slope_error), twins.splat(0.0))
    tmp208 = twins.carry(reward_customer_share, twins.splat(2.220446049250313e-16))
    tmp209 = integrals[20] + twins.carry(tmp195 * tmp178, customer_share_error) + twins.carry(customer_share_1 * tmp178, twins.curve_error(renewals, 12, length))
    reward_customer_share_error = tmp209 + twins.carry(tmp197, tmp203) + tmp208
    reward_extensions_error = twins.curve_error(renewals, 13, length)
    tmp210 = twins.carry(extension_price * tmp178, reward_extensions_error)
    tmp211 = twins.carry(revenue, tmp203)
    tmp212 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp210 + twins.carry(revenue, twins.splat(2.220446049250313e-16)) + tmp211
    customer_cost_error = tmp212 + twins.carry(reward_extension_losses, twins.splat(2.220446049250313e-16)) + tmp207 + tmp208
    tmp213 = twins.splat(1.0) / reward_length
    tmp214 = 1.1102230246251565e-15 + twins.carry(tmp213, reward_length_error)
    cost_rate_error = twins.carry(tmp213, expected_cost_error) + twins.carry(cost_rate, tmp214)
    customer_cost_rate_error = twins.carry(tmp213, customer_cost_error) + twins.carry(customer_cost_rate, tmp214)
    revenue_error = tmp210 + tmp211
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
    """A bound on one unit's mean number of visits. 9 operations."""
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
        tmp2 = highest_rate_here * cumulative_hazard_1
        cumulative_hazard_error = twins.carry(cumulative_hazard_1, twins.splat(1.4210854715202004e-14))
        tmp3 = twins.carry(tmp2, twins.splat(8.881784197001252e-16)) + twins.carry(tmp2, twins.splat(2.220446049250313e-16)) + twins.carry(highest_rate_here, cumulative_hazard_error)
        mean_error = mean_error + tmp3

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
    """The times at which the cheaper action changes. 137 operations."""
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
        tmp49 = start_here * rule[j_2]
        tmp50 = twins.carry(tmp49, twins.splat(8.881784197001252e-16)) + twins.carry(tmp49, twins.splat(2.220446049250313e-16)) + twins.carry(start_here, rule[tmp38 + j_2])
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
