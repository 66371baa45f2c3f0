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
    """The derivative of the expected cost of `cycle`, in a direction. 1847 operations."""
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
        cumulative_hazards_here = cumulative_hazards[strike_mode_here]
        at_1[0] = length
        at_1[1] = tmp52
        twins.call(lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp53 = strikes_per_hazard[u_2] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, twins.splat(0.0))
        new_strikes[u_2] = tmp53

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
        tmp54 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards[strike_mode[raising_strike_here]]
        for c_3 in range(tally_count[rise_kind_here]):
            tmp55 = first_step_here + c_3
            earlier_repairs[rise_at_here + step_to[tmp55]] = earlier_repairs[rise_at_here + step_to[tmp55]] + tmp54 * float(step_fits[tmp55]) * chance[joint_at_here_2 + c_3]

    # Tabulate repairs_in_period.
    for r_1 in range(rises):
        rise_kind_here_1 = rise_kind[r_1]
        tmp56 = twins.splat(0.0)
        rise_at_here_1 = rise_at[r_1]
        tmp57 = group_of[rise_kind_here_1] * visit_numbers
        first_tally_here_3 = first_tally[rise_kind_here_1]
        for c_4 in range(tally_count[rise_kind_here_1]):
            tmp58 = earlier_repairs[rise_at_here_1 + c_4] * others[(tmp57 + tally_visits[first_tally_here_3 + c_4]) * 3]
            tmp56 = tmp56 + tmp58
        repairs_in_period[r_1] = tmp56

    d_new_repairs = twins.buffer(work, rises)
    twins.fill(d_new_repairs, rises, 0.0)
    d_new_strikes = twins.buffer(work, strikes)
    d_strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate d_strikes_per_hazard.
    for u_3 in range(strikes):
        tmp59 = strike_mode[u_3] * states
        visit_chance_1 = twins.splat(1.0)
        tmp60 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp61 = 0 < fails[tmp60 + n_5]
            tmp62 = twins.splat(0.0)
            if tmp61:
                tmp63 = induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                tmp62 = tmp63
            else:
                tmp64 = induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                tmp62 = 1.0 - tmp64
            visit_chance_1 = visit_chance_1 * tmp62
        d_visit_chance = twins.splat(0.0)
        for n_changed in range(ties):
            tmp65 = twins.splat(1.0)
            for n_6 in range(ties):
                tmp66 = n_6 == n_changed
                tmp67 = twins.splat(0.0)
                if tmp66:
                    tmp68 = 0 < fails[tmp60 + n_6]
                    tmp69 = twins.splat(0.0)
                    if tmp68:
                        tmp70 = d_induces[strike_mode[u_3] * ties + n_6] * float(is_present[u_3 * ties + n_6])
                        tmp69 = tmp70
                    else:
                        tmp71 = -d_induces[strike_mode[u_3] * ties + n_6] * float(is_present[u_3 * ties + n_6])
                        tmp69 = tmp71
                    tmp67 = tmp69
                else:
                    tmp72 = 0 < fails[tmp60 + n_6]
                    tmp73 = twins.splat(0.0)
                    if tmp72:
                        tmp74 = induces[strike_mode[u_3] * ties + n_6] * float(is_present[u_3 * ties + n_6])
                        tmp73 = tmp74
                    else:
                        tmp75 = induces[strike_mode[u_3] * ties + n_6] * float(is_present[u_3 * ties + n_6])
                        tmp73 = 1.0 - tmp75
                    tmp67 = tmp73
                tmp65 = tmp65 * tmp67
            d_visit_chance = d_visit_chance + tmp65
        d_strikes_per_hazard[u_3] = d_rate[tmp59] * visit_chance_1 + rate[tmp59] * d_visit_chance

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
    for u_4 in range(strikes):
        strike_mode_here_1 = strike_mode[u_4]
        cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_1]
        tmp76 = twins.less(cumulative_hazards_here_1, twins.splat(1e+100))
        at_2[0] = length
        at_2[1] = tmp52
        twins.call(lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_3 = lifetimes_out_2[0]
        at_5[0] = length
        at_5[1] = tmp52
        twins.call(d_lifetimes[strike_mode_here_1], at_5, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        tmp77 = d_strikes_per_hazard[u_4] * twins.choose(tmp76, cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0)) + strikes_per_hazard[u_4] * twins.choose(tmp76, d_cumulative_hazard_1 - d_cumulative_hazards[strike_mode_here_1], twins.splat(0.0))
        d_new_strikes[u_4] = tmp77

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
        tmp78 = d_strikes_per_hazard[u_5] * cumulative_hazards[strike_mode_here_2] + strikes_per_hazard[u_5] * d_cumulative_hazards[strike_mode_here_2]
        d_mean_moves[strike_move[u_5]] = d_mean_moves[strike_move[u_5]] + tmp78

    # Tabulate d_chance.
    for k_4 in range(group_kinds):
        first_defect_here = first_defect[k_4]
        last_defect_here = last_defect[k_4]
        d_kind_chance = twins.splat(0.0)
        for d_changed in range(first_defect_here, last_defect_here):
            tmp79 = twins.splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp80 = d_1 == d_changed
                tmp81 = twins.splat(0.0)
                if tmp80:
                    tmp82 = 0 < has_defect[d_1]
                    tmp83 = twins.splat(0.0)
                    if tmp82:
                        tmp83 = d_defect_fraction[d_1]
                    else:
                        tmp83 = -d_defect_fraction[d_1]
                    tmp81 = tmp83
                else:
                    tmp84 = 0 < has_defect[d_1]
                    tmp85 = twins.splat(0.0)
                    if tmp84:
                        tmp85 = defect_fraction[d_1]
                    else:
                        tmp85 = 1.0 - defect_fraction[d_1]
                    tmp81 = tmp85
                tmp79 = tmp79 * tmp81
            d_kind_chance = d_kind_chance + tmp79
        first_move_here_1 = first_move[k_4]
        last_move_here_1 = last_move[k_4]
        tmp86 = twins.splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp87 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves[w_2]
            tmp86 = tmp86 + tmp87
        kind_chance_1 = twins.splat(1.0)
        tmp88 = twins.exp(-tmp86)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp89 = 0 < has_defect[d_2]
            tmp90 = twins.splat(0.0)
            if tmp89:
                tmp90 = defect_fraction[d_2]
            else:
                tmp90 = 1.0 - defect_fraction[d_2]
            kind_chance_1 = kind_chance_1 * tmp90
        tmp91 = twins.splat(0.0)
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp92 = (1.0 - thinning * float(1 - is_counted[w_3])) * d_mean_moves[w_3]
            tmp91 = tmp91 + tmp92
        d_chance[own_at[k_4]] = d_chance[own_at[k_4]] + (d_kind_chance * tmp88 - kind_chance_1 * tmp91 * tmp88)

    # Tabulate d_chance.
    for k_5 in range(group_kinds):
        first_move_here_2 = first_move[k_5]
        last_move_here_2 = last_move[k_5]
        own_at_here_1 = own_at[k_5]
        first_tally_here_4 = first_tally[k_5]
        for c_5 in range(tally_count[k_5]):
            tally_size_here_2 = tally_size[first_tally_here_4 + c_5]
            tmp93 = own_at_here_1 + c_5
            tmp94 = thinning * chance[tmp93]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = step_to[c_5 + first_step[w_4]]
                tally_size_here_3 = tally_size[first_tally_here_4 + step_to_here_1]
                tmp95 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                tmp96 = float(tally_size_here_3 - tally_size_here_2)
                tmp97 = thinning * tmp96 * d_chance[tmp93] * mean_moves[w_4] / tmp95 + tmp94 * tmp96 * d_mean_moves[w_4] / tmp95
                d_chance[own_at_here_1 + step_to_here_1] = d_chance[own_at_here_1 + step_to_here_1] + tmp97

    # Tabulate d_chance.
    for e_1 in range(pairs):
        pair_left_here = pair_left[e_1]
        pair_right_here = pair_right[e_1]
        tmp98 = d_chance[pair_left_here] * chance[pair_right_here] + d_chance[pair_right_here] * chance[pair_left_here]
        d_chance[pair_to[e_1]] = d_chance[pair_to[e_1]] + tmp98

    # Tabulate d_group_visits.
    for k_6 in range(group_kinds):
        tmp99 = group_of[k_6] * visit_numbers
        first_tally_here_5 = first_tally[k_6]
        joint_at_here_3 = joint_at[k_6]
        tmp100 = float(is_lead[k_6])
        for c_6 in range(tally_count[k_6]):
            d_group_visits[tmp99 + tally_visits[first_tally_here_5 + c_6]] = d_group_visits[tmp99 + tally_visits[first_tally_here_5 + c_6]] + tmp100 * d_chance[joint_at_here_3 + c_6]

    # Tabulate d_earlier_groups.
    for g_2 in range(groups):
        tmp101 = (1 + g_2) * visit_numbers
        tmp102 = g_2 * visit_numbers
        for n_7 in range(degree[g_2]):
            tmp103 = tmp102 + n_7
            group_visits_here_2 = group_visits[tmp103]
            d_group_visits_here = d_group_visits[tmp103]
            for j_6 in range(visit_numbers - n_7):
                tmp104 = tmp102 + j_6
                d_earlier_groups[tmp101 + (n_7 + j_6)] = d_earlier_groups[tmp101 + (n_7 + j_6)] + (group_visits_here_2 * d_earlier_groups[tmp104] + d_group_visits_here * earlier_groups[tmp104])

    d_later_groups = twins.buffer(work, tmp33)
    twins.fill(d_later_groups, tmp33, 0.0)

    # Tabulate d_later_groups.
    for r_2 in range(groups):
        tmp105 = tmp36 - r_2
        tmp106 = (1 + r_2) * visit_numbers
        tmp107 = tmp105 * visit_numbers
        tmp108 = r_2 * visit_numbers
        for n_8 in range(degree[tmp105]):
            tmp109 = tmp107 + n_8
            d_group_visits_here_1 = d_group_visits[tmp109]
            group_visits_here_3 = group_visits[tmp109]
            for j_7 in range(visit_numbers - n_8):
                tmp110 = (tmp106 + j_7) * 3
                tmp111 = (tmp108 + (n_8 + j_7)) * 3
                d_later_groups[tmp110] = d_later_groups[tmp110] + (d_group_visits_here_1 * later_groups[tmp111] + group_visits_here_3 * d_later_groups[tmp111])
                tmp112 = tmp111 + 1
                d_later_groups[tmp110 + 1] = d_later_groups[tmp110 + 1] + (d_group_visits_here_1 * later_groups[tmp112] + group_visits_here_3 * d_later_groups[tmp112])
                tmp113 = tmp111 + 2
                d_later_groups[tmp110 + 2] = d_later_groups[tmp110 + 2] + (d_group_visits_here_1 * later_groups[tmp113] + group_visits_here_3 * d_later_groups[tmp113])

    # Tabulate d_others.
    for g_3 in range(groups):
        tmp114 = g_3 * visit_numbers
        tmp115 = (tmp36 - g_3) * visit_numbers
        for n_9 in range(degree[g_3]):
            tmp116 = (tmp114 + n_9) * 3
            tmp117 = tmp116 + 1
            tmp118 = tmp116 + 2
            for j_8 in range(visit_numbers - n_9):
                tmp119 = tmp114 + j_8
                d_earlier_groups_here = d_earlier_groups[tmp119]
                tmp120 = (tmp115 + (n_9 + j_8)) * 3
                earlier_groups_here_1 = earlier_groups[tmp119]
                d_others[tmp116] = d_others[tmp116] + (d_earlier_groups_here * later_groups[tmp120] + earlier_groups_here_1 * d_later_groups[tmp120])
                tmp121 = tmp120 + 1
                d_others[tmp117] = d_others[tmp117] + (d_earlier_groups_here * later_groups[tmp121] + earlier_groups_here_1 * d_later_groups[tmp121])
                tmp122 = tmp120 + 2
                d_others[tmp118] = d_others[tmp118] + (d_earlier_groups_here * later_groups[tmp122] + earlier_groups_here_1 * d_later_groups[tmp122])

    # Tabulate d_alive.
    for k_7 in range(group_kinds):
        tmp123 = twins.splat(0.0)
        joint_at_here_4 = joint_at[k_7]
        tmp124 = group_of[k_7] * visit_numbers
        first_tally_here_6 = first_tally[k_7]
        for c_7 in range(tally_count[k_7]):
            tmp125 = joint_at_here_4 + c_7
            tmp126 = (tmp124 + tally_visits[first_tally_here_6 + c_7]) * 3
            tmp127 = chance[tmp125] * d_others[tmp126] + d_chance[tmp125] * others[tmp126]
            tmp123 = tmp123 + tmp127
        d_alive[k_7] = tmp123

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
        cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_3]
        tmp128 = thinning * d_strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_here_2
        tmp129 = thinning * strikes_per_hazard[raising_strike_here_1]
        tmp130 = tmp129 * d_cumulative_hazards[strike_mode_here_3]
        tmp131 = tmp129 * cumulative_hazards_here_2
        for c_8 in range(tally_count[rise_kind_here_2]):
            tmp132 = first_step_here_1 + c_8
            tmp133 = joint_at_here_5 + c_8
            chance_here = chance[tmp133]
            tmp134 = float(step_fits[tmp132])
            tmp135 = tmp128 * tmp134 * chance_here + tmp130 * tmp134 * chance_here + tmp131 * tmp134 * d_chance[tmp133]
            d_earlier_repairs[rise_at_here_2 + step_to[tmp132]] = d_earlier_repairs[rise_at_here_2 + step_to[tmp132]] + tmp135

    # Tabulate d_repairs_in_period.
    for r_3 in range(rises):
        rise_kind_here_3 = rise_kind[r_3]
        tmp136 = twins.splat(0.0)
        rise_at_here_3 = rise_at[r_3]
        tmp137 = group_of[rise_kind_here_3] * visit_numbers
        first_tally_here_7 = first_tally[rise_kind_here_3]
        for c_9 in range(tally_count[rise_kind_here_3]):
            tmp138 = rise_at_here_3 + c_9
            tmp139 = (tmp137 + tally_visits[first_tally_here_7 + c_9]) * 3
            tmp140 = d_earlier_repairs[tmp138] * others[tmp139] + earlier_repairs[tmp138] * d_others[tmp139]
            tmp136 = tmp136 + tmp140
        d_repairs_in_period[r_3] = tmp136

    new_repairs_1 = twins.buffer(work, rises)
    twins.fill(new_repairs_1, rises, 0.0)
    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp141 = twins.less(twins.splat(0.0), discount_rate)
    weighted_until = twins.choose(tmp141, length, lemon_period)
    tmp142 = twins.log(weighted_until)

    # Tabulate new_strikes.
    for u_6 in range(strikes):
        strike_mode_here_4 = strike_mode[u_6]
        cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_4]
        at_6[0] = weighted_until
        at_6[1] = tmp142
        twins.call(lifetimes[strike_mode_here_4], at_6, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        tmp143 = strikes_per_hazard[u_6] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_3, twins.splat(0.0))
        new_strikes_1[u_6] = tmp143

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
        cumulative_hazards_here_4 = cumulative_hazards[strike_mode_here_5]
        at_7[0] = lemon_period
        at_7[1] = tmp17
        twins.call(lifetimes[strike_mode_here_5], at_7, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        tmp144 = strikes_per_hazard[u_7] * twins.choose(twins.less(cumulative_hazards_here_4, twins.splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_4, twins.splat(0.0))
        new_strikes_2[u_7] = tmp144

    # Tabulate new_repairs.
    for y_5 in range(raisings):
        new_repairs_2[raising_rise[y_5]] = new_repairs_2[raising_rise[y_5]] + new_strikes_2[raising_strike[y_5]]

    new_repairs_3 = twins.buffer(work, rises)
    twins.fill(new_repairs_3, rises, 0.0)
    new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    tmp145 = extension + length
    tmp146 = twins.log(tmp145)

    # Tabulate new_strikes.
    for u_8 in range(strikes):
        strike_mode_here_6 = strike_mode[u_8]
        cumulative_hazards_here_5 = cumulative_hazards[strike_mode_here_6]
        at_8[0] = tmp145
        at_8[1] = tmp146
        twins.call(lifetimes[strike_mode_here_6], at_8, lifetimes_out_6)
        cumulative_hazard_6 = lifetimes_out_6[0]
        tmp147 = strikes_per_hazard[u_8] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_5, twins.splat(0.0))
        new_strikes_3[u_8] = tmp147

    # Tabulate new_repairs.
    for y_6 in range(raisings):
        new_repairs_3[raising_rise[y_6]] = new_repairs_3[raising_rise[y_6]] + new_strikes_3[raising_strike[y_6]]

    d_new_repairs_1 = twins.buffer(work, rises)
    twins.fill(d_new_repairs_1, rises, 0.0)
    d_new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    tmp148 = d_extension + d_length
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_10 = twins.buffer(work, 2)

    # Tabulate d_new_strikes.
    for u_9 in range(strikes):
        strike_mode_here_7 = strike_mode[u_9]
        cumulative_hazards_here_6 = cumulative_hazards[strike_mode_here_7]
        tmp149 = twins.less(cumulative_hazards_here_6, twins.splat(1e+100))
        at_9[0] = tmp145
        at_9[1] = tmp146
        twins.call(lifetimes[strike_mode_here_7], at_9, lifetimes_out_7)
        cumulative_hazard_7 = lifetimes_out_7[0]
        at_10[0] = tmp145
        at_10[1] = tmp146
        twins.call(d_lifetimes[strike_mode_here_7], at_10, d_lifetimes_out_2)
        d_cumulative_hazard_2 = tmp148 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
        tmp150 = d_strikes_per_hazard[u_9] * twins.choose(tmp149, cumulative_hazard_7 - cumulative_hazards_here_6, twins.splat(0.0)) + strikes_per_hazard[u_9] * twins.choose(tmp149, d_cumulative_hazard_2 - d_cumulative_hazards[strike_mode_here_7], twins.splat(0.0))
        d_new_strikes_1[u_9] = tmp150

    # Tabulate d_new_repairs.
    for y_7 in range(raisings):
        d_new_repairs_1[raising_rise[y_7]] = d_new_repairs_1[raising_rise[y_7]] + d_new_strikes_1[raising_strike[y_7]]

    new_repairs_4 = twins.buffer(work, rises)
    twins.fill(new_repairs_4, rises, 0.0)
    new_strikes_4 = twins.buffer(work, strikes)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    weighted_until_1 = twins.choose(tmp141, tmp145, length)
    tmp151 = twins.log(weighted_until_1)

    # Tabulate new_strikes.
    for u_10 in range(strikes):
        strike_mode_here_8 = strike_mode[u_10]
        cumulative_hazards_here_7 = cumulative_hazards[strike_mode_here_8]
        at_11[0] = weighted_until_1
        at_11[1] = tmp151
        twins.call(lifetimes[strike_mode_here_8], at_11, lifetimes_out_8)
        cumulative_hazard_8 = lifetimes_out_8[0]
        tmp152 = strikes_per_hazard[u_10] * twins.choose(twins.less(cumulative_hazards_here_7, twins.splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_7, twins.splat(0.0))
        new_strikes_4[u_10] = tmp152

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
        cumulative_hazards_here_8 = cumulative_hazards[strike_mode_here_9]
        at_12[0] = length
        at_12[1] = tmp52
        twins.call(lifetimes[strike_mode_here_9], at_12, lifetimes_out_9)
        cumulative_hazard_9 = lifetimes_out_9[0]
        tmp153 = strikes_per_hazard[u_11] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_8, twins.splat(0.0))
        new_strikes_5[u_11] = tmp153

    # Tabulate new_repairs.
    for y_9 in range(raisings):
        new_repairs_5[raising_rise[y_9]] = new_repairs_5[raising_rise[y_9]] + new_strikes_5[raising_strike[y_9]]

    for r_4 in range(rises):
        rise_kind_here_4 = rise_kind[r_4]
        new_repairs_here = new_repairs[r_4]
        tmp154 = 0.5 * alive[rise_kind_here_4]
        repairs_in_period_here = repairs_in_period[r_4]
        tmp155 = tmp154 * new_repairs_here + repairs_in_period_here
        rise_mode_here = rise_mode[r_4]
        repair_cost_step_here = repair_cost_step[rise_mode_here]
        tmp156 = tmp155 * repair_cost_step_here
        d_new_repairs_here = d_new_repairs[r_4]
        tmp157 = 0.5 * d_alive[rise_kind_here_4]
        d_repairs_in_period_here = d_repairs_in_period[r_4]
        tmp158 = tmp154 * d_new_repairs_here + tmp157 * new_repairs_here + d_repairs_in_period_here
        tmp159 = tmp155 * d_repair_cost_step[rise_mode_here] * new_repairs_here + tmp156 * d_new_repairs_here + tmp158 * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = new_repairs_1[r_4]
        new_repairs_here_2 = new_repairs_2[r_4]
        new_repairs_here_3 = new_repairs_3[r_4]
        tmp160 = tmp154 * new_repairs_here_3 + repairs_in_period_here
        extension_cost_step_here = extension_cost_step[rise_mode_here]
        tmp161 = tmp160 * extension_cost_step_here
        d_extension_cost_step_here = d_extension_cost_step[rise_mode_here]
        d_new_repairs_here_1 = d_new_repairs_1[r_4]
        tmp162 = tmp160 * d_extension_cost_step_here * new_repairs_here_3 + tmp161 * d_new_repairs_here_1 + (tmp154 * d_new_repairs_here_1 + tmp157 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_3
        new_repairs_here_4 = new_repairs_4[r_4]
        new_repairs_here_5 = new_repairs_5[r_4]
        tmp163 = tmp155 * extension_cost_step_here
        tmp164 = tmp155 * d_extension_cost_step_here * new_repairs_here + tmp163 * d_new_repairs_here + tmp158 * extension_cost_step_here * new_repairs_here
        tmp1 = tmp1 + tmp156 * new_repairs_here
        tmp2 = tmp2 + tmp159
        tmp3 = tmp3 + (tmp154 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_1
        tmp4 = tmp4 + (tmp154 * new_repairs_here_2 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_2
        tmp5 = tmp5 + tmp161 * new_repairs_here_3
        tmp6 = tmp6 + tmp162
        tmp7 = tmp7 + (tmp154 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_4
        tmp8 = tmp8 + (tmp154 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_5
        tmp9 = tmp9 + tmp163 * new_repairs_here
        tmp10 = tmp10 + tmp164

    tmp165 = twins.splat(0.0)
    tmp166 = twins.splat(0.0)
    tmp167 = twins.splat(0.0)
    tmp168 = twins.splat(0.0)
    tmp169 = twins.splat(0.0)
    tmp170 = twins.splat(0.0)
    tmp171 = twins.splat(0.0)
    tmp172 = twins.splat(0.0)
    tmp173 = twins.splat(0.0)
    tmp174 = twins.splat(0.0)
    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_12 in range(strikes):
        tmp175 = twins.splat(0.0)
        tmp176 = strike_visit[u_12] * ties
        for n_10 in range(ties):
            tmp177 = tmp176 + n_10
            tmp175 = tmp175 + repair_cost[tied[tmp177] * states] * float(fails[tmp177])
        strike_repair_cost[u_12] = tmp175

    d_strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_repair_cost.
    for u_13 in range(strikes):
        tmp178 = twins.splat(0.0)
        tmp179 = strike_visit[u_13] * ties
        for n_11 in range(ties):
            tmp180 = tmp179 + n_11
            tmp178 = tmp178 + d_repair_cost[tied[tmp180] * states] * float(fails[tmp180])
        d_strike_repair_cost[u_13] = tmp178

    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_14 in range(strikes):
        tmp181 = twins.splat(0.0)
        tmp182 = strike_visit[u_14] * ties
        for n_12 in range(ties):
            tmp183 = tmp182 + n_12
            tmp181 = tmp181 + extension_repair_cost[tied[tmp183] * states] * float(fails[tmp183])
        strike_extension_cost[u_14] = tmp181

    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_15 in range(strikes):
        tmp184 = twins.splat(0.0)
        tmp185 = strike_visit[u_15] * ties
        for n_13 in range(ties):
            tmp186 = tmp185 + n_13
            tmp184 = tmp184 + d_extension_repair_cost[tied[tmp186] * states] * float(fails[tmp186])
        d_strike_extension_cost[u_15] = tmp184

    for u_16 in range(strikes):
        strike_kind_here = strike_kind[u_16]
        alive_here = alive[strike_kind_here]
        new_strikes_here = new_strikes[u_16]
        strike_repair_cost_here = strike_repair_cost[u_16]
        tmp187 = alive_here * new_strikes_here
        tmp188 = alive_here * d_new_strikes[u_16]
        d_alive_here = d_alive[strike_kind_here]
        tmp189 = d_alive_here * new_strikes_here
        tmp190 = tmp188 * strike_repair_cost_here + alive_here * d_strike_repair_cost[u_16] * new_strikes_here + tmp189 * strike_repair_cost_here
        new_strikes_here_1 = new_strikes_3[u_16]
        strike_extension_cost_here = strike_extension_cost[u_16]
        tmp191 = alive_here * d_strike_extension_cost[u_16]
        tmp192 = alive_here * d_new_strikes_1[u_16] * strike_extension_cost_here + tmp191 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp165 = tmp165 + tmp187 * strike_repair_cost_here
        tmp166 = tmp166 + tmp190
        tmp167 = tmp167 + alive_here * new_strikes_1[u_16] * strike_repair_cost_here
        tmp168 = tmp168 + alive_here * new_strikes_2[u_16] * strike_repair_cost_here
        tmp169 = tmp169 + alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp170 = tmp170 + tmp192
        tmp171 = tmp171 + alive_here * new_strikes_4[u_16] * strike_extension_cost_here
        tmp172 = tmp172 + alive_here * new_strikes_5[u_16] * strike_extension_cost_here
        tmp173 = tmp173 + tmp187 * strike_extension_cost_here
        tmp174 = tmp174 + (tmp188 * strike_extension_cost_here + tmp191 * new_strikes_here + tmp189 * strike_extension_cost_here)

    d_outlasts_period = twins.splat(0.0)
    outlasts_period = twins.splat(0.0)
    for k_8 in range(first_kinds):
        tally_count_here = tally_count[k_8]
        tmp193 = twins.splat(0.0)
        joint_at_here_6 = joint_at[k_8]
        tmp194 = group_of[k_8] * visit_numbers
        first_tally_here_8 = first_tally[k_8]
        for c_10 in range(tally_count_here):
            tmp195 = joint_at_here_6 + c_10
            tmp196 = (tmp194 + tally_visits[first_tally_here_8 + c_10]) * 3
            tmp197 = chance[tmp195] * d_others[tmp196] + d_chance[tmp195] * others[tmp196]
            tmp193 = tmp193 + tmp197
        tmp198 = twins.splat(0.0)
        for c_11 in range(tally_count_here):
            tmp199 = chance[joint_at_here_6 + c_11] * others[(tmp194 + tally_visits[first_tally_here_8 + c_11]) * 3]
            tmp198 = tmp198 + tmp199
        d_outlasts_period = d_outlasts_period + tmp193
        outlasts_period = outlasts_period + tmp198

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
        tmp200 = twins.splat(0.0)
        tmp201 = strike_visit[u_17] * ties
        for n_14 in range(ties):
            tmp200 = tmp200 + twins.splat(float(fails[tmp201 + n_14]))
        strike_repairs[u_17] = tmp200

    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_18 in range(strikes):
        tmp202 = twins.splat(0.0)
        tmp203 = strike_visit[u_18] * ties
        for n_15 in range(ties):
            tmp204 = tmp203 + n_15
            tmp202 = tmp202 + long_repair_cost[tied[tmp204] * states] * float(fails[tmp204])
        strike_long_repair_cost[u_18] = tmp202

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_19 in range(strikes):
        tmp205 = twins.splat(0.0)
        tmp206 = strike_visit[u_19] * ties
        for n_16 in range(ties):
            tmp207 = tmp206 + n_16
            tmp205 = tmp205 + d_long_repair_cost[tied[tmp207] * states] * float(fails[tmp207])
        d_strike_long_repair_cost[u_19] = tmp205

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
                tmp208 = 0 < has_defect[d_3]
                tmp209 = twins.splat(0.0)
                if tmp208:
                    tmp209 = defect_fraction[d_3]
                else:
                    tmp209 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp209
            tmp210 = twins.splat(0.0)
            for w_5 in range(first_move[k_9], last_move[k_9]):
                tmp211 = (1.0 - thinning * float(1 - is_counted[w_5])) * mean_moves_1[w_5]
                tmp210 = tmp210 + tmp211
            tmp212 = twins.exp(-tmp210)
            chance_1[own_at[k_9]] = chance_1[own_at[k_9]] + kind_chance_2 * tmp212

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_9 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_9 + c_12]
                tmp213 = own_at_here_2 + c_12
                for w_6 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_6]]
                    tally_size_here_5 = tally_size[first_tally_here_9 + step_to_here_2]
                    tmp214 = thinning * float(tally_size_here_5 - tally_size_here_4) * chance_1[tmp213] * mean_moves_1[w_6]
                    chance_1[own_at_here_2 + step_to_here_2] = chance_1[own_at_here_2 + step_to_here_2] + tmp214 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))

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
            tmp215 = group_of[k_11] * visit_numbers
            first_tally_here_10 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp216 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits_1[tmp215 + tally_visits[first_tally_here_10 + c_13]] = group_visits_1[tmp215 + tally_visits[first_tally_here_10 + c_13]] + tmp216 * chance_1[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp217 = (1 + g_4) * visit_numbers
            tmp218 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits_1[tmp218 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups_1[tmp217 + (n_17 + j_9)] = earlier_groups_1[tmp217 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups_1[tmp218 + j_9]

        twins.fill(later_groups_1, tmp33, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp219 = (tmp28 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups_1[tmp219] = later_groups_1[tmp219] + passes_here_1
            later_groups_1[tmp219 + 1] = later_groups_1[tmp219 + 1] + overruns[j_10] * passes_here_1
            later_groups_1[tmp219 + 2] = later_groups_1[tmp219 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_5 in range(groups):
            tmp220 = tmp36 - r_5
            tmp221 = (1 + r_5) * visit_numbers
            tmp222 = tmp220 * visit_numbers
            tmp223 = r_5 * visit_numbers
            for n_18 in range(degree[tmp220]):
                group_visits_here_5 = group_visits_1[tmp222 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp224 = (tmp221 + j_11) * 3
                    tmp225 = (tmp223 + (n_18 + j_11)) * 3
                    later_groups_1[tmp224] = later_groups_1[tmp224] + group_visits_here_5 * later_groups_1[tmp225]
                    later_groups_1[tmp224 + 1] = later_groups_1[tmp224 + 1] + group_visits_here_5 * later_groups_1[tmp225 + 1]
                    later_groups_1[tmp224 + 2] = later_groups_1[tmp224 + 2] + group_visits_here_5 * later_groups_1[tmp225 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp226 = g_5 * visit_numbers
            tmp227 = (tmp36 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp228 = (tmp226 + n_19) * 3
                tmp229 = tmp228 + 1
                tmp230 = tmp228 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups_1[tmp226 + j_12]
                    tmp231 = (tmp227 + (n_19 + j_12)) * 3
                    others_1[tmp228] = others_1[tmp228] + earlier_groups_here_2 * later_groups_1[tmp231]
                    others_1[tmp229] = others_1[tmp229] + earlier_groups_here_2 * later_groups_1[tmp231 + 1]
                    others_1[tmp230] = others_1[tmp230] + earlier_groups_here_2 * later_groups_1[tmp231 + 2]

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
            tmp232 = d_strikes_per_hazard[u_21] * cumulative_hazards_1[strike_mode_here_10] + strikes_per_hazard[u_21] * d_cumulative_hazards_1[strike_mode_here_10]
            d_mean_moves_1[strike_move[u_21]] = d_mean_moves_1[strike_move[u_21]] + tmp232

        # Tabulate d_chance.
        for k_12 in range(group_kinds):
            first_defect_here_1 = first_defect[k_12]
            last_defect_here_1 = last_defect[k_12]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp233 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp234 = d_4 == d_changed_1
                    tmp235 = twins.splat(0.0)
                    if tmp234:
                        tmp236 = 0 < has_defect[d_4]
                        tmp237 = twins.splat(0.0)
                        if tmp236:
                            tmp237 = d_defect_fraction[d_4]
                        else:
                            tmp237 = -d_defect_fraction[d_4]
                        tmp235 = tmp237
                    else:
                        tmp238 = 0 < has_defect[d_4]
                        tmp239 = twins.splat(0.0)
                        if tmp238:
                            tmp239 = defect_fraction[d_4]
                        else:
                            tmp239 = 1.0 - defect_fraction[d_4]
                        tmp235 = tmp239
                    tmp233 = tmp233 * tmp235
                d_kind_chance_1 = d_kind_chance_1 + tmp233
            first_move_here_4 = first_move[k_12]
            last_move_here_4 = last_move[k_12]
            tmp240 = twins.splat(0.0)
            for w_7 in range(first_move_here_4, last_move_here_4):
                tmp241 = (1.0 - thinning * float(1 - is_counted[w_7])) * mean_moves_1[w_7]
                tmp240 = tmp240 + tmp241
            kind_chance_3 = twins.splat(1.0)
            tmp242 = twins.exp(-tmp240)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp243 = 0 < has_defect[d_5]
                tmp244 = twins.splat(0.0)
                if tmp243:
                    tmp244 = defect_fraction[d_5]
                else:
                    tmp244 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp244
            tmp245 = twins.splat(0.0)
            for w_8 in range(first_move_here_4, last_move_here_4):
                tmp246 = (1.0 - thinning * float(1 - is_counted[w_8])) * d_mean_moves_1[w_8]
                tmp245 = tmp245 + tmp246
            d_chance_1[own_at[k_12]] = d_chance_1[own_at[k_12]] + (d_kind_chance_1 * tmp242 - kind_chance_3 * tmp245 * tmp242)

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_move_here_5 = first_move[k_13]
            last_move_here_5 = last_move[k_13]
            own_at_here_3 = own_at[k_13]
            first_tally_here_11 = first_tally[k_13]
            for c_14 in range(tally_count[k_13]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_14]
                tmp247 = own_at_here_3 + c_14
                tmp248 = thinning * chance_1[tmp247]
                for w_9 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_14 + first_step[w_9]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp249 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp250 = float(tally_size_here_7 - tally_size_here_6)
                    tmp251 = thinning * tmp250 * d_chance_1[tmp247] * mean_moves_1[w_9] / tmp249 + tmp248 * tmp250 * d_mean_moves_1[w_9] / tmp249
                    d_chance_1[own_at_here_3 + step_to_here_3] = d_chance_1[own_at_here_3 + step_to_here_3] + tmp251

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp252 = d_chance_1[pair_left_here_1] * chance_1[pair_right_here_1] + d_chance_1[pair_right_here_1] * chance_1[pair_left_here_1]
            d_chance_1[pair_to[e_3]] = d_chance_1[pair_to[e_3]] + tmp252

        # Tabulate d_group_visits.
        for k_14 in range(group_kinds):
            tmp253 = group_of[k_14] * visit_numbers
            first_tally_here_12 = first_tally[k_14]
            joint_at_here_8 = joint_at[k_14]
            tmp254 = float(is_lead[k_14])
            for c_15 in range(tally_count[k_14]):
                d_group_visits_1[tmp253 + tally_visits[first_tally_here_12 + c_15]] = d_group_visits_1[tmp253 + tally_visits[first_tally_here_12 + c_15]] + tmp254 * d_chance_1[joint_at_here_8 + c_15]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp255 = (1 + g_6) * visit_numbers
            tmp256 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp257 = tmp256 + n_20
                group_visits_here_6 = group_visits_1[tmp257]
                d_group_visits_here_2 = d_group_visits_1[tmp257]
                for j_13 in range(visit_numbers - n_20):
                    tmp258 = tmp256 + j_13
                    d_earlier_groups_1[tmp255 + (n_20 + j_13)] = d_earlier_groups_1[tmp255 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups_1[tmp258] + d_group_visits_here_2 * earlier_groups_1[tmp258])

        twins.fill(d_later_groups_1, tmp33, 0.0)

        # Tabulate d_later_groups.
        for r_6 in range(groups):
            tmp259 = tmp36 - r_6
            tmp260 = (1 + r_6) * visit_numbers
            tmp261 = tmp259 * visit_numbers
            tmp262 = r_6 * visit_numbers
            for n_21 in range(degree[tmp259]):
                tmp263 = tmp261 + n_21
                d_group_visits_here_3 = d_group_visits_1[tmp263]
                group_visits_here_7 = group_visits_1[tmp263]
                for j_14 in range(visit_numbers - n_21):
                    tmp264 = (tmp260 + j_14) * 3
                    tmp265 = (tmp262 + (n_21 + j_14)) * 3
                    d_later_groups_1[tmp264] = d_later_groups_1[tmp264] + (d_group_visits_here_3 * later_groups_1[tmp265] + group_visits_here_7 * d_later_groups_1[tmp265])
                    tmp266 = tmp265 + 1
                    d_later_groups_1[tmp264 + 1] = d_later_groups_1[tmp264 + 1] + (d_group_visits_here_3 * later_groups_1[tmp266] + group_visits_here_7 * d_later_groups_1[tmp266])
                    tmp267 = tmp265 + 2
                    d_later_groups_1[tmp264 + 2] = d_later_groups_1[tmp264 + 2] + (d_group_visits_here_3 * later_groups_1[tmp267] + group_visits_here_7 * d_later_groups_1[tmp267])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp268 = g_7 * visit_numbers
            tmp269 = (tmp36 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp270 = (tmp268 + n_22) * 3
                tmp271 = tmp270 + 1
                tmp272 = tmp270 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp273 = tmp268 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups_1[tmp273]
                    tmp274 = (tmp269 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups_1[tmp273]
                    d_others_1[tmp270] = d_others_1[tmp270] + (d_earlier_groups_here_1 * later_groups_1[tmp274] + earlier_groups_here_3 * d_later_groups_1[tmp274])
                    tmp275 = tmp274 + 1
                    d_others_1[tmp271] = d_others_1[tmp271] + (d_earlier_groups_here_1 * later_groups_1[tmp275] + earlier_groups_here_3 * d_later_groups_1[tmp275])
                    tmp276 = tmp274 + 2
                    d_others_1[tmp272] = d_others_1[tmp272] + (d_earlier_groups_here_1 * later_groups_1[tmp276] + earlier_groups_here_3 * d_later_groups_1[tmp276])

        for k_15 in range(first_kinds):
            tally_count_here_1 = tally_count[k_15]
            tmp277 = twins.splat(0.0)
            joint_at_here_9 = joint_at[k_15]
            tmp278 = group_of[k_15] * visit_numbers
            first_tally_here_13 = first_tally[k_15]
            for c_16 in range(tally_count_here_1):
                tmp279 = chance_1[joint_at_here_9 + c_16] * others_1[(tmp278 + tally_visits[first_tally_here_13 + c_16]) * 3]
                tmp277 = tmp277 + tmp279
            tmp280 = twins.splat(0.0)
            for c_17 in range(tally_count_here_1):
                tmp281 = joint_at_here_9 + c_17
                tmp282 = (tmp278 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp283 = chance_1[tmp281] * d_others_1[tmp282] + d_chance_1[tmp281] * others_1[tmp282]
                tmp280 = tmp280 + tmp283
            in_service = in_service + tmp277
            d_in_service = d_in_service + tmp280

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp284 = twins.splat(0.0)
        tmp285 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_16 in range(group_kinds):
            tally_count_here_2 = tally_count[k_16]
            joint_at_here_10 = joint_at[k_16]
            tmp286 = group_of[k_16] * visit_numbers
            first_tally_here_14 = first_tally[k_16]
            for w_10 in range(first_move[k_16], last_move[k_16]):
                first_step_here_2 = first_step[w_10]
                for c_18 in range(tally_count_here_2):
                    step_fits_here = step_fits[first_step_here_2 + c_18]
                    chance_here_1 = chance_1[joint_at_here_10 + c_18]
                    tmp287 = (tmp286 + tally_visits[first_tally_here_14 + c_18]) * 3
                    too_many[w_10] = too_many[w_10] + float(1 - step_fits_here) * chance_here_1 * others_1[tmp287]
                    tmp288 = float(step_fits_here) * chance_here_1
                    too_long[w_10] = too_long[w_10] + tmp288 * others_1[tmp287 + 1]
                    repaired[w_10] = repaired[w_10] + tmp288 * others_1[tmp287 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_17 in range(group_kinds):
            tally_count_here_3 = tally_count[k_17]
            joint_at_here_11 = joint_at[k_17]
            tmp289 = group_of[k_17] * visit_numbers
            first_tally_here_15 = first_tally[k_17]
            for w_11 in range(first_move[k_17], last_move[k_17]):
                first_step_here_3 = first_step[w_11]
                for c_19 in range(tally_count_here_3):
                    step_fits_here_1 = step_fits[first_step_here_3 + c_19]
                    tmp290 = joint_at_here_11 + c_19
                    chance_here_2 = chance_1[tmp290]
                    tmp291 = (tmp289 + tally_visits[first_tally_here_15 + c_19]) * 3
                    tmp292 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp290]
                    tmp293 = tmp292 * chance_here_2 * d_others_1[tmp291] + tmp292 * d_chance_here * others_1[tmp291]
                    d_too_many[w_11] = d_too_many[w_11] + tmp293
                    tmp294 = tmp291 + 1
                    tmp295 = float(step_fits_here_1)
                    tmp296 = tmp295 * chance_here_2
                    tmp297 = tmp295 * d_chance_here
                    d_too_long[w_11] = d_too_long[w_11] + (tmp296 * d_others_1[tmp294] + tmp297 * others_1[tmp294])
                    tmp298 = tmp291 + 2
                    d_repaired[w_11] = d_repaired[w_11] + (tmp296 * d_others_1[tmp298] + tmp297 * others_1[tmp298])

        for u_22 in range(strikes):
            strike_move_here = strike_move[u_22]
            too_long_here = too_long[strike_move_here]
            tmp299 = too_many[strike_move_here] + too_long_here
            strikes_per_hazard_here = strikes_per_hazard[u_22]
            strike_mode_here_11 = strike_mode[u_22]
            hazards_here = hazards[strike_mode_here_11]
            tmp300 = tmp299 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_22]
            repaired_here = repaired[strike_move_here]
            tmp301 = strike_repairs_here * strikes_per_hazard_here
            tmp302 = tmp301 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_22]
            tmp303 = strike_long_repair_cost_here * strikes_per_hazard_here
            tmp304 = tmp303 * hazards_here
            d_too_long_here = d_too_long[strike_move_here]
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_22]
            d_hazards_here = d_hazards[strike_mode_here_11]
            tmp305 = (d_too_many[strike_move_here] + d_too_long_here) * strikes_per_hazard_here * hazards_here + tmp299 * d_strikes_per_hazard_here * hazards_here
            d_repaired_here = d_repaired[strike_move_here]
            tmp306 = d_strikes_per_hazard_here * strike_repairs_here * hazards_here * repaired_here + tmp302 * d_repaired_here + tmp301 * d_hazards_here * repaired_here
            tmp307 = d_strike_long_repair_cost[u_22] * strikes_per_hazard_here * hazards_here * too_long_here + d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here * too_long_here
            strike_repair_cost_here_1 = strike_repair_cost[u_22]
            tmp308 = strike_repair_cost_here_1 * strikes_per_hazard_here
            tmp309 = tmp308 * hazards_here
            tmp310 = d_strike_repair_cost[u_22] * strikes_per_hazard_here * hazards_here * repaired_here + d_strikes_per_hazard_here * strike_repair_cost_here_1 * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp300 * hazards_here
            repairs_rate = repairs_rate + tmp302 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp304 * too_long_here
            d_lemons_rate = d_lemons_rate + (tmp305 + tmp300 * d_hazards_here)
            d_repairs_rate = d_repairs_rate + tmp306
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp307 + tmp304 * d_too_long_here + tmp303 * d_hazards_here * too_long_here)
            tmp284 = tmp284 + tmp309 * repaired_here
            tmp285 = tmp285 + (tmp310 + tmp309 * d_repaired_here + tmp308 * d_hazards_here * repaired_here)

        tmp311 = twins.splat(0.0)
        tmp312 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_10 in range(raisings):
            raising_rise_here_2 = raising_rise[y_10]
            rise_kind_here_5 = rise_kind[raising_rise_here_2]
            rise_at_here_4 = rise_at[raising_rise_here_2]
            raising_strike_here_2 = raising_strike[y_10]
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            joint_at_here_12 = joint_at[rise_kind_here_5]
            tmp313 = thinning * strikes_per_hazard[raising_strike_here_2] * cumulative_hazards_1[strike_mode[raising_strike_here_2]]
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp314 = first_step_here_4 + c_20
                earlier_repairs_1[rise_at_here_4 + step_to[tmp314]] = earlier_repairs_1[rise_at_here_4 + step_to[tmp314]] + tmp313 * float(step_fits[tmp314]) * chance_1[joint_at_here_12 + c_20]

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
            cumulative_hazards_here_9 = cumulative_hazards_1[strike_mode_here_12]
            tmp315 = thinning * d_strikes_per_hazard[raising_strike_here_3] * cumulative_hazards_here_9
            tmp316 = thinning * strikes_per_hazard[raising_strike_here_3]
            tmp317 = tmp316 * d_cumulative_hazards_1[strike_mode_here_12]
            tmp318 = tmp316 * cumulative_hazards_here_9
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp319 = first_step_here_5 + c_21
                tmp320 = joint_at_here_13 + c_21
                chance_here_3 = chance_1[tmp320]
                tmp321 = float(step_fits[tmp319])
                tmp322 = tmp315 * tmp321 * chance_here_3 + tmp317 * tmp321 * chance_here_3 + tmp318 * tmp321 * d_chance_1[tmp320]
                d_earlier_repairs_1[rise_at_here_5 + step_to[tmp319]] = d_earlier_repairs_1[rise_at_here_5 + step_to[tmp319]] + tmp322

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
            tmp323 = twins.splat(0.0)
            first_step_here_6 = first_step[strike_move[raising_strike_here_4]]
            rise_at_here_6 = rise_at[raising_rise_here_4]
            tmp324 = group_of[rise_kind_here_7] * visit_numbers
            first_tally_here_16 = first_tally[rise_kind_here_7]
            for c_22 in range(tally_count_here_4):
                tmp325 = float(step_fits[first_step_here_6 + c_22]) * earlier_repairs_1[rise_at_here_6 + c_22] * others_1[(tmp324 + tally_visits[first_tally_here_16 + c_22]) * 3 + 2]
                tmp323 = tmp323 + tmp325
            tmp326 = repair_cost_step_here_1 * strikes_per_hazard_here_1
            tmp327 = tmp326 * hazards_here_1
            tmp328 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp329 = rise_at_here_6 + c_23
                tmp330 = (tmp324 + tally_visits[first_tally_here_16 + c_23]) * 3 + 2
                tmp331 = float(step_fits[first_step_here_6 + c_23])
                tmp332 = tmp331 * d_earlier_repairs_1[tmp329] * others_1[tmp330] + tmp331 * earlier_repairs_1[tmp329] * d_others_1[tmp330]
                tmp328 = tmp328 + tmp332
            tmp333 = d_repair_cost_step[rise_mode_here_1] * strikes_per_hazard_here_1 * hazards_here_1 * tmp323 + repair_cost_step_here_1 * d_strikes_per_hazard[raising_strike_here_4] * hazards_here_1 * tmp323
            tmp311 = tmp311 + tmp327 * tmp323
            tmp312 = tmp312 + (tmp333 + tmp327 * tmp328 + tmp326 * d_hazards[strike_mode_here_13] * tmp323)

        repair_cost_rate = tmp311 + tmp284
        d_repair_cost_rate = tmp312 + tmp285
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
    tmp334 = twins.curve_value(rewards, 1, lemon_period)
    tmp335 = -discount_rate
    tmp336 = twins.less(free_period, length)
    tmp337 = length - free_period
    share_slope = twins.choose(tmp336, twins.splat(1.0) / tmp337, twins.splat(0.0))
    tmp338 = twins.splat(1.0) / offset_age
    tmp339 = -tmp338
    tmp340 = -share_slope
    tmp341 = d_discount_rate * discount_rate
    tmp342 = offset_age * offset_age
    tmp343 = d_offset_age * (twins.splat(1.0) / tmp342)
    tmp344 = d_length * share_slope
    d_share_slope = twins.choose(tmp336, -(d_length - d_free_period) / (tmp337 * tmp337), twins.splat(0.0))
    tmp345 = d_offset_age / tmp342
    tmp346 = -d_share_slope
    tmp347 = -d_discount_rate * discount_rate
    tmp348 = twins.exp(tmp335 * lemon_period)

    def integrands(x, out):
        x_2 = x[0]
        tmp349 = twins.curve_value(rewards, 1, x_2)
        tmp350 = twins.less(free_period, x_2)
        tmp351 = length - x_2
        share = twins.choose(tmp350, share_slope * tmp351, twins.splat(1.0))
        tmp352 = twins.less(x_2, offset_age)
        tmp353 = twins.choose(tmp352, tmp339, twins.splat(0.0))
        after_offset = twins.choose(tmp352, 1.0 - tmp338 * x_2, twins.splat(0.0))
        tmp354 = twins.choose(tmp350, tmp340, twins.splat(0.0))
        tmp355 = discount_rate * share
        tmp356 = twins.curve_value(rewards, 6, x_2)
        tmp357 = tmp341 * x_2
        d_after_offset = twins.choose(tmp352, tmp343 * x_2, twins.splat(0.0))
        d_share = twins.choose(tmp350, tmp344 + d_share_slope * tmp351, twins.splat(0.0))
        tmp358 = twins.choose(tmp350, tmp346, twins.splat(0.0))
        tmp359 = d_discount_rate * share
        tmp360 = discount_rate * d_share
        tmp361 = d_discount_rate * x_2
        tmp362 = tmp357 * share
        tmp363 = twins.curve_error(rewards, 1, x_2)
        tmp364 = twins.curve_error(rewards, 6, x_2)
        tmp365 = twins.exp(tmp335 * x_2)
        tmp366 = tmp355 * after_offset * tmp365 - share * tmp353 * tmp365 - after_offset * tmp354 * tmp365
        tmp367 = tmp355 * tmp365 - tmp354 * tmp365
        tmp368 = d_discount_rate * tmp349 * tmp365 + discount_rate * tmp356 * tmp365 - tmp357 * tmp349 * tmp365
        tmp369 = tmp359 * after_offset * tmp365 + discount_rate * d_after_offset * share * tmp365 + tmp360 * after_offset * tmp365
        tmp370 = tmp369 + tmp361 * share * tmp353 * tmp365 + tmp361 * after_offset * tmp354 * tmp365
        tmp371 = tmp370 - d_after_offset * tmp354 * tmp365 - d_share * tmp353 * tmp365 - share * twins.choose(tmp352, tmp345, twins.splat(0.0)) * tmp365
        tmp372 = tmp371 - after_offset * tmp358 * tmp365 - tmp362 * after_offset * tmp365
        tmp373 = tmp359 * tmp365 + tmp360 * tmp365 + tmp361 * tmp354 * tmp365 - tmp358 * tmp365
        tmp374 = tmp373 - tmp362 * tmp365
        tmp375 = discount_rate * tmp365
        tmp376 = twins.carry(d_discount_rate * tmp365, tmp363) + twins.carry(tmp375, tmp364) + twins.carry(tmp347 * x_2 * tmp365, tmp363)
        out[0] = discount_rate * tmp349 * tmp365
        out[1] = tmp366 * tmp349
        out[2] = tmp367 * tmp349
        out[3] = tmp368
        out[4] = tmp366 * tmp356 + tmp372 * tmp349
        out[5] = tmp367 * tmp356 + tmp374 * tmp349
        out[6] = twins.carry(tmp375, tmp363)
        out[7] = twins.carry(tmp366, tmp363)
        out[8] = twins.carry(tmp367, tmp363)
        out[9] = tmp376
        out[10] = twins.carry(tmp366, tmp364) + twins.carry(tmp372, tmp363)
        out[11] = twins.carry(tmp367, tmp364) + twins.carry(tmp374, tmp363)

    tmp377 = tmp141 | tmp336 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp377, lemon_period, twins.splat(0.0))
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
    tmp378 = tmp334 * tmp348 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp378 * salvage_here
    tmp379 = twins.less(free_period, lemon_period)
    tmp380 = length - lemon_period
    share_1 = twins.choose(tmp379, tmp380 * share_slope, twins.splat(1.0))
    tmp381 = twins.less(lemon_period, offset_age)
    after_offset_1 = twins.choose(tmp381, 1.0 - lemon_period / offset_age, twins.splat(0.0))
    tmp382 = tmp334 * share_1
    tmp383 = tmp382 * after_offset_1 * tmp348 + integrals[1]
    price_here = price[0]
    tmp384 = refund_chance * tmp383
    reward_refund_cost = tmp384 * price_here
    tmp385 = 1.0 - refund_chance
    tmp386 = tmp382 * tmp348 + integrals[2]
    replacement_cost_here = replacement_cost[0]
    tmp387 = tmp385 * tmp386
    reward_replacement_cost = tmp387 * replacement_cost_here
    tmp388 = twins.curve_value(rewards, 4, lemon_period)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp389 = twins.curve_value(rewards, 4, x_3)
        tmp390 = twins.curve_value(rewards, 3, x_3)
        tmp391 = twins.curve_value(rewards, 0, x_3)
        tmp392 = tmp341 * x_3
        tmp393 = twins.curve_error(rewards, 4, x_3)
        tmp394 = twins.curve_error(rewards, 3, x_3)
        tmp395 = twins.curve_error(rewards, 0, x_3)
        tmp396 = twins.exp(tmp335 * x_3)
        tmp397 = d_discount_rate * tmp391 * tmp396 + discount_rate * twins.curve_value(rewards, 5, x_3) * tmp396 - tmp392 * tmp391 * tmp396
        tmp398 = d_discount_rate * tmp389 * tmp396 + discount_rate * twins.curve_value(rewards, 9, x_3) * tmp396 - tmp392 * tmp389 * tmp396
        tmp399 = d_discount_rate * tmp390 * tmp396 + discount_rate * twins.curve_value(rewards, 8, x_3) * tmp396 - tmp392 * tmp390 * tmp396
        tmp400 = discount_rate * tmp396
        tmp401 = d_discount_rate * tmp396
        tmp402 = tmp347 * x_3 * tmp396
        out[0] = discount_rate * tmp389 * tmp396
        out[1] = discount_rate * tmp390 * tmp396
        out[2] = discount_rate * tmp391 * tmp396
        out[3] = tmp397
        out[4] = tmp398
        out[5] = tmp399
        out[6] = twins.carry(tmp400, tmp393)
        out[7] = twins.carry(tmp400, tmp394)
        out[8] = twins.carry(tmp400, tmp395)
        out[9] = twins.carry(tmp401, tmp395) + twins.carry(tmp400, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp402, tmp395)
        out[10] = twins.carry(tmp401, tmp393) + twins.carry(tmp400, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp402, tmp393)
        out[11] = twins.carry(tmp401, tmp394) + twins.carry(tmp400, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp402, tmp394)

    weighted_until_3 = twins.choose(tmp141, lemon_period, twins.splat(0.0))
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
    reward_long_repair_cost = tmp388 * tmp348 + integrals_1[0]
    tmp403 = tmp1 + tmp165
    tmp404 = twins.curve_value(rewards, 3, lemon_period)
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
    tmp405 = discount_rate * outlasts_period
    tmp406 = d_discount_rate * outlasts_period
    tmp407 = discount_rate * d_outlasts_period
    tmp408 = d_lemon_period * discount_rate
    tmp409 = tmp408 * outlasts_period
    tmp410 = tmp341 * outlasts_period
    tmp411 = twins.exp(tmp335 * length)

    def integrands_2(x, out):
        x_4 = x[0]
        log_x_1 = x[1]
        tmp412 = twins.splat(0.0)
        tmp413 = twins.splat(0.0)
        twins.fill(new_repairs_6, rises, 0.0)

        # Tabulate new_strikes.
        for u_23 in range(strikes):
            strike_mode_here_14 = strike_mode[u_23]
            cumulative_hazards_here_10 = cumulative_hazards[strike_mode_here_14]
            at_16[0] = x_4
            at_16[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_14], at_16, lifetimes_out_12)
            cumulative_hazard_12 = lifetimes_out_12[0]
            tmp414 = strikes_per_hazard[u_23] * twins.choose(twins.less(cumulative_hazards_here_10, twins.splat(1e+100)), cumulative_hazard_12 - cumulative_hazards_here_10, twins.splat(0.0))
            new_strikes_6[u_23] = tmp414

        # Tabulate new_repairs.
        for y_13 in range(raisings):
            new_repairs_6[raising_rise[y_13]] = new_repairs_6[raising_rise[y_13]] + new_strikes_6[raising_strike[y_13]]

        twins.fill(d_new_repairs_2, rises, 0.0)

        # Tabulate d_new_strikes.
        for u_24 in range(strikes):
            strike_mode_here_15 = strike_mode[u_24]
            cumulative_hazards_here_11 = cumulative_hazards[strike_mode_here_15]
            tmp415 = twins.less(cumulative_hazards_here_11, twins.splat(1e+100))
            at_17[0] = x_4
            at_17[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_15], at_17, lifetimes_out_13)
            cumulative_hazard_13 = lifetimes_out_13[0]
            at_18[0] = x_4
            at_18[1] = log_x_1
            twins.call(d_lifetimes[strike_mode_here_15], at_18, d_lifetimes_out_4)
            d_cumulative_hazard_4 = d_lifetimes_out_4[0]
            tmp416 = d_strikes_per_hazard[u_24] * twins.choose(tmp415, cumulative_hazard_13 - cumulative_hazards_here_11, twins.splat(0.0)) + strikes_per_hazard[u_24] * twins.choose(tmp415, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_15], twins.splat(0.0))
            d_new_strikes_2[u_24] = tmp416

        # Tabulate d_new_repairs.
        for y_14 in range(raisings):
            d_new_repairs_2[raising_rise[y_14]] = d_new_repairs_2[raising_rise[y_14]] + d_new_strikes_2[raising_strike[y_14]]

        for r_7 in range(rises):
            rise_kind_here_8 = rise_kind[r_7]
            new_repairs_here_6 = new_repairs_6[r_7]
            tmp417 = 0.5 * alive[rise_kind_here_8]
            tmp418 = tmp417 * new_repairs_here_6 + repairs_in_period[r_7]
            rise_mode_here_2 = rise_mode[r_7]
            repair_cost_step_here_2 = repair_cost_step[rise_mode_here_2]
            tmp419 = tmp418 * repair_cost_step_here_2
            d_new_repairs_here_2 = d_new_repairs_2[r_7]
            tmp420 = tmp417 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
            tmp421 = tmp418 * d_repair_cost_step[rise_mode_here_2] * new_repairs_here_6 + tmp419 * d_new_repairs_here_2 + tmp420 * repair_cost_step_here_2 * new_repairs_here_6
            tmp412 = tmp412 + tmp419 * new_repairs_here_6
            tmp413 = tmp413 + tmp421

        tmp422 = twins.splat(0.0)
        tmp423 = twins.splat(0.0)
        for u_25 in range(strikes):
            strike_kind_here_1 = strike_kind[u_25]
            alive_here_1 = alive[strike_kind_here_1]
            new_strikes_here_2 = new_strikes_6[u_25]
            strike_repair_cost_here_2 = strike_repair_cost[u_25]
            tmp424 = alive_here_1 * d_new_strikes_2[u_25] * strike_repair_cost_here_2 + alive_here_1 * d_strike_repair_cost[u_25] * new_strikes_here_2
            tmp422 = tmp422 + alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            tmp423 = tmp423 + (tmp424 + d_alive[strike_kind_here_1] * new_strikes_here_2 * strike_repair_cost_here_2)

        tmp425 = tmp412 + tmp422
        tmp426 = x_4 - lemon_period
        tmp427 = twins.exp(tmp335 * x_4)
        tmp428 = tmp406 * tmp426 * tmp427 + tmp407 * tmp426 * tmp427 - tmp409 * tmp427
        tmp429 = d_discount_rate * tmp425 * tmp427 + discount_rate * (tmp413 + tmp423) * tmp427 - tmp341 * x_4 * tmp425 * tmp427
        out[0] = discount_rate * tmp425 * tmp427
        out[1] = tmp405 * tmp426 * tmp427
        out[2] = tmp428 - tmp410 * x_4 * tmp426 * tmp427
        out[3] = tmp429

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 4, 4, True, lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp403 * tmp411 + tmp404 * tmp348 + integrals_1[1] + integrals_2[0]
    tmp430 = twins.less(twins.splat(0.0), extension)
    tmp431 = tmp5 + tmp169 - tmp9 - tmp173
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
    tmp432 = tmp9 + tmp173
    tmp433 = d_length * discount_rate
    tmp434 = tmp433 * outlasts_period
    tmp435 = tmp10 + tmp174
    tmp436 = twins.exp(tmp335 * tmp145)

    def integrands_3(x, out):
        x_5 = x[0]
        log_x_2 = x[1]
        tmp437 = twins.splat(0.0)
        tmp438 = twins.splat(0.0)
        twins.fill(new_repairs_7, rises, 0.0)

        # Tabulate new_strikes.
        for u_26 in range(strikes):
            strike_mode_here_16 = strike_mode[u_26]
            cumulative_hazards_here_12 = cumulative_hazards[strike_mode_here_16]
            at_19[0] = x_5
            at_19[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_16], at_19, lifetimes_out_14)
            cumulative_hazard_14 = lifetimes_out_14[0]
            tmp439 = strikes_per_hazard[u_26] * twins.choose(twins.less(cumulative_hazards_here_12, twins.splat(1e+100)), cumulative_hazard_14 - cumulative_hazards_here_12, twins.splat(0.0))
            new_strikes_7[u_26] = tmp439

        # Tabulate new_repairs.
        for y_15 in range(raisings):
            new_repairs_7[raising_rise[y_15]] = new_repairs_7[raising_rise[y_15]] + new_strikes_7[raising_strike[y_15]]

        twins.fill(d_new_repairs_3, rises, 0.0)

        # Tabulate d_new_strikes.
        for u_27 in range(strikes):
            strike_mode_here_17 = strike_mode[u_27]
            cumulative_hazards_here_13 = cumulative_hazards[strike_mode_here_17]
            tmp440 = twins.less(cumulative_hazards_here_13, twins.splat(1e+100))
            at_20[0] = x_5
            at_20[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_17], at_20, lifetimes_out_15)
            cumulative_hazard_15 = lifetimes_out_15[0]
            at_21[0] = x_5
            at_21[1] = log_x_2
            twins.call(d_lifetimes[strike_mode_here_17], at_21, d_lifetimes_out_5)
            d_cumulative_hazard_5 = d_lifetimes_out_5[0]
            tmp441 = d_strikes_per_hazard[u_27] * twins.choose(tmp440, cumulative_hazard_15 - cumulative_hazards_here_13, twins.splat(0.0)) + strikes_per_hazard[u_27] * twins.choose(tmp440, d_cumulative_hazard_5 - d_cumulative_hazards[strike_mode_here_17], twins.splat(0.0))
            d_new_strikes_3[u_27] = tmp441

        # Tabulate d_new_repairs.
        for y_16 in range(raisings):
            d_new_repairs_3[raising_rise[y_16]] = d_new_repairs_3[raising_rise[y_16]] + d_new_strikes_3[raising_strike[y_16]]

        for r_8 in range(rises):
            rise_kind_here_9 = rise_kind[r_8]
            new_repairs_here_7 = new_repairs_7[r_8]
            tmp442 = 0.5 * alive[rise_kind_here_9]
            tmp443 = tmp442 * new_repairs_here_7 + repairs_in_period[r_8]
            rise_mode_here_3 = rise_mode[r_8]
            extension_cost_step_here_1 = extension_cost_step[rise_mode_here_3]
            tmp444 = tmp443 * extension_cost_step_here_1
            d_new_repairs_here_3 = d_new_repairs_3[r_8]
            tmp445 = tmp442 * d_new_repairs_here_3 + 0.5 * d_alive[rise_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
            tmp446 = tmp443 * d_extension_cost_step[rise_mode_here_3] * new_repairs_here_7 + tmp444 * d_new_repairs_here_3 + tmp445 * extension_cost_step_here_1 * new_repairs_here_7
            tmp437 = tmp437 + tmp444 * new_repairs_here_7
            tmp438 = tmp438 + tmp446

        tmp447 = twins.splat(0.0)
        tmp448 = twins.splat(0.0)
        for u_28 in range(strikes):
            strike_kind_here_2 = strike_kind[u_28]
            alive_here_2 = alive[strike_kind_here_2]
            new_strikes_here_3 = new_strikes_7[u_28]
            strike_extension_cost_here_1 = strike_extension_cost[u_28]
            tmp449 = alive_here_2 * d_new_strikes_3[u_28] * strike_extension_cost_here_1 + alive_here_2 * d_strike_extension_cost[u_28] * new_strikes_here_3
            tmp447 = tmp447 + alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            tmp448 = tmp448 + (tmp449 + d_alive[strike_kind_here_2] * new_strikes_here_3 * strike_extension_cost_here_1)

        tmp450 = tmp437 - tmp432 + tmp447
        tmp451 = x_5 - length
        tmp452 = twins.exp(tmp335 * x_5)
        tmp453 = tmp406 * tmp451 * tmp452 + tmp407 * tmp451 * tmp452 - tmp434 * tmp452
        tmp454 = d_discount_rate * tmp450 * tmp452 + discount_rate * (tmp438 - tmp435 + tmp448) * tmp452
        out[0] = discount_rate * tmp450 * tmp452
        out[1] = tmp405 * tmp451 * tmp452
        out[2] = tmp453 - tmp410 * x_5 * tmp451 * tmp452
        out[3] = tmp454 - tmp341 * x_5 * tmp450 * tmp452

    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 4, 4, True, length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = twins.choose(tmp430, tmp431 * tmp436 + integrals_3[0], twins.splat(0.0))
    tmp455 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp456 = 0 < renews
    tmp457 = twins.mask_of(tmp456) & tmp141
    tmp458 = twins.curve_value(rewards, 0, lemon_period)
    tmp459 = tmp458 * tmp348 + tmp380 * outlasts_period * tmp411 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp459 + twins.choose(tmp430, extension * outlasts_period * tmp436 + integrals_3[1], twins.splat(0.0))
    reward_discounted_refunds = refund_chance * tmp378
    tmp460 = discount_rate * reward_discounted_length + outlasts_period * tmp436 + reward_discounted_refunds
    tmp461 = tmp460 * tmp460
    tmp462 = d_discount_rate * reward_discounted_length
    tmp463 = d_length - d_lemon_period
    tmp464 = -(d_discount_rate * lemon_period + tmp408)
    d_weighted_until = twins.choose(tmp141, d_lemon_period, twins.splat(0.0))
    tmp465 = -(d_discount_rate * length + tmp433)
    d_weighted_until_1 = twins.choose(tmp141, d_length, d_lemon_period)
    tmp466 = d_discount_rate * -tmp145 - discount_rate * tmp148
    d_weighted_until_2 = twins.choose(tmp141, tmp148, d_length)
    tmp467 = d_extension * outlasts_period * tmp436 + extension * d_outlasts_period * tmp436 + extension * tmp466 * outlasts_period * tmp436
    tmp468 = (d_lemon_period * twins.curve_value(rewards, -1, lemon_period) + twins.curve_value(rewards, 5, lemon_period)) * tmp348 + tmp463 * outlasts_period * tmp411
    tmp469 = d_outlasts_period * tmp436
    tmp470 = tmp466 * outlasts_period * tmp436
    tmp471 = d_lemon_period * twins.curve_value(rewards, -2, lemon_period) + twins.curve_value(rewards, 6, lemon_period)
    tmp472 = tmp464 * tmp334
    tmp473 = twins.curve_value(rewards, 1, weighted_until_2)
    d_weighted_until_3 = twins.choose(tmp377, d_lemon_period, twins.splat(0.0))
    d_cycles = twins.splat(0.0)
    reward_refunds = refund_chance * tmp334
    tmp474 = reward_refunds + outlasts_period
    tmp475 = tmp474 * tmp474
    d_reward_refunds = d_refund_chance * tmp334 + refund_chance * tmp471
    tmp476 = -(d_reward_refunds + d_outlasts_period)
    tmp477 = tmp476 / tmp475
    tmp478 = twins.exp(tmp335 * weighted_until_3)
    tmp479 = twins.exp(tmp335 * weighted_until)
    tmp480 = twins.exp(tmp335 * weighted_until_1)
    tmp481 = twins.exp(tmp335 * weighted_until_2)
    tmp482 = tmp467 + discount_rate * (weighted_until_1 - length) * d_weighted_until_2 * outlasts_period * tmp480 + integrals_3[2]
    tmp483 = tmp468 + tmp380 * d_outlasts_period * tmp411 + tmp464 * tmp458 * tmp348 + discount_rate * twins.curve_value(rewards, 0, weighted_until_3) * d_weighted_until * tmp478
    tmp484 = tmp483 + tmp380 * tmp465 * outlasts_period * tmp411 + discount_rate * (weighted_until - lemon_period) * d_weighted_until_1 * outlasts_period * tmp479
    d_reward_discounted_length = tmp484 + integrals_1[3] + integrals_2[2] + twins.choose(tmp430, tmp482, twins.splat(0.0))
    tmp485 = discount_rate * d_reward_discounted_length
    tmp486 = tmp471 * tmp348 + tmp472 * tmp348 + discount_rate * tmp473 * d_weighted_until_3 * tmp481
    tmp487 = tmp486 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp378 + refund_chance * tmp487
    if tmp456:
        d_cycles = tmp477
    tmp488 = not tmp456
    if tmp488:
        d_cycles = twins.splat(0.0)
    d_discounted_cycles = twins.choose(tmp457, -(tmp462 + tmp485 + tmp469 + tmp470 + d_reward_discounted_refunds) / tmp461, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp378 * d_salvage_here + tmp487 * salvage_here
    d_price_here = d_price[0]
    tmp489 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp490 = tmp377 & (tmp379 | tmp489)
    share_2 = twins.choose(tmp490, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    tmp491 = tmp381 | tmp489
    after_offset_2 = twins.choose(tmp491, 1.0 - weighted_until_2 / offset_age, twins.splat(0.0))
    tmp492 = twins.choose(tmp490, tmp340, twins.splat(0.0))
    tmp493 = discount_rate * share_2
    tmp494 = tmp493 * after_offset_2 * tmp481 - share_2 * twins.choose(tmp491, tmp339, twins.splat(0.0)) * tmp481
    tmp495 = tmp494 - after_offset_2 * tmp492 * tmp481
    tmp496 = tmp471 * share_1
    d_share_1 = twins.choose(tmp379, tmp463 * share_slope + tmp380 * d_share_slope, twins.splat(0.0))
    tmp497 = tmp334 * d_share_1
    d_after_offset_1 = twins.choose(tmp381, d_offset_age * lemon_period / tmp342 - d_lemon_period / offset_age, twins.splat(0.0))
    tmp498 = tmp472 * share_1
    tmp499 = twins.less(free_period, offset_age)
    tmp500 = twins.choose(tmp499, tmp339, twins.splat(0.0))
    after_offset_3 = twins.choose(tmp499, 1.0 - free_period / offset_age, twins.splat(0.0))
    tmp501 = twins.curve_value(rewards, 1, free_period)
    share_3 = tmp337 * share_slope
    tmp502 = discount_rate * share_3
    tmp503 = twins.at_most(offset_age, lemon_period)
    share_4 = twins.choose(tmp499, (length - offset_age) * share_slope, twins.splat(1.0))
    tmp504 = tmp495 * tmp473 * d_weighted_until_3 + tmp496 * after_offset_1 * tmp348 + tmp497 * after_offset_1 * tmp348
    tmp505 = tmp504 + tmp334 * d_after_offset_1 * share_1 * tmp348 + tmp498 * after_offset_1 * tmp348
    d_replacement_cost_here = d_replacement_cost[0]
    tmp506 = tmp493 * tmp481 - tmp492 * tmp481
    tmp507 = tmp496 * tmp348 + tmp506 * tmp473 * d_weighted_until_3 + tmp497 * tmp348 + tmp498 * tmp348
    tmp508 = (d_lemon_period * twins.curve_value(rewards, -5, lemon_period) + twins.curve_value(rewards, 9, lemon_period)) * tmp348 + tmp464 * tmp388 * tmp348
    d_reward_long_repair_cost = tmp508 + discount_rate * twins.curve_value(rewards, 4, weighted_until_3) * d_weighted_until * tmp478 + integrals_1[4]
    tmp509 = (d_lemon_period * twins.curve_value(rewards, -4, lemon_period) + twins.curve_value(rewards, 8, lemon_period)) * tmp348 + (tmp2 + tmp166) * tmp411
    tmp510 = tmp509 + tmp464 * tmp404 * tmp348 + tmp465 * tmp403 * tmp411 + discount_rate * (tmp3 + tmp167) * d_weighted_until_1 * tmp479
    tmp511 = tmp510 + discount_rate * twins.curve_value(rewards, 3, weighted_until_3) * d_weighted_until * tmp478 + integrals_1[5]
    d_reward_repair_cost = tmp511 + integrals_2[3] - tmp408 * (tmp4 + tmp168) * tmp348
    tmp512 = (tmp6 + tmp170 - tmp10 - tmp174) * tmp436 + tmp466 * tmp431 * tmp436
    tmp513 = tmp512 + discount_rate * (tmp7 + tmp171 - tmp9 - tmp173) * d_weighted_until_2 * tmp480
    tmp514 = tmp513 + integrals_3[3] - tmp433 * (tmp8 + tmp172 - tmp9 - tmp173) * tmp411
    d_reward_extension_cost = twins.choose(tmp430, tmp514, twins.splat(0.0))
    tmp515 = twins.splat(1.0) / tmp460
    cycles = twins.splat(0.0)
    tmp516 = twins.splat(1.0) / tmp474
    tmp517 = twins.exp(tmp335 * free_period)
    tmp518 = twins.exp(tmp335 * offset_age)
    tmp519 = discount_rate * after_offset_3 * tmp517 - tmp500 * tmp517
    tmp520 = share_slope * after_offset_3 * tmp517
    tmp521 = share_3 * tmp500 * tmp517
    tmp522 = tmp502 * after_offset_3 * tmp517
    tmp523 = twins.choose(tmp379, d_free_period * (tmp519 * tmp501 - (tmp520 + tmp522 - tmp521) * tmp501), twins.splat(0.0))
    tmp524 = twins.choose(tmp503, d_offset_age * twins.curve_value(rewards, 1, offset_age) * share_4 * tmp518 / offset_age, twins.splat(0.0))
    tmp525 = tmp505 + integrals[4] + twins.choose(tmp377, tmp523, twins.splat(0.0)) + twins.choose(tmp377, tmp524, twins.splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp383 * price_here + tmp384 * d_price_here + refund_chance * tmp525 * price_here
    tmp526 = share_slope * tmp517 + tmp502 * tmp517
    tmp527 = twins.choose(tmp379, d_free_period * (discount_rate * tmp501 * tmp517 - tmp526 * tmp501), twins.splat(0.0))
    tmp528 = tmp385 * (tmp507 + integrals[5] + twins.choose(tmp377, tmp527, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp387 * d_replacement_cost_here + tmp528 - d_refund_chance * tmp386 * replacement_cost_here
    tmp529 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp456:
        cycles = tmp516
    else:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp457, tmp515, cycles)
    d_expected_cost = tmp455 * d_discounted_cycles + tmp529 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp530 = twins.curve_error(rewards, 1, lemon_period)
    tmp531 = integrals[12] + twins.carry(tmp348, tmp530)
    tmp532 = tmp464 * tmp348
    tmp533 = twins.curve_error(rewards, 1, weighted_until_2)
    tmp534 = twins.curve_error(rewards, 6, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -2, lemon_period))
    tmp535 = integrals[15] + twins.carry(tmp532, tmp530) + twins.carry(discount_rate * d_weighted_until_3 * tmp481, tmp533)
    tmp536 = tmp535 + twins.carry(tmp348, tmp534)
    d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp531) + twins.carry(refund_chance, tmp536)
    tmp537 = twins.curve_error(rewards, 0, lemon_period)
    tmp538 = integrals_1[14] + integrals_2[5] + twins.choose(tmp430, integrals_3[5], twins.splat(0.0))
    reward_discounted_length_error = tmp538 + twins.carry(tmp348, tmp537)
    tmp539 = discount_rate * d_weighted_until * tmp478
    tmp540 = integrals_1[15] + integrals_2[6] + twins.choose(tmp430, integrals_3[6], twins.splat(0.0))
    d_reward_discounted_length_error = tmp540 + twins.carry(tmp532, tmp537) + twins.carry(tmp539, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp348, twins.curve_error(rewards, 5, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -1, lemon_period)))
    tmp541 = twins.carry(-(twins.splat(1.0) / tmp461), d_reward_discounted_refunds_error + twins.carry(d_discount_rate, reward_discounted_length_error) + twins.carry(discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp531)
    tmp542 = reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error)
    tmp543 = twins.carry(-(d_reward_discounted_refunds + tmp462 + tmp485 + tmp469 + tmp470), twins.carry(twins.splat(-2.0) / tmp461 / tmp460, tmp542))
    d_cycles_error = twins.splat(0.0)
    d_reward_refunds_error = twins.carry(d_refund_chance, tmp530) + twins.carry(refund_chance, tmp534)
    reward_refunds_error = twins.carry(refund_chance, tmp530)
    tmp544 = twins.carry(-(twins.splat(1.0) / tmp475), d_reward_refunds_error) + twins.carry(tmp476, twins.carry(twins.splat(-2.0) / tmp475 / tmp474, reward_refunds_error))
    if tmp456:
        d_cycles_error = tmp544
    else:
        d_cycles_error = twins.splat(0.0)
    d_discounted_cycles_error = twins.choose(tmp457, tmp541 + tmp543, d_cycles_error)
    cycles_error = twins.splat(0.0)
    tmp545 = twins.carry(-tmp516 / tmp474, reward_refunds_error)
    if tmp456:
        cycles_error = tmp545
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp457, twins.carry(-tmp515 / tmp460, tmp542), cycles_error)
    d_reward_salvage_error = twins.carry(d_salvage_here, tmp531) + twins.carry(salvage_here, tmp536)
    tmp546 = share_1 * after_offset_1 * tmp348
    tmp547 = integrals[13] + twins.carry(tmp546, tmp530)
    tmp548 = refund_chance * price_here
    tmp549 = twins.curve_error(rewards, 1, free_period)
    tmp550 = twins.choose(tmp379, twins.carry(d_free_period, twins.carry(tmp519, tmp549) + twins.carry(tmp521 - tmp520 - tmp522, tmp549)), twins.splat(0.0))
    tmp551 = twins.choose(tmp503, twins.carry(d_offset_age * share_4 * tmp518 / offset_age, twins.curve_error(rewards, 1, offset_age)), twins.splat(0.0))
    tmp552 = tmp464 * share_1
    tmp553 = integrals[16] + twins.choose(tmp377, tmp550, twins.splat(0.0)) + twins.choose(tmp377, tmp551, twins.splat(0.0))
    tmp554 = tmp553 + twins.carry(tmp495 * d_weighted_until_3, tmp533) + twins.carry(d_share_1 * after_offset_1 * tmp348, tmp530)
    tmp555 = tmp554 + twins.carry(d_after_offset_1 * share_1 * tmp348, tmp530) + twins.carry(tmp546, tmp534) + twins.carry(tmp552 * after_offset_1 * tmp348, tmp530)
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp547) + twins.carry(refund_chance * d_price_here, tmp547) + twins.carry(tmp548, tmp555)
    tmp556 = share_1 * tmp348
    tmp557 = integrals[14] + twins.carry(tmp556, tmp530)
    tmp558 = tmp385 * replacement_cost_here
    tmp559 = twins.choose(tmp379, twins.carry(d_free_period, twins.carry(discount_rate * tmp517, tmp549) + twins.carry(-tmp526, tmp549)), twins.splat(0.0))
    tmp560 = integrals[17] + twins.choose(tmp377, tmp559, twins.splat(0.0)) + twins.carry(tmp506 * d_weighted_until_3, tmp533)
    tmp561 = tmp560 + twins.carry(d_share_1 * tmp348, tmp530) + twins.carry(tmp556, tmp534) + twins.carry(tmp552 * tmp348, tmp530)
    d_reward_replacement_cost_error = twins.carry(tmp385 * d_replacement_cost_here, tmp557) + twins.carry(tmp558, tmp561) + twins.carry(-d_refund_chance * replacement_cost_here, tmp557)
    tmp562 = twins.curve_error(rewards, 4, lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp532, tmp562) + twins.carry(tmp539, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp348, twins.curve_error(rewards, 9, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -5, lemon_period)))
    tmp563 = twins.curve_error(rewards, 3, lemon_period)
    tmp564 = integrals_1[17] + integrals_2[7] + twins.carry(tmp532, tmp563) + twins.carry(tmp539, twins.curve_error(rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp564 + twins.carry(tmp348, twins.curve_error(rewards, 8, lemon_period) + twins.carry(d_lemon_period, twins.curve_error(rewards, -4, lemon_period)))
    d_reward_extension_cost_error = twins.choose(tmp430, integrals_3[7], twins.splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp348, tmp562)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp348, tmp563)
    reward_extension_cost_error = twins.choose(tmp430, integrals_3[4], twins.splat(0.0))
    reward_refund_cost_error = twins.carry(tmp548, tmp547)
    reward_replacement_cost_error = twins.carry(tmp558, tmp557)
    reward_salvage_error = twins.carry(salvage_here, tmp531)
    tmp565 = twins.carry(tmp455, d_discounted_cycles_error) + twins.carry(tmp529, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp565 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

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
    """The derivative of the expected cost of `groups`, in a direction. 2032 operations."""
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
        d_visit_chance = twins.splat(0.0)
        for n_changed in range(ties):
            tmp22 = twins.splat(1.0)
            for n_3 in range(ties):
                tmp23 = n_3 == n_changed
                tmp24 = twins.splat(0.0)
                if tmp23:
                    tmp25 = 0 < fails[tmp17 + n_3]
                    tmp26 = twins.splat(0.0)
                    if tmp25:
                        tmp27 = d_induces[strike_mode[u_1] * ties + n_3] * float(is_present[u_1 * ties + n_3])
                        tmp26 = tmp27
                    else:
                        tmp28 = -d_induces[strike_mode[u_1] * ties + n_3] * float(is_present[u_1 * ties + n_3])
                        tmp26 = tmp28
                    tmp24 = tmp26
                else:
                    tmp29 = 0 < fails[tmp17 + n_3]
                    tmp30 = twins.splat(0.0)
                    if tmp29:
                        tmp31 = induces[strike_mode[u_1] * ties + n_3] * float(is_present[u_1 * ties + n_3])
                        tmp30 = tmp31
                    else:
                        tmp32 = induces[strike_mode[u_1] * ties + n_3] * float(is_present[u_1 * ties + n_3])
                        tmp30 = 1.0 - tmp32
                    tmp24 = tmp30
                tmp22 = tmp22 * tmp24
            d_visit_chance = d_visit_chance + tmp22
        d_strikes_per_hazard[u_1] = d_rate[tmp16] * visit_chance_1 + rate[tmp16] * d_visit_chance

    lifetimes_out_2 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    d_cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    d_lifetimes_out = twins.buffer(work, 6)
    at_5 = twins.buffer(work, 2)
    rates_out = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp33 = rates[0]
    d_rates_out = twins.buffer(work, 6)
    at_7 = twins.buffer(work, 2)
    tmp34 = d_rates[0]
    tmp35 = d_nominal_rate * (twins.splat(1.0) / (nominal_rate * nominal_rate))
    tmp36 = acceleration * nominal_rate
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
        tmp37 = twins.splat(0.0)
        tmp38 = strike_visit[u_2] * ties
        for n_4 in range(ties):
            tmp39 = tmp38 + n_4
            tmp37 = tmp37 + repair_cost[tied[tmp39] * states] * float(fails[tmp39])
        strike_repair_cost[u_2] = tmp37

    d_strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_repair_cost.
    for u_3 in range(strikes):
        tmp40 = twins.splat(0.0)
        tmp41 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp42 = tmp41 + n_5
            tmp40 = tmp40 + d_repair_cost[tied[tmp42] * states] * float(fails[tmp42])
        d_strike_repair_cost[u_3] = tmp40

    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_4 in range(strikes):
        tmp43 = twins.splat(0.0)
        tmp44 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp45 = tmp44 + n_6
            tmp43 = tmp43 + extension_repair_cost[tied[tmp45] * states] * float(fails[tmp45])
        strike_extension_cost[u_4] = tmp43

    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_5 in range(strikes):
        tmp46 = twins.splat(0.0)
        tmp47 = strike_visit[u_5] * ties
        for n_7 in range(ties):
            tmp48 = tmp47 + n_7
            tmp46 = tmp46 + d_extension_repair_cost[tied[tmp48] * states] * float(fails[tmp48])
        d_strike_extension_cost[u_5] = tmp46

    tmp49 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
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
        tmp50 = twins.splat(0.0)
        tmp51 = strike_visit[u_6] * ties
        for n_8 in range(ties):
            tmp50 = tmp50 + twins.splat(float(fails[tmp51 + n_8]))
        strike_repairs[u_6] = tmp50

    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_7 in range(strikes):
        tmp52 = twins.splat(0.0)
        tmp53 = strike_visit[u_7] * ties
        for n_9 in range(ties):
            tmp54 = tmp53 + n_9
            tmp52 = tmp52 + long_repair_cost[tied[tmp54] * states] * float(fails[tmp54])
        strike_long_repair_cost[u_7] = tmp52

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_8 in range(strikes):
        tmp55 = twins.splat(0.0)
        tmp56 = strike_visit[u_8] * ties
        for n_10 in range(ties):
            tmp57 = tmp56 + n_10
            tmp55 = tmp55 + d_long_repair_cost[tied[tmp57] * states] * float(fails[tmp57])
        d_strike_long_repair_cost[u_8] = tmp55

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
                tmp58 = 0 < has_defect[d]
                tmp59 = twins.splat(0.0)
                if tmp58:
                    tmp59 = defect_fraction[d]
                else:
                    tmp59 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp59
            tmp60 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp61 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves_1[w]
                tmp60 = tmp60 + tmp61
            tmp62 = twins.exp(-tmp60)
            chance_1[own_at[k]] = chance_1[own_at[k]] + kind_chance * tmp62

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            own_at_here = own_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp63 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp64 = thinning * float(tally_size_here_1 - tally_size_here) * chance_1[tmp63] * mean_moves_1[w_1]
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp64 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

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
            tmp65 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp66 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp65 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp65 + tally_visits[first_tally_here_1 + c_1]] + tmp66 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups_1):
            tmp67 = (1 + g) * visit_numbers
            tmp68 = g * visit_numbers
            for n_11 in range(degree[g]):
                group_visits_here = group_visits_1[tmp68 + n_11]
                for j_2 in range(visit_numbers - n_11):
                    earlier_groups_1[tmp67 + (n_11 + j_2)] = earlier_groups_1[tmp67 + (n_11 + j_2)] + group_visits_here * earlier_groups_1[tmp68 + j_2]

        twins.fill(later_groups_1, tmp13, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp69 = (tmp12 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp69] = later_groups_1[tmp69] + passes_here
            later_groups_1[tmp69 + 1] = later_groups_1[tmp69 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp69 + 2] = later_groups_1[tmp69 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups_1):
            tmp70 = tmp15 - r
            tmp71 = (1 + r) * visit_numbers
            tmp72 = tmp70 * visit_numbers
            tmp73 = r * visit_numbers
            for n_12 in range(degree[tmp70]):
                group_visits_here_1 = group_visits_1[tmp72 + n_12]
                for j_4 in range(visit_numbers - n_12):
                    tmp74 = (tmp71 + j_4) * 3
                    tmp75 = (tmp73 + (n_12 + j_4)) * 3
                    later_groups_1[tmp74] = later_groups_1[tmp74] + group_visits_here_1 * later_groups_1[tmp75]
                    later_groups_1[tmp74 + 1] = later_groups_1[tmp74 + 1] + group_visits_here_1 * later_groups_1[tmp75 + 1]
                    later_groups_1[tmp74 + 2] = later_groups_1[tmp74 + 2] + group_visits_here_1 * later_groups_1[tmp75 + 2]

        # Tabulate others.
        for g_1 in range(groups_1):
            tmp76 = g_1 * visit_numbers
            tmp77 = (tmp15 - g_1) * visit_numbers
            for n_13 in range(degree[g_1]):
                tmp78 = (tmp76 + n_13) * 3
                tmp79 = tmp78 + 1
                tmp80 = tmp78 + 2
                for j_5 in range(visit_numbers - n_13):
                    earlier_groups_here = earlier_groups_1[tmp76 + j_5]
                    tmp81 = (tmp77 + (n_13 + j_5)) * 3
                    others_1[tmp78] = others_1[tmp78] + earlier_groups_here * later_groups_1[tmp81]
                    others_1[tmp79] = others_1[tmp79] + earlier_groups_here * later_groups_1[tmp81 + 1]
                    others_1[tmp80] = others_1[tmp80] + earlier_groups_here * later_groups_1[tmp81 + 2]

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
            tmp82 = d_strikes_per_hazard[u_10] * cumulative_hazards_1[strike_mode_here] + strikes_per_hazard[u_10] * d_cumulative_hazards_1[strike_mode_here]
            d_mean_moves_1[strike_move[u_10]] = d_mean_moves_1[strike_move[u_10]] + tmp82

        # Tabulate d_chance.
        for k_3 in range(group_kinds):
            first_defect_here = first_defect[k_3]
            last_defect_here = last_defect[k_3]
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
            first_move_here_1 = first_move[k_3]
            last_move_here_1 = last_move[k_3]
            tmp90 = twins.splat(0.0)
            for w_2 in range(first_move_here_1, last_move_here_1):
                tmp91 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves_1[w_2]
                tmp90 = tmp90 + tmp91
            kind_chance_1 = twins.splat(1.0)
            tmp92 = twins.exp(-tmp90)
            for d_2 in range(first_defect_here, last_defect_here):
                tmp93 = 0 < has_defect[d_2]
                tmp94 = twins.splat(0.0)
                if tmp93:
                    tmp94 = defect_fraction[d_2]
                else:
                    tmp94 = 1.0 - defect_fraction[d_2]
                kind_chance_1 = kind_chance_1 * tmp94
            tmp95 = twins.splat(0.0)
            for w_3 in range(first_move_here_1, last_move_here_1):
                tmp96 = (1.0 - thinning * float(1 - is_counted[w_3])) * d_mean_moves_1[w_3]
                tmp95 = tmp95 + tmp96
            d_chance_1[own_at[k_3]] = d_chance_1[own_at[k_3]] + (d_kind_chance * tmp92 - kind_chance_1 * tmp95 * tmp92)

        # Tabulate d_chance.
        for k_4 in range(group_kinds):
            first_move_here_2 = first_move[k_4]
            last_move_here_2 = last_move[k_4]
            own_at_here_1 = own_at[k_4]
            first_tally_here_2 = first_tally[k_4]
            for c_2 in range(tally_count[k_4]):
                tally_size_here_2 = tally_size[first_tally_here_2 + c_2]
                tmp97 = own_at_here_1 + c_2
                tmp98 = thinning * chance_1[tmp97]
                for w_4 in range(first_move_here_2, last_move_here_2):
                    step_to_here_1 = step_to[c_2 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_2 + step_to_here_1]
                    tmp99 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    tmp100 = float(tally_size_here_3 - tally_size_here_2)
                    tmp101 = thinning * tmp100 * d_chance_1[tmp97] * mean_moves_1[w_4] / tmp99 + tmp98 * tmp100 * d_mean_moves_1[w_4] / tmp99
                    d_chance_1[own_at_here_1 + step_to_here_1] = d_chance_1[own_at_here_1 + step_to_here_1] + tmp101

        # Tabulate d_chance.
        for e_1 in range(pairs):
            pair_left_here = pair_left[e_1]
            pair_right_here = pair_right[e_1]
            tmp102 = d_chance_1[pair_left_here] * chance_1[pair_right_here] + d_chance_1[pair_right_here] * chance_1[pair_left_here]
            d_chance_1[pair_to[e_1]] = d_chance_1[pair_to[e_1]] + tmp102

        # Tabulate d_group_visits.
        for k_5 in range(group_kinds):
            tmp103 = group_of[k_5] * visit_numbers
            first_tally_here_3 = first_tally[k_5]
            joint_at_here_1 = joint_at[k_5]
            tmp104 = float(is_lead[k_5])
            for c_3 in range(tally_count[k_5]):
                d_group_visits_1[tmp103 + tally_visits[first_tally_here_3 + c_3]] = d_group_visits_1[tmp103 + tally_visits[first_tally_here_3 + c_3]] + tmp104 * d_chance_1[joint_at_here_1 + c_3]

        # Tabulate d_earlier_groups.
        for g_2 in range(groups_1):
            tmp105 = (1 + g_2) * visit_numbers
            tmp106 = g_2 * visit_numbers
            for n_14 in range(degree[g_2]):
                tmp107 = tmp106 + n_14
                group_visits_here_2 = group_visits_1[tmp107]
                d_group_visits_here = d_group_visits_1[tmp107]
                for j_6 in range(visit_numbers - n_14):
                    tmp108 = tmp106 + j_6
                    d_earlier_groups_1[tmp105 + (n_14 + j_6)] = d_earlier_groups_1[tmp105 + (n_14 + j_6)] + (group_visits_here_2 * d_earlier_groups_1[tmp108] + d_group_visits_here * earlier_groups_1[tmp108])

        twins.fill(d_later_groups_1, tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_1 in range(groups_1):
            tmp109 = tmp15 - r_1
            tmp110 = (1 + r_1) * visit_numbers
            tmp111 = tmp109 * visit_numbers
            tmp112 = r_1 * visit_numbers
            for n_15 in range(degree[tmp109]):
                tmp113 = tmp111 + n_15
                d_group_visits_here_1 = d_group_visits_1[tmp113]
                group_visits_here_3 = group_visits_1[tmp113]
                for j_7 in range(visit_numbers - n_15):
                    tmp114 = (tmp110 + j_7) * 3
                    tmp115 = (tmp112 + (n_15 + j_7)) * 3
                    d_later_groups_1[tmp114] = d_later_groups_1[tmp114] + (d_group_visits_here_1 * later_groups_1[tmp115] + group_visits_here_3 * d_later_groups_1[tmp115])
                    tmp116 = tmp115 + 1
                    d_later_groups_1[tmp114 + 1] = d_later_groups_1[tmp114 + 1] + (d_group_visits_here_1 * later_groups_1[tmp116] + group_visits_here_3 * d_later_groups_1[tmp116])
                    tmp117 = tmp115 + 2
                    d_later_groups_1[tmp114 + 2] = d_later_groups_1[tmp114 + 2] + (d_group_visits_here_1 * later_groups_1[tmp117] + group_visits_here_3 * d_later_groups_1[tmp117])

        # Tabulate d_others.
        for g_3 in range(groups_1):
            tmp118 = g_3 * visit_numbers
            tmp119 = (tmp15 - g_3) * visit_numbers
            for n_16 in range(degree[g_3]):
                tmp120 = (tmp118 + n_16) * 3
                tmp121 = tmp120 + 1
                tmp122 = tmp120 + 2
                for j_8 in range(visit_numbers - n_16):
                    tmp123 = tmp118 + j_8
                    d_earlier_groups_here = d_earlier_groups_1[tmp123]
                    tmp124 = (tmp119 + (n_16 + j_8)) * 3
                    earlier_groups_here_1 = earlier_groups_1[tmp123]
                    d_others_1[tmp120] = d_others_1[tmp120] + (d_earlier_groups_here * later_groups_1[tmp124] + earlier_groups_here_1 * d_later_groups_1[tmp124])
                    tmp125 = tmp124 + 1
                    d_others_1[tmp121] = d_others_1[tmp121] + (d_earlier_groups_here * later_groups_1[tmp125] + earlier_groups_here_1 * d_later_groups_1[tmp125])
                    tmp126 = tmp124 + 2
                    d_others_1[tmp122] = d_others_1[tmp122] + (d_earlier_groups_here * later_groups_1[tmp126] + earlier_groups_here_1 * d_later_groups_1[tmp126])

        for k_6 in range(first_kinds):
            tally_count_here = tally_count[k_6]
            tmp127 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp128 = group_of[k_6] * visit_numbers
            first_tally_here_4 = first_tally[k_6]
            for c_4 in range(tally_count_here):
                tmp129 = chance_1[joint_at_here_2 + c_4] * others_1[(tmp128 + tally_visits[first_tally_here_4 + c_4]) * 3]
                tmp127 = tmp127 + tmp129
            tmp130 = twins.splat(0.0)
            for c_5 in range(tally_count_here):
                tmp131 = joint_at_here_2 + c_5
                tmp132 = (tmp128 + tally_visits[first_tally_here_4 + c_5]) * 3
                tmp133 = chance_1[tmp131] * d_others_1[tmp132] + d_chance_1[tmp131] * others_1[tmp132]
                tmp130 = tmp130 + tmp133
            in_service = in_service + tmp127
            d_in_service = d_in_service + tmp130

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp134 = twins.splat(0.0)
        tmp135 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_7 in range(group_kinds):
            tally_count_here_1 = tally_count[k_7]
            joint_at_here_3 = joint_at[k_7]
            tmp136 = group_of[k_7] * visit_numbers
            first_tally_here_5 = first_tally[k_7]
            for w_5 in range(first_move[k_7], last_move[k_7]):
                first_step_here = first_step[w_5]
                for c_6 in range(tally_count_here_1):
                    step_fits_here = step_fits[first_step_here + c_6]
                    chance_here = chance_1[joint_at_here_3 + c_6]
                    tmp137 = (tmp136 + tally_visits[first_tally_here_5 + c_6]) * 3
                    too_many[w_5] = too_many[w_5] + float(1 - step_fits_here) * chance_here * others_1[tmp137]
                    tmp138 = float(step_fits_here) * chance_here
                    too_long[w_5] = too_long[w_5] + tmp138 * others_1[tmp137 + 1]
                    repaired[w_5] = repaired[w_5] + tmp138 * others_1[tmp137 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_8 in range(group_kinds):
            tally_count_here_2 = tally_count[k_8]
            joint_at_here_4 = joint_at[k_8]
            tmp139 = group_of[k_8] * visit_numbers
            first_tally_here_6 = first_tally[k_8]
            for w_6 in range(first_move[k_8], last_move[k_8]):
                first_step_here_1 = first_step[w_6]
                for c_7 in range(tally_count_here_2):
                    step_fits_here_1 = step_fits[first_step_here_1 + c_7]
                    tmp140 = joint_at_here_4 + c_7
                    chance_here_1 = chance_1[tmp140]
                    tmp141 = (tmp139 + tally_visits[first_tally_here_6 + c_7]) * 3
                    tmp142 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp140]
                    tmp143 = tmp142 * chance_here_1 * d_others_1[tmp141] + tmp142 * d_chance_here * others_1[tmp141]
                    d_too_many[w_6] = d_too_many[w_6] + tmp143
                    tmp144 = tmp141 + 1
                    tmp145 = float(step_fits_here_1)
                    tmp146 = tmp145 * chance_here_1
                    tmp147 = tmp145 * d_chance_here
                    d_too_long[w_6] = d_too_long[w_6] + (tmp146 * d_others_1[tmp144] + tmp147 * others_1[tmp144])
                    tmp148 = tmp141 + 2
                    d_repaired[w_6] = d_repaired[w_6] + (tmp146 * d_others_1[tmp148] + tmp147 * others_1[tmp148])

        for u_11 in range(strikes):
            strike_move_here = strike_move[u_11]
            too_long_here = too_long[strike_move_here]
            tmp149 = too_many[strike_move_here] + too_long_here
            strikes_per_hazard_here = strikes_per_hazard[u_11]
            strike_mode_here_1 = strike_mode[u_11]
            hazards_here = hazards[strike_mode_here_1]
            tmp150 = tmp149 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_11]
            repaired_here = repaired[strike_move_here]
            tmp151 = strike_repairs_here * strikes_per_hazard_here
            tmp152 = tmp151 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_11]
            tmp153 = strike_long_repair_cost_here * strikes_per_hazard_here
            tmp154 = tmp153 * hazards_here
            d_too_long_here = d_too_long[strike_move_here]
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_11]
            d_hazards_here = d_hazards[strike_mode_here_1]
            tmp155 = (d_too_many[strike_move_here] + d_too_long_here) * strikes_per_hazard_here * hazards_here + tmp149 * d_strikes_per_hazard_here * hazards_here
            d_repaired_here = d_repaired[strike_move_here]
            tmp156 = d_strikes_per_hazard_here * strike_repairs_here * hazards_here * repaired_here + tmp152 * d_repaired_here + tmp151 * d_hazards_here * repaired_here
            tmp157 = d_strike_long_repair_cost[u_11] * strikes_per_hazard_here * hazards_here * too_long_here + d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here * too_long_here
            strike_repair_cost_here = strike_repair_cost[u_11]
            tmp158 = strike_repair_cost_here * strikes_per_hazard_here
            tmp159 = tmp158 * hazards_here
            tmp160 = d_strike_repair_cost[u_11] * strikes_per_hazard_here * hazards_here * repaired_here + d_strikes_per_hazard_here * strike_repair_cost_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp150 * hazards_here
            repairs_rate = repairs_rate + tmp152 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp154 * too_long_here
            d_lemons_rate = d_lemons_rate + (tmp155 + tmp150 * d_hazards_here)
            d_repairs_rate = d_repairs_rate + tmp156
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp157 + tmp154 * d_too_long_here + tmp153 * d_hazards_here * too_long_here)
            tmp134 = tmp134 + tmp159 * repaired_here
            tmp135 = tmp135 + (tmp160 + tmp159 * d_repaired_here + tmp158 * d_hazards_here * repaired_here)

        tmp161 = twins.splat(0.0)
        tmp162 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_2 = first_step[strike_move[raising_strike_here]]
            joint_at_here_5 = joint_at[rise_kind_here]
            tmp163 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_8 in range(tally_count[rise_kind_here]):
                tmp164 = first_step_here_2 + c_8
                earlier_repairs_1[rise_at_here + step_to[tmp164]] = earlier_repairs_1[rise_at_here + step_to[tmp164]] + tmp163 * float(step_fits[tmp164]) * chance_1[joint_at_here_5 + c_8]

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
            tmp165 = thinning * d_strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_here
            tmp166 = thinning * strikes_per_hazard[raising_strike_here_1]
            tmp167 = tmp166 * d_cumulative_hazards_1[strike_mode_here_2]
            tmp168 = tmp166 * cumulative_hazards_here
            for c_9 in range(tally_count[rise_kind_here_1]):
                tmp169 = first_step_here_3 + c_9
                tmp170 = joint_at_here_6 + c_9
                chance_here_2 = chance_1[tmp170]
                tmp171 = float(step_fits[tmp169])
                tmp172 = tmp165 * tmp171 * chance_here_2 + tmp167 * tmp171 * chance_here_2 + tmp168 * tmp171 * d_chance_1[tmp170]
                d_earlier_repairs_1[rise_at_here_1 + step_to[tmp169]] = d_earlier_repairs_1[rise_at_here_1 + step_to[tmp169]] + tmp172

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
            tmp173 = twins.splat(0.0)
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            tmp174 = group_of[rise_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[rise_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp175 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[rise_at_here_2 + c_10] * others_1[(tmp174 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp173 = tmp173 + tmp175
            tmp176 = repair_cost_step_here * strikes_per_hazard_here_1
            tmp177 = tmp176 * hazards_here_1
            tmp178 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp179 = rise_at_here_2 + c_11
                tmp180 = (tmp174 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp181 = float(step_fits[first_step_here_4 + c_11])
                tmp182 = tmp181 * d_earlier_repairs_1[tmp179] * others_1[tmp180] + tmp181 * earlier_repairs_1[tmp179] * d_others_1[tmp180]
                tmp178 = tmp178 + tmp182
            tmp183 = d_repair_cost_step[rise_mode_here] * strikes_per_hazard_here_1 * hazards_here_1 * tmp173 + repair_cost_step_here * d_strikes_per_hazard[raising_strike_here_2] * hazards_here_1 * tmp173
            tmp161 = tmp161 + tmp177 * tmp173
            tmp162 = tmp162 + (tmp183 + tmp177 * tmp178 + tmp176 * d_hazards[strike_mode_here_3] * tmp173)

        repair_cost_rate = tmp161 + tmp134
        d_repair_cost_rate = tmp162 + tmp135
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
    tmp184 = twins.log(rate_1 / nominal_rate)
    speed = twins.exp(acceleration * tmp184)
    own_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_1), cover)
    at_20[0] = -twins.log_normal_tail(lowest_score)
    twins.call(tmp7, at_20, rate_at_out_2)
    rate_2 = twins.maximum(twins.splat(1e-100), rate_at_out_2[0])
    cover_1 = twins.minimum(length, usage_limit / rate_2)
    tmp185 = twins.maximum(rate_2, twins.minimum(rate_1, twins.minimum(lemon_usage_limit, usage_limit) / twins.minimum(lemon_period, length)))
    cover_2 = twins.minimum(length, usage_limit / tmp185)
    rate_at_out_3 = twins.buffer(work, 1)
    at_21 = twins.buffer(work, 1)
    tmp186 = twins.log(rate_2 / nominal_rate)
    tmp187 = twins.log(tmp185 / nominal_rate)
    speed_1 = twins.exp(acceleration * tmp186)
    speed_2 = twins.exp(acceleration * tmp187)
    own_lemon_period_1 = speed_1 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_2), cover_1)
    own_lemon_period_2 = speed_2 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / tmp185), cover_2)
    longest_period = twins.maximum(twins.maximum(own_lemon_period, own_lemon_period_1), own_lemon_period_2)
    at_21[0] = -twins.log_normal_tail(twins.splat(0.0))
    twins.call(tmp7, at_21, rate_at_out_3)
    rate_3 = twins.maximum(twins.splat(1e-100), rate_at_out_3[0])
    cover_3 = twins.minimum(length, usage_limit / rate_3)
    tmp188 = twins.log(rate_3 / nominal_rate)
    speed_3 = twins.exp(acceleration * tmp188)
    own_lemon_period_3 = speed_3 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_3), cover_3)
    rewards = twins.accumulate(work, rates_1, 10, longest_period, own_lemon_period_3)
    tmp189 = 2.0 * free_period
    tmp190 = 2.0 * d_free_period
    cuts = twins.buffer(work, 2)
    integrals = twins.buffer(work, 24)
    salvage_here = salvage[0]
    price_here = price[0]
    tmp191 = refund_chance * price_here
    tmp192 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    tmp193 = tmp192 * replacement_cost_here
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
    tmp194 = 0 < renews
    tmp195 = twins.mask_of(tmp194)
    tmp196 = not tmp194
    d_salvage_here = d_salvage[0]
    tmp197 = d_refund_chance * price_here
    tmp198 = refund_chance * d_price[0]
    tmp199 = tmp192 * d_replacement_cost[0]
    tmp200 = d_refund_chance * replacement_cost_here
    tmp201 = -d_refund_chance * replacement_cost_here

    def integrands(x, out):
        score = x[0]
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
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_moves, moves, 0.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp7, at_1, rate_at_out)
        tmp212 = rate_at_out[0]
        rate_4 = twins.maximum(twins.splat(1e-100), tmp212)
        tmp213 = lemon_usage_limit / rate_4
        cover_4 = twins.minimum(length, usage_limit / rate_4)
        tmp214 = twins.minimum(twins.minimum(lemon_period, tmp213), cover_4)
        tmp215 = twins.log(tmp8 * rate_4)
        speed_4 = twins.exp(acceleration * tmp215)
        own_lemon_period_4 = speed_4 * tmp214
        tmp216 = twins.log(own_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = own_lemon_period_4
            at[1] = tmp216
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
                tmp217 = 0 < has_defect[d_3]
                tmp218 = twins.splat(0.0)
                if tmp217:
                    tmp218 = defect_fraction[d_3]
                else:
                    tmp218 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp218
            tmp219 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp220 = (1.0 - thinning * float(1 - is_counted[w_7])) * mean_moves[w_7]
                tmp219 = tmp219 + tmp220
            tmp221 = twins.exp(-tmp219)
            chance[own_at[k_9]] = chance[own_at[k_9]] + kind_chance_2 * tmp221

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_8 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_8 + c_12]
                tmp222 = own_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp223 = thinning * float(tally_size_here_5 - tally_size_here_4) * chance[tmp222] * mean_moves[w_8]
                    chance[own_at_here_2 + step_to_here_2] = chance[own_at_here_2 + step_to_here_2] + tmp223 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))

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
            tmp224 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp225 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp224 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp224 + tally_visits[first_tally_here_9 + c_13]] + tmp225 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups_1):
            tmp226 = (1 + g_4) * visit_numbers
            tmp227 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp227 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp226 + (n_17 + j_9)] = earlier_groups[tmp226 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp227 + j_9]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp228 = (tmp12 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp228] = later_groups[tmp228] + passes_here_1
            later_groups[tmp228 + 1] = later_groups[tmp228 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp228 + 2] = later_groups[tmp228 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups_1):
            tmp229 = tmp15 - r_2
            tmp230 = (1 + r_2) * visit_numbers
            tmp231 = tmp229 * visit_numbers
            tmp232 = r_2 * visit_numbers
            for n_18 in range(degree[tmp229]):
                group_visits_here_5 = group_visits[tmp231 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp233 = (tmp230 + j_11) * 3
                    tmp234 = (tmp232 + (n_18 + j_11)) * 3
                    later_groups[tmp233] = later_groups[tmp233] + group_visits_here_5 * later_groups[tmp234]
                    later_groups[tmp233 + 1] = later_groups[tmp233 + 1] + group_visits_here_5 * later_groups[tmp234 + 1]
                    later_groups[tmp233 + 2] = later_groups[tmp233 + 2] + group_visits_here_5 * later_groups[tmp234 + 2]

        # Tabulate others.
        for g_5 in range(groups_1):
            tmp235 = g_5 * visit_numbers
            tmp236 = (tmp15 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp237 = (tmp235 + n_19) * 3
                tmp238 = tmp237 + 1
                tmp239 = tmp237 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp235 + j_12]
                    tmp240 = (tmp236 + (n_19 + j_12)) * 3
                    others[tmp237] = others[tmp237] + earlier_groups_here_2 * later_groups[tmp240]
                    others[tmp238] = others[tmp238] + earlier_groups_here_2 * later_groups[tmp240 + 1]
                    others[tmp239] = others[tmp239] + earlier_groups_here_2 * later_groups[tmp240 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp241 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp242 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp243 = chance[joint_at_here_8 + c_14] * others[(tmp242 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp241 = tmp241 + tmp243
            alive[k_12] = tmp241

        twins.fill(new_repairs, rises, 0.0)
        own_length = speed_4 * cover_4
        tmp244 = twins.log(own_length)

        # Tabulate new_strikes.
        for u_13 in range(strikes):
            strike_mode_here_4 = strike_mode[u_13]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_4]
            at_2[0] = own_length
            at_2[1] = tmp244
            twins.call(lifetimes[strike_mode_here_4], at_2, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            tmp245 = strikes_per_hazard[u_13] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_strikes[u_13] = tmp245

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
            tmp246 = thinning * strikes_per_hazard[raising_strike_here_3] * cumulative_hazards[strike_mode[raising_strike_here_3]]
            for c_15 in range(tally_count[rise_kind_here_3]):
                tmp247 = first_step_here_5 + c_15
                earlier_repairs[rise_at_here_3 + step_to[tmp247]] = earlier_repairs[rise_at_here_3 + step_to[tmp247]] + tmp246 * float(step_fits[tmp247]) * chance[joint_at_here_9 + c_15]

        # Tabulate repairs_in_period.
        for r_3 in range(rises):
            rise_kind_here_4 = rise_kind[r_3]
            tmp248 = twins.splat(0.0)
            rise_at_here_4 = rise_at[r_3]
            tmp249 = group_of[rise_kind_here_4] * visit_numbers
            first_tally_here_11 = first_tally[rise_kind_here_4]
            for c_16 in range(tally_count[rise_kind_here_4]):
                tmp250 = earlier_repairs[rise_at_here_4 + c_16] * others[(tmp249 + tally_visits[first_tally_here_11 + c_16]) * 3]
                tmp248 = tmp248 + tmp250
            repairs_in_period[r_3] = tmp248

        twins.fill(d_new_repairs, rises, 0.0)
        tmp251 = twins.log(tmp212)
        at_6[0] = tmp212
        at_6[1] = tmp251
        twins.call(tmp33, at_6, rates_out)
        hazard_1 = rates_out[1]
        at_7[0] = tmp212
        at_7[1] = tmp251
        twins.call(tmp34, at_7, d_rates_out)
        d_rate_1 = twins.choose(twins.equal(rate_4, twins.splat(1e-100)), twins.splat(0.0), -d_rates_out[0] / hazard_1)
        tmp252 = d_acceleration * tmp215 + tmp36 * (tmp8 * d_rate_1 - tmp35 * rate_4) / rate_4
        d_speed = tmp252 * speed_4
        tmp253 = rate_4 * rate_4
        d_cover = twins.choose(twins.equal(length, cover_4), d_length, d_usage_limit / rate_4 - usage_limit * d_rate_1 / tmp253)
        tmp254 = twins.choose(twins.equal(lemon_period, tmp214), d_lemon_period, twins.choose(twins.equal(tmp213, tmp214), d_lemon_usage_limit / rate_4 - lemon_usage_limit * d_rate_1 / tmp253, d_cover))
        d_own_lemon_period = d_speed * tmp214 + speed_4 * tmp254

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_4[0] = own_lemon_period_4
            at_4[1] = tmp216
            twins.call(lifetimes[m_3], at_4, lifetimes_out_3)
            cumulative_hazard_4 = lifetimes_out_3[0]
            at_5[0] = own_lemon_period_4
            at_5[1] = tmp216
            twins.call(d_lifetimes[m_3], at_5, d_lifetimes_out)
            d_cumulative_hazard_1 = d_own_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100)), twins.splat(0.0), d_cumulative_hazard_1)

        d_own_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_strikes.
        for u_14 in range(strikes):
            strike_mode_here_5 = strike_mode[u_14]
            cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_5]
            tmp255 = twins.less(cumulative_hazards_here_2, twins.splat(1e+100))
            at_3[0] = own_length
            at_3[1] = tmp244
            twins.call(lifetimes[strike_mode_here_5], at_3, lifetimes_out_2)
            cumulative_hazard_5 = lifetimes_out_2[0]
            at_8[0] = own_length
            at_8[1] = tmp244
            twins.call(d_lifetimes[strike_mode_here_5], at_8, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_own_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
            tmp256 = d_strikes_per_hazard[u_14] * twins.choose(tmp255, cumulative_hazard_5 - cumulative_hazards_here_2, twins.splat(0.0)) + strikes_per_hazard[u_14] * twins.choose(tmp255, d_cumulative_hazard_2 - d_cumulative_hazards[strike_mode_here_5], twins.splat(0.0))
            d_new_strikes[u_14] = tmp256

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
            tmp257 = d_strikes_per_hazard[u_15] * cumulative_hazards[strike_mode_here_6] + strikes_per_hazard[u_15] * d_cumulative_hazards[strike_mode_here_6]
            d_mean_moves[strike_move[u_15]] = d_mean_moves[strike_move[u_15]] + tmp257

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp258 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp259 = d_4 == d_changed_1
                    tmp260 = twins.splat(0.0)
                    if tmp259:
                        tmp261 = 0 < has_defect[d_4]
                        tmp262 = twins.splat(0.0)
                        if tmp261:
                            tmp262 = d_defect_fraction[d_4]
                        else:
                            tmp262 = -d_defect_fraction[d_4]
                        tmp260 = tmp262
                    else:
                        tmp263 = 0 < has_defect[d_4]
                        tmp264 = twins.splat(0.0)
                        if tmp263:
                            tmp264 = defect_fraction[d_4]
                        else:
                            tmp264 = 1.0 - defect_fraction[d_4]
                        tmp260 = tmp264
                    tmp258 = tmp258 * tmp260
                d_kind_chance_1 = d_kind_chance_1 + tmp258
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp265 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp266 = (1.0 - thinning * float(1 - is_counted[w_9])) * mean_moves[w_9]
                tmp265 = tmp265 + tmp266
            kind_chance_3 = twins.splat(1.0)
            tmp267 = twins.exp(-tmp265)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp268 = 0 < has_defect[d_5]
                tmp269 = twins.splat(0.0)
                if tmp268:
                    tmp269 = defect_fraction[d_5]
                else:
                    tmp269 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp269
            tmp270 = twins.splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp271 = (1.0 - thinning * float(1 - is_counted[w_10])) * d_mean_moves[w_10]
                tmp270 = tmp270 + tmp271
            d_chance[own_at[k_13]] = d_chance[own_at[k_13]] + (d_kind_chance_1 * tmp267 - kind_chance_3 * tmp270 * tmp267)

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            own_at_here_3 = own_at[k_14]
            first_tally_here_12 = first_tally[k_14]
            for c_17 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_12 + c_17]
                tmp272 = own_at_here_3 + c_17
                tmp273 = thinning * chance[tmp272]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_17 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_12 + step_to_here_3]
                    tmp274 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp275 = float(tally_size_here_7 - tally_size_here_6)
                    tmp276 = thinning * tmp275 * d_chance[tmp272] * mean_moves[w_11] / tmp274 + tmp273 * tmp275 * d_mean_moves[w_11] / tmp274
                    d_chance[own_at_here_3 + step_to_here_3] = d_chance[own_at_here_3 + step_to_here_3] + tmp276

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp277 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp277

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp278 = group_of[k_15] * visit_numbers
            first_tally_here_13 = first_tally[k_15]
            joint_at_here_10 = joint_at[k_15]
            tmp279 = float(is_lead[k_15])
            for c_18 in range(tally_count[k_15]):
                d_group_visits[tmp278 + tally_visits[first_tally_here_13 + c_18]] = d_group_visits[tmp278 + tally_visits[first_tally_here_13 + c_18]] + tmp279 * d_chance[joint_at_here_10 + c_18]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups_1):
            tmp280 = (1 + g_6) * visit_numbers
            tmp281 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp282 = tmp281 + n_20
                group_visits_here_6 = group_visits[tmp282]
                d_group_visits_here_2 = d_group_visits[tmp282]
                for j_13 in range(visit_numbers - n_20):
                    tmp283 = tmp281 + j_13
                    d_earlier_groups[tmp280 + (n_20 + j_13)] = d_earlier_groups[tmp280 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp283] + d_group_visits_here_2 * earlier_groups[tmp283])

        twins.fill(d_later_groups, tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_4 in range(groups_1):
            tmp284 = tmp15 - r_4
            tmp285 = (1 + r_4) * visit_numbers
            tmp286 = tmp284 * visit_numbers
            tmp287 = r_4 * visit_numbers
            for n_21 in range(degree[tmp284]):
                tmp288 = tmp286 + n_21
                d_group_visits_here_3 = d_group_visits[tmp288]
                group_visits_here_7 = group_visits[tmp288]
                for j_14 in range(visit_numbers - n_21):
                    tmp289 = (tmp285 + j_14) * 3
                    tmp290 = (tmp287 + (n_21 + j_14)) * 3
                    d_later_groups[tmp289] = d_later_groups[tmp289] + (d_group_visits_here_3 * later_groups[tmp290] + group_visits_here_7 * d_later_groups[tmp290])
                    tmp291 = tmp290 + 1
                    d_later_groups[tmp289 + 1] = d_later_groups[tmp289 + 1] + (d_group_visits_here_3 * later_groups[tmp291] + group_visits_here_7 * d_later_groups[tmp291])
                    tmp292 = tmp290 + 2
                    d_later_groups[tmp289 + 2] = d_later_groups[tmp289 + 2] + (d_group_visits_here_3 * later_groups[tmp292] + group_visits_here_7 * d_later_groups[tmp292])

        # Tabulate d_others.
        for g_7 in range(groups_1):
            tmp293 = g_7 * visit_numbers
            tmp294 = (tmp15 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp295 = (tmp293 + n_22) * 3
                tmp296 = tmp295 + 1
                tmp297 = tmp295 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp298 = tmp293 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp298]
                    tmp299 = (tmp294 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp298]
                    d_others[tmp295] = d_others[tmp295] + (d_earlier_groups_here_1 * later_groups[tmp299] + earlier_groups_here_3 * d_later_groups[tmp299])
                    tmp300 = tmp299 + 1
                    d_others[tmp296] = d_others[tmp296] + (d_earlier_groups_here_1 * later_groups[tmp300] + earlier_groups_here_3 * d_later_groups[tmp300])
                    tmp301 = tmp299 + 2
                    d_others[tmp297] = d_others[tmp297] + (d_earlier_groups_here_1 * later_groups[tmp301] + earlier_groups_here_3 * d_later_groups[tmp301])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp302 = twins.splat(0.0)
            joint_at_here_11 = joint_at[k_16]
            tmp303 = group_of[k_16] * visit_numbers
            first_tally_here_14 = first_tally[k_16]
            for c_19 in range(tally_count[k_16]):
                tmp304 = joint_at_here_11 + c_19
                tmp305 = (tmp303 + tally_visits[first_tally_here_14 + c_19]) * 3
                tmp306 = chance[tmp304] * d_others[tmp305] + d_chance[tmp304] * others[tmp305]
                tmp302 = tmp302 + tmp306
            d_alive[k_16] = tmp302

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
            cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_7]
            tmp307 = thinning * d_strikes_per_hazard[raising_strike_here_4] * cumulative_hazards_here_3
            tmp308 = thinning * strikes_per_hazard[raising_strike_here_4]
            tmp309 = tmp308 * d_cumulative_hazards[strike_mode_here_7]
            tmp310 = tmp308 * cumulative_hazards_here_3
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp311 = first_step_here_6 + c_20
                tmp312 = joint_at_here_12 + c_20
                chance_here_3 = chance[tmp312]
                tmp313 = float(step_fits[tmp311])
                tmp314 = tmp307 * tmp313 * chance_here_3 + tmp309 * tmp313 * chance_here_3 + tmp310 * tmp313 * d_chance[tmp312]
                d_earlier_repairs[rise_at_here_5 + step_to[tmp311]] = d_earlier_repairs[rise_at_here_5 + step_to[tmp311]] + tmp314

        # Tabulate d_repairs_in_period.
        for r_5 in range(rises):
            rise_kind_here_6 = rise_kind[r_5]
            tmp315 = twins.splat(0.0)
            rise_at_here_6 = rise_at[r_5]
            tmp316 = group_of[rise_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[rise_kind_here_6]
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp317 = rise_at_here_6 + c_21
                tmp318 = (tmp316 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp319 = d_earlier_repairs[tmp317] * others[tmp318] + earlier_repairs[tmp317] * d_others[tmp318]
                tmp315 = tmp315 + tmp319
            d_repairs_in_period[r_5] = tmp315

        twins.fill(new_repairs_1, rises, 0.0)
        own_discount_rate = discount_rate / speed_4
        tmp320 = twins.less(twins.splat(0.0), own_discount_rate)
        weighted_until = twins.choose(tmp320, own_length, own_lemon_period_4)
        tmp321 = twins.log(weighted_until)

        # Tabulate new_strikes.
        for u_16 in range(strikes):
            strike_mode_here_8 = strike_mode[u_16]
            cumulative_hazards_here_4 = cumulative_hazards[strike_mode_here_8]
            at_9[0] = weighted_until
            at_9[1] = tmp321
            twins.call(lifetimes[strike_mode_here_8], at_9, lifetimes_out_4)
            cumulative_hazard_6 = lifetimes_out_4[0]
            tmp322 = strikes_per_hazard[u_16] * twins.choose(twins.less(cumulative_hazards_here_4, twins.splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_4, twins.splat(0.0))
            new_strikes_1[u_16] = tmp322

        # Tabulate new_repairs.
        for y_7 in range(raisings):
            new_repairs_1[raising_rise[y_7]] = new_repairs_1[raising_rise[y_7]] + new_strikes_1[raising_strike[y_7]]

        twins.fill(new_repairs_2, rises, 0.0)

        # Tabulate new_strikes.
        for u_17 in range(strikes):
            strike_mode_here_9 = strike_mode[u_17]
            cumulative_hazards_here_5 = cumulative_hazards[strike_mode_here_9]
            at_10[0] = own_lemon_period_4
            at_10[1] = tmp216
            twins.call(lifetimes[strike_mode_here_9], at_10, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            tmp323 = strikes_per_hazard[u_17] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_5, twins.splat(0.0))
            new_strikes_2[u_17] = tmp323

        # Tabulate new_repairs.
        for y_8 in range(raisings):
            new_repairs_2[raising_rise[y_8]] = new_repairs_2[raising_rise[y_8]] + new_strikes_2[raising_strike[y_8]]

        twins.fill(new_repairs_3, rises, 0.0)
        own_extension = extension * speed_4
        tmp324 = own_extension + own_length
        tmp325 = twins.log(tmp324)

        # Tabulate new_strikes.
        for u_18 in range(strikes):
            strike_mode_here_10 = strike_mode[u_18]
            cumulative_hazards_here_6 = cumulative_hazards[strike_mode_here_10]
            at_11[0] = tmp324
            at_11[1] = tmp325
            twins.call(lifetimes[strike_mode_here_10], at_11, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            tmp326 = strikes_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_6, twins.splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_6, twins.splat(0.0))
            new_strikes_3[u_18] = tmp326

        # Tabulate new_repairs.
        for y_9 in range(raisings):
            new_repairs_3[raising_rise[y_9]] = new_repairs_3[raising_rise[y_9]] + new_strikes_3[raising_strike[y_9]]

        twins.fill(d_new_repairs_1, rises, 0.0)
        d_own_extension = d_extension * speed_4 + extension * d_speed
        tmp327 = d_own_extension + d_own_length

        # Tabulate d_new_strikes.
        for u_19 in range(strikes):
            strike_mode_here_11 = strike_mode[u_19]
            cumulative_hazards_here_7 = cumulative_hazards[strike_mode_here_11]
            tmp328 = twins.less(cumulative_hazards_here_7, twins.splat(1e+100))
            at_12[0] = tmp324
            at_12[1] = tmp325
            twins.call(lifetimes[strike_mode_here_11], at_12, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            at_13[0] = tmp324
            at_13[1] = tmp325
            twins.call(d_lifetimes[strike_mode_here_11], at_13, d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp327 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            tmp329 = d_strikes_per_hazard[u_19] * twins.choose(tmp328, cumulative_hazard_9 - cumulative_hazards_here_7, twins.splat(0.0)) + strikes_per_hazard[u_19] * twins.choose(tmp328, d_cumulative_hazard_3 - d_cumulative_hazards[strike_mode_here_11], twins.splat(0.0))
            d_new_strikes_1[u_19] = tmp329

        # Tabulate d_new_repairs.
        for y_10 in range(raisings):
            d_new_repairs_1[raising_rise[y_10]] = d_new_repairs_1[raising_rise[y_10]] + d_new_strikes_1[raising_strike[y_10]]

        twins.fill(new_repairs_4, rises, 0.0)
        weighted_until_1 = twins.choose(tmp320, tmp324, own_length)
        tmp330 = twins.log(weighted_until_1)

        # Tabulate new_strikes.
        for u_20 in range(strikes):
            strike_mode_here_12 = strike_mode[u_20]
            cumulative_hazards_here_8 = cumulative_hazards[strike_mode_here_12]
            at_14[0] = weighted_until_1
            at_14[1] = tmp330
            twins.call(lifetimes[strike_mode_here_12], at_14, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            tmp331 = strikes_per_hazard[u_20] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_8, twins.splat(0.0))
            new_strikes_4[u_20] = tmp331

        # Tabulate new_repairs.
        for y_11 in range(raisings):
            new_repairs_4[raising_rise[y_11]] = new_repairs_4[raising_rise[y_11]] + new_strikes_4[raising_strike[y_11]]

        twins.fill(new_repairs_5, rises, 0.0)

        # Tabulate new_strikes.
        for u_21 in range(strikes):
            strike_mode_here_13 = strike_mode[u_21]
            cumulative_hazards_here_9 = cumulative_hazards[strike_mode_here_13]
            at_15[0] = own_length
            at_15[1] = tmp244
            twins.call(lifetimes[strike_mode_here_13], at_15, lifetimes_out_9)
            cumulative_hazard_11 = lifetimes_out_9[0]
            tmp332 = strikes_per_hazard[u_21] * twins.choose(twins.less(cumulative_hazards_here_9, twins.splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_9, twins.splat(0.0))
            new_strikes_5[u_21] = tmp332

        # Tabulate new_repairs.
        for y_12 in range(raisings):
            new_repairs_5[raising_rise[y_12]] = new_repairs_5[raising_rise[y_12]] + new_strikes_5[raising_strike[y_12]]

        for r_6 in range(rises):
            rise_kind_here_7 = rise_kind[r_6]
            new_repairs_here = new_repairs[r_6]
            tmp333 = 0.5 * alive[rise_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp334 = tmp333 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = rise_mode[r_6]
            repair_cost_step_here_1 = repair_cost_step[rise_mode_here_1]
            tmp335 = tmp334 * repair_cost_step_here_1
            d_new_repairs_here = d_new_repairs[r_6]
            tmp336 = 0.5 * d_alive[rise_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp337 = tmp333 * d_new_repairs_here + tmp336 * new_repairs_here + d_repairs_in_period_here
            tmp338 = tmp334 * d_repair_cost_step[rise_mode_here_1] * new_repairs_here + tmp335 * d_new_repairs_here + tmp337 * repair_cost_step_here_1 * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            new_repairs_here_2 = new_repairs_2[r_6]
            new_repairs_here_3 = new_repairs_3[r_6]
            tmp339 = tmp333 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[rise_mode_here_1]
            tmp340 = tmp339 * extension_cost_step_here
            d_extension_cost_step_here = d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = d_new_repairs_1[r_6]
            tmp341 = tmp339 * d_extension_cost_step_here * new_repairs_here_3 + tmp340 * d_new_repairs_here_1 + (tmp333 * d_new_repairs_here_1 + tmp336 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_3
            new_repairs_here_4 = new_repairs_4[r_6]
            new_repairs_here_5 = new_repairs_5[r_6]
            tmp342 = tmp334 * extension_cost_step_here
            tmp343 = tmp334 * d_extension_cost_step_here * new_repairs_here + tmp342 * d_new_repairs_here + tmp337 * extension_cost_step_here * new_repairs_here
            tmp202 = tmp202 + tmp335 * new_repairs_here
            tmp203 = tmp203 + tmp338
            tmp204 = tmp204 + (tmp333 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here_1 * new_repairs_here_1
            tmp205 = tmp205 + (tmp333 * new_repairs_here_2 + repairs_in_period_here) * repair_cost_step_here_1 * new_repairs_here_2
            tmp206 = tmp206 + tmp340 * new_repairs_here_3
            tmp207 = tmp207 + tmp341
            tmp208 = tmp208 + (tmp333 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_4
            tmp209 = tmp209 + (tmp333 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_5
            tmp210 = tmp210 + tmp342 * new_repairs_here
            tmp211 = tmp211 + tmp343

        tmp344 = twins.splat(0.0)
        tmp345 = twins.splat(0.0)
        tmp346 = twins.splat(0.0)
        tmp347 = twins.splat(0.0)
        tmp348 = twins.splat(0.0)
        tmp349 = twins.splat(0.0)
        tmp350 = twins.splat(0.0)
        tmp351 = twins.splat(0.0)
        tmp352 = twins.splat(0.0)
        tmp353 = twins.splat(0.0)
        for u_22 in range(strikes):
            strike_kind_here = strike_kind[u_22]
            alive_here = alive[strike_kind_here]
            new_strikes_here = new_strikes[u_22]
            strike_repair_cost_here_1 = strike_repair_cost[u_22]
            tmp354 = alive_here * new_strikes_here
            tmp355 = alive_here * d_new_strikes[u_22]
            d_alive_here = d_alive[strike_kind_here]
            tmp356 = d_alive_here * new_strikes_here
            tmp357 = tmp355 * strike_repair_cost_here_1 + alive_here * d_strike_repair_cost[u_22] * new_strikes_here + tmp356 * strike_repair_cost_here_1
            new_strikes_here_1 = new_strikes_3[u_22]
            strike_extension_cost_here = strike_extension_cost[u_22]
            tmp358 = alive_here * d_strike_extension_cost[u_22]
            tmp359 = alive_here * d_new_strikes_1[u_22] * strike_extension_cost_here + tmp358 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp344 = tmp344 + tmp354 * strike_repair_cost_here_1
            tmp345 = tmp345 + tmp357
            tmp346 = tmp346 + alive_here * new_strikes_1[u_22] * strike_repair_cost_here_1
            tmp347 = tmp347 + alive_here * new_strikes_2[u_22] * strike_repair_cost_here_1
            tmp348 = tmp348 + alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp349 = tmp349 + tmp359
            tmp350 = tmp350 + alive_here * new_strikes_4[u_22] * strike_extension_cost_here
            tmp351 = tmp351 + alive_here * new_strikes_5[u_22] * strike_extension_cost_here
            tmp352 = tmp352 + tmp354 * strike_extension_cost_here
            tmp353 = tmp353 + (tmp355 * strike_extension_cost_here + tmp358 * new_strikes_here + tmp356 * strike_extension_cost_here)

        d_outlasts_period = twins.splat(0.0)
        outlasts_period = twins.splat(0.0)
        for k_17 in range(first_kinds):
            tally_count_here_4 = tally_count[k_17]
            tmp360 = twins.splat(0.0)
            joint_at_here_13 = joint_at[k_17]
            tmp361 = group_of[k_17] * visit_numbers
            first_tally_here_16 = first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp362 = joint_at_here_13 + c_22
                tmp363 = (tmp361 + tally_visits[first_tally_here_16 + c_22]) * 3
                tmp364 = chance[tmp362] * d_others[tmp363] + d_chance[tmp362] * others[tmp363]
                tmp360 = tmp360 + tmp364
            tmp365 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp366 = chance[joint_at_here_13 + c_23] * others[(tmp361 + tally_visits[first_tally_here_16 + c_23]) * 3]
                tmp365 = tmp365 + tmp366
            d_outlasts_period = d_outlasts_period + tmp360
            outlasts_period = outlasts_period + tmp365

        tmp367 = twins.curve_value(rewards, 1, own_lemon_period_4)
        tmp368 = -own_discount_rate
        tmp369 = twins.maximum(free_period, tmp189 - 0.9999999999 * cover_4)
        tmp370 = twins.minimum(cover_4, tmp369)
        own_free_period = speed_4 * tmp370
        tmp371 = twins.less(own_free_period, own_length)
        tmp372 = own_length - own_free_period
        share_slope = twins.choose(tmp371, twins.splat(1.0) / tmp372, twins.splat(0.0))
        own_offset_age = usage_offset * speed_4 / rate_4
        tmp373 = twins.splat(1.0) / own_offset_age
        tmp374 = -tmp373
        tmp375 = -share_slope
        d_own_discount_rate = d_discount_rate / speed_4 - discount_rate * d_speed / (speed_4 * speed_4)
        tmp376 = own_discount_rate * d_own_discount_rate
        tmp377 = own_offset_age * own_offset_age
        d_own_offset_age = d_usage_offset * speed_4 / rate_4 + usage_offset * d_speed / rate_4 - usage_offset * d_rate_1 * speed_4 / tmp253
        tmp378 = d_own_offset_age * (twins.splat(1.0) / tmp377)
        tmp379 = speed_4 * twins.choose(twins.equal(cover_4, tmp370), d_cover, twins.choose(twins.equal(free_period, tmp369), d_free_period, tmp190 - 0.9999999999 * d_cover))
        d_own_free_period = d_speed * tmp370 + tmp379
        d_share_slope = twins.choose(tmp371, -(d_own_length - d_own_free_period) / (tmp372 * tmp372), twins.splat(0.0))
        tmp380 = d_own_length * share_slope
        tmp381 = d_own_offset_age / tmp377
        tmp382 = -d_share_slope
        tmp383 = tmp368 * d_own_discount_rate
        tmp384 = twins.exp(-0.5 * (score * score))
        tmp385 = twins.exp(tmp368 * own_lemon_period_4)
        density = tmp49 * tmp384

        def integrands_1(x, out):
            x_2 = x[0]
            tmp386 = twins.curve_value(rewards, 1, x_2)
            tmp387 = twins.less(own_free_period, x_2)
            tmp388 = own_length - x_2
            share = twins.choose(tmp387, share_slope * tmp388, twins.splat(1.0))
            tmp389 = twins.less(x_2, own_offset_age)
            tmp390 = twins.choose(tmp389, tmp374, twins.splat(0.0))
            after_offset = twins.choose(tmp389, 1.0 - tmp373 * x_2, twins.splat(0.0))
            tmp391 = twins.choose(tmp387, tmp375, twins.splat(0.0))
            tmp392 = own_discount_rate * share
            tmp393 = twins.curve_value(rewards, 6, x_2)
            tmp394 = tmp376 * x_2
            d_after_offset = twins.choose(tmp389, tmp378 * x_2, twins.splat(0.0))
            d_share = twins.choose(tmp387, tmp380 + d_share_slope * tmp388, twins.splat(0.0))
            tmp395 = twins.choose(tmp387, tmp382, twins.splat(0.0))
            tmp396 = own_discount_rate * d_share
            tmp397 = d_own_discount_rate * share
            tmp398 = d_own_discount_rate * x_2
            tmp399 = tmp394 * share
            tmp400 = twins.curve_error(rewards, 1, x_2)
            tmp401 = twins.curve_error(rewards, 6, x_2)
            tmp402 = twins.exp(tmp368 * x_2)
            tmp403 = tmp392 * after_offset * tmp402 - share * tmp390 * tmp402 - after_offset * tmp391 * tmp402
            tmp404 = tmp392 * tmp402 - tmp391 * tmp402
            tmp405 = d_own_discount_rate * tmp386 * tmp402 + own_discount_rate * tmp393 * tmp402 - tmp394 * tmp386 * tmp402
            tmp406 = own_discount_rate * d_after_offset * share * tmp402 + tmp396 * after_offset * tmp402 + tmp397 * after_offset * tmp402
            tmp407 = tmp406 + tmp398 * share * tmp390 * tmp402 + tmp398 * after_offset * tmp391 * tmp402
            tmp408 = tmp407 - d_after_offset * tmp391 * tmp402 - d_share * tmp390 * tmp402 - share * twins.choose(tmp389, tmp381, twins.splat(0.0)) * tmp402
            tmp409 = tmp408 - after_offset * tmp395 * tmp402 - tmp399 * after_offset * tmp402
            tmp410 = tmp396 * tmp402 + tmp397 * tmp402 + tmp398 * tmp391 * tmp402 - tmp395 * tmp402
            tmp411 = tmp410 - tmp399 * tmp402
            tmp412 = own_discount_rate * tmp402
            tmp413 = twins.carry(tmp412, tmp401) + twins.carry(d_own_discount_rate * tmp402, tmp400) + twins.carry(tmp383 * x_2 * tmp402, tmp400)
            out[0] = own_discount_rate * tmp386 * tmp402
            out[1] = tmp403 * tmp386
            out[2] = tmp404 * tmp386
            out[3] = tmp405
            out[4] = tmp403 * tmp393 + tmp409 * tmp386
            out[5] = tmp404 * tmp393 + tmp411 * tmp386
            out[6] = twins.carry(tmp412, tmp400)
            out[7] = twins.carry(tmp403, tmp400)
            out[8] = twins.carry(tmp404, tmp400)
            out[9] = tmp413
            out[10] = twins.carry(tmp403, tmp401) + twins.carry(tmp409, tmp400)
            out[11] = twins.carry(tmp404, tmp401) + twins.carry(tmp411, tmp400)

        tmp414 = twins.less(own_offset_age, twins.splat(1e+50))
        tmp415 = tmp320 | tmp414
        tmp416 = tmp415 | tmp371
        weighted_until_2 = twins.choose(tmp416, own_lemon_period_4, twins.splat(0.0))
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
        tmp417 = tmp367 * tmp385 + integrals[0]
        reward_salvage = salvage_here * tmp417
        tmp418 = twins.less(own_free_period, own_lemon_period_4)
        tmp419 = own_length - own_lemon_period_4
        share_1 = twins.choose(tmp418, tmp419 * share_slope, twins.splat(1.0))
        tmp420 = twins.less(own_lemon_period_4, own_offset_age)
        after_offset_1 = twins.choose(tmp420, 1.0 - own_lemon_period_4 / own_offset_age, twins.splat(0.0))
        tmp421 = tmp367 * share_1
        tmp422 = tmp421 * after_offset_1 * tmp385 + integrals[1]
        reward_refund_cost = tmp191 * tmp422
        tmp423 = tmp421 * tmp385 + integrals[2]
        reward_replacement_cost = tmp193 * tmp423
        tmp424 = twins.curve_value(rewards, 4, own_lemon_period_4)

        def integrands_2(x, out):
            x_3 = x[0]
            tmp425 = twins.curve_value(rewards, 4, x_3)
            tmp426 = twins.curve_value(rewards, 3, x_3)
            tmp427 = twins.curve_value(rewards, 0, x_3)
            tmp428 = tmp376 * x_3
            tmp429 = twins.curve_error(rewards, 4, x_3)
            tmp430 = twins.curve_error(rewards, 3, x_3)
            tmp431 = twins.curve_error(rewards, 0, x_3)
            tmp432 = twins.exp(tmp368 * x_3)
            tmp433 = d_own_discount_rate * tmp427 * tmp432 + own_discount_rate * twins.curve_value(rewards, 5, x_3) * tmp432 - tmp428 * tmp427 * tmp432
            tmp434 = d_own_discount_rate * tmp425 * tmp432 + own_discount_rate * twins.curve_value(rewards, 9, x_3) * tmp432 - tmp428 * tmp425 * tmp432
            tmp435 = d_own_discount_rate * tmp426 * tmp432 + own_discount_rate * twins.curve_value(rewards, 8, x_3) * tmp432 - tmp428 * tmp426 * tmp432
            tmp436 = own_discount_rate * tmp432
            tmp437 = d_own_discount_rate * tmp432
            tmp438 = tmp383 * x_3 * tmp432
            out[0] = own_discount_rate * tmp425 * tmp432
            out[1] = own_discount_rate * tmp426 * tmp432
            out[2] = own_discount_rate * tmp427 * tmp432
            out[3] = tmp433
            out[4] = tmp434
            out[5] = tmp435
            out[6] = twins.carry(tmp436, tmp429)
            out[7] = twins.carry(tmp436, tmp430)
            out[8] = twins.carry(tmp436, tmp431)
            out[9] = twins.carry(tmp436, twins.curve_error(rewards, 5, x_3)) + twins.carry(tmp437, tmp431) + twins.carry(tmp438, tmp431)
            out[10] = twins.carry(tmp436, twins.curve_error(rewards, 9, x_3)) + twins.carry(tmp437, tmp429) + twins.carry(tmp438, tmp429)
            out[11] = twins.carry(tmp436, twins.curve_error(rewards, 8, x_3)) + twins.carry(tmp437, tmp430) + twins.carry(tmp438, tmp430)

        weighted_until_3 = twins.choose(tmp320, own_lemon_period_4, twins.splat(0.0))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_2, 12, 6, False, twins.splat(0.0), weighted_until_3, cuts_1, 0, integrals_1)
        integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[6])
        integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[7])
        integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[8])
        integrals_1[15] = integrals_1[15] + twins.magnitude(integrals_1[9])
        integrals_1[16] = integrals_1[16] + twins.magnitude(integrals_1[10])
        integrals_1[17] = integrals_1[17] + twins.magnitude(integrals_1[11])
        reward_long_repair_cost = tmp424 * tmp385 + integrals_1[0]
        tmp439 = tmp202 + tmp344
        tmp440 = twins.curve_value(rewards, 3, own_lemon_period_4)
        tmp441 = own_discount_rate * outlasts_period
        tmp442 = own_discount_rate * d_outlasts_period
        tmp443 = d_own_discount_rate * outlasts_period
        tmp444 = own_discount_rate * d_own_lemon_period
        tmp445 = tmp444 * outlasts_period
        tmp446 = tmp376 * outlasts_period
        tmp447 = twins.exp(tmp368 * own_length)

        def integrands_3(x, out):
            x_4 = x[0]
            log_x_1 = x[1]
            tmp448 = twins.splat(0.0)
            tmp449 = twins.splat(0.0)
            twins.fill(new_repairs_6, rises, 0.0)

            # Tabulate new_strikes.
            for u_23 in range(strikes):
                strike_mode_here_14 = strike_mode[u_23]
                cumulative_hazards_here_10 = cumulative_hazards[strike_mode_here_14]
                at_22[0] = x_4
                at_22[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_14], at_22, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                tmp450 = strikes_per_hazard[u_23] * twins.choose(twins.less(cumulative_hazards_here_10, twins.splat(1e+100)), cumulative_hazard_12 - cumulative_hazards_here_10, twins.splat(0.0))
                new_strikes_6[u_23] = tmp450

            # Tabulate new_repairs.
            for y_13 in range(raisings):
                new_repairs_6[raising_rise[y_13]] = new_repairs_6[raising_rise[y_13]] + new_strikes_6[raising_strike[y_13]]

            twins.fill(d_new_repairs_2, rises, 0.0)

            # Tabulate d_new_strikes.
            for u_24 in range(strikes):
                strike_mode_here_15 = strike_mode[u_24]
                cumulative_hazards_here_11 = cumulative_hazards[strike_mode_here_15]
                tmp451 = twins.less(cumulative_hazards_here_11, twins.splat(1e+100))
                at_23[0] = x_4
                at_23[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_15], at_23, lifetimes_out_13)
                cumulative_hazard_13 = lifetimes_out_13[0]
                at_24[0] = x_4
                at_24[1] = log_x_1
                twins.call(d_lifetimes[strike_mode_here_15], at_24, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                tmp452 = d_strikes_per_hazard[u_24] * twins.choose(tmp451, cumulative_hazard_13 - cumulative_hazards_here_11, twins.splat(0.0)) + strikes_per_hazard[u_24] * twins.choose(tmp451, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_15], twins.splat(0.0))
                d_new_strikes_2[u_24] = tmp452

            # Tabulate d_new_repairs.
            for y_14 in range(raisings):
                d_new_repairs_2[raising_rise[y_14]] = d_new_repairs_2[raising_rise[y_14]] + d_new_strikes_2[raising_strike[y_14]]

            for r_7 in range(rises):
                rise_kind_here_8 = rise_kind[r_7]
                new_repairs_here_6 = new_repairs_6[r_7]
                tmp453 = 0.5 * alive[rise_kind_here_8]
                tmp454 = tmp453 * new_repairs_here_6 + repairs_in_period[r_7]
                rise_mode_here_2 = rise_mode[r_7]
                repair_cost_step_here_2 = repair_cost_step[rise_mode_here_2]
                tmp455 = tmp454 * repair_cost_step_here_2
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp456 = tmp453 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_6 + d_repairs_in_period[r_7]
                tmp457 = tmp454 * d_repair_cost_step[rise_mode_here_2] * new_repairs_here_6 + tmp455 * d_new_repairs_here_2 + tmp456 * repair_cost_step_here_2 * new_repairs_here_6
                tmp448 = tmp448 + tmp455 * new_repairs_here_6
                tmp449 = tmp449 + tmp457

            tmp458 = twins.splat(0.0)
            tmp459 = twins.splat(0.0)
            for u_25 in range(strikes):
                strike_kind_here_1 = strike_kind[u_25]
                alive_here_1 = alive[strike_kind_here_1]
                new_strikes_here_2 = new_strikes_6[u_25]
                strike_repair_cost_here_2 = strike_repair_cost[u_25]
                tmp460 = alive_here_1 * d_new_strikes_2[u_25] * strike_repair_cost_here_2 + alive_here_1 * d_strike_repair_cost[u_25] * new_strikes_here_2
                tmp458 = tmp458 + alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
                tmp459 = tmp459 + (tmp460 + d_alive[strike_kind_here_1] * new_strikes_here_2 * strike_repair_cost_here_2)

            tmp461 = tmp448 + tmp458
            tmp462 = x_4 - own_lemon_period_4
            tmp463 = twins.exp(tmp368 * x_4)
            tmp464 = tmp442 * tmp462 * tmp463 + tmp443 * tmp462 * tmp463 - tmp445 * tmp463
            tmp465 = d_own_discount_rate * tmp461 * tmp463 + own_discount_rate * (tmp449 + tmp459) * tmp463 - tmp376 * x_4 * tmp461 * tmp463
            out[0] = own_discount_rate * tmp461 * tmp463
            out[1] = tmp441 * tmp462 * tmp463
            out[2] = tmp464 - tmp446 * x_4 * tmp462 * tmp463
            out[3] = tmp465


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_3, 4, 4, False, own_lemon_period_4, weighted_until, cuts_2, 0, integrals_2)
        reward_repair_cost = tmp439 * tmp447 + tmp440 * tmp385 + integrals_1[1] + integrals_2[0]
        tmp466 = twins.less(twins.splat(0.0), own_extension)
        tmp467 = tmp206 + tmp348 - tmp210 - tmp352
        tmp468 = -tmp324
        tmp469 = tmp210 + tmp352
        tmp470 = own_discount_rate * d_own_length
        tmp471 = tmp470 * outlasts_period
        tmp472 = tmp211 + tmp353
        tmp473 = twins.exp(tmp468 * own_discount_rate)

        def integrands_4(x, out):
            x_5 = x[0]
            log_x_2 = x[1]
            tmp474 = twins.splat(0.0)
            tmp475 = twins.splat(0.0)
            twins.fill(new_repairs_7, rises, 0.0)

            # Tabulate new_strikes.
            for u_26 in range(strikes):
                strike_mode_here_16 = strike_mode[u_26]
                cumulative_hazards_here_12 = cumulative_hazards[strike_mode_here_16]
                at_25[0] = x_5
                at_25[1] = log_x_2
                twins.call(lifetimes[strike_mode_here_16], at_25, lifetimes_out_14)
                cumulative_hazard_14 = lifetimes_out_14[0]
                tmp476 = strikes_per_hazard[u_26] * twins.choose(twins.less(cumulative_hazards_here_12, twins.splat(1e+100)), cumulative_hazard_14 - cumulative_hazards_here_12, twins.splat(0.0))
                new_strikes_7[u_26] = tmp476

            # Tabulate new_repairs.
            for y_15 in range(raisings):
                new_repairs_7[raising_rise[y_15]] = new_repairs_7[raising_rise[y_15]] + new_strikes_7[raising_strike[y_15]]

            twins.fill(d_new_repairs_3, rises, 0.0)

            # Tabulate d_new_strikes.
            for u_27 in range(strikes):
                strike_mode_here_17 = strike_mode[u_27]
                cumulative_hazards_here_13 = cumulative_hazards[strike_mode_here_17]
                tmp477 = twins.less(cumulative_hazards_here_13, twins.splat(1e+100))
                at_26[0] = x_5
                at_26[1] = log_x_2
                twins.call(lifetimes[strike_mode_here_17], at_26, lifetimes_out_15)
                cumulative_hazard_15 = lifetimes_out_15[0]
                at_27[0] = x_5
                at_27[1] = log_x_2
                twins.call(d_lifetimes[strike_mode_here_17], at_27, d_lifetimes_out_5)
                d_cumulative_hazard_5 = d_lifetimes_out_5[0]
                tmp478 = d_strikes_per_hazard[u_27] * twins.choose(tmp477, cumulative_hazard_15 - cumulative_hazards_here_13, twins.splat(0.0)) + strikes_per_hazard[u_27] * twins.choose(tmp477, d_cumulative_hazard_5 - d_cumulative_hazards[strike_mode_here_17], twins.splat(0.0))
                d_new_strikes_3[u_27] = tmp478

            # Tabulate d_new_repairs.
            for y_16 in range(raisings):
                d_new_repairs_3[raising_rise[y_16]] = d_new_repairs_3[raising_rise[y_16]] + d_new_strikes_3[raising_strike[y_16]]

            for r_8 in range(rises):
                rise_kind_here_9 = rise_kind[r_8]
                new_repairs_here_7 = new_repairs_7[r_8]
                tmp479 = 0.5 * alive[rise_kind_here_9]
                tmp480 = tmp479 * new_repairs_here_7 + repairs_in_period[r_8]
                rise_mode_here_3 = rise_mode[r_8]
                extension_cost_step_here_1 = extension_cost_step[rise_mode_here_3]
                tmp481 = tmp480 * extension_cost_step_here_1
                d_new_repairs_here_3 = d_new_repairs_3[r_8]
                tmp482 = tmp479 * d_new_repairs_here_3 + 0.5 * d_alive[rise_kind_here_9] * new_repairs_here_7 + d_repairs_in_period[r_8]
                tmp483 = tmp480 * d_extension_cost_step[rise_mode_here_3] * new_repairs_here_7 + tmp481 * d_new_repairs_here_3 + tmp482 * extension_cost_step_here_1 * new_repairs_here_7
                tmp474 = tmp474 + tmp481 * new_repairs_here_7
                tmp475 = tmp475 + tmp483

            tmp484 = twins.splat(0.0)
            tmp485 = twins.splat(0.0)
            for u_28 in range(strikes):
                strike_kind_here_2 = strike_kind[u_28]
                alive_here_2 = alive[strike_kind_here_2]
                new_strikes_here_3 = new_strikes_7[u_28]
                strike_extension_cost_here_1 = strike_extension_cost[u_28]
                tmp486 = alive_here_2 * d_new_strikes_3[u_28] * strike_extension_cost_here_1 + alive_here_2 * d_strike_extension_cost[u_28] * new_strikes_here_3
                tmp484 = tmp484 + alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
                tmp485 = tmp485 + (tmp486 + d_alive[strike_kind_here_2] * new_strikes_here_3 * strike_extension_cost_here_1)

            tmp487 = tmp474 - tmp469 + tmp484
            tmp488 = x_5 - own_length
            tmp489 = twins.exp(tmp368 * x_5)
            tmp490 = tmp442 * tmp488 * tmp489 + tmp443 * tmp488 * tmp489 - tmp471 * tmp489
            tmp491 = d_own_discount_rate * tmp487 * tmp489 + own_discount_rate * (tmp475 - tmp472 + tmp485) * tmp489
            out[0] = own_discount_rate * tmp487 * tmp489
            out[1] = tmp441 * tmp488 * tmp489
            out[2] = tmp490 - tmp446 * x_5 * tmp488 * tmp489
            out[3] = tmp491 - tmp376 * x_5 * tmp487 * tmp489


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 4, 4, False, own_length, weighted_until_1, cuts_3, 0, integrals_3)
        reward_extension_cost = twins.choose(tmp466, tmp467 * tmp473 + integrals_3[0], twins.splat(0.0))
        tmp492 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp493 = tmp195 & tmp320
        tmp494 = twins.curve_value(rewards, 0, own_lemon_period_4)
        tmp495 = tmp494 * tmp385 + tmp419 * outlasts_period * tmp447 + integrals_1[2] + integrals_2[1]
        reward_discounted_length = tmp495 + twins.choose(tmp466, own_extension * outlasts_period * tmp473 + integrals_3[1], twins.splat(0.0))
        reward_discounted_refunds = refund_chance * tmp417
        tmp496 = own_discount_rate * reward_discounted_length + outlasts_period * tmp473 + reward_discounted_refunds
        tmp497 = tmp496 * tmp496
        tmp498 = d_own_length - d_own_lemon_period
        tmp499 = -(tmp444 + own_lemon_period_4 * d_own_discount_rate)
        tmp500 = -(tmp470 + own_length * d_own_discount_rate)
        d_weighted_until = twins.choose(tmp320, d_own_lemon_period, twins.splat(0.0))
        d_weighted_until_1 = twins.choose(tmp320, d_own_length, d_own_lemon_period)
        tmp501 = tmp468 * d_own_discount_rate - tmp327 * own_discount_rate
        d_weighted_until_2 = twins.choose(tmp320, tmp327, d_own_length)
        tmp502 = own_extension * d_outlasts_period * tmp473 + d_own_extension * outlasts_period * tmp473 + tmp501 * own_extension * outlasts_period * tmp473
        tmp503 = (twins.curve_value(rewards, -1, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 5, own_lemon_period_4)) * tmp385 + tmp419 * d_outlasts_period * tmp447
        tmp504 = tmp503 + tmp498 * outlasts_period * tmp447 + tmp499 * tmp494 * tmp385 + tmp419 * tmp500 * outlasts_period * tmp447
        tmp505 = d_own_discount_rate * reward_discounted_length
        tmp506 = d_outlasts_period * tmp473
        tmp507 = tmp501 * outlasts_period * tmp473
        tmp508 = twins.curve_value(rewards, -2, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 6, own_lemon_period_4)
        tmp509 = tmp499 * tmp367
        tmp510 = twins.curve_value(rewards, 1, weighted_until_2)
        d_weighted_until_3 = twins.choose(tmp416, d_own_lemon_period, twins.splat(0.0))
        d_cycles = twins.splat(0.0)
        reward_refunds = refund_chance * tmp367
        tmp511 = reward_refunds + outlasts_period
        tmp512 = tmp511 * tmp511
        d_reward_refunds = d_refund_chance * tmp367 + refund_chance * tmp508
        tmp513 = -(d_reward_refunds + d_outlasts_period)
        tmp514 = tmp513 / tmp512
        tmp515 = twins.exp(tmp368 * weighted_until_3)
        tmp516 = twins.exp(tmp368 * weighted_until)
        tmp517 = twins.exp(tmp368 * weighted_until_1)
        tmp518 = twins.exp(tmp368 * weighted_until_2)
        tmp519 = tmp502 + (weighted_until_1 - own_length) * own_discount_rate * d_weighted_until_2 * outlasts_period * tmp517 + integrals_3[2]
        tmp520 = tmp504 + twins.curve_value(rewards, 0, weighted_until_3) * own_discount_rate * d_weighted_until * tmp515 + (weighted_until - own_lemon_period_4) * own_discount_rate * d_weighted_until_1 * outlasts_period * tmp516
        d_reward_discounted_length = tmp520 + integrals_1[3] + integrals_2[2] + twins.choose(tmp466, tmp519, twins.splat(0.0))
        tmp521 = own_discount_rate * d_reward_discounted_length
        tmp522 = tmp508 * tmp385 + tmp509 * tmp385 + tmp510 * own_discount_rate * d_weighted_until_3 * tmp518
        tmp523 = tmp522 + integrals[3]
        d_reward_discounted_refunds = d_refund_chance * tmp417 + refund_chance * tmp523
        if tmp194:
            d_cycles = tmp514
        else:
            d_cycles = twins.splat(0.0)
        d_discounted_cycles = twins.choose(tmp493, -(tmp521 + tmp505 + tmp506 + tmp507 + d_reward_discounted_refunds) / tmp497, d_cycles)
        d_reward_salvage = d_salvage_here * tmp417 + salvage_here * tmp523
        tmp524 = twins.at_most(own_discount_rate, twins.splat(0.0)) & twins.at_most(twins.splat(1e+50), own_offset_age) & twins.at_most(own_length, own_free_period)
        tmp525 = (tmp415 | twins.less(own_free_period, twins.splat(0.0)) | tmp371) & (tmp418 | tmp524)
        share_2 = twins.choose(tmp525, (own_length - weighted_until_2) * share_slope, twins.splat(1.0))
        tmp526 = twins.less(twins.splat(0.0), own_offset_age)
        tmp527 = (tmp320 | tmp526 | tmp414 | tmp371) & (tmp420 | tmp524)
        after_offset_2 = twins.choose(tmp527, 1.0 - weighted_until_2 / own_offset_age, twins.splat(0.0))
        tmp528 = twins.choose(tmp525, tmp375, twins.splat(0.0))
        tmp529 = own_discount_rate * share_2
        tmp530 = tmp529 * after_offset_2 * tmp518 - share_2 * twins.choose(tmp527, tmp374, twins.splat(0.0)) * tmp518
        tmp531 = tmp530 - after_offset_2 * tmp528 * tmp518
        tmp532 = tmp508 * share_1
        d_share_1 = twins.choose(tmp418, tmp419 * d_share_slope + tmp498 * share_slope, twins.splat(0.0))
        tmp533 = tmp367 * d_share_1
        d_after_offset_1 = twins.choose(tmp420, own_lemon_period_4 * d_own_offset_age / tmp377 - d_own_lemon_period / own_offset_age, twins.splat(0.0))
        tmp534 = tmp509 * share_1
        tmp535 = twins.at_most(twins.splat(0.0), own_free_period) & tmp418
        tmp536 = twins.less(own_free_period, own_offset_age)
        tmp537 = twins.choose(tmp536, tmp374, twins.splat(0.0))
        after_offset_3 = twins.choose(tmp536, 1.0 - own_free_period / own_offset_age, twins.splat(0.0))
        tmp538 = twins.curve_value(rewards, 1, own_free_period)
        share_3 = tmp372 * share_slope
        tmp539 = own_discount_rate * share_3
        tmp540 = tmp526 & twins.at_most(own_offset_age, own_lemon_period_4)
        share_4 = twins.choose(tmp536, (own_length - own_offset_age) * share_slope, twins.splat(1.0))
        tmp541 = tmp531 * tmp510 * d_weighted_until_3 + tmp532 * after_offset_1 * tmp385 + tmp533 * after_offset_1 * tmp385
        tmp542 = tmp541 + tmp367 * d_after_offset_1 * share_1 * tmp385 + tmp534 * after_offset_1 * tmp385
        tmp543 = tmp529 * tmp518 - tmp528 * tmp518
        tmp544 = tmp532 * tmp385 + tmp543 * tmp510 * d_weighted_until_3 + tmp533 * tmp385 + tmp534 * tmp385
        tmp545 = (twins.curve_value(rewards, -5, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 9, own_lemon_period_4)) * tmp385 + tmp499 * tmp424 * tmp385
        d_reward_long_repair_cost = tmp545 + twins.curve_value(rewards, 4, weighted_until_3) * own_discount_rate * d_weighted_until * tmp515 + integrals_1[4]
        tmp546 = (twins.curve_value(rewards, -4, own_lemon_period_4) * d_own_lemon_period + twins.curve_value(rewards, 8, own_lemon_period_4)) * tmp385 + (tmp203 + tmp345) * tmp447
        tmp547 = tmp546 + tmp500 * tmp439 * tmp447 + tmp499 * tmp440 * tmp385 + (tmp204 + tmp346) * own_discount_rate * d_weighted_until_1 * tmp516
        tmp548 = tmp547 + twins.curve_value(rewards, 3, weighted_until_3) * own_discount_rate * d_weighted_until * tmp515 + integrals_1[5]
        d_reward_repair_cost = tmp548 + integrals_2[3] - (tmp205 + tmp347) * own_discount_rate * d_own_lemon_period * tmp385
        tmp549 = (tmp207 + tmp349 - tmp211 - tmp353) * tmp473 + tmp501 * tmp467 * tmp473
        tmp550 = tmp549 + (tmp208 + tmp350 - tmp210 - tmp352) * own_discount_rate * d_weighted_until_2 * tmp517
        tmp551 = tmp550 + integrals_3[3] - (tmp209 + tmp351 - tmp210 - tmp352) * own_discount_rate * d_own_length * tmp447
        d_reward_extension_cost = twins.choose(tmp466, tmp551, twins.splat(0.0))
        tmp552 = twins.splat(1.0) / tmp496
        cycles = twins.splat(0.0)
        tmp553 = twins.splat(1.0) / tmp511
        tmp554 = twins.exp(tmp368 * own_free_period)
        tmp555 = twins.exp(tmp368 * own_offset_age)
        tmp556 = own_discount_rate * after_offset_3 * tmp554 - tmp537 * tmp554
        tmp557 = share_slope * after_offset_3 * tmp554
        tmp558 = share_3 * tmp537 * tmp554
        tmp559 = tmp539 * after_offset_3 * tmp554
        tmp560 = twins.choose(tmp535, (tmp556 * tmp538 - (tmp557 + tmp559 - tmp558) * tmp538) * d_own_free_period, twins.splat(0.0))
        tmp561 = twins.choose(tmp540, twins.curve_value(rewards, 1, own_offset_age) * d_own_offset_age * share_4 * tmp555 / own_offset_age, twins.splat(0.0))
        tmp562 = tmp542 + integrals[4] + twins.choose(tmp416, tmp560, twins.splat(0.0)) + twins.choose(tmp416, tmp561, twins.splat(0.0))
        d_reward_refund_cost = tmp197 * tmp422 + tmp198 * tmp422 + tmp191 * tmp562
        tmp563 = share_slope * tmp554 + tmp539 * tmp554
        tmp564 = twins.choose(tmp535, (tmp538 * own_discount_rate * tmp554 - tmp563 * tmp538) * d_own_free_period, twins.splat(0.0))
        tmp565 = tmp199 * tmp423 + tmp193 * (tmp544 + integrals[5] + twins.choose(tmp416, tmp564, twins.splat(0.0)))
        d_reward_replacement_cost = tmp565 - tmp200 * tmp423
        tmp566 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if tmp194:
            cycles = tmp553
        else:
            cycles = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp493, tmp552, cycles)
        d_expected_cost = tmp492 * d_discounted_cycles + tmp566 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp567 = twins.curve_error(rewards, 1, own_lemon_period_4)
        tmp568 = integrals[12] + twins.carry(tmp385, tmp567)
        tmp569 = tmp499 * tmp385
        tmp570 = twins.curve_error(rewards, 1, weighted_until_2)
        tmp571 = twins.curve_error(rewards, 6, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -2, own_lemon_period_4))
        tmp572 = integrals[15] + twins.carry(tmp569, tmp567) + twins.carry(own_discount_rate * d_weighted_until_3 * tmp518, tmp570)
        tmp573 = tmp572 + twins.carry(tmp385, tmp571)
        d_reward_discounted_refunds_error = twins.carry(d_refund_chance, tmp568) + twins.carry(refund_chance, tmp573)
        tmp574 = twins.curve_error(rewards, 0, own_lemon_period_4)
        tmp575 = own_discount_rate * d_weighted_until * tmp515
        tmp576 = integrals_1[15] + integrals_2[6] + twins.choose(tmp466, integrals_3[6], twins.splat(0.0))
        d_reward_discounted_length_error = tmp576 + twins.carry(tmp569, tmp574) + twins.carry(tmp575, twins.curve_error(rewards, 0, weighted_until_3)) + twins.carry(tmp385, twins.curve_error(rewards, 5, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -1, own_lemon_period_4)))
        tmp577 = integrals_1[14] + integrals_2[5] + twins.choose(tmp466, integrals_3[5], twins.splat(0.0))
        reward_discounted_length_error = tmp577 + twins.carry(tmp385, tmp574)
        tmp578 = twins.carry(-(twins.splat(1.0) / tmp497), d_reward_discounted_refunds_error + twins.carry(own_discount_rate, d_reward_discounted_length_error) + twins.carry(d_own_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = twins.carry(refund_chance, tmp568)
        tmp579 = reward_discounted_refunds_error + twins.carry(own_discount_rate, reward_discounted_length_error)
        tmp580 = twins.carry(-(d_reward_discounted_refunds + tmp521 + tmp505 + tmp506 + tmp507), twins.carry(twins.splat(-2.0) / tmp497 / tmp496, tmp579))
        d_cycles_error = twins.splat(0.0)
        d_reward_refunds_error = twins.carry(d_refund_chance, tmp567) + twins.carry(refund_chance, tmp571)
        reward_refunds_error = twins.carry(refund_chance, tmp567)
        tmp581 = twins.carry(-(twins.splat(1.0) / tmp512), d_reward_refunds_error) + twins.carry(tmp513, twins.carry(twins.splat(-2.0) / tmp512 / tmp511, reward_refunds_error))
        if tmp194:
            d_cycles_error = tmp581
        else:
            d_cycles_error = twins.splat(0.0)
        d_discounted_cycles_error = twins.choose(tmp493, tmp578 + tmp580, d_cycles_error)
        cycles_error = twins.splat(0.0)
        tmp582 = twins.carry(-tmp553 / tmp511, reward_refunds_error)
        if tmp194:
            cycles_error = tmp582
        else:
            cycles_error = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp493, twins.carry(-tmp552 / tmp496, tmp579), cycles_error)
        d_reward_salvage_error = twins.carry(d_salvage_here, tmp568) + twins.carry(salvage_here, tmp573)
        tmp583 = share_1 * after_offset_1 * tmp385
        tmp584 = integrals[13] + twins.carry(tmp583, tmp567)
        tmp585 = twins.choose(tmp540, twins.carry(d_own_offset_age * share_4 * tmp555 / own_offset_age, twins.curve_error(rewards, 1, own_offset_age)), twins.splat(0.0))
        tmp586 = twins.curve_error(rewards, 1, own_free_period)
        tmp587 = twins.choose(tmp535, twins.carry(d_own_free_period, twins.carry(tmp556, tmp586) + twins.carry(tmp558 - tmp557 - tmp559, tmp586)), twins.splat(0.0))
        tmp588 = tmp499 * share_1
        tmp589 = integrals[16] + twins.choose(tmp416, tmp585, twins.splat(0.0)) + twins.choose(tmp416, tmp587, twins.splat(0.0))
        tmp590 = tmp589 + twins.carry(tmp531 * d_weighted_until_3, tmp570) + twins.carry(d_share_1 * after_offset_1 * tmp385, tmp567)
        tmp591 = tmp590 + twins.carry(d_after_offset_1 * share_1 * tmp385, tmp567) + twins.carry(tmp583, tmp571) + twins.carry(tmp588 * after_offset_1 * tmp385, tmp567)
        d_reward_refund_cost_error = twins.carry(tmp197, tmp584) + twins.carry(tmp198, tmp584) + twins.carry(tmp191, tmp591)
        tmp592 = share_1 * tmp385
        tmp593 = integrals[14] + twins.carry(tmp592, tmp567)
        tmp594 = twins.choose(tmp535, twins.carry(d_own_free_period, twins.carry(own_discount_rate * tmp554, tmp586) + twins.carry(-tmp563, tmp586)), twins.splat(0.0))
        tmp595 = integrals[17] + twins.choose(tmp416, tmp594, twins.splat(0.0)) + twins.carry(tmp543 * d_weighted_until_3, tmp570)
        tmp596 = tmp595 + twins.carry(d_share_1 * tmp385, tmp567) + twins.carry(tmp592, tmp571) + twins.carry(tmp588 * tmp385, tmp567)
        d_reward_replacement_cost_error = twins.carry(tmp199, tmp593) + twins.carry(tmp193, tmp596) + twins.carry(tmp201, tmp593)
        tmp597 = twins.curve_error(rewards, 4, own_lemon_period_4)
        d_reward_long_repair_cost_error = integrals_1[16] + twins.carry(tmp569, tmp597) + twins.carry(tmp575, twins.curve_error(rewards, 4, weighted_until_3)) + twins.carry(tmp385, twins.curve_error(rewards, 9, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -5, own_lemon_period_4)))
        tmp598 = twins.curve_error(rewards, 3, own_lemon_period_4)
        tmp599 = integrals_1[17] + integrals_2[7] + twins.carry(tmp569, tmp598) + twins.carry(tmp575, twins.curve_error(rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp599 + twins.carry(tmp385, twins.curve_error(rewards, 8, own_lemon_period_4) + twins.carry(d_own_lemon_period, twins.curve_error(rewards, -4, own_lemon_period_4)))
        d_reward_extension_cost_error = twins.choose(tmp466, integrals_3[7], twins.splat(0.0))
        reward_long_repair_cost_error = integrals_1[12] + twins.carry(tmp385, tmp597)
        reward_repair_cost_error = integrals_1[13] + integrals_2[4] + twins.carry(tmp385, tmp598)
        reward_extension_cost_error = twins.choose(tmp466, integrals_3[4], twins.splat(0.0))
        reward_refund_cost_error = twins.carry(tmp191, tmp584)
        reward_replacement_cost_error = twins.carry(tmp193, tmp593)
        reward_salvage_error = twins.carry(salvage_here, tmp568)
        tmp600 = twins.carry(tmp492, d_discounted_cycles_error) + twins.carry(tmp566, discounted_cycles_error) + twins.carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp600 + twins.carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        derivative_integrand_error = twins.carry(density, d_expected_cost_error)
        out[0] = derivative_integrand
        out[1] = derivative_integrand_error

    cuts_4 = twins.buffer(work, 5)
    rates_out_1 = twins.buffer(work, 3)
    at_28 = twins.buffer(work, 2)
    tmp601 = usage_limit / free_period
    tmp602 = twins.log(tmp601)
    at_28[0] = tmp601
    at_28[1] = tmp602
    twins.call(tmp33, at_28, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_29 = twins.buffer(work, 2)
    tmp603 = lemon_usage_limit / lemon_period
    tmp604 = twins.log(tmp603)
    at_29[0] = tmp603
    at_29[1] = tmp604
    twins.call(tmp33, at_29, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_30 = twins.buffer(work, 2)
    tmp605 = usage_limit / lemon_period
    tmp606 = twins.log(tmp605)
    at_30[0] = tmp605
    at_30[1] = tmp606
    twins.call(tmp33, at_30, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_31 = twins.buffer(work, 2)
    tmp607 = usage_offset / lemon_period
    tmp608 = twins.log(tmp607)
    at_31[0] = tmp607
    at_31[1] = tmp608
    twins.call(tmp33, at_31, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = twins.buffer(work, 3)
    at_32 = twins.buffer(work, 2)
    tmp609 = usage_limit / length
    tmp610 = twins.log(tmp609)
    at_32[0] = tmp609
    at_32[1] = tmp610
    twins.call(tmp33, at_32, rates_out_5)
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
    """The derivative of the expected cost of `renewal`, in a direction. 1557 operations."""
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
        d_visit_chance = twins.splat(0.0)
        for n_changed in range(ties):
            tmp25 = twins.splat(1.0)
            for n_5 in range(ties):
                tmp26 = n_5 == n_changed
                tmp27 = twins.splat(0.0)
                if tmp26:
                    tmp28 = 0 < fails[tmp20 + n_5]
                    tmp29 = twins.splat(0.0)
                    if tmp28:
                        tmp30 = d_induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                        tmp29 = tmp30
                    else:
                        tmp31 = -d_induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                        tmp29 = tmp31
                    tmp27 = tmp29
                else:
                    tmp32 = 0 < fails[tmp20 + n_5]
                    tmp33 = twins.splat(0.0)
                    if tmp32:
                        tmp34 = induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                        tmp33 = tmp34
                    else:
                        tmp35 = induces[strike_mode[u_3] * ties + n_5] * float(is_present[u_3 * ties + n_5])
                        tmp33 = 1.0 - tmp35
                    tmp27 = tmp33
                tmp25 = tmp25 * tmp27
            d_visit_chance = d_visit_chance + tmp25
        d_strikes_per_hazard[u_3] = d_rate[tmp19] * visit_chance_1 + rate[tmp19] * d_visit_chance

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
    d_mean_moves = twins.buffer(work, moves)
    d_later_groups = twins.buffer(work, tmp11)
    d_strike_repair_cost = twins.buffer(work, strikes)
    tmp36 = twins.log(lemon_period)

    # Tabulate d_strike_repair_cost.
    for u_4 in range(strikes):
        tmp37 = twins.splat(0.0)
        tmp38 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp39 = tmp38 + n_6
            tmp37 = tmp37 + d_repair_cost[tied[tmp39] * states] * float(fails[tmp39])
        d_strike_repair_cost[u_4] = tmp37

    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    tmp40 = 1e-200 + extension
    d_new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    d_lifetimes_out_2 = twins.buffer(work, 6)
    at_9 = twins.buffer(work, 2)
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_5 in range(strikes):
        tmp41 = twins.splat(0.0)
        tmp42 = strike_visit[u_5] * ties
        for n_7 in range(ties):
            tmp43 = tmp42 + n_7
            tmp41 = tmp41 + extension_repair_cost[tied[tmp43] * states] * float(fails[tmp43])
        strike_extension_cost[u_5] = tmp41

    d_strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_extension_cost.
    for u_6 in range(strikes):
        tmp44 = twins.splat(0.0)
        tmp45 = strike_visit[u_6] * ties
        for n_8 in range(ties):
            tmp46 = tmp45 + n_8
            tmp44 = tmp44 + d_extension_repair_cost[tied[tmp46] * states] * float(fails[tmp46])
        d_strike_extension_cost[u_6] = tmp44

    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    tmp47 = twins.less(twins.splat(0.0), discount_rate)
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
        tmp48 = twins.splat(0.0)
        tmp49 = strike_visit[u_7] * ties
        for n_9 in range(ties):
            tmp50 = tmp49 + n_9
            tmp48 = tmp48 + long_repair_cost[tied[tmp50] * states] * float(fails[tmp50])
        strike_long_repair_cost[u_7] = tmp48

    d_too_many = twins.buffer(work, moves)
    d_too_long = twins.buffer(work, moves)
    d_repaired = twins.buffer(work, moves)
    d_strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_8 in range(strikes):
        tmp51 = twins.splat(0.0)
        tmp52 = strike_visit[u_8] * ties
        for n_10 in range(ties):
            tmp53 = tmp52 + n_10
            tmp51 = tmp51 + d_long_repair_cost[tied[tmp53] * states] * float(fails[tmp53])
        d_strike_long_repair_cost[u_8] = tmp51

    earlier_repairs_1 = twins.buffer(work, rise_places)
    d_earlier_repairs_1 = twins.buffer(work, rise_places)
    tmp54 = twins.splat(1.0) / offset_age
    tmp55 = d_offset_age * (twins.splat(1.0) / (offset_age * offset_age))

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

        twins.fill(others_1, tmp8, 0.0)
        twins.fill(earlier_groups_1, tmp9, 0.0)

        # Tabulate earlier_groups.
        earlier_groups_1[tmp10] = earlier_groups_1[tmp10] + twins.splat(1.0)
        twins.fill(group_visits_1, tmp7, 0.0)

        # Tabulate group_visits.
        for k_2 in range(group_kinds):
            tmp63 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp64 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp63 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp63 + tally_visits[first_tally_here_1 + c_1]] + tmp64 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp65 = (1 + g) * visit_numbers
            tmp66 = g * visit_numbers
            for n_11 in range(degree[g]):
                group_visits_here = group_visits_1[tmp66 + n_11]
                for j_2 in range(visit_numbers - n_11):
                    earlier_groups_1[tmp65 + (n_11 + j_2)] = earlier_groups_1[tmp65 + (n_11 + j_2)] + group_visits_here * earlier_groups_1[tmp66 + j_2]

        twins.fill(later_groups_1, tmp11, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp67 = (tmp10 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp67] = later_groups_1[tmp67] + passes_here
            later_groups_1[tmp67 + 1] = later_groups_1[tmp67 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp67 + 2] = later_groups_1[tmp67 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp68 = tmp13 - r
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
        for g_1 in range(groups):
            tmp74 = g_1 * visit_numbers
            tmp75 = (tmp13 - g_1) * visit_numbers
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
            tmp80 = d_strikes_per_hazard[u_10] * cumulative_hazards_1[strike_mode_here] + strikes_per_hazard[u_10] * d_cumulative_hazards_1[strike_mode_here]
            d_mean_moves_1[strike_move[u_10]] = d_mean_moves_1[strike_move[u_10]] + tmp80

        # Tabulate d_chance.
        for k_3 in range(group_kinds):
            first_defect_here = first_defect[k_3]
            last_defect_here = last_defect[k_3]
            d_kind_chance = twins.splat(0.0)
            for d_changed in range(first_defect_here, last_defect_here):
                tmp81 = twins.splat(1.0)
                for d_1 in range(first_defect_here, last_defect_here):
                    tmp82 = d_1 == d_changed
                    tmp83 = twins.splat(0.0)
                    if tmp82:
                        tmp84 = 0 < has_defect[d_1]
                        tmp85 = twins.splat(0.0)
                        if tmp84:
                            tmp85 = d_defect_fraction[d_1]
                        else:
                            tmp85 = -d_defect_fraction[d_1]
                        tmp83 = tmp85
                    else:
                        tmp86 = 0 < has_defect[d_1]
                        tmp87 = twins.splat(0.0)
                        if tmp86:
                            tmp87 = defect_fraction[d_1]
                        else:
                            tmp87 = 1.0 - defect_fraction[d_1]
                        tmp83 = tmp87
                    tmp81 = tmp81 * tmp83
                d_kind_chance = d_kind_chance + tmp81
            first_move_here_1 = first_move[k_3]
            last_move_here_1 = last_move[k_3]
            tmp88 = twins.splat(0.0)
            for w_2 in range(first_move_here_1, last_move_here_1):
                tmp89 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves_1[w_2]
                tmp88 = tmp88 + tmp89
            kind_chance_1 = twins.splat(1.0)
            tmp90 = twins.exp(-tmp88)
            for d_2 in range(first_defect_here, last_defect_here):
                tmp91 = 0 < has_defect[d_2]
                tmp92 = twins.splat(0.0)
                if tmp91:
                    tmp92 = defect_fraction[d_2]
                else:
                    tmp92 = 1.0 - defect_fraction[d_2]
                kind_chance_1 = kind_chance_1 * tmp92
            tmp93 = twins.splat(0.0)
            for w_3 in range(first_move_here_1, last_move_here_1):
                tmp94 = (1.0 - thinning * float(1 - is_counted[w_3])) * d_mean_moves_1[w_3]
                tmp93 = tmp93 + tmp94
            d_chance_1[own_at[k_3]] = d_chance_1[own_at[k_3]] + (d_kind_chance * tmp90 - kind_chance_1 * tmp93 * tmp90)

        # Tabulate d_chance.
        for k_4 in range(group_kinds):
            first_move_here_2 = first_move[k_4]
            last_move_here_2 = last_move[k_4]
            own_at_here_1 = own_at[k_4]
            first_tally_here_2 = first_tally[k_4]
            for c_2 in range(tally_count[k_4]):
                tally_size_here_2 = tally_size[first_tally_here_2 + c_2]
                tmp95 = own_at_here_1 + c_2
                tmp96 = thinning * chance_1[tmp95]
                for w_4 in range(first_move_here_2, last_move_here_2):
                    step_to_here_1 = step_to[c_2 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_2 + step_to_here_1]
                    tmp97 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    tmp98 = float(tally_size_here_3 - tally_size_here_2)
                    tmp99 = thinning * tmp98 * d_chance_1[tmp95] * mean_moves_1[w_4] / tmp97 + tmp96 * tmp98 * d_mean_moves_1[w_4] / tmp97
                    d_chance_1[own_at_here_1 + step_to_here_1] = d_chance_1[own_at_here_1 + step_to_here_1] + tmp99

        # Tabulate d_chance.
        for e_1 in range(pairs):
            pair_left_here = pair_left[e_1]
            pair_right_here = pair_right[e_1]
            tmp100 = d_chance_1[pair_left_here] * chance_1[pair_right_here] + d_chance_1[pair_right_here] * chance_1[pair_left_here]
            d_chance_1[pair_to[e_1]] = d_chance_1[pair_to[e_1]] + tmp100

        # Tabulate d_group_visits.
        for k_5 in range(group_kinds):
            tmp101 = group_of[k_5] * visit_numbers
            first_tally_here_3 = first_tally[k_5]
            joint_at_here_1 = joint_at[k_5]
            tmp102 = float(is_lead[k_5])
            for c_3 in range(tally_count[k_5]):
                d_group_visits_1[tmp101 + tally_visits[first_tally_here_3 + c_3]] = d_group_visits_1[tmp101 + tally_visits[first_tally_here_3 + c_3]] + tmp102 * d_chance_1[joint_at_here_1 + c_3]

        # Tabulate d_earlier_groups.
        for g_2 in range(groups):
            tmp103 = (1 + g_2) * visit_numbers
            tmp104 = g_2 * visit_numbers
            for n_14 in range(degree[g_2]):
                tmp105 = tmp104 + n_14
                group_visits_here_2 = group_visits_1[tmp105]
                d_group_visits_here = d_group_visits_1[tmp105]
                for j_6 in range(visit_numbers - n_14):
                    tmp106 = tmp104 + j_6
                    d_earlier_groups_1[tmp103 + (n_14 + j_6)] = d_earlier_groups_1[tmp103 + (n_14 + j_6)] + (group_visits_here_2 * d_earlier_groups_1[tmp106] + d_group_visits_here * earlier_groups_1[tmp106])

        twins.fill(d_later_groups_1, tmp11, 0.0)

        # Tabulate d_later_groups.
        for r_1 in range(groups):
            tmp107 = tmp13 - r_1
            tmp108 = (1 + r_1) * visit_numbers
            tmp109 = tmp107 * visit_numbers
            tmp110 = r_1 * visit_numbers
            for n_15 in range(degree[tmp107]):
                tmp111 = tmp109 + n_15
                d_group_visits_here_1 = d_group_visits_1[tmp111]
                group_visits_here_3 = group_visits_1[tmp111]
                for j_7 in range(visit_numbers - n_15):
                    tmp112 = (tmp108 + j_7) * 3
                    tmp113 = (tmp110 + (n_15 + j_7)) * 3
                    d_later_groups_1[tmp112] = d_later_groups_1[tmp112] + (d_group_visits_here_1 * later_groups_1[tmp113] + group_visits_here_3 * d_later_groups_1[tmp113])
                    tmp114 = tmp113 + 1
                    d_later_groups_1[tmp112 + 1] = d_later_groups_1[tmp112 + 1] + (d_group_visits_here_1 * later_groups_1[tmp114] + group_visits_here_3 * d_later_groups_1[tmp114])
                    tmp115 = tmp113 + 2
                    d_later_groups_1[tmp112 + 2] = d_later_groups_1[tmp112 + 2] + (d_group_visits_here_1 * later_groups_1[tmp115] + group_visits_here_3 * d_later_groups_1[tmp115])

        # Tabulate d_others.
        for g_3 in range(groups):
            tmp116 = g_3 * visit_numbers
            tmp117 = (tmp13 - g_3) * visit_numbers
            for n_16 in range(degree[g_3]):
                tmp118 = (tmp116 + n_16) * 3
                tmp119 = tmp118 + 1
                tmp120 = tmp118 + 2
                for j_8 in range(visit_numbers - n_16):
                    tmp121 = tmp116 + j_8
                    d_earlier_groups_here = d_earlier_groups_1[tmp121]
                    tmp122 = (tmp117 + (n_16 + j_8)) * 3
                    earlier_groups_here_1 = earlier_groups_1[tmp121]
                    d_others_1[tmp118] = d_others_1[tmp118] + (d_earlier_groups_here * later_groups_1[tmp122] + earlier_groups_here_1 * d_later_groups_1[tmp122])
                    tmp123 = tmp122 + 1
                    d_others_1[tmp119] = d_others_1[tmp119] + (d_earlier_groups_here * later_groups_1[tmp123] + earlier_groups_here_1 * d_later_groups_1[tmp123])
                    tmp124 = tmp122 + 2
                    d_others_1[tmp120] = d_others_1[tmp120] + (d_earlier_groups_here * later_groups_1[tmp124] + earlier_groups_here_1 * d_later_groups_1[tmp124])

        for k_6 in range(first_kinds):
            tally_count_here = tally_count[k_6]
            tmp125 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp126 = group_of[k_6] * visit_numbers
            first_tally_here_4 = first_tally[k_6]
            for c_4 in range(tally_count_here):
                tmp127 = chance_1[joint_at_here_2 + c_4] * others_1[(tmp126 + tally_visits[first_tally_here_4 + c_4]) * 3]
                tmp125 = tmp125 + tmp127
            tmp128 = twins.splat(0.0)
            for c_5 in range(tally_count_here):
                tmp129 = joint_at_here_2 + c_5
                tmp130 = (tmp126 + tally_visits[first_tally_here_4 + c_5]) * 3
                tmp131 = chance_1[tmp129] * d_others_1[tmp130] + d_chance_1[tmp129] * others_1[tmp130]
                tmp128 = tmp128 + tmp131
            in_service = in_service + tmp125
            d_in_service = d_in_service + tmp128

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        d_lemons_rate = twins.splat(0.0)
        d_repairs_rate = twins.splat(0.0)
        d_long_repair_cost_rate = twins.splat(0.0)
        tmp132 = twins.splat(0.0)
        tmp133 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_7 in range(group_kinds):
            tally_count_here_1 = tally_count[k_7]
            joint_at_here_3 = joint_at[k_7]
            tmp134 = group_of[k_7] * visit_numbers
            first_tally_here_5 = first_tally[k_7]
            for w_5 in range(first_move[k_7], last_move[k_7]):
                first_step_here = first_step[w_5]
                for c_6 in range(tally_count_here_1):
                    step_fits_here = step_fits[first_step_here + c_6]
                    chance_here = chance_1[joint_at_here_3 + c_6]
                    tmp135 = (tmp134 + tally_visits[first_tally_here_5 + c_6]) * 3
                    too_many[w_5] = too_many[w_5] + float(1 - step_fits_here) * chance_here * others_1[tmp135]
                    tmp136 = float(step_fits_here) * chance_here
                    too_long[w_5] = too_long[w_5] + tmp136 * others_1[tmp135 + 1]
                    repaired[w_5] = repaired[w_5] + tmp136 * others_1[tmp135 + 2]

        twins.fill(d_too_many, moves, 0.0)
        twins.fill(d_too_long, moves, 0.0)
        twins.fill(d_repaired, moves, 0.0)

        # Tabulate d_verdicts.
        for k_8 in range(group_kinds):
            tally_count_here_2 = tally_count[k_8]
            joint_at_here_4 = joint_at[k_8]
            tmp137 = group_of[k_8] * visit_numbers
            first_tally_here_6 = first_tally[k_8]
            for w_6 in range(first_move[k_8], last_move[k_8]):
                first_step_here_1 = first_step[w_6]
                for c_7 in range(tally_count_here_2):
                    step_fits_here_1 = step_fits[first_step_here_1 + c_7]
                    tmp138 = joint_at_here_4 + c_7
                    chance_here_1 = chance_1[tmp138]
                    tmp139 = (tmp137 + tally_visits[first_tally_here_6 + c_7]) * 3
                    tmp140 = float(1 - step_fits_here_1)
                    d_chance_here = d_chance_1[tmp138]
                    tmp141 = tmp140 * chance_here_1 * d_others_1[tmp139] + tmp140 * d_chance_here * others_1[tmp139]
                    d_too_many[w_6] = d_too_many[w_6] + tmp141
                    tmp142 = tmp139 + 1
                    tmp143 = float(step_fits_here_1)
                    tmp144 = tmp143 * chance_here_1
                    tmp145 = tmp143 * d_chance_here
                    d_too_long[w_6] = d_too_long[w_6] + (tmp144 * d_others_1[tmp142] + tmp145 * others_1[tmp142])
                    tmp146 = tmp139 + 2
                    d_repaired[w_6] = d_repaired[w_6] + (tmp144 * d_others_1[tmp146] + tmp145 * others_1[tmp146])

        for u_11 in range(strikes):
            strike_move_here = strike_move[u_11]
            too_long_here = too_long[strike_move_here]
            tmp147 = too_many[strike_move_here] + too_long_here
            strikes_per_hazard_here = strikes_per_hazard[u_11]
            strike_mode_here_1 = strike_mode[u_11]
            hazards_here = hazards[strike_mode_here_1]
            tmp148 = tmp147 * strikes_per_hazard_here
            strike_repairs_here = strike_repairs[u_11]
            repaired_here = repaired[strike_move_here]
            tmp149 = strike_repairs_here * strikes_per_hazard_here
            tmp150 = tmp149 * hazards_here
            strike_long_repair_cost_here = strike_long_repair_cost[u_11]
            tmp151 = strike_long_repair_cost_here * strikes_per_hazard_here
            tmp152 = tmp151 * hazards_here
            d_too_long_here = d_too_long[strike_move_here]
            d_strikes_per_hazard_here = d_strikes_per_hazard[u_11]
            d_hazards_here = d_hazards[strike_mode_here_1]
            tmp153 = (d_too_many[strike_move_here] + d_too_long_here) * strikes_per_hazard_here * hazards_here + tmp147 * d_strikes_per_hazard_here * hazards_here
            d_repaired_here = d_repaired[strike_move_here]
            tmp154 = d_strikes_per_hazard_here * strike_repairs_here * hazards_here * repaired_here + tmp150 * d_repaired_here + tmp149 * d_hazards_here * repaired_here
            tmp155 = d_strike_long_repair_cost[u_11] * strikes_per_hazard_here * hazards_here * too_long_here + d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here * too_long_here
            strike_repair_cost_here = strike_repair_cost[u_11]
            tmp156 = strike_repair_cost_here * strikes_per_hazard_here
            tmp157 = tmp156 * hazards_here
            tmp158 = d_strike_repair_cost[u_11] * strikes_per_hazard_here * hazards_here * repaired_here + d_strikes_per_hazard_here * strike_repair_cost_here * hazards_here * repaired_here
            lemons_rate = lemons_rate + tmp148 * hazards_here
            repairs_rate = repairs_rate + tmp150 * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp152 * too_long_here
            d_lemons_rate = d_lemons_rate + (tmp153 + tmp148 * d_hazards_here)
            d_repairs_rate = d_repairs_rate + tmp154
            d_long_repair_cost_rate = d_long_repair_cost_rate + (tmp155 + tmp152 * d_too_long_here + tmp151 * d_hazards_here * too_long_here)
            tmp132 = tmp132 + tmp157 * repaired_here
            tmp133 = tmp133 + (tmp158 + tmp157 * d_repaired_here + tmp156 * d_hazards_here * repaired_here)

        tmp159 = twins.splat(0.0)
        tmp160 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_2 = first_step[strike_move[raising_strike_here]]
            joint_at_here_5 = joint_at[rise_kind_here]
            tmp161 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_8 in range(tally_count[rise_kind_here]):
                tmp162 = first_step_here_2 + c_8
                earlier_repairs_1[rise_at_here + step_to[tmp162]] = earlier_repairs_1[rise_at_here + step_to[tmp162]] + tmp161 * float(step_fits[tmp162]) * chance_1[joint_at_here_5 + c_8]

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
            tmp163 = thinning * d_strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_here
            tmp164 = thinning * strikes_per_hazard[raising_strike_here_1]
            tmp165 = tmp164 * d_cumulative_hazards_1[strike_mode_here_2]
            tmp166 = tmp164 * cumulative_hazards_here
            for c_9 in range(tally_count[rise_kind_here_1]):
                tmp167 = first_step_here_3 + c_9
                tmp168 = joint_at_here_6 + c_9
                chance_here_2 = chance_1[tmp168]
                tmp169 = float(step_fits[tmp167])
                tmp170 = tmp163 * tmp169 * chance_here_2 + tmp165 * tmp169 * chance_here_2 + tmp166 * tmp169 * d_chance_1[tmp168]
                d_earlier_repairs_1[rise_at_here_1 + step_to[tmp167]] = d_earlier_repairs_1[rise_at_here_1 + step_to[tmp167]] + tmp170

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
            tmp171 = twins.splat(0.0)
            first_step_here_4 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            tmp172 = group_of[rise_kind_here_2] * visit_numbers
            first_tally_here_7 = first_tally[rise_kind_here_2]
            for c_10 in range(tally_count_here_3):
                tmp173 = float(step_fits[first_step_here_4 + c_10]) * earlier_repairs_1[rise_at_here_2 + c_10] * others_1[(tmp172 + tally_visits[first_tally_here_7 + c_10]) * 3 + 2]
                tmp171 = tmp171 + tmp173
            tmp174 = repair_cost_step_here * strikes_per_hazard_here_1
            tmp175 = tmp174 * hazards_here_1
            tmp176 = twins.splat(0.0)
            for c_11 in range(tally_count_here_3):
                tmp177 = rise_at_here_2 + c_11
                tmp178 = (tmp172 + tally_visits[first_tally_here_7 + c_11]) * 3 + 2
                tmp179 = float(step_fits[first_step_here_4 + c_11])
                tmp180 = tmp179 * d_earlier_repairs_1[tmp177] * others_1[tmp178] + tmp179 * earlier_repairs_1[tmp177] * d_others_1[tmp178]
                tmp176 = tmp176 + tmp180
            tmp181 = d_repair_cost_step[rise_mode_here] * strikes_per_hazard_here_1 * hazards_here_1 * tmp171 + repair_cost_step_here * d_strikes_per_hazard[raising_strike_here_2] * hazards_here_1 * tmp171
            tmp159 = tmp159 + tmp175 * tmp171
            tmp160 = tmp160 + (tmp181 + tmp175 * tmp176 + tmp174 * d_hazards[strike_mode_here_3] * tmp171)

        repair_cost_rate = tmp159 + tmp132
        tmp182 = twins.less(x_1, offset_age)
        after_offset = twins.choose(tmp182, 1.0 - tmp54 * x_1, twins.splat(0.0))
        d_repair_cost_rate = tmp160 + tmp133
        d_after_offset = twins.choose(tmp182, tmp55 * x_1, twins.splat(0.0))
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
    tmp183 = twins.less(twins.splat(0.0), extension)
    tmp184 = -discount_rate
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
    tmp185 = d_discount_rate * discount_rate
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 8)
    d_weighted_until = twins.choose(tmp47, d_extension, twins.splat(0.0))
    tmp186 = discount_rate * d_weighted_until
    tmp187 = -d_refund_chance
    tmp188 = -refund_chance
    tmp189 = twins.exp(tmp184 * extension)
    tmp190 = -(d_discount_rate * extension + d_extension * discount_rate) * tmp189

    def terms(x, out):
        age = x[0]
        tmp191 = twins.splat(0.0)
        tmp192 = twins.splat(0.0)
        tmp193 = twins.splat(0.0)
        tmp194 = twins.splat(0.0)
        tmp195 = twins.splat(0.0)
        tmp196 = twins.splat(0.0)
        tmp197 = twins.splat(0.0)
        tmp198 = twins.splat(0.0)
        tmp199 = twins.splat(0.0)
        tmp200 = twins.splat(0.0)
        tmp201 = twins.splat(0.0)
        tmp202 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_moves, moves, 0.0)
        within_period = 1e-200 + age
        tmp203 = twins.at_most(within_period, lemon_period)
        within_period_1 = twins.choose(tmp203, within_period, lemon_period)
        tmp204 = twins.log(within_period_1)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at[0] = within_period_1
            at[1] = tmp204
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
                tmp205 = 0 < has_defect[d_3]
                tmp206 = twins.splat(0.0)
                if tmp205:
                    tmp206 = defect_fraction[d_3]
                else:
                    tmp206 = 1.0 - defect_fraction[d_3]
                kind_chance_2 = kind_chance_2 * tmp206
            tmp207 = twins.splat(0.0)
            for w_7 in range(first_move[k_9], last_move[k_9]):
                tmp208 = (1.0 - thinning * float(1 - is_counted[w_7])) * mean_moves[w_7]
                tmp207 = tmp207 + tmp208
            tmp209 = twins.exp(-tmp207)
            chance[own_at[k_9]] = chance[own_at[k_9]] + kind_chance_2 * tmp209

        # Tabulate chance.
        for k_10 in range(group_kinds):
            first_move_here_3 = first_move[k_10]
            last_move_here_3 = last_move[k_10]
            own_at_here_2 = own_at[k_10]
            first_tally_here_8 = first_tally[k_10]
            for c_12 in range(tally_count[k_10]):
                tally_size_here_4 = tally_size[first_tally_here_8 + c_12]
                tmp210 = own_at_here_2 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = step_to[c_12 + first_step[w_8]]
                    tally_size_here_5 = tally_size[first_tally_here_8 + step_to_here_2]
                    tmp211 = thinning * float(tally_size_here_5 - tally_size_here_4) * chance[tmp210] * mean_moves[w_8]
                    chance[own_at_here_2 + step_to_here_2] = chance[own_at_here_2 + step_to_here_2] + tmp211 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))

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
            tmp212 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            joint_at_here_7 = joint_at[k_11]
            tmp213 = float(is_lead[k_11])
            for c_13 in range(tally_count[k_11]):
                group_visits[tmp212 + tally_visits[first_tally_here_9 + c_13]] = group_visits[tmp212 + tally_visits[first_tally_here_9 + c_13]] + tmp213 * chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(groups):
            tmp214 = (1 + g_4) * visit_numbers
            tmp215 = g_4 * visit_numbers
            for n_17 in range(degree[g_4]):
                group_visits_here_4 = group_visits[tmp215 + n_17]
                for j_9 in range(visit_numbers - n_17):
                    earlier_groups[tmp214 + (n_17 + j_9)] = earlier_groups[tmp214 + (n_17 + j_9)] + group_visits_here_4 * earlier_groups[tmp215 + j_9]

        twins.fill(later_groups, tmp11, 0.0)

        # Tabulate later_groups.
        for j_10 in range(visit_numbers):
            tmp216 = (tmp10 + j_10) * 3
            passes_here_1 = passes[j_10]
            later_groups[tmp216] = later_groups[tmp216] + passes_here_1
            later_groups[tmp216 + 1] = later_groups[tmp216 + 1] + overruns[j_10] * passes_here_1
            later_groups[tmp216 + 2] = later_groups[tmp216 + 2] + in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups):
            tmp217 = tmp13 - r_2
            tmp218 = (1 + r_2) * visit_numbers
            tmp219 = tmp217 * visit_numbers
            tmp220 = r_2 * visit_numbers
            for n_18 in range(degree[tmp217]):
                group_visits_here_5 = group_visits[tmp219 + n_18]
                for j_11 in range(visit_numbers - n_18):
                    tmp221 = (tmp218 + j_11) * 3
                    tmp222 = (tmp220 + (n_18 + j_11)) * 3
                    later_groups[tmp221] = later_groups[tmp221] + group_visits_here_5 * later_groups[tmp222]
                    later_groups[tmp221 + 1] = later_groups[tmp221 + 1] + group_visits_here_5 * later_groups[tmp222 + 1]
                    later_groups[tmp221 + 2] = later_groups[tmp221 + 2] + group_visits_here_5 * later_groups[tmp222 + 2]

        # Tabulate others.
        for g_5 in range(groups):
            tmp223 = g_5 * visit_numbers
            tmp224 = (tmp13 - g_5) * visit_numbers
            for n_19 in range(degree[g_5]):
                tmp225 = (tmp223 + n_19) * 3
                tmp226 = tmp225 + 1
                tmp227 = tmp225 + 2
                for j_12 in range(visit_numbers - n_19):
                    earlier_groups_here_2 = earlier_groups[tmp223 + j_12]
                    tmp228 = (tmp224 + (n_19 + j_12)) * 3
                    others[tmp225] = others[tmp225] + earlier_groups_here_2 * later_groups[tmp228]
                    others[tmp226] = others[tmp226] + earlier_groups_here_2 * later_groups[tmp228 + 1]
                    others[tmp227] = others[tmp227] + earlier_groups_here_2 * later_groups[tmp228 + 2]

        # Tabulate alive.
        for k_12 in range(group_kinds):
            tmp229 = twins.splat(0.0)
            joint_at_here_8 = joint_at[k_12]
            tmp230 = group_of[k_12] * visit_numbers
            first_tally_here_10 = first_tally[k_12]
            for c_14 in range(tally_count[k_12]):
                tmp231 = chance[joint_at_here_8 + c_14] * others[(tmp230 + tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp229 = tmp229 + tmp231
            alive[k_12] = tmp229

        tmp232 = twins.log(within_period)

        # Tabulate new_strikes.
        for u_13 in range(strikes):
            strike_mode_here_4 = strike_mode[u_13]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_4]
            at_1[0] = within_period
            at_1[1] = tmp232
            twins.call(lifetimes[strike_mode_here_4], at_1, lifetimes_out_1)
            cumulative_hazard_3 = lifetimes_out_1[0]
            tmp233 = strikes_per_hazard[u_13] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_strikes[u_13] = tmp233

        tmp234 = twins.less(lemon_period, within_period)
        d_within_period = twins.choose(tmp203, twins.splat(0.0), d_lemon_period)

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(modes):
            at_3[0] = lemon_period
            at_3[1] = tmp36
            tmp235 = lifetimes[m_3]
            twins.call(tmp235, at_3, lifetimes_out_3)
            cumulative_hazard_4 = lifetimes_out_3[0]
            at_4[0] = within_period
            at_4[1] = tmp232
            twins.call(tmp235, at_4, lifetimes_out_4)
            cumulative_hazard_5 = lifetimes_out_4[0]
            tmp236 = (tmp203 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_4), twins.splat(1e+100))) & (tmp234 | twins.equal(twins.minimum(twins.splat(1e+100), cumulative_hazard_5), twins.splat(1e+100)))
            at_5[0] = within_period_1
            at_5[1] = tmp204
            twins.call(d_lifetimes[m_3], at_5, d_lifetimes_out)
            d_cumulative_hazard_1 = d_within_period * d_lifetimes_out[3] + d_lifetimes_out[0]
            d_cumulative_hazards[m_3] = twins.choose(tmp236, twins.splat(0.0), d_cumulative_hazard_1)

        # Tabulate d_new_strikes.
        for u_14 in range(strikes):
            strike_mode_here_5 = strike_mode[u_14]
            cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_5]
            tmp237 = twins.less(cumulative_hazards_here_2, twins.splat(1e+100))
            at_2[0] = within_period
            at_2[1] = tmp232
            twins.call(lifetimes[strike_mode_here_5], at_2, lifetimes_out_2)
            cumulative_hazard_6 = lifetimes_out_2[0]
            at_6[0] = within_period
            at_6[1] = tmp232
            twins.call(d_lifetimes[strike_mode_here_5], at_6, d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_lifetimes_out_1[0]
            tmp238 = d_strikes_per_hazard[u_14] * twins.choose(tmp237, cumulative_hazard_6 - cumulative_hazards_here_2, twins.splat(0.0)) + strikes_per_hazard[u_14] * twins.choose(tmp237, d_cumulative_hazard_2 - d_cumulative_hazards[strike_mode_here_5], twins.splat(0.0))
            d_new_strikes[u_14] = tmp238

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
            tmp239 = d_strikes_per_hazard[u_15] * cumulative_hazards[strike_mode_here_6] + strikes_per_hazard[u_15] * d_cumulative_hazards[strike_mode_here_6]
            d_mean_moves[strike_move[u_15]] = d_mean_moves[strike_move[u_15]] + tmp239

        # Tabulate d_chance.
        for k_13 in range(group_kinds):
            first_defect_here_1 = first_defect[k_13]
            last_defect_here_1 = last_defect[k_13]
            d_kind_chance_1 = twins.splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp240 = twins.splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp241 = d_4 == d_changed_1
                    tmp242 = twins.splat(0.0)
                    if tmp241:
                        tmp243 = 0 < has_defect[d_4]
                        tmp244 = twins.splat(0.0)
                        if tmp243:
                            tmp244 = d_defect_fraction[d_4]
                        else:
                            tmp244 = -d_defect_fraction[d_4]
                        tmp242 = tmp244
                    else:
                        tmp245 = 0 < has_defect[d_4]
                        tmp246 = twins.splat(0.0)
                        if tmp245:
                            tmp246 = defect_fraction[d_4]
                        else:
                            tmp246 = 1.0 - defect_fraction[d_4]
                        tmp242 = tmp246
                    tmp240 = tmp240 * tmp242
                d_kind_chance_1 = d_kind_chance_1 + tmp240
            first_move_here_4 = first_move[k_13]
            last_move_here_4 = last_move[k_13]
            tmp247 = twins.splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp248 = (1.0 - thinning * float(1 - is_counted[w_9])) * mean_moves[w_9]
                tmp247 = tmp247 + tmp248
            kind_chance_3 = twins.splat(1.0)
            tmp249 = twins.exp(-tmp247)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp250 = 0 < has_defect[d_5]
                tmp251 = twins.splat(0.0)
                if tmp250:
                    tmp251 = defect_fraction[d_5]
                else:
                    tmp251 = 1.0 - defect_fraction[d_5]
                kind_chance_3 = kind_chance_3 * tmp251
            tmp252 = twins.splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp253 = (1.0 - thinning * float(1 - is_counted[w_10])) * d_mean_moves[w_10]
                tmp252 = tmp252 + tmp253
            d_chance[own_at[k_13]] = d_chance[own_at[k_13]] + (d_kind_chance_1 * tmp249 - kind_chance_3 * tmp252 * tmp249)

        # Tabulate d_chance.
        for k_14 in range(group_kinds):
            first_move_here_5 = first_move[k_14]
            last_move_here_5 = last_move[k_14]
            own_at_here_3 = own_at[k_14]
            first_tally_here_11 = first_tally[k_14]
            for c_15 in range(tally_count[k_14]):
                tally_size_here_6 = tally_size[first_tally_here_11 + c_15]
                tmp254 = own_at_here_3 + c_15
                tmp255 = thinning * chance[tmp254]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = step_to[c_15 + first_step[w_11]]
                    tally_size_here_7 = tally_size[first_tally_here_11 + step_to_here_3]
                    tmp256 = twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                    tmp257 = float(tally_size_here_7 - tally_size_here_6)
                    tmp258 = thinning * tmp257 * d_chance[tmp254] * mean_moves[w_11] / tmp256 + tmp255 * tmp257 * d_mean_moves[w_11] / tmp256
                    d_chance[own_at_here_3 + step_to_here_3] = d_chance[own_at_here_3 + step_to_here_3] + tmp258

        # Tabulate d_chance.
        for e_3 in range(pairs):
            pair_left_here_1 = pair_left[e_3]
            pair_right_here_1 = pair_right[e_3]
            tmp259 = d_chance[pair_left_here_1] * chance[pair_right_here_1] + d_chance[pair_right_here_1] * chance[pair_left_here_1]
            d_chance[pair_to[e_3]] = d_chance[pair_to[e_3]] + tmp259

        # Tabulate d_group_visits.
        for k_15 in range(group_kinds):
            tmp260 = group_of[k_15] * visit_numbers
            first_tally_here_12 = first_tally[k_15]
            joint_at_here_9 = joint_at[k_15]
            tmp261 = float(is_lead[k_15])
            for c_16 in range(tally_count[k_15]):
                d_group_visits[tmp260 + tally_visits[first_tally_here_12 + c_16]] = d_group_visits[tmp260 + tally_visits[first_tally_here_12 + c_16]] + tmp261 * d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(groups):
            tmp262 = (1 + g_6) * visit_numbers
            tmp263 = g_6 * visit_numbers
            for n_20 in range(degree[g_6]):
                tmp264 = tmp263 + n_20
                group_visits_here_6 = group_visits[tmp264]
                d_group_visits_here_2 = d_group_visits[tmp264]
                for j_13 in range(visit_numbers - n_20):
                    tmp265 = tmp263 + j_13
                    d_earlier_groups[tmp262 + (n_20 + j_13)] = d_earlier_groups[tmp262 + (n_20 + j_13)] + (group_visits_here_6 * d_earlier_groups[tmp265] + d_group_visits_here_2 * earlier_groups[tmp265])

        twins.fill(d_later_groups, tmp11, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(groups):
            tmp266 = tmp13 - r_3
            tmp267 = (1 + r_3) * visit_numbers
            tmp268 = tmp266 * visit_numbers
            tmp269 = r_3 * visit_numbers
            for n_21 in range(degree[tmp266]):
                tmp270 = tmp268 + n_21
                d_group_visits_here_3 = d_group_visits[tmp270]
                group_visits_here_7 = group_visits[tmp270]
                for j_14 in range(visit_numbers - n_21):
                    tmp271 = (tmp267 + j_14) * 3
                    tmp272 = (tmp269 + (n_21 + j_14)) * 3
                    d_later_groups[tmp271] = d_later_groups[tmp271] + (d_group_visits_here_3 * later_groups[tmp272] + group_visits_here_7 * d_later_groups[tmp272])
                    tmp273 = tmp272 + 1
                    d_later_groups[tmp271 + 1] = d_later_groups[tmp271 + 1] + (d_group_visits_here_3 * later_groups[tmp273] + group_visits_here_7 * d_later_groups[tmp273])
                    tmp274 = tmp272 + 2
                    d_later_groups[tmp271 + 2] = d_later_groups[tmp271 + 2] + (d_group_visits_here_3 * later_groups[tmp274] + group_visits_here_7 * d_later_groups[tmp274])

        # Tabulate d_others.
        for g_7 in range(groups):
            tmp275 = g_7 * visit_numbers
            tmp276 = (tmp13 - g_7) * visit_numbers
            for n_22 in range(degree[g_7]):
                tmp277 = (tmp275 + n_22) * 3
                tmp278 = tmp277 + 1
                tmp279 = tmp277 + 2
                for j_15 in range(visit_numbers - n_22):
                    tmp280 = tmp275 + j_15
                    d_earlier_groups_here_1 = d_earlier_groups[tmp280]
                    tmp281 = (tmp276 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = earlier_groups[tmp280]
                    d_others[tmp277] = d_others[tmp277] + (d_earlier_groups_here_1 * later_groups[tmp281] + earlier_groups_here_3 * d_later_groups[tmp281])
                    tmp282 = tmp281 + 1
                    d_others[tmp278] = d_others[tmp278] + (d_earlier_groups_here_1 * later_groups[tmp282] + earlier_groups_here_3 * d_later_groups[tmp282])
                    tmp283 = tmp281 + 2
                    d_others[tmp279] = d_others[tmp279] + (d_earlier_groups_here_1 * later_groups[tmp283] + earlier_groups_here_3 * d_later_groups[tmp283])

        # Tabulate d_alive.
        for k_16 in range(group_kinds):
            tmp284 = twins.splat(0.0)
            joint_at_here_10 = joint_at[k_16]
            tmp285 = group_of[k_16] * visit_numbers
            first_tally_here_13 = first_tally[k_16]
            for c_17 in range(tally_count[k_16]):
                tmp286 = joint_at_here_10 + c_17
                tmp287 = (tmp285 + tally_visits[first_tally_here_13 + c_17]) * 3
                tmp288 = chance[tmp286] * d_others[tmp287] + d_chance[tmp286] * others[tmp287]
                tmp284 = tmp284 + tmp288
            d_alive[k_16] = tmp284

        tmp289 = tmp40 + age
        tmp290 = twins.log(tmp289)

        # Tabulate new_strikes.
        for u_16 in range(strikes):
            strike_mode_here_7 = strike_mode[u_16]
            cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_7]
            at_7[0] = tmp289
            at_7[1] = tmp290
            twins.call(lifetimes[strike_mode_here_7], at_7, lifetimes_out_5)
            cumulative_hazard_7 = lifetimes_out_5[0]
            tmp291 = strikes_per_hazard[u_16] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_3, twins.splat(0.0))
            new_strikes_1[u_16] = tmp291

        # Tabulate d_new_strikes.
        for u_17 in range(strikes):
            strike_mode_here_8 = strike_mode[u_17]
            cumulative_hazards_here_4 = cumulative_hazards[strike_mode_here_8]
            tmp292 = twins.less(cumulative_hazards_here_4, twins.splat(1e+100))
            at_8[0] = tmp289
            at_8[1] = tmp290
            twins.call(lifetimes[strike_mode_here_8], at_8, lifetimes_out_6)
            cumulative_hazard_8 = lifetimes_out_6[0]
            at_9[0] = tmp289
            at_9[1] = tmp290
            twins.call(d_lifetimes[strike_mode_here_8], at_9, d_lifetimes_out_2)
            d_cumulative_hazard_3 = d_extension * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
            tmp293 = d_strikes_per_hazard[u_17] * twins.choose(tmp292, cumulative_hazard_8 - cumulative_hazards_here_4, twins.splat(0.0)) + strikes_per_hazard[u_17] * twins.choose(tmp292, d_cumulative_hazard_3 - d_cumulative_hazards[strike_mode_here_8], twins.splat(0.0))
            d_new_strikes_1[u_17] = tmp293

        weighted_until = twins.choose(tmp47, tmp289, within_period)
        tmp294 = twins.log(weighted_until)

        # Tabulate new_strikes.
        for u_18 in range(strikes):
            strike_mode_here_9 = strike_mode[u_18]
            cumulative_hazards_here_5 = cumulative_hazards[strike_mode_here_9]
            at_10[0] = weighted_until
            at_10[1] = tmp294
            twins.call(lifetimes[strike_mode_here_9], at_10, lifetimes_out_7)
            cumulative_hazard_9 = lifetimes_out_7[0]
            tmp295 = strikes_per_hazard[u_18] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_5, twins.splat(0.0))
            new_strikes_2[u_18] = tmp295

        # Tabulate new_strikes.
        for u_19 in range(strikes):
            strike_mode_here_10 = strike_mode[u_19]
            cumulative_hazards_here_6 = cumulative_hazards[strike_mode_here_10]
            at_11[0] = weighted_until
            at_11[1] = tmp294
            twins.call(lifetimes[strike_mode_here_10], at_11, lifetimes_out_8)
            cumulative_hazard_10 = lifetimes_out_8[0]
            tmp296 = strikes_per_hazard[u_19] * twins.choose(twins.less(cumulative_hazards_here_6, twins.splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_6, twins.splat(0.0))
            new_strikes_3[u_19] = tmp296

        for u_20 in range(strikes):
            strike_kind_here = strike_kind[u_20]
            alive_here = alive[strike_kind_here]
            new_strikes_here = new_strikes[u_20]
            strike_repairs_here_1 = strike_repairs[u_20]
            tmp297 = alive_here * new_strikes_here
            strike_repair_cost_here_1 = strike_repair_cost[u_20]
            tmp298 = alive_here * d_new_strikes[u_20]
            d_alive_here = d_alive[strike_kind_here]
            tmp299 = d_alive_here * new_strikes_here
            tmp300 = tmp298 * strike_repair_cost_here_1 + alive_here * d_strike_repair_cost[u_20] * new_strikes_here + tmp299 * strike_repair_cost_here_1
            new_strikes_here_1 = new_strikes_1[u_20]
            tmp301 = alive_here * new_strikes_here_1
            tmp302 = alive_here * d_new_strikes_1[u_20]
            tmp303 = d_alive_here * new_strikes_here_1
            strike_extension_cost_here = strike_extension_cost[u_20]
            tmp304 = alive_here * d_strike_extension_cost[u_20]
            tmp191 = tmp191 + tmp297 * strike_repairs_here_1
            tmp192 = tmp192 + tmp297 * strike_repair_cost_here_1
            tmp193 = tmp193 + (tmp298 * strike_repairs_here_1 + tmp299 * strike_repairs_here_1)
            tmp194 = tmp194 + tmp300
            tmp195 = tmp195 + tmp301 * strike_repairs_here_1
            tmp196 = tmp196 + (tmp302 * strike_repairs_here_1 + tmp303 * strike_repairs_here_1)
            tmp197 = tmp197 + tmp301 * strike_extension_cost_here
            tmp198 = tmp198 + (tmp302 * strike_extension_cost_here + tmp304 * new_strikes_here_1 + tmp303 * strike_extension_cost_here)
            tmp199 = tmp199 + alive_here * new_strikes_2[u_20] * strike_extension_cost_here
            tmp200 = tmp200 + tmp297 * strike_extension_cost_here
            tmp201 = tmp201 + (tmp298 * strike_extension_cost_here + tmp304 * new_strikes_here + tmp299 * strike_extension_cost_here)
            tmp202 = tmp202 + alive_here * new_strikes_3[u_20] * strike_repairs_here_1

        tmp305 = twins.splat(0.0)
        tmp306 = twins.splat(0.0)
        tmp307 = twins.splat(0.0)
        tmp308 = twins.splat(0.0)
        tmp309 = twins.splat(0.0)
        tmp310 = twins.splat(0.0)
        tmp311 = twins.splat(0.0)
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
            tmp312 = thinning * strikes_per_hazard[raising_strike_here_3] * cumulative_hazards[strike_mode[raising_strike_here_3]]
            for c_18 in range(tally_count[rise_kind_here_3]):
                tmp313 = first_step_here_5 + c_18
                earlier_repairs[rise_at_here_3 + step_to[tmp313]] = earlier_repairs[rise_at_here_3 + step_to[tmp313]] + tmp312 * float(step_fits[tmp313]) * chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(rises):
            rise_kind_here_4 = rise_kind[r_4]
            tmp314 = twins.splat(0.0)
            rise_at_here_4 = rise_at[r_4]
            tmp315 = group_of[rise_kind_here_4] * visit_numbers
            first_tally_here_14 = first_tally[rise_kind_here_4]
            for c_19 in range(tally_count[rise_kind_here_4]):
                tmp316 = earlier_repairs[rise_at_here_4 + c_19] * others[(tmp315 + tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp314 = tmp314 + tmp316
            repairs_in_period[r_4] = tmp314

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
            cumulative_hazards_here_7 = cumulative_hazards[strike_mode_here_11]
            tmp317 = thinning * d_strikes_per_hazard[raising_strike_here_4] * cumulative_hazards_here_7
            tmp318 = thinning * strikes_per_hazard[raising_strike_here_4]
            tmp319 = tmp318 * d_cumulative_hazards[strike_mode_here_11]
            tmp320 = tmp318 * cumulative_hazards_here_7
            for c_20 in range(tally_count[rise_kind_here_5]):
                tmp321 = first_step_here_6 + c_20
                tmp322 = joint_at_here_12 + c_20
                chance_here_3 = chance[tmp322]
                tmp323 = float(step_fits[tmp321])
                tmp324 = tmp317 * tmp323 * chance_here_3 + tmp319 * tmp323 * chance_here_3 + tmp320 * tmp323 * d_chance[tmp322]
                d_earlier_repairs[rise_at_here_5 + step_to[tmp321]] = d_earlier_repairs[rise_at_here_5 + step_to[tmp321]] + tmp324

        # Tabulate d_repairs_in_period.
        for r_5 in range(rises):
            rise_kind_here_6 = rise_kind[r_5]
            tmp325 = twins.splat(0.0)
            rise_at_here_6 = rise_at[r_5]
            tmp326 = group_of[rise_kind_here_6] * visit_numbers
            first_tally_here_15 = first_tally[rise_kind_here_6]
            for c_21 in range(tally_count[rise_kind_here_6]):
                tmp327 = rise_at_here_6 + c_21
                tmp328 = (tmp326 + tally_visits[first_tally_here_15 + c_21]) * 3
                tmp329 = d_earlier_repairs[tmp327] * others[tmp328] + earlier_repairs[tmp327] * d_others[tmp328]
                tmp325 = tmp325 + tmp329
            d_repairs_in_period[r_5] = tmp325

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
            tmp330 = 0.5 * alive[rise_kind_here_7]
            repairs_in_period_here = repairs_in_period[r_6]
            tmp331 = tmp330 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = rise_mode[r_6]
            repair_cost_step_here_1 = repair_cost_step[rise_mode_here_1]
            tmp332 = tmp331 * repair_cost_step_here_1
            d_new_repairs_here = d_new_repairs[r_6]
            tmp333 = 0.5 * d_alive[rise_kind_here_7]
            d_repairs_in_period_here = d_repairs_in_period[r_6]
            tmp334 = tmp330 * d_new_repairs_here + tmp333 * new_repairs_here + d_repairs_in_period_here
            tmp335 = tmp331 * d_repair_cost_step[rise_mode_here_1] * new_repairs_here + tmp332 * d_new_repairs_here + tmp334 * repair_cost_step_here_1 * new_repairs_here
            new_repairs_here_1 = new_repairs_1[r_6]
            tmp336 = tmp330 * new_repairs_here_1 + repairs_in_period_here
            extension_cost_step_here = extension_cost_step[rise_mode_here_1]
            tmp337 = tmp336 * extension_cost_step_here
            d_extension_cost_step_here = d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = d_new_repairs_1[r_6]
            tmp338 = tmp336 * d_extension_cost_step_here * new_repairs_here_1 + tmp337 * d_new_repairs_here_1 + (tmp330 * d_new_repairs_here_1 + tmp333 * new_repairs_here_1 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
            new_repairs_here_2 = new_repairs_2[r_6]
            tmp339 = tmp331 * extension_cost_step_here
            tmp340 = tmp331 * d_extension_cost_step_here * new_repairs_here + tmp339 * d_new_repairs_here + tmp334 * extension_cost_step_here * new_repairs_here
            tmp305 = tmp305 + tmp332 * new_repairs_here
            tmp306 = tmp306 + tmp335
            tmp307 = tmp307 + tmp337 * new_repairs_here_1
            tmp308 = tmp308 + tmp338
            tmp309 = tmp309 + (tmp330 * new_repairs_here_2 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_2
            tmp310 = tmp310 + tmp339 * new_repairs_here
            tmp311 = tmp311 + tmp340

        outlasts_period = twins.splat(0.0)
        d_outlasts_period = twins.splat(0.0)
        for k_17 in range(first_kinds):
            tally_count_here_4 = tally_count[k_17]
            tmp341 = twins.splat(0.0)
            joint_at_here_13 = joint_at[k_17]
            tmp342 = group_of[k_17] * visit_numbers
            first_tally_here_16 = first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp343 = chance[joint_at_here_13 + c_22] * others[(tmp342 + tally_visits[first_tally_here_16 + c_22]) * 3]
                tmp341 = tmp341 + tmp343
            tmp344 = twins.splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp345 = joint_at_here_13 + c_23
                tmp346 = (tmp342 + tally_visits[first_tally_here_16 + c_23]) * 3
                tmp347 = chance[tmp345] * d_others[tmp346] + d_chance[tmp345] * others[tmp346]
                tmp344 = tmp344 + tmp347
            outlasts_period = outlasts_period + tmp341
            d_outlasts_period = d_outlasts_period + tmp344

        tmp348 = twins.curve_value(rewards, 1, within_period_1)
        tmp349 = within_period - within_period_1
        tmp350 = tmp195 - tmp191
        tmp351 = tmp307 + tmp197 - tmp310 - tmp200
        tmp352 = tmp310 + tmp200
        tmp353 = tmp311 + tmp201

        def integrands(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            tmp354 = twins.splat(0.0)
            tmp355 = twins.splat(0.0)
            twins.fill(new_repairs_3, rises, 0.0)

            # Tabulate new_strikes.
            for u_21 in range(strikes):
                strike_mode_here_12 = strike_mode[u_21]
                cumulative_hazards_here_8 = cumulative_hazards[strike_mode_here_12]
                at_15[0] = x_2
                at_15[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_12], at_15, lifetimes_out_11)
                cumulative_hazard_11 = lifetimes_out_11[0]
                tmp356 = strikes_per_hazard[u_21] * twins.choose(twins.less(cumulative_hazards_here_8, twins.splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, twins.splat(0.0))
                new_strikes_4[u_21] = tmp356

            # Tabulate new_repairs.
            for y_10 in range(raisings):
                new_repairs_3[raising_rise[y_10]] = new_repairs_3[raising_rise[y_10]] + new_strikes_4[raising_strike[y_10]]

            twins.fill(d_new_repairs_2, rises, 0.0)

            # Tabulate d_new_strikes.
            for u_22 in range(strikes):
                strike_mode_here_13 = strike_mode[u_22]
                cumulative_hazards_here_9 = cumulative_hazards[strike_mode_here_13]
                tmp357 = twins.less(cumulative_hazards_here_9, twins.splat(1e+100))
                at_16[0] = x_2
                at_16[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_13], at_16, lifetimes_out_12)
                cumulative_hazard_12 = lifetimes_out_12[0]
                at_17[0] = x_2
                at_17[1] = log_x_1
                twins.call(d_lifetimes[strike_mode_here_13], at_17, d_lifetimes_out_4)
                d_cumulative_hazard_4 = d_lifetimes_out_4[0]
                tmp358 = d_strikes_per_hazard[u_22] * twins.choose(tmp357, cumulative_hazard_12 - cumulative_hazards_here_9, twins.splat(0.0)) + strikes_per_hazard[u_22] * twins.choose(tmp357, d_cumulative_hazard_4 - d_cumulative_hazards[strike_mode_here_13], twins.splat(0.0))
                d_new_strikes_2[u_22] = tmp358

            # Tabulate d_new_repairs.
            for y_11 in range(raisings):
                d_new_repairs_2[raising_rise[y_11]] = d_new_repairs_2[raising_rise[y_11]] + d_new_strikes_2[raising_strike[y_11]]

            for r_7 in range(rises):
                rise_kind_here_8 = rise_kind[r_7]
                new_repairs_here_3 = new_repairs_3[r_7]
                tmp359 = 0.5 * alive[rise_kind_here_8]
                tmp360 = tmp359 * new_repairs_here_3 + repairs_in_period[r_7]
                rise_mode_here_2 = rise_mode[r_7]
                extension_cost_step_here_1 = extension_cost_step[rise_mode_here_2]
                tmp361 = tmp360 * extension_cost_step_here_1
                d_new_repairs_here_2 = d_new_repairs_2[r_7]
                tmp362 = tmp359 * d_new_repairs_here_2 + 0.5 * d_alive[rise_kind_here_8] * new_repairs_here_3 + d_repairs_in_period[r_7]
                tmp363 = tmp360 * d_extension_cost_step[rise_mode_here_2] * new_repairs_here_3 + tmp361 * d_new_repairs_here_2 + tmp362 * extension_cost_step_here_1 * new_repairs_here_3
                tmp354 = tmp354 + tmp361 * new_repairs_here_3
                tmp355 = tmp355 + tmp363

            tmp364 = twins.splat(0.0)
            tmp365 = twins.splat(0.0)
            tmp366 = twins.splat(0.0)
            tmp367 = twins.splat(0.0)
            for u_23 in range(strikes):
                strike_kind_here_1 = strike_kind[u_23]
                alive_here_1 = alive[strike_kind_here_1]
                new_strikes_here_2 = new_strikes_4[u_23]
                strike_extension_cost_here_1 = strike_extension_cost[u_23]
                tmp368 = alive_here_1 * new_strikes_here_2
                strike_repairs_here_2 = strike_repairs[u_23]
                tmp369 = alive_here_1 * d_new_strikes_2[u_23]
                tmp370 = d_alive[strike_kind_here_1] * new_strikes_here_2
                tmp371 = tmp369 * strike_extension_cost_here_1 + alive_here_1 * d_strike_extension_cost[u_23] * new_strikes_here_2 + tmp370 * strike_extension_cost_here_1
                tmp364 = tmp364 + tmp368 * strike_extension_cost_here_1
                tmp365 = tmp365 + tmp368 * strike_repairs_here_2
                tmp366 = tmp366 + tmp371
                tmp367 = tmp367 + (tmp369 * strike_repairs_here_2 + tmp370 * strike_repairs_here_2)

            tmp372 = tmp354 - tmp352 + tmp364
            tmp373 = tmp365 - tmp191
            tmp374 = within_period - x_2
            tmp375 = twins.exp(tmp184 * (x_2 - within_period))
            tmp376 = d_discount_rate * tmp372 * tmp375 + discount_rate * (tmp355 - tmp353 + tmp366) * tmp375
            tmp377 = d_discount_rate * tmp373 * tmp375 + discount_rate * (tmp367 - tmp193) * tmp375 + tmp185 * tmp373 * tmp374 * tmp375
            out[0] = discount_rate * tmp372 * tmp375
            out[1] = discount_rate * tmp373 * tmp375
            out[2] = tmp376 + tmp185 * tmp374 * tmp372 * tmp375
            out[3] = tmp377


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 4, 4, False, within_period, weighted_until, cuts, 0, integrals)
        tmp378 = twins.choose(tmp183, tmp189 * tmp350 + integrals[1], twins.splat(0.0))
        tmp379 = tmp349 * d_outlasts_period + twins.curve_value(rewards, -1, within_period_1) * d_within_period + twins.curve_value(rewards, 6, within_period_1) - d_within_period * outlasts_period
        tmp380 = twins.curve_value(rewards, -2, within_period_1) * d_within_period + twins.curve_value(rewards, 7, within_period_1)
        tmp381 = tmp196 - tmp193
        tmp382 = twins.curve_error(rewards, 1, within_period_1)
        tmp383 = twins.choose(tmp183, integrals[5], twins.splat(0.0))
        tmp384 = twins.curve_error(rewards, 7, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -2, within_period_1))
        tmp385 = twins.exp(tmp184 * (weighted_until - 1e-200 - age))
        tmp386 = tmp189 * (tmp308 + tmp198 - tmp311 - tmp201) + tmp190 * tmp351 + tmp186 * (tmp309 + tmp199 - tmp310 - tmp200) * tmp385
        tmp387 = tmp189 * tmp381 + tmp190 * tmp350 + tmp186 * (tmp202 - tmp191) * tmp385
        tmp388 = d_extension_repair_loss * tmp378 + extension_repair_loss * twins.choose(tmp183, tmp387 + integrals[3], twins.splat(0.0))
        out[0] = refund_chance * tmp348 + outlasts_period
        out[1] = tmp349 * outlasts_period + twins.curve_value(rewards, 0, within_period_1)
        out[2] = tmp348
        out[3] = twins.curve_value(rewards, 2, within_period_1) + tmp191
        out[4] = twins.curve_value(rewards, 3, within_period_1) + tmp305 + tmp192
        out[5] = twins.curve_value(rewards, 4, within_period_1)
        out[6] = twins.curve_value(rewards, 5, within_period_1)
        out[7] = outlasts_period
        out[8] = twins.choose(tmp183, tmp350, twins.splat(0.0))
        out[9] = twins.choose(tmp183, tmp189 * tmp351 + integrals[0], twins.splat(0.0))
        out[10] = extension_repair_loss * tmp378
        out[11] = tmp379
        out[12] = tmp380
        out[13] = twins.curve_value(rewards, -3, within_period_1) * d_within_period + twins.curve_value(rewards, 8, within_period_1) + tmp193
        out[14] = twins.curve_value(rewards, -4, within_period_1) * d_within_period + twins.curve_value(rewards, 9, within_period_1) + tmp306 + tmp194
        out[15] = twins.curve_value(rewards, -5, within_period_1) * d_within_period + twins.curve_value(rewards, 10, within_period_1)
        out[16] = twins.curve_value(rewards, -6, within_period_1) * d_within_period + twins.curve_value(rewards, 11, within_period_1)
        out[17] = d_outlasts_period
        out[18] = twins.choose(tmp183, tmp381, twins.splat(0.0))
        out[19] = twins.choose(tmp183, tmp386 + integrals[2], twins.splat(0.0))
        out[20] = tmp388
        out[21] = -(d_outlasts_period + d_refund_chance * tmp348 + refund_chance * tmp380)
        out[22] = twins.carry(refund_chance, tmp382)
        out[23] = twins.curve_error(rewards, 0, within_period_1)
        out[24] = tmp382
        out[25] = twins.curve_error(rewards, 2, within_period_1)
        out[26] = twins.curve_error(rewards, 3, within_period_1)
        out[27] = twins.curve_error(rewards, 4, within_period_1)
        out[28] = twins.curve_error(rewards, 5, within_period_1)
        out[29] = twins.splat(0.0)
        out[30] = twins.splat(0.0)
        out[31] = twins.choose(tmp183, integrals[4], twins.splat(0.0))
        out[32] = twins.carry(extension_repair_loss, tmp383)
        out[33] = twins.curve_error(rewards, 6, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -1, within_period_1))
        out[34] = tmp384
        out[35] = twins.curve_error(rewards, 8, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -3, within_period_1))
        out[36] = twins.curve_error(rewards, 9, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -4, within_period_1))
        out[37] = twins.curve_error(rewards, 10, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -5, within_period_1))
        out[38] = twins.curve_error(rewards, 11, within_period_1) + twins.carry(d_within_period, twins.curve_error(rewards, -6, within_period_1))
        out[39] = twins.splat(0.0)
        out[40] = twins.splat(0.0)
        out[41] = twins.choose(tmp183, integrals[6], twins.splat(0.0))
        out[42] = twins.carry(d_extension_repair_loss, tmp383) + twins.carry(extension_repair_loss, twins.choose(tmp183, integrals[7], twins.splat(0.0)))
        out[43] = twins.carry(tmp187, tmp382) + twins.carry(tmp188, tmp384)

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = lemon_period - 1e-200
    renewals = twins.solve_renewal(work, terms, 21, length, cuts_1, 1)
    tmp389 = twins.curve_value(renewals, 1, length)
    tmp390 = twins.convolution_error(renewals, 20, 1)
    tmp391 = -d_discount_rate * discount_rate
    tmp392 = twins.convolution_error(renewals, 20, 4)
    tmp393 = twins.convolution_error(renewals, 20, 3)
    tmp394 = twins.exp(tmp184 * length)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp395 = twins.curve_value(renewals, 1, x_3)
        tmp396 = tmp185 * x_3
        tmp397 = twins.curve_value(renewals, 4, x_3)
        tmp398 = twins.curve_value(renewals, 3, x_3)
        tmp399 = twins.curve_error(renewals, 1, x_3)
        tmp400 = twins.curve_error(renewals, 4, x_3)
        tmp401 = twins.curve_error(renewals, 3, x_3)
        tmp402 = twins.exp(tmp184 * x_3)
        tmp403 = d_discount_rate * tmp395 * tmp402 + discount_rate * (twins.curve_value(renewals, 11, x_3) + twins.curve_convolution(renewals, 20, 1, x_3)) * tmp402
        tmp404 = d_discount_rate * tmp397 * tmp402 + discount_rate * (twins.curve_value(renewals, 14, x_3) + twins.curve_convolution(renewals, 20, 4, x_3)) * tmp402
        tmp405 = d_discount_rate * tmp398 * tmp402 + discount_rate * (twins.curve_value(renewals, 13, x_3) + twins.curve_convolution(renewals, 20, 3, x_3)) * tmp402
        tmp406 = discount_rate * tmp402
        tmp407 = d_discount_rate * tmp402
        tmp408 = tmp391 * x_3 * tmp402
        tmp409 = twins.carry(tmp407, tmp399) + twins.carry(tmp406, tmp390 + twins.curve_error(renewals, 11, x_3)) + twins.carry(tmp408, tmp399)
        tmp410 = twins.carry(tmp407, tmp400) + twins.carry(tmp406, tmp392 + twins.curve_error(renewals, 14, x_3)) + twins.carry(tmp408, tmp400)
        tmp411 = twins.carry(tmp407, tmp401) + twins.carry(tmp406, tmp393 + twins.curve_error(renewals, 13, x_3)) + twins.carry(tmp408, tmp401)
        out[0] = discount_rate * tmp395 * tmp402
        out[1] = tmp403 - tmp396 * tmp395 * tmp402
        out[2] = tmp404 - tmp396 * tmp397 * tmp402
        out[3] = tmp405 - tmp396 * tmp398 * tmp402
        out[4] = twins.carry(tmp406, tmp399)
        out[5] = tmp409
        out[6] = tmp410
        out[7] = tmp411

    weighted_until_1 = twins.choose(tmp47, length, twins.splat(0.0))
    cuts_2 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 8, 4, True, twins.splat(0.0), weighted_until_1, cuts_2, 0, integrals_1)
    integrals_1[8] = integrals_1[8] + twins.magnitude(integrals_1[4])
    integrals_1[9] = integrals_1[9] + twins.magnitude(integrals_1[5])
    integrals_1[10] = integrals_1[10] + twins.magnitude(integrals_1[6])
    integrals_1[11] = integrals_1[11] + twins.magnitude(integrals_1[7])
    d_salvage_here = d_salvage[0]
    tmp412 = d_length * twins.curve_value(renewals, -2, length) + twins.curve_value(renewals, 11, length) + twins.curve_convolution(renewals, 20, 1, length)
    tmp413 = -(d_discount_rate * length + d_length * discount_rate)
    tmp414 = tmp413 * tmp389
    d_weighted_until_1 = twins.choose(tmp47, d_length, twins.splat(0.0))
    salvage_here = salvage[0]
    tmp415 = (d_length * twins.curve_value(renewals, -9, length) + twins.curve_value(renewals, 18, length) + twins.curve_convolution(renewals, 20, 8, length)) * tmp394
    d_reward_extension_cost = tmp415 + tmp413 * twins.curve_value(renewals, 8, length) * tmp394
    tmp416 = twins.curve_value(renewals, 5, length)
    tmp417 = twins.less(free_period, length)
    share = twins.choose(tmp417, twins.splat(0.0), twins.splat(1.0))
    tmp418 = length - free_period
    share_slope = twins.choose(tmp417, twins.splat(1.0) / tmp418, twins.splat(0.0))
    tmp419 = -share_slope
    d_share_slope = twins.choose(tmp417, -(d_length - d_free_period) / (tmp418 * tmp418), twins.splat(0.0))
    tmp420 = -d_share_slope
    tmp421 = d_length * share_slope
    tmp422 = twins.convolution_error(renewals, 20, 5)
    tmp423 = twins.exp(tmp184 * weighted_until_1)
    tmp424 = tmp412 * tmp394 + tmp414 * tmp394 + discount_rate * twins.curve_value(renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp423
    d_reward_salvage = (tmp389 * tmp394 + integrals_1[0]) * d_salvage_here + (tmp424 + integrals_1[1]) * salvage_here

    def integrands_2(x, out):
        x_4 = x[0]
        tmp425 = twins.less(free_period, x_4)
        tmp426 = twins.choose(tmp425, tmp419, twins.splat(0.0))
        tmp427 = length - x_4
        share_1 = twins.choose(tmp425, share_slope * tmp427, twins.splat(1.0))
        tmp428 = twins.curve_value(renewals, 5, x_4)
        d_share = twins.choose(tmp425, tmp421 + d_share_slope * tmp427, twins.splat(0.0))
        tmp429 = twins.curve_value(renewals, 1, x_4)
        tmp430 = twins.curve_error(renewals, 5, x_4)
        tmp431 = twins.curve_error(renewals, 1, x_4)
        tmp432 = twins.exp(tmp184 * x_4)
        tmp433 = discount_rate * share_1 * tmp432 - tmp426 * tmp432
        tmp434 = d_discount_rate * share_1 * tmp432 + discount_rate * d_share * tmp432 + d_discount_rate * x_4 * tmp426 * tmp432
        tmp435 = tmp434 - twins.choose(tmp425, tmp420, twins.splat(0.0)) * tmp432 - tmp185 * x_4 * share_1 * tmp432
        out[0] = tmp433 * tmp428
        out[1] = tmp433 * (twins.curve_value(renewals, 15, x_4) + twins.curve_convolution(renewals, 20, 5, x_4)) + tmp435 * tmp428
        out[2] = tmp433 * tmp429
        out[3] = tmp433 * (twins.curve_value(renewals, 11, x_4) + twins.curve_convolution(renewals, 20, 1, x_4)) + tmp435 * tmp429
        out[4] = twins.carry(tmp433, tmp430)
        out[5] = twins.carry(tmp433, tmp422 + twins.curve_error(renewals, 15, x_4)) + twins.carry(tmp435, tmp430)
        out[6] = twins.carry(tmp433, tmp431)
        out[7] = twins.carry(tmp433, tmp390 + twins.curve_error(renewals, 11, x_4)) + twins.carry(tmp435, tmp431)

    tmp436 = tmp47 | tmp417 | twins.less(offset_age, twins.splat(1e+50))
    weighted_until_2 = twins.choose(tmp436, length, twins.splat(0.0))
    cuts_3 = twins.buffer(work, 1)
    cuts_3[0] = free_period
    integrals_2 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 8, 4, True, twins.splat(0.0), weighted_until_2, cuts_3, 1, integrals_2)
    integrals_2[8] = integrals_2[8] + twins.magnitude(integrals_2[4])
    integrals_2[9] = integrals_2[9] + twins.magnitude(integrals_2[5])
    integrals_2[10] = integrals_2[10] + twins.magnitude(integrals_2[6])
    integrals_2[11] = integrals_2[11] + twins.magnitude(integrals_2[7])
    tmp437 = tmp416 * share * tmp394 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp438 = twins.at_most(length, free_period) & twins.at_most(twins.splat(1e+50), offset_age) & twins.at_most(discount_rate, twins.splat(0.0))
    tmp439 = tmp436 & (tmp417 | tmp438)
    share_2 = twins.choose(tmp439, (length - weighted_until_2) * share_slope, twins.splat(1.0))
    d_weighted_until_2 = twins.choose(tmp436, d_length, twins.splat(0.0))
    tmp440 = (d_length * twins.curve_value(renewals, -6, length) + twins.curve_value(renewals, 15, length) + twins.curve_convolution(renewals, 20, 5, length)) * share
    share_3 = tmp418 * share_slope
    tmp441 = twins.curve_value(renewals, 5, free_period)
    tmp442 = 1.0 - refund_chance
    tmp443 = tmp389 * share * tmp394 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp444 = twins.curve_value(renewals, 1, free_period)
    replacement_cost_here = replacement_cost[0]
    tmp445 = (d_length * twins.curve_value(renewals, -5, length) + twins.curve_value(renewals, 14, length) + twins.curve_convolution(renewals, 20, 4, length)) * tmp394
    tmp446 = tmp445 + tmp413 * twins.curve_value(renewals, 4, length) * tmp394 + discount_rate * twins.curve_value(renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp423
    d_reward_long_repair_cost = tmp446 + integrals_1[2]
    tmp447 = (d_length * twins.curve_value(renewals, -4, length) + twins.curve_value(renewals, 13, length) + twins.curve_convolution(renewals, 20, 3, length)) * tmp394
    tmp448 = tmp447 + tmp413 * twins.curve_value(renewals, 3, length) * tmp394 + discount_rate * twins.curve_value(renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp423
    d_reward_repair_cost = tmp448 + integrals_1[3]
    tmp449 = twins.exp(tmp184 * weighted_until_2)
    tmp450 = twins.exp(tmp184 * free_period)
    tmp451 = discount_rate * share_2 * tmp449 - twins.choose(tmp439, tmp419, twins.splat(0.0)) * tmp449
    tmp452 = share_slope * tmp450 + discount_rate * share_3 * tmp450
    tmp453 = twins.choose(tmp417, d_free_period * (discount_rate * tmp441 * tmp450 - tmp452 * tmp441), twins.splat(0.0))
    tmp454 = tmp451 * twins.curve_value(renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp440 * tmp394 + tmp413 * tmp416 * share * tmp394
    tmp455 = refund_chance * (tmp454 + integrals_2[1] + twins.choose(tmp436, tmp453, twins.splat(0.0))) * price_here
    d_reward_refund_cost = d_refund_chance * tmp437 * price_here + refund_chance * tmp437 * d_price_here + tmp455
    tmp456 = twins.choose(tmp417, d_free_period * (discount_rate * tmp444 * tmp450 - tmp452 * tmp444), twins.splat(0.0))
    tmp457 = tmp451 * twins.curve_value(renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp412 * share * tmp394 + tmp414 * share * tmp394
    tmp458 = tmp442 * (tmp457 + integrals_2[3] + twins.choose(tmp436, tmp456, twins.splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp442 * tmp443 * d_replacement_cost_here + tmp458 - d_refund_chance * tmp443 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp459 = tmp413 * tmp394
    tmp460 = twins.carry(tmp394, twins.curve_error(renewals, 18, length) + twins.convolution_error(renewals, 20, 8) + twins.carry(d_length, twins.curve_error(renewals, -9, length)))
    d_reward_extension_cost_error = twins.carry(tmp459, twins.curve_error(renewals, 8, length)) + tmp460
    tmp461 = twins.curve_error(renewals, 1, length)
    tmp462 = discount_rate * d_weighted_until_1 * tmp423
    tmp463 = twins.curve_error(renewals, 11, length) + tmp390 + twins.carry(d_length, twins.curve_error(renewals, -2, length))
    tmp464 = integrals_1[9] + twins.carry(tmp459, tmp461) + twins.carry(tmp462, twins.curve_error(renewals, 1, weighted_until_1)) + twins.carry(tmp394, tmp463)
    d_reward_salvage_error = twins.carry(d_salvage_here, integrals_1[8] + twins.carry(tmp394, tmp461)) + twins.carry(salvage_here, tmp464)
    tmp465 = share * tmp394
    tmp466 = twins.curve_error(renewals, 5, length)
    tmp467 = integrals_2[8] + twins.carry(tmp465, tmp466)
    tmp468 = discount_rate * tmp450
    tmp469 = twins.curve_error(renewals, 5, free_period)
    tmp470 = -tmp452
    tmp471 = twins.choose(tmp436, twins.choose(tmp417, twins.carry(d_free_period, twins.carry(tmp468, tmp469) + twins.carry(tmp470, tmp469)), twins.splat(0.0)), twins.splat(0.0))
    tmp472 = tmp451 * d_weighted_until_2
    tmp473 = tmp413 * share * tmp394
    tmp474 = integrals_2[9] + tmp471 + twins.carry(tmp472, twins.curve_error(renewals, 5, weighted_until_2)) + twins.carry(tmp465, twins.curve_error(renewals, 15, length) + tmp422 + twins.carry(d_length, twins.curve_error(renewals, -6, length)))
    d_reward_refund_cost_error = twins.carry(d_refund_chance * price_here, tmp467) + twins.carry(refund_chance * d_price_here, tmp467) + twins.carry(refund_chance * price_here, tmp474 + twins.carry(tmp473, tmp466))
    tmp475 = integrals_2[10] + twins.carry(tmp465, tmp461)
    tmp476 = twins.curve_error(renewals, 1, free_period)
    tmp477 = twins.choose(tmp436, twins.choose(tmp417, twins.carry(d_free_period, twins.carry(tmp468, tmp476) + twins.carry(tmp470, tmp476)), twins.splat(0.0)), twins.splat(0.0))
    tmp478 = integrals_2[11] + tmp477 + twins.carry(tmp472, twins.curve_error(renewals, 1, weighted_until_2)) + twins.carry(tmp465, tmp463)
    tmp479 = twins.carry(tmp442 * d_replacement_cost_here, tmp475) + twins.carry(tmp442 * replacement_cost_here, tmp478 + twins.carry(tmp473, tmp461))
    d_reward_replacement_cost_error = tmp479 + twins.carry(tmp187 * replacement_cost_here, tmp475)
    tmp480 = integrals_1[10] + twins.carry(tmp459, twins.curve_error(renewals, 4, length)) + twins.carry(tmp462, twins.curve_error(renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp480 + twins.carry(tmp394, twins.curve_error(renewals, 14, length) + tmp392 + twins.carry(d_length, twins.curve_error(renewals, -5, length)))
    tmp481 = integrals_1[11] + twins.carry(tmp459, twins.curve_error(renewals, 3, length)) + twins.carry(tmp462, twins.curve_error(renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp481 + twins.carry(tmp394, twins.curve_error(renewals, 13, length) + tmp393 + twins.carry(d_length, twins.curve_error(renewals, -4, length)))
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
