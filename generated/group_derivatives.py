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
    offset_age, refund_chance, d_defect_fraction, d_extension_cost_step,
    d_extension_repair_cost, d_induces, d_long_repair_cost, d_price, d_rate, d_repair_cost,
    d_repair_cost_step, d_replacement_cost, d_salvage, defect_fraction, extension_cost_step,
    extension_repair_cost, in_time, induces, long_repair_cost, overruns, price, rate,
    repair_cost, repair_cost_step, replacement_cost, salvage, d_lifetimes, lifetimes, values,
    errors
):
    """The derivative of the expected cost of `cycle`, in a direction. 1840 operations."""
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
    tmp11 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp11:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp11:
        thinning = in_time_here
    mean_moves = twins.buffer(work, moves)
    twins.fill(mean_moves, moves, 0.0)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp12 = strike_visit[u] * ties
        for n in range(ties):
            tmp13 = 0 < fails[tmp12 + n]
            tmp14 = twins.splat(0.0)
            if tmp13:
                tmp15 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp14 = tmp15
            else:
                tmp16 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp14 = 1.0 - tmp16
            visit_chance = visit_chance * tmp14
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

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

    # Tabulate mean_moves.
    for u_1 in range(strikes):
        mean_moves[strike_move[u_1]] = mean_moves[strike_move[u_1]] + strikes_per_hazard[u_1] * cumulative_hazards[strike_mode[u_1]]

    # Tabulate chance.
    for k in range(group_kinds):
        kind_chance = twins.splat(1.0)
        for d in range(first_defect[k], last_defect[k]):
            tmp18 = 0 < has_defect[d]
            tmp19 = twins.splat(0.0)
            if tmp18:
                tmp19 = defect_fraction[d]
            else:
                tmp19 = 1.0 - defect_fraction[d]
            kind_chance = kind_chance * tmp19
        tmp20 = twins.splat(0.0)
        for w in range(first_move[k], last_move[k]):
            tmp21 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves[w]
            tmp20 = tmp20 + tmp21
        tmp22 = twins.exp(-tmp20)
        chance[own_at[k]] = chance[own_at[k]] + kind_chance * tmp22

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
                tmp24 = thinning * float(tally_size_here_1 - tally_size_here) * chance[tmp23] * mean_moves[w_1]
                chance[own_at_here + step_to_here] = chance[own_at_here + step_to_here] + tmp24 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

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

    new_repairs = twins.buffer(work, rises)
    twins.fill(new_repairs, rises, 0.0)
    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp52 = twins.log(length)

    # Tabulate new_strikes.
    for u_2 in range(strikes):
        strike_mode_here = strike_mode[u_2]
        at_1[0] = length
        at_1[1] = tmp52
        twins.call(lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        new_strikes[u_2] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_1) - cumulative_hazards[strike_mode_here]) * strikes_per_hazard[u_2]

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
        joint_at_here_2 = joint_at[rise_kind_here]
        tmp53 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards[strike_mode[raising_strike_here]]
        for c_3 in range(tally_count[rise_kind_here]):
            tmp54 = first_step_here + c_3
            earlier_repairs[rise_at_here + step_to[tmp54]] = earlier_repairs[rise_at_here + step_to[tmp54]] + tmp53 * float(step_fits[tmp54]) * chance[joint_at_here_2 + c_3]

    # Tabulate repairs_in_period.
    for r_1 in range(rises):
        rise_kind_here_1 = rise_kind[r_1]
        tmp55 = twins.splat(0.0)
        rise_at_here_1 = rise_at[r_1]
        tmp56 = group_of[rise_kind_here_1] * visit_numbers
        first_tally_here_3 = first_tally[rise_kind_here_1]
        for c_4 in range(tally_count[rise_kind_here_1]):
            tmp57 = earlier_repairs[rise_at_here_1 + c_4] * others[(tmp56 + tally_visits[first_tally_here_3 + c_4]) * 3]
            tmp55 = tmp55 + tmp57
        repairs_in_period[r_1] = tmp55

    d_new_repairs = twins.buffer(work, rises)
    twins.fill(d_new_repairs, rises, 0.0)
    d_new_strikes = twins.buffer(work, strikes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    d_strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_strikes_per_hazard.
    for u_3 in range(strikes):
        tmp58 = strike_mode[u_3] * states
        visit_chance_1 = twins.splat(1.0)
        tmp59 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp60 = 0 < fails[tmp59 + n_5]
            tmp61 = twins.splat(0.0)
            if tmp60:
                tmp62 = induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                tmp61 = tmp62
            else:
                tmp63 = induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                tmp61 = 1.0 - tmp63
            visit_chance_1 = visit_chance_1 * tmp61
        tmp64 = twins.splat(0.0)
        for n_6 in range(ties):
            tmp65 = 0 < fails[tmp59 + n_6]
            tmp66 = twins.splat(0.0)
            if tmp65:
                tmp67 = twins.splat(1.0) / induces[strike_mode[u_3] * ties + n_6] / twins.splat(float(is_present[u_3 * ties + n_6]))
                tmp66 = tmp67
            tmp68 = not tmp65
            if tmp68:
                tmp69 = induces[strike_mode[u_3] * ties + n_6] * float(is_present[u_3 * ties + n_6])
                tmp66 = twins.splat(1.0) / (1.0 - tmp69)
            tmp70 = twins.splat(0.0)
            if tmp65:
                tmp71 = d_induces[strike_mode[u_3] * ties + n_6] * float(is_present[u_3 * ties + n_6])
                tmp70 = tmp71
            else:
                tmp72 = -d_induces[strike_mode[u_3] * ties + n_6] * float(is_present[u_3 * ties + n_6])
                tmp70 = tmp72
            tmp64 = tmp64 + tmp66 * tmp70
        d_visit_chance = visit_chance_1 * tmp64
        d_strikes_per_hazard[u_3] = d_rate[tmp58] * visit_chance_1 + rate[tmp58] * d_visit_chance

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
    for u_4 in range(strikes):
        strike_mode_here_1 = strike_mode[u_4]
        at_2[0] = length
        at_2[1] = tmp52
        twins.call(lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_3 = lifetimes_out_2[0]
        tmp73 = twins.minimum(twins.splat(1e+100), cumulative_hazard_3)
        at_5[0] = length
        at_5[1] = tmp52
        twins.call(d_lifetimes[strike_mode_here_1], at_5, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        tmp74 = (twins.choose(twins.equal(tmp73, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_1) - d_cumulative_hazards[strike_mode_here_1]) * strikes_per_hazard[u_4]
        d_new_strikes[u_4] = (tmp73 - cumulative_hazards[strike_mode_here_1]) * d_strikes_per_hazard[u_4] + tmp74

    # Tabulate d_new_repairs.
    for y_2 in range(raisings):
        d_new_repairs[raising_rise[y_2]] = d_new_repairs[raising_rise[y_2]] + d_new_strikes[raising_strike[y_2]]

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
    d_mean_moves = twins.buffer(work, moves)
    twins.fill(d_mean_moves, moves, 0.0)

    # Tabulate d_mean_moves.
    for u_5 in range(strikes):
        strike_mode_here_2 = strike_mode[u_5]
        tmp75 = d_strikes_per_hazard[u_5] * cumulative_hazards[strike_mode_here_2] + strikes_per_hazard[u_5] * d_cumulative_hazards[strike_mode_here_2]
        d_mean_moves[strike_move[u_5]] = d_mean_moves[strike_move[u_5]] + tmp75

    # Tabulate d_chance.
    for k_4 in range(group_kinds):
        first_defect_here = first_defect[k_4]
        last_defect_here = last_defect[k_4]
        kind_chance_1 = twins.splat(1.0)
        for d_1 in range(first_defect_here, last_defect_here):
            tmp76 = 0 < has_defect[d_1]
            tmp77 = twins.splat(0.0)
            if tmp76:
                tmp77 = defect_fraction[d_1]
            else:
                tmp77 = 1.0 - defect_fraction[d_1]
            kind_chance_1 = kind_chance_1 * tmp77
        tmp78 = twins.splat(0.0)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp79 = 0 < has_defect[d_2]
            tmp80 = twins.splat(0.0)
            if tmp79:
                tmp80 = twins.splat(1.0) / defect_fraction[d_2]
            tmp81 = not tmp79
            if tmp81:
                tmp80 = twins.splat(1.0) / (1.0 - defect_fraction[d_2])
            tmp82 = twins.splat(0.0)
            if tmp79:
                tmp82 = d_defect_fraction[d_2]
            else:
                tmp82 = -d_defect_fraction[d_2]
            tmp78 = tmp78 + tmp80 * tmp82
        d_kind_chance = kind_chance_1 * tmp78
        first_move_here_1 = first_move[k_4]
        last_move_here_1 = last_move[k_4]
        tmp83 = twins.splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp84 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves[w_2]
            tmp83 = tmp83 + tmp84
        tmp85 = twins.splat(0.0)
        tmp86 = twins.exp(-tmp83)
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp87 = (1.0 - thinning * float(1 - is_counted[w_3])) * d_mean_moves[w_3]
            tmp85 = tmp85 + tmp87
        d_chance[own_at[k_4]] = d_chance[own_at[k_4]] + (d_kind_chance * tmp86 - kind_chance_1 * tmp85 * tmp86)

    # Tabulate d_chance.
    for k_5 in range(group_kinds):
        first_move_here_2 = first_move[k_5]
        last_move_here_2 = last_move[k_5]
        own_at_here_1 = own_at[k_5]
        first_tally_here_4 = first_tally[k_5]
        for c_5 in range(tally_count[k_5]):
            tally_size_here_2 = tally_size[first_tally_here_4 + c_5]
            tmp88 = own_at_here_1 + c_5
            tmp89 = thinning * chance[tmp88]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = step_to[c_5 + first_step[w_4]]
                tally_size_here_3 = tally_size[first_tally_here_4 + step_to_here_1]
                tmp90 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                tmp91 = float(tally_size_here_3 - tally_size_here_2)
                tmp92 = thinning * tmp91 * d_chance[tmp88] * mean_moves[w_4] / tmp90 + tmp89 * tmp91 * d_mean_moves[w_4] / tmp90
                d_chance[own_at_here_1 + step_to_here_1] = d_chance[own_at_here_1 + step_to_here_1] + tmp92

    # Tabulate d_chance.
    for e_1 in range(pairs):
        pair_left_here = pair_left[e_1]
        pair_right_here = pair_right[e_1]
        tmp93 = d_chance[pair_left_here] * chance[pair_right_here] + d_chance[pair_right_here] * chance[pair_left_here]
        d_chance[pair_to[e_1]] = d_chance[pair_to[e_1]] + tmp93

    # Tabulate d_group_visits.
    for k_6 in range(group_kinds):
        tmp94 = group_of[k_6] * visit_numbers
        first_tally_here_5 = first_tally[k_6]
        joint_at_here_3 = joint_at[k_6]
        tmp95 = float(is_lead[k_6])
        for c_6 in range(tally_count[k_6]):
            d_group_visits[tmp94 + tally_visits[first_tally_here_5 + c_6]] = d_group_visits[tmp94 + tally_visits[first_tally_here_5 + c_6]] + tmp95 * d_chance[joint_at_here_3 + c_6]

    # Tabulate d_earlier_groups.
    for g_2 in range(groups):
        tmp96 = (1 + g_2) * visit_numbers
        tmp97 = g_2 * visit_numbers
        for n_7 in range(degree[g_2]):
            tmp98 = tmp97 + n_7
            group_visits_here_2 = group_visits[tmp98]
            d_group_visits_here = d_group_visits[tmp98]
            for j_6 in range(visit_numbers - n_7):
                tmp99 = tmp97 + j_6
                d_earlier_groups[tmp96 + (n_7 + j_6)] = d_earlier_groups[tmp96 + (n_7 + j_6)] + (group_visits_here_2 * d_earlier_groups[tmp99] + d_group_visits_here * earlier_groups[tmp99])

    d_later_groups = twins.buffer(work, tmp33)
    twins.fill(d_later_groups, tmp33, 0.0)

    # Tabulate d_later_groups.
    for r_2 in range(groups):
        tmp100 = tmp36 - r_2
        tmp101 = (1 + r_2) * visit_numbers
        tmp102 = tmp100 * visit_numbers
        tmp103 = r_2 * visit_numbers
        for n_8 in range(degree[tmp100]):
            tmp104 = tmp102 + n_8
            d_group_visits_here_1 = d_group_visits[tmp104]
            group_visits_here_3 = group_visits[tmp104]
            for j_7 in range(visit_numbers - n_8):
                tmp105 = (tmp101 + j_7) * 3
                tmp106 = (tmp103 + (n_8 + j_7)) * 3
                d_later_groups[tmp105] = d_later_groups[tmp105] + (d_group_visits_here_1 * later_groups[tmp106] + group_visits_here_3 * d_later_groups[tmp106])
                tmp107 = tmp106 + 1
                d_later_groups[tmp105 + 1] = d_later_groups[tmp105 + 1] + (d_group_visits_here_1 * later_groups[tmp107] + group_visits_here_3 * d_later_groups[tmp107])
                tmp108 = tmp106 + 2
                d_later_groups[tmp105 + 2] = d_later_groups[tmp105 + 2] + (d_group_visits_here_1 * later_groups[tmp108] + group_visits_here_3 * d_later_groups[tmp108])

    # Tabulate d_others.
    for g_3 in range(groups):
        tmp109 = g_3 * visit_numbers
        tmp110 = (tmp36 - g_3) * visit_numbers
        for n_9 in range(degree[g_3]):
            tmp111 = (tmp109 + n_9) * 3
            tmp112 = tmp111 + 1
            tmp113 = tmp111 + 2
            for j_8 in range(visit_numbers - n_9):
                tmp114 = tmp109 + j_8
                d_earlier_groups_here = d_earlier_groups[tmp114]
                tmp115 = (tmp110 + (n_9 + j_8)) * 3
                earlier_groups_here_1 = earlier_groups[tmp114]
                d_others[tmp111] = d_others[tmp111] + (d_earlier_groups_here * later_groups[tmp115] + earlier_groups_here_1 * d_later_groups[tmp115])
                tmp116 = tmp115 + 1
                d_others[tmp112] = d_others[tmp112] + (d_earlier_groups_here * later_groups[tmp116] + earlier_groups_here_1 * d_later_groups[tmp116])
                tmp117 = tmp115 + 2
                d_others[tmp113] = d_others[tmp113] + (d_earlier_groups_here * later_groups[tmp117] + earlier_groups_here_1 * d_later_groups[tmp117])

    # Tabulate d_alive.
    for k_7 in range(group_kinds):
        tmp118 = twins.splat(0.0)
        joint_at_here_4 = joint_at[k_7]
        tmp119 = group_of[k_7] * visit_numbers
        first_tally_here_6 = first_tally[k_7]
        for c_7 in range(tally_count[k_7]):
            tmp120 = joint_at_here_4 + c_7
            tmp121 = (tmp119 + tally_visits[first_tally_here_6 + c_7]) * 3
            tmp122 = chance[tmp120] * d_others[tmp121] + d_chance[tmp120] * others[tmp121]
            tmp118 = tmp118 + tmp122
        d_alive[k_7] = tmp118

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
        strike_mode_here_3 = strike_mode[raising_strike_here_1]
        cumulative_hazards_here = cumulative_hazards[strike_mode_here_3]
        tmp123 = thinning * d_strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_here
        tmp124 = thinning * strikes_per_hazard[raising_strike_here_1]
        tmp125 = tmp124 * d_cumulative_hazards[strike_mode_here_3]
        tmp126 = tmp124 * cumulative_hazards_here
        for c_8 in range(tally_count[rise_kind_here_2]):
            tmp127 = first_step_here_1 + c_8
            tmp128 = joint_at_here_5 + c_8
            chance_here = chance[tmp128]
            tmp129 = float(step_fits[tmp127])
            tmp130 = tmp123 * tmp129 * chance_here + tmp125 * tmp129 * chance_here + tmp126 * tmp129 * d_chance[tmp128]
            d_earlier_repairs[rise_at_here_2 + step_to[tmp127]] = d_earlier_repairs[rise_at_here_2 + step_to[tmp127]] + tmp130

    # Tabulate d_repairs_in_period.
    for r_3 in range(rises):
        rise_kind_here_3 = rise_kind[r_3]
        tmp131 = twins.splat(0.0)
        rise_at_here_3 = rise_at[r_3]
        tmp132 = group_of[rise_kind_here_3] * visit_numbers
        first_tally_here_7 = first_tally[rise_kind_here_3]
        for c_9 in range(tally_count[rise_kind_here_3]):
            tmp133 = rise_at_here_3 + c_9
            tmp134 = (tmp132 + tally_visits[first_tally_here_7 + c_9]) * 3
            tmp135 = d_earlier_repairs[tmp133] * others[tmp134] + earlier_repairs[tmp133] * d_others[tmp134]
            tmp131 = tmp131 + tmp135
        d_repairs_in_period[r_3] = tmp131

    new_repairs_1 = twins.buffer(work, rises)
    twins.fill(new_repairs_1, rises, 0.0)
    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp136 = twins.less(twins.splat(0.0), discount_rate)
    weighted_until = twins.choose(tmp136, length, lemon_period)
    tmp137 = twins.log(weighted_until)

    # Tabulate new_strikes.
    for u_6 in range(strikes):
        strike_mode_here_4 = strike_mode[u_6]
        at_6[0] = weighted_until
        at_6[1] = tmp137
        twins.call(lifetimes[strike_mode_here_4], at_6, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        new_strikes_1[u_6] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_4) - cumulative_hazards[strike_mode_here_4]) * strikes_per_hazard[u_6]

    # Tabulate new_repairs.
    for y_4 in range(raisings):
        new_repairs_1[raising_rise[y_4]] = new_repairs_1[raising_rise[y_4]] + new_strikes_1[raising_strike[y_4]]

    new_repairs_2 = twins.buffer(work, rises)
    twins.fill(new_repairs_2, rises, 0.0)
    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)

    # Tabulate new_strikes.
    for u_7 in range(strikes):
        strike_mode_here_5 = strike_mode[u_7]
        at_7[0] = lemon_period
        at_7[1] = tmp17
        twins.call(lifetimes[strike_mode_here_5], at_7, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        new_strikes_2[u_7] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_5) - cumulative_hazards[strike_mode_here_5]) * strikes_per_hazard[u_7]

    # Tabulate new_repairs.
    for y_5 in range(raisings):
        new_repairs_2[raising_rise[y_5]] = new_repairs_2[raising_rise[y_5]] + new_strikes_2[raising_strike[y_5]]

    new_repairs_3 = twins.buffer(work, rises)
    twins.fill(new_repairs_3, rises, 0.0)
    new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    tmp138 = extension + length
    tmp139 = twins.log(tmp138)

    # Tabulate new_strikes.
    for u_8 in range(strikes):
        strike_mode_here_6 = strike_mode[u_8]
        at_8[0] = tmp138
        at_8[1] = tmp139
        twins.call(lifetimes[strike_mode_here_6], at_8, lifetimes_out_6)
        cumulative_hazard_6 = lifetimes_out_6[0]
        new_strikes_3[u_8] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_6) - cumulative_hazards[strike_mode_here_6]) * strikes_per_hazard[u_8]

    # Tabulate new_repairs.
    for y_6 in range(raisings):
        new_repairs_3[raising_rise[y_6]] = new_repairs_3[raising_rise[y_6]] + new_strikes_3[raising_strike[y_6]]

    d_new_repairs_1 = twins.buffer(work, rises)
    twins.fill(d_new_repairs_1, rises, 0.0)
    d_new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    tmp140 = d_extension + d_length
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_10 = twins.buffer(work, 2)

    # Tabulate d_new_strikes.
    for u_9 in range(strikes):
        strike_mode_here_7 = strike_mode[u_9]
        at_9[0] = tmp138
        at_9[1] = tmp139
        twins.call(lifetimes[strike_mode_here_7], at_9, lifetimes_out_7)
        cumulative_hazard_7 = lifetimes_out_7[0]
        tmp141 = twins.minimum(twins.splat(1e+100), cumulative_hazard_7)
        at_10[0] = tmp138
        at_10[1] = tmp139
        twins.call(d_lifetimes[strike_mode_here_7], at_10, d_lifetimes_out_2)
        d_cumulative_hazard_2 = tmp140 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
        tmp142 = (twins.choose(twins.equal(tmp141, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_2) - d_cumulative_hazards[strike_mode_here_7]) * strikes_per_hazard[u_9]
        d_new_strikes_1[u_9] = (tmp141 - cumulative_hazards[strike_mode_here_7]) * d_strikes_per_hazard[u_9] + tmp142

    # Tabulate d_new_repairs.
    for y_7 in range(raisings):
        d_new_repairs_1[raising_rise[y_7]] = d_new_repairs_1[raising_rise[y_7]] + d_new_strikes_1[raising_strike[y_7]]

    new_repairs_4 = twins.buffer(work, rises)
    twins.fill(new_repairs_4, rises, 0.0)
    new_strikes_4 = twins.buffer(work, strikes)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    weighted_until_1 = twins.choose(tmp136, tmp138, length)
    tmp143 = twins.log(weighted_until_1)

    # Tabulate new_strikes.
    for u_10 in range(strikes):
        strike_mode_here_8 = strike_mode[u_10]
        at_11[0] = weighted_until_1
        at_11[1] = tmp143
        twins.call(lifetimes[strike_mode_here_8], at_11, lifetimes_out_8)
        cumulative_hazard_8 = lifetimes_out_8[0]
        new_strikes_4[u_10] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_8) - cumulative_hazards[strike_mode_here_8]) * strikes_per_hazard[u_10]

    # Tabulate new_repairs.
    for y_8 in range(raisings):
        new_repairs_4[raising_rise[y_8]] = new_repairs_4[raising_rise[y_8]] + new_strikes_4[raising_strike[y_8]]

    new_repairs_5 = twins.buffer(work, rises)
    twins.fill(new_repairs_5, rises, 0.0)
    new_strikes_5 = twins.buffer(work, strikes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)

    # Tabulate new_strikes.
    for u_11 in range(strikes):
        strike_mode_here_9 = strike_mode[u_11]
        at_12[0] = length
        at_12[1] = tmp52
        twins.call(lifetimes[strike_mode_here_9], at_12, lifetimes_out_9)
        cumulative_hazard_9 = lifetimes_out_9[0]
        new_strikes_5[u_11] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_9) - cumulative_hazards[strike_mode_here_9]) * strikes_per_hazard[u_11]

    # Tabulate new_repairs.
    for y_9 in range(raisings):
        new_repairs_5[raising_rise[y_9]] = new_repairs_5[raising_rise[y_9]] + new_strikes_5[raising_strike[y_9]]

    for r_4 in range(rises):
        rise_kind_here_4 = rise_kind[r_4]
        new_repairs_here = new_repairs[r_4]
        tmp144 = 0.5 * alive[rise_kind_here_4]
        repairs_in_period_here = repairs_in_period[r_4]
        tmp145 = tmp144 * new_repairs_here + repairs_in_period_here
        rise_mode_here = rise_mode[r_4]
        repair_cost_step_here = repair_cost_step[rise_mode_here]
        tmp146 = tmp145 * repair_cost_step_here
        d_new_repairs_here = d_new_repairs[r_4]
        tmp147 = 0.5 * d_alive[rise_kind_here_4]
        d_repairs_in_period_here = d_repairs_in_period[r_4]
        tmp148 = tmp144 * d_new_repairs_here + tmp147 * new_repairs_here + d_repairs_in_period_here
        tmp149 = tmp145 * d_repair_cost_step[rise_mode_here] * new_repairs_here + tmp146 * d_new_repairs_here + tmp148 * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = new_repairs_1[r_4]
        new_repairs_here_2 = new_repairs_2[r_4]
        new_repairs_here_3 = new_repairs_3[r_4]
        tmp150 = tmp144 * new_repairs_here_3 + repairs_in_period_here
        extension_cost_step_here = extension_cost_step[rise_mode_here]
        tmp151 = tmp150 * extension_cost_step_here
        d_extension_cost_step_here = d_extension_cost_step[rise_mode_here]
        d_new_repairs_here_1 = d_new_repairs_1[r_4]
        tmp152 = tmp150 * d_extension_cost_step_here * new_repairs_here_3 + tmp151 * d_new_repairs_here_1 + (tmp144 * d_new_repairs_here_1 + tmp147 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_3
        new_repairs_here_4 = new_repairs_4[r_4]
        new_repairs_here_5 = new_repairs_5[r_4]
        tmp153 = tmp145 * extension_cost_step_here
        tmp154 = tmp145 * d_extension_cost_step_here * new_repairs_here + tmp153 * d_new_repairs_here + tmp148 * extension_cost_step_here * new_repairs_here
        tmp1 = tmp1 + tmp146 * new_repairs_here
        tmp2 = tmp2 + tmp149
        tmp3 = tmp3 + (tmp144 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_1
        tmp4 = tmp4 + (tmp144 * new_repairs_here_2 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_2
        tmp5 = tmp5 + tmp151 * new_repairs_here_3
        tmp6 = tmp6 + tmp152
        tmp7 = tmp7 + (tmp144 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_4
        tmp8 = tmp8 + (tmp144 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_5
        tmp9 = tmp9 + tmp153 * new_repairs_here
        tmp10 = tmp10 + tmp154

    tmp155 = twins.splat(0.0)
    tmp156 = twins.splat(0.0)
    tmp157 = twins.splat(0.0)
    tmp158 = twins.splat(0.0)
    tmp159 = twins.splat(0.0)
    tmp160 = twins.splat(0.0)
    tmp161 = twins.splat(0.0)
    tmp162 = twins.splat(0.0)
    tmp163 = twins.splat(0.0)
    tmp164 = twins.splat(0.0)
    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_12 in range(strikes):
        tmp165 = twins.splat(0.0)
        tmp166 = strike_visit[u_12] * ties
        for n_10 in range(ties):
            tmp167 = tmp166 + n_10
            tmp165 = tmp165 + repair_cost[tied[tmp167] * states] * float(fails[tmp167])
        strike_repair_cost[u_12] = tmp165

    d_strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_repair_cost.
    for u_13 in range(strikes):
        tmp168 = twins.splat(0.0)
        tmp169 = strike_visit[u_13] * ties
        for n_11 in range(ties):
            tmp170 = tmp169 + n_11
            tmp168 = tmp168 + d_repair_cost[tied[tmp170] * states] * float(fails[tmp170])
        d_strike_repair_cost[u_13] = tmp168

    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_14 in range(strikes):
        tmp171 = twins.splat(0.0)
        tmp172 = strike_visit[u_14] * ties
        for n_12 in range(ties):
            tmp173 = tmp172 + n_12
            tmp171 = tmp171 + extension_repair_cost[tied[tmp173] * states] * float(fails[tmp173])
        strike_extension_cost[u_14] = tmp171

    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_15 in range(strikes):
        tmp174 = twins.splat(0.0)
        tmp175 = strike_visit[u_15] * ties
        for n_13 in range(ties):
            tmp176 = tmp175 + n_13
            tmp174 = tmp174 + d_extension_repair_cost[tied[tmp176] * states] * float(fails[tmp176])
        d_strike_extension_cost[u_15] = tmp174

    for u_16 in range(strikes):
        strike_kind_here = strike_kind[u_16]
        alive_here = alive[strike_kind_here]
        new_strikes_here = new_strikes[u_16]
        strike_repair_cost_here = strike_repair_cost[u_16]
        tmp177 = alive_here * new_strikes_here
        tmp178 = alive_here * d_new_strikes[u_16]
        d_alive_here = d_alive[strike_kind_here]
        tmp179 = d_alive_here * new_strikes_here
        tmp180 = tmp178 * strike_repair_cost_here + alive_here * d_strike_repair_cost[u_16] * new_strikes_here + tmp179 * strike_repair_cost_here
        new_strikes_here_1 = new_strikes_3[u_16]
        strike_extension_cost_here = strike_extension_cost[u_16]
        tmp181 = alive_here * d_strike_extension_cost[u_16]
        tmp182 = alive_here * d_new_strikes_1[u_16] * strike_extension_cost_here + tmp181 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp155 = tmp155 + tmp177 * strike_repair_cost_here
        tmp156 = tmp156 + tmp180
        tmp157 = tmp157 + alive_here * new_strikes_1[u_16] * strike_repair_cost_here
        tmp158 = tmp158 + alive_here * new_strikes_2[u_16] * strike_repair_cost_here
        tmp159 = tmp159 + alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp160 = tmp160 + tmp182
        tmp161 = tmp161 + alive_here * new_strikes_4[u_16] * strike_extension_cost_here
        tmp162 = tmp162 + alive_here * new_strikes_5[u_16] * strike_extension_cost_here
        tmp163 = tmp163 + tmp177 * strike_extension_cost_here
        tmp164 = tmp164 + (tmp178 * strike_extension_cost_here + tmp181 * new_strikes_here + tmp179 * strike_extension_cost_here)

    d_outlasts_period = twins.splat(0.0)
    outlasts_period = twins.splat(0.0)
    for k_8 in range(first_kinds):
        tally_count_here = tally_count[k_8]
        tmp183 = twins.splat(0.0)
        joint_at_here_6 = joint_at[k_8]
        tmp184 = group_of[k_8] * visit_numbers
        first_tally_here_8 = first_tally[k_8]
        for c_10 in range(tally_count_here):
            tmp185 = joint_at_here_6 + c_10
            tmp186 = (tmp184 + tally_visits[first_tally_here_8 + c_10]) * 3
            tmp187 = chance[tmp185] * d_others[tmp186] + d_chance[tmp185] * others[tmp186]
            tmp183 = tmp183 + tmp187
        tmp188 = twins.splat(0.0)
        for c_11 in range(tally_count_here):
            tmp189 = chance[joint_at_here_6 + c_11] * others[(tmp184 + tally_visits[first_tally_here_8 + c_11]) * 3]
            tmp188 = tmp188 + tmp189
        d_outlasts_period = d_outlasts_period + tmp183
        outlasts_period = outlasts_period + tmp188

    chance_1 = twins.buffer(work, places)
    mean_moves_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_10 = twins.buffer(work, 3)
    at_13 = twins.buffer(work, 2)
    others_1 = twins.buffer(work, tmp26)
    earlier_groups_1 = twins.buffer(work, tmp27)
    group_visits_1 = twins.buffer(work, tmp25)
    later_groups_1 = twins.buffer(work, tmp33)
    d_others_1 = twins.buffer(work, tmp26)
    d_earlier_groups_1 = twins.buffer(work, tmp27)
    d_group_visits_1 = twins.buffer(work, tmp25)
    d_chance_1 = twins.buffer(work, places)
    d_mean_moves_1 = twins.buffer(work, moves)
    d_cumulative_hazards_1 = twins.buffer(work, modes)
    d_hazards = twins.buffer(work, modes)
    lifetimes_out_11 = twins.buffer(work, 3)
    at_14 = twins.buffer(work, 2)
    d_lifetimes_out_3 = twins.buffer(work, 6)
    at_15 = twins.buffer(work, 2)
    d_later_groups_1 = twins.buffer(work, tmp33)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_repairs = twins.buffer(work, strikes)

    # Tabulate strike_repairs.
    for u_17 in range(strikes):
        tmp190 = twins.splat(0.0)
        tmp191 = strike_visit[u_17] * ties
        for n_14 in range(ties):
            tmp190 = tmp190 + twins.splat(float(fails[tmp191 + n_14]))
        strike_repairs[u_17] = tmp190

    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_18 in range(strikes):
        tmp192 = twins.splat(0.0)
        tmp193 = strike_visit[u_18] * ties
        for n_15 in range(ties):
            tmp194 = tmp193 + n_15
            tmp192 = tmp192 + long_repair_cost[tied[tmp194] * states] * float(fails[tmp194])
        strike_long_repair_cost[u_18] = tmp192

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_19 in range(strikes):
        tmp195 = twins.splat(0.0)
        tmp196 = strike_visit[u_19] * ties
        for n_16 in range(ties):
            tmp197 = tmp196 + n_16
            tmp195 = tmp195 + d_long_repair_cost[tied[tmp197] * states] * float(fails[tmp197])
        d_strike_long_repair_cost[u_19] = tmp195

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
        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at_13[0] = x_1
            at_13[1] = log_x
            twins.call(lifetimes[m_2], at_13, lifetimes_out_10)
            cumulative_hazard_10 = lifetimes_out_10[0]
            cumulative_hazards_1[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_10)
            hazard = lifetimes_out_10[1]
            hazards[m_2] = hazard

        # Tabulate mean_moves.
        for u_20 in range(strikes):
            mean_moves_1[strike_move[u_20]] = mean_moves_1[strike_move[u_20]] + strikes_per_hazard[u_20] * cumulative_hazards_1[strike_mode[u_20]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp198 = 0 < has_defect[d_3]
                tmp199 = twins.splat(0.0)
                if tmp198:
                    tmp199 = defect_fraction[d_3]
                else:
                    tmp199 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp199
            tmp200 = twins.splat(0.0)
            for w_5 in range(first_move[k_9], last_move[k_9]):
                tmp201 = (1.0 - thinning * float(1 - is_counted[w_5])) * mean_moves_1[w_5]
                tmp200 = tmp200 + tmp201
            tmp202 = twins.exp(-tmp200)
            chance_1[own_at[k_9]] = chance_1[own_at[k_9]] + kind_chance_2 * tmp202

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_9 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_9 + c_12]
                tmp203 = own_at_here_2 + c_12
                for w_6 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_6]]
                    tally_size_here_5 = tally_size[first_tally_here_9 + step_to_here_2]
                    tmp204 = thinning * float(tally_size_here_5 - tally_size_here_4) * chance_1[tmp203] * mean_moves_1[w_6]
                    chance_1[own_at_here_2 + step_to_here_2] = chance_1[own_at_here_2 + step_to_here_2] + tmp204 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))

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
            tmp205 = group_of[k_11] * visit_numbers
            first_tally_here_10 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp206 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits_1[tmp205 + tally_visits[first_tally_here_10 + c_13]] = group_visits_1[tmp205 + tally_visits[first_tally_here_10 + c_13]] + tmp206 * chance_1[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp207 = (1 + g_4) * visit_numbers
            tmp208 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits_1[tmp208 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups_1[tmp207 + (n_17 + j_9)] = earlier_groups_1[tmp207 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups_1[tmp208 + j_9]

        twins.fill(later_groups_1, tmp33, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp209 = (tmp28 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups_1[tmp209] = later_groups_1[tmp209] + passes_here_1
            later_groups_1[tmp209 + 1] = later_groups_1[tmp209 + 1] + overruns[j_10] * passes_here_1
            later_groups_1[tmp209 + 2] = later_groups_1[tmp209 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_5 in range(groups):
            tmp210 = tmp36 - r_5
            tmp211 = (1 + r_5) * visit_numbers
            tmp212 = tmp210 * visit_numbers
            tmp213 = r_5 * visit_numbers
            for n_18 in range(degree[tmp210]):
                group_visits_here_5 = group_visits_1[tmp212 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp214 = (tmp211 + j_11) * 3
                    tmp215 = (tmp213 + (n_18 + j_11)) * 3
                    later_groups_1[tmp214] = later_groups_1[tmp214] + group_visits_here_5 * later_groups_1[tmp215]
                    later_groups_1[tmp214 + 1] = later_groups_1[tmp214 + 1] + group_visits_here_5 * later_groups_1[tmp215 + 1]
                    later_groups_1[tmp214 + 2] = later_groups_1[tmp214 + 2] + group_visits_here_5 * later_groups_1[tmp215 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp216 = g_5 * visit_numbers
            tmp217 = (tmp36 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp218 = (tmp216 + n_19) * 3
                tmp219 = tmp218 + 1
                tmp220 = tmp218 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups_1[tmp216 + j_12]
                    tmp221 = (tmp217 + (n_19 + j_12)) * 3
                    others_1[tmp218] = others_1[tmp218] + earlier_groups_here_2 * later_groups_1[tmp221]
                    others_1[tmp219] = others_1[tmp219] + earlier_groups_here_2 * later_groups_1[tmp221 + 1]
                    others_1[tmp220] = others_1[tmp220] + earlier_groups_here_2 * later_groups_1[tmp221 + 2]

        twins.fill(d_others_1, tmp26, 0.0)
        twins.fill(d_earlier_groups_1, tmp27, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits_1, tmp25, 0.0)
        twins.fill(d_chance_1, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_moves_1, moves, 0.0)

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

        # Tabulate d_mean_moves.
        for u_21 in range(strikes):
            strike_mode_here_10 = strike_mode[u_21]
            tmp222 = d_strikes_per_hazard[u_21] * cumulative_hazards_1[strike_mode_here_10] + strikes_per_hazard[u_21] * d_cumulative_hazards_1[strike_mode_here_10]
            d_mean_moves_1[strike_move[u_21]] = d_mean_moves_1[strike_move[u_21]] + tmp222

        # Tabulate d_chance.
        for k_12 in range(group_kinds):
            first_defect_here_1 = first_defect[k_12]
            last_defect_here_1 = last_defect[k_12]
            kind_chance_3 = twins.splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp223 = 0 < has_defect[d_4]
                tmp224 = twins.splat(0.0)
                if tmp223:
                    tmp224 = defect_fraction[d_4]
                else:
                    tmp224 = 1.0 - defect_fraction[d_4]
                kind_chance_3 = kind_chance_3 * tmp224
            tmp225 = twins.splat(0.0)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp226 = 0 < has_defect[d_5]
                tmp227 = twins.splat(0.0)
                if tmp226:
                    tmp227 = twins.splat(1.0) / defect_fraction[d_5]
                tmp228 = not tmp226
                if tmp228:
                    tmp227 = twins.splat(1.0) / (1.0 - defect_fraction[d_5])
                tmp229 = twins.splat(0.0)
                if tmp226:
                    tmp229 = d_defect_fraction[d_5]
                else:
                    tmp229 = -d_defect_fraction[d_5]
                tmp225 = tmp225 + tmp227 * tmp229
            d_kind_chance_1 = kind_chance_3 * tmp225
            first_move_here_4 = first_move[k_12]
            last_move_here_4 = last_move[k_12]
            tmp230 = twins.splat(0.0)
            for w_7 in range(first_move_here_4, last_move_here_4):
                tmp231 = (1.0 - thinning * float(1 - is_counted[w_7])) * mean_moves_1[w_7]
                tmp230 = tmp230 + tmp231
            tmp232 = twins.splat(0.0)
            tmp233 = twins.exp(-tmp230)
            for w_8 in range(first_move_here_4, last_move_here_4):
                tmp234 = (1.0 - thinning * float(1 - is_counted[w_8])) * d_mean_moves_1[w_8]
                tmp232 = tmp232 + tmp234
            d_chance_1[own_at[k_12]] = d_chance_1[own_at[k_12]] + (d_kind_chance_1 * tmp233 - kind_chance_3 * tmp232 * tmp233)

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_move_here_5 = first_move[k_13]
            last_move_here_5 = last_move[k_13]
            own_at_here_3 = own_at[k_13]
            first_tally_here_11 = first_tally[k_13]
            for c_14 in range(tally_count[k_13]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_14]
                tmp235 = own_at_here_3 + c_14
                tmp236 = thinning * chance_1[tmp235]
                for w_9 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_14 + first_step[w_9]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp237 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp238 = float(tally_size_here_7 - tally_size_here_6)
                    tmp239 = thinning * tmp238 * d_chance_1[tmp235] * mean_moves_1[w_9] / tmp237 + tmp236 * tmp238 * d_mean_moves_1[w_9] / tmp237
                    d_chance_1[own_at_here_3 + step_to_here_3] = d_chance_1[own_at_here_3 + step_to_here_3] + tmp239

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp240 = d_chance_1[pair_left_here_1] * chance_1[pair_right_here_1] + d_chance_1[pair_right_here_1] * chance_1[pair_left_here_1]
            d_chance_1[pair_to[e_3]] = d_chance_1[pair_to[e_3]] + tmp240

        # Tabulate d_group_visits.
        for k_14 in range(group_kinds):
            tmp241 = group_of[k_14] * visit_numbers
            first_tally_here_12 = first_tally[k_14]
            joint_at_here_8 = joint_at[k_14]
            tmp242 = float(is_lead[k_14])
            for c_15 in range(tally_count[k_14]):
                d_group_visits_1[tmp241 + tally_visits[first_tally_here_12 + c_15]] = d_group_visits_1[tmp241 + tally_visits[first_tally_here_12 + c_15]] + tmp242 * d_chance_1[joint_at_here_8 + c_15]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp243 = (1 + g_6) * visit_numbers
            tmp244 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp245 = tmp244 + n_20
                group_visits_here_6 = group_visits_1[tmp245]
                d_group_visits_here_2 = d_group_visits_1[tmp245]
                for j_13 in range(visit_numbers - n_20):
                    tmp246 = tmp244 + j_13
                    d_earlier_groups_1[tmp243 + (n_20 + j_13)] = d_earlier_groups_1[tmp243 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups_1[tmp246] + d_group_visits_here_2 * earlier_groups_1[tmp246])

        twins.fill(d_later_groups_1, tmp33, 0.0)

        # Tabulate d_later_groups.
        for r_6 in range(groups):
            tmp247 = tmp36 - r_6
            tmp248 = (1 + r_6) * visit_numbers
            tmp249 = tmp247 * visit_numbers
            tmp250 = r_6 * visit_numbers
            for n_21 in range(degree[tmp247]):
                tmp251 = tmp249 + n_21
                d_group_visits_here_3 = d_group_visits_1[tmp251]
                group_visits_here_7 = group_visits_1[tmp251]
                for j_14 in range(visit_numbers - n_21):
                    tmp252 = (tmp248 + j_14) * 3
                    tmp253 = (tmp250 + (n_21 + j_14)) * 3
                    d_later_groups_1[tmp252] = d_later_groups_1[tmp252] + (d_group_visits_here_3 * later_groups_1[tmp253] + group_visits_here_7 * d_later_groups_1[tmp253])
                    tmp254 = tmp253 + 1
                    d_later_groups_1[tmp252 + 1] = d_later_groups_1[tmp252 + 1] + (d_group_visits_here_3 * later_groups_1[tmp254] + group_visits_here_7 * d_later_groups_1[tmp254])
                    tmp255 = tmp253 + 2
                    d_later_groups_1[tmp252 + 2] = d_later_groups_1[tmp252 + 2] + (d_group_visits_here_3 * later_groups_1[tmp255] + group_visits_here_7 * d_later_groups_1[tmp255])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp256 = g_7 * visit_numbers
            tmp257 = (tmp36 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp258 = (tmp256 + n_22) * 3
                tmp259 = tmp258 + 1
                tmp260 = tmp258 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp261 = tmp256 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups_1[tmp261]
                    tmp262 = (tmp257 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups_1[tmp261]
                    d_others_1[tmp258] = d_others_1[tmp258] + (d_earlier_groups_here_1 * later_groups_1[tmp262] + earlier_groups_here_3 * d_later_groups_1[tmp262])
                    tmp263 = tmp262 + 1
                    d_others_1[tmp259] = d_others_1[tmp259] + (d_earlier_groups_here_1 * later_groups_1[tmp263] + earlier_groups_here_3 * d_later_groups_1[tmp263])
                    tmp264 = tmp262 + 2
                    d_others_1[tmp260] = d_others_1[tmp260] + (d_earlier_groups_here_1 * later_groups_1[tmp264] + earlier_groups_here_3 * d_later_groups_1[tmp264])

        for k_15 in range(first_kinds):
            tally_count_here_1 = tally_count[k_15]
            tmp265 = twins.splat(0.0)
            joint_at_here_9 = joint_at[k_15]
            tmp266 = group_of[k_15] * visit_numbers
            first_tally_here_13 = first_tally[k_15]
            for c_16 in range(tally_count_here_1):
                tmp267 = chance_1[joint_at_here_9 + c_16] * others_1[(tmp266 + tally_visits[first_tally_here_13 + c_16]) * 3]
                tmp265 = tmp265 + tmp267
            tmp268 = twins.splat(0.0)
            for c_17 in range(tally_count_here_1):
                tmp269 = joint_at_here_9 + c_17
                tmp270 = (tmp266 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp271 = chance_1[tmp269] * d_others_1[tmp270] + d_chance_1[tmp269] * others_1[tmp270]
                tmp268 = tmp268 + tmp271
            in_service = in_service + tmp265
            d_in_service = d_in_service + tmp268

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp272 = twins.splat(0.0)
        tmp273 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_16 in range(group_kinds):
            tally_count_here_2 = tally_count[k_16]
            joint_at_here_10 = joint_at[k_16]
            tmp274 = group_of[k_16] * visit_numbers
            first_tally_here_14 = first_tally[k_16]
            for w_10 in range(first_move[k_16], last_move[k_16]):
                first_step_here_2 = first_step[w_10]
                for c_18 in range(tally_count_here_2):
                    step_fits_here = step_fits[first_step_here_2 + c_18]
                    chance_here_1 = chance_1[joint_at_here_10 + c_18]
                    tmp275 = (tmp274 + tally_visits[first_tally_here_14 + c_18]) * 3
                    too_many[w_10] = too_many[w_10] + float(1 - step_fits_here) * chance_here_1 * others_1[tmp275]
                    tmp276 = float(step_fits_here) * chance_here_1
                    too_long[w_10] = too_long[w_10] + tmp276 * others_1[tmp275 + 1]
                    repaired[w_10] = repaired[w_10] + tmp276 * others_1[tmp275 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_17 in range(group_kinds):
            tally_count_here_3 = tally_count[k_17]
            joint_at_here_11 = joint_at[k_17]
            tmp277 = group_of[k_17] * visit_numbers
            first_tally_here_15 = first_tally[k_17]
            for w_11 in range(first_move[k_17], last_move[k_17]):
                first_step_here_3 = first_step[w_11]
                for c_19 in range(tally_count_here_3):
                    step_fits_here_1 = step_fits[first_step_here_3 + c_19]
                    tmp278 = joint_at_here_11 + c_19
                    chance_here_2 = chance_1[tmp278]
                    tmp279 = (tmp277 + tally_visits[first_tally_here_15 + c_19]) * 3
                    tmp280 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp278]
                    tmp281 = tmp280 * chance_here_2 * d_others_1[tmp279] + tmp280 * d_chance_here * others_1[tmp279]
                    d_too_many[w_11] = d_too_many[w_11] + tmp281
                    tmp282 = tmp279 + 1
                    tmp283 = float(step_fits_here_1)
                    tmp284 = tmp283 * chance_here_2
                    tmp285 = tmp283 * d_chance_here
                    d_too_long[w_11] = d_too_long[w_11] + (tmp284 * d_others_1[tmp282] + tmp285 * others_1[tmp282])
                    tmp286 = tmp279 + 2
                    d_repaired[w_11] = d_repaired[w_11] + (tmp284 * d_others_1[tmp286] + tmp285 * others_1[tmp286])

        for u_22 in range(strikes):
            strike_move_here = strike_move[u_22]
            too_long_here = too_long[strike_move_here]
            tmp287 = too_many[strike_move_here] + too_long_here
            strikes_per_hazard_here = strikes_per_hazard[u_22]
            strike_mode_here_11 = strike_mode[u_22]
            hazards_here = hazards[strike_mode_here_11]
            tmp288 = tmp287 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_22]
            repaired_here = repaired[strike_move_here]
            tmp289 = strike_repairs_here * strikes_per_hazard_here
            tmp290 = tmp289 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_22]
            tmp291 = strike_long_repair_cost_here * strikes_per_hazard_here
            tmp292 = tmp291 * hazards_here
            d_too_long_here = d_too_long[strike_move_here]
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_22]
            d_hazards_here = d_hazards[strike_mode_here_11]
            tmp293 = (d_too_many[strike_move_here] + d_too_long_here) * strikes_per_hazard_here * hazards_here + tmp287 * d_strikes_per_hazard_here * hazards_here
            d_repaired_here = d_repaired[strike_move_here]
            tmp294 = d_strikes_per_hazard_here * strike_repairs_here * hazards_here * repaired_here + tmp290 * d_repaired_here + tmp289 * d_hazards_here * repaired_here
            tmp295 = d_strike_long_repair_cost[u_22] * strikes_per_hazard_here * hazards_here * too_long_here + d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here * too_long_here
            strike_repair_cost_here_1 = strike_repair_cost[u_22]
            tmp296 = strike_repair_cost_here_1 * strikes_per_hazard_here
            tmp297 = tmp296 * hazards_here
            tmp298 = d_strike_repair_cost[u_22] * strikes_per_hazard_here * hazards_here * repaired_here + d_strikes_per_hazard_here * strike_repair_cost_here_1 * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp288 * hazards_here
            repairs_rate = repairs_rate + tmp290 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp292 * too_long_here
            d_lemons_rate = d_lemons_rate + (tmp293 + tmp288 * d_hazards_here)
            d_repairs_rate = d_repairs_rate + tmp294
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp295 + tmp292 * d_too_long_here + tmp291 * d_hazards_here * too_long_here)
            tmp272 = tmp272 + tmp297 * repaired_here
            tmp273 = tmp273 + (tmp298 + tmp297 * d_repaired_here + tmp296 * d_hazards_here * repaired_here)

        tmp299 = twins.splat(0.0)
        tmp300 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_10 in range(raisings):
            raising_rise_here_2 = raising_rise[y_10]
            rise_kind_here_5 = rise_kind[raising_rise_here_2]
            rise_at_here_4 = rise_at[raising_rise_here_2]
            raising_strike_here_2 = raising_strike[y_10]
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            joint_at_here_12 = joint_at[rise_kind_here_5]
            tmp301 = thinning * strikes_per_hazard[raising_strike_here_2] * cumulative_hazards_1[strike_mode[raising_strike_here_2]]
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp302 = first_step_here_4 + c_20
                earlier_repairs_1[rise_at_here_4 + step_to[tmp302]] = earlier_repairs_1[rise_at_here_4 + step_to[tmp302]] + tmp301 * float(step_fits[tmp302]) * chance_1[joint_at_here_12 + c_20]

        twins.fill(d_earlier_repairs_1, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_11 in range(raisings):
            raising_rise_here_3 = raising_rise[y_11]
            rise_kind_here_6 = rise_kind[raising_rise_here_3]
            rise_at_here_5 = rise_at[raising_rise_here_3]
            raising_strike_here_3 = raising_strike[y_11]
            first_step_here_5 = first_step[strike_move[raising_strike_here_3]]
            joint_at_here_13 = joint_at[rise_kind_here_6]
            strike_mode_here_12 = strike_mode[raising_strike_here_3]
            cumulative_hazards_here_1 = cumulative_hazards_1[strike_mode_here_12]
            tmp303 = thinning * d_strikes_per_hazard[raising_strike_here_3] * cumulative_hazards_here_1
            tmp304 = thinning * strikes_per_hazard[raising_strike_here_3]
            tmp305 = tmp304 * d_cumulative_hazards_1[strike_mode_here_12]
            tmp306 = tmp304 * cumulative_hazards_here_1
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp307 = first_step_here_5 + c_21
                tmp308 = joint_at_here_13 + c_21
                chance_here_3 = chance_1[tmp308]
                tmp309 = float(step_fits[tmp307])
                tmp310 = tmp303 * tmp309 * chance_here_3 + tmp305 * tmp309 * chance_here_3 + tmp306 * tmp309 * d_chance_1[tmp308]
                d_earlier_repairs_1[rise_at_here_5 + step_to[tmp307]] = d_earlier_repairs_1[rise_at_here_5 + step_to[tmp307]] + tmp310

        for y_12 in range(raisings):
            raising_rise_here_4 = raising_rise[y_12]
            rise_mode_here_1 = rise_mode[raising_rise_here_4]
            repair_cost_step_here_1 = repair_cost_step[rise_mode_here_1]
            raising_strike_here_4 = raising_strike[y_12]
            strikes_per_hazard_here_1 = strikes_per_hazard[raising_strike_here_4]
            strike_mode_here_13 = strike_mode[raising_strike_here_4]
            hazards_here_1 = hazards[strike_mode_here_13]
            rise_kind_here_7 = rise_kind[raising_rise_here_4]
            tally_count_here_4 = tally_count[rise_kind_here_7]
            tmp311 = twins.splat(0.0)
            first_step_here_6 = first_step[strike_move[raising_strike_here_4]]
            rise_at_here_6 = rise_at[raising_rise_here_4]
            tmp312 = group_of[rise_kind_here_7] * visit_numbers
            first_tally_here_16 = first_tally[rise_kind_here_7]
            for c_22 in range(tally_count_here_4):
                tmp313 = float(step_fits[first_step_here_6 + c_22]) * earlier_repairs_1[rise_at_here_6 + c_22] * others_1[(tmp312 + tally_visits[first_tally_here_16 + c_22]) * 3 + 2]
                tmp311 = tmp311 + tmp313
            tmp314 = repair_cost_step_here_1 * strikes_per_hazard_here_1
            tmp315 = tmp314 * hazards_here_1
            tmp316 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp317 = rise_at_here_6 + c_23
                tmp318 = (tmp312 + tally_visits[first_tally_here_16 + c_23]) * 3 + 2
                tmp319 = float(step_fits[first_step_here_6 + c_23])
                tmp320 = tmp319 * d_earlier_repairs_1[tmp317] * others_1[tmp318] + tmp319 * earlier_repairs_1[tmp317] * d_others_1[tmp318]
                tmp316 = tmp316 + tmp320
            tmp321 = d_repair_cost_step[rise_mode_here_1] * strikes_per_hazard_here_1 * hazards_here_1 * tmp311 + repair_cost_step_here_1 * d_strikes_per_hazard[raising_strike_here_4] * hazards_here_1 * tmp311
            tmp299 = tmp299 + tmp315 * tmp311
            tmp300 = tmp300 + (tmp321 + tmp315 * tmp316 + tmp314 * d_hazards[strike_mode_here_13] * tmp311)

        repair_cost_rate = tmp299 + tmp272
        d_repair_cost_rate = tmp300 + tmp273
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
    tmp322 = twins.curve_value(rewards, 1, lemon_period)
    tmp323 = -discount_rate
    tmp324 = twins.less(free_period, length)
    tmp325 = length - free_period
    share_slope = twins.choose(tmp324, twins.splat(1.0) / tmp325, twins.splat(0.0))
    tmp326 = twins.splat(1.0) / offset_age
    tmp327 = -tmp326
    tmp328 = -share_slope
    tmp329 = d_discount_rate * discount_rate
    tmp330 = offset_age * offset_age
    tmp331 = d_offset_age * (twins.splat(1.0) / tmp330)
    tmp332 = d_length * share_slope
    d_share_slope = twins.choose(tmp324, -(d_length - d_free_period) / (tmp325 * tmp325), twins.splat(0.0))
    tmp333 = d_offset_age / tmp330
    tmp334 = -d_share_slope
    tmp335 = -d_discount_rate * discount_rate
    tmp336 = twins.exp(tmp323 * lemon_period)

    def integrands(x, out):
        x_2 = x[0]
        tmp337 = twins.curve_value(rewards, 1, x_2)
        tmp338 = twins.less(free_period, x_2)
        tmp339 = length - x_2
        share = twins.choose(tmp338, share_slope * tmp339, twins.splat(1.0))
        tmp340 = twins.less(x_2, offset_age)
        tmp341 = twins.choose(tmp340, tmp327, twins.splat(0.0))
        after_offset = twins.choose(tmp340, 1.0 - tmp326 * x_2, twins.splat(0.0))
        tmp342 = twins.choose(tmp338, tmp328, twins.splat(0.0))
        tmp343 = discount_rate * share
        tmp344 = twins.curve_value(rewards, 6, x_2)
        tmp345 = tmp329 * x_2
        d_after_offset = twins.choose(tmp340, tmp331 * x_2, twins.splat(0.0))
        d_share = twins.choose(tmp338, tmp332 + d_share_slope * tmp339, twins.splat(0.0))
        tmp346 = twins.choose(tmp338, tmp334, twins.splat(0.0))
        tmp347 = d_discount_rate * share
        tmp348 = discount_rate * d_share
        tmp349 = d_discount_rate * x_2
        tmp350 = tmp345 * share
        tmp351 = twins.curve_error(rewards, 1, x_2)
        tmp352 = twins.curve_error(rewards, 6, x_2)
        tmp353 = twins.exp(tmp323 * x_2)
        tmp354 = tmp343 * after_offset * tmp353 - share * tmp341 * tmp353 - after_offset * tmp342 * tmp353
        tmp355 = tmp343 * tmp353 - tmp342 * tmp353
        tmp356 = d_discount_rate * tmp337 * tmp353 + discount_rate * tmp344 * tmp353 - tmp345 * tmp337 * tmp353
        tmp357 = tmp347 * after_offset * tmp353 + discount_rate * d_after_offset * share * tmp353 + tmp348 * after_offset * tmp353
        tmp358 = tmp357 + tmp349 * share * tmp341 * tmp353 + tmp349 * after_offset * tmp342 * tmp353
        tmp359 = tmp358 - d_after_offset * tmp342 * tmp353 - d_share * tmp341 * tmp353 - share * twins.choose(tmp340, tmp333, twins.splat(0.0)) * tmp353
        tmp360 = tmp359 - after_offset * tmp346 * tmp353 - tmp350 * after_offset * tmp353
        tmp361 = tmp347 * tmp353 + tmp348 * tmp353 + tmp349 * tmp342 * tmp353 - tmp346 * tmp353
        tmp362 = tmp361 - tmp350 * tmp353
        tmp363 = discount_rate * tmp353
        tmp364 = twins.carry(d_discount_rate * tmp353, tmp351) + twins.carry(tmp363, tmp352) + twins.carry(tmp335 * x_2 * tmp353, tmp351)
        out[0] = discount_rate * tmp337 * tmp353
        out[1] = tmp354 * tmp337
        out[2] = tmp355 * tmp337
        out[3] = tmp356
        out[4] = tmp354 * tmp344 + tmp360 * tmp337
        out[5] = tmp355 * tmp344 + tmp362 * tmp337
        out[6] = twins.carry(tmp363, tmp351)
        out[7] = twins.carry(tmp354, tmp351)
        out[8] = twins.carry(tmp355, tmp351)
        out[9] = tmp364
        out[10] = twins.carry(tmp354, tmp352) + twins.carry(tmp360, tmp351)
        out[11] = twins.carry(tmp355, tmp352) + twins.carry(tmp362, tmp351)

    tmp365 = tmp136 | tmp324 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp365, lemon_period, twins.splat(0.0))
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
    tmp366 = tmp322 * tmp336 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp366 * salvage_here
    tmp367 = twins.less(free_period, lemon_period)
    tmp368 = length - lemon_period
    share_1 = twins.choose(tmp367, tmp368 * share_slope, twins.splat(1.0))
    tmp369 = twins.less(lemon_period, offset_age)
    after_offset_1 = twins.choose(tmp369, 1.0 - lemon_period / offset_age, twins.splat(0.0))
    tmp370 = tmp322 * share_1
    tmp371 = tmp370 * after_offset_1 * tmp336 + integrals[1]
    price_here = price[0]
    tmp372 = refund_chance * tmp371
    reward_refund_cost = tmp372 * price_here
    tmp373 = 1.0 - refund_chance
    tmp374 = tmp370 * tmp336 + integrals[2]
    replacement_cost_here = replacement_cost[0]
    tmp375 = tmp373 * tmp374
    reward_replacement_cost = tmp375 * replacement_cost_here
    tmp376 = twins.curve_value(rewards, 4, lemon_period)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp377 = twins.curve_value(rewards, 4, x_3)
        tmp378 = twins.curve_value(rewards, 3, x_3)
        tmp379 = twins.curve_value(rewards, 0, x_3)
        tmp380 = tmp329 * x_3
        tmp381 = twins.curve_error(rewards, 4, x_3)
        tmp382 = twins.curve_error(rewards, 3, x_3)
        tmp383 = twins.curve_error(rewards, 0, x_3)
        tmp384 = twins.exp(tmp323 * x_3)
        tmp385 = d_discount_rate * tmp379 * tmp384 + discount_rate * twins.curve_value(rewards, 5, x_3) * tmp384 - tmp380 * tmp379 * tmp384
        tmp386 = d_discount_rate * tmp377 * tmp384 + discount_rate * twins.curve_value(rewards, 9, x_3) * tmp384 - tmp380 * tmp377 * tmp384
        tmp387 = d_discount_rate * tmp378 * tmp384 + discount_rate * twins.curve_value(rewards, 8, x_3) * tmp384 - tmp380 * tmp378 * tmp384
        tmp388 = discount_rate * tmp384
        tmp389 = d_discount_rate * tmp384
        tmp390 = tmp335 * x_3 * tmp384
        out[0] = discount_rate * tmp377 * tmp384
        out[1] = discount_rate * tmp378 * tmp384
        out[2] = discount_rate * tmp379 * tmp384
        out[3] = tmp385
        out[4] = tmp386
        out[5] = tmp387
        out[6] = twins.carry(tmp388, tmp381)
        out[7] = twins.carry(tmp388, tmp382)
        out[8] = twins.carry(tmp388, tmp383)
        out[9] = twins.carry(tmp389, tmp383) + twins.carry(tmp388, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp390, tmp383)
        out[10] = twins.carry(tmp389, tmp381) + twins.carry(tmp388, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp390, tmp381)
        out[11] = twins.carry(tmp389, tmp382) + twins.carry(tmp388, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp390, tmp382)

    weighted_until_3 = twins.choose(tmp136, lemon_period, twins.splat(0.0))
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
    reward_long_repair_cost = tmp376 * tmp336 + integrals_1[0]
    tmp391 = tmp1 + tmp155
    tmp392 = twins.curve_value(rewards, 3, lemon_period)
    new_repairs_6 = twins.buffer(work, rises)
    new_strikes_6 = twins.buffer(work, strikes)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_16 = twins.buffer(work, 2)
    d_new_repairs_2 = twins.buffer(work, rises)
    d_new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_13 = twins.buffer(work, 3)
    at_17 = twins.buffer(work, 2)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_18 = twins.buffer(work, 2)
    tmp393 = discount_rate * outlasts_period
    tmp394 = d_discount_rate * outlasts_period
    tmp395 = discount_rate * d_outlasts_period
    tmp396 = d_lemon_period * discount_rate
    tmp397 = tmp396 * outlasts_period
    tmp398 = tmp329 * outlasts_period
    tmp399 = twins.exp(tmp323 * length)

    def integrands_2(x, out):
        x_4 = x[0]
        log_x_1 = x[1]
        tmp400 = twins.splat(0.0)
        tmp401 = twins.splat(0.0)
        twins.fill(new_repairs_6, rises, 0.0)

        # Tabulate new_strikes.
        for u_23 in range(strikes):
            strike_mode_here_14 = strike_mode[u_23]
            at_16[0] = x_4
            at_16[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_14], at_16, lifetimes_out_12)
            cumulative_hazard_12 = lifetimes_out_12[0]
            new_strikes_6[u_23] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_12) - cumulative_hazards[strike_mode_here_14]) * strikes_per_hazard[u_23]

        # Tabulate new_repairs.
        for y_13 in range(raisings):
            new_repairs_6[raising_rise[y_13]] = new_repairs_6[raising_rise[y_13]] + new_strikes_6[raising_strike[y_13]]

        twins.fill(d_new_repairs_2, rises, 0.0)

        # Tabulate d_new_strikes.
        for u_24 in range(strikes):
            strike_mode_here_15 = strike_mode[u_24]
            at_17[0] = x_4
            at_17[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_15], at_17, lifetimes_out_13)
            cumulative_hazard_13 = lifetimes_out_13[0]
            tmp402 = twins.minimum(twins.splat(1e+100), cumulative_hazard_13)
            at_18[0] = x_4
            at_18[1] = log_x_1
            twins.call(d_lifetimes[strike_mode_here_15], at_18, d_lifetimes_out_4)
            d_cumulative_hazard_4 = d_lifetimes_out_4[0]
            tmp403 = (twins.choose(twins.equal(tmp402, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_4) - d_cumulative_hazards[strike_mode_here_15]) * strikes_per_hazard[u_24]
            d_new_strikes_2[u_24] = (tmp402 - cumulative_hazards[strike_mode_here_15]) * d_strikes_per_hazard[u_24] + tmp403

        # Tabulate d_new_repairs.
        for y_14 in range(raisings):
            d_new_repairs_2[raising_rise[y_14]] = d_new_repairs_2[raising_rise[y_14]] + d_new_strikes_2[raising_strike[y_14]]

        for r_7 in range(rises):
            rise_kind_here_8 = rise_kind[r_7]
            new_repairs_here_6 = new_repairs_6[r_7]
            tmp404 = 0.5 * alive[rise_kind_here_8]
            tmp405 = tmp404 * new_repairs_here_6 + repairs_in_period[r_7]
            rise_mode_here_2 = rise_mode[r_7]
            repair_cost_step_here_2 = repair_cost_step[rise_mode_here_2]
            tmp406 = tmp405 * repair_cost_step_here_2
            d_new_repairs_here_2 = d_new_repairs_2[r_7]
            tmp407 = tmp404 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
            tmp408 = tmp405 * d_repair_cost_step[rise_mode_here_2] * new_repairs_here_6 + tmp406 * d_new_repairs_here_2 + tmp407 * repair_cost_step_here_2 * new_repairs_here_6
            tmp400 = tmp400 + tmp406 * new_repairs_here_6
            tmp401 = tmp401 + tmp408

        tmp409 = twins.splat(0.0)
        tmp410 = twins.splat(0.0)
        for u_25 in range(strikes):
            strike_kind_here_1 = strike_kind[u_25]
            alive_here_1 = alive[strike_kind_here_1]
            new_strikes_here_2 = new_strikes_6[u_25]
            strike_repair_cost_here_2 = strike_repair_cost[u_25]
            tmp411 = alive_here_1 * d_new_strikes_2[u_25] * strike_repair_cost_here_2 + alive_here_1 * d_strike_repair_cost[u_25] * new_strikes_here_2
            tmp409 = tmp409 + alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            tmp410 = tmp410 + (tmp411 + d_alive[strike_kind_here_1] * new_strikes_here_2 * strike_repair_cost_here_2)

        tmp412 = tmp400 + tmp409
        tmp413 = x_4 - lemon_period
        tmp414 = twins.exp(tmp323 * x_4)
        tmp415 = tmp394 * tmp413 * tmp414 + tmp395 * tmp413 * tmp414 - tmp397 * tmp414
        tmp416 = d_discount_rate * tmp412 * tmp414 + discount_rate * (tmp401 + tmp410) * tmp414 - tmp329 * x_4 * tmp412 * tmp414
        out[0] = discount_rate * tmp412 * tmp414
        out[1] = tmp393 * tmp413 * tmp414
        out[2] = tmp415 - tmp398 * x_4 * tmp413 * tmp414
        out[3] = tmp416

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 4, 4, True, lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp391 * tmp399 + tmp392 * tmp336 + integrals_1[1] + integrals_2[0]
    tmp417 = twins.less(twins.splat(0.0), extension)
    tmp418 = tmp5 + tmp159 - tmp9 - tmp163
    new_repairs_7 = twins.buffer(work, rises)
    new_strikes_7 = twins.buffer(work, strikes)
    lifetimes_out_14 = twins.buffer(work, 3)
    at_19 = twins.buffer(work, 2)
    d_new_repairs_3 = twins.buffer(work, rises)
    d_new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_15 = twins.buffer(work, 3)
    at_20 = twins.buffer(work, 2)
    d_lifetimes_out_5 = twins.buffer(work, 6)
    at_21 = twins.buffer(work, 2)
    tmp419 = tmp9 + tmp163
    tmp420 = d_length * discount_rate
    tmp421 = tmp420 * outlasts_period
    tmp422 = tmp10 + tmp164
    tmp423 = twins.exp(tmp323 * tmp138)

    def integrands_3(x, out):
        x_5 = x[0]
        log_x_2 = x[1]
        tmp424 = twins.splat(0.0)
        tmp425 = twins.splat(0.0)
        twins.fill(new_repairs_7, rises, 0.0)

        # Tabulate new_strikes.
        for u_26 in range(strikes):
            strike_mode_here_16 = strike_mode[u_26]
            at_19[0] = x_5
            at_19[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_16], at_19, lifetimes_out_14)
            cumulative_hazard_14 = lifetimes_out_14[0]
            new_strikes_7[u_26] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_14) - cumulative_hazards[strike_mode_here_16]) * strikes_per_hazard[u_26]

        # Tabulate new_repairs.
        for y_15 in range(raisings):
            new_repairs_7[raising_rise[y_15]] = new_repairs_7[raising_rise[y_15]] + new_strikes_7[raising_strike[y_15]]

        twins.fill(d_new_repairs_3, rises, 0.0)

        # Tabulate d_new_strikes.
        for u_27 in range(strikes):
            strike_mode_here_17 = strike_mode[u_27]
            at_20[0] = x_5
            at_20[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_17], at_20, lifetimes_out_15)
            cumulative_hazard_15 = lifetimes_out_15[0]
            tmp426 = twins.minimum(twins.splat(1e+100), cumulative_hazard_15)
            at_21[0] = x_5
            at_21[1] = log_x_2
            twins.call(d_lifetimes[strike_mode_here_17], at_21, d_lifetimes_out_5)
            d_cumulative_hazard_5 = d_lifetimes_out_5[0]
            tmp427 = (twins.choose(twins.equal(tmp426, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_5) - d_cumulative_hazards[strike_mode_here_17]) * strikes_per_hazard[u_27]
            d_new_strikes_3[u_27] = (tmp426 - cumulative_hazards[strike_mode_here_17]) * d_strikes_per_hazard[u_27] + tmp427

        # Tabulate d_new_repairs.
        for y_16 in range(raisings):
            d_new_repairs_3[raising_rise[y_16]] = d_new_repairs_3[raising_rise[y_16]] + d_new_strikes_3[raising_strike[y_16]]

        for r_8 in range(rises):
            rise_kind_here_9 = rise_kind[r_8]
            new_repairs_here_7 = new_repairs_7[r_8]
            tmp428 = 0.5 * alive[rise_kind_here_9]
            tmp429 = tmp428 * new_repairs_here_7 + repairs_in_period[r_8]
            rise_mode_here_3 = rise_mode[r_8]
            extension_cost_step_here_1 = extension_cost_step[rise_mode_here_3]
            tmp430 = tmp429 * extension_cost_step_here_1
            d_new_repairs_here_3 = d_new_repairs_3[r_8]
            tmp431 = tmp428 * d_new_repairs_here_3 + 0.5 * d_alive[rise_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
            tmp432 = tmp429 * d_extension_cost_step[rise_mode_here_3] * new_repairs_here_7 + tmp430 * d_new_repairs_here_3 + tmp431 * extension_cost_step_here_1 * new_repairs_here_7
            tmp424 = tmp424 + tmp430 * new_repairs_here_7
            tmp425 = tmp425 + tmp432

        tmp433 = twins.splat(0.0)
        tmp434 = twins.splat(0.0)
        for u_28 in range(strikes):
            strike_kind_here_2 = strike_kind[u_28]
            alive_here_2 = alive[strike_kind_here_2]
            new_strikes_here_3 = new_strikes_7[u_28]
            strike_extension_cost_here_1 = strike_extension_cost[u_28]
            tmp435 = alive_here_2 * d_new_strikes_3[u_28] * strike_extension_cost_here_1 + alive_here_2 * d_strike_extension_cost[u_28] * new_strikes_here_3
            tmp433 = tmp433 + alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            tmp434 = tmp434 + (tmp435 + d_alive[strike_kind_here_2] * new_strikes_here_3 * strike_extension_cost_here_1)

        tmp436 = tmp424 - tmp419 + tmp433
        tmp437 = x_5 - length
        tmp438 = twins.exp(tmp323 * x_5)
        tmp439 = tmp394 * tmp437 * tmp438 + tmp395 * tmp437 * tmp438 - tmp421 * tmp438
        tmp440 = d_discount_rate * tmp436 * tmp438 + discount_rate * (tmp425 - tmp422 + tmp434) * tmp438
        out[0] = discount_rate * tmp436 * tmp438
        out[1] = tmp393 * tmp437 * tmp438
        out[2] = tmp439 - tmp398 * x_5 * tmp437 * tmp438
        out[3] = tmp440 - tmp329 * x_5 * tmp436 * tmp438

    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 4, 4, True, length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = twins.choose(tmp417, tmp418 * tmp423 + integrals_3[0], twins.splat(0.0))
    tmp441 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp442 = 0 < renews
    tmp443 = twins.mask_of(tmp442) & tmp136
    tmp444 = twins.curve_value(rewards, 0, lemon_period)
    tmp445 = tmp444 * tmp336 + tmp368 * outlasts_period * tmp399 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp445 + twins.choose(tmp417, extension * outlasts_period * tmp423 + integrals_3[1], twins.splat(0.0))
    reward_discounted_refunds = refund_chance * tmp366
    tmp446 = discount_rate * reward_discounted_length + outlasts_period * tmp423 + reward_discounted_refunds
    tmp447 = tmp446 * tmp446
    tmp448 = d_discount_rate * reward_discounted_length
    tmp449 = d_length - d_lemon_period
    tmp450 = -(d_discount_rate * lemon_period + tmp396)
    d_weighted_until = twins.choose(tmp136, d_lemon_period, twins.splat(0.0))
    tmp451 = -(d_discount_rate * length + tmp420)
    d_weighted_until_1 = twins.choose(tmp136, d_length, d_lemon_period)
    tmp452 = d_discount_rate * -tmp138 - discount_rate * tmp140
    d_weighted_until_2 = twins.choose(tmp136, tmp140, d_length)
    tmp453 = d_extension * outlasts_period * tmp423 + extension * d_outlasts_period * tmp423 + extension * tmp452 * outlasts_period * tmp423
    tmp454 = (d_lemon_period * twins.curve_value(rewards, -1, lemon_period) + twins.curve_value(rewards, 5, lemon_period)) * tmp336 + tmp449 * outlasts_period * tmp399
    tmp455 = d_outlasts_period * tmp423
    tmp456 = tmp452 * outlasts_period * tmp423
    tmp457 = d_lemon_period * twins.curve_value(rewards, -2, lemon_period) + twins.curve_value(rewards, 6, lemon_period)
    tmp458 = tmp450 * tmp322
    tmp459 = twins.curve_value(rewards, 1, weighted_until_2)
    d_weighted_until_3 = twins.choose(tmp365, d_lemon_period, twins.splat(0.0))
    d_cycles = twins.splat(0.0)
    reward_refunds = refund_chance * tmp322
    tmp460 = reward_refunds + outlasts_period
    tmp461 = tmp460 * tmp460
    d_reward_refunds = d_refund_chance * tmp322 + refund_chance * tmp457
    tmp462 = -(d_reward_refunds + d_outlasts_period)
    tmp463 = tmp462 / tmp461
    tmp464 = twins.exp(tmp323 * weighted_until_3)
    tmp465 = twins.exp(tmp323 * weighted_until)
    tmp466 = twins.exp(tmp323 * weighted_until_1)
    tmp467 = twins.exp(tmp323 * weighted_until_2)
    tmp468 = tmp453 + discount_rate * (weighted_until_1 - length) * d_weighted_until_2 * outlasts_period * tmp466 + integrals_3[2]
    tmp469 = tmp454 + tmp368 * d_outlasts_period * tmp399 + tmp450 * tmp444 * tmp336 + discount_rate * twins.curve_value(rewards, 0, weighted_until_3) * d_weighted_until * tmp464
    tmp470 = tmp469 + tmp368 * tmp451 * outlasts_period * tmp399 + discount_rate * (weighted_until - lemon_period) * d_weighted_until_1 * outlasts_period * tmp465
    d_reward_discounted_length = tmp470 + integrals_1[3] + integrals_2[2] + twins.choose(tmp417, tmp468, twins.splat(0.0))
    tmp471 = discount_rate * d_reward_discounted_length
    tmp472 = tmp457 * tmp336 + tmp458 * tmp336 + discount_rate * tmp459 * d_weighted_until_3 * tmp467
    tmp473 = tmp472 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp366 + refund_chance * tmp473
    if tmp442:
        d_cycles = tmp463
    tmp474 = not tmp442
    if tmp474:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp443, -(tmp448 + tmp471 + tmp455 + tmp456 + d_reward_discounted_refunds) / tmp447, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp366 * d_salvage_here + tmp473 * salvage_here
    d_price_here = d_price[0]
    tmp475 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp476 = tmp365 & (tmp367 | tmp475)
    share_2 = twins.choose(tmp476, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    tmp477 = tmp369 | tmp475
    after_offset_2 = twins.choose(tmp477, 1.0 - weighted_until_2 / offset_age, twins.splat(0.0))
    tmp478 = twins.choose(tmp476, tmp328, twins.splat(0.0))
    tmp479 = discount_rate * share_2
    tmp480 = tmp479 * after_offset_2 * tmp467 - share_2 * twins.choose(tmp477, tmp327, twins.splat(0.0)) * tmp467
    tmp481 = tmp480 - after_offset_2 * tmp478 * tmp467
    tmp482 = tmp457 * share_1
    d_share_1 = twins.choose(tmp367, tmp449 * share_slope + tmp368 * d_share_slope, twins.splat(0.0))
    tmp483 = tmp322 * d_share_1
    d_after_offset_1 = twins.choose(tmp369, d_offset_age * lemon_period / tmp330 - d_lemon_period / offset_age, twins.splat(0.0))
    tmp484 = tmp458 * share_1
    tmp485 = twins.less(twins.splat(0.0), free_period) & tmp367
    tmp486 = twins.less(free_period, offset_age)
    tmp487 = twins.choose(tmp486, tmp327, twins.splat(0.0))
    after_offset_3 = twins.choose(tmp486, 1.0 - free_period / offset_age, twins.splat(0.0))
    tmp488 = twins.curve_value(rewards, 1, free_period)
    share_3 = tmp325 * share_slope
    tmp489 = discount_rate * share_3
    tmp490 = twins.less(offset_age, lemon_period)
    share_4 = twins.choose(tmp486, (length - offset_age) * share_slope, twins.splat(1.0))
    tmp491 = tmp481 * tmp459 * d_weighted_until_3 + tmp482 * after_offset_1 * tmp336 + tmp483 * after_offset_1 * tmp336
    tmp492 = tmp491 + tmp322 * d_after_offset_1 * share_1 * tmp336 + tmp484 * after_offset_1 * tmp336
    d_replacement_cost_here = d_replacement_cost[0]
    tmp493 = tmp479 * tmp467 - tmp478 * tmp467
    tmp494 = tmp482 * tmp336 + tmp493 * tmp459 * d_weighted_until_3 + tmp483 * tmp336 + tmp484 * tmp336
    tmp495 = (d_lemon_period * twins.curve_value(rewards, -5, lemon_period) + twins.curve_value(rewards, 9, lemon_period)) * tmp336 + tmp450 * tmp376 * tmp336
    d_reward_long_repair_cost = tmp495 + discount_rate * twins.curve_value(rewards, 4, weighted_until_3) * d_weighted_until * tmp464 + integrals_1[4]
    tmp496 = (d_lemon_period * twins.curve_value(rewards, -4, lemon_period) + twins.curve_value(rewards, 8, lemon_period)) * tmp336 + (tmp2 + tmp156) * tmp399
    tmp497 = tmp496 + tmp450 * tmp392 * tmp336 + tmp451 * tmp391 * tmp399 + discount_rate * (tmp3 + tmp157) * d_weighted_until_1 * tmp465
    tmp498 = tmp497 + discount_rate * twins.curve_value(rewards, 3, weighted_until_3) * d_weighted_until * tmp464 + integrals_1[5]
    d_reward_repair_cost = tmp498 + integrals_2[3] - tmp396 * (tmp4 + tmp158) * tmp336
    tmp499 = (tmp6 + tmp160 - tmp10 - tmp164) * tmp423 + tmp452 * tmp418 * tmp423
    tmp500 = tmp499 + discount_rate * (tmp7 + tmp161 - tmp9 - tmp163) * d_weighted_until_2 * tmp466
    tmp501 = tmp500 + integrals_3[3] - tmp420 * (tmp8 + tmp162 - tmp9 - tmp163) * tmp399
    d_reward_extension_cost = twins.choose(tmp417, tmp501, twins.splat(0.0))
    tmp502 = twins.splat(1.0) / tmp446
    cycles = twins.splat(0.0)
    tmp503 = twins.splat(1.0) / tmp460
    tmp504 = twins.exp(tmp323 * free_period)
    tmp505 = twins.exp(tmp323 * offset_age)
    tmp506 = discount_rate * after_offset_3 * tmp504 - tmp487 * tmp504
    tmp507 = share_slope * after_offset_3 * tmp504
    tmp508 = share_3 * tmp487 * tmp504
    tmp509 = tmp489 * after_offset_3 * tmp504
    tmp510 = twins.choose(tmp485, d_free_period * (tmp506 * tmp488 - (tmp507 + tmp509 - tmp508) * tmp488), twins.splat(0.0))
    tmp511 = twins.choose(tmp490, d_offset_age * twins.curve_value(rewards, 1, offset_age) * share_4 * tmp505 / offset_age, twins.splat(0.0))
    tmp512 = tmp492 + integrals[4] + twins.choose(tmp365, tmp510, twins.splat(0.0)) + twins.choose(tmp365, tmp511, twins.splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp371 * price_here + tmp372 * d_price_here + refund_chance * tmp512 * price_here
    tmp513 = share_slope * tmp504 + tmp489 * tmp504
    tmp514 = twins.choose(tmp485, d_free_period * (discount_rate * tmp488 * tmp504 - tmp513 * tmp488), twins.splat(0.0))
    tmp515 = tmp373 * (tmp494 + integrals[5] + twins.choose(tmp365, tmp514, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp375 * d_replacement_cost_here + tmp515 - d_refund_chance * tmp374 * replacement_cost_here
    tmp516 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp442:
        cycles = tmp503
    else:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp443, tmp502, cycles)
    d_expected_cost = tmp441 * d_discounted_cycles + tmp516 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp517 = twins.curve_error(rewards, 1, lemon_period)
    tmp518 = integrals[12] + twins.carry(tmp336, tmp517)
    tmp519 = tmp450 * tmp336
    tmp520 = twins.curve_error(rewards, 1, weighted_until_2)
    tmp521 = twins.curve_error(rewards, 6, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -2, lemon_period))
    tmp522 = integrals[15] + twins.carry(tmp519, tmp517) + twins.carry(discount_rate * d_weighted_until_3 * tmp467, tmp520)
    tmp523 = tmp522 + twins.carry(tmp336, tmp521)
    d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp518) + twins.carry(refund_chance, tmp523)
    tmp524 = twins.curve_error(rewards, 0, lemon_period)
    tmp525 = integrals_1[14] + integrals_2[5] + twins.choose(tmp417, integrals_3[5], twins.splat(0.0))
    reward_discounted_length_error = tmp525 + twins.carry(tmp336, tmp524)
    tmp526 = discount_rate * d_weighted_until * tmp464
    tmp527 = integrals_1[15] + integrals_2[6] + twins.choose(tmp417, integrals_3[6], twins.splat(0.0))
    d_reward_discounted_length_error = tmp527 + twins.carry(tmp519, tmp524) + twins.carry(tmp526, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp336, twins.curve_error(rewards, 5, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -1, lemon_period)))
    tmp528 = twins.carry(-(twins.splat(1.0) / tmp447), d_reward_discounted_refunds_error + twins.carry(d_discount_rate, reward_discounted_length_error) + twins.carry(discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp518)
    tmp529 = reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error)
    tmp530 = twins.carry(-(d_reward_discounted_refunds + tmp448 + tmp471 + tmp455 + tmp456), twins.carry(twins.splat(-2.0) / tmp447 / tmp446, tmp529))
    d_cycles_error = twins.splat(0.0)
    d_reward_refunds_error = twins.carry(d_refund_chance, tmp517) + twins.carry(refund_chance, tmp521)
    reward_refunds_error = twins.carry(refund_chance, tmp517)
    tmp531 = twins.carry(-(twins.splat(1.0) / tmp461), d_reward_refunds_error) + twins.carry(tmp462, twins.carry(twins.splat(-2.0) / tmp461 / tmp460, reward_refunds_error))
    if tmp442:
        d_cycles_error = tmp531
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp443, tmp528 + tmp530, d_cycles_error)
    cycles_error = twins.splat(0.0)
    tmp532 = twins.carry(-tmp503 / tmp460, reward_refunds_error)
    if tmp442:
        cycles_error = tmp532
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp443, twins.carry(-tmp502 / tmp446, tmp529), cycles_error)
    d_reward_salvage_error = twins.carry(d_salvage_here, tmp518) + twins.carry(salvage_here, tmp523)
    tmp533 = share_1 * after_offset_1 * tmp336
    tmp534 = integrals[13] + twins.carry(tmp533, tmp517)
    tmp535 = refund_chance * price_here
    tmp536 = twins.curve_error(rewards, 1, free_period)
    tmp537 = twins.choose(tmp485, twins.carry(d_free_period, twins.carry(tmp506, tmp536) + twins.carry(tmp508 - tmp507 - tmp509, tmp536)), twins.splat(0.0))
    tmp538 = twins.choose(tmp490, twins.carry(d_offset_age * share_4 * tmp505 / offset_age, twins.curve_error(rewards, 1, offset_age)), twins.splat(0.0))
    tmp539 = tmp450 * share_1
    tmp540 = integrals[16] + twins.choose(tmp365, tmp537, twins.splat(0.0)) + twins.choose(tmp365, tmp538, twins.splat(0.0))
    tmp541 = tmp540 + twins.carry(tmp481 * d_weighted_until_3, tmp520) + twins.carry(d_share_1 * after_offset_1 * tmp336, tmp517)
    tmp542 = tmp541 + twins.carry(d_after_offset_1 * share_1 * tmp336, tmp517) + twins.carry(tmp533, tmp521) + twins.carry(tmp539 * after_offset_1 * tmp336, tmp517)
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp534) + twins.carry(refund_chance * d_price_here, tmp534) + twins.carry(tmp535, tmp542)
    tmp543 = share_1 * tmp336
    tmp544 = integrals[14] + twins.carry(tmp543, tmp517)
    tmp545 = tmp373 * replacement_cost_here
    tmp546 = twins.choose(tmp485, twins.carry(d_free_period, twins.carry(discount_rate * tmp504, tmp536) + twins.carry(-tmp513, tmp536)), twins.splat(0.0))
    tmp547 = integrals[17] + twins.choose(tmp365, tmp546, twins.splat(0.0)) + twins.carry(tmp493 * d_weighted_until_3, tmp520)
    tmp548 = tmp547 + twins.carry(d_share_1 * tmp336, tmp517) + twins.carry(tmp543, tmp521) + twins.carry(tmp539 * tmp336, tmp517)
    d_reward_replacement_cost_error = twins.carry(tmp373 * d_replacement_cost_here, tmp544) + twins.carry(tmp545, tmp548) + twins.carry(-d_refund_chance * replacement_cost_here, tmp544)
    tmp549 = twins.curve_error(rewards, 4, lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp519, tmp549) + twins.carry(tmp526, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp336, twins.curve_error(rewards, 9, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -5, lemon_period)))
    tmp550 = twins.curve_error(rewards, 3, lemon_period)
    tmp551 = integrals_1[17] + integrals_2[7] + twins.carry(tmp519, tmp550) + twins.carry(tmp526, twins.curve_error(rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp551 + twins.carry(tmp336, twins.curve_error(rewards, 8, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -4, lemon_period)))
    d_reward_extension_cost_error = twins.choose(tmp417, integrals_3[7], twins.splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp336, tmp549)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp336, tmp550)
    reward_extension_cost_error = twins.choose(tmp417, integrals_3[4], twins.splat(0.0))
    reward_refund_cost_error = twins.carry(tmp535, tmp534)
    reward_replacement_cost_error = twins.carry(tmp545, tmp544)
    reward_salvage_error = twins.carry(salvage_here, tmp518)
    tmp552 = twins.carry(tmp441, d_discounted_cycles_error) + twins.carry(tmp516, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp552 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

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
        'refund_chance': (),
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
    refund_chance, usage_limit, usage_offset, d_defect_fraction, d_extension_cost_step,
    d_extension_repair_cost, d_induces, d_long_repair_cost, d_price, d_rate, d_repair_cost,
    d_repair_cost_step, d_replacement_cost, d_salvage, defect_fraction, extension_cost_step,
    extension_repair_cost, in_time, induces, long_repair_cost, overruns, price, rate,
    repair_cost, repair_cost_step, replacement_cost, salvage, d_lifetimes, d_rates, lifetimes,
    rate_at, rates, values, errors
):
    """The derivative of the expected cost of `groups`, in a direction. 2023 operations."""
    alive = twins.buffer(work, group_kinds)
    chance = twins.buffer(work, places)
    tmp1 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp1:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp1:
        thinning = in_time_here
    mean_moves = twins.buffer(work, moves)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp2 = strike_visit[u] * ties
        for n in range(ties):
            tmp3 = 0 < fails[tmp2 + n]
            tmp4 = twins.splat(0.0)
            if tmp3:
                tmp5 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp4 = tmp5
            else:
                tmp6 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp4 = 1.0 - tmp6
            visit_chance = visit_chance * tmp4
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    rate_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp7 = rate_at[0]
    tmp8 = twins.splat(1.0) / nominal_rate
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
    new_repairs = twins.buffer(work, rises)
    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    repairs_in_period = twins.buffer(work, rises)
    earlier_repairs = twins.buffer(work, rise_places)
    d_new_repairs = twins.buffer(work, rises)
    d_new_strikes = twins.buffer(work, strikes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    d_strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_strikes_per_hazard.
    for u_1 in range(strikes):
        tmp16 = strike_mode[u_1] * states
        visit_chance_1 = twins.splat(1.0)
        tmp17 = strike_visit[u_1] * ties
        for n_2 in range(ties):
            tmp18 = 0 < fails[tmp17 + n_2]
            tmp19 = twins.splat(0.0)
            if tmp18:
                tmp20 = induces[strike_mode[u_1] * ties + n_2] * float(is_present[u_1 * ties + n_2])
                tmp19 = tmp20
            else:
                tmp21 = induces[strike_mode[u_1] * ties + n_2] * float(is_present[u_1 * ties + n_2])
                tmp19 = 1.0 - tmp21
            visit_chance_1 = visit_chance_1 * tmp19
        tmp22 = twins.splat(0.0)
        for n_3 in range(ties):
            tmp23 = 0 < fails[tmp17 + n_3]
            tmp24 = twins.splat(0.0)
            if tmp23:
                tmp25 = twins.splat(1.0) / induces[strike_mode[u_1] * ties + n_3] / twins.splat(float(is_present[u_1 * ties + n_3]))
                tmp24 = tmp25
            tmp26 = not tmp23
            if tmp26:
                tmp27 = induces[strike_mode[u_1] * ties + n_3] * float(is_present[u_1 * ties + n_3])
                tmp24 = twins.splat(1.0) / (1.0 - tmp27)
            tmp28 = twins.splat(0.0)
            if tmp23:
                tmp29 = d_induces[strike_mode[u_1] * ties + n_3] * float(is_present[u_1 * ties + n_3])
                tmp28 = tmp29
            else:
                tmp30 = -d_induces[strike_mode[u_1] * ties + n_3] * float(is_present[u_1 * ties + n_3])
                tmp28 = tmp30
            tmp22 = tmp22 + tmp24 * tmp28
        d_visit_chance = visit_chance_1 * tmp22
        d_strikes_per_hazard[u_1] = d_rate[tmp16] * visit_chance_1 + rate[tmp16] * d_visit_chance

    d_cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_5 = twins.buffer(work, 2)
    rates_out = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp31 = rates[0]
    d_rates_out = twins.buffer(work, 6)
    at_7 = twins.buffer(work, 2)
    tmp32 = d_rates[0]
    tmp33 = d_nominal_rate * (twins.splat(1.0) / (nominal_rate * nominal_rate))
    tmp34 = acceleration * nominal_rate
    d_lifetimes_out_1 = twins.buffer(work, 6)
    at_8 = twins.buffer(work, 2)
    d_alive = twins.buffer(work, group_kinds)
    d_others = twins.buffer(work, tmp10)
    d_earlier_groups = twins.buffer(work, tmp11)
    d_group_visits = twins.buffer(work, tmp9)
    d_chance = twins.buffer(work, places)
    d_mean_moves = twins.buffer(work, moves)
    d_later_groups = twins.buffer(work, tmp13)
    d_repairs_in_period = twins.buffer(work, rises)
    d_earlier_repairs = twins.buffer(work, rise_places)
    new_repairs_1 = twins.buffer(work, rises)
    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    new_repairs_2 = twins.buffer(work, rises)
    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    new_repairs_3 = twins.buffer(work, rises)
    new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    d_new_repairs_1 = twins.buffer(work, rises)
    d_new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_13 = twins.buffer(work, 2)
    new_repairs_4 = twins.buffer(work, rises)
    new_strikes_4 = twins.buffer(work, strikes)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_14 = twins.buffer(work, 2)
    new_repairs_5 = twins.buffer(work, rises)
    new_strikes_5 = twins.buffer(work, strikes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_15 = twins.buffer(work, 2)
    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(strikes):
        tmp35 = twins.splat(0.0)
        tmp36 = strike_visit[u_2] * ties
        for n_4 in range(ties):
            tmp37 = tmp36 + n_4
            tmp35 = tmp35 + repair_cost[tied[tmp37] * states] * float(fails[tmp37])
        strike_repair_cost[u_2] = tmp35

    d_strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_repair_cost.
    for u_3 in range(strikes):
        tmp38 = twins.splat(0.0)
        tmp39 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp40 = tmp39 + n_5
            tmp38 = tmp38 + d_repair_cost[tied[tmp40] * states] * float(fails[tmp40])
        d_strike_repair_cost[u_3] = tmp38

    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_4 in range(strikes):
        tmp41 = twins.splat(0.0)
        tmp42 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp43 = tmp42 + n_6
            tmp41 = tmp41 + extension_repair_cost[tied[tmp43] * states] * float(fails[tmp43])
        strike_extension_cost[u_4] = tmp41

    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_5 in range(strikes):
        tmp44 = twins.splat(0.0)
        tmp45 = strike_visit[u_5] * ties
        for n_7 in range(ties):
            tmp46 = tmp45 + n_7
            tmp44 = tmp44 + d_extension_repair_cost[tied[tmp46] * states] * float(fails[tmp46])
        d_strike_extension_cost[u_5] = tmp44

    tmp47 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    chance_1 = twins.buffer(work, places)
    mean_moves_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_10 = twins.buffer(work, 3)
    at_16 = twins.buffer(work, 2)
    others_1 = twins.buffer(work, tmp10)
    earlier_groups_1 = twins.buffer(work, tmp11)
    group_visits_1 = twins.buffer(work, tmp9)
    later_groups_1 = twins.buffer(work, tmp13)
    d_others_1 = twins.buffer(work, tmp10)
    d_earlier_groups_1 = twins.buffer(work, tmp11)
    d_group_visits_1 = twins.buffer(work, tmp9)
    d_chance_1 = twins.buffer(work, places)
    d_mean_moves_1 = twins.buffer(work, moves)
    d_cumulative_hazards_1 = twins.buffer(work, modes)
    d_hazards = twins.buffer(work, modes)
    lifetimes_out_11 = twins.buffer(work, 3)
    at_17 = twins.buffer(work, 2)
    d_lifetimes_out_3 = twins.buffer(work, 6)
    at_18 = twins.buffer(work, 2)
    d_later_groups_1 = twins.buffer(work, tmp13)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_repairs = twins.buffer(work, strikes)

    # Tabulate strike_repairs.
    for u_6 in range(strikes):
        tmp48 = twins.splat(0.0)
        tmp49 = strike_visit[u_6] * ties
        for n_8 in range(ties):
            tmp48 = tmp48 + twins.splat(float(fails[tmp49 + n_8]))
        strike_repairs[u_6] = tmp48

    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_7 in range(strikes):
        tmp50 = twins.splat(0.0)
        tmp51 = strike_visit[u_7] * ties
        for n_9 in range(ties):
            tmp52 = tmp51 + n_9
            tmp50 = tmp50 + long_repair_cost[tied[tmp52] * states] * float(fails[tmp52])
        strike_long_repair_cost[u_7] = tmp50

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_8 in range(strikes):
        tmp53 = twins.splat(0.0)
        tmp54 = strike_visit[u_8] * ties
        for n_10 in range(ties):
            tmp55 = tmp54 + n_10
            tmp53 = tmp53 + d_long_repair_cost[tied[tmp55] * states] * float(fails[tmp55])
        d_strike_long_repair_cost[u_8] = tmp53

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
        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at_16[0] = x_1
            at_16[1] = log_x
            twins.call(lifetimes[m], at_16, lifetimes_out_10)
            cumulative_hazard = lifetimes_out_10[0]
            cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out_10[1]
            hazards[m] = hazard

        # Tabulate mean_moves.
        for u_9 in range(strikes):
            mean_moves_1[strike_move[u_9]] = mean_moves_1[strike_move[u_9]] + strikes_per_hazard[u_9] * cumulative_hazards_1[strike_mode[u_9]]

        # Tabulate chance.
        for k in range(group_kinds):
            kind_chance = twins.splat(1.0)
            for d in range(first_defect[k], last_defect[k]):
                tmp56 = 0 < has_defect[d]
                tmp57 = twins.splat(0.0)
                if tmp56:
                    tmp57 = defect_fraction[d]
                else:
                    tmp57 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp57
            tmp58 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp59 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves_1[w]
                tmp58 = tmp58 + tmp59
            tmp60 = twins.exp(-tmp58)
            chance_1[own_at[k]] = chance_1[own_at[k]] + kind_chance * tmp60

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            own_at_here = own_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp61 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp62 = thinning * float(tally_size_here_1 - tally_size_here) * chance_1[tmp61] * mean_moves_1[w_1]
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp62 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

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
            tmp63 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp64 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp63 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp63 + tally_visits[first_tally_here_1 + c_1]] + tmp64 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups_1):
            tmp65 = (1 + g) * visit_numbers
            tmp66 = g * visit_numbers
            for n_11 in range(degree[g]):
                group_visits_here = group_visits_1[tmp66 + n_11]
                for j_2 in range(visit_numbers - n_11):
                    earlier_groups_1[tmp65 + (n_11 + j_2)] = earlier_groups_1[tmp65 + (n_11 + j_2)] + group_visits_here * earlier_groups_1[tmp66 + j_2]

        twins.fill(later_groups_1, tmp13, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp67 = (tmp12 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp67] = later_groups_1[tmp67] + passes_here
            later_groups_1[tmp67 + 1] = later_groups_1[tmp67 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp67 + 2] = later_groups_1[tmp67 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups_1):
            tmp68 = tmp15 - r
            tmp69 = (1 + r) * visit_numbers
            tmp70 = tmp68 * visit_numbers
            tmp71 = r * visit_numbers
            for n_12 in range(degree[tmp68]):
                group_visits_here_1 = group_visits_1[tmp70 + n_12]
                for j_4 in range(visit_numbers - n_12):
                    tmp72 = (tmp69 + j_4) * 3
                    tmp73 = (tmp71 + (n_12 + j_4)) * 3
                    later_groups_1[tmp72] = later_groups_1[tmp72] + group_visits_here_1 * later_groups_1[tmp73]
                    later_groups_1[tmp72 + 1] = later_groups_1[tmp72 + 1] + group_visits_here_1 * later_groups_1[tmp73 + 1]
                    later_groups_1[tmp72 + 2] = later_groups_1[tmp72 + 2] + group_visits_here_1 * later_groups_1[tmp73 + 2]

        # Tabulate others.
        for g_1 in range(groups_1):
            tmp74 = g_1 * visit_numbers
            tmp75 = (tmp15 - g_1) * visit_numbers
            for n_13 in range(degree[g_1]):
                tmp76 = (tmp74 + n_13) * 3
                tmp77 = tmp76 + 1
                tmp78 = tmp76 + 2
                for j_5 in range(visit_numbers - n_13):
                    earlier_groups_here = earlier_groups_1[tmp74 + j_5]
                    tmp79 = (tmp75 + (n_13 + j_5)) * 3
                    others_1[tmp76] = others_1[tmp76] + earlier_groups_here * later_groups_1[tmp79]
                    others_1[tmp77] = others_1[tmp77] + earlier_groups_here * later_groups_1[tmp79 + 1]
                    others_1[tmp78] = others_1[tmp78] + earlier_groups_here * later_groups_1[tmp79 + 2]

        twins.fill(d_others_1, tmp10, 0.0)
        twins.fill(d_earlier_groups_1, tmp11, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits_1, tmp9, 0.0)
        twins.fill(d_chance_1, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_moves_1, moves, 0.0)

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

        # Tabulate d_mean_moves.
        for u_10 in range(strikes):
            strike_mode_here = strike_mode[u_10]
            tmp80 = d_strikes_per_hazard[u_10] * cumulative_hazards_1[strike_mode_here] + strikes_per_hazard[u_10] * d_cumulative_hazards_1[strike_mode_here]
            d_mean_moves_1[strike_move[u_10]] = d_mean_moves_1[strike_move[u_10]] + tmp80

        # Tabulate d_chance.
        for k_3 in range(group_kinds):
            first_defect_here = first_defect[k_3]
            last_defect_here = last_defect[k_3]
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp81 = 0 < has_defect[d_1]
                tmp82 = twins.splat(0.0)
                if tmp81:
                    tmp82 = defect_fraction[d_1]
                else:
                    tmp82 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp82
            tmp83 = twins.splat(0.0)
            for d_2 in range(first_defect_here, last_defect_here):
                tmp84 = 0 < has_defect[d_2]
                tmp85 = twins.splat(0.0)
                if tmp84:
                    tmp85 = twins.splat(1.0) / defect_fraction[d_2]
                tmp86 = not tmp84
                if tmp86:
                    tmp85 = twins.splat(1.0) / (1.0 - defect_fraction[d_2])
                tmp87 = twins.splat(0.0)
                if tmp84:
                    tmp87 = d_defect_fraction[d_2]
                else:
                    tmp87 = -d_defect_fraction[d_2]
                tmp83 = tmp83 + tmp85 * tmp87
            d_kind_chance = kind_chance_1 * tmp83
            first_move_here_1 = first_move[k_3]
            last_move_here_1 = last_move[k_3]
            tmp88 = twins.splat(0.0)
            for w_2 in range(first_move_here_1, last_move_here_1):
                tmp89 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves_1[w_2]
                tmp88 = tmp88 + tmp89
            tmp90 = twins.splat(0.0)
            tmp91 = twins.exp(-tmp88)
            for w_3 in range(first_move_here_1, last_move_here_1):
                tmp92 = (1.0 - thinning * float(1 - is_counted[w_3])) * d_mean_moves_1[w_3]
                tmp90 = tmp90 + tmp92
            d_chance_1[own_at[k_3]] = d_chance_1[own_at[k_3]] + (d_kind_chance * tmp91 - kind_chance_1 * tmp90 * tmp91)

        # Tabulate d_chance.
        for k_4 in range(group_kinds):
            first_move_here_2 = first_move[k_4]
            last_move_here_2 = last_move[k_4]
            own_at_here_1 = own_at[k_4]
            first_tally_here_2 = first_tally[k_4]
            for c_2 in range(tally_count[k_4]):
                tally_size_here_2 = tally_size[first_tally_here_2 + c_2]
                tmp93 = own_at_here_1 + c_2
                tmp94 = thinning * chance_1[tmp93]
                for w_4 in range(first_move_here_2, last_move_here_2):
                    step_to_here_1 = step_to[c_2 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_2 + step_to_here_1]
                    tmp95 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    tmp96 = float(tally_size_here_3 - tally_size_here_2)
                    tmp97 = thinning * tmp96 * d_chance_1[tmp93] * mean_moves_1[w_4] / tmp95 + tmp94 * tmp96 * d_mean_moves_1[w_4] / tmp95
                    d_chance_1[own_at_here_1 + step_to_here_1] = d_chance_1[own_at_here_1 + step_to_here_1] + tmp97

        # Tabulate d_chance.
        for e_1 in range(pairs):
            pair_left_here = pair_left[e_1]
            pair_right_here = pair_right[e_1]
            tmp98 = d_chance_1[pair_left_here] * chance_1[pair_right_here] + d_chance_1[pair_right_here] * chance_1[pair_left_here]
            d_chance_1[pair_to[e_1]] = d_chance_1[pair_to[e_1]] + tmp98

        # Tabulate d_group_visits.
        for k_5 in range(group_kinds):
            tmp99 = group_of[k_5] * visit_numbers
            first_tally_here_3 = first_tally[k_5]
            joint_at_here_1 = joint_at[k_5]
            tmp100 = float(is_lead[k_5])
            for c_3 in range(tally_count[k_5]):
                d_group_visits_1[tmp99 + tally_visits[first_tally_here_3 + c_3]] = d_group_visits_1[tmp99 + tally_visits[first_tally_here_3 + c_3]] + tmp100 * d_chance_1[joint_at_here_1 + c_3]

        # Tabulate d_earlier_groups.
        for g_2 in range(groups_1):
            tmp101 = (1 + g_2) * visit_numbers
            tmp102 = g_2 * visit_numbers
            for n_14 in range(degree[g_2]):
                tmp103 = tmp102 + n_14
                group_visits_here_2 = group_visits_1[tmp103]
                d_group_visits_here = d_group_visits_1[tmp103]
                for j_6 in range(visit_numbers - n_14):
                    tmp104 = tmp102 + j_6
                    d_earlier_groups_1[tmp101 + (n_14 + j_6)] = d_earlier_groups_1[tmp101 + (n_14 + j_6)] + (group_visits_here_2 * d_earlier_groups_1[tmp104] + d_group_visits_here * earlier_groups_1[tmp104])

        twins.fill(d_later_groups_1, tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_1 in range(groups_1):
            tmp105 = tmp15 - r_1
            tmp106 = (1 + r_1) * visit_numbers
            tmp107 = tmp105 * visit_numbers
            tmp108 = r_1 * visit_numbers
            for n_15 in range(degree[tmp105]):
                tmp109 = tmp107 + n_15
                d_group_visits_here_1 = d_group_visits_1[tmp109]
                group_visits_here_3 = group_visits_1[tmp109]
                for j_7 in range(visit_numbers - n_15):
                    tmp110 = (tmp106 + j_7) * 3
                    tmp111 = (tmp108 + (n_15 + j_7)) * 3
                    d_later_groups_1[tmp110] = d_later_groups_1[tmp110] + (d_group_visits_here_1 * later_groups_1[tmp111] + group_visits_here_3 * d_later_groups_1[tmp111])
                    tmp112 = tmp111 + 1
                    d_later_groups_1[tmp110 + 1] = d_later_groups_1[tmp110 + 1] + (d_group_visits_here_1 * later_groups_1[tmp112] + group_visits_here_3 * d_later_groups_1[tmp112])
                    tmp113 = tmp111 + 2
                    d_later_groups_1[tmp110 + 2] = d_later_groups_1[tmp110 + 2] + (d_group_visits_here_1 * later_groups_1[tmp113] + group_visits_here_3 * d_later_groups_1[tmp113])

        # Tabulate d_others.
        for g_3 in range(groups_1):
            tmp114 = g_3 * visit_numbers
            tmp115 = (tmp15 - g_3) * visit_numbers
            for n_16 in range(degree[g_3]):
                tmp116 = (tmp114 + n_16) * 3
                tmp117 = tmp116 + 1
                tmp118 = tmp116 + 2
                for j_8 in range(visit_numbers - n_16):
                    tmp119 = tmp114 + j_8
                    d_earlier_groups_here = d_earlier_groups_1[tmp119]
                    tmp120 = (tmp115 + (n_16 + j_8)) * 3
                    earlier_groups_here_1 = earlier_groups_1[tmp119]
                    d_others_1[tmp116] = d_others_1[tmp116] + (d_earlier_groups_here * later_groups_1[tmp120] + earlier_groups_here_1 * d_later_groups_1[tmp120])
                    tmp121 = tmp120 + 1
                    d_others_1[tmp117] = d_others_1[tmp117] + (d_earlier_groups_here * later_groups_1[tmp121] + earlier_groups_here_1 * d_later_groups_1[tmp121])
                    tmp122 = tmp120 + 2
                    d_others_1[tmp118] = d_others_1[tmp118] + (d_earlier_groups_here * later_groups_1[tmp122] + earlier_groups_here_1 * d_later_groups_1[tmp122])

        for k_6 in range(first_kinds):
            tally_count_here = tally_count[k_6]
            tmp123 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp124 = group_of[k_6] * visit_numbers
            first_tally_here_4 = first_tally[k_6]
            for c_4 in range(tally_count_here):
                tmp125 = chance_1[joint_at_here_2 + c_4] * others_1[(tmp124 + tally_visits[first_tally_here_4 + c_4]) * 3]
                tmp123 = tmp123 + tmp125
            tmp126 = twins.splat(0.0)
            for c_5 in range(tally_count_here):
                tmp127 = joint_at_here_2 + c_5
                tmp128 = (tmp124 + tally_visits[first_tally_here_4 + c_5]) * 3
                tmp129 = chance_1[tmp127] * d_others_1[tmp128] + d_chance_1[tmp127] * others_1[tmp128]
                tmp126 = tmp126 + tmp129
            in_service = in_service + tmp123
            d_in_service = d_in_service + tmp126

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp130 = twins.splat(0.0)
        tmp131 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_7 in range(group_kinds):
            tally_count_here_1 = tally_count[k_7]
            joint_at_here_3 = joint_at[k_7]
            tmp132 = group_of[k_7] * visit_numbers
            first_tally_here_5 = first_tally[k_7]
            for w_5 in range(first_move[k_7], last_move[k_7]):
                first_step_here = first_step[w_5]
                for c_6 in range(tally_count_here_1):
                    step_fits_here = step_fits[first_step_here + c_6]
                    chance_here = chance_1[joint_at_here_3 + c_6]
                    tmp133 = (tmp132 + tally_visits[first_tally_here_5 + c_6]) * 3
                    too_many[w_5] = too_many[w_5] + float(1 - step_fits_here) * chance_here * others_1[tmp133]
                    tmp134 = float(step_fits_here) * chance_here
                    too_long[w_5] = too_long[w_5] + tmp134 * others_1[tmp133 + 1]
                    repaired[w_5] = repaired[w_5] + tmp134 * others_1[tmp133 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_8 in range(group_kinds):
            tally_count_here_2 = tally_count[k_8]
            joint_at_here_4 = joint_at[k_8]
            tmp135 = group_of[k_8] * visit_numbers
            first_tally_here_6 = first_tally[k_8]
            for w_6 in range(first_move[k_8], last_move[k_8]):
                first_step_here_1 = first_step[w_6]
                for c_7 in range(tally_count_here_2):
                    step_fits_here_1 = step_fits[first_step_here_1 + c_7]
                    tmp136 = joint_at_here_4 + c_7
                    chance_here_1 = chance_1[tmp136]
                    tmp137 = (tmp135 + tally_visits[first_tally_here_6 + c_7]) * 3
                    tmp138 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp136]
                    tmp139 = tmp138 * chance_here_1 * d_others_1[tmp137] + tmp138 * d_chance_here * others_1[tmp137]
                    d_too_many[w_6] = d_too_many[w_6] + tmp139
                    tmp140 = tmp137 + 1
                    tmp141 = float(step_fits_here_1)
                    tmp142 = tmp141 * chance_here_1
                    tmp143 = tmp141 * d_chance_here
                    d_too_long[w_6] = d_too_long[w_6] + (tmp142 * d_others_1[tmp140] + tmp143 * others_1[tmp140])
                    tmp144 = tmp137 + 2
                    d_repaired[w_6] = d_repaired[w_6] + (tmp142 * d_others_1[tmp144] + tmp143 * others_1[tmp144])

        for u_11 in range(strikes):
            strike_move_here = strike_move[u_11]
            too_long_here = too_long[strike_move_here]
            tmp145 = too_many[strike_move_here] + too_long_here
            strikes_per_hazard_here = strikes_per_hazard[u_11]
            strike_mode_here_1 = strike_mode[u_11]
            hazards_here = hazards[strike_mode_here_1]
            tmp146 = tmp145 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_11]
            repaired_here = repaired[strike_move_here]
            tmp147 = strike_repairs_here * strikes_per_hazard_here
            tmp148 = tmp147 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_11]
            tmp149 = strike_long_repair_cost_here * strikes_per_hazard_here
            tmp150 = tmp149 * hazards_here
            d_too_long_here = d_too_long[strike_move_here]
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_11]
            d_hazards_here = d_hazards[strike_mode_here_1]
            tmp151 = (d_too_many[strike_move_here] + d_too_long_here) * strikes_per_hazard_here * hazards_here + tmp145 * d_strikes_per_hazard_here * hazards_here
            d_repaired_here = d_repaired[strike_move_here]
            tmp152 = d_strikes_per_hazard_here * strike_repairs_here * hazards_here * repaired_here + tmp148 * d_repaired_here + tmp147 * d_hazards_here * repaired_here
            tmp153 = d_strike_long_repair_cost[u_11] * strikes_per_hazard_here * hazards_here * too_long_here + d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here * too_long_here
            strike_repair_cost_here = strike_repair_cost[u_11]
            tmp154 = strike_repair_cost_here * strikes_per_hazard_here
            tmp155 = tmp154 * hazards_here
            tmp156 = d_strike_repair_cost[u_11] * strikes_per_hazard_here * hazards_here * repaired_here + d_strikes_per_hazard_here * strike_repair_cost_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp146 * hazards_here
            repairs_rate = repairs_rate + tmp148 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp150 * too_long_here
            d_lemons_rate = d_lemons_rate + (tmp151 + tmp146 * d_hazards_here)
            d_repairs_rate = d_repairs_rate + tmp152
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp153 + tmp150 * d_too_long_here + tmp149 * d_hazards_here * too_long_here)
            tmp130 = tmp130 + tmp155 * repaired_here
            tmp131 = tmp131 + (tmp156 + tmp155 * d_repaired_here + tmp154 * d_hazards_here * repaired_here)

        tmp157 = twins.splat(0.0)
        tmp158 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_2 = first_step[strike_move[raising_strike_here]]
            joint_at_here_5 = joint_at[rise_kind_here]
            tmp159 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_8 in range(tally_count[rise_kind_here]):
                tmp160 = first_step_here_2 + c_8
                earlier_repairs_1[rise_at_here + step_to[tmp160]] = earlier_repairs_1[rise_at_here + step_to[tmp160]] + tmp159 * float(step_fits[tmp160]) * chance_1[joint_at_here_5 + c_8]

        twins.fill(d_earlier_repairs_1, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_1 in range(raisings):
            raising_rise_here_1 = raising_rise[y_1]
            rise_kind_here_1 = rise_kind[raising_rise_here_1]
            rise_at_here_1 = rise_at[raising_rise_here_1]
            raising_strike_here_1 = raising_strike[y_1]
            first_step_here_3 = first_step[strike_move[raising_strike_here_1]]
            joint_at_here_6 = joint_at[rise_kind_here_1]
            strike_mode_here_2 = strike_mode[raising_strike_here_1]
            cumulative_hazards_here = cumulative_hazards_1[strike_mode_here_2]
            tmp161 = thinning * d_strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_here
            tmp162 = thinning * strikes_per_hazard[raising_strike_here_1]
            tmp163 = tmp162 * d_cumulative_hazards_1[strike_mode_here_2]
            tmp164 = tmp162 * cumulative_hazards_here
            for c_9 in range(tally_count[rise_kind_here_1]):
                tmp165 = first_step_here_3 + c_9
                tmp166 = joint_at_here_6 + c_9
                chance_here_2 = chance_1[tmp166]
                tmp167 = float(step_fits[tmp165])
                tmp168 = tmp161 * tmp167 * chance_here_2 + tmp163 * tmp167 * chance_here_2 + tmp164 * tmp167 * d_chance_1[tmp166]
                d_earlier_repairs_1[rise_at_here_1 + step_to[tmp165]] = d_earlier_repairs_1[rise_at_here_1 + step_to[tmp165]] + tmp168

        for y_2 in range(raisings):
            raising_rise_here_2 = raising_rise[y_2]
            rise_mode_here = rise_mode[raising_rise_here_2]
            repair_cost_step_here = repair_cost_step[rise_mode_here]
            raising_strike_here_2 = raising_strike[y_2]
            strikes_per_hazard_here_1 = strikes_per_hazard[raising_strike_here_2]
            strike_mode_here_3 = strike_mode[raising_strike_here_2]
            hazards_here_1 = hazards[strike_mode_here_3]
            rise_kind_here_2 = rise_kind[raising_rise_here_2]
            tally_count_here_3 = tally_count[rise_kind_here_2]
            tmp169 = twins.splat(0.0)
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            tmp170 = group_of[rise_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[rise_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp171 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[rise_at_here_2 + c_10] * others_1[(tmp170 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp169 = tmp169 + tmp171
            tmp172 = repair_cost_step_here * strikes_per_hazard_here_1
            tmp173 = tmp172 * hazards_here_1
            tmp174 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp175 = rise_at_here_2 + c_11
                tmp176 = (tmp170 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp177 = float(step_fits[first_step_here_4 + c_11])
                tmp178 = tmp177 * d_earlier_repairs_1[tmp175] * others_1[tmp176] + tmp177 * earlier_repairs_1[tmp175] * d_others_1[tmp176]
                tmp174 = tmp174 + tmp178
            tmp179 = d_repair_cost_step[rise_mode_here] * strikes_per_hazard_here_1 * hazards_here_1 * tmp169 + repair_cost_step_here * d_strikes_per_hazard[raising_strike_here_2] * hazards_here_1 * tmp169
            tmp157 = tmp157 + tmp173 * tmp169
            tmp158 = tmp158 + (tmp179 + tmp173 * tmp174 + tmp172 * d_hazards[strike_mode_here_3] * tmp169)

        repair_cost_rate = tmp157 + tmp130
        d_repair_cost_rate = tmp158 + tmp131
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
    tmp180 = twins.log(rate_1 / nominal_rate)
    speed = twins.exp(acceleration * tmp180)
    own_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_1), cover)
    at_20[0] = -twins.log_normal_tail(lowest_score)
    twins.call(tmp7, at_20, rate_at_out_2)
    rate_2 = twins.maximum(twins.splat(1e-100), rate_at_out_2[0])
    cover_1 = twins.minimum(length, usage_limit / rate_2)
    tmp181 = twins.maximum(rate_2, twins.minimum(rate_1, twins.minimum(lemon_usage_limit, usage_limit) / twins.minimum(lemon_period, length)))
    cover_2 = twins.minimum(length, usage_limit / tmp181)
    rate_at_out_3 = twins.buffer(work, 1)
    at_21 = twins.buffer(work, 1)
    tmp182 = twins.log(rate_2 / nominal_rate)
    tmp183 = twins.log(tmp181 / nominal_rate)
    speed_1 = twins.exp(acceleration * tmp182)
    speed_2 = twins.exp(acceleration * tmp183)
    own_lemon_period_1 = speed_1 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_2), cover_1)
    own_lemon_period_2 = speed_2 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / tmp181), cover_2)
    longest_period = twins.maximum(twins.maximum(own_lemon_period, own_lemon_period_1), own_lemon_period_2)
    at_21[0] = -twins.log_normal_tail(twins.splat(0.0))
    twins.call(tmp7, at_21, rate_at_out_3)
    rate_3 = twins.maximum(twins.splat(1e-100), rate_at_out_3[0])
    cover_3 = twins.minimum(length, usage_limit / rate_3)
    tmp184 = twins.log(rate_3 / nominal_rate)
    speed_3 = twins.exp(acceleration * tmp184)
    own_lemon_period_3 = speed_3 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_3), cover_3)
    rewards = twins.accumulate(work, rates_1, 10, longest_period, own_lemon_period_3)
    cuts = twins.buffer(work, 2)
    integrals = twins.buffer(work, 24)
    salvage_here = salvage[0]
    price_here = price[0]
    tmp185 = refund_chance * price_here
    tmp186 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp187 = tmp186 * replacement_cost_here
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 24)
    new_repairs_6 = twins.buffer(work, rises)
    new_strikes_6 = twins.buffer(work, strikes)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_22 = twins.buffer(work, 2)
    d_new_repairs_2 = twins.buffer(work, rises)
    d_new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_13 = twins.buffer(work, 3)
    at_23 = twins.buffer(work, 2)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_24 = twins.buffer(work, 2)
    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)
    new_repairs_7 = twins.buffer(work, rises)
    new_strikes_7 = twins.buffer(work, strikes)
    lifetimes_out_14 = twins.buffer(work, 3)
    at_25 = twins.buffer(work, 2)
    d_new_repairs_3 = twins.buffer(work, rises)
    d_new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_15 = twins.buffer(work, 3)
    at_26 = twins.buffer(work, 2)
    d_lifetimes_out_5 = twins.buffer(work, 6)
    at_27 = twins.buffer(work, 2)
    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 8)
    tmp188 = 0 < renews
    tmp189 = twins.mask_of(tmp188)
    tmp190 = not tmp188
    d_salvage_here = d_salvage[0]
    tmp191 = d_refund_chance * price_here
    tmp192 = refund_chance * d_price[0]
    tmp193 = tmp186 * d_replacement_cost[0]
    tmp194 = d_refund_chance * replacement_cost_here
    tmp195 = -d_refund_chance * replacement_cost_here

    def integrands(x, out):
        score = x[0]
        tmp196 = twins.splat(0.0)
        tmp197 = twins.splat(0.0)
        tmp198 = twins.splat(0.0)
        tmp199 = twins.splat(0.0)
        tmp200 = twins.splat(0.0)
        tmp201 = twins.splat(0.0)
        tmp202 = twins.splat(0.0)
        tmp203 = twins.splat(0.0)
        tmp204 = twins.splat(0.0)
        tmp205 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_moves, moves, 0.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp7, at_1, rate_at_out)
        tmp206 = rate_at_out[0]
        rate_4 = twins.maximum(twins.splat(1e-100), tmp206)
        tmp207 = lemon_usage_limit / rate_4
        cover_4 = twins.minimum(length, usage_limit / rate_4)
        tmp208 = twins.minimum(twins.minimum(lemon_period, tmp207), cover_4)
        tmp209 = twins.log(tmp8 * rate_4)
        speed_4 = twins.exp(acceleration * tmp209)
        own_lemon_period_4 = speed_4 * tmp208
        tmp210 = twins.log(own_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = own_lemon_period_4
            at[1] = tmp210
            twins.call(lifetimes[m_2], at, lifetimes_out)
            cumulative_hazard_2 = lifetimes_out[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_moves.
        for u_12 in range(strikes):
            mean_moves[strike_move[u_12]] = mean_moves[strike_move[u_12]] + strikes_per_hazard[u_12] * cumulative_hazards[strike_mode[u_12]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp211 = 0 < has_defect[d_3]
                tmp212 = twins.splat(0.0)
                if tmp211:
                    tmp212 = defect_fraction[d_3]
                else:
                    tmp212 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp212
            tmp213 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp214 = (1.0 - thinning * float(1 - is_counted[w_7])) * mean_moves[w_7]
                tmp213 = tmp213 + tmp214
            tmp215 = twins.exp(-tmp213)
            chance[own_at[k_9]] = chance[own_at[k_9]] + kind_chance_2 * tmp215

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_8 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_8 + c_12]
                tmp216 = own_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp217 = thinning * float(tally_size_here_5 - tally_size_here_4) * chance[tmp216] * mean_moves[w_8]
                    chance[own_at_here_2 + step_to_here_2] = chance[own_at_here_2 + step_to_here_2] + tmp217 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))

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
            tmp218 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp219 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp218 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp218 + tally_visits[first_tally_here_9 + c_13]] + tmp219 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups_1):
            tmp220 = (1 + g_4) * visit_numbers
            tmp221 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp221 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp220 + (n_17 + j_9)] = earlier_groups[tmp220 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp221 + j_9]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp222 = (tmp12 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp222] = later_groups[tmp222] + passes_here_1
            later_groups[tmp222 + 1] = later_groups[tmp222 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp222 + 2] = later_groups[tmp222 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups_1):
            tmp223 = tmp15 - r_2
            tmp224 = (1 + r_2) * visit_numbers
            tmp225 = tmp223 * visit_numbers
            tmp226 = r_2 * visit_numbers
            for n_18 in range(degree[tmp223]):
                group_visits_here_5 = group_visits[tmp225 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp227 = (tmp224 + j_11) * 3
                    tmp228 = (tmp226 + (n_18 + j_11)) * 3
                    later_groups[tmp227] = later_groups[tmp227] + group_visits_here_5 * later_groups[tmp228]
                    later_groups[tmp227 + 1] = later_groups[tmp227 + 1] + group_visits_here_5 * later_groups[tmp228 + 1]
                    later_groups[tmp227 + 2] = later_groups[tmp227 + 2] + group_visits_here_5 * later_groups[tmp228 + 2]

        # Tabulate others.
        for g_5 in range(groups_1):
            tmp229 = g_5 * visit_numbers
            tmp230 = (tmp15 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp231 = (tmp229 + n_19) * 3
                tmp232 = tmp231 + 1
                tmp233 = tmp231 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp229 + j_12]
                    tmp234 = (tmp230 + (n_19 + j_12)) * 3
                    others[tmp231] = others[tmp231] + earlier_groups_here_2 * later_groups[tmp234]
                    others[tmp232] = others[tmp232] + earlier_groups_here_2 * later_groups[tmp234 + 1]
                    others[tmp233] = others[tmp233] + earlier_groups_here_2 * later_groups[tmp234 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp235 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp236 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp237 = chance[joint_at_here_8 + c_14] * others[(tmp236 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp235 = tmp235 + tmp237
            alive[k_12] = tmp235

        twins.fill(new_repairs, rises, 0.0)
        own_length = speed_4 * cover_4
        tmp238 = twins.log(own_length)

        # Tabulate new_strikes.
        for u_13 in range(strikes):
            strike_mode_here_4 = strike_mode[u_13]
            at_2[0] = own_length
            at_2[1] = tmp238
            twins.call(lifetimes[strike_mode_here_4], at_2, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            new_strikes[u_13] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_3) - cumulative_hazards[strike_mode_here_4]) * strikes_per_hazard[u_13]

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
            joint_at_here_9 = joint_at[rise_kind_here_3]
            tmp239 = thinning * strikes_per_hazard[raising_strike_here_3] * cumulative_hazards[strike_mode[raising_strike_here_3]]
            for c_15 in range(tally_count[rise_kind_here_3]):
                tmp240 = first_step_here_5 + c_15
                earlier_repairs[rise_at_here_3 + step_to[tmp240]] = earlier_repairs[rise_at_here_3 + step_to[tmp240]] + tmp239 * float(step_fits[tmp240]) * chance[joint_at_here_9 + c_15]

        # Tabulate repairs_in_period.
        for r_3 in range(rises):
            rise_kind_here_4 = rise_kind[r_3]
            tmp241 = twins.splat(0.0)
            rise_at_here_4 = rise_at[r_3]
            tmp242 = group_of[rise_kind_here_4] * visit_numbers
            first_tally_here_11 = first_tally[rise_kind_here_4]
            for c_16 in range(tally_count[rise_kind_here_4]):
                tmp243 = earlier_repairs[rise_at_here_4 + c_16] * others[(tmp242 + tally_visits[first_tally_here_11 + c_16]) * 3]
                tmp241 = tmp241 + tmp243
            repairs_in_period[r_3] = tmp241

        twins.fill(d_new_repairs, rises, 0.0)
        tmp244 = twins.log(tmp206)
        at_6[0] = tmp206
        at_6[1] = tmp244
        twins.call(tmp31, at_6, rates_out)
        hazard_1 = rates_out[1]
        at_7[0] = tmp206
        at_7[1] = tmp244
        twins.call(tmp32, at_7, d_rates_out)
        d_rate_1 = twins.choose(twins.equal(rate_4, twins.splat(1e-100)), twins.splat(0.0), -d_rates_out[0] / hazard_1)
        tmp245 = d_acceleration * tmp209 + tmp34 * (tmp8 * d_rate_1 - tmp33 * rate_4) / rate_4
        d_speed = tmp245 * speed_4
        tmp246 = rate_4 * rate_4
        d_cover = twins.choose(twins.equal(length, cover_4), d_length, d_usage_limit / rate_4 - usage_limit * d_rate_1 / tmp246)
        tmp247 = twins.choose(twins.equal(lemon_period, tmp208), d_lemon_period, twins.choose(twins.equal(tmp207, tmp208), d_lemon_usage_limit / rate_4 - lemon_usage_limit * d_rate_1 / tmp246, d_cover))
        d_own_lemon_period = d_speed * tmp208 + speed_4 * tmp247

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_4[0] = own_lemon_period_4
            at_4[1] = tmp210
            twins.call(lifetimes[m_3], at_4, lifetimes_out_3)
            cumulative_hazard_4 = lifetimes_out_3[0]
            at_5[0] = own_lemon_period_4
            at_5[1] = tmp210
            twins.call(d_lifetimes[m_3], at_5, d_lifetimes_out)
            d_cumulative_hazard_1 = d_own_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_1)

        d_own_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_strikes.
        for u_14 in range(strikes):
            strike_mode_here_5 = strike_mode[u_14]
            at_3[0] = own_length
            at_3[1] = tmp238
            twins.call(lifetimes[strike_mode_here_5], at_3, lifetimes_out_2)
            cumulative_hazard_5 = lifetimes_out_2[0]
            tmp248 = twins.minimum(twins.splat(1e+100), cumulative_hazard_5)
            at_8[0] = own_length
            at_8[1] = tmp238
            twins.call(d_lifetimes[strike_mode_here_5], at_8, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_own_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
            tmp249 = (twins.choose(twins.equal(tmp248, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_2) - d_cumulative_hazards[strike_mode_here_5]) * strikes_per_hazard[u_14]
            d_new_strikes[u_14] = (tmp248 - cumulative_hazards[strike_mode_here_5]) * d_strikes_per_hazard[u_14] + tmp249

        # Tabulate d_new_repairs.
        for y_5 in range(raisings):
            d_new_repairs[raising_rise[y_5]] = d_new_repairs[raising_rise[y_5]] + d_new_strikes[raising_strike[y_5]]

        twins.fill(d_others, tmp10, 0.0)
        twins.fill(d_earlier_groups, tmp11, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits, tmp9, 0.0)
        twins.fill(d_chance, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_moves, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_15 in range(strikes):
            strike_mode_here_6 = strike_mode[u_15]
            tmp250 = d_strikes_per_hazard[u_15] * cumulative_hazards[strike_mode_here_6] + strikes_per_hazard[u_15] * d_cumulative_hazards[strike_mode_here_6]
            d_mean_moves[strike_move[u_15]] = d_mean_moves[strike_move[u_15]] + tmp250

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            kind_chance_3 = twins.splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp251 = 0 < has_defect[d_4]
                tmp252 = twins.splat(0.0)
                if tmp251:
                    tmp252 = defect_fraction[d_4]
                else:
                    tmp252 = 1.0 - defect_fraction[d_4]
                kind_chance_3 = kind_chance_3 * tmp252
            tmp253 = twins.splat(0.0)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp254 = 0 < has_defect[d_5]
                tmp255 = twins.splat(0.0)
                if tmp254:
                    tmp255 = twins.splat(1.0) / defect_fraction[d_5]
                tmp256 = not tmp254
                if tmp256:
                    tmp255 = twins.splat(1.0) / (1.0 - defect_fraction[d_5])
                tmp257 = twins.splat(0.0)
                if tmp254:
                    tmp257 = d_defect_fraction[d_5]
                else:
                    tmp257 = -d_defect_fraction[d_5]
                tmp253 = tmp253 + tmp255 * tmp257
            d_kind_chance_1 = kind_chance_3 * tmp253
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp258 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp259 = (1.0 - thinning * float(1 - is_counted[w_9])) * mean_moves[w_9]
                tmp258 = tmp258 + tmp259
            tmp260 = twins.splat(0.0)
            tmp261 = twins.exp(-tmp258)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp262 = (1.0 - thinning * float(1 - is_counted[w_10])) * d_mean_moves[w_10]
                tmp260 = tmp260 + tmp262
            d_chance[own_at[k_13]] = d_chance[own_at[k_13]] + (d_kind_chance_1 * tmp261 - kind_chance_3 * tmp260 * tmp261)

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            own_at_here_3 = own_at[k_14]
            first_tally_here_12 = first_tally[k_14]
            for c_17 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_12 + c_17]
                tmp263 = own_at_here_3 + c_17
                tmp264 = thinning * chance[tmp263]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_17 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_12 + step_to_here_3]
                    tmp265 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp266 = float(tally_size_here_7 - tally_size_here_6)
                    tmp267 = thinning * tmp266 * d_chance[tmp263] * mean_moves[w_11] / tmp265 + tmp264 * tmp266 * d_mean_moves[w_11] / tmp265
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
            first_tally_here_13 = first_tally[k_15]
            joint_at_here_10 = joint_at[k_15]
            tmp270 = float(is_lead[k_15])
            for c_18 in range(tally_count[k_15]):
                d_group_visits[tmp269 + tally_visits[first_tally_here_13 + c_18]] = d_group_visits[tmp269 + tally_visits[first_tally_here_13 + c_18]] + tmp270 * d_chance[joint_at_here_10 + c_18]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups_1):
            tmp271 = (1 + g_6) * visit_numbers
            tmp272 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp273 = tmp272 + n_20
                group_visits_here_6 = group_visits[tmp273]
                d_group_visits_here_2 = d_group_visits[tmp273]
                for j_13 in range(visit_numbers - n_20):
                    tmp274 = tmp272 + j_13
                    d_earlier_groups[tmp271 + (n_20 + j_13)] = d_earlier_groups[tmp271 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp274] + d_group_visits_here_2 * earlier_groups[tmp274])

        twins.fill(d_later_groups, tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_4 in range(groups_1):
            tmp275 = tmp15 - r_4
            tmp276 = (1 + r_4) * visit_numbers
            tmp277 = tmp275 * visit_numbers
            tmp278 = r_4 * visit_numbers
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
        for g_7 in range(groups_1):
            tmp284 = g_7 * visit_numbers
            tmp285 = (tmp15 - g_7) * visit_numbers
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
            joint_at_here_11 = joint_at[k_16]
            tmp294 = group_of[k_16] * visit_numbers
            first_tally_here_14 = first_tally[k_16]
            for c_19 in range(tally_count[k_16]):
                tmp295 = joint_at_here_11 + c_19
                tmp296 = (tmp294 + tally_visits[first_tally_here_14 + c_19]) * 3
                tmp297 = chance[tmp295] * d_others[tmp296] + d_chance[tmp295] * others[tmp296]
                tmp293 = tmp293 + tmp297
            d_alive[k_16] = tmp293

        twins.fill(d_earlier_repairs, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_6 in range(raisings):
            raising_rise_here_4 = raising_rise[y_6]
            rise_kind_here_5 = rise_kind[raising_rise_here_4]
            rise_at_here_5 = rise_at[raising_rise_here_4]
            raising_strike_here_4 = raising_strike[y_6]
            first_step_here_6 = first_step[strike_move[raising_strike_here_4]]
            joint_at_here_12 = joint_at[rise_kind_here_5]
            strike_mode_here_7 = strike_mode[raising_strike_here_4]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_7]
            tmp298 = thinning * d_strikes_per_hazard[raising_strike_here_4] * cumulative_hazards_here_1
            tmp299 = thinning * strikes_per_hazard[raising_strike_here_4]
            tmp300 = tmp299 * d_cumulative_hazards[strike_mode_here_7]
            tmp301 = tmp299 * cumulative_hazards_here_1
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp302 = first_step_here_6 + c_20
                tmp303 = joint_at_here_12 + c_20
                chance_here_3 = chance[tmp303]
                tmp304 = float(step_fits[tmp302])
                tmp305 = tmp298 * tmp304 * chance_here_3 + tmp300 * tmp304 * chance_here_3 + tmp301 * tmp304 * d_chance[tmp303]
                d_earlier_repairs[rise_at_here_5 + step_to[tmp302]] = d_earlier_repairs[rise_at_here_5 + step_to[tmp302]] + tmp305

        # Tabulate d_repairs_in_period.
        for r_5 in range(rises):
            rise_kind_here_6 = rise_kind[r_5]
            tmp306 = twins.splat(0.0)
            rise_at_here_6 = rise_at[r_5]
            tmp307 = group_of[rise_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[rise_kind_here_6]
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp308 = rise_at_here_6 + c_21
                tmp309 = (tmp307 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp310 = d_earlier_repairs[tmp308] * others[tmp309] + earlier_repairs[tmp308] * d_others[tmp309]
                tmp306 = tmp306 + tmp310
            d_repairs_in_period[r_5] = tmp306

        twins.fill(new_repairs_1, rises, 0.0)
        own_discount_rate = discount_rate / speed_4
        tmp311 = twins.less(twins.splat(0.0), own_discount_rate)
        weighted_until = twins.choose(tmp311, own_length, own_lemon_period_4)
        tmp312 = twins.log(weighted_until)

        # Tabulate new_strikes.
        for u_16 in range(strikes):
            strike_mode_here_8 = strike_mode[u_16]
            at_9[0] = weighted_until
            at_9[1] = tmp312
            twins.call(lifetimes[strike_mode_here_8], at_9, lifetimes_out_4)
            cumulative_hazard_6 = lifetimes_out_4[0]
            new_strikes_1[u_16] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_6) - cumulative_hazards[strike_mode_here_8]) * strikes_per_hazard[u_16]

        # Tabulate new_repairs.
        for y_7 in range(raisings):
            new_repairs_1[raising_rise[y_7]] = new_repairs_1[raising_rise[y_7]] + new_strikes_1[raising_strike[y_7]]

        twins.fill(new_repairs_2, rises, 0.0)

        # Tabulate new_strikes.
        for u_17 in range(strikes):
            strike_mode_here_9 = strike_mode[u_17]
            at_10[0] = own_lemon_period_4
            at_10[1] = tmp210
            twins.call(lifetimes[strike_mode_here_9], at_10, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            new_strikes_2[u_17] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_7) - cumulative_hazards[strike_mode_here_9]) * strikes_per_hazard[u_17]

        # Tabulate new_repairs.
        for y_8 in range(raisings):
            new_repairs_2[raising_rise[y_8]] = new_repairs_2[raising_rise[y_8]] + new_strikes_2[raising_strike[y_8]]

        twins.fill(new_repairs_3, rises, 0.0)
        own_extension = extension * speed_4
        tmp313 = own_extension + own_length
        tmp314 = twins.log(tmp313)

        # Tabulate new_strikes.
        for u_18 in range(strikes):
            strike_mode_here_10 = strike_mode[u_18]
            at_11[0] = tmp313
            at_11[1] = tmp314
            twins.call(lifetimes[strike_mode_here_10], at_11, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            new_strikes_3[u_18] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_8) - cumulative_hazards[strike_mode_here_10]) * strikes_per_hazard[u_18]

        # Tabulate new_repairs.
        for y_9 in range(raisings):
            new_repairs_3[raising_rise[y_9]] = new_repairs_3[raising_rise[y_9]] + new_strikes_3[raising_strike[y_9]]

        twins.fill(d_new_repairs_1, rises, 0.0)
        d_own_extension = d_extension * speed_4 + extension * d_speed
        tmp315 = d_own_extension + d_own_length

        # Tabulate d_new_strikes.
        for u_19 in range(strikes):
            strike_mode_here_11 = strike_mode[u_19]
            at_12[0] = tmp313
            at_12[1] = tmp314
            twins.call(lifetimes[strike_mode_here_11], at_12, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            tmp316 = twins.minimum(twins.splat(1e+100), cumulative_hazard_9)
            at_13[0] = tmp313
            at_13[1] = tmp314
            twins.call(d_lifetimes[strike_mode_here_11], at_13, d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp315 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            tmp317 = (twins.choose(twins.equal(tmp316, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_3) - d_cumulative_hazards[strike_mode_here_11]) * strikes_per_hazard[u_19]
            d_new_strikes_1[u_19] = (tmp316 - cumulative_hazards[strike_mode_here_11]) * d_strikes_per_hazard[u_19] + tmp317

        # Tabulate d_new_repairs.
        for y_10 in range(raisings):
            d_new_repairs_1[raising_rise[y_10]] = d_new_repairs_1[raising_rise[y_10]] + d_new_strikes_1[raising_strike[y_10]]

        twins.fill(new_repairs_4, rises, 0.0)
        weighted_until_1 = twins.choose(tmp311, tmp313, own_length)
        tmp318 = twins.log(weighted_until_1)

        # Tabulate new_strikes.
        for u_20 in range(strikes):
            strike_mode_here_12 = strike_mode[u_20]
            at_14[0] = weighted_until_1
            at_14[1] = tmp318
            twins.call(lifetimes[strike_mode_here_12], at_14, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            new_strikes_4[u_20] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_10) - cumulative_hazards[strike_mode_here_12]) * strikes_per_hazard[u_20]

        # Tabulate new_repairs.
        for y_11 in range(raisings):
            new_repairs_4[raising_rise[y_11]] = new_repairs_4[raising_rise[y_11]] + new_strikes_4[raising_strike[y_11]]

        twins.fill(new_repairs_5, rises, 0.0)

        # Tabulate new_strikes.
        for u_21 in range(strikes):
            strike_mode_here_13 = strike_mode[u_21]
            at_15[0] = own_length
            at_15[1] = tmp238
            twins.call(lifetimes[strike_mode_here_13], at_15, lifetimes_out_9)
            cumulative_hazard_11 = lifetimes_out_9[0]
            new_strikes_5[u_21] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_11) - cumulative_hazards[strike_mode_here_13]) * strikes_per_hazard[u_21]

        # Tabulate new_repairs.
        for y_12 in range(raisings):
            new_repairs_5[raising_rise[y_12]] = new_repairs_5[raising_rise[y_12]] + new_strikes_5[raising_strike[y_12]]

        for r_6 in range(rises):
            rise_kind_here_7 = rise_kind[r_6]
            new_repairs_here = new_repairs[r_6]
            tmp319 = 0.5 * alive[rise_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp320 = tmp319 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = rise_mode[r_6]
            repair_cost_step_here_1 = repair_cost_step[rise_mode_here_1]
            tmp321 = tmp320 * repair_cost_step_here_1
            d_new_repairs_here = d_new_repairs[r_6]
            tmp322 = 0.5 * d_alive[rise_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp323 = tmp319 * d_new_repairs_here + tmp322 * new_repairs_here + d_repairs_in_period_here
            tmp324 = tmp320 * d_repair_cost_step[rise_mode_here_1] * new_repairs_here + tmp321 * d_new_repairs_here + tmp323 * repair_cost_step_here_1 * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            new_repairs_here_2 = new_repairs_2[r_6]
            new_repairs_here_3 = new_repairs_3[r_6]
            tmp325 = tmp319 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[rise_mode_here_1]
            tmp326 = tmp325 * extension_cost_step_here
            d_extension_cost_step_here = d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = d_new_repairs_1[r_6]
            tmp327 = tmp325 * d_extension_cost_step_here * new_repairs_here_3 + tmp326 * d_new_repairs_here_1 + (tmp319 * d_new_repairs_here_1 + tmp322 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_3
            new_repairs_here_4 = new_repairs_4[r_6]
            new_repairs_here_5 = new_repairs_5[r_6]
            tmp328 = tmp320 * extension_cost_step_here
            tmp329 = tmp320 * d_extension_cost_step_here * new_repairs_here + tmp328 * d_new_repairs_here + tmp323 * extension_cost_step_here * new_repairs_here
            tmp196 = tmp196 + tmp321 * new_repairs_here
            tmp197 = tmp197 + tmp324
            tmp198 = tmp198 + (tmp319 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here_1 * new_repairs_here_1
            tmp199 = tmp199 + (tmp319 * new_repairs_here_2 + repairs_in_period_here) * repair_cost_step_here_1 * new_repairs_here_2
            tmp200 = tmp200 + tmp326 * new_repairs_here_3
            tmp201 = tmp201 + tmp327
            tmp202 = tmp202 + (tmp319 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_4
            tmp203 = tmp203 + (tmp319 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_5
            tmp204 = tmp204 + tmp328 * new_repairs_here
            tmp205 = tmp205 + tmp329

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
        for u_22 in range(strikes):
            strike_kind_here = strike_kind[u_22]
            alive_here = alive[strike_kind_here]
            new_strikes_here = new_strikes[u_22]
            strike_repair_cost_here_1 = strike_repair_cost[u_22]
            tmp340 = alive_here * new_strikes_here
            tmp341 = alive_here * d_new_strikes[u_22]
            d_alive_here = d_alive[strike_kind_here]
            tmp342 = d_alive_here * new_strikes_here
            tmp343 = tmp341 * strike_repair_cost_here_1 + alive_here * d_strike_repair_cost[u_22] * new_strikes_here + tmp342 * strike_repair_cost_here_1
            new_strikes_here_1 = new_strikes_3[u_22]
            strike_extension_cost_here = strike_extension_cost[u_22]
            tmp344 = alive_here * d_strike_extension_cost[u_22]
            tmp345 = alive_here * d_new_strikes_1[u_22] * strike_extension_cost_here + tmp344 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp330 = tmp330 + tmp340 * strike_repair_cost_here_1
            tmp331 = tmp331 + tmp343
            tmp332 = tmp332 + alive_here * new_strikes_1[u_22] * strike_repair_cost_here_1
            tmp333 = tmp333 + alive_here * new_strikes_2[u_22] * strike_repair_cost_here_1
            tmp334 = tmp334 + alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp335 = tmp335 + tmp345
            tmp336 = tmp336 + alive_here * new_strikes_4[u_22] * strike_extension_cost_here
            tmp337 = tmp337 + alive_here * new_strikes_5[u_22] * strike_extension_cost_here
            tmp338 = tmp338 + tmp340 * strike_extension_cost_here
            tmp339 = tmp339 + (tmp341 * strike_extension_cost_here + tmp344 * new_strikes_here + tmp342 * strike_extension_cost_here)

        d_outlasts_period = twins.splat(0.0)
        outlasts_period = twins.splat(0.0)
        for k_17 in range(first_kinds):
            tally_count_here_4 = tally_count[k_17]
            tmp346 = twins.splat(0.0)
            joint_at_here_13 = joint_at[k_17]
            tmp347 = group_of[k_17] * visit_numbers
            first_tally_here_16 = first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp348 = joint_at_here_13 + c_22
                tmp349 = (tmp347 + tally_visits[first_tally_here_16 + c_22]) * 3
                tmp350 = chance[tmp348] * d_others[tmp349] + d_chance[tmp348] * others[tmp349]
                tmp346 = tmp346 + tmp350
            tmp351 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp352 = chance[joint_at_here_13 + c_23] * others[(tmp347 + tally_visits[first_tally_here_16 + c_23]) * 3]
                tmp351 = tmp351 + tmp352
            d_outlasts_period = d_outlasts_period + tmp346
            outlasts_period = outlasts_period + tmp351

        tmp353 = twins.curve_value(rewards, 1, own_lemon_period_4)
        tmp354 = -own_discount_rate
        tmp355 = twins.minimum(free_period, cover_4)
        own_free_period = speed_4 * tmp355
        tmp356 = twins.less(own_free_period, own_length)
        tmp357 = own_length - own_free_period
        share_slope = twins.choose(tmp356, twins.splat(1.0) / tmp357, twins.splat(0.0))
        own_offset_age = usage_offset * speed_4 / rate_4
        tmp358 = twins.splat(1.0) / own_offset_age
        tmp359 = -tmp358
        tmp360 = -share_slope
        d_own_discount_rate = d_discount_rate / speed_4 - discount_rate * d_speed / (speed_4 * speed_4)
        tmp361 = own_discount_rate * d_own_discount_rate
        tmp362 = own_offset_age * own_offset_age
        d_own_offset_age = d_usage_offset * speed_4 / rate_4 + usage_offset * d_speed / rate_4 - usage_offset * d_rate_1 * speed_4 / tmp246
        tmp363 = d_own_offset_age * (twins.splat(1.0) / tmp362)
        d_own_free_period = d_speed * tmp355 + speed_4 * twins.choose(twins.equal(free_period, tmp355), d_free_period, d_cover)
        d_share_slope = twins.choose(tmp356, -(d_own_length - d_own_free_period) / (tmp357 * tmp357), twins.splat(0.0))
        tmp364 = d_own_length * share_slope
        tmp365 = d_own_offset_age / tmp362
        tmp366 = -d_share_slope
        tmp367 = tmp354 * d_own_discount_rate
        tmp368 = twins.exp(-0.5 * (score * score))
        tmp369 = twins.exp(tmp354 * own_lemon_period_4)
        density = tmp47 * tmp368

        def integrands_1(x, out):
            x_2 = x[0]
            tmp370 = twins.curve_value(rewards, 1, x_2)
            tmp371 = twins.less(own_free_period, x_2)
            tmp372 = own_length - x_2
            share = twins.choose(tmp371, share_slope * tmp372, twins.splat(1.0))
            tmp373 = twins.less(x_2, own_offset_age)
            tmp374 = twins.choose(tmp373, tmp359, twins.splat(0.0))
            after_offset = twins.choose(tmp373, 1.0 - tmp358 * x_2, twins.splat(0.0))
            tmp375 = twins.choose(tmp371, tmp360, twins.splat(0.0))
            tmp376 = own_discount_rate * share
            tmp377 = twins.curve_value(rewards, 6, x_2)
            tmp378 = tmp361 * x_2
            d_after_offset = twins.choose(tmp373, tmp363 * x_2, twins.splat(0.0))
            d_share = twins.choose(tmp371, tmp364 + d_share_slope * tmp372, twins.splat(0.0))
            tmp379 = twins.choose(tmp371, tmp366, twins.splat(0.0))
            tmp380 = own_discount_rate * d_share
            tmp381 = d_own_discount_rate * share
            tmp382 = d_own_discount_rate * x_2
            tmp383 = tmp378 * share
            tmp384 = twins.curve_error(rewards, 1, x_2)
            tmp385 = twins.curve_error(rewards, 6, x_2)
            tmp386 = twins.exp(tmp354 * x_2)
            tmp387 = tmp376 * after_offset * tmp386 - share * tmp374 * tmp386 - after_offset * tmp375 * tmp386
            tmp388 = tmp376 * tmp386 - tmp375 * tmp386
            tmp389 = d_own_discount_rate * tmp370 * tmp386 + own_discount_rate * tmp377 * tmp386 - tmp378 * tmp370 * tmp386
            tmp390 = own_discount_rate * d_after_offset * share * tmp386 + tmp380 * after_offset * tmp386 + tmp381 * after_offset * tmp386
            tmp391 = tmp390 + tmp382 * share * tmp374 * tmp386 + tmp382 * after_offset * tmp375 * tmp386
            tmp392 = tmp391 - d_after_offset * tmp375 * tmp386 - d_share * tmp374 * tmp386 - share * twins.choose(tmp373, tmp365, twins.splat(0.0)) * tmp386
            tmp393 = tmp392 - after_offset * tmp379 * tmp386 - tmp383 * after_offset * tmp386
            tmp394 = tmp380 * tmp386 + tmp381 * tmp386 + tmp382 * tmp375 * tmp386 - tmp379 * tmp386
            tmp395 = tmp394 - tmp383 * tmp386
            tmp396 = own_discount_rate * tmp386
            tmp397 = twins.carry(tmp396, tmp385) + twins.carry(d_own_discount_rate * tmp386, tmp384) + twins.carry(tmp367 * x_2 * tmp386, tmp384)
            out[0] = own_discount_rate * tmp370 * tmp386
            out[1] = tmp387 * tmp370
            out[2] = tmp388 * tmp370
            out[3] = tmp389
            out[4] = tmp387 * tmp377 + tmp393 * tmp370
            out[5] = tmp388 * tmp377 + tmp395 * tmp370
            out[6] = twins.carry(tmp396, tmp384)
            out[7] = twins.carry(tmp387, tmp384)
            out[8] = twins.carry(tmp388, tmp384)
            out[9] = tmp397
            out[10] = twins.carry(tmp387, tmp385) + twins.carry(tmp393, tmp384)
            out[11] = twins.carry(tmp388, tmp385) + twins.carry(tmp395, tmp384)

        tmp398 = twins.less(own_offset_age, twins.splat(1e+50))
        tmp399 = tmp311 | tmp398
        tmp400 = tmp399 | tmp356
        weighted_until_2 = twins.choose(tmp400, own_lemon_period_4, twins.splat(0.0))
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
        tmp401 = tmp353 * tmp369 + integrals[0]
        reward_salvage = salvage_here * tmp401
        tmp402 = twins.less(own_free_period, own_lemon_period_4)
        tmp403 = own_length - own_lemon_period_4
        share_1 = twins.choose(tmp402, tmp403 * share_slope, twins.splat(1.0))
        tmp404 = twins.less(own_lemon_period_4, own_offset_age)
        after_offset_1 = twins.choose(tmp404, 1.0 - own_lemon_period_4 / own_offset_age, twins.splat(0.0))
        tmp405 = tmp353 * share_1
        tmp406 = tmp405 * after_offset_1 * tmp369 + integrals[1]
        reward_refund_cost = tmp185 * tmp406
        tmp407 = tmp405 * tmp369 + integrals[2]
        reward_replacement_cost = tmp187 * tmp407
        tmp408 = twins.curve_value(rewards, 4, own_lemon_period_4)

        def integrands_2(x, out):
            x_3 = x[0]
            tmp409 = twins.curve_value(rewards, 4, x_3)
            tmp410 = twins.curve_value(rewards, 3, x_3)
            tmp411 = twins.curve_value(rewards, 0, x_3)
            tmp412 = tmp361 * x_3
            tmp413 = twins.curve_error(rewards, 4, x_3)
            tmp414 = twins.curve_error(rewards, 3, x_3)
            tmp415 = twins.curve_error(rewards, 0, x_3)
            tmp416 = twins.exp(tmp354 * x_3)
            tmp417 = d_own_discount_rate * tmp411 * tmp416 + own_discount_rate * twins.curve_value(rewards, 5, x_3) * tmp416 - tmp412 * tmp411 * tmp416
            tmp418 = d_own_discount_rate * tmp409 * tmp416 + own_discount_rate * twins.curve_value(rewards, 9, x_3) * tmp416 - tmp412 * tmp409 * tmp416
            tmp419 = d_own_discount_rate * tmp410 * tmp416 + own_discount_rate * twins.curve_value(rewards, 8, x_3) * tmp416 - tmp412 * tmp410 * tmp416
            tmp420 = own_discount_rate * tmp416
            tmp421 = d_own_discount_rate * tmp416
            tmp422 = tmp367 * x_3 * tmp416
            out[0] = own_discount_rate * tmp409 * tmp416
            out[1] = own_discount_rate * tmp410 * tmp416
            out[2] = own_discount_rate * tmp411 * tmp416
            out[3] = tmp417
            out[4] = tmp418
            out[5] = tmp419
            out[6] = twins.carry(tmp420, tmp413)
            out[7] = twins.carry(tmp420, tmp414)
            out[8] = twins.carry(tmp420, tmp415)
            out[9] = twins.carry(tmp420, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp421, tmp415) + twins.carry(tmp422, tmp415)
            out[10] = twins.carry(tmp420, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp421, tmp413) + twins.carry(tmp422, tmp413)
            out[11] = twins.carry(tmp420, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp421, tmp414) + twins.carry(tmp422, tmp414)

        weighted_until_3 = twins.choose(tmp311, own_lemon_period_4, twins.splat(0.0))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_2, 12, 6, False, twins.splat(0.0), weighted_until_3, cuts_1, 0, integrals_1)
        integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[6])
        integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[7])
        integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[8])
        integrals_1[15] = integrals_1[15] + twins.magnitude(integrals_1[9])
        integrals_1[16] = integrals_1[16] + twins.magnitude(integrals_1[10])
        integrals_1[17] = integrals_1[17] + twins.magnitude(integrals_1[11])
        reward_long_repair_cost = tmp408 * tmp369 + integrals_1[0]
        tmp423 = tmp196 + tmp330
        tmp424 = twins.curve_value(rewards, 3, own_lemon_period_4)
        tmp425 = own_discount_rate * outlasts_period
        tmp426 = own_discount_rate * d_outlasts_period
        tmp427 = d_own_discount_rate * outlasts_period
        tmp428 = own_discount_rate * d_own_lemon_period
        tmp429 = tmp428 * outlasts_period
        tmp430 = tmp361 * outlasts_period
        tmp431 = twins.exp(tmp354 * own_length)

        def integrands_3(x, out):
            x_4 = x[0]
            log_x_1 = x[1]
            tmp432 = twins.splat(0.0)
            tmp433 = twins.splat(0.0)
            twins.fill(new_repairs_6, rises, 0.0)

            # Tabulate new_strikes.
            for u_23 in range(strikes):
                strike_mode_here_14 = strike_mode[u_23]
                at_22[0] = x_4
                at_22[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_14], at_22, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                new_strikes_6[u_23] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_12) - cumulative_hazards[strike_mode_here_14]) * strikes_per_hazard[u_23]

            # Tabulate new_repairs.
            for y_13 in range(raisings):
                new_repairs_6[raising_rise[y_13]] = new_repairs_6[raising_rise[y_13]] + new_strikes_6[raising_strike[y_13]]

            twins.fill(d_new_repairs_2, rises, 0.0)

            # Tabulate d_new_strikes.
            for u_24 in range(strikes):
                strike_mode_here_15 = strike_mode[u_24]
                at_23[0] = x_4
                at_23[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_15], at_23, lifetimes_out_13)
                cumulative_hazard_13 = lifetimes_out_13[0]
                tmp434 = twins.minimum(twins.splat(1e+100), cumulative_hazard_13)
                at_24[0] = x_4
                at_24[1] = log_x_1
                twins.call(d_lifetimes[strike_mode_here_15], at_24, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                tmp435 = (twins.choose(twins.equal(tmp434, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_4) - d_cumulative_hazards[strike_mode_here_15]) * strikes_per_hazard[u_24]
                d_new_strikes_2[u_24] = (tmp434 - cumulative_hazards[strike_mode_here_15]) * d_strikes_per_hazard[u_24] + tmp435

            # Tabulate d_new_repairs.
            for y_14 in range(raisings):
                d_new_repairs_2[raising_rise[y_14]] = d_new_repairs_2[raising_rise[y_14]] + d_new_strikes_2[raising_strike[y_14]]

            for r_7 in range(rises):
                rise_kind_here_8 = rise_kind[r_7]
                new_repairs_here_6 = new_repairs_6[r_7]
                tmp436 = 0.5 * alive[rise_kind_here_8]
                tmp437 = tmp436 * new_repairs_here_6 + repairs_in_period[r_7]
                rise_mode_here_2 = rise_mode[r_7]
                repair_cost_step_here_2 = repair_cost_step[rise_mode_here_2]
                tmp438 = tmp437 * repair_cost_step_here_2
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp439 = tmp436 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
                tmp440 = tmp437 * d_repair_cost_step[rise_mode_here_2] * new_repairs_here_6 + tmp438 * d_new_repairs_here_2 + tmp439 * repair_cost_step_here_2 * new_repairs_here_6
                tmp432 = tmp432 + tmp438 * new_repairs_here_6
                tmp433 = tmp433 + tmp440

            tmp441 = twins.splat(0.0)
            tmp442 = twins.splat(0.0)
            for u_25 in range(strikes):
                strike_kind_here_1 = strike_kind[u_25]
                alive_here_1 = alive[strike_kind_here_1]
                new_strikes_here_2 = new_strikes_6[u_25]
                strike_repair_cost_here_2 = strike_repair_cost[u_25]
                tmp443 = alive_here_1 * d_new_strikes_2[u_25] * strike_repair_cost_here_2 + alive_here_1 * d_strike_repair_cost[u_25] * new_strikes_here_2
                tmp441 = tmp441 + alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
                tmp442 = tmp442 + (tmp443 + d_alive[strike_kind_here_1] * new_strikes_here_2 * strike_repair_cost_here_2)

            tmp444 = tmp432 + tmp441
            tmp445 = x_4 - own_lemon_period_4
            tmp446 = twins.exp(tmp354 * x_4)
            tmp447 = tmp426 * tmp445 * tmp446 + tmp427 * tmp445 * tmp446 - tmp429 * tmp446
            tmp448 = d_own_discount_rate * tmp444 * tmp446 + own_discount_rate * (tmp433 + tmp442) * tmp446 - tmp361 * x_4 * tmp444 * tmp446
            out[0] = own_discount_rate * tmp444 * tmp446
            out[1] = tmp425 * tmp445 * tmp446
            out[2] = tmp447 - tmp430 * x_4 * tmp445 * tmp446
            out[3] = tmp448


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_3, 4, 4, False, own_lemon_period_4, weighted_until, cuts_2, 0, integrals_2)
        reward_repair_cost = tmp423 * tmp431 + tmp424 * tmp369 + integrals_1[1] + integrals_2[0]
        tmp449 = twins.less(twins.splat(0.0), own_extension)
        tmp450 = tmp200 + tmp334 - tmp204 - tmp338
        tmp451 = -tmp313
        tmp452 = tmp204 + tmp338
        tmp453 = own_discount_rate * d_own_length
        tmp454 = tmp453 * outlasts_period
        tmp455 = tmp205 + tmp339
        tmp456 = twins.exp(tmp451 * own_discount_rate)

        def integrands_4(x, out):
            x_5 = x[0]
            log_x_2 = x[1]
            tmp457 = twins.splat(0.0)
            tmp458 = twins.splat(0.0)
            twins.fill(new_repairs_7, rises, 0.0)

            # Tabulate new_strikes.
            for u_26 in range(strikes):
                strike_mode_here_16 = strike_mode[u_26]
                at_25[0] = x_5
                at_25[1] = log_x_2
                twins.call(lifetimes[strike_mode_here_16], at_25, lifetimes_out_14)
                cumulative_hazard_14 = lifetimes_out_14[0]
                new_strikes_7[u_26] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_14) - cumulative_hazards[strike_mode_here_16]) * strikes_per_hazard[u_26]

            # Tabulate new_repairs.
            for y_15 in range(raisings):
                new_repairs_7[raising_rise[y_15]] = new_repairs_7[raising_rise[y_15]] + new_strikes_7[raising_strike[y_15]]

            twins.fill(d_new_repairs_3, rises, 0.0)

            # Tabulate d_new_strikes.
            for u_27 in range(strikes):
                strike_mode_here_17 = strike_mode[u_27]
                at_26[0] = x_5
                at_26[1] = log_x_2
                twins.call(lifetimes[strike_mode_here_17], at_26, lifetimes_out_15)
                cumulative_hazard_15 = lifetimes_out_15[0]
                tmp459 = twins.minimum(twins.splat(1e+100), cumulative_hazard_15)
                at_27[0] = x_5
                at_27[1] = log_x_2
                twins.call(d_lifetimes[strike_mode_here_17], at_27, d_lifetimes_out_5)
                d_cumulative_hazard_5 = d_lifetimes_out_5[0]
                tmp460 = (twins.choose(twins.equal(tmp459, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_5) - d_cumulative_hazards[strike_mode_here_17]) * strikes_per_hazard[u_27]
                d_new_strikes_3[u_27] = (tmp459 - cumulative_hazards[strike_mode_here_17]) * d_strikes_per_hazard[u_27] + tmp460

            # Tabulate d_new_repairs.
            for y_16 in range(raisings):
                d_new_repairs_3[raising_rise[y_16]] = d_new_repairs_3[raising_rise[y_16]] + d_new_strikes_3[raising_strike[y_16]]

            for r_8 in range(rises):
                rise_kind_here_9 = rise_kind[r_8]
                new_repairs_here_7 = new_repairs_7[r_8]
                tmp461 = 0.5 * alive[rise_kind_here_9]
                tmp462 = tmp461 * new_repairs_here_7 + repairs_in_period[r_8]
                rise_mode_here_3 = rise_mode[r_8]
                extension_cost_step_here_1 = extension_cost_step[rise_mode_here_3]
                tmp463 = tmp462 * extension_cost_step_here_1
                d_new_repairs_here_3 = d_new_repairs_3[r_8]
                tmp464 = tmp461 * d_new_repairs_here_3 + 0.5 * d_alive[rise_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
                tmp465 = tmp462 * d_extension_cost_step[rise_mode_here_3] * new_repairs_here_7 + tmp463 * d_new_repairs_here_3 + tmp464 * extension_cost_step_here_1 * new_repairs_here_7
                tmp457 = tmp457 + tmp463 * new_repairs_here_7
                tmp458 = tmp458 + tmp465

            tmp466 = twins.splat(0.0)
            tmp467 = twins.splat(0.0)
            for u_28 in range(strikes):
                strike_kind_here_2 = strike_kind[u_28]
                alive_here_2 = alive[strike_kind_here_2]
                new_strikes_here_3 = new_strikes_7[u_28]
                strike_extension_cost_here_1 = strike_extension_cost[u_28]
                tmp468 = alive_here_2 * d_new_strikes_3[u_28] * strike_extension_cost_here_1 + alive_here_2 * d_strike_extension_cost[u_28] * new_strikes_here_3
                tmp466 = tmp466 + alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
                tmp467 = tmp467 + (tmp468 + d_alive[strike_kind_here_2] * new_strikes_here_3 * strike_extension_cost_here_1)

            tmp469 = tmp457 - tmp452 + tmp466
            tmp470 = x_5 - own_length
            tmp471 = twins.exp(tmp354 * x_5)
            tmp472 = tmp426 * tmp470 * tmp471 + tmp427 * tmp470 * tmp471 - tmp454 * tmp471
            tmp473 = d_own_discount_rate * tmp469 * tmp471 + own_discount_rate * (tmp458 - tmp455 + tmp467) * tmp471
            out[0] = own_discount_rate * tmp469 * tmp471
            out[1] = tmp425 * tmp470 * tmp471
            out[2] = tmp472 - tmp430 * x_5 * tmp470 * tmp471
            out[3] = tmp473 - tmp361 * x_5 * tmp469 * tmp471


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 4, 4, False, own_length, weighted_until_1, cuts_3, 0, integrals_3)
        reward_extension_cost = twins.choose(tmp449, tmp450 * tmp456 + integrals_3[0], twins.splat(0.0))
        tmp474 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp475 = tmp189 & tmp311
        tmp476 = twins.curve_value(rewards, 0, own_lemon_period_4)
        tmp477 = tmp476 * tmp369 + tmp403 * outlasts_period * tmp431 + integrals_1[2] + integrals_2[1]
        reward_discounted_length = tmp477 + twins.choose(tmp449, own_extension * outlasts_period * tmp456 + integrals_3[1], twins.splat(0.0))
        reward_discounted_refunds = refund_chance * tmp401
        tmp478 = own_discount_rate * reward_discounted_length + outlasts_period * tmp456 + reward_discounted_refunds
        tmp479 = tmp478 * tmp478
        tmp480 = d_own_length - d_own_lemon_period
        tmp481 = -(tmp428 + own_lemon_period_4 * d_own_discount_rate)
        tmp482 = -(tmp453 + own_length * d_own_discount_rate)
        d_weighted_until = twins.choose(tmp311, d_own_lemon_period, twins.splat(0.0))
        d_weighted_until_1 = twins.choose(tmp311, d_own_length, d_own_lemon_period)
        tmp483 = tmp451 * d_own_discount_rate - tmp315 * own_discount_rate
        d_weighted_until_2 = twins.choose(tmp311, tmp315, d_own_length)
        tmp484 = own_extension * d_outlasts_period * tmp456 + d_own_extension * outlasts_period * tmp456 + tmp483 * own_extension * outlasts_period * tmp456
        tmp485 = (twins.curve_value(rewards, -1, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 5, own_lemon_period_4)) * tmp369 + tmp403 * d_outlasts_period * tmp431
        tmp486 = tmp485 + tmp480 * outlasts_period * tmp431 + tmp481 * tmp476 * tmp369 + tmp403 * tmp482 * outlasts_period * tmp431
        tmp487 = d_own_discount_rate * reward_discounted_length
        tmp488 = d_outlasts_period * tmp456
        tmp489 = tmp483 * outlasts_period * tmp456
        tmp490 = twins.curve_value(rewards, -2, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 6, own_lemon_period_4)
        tmp491 = tmp481 * tmp353
        tmp492 = twins.curve_value(rewards, 1, weighted_until_2)
        d_weighted_until_3 = twins.choose(tmp400, d_own_lemon_period, twins.splat(0.0))
        d_cycles = twins.splat(0.0)
        reward_refunds = refund_chance * tmp353
        tmp493 = reward_refunds + outlasts_period
        tmp494 = tmp493 * tmp493
        d_reward_refunds = d_refund_chance * tmp353 + refund_chance * tmp490
        tmp495 = -(d_reward_refunds + d_outlasts_period)
        tmp496 = tmp495 / tmp494
        tmp497 = twins.exp(tmp354 * weighted_until_3)
        tmp498 = twins.exp(tmp354 * weighted_until)
        tmp499 = twins.exp(tmp354 * weighted_until_1)
        tmp500 = twins.exp(tmp354 * weighted_until_2)
        tmp501 = tmp484 + (weighted_until_1 - own_length) * own_discount_rate * d_weighted_until_2 * outlasts_period * tmp499 + integrals_3[2]
        tmp502 = tmp486 + twins.curve_value(rewards, 0, weighted_until_3) * own_discount_rate * d_weighted_until * tmp497 + (weighted_until - own_lemon_period_4) * own_discount_rate * d_weighted_until_1 * outlasts_period * tmp498
        d_reward_discounted_length = tmp502 + integrals_1[3] + integrals_2[2] + twins.choose(tmp449, tmp501, twins.splat(0.0))
        tmp503 = own_discount_rate * d_reward_discounted_length
        tmp504 = tmp490 * tmp369 + tmp491 * tmp369 + tmp492 * own_discount_rate * d_weighted_until_3 * tmp500
        tmp505 = tmp504 + integrals[3]
        d_reward_discounted_refunds = d_refund_chance * tmp401 + refund_chance * tmp505
        if tmp188:
            d_cycles = tmp496
        else:
            d_cycles = twins.splat(0.0)
        d_discounted_cycles = twins.choose(tmp475, -(tmp503 + tmp487 + tmp488 + tmp489 + d_reward_discounted_refunds) / tmp479, d_cycles)
        d_reward_salvage = d_salvage_here * tmp401 + salvage_here * tmp505
        tmp506 = twins.less(own_free_period, twins.splat(0.0))
        tmp507 = twins.at_most(own_discount_rate, twins.splat(0.0)) & twins.at_most(twins.splat(1e+50), own_offset_age) & twins.at_most(own_length, own_free_period)
        tmp508 = (tmp399 | tmp506 | tmp356) & (tmp402 | tmp507)
        share_2 = twins.choose(tmp508, (own_length - weighted_until_2) * share_slope, twins.splat(1.0))
        tmp509 = twins.less(twins.splat(0.0), own_offset_age)
        tmp510 = (tmp311 | tmp509 | tmp398 | tmp356) & (tmp404 | tmp507)
        after_offset_2 = twins.choose(tmp510, 1.0 - weighted_until_2 / own_offset_age, twins.splat(0.0))
        tmp511 = twins.choose(tmp508, tmp360, twins.splat(0.0))
        tmp512 = own_discount_rate * share_2
        tmp513 = tmp512 * after_offset_2 * tmp500 - share_2 * twins.choose(tmp510, tmp359, twins.splat(0.0)) * tmp500
        tmp514 = tmp513 - after_offset_2 * tmp511 * tmp500
        tmp515 = tmp490 * share_1
        d_share_1 = twins.choose(tmp402, tmp403 * d_share_slope + tmp480 * share_slope, twins.splat(0.0))
        tmp516 = tmp353 * d_share_1
        d_after_offset_1 = twins.choose(tmp404, own_lemon_period_4 * d_own_offset_age / tmp362 - d_own_lemon_period / own_offset_age, twins.splat(0.0))
        tmp517 = tmp491 * share_1
        tmp518 = twins.less(twins.splat(0.0), own_free_period)
        tmp519 = tmp518 & tmp402
        tmp520 = twins.less(own_free_period, own_offset_age)
        tmp521 = twins.choose(tmp520, tmp359, twins.splat(0.0))
        after_offset_3 = twins.choose(tmp520, 1.0 - own_free_period / own_offset_age, twins.splat(0.0))
        tmp522 = twins.curve_value(rewards, 1, own_free_period)
        share_3 = tmp357 * share_slope
        tmp523 = own_discount_rate * share_3
        tmp524 = tmp518 & tmp506
        tmp525 = tmp509 & twins.less(own_offset_age, own_lemon_period_4)
        share_4 = twins.choose(tmp520, (own_length - own_offset_age) * share_slope, twins.splat(1.0))
        tmp526 = tmp509 & twins.less(own_offset_age, twins.splat(0.0))
        tmp527 = tmp514 * tmp492 * d_weighted_until_3 + tmp515 * after_offset_1 * tmp369 + tmp516 * after_offset_1 * tmp369
        tmp528 = tmp527 + tmp353 * d_after_offset_1 * share_1 * tmp369 + tmp517 * after_offset_1 * tmp369
        tmp529 = tmp512 * tmp500 - tmp511 * tmp500
        tmp530 = tmp515 * tmp369 + tmp529 * tmp492 * d_weighted_until_3 + tmp516 * tmp369 + tmp517 * tmp369
        tmp531 = (twins.curve_value(rewards, -5, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 9, own_lemon_period_4)) * tmp369 + tmp481 * tmp408 * tmp369
        d_reward_long_repair_cost = tmp531 + twins.curve_value(rewards, 4, weighted_until_3) * own_discount_rate * d_weighted_until * tmp497 + integrals_1[4]
        tmp532 = (twins.curve_value(rewards, -4, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 8, own_lemon_period_4)) * tmp369 + (tmp197 + tmp331) * tmp431
        tmp533 = tmp532 + tmp482 * tmp423 * tmp431 + tmp481 * tmp424 * tmp369 + (tmp198 + tmp332) * own_discount_rate * d_weighted_until_1 * tmp498
        tmp534 = tmp533 + twins.curve_value(rewards, 3, weighted_until_3) * own_discount_rate * d_weighted_until * tmp497 + integrals_1[5]
        d_reward_repair_cost = tmp534 + integrals_2[3] - (tmp199 + tmp333) * own_discount_rate * d_own_lemon_period * tmp369
        tmp535 = (tmp201 + tmp335 - tmp205 - tmp339) * tmp456 + tmp483 * tmp450 * tmp456
        tmp536 = tmp535 + (tmp202 + tmp336 - tmp204 - tmp338) * own_discount_rate * d_weighted_until_2 * tmp499
        tmp537 = tmp536 + integrals_3[3] - (tmp203 + tmp337 - tmp204 - tmp338) * own_discount_rate * d_own_length * tmp431
        d_reward_extension_cost = twins.choose(tmp449, tmp537, twins.splat(0.0))
        tmp538 = twins.splat(1.0) / tmp478
        cycles = twins.splat(0.0)
        tmp539 = twins.splat(1.0) / tmp493
        tmp540 = twins.exp(tmp354 * own_free_period)
        tmp541 = twins.exp(tmp354 * own_offset_age)
        tmp542 = own_discount_rate * after_offset_3 * tmp540 - tmp521 * tmp540
        tmp543 = share_slope * after_offset_3 * tmp540
        tmp544 = share_3 * tmp521 * tmp540
        tmp545 = tmp523 * after_offset_3 * tmp540
        tmp546 = (tmp542 * tmp522 - (tmp543 + tmp545 - tmp544) * tmp522) * d_own_free_period
        tmp547 = twins.curve_value(rewards, 1, own_offset_age) * d_own_offset_age * share_4 * tmp541 / own_offset_age
        tmp548 = tmp528 + integrals[4] + twins.choose(tmp400, twins.choose(tmp519, tmp546, twins.splat(0.0)), twins.choose(tmp524, tmp546, twins.splat(0.0)))
        tmp549 = tmp185 * (tmp548 + twins.choose(tmp400, twins.choose(tmp525, tmp547, twins.splat(0.0)), twins.choose(tmp526, tmp547, twins.splat(0.0))))
        d_reward_refund_cost = tmp191 * tmp406 + tmp192 * tmp406 + tmp549
        tmp550 = share_slope * tmp540 + tmp523 * tmp540
        tmp551 = (tmp522 * own_discount_rate * tmp540 - tmp550 * tmp522) * d_own_free_period
        tmp552 = tmp530 + integrals[5] + twins.choose(tmp400, twins.choose(tmp519, tmp551, twins.splat(0.0)), twins.choose(tmp524, tmp551, twins.splat(0.0)))
        d_reward_replacement_cost = tmp193 * tmp407 + tmp187 * tmp552 - tmp194 * tmp407
        tmp553 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if tmp188:
            cycles = tmp539
        else:
            cycles = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp475, tmp538, cycles)
        d_expected_cost = tmp474 * d_discounted_cycles + tmp553 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp554 = twins.curve_error(rewards, 1, own_lemon_period_4)
        tmp555 = integrals[12] + twins.carry(tmp369, tmp554)
        tmp556 = tmp481 * tmp369
        tmp557 = twins.curve_error(rewards, 1, weighted_until_2)
        tmp558 = twins.curve_error(rewards, 6, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -2, own_lemon_period_4))
        tmp559 = integrals[15] + twins.carry(tmp556, tmp554) + twins.carry(own_discount_rate * d_weighted_until_3 * tmp500, tmp557)
        tmp560 = tmp559 + twins.carry(tmp369, tmp558)
        d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp555) + twins.carry(refund_chance, tmp560)
        tmp561 = twins.curve_error(rewards, 0, own_lemon_period_4)
        tmp562 = own_discount_rate * d_weighted_until * tmp497
        tmp563 = integrals_1[15] + integrals_2[6] + twins.choose(tmp449, integrals_3[6], twins.splat(0.0))
        d_reward_discounted_length_error = tmp563 + twins.carry(tmp556, tmp561) + twins.carry(tmp562, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp369, twins.curve_error(rewards, 5, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -1, own_lemon_period_4)))
        tmp564 = integrals_1[14] + integrals_2[5] + twins.choose(tmp449, integrals_3[5], twins.splat(0.0))
        reward_discounted_length_error = tmp564 + twins.carry(tmp369, tmp561)
        tmp565 = twins.carry(-(twins.splat(1.0) / tmp479), d_reward_discounted_refunds_error + twins.carry(own_discount_rate, d_reward_discounted_length_error) + twins.carry(d_own_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = twins.carry(refund_chance, tmp555)
        tmp566 = reward_discounted_refunds_error + twins.carry(own_discount_rate, reward_discounted_length_error)
        tmp567 = twins.carry(-(d_reward_discounted_refunds + tmp503 + tmp487 + tmp488 + tmp489), twins.carry(twins.splat(-2.0) / tmp479 / tmp478, tmp566))
        d_cycles_error = twins.splat(0.0)
        d_reward_refunds_error = twins.carry(d_refund_chance, tmp554) + twins.carry(refund_chance, tmp558)
        reward_refunds_error = twins.carry(refund_chance, tmp554)
        tmp568 = twins.carry(-(twins.splat(1.0) / tmp494), d_reward_refunds_error) + twins.carry(tmp495, twins.carry(twins.splat(-2.0) / tmp494 / tmp493, reward_refunds_error))
        if tmp188:
            d_cycles_error = tmp568
        else:
            d_cycles_error = twins.splat(0.0)
        d_discounted_cycles_error = twins.choose(tmp475, tmp565 + tmp567, d_cycles_error)
        cycles_error = twins.splat(0.0)
        tmp569 = twins.carry(-tmp539 / tmp493, reward_refunds_error)
        if tmp188:
            cycles_error = tmp569
        else:
            cycles_error = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp475, twins.carry(-tmp538 / tmp478, tmp566), cycles_error)
        d_reward_salvage_error = twins.carry(d_salvage_here, tmp555) + twins.carry(salvage_here, tmp560)
        tmp570 = share_1 * after_offset_1 * tmp369
        tmp571 = integrals[13] + twins.carry(tmp570, tmp554)
        tmp572 = twins.carry(d_own_offset_age * share_4 * tmp541 / own_offset_age, twins.curve_error(rewards, 1, own_offset_age))
        tmp573 = twins.curve_error(rewards, 1, own_free_period)
        tmp574 = twins.carry(d_own_free_period, twins.carry(tmp542, tmp573) + twins.carry(tmp544 - tmp543 - tmp545, tmp573))
        tmp575 = tmp481 * share_1
        tmp576 = integrals[16] + twins.choose(tmp400, twins.choose(tmp525, tmp572, twins.splat(0.0)), twins.choose(tmp526, tmp572, twins.splat(0.0)))
        tmp577 = tmp576 + twins.choose(tmp400, twins.choose(tmp519, tmp574, twins.splat(0.0)), twins.choose(tmp524, tmp574, twins.splat(0.0))) + twins.carry(tmp514 * d_weighted_until_3, tmp557)
        tmp578 = tmp577 + twins.carry(d_share_1 * after_offset_1 * tmp369, tmp554) + twins.carry(d_after_offset_1 * share_1 * tmp369, tmp554)
        tmp579 = twins.carry(tmp185, tmp578 + twins.carry(tmp570, tmp558) + twins.carry(tmp575 * after_offset_1 * tmp369, tmp554))
        d_reward_refund_cost_error = twins.carry(tmp191, tmp571) + twins.carry(tmp192, tmp571) + tmp579
        tmp580 = share_1 * tmp369
        tmp581 = integrals[14] + twins.carry(tmp580, tmp554)
        tmp582 = twins.carry(d_own_free_period, twins.carry(own_discount_rate * tmp540, tmp573) + twins.carry(-tmp550, tmp573))
        tmp583 = integrals[17] + twins.choose(tmp400, twins.choose(tmp519, tmp582, twins.splat(0.0)), twins.choose(tmp524, tmp582, twins.splat(0.0)))
        tmp584 = tmp583 + twins.carry(tmp529 * d_weighted_until_3, tmp557) + twins.carry(d_share_1 * tmp369, tmp554) + twins.carry(tmp580, tmp558)
        d_reward_replacement_cost_error = twins.carry(tmp193, tmp581) + twins.carry(tmp187, tmp584 + twins.carry(tmp575 * tmp369, tmp554)) + twins.carry(tmp195, tmp581)
        tmp585 = twins.curve_error(rewards, 4, own_lemon_period_4)
        d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp556, tmp585) + twins.carry(tmp562, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp369, twins.curve_error(rewards, 9, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -5, own_lemon_period_4)))
        tmp586 = twins.curve_error(rewards, 3, own_lemon_period_4)
        tmp587 = integrals_1[17] + integrals_2[7] + twins.carry(tmp556, tmp586) + twins.carry(tmp562, twins.curve_error(rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp587 + twins.carry(tmp369, twins.curve_error(rewards, 8, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -4, own_lemon_period_4)))
        d_reward_extension_cost_error = twins.choose(tmp449, integrals_3[7], twins.splat(0.0))
        reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp369, tmp585)
        reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp369, tmp586)
        reward_extension_cost_error = twins.choose(tmp449, integrals_3[4], twins.splat(0.0))
        reward_refund_cost_error = twins.carry(tmp185, tmp571)
        reward_replacement_cost_error = twins.carry(tmp187, tmp581)
        reward_salvage_error = twins.carry(salvage_here, tmp555)
        tmp588 = twins.carry(tmp474, d_discounted_cycles_error) + twins.carry(tmp553, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp588 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        derivative_integrand_error = twins.carry(density, d_expected_cost_error)
        out[0] = derivative_integrand
        out[1] = derivative_integrand_error

    cuts_4 = twins.buffer(work, 5)
    rates_out_1 = twins.buffer(work, 3)
    at_28 = twins.buffer(work, 2)
    tmp589 = usage_limit / free_period
    tmp590 = twins.log(tmp589)
    at_28[0] = tmp589
    at_28[1] = tmp590
    twins.call(tmp31, at_28, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_29 = twins.buffer(work, 2)
    tmp591 = lemon_usage_limit / lemon_period
    tmp592 = twins.log(tmp591)
    at_29[0] = tmp591
    at_29[1] = tmp592
    twins.call(tmp31, at_29, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_30 = twins.buffer(work, 2)
    tmp593 = usage_limit / lemon_period
    tmp594 = twins.log(tmp593)
    at_30[0] = tmp593
    at_30[1] = tmp594
    twins.call(tmp31, at_30, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_31 = twins.buffer(work, 2)
    tmp595 = usage_offset / lemon_period
    tmp596 = twins.log(tmp595)
    at_31[0] = tmp595
    at_31[1] = tmp596
    twins.call(tmp31, at_31, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = twins.buffer(work, 3)
    at_32 = twins.buffer(work, 2)
    tmp597 = usage_limit / length
    tmp598 = twins.log(tmp597)
    at_32[0] = tmp597
    at_32[1] = tmp598
    twins.call(tmp31, at_32, rates_out_5)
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
        'refund_chance': (),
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
    work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs, places,
    raisings, rise_places, rises, states, steps, strikes, ties, visit_numbers, visits, degree,
    fails, first_defect, first_move, first_step, first_tally, group_of, has_defect, is_counted,
    is_lead, is_present, joint_at, last_defect, last_move, own_at, pair_left, pair_right,
    pair_to, raising_rise, raising_strike, rise_at, rise_kind, rise_mode, step_fits, step_to,
    strike_kind, strike_mode, strike_move, strike_visit, tally_count, tally_size, tally_visits,
    tied, d_discount_rate, d_extension, d_extension_repair_loss, d_free_period, d_lemon_period,
    d_length, d_offset_age, d_refund_chance, discount_rate, extension, extension_repair_loss,
    free_period, lemon_period, length, offset_age, refund_chance, d_defect_fraction,
    d_extension_cost_step, d_extension_repair_cost, d_induces, d_long_repair_cost, d_price,
    d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_salvage, defect_fraction,
    extension_cost_step, extension_repair_cost, in_time, induces, long_repair_cost, overruns,
    price, rate, repair_cost, repair_cost_step, replacement_cost, salvage, d_lifetimes,
    lifetimes, values, errors
):
    """The derivative of the expected cost of `renewal`, in a direction. 1548 operations."""
    alive = twins.buffer(work, group_kinds)
    chance = twins.buffer(work, places)
    tmp1 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp1:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp1:
        thinning = in_time_here
    mean_moves = twins.buffer(work, moves)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp2 = strike_visit[u] * ties
        for n in range(ties):
            tmp3 = 0 < fails[tmp2 + n]
            tmp4 = twins.splat(0.0)
            if tmp3:
                tmp5 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp4 = tmp5
            else:
                tmp6 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp4 = 1.0 - tmp6
            visit_chance = visit_chance * tmp4
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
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
    for u_1 in range(strikes):
        tmp14 = twins.splat(0.0)
        tmp15 = strike_visit[u_1] * ties
        for n_2 in range(ties):
            tmp14 = tmp14 + twins.splat(float(fails[tmp15 + n_2]))
        strike_repairs[u_1] = tmp14

    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(strikes):
        tmp16 = twins.splat(0.0)
        tmp17 = strike_visit[u_2] * ties
        for n_3 in range(ties):
            tmp18 = tmp17 + n_3
            tmp16 = tmp16 + repair_cost[tied[tmp18] * states] * float(fails[tmp18])
        strike_repair_cost[u_2] = tmp16

    d_new_strikes = twins.buffer(work, strikes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    d_strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_strikes_per_hazard.
    for u_3 in range(strikes):
        tmp19 = strike_mode[u_3] * states
        visit_chance_1 = twins.splat(1.0)
        tmp20 = strike_visit[u_3] * ties
        for n_4 in range(ties):
            tmp21 = 0 < fails[tmp20 + n_4]
            tmp22 = twins.splat(0.0)
            if tmp21:
                tmp23 = induces[strike_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                tmp22 = tmp23
            else:
                tmp24 = induces[strike_mode[u_3] * ties + n_4] * float(is_present[u_3 * ties + n_4])
                tmp22 = 1.0 - tmp24
            visit_chance_1 = visit_chance_1 * tmp22
        tmp25 = twins.splat(0.0)
        for n_5 in range(ties):
            tmp26 = 0 < fails[tmp20 + n_5]
            tmp27 = twins.splat(0.0)
            if tmp26:
                tmp28 = twins.splat(1.0) / induces[strike_mode[u_3] * ties + n_5] / twins.splat(float(is_present[u_3 * ties + n_5]))
                tmp27 = tmp28
            tmp29 = not tmp26
            if tmp29:
                tmp30 = induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                tmp27 = twins.splat(1.0) / (1.0 - tmp30)
            tmp31 = twins.splat(0.0)
            if tmp26:
                tmp32 = d_induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                tmp31 = tmp32
            else:
                tmp33 = -d_induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                tmp31 = tmp33
            tmp25 = tmp25 + tmp27 * tmp31
        d_visit_chance = visit_chance_1 * tmp25
        d_strikes_per_hazard[u_3] = d_rate[tmp19] * visit_chance_1 + rate[tmp19] * d_visit_chance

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
    d_mean_moves = twins.buffer(work, moves)
    d_later_groups = twins.buffer(work, tmp11)
    d_strike_repair_cost = twins.buffer(work, strikes)
    tmp34 = twins.log(lemon_period)

    # Tabulate d_strike_repair_cost.
    for u_4 in range(strikes):
        tmp35 = twins.splat(0.0)
        tmp36 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp37 = tmp36 + n_6
            tmp35 = tmp35 + d_repair_cost[tied[tmp37] * states] * float(fails[tmp37])
        d_strike_repair_cost[u_4] = tmp35

    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    d_new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_9 = twins.buffer(work, 2)
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_5 in range(strikes):
        tmp38 = twins.splat(0.0)
        tmp39 = strike_visit[u_5] * ties
        for n_7 in range(ties):
            tmp40 = tmp39 + n_7
            tmp38 = tmp38 + extension_repair_cost[tied[tmp40] * states] * float(fails[tmp40])
        strike_extension_cost[u_5] = tmp38

    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_6 in range(strikes):
        tmp41 = twins.splat(0.0)
        tmp42 = strike_visit[u_6] * ties
        for n_8 in range(ties):
            tmp43 = tmp42 + n_8
            tmp41 = tmp41 + d_extension_repair_cost[tied[tmp43] * states] * float(fails[tmp43])
        d_strike_extension_cost[u_6] = tmp41

    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    tmp44 = twins.less(twins.splat(0.0), discount_rate)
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
    chance_1 = twins.buffer(work, places)
    mean_moves_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)
    others_1 = twins.buffer(work, tmp8)
    earlier_groups_1 = twins.buffer(work, tmp9)
    group_visits_1 = twins.buffer(work, tmp7)
    later_groups_1 = twins.buffer(work, tmp11)
    d_others_1 = twins.buffer(work, tmp8)
    d_earlier_groups_1 = twins.buffer(work, tmp9)
    d_group_visits_1 = twins.buffer(work, tmp7)
    d_chance_1 = twins.buffer(work, places)
    d_mean_moves_1 = twins.buffer(work, moves)
    d_cumulative_hazards_1 = twins.buffer(work, modes)
    d_hazards = twins.buffer(work, modes)
    lifetimes_out_10 = twins.buffer(work, 3)
    at_13 = twins.buffer(work, 2)
    d_lifetimes_out_3 = twins.buffer(work, 6)
    at_14 = twins.buffer(work, 2)
    d_later_groups_1 = twins.buffer(work, tmp11)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_7 in range(strikes):
        tmp45 = twins.splat(0.0)
        tmp46 = strike_visit[u_7] * ties
        for n_9 in range(ties):
            tmp47 = tmp46 + n_9
            tmp45 = tmp45 + long_repair_cost[tied[tmp47] * states] * float(fails[tmp47])
        strike_long_repair_cost[u_7] = tmp45

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_8 in range(strikes):
        tmp48 = twins.splat(0.0)
        tmp49 = strike_visit[u_8] * ties
        for n_10 in range(ties):
            tmp50 = tmp49 + n_10
            tmp48 = tmp48 + d_long_repair_cost[tied[tmp50] * states] * float(fails[tmp50])
        d_strike_long_repair_cost[u_8] = tmp48

    earlier_repairs_1 = twins.buffer(work, rise_places)
    d_earlier_repairs_1 = twins.buffer(work, rise_places)
    tmp51 = twins.splat(1.0) / offset_age
    tmp52 = d_offset_age * (twins.splat(1.0) / (offset_age * offset_age))

    def rates(x, out):
        x_1 = x[0]
        log_x = x[1]
        in_service = twins.splat(0.0)
        d_in_service = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at_12[0] = x_1
            at_12[1] = log_x
            twins.call(lifetimes[m], at_12, lifetimes_out_9)
            cumulative_hazard = lifetimes_out_9[0]
            cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out_9[1]
            hazards[m] = hazard

        # Tabulate mean_moves.
        for u_9 in range(strikes):
            mean_moves_1[strike_move[u_9]] = mean_moves_1[strike_move[u_9]] + strikes_per_hazard[u_9] * cumulative_hazards_1[strike_mode[u_9]]

        # Tabulate chance.
        for k in range(group_kinds):
            kind_chance = twins.splat(1.0)
            for d in range(first_defect[k], last_defect[k]):
                tmp53 = 0 < has_defect[d]
                tmp54 = twins.splat(0.0)
                if tmp53:
                    tmp54 = defect_fraction[d]
                else:
                    tmp54 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp54
            tmp55 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp56 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves_1[w]
                tmp55 = tmp55 + tmp56
            tmp57 = twins.exp(-tmp55)
            chance_1[own_at[k]] = chance_1[own_at[k]] + kind_chance * tmp57

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            own_at_here = own_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp58 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp59 = thinning * float(tally_size_here_1 - tally_size_here) * chance_1[tmp58] * mean_moves_1[w_1]
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp59 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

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
            tmp60 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp61 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp60 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp60 + tally_visits[first_tally_here_1 + c_1]] + tmp61 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp62 = (1 + g) * visit_numbers
            tmp63 = g * visit_numbers
            for n_11 in range(degree[g]):
                group_visits_here = group_visits_1[tmp63 + n_11]
                for j_2 in range(visit_numbers - n_11):
                    earlier_groups_1[tmp62 + (n_11 + j_2)] = earlier_groups_1[tmp62 + (n_11 + j_2)] + group_visits_here * earlier_groups_1[tmp63 + j_2]

        twins.fill(later_groups_1, tmp11, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp64 = (tmp10 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp64] = later_groups_1[tmp64] + passes_here
            later_groups_1[tmp64 + 1] = later_groups_1[tmp64 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp64 + 2] = later_groups_1[tmp64 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp65 = tmp13 - r
            tmp66 = (1 + r) * visit_numbers
            tmp67 = tmp65 * visit_numbers
            tmp68 = r * visit_numbers
            for n_12 in range(degree[tmp65]):
                group_visits_here_1 = group_visits_1[tmp67 + n_12]
                for j_4 in range(visit_numbers - n_12):
                    tmp69 = (tmp66 + j_4) * 3
                    tmp70 = (tmp68 + (n_12 + j_4)) * 3
                    later_groups_1[tmp69] = later_groups_1[tmp69] + group_visits_here_1 * later_groups_1[tmp70]
                    later_groups_1[tmp69 + 1] = later_groups_1[tmp69 + 1] + group_visits_here_1 * later_groups_1[tmp70 + 1]
                    later_groups_1[tmp69 + 2] = later_groups_1[tmp69 + 2] + group_visits_here_1 * later_groups_1[tmp70 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp71 = g_1 * visit_numbers
            tmp72 = (tmp13 - g_1) * visit_numbers
            for n_13 in range(degree[g_1]):
                tmp73 = (tmp71 + n_13) * 3
                tmp74 = tmp73 + 1
                tmp75 = tmp73 + 2
                for j_5 in range(visit_numbers - n_13):
                    earlier_groups_here = earlier_groups_1[tmp71 + j_5]
                    tmp76 = (tmp72 + (n_13 + j_5)) * 3
                    others_1[tmp73] = others_1[tmp73] + earlier_groups_here * later_groups_1[tmp76]
                    others_1[tmp74] = others_1[tmp74] + earlier_groups_here * later_groups_1[tmp76 + 1]
                    others_1[tmp75] = others_1[tmp75] + earlier_groups_here * later_groups_1[tmp76 + 2]

        twins.fill(d_others_1, tmp8, 0.0)
        twins.fill(d_earlier_groups_1, tmp9, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits_1, tmp7, 0.0)
        twins.fill(d_chance_1, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_moves_1, moves, 0.0)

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

        # Tabulate d_mean_moves.
        for u_10 in range(strikes):
            strike_mode_here = strike_mode[u_10]
            tmp77 = d_strikes_per_hazard[u_10] * cumulative_hazards_1[strike_mode_here] + strikes_per_hazard[u_10] * d_cumulative_hazards_1[strike_mode_here]
            d_mean_moves_1[strike_move[u_10]] = d_mean_moves_1[strike_move[u_10]] + tmp77

        # Tabulate d_chance.
        for k_3 in range(group_kinds):
            first_defect_here = first_defect[k_3]
            last_defect_here = last_defect[k_3]
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp78 = 0 < has_defect[d_1]
                tmp79 = twins.splat(0.0)
                if tmp78:
                    tmp79 = defect_fraction[d_1]
                else:
                    tmp79 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp79
            tmp80 = twins.splat(0.0)
            for d_2 in range(first_defect_here, last_defect_here):
                tmp81 = 0 < has_defect[d_2]
                tmp82 = twins.splat(0.0)
                if tmp81:
                    tmp82 = twins.splat(1.0) / defect_fraction[d_2]
                tmp83 = not tmp81
                if tmp83:
                    tmp82 = twins.splat(1.0) / (1.0 - defect_fraction[d_2])
                tmp84 = twins.splat(0.0)
                if tmp81:
                    tmp84 = d_defect_fraction[d_2]
                else:
                    tmp84 = -d_defect_fraction[d_2]
                tmp80 = tmp80 + tmp82 * tmp84
            d_kind_chance = kind_chance_1 * tmp80
            first_move_here_1 = first_move[k_3]
            last_move_here_1 = last_move[k_3]
            tmp85 = twins.splat(0.0)
            for w_2 in range(first_move_here_1, last_move_here_1):
                tmp86 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves_1[w_2]
                tmp85 = tmp85 + tmp86
            tmp87 = twins.splat(0.0)
            tmp88 = twins.exp(-tmp85)
            for w_3 in range(first_move_here_1, last_move_here_1):
                tmp89 = (1.0 - thinning * float(1 - is_counted[w_3])) * d_mean_moves_1[w_3]
                tmp87 = tmp87 + tmp89
            d_chance_1[own_at[k_3]] = d_chance_1[own_at[k_3]] + (d_kind_chance * tmp88 - kind_chance_1 * tmp87 * tmp88)

        # Tabulate d_chance.
        for k_4 in range(group_kinds):
            first_move_here_2 = first_move[k_4]
            last_move_here_2 = last_move[k_4]
            own_at_here_1 = own_at[k_4]
            first_tally_here_2 = first_tally[k_4]
            for c_2 in range(tally_count[k_4]):
                tally_size_here_2 = tally_size[first_tally_here_2 + c_2]
                tmp90 = own_at_here_1 + c_2
                tmp91 = thinning * chance_1[tmp90]
                for w_4 in range(first_move_here_2, last_move_here_2):
                    step_to_here_1 = step_to[c_2 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_2 + step_to_here_1]
                    tmp92 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    tmp93 = float(tally_size_here_3 - tally_size_here_2)
                    tmp94 = thinning * tmp93 * d_chance_1[tmp90] * mean_moves_1[w_4] / tmp92 + tmp91 * tmp93 * d_mean_moves_1[w_4] / tmp92
                    d_chance_1[own_at_here_1 + step_to_here_1] = d_chance_1[own_at_here_1 + step_to_here_1] + tmp94

        # Tabulate d_chance.
        for e_1 in range(pairs):
            pair_left_here = pair_left[e_1]
            pair_right_here = pair_right[e_1]
            tmp95 = d_chance_1[pair_left_here] * chance_1[pair_right_here] + d_chance_1[pair_right_here] * chance_1[pair_left_here]
            d_chance_1[pair_to[e_1]] = d_chance_1[pair_to[e_1]] + tmp95

        # Tabulate d_group_visits.
        for k_5 in range(group_kinds):
            tmp96 = group_of[k_5] * visit_numbers
            first_tally_here_3 = first_tally[k_5]
            joint_at_here_1 = joint_at[k_5]
            tmp97 = float(is_lead[k_5])
            for c_3 in range(tally_count[k_5]):
                d_group_visits_1[tmp96 + tally_visits[first_tally_here_3 + c_3]] = d_group_visits_1[tmp96 + tally_visits[first_tally_here_3 + c_3]] + tmp97 * d_chance_1[joint_at_here_1 + c_3]

        # Tabulate d_earlier_groups.
        for g_2 in range(groups):
            tmp98 = (1 + g_2) * visit_numbers
            tmp99 = g_2 * visit_numbers
            for n_14 in range(degree[g_2]):
                tmp100 = tmp99 + n_14
                group_visits_here_2 = group_visits_1[tmp100]
                d_group_visits_here = d_group_visits_1[tmp100]
                for j_6 in range(visit_numbers - n_14):
                    tmp101 = tmp99 + j_6
                    d_earlier_groups_1[tmp98 + (n_14 + j_6)] = d_earlier_groups_1[tmp98 + (n_14 + j_6)] + (group_visits_here_2 * d_earlier_groups_1[tmp101] + d_group_visits_here * earlier_groups_1[tmp101])

        twins.fill(d_later_groups_1, tmp11, 0.0)

        # Tabulate d_later_groups.
        for r_1 in range(groups):
            tmp102 = tmp13 - r_1
            tmp103 = (1 + r_1) * visit_numbers
            tmp104 = tmp102 * visit_numbers
            tmp105 = r_1 * visit_numbers
            for n_15 in range(degree[tmp102]):
                tmp106 = tmp104 + n_15
                d_group_visits_here_1 = d_group_visits_1[tmp106]
                group_visits_here_3 = group_visits_1[tmp106]
                for j_7 in range(visit_numbers - n_15):
                    tmp107 = (tmp103 + j_7) * 3
                    tmp108 = (tmp105 + (n_15 + j_7)) * 3
                    d_later_groups_1[tmp107] = d_later_groups_1[tmp107] + (d_group_visits_here_1 * later_groups_1[tmp108] + group_visits_here_3 * d_later_groups_1[tmp108])
                    tmp109 = tmp108 + 1
                    d_later_groups_1[tmp107 + 1] = d_later_groups_1[tmp107 + 1] + (d_group_visits_here_1 * later_groups_1[tmp109] + group_visits_here_3 * d_later_groups_1[tmp109])
                    tmp110 = tmp108 + 2
                    d_later_groups_1[tmp107 + 2] = d_later_groups_1[tmp107 + 2] + (d_group_visits_here_1 * later_groups_1[tmp110] + group_visits_here_3 * d_later_groups_1[tmp110])

        # Tabulate d_others.
        for g_3 in range(groups):
            tmp111 = g_3 * visit_numbers
            tmp112 = (tmp13 - g_3) * visit_numbers
            for n_16 in range(degree[g_3]):
                tmp113 = (tmp111 + n_16) * 3
                tmp114 = tmp113 + 1
                tmp115 = tmp113 + 2
                for j_8 in range(visit_numbers - n_16):
                    tmp116 = tmp111 + j_8
                    d_earlier_groups_here = d_earlier_groups_1[tmp116]
                    tmp117 = (tmp112 + (n_16 + j_8)) * 3
                    earlier_groups_here_1 = earlier_groups_1[tmp116]
                    d_others_1[tmp113] = d_others_1[tmp113] + (d_earlier_groups_here * later_groups_1[tmp117] + earlier_groups_here_1 * d_later_groups_1[tmp117])
                    tmp118 = tmp117 + 1
                    d_others_1[tmp114] = d_others_1[tmp114] + (d_earlier_groups_here * later_groups_1[tmp118] + earlier_groups_here_1 * d_later_groups_1[tmp118])
                    tmp119 = tmp117 + 2
                    d_others_1[tmp115] = d_others_1[tmp115] + (d_earlier_groups_here * later_groups_1[tmp119] + earlier_groups_here_1 * d_later_groups_1[tmp119])

        for k_6 in range(first_kinds):
            tally_count_here = tally_count[k_6]
            tmp120 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp121 = group_of[k_6] * visit_numbers
            first_tally_here_4 = first_tally[k_6]
            for c_4 in range(tally_count_here):
                tmp122 = chance_1[joint_at_here_2 + c_4] * others_1[(tmp121 + tally_visits[first_tally_here_4 + c_4]) * 3]
                tmp120 = tmp120 + tmp122
            tmp123 = twins.splat(0.0)
            for c_5 in range(tally_count_here):
                tmp124 = joint_at_here_2 + c_5
                tmp125 = (tmp121 + tally_visits[first_tally_here_4 + c_5]) * 3
                tmp126 = chance_1[tmp124] * d_others_1[tmp125] + d_chance_1[tmp124] * others_1[tmp125]
                tmp123 = tmp123 + tmp126
            in_service = in_service + tmp120
            d_in_service = d_in_service + tmp123

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp127 = twins.splat(0.0)
        tmp128 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_7 in range(group_kinds):
            tally_count_here_1 = tally_count[k_7]
            joint_at_here_3 = joint_at[k_7]
            tmp129 = group_of[k_7] * visit_numbers
            first_tally_here_5 = first_tally[k_7]
            for w_5 in range(first_move[k_7], last_move[k_7]):
                first_step_here = first_step[w_5]
                for c_6 in range(tally_count_here_1):
                    step_fits_here = step_fits[first_step_here + c_6]
                    chance_here = chance_1[joint_at_here_3 + c_6]
                    tmp130 = (tmp129 + tally_visits[first_tally_here_5 + c_6]) * 3
                    too_many[w_5] = too_many[w_5] + float(1 - step_fits_here) * chance_here * others_1[tmp130]
                    tmp131 = float(step_fits_here) * chance_here
                    too_long[w_5] = too_long[w_5] + tmp131 * others_1[tmp130 + 1]
                    repaired[w_5] = repaired[w_5] + tmp131 * others_1[tmp130 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_8 in range(group_kinds):
            tally_count_here_2 = tally_count[k_8]
            joint_at_here_4 = joint_at[k_8]
            tmp132 = group_of[k_8] * visit_numbers
            first_tally_here_6 = first_tally[k_8]
            for w_6 in range(first_move[k_8], last_move[k_8]):
                first_step_here_1 = first_step[w_6]
                for c_7 in range(tally_count_here_2):
                    step_fits_here_1 = step_fits[first_step_here_1 + c_7]
                    tmp133 = joint_at_here_4 + c_7
                    chance_here_1 = chance_1[tmp133]
                    tmp134 = (tmp132 + tally_visits[first_tally_here_6 + c_7]) * 3
                    tmp135 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp133]
                    tmp136 = tmp135 * chance_here_1 * d_others_1[tmp134] + tmp135 * d_chance_here * others_1[tmp134]
                    d_too_many[w_6] = d_too_many[w_6] + tmp136
                    tmp137 = tmp134 + 1
                    tmp138 = float(step_fits_here_1)
                    tmp139 = tmp138 * chance_here_1
                    tmp140 = tmp138 * d_chance_here
                    d_too_long[w_6] = d_too_long[w_6] + (tmp139 * d_others_1[tmp137] + tmp140 * others_1[tmp137])
                    tmp141 = tmp134 + 2
                    d_repaired[w_6] = d_repaired[w_6] + (tmp139 * d_others_1[tmp141] + tmp140 * others_1[tmp141])

        for u_11 in range(strikes):
            strike_move_here = strike_move[u_11]
            too_long_here = too_long[strike_move_here]
            tmp142 = too_many[strike_move_here] + too_long_here
            strikes_per_hazard_here = strikes_per_hazard[u_11]
            strike_mode_here_1 = strike_mode[u_11]
            hazards_here = hazards[strike_mode_here_1]
            tmp143 = tmp142 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_11]
            repaired_here = repaired[strike_move_here]
            tmp144 = strike_repairs_here * strikes_per_hazard_here
            tmp145 = tmp144 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_11]
            tmp146 = strike_long_repair_cost_here * strikes_per_hazard_here
            tmp147 = tmp146 * hazards_here
            d_too_long_here = d_too_long[strike_move_here]
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_11]
            d_hazards_here = d_hazards[strike_mode_here_1]
            tmp148 = (d_too_many[strike_move_here] + d_too_long_here) * strikes_per_hazard_here * hazards_here + tmp142 * d_strikes_per_hazard_here * hazards_here
            d_repaired_here = d_repaired[strike_move_here]
            tmp149 = d_strikes_per_hazard_here * strike_repairs_here * hazards_here * repaired_here + tmp145 * d_repaired_here + tmp144 * d_hazards_here * repaired_here
            tmp150 = d_strike_long_repair_cost[u_11] * strikes_per_hazard_here * hazards_here * too_long_here + d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here * too_long_here
            strike_repair_cost_here = strike_repair_cost[u_11]
            tmp151 = strike_repair_cost_here * strikes_per_hazard_here
            tmp152 = tmp151 * hazards_here
            tmp153 = d_strike_repair_cost[u_11] * strikes_per_hazard_here * hazards_here * repaired_here + d_strikes_per_hazard_here * strike_repair_cost_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp143 * hazards_here
            repairs_rate = repairs_rate + tmp145 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp147 * too_long_here
            d_lemons_rate = d_lemons_rate + (tmp148 + tmp143 * d_hazards_here)
            d_repairs_rate = d_repairs_rate + tmp149
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp150 + tmp147 * d_too_long_here + tmp146 * d_hazards_here * too_long_here)
            tmp127 = tmp127 + tmp152 * repaired_here
            tmp128 = tmp128 + (tmp153 + tmp152 * d_repaired_here + tmp151 * d_hazards_here * repaired_here)

        tmp154 = twins.splat(0.0)
        tmp155 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_2 = first_step[strike_move[raising_strike_here]]
            joint_at_here_5 = joint_at[rise_kind_here]
            tmp156 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_8 in range(tally_count[rise_kind_here]):
                tmp157 = first_step_here_2 + c_8
                earlier_repairs_1[rise_at_here + step_to[tmp157]] = earlier_repairs_1[rise_at_here + step_to[tmp157]] + tmp156 * float(step_fits[tmp157]) * chance_1[joint_at_here_5 + c_8]

        twins.fill(d_earlier_repairs_1, rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_1 in range(raisings):
            raising_rise_here_1 = raising_rise[y_1]
            rise_kind_here_1 = rise_kind[raising_rise_here_1]
            rise_at_here_1 = rise_at[raising_rise_here_1]
            raising_strike_here_1 = raising_strike[y_1]
            first_step_here_3 = first_step[strike_move[raising_strike_here_1]]
            joint_at_here_6 = joint_at[rise_kind_here_1]
            strike_mode_here_2 = strike_mode[raising_strike_here_1]
            cumulative_hazards_here = cumulative_hazards_1[strike_mode_here_2]
            tmp158 = thinning * d_strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_here
            tmp159 = thinning * strikes_per_hazard[raising_strike_here_1]
            tmp160 = tmp159 * d_cumulative_hazards_1[strike_mode_here_2]
            tmp161 = tmp159 * cumulative_hazards_here
            for c_9 in range(tally_count[rise_kind_here_1]):
                tmp162 = first_step_here_3 + c_9
                tmp163 = joint_at_here_6 + c_9
                chance_here_2 = chance_1[tmp163]
                tmp164 = float(step_fits[tmp162])
                tmp165 = tmp158 * tmp164 * chance_here_2 + tmp160 * tmp164 * chance_here_2 + tmp161 * tmp164 * d_chance_1[tmp163]
                d_earlier_repairs_1[rise_at_here_1 + step_to[tmp162]] = d_earlier_repairs_1[rise_at_here_1 + step_to[tmp162]] + tmp165

        for y_2 in range(raisings):
            raising_rise_here_2 = raising_rise[y_2]
            rise_mode_here = rise_mode[raising_rise_here_2]
            repair_cost_step_here = repair_cost_step[rise_mode_here]
            raising_strike_here_2 = raising_strike[y_2]
            strikes_per_hazard_here_1 = strikes_per_hazard[raising_strike_here_2]
            strike_mode_here_3 = strike_mode[raising_strike_here_2]
            hazards_here_1 = hazards[strike_mode_here_3]
            rise_kind_here_2 = rise_kind[raising_rise_here_2]
            tally_count_here_3 = tally_count[rise_kind_here_2]
            tmp166 = twins.splat(0.0)
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            tmp167 = group_of[rise_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[rise_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp168 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[rise_at_here_2 + c_10] * others_1[(tmp167 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp166 = tmp166 + tmp168
            tmp169 = repair_cost_step_here * strikes_per_hazard_here_1
            tmp170 = tmp169 * hazards_here_1
            tmp171 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp172 = rise_at_here_2 + c_11
                tmp173 = (tmp167 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp174 = float(step_fits[first_step_here_4 + c_11])
                tmp175 = tmp174 * d_earlier_repairs_1[tmp172] * others_1[tmp173] + tmp174 * earlier_repairs_1[tmp172] * d_others_1[tmp173]
                tmp171 = tmp171 + tmp175
            tmp176 = d_repair_cost_step[rise_mode_here] * strikes_per_hazard_here_1 * hazards_here_1 * tmp166 + repair_cost_step_here * d_strikes_per_hazard[raising_strike_here_2] * hazards_here_1 * tmp166
            tmp154 = tmp154 + tmp170 * tmp166
            tmp155 = tmp155 + (tmp176 + tmp170 * tmp171 + tmp169 * d_hazards[strike_mode_here_3] * tmp166)

        repair_cost_rate = tmp154 + tmp127
        tmp177 = twins.less(x_1, offset_age)
        after_offset = twins.choose(tmp177, 1.0 - tmp51 * x_1, twins.splat(0.0))
        d_repair_cost_rate = tmp155 + tmp128
        d_after_offset = twins.choose(tmp177, tmp52 * x_1, twins.splat(0.0))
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
    tmp178 = twins.less(twins.splat(0.0), extension)
    tmp179 = -discount_rate
    new_repairs_3 = twins.buffer(work, rises)
    new_strikes_4 = twins.buffer(work, strikes)
    lifetimes_out_11 = twins.buffer(work, 3)
    at_15 = twins.buffer(work, 2)
    d_new_repairs_2 = twins.buffer(work, rises)
    d_new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_12 = twins.buffer(work, 3)
    at_16 = twins.buffer(work, 2)
    d_lifetimes_out_4 = twins.buffer(work, 6)
    at_17 = twins.buffer(work, 2)
    tmp180 = d_discount_rate * discount_rate
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 8)
    d_weighted_until = twins.choose(tmp44, d_extension, twins.splat(0.0))
    tmp181 = discount_rate * d_weighted_until
    tmp182 = -d_refund_chance
    tmp183 = -refund_chance
    tmp184 = twins.exp(tmp179 * extension)
    tmp185 = -(d_discount_rate * extension + d_extension * discount_rate) * tmp184

    def terms(x, out):
        age = x[0]
        tmp186 = twins.splat(0.0)
        tmp187 = twins.splat(0.0)
        tmp188 = twins.splat(0.0)
        tmp189 = twins.splat(0.0)
        tmp190 = twins.splat(0.0)
        tmp191 = twins.splat(0.0)
        tmp192 = twins.splat(0.0)
        tmp193 = twins.splat(0.0)
        tmp194 = twins.splat(0.0)
        tmp195 = twins.splat(0.0)
        tmp196 = twins.splat(0.0)
        tmp197 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_moves, moves, 0.0)
        tmp198 = twins.at_most(age, lemon_period)
        within_period = twins.choose(tmp198, age, lemon_period)
        tmp199 = twins.log(within_period)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = within_period
            at[1] = tmp199
            twins.call(lifetimes[m_2], at, lifetimes_out)
            cumulative_hazard_2 = lifetimes_out[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_moves.
        for u_12 in range(strikes):
            mean_moves[strike_move[u_12]] = mean_moves[strike_move[u_12]] + strikes_per_hazard[u_12] * cumulative_hazards[strike_mode[u_12]]

        # Tabulate chance.
        for k_9 in range(group_kinds):
            kind_chance_2 = twins.splat(1.0)
            for d_3 in range(first_defect[k_9], last_defect[k_9]):
                tmp200 = 0 < has_defect[d_3]
                tmp201 = twins.splat(0.0)
                if tmp200:
                    tmp201 = defect_fraction[d_3]
                else:
                    tmp201 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp201
            tmp202 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp203 = (1.0 - thinning * float(1 - is_counted[w_7])) * mean_moves[w_7]
                tmp202 = tmp202 + tmp203
            tmp204 = twins.exp(-tmp202)
            chance[own_at[k_9]] = chance[own_at[k_9]] + kind_chance_2 * tmp204

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_8 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_8 + c_12]
                tmp205 = own_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp206 = thinning * float(tally_size_here_5 - tally_size_here_4) * chance[tmp205] * mean_moves[w_8]
                    chance[own_at_here_2 + step_to_here_2] = chance[own_at_here_2 + step_to_here_2] + tmp206 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))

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
            tmp207 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp208 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp207 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp207 + tally_visits[first_tally_here_9 + c_13]] + tmp208 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp209 = (1 + g_4) * visit_numbers
            tmp210 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp210 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp209 + (n_17 + j_9)] = earlier_groups[tmp209 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp210 + j_9]

        twins.fill(later_groups, tmp11, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp211 = (tmp10 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp211] = later_groups[tmp211] + passes_here_1
            later_groups[tmp211 + 1] = later_groups[tmp211 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp211 + 2] = later_groups[tmp211 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups):
            tmp212 = tmp13 - r_2
            tmp213 = (1 + r_2) * visit_numbers
            tmp214 = tmp212 * visit_numbers
            tmp215 = r_2 * visit_numbers
            for n_18 in range(degree[tmp212]):
                group_visits_here_5 = group_visits[tmp214 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp216 = (tmp213 + j_11) * 3
                    tmp217 = (tmp215 + (n_18 + j_11)) * 3
                    later_groups[tmp216] = later_groups[tmp216] + group_visits_here_5 * later_groups[tmp217]
                    later_groups[tmp216 + 1] = later_groups[tmp216 + 1] + group_visits_here_5 * later_groups[tmp217 + 1]
                    later_groups[tmp216 + 2] = later_groups[tmp216 + 2] + group_visits_here_5 * later_groups[tmp217 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp218 = g_5 * visit_numbers
            tmp219 = (tmp13 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp220 = (tmp218 + n_19) * 3
                tmp221 = tmp220 + 1
                tmp222 = tmp220 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp218 + j_12]
                    tmp223 = (tmp219 + (n_19 + j_12)) * 3
                    others[tmp220] = others[tmp220] + earlier_groups_here_2 * later_groups[tmp223]
                    others[tmp221] = others[tmp221] + earlier_groups_here_2 * later_groups[tmp223 + 1]
                    others[tmp222] = others[tmp222] + earlier_groups_here_2 * later_groups[tmp223 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp224 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp225 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp226 = chance[joint_at_here_8 + c_14] * others[(tmp225 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp224 = tmp224 + tmp226
            alive[k_12] = tmp224

        tmp227 = twins.log(age)

        # Tabulate new_strikes.
        for u_13 in range(strikes):
            strike_mode_here_4 = strike_mode[u_13]
            at_1[0] = age
            at_1[1] = tmp227
            twins.call(lifetimes[strike_mode_here_4], at_1, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            new_strikes[u_13] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_3) - cumulative_hazards[strike_mode_here_4]) * strikes_per_hazard[u_13]

        tmp228 = twins.less(lemon_period, age)
        d_within_period = twins.choose(tmp198, twins.splat(0.0), d_lemon_period)

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_3[0] = lemon_period
            at_3[1] = tmp34
            tmp229 = lifetimes[m_3]
            twins.call(tmp229, at_3, lifetimes_out_3)
            cumulative_hazard_4 = lifetimes_out_3[0]
            at_4[0] = age
            at_4[1] = tmp227
            twins.call(tmp229, at_4, lifetimes_out_4)
            cumulative_hazard_5 = lifetimes_out_4[0]
            tmp230 = (tmp198 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100))) & (tmp228 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_5), twins.splat(1e+100)))
            at_5[0] = within_period
            at_5[1] = tmp199
            twins.call(d_lifetimes[m_3], at_5, d_lifetimes_out)
            d_cumulative_hazard_1 = d_within_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(tmp230, twins.splat(0.0), d_cumulative_hazard_1)

        # Tabulate d_new_strikes.
        for u_14 in range(strikes):
            strike_mode_here_5 = strike_mode[u_14]
            at_2[0] = age
            at_2[1] = tmp227
            twins.call(lifetimes[strike_mode_here_5], at_2, lifetimes_out_2)
            cumulative_hazard_6 = lifetimes_out_2[0]
            tmp231 = twins.minimum(twins.splat(1e+100), cumulative_hazard_6)
            at_6[0] = age
            at_6[1] = tmp227
            twins.call(d_lifetimes[strike_mode_here_5], at_6, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_lifetimes_out_1[0]
            tmp232 = (twins.choose(twins.equal(tmp231, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_2) - d_cumulative_hazards[strike_mode_here_5]) * strikes_per_hazard[u_14]
            d_new_strikes[u_14] = (tmp231 - cumulative_hazards[strike_mode_here_5]) * d_strikes_per_hazard[u_14] + tmp232

        twins.fill(d_others, tmp8, 0.0)
        twins.fill(d_earlier_groups, tmp9, 0.0)

        # Tabulate d_earlier_groups.
        twins.fill(d_group_visits, tmp7, 0.0)
        twins.fill(d_chance, places, 0.0)

        # Tabulate d_chance.
        twins.fill(d_mean_moves, moves, 0.0)

        # Tabulate d_mean_moves.
        for u_15 in range(strikes):
            strike_mode_here_6 = strike_mode[u_15]
            tmp233 = d_strikes_per_hazard[u_15] * cumulative_hazards[strike_mode_here_6] + strikes_per_hazard[u_15] * d_cumulative_hazards[strike_mode_here_6]
            d_mean_moves[strike_move[u_15]] = d_mean_moves[strike_move[u_15]] + tmp233

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            kind_chance_3 = twins.splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp234 = 0 < has_defect[d_4]
                tmp235 = twins.splat(0.0)
                if tmp234:
                    tmp235 = defect_fraction[d_4]
                else:
                    tmp235 = 1.0 - defect_fraction[d_4]
                kind_chance_3 = kind_chance_3 * tmp235
            tmp236 = twins.splat(0.0)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp237 = 0 < has_defect[d_5]
                tmp238 = twins.splat(0.0)
                if tmp237:
                    tmp238 = twins.splat(1.0) / defect_fraction[d_5]
                tmp239 = not tmp237
                if tmp239:
                    tmp238 = twins.splat(1.0) / (1.0 - defect_fraction[d_5])
                tmp240 = twins.splat(0.0)
                if tmp237:
                    tmp240 = d_defect_fraction[d_5]
                else:
                    tmp240 = -d_defect_fraction[d_5]
                tmp236 = tmp236 + tmp238 * tmp240
            d_kind_chance_1 = kind_chance_3 * tmp236
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp241 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp242 = (1.0 - thinning * float(1 - is_counted[w_9])) * mean_moves[w_9]
                tmp241 = tmp241 + tmp242
            tmp243 = twins.splat(0.0)
            tmp244 = twins.exp(-tmp241)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp245 = (1.0 - thinning * float(1 - is_counted[w_10])) * d_mean_moves[w_10]
                tmp243 = tmp243 + tmp245
            d_chance[own_at[k_13]] = d_chance[own_at[k_13]] + (d_kind_chance_1 * tmp244 - kind_chance_3 * tmp243 * tmp244)

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            own_at_here_3 = own_at[k_14]
            first_tally_here_11 = first_tally[k_14]
            for c_15 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_15]
                tmp246 = own_at_here_3 + c_15
                tmp247 = thinning * chance[tmp246]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_15 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp248 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp249 = float(tally_size_here_7 - tally_size_here_6)
                    tmp250 = thinning * tmp249 * d_chance[tmp246] * mean_moves[w_11] / tmp248 + tmp247 * tmp249 * d_mean_moves[w_11] / tmp248
                    d_chance[own_at_here_3 + step_to_here_3] = d_chance[own_at_here_3 + step_to_here_3] + tmp250

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp251 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp251

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp252 = group_of[k_15] * visit_numbers
            first_tally_here_12 = first_tally[k_15]
            joint_at_here_9 = joint_at[k_15]
            tmp253 = float(is_lead[k_15])
            for c_16 in range(tally_count[k_15]):
                d_group_visits[tmp252 + tally_visits[first_tally_here_12 + c_16]] = d_group_visits[tmp252 + tally_visits[first_tally_here_12 + c_16]] + tmp253 * d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp254 = (1 + g_6) * visit_numbers
            tmp255 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp256 = tmp255 + n_20
                group_visits_here_6 = group_visits[tmp256]
                d_group_visits_here_2 = d_group_visits[tmp256]
                for j_13 in range(visit_numbers - n_20):
                    tmp257 = tmp255 + j_13
                    d_earlier_groups[tmp254 + (n_20 + j_13)] = d_earlier_groups[tmp254 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp257] + d_group_visits_here_2 * earlier_groups[tmp257])

        twins.fill(d_later_groups, tmp11, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(groups):
            tmp258 = tmp13 - r_3
            tmp259 = (1 + r_3) * visit_numbers
            tmp260 = tmp258 * visit_numbers
            tmp261 = r_3 * visit_numbers
            for n_21 in range(degree[tmp258]):
                tmp262 = tmp260 + n_21
                d_group_visits_here_3 = d_group_visits[tmp262]
                group_visits_here_7 = group_visits[tmp262]
                for j_14 in range(visit_numbers - n_21):
                    tmp263 = (tmp259 + j_14) * 3
                    tmp264 = (tmp261 + (n_21 + j_14)) * 3
                    d_later_groups[tmp263] = d_later_groups[tmp263] + (d_group_visits_here_3 * later_groups[tmp264] + group_visits_here_7 * d_later_groups[tmp264])
                    tmp265 = tmp264 + 1
                    d_later_groups[tmp263 + 1] = d_later_groups[tmp263 + 1] + (d_group_visits_here_3 * later_groups[tmp265] + group_visits_here_7 * d_later_groups[tmp265])
                    tmp266 = tmp264 + 2
                    d_later_groups[tmp263 + 2] = d_later_groups[tmp263 + 2] + (d_group_visits_here_3 * later_groups[tmp266] + group_visits_here_7 * d_later_groups[tmp266])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp267 = g_7 * visit_numbers
            tmp268 = (tmp13 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp269 = (tmp267 + n_22) * 3
                tmp270 = tmp269 + 1
                tmp271 = tmp269 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp272 = tmp267 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp272]
                    tmp273 = (tmp268 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp272]
                    d_others[tmp269] = d_others[tmp269] + (d_earlier_groups_here_1 * later_groups[tmp273] + earlier_groups_here_3 * d_later_groups[tmp273])
                    tmp274 = tmp273 + 1
                    d_others[tmp270] = d_others[tmp270] + (d_earlier_groups_here_1 * later_groups[tmp274] + earlier_groups_here_3 * d_later_groups[tmp274])
                    tmp275 = tmp273 + 2
                    d_others[tmp271] = d_others[tmp271] + (d_earlier_groups_here_1 * later_groups[tmp275] + earlier_groups_here_3 * d_later_groups[tmp275])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp276 = twins.splat(0.0)
            joint_at_here_10 = joint_at[k_16]
            tmp277 = group_of[k_16] * visit_numbers
            first_tally_here_13 = first_tally[k_16]
            for c_17 in range(tally_count[k_16]):
                tmp278 = joint_at_here_10 + c_17
                tmp279 = (tmp277 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp280 = chance[tmp278] * d_others[tmp279] + d_chance[tmp278] * others[tmp279]
                tmp276 = tmp276 + tmp280
            d_alive[k_16] = tmp276

        tmp281 = extension + age
        tmp282 = twins.log(tmp281)

        # Tabulate new_strikes.
        for u_16 in range(strikes):
            strike_mode_here_7 = strike_mode[u_16]
            at_7[0] = tmp281
            at_7[1] = tmp282
            twins.call(lifetimes[strike_mode_here_7], at_7, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            new_strikes_1[u_16] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_7) - cumulative_hazards[strike_mode_here_7]) * strikes_per_hazard[u_16]

        # Tabulate d_new_strikes.
        for u_17 in range(strikes):
            strike_mode_here_8 = strike_mode[u_17]
            at_8[0] = tmp281
            at_8[1] = tmp282
            twins.call(lifetimes[strike_mode_here_8], at_8, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            tmp283 = twins.minimum(twins.splat(1e+100), cumulative_hazard_8)
            at_9[0] = tmp281
            at_9[1] = tmp282
            twins.call(d_lifetimes[strike_mode_here_8], at_9, d_lifetimes_out_2)
            d_cumulative_hazard_3 = d_extension * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            tmp284 = (twins.choose(twins.equal(tmp283, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_3) - d_cumulative_hazards[strike_mode_here_8]) * strikes_per_hazard[u_17]
            d_new_strikes_1[u_17] = (tmp283 - cumulative_hazards[strike_mode_here_8]) * d_strikes_per_hazard[u_17] + tmp284

        weighted_until = twins.choose(tmp44, tmp281, age)
        tmp285 = twins.log(weighted_until)

        # Tabulate new_strikes.
        for u_18 in range(strikes):
            strike_mode_here_9 = strike_mode[u_18]
            at_10[0] = weighted_until
            at_10[1] = tmp285
            twins.call(lifetimes[strike_mode_here_9], at_10, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            new_strikes_2[u_18] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_9) - cumulative_hazards[strike_mode_here_9]) * strikes_per_hazard[u_18]

        # Tabulate new_strikes.
        for u_19 in range(strikes):
            strike_mode_here_10 = strike_mode[u_19]
            at_11[0] = weighted_until
            at_11[1] = tmp285
            twins.call(lifetimes[strike_mode_here_10], at_11, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            new_strikes_3[u_19] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_10) - cumulative_hazards[strike_mode_here_10]) * strikes_per_hazard[u_19]

        for u_20 in range(strikes):
            strike_kind_here = strike_kind[u_20]
            alive_here = alive[strike_kind_here]
            new_strikes_here = new_strikes[u_20]
            strike_repairs_here_1 = strike_repairs[u_20]
            tmp286 = alive_here * new_strikes_here
            strike_repair_cost_here_1 = strike_repair_cost[u_20]
            tmp287 = alive_here * d_new_strikes[u_20]
            d_alive_here = d_alive[strike_kind_here]
            tmp288 = d_alive_here * new_strikes_here
            tmp289 = tmp287 * strike_repair_cost_here_1 + alive_here * d_strike_repair_cost[u_20] * new_strikes_here + tmp288 * strike_repair_cost_here_1
            new_strikes_here_1 = new_strikes_1[u_20]
            tmp290 = alive_here * new_strikes_here_1
            tmp291 = alive_here * d_new_strikes_1[u_20]
            tmp292 = d_alive_here * new_strikes_here_1
            strike_extension_cost_here = strike_extension_cost[u_20]
            tmp293 = alive_here * d_strike_extension_cost[u_20]
            tmp186 = tmp186 + tmp286 * strike_repairs_here_1
            tmp187 = tmp187 + tmp286 * strike_repair_cost_here_1
            tmp188 = tmp188 + (tmp287 * strike_repairs_here_1 + tmp288 * strike_repairs_here_1)
            tmp189 = tmp189 + tmp289
            tmp190 = tmp190 + tmp290 * strike_repairs_here_1
            tmp191 = tmp191 + (tmp291 * strike_repairs_here_1 + tmp292 * strike_repairs_here_1)
            tmp192 = tmp192 + tmp290 * strike_extension_cost_here
            tmp193 = tmp193 + (tmp291 * strike_extension_cost_here + tmp293 * new_strikes_here_1 + tmp292 * strike_extension_cost_here)
            tmp194 = tmp194 + alive_here * new_strikes_2[u_20] * strike_extension_cost_here
            tmp195 = tmp195 + tmp286 * strike_extension_cost_here
            tmp196 = tmp196 + (tmp287 * strike_extension_cost_here + tmp293 * new_strikes_here + tmp288 * strike_extension_cost_here)
            tmp197 = tmp197 + alive_here * new_strikes_3[u_20] * strike_repairs_here_1

        tmp294 = twins.splat(0.0)
        tmp295 = twins.splat(0.0)
        tmp296 = twins.splat(0.0)
        tmp297 = twins.splat(0.0)
        tmp298 = twins.splat(0.0)
        tmp299 = twins.splat(0.0)
        tmp300 = twins.splat(0.0)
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
            tmp301 = thinning * strikes_per_hazard[raising_strike_here_3] * cumulative_hazards[strike_mode[raising_strike_here_3]]
            for c_18 in range(tally_count[rise_kind_here_3]):
                tmp302 = first_step_here_5 + c_18
                earlier_repairs[rise_at_here_3 + step_to[tmp302]] = earlier_repairs[rise_at_here_3 + step_to[tmp302]] + tmp301 * float(step_fits[tmp302]) * chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(rises):
            rise_kind_here_4 = rise_kind[r_4]
            tmp303 = twins.splat(0.0)
            rise_at_here_4 = rise_at[r_4]
            tmp304 = group_of[rise_kind_here_4] * visit_numbers
            first_tally_here_14 = first_tally[rise_kind_here_4]
            for c_19 in range(tally_count[rise_kind_here_4]):
                tmp305 = earlier_repairs[rise_at_here_4 + c_19] * others[(tmp304 + tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp303 = tmp303 + tmp305
            repairs_in_period[r_4] = tmp303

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
            strike_mode_here_11 = strike_mode[raising_strike_here_4]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_11]
            tmp306 = thinning * d_strikes_per_hazard[raising_strike_here_4] * cumulative_hazards_here_1
            tmp307 = thinning * strikes_per_hazard[raising_strike_here_4]
            tmp308 = tmp307 * d_cumulative_hazards[strike_mode_here_11]
            tmp309 = tmp307 * cumulative_hazards_here_1
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp310 = first_step_here_6 + c_20
                tmp311 = joint_at_here_12 + c_20
                chance_here_3 = chance[tmp311]
                tmp312 = float(step_fits[tmp310])
                tmp313 = tmp306 * tmp312 * chance_here_3 + tmp308 * tmp312 * chance_here_3 + tmp309 * tmp312 * d_chance[tmp311]
                d_earlier_repairs[rise_at_here_5 + step_to[tmp310]] = d_earlier_repairs[rise_at_here_5 + step_to[tmp310]] + tmp313

        # Tabulate d_repairs_in_period.
        for r_5 in range(rises):
            rise_kind_here_6 = rise_kind[r_5]
            tmp314 = twins.splat(0.0)
            rise_at_here_6 = rise_at[r_5]
            tmp315 = group_of[rise_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[rise_kind_here_6]
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp316 = rise_at_here_6 + c_21
                tmp317 = (tmp315 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp318 = d_earlier_repairs[tmp316] * others[tmp317] + earlier_repairs[tmp316] * d_others[tmp317]
                tmp314 = tmp314 + tmp318
            d_repairs_in_period[r_5] = tmp314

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
            tmp319 = 0.5 * alive[rise_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp320 = tmp319 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = rise_mode[r_6]
            repair_cost_step_here_1 = repair_cost_step[rise_mode_here_1]
            tmp321 = tmp320 * repair_cost_step_here_1
            d_new_repairs_here = d_new_repairs[r_6]
            tmp322 = 0.5 * d_alive[rise_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp323 = tmp319 * d_new_repairs_here + tmp322 * new_repairs_here + d_repairs_in_period_here
            tmp324 = tmp320 * d_repair_cost_step[rise_mode_here_1] * new_repairs_here + tmp321 * d_new_repairs_here + tmp323 * repair_cost_step_here_1 * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            tmp325 = tmp319 * new_repairs_here_1 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[rise_mode_here_1]
            tmp326 = tmp325 * extension_cost_step_here
            d_extension_cost_step_here = d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = d_new_repairs_1[r_6]
            tmp327 = tmp325 * d_extension_cost_step_here * new_repairs_here_1 + tmp326 * d_new_repairs_here_1 + (tmp319 * d_new_repairs_here_1 + tmp322 * new_repairs_here_1 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
            new_repairs_here_2 = new_repairs_2[r_6]
            tmp328 = tmp320 * extension_cost_step_here
            tmp329 = tmp320 * d_extension_cost_step_here * new_repairs_here + tmp328 * d_new_repairs_here + tmp323 * extension_cost_step_here * new_repairs_here
            tmp294 = tmp294 + tmp321 * new_repairs_here
            tmp295 = tmp295 + tmp324
            tmp296 = tmp296 + tmp326 * new_repairs_here_1
            tmp297 = tmp297 + tmp327
            tmp298 = tmp298 + (tmp319 * new_repairs_here_2 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_2
            tmp299 = tmp299 + tmp328 * new_repairs_here
            tmp300 = tmp300 + tmp329

        outlasts_period = twins.splat(0.0)
        d_outlasts_period = twins.splat(0.0)
        for k_17 in range(first_kinds):
            tally_count_here_4 = tally_count[k_17]
            tmp330 = twins.splat(0.0)
            joint_at_here_13 = joint_at[k_17]
            tmp331 = group_of[k_17] * visit_numbers
            first_tally_here_16 = first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp332 = chance[joint_at_here_13 + c_22] * others[(tmp331 + tally_visits[first_tally_here_16 + c_22]) * 3]
                tmp330 = tmp330 + tmp332
            tmp333 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp334 = joint_at_here_13 + c_23
                tmp335 = (tmp331 + tally_visits[first_tally_here_16 + c_23]) * 3
                tmp336 = chance[tmp334] * d_others[tmp335] + d_chance[tmp334] * others[tmp335]
                tmp333 = tmp333 + tmp336
            outlasts_period = outlasts_period + tmp330
            d_outlasts_period = d_outlasts_period + tmp333

        tmp337 = twins.curve_value(rewards, 1, within_period)
        tmp338 = age - within_period
        tmp339 = tmp190 - tmp186
        tmp340 = tmp296 + tmp192 - tmp299 - tmp195
        tmp341 = tmp299 + tmp195
        tmp342 = tmp300 + tmp196

        def integrands(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            tmp343 = twins.splat(0.0)
            tmp344 = twins.splat(0.0)
            twins.fill(new_repairs_3, rises, 0.0)

            # Tabulate new_strikes.
            for u_21 in range(strikes):
                strike_mode_here_12 = strike_mode[u_21]
                at_15[0] = x_2
                at_15[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_12], at_15, lifetimes_out_11)
                cumulative_hazard_11 = lifetimes_out_11[0]
                new_strikes_4[u_21] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_11) - cumulative_hazards[strike_mode_here_12]) * strikes_per_hazard[u_21]

            # Tabulate new_repairs.
            for y_10 in range(raisings):
                new_repairs_3[raising_rise[y_10]] = new_repairs_3[raising_rise[y_10]] + new_strikes_4[raising_strike[y_10]]

            twins.fill(d_new_repairs_2, rises, 0.0)

            # Tabulate d_new_strikes.
            for u_22 in range(strikes):
                strike_mode_here_13 = strike_mode[u_22]
                at_16[0] = x_2
                at_16[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_13], at_16, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                tmp345 = twins.minimum(twins.splat(1e+100), cumulative_hazard_12)
                at_17[0] = x_2
                at_17[1] = log_x_1
                twins.call(d_lifetimes[strike_mode_here_13], at_17, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                tmp346 = (twins.choose(twins.equal(tmp345, twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_4) - d_cumulative_hazards[strike_mode_here_13]) * strikes_per_hazard[u_22]
                d_new_strikes_2[u_22] = (tmp345 - cumulative_hazards[strike_mode_here_13]) * d_strikes_per_hazard[u_22] + tmp346

            # Tabulate d_new_repairs.
            for y_11 in range(raisings):
                d_new_repairs_2[raising_rise[y_11]] = d_new_repairs_2[raising_rise[y_11]] + d_new_strikes_2[raising_strike[y_11]]

            for r_7 in range(rises):
                rise_kind_here_8 = rise_kind[r_7]
                new_repairs_here_3 = new_repairs_3[r_7]
                tmp347 = 0.5 * alive[rise_kind_here_8]
                tmp348 = tmp347 * new_repairs_here_3 + repairs_in_period[r_7]
                rise_mode_here_2 = rise_mode[r_7]
                extension_cost_step_here_1 = extension_cost_step[rise_mode_here_2]
                tmp349 = tmp348 * extension_cost_step_here_1
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp350 = tmp347 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_3 + d_repairs_in_period[r_7]
                tmp351 = tmp348 * d_extension_cost_step[rise_mode_here_2] * new_repairs_here_3 + tmp349 * d_new_repairs_here_2 + tmp350 * extension_cost_step_here_1 * new_repairs_here_3
                tmp343 = tmp343 + tmp349 * new_repairs_here_3
                tmp344 = tmp344 + tmp351

            tmp352 = twins.splat(0.0)
            tmp353 = twins.splat(0.0)
            tmp354 = twins.splat(0.0)
            tmp355 = twins.splat(0.0)
            for u_23 in range(strikes):
                strike_kind_here_1 = strike_kind[u_23]
                alive_here_1 = alive[strike_kind_here_1]
                new_strikes_here_2 = new_strikes_4[u_23]
                strike_extension_cost_here_1 = strike_extension_cost[u_23]
                tmp356 = alive_here_1 * new_strikes_here_2
                strike_repairs_here_2 = strike_repairs[u_23]
                tmp357 = alive_here_1 * d_new_strikes_2[u_23]
                tmp358 = d_alive[strike_kind_here_1] * new_strikes_here_2
                tmp359 = tmp357 * strike_extension_cost_here_1 + alive_here_1 * d_strike_extension_cost[u_23] * new_strikes_here_2 + tmp358 * strike_extension_cost_here_1
                tmp352 = tmp352 + tmp356 * strike_extension_cost_here_1
                tmp353 = tmp353 + tmp356 * strike_repairs_here_2
                tmp354 = tmp354 + tmp359
                tmp355 = tmp355 + (tmp357 * strike_repairs_here_2 + tmp358 * strike_repairs_here_2)

            tmp360 = tmp343 - tmp341 + tmp352
            tmp361 = tmp353 - tmp186
            tmp362 = tmp180 * (age - x_2)
            tmp363 = twins.exp(tmp179 * (x_2 - age))
            tmp364 = d_discount_rate * tmp360 * tmp363 + discount_rate * (tmp344 - tmp342 + tmp354) * tmp363
            tmp365 = d_discount_rate * tmp361 * tmp363 + discount_rate * (tmp355 - tmp188) * tmp363 + tmp362 * tmp361 * tmp363
            out[0] = discount_rate * tmp360 * tmp363
            out[1] = discount_rate * tmp361 * tmp363
            out[2] = tmp364 + tmp362 * tmp360 * tmp363
            out[3] = tmp365


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 4, 4, False, age, weighted_until, cuts, 0, integrals)
        tmp366 = twins.choose(tmp178, tmp184 * tmp339 + integrals[1], twins.splat(0.0))
        tmp367 = tmp338 * d_outlasts_period + twins.curve_value(rewards, -1, within_period) * d_within_period + twins.curve_value(rewards, 6, within_period) - d_within_period * outlasts_period
        tmp368 = twins.curve_value(rewards, -2, within_period) * d_within_period + twins.curve_value(rewards, 7, within_period)
        tmp369 = tmp191 - tmp188
        tmp370 = twins.curve_error(rewards, 1, within_period)
        tmp371 = twins.choose(tmp178, integrals[5], twins.splat(0.0))
        tmp372 = twins.curve_error(rewards, 7, within_period) + twins.carry(d_within_period, twins.curve_error(rewards, -2, within_period))
        tmp373 = twins.exp(tmp179 * (weighted_until - age))
        tmp374 = tmp184 * (tmp297 + tmp193 - tmp300 - tmp196) + tmp185 * tmp340 + tmp181 * (tmp298 + tmp194 - tmp299 - tmp195) * tmp373
        tmp375 = tmp184 * tmp369 + tmp185 * tmp339 + tmp181 * (tmp197 - tmp186) * tmp373
        tmp376 = d_extension_repair_loss * tmp366 + extension_repair_loss * twins.choose(tmp178, tmp375 + integrals[3], twins.splat(0.0))
        out[0] = refund_chance * tmp337 + outlasts_period
        out[1] = tmp338 * outlasts_period + twins.curve_value(rewards, 0, within_period)
        out[2] = tmp337
        out[3] = twins.curve_value(rewards, 2, within_period) + tmp186
        out[4] = twins.curve_value(rewards, 3, within_period) + tmp294 + tmp187
        out[5] = twins.curve_value(rewards, 4, within_period)
        out[6] = twins.curve_value(rewards, 5, within_period)
        out[7] = outlasts_period
        out[8] = twins.choose(tmp178, tmp339, twins.splat(0.0))
        out[9] = twins.choose(tmp178, tmp184 * tmp340 + integrals[0], twins.splat(0.0))
        out[10] = extension_repair_loss * tmp366
        out[11] = tmp367
        out[12] = tmp368
        out[13] = twins.curve_value(rewards, -3, within_period) * d_within_period + twins.curve_value(rewards, 8, within_period) + tmp188
        out[14] = twins.curve_value(rewards, -4, within_period) * d_within_period + twins.curve_value(rewards, 9, within_period) + tmp295 + tmp189
        out[15] = twins.curve_value(rewards, -5, within_period) * d_within_period + twins.curve_value(rewards, 10, within_period)
        out[16] = twins.curve_value(rewards, -6, within_period) * d_within_period + twins.curve_value(rewards, 11, within_period)
        out[17] = d_outlasts_period
        out[18] = twins.choose(tmp178, tmp369, twins.splat(0.0))
        out[19] = twins.choose(tmp178, tmp374 + integrals[2], twins.splat(0.0))
        out[20] = tmp376
        out[21] = -(d_outlasts_period + d_refund_chance * tmp337 + refund_chance * tmp368)
        out[22] = twins.carry(refund_chance, tmp370)
        out[23] = twins.curve_error(rewards, 0, within_period)
        out[24] = tmp370
        out[25] = twins.curve_error(rewards, 2, within_period)
        out[26] = twins.curve_error(rewards, 3, within_period)
        out[27] = twins.curve_error(rewards, 4, within_period)
        out[28] = twins.curve_error(rewards, 5, within_period)
        out[29] = twins.splat(0.0)
        out[30] = twins.splat(0.0)
        out[31] = twins.choose(tmp178, integrals[4], twins.splat(0.0))
        out[32] = twins.carry(extension_repair_loss, tmp371)
        out[33] = twins.curve_error(rewards, 6, within_period) + twins.carry(d_within_period, twins.curve_error(rewards, -1, within_period))
        out[34] = tmp372
        out[35] = twins.curve_error(rewards, 8, within_period) + twins.carry(d_within_period, twins.curve_error(rewards, -3, within_period))
        out[36] = twins.curve_error(rewards, 9, within_period) + twins.carry(d_within_period, twins.curve_error(rewards, -4, within_period))
        out[37] = twins.curve_error(rewards, 10, within_period) + twins.carry(d_within_period, twins.curve_error(rewards, -5, within_period))
        out[38] = twins.curve_error(rewards, 11, within_period) + twins.carry(d_within_period, twins.curve_error(rewards, -6, within_period))
        out[39] = twins.splat(0.0)
        out[40] = twins.splat(0.0)
        out[41] = twins.choose(tmp178, integrals[6], twins.splat(0.0))
        out[42] = twins.carry(d_extension_repair_loss, tmp371) + twins.carry(extension_repair_loss, twins.choose(tmp178, integrals[7], twins.splat(0.0)))
        out[43] = twins.carry(tmp182, tmp370) + twins.carry(tmp183, tmp372)

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = lemon_period
    renewals = twins.solve_renewal(work, terms, 21, length, cuts_1, 1)
    tmp377 = twins.curve_value(renewals, 1, length)
    tmp378 = twins.convolution_error(renewals, 20, 1)
    tmp379 = -d_discount_rate * discount_rate
    tmp380 = twins.convolution_error(renewals, 20, 4)
    tmp381 = twins.convolution_error(renewals, 20, 3)
    tmp382 = twins.exp(tmp179 * length)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp383 = twins.curve_value(renewals, 1, x_3)
        tmp384 = tmp180 * x_3
        tmp385 = twins.curve_value(renewals, 4, x_3)
        tmp386 = twins.curve_value(renewals, 3, x_3)
        tmp387 = twins.curve_error(renewals, 1, x_3)
        tmp388 = twins.curve_error(renewals, 4, x_3)
        tmp389 = twins.curve_error(renewals, 3, x_3)
        tmp390 = twins.exp(tmp179 * x_3)
        tmp391 = d_discount_rate * tmp383 * tmp390 + discount_rate * (twins.curve_value(renewals, 11, x_3) + twins.curve_convolution(renewals, 20, 1, x_3)) * tmp390
        tmp392 = d_discount_rate * tmp385 * tmp390 + discount_rate * (twins.curve_value(renewals, 14, x_3) + twins.curve_convolution(renewals, 20, 4, x_3)) * tmp390
        tmp393 = d_discount_rate * tmp386 * tmp390 + discount_rate * (twins.curve_value(renewals, 13, x_3) + twins.curve_convolution(renewals, 20, 3, x_3)) * tmp390
        tmp394 = discount_rate * tmp390
        tmp395 = d_discount_rate * tmp390
        tmp396 = tmp379 * x_3 * tmp390
        tmp397 = twins.carry(tmp395, tmp387) + twins.carry(tmp394, tmp378 + twins.curve_error(renewals, 11, x_3)) + twins.carry(tmp396, tmp387)
        tmp398 = twins.carry(tmp395, tmp388) + twins.carry(tmp394, tmp380 + twins.curve_error(renewals, 14, x_3)) + twins.carry(tmp396, tmp388)
        tmp399 = twins.carry(tmp395, tmp389) + twins.carry(tmp394, tmp381 + twins.curve_error(renewals, 13, x_3)) + twins.carry(tmp396, tmp389)
        out[0] = discount_rate * tmp383 * tmp390
        out[1] = tmp391 - tmp384 * tmp383 * tmp390
        out[2] = tmp392 - tmp384 * tmp385 * tmp390
        out[3] = tmp393 - tmp384 * tmp386 * tmp390
        out[4] = twins.carry(tmp394, tmp387)
        out[5] = tmp397
        out[6] = tmp398
        out[7] = tmp399

    weighted_until_1 = twins.choose(tmp44, length, twins.splat(0.0))
    cuts_2 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 8, 4, True, twins.splat(0.0), weighted_until_1, cuts_2, 0, integrals_1)
    integrals_1[8] = integrals_1[8] + twins.magnitude(integrals_1[4])
    integrals_1[9] = integrals_1[9] + twins.magnitude(integrals_1[5])
    integrals_1[10] = integrals_1[10] + twins.magnitude(integrals_1[6])
    integrals_1[11] = integrals_1[11] + twins.magnitude(integrals_1[7])
    d_salvage_here = d_salvage[0]
    tmp400 = d_length * twins.curve_value(renewals, -2, length) + twins.curve_value(renewals, 11, length) + twins.curve_convolution(renewals, 20, 1, length)
    tmp401 = -(d_discount_rate * length + d_length * discount_rate)
    tmp402 = tmp401 * tmp377
    d_weighted_until_1 = twins.choose(tmp44, d_length, twins.splat(0.0))
    salvage_here = salvage[0]
    tmp403 = (d_length * twins.curve_value(renewals, -9, length) + twins.curve_value(renewals, 18, length) + twins.curve_convolution(renewals, 20, 8, length)) * tmp382
    d_reward_extension_cost = tmp403 + tmp401 * twins.curve_value(renewals, 8, length) * tmp382
    tmp404 = twins.curve_value(renewals, 5, length)
    tmp405 = twins.less(free_period, length)
    share = twins.choose(tmp405, twins.splat(0.0), twins.splat(1.0))
    tmp406 = length - free_period
    share_slope = twins.choose(tmp405, twins.splat(1.0) / tmp406, twins.splat(0.0))
    tmp407 = -share_slope
    d_share_slope = twins.choose(tmp405, -(d_length - d_free_period) / (tmp406 * tmp406), twins.splat(0.0))
    tmp408 = -d_share_slope
    tmp409 = d_length * share_slope
    tmp410 = twins.convolution_error(renewals, 20, 5)
    tmp411 = twins.exp(tmp179 * weighted_until_1)
    tmp412 = tmp400 * tmp382 + tmp402 * tmp382 + discount_rate * twins.curve_value(renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp411
    d_reward_salvage = (tmp377 * tmp382 + integrals_1[0]) * d_salvage_here + (tmp412 + integrals_1[1]) * salvage_here

    def integrands_2(x, out):
        x_4 = x[0]
        tmp413 = twins.less(free_period, x_4)
        tmp414 = twins.choose(tmp413, tmp407, twins.splat(0.0))
        tmp415 = length - x_4
        share_1 = twins.choose(tmp413, share_slope * tmp415, twins.splat(1.0))
        tmp416 = twins.curve_value(renewals, 5, x_4)
        d_share = twins.choose(tmp413, tmp409 + d_share_slope * tmp415, twins.splat(0.0))
        tmp417 = twins.curve_value(renewals, 1, x_4)
        tmp418 = twins.curve_error(renewals, 5, x_4)
        tmp419 = twins.curve_error(renewals, 1, x_4)
        tmp420 = twins.exp(tmp179 * x_4)
        tmp421 = discount_rate * share_1 * tmp420 - tmp414 * tmp420
        tmp422 = d_discount_rate * share_1 * tmp420 + discount_rate * d_share * tmp420 + d_discount_rate * x_4 * tmp414 * tmp420
        tmp423 = tmp422 - twins.choose(tmp413, tmp408, twins.splat(0.0)) * tmp420 - tmp180 * x_4 * share_1 * tmp420
        out[0] = tmp421 * tmp416
        out[1] = tmp421 * (twins.curve_value(renewals, 15, x_4) + twins.curve_convolution(renewals, 20, 5, x_4)) + tmp423 * tmp416
        out[2] = tmp421 * tmp417
        out[3] = tmp421 * (twins.curve_value(renewals, 11, x_4) + twins.curve_convolution(renewals, 20, 1, x_4)) + tmp423 * tmp417
        out[4] = twins.carry(tmp421, tmp418)
        out[5] = twins.carry(tmp421, tmp410 + twins.curve_error(renewals, 15, x_4)) + twins.carry(tmp423, tmp418)
        out[6] = twins.carry(tmp421, tmp419)
        out[7] = twins.carry(tmp421, tmp378 + twins.curve_error(renewals, 11, x_4)) + twins.carry(tmp423, tmp419)

    tmp424 = tmp44 | tmp405 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp424, length, twins.splat(0.0))
    cuts_3 = twins.buffer(work, 1)
    cuts_3[0] = free_period
    integrals_2 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 8, 4, True, twins.splat(0.0), weighted_until_2, cuts_3, 1, integrals_2)
    integrals_2[8] = integrals_2[8] + twins.magnitude(integrals_2[4])
    integrals_2[9] = integrals_2[9] + twins.magnitude(integrals_2[5])
    integrals_2[10] = integrals_2[10] + twins.magnitude(integrals_2[6])
    integrals_2[11] = integrals_2[11] + twins.magnitude(integrals_2[7])
    tmp425 = tmp404 * share * tmp382 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp426 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp427 = tmp424 & (tmp405 | tmp426)
    share_2 = twins.choose(tmp427, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    d_weighted_until_2 = twins.choose(tmp424, d_length, twins.splat(0.0))
    tmp428 = (d_length * twins.curve_value(renewals, -6, length) + twins.curve_value(renewals, 15, length) + twins.curve_convolution(renewals, 20, 5, length)) * share
    tmp429 = twins.less(twins.splat(0.0), free_period) & tmp405
    share_3 = tmp406 * share_slope
    tmp430 = twins.curve_value(renewals, 5, free_period)
    tmp431 = 1.0 - refund_chance
    tmp432 = tmp377 * share * tmp382 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp433 = twins.curve_value(renewals, 1, free_period)
    replacement_cost_here = replacement_cost[0]
    tmp434 = (d_length * twins.curve_value(renewals, -5, length) + twins.curve_value(renewals, 14, length) + twins.curve_convolution(renewals, 20, 4, length)) * tmp382
    tmp435 = tmp434 + tmp401 * twins.curve_value(renewals, 4, length) * tmp382 + discount_rate * twins.curve_value(renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp411
    d_reward_long_repair_cost = tmp435 + integrals_1[2]
    tmp436 = (d_length * twins.curve_value(renewals, -4, length) + twins.curve_value(renewals, 13, length) + twins.curve_convolution(renewals, 20, 3, length)) * tmp382
    tmp437 = tmp436 + tmp401 * twins.curve_value(renewals, 3, length) * tmp382 + discount_rate * twins.curve_value(renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp411
    d_reward_repair_cost = tmp437 + integrals_1[3]
    tmp438 = twins.exp(tmp179 * weighted_until_2)
    tmp439 = twins.exp(tmp179 * free_period)
    tmp440 = discount_rate * share_2 * tmp438 - twins.choose(tmp427, tmp407, twins.splat(0.0)) * tmp438
    tmp441 = share_slope * tmp439 + discount_rate * share_3 * tmp439
    tmp442 = twins.choose(tmp429, d_free_period * (discount_rate * tmp430 * tmp439 - tmp441 * tmp430), twins.splat(0.0))
    tmp443 = tmp440 * twins.curve_value(renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp428 * tmp382 + tmp401 * tmp404 * share * tmp382
    tmp444 = refund_chance * (tmp443 + integrals_2[1] + twins.choose(tmp424, tmp442, twins.splat(0.0))) * price_here
    d_reward_refund_cost = d_refund_chance * tmp425 * price_here + refund_chance * tmp425 * d_price_here + tmp444
    tmp445 = twins.choose(tmp429, d_free_period * (discount_rate * tmp433 * tmp439 - tmp441 * tmp433), twins.splat(0.0))
    tmp446 = tmp440 * twins.curve_value(renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp400 * share * tmp382 + tmp402 * share * tmp382
    tmp447 = tmp431 * (tmp446 + integrals_2[3] + twins.choose(tmp424, tmp445, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp431 * tmp432 * d_replacement_cost_here + tmp447 - d_refund_chance * tmp432 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp448 = tmp401 * tmp382
    tmp449 = twins.carry(tmp382, twins.curve_error(renewals, 18, length) + twins.convolution_error(renewals, 20, 8) + twins.carry(d_length, twins.curve_error(renewals, -9, length)))
    d_reward_extension_cost_error = twins.carry(tmp448, twins.curve_error(renewals, 8, length)) + tmp449
    tmp450 = twins.curve_error(renewals, 1, length)
    tmp451 = discount_rate * d_weighted_until_1 * tmp411
    tmp452 = twins.curve_error(renewals, 11, length) + tmp378 + twins.carry(d_length, twins.curve_error(renewals, -2, length))
    tmp453 = integrals_1[9] + twins.carry(tmp448, tmp450) + twins.carry(tmp451, twins.curve_error(renewals, 1, weighted_until_1)) + twins.carry(tmp382, tmp452)
    d_reward_salvage_error = twins.carry(d_salvage_here, integrals_1[8] + twins.carry(tmp382, tmp450)) + twins.carry(salvage_here, tmp453)
    tmp454 = share * tmp382
    tmp455 = twins.curve_error(renewals, 5, length)
    tmp456 = integrals_2[8] + twins.carry(tmp454, tmp455)
    tmp457 = discount_rate * tmp439
    tmp458 = twins.curve_error(renewals, 5, free_period)
    tmp459 = -tmp441
    tmp460 = twins.choose(tmp424, twins.choose(tmp429, twins.carry(d_free_period, twins.carry(tmp457, tmp458) + twins.carry(tmp459, tmp458)), twins.splat(0.0)), twins.splat(0.0))
    tmp461 = tmp440 * d_weighted_until_2
    tmp462 = tmp401 * share * tmp382
    tmp463 = integrals_2[9] + tmp460 + twins.carry(tmp461, twins.curve_error(renewals, 5, weighted_until_2)) + twins.carry(tmp454, twins.curve_error(renewals, 15, length) + tmp410 + twins.carry(d_length, twins.curve_error(renewals, -6, length)))
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp456) + twins.carry(refund_chance * d_price_here, tmp456) + twins.carry(refund_chance * price_here, tmp463 + twins.carry(tmp462, tmp455))
    tmp464 = integrals_2[10] + twins.carry(tmp454, tmp450)
    tmp465 = twins.curve_error(renewals, 1, free_period)
    tmp466 = twins.choose(tmp424, twins.choose(tmp429, twins.carry(d_free_period, twins.carry(tmp457, tmp465) + twins.carry(tmp459, tmp465)), twins.splat(0.0)), twins.splat(0.0))
    tmp467 = integrals_2[11] + tmp466 + twins.carry(tmp461, twins.curve_error(renewals, 1, weighted_until_2)) + twins.carry(tmp454, tmp452)
    tmp468 = twins.carry(tmp431 * d_replacement_cost_here, tmp464) + twins.carry(tmp431 * replacement_cost_here, tmp467 + twins.carry(tmp462, tmp450))
    d_reward_replacement_cost_error = tmp468 + twins.carry(tmp182 * replacement_cost_here, tmp464)
    tmp469 = integrals_1[10] + twins.carry(tmp448, twins.curve_error(renewals, 4, length)) + twins.carry(tmp451, twins.curve_error(renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp469 + twins.carry(tmp382, twins.curve_error(renewals, 14, length) + tmp380 + twins.carry(d_length, twins.curve_error(renewals, -5, length)))
    tmp470 = integrals_1[11] + twins.carry(tmp448, twins.curve_error(renewals, 3, length)) + twins.carry(tmp451, twins.curve_error(renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp470 + twins.carry(tmp382, twins.curve_error(renewals, 13, length) + tmp381 + twins.carry(d_length, twins.curve_error(renewals, -4, length)))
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
        'refund_chance': (),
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
