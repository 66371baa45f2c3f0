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

        rising_cost_rate = twins.splat(0.0)
        d_rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_10 in range(raisings):
            raising_rise_here_2 = raising_rise[y_10]
            rise_kind_here_5 = rise_kind[raising_rise_here_2]
            rise_at_here_4 = rise_at[raising_rise_here_2]
            raising_strike_here_2 = raising_strike[y_10]
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            joint_at_here_12 = joint_at[rise_kind_here_5]
            tmp319 = passing_per_hazard[raising_strike_here_2] * cumulative_hazards_1[strike_mode[raising_strike_here_2]]
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp320 = first_step_here_4 + c_20
                earlier_repairs_1[rise_at_here_4 + step_to[tmp320]] = earlier_repairs_1[rise_at_here_4 + step_to[tmp320]] + tmp319 * float(step_fits[tmp320]) * chance_1[joint_at_here_12 + c_20]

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
            tmp321 = d_passing_per_hazard[raising_strike_here_3] * cumulative_hazards_here_9
            passing_per_hazard_here_1 = passing_per_hazard[raising_strike_here_3]
            tmp322 = passing_per_hazard_here_1 * d_cumulative_hazards_1[strike_mode_here_14]
            tmp323 = passing_per_hazard_here_1 * cumulative_hazards_here_9
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp324 = first_step_here_5 + c_21
                tmp325 = joint_at_here_13 + c_21
                chance_here_5 = chance_1[tmp325]
                tmp326 = float(step_fits[tmp324])
                tmp327 = tmp321 * tmp326 * chance_here_5 + tmp322 * tmp326 * chance_here_5 + tmp323 * tmp326 * d_chance_1[tmp325]
                d_earlier_repairs_1[rise_at_here_5 + step_to[tmp324]] = d_earlier_repairs_1[rise_at_here_5 + step_to[tmp324]] + tmp327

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
            tmp328 = twins.splat(0.0)
            first_step_here_6 = first_step[strike_move[raising_strike_here_4]]
            rise_at_here_6 = rise_at[raising_rise_here_4]
            tmp329 = group_of[rise_kind_here_7] * visit_numbers
            first_tally_here_16 = first_tally[rise_kind_here_7]
            for c_22 in range(tally_count_here_4):
                tmp330 = float(step_fits[first_step_here_6 + c_22]) * earlier_repairs_1[rise_at_here_6 + c_22] * others_1[(tmp329 + tally_visits[first_tally_here_16 + c_22]) * 3 + 2]
                tmp328 = tmp328 + tmp330
            tmp331 = mark_here_2 * own_in_time_here_1 * repair_cost_step[rise_mode_here_1]
            tmp332 = tmp331 * strikes_per_hazard_here_1
            tmp333 = tmp332 * hazards_here_1
            tmp334 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp335 = rise_at_here_6 + c_23
                tmp336 = (tmp329 + tally_visits[first_tally_here_16 + c_23]) * 3 + 2
                tmp337 = float(step_fits[first_step_here_6 + c_23])
                tmp338 = tmp337 * d_earlier_repairs_1[tmp335] * others_1[tmp336] + tmp337 * earlier_repairs_1[tmp335] * d_others_1[tmp336]
                tmp334 = tmp334 + tmp338
            tmp339 = d_repair_cost_step[rise_mode_here_1] * mark_here_2 * own_in_time_here_1 * strikes_per_hazard_here_1 * hazards_here_1 * tmp328 + tmp331 * d_strikes_per_hazard[raising_strike_here_4] * hazards_here_1 * tmp328
            rising_cost_rate = rising_cost_rate + tmp333 * tmp328
            d_rising_cost_rate = d_rising_cost_rate + (tmp339 + tmp333 * tmp334 + tmp332 * d_hazards[strike_mode_here_15] * tmp328)

        repair_cost_rate = rising_cost_rate + tmp288
        d_repair_cost_rate = d_rising_cost_rate + tmp289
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
    tmp340 = twins.curve_value(rewards, 1, lemon_period)
    tmp341 = -discount_rate
    tmp342 = twins.less(free_period, length)
    tmp343 = length - free_period
    share_slope = twins.choose(tmp342, twins.splat(1.0) / tmp343, twins.splat(0.0))
    tmp344 = twins.splat(1.0) / offset_age
    tmp345 = -tmp344
    tmp346 = -share_slope
    tmp347 = d_discount_rate * discount_rate
    tmp348 = offset_age * offset_age
    tmp349 = d_offset_age * (twins.splat(1.0) / tmp348)
    tmp350 = d_length * share_slope
    d_share_slope = twins.choose(tmp342, -(d_length - d_free_period) / (tmp343 * tmp343), twins.splat(0.0))
    tmp351 = d_offset_age / tmp348
    tmp352 = -d_share_slope
    tmp353 = -d_discount_rate * discount_rate
    tmp354 = twins.exp(tmp341 * lemon_period)

    def integrands(x, out):
        x_2 = x[0]
        tmp355 = twins.curve_value(rewards, 1, x_2)
        tmp356 = twins.less(free_period, x_2)
        tmp357 = length - x_2
        share = twins.choose(tmp356, share_slope * tmp357, twins.splat(1.0))
        tmp358 = twins.less(x_2, offset_age)
        tmp359 = twins.choose(tmp358, tmp345, twins.splat(0.0))
        after_offset = twins.choose(tmp358, 1.0 - tmp344 * x_2, twins.splat(0.0))
        tmp360 = twins.choose(tmp356, tmp346, twins.splat(0.0))
        tmp361 = discount_rate * share
        tmp362 = twins.curve_value(rewards, 6, x_2)
        tmp363 = tmp347 * x_2
        d_after_offset = twins.choose(tmp358, tmp349 * x_2, twins.splat(0.0))
        d_share = twins.choose(tmp356, tmp350 + d_share_slope * tmp357, twins.splat(0.0))
        tmp364 = twins.choose(tmp356, tmp352, twins.splat(0.0))
        tmp365 = d_discount_rate * share
        tmp366 = discount_rate * d_share
        tmp367 = d_discount_rate * x_2
        tmp368 = tmp363 * share
        tmp369 = twins.curve_error(rewards, 1, x_2)
        tmp370 = twins.curve_error(rewards, 6, x_2)
        tmp371 = twins.exp(tmp341 * x_2)
        tmp372 = tmp361 * after_offset * tmp371 - share * tmp359 * tmp371 - after_offset * tmp360 * tmp371
        tmp373 = tmp361 * tmp371 - tmp360 * tmp371
        tmp374 = d_discount_rate * tmp355 * tmp371 + discount_rate * tmp362 * tmp371 - tmp363 * tmp355 * tmp371
        tmp375 = tmp365 * after_offset * tmp371 + discount_rate * d_after_offset * share * tmp371 + tmp366 * after_offset * tmp371
        tmp376 = tmp375 + tmp367 * share * tmp359 * tmp371 + tmp367 * after_offset * tmp360 * tmp371
        tmp377 = tmp376 - d_after_offset * tmp360 * tmp371 - d_share * tmp359 * tmp371 - share * twins.choose(tmp358, tmp351, twins.splat(0.0)) * tmp371
        tmp378 = tmp377 - after_offset * tmp364 * tmp371 - tmp368 * after_offset * tmp371
        tmp379 = tmp365 * tmp371 + tmp366 * tmp371 + tmp367 * tmp360 * tmp371 - tmp364 * tmp371
        tmp380 = tmp379 - tmp368 * tmp371
        tmp381 = discount_rate * tmp371
        tmp382 = twins.carry(d_discount_rate * tmp371, tmp369) + twins.carry(tmp381, tmp370) + twins.carry(tmp353 * x_2 * tmp371, tmp369)
        out[0] = discount_rate * tmp355 * tmp371
        out[1] = tmp372 * tmp355
        out[2] = tmp373 * tmp355
        out[3] = tmp374
        out[4] = tmp372 * tmp362 + tmp378 * tmp355
        out[5] = tmp373 * tmp362 + tmp380 * tmp355
        out[6] = twins.carry(tmp381, tmp369)
        out[7] = twins.carry(tmp372, tmp369)
        out[8] = twins.carry(tmp373, tmp369)
        out[9] = tmp382
        out[10] = twins.carry(tmp372, tmp370) + twins.carry(tmp378, tmp369)
        out[11] = twins.carry(tmp373, tmp370) + twins.carry(tmp380, tmp369)

    tmp383 = tmp130 | tmp342 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp383, lemon_period, twins.splat(0.0))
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
    tmp384 = tmp340 * tmp354 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp384 * salvage_here
    tmp385 = twins.less(free_period, lemon_period)
    tmp386 = length - lemon_period
    share_1 = twins.choose(tmp385, tmp386 * share_slope, twins.splat(1.0))
    tmp387 = twins.less(lemon_period, offset_age)
    after_offset_1 = twins.choose(tmp387, 1.0 - lemon_period / offset_age, twins.splat(0.0))
    tmp388 = tmp340 * share_1
    tmp389 = tmp388 * after_offset_1 * tmp354 + integrals[1]
    price_here = price[0]
    tmp390 = refund_chance * tmp389
    reward_refund_cost = tmp390 * price_here
    tmp391 = 1.0 - refund_chance
    tmp392 = tmp388 * tmp354 + integrals[2]
    replacement_cost_here = replacement_cost[0]
    tmp393 = tmp391 * tmp392
    reward_replacement_cost = tmp393 * replacement_cost_here
    tmp394 = twins.curve_value(rewards, 4, lemon_period)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp395 = twins.curve_value(rewards, 4, x_3)
        tmp396 = twins.curve_value(rewards, 3, x_3)
        tmp397 = twins.curve_value(rewards, 0, x_3)
        tmp398 = tmp347 * x_3
        tmp399 = twins.curve_error(rewards, 4, x_3)
        tmp400 = twins.curve_error(rewards, 3, x_3)
        tmp401 = twins.curve_error(rewards, 0, x_3)
        tmp402 = twins.exp(tmp341 * x_3)
        tmp403 = d_discount_rate * tmp397 * tmp402 + discount_rate * twins.curve_value(rewards, 5, x_3) * tmp402 - tmp398 * tmp397 * tmp402
        tmp404 = d_discount_rate * tmp395 * tmp402 + discount_rate * twins.curve_value(rewards, 9, x_3) * tmp402 - tmp398 * tmp395 * tmp402
        tmp405 = d_discount_rate * tmp396 * tmp402 + discount_rate * twins.curve_value(rewards, 8, x_3) * tmp402 - tmp398 * tmp396 * tmp402
        tmp406 = discount_rate * tmp402
        tmp407 = d_discount_rate * tmp402
        tmp408 = tmp353 * x_3 * tmp402
        out[0] = discount_rate * tmp395 * tmp402
        out[1] = discount_rate * tmp396 * tmp402
        out[2] = discount_rate * tmp397 * tmp402
        out[3] = tmp403
        out[4] = tmp404
        out[5] = tmp405
        out[6] = twins.carry(tmp406, tmp399)
        out[7] = twins.carry(tmp406, tmp400)
        out[8] = twins.carry(tmp406, tmp401)
        out[9] = twins.carry(tmp407, tmp401) + twins.carry(tmp406, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp408, tmp401)
        out[10] = twins.carry(tmp407, tmp399) + twins.carry(tmp406, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp408, tmp399)
        out[11] = twins.carry(tmp407, tmp400) + twins.carry(tmp406, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp408, tmp400)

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
    reward_long_repair_cost = tmp394 * tmp354 + integrals_1[0]
    tmp409 = tmp1 + tmp157
    tmp410 = twins.curve_value(rewards, 3, lemon_period)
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
    tmp411 = discount_rate * outlasts_period
    tmp412 = d_discount_rate * outlasts_period
    tmp413 = discount_rate * d_outlasts_period
    tmp414 = d_lemon_period * discount_rate
    tmp415 = tmp414 * outlasts_period
    tmp416 = tmp347 * outlasts_period
    tmp417 = twins.exp(tmp341 * length)

    def integrands_2(x, out):
        x_4 = x[0]
        log_x_1 = x[1]
        tmp418 = twins.splat(0.0)
        tmp419 = twins.splat(0.0)

        # Tabulate new_strikes.
        for u_29 in range(strikes):
            strike_mode_here_16 = strike_mode[u_29]
            cumulative_hazards_here_10 = cumulative_hazards[strike_mode_here_16]
            at_16[0] = x_4
            at_16[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_16], at_16, lifetimes_out_12)
            cumulative_hazard_12 = lifetimes_out_12[0]
            tmp420 = strikes_per_hazard[u_29] * twins.choose(twins.less(cumulative_hazards_here_10, twins.splat(1e+100)), cumulative_hazard_12 - cumulative_hazards_here_10, twins.splat(0.0))
            new_strikes_6[u_29] = tmp420

        # Tabulate d_new_strikes.
        for u_30 in range(strikes):
            strike_mode_here_17 = strike_mode[u_30]
            cumulative_hazards_here_11 = cumulative_hazards[strike_mode_here_17]
            tmp421 = twins.less(cumulative_hazards_here_11, twins.splat(1e+100))
            at_17[0] = x_4
            at_17[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_17], at_17, lifetimes_out_13)
            cumulative_hazard_13 = lifetimes_out_13[0]
            at_18[0] = x_4
            at_18[1] = log_x_1
            twins.call(d_lifetimes[strike_mode_here_17], at_18, d_lifetimes_out_4)
            d_cumulative_hazard_4 = d_lifetimes_out_4[0]
            tmp422 = d_strikes_per_hazard[u_30] * twins.choose(tmp421, cumulative_hazard_13 - cumulative_hazards_here_11, twins.splat(0.0)) + strikes_per_hazard[u_30] * twins.choose(tmp421, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_17], twins.splat(0.0))
            d_new_strikes_2[u_30] = tmp422

        for u_31 in range(strikes):
            strike_kind_here_1 = strike_kind[u_31]
            alive_here_1 = alive[strike_kind_here_1]
            new_strikes_here_2 = new_strikes_6[u_31]
            strike_repair_cost_here_2 = strike_repair_cost[u_31]
            tmp423 = alive_here_1 * d_new_strikes_2[u_31] * strike_repair_cost_here_2 + alive_here_1 * d_strike_repair_cost[u_31] * new_strikes_here_2
            tmp418 = tmp418 + alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            tmp419 = tmp419 + (tmp423 + d_alive[strike_kind_here_1] * new_strikes_here_2 * strike_repair_cost_here_2)

        tmp424 = twins.splat(0.0)
        tmp425 = twins.splat(0.0)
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
            tmp426 = 0.5 * alive[rise_kind_here_8]
            tmp427 = tmp426 * new_repairs_here_6 + repairs_in_period[r_7]
            rise_mode_here_2 = rise_mode[r_7]
            mark_here_3 = mark[rise_mode_here_2]
            repair_cost_step_here_1 = repair_cost_step[rise_mode_here_2]
            tmp428 = tmp427 * mark_here_3 * repair_cost_step_here_1
            d_new_repairs_here_2 = d_new_repairs_2[r_7]
            tmp429 = tmp426 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
            tmp430 = tmp427 * d_repair_cost_step[rise_mode_here_2] * mark_here_3 * new_repairs_here_6 + tmp428 * d_new_repairs_here_2 + tmp429 * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
            tmp424 = tmp424 + tmp428 * new_repairs_here_6
            tmp425 = tmp425 + tmp430

        tmp431 = tmp418 + tmp424
        tmp432 = x_4 - lemon_period
        tmp433 = twins.exp(tmp341 * x_4)
        tmp434 = tmp412 * tmp432 * tmp433 + tmp413 * tmp432 * tmp433 - tmp415 * tmp433
        tmp435 = d_discount_rate * tmp431 * tmp433 + discount_rate * (tmp419 + tmp425) * tmp433 - tmp347 * x_4 * tmp431 * tmp433
        out[0] = discount_rate * tmp431 * tmp433
        out[1] = tmp411 * tmp432 * tmp433
        out[2] = tmp434 - tmp416 * x_4 * tmp432 * tmp433
        out[3] = tmp435

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 4, 4, True, lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp409 * tmp417 + tmp410 * tmp354 + integrals_1[1] + integrals_2[0]
    tmp436 = twins.less(twins.splat(0.0), extension)
    tmp437 = tmp5 + tmp161 - tmp9 - tmp165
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
    tmp438 = tmp9 + tmp165
    tmp439 = d_length * discount_rate
    tmp440 = tmp439 * outlasts_period
    tmp441 = tmp10 + tmp166
    tmp442 = twins.exp(tmp341 * tmp134)

    def integrands_3(x, out):
        x_5 = x[0]
        log_x_2 = x[1]
        tmp443 = twins.splat(0.0)
        tmp444 = twins.splat(0.0)

        # Tabulate new_strikes.
        for u_32 in range(strikes):
            strike_mode_here_18 = strike_mode[u_32]
            cumulative_hazards_here_12 = cumulative_hazards[strike_mode_here_18]
            at_19[0] = x_5
            at_19[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_18], at_19, lifetimes_out_14)
            cumulative_hazard_14 = lifetimes_out_14[0]
            tmp445 = strikes_per_hazard[u_32] * twins.choose(twins.less(cumulative_hazards_here_12, twins.splat(1e+100)), cumulative_hazard_14 - cumulative_hazards_here_12, twins.splat(0.0))
            new_strikes_7[u_32] = tmp445

        # Tabulate d_new_strikes.
        for u_33 in range(strikes):
            strike_mode_here_19 = strike_mode[u_33]
            cumulative_hazards_here_13 = cumulative_hazards[strike_mode_here_19]
            tmp446 = twins.less(cumulative_hazards_here_13, twins.splat(1e+100))
            at_20[0] = x_5
            at_20[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_19], at_20, lifetimes_out_15)
            cumulative_hazard_15 = lifetimes_out_15[0]
            at_21[0] = x_5
            at_21[1] = log_x_2
            twins.call(d_lifetimes[strike_mode_here_19], at_21, d_lifetimes_out_5)
            d_cumulative_hazard_5 = d_lifetimes_out_5[0]
            tmp447 = d_strikes_per_hazard[u_33] * twins.choose(tmp446, cumulative_hazard_15 - cumulative_hazards_here_13, twins.splat(0.0)) + strikes_per_hazard[u_33] * twins.choose(tmp446, d_cumulative_hazard_5 - d_cumulative_hazards[strike_mode_here_19], twins.splat(0.0))
            d_new_strikes_3[u_33] = tmp447

        for u_34 in range(strikes):
            strike_kind_here_2 = strike_kind[u_34]
            alive_here_2 = alive[strike_kind_here_2]
            new_strikes_here_3 = new_strikes_7[u_34]
            strike_extension_cost_here_1 = strike_extension_cost[u_34]
            tmp448 = alive_here_2 * d_new_strikes_3[u_34] * strike_extension_cost_here_1 + alive_here_2 * d_strike_extension_cost[u_34] * new_strikes_here_3
            tmp443 = tmp443 + alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            tmp444 = tmp444 + (tmp448 + d_alive[strike_kind_here_2] * new_strikes_here_3 * strike_extension_cost_here_1)

        tmp449 = twins.splat(0.0)
        tmp450 = twins.splat(0.0)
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
            tmp451 = 0.5 * alive[rise_kind_here_9]
            tmp452 = tmp451 * new_repairs_here_7 + repairs_in_period[r_8]
            rise_mode_here_3 = rise_mode[r_8]
            extension_cost_step_here_1 = extension_cost_step[rise_mode_here_3]
            mark_here_4 = mark[rise_mode_here_3]
            tmp453 = tmp452 * extension_cost_step_here_1 * mark_here_4
            d_new_repairs_here_3 = d_new_repairs_3[r_8]
            tmp454 = tmp451 * d_new_repairs_here_3 + 0.5 * d_alive[rise_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
            tmp455 = tmp452 * d_extension_cost_step[rise_mode_here_3] * mark_here_4 * new_repairs_here_7 + tmp453 * d_new_repairs_here_3 + tmp454 * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
            tmp449 = tmp449 + tmp453 * new_repairs_here_7
            tmp450 = tmp450 + tmp455

        tmp456 = tmp443 - tmp438 + tmp449
        tmp457 = x_5 - length
        tmp458 = twins.exp(tmp341 * x_5)
        tmp459 = tmp412 * tmp457 * tmp458 + tmp413 * tmp457 * tmp458 - tmp440 * tmp458
        tmp460 = d_discount_rate * tmp456 * tmp458 + discount_rate * (tmp444 - tmp441 + tmp450) * tmp458
        out[0] = discount_rate * tmp456 * tmp458
        out[1] = tmp411 * tmp457 * tmp458
        out[2] = tmp459 - tmp416 * x_5 * tmp457 * tmp458
        out[3] = tmp460 - tmp347 * x_5 * tmp456 * tmp458

    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 4, 4, True, length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = twins.choose(tmp436, tmp437 * tmp442 + integrals_3[0], twins.splat(0.0))
    tmp461 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp462 = 0 < renews
    tmp463 = twins.mask_of(tmp462) & tmp130
    tmp464 = twins.curve_value(rewards, 0, lemon_period)
    tmp465 = tmp464 * tmp354 + tmp386 * outlasts_period * tmp417 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp465 + twins.choose(tmp436, extension * outlasts_period * tmp442 + integrals_3[1], twins.splat(0.0))
    reward_discounted_refunds = refund_chance * tmp384
    tmp466 = discount_rate * reward_discounted_length + outlasts_period * tmp442 + reward_discounted_refunds
    tmp467 = tmp466 * tmp466
    tmp468 = d_discount_rate * reward_discounted_length
    tmp469 = d_length - d_lemon_period
    tmp470 = -(d_discount_rate * lemon_period + tmp414)
    d_weighted_until = twins.choose(tmp130, d_lemon_period, twins.splat(0.0))
    tmp471 = -(d_discount_rate * length + tmp439)
    d_weighted_until_1 = twins.choose(tmp130, d_length, d_lemon_period)
    tmp472 = d_discount_rate * -tmp134 - discount_rate * tmp141
    d_weighted_until_2 = twins.choose(tmp130, tmp141, d_length)
    tmp473 = d_extension * outlasts_period * tmp442 + extension * d_outlasts_period * tmp442 + extension * tmp472 * outlasts_period * tmp442
    tmp474 = (d_lemon_period * twins.curve_value(rewards, -1, lemon_period) + twins.curve_value(rewards, 5, lemon_period)) * tmp354 + tmp469 * outlasts_period * tmp417
    tmp475 = d_outlasts_period * tmp442
    tmp476 = tmp472 * outlasts_period * tmp442
    tmp477 = d_lemon_period * twins.curve_value(rewards, -2, lemon_period) + twins.curve_value(rewards, 6, lemon_period)
    tmp478 = tmp470 * tmp340
    tmp479 = twins.curve_value(rewards, 1, weighted_until_2)
    d_weighted_until_3 = twins.choose(tmp383, d_lemon_period, twins.splat(0.0))
    d_cycles = twins.splat(0.0)
    reward_refunds = refund_chance * tmp340
    tmp480 = reward_refunds + outlasts_period
    tmp481 = tmp480 * tmp480
    d_reward_refunds = d_refund_chance * tmp340 + refund_chance * tmp477
    tmp482 = -(d_reward_refunds + d_outlasts_period)
    tmp483 = tmp482 / tmp481
    tmp484 = twins.exp(tmp341 * weighted_until_3)
    tmp485 = twins.exp(tmp341 * weighted_until)
    tmp486 = twins.exp(tmp341 * weighted_until_1)
    tmp487 = twins.exp(tmp341 * weighted_until_2)
    tmp488 = tmp473 + discount_rate * (weighted_until_1 - length) * d_weighted_until_2 * outlasts_period * tmp486 + integrals_3[2]
    tmp489 = tmp474 + tmp386 * d_outlasts_period * tmp417 + tmp470 * tmp464 * tmp354 + discount_rate * twins.curve_value(rewards, 0, weighted_until_3) * d_weighted_until * tmp484
    tmp490 = tmp489 + tmp386 * tmp471 * outlasts_period * tmp417 + discount_rate * (weighted_until - lemon_period) * d_weighted_until_1 * outlasts_period * tmp485
    d_reward_discounted_length = tmp490 + integrals_1[3] + integrals_2[2] + twins.choose(tmp436, tmp488, twins.splat(0.0))
    tmp491 = discount_rate * d_reward_discounted_length
    tmp492 = tmp477 * tmp354 + tmp478 * tmp354 + discount_rate * tmp479 * d_weighted_until_3 * tmp487
    tmp493 = tmp492 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp384 + refund_chance * tmp493
    if tmp462:
        d_cycles = tmp483
    tmp494 = not tmp462
    if tmp494:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp463, -(tmp468 + tmp491 + tmp475 + tmp476 + d_reward_discounted_refunds) / tmp467, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp384 * d_salvage_here + tmp493 * salvage_here
    d_price_here = d_price[0]
    tmp495 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp496 = tmp383 & (tmp385 | tmp495)
    share_2 = twins.choose(tmp496, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    tmp497 = tmp387 | tmp495
    after_offset_2 = twins.choose(tmp497, 1.0 - weighted_until_2 / offset_age, twins.splat(0.0))
    tmp498 = twins.choose(tmp496, tmp346, twins.splat(0.0))
    tmp499 = discount_rate * share_2
    tmp500 = tmp499 * after_offset_2 * tmp487 - share_2 * twins.choose(tmp497, tmp345, twins.splat(0.0)) * tmp487
    tmp501 = tmp500 - after_offset_2 * tmp498 * tmp487
    tmp502 = tmp477 * share_1
    d_share_1 = twins.choose(tmp385, tmp469 * share_slope + tmp386 * d_share_slope, twins.splat(0.0))
    tmp503 = tmp340 * d_share_1
    d_after_offset_1 = twins.choose(tmp387, d_offset_age * lemon_period / tmp348 - d_lemon_period / offset_age, twins.splat(0.0))
    tmp504 = tmp478 * share_1
    tmp505 = twins.less(free_period, offset_age)
    tmp506 = twins.choose(tmp505, tmp345, twins.splat(0.0))
    after_offset_3 = twins.choose(tmp505, 1.0 - free_period / offset_age, twins.splat(0.0))
    tmp507 = twins.curve_value(rewards, 1, free_period)
    share_3 = tmp343 * share_slope
    tmp508 = discount_rate * share_3
    tmp509 = twins.at_most(offset_age, lemon_period)
    share_4 = twins.choose(tmp505, (length - offset_age) * share_slope, twins.splat(1.0))
    tmp510 = tmp501 * tmp479 * d_weighted_until_3 + tmp502 * after_offset_1 * tmp354 + tmp503 * after_offset_1 * tmp354
    tmp511 = tmp510 + tmp340 * d_after_offset_1 * share_1 * tmp354 + tmp504 * after_offset_1 * tmp354
    d_replacement_cost_here = d_replacement_cost[0]
    tmp512 = tmp499 * tmp487 - tmp498 * tmp487
    tmp513 = tmp502 * tmp354 + tmp512 * tmp479 * d_weighted_until_3 + tmp503 * tmp354 + tmp504 * tmp354
    tmp514 = (d_lemon_period * twins.curve_value(rewards, -5, lemon_period) + twins.curve_value(rewards, 9, lemon_period)) * tmp354 + tmp470 * tmp394 * tmp354
    d_reward_long_repair_cost = tmp514 + discount_rate * twins.curve_value(rewards, 4, weighted_until_3) * d_weighted_until * tmp484 + integrals_1[4]
    tmp515 = (d_lemon_period * twins.curve_value(rewards, -4, lemon_period) + twins.curve_value(rewards, 8, lemon_period)) * tmp354 + (tmp2 + tmp158) * tmp417
    tmp516 = tmp515 + tmp470 * tmp410 * tmp354 + tmp471 * tmp409 * tmp417 + discount_rate * (tmp3 + tmp159) * d_weighted_until_1 * tmp485
    tmp517 = tmp516 + discount_rate * twins.curve_value(rewards, 3, weighted_until_3) * d_weighted_until * tmp484 + integrals_1[5]
    d_reward_repair_cost = tmp517 + integrals_2[3] - tmp414 * (tmp4 + tmp160) * tmp354
    tmp518 = (tmp6 + tmp162 - tmp10 - tmp166) * tmp442 + tmp472 * tmp437 * tmp442
    tmp519 = tmp518 + discount_rate * (tmp7 + tmp163 - tmp9 - tmp165) * d_weighted_until_2 * tmp486
    tmp520 = tmp519 + integrals_3[3] - tmp439 * (tmp8 + tmp164 - tmp9 - tmp165) * tmp417
    d_reward_extension_cost = twins.choose(tmp436, tmp520, twins.splat(0.0))
    tmp521 = twins.splat(1.0) / tmp466
    cycles = twins.splat(0.0)
    tmp522 = twins.splat(1.0) / tmp480
    tmp523 = twins.exp(tmp341 * free_period)
    tmp524 = twins.exp(tmp341 * offset_age)
    tmp525 = discount_rate * after_offset_3 * tmp523 - tmp506 * tmp523
    tmp526 = share_slope * after_offset_3 * tmp523
    tmp527 = share_3 * tmp506 * tmp523
    tmp528 = tmp508 * after_offset_3 * tmp523
    tmp529 = twins.choose(tmp385, d_free_period * (tmp525 * tmp507 - (tmp526 + tmp528 - tmp527) * tmp507), twins.splat(0.0))
    tmp530 = twins.choose(tmp509, d_offset_age * twins.curve_value(rewards, 1, offset_age) * share_4 * tmp524 / offset_age, twins.splat(0.0))
    tmp531 = tmp511 + integrals[4] + twins.choose(tmp383, tmp529, twins.splat(0.0)) + twins.choose(tmp383, tmp530, twins.splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp389 * price_here + tmp390 * d_price_here + refund_chance * tmp531 * price_here
    tmp532 = share_slope * tmp523 + tmp508 * tmp523
    tmp533 = twins.choose(tmp385, d_free_period * (discount_rate * tmp507 * tmp523 - tmp532 * tmp507), twins.splat(0.0))
    tmp534 = tmp391 * (tmp513 + integrals[5] + twins.choose(tmp383, tmp533, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp393 * d_replacement_cost_here + tmp534 - d_refund_chance * tmp392 * replacement_cost_here
    tmp535 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp462:
        cycles = tmp522
    else:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp463, tmp521, cycles)
    d_expected_cost = tmp461 * d_discounted_cycles + tmp535 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp536 = twins.curve_error(rewards, 1, lemon_period)
    tmp537 = integrals[12] + twins.carry(tmp354, tmp536)
    tmp538 = tmp470 * tmp354
    tmp539 = twins.curve_error(rewards, 1, weighted_until_2)
    tmp540 = twins.curve_error(rewards, 6, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -2, lemon_period))
    tmp541 = integrals[15] + twins.carry(tmp538, tmp536) + twins.carry(discount_rate * d_weighted_until_3 * tmp487, tmp539)
    tmp542 = tmp541 + twins.carry(tmp354, tmp540)
    d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp537) + twins.carry(refund_chance, tmp542)
    tmp543 = twins.curve_error(rewards, 0, lemon_period)
    tmp544 = integrals_1[14] + integrals_2[5] + twins.choose(tmp436, integrals_3[5], twins.splat(0.0))
    reward_discounted_length_error = tmp544 + twins.carry(tmp354, tmp543)
    tmp545 = discount_rate * d_weighted_until * tmp484
    tmp546 = integrals_1[15] + integrals_2[6] + twins.choose(tmp436, integrals_3[6], twins.splat(0.0))
    d_reward_discounted_length_error = tmp546 + twins.carry(tmp538, tmp543) + twins.carry(tmp545, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp354, twins.curve_error(rewards, 5, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -1, lemon_period)))
    tmp547 = twins.carry(-(twins.splat(1.0) / tmp467), d_reward_discounted_refunds_error + twins.carry(d_discount_rate, reward_discounted_length_error) + twins.carry(discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp537)
    tmp548 = reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error)
    tmp549 = twins.carry(-(d_reward_discounted_refunds + tmp468 + tmp491 + tmp475 + tmp476), twins.carry(twins.splat(-2.0) / tmp467 / tmp466, tmp548))
    d_cycles_error = twins.splat(0.0)
    d_reward_refunds_error = twins.carry(d_refund_chance, tmp536) + twins.carry(refund_chance, tmp540)
    reward_refunds_error = twins.carry(refund_chance, tmp536)
    tmp550 = twins.carry(-(twins.splat(1.0) / tmp481), d_reward_refunds_error) + twins.carry(tmp482, twins.carry(twins.splat(-2.0) / tmp481 / tmp480, reward_refunds_error))
    if tmp462:
        d_cycles_error = tmp550
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp463, tmp547 + tmp549, d_cycles_error)
    cycles_error = twins.splat(0.0)
    tmp551 = twins.carry(-tmp522 / tmp480, reward_refunds_error)
    if tmp462:
        cycles_error = tmp551
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp463, twins.carry(-tmp521 / tmp466, tmp548), cycles_error)
    d_reward_salvage_error = twins.carry(d_salvage_here, tmp537) + twins.carry(salvage_here, tmp542)
    tmp552 = share_1 * after_offset_1 * tmp354
    tmp553 = integrals[13] + twins.carry(tmp552, tmp536)
    tmp554 = refund_chance * price_here
    tmp555 = twins.curve_error(rewards, 1, free_period)
    tmp556 = twins.choose(tmp385, twins.carry(d_free_period, twins.carry(tmp525, tmp555) + twins.carry(tmp527 - tmp526 - tmp528, tmp555)), twins.splat(0.0))
    tmp557 = twins.choose(tmp509, twins.carry(d_offset_age * share_4 * tmp524 / offset_age, twins.curve_error(rewards, 1, offset_age)), twins.splat(0.0))
    tmp558 = tmp470 * share_1
    tmp559 = integrals[16] + twins.choose(tmp383, tmp556, twins.splat(0.0)) + twins.choose(tmp383, tmp557, twins.splat(0.0))
    tmp560 = tmp559 + twins.carry(tmp501 * d_weighted_until_3, tmp539) + twins.carry(d_share_1 * after_offset_1 * tmp354, tmp536)
    tmp561 = tmp560 + twins.carry(d_after_offset_1 * share_1 * tmp354, tmp536) + twins.carry(tmp552, tmp540) + twins.carry(tmp558 * after_offset_1 * tmp354, tmp536)
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp553) + twins.carry(refund_chance * d_price_here, tmp553) + twins.carry(tmp554, tmp561)
    tmp562 = share_1 * tmp354
    tmp563 = integrals[14] + twins.carry(tmp562, tmp536)
    tmp564 = tmp391 * replacement_cost_here
    tmp565 = twins.choose(tmp385, twins.carry(d_free_period, twins.carry(discount_rate * tmp523, tmp555) + twins.carry(-tmp532, tmp555)), twins.splat(0.0))
    tmp566 = integrals[17] + twins.choose(tmp383, tmp565, twins.splat(0.0)) + twins.carry(tmp512 * d_weighted_until_3, tmp539)
    tmp567 = tmp566 + twins.carry(d_share_1 * tmp354, tmp536) + twins.carry(tmp562, tmp540) + twins.carry(tmp558 * tmp354, tmp536)
    d_reward_replacement_cost_error = twins.carry(tmp391 * d_replacement_cost_here, tmp563) + twins.carry(tmp564, tmp567) + twins.carry(-d_refund_chance * replacement_cost_here, tmp563)
    tmp568 = twins.curve_error(rewards, 4, lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp538, tmp568) + twins.carry(tmp545, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp354, twins.curve_error(rewards, 9, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -5, lemon_period)))
    tmp569 = twins.curve_error(rewards, 3, lemon_period)
    tmp570 = integrals_1[17] + integrals_2[7] + twins.carry(tmp538, tmp569) + twins.carry(tmp545, twins.curve_error(rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp570 + twins.carry(tmp354, twins.curve_error(rewards, 8, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -4, lemon_period)))
    d_reward_extension_cost_error = twins.choose(tmp436, integrals_3[7], twins.splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp354, tmp568)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp354, tmp569)
    reward_extension_cost_error = twins.choose(tmp436, integrals_3[4], twins.splat(0.0))
    reward_refund_cost_error = twins.carry(tmp554, tmp553)
    reward_replacement_cost_error = twins.carry(tmp564, tmp563)
    reward_salvage_error = twins.carry(salvage_here, tmp537)
    tmp571 = twins.carry(tmp461, d_discounted_cycles_error) + twins.carry(tmp535, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp571 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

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

        rising_cost_rate = twins.splat(0.0)
        d_rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_2 = first_step[strike_move[raising_strike_here]]
            joint_at_here_5 = joint_at[rise_kind_here]
            tmp171 = passing_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_8 in range(tally_count[rise_kind_here]):
                tmp172 = first_step_here_2 + c_8
                earlier_repairs_1[rise_at_here + step_to[tmp172]] = earlier_repairs_1[rise_at_here + step_to[tmp172]] + tmp171 * float(step_fits[tmp172]) * chance_1[joint_at_here_5 + c_8]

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
            tmp173 = d_passing_per_hazard[raising_strike_here_1] * cumulative_hazards_here
            passing_per_hazard_here = passing_per_hazard[raising_strike_here_1]
            tmp174 = passing_per_hazard_here * d_cumulative_hazards_1[strike_mode_here_3]
            tmp175 = passing_per_hazard_here * cumulative_hazards_here
            for c_9 in range(tally_count[rise_kind_here_1]):
                tmp176 = first_step_here_3 + c_9
                tmp177 = joint_at_here_6 + c_9
                chance_here_3 = chance_1[tmp177]
                tmp178 = float(step_fits[tmp176])
                tmp179 = tmp173 * tmp178 * chance_here_3 + tmp174 * tmp178 * chance_here_3 + tmp175 * tmp178 * d_chance_1[tmp177]
                d_earlier_repairs_1[rise_at_here_1 + step_to[tmp176]] = d_earlier_repairs_1[rise_at_here_1 + step_to[tmp176]] + tmp179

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
            tmp180 = twins.splat(0.0)
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            tmp181 = group_of[rise_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[rise_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp182 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[rise_at_here_2 + c_10] * others_1[(tmp181 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp180 = tmp180 + tmp182
            tmp183 = mark_here_1 * own_in_time_here_1 * repair_cost_step[rise_mode_here]
            tmp184 = tmp183 * strikes_per_hazard_here_1
            tmp185 = tmp184 * hazards_here_1
            tmp186 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp187 = rise_at_here_2 + c_11
                tmp188 = (tmp181 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp189 = float(step_fits[first_step_here_4 + c_11])
                tmp190 = tmp189 * d_earlier_repairs_1[tmp187] * others_1[tmp188] + tmp189 * earlier_repairs_1[tmp187] * d_others_1[tmp188]
                tmp186 = tmp186 + tmp190
            tmp191 = d_repair_cost_step[rise_mode_here] * mark_here_1 * own_in_time_here_1 * strikes_per_hazard_here_1 * hazards_here_1 * tmp180 + tmp183 * d_strikes_per_hazard[raising_strike_here_2] * hazards_here_1 * tmp180
            rising_cost_rate = rising_cost_rate + tmp185 * tmp180
            d_rising_cost_rate = d_rising_cost_rate + (tmp191 + tmp185 * tmp186 + tmp184 * d_hazards[strike_mode_here_4] * tmp180)

        repair_cost_rate = rising_cost_rate + tmp140
        d_repair_cost_rate = d_rising_cost_rate + tmp141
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
    tmp192 = twins.log(rate_1 / nominal_rate)
    speed = twins.exp(acceleration * tmp192)
    own_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_1), cover)
    at_20[0] = -twins.log_normal_tail(lowest_score)
    twins.call(tmp7, at_20, rate_at_out_2)
    rate_2 = twins.maximum(twins.splat(1e-100), rate_at_out_2[0])
    cover_1 = twins.minimum(length, usage_limit / rate_2)
    tmp193 = twins.maximum(rate_2, twins.minimum(rate_1, twins.minimum(lemon_usage_limit, usage_limit) / twins.minimum(lemon_period, length)))
    cover_2 = twins.minimum(length, usage_limit / tmp193)
    rate_at_out_3 = twins.buffer(work, 1)
    at_21 = twins.buffer(work, 1)
    tmp194 = twins.log(rate_2 / nominal_rate)
    tmp195 = twins.log(tmp193 / nominal_rate)
    speed_1 = twins.exp(acceleration * tmp194)
    speed_2 = twins.exp(acceleration * tmp195)
    own_lemon_period_1 = speed_1 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_2), cover_1)
    own_lemon_period_2 = speed_2 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / tmp193), cover_2)
    longest_period = twins.maximum(twins.maximum(own_lemon_period, own_lemon_period_1), own_lemon_period_2)
    at_21[0] = -twins.log_normal_tail(twins.splat(0.0))
    twins.call(tmp7, at_21, rate_at_out_3)
    rate_3 = twins.maximum(twins.splat(1e-100), rate_at_out_3[0])
    cover_3 = twins.minimum(length, usage_limit / rate_3)
    tmp196 = twins.log(rate_3 / nominal_rate)
    speed_3 = twins.exp(acceleration * tmp196)
    own_lemon_period_3 = speed_3 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_3), cover_3)
    rewards = twins.accumulate(work, rates_1, 10, longest_period, own_lemon_period_3)
    tmp197 = 2.0 * free_period
    tmp198 = 2.0 * d_free_period
    cuts = twins.buffer(work, 2)
    integrals = twins.buffer(work, 24)
    salvage_here = salvage[0]
    price_here = price[0]
    tmp199 = refund_chance * price_here
    tmp200 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp201 = tmp200 * replacement_cost_here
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
    tmp202 = 0 < renews
    tmp203 = twins.mask_of(tmp202)
    tmp204 = not tmp202
    d_salvage_here = d_salvage[0]
    tmp205 = d_refund_chance * price_here
    tmp206 = refund_chance * d_price[0]
    tmp207 = tmp200 * d_replacement_cost[0]
    tmp208 = d_refund_chance * replacement_cost_here
    tmp209 = -d_refund_chance * replacement_cost_here

    def integrands(x, out):
        score = x[0]
        tmp210 = twins.splat(0.0)
        tmp211 = twins.splat(0.0)
        tmp212 = twins.splat(0.0)
        tmp213 = twins.splat(0.0)
        tmp214 = twins.splat(0.0)
        tmp215 = twins.splat(0.0)
        tmp216 = twins.splat(0.0)
        tmp217 = twins.splat(0.0)
        tmp218 = twins.splat(0.0)
        tmp219 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp7, at_1, rate_at_out)
        tmp220 = rate_at_out[0]
        rate_4 = twins.maximum(twins.splat(1e-100), tmp220)
        tmp221 = lemon_usage_limit / rate_4
        cover_4 = twins.minimum(length, usage_limit / rate_4)
        tmp222 = twins.minimum(twins.minimum(lemon_period, tmp221), cover_4)
        tmp223 = twins.log(tmp8 * rate_4)
        speed_4 = twins.exp(acceleration * tmp223)
        own_lemon_period_4 = speed_4 * tmp222
        tmp224 = twins.log(own_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = own_lemon_period_4
            at[1] = tmp224
            twins.call(lifetimes[m_2], at, lifetimes_out)
            cumulative_hazard_2 = lifetimes_out[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_changes.
        for u_16 in range(strikes):
            strike_move_here_3 = strike_move[u_16]
            tmp225 = strikes_per_hazard[u_16] - float(1 - is_counted[strike_move_here_3]) * passing_per_hazard[u_16]
            mean_changes[strike_move_here_3] = mean_changes[strike_move_here_3] + tmp225 * cumulative_hazards[strike_mode[u_16]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp226 = 0 < has_defect[d_3]
                tmp227 = twins.splat(0.0)
                if tmp226:
                    tmp227 = defect_fraction[d_3]
                else:
                    tmp227 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp227
            tmp228 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp228 = tmp228 + mean_changes[w_7]
            tmp229 = twins.exp(-tmp228)
            chance[own_at[k_9]] = chance[own_at[k_9]] + kind_chance_2 * tmp229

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
                tmp230 = own_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp231 = float(tally_size_here_5 - tally_size_here_4) * chance[tmp230] * mean_moves[w_8] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                    chance[own_at_here_2 + step_to_here_2] = chance[own_at_here_2 + step_to_here_2] + tmp231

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
            tmp232 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp233 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp232 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp232 + tally_visits[first_tally_here_9 + c_13]] + tmp233 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups_1):
            tmp234 = (1 + g_4) * visit_numbers
            tmp235 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp235 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp234 + (n_17 + j_9)] = earlier_groups[tmp234 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp235 + j_9]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp236 = (tmp12 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp236] = later_groups[tmp236] + passes_here_1
            later_groups[tmp236 + 1] = later_groups[tmp236 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp236 + 2] = later_groups[tmp236 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups_1):
            tmp237 = tmp15 - r_2
            tmp238 = (1 + r_2) * visit_numbers
            tmp239 = tmp237 * visit_numbers
            tmp240 = r_2 * visit_numbers
            for n_18 in range(degree[tmp237]):
                group_visits_here_5 = group_visits[tmp239 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp241 = (tmp238 + j_11) * 3
                    tmp242 = (tmp240 + (n_18 + j_11)) * 3
                    later_groups[tmp241] = later_groups[tmp241] + group_visits_here_5 * later_groups[tmp242]
                    later_groups[tmp241 + 1] = later_groups[tmp241 + 1] + group_visits_here_5 * later_groups[tmp242 + 1]
                    later_groups[tmp241 + 2] = later_groups[tmp241 + 2] + group_visits_here_5 * later_groups[tmp242 + 2]

        # Tabulate others.
        for g_5 in range(groups_1):
            tmp243 = g_5 * visit_numbers
            tmp244 = (tmp15 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp245 = (tmp243 + n_19) * 3
                tmp246 = tmp245 + 1
                tmp247 = tmp245 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp243 + j_12]
                    tmp248 = (tmp244 + (n_19 + j_12)) * 3
                    others[tmp245] = others[tmp245] + earlier_groups_here_2 * later_groups[tmp248]
                    others[tmp246] = others[tmp246] + earlier_groups_here_2 * later_groups[tmp248 + 1]
                    others[tmp247] = others[tmp247] + earlier_groups_here_2 * later_groups[tmp248 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp249 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp250 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp251 = chance[joint_at_here_8 + c_14] * others[(tmp250 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp249 = tmp249 + tmp251
            alive[k_12] = tmp249

        own_length = speed_4 * cover_4
        tmp252 = twins.log(own_length)

        # Tabulate new_strikes.
        for u_18 in range(strikes):
            strike_mode_here_5 = strike_mode[u_18]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_5]
            at_2[0] = own_length
            at_2[1] = tmp252
            twins.call(lifetimes[strike_mode_here_5], at_2, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            tmp253 = strikes_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_strikes[u_18] = tmp253

        tmp254 = twins.log(tmp220)
        at_6[0] = tmp220
        at_6[1] = tmp254
        twins.call(tmp37, at_6, rates_out)
        hazard_1 = rates_out[1]
        at_7[0] = tmp220
        at_7[1] = tmp254
        twins.call(tmp38, at_7, d_rates_out)
        d_rate_1 = twins.choose(twins.equal(rate_4, twins.splat(1e-100)), twins.splat(0.0), -d_rates_out[0] / hazard_1)
        tmp255 = d_acceleration * tmp223 + tmp40 * (tmp8 * d_rate_1 - tmp39 * rate_4) / rate_4
        d_speed = tmp255 * speed_4
        tmp256 = rate_4 * rate_4
        d_cover = twins.choose(twins.equal(length, cover_4), d_length, d_usage_limit / rate_4 - usage_limit * d_rate_1 / tmp256)
        tmp257 = twins.choose(twins.equal(lemon_period, tmp222), d_lemon_period, twins.choose(twins.equal(tmp221, tmp222), d_lemon_usage_limit / rate_4 - lemon_usage_limit * d_rate_1 / tmp256, d_cover))
        d_own_lemon_period = d_speed * tmp222 + speed_4 * tmp257

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_4[0] = own_lemon_period_4
            at_4[1] = tmp224
            twins.call(lifetimes[m_3], at_4, lifetimes_out_3)
            cumulative_hazard_4 = lifetimes_out_3[0]
            at_5[0] = own_lemon_period_4
            at_5[1] = tmp224
            twins.call(d_lifetimes[m_3], at_5, d_lifetimes_out)
            d_cumulative_hazard_1 = d_own_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_1)

        d_own_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_strikes.
        for u_19 in range(strikes):
            strike_mode_here_6 = strike_mode[u_19]
            cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_6]
            tmp258 = twins.less(cumulative_hazards_here_2, twins.splat(1e+100))
            at_3[0] = own_length
            at_3[1] = tmp252
            twins.call(lifetimes[strike_mode_here_6], at_3, lifetimes_out_2)
            cumulative_hazard_5 = lifetimes_out_2[0]
            at_8[0] = own_length
            at_8[1] = tmp252
            twins.call(d_lifetimes[strike_mode_here_6], at_8, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_own_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
            tmp259 = d_strikes_per_hazard[u_19] * twins.choose(tmp258, cumulative_hazard_5 - cumulative_hazards_here_2, twins.splat(0.0)) + strikes_per_hazard[u_19] * twins.choose(tmp258, d_cumulative_hazard_2 - d_cumulative_hazards[strike_mode_here_6], twins.splat(0.0))
            d_new_strikes[u_19] = tmp259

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
            tmp260 = (float(is_counted_here_1 - 1) * d_passing_per_hazard[u_20] + d_strikes_per_hazard[u_20]) * cumulative_hazards[strike_mode_here_7]
            tmp261 = (strikes_per_hazard[u_20] - float(1 - is_counted_here_1) * passing_per_hazard[u_20]) * d_cumulative_hazards[strike_mode_here_7]
            d_mean_changes[strike_move_here_4] = d_mean_changes[strike_move_here_4] + (tmp260 + tmp261)

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp262 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp263 = d_4 == d_changed_1
                    tmp264 = twins.splat(0.0)
                    if tmp263:
                        tmp265 = 0 < has_defect[d_4]
                        tmp266 = twins.splat(0.0)
                        if tmp265:
                            tmp266 = d_defect_fraction[d_4]
                        else:
                            tmp266 = -d_defect_fraction[d_4]
                        tmp264 = tmp266
                    else:
                        tmp267 = 0 < has_defect[d_4]
                        tmp268 = twins.splat(0.0)
                        if tmp267:
                            tmp268 = defect_fraction[d_4]
                        else:
                            tmp268 = 1.0 - defect_fraction[d_4]
                        tmp264 = tmp268
                    tmp262 = tmp262 * tmp264
                d_kind_chance_1 = d_kind_chance_1 + tmp262
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp269 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp269 = tmp269 + mean_changes[w_9]
            kind_chance_3 = twins.splat(1.0)
            tmp270 = twins.exp(-tmp269)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp271 = 0 < has_defect[d_5]
                tmp272 = twins.splat(0.0)
                if tmp271:
                    tmp272 = defect_fraction[d_5]
                else:
                    tmp272 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp272
            tmp273 = twins.splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp273 = tmp273 + d_mean_changes[w_10]
            d_chance[own_at[k_13]] = d_chance[own_at[k_13]] + (d_kind_chance_1 * tmp270 - kind_chance_3 * tmp273 * tmp270)

        twins.fill(d_mean_moves, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_21 in range(strikes):
            strike_mode_here_8 = strike_mode[u_21]
            tmp274 = d_passing_per_hazard[u_21] * cumulative_hazards[strike_mode_here_8] + passing_per_hazard[u_21] * d_cumulative_hazards[strike_mode_here_8]
            d_mean_moves[strike_move[u_21]] = d_mean_moves[strike_move[u_21]] + tmp274

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            own_at_here_3 = own_at[k_14]
            first_tally_here_11 = first_tally[k_14]
            for c_15 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_15]
                tmp275 = own_at_here_3 + c_15
                chance_here_4 = chance[tmp275]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_15 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp276 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp277 = float(tally_size_here_7 - tally_size_here_6)
                    tmp278 = tmp277 * d_chance[tmp275] * mean_moves[w_11] / tmp276 + chance_here_4 * tmp277 * d_mean_moves[w_11] / tmp276
                    d_chance[own_at_here_3 + step_to_here_3] = d_chance[own_at_here_3 + step_to_here_3] + tmp278

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp279 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp279

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp280 = group_of[k_15] * visit_numbers
            first_tally_here_12 = first_tally[k_15]
            joint_at_here_9 = joint_at[k_15]
            tmp281 = float(is_lead[k_15])
            for c_16 in range(tally_count[k_15]):
                d_group_visits[tmp280 + tally_visits[first_tally_here_12 + c_16]] = d_group_visits[tmp280 + tally_visits[first_tally_here_12 + c_16]] + tmp281 * d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups_1):
            tmp282 = (1 + g_6) * visit_numbers
            tmp283 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp284 = tmp283 + n_20
                group_visits_here_6 = group_visits[tmp284]
                d_group_visits_here_2 = d_group_visits[tmp284]
                for j_13 in range(visit_numbers - n_20):
                    tmp285 = tmp283 + j_13
                    d_earlier_groups[tmp282 + (n_20 + j_13)] = d_earlier_groups[tmp282 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp285] + d_group_visits_here_2 * earlier_groups[tmp285])

        twins.fill(d_later_groups, tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(groups_1):
            tmp286 = tmp15 - r_3
            tmp287 = (1 + r_3) * visit_numbers
            tmp288 = tmp286 * visit_numbers
            tmp289 = r_3 * visit_numbers
            for n_21 in range(degree[tmp286]):
                tmp290 = tmp288 + n_21
                d_group_visits_here_3 = d_group_visits[tmp290]
                group_visits_here_7 = group_visits[tmp290]
                for j_14 in range(visit_numbers - n_21):
                    tmp291 = (tmp287 + j_14) * 3
                    tmp292 = (tmp289 + (n_21 + j_14)) * 3
                    d_later_groups[tmp291] = d_later_groups[tmp291] + (d_group_visits_here_3 * later_groups[tmp292] + group_visits_here_7 * d_later_groups[tmp292])
                    tmp293 = tmp292 + 1
                    d_later_groups[tmp291 + 1] = d_later_groups[tmp291 + 1] + (d_group_visits_here_3 * later_groups[tmp293] + group_visits_here_7 * d_later_groups[tmp293])
                    tmp294 = tmp292 + 2
                    d_later_groups[tmp291 + 2] = d_later_groups[tmp291 + 2] + (d_group_visits_here_3 * later_groups[tmp294] + group_visits_here_7 * d_later_groups[tmp294])

        # Tabulate d_others.
        for g_7 in range(groups_1):
            tmp295 = g_7 * visit_numbers
            tmp296 = (tmp15 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp297 = (tmp295 + n_22) * 3
                tmp298 = tmp297 + 1
                tmp299 = tmp297 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp300 = tmp295 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp300]
                    tmp301 = (tmp296 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp300]
                    d_others[tmp297] = d_others[tmp297] + (d_earlier_groups_here_1 * later_groups[tmp301] + earlier_groups_here_3 * d_later_groups[tmp301])
                    tmp302 = tmp301 + 1
                    d_others[tmp298] = d_others[tmp298] + (d_earlier_groups_here_1 * later_groups[tmp302] + earlier_groups_here_3 * d_later_groups[tmp302])
                    tmp303 = tmp301 + 2
                    d_others[tmp299] = d_others[tmp299] + (d_earlier_groups_here_1 * later_groups[tmp303] + earlier_groups_here_3 * d_later_groups[tmp303])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp304 = twins.splat(0.0)
            joint_at_here_10 = joint_at[k_16]
            tmp305 = group_of[k_16] * visit_numbers
            first_tally_here_13 = first_tally[k_16]
            for c_17 in range(tally_count[k_16]):
                tmp306 = joint_at_here_10 + c_17
                tmp307 = (tmp305 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp308 = chance[tmp306] * d_others[tmp307] + d_chance[tmp306] * others[tmp307]
                tmp304 = tmp304 + tmp308
            d_alive[k_16] = tmp304

        own_discount_rate = discount_rate / speed_4
        tmp309 = twins.less(twins.splat(0.0), own_discount_rate)
        weighted_until = twins.choose(tmp309, own_length, own_lemon_period_4)
        tmp310 = twins.log(weighted_until)

        # Tabulate new_strikes.
        for u_22 in range(strikes):
            strike_mode_here_9 = strike_mode[u_22]
            cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_9]
            at_9[0] = weighted_until
            at_9[1] = tmp310
            twins.call(lifetimes[strike_mode_here_9], at_9, lifetimes_out_4)
            cumulative_hazard_6 = lifetimes_out_4[0]
            tmp311 = strikes_per_hazard[u_22] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_3, twins.splat(0.0))
            new_strikes_1[u_22] = tmp311

        # Tabulate new_strikes.
        for u_23 in range(strikes):
            strike_mode_here_10 = strike_mode[u_23]
            cumulative_hazards_here_4 = cumulative_hazards[strike_mode_here_10]
            at_10[0] = own_lemon_period_4
            at_10[1] = tmp224
            twins.call(lifetimes[strike_mode_here_10], at_10, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            tmp312 = strikes_per_hazard[u_23] * twins.choose(twins.less(cumulative_hazards_here_4, twins.splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_4, twins.splat(0.0))
            new_strikes_2[u_23] = tmp312

        own_extension = extension * speed_4
        tmp313 = own_extension + own_length
        tmp314 = twins.log(tmp313)

        # Tabulate new_strikes.
        for u_24 in range(strikes):
            strike_mode_here_11 = strike_mode[u_24]
            cumulative_hazards_here_5 = cumulative_hazards[strike_mode_here_11]
            at_11[0] = tmp313
            at_11[1] = tmp314
            twins.call(lifetimes[strike_mode_here_11], at_11, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            tmp315 = strikes_per_hazard[u_24] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_5, twins.splat(0.0))
            new_strikes_3[u_24] = tmp315

        d_own_extension = d_extension * speed_4 + extension * d_speed
        tmp316 = d_own_extension + d_own_length

        # Tabulate d_new_strikes.
        for u_25 in range(strikes):
            strike_mode_here_12 = strike_mode[u_25]
            cumulative_hazards_here_6 = cumulative_hazards[strike_mode_here_12]
            tmp317 = twins.less(cumulative_hazards_here_6, twins.splat(1e+100))
            at_12[0] = tmp313
            at_12[1] = tmp314
            twins.call(lifetimes[strike_mode_here_12], at_12, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            at_13[0] = tmp313
            at_13[1] = tmp314
            twins.call(d_lifetimes[strike_mode_here_12], at_13, d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp316 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            tmp318 = d_strikes_per_hazard[u_25] * twins.choose(tmp317, cumulative_hazard_9 - cumulative_hazards_here_6, twins.splat(0.0)) + strikes_per_hazard[u_25] * twins.choose(tmp317, d_cumulative_hazard_3 - d_cumulative_hazards[strike_mode_here_12], twins.splat(0.0))
            d_new_strikes_1[u_25] = tmp318

        weighted_until_1 = twins.choose(tmp309, tmp313, own_length)
        tmp319 = twins.log(weighted_until_1)

        # Tabulate new_strikes.
        for u_26 in range(strikes):
            strike_mode_here_13 = strike_mode[u_26]
            cumulative_hazards_here_7 = cumulative_hazards[strike_mode_here_13]
            at_14[0] = weighted_until_1
            at_14[1] = tmp319
            twins.call(lifetimes[strike_mode_here_13], at_14, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            tmp320 = strikes_per_hazard[u_26] * twins.choose(twins.less(cumulative_hazards_here_7, twins.splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_7, twins.splat(0.0))
            new_strikes_4[u_26] = tmp320

        # Tabulate new_strikes.
        for u_27 in range(strikes):
            strike_mode_here_14 = strike_mode[u_27]
            cumulative_hazards_here_8 = cumulative_hazards[strike_mode_here_14]
            at_15[0] = own_length
            at_15[1] = tmp252
            twins.call(lifetimes[strike_mode_here_14], at_15, lifetimes_out_9)
            cumulative_hazard_11 = lifetimes_out_9[0]
            tmp321 = strikes_per_hazard[u_27] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, twins.splat(0.0))
            new_strikes_5[u_27] = tmp321

        for u_28 in range(strikes):
            strike_kind_here = strike_kind[u_28]
            alive_here = alive[strike_kind_here]
            new_strikes_here = new_strikes[u_28]
            strike_repair_cost_here_1 = strike_repair_cost[u_28]
            tmp322 = alive_here * new_strikes_here
            tmp323 = alive_here * d_new_strikes[u_28]
            d_alive_here = d_alive[strike_kind_here]
            tmp324 = d_alive_here * new_strikes_here
            tmp325 = tmp323 * strike_repair_cost_here_1 + alive_here * d_strike_repair_cost[u_28] * new_strikes_here + tmp324 * strike_repair_cost_here_1
            new_strikes_here_1 = new_strikes_3[u_28]
            strike_extension_cost_here = strike_extension_cost[u_28]
            tmp326 = alive_here * d_strike_extension_cost[u_28]
            tmp327 = alive_here * d_new_strikes_1[u_28] * strike_extension_cost_here + tmp326 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp210 = tmp210 + tmp322 * strike_repair_cost_here_1
            tmp211 = tmp211 + tmp325
            tmp212 = tmp212 + alive_here * new_strikes_1[u_28] * strike_repair_cost_here_1
            tmp213 = tmp213 + alive_here * new_strikes_2[u_28] * strike_repair_cost_here_1
            tmp214 = tmp214 + alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp215 = tmp215 + tmp327
            tmp216 = tmp216 + alive_here * new_strikes_4[u_28] * strike_extension_cost_here
            tmp217 = tmp217 + alive_here * new_strikes_5[u_28] * strike_extension_cost_here
            tmp218 = tmp218 + tmp322 * strike_extension_cost_here
            tmp219 = tmp219 + (tmp323 * strike_extension_cost_here + tmp326 * new_strikes_here + tmp324 * strike_extension_cost_here)

        tmp328 = twins.splat(0.0)
        tmp329 = twins.splat(0.0)
        tmp330 = twins.splat(0.0)
        tmp331 = twins.splat(0.0)
        tmp332 = twins.splat(0.0)
        tmp333 = twins.splat(0.0)
        tmp334 = twins.splat(0.0)
        tmp335 = twins.splat(0.0)
        tmp336 = twins.splat(0.0)
        tmp337 = twins.splat(0.0)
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
            tmp338 = passing_per_hazard[raising_strike_here_3] * cumulative_hazards[strike_mode[raising_strike_here_3]]
            for c_18 in range(tally_count[rise_kind_here_3]):
                tmp339 = first_step_here_5 + c_18
                earlier_repairs[rise_at_here_3 + step_to[tmp339]] = earlier_repairs[rise_at_here_3 + step_to[tmp339]] + tmp338 * float(step_fits[tmp339]) * chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(rises):
            rise_kind_here_4 = rise_kind[r_4]
            tmp340 = twins.splat(0.0)
            rise_at_here_4 = rise_at[r_4]
            tmp341 = group_of[rise_kind_here_4] * visit_numbers
            first_tally_here_14 = first_tally[rise_kind_here_4]
            for c_19 in range(tally_count[rise_kind_here_4]):
                tmp342 = earlier_repairs[rise_at_here_4 + c_19] * others[(tmp341 + tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp340 = tmp340 + tmp342
            repairs_in_period[r_4] = tmp340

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
            tmp343 = d_passing_per_hazard[raising_strike_here_4] * cumulative_hazards_here_9
            passing_per_hazard_here_1 = passing_per_hazard[raising_strike_here_4]
            tmp344 = passing_per_hazard_here_1 * d_cumulative_hazards[strike_mode_here_15]
            tmp345 = passing_per_hazard_here_1 * cumulative_hazards_here_9
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp346 = first_step_here_6 + c_20
                tmp347 = joint_at_here_12 + c_20
                chance_here_5 = chance[tmp347]
                tmp348 = float(step_fits[tmp346])
                tmp349 = tmp343 * tmp348 * chance_here_5 + tmp344 * tmp348 * chance_here_5 + tmp345 * tmp348 * d_chance[tmp347]
                d_earlier_repairs[rise_at_here_5 + step_to[tmp346]] = d_earlier_repairs[rise_at_here_5 + step_to[tmp346]] + tmp349

        # Tabulate d_repairs_in_period.
        for r_5 in range(rises):
            rise_kind_here_6 = rise_kind[r_5]
            tmp350 = twins.splat(0.0)
            rise_at_here_6 = rise_at[r_5]
            tmp351 = group_of[rise_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[rise_kind_here_6]
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp352 = rise_at_here_6 + c_21
                tmp353 = (tmp351 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp354 = d_earlier_repairs[tmp352] * others[tmp353] + earlier_repairs[tmp352] * d_others[tmp353]
                tmp350 = tmp350 + tmp354
            d_repairs_in_period[r_5] = tmp350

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
            tmp355 = 0.5 * alive[rise_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp356 = tmp355 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = rise_mode[r_6]
            mark_here_2 = mark[rise_mode_here_1]
            repair_cost_step_here = repair_cost_step[rise_mode_here_1]
            tmp357 = tmp356 * mark_here_2 * repair_cost_step_here
            d_new_repairs_here = d_new_repairs[r_6]
            tmp358 = 0.5 * d_alive[rise_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp359 = tmp355 * d_new_repairs_here + tmp358 * new_repairs_here + d_repairs_in_period_here
            tmp360 = tmp356 * d_repair_cost_step[rise_mode_here_1] * mark_here_2 * new_repairs_here + tmp357 * d_new_repairs_here + tmp359 * mark_here_2 * repair_cost_step_here * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            new_repairs_here_2 = new_repairs_2[r_6]
            new_repairs_here_3 = new_repairs_3[r_6]
            tmp361 = tmp355 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[rise_mode_here_1]
            tmp362 = tmp361 * extension_cost_step_here * mark_here_2
            d_extension_cost_step_here = d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = d_new_repairs_1[r_6]
            tmp363 = (tmp355 * d_new_repairs_here_1 + tmp358 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_3
            new_repairs_here_4 = new_repairs_4[r_6]
            new_repairs_here_5 = new_repairs_5[r_6]
            tmp364 = tmp356 * extension_cost_step_here * mark_here_2
            tmp365 = tmp356 * d_extension_cost_step_here * mark_here_2 * new_repairs_here + tmp364 * d_new_repairs_here + tmp359 * extension_cost_step_here * mark_here_2 * new_repairs_here
            tmp328 = tmp328 + tmp357 * new_repairs_here
            tmp329 = tmp329 + tmp360
            tmp330 = tmp330 + (tmp355 * new_repairs_here_1 + repairs_in_period_here) * mark_here_2 * repair_cost_step_here * new_repairs_here_1
            tmp331 = tmp331 + (tmp355 * new_repairs_here_2 + repairs_in_period_here) * mark_here_2 * repair_cost_step_here * new_repairs_here_2
            tmp332 = tmp332 + tmp362 * new_repairs_here_3
            tmp333 = tmp333 + (tmp361 * d_extension_cost_step_here * mark_here_2 * new_repairs_here_3 + tmp362 * d_new_repairs_here_1 + tmp363)
            tmp334 = tmp334 + (tmp355 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_4
            tmp335 = tmp335 + (tmp355 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_5
            tmp336 = tmp336 + tmp364 * new_repairs_here
            tmp337 = tmp337 + tmp365

        d_outlasts_period = twins.splat(0.0)
        outlasts_period = twins.splat(0.0)
        for k_17 in range(first_kinds):
            tally_count_here_4 = tally_count[k_17]
            tmp366 = twins.splat(0.0)
            joint_at_here_13 = joint_at[k_17]
            tmp367 = group_of[k_17] * visit_numbers
            first_tally_here_16 = first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp368 = joint_at_here_13 + c_22
                tmp369 = (tmp367 + tally_visits[first_tally_here_16 + c_22]) * 3
                tmp370 = chance[tmp368] * d_others[tmp369] + d_chance[tmp368] * others[tmp369]
                tmp366 = tmp366 + tmp370
            tmp371 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp372 = chance[joint_at_here_13 + c_23] * others[(tmp367 + tally_visits[first_tally_here_16 + c_23]) * 3]
                tmp371 = tmp371 + tmp372
            d_outlasts_period = d_outlasts_period + tmp366
            outlasts_period = outlasts_period + tmp371

        tmp373 = twins.curve_value(rewards, 1, own_lemon_period_4)
        tmp374 = -own_discount_rate
        tmp375 = twins.maximum(free_period, tmp197 - 0.9999999999 * cover_4)
        tmp376 = twins.minimum(cover_4, tmp375)
        own_free_period = speed_4 * tmp376
        tmp377 = twins.less(own_free_period, own_length)
        tmp378 = own_length - own_free_period
        share_slope = twins.choose(tmp377, twins.splat(1.0) / tmp378, twins.splat(0.0))
        own_offset_age = usage_offset * speed_4 / rate_4
        tmp379 = twins.splat(1.0) / own_offset_age
        tmp380 = -tmp379
        tmp381 = -share_slope
        d_own_discount_rate = d_discount_rate / speed_4 - discount_rate * d_speed / (speed_4 * speed_4)
        tmp382 = own_discount_rate * d_own_discount_rate
        tmp383 = own_offset_age * own_offset_age
        d_own_offset_age = d_usage_offset * speed_4 / rate_4 + usage_offset * d_speed / rate_4 - usage_offset * d_rate_1 * speed_4 / tmp256
        tmp384 = d_own_offset_age * (twins.splat(1.0) / tmp383)
        tmp385 = speed_4 * twins.choose(twins.equal(cover_4, tmp376), d_cover, twins.choose(twins.equal(free_period, tmp375), d_free_period, tmp198 - 0.9999999999 * d_cover))
        d_own_free_period = d_speed * tmp376 + tmp385
        d_share_slope = twins.choose(tmp377, -(d_own_length - d_own_free_period) / (tmp378 * tmp378), twins.splat(0.0))
        tmp386 = d_own_length * share_slope
        tmp387 = d_own_offset_age / tmp383
        tmp388 = -d_share_slope
        tmp389 = tmp374 * d_own_discount_rate
        tmp390 = twins.exp(-0.5 * (score * score))
        tmp391 = twins.exp(tmp374 * own_lemon_period_4)
        density = tmp53 * tmp390

        def integrands_1(x, out):
            x_2 = x[0]
            tmp392 = twins.curve_value(rewards, 1, x_2)
            tmp393 = twins.less(own_free_period, x_2)
            tmp394 = own_length - x_2
            share = twins.choose(tmp393, share_slope * tmp394, twins.splat(1.0))
            tmp395 = twins.less(x_2, own_offset_age)
            tmp396 = twins.choose(tmp395, tmp380, twins.splat(0.0))
            after_offset = twins.choose(tmp395, 1.0 - tmp379 * x_2, twins.splat(0.0))
            tmp397 = twins.choose(tmp393, tmp381, twins.splat(0.0))
            tmp398 = own_discount_rate * share
            tmp399 = twins.curve_value(rewards, 6, x_2)
            tmp400 = tmp382 * x_2
            d_after_offset = twins.choose(tmp395, tmp384 * x_2, twins.splat(0.0))
            d_share = twins.choose(tmp393, tmp386 + d_share_slope * tmp394, twins.splat(0.0))
            tmp401 = twins.choose(tmp393, tmp388, twins.splat(0.0))
            tmp402 = own_discount_rate * d_share
            tmp403 = d_own_discount_rate * share
            tmp404 = d_own_discount_rate * x_2
            tmp405 = tmp400 * share
            tmp406 = twins.curve_error(rewards, 1, x_2)
            tmp407 = twins.curve_error(rewards, 6, x_2)
            tmp408 = twins.exp(tmp374 * x_2)
            tmp409 = tmp398 * after_offset * tmp408 - share * tmp396 * tmp408 - after_offset * tmp397 * tmp408
            tmp410 = tmp398 * tmp408 - tmp397 * tmp408
            tmp411 = d_own_discount_rate * tmp392 * tmp408 + own_discount_rate * tmp399 * tmp408 - tmp400 * tmp392 * tmp408
            tmp412 = own_discount_rate * d_after_offset * share * tmp408 + tmp402 * after_offset * tmp408 + tmp403 * after_offset * tmp408
            tmp413 = tmp412 + tmp404 * share * tmp396 * tmp408 + tmp404 * after_offset * tmp397 * tmp408
            tmp414 = tmp413 - d_after_offset * tmp397 * tmp408 - d_share * tmp396 * tmp408 - share * twins.choose(tmp395, tmp387, twins.splat(0.0)) * tmp408
            tmp415 = tmp414 - after_offset * tmp401 * tmp408 - tmp405 * after_offset * tmp408
            tmp416 = tmp402 * tmp408 + tmp403 * tmp408 + tmp404 * tmp397 * tmp408 - tmp401 * tmp408
            tmp417 = tmp416 - tmp405 * tmp408
            tmp418 = own_discount_rate * tmp408
            tmp419 = twins.carry(tmp418, tmp407) + twins.carry(d_own_discount_rate * tmp408, tmp406) + twins.carry(tmp389 * x_2 * tmp408, tmp406)
            out[0] = own_discount_rate * tmp392 * tmp408
            out[1] = tmp409 * tmp392
            out[2] = tmp410 * tmp392
            out[3] = tmp411
            out[4] = tmp409 * tmp399 + tmp415 * tmp392
            out[5] = tmp410 * tmp399 + tmp417 * tmp392
            out[6] = twins.carry(tmp418, tmp406)
            out[7] = twins.carry(tmp409, tmp406)
            out[8] = twins.carry(tmp410, tmp406)
            out[9] = tmp419
            out[10] = twins.carry(tmp409, tmp407) + twins.carry(tmp415, tmp406)
            out[11] = twins.carry(tmp410, tmp407) + twins.carry(tmp417, tmp406)

        tmp420 = twins.less(own_offset_age, twins.splat(1e+50))
        tmp421 = tmp309 | tmp420
        tmp422 = tmp421 | tmp377
        weighted_until_2 = twins.choose(tmp422, own_lemon_period_4, twins.splat(0.0))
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
        tmp423 = tmp373 * tmp391 + integrals[0]
        reward_salvage = salvage_here * tmp423
        tmp424 = twins.less(own_free_period, own_lemon_period_4)
        tmp425 = own_length - own_lemon_period_4
        share_1 = twins.choose(tmp424, tmp425 * share_slope, twins.splat(1.0))
        tmp426 = twins.less(own_lemon_period_4, own_offset_age)
        after_offset_1 = twins.choose(tmp426, 1.0 - own_lemon_period_4 / own_offset_age, twins.splat(0.0))
        tmp427 = tmp373 * share_1
        tmp428 = tmp427 * after_offset_1 * tmp391 + integrals[1]
        reward_refund_cost = tmp199 * tmp428
        tmp429 = tmp427 * tmp391 + integrals[2]
        reward_replacement_cost = tmp201 * tmp429
        tmp430 = twins.curve_value(rewards, 4, own_lemon_period_4)

        def integrands_2(x, out):
            x_3 = x[0]
            tmp431 = twins.curve_value(rewards, 4, x_3)
            tmp432 = twins.curve_value(rewards, 3, x_3)
            tmp433 = twins.curve_value(rewards, 0, x_3)
            tmp434 = tmp382 * x_3
            tmp435 = twins.curve_error(rewards, 4, x_3)
            tmp436 = twins.curve_error(rewards, 3, x_3)
            tmp437 = twins.curve_error(rewards, 0, x_3)
            tmp438 = twins.exp(tmp374 * x_3)
            tmp439 = d_own_discount_rate * tmp433 * tmp438 + own_discount_rate * twins.curve_value(rewards, 5, x_3) * tmp438 - tmp434 * tmp433 * tmp438
            tmp440 = d_own_discount_rate * tmp431 * tmp438 + own_discount_rate * twins.curve_value(rewards, 9, x_3) * tmp438 - tmp434 * tmp431 * tmp438
            tmp441 = d_own_discount_rate * tmp432 * tmp438 + own_discount_rate * twins.curve_value(rewards, 8, x_3) * tmp438 - tmp434 * tmp432 * tmp438
            tmp442 = own_discount_rate * tmp438
            tmp443 = d_own_discount_rate * tmp438
            tmp444 = tmp389 * x_3 * tmp438
            out[0] = own_discount_rate * tmp431 * tmp438
            out[1] = own_discount_rate * tmp432 * tmp438
            out[2] = own_discount_rate * tmp433 * tmp438
            out[3] = tmp439
            out[4] = tmp440
            out[5] = tmp441
            out[6] = twins.carry(tmp442, tmp435)
            out[7] = twins.carry(tmp442, tmp436)
            out[8] = twins.carry(tmp442, tmp437)
            out[9] = twins.carry(tmp442, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp443, tmp437) + twins.carry(tmp444, tmp437)
            out[10] = twins.carry(tmp442, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp443, tmp435) + twins.carry(tmp444, tmp435)
            out[11] = twins.carry(tmp442, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp443, tmp436) + twins.carry(tmp444, tmp436)

        weighted_until_3 = twins.choose(tmp309, own_lemon_period_4, twins.splat(0.0))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_2, 12, 6, False, twins.splat(0.0), weighted_until_3, cuts_1, 0, integrals_1)
        integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[6])
        integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[7])
        integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[8])
        integrals_1[15] = integrals_1[15] + twins.magnitude(integrals_1[9])
        integrals_1[16] = integrals_1[16] + twins.magnitude(integrals_1[10])
        integrals_1[17] = integrals_1[17] + twins.magnitude(integrals_1[11])
        reward_long_repair_cost = tmp430 * tmp391 + integrals_1[0]
        tmp445 = tmp210 + tmp328
        tmp446 = twins.curve_value(rewards, 3, own_lemon_period_4)
        tmp447 = own_discount_rate * outlasts_period
        tmp448 = own_discount_rate * d_outlasts_period
        tmp449 = d_own_discount_rate * outlasts_period
        tmp450 = own_discount_rate * d_own_lemon_period
        tmp451 = tmp450 * outlasts_period
        tmp452 = tmp382 * outlasts_period
        tmp453 = twins.exp(tmp374 * own_length)

        def integrands_3(x, out):
            x_4 = x[0]
            log_x_1 = x[1]
            tmp454 = twins.splat(0.0)
            tmp455 = twins.splat(0.0)

            # Tabulate new_strikes.
            for u_29 in range(strikes):
                strike_mode_here_16 = strike_mode[u_29]
                cumulative_hazards_here_10 = cumulative_hazards[strike_mode_here_16]
                at_22[0] = x_4
                at_22[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_16], at_22, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                tmp456 = strikes_per_hazard[u_29] * twins.choose(twins.less(cumulative_hazards_here_10, twins.splat(1e+100)), cumulative_hazard_12 - cumulative_hazards_here_10, twins.splat(0.0))
                new_strikes_6[u_29] = tmp456

            # Tabulate d_new_strikes.
            for u_30 in range(strikes):
                strike_mode_here_17 = strike_mode[u_30]
                cumulative_hazards_here_11 = cumulative_hazards[strike_mode_here_17]
                tmp457 = twins.less(cumulative_hazards_here_11, twins.splat(1e+100))
                at_23[0] = x_4
                at_23[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_17], at_23, lifetimes_out_13)
                cumulative_hazard_13 = lifetimes_out_13[0]
                at_24[0] = x_4
                at_24[1] = log_x_1
                twins.call(d_lifetimes[strike_mode_here_17], at_24, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                tmp458 = d_strikes_per_hazard[u_30] * twins.choose(tmp457, cumulative_hazard_13 - cumulative_hazards_here_11, twins.splat(0.0)) + strikes_per_hazard[u_30] * twins.choose(tmp457, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_17], twins.splat(0.0))
                d_new_strikes_2[u_30] = tmp458

            for u_31 in range(strikes):
                strike_kind_here_1 = strike_kind[u_31]
                alive_here_1 = alive[strike_kind_here_1]
                new_strikes_here_2 = new_strikes_6[u_31]
                strike_repair_cost_here_2 = strike_repair_cost[u_31]
                tmp459 = alive_here_1 * d_new_strikes_2[u_31] * strike_repair_cost_here_2 + alive_here_1 * d_strike_repair_cost[u_31] * new_strikes_here_2
                tmp454 = tmp454 + alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
                tmp455 = tmp455 + (tmp459 + d_alive[strike_kind_here_1] * new_strikes_here_2 * strike_repair_cost_here_2)

            tmp460 = twins.splat(0.0)
            tmp461 = twins.splat(0.0)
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
                tmp462 = 0.5 * alive[rise_kind_here_8]
                tmp463 = tmp462 * new_repairs_here_6 + repairs_in_period[r_7]
                rise_mode_here_2 = rise_mode[r_7]
                mark_here_3 = mark[rise_mode_here_2]
                repair_cost_step_here_1 = repair_cost_step[rise_mode_here_2]
                tmp464 = tmp463 * mark_here_3 * repair_cost_step_here_1
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp465 = tmp462 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
                tmp466 = tmp463 * d_repair_cost_step[rise_mode_here_2] * mark_here_3 * new_repairs_here_6 + tmp464 * d_new_repairs_here_2 + tmp465 * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
                tmp460 = tmp460 + tmp464 * new_repairs_here_6
                tmp461 = tmp461 + tmp466

            tmp467 = tmp454 + tmp460
            tmp468 = x_4 - own_lemon_period_4
            tmp469 = twins.exp(tmp374 * x_4)
            tmp470 = tmp448 * tmp468 * tmp469 + tmp449 * tmp468 * tmp469 - tmp451 * tmp469
            tmp471 = d_own_discount_rate * tmp467 * tmp469 + own_discount_rate * (tmp455 + tmp461) * tmp469 - tmp382 * x_4 * tmp467 * tmp469
            out[0] = own_discount_rate * tmp467 * tmp469
            out[1] = tmp447 * tmp468 * tmp469
            out[2] = tmp470 - tmp452 * x_4 * tmp468 * tmp469
            out[3] = tmp471


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_3, 4, 4, False, own_lemon_period_4, weighted_until, cuts_2, 0, integrals_2)
        reward_repair_cost = tmp445 * tmp453 + tmp446 * tmp391 + integrals_1[1] + integrals_2[0]
        tmp472 = twins.less(twins.splat(0.0), own_extension)
        tmp473 = tmp214 + tmp332 - tmp218 - tmp336
        tmp474 = -tmp313
        tmp475 = tmp218 + tmp336
        tmp476 = own_discount_rate * d_own_length
        tmp477 = tmp476 * outlasts_period
        tmp478 = tmp219 + tmp337
        tmp479 = twins.exp(tmp474 * own_discount_rate)

        def integrands_4(x, out):
            x_5 = x[0]
            log_x_2 = x[1]
            tmp480 = twins.splat(0.0)
            tmp481 = twins.splat(0.0)

            # Tabulate new_strikes.
            for u_32 in range(strikes):
                strike_mode_here_18 = strike_mode[u_32]
                cumulative_hazards_here_12 = cumulative_hazards[strike_mode_here_18]
                at_25[0] = x_5
                at_25[1] = log_x_2
                twins.call(lifetimes[strike_mode_here_18], at_25, lifetimes_out_14)
                cumulative_hazard_14 = lifetimes_out_14[0]
                tmp482 = strikes_per_hazard[u_32] * twins.choose(twins.less(cumulative_hazards_here_12, twins.splat(1e+100)), cumulative_hazard_14 - cumulative_hazards_here_12, twins.splat(0.0))
                new_strikes_7[u_32] = tmp482

            # Tabulate d_new_strikes.
            for u_33 in range(strikes):
                strike_mode_here_19 = strike_mode[u_33]
                cumulative_hazards_here_13 = cumulative_hazards[strike_mode_here_19]
                tmp483 = twins.less(cumulative_hazards_here_13, twins.splat(1e+100))
                at_26[0] = x_5
                at_26[1] = log_x_2
                twins.call(lifetimes[strike_mode_here_19], at_26, lifetimes_out_15)
                cumulative_hazard_15 = lifetimes_out_15[0]
                at_27[0] = x_5
                at_27[1] = log_x_2
                twins.call(d_lifetimes[strike_mode_here_19], at_27, d_lifetimes_out_5)
                d_cumulative_hazard_5 = d_lifetimes_out_5[0]
                tmp484 = d_strikes_per_hazard[u_33] * twins.choose(tmp483, cumulative_hazard_15 - cumulative_hazards_here_13, twins.splat(0.0)) + strikes_per_hazard[u_33] * twins.choose(tmp483, d_cumulative_hazard_5 - d_cumulative_hazards[strike_mode_here_19], twins.splat(0.0))
                d_new_strikes_3[u_33] = tmp484

            for u_34 in range(strikes):
                strike_kind_here_2 = strike_kind[u_34]
                alive_here_2 = alive[strike_kind_here_2]
                new_strikes_here_3 = new_strikes_7[u_34]
                strike_extension_cost_here_1 = strike_extension_cost[u_34]
                tmp485 = alive_here_2 * d_new_strikes_3[u_34] * strike_extension_cost_here_1 + alive_here_2 * d_strike_extension_cost[u_34] * new_strikes_here_3
                tmp480 = tmp480 + alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
                tmp481 = tmp481 + (tmp485 + d_alive[strike_kind_here_2] * new_strikes_here_3 * strike_extension_cost_here_1)

            tmp486 = twins.splat(0.0)
            tmp487 = twins.splat(0.0)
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
                tmp488 = 0.5 * alive[rise_kind_here_9]
                tmp489 = tmp488 * new_repairs_here_7 + repairs_in_period[r_8]
                rise_mode_here_3 = rise_mode[r_8]
                extension_cost_step_here_1 = extension_cost_step[rise_mode_here_3]
                mark_here_4 = mark[rise_mode_here_3]
                tmp490 = tmp489 * extension_cost_step_here_1 * mark_here_4
                d_new_repairs_here_3 = d_new_repairs_3[r_8]
                tmp491 = tmp488 * d_new_repairs_here_3 + 0.5 * d_alive[rise_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
                tmp492 = tmp489 * d_extension_cost_step[rise_mode_here_3] * mark_here_4 * new_repairs_here_7 + tmp490 * d_new_repairs_here_3 + tmp491 * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
                tmp486 = tmp486 + tmp490 * new_repairs_here_7
                tmp487 = tmp487 + tmp492

            tmp493 = tmp480 - tmp475 + tmp486
            tmp494 = x_5 - own_length
            tmp495 = twins.exp(tmp374 * x_5)
            tmp496 = tmp448 * tmp494 * tmp495 + tmp449 * tmp494 * tmp495 - tmp477 * tmp495
            tmp497 = d_own_discount_rate * tmp493 * tmp495 + own_discount_rate * (tmp481 - tmp478 + tmp487) * tmp495
            out[0] = own_discount_rate * tmp493 * tmp495
            out[1] = tmp447 * tmp494 * tmp495
            out[2] = tmp496 - tmp452 * x_5 * tmp494 * tmp495
            out[3] = tmp497 - tmp382 * x_5 * tmp493 * tmp495


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 4, 4, False, own_length, weighted_until_1, cuts_3, 0, integrals_3)
        reward_extension_cost = twins.choose(tmp472, tmp473 * tmp479 + integrals_3[0], twins.splat(0.0))
        tmp498 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp499 = tmp203 & tmp309
        tmp500 = twins.curve_value(rewards, 0, own_lemon_period_4)
        tmp501 = tmp500 * tmp391 + tmp425 * outlasts_period * tmp453 + integrals_1[2] + integrals_2[1]
        reward_discounted_length = tmp501 + twins.choose(tmp472, own_extension * outlasts_period * tmp479 + integrals_3[1], twins.splat(0.0))
        reward_discounted_refunds = refund_chance * tmp423
        tmp502 = own_discount_rate * reward_discounted_length + outlasts_period * tmp479 + reward_discounted_refunds
        tmp503 = tmp502 * tmp502
        tmp504 = d_own_length - d_own_lemon_period
        tmp505 = -(tmp450 + own_lemon_period_4 * d_own_discount_rate)
        tmp506 = -(tmp476 + own_length * d_own_discount_rate)
        d_weighted_until = twins.choose(tmp309, d_own_lemon_period, twins.splat(0.0))
        d_weighted_until_1 = twins.choose(tmp309, d_own_length, d_own_lemon_period)
        tmp507 = tmp474 * d_own_discount_rate - tmp316 * own_discount_rate
        d_weighted_until_2 = twins.choose(tmp309, tmp316, d_own_length)
        tmp508 = own_extension * d_outlasts_period * tmp479 + d_own_extension * outlasts_period * tmp479 + tmp507 * own_extension * outlasts_period * tmp479
        tmp509 = (twins.curve_value(rewards, -1, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 5, own_lemon_period_4)) * tmp391 + tmp425 * d_outlasts_period * tmp453
        tmp510 = tmp509 + tmp504 * outlasts_period * tmp453 + tmp505 * tmp500 * tmp391 + tmp425 * tmp506 * outlasts_period * tmp453
        tmp511 = d_own_discount_rate * reward_discounted_length
        tmp512 = d_outlasts_period * tmp479
        tmp513 = tmp507 * outlasts_period * tmp479
        tmp514 = twins.curve_value(rewards, -2, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 6, own_lemon_period_4)
        tmp515 = tmp505 * tmp373
        tmp516 = twins.curve_value(rewards, 1, weighted_until_2)
        d_weighted_until_3 = twins.choose(tmp422, d_own_lemon_period, twins.splat(0.0))
        d_cycles = twins.splat(0.0)
        reward_refunds = refund_chance * tmp373
        tmp517 = reward_refunds + outlasts_period
        tmp518 = tmp517 * tmp517
        d_reward_refunds = d_refund_chance * tmp373 + refund_chance * tmp514
        tmp519 = -(d_reward_refunds + d_outlasts_period)
        tmp520 = tmp519 / tmp518
        tmp521 = twins.exp(tmp374 * weighted_until_3)
        tmp522 = twins.exp(tmp374 * weighted_until)
        tmp523 = twins.exp(tmp374 * weighted_until_1)
        tmp524 = twins.exp(tmp374 * weighted_until_2)
        tmp525 = tmp508 + (weighted_until_1 - own_length) * own_discount_rate * d_weighted_until_2 * outlasts_period * tmp523 + integrals_3[2]
        tmp526 = tmp510 + twins.curve_value(rewards, 0, weighted_until_3) * own_discount_rate * d_weighted_until * tmp521 + (weighted_until - own_lemon_period_4) * own_discount_rate * d_weighted_until_1 * outlasts_period * tmp522
        d_reward_discounted_length = tmp526 + integrals_1[3] + integrals_2[2] + twins.choose(tmp472, tmp525, twins.splat(0.0))
        tmp527 = own_discount_rate * d_reward_discounted_length
        tmp528 = tmp514 * tmp391 + tmp515 * tmp391 + tmp516 * own_discount_rate * d_weighted_until_3 * tmp524
        tmp529 = tmp528 + integrals[3]
        d_reward_discounted_refunds = d_refund_chance * tmp423 + refund_chance * tmp529
        if tmp202:
            d_cycles = tmp520
        else:
            d_cycles = twins.splat(0.0)
        d_discounted_cycles = twins.choose(tmp499, -(tmp527 + tmp511 + tmp512 + tmp513 + d_reward_discounted_refunds) / tmp503, d_cycles)
        d_reward_salvage = d_salvage_here * tmp423 + salvage_here * tmp529
        tmp530 = twins.at_most(own_discount_rate, twins.splat(0.0)) & twins.at_most(twins.splat(1e+50), own_offset_age) & twins.at_most(own_length, own_free_period)
        tmp531 = (tmp421 | twins.less(own_free_period, twins.splat(0.0)) | tmp377) & (tmp424 | tmp530)
        share_2 = twins.choose(tmp531, (own_length - weighted_until_2) * share_slope, twins.splat(1.0))
        tmp532 = twins.less(twins.splat(0.0), own_offset_age)
        tmp533 = (tmp309 | tmp532 | tmp420 | tmp377) & (tmp426 | tmp530)
        after_offset_2 = twins.choose(tmp533, 1.0 - weighted_until_2 / own_offset_age, twins.splat(0.0))
        tmp534 = twins.choose(tmp531, tmp381, twins.splat(0.0))
        tmp535 = own_discount_rate * share_2
        tmp536 = tmp535 * after_offset_2 * tmp524 - share_2 * twins.choose(tmp533, tmp380, twins.splat(0.0)) * tmp524
        tmp537 = tmp536 - after_offset_2 * tmp534 * tmp524
        tmp538 = tmp514 * share_1
        d_share_1 = twins.choose(tmp424, tmp425 * d_share_slope + tmp504 * share_slope, twins.splat(0.0))
        tmp539 = tmp373 * d_share_1
        d_after_offset_1 = twins.choose(tmp426, own_lemon_period_4 * d_own_offset_age / tmp383 - d_own_lemon_period / own_offset_age, twins.splat(0.0))
        tmp540 = tmp515 * share_1
        tmp541 = twins.at_most(twins.splat(0.0), own_free_period) & tmp424
        tmp542 = twins.less(own_free_period, own_offset_age)
        tmp543 = twins.choose(tmp542, tmp380, twins.splat(0.0))
        after_offset_3 = twins.choose(tmp542, 1.0 - own_free_period / own_offset_age, twins.splat(0.0))
        tmp544 = twins.curve_value(rewards, 1, own_free_period)
        share_3 = tmp378 * share_slope
        tmp545 = own_discount_rate * share_3
        tmp546 = tmp532 & twins.at_most(own_offset_age, own_lemon_period_4)
        share_4 = twins.choose(tmp542, (own_length - own_offset_age) * share_slope, twins.splat(1.0))
        tmp547 = tmp537 * tmp516 * d_weighted_until_3 + tmp538 * after_offset_1 * tmp391 + tmp539 * after_offset_1 * tmp391
        tmp548 = tmp547 + tmp373 * d_after_offset_1 * share_1 * tmp391 + tmp540 * after_offset_1 * tmp391
        tmp549 = tmp535 * tmp524 - tmp534 * tmp524
        tmp550 = tmp538 * tmp391 + tmp549 * tmp516 * d_weighted_until_3 + tmp539 * tmp391 + tmp540 * tmp391
        tmp551 = (twins.curve_value(rewards, -5, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 9, own_lemon_period_4)) * tmp391 + tmp505 * tmp430 * tmp391
        d_reward_long_repair_cost = tmp551 + twins.curve_value(rewards, 4, weighted_until_3) * own_discount_rate * d_weighted_until * tmp521 + integrals_1[4]
        tmp552 = (twins.curve_value(rewards, -4, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 8, own_lemon_period_4)) * tmp391 + (tmp211 + tmp329) * tmp453
        tmp553 = tmp552 + tmp506 * tmp445 * tmp453 + tmp505 * tmp446 * tmp391 + (tmp212 + tmp330) * own_discount_rate * d_weighted_until_1 * tmp522
        tmp554 = tmp553 + twins.curve_value(rewards, 3, weighted_until_3) * own_discount_rate * d_weighted_until * tmp521 + integrals_1[5]
        d_reward_repair_cost = tmp554 + integrals_2[3] - (tmp213 + tmp331) * own_discount_rate * d_own_lemon_period * tmp391
        tmp555 = (tmp215 + tmp333 - tmp219 - tmp337) * tmp479 + tmp507 * tmp473 * tmp479
        tmp556 = tmp555 + (tmp216 + tmp334 - tmp218 - tmp336) * own_discount_rate * d_weighted_until_2 * tmp523
        tmp557 = tmp556 + integrals_3[3] - (tmp217 + tmp335 - tmp218 - tmp336) * own_discount_rate * d_own_length * tmp453
        d_reward_extension_cost = twins.choose(tmp472, tmp557, twins.splat(0.0))
        tmp558 = twins.splat(1.0) / tmp502
        cycles = twins.splat(0.0)
        tmp559 = twins.splat(1.0) / tmp517
        tmp560 = twins.exp(tmp374 * own_free_period)
        tmp561 = twins.exp(tmp374 * own_offset_age)
        tmp562 = own_discount_rate * after_offset_3 * tmp560 - tmp543 * tmp560
        tmp563 = share_slope * after_offset_3 * tmp560
        tmp564 = share_3 * tmp543 * tmp560
        tmp565 = tmp545 * after_offset_3 * tmp560
        tmp566 = twins.choose(tmp541, (tmp562 * tmp544 - (tmp563 + tmp565 - tmp564) * tmp544) * d_own_free_period, twins.splat(0.0))
        tmp567 = twins.choose(tmp546, twins.curve_value(rewards, 1, own_offset_age) * d_own_offset_age * share_4 * tmp561 / own_offset_age, twins.splat(0.0))
        tmp568 = tmp548 + integrals[4] + twins.choose(tmp422, tmp566, twins.splat(0.0)) + twins.choose(tmp422, tmp567, twins.splat(0.0))
        d_reward_refund_cost = tmp205 * tmp428 + tmp206 * tmp428 + tmp199 * tmp568
        tmp569 = share_slope * tmp560 + tmp545 * tmp560
        tmp570 = twins.choose(tmp541, (tmp544 * own_discount_rate * tmp560 - tmp569 * tmp544) * d_own_free_period, twins.splat(0.0))
        tmp571 = tmp207 * tmp429 + tmp201 * (tmp550 + integrals[5] + twins.choose(tmp422, tmp570, twins.splat(0.0)))
        d_reward_replacement_cost = tmp571 - tmp208 * tmp429
        tmp572 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if tmp202:
            cycles = tmp559
        else:
            cycles = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp499, tmp558, cycles)
        d_expected_cost = tmp498 * d_discounted_cycles + tmp572 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp573 = twins.curve_error(rewards, 1, own_lemon_period_4)
        tmp574 = integrals[12] + twins.carry(tmp391, tmp573)
        tmp575 = tmp505 * tmp391
        tmp576 = twins.curve_error(rewards, 1, weighted_until_2)
        tmp577 = twins.curve_error(rewards, 6, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -2, own_lemon_period_4))
        tmp578 = integrals[15] + twins.carry(tmp575, tmp573) + twins.carry(own_discount_rate * d_weighted_until_3 * tmp524, tmp576)
        tmp579 = tmp578 + twins.carry(tmp391, tmp577)
        d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp574) + twins.carry(refund_chance, tmp579)
        tmp580 = twins.curve_error(rewards, 0, own_lemon_period_4)
        tmp581 = own_discount_rate * d_weighted_until * tmp521
        tmp582 = integrals_1[15] + integrals_2[6] + twins.choose(tmp472, integrals_3[6], twins.splat(0.0))
        d_reward_discounted_length_error = tmp582 + twins.carry(tmp575, tmp580) + twins.carry(tmp581, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp391, twins.curve_error(rewards, 5, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -1, own_lemon_period_4)))
        tmp583 = integrals_1[14] + integrals_2[5] + twins.choose(tmp472, integrals_3[5], twins.splat(0.0))
        reward_discounted_length_error = tmp583 + twins.carry(tmp391, tmp580)
        tmp584 = twins.carry(-(twins.splat(1.0) / tmp503), d_reward_discounted_refunds_error + twins.carry(own_discount_rate, d_reward_discounted_length_error) + twins.carry(d_own_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = twins.carry(refund_chance, tmp574)
        tmp585 = reward_discounted_refunds_error + twins.carry(own_discount_rate, reward_discounted_length_error)
        tmp586 = twins.carry(-(d_reward_discounted_refunds + tmp527 + tmp511 + tmp512 + tmp513), twins.carry(twins.splat(-2.0) / tmp503 / tmp502, tmp585))
        d_cycles_error = twins.splat(0.0)
        d_reward_refunds_error = twins.carry(d_refund_chance, tmp573) + twins.carry(refund_chance, tmp577)
        reward_refunds_error = twins.carry(refund_chance, tmp573)
        tmp587 = twins.carry(-(twins.splat(1.0) / tmp518), d_reward_refunds_error) + twins.carry(tmp519, twins.carry(twins.splat(-2.0) / tmp518 / tmp517, reward_refunds_error))
        if tmp202:
            d_cycles_error = tmp587
        else:
            d_cycles_error = twins.splat(0.0)
        d_discounted_cycles_error = twins.choose(tmp499, tmp584 + tmp586, d_cycles_error)
        cycles_error = twins.splat(0.0)
        tmp588 = twins.carry(-tmp559 / tmp517, reward_refunds_error)
        if tmp202:
            cycles_error = tmp588
        else:
            cycles_error = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp499, twins.carry(-tmp558 / tmp502, tmp585), cycles_error)
        d_reward_salvage_error = twins.carry(d_salvage_here, tmp574) + twins.carry(salvage_here, tmp579)
        tmp589 = share_1 * after_offset_1 * tmp391
        tmp590 = integrals[13] + twins.carry(tmp589, tmp573)
        tmp591 = twins.choose(tmp546, twins.carry(d_own_offset_age * share_4 * tmp561 / own_offset_age, twins.curve_error(rewards, 1, own_offset_age)), twins.splat(0.0))
        tmp592 = twins.curve_error(rewards, 1, own_free_period)
        tmp593 = twins.choose(tmp541, twins.carry(d_own_free_period, twins.carry(tmp562, tmp592) + twins.carry(tmp564 - tmp563 - tmp565, tmp592)), twins.splat(0.0))
        tmp594 = tmp505 * share_1
        tmp595 = integrals[16] + twins.choose(tmp422, tmp591, twins.splat(0.0)) + twins.choose(tmp422, tmp593, twins.splat(0.0))
        tmp596 = tmp595 + twins.carry(tmp537 * d_weighted_until_3, tmp576) + twins.carry(d_share_1 * after_offset_1 * tmp391, tmp573)
        tmp597 = tmp596 + twins.carry(d_after_offset_1 * share_1 * tmp391, tmp573) + twins.carry(tmp589, tmp577) + twins.carry(tmp594 * after_offset_1 * tmp391, tmp573)
        d_reward_refund_cost_error = twins.carry(tmp205, tmp590) + twins.carry(tmp206, tmp590) + twins.carry(tmp199, tmp597)
        tmp598 = share_1 * tmp391
        tmp599 = integrals[14] + twins.carry(tmp598, tmp573)
        tmp600 = twins.choose(tmp541, twins.carry(d_own_free_period, twins.carry(own_discount_rate * tmp560, tmp592) + twins.carry(-tmp569, tmp592)), twins.splat(0.0))
        tmp601 = integrals[17] + twins.choose(tmp422, tmp600, twins.splat(0.0)) + twins.carry(tmp549 * d_weighted_until_3, tmp576)
        tmp602 = tmp601 + twins.carry(d_share_1 * tmp391, tmp573) + twins.carry(tmp598, tmp577) + twins.carry(tmp594 * tmp391, tmp573)
        d_reward_replacement_cost_error = twins.carry(tmp207, tmp599) + twins.carry(tmp201, tmp602) + twins.carry(tmp209, tmp599)
        tmp603 = twins.curve_error(rewards, 4, own_lemon_period_4)
        d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp575, tmp603) + twins.carry(tmp581, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp391, twins.curve_error(rewards, 9, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -5, own_lemon_period_4)))
        tmp604 = twins.curve_error(rewards, 3, own_lemon_period_4)
        tmp605 = integrals_1[17] + integrals_2[7] + twins.carry(tmp575, tmp604) + twins.carry(tmp581, twins.curve_error(rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp605 + twins.carry(tmp391, twins.curve_error(rewards, 8, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -4, own_lemon_period_4)))
        d_reward_extension_cost_error = twins.choose(tmp472, integrals_3[7], twins.splat(0.0))
        reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp391, tmp603)
        reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp391, tmp604)
        reward_extension_cost_error = twins.choose(tmp472, integrals_3[4], twins.splat(0.0))
        reward_refund_cost_error = twins.carry(tmp199, tmp590)
        reward_replacement_cost_error = twins.carry(tmp201, tmp599)
        reward_salvage_error = twins.carry(salvage_here, tmp574)
        tmp606 = twins.carry(tmp498, d_discounted_cycles_error) + twins.carry(tmp572, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp606 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        derivative_integrand_error = twins.carry(density, d_expected_cost_error)
        out[0] = derivative_integrand
        out[1] = derivative_integrand_error

    cuts_4 = twins.buffer(work, 5)
    rates_out_1 = twins.buffer(work, 3)
    at_28 = twins.buffer(work, 2)
    tmp607 = usage_limit / free_period
    tmp608 = twins.log(tmp607)
    at_28[0] = tmp607
    at_28[1] = tmp608
    twins.call(tmp37, at_28, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_29 = twins.buffer(work, 2)
    tmp609 = lemon_usage_limit / lemon_period
    tmp610 = twins.log(tmp609)
    at_29[0] = tmp609
    at_29[1] = tmp610
    twins.call(tmp37, at_29, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_30 = twins.buffer(work, 2)
    tmp611 = usage_limit / lemon_period
    tmp612 = twins.log(tmp611)
    at_30[0] = tmp611
    at_30[1] = tmp612
    twins.call(tmp37, at_30, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_31 = twins.buffer(work, 2)
    tmp613 = usage_offset / lemon_period
    tmp614 = twins.log(tmp613)
    at_31[0] = tmp613
    at_31[1] = tmp614
    twins.call(tmp37, at_31, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = twins.buffer(work, 3)
    at_32 = twins.buffer(work, 2)
    tmp615 = usage_limit / length
    tmp616 = twins.log(tmp615)
    at_32[0] = tmp615
    at_32[1] = tmp616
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

        rising_cost_rate = twins.splat(0.0)
        d_rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_2 = first_step[strike_move[raising_strike_here]]
            joint_at_here_5 = joint_at[rise_kind_here]
            tmp170 = passing_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_8 in range(tally_count[rise_kind_here]):
                tmp171 = first_step_here_2 + c_8
                earlier_repairs_1[rise_at_here + step_to[tmp171]] = earlier_repairs_1[rise_at_here + step_to[tmp171]] + tmp170 * float(step_fits[tmp171]) * chance_1[joint_at_here_5 + c_8]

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
            tmp172 = d_passing_per_hazard[raising_strike_here_1] * cumulative_hazards_here
            passing_per_hazard_here = passing_per_hazard[raising_strike_here_1]
            tmp173 = passing_per_hazard_here * d_cumulative_hazards_1[strike_mode_here_3]
            tmp174 = passing_per_hazard_here * cumulative_hazards_here
            for c_9 in range(tally_count[rise_kind_here_1]):
                tmp175 = first_step_here_3 + c_9
                tmp176 = joint_at_here_6 + c_9
                chance_here_3 = chance_1[tmp176]
                tmp177 = float(step_fits[tmp175])
                tmp178 = tmp172 * tmp177 * chance_here_3 + tmp173 * tmp177 * chance_here_3 + tmp174 * tmp177 * d_chance_1[tmp176]
                d_earlier_repairs_1[rise_at_here_1 + step_to[tmp175]] = d_earlier_repairs_1[rise_at_here_1 + step_to[tmp175]] + tmp178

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
            tmp179 = twins.splat(0.0)
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            tmp180 = group_of[rise_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[rise_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp181 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[rise_at_here_2 + c_10] * others_1[(tmp180 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp179 = tmp179 + tmp181
            tmp182 = mark_here_1 * own_in_time_here_1 * repair_cost_step[rise_mode_here]
            tmp183 = tmp182 * strikes_per_hazard_here_1
            tmp184 = tmp183 * hazards_here_1
            tmp185 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp186 = rise_at_here_2 + c_11
                tmp187 = (tmp180 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp188 = float(step_fits[first_step_here_4 + c_11])
                tmp189 = tmp188 * d_earlier_repairs_1[tmp186] * others_1[tmp187] + tmp188 * earlier_repairs_1[tmp186] * d_others_1[tmp187]
                tmp185 = tmp185 + tmp189
            tmp190 = d_repair_cost_step[rise_mode_here] * mark_here_1 * own_in_time_here_1 * strikes_per_hazard_here_1 * hazards_here_1 * tmp179 + tmp182 * d_strikes_per_hazard[raising_strike_here_2] * hazards_here_1 * tmp179
            rising_cost_rate = rising_cost_rate + tmp184 * tmp179
            d_rising_cost_rate = d_rising_cost_rate + (tmp190 + tmp184 * tmp185 + tmp183 * d_hazards[strike_mode_here_4] * tmp179)

        repair_cost_rate = rising_cost_rate + tmp139
        tmp191 = twins.less(x_1, offset_age)
        after_offset = twins.choose(tmp191, 1.0 - tmp62 * x_1, twins.splat(0.0))
        d_repair_cost_rate = d_rising_cost_rate + tmp140
        d_after_offset = twins.choose(tmp191, tmp63 * x_1, twins.splat(0.0))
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
    tmp192 = twins.less(twins.splat(0.0), extension)
    tmp193 = -discount_rate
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
    tmp194 = d_discount_rate * discount_rate
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 8)
    d_weighted_until = twins.choose(tmp52, d_extension, twins.splat(0.0))
    tmp195 = discount_rate * d_weighted_until
    tmp196 = refund_chance - 1.0
    tmp197 = twins.exp(tmp193 * extension)
    tmp198 = -(d_discount_rate * extension + d_extension * discount_rate) * tmp197

    def terms(x, out):
        age = x[0]
        tmp199 = twins.splat(0.0)
        tmp200 = twins.splat(0.0)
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
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)
        within_period = 1e-200 + age
        tmp211 = twins.at_most(within_period, lemon_period)
        within_period_1 = twins.choose(tmp211, within_period, lemon_period)
        tmp212 = twins.log(within_period_1)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = within_period_1
            at[1] = tmp212
            twins.call(lifetimes[m_2], at, lifetimes_out)
            cumulative_hazard_2 = lifetimes_out[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_changes.
        for u_16 in range(strikes):
            strike_move_here_3 = strike_move[u_16]
            tmp213 = strikes_per_hazard[u_16] - float(1 - is_counted[strike_move_here_3]) * passing_per_hazard[u_16]
            mean_changes[strike_move_here_3] = mean_changes[strike_move_here_3] + tmp213 * cumulative_hazards[strike_mode[u_16]]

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
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp216 = tmp216 + mean_changes[w_7]
            tmp217 = twins.exp(-tmp216)
            chance[own_at[k_9]] = chance[own_at[k_9]] + kind_chance_2 * tmp217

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
                tmp218 = own_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp219 = float(tally_size_here_5 - tally_size_here_4) * chance[tmp218] * mean_moves[w_8] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                    chance[own_at_here_2 + step_to_here_2] = chance[own_at_here_2 + step_to_here_2] + tmp219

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
            tmp220 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp221 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp220 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp220 + tally_visits[first_tally_here_9 + c_13]] + tmp221 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp222 = (1 + g_4) * visit_numbers
            tmp223 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp223 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp222 + (n_17 + j_9)] = earlier_groups[tmp222 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp223 + j_9]

        twins.fill(later_groups, tmp11, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp224 = (tmp10 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp224] = later_groups[tmp224] + passes_here_1
            later_groups[tmp224 + 1] = later_groups[tmp224 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp224 + 2] = later_groups[tmp224 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups):
            tmp225 = tmp13 - r_2
            tmp226 = (1 + r_2) * visit_numbers
            tmp227 = tmp225 * visit_numbers
            tmp228 = r_2 * visit_numbers
            for n_18 in range(degree[tmp225]):
                group_visits_here_5 = group_visits[tmp227 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp229 = (tmp226 + j_11) * 3
                    tmp230 = (tmp228 + (n_18 + j_11)) * 3
                    later_groups[tmp229] = later_groups[tmp229] + group_visits_here_5 * later_groups[tmp230]
                    later_groups[tmp229 + 1] = later_groups[tmp229 + 1] + group_visits_here_5 * later_groups[tmp230 + 1]
                    later_groups[tmp229 + 2] = later_groups[tmp229 + 2] + group_visits_here_5 * later_groups[tmp230 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp231 = g_5 * visit_numbers
            tmp232 = (tmp13 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp233 = (tmp231 + n_19) * 3
                tmp234 = tmp233 + 1
                tmp235 = tmp233 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp231 + j_12]
                    tmp236 = (tmp232 + (n_19 + j_12)) * 3
                    others[tmp233] = others[tmp233] + earlier_groups_here_2 * later_groups[tmp236]
                    others[tmp234] = others[tmp234] + earlier_groups_here_2 * later_groups[tmp236 + 1]
                    others[tmp235] = others[tmp235] + earlier_groups_here_2 * later_groups[tmp236 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp237 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp238 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp239 = chance[joint_at_here_8 + c_14] * others[(tmp238 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp237 = tmp237 + tmp239
            alive[k_12] = tmp237

        tmp240 = twins.log(within_period)

        # Tabulate new_strikes.
        for u_18 in range(strikes):
            strike_mode_here_5 = strike_mode[u_18]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_5]
            at_1[0] = within_period
            at_1[1] = tmp240
            twins.call(lifetimes[strike_mode_here_5], at_1, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            tmp241 = strikes_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_strikes[u_18] = tmp241

        tmp242 = twins.less(lemon_period, within_period)
        d_within_period = twins.choose(tmp211, twins.splat(0.0), d_lemon_period)

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_3[0] = lemon_period
            at_3[1] = tmp38
            tmp243 = lifetimes[m_3]
            twins.call(tmp243, at_3, lifetimes_out_3)
            cumulative_hazard_4 = lifetimes_out_3[0]
            at_4[0] = within_period
            at_4[1] = tmp240
            twins.call(tmp243, at_4, lifetimes_out_4)
            cumulative_hazard_5 = lifetimes_out_4[0]
            tmp244 = (tmp211 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100))) & (tmp242 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_5), twins.splat(1e+100)))
            at_5[0] = within_period_1
            at_5[1] = tmp212
            twins.call(d_lifetimes[m_3], at_5, d_lifetimes_out)
            d_cumulative_hazard_1 = d_within_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(tmp244, twins.splat(0.0), d_cumulative_hazard_1)

        # Tabulate d_new_strikes.
        for u_19 in range(strikes):
            strike_mode_here_6 = strike_mode[u_19]
            cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_6]
            tmp245 = twins.less(cumulative_hazards_here_2, twins.splat(1e+100))
            at_2[0] = within_period
            at_2[1] = tmp240
            twins.call(lifetimes[strike_mode_here_6], at_2, lifetimes_out_2)
            cumulative_hazard_6 = lifetimes_out_2[0]
            at_6[0] = within_period
            at_6[1] = tmp240
            twins.call(d_lifetimes[strike_mode_here_6], at_6, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_lifetimes_out_1[0]
            tmp246 = d_strikes_per_hazard[u_19] * twins.choose(tmp245, cumulative_hazard_6 - cumulative_hazards_here_2, twins.splat(0.0)) + strikes_per_hazard[u_19] * twins.choose(tmp245, d_cumulative_hazard_2 - d_cumulative_hazards[strike_mode_here_6], twins.splat(0.0))
            d_new_strikes[u_19] = tmp246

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
            tmp247 = (float(is_counted_here_1 - 1) * d_passing_per_hazard[u_20] + d_strikes_per_hazard[u_20]) * cumulative_hazards[strike_mode_here_7]
            tmp248 = (strikes_per_hazard[u_20] - float(1 - is_counted_here_1) * passing_per_hazard[u_20]) * d_cumulative_hazards[strike_mode_here_7]
            d_mean_changes[strike_move_here_4] = d_mean_changes[strike_move_here_4] + (tmp247 + tmp248)

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp249 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp250 = d_4 == d_changed_1
                    tmp251 = twins.splat(0.0)
                    if tmp250:
                        tmp252 = 0 < has_defect[d_4]
                        tmp253 = twins.splat(0.0)
                        if tmp252:
                            tmp253 = d_defect_fraction[d_4]
                        else:
                            tmp253 = -d_defect_fraction[d_4]
                        tmp251 = tmp253
                    else:
                        tmp254 = 0 < has_defect[d_4]
                        tmp255 = twins.splat(0.0)
                        if tmp254:
                            tmp255 = defect_fraction[d_4]
                        else:
                            tmp255 = 1.0 - defect_fraction[d_4]
                        tmp251 = tmp255
                    tmp249 = tmp249 * tmp251
                d_kind_chance_1 = d_kind_chance_1 + tmp249
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp256 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp256 = tmp256 + mean_changes[w_9]
            kind_chance_3 = twins.splat(1.0)
            tmp257 = twins.exp(-tmp256)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp258 = 0 < has_defect[d_5]
                tmp259 = twins.splat(0.0)
                if tmp258:
                    tmp259 = defect_fraction[d_5]
                else:
                    tmp259 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp259
            tmp260 = twins.splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp260 = tmp260 + d_mean_changes[w_10]
            d_chance[own_at[k_13]] = d_chance[own_at[k_13]] + (d_kind_chance_1 * tmp257 - kind_chance_3 * tmp260 * tmp257)

        twins.fill(d_mean_moves, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_21 in range(strikes):
            strike_mode_here_8 = strike_mode[u_21]
            tmp261 = d_passing_per_hazard[u_21] * cumulative_hazards[strike_mode_here_8] + passing_per_hazard[u_21] * d_cumulative_hazards[strike_mode_here_8]
            d_mean_moves[strike_move[u_21]] = d_mean_moves[strike_move[u_21]] + tmp261

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            own_at_here_3 = own_at[k_14]
            first_tally_here_11 = first_tally[k_14]
            for c_15 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_15]
                tmp262 = own_at_here_3 + c_15
                chance_here_4 = chance[tmp262]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_15 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp263 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp264 = float(tally_size_here_7 - tally_size_here_6)
                    tmp265 = tmp264 * d_chance[tmp262] * mean_moves[w_11] / tmp263 + chance_here_4 * tmp264 * d_mean_moves[w_11] / tmp263
                    d_chance[own_at_here_3 + step_to_here_3] = d_chance[own_at_here_3 + step_to_here_3] + tmp265

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp266 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp266

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp267 = group_of[k_15] * visit_numbers
            first_tally_here_12 = first_tally[k_15]
            joint_at_here_9 = joint_at[k_15]
            tmp268 = float(is_lead[k_15])
            for c_16 in range(tally_count[k_15]):
                d_group_visits[tmp267 + tally_visits[first_tally_here_12 + c_16]] = d_group_visits[tmp267 + tally_visits[first_tally_here_12 + c_16]] + tmp268 * d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp269 = (1 + g_6) * visit_numbers
            tmp270 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp271 = tmp270 + n_20
                group_visits_here_6 = group_visits[tmp271]
                d_group_visits_here_2 = d_group_visits[tmp271]
                for j_13 in range(visit_numbers - n_20):
                    tmp272 = tmp270 + j_13
                    d_earlier_groups[tmp269 + (n_20 + j_13)] = d_earlier_groups[tmp269 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp272] + d_group_visits_here_2 * earlier_groups[tmp272])

        twins.fill(d_later_groups, tmp11, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(groups):
            tmp273 = tmp13 - r_3
            tmp274 = (1 + r_3) * visit_numbers
            tmp275 = tmp273 * visit_numbers
            tmp276 = r_3 * visit_numbers
            for n_21 in range(degree[tmp273]):
                tmp277 = tmp275 + n_21
                d_group_visits_here_3 = d_group_visits[tmp277]
                group_visits_here_7 = group_visits[tmp277]
                for j_14 in range(visit_numbers - n_21):
                    tmp278 = (tmp274 + j_14) * 3
                    tmp279 = (tmp276 + (n_21 + j_14)) * 3
                    d_later_groups[tmp278] = d_later_groups[tmp278] + (d_group_visits_here_3 * later_groups[tmp279] + group_visits_here_7 * d_later_groups[tmp279])
                    tmp280 = tmp279 + 1
                    d_later_groups[tmp278 + 1] = d_later_groups[tmp278 + 1] + (d_group_visits_here_3 * later_groups[tmp280] + group_visits_here_7 * d_later_groups[tmp280])
                    tmp281 = tmp279 + 2
                    d_later_groups[tmp278 + 2] = d_later_groups[tmp278 + 2] + (d_group_visits_here_3 * later_groups[tmp281] + group_visits_here_7 * d_later_groups[tmp281])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp282 = g_7 * visit_numbers
            tmp283 = (tmp13 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp284 = (tmp282 + n_22) * 3
                tmp285 = tmp284 + 1
                tmp286 = tmp284 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp287 = tmp282 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp287]
                    tmp288 = (tmp283 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp287]
                    d_others[tmp284] = d_others[tmp284] + (d_earlier_groups_here_1 * later_groups[tmp288] + earlier_groups_here_3 * d_later_groups[tmp288])
                    tmp289 = tmp288 + 1
                    d_others[tmp285] = d_others[tmp285] + (d_earlier_groups_here_1 * later_groups[tmp289] + earlier_groups_here_3 * d_later_groups[tmp289])
                    tmp290 = tmp288 + 2
                    d_others[tmp286] = d_others[tmp286] + (d_earlier_groups_here_1 * later_groups[tmp290] + earlier_groups_here_3 * d_later_groups[tmp290])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp291 = twins.splat(0.0)
            joint_at_here_10 = joint_at[k_16]
            tmp292 = group_of[k_16] * visit_numbers
            first_tally_here_13 = first_tally[k_16]
            for c_17 in range(tally_count[k_16]):
                tmp293 = joint_at_here_10 + c_17
                tmp294 = (tmp292 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp295 = chance[tmp293] * d_others[tmp294] + d_chance[tmp293] * others[tmp294]
                tmp291 = tmp291 + tmp295
            d_alive[k_16] = tmp291

        tmp296 = tmp43 + age
        tmp297 = twins.log(tmp296)

        # Tabulate new_strikes.
        for u_22 in range(strikes):
            strike_mode_here_9 = strike_mode[u_22]
            cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_9]
            at_7[0] = tmp296
            at_7[1] = tmp297
            twins.call(lifetimes[strike_mode_here_9], at_7, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            tmp298 = strikes_per_hazard[u_22] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_3, twins.splat(0.0))
            new_strikes_1[u_22] = tmp298

        # Tabulate d_new_strikes.
        for u_23 in range(strikes):
            strike_mode_here_10 = strike_mode[u_23]
            cumulative_hazards_here_4 = cumulative_hazards[strike_mode_here_10]
            tmp299 = twins.less(cumulative_hazards_here_4, twins.splat(1e+100))
            at_8[0] = tmp296
            at_8[1] = tmp297
            twins.call(lifetimes[strike_mode_here_10], at_8, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            at_9[0] = tmp296
            at_9[1] = tmp297
            twins.call(d_lifetimes[strike_mode_here_10], at_9, d_lifetimes_out_2)
            d_cumulative_hazard_3 = d_extension * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            tmp300 = d_strikes_per_hazard[u_23] * twins.choose(tmp299, cumulative_hazard_8 - cumulative_hazards_here_4, twins.splat(0.0)) + strikes_per_hazard[u_23] * twins.choose(tmp299, d_cumulative_hazard_3 - d_cumulative_hazards[strike_mode_here_10], twins.splat(0.0))
            d_new_strikes_1[u_23] = tmp300

        weighted_until = twins.choose(tmp52, tmp296, within_period)
        tmp301 = twins.log(weighted_until)

        # Tabulate new_strikes.
        for u_24 in range(strikes):
            strike_mode_here_11 = strike_mode[u_24]
            cumulative_hazards_here_5 = cumulative_hazards[strike_mode_here_11]
            at_10[0] = weighted_until
            at_10[1] = tmp301
            twins.call(lifetimes[strike_mode_here_11], at_10, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            tmp302 = strikes_per_hazard[u_24] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_5, twins.splat(0.0))
            new_strikes_2[u_24] = tmp302

        # Tabulate new_strikes.
        for u_25 in range(strikes):
            strike_mode_here_12 = strike_mode[u_25]
            cumulative_hazards_here_6 = cumulative_hazards[strike_mode_here_12]
            at_11[0] = weighted_until
            at_11[1] = tmp301
            twins.call(lifetimes[strike_mode_here_12], at_11, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            tmp303 = strikes_per_hazard[u_25] * twins.choose(twins.less(cumulative_hazards_here_6, twins.splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_6, twins.splat(0.0))
            new_strikes_3[u_25] = tmp303

        for u_26 in range(strikes):
            strike_kind_here = strike_kind[u_26]
            alive_here = alive[strike_kind_here]
            new_strikes_here = new_strikes[u_26]
            strike_repairs_here_1 = strike_repairs[u_26]
            tmp304 = alive_here * new_strikes_here
            strike_repair_cost_here_1 = strike_repair_cost[u_26]
            tmp305 = alive_here * d_new_strikes[u_26]
            d_alive_here = d_alive[strike_kind_here]
            tmp306 = d_alive_here * new_strikes_here
            tmp307 = tmp305 * strike_repair_cost_here_1 + alive_here * d_strike_repair_cost[u_26] * new_strikes_here + tmp306 * strike_repair_cost_here_1
            new_strikes_here_1 = new_strikes_1[u_26]
            tmp308 = alive_here * new_strikes_here_1
            tmp309 = alive_here * d_new_strikes_1[u_26]
            tmp310 = d_alive_here * new_strikes_here_1
            strike_extension_cost_here = strike_extension_cost[u_26]
            tmp311 = alive_here * d_strike_extension_cost[u_26]
            tmp199 = tmp199 + tmp304 * strike_repairs_here_1
            tmp200 = tmp200 + tmp304 * strike_repair_cost_here_1
            tmp201 = tmp201 + (tmp305 * strike_repairs_here_1 + tmp306 * strike_repairs_here_1)
            tmp202 = tmp202 + tmp307
            tmp203 = tmp203 + tmp308 * strike_repairs_here_1
            tmp204 = tmp204 + (tmp309 * strike_repairs_here_1 + tmp310 * strike_repairs_here_1)
            tmp205 = tmp205 + tmp308 * strike_extension_cost_here
            tmp206 = tmp206 + (tmp309 * strike_extension_cost_here + tmp311 * new_strikes_here_1 + tmp310 * strike_extension_cost_here)
            tmp207 = tmp207 + alive_here * new_strikes_2[u_26] * strike_extension_cost_here
            tmp208 = tmp208 + tmp304 * strike_extension_cost_here
            tmp209 = tmp209 + (tmp305 * strike_extension_cost_here + tmp311 * new_strikes_here + tmp306 * strike_extension_cost_here)
            tmp210 = tmp210 + alive_here * new_strikes_3[u_26] * strike_repairs_here_1

        tmp312 = twins.splat(0.0)
        tmp313 = twins.splat(0.0)
        tmp314 = twins.splat(0.0)
        tmp315 = twins.splat(0.0)
        tmp316 = twins.splat(0.0)
        tmp317 = twins.splat(0.0)
        tmp318 = twins.splat(0.0)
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
            tmp319 = passing_per_hazard[raising_strike_here_3] * cumulative_hazards[strike_mode[raising_strike_here_3]]
            for c_18 in range(tally_count[rise_kind_here_3]):
                tmp320 = first_step_here_5 + c_18
                earlier_repairs[rise_at_here_3 + step_to[tmp320]] = earlier_repairs[rise_at_here_3 + step_to[tmp320]] + tmp319 * float(step_fits[tmp320]) * chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(rises):
            rise_kind_here_4 = rise_kind[r_4]
            tmp321 = twins.splat(0.0)
            rise_at_here_4 = rise_at[r_4]
            tmp322 = group_of[rise_kind_here_4] * visit_numbers
            first_tally_here_14 = first_tally[rise_kind_here_4]
            for c_19 in range(tally_count[rise_kind_here_4]):
                tmp323 = earlier_repairs[rise_at_here_4 + c_19] * others[(tmp322 + tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp321 = tmp321 + tmp323
            repairs_in_period[r_4] = tmp321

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
            tmp324 = d_passing_per_hazard[raising_strike_here_4] * cumulative_hazards_here_7
            passing_per_hazard_here_1 = passing_per_hazard[raising_strike_here_4]
            tmp325 = passing_per_hazard_here_1 * d_cumulative_hazards[strike_mode_here_13]
            tmp326 = passing_per_hazard_here_1 * cumulative_hazards_here_7
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp327 = first_step_here_6 + c_20
                tmp328 = joint_at_here_12 + c_20
                chance_here_5 = chance[tmp328]
                tmp329 = float(step_fits[tmp327])
                tmp330 = tmp324 * tmp329 * chance_here_5 + tmp325 * tmp329 * chance_here_5 + tmp326 * tmp329 * d_chance[tmp328]
                d_earlier_repairs[rise_at_here_5 + step_to[tmp327]] = d_earlier_repairs[rise_at_here_5 + step_to[tmp327]] + tmp330

        # Tabulate d_repairs_in_period.
        for r_5 in range(rises):
            rise_kind_here_6 = rise_kind[r_5]
            tmp331 = twins.splat(0.0)
            rise_at_here_6 = rise_at[r_5]
            tmp332 = group_of[rise_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[rise_kind_here_6]
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp333 = rise_at_here_6 + c_21
                tmp334 = (tmp332 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp335 = d_earlier_repairs[tmp333] * others[tmp334] + earlier_repairs[tmp333] * d_others[tmp334]
                tmp331 = tmp331 + tmp335
            d_repairs_in_period[r_5] = tmp331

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
            tmp336 = 0.5 * alive[rise_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp337 = tmp336 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = rise_mode[r_6]
            mark_here_2 = mark[rise_mode_here_1]
            repair_cost_step_here = repair_cost_step[rise_mode_here_1]
            tmp338 = tmp337 * mark_here_2 * repair_cost_step_here
            d_new_repairs_here = d_new_repairs[r_6]
            tmp339 = 0.5 * d_alive[rise_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp340 = tmp336 * d_new_repairs_here + tmp339 * new_repairs_here + d_repairs_in_period_here
            tmp341 = tmp337 * d_repair_cost_step[rise_mode_here_1] * mark_here_2 * new_repairs_here + tmp338 * d_new_repairs_here + tmp340 * mark_here_2 * repair_cost_step_here * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            tmp342 = tmp336 * new_repairs_here_1 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[rise_mode_here_1]
            tmp343 = tmp342 * extension_cost_step_here * mark_here_2
            d_extension_cost_step_here = d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = d_new_repairs_1[r_6]
            tmp344 = (tmp336 * d_new_repairs_here_1 + tmp339 * new_repairs_here_1 + d_repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_1
            new_repairs_here_2 = new_repairs_2[r_6]
            tmp345 = tmp337 * extension_cost_step_here * mark_here_2
            tmp346 = tmp337 * d_extension_cost_step_here * mark_here_2 * new_repairs_here + tmp345 * d_new_repairs_here + tmp340 * extension_cost_step_here * mark_here_2 * new_repairs_here
            tmp312 = tmp312 + tmp338 * new_repairs_here
            tmp313 = tmp313 + tmp341
            tmp314 = tmp314 + tmp343 * new_repairs_here_1
            tmp315 = tmp315 + (tmp342 * d_extension_cost_step_here * mark_here_2 * new_repairs_here_1 + tmp343 * d_new_repairs_here_1 + tmp344)
            tmp316 = tmp316 + (tmp336 * new_repairs_here_2 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_2
            tmp317 = tmp317 + tmp345 * new_repairs_here
            tmp318 = tmp318 + tmp346

        outlasts_period = twins.splat(0.0)
        d_outlasts_period = twins.splat(0.0)
        for k_17 in range(first_kinds):
            tally_count_here_4 = tally_count[k_17]
            tmp347 = twins.splat(0.0)
            joint_at_here_13 = joint_at[k_17]
            tmp348 = group_of[k_17] * visit_numbers
            first_tally_here_16 = first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp349 = chance[joint_at_here_13 + c_22] * others[(tmp348 + tally_visits[first_tally_here_16 + c_22]) * 3]
                tmp347 = tmp347 + tmp349
            tmp350 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp351 = joint_at_here_13 + c_23
                tmp352 = (tmp348 + tally_visits[first_tally_here_16 + c_23]) * 3
                tmp353 = chance[tmp351] * d_others[tmp352] + d_chance[tmp351] * others[tmp352]
                tmp350 = tmp350 + tmp353
            outlasts_period = outlasts_period + tmp347
            d_outlasts_period = d_outlasts_period + tmp350

        tmp354 = within_period - within_period_1
        tmp355 = tmp203 - tmp199
        tmp356 = tmp205 + tmp314 - tmp208 - tmp317
        tmp357 = tmp208 + tmp317
        tmp358 = tmp209 + tmp318

        def integrands(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            tmp359 = twins.splat(0.0)
            tmp360 = twins.splat(0.0)
            tmp361 = twins.splat(0.0)
            tmp362 = twins.splat(0.0)

            # Tabulate new_strikes.
            for u_27 in range(strikes):
                strike_mode_here_14 = strike_mode[u_27]
                cumulative_hazards_here_8 = cumulative_hazards[strike_mode_here_14]
                at_15[0] = x_2
                at_15[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_14], at_15, lifetimes_out_11)
                cumulative_hazard_11 = lifetimes_out_11[0]
                tmp363 = strikes_per_hazard[u_27] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, twins.splat(0.0))
                new_strikes_4[u_27] = tmp363

            # Tabulate d_new_strikes.
            for u_28 in range(strikes):
                strike_mode_here_15 = strike_mode[u_28]
                cumulative_hazards_here_9 = cumulative_hazards[strike_mode_here_15]
                tmp364 = twins.less(cumulative_hazards_here_9, twins.splat(1e+100))
                at_16[0] = x_2
                at_16[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_15], at_16, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                at_17[0] = x_2
                at_17[1] = log_x_1
                twins.call(d_lifetimes[strike_mode_here_15], at_17, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                tmp365 = d_strikes_per_hazard[u_28] * twins.choose(tmp364, cumulative_hazard_12 - cumulative_hazards_here_9, twins.splat(0.0)) + strikes_per_hazard[u_28] * twins.choose(tmp364, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_15], twins.splat(0.0))
                d_new_strikes_2[u_28] = tmp365

            for u_29 in range(strikes):
                strike_kind_here_1 = strike_kind[u_29]
                alive_here_1 = alive[strike_kind_here_1]
                new_strikes_here_2 = new_strikes_4[u_29]
                strike_extension_cost_here_1 = strike_extension_cost[u_29]
                tmp366 = alive_here_1 * new_strikes_here_2
                strike_repairs_here_2 = strike_repairs[u_29]
                tmp367 = alive_here_1 * d_new_strikes_2[u_29]
                tmp368 = d_alive[strike_kind_here_1] * new_strikes_here_2
                tmp369 = tmp367 * strike_extension_cost_here_1 + alive_here_1 * d_strike_extension_cost[u_29] * new_strikes_here_2 + tmp368 * strike_extension_cost_here_1
                tmp359 = tmp359 + tmp366 * strike_extension_cost_here_1
                tmp360 = tmp360 + tmp366 * strike_repairs_here_2
                tmp361 = tmp361 + tmp369
                tmp362 = tmp362 + (tmp367 * strike_repairs_here_2 + tmp368 * strike_repairs_here_2)

            tmp370 = twins.splat(0.0)
            tmp371 = twins.splat(0.0)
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
                tmp372 = 0.5 * alive[rise_kind_here_8]
                tmp373 = tmp372 * new_repairs_here_3 + repairs_in_period[r_7]
                rise_mode_here_2 = rise_mode[r_7]
                extension_cost_step_here_1 = extension_cost_step[rise_mode_here_2]
                mark_here_3 = mark[rise_mode_here_2]
                tmp374 = tmp373 * extension_cost_step_here_1 * mark_here_3
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp375 = tmp372 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_3 + d_repairs_in_period[r_7]
                tmp376 = tmp373 * d_extension_cost_step[rise_mode_here_2] * mark_here_3 * new_repairs_here_3 + tmp374 * d_new_repairs_here_2 + tmp375 * extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3
                tmp370 = tmp370 + tmp374 * new_repairs_here_3
                tmp371 = tmp371 + tmp376

            tmp377 = tmp359 - tmp357 + tmp370
            tmp378 = tmp360 - tmp199
            tmp379 = within_period - x_2
            tmp380 = twins.exp(tmp193 * (x_2 - within_period))
            tmp381 = d_discount_rate * tmp377 * tmp380 + discount_rate * (tmp361 - tmp358 + tmp371) * tmp380
            tmp382 = d_discount_rate * tmp378 * tmp380 + discount_rate * (tmp362 - tmp201) * tmp380 + tmp194 * tmp378 * tmp379 * tmp380
            out[0] = discount_rate * tmp377 * tmp380
            out[1] = discount_rate * tmp378 * tmp380
            out[2] = tmp381 + tmp194 * tmp379 * tmp377 * tmp380
            out[3] = tmp382


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 4, 4, False, within_period, weighted_until, cuts, 0, integrals)
        tmp383 = twins.choose(tmp192, tmp197 * tmp355 + integrals[1], twins.splat(0.0))
        tmp384 = tmp354 * d_outlasts_period + twins.curve_value(rewards, -1, within_period_1) * d_within_period + twins.curve_value(rewards, 6, within_period_1) - d_within_period * outlasts_period
        tmp385 = tmp204 - tmp201
        tmp386 = twins.choose(tmp192, integrals[5], twins.splat(0.0))
        tmp387 = twins.exp(tmp193 * (weighted_until - 1e-200 - age))
        tmp388 = tmp197 * (tmp206 + tmp315 - tmp209 - tmp318) + tmp198 * tmp356 + tmp195 * (tmp207 + tmp316 - tmp208 - tmp317) * tmp387
        tmp389 = tmp197 * tmp385 + tmp198 * tmp355 + tmp195 * (tmp210 - tmp199) * tmp387
        tmp390 = d_extension_repair_loss * tmp383 + extension_repair_loss * twins.choose(tmp192, tmp389 + integrals[3], twins.splat(0.0))
        out[0] = refund_chance + tmp53 * outlasts_period
        out[1] = tmp354 * outlasts_period + twins.curve_value(rewards, 0, within_period_1)
        out[2] = twins.curve_value(rewards, 1, within_period_1)
        out[3] = twins.curve_value(rewards, 2, within_period_1) + tmp199
        out[4] = twins.curve_value(rewards, 3, within_period_1) + tmp200 + tmp312
        out[5] = twins.curve_value(rewards, 4, within_period_1)
        out[6] = twins.curve_value(rewards, 5, within_period_1)
        out[7] = outlasts_period
        out[8] = twins.choose(tmp192, tmp355, twins.splat(0.0))
        out[9] = twins.choose(tmp192, tmp197 * tmp356 + integrals[0], twins.splat(0.0))
        out[10] = extension_repair_loss * tmp383
        out[11] = tmp384
        out[12] = twins.curve_value(rewards, -2, within_period_1) * d_within_period + twins.curve_value(rewards, 7, within_period_1)
        out[13] = twins.curve_value(rewards, -3, within_period_1) * d_within_period + twins.curve_value(rewards, 8, within_period_1) + tmp201
        out[14] = twins.curve_value(rewards, -4, within_period_1) * d_within_period + twins.curve_value(rewards, 9, within_period_1) + tmp202 + tmp313
        out[15] = twins.curve_value(rewards, -5, within_period_1) * d_within_period + twins.curve_value(rewards, 10, within_period_1)
        out[16] = twins.curve_value(rewards, -6, within_period_1) * d_within_period + twins.curve_value(rewards, 11, within_period_1)
        out[17] = d_outlasts_period
        out[18] = twins.choose(tmp192, tmp385, twins.splat(0.0))
        out[19] = twins.choose(tmp192, tmp388 + integrals[2], twins.splat(0.0))
        out[20] = tmp390
        out[21] = d_refund_chance * outlasts_period - d_refund_chance + tmp196 * d_outlasts_period
        out[22] = twins.splat(0.0)
        out[23] = twins.curve_error(rewards, 0, within_period_1)
        out[24] = twins.curve_error(rewards, 1, within_period_1)
        out[25] = twins.curve_error(rewards, 2, within_period_1)
        out[26] = twins.curve_error(rewards, 3, within_period_1)
        out[27] = twins.curve_error(rewards, 4, within_period_1)
        out[28] = twins.curve_error(rewards, 5, within_period_1)
        out[29] = twins.splat(0.0)
        out[30] = twins.splat(0.0)
        out[31] = twins.choose(tmp192, integrals[4], twins.splat(0.0))
        out[32] = twins.carry(extension_repair_loss, tmp386)
        out[33] = twins.curve_error(rewards, 6, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -1, within_period_1))
        out[34] = twins.curve_error(rewards, 7, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -2, within_period_1))
        out[35] = twins.curve_error(rewards, 8, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -3, within_period_1))
        out[36] = twins.curve_error(rewards, 9, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -4, within_period_1))
        out[37] = twins.curve_error(rewards, 10, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -5, within_period_1))
        out[38] = twins.curve_error(rewards, 11, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -6, within_period_1))
        out[39] = twins.splat(0.0)
        out[40] = twins.splat(0.0)
        out[41] = twins.choose(tmp192, integrals[6], twins.splat(0.0))
        out[42] = twins.carry(d_extension_repair_loss, tmp386) + twins.carry(extension_repair_loss, twins.choose(tmp192, integrals[7], twins.splat(0.0)))
        out[43] = twins.splat(0.0)

    changes = twins.buffer(work, 1)
    changes[0] = lemon_period - 1e-200
    renewals = twins.solve_renewal(work, terms, 21, length, changes, 1)
    tmp391 = twins.curve_value(renewals, 1, length)
    tmp392 = twins.convolution_error(renewals, 20, 1)
    tmp393 = -d_discount_rate * discount_rate
    tmp394 = twins.convolution_error(renewals, 20, 4)
    tmp395 = twins.convolution_error(renewals, 20, 3)
    tmp396 = twins.exp(tmp193 * length)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp397 = twins.curve_value(renewals, 1, x_3)
        tmp398 = tmp194 * x_3
        tmp399 = twins.curve_value(renewals, 4, x_3)
        tmp400 = twins.curve_value(renewals, 3, x_3)
        tmp401 = twins.curve_error(renewals, 1, x_3)
        tmp402 = twins.curve_error(renewals, 4, x_3)
        tmp403 = twins.curve_error(renewals, 3, x_3)
        tmp404 = twins.exp(tmp193 * x_3)
        tmp405 = d_discount_rate * tmp397 * tmp404 + discount_rate * (twins.curve_value(renewals, 11, x_3) + twins.curve_convolution(renewals, 20, 1, x_3)) * tmp404
        tmp406 = d_discount_rate * tmp399 * tmp404 + discount_rate * (twins.curve_value(renewals, 14, x_3) + twins.curve_convolution(renewals, 20, 4, x_3)) * tmp404
        tmp407 = d_discount_rate * tmp400 * tmp404 + discount_rate * (twins.curve_value(renewals, 13, x_3) + twins.curve_convolution(renewals, 20, 3, x_3)) * tmp404
        tmp408 = discount_rate * tmp404
        tmp409 = d_discount_rate * tmp404
        tmp410 = tmp393 * x_3 * tmp404
        tmp411 = twins.carry(tmp409, tmp401) + twins.carry(tmp408, tmp392 + twins.curve_error(renewals, 11, x_3)) + twins.carry(tmp410, tmp401)
        tmp412 = twins.carry(tmp409, tmp402) + twins.carry(tmp408, tmp394 + twins.curve_error(renewals, 14, x_3)) + twins.carry(tmp410, tmp402)
        tmp413 = twins.carry(tmp409, tmp403) + twins.carry(tmp408, tmp395 + twins.curve_error(renewals, 13, x_3)) + twins.carry(tmp410, tmp403)
        out[0] = discount_rate * tmp397 * tmp404
        out[1] = tmp405 - tmp398 * tmp397 * tmp404
        out[2] = tmp406 - tmp398 * tmp399 * tmp404
        out[3] = tmp407 - tmp398 * tmp400 * tmp404
        out[4] = twins.carry(tmp408, tmp401)
        out[5] = tmp411
        out[6] = tmp412
        out[7] = tmp413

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
    tmp414 = d_length * twins.curve_value(renewals, -2, length) + twins.curve_value(renewals, 11, length) + twins.curve_convolution(renewals, 20, 1, length)
    tmp415 = -(d_discount_rate * length + d_length * discount_rate)
    tmp416 = tmp415 * tmp391
    d_weighted_until_1 = twins.choose(tmp52, d_length, twins.splat(0.0))
    salvage_here = salvage[0]
    tmp417 = (d_length * twins.curve_value(renewals, -9, length) + twins.curve_value(renewals, 18, length) + twins.curve_convolution(renewals, 20, 8, length)) * tmp396
    d_reward_extension_cost = tmp417 + tmp415 * twins.curve_value(renewals, 8, length) * tmp396
    tmp418 = twins.curve_value(renewals, 5, length)
    tmp419 = twins.less(free_period, length)
    share = twins.choose(tmp419, twins.splat(0.0), twins.splat(1.0))
    tmp420 = length - free_period
    share_slope = twins.choose(tmp419, twins.splat(1.0) / tmp420, twins.splat(0.0))
    tmp421 = -share_slope
    d_share_slope = twins.choose(tmp419, -(d_length - d_free_period) / (tmp420 * tmp420), twins.splat(0.0))
    tmp422 = -d_share_slope
    tmp423 = d_length * share_slope
    tmp424 = twins.convolution_error(renewals, 20, 5)
    tmp425 = twins.exp(tmp193 * weighted_until_1)
    tmp426 = tmp414 * tmp396 + tmp416 * tmp396 + discount_rate * twins.curve_value(renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp425
    d_reward_salvage = (tmp391 * tmp396 + integrals_1[0]) * d_salvage_here + (tmp426 + integrals_1[1]) * salvage_here

    def integrands_2(x, out):
        x_4 = x[0]
        tmp427 = twins.less(free_period, x_4)
        tmp428 = twins.choose(tmp427, tmp421, twins.splat(0.0))
        tmp429 = length - x_4
        share_1 = twins.choose(tmp427, share_slope * tmp429, twins.splat(1.0))
        tmp430 = twins.curve_value(renewals, 5, x_4)
        d_share = twins.choose(tmp427, tmp423 + d_share_slope * tmp429, twins.splat(0.0))
        tmp431 = twins.curve_value(renewals, 1, x_4)
        tmp432 = twins.curve_error(renewals, 5, x_4)
        tmp433 = twins.curve_error(renewals, 1, x_4)
        tmp434 = twins.exp(tmp193 * x_4)
        tmp435 = discount_rate * share_1 * tmp434 - tmp428 * tmp434
        tmp436 = d_discount_rate * share_1 * tmp434 + discount_rate * d_share * tmp434 + d_discount_rate * x_4 * tmp428 * tmp434
        tmp437 = tmp436 - twins.choose(tmp427, tmp422, twins.splat(0.0)) * tmp434 - tmp194 * x_4 * share_1 * tmp434
        out[0] = tmp435 * tmp430
        out[1] = tmp435 * (twins.curve_value(renewals, 15, x_4) + twins.curve_convolution(renewals, 20, 5, x_4)) + tmp437 * tmp430
        out[2] = tmp435 * tmp431
        out[3] = tmp435 * (twins.curve_value(renewals, 11, x_4) + twins.curve_convolution(renewals, 20, 1, x_4)) + tmp437 * tmp431
        out[4] = twins.carry(tmp435, tmp432)
        out[5] = twins.carry(tmp435, tmp424 + twins.curve_error(renewals, 15, x_4)) + twins.carry(tmp437, tmp432)
        out[6] = twins.carry(tmp435, tmp433)
        out[7] = twins.carry(tmp435, tmp392 + twins.curve_error(renewals, 11, x_4)) + twins.carry(tmp437, tmp433)

    tmp438 = tmp52 | tmp419 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp438, length, twins.splat(0.0))
    cuts_2 = twins.buffer(work, 1)
    cuts_2[0] = free_period
    integrals_2 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 8, 4, True, twins.splat(0.0), weighted_until_2, cuts_2, 1, integrals_2)
    integrals_2[8] = integrals_2[8] + twins.magnitude(integrals_2[4])
    integrals_2[9] = integrals_2[9] + twins.magnitude(integrals_2[5])
    integrals_2[10] = integrals_2[10] + twins.magnitude(integrals_2[6])
    integrals_2[11] = integrals_2[11] + twins.magnitude(integrals_2[7])
    tmp439 = tmp418 * share * tmp396 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp440 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp441 = tmp438 & (tmp419 | tmp440)
    share_2 = twins.choose(tmp441, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    d_weighted_until_2 = twins.choose(tmp438, d_length, twins.splat(0.0))
    tmp442 = (d_length * twins.curve_value(renewals, -6, length) + twins.curve_value(renewals, 15, length) + twins.curve_convolution(renewals, 20, 5, length)) * share
    share_3 = tmp420 * share_slope
    tmp443 = twins.curve_value(renewals, 5, free_period)
    tmp444 = tmp391 * share * tmp396 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp445 = twins.curve_value(renewals, 1, free_period)
    replacement_cost_here = replacement_cost[0]
    tmp446 = (d_length * twins.curve_value(renewals, -5, length) + twins.curve_value(renewals, 14, length) + twins.curve_convolution(renewals, 20, 4, length)) * tmp396
    tmp447 = tmp446 + tmp415 * twins.curve_value(renewals, 4, length) * tmp396 + discount_rate * twins.curve_value(renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp425
    d_reward_long_repair_cost = tmp447 + integrals_1[2]
    tmp448 = (d_length * twins.curve_value(renewals, -4, length) + twins.curve_value(renewals, 13, length) + twins.curve_convolution(renewals, 20, 3, length)) * tmp396
    tmp449 = tmp448 + tmp415 * twins.curve_value(renewals, 3, length) * tmp396 + discount_rate * twins.curve_value(renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp425
    d_reward_repair_cost = tmp449 + integrals_1[3]
    tmp450 = twins.exp(tmp193 * weighted_until_2)
    tmp451 = twins.exp(tmp193 * free_period)
    tmp452 = discount_rate * share_2 * tmp450 - twins.choose(tmp441, tmp421, twins.splat(0.0)) * tmp450
    tmp453 = share_slope * tmp451 + discount_rate * share_3 * tmp451
    tmp454 = twins.choose(tmp419, d_free_period * (discount_rate * tmp443 * tmp451 - tmp453 * tmp443), twins.splat(0.0))
    tmp455 = tmp452 * twins.curve_value(renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp442 * tmp396 + tmp415 * tmp418 * share * tmp396
    tmp456 = refund_chance * (tmp455 + integrals_2[1] + twins.choose(tmp438, tmp454, twins.splat(0.0))) * price_here
    d_reward_refund_cost = d_refund_chance * tmp439 * price_here + refund_chance * tmp439 * d_price_here + tmp456
    tmp457 = twins.choose(tmp419, d_free_period * (discount_rate * tmp445 * tmp451 - tmp453 * tmp445), twins.splat(0.0))
    tmp458 = tmp452 * twins.curve_value(renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp414 * share * tmp396 + tmp416 * share * tmp396
    tmp459 = tmp53 * (tmp458 + integrals_2[3] + twins.choose(tmp438, tmp457, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp53 * tmp444 * d_replacement_cost_here + tmp459 - d_refund_chance * tmp444 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp460 = tmp415 * tmp396
    tmp461 = twins.carry(tmp396, twins.curve_error(renewals, 18, length) + twins.convolution_error(renewals, 20, 8) + twins.carry(d_length, twins.curve_error(renewals, -9, length)))
    d_reward_extension_cost_error = twins.carry(tmp460, twins.curve_error(renewals, 8, length)) + tmp461
    tmp462 = twins.curve_error(renewals, 1, length)
    tmp463 = discount_rate * d_weighted_until_1 * tmp425
    tmp464 = twins.curve_error(renewals, 11, length) + tmp392 + twins.carry(d_length, twins.curve_error(renewals, -2, length))
    tmp465 = integrals_1[9] + twins.carry(tmp460, tmp462) + twins.carry(tmp463, twins.curve_error(renewals, 1, weighted_until_1)) + twins.carry(tmp396, tmp464)
    d_reward_salvage_error = twins.carry(d_salvage_here, integrals_1[8] + twins.carry(tmp396, tmp462)) + twins.carry(salvage_here, tmp465)
    tmp466 = share * tmp396
    tmp467 = twins.curve_error(renewals, 5, length)
    tmp468 = integrals_2[8] + twins.carry(tmp466, tmp467)
    tmp469 = discount_rate * tmp451
    tmp470 = twins.curve_error(renewals, 5, free_period)
    tmp471 = -tmp453
    tmp472 = twins.choose(tmp438, twins.choose(tmp419, twins.carry(d_free_period, twins.carry(tmp469, tmp470) + twins.carry(tmp471, tmp470)), twins.splat(0.0)), twins.splat(0.0))
    tmp473 = tmp452 * d_weighted_until_2
    tmp474 = tmp415 * share * tmp396
    tmp475 = integrals_2[9] + tmp472 + twins.carry(tmp473, twins.curve_error(renewals, 5, weighted_until_2)) + twins.carry(tmp466, twins.curve_error(renewals, 15, length) + tmp424 + twins.carry(d_length, twins.curve_error(renewals, -6, length)))
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp468) + twins.carry(refund_chance * d_price_here, tmp468) + twins.carry(refund_chance * price_here, tmp475 + twins.carry(tmp474, tmp467))
    tmp476 = integrals_2[10] + twins.carry(tmp466, tmp462)
    tmp477 = twins.curve_error(renewals, 1, free_period)
    tmp478 = twins.choose(tmp438, twins.choose(tmp419, twins.carry(d_free_period, twins.carry(tmp469, tmp477) + twins.carry(tmp471, tmp477)), twins.splat(0.0)), twins.splat(0.0))
    tmp479 = integrals_2[11] + tmp478 + twins.carry(tmp473, twins.curve_error(renewals, 1, weighted_until_2)) + twins.carry(tmp466, tmp464)
    tmp480 = twins.carry(tmp53 * d_replacement_cost_here, tmp476) + twins.carry(tmp53 * replacement_cost_here, tmp479 + twins.carry(tmp474, tmp462))
    d_reward_replacement_cost_error = tmp480 + twins.carry(-d_refund_chance * replacement_cost_here, tmp476)
    tmp481 = integrals_1[10] + twins.carry(tmp460, twins.curve_error(renewals, 4, length)) + twins.carry(tmp463, twins.curve_error(renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp481 + twins.carry(tmp396, twins.curve_error(renewals, 14, length) + tmp394 + twins.carry(d_length, twins.curve_error(renewals, -5, length)))
    tmp482 = integrals_1[11] + twins.carry(tmp460, twins.curve_error(renewals, 3, length)) + twins.carry(tmp463, twins.curve_error(renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp482 + twins.carry(tmp396, twins.curve_error(renewals, 13, length) + tmp395 + twins.carry(d_length, twins.curve_error(renewals, -4, length)))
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
