"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _group_derivatives.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _cycle(
    work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves,
    pairs, places, renews, states, stepped_modes, stepped_places, stepped_repairs, steps, ties,
    visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move, claim_type_visit,
    degree, fails, first_defect, first_move, first_step, first_tally, group_of, has_defect,
    is_counted, is_lead, is_present, joint_at, kind_at, last_defect, last_move, pair_left,
    pair_right, pair_to, repaired_stepped_mode, repairing_claim_type, step_fits, step_to,
    stepped_at, stepped_kind, stepped_mode, tally_count, tally_size, tally_visits, tied,
    d_discount_rate, d_extension, d_free_period, d_lemon_period, d_length, d_offset_age,
    d_refund_chance, discount_rate, extension, free_period, lemon_period, length, offset_age,
    overrun_mark, passed_mark, refund_chance, too_many_mark, d_defect_fraction,
    d_extension_cost_step, d_extension_repair_cost, d_induces, d_long_repair_cost, d_price,
    d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_salvage, defect_fraction,
    extension_cost_step, extension_repair_cost, in_time, induces, long_repair_cost, mark,
    mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, salvage, d_lifetimes, lifetimes, values, errors
):
    """The derivative of the expected cost of `cycle`, in a direction. 1881 operations."""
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
    passing_per_hazard = twins.buffer(work, claim_types)
    claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate claims_per_hazard.
    for u in range(claim_types):
        visit_chance = twins.splat(1.0)
        tmp11 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp12 = 0 < fails[tmp11 + n]
            tmp13 = twins.splat(0.0)
            if tmp12:
                tmp14 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp13 = tmp14
            else:
                tmp15 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp13 = 1.0 - tmp15
            visit_chance = visit_chance * tmp13
        claims_per_hazard[u] = rate[claim_type_mode[u] * states] * visit_chance

    tmp16 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp16:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp16:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(claim_types):
        passing_per_hazard[u_1] = thinning * mode_in_time[claim_type_mode[u_1]] * claims_per_hazard[u_1]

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
    for u_2 in range(claim_types):
        claim_type_move_here = claim_type_move[u_2]
        tmp18 = claims_per_hazard[u_2] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_2]
        mean_changes[claim_type_move_here] = mean_changes[claim_type_move_here] + tmp18 * cumulative_hazards[claim_type_mode[u_2]]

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
        chance[kind_at[k]] = chance[kind_at[k]] + kind_chance * tmp22

    mean_moves = twins.buffer(work, moves)
    twins.fill(mean_moves, moves, 0.0)

    # Tabulate mean_moves.
    for u_3 in range(claim_types):
        mean_moves[claim_type_move[u_3]] = mean_moves[claim_type_move[u_3]] + passing_per_hazard[u_3] * cumulative_hazards[claim_type_mode[u_3]]

    # Tabulate chance.
    for k_1 in range(group_kinds):
        first_move_here = first_move[k_1]
        last_move_here = last_move[k_1]
        kind_at_here = kind_at[k_1]
        first_tally_here = first_tally[k_1]
        for c in range(tally_count[k_1]):
            tally_size_here = tally_size[first_tally_here + c]
            tmp23 = kind_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = step_to[c + first_step[w_1]]
                tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                tmp24 = float(tally_size_here_1 - tally_size_here) * chance[tmp23] * mean_moves[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                chance[kind_at_here + step_to_here] = chance[kind_at_here + step_to_here] + tmp24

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

    claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_repair_cost.
    for u_4 in range(claim_types):
        tmp52 = twins.splat(0.0)
        tmp53 = claim_type_visit[u_4] * ties
        for n_5 in range(ties):
            tmp54 = tmp53 + n_5
            tied_here = tied[tmp54]
            tmp55 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp54])
            tmp52 = tmp52 + tmp55
        claim_type_repair_cost[u_4] = tmp52

    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp56 = twins.log(length)

    # Tabulate new_claims.
    for u_5 in range(claim_types):
        claim_type_mode_here = claim_type_mode[u_5]
        cumulative_hazards_here = cumulative_hazards[claim_type_mode_here]
        at_1[0] = length
        at_1[1] = tmp56
        twins.call(lifetimes[claim_type_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp57 = claims_per_hazard[u_5] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, twins.splat(0.0))
        new_claims[u_5] = tmp57

    d_new_claims = twins.buffer(work, claim_types)
    d_cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_3 = twins.buffer(work, 2)

    # Tabulate d_cumulative_hazards, hazards.
    for m_1 in range(modes):
        at_2[0] = lemon_period
        at_2[1] = tmp17
        twins.call(lifetimes[m_1], at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        at_3[0] = lemon_period
        at_3[1] = tmp17
        twins.call(d_lifetimes[m_1], at_3, d_lifetimes_out)
        d_cumulative_hazard = d_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
        d_cumulative_hazards[m_1] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_2), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard)

    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_4 = twins.buffer(work, 2)
    d_claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate d_claims_per_hazard.
    for u_6 in range(claim_types):
        tmp58 = claim_type_mode[u_6] * states
        visit_chance_1 = twins.splat(1.0)
        tmp59 = claim_type_visit[u_6] * ties
        for n_6 in range(ties):
            tmp60 = 0 < fails[tmp59 + n_6]
            tmp61 = twins.splat(0.0)
            if tmp60:
                tmp62 = induces[claim_type_mode[u_6] * ties + n_6] * float(is_present[u_6 * ties + n_6])
                tmp61 = tmp62
            else:
                tmp63 = induces[claim_type_mode[u_6] * ties + n_6] * float(is_present[u_6 * ties + n_6])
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
                        tmp69 = d_induces[claim_type_mode[u_6] * ties + n_7] * float(is_present[u_6 * ties + n_7])
                        tmp68 = tmp69
                    else:
                        tmp70 = -d_induces[claim_type_mode[u_6] * ties + n_7] * float(is_present[u_6 * ties + n_7])
                        tmp68 = tmp70
                    tmp66 = tmp68
                else:
                    tmp71 = 0 < fails[tmp59 + n_7]
                    tmp72 = twins.splat(0.0)
                    if tmp71:
                        tmp73 = induces[claim_type_mode[u_6] * ties + n_7] * float(is_present[u_6 * ties + n_7])
                        tmp72 = tmp73
                    else:
                        tmp74 = induces[claim_type_mode[u_6] * ties + n_7] * float(is_present[u_6 * ties + n_7])
                        tmp72 = 1.0 - tmp74
                    tmp66 = tmp72
                tmp64 = tmp64 * tmp66
            d_visit_chance = d_visit_chance + tmp64
        d_claims_per_hazard[u_6] = d_rate[tmp58] * visit_chance_1 + rate[tmp58] * d_visit_chance

    lifetimes_out_3 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)

    # Tabulate d_new_claims.
    for u_7 in range(claim_types):
        claim_type_mode_here_1 = claim_type_mode[u_7]
        cumulative_hazards_here_1 = cumulative_hazards[claim_type_mode_here_1]
        tmp75 = twins.less(cumulative_hazards_here_1, twins.splat(1e+100))
        at_4[0] = length
        at_4[1] = tmp56
        twins.call(d_lifetimes[claim_type_mode_here_1], at_4, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        at_5[0] = length
        at_5[1] = tmp56
        twins.call(lifetimes[claim_type_mode_here_1], at_5, lifetimes_out_3)
        cumulative_hazard_3 = lifetimes_out_3[0]
        tmp76 = claims_per_hazard[u_7] * twins.choose(tmp75, d_cumulative_hazard_1 - d_cumulative_hazards[claim_type_mode_here_1], twins.splat(0.0)) + d_claims_per_hazard[u_7] * twins.choose(tmp75, cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
        d_new_claims[u_7] = tmp76

    d_claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_repair_cost.
    for u_8 in range(claim_types):
        tmp77 = twins.splat(0.0)
        tmp78 = claim_type_visit[u_8] * ties
        for n_8 in range(ties):
            tmp79 = tmp78 + n_8
            tied_here_1 = tied[tmp79]
            tmp80 = mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * float(fails[tmp79])
            tmp77 = tmp77 + tmp80
        d_claim_type_repair_cost[u_8] = tmp77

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
    d_passing_per_hazard = twins.buffer(work, claim_types)

    # Tabulate d_passing_per_hazard.
    for u_9 in range(claim_types):
        d_passing_per_hazard[u_9] = thinning * mode_in_time[claim_type_mode[u_9]] * d_claims_per_hazard[u_9]

    # Tabulate d_mean_changes.
    for u_10 in range(claim_types):
        claim_type_move_here_1 = claim_type_move[u_10]
        is_counted_here = is_counted[claim_type_move_here_1]
        claim_type_mode_here_2 = claim_type_mode[u_10]
        tmp81 = (float(is_counted_here - 1) * d_passing_per_hazard[u_10] + d_claims_per_hazard[u_10]) * cumulative_hazards[claim_type_mode_here_2]
        tmp82 = (claims_per_hazard[u_10] - float(1 - is_counted_here) * passing_per_hazard[u_10]) * d_cumulative_hazards[claim_type_mode_here_2]
        d_mean_changes[claim_type_move_here_1] = d_mean_changes[claim_type_move_here_1] + (tmp81 + tmp82)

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
        d_chance[kind_at[k_4]] = d_chance[kind_at[k_4]] + (d_kind_chance * tmp91 - kind_chance_1 * tmp94 * tmp91)

    d_mean_moves = twins.buffer(work, moves)
    twins.fill(d_mean_moves, moves, 0.0)

    # Tabulate d_mean_moves.
    for u_11 in range(claim_types):
        claim_type_mode_here_3 = claim_type_mode[u_11]
        tmp95 = d_passing_per_hazard[u_11] * cumulative_hazards[claim_type_mode_here_3] + passing_per_hazard[u_11] * d_cumulative_hazards[claim_type_mode_here_3]
        d_mean_moves[claim_type_move[u_11]] = d_mean_moves[claim_type_move[u_11]] + tmp95

    # Tabulate d_chance.
    for k_5 in range(group_kinds):
        first_move_here_2 = first_move[k_5]
        last_move_here_2 = last_move[k_5]
        kind_at_here_1 = kind_at[k_5]
        first_tally_here_3 = first_tally[k_5]
        for c_3 in range(tally_count[k_5]):
            tally_size_here_2 = tally_size[first_tally_here_3 + c_3]
            tmp96 = kind_at_here_1 + c_3
            chance_here = chance[tmp96]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = step_to[c_3 + first_step[w_4]]
                tally_size_here_3 = tally_size[first_tally_here_3 + step_to_here_1]
                tmp97 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                tmp98 = float(tally_size_here_3 - tally_size_here_2)
                tmp99 = tmp98 * d_chance[tmp96] * mean_moves[w_4] / tmp97 + chance_here * tmp98 * d_mean_moves[w_4] / tmp97
                d_chance[kind_at_here_1 + step_to_here_1] = d_chance[kind_at_here_1 + step_to_here_1] + tmp99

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

    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp130 = twins.less(twins.splat(0.0), discount_rate)
    weighted_until = twins.choose(tmp130, length, lemon_period)
    tmp131 = twins.log(weighted_until)

    # Tabulate new_claims.
    for u_12 in range(claim_types):
        claim_type_mode_here_4 = claim_type_mode[u_12]
        cumulative_hazards_here_2 = cumulative_hazards[claim_type_mode_here_4]
        at_6[0] = weighted_until
        at_6[1] = tmp131
        twins.call(lifetimes[claim_type_mode_here_4], at_6, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        tmp132 = claims_per_hazard[u_12] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
        new_claims_1[u_12] = tmp132

    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)

    # Tabulate new_claims.
    for u_13 in range(claim_types):
        claim_type_mode_here_5 = claim_type_mode[u_13]
        cumulative_hazards_here_3 = cumulative_hazards[claim_type_mode_here_5]
        at_7[0] = lemon_period
        at_7[1] = tmp17
        twins.call(lifetimes[claim_type_mode_here_5], at_7, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        tmp133 = claims_per_hazard[u_13] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, twins.splat(0.0))
        new_claims_2[u_13] = tmp133

    claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_extension_cost.
    for u_14 in range(claim_types):
        tmp134 = twins.splat(0.0)
        tmp135 = claim_type_visit[u_14] * ties
        for n_12 in range(ties):
            tmp136 = tmp135 + n_12
            tied_here_2 = tied[tmp136]
            tmp137 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp136])
            tmp134 = tmp134 + tmp137
        claim_type_extension_cost[u_14] = tmp134

    new_claims_3 = twins.buffer(work, claim_types)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    tmp138 = extension + length
    tmp139 = twins.log(tmp138)

    # Tabulate new_claims.
    for u_15 in range(claim_types):
        claim_type_mode_here_6 = claim_type_mode[u_15]
        cumulative_hazards_here_4 = cumulative_hazards[claim_type_mode_here_6]
        at_8[0] = tmp138
        at_8[1] = tmp139
        twins.call(lifetimes[claim_type_mode_here_6], at_8, lifetimes_out_6)
        cumulative_hazard_6 = lifetimes_out_6[0]
        tmp140 = claims_per_hazard[u_15] * twins.choose(twins.less(cumulative_hazards_here_4, twins.splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_4, twins.splat(0.0))
        new_claims_3[u_15] = tmp140

    d_new_claims_1 = twins.buffer(work, claim_types)
    tmp141 = d_extension + d_length
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_9 = twins.buffer(work, 2)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)

    # Tabulate d_new_claims.
    for u_16 in range(claim_types):
        claim_type_mode_here_7 = claim_type_mode[u_16]
        cumulative_hazards_here_5 = cumulative_hazards[claim_type_mode_here_7]
        tmp142 = twins.less(cumulative_hazards_here_5, twins.splat(1e+100))
        at_9[0] = tmp138
        at_9[1] = tmp139
        twins.call(d_lifetimes[claim_type_mode_here_7], at_9, d_lifetimes_out_2)
        d_cumulative_hazard_2 = tmp141 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
        at_10[0] = tmp138
        at_10[1] = tmp139
        twins.call(lifetimes[claim_type_mode_here_7], at_10, lifetimes_out_7)
        cumulative_hazard_7 = lifetimes_out_7[0]
        tmp143 = claims_per_hazard[u_16] * twins.choose(tmp142, d_cumulative_hazard_2 - d_cumulative_hazards[claim_type_mode_here_7], twins.splat(0.0)) + d_claims_per_hazard[u_16] * twins.choose(tmp142, cumulative_hazard_7 - cumulative_hazards_here_5, twins.splat(0.0))
        d_new_claims_1[u_16] = tmp143

    d_claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_extension_cost.
    for u_17 in range(claim_types):
        tmp144 = twins.splat(0.0)
        tmp145 = claim_type_visit[u_17] * ties
        for n_13 in range(ties):
            tmp146 = tmp145 + n_13
            tied_here_3 = tied[tmp146]
            tmp147 = mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * float(fails[tmp146])
            tmp144 = tmp144 + tmp147
        d_claim_type_extension_cost[u_17] = tmp144

    new_claims_4 = twins.buffer(work, claim_types)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    weighted_until_1 = twins.choose(tmp130, tmp138, length)
    tmp148 = twins.log(weighted_until_1)

    # Tabulate new_claims.
    for u_18 in range(claim_types):
        claim_type_mode_here_8 = claim_type_mode[u_18]
        cumulative_hazards_here_6 = cumulative_hazards[claim_type_mode_here_8]
        at_11[0] = weighted_until_1
        at_11[1] = tmp148
        twins.call(lifetimes[claim_type_mode_here_8], at_11, lifetimes_out_8)
        cumulative_hazard_8 = lifetimes_out_8[0]
        tmp149 = claims_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_6, twins.splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_6, twins.splat(0.0))
        new_claims_4[u_18] = tmp149

    new_claims_5 = twins.buffer(work, claim_types)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)

    # Tabulate new_claims.
    for u_19 in range(claim_types):
        claim_type_mode_here_9 = claim_type_mode[u_19]
        cumulative_hazards_here_7 = cumulative_hazards[claim_type_mode_here_9]
        at_12[0] = length
        at_12[1] = tmp56
        twins.call(lifetimes[claim_type_mode_here_9], at_12, lifetimes_out_9)
        cumulative_hazard_9 = lifetimes_out_9[0]
        tmp150 = claims_per_hazard[u_19] * twins.choose(twins.less(cumulative_hazards_here_7, twins.splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_7, twins.splat(0.0))
        new_claims_5[u_19] = tmp150

    for u_20 in range(claim_types):
        claim_type_kind_here = claim_type_kind[u_20]
        alive_here = alive[claim_type_kind_here]
        claim_type_repair_cost_here = claim_type_repair_cost[u_20]
        new_claims_here = new_claims[u_20]
        tmp151 = alive_here * claim_type_repair_cost_here
        d_new_claims_here = d_new_claims[u_20]
        d_alive_here = d_alive[claim_type_kind_here]
        tmp152 = tmp151 * d_new_claims_here + alive_here * d_claim_type_repair_cost[u_20] * new_claims_here + claim_type_repair_cost_here * d_alive_here * new_claims_here
        claim_type_extension_cost_here = claim_type_extension_cost[u_20]
        new_claims_here_1 = new_claims_3[u_20]
        tmp153 = alive_here * claim_type_extension_cost_here
        tmp154 = alive_here * d_claim_type_extension_cost[u_20]
        tmp155 = claim_type_extension_cost_here * d_alive_here
        tmp1 = tmp1 + tmp151 * new_claims_here
        tmp2 = tmp2 + tmp152
        tmp3 = tmp3 + tmp151 * new_claims_1[u_20]
        tmp4 = tmp4 + tmp151 * new_claims_2[u_20]
        tmp5 = tmp5 + tmp153 * new_claims_here_1
        tmp6 = tmp6 + (tmp153 * d_new_claims_1[u_20] + tmp154 * new_claims_here_1 + tmp155 * new_claims_here_1)
        tmp7 = tmp7 + tmp153 * new_claims_4[u_20]
        tmp8 = tmp8 + tmp153 * new_claims_5[u_20]
        tmp9 = tmp9 + tmp153 * new_claims_here
        tmp10 = tmp10 + (tmp153 * d_new_claims_here + tmp154 * new_claims_here + tmp155 * new_claims_here)

    tmp156 = twins.splat(0.0)
    tmp157 = twins.splat(0.0)
    tmp158 = twins.splat(0.0)
    tmp159 = twins.splat(0.0)
    tmp160 = twins.splat(0.0)
    tmp161 = twins.splat(0.0)
    tmp162 = twins.splat(0.0)
    tmp163 = twins.splat(0.0)
    tmp164 = twins.splat(0.0)
    tmp165 = twins.splat(0.0)
    new_repairs = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y in range(stepped_repairs):
        new_repairs[repaired_stepped_mode[y]] = new_repairs[repaired_stepped_mode[y]] + new_claims[repairing_claim_type[y]]

    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs = twins.buffer(work, stepped_places)
    twins.fill(earlier_repairs, stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y_1 in range(stepped_repairs):
        repaired_stepped_mode_here = repaired_stepped_mode[y_1]
        stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = repairing_claim_type[y_1]
        first_step_here = first_step[claim_type_move[repairing_claim_type_here]]
        stepped_at_here = stepped_at[repaired_stepped_mode_here]
        joint_at_here_4 = joint_at[stepped_kind_here]
        tmp166 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards[claim_type_mode[repairing_claim_type_here]]
        for c_6 in range(tally_count[stepped_kind_here]):
            tmp167 = first_step_here + c_6
            earlier_repairs[stepped_at_here + step_to[tmp167]] = earlier_repairs[stepped_at_here + step_to[tmp167]] + tmp166 * float(step_fits[tmp167]) * chance[joint_at_here_4 + c_6]

    # Tabulate repairs_in_period.
    for r_2 in range(stepped_modes):
        stepped_kind_here_1 = stepped_kind[r_2]
        tmp168 = twins.splat(0.0)
        stepped_at_here_1 = stepped_at[r_2]
        tmp169 = group_of[stepped_kind_here_1] * visit_numbers
        first_tally_here_6 = first_tally[stepped_kind_here_1]
        for c_7 in range(tally_count[stepped_kind_here_1]):
            tmp170 = earlier_repairs[stepped_at_here_1 + c_7] * others[(tmp169 + tally_visits[first_tally_here_6 + c_7]) * 3]
            tmp168 = tmp168 + tmp170
        repairs_in_period[r_2] = tmp168

    d_new_repairs = twins.buffer(work, stepped_modes)
    twins.fill(d_new_repairs, stepped_modes, 0.0)

    # Tabulate d_new_repairs.
    for y_2 in range(stepped_repairs):
        d_new_repairs[repaired_stepped_mode[y_2]] = d_new_repairs[repaired_stepped_mode[y_2]] + d_new_claims[repairing_claim_type[y_2]]

    d_repairs_in_period = twins.buffer(work, stepped_modes)
    d_earlier_repairs = twins.buffer(work, stepped_places)
    twins.fill(d_earlier_repairs, stepped_places, 0.0)

    # Tabulate d_earlier_repairs.
    for y_3 in range(stepped_repairs):
        repaired_stepped_mode_here_1 = repaired_stepped_mode[y_3]
        stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = repairing_claim_type[y_3]
        first_step_here_1 = first_step[claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_1]
        joint_at_here_5 = joint_at[stepped_kind_here_2]
        claim_type_mode_here_10 = claim_type_mode[repairing_claim_type_here_1]
        cumulative_hazards_here_8 = cumulative_hazards[claim_type_mode_here_10]
        tmp171 = d_passing_per_hazard[repairing_claim_type_here_1] * cumulative_hazards_here_8
        passing_per_hazard_here = passing_per_hazard[repairing_claim_type_here_1]
        tmp172 = passing_per_hazard_here * d_cumulative_hazards[claim_type_mode_here_10]
        tmp173 = passing_per_hazard_here * cumulative_hazards_here_8
        for c_8 in range(tally_count[stepped_kind_here_2]):
            tmp174 = first_step_here_1 + c_8
            tmp175 = joint_at_here_5 + c_8
            chance_here_1 = chance[tmp175]
            tmp176 = float(step_fits[tmp174])
            tmp177 = tmp171 * tmp176 * chance_here_1 + tmp172 * tmp176 * chance_here_1 + tmp173 * tmp176 * d_chance[tmp175]
            d_earlier_repairs[stepped_at_here_2 + step_to[tmp174]] = d_earlier_repairs[stepped_at_here_2 + step_to[tmp174]] + tmp177

    # Tabulate d_repairs_in_period.
    for r_3 in range(stepped_modes):
        stepped_kind_here_3 = stepped_kind[r_3]
        tmp178 = twins.splat(0.0)
        stepped_at_here_3 = stepped_at[r_3]
        tmp179 = group_of[stepped_kind_here_3] * visit_numbers
        first_tally_here_7 = first_tally[stepped_kind_here_3]
        for c_9 in range(tally_count[stepped_kind_here_3]):
            tmp180 = stepped_at_here_3 + c_9
            tmp181 = (tmp179 + tally_visits[first_tally_here_7 + c_9]) * 3
            tmp182 = d_earlier_repairs[tmp180] * others[tmp181] + earlier_repairs[tmp180] * d_others[tmp181]
            tmp178 = tmp178 + tmp182
        d_repairs_in_period[r_3] = tmp178

    new_repairs_1 = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs_1, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(stepped_repairs):
        new_repairs_1[repaired_stepped_mode[y_4]] = new_repairs_1[repaired_stepped_mode[y_4]] + new_claims_1[repairing_claim_type[y_4]]

    new_repairs_2 = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs_2, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_5 in range(stepped_repairs):
        new_repairs_2[repaired_stepped_mode[y_5]] = new_repairs_2[repaired_stepped_mode[y_5]] + new_claims_2[repairing_claim_type[y_5]]

    new_repairs_3 = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs_3, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_6 in range(stepped_repairs):
        new_repairs_3[repaired_stepped_mode[y_6]] = new_repairs_3[repaired_stepped_mode[y_6]] + new_claims_3[repairing_claim_type[y_6]]

    d_new_repairs_1 = twins.buffer(work, stepped_modes)
    twins.fill(d_new_repairs_1, stepped_modes, 0.0)

    # Tabulate d_new_repairs.
    for y_7 in range(stepped_repairs):
        d_new_repairs_1[repaired_stepped_mode[y_7]] = d_new_repairs_1[repaired_stepped_mode[y_7]] + d_new_claims_1[repairing_claim_type[y_7]]

    new_repairs_4 = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs_4, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_8 in range(stepped_repairs):
        new_repairs_4[repaired_stepped_mode[y_8]] = new_repairs_4[repaired_stepped_mode[y_8]] + new_claims_4[repairing_claim_type[y_8]]

    new_repairs_5 = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs_5, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_9 in range(stepped_repairs):
        new_repairs_5[repaired_stepped_mode[y_9]] = new_repairs_5[repaired_stepped_mode[y_9]] + new_claims_5[repairing_claim_type[y_9]]

    for r_4 in range(stepped_modes):
        stepped_kind_here_4 = stepped_kind[r_4]
        new_repairs_here = new_repairs[r_4]
        tmp183 = 0.5 * alive[stepped_kind_here_4]
        repairs_in_period_here = repairs_in_period[r_4]
        tmp184 = tmp183 * new_repairs_here + repairs_in_period_here
        stepped_mode_here = stepped_mode[r_4]
        mark_here = mark[stepped_mode_here]
        repair_cost_step_here = repair_cost_step[stepped_mode_here]
        tmp185 = tmp184 * mark_here * repair_cost_step_here
        d_new_repairs_here = d_new_repairs[r_4]
        tmp186 = 0.5 * d_alive[stepped_kind_here_4]
        d_repairs_in_period_here = d_repairs_in_period[r_4]
        tmp187 = tmp183 * d_new_repairs_here + tmp186 * new_repairs_here + d_repairs_in_period_here
        tmp188 = tmp184 * d_repair_cost_step[stepped_mode_here] * mark_here * new_repairs_here + tmp185 * d_new_repairs_here + tmp187 * mark_here * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = new_repairs_1[r_4]
        new_repairs_here_2 = new_repairs_2[r_4]
        new_repairs_here_3 = new_repairs_3[r_4]
        tmp189 = tmp183 * new_repairs_here_3 + repairs_in_period_here
        extension_cost_step_here = extension_cost_step[stepped_mode_here]
        tmp190 = tmp189 * extension_cost_step_here * mark_here
        d_extension_cost_step_here = d_extension_cost_step[stepped_mode_here]
        d_new_repairs_here_1 = d_new_repairs_1[r_4]
        tmp191 = (tmp183 * d_new_repairs_here_1 + tmp186 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_3
        new_repairs_here_4 = new_repairs_4[r_4]
        new_repairs_here_5 = new_repairs_5[r_4]
        tmp192 = tmp184 * extension_cost_step_here * mark_here
        tmp193 = tmp184 * d_extension_cost_step_here * mark_here * new_repairs_here + tmp192 * d_new_repairs_here + tmp187 * extension_cost_step_here * mark_here * new_repairs_here
        tmp156 = tmp156 + tmp185 * new_repairs_here
        tmp157 = tmp157 + tmp188
        tmp158 = tmp158 + (tmp183 * new_repairs_here_1 + repairs_in_period_here) * mark_here * repair_cost_step_here * new_repairs_here_1
        tmp159 = tmp159 + (tmp183 * new_repairs_here_2 + repairs_in_period_here) * mark_here * repair_cost_step_here * new_repairs_here_2
        tmp160 = tmp160 + tmp190 * new_repairs_here_3
        tmp161 = tmp161 + (tmp189 * d_extension_cost_step_here * mark_here * new_repairs_here_3 + tmp190 * d_new_repairs_here_1 + tmp191)
        tmp162 = tmp162 + (tmp183 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_4
        tmp163 = tmp163 + (tmp183 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_5
        tmp164 = tmp164 + tmp192 * new_repairs_here
        tmp165 = tmp165 + tmp193

    d_outlasts_period = twins.splat(0.0)
    outlasts_period = twins.splat(0.0)
    for k_8 in range(first_kinds):
        tally_count_here = tally_count[k_8]
        tmp194 = twins.splat(0.0)
        joint_at_here_6 = joint_at[k_8]
        tmp195 = group_of[k_8] * visit_numbers
        first_tally_here_8 = first_tally[k_8]
        for c_10 in range(tally_count_here):
            tmp196 = joint_at_here_6 + c_10
            tmp197 = (tmp195 + tally_visits[first_tally_here_8 + c_10]) * 3
            tmp198 = chance[tmp196] * d_others[tmp197] + d_chance[tmp196] * others[tmp197]
            tmp194 = tmp194 + tmp198
        tmp199 = twins.splat(0.0)
        for c_11 in range(tally_count_here):
            tmp200 = chance[joint_at_here_6 + c_11] * others[(tmp195 + tally_visits[first_tally_here_8 + c_11]) * 3]
            tmp199 = tmp199 + tmp200
        d_outlasts_period = d_outlasts_period + tmp194
        outlasts_period = outlasts_period + tmp199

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
    claim_type_repairs = twins.buffer(work, claim_types)

    # Tabulate claim_type_repairs.
    for u_21 in range(claim_types):
        tmp201 = twins.splat(0.0)
        tmp202 = claim_type_visit[u_21] * ties
        for n_14 in range(ties):
            tmp203 = tmp202 + n_14
            tmp201 = tmp201 + mark[tied[tmp203]] * float(fails[tmp203])
        claim_type_repairs[u_21] = tmp201

    claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_22 in range(claim_types):
        tmp204 = twins.splat(0.0)
        tmp205 = claim_type_visit[u_22] * ties
        for n_15 in range(ties):
            tmp206 = tmp205 + n_15
            tied_here_4 = tied[tmp206]
            tmp207 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * float(fails[tmp206])
            tmp204 = tmp204 + tmp207
        claim_type_long_repair_cost[u_22] = tmp204

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_long_repair_cost.
    for u_23 in range(claim_types):
        tmp208 = twins.splat(0.0)
        tmp209 = claim_type_visit[u_23] * ties
        for n_16 in range(ties):
            tmp210 = tmp209 + n_16
            tied_here_5 = tied[tmp210]
            tmp211 = mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * float(fails[tmp210])
            tmp208 = tmp208 + tmp211
        d_claim_type_long_repair_cost[u_23] = tmp208

    earlier_repairs_1 = twins.buffer(work, stepped_places)
    d_earlier_repairs_1 = twins.buffer(work, stepped_places)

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
        for u_24 in range(claim_types):
            claim_type_move_here_2 = claim_type_move[u_24]
            tmp212 = claims_per_hazard[u_24] - float(1 - is_counted[claim_type_move_here_2]) * passing_per_hazard[u_24]
            mean_changes_1[claim_type_move_here_2] = mean_changes_1[claim_type_move_here_2] + tmp212 * cumulative_hazards_1[claim_type_mode[u_24]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp213 = 0 < has_defect[d_3]
                tmp214 = twins.splat(0.0)
                if tmp213:
                    tmp214 = defect_fraction[d_3]
                else:
                    tmp214 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp214
            tmp215 = twins.splat(0.0)
            for w_5 in range(first_move[k_9], last_move[k_9]):
                tmp215 = tmp215 + mean_changes_1[w_5]
            tmp216 = twins.exp(-tmp215)
            chance_1[kind_at[k_9]] = chance_1[kind_at[k_9]] + kind_chance_2 * tmp216

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_25 in range(claim_types):
            mean_moves_1[claim_type_move[u_25]] = mean_moves_1[claim_type_move[u_25]] + passing_per_hazard[u_25] * cumulative_hazards_1[claim_type_mode[u_25]]

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            kind_at_here_2 = kind_at[k_10]
            first_tally_here_9 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_9 + c_12]
                tmp217 = kind_at_here_2 + c_12
                for w_6 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_6]]
                    tally_size_here_5 = tally_size[first_tally_here_9 + step_to_here_2]
                    tmp218 = float(tally_size_here_5 - tally_size_here_4) * chance_1[tmp217] * mean_moves_1[w_6] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                    chance_1[kind_at_here_2 + step_to_here_2] = chance_1[kind_at_here_2 + step_to_here_2] + tmp218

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
            tmp219 = group_of[k_11] * visit_numbers
            first_tally_here_10 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp220 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits_1[tmp219 + tally_visits[first_tally_here_10 + c_13]] = group_visits_1[tmp219 + tally_visits[first_tally_here_10 + c_13]] + tmp220 * chance_1[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp221 = (1 + g_4) * visit_numbers
            tmp222 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits_1[tmp222 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups_1[tmp221 + (n_17 + j_9)] = earlier_groups_1[tmp221 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups_1[tmp222 + j_9]

        twins.fill(later_groups_1, tmp33, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp223 = (tmp28 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups_1[tmp223] = later_groups_1[tmp223] + passes_here_1
            later_groups_1[tmp223 + 1] = later_groups_1[tmp223 + 1] + overruns[j_10] * passes_here_1
            later_groups_1[tmp223 + 2] = later_groups_1[tmp223 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_5 in range(groups):
            tmp224 = tmp36 - r_5
            tmp225 = (1 + r_5) * visit_numbers
            tmp226 = tmp224 * visit_numbers
            tmp227 = r_5 * visit_numbers
            for n_18 in range(degree[tmp224]):
                group_visits_here_5 = group_visits_1[tmp226 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp228 = (tmp225 + j_11) * 3
                    tmp229 = (tmp227 + (n_18 + j_11)) * 3
                    later_groups_1[tmp228] = later_groups_1[tmp228] + group_visits_here_5 * later_groups_1[tmp229]
                    later_groups_1[tmp228 + 1] = later_groups_1[tmp228 + 1] + group_visits_here_5 * later_groups_1[tmp229 + 1]
                    later_groups_1[tmp228 + 2] = later_groups_1[tmp228 + 2] + group_visits_here_5 * later_groups_1[tmp229 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp230 = g_5 * visit_numbers
            tmp231 = (tmp36 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp232 = (tmp230 + n_19) * 3
                tmp233 = tmp232 + 1
                tmp234 = tmp232 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups_1[tmp230 + j_12]
                    tmp235 = (tmp231 + (n_19 + j_12)) * 3
                    others_1[tmp232] = others_1[tmp232] + earlier_groups_here_2 * later_groups_1[tmp235]
                    others_1[tmp233] = others_1[tmp233] + earlier_groups_here_2 * later_groups_1[tmp235 + 1]
                    others_1[tmp234] = others_1[tmp234] + earlier_groups_here_2 * later_groups_1[tmp235 + 2]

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
        for u_26 in range(claim_types):
            claim_type_move_here_3 = claim_type_move[u_26]
            is_counted_here_1 = is_counted[claim_type_move_here_3]
            claim_type_mode_here_11 = claim_type_mode[u_26]
            tmp236 = (float(is_counted_here_1 - 1) * d_passing_per_hazard[u_26] + d_claims_per_hazard[u_26]) * cumulative_hazards_1[claim_type_mode_here_11]
            tmp237 = (claims_per_hazard[u_26] - float(1 - is_counted_here_1) * passing_per_hazard[u_26]) * d_cumulative_hazards_1[claim_type_mode_here_11]
            d_mean_changes_1[claim_type_move_here_3] = d_mean_changes_1[claim_type_move_here_3] + (tmp236 + tmp237)

        # Tabulate d_chance.
        for k_12 in range(group_kinds):
            first_defect_here_1 = first_defect[k_12]
            last_defect_here_1 = last_defect[k_12]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp238 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp239 = d_4 == d_changed_1
                    tmp240 = twins.splat(0.0)
                    if tmp239:
                        tmp241 = 0 < has_defect[d_4]
                        tmp242 = twins.splat(0.0)
                        if tmp241:
                            tmp242 = d_defect_fraction[d_4]
                        else:
                            tmp242 = -d_defect_fraction[d_4]
                        tmp240 = tmp242
                    else:
                        tmp243 = 0 < has_defect[d_4]
                        tmp244 = twins.splat(0.0)
                        if tmp243:
                            tmp244 = defect_fraction[d_4]
                        else:
                            tmp244 = 1.0 - defect_fraction[d_4]
                        tmp240 = tmp244
                    tmp238 = tmp238 * tmp240
                d_kind_chance_1 = d_kind_chance_1 + tmp238
            first_move_here_4 = first_move[k_12]
            last_move_here_4 = last_move[k_12]
            tmp245 = twins.splat(0.0)
            for w_7 in range(first_move_here_4, last_move_here_4):
                tmp245 = tmp245 + mean_changes_1[w_7]
            kind_chance_3 = twins.splat(1.0)
            tmp246 = twins.exp(-tmp245)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp247 = 0 < has_defect[d_5]
                tmp248 = twins.splat(0.0)
                if tmp247:
                    tmp248 = defect_fraction[d_5]
                else:
                    tmp248 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp248
            tmp249 = twins.splat(0.0)
            for w_8 in range(first_move_here_4, last_move_here_4):
                tmp249 = tmp249 + d_mean_changes_1[w_8]
            d_chance_1[kind_at[k_12]] = d_chance_1[kind_at[k_12]] + (d_kind_chance_1 * tmp246 - kind_chance_3 * tmp249 * tmp246)

        twins.fill(d_mean_moves_1, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_27 in range(claim_types):
            claim_type_mode_here_12 = claim_type_mode[u_27]
            tmp250 = d_passing_per_hazard[u_27] * cumulative_hazards_1[claim_type_mode_here_12] + passing_per_hazard[u_27] * d_cumulative_hazards_1[claim_type_mode_here_12]
            d_mean_moves_1[claim_type_move[u_27]] = d_mean_moves_1[claim_type_move[u_27]] + tmp250

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_move_here_5 = first_move[k_13]
            last_move_here_5 = last_move[k_13]
            kind_at_here_3 = kind_at[k_13]
            first_tally_here_11 = first_tally[k_13]
            for c_14 in range(tally_count[k_13]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_14]
                tmp251 = kind_at_here_3 + c_14
                chance_here_2 = chance_1[tmp251]
                for w_9 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_14 + first_step[w_9]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp252 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp253 = float(tally_size_here_7 - tally_size_here_6)
                    tmp254 = tmp253 * d_chance_1[tmp251] * mean_moves_1[w_9] / tmp252 + chance_here_2 * tmp253 * d_mean_moves_1[w_9] / tmp252
                    d_chance_1[kind_at_here_3 + step_to_here_3] = d_chance_1[kind_at_here_3 + step_to_here_3] + tmp254

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp255 = d_chance_1[pair_left_here_1] * chance_1[pair_right_here_1] + d_chance_1[pair_right_here_1] * chance_1[pair_left_here_1]
            d_chance_1[pair_to[e_3]] = d_chance_1[pair_to[e_3]] + tmp255

        # Tabulate d_group_visits.
        for k_14 in range(group_kinds):
            tmp256 = group_of[k_14] * visit_numbers
            first_tally_here_12 = first_tally[k_14]
            joint_at_here_8 = joint_at[k_14]
            tmp257 = float(is_lead[k_14])
            for c_15 in range(tally_count[k_14]):
                d_group_visits_1[tmp256 + tally_visits[first_tally_here_12 + c_15]] = d_group_visits_1[tmp256 + tally_visits[first_tally_here_12 + c_15]] + tmp257 * d_chance_1[joint_at_here_8 + c_15]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp258 = (1 + g_6) * visit_numbers
            tmp259 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp260 = tmp259 + n_20
                group_visits_here_6 = group_visits_1[tmp260]
                d_group_visits_here_2 = d_group_visits_1[tmp260]
                for j_13 in range(visit_numbers - n_20):
                    tmp261 = tmp259 + j_13
                    d_earlier_groups_1[tmp258 + (n_20 + j_13)] = d_earlier_groups_1[tmp258 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups_1[tmp261] + d_group_visits_here_2 * earlier_groups_1[tmp261])

        twins.fill(d_later_groups_1, tmp33, 0.0)

        # Tabulate d_later_groups.
        for r_6 in range(groups):
            tmp262 = tmp36 - r_6
            tmp263 = (1 + r_6) * visit_numbers
            tmp264 = tmp262 * visit_numbers
            tmp265 = r_6 * visit_numbers
            for n_21 in range(degree[tmp262]):
                tmp266 = tmp264 + n_21
                d_group_visits_here_3 = d_group_visits_1[tmp266]
                group_visits_here_7 = group_visits_1[tmp266]
                for j_14 in range(visit_numbers - n_21):
                    tmp267 = (tmp263 + j_14) * 3
                    tmp268 = (tmp265 + (n_21 + j_14)) * 3
                    d_later_groups_1[tmp267] = d_later_groups_1[tmp267] + (d_group_visits_here_3 * later_groups_1[tmp268] + group_visits_here_7 * d_later_groups_1[tmp268])
                    tmp269 = tmp268 + 1
                    d_later_groups_1[tmp267 + 1] = d_later_groups_1[tmp267 + 1] + (d_group_visits_here_3 * later_groups_1[tmp269] + group_visits_here_7 * d_later_groups_1[tmp269])
                    tmp270 = tmp268 + 2
                    d_later_groups_1[tmp267 + 2] = d_later_groups_1[tmp267 + 2] + (d_group_visits_here_3 * later_groups_1[tmp270] + group_visits_here_7 * d_later_groups_1[tmp270])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp271 = g_7 * visit_numbers
            tmp272 = (tmp36 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp273 = (tmp271 + n_22) * 3
                tmp274 = tmp273 + 1
                tmp275 = tmp273 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp276 = tmp271 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups_1[tmp276]
                    tmp277 = (tmp272 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups_1[tmp276]
                    d_others_1[tmp273] = d_others_1[tmp273] + (d_earlier_groups_here_1 * later_groups_1[tmp277] + earlier_groups_here_3 * d_later_groups_1[tmp277])
                    tmp278 = tmp277 + 1
                    d_others_1[tmp274] = d_others_1[tmp274] + (d_earlier_groups_here_1 * later_groups_1[tmp278] + earlier_groups_here_3 * d_later_groups_1[tmp278])
                    tmp279 = tmp277 + 2
                    d_others_1[tmp275] = d_others_1[tmp275] + (d_earlier_groups_here_1 * later_groups_1[tmp279] + earlier_groups_here_3 * d_later_groups_1[tmp279])

        for k_15 in range(first_kinds):
            tally_count_here_1 = tally_count[k_15]
            tmp280 = twins.splat(0.0)
            joint_at_here_9 = joint_at[k_15]
            tmp281 = group_of[k_15] * visit_numbers
            first_tally_here_13 = first_tally[k_15]
            for c_16 in range(tally_count_here_1):
                tmp282 = chance_1[joint_at_here_9 + c_16] * others_1[(tmp281 + tally_visits[first_tally_here_13 + c_16]) * 3]
                tmp280 = tmp280 + tmp282
            tmp283 = twins.splat(0.0)
            for c_17 in range(tally_count_here_1):
                tmp284 = joint_at_here_9 + c_17
                tmp285 = (tmp281 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp286 = chance_1[tmp284] * d_others_1[tmp285] + d_chance_1[tmp284] * others_1[tmp285]
                tmp283 = tmp283 + tmp286
            in_service = in_service + tmp280
            d_in_service = d_in_service + tmp283

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp287 = twins.splat(0.0)
        tmp288 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_16 in range(group_kinds):
            tally_count_here_2 = tally_count[k_16]
            joint_at_here_10 = joint_at[k_16]
            tmp289 = group_of[k_16] * visit_numbers
            first_tally_here_14 = first_tally[k_16]
            for w_10 in range(first_move[k_16], last_move[k_16]):
                first_step_here_2 = first_step[w_10]
                for c_18 in range(tally_count_here_2):
                    step_fits_here = step_fits[first_step_here_2 + c_18]
                    chance_here_3 = chance_1[joint_at_here_10 + c_18]
                    tmp290 = (tmp289 + tally_visits[first_tally_here_14 + c_18]) * 3
                    too_many[w_10] = too_many[w_10] + float(1 - step_fits_here) * chance_here_3 * others_1[tmp290]
                    tmp291 = float(step_fits_here) * chance_here_3
                    too_long[w_10] = too_long[w_10] + tmp291 * others_1[tmp290 + 1]
                    repaired[w_10] = repaired[w_10] + tmp291 * others_1[tmp290 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_17 in range(group_kinds):
            tally_count_here_3 = tally_count[k_17]
            joint_at_here_11 = joint_at[k_17]
            tmp292 = group_of[k_17] * visit_numbers
            first_tally_here_15 = first_tally[k_17]
            for w_11 in range(first_move[k_17], last_move[k_17]):
                first_step_here_3 = first_step[w_11]
                for c_19 in range(tally_count_here_3):
                    step_fits_here_1 = step_fits[first_step_here_3 + c_19]
                    tmp293 = joint_at_here_11 + c_19
                    chance_here_4 = chance_1[tmp293]
                    tmp294 = (tmp292 + tally_visits[first_tally_here_15 + c_19]) * 3
                    tmp295 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp293]
                    tmp296 = tmp295 * chance_here_4 * d_others_1[tmp294] + tmp295 * d_chance_here * others_1[tmp294]
                    d_too_many[w_11] = d_too_many[w_11] + tmp296
                    tmp297 = tmp294 + 1
                    tmp298 = float(step_fits_here_1)
                    tmp299 = tmp298 * chance_here_4
                    tmp300 = tmp298 * d_chance_here
                    d_too_long[w_11] = d_too_long[w_11] + (tmp299 * d_others_1[tmp297] + tmp300 * others_1[tmp297])
                    tmp301 = tmp294 + 2
                    d_repaired[w_11] = d_repaired[w_11] + (tmp299 * d_others_1[tmp301] + tmp300 * others_1[tmp301])

        for u_28 in range(claim_types):
            claim_type_mode_here_13 = claim_type_mode[u_28]
            mode_overruns_here = mode_overruns[claim_type_mode_here_13]
            claim_type_move_here_4 = claim_type_move[u_28]
            repaired_here = repaired[claim_type_move_here_4]
            tmp302 = mode_overruns_here * repaired_here + too_long[claim_type_move_here_4]
            mode_in_time_here = mode_in_time[claim_type_mode_here_13]
            tmp303 = passed_mark * mode_in_time_here
            mark_here_1 = mark[claim_type_mode_here_13]
            claims_per_hazard_here = claims_per_hazard[u_28]
            hazards_here = hazards[claim_type_mode_here_13]
            tmp304 = (overrun_mark * tmp302 + too_many_mark * too_many[claim_type_move_here_4] + tmp303 * repaired_here) * mark_here_1
            tmp305 = tmp304 * claims_per_hazard_here
            tmp306 = mode_in_time_here * claim_type_repairs[u_28]
            tmp307 = tmp306 * claims_per_hazard_here
            tmp308 = tmp307 * hazards_here
            claim_type_long_repair_cost_here = claim_type_long_repair_cost[u_28]
            tmp309 = tmp302 * claim_type_long_repair_cost_here
            tmp310 = tmp309 * claims_per_hazard_here
            d_repaired_here = d_repaired[claim_type_move_here_4]
            tmp311 = mode_overruns_here * d_repaired_here + d_too_long[claim_type_move_here_4]
            tmp312 = (overrun_mark * tmp311 + too_many_mark * d_too_many[claim_type_move_here_4] + tmp303 * d_repaired_here) * mark_here_1
            d_hazards_here = d_hazards[claim_type_mode_here_13]
            d_claims_per_hazard_here = d_claims_per_hazard[u_28]
            tmp313 = tmp312 * claims_per_hazard_here * hazards_here + tmp305 * d_hazards_here + tmp304 * d_claims_per_hazard_here * hazards_here
            tmp314 = tmp308 * d_repaired_here + tmp307 * d_hazards_here * repaired_here + tmp306 * d_claims_per_hazard_here * hazards_here * repaired_here
            tmp315 = tmp311 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here + tmp310 * d_hazards_here + tmp309 * d_claims_per_hazard_here * hazards_here
            tmp316 = mode_in_time_here * claim_type_repair_cost[u_28]
            tmp317 = tmp316 * claims_per_hazard_here
            tmp318 = tmp317 * hazards_here
            tmp319 = tmp318 * d_repaired_here + tmp317 * d_hazards_here * repaired_here + tmp316 * d_claims_per_hazard_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp305 * hazards_here
            repairs_rate = repairs_rate + tmp308 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp310 * hazards_here
            d_lemons_rate = d_lemons_rate + tmp313
            d_repairs_rate = d_repairs_rate + tmp314
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp315 + tmp302 * claims_per_hazard_here * d_claim_type_long_repair_cost[u_28] * hazards_here)
            tmp287 = tmp287 + tmp318 * repaired_here
            tmp288 = tmp288 + (tmp319 + mode_in_time_here * claims_per_hazard_here * d_claim_type_repair_cost[u_28] * hazards_here * repaired_here)

        rising_cost_rate = twins.splat(0.0)
        d_rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_10 in range(stepped_repairs):
            repaired_stepped_mode_here_2 = repaired_stepped_mode[y_10]
            stepped_kind_here_5 = stepped_kind[repaired_stepped_mode_here_2]
            repairing_claim_type_here_2 = repairing_claim_type[y_10]
            first_step_here_4 = first_step[claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_4 = stepped_at[repaired_stepped_mode_here_2]
            joint_at_here_12 = joint_at[stepped_kind_here_5]
            tmp320 = passing_per_hazard[repairing_claim_type_here_2] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here_2]]
            for c_20 in range(tally_count[stepped_kind_here_5]):
                tmp321 = first_step_here_4 + c_20
                earlier_repairs_1[stepped_at_here_4 + step_to[tmp321]] = earlier_repairs_1[stepped_at_here_4 + step_to[tmp321]] + tmp320 * float(step_fits[tmp321]) * chance_1[joint_at_here_12 + c_20]

        twins.fill(d_earlier_repairs_1, stepped_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_11 in range(stepped_repairs):
            repaired_stepped_mode_here_3 = repaired_stepped_mode[y_11]
            stepped_kind_here_6 = stepped_kind[repaired_stepped_mode_here_3]
            repairing_claim_type_here_3 = repairing_claim_type[y_11]
            first_step_here_5 = first_step[claim_type_move[repairing_claim_type_here_3]]
            stepped_at_here_5 = stepped_at[repaired_stepped_mode_here_3]
            joint_at_here_13 = joint_at[stepped_kind_here_6]
            claim_type_mode_here_14 = claim_type_mode[repairing_claim_type_here_3]
            cumulative_hazards_here_9 = cumulative_hazards_1[claim_type_mode_here_14]
            tmp322 = d_passing_per_hazard[repairing_claim_type_here_3] * cumulative_hazards_here_9
            passing_per_hazard_here_1 = passing_per_hazard[repairing_claim_type_here_3]
            tmp323 = passing_per_hazard_here_1 * d_cumulative_hazards_1[claim_type_mode_here_14]
            tmp324 = passing_per_hazard_here_1 * cumulative_hazards_here_9
            for c_21 in range(tally_count[stepped_kind_here_6]):
                tmp325 = first_step_here_5 + c_21
                tmp326 = joint_at_here_13 + c_21
                chance_here_5 = chance_1[tmp326]
                tmp327 = float(step_fits[tmp325])
                tmp328 = tmp322 * tmp327 * chance_here_5 + tmp323 * tmp327 * chance_here_5 + tmp324 * tmp327 * d_chance_1[tmp326]
                d_earlier_repairs_1[stepped_at_here_5 + step_to[tmp325]] = d_earlier_repairs_1[stepped_at_here_5 + step_to[tmp325]] + tmp328

        for y_12 in range(stepped_repairs):
            repaired_stepped_mode_here_4 = repaired_stepped_mode[y_12]
            stepped_mode_here_1 = stepped_mode[repaired_stepped_mode_here_4]
            mark_here_2 = mark[stepped_mode_here_1]
            repairing_claim_type_here_4 = repairing_claim_type[y_12]
            claim_type_mode_here_15 = claim_type_mode[repairing_claim_type_here_4]
            mode_in_time_here_1 = mode_in_time[claim_type_mode_here_15]
            claims_per_hazard_here_1 = claims_per_hazard[repairing_claim_type_here_4]
            hazards_here_1 = hazards[claim_type_mode_here_15]
            stepped_kind_here_7 = stepped_kind[repaired_stepped_mode_here_4]
            tally_count_here_4 = tally_count[stepped_kind_here_7]
            tmp329 = twins.splat(0.0)
            first_step_here_6 = first_step[claim_type_move[repairing_claim_type_here_4]]
            stepped_at_here_6 = stepped_at[repaired_stepped_mode_here_4]
            tmp330 = group_of[stepped_kind_here_7] * visit_numbers
            first_tally_here_16 = first_tally[stepped_kind_here_7]
            for c_22 in range(tally_count_here_4):
                tmp331 = float(step_fits[first_step_here_6 + c_22]) * earlier_repairs_1[stepped_at_here_6 + c_22] * others_1[(tmp330 + tally_visits[first_tally_here_16 + c_22]) * 3 + 2]
                tmp329 = tmp329 + tmp331
            tmp332 = mark_here_2 * mode_in_time_here_1 * repair_cost_step[stepped_mode_here_1]
            tmp333 = tmp332 * claims_per_hazard_here_1
            tmp334 = tmp333 * hazards_here_1
            tmp335 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp336 = stepped_at_here_6 + c_23
                tmp337 = (tmp330 + tally_visits[first_tally_here_16 + c_23]) * 3 + 2
                tmp338 = float(step_fits[first_step_here_6 + c_23])
                tmp339 = tmp338 * d_earlier_repairs_1[tmp336] * others_1[tmp337] + tmp338 * earlier_repairs_1[tmp336] * d_others_1[tmp337]
                tmp335 = tmp335 + tmp339
            tmp340 = d_repair_cost_step[stepped_mode_here_1] * mark_here_2 * mode_in_time_here_1 * claims_per_hazard_here_1 * hazards_here_1 * tmp329 + tmp334 * tmp335
            tmp341 = tmp340 + tmp333 * d_hazards[claim_type_mode_here_15] * tmp329 + tmp332 * d_claims_per_hazard[repairing_claim_type_here_4] * hazards_here_1 * tmp329
            rising_cost_rate = rising_cost_rate + tmp334 * tmp329
            d_rising_cost_rate = d_rising_cost_rate + tmp341

        repair_cost_rate = rising_cost_rate + tmp287
        d_repair_cost_rate = d_rising_cost_rate + tmp288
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
    tmp411 = tmp1 + tmp156
    tmp412 = twins.curve_value(rewards, 3, lemon_period)
    new_claims_6 = twins.buffer(work, claim_types)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_16 = twins.buffer(work, 2)
    d_new_claims_2 = twins.buffer(work, claim_types)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_17 = twins.buffer(work, 2)
    lifetimes_out_13 = twins.buffer(work, 3)
    at_18 = twins.buffer(work, 2)
    new_repairs_6 = twins.buffer(work, stepped_modes)
    d_new_repairs_2 = twins.buffer(work, stepped_modes)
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

        # Tabulate new_claims.
        for u_29 in range(claim_types):
            claim_type_mode_here_16 = claim_type_mode[u_29]
            cumulative_hazards_here_10 = cumulative_hazards[claim_type_mode_here_16]
            at_16[0] = x_4
            at_16[1] = log_x_1
            twins.call(lifetimes[claim_type_mode_here_16], at_16, lifetimes_out_12)
            cumulative_hazard_12 = lifetimes_out_12[0]
            tmp422 = claims_per_hazard[u_29] * twins.choose(twins.less(cumulative_hazards_here_10, twins.splat(1e+100)), cumulative_hazard_12 - cumulative_hazards_here_10, twins.splat(0.0))
            new_claims_6[u_29] = tmp422

        # Tabulate d_new_claims.
        for u_30 in range(claim_types):
            claim_type_mode_here_17 = claim_type_mode[u_30]
            cumulative_hazards_here_11 = cumulative_hazards[claim_type_mode_here_17]
            tmp423 = twins.less(cumulative_hazards_here_11, twins.splat(1e+100))
            at_17[0] = x_4
            at_17[1] = log_x_1
            twins.call(d_lifetimes[claim_type_mode_here_17], at_17, d_lifetimes_out_4)
            d_cumulative_hazard_4 = d_lifetimes_out_4[0]
            at_18[0] = x_4
            at_18[1] = log_x_1
            twins.call(lifetimes[claim_type_mode_here_17], at_18, lifetimes_out_13)
            cumulative_hazard_13 = lifetimes_out_13[0]
            tmp424 = claims_per_hazard[u_30] * twins.choose(tmp423, d_cumulative_hazard_4 - d_cumulative_hazards[claim_type_mode_here_17], twins.splat(0.0)) + d_claims_per_hazard[u_30] * twins.choose(tmp423, cumulative_hazard_13 - cumulative_hazards_here_11, twins.splat(0.0))
            d_new_claims_2[u_30] = tmp424

        for u_31 in range(claim_types):
            claim_type_kind_here_1 = claim_type_kind[u_31]
            alive_here_1 = alive[claim_type_kind_here_1]
            claim_type_repair_cost_here_1 = claim_type_repair_cost[u_31]
            new_claims_here_2 = new_claims_6[u_31]
            tmp425 = alive_here_1 * claim_type_repair_cost_here_1
            tmp426 = tmp425 * d_new_claims_2[u_31] + alive_here_1 * d_claim_type_repair_cost[u_31] * new_claims_here_2 + claim_type_repair_cost_here_1 * d_alive[claim_type_kind_here_1] * new_claims_here_2
            tmp420 = tmp420 + tmp425 * new_claims_here_2
            tmp421 = tmp421 + tmp426

        tmp427 = twins.splat(0.0)
        tmp428 = twins.splat(0.0)
        twins.fill(new_repairs_6, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_13 in range(stepped_repairs):
            new_repairs_6[repaired_stepped_mode[y_13]] = new_repairs_6[repaired_stepped_mode[y_13]] + new_claims_6[repairing_claim_type[y_13]]

        twins.fill(d_new_repairs_2, stepped_modes, 0.0)

        # Tabulate d_new_repairs.
        for y_14 in range(stepped_repairs):
            d_new_repairs_2[repaired_stepped_mode[y_14]] = d_new_repairs_2[repaired_stepped_mode[y_14]] + d_new_claims_2[repairing_claim_type[y_14]]

        for r_7 in range(stepped_modes):
            stepped_kind_here_8 = stepped_kind[r_7]
            new_repairs_here_6 = new_repairs_6[r_7]
            tmp429 = 0.5 * alive[stepped_kind_here_8]
            tmp430 = tmp429 * new_repairs_here_6 + repairs_in_period[r_7]
            stepped_mode_here_2 = stepped_mode[r_7]
            mark_here_3 = mark[stepped_mode_here_2]
            repair_cost_step_here_1 = repair_cost_step[stepped_mode_here_2]
            tmp431 = tmp430 * mark_here_3 * repair_cost_step_here_1
            d_new_repairs_here_2 = d_new_repairs_2[r_7]
            tmp432 = tmp429 * d_new_repairs_here_2 + 0.5 * d_alive[stepped_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
            tmp433 = tmp430 * d_repair_cost_step[stepped_mode_here_2] * mark_here_3 * new_repairs_here_6 + tmp431 * d_new_repairs_here_2 + tmp432 * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
            tmp427 = tmp427 + tmp431 * new_repairs_here_6
            tmp428 = tmp428 + tmp433

        tmp434 = tmp420 + tmp427
        tmp435 = x_4 - lemon_period
        tmp436 = twins.exp(tmp343 * x_4)
        tmp437 = tmp414 * tmp435 * tmp436 + tmp415 * tmp435 * tmp436 - tmp417 * tmp436
        tmp438 = d_discount_rate * tmp434 * tmp436 + discount_rate * (tmp421 + tmp428) * tmp436 - tmp349 * x_4 * tmp434 * tmp436
        out[0] = discount_rate * tmp434 * tmp436
        out[1] = tmp413 * tmp435 * tmp436
        out[2] = tmp437 - tmp418 * x_4 * tmp435 * tmp436
        out[3] = tmp438

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 4, 4, True, lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp411 * tmp419 + tmp412 * tmp356 + integrals_1[1] + integrals_2[0]
    tmp439 = twins.less(twins.splat(0.0), extension)
    tmp440 = tmp5 + tmp160 - tmp9 - tmp164
    new_claims_7 = twins.buffer(work, claim_types)
    lifetimes_out_14 = twins.buffer(work, 3)
    at_19 = twins.buffer(work, 2)
    d_new_claims_3 = twins.buffer(work, claim_types)
    d_lifetimes_out_5 = twins.buffer(work, 6)
    at_20 = twins.buffer(work, 2)
    lifetimes_out_15 = twins.buffer(work, 3)
    at_21 = twins.buffer(work, 2)
    new_repairs_7 = twins.buffer(work, stepped_modes)
    d_new_repairs_3 = twins.buffer(work, stepped_modes)
    tmp441 = tmp9 + tmp164
    tmp442 = d_length * discount_rate
    tmp443 = tmp442 * outlasts_period
    tmp444 = tmp10 + tmp165
    tmp445 = twins.exp(tmp343 * tmp138)

    def integrands_3(x, out):
        x_5 = x[0]
        log_x_2 = x[1]
        tmp446 = twins.splat(0.0)
        tmp447 = twins.splat(0.0)

        # Tabulate new_claims.
        for u_32 in range(claim_types):
            claim_type_mode_here_18 = claim_type_mode[u_32]
            cumulative_hazards_here_12 = cumulative_hazards[claim_type_mode_here_18]
            at_19[0] = x_5
            at_19[1] = log_x_2
            twins.call(lifetimes[claim_type_mode_here_18], at_19, lifetimes_out_14)
            cumulative_hazard_14 = lifetimes_out_14[0]
            tmp448 = claims_per_hazard[u_32] * twins.choose(twins.less(cumulative_hazards_here_12, twins.splat(1e+100)), cumulative_hazard_14 - cumulative_hazards_here_12, twins.splat(0.0))
            new_claims_7[u_32] = tmp448

        # Tabulate d_new_claims.
        for u_33 in range(claim_types):
            claim_type_mode_here_19 = claim_type_mode[u_33]
            cumulative_hazards_here_13 = cumulative_hazards[claim_type_mode_here_19]
            tmp449 = twins.less(cumulative_hazards_here_13, twins.splat(1e+100))
            at_20[0] = x_5
            at_20[1] = log_x_2
            twins.call(d_lifetimes[claim_type_mode_here_19], at_20, d_lifetimes_out_5)
            d_cumulative_hazard_5 = d_lifetimes_out_5[0]
            at_21[0] = x_5
            at_21[1] = log_x_2
            twins.call(lifetimes[claim_type_mode_here_19], at_21, lifetimes_out_15)
            cumulative_hazard_15 = lifetimes_out_15[0]
            tmp450 = claims_per_hazard[u_33] * twins.choose(tmp449, d_cumulative_hazard_5 - d_cumulative_hazards[claim_type_mode_here_19], twins.splat(0.0)) + d_claims_per_hazard[u_33] * twins.choose(tmp449, cumulative_hazard_15 - cumulative_hazards_here_13, twins.splat(0.0))
            d_new_claims_3[u_33] = tmp450

        for u_34 in range(claim_types):
            claim_type_kind_here_2 = claim_type_kind[u_34]
            alive_here_2 = alive[claim_type_kind_here_2]
            claim_type_extension_cost_here_1 = claim_type_extension_cost[u_34]
            new_claims_here_3 = new_claims_7[u_34]
            tmp451 = alive_here_2 * claim_type_extension_cost_here_1
            tmp452 = tmp451 * d_new_claims_3[u_34] + alive_here_2 * d_claim_type_extension_cost[u_34] * new_claims_here_3 + claim_type_extension_cost_here_1 * d_alive[claim_type_kind_here_2] * new_claims_here_3
            tmp446 = tmp446 + tmp451 * new_claims_here_3
            tmp447 = tmp447 + tmp452

        tmp453 = twins.splat(0.0)
        tmp454 = twins.splat(0.0)
        twins.fill(new_repairs_7, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_15 in range(stepped_repairs):
            new_repairs_7[repaired_stepped_mode[y_15]] = new_repairs_7[repaired_stepped_mode[y_15]] + new_claims_7[repairing_claim_type[y_15]]

        twins.fill(d_new_repairs_3, stepped_modes, 0.0)

        # Tabulate d_new_repairs.
        for y_16 in range(stepped_repairs):
            d_new_repairs_3[repaired_stepped_mode[y_16]] = d_new_repairs_3[repaired_stepped_mode[y_16]] + d_new_claims_3[repairing_claim_type[y_16]]

        for r_8 in range(stepped_modes):
            stepped_kind_here_9 = stepped_kind[r_8]
            new_repairs_here_7 = new_repairs_7[r_8]
            tmp455 = 0.5 * alive[stepped_kind_here_9]
            tmp456 = tmp455 * new_repairs_here_7 + repairs_in_period[r_8]
            stepped_mode_here_3 = stepped_mode[r_8]
            extension_cost_step_here_1 = extension_cost_step[stepped_mode_here_3]
            mark_here_4 = mark[stepped_mode_here_3]
            tmp457 = tmp456 * extension_cost_step_here_1 * mark_here_4
            d_new_repairs_here_3 = d_new_repairs_3[r_8]
            tmp458 = tmp455 * d_new_repairs_here_3 + 0.5 * d_alive[stepped_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
            tmp459 = tmp456 * d_extension_cost_step[stepped_mode_here_3] * mark_here_4 * new_repairs_here_7 + tmp457 * d_new_repairs_here_3 + tmp458 * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
            tmp453 = tmp453 + tmp457 * new_repairs_here_7
            tmp454 = tmp454 + tmp459

        tmp460 = tmp446 - tmp441 + tmp453
        tmp461 = x_5 - length
        tmp462 = twins.exp(tmp343 * x_5)
        tmp463 = tmp414 * tmp461 * tmp462 + tmp415 * tmp461 * tmp462 - tmp443 * tmp462
        tmp464 = d_discount_rate * tmp460 * tmp462 + discount_rate * (tmp447 - tmp444 + tmp454) * tmp462
        out[0] = discount_rate * tmp460 * tmp462
        out[1] = tmp413 * tmp461 * tmp462
        out[2] = tmp463 - tmp418 * x_5 * tmp461 * tmp462
        out[3] = tmp464 - tmp349 * x_5 * tmp460 * tmp462

    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 4, 4, True, length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = twins.choose(tmp439, tmp440 * tmp445 + integrals_3[0], twins.splat(0.0))
    tmp465 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp466 = 0 < renews
    tmp467 = twins.mask_of(tmp466) & tmp130
    tmp468 = twins.curve_value(rewards, 0, lemon_period)
    tmp469 = tmp468 * tmp356 + tmp388 * outlasts_period * tmp419 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp469 + twins.choose(tmp439, extension * outlasts_period * tmp445 + integrals_3[1], twins.splat(0.0))
    reward_discounted_refunds = refund_chance * tmp386
    tmp470 = discount_rate * reward_discounted_length + outlasts_period * tmp445 + reward_discounted_refunds
    tmp471 = tmp470 * tmp470
    tmp472 = d_discount_rate * reward_discounted_length
    tmp473 = d_length - d_lemon_period
    tmp474 = -(d_discount_rate * lemon_period + tmp416)
    d_weighted_until = twins.choose(tmp130, d_lemon_period, twins.splat(0.0))
    tmp475 = -(d_discount_rate * length + tmp442)
    d_weighted_until_1 = twins.choose(tmp130, d_length, d_lemon_period)
    tmp476 = d_discount_rate * -tmp138 - discount_rate * tmp141
    d_weighted_until_2 = twins.choose(tmp130, tmp141, d_length)
    tmp477 = d_extension * outlasts_period * tmp445 + extension * d_outlasts_period * tmp445 + extension * tmp476 * outlasts_period * tmp445
    tmp478 = (d_lemon_period * twins.curve_value(rewards, -1, lemon_period) + twins.curve_value(rewards, 5, lemon_period)) * tmp356 + tmp473 * outlasts_period * tmp419
    tmp479 = d_outlasts_period * tmp445
    tmp480 = tmp476 * outlasts_period * tmp445
    tmp481 = d_lemon_period * twins.curve_value(rewards, -2, lemon_period) + twins.curve_value(rewards, 6, lemon_period)
    tmp482 = tmp474 * tmp342
    tmp483 = twins.curve_value(rewards, 1, weighted_until_2)
    d_weighted_until_3 = twins.choose(tmp385, d_lemon_period, twins.splat(0.0))
    d_cycles = twins.splat(0.0)
    reward_refunds = refund_chance * tmp342
    tmp484 = reward_refunds + outlasts_period
    tmp485 = tmp484 * tmp484
    d_reward_refunds = d_refund_chance * tmp342 + refund_chance * tmp481
    tmp486 = -(d_reward_refunds + d_outlasts_period)
    tmp487 = tmp486 / tmp485
    tmp488 = twins.exp(tmp343 * weighted_until_3)
    tmp489 = twins.exp(tmp343 * weighted_until)
    tmp490 = twins.exp(tmp343 * weighted_until_1)
    tmp491 = twins.exp(tmp343 * weighted_until_2)
    tmp492 = tmp477 + discount_rate * (weighted_until_1 - length) * d_weighted_until_2 * outlasts_period * tmp490 + integrals_3[2]
    tmp493 = tmp478 + tmp388 * d_outlasts_period * tmp419 + tmp474 * tmp468 * tmp356 + discount_rate * twins.curve_value(rewards, 0, weighted_until_3) * d_weighted_until * tmp488
    tmp494 = tmp493 + tmp388 * tmp475 * outlasts_period * tmp419 + discount_rate * (weighted_until - lemon_period) * d_weighted_until_1 * outlasts_period * tmp489
    d_reward_discounted_length = tmp494 + integrals_1[3] + integrals_2[2] + twins.choose(tmp439, tmp492, twins.splat(0.0))
    tmp495 = discount_rate * d_reward_discounted_length
    tmp496 = tmp481 * tmp356 + tmp482 * tmp356 + discount_rate * tmp483 * d_weighted_until_3 * tmp491
    tmp497 = tmp496 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp386 + refund_chance * tmp497
    if tmp466:
        d_cycles = tmp487
    tmp498 = not tmp466
    if tmp498:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp467, -(tmp472 + tmp495 + tmp479 + tmp480 + d_reward_discounted_refunds) / tmp471, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp386 * d_salvage_here + tmp497 * salvage_here
    d_price_here = d_price[0]
    tmp499 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp500 = tmp385 & (tmp387 | tmp499)
    share_2 = twins.choose(tmp500, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    tmp501 = tmp389 | tmp499
    after_offset_2 = twins.choose(tmp501, 1.0 - weighted_until_2 / offset_age, twins.splat(0.0))
    tmp502 = twins.choose(tmp500, tmp348, twins.splat(0.0))
    tmp503 = discount_rate * share_2
    tmp504 = tmp503 * after_offset_2 * tmp491 - share_2 * twins.choose(tmp501, tmp347, twins.splat(0.0)) * tmp491
    tmp505 = tmp504 - after_offset_2 * tmp502 * tmp491
    tmp506 = tmp481 * share_1
    d_share_1 = twins.choose(tmp387, tmp473 * share_slope + tmp388 * d_share_slope, twins.splat(0.0))
    tmp507 = tmp342 * d_share_1
    d_after_offset_1 = twins.choose(tmp389, d_offset_age * lemon_period / tmp350 - d_lemon_period / offset_age, twins.splat(0.0))
    tmp508 = tmp482 * share_1
    tmp509 = twins.less(free_period, offset_age)
    tmp510 = twins.choose(tmp509, tmp347, twins.splat(0.0))
    after_offset_3 = twins.choose(tmp509, 1.0 - free_period / offset_age, twins.splat(0.0))
    tmp511 = twins.curve_value(rewards, 1, free_period)
    share_3 = tmp345 * share_slope
    tmp512 = discount_rate * share_3
    tmp513 = twins.at_most(offset_age, lemon_period)
    share_4 = twins.choose(tmp509, (length - offset_age) * share_slope, twins.splat(1.0))
    tmp514 = tmp505 * tmp483 * d_weighted_until_3 + tmp506 * after_offset_1 * tmp356 + tmp507 * after_offset_1 * tmp356
    tmp515 = tmp514 + tmp342 * d_after_offset_1 * share_1 * tmp356 + tmp508 * after_offset_1 * tmp356
    d_replacement_cost_here = d_replacement_cost[0]
    tmp516 = tmp503 * tmp491 - tmp502 * tmp491
    tmp517 = tmp506 * tmp356 + tmp516 * tmp483 * d_weighted_until_3 + tmp507 * tmp356 + tmp508 * tmp356
    tmp518 = (d_lemon_period * twins.curve_value(rewards, -5, lemon_period) + twins.curve_value(rewards, 9, lemon_period)) * tmp356 + tmp474 * tmp396 * tmp356
    d_reward_long_repair_cost = tmp518 + discount_rate * twins.curve_value(rewards, 4, weighted_until_3) * d_weighted_until * tmp488 + integrals_1[4]
    tmp519 = (d_lemon_period * twins.curve_value(rewards, -4, lemon_period) + twins.curve_value(rewards, 8, lemon_period)) * tmp356 + (tmp2 + tmp157) * tmp419
    tmp520 = tmp519 + tmp474 * tmp412 * tmp356 + tmp475 * tmp411 * tmp419 + discount_rate * (tmp3 + tmp158) * d_weighted_until_1 * tmp489
    tmp521 = tmp520 + discount_rate * twins.curve_value(rewards, 3, weighted_until_3) * d_weighted_until * tmp488 + integrals_1[5]
    d_reward_repair_cost = tmp521 + integrals_2[3] - tmp416 * (tmp4 + tmp159) * tmp356
    tmp522 = (tmp6 + tmp161 - tmp10 - tmp165) * tmp445 + tmp476 * tmp440 * tmp445
    tmp523 = tmp522 + discount_rate * (tmp7 + tmp162 - tmp9 - tmp164) * d_weighted_until_2 * tmp490
    tmp524 = tmp523 + integrals_3[3] - tmp442 * (tmp8 + tmp163 - tmp9 - tmp164) * tmp419
    d_reward_extension_cost = twins.choose(tmp439, tmp524, twins.splat(0.0))
    tmp525 = twins.splat(1.0) / tmp470
    cycles = twins.splat(0.0)
    tmp526 = twins.splat(1.0) / tmp484
    tmp527 = twins.exp(tmp343 * free_period)
    tmp528 = twins.exp(tmp343 * offset_age)
    tmp529 = discount_rate * after_offset_3 * tmp527 - tmp510 * tmp527
    tmp530 = share_slope * after_offset_3 * tmp527
    tmp531 = share_3 * tmp510 * tmp527
    tmp532 = tmp512 * after_offset_3 * tmp527
    tmp533 = twins.choose(tmp387, d_free_period * (tmp529 * tmp511 - (tmp530 + tmp532 - tmp531) * tmp511), twins.splat(0.0))
    tmp534 = twins.choose(tmp513, d_offset_age * twins.curve_value(rewards, 1, offset_age) * share_4 * tmp528 / offset_age, twins.splat(0.0))
    tmp535 = tmp515 + integrals[4] + twins.choose(tmp385, tmp533, twins.splat(0.0)) + twins.choose(tmp385, tmp534, twins.splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp391 * price_here + tmp392 * d_price_here + refund_chance * tmp535 * price_here
    tmp536 = share_slope * tmp527 + tmp512 * tmp527
    tmp537 = twins.choose(tmp387, d_free_period * (discount_rate * tmp511 * tmp527 - tmp536 * tmp511), twins.splat(0.0))
    tmp538 = tmp393 * (tmp517 + integrals[5] + twins.choose(tmp385, tmp537, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp395 * d_replacement_cost_here + tmp538 - d_refund_chance * tmp394 * replacement_cost_here
    tmp539 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp466:
        cycles = tmp526
    else:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp467, tmp525, cycles)
    d_expected_cost = tmp465 * d_discounted_cycles + tmp539 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp540 = twins.curve_error(rewards, 1, lemon_period)
    tmp541 = integrals[12] + twins.carry(tmp356, tmp540)
    tmp542 = tmp474 * tmp356
    tmp543 = twins.curve_error(rewards, 1, weighted_until_2)
    tmp544 = twins.curve_error(rewards, 6, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -2, lemon_period))
    tmp545 = integrals[15] + twins.carry(tmp542, tmp540) + twins.carry(discount_rate * d_weighted_until_3 * tmp491, tmp543)
    tmp546 = tmp545 + twins.carry(tmp356, tmp544)
    d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp541) + twins.carry(refund_chance, tmp546)
    tmp547 = twins.curve_error(rewards, 0, lemon_period)
    tmp548 = integrals_1[14] + integrals_2[5] + twins.choose(tmp439, integrals_3[5], twins.splat(0.0))
    reward_discounted_length_error = tmp548 + twins.carry(tmp356, tmp547)
    tmp549 = discount_rate * d_weighted_until * tmp488
    tmp550 = integrals_1[15] + integrals_2[6] + twins.choose(tmp439, integrals_3[6], twins.splat(0.0))
    d_reward_discounted_length_error = tmp550 + twins.carry(tmp542, tmp547) + twins.carry(tmp549, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp356, twins.curve_error(rewards, 5, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -1, lemon_period)))
    tmp551 = twins.carry(-(twins.splat(1.0) / tmp471), d_reward_discounted_refunds_error + twins.carry(d_discount_rate, reward_discounted_length_error) + twins.carry(discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp541)
    tmp552 = reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error)
    tmp553 = twins.carry(-(d_reward_discounted_refunds + tmp472 + tmp495 + tmp479 + tmp480), twins.carry(twins.splat(-2.0) / tmp471 / tmp470, tmp552))
    d_cycles_error = twins.splat(0.0)
    d_reward_refunds_error = twins.carry(d_refund_chance, tmp540) + twins.carry(refund_chance, tmp544)
    reward_refunds_error = twins.carry(refund_chance, tmp540)
    tmp554 = twins.carry(-(twins.splat(1.0) / tmp485), d_reward_refunds_error) + twins.carry(tmp486, twins.carry(twins.splat(-2.0) / tmp485 / tmp484, reward_refunds_error))
    if tmp466:
        d_cycles_error = tmp554
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp467, tmp551 + tmp553, d_cycles_error)
    cycles_error = twins.splat(0.0)
    tmp555 = twins.carry(-tmp526 / tmp484, reward_refunds_error)
    if tmp466:
        cycles_error = tmp555
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp467, twins.carry(-tmp525 / tmp470, tmp552), cycles_error)
    d_reward_salvage_error = twins.carry(d_salvage_here, tmp541) + twins.carry(salvage_here, tmp546)
    tmp556 = share_1 * after_offset_1 * tmp356
    tmp557 = integrals[13] + twins.carry(tmp556, tmp540)
    tmp558 = refund_chance * price_here
    tmp559 = twins.curve_error(rewards, 1, free_period)
    tmp560 = twins.choose(tmp387, twins.carry(d_free_period, twins.carry(tmp529, tmp559) + twins.carry(tmp531 - tmp530 - tmp532, tmp559)), twins.splat(0.0))
    tmp561 = twins.choose(tmp513, twins.carry(d_offset_age * share_4 * tmp528 / offset_age, twins.curve_error(rewards, 1, offset_age)), twins.splat(0.0))
    tmp562 = tmp474 * share_1
    tmp563 = integrals[16] + twins.choose(tmp385, tmp560, twins.splat(0.0)) + twins.choose(tmp385, tmp561, twins.splat(0.0))
    tmp564 = tmp563 + twins.carry(tmp505 * d_weighted_until_3, tmp543) + twins.carry(d_share_1 * after_offset_1 * tmp356, tmp540)
    tmp565 = tmp564 + twins.carry(d_after_offset_1 * share_1 * tmp356, tmp540) + twins.carry(tmp556, tmp544) + twins.carry(tmp562 * after_offset_1 * tmp356, tmp540)
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp557) + twins.carry(refund_chance * d_price_here, tmp557) + twins.carry(tmp558, tmp565)
    tmp566 = share_1 * tmp356
    tmp567 = integrals[14] + twins.carry(tmp566, tmp540)
    tmp568 = tmp393 * replacement_cost_here
    tmp569 = twins.choose(tmp387, twins.carry(d_free_period, twins.carry(discount_rate * tmp527, tmp559) + twins.carry(-tmp536, tmp559)), twins.splat(0.0))
    tmp570 = integrals[17] + twins.choose(tmp385, tmp569, twins.splat(0.0)) + twins.carry(tmp516 * d_weighted_until_3, tmp543)
    tmp571 = tmp570 + twins.carry(d_share_1 * tmp356, tmp540) + twins.carry(tmp566, tmp544) + twins.carry(tmp562 * tmp356, tmp540)
    d_reward_replacement_cost_error = twins.carry(tmp393 * d_replacement_cost_here, tmp567) + twins.carry(tmp568, tmp571) + twins.carry(-d_refund_chance * replacement_cost_here, tmp567)
    tmp572 = twins.curve_error(rewards, 4, lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp542, tmp572) + twins.carry(tmp549, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp356, twins.curve_error(rewards, 9, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -5, lemon_period)))
    tmp573 = twins.curve_error(rewards, 3, lemon_period)
    tmp574 = integrals_1[17] + integrals_2[7] + twins.carry(tmp542, tmp573) + twins.carry(tmp549, twins.curve_error(rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp574 + twins.carry(tmp356, twins.curve_error(rewards, 8, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -4, lemon_period)))
    d_reward_extension_cost_error = twins.choose(tmp439, integrals_3[7], twins.splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp356, tmp572)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp356, tmp573)
    reward_extension_cost_error = twins.choose(tmp439, integrals_3[4], twins.splat(0.0))
    reward_refund_cost_error = twins.carry(tmp558, tmp557)
    reward_replacement_cost_error = twins.carry(tmp568, tmp567)
    reward_salvage_error = twins.carry(salvage_here, tmp541)
    tmp575 = twins.carry(tmp465, d_discounted_cycles_error) + twins.carry(tmp539, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp575 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

    # Return the errors.
    errors.derivative = d_expected_cost_error


cycle = runtime.Kernel(
    module=__name__,
    name="cycle",
    twin=_cycle,
    sizes={
        'claim_types': (),
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'modes': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'renews': (),
        'states': (),
        'stepped_modes': (),
        'stepped_places': (),
        'stepped_repairs': (),
        'steps': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
    },
    index_arrays={
        'claim_type_kind': ('claim_types',),
        'claim_type_mode': ('claim_types',),
        'claim_type_move': ('claim_types',),
        'claim_type_visit': ('claim_types',),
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
        'is_present': ('claim_types', 'ties'),
        'joint_at': ('group_kinds',),
        'kind_at': ('group_kinds',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'repaired_stepped_mode': ('stepped_repairs',),
        'repairing_claim_type': ('stepped_repairs',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'stepped_at': ('stepped_modes',),
        'stepped_kind': ('stepped_modes',),
        'stepped_mode': ('stepped_modes',),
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
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
        'overruns': ('visit_numbers',),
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
    work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups_1, modes, moves,
    pairs, places, renews, states, stepped_modes, stepped_places, stepped_repairs, steps, ties,
    visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move, claim_type_visit,
    degree, fails, first_defect, first_move, first_step, first_tally, group_of, has_defect,
    is_counted, is_lead, is_present, joint_at, kind_at, last_defect, last_move, pair_left,
    pair_right, pair_to, repaired_stepped_mode, repairing_claim_type, step_fits, step_to,
    stepped_at, stepped_kind, stepped_mode, tally_count, tally_size, tally_visits, tied,
    acceleration, d_acceleration, d_discount_rate, d_extension, d_free_period, d_lemon_period,
    d_lemon_usage_limit, d_length, d_nominal_rate, d_refund_chance, d_usage_limit,
    d_usage_offset, discount_rate, extension, free_period, highest_score, lemon_period,
    lemon_usage_limit, length, lowest_score, nominal_rate, overrun_mark, passed_mark,
    refund_chance, too_many_mark, usage_limit, usage_offset, d_defect_fraction,
    d_extension_cost_step, d_extension_repair_cost, d_induces, d_long_repair_cost, d_price,
    d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_salvage, defect_fraction,
    extension_cost_step, extension_repair_cost, in_time, induces, long_repair_cost, mark,
    mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, salvage, d_lifetimes, d_rates, lifetimes, rate_at, rates, values, errors
):
    """The derivative of the expected cost of `groups`, in a direction. 2066 operations."""
    alive = twins.buffer(work, group_kinds)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, claim_types)
    claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate claims_per_hazard.
    for u in range(claim_types):
        visit_chance = twins.splat(1.0)
        tmp1 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = twins.splat(0.0)
            if tmp2:
                tmp4 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = tmp4
            else:
                tmp5 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = 1.0 - tmp5
            visit_chance = visit_chance * tmp3
        claims_per_hazard[u] = rate[claim_type_mode[u] * states] * visit_chance

    tmp6 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp6:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(claim_types):
        passing_per_hazard[u_1] = thinning * mode_in_time[claim_type_mode[u_1]] * claims_per_hazard[u_1]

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
    claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_repair_cost.
    for u_2 in range(claim_types):
        tmp16 = twins.splat(0.0)
        tmp17 = claim_type_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tied_here = tied[tmp18]
            tmp19 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp18])
            tmp16 = tmp16 + tmp19
        claim_type_repair_cost[u_2] = tmp16

    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    d_new_claims = twins.buffer(work, claim_types)
    d_cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_4 = twins.buffer(work, 2)
    rates_out = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    tmp20 = rates[0]
    d_rates_out = twins.buffer(work, 6)
    at_6 = twins.buffer(work, 2)
    tmp21 = d_rates[0]
    tmp22 = d_nominal_rate * (twins.splat(1.0) / (nominal_rate * nominal_rate))
    tmp23 = acceleration * nominal_rate
    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_7 = twins.buffer(work, 2)
    d_claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate d_claims_per_hazard.
    for u_3 in range(claim_types):
        tmp24 = claim_type_mode[u_3] * states
        visit_chance_1 = twins.splat(1.0)
        tmp25 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp26 = 0 < fails[tmp25 + n_3]
            tmp27 = twins.splat(0.0)
            if tmp26:
                tmp28 = induces[claim_type_mode[u_3] * ties + n_3] * float(is_present[u_3 * ties + n_3])
                tmp27 = tmp28
            else:
                tmp29 = induces[claim_type_mode[u_3] * ties + n_3] * float(is_present[u_3 * ties + n_3])
                tmp27 = 1.0 - tmp29
            visit_chance_1 = visit_chance_1 * tmp27
        d_visit_chance = twins.splat(0.0)
        for n_changed in range(ties):
            tmp30 = twins.splat(1.0)
            for n_4 in range(ties):
                tmp31 = n_4 == n_changed
                tmp32 = twins.splat(0.0)
                if tmp31:
                    tmp33 = 0 < fails[tmp25 + n_4]
                    tmp34 = twins.splat(0.0)
                    if tmp33:
                        tmp35 = d_induces[claim_type_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                        tmp34 = tmp35
                    else:
                        tmp36 = -d_induces[claim_type_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                        tmp34 = tmp36
                    tmp32 = tmp34
                else:
                    tmp37 = 0 < fails[tmp25 + n_4]
                    tmp38 = twins.splat(0.0)
                    if tmp37:
                        tmp39 = induces[claim_type_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                        tmp38 = tmp39
                    else:
                        tmp40 = induces[claim_type_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                        tmp38 = 1.0 - tmp40
                    tmp32 = tmp38
                tmp30 = tmp30 * tmp32
            d_visit_chance = d_visit_chance + tmp30
        d_claims_per_hazard[u_3] = d_rate[tmp24] * visit_chance_1 + rate[tmp24] * d_visit_chance

    lifetimes_out_3 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    d_claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_repair_cost.
    for u_4 in range(claim_types):
        tmp41 = twins.splat(0.0)
        tmp42 = claim_type_visit[u_4] * ties
        for n_5 in range(ties):
            tmp43 = tmp42 + n_5
            tied_here_1 = tied[tmp43]
            tmp44 = mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * float(fails[tmp43])
            tmp41 = tmp41 + tmp44
        d_claim_type_repair_cost[u_4] = tmp41

    d_alive = twins.buffer(work, group_kinds)
    d_others = twins.buffer(work, tmp10)
    d_earlier_groups = twins.buffer(work, tmp11)
    d_group_visits = twins.buffer(work, tmp9)
    d_chance = twins.buffer(work, places)
    d_mean_changes = twins.buffer(work, moves)
    d_passing_per_hazard = twins.buffer(work, claim_types)

    # Tabulate d_passing_per_hazard.
    for u_5 in range(claim_types):
        d_passing_per_hazard[u_5] = thinning * mode_in_time[claim_type_mode[u_5]] * d_claims_per_hazard[u_5]

    d_mean_moves = twins.buffer(work, moves)
    d_later_groups = twins.buffer(work, tmp13)
    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_extension_cost.
    for u_6 in range(claim_types):
        tmp45 = twins.splat(0.0)
        tmp46 = claim_type_visit[u_6] * ties
        for n_6 in range(ties):
            tmp47 = tmp46 + n_6
            tied_here_2 = tied[tmp47]
            tmp48 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp47])
            tmp45 = tmp45 + tmp48
        claim_type_extension_cost[u_6] = tmp45

    new_claims_3 = twins.buffer(work, claim_types)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    d_new_claims_1 = twins.buffer(work, claim_types)
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_12 = twins.buffer(work, 2)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_13 = twins.buffer(work, 2)
    d_claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_extension_cost.
    for u_7 in range(claim_types):
        tmp49 = twins.splat(0.0)
        tmp50 = claim_type_visit[u_7] * ties
        for n_7 in range(ties):
            tmp51 = tmp50 + n_7
            tied_here_3 = tied[tmp51]
            tmp52 = mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * float(fails[tmp51])
            tmp49 = tmp49 + tmp52
        d_claim_type_extension_cost[u_7] = tmp49

    new_claims_4 = twins.buffer(work, claim_types)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_14 = twins.buffer(work, 2)
    new_claims_5 = twins.buffer(work, claim_types)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_15 = twins.buffer(work, 2)
    new_repairs = twins.buffer(work, stepped_modes)
    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs = twins.buffer(work, stepped_places)
    d_new_repairs = twins.buffer(work, stepped_modes)
    d_repairs_in_period = twins.buffer(work, stepped_modes)
    d_earlier_repairs = twins.buffer(work, stepped_places)
    new_repairs_1 = twins.buffer(work, stepped_modes)
    new_repairs_2 = twins.buffer(work, stepped_modes)
    new_repairs_3 = twins.buffer(work, stepped_modes)
    d_new_repairs_1 = twins.buffer(work, stepped_modes)
    new_repairs_4 = twins.buffer(work, stepped_modes)
    new_repairs_5 = twins.buffer(work, stepped_modes)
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
    claim_type_repairs = twins.buffer(work, claim_types)

    # Tabulate claim_type_repairs.
    for u_8 in range(claim_types):
        tmp54 = twins.splat(0.0)
        tmp55 = claim_type_visit[u_8] * ties
        for n_8 in range(ties):
            tmp56 = tmp55 + n_8
            tmp54 = tmp54 + mark[tied[tmp56]] * float(fails[tmp56])
        claim_type_repairs[u_8] = tmp54

    claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_9 in range(claim_types):
        tmp57 = twins.splat(0.0)
        tmp58 = claim_type_visit[u_9] * ties
        for n_9 in range(ties):
            tmp59 = tmp58 + n_9
            tied_here_4 = tied[tmp59]
            tmp60 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * float(fails[tmp59])
            tmp57 = tmp57 + tmp60
        claim_type_long_repair_cost[u_9] = tmp57

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_long_repair_cost.
    for u_10 in range(claim_types):
        tmp61 = twins.splat(0.0)
        tmp62 = claim_type_visit[u_10] * ties
        for n_10 in range(ties):
            tmp63 = tmp62 + n_10
            tied_here_5 = tied[tmp63]
            tmp64 = mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * float(fails[tmp63])
            tmp61 = tmp61 + tmp64
        d_claim_type_long_repair_cost[u_10] = tmp61

    earlier_repairs_1 = twins.buffer(work, stepped_places)
    d_earlier_repairs_1 = twins.buffer(work, stepped_places)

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
        for u_11 in range(claim_types):
            claim_type_move_here = claim_type_move[u_11]
            tmp65 = claims_per_hazard[u_11] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_11]
            mean_changes_1[claim_type_move_here] = mean_changes_1[claim_type_move_here] + tmp65 * cumulative_hazards_1[claim_type_mode[u_11]]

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
            chance_1[kind_at[k]] = chance_1[kind_at[k]] + kind_chance * tmp69

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_12 in range(claim_types):
            mean_moves_1[claim_type_move[u_12]] = mean_moves_1[claim_type_move[u_12]] + passing_per_hazard[u_12] * cumulative_hazards_1[claim_type_mode[u_12]]

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            kind_at_here = kind_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp70 = kind_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp71 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp70] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance_1[kind_at_here + step_to_here] = chance_1[kind_at_here + step_to_here] + tmp71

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
        for u_13 in range(claim_types):
            claim_type_move_here_1 = claim_type_move[u_13]
            is_counted_here = is_counted[claim_type_move_here_1]
            claim_type_mode_here = claim_type_mode[u_13]
            tmp89 = (float(is_counted_here - 1) * d_passing_per_hazard[u_13] + d_claims_per_hazard[u_13]) * cumulative_hazards_1[claim_type_mode_here]
            tmp90 = (claims_per_hazard[u_13] - float(1 - is_counted_here) * passing_per_hazard[u_13]) * d_cumulative_hazards_1[claim_type_mode_here]
            d_mean_changes_1[claim_type_move_here_1] = d_mean_changes_1[claim_type_move_here_1] + (tmp89 + tmp90)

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
            d_chance_1[kind_at[k_3]] = d_chance_1[kind_at[k_3]] + (d_kind_chance * tmp99 - kind_chance_1 * tmp102 * tmp99)

        twins.fill(d_mean_moves_1, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_14 in range(claim_types):
            claim_type_mode_here_1 = claim_type_mode[u_14]
            tmp103 = d_passing_per_hazard[u_14] * cumulative_hazards_1[claim_type_mode_here_1] + passing_per_hazard[u_14] * d_cumulative_hazards_1[claim_type_mode_here_1]
            d_mean_moves_1[claim_type_move[u_14]] = d_mean_moves_1[claim_type_move[u_14]] + tmp103

        # Tabulate d_chance.
        for k_4 in range(group_kinds):
            first_move_here_2 = first_move[k_4]
            last_move_here_2 = last_move[k_4]
            kind_at_here_1 = kind_at[k_4]
            first_tally_here_2 = first_tally[k_4]
            for c_2 in range(tally_count[k_4]):
                tally_size_here_2 = tally_size[first_tally_here_2 + c_2]
                tmp104 = kind_at_here_1 + c_2
                chance_here = chance_1[tmp104]
                for w_4 in range(first_move_here_2, last_move_here_2):
                    step_to_here_1 = step_to[c_2 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_2 + step_to_here_1]
                    tmp105 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    tmp106 = float(tally_size_here_3 - tally_size_here_2)
                    tmp107 = tmp106 * d_chance_1[tmp104] * mean_moves_1[w_4] / tmp105 + chance_here * tmp106 * d_mean_moves_1[w_4] / tmp105
                    d_chance_1[kind_at_here_1 + step_to_here_1] = d_chance_1[kind_at_here_1 + step_to_here_1] + tmp107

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

        for u_15 in range(claim_types):
            claim_type_mode_here_2 = claim_type_mode[u_15]
            mode_overruns_here = mode_overruns[claim_type_mode_here_2]
            claim_type_move_here_2 = claim_type_move[u_15]
            repaired_here = repaired[claim_type_move_here_2]
            tmp155 = mode_overruns_here * repaired_here + too_long[claim_type_move_here_2]
            mode_in_time_here = mode_in_time[claim_type_mode_here_2]
            tmp156 = passed_mark * mode_in_time_here
            mark_here = mark[claim_type_mode_here_2]
            claims_per_hazard_here = claims_per_hazard[u_15]
            hazards_here = hazards[claim_type_mode_here_2]
            tmp157 = (overrun_mark * tmp155 + too_many_mark * too_many[claim_type_move_here_2] + tmp156 * repaired_here) * mark_here
            tmp158 = tmp157 * claims_per_hazard_here
            tmp159 = mode_in_time_here * claim_type_repairs[u_15]
            tmp160 = tmp159 * claims_per_hazard_here
            tmp161 = tmp160 * hazards_here
            claim_type_long_repair_cost_here = claim_type_long_repair_cost[u_15]
            tmp162 = tmp155 * claim_type_long_repair_cost_here
            tmp163 = tmp162 * claims_per_hazard_here
            d_repaired_here = d_repaired[claim_type_move_here_2]
            tmp164 = mode_overruns_here * d_repaired_here + d_too_long[claim_type_move_here_2]
            tmp165 = (overrun_mark * tmp164 + too_many_mark * d_too_many[claim_type_move_here_2] + tmp156 * d_repaired_here) * mark_here
            d_hazards_here = d_hazards[claim_type_mode_here_2]
            d_claims_per_hazard_here = d_claims_per_hazard[u_15]
            tmp166 = tmp165 * claims_per_hazard_here * hazards_here + tmp158 * d_hazards_here + tmp157 * d_claims_per_hazard_here * hazards_here
            tmp167 = tmp161 * d_repaired_here + tmp160 * d_hazards_here * repaired_here + tmp159 * d_claims_per_hazard_here * hazards_here * repaired_here
            tmp168 = tmp164 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here + tmp163 * d_hazards_here + tmp162 * d_claims_per_hazard_here * hazards_here
            tmp169 = mode_in_time_here * claim_type_repair_cost[u_15]
            tmp170 = tmp169 * claims_per_hazard_here
            tmp171 = tmp170 * hazards_here
            tmp172 = tmp171 * d_repaired_here + tmp170 * d_hazards_here * repaired_here + tmp169 * d_claims_per_hazard_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp158 * hazards_here
            repairs_rate = repairs_rate + tmp161 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp163 * hazards_here
            d_lemons_rate = d_lemons_rate + tmp166
            d_repairs_rate = d_repairs_rate + tmp167
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp168 + tmp155 * claims_per_hazard_here * d_claim_type_long_repair_cost[u_15] * hazards_here)
            tmp140 = tmp140 + tmp171 * repaired_here
            tmp141 = tmp141 + (tmp172 + mode_in_time_here * claims_per_hazard_here * d_claim_type_repair_cost[u_15] * hazards_here * repaired_here)

        rising_cost_rate = twins.splat(0.0)
        d_rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(stepped_repairs):
            repaired_stepped_mode_here = repaired_stepped_mode[y]
            stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
            repairing_claim_type_here = repairing_claim_type[y]
            first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here]]
            stepped_at_here = stepped_at[repaired_stepped_mode_here]
            joint_at_here_5 = joint_at[stepped_kind_here]
            tmp173 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here]]
            for c_8 in range(tally_count[stepped_kind_here]):
                tmp174 = first_step_here_2 + c_8
                earlier_repairs_1[stepped_at_here + step_to[tmp174]] = earlier_repairs_1[stepped_at_here + step_to[tmp174]] + tmp173 * float(step_fits[tmp174]) * chance_1[joint_at_here_5 + c_8]

        twins.fill(d_earlier_repairs_1, stepped_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_1 in range(stepped_repairs):
            repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
            stepped_kind_here_1 = stepped_kind[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = repairing_claim_type[y_1]
            first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_1 = stepped_at[repaired_stepped_mode_here_1]
            joint_at_here_6 = joint_at[stepped_kind_here_1]
            claim_type_mode_here_3 = claim_type_mode[repairing_claim_type_here_1]
            cumulative_hazards_here = cumulative_hazards_1[claim_type_mode_here_3]
            tmp175 = d_passing_per_hazard[repairing_claim_type_here_1] * cumulative_hazards_here
            passing_per_hazard_here = passing_per_hazard[repairing_claim_type_here_1]
            tmp176 = passing_per_hazard_here * d_cumulative_hazards_1[claim_type_mode_here_3]
            tmp177 = passing_per_hazard_here * cumulative_hazards_here
            for c_9 in range(tally_count[stepped_kind_here_1]):
                tmp178 = first_step_here_3 + c_9
                tmp179 = joint_at_here_6 + c_9
                chance_here_3 = chance_1[tmp179]
                tmp180 = float(step_fits[tmp178])
                tmp181 = tmp175 * tmp180 * chance_here_3 + tmp176 * tmp180 * chance_here_3 + tmp177 * tmp180 * d_chance_1[tmp179]
                d_earlier_repairs_1[stepped_at_here_1 + step_to[tmp178]] = d_earlier_repairs_1[stepped_at_here_1 + step_to[tmp178]] + tmp181

        for y_2 in range(stepped_repairs):
            repaired_stepped_mode_here_2 = repaired_stepped_mode[y_2]
            stepped_mode_here = stepped_mode[repaired_stepped_mode_here_2]
            mark_here_1 = mark[stepped_mode_here]
            repairing_claim_type_here_2 = repairing_claim_type[y_2]
            claim_type_mode_here_4 = claim_type_mode[repairing_claim_type_here_2]
            mode_in_time_here_1 = mode_in_time[claim_type_mode_here_4]
            claims_per_hazard_here_1 = claims_per_hazard[repairing_claim_type_here_2]
            hazards_here_1 = hazards[claim_type_mode_here_4]
            stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_2]
            tally_count_here_3 = tally_count[stepped_kind_here_2]
            tmp182 = twins.splat(0.0)
            first_step_here_4 = first_step[claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_2]
            tmp183 = group_of[stepped_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[stepped_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp184 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[stepped_at_here_2 + c_10] * others_1[(tmp183 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp182 = tmp182 + tmp184
            tmp185 = mark_here_1 * mode_in_time_here_1 * repair_cost_step[stepped_mode_here]
            tmp186 = tmp185 * claims_per_hazard_here_1
            tmp187 = tmp186 * hazards_here_1
            tmp188 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp189 = stepped_at_here_2 + c_11
                tmp190 = (tmp183 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp191 = float(step_fits[first_step_here_4 + c_11])
                tmp192 = tmp191 * d_earlier_repairs_1[tmp189] * others_1[tmp190] + tmp191 * earlier_repairs_1[tmp189] * d_others_1[tmp190]
                tmp188 = tmp188 + tmp192
            tmp193 = d_repair_cost_step[stepped_mode_here] * mark_here_1 * mode_in_time_here_1 * claims_per_hazard_here_1 * hazards_here_1 * tmp182 + tmp187 * tmp188
            tmp194 = tmp193 + tmp186 * d_hazards[claim_type_mode_here_4] * tmp182 + tmp185 * d_claims_per_hazard[repairing_claim_type_here_2] * hazards_here_1 * tmp182
            rising_cost_rate = rising_cost_rate + tmp187 * tmp182
            d_rising_cost_rate = d_rising_cost_rate + tmp194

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
    tmp195 = twins.log(rate_1 / nominal_rate)
    speed = twins.exp(acceleration * tmp195)
    customers_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_1), cover)
    at_20[0] = -twins.log_normal_tail(lowest_score)
    twins.call(tmp7, at_20, rate_at_out_2)
    rate_2 = twins.maximum(twins.splat(1e-100), rate_at_out_2[0])
    cover_1 = twins.minimum(length, usage_limit / rate_2)
    tmp196 = twins.maximum(rate_2, twins.minimum(rate_1, twins.minimum(lemon_usage_limit, usage_limit) / twins.minimum(lemon_period, length)))
    cover_2 = twins.minimum(length, usage_limit / tmp196)
    rate_at_out_3 = twins.buffer(work, 1)
    at_21 = twins.buffer(work, 1)
    tmp197 = twins.log(rate_2 / nominal_rate)
    tmp198 = twins.log(tmp196 / nominal_rate)
    speed_1 = twins.exp(acceleration * tmp197)
    speed_2 = twins.exp(acceleration * tmp198)
    customers_lemon_period_1 = speed_1 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_2), cover_1)
    customers_lemon_period_2 = speed_2 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / tmp196), cover_2)
    longest_period = twins.maximum(twins.maximum(customers_lemon_period, customers_lemon_period_1), customers_lemon_period_2)
    at_21[0] = -twins.log_normal_tail(twins.splat(0.0))
    twins.call(tmp7, at_21, rate_at_out_3)
    rate_3 = twins.maximum(twins.splat(1e-100), rate_at_out_3[0])
    cover_3 = twins.minimum(length, usage_limit / rate_3)
    tmp199 = twins.log(rate_3 / nominal_rate)
    speed_3 = twins.exp(acceleration * tmp199)
    customers_lemon_period_3 = speed_3 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_3), cover_3)
    rewards = twins.accumulate(work, rates_1, 10, longest_period, customers_lemon_period_3)
    tmp200 = 2.0 * free_period
    tmp201 = 2.0 * d_free_period
    cuts = twins.buffer(work, 2)
    integrals = twins.buffer(work, 24)
    salvage_here = salvage[0]
    price_here = price[0]
    tmp202 = refund_chance * price_here
    tmp203 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp204 = tmp203 * replacement_cost_here
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 24)
    new_claims_6 = twins.buffer(work, claim_types)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_22 = twins.buffer(work, 2)
    d_new_claims_2 = twins.buffer(work, claim_types)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_23 = twins.buffer(work, 2)
    lifetimes_out_13 = twins.buffer(work, 3)
    at_24 = twins.buffer(work, 2)
    new_repairs_6 = twins.buffer(work, stepped_modes)
    d_new_repairs_2 = twins.buffer(work, stepped_modes)
    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)
    new_claims_7 = twins.buffer(work, claim_types)
    lifetimes_out_14 = twins.buffer(work, 3)
    at_25 = twins.buffer(work, 2)
    d_new_claims_3 = twins.buffer(work, claim_types)
    d_lifetimes_out_5 = twins.buffer(work, 6)
    at_26 = twins.buffer(work, 2)
    lifetimes_out_15 = twins.buffer(work, 3)
    at_27 = twins.buffer(work, 2)
    new_repairs_7 = twins.buffer(work, stepped_modes)
    d_new_repairs_3 = twins.buffer(work, stepped_modes)
    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 8)
    tmp205 = 0 < renews
    tmp206 = twins.mask_of(tmp205)
    tmp207 = not tmp205
    d_salvage_here = d_salvage[0]
    tmp208 = d_refund_chance * price_here
    tmp209 = refund_chance * d_price[0]
    tmp210 = tmp203 * d_replacement_cost[0]
    tmp211 = d_refund_chance * replacement_cost_here
    tmp212 = -d_refund_chance * replacement_cost_here

    def integrands(x, out):
        score = x[0]
        tmp213 = twins.splat(0.0)
        tmp214 = twins.splat(0.0)
        tmp215 = twins.splat(0.0)
        tmp216 = twins.splat(0.0)
        tmp217 = twins.splat(0.0)
        tmp218 = twins.splat(0.0)
        tmp219 = twins.splat(0.0)
        tmp220 = twins.splat(0.0)
        tmp221 = twins.splat(0.0)
        tmp222 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp7, at_1, rate_at_out)
        tmp223 = rate_at_out[0]
        rate_4 = twins.maximum(twins.splat(1e-100), tmp223)
        tmp224 = lemon_usage_limit / rate_4
        cover_4 = twins.minimum(length, usage_limit / rate_4)
        tmp225 = twins.minimum(twins.minimum(lemon_period, tmp224), cover_4)
        tmp226 = twins.log(tmp8 * rate_4)
        speed_4 = twins.exp(acceleration * tmp226)
        customers_lemon_period_4 = speed_4 * tmp225
        tmp227 = twins.log(customers_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = customers_lemon_period_4
            at[1] = tmp227
            twins.call(lifetimes[m_2], at, lifetimes_out)
            cumulative_hazard_2 = lifetimes_out[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_changes.
        for u_16 in range(claim_types):
            claim_type_move_here_3 = claim_type_move[u_16]
            tmp228 = claims_per_hazard[u_16] - float(1 - is_counted[claim_type_move_here_3]) * passing_per_hazard[u_16]
            mean_changes[claim_type_move_here_3] = mean_changes[claim_type_move_here_3] + tmp228 * cumulative_hazards[claim_type_mode[u_16]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp229 = 0 < has_defect[d_3]
                tmp230 = twins.splat(0.0)
                if tmp229:
                    tmp230 = defect_fraction[d_3]
                else:
                    tmp230 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp230
            tmp231 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp231 = tmp231 + mean_changes[w_7]
            tmp232 = twins.exp(-tmp231)
            chance[kind_at[k_9]] = chance[kind_at[k_9]] + kind_chance_2 * tmp232

        twins.fill(mean_moves, moves, 0.0)

        # Tabulate mean_moves.
        for u_17 in range(claim_types):
            mean_moves[claim_type_move[u_17]] = mean_moves[claim_type_move[u_17]] + passing_per_hazard[u_17] * cumulative_hazards[claim_type_mode[u_17]]

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            kind_at_here_2 = kind_at[k_10]
            first_tally_here_8 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_8 + c_12]
                tmp233 = kind_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp234 = float(tally_size_here_5 - tally_size_here_4) * chance[tmp233] * mean_moves[w_8] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                    chance[kind_at_here_2 + step_to_here_2] = chance[kind_at_here_2 + step_to_here_2] + tmp234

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
            tmp235 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp236 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp235 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp235 + tally_visits[first_tally_here_9 + c_13]] + tmp236 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups_1):
            tmp237 = (1 + g_4) * visit_numbers
            tmp238 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp238 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp237 + (n_17 + j_9)] = earlier_groups[tmp237 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp238 + j_9]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp239 = (tmp12 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp239] = later_groups[tmp239] + passes_here_1
            later_groups[tmp239 + 1] = later_groups[tmp239 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp239 + 2] = later_groups[tmp239 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups_1):
            tmp240 = tmp15 - r_2
            tmp241 = (1 + r_2) * visit_numbers
            tmp242 = tmp240 * visit_numbers
            tmp243 = r_2 * visit_numbers
            for n_18 in range(degree[tmp240]):
                group_visits_here_5 = group_visits[tmp242 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp244 = (tmp241 + j_11) * 3
                    tmp245 = (tmp243 + (n_18 + j_11)) * 3
                    later_groups[tmp244] = later_groups[tmp244] + group_visits_here_5 * later_groups[tmp245]
                    later_groups[tmp244 + 1] = later_groups[tmp244 + 1] + group_visits_here_5 * later_groups[tmp245 + 1]
                    later_groups[tmp244 + 2] = later_groups[tmp244 + 2] + group_visits_here_5 * later_groups[tmp245 + 2]

        # Tabulate others.
        for g_5 in range(groups_1):
            tmp246 = g_5 * visit_numbers
            tmp247 = (tmp15 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp248 = (tmp246 + n_19) * 3
                tmp249 = tmp248 + 1
                tmp250 = tmp248 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp246 + j_12]
                    tmp251 = (tmp247 + (n_19 + j_12)) * 3
                    others[tmp248] = others[tmp248] + earlier_groups_here_2 * later_groups[tmp251]
                    others[tmp249] = others[tmp249] + earlier_groups_here_2 * later_groups[tmp251 + 1]
                    others[tmp250] = others[tmp250] + earlier_groups_here_2 * later_groups[tmp251 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp252 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp253 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp254 = chance[joint_at_here_8 + c_14] * others[(tmp253 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp252 = tmp252 + tmp254
            alive[k_12] = tmp252

        customers_length = speed_4 * cover_4
        tmp255 = twins.log(customers_length)

        # Tabulate new_claims.
        for u_18 in range(claim_types):
            claim_type_mode_here_5 = claim_type_mode[u_18]
            cumulative_hazards_here_1 = cumulative_hazards[claim_type_mode_here_5]
            at_2[0] = customers_length
            at_2[1] = tmp255
            twins.call(lifetimes[claim_type_mode_here_5], at_2, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            tmp256 = claims_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_claims[u_18] = tmp256

        tmp257 = twins.log(tmp223)
        at_5[0] = tmp223
        at_5[1] = tmp257
        twins.call(tmp20, at_5, rates_out)
        hazard_1 = rates_out[1]
        at_6[0] = tmp223
        at_6[1] = tmp257
        twins.call(tmp21, at_6, d_rates_out)
        d_rate_1 = twins.choose(twins.equal(rate_4, twins.splat(1e-100)), twins.splat(0.0), -d_rates_out[0] / hazard_1)
        tmp258 = d_acceleration * tmp226 + tmp23 * (tmp8 * d_rate_1 - tmp22 * rate_4) / rate_4
        d_speed = tmp258 * speed_4
        tmp259 = rate_4 * rate_4
        d_cover = twins.choose(twins.equal(length, cover_4), d_length, d_usage_limit / rate_4 - usage_limit * d_rate_1 / tmp259)
        tmp260 = twins.choose(twins.equal(lemon_period, tmp225), d_lemon_period, twins.choose(twins.equal(tmp224, tmp225), d_lemon_usage_limit / rate_4 - lemon_usage_limit * d_rate_1 / tmp259, d_cover))
        d_customers_lemon_period = d_speed * tmp225 + speed_4 * tmp260

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_3[0] = customers_lemon_period_4
            at_3[1] = tmp227
            twins.call(lifetimes[m_3], at_3, lifetimes_out_2)
            cumulative_hazard_4 = lifetimes_out_2[0]
            at_4[0] = customers_lemon_period_4
            at_4[1] = tmp227
            twins.call(d_lifetimes[m_3], at_4, d_lifetimes_out)
            d_cumulative_hazard_1 = d_customers_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_1)

        d_customers_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_claims.
        for u_19 in range(claim_types):
            claim_type_mode_here_6 = claim_type_mode[u_19]
            cumulative_hazards_here_2 = cumulative_hazards[claim_type_mode_here_6]
            tmp261 = twins.less(cumulative_hazards_here_2, twins.splat(1e+100))
            at_7[0] = customers_length
            at_7[1] = tmp255
            twins.call(d_lifetimes[claim_type_mode_here_6], at_7, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_customers_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
            at_8[0] = customers_length
            at_8[1] = tmp255
            twins.call(lifetimes[claim_type_mode_here_6], at_8, lifetimes_out_3)
            cumulative_hazard_5 = lifetimes_out_3[0]
            tmp262 = claims_per_hazard[u_19] * twins.choose(tmp261, d_cumulative_hazard_2 - d_cumulative_hazards[claim_type_mode_here_6], twins.splat(0.0)) + d_claims_per_hazard[u_19] * twins.choose(tmp261, cumulative_hazard_5 - cumulative_hazards_here_2, twins.splat(0.0))
            d_new_claims[u_19] = tmp262

        twins.fill(d_others, tmp10, 0.0)
        twins.fill(d_earlier_groups, tmp11, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits, tmp9, 0.0)
        twins.fill(d_chance, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_changes, moves, 0.0)

        # Tabulate d_mean_changes.
        for u_20 in range(claim_types):
            claim_type_move_here_4 = claim_type_move[u_20]
            is_counted_here_1 = is_counted[claim_type_move_here_4]
            claim_type_mode_here_7 = claim_type_mode[u_20]
            tmp263 = (float(is_counted_here_1 - 1) * d_passing_per_hazard[u_20] + d_claims_per_hazard[u_20]) * cumulative_hazards[claim_type_mode_here_7]
            tmp264 = (claims_per_hazard[u_20] - float(1 - is_counted_here_1) * passing_per_hazard[u_20]) * d_cumulative_hazards[claim_type_mode_here_7]
            d_mean_changes[claim_type_move_here_4] = d_mean_changes[claim_type_move_here_4] + (tmp263 + tmp264)

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp265 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp266 = d_4 == d_changed_1
                    tmp267 = twins.splat(0.0)
                    if tmp266:
                        tmp268 = 0 < has_defect[d_4]
                        tmp269 = twins.splat(0.0)
                        if tmp268:
                            tmp269 = d_defect_fraction[d_4]
                        else:
                            tmp269 = -d_defect_fraction[d_4]
                        tmp267 = tmp269
                    else:
                        tmp270 = 0 < has_defect[d_4]
                        tmp271 = twins.splat(0.0)
                        if tmp270:
                            tmp271 = defect_fraction[d_4]
                        else:
                            tmp271 = 1.0 - defect_fraction[d_4]
                        tmp267 = tmp271
                    tmp265 = tmp265 * tmp267
                d_kind_chance_1 = d_kind_chance_1 + tmp265
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp272 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp272 = tmp272 + mean_changes[w_9]
            kind_chance_3 = twins.splat(1.0)
            tmp273 = twins.exp(-tmp272)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp274 = 0 < has_defect[d_5]
                tmp275 = twins.splat(0.0)
                if tmp274:
                    tmp275 = defect_fraction[d_5]
                else:
                    tmp275 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp275
            tmp276 = twins.splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp276 = tmp276 + d_mean_changes[w_10]
            d_chance[kind_at[k_13]] = d_chance[kind_at[k_13]] + (d_kind_chance_1 * tmp273 - kind_chance_3 * tmp276 * tmp273)

        twins.fill(d_mean_moves, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_21 in range(claim_types):
            claim_type_mode_here_8 = claim_type_mode[u_21]
            tmp277 = d_passing_per_hazard[u_21] * cumulative_hazards[claim_type_mode_here_8] + passing_per_hazard[u_21] * d_cumulative_hazards[claim_type_mode_here_8]
            d_mean_moves[claim_type_move[u_21]] = d_mean_moves[claim_type_move[u_21]] + tmp277

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            kind_at_here_3 = kind_at[k_14]
            first_tally_here_11 = first_tally[k_14]
            for c_15 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_15]
                tmp278 = kind_at_here_3 + c_15
                chance_here_4 = chance[tmp278]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_15 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp279 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp280 = float(tally_size_here_7 - tally_size_here_6)
                    tmp281 = tmp280 * d_chance[tmp278] * mean_moves[w_11] / tmp279 + chance_here_4 * tmp280 * d_mean_moves[w_11] / tmp279
                    d_chance[kind_at_here_3 + step_to_here_3] = d_chance[kind_at_here_3 + step_to_here_3] + tmp281

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp282 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp282

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp283 = group_of[k_15] * visit_numbers
            first_tally_here_12 = first_tally[k_15]
            joint_at_here_9 = joint_at[k_15]
            tmp284 = float(is_lead[k_15])
            for c_16 in range(tally_count[k_15]):
                d_group_visits[tmp283 + tally_visits[first_tally_here_12 + c_16]] = d_group_visits[tmp283 + tally_visits[first_tally_here_12 + c_16]] + tmp284 * d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups_1):
            tmp285 = (1 + g_6) * visit_numbers
            tmp286 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp287 = tmp286 + n_20
                group_visits_here_6 = group_visits[tmp287]
                d_group_visits_here_2 = d_group_visits[tmp287]
                for j_13 in range(visit_numbers - n_20):
                    tmp288 = tmp286 + j_13
                    d_earlier_groups[tmp285 + (n_20 + j_13)] = d_earlier_groups[tmp285 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp288] + d_group_visits_here_2 * earlier_groups[tmp288])

        twins.fill(d_later_groups, tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(groups_1):
            tmp289 = tmp15 - r_3
            tmp290 = (1 + r_3) * visit_numbers
            tmp291 = tmp289 * visit_numbers
            tmp292 = r_3 * visit_numbers
            for n_21 in range(degree[tmp289]):
                tmp293 = tmp291 + n_21
                d_group_visits_here_3 = d_group_visits[tmp293]
                group_visits_here_7 = group_visits[tmp293]
                for j_14 in range(visit_numbers - n_21):
                    tmp294 = (tmp290 + j_14) * 3
                    tmp295 = (tmp292 + (n_21 + j_14)) * 3
                    d_later_groups[tmp294] = d_later_groups[tmp294] + (d_group_visits_here_3 * later_groups[tmp295] + group_visits_here_7 * d_later_groups[tmp295])
                    tmp296 = tmp295 + 1
                    d_later_groups[tmp294 + 1] = d_later_groups[tmp294 + 1] + (d_group_visits_here_3 * later_groups[tmp296] + group_visits_here_7 * d_later_groups[tmp296])
                    tmp297 = tmp295 + 2
                    d_later_groups[tmp294 + 2] = d_later_groups[tmp294 + 2] + (d_group_visits_here_3 * later_groups[tmp297] + group_visits_here_7 * d_later_groups[tmp297])

        # Tabulate d_others.
        for g_7 in range(groups_1):
            tmp298 = g_7 * visit_numbers
            tmp299 = (tmp15 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp300 = (tmp298 + n_22) * 3
                tmp301 = tmp300 + 1
                tmp302 = tmp300 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp303 = tmp298 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp303]
                    tmp304 = (tmp299 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp303]
                    d_others[tmp300] = d_others[tmp300] + (d_earlier_groups_here_1 * later_groups[tmp304] + earlier_groups_here_3 * d_later_groups[tmp304])
                    tmp305 = tmp304 + 1
                    d_others[tmp301] = d_others[tmp301] + (d_earlier_groups_here_1 * later_groups[tmp305] + earlier_groups_here_3 * d_later_groups[tmp305])
                    tmp306 = tmp304 + 2
                    d_others[tmp302] = d_others[tmp302] + (d_earlier_groups_here_1 * later_groups[tmp306] + earlier_groups_here_3 * d_later_groups[tmp306])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp307 = twins.splat(0.0)
            joint_at_here_10 = joint_at[k_16]
            tmp308 = group_of[k_16] * visit_numbers
            first_tally_here_13 = first_tally[k_16]
            for c_17 in range(tally_count[k_16]):
                tmp309 = joint_at_here_10 + c_17
                tmp310 = (tmp308 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp311 = chance[tmp309] * d_others[tmp310] + d_chance[tmp309] * others[tmp310]
                tmp307 = tmp307 + tmp311
            d_alive[k_16] = tmp307

        customers_discount_rate = discount_rate / speed_4
        tmp312 = twins.less(twins.splat(0.0), customers_discount_rate)
        weighted_until = twins.choose(tmp312, customers_length, customers_lemon_period_4)
        tmp313 = twins.log(weighted_until)

        # Tabulate new_claims.
        for u_22 in range(claim_types):
            claim_type_mode_here_9 = claim_type_mode[u_22]
            cumulative_hazards_here_3 = cumulative_hazards[claim_type_mode_here_9]
            at_9[0] = weighted_until
            at_9[1] = tmp313
            twins.call(lifetimes[claim_type_mode_here_9], at_9, lifetimes_out_4)
            cumulative_hazard_6 = lifetimes_out_4[0]
            tmp314 = claims_per_hazard[u_22] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_3, twins.splat(0.0))
            new_claims_1[u_22] = tmp314

        # Tabulate new_claims.
        for u_23 in range(claim_types):
            claim_type_mode_here_10 = claim_type_mode[u_23]
            cumulative_hazards_here_4 = cumulative_hazards[claim_type_mode_here_10]
            at_10[0] = customers_lemon_period_4
            at_10[1] = tmp227
            twins.call(lifetimes[claim_type_mode_here_10], at_10, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            tmp315 = claims_per_hazard[u_23] * twins.choose(twins.less(cumulative_hazards_here_4, twins.splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_4, twins.splat(0.0))
            new_claims_2[u_23] = tmp315

        customers_extension = extension * speed_4
        tmp316 = customers_extension + customers_length
        tmp317 = twins.log(tmp316)

        # Tabulate new_claims.
        for u_24 in range(claim_types):
            claim_type_mode_here_11 = claim_type_mode[u_24]
            cumulative_hazards_here_5 = cumulative_hazards[claim_type_mode_here_11]
            at_11[0] = tmp316
            at_11[1] = tmp317
            twins.call(lifetimes[claim_type_mode_here_11], at_11, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            tmp318 = claims_per_hazard[u_24] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_5, twins.splat(0.0))
            new_claims_3[u_24] = tmp318

        d_customers_extension = d_extension * speed_4 + extension * d_speed
        tmp319 = d_customers_extension + d_customers_length

        # Tabulate d_new_claims.
        for u_25 in range(claim_types):
            claim_type_mode_here_12 = claim_type_mode[u_25]
            cumulative_hazards_here_6 = cumulative_hazards[claim_type_mode_here_12]
            tmp320 = twins.less(cumulative_hazards_here_6, twins.splat(1e+100))
            at_12[0] = tmp316
            at_12[1] = tmp317
            twins.call(d_lifetimes[claim_type_mode_here_12], at_12, d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp319 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            at_13[0] = tmp316
            at_13[1] = tmp317
            twins.call(lifetimes[claim_type_mode_here_12], at_13, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            tmp321 = claims_per_hazard[u_25] * twins.choose(tmp320, d_cumulative_hazard_3 - d_cumulative_hazards[claim_type_mode_here_12], twins.splat(0.0)) + d_claims_per_hazard[u_25] * twins.choose(tmp320, cumulative_hazard_9 - cumulative_hazards_here_6, twins.splat(0.0))
            d_new_claims_1[u_25] = tmp321

        weighted_until_1 = twins.choose(tmp312, tmp316, customers_length)
        tmp322 = twins.log(weighted_until_1)

        # Tabulate new_claims.
        for u_26 in range(claim_types):
            claim_type_mode_here_13 = claim_type_mode[u_26]
            cumulative_hazards_here_7 = cumulative_hazards[claim_type_mode_here_13]
            at_14[0] = weighted_until_1
            at_14[1] = tmp322
            twins.call(lifetimes[claim_type_mode_here_13], at_14, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            tmp323 = claims_per_hazard[u_26] * twins.choose(twins.less(cumulative_hazards_here_7, twins.splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_7, twins.splat(0.0))
            new_claims_4[u_26] = tmp323

        # Tabulate new_claims.
        for u_27 in range(claim_types):
            claim_type_mode_here_14 = claim_type_mode[u_27]
            cumulative_hazards_here_8 = cumulative_hazards[claim_type_mode_here_14]
            at_15[0] = customers_length
            at_15[1] = tmp255
            twins.call(lifetimes[claim_type_mode_here_14], at_15, lifetimes_out_9)
            cumulative_hazard_11 = lifetimes_out_9[0]
            tmp324 = claims_per_hazard[u_27] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, twins.splat(0.0))
            new_claims_5[u_27] = tmp324

        for u_28 in range(claim_types):
            claim_type_kind_here = claim_type_kind[u_28]
            alive_here = alive[claim_type_kind_here]
            claim_type_repair_cost_here = claim_type_repair_cost[u_28]
            new_claims_here = new_claims[u_28]
            tmp325 = alive_here * claim_type_repair_cost_here
            d_new_claims_here = d_new_claims[u_28]
            d_alive_here = d_alive[claim_type_kind_here]
            tmp326 = tmp325 * d_new_claims_here + alive_here * d_claim_type_repair_cost[u_28] * new_claims_here + claim_type_repair_cost_here * d_alive_here * new_claims_here
            claim_type_extension_cost_here = claim_type_extension_cost[u_28]
            new_claims_here_1 = new_claims_3[u_28]
            tmp327 = alive_here * claim_type_extension_cost_here
            tmp328 = alive_here * d_claim_type_extension_cost[u_28]
            tmp329 = claim_type_extension_cost_here * d_alive_here
            tmp213 = tmp213 + tmp325 * new_claims_here
            tmp214 = tmp214 + tmp326
            tmp215 = tmp215 + tmp325 * new_claims_1[u_28]
            tmp216 = tmp216 + tmp325 * new_claims_2[u_28]
            tmp217 = tmp217 + tmp327 * new_claims_here_1
            tmp218 = tmp218 + (tmp327 * d_new_claims_1[u_28] + tmp328 * new_claims_here_1 + tmp329 * new_claims_here_1)
            tmp219 = tmp219 + tmp327 * new_claims_4[u_28]
            tmp220 = tmp220 + tmp327 * new_claims_5[u_28]
            tmp221 = tmp221 + tmp327 * new_claims_here
            tmp222 = tmp222 + (tmp327 * d_new_claims_here + tmp328 * new_claims_here + tmp329 * new_claims_here)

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
        twins.fill(new_repairs, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_3 in range(stepped_repairs):
            new_repairs[repaired_stepped_mode[y_3]] = new_repairs[repaired_stepped_mode[y_3]] + new_claims[repairing_claim_type[y_3]]

        twins.fill(earlier_repairs, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_4 in range(stepped_repairs):
            repaired_stepped_mode_here_3 = repaired_stepped_mode[y_4]
            stepped_kind_here_3 = stepped_kind[repaired_stepped_mode_here_3]
            repairing_claim_type_here_3 = repairing_claim_type[y_4]
            first_step_here_5 = first_step[claim_type_move[repairing_claim_type_here_3]]
            stepped_at_here_3 = stepped_at[repaired_stepped_mode_here_3]
            joint_at_here_11 = joint_at[stepped_kind_here_3]
            tmp340 = passing_per_hazard[repairing_claim_type_here_3] * cumulative_hazards[claim_type_mode[repairing_claim_type_here_3]]
            for c_18 in range(tally_count[stepped_kind_here_3]):
                tmp341 = first_step_here_5 + c_18
                earlier_repairs[stepped_at_here_3 + step_to[tmp341]] = earlier_repairs[stepped_at_here_3 + step_to[tmp341]] + tmp340 * float(step_fits[tmp341]) * chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(stepped_modes):
            stepped_kind_here_4 = stepped_kind[r_4]
            tmp342 = twins.splat(0.0)
            stepped_at_here_4 = stepped_at[r_4]
            tmp343 = group_of[stepped_kind_here_4] * visit_numbers
            first_tally_here_14 = first_tally[stepped_kind_here_4]
            for c_19 in range(tally_count[stepped_kind_here_4]):
                tmp344 = earlier_repairs[stepped_at_here_4 + c_19] * others[(tmp343 + tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp342 = tmp342 + tmp344
            repairs_in_period[r_4] = tmp342

        twins.fill(d_new_repairs, stepped_modes, 0.0)

        # Tabulate d_new_repairs.
        for y_5 in range(stepped_repairs):
            d_new_repairs[repaired_stepped_mode[y_5]] = d_new_repairs[repaired_stepped_mode[y_5]] + d_new_claims[repairing_claim_type[y_5]]

        twins.fill(d_earlier_repairs, stepped_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_6 in range(stepped_repairs):
            repaired_stepped_mode_here_4 = repaired_stepped_mode[y_6]
            stepped_kind_here_5 = stepped_kind[repaired_stepped_mode_here_4]
            repairing_claim_type_here_4 = repairing_claim_type[y_6]
            first_step_here_6 = first_step[claim_type_move[repairing_claim_type_here_4]]
            stepped_at_here_5 = stepped_at[repaired_stepped_mode_here_4]
            joint_at_here_12 = joint_at[stepped_kind_here_5]
            claim_type_mode_here_15 = claim_type_mode[repairing_claim_type_here_4]
            cumulative_hazards_here_9 = cumulative_hazards[claim_type_mode_here_15]
            tmp345 = d_passing_per_hazard[repairing_claim_type_here_4] * cumulative_hazards_here_9
            passing_per_hazard_here_1 = passing_per_hazard[repairing_claim_type_here_4]
            tmp346 = passing_per_hazard_here_1 * d_cumulative_hazards[claim_type_mode_here_15]
            tmp347 = passing_per_hazard_here_1 * cumulative_hazards_here_9
            for c_20 in range(tally_count[stepped_kind_here_5]):
                tmp348 = first_step_here_6 + c_20
                tmp349 = joint_at_here_12 + c_20
                chance_here_5 = chance[tmp349]
                tmp350 = float(step_fits[tmp348])
                tmp351 = tmp345 * tmp350 * chance_here_5 + tmp346 * tmp350 * chance_here_5 + tmp347 * tmp350 * d_chance[tmp349]
                d_earlier_repairs[stepped_at_here_5 + step_to[tmp348]] = d_earlier_repairs[stepped_at_here_5 + step_to[tmp348]] + tmp351

        # Tabulate d_repairs_in_period.
        for r_5 in range(stepped_modes):
            stepped_kind_here_6 = stepped_kind[r_5]
            tmp352 = twins.splat(0.0)
            stepped_at_here_6 = stepped_at[r_5]
            tmp353 = group_of[stepped_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[stepped_kind_here_6]
            for c_21 in range(tally_count[stepped_kind_here_6]):
                tmp354 = stepped_at_here_6 + c_21
                tmp355 = (tmp353 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp356 = d_earlier_repairs[tmp354] * others[tmp355] + earlier_repairs[tmp354] * d_others[tmp355]
                tmp352 = tmp352 + tmp356
            d_repairs_in_period[r_5] = tmp352

        twins.fill(new_repairs_1, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_7 in range(stepped_repairs):
            new_repairs_1[repaired_stepped_mode[y_7]] = new_repairs_1[repaired_stepped_mode[y_7]] + new_claims_1[repairing_claim_type[y_7]]

        twins.fill(new_repairs_2, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_8 in range(stepped_repairs):
            new_repairs_2[repaired_stepped_mode[y_8]] = new_repairs_2[repaired_stepped_mode[y_8]] + new_claims_2[repairing_claim_type[y_8]]

        twins.fill(new_repairs_3, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_9 in range(stepped_repairs):
            new_repairs_3[repaired_stepped_mode[y_9]] = new_repairs_3[repaired_stepped_mode[y_9]] + new_claims_3[repairing_claim_type[y_9]]

        twins.fill(d_new_repairs_1, stepped_modes, 0.0)

        # Tabulate d_new_repairs.
        for y_10 in range(stepped_repairs):
            d_new_repairs_1[repaired_stepped_mode[y_10]] = d_new_repairs_1[repaired_stepped_mode[y_10]] + d_new_claims_1[repairing_claim_type[y_10]]

        twins.fill(new_repairs_4, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_11 in range(stepped_repairs):
            new_repairs_4[repaired_stepped_mode[y_11]] = new_repairs_4[repaired_stepped_mode[y_11]] + new_claims_4[repairing_claim_type[y_11]]

        twins.fill(new_repairs_5, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_12 in range(stepped_repairs):
            new_repairs_5[repaired_stepped_mode[y_12]] = new_repairs_5[repaired_stepped_mode[y_12]] + new_claims_5[repairing_claim_type[y_12]]

        for r_6 in range(stepped_modes):
            stepped_kind_here_7 = stepped_kind[r_6]
            new_repairs_here = new_repairs[r_6]
            tmp357 = 0.5 * alive[stepped_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp358 = tmp357 * new_repairs_here + repairs_in_period_here
            stepped_mode_here_1 = stepped_mode[r_6]
            mark_here_2 = mark[stepped_mode_here_1]
            repair_cost_step_here = repair_cost_step[stepped_mode_here_1]
            tmp359 = tmp358 * mark_here_2 * repair_cost_step_here
            d_new_repairs_here = d_new_repairs[r_6]
            tmp360 = 0.5 * d_alive[stepped_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp361 = tmp357 * d_new_repairs_here + tmp360 * new_repairs_here + d_repairs_in_period_here
            tmp362 = tmp358 * d_repair_cost_step[stepped_mode_here_1] * mark_here_2 * new_repairs_here + tmp359 * d_new_repairs_here + tmp361 * mark_here_2 * repair_cost_step_here * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            new_repairs_here_2 = new_repairs_2[r_6]
            new_repairs_here_3 = new_repairs_3[r_6]
            tmp363 = tmp357 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[stepped_mode_here_1]
            tmp364 = tmp363 * extension_cost_step_here * mark_here_2
            d_extension_cost_step_here = d_extension_cost_step[stepped_mode_here_1]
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

        tmp375 = twins.curve_value(rewards, 1, customers_lemon_period_4)
        tmp376 = -customers_discount_rate
        tmp377 = twins.maximum(free_period, tmp200 - 0.9999999999 * cover_4)
        tmp378 = twins.minimum(cover_4, tmp377)
        customers_free_period = speed_4 * tmp378
        tmp379 = twins.less(customers_free_period, customers_length)
        tmp380 = customers_length - customers_free_period
        share_slope = twins.choose(tmp379, twins.splat(1.0) / tmp380, twins.splat(0.0))
        customers_offset_age = usage_offset * speed_4 / rate_4
        tmp381 = twins.splat(1.0) / customers_offset_age
        tmp382 = -tmp381
        tmp383 = -share_slope
        d_customers_discount_rate = d_discount_rate / speed_4 - discount_rate * d_speed / (speed_4 * speed_4)
        tmp384 = customers_discount_rate * d_customers_discount_rate
        tmp385 = customers_offset_age * customers_offset_age
        d_customers_offset_age = d_usage_offset * speed_4 / rate_4 + usage_offset * d_speed / rate_4 - usage_offset * d_rate_1 * speed_4 / tmp259
        tmp386 = d_customers_offset_age * (twins.splat(1.0) / tmp385)
        tmp387 = speed_4 * twins.choose(twins.equal(cover_4, tmp378), d_cover, twins.choose(twins.equal(free_period, tmp377), d_free_period, tmp201 - 0.9999999999 * d_cover))
        d_customers_free_period = d_speed * tmp378 + tmp387
        d_share_slope = twins.choose(tmp379, -(d_customers_length - d_customers_free_period) / (tmp380 * tmp380), twins.splat(0.0))
        tmp388 = d_customers_length * share_slope
        tmp389 = d_customers_offset_age / tmp385
        tmp390 = -d_share_slope
        tmp391 = tmp376 * d_customers_discount_rate
        tmp392 = twins.exp(-0.5 * (score * score))
        tmp393 = twins.exp(tmp376 * customers_lemon_period_4)
        density = tmp53 * tmp392

        def integrands_1(x, out):
            x_2 = x[0]
            tmp394 = twins.curve_value(rewards, 1, x_2)
            tmp395 = twins.less(customers_free_period, x_2)
            tmp396 = customers_length - x_2
            share = twins.choose(tmp395, share_slope * tmp396, twins.splat(1.0))
            tmp397 = twins.less(x_2, customers_offset_age)
            tmp398 = twins.choose(tmp397, tmp382, twins.splat(0.0))
            after_offset = twins.choose(tmp397, 1.0 - tmp381 * x_2, twins.splat(0.0))
            tmp399 = twins.choose(tmp395, tmp383, twins.splat(0.0))
            tmp400 = customers_discount_rate * share
            tmp401 = twins.curve_value(rewards, 6, x_2)
            tmp402 = tmp384 * x_2
            d_after_offset = twins.choose(tmp397, tmp386 * x_2, twins.splat(0.0))
            d_share = twins.choose(tmp395, tmp388 + d_share_slope * tmp396, twins.splat(0.0))
            tmp403 = twins.choose(tmp395, tmp390, twins.splat(0.0))
            tmp404 = customers_discount_rate * d_share
            tmp405 = d_customers_discount_rate * share
            tmp406 = d_customers_discount_rate * x_2
            tmp407 = tmp402 * share
            tmp408 = twins.curve_error(rewards, 1, x_2)
            tmp409 = twins.curve_error(rewards, 6, x_2)
            tmp410 = twins.exp(tmp376 * x_2)
            tmp411 = tmp400 * after_offset * tmp410 - share * tmp398 * tmp410 - after_offset * tmp399 * tmp410
            tmp412 = tmp400 * tmp410 - tmp399 * tmp410
            tmp413 = d_customers_discount_rate * tmp394 * tmp410 + customers_discount_rate * tmp401 * tmp410 - tmp402 * tmp394 * tmp410
            tmp414 = customers_discount_rate * d_after_offset * share * tmp410 + tmp404 * after_offset * tmp410 + tmp405 * after_offset * tmp410
            tmp415 = tmp414 + tmp406 * share * tmp398 * tmp410 + tmp406 * after_offset * tmp399 * tmp410
            tmp416 = tmp415 - d_after_offset * tmp399 * tmp410 - d_share * tmp398 * tmp410 - share * twins.choose(tmp397, tmp389, twins.splat(0.0)) * tmp410
            tmp417 = tmp416 - after_offset * tmp403 * tmp410 - tmp407 * after_offset * tmp410
            tmp418 = tmp404 * tmp410 + tmp405 * tmp410 + tmp406 * tmp399 * tmp410 - tmp403 * tmp410
            tmp419 = tmp418 - tmp407 * tmp410
            tmp420 = customers_discount_rate * tmp410
            tmp421 = twins.carry(tmp420, tmp409) + twins.carry(d_customers_discount_rate * tmp410, tmp408) + twins.carry(tmp391 * x_2 * tmp410, tmp408)
            out[0] = customers_discount_rate * tmp394 * tmp410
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

        tmp422 = twins.less(customers_offset_age, twins.splat(1e+50))
        tmp423 = tmp312 | tmp422
        tmp424 = tmp423 | tmp379
        weighted_until_2 = twins.choose(tmp424, customers_lemon_period_4, twins.splat(0.0))
        cuts[0] = customers_free_period
        cuts[1] = customers_offset_age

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
        tmp426 = twins.less(customers_free_period, customers_lemon_period_4)
        tmp427 = customers_length - customers_lemon_period_4
        share_1 = twins.choose(tmp426, tmp427 * share_slope, twins.splat(1.0))
        tmp428 = twins.less(customers_lemon_period_4, customers_offset_age)
        after_offset_1 = twins.choose(tmp428, 1.0 - customers_lemon_period_4 / customers_offset_age, twins.splat(0.0))
        tmp429 = tmp375 * share_1
        tmp430 = tmp429 * after_offset_1 * tmp393 + integrals[1]
        reward_refund_cost = tmp202 * tmp430
        tmp431 = tmp429 * tmp393 + integrals[2]
        reward_replacement_cost = tmp204 * tmp431
        tmp432 = twins.curve_value(rewards, 4, customers_lemon_period_4)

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
            tmp441 = d_customers_discount_rate * tmp435 * tmp440 + customers_discount_rate * twins.curve_value(rewards, 5, x_3) * tmp440 - tmp436 * tmp435 * tmp440
            tmp442 = d_customers_discount_rate * tmp433 * tmp440 + customers_discount_rate * twins.curve_value(rewards, 9, x_3) * tmp440 - tmp436 * tmp433 * tmp440
            tmp443 = d_customers_discount_rate * tmp434 * tmp440 + customers_discount_rate * twins.curve_value(rewards, 8, x_3) * tmp440 - tmp436 * tmp434 * tmp440
            tmp444 = customers_discount_rate * tmp440
            tmp445 = d_customers_discount_rate * tmp440
            tmp446 = tmp391 * x_3 * tmp440
            out[0] = customers_discount_rate * tmp433 * tmp440
            out[1] = customers_discount_rate * tmp434 * tmp440
            out[2] = customers_discount_rate * tmp435 * tmp440
            out[3] = tmp441
            out[4] = tmp442
            out[5] = tmp443
            out[6] = twins.carry(tmp444, tmp437)
            out[7] = twins.carry(tmp444, tmp438)
            out[8] = twins.carry(tmp444, tmp439)
            out[9] = twins.carry(tmp444, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp445, tmp439) + twins.carry(tmp446, tmp439)
            out[10] = twins.carry(tmp444, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp445, tmp437) + twins.carry(tmp446, tmp437)
            out[11] = twins.carry(tmp444, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp445, tmp438) + twins.carry(tmp446, tmp438)

        weighted_until_3 = twins.choose(tmp312, customers_lemon_period_4, twins.splat(0.0))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_2, 12, 6, False, twins.splat(0.0), weighted_until_3, cuts_1, 0, integrals_1)
        integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[6])
        integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[7])
        integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[8])
        integrals_1[15] = integrals_1[15] + twins.magnitude(integrals_1[9])
        integrals_1[16] = integrals_1[16] + twins.magnitude(integrals_1[10])
        integrals_1[17] = integrals_1[17] + twins.magnitude(integrals_1[11])
        reward_long_repair_cost = tmp432 * tmp393 + integrals_1[0]
        tmp447 = tmp213 + tmp330
        tmp448 = twins.curve_value(rewards, 3, customers_lemon_period_4)
        tmp449 = customers_discount_rate * outlasts_period
        tmp450 = customers_discount_rate * d_outlasts_period
        tmp451 = d_customers_discount_rate * outlasts_period
        tmp452 = customers_discount_rate * d_customers_lemon_period
        tmp453 = tmp452 * outlasts_period
        tmp454 = tmp384 * outlasts_period
        tmp455 = twins.exp(tmp376 * customers_length)

        def integrands_3(x, out):
            x_4 = x[0]
            log_x_1 = x[1]
            tmp456 = twins.splat(0.0)
            tmp457 = twins.splat(0.0)

            # Tabulate new_claims.
            for u_29 in range(claim_types):
                claim_type_mode_here_16 = claim_type_mode[u_29]
                cumulative_hazards_here_10 = cumulative_hazards[claim_type_mode_here_16]
                at_22[0] = x_4
                at_22[1] = log_x_1
                twins.call(lifetimes[claim_type_mode_here_16], at_22, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                tmp458 = claims_per_hazard[u_29] * twins.choose(twins.less(cumulative_hazards_here_10, twins.splat(1e+100)), cumulative_hazard_12 - cumulative_hazards_here_10, twins.splat(0.0))
                new_claims_6[u_29] = tmp458

            # Tabulate d_new_claims.
            for u_30 in range(claim_types):
                claim_type_mode_here_17 = claim_type_mode[u_30]
                cumulative_hazards_here_11 = cumulative_hazards[claim_type_mode_here_17]
                tmp459 = twins.less(cumulative_hazards_here_11, twins.splat(1e+100))
                at_23[0] = x_4
                at_23[1] = log_x_1
                twins.call(d_lifetimes[claim_type_mode_here_17], at_23, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                at_24[0] = x_4
                at_24[1] = log_x_1
                twins.call(lifetimes[claim_type_mode_here_17], at_24, lifetimes_out_13)
                cumulative_hazard_13 = lifetimes_out_13[0]
                tmp460 = claims_per_hazard[u_30] * twins.choose(tmp459, d_cumulative_hazard_4 - d_cumulative_hazards[claim_type_mode_here_17], twins.splat(0.0)) + d_claims_per_hazard[u_30] * twins.choose(tmp459, cumulative_hazard_13 - cumulative_hazards_here_11, twins.splat(0.0))
                d_new_claims_2[u_30] = tmp460

            for u_31 in range(claim_types):
                claim_type_kind_here_1 = claim_type_kind[u_31]
                alive_here_1 = alive[claim_type_kind_here_1]
                claim_type_repair_cost_here_1 = claim_type_repair_cost[u_31]
                new_claims_here_2 = new_claims_6[u_31]
                tmp461 = alive_here_1 * claim_type_repair_cost_here_1
                tmp462 = tmp461 * d_new_claims_2[u_31] + alive_here_1 * d_claim_type_repair_cost[u_31] * new_claims_here_2 + claim_type_repair_cost_here_1 * d_alive[claim_type_kind_here_1] * new_claims_here_2
                tmp456 = tmp456 + tmp461 * new_claims_here_2
                tmp457 = tmp457 + tmp462

            tmp463 = twins.splat(0.0)
            tmp464 = twins.splat(0.0)
            twins.fill(new_repairs_6, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_13 in range(stepped_repairs):
                new_repairs_6[repaired_stepped_mode[y_13]] = new_repairs_6[repaired_stepped_mode[y_13]] + new_claims_6[repairing_claim_type[y_13]]

            twins.fill(d_new_repairs_2, stepped_modes, 0.0)

            # Tabulate d_new_repairs.
            for y_14 in range(stepped_repairs):
                d_new_repairs_2[repaired_stepped_mode[y_14]] = d_new_repairs_2[repaired_stepped_mode[y_14]] + d_new_claims_2[repairing_claim_type[y_14]]

            for r_7 in range(stepped_modes):
                stepped_kind_here_8 = stepped_kind[r_7]
                new_repairs_here_6 = new_repairs_6[r_7]
                tmp465 = 0.5 * alive[stepped_kind_here_8]
                tmp466 = tmp465 * new_repairs_here_6 + repairs_in_period[r_7]
                stepped_mode_here_2 = stepped_mode[r_7]
                mark_here_3 = mark[stepped_mode_here_2]
                repair_cost_step_here_1 = repair_cost_step[stepped_mode_here_2]
                tmp467 = tmp466 * mark_here_3 * repair_cost_step_here_1
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp468 = tmp465 * d_new_repairs_here_2 + 0.5 * d_alive[stepped_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
                tmp469 = tmp466 * d_repair_cost_step[stepped_mode_here_2] * mark_here_3 * new_repairs_here_6 + tmp467 * d_new_repairs_here_2 + tmp468 * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
                tmp463 = tmp463 + tmp467 * new_repairs_here_6
                tmp464 = tmp464 + tmp469

            tmp470 = tmp456 + tmp463
            tmp471 = x_4 - customers_lemon_period_4
            tmp472 = twins.exp(tmp376 * x_4)
            tmp473 = tmp450 * tmp471 * tmp472 + tmp451 * tmp471 * tmp472 - tmp453 * tmp472
            tmp474 = d_customers_discount_rate * tmp470 * tmp472 + customers_discount_rate * (tmp457 + tmp464) * tmp472 - tmp384 * x_4 * tmp470 * tmp472
            out[0] = customers_discount_rate * tmp470 * tmp472
            out[1] = tmp449 * tmp471 * tmp472
            out[2] = tmp473 - tmp454 * x_4 * tmp471 * tmp472
            out[3] = tmp474


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_3, 4, 4, False, customers_lemon_period_4, weighted_until, cuts_2, 0, integrals_2)
        reward_repair_cost = tmp447 * tmp455 + tmp448 * tmp393 + integrals_1[1] + integrals_2[0]
        tmp475 = twins.less(twins.splat(0.0), customers_extension)
        tmp476 = tmp217 + tmp334 - tmp221 - tmp338
        tmp477 = -tmp316
        tmp478 = tmp221 + tmp338
        tmp479 = customers_discount_rate * d_customers_length
        tmp480 = tmp479 * outlasts_period
        tmp481 = tmp222 + tmp339
        tmp482 = twins.exp(tmp477 * customers_discount_rate)

        def integrands_4(x, out):
            x_5 = x[0]
            log_x_2 = x[1]
            tmp483 = twins.splat(0.0)
            tmp484 = twins.splat(0.0)

            # Tabulate new_claims.
            for u_32 in range(claim_types):
                claim_type_mode_here_18 = claim_type_mode[u_32]
                cumulative_hazards_here_12 = cumulative_hazards[claim_type_mode_here_18]
                at_25[0] = x_5
                at_25[1] = log_x_2
                twins.call(lifetimes[claim_type_mode_here_18], at_25, lifetimes_out_14)
                cumulative_hazard_14 = lifetimes_out_14[0]
                tmp485 = claims_per_hazard[u_32] * twins.choose(twins.less(cumulative_hazards_here_12, twins.splat(1e+100)), cumulative_hazard_14 - cumulative_hazards_here_12, twins.splat(0.0))
                new_claims_7[u_32] = tmp485

            # Tabulate d_new_claims.
            for u_33 in range(claim_types):
                claim_type_mode_here_19 = claim_type_mode[u_33]
                cumulative_hazards_here_13 = cumulative_hazards[claim_type_mode_here_19]
                tmp486 = twins.less(cumulative_hazards_here_13, twins.splat(1e+100))
                at_26[0] = x_5
                at_26[1] = log_x_2
                twins.call(d_lifetimes[claim_type_mode_here_19], at_26, d_lifetimes_out_5)
                d_cumulative_hazard_5 = d_lifetimes_out_5[0]
                at_27[0] = x_5
                at_27[1] = log_x_2
                twins.call(lifetimes[claim_type_mode_here_19], at_27, lifetimes_out_15)
                cumulative_hazard_15 = lifetimes_out_15[0]
                tmp487 = claims_per_hazard[u_33] * twins.choose(tmp486, d_cumulative_hazard_5 - d_cumulative_hazards[claim_type_mode_here_19], twins.splat(0.0)) + d_claims_per_hazard[u_33] * twins.choose(tmp486, cumulative_hazard_15 - cumulative_hazards_here_13, twins.splat(0.0))
                d_new_claims_3[u_33] = tmp487

            for u_34 in range(claim_types):
                claim_type_kind_here_2 = claim_type_kind[u_34]
                alive_here_2 = alive[claim_type_kind_here_2]
                claim_type_extension_cost_here_1 = claim_type_extension_cost[u_34]
                new_claims_here_3 = new_claims_7[u_34]
                tmp488 = alive_here_2 * claim_type_extension_cost_here_1
                tmp489 = tmp488 * d_new_claims_3[u_34] + alive_here_2 * d_claim_type_extension_cost[u_34] * new_claims_here_3 + claim_type_extension_cost_here_1 * d_alive[claim_type_kind_here_2] * new_claims_here_3
                tmp483 = tmp483 + tmp488 * new_claims_here_3
                tmp484 = tmp484 + tmp489

            tmp490 = twins.splat(0.0)
            tmp491 = twins.splat(0.0)
            twins.fill(new_repairs_7, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_15 in range(stepped_repairs):
                new_repairs_7[repaired_stepped_mode[y_15]] = new_repairs_7[repaired_stepped_mode[y_15]] + new_claims_7[repairing_claim_type[y_15]]

            twins.fill(d_new_repairs_3, stepped_modes, 0.0)

            # Tabulate d_new_repairs.
            for y_16 in range(stepped_repairs):
                d_new_repairs_3[repaired_stepped_mode[y_16]] = d_new_repairs_3[repaired_stepped_mode[y_16]] + d_new_claims_3[repairing_claim_type[y_16]]

            for r_8 in range(stepped_modes):
                stepped_kind_here_9 = stepped_kind[r_8]
                new_repairs_here_7 = new_repairs_7[r_8]
                tmp492 = 0.5 * alive[stepped_kind_here_9]
                tmp493 = tmp492 * new_repairs_here_7 + repairs_in_period[r_8]
                stepped_mode_here_3 = stepped_mode[r_8]
                extension_cost_step_here_1 = extension_cost_step[stepped_mode_here_3]
                mark_here_4 = mark[stepped_mode_here_3]
                tmp494 = tmp493 * extension_cost_step_here_1 * mark_here_4
                d_new_repairs_here_3 = d_new_repairs_3[r_8]
                tmp495 = tmp492 * d_new_repairs_here_3 + 0.5 * d_alive[stepped_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
                tmp496 = tmp493 * d_extension_cost_step[stepped_mode_here_3] * mark_here_4 * new_repairs_here_7 + tmp494 * d_new_repairs_here_3 + tmp495 * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
                tmp490 = tmp490 + tmp494 * new_repairs_here_7
                tmp491 = tmp491 + tmp496

            tmp497 = tmp483 - tmp478 + tmp490
            tmp498 = x_5 - customers_length
            tmp499 = twins.exp(tmp376 * x_5)
            tmp500 = tmp450 * tmp498 * tmp499 + tmp451 * tmp498 * tmp499 - tmp480 * tmp499
            tmp501 = d_customers_discount_rate * tmp497 * tmp499 + customers_discount_rate * (tmp484 - tmp481 + tmp491) * tmp499
            out[0] = customers_discount_rate * tmp497 * tmp499
            out[1] = tmp449 * tmp498 * tmp499
            out[2] = tmp500 - tmp454 * x_5 * tmp498 * tmp499
            out[3] = tmp501 - tmp384 * x_5 * tmp497 * tmp499


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 4, 4, False, customers_length, weighted_until_1, cuts_3, 0, integrals_3)
        reward_extension_cost = twins.choose(tmp475, tmp476 * tmp482 + integrals_3[0], twins.splat(0.0))
        tmp502 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp503 = tmp206 & tmp312
        tmp504 = twins.curve_value(rewards, 0, customers_lemon_period_4)
        tmp505 = tmp504 * tmp393 + tmp427 * outlasts_period * tmp455 + integrals_1[2] + integrals_2[1]
        reward_discounted_length = tmp505 + twins.choose(tmp475, customers_extension * outlasts_period * tmp482 + integrals_3[1], twins.splat(0.0))
        reward_discounted_refunds = refund_chance * tmp425
        tmp506 = customers_discount_rate * reward_discounted_length + outlasts_period * tmp482 + reward_discounted_refunds
        tmp507 = tmp506 * tmp506
        tmp508 = d_customers_length - d_customers_lemon_period
        tmp509 = -(tmp452 + customers_lemon_period_4 * d_customers_discount_rate)
        tmp510 = -(tmp479 + customers_length * d_customers_discount_rate)
        d_weighted_until = twins.choose(tmp312, d_customers_lemon_period, twins.splat(0.0))
        d_weighted_until_1 = twins.choose(tmp312, d_customers_length, d_customers_lemon_period)
        tmp511 = tmp477 * d_customers_discount_rate - tmp319 * customers_discount_rate
        d_weighted_until_2 = twins.choose(tmp312, tmp319, d_customers_length)
        tmp512 = customers_extension * d_outlasts_period * tmp482 + d_customers_extension * outlasts_period * tmp482 + tmp511 * customers_extension * outlasts_period * tmp482
        tmp513 = (twins.curve_value(rewards, -1, customers_lemon_period_4) * d_customers_lemon_period + twins.curve_value(rewards, 5, customers_lemon_period_4)) * tmp393 + tmp427 * d_outlasts_period * tmp455
        tmp514 = tmp513 + tmp508 * outlasts_period * tmp455 + tmp509 * tmp504 * tmp393 + tmp427 * tmp510 * outlasts_period * tmp455
        tmp515 = d_customers_discount_rate * reward_discounted_length
        tmp516 = d_outlasts_period * tmp482
        tmp517 = tmp511 * outlasts_period * tmp482
        tmp518 = twins.curve_value(rewards, -2, customers_lemon_period_4) * d_customers_lemon_period + twins.curve_value(rewards, 6, customers_lemon_period_4)
        tmp519 = tmp509 * tmp375
        tmp520 = twins.curve_value(rewards, 1, weighted_until_2)
        d_weighted_until_3 = twins.choose(tmp424, d_customers_lemon_period, twins.splat(0.0))
        d_cycles = twins.splat(0.0)
        reward_refunds = refund_chance * tmp375
        tmp521 = reward_refunds + outlasts_period
        tmp522 = tmp521 * tmp521
        d_reward_refunds = d_refund_chance * tmp375 + refund_chance * tmp518
        tmp523 = -(d_reward_refunds + d_outlasts_period)
        tmp524 = tmp523 / tmp522
        tmp525 = twins.exp(tmp376 * weighted_until_3)
        tmp526 = twins.exp(tmp376 * weighted_until)
        tmp527 = twins.exp(tmp376 * weighted_until_1)
        tmp528 = twins.exp(tmp376 * weighted_until_2)
        tmp529 = tmp512 + (weighted_until_1 - customers_length) * customers_discount_rate * d_weighted_until_2 * outlasts_period * tmp527 + integrals_3[2]
        tmp530 = tmp514 + twins.curve_value(rewards, 0, weighted_until_3) * customers_discount_rate * d_weighted_until * tmp525 + (weighted_until - customers_lemon_period_4) * customers_discount_rate * d_weighted_until_1 * outlasts_period * tmp526
        d_reward_discounted_length = tmp530 + integrals_1[3] + integrals_2[2] + twins.choose(tmp475, tmp529, twins.splat(0.0))
        tmp531 = customers_discount_rate * d_reward_discounted_length
        tmp532 = tmp518 * tmp393 + tmp519 * tmp393 + tmp520 * customers_discount_rate * d_weighted_until_3 * tmp528
        tmp533 = tmp532 + integrals[3]
        d_reward_discounted_refunds = d_refund_chance * tmp425 + refund_chance * tmp533
        if tmp205:
            d_cycles = tmp524
        else:
            d_cycles = twins.splat(0.0)
        d_discounted_cycles = twins.choose(tmp503, -(tmp531 + tmp515 + tmp516 + tmp517 + d_reward_discounted_refunds) / tmp507, d_cycles)
        d_reward_salvage = d_salvage_here * tmp425 + salvage_here * tmp533
        tmp534 = twins.at_most(customers_discount_rate, twins.splat(0.0)) & twins.at_most(twins.splat(1e+50), customers_offset_age) & twins.at_most(customers_length, customers_free_period)
        tmp535 = (tmp423 | twins.less(customers_free_period, twins.splat(0.0)) | tmp379) & (tmp426 | tmp534)
        share_2 = twins.choose(tmp535, (customers_length - weighted_until_2) * share_slope, twins.splat(1.0))
        tmp536 = twins.less(twins.splat(0.0), customers_offset_age)
        tmp537 = (tmp312 | tmp536 | tmp422 | tmp379) & (tmp428 | tmp534)
        after_offset_2 = twins.choose(tmp537, 1.0 - weighted_until_2 / customers_offset_age, twins.splat(0.0))
        tmp538 = twins.choose(tmp535, tmp383, twins.splat(0.0))
        tmp539 = customers_discount_rate * share_2
        tmp540 = tmp539 * after_offset_2 * tmp528 - share_2 * twins.choose(tmp537, tmp382, twins.splat(0.0)) * tmp528
        tmp541 = tmp540 - after_offset_2 * tmp538 * tmp528
        tmp542 = tmp518 * share_1
        d_share_1 = twins.choose(tmp426, tmp427 * d_share_slope + tmp508 * share_slope, twins.splat(0.0))
        tmp543 = tmp375 * d_share_1
        d_after_offset_1 = twins.choose(tmp428, customers_lemon_period_4 * d_customers_offset_age / tmp385 - d_customers_lemon_period / customers_offset_age, twins.splat(0.0))
        tmp544 = tmp519 * share_1
        tmp545 = twins.at_most(twins.splat(0.0), customers_free_period) & tmp426
        tmp546 = twins.less(customers_free_period, customers_offset_age)
        tmp547 = twins.choose(tmp546, tmp382, twins.splat(0.0))
        after_offset_3 = twins.choose(tmp546, 1.0 - customers_free_period / customers_offset_age, twins.splat(0.0))
        tmp548 = twins.curve_value(rewards, 1, customers_free_period)
        share_3 = tmp380 * share_slope
        tmp549 = customers_discount_rate * share_3
        tmp550 = tmp536 & twins.at_most(customers_offset_age, customers_lemon_period_4)
        share_4 = twins.choose(tmp546, (customers_length - customers_offset_age) * share_slope, twins.splat(1.0))
        tmp551 = tmp541 * tmp520 * d_weighted_until_3 + tmp542 * after_offset_1 * tmp393 + tmp543 * after_offset_1 * tmp393
        tmp552 = tmp551 + tmp375 * d_after_offset_1 * share_1 * tmp393 + tmp544 * after_offset_1 * tmp393
        tmp553 = tmp539 * tmp528 - tmp538 * tmp528
        tmp554 = tmp542 * tmp393 + tmp553 * tmp520 * d_weighted_until_3 + tmp543 * tmp393 + tmp544 * tmp393
        tmp555 = (twins.curve_value(rewards, -5, customers_lemon_period_4) * d_customers_lemon_period + twins.curve_value(rewards, 9, customers_lemon_period_4)) * tmp393 + tmp509 * tmp432 * tmp393
        d_reward_long_repair_cost = tmp555 + twins.curve_value(rewards, 4, weighted_until_3) * customers_discount_rate * d_weighted_until * tmp525 + integrals_1[4]
        tmp556 = (twins.curve_value(rewards, -4, customers_lemon_period_4) * d_customers_lemon_period + twins.curve_value(rewards, 8, customers_lemon_period_4)) * tmp393 + (tmp214 + tmp331) * tmp455
        tmp557 = tmp556 + tmp510 * tmp447 * tmp455 + tmp509 * tmp448 * tmp393 + (tmp215 + tmp332) * customers_discount_rate * d_weighted_until_1 * tmp526
        tmp558 = tmp557 + twins.curve_value(rewards, 3, weighted_until_3) * customers_discount_rate * d_weighted_until * tmp525 + integrals_1[5]
        d_reward_repair_cost = tmp558 + integrals_2[3] - (tmp216 + tmp333) * customers_discount_rate * d_customers_lemon_period * tmp393
        tmp559 = (tmp218 + tmp335 - tmp222 - tmp339) * tmp482 + tmp511 * tmp476 * tmp482
        tmp560 = tmp559 + (tmp219 + tmp336 - tmp221 - tmp338) * customers_discount_rate * d_weighted_until_2 * tmp527
        tmp561 = tmp560 + integrals_3[3] - (tmp220 + tmp337 - tmp221 - tmp338) * customers_discount_rate * d_customers_length * tmp455
        d_reward_extension_cost = twins.choose(tmp475, tmp561, twins.splat(0.0))
        tmp562 = twins.splat(1.0) / tmp506
        cycles = twins.splat(0.0)
        tmp563 = twins.splat(1.0) / tmp521
        tmp564 = twins.exp(tmp376 * customers_free_period)
        tmp565 = twins.exp(tmp376 * customers_offset_age)
        tmp566 = customers_discount_rate * after_offset_3 * tmp564 - tmp547 * tmp564
        tmp567 = share_slope * after_offset_3 * tmp564
        tmp568 = share_3 * tmp547 * tmp564
        tmp569 = tmp549 * after_offset_3 * tmp564
        tmp570 = twins.choose(tmp545, (tmp566 * tmp548 - (tmp567 + tmp569 - tmp568) * tmp548) * d_customers_free_period, twins.splat(0.0))
        tmp571 = twins.choose(tmp550, twins.curve_value(rewards, 1, customers_offset_age) * d_customers_offset_age * share_4 * tmp565 / customers_offset_age, twins.splat(0.0))
        tmp572 = tmp552 + integrals[4] + twins.choose(tmp424, tmp570, twins.splat(0.0)) + twins.choose(tmp424, tmp571, twins.splat(0.0))
        d_reward_refund_cost = tmp208 * tmp430 + tmp209 * tmp430 + tmp202 * tmp572
        tmp573 = share_slope * tmp564 + tmp549 * tmp564
        tmp574 = twins.choose(tmp545, (tmp548 * customers_discount_rate * tmp564 - tmp573 * tmp548) * d_customers_free_period, twins.splat(0.0))
        tmp575 = tmp210 * tmp431 + tmp204 * (tmp554 + integrals[5] + twins.choose(tmp424, tmp574, twins.splat(0.0)))
        d_reward_replacement_cost = tmp575 - tmp211 * tmp431
        tmp576 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if tmp205:
            cycles = tmp563
        else:
            cycles = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp503, tmp562, cycles)
        d_expected_cost = tmp502 * d_discounted_cycles + tmp576 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp577 = twins.curve_error(rewards, 1, customers_lemon_period_4)
        tmp578 = integrals[12] + twins.carry(tmp393, tmp577)
        tmp579 = tmp509 * tmp393
        tmp580 = twins.curve_error(rewards, 1, weighted_until_2)
        tmp581 = twins.curve_error(rewards, 6, customers_lemon_period_4) + twins.carry(d_customers_lemon_period, twins.curve_error(rewards, -2, customers_lemon_period_4))
        tmp582 = integrals[15] + twins.carry(tmp579, tmp577) + twins.carry(customers_discount_rate * d_weighted_until_3 * tmp528, tmp580)
        tmp583 = tmp582 + twins.carry(tmp393, tmp581)
        d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp578) + twins.carry(refund_chance, tmp583)
        tmp584 = twins.curve_error(rewards, 0, customers_lemon_period_4)
        tmp585 = customers_discount_rate * d_weighted_until * tmp525
        tmp586 = integrals_1[15] + integrals_2[6] + twins.choose(tmp475, integrals_3[6], twins.splat(0.0))
        d_reward_discounted_length_error = tmp586 + twins.carry(tmp579, tmp584) + twins.carry(tmp585, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp393, twins.curve_error(rewards, 5, customers_lemon_period_4) + twins.carry(d_customers_lemon_period, twins.curve_error(rewards, -1, customers_lemon_period_4)))
        tmp587 = integrals_1[14] + integrals_2[5] + twins.choose(tmp475, integrals_3[5], twins.splat(0.0))
        reward_discounted_length_error = tmp587 + twins.carry(tmp393, tmp584)
        tmp588 = twins.carry(-(twins.splat(1.0) / tmp507), d_reward_discounted_refunds_error + twins.carry(customers_discount_rate, d_reward_discounted_length_error) + twins.carry(d_customers_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = twins.carry(refund_chance, tmp578)
        tmp589 = reward_discounted_refunds_error + twins.carry(customers_discount_rate, reward_discounted_length_error)
        tmp590 = twins.carry(-(d_reward_discounted_refunds + tmp531 + tmp515 + tmp516 + tmp517), twins.carry(twins.splat(-2.0) / tmp507 / tmp506, tmp589))
        d_cycles_error = twins.splat(0.0)
        d_reward_refunds_error = twins.carry(d_refund_chance, tmp577) + twins.carry(refund_chance, tmp581)
        reward_refunds_error = twins.carry(refund_chance, tmp577)
        tmp591 = twins.carry(-(twins.splat(1.0) / tmp522), d_reward_refunds_error) + twins.carry(tmp523, twins.carry(twins.splat(-2.0) / tmp522 / tmp521, reward_refunds_error))
        if tmp205:
            d_cycles_error = tmp591
        else:
            d_cycles_error = twins.splat(0.0)
        d_discounted_cycles_error = twins.choose(tmp503, tmp588 + tmp590, d_cycles_error)
        cycles_error = twins.splat(0.0)
        tmp592 = twins.carry(-tmp563 / tmp521, reward_refunds_error)
        if tmp205:
            cycles_error = tmp592
        else:
            cycles_error = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp503, twins.carry(-tmp562 / tmp506, tmp589), cycles_error)
        d_reward_salvage_error = twins.carry(d_salvage_here, tmp578) + twins.carry(salvage_here, tmp583)
        tmp593 = share_1 * after_offset_1 * tmp393
        tmp594 = integrals[13] + twins.carry(tmp593, tmp577)
        tmp595 = twins.choose(tmp550, twins.carry(d_customers_offset_age * share_4 * tmp565 / customers_offset_age, twins.curve_error(rewards, 1, customers_offset_age)), twins.splat(0.0))
        tmp596 = twins.curve_error(rewards, 1, customers_free_period)
        tmp597 = twins.choose(tmp545, twins.carry(d_customers_free_period, twins.carry(tmp566, tmp596) + twins.carry(tmp568 - tmp567 - tmp569, tmp596)), twins.splat(0.0))
        tmp598 = tmp509 * share_1
        tmp599 = integrals[16] + twins.choose(tmp424, tmp595, twins.splat(0.0)) + twins.choose(tmp424, tmp597, twins.splat(0.0))
        tmp600 = tmp599 + twins.carry(tmp541 * d_weighted_until_3, tmp580) + twins.carry(d_share_1 * after_offset_1 * tmp393, tmp577)
        tmp601 = tmp600 + twins.carry(d_after_offset_1 * share_1 * tmp393, tmp577) + twins.carry(tmp593, tmp581) + twins.carry(tmp598 * after_offset_1 * tmp393, tmp577)
        d_reward_refund_cost_error = twins.carry(tmp208, tmp594) + twins.carry(tmp209, tmp594) + twins.carry(tmp202, tmp601)
        tmp602 = share_1 * tmp393
        tmp603 = integrals[14] + twins.carry(tmp602, tmp577)
        tmp604 = twins.choose(tmp545, twins.carry(d_customers_free_period, twins.carry(customers_discount_rate * tmp564, tmp596) + twins.carry(-tmp573, tmp596)), twins.splat(0.0))
        tmp605 = integrals[17] + twins.choose(tmp424, tmp604, twins.splat(0.0)) + twins.carry(tmp553 * d_weighted_until_3, tmp580)
        tmp606 = tmp605 + twins.carry(d_share_1 * tmp393, tmp577) + twins.carry(tmp602, tmp581) + twins.carry(tmp598 * tmp393, tmp577)
        d_reward_replacement_cost_error = twins.carry(tmp210, tmp603) + twins.carry(tmp204, tmp606) + twins.carry(tmp212, tmp603)
        tmp607 = twins.curve_error(rewards, 4, customers_lemon_period_4)
        d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp579, tmp607) + twins.carry(tmp585, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp393, twins.curve_error(rewards, 9, customers_lemon_period_4) + twins.carry(d_customers_lemon_period, twins.curve_error(rewards, -5, customers_lemon_period_4)))
        tmp608 = twins.curve_error(rewards, 3, customers_lemon_period_4)
        tmp609 = integrals_1[17] + integrals_2[7] + twins.carry(tmp579, tmp608) + twins.carry(tmp585, twins.curve_error(rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp609 + twins.carry(tmp393, twins.curve_error(rewards, 8, customers_lemon_period_4) + twins.carry(d_customers_lemon_period, twins.curve_error(rewards, -4, customers_lemon_period_4)))
        d_reward_extension_cost_error = twins.choose(tmp475, integrals_3[7], twins.splat(0.0))
        reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp393, tmp607)
        reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp393, tmp608)
        reward_extension_cost_error = twins.choose(tmp475, integrals_3[4], twins.splat(0.0))
        reward_refund_cost_error = twins.carry(tmp202, tmp594)
        reward_replacement_cost_error = twins.carry(tmp204, tmp603)
        reward_salvage_error = twins.carry(salvage_here, tmp578)
        tmp610 = twins.carry(tmp502, d_discounted_cycles_error) + twins.carry(tmp576, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp610 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        derivative_integrand_error = twins.carry(density, d_expected_cost_error)
        out[0] = derivative_integrand
        out[1] = derivative_integrand_error

    cuts_4 = twins.buffer(work, 5)
    rates_out_1 = twins.buffer(work, 3)
    at_28 = twins.buffer(work, 2)
    tmp611 = usage_limit / free_period
    tmp612 = twins.log(tmp611)
    at_28[0] = tmp611
    at_28[1] = tmp612
    twins.call(tmp20, at_28, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_29 = twins.buffer(work, 2)
    tmp613 = lemon_usage_limit / lemon_period
    tmp614 = twins.log(tmp613)
    at_29[0] = tmp613
    at_29[1] = tmp614
    twins.call(tmp20, at_29, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_30 = twins.buffer(work, 2)
    tmp615 = usage_limit / lemon_period
    tmp616 = twins.log(tmp615)
    at_30[0] = tmp615
    at_30[1] = tmp616
    twins.call(tmp20, at_30, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_31 = twins.buffer(work, 2)
    tmp617 = usage_offset / lemon_period
    tmp618 = twins.log(tmp617)
    at_31[0] = tmp617
    at_31[1] = tmp618
    twins.call(tmp20, at_31, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = twins.buffer(work, 3)
    at_32 = twins.buffer(work, 2)
    tmp619 = usage_limit / length
    tmp620 = twins.log(tmp619)
    at_32[0] = tmp619
    at_32[1] = tmp620
    twins.call(tmp20, at_32, rates_out_5)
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
        'claim_types': (),
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'modes': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'renews': (),
        'states': (),
        'stepped_modes': (),
        'stepped_places': (),
        'stepped_repairs': (),
        'steps': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
    },
    index_arrays={
        'claim_type_kind': ('claim_types',),
        'claim_type_mode': ('claim_types',),
        'claim_type_move': ('claim_types',),
        'claim_type_visit': ('claim_types',),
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
        'is_present': ('claim_types', 'ties'),
        'joint_at': ('group_kinds',),
        'kind_at': ('group_kinds',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'repaired_stepped_mode': ('stepped_repairs',),
        'repairing_claim_type': ('stepped_repairs',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'stepped_at': ('stepped_modes',),
        'stepped_kind': ('stepped_modes',),
        'stepped_mode': ('stepped_modes',),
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
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
        'overruns': ('visit_numbers',),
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
    work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves,
    pairs, places, states, stepped_modes, stepped_places, stepped_repairs, steps, ties,
    visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move, claim_type_visit,
    degree, fails, first_defect, first_move, first_step, first_tally, group_of, has_defect,
    is_counted, is_lead, is_present, joint_at, kind_at, last_defect, last_move, pair_left,
    pair_right, pair_to, repaired_stepped_mode, repairing_claim_type, step_fits, step_to,
    stepped_at, stepped_kind, stepped_mode, tally_count, tally_size, tally_visits, tied,
    d_discount_rate, d_extension, d_extension_repair_loss, d_free_period, d_lemon_period,
    d_length, d_offset_age, d_refund_chance, discount_rate, extension, extension_repair_loss,
    free_period, lemon_period, length, offset_age, overrun_mark, passed_mark, refund_chance,
    too_many_mark, d_defect_fraction, d_extension_cost_step, d_extension_repair_cost, d_induces,
    d_long_repair_cost, d_price, d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost,
    d_salvage, defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
    long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate, repair_cost,
    repair_cost_step, replacement_cost, salvage, d_lifetimes, lifetimes, values, errors
):
    """The derivative of the expected cost of `renewal`, in a direction. 1587 operations."""
    alive = twins.buffer(work, group_kinds)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, claim_types)
    claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate claims_per_hazard.
    for u in range(claim_types):
        visit_chance = twins.splat(1.0)
        tmp1 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = twins.splat(0.0)
            if tmp2:
                tmp4 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = tmp4
            else:
                tmp5 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = 1.0 - tmp5
            visit_chance = visit_chance * tmp3
        claims_per_hazard[u] = rate[claim_type_mode[u] * states] * visit_chance

    tmp6 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp6:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(claim_types):
        passing_per_hazard[u_1] = thinning * mode_in_time[claim_type_mode[u_1]] * claims_per_hazard[u_1]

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
    claim_type_repairs = twins.buffer(work, claim_types)

    # Tabulate claim_type_repairs.
    for u_2 in range(claim_types):
        tmp14 = twins.splat(0.0)
        tmp15 = claim_type_visit[u_2] * ties
        for n_2 in range(ties):
            tmp16 = tmp15 + n_2
            tmp14 = tmp14 + mark[tied[tmp16]] * float(fails[tmp16])
        claim_type_repairs[u_2] = tmp14

    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(claim_types):
        tmp17 = twins.splat(0.0)
        tmp18 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp19 = tmp18 + n_3
            tied_here = tied[tmp19]
            tmp20 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp19])
            tmp17 = tmp17 + tmp20
        claim_type_repair_cost[u_3] = tmp17

    d_new_claims = twins.buffer(work, claim_types)
    d_cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_4 = twins.buffer(work, 2)
    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_5 = twins.buffer(work, 2)
    d_claims_per_hazard = twins.buffer(work, claim_types)
    tmp21 = twins.log(lemon_period)

    # Tabulate d_claims_per_hazard.
    for u_4 in range(claim_types):
        tmp22 = claim_type_mode[u_4] * states
        visit_chance_1 = twins.splat(1.0)
        tmp23 = claim_type_visit[u_4] * ties
        for n_4 in range(ties):
            tmp24 = 0 < fails[tmp23 + n_4]
            tmp25 = twins.splat(0.0)
            if tmp24:
                tmp26 = induces[claim_type_mode[u_4] * ties + n_4] * float(is_present[u_4 * ties + n_4])
                tmp25 = tmp26
            else:
                tmp27 = induces[claim_type_mode[u_4] * ties + n_4] * float(is_present[u_4 * ties + n_4])
                tmp25 = 1.0 - tmp27
            visit_chance_1 = visit_chance_1 * tmp25
        d_visit_chance = twins.splat(0.0)
        for n_changed in range(ties):
            tmp28 = twins.splat(1.0)
            for n_5 in range(ties):
                tmp29 = n_5 == n_changed
                tmp30 = twins.splat(0.0)
                if tmp29:
                    tmp31 = 0 < fails[tmp23 + n_5]
                    tmp32 = twins.splat(0.0)
                    if tmp31:
                        tmp33 = d_induces[claim_type_mode[u_4] * ties + n_5] * float(is_present[u_4 * ties + n_5])
                        tmp32 = tmp33
                    else:
                        tmp34 = -d_induces[claim_type_mode[u_4] * ties + n_5] * float(is_present[u_4 * ties + n_5])
                        tmp32 = tmp34
                    tmp30 = tmp32
                else:
                    tmp35 = 0 < fails[tmp23 + n_5]
                    tmp36 = twins.splat(0.0)
                    if tmp35:
                        tmp37 = induces[claim_type_mode[u_4] * ties + n_5] * float(is_present[u_4 * ties + n_5])
                        tmp36 = tmp37
                    else:
                        tmp38 = induces[claim_type_mode[u_4] * ties + n_5] * float(is_present[u_4 * ties + n_5])
                        tmp36 = 1.0 - tmp38
                    tmp30 = tmp36
                tmp28 = tmp28 * tmp30
            d_visit_chance = d_visit_chance + tmp28
        d_claims_per_hazard[u_4] = d_rate[tmp22] * visit_chance_1 + rate[tmp22] * d_visit_chance

    lifetimes_out_4 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    d_alive = twins.buffer(work, group_kinds)
    d_others = twins.buffer(work, tmp8)
    d_earlier_groups = twins.buffer(work, tmp9)
    d_group_visits = twins.buffer(work, tmp7)
    d_chance = twins.buffer(work, places)
    d_mean_changes = twins.buffer(work, moves)
    d_passing_per_hazard = twins.buffer(work, claim_types)

    # Tabulate d_passing_per_hazard.
    for u_5 in range(claim_types):
        d_passing_per_hazard[u_5] = thinning * mode_in_time[claim_type_mode[u_5]] * d_claims_per_hazard[u_5]

    d_mean_moves = twins.buffer(work, moves)
    d_later_groups = twins.buffer(work, tmp11)
    d_claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_repair_cost.
    for u_6 in range(claim_types):
        tmp39 = twins.splat(0.0)
        tmp40 = claim_type_visit[u_6] * ties
        for n_6 in range(ties):
            tmp41 = tmp40 + n_6
            tied_here_1 = tied[tmp41]
            tmp42 = mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * float(fails[tmp41])
            tmp39 = tmp39 + tmp42
        d_claim_type_repair_cost[u_6] = tmp39

    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    tmp43 = 1e-200 + extension
    d_new_claims_1 = twins.buffer(work, claim_types)
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_8 = twins.buffer(work, 2)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_extension_cost.
    for u_7 in range(claim_types):
        tmp44 = twins.splat(0.0)
        tmp45 = claim_type_visit[u_7] * ties
        for n_7 in range(ties):
            tmp46 = tmp45 + n_7
            tied_here_2 = tied[tmp46]
            tmp47 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp46])
            tmp44 = tmp44 + tmp47
        claim_type_extension_cost[u_7] = tmp44

    d_claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_extension_cost.
    for u_8 in range(claim_types):
        tmp48 = twins.splat(0.0)
        tmp49 = claim_type_visit[u_8] * ties
        for n_8 in range(ties):
            tmp50 = tmp49 + n_8
            tied_here_3 = tied[tmp50]
            tmp51 = mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * float(fails[tmp50])
            tmp48 = tmp48 + tmp51
        d_claim_type_extension_cost[u_8] = tmp48

    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    tmp52 = twins.less(twins.splat(0.0), discount_rate)
    new_claims_3 = twins.buffer(work, claim_types)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    new_repairs = twins.buffer(work, stepped_modes)
    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs = twins.buffer(work, stepped_places)
    d_new_repairs = twins.buffer(work, stepped_modes)
    d_repairs_in_period = twins.buffer(work, stepped_modes)
    d_earlier_repairs = twins.buffer(work, stepped_places)
    new_repairs_1 = twins.buffer(work, stepped_modes)
    d_new_repairs_1 = twins.buffer(work, stepped_modes)
    new_repairs_2 = twins.buffer(work, stepped_modes)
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
    claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_9 in range(claim_types):
        tmp54 = twins.splat(0.0)
        tmp55 = claim_type_visit[u_9] * ties
        for n_9 in range(ties):
            tmp56 = tmp55 + n_9
            tied_here_4 = tied[tmp56]
            tmp57 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * float(fails[tmp56])
            tmp54 = tmp54 + tmp57
        claim_type_long_repair_cost[u_9] = tmp54

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate d_claim_type_long_repair_cost.
    for u_10 in range(claim_types):
        tmp58 = twins.splat(0.0)
        tmp59 = claim_type_visit[u_10] * ties
        for n_10 in range(ties):
            tmp60 = tmp59 + n_10
            tied_here_5 = tied[tmp60]
            tmp61 = mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * float(fails[tmp60])
            tmp58 = tmp58 + tmp61
        d_claim_type_long_repair_cost[u_10] = tmp58

    earlier_repairs_1 = twins.buffer(work, stepped_places)
    d_earlier_repairs_1 = twins.buffer(work, stepped_places)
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
        for u_11 in range(claim_types):
            claim_type_move_here = claim_type_move[u_11]
            tmp64 = claims_per_hazard[u_11] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_11]
            mean_changes_1[claim_type_move_here] = mean_changes_1[claim_type_move_here] + tmp64 * cumulative_hazards_1[claim_type_mode[u_11]]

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
            chance_1[kind_at[k]] = chance_1[kind_at[k]] + kind_chance * tmp68

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_12 in range(claim_types):
            mean_moves_1[claim_type_move[u_12]] = mean_moves_1[claim_type_move[u_12]] + passing_per_hazard[u_12] * cumulative_hazards_1[claim_type_mode[u_12]]

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            kind_at_here = kind_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp69 = kind_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp70 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp69] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance_1[kind_at_here + step_to_here] = chance_1[kind_at_here + step_to_here] + tmp70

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
        for u_13 in range(claim_types):
            claim_type_move_here_1 = claim_type_move[u_13]
            is_counted_here = is_counted[claim_type_move_here_1]
            claim_type_mode_here = claim_type_mode[u_13]
            tmp88 = (float(is_counted_here - 1) * d_passing_per_hazard[u_13] + d_claims_per_hazard[u_13]) * cumulative_hazards_1[claim_type_mode_here]
            tmp89 = (claims_per_hazard[u_13] - float(1 - is_counted_here) * passing_per_hazard[u_13]) * d_cumulative_hazards_1[claim_type_mode_here]
            d_mean_changes_1[claim_type_move_here_1] = d_mean_changes_1[claim_type_move_here_1] + (tmp88 + tmp89)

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
            d_chance_1[kind_at[k_3]] = d_chance_1[kind_at[k_3]] + (d_kind_chance * tmp98 - kind_chance_1 * tmp101 * tmp98)

        twins.fill(d_mean_moves_1, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_14 in range(claim_types):
            claim_type_mode_here_1 = claim_type_mode[u_14]
            tmp102 = d_passing_per_hazard[u_14] * cumulative_hazards_1[claim_type_mode_here_1] + passing_per_hazard[u_14] * d_cumulative_hazards_1[claim_type_mode_here_1]
            d_mean_moves_1[claim_type_move[u_14]] = d_mean_moves_1[claim_type_move[u_14]] + tmp102

        # Tabulate d_chance.
        for k_4 in range(group_kinds):
            first_move_here_2 = first_move[k_4]
            last_move_here_2 = last_move[k_4]
            kind_at_here_1 = kind_at[k_4]
            first_tally_here_2 = first_tally[k_4]
            for c_2 in range(tally_count[k_4]):
                tally_size_here_2 = tally_size[first_tally_here_2 + c_2]
                tmp103 = kind_at_here_1 + c_2
                chance_here = chance_1[tmp103]
                for w_4 in range(first_move_here_2, last_move_here_2):
                    step_to_here_1 = step_to[c_2 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_2 + step_to_here_1]
                    tmp104 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    tmp105 = float(tally_size_here_3 - tally_size_here_2)
                    tmp106 = tmp105 * d_chance_1[tmp103] * mean_moves_1[w_4] / tmp104 + chance_here * tmp105 * d_mean_moves_1[w_4] / tmp104
                    d_chance_1[kind_at_here_1 + step_to_here_1] = d_chance_1[kind_at_here_1 + step_to_here_1] + tmp106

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

        for u_15 in range(claim_types):
            claim_type_mode_here_2 = claim_type_mode[u_15]
            mode_overruns_here = mode_overruns[claim_type_mode_here_2]
            claim_type_move_here_2 = claim_type_move[u_15]
            repaired_here = repaired[claim_type_move_here_2]
            tmp154 = mode_overruns_here * repaired_here + too_long[claim_type_move_here_2]
            mode_in_time_here = mode_in_time[claim_type_mode_here_2]
            tmp155 = passed_mark * mode_in_time_here
            mark_here = mark[claim_type_mode_here_2]
            claims_per_hazard_here = claims_per_hazard[u_15]
            hazards_here = hazards[claim_type_mode_here_2]
            tmp156 = (overrun_mark * tmp154 + too_many_mark * too_many[claim_type_move_here_2] + tmp155 * repaired_here) * mark_here
            tmp157 = tmp156 * claims_per_hazard_here
            tmp158 = mode_in_time_here * claim_type_repairs[u_15]
            tmp159 = tmp158 * claims_per_hazard_here
            tmp160 = tmp159 * hazards_here
            claim_type_long_repair_cost_here = claim_type_long_repair_cost[u_15]
            tmp161 = tmp154 * claim_type_long_repair_cost_here
            tmp162 = tmp161 * claims_per_hazard_here
            d_repaired_here = d_repaired[claim_type_move_here_2]
            tmp163 = mode_overruns_here * d_repaired_here + d_too_long[claim_type_move_here_2]
            tmp164 = (overrun_mark * tmp163 + too_many_mark * d_too_many[claim_type_move_here_2] + tmp155 * d_repaired_here) * mark_here
            d_hazards_here = d_hazards[claim_type_mode_here_2]
            d_claims_per_hazard_here = d_claims_per_hazard[u_15]
            tmp165 = tmp164 * claims_per_hazard_here * hazards_here + tmp157 * d_hazards_here + tmp156 * d_claims_per_hazard_here * hazards_here
            tmp166 = tmp160 * d_repaired_here + tmp159 * d_hazards_here * repaired_here + tmp158 * d_claims_per_hazard_here * hazards_here * repaired_here
            tmp167 = tmp163 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here + tmp162 * d_hazards_here + tmp161 * d_claims_per_hazard_here * hazards_here
            tmp168 = mode_in_time_here * claim_type_repair_cost[u_15]
            tmp169 = tmp168 * claims_per_hazard_here
            tmp170 = tmp169 * hazards_here
            tmp171 = tmp170 * d_repaired_here + tmp169 * d_hazards_here * repaired_here + tmp168 * d_claims_per_hazard_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp157 * hazards_here
            repairs_rate = repairs_rate + tmp160 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp162 * hazards_here
            d_lemons_rate = d_lemons_rate + tmp165
            d_repairs_rate = d_repairs_rate + tmp166
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp167 + tmp154 * claims_per_hazard_here * d_claim_type_long_repair_cost[u_15] * hazards_here)
            tmp139 = tmp139 + tmp170 * repaired_here
            tmp140 = tmp140 + (tmp171 + mode_in_time_here * claims_per_hazard_here * d_claim_type_repair_cost[u_15] * hazards_here * repaired_here)

        rising_cost_rate = twins.splat(0.0)
        d_rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(stepped_repairs):
            repaired_stepped_mode_here = repaired_stepped_mode[y]
            stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
            repairing_claim_type_here = repairing_claim_type[y]
            first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here]]
            stepped_at_here = stepped_at[repaired_stepped_mode_here]
            joint_at_here_5 = joint_at[stepped_kind_here]
            tmp172 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here]]
            for c_8 in range(tally_count[stepped_kind_here]):
                tmp173 = first_step_here_2 + c_8
                earlier_repairs_1[stepped_at_here + step_to[tmp173]] = earlier_repairs_1[stepped_at_here + step_to[tmp173]] + tmp172 * float(step_fits[tmp173]) * chance_1[joint_at_here_5 + c_8]

        twins.fill(d_earlier_repairs_1, stepped_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_1 in range(stepped_repairs):
            repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
            stepped_kind_here_1 = stepped_kind[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = repairing_claim_type[y_1]
            first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_1 = stepped_at[repaired_stepped_mode_here_1]
            joint_at_here_6 = joint_at[stepped_kind_here_1]
            claim_type_mode_here_3 = claim_type_mode[repairing_claim_type_here_1]
            cumulative_hazards_here = cumulative_hazards_1[claim_type_mode_here_3]
            tmp174 = d_passing_per_hazard[repairing_claim_type_here_1] * cumulative_hazards_here
            passing_per_hazard_here = passing_per_hazard[repairing_claim_type_here_1]
            tmp175 = passing_per_hazard_here * d_cumulative_hazards_1[claim_type_mode_here_3]
            tmp176 = passing_per_hazard_here * cumulative_hazards_here
            for c_9 in range(tally_count[stepped_kind_here_1]):
                tmp177 = first_step_here_3 + c_9
                tmp178 = joint_at_here_6 + c_9
                chance_here_3 = chance_1[tmp178]
                tmp179 = float(step_fits[tmp177])
                tmp180 = tmp174 * tmp179 * chance_here_3 + tmp175 * tmp179 * chance_here_3 + tmp176 * tmp179 * d_chance_1[tmp178]
                d_earlier_repairs_1[stepped_at_here_1 + step_to[tmp177]] = d_earlier_repairs_1[stepped_at_here_1 + step_to[tmp177]] + tmp180

        for y_2 in range(stepped_repairs):
            repaired_stepped_mode_here_2 = repaired_stepped_mode[y_2]
            stepped_mode_here = stepped_mode[repaired_stepped_mode_here_2]
            mark_here_1 = mark[stepped_mode_here]
            repairing_claim_type_here_2 = repairing_claim_type[y_2]
            claim_type_mode_here_4 = claim_type_mode[repairing_claim_type_here_2]
            mode_in_time_here_1 = mode_in_time[claim_type_mode_here_4]
            claims_per_hazard_here_1 = claims_per_hazard[repairing_claim_type_here_2]
            hazards_here_1 = hazards[claim_type_mode_here_4]
            stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_2]
            tally_count_here_3 = tally_count[stepped_kind_here_2]
            tmp181 = twins.splat(0.0)
            first_step_here_4 = first_step[claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_2]
            tmp182 = group_of[stepped_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[stepped_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp183 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[stepped_at_here_2 + c_10] * others_1[(tmp182 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp181 = tmp181 + tmp183
            tmp184 = mark_here_1 * mode_in_time_here_1 * repair_cost_step[stepped_mode_here]
            tmp185 = tmp184 * claims_per_hazard_here_1
            tmp186 = tmp185 * hazards_here_1
            tmp187 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp188 = stepped_at_here_2 + c_11
                tmp189 = (tmp182 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp190 = float(step_fits[first_step_here_4 + c_11])
                tmp191 = tmp190 * d_earlier_repairs_1[tmp188] * others_1[tmp189] + tmp190 * earlier_repairs_1[tmp188] * d_others_1[tmp189]
                tmp187 = tmp187 + tmp191
            tmp192 = d_repair_cost_step[stepped_mode_here] * mark_here_1 * mode_in_time_here_1 * claims_per_hazard_here_1 * hazards_here_1 * tmp181 + tmp186 * tmp187
            tmp193 = tmp192 + tmp185 * d_hazards[claim_type_mode_here_4] * tmp181 + tmp184 * d_claims_per_hazard[repairing_claim_type_here_2] * hazards_here_1 * tmp181
            rising_cost_rate = rising_cost_rate + tmp186 * tmp181
            d_rising_cost_rate = d_rising_cost_rate + tmp193

        repair_cost_rate = rising_cost_rate + tmp139
        tmp194 = twins.less(x_1, offset_age)
        after_offset = twins.choose(tmp194, 1.0 - tmp62 * x_1, twins.splat(0.0))
        d_repair_cost_rate = d_rising_cost_rate + tmp140
        d_after_offset = twins.choose(tmp194, tmp63 * x_1, twins.splat(0.0))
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
    tmp195 = twins.less(twins.splat(0.0), extension)
    tmp196 = -discount_rate
    new_claims_4 = twins.buffer(work, claim_types)
    lifetimes_out_11 = twins.buffer(work, 3)
    at_15 = twins.buffer(work, 2)
    d_new_claims_2 = twins.buffer(work, claim_types)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_16 = twins.buffer(work, 2)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_17 = twins.buffer(work, 2)
    new_repairs_3 = twins.buffer(work, stepped_modes)
    d_new_repairs_2 = twins.buffer(work, stepped_modes)
    tmp197 = d_discount_rate * discount_rate
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 8)
    d_weighted_until = twins.choose(tmp52, d_extension, twins.splat(0.0))
    tmp198 = discount_rate * d_weighted_until
    tmp199 = refund_chance - 1.0
    tmp200 = twins.exp(tmp196 * extension)
    tmp201 = -(d_discount_rate * extension + d_extension * discount_rate) * tmp200

    def terms(x, out):
        age = x[0]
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
        tmp213 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)
        within_period = 1e-200 + age
        tmp214 = twins.at_most(within_period, lemon_period)
        within_period_1 = twins.choose(tmp214, within_period, lemon_period)
        tmp215 = twins.log(within_period_1)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = within_period_1
            at[1] = tmp215
            twins.call(lifetimes[m_2], at, lifetimes_out)
            cumulative_hazard_2 = lifetimes_out[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_changes.
        for u_16 in range(claim_types):
            claim_type_move_here_3 = claim_type_move[u_16]
            tmp216 = claims_per_hazard[u_16] - float(1 - is_counted[claim_type_move_here_3]) * passing_per_hazard[u_16]
            mean_changes[claim_type_move_here_3] = mean_changes[claim_type_move_here_3] + tmp216 * cumulative_hazards[claim_type_mode[u_16]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp217 = 0 < has_defect[d_3]
                tmp218 = twins.splat(0.0)
                if tmp217:
                    tmp218 = defect_fraction[d_3]
                else:
                    tmp218 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp218
            tmp219 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp219 = tmp219 + mean_changes[w_7]
            tmp220 = twins.exp(-tmp219)
            chance[kind_at[k_9]] = chance[kind_at[k_9]] + kind_chance_2 * tmp220

        twins.fill(mean_moves, moves, 0.0)

        # Tabulate mean_moves.
        for u_17 in range(claim_types):
            mean_moves[claim_type_move[u_17]] = mean_moves[claim_type_move[u_17]] + passing_per_hazard[u_17] * cumulative_hazards[claim_type_mode[u_17]]

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            kind_at_here_2 = kind_at[k_10]
            first_tally_here_8 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_8 + c_12]
                tmp221 = kind_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp222 = float(tally_size_here_5 - tally_size_here_4) * chance[tmp221] * mean_moves[w_8] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                    chance[kind_at_here_2 + step_to_here_2] = chance[kind_at_here_2 + step_to_here_2] + tmp222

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
            tmp223 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp224 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp223 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp223 + tally_visits[first_tally_here_9 + c_13]] + tmp224 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp225 = (1 + g_4) * visit_numbers
            tmp226 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp226 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp225 + (n_17 + j_9)] = earlier_groups[tmp225 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp226 + j_9]

        twins.fill(later_groups, tmp11, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp227 = (tmp10 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp227] = later_groups[tmp227] + passes_here_1
            later_groups[tmp227 + 1] = later_groups[tmp227 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp227 + 2] = later_groups[tmp227 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups):
            tmp228 = tmp13 - r_2
            tmp229 = (1 + r_2) * visit_numbers
            tmp230 = tmp228 * visit_numbers
            tmp231 = r_2 * visit_numbers
            for n_18 in range(degree[tmp228]):
                group_visits_here_5 = group_visits[tmp230 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp232 = (tmp229 + j_11) * 3
                    tmp233 = (tmp231 + (n_18 + j_11)) * 3
                    later_groups[tmp232] = later_groups[tmp232] + group_visits_here_5 * later_groups[tmp233]
                    later_groups[tmp232 + 1] = later_groups[tmp232 + 1] + group_visits_here_5 * later_groups[tmp233 + 1]
                    later_groups[tmp232 + 2] = later_groups[tmp232 + 2] + group_visits_here_5 * later_groups[tmp233 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp234 = g_5 * visit_numbers
            tmp235 = (tmp13 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp236 = (tmp234 + n_19) * 3
                tmp237 = tmp236 + 1
                tmp238 = tmp236 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp234 + j_12]
                    tmp239 = (tmp235 + (n_19 + j_12)) * 3
                    others[tmp236] = others[tmp236] + earlier_groups_here_2 * later_groups[tmp239]
                    others[tmp237] = others[tmp237] + earlier_groups_here_2 * later_groups[tmp239 + 1]
                    others[tmp238] = others[tmp238] + earlier_groups_here_2 * later_groups[tmp239 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp240 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp241 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp242 = chance[joint_at_here_8 + c_14] * others[(tmp241 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp240 = tmp240 + tmp242
            alive[k_12] = tmp240

        tmp243 = twins.log(within_period)

        # Tabulate new_claims.
        for u_18 in range(claim_types):
            claim_type_mode_here_5 = claim_type_mode[u_18]
            cumulative_hazards_here_1 = cumulative_hazards[claim_type_mode_here_5]
            at_1[0] = within_period
            at_1[1] = tmp243
            twins.call(lifetimes[claim_type_mode_here_5], at_1, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            tmp244 = claims_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_claims[u_18] = tmp244

        tmp245 = twins.less(lemon_period, within_period)
        d_within_period = twins.choose(tmp214, twins.splat(0.0), d_lemon_period)

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_2[0] = lemon_period
            at_2[1] = tmp21
            tmp246 = lifetimes[m_3]
            twins.call(tmp246, at_2, lifetimes_out_2)
            cumulative_hazard_4 = lifetimes_out_2[0]
            at_3[0] = within_period
            at_3[1] = tmp243
            twins.call(tmp246, at_3, lifetimes_out_3)
            cumulative_hazard_5 = lifetimes_out_3[0]
            tmp247 = (tmp214 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100))) & (tmp245 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_5), twins.splat(1e+100)))
            at_4[0] = within_period_1
            at_4[1] = tmp215
            twins.call(d_lifetimes[m_3], at_4, d_lifetimes_out)
            d_cumulative_hazard_1 = d_within_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(tmp247, twins.splat(0.0), d_cumulative_hazard_1)

        # Tabulate d_new_claims.
        for u_19 in range(claim_types):
            claim_type_mode_here_6 = claim_type_mode[u_19]
            cumulative_hazards_here_2 = cumulative_hazards[claim_type_mode_here_6]
            tmp248 = twins.less(cumulative_hazards_here_2, twins.splat(1e+100))
            at_5[0] = within_period
            at_5[1] = tmp243
            twins.call(d_lifetimes[claim_type_mode_here_6], at_5, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_lifetimes_out_1[0]
            at_6[0] = within_period
            at_6[1] = tmp243
            twins.call(lifetimes[claim_type_mode_here_6], at_6, lifetimes_out_4)
            cumulative_hazard_6 = lifetimes_out_4[0]
            tmp249 = claims_per_hazard[u_19] * twins.choose(tmp248, d_cumulative_hazard_2 - d_cumulative_hazards[claim_type_mode_here_6], twins.splat(0.0)) + d_claims_per_hazard[u_19] * twins.choose(tmp248, cumulative_hazard_6 - cumulative_hazards_here_2, twins.splat(0.0))
            d_new_claims[u_19] = tmp249

        twins.fill(d_others, tmp8, 0.0)
        twins.fill(d_earlier_groups, tmp9, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits, tmp7, 0.0)
        twins.fill(d_chance, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_changes, moves, 0.0)

        # Tabulate d_mean_changes.
        for u_20 in range(claim_types):
            claim_type_move_here_4 = claim_type_move[u_20]
            is_counted_here_1 = is_counted[claim_type_move_here_4]
            claim_type_mode_here_7 = claim_type_mode[u_20]
            tmp250 = (float(is_counted_here_1 - 1) * d_passing_per_hazard[u_20] + d_claims_per_hazard[u_20]) * cumulative_hazards[claim_type_mode_here_7]
            tmp251 = (claims_per_hazard[u_20] - float(1 - is_counted_here_1) * passing_per_hazard[u_20]) * d_cumulative_hazards[claim_type_mode_here_7]
            d_mean_changes[claim_type_move_here_4] = d_mean_changes[claim_type_move_here_4] + (tmp250 + tmp251)

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp252 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp253 = d_4 == d_changed_1
                    tmp254 = twins.splat(0.0)
                    if tmp253:
                        tmp255 = 0 < has_defect[d_4]
                        tmp256 = twins.splat(0.0)
                        if tmp255:
                            tmp256 = d_defect_fraction[d_4]
                        else:
                            tmp256 = -d_defect_fraction[d_4]
                        tmp254 = tmp256
                    else:
                        tmp257 = 0 < has_defect[d_4]
                        tmp258 = twins.splat(0.0)
                        if tmp257:
                            tmp258 = defect_fraction[d_4]
                        else:
                            tmp258 = 1.0 - defect_fraction[d_4]
                        tmp254 = tmp258
                    tmp252 = tmp252 * tmp254
                d_kind_chance_1 = d_kind_chance_1 + tmp252
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp259 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp259 = tmp259 + mean_changes[w_9]
            kind_chance_3 = twins.splat(1.0)
            tmp260 = twins.exp(-tmp259)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp261 = 0 < has_defect[d_5]
                tmp262 = twins.splat(0.0)
                if tmp261:
                    tmp262 = defect_fraction[d_5]
                else:
                    tmp262 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp262
            tmp263 = twins.splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp263 = tmp263 + d_mean_changes[w_10]
            d_chance[kind_at[k_13]] = d_chance[kind_at[k_13]] + (d_kind_chance_1 * tmp260 - kind_chance_3 * tmp263 * tmp260)

        twins.fill(d_mean_moves, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_21 in range(claim_types):
            claim_type_mode_here_8 = claim_type_mode[u_21]
            tmp264 = d_passing_per_hazard[u_21] * cumulative_hazards[claim_type_mode_here_8] + passing_per_hazard[u_21] * d_cumulative_hazards[claim_type_mode_here_8]
            d_mean_moves[claim_type_move[u_21]] = d_mean_moves[claim_type_move[u_21]] + tmp264

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            kind_at_here_3 = kind_at[k_14]
            first_tally_here_11 = first_tally[k_14]
            for c_15 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_15]
                tmp265 = kind_at_here_3 + c_15
                chance_here_4 = chance[tmp265]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_15 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp266 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp267 = float(tally_size_here_7 - tally_size_here_6)
                    tmp268 = tmp267 * d_chance[tmp265] * mean_moves[w_11] / tmp266 + chance_here_4 * tmp267 * d_mean_moves[w_11] / tmp266
                    d_chance[kind_at_here_3 + step_to_here_3] = d_chance[kind_at_here_3 + step_to_here_3] + tmp268

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp269 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp269

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp270 = group_of[k_15] * visit_numbers
            first_tally_here_12 = first_tally[k_15]
            joint_at_here_9 = joint_at[k_15]
            tmp271 = float(is_lead[k_15])
            for c_16 in range(tally_count[k_15]):
                d_group_visits[tmp270 + tally_visits[first_tally_here_12 + c_16]] = d_group_visits[tmp270 + tally_visits[first_tally_here_12 + c_16]] + tmp271 * d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp272 = (1 + g_6) * visit_numbers
            tmp273 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp274 = tmp273 + n_20
                group_visits_here_6 = group_visits[tmp274]
                d_group_visits_here_2 = d_group_visits[tmp274]
                for j_13 in range(visit_numbers - n_20):
                    tmp275 = tmp273 + j_13
                    d_earlier_groups[tmp272 + (n_20 + j_13)] = d_earlier_groups[tmp272 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp275] + d_group_visits_here_2 * earlier_groups[tmp275])

        twins.fill(d_later_groups, tmp11, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(groups):
            tmp276 = tmp13 - r_3
            tmp277 = (1 + r_3) * visit_numbers
            tmp278 = tmp276 * visit_numbers
            tmp279 = r_3 * visit_numbers
            for n_21 in range(degree[tmp276]):
                tmp280 = tmp278 + n_21
                d_group_visits_here_3 = d_group_visits[tmp280]
                group_visits_here_7 = group_visits[tmp280]
                for j_14 in range(visit_numbers - n_21):
                    tmp281 = (tmp277 + j_14) * 3
                    tmp282 = (tmp279 + (n_21 + j_14)) * 3
                    d_later_groups[tmp281] = d_later_groups[tmp281] + (d_group_visits_here_3 * later_groups[tmp282] + group_visits_here_7 * d_later_groups[tmp282])
                    tmp283 = tmp282 + 1
                    d_later_groups[tmp281 + 1] = d_later_groups[tmp281 + 1] + (d_group_visits_here_3 * later_groups[tmp283] + group_visits_here_7 * d_later_groups[tmp283])
                    tmp284 = tmp282 + 2
                    d_later_groups[tmp281 + 2] = d_later_groups[tmp281 + 2] + (d_group_visits_here_3 * later_groups[tmp284] + group_visits_here_7 * d_later_groups[tmp284])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp285 = g_7 * visit_numbers
            tmp286 = (tmp13 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp287 = (tmp285 + n_22) * 3
                tmp288 = tmp287 + 1
                tmp289 = tmp287 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp290 = tmp285 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp290]
                    tmp291 = (tmp286 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp290]
                    d_others[tmp287] = d_others[tmp287] + (d_earlier_groups_here_1 * later_groups[tmp291] + earlier_groups_here_3 * d_later_groups[tmp291])
                    tmp292 = tmp291 + 1
                    d_others[tmp288] = d_others[tmp288] + (d_earlier_groups_here_1 * later_groups[tmp292] + earlier_groups_here_3 * d_later_groups[tmp292])
                    tmp293 = tmp291 + 2
                    d_others[tmp289] = d_others[tmp289] + (d_earlier_groups_here_1 * later_groups[tmp293] + earlier_groups_here_3 * d_later_groups[tmp293])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp294 = twins.splat(0.0)
            joint_at_here_10 = joint_at[k_16]
            tmp295 = group_of[k_16] * visit_numbers
            first_tally_here_13 = first_tally[k_16]
            for c_17 in range(tally_count[k_16]):
                tmp296 = joint_at_here_10 + c_17
                tmp297 = (tmp295 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp298 = chance[tmp296] * d_others[tmp297] + d_chance[tmp296] * others[tmp297]
                tmp294 = tmp294 + tmp298
            d_alive[k_16] = tmp294

        tmp299 = tmp43 + age
        tmp300 = twins.log(tmp299)

        # Tabulate new_claims.
        for u_22 in range(claim_types):
            claim_type_mode_here_9 = claim_type_mode[u_22]
            cumulative_hazards_here_3 = cumulative_hazards[claim_type_mode_here_9]
            at_7[0] = tmp299
            at_7[1] = tmp300
            twins.call(lifetimes[claim_type_mode_here_9], at_7, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            tmp301 = claims_per_hazard[u_22] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_3, twins.splat(0.0))
            new_claims_1[u_22] = tmp301

        # Tabulate d_new_claims.
        for u_23 in range(claim_types):
            claim_type_mode_here_10 = claim_type_mode[u_23]
            cumulative_hazards_here_4 = cumulative_hazards[claim_type_mode_here_10]
            tmp302 = twins.less(cumulative_hazards_here_4, twins.splat(1e+100))
            at_8[0] = tmp299
            at_8[1] = tmp300
            twins.call(d_lifetimes[claim_type_mode_here_10], at_8, d_lifetimes_out_2)
            d_cumulative_hazard_3 = d_extension * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            at_9[0] = tmp299
            at_9[1] = tmp300
            twins.call(lifetimes[claim_type_mode_here_10], at_9, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            tmp303 = claims_per_hazard[u_23] * twins.choose(tmp302, d_cumulative_hazard_3 - d_cumulative_hazards[claim_type_mode_here_10], twins.splat(0.0)) + d_claims_per_hazard[u_23] * twins.choose(tmp302, cumulative_hazard_8 - cumulative_hazards_here_4, twins.splat(0.0))
            d_new_claims_1[u_23] = tmp303

        weighted_until = twins.choose(tmp52, tmp299, within_period)
        tmp304 = twins.log(weighted_until)

        # Tabulate new_claims.
        for u_24 in range(claim_types):
            claim_type_mode_here_11 = claim_type_mode[u_24]
            cumulative_hazards_here_5 = cumulative_hazards[claim_type_mode_here_11]
            at_10[0] = weighted_until
            at_10[1] = tmp304
            twins.call(lifetimes[claim_type_mode_here_11], at_10, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            tmp305 = claims_per_hazard[u_24] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_5, twins.splat(0.0))
            new_claims_2[u_24] = tmp305

        # Tabulate new_claims.
        for u_25 in range(claim_types):
            claim_type_mode_here_12 = claim_type_mode[u_25]
            cumulative_hazards_here_6 = cumulative_hazards[claim_type_mode_here_12]
            at_11[0] = weighted_until
            at_11[1] = tmp304
            twins.call(lifetimes[claim_type_mode_here_12], at_11, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            tmp306 = claims_per_hazard[u_25] * twins.choose(twins.less(cumulative_hazards_here_6, twins.splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_6, twins.splat(0.0))
            new_claims_3[u_25] = tmp306

        for u_26 in range(claim_types):
            claim_type_kind_here = claim_type_kind[u_26]
            alive_here = alive[claim_type_kind_here]
            claim_type_repairs_here = claim_type_repairs[u_26]
            new_claims_here = new_claims[u_26]
            tmp307 = alive_here * claim_type_repairs_here
            claim_type_repair_cost_here = claim_type_repair_cost[u_26]
            tmp308 = alive_here * claim_type_repair_cost_here
            d_new_claims_here = d_new_claims[u_26]
            d_alive_here = d_alive[claim_type_kind_here]
            tmp309 = claim_type_repairs_here * d_alive_here
            tmp310 = tmp308 * d_new_claims_here + alive_here * d_claim_type_repair_cost[u_26] * new_claims_here + claim_type_repair_cost_here * d_alive_here * new_claims_here
            new_claims_here_1 = new_claims_1[u_26]
            d_new_claims_here_1 = d_new_claims_1[u_26]
            claim_type_extension_cost_here = claim_type_extension_cost[u_26]
            tmp311 = alive_here * claim_type_extension_cost_here
            tmp312 = alive_here * d_claim_type_extension_cost[u_26]
            tmp313 = claim_type_extension_cost_here * d_alive_here
            tmp202 = tmp202 + tmp307 * new_claims_here
            tmp203 = tmp203 + tmp308 * new_claims_here
            tmp204 = tmp204 + (tmp307 * d_new_claims_here + tmp309 * new_claims_here)
            tmp205 = tmp205 + tmp310
            tmp206 = tmp206 + tmp307 * new_claims_here_1
            tmp207 = tmp207 + (tmp307 * d_new_claims_here_1 + tmp309 * new_claims_here_1)
            tmp208 = tmp208 + tmp311 * new_claims_here_1
            tmp209 = tmp209 + (tmp311 * d_new_claims_here_1 + tmp312 * new_claims_here_1 + tmp313 * new_claims_here_1)
            tmp210 = tmp210 + tmp311 * new_claims_2[u_26]
            tmp211 = tmp211 + tmp311 * new_claims_here
            tmp212 = tmp212 + (tmp311 * d_new_claims_here + tmp312 * new_claims_here + tmp313 * new_claims_here)
            tmp213 = tmp213 + tmp307 * new_claims_3[u_26]

        tmp314 = twins.splat(0.0)
        tmp315 = twins.splat(0.0)
        tmp316 = twins.splat(0.0)
        tmp317 = twins.splat(0.0)
        tmp318 = twins.splat(0.0)
        tmp319 = twins.splat(0.0)
        tmp320 = twins.splat(0.0)
        twins.fill(new_repairs, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_3 in range(stepped_repairs):
            new_repairs[repaired_stepped_mode[y_3]] = new_repairs[repaired_stepped_mode[y_3]] + new_claims[repairing_claim_type[y_3]]

        twins.fill(earlier_repairs, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_4 in range(stepped_repairs):
            repaired_stepped_mode_here_3 = repaired_stepped_mode[y_4]
            stepped_kind_here_3 = stepped_kind[repaired_stepped_mode_here_3]
            repairing_claim_type_here_3 = repairing_claim_type[y_4]
            first_step_here_5 = first_step[claim_type_move[repairing_claim_type_here_3]]
            stepped_at_here_3 = stepped_at[repaired_stepped_mode_here_3]
            joint_at_here_11 = joint_at[stepped_kind_here_3]
            tmp321 = passing_per_hazard[repairing_claim_type_here_3] * cumulative_hazards[claim_type_mode[repairing_claim_type_here_3]]
            for c_18 in range(tally_count[stepped_kind_here_3]):
                tmp322 = first_step_here_5 + c_18
                earlier_repairs[stepped_at_here_3 + step_to[tmp322]] = earlier_repairs[stepped_at_here_3 + step_to[tmp322]] + tmp321 * float(step_fits[tmp322]) * chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(stepped_modes):
            stepped_kind_here_4 = stepped_kind[r_4]
            tmp323 = twins.splat(0.0)
            stepped_at_here_4 = stepped_at[r_4]
            tmp324 = group_of[stepped_kind_here_4] * visit_numbers
            first_tally_here_14 = first_tally[stepped_kind_here_4]
            for c_19 in range(tally_count[stepped_kind_here_4]):
                tmp325 = earlier_repairs[stepped_at_here_4 + c_19] * others[(tmp324 + tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp323 = tmp323 + tmp325
            repairs_in_period[r_4] = tmp323

        twins.fill(d_new_repairs, stepped_modes, 0.0)

        # Tabulate d_new_repairs.
        for y_5 in range(stepped_repairs):
            d_new_repairs[repaired_stepped_mode[y_5]] = d_new_repairs[repaired_stepped_mode[y_5]] + d_new_claims[repairing_claim_type[y_5]]

        twins.fill(d_earlier_repairs, stepped_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_6 in range(stepped_repairs):
            repaired_stepped_mode_here_4 = repaired_stepped_mode[y_6]
            stepped_kind_here_5 = stepped_kind[repaired_stepped_mode_here_4]
            repairing_claim_type_here_4 = repairing_claim_type[y_6]
            first_step_here_6 = first_step[claim_type_move[repairing_claim_type_here_4]]
            stepped_at_here_5 = stepped_at[repaired_stepped_mode_here_4]
            joint_at_here_12 = joint_at[stepped_kind_here_5]
            claim_type_mode_here_13 = claim_type_mode[repairing_claim_type_here_4]
            cumulative_hazards_here_7 = cumulative_hazards[claim_type_mode_here_13]
            tmp326 = d_passing_per_hazard[repairing_claim_type_here_4] * cumulative_hazards_here_7
            passing_per_hazard_here_1 = passing_per_hazard[repairing_claim_type_here_4]
            tmp327 = passing_per_hazard_here_1 * d_cumulative_hazards[claim_type_mode_here_13]
            tmp328 = passing_per_hazard_here_1 * cumulative_hazards_here_7
            for c_20 in range(tally_count[stepped_kind_here_5]):
                tmp329 = first_step_here_6 + c_20
                tmp330 = joint_at_here_12 + c_20
                chance_here_5 = chance[tmp330]
                tmp331 = float(step_fits[tmp329])
                tmp332 = tmp326 * tmp331 * chance_here_5 + tmp327 * tmp331 * chance_here_5 + tmp328 * tmp331 * d_chance[tmp330]
                d_earlier_repairs[stepped_at_here_5 + step_to[tmp329]] = d_earlier_repairs[stepped_at_here_5 + step_to[tmp329]] + tmp332

        # Tabulate d_repairs_in_period.
        for r_5 in range(stepped_modes):
            stepped_kind_here_6 = stepped_kind[r_5]
            tmp333 = twins.splat(0.0)
            stepped_at_here_6 = stepped_at[r_5]
            tmp334 = group_of[stepped_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[stepped_kind_here_6]
            for c_21 in range(tally_count[stepped_kind_here_6]):
                tmp335 = stepped_at_here_6 + c_21
                tmp336 = (tmp334 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp337 = d_earlier_repairs[tmp335] * others[tmp336] + earlier_repairs[tmp335] * d_others[tmp336]
                tmp333 = tmp333 + tmp337
            d_repairs_in_period[r_5] = tmp333

        twins.fill(new_repairs_1, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_7 in range(stepped_repairs):
            new_repairs_1[repaired_stepped_mode[y_7]] = new_repairs_1[repaired_stepped_mode[y_7]] + new_claims_1[repairing_claim_type[y_7]]

        twins.fill(d_new_repairs_1, stepped_modes, 0.0)

        # Tabulate d_new_repairs.
        for y_8 in range(stepped_repairs):
            d_new_repairs_1[repaired_stepped_mode[y_8]] = d_new_repairs_1[repaired_stepped_mode[y_8]] + d_new_claims_1[repairing_claim_type[y_8]]

        twins.fill(new_repairs_2, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_9 in range(stepped_repairs):
            new_repairs_2[repaired_stepped_mode[y_9]] = new_repairs_2[repaired_stepped_mode[y_9]] + new_claims_2[repairing_claim_type[y_9]]

        for r_6 in range(stepped_modes):
            stepped_kind_here_7 = stepped_kind[r_6]
            new_repairs_here = new_repairs[r_6]
            tmp338 = 0.5 * alive[stepped_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp339 = tmp338 * new_repairs_here + repairs_in_period_here
            stepped_mode_here_1 = stepped_mode[r_6]
            mark_here_2 = mark[stepped_mode_here_1]
            repair_cost_step_here = repair_cost_step[stepped_mode_here_1]
            tmp340 = tmp339 * mark_here_2 * repair_cost_step_here
            d_new_repairs_here = d_new_repairs[r_6]
            tmp341 = 0.5 * d_alive[stepped_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp342 = tmp338 * d_new_repairs_here + tmp341 * new_repairs_here + d_repairs_in_period_here
            tmp343 = tmp339 * d_repair_cost_step[stepped_mode_here_1] * mark_here_2 * new_repairs_here + tmp340 * d_new_repairs_here + tmp342 * mark_here_2 * repair_cost_step_here * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            tmp344 = tmp338 * new_repairs_here_1 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[stepped_mode_here_1]
            tmp345 = tmp344 * extension_cost_step_here * mark_here_2
            d_extension_cost_step_here = d_extension_cost_step[stepped_mode_here_1]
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
        tmp357 = tmp206 - tmp202
        tmp358 = tmp208 + tmp316 - tmp211 - tmp319
        tmp359 = tmp211 + tmp319
        tmp360 = tmp212 + tmp320

        def integrands(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            tmp361 = twins.splat(0.0)
            tmp362 = twins.splat(0.0)
            tmp363 = twins.splat(0.0)
            tmp364 = twins.splat(0.0)

            # Tabulate new_claims.
            for u_27 in range(claim_types):
                claim_type_mode_here_14 = claim_type_mode[u_27]
                cumulative_hazards_here_8 = cumulative_hazards[claim_type_mode_here_14]
                at_15[0] = x_2
                at_15[1] = log_x_1
                twins.call(lifetimes[claim_type_mode_here_14], at_15, lifetimes_out_11)
                cumulative_hazard_11 = lifetimes_out_11[0]
                tmp365 = claims_per_hazard[u_27] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, twins.splat(0.0))
                new_claims_4[u_27] = tmp365

            # Tabulate d_new_claims.
            for u_28 in range(claim_types):
                claim_type_mode_here_15 = claim_type_mode[u_28]
                cumulative_hazards_here_9 = cumulative_hazards[claim_type_mode_here_15]
                tmp366 = twins.less(cumulative_hazards_here_9, twins.splat(1e+100))
                at_16[0] = x_2
                at_16[1] = log_x_1
                twins.call(d_lifetimes[claim_type_mode_here_15], at_16, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                at_17[0] = x_2
                at_17[1] = log_x_1
                twins.call(lifetimes[claim_type_mode_here_15], at_17, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                tmp367 = claims_per_hazard[u_28] * twins.choose(tmp366, d_cumulative_hazard_4 - d_cumulative_hazards[claim_type_mode_here_15], twins.splat(0.0)) + d_claims_per_hazard[u_28] * twins.choose(tmp366, cumulative_hazard_12 - cumulative_hazards_here_9, twins.splat(0.0))
                d_new_claims_2[u_28] = tmp367

            for u_29 in range(claim_types):
                claim_type_kind_here_1 = claim_type_kind[u_29]
                alive_here_1 = alive[claim_type_kind_here_1]
                claim_type_extension_cost_here_1 = claim_type_extension_cost[u_29]
                new_claims_here_2 = new_claims_4[u_29]
                tmp368 = alive_here_1 * claim_type_extension_cost_here_1
                claim_type_repairs_here_1 = claim_type_repairs[u_29]
                tmp369 = alive_here_1 * claim_type_repairs_here_1
                d_new_claims_here_2 = d_new_claims_2[u_29]
                d_alive_here_1 = d_alive[claim_type_kind_here_1]
                tmp370 = tmp368 * d_new_claims_here_2 + alive_here_1 * d_claim_type_extension_cost[u_29] * new_claims_here_2 + claim_type_extension_cost_here_1 * d_alive_here_1 * new_claims_here_2
                tmp361 = tmp361 + tmp368 * new_claims_here_2
                tmp362 = tmp362 + tmp369 * new_claims_here_2
                tmp363 = tmp363 + tmp370
                tmp364 = tmp364 + (tmp369 * d_new_claims_here_2 + claim_type_repairs_here_1 * d_alive_here_1 * new_claims_here_2)

            tmp371 = twins.splat(0.0)
            tmp372 = twins.splat(0.0)
            twins.fill(new_repairs_3, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_10 in range(stepped_repairs):
                new_repairs_3[repaired_stepped_mode[y_10]] = new_repairs_3[repaired_stepped_mode[y_10]] + new_claims_4[repairing_claim_type[y_10]]

            twins.fill(d_new_repairs_2, stepped_modes, 0.0)

            # Tabulate d_new_repairs.
            for y_11 in range(stepped_repairs):
                d_new_repairs_2[repaired_stepped_mode[y_11]] = d_new_repairs_2[repaired_stepped_mode[y_11]] + d_new_claims_2[repairing_claim_type[y_11]]

            for r_7 in range(stepped_modes):
                stepped_kind_here_8 = stepped_kind[r_7]
                new_repairs_here_3 = new_repairs_3[r_7]
                tmp373 = 0.5 * alive[stepped_kind_here_8]
                tmp374 = tmp373 * new_repairs_here_3 + repairs_in_period[r_7]
                stepped_mode_here_2 = stepped_mode[r_7]
                extension_cost_step_here_1 = extension_cost_step[stepped_mode_here_2]
                mark_here_3 = mark[stepped_mode_here_2]
                tmp375 = tmp374 * extension_cost_step_here_1 * mark_here_3
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp376 = tmp373 * d_new_repairs_here_2 + 0.5 * d_alive[stepped_kind_here_8] * new_repairs_here_3 + d_repairs_in_period[r_7]
                tmp377 = tmp374 * d_extension_cost_step[stepped_mode_here_2] * mark_here_3 * new_repairs_here_3 + tmp375 * d_new_repairs_here_2 + tmp376 * extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3
                tmp371 = tmp371 + tmp375 * new_repairs_here_3
                tmp372 = tmp372 + tmp377

            tmp378 = tmp361 - tmp359 + tmp371
            tmp379 = tmp362 - tmp202
            tmp380 = within_period - x_2
            tmp381 = twins.exp(tmp196 * (x_2 - within_period))
            tmp382 = d_discount_rate * tmp378 * tmp381 + discount_rate * (tmp363 - tmp360 + tmp372) * tmp381
            tmp383 = d_discount_rate * tmp379 * tmp381 + discount_rate * (tmp364 - tmp204) * tmp381 + tmp197 * tmp379 * tmp380 * tmp381
            out[0] = discount_rate * tmp378 * tmp381
            out[1] = discount_rate * tmp379 * tmp381
            out[2] = tmp382 + tmp197 * tmp380 * tmp378 * tmp381
            out[3] = tmp383


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 4, 4, False, within_period, weighted_until, cuts, 0, integrals)
        tmp384 = twins.choose(tmp195, tmp200 * tmp357 + integrals[1], twins.splat(0.0))
        tmp385 = tmp356 * d_outlasts_period + twins.curve_value(rewards, -1, within_period_1) * d_within_period + twins.curve_value(rewards, 6, within_period_1) - d_within_period * outlasts_period
        tmp386 = tmp207 - tmp204
        tmp387 = twins.choose(tmp195, integrals[5], twins.splat(0.0))
        tmp388 = twins.exp(tmp196 * (weighted_until - 1e-200 - age))
        tmp389 = tmp200 * (tmp209 + tmp317 - tmp212 - tmp320) + tmp201 * tmp358 + tmp198 * (tmp210 + tmp318 - tmp211 - tmp319) * tmp388
        tmp390 = tmp200 * tmp386 + tmp201 * tmp357 + tmp198 * (tmp213 - tmp202) * tmp388
        tmp391 = d_extension_repair_loss * tmp384 + extension_repair_loss * twins.choose(tmp195, tmp390 + integrals[3], twins.splat(0.0))
        out[0] = refund_chance + tmp53 * outlasts_period
        out[1] = tmp356 * outlasts_period + twins.curve_value(rewards, 0, within_period_1)
        out[2] = twins.curve_value(rewards, 1, within_period_1)
        out[3] = twins.curve_value(rewards, 2, within_period_1) + tmp202
        out[4] = twins.curve_value(rewards, 3, within_period_1) + tmp203 + tmp314
        out[5] = twins.curve_value(rewards, 4, within_period_1)
        out[6] = twins.curve_value(rewards, 5, within_period_1)
        out[7] = outlasts_period
        out[8] = twins.choose(tmp195, tmp357, twins.splat(0.0))
        out[9] = twins.choose(tmp195, tmp200 * tmp358 + integrals[0], twins.splat(0.0))
        out[10] = extension_repair_loss * tmp384
        out[11] = tmp385
        out[12] = twins.curve_value(rewards, -2, within_period_1) * d_within_period + twins.curve_value(rewards, 7, within_period_1)
        out[13] = twins.curve_value(rewards, -3, within_period_1) * d_within_period + twins.curve_value(rewards, 8, within_period_1) + tmp204
        out[14] = twins.curve_value(rewards, -4, within_period_1) * d_within_period + twins.curve_value(rewards, 9, within_period_1) + tmp205 + tmp315
        out[15] = twins.curve_value(rewards, -5, within_period_1) * d_within_period + twins.curve_value(rewards, 10, within_period_1)
        out[16] = twins.curve_value(rewards, -6, within_period_1) * d_within_period + twins.curve_value(rewards, 11, within_period_1)
        out[17] = d_outlasts_period
        out[18] = twins.choose(tmp195, tmp386, twins.splat(0.0))
        out[19] = twins.choose(tmp195, tmp389 + integrals[2], twins.splat(0.0))
        out[20] = tmp391
        out[21] = d_refund_chance * outlasts_period - d_refund_chance + tmp199 * d_outlasts_period
        out[22] = twins.splat(0.0)
        out[23] = twins.curve_error(rewards, 0, within_period_1)
        out[24] = twins.curve_error(rewards, 1, within_period_1)
        out[25] = twins.curve_error(rewards, 2, within_period_1)
        out[26] = twins.curve_error(rewards, 3, within_period_1)
        out[27] = twins.curve_error(rewards, 4, within_period_1)
        out[28] = twins.curve_error(rewards, 5, within_period_1)
        out[29] = twins.splat(0.0)
        out[30] = twins.splat(0.0)
        out[31] = twins.choose(tmp195, integrals[4], twins.splat(0.0))
        out[32] = twins.carry(extension_repair_loss, tmp387)
        out[33] = twins.curve_error(rewards, 6, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -1, within_period_1))
        out[34] = twins.curve_error(rewards, 7, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -2, within_period_1))
        out[35] = twins.curve_error(rewards, 8, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -3, within_period_1))
        out[36] = twins.curve_error(rewards, 9, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -4, within_period_1))
        out[37] = twins.curve_error(rewards, 10, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -5, within_period_1))
        out[38] = twins.curve_error(rewards, 11, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -6, within_period_1))
        out[39] = twins.splat(0.0)
        out[40] = twins.splat(0.0)
        out[41] = twins.choose(tmp195, integrals[6], twins.splat(0.0))
        out[42] = twins.carry(d_extension_repair_loss, tmp387) + twins.carry(extension_repair_loss, twins.choose(tmp195, integrals[7], twins.splat(0.0)))
        out[43] = twins.splat(0.0)

    changes = twins.buffer(work, 1)
    changes[0] = lemon_period - 1e-200
    renewals = twins.solve_renewal(work, terms, 21, length, changes, 1)
    tmp392 = twins.curve_value(renewals, 1, length)
    tmp393 = twins.convolution_error(renewals, 20, 1)
    tmp394 = -d_discount_rate * discount_rate
    tmp395 = twins.convolution_error(renewals, 20, 4)
    tmp396 = twins.convolution_error(renewals, 20, 3)
    tmp397 = twins.exp(tmp196 * length)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp398 = twins.curve_value(renewals, 1, x_3)
        tmp399 = tmp197 * x_3
        tmp400 = twins.curve_value(renewals, 4, x_3)
        tmp401 = twins.curve_value(renewals, 3, x_3)
        tmp402 = twins.curve_error(renewals, 1, x_3)
        tmp403 = twins.curve_error(renewals, 4, x_3)
        tmp404 = twins.curve_error(renewals, 3, x_3)
        tmp405 = twins.exp(tmp196 * x_3)
        tmp406 = d_discount_rate * tmp398 * tmp405 + discount_rate * (twins.curve_value(renewals, 11, x_3) + twins.curve_convolution(renewals, 20, 1, x_3)) * tmp405
        tmp407 = d_discount_rate * tmp400 * tmp405 + discount_rate * (twins.curve_value(renewals, 14, x_3) + twins.curve_convolution(renewals, 20, 4, x_3)) * tmp405
        tmp408 = d_discount_rate * tmp401 * tmp405 + discount_rate * (twins.curve_value(renewals, 13, x_3) + twins.curve_convolution(renewals, 20, 3, x_3)) * tmp405
        tmp409 = discount_rate * tmp405
        tmp410 = d_discount_rate * tmp405
        tmp411 = tmp394 * x_3 * tmp405
        tmp412 = twins.carry(tmp410, tmp402) + twins.carry(tmp409, tmp393 + twins.curve_error(renewals, 11, x_3)) + twins.carry(tmp411, tmp402)
        tmp413 = twins.carry(tmp410, tmp403) + twins.carry(tmp409, tmp395 + twins.curve_error(renewals, 14, x_3)) + twins.carry(tmp411, tmp403)
        tmp414 = twins.carry(tmp410, tmp404) + twins.carry(tmp409, tmp396 + twins.curve_error(renewals, 13, x_3)) + twins.carry(tmp411, tmp404)
        out[0] = discount_rate * tmp398 * tmp405
        out[1] = tmp406 - tmp399 * tmp398 * tmp405
        out[2] = tmp407 - tmp399 * tmp400 * tmp405
        out[3] = tmp408 - tmp399 * tmp401 * tmp405
        out[4] = twins.carry(tmp409, tmp402)
        out[5] = tmp412
        out[6] = tmp413
        out[7] = tmp414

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
    tmp415 = d_length * twins.curve_value(renewals, -2, length) + twins.curve_value(renewals, 11, length) + twins.curve_convolution(renewals, 20, 1, length)
    tmp416 = -(d_discount_rate * length + d_length * discount_rate)
    tmp417 = tmp416 * tmp392
    d_weighted_until_1 = twins.choose(tmp52, d_length, twins.splat(0.0))
    salvage_here = salvage[0]
    tmp418 = (d_length * twins.curve_value(renewals, -9, length) + twins.curve_value(renewals, 18, length) + twins.curve_convolution(renewals, 20, 8, length)) * tmp397
    d_reward_extension_cost = tmp418 + tmp416 * twins.curve_value(renewals, 8, length) * tmp397
    tmp419 = twins.curve_value(renewals, 5, length)
    tmp420 = twins.less(free_period, length)
    share = twins.choose(tmp420, twins.splat(0.0), twins.splat(1.0))
    tmp421 = length - free_period
    share_slope = twins.choose(tmp420, twins.splat(1.0) / tmp421, twins.splat(0.0))
    tmp422 = -share_slope
    d_share_slope = twins.choose(tmp420, -(d_length - d_free_period) / (tmp421 * tmp421), twins.splat(0.0))
    tmp423 = -d_share_slope
    tmp424 = d_length * share_slope
    tmp425 = twins.convolution_error(renewals, 20, 5)
    tmp426 = twins.exp(tmp196 * weighted_until_1)
    tmp427 = tmp415 * tmp397 + tmp417 * tmp397 + discount_rate * twins.curve_value(renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp426
    d_reward_salvage = (tmp392 * tmp397 + integrals_1[0]) * d_salvage_here + (tmp427 + integrals_1[1]) * salvage_here

    def integrands_2(x, out):
        x_4 = x[0]
        tmp428 = twins.less(free_period, x_4)
        tmp429 = twins.choose(tmp428, tmp422, twins.splat(0.0))
        tmp430 = length - x_4
        share_1 = twins.choose(tmp428, share_slope * tmp430, twins.splat(1.0))
        tmp431 = twins.curve_value(renewals, 5, x_4)
        d_share = twins.choose(tmp428, tmp424 + d_share_slope * tmp430, twins.splat(0.0))
        tmp432 = twins.curve_value(renewals, 1, x_4)
        tmp433 = twins.curve_error(renewals, 5, x_4)
        tmp434 = twins.curve_error(renewals, 1, x_4)
        tmp435 = twins.exp(tmp196 * x_4)
        tmp436 = discount_rate * share_1 * tmp435 - tmp429 * tmp435
        tmp437 = d_discount_rate * share_1 * tmp435 + discount_rate * d_share * tmp435 + d_discount_rate * x_4 * tmp429 * tmp435
        tmp438 = tmp437 - twins.choose(tmp428, tmp423, twins.splat(0.0)) * tmp435 - tmp197 * x_4 * share_1 * tmp435
        out[0] = tmp436 * tmp431
        out[1] = tmp436 * (twins.curve_value(renewals, 15, x_4) + twins.curve_convolution(renewals, 20, 5, x_4)) + tmp438 * tmp431
        out[2] = tmp436 * tmp432
        out[3] = tmp436 * (twins.curve_value(renewals, 11, x_4) + twins.curve_convolution(renewals, 20, 1, x_4)) + tmp438 * tmp432
        out[4] = twins.carry(tmp436, tmp433)
        out[5] = twins.carry(tmp436, tmp425 + twins.curve_error(renewals, 15, x_4)) + twins.carry(tmp438, tmp433)
        out[6] = twins.carry(tmp436, tmp434)
        out[7] = twins.carry(tmp436, tmp393 + twins.curve_error(renewals, 11, x_4)) + twins.carry(tmp438, tmp434)

    tmp439 = tmp52 | tmp420 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp439, length, twins.splat(0.0))
    cuts_2 = twins.buffer(work, 1)
    cuts_2[0] = free_period
    integrals_2 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 8, 4, True, twins.splat(0.0), weighted_until_2, cuts_2, 1, integrals_2)
    integrals_2[8] = integrals_2[8] + twins.magnitude(integrals_2[4])
    integrals_2[9] = integrals_2[9] + twins.magnitude(integrals_2[5])
    integrals_2[10] = integrals_2[10] + twins.magnitude(integrals_2[6])
    integrals_2[11] = integrals_2[11] + twins.magnitude(integrals_2[7])
    tmp440 = tmp419 * share * tmp397 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp441 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp442 = tmp439 & (tmp420 | tmp441)
    share_2 = twins.choose(tmp442, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    d_weighted_until_2 = twins.choose(tmp439, d_length, twins.splat(0.0))
    tmp443 = (d_length * twins.curve_value(renewals, -6, length) + twins.curve_value(renewals, 15, length) + twins.curve_convolution(renewals, 20, 5, length)) * share
    share_3 = tmp421 * share_slope
    tmp444 = twins.curve_value(renewals, 5, free_period)
    tmp445 = tmp392 * share * tmp397 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp446 = twins.curve_value(renewals, 1, free_period)
    replacement_cost_here = replacement_cost[0]
    tmp447 = (d_length * twins.curve_value(renewals, -5, length) + twins.curve_value(renewals, 14, length) + twins.curve_convolution(renewals, 20, 4, length)) * tmp397
    tmp448 = tmp447 + tmp416 * twins.curve_value(renewals, 4, length) * tmp397 + discount_rate * twins.curve_value(renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp426
    d_reward_long_repair_cost = tmp448 + integrals_1[2]
    tmp449 = (d_length * twins.curve_value(renewals, -4, length) + twins.curve_value(renewals, 13, length) + twins.curve_convolution(renewals, 20, 3, length)) * tmp397
    tmp450 = tmp449 + tmp416 * twins.curve_value(renewals, 3, length) * tmp397 + discount_rate * twins.curve_value(renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp426
    d_reward_repair_cost = tmp450 + integrals_1[3]
    tmp451 = twins.exp(tmp196 * weighted_until_2)
    tmp452 = twins.exp(tmp196 * free_period)
    tmp453 = discount_rate * share_2 * tmp451 - twins.choose(tmp442, tmp422, twins.splat(0.0)) * tmp451
    tmp454 = share_slope * tmp452 + discount_rate * share_3 * tmp452
    tmp455 = twins.choose(tmp420, d_free_period * (discount_rate * tmp444 * tmp452 - tmp454 * tmp444), twins.splat(0.0))
    tmp456 = tmp453 * twins.curve_value(renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp443 * tmp397 + tmp416 * tmp419 * share * tmp397
    tmp457 = refund_chance * (tmp456 + integrals_2[1] + twins.choose(tmp439, tmp455, twins.splat(0.0))) * price_here
    d_reward_refund_cost = d_refund_chance * tmp440 * price_here + refund_chance * tmp440 * d_price_here + tmp457
    tmp458 = twins.choose(tmp420, d_free_period * (discount_rate * tmp446 * tmp452 - tmp454 * tmp446), twins.splat(0.0))
    tmp459 = tmp453 * twins.curve_value(renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp415 * share * tmp397 + tmp417 * share * tmp397
    tmp460 = tmp53 * (tmp459 + integrals_2[3] + twins.choose(tmp439, tmp458, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp53 * tmp445 * d_replacement_cost_here + tmp460 - d_refund_chance * tmp445 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp461 = tmp416 * tmp397
    tmp462 = twins.carry(tmp397, twins.curve_error(renewals, 18, length) + twins.convolution_error(renewals, 20, 8) + twins.carry(d_length, twins.curve_error(renewals, -9, length)))
    d_reward_extension_cost_error = twins.carry(tmp461, twins.curve_error(renewals, 8, length)) + tmp462
    tmp463 = twins.curve_error(renewals, 1, length)
    tmp464 = discount_rate * d_weighted_until_1 * tmp426
    tmp465 = twins.curve_error(renewals, 11, length) + tmp393 + twins.carry(d_length, twins.curve_error(renewals, -2, length))
    tmp466 = integrals_1[9] + twins.carry(tmp461, tmp463) + twins.carry(tmp464, twins.curve_error(renewals, 1, weighted_until_1)) + twins.carry(tmp397, tmp465)
    d_reward_salvage_error = twins.carry(d_salvage_here, integrals_1[8] + twins.carry(tmp397, tmp463)) + twins.carry(salvage_here, tmp466)
    tmp467 = share * tmp397
    tmp468 = twins.curve_error(renewals, 5, length)
    tmp469 = integrals_2[8] + twins.carry(tmp467, tmp468)
    tmp470 = discount_rate * tmp452
    tmp471 = twins.curve_error(renewals, 5, free_period)
    tmp472 = -tmp454
    tmp473 = twins.choose(tmp439, twins.choose(tmp420, twins.carry(d_free_period, twins.carry(tmp470, tmp471) + twins.carry(tmp472, tmp471)), twins.splat(0.0)), twins.splat(0.0))
    tmp474 = tmp453 * d_weighted_until_2
    tmp475 = tmp416 * share * tmp397
    tmp476 = integrals_2[9] + tmp473 + twins.carry(tmp474, twins.curve_error(renewals, 5, weighted_until_2)) + twins.carry(tmp467, twins.curve_error(renewals, 15, length) + tmp425 + twins.carry(d_length, twins.curve_error(renewals, -6, length)))
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp469) + twins.carry(refund_chance * d_price_here, tmp469) + twins.carry(refund_chance * price_here, tmp476 + twins.carry(tmp475, tmp468))
    tmp477 = integrals_2[10] + twins.carry(tmp467, tmp463)
    tmp478 = twins.curve_error(renewals, 1, free_period)
    tmp479 = twins.choose(tmp439, twins.choose(tmp420, twins.carry(d_free_period, twins.carry(tmp470, tmp478) + twins.carry(tmp472, tmp478)), twins.splat(0.0)), twins.splat(0.0))
    tmp480 = integrals_2[11] + tmp479 + twins.carry(tmp474, twins.curve_error(renewals, 1, weighted_until_2)) + twins.carry(tmp467, tmp465)
    tmp481 = twins.carry(tmp53 * d_replacement_cost_here, tmp477) + twins.carry(tmp53 * replacement_cost_here, tmp480 + twins.carry(tmp475, tmp463))
    d_reward_replacement_cost_error = tmp481 + twins.carry(-d_refund_chance * replacement_cost_here, tmp477)
    tmp482 = integrals_1[10] + twins.carry(tmp461, twins.curve_error(renewals, 4, length)) + twins.carry(tmp464, twins.curve_error(renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp482 + twins.carry(tmp397, twins.curve_error(renewals, 14, length) + tmp395 + twins.carry(d_length, twins.curve_error(renewals, -5, length)))
    tmp483 = integrals_1[11] + twins.carry(tmp461, twins.curve_error(renewals, 3, length)) + twins.carry(tmp464, twins.curve_error(renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp483 + twins.carry(tmp397, twins.curve_error(renewals, 13, length) + tmp396 + twins.carry(d_length, twins.curve_error(renewals, -4, length)))
    d_expected_cost_error = d_reward_extension_cost_error + d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error

    # Return the errors.
    errors.derivative = d_expected_cost_error


renewal = runtime.Kernel(
    module=__name__,
    name="renewal",
    twin=_renewal,
    sizes={
        'claim_types': (),
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'modes': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'states': (),
        'stepped_modes': (),
        'stepped_places': (),
        'stepped_repairs': (),
        'steps': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
    },
    index_arrays={
        'claim_type_kind': ('claim_types',),
        'claim_type_mode': ('claim_types',),
        'claim_type_move': ('claim_types',),
        'claim_type_visit': ('claim_types',),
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
        'is_present': ('claim_types', 'ties'),
        'joint_at': ('group_kinds',),
        'kind_at': ('group_kinds',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'repaired_stepped_mode': ('stepped_repairs',),
        'repairing_claim_type': ('stepped_repairs',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'stepped_at': ('stepped_modes',),
        'stepped_kind': ('stepped_modes',),
        'stepped_mode': ('stepped_modes',),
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
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
        'overruns': ('visit_numbers',),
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
