"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _group_derivatives.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _cycle(
    work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs, places,
    raisings, renews, rise_places, rises, states, steps, strikes, ties, visit_numbers, visits,
    degree, fails, first_defect, first_move, first_step, first_tally, group_of, has_defect,
    is_counted, is_lead, is_present, joint_at, last_defect, last_move, own_at, pair_left,
    pair_right, pair_to, raising_rise, raising_strike, rise_at, rise_kind, rise_mode, step_fits,
    step_to, strike_kind, strike_mode, strike_move, strike_visit, tally_count, tally_size,
    tally_visits, tied, d_discount_rate, d_extension, d_free_period, d_lemon_period, d_length,
    d_offset_age, d_refund_chance, discount_rate, extension, free_period, lemon_period, length,
    offset_age, overrun_mark, passed_mark, refund_chance, too_many_mark, d_defect_fraction,
    d_extension_cost_step, d_extension_repair_cost, d_induces, d_long_repair_cost, d_price,
    d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_salvage, defect_fraction,
    extension_cost_step, extension_repair_cost, in_time, induces, long_repair_cost, mark,
    overruns, own_in_time, own_overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, salvage, d_lifetimes, lifetimes, values, errors
):
    """The derivative of the expected cost of `cycle`, in a direction. 1891 operations."""
    tmp1 = twins.splat(0.0)
    tmp2 = twins.splat(0.0)
    tmp3 = twins.splat(0.0)
    tmp4 = twins.splat(0.0)
    tmp5 = twins.splat(0.0)
    tmp6 = twins.splat(0.0)
    tmp7 = twins.splat(0.0)
    tmp8 = twins.splat(0.0)
    tmp9 = twins.splat(0.0)
    tmp10 = twins.splat(0.0)
    alive = twins.buffer(work, group_kinds)
    chance = twins.buffer(work, places)
    twins.fill(chance, places, 0.0)

    # Tabulate chance.
    chance[0] = chance[0] + twins.splat(1.0)
    mean_changes = twins.buffer(work, moves)
    twins.fill(mean_changes, moves, 0.0)
    passing_per_hazard = twins.buffer(work, strikes)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp11 = strike_visit[u] * ties
        for n in range(ties):
            tmp12 = 0 < fails[tmp11 + n]
            tmp13 = twins.splat(0.0)
            if tmp12:
                tmp14 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp13 = tmp14
            else:
                tmp15 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp13 = 1.0 - tmp15
            visit_chance = visit_chance * tmp13
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    tmp16 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp16:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp16:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(strikes):
        passing_per_hazard[u_1] = thinning * own_in_time[strike_mode[u_1]] * strikes_per_hazard[u_1]

    cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp17 = twins.log(lemon_period)

    # Tabulate cumulative_hazards, hazards.
    for m in range(modes):
        at[0] = lemon_period
        at[1] = tmp17
        twins.call(lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        cumulative_hazards[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)

    # Tabulate mean_changes.
    for u_2 in range(strikes):
        strike_move_here = strike_move[u_2]
        tmp18 = strikes_per_hazard[u_2] - float(1 - is_counted[strike_move_here]) * passing_per_hazard[u_2]
        mean_changes[strike_move_here] = mean_changes[strike_move_here] + tmp18 * cumulative_hazards[strike_mode[u_2]]

    # Tabulate chance.
    for k in range(group_kinds):
        kind_chance = twins.splat(1.0)
        for d in range(first_defect[k], last_defect[k]):
            tmp19 = 0 < has_defect[d]
            tmp20 = twins.splat(0.0)
            if tmp19:
                tmp20 = defect_fraction[d]
            else:
                tmp20 = 1.0 - defect_fraction[d]
            kind_chance = kind_chance * tmp20
        tmp21 = twins.splat(0.0)
        for w in range(first_move[k], last_move[k]):
            tmp21 = tmp21 + mean_changes[w]
        tmp22 = twins.exp(-tmp21)
        chance[own_at[k]] = chance[own_at[k]] + kind_chance * tmp22

    mean_moves = twins.buffer(work, moves)
    twins.fill(mean_moves, moves, 0.0)

    # Tabulate mean_moves.
    for u_3 in range(strikes):
        mean_moves[strike_move[u_3]] = mean_moves[strike_move[u_3]] + passing_per_hazard[u_3] * cumulative_hazards[strike_mode[u_3]]

    # Tabulate chance.
    for k_1 in range(group_kinds):
        first_move_here = first_move[k_1]
        last_move_here = last_move[k_1]
        own_at_here = own_at[k_1]
        first_tally_here = first_tally[k_1]
        for c in range(tally_count[k_1]):
            tally_size_here = tally_size[first_tally_here + c]
            tmp23 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = step_to[c + first_step[w_1]]
                tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                tmp24 = float(tally_size_here_1 - tally_size_here) * chance[tmp23] * mean_moves[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                chance[own_at_here + step_to_here] = chance[own_at_here + step_to_here] + tmp24

    # Tabulate chance.
    for e in range(pairs):
        chance[pair_to[e]] = chance[pair_to[e]] + chance[pair_left[e]] * chance[pair_right[e]]

    tmp25 = groups * visit_numbers
    tmp26 = tmp25 * 3
    others = twins.buffer(work, tmp26)
    twins.fill(others, tmp26, 0.0)
    tmp27 = (1 + groups) * visit_numbers
    earlier_groups = twins.buffer(work, tmp27)
    twins.fill(earlier_groups, tmp27, 0.0)

    # Tabulate earlier_groups.
    tmp28 = 0 * visit_numbers
    earlier_groups[tmp28] = earlier_groups[tmp28] + twins.splat(1.0)
    group_visits = twins.buffer(work, tmp25)
    twins.fill(group_visits, tmp25, 0.0)

    # Tabulate group_visits.
    for k_2 in range(group_kinds):
        tmp29 = group_of[k_2] * visit_numbers
        first_tally_here_1 = first_tally[k_2]
        joint_at_here = joint_at[k_2]
        tmp30 = float(is_lead[k_2])
        for c_1 in range(tally_count[k_2]):
            group_visits[tmp29 + tally_visits[first_tally_here_1 + c_1]] = group_visits[tmp29 + tally_visits[first_tally_here_1 + c_1]] + tmp30 * chance[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(groups):
        tmp31 = (1 + g) * visit_numbers
        tmp32 = g * visit_numbers
        for n_1 in range(degree[g]):
            group_visits_here = group_visits[tmp32 + n_1]
            for j in range(visit_numbers - n_1):
                earlier_groups[tmp31 + (n_1 + j)] = earlier_groups[tmp31 + (n_1 + j)] + group_visits_here * earlier_groups[tmp32 + j]

    tmp33 = tmp27 * 3
    later_groups = twins.buffer(work, tmp33)
    twins.fill(later_groups, tmp33, 0.0)
    passes = twins.buffer(work, visit_numbers)

    # Tabulate passes.
    for n_2 in range(visit_numbers):
        tmp34 = twins.splat(1.0)
        for j_1 in range(n_2):
            tmp34 = tmp34 * in_time[j_1]
        for j_2 in range(n_2, 0):
            tmp34 = tmp34 / in_time[j_2]
        passes[n_2] = tmp34

    # Tabulate later_groups.
    for j_3 in range(visit_numbers):
        tmp35 = (tmp28 + j_3) * 3
        passes_here = passes[j_3]
        later_groups[tmp35] = later_groups[tmp35] + passes_here
        later_groups[tmp35 + 1] = later_groups[tmp35 + 1] + overruns[j_3] * passes_here
        later_groups[tmp35 + 2] = later_groups[tmp35 + 2] + in_time[j_3] * passes_here

    tmp36 = groups - 1

    # Tabulate later_groups.
    for r in range(groups):
        tmp37 = tmp36 - r
        tmp38 = (1 + r) * visit_numbers
        tmp39 = tmp37 * visit_numbers
        tmp40 = r * visit_numbers
        for n_3 in range(degree[tmp37]):
            group_visits_here_1 = group_visits[tmp39 + n_3]
            for j_4 in range(visit_numbers - n_3):
                tmp41 = (tmp38 + j_4) * 3
                tmp42 = (tmp40 + (n_3 + j_4)) * 3
                later_groups[tmp41] = later_groups[tmp41] + group_visits_here_1 * later_groups[tmp42]
                later_groups[tmp41 + 1] = later_groups[tmp41 + 1] + group_visits_here_1 * later_groups[tmp42 + 1]
                later_groups[tmp41 + 2] = later_groups[tmp41 + 2] + group_visits_here_1 * later_groups[tmp42 + 2]

    # Tabulate others.
    for g_1 in range(groups):
        tmp43 = g_1 * visit_numbers
        tmp44 = (tmp36 - g_1) * visit_numbers
        for n_4 in range(degree[g_1]):
            tmp45 = (tmp43 + n_4) * 3
            tmp46 = tmp45 + 1
            tmp47 = tmp45 + 2
            for j_5 in range(visit_numbers - n_4):
                earlier_groups_here = earlier_groups[tmp43 + j_5]
                tmp48 = (tmp44 + (n_4 + j_5)) * 3
                others[tmp45] = others[tmp45] + earlier_groups_here * later_groups[tmp48]
                others[tmp46] = others[tmp46] + earlier_groups_here * later_groups[tmp48 + 1]
                others[tmp47] = others[tmp47] + earlier_groups_here * later_groups[tmp48 + 2]

    # Tabulate alive.
    for k_3 in range(group_kinds):
        tmp49 = twins.splat(0.0)
        joint_at_here_1 = joint_at[k_3]
        tmp50 = group_of[k_3] * visit_numbers
        first_tally_here_2 = first_tally[k_3]
        for c_2 in range(tally_count[k_3]):
            tmp51 = chance[joint_at_here_1 + c_2] * others[(tmp50 + tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp49 = tmp49 + tmp51
        alive[k_3] = tmp49

    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp52 = twins.log(length)

    # Tabulate new_strikes.
    for u_4 in range(strikes):
        strike_mode_here = strike_mode[u_4]
        cumulative_hazards_here = cumulative_hazards[strike_mode_here]
        at_1[0] = length
        at_1[1] = tmp52
        twins.call(lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp53 = strikes_per_hazard[u_4] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, twins.splat(0.0))
        new_strikes[u_4] = tmp53

    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_5 in range(strikes):
        tmp54 = twins.splat(0.0)
        tmp55 = strike_visit[u_5] * ties
        for n_5 in range(ties):
            tmp56 = tmp55 + n_5
            tied_here = tied[tmp56]
            tmp57 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp56])
            tmp54 = tmp54 + tmp57
        strike_repair_cost[u_5] = tmp54

    d_new_strikes = twins.buffer(work, strikes)
    d_strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_strikes_per_hazard.
    for u_6 in range(strikes):
        tmp58 = strike_mode[u_6] * states
        visit_chance_1 = twins.splat(1.0)
        tmp59 = strike_visit[u_6] * ties
        for n_6 in range(ties):
            tmp60 = 0 < fails[tmp59 + n_6]
            tmp61 = twins.splat(0.0)
            if tmp60:
                tmp62 = induces[strike_mode[u_6] * ties + n_6] * float(is_present[u_6 * ties + n_6])
                tmp61 = tmp62
            else:
                tmp63 = induces[strike_mode[u_6] * ties + n_6] * float(is_present[u_6 * ties + n_6])
                tmp61 = 1.0 - tmp63
            visit_chance_1 = visit_chance_1 * tmp61
        d_visit_chance = twins.splat(0.0)
        for n_changed in range(ties):
            tmp64 = twins.splat(1.0)
            for n_7 in range(ties):
                tmp65 = n_7 == n_changed
                tmp66 = twins.splat(0.0)
                if tmp65:
                    tmp67 = 0 < fails[tmp59 + n_7]
                    tmp68 = twins.splat(0.0)
                    if tmp67:
                        tmp69 = d_induces[strike_mode[u_6] * ties + n_7] * float(is_present[u_6 * ties + n_7])
                        tmp68 = tmp69
                    else:
                        tmp70 = -d_induces[strike_mode[u_6] * ties + n_7] * float(is_present[u_6 * ties + n_7])
                        tmp68 = tmp70
                    tmp66 = tmp68
                else:
                    tmp71 = 0 < fails[tmp59 + n_7]
                    tmp72 = twins.splat(0.0)
                    if tmp71:
                        tmp73 = induces[strike_mode[u_6] * ties + n_7] * float(is_present[u_6 * ties + n_7])
                        tmp72 = tmp73
                    else:
                        tmp74 = induces[strike_mode[u_6] * ties + n_7] * float(is_present[u_6 * ties + n_7])
                        tmp72 = 1.0 - tmp74
                    tmp66 = tmp72
                tmp64 = tmp64 * tmp66
            d_visit_chance = d_visit_chance + tmp64
        d_strikes_per_hazard[u_6] = d_rate[tmp58] * visit_chance_1 + rate[tmp58] * d_visit_chance

    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    d_cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_4 = twins.buffer(work, 2)

    # Tabulate d_cumulative_hazards, hazards.
    for m_1 in range(modes):
        at_3[0] = lemon_period
        at_3[1] = tmp17
        twins.call(lifetimes[m_1], at_3, lifetimes_out_3)
        cumulative_hazard_2 = lifetimes_out_3[0]
        at_4[0] = lemon_period
        at_4[1] = tmp17
        twins.call(d_lifetimes[m_1], at_4, d_lifetimes_out)
        d_cumulative_hazard = d_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
        d_cumulative_hazards[m_1] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_2), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard)

    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_5 = twins.buffer(work, 2)

    # Tabulate d_new_strikes.
    for u_7 in range(strikes):
        strike_mode_here_1 = strike_mode[u_7]
        cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_1]
        tmp75 = twins.less(cumulative_hazards_here_1, twins.splat(1e+100))
        at_2[0] = length
        at_2[1] = tmp52
        twins.call(lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_3 = lifetimes_out_2[0]
        at_5[0] = length
        at_5[1] = tmp52
        twins.call(d_lifetimes[strike_mode_here_1], at_5, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        tmp76 = d_strikes_per_hazard[u_7] * twins.choose(tmp75, cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0)) + strikes_per_hazard[u_7] * twins.choose(tmp75, d_cumulative_hazard_1 - d_cumulative_hazards[strike_mode_here_1], twins.splat(0.0))
        d_new_strikes[u_7] = tmp76

    d_strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_repair_cost.
    for u_8 in range(strikes):
        tmp77 = twins.splat(0.0)
        tmp78 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp79 = tmp78 + n_8
            tied_here_1 = tied[tmp79]
            tmp80 = mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * float(fails[tmp79])
            tmp77 = tmp77 + tmp80
        d_strike_repair_cost[u_8] = tmp77

    d_alive = twins.buffer(work, group_kinds)
    d_others = twins.buffer(work, tmp26)
    twins.fill(d_others, tmp26, 0.0)
    d_earlier_groups = twins.buffer(work, tmp27)
    twins.fill(d_earlier_groups, tmp27, 0.0)

    # Tabulate d_earlier_groups.
    d_group_visits = twins.buffer(work, tmp25)
    twins.fill(d_group_visits, tmp25, 0.0)
    d_chance = twins.buffer(work, places)
    twins.fill(d_chance, places, 0.0)

    # Tabulate d_chance.
    d_mean_changes = twins.buffer(work, moves)
    twins.fill(d_mean_changes, moves, 0.0)
    d_passing_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_passing_per_hazard.
    for u_9 in range(strikes):
        d_passing_per_hazard[u_9] = thinning * own_in_time[strike_mode[u_9]] * d_strikes_per_hazard[u_9]

    # Tabulate d_mean_changes.
    for u_10 in range(strikes):
        strike_move_here_1 = strike_move[u_10]
        is_counted_here = is_counted[strike_move_here_1]
        strike_mode_here_2 = strike_mode[u_10]
        tmp81 = (float(is_counted_here - 1) * d_passing_per_hazard[u_10] + d_strikes_per_hazard[u_10]) * cumulative_hazards[strike_mode_here_2]
        tmp82 = (strikes_per_hazard[u_10] - float(1 - is_counted_here) * passing_per_hazard[u_10]) * d_cumulative_hazards[strike_mode_here_2]
        d_mean_changes[strike_move_here_1] = d_mean_changes[strike_move_here_1] + (tmp81 + tmp82)

    # Tabulate d_chance.
    for k_4 in range(group_kinds):
        first_defect_here = first_defect[k_4]
        last_defect_here = last_defect[k_4]
        d_kind_chance = twins.splat(0.0)
        for d_changed in range(first_defect_here, last_defect_here):
            tmp83 = twins.splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp84 = d_1 == d_changed
                tmp85 = twins.splat(0.0)
                if tmp84:
                    tmp86 = 0 < has_defect[d_1]
                    tmp87 = twins.splat(0.0)
                    if tmp86:
                        tmp87 = d_defect_fraction[d_1]
                    else:
                        tmp87 = -d_defect_fraction[d_1]
                    tmp85 = tmp87
                else:
                    tmp88 = 0 < has_defect[d_1]
                    tmp89 = twins.splat(0.0)
                    if tmp88:
                        tmp89 = defect_fraction[d_1]
                    else:
                        tmp89 = 1.0 - defect_fraction[d_1]
                    tmp85 = tmp89
                tmp83 = tmp83 * tmp85
            d_kind_chance = d_kind_chance + tmp83
        first_move_here_1 = first_move[k_4]
        last_move_here_1 = last_move[k_4]
        tmp90 = twins.splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp90 = tmp90 + mean_changes[w_2]
        kind_chance_1 = twins.splat(1.0)
        tmp91 = twins.exp(-tmp90)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp92 = 0 < has_defect[d_2]
            tmp93 = twins.splat(0.0)
            if tmp92:
                tmp93 = defect_fraction[d_2]
            else:
                tmp93 = 1.0 - defect_fraction[d_2]
            kind_chance_1 = kind_chance_1 * tmp93
        tmp94 = twins.splat(0.0)
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp94 = tmp94 + d_mean_changes[w_3]
        d_chance[own_at[k_4]] = d_chance[own_at[k_4]] + (d_kind_chance * tmp91 - kind_chance_1 * tmp94 * tmp91)

    d_mean_moves = twins.buffer(work, moves)
    twins.fill(d_mean_moves, moves, 0.0)

    # Tabulate d_mean_moves.
    for u_11 in range(strikes):
        strike_mode_here_3 = strike_mode[u_11]
        tmp95 = d_passing_per_hazard[u_11] * cumulative_hazards[strike_mode_here_3] + passing_per_hazard[u_11] * d_cumulative_hazards[strike_mode_here_3]
        d_mean_moves[strike_move[u_11]] = d_mean_moves[strike_move[u_11]] + tmp95

    # Tabulate d_chance.
    for k_5 in range(group_kinds):
        first_move_here_2 = first_move[k_5]
        last_move_here_2 = last_move[k_5]
        own_at_here_1 = own_at[k_5]
        first_tally_here_3 = first_tally[k_5]
        for c_3 in range(tally_count[k_5]):
            tally_size_here_2 = tally_size[first_tally_here_3 + c_3]
            tmp96 = own_at_here_1 + c_3
            chance_here = chance[tmp96]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = step_to[c_3 + first_step[w_4]]
                tally_size_here_3 = tally_size[first_tally_here_3 + step_to_here_1]
                tmp97 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                tmp98 = float(tally_size_here_3 - tally_size_here_2)
                tmp99 = tmp98 * d_chance[tmp96] * mean_moves[w_4] / tmp97 + chance_here * tmp98 * d_mean_moves[w_4] / tmp97
                d_chance[own_at_here_1 + step_to_here_1] = d_chance[own_at_here_1 + step_to_here_1] + tmp99

    # Tabulate d_chance.
    for e_1 in range(pairs):
        pair_left_here = pair_left[e_1]
        pair_right_here = pair_right[e_1]
        tmp100 = d_chance[pair_left_here] * chance[pair_right_here] + d_chance[pair_right_here] * chance[pair_left_here]
        d_chance[pair_to[e_1]] = d_chance[pair_to[e_1]] + tmp100

    # Tabulate d_group_visits.
    for k_6 in range(group_kinds):
        tmp101 = group_of[k_6] * visit_numbers
        first_tally_here_4 = first_tally[k_6]
        joint_at_here_2 = joint_at[k_6]
        tmp102 = float(is_lead[k_6])
        for c_4 in range(tally_count[k_6]):
            d_group_visits[tmp101 + tally_visits[first_tally_here_4 + c_4]] = d_group_visits[tmp101 + tally_visits[first_tally_here_4 + c_4]] + tmp102 * d_chance[joint_at_here_2 + c_4]

    # Tabulate d_earlier_groups.
    for g_2 in range(groups):
        tmp103 = (1 + g_2) * visit_numbers
        tmp104 = g_2 * visit_numbers
        for n_9 in range(degree[g_2]):
            tmp105 = tmp104 + n_9
            group_visits_here_2 = group_visits[tmp105]
            d_group_visits_here = d_group_visits[tmp105]
            for j_6 in range(visit_numbers - n_9):
                tmp106 = tmp104 + j_6
                d_earlier_groups[tmp103 + (n_9 + j_6)] = d_earlier_groups[tmp103 + (n_9 + j_6)] + (group_visits_here_2 * d_earlier_groups[tmp106] + d_group_visits_here * earlier_groups[tmp106])

    d_later_groups = twins.buffer(work, tmp33)
    twins.fill(d_later_groups, tmp33, 0.0)

    # Tabulate d_later_groups.
    for r_1 in range(groups):
        tmp107 = tmp36 - r_1
        tmp108 = (1 + r_1) * visit_numbers
        tmp109 = tmp107 * visit_numbers
        tmp110 = r_1 * visit_numbers
        for n_10 in range(degree[tmp107]):
            tmp111 = tmp109 + n_10
            d_group_visits_here_1 = d_group_visits[tmp111]
            group_visits_here_3 = group_visits[tmp111]
            for j_7 in range(visit_numbers - n_10):
                tmp112 = (tmp108 + j_7) * 3
                tmp113 = (tmp110 + (n_10 + j_7)) * 3
                d_later_groups[tmp112] = d_later_groups[tmp112] + (d_group_visits_here_1 * later_groups[tmp113] + group_visits_here_3 * d_later_groups[tmp113])
                tmp114 = tmp113 + 1
                d_later_groups[tmp112 + 1] = d_later_groups[tmp112 + 1] + (d_group_visits_here_1 * later_groups[tmp114] + group_visits_here_3 * d_later_groups[tmp114])
                tmp115 = tmp113 + 2
                d_later_groups[tmp112 + 2] = d_later_groups[tmp112 + 2] + (d_group_visits_here_1 * later_groups[tmp115] + group_visits_here_3 * d_later_groups[tmp115])

    # Tabulate d_others.
    for g_3 in range(groups):
        tmp116 = g_3 * visit_numbers
        tmp117 = (tmp36 - g_3) * visit_numbers
        for n_11 in range(degree[g_3]):
            tmp118 = (tmp116 + n_11) * 3
            tmp119 = tmp118 + 1
            tmp120 = tmp118 + 2
            for j_8 in range(visit_numbers - n_11):
                tmp121 = tmp116 + j_8
                d_earlier_groups_here = d_earlier_groups[tmp121]
                tmp122 = (tmp117 + (n_11 + j_8)) * 3
                earlier_groups_here_1 = earlier_groups[tmp121]
                d_others[tmp118] = d_others[tmp118] + (d_earlier_groups_here * later_groups[tmp122] + earlier_groups_here_1 * d_later_groups[tmp122])
                tmp123 = tmp122 + 1
                d_others[tmp119] = d_others[tmp119] + (d_earlier_groups_here * later_groups[tmp123] + earlier_groups_here_1 * d_later_groups[tmp123])
                tmp124 = tmp122 + 2
                d_others[tmp120] = d_others[tmp120] + (d_earlier_groups_here * later_groups[tmp124] + earlier_groups_here_1 * d_later_groups[tmp124])

    # Tabulate d_alive.
    for k_7 in range(group_kinds):
        tmp125 = twins.splat(0.0)
        joint_at_here_3 = joint_at[k_7]
        tmp126 = group_of[k_7] * visit_numbers
        first_tally_here_5 = first_tally[k_7]
        for c_5 in range(tally_count[k_7]):
            tmp127 = joint_at_here_3 + c_5
            tmp128 = (tmp126 + tally_visits[first_tally_here_5 + c_5]) * 3
            tmp129 = chance[tmp127] * d_others[tmp128] + d_chance[tmp127] * others[tmp128]
            tmp125 = tmp125 + tmp129
        d_alive[k_7] = tmp125

    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp130 = twins.less(twins.splat(0.0), discount_rate)
    weighted_until = twins.choose(tmp130, length, lemon_period)
    tmp131 = twins.log(weighted_until)

    # Tabulate new_strikes.
    for u_12 in range(strikes):
        strike_mode_here_4 = strike_mode[u_12]
        cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_4]
        at_6[0] = weighted_until
        at_6[1] = tmp131
        twins.call(lifetimes[strike_mode_here_4], at_6, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        tmp132 = strikes_per_hazard[u_12] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
        new_strikes_1[u_12] = tmp132

    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)

    # Tabulate new_strikes.
    for u_13 in range(strikes):
        strike_mode_here_5 = strike_mode[u_13]
        cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_5]
        at_7[0] = lemon_period
        at_7[1] = tmp17
        twins.call(lifetimes[strike_mode_here_5], at_7, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        tmp133 = strikes_per_hazard[u_13] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, twins.splat(0.0))
        new_strikes_2[u_13] = tmp133

    new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    tmp134 = extension + length
    tmp135 = twins.log(tmp134)

    # Tabulate new_strikes.
    for u_14 in range(strikes):
        strike_mode_here_6 = strike_mode[u_14]
        cumulative_hazards_here_4 = cumulative_hazards[strike_mode_here_6]
        at_8[0] = tmp134
        at_8[1] = tmp135
        twins.call(lifetimes[strike_mode_here_6], at_8, lifetimes_out_6)
        cumulative_hazard_6 = lifetimes_out_6[0]
        tmp136 = strikes_per_hazard[u_14] * twins.choose(twins.less(cumulative_hazards_here_4, twins.splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_4, twins.splat(0.0))
        new_strikes_3[u_14] = tmp136

    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_15 in range(strikes):
        tmp137 = twins.splat(0.0)
        tmp138 = strike_visit[u_15] * ties
        for n_12 in range(ties):
            tmp139 = tmp138 + n_12
            tied_here_2 = tied[tmp139]
            tmp140 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp139])
            tmp137 = tmp137 + tmp140
        strike_extension_cost[u_15] = tmp137

    d_new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    tmp141 = d_extension + d_length
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_10 = twins.buffer(work, 2)

    # Tabulate d_new_strikes.
    for u_16 in range(strikes):
        strike_mode_here_7 = strike_mode[u_16]
        cumulative_hazards_here_5 = cumulative_hazards[strike_mode_here_7]
        tmp142 = twins.less(cumulative_hazards_here_5, twins.splat(1e+100))
        at_9[0] = tmp134
        at_9[1] = tmp135
        twins.call(lifetimes[strike_mode_here_7], at_9, lifetimes_out_7)
        cumulative_hazard_7 = lifetimes_out_7[0]
        at_10[0] = tmp134
        at_10[1] = tmp135
        twins.call(d_lifetimes[strike_mode_here_7], at_10, d_lifetimes_out_2)
        d_cumulative_hazard_2 = tmp141 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
        tmp143 = d_strikes_per_hazard[u_16] * twins.choose(tmp142, cumulative_hazard_7 - cumulative_hazards_here_5, twins.splat(0.0)) + strikes_per_hazard[u_16] * twins.choose(tmp142, d_cumulative_hazard_2 - d_cumulative_hazards[strike_mode_here_7], twins.splat(0.0))
        d_new_strikes_1[u_16] = tmp143

    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_17 in range(strikes):
        tmp144 = twins.splat(0.0)
        tmp145 = strike_visit[u_17] * ties
        for n_13 in range(ties):
            tmp146 = tmp145 + n_13
            tied_here_3 = tied[tmp146]
            tmp147 = mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * float(fails[tmp146])
            tmp144 = tmp144 + tmp147
        d_strike_extension_cost[u_17] = tmp144

    new_strikes_4 = twins.buffer(work, strikes)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    weighted_until_1 = twins.choose(tmp130, tmp134, length)
    tmp148 = twins.log(weighted_until_1)

    # Tabulate new_strikes.
    for u_18 in range(strikes):
        strike_mode_here_8 = strike_mode[u_18]
        cumulative_hazards_here_6 = cumulative_hazards[strike_mode_here_8]
        at_11[0] = weighted_until_1
        at_11[1] = tmp148
        twins.call(lifetimes[strike_mode_here_8], at_11, lifetimes_out_8)
        cumulative_hazard_8 = lifetimes_out_8[0]
        tmp149 = strikes_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_6, twins.splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_6, twins.splat(0.0))
        new_strikes_4[u_18] = tmp149

    new_strikes_5 = twins.buffer(work, strikes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)

    # Tabulate new_strikes.
    for u_19 in range(strikes):
        strike_mode_here_9 = strike_mode[u_19]
        cumulative_hazards_here_7 = cumulative_hazards[strike_mode_here_9]
        at_12[0] = length
        at_12[1] = tmp52
        twins.call(lifetimes[strike_mode_here_9], at_12, lifetimes_out_9)
        cumulative_hazard_9 = lifetimes_out_9[0]
        tmp150 = strikes_per_hazard[u_19] * twins.choose(twins.less(cumulative_hazards_here_7, twins.splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_7, twins.splat(0.0))
        new_strikes_5[u_19] = tmp150

    for u_20 in range(strikes):
        strike_kind_here = strike_kind[u_20]
        alive_here = alive[strike_kind_here]
        new_strikes_here = new_strikes[u_20]
        strike_repair_cost_here = strike_repair_cost[u_20]
        tmp151 = alive_here * new_strikes_here
        tmp152 = alive_here * d_new_strikes[u_20]
        d_alive_here = d_alive[strike_kind_here]
        tmp153 = d_alive_here * new_strikes_here
        tmp154 = tmp152 * strike_repair_cost_here + alive_here * d_strike_repair_cost[u_20] * new_strikes_here + tmp153 * strike_repair_cost_here
        new_strikes_here_1 = new_strikes_3[u_20]
        strike_extension_cost_here = strike_extension_cost[u_20]
        tmp155 = alive_here * d_strike_extension_cost[u_20]
        tmp156 = alive_here * d_new_strikes_1[u_20] * strike_extension_cost_here + tmp155 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp1 = tmp1 + tmp151 * strike_repair_cost_here
        tmp2 = tmp2 + tmp154
        tmp3 = tmp3 + alive_here * new_strikes_1[u_20] * strike_repair_cost_here
        tmp4 = tmp4 + alive_here * new_strikes_2[u_20] * strike_repair_cost_here
        tmp5 = tmp5 + alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp6 = tmp6 + tmp156
        tmp7 = tmp7 + alive_here * new_strikes_4[u_20] * strike_extension_cost_here
        tmp8 = tmp8 + alive_here * new_strikes_5[u_20] * strike_extension_cost_here
        tmp9 = tmp9 + tmp151 * strike_extension_cost_here
        tmp10 = tmp10 + (tmp152 * strike_extension_cost_here + tmp155 * new_strikes_here + tmp153 * strike_extension_cost_here)

    tmp157 = twins.splat(0.0)
    tmp158 = twins.splat(0.0)
    tmp159 = twins.splat(0.0)
    tmp160 = twins.splat(0.0)
    tmp161 = twins.splat(0.0)
    tmp162 = twins.splat(0.0)
    tmp163 = twins.splat(0.0)
    tmp164 = twins.splat(0.0)
    tmp165 = twins.splat(0.0)
    tmp166 = twins.splat(0.0)
    new_repairs = twins.buffer(work, rises)
    twins.fill(new_repairs, rises, 0.0)

    # Tabulate new_repairs.
    for y in range(raisings):
        new_repairs[raising_rise[y]] = new_repairs[raising_rise[y]] + new_strikes[raising_strike[y]]

    repairs_in_period = twins.buffer(work, rises)
    earlier_repairs = twins.buffer(work, rise_places)
    twins.fill(earlier_repairs, rise_places, 0.0)

    # Tabulate earlier_repairs.
    for y_1 in range(raisings):
        raising_rise_here = raising_rise[y_1]
        rise_kind_here = rise_kind[raising_rise_here]
        rise_at_here = rise_at[raising_rise_here]
        raising_strike_here = raising_strike[y_1]
        first_step_here = first_step[strike_move[raising_strike_here]]
        joint_at_here_4 = joint_at[rise_kind_here]
        tmp167 = passing_per_hazard[raising_strike_here] * cumulative_hazards[strike_mode[raising_strike_here]]
        for c_6 in range(tally_count[rise_kind_here]):
            tmp168 = first_step_here + c_6
            earlier_repairs[rise_at_here + step_to[tmp168]] = earlier_repairs[rise_at_here + step_to[tmp168]] + tmp167 * float(step_fits[tmp168]) * chance[joint_at_here_4 + c_6]

    # Tabulate repairs_in_period.
    for r_2 in range(rises):
        rise_kind_here_1 = rise_kind[r_2]
        tmp169 = twins.splat(0.0)
        rise_at_here_1 = rise_at[r_2]
        tmp170 = group_of[rise_kind_here_1] * visit_numbers
        first_tally_here_6 = first_tally[rise_kind_here_1]
        for c_7 in range(tally_count[rise_kind_here_1]):
            tmp171 = earlier_repairs[rise_at_here_1 + c_7] * others[(tmp170 + tally_visits[first_tally_here_6 + c_7]) * 3]
            tmp169 = tmp169 + tmp171
        repairs_in_period[r_2] = tmp169

    d_new_repairs = twins.buffer(work, rises)
    twins.fill(d_new_repairs, rises, 0.0)

    # Tabulate d_new_repairs.
    for y_2 in range(raisings):
        d_new_repairs[raising_rise[y_2]] = d_new_repairs[raising_rise[y_2]] + d_new_strikes[raising_strike[y_2]]

    d_repairs_in_period = twins.buffer(work, rises)
    d_earlier_repairs = twins.buffer(work, rise_places)
    twins.fill(d_earlier_repairs, rise_places, 0.0)

    # Tabulate d_earlier_repairs.
    for y_3 in range(raisings):
        raising_rise_here_1 = raising_rise[y_3]
        rise_kind_here_2 = rise_kind[raising_rise_here_1]
        rise_at_here_2 = rise_at[raising_rise_here_1]
        raising_strike_here_1 = raising_strike[y_3]
        first_step_here_1 = first_step[strike_move[raising_strike_here_1]]
        joint_at_here_5 = joint_at[rise_kind_here_2]
        strike_mode_here_10 = strike_mode[raising_strike_here_1]
        cumulative_hazards_here_8 = cumulative_hazards[strike_mode_here_10]
        tmp172 = d_passing_per_hazard[raising_strike_here_1] * cumulative_hazards_here_8
        passing_per_hazard_here = passing_per_hazard[raising_strike_here_1]
        tmp173 = passing_per_hazard_here * d_cumulative_hazards[strike_mode_here_10]
        tmp174 = passing_per_hazard_here * cumulative_hazards_here_8
        for c_8 in range(tally_count[rise_kind_here_2]):
            tmp175 = first_step_here_1 + c_8
            tmp176 = joint_at_here_5 + c_8
            chance_here_1 = chance[tmp176]
            tmp177 = float(step_fits[tmp175])
            tmp178 = tmp172 * tmp177 * chance_here_1 + tmp173 * tmp177 * chance_here_1 + tmp174 * tmp177 * d_chance[tmp176]
            d_earlier_repairs[rise_at_here_2 + step_to[tmp175]] = d_earlier_repairs[rise_at_here_2 + step_to[tmp175]] + tmp178

    # Tabulate d_repairs_in_period.
    for r_3 in range(rises):
        rise_kind_here_3 = rise_kind[r_3]
        tmp179 = twins.splat(0.0)
        rise_at_here_3 = rise_at[r_3]
        tmp180 = group_of[rise_kind_here_3] * visit_numbers
        first_tally_here_7 = first_tally[rise_kind_here_3]
        for c_9 in range(tally_count[rise_kind_here_3]):
            tmp181 = rise_at_here_3 + c_9
            tmp182 = (tmp180 + tally_visits[first_tally_here_7 + c_9]) * 3
            tmp183 = d_earlier_repairs[tmp181] * others[tmp182] + earlier_repairs[tmp181] * d_others[tmp182]
            tmp179 = tmp179 + tmp183
        d_repairs_in_period[r_3] = tmp179

    new_repairs_1 = twins.buffer(work, rises)
    twins.fill(new_repairs_1, rises, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(raisings):
        new_repairs_1[raising_rise[y_4]] = new_repairs_1[raising_rise[y_4]] + new_strikes_1[raising_strike[y_4]]

    new_repairs_2 = twins.buffer(work, rises)
    twins.fill(new_repairs_2, rises, 0.0)

    # Tabulate new_repairs.
    for y_5 in range(raisings):
        new_repairs_2[raising_rise[y_5]] = new_repairs_2[raising_rise[y_5]] + new_strikes_2[raising_strike[y_5]]

    new_repairs_3 = twins.buffer(work, rises)
    twins.fill(new_repairs_3, rises, 0.0)

    # Tabulate new_repairs.
    for y_6 in range(raisings):
        new_repairs_3[raising_rise[y_6]] = new_repairs_3[raising_rise[y_6]] + new_strikes_3[raising_strike[y_6]]

    d_new_repairs_1 = twins.buffer(work, rises)
    twins.fill(d_new_repairs_1, rises, 0.0)

    # Tabulate d_new_repairs.
    for y_7 in range(raisings):
        d_new_repairs_1[raising_rise[y_7]] = d_new_repairs_1[raising_rise[y_7]] + d_new_strikes_1[raising_strike[y_7]]

    new_repairs_4 = twins.buffer(work, rises)
    twins.fill(new_repairs_4, rises, 0.0)

    # Tabulate new_repairs.
    for y_8 in range(raisings):
        new_repairs_4[raising_rise[y_8]] = new_repairs_4[raising_rise[y_8]] + new_strikes_4[raising_strike[y_8]]

    new_repairs_5 = twins.buffer(work, rises)
    twins.fill(new_repairs_5, rises, 0.0)

    # Tabulate new_repairs.
    for y_9 in range(raisings):
        new_repairs_5[raising_rise[y_9]] = new_repairs_5[raising_rise[y_9]] + new_strikes_5[raising_strike[y_9]]

    for r_4 in range(rises):
        rise_kind_here_4 = rise_kind[r_4]
        new_repairs_here = new_repairs[r_4]
        tmp184 = 0.5 * alive[rise_kind_here_4]
        repairs_in_period_here = repairs_in_period[r_4]
        tmp185 = tmp184 * new_repairs_here + repairs_in_period_here
        rise_mode_here = rise_mode[r_4]
        mark_here = mark[rise_mode_here]
        repair_cost_step_here = repair_cost_step[rise_mode_here]
        tmp186 = tmp185 * mark_here * repair_cost_step_here
        d_new_repairs_here = d_new_repairs[r_4]
        tmp187 = 0.5 * d_alive[rise_kind_here_4]
        d_repairs_in_period_here = d_repairs_in_period[r_4]
        tmp188 = tmp184 * d_new_repairs_here + tmp187 * new_repairs_here + d_repairs_in_period_here
        tmp189 = tmp185 * d_repair_cost_step[rise_mode_here] * mark_here * new_repairs_here + tmp186 * d_new_repairs_here + tmp188 * mark_here * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = new_repairs_1[r_4]
        new_repairs_here_2 = new_repairs_2[r_4]
        new_repairs_here_3 = new_repairs_3[r_4]
        tmp190 = tmp184 * new_repairs_here_3 + repairs_in_period_here
        extension_cost_step_here = extension_cost_step[rise_mode_here]
        tmp191 = tmp190 * extension_cost_step_here * mark_here
        d_extension_cost_step_here = d_extension_cost_step[rise_mode_here]
        d_new_repairs_here_1 = d_new_repairs_1[r_4]
        tmp192 = (tmp184 * d_new_repairs_here_1 + tmp187 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_3
        new_repairs_here_4 = new_repairs_4[r_4]
        new_repairs_here_5 = new_repairs_5[r_4]
        tmp193 = tmp185 * extension_cost_step_here * mark_here
        tmp194 = tmp185 * d_extension_cost_step_here * mark_here * new_repairs_here + tmp193 * d_new_repairs_here + tmp188 * extension_cost_step_here * mark_here * new_repairs_here
        tmp157 = tmp157 + tmp186 * new_repairs_here
        tmp158 = tmp158 + tmp189
        tmp159 = tmp159 + (tmp184 * new_repairs_here_1 + repairs_in_period_here) * mark_here * repair_cost_step_here * new_repairs_here_1
        tmp160 = tmp160 + (tmp184 * new_repairs_here_2 + repairs_in_period_here) * mark_here * repair_cost_step_here * new_repairs_here_2
        tmp161 = tmp161 + tmp191 * new_repairs_here_3
        tmp162 = tmp162 + (tmp190 * d_extension_cost_step_here * mark_here * new_repairs_here_3 + tmp191 * d_new_repairs_here_1 + tmp192)
        tmp163 = tmp163 + (tmp184 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_4
        tmp164 = tmp164 + (tmp184 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_5
        tmp165 = tmp165 + tmp193 * new_repairs_here
        tmp166 = tmp166 + tmp194

    d_outlasts_period = twins.splat(0.0)
    outlasts_period = twins.splat(0.0)
    for k_8 in range(first_kinds):
        tally_count_here = tally_count[k_8]
        tmp195 = twins.splat(0.0)
        joint_at_here_6 = joint_at[k_8]
        tmp196 = group_of[k_8] * visit_numbers
        first_tally_here_8 = first_tally[k_8]
        for c_10 in range(tally_count_here):
            tmp197 = joint_at_here_6 + c_10
            tmp198 = (tmp196 + tally_visits[first_tally_here_8 + c_10]) * 3
            tmp199 = chance[tmp197] * d_others[tmp198] + d_chance[tmp197] * others[tmp198]
            tmp195 = tmp195 + tmp199
        tmp200 = twins.splat(0.0)
        for c_11 in range(tally_count_here):
            tmp201 = chance[joint_at_here_6 + c_11] * others[(tmp196 + tally_visits[first_tally_here_8 + c_11]) * 3]
            tmp200 = tmp200 + tmp201
        d_outlasts_period = d_outlasts_period + tmp195
        outlasts_period = outlasts_period + tmp200

    chance_1 = twins.buffer(work, places)
    mean_changes_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_10 = twins.buffer(work, 3)
    at_13 = twins.buffer(work, 2)
    mean_moves_1 = twins.buffer(work, moves)
    others_1 = twins.buffer(work, tmp26)
    earlier_groups_1 = twins.buffer(work, tmp27)
    group_visits_1 = twins.buffer(work, tmp25)
    later_groups_1 = twins.buffer(work, tmp33)
    d_others_1 = twins.buffer(work, tmp26)
    d_earlier_groups_1 = twins.buffer(work, tmp27)
    d_group_visits_1 = twins.buffer(work, tmp25)
    d_chance_1 = twins.buffer(work, places)
    d_mean_changes_1 = twins.buffer(work, moves)
    d_cumulative_hazards_1 = twins.buffer(work, modes)
    d_hazards = twins.buffer(work, modes)
    lifetimes_out_11 = twins.buffer(work, 3)
    at_14 = twins.buffer(work, 2)
    d_lifetimes_out_3 = twins.buffer(work, 6)
    at_15 = twins.buffer(work, 2)
    d_mean_moves_1 = twins.buffer(work, moves)
    d_later_groups_1 = twins.buffer(work, tmp33)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_repairs = twins.buffer(work, strikes)

    # Tabulate strike_repairs.
    for u_21 in range(strikes):
        tmp202 = twins.splat(0.0)
        tmp203 = strike_visit[u_21] * ties
        for n_14 in range(ties):
            tmp204 = tmp203 + n_14
            tmp202 = tmp202 + mark[tied[tmp204]] * float(fails[tmp204])
        strike_repairs[u_21] = tmp202

    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_22 in range(strikes):
        tmp205 = twins.splat(0.0)
        tmp206 = strike_visit[u_22] * ties
        for n_15 in range(ties):
            tmp207 = tmp206 + n_15
            tied_here_4 = tied[tmp207]
            tmp208 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * float(fails[tmp207])
            tmp205 = tmp205 + tmp208
        strike_long_repair_cost[u_22] = tmp205

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_23 in range(strikes):
        tmp209 = twins.splat(0.0)
        tmp210 = strike_visit[u_23] * ties
        for n_16 in range(ties):
            tmp211 = tmp210 + n_16
            tied_here_5 = tied[tmp211]
            tmp212 = mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * float(fails[tmp211])
            tmp209 = tmp209 + tmp212
        d_strike_long_repair_cost[u_23] = tmp209

    earlier_repairs_1 = twins.buffer(work, rise_places)
    d_earlier_repairs_1 = twins.buffer(work, rise_places)

    def rates(x, out):
        x_1 = x[0]
        log_x = x[1]
        in_service = twins.splat(0.0)
        d_in_service = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at_13[0] = x_1
            at_13[1] = log_x
            twins.call(lifetimes[m_2], at_13, lifetimes_out_10)
            cumulative_hazard_10 = lifetimes_out_10[0]
            cumulative_hazards_1[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_10)
            hazard = lifetimes_out_10[1]
            hazards[m_2] = hazard

        # Tabulate mean_changes.
        for u_24 in range(strikes):
            strike_move_here_2 = strike_move[u_24]
            tmp213 = strikes_per_hazard[u_24] - float(1 - is_counted[strike_move_here_2]) * passing_per_hazard[u_24]
            mean_changes_1[strike_move_here_2] = mean_changes_1[strike_move_here_2] + tmp213 * cumulative_hazards_1[strike_mode[u_24]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp214 = 0 < has_defect[d_3]
                tmp215 = twins.splat(0.0)
                if tmp214:
                    tmp215 = defect_fraction[d_3]
                else:
                    tmp215 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp215
            tmp216 = twins.splat(0.0)
            for w_5 in range(first_move[k_9], last_move[k_9]):
                tmp216 = tmp216 + mean_changes_1[w_5]
            tmp217 = twins.exp(-tmp216)
            chance_1[own_at[k_9]] = chance_1[own_at[k_9]] + kind_chance_2 * tmp217

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_25 in range(strikes):
            mean_moves_1[strike_move[u_25]] = mean_moves_1[strike_move[u_25]] + passing_per_hazard[u_25] * cumulative_hazards_1[strike_mode[u_25]]

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_9 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_9 + c_12]
                tmp218 = own_at_here_2 + c_12
                for w_6 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_6]]
                    tally_size_here_5 = tally_size[first_tally_here_9 + step_to_here_2]
                    tmp219 = float(tally_size_here_5 - tally_size_here_4) * chance_1[tmp218] * mean_moves_1[w_6] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                    chance_1[own_at_here_2 + step_to_here_2] = chance_1[own_at_here_2 + step_to_here_2] + tmp219

        # Tabulate chance.
        for e_2 in range(pairs):
            chance_1[pair_to[e_2]] = chance_1[pair_to[e_2]] + chance_1[pair_left[e_2]] * chance_1[pair_right[e_2]]

        twins.fill(others_1, tmp26, 0.0)
        twins.fill(earlier_groups_1, tmp27, 0.0)

        # Tabulate earlier_groups.
        earlier_groups_1[tmp28] = earlier_groups_1[tmp28] + twins.splat(1.0)
        twins.fill(group_visits_1, tmp25, 0.0)

        # Tabulate group_visits.
        for k_11 in range(group_kinds):
            tmp220 = group_of[k_11] * visit_numbers
            first_tally_here_10 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp221 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits_1[tmp220 + tally_visits[first_tally_here_10 + c_13]] = group_visits_1[tmp220 + tally_visits[first_tally_here_10 + c_13]] + tmp221 * chance_1[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp222 = (1 + g_4) * visit_numbers
            tmp223 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits_1[tmp223 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups_1[tmp222 + (n_17 + j_9)] = earlier_groups_1[tmp222 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups_1[tmp223 + j_9]

        twins.fill(later_groups_1, tmp33, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp224 = (tmp28 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups_1[tmp224] = later_groups_1[tmp224] + passes_here_1
            later_groups_1[tmp224 + 1] = later_groups_1[tmp224 + 1] + overruns[j_10] * passes_here_1
            later_groups_1[tmp224 + 2] = later_groups_1[tmp224 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_5 in range(groups):
            tmp225 = tmp36 - r_5
            tmp226 = (1 + r_5) * visit_numbers
            tmp227 = tmp225 * visit_numbers
            tmp228 = r_5 * visit_numbers
            for n_18 in range(degree[tmp225]):
                group_visits_here_5 = group_visits_1[tmp227 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp229 = (tmp226 + j_11) * 3
                    tmp230 = (tmp228 + (n_18 + j_11)) * 3
                    later_groups_1[tmp229] = later_groups_1[tmp229] + group_visits_here_5 * later_groups_1[tmp230]
                    later_groups_1[tmp229 + 1] = later_groups_1[tmp229 + 1] + group_visits_here_5 * later_groups_1[tmp230 + 1]
                    later_groups_1[tmp229 + 2] = later_groups_1[tmp229 + 2] + group_visits_here_5 * later_groups_1[tmp230 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp231 = g_5 * visit_numbers
            tmp232 = (tmp36 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp233 = (tmp231 + n_19) * 3
                tmp234 = tmp233 + 1
                tmp235 = tmp233 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups_1[tmp231 + j_12]
                    tmp236 = (tmp232 + (n_19 + j_12)) * 3
                    others_1[tmp233] = others_1[tmp233] + earlier_groups_here_2 * later_groups_1[tmp236]
                    others_1[tmp234] = others_1[tmp234] + earlier_groups_here_2 * later_groups_1[tmp236 + 1]
                    others_1[tmp235] = others_1[tmp235] + earlier_groups_here_2 * later_groups_1[tmp236 + 2]

        twins.fill(d_others_1, tmp26, 0.0)
        twins.fill(d_earlier_groups_1, tmp27, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits_1, tmp25, 0.0)
        twins.fill(d_chance_1, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_changes_1, moves, 0.0)

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_14[0] = x_1
            at_14[1] = log_x
            twins.call(lifetimes[m_3], at_14, lifetimes_out_11)
            cumulative_hazard_11 = lifetimes_out_11[0]
            at_15[0] = x_1
            at_15[1] = log_x
            twins.call(d_lifetimes[m_3], at_15, d_lifetimes_out_3)
            d_cumulative_hazard_3 = d_lifetimes_out_3[0]
            d_cumulative_hazards_1[m_3] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_11), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_3)
            d_hazard = d_lifetimes_out_3[1]
            d_hazards[m_3] = d_hazard

        # Tabulate d_mean_changes.
        for u_26 in range(strikes):
            strike_move_here_3 = strike_move[u_26]
            is_counted_here_1 = is_counted[strike_move_here_3]
            strike_mode_here_11 = strike_mode[u_26]
            tmp237 = (float(is_counted_here_1 - 1) * d_passing_per_hazard[u_26] + d_strikes_per_hazard[u_26]) * cumulative_hazards_1[strike_mode_here_11]
            tmp238 = (strikes_per_hazard[u_26] - float(1 - is_counted_here_1) * passing_per_hazard[u_26]) * d_cumulative_hazards_1[strike_mode_here_11]
            d_mean_changes_1[strike_move_here_3] = d_mean_changes_1[strike_move_here_3] + (tmp237 + tmp238)

        # Tabulate d_chance.
        for k_12 in range(group_kinds):
            first_defect_here_1 = first_defect[k_12]
            last_defect_here_1 = last_defect[k_12]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp239 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp240 = d_4 == d_changed_1
                    tmp241 = twins.splat(0.0)
                    if tmp240:
                        tmp242 = 0 < has_defect[d_4]
                        tmp243 = twins.splat(0.0)
                        if tmp242:
                            tmp243 = d_defect_fraction[d_4]
                        else:
                            tmp243 = -d_defect_fraction[d_4]
                        tmp241 = tmp243
                    else:
                        tmp244 = 0 < has_defect[d_4]
                        tmp245 = twins.splat(0.0)
                        if tmp244:
                            tmp245 = defect_fraction[d_4]
                        else:
                            tmp245 = 1.0 - defect_fraction[d_4]
                        tmp241 = tmp245
                    tmp239 = tmp239 * tmp241
                d_kind_chance_1 = d_kind_chance_1 + tmp239
            first_move_here_4 = first_move[k_12]
            last_move_here_4 = last_move[k_12]
            tmp246 = twins.splat(0.0)
            for w_7 in range(first_move_here_4, last_move_here_4):
                tmp246 = tmp246 + mean_changes_1[w_7]
            kind_chance_3 = twins.splat(1.0)
            tmp247 = twins.exp(-tmp246)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp248 = 0 < has_defect[d_5]
                tmp249 = twins.splat(0.0)
                if tmp248:
                    tmp249 = defect_fraction[d_5]
                else:
                    tmp249 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp249
            tmp250 = twins.splat(0.0)
            for w_8 in range(first_move_here_4, last_move_here_4):
                tmp250 = tmp250 + d_mean_changes_1[w_8]
            d_chance_1[own_at[k_12]] = d_chance_1[own_at[k_12]] + (d_kind_chance_1 * tmp247 - kind_chance_3 * tmp250 * tmp247)

        twins.fill(d_mean_moves_1, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_27 in range(strikes):
            strike_mode_here_12 = strike_mode[u_27]
            tmp251 = d_passing_per_hazard[u_27] * cumulative_hazards_1[strike_mode_here_12] + passing_per_hazard[u_27] * d_cumulative_hazards_1[strike_mode_here_12]
            d_mean_moves_1[strike_move[u_27]] = d_mean_moves_1[strike_move[u_27]] + tmp251

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_move_here_5 = first_move[k_13]
            last_move_here_5 = last_move[k_13]
            own_at_here_3 = own_at[k_13]
            first_tally_here_11 = first_tally[k_13]
            for c_14 in range(tally_count[k_13]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_14]
                tmp252 = own_at_here_3 + c_14
                chance_here_2 = chance_1[tmp252]
                for w_9 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_14 + first_step[w_9]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp253 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp254 = float(tally_size_here_7 - tally_size_here_6)
                    tmp255 = tmp254 * d_chance_1[tmp252] * mean_moves_1[w_9] / tmp253 + chance_here_2 * tmp254 * d_mean_moves_1[w_9] / tmp253
                    d_chance_1[own_at_here_3 + step_to_here_3] = d_chance_1[own_at_here_3 + step_to_here_3] + tmp255

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp256 = d_chance_1[pair_left_here_1] * chance_1[pair_right_here_1] + d_chance_1[pair_right_here_1] * chance_1[pair_left_here_1]
            d_chance_1[pair_to[e_3]] = d_chance_1[pair_to[e_3]] + tmp256

        # Tabulate d_group_visits.
        for k_14 in range(group_kinds):
            tmp257 = group_of[k_14] * visit_numbers
            first_tally_here_12 = first_tally[k_14]
            joint_at_here_8 = joint_at[k_14]
            tmp258 = float(is_lead[k_14])
            for c_15 in range(tally_count[k_14]):
                d_group_visits_1[tmp257 + tally_visits[first_tally_here_12 + c_15]] = d_group_visits_1[tmp257 + tally_visits[first_tally_here_12 + c_15]] + tmp258 * d_chance_1[joint_at_here_8 + c_15]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp259 = (1 + g_6) * visit_numbers
            tmp260 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp261 = tmp260 + n_20
                group_visits_here_6 = group_visits_1[tmp261]
                d_group_visits_here_2 = d_group_visits_1[tmp261]
                for j_13 in range(visit_numbers - n_20):
                    tmp262 = tmp260 + j_13
                    d_earlier_groups_1[tmp259 + (n_20 + j_13)] = d_earlier_groups_1[tmp259 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups_1[tmp262] + d_group_visits_here_2 * earlier_groups_1[tmp262])

        twins.fill(d_later_groups_1, tmp33, 0.0)

        # Tabulate d_later_groups.
        for r_6 in range(groups):
            tmp263 = tmp36 - r_6
            tmp264 = (1 + r_6) * visit_numbers
            tmp265 = tmp263 * visit_numbers
            tmp266 = r_6 * visit_numbers
            for n_21 in range(degree[tmp263]):
                tmp267 = tmp265 + n_21
                d_group_visits_here_3 = d_group_visits_1[tmp267]
                group_visits_here_7 = group_visits_1[tmp267]
                for j_14 in range(visit_numbers - n_21):
                    tmp268 = (tmp264 + j_14) * 3
                    tmp269 = (tmp266 + (n_21 + j_14)) * 3
                    d_later_groups_1[tmp268] = d_later_groups_1[tmp268] + (d_group_visits_here_3 * later_groups_1[tmp269] + group_visits_here_7 * d_later_groups_1[tmp269])
                    tmp270 = tmp269 + 1
                    d_later_groups_1[tmp268 + 1] = d_later_groups_1[tmp268 + 1] + (d_group_visits_here_3 * later_groups_1[tmp270] + group_visits_here_7 * d_later_groups_1[tmp270])
                    tmp271 = tmp269 + 2
                    d_later_groups_1[tmp268 + 2] = d_later_groups_1[tmp268 + 2] + (d_group_visits_here_3 * later_groups_1[tmp271] + group_visits_here_7 * d_later_groups_1[tmp271])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp272 = g_7 * visit_numbers
            tmp273 = (tmp36 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp274 = (tmp272 + n_22) * 3
                tmp275 = tmp274 + 1
                tmp276 = tmp274 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp277 = tmp272 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups_1[tmp277]
                    tmp278 = (tmp273 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups_1[tmp277]
                    d_others_1[tmp274] = d_others_1[tmp274] + (d_earlier_groups_here_1 * later_groups_1[tmp278] + earlier_groups_here_3 * d_later_groups_1[tmp278])
                    tmp279 = tmp278 + 1
                    d_others_1[tmp275] = d_others_1[tmp275] + (d_earlier_groups_here_1 * later_groups_1[tmp279] + earlier_groups_here_3 * d_later_groups_1[tmp279])
                    tmp280 = tmp278 + 2
                    d_others_1[tmp276] = d_others_1[tmp276] + (d_earlier_groups_here_1 * later_groups_1[tmp280] + earlier_groups_here_3 * d_later_groups_1[tmp280])

        for k_15 in range(first_kinds):
            tally_count_here_1 = tally_count[k_15]
            tmp281 = twins.splat(0.0)
            joint_at_here_9 = joint_at[k_15]
            tmp282 = group_of[k_15] * visit_numbers
            first_tally_here_13 = first_tally[k_15]
            for c_16 in range(tally_count_here_1):
                tmp283 = chance_1[joint_at_here_9 + c_16] * others_1[(tmp282 + tally_visits[first_tally_here_13 + c_16]) * 3]
                tmp281 = tmp281 + tmp283
            tmp284 = twins.splat(0.0)
            for c_17 in range(tally_count_here_1):
                tmp285 = joint_at_here_9 + c_17
                tmp286 = (tmp282 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp287 = chance_1[tmp285] * d_others_1[tmp286] + d_chance_1[tmp285] * others_1[tmp286]
                tmp284 = tmp284 + tmp287
            in_service = in_service + tmp281
            d_in_service = d_in_service + tmp284

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp288 = twins.splat(0.0)
        tmp289 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_16 in range(group_kinds):
            tally_count_here_2 = tally_count[k_16]
            joint_at_here_10 = joint_at[k_16]
            tmp290 = group_of[k_16] * visit_numbers
            first_tally_here_14 = first_tally[k_16]
            for w_10 in range(first_move[k_16], last_move[k_16]):
                first_step_here_2 = first_step[w_10]
                for c_18 in range(tally_count_here_2):
                    step_fits_here = step_fits[first_step_here_2 + c_18]
                    chance_here_3 = chance_1[joint_at_here_10 + c_18]
                    tmp291 = (tmp290 + tally_visits[first_tally_here_14 + c_18]) * 3
                    too_many[w_10] = too_many[w_10] + float(1 - step_fits_here) * chance_here_3 * others_1[tmp291]
                    tmp292 = float(step_fits_here) * chance_here_3
                    too_long[w_10] = too_long[w_10] + tmp292 * others_1[tmp291 + 1]
                    repaired[w_10] = repaired[w_10] + tmp292 * others_1[tmp291 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_17 in range(group_kinds):
            tally_count_here_3 = tally_count[k_17]
            joint_at_here_11 = joint_at[k_17]
            tmp293 = group_of[k_17] * visit_numbers
            first_tally_here_15 = first_tally[k_17]
            for w_11 in range(first_move[k_17], last_move[k_17]):
                first_step_here_3 = first_step[w_11]
                for c_19 in range(tally_count_here_3):
                    step_fits_here_1 = step_fits[first_step_here_3 + c_19]
                    tmp294 = joint_at_here_11 + c_19
                    chance_here_4 = chance_1[tmp294]
                    tmp295 = (tmp293 + tally_visits[first_tally_here_15 + c_19]) * 3
                    tmp296 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp294]
                    tmp297 = tmp296 * chance_here_4 * d_others_1[tmp295] + tmp296 * d_chance_here * others_1[tmp295]
                    d_too_many[w_11] = d_too_many[w_11] + tmp297
                    tmp298 = tmp295 + 1
                    tmp299 = float(step_fits_here_1)
                    tmp300 = tmp299 * chance_here_4
                    tmp301 = tmp299 * d_chance_here
                    d_too_long[w_11] = d_too_long[w_11] + (tmp300 * d_others_1[tmp298] + tmp301 * others_1[tmp298])
                    tmp302 = tmp295 + 2
                    d_repaired[w_11] = d_repaired[w_11] + (tmp300 * d_others_1[tmp302] + tmp301 * others_1[tmp302])

        for u_28 in range(strikes):
            strike_mode_here_13 = strike_mode[u_28]
            own_overruns_here = own_overruns[strike_mode_here_13]
            strike_move_here_4 = strike_move[u_28]
            repaired_here = repaired[strike_move_here_4]
            tmp303 = own_overruns_here * repaired_here + too_long[strike_move_here_4]
            own_in_time_here = own_in_time[strike_mode_here_13]
            tmp304 = passed_mark * own_in_time_here
            mark_here_1 = mark[strike_mode_here_13]
            strikes_per_hazard_here = strikes_per_hazard[u_28]
            hazards_here = hazards[strike_mode_here_13]
            tmp305 = (overrun_mark * tmp303 + too_many_mark * too_many[strike_move_here_4] + tmp304 * repaired_here) * mark_here_1
            tmp306 = tmp305 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_28]
            tmp307 = own_in_time_here * strike_repairs_here * strikes_per_hazard_here
            tmp308 = tmp307 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_28]
            tmp309 = tmp303 * strike_long_repair_cost_here * strikes_per_hazard_here
            d_repaired_here = d_repaired[strike_move_here_4]
            tmp310 = own_overruns_here * d_repaired_here + d_too_long[strike_move_here_4]
            tmp311 = (overrun_mark * tmp310 + too_many_mark * d_too_many[strike_move_here_4] + tmp304 * d_repaired_here) * mark_here_1
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_28]
            d_hazards_here = d_hazards[strike_mode_here_13]
            tmp312 = tmp311 * strikes_per_hazard_here * hazards_here + tmp305 * d_strikes_per_hazard_here * hazards_here + tmp306 * d_hazards_here
            tmp313 = own_in_time_here * d_strikes_per_hazard_here
            tmp314 = tmp313 * strike_repairs_here * hazards_here * repaired_here + tmp308 * d_repaired_here + tmp307 * d_hazards_here * repaired_here
            tmp315 = tmp310 * strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here + tmp303 * d_strike_long_repair_cost[u_28] * strikes_per_hazard_here * hazards_here
            strike_repair_cost_here_1 = strike_repair_cost[u_28]
            tmp316 = own_in_time_here * strike_repair_cost_here_1 * strikes_per_hazard_here
            tmp317 = tmp316 * hazards_here
            tmp318 = own_in_time_here * d_strike_repair_cost[u_28] * strikes_per_hazard_here * hazards_here * repaired_here + tmp313 * strike_repair_cost_here_1 * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp306 * hazards_here
            repairs_rate = repairs_rate + tmp308 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp309 * hazards_here
            d_lemons_rate = d_lemons_rate + tmp312
            d_repairs_rate = d_repairs_rate + tmp314
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp315 + tmp303 * d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here + tmp309 * d_hazards_here)
            tmp288 = tmp288 + tmp317 * repaired_here
            tmp289 = tmp289 + (tmp318 + tmp317 * d_repaired_here + tmp316 * d_hazards_here * repaired_here)

        tmp319 = twins.splat(0.0)
        tmp320 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_10 in range(raisings):
            raising_rise_here_2 = raising_rise[y_10]
            rise_kind_here_5 = rise_kind[raising_rise_here_2]
            rise_at_here_4 = rise_at[raising_rise_here_2]
            raising_strike_here_2 = raising_strike[y_10]
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            joint_at_here_12 = joint_at[rise_kind_here_5]
            tmp321 = passing_per_hazard[raising_strike_here_2] * cumulative_hazards_1[strike_mode[raising_strike_here_2]]
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp322 = first_step_here_4 + c_20
                earlier_repairs_1[rise_at_here_4 + step_to[tmp322]] = earlier_repairs_1[rise_at_here_4 + step_to[tmp322]] + tmp321 * float(step_fits[tmp322]) * chance_1[joint_at_here_12 + c_20]

        twins.fill(d_earlier_repairs_1, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_11 in range(raisings):
            raising_rise_here_3 = raising_rise[y_11]
            rise_kind_here_6 = rise_kind[raising_rise_here_3]
            rise_at_here_5 = rise_at[raising_rise_here_3]
            raising_strike_here_3 = raising_strike[y_11]
            first_step_here_5 = first_step[strike_move[raising_strike_here_3]]
            joint_at_here_13 = joint_at[rise_kind_here_6]
            strike_mode_here_14 = strike_mode[raising_strike_here_3]
            cumulative_hazards_here_9 = cumulative_hazards_1[strike_mode_here_14]
            tmp323 = d_passing_per_hazard[raising_strike_here_3] * cumulative_hazards_here_9
            passing_per_hazard_here_1 = passing_per_hazard[raising_strike_here_3]
            tmp324 = passing_per_hazard_here_1 * d_cumulative_hazards_1[strike_mode_here_14]
            tmp325 = passing_per_hazard_here_1 * cumulative_hazards_here_9
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp326 = first_step_here_5 + c_21
                tmp327 = joint_at_here_13 + c_21
                chance_here_5 = chance_1[tmp327]
                tmp328 = float(step_fits[tmp326])
                tmp329 = tmp323 * tmp328 * chance_here_5 + tmp324 * tmp328 * chance_here_5 + tmp325 * tmp328 * d_chance_1[tmp327]
                d_earlier_repairs_1[rise_at_here_5 + step_to[tmp326]] = d_earlier_repairs_1[rise_at_here_5 + step_to[tmp326]] + tmp329

        for y_12 in range(raisings):
            raising_rise_here_4 = raising_rise[y_12]
            rise_mode_here_1 = rise_mode[raising_rise_here_4]
            mark_here_2 = mark[rise_mode_here_1]
            raising_strike_here_4 = raising_strike[y_12]
            strike_mode_here_15 = strike_mode[raising_strike_here_4]
            own_in_time_here_1 = own_in_time[strike_mode_here_15]
            strikes_per_hazard_here_1 = strikes_per_hazard[raising_strike_here_4]
            hazards_here_1 = hazards[strike_mode_here_15]
            rise_kind_here_7 = rise_kind[raising_rise_here_4]
            tally_count_here_4 = tally_count[rise_kind_here_7]
            tmp330 = twins.splat(0.0)
            first_step_here_6 = first_step[strike_move[raising_strike_here_4]]
            rise_at_here_6 = rise_at[raising_rise_here_4]
            tmp331 = group_of[rise_kind_here_7] * visit_numbers
            first_tally_here_16 = first_tally[rise_kind_here_7]
            for c_22 in range(tally_count_here_4):
                tmp332 = float(step_fits[first_step_here_6 + c_22]) * earlier_repairs_1[rise_at_here_6 + c_22] * others_1[(tmp331 + tally_visits[first_tally_here_16 + c_22]) * 3 + 2]
                tmp330 = tmp330 + tmp332
            tmp333 = mark_here_2 * own_in_time_here_1 * repair_cost_step[rise_mode_here_1]
            tmp334 = tmp333 * strikes_per_hazard_here_1
            tmp335 = tmp334 * hazards_here_1
            tmp336 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp337 = rise_at_here_6 + c_23
                tmp338 = (tmp331 + tally_visits[first_tally_here_16 + c_23]) * 3 + 2
                tmp339 = float(step_fits[first_step_here_6 + c_23])
                tmp340 = tmp339 * d_earlier_repairs_1[tmp337] * others_1[tmp338] + tmp339 * earlier_repairs_1[tmp337] * d_others_1[tmp338]
                tmp336 = tmp336 + tmp340
            tmp341 = d_repair_cost_step[rise_mode_here_1] * mark_here_2 * own_in_time_here_1 * strikes_per_hazard_here_1 * hazards_here_1 * tmp330 + tmp333 * d_strikes_per_hazard[raising_strike_here_4] * hazards_here_1 * tmp330
            tmp319 = tmp319 + tmp335 * tmp330
            tmp320 = tmp320 + (tmp341 + tmp335 * tmp336 + tmp334 * d_hazards[strike_mode_here_15] * tmp330)

        repair_cost_rate = tmp288 + tmp319
        d_repair_cost_rate = tmp289 + tmp320
        out[0] = in_service
        out[1] = lemons_rate
        out[2] = repairs_rate
        out[3] = repair_cost_rate
        out[4] = long_repair_cost_rate
        out[5] = d_in_service
        out[6] = d_lemons_rate
        out[7] = d_repairs_rate
        out[8] = d_repair_cost_rate
        out[9] = d_long_repair_cost_rate

    rewards = twins.accumulate(work, rates, 10, lemon_period, lemon_period)
    tmp342 = twins.curve_value(rewards, 1, lemon_period)
    tmp343 = -discount_rate
    tmp344 = twins.less(free_period, length)
    tmp345 = length - free_period
    share_slope = twins.choose(tmp344, twins.splat(1.0) / tmp345, twins.splat(0.0))
    tmp346 = twins.splat(1.0) / offset_age
    tmp347 = -tmp346
    tmp348 = -share_slope
    tmp349 = d_discount_rate * discount_rate
    tmp350 = offset_age * offset_age
    tmp351 = d_offset_age * (twins.splat(1.0) / tmp350)
    tmp352 = d_length * share_slope
    d_share_slope = twins.choose(tmp344, -(d_length - d_free_period) / (tmp345 * tmp345), twins.splat(0.0))
    tmp353 = d_offset_age / tmp350
    tmp354 = -d_share_slope
    tmp355 = -d_discount_rate * discount_rate
    tmp356 = twins.exp(tmp343 * lemon_period)

    def integrands(x, out):
        x_2 = x[0]
        tmp357 = twins.curve_value(rewards, 1, x_2)
        tmp358 = twins.less(free_period, x_2)
        tmp359 = length - x_2
        share = twins.choose(tmp358, share_slope * tmp359, twins.splat(1.0))
        tmp360 = twins.less(x_2, offset_age)
        tmp361 = twins.choose(tmp360, tmp347, twins.splat(0.0))
        after_offset = twins.choose(tmp360, 1.0 - tmp346 * x_2, twins.splat(0.0))
        tmp362 = twins.choose(tmp358, tmp348, twins.splat(0.0))
        tmp363 = discount_rate * share
        tmp364 = twins.curve_value(rewards, 6, x_2)
        tmp365 = tmp349 * x_2
        d_after_offset = twins.choose(tmp360, tmp351 * x_2, twins.splat(0.0))
        d_share = twins.choose(tmp358, tmp352 + d_share_slope * tmp359, twins.splat(0.0))
        tmp366 = twins.choose(tmp358, tmp354, twins.splat(0.0))
        tmp367 = d_discount_rate * share
        tmp368 = discount_rate * d_share
        tmp369 = d_discount_rate * x_2
        tmp370 = tmp365 * share
        tmp371 = twins.curve_error(rewards, 1, x_2)
        tmp372 = twins.curve_error(rewards, 6, x_2)
        tmp373 = twins.exp(tmp343 * x_2)
        tmp374 = tmp363 * after_offset * tmp373 - share * tmp361 * tmp373 - after_offset * tmp362 * tmp373
        tmp375 = tmp363 * tmp373 - tmp362 * tmp373
        tmp376 = d_discount_rate * tmp357 * tmp373 + discount_rate * tmp364 * tmp373 - tmp365 * tmp357 * tmp373
        tmp377 = tmp367 * after_offset * tmp373 + discount_rate * d_after_offset * share * tmp373 + tmp368 * after_offset * tmp373
        tmp378 = tmp377 + tmp369 * share * tmp361 * tmp373 + tmp369 * after_offset * tmp362 * tmp373
        tmp379 = tmp378 - d_after_offset * tmp362 * tmp373 - d_share * tmp361 * tmp373 - share * twins.choose(tmp360, tmp353, twins.splat(0.0)) * tmp373
        tmp380 = tmp379 - after_offset * tmp366 * tmp373 - tmp370 * after_offset * tmp373
        tmp381 = tmp367 * tmp373 + tmp368 * tmp373 + tmp369 * tmp362 * tmp373 - tmp366 * tmp373
        tmp382 = tmp381 - tmp370 * tmp373
        tmp383 = discount_rate * tmp373
        tmp384 = twins.carry(d_discount_rate * tmp373, tmp371) + twins.carry(tmp383, tmp372) + twins.carry(tmp355 * x_2 * tmp373, tmp371)
        out[0] = discount_rate * tmp357 * tmp373
        out[1] = tmp374 * tmp357
        out[2] = tmp375 * tmp357
        out[3] = tmp376
        out[4] = tmp374 * tmp364 + tmp380 * tmp357
        out[5] = tmp375 * tmp364 + tmp382 * tmp357
        out[6] = twins.carry(tmp383, tmp371)
        out[7] = twins.carry(tmp374, tmp371)
        out[8] = twins.carry(tmp375, tmp371)
        out[9] = tmp384
        out[10] = twins.carry(tmp374, tmp372) + twins.carry(tmp380, tmp371)
        out[11] = twins.carry(tmp375, tmp372) + twins.carry(tmp382, tmp371)

    tmp385 = tmp130 | tmp344 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp385, lemon_period, twins.splat(0.0))
    cuts = twins.buffer(work, 2)
    cuts[0] = free_period
    cuts[1] = offset_age
    integrals = twins.buffer(work, 24)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 12, 6, True, twins.splat(0.0), weighted_until_2, cuts, 2, integrals)
    integrals[12] = integrals[12] + twins.magnitude(integrals[6])
    integrals[13] = integrals[13] + twins.magnitude(integrals[7])
    integrals[14] = integrals[14] + twins.magnitude(integrals[8])
    integrals[15] = integrals[15] + twins.magnitude(integrals[9])
    integrals[16] = integrals[16] + twins.magnitude(integrals[10])
    integrals[17] = integrals[17] + twins.magnitude(integrals[11])
    tmp386 = tmp342 * tmp356 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp386 * salvage_here
    tmp387 = twins.less(free_period, lemon_period)
    tmp388 = length - lemon_period
    share_1 = twins.choose(tmp387, tmp388 * share_slope, twins.splat(1.0))
    tmp389 = twins.less(lemon_period, offset_age)
    after_offset_1 = twins.choose(tmp389, 1.0 - lemon_period / offset_age, twins.splat(0.0))
    tmp390 = tmp342 * share_1
    tmp391 = tmp390 * after_offset_1 * tmp356 + integrals[1]
    price_here = price[0]
    tmp392 = refund_chance * tmp391
    reward_refund_cost = tmp392 * price_here
    tmp393 = 1.0 - refund_chance
    tmp394 = tmp390 * tmp356 + integrals[2]
    replacement_cost_here = replacement_cost[0]
    tmp395 = tmp393 * tmp394
    reward_replacement_cost = tmp395 * replacement_cost_here
    tmp396 = twins.curve_value(rewards, 4, lemon_period)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp397 = twins.curve_value(rewards, 4, x_3)
        tmp398 = twins.curve_value(rewards, 3, x_3)
        tmp399 = twins.curve_value(rewards, 0, x_3)
        tmp400 = tmp349 * x_3
        tmp401 = twins.curve_error(rewards, 4, x_3)
        tmp402 = twins.curve_error(rewards, 3, x_3)
        tmp403 = twins.curve_error(rewards, 0, x_3)
        tmp404 = twins.exp(tmp343 * x_3)
        tmp405 = d_discount_rate * tmp399 * tmp404 + discount_rate * twins.curve_value(rewards, 5, x_3) * tmp404 - tmp400 * tmp399 * tmp404
        tmp406 = d_discount_rate * tmp397 * tmp404 + discount_rate * twins.curve_value(rewards, 9, x_3) * tmp404 - tmp400 * tmp397 * tmp404
        tmp407 = d_discount_rate * tmp398 * tmp404 + discount_rate * twins.curve_value(rewards, 8, x_3) * tmp404 - tmp400 * tmp398 * tmp404
        tmp408 = discount_rate * tmp404
        tmp409 = d_discount_rate * tmp404
        tmp410 = tmp355 * x_3 * tmp404
        out[0] = discount_rate * tmp397 * tmp404
        out[1] = discount_rate * tmp398 * tmp404
        out[2] = discount_rate * tmp399 * tmp404
        out[3] = tmp405
        out[4] = tmp406
        out[5] = tmp407
        out[6] = twins.carry(tmp408, tmp401)
        out[7] = twins.carry(tmp408, tmp402)
        out[8] = twins.carry(tmp408, tmp403)
        out[9] = twins.carry(tmp409, tmp403) + twins.carry(tmp408, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp410, tmp403)
        out[10] = twins.carry(tmp409, tmp401) + twins.carry(tmp408, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp410, tmp401)
        out[11] = twins.carry(tmp409, tmp402) + twins.carry(tmp408, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp410, tmp402)

    weighted_until_3 = twins.choose(tmp130, lemon_period, twins.splat(0.0))
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 24)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 12, 6, True, twins.splat(0.0), weighted_until_3, cuts_1, 0, integrals_1)
    integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[6])
    integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[7])
    integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[8])
    integrals_1[15] = integrals_1[15] + twins.magnitude(integrals_1[9])
    integrals_1[16] = integrals_1[16] + twins.magnitude(integrals_1[10])
    integrals_1[17] = integrals_1[17] + twins.magnitude(integrals_1[11])
    reward_long_repair_cost = tmp396 * tmp356 + integrals_1[0]
    tmp411 = tmp1 + tmp157
    tmp412 = twins.curve_value(rewards, 3, lemon_period)
    new_strikes_6 = twins.buffer(work, strikes)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_16 = twins.buffer(work, 2)
    d_new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_13 = twins.buffer(work, 3)
    at_17 = twins.buffer(work, 2)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_18 = twins.buffer(work, 2)
    new_repairs_6 = twins.buffer(work, rises)
    d_new_repairs_2 = twins.buffer(work, rises)
    tmp413 = discount_rate * outlasts_period
    tmp414 = d_discount_rate * outlasts_period
    tmp415 = discount_rate * d_outlasts_period
    tmp416 = d_lemon_period * discount_rate
    tmp417 = tmp416 * outlasts_period
    tmp418 = tmp349 * outlasts_period
    tmp419 = twins.exp(tmp343 * length)

    def integrands_2(x, out):
        x_4 = x[0]
        log_x_1 = x[1]
        tmp420 = twins.splat(0.0)
        tmp421 = twins.splat(0.0)

        # Tabulate new_strikes.
        for u_29 in range(strikes):
            strike_mode_here_16 = strike_mode[u_29]
            cumulative_hazards_here_10 = cumulative_hazards[strike_mode_here_16]
            at_16[0] = x_4
            at_16[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_16], at_16, lifetimes_out_12)
            cumulative_hazard_12 = lifetimes_out_12[0]
            tmp422 = strikes_per_hazard[u_29] * twins.choose(twins.less(cumulative_hazards_here_10, twins.splat(1e+100)), cumulative_hazard_12 - cumulative_hazards_here_10, twins.splat(0.0))
            new_strikes_6[u_29] = tmp422

        # Tabulate d_new_strikes.
        for u_30 in range(strikes):
            strike_mode_here_17 = strike_mode[u_30]
            cumulative_hazards_here_11 = cumulative_hazards[strike_mode_here_17]
            tmp423 = twins.less(cumulative_hazards_here_11, twins.splat(1e+100))
            at_17[0] = x_4
            at_17[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_17], at_17, lifetimes_out_13)
            cumulative_hazard_13 = lifetimes_out_13[0]
            at_18[0] = x_4
            at_18[1] = log_x_1
            twins.call(d_lifetimes[strike_mode_here_17], at_18, d_lifetimes_out_4)
            d_cumulative_hazard_4 = d_lifetimes_out_4[0]
            tmp424 = d_strikes_per_hazard[u_30] * twins.choose(tmp423, cumulative_hazard_13 - cumulative_hazards_here_11, twins.splat(0.0)) + strikes_per_hazard[u_30] * twins.choose(tmp423, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_17], twins.splat(0.0))
            d_new_strikes_2[u_30] = tmp424

        for u_31 in range(strikes):
            strike_kind_here_1 = strike_kind[u_31]
            alive_here_1 = alive[strike_kind_here_1]
            new_strikes_here_2 = new_strikes_6[u_31]
            strike_repair_cost_here_2 = strike_repair_cost[u_31]
            tmp425 = alive_here_1 * d_new_strikes_2[u_31] * strike_repair_cost_here_2 + alive_here_1 * d_strike_repair_cost[u_31] * new_strikes_here_2
            tmp420 = tmp420 + alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            tmp421 = tmp421 + (tmp425 + d_alive[strike_kind_here_1] * new_strikes_here_2 * strike_repair_cost_here_2)

        tmp426 = twins.splat(0.0)
        tmp427 = twins.splat(0.0)
        twins.fill(new_repairs_6, rises, 0.0)

        # Tabulate new_repairs.
        for y_13 in range(raisings):
            new_repairs_6[raising_rise[y_13]] = new_repairs_6[raising_rise[y_13]] + new_strikes_6[raising_strike[y_13]]

        twins.fill(d_new_repairs_2, rises, 0.0)

        # Tabulate d_new_repairs.
        for y_14 in range(raisings):
            d_new_repairs_2[raising_rise[y_14]] = d_new_repairs_2[raising_rise[y_14]] + d_new_strikes_2[raising_strike[y_14]]

        for r_7 in range(rises):
            rise_kind_here_8 = rise_kind[r_7]
            new_repairs_here_6 = new_repairs_6[r_7]
            tmp428 = 0.5 * alive[rise_kind_here_8]
            tmp429 = tmp428 * new_repairs_here_6 + repairs_in_period[r_7]
            rise_mode_here_2 = rise_mode[r_7]
            mark_here_3 = mark[rise_mode_here_2]
            repair_cost_step_here_1 = repair_cost_step[rise_mode_here_2]
            tmp430 = tmp429 * mark_here_3 * repair_cost_step_here_1
            d_new_repairs_here_2 = d_new_repairs_2[r_7]
            tmp431 = tmp428 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
            tmp432 = tmp429 * d_repair_cost_step[rise_mode_here_2] * mark_here_3 * new_repairs_here_6 + tmp430 * d_new_repairs_here_2 + tmp431 * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
            tmp426 = tmp426 + tmp430 * new_repairs_here_6
            tmp427 = tmp427 + tmp432

        tmp433 = tmp420 + tmp426
        tmp434 = x_4 - lemon_period
        tmp435 = twins.exp(tmp343 * x_4)
        tmp436 = tmp414 * tmp434 * tmp435 + tmp415 * tmp434 * tmp435 - tmp417 * tmp435
        tmp437 = d_discount_rate * tmp433 * tmp435 + discount_rate * (tmp421 + tmp427) * tmp435 - tmp349 * x_4 * tmp433 * tmp435
        out[0] = discount_rate * tmp433 * tmp435
        out[1] = tmp413 * tmp434 * tmp435
        out[2] = tmp436 - tmp418 * x_4 * tmp434 * tmp435
        out[3] = tmp437

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 4, 4, True, lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp411 * tmp419 + tmp412 * tmp356 + integrals_1[1] + integrals_2[0]
    tmp438 = twins.less(twins.splat(0.0), extension)
    tmp439 = tmp5 + tmp161 - tmp9 - tmp165
    new_strikes_7 = twins.buffer(work, strikes)
    lifetimes_out_14 = twins.buffer(work, 3)
    at_19 = twins.buffer(work, 2)
    d_new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_15 = twins.buffer(work, 3)
    at_20 = twins.buffer(work, 2)
    d_lifetimes_out_5 = twins.buffer(work, 6)
    at_21 = twins.buffer(work, 2)
    new_repairs_7 = twins.buffer(work, rises)
    d_new_repairs_3 = twins.buffer(work, rises)
    tmp440 = tmp9 + tmp165
    tmp441 = d_length * discount_rate
    tmp442 = tmp441 * outlasts_period
    tmp443 = tmp10 + tmp166
    tmp444 = twins.exp(tmp343 * tmp134)

    def integrands_3(x, out):
        x_5 = x[0]
        log_x_2 = x[1]
        tmp445 = twins.splat(0.0)
        tmp446 = twins.splat(0.0)

        # Tabulate new_strikes.
        for u_32 in range(strikes):
            strike_mode_here_18 = strike_mode[u_32]
            cumulative_hazards_here_12 = cumulative_hazards[strike_mode_here_18]
            at_19[0] = x_5
            at_19[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_18], at_19, lifetimes_out_14)
            cumulative_hazard_14 = lifetimes_out_14[0]
            tmp447 = strikes_per_hazard[u_32] * twins.choose(twins.less(cumulative_hazards_here_12, twins.splat(1e+100)), cumulative_hazard_14 - cumulative_hazards_here_12, twins.splat(0.0))
            new_strikes_7[u_32] = tmp447

        # Tabulate d_new_strikes.
        for u_33 in range(strikes):
            strike_mode_here_19 = strike_mode[u_33]
            cumulative_hazards_here_13 = cumulative_hazards[strike_mode_here_19]
            tmp448 = twins.less(cumulative_hazards_here_13, twins.splat(1e+100))
            at_20[0] = x_5
            at_20[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_19], at_20, lifetimes_out_15)
            cumulative_hazard_15 = lifetimes_out_15[0]
            at_21[0] = x_5
            at_21[1] = log_x_2
            twins.call(d_lifetimes[strike_mode_here_19], at_21, d_lifetimes_out_5)
            d_cumulative_hazard_5 = d_lifetimes_out_5[0]
            tmp449 = d_strikes_per_hazard[u_33] * twins.choose(tmp448, cumulative_hazard_15 - cumulative_hazards_here_13, twins.splat(0.0)) + strikes_per_hazard[u_33] * twins.choose(tmp448, d_cumulative_hazard_5 - d_cumulative_hazards[strike_mode_here_19], twins.splat(0.0))
            d_new_strikes_3[u_33] = tmp449

        for u_34 in range(strikes):
            strike_kind_here_2 = strike_kind[u_34]
            alive_here_2 = alive[strike_kind_here_2]
            new_strikes_here_3 = new_strikes_7[u_34]
            strike_extension_cost_here_1 = strike_extension_cost[u_34]
            tmp450 = alive_here_2 * d_new_strikes_3[u_34] * strike_extension_cost_here_1 + alive_here_2 * d_strike_extension_cost[u_34] * new_strikes_here_3
            tmp445 = tmp445 + alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            tmp446 = tmp446 + (tmp450 + d_alive[strike_kind_here_2] * new_strikes_here_3 * strike_extension_cost_here_1)

        tmp451 = twins.splat(0.0)
        tmp452 = twins.splat(0.0)
        twins.fill(new_repairs_7, rises, 0.0)

        # Tabulate new_repairs.
        for y_15 in range(raisings):
            new_repairs_7[raising_rise[y_15]] = new_repairs_7[raising_rise[y_15]] + new_strikes_7[raising_strike[y_15]]

        twins.fill(d_new_repairs_3, rises, 0.0)

        # Tabulate d_new_repairs.
        for y_16 in range(raisings):
            d_new_repairs_3[raising_rise[y_16]] = d_new_repairs_3[raising_rise[y_16]] + d_new_strikes_3[raising_strike[y_16]]

        for r_8 in range(rises):
            rise_kind_here_9 = rise_kind[r_8]
            new_repairs_here_7 = new_repairs_7[r_8]
            tmp453 = 0.5 * alive[rise_kind_here_9]
            tmp454 = tmp453 * new_repairs_here_7 + repairs_in_period[r_8]
            rise_mode_here_3 = rise_mode[r_8]
            extension_cost_step_here_1 = extension_cost_step[rise_mode_here_3]
            mark_here_4 = mark[rise_mode_here_3]
            tmp455 = tmp454 * extension_cost_step_here_1 * mark_here_4
            d_new_repairs_here_3 = d_new_repairs_3[r_8]
            tmp456 = tmp453 * d_new_repairs_here_3 + 0.5 * d_alive[rise_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
            tmp457 = tmp454 * d_extension_cost_step[rise_mode_here_3] * mark_here_4 * new_repairs_here_7 + tmp455 * d_new_repairs_here_3 + tmp456 * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
            tmp451 = tmp451 + tmp455 * new_repairs_here_7
            tmp452 = tmp452 + tmp457

        tmp458 = tmp445 - tmp440 + tmp451
        tmp459 = x_5 - length
        tmp460 = twins.exp(tmp343 * x_5)
        tmp461 = tmp414 * tmp459 * tmp460 + tmp415 * tmp459 * tmp460 - tmp442 * tmp460
        tmp462 = d_discount_rate * tmp458 * tmp460 + discount_rate * (tmp446 - tmp443 + tmp452) * tmp460
        out[0] = discount_rate * tmp458 * tmp460
        out[1] = tmp413 * tmp459 * tmp460
        out[2] = tmp461 - tmp418 * x_5 * tmp459 * tmp460
        out[3] = tmp462 - tmp349 * x_5 * tmp458 * tmp460

    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 4, 4, True, length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = twins.choose(tmp438, tmp439 * tmp444 + integrals_3[0], twins.splat(0.0))
    tmp463 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp464 = 0 < renews
    tmp465 = twins.mask_of(tmp464) & tmp130
    tmp466 = twins.curve_value(rewards, 0, lemon_period)
    tmp467 = tmp466 * tmp356 + tmp388 * outlasts_period * tmp419 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp467 + twins.choose(tmp438, extension * outlasts_period * tmp444 + integrals_3[1], twins.splat(0.0))
    reward_discounted_refunds = refund_chance * tmp386
    tmp468 = discount_rate * reward_discounted_length + outlasts_period * tmp444 + reward_discounted_refunds
    tmp469 = tmp468 * tmp468
    tmp470 = d_discount_rate * reward_discounted_length
    tmp471 = d_length - d_lemon_period
    tmp472 = -(d_discount_rate * lemon_period + tmp416)
    d_weighted_until = twins.choose(tmp130, d_lemon_period, twins.splat(0.0))
    tmp473 = -(d_discount_rate * length + tmp441)
    d_weighted_until_1 = twins.choose(tmp130, d_length, d_lemon_period)
    tmp474 = d_discount_rate * -tmp134 - discount_rate * tmp141
    d_weighted_until_2 = twins.choose(tmp130, tmp141, d_length)
    tmp475 = d_extension * outlasts_period * tmp444 + extension * d_outlasts_period * tmp444 + extension * tmp474 * outlasts_period * tmp444
    tmp476 = (d_lemon_period * twins.curve_value(rewards, -1, lemon_period) + twins.curve_value(rewards, 5, lemon_period)) * tmp356 + tmp471 * outlasts_period * tmp419
    tmp477 = d_outlasts_period * tmp444
    tmp478 = tmp474 * outlasts_period * tmp444
    tmp479 = d_lemon_period * twins.curve_value(rewards, -2, lemon_period) + twins.curve_value(rewards, 6, lemon_period)
    tmp480 = tmp472 * tmp342
    tmp481 = twins.curve_value(rewards, 1, weighted_until_2)
    d_weighted_until_3 = twins.choose(tmp385, d_lemon_period, twins.splat(0.0))
    d_cycles = twins.splat(0.0)
    reward_refunds = refund_chance * tmp342
    tmp482 = reward_refunds + outlasts_period
    tmp483 = tmp482 * tmp482
    d_reward_refunds = d_refund_chance * tmp342 + refund_chance * tmp479
    tmp484 = -(d_reward_refunds + d_outlasts_period)
    tmp485 = tmp484 / tmp483
    tmp486 = twins.exp(tmp343 * weighted_until_3)
    tmp487 = twins.exp(tmp343 * weighted_until)
    tmp488 = twins.exp(tmp343 * weighted_until_1)
    tmp489 = twins.exp(tmp343 * weighted_until_2)
    tmp490 = tmp475 + discount_rate * (weighted_until_1 - length) * d_weighted_until_2 * outlasts_period * tmp488 + integrals_3[2]
    tmp491 = tmp476 + tmp388 * d_outlasts_period * tmp419 + tmp472 * tmp466 * tmp356 + discount_rate * twins.curve_value(rewards, 0, weighted_until_3) * d_weighted_until * tmp486
    tmp492 = tmp491 + tmp388 * tmp473 * outlasts_period * tmp419 + discount_rate * (weighted_until - lemon_period) * d_weighted_until_1 * outlasts_period * tmp487
    d_reward_discounted_length = tmp492 + integrals_1[3] + integrals_2[2] + twins.choose(tmp438, tmp490, twins.splat(0.0))
    tmp493 = discount_rate * d_reward_discounted_length
    tmp494 = tmp479 * tmp356 + tmp480 * tmp356 + discount_rate * tmp481 * d_weighted_until_3 * tmp489
    tmp495 = tmp494 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp386 + refund_chance * tmp495
    if tmp464:
        d_cycles = tmp485
    tmp496 = not tmp464
    if tmp496:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp465, -(tmp470 + tmp493 + tmp477 + tmp478 + d_reward_discounted_refunds) / tmp469, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp386 * d_salvage_here + tmp495 * salvage_here
    d_price_here = d_price[0]
    tmp497 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp498 = tmp385 & (tmp387 | tmp497)
    share_2 = twins.choose(tmp498, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    tmp499 = tmp389 | tmp497
    after_offset_2 = twins.choose(tmp499, 1.0 - weighted_until_2 / offset_age, twins.splat(0.0))
    tmp500 = twins.choose(tmp498, tmp348, twins.splat(0.0))
    tmp501 = discount_rate * share_2
    tmp502 = tmp501 * after_offset_2 * tmp489 - share_2 * twins.choose(tmp499, tmp347, twins.splat(0.0)) * tmp489
    tmp503 = tmp502 - after_offset_2 * tmp500 * tmp489
    tmp504 = tmp479 * share_1
    d_share_1 = twins.choose(tmp387, tmp471 * share_slope + tmp388 * d_share_slope, twins.splat(0.0))
    tmp505 = tmp342 * d_share_1
    d_after_offset_1 = twins.choose(tmp389, d_offset_age * lemon_period / tmp350 - d_lemon_period / offset_age, twins.splat(0.0))
    tmp506 = tmp480 * share_1
    tmp507 = twins.less(free_period, offset_age)
    tmp508 = twins.choose(tmp507, tmp347, twins.splat(0.0))
    after_offset_3 = twins.choose(tmp507, 1.0 - free_period / offset_age, twins.splat(0.0))
    tmp509 = twins.curve_value(rewards, 1, free_period)
    share_3 = tmp345 * share_slope
    tmp510 = discount_rate * share_3
    tmp511 = twins.at_most(offset_age, lemon_period)
    share_4 = twins.choose(tmp507, (length - offset_age) * share_slope, twins.splat(1.0))
    tmp512 = tmp503 * tmp481 * d_weighted_until_3 + tmp504 * after_offset_1 * tmp356 + tmp505 * after_offset_1 * tmp356
    tmp513 = tmp512 + tmp342 * d_after_offset_1 * share_1 * tmp356 + tmp506 * after_offset_1 * tmp356
    d_replacement_cost_here = d_replacement_cost[0]
    tmp514 = tmp501 * tmp489 - tmp500 * tmp489
    tmp515 = tmp504 * tmp356 + tmp514 * tmp481 * d_weighted_until_3 + tmp505 * tmp356 + tmp506 * tmp356
    tmp516 = (d_lemon_period * twins.curve_value(rewards, -5, lemon_period) + twins.curve_value(rewards, 9, lemon_period)) * tmp356 + tmp472 * tmp396 * tmp356
    d_reward_long_repair_cost = tmp516 + discount_rate * twins.curve_value(rewards, 4, weighted_until_3) * d_weighted_until * tmp486 + integrals_1[4]
    tmp517 = (d_lemon_period * twins.curve_value(rewards, -4, lemon_period) + twins.curve_value(rewards, 8, lemon_period)) * tmp356 + (tmp2 + tmp158) * tmp419
    tmp518 = tmp517 + tmp472 * tmp412 * tmp356 + tmp473 * tmp411 * tmp419 + discount_rate * (tmp3 + tmp159) * d_weighted_until_1 * tmp487
    tmp519 = tmp518 + discount_rate * twins.curve_value(rewards, 3, weighted_until_3) * d_weighted_until * tmp486 + integrals_1[5]
    d_reward_repair_cost = tmp519 + integrals_2[3] - tmp416 * (tmp4 + tmp160) * tmp356
    tmp520 = (tmp6 + tmp162 - tmp10 - tmp166) * tmp444 + tmp474 * tmp439 * tmp444
    tmp521 = tmp520 + discount_rate * (tmp7 + tmp163 - tmp9 - tmp165) * d_weighted_until_2 * tmp488
    tmp522 = tmp521 + integrals_3[3] - tmp441 * (tmp8 + tmp164 - tmp9 - tmp165) * tmp419
    d_reward_extension_cost = twins.choose(tmp438, tmp522, twins.splat(0.0))
    tmp523 = twins.splat(1.0) / tmp468
    cycles = twins.splat(0.0)
    tmp524 = twins.splat(1.0) / tmp482
    tmp525 = twins.exp(tmp343 * free_period)
    tmp526 = twins.exp(tmp343 * offset_age)
    tmp527 = discount_rate * after_offset_3 * tmp525 - tmp508 * tmp525
    tmp528 = share_slope * after_offset_3 * tmp525
    tmp529 = share_3 * tmp508 * tmp525
    tmp530 = tmp510 * after_offset_3 * tmp525
    tmp531 = twins.choose(tmp387, d_free_period * (tmp527 * tmp509 - (tmp528 + tmp530 - tmp529) * tmp509), twins.splat(0.0))
    tmp532 = twins.choose(tmp511, d_offset_age * twins.curve_value(rewards, 1, offset_age) * share_4 * tmp526 / offset_age, twins.splat(0.0))
    tmp533 = tmp513 + integrals[4] + twins.choose(tmp385, tmp531, twins.splat(0.0)) + twins.choose(tmp385, tmp532, twins.splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp391 * price_here + tmp392 * d_price_here + refund_chance * tmp533 * price_here
    tmp534 = share_slope * tmp525 + tmp510 * tmp525
    tmp535 = twins.choose(tmp387, d_free_period * (discount_rate * tmp509 * tmp525 - tmp534 * tmp509), twins.splat(0.0))
    tmp536 = tmp393 * (tmp515 + integrals[5] + twins.choose(tmp385, tmp535, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp395 * d_replacement_cost_here + tmp536 - d_refund_chance * tmp394 * replacement_cost_here
    tmp537 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp464:
        cycles = tmp524
    else:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp465, tmp523, cycles)
    d_expected_cost = tmp463 * d_discounted_cycles + tmp537 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp538 = twins.curve_error(rewards, 1, lemon_period)
    tmp539 = integrals[12] + twins.carry(tmp356, tmp538)
    tmp540 = tmp472 * tmp356
    tmp541 = twins.curve_error(rewards, 1, weighted_until_2)
    tmp542 = twins.curve_error(rewards, 6, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -2, lemon_period))
    tmp543 = integrals[15] + twins.carry(tmp540, tmp538) + twins.carry(discount_rate * d_weighted_until_3 * tmp489, tmp541)
    tmp544 = tmp543 + twins.carry(tmp356, tmp542)
    d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp539) + twins.carry(refund_chance, tmp544)
    tmp545 = twins.curve_error(rewards, 0, lemon_period)
    tmp546 = integrals_1[14] + integrals_2[5] + twins.choose(tmp438, integrals_3[5], twins.splat(0.0))
    reward_discounted_length_error = tmp546 + twins.carry(tmp356, tmp545)
    tmp547 = discount_rate * d_weighted_until * tmp486
    tmp548 = integrals_1[15] + integrals_2[6] + twins.choose(tmp438, integrals_3[6], twins.splat(0.0))
    d_reward_discounted_length_error = tmp548 + twins.carry(tmp540, tmp545) + twins.carry(tmp547, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp356, twins.curve_error(rewards, 5, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -1, lemon_period)))
    tmp549 = twins.carry(-(twins.splat(1.0) / tmp469), d_reward_discounted_refunds_error + twins.carry(d_discount_rate, reward_discounted_length_error) + twins.carry(discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp539)
    tmp550 = reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error)
    tmp551 = twins.carry(-(d_reward_discounted_refunds + tmp470 + tmp493 + tmp477 + tmp478), twins.carry(twins.splat(-2.0) / tmp469 / tmp468, tmp550))
    d_cycles_error = twins.splat(0.0)
    d_reward_refunds_error = twins.carry(d_refund_chance, tmp538) + twins.carry(refund_chance, tmp542)
    reward_refunds_error = twins.carry(refund_chance, tmp538)
    tmp552 = twins.carry(-(twins.splat(1.0) / tmp483), d_reward_refunds_error) + twins.carry(tmp484, twins.carry(twins.splat(-2.0) / tmp483 / tmp482, reward_refunds_error))
    if tmp464:
        d_cycles_error = tmp552
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp465, tmp549 + tmp551, d_cycles_error)
    cycles_error = twins.splat(0.0)
    tmp553 = twins.carry(-tmp524 / tmp482, reward_refunds_error)
    if tmp464:
        cycles_error = tmp553
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp465, twins.carry(-tmp523 / tmp468, tmp550), cycles_error)
    d_reward_salvage_error = twins.carry(d_salvage_here, tmp539) + twins.carry(salvage_here, tmp544)
    tmp554 = share_1 * after_offset_1 * tmp356
    tmp555 = integrals[13] + twins.carry(tmp554, tmp538)
    tmp556 = refund_chance * price_here
    tmp557 = twins.curve_error(rewards, 1, free_period)
    tmp558 = twins.choose(tmp387, twins.carry(d_free_period, twins.carry(tmp527, tmp557) + twins.carry(tmp529 - tmp528 - tmp530, tmp557)), twins.splat(0.0))
    tmp559 = twins.choose(tmp511, twins.carry(d_offset_age * share_4 * tmp526 / offset_age, twins.curve_error(rewards, 1, offset_age)), twins.splat(0.0))
    tmp560 = tmp472 * share_1
    tmp561 = integrals[16] + twins.choose(tmp385, tmp558, twins.splat(0.0)) + twins.choose(tmp385, tmp559, twins.splat(0.0))
    tmp562 = tmp561 + twins.carry(tmp503 * d_weighted_until_3, tmp541) + twins.carry(d_share_1 * after_offset_1 * tmp356, tmp538)
    tmp563 = tmp562 + twins.carry(d_after_offset_1 * share_1 * tmp356, tmp538) + twins.carry(tmp554, tmp542) + twins.carry(tmp560 * after_offset_1 * tmp356, tmp538)
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp555) + twins.carry(refund_chance * d_price_here, tmp555) + twins.carry(tmp556, tmp563)
    tmp564 = share_1 * tmp356
    tmp565 = integrals[14] + twins.carry(tmp564, tmp538)
    tmp566 = tmp393 * replacement_cost_here
    tmp567 = twins.choose(tmp387, twins.carry(d_free_period, twins.carry(discount_rate * tmp525, tmp557) + twins.carry(-tmp534, tmp557)), twins.splat(0.0))
    tmp568 = integrals[17] + twins.choose(tmp385, tmp567, twins.splat(0.0)) + twins.carry(tmp514 * d_weighted_until_3, tmp541)
    tmp569 = tmp568 + twins.carry(d_share_1 * tmp356, tmp538) + twins.carry(tmp564, tmp542) + twins.carry(tmp560 * tmp356, tmp538)
    d_reward_replacement_cost_error = twins.carry(tmp393 * d_replacement_cost_here, tmp565) + twins.carry(tmp566, tmp569) + twins.carry(-d_refund_chance * replacement_cost_here, tmp565)
    tmp570 = twins.curve_error(rewards, 4, lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp540, tmp570) + twins.carry(tmp547, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp356, twins.curve_error(rewards, 9, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -5, lemon_period)))
    tmp571 = twins.curve_error(rewards, 3, lemon_period)
    tmp572 = integrals_1[17] + integrals_2[7] + twins.carry(tmp540, tmp571) + twins.carry(tmp547, twins.curve_error(rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp572 + twins.carry(tmp356, twins.curve_error(rewards, 8, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -4, lemon_period)))
    d_reward_extension_cost_error = twins.choose(tmp438, integrals_3[7], twins.splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp356, tmp570)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp356, tmp571)
    reward_extension_cost_error = twins.choose(tmp438, integrals_3[4], twins.splat(0.0))
    reward_refund_cost_error = twins.carry(tmp556, tmp555)
    reward_replacement_cost_error = twins.carry(tmp566, tmp565)
    reward_salvage_error = twins.carry(salvage_here, tmp539)
    tmp573 = twins.carry(tmp463, d_discounted_cycles_error) + twins.carry(tmp537, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp573 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

    # Return the errors.
    errors.derivative = d_expected_cost_error


cycle = runtime.Kernel(
    module=__name__,
    name="cycle",
    twin=_cycle,
    sizes={
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'modes': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'raisings': (),
        'renews': (),
        'rise_places': (),
        'rises': (),
        'states': (),
        'steps': (),
        'strikes': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
    },
    index_arrays={
        'degree': ('groups',),
        'fails': ('visits', 'ties'),
        'first_defect': ('group_kinds',),
        'first_move': ('group_kinds',),
        'first_step': ('moves',),
        'first_tally': ('group_kinds',),
        'group_of': ('group_kinds',),
        'has_defect': ('defects',),
        'is_counted': ('moves',),
        'is_lead': ('group_kinds',),
        'is_present': ('strikes', 'ties'),
        'joint_at': ('group_kinds',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'own_at': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'raising_rise': ('raisings',),
        'raising_strike': ('raisings',),
        'rise_at': ('rises',),
        'rise_kind': ('rises',),
        'rise_mode': ('rises',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'strike_kind': ('strikes',),
        'strike_mode': ('strikes',),
        'strike_move': ('strikes',),
        'strike_visit': ('strikes',),
        'tally_count': ('group_kinds',),
        'tally_size': ('group_tallies',),
        'tally_visits': ('group_tallies',),
        'tied': ('visits', 'ties'),
    },
    scalars={
        'd_discount_rate': (),
        'd_extension': (),
        'd_free_period': (),
        'd_lemon_period': (),
        'd_length': (),
        'd_offset_age': (),
        'd_refund_chance': (),
        'discount_rate': (),
        'extension': (),
        'free_period': (),
        'lemon_period': (),
        'length': (),
        'offset_age': (),
        'overrun_mark': (),
        'passed_mark': (),
        'refund_chance': (),
        'too_many_mark': (),
    },
    arrays={
        'd_defect_fraction': ('defects',),
        'd_extension_cost_step': ('modes',),
        'd_extension_repair_cost': ('modes', 'states'),
        'd_induces': ('modes', 'ties'),
        'd_long_repair_cost': ('modes', 'states'),
        'd_price': ('states',),
        'd_rate': ('modes', 'states'),
        'd_repair_cost': ('modes', 'states'),
        'd_repair_cost_step': ('modes',),
        'd_replacement_cost': ('states',),
        'd_salvage': ('states',),
        'defect_fraction': ('defects',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
        'mark': ('modes',),
        'overruns': ('visit_numbers',),
        'own_in_time': ('modes',),
        'own_overruns': ('modes',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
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


def _groups(
    work, defects, first_kinds, group_kinds, group_tallies, groups_1, modes, moves, pairs,
    places, raisings, renews, rise_places, rises, states, steps, strikes, ties, visit_numbers,
    visits, degree, fails, first_defect, first_move, first_step, first_tally, group_of,
    has_defect, is_counted, is_lead, is_present, joint_at, last_defect, last_move, own_at,
    pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at, rise_kind, rise_mode,
    step_fits, step_to, strike_kind, strike_mode, strike_move, strike_visit, tally_count,
    tally_size, tally_visits, tied, acceleration, d_acceleration, d_discount_rate, d_extension,
    d_free_period, d_lemon_period, d_lemon_usage_limit, d_length, d_nominal_rate,
    d_refund_chance, d_usage_limit, d_usage_offset, discount_rate, extension, free_period,
    highest_score, lemon_period, lemon_usage_limit, length, lowest_score, nominal_rate,
    overrun_mark, passed_mark, refund_chance, too_many_mark, usage_limit, usage_offset,
    d_defect_fraction, d_extension_cost_step, d_extension_repair_cost, d_induces,
    d_long_repair_cost, d_price, d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost,
    d_salvage, defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
    long_repair_cost, mark, overruns, own_in_time, own_overruns, price, rate, repair_cost,
    repair_cost_step, replacement_cost, salvage, d_lifetimes, d_rates, lifetimes, rate_at,
    rates, values, errors
):
    """The derivative of the expected cost of `groups`, in a direction. 2076 operations."""
    alive = twins.buffer(work, group_kinds)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, strikes)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp1 = strike_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = twins.splat(0.0)
            if tmp2:
                tmp4 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = tmp4
            else:
                tmp5 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = 1.0 - tmp5
            visit_chance = visit_chance * tmp3
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    tmp6 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp6:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(strikes):
        passing_per_hazard[u_1] = thinning * own_in_time[strike_mode[u_1]] * strikes_per_hazard[u_1]

    cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    rate_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp7 = rate_at[0]
    tmp8 = twins.splat(1.0) / nominal_rate
    mean_moves = twins.buffer(work, moves)
    tmp9 = groups_1 * visit_numbers
    tmp10 = tmp9 * 3
    others = twins.buffer(work, tmp10)
    tmp11 = (1 + groups_1) * visit_numbers
    earlier_groups = twins.buffer(work, tmp11)
    tmp12 = 0 * visit_numbers
    group_visits = twins.buffer(work, tmp9)
    tmp13 = tmp11 * 3
    later_groups = twins.buffer(work, tmp13)
    passes = twins.buffer(work, visit_numbers)

    # Tabulate passes.
    for n_1 in range(visit_numbers):
        tmp14 = twins.splat(1.0)
        for j in range(n_1):
            tmp14 = tmp14 * in_time[j]
        for j_1 in range(n_1, 0):
            tmp14 = tmp14 / in_time[j_1]
        passes[n_1] = tmp14

    tmp15 = groups_1 - 1
    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(strikes):
        tmp16 = twins.splat(0.0)
        tmp17 = strike_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tied_here = tied[tmp18]
            tmp19 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp18])
            tmp16 = tmp16 + tmp19
        strike_repair_cost[u_2] = tmp16

    d_new_strikes = twins.buffer(work, strikes)
    d_strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_strikes_per_hazard.
    for u_3 in range(strikes):
        tmp20 = strike_mode[u_3] * states
        visit_chance_1 = twins.splat(1.0)
        tmp21 = strike_visit[u_3] * ties
        for n_3 in range(ties):
            tmp22 = 0 < fails[tmp21 + n_3]
            tmp23 = twins.splat(0.0)
            if tmp22:
                tmp24 = induces[strike_mode[u_3] * ties + n_3] * float(is_present[u_3 * ties + n_3])
                tmp23 = tmp24
            else:
                tmp25 = induces[strike_mode[u_3] * ties + n_3] * float(is_present[u_3 * ties + n_3])
                tmp23 = 1.0 - tmp25
            visit_chance_1 = visit_chance_1 * tmp23
        d_visit_chance = twins.splat(0.0)
        for n_changed in range(ties):
            tmp26 = twins.splat(1.0)
            for n_4 in range(ties):
                tmp27 = n_4 == n_changed
                tmp28 = twins.splat(0.0)
                if tmp27:
                    tmp29 = 0 < fails[tmp21 + n_4]
                    tmp30 = twins.splat(0.0)
                    if tmp29:
                        tmp31 = d_induces[strike_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                        tmp30 = tmp31
                    else:
                        tmp32 = -d_induces[strike_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                        tmp30 = tmp32
                    tmp28 = tmp30
                else:
                    tmp33 = 0 < fails[tmp21 + n_4]
                    tmp34 = twins.splat(0.0)
                    if tmp33:
                        tmp35 = induces[strike_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                        tmp34 = tmp35
                    else:
                        tmp36 = induces[strike_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                        tmp34 = 1.0 - tmp36
                    tmp28 = tmp34
                tmp26 = tmp26 * tmp28
            d_visit_chance = d_visit_chance + tmp26
        d_strikes_per_hazard[u_3] = d_rate[tmp20] * visit_chance_1 + rate[tmp20] * d_visit_chance

    lifetimes_out_2 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    d_cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_5 = twins.buffer(work, 2)
    rates_out = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp37 = rates[0]
    d_rates_out = twins.buffer(work, 6)
    at_7 = twins.buffer(work, 2)
    tmp38 = d_rates[0]
    tmp39 = d_nominal_rate * (twins.splat(1.0) / (nominal_rate * nominal_rate))
    tmp40 = acceleration * nominal_rate
    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_8 = twins.buffer(work, 2)
    d_strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_repair_cost.
    for u_4 in range(strikes):
        tmp41 = twins.splat(0.0)
        tmp42 = strike_visit[u_4] * ties
        for n_5 in range(ties):
            tmp43 = tmp42 + n_5
            tied_here_1 = tied[tmp43]
            tmp44 = mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * float(fails[tmp43])
            tmp41 = tmp41 + tmp44
        d_strike_repair_cost[u_4] = tmp41

    d_alive = twins.buffer(work, group_kinds)
    d_others = twins.buffer(work, tmp10)
    d_earlier_groups = twins.buffer(work, tmp11)
    d_group_visits = twins.buffer(work, tmp9)
    d_chance = twins.buffer(work, places)
    d_mean_changes = twins.buffer(work, moves)
    d_passing_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_passing_per_hazard.
    for u_5 in range(strikes):
        d_passing_per_hazard[u_5] = thinning * own_in_time[strike_mode[u_5]] * d_strikes_per_hazard[u_5]

    d_mean_moves = twins.buffer(work, moves)
    d_later_groups = twins.buffer(work, tmp13)
    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_6 in range(strikes):
        tmp45 = twins.splat(0.0)
        tmp46 = strike_visit[u_6] * ties
        for n_6 in range(ties):
            tmp47 = tmp46 + n_6
            tied_here_2 = tied[tmp47]
            tmp48 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp47])
            tmp45 = tmp45 + tmp48
        strike_extension_cost[u_6] = tmp45

    d_new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_13 = twins.buffer(work, 2)
    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_7 in range(strikes):
        tmp49 = twins.splat(0.0)
        tmp50 = strike_visit[u_7] * ties
        for n_7 in range(ties):
            tmp51 = tmp50 + n_7
            tied_here_3 = tied[tmp51]
            tmp52 = mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * float(fails[tmp51])
            tmp49 = tmp49 + tmp52
        d_strike_extension_cost[u_7] = tmp49

    new_strikes_4 = twins.buffer(work, strikes)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_14 = twins.buffer(work, 2)
    new_strikes_5 = twins.buffer(work, strikes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_15 = twins.buffer(work, 2)
    new_repairs = twins.buffer(work, rises)
    repairs_in_period = twins.buffer(work, rises)
    earlier_repairs = twins.buffer(work, rise_places)
    d_new_repairs = twins.buffer(work, rises)
    d_repairs_in_period = twins.buffer(work, rises)
    d_earlier_repairs = twins.buffer(work, rise_places)
    new_repairs_1 = twins.buffer(work, rises)
    new_repairs_2 = twins.buffer(work, rises)
    new_repairs_3 = twins.buffer(work, rises)
    d_new_repairs_1 = twins.buffer(work, rises)
    new_repairs_4 = twins.buffer(work, rises)
    new_repairs_5 = twins.buffer(work, rises)
    tmp53 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    chance_1 = twins.buffer(work, places)
    mean_changes_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_10 = twins.buffer(work, 3)
    at_16 = twins.buffer(work, 2)
    mean_moves_1 = twins.buffer(work, moves)
    others_1 = twins.buffer(work, tmp10)
    earlier_groups_1 = twins.buffer(work, tmp11)
    group_visits_1 = twins.buffer(work, tmp9)
    later_groups_1 = twins.buffer(work, tmp13)
    d_others_1 = twins.buffer(work, tmp10)
    d_earlier_groups_1 = twins.buffer(work, tmp11)
    d_group_visits_1 = twins.buffer(work, tmp9)
    d_chance_1 = twins.buffer(work, places)
    d_mean_changes_1 = twins.buffer(work, moves)
    d_cumulative_hazards_1 = twins.buffer(work, modes)
    d_hazards = twins.buffer(work, modes)
    lifetimes_out_11 = twins.buffer(work, 3)
    at_17 = twins.buffer(work, 2)
    d_lifetimes_out_3 = twins.buffer(work, 6)
    at_18 = twins.buffer(work, 2)
    d_mean_moves_1 = twins.buffer(work, moves)
    d_later_groups_1 = twins.buffer(work, tmp13)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_repairs = twins.buffer(work, strikes)

    # Tabulate strike_repairs.
    for u_8 in range(strikes):
        tmp54 = twins.splat(0.0)
        tmp55 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp56 = tmp55 + n_8
            tmp54 = tmp54 + mark[tied[tmp56]] * float(fails[tmp56])
        strike_repairs[u_8] = tmp54

    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_9 in range(strikes):
        tmp57 = twins.splat(0.0)
        tmp58 = strike_visit[u_9] * ties
        for n_9 in range(ties):
            tmp59 = tmp58 + n_9
            tied_here_4 = tied[tmp59]
            tmp60 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * float(fails[tmp59])
            tmp57 = tmp57 + tmp60
        strike_long_repair_cost[u_9] = tmp57

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_10 in range(strikes):
        tmp61 = twins.splat(0.0)
        tmp62 = strike_visit[u_10] * ties
        for n_10 in range(ties):
            tmp63 = tmp62 + n_10
            tied_here_5 = tied[tmp63]
            tmp64 = mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * float(fails[tmp63])
            tmp61 = tmp61 + tmp64
        d_strike_long_repair_cost[u_10] = tmp61

    earlier_repairs_1 = twins.buffer(work, rise_places)
    d_earlier_repairs_1 = twins.buffer(work, rise_places)

    def rates_1(x, out):
        x_1 = x[0]
        log_x = x[1]
        in_service = twins.splat(0.0)
        d_in_service = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at_16[0] = x_1
            at_16[1] = log_x
            twins.call(lifetimes[m], at_16, lifetimes_out_10)
            cumulative_hazard = lifetimes_out_10[0]
            cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out_10[1]
            hazards[m] = hazard

        # Tabulate mean_changes.
        for u_11 in range(strikes):
            strike_move_here = strike_move[u_11]
            tmp65 = strikes_per_hazard[u_11] - float(1 - is_counted[strike_move_here]) * passing_per_hazard[u_11]
            mean_changes_1[strike_move_here] = mean_changes_1[strike_move_here] + tmp65 * cumulative_hazards_1[strike_mode[u_11]]

        # Tabulate chance.
        for k in range(group_kinds):
            kind_chance = twins.splat(1.0)
            for d in range(first_defect[k], last_defect[k]):
                tmp66 = 0 < has_defect[d]
                tmp67 = twins.splat(0.0)
                if tmp66:
                    tmp67 = defect_fraction[d]
                else:
                    tmp67 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp67
            tmp68 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp68 = tmp68 + mean_changes_1[w]
            tmp69 = twins.exp(-tmp68)
            chance_1[own_at[k]] = chance_1[own_at[k]] + kind_chance * tmp69

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_12 in range(strikes):
            mean_moves_1[strike_move[u_12]] = mean_moves_1[strike_move[u_12]] + passing_per_hazard[u_12] * cumulative_hazards_1[strike_mode[u_12]]

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            own_at_here = own_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp70 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp71 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp70] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp71

        # Tabulate chance.
        for e in range(pairs):
            chance_1[pair_to[e]] = chance_1[pair_to[e]] + chance_1[pair_left[e]] * chance_1[pair_right[e]]

        twins.fill(others_1, tmp10, 0.0)
        twins.fill(earlier_groups_1, tmp11, 0.0)

        # Tabulate earlier_groups.
        earlier_groups_1[tmp12] = earlier_groups_1[tmp12] + twins.splat(1.0)
        twins.fill(group_visits_1, tmp9, 0.0)

        # Tabulate group_visits.
        for k_2 in range(group_kinds):
            tmp72 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp73 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp72 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp72 + tally_visits[first_tally_here_1 + c_1]] + tmp73 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups_1):
            tmp74 = (1 + g) * visit_numbers
            tmp75 = g * visit_numbers
            for n_11 in range(degree[g]):
                group_visits_here = group_visits_1[tmp75 + n_11]
                for j_2 in range(visit_numbers - n_11):
                    earlier_groups_1[tmp74 + (n_11 + j_2)] = earlier_groups_1[tmp74 + (n_11 + j_2)] + group_visits_here * earlier_groups_1[tmp75 + j_2]

        twins.fill(later_groups_1, tmp13, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp76 = (tmp12 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp76] = later_groups_1[tmp76] + passes_here
            later_groups_1[tmp76 + 1] = later_groups_1[tmp76 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp76 + 2] = later_groups_1[tmp76 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups_1):
            tmp77 = tmp15 - r
            tmp78 = (1 + r) * visit_numbers
            tmp79 = tmp77 * visit_numbers
            tmp80 = r * visit_numbers
            for n_12 in range(degree[tmp77]):
                group_visits_here_1 = group_visits_1[tmp79 + n_12]
                for j_4 in range(visit_numbers - n_12):
                    tmp81 = (tmp78 + j_4) * 3
                    tmp82 = (tmp80 + (n_12 + j_4)) * 3
                    later_groups_1[tmp81] = later_groups_1[tmp81] + group_visits_here_1 * later_groups_1[tmp82]
                    later_groups_1[tmp81 + 1] = later_groups_1[tmp81 + 1] + group_visits_here_1 * later_groups_1[tmp82 + 1]
                    later_groups_1[tmp81 + 2] = later_groups_1[tmp81 + 2] + group_visits_here_1 * later_groups_1[tmp82 + 2]

        # Tabulate others.
        for g_1 in range(groups_1):
            tmp83 = g_1 * visit_numbers
            tmp84 = (tmp15 - g_1) * visit_numbers
            for n_13 in range(degree[g_1]):
                tmp85 = (tmp83 + n_13) * 3
                tmp86 = tmp85 + 1
                tmp87 = tmp85 + 2
                for j_5 in range(visit_numbers - n_13):
                    earlier_groups_here = earlier_groups_1[tmp83 + j_5]
                    tmp88 = (tmp84 + (n_13 + j_5)) * 3
                    others_1[tmp85] = others_1[tmp85] + earlier_groups_here * later_groups_1[tmp88]
                    others_1[tmp86] = others_1[tmp86] + earlier_groups_here * later_groups_1[tmp88 + 1]
                    others_1[tmp87] = others_1[tmp87] + earlier_groups_here * later_groups_1[tmp88 + 2]

        twins.fill(d_others_1, tmp10, 0.0)
        twins.fill(d_earlier_groups_1, tmp11, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits_1, tmp9, 0.0)
        twins.fill(d_chance_1, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_changes_1, moves, 0.0)

        # Tabulate d_cumulative_hazards, hazards.
        for m_1 in range(modes):
            at_17[0] = x_1
            at_17[1] = log_x
            twins.call(lifetimes[m_1], at_17, lifetimes_out_11)
            cumulative_hazard_1 = lifetimes_out_11[0]
            at_18[0] = x_1
            at_18[1] = log_x
            twins.call(d_lifetimes[m_1], at_18, d_lifetimes_out_3)
            d_cumulative_hazard = d_lifetimes_out_3[0]
            d_cumulative_hazards_1[m_1] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_1), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard)
            d_hazard = d_lifetimes_out_3[1]
            d_hazards[m_1] = d_hazard

        # Tabulate d_mean_changes.
        for u_13 in range(strikes):
            strike_move_here_1 = strike_move[u_13]
            is_counted_here = is_counted[strike_move_here_1]
            strike_mode_here = strike_mode[u_13]
            tmp89 = (float(is_counted_here - 1) * d_passing_per_hazard[u_13] + d_strikes_per_hazard[u_13]) * cumulative_hazards_1[strike_mode_here]
            tmp90 = (strikes_per_hazard[u_13] - float(1 - is_counted_here) * passing_per_hazard[u_13]) * d_cumulative_hazards_1[strike_mode_here]
            d_mean_changes_1[strike_move_here_1] = d_mean_changes_1[strike_move_here_1] + (tmp89 + tmp90)

        # Tabulate d_chance.
        for k_3 in range(group_kinds):
            first_defect_here = first_defect[k_3]
            last_defect_here = last_defect[k_3]
            d_kind_chance = twins.splat(0.0)
            for d_changed in range(first_defect_here, last_defect_here):
                tmp91 = twins.splat(1.0)
                for d_1 in range(first_defect_here, last_defect_here):
                    tmp92 = d_1 == d_changed
                    tmp93 = twins.splat(0.0)
                    if tmp92:
                        tmp94 = 0 < has_defect[d_1]
                        tmp95 = twins.splat(0.0)
                        if tmp94:
                            tmp95 = d_defect_fraction[d_1]
                        else:
                            tmp95 = -d_defect_fraction[d_1]
                        tmp93 = tmp95
                    else:
                        tmp96 = 0 < has_defect[d_1]
                        tmp97 = twins.splat(0.0)
                        if tmp96:
                            tmp97 = defect_fraction[d_1]
                        else:
                            tmp97 = 1.0 - defect_fraction[d_1]
                        tmp93 = tmp97
                    tmp91 = tmp91 * tmp93
                d_kind_chance = d_kind_chance + tmp91
            first_move_here_1 = first_move[k_3]
            last_move_here_1 = last_move[k_3]
            tmp98 = twins.splat(0.0)
            for w_2 in range(first_move_here_1, last_move_here_1):
                tmp98 = tmp98 + mean_changes_1[w_2]
            kind_chance_1 = twins.splat(1.0)
            tmp99 = twins.exp(-tmp98)
            for d_2 in range(first_defect_here, last_defect_here):
                tmp100 = 0 < has_defect[d_2]
                tmp101 = twins.splat(0.0)
                if tmp100:
                    tmp101 = defect_fraction[d_2]
                else:
                    tmp101 = 1.0 - defect_fraction[d_2]
                kind_chance_1 = kind_chance_1 * tmp101
            tmp102 = twins.splat(0.0)
            for w_3 in range(first_move_here_1, last_move_here_1):
                tmp102 = tmp102 + d_mean_changes_1[w_3]
            d_chance_1[own_at[k_3]] = d_chance_1[own_at[k_3]] + (d_kind_chance * tmp99 - kind_chance_1 * tmp102 * tmp99)

        twins.fill(d_mean_moves_1, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_14 in range(strikes):
            strike_mode_here_1 = strike_mode[u_14]
            tmp103 = d_passing_per_hazard[u_14] * cumulative_hazards_1[strike_mode_here_1] + passing_per_hazard[u_14] * d_cumulative_hazards_1[strike_mode_here_1]
            d_mean_moves_1[strike_move[u_14]] = d_mean_moves_1[strike_move[u_14]] + tmp103

        # Tabulate d_chance.
        for k_4 in range(group_kinds):
            first_move_here_2 = first_move[k_4]
            last_move_here_2 = last_move[k_4]
            own_at_here_1 = own_at[k_4]
            first_tally_here_2 = first_tally[k_4]
            for c_2 in range(tally_count[k_4]):
                tally_size_here_2 = tally_size[first_tally_here_2 + c_2]
                tmp104 = own_at_here_1 + c_2
                chance_here = chance_1[tmp104]
                for w_4 in range(first_move_here_2, last_move_here_2):
                    step_to_here_1 = step_to[c_2 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_2 + step_to_here_1]
                    tmp105 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    tmp106 = float(tally_size_here_3 - tally_size_here_2)
                    tmp107 = tmp106 * d_chance_1[tmp104] * mean_moves_1[w_4] / tmp105 + chance_here * tmp106 * d_mean_moves_1[w_4] / tmp105
                    d_chance_1[own_at_here_1 + step_to_here_1] = d_chance_1[own_at_here_1 + step_to_here_1] + tmp107

        # Tabulate d_chance.
        for e_1 in range(pairs):
            pair_left_here = pair_left[e_1]
            pair_right_here = pair_right[e_1]
            tmp108 = d_chance_1[pair_left_here] * chance_1[pair_right_here] + d_chance_1[pair_right_here] * chance_1[pair_left_here]
            d_chance_1[pair_to[e_1]] = d_chance_1[pair_to[e_1]] + tmp108

        # Tabulate d_group_visits.
        for k_5 in range(group_kinds):
            tmp109 = group_of[k_5] * visit_numbers
            first_tally_here_3 = first_tally[k_5]
            joint_at_here_1 = joint_at[k_5]
            tmp110 = float(is_lead[k_5])
            for c_3 in range(tally_count[k_5]):
                d_group_visits_1[tmp109 + tally_visits[first_tally_here_3 + c_3]] = d_group_visits_1[tmp109 + tally_visits[first_tally_here_3 + c_3]] + tmp110 * d_chance_1[joint_at_here_1 + c_3]

        # Tabulate d_earlier_groups.
        for g_2 in range(groups_1):
            tmp111 = (1 + g_2) * visit_numbers
            tmp112 = g_2 * visit_numbers
            for n_14 in range(degree[g_2]):
                tmp113 = tmp112 + n_14
                group_visits_here_2 = group_visits_1[tmp113]
                d_group_visits_here = d_group_visits_1[tmp113]
                for j_6 in range(visit_numbers - n_14):
                    tmp114 = tmp112 + j_6
                    d_earlier_groups_1[tmp111 + (n_14 + j_6)] = d_earlier_groups_1[tmp111 + (n_14 + j_6)] + (group_visits_here_2 * d_earlier_groups_1[tmp114] + d_group_visits_here * earlier_groups_1[tmp114])

        twins.fill(d_later_groups_1, tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_1 in range(groups_1):
            tmp115 = tmp15 - r_1
            tmp116 = (1 + r_1) * visit_numbers
            tmp117 = tmp115 * visit_numbers
            tmp118 = r_1 * visit_numbers
            for n_15 in range(degree[tmp115]):
                tmp119 = tmp117 + n_15
                d_group_visits_here_1 = d_group_visits_1[tmp119]
                group_visits_here_3 = group_visits_1[tmp119]
                for j_7 in range(visit_numbers - n_15):
                    tmp120 = (tmp116 + j_7) * 3
                    tmp121 = (tmp118 + (n_15 + j_7)) * 3
                    d_later_groups_1[tmp120] = d_later_groups_1[tmp120] + (d_group_visits_here_1 * later_groups_1[tmp121] + group_visits_here_3 * d_later_groups_1[tmp121])
                    tmp122 = tmp121 + 1
                    d_later_groups_1[tmp120 + 1] = d_later_groups_1[tmp120 + 1] + (d_group_visits_here_1 * later_groups_1[tmp122] + group_visits_here_3 * d_later_groups_1[tmp122])
                    tmp123 = tmp121 + 2
                    d_later_groups_1[tmp120 + 2] = d_later_groups_1[tmp120 + 2] + (d_group_visits_here_1 * later_groups_1[tmp123] + group_visits_here_3 * d_later_groups_1[tmp123])

        # Tabulate d_others.
        for g_3 in range(groups_1):
            tmp124 = g_3 * visit_numbers
            tmp125 = (tmp15 - g_3) * visit_numbers
            for n_16 in range(degree[g_3]):
                tmp126 = (tmp124 + n_16) * 3
                tmp127 = tmp126 + 1
                tmp128 = tmp126 + 2
                for j_8 in range(visit_numbers - n_16):
                    tmp129 = tmp124 + j_8
                    d_earlier_groups_here = d_earlier_groups_1[tmp129]
                    tmp130 = (tmp125 + (n_16 + j_8)) * 3
                    earlier_groups_here_1 = earlier_groups_1[tmp129]
                    d_others_1[tmp126] = d_others_1[tmp126] + (d_earlier_groups_here * later_groups_1[tmp130] + earlier_groups_here_1 * d_later_groups_1[tmp130])
                    tmp131 = tmp130 + 1
                    d_others_1[tmp127] = d_others_1[tmp127] + (d_earlier_groups_here * later_groups_1[tmp131] + earlier_groups_here_1 * d_later_groups_1[tmp131])
                    tmp132 = tmp130 + 2
                    d_others_1[tmp128] = d_others_1[tmp128] + (d_earlier_groups_here * later_groups_1[tmp132] + earlier_groups_here_1 * d_later_groups_1[tmp132])

        for k_6 in range(first_kinds):
            tally_count_here = tally_count[k_6]
            tmp133 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp134 = group_of[k_6] * visit_numbers
            first_tally_here_4 = first_tally[k_6]
            for c_4 in range(tally_count_here):
                tmp135 = chance_1[joint_at_here_2 + c_4] * others_1[(tmp134 + tally_visits[first_tally_here_4 + c_4]) * 3]
                tmp133 = tmp133 + tmp135
            tmp136 = twins.splat(0.0)
            for c_5 in range(tally_count_here):
                tmp137 = joint_at_here_2 + c_5
                tmp138 = (tmp134 + tally_visits[first_tally_here_4 + c_5]) * 3
                tmp139 = chance_1[tmp137] * d_others_1[tmp138] + d_chance_1[tmp137] * others_1[tmp138]
                tmp136 = tmp136 + tmp139
            in_service = in_service + tmp133
            d_in_service = d_in_service + tmp136

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp140 = twins.splat(0.0)
        tmp141 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_7 in range(group_kinds):
            tally_count_here_1 = tally_count[k_7]
            joint_at_here_3 = joint_at[k_7]
            tmp142 = group_of[k_7] * visit_numbers
            first_tally_here_5 = first_tally[k_7]
            for w_5 in range(first_move[k_7], last_move[k_7]):
                first_step_here = first_step[w_5]
                for c_6 in range(tally_count_here_1):
                    step_fits_here = step_fits[first_step_here + c_6]
                    chance_here_1 = chance_1[joint_at_here_3 + c_6]
                    tmp143 = (tmp142 + tally_visits[first_tally_here_5 + c_6]) * 3
                    too_many[w_5] = too_many[w_5] + float(1 - step_fits_here) * chance_here_1 * others_1[tmp143]
                    tmp144 = float(step_fits_here) * chance_here_1
                    too_long[w_5] = too_long[w_5] + tmp144 * others_1[tmp143 + 1]
                    repaired[w_5] = repaired[w_5] + tmp144 * others_1[tmp143 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_8 in range(group_kinds):
            tally_count_here_2 = tally_count[k_8]
            joint_at_here_4 = joint_at[k_8]
            tmp145 = group_of[k_8] * visit_numbers
            first_tally_here_6 = first_tally[k_8]
            for w_6 in range(first_move[k_8], last_move[k_8]):
                first_step_here_1 = first_step[w_6]
                for c_7 in range(tally_count_here_2):
                    step_fits_here_1 = step_fits[first_step_here_1 + c_7]
                    tmp146 = joint_at_here_4 + c_7
                    chance_here_2 = chance_1[tmp146]
                    tmp147 = (tmp145 + tally_visits[first_tally_here_6 + c_7]) * 3
                    tmp148 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp146]
                    tmp149 = tmp148 * chance_here_2 * d_others_1[tmp147] + tmp148 * d_chance_here * others_1[tmp147]
                    d_too_many[w_6] = d_too_many[w_6] + tmp149
                    tmp150 = tmp147 + 1
                    tmp151 = float(step_fits_here_1)
                    tmp152 = tmp151 * chance_here_2
                    tmp153 = tmp151 * d_chance_here
                    d_too_long[w_6] = d_too_long[w_6] + (tmp152 * d_others_1[tmp150] + tmp153 * others_1[tmp150])
                    tmp154 = tmp147 + 2
                    d_repaired[w_6] = d_repaired[w_6] + (tmp152 * d_others_1[tmp154] + tmp153 * others_1[tmp154])

        for u_15 in range(strikes):
            strike_mode_here_2 = strike_mode[u_15]
            own_overruns_here = own_overruns[strike_mode_here_2]
            strike_move_here_2 = strike_move[u_15]
            repaired_here = repaired[strike_move_here_2]
            tmp155 = own_overruns_here * repaired_here + too_long[strike_move_here_2]
            own_in_time_here = own_in_time[strike_mode_here_2]
            tmp156 = passed_mark * own_in_time_here
            mark_here = mark[strike_mode_here_2]
            strikes_per_hazard_here = strikes_per_hazard[u_15]
            hazards_here = hazards[strike_mode_here_2]
            tmp157 = (overrun_mark * tmp155 + too_many_mark * too_many[strike_move_here_2] + tmp156 * repaired_here) * mark_here
            tmp158 = tmp157 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_15]
            tmp159 = own_in_time_here * strike_repairs_here * strikes_per_hazard_here
            tmp160 = tmp159 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_15]
            tmp161 = tmp155 * strike_long_repair_cost_here * strikes_per_hazard_here
            d_repaired_here = d_repaired[strike_move_here_2]
            tmp162 = own_overruns_here * d_repaired_here + d_too_long[strike_move_here_2]
            tmp163 = (overrun_mark * tmp162 + too_many_mark * d_too_many[strike_move_here_2] + tmp156 * d_repaired_here) * mark_here
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_15]
            d_hazards_here = d_hazards[strike_mode_here_2]
            tmp164 = tmp163 * strikes_per_hazard_here * hazards_here + tmp157 * d_strikes_per_hazard_here * hazards_here + tmp158 * d_hazards_here
            tmp165 = own_in_time_here * d_strikes_per_hazard_here
            tmp166 = tmp165 * strike_repairs_here * hazards_here * repaired_here + tmp160 * d_repaired_here + tmp159 * d_hazards_here * repaired_here
            tmp167 = tmp162 * strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here + tmp155 * d_strike_long_repair_cost[u_15] * strikes_per_hazard_here * hazards_here
            strike_repair_cost_here = strike_repair_cost[u_15]
            tmp168 = own_in_time_here * strike_repair_cost_here * strikes_per_hazard_here
            tmp169 = tmp168 * hazards_here
            tmp170 = own_in_time_here * d_strike_repair_cost[u_15] * strikes_per_hazard_here * hazards_here * repaired_here + tmp165 * strike_repair_cost_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp158 * hazards_here
            repairs_rate = repairs_rate + tmp160 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp161 * hazards_here
            d_lemons_rate = d_lemons_rate + tmp164
            d_repairs_rate = d_repairs_rate + tmp166
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp167 + tmp155 * d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here + tmp161 * d_hazards_here)
            tmp140 = tmp140 + tmp169 * repaired_here
            tmp141 = tmp141 + (tmp170 + tmp169 * d_repaired_here + tmp168 * d_hazards_here * repaired_here)

        tmp171 = twins.splat(0.0)
        tmp172 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_2 = first_step[strike_move[raising_strike_here]]
            joint_at_here_5 = joint_at[rise_kind_here]
            tmp173 = passing_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_8 in range(tally_count[rise_kind_here]):
                tmp174 = first_step_here_2 + c_8
                earlier_repairs_1[rise_at_here + step_to[tmp174]] = earlier_repairs_1[rise_at_here + step_to[tmp174]] + tmp173 * float(step_fits[tmp174]) * chance_1[joint_at_here_5 + c_8]

        twins.fill(d_earlier_repairs_1, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_1 in range(raisings):
            raising_rise_here_1 = raising_rise[y_1]
            rise_kind_here_1 = rise_kind[raising_rise_here_1]
            rise_at_here_1 = rise_at[raising_rise_here_1]
            raising_strike_here_1 = raising_strike[y_1]
            first_step_here_3 = first_step[strike_move[raising_strike_here_1]]
            joint_at_here_6 = joint_at[rise_kind_here_1]
            strike_mode_here_3 = strike_mode[raising_strike_here_1]
            cumulative_hazards_here = cumulative_hazards_1[strike_mode_here_3]
            tmp175 = d_passing_per_hazard[raising_strike_here_1] * cumulative_hazards_here
            passing_per_hazard_here = passing_per_hazard[raising_strike_here_1]
            tmp176 = passing_per_hazard_here * d_cumulative_hazards_1[strike_mode_here_3]
            tmp177 = passing_per_hazard_here * cumulative_hazards_here
            for c_9 in range(tally_count[rise_kind_here_1]):
                tmp178 = first_step_here_3 + c_9
                tmp179 = joint_at_here_6 + c_9
                chance_here_3 = chance_1[tmp179]
                tmp180 = float(step_fits[tmp178])
                tmp181 = tmp175 * tmp180 * chance_here_3 + tmp176 * tmp180 * chance_here_3 + tmp177 * tmp180 * d_chance_1[tmp179]
                d_earlier_repairs_1[rise_at_here_1 + step_to[tmp178]] = d_earlier_repairs_1[rise_at_here_1 + step_to[tmp178]] + tmp181

        for y_2 in range(raisings):
            raising_rise_here_2 = raising_rise[y_2]
            rise_mode_here = rise_mode[raising_rise_here_2]
            mark_here_1 = mark[rise_mode_here]
            raising_strike_here_2 = raising_strike[y_2]
            strike_mode_here_4 = strike_mode[raising_strike_here_2]
            own_in_time_here_1 = own_in_time[strike_mode_here_4]
            strikes_per_hazard_here_1 = strikes_per_hazard[raising_strike_here_2]
            hazards_here_1 = hazards[strike_mode_here_4]
            rise_kind_here_2 = rise_kind[raising_rise_here_2]
            tally_count_here_3 = tally_count[rise_kind_here_2]
            tmp182 = twins.splat(0.0)
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            tmp183 = group_of[rise_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[rise_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp184 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[rise_at_here_2 + c_10] * others_1[(tmp183 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp182 = tmp182 + tmp184
            tmp185 = mark_here_1 * own_in_time_here_1 * repair_cost_step[rise_mode_here]
            tmp186 = tmp185 * strikes_per_hazard_here_1
            tmp187 = tmp186 * hazards_here_1
            tmp188 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp189 = rise_at_here_2 + c_11
                tmp190 = (tmp183 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp191 = float(step_fits[first_step_here_4 + c_11])
                tmp192 = tmp191 * d_earlier_repairs_1[tmp189] * others_1[tmp190] + tmp191 * earlier_repairs_1[tmp189] * d_others_1[tmp190]
                tmp188 = tmp188 + tmp192
            tmp193 = d_repair_cost_step[rise_mode_here] * mark_here_1 * own_in_time_here_1 * strikes_per_hazard_here_1 * hazards_here_1 * tmp182 + tmp185 * d_strikes_per_hazard[raising_strike_here_2] * hazards_here_1 * tmp182
            tmp171 = tmp171 + tmp187 * tmp182
            tmp172 = tmp172 + (tmp193 + tmp187 * tmp188 + tmp186 * d_hazards[strike_mode_here_4] * tmp182)

        repair_cost_rate = tmp140 + tmp171
        d_repair_cost_rate = tmp141 + tmp172
        out[0] = in_service
        out[1] = lemons_rate
        out[2] = repairs_rate
        out[3] = repair_cost_rate
        out[4] = long_repair_cost_rate
        out[5] = d_in_service
        out[6] = d_lemons_rate
        out[7] = d_repairs_rate
        out[8] = d_repair_cost_rate
        out[9] = d_long_repair_cost_rate

    rate_at_out_1 = twins.buffer(work, 1)
    at_19 = twins.buffer(work, 1)
    at_19[0] = -twins.log_normal_tail(highest_score)
    twins.call(tmp7, at_19, rate_at_out_1)
    rate_1 = twins.maximum(twins.splat(1e-100), rate_at_out_1[0])
    cover = twins.minimum(length, usage_limit / rate_1)
    rate_at_out_2 = twins.buffer(work, 1)
    at_20 = twins.buffer(work, 1)
    tmp194 = twins.log(rate_1 / nominal_rate)
    speed = twins.exp(acceleration * tmp194)
    own_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_1), cover)
    at_20[0] = -twins.log_normal_tail(lowest_score)
    twins.call(tmp7, at_20, rate_at_out_2)
    rate_2 = twins.maximum(twins.splat(1e-100), rate_at_out_2[0])
    cover_1 = twins.minimum(length, usage_limit / rate_2)
    tmp195 = twins.maximum(rate_2, twins.minimum(rate_1, twins.minimum(lemon_usage_limit, usage_limit) / twins.minimum(lemon_period, length)))
    cover_2 = twins.minimum(length, usage_limit / tmp195)
    rate_at_out_3 = twins.buffer(work, 1)
    at_21 = twins.buffer(work, 1)
    tmp196 = twins.log(rate_2 / nominal_rate)
    tmp197 = twins.log(tmp195 / nominal_rate)
    speed_1 = twins.exp(acceleration * tmp196)
    speed_2 = twins.exp(acceleration * tmp197)
    own_lemon_period_1 = speed_1 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_2), cover_1)
    own_lemon_period_2 = speed_2 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / tmp195), cover_2)
    longest_period = twins.maximum(twins.maximum(own_lemon_period, own_lemon_period_1), own_lemon_period_2)
    at_21[0] = -twins.log_normal_tail(twins.splat(0.0))
    twins.call(tmp7, at_21, rate_at_out_3)
    rate_3 = twins.maximum(twins.splat(1e-100), rate_at_out_3[0])
    cover_3 = twins.minimum(length, usage_limit / rate_3)
    tmp198 = twins.log(rate_3 / nominal_rate)
    speed_3 = twins.exp(acceleration * tmp198)
    own_lemon_period_3 = speed_3 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_3), cover_3)
    rewards = twins.accumulate(work, rates_1, 10, longest_period, own_lemon_period_3)
    tmp199 = 2.0 * free_period
    tmp200 = 2.0 * d_free_period
    cuts = twins.buffer(work, 2)
    integrals = twins.buffer(work, 24)
    salvage_here = salvage[0]
    price_here = price[0]
    tmp201 = refund_chance * price_here
    tmp202 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp203 = tmp202 * replacement_cost_here
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 24)
    new_strikes_6 = twins.buffer(work, strikes)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_22 = twins.buffer(work, 2)
    d_new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_13 = twins.buffer(work, 3)
    at_23 = twins.buffer(work, 2)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_24 = twins.buffer(work, 2)
    new_repairs_6 = twins.buffer(work, rises)
    d_new_repairs_2 = twins.buffer(work, rises)
    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)
    new_strikes_7 = twins.buffer(work, strikes)
    lifetimes_out_14 = twins.buffer(work, 3)
    at_25 = twins.buffer(work, 2)
    d_new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_15 = twins.buffer(work, 3)
    at_26 = twins.buffer(work, 2)
    d_lifetimes_out_5 = twins.buffer(work, 6)
    at_27 = twins.buffer(work, 2)
    new_repairs_7 = twins.buffer(work, rises)
    d_new_repairs_3 = twins.buffer(work, rises)
    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 8)
    tmp204 = 0 < renews
    tmp205 = twins.mask_of(tmp204)
    tmp206 = not tmp204
    d_salvage_here = d_salvage[0]
    tmp207 = d_refund_chance * price_here
    tmp208 = refund_chance * d_price[0]
    tmp209 = tmp202 * d_replacement_cost[0]
    tmp210 = d_refund_chance * replacement_cost_here
    tmp211 = -d_refund_chance * replacement_cost_here

    def integrands(x, out):
        score = x[0]
        tmp212 = twins.splat(0.0)
        tmp213 = twins.splat(0.0)
        tmp214 = twins.splat(0.0)
        tmp215 = twins.splat(0.0)
        tmp216 = twins.splat(0.0)
        tmp217 = twins.splat(0.0)
        tmp218 = twins.splat(0.0)
        tmp219 = twins.splat(0.0)
        tmp220 = twins.splat(0.0)
        tmp221 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp7, at_1, rate_at_out)
        tmp222 = rate_at_out[0]
        rate_4 = twins.maximum(twins.splat(1e-100), tmp222)
        tmp223 = lemon_usage_limit / rate_4
        cover_4 = twins.minimum(length, usage_limit / rate_4)
        tmp224 = twins.minimum(twins.minimum(lemon_period, tmp223), cover_4)
        tmp225 = twins.log(tmp8 * rate_4)
        speed_4 = twins.exp(acceleration * tmp225)
        own_lemon_period_4 = speed_4 * tmp224
        tmp226 = twins.log(own_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = own_lemon_period_4
            at[1] = tmp226
            twins.call(lifetimes[m_2], at, lifetimes_out)
            cumulative_hazard_2 = lifetimes_out[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_changes.
        for u_16 in range(strikes):
            strike_move_here_3 = strike_move[u_16]
            tmp227 = strikes_per_hazard[u_16] - float(1 - is_counted[strike_move_here_3]) * passing_per_hazard[u_16]
            mean_changes[strike_move_here_3] = mean_changes[strike_move_here_3] + tmp227 * cumulative_hazards[strike_mode[u_16]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp228 = 0 < has_defect[d_3]
                tmp229 = twins.splat(0.0)
                if tmp228:
                    tmp229 = defect_fraction[d_3]
                else:
                    tmp229 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp229
            tmp230 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp230 = tmp230 + mean_changes[w_7]
            tmp231 = twins.exp(-tmp230)
            chance[own_at[k_9]] = chance[own_at[k_9]] + kind_chance_2 * tmp231

        twins.fill(mean_moves, moves, 0.0)

        # Tabulate mean_moves.
        for u_17 in range(strikes):
            mean_moves[strike_move[u_17]] = mean_moves[strike_move[u_17]] + passing_per_hazard[u_17] * cumulative_hazards[strike_mode[u_17]]

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_8 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_8 + c_12]
                tmp232 = own_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp233 = float(tally_size_here_5 - tally_size_here_4) * chance[tmp232] * mean_moves[w_8] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                    chance[own_at_here_2 + step_to_here_2] = chance[own_at_here_2 + step_to_here_2] + tmp233

        # Tabulate chance.
        for e_2 in range(pairs):
            chance[pair_to[e_2]] = chance[pair_to[e_2]] + chance[pair_left[e_2]] * chance[pair_right[e_2]]

        twins.fill(others, tmp10, 0.0)
        twins.fill(earlier_groups, tmp11, 0.0)

        # Tabulate earlier_groups.
        earlier_groups[tmp12] = earlier_groups[tmp12] + twins.splat(1.0)
        twins.fill(group_visits, tmp9, 0.0)

        # Tabulate group_visits.
        for k_11 in range(group_kinds):
            tmp234 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp235 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp234 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp234 + tally_visits[first_tally_here_9 + c_13]] + tmp235 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups_1):
            tmp236 = (1 + g_4) * visit_numbers
            tmp237 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp237 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp236 + (n_17 + j_9)] = earlier_groups[tmp236 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp237 + j_9]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp238 = (tmp12 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp238] = later_groups[tmp238] + passes_here_1
            later_groups[tmp238 + 1] = later_groups[tmp238 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp238 + 2] = later_groups[tmp238 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups_1):
            tmp239 = tmp15 - r_2
            tmp240 = (1 + r_2) * visit_numbers
            tmp241 = tmp239 * visit_numbers
            tmp242 = r_2 * visit_numbers
            for n_18 in range(degree[tmp239]):
                group_visits_here_5 = group_visits[tmp241 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp243 = (tmp240 + j_11) * 3
                    tmp244 = (tmp242 + (n_18 + j_11)) * 3
                    later_groups[tmp243] = later_groups[tmp243] + group_visits_here_5 * later_groups[tmp244]
                    later_groups[tmp243 + 1] = later_groups[tmp243 + 1] + group_visits_here_5 * later_groups[tmp244 + 1]
                    later_groups[tmp243 + 2] = later_groups[tmp243 + 2] + group_visits_here_5 * later_groups[tmp244 + 2]

        # Tabulate others.
        for g_5 in range(groups_1):
            tmp245 = g_5 * visit_numbers
            tmp246 = (tmp15 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp247 = (tmp245 + n_19) * 3
                tmp248 = tmp247 + 1
                tmp249 = tmp247 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp245 + j_12]
                    tmp250 = (tmp246 + (n_19 + j_12)) * 3
                    others[tmp247] = others[tmp247] + earlier_groups_here_2 * later_groups[tmp250]
                    others[tmp248] = others[tmp248] + earlier_groups_here_2 * later_groups[tmp250 + 1]
                    others[tmp249] = others[tmp249] + earlier_groups_here_2 * later_groups[tmp250 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp251 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp252 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp253 = chance[joint_at_here_8 + c_14] * others[(tmp252 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp251 = tmp251 + tmp253
            alive[k_12] = tmp251

        own_length = speed_4 * cover_4
        tmp254 = twins.log(own_length)

        # Tabulate new_strikes.
        for u_18 in range(strikes):
            strike_mode_here_5 = strike_mode[u_18]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_5]
            at_2[0] = own_length
            at_2[1] = tmp254
            twins.call(lifetimes[strike_mode_here_5], at_2, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            tmp255 = strikes_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_strikes[u_18] = tmp255

        tmp256 = twins.log(tmp222)
        at_6[0] = tmp222
        at_6[1] = tmp256
        twins.call(tmp37, at_6, rates_out)
        hazard_1 = rates_out[1]
        at_7[0] = tmp222
        at_7[1] = tmp256
        twins.call(tmp38, at_7, d_rates_out)
        d_rate_1 = twins.choose(twins.equal(rate_4, twins.splat(1e-100)), twins.splat(0.0), -d_rates_out[0] / hazard_1)
        tmp257 = d_acceleration * tmp225 + tmp40 * (tmp8 * d_rate_1 - tmp39 * rate_4) / rate_4
        d_speed = tmp257 * speed_4
        tmp258 = rate_4 * rate_4
        d_cover = twins.choose(twins.equal(length, cover_4), d_length, d_usage_limit / rate_4 - usage_limit * d_rate_1 / tmp258)
        tmp259 = twins.choose(twins.equal(lemon_period, tmp224), d_lemon_period, twins.choose(twins.equal(tmp223, tmp224), d_lemon_usage_limit / rate_4 - lemon_usage_limit * d_rate_1 / tmp258, d_cover))
        d_own_lemon_period = d_speed * tmp224 + speed_4 * tmp259

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_4[0] = own_lemon_period_4
            at_4[1] = tmp226
            twins.call(lifetimes[m_3], at_4, lifetimes_out_3)
            cumulative_hazard_4 = lifetimes_out_3[0]
            at_5[0] = own_lemon_period_4
            at_5[1] = tmp226
            twins.call(d_lifetimes[m_3], at_5, d_lifetimes_out)
            d_cumulative_hazard_1 = d_own_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_1)

        d_own_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_strikes.
        for u_19 in range(strikes):
            strike_mode_here_6 = strike_mode[u_19]
            cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_6]
            tmp260 = twins.less(cumulative_hazards_here_2, twins.splat(1e+100))
            at_3[0] = own_length
            at_3[1] = tmp254
            twins.call(lifetimes[strike_mode_here_6], at_3, lifetimes_out_2)
            cumulative_hazard_5 = lifetimes_out_2[0]
            at_8[0] = own_length
            at_8[1] = tmp254
            twins.call(d_lifetimes[strike_mode_here_6], at_8, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_own_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
            tmp261 = d_strikes_per_hazard[u_19] * twins.choose(tmp260, cumulative_hazard_5 - cumulative_hazards_here_2, twins.splat(0.0)) + strikes_per_hazard[u_19] * twins.choose(tmp260, d_cumulative_hazard_2 - d_cumulative_hazards[strike_mode_here_6], twins.splat(0.0))
            d_new_strikes[u_19] = tmp261

        twins.fill(d_others, tmp10, 0.0)
        twins.fill(d_earlier_groups, tmp11, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits, tmp9, 0.0)
        twins.fill(d_chance, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_changes, moves, 0.0)

        # Tabulate d_mean_changes.
        for u_20 in range(strikes):
            strike_move_here_4 = strike_move[u_20]
            is_counted_here_1 = is_counted[strike_move_here_4]
            strike_mode_here_7 = strike_mode[u_20]
            tmp262 = (float(is_counted_here_1 - 1) * d_passing_per_hazard[u_20] + d_strikes_per_hazard[u_20]) * cumulative_hazards[strike_mode_here_7]
            tmp263 = (strikes_per_hazard[u_20] - float(1 - is_counted_here_1) * passing_per_hazard[u_20]) * d_cumulative_hazards[strike_mode_here_7]
            d_mean_changes[strike_move_here_4] = d_mean_changes[strike_move_here_4] + (tmp262 + tmp263)

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp264 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp265 = d_4 == d_changed_1
                    tmp266 = twins.splat(0.0)
                    if tmp265:
                        tmp267 = 0 < has_defect[d_4]
                        tmp268 = twins.splat(0.0)
                        if tmp267:
                            tmp268 = d_defect_fraction[d_4]
                        else:
                            tmp268 = -d_defect_fraction[d_4]
                        tmp266 = tmp268
                    else:
                        tmp269 = 0 < has_defect[d_4]
                        tmp270 = twins.splat(0.0)
                        if tmp269:
                            tmp270 = defect_fraction[d_4]
                        else:
                            tmp270 = 1.0 - defect_fraction[d_4]
                        tmp266 = tmp270
                    tmp264 = tmp264 * tmp266
                d_kind_chance_1 = d_kind_chance_1 + tmp264
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp271 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp271 = tmp271 + mean_changes[w_9]
            kind_chance_3 = twins.splat(1.0)
            tmp272 = twins.exp(-tmp271)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp273 = 0 < has_defect[d_5]
                tmp274 = twins.splat(0.0)
                if tmp273:
                    tmp274 = defect_fraction[d_5]
                else:
                    tmp274 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp274
            tmp275 = twins.splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp275 = tmp275 + d_mean_changes[w_10]
            d_chance[own_at[k_13]] = d_chance[own_at[k_13]] + (d_kind_chance_1 * tmp272 - kind_chance_3 * tmp275 * tmp272)

        twins.fill(d_mean_moves, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_21 in range(strikes):
            strike_mode_here_8 = strike_mode[u_21]
            tmp276 = d_passing_per_hazard[u_21] * cumulative_hazards[strike_mode_here_8] + passing_per_hazard[u_21] * d_cumulative_hazards[strike_mode_here_8]
            d_mean_moves[strike_move[u_21]] = d_mean_moves[strike_move[u_21]] + tmp276

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            own_at_here_3 = own_at[k_14]
            first_tally_here_11 = first_tally[k_14]
            for c_15 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_15]
                tmp277 = own_at_here_3 + c_15
                chance_here_4 = chance[tmp277]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_15 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp278 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp279 = float(tally_size_here_7 - tally_size_here_6)
                    tmp280 = tmp279 * d_chance[tmp277] * mean_moves[w_11] / tmp278 + chance_here_4 * tmp279 * d_mean_moves[w_11] / tmp278
                    d_chance[own_at_here_3 + step_to_here_3] = d_chance[own_at_here_3 + step_to_here_3] + tmp280

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp281 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp281

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp282 = group_of[k_15] * visit_numbers
            first_tally_here_12 = first_tally[k_15]
            joint_at_here_9 = joint_at[k_15]
            tmp283 = float(is_lead[k_15])
            for c_16 in range(tally_count[k_15]):
                d_group_visits[tmp282 + tally_visits[first_tally_here_12 + c_16]] = d_group_visits[tmp282 + tally_visits[first_tally_here_12 + c_16]] + tmp283 * d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups_1):
            tmp284 = (1 + g_6) * visit_numbers
            tmp285 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp286 = tmp285 + n_20
                group_visits_here_6 = group_visits[tmp286]
                d_group_visits_here_2 = d_group_visits[tmp286]
                for j_13 in range(visit_numbers - n_20):
                    tmp287 = tmp285 + j_13
                    d_earlier_groups[tmp284 + (n_20 + j_13)] = d_earlier_groups[tmp284 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp287] + d_group_visits_here_2 * earlier_groups[tmp287])

        twins.fill(d_later_groups, tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(groups_1):
            tmp288 = tmp15 - r_3
            tmp289 = (1 + r_3) * visit_numbers
            tmp290 = tmp288 * visit_numbers
            tmp291 = r_3 * visit_numbers
            for n_21 in range(degree[tmp288]):
                tmp292 = tmp290 + n_21
                d_group_visits_here_3 = d_group_visits[tmp292]
                group_visits_here_7 = group_visits[tmp292]
                for j_14 in range(visit_numbers - n_21):
                    tmp293 = (tmp289 + j_14) * 3
                    tmp294 = (tmp291 + (n_21 + j_14)) * 3
                    d_later_groups[tmp293] = d_later_groups[tmp293] + (d_group_visits_here_3 * later_groups[tmp294] + group_visits_here_7 * d_later_groups[tmp294])
                    tmp295 = tmp294 + 1
                    d_later_groups[tmp293 + 1] = d_later_groups[tmp293 + 1] + (d_group_visits_here_3 * later_groups[tmp295] + group_visits_here_7 * d_later_groups[tmp295])
                    tmp296 = tmp294 + 2
                    d_later_groups[tmp293 + 2] = d_later_groups[tmp293 + 2] + (d_group_visits_here_3 * later_groups[tmp296] + group_visits_here_7 * d_later_groups[tmp296])

        # Tabulate d_others.
        for g_7 in range(groups_1):
            tmp297 = g_7 * visit_numbers
            tmp298 = (tmp15 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp299 = (tmp297 + n_22) * 3
                tmp300 = tmp299 + 1
                tmp301 = tmp299 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp302 = tmp297 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp302]
                    tmp303 = (tmp298 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp302]
                    d_others[tmp299] = d_others[tmp299] + (d_earlier_groups_here_1 * later_groups[tmp303] + earlier_groups_here_3 * d_later_groups[tmp303])
                    tmp304 = tmp303 + 1
                    d_others[tmp300] = d_others[tmp300] + (d_earlier_groups_here_1 * later_groups[tmp304] + earlier_groups_here_3 * d_later_groups[tmp304])
                    tmp305 = tmp303 + 2
                    d_others[tmp301] = d_others[tmp301] + (d_earlier_groups_here_1 * later_groups[tmp305] + earlier_groups_here_3 * d_later_groups[tmp305])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp306 = twins.splat(0.0)
            joint_at_here_10 = joint_at[k_16]
            tmp307 = group_of[k_16] * visit_numbers
            first_tally_here_13 = first_tally[k_16]
            for c_17 in range(tally_count[k_16]):
                tmp308 = joint_at_here_10 + c_17
                tmp309 = (tmp307 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp310 = chance[tmp308] * d_others[tmp309] + d_chance[tmp308] * others[tmp309]
                tmp306 = tmp306 + tmp310
            d_alive[k_16] = tmp306

        own_discount_rate = discount_rate / speed_4
        tmp311 = twins.less(twins.splat(0.0), own_discount_rate)
        weighted_until = twins.choose(tmp311, own_length, own_lemon_period_4)
        tmp312 = twins.log(weighted_until)

        # Tabulate new_strikes.
        for u_22 in range(strikes):
            strike_mode_here_9 = strike_mode[u_22]
            cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_9]
            at_9[0] = weighted_until
            at_9[1] = tmp312
            twins.call(lifetimes[strike_mode_here_9], at_9, lifetimes_out_4)
            cumulative_hazard_6 = lifetimes_out_4[0]
            tmp313 = strikes_per_hazard[u_22] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_3, twins.splat(0.0))
            new_strikes_1[u_22] = tmp313

        # Tabulate new_strikes.
        for u_23 in range(strikes):
            strike_mode_here_10 = strike_mode[u_23]
            cumulative_hazards_here_4 = cumulative_hazards[strike_mode_here_10]
            at_10[0] = own_lemon_period_4
            at_10[1] = tmp226
            twins.call(lifetimes[strike_mode_here_10], at_10, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            tmp314 = strikes_per_hazard[u_23] * twins.choose(twins.less(cumulative_hazards_here_4, twins.splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_4, twins.splat(0.0))
            new_strikes_2[u_23] = tmp314

        own_extension = extension * speed_4
        tmp315 = own_extension + own_length
        tmp316 = twins.log(tmp315)

        # Tabulate new_strikes.
        for u_24 in range(strikes):
            strike_mode_here_11 = strike_mode[u_24]
            cumulative_hazards_here_5 = cumulative_hazards[strike_mode_here_11]
            at_11[0] = tmp315
            at_11[1] = tmp316
            twins.call(lifetimes[strike_mode_here_11], at_11, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            tmp317 = strikes_per_hazard[u_24] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_5, twins.splat(0.0))
            new_strikes_3[u_24] = tmp317

        d_own_extension = d_extension * speed_4 + extension * d_speed
        tmp318 = d_own_extension + d_own_length

        # Tabulate d_new_strikes.
        for u_25 in range(strikes):
            strike_mode_here_12 = strike_mode[u_25]
            cumulative_hazards_here_6 = cumulative_hazards[strike_mode_here_12]
            tmp319 = twins.less(cumulative_hazards_here_6, twins.splat(1e+100))
            at_12[0] = tmp315
            at_12[1] = tmp316
            twins.call(lifetimes[strike_mode_here_12], at_12, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            at_13[0] = tmp315
            at_13[1] = tmp316
            twins.call(d_lifetimes[strike_mode_here_12], at_13, d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp318 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            tmp320 = d_strikes_per_hazard[u_25] * twins.choose(tmp319, cumulative_hazard_9 - cumulative_hazards_here_6, twins.splat(0.0)) + strikes_per_hazard[u_25] * twins.choose(tmp319, d_cumulative_hazard_3 - d_cumulative_hazards[strike_mode_here_12], twins.splat(0.0))
            d_new_strikes_1[u_25] = tmp320

        weighted_until_1 = twins.choose(tmp311, tmp315, own_length)
        tmp321 = twins.log(weighted_until_1)

        # Tabulate new_strikes.
        for u_26 in range(strikes):
            strike_mode_here_13 = strike_mode[u_26]
            cumulative_hazards_here_7 = cumulative_hazards[strike_mode_here_13]
            at_14[0] = weighted_until_1
            at_14[1] = tmp321
            twins.call(lifetimes[strike_mode_here_13], at_14, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            tmp322 = strikes_per_hazard[u_26] * twins.choose(twins.less(cumulative_hazards_here_7, twins.splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_7, twins.splat(0.0))
            new_strikes_4[u_26] = tmp322

        # Tabulate new_strikes.
        for u_27 in range(strikes):
            strike_mode_here_14 = strike_mode[u_27]
            cumulative_hazards_here_8 = cumulative_hazards[strike_mode_here_14]
            at_15[0] = own_length
            at_15[1] = tmp254
            twins.call(lifetimes[strike_mode_here_14], at_15, lifetimes_out_9)
            cumulative_hazard_11 = lifetimes_out_9[0]
            tmp323 = strikes_per_hazard[u_27] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, twins.splat(0.0))
            new_strikes_5[u_27] = tmp323

        for u_28 in range(strikes):
            strike_kind_here = strike_kind[u_28]
            alive_here = alive[strike_kind_here]
            new_strikes_here = new_strikes[u_28]
            strike_repair_cost_here_1 = strike_repair_cost[u_28]
            tmp324 = alive_here * new_strikes_here
            tmp325 = alive_here * d_new_strikes[u_28]
            d_alive_here = d_alive[strike_kind_here]
            tmp326 = d_alive_here * new_strikes_here
            tmp327 = tmp325 * strike_repair_cost_here_1 + alive_here * d_strike_repair_cost[u_28] * new_strikes_here + tmp326 * strike_repair_cost_here_1
            new_strikes_here_1 = new_strikes_3[u_28]
            strike_extension_cost_here = strike_extension_cost[u_28]
            tmp328 = alive_here * d_strike_extension_cost[u_28]
            tmp329 = alive_here * d_new_strikes_1[u_28] * strike_extension_cost_here + tmp328 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp212 = tmp212 + tmp324 * strike_repair_cost_here_1
            tmp213 = tmp213 + tmp327
            tmp214 = tmp214 + alive_here * new_strikes_1[u_28] * strike_repair_cost_here_1
            tmp215 = tmp215 + alive_here * new_strikes_2[u_28] * strike_repair_cost_here_1
            tmp216 = tmp216 + alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp217 = tmp217 + tmp329
            tmp218 = tmp218 + alive_here * new_strikes_4[u_28] * strike_extension_cost_here
            tmp219 = tmp219 + alive_here * new_strikes_5[u_28] * strike_extension_cost_here
            tmp220 = tmp220 + tmp324 * strike_extension_cost_here
            tmp221 = tmp221 + (tmp325 * strike_extension_cost_here + tmp328 * new_strikes_here + tmp326 * strike_extension_cost_here)

        tmp330 = twins.splat(0.0)
        tmp331 = twins.splat(0.0)
        tmp332 = twins.splat(0.0)
        tmp333 = twins.splat(0.0)
        tmp334 = twins.splat(0.0)
        tmp335 = twins.splat(0.0)
        tmp336 = twins.splat(0.0)
        tmp337 = twins.splat(0.0)
        tmp338 = twins.splat(0.0)
        tmp339 = twins.splat(0.0)
        twins.fill(new_repairs, rises, 0.0)

        # Tabulate new_repairs.
        for y_3 in range(raisings):
            new_repairs[raising_rise[y_3]] = new_repairs[raising_rise[y_3]] + new_strikes[raising_strike[y_3]]

        twins.fill(earlier_repairs, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_4 in range(raisings):
            raising_rise_here_3 = raising_rise[y_4]
            rise_kind_here_3 = rise_kind[raising_rise_here_3]
            rise_at_here_3 = rise_at[raising_rise_here_3]
            raising_strike_here_3 = raising_strike[y_4]
            first_step_here_5 = first_step[strike_move[raising_strike_here_3]]
            joint_at_here_11 = joint_at[rise_kind_here_3]
            tmp340 = passing_per_hazard[raising_strike_here_3] * cumulative_hazards[strike_mode[raising_strike_here_3]]
            for c_18 in range(tally_count[rise_kind_here_3]):
                tmp341 = first_step_here_5 + c_18
                earlier_repairs[rise_at_here_3 + step_to[tmp341]] = earlier_repairs[rise_at_here_3 + step_to[tmp341]] + tmp340 * float(step_fits[tmp341]) * chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(rises):
            rise_kind_here_4 = rise_kind[r_4]
            tmp342 = twins.splat(0.0)
            rise_at_here_4 = rise_at[r_4]
            tmp343 = group_of[rise_kind_here_4] * visit_numbers
            first_tally_here_14 = first_tally[rise_kind_here_4]
            for c_19 in range(tally_count[rise_kind_here_4]):
                tmp344 = earlier_repairs[rise_at_here_4 + c_19] * others[(tmp343 + tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp342 = tmp342 + tmp344
            repairs_in_period[r_4] = tmp342

        twins.fill(d_new_repairs, rises, 0.0)

        # Tabulate d_new_repairs.
        for y_5 in range(raisings):
            d_new_repairs[raising_rise[y_5]] = d_new_repairs[raising_rise[y_5]] + d_new_strikes[raising_strike[y_5]]

        twins.fill(d_earlier_repairs, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_6 in range(raisings):
            raising_rise_here_4 = raising_rise[y_6]
            rise_kind_here_5 = rise_kind[raising_rise_here_4]
            rise_at_here_5 = rise_at[raising_rise_here_4]
            raising_strike_here_4 = raising_strike[y_6]
            first_step_here_6 = first_step[strike_move[raising_strike_here_4]]
            joint_at_here_12 = joint_at[rise_kind_here_5]
            strike_mode_here_15 = strike_mode[raising_strike_here_4]
            cumulative_hazards_here_9 = cumulative_hazards[strike_mode_here_15]
            tmp345 = d_passing_per_hazard[raising_strike_here_4] * cumulative_hazards_here_9
            passing_per_hazard_here_1 = passing_per_hazard[raising_strike_here_4]
            tmp346 = passing_per_hazard_here_1 * d_cumulative_hazards[strike_mode_here_15]
            tmp347 = passing_per_hazard_here_1 * cumulative_hazards_here_9
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp348 = first_step_here_6 + c_20
                tmp349 = joint_at_here_12 + c_20
                chance_here_5 = chance[tmp349]
                tmp350 = float(step_fits[tmp348])
                tmp351 = tmp345 * tmp350 * chance_here_5 + tmp346 * tmp350 * chance_here_5 + tmp347 * tmp350 * d_chance[tmp349]
                d_earlier_repairs[rise_at_here_5 + step_to[tmp348]] = d_earlier_repairs[rise_at_here_5 + step_to[tmp348]] + tmp351

        # Tabulate d_repairs_in_period.
        for r_5 in range(rises):
            rise_kind_here_6 = rise_kind[r_5]
            tmp352 = twins.splat(0.0)
            rise_at_here_6 = rise_at[r_5]
            tmp353 = group_of[rise_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[rise_kind_here_6]
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp354 = rise_at_here_6 + c_21
                tmp355 = (tmp353 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp356 = d_earlier_repairs[tmp354] * others[tmp355] + earlier_repairs[tmp354] * d_others[tmp355]
                tmp352 = tmp352 + tmp356
            d_repairs_in_period[r_5] = tmp352

        twins.fill(new_repairs_1, rises, 0.0)

        # Tabulate new_repairs.
        for y_7 in range(raisings):
            new_repairs_1[raising_rise[y_7]] = new_repairs_1[raising_rise[y_7]] + new_strikes_1[raising_strike[y_7]]

        twins.fill(new_repairs_2, rises, 0.0)

        # Tabulate new_repairs.
        for y_8 in range(raisings):
            new_repairs_2[raising_rise[y_8]] = new_repairs_2[raising_rise[y_8]] + new_strikes_2[raising_strike[y_8]]

        twins.fill(new_repairs_3, rises, 0.0)

        # Tabulate new_repairs.
        for y_9 in range(raisings):
            new_repairs_3[raising_rise[y_9]] = new_repairs_3[raising_rise[y_9]] + new_strikes_3[raising_strike[y_9]]

        twins.fill(d_new_repairs_1, rises, 0.0)

        # Tabulate d_new_repairs.
        for y_10 in range(raisings):
            d_new_repairs_1[raising_rise[y_10]] = d_new_repairs_1[raising_rise[y_10]] + d_new_strikes_1[raising_strike[y_10]]

        twins.fill(new_repairs_4, rises, 0.0)

        # Tabulate new_repairs.
        for y_11 in range(raisings):
            new_repairs_4[raising_rise[y_11]] = new_repairs_4[raising_rise[y_11]] + new_strikes_4[raising_strike[y_11]]

        twins.fill(new_repairs_5, rises, 0.0)

        # Tabulate new_repairs.
        for y_12 in range(raisings):
            new_repairs_5[raising_rise[y_12]] = new_repairs_5[raising_rise[y_12]] + new_strikes_5[raising_strike[y_12]]

        for r_6 in range(rises):
            rise_kind_here_7 = rise_kind[r_6]
            new_repairs_here = new_repairs[r_6]
            tmp357 = 0.5 * alive[rise_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp358 = tmp357 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = rise_mode[r_6]
            mark_here_2 = mark[rise_mode_here_1]
            repair_cost_step_here = repair_cost_step[rise_mode_here_1]
            tmp359 = tmp358 * mark_here_2 * repair_cost_step_here
            d_new_repairs_here = d_new_repairs[r_6]
            tmp360 = 0.5 * d_alive[rise_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp361 = tmp357 * d_new_repairs_here + tmp360 * new_repairs_here + d_repairs_in_period_here
            tmp362 = tmp358 * d_repair_cost_step[rise_mode_here_1] * mark_here_2 * new_repairs_here + tmp359 * d_new_repairs_here + tmp361 * mark_here_2 * repair_cost_step_here * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            new_repairs_here_2 = new_repairs_2[r_6]
            new_repairs_here_3 = new_repairs_3[r_6]
            tmp363 = tmp357 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[rise_mode_here_1]
            tmp364 = tmp363 * extension_cost_step_here * mark_here_2
            d_extension_cost_step_here = d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = d_new_repairs_1[r_6]
            tmp365 = (tmp357 * d_new_repairs_here_1 + tmp360 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_3
            new_repairs_here_4 = new_repairs_4[r_6]
            new_repairs_here_5 = new_repairs_5[r_6]
            tmp366 = tmp358 * extension_cost_step_here * mark_here_2
            tmp367 = tmp358 * d_extension_cost_step_here * mark_here_2 * new_repairs_here + tmp366 * d_new_repairs_here + tmp361 * extension_cost_step_here * mark_here_2 * new_repairs_here
            tmp330 = tmp330 + tmp359 * new_repairs_here
            tmp331 = tmp331 + tmp362
            tmp332 = tmp332 + (tmp357 * new_repairs_here_1 + repairs_in_period_here) * mark_here_2 * repair_cost_step_here * new_repairs_here_1
            tmp333 = tmp333 + (tmp357 * new_repairs_here_2 + repairs_in_period_here) * mark_here_2 * repair_cost_step_here * new_repairs_here_2
            tmp334 = tmp334 + tmp364 * new_repairs_here_3
            tmp335 = tmp335 + (tmp363 * d_extension_cost_step_here * mark_here_2 * new_repairs_here_3 + tmp364 * d_new_repairs_here_1 + tmp365)
            tmp336 = tmp336 + (tmp357 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_4
            tmp337 = tmp337 + (tmp357 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_5
            tmp338 = tmp338 + tmp366 * new_repairs_here
            tmp339 = tmp339 + tmp367

        d_outlasts_period = twins.splat(0.0)
        outlasts_period = twins.splat(0.0)
        for k_17 in range(first_kinds):
            tally_count_here_4 = tally_count[k_17]
            tmp368 = twins.splat(0.0)
            joint_at_here_13 = joint_at[k_17]
            tmp369 = group_of[k_17] * visit_numbers
            first_tally_here_16 = first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp370 = joint_at_here_13 + c_22
                tmp371 = (tmp369 + tally_visits[first_tally_here_16 + c_22]) * 3
                tmp372 = chance[tmp370] * d_others[tmp371] + d_chance[tmp370] * others[tmp371]
                tmp368 = tmp368 + tmp372
            tmp373 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp374 = chance[joint_at_here_13 + c_23] * others[(tmp369 + tally_visits[first_tally_here_16 + c_23]) * 3]
                tmp373 = tmp373 + tmp374
            d_outlasts_period = d_outlasts_period + tmp368
            outlasts_period = outlasts_period + tmp373

        tmp375 = twins.curve_value(rewards, 1, own_lemon_period_4)
        tmp376 = -own_discount_rate
        tmp377 = twins.maximum(free_period, tmp199 - 0.9999999999 * cover_4)
        tmp378 = twins.minimum(cover_4, tmp377)
        own_free_period = speed_4 * tmp378
        tmp379 = twins.less(own_free_period, own_length)
        tmp380 = own_length - own_free_period
        share_slope = twins.choose(tmp379, twins.splat(1.0) / tmp380, twins.splat(0.0))
        own_offset_age = usage_offset * speed_4 / rate_4
        tmp381 = twins.splat(1.0) / own_offset_age
        tmp382 = -tmp381
        tmp383 = -share_slope
        d_own_discount_rate = d_discount_rate / speed_4 - discount_rate * d_speed / (speed_4 * speed_4)
        tmp384 = own_discount_rate * d_own_discount_rate
        tmp385 = own_offset_age * own_offset_age
        d_own_offset_age = d_usage_offset * speed_4 / rate_4 + usage_offset * d_speed / rate_4 - usage_offset * d_rate_1 * speed_4 / tmp258
        tmp386 = d_own_offset_age * (twins.splat(1.0) / tmp385)
        tmp387 = speed_4 * twins.choose(twins.equal(cover_4, tmp378), d_cover, twins.choose(twins.equal(free_period, tmp377), d_free_period, tmp200 - 0.9999999999 * d_cover))
        d_own_free_period = d_speed * tmp378 + tmp387
        d_share_slope = twins.choose(tmp379, -(d_own_length - d_own_free_period) / (tmp380 * tmp380), twins.splat(0.0))
        tmp388 = d_own_length * share_slope
        tmp389 = d_own_offset_age / tmp385
        tmp390 = -d_share_slope
        tmp391 = tmp376 * d_own_discount_rate
        tmp392 = twins.exp(-0.5 * (score * score))
        tmp393 = twins.exp(tmp376 * own_lemon_period_4)
        density = tmp53 * tmp392

        def integrands_1(x, out):
            x_2 = x[0]
            tmp394 = twins.curve_value(rewards, 1, x_2)
            tmp395 = twins.less(own_free_period, x_2)
            tmp396 = own_length - x_2
            share = twins.choose(tmp395, share_slope * tmp396, twins.splat(1.0))
            tmp397 = twins.less(x_2, own_offset_age)
            tmp398 = twins.choose(tmp397, tmp382, twins.splat(0.0))
            after_offset = twins.choose(tmp397, 1.0 - tmp381 * x_2, twins.splat(0.0))
            tmp399 = twins.choose(tmp395, tmp383, twins.splat(0.0))
            tmp400 = own_discount_rate * share
            tmp401 = twins.curve_value(rewards, 6, x_2)
            tmp402 = tmp384 * x_2
            d_after_offset = twins.choose(tmp397, tmp386 * x_2, twins.splat(0.0))
            d_share = twins.choose(tmp395, tmp388 + d_share_slope * tmp396, twins.splat(0.0))
            tmp403 = twins.choose(tmp395, tmp390, twins.splat(0.0))
            tmp404 = own_discount_rate * d_share
            tmp405 = d_own_discount_rate * share
            tmp406 = d_own_discount_rate * x_2
            tmp407 = tmp402 * share
            tmp408 = twins.curve_error(rewards, 1, x_2)
            tmp409 = twins.curve_error(rewards, 6, x_2)
            tmp410 = twins.exp(tmp376 * x_2)
            tmp411 = tmp400 * after_offset * tmp410 - share * tmp398 * tmp410 - after_offset * tmp399 * tmp410
            tmp412 = tmp400 * tmp410 - tmp399 * tmp410
            tmp413 = d_own_discount_rate * tmp394 * tmp410 + own_discount_rate * tmp401 * tmp410 - tmp402 * tmp394 * tmp410
            tmp414 = own_discount_rate * d_after_offset * share * tmp410 + tmp404 * after_offset * tmp410 + tmp405 * after_offset * tmp410
            tmp415 = tmp414 + tmp406 * share * tmp398 * tmp410 + tmp406 * after_offset * tmp399 * tmp410
            tmp416 = tmp415 - d_after_offset * tmp399 * tmp410 - d_share * tmp398 * tmp410 - share * twins.choose(tmp397, tmp389, twins.splat(0.0)) * tmp410
            tmp417 = tmp416 - after_offset * tmp403 * tmp410 - tmp407 * after_offset * tmp410
            tmp418 = tmp404 * tmp410 + tmp405 * tmp410 + tmp406 * tmp399 * tmp410 - tmp403 * tmp410
            tmp419 = tmp418 - tmp407 * tmp410
            tmp420 = own_discount_rate * tmp410
            tmp421 = twins.carry(tmp420, tmp409) + twins.carry(d_own_discount_rate * tmp410, tmp408) + twins.carry(tmp391 * x_2 * tmp410, tmp408)
            out[0] = own_discount_rate * tmp394 * tmp410
            out[1] = tmp411 * tmp394
            out[2] = tmp412 * tmp394
            out[3] = tmp413
            out[4] = tmp411 * tmp401 + tmp417 * tmp394
            out[5] = tmp412 * tmp401 + tmp419 * tmp394
            out[6] = twins.carry(tmp420, tmp408)
            out[7] = twins.carry(tmp411, tmp408)
            out[8] = twins.carry(tmp412, tmp408)
            out[9] = tmp421
            out[10] = twins.carry(tmp411, tmp409) + twins.carry(tmp417, tmp408)
            out[11] = twins.carry(tmp412, tmp409) + twins.carry(tmp419, tmp408)

        tmp422 = twins.less(own_offset_age, twins.splat(1e+50))
        tmp423 = tmp311 | tmp422
        tmp424 = tmp423 | tmp379
        weighted_until_2 = twins.choose(tmp424, own_lemon_period_4, twins.splat(0.0))
        cuts[0] = own_free_period
        cuts[1] = own_offset_age

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 12, 6, False, twins.splat(0.0), weighted_until_2, cuts, 2, integrals)
        integrals[12] = integrals[12] + twins.magnitude(integrals[6])
        integrals[13] = integrals[13] + twins.magnitude(integrals[7])
        integrals[14] = integrals[14] + twins.magnitude(integrals[8])
        integrals[15] = integrals[15] + twins.magnitude(integrals[9])
        integrals[16] = integrals[16] + twins.magnitude(integrals[10])
        integrals[17] = integrals[17] + twins.magnitude(integrals[11])
        tmp425 = tmp375 * tmp393 + integrals[0]
        reward_salvage = salvage_here * tmp425
        tmp426 = twins.less(own_free_period, own_lemon_period_4)
        tmp427 = own_length - own_lemon_period_4
        share_1 = twins.choose(tmp426, tmp427 * share_slope, twins.splat(1.0))
        tmp428 = twins.less(own_lemon_period_4, own_offset_age)
        after_offset_1 = twins.choose(tmp428, 1.0 - own_lemon_period_4 / own_offset_age, twins.splat(0.0))
        tmp429 = tmp375 * share_1
        tmp430 = tmp429 * after_offset_1 * tmp393 + integrals[1]
        reward_refund_cost = tmp201 * tmp430
        tmp431 = tmp429 * tmp393 + integrals[2]
        reward_replacement_cost = tmp203 * tmp431
        tmp432 = twins.curve_value(rewards, 4, own_lemon_period_4)

        def integrands_2(x, out):
            x_3 = x[0]
            tmp433 = twins.curve_value(rewards, 4, x_3)
            tmp434 = twins.curve_value(rewards, 3, x_3)
            tmp435 = twins.curve_value(rewards, 0, x_3)
            tmp436 = tmp384 * x_3
            tmp437 = twins.curve_error(rewards, 4, x_3)
            tmp438 = twins.curve_error(rewards, 3, x_3)
            tmp439 = twins.curve_error(rewards, 0, x_3)
            tmp440 = twins.exp(tmp376 * x_3)
            tmp441 = d_own_discount_rate * tmp435 * tmp440 + own_discount_rate * twins.curve_value(rewards, 5, x_3) * tmp440 - tmp436 * tmp435 * tmp440
            tmp442 = d_own_discount_rate * tmp433 * tmp440 + own_discount_rate * twins.curve_value(rewards, 9, x_3) * tmp440 - tmp436 * tmp433 * tmp440
            tmp443 = d_own_discount_rate * tmp434 * tmp440 + own_discount_rate * twins.curve_value(rewards, 8, x_3) * tmp440 - tmp436 * tmp434 * tmp440
            tmp444 = own_discount_rate * tmp440
            tmp445 = d_own_discount_rate * tmp440
            tmp446 = tmp391 * x_3 * tmp440
            out[0] = own_discount_rate * tmp433 * tmp440
            out[1] = own_discount_rate * tmp434 * tmp440
            out[2] = own_discount_rate * tmp435 * tmp440
            out[3] = tmp441
            out[4] = tmp442
            out[5] = tmp443
            out[6] = twins.carry(tmp444, tmp437)
            out[7] = twins.carry(tmp444, tmp438)
            out[8] = twins.carry(tmp444, tmp439)
            out[9] = twins.carry(tmp444, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp445, tmp439) + twins.carry(tmp446, tmp439)
            out[10] = twins.carry(tmp444, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp445, tmp437) + twins.carry(tmp446, tmp437)
            out[11] = twins.carry(tmp444, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp445, tmp438) + twins.carry(tmp446, tmp438)

        weighted_until_3 = twins.choose(tmp311, own_lemon_period_4, twins.splat(0.0))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_2, 12, 6, False, twins.splat(0.0), weighted_until_3, cuts_1, 0, integrals_1)
        integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[6])
        integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[7])
        integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[8])
        integrals_1[15] = integrals_1[15] + twins.magnitude(integrals_1[9])
        integrals_1[16] = integrals_1[16] + twins.magnitude(integrals_1[10])
        integrals_1[17] = integrals_1[17] + twins.magnitude(integrals_1[11])
        reward_long_repair_cost = tmp432 * tmp393 + integrals_1[0]
        tmp447 = tmp212 + tmp330
        tmp448 = twins.curve_value(rewards, 3, own_lemon_period_4)
        tmp449 = own_discount_rate * outlasts_period
        tmp450 = own_discount_rate * d_outlasts_period
        tmp451 = d_own_discount_rate * outlasts_period
        tmp452 = own_discount_rate * d_own_lemon_period
        tmp453 = tmp452 * outlasts_period
        tmp454 = tmp384 * outlasts_period
        tmp455 = twins.exp(tmp376 * own_length)

        def integrands_3(x, out):
            x_4 = x[0]
            log_x_1 = x[1]
            tmp456 = twins.splat(0.0)
            tmp457 = twins.splat(0.0)

            # Tabulate new_strikes.
            for u_29 in range(strikes):
                strike_mode_here_16 = strike_mode[u_29]
                cumulative_hazards_here_10 = cumulative_hazards[strike_mode_here_16]
                at_22[0] = x_4
                at_22[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_16], at_22, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                tmp458 = strikes_per_hazard[u_29] * twins.choose(twins.less(cumulative_hazards_here_10, twins.splat(1e+100)), cumulative_hazard_12 - cumulative_hazards_here_10, twins.splat(0.0))
                new_strikes_6[u_29] = tmp458

            # Tabulate d_new_strikes.
            for u_30 in range(strikes):
                strike_mode_here_17 = strike_mode[u_30]
                cumulative_hazards_here_11 = cumulative_hazards[strike_mode_here_17]
                tmp459 = twins.less(cumulative_hazards_here_11, twins.splat(1e+100))
                at_23[0] = x_4
                at_23[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_17], at_23, lifetimes_out_13)
                cumulative_hazard_13 = lifetimes_out_13[0]
                at_24[0] = x_4
                at_24[1] = log_x_1
                twins.call(d_lifetimes[strike_mode_here_17], at_24, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                tmp460 = d_strikes_per_hazard[u_30] * twins.choose(tmp459, cumulative_hazard_13 - cumulative_hazards_here_11, twins.splat(0.0)) + strikes_per_hazard[u_30] * twins.choose(tmp459, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_17], twins.splat(0.0))
                d_new_strikes_2[u_30] = tmp460

            for u_31 in range(strikes):
                strike_kind_here_1 = strike_kind[u_31]
                alive_here_1 = alive[strike_kind_here_1]
                new_strikes_here_2 = new_strikes_6[u_31]
                strike_repair_cost_here_2 = strike_repair_cost[u_31]
                tmp461 = alive_here_1 * d_new_strikes_2[u_31] * strike_repair_cost_here_2 + alive_here_1 * d_strike_repair_cost[u_31] * new_strikes_here_2
                tmp456 = tmp456 + alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
                tmp457 = tmp457 + (tmp461 + d_alive[strike_kind_here_1] * new_strikes_here_2 * strike_repair_cost_here_2)

            tmp462 = twins.splat(0.0)
            tmp463 = twins.splat(0.0)
            twins.fill(new_repairs_6, rises, 0.0)

            # Tabulate new_repairs.
            for y_13 in range(raisings):
                new_repairs_6[raising_rise[y_13]] = new_repairs_6[raising_rise[y_13]] + new_strikes_6[raising_strike[y_13]]

            twins.fill(d_new_repairs_2, rises, 0.0)

            # Tabulate d_new_repairs.
            for y_14 in range(raisings):
                d_new_repairs_2[raising_rise[y_14]] = d_new_repairs_2[raising_rise[y_14]] + d_new_strikes_2[raising_strike[y_14]]

            for r_7 in range(rises):
                rise_kind_here_8 = rise_kind[r_7]
                new_repairs_here_6 = new_repairs_6[r_7]
                tmp464 = 0.5 * alive[rise_kind_here_8]
                tmp465 = tmp464 * new_repairs_here_6 + repairs_in_period[r_7]
                rise_mode_here_2 = rise_mode[r_7]
                mark_here_3 = mark[rise_mode_here_2]
                repair_cost_step_here_1 = repair_cost_step[rise_mode_here_2]
                tmp466 = tmp465 * mark_here_3 * repair_cost_step_here_1
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp467 = tmp464 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
                tmp468 = tmp465 * d_repair_cost_step[rise_mode_here_2] * mark_here_3 * new_repairs_here_6 + tmp466 * d_new_repairs_here_2 + tmp467 * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
                tmp462 = tmp462 + tmp466 * new_repairs_here_6
                tmp463 = tmp463 + tmp468

            tmp469 = tmp456 + tmp462
            tmp470 = x_4 - own_lemon_period_4
            tmp471 = twins.exp(tmp376 * x_4)
            tmp472 = tmp450 * tmp470 * tmp471 + tmp451 * tmp470 * tmp471 - tmp453 * tmp471
            tmp473 = d_own_discount_rate * tmp469 * tmp471 + own_discount_rate * (tmp457 + tmp463) * tmp471 - tmp384 * x_4 * tmp469 * tmp471
            out[0] = own_discount_rate * tmp469 * tmp471
            out[1] = tmp449 * tmp470 * tmp471
            out[2] = tmp472 - tmp454 * x_4 * tmp470 * tmp471
            out[3] = tmp473


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_3, 4, 4, False, own_lemon_period_4, weighted_until, cuts_2, 0, integrals_2)
        reward_repair_cost = tmp447 * tmp455 + tmp448 * tmp393 + integrals_1[1] + integrals_2[0]
        tmp474 = twins.less(twins.splat(0.0), own_extension)
        tmp475 = tmp216 + tmp334 - tmp220 - tmp338
        tmp476 = -tmp315
        tmp477 = tmp220 + tmp338
        tmp478 = own_discount_rate * d_own_length
        tmp479 = tmp478 * outlasts_period
        tmp480 = tmp221 + tmp339
        tmp481 = twins.exp(tmp476 * own_discount_rate)

        def integrands_4(x, out):
            x_5 = x[0]
            log_x_2 = x[1]
            tmp482 = twins.splat(0.0)
            tmp483 = twins.splat(0.0)

            # Tabulate new_strikes.
            for u_32 in range(strikes):
                strike_mode_here_18 = strike_mode[u_32]
                cumulative_hazards_here_12 = cumulative_hazards[strike_mode_here_18]
                at_25[0] = x_5
                at_25[1] = log_x_2
                twins.call(lifetimes[strike_mode_here_18], at_25, lifetimes_out_14)
                cumulative_hazard_14 = lifetimes_out_14[0]
                tmp484 = strikes_per_hazard[u_32] * twins.choose(twins.less(cumulative_hazards_here_12, twins.splat(1e+100)), cumulative_hazard_14 - cumulative_hazards_here_12, twins.splat(0.0))
                new_strikes_7[u_32] = tmp484

            # Tabulate d_new_strikes.
            for u_33 in range(strikes):
                strike_mode_here_19 = strike_mode[u_33]
                cumulative_hazards_here_13 = cumulative_hazards[strike_mode_here_19]
                tmp485 = twins.less(cumulative_hazards_here_13, twins.splat(1e+100))
                at_26[0] = x_5
                at_26[1] = log_x_2
                twins.call(lifetimes[strike_mode_here_19], at_26, lifetimes_out_15)
                cumulative_hazard_15 = lifetimes_out_15[0]
                at_27[0] = x_5
                at_27[1] = log_x_2
                twins.call(d_lifetimes[strike_mode_here_19], at_27, d_lifetimes_out_5)
                d_cumulative_hazard_5 = d_lifetimes_out_5[0]
                tmp486 = d_strikes_per_hazard[u_33] * twins.choose(tmp485, cumulative_hazard_15 - cumulative_hazards_here_13, twins.splat(0.0)) + strikes_per_hazard[u_33] * twins.choose(tmp485, d_cumulative_hazard_5 - d_cumulative_hazards[strike_mode_here_19], twins.splat(0.0))
                d_new_strikes_3[u_33] = tmp486

            for u_34 in range(strikes):
                strike_kind_here_2 = strike_kind[u_34]
                alive_here_2 = alive[strike_kind_here_2]
                new_strikes_here_3 = new_strikes_7[u_34]
                strike_extension_cost_here_1 = strike_extension_cost[u_34]
                tmp487 = alive_here_2 * d_new_strikes_3[u_34] * strike_extension_cost_here_1 + alive_here_2 * d_strike_extension_cost[u_34] * new_strikes_here_3
                tmp482 = tmp482 + alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
                tmp483 = tmp483 + (tmp487 + d_alive[strike_kind_here_2] * new_strikes_here_3 * strike_extension_cost_here_1)

            tmp488 = twins.splat(0.0)
            tmp489 = twins.splat(0.0)
            twins.fill(new_repairs_7, rises, 0.0)

            # Tabulate new_repairs.
            for y_15 in range(raisings):
                new_repairs_7[raising_rise[y_15]] = new_repairs_7[raising_rise[y_15]] + new_strikes_7[raising_strike[y_15]]

            twins.fill(d_new_repairs_3, rises, 0.0)

            # Tabulate d_new_repairs.
            for y_16 in range(raisings):
                d_new_repairs_3[raising_rise[y_16]] = d_new_repairs_3[raising_rise[y_16]] + d_new_strikes_3[raising_strike[y_16]]

            for r_8 in range(rises):
                rise_kind_here_9 = rise_kind[r_8]
                new_repairs_here_7 = new_repairs_7[r_8]
                tmp490 = 0.5 * alive[rise_kind_here_9]
                tmp491 = tmp490 * new_repairs_here_7 + repairs_in_period[r_8]
                rise_mode_here_3 = rise_mode[r_8]
                extension_cost_step_here_1 = extension_cost_step[rise_mode_here_3]
                mark_here_4 = mark[rise_mode_here_3]
                tmp492 = tmp491 * extension_cost_step_here_1 * mark_here_4
                d_new_repairs_here_3 = d_new_repairs_3[r_8]
                tmp493 = tmp490 * d_new_repairs_here_3 + 0.5 * d_alive[rise_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
                tmp494 = tmp491 * d_extension_cost_step[rise_mode_here_3] * mark_here_4 * new_repairs_here_7 + tmp492 * d_new_repairs_here_3 + tmp493 * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
                tmp488 = tmp488 + tmp492 * new_repairs_here_7
                tmp489 = tmp489 + tmp494

            tmp495 = tmp482 - tmp477 + tmp488
            tmp496 = x_5 - own_length
            tmp497 = twins.exp(tmp376 * x_5)
            tmp498 = tmp450 * tmp496 * tmp497 + tmp451 * tmp496 * tmp497 - tmp479 * tmp497
            tmp499 = d_own_discount_rate * tmp495 * tmp497 + own_discount_rate * (tmp483 - tmp480 + tmp489) * tmp497
            out[0] = own_discount_rate * tmp495 * tmp497
            out[1] = tmp449 * tmp496 * tmp497
            out[2] = tmp498 - tmp454 * x_5 * tmp496 * tmp497
            out[3] = tmp499 - tmp384 * x_5 * tmp495 * tmp497


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 4, 4, False, own_length, weighted_until_1, cuts_3, 0, integrals_3)
        reward_extension_cost = twins.choose(tmp474, tmp475 * tmp481 + integrals_3[0], twins.splat(0.0))
        tmp500 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp501 = tmp205 & tmp311
        tmp502 = twins.curve_value(rewards, 0, own_lemon_period_4)
        tmp503 = tmp502 * tmp393 + tmp427 * outlasts_period * tmp455 + integrals_1[2] + integrals_2[1]
        reward_discounted_length = tmp503 + twins.choose(tmp474, own_extension * outlasts_period * tmp481 + integrals_3[1], twins.splat(0.0))
        reward_discounted_refunds = refund_chance * tmp425
        tmp504 = own_discount_rate * reward_discounted_length + outlasts_period * tmp481 + reward_discounted_refunds
        tmp505 = tmp504 * tmp504
        tmp506 = d_own_length - d_own_lemon_period
        tmp507 = -(tmp452 + own_lemon_period_4 * d_own_discount_rate)
        tmp508 = -(tmp478 + own_length * d_own_discount_rate)
        d_weighted_until = twins.choose(tmp311, d_own_lemon_period, twins.splat(0.0))
        d_weighted_until_1 = twins.choose(tmp311, d_own_length, d_own_lemon_period)
        tmp509 = tmp476 * d_own_discount_rate - tmp318 * own_discount_rate
        d_weighted_until_2 = twins.choose(tmp311, tmp318, d_own_length)
        tmp510 = own_extension * d_outlasts_period * tmp481 + d_own_extension * outlasts_period * tmp481 + tmp509 * own_extension * outlasts_period * tmp481
        tmp511 = (twins.curve_value(rewards, -1, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 5, own_lemon_period_4)) * tmp393 + tmp427 * d_outlasts_period * tmp455
        tmp512 = tmp511 + tmp506 * outlasts_period * tmp455 + tmp507 * tmp502 * tmp393 + tmp427 * tmp508 * outlasts_period * tmp455
        tmp513 = d_own_discount_rate * reward_discounted_length
        tmp514 = d_outlasts_period * tmp481
        tmp515 = tmp509 * outlasts_period * tmp481
        tmp516 = twins.curve_value(rewards, -2, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 6, own_lemon_period_4)
        tmp517 = tmp507 * tmp375
        tmp518 = twins.curve_value(rewards, 1, weighted_until_2)
        d_weighted_until_3 = twins.choose(tmp424, d_own_lemon_period, twins.splat(0.0))
        d_cycles = twins.splat(0.0)
        reward_refunds = refund_chance * tmp375
        tmp519 = reward_refunds + outlasts_period
        tmp520 = tmp519 * tmp519
        d_reward_refunds = d_refund_chance * tmp375 + refund_chance * tmp516
        tmp521 = -(d_reward_refunds + d_outlasts_period)
        tmp522 = tmp521 / tmp520
        tmp523 = twins.exp(tmp376 * weighted_until_3)
        tmp524 = twins.exp(tmp376 * weighted_until)
        tmp525 = twins.exp(tmp376 * weighted_until_1)
        tmp526 = twins.exp(tmp376 * weighted_until_2)
        tmp527 = tmp510 + (weighted_until_1 - own_length) * own_discount_rate * d_weighted_until_2 * outlasts_period * tmp525 + integrals_3[2]
        tmp528 = tmp512 + twins.curve_value(rewards, 0, weighted_until_3) * own_discount_rate * d_weighted_until * tmp523 + (weighted_until - own_lemon_period_4) * own_discount_rate * d_weighted_until_1 * outlasts_period * tmp524
        d_reward_discounted_length = tmp528 + integrals_1[3] + integrals_2[2] + twins.choose(tmp474, tmp527, twins.splat(0.0))
        tmp529 = own_discount_rate * d_reward_discounted_length
        tmp530 = tmp516 * tmp393 + tmp517 * tmp393 + tmp518 * own_discount_rate * d_weighted_until_3 * tmp526
        tmp531 = tmp530 + integrals[3]
        d_reward_discounted_refunds = d_refund_chance * tmp425 + refund_chance * tmp531
        if tmp204:
            d_cycles = tmp522
        else:
            d_cycles = twins.splat(0.0)
        d_discounted_cycles = twins.choose(tmp501, -(tmp529 + tmp513 + tmp514 + tmp515 + d_reward_discounted_refunds) / tmp505, d_cycles)
        d_reward_salvage = d_salvage_here * tmp425 + salvage_here * tmp531
        tmp532 = twins.at_most(own_discount_rate, twins.splat(0.0)) & twins.at_most(twins.splat(1e+50), own_offset_age) & twins.at_most(own_length, own_free_period)
        tmp533 = (tmp423 | twins.less(own_free_period, twins.splat(0.0)) | tmp379) & (tmp426 | tmp532)
        share_2 = twins.choose(tmp533, (own_length - weighted_until_2) * share_slope, twins.splat(1.0))
        tmp534 = twins.less(twins.splat(0.0), own_offset_age)
        tmp535 = (tmp311 | tmp534 | tmp422 | tmp379) & (tmp428 | tmp532)
        after_offset_2 = twins.choose(tmp535, 1.0 - weighted_until_2 / own_offset_age, twins.splat(0.0))
        tmp536 = twins.choose(tmp533, tmp383, twins.splat(0.0))
        tmp537 = own_discount_rate * share_2
        tmp538 = tmp537 * after_offset_2 * tmp526 - share_2 * twins.choose(tmp535, tmp382, twins.splat(0.0)) * tmp526
        tmp539 = tmp538 - after_offset_2 * tmp536 * tmp526
        tmp540 = tmp516 * share_1
        d_share_1 = twins.choose(tmp426, tmp427 * d_share_slope + tmp506 * share_slope, twins.splat(0.0))
        tmp541 = tmp375 * d_share_1
        d_after_offset_1 = twins.choose(tmp428, own_lemon_period_4 * d_own_offset_age / tmp385 - d_own_lemon_period / own_offset_age, twins.splat(0.0))
        tmp542 = tmp517 * share_1
        tmp543 = twins.at_most(twins.splat(0.0), own_free_period) & tmp426
        tmp544 = twins.less(own_free_period, own_offset_age)
        tmp545 = twins.choose(tmp544, tmp382, twins.splat(0.0))
        after_offset_3 = twins.choose(tmp544, 1.0 - own_free_period / own_offset_age, twins.splat(0.0))
        tmp546 = twins.curve_value(rewards, 1, own_free_period)
        share_3 = tmp380 * share_slope
        tmp547 = own_discount_rate * share_3
        tmp548 = tmp534 & twins.at_most(own_offset_age, own_lemon_period_4)
        share_4 = twins.choose(tmp544, (own_length - own_offset_age) * share_slope, twins.splat(1.0))
        tmp549 = tmp539 * tmp518 * d_weighted_until_3 + tmp540 * after_offset_1 * tmp393 + tmp541 * after_offset_1 * tmp393
        tmp550 = tmp549 + tmp375 * d_after_offset_1 * share_1 * tmp393 + tmp542 * after_offset_1 * tmp393
        tmp551 = tmp537 * tmp526 - tmp536 * tmp526
        tmp552 = tmp540 * tmp393 + tmp551 * tmp518 * d_weighted_until_3 + tmp541 * tmp393 + tmp542 * tmp393
        tmp553 = (twins.curve_value(rewards, -5, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 9, own_lemon_period_4)) * tmp393 + tmp507 * tmp432 * tmp393
        d_reward_long_repair_cost = tmp553 + twins.curve_value(rewards, 4, weighted_until_3) * own_discount_rate * d_weighted_until * tmp523 + integrals_1[4]
        tmp554 = (twins.curve_value(rewards, -4, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 8, own_lemon_period_4)) * tmp393 + (tmp213 + tmp331) * tmp455
        tmp555 = tmp554 + tmp508 * tmp447 * tmp455 + tmp507 * tmp448 * tmp393 + (tmp214 + tmp332) * own_discount_rate * d_weighted_until_1 * tmp524
        tmp556 = tmp555 + twins.curve_value(rewards, 3, weighted_until_3) * own_discount_rate * d_weighted_until * tmp523 + integrals_1[5]
        d_reward_repair_cost = tmp556 + integrals_2[3] - (tmp215 + tmp333) * own_discount_rate * d_own_lemon_period * tmp393
        tmp557 = (tmp217 + tmp335 - tmp221 - tmp339) * tmp481 + tmp509 * tmp475 * tmp481
        tmp558 = tmp557 + (tmp218 + tmp336 - tmp220 - tmp338) * own_discount_rate * d_weighted_until_2 * tmp525
        tmp559 = tmp558 + integrals_3[3] - (tmp219 + tmp337 - tmp220 - tmp338) * own_discount_rate * d_own_length * tmp455
        d_reward_extension_cost = twins.choose(tmp474, tmp559, twins.splat(0.0))
        tmp560 = twins.splat(1.0) / tmp504
        cycles = twins.splat(0.0)
        tmp561 = twins.splat(1.0) / tmp519
        tmp562 = twins.exp(tmp376 * own_free_period)
        tmp563 = twins.exp(tmp376 * own_offset_age)
        tmp564 = own_discount_rate * after_offset_3 * tmp562 - tmp545 * tmp562
        tmp565 = share_slope * after_offset_3 * tmp562
        tmp566 = share_3 * tmp545 * tmp562
        tmp567 = tmp547 * after_offset_3 * tmp562
        tmp568 = twins.choose(tmp543, (tmp564 * tmp546 - (tmp565 + tmp567 - tmp566) * tmp546) * d_own_free_period, twins.splat(0.0))
        tmp569 = twins.choose(tmp548, twins.curve_value(rewards, 1, own_offset_age) * d_own_offset_age * share_4 * tmp563 / own_offset_age, twins.splat(0.0))
        tmp570 = tmp550 + integrals[4] + twins.choose(tmp424, tmp568, twins.splat(0.0)) + twins.choose(tmp424, tmp569, twins.splat(0.0))
        d_reward_refund_cost = tmp207 * tmp430 + tmp208 * tmp430 + tmp201 * tmp570
        tmp571 = share_slope * tmp562 + tmp547 * tmp562
        tmp572 = twins.choose(tmp543, (tmp546 * own_discount_rate * tmp562 - tmp571 * tmp546) * d_own_free_period, twins.splat(0.0))
        tmp573 = tmp209 * tmp431 + tmp203 * (tmp552 + integrals[5] + twins.choose(tmp424, tmp572, twins.splat(0.0)))
        d_reward_replacement_cost = tmp573 - tmp210 * tmp431
        tmp574 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if tmp204:
            cycles = tmp561
        else:
            cycles = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp501, tmp560, cycles)
        d_expected_cost = tmp500 * d_discounted_cycles + tmp574 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp575 = twins.curve_error(rewards, 1, own_lemon_period_4)
        tmp576 = integrals[12] + twins.carry(tmp393, tmp575)
        tmp577 = tmp507 * tmp393
        tmp578 = twins.curve_error(rewards, 1, weighted_until_2)
        tmp579 = twins.curve_error(rewards, 6, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -2, own_lemon_period_4))
        tmp580 = integrals[15] + twins.carry(tmp577, tmp575) + twins.carry(own_discount_rate * d_weighted_until_3 * tmp526, tmp578)
        tmp581 = tmp580 + twins.carry(tmp393, tmp579)
        d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp576) + twins.carry(refund_chance, tmp581)
        tmp582 = twins.curve_error(rewards, 0, own_lemon_period_4)
        tmp583 = own_discount_rate * d_weighted_until * tmp523
        tmp584 = integrals_1[15] + integrals_2[6] + twins.choose(tmp474, integrals_3[6], twins.splat(0.0))
        d_reward_discounted_length_error = tmp584 + twins.carry(tmp577, tmp582) + twins.carry(tmp583, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp393, twins.curve_error(rewards, 5, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -1, own_lemon_period_4)))
        tmp585 = integrals_1[14] + integrals_2[5] + twins.choose(tmp474, integrals_3[5], twins.splat(0.0))
        reward_discounted_length_error = tmp585 + twins.carry(tmp393, tmp582)
        tmp586 = twins.carry(-(twins.splat(1.0) / tmp505), d_reward_discounted_refunds_error + twins.carry(own_discount_rate, d_reward_discounted_length_error) + twins.carry(d_own_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = twins.carry(refund_chance, tmp576)
        tmp587 = reward_discounted_refunds_error + twins.carry(own_discount_rate, reward_discounted_length_error)
        tmp588 = twins.carry(-(d_reward_discounted_refunds + tmp529 + tmp513 + tmp514 + tmp515), twins.carry(twins.splat(-2.0) / tmp505 / tmp504, tmp587))
        d_cycles_error = twins.splat(0.0)
        d_reward_refunds_error = twins.carry(d_refund_chance, tmp575) + twins.carry(refund_chance, tmp579)
        reward_refunds_error = twins.carry(refund_chance, tmp575)
        tmp589 = twins.carry(-(twins.splat(1.0) / tmp520), d_reward_refunds_error) + twins.carry(tmp521, twins.carry(twins.splat(-2.0) / tmp520 / tmp519, reward_refunds_error))
        if tmp204:
            d_cycles_error = tmp589
        else:
            d_cycles_error = twins.splat(0.0)
        d_discounted_cycles_error = twins.choose(tmp501, tmp586 + tmp588, d_cycles_error)
        cycles_error = twins.splat(0.0)
        tmp590 = twins.carry(-tmp561 / tmp519, reward_refunds_error)
        if tmp204:
            cycles_error = tmp590
        else:
            cycles_error = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp501, twins.carry(-tmp560 / tmp504, tmp587), cycles_error)
        d_reward_salvage_error = twins.carry(d_salvage_here, tmp576) + twins.carry(salvage_here, tmp581)
        tmp591 = share_1 * after_offset_1 * tmp393
        tmp592 = integrals[13] + twins.carry(tmp591, tmp575)
        tmp593 = twins.choose(tmp548, twins.carry(d_own_offset_age * share_4 * tmp563 / own_offset_age, twins.curve_error(rewards, 1, own_offset_age)), twins.splat(0.0))
        tmp594 = twins.curve_error(rewards, 1, own_free_period)
        tmp595 = twins.choose(tmp543, twins.carry(d_own_free_period, twins.carry(tmp564, tmp594) + twins.carry(tmp566 - tmp565 - tmp567, tmp594)), twins.splat(0.0))
        tmp596 = tmp507 * share_1
        tmp597 = integrals[16] + twins.choose(tmp424, tmp593, twins.splat(0.0)) + twins.choose(tmp424, tmp595, twins.splat(0.0))
        tmp598 = tmp597 + twins.carry(tmp539 * d_weighted_until_3, tmp578) + twins.carry(d_share_1 * after_offset_1 * tmp393, tmp575)
        tmp599 = tmp598 + twins.carry(d_after_offset_1 * share_1 * tmp393, tmp575) + twins.carry(tmp591, tmp579) + twins.carry(tmp596 * after_offset_1 * tmp393, tmp575)
        d_reward_refund_cost_error = twins.carry(tmp207, tmp592) + twins.carry(tmp208, tmp592) + twins.carry(tmp201, tmp599)
        tmp600 = share_1 * tmp393
        tmp601 = integrals[14] + twins.carry(tmp600, tmp575)
        tmp602 = twins.choose(tmp543, twins.carry(d_own_free_period, twins.carry(own_discount_rate * tmp562, tmp594) + twins.carry(-tmp571, tmp594)), twins.splat(0.0))
        tmp603 = integrals[17] + twins.choose(tmp424, tmp602, twins.splat(0.0)) + twins.carry(tmp551 * d_weighted_until_3, tmp578)
        tmp604 = tmp603 + twins.carry(d_share_1 * tmp393, tmp575) + twins.carry(tmp600, tmp579) + twins.carry(tmp596 * tmp393, tmp575)
        d_reward_replacement_cost_error = twins.carry(tmp209, tmp601) + twins.carry(tmp203, tmp604) + twins.carry(tmp211, tmp601)
        tmp605 = twins.curve_error(rewards, 4, own_lemon_period_4)
        d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp577, tmp605) + twins.carry(tmp583, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp393, twins.curve_error(rewards, 9, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -5, own_lemon_period_4)))
        tmp606 = twins.curve_error(rewards, 3, own_lemon_period_4)
        tmp607 = integrals_1[17] + integrals_2[7] + twins.carry(tmp577, tmp606) + twins.carry(tmp583, twins.curve_error(rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp607 + twins.carry(tmp393, twins.curve_error(rewards, 8, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -4, own_lemon_period_4)))
        d_reward_extension_cost_error = twins.choose(tmp474, integrals_3[7], twins.splat(0.0))
        reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp393, tmp605)
        reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp393, tmp606)
        reward_extension_cost_error = twins.choose(tmp474, integrals_3[4], twins.splat(0.0))
        reward_refund_cost_error = twins.carry(tmp201, tmp592)
        reward_replacement_cost_error = twins.carry(tmp203, tmp601)
        reward_salvage_error = twins.carry(salvage_here, tmp576)
        tmp608 = twins.carry(tmp500, d_discounted_cycles_error) + twins.carry(tmp574, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp608 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        derivative_integrand_error = twins.carry(density, d_expected_cost_error)
        out[0] = derivative_integrand
        out[1] = derivative_integrand_error

    cuts_4 = twins.buffer(work, 5)
    rates_out_1 = twins.buffer(work, 3)
    at_28 = twins.buffer(work, 2)
    tmp609 = usage_limit / free_period
    tmp610 = twins.log(tmp609)
    at_28[0] = tmp609
    at_28[1] = tmp610
    twins.call(tmp37, at_28, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_29 = twins.buffer(work, 2)
    tmp611 = lemon_usage_limit / lemon_period
    tmp612 = twins.log(tmp611)
    at_29[0] = tmp611
    at_29[1] = tmp612
    twins.call(tmp37, at_29, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_30 = twins.buffer(work, 2)
    tmp613 = usage_limit / lemon_period
    tmp614 = twins.log(tmp613)
    at_30[0] = tmp613
    at_30[1] = tmp614
    twins.call(tmp37, at_30, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_31 = twins.buffer(work, 2)
    tmp615 = usage_offset / lemon_period
    tmp616 = twins.log(tmp615)
    at_31[0] = tmp615
    at_31[1] = tmp616
    twins.call(tmp37, at_31, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = twins.buffer(work, 3)
    at_32 = twins.buffer(work, 2)
    tmp617 = usage_limit / length
    tmp618 = twins.log(tmp617)
    at_32[0] = tmp617
    at_32[1] = tmp618
    twins.call(tmp37, at_32, rates_out_5)
    cumulative_hazard_20 = rates_out_5[0]
    cuts_4[0] = twins.normal_tail_at(-cumulative_hazard_16)
    cuts_4[1] = twins.normal_tail_at(-cumulative_hazard_17)
    cuts_4[2] = twins.normal_tail_at(-cumulative_hazard_18)
    cuts_4[3] = twins.normal_tail_at(-cumulative_hazard_19)
    cuts_4[4] = twins.normal_tail_at(-cumulative_hazard_20)
    integrals_4 = twins.buffer(work, 4)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 2, 1, True, lowest_score, highest_score, cuts_4, 5, integrals_4)
    integrals_4[2] = integrals_4[2] + twins.magnitude(integrals_4[1])
    derivative = integrals_4[0]

    # Return the values.
    values.derivative = derivative

    # Bounds on their errors.
    derivative_error = integrals_4[2]

    # Return the errors.
    errors.derivative = derivative_error


groups = runtime.Kernel(
    module=__name__,
    name="groups",
    twin=_groups,
    sizes={
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'modes': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'raisings': (),
        'renews': (),
        'rise_places': (),
        'rises': (),
        'states': (),
        'steps': (),
        'strikes': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
    },
    index_arrays={
        'degree': ('groups',),
        'fails': ('visits', 'ties'),
        'first_defect': ('group_kinds',),
        'first_move': ('group_kinds',),
        'first_step': ('moves',),
        'first_tally': ('group_kinds',),
        'group_of': ('group_kinds',),
        'has_defect': ('defects',),
        'is_counted': ('moves',),
        'is_lead': ('group_kinds',),
        'is_present': ('strikes', 'ties'),
        'joint_at': ('group_kinds',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'own_at': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'raising_rise': ('raisings',),
        'raising_strike': ('raisings',),
        'rise_at': ('rises',),
        'rise_kind': ('rises',),
        'rise_mode': ('rises',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'strike_kind': ('strikes',),
        'strike_mode': ('strikes',),
        'strike_move': ('strikes',),
        'strike_visit': ('strikes',),
        'tally_count': ('group_kinds',),
        'tally_size': ('group_tallies',),
        'tally_visits': ('group_tallies',),
        'tied': ('visits', 'ties'),
    },
    scalars={
        'acceleration': (),
        'd_acceleration': (),
        'd_discount_rate': (),
        'd_extension': (),
        'd_free_period': (),
        'd_lemon_period': (),
        'd_lemon_usage_limit': (),
        'd_length': (),
        'd_nominal_rate': (),
        'd_refund_chance': (),
        'd_usage_limit': (),
        'd_usage_offset': (),
        'discount_rate': (),
        'extension': (),
        'free_period': (),
        'highest_score': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'lowest_score': (),
        'nominal_rate': (),
        'overrun_mark': (),
        'passed_mark': (),
        'refund_chance': (),
        'too_many_mark': (),
        'usage_limit': (),
        'usage_offset': (),
    },
    arrays={
        'd_defect_fraction': ('defects',),
        'd_extension_cost_step': ('modes',),
        'd_extension_repair_cost': ('modes', 'states'),
        'd_induces': ('modes', 'ties'),
        'd_long_repair_cost': ('modes', 'states'),
        'd_price': ('states',),
        'd_rate': ('modes', 'states'),
        'd_repair_cost': ('modes', 'states'),
        'd_repair_cost_step': ('modes',),
        'd_replacement_cost': ('states',),
        'd_salvage': ('states',),
        'defect_fraction': ('defects',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
        'mark': ('modes',),
        'overruns': ('visit_numbers',),
        'own_in_time': ('modes',),
        'own_overruns': ('modes',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'd_lifetimes': ('modes',),
        'd_rates': (1,),
        'lifetimes': ('modes',),
        'rate_at': (1,),
        'rates': (1,),
    },
    outputs={
        'derivative': (),
    },
    driver_depth=2,
)


def _renewal(
    work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs, places,
    raisings, rise_places, rises, states, steps, strikes, ties, visit_numbers, visits, degree,
    fails, first_defect, first_move, first_step, first_tally, group_of, has_defect, is_counted,
    is_lead, is_present, joint_at, last_defect, last_move, own_at, pair_left, pair_right,
    pair_to, raising_rise, raising_strike, rise_at, rise_kind, rise_mode, step_fits, step_to,
    strike_kind, strike_mode, strike_move, strike_visit, tally_count, tally_size, tally_visits,
    tied, d_discount_rate, d_extension, d_extension_repair_loss, d_free_period, d_lemon_period,
    d_length, d_offset_age, d_refund_chance, discount_rate, extension, extension_repair_loss,
    free_period, lemon_period, length, offset_age, overrun_mark, passed_mark, refund_chance,
    too_many_mark, d_defect_fraction, d_extension_cost_step, d_extension_repair_cost, d_induces,
    d_long_repair_cost, d_price, d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost,
    d_salvage, defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
    long_repair_cost, mark, overruns, own_in_time, own_overruns, price, rate, repair_cost,
    repair_cost_step, replacement_cost, salvage, d_lifetimes, lifetimes, values, errors
):
    """The derivative of the expected cost of `renewal`, in a direction. 1590 operations."""
    alive = twins.buffer(work, group_kinds)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, strikes)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp1 = strike_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = twins.splat(0.0)
            if tmp2:
                tmp4 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = tmp4
            else:
                tmp5 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = 1.0 - tmp5
            visit_chance = visit_chance * tmp3
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    tmp6 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp6:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(strikes):
        passing_per_hazard[u_1] = thinning * own_in_time[strike_mode[u_1]] * strikes_per_hazard[u_1]

    cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    mean_moves = twins.buffer(work, moves)
    tmp7 = groups * visit_numbers
    tmp8 = tmp7 * 3
    others = twins.buffer(work, tmp8)
    tmp9 = (1 + groups) * visit_numbers
    earlier_groups = twins.buffer(work, tmp9)
    tmp10 = 0 * visit_numbers
    group_visits = twins.buffer(work, tmp7)
    tmp11 = tmp9 * 3
    later_groups = twins.buffer(work, tmp11)
    passes = twins.buffer(work, visit_numbers)

    # Tabulate passes.
    for n_1 in range(visit_numbers):
        tmp12 = twins.splat(1.0)
        for j in range(n_1):
            tmp12 = tmp12 * in_time[j]
        for j_1 in range(n_1, 0):
            tmp12 = tmp12 / in_time[j_1]
        passes[n_1] = tmp12

    tmp13 = groups - 1
    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    strike_repairs = twins.buffer(work, strikes)

    # Tabulate strike_repairs.
    for u_2 in range(strikes):
        tmp14 = twins.splat(0.0)
        tmp15 = strike_visit[u_2] * ties
        for n_2 in range(ties):
            tmp16 = tmp15 + n_2
            tmp14 = tmp14 + mark[tied[tmp16]] * float(fails[tmp16])
        strike_repairs[u_2] = tmp14

    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_3 in range(strikes):
        tmp17 = twins.splat(0.0)
        tmp18 = strike_visit[u_3] * ties
        for n_3 in range(ties):
            tmp19 = tmp18 + n_3
            tied_here = tied[tmp19]
            tmp20 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp19])
            tmp17 = tmp17 + tmp20
        strike_repair_cost[u_3] = tmp17

    d_new_strikes = twins.buffer(work, strikes)
    d_strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_strikes_per_hazard.
    for u_4 in range(strikes):
        tmp21 = strike_mode[u_4] * states
        visit_chance_1 = twins.splat(1.0)
        tmp22 = strike_visit[u_4] * ties
        for n_4 in range(ties):
            tmp23 = 0 < fails[tmp22 + n_4]
            tmp24 = twins.splat(0.0)
            if tmp23:
                tmp25 = induces[strike_mode[u_4] * ties + n_4] * float(is_present[u_4 * ties + n_4])
                tmp24 = tmp25
            else:
                tmp26 = induces[strike_mode[u_4] * ties + n_4] * float(is_present[u_4 * ties + n_4])
                tmp24 = 1.0 - tmp26
            visit_chance_1 = visit_chance_1 * tmp24
        d_visit_chance = twins.splat(0.0)
        for n_changed in range(ties):
            tmp27 = twins.splat(1.0)
            for n_5 in range(ties):
                tmp28 = n_5 == n_changed
                tmp29 = twins.splat(0.0)
                if tmp28:
                    tmp30 = 0 < fails[tmp22 + n_5]
                    tmp31 = twins.splat(0.0)
                    if tmp30:
                        tmp32 = d_induces[strike_mode[u_4] * ties + n_5] * float(is_present[u_4 * ties + n_5])
                        tmp31 = tmp32
                    else:
                        tmp33 = -d_induces[strike_mode[u_4] * ties + n_5] * float(is_present[u_4 * ties + n_5])
                        tmp31 = tmp33
                    tmp29 = tmp31
                else:
                    tmp34 = 0 < fails[tmp22 + n_5]
                    tmp35 = twins.splat(0.0)
                    if tmp34:
                        tmp36 = induces[strike_mode[u_4] * ties + n_5] * float(is_present[u_4 * ties + n_5])
                        tmp35 = tmp36
                    else:
                        tmp37 = induces[strike_mode[u_4] * ties + n_5] * float(is_present[u_4 * ties + n_5])
                        tmp35 = 1.0 - tmp37
                    tmp29 = tmp35
                tmp27 = tmp27 * tmp29
            d_visit_chance = d_visit_chance + tmp27
        d_strikes_per_hazard[u_4] = d_rate[tmp21] * visit_chance_1 + rate[tmp21] * d_visit_chance

    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    d_cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_5 = twins.buffer(work, 2)
    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_6 = twins.buffer(work, 2)
    d_alive = twins.buffer(work, group_kinds)
    d_others = twins.buffer(work, tmp8)
    d_earlier_groups = twins.buffer(work, tmp9)
    d_group_visits = twins.buffer(work, tmp7)
    d_chance = twins.buffer(work, places)
    d_mean_changes = twins.buffer(work, moves)
    d_passing_per_hazard = twins.buffer(work, strikes)
    tmp38 = twins.log(lemon_period)

    # Tabulate d_passing_per_hazard.
    for u_5 in range(strikes):
        d_passing_per_hazard[u_5] = thinning * own_in_time[strike_mode[u_5]] * d_strikes_per_hazard[u_5]

    d_mean_moves = twins.buffer(work, moves)
    d_later_groups = twins.buffer(work, tmp11)
    d_strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_repair_cost.
    for u_6 in range(strikes):
        tmp39 = twins.splat(0.0)
        tmp40 = strike_visit[u_6] * ties
        for n_6 in range(ties):
            tmp41 = tmp40 + n_6
            tied_here_1 = tied[tmp41]
            tmp42 = mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * float(fails[tmp41])
            tmp39 = tmp39 + tmp42
        d_strike_repair_cost[u_6] = tmp39

    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    tmp43 = 1e-200 + extension
    d_new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_9 = twins.buffer(work, 2)
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_7 in range(strikes):
        tmp44 = twins.splat(0.0)
        tmp45 = strike_visit[u_7] * ties
        for n_7 in range(ties):
            tmp46 = tmp45 + n_7
            tied_here_2 = tied[tmp46]
            tmp47 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp46])
            tmp44 = tmp44 + tmp47
        strike_extension_cost[u_7] = tmp44

    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_8 in range(strikes):
        tmp48 = twins.splat(0.0)
        tmp49 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp50 = tmp49 + n_8
            tied_here_3 = tied[tmp50]
            tmp51 = mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * float(fails[tmp50])
            tmp48 = tmp48 + tmp51
        d_strike_extension_cost[u_8] = tmp48

    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    tmp52 = twins.less(twins.splat(0.0), discount_rate)
    new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    new_repairs = twins.buffer(work, rises)
    repairs_in_period = twins.buffer(work, rises)
    earlier_repairs = twins.buffer(work, rise_places)
    d_new_repairs = twins.buffer(work, rises)
    d_repairs_in_period = twins.buffer(work, rises)
    d_earlier_repairs = twins.buffer(work, rise_places)
    new_repairs_1 = twins.buffer(work, rises)
    d_new_repairs_1 = twins.buffer(work, rises)
    new_repairs_2 = twins.buffer(work, rises)
    tmp53 = 1.0 - refund_chance
    chance_1 = twins.buffer(work, places)
    mean_changes_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)
    mean_moves_1 = twins.buffer(work, moves)
    others_1 = twins.buffer(work, tmp8)
    earlier_groups_1 = twins.buffer(work, tmp9)
    group_visits_1 = twins.buffer(work, tmp7)
    later_groups_1 = twins.buffer(work, tmp11)
    d_others_1 = twins.buffer(work, tmp8)
    d_earlier_groups_1 = twins.buffer(work, tmp9)
    d_group_visits_1 = twins.buffer(work, tmp7)
    d_chance_1 = twins.buffer(work, places)
    d_mean_changes_1 = twins.buffer(work, moves)
    d_cumulative_hazards_1 = twins.buffer(work, modes)
    d_hazards = twins.buffer(work, modes)
    lifetimes_out_10 = twins.buffer(work, 3)
    at_13 = twins.buffer(work, 2)
    d_lifetimes_out_3 = twins.buffer(work, 6)
    at_14 = twins.buffer(work, 2)
    d_mean_moves_1 = twins.buffer(work, moves)
    d_later_groups_1 = twins.buffer(work, tmp11)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_9 in range(strikes):
        tmp54 = twins.splat(0.0)
        tmp55 = strike_visit[u_9] * ties
        for n_9 in range(ties):
            tmp56 = tmp55 + n_9
            tied_here_4 = tied[tmp56]
            tmp57 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * float(fails[tmp56])
            tmp54 = tmp54 + tmp57
        strike_long_repair_cost[u_9] = tmp54

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_10 in range(strikes):
        tmp58 = twins.splat(0.0)
        tmp59 = strike_visit[u_10] * ties
        for n_10 in range(ties):
            tmp60 = tmp59 + n_10
            tied_here_5 = tied[tmp60]
            tmp61 = mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * float(fails[tmp60])
            tmp58 = tmp58 + tmp61
        d_strike_long_repair_cost[u_10] = tmp58

    earlier_repairs_1 = twins.buffer(work, rise_places)
    d_earlier_repairs_1 = twins.buffer(work, rise_places)
    tmp62 = twins.splat(1.0) / offset_age
    tmp63 = d_offset_age * (twins.splat(1.0) / (offset_age * offset_age))

    def rates(x, out):
        x_1 = x[0]
        log_x = x[1]
        in_service = twins.splat(0.0)
        d_in_service = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at_12[0] = x_1
            at_12[1] = log_x
            twins.call(lifetimes[m], at_12, lifetimes_out_9)
            cumulative_hazard = lifetimes_out_9[0]
            cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out_9[1]
            hazards[m] = hazard

        # Tabulate mean_changes.
        for u_11 in range(strikes):
            strike_move_here = strike_move[u_11]
            tmp64 = strikes_per_hazard[u_11] - float(1 - is_counted[strike_move_here]) * passing_per_hazard[u_11]
            mean_changes_1[strike_move_here] = mean_changes_1[strike_move_here] + tmp64 * cumulative_hazards_1[strike_mode[u_11]]

        # Tabulate chance.
        for k in range(group_kinds):
            kind_chance = twins.splat(1.0)
            for d in range(first_defect[k], last_defect[k]):
                tmp65 = 0 < has_defect[d]
                tmp66 = twins.splat(0.0)
                if tmp65:
                    tmp66 = defect_fraction[d]
                else:
                    tmp66 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp66
            tmp67 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp67 = tmp67 + mean_changes_1[w]
            tmp68 = twins.exp(-tmp67)
            chance_1[own_at[k]] = chance_1[own_at[k]] + kind_chance * tmp68

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_12 in range(strikes):
            mean_moves_1[strike_move[u_12]] = mean_moves_1[strike_move[u_12]] + passing_per_hazard[u_12] * cumulative_hazards_1[strike_mode[u_12]]

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            own_at_here = own_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp69 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp70 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp69] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp70

        # Tabulate chance.
        for e in range(pairs):
            chance_1[pair_to[e]] = chance_1[pair_to[e]] + chance_1[pair_left[e]] * chance_1[pair_right[e]]

        twins.fill(others_1, tmp8, 0.0)
        twins.fill(earlier_groups_1, tmp9, 0.0)

        # Tabulate earlier_groups.
        earlier_groups_1[tmp10] = earlier_groups_1[tmp10] + twins.splat(1.0)
        twins.fill(group_visits_1, tmp7, 0.0)

        # Tabulate group_visits.
        for k_2 in range(group_kinds):
            tmp71 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp72 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp71 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp71 + tally_visits[first_tally_here_1 + c_1]] + tmp72 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp73 = (1 + g) * visit_numbers
            tmp74 = g * visit_numbers
            for n_11 in range(degree[g]):
                group_visits_here = group_visits_1[tmp74 + n_11]
                for j_2 in range(visit_numbers - n_11):
                    earlier_groups_1[tmp73 + (n_11 + j_2)] = earlier_groups_1[tmp73 + (n_11 + j_2)] + group_visits_here * earlier_groups_1[tmp74 + j_2]

        twins.fill(later_groups_1, tmp11, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp75 = (tmp10 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp75] = later_groups_1[tmp75] + passes_here
            later_groups_1[tmp75 + 1] = later_groups_1[tmp75 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp75 + 2] = later_groups_1[tmp75 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp76 = tmp13 - r
            tmp77 = (1 + r) * visit_numbers
            tmp78 = tmp76 * visit_numbers
            tmp79 = r * visit_numbers
            for n_12 in range(degree[tmp76]):
                group_visits_here_1 = group_visits_1[tmp78 + n_12]
                for j_4 in range(visit_numbers - n_12):
                    tmp80 = (tmp77 + j_4) * 3
                    tmp81 = (tmp79 + (n_12 + j_4)) * 3
                    later_groups_1[tmp80] = later_groups_1[tmp80] + group_visits_here_1 * later_groups_1[tmp81]
                    later_groups_1[tmp80 + 1] = later_groups_1[tmp80 + 1] + group_visits_here_1 * later_groups_1[tmp81 + 1]
                    later_groups_1[tmp80 + 2] = later_groups_1[tmp80 + 2] + group_visits_here_1 * later_groups_1[tmp81 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp82 = g_1 * visit_numbers
            tmp83 = (tmp13 - g_1) * visit_numbers
            for n_13 in range(degree[g_1]):
                tmp84 = (tmp82 + n_13) * 3
                tmp85 = tmp84 + 1
                tmp86 = tmp84 + 2
                for j_5 in range(visit_numbers - n_13):
                    earlier_groups_here = earlier_groups_1[tmp82 + j_5]
                    tmp87 = (tmp83 + (n_13 + j_5)) * 3
                    others_1[tmp84] = others_1[tmp84] + earlier_groups_here * later_groups_1[tmp87]
                    others_1[tmp85] = others_1[tmp85] + earlier_groups_here * later_groups_1[tmp87 + 1]
                    others_1[tmp86] = others_1[tmp86] + earlier_groups_here * later_groups_1[tmp87 + 2]

        twins.fill(d_others_1, tmp8, 0.0)
        twins.fill(d_earlier_groups_1, tmp9, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits_1, tmp7, 0.0)
        twins.fill(d_chance_1, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_changes_1, moves, 0.0)

        # Tabulate d_cumulative_hazards, hazards.
        for m_1 in range(modes):
            at_13[0] = x_1
            at_13[1] = log_x
            twins.call(lifetimes[m_1], at_13, lifetimes_out_10)
            cumulative_hazard_1 = lifetimes_out_10[0]
            at_14[0] = x_1
            at_14[1] = log_x
            twins.call(d_lifetimes[m_1], at_14, d_lifetimes_out_3)
            d_cumulative_hazard = d_lifetimes_out_3[0]
            d_cumulative_hazards_1[m_1] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_1), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard)
            d_hazard = d_lifetimes_out_3[1]
            d_hazards[m_1] = d_hazard

        # Tabulate d_mean_changes.
        for u_13 in range(strikes):
            strike_move_here_1 = strike_move[u_13]
            is_counted_here = is_counted[strike_move_here_1]
            strike_mode_here = strike_mode[u_13]
            tmp88 = (float(is_counted_here - 1) * d_passing_per_hazard[u_13] + d_strikes_per_hazard[u_13]) * cumulative_hazards_1[strike_mode_here]
            tmp89 = (strikes_per_hazard[u_13] - float(1 - is_counted_here) * passing_per_hazard[u_13]) * d_cumulative_hazards_1[strike_mode_here]
            d_mean_changes_1[strike_move_here_1] = d_mean_changes_1[strike_move_here_1] + (tmp88 + tmp89)

        # Tabulate d_chance.
        for k_3 in range(group_kinds):
            first_defect_here = first_defect[k_3]
            last_defect_here = last_defect[k_3]
            d_kind_chance = twins.splat(0.0)
            for d_changed in range(first_defect_here, last_defect_here):
                tmp90 = twins.splat(1.0)
                for d_1 in range(first_defect_here, last_defect_here):
                    tmp91 = d_1 == d_changed
                    tmp92 = twins.splat(0.0)
                    if tmp91:
                        tmp93 = 0 < has_defect[d_1]
                        tmp94 = twins.splat(0.0)
                        if tmp93:
                            tmp94 = d_defect_fraction[d_1]
                        else:
                            tmp94 = -d_defect_fraction[d_1]
                        tmp92 = tmp94
                    else:
                        tmp95 = 0 < has_defect[d_1]
                        tmp96 = twins.splat(0.0)
                        if tmp95:
                            tmp96 = defect_fraction[d_1]
                        else:
                            tmp96 = 1.0 - defect_fraction[d_1]
                        tmp92 = tmp96
                    tmp90 = tmp90 * tmp92
                d_kind_chance = d_kind_chance + tmp90
            first_move_here_1 = first_move[k_3]
            last_move_here_1 = last_move[k_3]
            tmp97 = twins.splat(0.0)
            for w_2 in range(first_move_here_1, last_move_here_1):
                tmp97 = tmp97 + mean_changes_1[w_2]
            kind_chance_1 = twins.splat(1.0)
            tmp98 = twins.exp(-tmp97)
            for d_2 in range(first_defect_here, last_defect_here):
                tmp99 = 0 < has_defect[d_2]
                tmp100 = twins.splat(0.0)
                if tmp99:
                    tmp100 = defect_fraction[d_2]
                else:
                    tmp100 = 1.0 - defect_fraction[d_2]
                kind_chance_1 = kind_chance_1 * tmp100
            tmp101 = twins.splat(0.0)
            for w_3 in range(first_move_here_1, last_move_here_1):
                tmp101 = tmp101 + d_mean_changes_1[w_3]
            d_chance_1[own_at[k_3]] = d_chance_1[own_at[k_3]] + (d_kind_chance * tmp98 - kind_chance_1 * tmp101 * tmp98)

        twins.fill(d_mean_moves_1, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_14 in range(strikes):
            strike_mode_here_1 = strike_mode[u_14]
            tmp102 = d_passing_per_hazard[u_14] * cumulative_hazards_1[strike_mode_here_1] + passing_per_hazard[u_14] * d_cumulative_hazards_1[strike_mode_here_1]
            d_mean_moves_1[strike_move[u_14]] = d_mean_moves_1[strike_move[u_14]] + tmp102

        # Tabulate d_chance.
        for k_4 in range(group_kinds):
            first_move_here_2 = first_move[k_4]
            last_move_here_2 = last_move[k_4]
            own_at_here_1 = own_at[k_4]
            first_tally_here_2 = first_tally[k_4]
            for c_2 in range(tally_count[k_4]):
                tally_size_here_2 = tally_size[first_tally_here_2 + c_2]
                tmp103 = own_at_here_1 + c_2
                chance_here = chance_1[tmp103]
                for w_4 in range(first_move_here_2, last_move_here_2):
                    step_to_here_1 = step_to[c_2 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_2 + step_to_here_1]
                    tmp104 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    tmp105 = float(tally_size_here_3 - tally_size_here_2)
                    tmp106 = tmp105 * d_chance_1[tmp103] * mean_moves_1[w_4] / tmp104 + chance_here * tmp105 * d_mean_moves_1[w_4] / tmp104
                    d_chance_1[own_at_here_1 + step_to_here_1] = d_chance_1[own_at_here_1 + step_to_here_1] + tmp106

        # Tabulate d_chance.
        for e_1 in range(pairs):
            pair_left_here = pair_left[e_1]
            pair_right_here = pair_right[e_1]
            tmp107 = d_chance_1[pair_left_here] * chance_1[pair_right_here] + d_chance_1[pair_right_here] * chance_1[pair_left_here]
            d_chance_1[pair_to[e_1]] = d_chance_1[pair_to[e_1]] + tmp107

        # Tabulate d_group_visits.
        for k_5 in range(group_kinds):
            tmp108 = group_of[k_5] * visit_numbers
            first_tally_here_3 = first_tally[k_5]
            joint_at_here_1 = joint_at[k_5]
            tmp109 = float(is_lead[k_5])
            for c_3 in range(tally_count[k_5]):
                d_group_visits_1[tmp108 + tally_visits[first_tally_here_3 + c_3]] = d_group_visits_1[tmp108 + tally_visits[first_tally_here_3 + c_3]] + tmp109 * d_chance_1[joint_at_here_1 + c_3]

        # Tabulate d_earlier_groups.
        for g_2 in range(groups):
            tmp110 = (1 + g_2) * visit_numbers
            tmp111 = g_2 * visit_numbers
            for n_14 in range(degree[g_2]):
                tmp112 = tmp111 + n_14
                group_visits_here_2 = group_visits_1[tmp112]
                d_group_visits_here = d_group_visits_1[tmp112]
                for j_6 in range(visit_numbers - n_14):
                    tmp113 = tmp111 + j_6
                    d_earlier_groups_1[tmp110 + (n_14 + j_6)] = d_earlier_groups_1[tmp110 + (n_14 + j_6)] + (group_visits_here_2 * d_earlier_groups_1[tmp113] + d_group_visits_here * earlier_groups_1[tmp113])

        twins.fill(d_later_groups_1, tmp11, 0.0)

        # Tabulate d_later_groups.
        for r_1 in range(groups):
            tmp114 = tmp13 - r_1
            tmp115 = (1 + r_1) * visit_numbers
            tmp116 = tmp114 * visit_numbers
            tmp117 = r_1 * visit_numbers
            for n_15 in range(degree[tmp114]):
                tmp118 = tmp116 + n_15
                d_group_visits_here_1 = d_group_visits_1[tmp118]
                group_visits_here_3 = group_visits_1[tmp118]
                for j_7 in range(visit_numbers - n_15):
                    tmp119 = (tmp115 + j_7) * 3
                    tmp120 = (tmp117 + (n_15 + j_7)) * 3
                    d_later_groups_1[tmp119] = d_later_groups_1[tmp119] + (d_group_visits_here_1 * later_groups_1[tmp120] + group_visits_here_3 * d_later_groups_1[tmp120])
                    tmp121 = tmp120 + 1
                    d_later_groups_1[tmp119 + 1] = d_later_groups_1[tmp119 + 1] + (d_group_visits_here_1 * later_groups_1[tmp121] + group_visits_here_3 * d_later_groups_1[tmp121])
                    tmp122 = tmp120 + 2
                    d_later_groups_1[tmp119 + 2] = d_later_groups_1[tmp119 + 2] + (d_group_visits_here_1 * later_groups_1[tmp122] + group_visits_here_3 * d_later_groups_1[tmp122])

        # Tabulate d_others.
        for g_3 in range(groups):
            tmp123 = g_3 * visit_numbers
            tmp124 = (tmp13 - g_3) * visit_numbers
            for n_16 in range(degree[g_3]):
                tmp125 = (tmp123 + n_16) * 3
                tmp126 = tmp125 + 1
                tmp127 = tmp125 + 2
                for j_8 in range(visit_numbers - n_16):
                    tmp128 = tmp123 + j_8
                    d_earlier_groups_here = d_earlier_groups_1[tmp128]
                    tmp129 = (tmp124 + (n_16 + j_8)) * 3
                    earlier_groups_here_1 = earlier_groups_1[tmp128]
                    d_others_1[tmp125] = d_others_1[tmp125] + (d_earlier_groups_here * later_groups_1[tmp129] + earlier_groups_here_1 * d_later_groups_1[tmp129])
                    tmp130 = tmp129 + 1
                    d_others_1[tmp126] = d_others_1[tmp126] + (d_earlier_groups_here * later_groups_1[tmp130] + earlier_groups_here_1 * d_later_groups_1[tmp130])
                    tmp131 = tmp129 + 2
                    d_others_1[tmp127] = d_others_1[tmp127] + (d_earlier_groups_here * later_groups_1[tmp131] + earlier_groups_here_1 * d_later_groups_1[tmp131])

        for k_6 in range(first_kinds):
            tally_count_here = tally_count[k_6]
            tmp132 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp133 = group_of[k_6] * visit_numbers
            first_tally_here_4 = first_tally[k_6]
            for c_4 in range(tally_count_here):
                tmp134 = chance_1[joint_at_here_2 + c_4] * others_1[(tmp133 + tally_visits[first_tally_here_4 + c_4]) * 3]
                tmp132 = tmp132 + tmp134
            tmp135 = twins.splat(0.0)
            for c_5 in range(tally_count_here):
                tmp136 = joint_at_here_2 + c_5
                tmp137 = (tmp133 + tally_visits[first_tally_here_4 + c_5]) * 3
                tmp138 = chance_1[tmp136] * d_others_1[tmp137] + d_chance_1[tmp136] * others_1[tmp137]
                tmp135 = tmp135 + tmp138
            in_service = in_service + tmp132
            d_in_service = d_in_service + tmp135

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp139 = twins.splat(0.0)
        tmp140 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_7 in range(group_kinds):
            tally_count_here_1 = tally_count[k_7]
            joint_at_here_3 = joint_at[k_7]
            tmp141 = group_of[k_7] * visit_numbers
            first_tally_here_5 = first_tally[k_7]
            for w_5 in range(first_move[k_7], last_move[k_7]):
                first_step_here = first_step[w_5]
                for c_6 in range(tally_count_here_1):
                    step_fits_here = step_fits[first_step_here + c_6]
                    chance_here_1 = chance_1[joint_at_here_3 + c_6]
                    tmp142 = (tmp141 + tally_visits[first_tally_here_5 + c_6]) * 3
                    too_many[w_5] = too_many[w_5] + float(1 - step_fits_here) * chance_here_1 * others_1[tmp142]
                    tmp143 = float(step_fits_here) * chance_here_1
                    too_long[w_5] = too_long[w_5] + tmp143 * others_1[tmp142 + 1]
                    repaired[w_5] = repaired[w_5] + tmp143 * others_1[tmp142 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_8 in range(group_kinds):
            tally_count_here_2 = tally_count[k_8]
            joint_at_here_4 = joint_at[k_8]
            tmp144 = group_of[k_8] * visit_numbers
            first_tally_here_6 = first_tally[k_8]
            for w_6 in range(first_move[k_8], last_move[k_8]):
                first_step_here_1 = first_step[w_6]
                for c_7 in range(tally_count_here_2):
                    step_fits_here_1 = step_fits[first_step_here_1 + c_7]
                    tmp145 = joint_at_here_4 + c_7
                    chance_here_2 = chance_1[tmp145]
                    tmp146 = (tmp144 + tally_visits[first_tally_here_6 + c_7]) * 3
                    tmp147 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp145]
                    tmp148 = tmp147 * chance_here_2 * d_others_1[tmp146] + tmp147 * d_chance_here * others_1[tmp146]
                    d_too_many[w_6] = d_too_many[w_6] + tmp148
                    tmp149 = tmp146 + 1
                    tmp150 = float(step_fits_here_1)
                    tmp151 = tmp150 * chance_here_2
                    tmp152 = tmp150 * d_chance_here
                    d_too_long[w_6] = d_too_long[w_6] + (tmp151 * d_others_1[tmp149] + tmp152 * others_1[tmp149])
                    tmp153 = tmp146 + 2
                    d_repaired[w_6] = d_repaired[w_6] + (tmp151 * d_others_1[tmp153] + tmp152 * others_1[tmp153])

        for u_15 in range(strikes):
            strike_mode_here_2 = strike_mode[u_15]
            own_overruns_here = own_overruns[strike_mode_here_2]
            strike_move_here_2 = strike_move[u_15]
            repaired_here = repaired[strike_move_here_2]
            tmp154 = own_overruns_here * repaired_here + too_long[strike_move_here_2]
            own_in_time_here = own_in_time[strike_mode_here_2]
            tmp155 = passed_mark * own_in_time_here
            mark_here = mark[strike_mode_here_2]
            strikes_per_hazard_here = strikes_per_hazard[u_15]
            hazards_here = hazards[strike_mode_here_2]
            tmp156 = (overrun_mark * tmp154 + too_many_mark * too_many[strike_move_here_2] + tmp155 * repaired_here) * mark_here
            tmp157 = tmp156 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_15]
            tmp158 = own_in_time_here * strike_repairs_here * strikes_per_hazard_here
            tmp159 = tmp158 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_15]
            tmp160 = tmp154 * strike_long_repair_cost_here * strikes_per_hazard_here
            d_repaired_here = d_repaired[strike_move_here_2]
            tmp161 = own_overruns_here * d_repaired_here + d_too_long[strike_move_here_2]
            tmp162 = (overrun_mark * tmp161 + too_many_mark * d_too_many[strike_move_here_2] + tmp155 * d_repaired_here) * mark_here
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_15]
            d_hazards_here = d_hazards[strike_mode_here_2]
            tmp163 = tmp162 * strikes_per_hazard_here * hazards_here + tmp156 * d_strikes_per_hazard_here * hazards_here + tmp157 * d_hazards_here
            tmp164 = own_in_time_here * d_strikes_per_hazard_here
            tmp165 = tmp164 * strike_repairs_here * hazards_here * repaired_here + tmp159 * d_repaired_here + tmp158 * d_hazards_here * repaired_here
            tmp166 = tmp161 * strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here + tmp154 * d_strike_long_repair_cost[u_15] * strikes_per_hazard_here * hazards_here
            strike_repair_cost_here = strike_repair_cost[u_15]
            tmp167 = own_in_time_here * strike_repair_cost_here * strikes_per_hazard_here
            tmp168 = tmp167 * hazards_here
            tmp169 = own_in_time_here * d_strike_repair_cost[u_15] * strikes_per_hazard_here * hazards_here * repaired_here + tmp164 * strike_repair_cost_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp157 * hazards_here
            repairs_rate = repairs_rate + tmp159 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp160 * hazards_here
            d_lemons_rate = d_lemons_rate + tmp163
            d_repairs_rate = d_repairs_rate + tmp165
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp166 + tmp154 * d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here + tmp160 * d_hazards_here)
            tmp139 = tmp139 + tmp168 * repaired_here
            tmp140 = tmp140 + (tmp169 + tmp168 * d_repaired_here + tmp167 * d_hazards_here * repaired_here)

        tmp170 = twins.splat(0.0)
        tmp171 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_2 = first_step[strike_move[raising_strike_here]]
            joint_at_here_5 = joint_at[rise_kind_here]
            tmp172 = passing_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_8 in range(tally_count[rise_kind_here]):
                tmp173 = first_step_here_2 + c_8
                earlier_repairs_1[rise_at_here + step_to[tmp173]] = earlier_repairs_1[rise_at_here + step_to[tmp173]] + tmp172 * float(step_fits[tmp173]) * chance_1[joint_at_here_5 + c_8]

        twins.fill(d_earlier_repairs_1, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_1 in range(raisings):
            raising_rise_here_1 = raising_rise[y_1]
            rise_kind_here_1 = rise_kind[raising_rise_here_1]
            rise_at_here_1 = rise_at[raising_rise_here_1]
            raising_strike_here_1 = raising_strike[y_1]
            first_step_here_3 = first_step[strike_move[raising_strike_here_1]]
            joint_at_here_6 = joint_at[rise_kind_here_1]
            strike_mode_here_3 = strike_mode[raising_strike_here_1]
            cumulative_hazards_here = cumulative_hazards_1[strike_mode_here_3]
            tmp174 = d_passing_per_hazard[raising_strike_here_1] * cumulative_hazards_here
            passing_per_hazard_here = passing_per_hazard[raising_strike_here_1]
            tmp175 = passing_per_hazard_here * d_cumulative_hazards_1[strike_mode_here_3]
            tmp176 = passing_per_hazard_here * cumulative_hazards_here
            for c_9 in range(tally_count[rise_kind_here_1]):
                tmp177 = first_step_here_3 + c_9
                tmp178 = joint_at_here_6 + c_9
                chance_here_3 = chance_1[tmp178]
                tmp179 = float(step_fits[tmp177])
                tmp180 = tmp174 * tmp179 * chance_here_3 + tmp175 * tmp179 * chance_here_3 + tmp176 * tmp179 * d_chance_1[tmp178]
                d_earlier_repairs_1[rise_at_here_1 + step_to[tmp177]] = d_earlier_repairs_1[rise_at_here_1 + step_to[tmp177]] + tmp180

        for y_2 in range(raisings):
            raising_rise_here_2 = raising_rise[y_2]
            rise_mode_here = rise_mode[raising_rise_here_2]
            mark_here_1 = mark[rise_mode_here]
            raising_strike_here_2 = raising_strike[y_2]
            strike_mode_here_4 = strike_mode[raising_strike_here_2]
            own_in_time_here_1 = own_in_time[strike_mode_here_4]
            strikes_per_hazard_here_1 = strikes_per_hazard[raising_strike_here_2]
            hazards_here_1 = hazards[strike_mode_here_4]
            rise_kind_here_2 = rise_kind[raising_rise_here_2]
            tally_count_here_3 = tally_count[rise_kind_here_2]
            tmp181 = twins.splat(0.0)
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            tmp182 = group_of[rise_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[rise_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp183 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[rise_at_here_2 + c_10] * others_1[(tmp182 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp181 = tmp181 + tmp183
            tmp184 = mark_here_1 * own_in_time_here_1 * repair_cost_step[rise_mode_here]
            tmp185 = tmp184 * strikes_per_hazard_here_1
            tmp186 = tmp185 * hazards_here_1
            tmp187 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp188 = rise_at_here_2 + c_11
                tmp189 = (tmp182 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp190 = float(step_fits[first_step_here_4 + c_11])
                tmp191 = tmp190 * d_earlier_repairs_1[tmp188] * others_1[tmp189] + tmp190 * earlier_repairs_1[tmp188] * d_others_1[tmp189]
                tmp187 = tmp187 + tmp191
            tmp192 = d_repair_cost_step[rise_mode_here] * mark_here_1 * own_in_time_here_1 * strikes_per_hazard_here_1 * hazards_here_1 * tmp181 + tmp184 * d_strikes_per_hazard[raising_strike_here_2] * hazards_here_1 * tmp181
            tmp170 = tmp170 + tmp186 * tmp181
            tmp171 = tmp171 + (tmp192 + tmp186 * tmp187 + tmp185 * d_hazards[strike_mode_here_4] * tmp181)

        repair_cost_rate = tmp139 + tmp170
        tmp193 = twins.less(x_1, offset_age)
        after_offset = twins.choose(tmp193, 1.0 - tmp62 * x_1, twins.splat(0.0))
        d_repair_cost_rate = tmp140 + tmp171
        d_after_offset = twins.choose(tmp193, tmp63 * x_1, twins.splat(0.0))
        out[0] = in_service
        out[1] = lemons_rate
        out[2] = repairs_rate
        out[3] = repair_cost_rate
        out[4] = long_repair_cost_rate
        out[5] = after_offset * lemons_rate
        out[6] = d_in_service
        out[7] = d_lemons_rate
        out[8] = d_repairs_rate
        out[9] = d_repair_cost_rate
        out[10] = d_long_repair_cost_rate
        out[11] = d_after_offset * lemons_rate + d_lemons_rate * after_offset

    rewards = twins.accumulate(work, rates, 12, lemon_period, lemon_period)
    tmp194 = twins.less(twins.splat(0.0), extension)
    tmp195 = -discount_rate
    new_strikes_4 = twins.buffer(work, strikes)
    lifetimes_out_11 = twins.buffer(work, 3)
    at_15 = twins.buffer(work, 2)
    d_new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_16 = twins.buffer(work, 2)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_17 = twins.buffer(work, 2)
    new_repairs_3 = twins.buffer(work, rises)
    d_new_repairs_2 = twins.buffer(work, rises)
    tmp196 = d_discount_rate * discount_rate
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 8)
    d_weighted_until = twins.choose(tmp52, d_extension, twins.splat(0.0))
    tmp197 = discount_rate * d_weighted_until
    tmp198 = refund_chance - 1.0
    tmp199 = twins.exp(tmp195 * extension)
    tmp200 = -(d_discount_rate * extension + d_extension * discount_rate) * tmp199

    def terms(x, out):
        age = x[0]
        tmp201 = twins.splat(0.0)
        tmp202 = twins.splat(0.0)
        tmp203 = twins.splat(0.0)
        tmp204 = twins.splat(0.0)
        tmp205 = twins.splat(0.0)
        tmp206 = twins.splat(0.0)
        tmp207 = twins.splat(0.0)
        tmp208 = twins.splat(0.0)
        tmp209 = twins.splat(0.0)
        tmp210 = twins.splat(0.0)
        tmp211 = twins.splat(0.0)
        tmp212 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)
        within_period = 1e-200 + age
        tmp213 = twins.at_most(within_period, lemon_period)
        within_period_1 = twins.choose(tmp213, within_period, lemon_period)
        tmp214 = twins.log(within_period_1)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = within_period_1
            at[1] = tmp214
            twins.call(lifetimes[m_2], at, lifetimes_out)
            cumulative_hazard_2 = lifetimes_out[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_changes.
        for u_16 in range(strikes):
            strike_move_here_3 = strike_move[u_16]
            tmp215 = strikes_per_hazard[u_16] - float(1 - is_counted[strike_move_here_3]) * passing_per_hazard[u_16]
            mean_changes[strike_move_here_3] = mean_changes[strike_move_here_3] + tmp215 * cumulative_hazards[strike_mode[u_16]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp216 = 0 < has_defect[d_3]
                tmp217 = twins.splat(0.0)
                if tmp216:
                    tmp217 = defect_fraction[d_3]
                else:
                    tmp217 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp217
            tmp218 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp218 = tmp218 + mean_changes[w_7]
            tmp219 = twins.exp(-tmp218)
            chance[own_at[k_9]] = chance[own_at[k_9]] + kind_chance_2 * tmp219

        twins.fill(mean_moves, moves, 0.0)

        # Tabulate mean_moves.
        for u_17 in range(strikes):
            mean_moves[strike_move[u_17]] = mean_moves[strike_move[u_17]] + passing_per_hazard[u_17] * cumulative_hazards[strike_mode[u_17]]

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_8 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_8 + c_12]
                tmp220 = own_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp221 = float(tally_size_here_5 - tally_size_here_4) * chance[tmp220] * mean_moves[w_8] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                    chance[own_at_here_2 + step_to_here_2] = chance[own_at_here_2 + step_to_here_2] + tmp221

        # Tabulate chance.
        for e_2 in range(pairs):
            chance[pair_to[e_2]] = chance[pair_to[e_2]] + chance[pair_left[e_2]] * chance[pair_right[e_2]]

        twins.fill(others, tmp8, 0.0)
        twins.fill(earlier_groups, tmp9, 0.0)

        # Tabulate earlier_groups.
        earlier_groups[tmp10] = earlier_groups[tmp10] + twins.splat(1.0)
        twins.fill(group_visits, tmp7, 0.0)

        # Tabulate group_visits.
        for k_11 in range(group_kinds):
            tmp222 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp223 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp222 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp222 + tally_visits[first_tally_here_9 + c_13]] + tmp223 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp224 = (1 + g_4) * visit_numbers
            tmp225 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp225 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp224 + (n_17 + j_9)] = earlier_groups[tmp224 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp225 + j_9]

        twins.fill(later_groups, tmp11, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp226 = (tmp10 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp226] = later_groups[tmp226] + passes_here_1
            later_groups[tmp226 + 1] = later_groups[tmp226 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp226 + 2] = later_groups[tmp226 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups):
            tmp227 = tmp13 - r_2
            tmp228 = (1 + r_2) * visit_numbers
            tmp229 = tmp227 * visit_numbers
            tmp230 = r_2 * visit_numbers
            for n_18 in range(degree[tmp227]):
                group_visits_here_5 = group_visits[tmp229 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp231 = (tmp228 + j_11) * 3
                    tmp232 = (tmp230 + (n_18 + j_11)) * 3
                    later_groups[tmp231] = later_groups[tmp231] + group_visits_here_5 * later_groups[tmp232]
                    later_groups[tmp231 + 1] = later_groups[tmp231 + 1] + group_visits_here_5 * later_groups[tmp232 + 1]
                    later_groups[tmp231 + 2] = later_groups[tmp231 + 2] + group_visits_here_5 * later_groups[tmp232 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp233 = g_5 * visit_numbers
            tmp234 = (tmp13 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp235 = (tmp233 + n_19) * 3
                tmp236 = tmp235 + 1
                tmp237 = tmp235 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp233 + j_12]
                    tmp238 = (tmp234 + (n_19 + j_12)) * 3
                    others[tmp235] = others[tmp235] + earlier_groups_here_2 * later_groups[tmp238]
                    others[tmp236] = others[tmp236] + earlier_groups_here_2 * later_groups[tmp238 + 1]
                    others[tmp237] = others[tmp237] + earlier_groups_here_2 * later_groups[tmp238 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp239 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp240 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp241 = chance[joint_at_here_8 + c_14] * others[(tmp240 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp239 = tmp239 + tmp241
            alive[k_12] = tmp239

        tmp242 = twins.log(within_period)

        # Tabulate new_strikes.
        for u_18 in range(strikes):
            strike_mode_here_5 = strike_mode[u_18]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_5]
            at_1[0] = within_period
            at_1[1] = tmp242
            twins.call(lifetimes[strike_mode_here_5], at_1, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            tmp243 = strikes_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_strikes[u_18] = tmp243

        tmp244 = twins.less(lemon_period, within_period)
        d_within_period = twins.choose(tmp213, twins.splat(0.0), d_lemon_period)

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_3[0] = lemon_period
            at_3[1] = tmp38
            tmp245 = lifetimes[m_3]
            twins.call(tmp245, at_3, lifetimes_out_3)
            cumulative_hazard_4 = lifetimes_out_3[0]
            at_4[0] = within_period
            at_4[1] = tmp242
            twins.call(tmp245, at_4, lifetimes_out_4)
            cumulative_hazard_5 = lifetimes_out_4[0]
            tmp246 = (tmp213 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100))) & (tmp244 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_5), twins.splat(1e+100)))
            at_5[0] = within_period_1
            at_5[1] = tmp214
            twins.call(d_lifetimes[m_3], at_5, d_lifetimes_out)
            d_cumulative_hazard_1 = d_within_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(tmp246, twins.splat(0.0), d_cumulative_hazard_1)

        # Tabulate d_new_strikes.
        for u_19 in range(strikes):
            strike_mode_here_6 = strike_mode[u_19]
            cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_6]
            tmp247 = twins.less(cumulative_hazards_here_2, twins.splat(1e+100))
            at_2[0] = within_period
            at_2[1] = tmp242
            twins.call(lifetimes[strike_mode_here_6], at_2, lifetimes_out_2)
            cumulative_hazard_6 = lifetimes_out_2[0]
            at_6[0] = within_period
            at_6[1] = tmp242
            twins.call(d_lifetimes[strike_mode_here_6], at_6, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_lifetimes_out_1[0]
            tmp248 = d_strikes_per_hazard[u_19] * twins.choose(tmp247, cumulative_hazard_6 - cumulative_hazards_here_2, twins.splat(0.0)) + strikes_per_hazard[u_19] * twins.choose(tmp247, d_cumulative_hazard_2 - d_cumulative_hazards[strike_mode_here_6], twins.splat(0.0))
            d_new_strikes[u_19] = tmp248

        twins.fill(d_others, tmp8, 0.0)
        twins.fill(d_earlier_groups, tmp9, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits, tmp7, 0.0)
        twins.fill(d_chance, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_changes, moves, 0.0)

        # Tabulate d_mean_changes.
        for u_20 in range(strikes):
            strike_move_here_4 = strike_move[u_20]
            is_counted_here_1 = is_counted[strike_move_here_4]
            strike_mode_here_7 = strike_mode[u_20]
            tmp249 = (float(is_counted_here_1 - 1) * d_passing_per_hazard[u_20] + d_strikes_per_hazard[u_20]) * cumulative_hazards[strike_mode_here_7]
            tmp250 = (strikes_per_hazard[u_20] - float(1 - is_counted_here_1) * passing_per_hazard[u_20]) * d_cumulative_hazards[strike_mode_here_7]
            d_mean_changes[strike_move_here_4] = d_mean_changes[strike_move_here_4] + (tmp249 + tmp250)

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp251 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp252 = d_4 == d_changed_1
                    tmp253 = twins.splat(0.0)
                    if tmp252:
                        tmp254 = 0 < has_defect[d_4]
                        tmp255 = twins.splat(0.0)
                        if tmp254:
                            tmp255 = d_defect_fraction[d_4]
                        else:
                            tmp255 = -d_defect_fraction[d_4]
                        tmp253 = tmp255
                    else:
                        tmp256 = 0 < has_defect[d_4]
                        tmp257 = twins.splat(0.0)
                        if tmp256:
                            tmp257 = defect_fraction[d_4]
                        else:
                            tmp257 = 1.0 - defect_fraction[d_4]
                        tmp253 = tmp257
                    tmp251 = tmp251 * tmp253
                d_kind_chance_1 = d_kind_chance_1 + tmp251
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp258 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp258 = tmp258 + mean_changes[w_9]
            kind_chance_3 = twins.splat(1.0)
            tmp259 = twins.exp(-tmp258)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp260 = 0 < has_defect[d_5]
                tmp261 = twins.splat(0.0)
                if tmp260:
                    tmp261 = defect_fraction[d_5]
                else:
                    tmp261 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp261
            tmp262 = twins.splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp262 = tmp262 + d_mean_changes[w_10]
            d_chance[own_at[k_13]] = d_chance[own_at[k_13]] + (d_kind_chance_1 * tmp259 - kind_chance_3 * tmp262 * tmp259)

        twins.fill(d_mean_moves, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_21 in range(strikes):
            strike_mode_here_8 = strike_mode[u_21]
            tmp263 = d_passing_per_hazard[u_21] * cumulative_hazards[strike_mode_here_8] + passing_per_hazard[u_21] * d_cumulative_hazards[strike_mode_here_8]
            d_mean_moves[strike_move[u_21]] = d_mean_moves[strike_move[u_21]] + tmp263

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            own_at_here_3 = own_at[k_14]
            first_tally_here_11 = first_tally[k_14]
            for c_15 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_15]
                tmp264 = own_at_here_3 + c_15
                chance_here_4 = chance[tmp264]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_15 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp265 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp266 = float(tally_size_here_7 - tally_size_here_6)
                    tmp267 = tmp266 * d_chance[tmp264] * mean_moves[w_11] / tmp265 + chance_here_4 * tmp266 * d_mean_moves[w_11] / tmp265
                    d_chance[own_at_here_3 + step_to_here_3] = d_chance[own_at_here_3 + step_to_here_3] + tmp267

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp268 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp268

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp269 = group_of[k_15] * visit_numbers
            first_tally_here_12 = first_tally[k_15]
            joint_at_here_9 = joint_at[k_15]
            tmp270 = float(is_lead[k_15])
            for c_16 in range(tally_count[k_15]):
                d_group_visits[tmp269 + tally_visits[first_tally_here_12 + c_16]] = d_group_visits[tmp269 + tally_visits[first_tally_here_12 + c_16]] + tmp270 * d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp271 = (1 + g_6) * visit_numbers
            tmp272 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp273 = tmp272 + n_20
                group_visits_here_6 = group_visits[tmp273]
                d_group_visits_here_2 = d_group_visits[tmp273]
                for j_13 in range(visit_numbers - n_20):
                    tmp274 = tmp272 + j_13
                    d_earlier_groups[tmp271 + (n_20 + j_13)] = d_earlier_groups[tmp271 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp274] + d_group_visits_here_2 * earlier_groups[tmp274])

        twins.fill(d_later_groups, tmp11, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(groups):
            tmp275 = tmp13 - r_3
            tmp276 = (1 + r_3) * visit_numbers
            tmp277 = tmp275 * visit_numbers
            tmp278 = r_3 * visit_numbers
            for n_21 in range(degree[tmp275]):
                tmp279 = tmp277 + n_21
                d_group_visits_here_3 = d_group_visits[tmp279]
                group_visits_here_7 = group_visits[tmp279]
                for j_14 in range(visit_numbers - n_21):
                    tmp280 = (tmp276 + j_14) * 3
                    tmp281 = (tmp278 + (n_21 + j_14)) * 3
                    d_later_groups[tmp280] = d_later_groups[tmp280] + (d_group_visits_here_3 * later_groups[tmp281] + group_visits_here_7 * d_later_groups[tmp281])
                    tmp282 = tmp281 + 1
                    d_later_groups[tmp280 + 1] = d_later_groups[tmp280 + 1] + (d_group_visits_here_3 * later_groups[tmp282] + group_visits_here_7 * d_later_groups[tmp282])
                    tmp283 = tmp281 + 2
                    d_later_groups[tmp280 + 2] = d_later_groups[tmp280 + 2] + (d_group_visits_here_3 * later_groups[tmp283] + group_visits_here_7 * d_later_groups[tmp283])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp284 = g_7 * visit_numbers
            tmp285 = (tmp13 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp286 = (tmp284 + n_22) * 3
                tmp287 = tmp286 + 1
                tmp288 = tmp286 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp289 = tmp284 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp289]
                    tmp290 = (tmp285 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp289]
                    d_others[tmp286] = d_others[tmp286] + (d_earlier_groups_here_1 * later_groups[tmp290] + earlier_groups_here_3 * d_later_groups[tmp290])
                    tmp291 = tmp290 + 1
                    d_others[tmp287] = d_others[tmp287] + (d_earlier_groups_here_1 * later_groups[tmp291] + earlier_groups_here_3 * d_later_groups[tmp291])
                    tmp292 = tmp290 + 2
                    d_others[tmp288] = d_others[tmp288] + (d_earlier_groups_here_1 * later_groups[tmp292] + earlier_groups_here_3 * d_later_groups[tmp292])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp293 = twins.splat(0.0)
            joint_at_here_10 = joint_at[k_16]
            tmp294 = group_of[k_16] * visit_numbers
            first_tally_here_13 = first_tally[k_16]
            for c_17 in range(tally_count[k_16]):
                tmp295 = joint_at_here_10 + c_17
                tmp296 = (tmp294 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp297 = chance[tmp295] * d_others[tmp296] + d_chance[tmp295] * others[tmp296]
                tmp293 = tmp293 + tmp297
            d_alive[k_16] = tmp293

        tmp298 = tmp43 + age
        tmp299 = twins.log(tmp298)

        # Tabulate new_strikes.
        for u_22 in range(strikes):
            strike_mode_here_9 = strike_mode[u_22]
            cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_9]
            at_7[0] = tmp298
            at_7[1] = tmp299
            twins.call(lifetimes[strike_mode_here_9], at_7, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            tmp300 = strikes_per_hazard[u_22] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_3, twins.splat(0.0))
            new_strikes_1[u_22] = tmp300

        # Tabulate d_new_strikes.
        for u_23 in range(strikes):
            strike_mode_here_10 = strike_mode[u_23]
            cumulative_hazards_here_4 = cumulative_hazards[strike_mode_here_10]
            tmp301 = twins.less(cumulative_hazards_here_4, twins.splat(1e+100))
            at_8[0] = tmp298
            at_8[1] = tmp299
            twins.call(lifetimes[strike_mode_here_10], at_8, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            at_9[0] = tmp298
            at_9[1] = tmp299
            twins.call(d_lifetimes[strike_mode_here_10], at_9, d_lifetimes_out_2)
            d_cumulative_hazard_3 = d_extension * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            tmp302 = d_strikes_per_hazard[u_23] * twins.choose(tmp301, cumulative_hazard_8 - cumulative_hazards_here_4, twins.splat(0.0)) + strikes_per_hazard[u_23] * twins.choose(tmp301, d_cumulative_hazard_3 - d_cumulative_hazards[strike_mode_here_10], twins.splat(0.0))
            d_new_strikes_1[u_23] = tmp302

        weighted_until = twins.choose(tmp52, tmp298, within_period)
        tmp303 = twins.log(weighted_until)

        # Tabulate new_strikes.
        for u_24 in range(strikes):
            strike_mode_here_11 = strike_mode[u_24]
            cumulative_hazards_here_5 = cumulative_hazards[strike_mode_here_11]
            at_10[0] = weighted_until
            at_10[1] = tmp303
            twins.call(lifetimes[strike_mode_here_11], at_10, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            tmp304 = strikes_per_hazard[u_24] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_5, twins.splat(0.0))
            new_strikes_2[u_24] = tmp304

        # Tabulate new_strikes.
        for u_25 in range(strikes):
            strike_mode_here_12 = strike_mode[u_25]
            cumulative_hazards_here_6 = cumulative_hazards[strike_mode_here_12]
            at_11[0] = weighted_until
            at_11[1] = tmp303
            twins.call(lifetimes[strike_mode_here_12], at_11, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            tmp305 = strikes_per_hazard[u_25] * twins.choose(twins.less(cumulative_hazards_here_6, twins.splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_6, twins.splat(0.0))
            new_strikes_3[u_25] = tmp305

        for u_26 in range(strikes):
            strike_kind_here = strike_kind[u_26]
            alive_here = alive[strike_kind_here]
            new_strikes_here = new_strikes[u_26]
            strike_repairs_here_1 = strike_repairs[u_26]
            tmp306 = alive_here * new_strikes_here
            strike_repair_cost_here_1 = strike_repair_cost[u_26]
            tmp307 = alive_here * d_new_strikes[u_26]
            d_alive_here = d_alive[strike_kind_here]
            tmp308 = d_alive_here * new_strikes_here
            tmp309 = tmp307 * strike_repair_cost_here_1 + alive_here * d_strike_repair_cost[u_26] * new_strikes_here + tmp308 * strike_repair_cost_here_1
            new_strikes_here_1 = new_strikes_1[u_26]
            tmp310 = alive_here * new_strikes_here_1
            tmp311 = alive_here * d_new_strikes_1[u_26]
            tmp312 = d_alive_here * new_strikes_here_1
            strike_extension_cost_here = strike_extension_cost[u_26]
            tmp313 = alive_here * d_strike_extension_cost[u_26]
            tmp201 = tmp201 + tmp306 * strike_repairs_here_1
            tmp202 = tmp202 + tmp306 * strike_repair_cost_here_1
            tmp203 = tmp203 + (tmp307 * strike_repairs_here_1 + tmp308 * strike_repairs_here_1)
            tmp204 = tmp204 + tmp309
            tmp205 = tmp205 + tmp310 * strike_repairs_here_1
            tmp206 = tmp206 + (tmp311 * strike_repairs_here_1 + tmp312 * strike_repairs_here_1)
            tmp207 = tmp207 + tmp310 * strike_extension_cost_here
            tmp208 = tmp208 + (tmp311 * strike_extension_cost_here + tmp313 * new_strikes_here_1 + tmp312 * strike_extension_cost_here)
            tmp209 = tmp209 + alive_here * new_strikes_2[u_26] * strike_extension_cost_here
            tmp210 = tmp210 + tmp306 * strike_extension_cost_here
            tmp211 = tmp211 + (tmp307 * strike_extension_cost_here + tmp313 * new_strikes_here + tmp308 * strike_extension_cost_here)
            tmp212 = tmp212 + alive_here * new_strikes_3[u_26] * strike_repairs_here_1

        tmp314 = twins.splat(0.0)
        tmp315 = twins.splat(0.0)
        tmp316 = twins.splat(0.0)
        tmp317 = twins.splat(0.0)
        tmp318 = twins.splat(0.0)
        tmp319 = twins.splat(0.0)
        tmp320 = twins.splat(0.0)
        twins.fill(new_repairs, rises, 0.0)

        # Tabulate new_repairs.
        for y_3 in range(raisings):
            new_repairs[raising_rise[y_3]] = new_repairs[raising_rise[y_3]] + new_strikes[raising_strike[y_3]]

        twins.fill(earlier_repairs, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_4 in range(raisings):
            raising_rise_here_3 = raising_rise[y_4]
            rise_kind_here_3 = rise_kind[raising_rise_here_3]
            rise_at_here_3 = rise_at[raising_rise_here_3]
            raising_strike_here_3 = raising_strike[y_4]
            first_step_here_5 = first_step[strike_move[raising_strike_here_3]]
            joint_at_here_11 = joint_at[rise_kind_here_3]
            tmp321 = passing_per_hazard[raising_strike_here_3] * cumulative_hazards[strike_mode[raising_strike_here_3]]
            for c_18 in range(tally_count[rise_kind_here_3]):
                tmp322 = first_step_here_5 + c_18
                earlier_repairs[rise_at_here_3 + step_to[tmp322]] = earlier_repairs[rise_at_here_3 + step_to[tmp322]] + tmp321 * float(step_fits[tmp322]) * chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(rises):
            rise_kind_here_4 = rise_kind[r_4]
            tmp323 = twins.splat(0.0)
            rise_at_here_4 = rise_at[r_4]
            tmp324 = group_of[rise_kind_here_4] * visit_numbers
            first_tally_here_14 = first_tally[rise_kind_here_4]
            for c_19 in range(tally_count[rise_kind_here_4]):
                tmp325 = earlier_repairs[rise_at_here_4 + c_19] * others[(tmp324 + tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp323 = tmp323 + tmp325
            repairs_in_period[r_4] = tmp323

        twins.fill(d_new_repairs, rises, 0.0)

        # Tabulate d_new_repairs.
        for y_5 in range(raisings):
            d_new_repairs[raising_rise[y_5]] = d_new_repairs[raising_rise[y_5]] + d_new_strikes[raising_strike[y_5]]

        twins.fill(d_earlier_repairs, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_6 in range(raisings):
            raising_rise_here_4 = raising_rise[y_6]
            rise_kind_here_5 = rise_kind[raising_rise_here_4]
            rise_at_here_5 = rise_at[raising_rise_here_4]
            raising_strike_here_4 = raising_strike[y_6]
            first_step_here_6 = first_step[strike_move[raising_strike_here_4]]
            joint_at_here_12 = joint_at[rise_kind_here_5]
            strike_mode_here_13 = strike_mode[raising_strike_here_4]
            cumulative_hazards_here_7 = cumulative_hazards[strike_mode_here_13]
            tmp326 = d_passing_per_hazard[raising_strike_here_4] * cumulative_hazards_here_7
            passing_per_hazard_here_1 = passing_per_hazard[raising_strike_here_4]
            tmp327 = passing_per_hazard_here_1 * d_cumulative_hazards[strike_mode_here_13]
            tmp328 = passing_per_hazard_here_1 * cumulative_hazards_here_7
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp329 = first_step_here_6 + c_20
                tmp330 = joint_at_here_12 + c_20
                chance_here_5 = chance[tmp330]
                tmp331 = float(step_fits[tmp329])
                tmp332 = tmp326 * tmp331 * chance_here_5 + tmp327 * tmp331 * chance_here_5 + tmp328 * tmp331 * d_chance[tmp330]
                d_earlier_repairs[rise_at_here_5 + step_to[tmp329]] = d_earlier_repairs[rise_at_here_5 + step_to[tmp329]] + tmp332

        # Tabulate d_repairs_in_period.
        for r_5 in range(rises):
            rise_kind_here_6 = rise_kind[r_5]
            tmp333 = twins.splat(0.0)
            rise_at_here_6 = rise_at[r_5]
            tmp334 = group_of[rise_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[rise_kind_here_6]
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp335 = rise_at_here_6 + c_21
                tmp336 = (tmp334 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp337 = d_earlier_repairs[tmp335] * others[tmp336] + earlier_repairs[tmp335] * d_others[tmp336]
                tmp333 = tmp333 + tmp337
            d_repairs_in_period[r_5] = tmp333

        twins.fill(new_repairs_1, rises, 0.0)

        # Tabulate new_repairs.
        for y_7 in range(raisings):
            new_repairs_1[raising_rise[y_7]] = new_repairs_1[raising_rise[y_7]] + new_strikes_1[raising_strike[y_7]]

        twins.fill(d_new_repairs_1, rises, 0.0)

        # Tabulate d_new_repairs.
        for y_8 in range(raisings):
            d_new_repairs_1[raising_rise[y_8]] = d_new_repairs_1[raising_rise[y_8]] + d_new_strikes_1[raising_strike[y_8]]

        twins.fill(new_repairs_2, rises, 0.0)

        # Tabulate new_repairs.
        for y_9 in range(raisings):
            new_repairs_2[raising_rise[y_9]] = new_repairs_2[raising_rise[y_9]] + new_strikes_2[raising_strike[y_9]]

        for r_6 in range(rises):
            rise_kind_here_7 = rise_kind[r_6]
            new_repairs_here = new_repairs[r_6]
            tmp338 = 0.5 * alive[rise_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp339 = tmp338 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = rise_mode[r_6]
            mark_here_2 = mark[rise_mode_here_1]
            repair_cost_step_here = repair_cost_step[rise_mode_here_1]
            tmp340 = tmp339 * mark_here_2 * repair_cost_step_here
            d_new_repairs_here = d_new_repairs[r_6]
            tmp341 = 0.5 * d_alive[rise_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp342 = tmp338 * d_new_repairs_here + tmp341 * new_repairs_here + d_repairs_in_period_here
            tmp343 = tmp339 * d_repair_cost_step[rise_mode_here_1] * mark_here_2 * new_repairs_here + tmp340 * d_new_repairs_here + tmp342 * mark_here_2 * repair_cost_step_here * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            tmp344 = tmp338 * new_repairs_here_1 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[rise_mode_here_1]
            tmp345 = tmp344 * extension_cost_step_here * mark_here_2
            d_extension_cost_step_here = d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = d_new_repairs_1[r_6]
            tmp346 = (tmp338 * d_new_repairs_here_1 + tmp341 * new_repairs_here_1 + d_repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_1
            new_repairs_here_2 = new_repairs_2[r_6]
            tmp347 = tmp339 * extension_cost_step_here * mark_here_2
            tmp348 = tmp339 * d_extension_cost_step_here * mark_here_2 * new_repairs_here + tmp347 * d_new_repairs_here + tmp342 * extension_cost_step_here * mark_here_2 * new_repairs_here
            tmp314 = tmp314 + tmp340 * new_repairs_here
            tmp315 = tmp315 + tmp343
            tmp316 = tmp316 + tmp345 * new_repairs_here_1
            tmp317 = tmp317 + (tmp344 * d_extension_cost_step_here * mark_here_2 * new_repairs_here_1 + tmp345 * d_new_repairs_here_1 + tmp346)
            tmp318 = tmp318 + (tmp338 * new_repairs_here_2 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_2
            tmp319 = tmp319 + tmp347 * new_repairs_here
            tmp320 = tmp320 + tmp348

        outlasts_period = twins.splat(0.0)
        d_outlasts_period = twins.splat(0.0)
        for k_17 in range(first_kinds):
            tally_count_here_4 = tally_count[k_17]
            tmp349 = twins.splat(0.0)
            joint_at_here_13 = joint_at[k_17]
            tmp350 = group_of[k_17] * visit_numbers
            first_tally_here_16 = first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp351 = chance[joint_at_here_13 + c_22] * others[(tmp350 + tally_visits[first_tally_here_16 + c_22]) * 3]
                tmp349 = tmp349 + tmp351
            tmp352 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp353 = joint_at_here_13 + c_23
                tmp354 = (tmp350 + tally_visits[first_tally_here_16 + c_23]) * 3
                tmp355 = chance[tmp353] * d_others[tmp354] + d_chance[tmp353] * others[tmp354]
                tmp352 = tmp352 + tmp355
            outlasts_period = outlasts_period + tmp349
            d_outlasts_period = d_outlasts_period + tmp352

        tmp356 = within_period - within_period_1
        tmp357 = tmp205 - tmp201
        tmp358 = tmp207 + tmp316 - tmp210 - tmp319
        tmp359 = tmp210 + tmp319
        tmp360 = tmp211 + tmp320

        def integrands(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            tmp361 = twins.splat(0.0)
            tmp362 = twins.splat(0.0)
            tmp363 = twins.splat(0.0)
            tmp364 = twins.splat(0.0)

            # Tabulate new_strikes.
            for u_27 in range(strikes):
                strike_mode_here_14 = strike_mode[u_27]
                cumulative_hazards_here_8 = cumulative_hazards[strike_mode_here_14]
                at_15[0] = x_2
                at_15[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_14], at_15, lifetimes_out_11)
                cumulative_hazard_11 = lifetimes_out_11[0]
                tmp365 = strikes_per_hazard[u_27] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, twins.splat(0.0))
                new_strikes_4[u_27] = tmp365

            # Tabulate d_new_strikes.
            for u_28 in range(strikes):
                strike_mode_here_15 = strike_mode[u_28]
                cumulative_hazards_here_9 = cumulative_hazards[strike_mode_here_15]
                tmp366 = twins.less(cumulative_hazards_here_9, twins.splat(1e+100))
                at_16[0] = x_2
                at_16[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_15], at_16, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                at_17[0] = x_2
                at_17[1] = log_x_1
                twins.call(d_lifetimes[strike_mode_here_15], at_17, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                tmp367 = d_strikes_per_hazard[u_28] * twins.choose(tmp366, cumulative_hazard_12 - cumulative_hazards_here_9, twins.splat(0.0)) + strikes_per_hazard[u_28] * twins.choose(tmp366, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_15], twins.splat(0.0))
                d_new_strikes_2[u_28] = tmp367

            for u_29 in range(strikes):
                strike_kind_here_1 = strike_kind[u_29]
                alive_here_1 = alive[strike_kind_here_1]
                new_strikes_here_2 = new_strikes_4[u_29]
                strike_extension_cost_here_1 = strike_extension_cost[u_29]
                tmp368 = alive_here_1 * new_strikes_here_2
                strike_repairs_here_2 = strike_repairs[u_29]
                tmp369 = alive_here_1 * d_new_strikes_2[u_29]
                tmp370 = d_alive[strike_kind_here_1] * new_strikes_here_2
                tmp371 = tmp369 * strike_extension_cost_here_1 + alive_here_1 * d_strike_extension_cost[u_29] * new_strikes_here_2 + tmp370 * strike_extension_cost_here_1
                tmp361 = tmp361 + tmp368 * strike_extension_cost_here_1
                tmp362 = tmp362 + tmp368 * strike_repairs_here_2
                tmp363 = tmp363 + tmp371
                tmp364 = tmp364 + (tmp369 * strike_repairs_here_2 + tmp370 * strike_repairs_here_2)

            tmp372 = twins.splat(0.0)
            tmp373 = twins.splat(0.0)
            twins.fill(new_repairs_3, rises, 0.0)

            # Tabulate new_repairs.
            for y_10 in range(raisings):
                new_repairs_3[raising_rise[y_10]] = new_repairs_3[raising_rise[y_10]] + new_strikes_4[raising_strike[y_10]]

            twins.fill(d_new_repairs_2, rises, 0.0)

            # Tabulate d_new_repairs.
            for y_11 in range(raisings):
                d_new_repairs_2[raising_rise[y_11]] = d_new_repairs_2[raising_rise[y_11]] + d_new_strikes_2[raising_strike[y_11]]

            for r_7 in range(rises):
                rise_kind_here_8 = rise_kind[r_7]
                new_repairs_here_3 = new_repairs_3[r_7]
                tmp374 = 0.5 * alive[rise_kind_here_8]
                tmp375 = tmp374 * new_repairs_here_3 + repairs_in_period[r_7]
                rise_mode_here_2 = rise_mode[r_7]
                extension_cost_step_here_1 = extension_cost_step[rise_mode_here_2]
                mark_here_3 = mark[rise_mode_here_2]
                tmp376 = tmp375 * extension_cost_step_here_1 * mark_here_3
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp377 = tmp374 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_3 + d_repairs_in_period[r_7]
                tmp378 = tmp375 * d_extension_cost_step[rise_mode_here_2] * mark_here_3 * new_repairs_here_3 + tmp376 * d_new_repairs_here_2 + tmp377 * extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3
                tmp372 = tmp372 + tmp376 * new_repairs_here_3
                tmp373 = tmp373 + tmp378

            tmp379 = tmp361 - tmp359 + tmp372
            tmp380 = tmp362 - tmp201
            tmp381 = within_period - x_2
            tmp382 = twins.exp(tmp195 * (x_2 - within_period))
            tmp383 = d_discount_rate * tmp379 * tmp382 + discount_rate * (tmp363 - tmp360 + tmp373) * tmp382
            tmp384 = d_discount_rate * tmp380 * tmp382 + discount_rate * (tmp364 - tmp203) * tmp382 + tmp196 * tmp380 * tmp381 * tmp382
            out[0] = discount_rate * tmp379 * tmp382
            out[1] = discount_rate * tmp380 * tmp382
            out[2] = tmp383 + tmp196 * tmp381 * tmp379 * tmp382
            out[3] = tmp384


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 4, 4, False, within_period, weighted_until, cuts, 0, integrals)
        tmp385 = twins.choose(tmp194, tmp199 * tmp357 + integrals[1], twins.splat(0.0))
        tmp386 = tmp356 * d_outlasts_period + twins.curve_value(rewards, -1, within_period_1) * d_within_period + twins.curve_value(rewards, 6, within_period_1) - d_within_period * outlasts_period
        tmp387 = tmp206 - tmp203
        tmp388 = twins.choose(tmp194, integrals[5], twins.splat(0.0))
        tmp389 = twins.exp(tmp195 * (weighted_until - 1e-200 - age))
        tmp390 = tmp199 * (tmp208 + tmp317 - tmp211 - tmp320) + tmp200 * tmp358 + tmp197 * (tmp209 + tmp318 - tmp210 - tmp319) * tmp389
        tmp391 = tmp199 * tmp387 + tmp200 * tmp357 + tmp197 * (tmp212 - tmp201) * tmp389
        tmp392 = d_extension_repair_loss * tmp385 + extension_repair_loss * twins.choose(tmp194, tmp391 + integrals[3], twins.splat(0.0))
        out[0] = refund_chance + tmp53 * outlasts_period
        out[1] = tmp356 * outlasts_period + twins.curve_value(rewards, 0, within_period_1)
        out[2] = twins.curve_value(rewards, 1, within_period_1)
        out[3] = twins.curve_value(rewards, 2, within_period_1) + tmp201
        out[4] = twins.curve_value(rewards, 3, within_period_1) + tmp202 + tmp314
        out[5] = twins.curve_value(rewards, 4, within_period_1)
        out[6] = twins.curve_value(rewards, 5, within_period_1)
        out[7] = outlasts_period
        out[8] = twins.choose(tmp194, tmp357, twins.splat(0.0))
        out[9] = twins.choose(tmp194, tmp199 * tmp358 + integrals[0], twins.splat(0.0))
        out[10] = extension_repair_loss * tmp385
        out[11] = tmp386
        out[12] = twins.curve_value(rewards, -2, within_period_1) * d_within_period + twins.curve_value(rewards, 7, within_period_1)
        out[13] = twins.curve_value(rewards, -3, within_period_1) * d_within_period + twins.curve_value(rewards, 8, within_period_1) + tmp203
        out[14] = twins.curve_value(rewards, -4, within_period_1) * d_within_period + twins.curve_value(rewards, 9, within_period_1) + tmp204 + tmp315
        out[15] = twins.curve_value(rewards, -5, within_period_1) * d_within_period + twins.curve_value(rewards, 10, within_period_1)
        out[16] = twins.curve_value(rewards, -6, within_period_1) * d_within_period + twins.curve_value(rewards, 11, within_period_1)
        out[17] = d_outlasts_period
        out[18] = twins.choose(tmp194, tmp387, twins.splat(0.0))
        out[19] = twins.choose(tmp194, tmp390 + integrals[2], twins.splat(0.0))
        out[20] = tmp392
        out[21] = d_refund_chance * outlasts_period - d_refund_chance + tmp198 * d_outlasts_period
        out[22] = twins.splat(0.0)
        out[23] = twins.curve_error(rewards, 0, within_period_1)
        out[24] = twins.curve_error(rewards, 1, within_period_1)
        out[25] = twins.curve_error(rewards, 2, within_period_1)
        out[26] = twins.curve_error(rewards, 3, within_period_1)
        out[27] = twins.curve_error(rewards, 4, within_period_1)
        out[28] = twins.curve_error(rewards, 5, within_period_1)
        out[29] = twins.splat(0.0)
        out[30] = twins.splat(0.0)
        out[31] = twins.choose(tmp194, integrals[4], twins.splat(0.0))
        out[32] = twins.carry(extension_repair_loss, tmp388)
        out[33] = twins.curve_error(rewards, 6, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -1, within_period_1))
        out[34] = twins.curve_error(rewards, 7, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -2, within_period_1))
        out[35] = twins.curve_error(rewards, 8, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -3, within_period_1))
        out[36] = twins.curve_error(rewards, 9, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -4, within_period_1))
        out[37] = twins.curve_error(rewards, 10, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -5, within_period_1))
        out[38] = twins.curve_error(rewards, 11, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -6, within_period_1))
        out[39] = twins.splat(0.0)
        out[40] = twins.splat(0.0)
        out[41] = twins.choose(tmp194, integrals[6], twins.splat(0.0))
        out[42] = twins.carry(d_extension_repair_loss, tmp388) + twins.carry(extension_repair_loss, twins.choose(tmp194, integrals[7], twins.splat(0.0)))
        out[43] = twins.splat(0.0)

    changes = twins.buffer(work, 1)
    changes[0] = lemon_period - 1e-200
    renewals = twins.solve_renewal(work, terms, 21, length, changes, 1)
    tmp393 = twins.curve_value(renewals, 1, length)
    tmp394 = twins.convolution_error(renewals, 20, 1)
    tmp395 = -d_discount_rate * discount_rate
    tmp396 = twins.convolution_error(renewals, 20, 4)
    tmp397 = twins.convolution_error(renewals, 20, 3)
    tmp398 = twins.exp(tmp195 * length)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp399 = twins.curve_value(renewals, 1, x_3)
        tmp400 = tmp196 * x_3
        tmp401 = twins.curve_value(renewals, 4, x_3)
        tmp402 = twins.curve_value(renewals, 3, x_3)
        tmp403 = twins.curve_error(renewals, 1, x_3)
        tmp404 = twins.curve_error(renewals, 4, x_3)
        tmp405 = twins.curve_error(renewals, 3, x_3)
        tmp406 = twins.exp(tmp195 * x_3)
        tmp407 = d_discount_rate * tmp399 * tmp406 + discount_rate * (twins.curve_value(renewals, 11, x_3) + twins.curve_convolution(renewals, 20, 1, x_3)) * tmp406
        tmp408 = d_discount_rate * tmp401 * tmp406 + discount_rate * (twins.curve_value(renewals, 14, x_3) + twins.curve_convolution(renewals, 20, 4, x_3)) * tmp406
        tmp409 = d_discount_rate * tmp402 * tmp406 + discount_rate * (twins.curve_value(renewals, 13, x_3) + twins.curve_convolution(renewals, 20, 3, x_3)) * tmp406
        tmp410 = discount_rate * tmp406
        tmp411 = d_discount_rate * tmp406
        tmp412 = tmp395 * x_3 * tmp406
        tmp413 = twins.carry(tmp411, tmp403) + twins.carry(tmp410, tmp394 + twins.curve_error(renewals, 11, x_3)) + twins.carry(tmp412, tmp403)
        tmp414 = twins.carry(tmp411, tmp404) + twins.carry(tmp410, tmp396 + twins.curve_error(renewals, 14, x_3)) + twins.carry(tmp412, tmp404)
        tmp415 = twins.carry(tmp411, tmp405) + twins.carry(tmp410, tmp397 + twins.curve_error(renewals, 13, x_3)) + twins.carry(tmp412, tmp405)
        out[0] = discount_rate * tmp399 * tmp406
        out[1] = tmp407 - tmp400 * tmp399 * tmp406
        out[2] = tmp408 - tmp400 * tmp401 * tmp406
        out[3] = tmp409 - tmp400 * tmp402 * tmp406
        out[4] = twins.carry(tmp410, tmp403)
        out[5] = tmp413
        out[6] = tmp414
        out[7] = tmp415

    weighted_until_1 = twins.choose(tmp52, length, twins.splat(0.0))
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 8, 4, True, twins.splat(0.0), weighted_until_1, cuts_1, 0, integrals_1)
    integrals_1[8] = integrals_1[8] + twins.magnitude(integrals_1[4])
    integrals_1[9] = integrals_1[9] + twins.magnitude(integrals_1[5])
    integrals_1[10] = integrals_1[10] + twins.magnitude(integrals_1[6])
    integrals_1[11] = integrals_1[11] + twins.magnitude(integrals_1[7])
    d_salvage_here = d_salvage[0]
    tmp416 = d_length * twins.curve_value(renewals, -2, length) + twins.curve_value(renewals, 11, length) + twins.curve_convolution(renewals, 20, 1, length)
    tmp417 = -(d_discount_rate * length + d_length * discount_rate)
    tmp418 = tmp417 * tmp393
    d_weighted_until_1 = twins.choose(tmp52, d_length, twins.splat(0.0))
    salvage_here = salvage[0]
    tmp419 = (d_length * twins.curve_value(renewals, -9, length) + twins.curve_value(renewals, 18, length) + twins.curve_convolution(renewals, 20, 8, length)) * tmp398
    d_reward_extension_cost = tmp419 + tmp417 * twins.curve_value(renewals, 8, length) * tmp398
    tmp420 = twins.curve_value(renewals, 5, length)
    tmp421 = twins.less(free_period, length)
    share = twins.choose(tmp421, twins.splat(0.0), twins.splat(1.0))
    tmp422 = length - free_period
    share_slope = twins.choose(tmp421, twins.splat(1.0) / tmp422, twins.splat(0.0))
    tmp423 = -share_slope
    d_share_slope = twins.choose(tmp421, -(d_length - d_free_period) / (tmp422 * tmp422), twins.splat(0.0))
    tmp424 = -d_share_slope
    tmp425 = d_length * share_slope
    tmp426 = twins.convolution_error(renewals, 20, 5)
    tmp427 = twins.exp(tmp195 * weighted_until_1)
    tmp428 = tmp416 * tmp398 + tmp418 * tmp398 + discount_rate * twins.curve_value(renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp427
    d_reward_salvage = (tmp393 * tmp398 + integrals_1[0]) * d_salvage_here + (tmp428 + integrals_1[1]) * salvage_here

    def integrands_2(x, out):
        x_4 = x[0]
        tmp429 = twins.less(free_period, x_4)
        tmp430 = twins.choose(tmp429, tmp423, twins.splat(0.0))
        tmp431 = length - x_4
        share_1 = twins.choose(tmp429, share_slope * tmp431, twins.splat(1.0))
        tmp432 = twins.curve_value(renewals, 5, x_4)
        d_share = twins.choose(tmp429, tmp425 + d_share_slope * tmp431, twins.splat(0.0))
        tmp433 = twins.curve_value(renewals, 1, x_4)
        tmp434 = twins.curve_error(renewals, 5, x_4)
        tmp435 = twins.curve_error(renewals, 1, x_4)
        tmp436 = twins.exp(tmp195 * x_4)
        tmp437 = discount_rate * share_1 * tmp436 - tmp430 * tmp436
        tmp438 = d_discount_rate * share_1 * tmp436 + discount_rate * d_share * tmp436 + d_discount_rate * x_4 * tmp430 * tmp436
        tmp439 = tmp438 - twins.choose(tmp429, tmp424, twins.splat(0.0)) * tmp436 - tmp196 * x_4 * share_1 * tmp436
        out[0] = tmp437 * tmp432
        out[1] = tmp437 * (twins.curve_value(renewals, 15, x_4) + twins.curve_convolution(renewals, 20, 5, x_4)) + tmp439 * tmp432
        out[2] = tmp437 * tmp433
        out[3] = tmp437 * (twins.curve_value(renewals, 11, x_4) + twins.curve_convolution(renewals, 20, 1, x_4)) + tmp439 * tmp433
        out[4] = twins.carry(tmp437, tmp434)
        out[5] = twins.carry(tmp437, tmp426 + twins.curve_error(renewals, 15, x_4)) + twins.carry(tmp439, tmp434)
        out[6] = twins.carry(tmp437, tmp435)
        out[7] = twins.carry(tmp437, tmp394 + twins.curve_error(renewals, 11, x_4)) + twins.carry(tmp439, tmp435)

    tmp440 = tmp52 | tmp421 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp440, length, twins.splat(0.0))
    cuts_2 = twins.buffer(work, 1)
    cuts_2[0] = free_period
    integrals_2 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 8, 4, True, twins.splat(0.0), weighted_until_2, cuts_2, 1, integrals_2)
    integrals_2[8] = integrals_2[8] + twins.magnitude(integrals_2[4])
    integrals_2[9] = integrals_2[9] + twins.magnitude(integrals_2[5])
    integrals_2[10] = integrals_2[10] + twins.magnitude(integrals_2[6])
    integrals_2[11] = integrals_2[11] + twins.magnitude(integrals_2[7])
    tmp441 = tmp420 * share * tmp398 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp442 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp443 = tmp440 & (tmp421 | tmp442)
    share_2 = twins.choose(tmp443, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    d_weighted_until_2 = twins.choose(tmp440, d_length, twins.splat(0.0))
    tmp444 = (d_length * twins.curve_value(renewals, -6, length) + twins.curve_value(renewals, 15, length) + twins.curve_convolution(renewals, 20, 5, length)) * share
    share_3 = tmp422 * share_slope
    tmp445 = twins.curve_value(renewals, 5, free_period)
    tmp446 = tmp393 * share * tmp398 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp447 = twins.curve_value(renewals, 1, free_period)
    replacement_cost_here = replacement_cost[0]
    tmp448 = (d_length * twins.curve_value(renewals, -5, length) + twins.curve_value(renewals, 14, length) + twins.curve_convolution(renewals, 20, 4, length)) * tmp398
    tmp449 = tmp448 + tmp417 * twins.curve_value(renewals, 4, length) * tmp398 + discount_rate * twins.curve_value(renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp427
    d_reward_long_repair_cost = tmp449 + integrals_1[2]
    tmp450 = (d_length * twins.curve_value(renewals, -4, length) + twins.curve_value(renewals, 13, length) + twins.curve_convolution(renewals, 20, 3, length)) * tmp398
    tmp451 = tmp450 + tmp417 * twins.curve_value(renewals, 3, length) * tmp398 + discount_rate * twins.curve_value(renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp427
    d_reward_repair_cost = tmp451 + integrals_1[3]
    tmp452 = twins.exp(tmp195 * weighted_until_2)
    tmp453 = twins.exp(tmp195 * free_period)
    tmp454 = discount_rate * share_2 * tmp452 - twins.choose(tmp443, tmp423, twins.splat(0.0)) * tmp452
    tmp455 = share_slope * tmp453 + discount_rate * share_3 * tmp453
    tmp456 = twins.choose(tmp421, d_free_period * (discount_rate * tmp445 * tmp453 - tmp455 * tmp445), twins.splat(0.0))
    tmp457 = tmp454 * twins.curve_value(renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp444 * tmp398 + tmp417 * tmp420 * share * tmp398
    tmp458 = refund_chance * (tmp457 + integrals_2[1] + twins.choose(tmp440, tmp456, twins.splat(0.0))) * price_here
    d_reward_refund_cost = d_refund_chance * tmp441 * price_here + refund_chance * tmp441 * d_price_here + tmp458
    tmp459 = twins.choose(tmp421, d_free_period * (discount_rate * tmp447 * tmp453 - tmp455 * tmp447), twins.splat(0.0))
    tmp460 = tmp454 * twins.curve_value(renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp416 * share * tmp398 + tmp418 * share * tmp398
    tmp461 = tmp53 * (tmp460 + integrals_2[3] + twins.choose(tmp440, tmp459, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp53 * tmp446 * d_replacement_cost_here + tmp461 - d_refund_chance * tmp446 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp462 = tmp417 * tmp398
    tmp463 = twins.carry(tmp398, twins.curve_error(renewals, 18, length) + twins.convolution_error(renewals, 20, 8) + twins.carry(d_length, twins.curve_error(renewals, -9, length)))
    d_reward_extension_cost_error = twins.carry(tmp462, twins.curve_error(renewals, 8, length)) + tmp463
    tmp464 = twins.curve_error(renewals, 1, length)
    tmp465 = discount_rate * d_weighted_until_1 * tmp427
    tmp466 = twins.curve_error(renewals, 11, length) + tmp394 + twins.carry(d_length, twins.curve_error(renewals, -2, length))
    tmp467 = integrals_1[9] + twins.carry(tmp462, tmp464) + twins.carry(tmp465, twins.curve_error(renewals, 1, weighted_until_1)) + twins.carry(tmp398, tmp466)
    d_reward_salvage_error = twins.carry(d_salvage_here, integrals_1[8] + twins.carry(tmp398, tmp464)) + twins.carry(salvage_here, tmp467)
    tmp468 = share * tmp398
    tmp469 = twins.curve_error(renewals, 5, length)
    tmp470 = integrals_2[8] + twins.carry(tmp468, tmp469)
    tmp471 = discount_rate * tmp453
    tmp472 = twins.curve_error(renewals, 5, free_period)
    tmp473 = -tmp455
    tmp474 = twins.choose(tmp440, twins.choose(tmp421, twins.carry(d_free_period, twins.carry(tmp471, tmp472) + twins.carry(tmp473, tmp472)), twins.splat(0.0)), twins.splat(0.0))
    tmp475 = tmp454 * d_weighted_until_2
    tmp476 = tmp417 * share * tmp398
    tmp477 = integrals_2[9] + tmp474 + twins.carry(tmp475, twins.curve_error(renewals, 5, weighted_until_2)) + twins.carry(tmp468, twins.curve_error(renewals, 15, length) + tmp426 + twins.carry(d_length, twins.curve_error(renewals, -6, length)))
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp470) + twins.carry(refund_chance * d_price_here, tmp470) + twins.carry(refund_chance * price_here, tmp477 + twins.carry(tmp476, tmp469))
    tmp478 = integrals_2[10] + twins.carry(tmp468, tmp464)
    tmp479 = twins.curve_error(renewals, 1, free_period)
    tmp480 = twins.choose(tmp440, twins.choose(tmp421, twins.carry(d_free_period, twins.carry(tmp471, tmp479) + twins.carry(tmp473, tmp479)), twins.splat(0.0)), twins.splat(0.0))
    tmp481 = integrals_2[11] + tmp480 + twins.carry(tmp475, twins.curve_error(renewals, 1, weighted_until_2)) + twins.carry(tmp468, tmp466)
    tmp482 = twins.carry(tmp53 * d_replacement_cost_here, tmp478) + twins.carry(tmp53 * replacement_cost_here, tmp481 + twins.carry(tmp476, tmp464))
    d_reward_replacement_cost_error = tmp482 + twins.carry(-d_refund_chance * replacement_cost_here, tmp478)
    tmp483 = integrals_1[10] + twins.carry(tmp462, twins.curve_error(renewals, 4, length)) + twins.carry(tmp465, twins.curve_error(renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp483 + twins.carry(tmp398, twins.curve_error(renewals, 14, length) + tmp396 + twins.carry(d_length, twins.curve_error(renewals, -5, length)))
    tmp484 = integrals_1[11] + twins.carry(tmp462, twins.curve_error(renewals, 3, length)) + twins.carry(tmp465, twins.curve_error(renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp484 + twins.carry(tmp398, twins.curve_error(renewals, 13, length) + tmp397 + twins.carry(d_length, twins.curve_error(renewals, -4, length)))
    d_expected_cost_error = d_reward_extension_cost_error + d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error

    # Return the errors.
    errors.derivative = d_expected_cost_error


renewal = runtime.Kernel(
    module=__name__,
    name="renewal",
    twin=_renewal,
    sizes={
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'modes': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'raisings': (),
        'rise_places': (),
        'rises': (),
        'states': (),
        'steps': (),
        'strikes': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
    },
    index_arrays={
        'degree': ('groups',),
        'fails': ('visits', 'ties'),
        'first_defect': ('group_kinds',),
        'first_move': ('group_kinds',),
        'first_step': ('moves',),
        'first_tally': ('group_kinds',),
        'group_of': ('group_kinds',),
        'has_defect': ('defects',),
        'is_counted': ('moves',),
        'is_lead': ('group_kinds',),
        'is_present': ('strikes', 'ties'),
        'joint_at': ('group_kinds',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'own_at': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'raising_rise': ('raisings',),
        'raising_strike': ('raisings',),
        'rise_at': ('rises',),
        'rise_kind': ('rises',),
        'rise_mode': ('rises',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'strike_kind': ('strikes',),
        'strike_mode': ('strikes',),
        'strike_move': ('strikes',),
        'strike_visit': ('strikes',),
        'tally_count': ('group_kinds',),
        'tally_size': ('group_tallies',),
        'tally_visits': ('group_tallies',),
        'tied': ('visits', 'ties'),
    },
    scalars={
        'd_discount_rate': (),
        'd_extension': (),
        'd_extension_repair_loss': (),
        'd_free_period': (),
        'd_lemon_period': (),
        'd_length': (),
        'd_offset_age': (),
        'd_refund_chance': (),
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
        'too_many_mark': (),
    },
    arrays={
        'd_defect_fraction': ('defects',),
        'd_extension_cost_step': ('modes',),
        'd_extension_repair_cost': ('modes', 'states'),
        'd_induces': ('modes', 'ties'),
        'd_long_repair_cost': ('modes', 'states'),
        'd_price': ('states',),
        'd_rate': ('modes', 'states'),
        'd_repair_cost': ('modes', 'states'),
        'd_repair_cost_step': ('modes',),
        'd_replacement_cost': ('states',),
        'd_salvage': ('states',),
        'defect_fraction': ('defects',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
        'mark': ('modes',),
        'overruns': ('visit_numbers',),
        'own_in_time': ('modes',),
        'own_overruns': ('modes',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'd_lifetimes': ('modes',),
        'lifetimes': ('modes',),
    },
    outputs={
        'derivative': (),
    },
    driver_depth=2,
)
