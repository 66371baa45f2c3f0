"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _beside_wear.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _ageing(
    work, carries_on, defects, first_kinds, group_kinds, group_tallies, groups, kinds, layers,
    modes, modes_and_one, moves, pairs, places, raisings, refunds_all, renews, rise_places,
    rises, routes, start_count, states, steps, strikes, switch_count, tallies, ties,
    visit_numbers, visits, wear_steps, degree, fails, first_defect, first_move, first_route,
    first_step, first_tally, first_visit, group_of, has_defect, has_mode, is_counted, is_lead,
    is_present, joint_at, kind_of, last_defect, last_move, layer_mode, next_tally, own_at,
    pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at, rise_kind, rise_mode,
    route_to, start_states, step_fits, step_to, strike_kind, strike_mode, strike_move,
    strike_visit, tally_count, tally_size, tally_visits, tied, visit_number, wear_from, wear_to,
    discount_rate, extension, extension_price, extension_repair_loss, free_period, lemon_period,
    length, offset_age, refund_chance, repair_loss, replacement_loss, defect_fraction,
    extension_cost_step, extension_repair_cost, fraction, in_time, induces, long_repair_cost,
    overruns, price, rate, repair_cost, repair_cost_step, replacement_cost, route_chance,
    salvage, start, switches, wear_rate, lifetimes, values, errors
):
    """One unit's Kolmogorov system, beside independent groups of modes. 992 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    chance = twins.buffer(work, places)
    tmp3 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp3:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp3:
        thinning = in_time_here
    mean_moves = twins.buffer(work, moves)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp4 = strike_visit[u] * ties
        for n in range(ties):
            tmp5 = 0 < fails[tmp4 + n]
            tmp6 = twins.splat(0.0)
            if tmp5:
                tmp7 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp6 = tmp7
            else:
                tmp8 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp6 = 1.0 - tmp8
            visit_chance = visit_chance * tmp6
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    cumulative_hazards = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp9 = groups * visit_numbers
    tmp10 = tmp9 * 3
    others = twins.buffer(work, tmp10)
    tmp11 = (1 + groups) * visit_numbers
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

    tmp15 = groups - 1
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_repairs = twins.buffer(work, strikes)

    # Tabulate strike_repairs.
    for u_1 in range(strikes):
        tmp16 = twins.splat(0.0)
        tmp17 = strike_visit[u_1] * ties
        for n_2 in range(ties):
            tmp16 = tmp16 + twins.splat(float(fails[tmp17 + n_2]))
        strike_repairs[u_1] = tmp16

    earlier_repairs = twins.buffer(work, rise_places)
    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(strikes):
        tmp18 = twins.splat(0.0)
        tmp19 = strike_visit[u_2] * ties
        for n_3 in range(ties):
            tmp20 = tmp19 + n_3
            tmp18 = tmp18 + repair_cost[tied[tmp20] * states] * float(fails[tmp20])
        strike_repair_cost[u_2] = tmp18

    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_3 in range(strikes):
        tmp21 = twins.splat(0.0)
        tmp22 = strike_visit[u_3] * ties
        for n_4 in range(ties):
            tmp23 = tmp22 + n_4
            tmp21 = tmp21 + long_repair_cost[tied[tmp23] * states] * float(fails[tmp23])
        strike_long_repair_cost[u_3] = tmp21

    outlasts_period = twins.splat(0.0)
    chance_1 = twins.buffer(work, places)
    twins.fill(chance_1, places, 0.0)

    # Tabulate chance.
    chance_1[0] = chance_1[0] + twins.splat(1.0)
    mean_moves_1 = twins.buffer(work, moves)
    twins.fill(mean_moves_1, moves, 0.0)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp24 = twins.minimum(lemon_period, length)
    tmp25 = twins.log(tmp24)

    # Tabulate cumulative_hazards, hazards.
    for m in range(modes):
        at_2[0] = tmp24
        at_2[1] = tmp25
        twins.call(lifetimes[m], at_2, lifetimes_out_2)
        cumulative_hazard = lifetimes_out_2[0]
        cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)

    # Tabulate mean_moves.
    for u_4 in range(strikes):
        mean_moves_1[strike_move[u_4]] = mean_moves_1[strike_move[u_4]] + strikes_per_hazard[u_4] * cumulative_hazards_1[strike_mode[u_4]]

    # Tabulate chance.
    for k in range(group_kinds):
        kind_chance = twins.splat(1.0)
        for d in range(first_defect[k], last_defect[k]):
            tmp26 = 0 < has_defect[d]
            tmp27 = twins.splat(0.0)
            if tmp26:
                tmp27 = defect_fraction[d]
            else:
                tmp27 = 1.0 - defect_fraction[d]
            kind_chance = kind_chance * tmp27
        tmp28 = twins.splat(0.0)
        for w in range(first_move[k], last_move[k]):
            tmp29 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves_1[w]
            tmp28 = tmp28 + tmp29
        tmp30 = twins.exp(-tmp28)
        chance_1[own_at[k]] = chance_1[own_at[k]] + kind_chance * tmp30

    # Tabulate chance.
    for k_1 in range(group_kinds):
        first_move_here = first_move[k_1]
        last_move_here = last_move[k_1]
        own_at_here = own_at[k_1]
        first_tally_here = first_tally[k_1]
        for c in range(tally_count[k_1]):
            tally_size_here = tally_size[first_tally_here + c]
            tmp31 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = step_to[c + first_step[w_1]]
                tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                tmp32 = thinning * float(tally_size_here_1 - tally_size_here) * chance_1[tmp31] * mean_moves_1[w_1]
                chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp32 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

    # Tabulate chance.
    for e in range(pairs):
        chance_1[pair_to[e]] = chance_1[pair_to[e]] + chance_1[pair_left[e]] * chance_1[pair_right[e]]

    others_1 = twins.buffer(work, tmp10)
    twins.fill(others_1, tmp10, 0.0)
    earlier_groups_1 = twins.buffer(work, tmp11)
    twins.fill(earlier_groups_1, tmp11, 0.0)

    # Tabulate earlier_groups.
    earlier_groups_1[tmp12] = earlier_groups_1[tmp12] + twins.splat(1.0)
    group_visits_1 = twins.buffer(work, tmp9)
    twins.fill(group_visits_1, tmp9, 0.0)

    # Tabulate group_visits.
    for k_2 in range(group_kinds):
        tmp33 = group_of[k_2] * visit_numbers
        first_tally_here_1 = first_tally[k_2]
        joint_at_here = joint_at[k_2]
        tmp34 = float(is_lead[k_2])
        for c_1 in range(tally_count[k_2]):
            group_visits_1[tmp33 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp33 + tally_visits[first_tally_here_1 + c_1]] + tmp34 * chance_1[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(groups):
        tmp35 = (1 + g) * visit_numbers
        tmp36 = g * visit_numbers
        for n_5 in range(degree[g]):
            group_visits_here = group_visits_1[tmp36 + n_5]
            for j_2 in range(visit_numbers - n_5):
                earlier_groups_1[tmp35 + (n_5 + j_2)] = earlier_groups_1[tmp35 + (n_5 + j_2)] + group_visits_here * earlier_groups_1[tmp36 + j_2]

    later_groups_1 = twins.buffer(work, tmp13)
    twins.fill(later_groups_1, tmp13, 0.0)

    # Tabulate later_groups.
    for j_3 in range(visit_numbers):
        tmp37 = (tmp12 + j_3) * 3
        passes_here = passes[j_3]
        later_groups_1[tmp37] = later_groups_1[tmp37] + passes_here
        later_groups_1[tmp37 + 1] = later_groups_1[tmp37 + 1] + overruns[j_3] * passes_here
        later_groups_1[tmp37 + 2] = later_groups_1[tmp37 + 2] + in_time[j_3] * passes_here

    # Tabulate later_groups.
    for r in range(groups):
        tmp38 = tmp15 - r
        tmp39 = (1 + r) * visit_numbers
        tmp40 = tmp38 * visit_numbers
        tmp41 = r * visit_numbers
        for n_6 in range(degree[tmp38]):
            group_visits_here_1 = group_visits_1[tmp40 + n_6]
            for j_4 in range(visit_numbers - n_6):
                tmp42 = (tmp39 + j_4) * 3
                tmp43 = (tmp41 + (n_6 + j_4)) * 3
                later_groups_1[tmp42] = later_groups_1[tmp42] + group_visits_here_1 * later_groups_1[tmp43]
                later_groups_1[tmp42 + 1] = later_groups_1[tmp42 + 1] + group_visits_here_1 * later_groups_1[tmp43 + 1]
                later_groups_1[tmp42 + 2] = later_groups_1[tmp42 + 2] + group_visits_here_1 * later_groups_1[tmp43 + 2]

    # Tabulate others.
    for g_1 in range(groups):
        tmp44 = g_1 * visit_numbers
        tmp45 = (tmp15 - g_1) * visit_numbers
        for n_7 in range(degree[g_1]):
            tmp46 = (tmp44 + n_7) * 3
            tmp47 = tmp46 + 1
            tmp48 = tmp46 + 2
            for j_5 in range(visit_numbers - n_7):
                earlier_groups_here = earlier_groups_1[tmp44 + j_5]
                tmp49 = (tmp45 + (n_7 + j_5)) * 3
                others_1[tmp46] = others_1[tmp46] + earlier_groups_here * later_groups_1[tmp49]
                others_1[tmp47] = others_1[tmp47] + earlier_groups_here * later_groups_1[tmp49 + 1]
                others_1[tmp48] = others_1[tmp48] + earlier_groups_here * later_groups_1[tmp49 + 2]

    for k_3 in range(first_kinds):
        tmp50 = twins.splat(0.0)
        joint_at_here_1 = joint_at[k_3]
        tmp51 = group_of[k_3] * visit_numbers
        first_tally_here_2 = first_tally[k_3]
        for c_2 in range(tally_count[k_3]):
            tmp52 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp51 + tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp50 = tmp50 + tmp52
        outlasts_period = outlasts_period + tmp50

    alive = twins.buffer(work, group_kinds)

    # Tabulate alive.
    for k_4 in range(group_kinds):
        tmp53 = twins.splat(0.0)
        joint_at_here_2 = joint_at[k_4]
        tmp54 = group_of[k_4] * visit_numbers
        first_tally_here_3 = first_tally[k_4]
        for c_3 in range(tally_count[k_4]):
            tmp55 = chance_1[joint_at_here_2 + c_3] * others_1[(tmp54 + tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp53 = tmp53 + tmp55
        alive[k_4] = tmp53

    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp56 = twins.splat(1.0) / twins.maximum(twins.splat(1e-300), outlasts_period)
    new_repairs = twins.buffer(work, rises)
    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    repairs_in_period = twins.buffer(work, rises)
    earlier_repairs_1 = twins.buffer(work, rise_places)
    twins.fill(earlier_repairs_1, rise_places, 0.0)

    # Tabulate earlier_repairs.
    for y in range(raisings):
        raising_rise_here = raising_rise[y]
        rise_kind_here = rise_kind[raising_rise_here]
        rise_at_here = rise_at[raising_rise_here]
        raising_strike_here = raising_strike[y]
        first_step_here = first_step[strike_move[raising_strike_here]]
        joint_at_here_3 = joint_at[rise_kind_here]
        tmp57 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
        for c_4 in range(tally_count[rise_kind_here]):
            tmp58 = first_step_here + c_4
            earlier_repairs_1[rise_at_here + step_to[tmp58]] = earlier_repairs_1[rise_at_here + step_to[tmp58]] + tmp57 * float(step_fits[tmp58]) * chance_1[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(rises):
        rise_kind_here_1 = rise_kind[r_1]
        tmp59 = twins.splat(0.0)
        rise_at_here_1 = rise_at[r_1]
        tmp60 = group_of[rise_kind_here_1] * visit_numbers
        first_tally_here_4 = first_tally[rise_kind_here_1]
        for c_5 in range(tally_count[rise_kind_here_1]):
            tmp61 = earlier_repairs_1[rise_at_here_1 + c_5] * others_1[(tmp60 + tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp59 = tmp59 + tmp61
        repairs_in_period[r_1] = tmp59

    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_5 in range(strikes):
        tmp62 = twins.splat(0.0)
        tmp63 = strike_visit[u_5] * ties
        for n_8 in range(ties):
            tmp64 = tmp63 + n_8
            tmp62 = tmp62 + extension_repair_cost[tied[tmp64] * states] * float(fails[tmp64])
        strike_extension_cost[u_5] = tmp62

    lifetimes_out_8 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp65 = twins.splat(1.0) / offset_age
    tmp66 = 1 + modes
    tmp67 = tmp66 + 1
    tmp68 = tmp67 + 1
    tmp69 = tmp68 + 1
    tmp70 = tmp69 + 1
    tmp71 = tmp70 + 1
    tmp72 = tmp71 + 1
    tmp73 = tmp72 + 1
    tmp74 = tmp73 + 1
    tmp75 = tmp74 + 1
    tmp76 = tmp75 + 1
    tmp77 = tmp76 + 1
    tmp78 = tmp77 + 1

    def weights(x, out):
        t = x[0]
        log_t = x[1]
        middle = x[2]
        discount = twins.splat(1.0)
        if tmp2:
            tmp79 = twins.exp(tmp1 * t)
            discount = tmp79

        # Tabulate time_factors.
        for m_1 in range(modes):
            at[0] = t
            at[1] = log_t
            twins.call(lifetimes[m_1], at, lifetimes_out)
            hazard = lifetimes_out[1]
            time_factors[m_1] = hazard

        in_service = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_moves, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at_1[0] = t
            at_1[1] = log_t
            twins.call(lifetimes[m_2], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)
            hazard_1 = lifetimes_out_1[1]
            hazards[m_2] = hazard_1

        # Tabulate mean_moves.
        for u_6 in range(strikes):
            mean_moves[strike_move[u_6]] = mean_moves[strike_move[u_6]] + strikes_per_hazard[u_6] * cumulative_hazards[strike_mode[u_6]]

        # Tabulate chance.
        for k_5 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect[k_5], last_defect[k_5]):
                tmp80 = 0 < has_defect[d_1]
                tmp81 = twins.splat(0.0)
                if tmp80:
                    tmp81 = defect_fraction[d_1]
                else:
                    tmp81 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp81
            tmp82 = twins.splat(0.0)
            for w_2 in range(first_move[k_5], last_move[k_5]):
                tmp83 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves[w_2]
                tmp82 = tmp82 + tmp83
            tmp84 = twins.exp(-tmp82)
            chance[own_at[k_5]] = chance[own_at[k_5]] + kind_chance_1 * tmp84

        # Tabulate chance.
        for k_6 in range(group_kinds):
            first_move_here_1 = first_move[k_6]
            last_move_here_1 = last_move[k_6]
            own_at_here_1 = own_at[k_6]
            first_tally_here_5 = first_tally[k_6]
            for c_6 in range(tally_count[k_6]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp85 = own_at_here_1 + c_6
                for w_3 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_3]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp86 = thinning * float(tally_size_here_3 - tally_size_here_2) * chance[tmp85] * mean_moves[w_3]
                    chance[own_at_here_1 + step_to_here_1] = chance[own_at_here_1 + step_to_here_1] + tmp86 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))

        # Tabulate chance.
        for e_1 in range(pairs):
            chance[pair_to[e_1]] = chance[pair_to[e_1]] + chance[pair_left[e_1]] * chance[pair_right[e_1]]

        twins.fill(others, tmp10, 0.0)
        twins.fill(earlier_groups, tmp11, 0.0)

        # Tabulate earlier_groups.
        earlier_groups[tmp12] = earlier_groups[tmp12] + twins.splat(1.0)
        twins.fill(group_visits, tmp9, 0.0)

        # Tabulate group_visits.
        for k_7 in range(group_kinds):
            tmp87 = group_of[k_7] * visit_numbers
            first_tally_here_6 = first_tally[k_7]
            joint_at_here_4 = joint_at[k_7]
            tmp88 = float(is_lead[k_7])
            for c_7 in range(tally_count[k_7]):
                group_visits[tmp87 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp87 + tally_visits[first_tally_here_6 + c_7]] + tmp88 * chance[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups):
            tmp89 = (1 + g_2) * visit_numbers
            tmp90 = g_2 * visit_numbers
            for n_9 in range(degree[g_2]):
                group_visits_here_2 = group_visits[tmp90 + n_9]
                for j_6 in range(visit_numbers - n_9):
                    earlier_groups[tmp89 + (n_9 + j_6)] = earlier_groups[tmp89 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups[tmp90 + j_6]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp91 = (tmp12 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups[tmp91] = later_groups[tmp91] + passes_here_1
            later_groups[tmp91 + 1] = later_groups[tmp91 + 1] + overruns[j_7] * passes_here_1
            later_groups[tmp91 + 2] = later_groups[tmp91 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups):
            tmp92 = tmp15 - r_2
            tmp93 = (1 + r_2) * visit_numbers
            tmp94 = tmp92 * visit_numbers
            tmp95 = r_2 * visit_numbers
            for n_10 in range(degree[tmp92]):
                group_visits_here_3 = group_visits[tmp94 + n_10]
                for j_8 in range(visit_numbers - n_10):
                    tmp96 = (tmp93 + j_8) * 3
                    tmp97 = (tmp95 + (n_10 + j_8)) * 3
                    later_groups[tmp96] = later_groups[tmp96] + group_visits_here_3 * later_groups[tmp97]
                    later_groups[tmp96 + 1] = later_groups[tmp96 + 1] + group_visits_here_3 * later_groups[tmp97 + 1]
                    later_groups[tmp96 + 2] = later_groups[tmp96 + 2] + group_visits_here_3 * later_groups[tmp97 + 2]

        # Tabulate others.
        for g_3 in range(groups):
            tmp98 = g_3 * visit_numbers
            tmp99 = (tmp15 - g_3) * visit_numbers
            for n_11 in range(degree[g_3]):
                tmp100 = (tmp98 + n_11) * 3
                tmp101 = tmp100 + 1
                tmp102 = tmp100 + 2
                for j_9 in range(visit_numbers - n_11):
                    earlier_groups_here_1 = earlier_groups[tmp98 + j_9]
                    tmp103 = (tmp99 + (n_11 + j_9)) * 3
                    others[tmp100] = others[tmp100] + earlier_groups_here_1 * later_groups[tmp103]
                    others[tmp101] = others[tmp101] + earlier_groups_here_1 * later_groups[tmp103 + 1]
                    others[tmp102] = others[tmp102] + earlier_groups_here_1 * later_groups[tmp103 + 2]

        for k_8 in range(first_kinds):
            tmp104 = twins.splat(0.0)
            joint_at_here_5 = joint_at[k_8]
            tmp105 = group_of[k_8] * visit_numbers
            first_tally_here_7 = first_tally[k_8]
            for c_8 in range(tally_count[k_8]):
                tmp106 = chance[joint_at_here_5 + c_8] * others[(tmp105 + tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp104 = tmp104 + tmp106
            in_service = in_service + tmp104

        tmp107 = twins.maximum(twins.splat(1e-300), in_service)
        lemons_rate = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_9 in range(group_kinds):
            tally_count_here = tally_count[k_9]
            joint_at_here_6 = joint_at[k_9]
            tmp108 = group_of[k_9] * visit_numbers
            first_tally_here_8 = first_tally[k_9]
            for w_4 in range(first_move[k_9], last_move[k_9]):
                first_step_here_1 = first_step[w_4]
                for c_9 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here_1 + c_9]
                    chance_here = chance[joint_at_here_6 + c_9]
                    tmp109 = (tmp108 + tally_visits[first_tally_here_8 + c_9]) * 3
                    too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others[tmp109]
                    tmp110 = float(step_fits_here) * chance_here
                    too_long[w_4] = too_long[w_4] + tmp110 * others[tmp109 + 1]
                    repaired[w_4] = repaired[w_4] + tmp110 * others[tmp109 + 2]

        for u_7 in range(strikes):
            strike_move_here = strike_move[u_7]
            tmp111 = (too_many[strike_move_here] + too_long[strike_move_here]) * strikes_per_hazard[u_7] * hazards[strike_mode[u_7]]
            lemons_rate = lemons_rate + tmp111

        repairs_rate = twins.splat(0.0)
        for u_8 in range(strikes):
            tmp112 = strike_repairs[u_8] * strikes_per_hazard[u_8] * hazards[strike_mode[u_8]] * repaired[strike_move[u_8]]
            repairs_rate = repairs_rate + tmp112

        tmp113 = twins.splat(0.0)
        twins.fill(earlier_repairs, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_1 in range(raisings):
            raising_rise_here_1 = raising_rise[y_1]
            rise_kind_here_2 = rise_kind[raising_rise_here_1]
            rise_at_here_2 = rise_at[raising_rise_here_1]
            raising_strike_here_1 = raising_strike[y_1]
            first_step_here_2 = first_step[strike_move[raising_strike_here_1]]
            joint_at_here_7 = joint_at[rise_kind_here_2]
            tmp114 = thinning * strikes_per_hazard[raising_strike_here_1] * cumulative_hazards[strike_mode[raising_strike_here_1]]
            for c_10 in range(tally_count[rise_kind_here_2]):
                tmp115 = first_step_here_2 + c_10
                earlier_repairs[rise_at_here_2 + step_to[tmp115]] = earlier_repairs[rise_at_here_2 + step_to[tmp115]] + tmp114 * float(step_fits[tmp115]) * chance[joint_at_here_7 + c_10]

        for y_2 in range(raisings):
            raising_rise_here_2 = raising_rise[y_2]
            raising_strike_here_2 = raising_strike[y_2]
            rise_kind_here_3 = rise_kind[raising_rise_here_2]
            tmp116 = twins.splat(0.0)
            first_step_here_3 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_3 = rise_at[raising_rise_here_2]
            tmp117 = group_of[rise_kind_here_3] * visit_numbers
            first_tally_here_9 = first_tally[rise_kind_here_3]
            for c_11 in range(tally_count[rise_kind_here_3]):
                tmp118 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs[rise_at_here_3 + c_11] * others[(tmp117 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                tmp116 = tmp116 + tmp118
            tmp119 = repair_cost_step[rise_mode[raising_rise_here_2]] * strikes_per_hazard[raising_strike_here_2] * hazards[strike_mode[raising_strike_here_2]]
            tmp113 = tmp113 + tmp119 * tmp116

        tmp120 = twins.splat(0.0)
        for u_9 in range(strikes):
            tmp121 = strike_repair_cost[u_9] * strikes_per_hazard[u_9] * hazards[strike_mode[u_9]] * repaired[strike_move[u_9]]
            tmp120 = tmp120 + tmp121

        repair_cost_rate = tmp113 + tmp120
        long_repair_cost_rate = twins.splat(0.0)
        for u_10 in range(strikes):
            tmp122 = strike_long_repair_cost[u_10] * strikes_per_hazard[u_10] * hazards[strike_mode[u_10]] * too_long[strike_move[u_10]]
            long_repair_cost_rate = long_repair_cost_rate + tmp122

        tmp123 = twins.splat(0.0)
        for u_11 in range(strikes):
            at_3[0] = t
            at_3[1] = log_t
            twins.call(lifetimes[strike_mode[u_11]], at_3, lifetimes_out_3)
            hazard_2 = lifetimes_out_3[1]
            tmp124 = alive[strike_kind[u_11]] * strike_repairs[u_11] * strikes_per_hazard[u_11] * hazard_2
            tmp123 = tmp123 + tmp124

        tmp125 = twins.splat(0.0)
        twins.fill(new_repairs, rises, 0.0)

        # Tabulate new_strikes.
        for u_12 in range(strikes):
            strike_mode_here = strike_mode[u_12]
            cumulative_hazards_here = cumulative_hazards_1[strike_mode_here]
            at_4[0] = t
            at_4[1] = log_t
            twins.call(lifetimes[strike_mode_here], at_4, lifetimes_out_4)
            cumulative_hazard_2 = lifetimes_out_4[0]
            tmp126 = strikes_per_hazard[u_12] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
            new_strikes[u_12] = tmp126

        # Tabulate new_repairs.
        for y_3 in range(raisings):
            new_repairs[raising_rise[y_3]] = new_repairs[raising_rise[y_3]] + new_strikes[raising_strike[y_3]]

        for y_4 in range(raisings):
            raising_rise_here_3 = raising_rise[y_4]
            raising_strike_here_3 = raising_strike[y_4]
            at_5[0] = t
            at_5[1] = log_t
            twins.call(lifetimes[strike_mode[raising_strike_here_3]], at_5, lifetimes_out_5)
            hazard_3 = lifetimes_out_5[1]
            tmp127 = (alive[rise_kind[raising_rise_here_3]] * new_repairs[raising_rise_here_3] + repairs_in_period[raising_rise_here_3]) * repair_cost_step[rise_mode[raising_rise_here_3]]
            tmp125 = tmp125 + tmp127 * strikes_per_hazard[raising_strike_here_3] * hazard_3

        tmp128 = twins.splat(0.0)
        for u_13 in range(strikes):
            at_6[0] = t
            at_6[1] = log_t
            twins.call(lifetimes[strike_mode[u_13]], at_6, lifetimes_out_6)
            hazard_4 = lifetimes_out_6[1]
            tmp129 = alive[strike_kind[u_13]] * strike_repair_cost[u_13] * strikes_per_hazard[u_13] * hazard_4
            tmp128 = tmp128 + tmp129

        tmp130 = twins.splat(0.0)
        for y_5 in range(raisings):
            raising_rise_here_4 = raising_rise[y_5]
            raising_strike_here_4 = raising_strike[y_5]
            at_7[0] = t
            at_7[1] = log_t
            twins.call(lifetimes[strike_mode[raising_strike_here_4]], at_7, lifetimes_out_7)
            hazard_5 = lifetimes_out_7[1]
            tmp131 = (alive[rise_kind[raising_rise_here_4]] * new_repairs[raising_rise_here_4] + repairs_in_period[raising_rise_here_4]) * extension_cost_step[rise_mode[raising_rise_here_4]]
            tmp130 = tmp130 + tmp131 * strikes_per_hazard[raising_strike_here_4] * hazard_5

        tmp132 = twins.splat(0.0)
        for u_14 in range(strikes):
            at_8[0] = t
            at_8[1] = log_t
            twins.call(lifetimes[strike_mode[u_14]], at_8, lifetimes_out_8)
            hazard_6 = lifetimes_out_8[1]
            tmp133 = alive[strike_kind[u_14]] * strike_extension_cost[u_14] * strikes_per_hazard[u_14] * hazard_6
            tmp132 = tmp132 + tmp133

        tmp134 = twins.less(free_period, middle)
        share = twins.choose(tmp134, share_slope * (length - t), twins.splat(1.0))
        tmp135 = discount * share
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp65 * t, twins.splat(0.0))
        customer_share = twins.choose(tmp134, share_slope * (t - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        out[tmp66] = lemons_rate / tmp107
        out[tmp67] = repairs_rate / tmp107
        out[tmp68] = repair_cost_rate / tmp107
        out[tmp69] = long_repair_cost_rate / tmp107
        out[tmp70] = tmp56 * tmp123
        out[tmp71] = tmp56 * (tmp125 + tmp128)
        out[tmp72] = tmp56 * (tmp130 + tmp132)
        out[tmp73] = in_service
        out[tmp74] = twins.splat(1.0)
        out[tmp75] = discount
        out[tmp76] = tmp135
        out[tmp77] = tmp135 * after_offset
        out[tmp78] = discount * customer_share

    tmp136 = 1 + wear_steps
    tmp137 = kinds * visits * states
    tmp138 = tmp136 + tmp137
    tmp139 = 0 * tallies
    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v in range(visits):
        tmp140 = twins.splat(0.0)
        tmp141 = v * ties
        for n_12 in range(ties):
            tmp140 = tmp140 + twins.splat(float(fails[tmp141 + n_12]))
        repairs_in[v] = tmp140

    tmp142 = visits * states
    replaces = twins.buffer(work, tmp142)
    tmp143 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp142)
    long_visit_cost = twins.buffer(work, tmp142)
    extension_visit_cost = twins.buffer(work, tmp142)
    replacements = 1.0 - refund_chance
    tmp144 = 0 < carries_on
    tmp145 = carries_on * kinds
    customer_losses = replacement_loss * replacements

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c_12 in range(tallies):
            tmp146 = (tmp139 + c_12) * states
            for i_1 in range(states):
                source = tmp146 + i_1
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp147 = layer * tallies
            for c_13 in range(tallies):
                tmp148 = (tmp147 + c_13) * states
                for e_2 in range(wear_steps):
                    source_1 = tmp148 + wear_from[e_2]
                    target = tmp148 + wear_to[e_2]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e_2, twins.splat(1.0))

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        groups_coefficient = 1.0 - in_lemon_period
        tmp149 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp150 = v_1 * states
            for i_2 in range(states):
                tmp151 = tmp150 + i_2
                tmp152 = twins.splat(1.0)
                tmp153 = tmp151 * switch_count
                for n_13 in range(switch_count):
                    tmp152 = tmp152 * twins.choose(twins.at_most(switches[tmp153 + n_13], tmp149), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp151] = 0.5 - 0.5 * tmp152

        tmp154 = tmp143 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp155 = v_2 * states
            tmp156 = v_2 * ties
            for i_3 in range(states):
                tmp157 = tmp155 + i_3
                tmp158 = twins.splat(0.0)
                for n_14 in range(ties):
                    tmp159 = tmp156 + n_14
                    tmp160 = repair_cost[tied[tmp159] * states + i_3] * float(fails[tmp159])
                    tmp158 = tmp158 + tmp160
                visit_cost[tmp157] = tmp158
                tmp161 = twins.splat(0.0)
                for n_15 in range(ties):
                    tmp162 = tmp156 + n_15
                    tmp163 = long_repair_cost[tied[tmp162] * states + i_3] * float(fails[tmp162])
                    tmp161 = tmp161 + tmp163
                long_visit_cost[tmp157] = tmp161
                tmp164 = twins.splat(0.0)
                for n_16 in range(ties):
                    tmp165 = tmp156 + n_16
                    tmp166 = extension_repair_cost[tied[tmp165] * states + i_3] * float(fails[tmp165])
                    tmp164 = tmp164 + tmp166
                extension_visit_cost[tmp157] = tmp164

        extension_cost = 1.0 - in_warranty
        extension_losses = extension_repair_loss * extension_cost
        customer_losses_1 = repair_loss * in_warranty

        # Flows: visit.
        for m_3 in range(modes):
            tmp167 = 1 + m_3
            for v_3 in range(first_visit[m_3], first_visit[tmp167]):
                repairs_in_here = repairs_in[v_3]
                tmp168 = v_3 * states
                extension_losses_1 = extension_losses * repairs_in_here
                tmp169 = customer_losses_1 * repairs_in_here
                for c_14 in range(tallies):
                    tmp170 = (kind_of[c_14] * visits + v_3) * states
                    tmp171 = (tmp139 + c_14) * states
                    visit_number_here = visit_number[c_14]
                    tmp172 = groups_coefficient + in_lemon_period * in_time[visit_number_here]
                    over_limit = int((next_tally[c_14 * visits + v_3] < 0))
                    too_many_1 = in_lemon_period * float(over_limit)
                    tmp173 = 1.0 - too_many_1
                    tmp174 = in_warranty * tmp173
                    bought_back = tmp154 * tmp173
                    tmp175 = tmp173 - bought_back
                    tmp176 = in_lemon_period * overruns[visit_number_here]
                    for i_4 in range(states):
                        tmp177 = tmp136 + (tmp170 + i_4)
                        source_2 = tmp171 + i_4
                        tmp178 = tmp168 + i_4
                        exchanged = tmp174 * replaces[tmp178]
                        attempted = tmp175 - exchanged
                        repaired_1 = tmp172 * attempted
                        repairs = repairs_in_here * repaired_1
                        twins.add_earning(out, source_2, 1, tmp167, tmp177, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp178] * repaired_1
                        twins.add_earning(out, source_2, 5, tmp167, tmp177, repair_cost_1)
                        overrun = tmp176 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp178] * overrun
                        twins.add_earning(out, source_2, 6, tmp167, tmp177, long_repair_cost_1)
                        extension_cost_1 = extension_cost * extension_visit_cost[tmp178]
                        twins.add_earning(out, source_2, 7, tmp167, tmp177, extension_cost_1)
                        twins.add_earning(out, source_2, 8, tmp167, tmp177, extension_losses_1)
                        lemon = too_many_1 + overrun
                        twins.add_earning(out, source_2, 4, tmp167, tmp177, lemon)
                        replaced = replacements * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp167, tmp177, replaced)
                        replacement_cost_1 = replacement_cost[i_4] * replaced
                        twins.add_earning(out, source_2, 13, tmp167, tmp177, replacement_cost_1)
                        twins.add_earning(out, source_2, 15, tmp167, tmp177, replacement_cost_1)
                        customer_losses_2 = replacement_loss * replaced + tmp169 * repaired_1
                        twins.add_earning(out, source_2, 10, tmp167, tmp177, customer_losses_2)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, tmp167, tmp177, refunded)
                        twins.add_earning(out, source_2, 12, tmp167, tmp177, refunded)
                        refund_cost = price[i_4] * refunded
                        twins.add_earning(out, source_2, 14, tmp167, tmp177, refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 9, tmp167, tmp177, salvage_1)

        # Flows: dearer repair.
        for m_4 in range(modes):
            tmp179 = 1 + m_4
            for v_4 in range(first_visit[m_4], first_visit[tmp179]):
                tmp180 = v_4 * states
                tmp181 = v_4 * ties
                for c_15 in range(tallies):
                    tmp182 = (kind_of[c_15] * visits + v_4) * states
                    tmp183 = groups_coefficient + in_lemon_period * in_time[visit_number[c_15]]
                    over_limit_1 = int((next_tally[c_15 * visits + v_4] < 0))
                    too_many_2 = in_lemon_period * float(over_limit_1)
                    tmp184 = 1.0 - too_many_2
                    tmp185 = in_warranty * tmp184
                    bought_back_1 = tmp154 * tmp184
                    tmp186 = tmp184 - bought_back_1
                    for i_5 in range(states):
                        tmp187 = tmp136 + (tmp182 + i_5)
                        exchanged_1 = tmp185 * replaces[tmp180 + i_5]
                        attempted_1 = tmp186 - exchanged_1
                        repaired_2 = tmp183 * attempted_1
                        tmp188 = in_warranty * repaired_2
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_15) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            tmp189 = twins.splat(0.0)
                            for n_17 in range(ties):
                                tmp190 = tmp181 + n_17
                                tmp191 = twins.splat(float(fails[tmp190] * int((layer_mode_here == tied[tmp190]))))
                                tmp189 = tmp189 + tmp191
                            repair_cost_2 = tmp188 * repair_cost_step[layer_mode_here] * tmp189
                            twins.add_earning(out, source_3, 5, tmp179, tmp187, repair_cost_2)
                            extension_cost_2 = extension_cost * extension_cost_step[layer_mode_here] * tmp189
                            twins.add_earning(out, source_3, 7, tmp179, tmp187, extension_cost_2)

        # Flows: repair.
        for m_5 in range(modes):
            tmp192 = 1 + m_5
            first_route_here = first_route[m_5]
            first_route_here_1 = first_route[tmp192]
            for v_5 in range(first_visit[m_5], first_visit[tmp192]):
                tmp193 = v_5 * states
                for c_16 in range(tallies):
                    tmp194 = (kind_of[c_16] * visits + v_5) * states
                    tmp195 = groups_coefficient + in_lemon_period * in_time[visit_number[c_16]]
                    tmp196 = next_tally[c_16 * visits + v_5] < 0
                    over_limit_2 = int(tmp196)
                    too_many_3 = in_lemon_period * float(over_limit_2)
                    tmp197 = 1.0 - too_many_3
                    tmp198 = in_warranty * tmp197
                    bought_back_2 = tmp154 * tmp197
                    tmp199 = tmp197 - bought_back_2
                    counts_after = 0
                    if tmp196:
                        counts_after = c_16
                    else:
                        counts_after = next_tally[c_16 * visits + v_5]
                    for i_6 in range(states):
                        tmp200 = tmp136 + (tmp194 + i_6)
                        exchanged_2 = tmp198 * replaces[tmp193 + i_6]
                        attempted_2 = tmp199 - exchanged_2
                        repaired_3 = tmp195 * attempted_2
                        for layer_2 in range(layers):
                            tmp201 = layer_2 * tallies
                            source_4 = (tmp201 + c_16) * states + i_6
                            tmp202 = (tmp201 + counts_after) * states
                            for r_3 in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_3 * route_chance[r_3]
                                tmp203 = route_to[r_3] < 0
                                state_after = 0
                                if tmp203:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r_3]
                                target_1 = tmp202 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp192, tmp200, repair_coefficient)

        # Flows: count repair.
        for m_6 in range(modes):
            tmp204 = 1 + m_6
            first_route_here_2 = first_route[m_6]
            first_route_here_3 = first_route[tmp204]
            for v_6 in range(first_visit[m_6], first_visit[tmp204]):
                tmp205 = v_6 * states
                tmp206 = v_6 * ties
                for c_17 in range(tallies):
                    tmp207 = (kind_of[c_17] * visits + v_6) * states
                    tmp208 = groups_coefficient + in_lemon_period * in_time[visit_number[c_17]]
                    tmp209 = next_tally[c_17 * visits + v_6] < 0
                    over_limit_3 = int(tmp209)
                    too_many_4 = in_lemon_period * float(over_limit_3)
                    tmp210 = 1.0 - too_many_4
                    tmp211 = in_warranty * tmp210
                    bought_back_3 = tmp154 * tmp210
                    tmp212 = tmp210 - bought_back_3
                    tmp213 = (tmp139 + c_17) * states
                    counts_after_1 = 0
                    if tmp209:
                        counts_after_1 = c_17
                    else:
                        counts_after_1 = next_tally[c_17 * visits + v_6]
                    for i_7 in range(states):
                        tmp214 = tmp136 + (tmp207 + i_7)
                        exchanged_3 = tmp211 * replaces[tmp205 + i_7]
                        attempted_3 = tmp212 - exchanged_3
                        repaired_4 = tmp208 * attempted_3
                        source_5 = tmp213 + i_7
                        for layer_3 in range(1, layers):
                            tmp215 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_18 in range(ties):
                                tmp216 = tmp206 + n_18
                                tmp217 = twins.splat(float(fails[tmp216] * int((layer_mode_here_1 == tied[tmp216]))))
                                tmp215 = tmp215 + tmp217
                            tmp218 = repaired_4 * tmp215
                            tmp219 = (layer_3 * tallies + counts_after_1) * states
                            for r_4 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp218 * route_chance[r_4]
                                tmp220 = route_to[r_4] < 0
                                state_after_1 = 0
                                if tmp220:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_4]
                                target_2 = tmp219 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp204, tmp214, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_7 in range(modes):
            tmp221 = 1 + m_7
            for v_7 in range(first_visit[m_7], first_visit[tmp221]):
                tmp222 = v_7 * states
                for c_18 in range(tallies):
                    tmp223 = (kind_of[c_18] * visits + v_7) * states
                    over_limit_4 = int((next_tally[c_18 * visits + v_7] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_4)
                    tmp224 = 1.0 - too_many_5
                    tmp225 = in_warranty * tmp224
                    bought_back_4 = tmp154 * tmp224
                    tmp226 = tmp224 - bought_back_4
                    tmp227 = in_lemon_period * overruns[visit_number[c_18]]
                    for i_8 in range(states):
                        tmp228 = tmp136 + (tmp223 + i_8)
                        exchanged_4 = tmp225 * replaces[tmp222 + i_8]
                        attempted_4 = tmp226 - exchanged_4
                        overrun_1 = tmp227 * attempted_4
                        lemon_1 = too_many_5 + overrun_1
                        for layer_4 in range(layers):
                            tmp229 = float(1 - int((layer_4 == 0 and tmp144)))
                            lemon_coefficient = lemon_1 * (refund_chance + replacements * tmp229)
                            source_6 = (layer_4 * tallies + c_18) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp221, tmp228, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp229
                            twins.add_flow(out, source_6, -1, False, tmp221, tmp228, take_back_coefficient)

        # Flows: new unit.
        for m_8 in range(modes):
            tmp230 = 1 + m_8
            for v_8 in range(first_visit[m_8], first_visit[tmp230]):
                tmp231 = v_8 * states
                for c_19 in range(tallies):
                    tmp232 = (kind_of[c_19] * visits + v_8) * states
                    over_limit_5 = int((next_tally[c_19 * visits + v_8] < 0))
                    too_many_6 = in_lemon_period * float(over_limit_5)
                    tmp233 = 1.0 - too_many_6
                    tmp234 = in_warranty * tmp233
                    bought_back_5 = tmp154 * tmp233
                    tmp235 = tmp233 - bought_back_5
                    tmp236 = in_lemon_period * overruns[visit_number[c_19]]
                    tmp237 = (tmp139 + c_19) * states
                    for i_9 in range(states):
                        tmp238 = tmp136 + (tmp232 + i_9)
                        exchanged_5 = tmp234 * replaces[tmp231 + i_9]
                        attempted_5 = tmp235 - exchanged_5
                        overrun_2 = tmp236 * attempted_5
                        lemon_2 = too_many_6 + overrun_2
                        replaced_1 = replacements * lemon_2 + exchanged_5
                        source_7 = tmp237 + i_9
                        for k_10 in range(tmp145):
                            kind_chance_2 = twins.splat(1.0)
                            tmp239 = k_10 * modes
                            for n_19 in range(modes):
                                tmp240 = 0 < has_mode[tmp239 + n_19]
                                tmp241 = twins.splat(0.0)
                                if tmp240:
                                    tmp241 = fraction[n_19]
                                else:
                                    tmp241 = 1.0 - fraction[n_19]
                                kind_chance_2 = kind_chance_2 * tmp241
                            tmp242 = replaced_1 * kind_chance_2
                            tmp243 = (tmp139 + k_10) * states
                            for e_3 in range(start_count):
                                start_states_here = start_states[e_3]
                                new_unit_coefficient = tmp242 * start[start_states_here]
                                target_3 = tmp243 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp230, tmp238, new_unit_coefficient)

        tmp244 = in_lemon_period * replacements
        tmp245 = in_lemon_period * customer_losses
        tmp246 = in_lemon_period * refund_chance
        tmp247 = in_lemon_period * customer_losses_1
        tmp248 = in_lemon_period * extension_losses
        tmp249 = in_lemon_period * in_warranty
        tmp250 = groups_coefficient * customer_losses_1
        tmp251 = groups_coefficient * extension_losses
        tmp252 = groups_coefficient * in_warranty
        tmp253 = groups_coefficient * extension_cost

        # Flows: groups.
        for c_20 in range(tallies):
            tmp254 = (tmp139 + c_20) * states
            for i_10 in range(states):
                source_8 = tmp254 + i_10
                twins.add_earning(out, source_8, 4, tmp66, tmp138, in_lemon_period)
                twins.add_earning(out, source_8, 2, tmp66, tmp138, tmp244)
                replacement_cost_2 = replacements * replacement_cost[i_10]
                tmp255 = in_lemon_period * replacement_cost_2
                twins.add_earning(out, source_8, 13, tmp66, tmp138, tmp255)
                twins.add_earning(out, source_8, 15, tmp66, tmp138, tmp255)
                twins.add_earning(out, source_8, 10, tmp66, tmp138, tmp245)
                twins.add_earning(out, source_8, 3, tmp66, tmp138, tmp246)
                twins.add_earning(out, source_8, 12, tmp66, tmp138, tmp246)
                refund_cost_1 = refund_chance * price[i_10]
                twins.add_earning(out, source_8, 14, tmp66, tmp138, in_lemon_period * refund_cost_1)
                salvage_2 = salvage[i_10]
                twins.add_earning(out, source_8, 9, tmp66, tmp138, in_lemon_period * salvage_2)
                twins.add_earning(out, source_8, 1, tmp67, tmp138, in_lemon_period)
                twins.add_earning(out, source_8, 10, tmp67, tmp138, tmp247)
                twins.add_earning(out, source_8, 8, tmp67, tmp138, tmp248)
                twins.add_earning(out, source_8, 5, tmp68, tmp138, tmp249)
                twins.add_earning(out, source_8, 6, tmp69, tmp138, in_lemon_period)
                twins.add_earning(out, source_8, 1, tmp70, tmp138, groups_coefficient)
                twins.add_earning(out, source_8, 10, tmp70, tmp138, tmp250)
                twins.add_earning(out, source_8, 8, tmp70, tmp138, tmp251)
                twins.add_earning(out, source_8, 5, tmp71, tmp138, tmp252)
                twins.add_earning(out, source_8, 7, tmp72, tmp138, tmp253)
                twins.add_earning(out, source_8, 16, tmp73, tmp138, in_lemon_period)

        # Flows: lemon by a group.
        for c_21 in range(tallies):
            for i_11 in range(states):
                for layer_5 in range(layers):
                    source_9 = (layer_5 * tallies + c_21) * states + i_11
                    twins.add_flow(out, source_9, -1, False, tmp66, tmp138, in_lemon_period)

    replaces_1 = twins.buffer(work, tmp142)
    tmp256 = 11 + visit_numbers
    tmp257 = tmp256 + tmp142
    tmp258 = modes * states
    tmp259 = tmp257 + tmp258
    tmp260 = tmp259 + tmp258
    tmp261 = tmp260 + tmp258
    tmp262 = tmp261 + visit_numbers
    tmp263 = tmp262 + states
    tmp264 = tmp263 + states
    tmp265 = tmp264 + states
    tmp266 = tmp265 + modes
    tmp267 = tmp266 + modes
    tmp268 = tmp267 + routes
    tmp269 = tmp268 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp270 = 1.0 - in_warranty_1
        tmp271 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp272 = v_9 * states
            for i_12 in range(states):
                tmp273 = tmp272 + i_12
                tmp274 = twins.splat(1.0)
                tmp275 = tmp273 * switch_count
                for n_20 in range(switch_count):
                    tmp274 = tmp274 * twins.choose(twins.at_most(switches[tmp275 + n_20], tmp271), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp273] = 0.5 - 0.5 * tmp274

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = tmp270
        out[4] = extension_repair_loss
        out[5] = refund_chance
        out[6] = replacement_loss
        out[7] = repair_loss
        out[8] = repair_loss * in_warranty_1
        out[9] = extension_repair_loss * tmp270
        out[10] = 1.0 - in_lemon_period_1
        for i_13 in range(visit_numbers):
            out[11 + i_13] = in_time[i_13]

        for i_14 in range(tmp142):
            out[tmp256 + i_14] = replaces_1[i_14]

        for i_15 in range(tmp258):
            out[tmp257 + i_15] = extension_repair_cost[i_15]

        for i_16 in range(tmp258):
            out[tmp259 + i_16] = long_repair_cost[i_16]

        for i_17 in range(tmp258):
            out[tmp260 + i_17] = repair_cost[i_17]

        for i_18 in range(visit_numbers):
            out[tmp261 + i_18] = overruns[i_18]

        for i_19 in range(states):
            out[tmp262 + i_19] = replacement_cost[i_19]

        for i_20 in range(states):
            out[tmp263 + i_20] = price[i_20]

        for i_21 in range(states):
            out[tmp264 + i_21] = salvage[i_21]

        for i_22 in range(modes):
            out[tmp265 + i_22] = repair_cost_step[i_22]

        for i_23 in range(modes):
            out[tmp266 + i_23] = extension_cost_step[i_23]

        for i_24 in range(routes):
            out[tmp267 + i_24] = route_chance[i_24]

        for i_25 in range(states):
            out[tmp268 + i_25] = start[i_25]

        for i_26 in range(modes):
            out[tmp269 + i_26] = fraction[i_26]

    tmp276 = tmp138 + 1
    scales = twins.buffer(work, tmp276)
    visit_rate = twins.buffer(work, tmp137)

    # Tabulate visit_rate.
    for k_11 in range(kinds):
        tmp277 = k_11 * visits
        tmp278 = k_11 * modes
        for m_9 in range(modes):
            tmp279 = m_9 * states
            tmp280 = m_9 * ties
            for v_10 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp281 = (tmp277 + v_10) * states
                visit_chance_1 = twins.splat(1.0)
                tmp282 = v_10 * ties
                for n_21 in range(ties):
                    tmp283 = 0 < fails[tmp282 + n_21]
                    tmp284 = twins.splat(0.0)
                    if tmp283:
                        tmp285 = induces[tmp280 + n_21] * float(has_mode[tmp278 + tied[v_10 * ties + n_21]])
                        tmp284 = tmp285
                    else:
                        tmp286 = induces[tmp280 + n_21] * float(has_mode[tmp278 + tied[v_10 * ties + n_21]])
                        tmp284 = 1.0 - tmp286
                    visit_chance_1 = visit_chance_1 * tmp284
                for i_27 in range(states):
                    visit_rate[tmp281 + i_27] = visit_chance_1 * rate[tmp279 + i_27]

    scales[0] = twins.splat(1.0)
    for i_28 in range(wear_steps):
        scales[1 + i_28] = wear_rate[i_28]

    for i_29 in range(tmp137):
        scales[tmp136 + i_29] = visit_rate[i_29]

    scales[tmp138] = twins.splat(float(int((0 < groups))))
    tmp287 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 17)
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
    kind_of_weight[16] = twins.splat(0.0)
    new_unit = twins.buffer(work, tmp287)
    twins.fill(new_unit, tmp287, 0.0)

    # Tabulate new_unit.
    for k_12 in range(kinds):
        tmp288 = (tmp139 + k_12) * states
        kind_chance_3 = twins.splat(1.0)
        tmp289 = k_12 * modes
        for n_22 in range(modes):
            tmp290 = 0 < has_mode[tmp289 + n_22]
            tmp291 = twins.splat(0.0)
            if tmp290:
                tmp291 = fraction[n_22]
            else:
                tmp291 = 1.0 - fraction[n_22]
            kind_chance_3 = kind_chance_3 * tmp291
        for i_30 in range(states):
            new_unit[tmp288 + i_30] = new_unit[tmp288 + i_30] + kind_chance_3 * start[i_30]

    tmp292 = extension + length
    tmp293 = tmp142 * switch_count
    tmp294 = 4 + tmp293
    tmp295 = tmp294 + modes
    changes = twins.buffer(work, tmp295)
    switch_times = twins.buffer(work, tmp293)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp296 = v_11 * states
        for i_31 in range(states):
            tmp297 = (tmp296 + i_31) * switch_count
            for n_23 in range(switch_count):
                tmp298 = tmp297 + n_23
                switch_times[tmp298] = length - switches[tmp298]

    onsets = twins.buffer(work, modes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_10 in range(modes):
        at_9[0] = twins.splat(1.0)
        at_9[1] = twins.splat(0.0)
        twins.call(lifetimes[m_10], at_9, lifetimes_out_9)
        onsets[m_10] = lifetimes_out_9[2]

    changes[0] = free_period
    changes[1] = lemon_period
    changes[2] = length
    changes[3] = offset_age
    for i_32 in range(tmp293):
        changes[4 + i_32] = switch_times[i_32]

    for i_33 in range(modes):
        changes[tmp294 + i_33] = onsets[i_33]

    tmp299 = tmp287 + 17
    life = twins.buffer(work, 2 * tmp299)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp269 + modes, True, scales, tmp276, states), tmp287, tmp74, 17, weights, 5, kind_of_weight, new_unit, tmp292, changes, tmp295, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp300 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp301 = 0 < renews
    tmp302 = twins.mask_of(tmp301) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp303 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_22 in range(tallies):
        tmp304 = twins.splat(0.0)
        tmp305 = (tmp139 + c_22) * states
        for i_34 in range(states):
            tmp304 = tmp304 + life[17 + (tmp305 + i_34)]
        survives = survives + tmp304

    tmp306 = tmp1 * tmp292
    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp307 = reward_refunds + survives
    tmp308 = twins.splat(1.0) / tmp307
    tmp309 = twins.exp(tmp306)
    tmp310 = survives * tmp309
    tmp311 = twins.splat(1.0) / (tmp303 + tmp310 + reward_discounted_refunds)
    if tmp301:
        cycles = tmp308
    tmp312 = not tmp301
    if tmp312:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp302, tmp311, cycles)
    expected_cost = tmp300 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_3 = reward_replacement_cost * discounted_cycles
    refund_cost_2 = reward_refund_cost * discounted_cycles
    extension_cost_3 = reward_extension_cost * discounted_cycles
    tmp313 = -reward_salvage
    salvage_3 = tmp313 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp314 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp315 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements_1 = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp316 = twins.exp(tmp314)
    tmp317 = extension_price * survives * tmp316
    tmp318 = tmp317 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp318 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp315 * survives * tmp316

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_3
    values.refund_cost = refund_cost_2
    values.extension_cost = extension_cost_3
    values.salvage = salvage_3
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = repairs_1
    values.replacements = replacements_1
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp299 + 12]
    reward_discounted_length_error = life[tmp299 + 11]
    survives_error = twins.splat(0.0)
    for c_23 in range(tallies):
        tmp319 = twins.splat(0.0)
        tmp320 = (tmp139 + c_23) * states
        for i_35 in range(states):
            tmp321 = 17 + (tmp320 + i_35)
            tmp319 = tmp319 + (life[tmp299 + tmp321] + twins.magnitude(life[tmp321]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp319

    tmp322 = 2.0 * (twins.magnitude(tmp303) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp310, 1.3322676295501878e-15 + twins.magnitude(tmp306) * 4.440892098500626e-16)
    tmp323 = 8.881784197001252e-16 + twins.carry(tmp311, tmp322 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp309, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp299 + 3]
    tmp324 = twins.carry(tmp308, 8.881784197001252e-16 + twins.carry(tmp308, reward_refunds_error + survives_error + twins.magnitude(tmp307) * 2.220446049250313e-16))
    if tmp301:
        cycles_error = tmp324
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp302, twins.carry(tmp311, tmp323), cycles_error)
    reward_repair_cost_error = life[tmp299 + 5]
    reward_long_repair_cost_error = life[tmp299 + 6]
    reward_extension_cost_error = life[tmp299 + 7]
    reward_salvage_error = life[tmp299 + 9]
    reward_replacement_cost_error = life[tmp299 + 13]
    reward_refund_cost_error = life[tmp299 + 14]
    tmp325 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp313) * 2.220446049250313e-16
    tmp326 = tmp325 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp327 = twins.carry(discounted_cycles, tmp326 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp300, discounted_cycles_error) + tmp327
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_3) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_2) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_3) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp313, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_3) * 2.220446049250313e-16
    reward_length_error = life[tmp299]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp299 + 8]
    reward_customer_losses_error = life[tmp299 + 10]
    reward_customer_share_error = life[tmp299 + 15]
    tmp328 = 1.5543122344752192e-15 + twins.magnitude(tmp314) * 2.220446049250313e-16
    tmp329 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp316, survives_error) + twins.carry(tmp317, tmp328)
    tmp330 = tmp329 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp318, discounted_cycles_error) + twins.carry(discounted_cycles, tmp330)
    tmp331 = twins.splat(1.0) / expected_length
    tmp332 = 1.1102230246251565e-15 + twins.carry(tmp331, expected_length_error)
    cost_rate_error = twins.carry(tmp331, expected_cost_error) + twins.carry(cost_rate, tmp332)
    customer_cost_rate_error = twins.carry(tmp331, customer_cost_error) + twins.carry(customer_cost_rate, tmp332)
    revenue_error = twins.carry(tmp315 * tmp316, survives_error) + twins.carry(tmp317, discounted_cycles_error) + twins.carry(revenue, tmp328)
    reward_repairs_error = life[tmp299 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp299 + 2]
    replacements_error = twins.magnitude(replacements_1) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp299 + 4]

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
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'kinds': (),
        'layers': (),
        'modes': (),
        'modes_and_one': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'raisings': (),
        'refunds_all': (),
        'renews': (),
        'rise_places': (),
        'rises': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'steps': (),
        'strikes': (),
        'switch_count': (),
        'tallies': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'degree': ('groups',),
        'fails': ('visits', 'ties'),
        'first_defect': ('group_kinds',),
        'first_move': ('group_kinds',),
        'first_route': ('modes_and_one',),
        'first_step': ('moves',),
        'first_tally': ('group_kinds',),
        'first_visit': ('modes_and_one',),
        'group_of': ('group_kinds',),
        'has_defect': ('defects',),
        'has_mode': ('kinds', 'modes'),
        'is_counted': ('moves',),
        'is_lead': ('group_kinds',),
        'is_present': ('strikes', 'ties'),
        'joint_at': ('group_kinds',),
        'kind_of': ('tallies',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'own_at': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'raising_rise': ('raisings',),
        'raising_strike': ('raisings',),
        'rise_at': ('rises',),
        'rise_kind': ('rises',),
        'rise_mode': ('rises',),
        'route_to': ('routes',),
        'start_states': ('start_count',),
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
        'defect_fraction': ('defects',),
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


def _renewal(
    work, carries_on, defects, first_kinds, group_kinds, group_tallies, groups, kinds, layers,
    modes, modes_and_one, moves, pairs, places, raisings, refunds_all, rise_places, rises,
    routes, start_count, states, steps, strikes, switch_count, tallies, ties, visit_numbers,
    visits, wear_steps, degree, fails, first_defect, first_move, first_route, first_step,
    first_tally, first_visit, group_of, has_defect, has_mode, is_counted, is_lead, is_present,
    joint_at, kind_of, last_defect, last_move, layer_mode, next_tally, own_at, pair_left,
    pair_right, pair_to, raising_rise, raising_strike, rise_at, rise_kind, rise_mode, route_to,
    start_states, step_fits, step_to, strike_kind, strike_mode, strike_move, strike_visit,
    tally_count, tally_size, tally_visits, tied, visit_number, wear_from, wear_to,
    discount_rate, extension, extension_price, extension_repair_loss, free_period, lemon_period,
    length, offset_age, refund_chance, repair_loss, replacement_loss, defect_fraction,
    extension_cost_step, extension_repair_cost, fraction, in_time, induces, long_repair_cost,
    overruns, price, rate, repair_cost, repair_cost_step, replacement_cost, route_chance,
    salvage, start, switches, wear_rate, lifetimes, values, errors
):
    """One unit's Kolmogorov system, inside a renewal equation. 1014 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    chance = twins.buffer(work, places)
    tmp3 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp3:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp3:
        thinning = in_time_here
    mean_moves = twins.buffer(work, moves)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp4 = strike_visit[u] * ties
        for n in range(ties):
            tmp5 = 0 < fails[tmp4 + n]
            tmp6 = twins.splat(0.0)
            if tmp5:
                tmp7 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp6 = tmp7
            else:
                tmp8 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp6 = 1.0 - tmp8
            visit_chance = visit_chance * tmp6
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    cumulative_hazards = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp9 = groups * visit_numbers
    tmp10 = tmp9 * 3
    others = twins.buffer(work, tmp10)
    tmp11 = (1 + groups) * visit_numbers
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

    tmp15 = groups - 1
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_repairs = twins.buffer(work, strikes)

    # Tabulate strike_repairs.
    for u_1 in range(strikes):
        tmp16 = twins.splat(0.0)
        tmp17 = strike_visit[u_1] * ties
        for n_2 in range(ties):
            tmp16 = tmp16 + twins.splat(float(fails[tmp17 + n_2]))
        strike_repairs[u_1] = tmp16

    earlier_repairs = twins.buffer(work, rise_places)
    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(strikes):
        tmp18 = twins.splat(0.0)
        tmp19 = strike_visit[u_2] * ties
        for n_3 in range(ties):
            tmp20 = tmp19 + n_3
            tmp18 = tmp18 + repair_cost[tied[tmp20] * states] * float(fails[tmp20])
        strike_repair_cost[u_2] = tmp18

    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_3 in range(strikes):
        tmp21 = twins.splat(0.0)
        tmp22 = strike_visit[u_3] * ties
        for n_4 in range(ties):
            tmp23 = tmp22 + n_4
            tmp21 = tmp21 + long_repair_cost[tied[tmp23] * states] * float(fails[tmp23])
        strike_long_repair_cost[u_3] = tmp21

    chance_1 = twins.buffer(work, places)
    mean_moves_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    others_1 = twins.buffer(work, tmp10)
    earlier_groups_1 = twins.buffer(work, tmp11)
    group_visits_1 = twins.buffer(work, tmp9)
    later_groups_1 = twins.buffer(work, tmp13)
    alive = twins.buffer(work, group_kinds)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    new_repairs = twins.buffer(work, rises)
    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    repairs_in_period = twins.buffer(work, rises)
    earlier_repairs_1 = twins.buffer(work, rise_places)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    lifetimes_out_7 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_4 in range(strikes):
        tmp24 = twins.splat(0.0)
        tmp25 = strike_visit[u_4] * ties
        for n_5 in range(ties):
            tmp26 = tmp25 + n_5
            tmp24 = tmp24 + extension_repair_cost[tied[tmp26] * states] * float(fails[tmp26])
        strike_extension_cost[u_4] = tmp24

    lifetimes_out_8 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    tmp27 = twins.splat(1.0) / offset_age
    tmp28 = 1 + modes
    tmp29 = tmp28 + 1
    tmp30 = tmp29 + 1
    tmp31 = tmp30 + 1
    tmp32 = tmp31 + 1
    tmp33 = tmp32 + 1
    tmp34 = tmp33 + 1
    tmp35 = tmp34 + 1
    tmp36 = tmp35 + 1
    tmp37 = tmp36 + 1
    tmp38 = tmp37 + 1
    tmp39 = 1 + wear_steps
    tmp40 = kinds * visits * states
    tmp41 = tmp39 + tmp40
    tmp42 = 0 * tallies
    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v in range(visits):
        tmp43 = twins.splat(0.0)
        tmp44 = v * ties
        for n_6 in range(ties):
            tmp43 = tmp43 + twins.splat(float(fails[tmp44 + n_6]))
        repairs_in[v] = tmp43

    tmp45 = visits * states
    replaces = twins.buffer(work, tmp45)
    tmp46 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp45)
    long_visit_cost = twins.buffer(work, tmp45)
    extension_visit_cost = twins.buffer(work, tmp45)
    replacements = 1.0 - refund_chance
    tmp47 = 0 < carries_on
    tmp48 = carries_on * kinds
    customer_losses = replacement_loss * replacements
    replaces_1 = twins.buffer(work, tmp45)
    tmp49 = 11 + visit_numbers
    tmp50 = tmp49 + tmp45
    tmp51 = modes * states
    tmp52 = tmp50 + tmp51
    tmp53 = tmp52 + tmp51
    tmp54 = tmp53 + tmp51
    tmp55 = tmp54 + visit_numbers
    tmp56 = tmp55 + states
    tmp57 = tmp56 + states
    tmp58 = tmp57 + states
    tmp59 = tmp58 + modes
    tmp60 = tmp59 + modes
    tmp61 = tmp60 + routes
    tmp62 = tmp61 + states
    tmp63 = tmp62 + modes
    tmp64 = tmp41 + 1
    scales = twins.buffer(work, tmp64)
    visit_rate = twins.buffer(work, tmp40)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp65 = k * visits
        tmp66 = k * modes
        for m in range(modes):
            tmp67 = m * states
            tmp68 = m * ties
            for v_1 in range(first_visit[m], first_visit[1 + m]):
                tmp69 = (tmp65 + v_1) * states
                visit_chance_1 = twins.splat(1.0)
                tmp70 = v_1 * ties
                for n_7 in range(ties):
                    tmp71 = 0 < fails[tmp70 + n_7]
                    tmp72 = twins.splat(0.0)
                    if tmp71:
                        tmp73 = induces[tmp68 + n_7] * float(has_mode[tmp66 + tied[v_1 * ties + n_7]])
                        tmp72 = tmp73
                    else:
                        tmp74 = induces[tmp68 + n_7] * float(has_mode[tmp66 + tied[v_1 * ties + n_7]])
                        tmp72 = 1.0 - tmp74
                    visit_chance_1 = visit_chance_1 * tmp72
                for i in range(states):
                    visit_rate[tmp69 + i] = visit_chance_1 * rate[tmp67 + i]

    tmp75 = twins.splat(float(int((0 < groups))))
    tmp76 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 17)
    new_unit = twins.buffer(work, tmp76)
    twins.fill(new_unit, tmp76, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp77 = (tmp42 + k_1) * states
        kind_chance = twins.splat(1.0)
        tmp78 = k_1 * modes
        for n_8 in range(modes):
            tmp79 = 0 < has_mode[tmp78 + n_8]
            tmp80 = twins.splat(0.0)
            if tmp79:
                tmp80 = fraction[n_8]
            else:
                tmp80 = 1.0 - fraction[n_8]
            kind_chance = kind_chance * tmp80
        for i_1 in range(states):
            new_unit[tmp77 + i_1] = new_unit[tmp77 + i_1] + kind_chance * start[i_1]

    tmp81 = tmp45 * switch_count
    tmp82 = 3 + tmp81
    tmp83 = tmp82 + modes
    changes = twins.buffer(work, tmp83)
    switch_times = twins.buffer(work, tmp81)

    # Tabulate switch_times.
    for v_2 in range(visits):
        tmp84 = v_2 * states
        for i_2 in range(states):
            tmp85 = (tmp84 + i_2) * switch_count
            for n_9 in range(switch_count):
                tmp86 = tmp85 + n_9
                switch_times[tmp86] = length - switches[tmp86]

    onsets = twins.buffer(work, modes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(modes):
        at_9[0] = twins.splat(1.0)
        at_9[1] = twins.splat(0.0)
        twins.call(lifetimes[m_1], at_9, lifetimes_out_9)
        onsets[m_1] = lifetimes_out_9[2]

    tmp87 = tmp76 + 17
    life = twins.buffer(work, 2 * tmp87)
    tmp88 = tmp87 + 3
    tmp89 = tmp87 + 1
    tmp90 = tmp87 + 2
    tmp91 = tmp87 + 5
    tmp92 = tmp87 + 6
    tmp93 = tmp87 + 7
    tmp94 = tmp87 + 8
    tmp95 = tmp87 + 9
    tmp96 = tmp87 + 10
    tmp97 = tmp87 + 13
    tmp98 = tmp87 + 14
    tmp99 = tmp87 + 15

    def terms(x, out):
        age = x[0]
        outlasts_period = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_moves_1, moves, 0.0)
        tmp100 = twins.minimum(age, lemon_period)
        tmp101 = twins.log(tmp100)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at_2[0] = tmp100
            at_2[1] = tmp101
            twins.call(lifetimes[m_2], at_2, lifetimes_out_2)
            cumulative_hazard = lifetimes_out_2[0]
            cumulative_hazards_1[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard)

        # Tabulate mean_moves.
        for u_5 in range(strikes):
            mean_moves_1[strike_move[u_5]] = mean_moves_1[strike_move[u_5]] + strikes_per_hazard[u_5] * cumulative_hazards_1[strike_mode[u_5]]

        # Tabulate chance.
        for k_2 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d in range(first_defect[k_2], last_defect[k_2]):
                tmp102 = 0 < has_defect[d]
                tmp103 = twins.splat(0.0)
                if tmp102:
                    tmp103 = defect_fraction[d]
                else:
                    tmp103 = 1.0 - defect_fraction[d]
                kind_chance_1 = kind_chance_1 * tmp103
            tmp104 = twins.splat(0.0)
            for w in range(first_move[k_2], last_move[k_2]):
                tmp105 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves_1[w]
                tmp104 = tmp104 + tmp105
            tmp106 = twins.exp(-tmp104)
            chance_1[own_at[k_2]] = chance_1[own_at[k_2]] + kind_chance_1 * tmp106

        # Tabulate chance.
        for k_3 in range(group_kinds):
            first_move_here = first_move[k_3]
            last_move_here = last_move[k_3]
            own_at_here = own_at[k_3]
            first_tally_here = first_tally[k_3]
            for c in range(tally_count[k_3]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp107 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp108 = thinning * float(tally_size_here_1 - tally_size_here) * chance_1[tmp107] * mean_moves_1[w_1]
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp108 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

        # Tabulate chance.
        for e in range(pairs):
            chance_1[pair_to[e]] = chance_1[pair_to[e]] + chance_1[pair_left[e]] * chance_1[pair_right[e]]

        twins.fill(others_1, tmp10, 0.0)
        twins.fill(earlier_groups_1, tmp11, 0.0)

        # Tabulate earlier_groups.
        earlier_groups_1[tmp12] = earlier_groups_1[tmp12] + twins.splat(1.0)
        twins.fill(group_visits_1, tmp9, 0.0)

        # Tabulate group_visits.
        for k_4 in range(group_kinds):
            tmp109 = group_of[k_4] * visit_numbers
            first_tally_here_1 = first_tally[k_4]
            joint_at_here = joint_at[k_4]
            tmp110 = float(is_lead[k_4])
            for c_1 in range(tally_count[k_4]):
                group_visits_1[tmp109 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp109 + tally_visits[first_tally_here_1 + c_1]] + tmp110 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp111 = (1 + g) * visit_numbers
            tmp112 = g * visit_numbers
            for n_10 in range(degree[g]):
                group_visits_here = group_visits_1[tmp112 + n_10]
                for j_2 in range(visit_numbers - n_10):
                    earlier_groups_1[tmp111 + (n_10 + j_2)] = earlier_groups_1[tmp111 + (n_10 + j_2)] + group_visits_here * earlier_groups_1[tmp112 + j_2]

        twins.fill(later_groups_1, tmp13, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp113 = (tmp12 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp113] = later_groups_1[tmp113] + passes_here
            later_groups_1[tmp113 + 1] = later_groups_1[tmp113 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp113 + 2] = later_groups_1[tmp113 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp114 = tmp15 - r
            tmp115 = (1 + r) * visit_numbers
            tmp116 = tmp114 * visit_numbers
            tmp117 = r * visit_numbers
            for n_11 in range(degree[tmp114]):
                group_visits_here_1 = group_visits_1[tmp116 + n_11]
                for j_4 in range(visit_numbers - n_11):
                    tmp118 = (tmp115 + j_4) * 3
                    tmp119 = (tmp117 + (n_11 + j_4)) * 3
                    later_groups_1[tmp118] = later_groups_1[tmp118] + group_visits_here_1 * later_groups_1[tmp119]
                    later_groups_1[tmp118 + 1] = later_groups_1[tmp118 + 1] + group_visits_here_1 * later_groups_1[tmp119 + 1]
                    later_groups_1[tmp118 + 2] = later_groups_1[tmp118 + 2] + group_visits_here_1 * later_groups_1[tmp119 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp120 = g_1 * visit_numbers
            tmp121 = (tmp15 - g_1) * visit_numbers
            for n_12 in range(degree[g_1]):
                tmp122 = (tmp120 + n_12) * 3
                tmp123 = tmp122 + 1
                tmp124 = tmp122 + 2
                for j_5 in range(visit_numbers - n_12):
                    earlier_groups_here = earlier_groups_1[tmp120 + j_5]
                    tmp125 = (tmp121 + (n_12 + j_5)) * 3
                    others_1[tmp122] = others_1[tmp122] + earlier_groups_here * later_groups_1[tmp125]
                    others_1[tmp123] = others_1[tmp123] + earlier_groups_here * later_groups_1[tmp125 + 1]
                    others_1[tmp124] = others_1[tmp124] + earlier_groups_here * later_groups_1[tmp125 + 2]

        for k_5 in range(first_kinds):
            tmp126 = twins.splat(0.0)
            joint_at_here_1 = joint_at[k_5]
            tmp127 = group_of[k_5] * visit_numbers
            first_tally_here_2 = first_tally[k_5]
            for c_2 in range(tally_count[k_5]):
                tmp128 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp127 + tally_visits[first_tally_here_2 + c_2]) * 3]
                tmp126 = tmp126 + tmp128
            outlasts_period = outlasts_period + tmp126

        # Tabulate alive.
        for k_6 in range(group_kinds):
            tmp129 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp130 = group_of[k_6] * visit_numbers
            first_tally_here_3 = first_tally[k_6]
            for c_3 in range(tally_count[k_6]):
                tmp131 = chance_1[joint_at_here_2 + c_3] * others_1[(tmp130 + tally_visits[first_tally_here_3 + c_3]) * 3]
                tmp129 = tmp129 + tmp131
            alive[k_6] = tmp129

        tmp132 = twins.splat(1.0) / twins.maximum(twins.splat(1e-300), outlasts_period)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here = first_step[strike_move[raising_strike_here]]
            joint_at_here_3 = joint_at[rise_kind_here]
            tmp133 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_4 in range(tally_count[rise_kind_here]):
                tmp134 = first_step_here + c_4
                earlier_repairs_1[rise_at_here + step_to[tmp134]] = earlier_repairs_1[rise_at_here + step_to[tmp134]] + tmp133 * float(step_fits[tmp134]) * chance_1[joint_at_here_3 + c_4]

        # Tabulate repairs_in_period.
        for r_1 in range(rises):
            rise_kind_here_1 = rise_kind[r_1]
            tmp135 = twins.splat(0.0)
            rise_at_here_1 = rise_at[r_1]
            tmp136 = group_of[rise_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[rise_kind_here_1]
            for c_5 in range(tally_count[rise_kind_here_1]):
                tmp137 = earlier_repairs_1[rise_at_here_1 + c_5] * others_1[(tmp136 + tally_visits[first_tally_here_4 + c_5]) * 3]
                tmp135 = tmp135 + tmp137
            repairs_in_period[r_1] = tmp135

        tmp138 = twins.exp(discount_rate * age)

        def weights(x, out):
            t = x[0]
            log_t = x[1]
            discount = twins.splat(1.0)
            if tmp2:
                tmp139 = twins.exp(tmp1 * t)
                discount = tmp139

            # Tabulate time_factors.
            for m_3 in range(modes):
                at[0] = t
                at[1] = log_t
                twins.call(lifetimes[m_3], at, lifetimes_out)
                hazard = lifetimes_out[1]
                time_factors[m_3] = hazard

            in_service = twins.splat(0.0)
            twins.fill(chance, places, 0.0)

            # Tabulate chance.
            chance[0] = chance[0] + twins.splat(1.0)
            twins.fill(mean_moves, moves, 0.0)

            # Tabulate cumulative_hazards, hazards.
            for m_4 in range(modes):
                at_1[0] = t
                at_1[1] = log_t
                twins.call(lifetimes[m_4], at_1, lifetimes_out_1)
                cumulative_hazard_1 = lifetimes_out_1[0]
                cumulative_hazards[m_4] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)
                hazard_1 = lifetimes_out_1[1]
                hazards[m_4] = hazard_1

            # Tabulate mean_moves.
            for u_6 in range(strikes):
                mean_moves[strike_move[u_6]] = mean_moves[strike_move[u_6]] + strikes_per_hazard[u_6] * cumulative_hazards[strike_mode[u_6]]

            # Tabulate chance.
            for k_7 in range(group_kinds):
                kind_chance_2 = twins.splat(1.0)
                for d_1 in range(first_defect[k_7], last_defect[k_7]):
                    tmp140 = 0 < has_defect[d_1]
                    tmp141 = twins.splat(0.0)
                    if tmp140:
                        tmp141 = defect_fraction[d_1]
                    else:
                        tmp141 = 1.0 - defect_fraction[d_1]
                    kind_chance_2 = kind_chance_2 * tmp141
                tmp142 = twins.splat(0.0)
                for w_2 in range(first_move[k_7], last_move[k_7]):
                    tmp143 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves[w_2]
                    tmp142 = tmp142 + tmp143
                tmp144 = twins.exp(-tmp142)
                chance[own_at[k_7]] = chance[own_at[k_7]] + kind_chance_2 * tmp144

            # Tabulate chance.
            for k_8 in range(group_kinds):
                first_move_here_1 = first_move[k_8]
                last_move_here_1 = last_move[k_8]
                own_at_here_1 = own_at[k_8]
                first_tally_here_5 = first_tally[k_8]
                for c_6 in range(tally_count[k_8]):
                    tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                    tmp145 = own_at_here_1 + c_6
                    for w_3 in range(first_move_here_1, last_move_here_1):
                        step_to_here_1 = step_to[c_6 + first_step[w_3]]
                        tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                        tmp146 = thinning * float(tally_size_here_3 - tally_size_here_2) * chance[tmp145] * mean_moves[w_3]
                        chance[own_at_here_1 + step_to_here_1] = chance[own_at_here_1 + step_to_here_1] + tmp146 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))

            # Tabulate chance.
            for e_1 in range(pairs):
                chance[pair_to[e_1]] = chance[pair_to[e_1]] + chance[pair_left[e_1]] * chance[pair_right[e_1]]

            twins.fill(others, tmp10, 0.0)
            twins.fill(earlier_groups, tmp11, 0.0)

            # Tabulate earlier_groups.
            earlier_groups[tmp12] = earlier_groups[tmp12] + twins.splat(1.0)
            twins.fill(group_visits, tmp9, 0.0)

            # Tabulate group_visits.
            for k_9 in range(group_kinds):
                tmp147 = group_of[k_9] * visit_numbers
                first_tally_here_6 = first_tally[k_9]
                joint_at_here_4 = joint_at[k_9]
                tmp148 = float(is_lead[k_9])
                for c_7 in range(tally_count[k_9]):
                    group_visits[tmp147 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp147 + tally_visits[first_tally_here_6 + c_7]] + tmp148 * chance[joint_at_here_4 + c_7]

            # Tabulate earlier_groups.
            for g_2 in range(groups):
                tmp149 = (1 + g_2) * visit_numbers
                tmp150 = g_2 * visit_numbers
                for n_13 in range(degree[g_2]):
                    group_visits_here_2 = group_visits[tmp150 + n_13]
                    for j_6 in range(visit_numbers - n_13):
                        earlier_groups[tmp149 + (n_13 + j_6)] = earlier_groups[tmp149 + (n_13 + j_6)] + group_visits_here_2 * earlier_groups[tmp150 + j_6]

            twins.fill(later_groups, tmp13, 0.0)

            # Tabulate later_groups.
            for j_7 in range(visit_numbers):
                tmp151 = (tmp12 + j_7) * 3
                passes_here_1 = passes[j_7]
                later_groups[tmp151] = later_groups[tmp151] + passes_here_1
                later_groups[tmp151 + 1] = later_groups[tmp151 + 1] + overruns[j_7] * passes_here_1
                later_groups[tmp151 + 2] = later_groups[tmp151 + 2] + in_time[j_7] * passes_here_1

            # Tabulate later_groups.
            for r_2 in range(groups):
                tmp152 = tmp15 - r_2
                tmp153 = (1 + r_2) * visit_numbers
                tmp154 = tmp152 * visit_numbers
                tmp155 = r_2 * visit_numbers
                for n_14 in range(degree[tmp152]):
                    group_visits_here_3 = group_visits[tmp154 + n_14]
                    for j_8 in range(visit_numbers - n_14):
                        tmp156 = (tmp153 + j_8) * 3
                        tmp157 = (tmp155 + (n_14 + j_8)) * 3
                        later_groups[tmp156] = later_groups[tmp156] + group_visits_here_3 * later_groups[tmp157]
                        later_groups[tmp156 + 1] = later_groups[tmp156 + 1] + group_visits_here_3 * later_groups[tmp157 + 1]
                        later_groups[tmp156 + 2] = later_groups[tmp156 + 2] + group_visits_here_3 * later_groups[tmp157 + 2]

            # Tabulate others.
            for g_3 in range(groups):
                tmp158 = g_3 * visit_numbers
                tmp159 = (tmp15 - g_3) * visit_numbers
                for n_15 in range(degree[g_3]):
                    tmp160 = (tmp158 + n_15) * 3
                    tmp161 = tmp160 + 1
                    tmp162 = tmp160 + 2
                    for j_9 in range(visit_numbers - n_15):
                        earlier_groups_here_1 = earlier_groups[tmp158 + j_9]
                        tmp163 = (tmp159 + (n_15 + j_9)) * 3
                        others[tmp160] = others[tmp160] + earlier_groups_here_1 * later_groups[tmp163]
                        others[tmp161] = others[tmp161] + earlier_groups_here_1 * later_groups[tmp163 + 1]
                        others[tmp162] = others[tmp162] + earlier_groups_here_1 * later_groups[tmp163 + 2]

            for k_10 in range(first_kinds):
                tmp164 = twins.splat(0.0)
                joint_at_here_5 = joint_at[k_10]
                tmp165 = group_of[k_10] * visit_numbers
                first_tally_here_7 = first_tally[k_10]
                for c_8 in range(tally_count[k_10]):
                    tmp166 = chance[joint_at_here_5 + c_8] * others[(tmp165 + tally_visits[first_tally_here_7 + c_8]) * 3]
                    tmp164 = tmp164 + tmp166
                in_service = in_service + tmp164

            tmp167 = twins.maximum(twins.splat(1e-300), in_service)
            lemons_rate = twins.splat(0.0)
            twins.fill(too_many, moves, 0.0)
            twins.fill(too_long, moves, 0.0)
            twins.fill(repaired, moves, 0.0)

            # Tabulate verdicts.
            for k_11 in range(group_kinds):
                tally_count_here = tally_count[k_11]
                joint_at_here_6 = joint_at[k_11]
                tmp168 = group_of[k_11] * visit_numbers
                first_tally_here_8 = first_tally[k_11]
                for w_4 in range(first_move[k_11], last_move[k_11]):
                    first_step_here_1 = first_step[w_4]
                    for c_9 in range(tally_count_here):
                        step_fits_here = step_fits[first_step_here_1 + c_9]
                        chance_here = chance[joint_at_here_6 + c_9]
                        tmp169 = (tmp168 + tally_visits[first_tally_here_8 + c_9]) * 3
                        too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others[tmp169]
                        tmp170 = float(step_fits_here) * chance_here
                        too_long[w_4] = too_long[w_4] + tmp170 * others[tmp169 + 1]
                        repaired[w_4] = repaired[w_4] + tmp170 * others[tmp169 + 2]

            for u_7 in range(strikes):
                strike_move_here = strike_move[u_7]
                tmp171 = (too_many[strike_move_here] + too_long[strike_move_here]) * strikes_per_hazard[u_7] * hazards[strike_mode[u_7]]
                lemons_rate = lemons_rate + tmp171

            repairs_rate = twins.splat(0.0)
            for u_8 in range(strikes):
                tmp172 = strike_repairs[u_8] * strikes_per_hazard[u_8] * hazards[strike_mode[u_8]] * repaired[strike_move[u_8]]
                repairs_rate = repairs_rate + tmp172

            tmp173 = twins.splat(0.0)
            twins.fill(earlier_repairs, rise_places, 0.0)

            # Tabulate earlier_repairs.
            for y_1 in range(raisings):
                raising_rise_here_1 = raising_rise[y_1]
                rise_kind_here_2 = rise_kind[raising_rise_here_1]
                rise_at_here_2 = rise_at[raising_rise_here_1]
                raising_strike_here_1 = raising_strike[y_1]
                first_step_here_2 = first_step[strike_move[raising_strike_here_1]]
                joint_at_here_7 = joint_at[rise_kind_here_2]
                tmp174 = thinning * strikes_per_hazard[raising_strike_here_1] * cumulative_hazards[strike_mode[raising_strike_here_1]]
                for c_10 in range(tally_count[rise_kind_here_2]):
                    tmp175 = first_step_here_2 + c_10
                    earlier_repairs[rise_at_here_2 + step_to[tmp175]] = earlier_repairs[rise_at_here_2 + step_to[tmp175]] + tmp174 * float(step_fits[tmp175]) * chance[joint_at_here_7 + c_10]

            for y_2 in range(raisings):
                raising_rise_here_2 = raising_rise[y_2]
                raising_strike_here_2 = raising_strike[y_2]
                rise_kind_here_3 = rise_kind[raising_rise_here_2]
                tmp176 = twins.splat(0.0)
                first_step_here_3 = first_step[strike_move[raising_strike_here_2]]
                rise_at_here_3 = rise_at[raising_rise_here_2]
                tmp177 = group_of[rise_kind_here_3] * visit_numbers
                first_tally_here_9 = first_tally[rise_kind_here_3]
                for c_11 in range(tally_count[rise_kind_here_3]):
                    tmp178 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs[rise_at_here_3 + c_11] * others[(tmp177 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                    tmp176 = tmp176 + tmp178
                tmp179 = repair_cost_step[rise_mode[raising_rise_here_2]] * strikes_per_hazard[raising_strike_here_2] * hazards[strike_mode[raising_strike_here_2]]
                tmp173 = tmp173 + tmp179 * tmp176

            tmp180 = twins.splat(0.0)
            for u_9 in range(strikes):
                tmp181 = strike_repair_cost[u_9] * strikes_per_hazard[u_9] * hazards[strike_mode[u_9]] * repaired[strike_move[u_9]]
                tmp180 = tmp180 + tmp181

            repair_cost_rate = tmp173 + tmp180
            long_repair_cost_rate = twins.splat(0.0)
            for u_10 in range(strikes):
                tmp182 = strike_long_repair_cost[u_10] * strikes_per_hazard[u_10] * hazards[strike_mode[u_10]] * too_long[strike_move[u_10]]
                long_repair_cost_rate = long_repair_cost_rate + tmp182

            tmp183 = twins.splat(0.0)
            for u_11 in range(strikes):
                at_3[0] = t
                at_3[1] = log_t
                twins.call(lifetimes[strike_mode[u_11]], at_3, lifetimes_out_3)
                hazard_2 = lifetimes_out_3[1]
                tmp184 = alive[strike_kind[u_11]] * strike_repairs[u_11] * strikes_per_hazard[u_11] * hazard_2
                tmp183 = tmp183 + tmp184

            tmp185 = twins.splat(0.0)
            twins.fill(new_repairs, rises, 0.0)

            # Tabulate new_strikes.
            for u_12 in range(strikes):
                strike_mode_here = strike_mode[u_12]
                cumulative_hazards_here = cumulative_hazards_1[strike_mode_here]
                at_4[0] = t
                at_4[1] = log_t
                twins.call(lifetimes[strike_mode_here], at_4, lifetimes_out_4)
                cumulative_hazard_2 = lifetimes_out_4[0]
                tmp186 = strikes_per_hazard[u_12] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
                new_strikes[u_12] = tmp186

            # Tabulate new_repairs.
            for y_3 in range(raisings):
                new_repairs[raising_rise[y_3]] = new_repairs[raising_rise[y_3]] + new_strikes[raising_strike[y_3]]

            for y_4 in range(raisings):
                raising_rise_here_3 = raising_rise[y_4]
                raising_strike_here_3 = raising_strike[y_4]
                at_5[0] = t
                at_5[1] = log_t
                twins.call(lifetimes[strike_mode[raising_strike_here_3]], at_5, lifetimes_out_5)
                hazard_3 = lifetimes_out_5[1]
                tmp187 = (alive[rise_kind[raising_rise_here_3]] * new_repairs[raising_rise_here_3] + repairs_in_period[raising_rise_here_3]) * repair_cost_step[rise_mode[raising_rise_here_3]]
                tmp185 = tmp185 + tmp187 * strikes_per_hazard[raising_strike_here_3] * hazard_3

            tmp188 = twins.splat(0.0)
            for u_13 in range(strikes):
                at_6[0] = t
                at_6[1] = log_t
                twins.call(lifetimes[strike_mode[u_13]], at_6, lifetimes_out_6)
                hazard_4 = lifetimes_out_6[1]
                tmp189 = alive[strike_kind[u_13]] * strike_repair_cost[u_13] * strikes_per_hazard[u_13] * hazard_4
                tmp188 = tmp188 + tmp189

            tmp190 = twins.splat(0.0)
            for y_5 in range(raisings):
                raising_rise_here_4 = raising_rise[y_5]
                raising_strike_here_4 = raising_strike[y_5]
                at_7[0] = t
                at_7[1] = log_t
                twins.call(lifetimes[strike_mode[raising_strike_here_4]], at_7, lifetimes_out_7)
                hazard_5 = lifetimes_out_7[1]
                tmp191 = (alive[rise_kind[raising_rise_here_4]] * new_repairs[raising_rise_here_4] + repairs_in_period[raising_rise_here_4]) * extension_cost_step[rise_mode[raising_rise_here_4]]
                tmp190 = tmp190 + tmp191 * strikes_per_hazard[raising_strike_here_4] * hazard_5

            tmp192 = twins.splat(0.0)
            for u_14 in range(strikes):
                at_8[0] = t
                at_8[1] = log_t
                twins.call(lifetimes[strike_mode[u_14]], at_8, lifetimes_out_8)
                hazard_6 = lifetimes_out_8[1]
                tmp193 = alive[strike_kind[u_14]] * strike_extension_cost[u_14] * strikes_per_hazard[u_14] * hazard_6
                tmp192 = tmp192 + tmp193

            after_offset = twins.choose(twins.less(x[2], offset_age), 1.0 - tmp27 * t, twins.splat(0.0))
            out[0] = twins.splat(1.0)
            for i_3 in range(modes):
                out[1 + i_3] = time_factors[i_3]

            out[tmp28] = lemons_rate / tmp167
            out[tmp29] = repairs_rate / tmp167
            out[tmp30] = repair_cost_rate / tmp167
            out[tmp31] = long_repair_cost_rate / tmp167
            out[tmp32] = tmp132 * tmp183
            out[tmp33] = tmp132 * (tmp185 + tmp188)
            out[tmp34] = tmp132 * (tmp190 + tmp192)
            out[tmp35] = in_service
            out[tmp36] = twins.splat(1.0)
            out[tmp37] = tmp138 * discount
            out[tmp38] = after_offset


        def list_flows(x, out):
            t_1 = x[0]

            # Flows: service.
            for c_12 in range(tallies):
                tmp194 = (tmp42 + c_12) * states
                for i_4 in range(states):
                    source = tmp194 + i_4
                    twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                    twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

            # Flows: wear.
            for layer in range(layers):
                tmp195 = layer * tallies
                for c_13 in range(tallies):
                    tmp196 = (tmp195 + c_13) * states
                    for e_2 in range(wear_steps):
                        source_1 = tmp196 + wear_from[e_2]
                        target = tmp196 + wear_to[e_2]
                        twins.add_flow(out, source_1, target, False, 0, 1 + e_2, twins.splat(1.0))

            in_warranty = twins.choose(twins.at_most(t_1, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
            groups_coefficient = 1.0 - in_lemon_period
            tmp197 = length - t_1

            # Tabulate replaces.
            for v_3 in range(visits):
                tmp198 = v_3 * states
                for i_5 in range(states):
                    tmp199 = tmp198 + i_5
                    tmp200 = twins.splat(1.0)
                    tmp201 = tmp199 * switch_count
                    for n_16 in range(switch_count):
                        tmp200 = tmp200 * twins.choose(twins.at_most(switches[tmp201 + n_16], tmp197), twins.splat(-1.0), twins.splat(1.0))
                    replaces[tmp199] = 0.5 - 0.5 * tmp200

            tmp202 = tmp46 * in_warranty

            # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
            for v_4 in range(visits):
                tmp203 = v_4 * states
                tmp204 = v_4 * ties
                for i_6 in range(states):
                    tmp205 = tmp203 + i_6
                    tmp206 = twins.splat(0.0)
                    for n_17 in range(ties):
                        tmp207 = tmp204 + n_17
                        tmp208 = repair_cost[tied[tmp207] * states + i_6] * float(fails[tmp207])
                        tmp206 = tmp206 + tmp208
                    visit_cost[tmp205] = tmp206
                    tmp209 = twins.splat(0.0)
                    for n_18 in range(ties):
                        tmp210 = tmp204 + n_18
                        tmp211 = long_repair_cost[tied[tmp210] * states + i_6] * float(fails[tmp210])
                        tmp209 = tmp209 + tmp211
                    long_visit_cost[tmp205] = tmp209
                    tmp212 = twins.splat(0.0)
                    for n_19 in range(ties):
                        tmp213 = tmp204 + n_19
                        tmp214 = extension_repair_cost[tied[tmp213] * states + i_6] * float(fails[tmp213])
                        tmp212 = tmp212 + tmp214
                    extension_visit_cost[tmp205] = tmp212

            extension_cost = 1.0 - in_warranty
            extension_losses = extension_repair_loss * extension_cost
            customer_losses_1 = repair_loss * in_warranty

            # Flows: visit.
            for m_5 in range(modes):
                tmp215 = 1 + m_5
                for v_5 in range(first_visit[m_5], first_visit[tmp215]):
                    repairs_in_here = repairs_in[v_5]
                    tmp216 = v_5 * states
                    extension_losses_1 = extension_losses * repairs_in_here
                    tmp217 = customer_losses_1 * repairs_in_here
                    for c_14 in range(tallies):
                        tmp218 = (kind_of[c_14] * visits + v_5) * states
                        tmp219 = (tmp42 + c_14) * states
                        visit_number_here = visit_number[c_14]
                        tmp220 = groups_coefficient + in_lemon_period * in_time[visit_number_here]
                        over_limit = int((next_tally[c_14 * visits + v_5] < 0))
                        too_many_1 = in_lemon_period * float(over_limit)
                        tmp221 = 1.0 - too_many_1
                        tmp222 = in_warranty * tmp221
                        bought_back = tmp202 * tmp221
                        tmp223 = tmp221 - bought_back
                        tmp224 = in_lemon_period * overruns[visit_number_here]
                        for i_7 in range(states):
                            tmp225 = tmp39 + (tmp218 + i_7)
                            source_2 = tmp219 + i_7
                            tmp226 = tmp216 + i_7
                            exchanged = tmp222 * replaces[tmp226]
                            attempted = tmp223 - exchanged
                            repaired_1 = tmp220 * attempted
                            repairs = repairs_in_here * repaired_1
                            twins.add_earning(out, source_2, 1, tmp215, tmp225, repairs)
                            repair_cost_1 = in_warranty * visit_cost[tmp226] * repaired_1
                            twins.add_earning(out, source_2, 5, tmp215, tmp225, repair_cost_1)
                            overrun = tmp224 * attempted
                            long_repair_cost_1 = long_visit_cost[tmp226] * overrun
                            twins.add_earning(out, source_2, 6, tmp215, tmp225, long_repair_cost_1)
                            extension_cost_1 = extension_cost * extension_visit_cost[tmp226]
                            twins.add_earning(out, source_2, 7, tmp215, tmp225, extension_cost_1)
                            twins.add_earning(out, source_2, 8, tmp215, tmp225, extension_losses_1)
                            lemon = too_many_1 + overrun
                            twins.add_earning(out, source_2, 4, tmp215, tmp225, lemon)
                            replaced = replacements * lemon + exchanged
                            twins.add_earning(out, source_2, 2, tmp215, tmp225, replaced)
                            replacement_cost_1 = replacement_cost[i_7] * replaced
                            twins.add_earning(out, source_2, 13, tmp215, tmp225, replacement_cost_1)
                            twins.add_earning(out, source_2, 15, tmp215, tmp225, replacement_cost_1)
                            customer_losses_2 = replacement_loss * replaced + tmp217 * repaired_1
                            twins.add_earning(out, source_2, 10, tmp215, tmp225, customer_losses_2)
                            refunded = bought_back + refund_chance * lemon
                            twins.add_earning(out, source_2, 3, tmp215, tmp225, refunded)
                            twins.add_earning(out, source_2, 12, tmp215, tmp225, refunded)
                            refund_cost = price[i_7] * refunded
                            twins.add_earning(out, source_2, 14, tmp215, tmp225, refund_cost)
                            salvage_1 = (refunded + replaced) * salvage[i_7]
                            twins.add_earning(out, source_2, 9, tmp215, tmp225, salvage_1)

            # Flows: dearer repair.
            for m_6 in range(modes):
                tmp227 = 1 + m_6
                for v_6 in range(first_visit[m_6], first_visit[tmp227]):
                    tmp228 = v_6 * states
                    tmp229 = v_6 * ties
                    for c_15 in range(tallies):
                        tmp230 = (kind_of[c_15] * visits + v_6) * states
                        tmp231 = groups_coefficient + in_lemon_period * in_time[visit_number[c_15]]
                        over_limit_1 = int((next_tally[c_15 * visits + v_6] < 0))
                        too_many_2 = in_lemon_period * float(over_limit_1)
                        tmp232 = 1.0 - too_many_2
                        tmp233 = in_warranty * tmp232
                        bought_back_1 = tmp202 * tmp232
                        tmp234 = tmp232 - bought_back_1
                        for i_8 in range(states):
                            tmp235 = tmp39 + (tmp230 + i_8)
                            exchanged_1 = tmp233 * replaces[tmp228 + i_8]
                            attempted_1 = tmp234 - exchanged_1
                            repaired_2 = tmp231 * attempted_1
                            tmp236 = in_warranty * repaired_2
                            for layer_1 in range(1, layers):
                                source_3 = (layer_1 * tallies + c_15) * states + i_8
                                layer_mode_here = layer_mode[layer_1]
                                tmp237 = twins.splat(0.0)
                                for n_20 in range(ties):
                                    tmp238 = tmp229 + n_20
                                    tmp239 = twins.splat(float(fails[tmp238] * int((layer_mode_here == tied[tmp238]))))
                                    tmp237 = tmp237 + tmp239
                                repair_cost_2 = tmp236 * repair_cost_step[layer_mode_here] * tmp237
                                twins.add_earning(out, source_3, 5, tmp227, tmp235, repair_cost_2)
                                extension_cost_2 = extension_cost * extension_cost_step[layer_mode_here] * tmp237
                                twins.add_earning(out, source_3, 7, tmp227, tmp235, extension_cost_2)

            # Flows: repair.
            for m_7 in range(modes):
                tmp240 = 1 + m_7
                first_route_here = first_route[m_7]
                first_route_here_1 = first_route[tmp240]
                for v_7 in range(first_visit[m_7], first_visit[tmp240]):
                    tmp241 = v_7 * states
                    for c_16 in range(tallies):
                        tmp242 = (kind_of[c_16] * visits + v_7) * states
                        tmp243 = groups_coefficient + in_lemon_period * in_time[visit_number[c_16]]
                        tmp244 = next_tally[c_16 * visits + v_7] < 0
                        over_limit_2 = int(tmp244)
                        too_many_3 = in_lemon_period * float(over_limit_2)
                        tmp245 = 1.0 - too_many_3
                        tmp246 = in_warranty * tmp245
                        bought_back_2 = tmp202 * tmp245
                        tmp247 = tmp245 - bought_back_2
                        counts_after = 0
                        if tmp244:
                            counts_after = c_16
                        else:
                            counts_after = next_tally[c_16 * visits + v_7]
                        for i_9 in range(states):
                            tmp248 = tmp39 + (tmp242 + i_9)
                            exchanged_2 = tmp246 * replaces[tmp241 + i_9]
                            attempted_2 = tmp247 - exchanged_2
                            repaired_3 = tmp243 * attempted_2
                            for layer_2 in range(layers):
                                tmp249 = layer_2 * tallies
                                source_4 = (tmp249 + c_16) * states + i_9
                                tmp250 = (tmp249 + counts_after) * states
                                for r_3 in range(first_route_here, first_route_here_1):
                                    repair_coefficient = repaired_3 * route_chance[r_3]
                                    tmp251 = route_to[r_3] < 0
                                    state_after = 0
                                    if tmp251:
                                        state_after = i_9
                                    else:
                                        state_after = route_to[r_3]
                                    target_1 = tmp250 + state_after
                                    twins.add_flow(out, source_4, target_1, False, tmp240, tmp248, repair_coefficient)

            # Flows: count repair.
            for m_8 in range(modes):
                tmp252 = 1 + m_8
                first_route_here_2 = first_route[m_8]
                first_route_here_3 = first_route[tmp252]
                for v_8 in range(first_visit[m_8], first_visit[tmp252]):
                    tmp253 = v_8 * states
                    tmp254 = v_8 * ties
                    for c_17 in range(tallies):
                        tmp255 = (kind_of[c_17] * visits + v_8) * states
                        tmp256 = groups_coefficient + in_lemon_period * in_time[visit_number[c_17]]
                        tmp257 = next_tally[c_17 * visits + v_8] < 0
                        over_limit_3 = int(tmp257)
                        too_many_4 = in_lemon_period * float(over_limit_3)
                        tmp258 = 1.0 - too_many_4
                        tmp259 = in_warranty * tmp258
                        bought_back_3 = tmp202 * tmp258
                        tmp260 = tmp258 - bought_back_3
                        tmp261 = (tmp42 + c_17) * states
                        counts_after_1 = 0
                        if tmp257:
                            counts_after_1 = c_17
                        else:
                            counts_after_1 = next_tally[c_17 * visits + v_8]
                        for i_10 in range(states):
                            tmp262 = tmp39 + (tmp255 + i_10)
                            exchanged_3 = tmp259 * replaces[tmp253 + i_10]
                            attempted_3 = tmp260 - exchanged_3
                            repaired_4 = tmp256 * attempted_3
                            source_5 = tmp261 + i_10
                            for layer_3 in range(1, layers):
                                tmp263 = twins.splat(0.0)
                                layer_mode_here_1 = layer_mode[layer_3]
                                for n_21 in range(ties):
                                    tmp264 = tmp254 + n_21
                                    tmp265 = twins.splat(float(fails[tmp264] * int((layer_mode_here_1 == tied[tmp264]))))
                                    tmp263 = tmp263 + tmp265
                                tmp266 = repaired_4 * tmp263
                                tmp267 = (layer_3 * tallies + counts_after_1) * states
                                for r_4 in range(first_route_here_2, first_route_here_3):
                                    count_repair_coefficient = tmp266 * route_chance[r_4]
                                    tmp268 = route_to[r_4] < 0
                                    state_after_1 = 0
                                    if tmp268:
                                        state_after_1 = i_10
                                    else:
                                        state_after_1 = route_to[r_4]
                                    target_2 = tmp267 + state_after_1
                                    twins.add_flow(out, source_5, target_2, True, tmp252, tmp262, count_repair_coefficient)

            # Flows: lemon, take back.
            for m_9 in range(modes):
                tmp269 = 1 + m_9
                for v_9 in range(first_visit[m_9], first_visit[tmp269]):
                    tmp270 = v_9 * states
                    for c_18 in range(tallies):
                        tmp271 = (kind_of[c_18] * visits + v_9) * states
                        over_limit_4 = int((next_tally[c_18 * visits + v_9] < 0))
                        too_many_5 = in_lemon_period * float(over_limit_4)
                        tmp272 = 1.0 - too_many_5
                        tmp273 = in_warranty * tmp272
                        bought_back_4 = tmp202 * tmp272
                        tmp274 = tmp272 - bought_back_4
                        tmp275 = in_lemon_period * overruns[visit_number[c_18]]
                        for i_11 in range(states):
                            tmp276 = tmp39 + (tmp271 + i_11)
                            exchanged_4 = tmp273 * replaces[tmp270 + i_11]
                            attempted_4 = tmp274 - exchanged_4
                            overrun_1 = tmp275 * attempted_4
                            lemon_1 = too_many_5 + overrun_1
                            for layer_4 in range(layers):
                                tmp277 = float(1 - int((layer_4 == 0 and tmp47)))
                                lemon_coefficient = lemon_1 * (refund_chance + replacements * tmp277)
                                source_6 = (layer_4 * tallies + c_18) * states + i_11
                                twins.add_flow(out, source_6, -1, False, tmp269, tmp276, lemon_coefficient)
                                take_back_coefficient = bought_back_4 + exchanged_4 * tmp277
                                twins.add_flow(out, source_6, -1, False, tmp269, tmp276, take_back_coefficient)

            # Flows: new unit.
            for m_10 in range(modes):
                tmp278 = 1 + m_10
                for v_10 in range(first_visit[m_10], first_visit[tmp278]):
                    tmp279 = v_10 * states
                    for c_19 in range(tallies):
                        tmp280 = (kind_of[c_19] * visits + v_10) * states
                        over_limit_5 = int((next_tally[c_19 * visits + v_10] < 0))
                        too_many_6 = in_lemon_period * float(over_limit_5)
                        tmp281 = 1.0 - too_many_6
                        tmp282 = in_warranty * tmp281
                        bought_back_5 = tmp202 * tmp281
                        tmp283 = tmp281 - bought_back_5
                        tmp284 = in_lemon_period * overruns[visit_number[c_19]]
                        tmp285 = (tmp42 + c_19) * states
                        for i_12 in range(states):
                            tmp286 = tmp39 + (tmp280 + i_12)
                            exchanged_5 = tmp282 * replaces[tmp279 + i_12]
                            attempted_5 = tmp283 - exchanged_5
                            overrun_2 = tmp284 * attempted_5
                            lemon_2 = too_many_6 + overrun_2
                            replaced_1 = replacements * lemon_2 + exchanged_5
                            source_7 = tmp285 + i_12
                            for k_12 in range(tmp48):
                                kind_chance_3 = twins.splat(1.0)
                                tmp287 = k_12 * modes
                                for n_22 in range(modes):
                                    tmp288 = 0 < has_mode[tmp287 + n_22]
                                    tmp289 = twins.splat(0.0)
                                    if tmp288:
                                        tmp289 = fraction[n_22]
                                    else:
                                        tmp289 = 1.0 - fraction[n_22]
                                    kind_chance_3 = kind_chance_3 * tmp289
                                tmp290 = replaced_1 * kind_chance_3
                                tmp291 = (tmp42 + k_12) * states
                                for e_3 in range(start_count):
                                    start_states_here = start_states[e_3]
                                    new_unit_coefficient = tmp290 * start[start_states_here]
                                    target_3 = tmp291 + start_states_here
                                    twins.add_flow(out, source_7, target_3, False, tmp278, tmp286, new_unit_coefficient)

            tmp292 = in_lemon_period * replacements
            tmp293 = in_lemon_period * customer_losses
            tmp294 = in_lemon_period * refund_chance
            tmp295 = in_lemon_period * customer_losses_1
            tmp296 = in_lemon_period * extension_losses
            tmp297 = in_lemon_period * in_warranty
            tmp298 = groups_coefficient * customer_losses_1
            tmp299 = groups_coefficient * extension_losses
            tmp300 = groups_coefficient * in_warranty
            tmp301 = groups_coefficient * extension_cost

            # Flows: groups.
            for c_20 in range(tallies):
                tmp302 = (tmp42 + c_20) * states
                for i_13 in range(states):
                    source_8 = tmp302 + i_13
                    twins.add_earning(out, source_8, 4, tmp28, tmp41, in_lemon_period)
                    twins.add_earning(out, source_8, 2, tmp28, tmp41, tmp292)
                    replacement_cost_2 = replacements * replacement_cost[i_13]
                    tmp303 = in_lemon_period * replacement_cost_2
                    twins.add_earning(out, source_8, 13, tmp28, tmp41, tmp303)
                    twins.add_earning(out, source_8, 15, tmp28, tmp41, tmp303)
                    twins.add_earning(out, source_8, 10, tmp28, tmp41, tmp293)
                    twins.add_earning(out, source_8, 3, tmp28, tmp41, tmp294)
                    twins.add_earning(out, source_8, 12, tmp28, tmp41, tmp294)
                    refund_cost_1 = refund_chance * price[i_13]
                    twins.add_earning(out, source_8, 14, tmp28, tmp41, in_lemon_period * refund_cost_1)
                    salvage_2 = salvage[i_13]
                    twins.add_earning(out, source_8, 9, tmp28, tmp41, in_lemon_period * salvage_2)
                    twins.add_earning(out, source_8, 1, tmp29, tmp41, in_lemon_period)
                    twins.add_earning(out, source_8, 10, tmp29, tmp41, tmp295)
                    twins.add_earning(out, source_8, 8, tmp29, tmp41, tmp296)
                    twins.add_earning(out, source_8, 5, tmp30, tmp41, tmp297)
                    twins.add_earning(out, source_8, 6, tmp31, tmp41, in_lemon_period)
                    twins.add_earning(out, source_8, 1, tmp32, tmp41, groups_coefficient)
                    twins.add_earning(out, source_8, 10, tmp32, tmp41, tmp298)
                    twins.add_earning(out, source_8, 8, tmp32, tmp41, tmp299)
                    twins.add_earning(out, source_8, 5, tmp33, tmp41, tmp300)
                    twins.add_earning(out, source_8, 7, tmp34, tmp41, tmp301)
                    twins.add_earning(out, source_8, 16, tmp35, tmp41, in_lemon_period)

            # Flows: lemon by a group.
            for c_21 in range(tallies):
                for i_14 in range(states):
                    for layer_5 in range(layers):
                        source_9 = (layer_5 * tallies + c_21) * states + i_14
                        twins.add_flow(out, source_9, -1, False, tmp28, tmp41, in_lemon_period)


        def flow_inputs(x, out):
            t_2 = x[0]
            in_warranty_1 = twins.choose(twins.at_most(t_2, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
            tmp304 = 1.0 - in_warranty_1
            tmp305 = length - t_2

            # Tabulate replaces.
            for v_11 in range(visits):
                tmp306 = v_11 * states
                for i_15 in range(states):
                    tmp307 = tmp306 + i_15
                    tmp308 = twins.splat(1.0)
                    tmp309 = tmp307 * switch_count
                    for n_23 in range(switch_count):
                        tmp308 = tmp308 * twins.choose(twins.at_most(switches[tmp309 + n_23], tmp305), twins.splat(-1.0), twins.splat(1.0))
                    replaces_1[tmp307] = 0.5 - 0.5 * tmp308

            out[0] = -in_lemon_period_1
            out[1] = in_lemon_period_1
            out[2] = in_warranty_1
            out[3] = tmp304
            out[4] = extension_repair_loss
            out[5] = refund_chance
            out[6] = replacement_loss
            out[7] = repair_loss
            out[8] = repair_loss * in_warranty_1
            out[9] = extension_repair_loss * tmp304
            out[10] = 1.0 - in_lemon_period_1
            for i_16 in range(visit_numbers):
                out[11 + i_16] = in_time[i_16]

            for i_17 in range(tmp45):
                out[tmp49 + i_17] = replaces_1[i_17]

            for i_18 in range(tmp51):
                out[tmp50 + i_18] = extension_repair_cost[i_18]

            for i_19 in range(tmp51):
                out[tmp52 + i_19] = long_repair_cost[i_19]

            for i_20 in range(tmp51):
                out[tmp53 + i_20] = repair_cost[i_20]

            for i_21 in range(visit_numbers):
                out[tmp54 + i_21] = overruns[i_21]

            for i_22 in range(states):
                out[tmp55 + i_22] = replacement_cost[i_22]

            for i_23 in range(states):
                out[tmp56 + i_23] = price[i_23]

            for i_24 in range(states):
                out[tmp57 + i_24] = salvage[i_24]

            for i_25 in range(modes):
                out[tmp58 + i_25] = repair_cost_step[i_25]

            for i_26 in range(modes):
                out[tmp59 + i_26] = extension_cost_step[i_26]

            for i_27 in range(routes):
                out[tmp60 + i_27] = route_chance[i_27]

            for i_28 in range(states):
                out[tmp61 + i_28] = start[i_28]

            for i_29 in range(modes):
                out[tmp62 + i_29] = fraction[i_29]

        scales[0] = twins.splat(1.0)
        for i_30 in range(wear_steps):
            scales[1 + i_30] = wear_rate[i_30]

        for i_31 in range(tmp40):
            scales[tmp39 + i_31] = visit_rate[i_31]

        scales[tmp41] = tmp75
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
        kind_of_weight[16] = twins.splat(0.0)
        changes[0] = age
        changes[1] = lemon_period
        changes[2] = offset_age
        for i_32 in range(tmp81):
            changes[3 + i_32] = switch_times[i_32]

        for i_33 in range(modes):
            changes[tmp82 + i_33] = onsets[i_33]

        # Solve for life: the values, and then their errors.
        twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp63, True, scales, tmp64, states), tmp76, tmp36, 17, weights, 3, kind_of_weight, new_unit, extension + age, changes, tmp83, life)
        tmp310 = life[3]
        tmp311 = twins.splat(0.0)
        for c_22 in range(tallies):
            tmp312 = twins.splat(0.0)
            tmp313 = (tmp42 + c_22) * states
            for i_34 in range(states):
                tmp312 = tmp312 + life[17 + (tmp313 + i_34)]
            tmp311 = tmp311 + tmp312

        not_replaced = tmp310 + tmp311
        tmp314 = life[tmp88]
        tmp315 = twins.splat(0.0)
        for c_23 in range(tallies):
            tmp316 = twins.splat(0.0)
            tmp317 = (tmp42 + c_23) * states
            for i_35 in range(states):
                tmp316 = tmp316 + life[tmp87 + (17 + (tmp317 + i_35))]
            tmp315 = tmp315 + tmp316

        not_replaced_error = tmp314 + tmp315
        out[0] = not_replaced
        out[1] = life[0]
        out[2] = life[1]
        out[3] = life[2]
        out[4] = tmp310
        out[5] = life[5]
        out[6] = life[6]
        out[7] = life[7]
        out[8] = life[8]
        out[9] = life[9]
        out[10] = life[10]
        out[11] = life[13]
        out[12] = life[14]
        out[13] = life[15]
        out[14] = tmp311
        out[15] = not_replaced_error
        out[16] = life[tmp87]
        out[17] = life[tmp89]
        out[18] = life[tmp90]
        out[19] = tmp314
        out[20] = life[tmp91]
        out[21] = life[tmp92]
        out[22] = life[tmp93]
        out[23] = life[tmp94]
        out[24] = life[tmp95]
        out[25] = life[tmp96]
        out[26] = life[tmp97]
        out[27] = life[tmp98]
        out[28] = life[tmp99]
        out[29] = tmp315

    cuts = twins.buffer(work, 1)
    cuts[0] = lemon_period
    renewals = twins.solve_renewal(work, terms, 14, length, cuts, 1)
    tmp318 = tmp1 * length
    tmp319 = twins.less(free_period, length)
    tmp320 = length - free_period
    tmp321 = twins.splat(1.0) / tmp320
    share_slope = twins.choose(tmp319, tmp321, twins.splat(0.0))
    tmp322 = -share_slope
    tmp323 = twins.exp(tmp318)
    tmp324 = twins.curve_value(renewals, 8, length) * tmp323

    def integrands(x, out):
        x_1 = x[0]
        tmp325 = twins.less(free_period, x_1)
        share = twins.choose(tmp325, share_slope * (length - x_1), twins.splat(1.0))
        customer_share = twins.choose(tmp325, share_slope * (x_1 - free_period), twins.splat(0.0))
        tmp326 = twins.exp(tmp1 * x_1)
        tmp327 = discount_rate * share * tmp326 - twins.choose(tmp325, tmp322, twins.splat(0.0)) * tmp326
        tmp328 = discount_rate * customer_share * tmp326 - twins.choose(tmp325, share_slope, twins.splat(0.0)) * tmp326
        tmp329 = discount_rate * tmp326
        out[0] = discount_rate * twins.curve_value(renewals, 8, x_1) * tmp326
        out[1] = discount_rate * twins.curve_value(renewals, 4, x_1) * tmp326
        out[2] = discount_rate * twins.curve_value(renewals, 5, x_1) * tmp326
        out[3] = tmp327 * twins.curve_value(renewals, 10, x_1)
        out[4] = tmp327 * twins.curve_value(renewals, 11, x_1)
        out[5] = discount_rate * twins.curve_value(renewals, 9, x_1) * tmp326
        out[6] = tmp328 * twins.curve_value(renewals, 12, x_1)
        out[7] = twins.carry(tmp329, twins.curve_error(renewals, 8, x_1))
        out[8] = twins.carry(tmp329, twins.curve_error(renewals, 4, x_1))
        out[9] = twins.carry(tmp329, twins.curve_error(renewals, 5, x_1))
        out[10] = twins.carry(tmp327, twins.curve_error(renewals, 10, x_1))
        out[11] = twins.carry(tmp327, twins.curve_error(renewals, 11, x_1))
        out[12] = twins.carry(tmp329, twins.curve_error(renewals, 9, x_1))
        out[13] = twins.carry(tmp328, twins.curve_error(renewals, 12, x_1))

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
    reward_salvage = tmp324 + integrals[0]
    reward_extension_cost = twins.curve_value(renewals, 6, length) * tmp323
    tmp330 = twins.curve_value(renewals, 4, length) * tmp323
    reward_repair_cost = tmp330 + integrals[1]
    tmp331 = twins.curve_value(renewals, 5, length) * tmp323
    reward_long_repair_cost = tmp331 + integrals[2]
    share_1 = twins.choose(tmp319, twins.splat(0.0), twins.splat(1.0))
    tmp332 = twins.curve_value(renewals, 10, length) * share_1 * tmp323
    reward_replacement_cost = tmp332 + integrals[3]
    tmp333 = twins.curve_value(renewals, 11, length) * share_1 * tmp323
    reward_refund_cost = tmp333 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_3 = -reward_salvage
    reward_length = twins.curve_value(renewals, 0, length)
    reward_extensions = twins.curve_value(renewals, 13, length)
    revenue = extension_price * reward_extensions * tmp323
    reward_extension_losses = twins.curve_value(renewals, 7, length) * tmp323
    tmp334 = twins.curve_value(renewals, 9, length) * tmp323
    reward_customer_losses = tmp334 + integrals[5]
    tmp335 = twins.curve_value(renewals, 12, length)
    tmp336 = tmp320 * share_slope
    customer_share_1 = twins.choose(tmp319, tmp336, twins.splat(0.0))
    tmp337 = tmp335 * customer_share_1 * tmp323
    reward_customer_share = tmp337 + integrals[6]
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
    values.salvage = salvage_3
    values.expected_length = reward_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = reward_repairs
    values.replacements = reward_replacements
    values.refunds = reward_refunds

    # Bounds on their errors.
    tmp338 = twins.magnitude(tmp318) * 2.220446049250313e-16
    tmp339 = 1.1102230246251565e-15 + tmp338
    reward_extension_cost_error = twins.carry(reward_extension_cost, tmp339) + twins.carry(tmp323, twins.curve_error(renewals, 6, length))
    reward_salvage_error = integrals[14] + twins.carry(tmp324, tmp339) + twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(tmp323, twins.curve_error(renewals, 8, length))
    tmp340 = twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + twins.carry(tmp330, tmp339) + tmp340 + twins.carry(tmp323, twins.curve_error(renewals, 4, length))
    tmp341 = twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + twins.carry(tmp331, tmp339) + tmp341 + twins.carry(tmp323, twins.curve_error(renewals, 5, length))
    tmp342 = share_1 * tmp323
    tmp343 = 1.3322676295501878e-15 + tmp338
    tmp344 = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + twins.carry(tmp342, twins.curve_error(renewals, 10, length)) + twins.carry(tmp332, tmp343) + tmp344
    tmp345 = twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + twins.carry(tmp342, twins.curve_error(renewals, 11, length)) + twins.carry(tmp333, tmp343) + tmp345
    tmp346 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(salvage_3) * 2.220446049250313e-16
    expected_cost_error = tmp346 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp340 + tmp341 + tmp344 + tmp345
    reward_length_error = twins.curve_error(renewals, 0, length)
    reward_extension_losses_error = twins.carry(reward_extension_losses, tmp339) + twins.carry(tmp323, twins.curve_error(renewals, 7, length))
    tmp347 = twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + twins.carry(tmp334, tmp339) + tmp347 + twins.carry(tmp323, twins.curve_error(renewals, 9, length))
    share_slope_error = twins.choose(tmp319, twins.magnitude(tmp321) * 1.1102230246251565e-15, twins.splat(0.0))
    customer_share_error = twins.choose(tmp319, twins.magnitude(tmp336) * 4.440892098500626e-16 + twins.carry(tmp320, share_slope_error), twins.splat(0.0))
    tmp348 = twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp349 = integrals[20] + twins.carry(tmp335 * tmp323, customer_share_error) + twins.carry(customer_share_1 * tmp323, twins.curve_error(renewals, 12, length))
    reward_customer_share_error = tmp349 + twins.carry(tmp337, tmp343) + tmp348
    reward_extensions_error = twins.curve_error(renewals, 13, length)
    tmp350 = twins.carry(extension_price * tmp323, reward_extensions_error)
    tmp351 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp350 + twins.carry(revenue, 1.5543122344752192e-15 + tmp338) + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp351 + tmp347 + tmp348
    tmp352 = twins.splat(1.0) / reward_length
    tmp353 = 1.1102230246251565e-15 + twins.carry(tmp352, reward_length_error)
    cost_rate_error = twins.carry(tmp352, expected_cost_error) + twins.carry(cost_rate, tmp353)
    customer_cost_rate_error = twins.carry(tmp352, customer_cost_error) + twins.carry(customer_cost_rate, tmp353)
    revenue_error = tmp350 + twins.carry(revenue, tmp343)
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
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'kinds': (),
        'layers': (),
        'modes': (),
        'modes_and_one': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'raisings': (),
        'refunds_all': (),
        'rise_places': (),
        'rises': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'steps': (),
        'strikes': (),
        'switch_count': (),
        'tallies': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
    },
    index_arrays={
        'degree': ('groups',),
        'fails': ('visits', 'ties'),
        'first_defect': ('group_kinds',),
        'first_move': ('group_kinds',),
        'first_route': ('modes_and_one',),
        'first_step': ('moves',),
        'first_tally': ('group_kinds',),
        'first_visit': ('modes_and_one',),
        'group_of': ('group_kinds',),
        'has_defect': ('defects',),
        'has_mode': ('kinds', 'modes'),
        'is_counted': ('moves',),
        'is_lead': ('group_kinds',),
        'is_present': ('strikes', 'ties'),
        'joint_at': ('group_kinds',),
        'kind_of': ('tallies',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'own_at': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'raising_rise': ('raisings',),
        'raising_strike': ('raisings',),
        'rise_at': ('rises',),
        'rise_kind': ('rises',),
        'rise_mode': ('rises',),
        'route_to': ('routes',),
        'start_states': ('start_count',),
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
        'defect_fraction': ('defects',),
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
