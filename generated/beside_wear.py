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
    """One unit's Kolmogorov system, beside independent groups of modes. 990 operations."""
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

    def weights(x, out):
        t = x[0]
        log_t = x[1]
        middle = x[2]
        discount = twins.splat(1.0)
        if tmp2:
            tmp78 = twins.exp(tmp1 * t)
            discount = tmp78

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
                tmp79 = 0 < has_defect[d_1]
                tmp80 = twins.splat(0.0)
                if tmp79:
                    tmp80 = defect_fraction[d_1]
                else:
                    tmp80 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp80
            tmp81 = twins.splat(0.0)
            for w_2 in range(first_move[k_5], last_move[k_5]):
                tmp82 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves[w_2]
                tmp81 = tmp81 + tmp82
            tmp83 = twins.exp(-tmp81)
            chance[own_at[k_5]] = chance[own_at[k_5]] + kind_chance_1 * tmp83

        # Tabulate chance.
        for k_6 in range(group_kinds):
            first_move_here_1 = first_move[k_6]
            last_move_here_1 = last_move[k_6]
            own_at_here_1 = own_at[k_6]
            first_tally_here_5 = first_tally[k_6]
            for c_6 in range(tally_count[k_6]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp84 = own_at_here_1 + c_6
                for w_3 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_3]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp85 = thinning * float(tally_size_here_3 - tally_size_here_2) * chance[tmp84] * mean_moves[w_3]
                    chance[own_at_here_1 + step_to_here_1] = chance[own_at_here_1 + step_to_here_1] + tmp85 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))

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
            tmp86 = group_of[k_7] * visit_numbers
            first_tally_here_6 = first_tally[k_7]
            joint_at_here_4 = joint_at[k_7]
            tmp87 = float(is_lead[k_7])
            for c_7 in range(tally_count[k_7]):
                group_visits[tmp86 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp86 + tally_visits[first_tally_here_6 + c_7]] + tmp87 * chance[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups):
            tmp88 = (1 + g_2) * visit_numbers
            tmp89 = g_2 * visit_numbers
            for n_9 in range(degree[g_2]):
                group_visits_here_2 = group_visits[tmp89 + n_9]
                for j_6 in range(visit_numbers - n_9):
                    earlier_groups[tmp88 + (n_9 + j_6)] = earlier_groups[tmp88 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups[tmp89 + j_6]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp90 = (tmp12 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups[tmp90] = later_groups[tmp90] + passes_here_1
            later_groups[tmp90 + 1] = later_groups[tmp90 + 1] + overruns[j_7] * passes_here_1
            later_groups[tmp90 + 2] = later_groups[tmp90 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups):
            tmp91 = tmp15 - r_2
            tmp92 = (1 + r_2) * visit_numbers
            tmp93 = tmp91 * visit_numbers
            tmp94 = r_2 * visit_numbers
            for n_10 in range(degree[tmp91]):
                group_visits_here_3 = group_visits[tmp93 + n_10]
                for j_8 in range(visit_numbers - n_10):
                    tmp95 = (tmp92 + j_8) * 3
                    tmp96 = (tmp94 + (n_10 + j_8)) * 3
                    later_groups[tmp95] = later_groups[tmp95] + group_visits_here_3 * later_groups[tmp96]
                    later_groups[tmp95 + 1] = later_groups[tmp95 + 1] + group_visits_here_3 * later_groups[tmp96 + 1]
                    later_groups[tmp95 + 2] = later_groups[tmp95 + 2] + group_visits_here_3 * later_groups[tmp96 + 2]

        # Tabulate others.
        for g_3 in range(groups):
            tmp97 = g_3 * visit_numbers
            tmp98 = (tmp15 - g_3) * visit_numbers
            for n_11 in range(degree[g_3]):
                tmp99 = (tmp97 + n_11) * 3
                tmp100 = tmp99 + 1
                tmp101 = tmp99 + 2
                for j_9 in range(visit_numbers - n_11):
                    earlier_groups_here_1 = earlier_groups[tmp97 + j_9]
                    tmp102 = (tmp98 + (n_11 + j_9)) * 3
                    others[tmp99] = others[tmp99] + earlier_groups_here_1 * later_groups[tmp102]
                    others[tmp100] = others[tmp100] + earlier_groups_here_1 * later_groups[tmp102 + 1]
                    others[tmp101] = others[tmp101] + earlier_groups_here_1 * later_groups[tmp102 + 2]

        for k_8 in range(first_kinds):
            tmp103 = twins.splat(0.0)
            joint_at_here_5 = joint_at[k_8]
            tmp104 = group_of[k_8] * visit_numbers
            first_tally_here_7 = first_tally[k_8]
            for c_8 in range(tally_count[k_8]):
                tmp105 = chance[joint_at_here_5 + c_8] * others[(tmp104 + tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp103 = tmp103 + tmp105
            in_service = in_service + tmp103

        tmp106 = twins.maximum(twins.splat(1e-300), in_service)
        lemons_rate = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_9 in range(group_kinds):
            tally_count_here = tally_count[k_9]
            joint_at_here_6 = joint_at[k_9]
            tmp107 = group_of[k_9] * visit_numbers
            first_tally_here_8 = first_tally[k_9]
            for w_4 in range(first_move[k_9], last_move[k_9]):
                first_step_here_1 = first_step[w_4]
                for c_9 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here_1 + c_9]
                    chance_here = chance[joint_at_here_6 + c_9]
                    tmp108 = (tmp107 + tally_visits[first_tally_here_8 + c_9]) * 3
                    too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others[tmp108]
                    tmp109 = float(step_fits_here) * chance_here
                    too_long[w_4] = too_long[w_4] + tmp109 * others[tmp108 + 1]
                    repaired[w_4] = repaired[w_4] + tmp109 * others[tmp108 + 2]

        for u_7 in range(strikes):
            strike_move_here = strike_move[u_7]
            tmp110 = (too_many[strike_move_here] + too_long[strike_move_here]) * strikes_per_hazard[u_7] * hazards[strike_mode[u_7]]
            lemons_rate = lemons_rate + tmp110

        repairs_rate = twins.splat(0.0)
        for u_8 in range(strikes):
            tmp111 = strike_repairs[u_8] * strikes_per_hazard[u_8] * hazards[strike_mode[u_8]] * repaired[strike_move[u_8]]
            repairs_rate = repairs_rate + tmp111

        tmp112 = twins.splat(0.0)
        twins.fill(earlier_repairs, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_1 in range(raisings):
            raising_rise_here_1 = raising_rise[y_1]
            rise_kind_here_2 = rise_kind[raising_rise_here_1]
            rise_at_here_2 = rise_at[raising_rise_here_1]
            raising_strike_here_1 = raising_strike[y_1]
            first_step_here_2 = first_step[strike_move[raising_strike_here_1]]
            joint_at_here_7 = joint_at[rise_kind_here_2]
            tmp113 = thinning * strikes_per_hazard[raising_strike_here_1] * cumulative_hazards[strike_mode[raising_strike_here_1]]
            for c_10 in range(tally_count[rise_kind_here_2]):
                tmp114 = first_step_here_2 + c_10
                earlier_repairs[rise_at_here_2 + step_to[tmp114]] = earlier_repairs[rise_at_here_2 + step_to[tmp114]] + tmp113 * float(step_fits[tmp114]) * chance[joint_at_here_7 + c_10]

        for y_2 in range(raisings):
            raising_rise_here_2 = raising_rise[y_2]
            raising_strike_here_2 = raising_strike[y_2]
            rise_kind_here_3 = rise_kind[raising_rise_here_2]
            tmp115 = twins.splat(0.0)
            first_step_here_3 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_3 = rise_at[raising_rise_here_2]
            tmp116 = group_of[rise_kind_here_3] * visit_numbers
            first_tally_here_9 = first_tally[rise_kind_here_3]
            for c_11 in range(tally_count[rise_kind_here_3]):
                tmp117 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs[rise_at_here_3 + c_11] * others[(tmp116 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                tmp115 = tmp115 + tmp117
            tmp118 = repair_cost_step[rise_mode[raising_rise_here_2]] * strikes_per_hazard[raising_strike_here_2] * hazards[strike_mode[raising_strike_here_2]]
            tmp112 = tmp112 + tmp118 * tmp115

        tmp119 = twins.splat(0.0)
        for u_9 in range(strikes):
            tmp120 = strike_repair_cost[u_9] * strikes_per_hazard[u_9] * hazards[strike_mode[u_9]] * repaired[strike_move[u_9]]
            tmp119 = tmp119 + tmp120

        repair_cost_rate = tmp112 + tmp119
        long_repair_cost_rate = twins.splat(0.0)
        for u_10 in range(strikes):
            tmp121 = strike_long_repair_cost[u_10] * strikes_per_hazard[u_10] * hazards[strike_mode[u_10]] * too_long[strike_move[u_10]]
            long_repair_cost_rate = long_repair_cost_rate + tmp121

        tmp122 = twins.splat(0.0)
        for u_11 in range(strikes):
            at_3[0] = t
            at_3[1] = log_t
            twins.call(lifetimes[strike_mode[u_11]], at_3, lifetimes_out_3)
            hazard_2 = lifetimes_out_3[1]
            tmp123 = alive[strike_kind[u_11]] * strike_repairs[u_11] * strikes_per_hazard[u_11] * hazard_2
            tmp122 = tmp122 + tmp123

        tmp124 = twins.splat(0.0)
        twins.fill(new_repairs, rises, 0.0)

        # Tabulate new_strikes.
        for u_12 in range(strikes):
            strike_mode_here = strike_mode[u_12]
            at_4[0] = t
            at_4[1] = log_t
            twins.call(lifetimes[strike_mode_here], at_4, lifetimes_out_4)
            cumulative_hazard_2 = lifetimes_out_4[0]
            new_strikes[u_12] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_2) - cumulative_hazards_1[strike_mode_here]) * strikes_per_hazard[u_12]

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
            tmp125 = (alive[rise_kind[raising_rise_here_3]] * new_repairs[raising_rise_here_3] + repairs_in_period[raising_rise_here_3]) * repair_cost_step[rise_mode[raising_rise_here_3]]
            tmp124 = tmp124 + tmp125 * strikes_per_hazard[raising_strike_here_3] * hazard_3

        tmp126 = twins.splat(0.0)
        for u_13 in range(strikes):
            at_6[0] = t
            at_6[1] = log_t
            twins.call(lifetimes[strike_mode[u_13]], at_6, lifetimes_out_6)
            hazard_4 = lifetimes_out_6[1]
            tmp127 = alive[strike_kind[u_13]] * strike_repair_cost[u_13] * strikes_per_hazard[u_13] * hazard_4
            tmp126 = tmp126 + tmp127

        tmp128 = twins.splat(0.0)
        for y_5 in range(raisings):
            raising_rise_here_4 = raising_rise[y_5]
            raising_strike_here_4 = raising_strike[y_5]
            at_7[0] = t
            at_7[1] = log_t
            twins.call(lifetimes[strike_mode[raising_strike_here_4]], at_7, lifetimes_out_7)
            hazard_5 = lifetimes_out_7[1]
            tmp129 = (alive[rise_kind[raising_rise_here_4]] * new_repairs[raising_rise_here_4] + repairs_in_period[raising_rise_here_4]) * extension_cost_step[rise_mode[raising_rise_here_4]]
            tmp128 = tmp128 + tmp129 * strikes_per_hazard[raising_strike_here_4] * hazard_5

        tmp130 = twins.splat(0.0)
        for u_14 in range(strikes):
            at_8[0] = t
            at_8[1] = log_t
            twins.call(lifetimes[strike_mode[u_14]], at_8, lifetimes_out_8)
            hazard_6 = lifetimes_out_8[1]
            tmp131 = alive[strike_kind[u_14]] * strike_extension_cost[u_14] * strikes_per_hazard[u_14] * hazard_6
            tmp130 = tmp130 + tmp131

        tmp132 = twins.less(free_period, middle)
        share = twins.choose(tmp132, share_slope * (length - t), twins.splat(1.0))
        tmp133 = discount * share
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp65 * t, twins.splat(0.0))
        customer_share = twins.choose(tmp132, share_slope * (t - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        out[tmp66] = lemons_rate / tmp106
        out[tmp67] = repairs_rate / tmp106
        out[tmp68] = repair_cost_rate / tmp106
        out[tmp69] = long_repair_cost_rate / tmp106
        out[tmp70] = tmp56 * tmp122
        out[tmp71] = tmp56 * (tmp124 + tmp126)
        out[tmp72] = tmp56 * (tmp128 + tmp130)
        out[tmp73] = twins.splat(1.0)
        out[tmp74] = discount
        out[tmp75] = tmp133
        out[tmp76] = tmp133 * after_offset
        out[tmp77] = discount * customer_share

    tmp134 = 1 + wear_steps
    tmp135 = kinds * visits * states
    tmp136 = tmp134 + tmp135
    tmp137 = 0 * tallies
    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v in range(visits):
        tmp138 = twins.splat(0.0)
        tmp139 = v * ties
        for n_12 in range(ties):
            tmp138 = tmp138 + twins.splat(float(fails[tmp139 + n_12]))
        repairs_in[v] = tmp138

    tmp140 = visits * states
    replaces = twins.buffer(work, tmp140)
    tmp141 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp140)
    long_visit_cost = twins.buffer(work, tmp140)
    extension_visit_cost = twins.buffer(work, tmp140)
    replacements = 1.0 - refund_chance
    tmp142 = 0 < carries_on
    tmp143 = carries_on * kinds
    customer_losses = replacement_loss * replacements

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c_12 in range(tallies):
            tmp144 = (tmp137 + c_12) * states
            for i_1 in range(states):
                source = tmp144 + i_1
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp145 = layer * tallies
            for c_13 in range(tallies):
                tmp146 = (tmp145 + c_13) * states
                for e_2 in range(wear_steps):
                    source_1 = tmp146 + wear_from[e_2]
                    target = tmp146 + wear_to[e_2]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e_2, twins.splat(1.0))

        in_warranty = twins.choose(twins.less(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        groups_coefficient = 1.0 - in_lemon_period
        tmp147 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp148 = v_1 * states
            for i_2 in range(states):
                tmp149 = tmp148 + i_2
                tmp150 = twins.splat(1.0)
                tmp151 = tmp149 * switch_count
                for n_13 in range(switch_count):
                    tmp150 = tmp150 * twins.choose(twins.at_most(switches[tmp151 + n_13], tmp147), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp149] = 0.5 - 0.5 * tmp150

        tmp152 = tmp141 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp153 = v_2 * states
            tmp154 = v_2 * ties
            for i_3 in range(states):
                tmp155 = tmp153 + i_3
                tmp156 = twins.splat(0.0)
                for n_14 in range(ties):
                    tmp157 = tmp154 + n_14
                    tmp158 = repair_cost[tied[tmp157] * states + i_3] * float(fails[tmp157])
                    tmp156 = tmp156 + tmp158
                visit_cost[tmp155] = tmp156
                tmp159 = twins.splat(0.0)
                for n_15 in range(ties):
                    tmp160 = tmp154 + n_15
                    tmp161 = long_repair_cost[tied[tmp160] * states + i_3] * float(fails[tmp160])
                    tmp159 = tmp159 + tmp161
                long_visit_cost[tmp155] = tmp159
                tmp162 = twins.splat(0.0)
                for n_16 in range(ties):
                    tmp163 = tmp154 + n_16
                    tmp164 = extension_repair_cost[tied[tmp163] * states + i_3] * float(fails[tmp163])
                    tmp162 = tmp162 + tmp164
                extension_visit_cost[tmp155] = tmp162

        extension_cost = 1.0 - in_warranty
        extension_losses = extension_repair_loss * extension_cost
        customer_losses_1 = repair_loss * in_warranty

        # Flows: visit.
        for m_3 in range(modes):
            tmp165 = 1 + m_3
            for v_3 in range(first_visit[m_3], first_visit[tmp165]):
                repairs_in_here = repairs_in[v_3]
                tmp166 = v_3 * states
                extension_losses_1 = extension_losses * repairs_in_here
                tmp167 = customer_losses_1 * repairs_in_here
                for c_14 in range(tallies):
                    tmp168 = (kind_of[c_14] * visits + v_3) * states
                    tmp169 = (tmp137 + c_14) * states
                    visit_number_here = visit_number[c_14]
                    tmp170 = groups_coefficient + in_lemon_period * in_time[visit_number_here]
                    over_limit = int((next_tally[c_14 * visits + v_3] < 0))
                    too_many_1 = in_lemon_period * float(over_limit)
                    tmp171 = 1.0 - too_many_1
                    tmp172 = in_warranty * tmp171
                    bought_back = tmp152 * tmp171
                    tmp173 = tmp171 - bought_back
                    tmp174 = in_lemon_period * overruns[visit_number_here]
                    for i_4 in range(states):
                        tmp175 = tmp134 + (tmp168 + i_4)
                        source_2 = tmp169 + i_4
                        tmp176 = tmp166 + i_4
                        exchanged = tmp172 * replaces[tmp176]
                        attempted = tmp173 - exchanged
                        repaired_1 = tmp170 * attempted
                        repairs = repairs_in_here * repaired_1
                        twins.add_earning(out, source_2, 1, tmp165, tmp175, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp176] * repaired_1
                        twins.add_earning(out, source_2, 5, tmp165, tmp175, repair_cost_1)
                        overrun = tmp174 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp176] * overrun
                        twins.add_earning(out, source_2, 6, tmp165, tmp175, long_repair_cost_1)
                        extension_cost_1 = extension_cost * extension_visit_cost[tmp176]
                        twins.add_earning(out, source_2, 7, tmp165, tmp175, extension_cost_1)
                        twins.add_earning(out, source_2, 8, tmp165, tmp175, extension_losses_1)
                        lemon = too_many_1 + overrun
                        twins.add_earning(out, source_2, 4, tmp165, tmp175, lemon)
                        replaced = replacements * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp165, tmp175, replaced)
                        replacement_cost_1 = replacement_cost[i_4] * replaced
                        twins.add_earning(out, source_2, 13, tmp165, tmp175, replacement_cost_1)
                        twins.add_earning(out, source_2, 15, tmp165, tmp175, replacement_cost_1)
                        customer_losses_2 = replacement_loss * replaced + tmp167 * repaired_1
                        twins.add_earning(out, source_2, 10, tmp165, tmp175, customer_losses_2)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, tmp165, tmp175, refunded)
                        twins.add_earning(out, source_2, 12, tmp165, tmp175, refunded)
                        refund_cost = price[i_4] * refunded
                        twins.add_earning(out, source_2, 14, tmp165, tmp175, refund_cost)
                        salvage_1 = (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 9, tmp165, tmp175, salvage_1)

        # Flows: dearer repair.
        for m_4 in range(modes):
            tmp177 = 1 + m_4
            for v_4 in range(first_visit[m_4], first_visit[tmp177]):
                tmp178 = v_4 * states
                tmp179 = v_4 * ties
                for c_15 in range(tallies):
                    tmp180 = (kind_of[c_15] * visits + v_4) * states
                    tmp181 = groups_coefficient + in_lemon_period * in_time[visit_number[c_15]]
                    over_limit_1 = int((next_tally[c_15 * visits + v_4] < 0))
                    too_many_2 = in_lemon_period * float(over_limit_1)
                    tmp182 = 1.0 - too_many_2
                    tmp183 = in_warranty * tmp182
                    bought_back_1 = tmp152 * tmp182
                    tmp184 = tmp182 - bought_back_1
                    for i_5 in range(states):
                        tmp185 = tmp134 + (tmp180 + i_5)
                        exchanged_1 = tmp183 * replaces[tmp178 + i_5]
                        attempted_1 = tmp184 - exchanged_1
                        repaired_2 = tmp181 * attempted_1
                        tmp186 = in_warranty * repaired_2
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_15) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            tmp187 = twins.splat(0.0)
                            for n_17 in range(ties):
                                tmp188 = tmp179 + n_17
                                tmp189 = twins.splat(float(fails[tmp188] * int((layer_mode_here == tied[tmp188]))))
                                tmp187 = tmp187 + tmp189
                            repair_cost_2 = tmp186 * repair_cost_step[layer_mode_here] * tmp187
                            twins.add_earning(out, source_3, 5, tmp177, tmp185, repair_cost_2)
                            extension_cost_2 = extension_cost * extension_cost_step[layer_mode_here] * tmp187
                            twins.add_earning(out, source_3, 7, tmp177, tmp185, extension_cost_2)

        # Flows: repair.
        for m_5 in range(modes):
            tmp190 = 1 + m_5
            first_route_here = first_route[m_5]
            first_route_here_1 = first_route[tmp190]
            for v_5 in range(first_visit[m_5], first_visit[tmp190]):
                tmp191 = v_5 * states
                for c_16 in range(tallies):
                    tmp192 = (kind_of[c_16] * visits + v_5) * states
                    tmp193 = groups_coefficient + in_lemon_period * in_time[visit_number[c_16]]
                    tmp194 = next_tally[c_16 * visits + v_5] < 0
                    over_limit_2 = int(tmp194)
                    too_many_3 = in_lemon_period * float(over_limit_2)
                    tmp195 = 1.0 - too_many_3
                    tmp196 = in_warranty * tmp195
                    bought_back_2 = tmp152 * tmp195
                    tmp197 = tmp195 - bought_back_2
                    counts_after = 0
                    if tmp194:
                        counts_after = c_16
                    else:
                        counts_after = next_tally[c_16 * visits + v_5]
                    for i_6 in range(states):
                        tmp198 = tmp134 + (tmp192 + i_6)
                        exchanged_2 = tmp196 * replaces[tmp191 + i_6]
                        attempted_2 = tmp197 - exchanged_2
                        repaired_3 = tmp193 * attempted_2
                        for layer_2 in range(layers):
                            tmp199 = layer_2 * tallies
                            source_4 = (tmp199 + c_16) * states + i_6
                            tmp200 = (tmp199 + counts_after) * states
                            for r_3 in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_3 * route_chance[r_3]
                                tmp201 = route_to[r_3] < 0
                                state_after = 0
                                if tmp201:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r_3]
                                target_1 = tmp200 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp190, tmp198, repair_coefficient)

        # Flows: count repair.
        for m_6 in range(modes):
            tmp202 = 1 + m_6
            first_route_here_2 = first_route[m_6]
            first_route_here_3 = first_route[tmp202]
            for v_6 in range(first_visit[m_6], first_visit[tmp202]):
                tmp203 = v_6 * states
                tmp204 = v_6 * ties
                for c_17 in range(tallies):
                    tmp205 = (kind_of[c_17] * visits + v_6) * states
                    tmp206 = groups_coefficient + in_lemon_period * in_time[visit_number[c_17]]
                    tmp207 = next_tally[c_17 * visits + v_6] < 0
                    over_limit_3 = int(tmp207)
                    too_many_4 = in_lemon_period * float(over_limit_3)
                    tmp208 = 1.0 - too_many_4
                    tmp209 = in_warranty * tmp208
                    bought_back_3 = tmp152 * tmp208
                    tmp210 = tmp208 - bought_back_3
                    tmp211 = (tmp137 + c_17) * states
                    counts_after_1 = 0
                    if tmp207:
                        counts_after_1 = c_17
                    else:
                        counts_after_1 = next_tally[c_17 * visits + v_6]
                    for i_7 in range(states):
                        tmp212 = tmp134 + (tmp205 + i_7)
                        exchanged_3 = tmp209 * replaces[tmp203 + i_7]
                        attempted_3 = tmp210 - exchanged_3
                        repaired_4 = tmp206 * attempted_3
                        source_5 = tmp211 + i_7
                        for layer_3 in range(1, layers):
                            tmp213 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_18 in range(ties):
                                tmp214 = tmp204 + n_18
                                tmp215 = twins.splat(float(fails[tmp214] * int((layer_mode_here_1 == tied[tmp214]))))
                                tmp213 = tmp213 + tmp215
                            tmp216 = repaired_4 * tmp213
                            tmp217 = (layer_3 * tallies + counts_after_1) * states
                            for r_4 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp216 * route_chance[r_4]
                                tmp218 = route_to[r_4] < 0
                                state_after_1 = 0
                                if tmp218:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_4]
                                target_2 = tmp217 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp202, tmp212, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_7 in range(modes):
            tmp219 = 1 + m_7
            for v_7 in range(first_visit[m_7], first_visit[tmp219]):
                tmp220 = v_7 * states
                for c_18 in range(tallies):
                    tmp221 = (kind_of[c_18] * visits + v_7) * states
                    over_limit_4 = int((next_tally[c_18 * visits + v_7] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_4)
                    tmp222 = 1.0 - too_many_5
                    tmp223 = in_warranty * tmp222
                    bought_back_4 = tmp152 * tmp222
                    tmp224 = tmp222 - bought_back_4
                    tmp225 = in_lemon_period * overruns[visit_number[c_18]]
                    for i_8 in range(states):
                        tmp226 = tmp134 + (tmp221 + i_8)
                        exchanged_4 = tmp223 * replaces[tmp220 + i_8]
                        attempted_4 = tmp224 - exchanged_4
                        overrun_1 = tmp225 * attempted_4
                        lemon_1 = too_many_5 + overrun_1
                        for layer_4 in range(layers):
                            tmp227 = float(1 - int((layer_4 == 0 and tmp142)))
                            lemon_coefficient = lemon_1 * (refund_chance + replacements * tmp227)
                            source_6 = (layer_4 * tallies + c_18) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp219, tmp226, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp227
                            twins.add_flow(out, source_6, -1, False, tmp219, tmp226, take_back_coefficient)

        # Flows: new unit.
        for m_8 in range(modes):
            tmp228 = 1 + m_8
            for v_8 in range(first_visit[m_8], first_visit[tmp228]):
                tmp229 = v_8 * states
                for c_19 in range(tallies):
                    tmp230 = (kind_of[c_19] * visits + v_8) * states
                    over_limit_5 = int((next_tally[c_19 * visits + v_8] < 0))
                    too_many_6 = in_lemon_period * float(over_limit_5)
                    tmp231 = 1.0 - too_many_6
                    tmp232 = in_warranty * tmp231
                    bought_back_5 = tmp152 * tmp231
                    tmp233 = tmp231 - bought_back_5
                    tmp234 = in_lemon_period * overruns[visit_number[c_19]]
                    tmp235 = (tmp137 + c_19) * states
                    for i_9 in range(states):
                        tmp236 = tmp134 + (tmp230 + i_9)
                        exchanged_5 = tmp232 * replaces[tmp229 + i_9]
                        attempted_5 = tmp233 - exchanged_5
                        overrun_2 = tmp234 * attempted_5
                        lemon_2 = too_many_6 + overrun_2
                        replaced_1 = replacements * lemon_2 + exchanged_5
                        source_7 = tmp235 + i_9
                        for k_10 in range(tmp143):
                            kind_chance_2 = twins.splat(1.0)
                            tmp237 = k_10 * modes
                            for n_19 in range(modes):
                                tmp238 = 0 < has_mode[tmp237 + n_19]
                                tmp239 = twins.splat(0.0)
                                if tmp238:
                                    tmp239 = fraction[n_19]
                                else:
                                    tmp239 = 1.0 - fraction[n_19]
                                kind_chance_2 = kind_chance_2 * tmp239
                            tmp240 = replaced_1 * kind_chance_2
                            tmp241 = (tmp137 + k_10) * states
                            for e_3 in range(start_count):
                                start_states_here = start_states[e_3]
                                new_unit_coefficient = tmp240 * start[start_states_here]
                                target_3 = tmp241 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp228, tmp236, new_unit_coefficient)

        tmp242 = in_lemon_period * replacements
        tmp243 = in_lemon_period * customer_losses
        tmp244 = in_lemon_period * refund_chance
        tmp245 = in_lemon_period * customer_losses_1
        tmp246 = in_lemon_period * extension_losses
        tmp247 = in_lemon_period * in_warranty
        tmp248 = groups_coefficient * customer_losses_1
        tmp249 = groups_coefficient * extension_losses
        tmp250 = groups_coefficient * in_warranty
        tmp251 = groups_coefficient * extension_cost

        # Flows: groups.
        for c_20 in range(tallies):
            tmp252 = (tmp137 + c_20) * states
            for i_10 in range(states):
                source_8 = tmp252 + i_10
                twins.add_earning(out, source_8, 4, tmp66, tmp136, in_lemon_period)
                twins.add_earning(out, source_8, 2, tmp66, tmp136, tmp242)
                replacement_cost_2 = replacements * replacement_cost[i_10]
                tmp253 = in_lemon_period * replacement_cost_2
                twins.add_earning(out, source_8, 13, tmp66, tmp136, tmp253)
                twins.add_earning(out, source_8, 15, tmp66, tmp136, tmp253)
                twins.add_earning(out, source_8, 10, tmp66, tmp136, tmp243)
                twins.add_earning(out, source_8, 3, tmp66, tmp136, tmp244)
                twins.add_earning(out, source_8, 12, tmp66, tmp136, tmp244)
                refund_cost_1 = refund_chance * price[i_10]
                twins.add_earning(out, source_8, 14, tmp66, tmp136, in_lemon_period * refund_cost_1)
                salvage_2 = salvage[i_10]
                twins.add_earning(out, source_8, 9, tmp66, tmp136, in_lemon_period * salvage_2)
                twins.add_earning(out, source_8, 1, tmp67, tmp136, in_lemon_period)
                twins.add_earning(out, source_8, 10, tmp67, tmp136, tmp245)
                twins.add_earning(out, source_8, 8, tmp67, tmp136, tmp246)
                twins.add_earning(out, source_8, 5, tmp68, tmp136, tmp247)
                twins.add_earning(out, source_8, 6, tmp69, tmp136, in_lemon_period)
                twins.add_earning(out, source_8, 1, tmp70, tmp136, groups_coefficient)
                twins.add_earning(out, source_8, 10, tmp70, tmp136, tmp248)
                twins.add_earning(out, source_8, 8, tmp70, tmp136, tmp249)
                twins.add_earning(out, source_8, 5, tmp71, tmp136, tmp250)
                twins.add_earning(out, source_8, 7, tmp72, tmp136, tmp251)

        # Flows: lemon by a group.
        for c_21 in range(tallies):
            for i_11 in range(states):
                for layer_5 in range(layers):
                    source_9 = (layer_5 * tallies + c_21) * states + i_11
                    twins.add_flow(out, source_9, -1, False, tmp66, tmp136, in_lemon_period)

    replaces_1 = twins.buffer(work, tmp140)
    tmp254 = 11 + visit_numbers
    tmp255 = tmp254 + tmp140
    tmp256 = modes * states
    tmp257 = tmp255 + tmp256
    tmp258 = tmp257 + tmp256
    tmp259 = tmp258 + tmp256
    tmp260 = tmp259 + visit_numbers
    tmp261 = tmp260 + states
    tmp262 = tmp261 + states
    tmp263 = tmp262 + states
    tmp264 = tmp263 + modes
    tmp265 = tmp264 + modes
    tmp266 = tmp265 + routes
    tmp267 = tmp266 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.less(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp268 = 1.0 - in_warranty_1
        tmp269 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp270 = v_9 * states
            for i_12 in range(states):
                tmp271 = tmp270 + i_12
                tmp272 = twins.splat(1.0)
                tmp273 = tmp271 * switch_count
                for n_20 in range(switch_count):
                    tmp272 = tmp272 * twins.choose(twins.at_most(switches[tmp273 + n_20], tmp269), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp271] = 0.5 - 0.5 * tmp272

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = tmp268
        out[4] = extension_repair_loss
        out[5] = refund_chance
        out[6] = replacement_loss
        out[7] = repair_loss
        out[8] = repair_loss * in_warranty_1
        out[9] = extension_repair_loss * tmp268
        out[10] = 1.0 - in_lemon_period_1
        for i_13 in range(visit_numbers):
            out[11 + i_13] = in_time[i_13]

        for i_14 in range(tmp140):
            out[tmp254 + i_14] = replaces_1[i_14]

        for i_15 in range(tmp256):
            out[tmp255 + i_15] = extension_repair_cost[i_15]

        for i_16 in range(tmp256):
            out[tmp257 + i_16] = long_repair_cost[i_16]

        for i_17 in range(tmp256):
            out[tmp258 + i_17] = repair_cost[i_17]

        for i_18 in range(visit_numbers):
            out[tmp259 + i_18] = overruns[i_18]

        for i_19 in range(states):
            out[tmp260 + i_19] = replacement_cost[i_19]

        for i_20 in range(states):
            out[tmp261 + i_20] = price[i_20]

        for i_21 in range(states):
            out[tmp262 + i_21] = salvage[i_21]

        for i_22 in range(modes):
            out[tmp263 + i_22] = repair_cost_step[i_22]

        for i_23 in range(modes):
            out[tmp264 + i_23] = extension_cost_step[i_23]

        for i_24 in range(routes):
            out[tmp265 + i_24] = route_chance[i_24]

        for i_25 in range(states):
            out[tmp266 + i_25] = start[i_25]

        for i_26 in range(modes):
            out[tmp267 + i_26] = fraction[i_26]

    tmp274 = tmp136 + 1
    scales = twins.buffer(work, tmp274)
    visit_rate = twins.buffer(work, tmp135)

    # Tabulate visit_rate.
    for k_11 in range(kinds):
        tmp275 = k_11 * visits
        tmp276 = k_11 * modes
        for m_9 in range(modes):
            tmp277 = m_9 * states
            tmp278 = m_9 * ties
            for v_10 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp279 = (tmp275 + v_10) * states
                visit_chance_1 = twins.splat(1.0)
                tmp280 = v_10 * ties
                for n_21 in range(ties):
                    tmp281 = 0 < fails[tmp280 + n_21]
                    tmp282 = twins.splat(0.0)
                    if tmp281:
                        tmp283 = induces[tmp278 + n_21] * float(has_mode[tmp276 + tied[v_10 * ties + n_21]])
                        tmp282 = tmp283
                    else:
                        tmp284 = induces[tmp278 + n_21] * float(has_mode[tmp276 + tied[v_10 * ties + n_21]])
                        tmp282 = 1.0 - tmp284
                    visit_chance_1 = visit_chance_1 * tmp282
                for i_27 in range(states):
                    visit_rate[tmp279 + i_27] = visit_chance_1 * rate[tmp277 + i_27]

    scales[0] = twins.splat(1.0)
    for i_28 in range(wear_steps):
        scales[1 + i_28] = wear_rate[i_28]

    for i_29 in range(tmp135):
        scales[tmp134 + i_29] = visit_rate[i_29]

    scales[tmp136] = twins.splat(float(int((0 < groups))))
    tmp285 = layers * states * tallies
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
    new_unit = twins.buffer(work, tmp285)
    twins.fill(new_unit, tmp285, 0.0)

    # Tabulate new_unit.
    for k_12 in range(kinds):
        tmp286 = (tmp137 + k_12) * states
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
        for i_30 in range(states):
            new_unit[tmp286 + i_30] = new_unit[tmp286 + i_30] + kind_chance_3 * start[i_30]

    tmp290 = extension + length
    tmp291 = tmp140 * switch_count
    tmp292 = 4 + tmp291
    tmp293 = tmp292 + modes
    changes = twins.buffer(work, tmp293)
    switch_times = twins.buffer(work, tmp291)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp294 = v_11 * states
        for i_31 in range(states):
            tmp295 = (tmp294 + i_31) * switch_count
            for n_23 in range(switch_count):
                tmp296 = tmp295 + n_23
                switch_times[tmp296] = length - switches[tmp296]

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
    for i_32 in range(tmp291):
        changes[4 + i_32] = switch_times[i_32]

    for i_33 in range(modes):
        changes[tmp292 + i_33] = onsets[i_33]

    tmp297 = tmp285 + 16
    life = twins.buffer(work, 2 * tmp297)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp267 + modes, True, scales, tmp274, states), tmp285, tmp73, 16, weights, 5, kind_of_weight, new_unit, tmp290, changes, tmp293, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp298 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp299 = 0 < renews
    tmp300 = twins.mask_of(tmp299) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp301 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_22 in range(tallies):
        tmp302 = twins.splat(0.0)
        tmp303 = (tmp137 + c_22) * states
        for i_34 in range(states):
            tmp302 = tmp302 + life[16 + (tmp303 + i_34)]
        survives = survives + tmp302

    tmp304 = tmp1 * tmp290
    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp305 = reward_refunds + survives
    tmp306 = twins.splat(1.0) / tmp305
    tmp307 = twins.exp(tmp304)
    tmp308 = survives * tmp307
    tmp309 = twins.splat(1.0) / (tmp301 + tmp308 + reward_discounted_refunds)
    if tmp299:
        cycles = tmp306
    tmp310 = not tmp299
    if tmp310:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp300, tmp309, cycles)
    expected_cost = tmp298 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_3 = reward_replacement_cost * discounted_cycles
    refund_cost_2 = reward_refund_cost * discounted_cycles
    extension_cost_3 = reward_extension_cost * discounted_cycles
    tmp311 = -reward_salvage
    salvage_3 = tmp311 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp312 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp313 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements_1 = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp314 = twins.exp(tmp312)
    tmp315 = extension_price * survives * tmp314
    tmp316 = tmp315 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp316 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp313 * survives * tmp314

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
    reward_discounted_refunds_error = life[tmp297 + 12]
    reward_discounted_length_error = life[tmp297 + 11]
    survives_error = twins.splat(0.0)
    for c_23 in range(tallies):
        tmp317 = twins.splat(0.0)
        tmp318 = (tmp137 + c_23) * states
        for i_35 in range(states):
            tmp319 = 16 + (tmp318 + i_35)
            tmp317 = tmp317 + (life[tmp297 + tmp319] + twins.magnitude(life[tmp319]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp317

    tmp320 = 2.0 * (twins.magnitude(tmp301) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp308, 1.3322676295501878e-15 + twins.magnitude(tmp304) * 4.440892098500626e-16)
    tmp321 = 8.881784197001252e-16 + twins.carry(tmp309, tmp320 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp307, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp297 + 3]
    tmp322 = twins.carry(tmp306, 8.881784197001252e-16 + twins.carry(tmp306, reward_refunds_error + survives_error + twins.magnitude(tmp305) * 2.220446049250313e-16))
    if tmp299:
        cycles_error = tmp322
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp300, twins.carry(tmp309, tmp321), cycles_error)
    reward_repair_cost_error = life[tmp297 + 5]
    reward_long_repair_cost_error = life[tmp297 + 6]
    reward_extension_cost_error = life[tmp297 + 7]
    reward_salvage_error = life[tmp297 + 9]
    reward_replacement_cost_error = life[tmp297 + 13]
    reward_refund_cost_error = life[tmp297 + 14]
    tmp323 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp311) * 2.220446049250313e-16
    tmp324 = tmp323 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp325 = twins.carry(discounted_cycles, tmp324 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp298, discounted_cycles_error) + tmp325
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_3) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_2) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_3) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp311, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_3) * 2.220446049250313e-16
    reward_length_error = life[tmp297]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp297 + 8]
    reward_customer_losses_error = life[tmp297 + 10]
    reward_customer_share_error = life[tmp297 + 15]
    tmp326 = 1.5543122344752192e-15 + twins.magnitude(tmp312) * 2.220446049250313e-16
    tmp327 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp314, survives_error) + twins.carry(tmp315, tmp326)
    tmp328 = tmp327 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp316, discounted_cycles_error) + twins.carry(discounted_cycles, tmp328)
    tmp329 = twins.splat(1.0) / expected_length
    tmp330 = 1.1102230246251565e-15 + twins.carry(tmp329, expected_length_error)
    cost_rate_error = twins.carry(tmp329, expected_cost_error) + twins.carry(cost_rate, tmp330)
    customer_cost_rate_error = twins.carry(tmp329, customer_cost_error) + twins.carry(customer_cost_rate, tmp330)
    revenue_error = twins.carry(tmp313 * tmp314, survives_error) + twins.carry(tmp315, discounted_cycles_error) + twins.carry(revenue, tmp326)
    reward_repairs_error = life[tmp297 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp297 + 2]
    replacements_error = twins.magnitude(replacements_1) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp297 + 4]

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
    """One unit's Kolmogorov system, inside a renewal equation. 1012 operations."""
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
    tmp38 = 1 + wear_steps
    tmp39 = kinds * visits * states
    tmp40 = tmp38 + tmp39
    tmp41 = 0 * tallies
    repairs_in = twins.buffer(work, visits)

    # Tabulate repairs_in.
    for v in range(visits):
        tmp42 = twins.splat(0.0)
        tmp43 = v * ties
        for n_6 in range(ties):
            tmp42 = tmp42 + twins.splat(float(fails[tmp43 + n_6]))
        repairs_in[v] = tmp42

    tmp44 = visits * states
    replaces = twins.buffer(work, tmp44)
    tmp45 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp44)
    long_visit_cost = twins.buffer(work, tmp44)
    extension_visit_cost = twins.buffer(work, tmp44)
    replacements = 1.0 - refund_chance
    tmp46 = 0 < carries_on
    tmp47 = carries_on * kinds
    customer_losses = replacement_loss * replacements
    replaces_1 = twins.buffer(work, tmp44)
    tmp48 = 11 + visit_numbers
    tmp49 = tmp48 + tmp44
    tmp50 = modes * states
    tmp51 = tmp49 + tmp50
    tmp52 = tmp51 + tmp50
    tmp53 = tmp52 + tmp50
    tmp54 = tmp53 + visit_numbers
    tmp55 = tmp54 + states
    tmp56 = tmp55 + states
    tmp57 = tmp56 + states
    tmp58 = tmp57 + modes
    tmp59 = tmp58 + modes
    tmp60 = tmp59 + routes
    tmp61 = tmp60 + states
    tmp62 = tmp61 + modes
    tmp63 = tmp40 + 1
    scales = twins.buffer(work, tmp63)
    visit_rate = twins.buffer(work, tmp39)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp64 = k * visits
        tmp65 = k * modes
        for m in range(modes):
            tmp66 = m * states
            tmp67 = m * ties
            for v_1 in range(first_visit[m], first_visit[1 + m]):
                tmp68 = (tmp64 + v_1) * states
                visit_chance_1 = twins.splat(1.0)
                tmp69 = v_1 * ties
                for n_7 in range(ties):
                    tmp70 = 0 < fails[tmp69 + n_7]
                    tmp71 = twins.splat(0.0)
                    if tmp70:
                        tmp72 = induces[tmp67 + n_7] * float(has_mode[tmp65 + tied[v_1 * ties + n_7]])
                        tmp71 = tmp72
                    else:
                        tmp73 = induces[tmp67 + n_7] * float(has_mode[tmp65 + tied[v_1 * ties + n_7]])
                        tmp71 = 1.0 - tmp73
                    visit_chance_1 = visit_chance_1 * tmp71
                for i in range(states):
                    visit_rate[tmp68 + i] = visit_chance_1 * rate[tmp66 + i]

    tmp74 = twins.splat(float(int((0 < groups))))
    tmp75 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 16)
    new_unit = twins.buffer(work, tmp75)
    twins.fill(new_unit, tmp75, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp76 = (tmp41 + k_1) * states
        kind_chance = twins.splat(1.0)
        tmp77 = k_1 * modes
        for n_8 in range(modes):
            tmp78 = 0 < has_mode[tmp77 + n_8]
            tmp79 = twins.splat(0.0)
            if tmp78:
                tmp79 = fraction[n_8]
            else:
                tmp79 = 1.0 - fraction[n_8]
            kind_chance = kind_chance * tmp79
        for i_1 in range(states):
            new_unit[tmp76 + i_1] = new_unit[tmp76 + i_1] + kind_chance * start[i_1]

    tmp80 = tmp44 * switch_count
    tmp81 = 3 + tmp80
    tmp82 = tmp81 + modes
    changes = twins.buffer(work, tmp82)
    switch_times = twins.buffer(work, tmp80)

    # Tabulate switch_times.
    for v_2 in range(visits):
        tmp83 = v_2 * states
        for i_2 in range(states):
            tmp84 = (tmp83 + i_2) * switch_count
            for n_9 in range(switch_count):
                tmp85 = tmp84 + n_9
                switch_times[tmp85] = length - switches[tmp85]

    onsets = twins.buffer(work, modes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(modes):
        at_9[0] = twins.splat(1.0)
        at_9[1] = twins.splat(0.0)
        twins.call(lifetimes[m_1], at_9, lifetimes_out_9)
        onsets[m_1] = lifetimes_out_9[2]

    tmp86 = tmp75 + 16
    life = twins.buffer(work, 2 * tmp86)
    tmp87 = tmp86 + 3
    tmp88 = tmp86 + 1
    tmp89 = tmp86 + 2
    tmp90 = tmp86 + 5
    tmp91 = tmp86 + 6
    tmp92 = tmp86 + 7
    tmp93 = tmp86 + 8
    tmp94 = tmp86 + 9
    tmp95 = tmp86 + 10
    tmp96 = tmp86 + 13
    tmp97 = tmp86 + 14
    tmp98 = tmp86 + 15

    def terms(x, out):
        age = x[0]
        outlasts_period = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_moves_1, moves, 0.0)
        tmp99 = twins.minimum(age, lemon_period)
        tmp100 = twins.log(tmp99)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at_2[0] = tmp99
            at_2[1] = tmp100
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
                tmp101 = 0 < has_defect[d]
                tmp102 = twins.splat(0.0)
                if tmp101:
                    tmp102 = defect_fraction[d]
                else:
                    tmp102 = 1.0 - defect_fraction[d]
                kind_chance_1 = kind_chance_1 * tmp102
            tmp103 = twins.splat(0.0)
            for w in range(first_move[k_2], last_move[k_2]):
                tmp104 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves_1[w]
                tmp103 = tmp103 + tmp104
            tmp105 = twins.exp(-tmp103)
            chance_1[own_at[k_2]] = chance_1[own_at[k_2]] + kind_chance_1 * tmp105

        # Tabulate chance.
        for k_3 in range(group_kinds):
            first_move_here = first_move[k_3]
            last_move_here = last_move[k_3]
            own_at_here = own_at[k_3]
            first_tally_here = first_tally[k_3]
            for c in range(tally_count[k_3]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp106 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp107 = thinning * float(tally_size_here_1 - tally_size_here) * chance_1[tmp106] * mean_moves_1[w_1]
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp107 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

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
            tmp108 = group_of[k_4] * visit_numbers
            first_tally_here_1 = first_tally[k_4]
            joint_at_here = joint_at[k_4]
            tmp109 = float(is_lead[k_4])
            for c_1 in range(tally_count[k_4]):
                group_visits_1[tmp108 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp108 + tally_visits[first_tally_here_1 + c_1]] + tmp109 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp110 = (1 + g) * visit_numbers
            tmp111 = g * visit_numbers
            for n_10 in range(degree[g]):
                group_visits_here = group_visits_1[tmp111 + n_10]
                for j_2 in range(visit_numbers - n_10):
                    earlier_groups_1[tmp110 + (n_10 + j_2)] = earlier_groups_1[tmp110 + (n_10 + j_2)] + group_visits_here * earlier_groups_1[tmp111 + j_2]

        twins.fill(later_groups_1, tmp13, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp112 = (tmp12 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp112] = later_groups_1[tmp112] + passes_here
            later_groups_1[tmp112 + 1] = later_groups_1[tmp112 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp112 + 2] = later_groups_1[tmp112 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp113 = tmp15 - r
            tmp114 = (1 + r) * visit_numbers
            tmp115 = tmp113 * visit_numbers
            tmp116 = r * visit_numbers
            for n_11 in range(degree[tmp113]):
                group_visits_here_1 = group_visits_1[tmp115 + n_11]
                for j_4 in range(visit_numbers - n_11):
                    tmp117 = (tmp114 + j_4) * 3
                    tmp118 = (tmp116 + (n_11 + j_4)) * 3
                    later_groups_1[tmp117] = later_groups_1[tmp117] + group_visits_here_1 * later_groups_1[tmp118]
                    later_groups_1[tmp117 + 1] = later_groups_1[tmp117 + 1] + group_visits_here_1 * later_groups_1[tmp118 + 1]
                    later_groups_1[tmp117 + 2] = later_groups_1[tmp117 + 2] + group_visits_here_1 * later_groups_1[tmp118 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp119 = g_1 * visit_numbers
            tmp120 = (tmp15 - g_1) * visit_numbers
            for n_12 in range(degree[g_1]):
                tmp121 = (tmp119 + n_12) * 3
                tmp122 = tmp121 + 1
                tmp123 = tmp121 + 2
                for j_5 in range(visit_numbers - n_12):
                    earlier_groups_here = earlier_groups_1[tmp119 + j_5]
                    tmp124 = (tmp120 + (n_12 + j_5)) * 3
                    others_1[tmp121] = others_1[tmp121] + earlier_groups_here * later_groups_1[tmp124]
                    others_1[tmp122] = others_1[tmp122] + earlier_groups_here * later_groups_1[tmp124 + 1]
                    others_1[tmp123] = others_1[tmp123] + earlier_groups_here * later_groups_1[tmp124 + 2]

        for k_5 in range(first_kinds):
            tmp125 = twins.splat(0.0)
            joint_at_here_1 = joint_at[k_5]
            tmp126 = group_of[k_5] * visit_numbers
            first_tally_here_2 = first_tally[k_5]
            for c_2 in range(tally_count[k_5]):
                tmp127 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp126 + tally_visits[first_tally_here_2 + c_2]) * 3]
                tmp125 = tmp125 + tmp127
            outlasts_period = outlasts_period + tmp125

        # Tabulate alive.
        for k_6 in range(group_kinds):
            tmp128 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp129 = group_of[k_6] * visit_numbers
            first_tally_here_3 = first_tally[k_6]
            for c_3 in range(tally_count[k_6]):
                tmp130 = chance_1[joint_at_here_2 + c_3] * others_1[(tmp129 + tally_visits[first_tally_here_3 + c_3]) * 3]
                tmp128 = tmp128 + tmp130
            alive[k_6] = tmp128

        tmp131 = twins.splat(1.0) / twins.maximum(twins.splat(1e-300), outlasts_period)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here = first_step[strike_move[raising_strike_here]]
            joint_at_here_3 = joint_at[rise_kind_here]
            tmp132 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_4 in range(tally_count[rise_kind_here]):
                tmp133 = first_step_here + c_4
                earlier_repairs_1[rise_at_here + step_to[tmp133]] = earlier_repairs_1[rise_at_here + step_to[tmp133]] + tmp132 * float(step_fits[tmp133]) * chance_1[joint_at_here_3 + c_4]

        # Tabulate repairs_in_period.
        for r_1 in range(rises):
            rise_kind_here_1 = rise_kind[r_1]
            tmp134 = twins.splat(0.0)
            rise_at_here_1 = rise_at[r_1]
            tmp135 = group_of[rise_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[rise_kind_here_1]
            for c_5 in range(tally_count[rise_kind_here_1]):
                tmp136 = earlier_repairs_1[rise_at_here_1 + c_5] * others_1[(tmp135 + tally_visits[first_tally_here_4 + c_5]) * 3]
                tmp134 = tmp134 + tmp136
            repairs_in_period[r_1] = tmp134

        tmp137 = twins.exp(discount_rate * age)

        def weights(x, out):
            t = x[0]
            log_t = x[1]
            discount = twins.splat(1.0)
            if tmp2:
                tmp138 = twins.exp(tmp1 * t)
                discount = tmp138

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
                    tmp139 = 0 < has_defect[d_1]
                    tmp140 = twins.splat(0.0)
                    if tmp139:
                        tmp140 = defect_fraction[d_1]
                    else:
                        tmp140 = 1.0 - defect_fraction[d_1]
                    kind_chance_2 = kind_chance_2 * tmp140
                tmp141 = twins.splat(0.0)
                for w_2 in range(first_move[k_7], last_move[k_7]):
                    tmp142 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves[w_2]
                    tmp141 = tmp141 + tmp142
                tmp143 = twins.exp(-tmp141)
                chance[own_at[k_7]] = chance[own_at[k_7]] + kind_chance_2 * tmp143

            # Tabulate chance.
            for k_8 in range(group_kinds):
                first_move_here_1 = first_move[k_8]
                last_move_here_1 = last_move[k_8]
                own_at_here_1 = own_at[k_8]
                first_tally_here_5 = first_tally[k_8]
                for c_6 in range(tally_count[k_8]):
                    tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                    tmp144 = own_at_here_1 + c_6
                    for w_3 in range(first_move_here_1, last_move_here_1):
                        step_to_here_1 = step_to[c_6 + first_step[w_3]]
                        tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                        tmp145 = thinning * float(tally_size_here_3 - tally_size_here_2) * chance[tmp144] * mean_moves[w_3]
                        chance[own_at_here_1 + step_to_here_1] = chance[own_at_here_1 + step_to_here_1] + tmp145 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))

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
                tmp146 = group_of[k_9] * visit_numbers
                first_tally_here_6 = first_tally[k_9]
                joint_at_here_4 = joint_at[k_9]
                tmp147 = float(is_lead[k_9])
                for c_7 in range(tally_count[k_9]):
                    group_visits[tmp146 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp146 + tally_visits[first_tally_here_6 + c_7]] + tmp147 * chance[joint_at_here_4 + c_7]

            # Tabulate earlier_groups.
            for g_2 in range(groups):
                tmp148 = (1 + g_2) * visit_numbers
                tmp149 = g_2 * visit_numbers
                for n_13 in range(degree[g_2]):
                    group_visits_here_2 = group_visits[tmp149 + n_13]
                    for j_6 in range(visit_numbers - n_13):
                        earlier_groups[tmp148 + (n_13 + j_6)] = earlier_groups[tmp148 + (n_13 + j_6)] + group_visits_here_2 * earlier_groups[tmp149 + j_6]

            twins.fill(later_groups, tmp13, 0.0)

            # Tabulate later_groups.
            for j_7 in range(visit_numbers):
                tmp150 = (tmp12 + j_7) * 3
                passes_here_1 = passes[j_7]
                later_groups[tmp150] = later_groups[tmp150] + passes_here_1
                later_groups[tmp150 + 1] = later_groups[tmp150 + 1] + overruns[j_7] * passes_here_1
                later_groups[tmp150 + 2] = later_groups[tmp150 + 2] + in_time[j_7] * passes_here_1

            # Tabulate later_groups.
            for r_2 in range(groups):
                tmp151 = tmp15 - r_2
                tmp152 = (1 + r_2) * visit_numbers
                tmp153 = tmp151 * visit_numbers
                tmp154 = r_2 * visit_numbers
                for n_14 in range(degree[tmp151]):
                    group_visits_here_3 = group_visits[tmp153 + n_14]
                    for j_8 in range(visit_numbers - n_14):
                        tmp155 = (tmp152 + j_8) * 3
                        tmp156 = (tmp154 + (n_14 + j_8)) * 3
                        later_groups[tmp155] = later_groups[tmp155] + group_visits_here_3 * later_groups[tmp156]
                        later_groups[tmp155 + 1] = later_groups[tmp155 + 1] + group_visits_here_3 * later_groups[tmp156 + 1]
                        later_groups[tmp155 + 2] = later_groups[tmp155 + 2] + group_visits_here_3 * later_groups[tmp156 + 2]

            # Tabulate others.
            for g_3 in range(groups):
                tmp157 = g_3 * visit_numbers
                tmp158 = (tmp15 - g_3) * visit_numbers
                for n_15 in range(degree[g_3]):
                    tmp159 = (tmp157 + n_15) * 3
                    tmp160 = tmp159 + 1
                    tmp161 = tmp159 + 2
                    for j_9 in range(visit_numbers - n_15):
                        earlier_groups_here_1 = earlier_groups[tmp157 + j_9]
                        tmp162 = (tmp158 + (n_15 + j_9)) * 3
                        others[tmp159] = others[tmp159] + earlier_groups_here_1 * later_groups[tmp162]
                        others[tmp160] = others[tmp160] + earlier_groups_here_1 * later_groups[tmp162 + 1]
                        others[tmp161] = others[tmp161] + earlier_groups_here_1 * later_groups[tmp162 + 2]

            for k_10 in range(first_kinds):
                tmp163 = twins.splat(0.0)
                joint_at_here_5 = joint_at[k_10]
                tmp164 = group_of[k_10] * visit_numbers
                first_tally_here_7 = first_tally[k_10]
                for c_8 in range(tally_count[k_10]):
                    tmp165 = chance[joint_at_here_5 + c_8] * others[(tmp164 + tally_visits[first_tally_here_7 + c_8]) * 3]
                    tmp163 = tmp163 + tmp165
                in_service = in_service + tmp163

            tmp166 = twins.maximum(twins.splat(1e-300), in_service)
            lemons_rate = twins.splat(0.0)
            twins.fill(too_many, moves, 0.0)
            twins.fill(too_long, moves, 0.0)
            twins.fill(repaired, moves, 0.0)

            # Tabulate verdicts.
            for k_11 in range(group_kinds):
                tally_count_here = tally_count[k_11]
                joint_at_here_6 = joint_at[k_11]
                tmp167 = group_of[k_11] * visit_numbers
                first_tally_here_8 = first_tally[k_11]
                for w_4 in range(first_move[k_11], last_move[k_11]):
                    first_step_here_1 = first_step[w_4]
                    for c_9 in range(tally_count_here):
                        step_fits_here = step_fits[first_step_here_1 + c_9]
                        chance_here = chance[joint_at_here_6 + c_9]
                        tmp168 = (tmp167 + tally_visits[first_tally_here_8 + c_9]) * 3
                        too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others[tmp168]
                        tmp169 = float(step_fits_here) * chance_here
                        too_long[w_4] = too_long[w_4] + tmp169 * others[tmp168 + 1]
                        repaired[w_4] = repaired[w_4] + tmp169 * others[tmp168 + 2]

            for u_7 in range(strikes):
                strike_move_here = strike_move[u_7]
                tmp170 = (too_many[strike_move_here] + too_long[strike_move_here]) * strikes_per_hazard[u_7] * hazards[strike_mode[u_7]]
                lemons_rate = lemons_rate + tmp170

            repairs_rate = twins.splat(0.0)
            for u_8 in range(strikes):
                tmp171 = strike_repairs[u_8] * strikes_per_hazard[u_8] * hazards[strike_mode[u_8]] * repaired[strike_move[u_8]]
                repairs_rate = repairs_rate + tmp171

            tmp172 = twins.splat(0.0)
            twins.fill(earlier_repairs, rise_places, 0.0)

            # Tabulate earlier_repairs.
            for y_1 in range(raisings):
                raising_rise_here_1 = raising_rise[y_1]
                rise_kind_here_2 = rise_kind[raising_rise_here_1]
                rise_at_here_2 = rise_at[raising_rise_here_1]
                raising_strike_here_1 = raising_strike[y_1]
                first_step_here_2 = first_step[strike_move[raising_strike_here_1]]
                joint_at_here_7 = joint_at[rise_kind_here_2]
                tmp173 = thinning * strikes_per_hazard[raising_strike_here_1] * cumulative_hazards[strike_mode[raising_strike_here_1]]
                for c_10 in range(tally_count[rise_kind_here_2]):
                    tmp174 = first_step_here_2 + c_10
                    earlier_repairs[rise_at_here_2 + step_to[tmp174]] = earlier_repairs[rise_at_here_2 + step_to[tmp174]] + tmp173 * float(step_fits[tmp174]) * chance[joint_at_here_7 + c_10]

            for y_2 in range(raisings):
                raising_rise_here_2 = raising_rise[y_2]
                raising_strike_here_2 = raising_strike[y_2]
                rise_kind_here_3 = rise_kind[raising_rise_here_2]
                tmp175 = twins.splat(0.0)
                first_step_here_3 = first_step[strike_move[raising_strike_here_2]]
                rise_at_here_3 = rise_at[raising_rise_here_2]
                tmp176 = group_of[rise_kind_here_3] * visit_numbers
                first_tally_here_9 = first_tally[rise_kind_here_3]
                for c_11 in range(tally_count[rise_kind_here_3]):
                    tmp177 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs[rise_at_here_3 + c_11] * others[(tmp176 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                    tmp175 = tmp175 + tmp177
                tmp178 = repair_cost_step[rise_mode[raising_rise_here_2]] * strikes_per_hazard[raising_strike_here_2] * hazards[strike_mode[raising_strike_here_2]]
                tmp172 = tmp172 + tmp178 * tmp175

            tmp179 = twins.splat(0.0)
            for u_9 in range(strikes):
                tmp180 = strike_repair_cost[u_9] * strikes_per_hazard[u_9] * hazards[strike_mode[u_9]] * repaired[strike_move[u_9]]
                tmp179 = tmp179 + tmp180

            repair_cost_rate = tmp172 + tmp179
            long_repair_cost_rate = twins.splat(0.0)
            for u_10 in range(strikes):
                tmp181 = strike_long_repair_cost[u_10] * strikes_per_hazard[u_10] * hazards[strike_mode[u_10]] * too_long[strike_move[u_10]]
                long_repair_cost_rate = long_repair_cost_rate + tmp181

            tmp182 = twins.splat(0.0)
            for u_11 in range(strikes):
                at_3[0] = t
                at_3[1] = log_t
                twins.call(lifetimes[strike_mode[u_11]], at_3, lifetimes_out_3)
                hazard_2 = lifetimes_out_3[1]
                tmp183 = alive[strike_kind[u_11]] * strike_repairs[u_11] * strikes_per_hazard[u_11] * hazard_2
                tmp182 = tmp182 + tmp183

            tmp184 = twins.splat(0.0)
            twins.fill(new_repairs, rises, 0.0)

            # Tabulate new_strikes.
            for u_12 in range(strikes):
                strike_mode_here = strike_mode[u_12]
                at_4[0] = t
                at_4[1] = log_t
                twins.call(lifetimes[strike_mode_here], at_4, lifetimes_out_4)
                cumulative_hazard_2 = lifetimes_out_4[0]
                new_strikes[u_12] = (twins.minimum(twins.splat(1e+100), cumulative_hazard_2) - cumulative_hazards_1[strike_mode_here]) * strikes_per_hazard[u_12]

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
                tmp185 = (alive[rise_kind[raising_rise_here_3]] * new_repairs[raising_rise_here_3] + repairs_in_period[raising_rise_here_3]) * repair_cost_step[rise_mode[raising_rise_here_3]]
                tmp184 = tmp184 + tmp185 * strikes_per_hazard[raising_strike_here_3] * hazard_3

            tmp186 = twins.splat(0.0)
            for u_13 in range(strikes):
                at_6[0] = t
                at_6[1] = log_t
                twins.call(lifetimes[strike_mode[u_13]], at_6, lifetimes_out_6)
                hazard_4 = lifetimes_out_6[1]
                tmp187 = alive[strike_kind[u_13]] * strike_repair_cost[u_13] * strikes_per_hazard[u_13] * hazard_4
                tmp186 = tmp186 + tmp187

            tmp188 = twins.splat(0.0)
            for y_5 in range(raisings):
                raising_rise_here_4 = raising_rise[y_5]
                raising_strike_here_4 = raising_strike[y_5]
                at_7[0] = t
                at_7[1] = log_t
                twins.call(lifetimes[strike_mode[raising_strike_here_4]], at_7, lifetimes_out_7)
                hazard_5 = lifetimes_out_7[1]
                tmp189 = (alive[rise_kind[raising_rise_here_4]] * new_repairs[raising_rise_here_4] + repairs_in_period[raising_rise_here_4]) * extension_cost_step[rise_mode[raising_rise_here_4]]
                tmp188 = tmp188 + tmp189 * strikes_per_hazard[raising_strike_here_4] * hazard_5

            tmp190 = twins.splat(0.0)
            for u_14 in range(strikes):
                at_8[0] = t
                at_8[1] = log_t
                twins.call(lifetimes[strike_mode[u_14]], at_8, lifetimes_out_8)
                hazard_6 = lifetimes_out_8[1]
                tmp191 = alive[strike_kind[u_14]] * strike_extension_cost[u_14] * strikes_per_hazard[u_14] * hazard_6
                tmp190 = tmp190 + tmp191

            after_offset = twins.choose(twins.less(x[2], offset_age), 1.0 - tmp27 * t, twins.splat(0.0))
            out[0] = twins.splat(1.0)
            for i_3 in range(modes):
                out[1 + i_3] = time_factors[i_3]

            out[tmp28] = lemons_rate / tmp166
            out[tmp29] = repairs_rate / tmp166
            out[tmp30] = repair_cost_rate / tmp166
            out[tmp31] = long_repair_cost_rate / tmp166
            out[tmp32] = tmp131 * tmp182
            out[tmp33] = tmp131 * (tmp184 + tmp186)
            out[tmp34] = tmp131 * (tmp188 + tmp190)
            out[tmp35] = twins.splat(1.0)
            out[tmp36] = tmp137 * discount
            out[tmp37] = after_offset


        def list_flows(x, out):
            t_1 = x[0]

            # Flows: service.
            for c_12 in range(tallies):
                tmp192 = (tmp41 + c_12) * states
                for i_4 in range(states):
                    source = tmp192 + i_4
                    twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                    twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

            # Flows: wear.
            for layer in range(layers):
                tmp193 = layer * tallies
                for c_13 in range(tallies):
                    tmp194 = (tmp193 + c_13) * states
                    for e_2 in range(wear_steps):
                        source_1 = tmp194 + wear_from[e_2]
                        target = tmp194 + wear_to[e_2]
                        twins.add_flow(out, source_1, target, False, 0, 1 + e_2, twins.splat(1.0))

            in_warranty = twins.choose(twins.less(t_1, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period = in_warranty * twins.choose(twins.less(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
            groups_coefficient = 1.0 - in_lemon_period
            tmp195 = length - t_1

            # Tabulate replaces.
            for v_3 in range(visits):
                tmp196 = v_3 * states
                for i_5 in range(states):
                    tmp197 = tmp196 + i_5
                    tmp198 = twins.splat(1.0)
                    tmp199 = tmp197 * switch_count
                    for n_16 in range(switch_count):
                        tmp198 = tmp198 * twins.choose(twins.at_most(switches[tmp199 + n_16], tmp195), twins.splat(-1.0), twins.splat(1.0))
                    replaces[tmp197] = 0.5 - 0.5 * tmp198

            tmp200 = tmp45 * in_warranty

            # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
            for v_4 in range(visits):
                tmp201 = v_4 * states
                tmp202 = v_4 * ties
                for i_6 in range(states):
                    tmp203 = tmp201 + i_6
                    tmp204 = twins.splat(0.0)
                    for n_17 in range(ties):
                        tmp205 = tmp202 + n_17
                        tmp206 = repair_cost[tied[tmp205] * states + i_6] * float(fails[tmp205])
                        tmp204 = tmp204 + tmp206
                    visit_cost[tmp203] = tmp204
                    tmp207 = twins.splat(0.0)
                    for n_18 in range(ties):
                        tmp208 = tmp202 + n_18
                        tmp209 = long_repair_cost[tied[tmp208] * states + i_6] * float(fails[tmp208])
                        tmp207 = tmp207 + tmp209
                    long_visit_cost[tmp203] = tmp207
                    tmp210 = twins.splat(0.0)
                    for n_19 in range(ties):
                        tmp211 = tmp202 + n_19
                        tmp212 = extension_repair_cost[tied[tmp211] * states + i_6] * float(fails[tmp211])
                        tmp210 = tmp210 + tmp212
                    extension_visit_cost[tmp203] = tmp210

            extension_cost = 1.0 - in_warranty
            extension_losses = extension_repair_loss * extension_cost
            customer_losses_1 = repair_loss * in_warranty

            # Flows: visit.
            for m_5 in range(modes):
                tmp213 = 1 + m_5
                for v_5 in range(first_visit[m_5], first_visit[tmp213]):
                    repairs_in_here = repairs_in[v_5]
                    tmp214 = v_5 * states
                    extension_losses_1 = extension_losses * repairs_in_here
                    tmp215 = customer_losses_1 * repairs_in_here
                    for c_14 in range(tallies):
                        tmp216 = (kind_of[c_14] * visits + v_5) * states
                        tmp217 = (tmp41 + c_14) * states
                        visit_number_here = visit_number[c_14]
                        tmp218 = groups_coefficient + in_lemon_period * in_time[visit_number_here]
                        over_limit = int((next_tally[c_14 * visits + v_5] < 0))
                        too_many_1 = in_lemon_period * float(over_limit)
                        tmp219 = 1.0 - too_many_1
                        tmp220 = in_warranty * tmp219
                        bought_back = tmp200 * tmp219
                        tmp221 = tmp219 - bought_back
                        tmp222 = in_lemon_period * overruns[visit_number_here]
                        for i_7 in range(states):
                            tmp223 = tmp38 + (tmp216 + i_7)
                            source_2 = tmp217 + i_7
                            tmp224 = tmp214 + i_7
                            exchanged = tmp220 * replaces[tmp224]
                            attempted = tmp221 - exchanged
                            repaired_1 = tmp218 * attempted
                            repairs = repairs_in_here * repaired_1
                            twins.add_earning(out, source_2, 1, tmp213, tmp223, repairs)
                            repair_cost_1 = in_warranty * visit_cost[tmp224] * repaired_1
                            twins.add_earning(out, source_2, 5, tmp213, tmp223, repair_cost_1)
                            overrun = tmp222 * attempted
                            long_repair_cost_1 = long_visit_cost[tmp224] * overrun
                            twins.add_earning(out, source_2, 6, tmp213, tmp223, long_repair_cost_1)
                            extension_cost_1 = extension_cost * extension_visit_cost[tmp224]
                            twins.add_earning(out, source_2, 7, tmp213, tmp223, extension_cost_1)
                            twins.add_earning(out, source_2, 8, tmp213, tmp223, extension_losses_1)
                            lemon = too_many_1 + overrun
                            twins.add_earning(out, source_2, 4, tmp213, tmp223, lemon)
                            replaced = replacements * lemon + exchanged
                            twins.add_earning(out, source_2, 2, tmp213, tmp223, replaced)
                            replacement_cost_1 = replacement_cost[i_7] * replaced
                            twins.add_earning(out, source_2, 13, tmp213, tmp223, replacement_cost_1)
                            twins.add_earning(out, source_2, 15, tmp213, tmp223, replacement_cost_1)
                            customer_losses_2 = replacement_loss * replaced + tmp215 * repaired_1
                            twins.add_earning(out, source_2, 10, tmp213, tmp223, customer_losses_2)
                            refunded = bought_back + refund_chance * lemon
                            twins.add_earning(out, source_2, 3, tmp213, tmp223, refunded)
                            twins.add_earning(out, source_2, 12, tmp213, tmp223, refunded)
                            refund_cost = price[i_7] * refunded
                            twins.add_earning(out, source_2, 14, tmp213, tmp223, refund_cost)
                            salvage_1 = (refunded + replaced) * salvage[i_7]
                            twins.add_earning(out, source_2, 9, tmp213, tmp223, salvage_1)

            # Flows: dearer repair.
            for m_6 in range(modes):
                tmp225 = 1 + m_6
                for v_6 in range(first_visit[m_6], first_visit[tmp225]):
                    tmp226 = v_6 * states
                    tmp227 = v_6 * ties
                    for c_15 in range(tallies):
                        tmp228 = (kind_of[c_15] * visits + v_6) * states
                        tmp229 = groups_coefficient + in_lemon_period * in_time[visit_number[c_15]]
                        over_limit_1 = int((next_tally[c_15 * visits + v_6] < 0))
                        too_many_2 = in_lemon_period * float(over_limit_1)
                        tmp230 = 1.0 - too_many_2
                        tmp231 = in_warranty * tmp230
                        bought_back_1 = tmp200 * tmp230
                        tmp232 = tmp230 - bought_back_1
                        for i_8 in range(states):
                            tmp233 = tmp38 + (tmp228 + i_8)
                            exchanged_1 = tmp231 * replaces[tmp226 + i_8]
                            attempted_1 = tmp232 - exchanged_1
                            repaired_2 = tmp229 * attempted_1
                            tmp234 = in_warranty * repaired_2
                            for layer_1 in range(1, layers):
                                source_3 = (layer_1 * tallies + c_15) * states + i_8
                                layer_mode_here = layer_mode[layer_1]
                                tmp235 = twins.splat(0.0)
                                for n_20 in range(ties):
                                    tmp236 = tmp227 + n_20
                                    tmp237 = twins.splat(float(fails[tmp236] * int((layer_mode_here == tied[tmp236]))))
                                    tmp235 = tmp235 + tmp237
                                repair_cost_2 = tmp234 * repair_cost_step[layer_mode_here] * tmp235
                                twins.add_earning(out, source_3, 5, tmp225, tmp233, repair_cost_2)
                                extension_cost_2 = extension_cost * extension_cost_step[layer_mode_here] * tmp235
                                twins.add_earning(out, source_3, 7, tmp225, tmp233, extension_cost_2)

            # Flows: repair.
            for m_7 in range(modes):
                tmp238 = 1 + m_7
                first_route_here = first_route[m_7]
                first_route_here_1 = first_route[tmp238]
                for v_7 in range(first_visit[m_7], first_visit[tmp238]):
                    tmp239 = v_7 * states
                    for c_16 in range(tallies):
                        tmp240 = (kind_of[c_16] * visits + v_7) * states
                        tmp241 = groups_coefficient + in_lemon_period * in_time[visit_number[c_16]]
                        tmp242 = next_tally[c_16 * visits + v_7] < 0
                        over_limit_2 = int(tmp242)
                        too_many_3 = in_lemon_period * float(over_limit_2)
                        tmp243 = 1.0 - too_many_3
                        tmp244 = in_warranty * tmp243
                        bought_back_2 = tmp200 * tmp243
                        tmp245 = tmp243 - bought_back_2
                        counts_after = 0
                        if tmp242:
                            counts_after = c_16
                        else:
                            counts_after = next_tally[c_16 * visits + v_7]
                        for i_9 in range(states):
                            tmp246 = tmp38 + (tmp240 + i_9)
                            exchanged_2 = tmp244 * replaces[tmp239 + i_9]
                            attempted_2 = tmp245 - exchanged_2
                            repaired_3 = tmp241 * attempted_2
                            for layer_2 in range(layers):
                                tmp247 = layer_2 * tallies
                                source_4 = (tmp247 + c_16) * states + i_9
                                tmp248 = (tmp247 + counts_after) * states
                                for r_3 in range(first_route_here, first_route_here_1):
                                    repair_coefficient = repaired_3 * route_chance[r_3]
                                    tmp249 = route_to[r_3] < 0
                                    state_after = 0
                                    if tmp249:
                                        state_after = i_9
                                    else:
                                        state_after = route_to[r_3]
                                    target_1 = tmp248 + state_after
                                    twins.add_flow(out, source_4, target_1, False, tmp238, tmp246, repair_coefficient)

            # Flows: count repair.
            for m_8 in range(modes):
                tmp250 = 1 + m_8
                first_route_here_2 = first_route[m_8]
                first_route_here_3 = first_route[tmp250]
                for v_8 in range(first_visit[m_8], first_visit[tmp250]):
                    tmp251 = v_8 * states
                    tmp252 = v_8 * ties
                    for c_17 in range(tallies):
                        tmp253 = (kind_of[c_17] * visits + v_8) * states
                        tmp254 = groups_coefficient + in_lemon_period * in_time[visit_number[c_17]]
                        tmp255 = next_tally[c_17 * visits + v_8] < 0
                        over_limit_3 = int(tmp255)
                        too_many_4 = in_lemon_period * float(over_limit_3)
                        tmp256 = 1.0 - too_many_4
                        tmp257 = in_warranty * tmp256
                        bought_back_3 = tmp200 * tmp256
                        tmp258 = tmp256 - bought_back_3
                        tmp259 = (tmp41 + c_17) * states
                        counts_after_1 = 0
                        if tmp255:
                            counts_after_1 = c_17
                        else:
                            counts_after_1 = next_tally[c_17 * visits + v_8]
                        for i_10 in range(states):
                            tmp260 = tmp38 + (tmp253 + i_10)
                            exchanged_3 = tmp257 * replaces[tmp251 + i_10]
                            attempted_3 = tmp258 - exchanged_3
                            repaired_4 = tmp254 * attempted_3
                            source_5 = tmp259 + i_10
                            for layer_3 in range(1, layers):
                                tmp261 = twins.splat(0.0)
                                layer_mode_here_1 = layer_mode[layer_3]
                                for n_21 in range(ties):
                                    tmp262 = tmp252 + n_21
                                    tmp263 = twins.splat(float(fails[tmp262] * int((layer_mode_here_1 == tied[tmp262]))))
                                    tmp261 = tmp261 + tmp263
                                tmp264 = repaired_4 * tmp261
                                tmp265 = (layer_3 * tallies + counts_after_1) * states
                                for r_4 in range(first_route_here_2, first_route_here_3):
                                    count_repair_coefficient = tmp264 * route_chance[r_4]
                                    tmp266 = route_to[r_4] < 0
                                    state_after_1 = 0
                                    if tmp266:
                                        state_after_1 = i_10
                                    else:
                                        state_after_1 = route_to[r_4]
                                    target_2 = tmp265 + state_after_1
                                    twins.add_flow(out, source_5, target_2, True, tmp250, tmp260, count_repair_coefficient)

            # Flows: lemon, take back.
            for m_9 in range(modes):
                tmp267 = 1 + m_9
                for v_9 in range(first_visit[m_9], first_visit[tmp267]):
                    tmp268 = v_9 * states
                    for c_18 in range(tallies):
                        tmp269 = (kind_of[c_18] * visits + v_9) * states
                        over_limit_4 = int((next_tally[c_18 * visits + v_9] < 0))
                        too_many_5 = in_lemon_period * float(over_limit_4)
                        tmp270 = 1.0 - too_many_5
                        tmp271 = in_warranty * tmp270
                        bought_back_4 = tmp200 * tmp270
                        tmp272 = tmp270 - bought_back_4
                        tmp273 = in_lemon_period * overruns[visit_number[c_18]]
                        for i_11 in range(states):
                            tmp274 = tmp38 + (tmp269 + i_11)
                            exchanged_4 = tmp271 * replaces[tmp268 + i_11]
                            attempted_4 = tmp272 - exchanged_4
                            overrun_1 = tmp273 * attempted_4
                            lemon_1 = too_many_5 + overrun_1
                            for layer_4 in range(layers):
                                tmp275 = float(1 - int((layer_4 == 0 and tmp46)))
                                lemon_coefficient = lemon_1 * (refund_chance + replacements * tmp275)
                                source_6 = (layer_4 * tallies + c_18) * states + i_11
                                twins.add_flow(out, source_6, -1, False, tmp267, tmp274, lemon_coefficient)
                                take_back_coefficient = bought_back_4 + exchanged_4 * tmp275
                                twins.add_flow(out, source_6, -1, False, tmp267, tmp274, take_back_coefficient)

            # Flows: new unit.
            for m_10 in range(modes):
                tmp276 = 1 + m_10
                for v_10 in range(first_visit[m_10], first_visit[tmp276]):
                    tmp277 = v_10 * states
                    for c_19 in range(tallies):
                        tmp278 = (kind_of[c_19] * visits + v_10) * states
                        over_limit_5 = int((next_tally[c_19 * visits + v_10] < 0))
                        too_many_6 = in_lemon_period * float(over_limit_5)
                        tmp279 = 1.0 - too_many_6
                        tmp280 = in_warranty * tmp279
                        bought_back_5 = tmp200 * tmp279
                        tmp281 = tmp279 - bought_back_5
                        tmp282 = in_lemon_period * overruns[visit_number[c_19]]
                        tmp283 = (tmp41 + c_19) * states
                        for i_12 in range(states):
                            tmp284 = tmp38 + (tmp278 + i_12)
                            exchanged_5 = tmp280 * replaces[tmp277 + i_12]
                            attempted_5 = tmp281 - exchanged_5
                            overrun_2 = tmp282 * attempted_5
                            lemon_2 = too_many_6 + overrun_2
                            replaced_1 = replacements * lemon_2 + exchanged_5
                            source_7 = tmp283 + i_12
                            for k_12 in range(tmp47):
                                kind_chance_3 = twins.splat(1.0)
                                tmp285 = k_12 * modes
                                for n_22 in range(modes):
                                    tmp286 = 0 < has_mode[tmp285 + n_22]
                                    tmp287 = twins.splat(0.0)
                                    if tmp286:
                                        tmp287 = fraction[n_22]
                                    else:
                                        tmp287 = 1.0 - fraction[n_22]
                                    kind_chance_3 = kind_chance_3 * tmp287
                                tmp288 = replaced_1 * kind_chance_3
                                tmp289 = (tmp41 + k_12) * states
                                for e_3 in range(start_count):
                                    start_states_here = start_states[e_3]
                                    new_unit_coefficient = tmp288 * start[start_states_here]
                                    target_3 = tmp289 + start_states_here
                                    twins.add_flow(out, source_7, target_3, False, tmp276, tmp284, new_unit_coefficient)

            tmp290 = in_lemon_period * replacements
            tmp291 = in_lemon_period * customer_losses
            tmp292 = in_lemon_period * refund_chance
            tmp293 = in_lemon_period * customer_losses_1
            tmp294 = in_lemon_period * extension_losses
            tmp295 = in_lemon_period * in_warranty
            tmp296 = groups_coefficient * customer_losses_1
            tmp297 = groups_coefficient * extension_losses
            tmp298 = groups_coefficient * in_warranty
            tmp299 = groups_coefficient * extension_cost

            # Flows: groups.
            for c_20 in range(tallies):
                tmp300 = (tmp41 + c_20) * states
                for i_13 in range(states):
                    source_8 = tmp300 + i_13
                    twins.add_earning(out, source_8, 4, tmp28, tmp40, in_lemon_period)
                    twins.add_earning(out, source_8, 2, tmp28, tmp40, tmp290)
                    replacement_cost_2 = replacements * replacement_cost[i_13]
                    tmp301 = in_lemon_period * replacement_cost_2
                    twins.add_earning(out, source_8, 13, tmp28, tmp40, tmp301)
                    twins.add_earning(out, source_8, 15, tmp28, tmp40, tmp301)
                    twins.add_earning(out, source_8, 10, tmp28, tmp40, tmp291)
                    twins.add_earning(out, source_8, 3, tmp28, tmp40, tmp292)
                    twins.add_earning(out, source_8, 12, tmp28, tmp40, tmp292)
                    refund_cost_1 = refund_chance * price[i_13]
                    twins.add_earning(out, source_8, 14, tmp28, tmp40, in_lemon_period * refund_cost_1)
                    salvage_2 = salvage[i_13]
                    twins.add_earning(out, source_8, 9, tmp28, tmp40, in_lemon_period * salvage_2)
                    twins.add_earning(out, source_8, 1, tmp29, tmp40, in_lemon_period)
                    twins.add_earning(out, source_8, 10, tmp29, tmp40, tmp293)
                    twins.add_earning(out, source_8, 8, tmp29, tmp40, tmp294)
                    twins.add_earning(out, source_8, 5, tmp30, tmp40, tmp295)
                    twins.add_earning(out, source_8, 6, tmp31, tmp40, in_lemon_period)
                    twins.add_earning(out, source_8, 1, tmp32, tmp40, groups_coefficient)
                    twins.add_earning(out, source_8, 10, tmp32, tmp40, tmp296)
                    twins.add_earning(out, source_8, 8, tmp32, tmp40, tmp297)
                    twins.add_earning(out, source_8, 5, tmp33, tmp40, tmp298)
                    twins.add_earning(out, source_8, 7, tmp34, tmp40, tmp299)

            # Flows: lemon by a group.
            for c_21 in range(tallies):
                for i_14 in range(states):
                    for layer_5 in range(layers):
                        source_9 = (layer_5 * tallies + c_21) * states + i_14
                        twins.add_flow(out, source_9, -1, False, tmp28, tmp40, in_lemon_period)


        def flow_inputs(x, out):
            t_2 = x[0]
            in_warranty_1 = twins.choose(twins.less(t_2, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period_1 = in_warranty_1 * twins.choose(twins.less(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
            tmp302 = 1.0 - in_warranty_1
            tmp303 = length - t_2

            # Tabulate replaces.
            for v_11 in range(visits):
                tmp304 = v_11 * states
                for i_15 in range(states):
                    tmp305 = tmp304 + i_15
                    tmp306 = twins.splat(1.0)
                    tmp307 = tmp305 * switch_count
                    for n_23 in range(switch_count):
                        tmp306 = tmp306 * twins.choose(twins.at_most(switches[tmp307 + n_23], tmp303), twins.splat(-1.0), twins.splat(1.0))
                    replaces_1[tmp305] = 0.5 - 0.5 * tmp306

            out[0] = -in_lemon_period_1
            out[1] = in_lemon_period_1
            out[2] = in_warranty_1
            out[3] = tmp302
            out[4] = extension_repair_loss
            out[5] = refund_chance
            out[6] = replacement_loss
            out[7] = repair_loss
            out[8] = repair_loss * in_warranty_1
            out[9] = extension_repair_loss * tmp302
            out[10] = 1.0 - in_lemon_period_1
            for i_16 in range(visit_numbers):
                out[11 + i_16] = in_time[i_16]

            for i_17 in range(tmp44):
                out[tmp48 + i_17] = replaces_1[i_17]

            for i_18 in range(tmp50):
                out[tmp49 + i_18] = extension_repair_cost[i_18]

            for i_19 in range(tmp50):
                out[tmp51 + i_19] = long_repair_cost[i_19]

            for i_20 in range(tmp50):
                out[tmp52 + i_20] = repair_cost[i_20]

            for i_21 in range(visit_numbers):
                out[tmp53 + i_21] = overruns[i_21]

            for i_22 in range(states):
                out[tmp54 + i_22] = replacement_cost[i_22]

            for i_23 in range(states):
                out[tmp55 + i_23] = price[i_23]

            for i_24 in range(states):
                out[tmp56 + i_24] = salvage[i_24]

            for i_25 in range(modes):
                out[tmp57 + i_25] = repair_cost_step[i_25]

            for i_26 in range(modes):
                out[tmp58 + i_26] = extension_cost_step[i_26]

            for i_27 in range(routes):
                out[tmp59 + i_27] = route_chance[i_27]

            for i_28 in range(states):
                out[tmp60 + i_28] = start[i_28]

            for i_29 in range(modes):
                out[tmp61 + i_29] = fraction[i_29]

        scales[0] = twins.splat(1.0)
        for i_30 in range(wear_steps):
            scales[1 + i_30] = wear_rate[i_30]

        for i_31 in range(tmp39):
            scales[tmp38 + i_31] = visit_rate[i_31]

        scales[tmp40] = tmp74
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
        for i_32 in range(tmp80):
            changes[3 + i_32] = switch_times[i_32]

        for i_33 in range(modes):
            changes[tmp81 + i_33] = onsets[i_33]

        # Solve for life: the values, and then their errors.
        twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp62, True, scales, tmp63, states), tmp75, tmp35, 16, weights, 3, kind_of_weight, new_unit, extension + age, changes, tmp82, life)
        tmp308 = life[3]
        tmp309 = twins.splat(0.0)
        for c_22 in range(tallies):
            tmp310 = twins.splat(0.0)
            tmp311 = (tmp41 + c_22) * states
            for i_34 in range(states):
                tmp310 = tmp310 + life[16 + (tmp311 + i_34)]
            tmp309 = tmp309 + tmp310

        not_replaced = tmp308 + tmp309
        tmp312 = life[tmp87]
        tmp313 = twins.splat(0.0)
        for c_23 in range(tallies):
            tmp314 = twins.splat(0.0)
            tmp315 = (tmp41 + c_23) * states
            for i_35 in range(states):
                tmp314 = tmp314 + life[tmp86 + (16 + (tmp315 + i_35))]
            tmp313 = tmp313 + tmp314

        not_replaced_error = tmp312 + tmp313
        out[0] = not_replaced
        out[1] = life[0]
        out[2] = life[1]
        out[3] = life[2]
        out[4] = tmp308
        out[5] = life[5]
        out[6] = life[6]
        out[7] = life[7]
        out[8] = life[8]
        out[9] = life[9]
        out[10] = life[10]
        out[11] = life[13]
        out[12] = life[14]
        out[13] = life[15]
        out[14] = tmp309
        out[15] = not_replaced_error
        out[16] = life[tmp86]
        out[17] = life[tmp88]
        out[18] = life[tmp89]
        out[19] = tmp312
        out[20] = life[tmp90]
        out[21] = life[tmp91]
        out[22] = life[tmp92]
        out[23] = life[tmp93]
        out[24] = life[tmp94]
        out[25] = life[tmp95]
        out[26] = life[tmp96]
        out[27] = life[tmp97]
        out[28] = life[tmp98]
        out[29] = tmp313

    cuts = twins.buffer(work, 1)
    cuts[0] = lemon_period
    renewals = twins.solve_renewal(work, terms, 14, length, cuts, 1)
    tmp316 = tmp1 * length
    tmp317 = twins.less(free_period, length)
    tmp318 = length - free_period
    tmp319 = twins.splat(1.0) / tmp318
    share_slope = twins.choose(tmp317, tmp319, twins.splat(0.0))
    tmp320 = -share_slope
    tmp321 = twins.exp(tmp316)
    tmp322 = twins.curve_value(renewals, 8, length) * tmp321

    def integrands(x, out):
        x_1 = x[0]
        tmp323 = twins.less(free_period, x_1)
        share = twins.choose(tmp323, share_slope * (length - x_1), twins.splat(1.0))
        customer_share = twins.choose(tmp323, share_slope * (x_1 - free_period), twins.splat(0.0))
        tmp324 = twins.exp(tmp1 * x_1)
        tmp325 = discount_rate * share * tmp324 - twins.choose(tmp323, tmp320, twins.splat(0.0)) * tmp324
        tmp326 = discount_rate * customer_share * tmp324 - twins.choose(tmp323, share_slope, twins.splat(0.0)) * tmp324
        tmp327 = discount_rate * tmp324
        out[0] = discount_rate * twins.curve_value(renewals, 8, x_1) * tmp324
        out[1] = discount_rate * twins.curve_value(renewals, 4, x_1) * tmp324
        out[2] = discount_rate * twins.curve_value(renewals, 5, x_1) * tmp324
        out[3] = tmp325 * twins.curve_value(renewals, 10, x_1)
        out[4] = tmp325 * twins.curve_value(renewals, 11, x_1)
        out[5] = discount_rate * twins.curve_value(renewals, 9, x_1) * tmp324
        out[6] = tmp326 * twins.curve_value(renewals, 12, x_1)
        out[7] = twins.carry(tmp327, twins.curve_error(renewals, 8, x_1))
        out[8] = twins.carry(tmp327, twins.curve_error(renewals, 4, x_1))
        out[9] = twins.carry(tmp327, twins.curve_error(renewals, 5, x_1))
        out[10] = twins.carry(tmp325, twins.curve_error(renewals, 10, x_1))
        out[11] = twins.carry(tmp325, twins.curve_error(renewals, 11, x_1))
        out[12] = twins.carry(tmp327, twins.curve_error(renewals, 9, x_1))
        out[13] = twins.carry(tmp326, twins.curve_error(renewals, 12, x_1))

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
    reward_salvage = tmp322 + integrals[0]
    reward_extension_cost = twins.curve_value(renewals, 6, length) * tmp321
    tmp328 = twins.curve_value(renewals, 4, length) * tmp321
    reward_repair_cost = tmp328 + integrals[1]
    tmp329 = twins.curve_value(renewals, 5, length) * tmp321
    reward_long_repair_cost = tmp329 + integrals[2]
    share_1 = twins.choose(tmp317, twins.splat(0.0), twins.splat(1.0))
    tmp330 = twins.curve_value(renewals, 10, length) * share_1 * tmp321
    reward_replacement_cost = tmp330 + integrals[3]
    tmp331 = twins.curve_value(renewals, 11, length) * share_1 * tmp321
    reward_refund_cost = tmp331 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_3 = -reward_salvage
    reward_length = twins.curve_value(renewals, 0, length)
    reward_extensions = twins.curve_value(renewals, 13, length)
    revenue = extension_price * reward_extensions * tmp321
    reward_extension_losses = twins.curve_value(renewals, 7, length) * tmp321
    tmp332 = twins.curve_value(renewals, 9, length) * tmp321
    reward_customer_losses = tmp332 + integrals[5]
    tmp333 = twins.curve_value(renewals, 12, length)
    tmp334 = tmp318 * share_slope
    customer_share_1 = twins.choose(tmp317, tmp334, twins.splat(0.0))
    tmp335 = tmp333 * customer_share_1 * tmp321
    reward_customer_share = tmp335 + integrals[6]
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
    tmp336 = twins.magnitude(tmp316) * 2.220446049250313e-16
    tmp337 = 1.1102230246251565e-15 + tmp336
    reward_extension_cost_error = twins.carry(reward_extension_cost, tmp337) + twins.carry(tmp321, twins.curve_error(renewals, 6, length))
    reward_salvage_error = integrals[14] + twins.carry(tmp322, tmp337) + twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(tmp321, twins.curve_error(renewals, 8, length))
    tmp338 = twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + twins.carry(tmp328, tmp337) + tmp338 + twins.carry(tmp321, twins.curve_error(renewals, 4, length))
    tmp339 = twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + twins.carry(tmp329, tmp337) + tmp339 + twins.carry(tmp321, twins.curve_error(renewals, 5, length))
    tmp340 = share_1 * tmp321
    tmp341 = 1.3322676295501878e-15 + tmp336
    tmp342 = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + twins.carry(tmp340, twins.curve_error(renewals, 10, length)) + twins.carry(tmp330, tmp341) + tmp342
    tmp343 = twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + twins.carry(tmp340, twins.curve_error(renewals, 11, length)) + twins.carry(tmp331, tmp341) + tmp343
    tmp344 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(salvage_3) * 2.220446049250313e-16
    expected_cost_error = tmp344 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp338 + tmp339 + tmp342 + tmp343
    reward_length_error = twins.curve_error(renewals, 0, length)
    reward_extension_losses_error = twins.carry(reward_extension_losses, tmp337) + twins.carry(tmp321, twins.curve_error(renewals, 7, length))
    tmp345 = twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + twins.carry(tmp332, tmp337) + tmp345 + twins.carry(tmp321, twins.curve_error(renewals, 9, length))
    share_slope_error = twins.choose(tmp317, twins.magnitude(tmp319) * 1.1102230246251565e-15, twins.splat(0.0))
    customer_share_error = twins.choose(tmp317, twins.magnitude(tmp334) * 4.440892098500626e-16 + twins.carry(tmp318, share_slope_error), twins.splat(0.0))
    tmp346 = twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp347 = integrals[20] + twins.carry(tmp333 * tmp321, customer_share_error) + twins.carry(customer_share_1 * tmp321, twins.curve_error(renewals, 12, length))
    reward_customer_share_error = tmp347 + twins.carry(tmp335, tmp341) + tmp346
    reward_extensions_error = twins.curve_error(renewals, 13, length)
    tmp348 = twins.carry(extension_price * tmp321, reward_extensions_error)
    tmp349 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp348 + twins.carry(revenue, 1.5543122344752192e-15 + tmp336) + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp349 + tmp345 + tmp346
    tmp350 = twins.splat(1.0) / reward_length
    tmp351 = 1.1102230246251565e-15 + twins.carry(tmp350, reward_length_error)
    cost_rate_error = twins.carry(tmp350, expected_cost_error) + twins.carry(cost_rate, tmp351)
    customer_cost_rate_error = twins.carry(tmp350, customer_cost_error) + twins.carry(customer_cost_rate, tmp351)
    revenue_error = tmp348 + twins.carry(revenue, tmp341)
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
