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
    length, offset_age, overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss,
    too_many_mark, defect_fraction, extension_cost_step, extension_repair_cost, first_start,
    fraction, in_time, induces, long_repair_cost, mark, overruns, own_in_time, own_overruns,
    price, rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
    switches, wear_rate, lifetimes, values, errors
):
    """One unit's Kolmogorov system, beside independent groups of modes. 1051 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, strikes)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp3 = strike_visit[u] * ties
        for n in range(ties):
            tmp4 = 0 < fails[tmp3 + n]
            tmp5 = twins.splat(0.0)
            if tmp4:
                tmp6 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp5 = tmp6
            else:
                tmp7 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp5 = 1.0 - tmp7
            visit_chance = visit_chance * tmp5
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    tmp8 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp8:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp8:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(strikes):
        passing_per_hazard[u_1] = thinning * own_in_time[strike_mode[u_1]] * strikes_per_hazard[u_1]

    cumulative_hazards = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    mean_moves = twins.buffer(work, moves)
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
    for u_2 in range(strikes):
        tmp16 = twins.splat(0.0)
        tmp17 = strike_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tmp16 = tmp16 + mark[tied[tmp18]] * float(fails[tmp18])
        strike_repairs[u_2] = tmp16

    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_3 in range(strikes):
        tmp19 = twins.splat(0.0)
        tmp20 = strike_visit[u_3] * ties
        for n_3 in range(ties):
            tmp21 = tmp20 + n_3
            tied_here = tied[tmp21]
            tmp22 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp21])
            tmp19 = tmp19 + tmp22
        strike_repair_cost[u_3] = tmp19

    earlier_repairs = twins.buffer(work, rise_places)
    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_4 in range(strikes):
        tmp23 = twins.splat(0.0)
        tmp24 = strike_visit[u_4] * ties
        for n_4 in range(ties):
            tmp25 = tmp24 + n_4
            tied_here_1 = tied[tmp25]
            tmp26 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states] * float(fails[tmp25])
            tmp23 = tmp23 + tmp26
        strike_long_repair_cost[u_4] = tmp23

    outlasts_period = twins.splat(0.0)
    chance_1 = twins.buffer(work, places)
    twins.fill(chance_1, places, 0.0)

    # Tabulate chance.
    chance_1[0] = chance_1[0] + twins.splat(1.0)
    mean_changes_1 = twins.buffer(work, moves)
    twins.fill(mean_changes_1, moves, 0.0)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp27 = twins.minimum(lemon_period, length)
    tmp28 = twins.log(tmp27)

    # Tabulate cumulative_hazards, hazards.
    for m in range(modes):
        at_2[0] = tmp27
        at_2[1] = tmp28
        twins.call(lifetimes[m], at_2, lifetimes_out_2)
        cumulative_hazard = lifetimes_out_2[0]
        cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)

    # Tabulate mean_changes.
    for u_5 in range(strikes):
        strike_move_here = strike_move[u_5]
        tmp29 = strikes_per_hazard[u_5] - float(1 - is_counted[strike_move_here]) * passing_per_hazard[u_5]
        mean_changes_1[strike_move_here] = mean_changes_1[strike_move_here] + tmp29 * cumulative_hazards_1[strike_mode[u_5]]

    # Tabulate chance.
    for k in range(group_kinds):
        kind_chance = twins.splat(1.0)
        for d in range(first_defect[k], last_defect[k]):
            tmp30 = 0 < has_defect[d]
            tmp31 = twins.splat(0.0)
            if tmp30:
                tmp31 = defect_fraction[d]
            else:
                tmp31 = 1.0 - defect_fraction[d]
            kind_chance = kind_chance * tmp31
        tmp32 = twins.splat(0.0)
        for w in range(first_move[k], last_move[k]):
            tmp32 = tmp32 + mean_changes_1[w]
        tmp33 = twins.exp(-tmp32)
        chance_1[own_at[k]] = chance_1[own_at[k]] + kind_chance * tmp33

    mean_moves_1 = twins.buffer(work, moves)
    twins.fill(mean_moves_1, moves, 0.0)

    # Tabulate mean_moves.
    for u_6 in range(strikes):
        mean_moves_1[strike_move[u_6]] = mean_moves_1[strike_move[u_6]] + passing_per_hazard[u_6] * cumulative_hazards_1[strike_mode[u_6]]

    # Tabulate chance.
    for k_1 in range(group_kinds):
        first_move_here = first_move[k_1]
        last_move_here = last_move[k_1]
        own_at_here = own_at[k_1]
        first_tally_here = first_tally[k_1]
        for c in range(tally_count[k_1]):
            tally_size_here = tally_size[first_tally_here + c]
            tmp34 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = step_to[c + first_step[w_1]]
                tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                tmp35 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp34] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp35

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
        tmp36 = group_of[k_2] * visit_numbers
        first_tally_here_1 = first_tally[k_2]
        joint_at_here = joint_at[k_2]
        tmp37 = float(is_lead[k_2])
        for c_1 in range(tally_count[k_2]):
            group_visits_1[tmp36 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp36 + tally_visits[first_tally_here_1 + c_1]] + tmp37 * chance_1[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(groups):
        tmp38 = (1 + g) * visit_numbers
        tmp39 = g * visit_numbers
        for n_5 in range(degree[g]):
            group_visits_here = group_visits_1[tmp39 + n_5]
            for j_2 in range(visit_numbers - n_5):
                earlier_groups_1[tmp38 + (n_5 + j_2)] = earlier_groups_1[tmp38 + (n_5 + j_2)] + group_visits_here * earlier_groups_1[tmp39 + j_2]

    later_groups_1 = twins.buffer(work, tmp13)
    twins.fill(later_groups_1, tmp13, 0.0)

    # Tabulate later_groups.
    for j_3 in range(visit_numbers):
        tmp40 = (tmp12 + j_3) * 3
        passes_here = passes[j_3]
        later_groups_1[tmp40] = later_groups_1[tmp40] + passes_here
        later_groups_1[tmp40 + 1] = later_groups_1[tmp40 + 1] + overruns[j_3] * passes_here
        later_groups_1[tmp40 + 2] = later_groups_1[tmp40 + 2] + in_time[j_3] * passes_here

    # Tabulate later_groups.
    for r in range(groups):
        tmp41 = tmp15 - r
        tmp42 = (1 + r) * visit_numbers
        tmp43 = tmp41 * visit_numbers
        tmp44 = r * visit_numbers
        for n_6 in range(degree[tmp41]):
            group_visits_here_1 = group_visits_1[tmp43 + n_6]
            for j_4 in range(visit_numbers - n_6):
                tmp45 = (tmp42 + j_4) * 3
                tmp46 = (tmp44 + (n_6 + j_4)) * 3
                later_groups_1[tmp45] = later_groups_1[tmp45] + group_visits_here_1 * later_groups_1[tmp46]
                later_groups_1[tmp45 + 1] = later_groups_1[tmp45 + 1] + group_visits_here_1 * later_groups_1[tmp46 + 1]
                later_groups_1[tmp45 + 2] = later_groups_1[tmp45 + 2] + group_visits_here_1 * later_groups_1[tmp46 + 2]

    # Tabulate others.
    for g_1 in range(groups):
        tmp47 = g_1 * visit_numbers
        tmp48 = (tmp15 - g_1) * visit_numbers
        for n_7 in range(degree[g_1]):
            tmp49 = (tmp47 + n_7) * 3
            tmp50 = tmp49 + 1
            tmp51 = tmp49 + 2
            for j_5 in range(visit_numbers - n_7):
                earlier_groups_here = earlier_groups_1[tmp47 + j_5]
                tmp52 = (tmp48 + (n_7 + j_5)) * 3
                others_1[tmp49] = others_1[tmp49] + earlier_groups_here * later_groups_1[tmp52]
                others_1[tmp50] = others_1[tmp50] + earlier_groups_here * later_groups_1[tmp52 + 1]
                others_1[tmp51] = others_1[tmp51] + earlier_groups_here * later_groups_1[tmp52 + 2]

    for k_3 in range(first_kinds):
        tmp53 = twins.splat(0.0)
        joint_at_here_1 = joint_at[k_3]
        tmp54 = group_of[k_3] * visit_numbers
        first_tally_here_2 = first_tally[k_3]
        for c_2 in range(tally_count[k_3]):
            tmp55 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp54 + tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp53 = tmp53 + tmp55
        outlasts_period = outlasts_period + tmp53

    alive = twins.buffer(work, group_kinds)

    # Tabulate alive.
    for k_4 in range(group_kinds):
        tmp56 = twins.splat(0.0)
        joint_at_here_2 = joint_at[k_4]
        tmp57 = group_of[k_4] * visit_numbers
        first_tally_here_3 = first_tally[k_4]
        for c_3 in range(tally_count[k_4]):
            tmp58 = chance_1[joint_at_here_2 + c_3] * others_1[(tmp57 + tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp56 = tmp56 + tmp58
        alive[k_4] = tmp56

    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp59 = twins.splat(1.0) / twins.maximum(twins.splat(1e-300), outlasts_period)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    new_repairs = twins.buffer(work, rises)
    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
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
        tmp60 = passing_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
        for c_4 in range(tally_count[rise_kind_here]):
            tmp61 = first_step_here + c_4
            earlier_repairs_1[rise_at_here + step_to[tmp61]] = earlier_repairs_1[rise_at_here + step_to[tmp61]] + tmp60 * float(step_fits[tmp61]) * chance_1[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(rises):
        rise_kind_here_1 = rise_kind[r_1]
        tmp62 = twins.splat(0.0)
        rise_at_here_1 = rise_at[r_1]
        tmp63 = group_of[rise_kind_here_1] * visit_numbers
        first_tally_here_4 = first_tally[rise_kind_here_1]
        for c_5 in range(tally_count[rise_kind_here_1]):
            tmp64 = earlier_repairs_1[rise_at_here_1 + c_5] * others_1[(tmp63 + tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp62 = tmp62 + tmp64
        repairs_in_period[r_1] = tmp62

    lifetimes_out_6 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_7 in range(strikes):
        tmp65 = twins.splat(0.0)
        tmp66 = strike_visit[u_7] * ties
        for n_8 in range(ties):
            tmp67 = tmp66 + n_8
            tied_here_2 = tied[tmp67]
            tmp68 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp67])
            tmp65 = tmp65 + tmp68
        strike_extension_cost[u_7] = tmp65

    lifetimes_out_7 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp69 = twins.splat(1.0) / offset_age
    tmp70 = 1 + modes
    tmp71 = tmp70 + 1
    tmp72 = tmp71 + 1
    tmp73 = tmp72 + 1
    tmp74 = tmp73 + 1
    tmp75 = tmp74 + 1
    tmp76 = tmp75 + 1
    tmp77 = tmp76 + 1
    tmp78 = tmp77 + 1
    tmp79 = tmp78 + 1
    tmp80 = tmp79 + 1
    tmp81 = tmp80 + 1
    tmp82 = tmp81 + 1
    tmp83 = tmp82 + 1

    def weights(x, out):
        t = x[0]
        log_t = x[1]
        middle = x[2]
        discount = twins.splat(1.0)
        if tmp2:
            tmp84 = twins.exp(tmp1 * t)
            discount = tmp84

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
        twins.fill(mean_changes, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at_1[0] = t
            at_1[1] = log_t
            twins.call(lifetimes[m_2], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            cumulative_hazards[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)
            hazard_1 = lifetimes_out_1[1]
            hazards[m_2] = hazard_1

        # Tabulate mean_changes.
        for u_8 in range(strikes):
            strike_move_here_1 = strike_move[u_8]
            tmp85 = strikes_per_hazard[u_8] - float(1 - is_counted[strike_move_here_1]) * passing_per_hazard[u_8]
            mean_changes[strike_move_here_1] = mean_changes[strike_move_here_1] + tmp85 * cumulative_hazards[strike_mode[u_8]]

        # Tabulate chance.
        for k_5 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect[k_5], last_defect[k_5]):
                tmp86 = 0 < has_defect[d_1]
                tmp87 = twins.splat(0.0)
                if tmp86:
                    tmp87 = defect_fraction[d_1]
                else:
                    tmp87 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp87
            tmp88 = twins.splat(0.0)
            for w_2 in range(first_move[k_5], last_move[k_5]):
                tmp88 = tmp88 + mean_changes[w_2]
            tmp89 = twins.exp(-tmp88)
            chance[own_at[k_5]] = chance[own_at[k_5]] + kind_chance_1 * tmp89

        twins.fill(mean_moves, moves, 0.0)

        # Tabulate mean_moves.
        for u_9 in range(strikes):
            mean_moves[strike_move[u_9]] = mean_moves[strike_move[u_9]] + passing_per_hazard[u_9] * cumulative_hazards[strike_mode[u_9]]

        # Tabulate chance.
        for k_6 in range(group_kinds):
            first_move_here_1 = first_move[k_6]
            last_move_here_1 = last_move[k_6]
            own_at_here_1 = own_at[k_6]
            first_tally_here_5 = first_tally[k_6]
            for c_6 in range(tally_count[k_6]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp90 = own_at_here_1 + c_6
                for w_3 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_3]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp91 = float(tally_size_here_3 - tally_size_here_2) * chance[tmp90] * mean_moves[w_3] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    chance[own_at_here_1 + step_to_here_1] = chance[own_at_here_1 + step_to_here_1] + tmp91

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
            tmp92 = group_of[k_7] * visit_numbers
            first_tally_here_6 = first_tally[k_7]
            joint_at_here_4 = joint_at[k_7]
            tmp93 = float(is_lead[k_7])
            for c_7 in range(tally_count[k_7]):
                group_visits[tmp92 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp92 + tally_visits[first_tally_here_6 + c_7]] + tmp93 * chance[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups):
            tmp94 = (1 + g_2) * visit_numbers
            tmp95 = g_2 * visit_numbers
            for n_9 in range(degree[g_2]):
                group_visits_here_2 = group_visits[tmp95 + n_9]
                for j_6 in range(visit_numbers - n_9):
                    earlier_groups[tmp94 + (n_9 + j_6)] = earlier_groups[tmp94 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups[tmp95 + j_6]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp96 = (tmp12 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups[tmp96] = later_groups[tmp96] + passes_here_1
            later_groups[tmp96 + 1] = later_groups[tmp96 + 1] + overruns[j_7] * passes_here_1
            later_groups[tmp96 + 2] = later_groups[tmp96 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(groups):
            tmp97 = tmp15 - r_2
            tmp98 = (1 + r_2) * visit_numbers
            tmp99 = tmp97 * visit_numbers
            tmp100 = r_2 * visit_numbers
            for n_10 in range(degree[tmp97]):
                group_visits_here_3 = group_visits[tmp99 + n_10]
                for j_8 in range(visit_numbers - n_10):
                    tmp101 = (tmp98 + j_8) * 3
                    tmp102 = (tmp100 + (n_10 + j_8)) * 3
                    later_groups[tmp101] = later_groups[tmp101] + group_visits_here_3 * later_groups[tmp102]
                    later_groups[tmp101 + 1] = later_groups[tmp101 + 1] + group_visits_here_3 * later_groups[tmp102 + 1]
                    later_groups[tmp101 + 2] = later_groups[tmp101 + 2] + group_visits_here_3 * later_groups[tmp102 + 2]

        # Tabulate others.
        for g_3 in range(groups):
            tmp103 = g_3 * visit_numbers
            tmp104 = (tmp15 - g_3) * visit_numbers
            for n_11 in range(degree[g_3]):
                tmp105 = (tmp103 + n_11) * 3
                tmp106 = tmp105 + 1
                tmp107 = tmp105 + 2
                for j_9 in range(visit_numbers - n_11):
                    earlier_groups_here_1 = earlier_groups[tmp103 + j_9]
                    tmp108 = (tmp104 + (n_11 + j_9)) * 3
                    others[tmp105] = others[tmp105] + earlier_groups_here_1 * later_groups[tmp108]
                    others[tmp106] = others[tmp106] + earlier_groups_here_1 * later_groups[tmp108 + 1]
                    others[tmp107] = others[tmp107] + earlier_groups_here_1 * later_groups[tmp108 + 2]

        for k_8 in range(first_kinds):
            tmp109 = twins.splat(0.0)
            joint_at_here_5 = joint_at[k_8]
            tmp110 = group_of[k_8] * visit_numbers
            first_tally_here_7 = first_tally[k_8]
            for c_8 in range(tally_count[k_8]):
                tmp111 = chance[joint_at_here_5 + c_8] * others[(tmp110 + tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp109 = tmp109 + tmp111
            in_service = in_service + tmp109

        tmp112 = twins.maximum(twins.splat(1e-300), in_service)
        all_lemons_rate = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_9 in range(group_kinds):
            tally_count_here = tally_count[k_9]
            joint_at_here_6 = joint_at[k_9]
            tmp113 = group_of[k_9] * visit_numbers
            first_tally_here_8 = first_tally[k_9]
            for w_4 in range(first_move[k_9], last_move[k_9]):
                first_step_here_1 = first_step[w_4]
                for c_9 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here_1 + c_9]
                    chance_here = chance[joint_at_here_6 + c_9]
                    tmp114 = (tmp113 + tally_visits[first_tally_here_8 + c_9]) * 3
                    too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others[tmp114]
                    tmp115 = float(step_fits_here) * chance_here
                    too_long[w_4] = too_long[w_4] + tmp115 * others[tmp114 + 1]
                    repaired[w_4] = repaired[w_4] + tmp115 * others[tmp114 + 2]

        for u_10 in range(strikes):
            strike_mode_here = strike_mode[u_10]
            strike_move_here_2 = strike_move[u_10]
            tmp116 = own_overruns[strike_mode_here] * repaired[strike_move_here_2] + too_many[strike_move_here_2] + too_long[strike_move_here_2]
            all_lemons_rate = all_lemons_rate + tmp116 * strikes_per_hazard[u_10] * hazards[strike_mode_here]

        lemons_rate = twins.splat(0.0)
        for u_11 in range(strikes):
            strike_mode_here_1 = strike_mode[u_11]
            strike_move_here_3 = strike_move[u_11]
            repaired_here = repaired[strike_move_here_3]
            tmp117 = overrun_mark * (own_overruns[strike_mode_here_1] * repaired_here + too_long[strike_move_here_3]) + too_many_mark * too_many[strike_move_here_3]
            tmp118 = (tmp117 + passed_mark * own_in_time[strike_mode_here_1] * repaired_here) * mark[strike_mode_here_1] * strikes_per_hazard[u_11]
            lemons_rate = lemons_rate + tmp118 * hazards[strike_mode_here_1]

        repairs_rate = twins.splat(0.0)
        for u_12 in range(strikes):
            strike_mode_here_2 = strike_mode[u_12]
            tmp119 = own_in_time[strike_mode_here_2] * strike_repairs[u_12] * strikes_per_hazard[u_12] * hazards[strike_mode_here_2]
            repairs_rate = repairs_rate + tmp119 * repaired[strike_move[u_12]]

        tmp120 = twins.splat(0.0)
        for u_13 in range(strikes):
            strike_mode_here_3 = strike_mode[u_13]
            tmp121 = own_in_time[strike_mode_here_3] * strike_repair_cost[u_13] * strikes_per_hazard[u_13] * hazards[strike_mode_here_3]
            tmp120 = tmp120 + tmp121 * repaired[strike_move[u_13]]

        tmp122 = twins.splat(0.0)
        twins.fill(earlier_repairs, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_1 in range(raisings):
            raising_rise_here_1 = raising_rise[y_1]
            rise_kind_here_2 = rise_kind[raising_rise_here_1]
            rise_at_here_2 = rise_at[raising_rise_here_1]
            raising_strike_here_1 = raising_strike[y_1]
            first_step_here_2 = first_step[strike_move[raising_strike_here_1]]
            joint_at_here_7 = joint_at[rise_kind_here_2]
            tmp123 = passing_per_hazard[raising_strike_here_1] * cumulative_hazards[strike_mode[raising_strike_here_1]]
            for c_10 in range(tally_count[rise_kind_here_2]):
                tmp124 = first_step_here_2 + c_10
                earlier_repairs[rise_at_here_2 + step_to[tmp124]] = earlier_repairs[rise_at_here_2 + step_to[tmp124]] + tmp123 * float(step_fits[tmp124]) * chance[joint_at_here_7 + c_10]

        for y_2 in range(raisings):
            raising_rise_here_2 = raising_rise[y_2]
            rise_mode_here = rise_mode[raising_rise_here_2]
            raising_strike_here_2 = raising_strike[y_2]
            strike_mode_here_4 = strike_mode[raising_strike_here_2]
            rise_kind_here_3 = rise_kind[raising_rise_here_2]
            tmp125 = twins.splat(0.0)
            first_step_here_3 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_3 = rise_at[raising_rise_here_2]
            tmp126 = group_of[rise_kind_here_3] * visit_numbers
            first_tally_here_9 = first_tally[rise_kind_here_3]
            for c_11 in range(tally_count[rise_kind_here_3]):
                tmp127 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs[rise_at_here_3 + c_11] * others[(tmp126 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                tmp125 = tmp125 + tmp127
            tmp128 = mark[rise_mode_here] * own_in_time[strike_mode_here_4] * repair_cost_step[rise_mode_here] * strikes_per_hazard[raising_strike_here_2]
            tmp122 = tmp122 + tmp128 * hazards[strike_mode_here_4] * tmp125

        repair_cost_rate = tmp120 + tmp122
        long_repair_cost_rate = twins.splat(0.0)
        for u_14 in range(strikes):
            strike_mode_here_5 = strike_mode[u_14]
            strike_move_here_4 = strike_move[u_14]
            tmp129 = (own_overruns[strike_mode_here_5] * repaired[strike_move_here_4] + too_long[strike_move_here_4]) * strike_long_repair_cost[u_14]
            long_repair_cost_rate = long_repair_cost_rate + tmp129 * strikes_per_hazard[u_14] * hazards[strike_mode_here_5]

        tmp130 = twins.splat(0.0)
        for u_15 in range(strikes):
            at_3[0] = t
            at_3[1] = log_t
            twins.call(lifetimes[strike_mode[u_15]], at_3, lifetimes_out_3)
            hazard_2 = lifetimes_out_3[1]
            tmp131 = alive[strike_kind[u_15]] * strike_repairs[u_15] * strikes_per_hazard[u_15] * hazard_2
            tmp130 = tmp130 + tmp131

        tmp132 = twins.splat(0.0)
        for u_16 in range(strikes):
            at_4[0] = t
            at_4[1] = log_t
            twins.call(lifetimes[strike_mode[u_16]], at_4, lifetimes_out_4)
            hazard_3 = lifetimes_out_4[1]
            tmp133 = alive[strike_kind[u_16]] * strike_repair_cost[u_16] * strikes_per_hazard[u_16] * hazard_3
            tmp132 = tmp132 + tmp133

        tmp134 = twins.splat(0.0)
        twins.fill(new_repairs, rises, 0.0)

        # Tabulate new_strikes.
        for u_17 in range(strikes):
            strike_mode_here_6 = strike_mode[u_17]
            cumulative_hazards_here = cumulative_hazards_1[strike_mode_here_6]
            at_5[0] = t
            at_5[1] = log_t
            twins.call(lifetimes[strike_mode_here_6], at_5, lifetimes_out_5)
            cumulative_hazard_2 = lifetimes_out_5[0]
            tmp135 = strikes_per_hazard[u_17] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
            new_strikes[u_17] = tmp135

        # Tabulate new_repairs.
        for y_3 in range(raisings):
            new_repairs[raising_rise[y_3]] = new_repairs[raising_rise[y_3]] + new_strikes[raising_strike[y_3]]

        for y_4 in range(raisings):
            raising_rise_here_3 = raising_rise[y_4]
            rise_mode_here_1 = rise_mode[raising_rise_here_3]
            raising_strike_here_3 = raising_strike[y_4]
            at_6[0] = t
            at_6[1] = log_t
            twins.call(lifetimes[strike_mode[raising_strike_here_3]], at_6, lifetimes_out_6)
            hazard_4 = lifetimes_out_6[1]
            tmp136 = (alive[rise_kind[raising_rise_here_3]] * new_repairs[raising_rise_here_3] + repairs_in_period[raising_rise_here_3]) * mark[rise_mode_here_1]
            tmp134 = tmp134 + tmp136 * repair_cost_step[rise_mode_here_1] * strikes_per_hazard[raising_strike_here_3] * hazard_4

        tmp137 = twins.splat(0.0)
        for u_18 in range(strikes):
            at_7[0] = t
            at_7[1] = log_t
            twins.call(lifetimes[strike_mode[u_18]], at_7, lifetimes_out_7)
            hazard_5 = lifetimes_out_7[1]
            tmp138 = alive[strike_kind[u_18]] * strike_extension_cost[u_18] * strikes_per_hazard[u_18] * hazard_5
            tmp137 = tmp137 + tmp138

        tmp139 = twins.splat(0.0)
        for y_5 in range(raisings):
            raising_rise_here_4 = raising_rise[y_5]
            rise_mode_here_2 = rise_mode[raising_rise_here_4]
            raising_strike_here_4 = raising_strike[y_5]
            at_8[0] = t
            at_8[1] = log_t
            twins.call(lifetimes[strike_mode[raising_strike_here_4]], at_8, lifetimes_out_8)
            hazard_6 = lifetimes_out_8[1]
            tmp140 = (alive[rise_kind[raising_rise_here_4]] * new_repairs[raising_rise_here_4] + repairs_in_period[raising_rise_here_4]) * extension_cost_step[rise_mode_here_2]
            tmp139 = tmp139 + tmp140 * mark[rise_mode_here_2] * strikes_per_hazard[raising_strike_here_4] * hazard_6

        tmp141 = twins.less(free_period, middle)
        share = twins.choose(tmp141, share_slope * (length - t), twins.splat(1.0))
        tmp142 = discount * share
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp69 * t, twins.splat(0.0))
        customer_share = twins.choose(tmp141, share_slope * (t - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        out[tmp70] = all_lemons_rate / tmp112
        out[tmp71] = lemons_rate / tmp112
        out[tmp72] = repairs_rate / tmp112
        out[tmp73] = repair_cost_rate / tmp112
        out[tmp74] = long_repair_cost_rate / tmp112
        out[tmp75] = tmp59 * tmp130
        out[tmp76] = tmp59 * (tmp132 + tmp134)
        out[tmp77] = tmp59 * (tmp137 + tmp139)
        out[tmp78] = in_service
        out[tmp79] = twins.splat(1.0)
        out[tmp80] = discount
        out[tmp81] = tmp142
        out[tmp82] = tmp142 * after_offset
        out[tmp83] = discount * customer_share

    tmp143 = 1 + wear_steps
    tmp144 = kinds * visits * states
    tmp145 = tmp143 + tmp144
    tmp146 = 0 * tallies
    repairs_in = twins.buffer(work, visits)
    tmp147 = visits * states
    replaces = twins.buffer(work, tmp147)
    tmp148 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp147)
    long_visit_cost = twins.buffer(work, tmp147)
    extension_visit_cost = twins.buffer(work, tmp147)
    replacements = 1.0 - refund_chance
    tmp149 = 0 < carries_on
    tmp150 = carries_on * kinds
    customer_losses = replacement_loss * replacements

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c_12 in range(tallies):
            tmp151 = (tmp146 + c_12) * states
            for i_1 in range(states):
                source = tmp151 + i_1
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp152 = layer * tallies
            for c_13 in range(tallies):
                tmp153 = (tmp152 + c_13) * states
                for e_2 in range(wear_steps):
                    source_1 = tmp153 + wear_from[e_2]
                    target = tmp153 + wear_to[e_2]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e_2, twins.splat(1.0))

        # Tabulate repairs_in.
        for v in range(visits):
            tmp154 = twins.splat(0.0)
            tmp155 = v * ties
            for n_12 in range(ties):
                tmp156 = tmp155 + n_12
                tmp154 = tmp154 + mark[tied[tmp156]] * float(fails[tmp156])
            repairs_in[v] = tmp154

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        groups_coefficient = 1.0 - in_lemon_period
        tmp157 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp158 = v_1 * states
            for i_2 in range(states):
                tmp159 = tmp158 + i_2
                tmp160 = twins.splat(1.0)
                tmp161 = tmp159 * switch_count
                for n_13 in range(switch_count):
                    tmp160 = tmp160 * twins.choose(twins.at_most(switches[tmp161 + n_13], tmp157), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp159] = 0.5 - 0.5 * tmp160

        tmp162 = tmp148 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp163 = v_2 * states
            tmp164 = v_2 * ties
            for i_3 in range(states):
                tmp165 = tmp163 + i_3
                tmp166 = twins.splat(0.0)
                for n_14 in range(ties):
                    tmp167 = tmp164 + n_14
                    tied_here_3 = tied[tmp167]
                    tmp168 = mark[tied_here_3] * repair_cost[tied_here_3 * states + i_3] * float(fails[tmp167])
                    tmp166 = tmp166 + tmp168
                visit_cost[tmp165] = tmp166
                tmp169 = twins.splat(0.0)
                for n_15 in range(ties):
                    tmp170 = tmp164 + n_15
                    tied_here_4 = tied[tmp170]
                    tmp171 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states + i_3] * float(fails[tmp170])
                    tmp169 = tmp169 + tmp171
                long_visit_cost[tmp165] = tmp169
                tmp172 = twins.splat(0.0)
                for n_16 in range(ties):
                    tmp173 = tmp164 + n_16
                    tied_here_5 = tied[tmp173]
                    tmp174 = mark[tied_here_5] * extension_repair_cost[tied_here_5 * states + i_3] * float(fails[tmp173])
                    tmp172 = tmp172 + tmp174
                extension_visit_cost[tmp165] = tmp172

        extension_cost = 1.0 - in_warranty
        extension_losses = extension_repair_loss * extension_cost
        tmp175 = passed_mark * in_lemon_period
        customer_losses_1 = repair_loss * in_warranty

        # Flows: visit.
        for m_3 in range(modes):
            tmp176 = 1 + m_3
            own_in_time_here = own_in_time[m_3]
            tmp177 = in_lemon_period * own_in_time_here
            own_overruns_here = own_overruns[m_3]
            mark_here = mark[m_3]
            for v_3 in range(first_visit[m_3], first_visit[tmp176]):
                repairs_in_here = repairs_in[v_3]
                tmp178 = v_3 * states
                extension_losses_1 = extension_losses * repairs_in_here
                tmp179 = customer_losses_1 * repairs_in_here
                for c_14 in range(tallies):
                    tmp180 = (kind_of[c_14] * visits + v_3) * states
                    tmp181 = (tmp146 + c_14) * states
                    visit_number_here = visit_number[c_14]
                    tmp182 = groups_coefficient + tmp177 * in_time[visit_number_here]
                    over_limit = int((next_tally[c_14 * visits + v_3] < 0))
                    too_many_1 = in_lemon_period * float(over_limit)
                    tmp183 = 1.0 - too_many_1
                    tmp184 = in_warranty * tmp183
                    bought_back = tmp162 * tmp183
                    tmp185 = tmp183 - bought_back
                    tmp186 = in_lemon_period * (own_overruns_here + own_in_time_here * overruns[visit_number_here])
                    for i_4 in range(states):
                        tmp187 = tmp143 + (tmp180 + i_4)
                        source_2 = tmp181 + i_4
                        tmp188 = tmp178 + i_4
                        exchanged = tmp184 * replaces[tmp188]
                        attempted = tmp185 - exchanged
                        repaired_1 = tmp182 * attempted
                        repairs = repairs_in_here * repaired_1
                        twins.add_earning(out, source_2, 1, tmp176, tmp187, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp188] * repaired_1
                        twins.add_earning(out, source_2, 5, tmp176, tmp187, repair_cost_1)
                        overrun = tmp186 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp188] * overrun
                        twins.add_earning(out, source_2, 6, tmp176, tmp187, long_repair_cost_1)
                        extension_cost_1 = extension_cost * extension_visit_cost[tmp188]
                        twins.add_earning(out, source_2, 7, tmp176, tmp187, extension_cost_1)
                        twins.add_earning(out, source_2, 8, tmp176, tmp187, extension_losses_1)
                        lemon = too_many_1 + overrun
                        lemons = mark_here * (overrun_mark * overrun + too_many_mark * (lemon - overrun) + tmp175 * repaired_1)
                        twins.add_earning(out, source_2, 4, tmp176, tmp187, lemons)
                        replaced = replacements * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp176, tmp187, replaced)
                        replacement_cost_here = replacement_cost[i_4]
                        replacement_cost_1 = mark_here * replacement_cost_here * replaced
                        twins.add_earning(out, source_2, 13, tmp176, tmp187, replacement_cost_1)
                        customer_share_1 = replacement_cost_here * replaced
                        twins.add_earning(out, source_2, 15, tmp176, tmp187, customer_share_1)
                        customer_losses_2 = replacement_loss * replaced + tmp179 * repaired_1
                        twins.add_earning(out, source_2, 10, tmp176, tmp187, customer_losses_2)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, tmp176, tmp187, refunded)
                        twins.add_earning(out, source_2, 12, tmp176, tmp187, refunded)
                        refund_cost = mark_here * price[i_4] * refunded
                        twins.add_earning(out, source_2, 14, tmp176, tmp187, refund_cost)
                        salvage_1 = mark_here * (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 9, tmp176, tmp187, salvage_1)

        # Flows: dearer repair.
        for m_4 in range(modes):
            tmp189 = 1 + m_4
            tmp190 = in_lemon_period * own_in_time[m_4]
            for v_4 in range(first_visit[m_4], first_visit[tmp189]):
                tmp191 = v_4 * states
                tmp192 = v_4 * ties
                for c_15 in range(tallies):
                    tmp193 = (kind_of[c_15] * visits + v_4) * states
                    tmp194 = groups_coefficient + tmp190 * in_time[visit_number[c_15]]
                    over_limit_1 = int((next_tally[c_15 * visits + v_4] < 0))
                    too_many_2 = in_lemon_period * float(over_limit_1)
                    tmp195 = 1.0 - too_many_2
                    tmp196 = in_warranty * tmp195
                    bought_back_1 = tmp162 * tmp195
                    tmp197 = tmp195 - bought_back_1
                    for i_5 in range(states):
                        tmp198 = tmp143 + (tmp193 + i_5)
                        exchanged_1 = tmp196 * replaces[tmp191 + i_5]
                        attempted_1 = tmp197 - exchanged_1
                        repaired_2 = tmp194 * attempted_1
                        tmp199 = in_warranty * repaired_2
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_15) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            mark_here_1 = mark[layer_mode_here]
                            tmp200 = twins.splat(0.0)
                            for n_17 in range(ties):
                                tmp201 = tmp192 + n_17
                                tmp202 = twins.splat(float(fails[tmp201] * int((layer_mode_here == tied[tmp201]))))
                                tmp200 = tmp200 + tmp202
                            repair_cost_2 = tmp199 * mark_here_1 * repair_cost_step[layer_mode_here] * tmp200
                            twins.add_earning(out, source_3, 5, tmp189, tmp198, repair_cost_2)
                            extension_cost_2 = extension_cost * extension_cost_step[layer_mode_here] * mark_here_1 * tmp200
                            twins.add_earning(out, source_3, 7, tmp189, tmp198, extension_cost_2)

        # Flows: repair.
        for m_5 in range(modes):
            tmp203 = 1 + m_5
            first_route_here = first_route[m_5]
            first_route_here_1 = first_route[tmp203]
            tmp204 = in_lemon_period * own_in_time[m_5]
            for v_5 in range(first_visit[m_5], first_visit[tmp203]):
                tmp205 = v_5 * states
                for c_16 in range(tallies):
                    tmp206 = (kind_of[c_16] * visits + v_5) * states
                    tmp207 = groups_coefficient + tmp204 * in_time[visit_number[c_16]]
                    tmp208 = next_tally[c_16 * visits + v_5] < 0
                    over_limit_2 = int(tmp208)
                    too_many_3 = in_lemon_period * float(over_limit_2)
                    tmp209 = 1.0 - too_many_3
                    tmp210 = in_warranty * tmp209
                    bought_back_2 = tmp162 * tmp209
                    tmp211 = tmp209 - bought_back_2
                    counts_after = 0
                    if tmp208:
                        counts_after = c_16
                    else:
                        counts_after = next_tally[c_16 * visits + v_5]
                    for i_6 in range(states):
                        tmp212 = tmp143 + (tmp206 + i_6)
                        exchanged_2 = tmp210 * replaces[tmp205 + i_6]
                        attempted_2 = tmp211 - exchanged_2
                        repaired_3 = tmp207 * attempted_2
                        for layer_2 in range(layers):
                            tmp213 = layer_2 * tallies
                            source_4 = (tmp213 + c_16) * states + i_6
                            tmp214 = (tmp213 + counts_after) * states
                            for r_3 in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_3 * route_chance[r_3]
                                tmp215 = route_to[r_3] < 0
                                state_after = 0
                                if tmp215:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r_3]
                                target_1 = tmp214 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp203, tmp212, repair_coefficient)

        # Flows: count repair.
        for m_6 in range(modes):
            tmp216 = 1 + m_6
            first_route_here_2 = first_route[m_6]
            first_route_here_3 = first_route[tmp216]
            tmp217 = in_lemon_period * own_in_time[m_6]
            for v_6 in range(first_visit[m_6], first_visit[tmp216]):
                tmp218 = v_6 * states
                tmp219 = v_6 * ties
                for c_17 in range(tallies):
                    tmp220 = (kind_of[c_17] * visits + v_6) * states
                    tmp221 = groups_coefficient + tmp217 * in_time[visit_number[c_17]]
                    tmp222 = next_tally[c_17 * visits + v_6] < 0
                    over_limit_3 = int(tmp222)
                    too_many_4 = in_lemon_period * float(over_limit_3)
                    tmp223 = 1.0 - too_many_4
                    tmp224 = in_warranty * tmp223
                    bought_back_3 = tmp162 * tmp223
                    tmp225 = tmp223 - bought_back_3
                    tmp226 = (tmp146 + c_17) * states
                    counts_after_1 = 0
                    if tmp222:
                        counts_after_1 = c_17
                    else:
                        counts_after_1 = next_tally[c_17 * visits + v_6]
                    for i_7 in range(states):
                        tmp227 = tmp143 + (tmp220 + i_7)
                        exchanged_3 = tmp224 * replaces[tmp218 + i_7]
                        attempted_3 = tmp225 - exchanged_3
                        repaired_4 = tmp221 * attempted_3
                        source_5 = tmp226 + i_7
                        for layer_3 in range(1, layers):
                            tmp228 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_18 in range(ties):
                                tmp229 = tmp219 + n_18
                                tmp230 = twins.splat(float(fails[tmp229] * int((layer_mode_here_1 == tied[tmp229]))))
                                tmp228 = tmp228 + tmp230
                            tmp231 = repaired_4 * tmp228
                            tmp232 = (layer_3 * tallies + counts_after_1) * states
                            for r_4 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp231 * route_chance[r_4]
                                tmp233 = route_to[r_4] < 0
                                state_after_1 = 0
                                if tmp233:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_4]
                                target_2 = tmp232 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp216, tmp227, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_7 in range(modes):
            tmp234 = 1 + m_7
            own_in_time_here_1 = own_in_time[m_7]
            own_overruns_here_1 = own_overruns[m_7]
            for v_7 in range(first_visit[m_7], first_visit[tmp234]):
                tmp235 = v_7 * states
                for c_18 in range(tallies):
                    tmp236 = (kind_of[c_18] * visits + v_7) * states
                    over_limit_4 = int((next_tally[c_18 * visits + v_7] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_4)
                    tmp237 = 1.0 - too_many_5
                    tmp238 = in_warranty * tmp237
                    bought_back_4 = tmp162 * tmp237
                    tmp239 = tmp237 - bought_back_4
                    tmp240 = in_lemon_period * (own_overruns_here_1 + own_in_time_here_1 * overruns[visit_number[c_18]])
                    for i_8 in range(states):
                        tmp241 = tmp143 + (tmp236 + i_8)
                        exchanged_4 = tmp238 * replaces[tmp235 + i_8]
                        attempted_4 = tmp239 - exchanged_4
                        overrun_1 = tmp240 * attempted_4
                        lemon_1 = too_many_5 + overrun_1
                        for layer_4 in range(layers):
                            tmp242 = float(1 - int((layer_4 == 0 and tmp149)))
                            lemon_coefficient = lemon_1 * (refund_chance + replacements * tmp242)
                            source_6 = (layer_4 * tallies + c_18) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp234, tmp241, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp242
                            twins.add_flow(out, source_6, -1, False, tmp234, tmp241, take_back_coefficient)

        # Flows: new unit.
        for m_8 in range(modes):
            tmp243 = 1 + m_8
            own_in_time_here_2 = own_in_time[m_8]
            own_overruns_here_2 = own_overruns[m_8]
            for v_8 in range(first_visit[m_8], first_visit[tmp243]):
                tmp244 = v_8 * states
                for c_19 in range(tallies):
                    tmp245 = (kind_of[c_19] * visits + v_8) * states
                    over_limit_5 = int((next_tally[c_19 * visits + v_8] < 0))
                    too_many_6 = in_lemon_period * float(over_limit_5)
                    tmp246 = 1.0 - too_many_6
                    tmp247 = in_warranty * tmp246
                    bought_back_5 = tmp162 * tmp246
                    tmp248 = tmp246 - bought_back_5
                    tmp249 = in_lemon_period * (own_overruns_here_2 + own_in_time_here_2 * overruns[visit_number[c_19]])
                    tmp250 = (tmp146 + c_19) * states
                    for i_9 in range(states):
                        tmp251 = tmp143 + (tmp245 + i_9)
                        exchanged_5 = tmp247 * replaces[tmp244 + i_9]
                        attempted_5 = tmp248 - exchanged_5
                        overrun_2 = tmp249 * attempted_5
                        lemon_2 = too_many_6 + overrun_2
                        replaced_1 = replacements * lemon_2 + exchanged_5
                        source_7 = tmp250 + i_9
                        for k_10 in range(tmp150):
                            kind_chance_2 = twins.splat(1.0)
                            tmp252 = k_10 * modes
                            for n_19 in range(modes):
                                tmp253 = 0 < has_mode[tmp252 + n_19]
                                tmp254 = twins.splat(0.0)
                                if tmp253:
                                    tmp254 = fraction[n_19]
                                else:
                                    tmp254 = 1.0 - fraction[n_19]
                                kind_chance_2 = kind_chance_2 * tmp254
                            tmp255 = replaced_1 * kind_chance_2
                            tmp256 = (tmp146 + k_10) * states
                            for e_3 in range(start_count):
                                start_states_here = start_states[e_3]
                                new_unit_coefficient = tmp255 * start[start_states_here]
                                target_3 = tmp256 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp243, tmp251, new_unit_coefficient)

        tmp257 = in_lemon_period * refund_chance
        tmp258 = in_lemon_period * replacements
        tmp259 = in_lemon_period * customer_losses
        tmp260 = in_lemon_period * customer_losses_1
        tmp261 = in_lemon_period * extension_losses
        tmp262 = in_lemon_period * in_warranty
        tmp263 = groups_coefficient * customer_losses_1
        tmp264 = groups_coefficient * extension_losses
        tmp265 = groups_coefficient * in_warranty
        tmp266 = groups_coefficient * extension_cost

        # Flows: groups.
        for c_20 in range(tallies):
            tmp267 = (tmp146 + c_20) * states
            for i_10 in range(states):
                source_8 = tmp267 + i_10
                twins.add_earning(out, source_8, 3, tmp70, tmp145, tmp257)
                twins.add_earning(out, source_8, 4, tmp71, tmp145, in_lemon_period)
                twins.add_earning(out, source_8, 2, tmp71, tmp145, tmp258)
                replacement_cost_2 = replacements * replacement_cost[i_10]
                tmp268 = in_lemon_period * replacement_cost_2
                twins.add_earning(out, source_8, 13, tmp71, tmp145, tmp268)
                twins.add_earning(out, source_8, 15, tmp71, tmp145, tmp268)
                twins.add_earning(out, source_8, 10, tmp71, tmp145, tmp259)
                twins.add_earning(out, source_8, 12, tmp71, tmp145, tmp257)
                refund_cost_1 = refund_chance * price[i_10]
                twins.add_earning(out, source_8, 14, tmp71, tmp145, in_lemon_period * refund_cost_1)
                salvage_2 = salvage[i_10]
                twins.add_earning(out, source_8, 9, tmp71, tmp145, in_lemon_period * salvage_2)
                twins.add_earning(out, source_8, 1, tmp72, tmp145, in_lemon_period)
                twins.add_earning(out, source_8, 10, tmp72, tmp145, tmp260)
                twins.add_earning(out, source_8, 8, tmp72, tmp145, tmp261)
                twins.add_earning(out, source_8, 5, tmp73, tmp145, tmp262)
                twins.add_earning(out, source_8, 6, tmp74, tmp145, in_lemon_period)
                twins.add_earning(out, source_8, 1, tmp75, tmp145, groups_coefficient)
                twins.add_earning(out, source_8, 10, tmp75, tmp145, tmp263)
                twins.add_earning(out, source_8, 8, tmp75, tmp145, tmp264)
                twins.add_earning(out, source_8, 5, tmp76, tmp145, tmp265)
                twins.add_earning(out, source_8, 7, tmp77, tmp145, tmp266)
                twins.add_earning(out, source_8, 16, tmp78, tmp145, in_lemon_period)

        # Flows: lemon by a group.
        for c_21 in range(tallies):
            for i_11 in range(states):
                for layer_5 in range(layers):
                    source_9 = (layer_5 * tallies + c_21) * states + i_11
                    twins.add_flow(out, source_9, -1, False, tmp70, tmp145, in_lemon_period)

    replaces_1 = twins.buffer(work, tmp147)
    tmp269 = 14 + modes
    tmp270 = tmp269 + visit_numbers
    tmp271 = tmp270 + modes
    tmp272 = tmp271 + tmp147
    tmp273 = modes * states
    tmp274 = tmp272 + tmp273
    tmp275 = tmp274 + tmp273
    tmp276 = tmp275 + tmp273
    tmp277 = tmp276 + visit_numbers
    tmp278 = tmp277 + modes
    tmp279 = tmp278 + states
    tmp280 = tmp279 + states
    tmp281 = tmp280 + states
    tmp282 = tmp281 + modes
    tmp283 = tmp282 + modes
    tmp284 = tmp283 + routes
    tmp285 = tmp284 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp286 = 1.0 - in_warranty_1
        tmp287 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp288 = v_9 * states
            for i_12 in range(states):
                tmp289 = tmp288 + i_12
                tmp290 = twins.splat(1.0)
                tmp291 = tmp289 * switch_count
                for n_20 in range(switch_count):
                    tmp290 = tmp290 * twins.choose(twins.at_most(switches[tmp291 + n_20], tmp287), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp289] = 0.5 - 0.5 * tmp290

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = tmp286
        out[4] = extension_repair_loss
        out[5] = overrun_mark
        out[6] = too_many_mark
        out[7] = passed_mark
        out[8] = refund_chance
        out[9] = replacement_loss
        out[10] = repair_loss
        out[11] = repair_loss * in_warranty_1
        out[12] = extension_repair_loss * tmp286
        out[13] = 1.0 - in_lemon_period_1
        for i_13 in range(modes):
            out[14 + i_13] = mark[i_13]

        for i_14 in range(visit_numbers):
            out[tmp269 + i_14] = in_time[i_14]

        for i_15 in range(modes):
            out[tmp270 + i_15] = own_in_time[i_15]

        for i_16 in range(tmp147):
            out[tmp271 + i_16] = replaces_1[i_16]

        for i_17 in range(tmp273):
            out[tmp272 + i_17] = extension_repair_cost[i_17]

        for i_18 in range(tmp273):
            out[tmp274 + i_18] = long_repair_cost[i_18]

        for i_19 in range(tmp273):
            out[tmp275 + i_19] = repair_cost[i_19]

        for i_20 in range(visit_numbers):
            out[tmp276 + i_20] = overruns[i_20]

        for i_21 in range(modes):
            out[tmp277 + i_21] = own_overruns[i_21]

        for i_22 in range(states):
            out[tmp278 + i_22] = replacement_cost[i_22]

        for i_23 in range(states):
            out[tmp279 + i_23] = price[i_23]

        for i_24 in range(states):
            out[tmp280 + i_24] = salvage[i_24]

        for i_25 in range(modes):
            out[tmp281 + i_25] = repair_cost_step[i_25]

        for i_26 in range(modes):
            out[tmp282 + i_26] = extension_cost_step[i_26]

        for i_27 in range(routes):
            out[tmp283 + i_27] = route_chance[i_27]

        for i_28 in range(states):
            out[tmp284 + i_28] = start[i_28]

        for i_29 in range(modes):
            out[tmp285 + i_29] = fraction[i_29]

    tmp292 = tmp145 + 1
    scales = twins.buffer(work, tmp292)
    visit_rate = twins.buffer(work, tmp144)

    # Tabulate visit_rate.
    for k_11 in range(kinds):
        tmp293 = k_11 * visits
        tmp294 = k_11 * modes
        for m_9 in range(modes):
            tmp295 = m_9 * states
            tmp296 = m_9 * ties
            for v_10 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp297 = (tmp293 + v_10) * states
                visit_chance_1 = twins.splat(1.0)
                tmp298 = v_10 * ties
                for n_21 in range(ties):
                    tmp299 = 0 < fails[tmp298 + n_21]
                    tmp300 = twins.splat(0.0)
                    if tmp299:
                        tmp301 = induces[tmp296 + n_21] * float(has_mode[tmp294 + tied[v_10 * ties + n_21]])
                        tmp300 = tmp301
                    else:
                        tmp302 = induces[tmp296 + n_21] * float(has_mode[tmp294 + tied[v_10 * ties + n_21]])
                        tmp300 = 1.0 - tmp302
                    visit_chance_1 = visit_chance_1 * tmp300
                for i_30 in range(states):
                    visit_rate[tmp297 + i_30] = visit_chance_1 * rate[tmp295 + i_30]

    scales[0] = twins.splat(1.0)
    for i_31 in range(wear_steps):
        scales[1 + i_31] = wear_rate[i_31]

    for i_32 in range(tmp144):
        scales[tmp143 + i_32] = visit_rate[i_32]

    scales[tmp145] = twins.splat(float(int((0 < groups))))
    tmp303 = layers * states * tallies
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
    first_unit = twins.buffer(work, tmp303)
    twins.fill(first_unit, tmp303, 0.0)

    # Tabulate first_unit.
    for k_12 in range(kinds):
        tmp304 = (tmp146 + k_12) * states
        kind_chance_3 = twins.splat(1.0)
        tmp305 = k_12 * modes
        for n_22 in range(modes):
            tmp306 = 0 < has_mode[tmp305 + n_22]
            tmp307 = twins.splat(0.0)
            if tmp306:
                tmp307 = fraction[n_22]
            else:
                tmp307 = 1.0 - fraction[n_22]
            kind_chance_3 = kind_chance_3 * tmp307
        for i_33 in range(states):
            first_unit[tmp304 + i_33] = first_unit[tmp304 + i_33] + kind_chance_3 * first_start[i_33]

    tmp308 = extension + length
    tmp309 = tmp147 * switch_count
    tmp310 = 4 + tmp309
    tmp311 = tmp310 + modes
    changes = twins.buffer(work, tmp311)
    switch_times = twins.buffer(work, tmp309)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp312 = v_11 * states
        for i_34 in range(states):
            tmp313 = (tmp312 + i_34) * switch_count
            for n_23 in range(switch_count):
                tmp314 = tmp313 + n_23
                switch_times[tmp314] = length - switches[tmp314]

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
    for i_35 in range(tmp309):
        changes[4 + i_35] = switch_times[i_35]

    for i_36 in range(modes):
        changes[tmp310 + i_36] = onsets[i_36]

    tmp315 = tmp303 + 17
    life = twins.buffer(work, 2 * tmp315)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp285 + modes, True, scales, tmp292, states), tmp303, tmp79, 17, weights, 5, kind_of_weight, first_unit, tmp308, changes, tmp311, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp316 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp317 = 0 < renews
    tmp318 = twins.mask_of(tmp317) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp319 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_22 in range(tallies):
        tmp320 = twins.splat(0.0)
        tmp321 = (tmp146 + c_22) * states
        for i_37 in range(states):
            tmp320 = tmp320 + life[17 + (tmp321 + i_37)]
        survives = survives + tmp320

    tmp322 = tmp1 * tmp308
    reward_discounted_refunds = life[12]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp323 = reward_refunds + survives
    tmp324 = twins.splat(1.0) / tmp323
    tmp325 = twins.exp(tmp322)
    tmp326 = survives * tmp325
    tmp327 = twins.splat(1.0) / (tmp319 + tmp326 + reward_discounted_refunds)
    if tmp317:
        cycles = tmp324
    tmp328 = not tmp317
    if tmp328:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp318, tmp327, cycles)
    expected_cost = tmp316 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_3 = reward_replacement_cost * discounted_cycles
    refund_cost_2 = reward_refund_cost * discounted_cycles
    extension_cost_3 = reward_extension_cost * discounted_cycles
    tmp329 = -reward_salvage
    salvage_3 = tmp329 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp330 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp331 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements_1 = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp332 = twins.exp(tmp330)
    tmp333 = extension_price * survives * tmp332
    tmp334 = tmp333 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp334 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp331 * survives * tmp332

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
    reward_discounted_refunds_error = life[tmp315 + 12]
    reward_discounted_length_error = life[tmp315 + 11]
    survives_error = twins.splat(0.0)
    for c_23 in range(tallies):
        tmp335 = twins.splat(0.0)
        tmp336 = (tmp146 + c_23) * states
        for i_38 in range(states):
            tmp337 = 17 + (tmp336 + i_38)
            tmp335 = tmp335 + (life[tmp315 + tmp337] + twins.magnitude(life[tmp337]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp335

    tmp338 = 2.0 * (twins.magnitude(tmp319) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp326, 1.3322676295501878e-15 + twins.magnitude(tmp322) * 4.440892098500626e-16)
    tmp339 = 8.881784197001252e-16 + twins.carry(tmp327, tmp338 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp325, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp315 + 3]
    tmp340 = twins.carry(tmp324, 8.881784197001252e-16 + twins.carry(tmp324, reward_refunds_error + survives_error + twins.magnitude(tmp323) * 2.220446049250313e-16))
    if tmp317:
        cycles_error = tmp340
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp318, twins.carry(tmp327, tmp339), cycles_error)
    reward_repair_cost_error = life[tmp315 + 5]
    reward_long_repair_cost_error = life[tmp315 + 6]
    reward_extension_cost_error = life[tmp315 + 7]
    reward_salvage_error = life[tmp315 + 9]
    reward_replacement_cost_error = life[tmp315 + 13]
    reward_refund_cost_error = life[tmp315 + 14]
    tmp341 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp329) * 2.220446049250313e-16
    tmp342 = tmp341 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp343 = twins.carry(discounted_cycles, tmp342 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp316, discounted_cycles_error) + tmp343
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_3) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_2) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_3) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = twins.carry(tmp329, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_3) * 2.220446049250313e-16
    reward_length_error = life[tmp315]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp315 + 8]
    reward_customer_losses_error = life[tmp315 + 10]
    reward_customer_share_error = life[tmp315 + 15]
    tmp344 = 1.5543122344752192e-15 + twins.magnitude(tmp330) * 2.220446049250313e-16
    tmp345 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp332, survives_error) + twins.carry(tmp333, tmp344)
    tmp346 = tmp345 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp334, discounted_cycles_error) + twins.carry(discounted_cycles, tmp346)
    tmp347 = twins.splat(1.0) / expected_length
    tmp348 = 1.1102230246251565e-15 + twins.carry(tmp347, expected_length_error)
    cost_rate_error = twins.carry(tmp347, expected_cost_error) + twins.carry(cost_rate, tmp348)
    customer_cost_rate_error = twins.carry(tmp347, customer_cost_error) + twins.carry(customer_cost_rate, tmp348)
    revenue_error = twins.carry(tmp331 * tmp332, survives_error) + twins.carry(tmp333, discounted_cycles_error) + twins.carry(revenue, tmp344)
    reward_repairs_error = life[tmp315 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp315 + 2]
    replacements_error = twins.magnitude(replacements_1) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp315 + 4]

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
        'overrun_mark': (),
        'passed_mark': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
        'too_many_mark': (),
    },
    arrays={
        'defect_fraction': ('defects',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'first_start': ('states',),
        'fraction': ('modes',),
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
    length, offset_age, overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss,
    too_many_mark, defect_fraction, extension_cost_step, extension_repair_cost, first_start,
    fraction, in_time, induces, long_repair_cost, mark, overruns, own_in_time, own_overruns,
    price, rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
    switches, wear_rate, lifetimes, values, errors
):
    """One unit's Kolmogorov system, inside a renewal equation. 1073 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, strikes)
    strikes_per_hazard = twins.buffer(work, strikes)

    # Tabulate strikes_per_hazard.
    for u in range(strikes):
        visit_chance = twins.splat(1.0)
        tmp3 = strike_visit[u] * ties
        for n in range(ties):
            tmp4 = 0 < fails[tmp3 + n]
            tmp5 = twins.splat(0.0)
            if tmp4:
                tmp6 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp5 = tmp6
            else:
                tmp7 = induces[strike_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp5 = 1.0 - tmp7
            visit_chance = visit_chance * tmp5
        strikes_per_hazard[u] = rate[strike_mode[u] * states] * visit_chance

    tmp8 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp8:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp8:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(strikes):
        passing_per_hazard[u_1] = thinning * own_in_time[strike_mode[u_1]] * strikes_per_hazard[u_1]

    cumulative_hazards = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    mean_moves = twins.buffer(work, moves)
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
    for u_2 in range(strikes):
        tmp16 = twins.splat(0.0)
        tmp17 = strike_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tmp16 = tmp16 + mark[tied[tmp18]] * float(fails[tmp18])
        strike_repairs[u_2] = tmp16

    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_3 in range(strikes):
        tmp19 = twins.splat(0.0)
        tmp20 = strike_visit[u_3] * ties
        for n_3 in range(ties):
            tmp21 = tmp20 + n_3
            tied_here = tied[tmp21]
            tmp22 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp21])
            tmp19 = tmp19 + tmp22
        strike_repair_cost[u_3] = tmp19

    earlier_repairs = twins.buffer(work, rise_places)
    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_4 in range(strikes):
        tmp23 = twins.splat(0.0)
        tmp24 = strike_visit[u_4] * ties
        for n_4 in range(ties):
            tmp25 = tmp24 + n_4
            tied_here_1 = tied[tmp25]
            tmp26 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states] * float(fails[tmp25])
            tmp23 = tmp23 + tmp26
        strike_long_repair_cost[u_4] = tmp23

    chance_1 = twins.buffer(work, places)
    mean_changes_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    mean_moves_1 = twins.buffer(work, moves)
    others_1 = twins.buffer(work, tmp10)
    earlier_groups_1 = twins.buffer(work, tmp11)
    group_visits_1 = twins.buffer(work, tmp9)
    later_groups_1 = twins.buffer(work, tmp13)
    alive = twins.buffer(work, group_kinds)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    new_repairs = twins.buffer(work, rises)
    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    repairs_in_period = twins.buffer(work, rises)
    earlier_repairs_1 = twins.buffer(work, rise_places)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_5 in range(strikes):
        tmp27 = twins.splat(0.0)
        tmp28 = strike_visit[u_5] * ties
        for n_5 in range(ties):
            tmp29 = tmp28 + n_5
            tied_here_2 = tied[tmp29]
            tmp30 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp29])
            tmp27 = tmp27 + tmp30
        strike_extension_cost[u_5] = tmp27

    lifetimes_out_7 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    lifetimes_out_8 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    tmp31 = twins.splat(1.0) / offset_age
    tmp32 = 1 + modes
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
    tmp44 = 1 + wear_steps
    tmp45 = kinds * visits * states
    tmp46 = tmp44 + tmp45
    tmp47 = 0 * tallies
    repairs_in = twins.buffer(work, visits)
    tmp48 = visits * states
    replaces = twins.buffer(work, tmp48)
    tmp49 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp48)
    long_visit_cost = twins.buffer(work, tmp48)
    extension_visit_cost = twins.buffer(work, tmp48)
    replacements = 1.0 - refund_chance
    tmp50 = 0 < carries_on
    tmp51 = carries_on * kinds
    customer_losses = replacement_loss * replacements
    replaces_1 = twins.buffer(work, tmp48)
    tmp52 = 14 + modes
    tmp53 = tmp52 + visit_numbers
    tmp54 = tmp53 + modes
    tmp55 = tmp54 + tmp48
    tmp56 = modes * states
    tmp57 = tmp55 + tmp56
    tmp58 = tmp57 + tmp56
    tmp59 = tmp58 + tmp56
    tmp60 = tmp59 + visit_numbers
    tmp61 = tmp60 + modes
    tmp62 = tmp61 + states
    tmp63 = tmp62 + states
    tmp64 = tmp63 + states
    tmp65 = tmp64 + modes
    tmp66 = tmp65 + modes
    tmp67 = tmp66 + routes
    tmp68 = tmp67 + states
    tmp69 = tmp68 + modes
    tmp70 = tmp46 + 1
    scales = twins.buffer(work, tmp70)
    visit_rate = twins.buffer(work, tmp45)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp71 = k * visits
        tmp72 = k * modes
        for m in range(modes):
            tmp73 = m * states
            tmp74 = m * ties
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp75 = (tmp71 + v) * states
                visit_chance_1 = twins.splat(1.0)
                tmp76 = v * ties
                for n_6 in range(ties):
                    tmp77 = 0 < fails[tmp76 + n_6]
                    tmp78 = twins.splat(0.0)
                    if tmp77:
                        tmp79 = induces[tmp74 + n_6] * float(has_mode[tmp72 + tied[v * ties + n_6]])
                        tmp78 = tmp79
                    else:
                        tmp80 = induces[tmp74 + n_6] * float(has_mode[tmp72 + tied[v * ties + n_6]])
                        tmp78 = 1.0 - tmp80
                    visit_chance_1 = visit_chance_1 * tmp78
                for i in range(states):
                    visit_rate[tmp75 + i] = visit_chance_1 * rate[tmp73 + i]

    tmp81 = twins.splat(float(int((0 < groups))))
    tmp82 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 17)
    first_unit = twins.buffer(work, tmp82)
    twins.fill(first_unit, tmp82, 0.0)

    # Tabulate first_unit.
    for k_1 in range(kinds):
        tmp83 = (tmp47 + k_1) * states
        kind_chance = twins.splat(1.0)
        tmp84 = k_1 * modes
        for n_7 in range(modes):
            tmp85 = 0 < has_mode[tmp84 + n_7]
            tmp86 = twins.splat(0.0)
            if tmp85:
                tmp86 = fraction[n_7]
            else:
                tmp86 = 1.0 - fraction[n_7]
            kind_chance = kind_chance * tmp86
        for i_1 in range(states):
            first_unit[tmp83 + i_1] = first_unit[tmp83 + i_1] + kind_chance * first_start[i_1]

    tmp87 = tmp48 * switch_count
    tmp88 = 3 + tmp87
    tmp89 = tmp88 + modes
    changes = twins.buffer(work, tmp89)
    switch_times = twins.buffer(work, tmp87)

    # Tabulate switch_times.
    for v_1 in range(visits):
        tmp90 = v_1 * states
        for i_2 in range(states):
            tmp91 = (tmp90 + i_2) * switch_count
            for n_8 in range(switch_count):
                tmp92 = tmp91 + n_8
                switch_times[tmp92] = length - switches[tmp92]

    onsets = twins.buffer(work, modes)
    lifetimes_out_9 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(modes):
        at_9[0] = twins.splat(1.0)
        at_9[1] = twins.splat(0.0)
        twins.call(lifetimes[m_1], at_9, lifetimes_out_9)
        onsets[m_1] = lifetimes_out_9[2]

    tmp93 = tmp82 + 17
    life = twins.buffer(work, 2 * tmp93)
    tmp94 = tmp93 + 3
    tmp95 = tmp93 + 1
    tmp96 = tmp93 + 2
    tmp97 = tmp93 + 5
    tmp98 = tmp93 + 6
    tmp99 = tmp93 + 7
    tmp100 = tmp93 + 8
    tmp101 = tmp93 + 9
    tmp102 = tmp93 + 10
    tmp103 = tmp93 + 13
    tmp104 = tmp93 + 14
    tmp105 = tmp93 + 15

    def terms(x, out):
        age = x[0]
        outlasts_period = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)
        tmp106 = twins.minimum(age, lemon_period)
        tmp107 = twins.log(tmp106)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at_2[0] = tmp106
            at_2[1] = tmp107
            twins.call(lifetimes[m_2], at_2, lifetimes_out_2)
            cumulative_hazard = lifetimes_out_2[0]
            cumulative_hazards_1[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard)

        # Tabulate mean_changes.
        for u_6 in range(strikes):
            strike_move_here = strike_move[u_6]
            tmp108 = strikes_per_hazard[u_6] - float(1 - is_counted[strike_move_here]) * passing_per_hazard[u_6]
            mean_changes_1[strike_move_here] = mean_changes_1[strike_move_here] + tmp108 * cumulative_hazards_1[strike_mode[u_6]]

        # Tabulate chance.
        for k_2 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d in range(first_defect[k_2], last_defect[k_2]):
                tmp109 = 0 < has_defect[d]
                tmp110 = twins.splat(0.0)
                if tmp109:
                    tmp110 = defect_fraction[d]
                else:
                    tmp110 = 1.0 - defect_fraction[d]
                kind_chance_1 = kind_chance_1 * tmp110
            tmp111 = twins.splat(0.0)
            for w in range(first_move[k_2], last_move[k_2]):
                tmp111 = tmp111 + mean_changes_1[w]
            tmp112 = twins.exp(-tmp111)
            chance_1[own_at[k_2]] = chance_1[own_at[k_2]] + kind_chance_1 * tmp112

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_7 in range(strikes):
            mean_moves_1[strike_move[u_7]] = mean_moves_1[strike_move[u_7]] + passing_per_hazard[u_7] * cumulative_hazards_1[strike_mode[u_7]]

        # Tabulate chance.
        for k_3 in range(group_kinds):
            first_move_here = first_move[k_3]
            last_move_here = last_move[k_3]
            own_at_here = own_at[k_3]
            first_tally_here = first_tally[k_3]
            for c in range(tally_count[k_3]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp113 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp114 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp113] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp114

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
            tmp115 = group_of[k_4] * visit_numbers
            first_tally_here_1 = first_tally[k_4]
            joint_at_here = joint_at[k_4]
            tmp116 = float(is_lead[k_4])
            for c_1 in range(tally_count[k_4]):
                group_visits_1[tmp115 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp115 + tally_visits[first_tally_here_1 + c_1]] + tmp116 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp117 = (1 + g) * visit_numbers
            tmp118 = g * visit_numbers
            for n_9 in range(degree[g]):
                group_visits_here = group_visits_1[tmp118 + n_9]
                for j_2 in range(visit_numbers - n_9):
                    earlier_groups_1[tmp117 + (n_9 + j_2)] = earlier_groups_1[tmp117 + (n_9 + j_2)] + group_visits_here * earlier_groups_1[tmp118 + j_2]

        twins.fill(later_groups_1, tmp13, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp119 = (tmp12 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp119] = later_groups_1[tmp119] + passes_here
            later_groups_1[tmp119 + 1] = later_groups_1[tmp119 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp119 + 2] = later_groups_1[tmp119 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp120 = tmp15 - r
            tmp121 = (1 + r) * visit_numbers
            tmp122 = tmp120 * visit_numbers
            tmp123 = r * visit_numbers
            for n_10 in range(degree[tmp120]):
                group_visits_here_1 = group_visits_1[tmp122 + n_10]
                for j_4 in range(visit_numbers - n_10):
                    tmp124 = (tmp121 + j_4) * 3
                    tmp125 = (tmp123 + (n_10 + j_4)) * 3
                    later_groups_1[tmp124] = later_groups_1[tmp124] + group_visits_here_1 * later_groups_1[tmp125]
                    later_groups_1[tmp124 + 1] = later_groups_1[tmp124 + 1] + group_visits_here_1 * later_groups_1[tmp125 + 1]
                    later_groups_1[tmp124 + 2] = later_groups_1[tmp124 + 2] + group_visits_here_1 * later_groups_1[tmp125 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp126 = g_1 * visit_numbers
            tmp127 = (tmp15 - g_1) * visit_numbers
            for n_11 in range(degree[g_1]):
                tmp128 = (tmp126 + n_11) * 3
                tmp129 = tmp128 + 1
                tmp130 = tmp128 + 2
                for j_5 in range(visit_numbers - n_11):
                    earlier_groups_here = earlier_groups_1[tmp126 + j_5]
                    tmp131 = (tmp127 + (n_11 + j_5)) * 3
                    others_1[tmp128] = others_1[tmp128] + earlier_groups_here * later_groups_1[tmp131]
                    others_1[tmp129] = others_1[tmp129] + earlier_groups_here * later_groups_1[tmp131 + 1]
                    others_1[tmp130] = others_1[tmp130] + earlier_groups_here * later_groups_1[tmp131 + 2]

        for k_5 in range(first_kinds):
            tmp132 = twins.splat(0.0)
            joint_at_here_1 = joint_at[k_5]
            tmp133 = group_of[k_5] * visit_numbers
            first_tally_here_2 = first_tally[k_5]
            for c_2 in range(tally_count[k_5]):
                tmp134 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp133 + tally_visits[first_tally_here_2 + c_2]) * 3]
                tmp132 = tmp132 + tmp134
            outlasts_period = outlasts_period + tmp132

        # Tabulate alive.
        for k_6 in range(group_kinds):
            tmp135 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp136 = group_of[k_6] * visit_numbers
            first_tally_here_3 = first_tally[k_6]
            for c_3 in range(tally_count[k_6]):
                tmp137 = chance_1[joint_at_here_2 + c_3] * others_1[(tmp136 + tally_visits[first_tally_here_3 + c_3]) * 3]
                tmp135 = tmp135 + tmp137
            alive[k_6] = tmp135

        tmp138 = twins.splat(1.0) / twins.maximum(twins.splat(1e-300), outlasts_period)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here = first_step[strike_move[raising_strike_here]]
            joint_at_here_3 = joint_at[rise_kind_here]
            tmp139 = passing_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_4 in range(tally_count[rise_kind_here]):
                tmp140 = first_step_here + c_4
                earlier_repairs_1[rise_at_here + step_to[tmp140]] = earlier_repairs_1[rise_at_here + step_to[tmp140]] + tmp139 * float(step_fits[tmp140]) * chance_1[joint_at_here_3 + c_4]

        # Tabulate repairs_in_period.
        for r_1 in range(rises):
            rise_kind_here_1 = rise_kind[r_1]
            tmp141 = twins.splat(0.0)
            rise_at_here_1 = rise_at[r_1]
            tmp142 = group_of[rise_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[rise_kind_here_1]
            for c_5 in range(tally_count[rise_kind_here_1]):
                tmp143 = earlier_repairs_1[rise_at_here_1 + c_5] * others_1[(tmp142 + tally_visits[first_tally_here_4 + c_5]) * 3]
                tmp141 = tmp141 + tmp143
            repairs_in_period[r_1] = tmp141

        tmp144 = twins.exp(discount_rate * age)

        def weights(x, out):
            t = x[0]
            log_t = x[1]
            discount = twins.splat(1.0)
            if tmp2:
                tmp145 = twins.exp(tmp1 * t)
                discount = tmp145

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
            twins.fill(mean_changes, moves, 0.0)

            # Tabulate cumulative_hazards, hazards.
            for m_4 in range(modes):
                at_1[0] = t
                at_1[1] = log_t
                twins.call(lifetimes[m_4], at_1, lifetimes_out_1)
                cumulative_hazard_1 = lifetimes_out_1[0]
                cumulative_hazards[m_4] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)
                hazard_1 = lifetimes_out_1[1]
                hazards[m_4] = hazard_1

            # Tabulate mean_changes.
            for u_8 in range(strikes):
                strike_move_here_1 = strike_move[u_8]
                tmp146 = strikes_per_hazard[u_8] - float(1 - is_counted[strike_move_here_1]) * passing_per_hazard[u_8]
                mean_changes[strike_move_here_1] = mean_changes[strike_move_here_1] + tmp146 * cumulative_hazards[strike_mode[u_8]]

            # Tabulate chance.
            for k_7 in range(group_kinds):
                kind_chance_2 = twins.splat(1.0)
                for d_1 in range(first_defect[k_7], last_defect[k_7]):
                    tmp147 = 0 < has_defect[d_1]
                    tmp148 = twins.splat(0.0)
                    if tmp147:
                        tmp148 = defect_fraction[d_1]
                    else:
                        tmp148 = 1.0 - defect_fraction[d_1]
                    kind_chance_2 = kind_chance_2 * tmp148
                tmp149 = twins.splat(0.0)
                for w_2 in range(first_move[k_7], last_move[k_7]):
                    tmp149 = tmp149 + mean_changes[w_2]
                tmp150 = twins.exp(-tmp149)
                chance[own_at[k_7]] = chance[own_at[k_7]] + kind_chance_2 * tmp150

            twins.fill(mean_moves, moves, 0.0)

            # Tabulate mean_moves.
            for u_9 in range(strikes):
                mean_moves[strike_move[u_9]] = mean_moves[strike_move[u_9]] + passing_per_hazard[u_9] * cumulative_hazards[strike_mode[u_9]]

            # Tabulate chance.
            for k_8 in range(group_kinds):
                first_move_here_1 = first_move[k_8]
                last_move_here_1 = last_move[k_8]
                own_at_here_1 = own_at[k_8]
                first_tally_here_5 = first_tally[k_8]
                for c_6 in range(tally_count[k_8]):
                    tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                    tmp151 = own_at_here_1 + c_6
                    for w_3 in range(first_move_here_1, last_move_here_1):
                        step_to_here_1 = step_to[c_6 + first_step[w_3]]
                        tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                        tmp152 = float(tally_size_here_3 - tally_size_here_2) * chance[tmp151] * mean_moves[w_3] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                        chance[own_at_here_1 + step_to_here_1] = chance[own_at_here_1 + step_to_here_1] + tmp152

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
                tmp153 = group_of[k_9] * visit_numbers
                first_tally_here_6 = first_tally[k_9]
                joint_at_here_4 = joint_at[k_9]
                tmp154 = float(is_lead[k_9])
                for c_7 in range(tally_count[k_9]):
                    group_visits[tmp153 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp153 + tally_visits[first_tally_here_6 + c_7]] + tmp154 * chance[joint_at_here_4 + c_7]

            # Tabulate earlier_groups.
            for g_2 in range(groups):
                tmp155 = (1 + g_2) * visit_numbers
                tmp156 = g_2 * visit_numbers
                for n_12 in range(degree[g_2]):
                    group_visits_here_2 = group_visits[tmp156 + n_12]
                    for j_6 in range(visit_numbers - n_12):
                        earlier_groups[tmp155 + (n_12 + j_6)] = earlier_groups[tmp155 + (n_12 + j_6)] + group_visits_here_2 * earlier_groups[tmp156 + j_6]

            twins.fill(later_groups, tmp13, 0.0)

            # Tabulate later_groups.
            for j_7 in range(visit_numbers):
                tmp157 = (tmp12 + j_7) * 3
                passes_here_1 = passes[j_7]
                later_groups[tmp157] = later_groups[tmp157] + passes_here_1
                later_groups[tmp157 + 1] = later_groups[tmp157 + 1] + overruns[j_7] * passes_here_1
                later_groups[tmp157 + 2] = later_groups[tmp157 + 2] + in_time[j_7] * passes_here_1

            # Tabulate later_groups.
            for r_2 in range(groups):
                tmp158 = tmp15 - r_2
                tmp159 = (1 + r_2) * visit_numbers
                tmp160 = tmp158 * visit_numbers
                tmp161 = r_2 * visit_numbers
                for n_13 in range(degree[tmp158]):
                    group_visits_here_3 = group_visits[tmp160 + n_13]
                    for j_8 in range(visit_numbers - n_13):
                        tmp162 = (tmp159 + j_8) * 3
                        tmp163 = (tmp161 + (n_13 + j_8)) * 3
                        later_groups[tmp162] = later_groups[tmp162] + group_visits_here_3 * later_groups[tmp163]
                        later_groups[tmp162 + 1] = later_groups[tmp162 + 1] + group_visits_here_3 * later_groups[tmp163 + 1]
                        later_groups[tmp162 + 2] = later_groups[tmp162 + 2] + group_visits_here_3 * later_groups[tmp163 + 2]

            # Tabulate others.
            for g_3 in range(groups):
                tmp164 = g_3 * visit_numbers
                tmp165 = (tmp15 - g_3) * visit_numbers
                for n_14 in range(degree[g_3]):
                    tmp166 = (tmp164 + n_14) * 3
                    tmp167 = tmp166 + 1
                    tmp168 = tmp166 + 2
                    for j_9 in range(visit_numbers - n_14):
                        earlier_groups_here_1 = earlier_groups[tmp164 + j_9]
                        tmp169 = (tmp165 + (n_14 + j_9)) * 3
                        others[tmp166] = others[tmp166] + earlier_groups_here_1 * later_groups[tmp169]
                        others[tmp167] = others[tmp167] + earlier_groups_here_1 * later_groups[tmp169 + 1]
                        others[tmp168] = others[tmp168] + earlier_groups_here_1 * later_groups[tmp169 + 2]

            for k_10 in range(first_kinds):
                tmp170 = twins.splat(0.0)
                joint_at_here_5 = joint_at[k_10]
                tmp171 = group_of[k_10] * visit_numbers
                first_tally_here_7 = first_tally[k_10]
                for c_8 in range(tally_count[k_10]):
                    tmp172 = chance[joint_at_here_5 + c_8] * others[(tmp171 + tally_visits[first_tally_here_7 + c_8]) * 3]
                    tmp170 = tmp170 + tmp172
                in_service = in_service + tmp170

            tmp173 = twins.maximum(twins.splat(1e-300), in_service)
            all_lemons_rate = twins.splat(0.0)
            twins.fill(too_many, moves, 0.0)
            twins.fill(too_long, moves, 0.0)
            twins.fill(repaired, moves, 0.0)

            # Tabulate verdicts.
            for k_11 in range(group_kinds):
                tally_count_here = tally_count[k_11]
                joint_at_here_6 = joint_at[k_11]
                tmp174 = group_of[k_11] * visit_numbers
                first_tally_here_8 = first_tally[k_11]
                for w_4 in range(first_move[k_11], last_move[k_11]):
                    first_step_here_1 = first_step[w_4]
                    for c_9 in range(tally_count_here):
                        step_fits_here = step_fits[first_step_here_1 + c_9]
                        chance_here = chance[joint_at_here_6 + c_9]
                        tmp175 = (tmp174 + tally_visits[first_tally_here_8 + c_9]) * 3
                        too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others[tmp175]
                        tmp176 = float(step_fits_here) * chance_here
                        too_long[w_4] = too_long[w_4] + tmp176 * others[tmp175 + 1]
                        repaired[w_4] = repaired[w_4] + tmp176 * others[tmp175 + 2]

            for u_10 in range(strikes):
                strike_mode_here = strike_mode[u_10]
                strike_move_here_2 = strike_move[u_10]
                tmp177 = own_overruns[strike_mode_here] * repaired[strike_move_here_2] + too_many[strike_move_here_2] + too_long[strike_move_here_2]
                all_lemons_rate = all_lemons_rate + tmp177 * strikes_per_hazard[u_10] * hazards[strike_mode_here]

            lemons_rate = twins.splat(0.0)
            for u_11 in range(strikes):
                strike_mode_here_1 = strike_mode[u_11]
                strike_move_here_3 = strike_move[u_11]
                repaired_here = repaired[strike_move_here_3]
                tmp178 = overrun_mark * (own_overruns[strike_mode_here_1] * repaired_here + too_long[strike_move_here_3]) + too_many_mark * too_many[strike_move_here_3]
                tmp179 = (tmp178 + passed_mark * own_in_time[strike_mode_here_1] * repaired_here) * mark[strike_mode_here_1] * strikes_per_hazard[u_11]
                lemons_rate = lemons_rate + tmp179 * hazards[strike_mode_here_1]

            repairs_rate = twins.splat(0.0)
            for u_12 in range(strikes):
                strike_mode_here_2 = strike_mode[u_12]
                tmp180 = own_in_time[strike_mode_here_2] * strike_repairs[u_12] * strikes_per_hazard[u_12] * hazards[strike_mode_here_2]
                repairs_rate = repairs_rate + tmp180 * repaired[strike_move[u_12]]

            tmp181 = twins.splat(0.0)
            for u_13 in range(strikes):
                strike_mode_here_3 = strike_mode[u_13]
                tmp182 = own_in_time[strike_mode_here_3] * strike_repair_cost[u_13] * strikes_per_hazard[u_13] * hazards[strike_mode_here_3]
                tmp181 = tmp181 + tmp182 * repaired[strike_move[u_13]]

            tmp183 = twins.splat(0.0)
            twins.fill(earlier_repairs, rise_places, 0.0)

            # Tabulate earlier_repairs.
            for y_1 in range(raisings):
                raising_rise_here_1 = raising_rise[y_1]
                rise_kind_here_2 = rise_kind[raising_rise_here_1]
                rise_at_here_2 = rise_at[raising_rise_here_1]
                raising_strike_here_1 = raising_strike[y_1]
                first_step_here_2 = first_step[strike_move[raising_strike_here_1]]
                joint_at_here_7 = joint_at[rise_kind_here_2]
                tmp184 = passing_per_hazard[raising_strike_here_1] * cumulative_hazards[strike_mode[raising_strike_here_1]]
                for c_10 in range(tally_count[rise_kind_here_2]):
                    tmp185 = first_step_here_2 + c_10
                    earlier_repairs[rise_at_here_2 + step_to[tmp185]] = earlier_repairs[rise_at_here_2 + step_to[tmp185]] + tmp184 * float(step_fits[tmp185]) * chance[joint_at_here_7 + c_10]

            for y_2 in range(raisings):
                raising_rise_here_2 = raising_rise[y_2]
                rise_mode_here = rise_mode[raising_rise_here_2]
                raising_strike_here_2 = raising_strike[y_2]
                strike_mode_here_4 = strike_mode[raising_strike_here_2]
                rise_kind_here_3 = rise_kind[raising_rise_here_2]
                tmp186 = twins.splat(0.0)
                first_step_here_3 = first_step[strike_move[raising_strike_here_2]]
                rise_at_here_3 = rise_at[raising_rise_here_2]
                tmp187 = group_of[rise_kind_here_3] * visit_numbers
                first_tally_here_9 = first_tally[rise_kind_here_3]
                for c_11 in range(tally_count[rise_kind_here_3]):
                    tmp188 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs[rise_at_here_3 + c_11] * others[(tmp187 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                    tmp186 = tmp186 + tmp188
                tmp189 = mark[rise_mode_here] * own_in_time[strike_mode_here_4] * repair_cost_step[rise_mode_here] * strikes_per_hazard[raising_strike_here_2]
                tmp183 = tmp183 + tmp189 * hazards[strike_mode_here_4] * tmp186

            repair_cost_rate = tmp181 + tmp183
            long_repair_cost_rate = twins.splat(0.0)
            for u_14 in range(strikes):
                strike_mode_here_5 = strike_mode[u_14]
                strike_move_here_4 = strike_move[u_14]
                tmp190 = (own_overruns[strike_mode_here_5] * repaired[strike_move_here_4] + too_long[strike_move_here_4]) * strike_long_repair_cost[u_14]
                long_repair_cost_rate = long_repair_cost_rate + tmp190 * strikes_per_hazard[u_14] * hazards[strike_mode_here_5]

            tmp191 = twins.splat(0.0)
            for u_15 in range(strikes):
                at_3[0] = t
                at_3[1] = log_t
                twins.call(lifetimes[strike_mode[u_15]], at_3, lifetimes_out_3)
                hazard_2 = lifetimes_out_3[1]
                tmp192 = alive[strike_kind[u_15]] * strike_repairs[u_15] * strikes_per_hazard[u_15] * hazard_2
                tmp191 = tmp191 + tmp192

            tmp193 = twins.splat(0.0)
            for u_16 in range(strikes):
                at_4[0] = t
                at_4[1] = log_t
                twins.call(lifetimes[strike_mode[u_16]], at_4, lifetimes_out_4)
                hazard_3 = lifetimes_out_4[1]
                tmp194 = alive[strike_kind[u_16]] * strike_repair_cost[u_16] * strikes_per_hazard[u_16] * hazard_3
                tmp193 = tmp193 + tmp194

            tmp195 = twins.splat(0.0)
            twins.fill(new_repairs, rises, 0.0)

            # Tabulate new_strikes.
            for u_17 in range(strikes):
                strike_mode_here_6 = strike_mode[u_17]
                cumulative_hazards_here = cumulative_hazards_1[strike_mode_here_6]
                at_5[0] = t
                at_5[1] = log_t
                twins.call(lifetimes[strike_mode_here_6], at_5, lifetimes_out_5)
                cumulative_hazard_2 = lifetimes_out_5[0]
                tmp196 = strikes_per_hazard[u_17] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
                new_strikes[u_17] = tmp196

            # Tabulate new_repairs.
            for y_3 in range(raisings):
                new_repairs[raising_rise[y_3]] = new_repairs[raising_rise[y_3]] + new_strikes[raising_strike[y_3]]

            for y_4 in range(raisings):
                raising_rise_here_3 = raising_rise[y_4]
                rise_mode_here_1 = rise_mode[raising_rise_here_3]
                raising_strike_here_3 = raising_strike[y_4]
                at_6[0] = t
                at_6[1] = log_t
                twins.call(lifetimes[strike_mode[raising_strike_here_3]], at_6, lifetimes_out_6)
                hazard_4 = lifetimes_out_6[1]
                tmp197 = (alive[rise_kind[raising_rise_here_3]] * new_repairs[raising_rise_here_3] + repairs_in_period[raising_rise_here_3]) * mark[rise_mode_here_1]
                tmp195 = tmp195 + tmp197 * repair_cost_step[rise_mode_here_1] * strikes_per_hazard[raising_strike_here_3] * hazard_4

            tmp198 = twins.splat(0.0)
            for u_18 in range(strikes):
                at_7[0] = t
                at_7[1] = log_t
                twins.call(lifetimes[strike_mode[u_18]], at_7, lifetimes_out_7)
                hazard_5 = lifetimes_out_7[1]
                tmp199 = alive[strike_kind[u_18]] * strike_extension_cost[u_18] * strikes_per_hazard[u_18] * hazard_5
                tmp198 = tmp198 + tmp199

            tmp200 = twins.splat(0.0)
            for y_5 in range(raisings):
                raising_rise_here_4 = raising_rise[y_5]
                rise_mode_here_2 = rise_mode[raising_rise_here_4]
                raising_strike_here_4 = raising_strike[y_5]
                at_8[0] = t
                at_8[1] = log_t
                twins.call(lifetimes[strike_mode[raising_strike_here_4]], at_8, lifetimes_out_8)
                hazard_6 = lifetimes_out_8[1]
                tmp201 = (alive[rise_kind[raising_rise_here_4]] * new_repairs[raising_rise_here_4] + repairs_in_period[raising_rise_here_4]) * extension_cost_step[rise_mode_here_2]
                tmp200 = tmp200 + tmp201 * mark[rise_mode_here_2] * strikes_per_hazard[raising_strike_here_4] * hazard_6

            after_offset = twins.choose(twins.less(x[2], offset_age), 1.0 - tmp31 * t, twins.splat(0.0))
            out[0] = twins.splat(1.0)
            for i_3 in range(modes):
                out[1 + i_3] = time_factors[i_3]

            out[tmp32] = all_lemons_rate / tmp173
            out[tmp33] = lemons_rate / tmp173
            out[tmp34] = repairs_rate / tmp173
            out[tmp35] = repair_cost_rate / tmp173
            out[tmp36] = long_repair_cost_rate / tmp173
            out[tmp37] = tmp138 * tmp191
            out[tmp38] = tmp138 * (tmp193 + tmp195)
            out[tmp39] = tmp138 * (tmp198 + tmp200)
            out[tmp40] = in_service
            out[tmp41] = twins.splat(1.0)
            out[tmp42] = tmp144 * discount
            out[tmp43] = after_offset


        def list_flows(x, out):
            t_1 = x[0]

            # Flows: service.
            for c_12 in range(tallies):
                tmp202 = (tmp47 + c_12) * states
                for i_4 in range(states):
                    source = tmp202 + i_4
                    twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                    twins.add_earning(out, source, 11, 0, 0, twins.splat(1.0))

            # Flows: wear.
            for layer in range(layers):
                tmp203 = layer * tallies
                for c_13 in range(tallies):
                    tmp204 = (tmp203 + c_13) * states
                    for e_2 in range(wear_steps):
                        source_1 = tmp204 + wear_from[e_2]
                        target = tmp204 + wear_to[e_2]
                        twins.add_flow(out, source_1, target, False, 0, 1 + e_2, twins.splat(1.0))

            # Tabulate repairs_in.
            for v_2 in range(visits):
                tmp205 = twins.splat(0.0)
                tmp206 = v_2 * ties
                for n_15 in range(ties):
                    tmp207 = tmp206 + n_15
                    tmp205 = tmp205 + mark[tied[tmp207]] * float(fails[tmp207])
                repairs_in[v_2] = tmp205

            in_warranty = twins.choose(twins.at_most(t_1, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
            groups_coefficient = 1.0 - in_lemon_period
            tmp208 = length - t_1

            # Tabulate replaces.
            for v_3 in range(visits):
                tmp209 = v_3 * states
                for i_5 in range(states):
                    tmp210 = tmp209 + i_5
                    tmp211 = twins.splat(1.0)
                    tmp212 = tmp210 * switch_count
                    for n_16 in range(switch_count):
                        tmp211 = tmp211 * twins.choose(twins.at_most(switches[tmp212 + n_16], tmp208), twins.splat(-1.0), twins.splat(1.0))
                    replaces[tmp210] = 0.5 - 0.5 * tmp211

            tmp213 = tmp49 * in_warranty

            # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
            for v_4 in range(visits):
                tmp214 = v_4 * states
                tmp215 = v_4 * ties
                for i_6 in range(states):
                    tmp216 = tmp214 + i_6
                    tmp217 = twins.splat(0.0)
                    for n_17 in range(ties):
                        tmp218 = tmp215 + n_17
                        tied_here_3 = tied[tmp218]
                        tmp219 = mark[tied_here_3] * repair_cost[tied_here_3 * states + i_6] * float(fails[tmp218])
                        tmp217 = tmp217 + tmp219
                    visit_cost[tmp216] = tmp217
                    tmp220 = twins.splat(0.0)
                    for n_18 in range(ties):
                        tmp221 = tmp215 + n_18
                        tied_here_4 = tied[tmp221]
                        tmp222 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states + i_6] * float(fails[tmp221])
                        tmp220 = tmp220 + tmp222
                    long_visit_cost[tmp216] = tmp220
                    tmp223 = twins.splat(0.0)
                    for n_19 in range(ties):
                        tmp224 = tmp215 + n_19
                        tied_here_5 = tied[tmp224]
                        tmp225 = mark[tied_here_5] * extension_repair_cost[tied_here_5 * states + i_6] * float(fails[tmp224])
                        tmp223 = tmp223 + tmp225
                    extension_visit_cost[tmp216] = tmp223

            extension_cost = 1.0 - in_warranty
            extension_losses = extension_repair_loss * extension_cost
            tmp226 = passed_mark * in_lemon_period
            customer_losses_1 = repair_loss * in_warranty

            # Flows: visit.
            for m_5 in range(modes):
                tmp227 = 1 + m_5
                own_in_time_here = own_in_time[m_5]
                tmp228 = in_lemon_period * own_in_time_here
                own_overruns_here = own_overruns[m_5]
                mark_here = mark[m_5]
                for v_5 in range(first_visit[m_5], first_visit[tmp227]):
                    repairs_in_here = repairs_in[v_5]
                    tmp229 = v_5 * states
                    extension_losses_1 = extension_losses * repairs_in_here
                    tmp230 = customer_losses_1 * repairs_in_here
                    for c_14 in range(tallies):
                        tmp231 = (kind_of[c_14] * visits + v_5) * states
                        tmp232 = (tmp47 + c_14) * states
                        visit_number_here = visit_number[c_14]
                        tmp233 = groups_coefficient + tmp228 * in_time[visit_number_here]
                        over_limit = int((next_tally[c_14 * visits + v_5] < 0))
                        too_many_1 = in_lemon_period * float(over_limit)
                        tmp234 = 1.0 - too_many_1
                        tmp235 = in_warranty * tmp234
                        bought_back = tmp213 * tmp234
                        tmp236 = tmp234 - bought_back
                        tmp237 = in_lemon_period * (own_overruns_here + own_in_time_here * overruns[visit_number_here])
                        for i_7 in range(states):
                            tmp238 = tmp44 + (tmp231 + i_7)
                            source_2 = tmp232 + i_7
                            tmp239 = tmp229 + i_7
                            exchanged = tmp235 * replaces[tmp239]
                            attempted = tmp236 - exchanged
                            repaired_1 = tmp233 * attempted
                            repairs = repairs_in_here * repaired_1
                            twins.add_earning(out, source_2, 1, tmp227, tmp238, repairs)
                            repair_cost_1 = in_warranty * visit_cost[tmp239] * repaired_1
                            twins.add_earning(out, source_2, 5, tmp227, tmp238, repair_cost_1)
                            overrun = tmp237 * attempted
                            long_repair_cost_1 = long_visit_cost[tmp239] * overrun
                            twins.add_earning(out, source_2, 6, tmp227, tmp238, long_repair_cost_1)
                            extension_cost_1 = extension_cost * extension_visit_cost[tmp239]
                            twins.add_earning(out, source_2, 7, tmp227, tmp238, extension_cost_1)
                            twins.add_earning(out, source_2, 8, tmp227, tmp238, extension_losses_1)
                            lemon = too_many_1 + overrun
                            lemons = mark_here * (overrun_mark * overrun + too_many_mark * (lemon - overrun) + tmp226 * repaired_1)
                            twins.add_earning(out, source_2, 4, tmp227, tmp238, lemons)
                            replaced = replacements * lemon + exchanged
                            twins.add_earning(out, source_2, 2, tmp227, tmp238, replaced)
                            replacement_cost_here = replacement_cost[i_7]
                            replacement_cost_1 = mark_here * replacement_cost_here * replaced
                            twins.add_earning(out, source_2, 13, tmp227, tmp238, replacement_cost_1)
                            customer_share = replacement_cost_here * replaced
                            twins.add_earning(out, source_2, 15, tmp227, tmp238, customer_share)
                            customer_losses_2 = replacement_loss * replaced + tmp230 * repaired_1
                            twins.add_earning(out, source_2, 10, tmp227, tmp238, customer_losses_2)
                            refunded = bought_back + refund_chance * lemon
                            twins.add_earning(out, source_2, 3, tmp227, tmp238, refunded)
                            twins.add_earning(out, source_2, 12, tmp227, tmp238, refunded)
                            refund_cost = mark_here * price[i_7] * refunded
                            twins.add_earning(out, source_2, 14, tmp227, tmp238, refund_cost)
                            salvage_1 = mark_here * (refunded + replaced) * salvage[i_7]
                            twins.add_earning(out, source_2, 9, tmp227, tmp238, salvage_1)

            # Flows: dearer repair.
            for m_6 in range(modes):
                tmp240 = 1 + m_6
                tmp241 = in_lemon_period * own_in_time[m_6]
                for v_6 in range(first_visit[m_6], first_visit[tmp240]):
                    tmp242 = v_6 * states
                    tmp243 = v_6 * ties
                    for c_15 in range(tallies):
                        tmp244 = (kind_of[c_15] * visits + v_6) * states
                        tmp245 = groups_coefficient + tmp241 * in_time[visit_number[c_15]]
                        over_limit_1 = int((next_tally[c_15 * visits + v_6] < 0))
                        too_many_2 = in_lemon_period * float(over_limit_1)
                        tmp246 = 1.0 - too_many_2
                        tmp247 = in_warranty * tmp246
                        bought_back_1 = tmp213 * tmp246
                        tmp248 = tmp246 - bought_back_1
                        for i_8 in range(states):
                            tmp249 = tmp44 + (tmp244 + i_8)
                            exchanged_1 = tmp247 * replaces[tmp242 + i_8]
                            attempted_1 = tmp248 - exchanged_1
                            repaired_2 = tmp245 * attempted_1
                            tmp250 = in_warranty * repaired_2
                            for layer_1 in range(1, layers):
                                source_3 = (layer_1 * tallies + c_15) * states + i_8
                                layer_mode_here = layer_mode[layer_1]
                                mark_here_1 = mark[layer_mode_here]
                                tmp251 = twins.splat(0.0)
                                for n_20 in range(ties):
                                    tmp252 = tmp243 + n_20
                                    tmp253 = twins.splat(float(fails[tmp252] * int((layer_mode_here == tied[tmp252]))))
                                    tmp251 = tmp251 + tmp253
                                repair_cost_2 = tmp250 * mark_here_1 * repair_cost_step[layer_mode_here] * tmp251
                                twins.add_earning(out, source_3, 5, tmp240, tmp249, repair_cost_2)
                                extension_cost_2 = extension_cost * extension_cost_step[layer_mode_here] * mark_here_1 * tmp251
                                twins.add_earning(out, source_3, 7, tmp240, tmp249, extension_cost_2)

            # Flows: repair.
            for m_7 in range(modes):
                tmp254 = 1 + m_7
                first_route_here = first_route[m_7]
                first_route_here_1 = first_route[tmp254]
                tmp255 = in_lemon_period * own_in_time[m_7]
                for v_7 in range(first_visit[m_7], first_visit[tmp254]):
                    tmp256 = v_7 * states
                    for c_16 in range(tallies):
                        tmp257 = (kind_of[c_16] * visits + v_7) * states
                        tmp258 = groups_coefficient + tmp255 * in_time[visit_number[c_16]]
                        tmp259 = next_tally[c_16 * visits + v_7] < 0
                        over_limit_2 = int(tmp259)
                        too_many_3 = in_lemon_period * float(over_limit_2)
                        tmp260 = 1.0 - too_many_3
                        tmp261 = in_warranty * tmp260
                        bought_back_2 = tmp213 * tmp260
                        tmp262 = tmp260 - bought_back_2
                        counts_after = 0
                        if tmp259:
                            counts_after = c_16
                        else:
                            counts_after = next_tally[c_16 * visits + v_7]
                        for i_9 in range(states):
                            tmp263 = tmp44 + (tmp257 + i_9)
                            exchanged_2 = tmp261 * replaces[tmp256 + i_9]
                            attempted_2 = tmp262 - exchanged_2
                            repaired_3 = tmp258 * attempted_2
                            for layer_2 in range(layers):
                                tmp264 = layer_2 * tallies
                                source_4 = (tmp264 + c_16) * states + i_9
                                tmp265 = (tmp264 + counts_after) * states
                                for r_3 in range(first_route_here, first_route_here_1):
                                    repair_coefficient = repaired_3 * route_chance[r_3]
                                    tmp266 = route_to[r_3] < 0
                                    state_after = 0
                                    if tmp266:
                                        state_after = i_9
                                    else:
                                        state_after = route_to[r_3]
                                    target_1 = tmp265 + state_after
                                    twins.add_flow(out, source_4, target_1, False, tmp254, tmp263, repair_coefficient)

            # Flows: count repair.
            for m_8 in range(modes):
                tmp267 = 1 + m_8
                first_route_here_2 = first_route[m_8]
                first_route_here_3 = first_route[tmp267]
                tmp268 = in_lemon_period * own_in_time[m_8]
                for v_8 in range(first_visit[m_8], first_visit[tmp267]):
                    tmp269 = v_8 * states
                    tmp270 = v_8 * ties
                    for c_17 in range(tallies):
                        tmp271 = (kind_of[c_17] * visits + v_8) * states
                        tmp272 = groups_coefficient + tmp268 * in_time[visit_number[c_17]]
                        tmp273 = next_tally[c_17 * visits + v_8] < 0
                        over_limit_3 = int(tmp273)
                        too_many_4 = in_lemon_period * float(over_limit_3)
                        tmp274 = 1.0 - too_many_4
                        tmp275 = in_warranty * tmp274
                        bought_back_3 = tmp213 * tmp274
                        tmp276 = tmp274 - bought_back_3
                        tmp277 = (tmp47 + c_17) * states
                        counts_after_1 = 0
                        if tmp273:
                            counts_after_1 = c_17
                        else:
                            counts_after_1 = next_tally[c_17 * visits + v_8]
                        for i_10 in range(states):
                            tmp278 = tmp44 + (tmp271 + i_10)
                            exchanged_3 = tmp275 * replaces[tmp269 + i_10]
                            attempted_3 = tmp276 - exchanged_3
                            repaired_4 = tmp272 * attempted_3
                            source_5 = tmp277 + i_10
                            for layer_3 in range(1, layers):
                                tmp279 = twins.splat(0.0)
                                layer_mode_here_1 = layer_mode[layer_3]
                                for n_21 in range(ties):
                                    tmp280 = tmp270 + n_21
                                    tmp281 = twins.splat(float(fails[tmp280] * int((layer_mode_here_1 == tied[tmp280]))))
                                    tmp279 = tmp279 + tmp281
                                tmp282 = repaired_4 * tmp279
                                tmp283 = (layer_3 * tallies + counts_after_1) * states
                                for r_4 in range(first_route_here_2, first_route_here_3):
                                    count_repair_coefficient = tmp282 * route_chance[r_4]
                                    tmp284 = route_to[r_4] < 0
                                    state_after_1 = 0
                                    if tmp284:
                                        state_after_1 = i_10
                                    else:
                                        state_after_1 = route_to[r_4]
                                    target_2 = tmp283 + state_after_1
                                    twins.add_flow(out, source_5, target_2, True, tmp267, tmp278, count_repair_coefficient)

            # Flows: lemon, take back.
            for m_9 in range(modes):
                tmp285 = 1 + m_9
                own_in_time_here_1 = own_in_time[m_9]
                own_overruns_here_1 = own_overruns[m_9]
                for v_9 in range(first_visit[m_9], first_visit[tmp285]):
                    tmp286 = v_9 * states
                    for c_18 in range(tallies):
                        tmp287 = (kind_of[c_18] * visits + v_9) * states
                        over_limit_4 = int((next_tally[c_18 * visits + v_9] < 0))
                        too_many_5 = in_lemon_period * float(over_limit_4)
                        tmp288 = 1.0 - too_many_5
                        tmp289 = in_warranty * tmp288
                        bought_back_4 = tmp213 * tmp288
                        tmp290 = tmp288 - bought_back_4
                        tmp291 = in_lemon_period * (own_overruns_here_1 + own_in_time_here_1 * overruns[visit_number[c_18]])
                        for i_11 in range(states):
                            tmp292 = tmp44 + (tmp287 + i_11)
                            exchanged_4 = tmp289 * replaces[tmp286 + i_11]
                            attempted_4 = tmp290 - exchanged_4
                            overrun_1 = tmp291 * attempted_4
                            lemon_1 = too_many_5 + overrun_1
                            for layer_4 in range(layers):
                                tmp293 = float(1 - int((layer_4 == 0 and tmp50)))
                                lemon_coefficient = lemon_1 * (refund_chance + replacements * tmp293)
                                source_6 = (layer_4 * tallies + c_18) * states + i_11
                                twins.add_flow(out, source_6, -1, False, tmp285, tmp292, lemon_coefficient)
                                take_back_coefficient = bought_back_4 + exchanged_4 * tmp293
                                twins.add_flow(out, source_6, -1, False, tmp285, tmp292, take_back_coefficient)

            # Flows: new unit.
            for m_10 in range(modes):
                tmp294 = 1 + m_10
                own_in_time_here_2 = own_in_time[m_10]
                own_overruns_here_2 = own_overruns[m_10]
                for v_10 in range(first_visit[m_10], first_visit[tmp294]):
                    tmp295 = v_10 * states
                    for c_19 in range(tallies):
                        tmp296 = (kind_of[c_19] * visits + v_10) * states
                        over_limit_5 = int((next_tally[c_19 * visits + v_10] < 0))
                        too_many_6 = in_lemon_period * float(over_limit_5)
                        tmp297 = 1.0 - too_many_6
                        tmp298 = in_warranty * tmp297
                        bought_back_5 = tmp213 * tmp297
                        tmp299 = tmp297 - bought_back_5
                        tmp300 = in_lemon_period * (own_overruns_here_2 + own_in_time_here_2 * overruns[visit_number[c_19]])
                        tmp301 = (tmp47 + c_19) * states
                        for i_12 in range(states):
                            tmp302 = tmp44 + (tmp296 + i_12)
                            exchanged_5 = tmp298 * replaces[tmp295 + i_12]
                            attempted_5 = tmp299 - exchanged_5
                            overrun_2 = tmp300 * attempted_5
                            lemon_2 = too_many_6 + overrun_2
                            replaced_1 = replacements * lemon_2 + exchanged_5
                            source_7 = tmp301 + i_12
                            for k_12 in range(tmp51):
                                kind_chance_3 = twins.splat(1.0)
                                tmp303 = k_12 * modes
                                for n_22 in range(modes):
                                    tmp304 = 0 < has_mode[tmp303 + n_22]
                                    tmp305 = twins.splat(0.0)
                                    if tmp304:
                                        tmp305 = fraction[n_22]
                                    else:
                                        tmp305 = 1.0 - fraction[n_22]
                                    kind_chance_3 = kind_chance_3 * tmp305
                                tmp306 = replaced_1 * kind_chance_3
                                tmp307 = (tmp47 + k_12) * states
                                for e_3 in range(start_count):
                                    start_states_here = start_states[e_3]
                                    new_unit_coefficient = tmp306 * start[start_states_here]
                                    target_3 = tmp307 + start_states_here
                                    twins.add_flow(out, source_7, target_3, False, tmp294, tmp302, new_unit_coefficient)

            tmp308 = in_lemon_period * refund_chance
            tmp309 = in_lemon_period * replacements
            tmp310 = in_lemon_period * customer_losses
            tmp311 = in_lemon_period * customer_losses_1
            tmp312 = in_lemon_period * extension_losses
            tmp313 = in_lemon_period * in_warranty
            tmp314 = groups_coefficient * customer_losses_1
            tmp315 = groups_coefficient * extension_losses
            tmp316 = groups_coefficient * in_warranty
            tmp317 = groups_coefficient * extension_cost

            # Flows: groups.
            for c_20 in range(tallies):
                tmp318 = (tmp47 + c_20) * states
                for i_13 in range(states):
                    source_8 = tmp318 + i_13
                    twins.add_earning(out, source_8, 3, tmp32, tmp46, tmp308)
                    twins.add_earning(out, source_8, 4, tmp33, tmp46, in_lemon_period)
                    twins.add_earning(out, source_8, 2, tmp33, tmp46, tmp309)
                    replacement_cost_2 = replacements * replacement_cost[i_13]
                    tmp319 = in_lemon_period * replacement_cost_2
                    twins.add_earning(out, source_8, 13, tmp33, tmp46, tmp319)
                    twins.add_earning(out, source_8, 15, tmp33, tmp46, tmp319)
                    twins.add_earning(out, source_8, 10, tmp33, tmp46, tmp310)
                    twins.add_earning(out, source_8, 12, tmp33, tmp46, tmp308)
                    refund_cost_1 = refund_chance * price[i_13]
                    twins.add_earning(out, source_8, 14, tmp33, tmp46, in_lemon_period * refund_cost_1)
                    salvage_2 = salvage[i_13]
                    twins.add_earning(out, source_8, 9, tmp33, tmp46, in_lemon_period * salvage_2)
                    twins.add_earning(out, source_8, 1, tmp34, tmp46, in_lemon_period)
                    twins.add_earning(out, source_8, 10, tmp34, tmp46, tmp311)
                    twins.add_earning(out, source_8, 8, tmp34, tmp46, tmp312)
                    twins.add_earning(out, source_8, 5, tmp35, tmp46, tmp313)
                    twins.add_earning(out, source_8, 6, tmp36, tmp46, in_lemon_period)
                    twins.add_earning(out, source_8, 1, tmp37, tmp46, groups_coefficient)
                    twins.add_earning(out, source_8, 10, tmp37, tmp46, tmp314)
                    twins.add_earning(out, source_8, 8, tmp37, tmp46, tmp315)
                    twins.add_earning(out, source_8, 5, tmp38, tmp46, tmp316)
                    twins.add_earning(out, source_8, 7, tmp39, tmp46, tmp317)
                    twins.add_earning(out, source_8, 16, tmp40, tmp46, in_lemon_period)

            # Flows: lemon by a group.
            for c_21 in range(tallies):
                for i_14 in range(states):
                    for layer_5 in range(layers):
                        source_9 = (layer_5 * tallies + c_21) * states + i_14
                        twins.add_flow(out, source_9, -1, False, tmp32, tmp46, in_lemon_period)


        def flow_inputs(x, out):
            t_2 = x[0]
            in_warranty_1 = twins.choose(twins.at_most(t_2, age), twins.splat(1.0), twins.splat(0.0))
            in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
            tmp320 = 1.0 - in_warranty_1
            tmp321 = length - t_2

            # Tabulate replaces.
            for v_11 in range(visits):
                tmp322 = v_11 * states
                for i_15 in range(states):
                    tmp323 = tmp322 + i_15
                    tmp324 = twins.splat(1.0)
                    tmp325 = tmp323 * switch_count
                    for n_23 in range(switch_count):
                        tmp324 = tmp324 * twins.choose(twins.at_most(switches[tmp325 + n_23], tmp321), twins.splat(-1.0), twins.splat(1.0))
                    replaces_1[tmp323] = 0.5 - 0.5 * tmp324

            out[0] = -in_lemon_period_1
            out[1] = in_lemon_period_1
            out[2] = in_warranty_1
            out[3] = tmp320
            out[4] = extension_repair_loss
            out[5] = overrun_mark
            out[6] = too_many_mark
            out[7] = passed_mark
            out[8] = refund_chance
            out[9] = replacement_loss
            out[10] = repair_loss
            out[11] = repair_loss * in_warranty_1
            out[12] = extension_repair_loss * tmp320
            out[13] = 1.0 - in_lemon_period_1
            for i_16 in range(modes):
                out[14 + i_16] = mark[i_16]

            for i_17 in range(visit_numbers):
                out[tmp52 + i_17] = in_time[i_17]

            for i_18 in range(modes):
                out[tmp53 + i_18] = own_in_time[i_18]

            for i_19 in range(tmp48):
                out[tmp54 + i_19] = replaces_1[i_19]

            for i_20 in range(tmp56):
                out[tmp55 + i_20] = extension_repair_cost[i_20]

            for i_21 in range(tmp56):
                out[tmp57 + i_21] = long_repair_cost[i_21]

            for i_22 in range(tmp56):
                out[tmp58 + i_22] = repair_cost[i_22]

            for i_23 in range(visit_numbers):
                out[tmp59 + i_23] = overruns[i_23]

            for i_24 in range(modes):
                out[tmp60 + i_24] = own_overruns[i_24]

            for i_25 in range(states):
                out[tmp61 + i_25] = replacement_cost[i_25]

            for i_26 in range(states):
                out[tmp62 + i_26] = price[i_26]

            for i_27 in range(states):
                out[tmp63 + i_27] = salvage[i_27]

            for i_28 in range(modes):
                out[tmp64 + i_28] = repair_cost_step[i_28]

            for i_29 in range(modes):
                out[tmp65 + i_29] = extension_cost_step[i_29]

            for i_30 in range(routes):
                out[tmp66 + i_30] = route_chance[i_30]

            for i_31 in range(states):
                out[tmp67 + i_31] = start[i_31]

            for i_32 in range(modes):
                out[tmp68 + i_32] = fraction[i_32]

        scales[0] = twins.splat(1.0)
        for i_33 in range(wear_steps):
            scales[1 + i_33] = wear_rate[i_33]

        for i_34 in range(tmp45):
            scales[tmp44 + i_34] = visit_rate[i_34]

        scales[tmp46] = tmp81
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
        for i_35 in range(tmp87):
            changes[3 + i_35] = switch_times[i_35]

        for i_36 in range(modes):
            changes[tmp88 + i_36] = onsets[i_36]

        # Solve for life: the values, and then their errors.
        twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp69, True, scales, tmp70, states), tmp82, tmp41, 17, weights, 3, kind_of_weight, first_unit, extension + age, changes, tmp89, life)
        tmp326 = life[3]
        tmp327 = twins.splat(0.0)
        for c_22 in range(tallies):
            tmp328 = twins.splat(0.0)
            tmp329 = (tmp47 + c_22) * states
            for i_37 in range(states):
                tmp328 = tmp328 + life[17 + (tmp329 + i_37)]
            tmp327 = tmp327 + tmp328

        not_replaced = tmp326 + tmp327
        tmp330 = life[tmp94]
        tmp331 = twins.splat(0.0)
        for c_23 in range(tallies):
            tmp332 = twins.splat(0.0)
            tmp333 = (tmp47 + c_23) * states
            for i_38 in range(states):
                tmp332 = tmp332 + life[tmp93 + (17 + (tmp333 + i_38))]
            tmp331 = tmp331 + tmp332

        not_replaced_error = tmp330 + tmp331
        out[0] = not_replaced
        out[1] = life[0]
        out[2] = life[1]
        out[3] = life[2]
        out[4] = tmp326
        out[5] = life[5]
        out[6] = life[6]
        out[7] = life[7]
        out[8] = life[8]
        out[9] = life[9]
        out[10] = life[10]
        out[11] = life[13]
        out[12] = life[14]
        out[13] = life[15]
        out[14] = tmp327
        out[15] = not_replaced_error
        out[16] = life[tmp93]
        out[17] = life[tmp95]
        out[18] = life[tmp96]
        out[19] = tmp330
        out[20] = life[tmp97]
        out[21] = life[tmp98]
        out[22] = life[tmp99]
        out[23] = life[tmp100]
        out[24] = life[tmp101]
        out[25] = life[tmp102]
        out[26] = life[tmp103]
        out[27] = life[tmp104]
        out[28] = life[tmp105]
        out[29] = tmp331

    changes_1 = twins.buffer(work, 1)
    changes_1[0] = lemon_period
    renewals = twins.solve_renewal(work, terms, 14, length, changes_1, 1)
    tmp334 = tmp1 * length
    tmp335 = twins.less(free_period, length)
    tmp336 = length - free_period
    tmp337 = twins.splat(1.0) / tmp336
    share_slope = twins.choose(tmp335, tmp337, twins.splat(0.0))
    tmp338 = -share_slope
    tmp339 = twins.exp(tmp334)
    tmp340 = twins.curve_value(renewals, 8, length) * tmp339

    def integrands(x, out):
        x_1 = x[0]
        tmp341 = twins.less(free_period, x_1)
        share = twins.choose(tmp341, share_slope * (length - x_1), twins.splat(1.0))
        customer_share_1 = twins.choose(tmp341, share_slope * (x_1 - free_period), twins.splat(0.0))
        tmp342 = twins.exp(tmp1 * x_1)
        tmp343 = discount_rate * share * tmp342 - twins.choose(tmp341, tmp338, twins.splat(0.0)) * tmp342
        tmp344 = discount_rate * customer_share_1 * tmp342 - twins.choose(tmp341, share_slope, twins.splat(0.0)) * tmp342
        tmp345 = discount_rate * tmp342
        out[0] = discount_rate * twins.curve_value(renewals, 8, x_1) * tmp342
        out[1] = discount_rate * twins.curve_value(renewals, 4, x_1) * tmp342
        out[2] = discount_rate * twins.curve_value(renewals, 5, x_1) * tmp342
        out[3] = tmp343 * twins.curve_value(renewals, 10, x_1)
        out[4] = tmp343 * twins.curve_value(renewals, 11, x_1)
        out[5] = discount_rate * twins.curve_value(renewals, 9, x_1) * tmp342
        out[6] = tmp344 * twins.curve_value(renewals, 12, x_1)
        out[7] = twins.carry(tmp345, twins.curve_error(renewals, 8, x_1))
        out[8] = twins.carry(tmp345, twins.curve_error(renewals, 4, x_1))
        out[9] = twins.carry(tmp345, twins.curve_error(renewals, 5, x_1))
        out[10] = twins.carry(tmp343, twins.curve_error(renewals, 10, x_1))
        out[11] = twins.carry(tmp343, twins.curve_error(renewals, 11, x_1))
        out[12] = twins.carry(tmp345, twins.curve_error(renewals, 9, x_1))
        out[13] = twins.carry(tmp344, twins.curve_error(renewals, 12, x_1))

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 28)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 14, 7, True, twins.splat(0.0), length, cuts, 1, integrals)
    integrals[14] = integrals[14] + twins.magnitude(integrals[7])
    integrals[15] = integrals[15] + twins.magnitude(integrals[8])
    integrals[16] = integrals[16] + twins.magnitude(integrals[9])
    integrals[17] = integrals[17] + twins.magnitude(integrals[10])
    integrals[18] = integrals[18] + twins.magnitude(integrals[11])
    integrals[19] = integrals[19] + twins.magnitude(integrals[12])
    integrals[20] = integrals[20] + twins.magnitude(integrals[13])
    reward_salvage = tmp340 + integrals[0]
    reward_extension_cost = twins.curve_value(renewals, 6, length) * tmp339
    tmp346 = twins.curve_value(renewals, 4, length) * tmp339
    reward_repair_cost = tmp346 + integrals[1]
    tmp347 = twins.curve_value(renewals, 5, length) * tmp339
    reward_long_repair_cost = tmp347 + integrals[2]
    share_1 = twins.choose(tmp335, twins.splat(0.0), twins.splat(1.0))
    tmp348 = twins.curve_value(renewals, 10, length) * share_1 * tmp339
    reward_replacement_cost = tmp348 + integrals[3]
    tmp349 = twins.curve_value(renewals, 11, length) * share_1 * tmp339
    reward_refund_cost = tmp349 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_3 = -reward_salvage
    reward_length = twins.curve_value(renewals, 0, length)
    reward_extensions = twins.curve_value(renewals, 13, length)
    revenue = extension_price * reward_extensions * tmp339
    reward_extension_losses = twins.curve_value(renewals, 7, length) * tmp339
    tmp350 = twins.curve_value(renewals, 9, length) * tmp339
    reward_customer_losses = tmp350 + integrals[5]
    tmp351 = twins.curve_value(renewals, 12, length)
    tmp352 = tmp336 * share_slope
    customer_share_2 = twins.choose(tmp335, tmp352, twins.splat(0.0))
    tmp353 = tmp351 * customer_share_2 * tmp339
    reward_customer_share = tmp353 + integrals[6]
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
    tmp354 = twins.magnitude(tmp334) * 2.220446049250313e-16
    tmp355 = 1.1102230246251565e-15 + tmp354
    reward_extension_cost_error = twins.carry(reward_extension_cost, tmp355) + twins.carry(tmp339, twins.curve_error(renewals, 6, length))
    reward_salvage_error = integrals[14] + twins.carry(tmp340, tmp355) + twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(tmp339, twins.curve_error(renewals, 8, length))
    tmp356 = twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + twins.carry(tmp346, tmp355) + tmp356 + twins.carry(tmp339, twins.curve_error(renewals, 4, length))
    tmp357 = twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + twins.carry(tmp347, tmp355) + tmp357 + twins.carry(tmp339, twins.curve_error(renewals, 5, length))
    tmp358 = share_1 * tmp339
    tmp359 = 1.3322676295501878e-15 + tmp354
    tmp360 = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + twins.carry(tmp358, twins.curve_error(renewals, 10, length)) + twins.carry(tmp348, tmp359) + tmp360
    tmp361 = twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + twins.carry(tmp358, twins.curve_error(renewals, 11, length)) + twins.carry(tmp349, tmp359) + tmp361
    tmp362 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(salvage_3) * 2.220446049250313e-16
    expected_cost_error = tmp362 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp356 + tmp357 + tmp360 + tmp361
    reward_length_error = twins.curve_error(renewals, 0, length)
    reward_extension_losses_error = twins.carry(reward_extension_losses, tmp355) + twins.carry(tmp339, twins.curve_error(renewals, 7, length))
    tmp363 = twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + twins.carry(tmp350, tmp355) + tmp363 + twins.carry(tmp339, twins.curve_error(renewals, 9, length))
    share_slope_error = twins.choose(tmp335, twins.magnitude(tmp337) * 1.1102230246251565e-15, twins.splat(0.0))
    customer_share_error = twins.choose(tmp335, twins.magnitude(tmp352) * 4.440892098500626e-16 + twins.carry(tmp336, share_slope_error), twins.splat(0.0))
    tmp364 = twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp365 = integrals[20] + twins.carry(tmp351 * tmp339, customer_share_error) + twins.carry(customer_share_2 * tmp339, twins.curve_error(renewals, 12, length))
    reward_customer_share_error = tmp365 + twins.carry(tmp353, tmp359) + tmp364
    reward_extensions_error = twins.curve_error(renewals, 13, length)
    tmp366 = twins.carry(extension_price * tmp339, reward_extensions_error)
    tmp367 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp366 + twins.carry(revenue, 1.5543122344752192e-15 + tmp354) + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp367 + tmp363 + tmp364
    tmp368 = twins.splat(1.0) / reward_length
    tmp369 = 1.1102230246251565e-15 + twins.carry(tmp368, reward_length_error)
    cost_rate_error = twins.carry(tmp368, expected_cost_error) + twins.carry(cost_rate, tmp369)
    customer_cost_rate_error = twins.carry(tmp368, customer_cost_error) + twins.carry(customer_cost_rate, tmp369)
    revenue_error = tmp366 + twins.carry(revenue, tmp359)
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
        'overrun_mark': (),
        'passed_mark': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
        'too_many_mark': (),
    },
    arrays={
        'defect_fraction': ('defects',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'first_start': ('states',),
        'fraction': ('modes',),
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
