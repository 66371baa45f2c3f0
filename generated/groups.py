"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _groups.pyx, with their NumPy twins.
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
    tally_visits, tied, discount_rate, extension, extension_price, extension_repair_loss,
    free_period, lemon_period, length, offset_age, refund_chance, repair_loss, replacement_loss,
    defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
    long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
    salvage, lifetimes, values, errors
):
    """Minimal repairs of independent groups of modes, under any lemon law. 563 operations."""
    outlasts_period = twins.splat(0.0)
    chance = twins.buffer(work, places)
    twins.fill(chance, places, 0.0)

    # Tabulate chance.
    chance[0] = chance[0] + twins.splat(1.0)
    tmp1 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp1:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp1:
        thinning = in_time_here
    mean_moves = twins.buffer(work, moves)
    twins.fill(mean_moves, moves, 0.0)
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
    tmp7 = twins.log(lemon_period)

    # Tabulate cumulative_hazards, hazards.
    for m in range(modes):
        at[0] = lemon_period
        at[1] = tmp7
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
            tmp8 = 0 < has_defect[d]
            tmp9 = twins.splat(0.0)
            if tmp8:
                tmp9 = defect_fraction[d]
            else:
                tmp9 = 1.0 - defect_fraction[d]
            kind_chance = kind_chance * tmp9
        tmp10 = twins.splat(0.0)
        for w in range(first_move[k], last_move[k]):
            tmp11 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves[w]
            tmp10 = tmp10 + tmp11
        tmp12 = twins.exp(-tmp10)
        chance[own_at[k]] = chance[own_at[k]] + kind_chance * tmp12

    # Tabulate chance.
    for k_1 in range(group_kinds):
        first_move_here = first_move[k_1]
        last_move_here = last_move[k_1]
        own_at_here = own_at[k_1]
        first_tally_here = first_tally[k_1]
        for c in range(tally_count[k_1]):
            tally_size_here = tally_size[first_tally_here + c]
            tmp13 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = step_to[c + first_step[w_1]]
                tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                tmp14 = thinning * float(tally_size_here_1 - tally_size_here) * chance[tmp13] * mean_moves[w_1]
                chance[own_at_here + step_to_here] = chance[own_at_here + step_to_here] + tmp14 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

    # Tabulate chance.
    for e in range(pairs):
        chance[pair_to[e]] = chance[pair_to[e]] + chance[pair_left[e]] * chance[pair_right[e]]

    tmp15 = groups * visit_numbers
    tmp16 = tmp15 * 3
    others = twins.buffer(work, tmp16)
    twins.fill(others, tmp16, 0.0)
    tmp17 = (1 + groups) * visit_numbers
    earlier_groups = twins.buffer(work, tmp17)
    twins.fill(earlier_groups, tmp17, 0.0)

    # Tabulate earlier_groups.
    tmp18 = 0 * visit_numbers
    earlier_groups[tmp18] = earlier_groups[tmp18] + twins.splat(1.0)
    group_visits = twins.buffer(work, tmp15)
    twins.fill(group_visits, tmp15, 0.0)

    # Tabulate group_visits.
    for k_2 in range(group_kinds):
        tmp19 = group_of[k_2] * visit_numbers
        first_tally_here_1 = first_tally[k_2]
        joint_at_here = joint_at[k_2]
        tmp20 = float(is_lead[k_2])
        for c_1 in range(tally_count[k_2]):
            group_visits[tmp19 + tally_visits[first_tally_here_1 + c_1]] = group_visits[tmp19 + tally_visits[first_tally_here_1 + c_1]] + tmp20 * chance[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(groups):
        tmp21 = (1 + g) * visit_numbers
        tmp22 = g * visit_numbers
        for n_1 in range(degree[g]):
            group_visits_here = group_visits[tmp22 + n_1]
            for j in range(visit_numbers - n_1):
                earlier_groups[tmp21 + (n_1 + j)] = earlier_groups[tmp21 + (n_1 + j)] + group_visits_here * earlier_groups[tmp22 + j]

    tmp23 = tmp17 * 3
    later_groups = twins.buffer(work, tmp23)
    twins.fill(later_groups, tmp23, 0.0)
    passes = twins.buffer(work, visit_numbers)

    # Tabulate passes.
    for n_2 in range(visit_numbers):
        tmp24 = twins.splat(1.0)
        for j_1 in range(n_2):
            tmp24 = tmp24 * in_time[j_1]
        for j_2 in range(n_2, 0):
            tmp24 = tmp24 / in_time[j_2]
        passes[n_2] = tmp24

    # Tabulate later_groups.
    for j_3 in range(visit_numbers):
        tmp25 = (tmp18 + j_3) * 3
        passes_here = passes[j_3]
        later_groups[tmp25] = later_groups[tmp25] + passes_here
        later_groups[tmp25 + 1] = later_groups[tmp25 + 1] + overruns[j_3] * passes_here
        later_groups[tmp25 + 2] = later_groups[tmp25 + 2] + in_time[j_3] * passes_here

    tmp26 = groups - 1

    # Tabulate later_groups.
    for r in range(groups):
        tmp27 = tmp26 - r
        tmp28 = (1 + r) * visit_numbers
        tmp29 = tmp27 * visit_numbers
        tmp30 = r * visit_numbers
        for n_3 in range(degree[tmp27]):
            group_visits_here_1 = group_visits[tmp29 + n_3]
            for j_4 in range(visit_numbers - n_3):
                tmp31 = (tmp28 + j_4) * 3
                tmp32 = (tmp30 + (n_3 + j_4)) * 3
                later_groups[tmp31] = later_groups[tmp31] + group_visits_here_1 * later_groups[tmp32]
                later_groups[tmp31 + 1] = later_groups[tmp31 + 1] + group_visits_here_1 * later_groups[tmp32 + 1]
                later_groups[tmp31 + 2] = later_groups[tmp31 + 2] + group_visits_here_1 * later_groups[tmp32 + 2]

    # Tabulate others.
    for g_1 in range(groups):
        tmp33 = g_1 * visit_numbers
        tmp34 = (tmp26 - g_1) * visit_numbers
        for n_4 in range(degree[g_1]):
            tmp35 = (tmp33 + n_4) * 3
            tmp36 = tmp35 + 1
            tmp37 = tmp35 + 2
            for j_5 in range(visit_numbers - n_4):
                earlier_groups_here = earlier_groups[tmp33 + j_5]
                tmp38 = (tmp34 + (n_4 + j_5)) * 3
                others[tmp35] = others[tmp35] + earlier_groups_here * later_groups[tmp38]
                others[tmp36] = others[tmp36] + earlier_groups_here * later_groups[tmp38 + 1]
                others[tmp37] = others[tmp37] + earlier_groups_here * later_groups[tmp38 + 2]

    for k_3 in range(first_kinds):
        tmp39 = twins.splat(0.0)
        joint_at_here_1 = joint_at[k_3]
        tmp40 = group_of[k_3] * visit_numbers
        first_tally_here_2 = first_tally[k_3]
        for c_2 in range(tally_count[k_3]):
            tmp41 = chance[joint_at_here_1 + c_2] * others[(tmp40 + tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp39 = tmp39 + tmp41
        outlasts_period = outlasts_period + tmp39

    tmp42 = twins.splat(0.0)
    tmp43 = twins.splat(0.0)
    tmp44 = twins.splat(0.0)
    tmp45 = twins.splat(0.0)
    tmp46 = twins.splat(0.0)
    alive = twins.buffer(work, group_kinds)

    # Tabulate alive.
    for k_4 in range(group_kinds):
        tmp47 = twins.splat(0.0)
        joint_at_here_2 = joint_at[k_4]
        tmp48 = group_of[k_4] * visit_numbers
        first_tally_here_3 = first_tally[k_4]
        for c_3 in range(tally_count[k_4]):
            tmp49 = chance[joint_at_here_2 + c_3] * others[(tmp48 + tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp47 = tmp47 + tmp49
        alive[k_4] = tmp47

    new_strikes = twins.buffer(work, strikes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp50 = twins.log(length)

    # Tabulate new_strikes.
    for u_2 in range(strikes):
        strike_mode_here = strike_mode[u_2]
        cumulative_hazards_here = cumulative_hazards[strike_mode_here]
        at_1[0] = length
        at_1[1] = tmp50
        twins.call(lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp51 = strikes_per_hazard[u_2] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, twins.splat(0.0))
        new_strikes[u_2] = tmp51

    strike_repairs = twins.buffer(work, strikes)

    # Tabulate strike_repairs.
    for u_3 in range(strikes):
        tmp52 = twins.splat(0.0)
        tmp53 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp52 = tmp52 + twins.splat(float(fails[tmp53 + n_5]))
        strike_repairs[u_3] = tmp52

    strike_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_repair_cost.
    for u_4 in range(strikes):
        tmp54 = twins.splat(0.0)
        tmp55 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp56 = tmp55 + n_6
            tmp54 = tmp54 + repair_cost[tied[tmp56] * states] * float(fails[tmp56])
        strike_repair_cost[u_4] = tmp54

    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp57 = extension + length
    tmp58 = twins.log(tmp57)

    # Tabulate new_strikes.
    for u_5 in range(strikes):
        strike_mode_here_1 = strike_mode[u_5]
        cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_1]
        at_2[0] = tmp57
        at_2[1] = tmp58
        twins.call(lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp59 = strikes_per_hazard[u_5] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here_1, twins.splat(0.0))
        new_strikes_1[u_5] = tmp59

    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_6 in range(strikes):
        tmp60 = twins.splat(0.0)
        tmp61 = strike_visit[u_6] * ties
        for n_7 in range(ties):
            tmp62 = tmp61 + n_7
            tmp60 = tmp60 + extension_repair_cost[tied[tmp62] * states] * float(fails[tmp62])
        strike_extension_cost[u_6] = tmp60

    for u_7 in range(strikes):
        alive_here = alive[strike_kind[u_7]]
        strike_repairs_here = strike_repairs[u_7]
        tmp63 = alive_here * new_strikes[u_7]
        tmp64 = alive_here * new_strikes_1[u_7]
        strike_extension_cost_here = strike_extension_cost[u_7]
        tmp42 = tmp42 + tmp63 * strike_repairs_here
        tmp43 = tmp43 + tmp63 * strike_repair_cost[u_7]
        tmp44 = tmp44 + tmp64 * strike_repairs_here
        tmp45 = tmp45 + tmp64 * strike_extension_cost_here
        tmp46 = tmp46 + tmp63 * strike_extension_cost_here

    tmp65 = twins.splat(0.0)
    tmp66 = twins.splat(0.0)
    tmp67 = twins.splat(0.0)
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
        joint_at_here_3 = joint_at[rise_kind_here]
        tmp68 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards[strike_mode[raising_strike_here]]
        for c_4 in range(tally_count[rise_kind_here]):
            tmp69 = first_step_here + c_4
            earlier_repairs[rise_at_here + step_to[tmp69]] = earlier_repairs[rise_at_here + step_to[tmp69]] + tmp68 * float(step_fits[tmp69]) * chance[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(rises):
        rise_kind_here_1 = rise_kind[r_1]
        tmp70 = twins.splat(0.0)
        rise_at_here_1 = rise_at[r_1]
        tmp71 = group_of[rise_kind_here_1] * visit_numbers
        first_tally_here_4 = first_tally[rise_kind_here_1]
        for c_5 in range(tally_count[rise_kind_here_1]):
            tmp72 = earlier_repairs[rise_at_here_1 + c_5] * others[(tmp71 + tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp70 = tmp70 + tmp72
        repairs_in_period[r_1] = tmp70

    new_repairs_1 = twins.buffer(work, rises)
    twins.fill(new_repairs_1, rises, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(raisings):
        new_repairs_1[raising_rise[y_2]] = new_repairs_1[raising_rise[y_2]] + new_strikes_1[raising_strike[y_2]]

    for r_2 in range(rises):
        new_repairs_here = new_repairs[r_2]
        tmp73 = 0.5 * alive[rise_kind[r_2]]
        repairs_in_period_here = repairs_in_period[r_2]
        tmp74 = tmp73 * new_repairs_here + repairs_in_period_here
        rise_mode_here = rise_mode[r_2]
        new_repairs_here_1 = new_repairs_1[r_2]
        extension_cost_step_here = extension_cost_step[rise_mode_here]
        tmp65 = tmp65 + tmp74 * repair_cost_step[rise_mode_here] * new_repairs_here
        tmp66 = tmp66 + (tmp73 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
        tmp67 = tmp67 + tmp74 * extension_cost_step_here * new_repairs_here

    salvage_here = salvage[0]
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    chance_1 = twins.buffer(work, places)
    mean_moves_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    others_1 = twins.buffer(work, tmp16)
    earlier_groups_1 = twins.buffer(work, tmp17)
    group_visits_1 = twins.buffer(work, tmp15)
    later_groups_1 = twins.buffer(work, tmp23)
    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_8 in range(strikes):
        tmp75 = twins.splat(0.0)
        tmp76 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp77 = tmp76 + n_8
            tmp75 = tmp75 + long_repair_cost[tied[tmp77] * states] * float(fails[tmp77])
        strike_long_repair_cost[u_8] = tmp75

    earlier_repairs_1 = twins.buffer(work, rise_places)
    tmp78 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp79 = twins.splat(1.0) / offset_age

    def integrands(x, out):
        x_1 = x[0]
        log_x = x[1]
        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        tmp80 = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(modes):
            at_3[0] = x_1
            at_3[1] = log_x
            twins.call(lifetimes[m_1], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            cumulative_hazards_1[m_1] = twins.minimum(twins.splat(1e+100), cumulative_hazard_3)
            hazard = lifetimes_out_3[1]
            hazards[m_1] = hazard

        # Tabulate mean_moves.
        for u_9 in range(strikes):
            mean_moves_1[strike_move[u_9]] = mean_moves_1[strike_move[u_9]] + strikes_per_hazard[u_9] * cumulative_hazards_1[strike_mode[u_9]]

        # Tabulate chance.
        for k_5 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect[k_5], last_defect[k_5]):
                tmp81 = 0 < has_defect[d_1]
                tmp82 = twins.splat(0.0)
                if tmp81:
                    tmp82 = defect_fraction[d_1]
                else:
                    tmp82 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp82
            tmp83 = twins.splat(0.0)
            for w_2 in range(first_move[k_5], last_move[k_5]):
                tmp84 = (1.0 - thinning * float(1 - is_counted[w_2])) * mean_moves_1[w_2]
                tmp83 = tmp83 + tmp84
            tmp85 = twins.exp(-tmp83)
            chance_1[own_at[k_5]] = chance_1[own_at[k_5]] + kind_chance_1 * tmp85

        # Tabulate chance.
        for k_6 in range(group_kinds):
            first_move_here_1 = first_move[k_6]
            last_move_here_1 = last_move[k_6]
            own_at_here_1 = own_at[k_6]
            first_tally_here_5 = first_tally[k_6]
            for c_6 in range(tally_count[k_6]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp86 = own_at_here_1 + c_6
                for w_3 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_3]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp87 = thinning * float(tally_size_here_3 - tally_size_here_2) * chance_1[tmp86] * mean_moves_1[w_3]
                    chance_1[own_at_here_1 + step_to_here_1] = chance_1[own_at_here_1 + step_to_here_1] + tmp87 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))

        # Tabulate chance.
        for e_1 in range(pairs):
            chance_1[pair_to[e_1]] = chance_1[pair_to[e_1]] + chance_1[pair_left[e_1]] * chance_1[pair_right[e_1]]

        twins.fill(others_1, tmp16, 0.0)
        twins.fill(earlier_groups_1, tmp17, 0.0)

        # Tabulate earlier_groups.
        earlier_groups_1[tmp18] = earlier_groups_1[tmp18] + twins.splat(1.0)
        twins.fill(group_visits_1, tmp15, 0.0)

        # Tabulate group_visits.
        for k_7 in range(group_kinds):
            tmp88 = group_of[k_7] * visit_numbers
            first_tally_here_6 = first_tally[k_7]
            joint_at_here_4 = joint_at[k_7]
            tmp89 = float(is_lead[k_7])
            for c_7 in range(tally_count[k_7]):
                group_visits_1[tmp88 + tally_visits[first_tally_here_6 + c_7]] = group_visits_1[tmp88 + tally_visits[first_tally_here_6 + c_7]] + tmp89 * chance_1[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups):
            tmp90 = (1 + g_2) * visit_numbers
            tmp91 = g_2 * visit_numbers
            for n_9 in range(degree[g_2]):
                group_visits_here_2 = group_visits_1[tmp91 + n_9]
                for j_6 in range(visit_numbers - n_9):
                    earlier_groups_1[tmp90 + (n_9 + j_6)] = earlier_groups_1[tmp90 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups_1[tmp91 + j_6]

        twins.fill(later_groups_1, tmp23, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp92 = (tmp18 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups_1[tmp92] = later_groups_1[tmp92] + passes_here_1
            later_groups_1[tmp92 + 1] = later_groups_1[tmp92 + 1] + overruns[j_7] * passes_here_1
            later_groups_1[tmp92 + 2] = later_groups_1[tmp92 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_3 in range(groups):
            tmp93 = tmp26 - r_3
            tmp94 = (1 + r_3) * visit_numbers
            tmp95 = tmp93 * visit_numbers
            tmp96 = r_3 * visit_numbers
            for n_10 in range(degree[tmp93]):
                group_visits_here_3 = group_visits_1[tmp95 + n_10]
                for j_8 in range(visit_numbers - n_10):
                    tmp97 = (tmp94 + j_8) * 3
                    tmp98 = (tmp96 + (n_10 + j_8)) * 3
                    later_groups_1[tmp97] = later_groups_1[tmp97] + group_visits_here_3 * later_groups_1[tmp98]
                    later_groups_1[tmp97 + 1] = later_groups_1[tmp97 + 1] + group_visits_here_3 * later_groups_1[tmp98 + 1]
                    later_groups_1[tmp97 + 2] = later_groups_1[tmp97 + 2] + group_visits_here_3 * later_groups_1[tmp98 + 2]

        # Tabulate others.
        for g_3 in range(groups):
            tmp99 = g_3 * visit_numbers
            tmp100 = (tmp26 - g_3) * visit_numbers
            for n_11 in range(degree[g_3]):
                tmp101 = (tmp99 + n_11) * 3
                tmp102 = tmp101 + 1
                tmp103 = tmp101 + 2
                for j_9 in range(visit_numbers - n_11):
                    earlier_groups_here_1 = earlier_groups_1[tmp99 + j_9]
                    tmp104 = (tmp100 + (n_11 + j_9)) * 3
                    others_1[tmp101] = others_1[tmp101] + earlier_groups_here_1 * later_groups_1[tmp104]
                    others_1[tmp102] = others_1[tmp102] + earlier_groups_here_1 * later_groups_1[tmp104 + 1]
                    others_1[tmp103] = others_1[tmp103] + earlier_groups_here_1 * later_groups_1[tmp104 + 2]

        # Tabulate verdicts.
        for k_8 in range(group_kinds):
            tally_count_here = tally_count[k_8]
            joint_at_here_5 = joint_at[k_8]
            tmp105 = group_of[k_8] * visit_numbers
            first_tally_here_7 = first_tally[k_8]
            for w_4 in range(first_move[k_8], last_move[k_8]):
                first_step_here_1 = first_step[w_4]
                for c_8 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here_1 + c_8]
                    chance_here = chance_1[joint_at_here_5 + c_8]
                    tmp106 = (tmp105 + tally_visits[first_tally_here_7 + c_8]) * 3
                    too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others_1[tmp106]
                    tmp107 = float(step_fits_here) * chance_here
                    too_long[w_4] = too_long[w_4] + tmp107 * others_1[tmp106 + 1]
                    repaired[w_4] = repaired[w_4] + tmp107 * others_1[tmp106 + 2]

        for u_10 in range(strikes):
            strike_move_here = strike_move[u_10]
            too_long_here = too_long[strike_move_here]
            strikes_per_hazard_here = strikes_per_hazard[u_10]
            hazards_here = hazards[strike_mode[u_10]]
            repaired_here = repaired[strike_move_here]
            lemons_rate = lemons_rate + (too_many[strike_move_here] + too_long_here) * strikes_per_hazard_here * hazards_here
            repairs_rate = repairs_rate + strike_repairs[u_10] * strikes_per_hazard_here * hazards_here * repaired_here
            tmp80 = tmp80 + strike_repair_cost[u_10] * strikes_per_hazard_here * hazards_here * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + strike_long_repair_cost[u_10] * strikes_per_hazard_here * hazards_here * too_long_here

        in_service = twins.splat(0.0)
        for k_9 in range(first_kinds):
            tmp108 = twins.splat(0.0)
            joint_at_here_6 = joint_at[k_9]
            tmp109 = group_of[k_9] * visit_numbers
            first_tally_here_8 = first_tally[k_9]
            for c_9 in range(tally_count[k_9]):
                tmp110 = chance_1[joint_at_here_6 + c_9] * others_1[(tmp109 + tally_visits[first_tally_here_8 + c_9]) * 3]
                tmp108 = tmp108 + tmp110
            in_service = in_service + tmp108

        tmp111 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_3 in range(raisings):
            raising_rise_here_1 = raising_rise[y_3]
            rise_kind_here_2 = rise_kind[raising_rise_here_1]
            rise_at_here_2 = rise_at[raising_rise_here_1]
            raising_strike_here_1 = raising_strike[y_3]
            first_step_here_2 = first_step[strike_move[raising_strike_here_1]]
            joint_at_here_7 = joint_at[rise_kind_here_2]
            tmp112 = thinning * strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_1[strike_mode[raising_strike_here_1]]
            for c_10 in range(tally_count[rise_kind_here_2]):
                tmp113 = first_step_here_2 + c_10
                earlier_repairs_1[rise_at_here_2 + step_to[tmp113]] = earlier_repairs_1[rise_at_here_2 + step_to[tmp113]] + tmp112 * float(step_fits[tmp113]) * chance_1[joint_at_here_7 + c_10]

        for y_4 in range(raisings):
            raising_rise_here_2 = raising_rise[y_4]
            raising_strike_here_2 = raising_strike[y_4]
            rise_kind_here_3 = rise_kind[raising_rise_here_2]
            tmp114 = twins.splat(0.0)
            first_step_here_3 = first_step[strike_move[raising_strike_here_2]]
            rise_at_here_3 = rise_at[raising_rise_here_2]
            tmp115 = group_of[rise_kind_here_3] * visit_numbers
            first_tally_here_9 = first_tally[rise_kind_here_3]
            for c_11 in range(tally_count[rise_kind_here_3]):
                tmp116 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs_1[rise_at_here_3 + c_11] * others_1[(tmp115 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                tmp114 = tmp114 + tmp116
            tmp117 = repair_cost_step[rise_mode[raising_rise_here_2]] * strikes_per_hazard[raising_strike_here_2] * hazards[strike_mode[raising_strike_here_2]]
            tmp111 = tmp111 + tmp117 * tmp114

        tmp118 = twins.less(free_period, x_1)
        share = twins.choose(tmp118, share_slope * (length - x_1), twins.splat(1.0))
        after_offset = twins.choose(twins.less(x_1, offset_age), 1.0 - tmp79 * x_1, twins.splat(0.0))
        repair_cost_rate = tmp111 + tmp80
        customer_share = twins.choose(tmp118, share_slope * (x_1 - free_period), twins.splat(0.0))
        tmp119 = twins.exp(tmp78 * x_1)
        reward_long_repair_cost_integrand = long_repair_cost_rate * tmp119
        out[0] = lemons_rate * tmp119
        out[1] = share * after_offset * lemons_rate * tmp119
        out[2] = share * lemons_rate * tmp119
        out[3] = repair_cost_rate * tmp119
        out[4] = reward_long_repair_cost_integrand
        out[5] = in_service * tmp119
        out[6] = lemons_rate
        out[7] = in_service
        out[8] = customer_share * lemons_rate * tmp119
        out[9] = repairs_rate * tmp119
        out[10] = repairs_rate

    cuts = twins.buffer(work, 2)
    cuts[0] = free_period
    cuts[1] = offset_age
    integrals = twins.buffer(work, 22)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 11, 11, True, twins.splat(0.0), lemon_period, cuts, 2, integrals)
    tmp120 = integrals[0]
    reward_salvage = salvage_here * tmp120
    tmp121 = refund_chance * price[0]
    reward_refund_cost = tmp121 * integrals[1]
    tmp122 = 1.0 - refund_chance
    tmp123 = tmp122 * replacement_cost[0]
    reward_replacement_cost = tmp123 * integrals[2]
    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    new_repairs_2 = twins.buffer(work, rises)
    tmp124 = discount_rate * outlasts_period
    tmp125 = twins.exp(tmp78 * length)

    def integrands_1(x, out):
        x_2 = x[0]
        log_x_1 = x[1]
        tmp126 = twins.splat(0.0)
        tmp127 = twins.splat(0.0)

        # Tabulate new_strikes.
        for u_11 in range(strikes):
            strike_mode_here_2 = strike_mode[u_11]
            cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_2]
            at_4[0] = x_2
            at_4[1] = log_x_1
            twins.call(lifetimes[strike_mode_here_2], at_4, lifetimes_out_4)
            cumulative_hazard_4 = lifetimes_out_4[0]
            tmp128 = strikes_per_hazard[u_11] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
            new_strikes_2[u_11] = tmp128

        for u_12 in range(strikes):
            tmp129 = alive[strike_kind[u_12]] * new_strikes_2[u_12]
            tmp126 = tmp126 + tmp129 * strike_repairs[u_12]
            tmp127 = tmp127 + tmp129 * strike_repair_cost[u_12]

        tmp130 = twins.splat(0.0)
        twins.fill(new_repairs_2, rises, 0.0)

        # Tabulate new_repairs.
        for y_5 in range(raisings):
            new_repairs_2[raising_rise[y_5]] = new_repairs_2[raising_rise[y_5]] + new_strikes_2[raising_strike[y_5]]

        for r_4 in range(rises):
            new_repairs_here_2 = new_repairs_2[r_4]
            tmp131 = (0.5 * alive[rise_kind[r_4]] * new_repairs_here_2 + repairs_in_period[r_4]) * repair_cost_step[rise_mode[r_4]]
            tmp130 = tmp130 + tmp131 * new_repairs_here_2

        tmp132 = twins.exp(tmp78 * x_2)
        out[0] = discount_rate * (tmp130 + tmp127) * tmp132
        out[1] = tmp124 * (x_2 - lemon_period) * tmp132
        out[2] = discount_rate * tmp126 * tmp132

    tmp133 = twins.less(twins.splat(0.0), discount_rate)
    weighted_until = twins.choose(tmp133, length, lemon_period)
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 3, 3, True, lemon_period, weighted_until, cuts_1, 0, integrals_1)
    reward_repair_cost = (tmp65 + tmp43) * tmp125 + integrals[3] + integrals_1[0]
    reward_long_repair_cost = integrals[4]
    tmp134 = twins.less(twins.splat(0.0), extension)
    new_repairs_3 = twins.buffer(work, rises)
    new_strikes_3 = twins.buffer(work, strikes)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    tmp135 = tmp67 + tmp46
    tmp136 = twins.exp(tmp78 * tmp57)

    def integrands_2(x, out):
        x_3 = x[0]
        log_x_2 = x[1]
        tmp137 = twins.splat(0.0)
        twins.fill(new_repairs_3, rises, 0.0)

        # Tabulate new_strikes.
        for u_13 in range(strikes):
            strike_mode_here_3 = strike_mode[u_13]
            cumulative_hazards_here_3 = cumulative_hazards[strike_mode_here_3]
            at_5[0] = x_3
            at_5[1] = log_x_2
            twins.call(lifetimes[strike_mode_here_3], at_5, lifetimes_out_5)
            cumulative_hazard_5 = lifetimes_out_5[0]
            tmp138 = strikes_per_hazard[u_13] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, twins.splat(0.0))
            new_strikes_3[u_13] = tmp138

        # Tabulate new_repairs.
        for y_6 in range(raisings):
            new_repairs_3[raising_rise[y_6]] = new_repairs_3[raising_rise[y_6]] + new_strikes_3[raising_strike[y_6]]

        for r_5 in range(rises):
            new_repairs_here_3 = new_repairs_3[r_5]
            tmp139 = (0.5 * alive[rise_kind[r_5]] * new_repairs_here_3 + repairs_in_period[r_5]) * extension_cost_step[rise_mode[r_5]]
            tmp137 = tmp137 + tmp139 * new_repairs_here_3

        tmp140 = twins.splat(0.0)
        tmp141 = twins.splat(0.0)
        for u_14 in range(strikes):
            tmp142 = alive[strike_kind[u_14]] * new_strikes_3[u_14]
            tmp140 = tmp140 + tmp142 * strike_extension_cost[u_14]
            tmp141 = tmp141 + tmp142 * strike_repairs[u_14]

        tmp143 = twins.exp(tmp78 * x_3)
        out[0] = discount_rate * (tmp137 - tmp135 + tmp140) * tmp143
        out[1] = tmp124 * (x_3 - length) * tmp143
        out[2] = discount_rate * (tmp141 - tmp42) * tmp143

    weighted_until_1 = twins.choose(tmp133, tmp57, length)
    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 3, 3, True, length, weighted_until_1, cuts_2, 0, integrals_2)
    reward_extension_cost = twins.choose(tmp134, (tmp66 + tmp45 - tmp67 - tmp46) * tmp136 + integrals_2[0], twins.splat(0.0))
    tmp144 = reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost + reward_extension_cost - reward_salvage
    tmp145 = 0 < renews
    tmp146 = twins.mask_of(tmp145) & tmp133
    tmp147 = (length - lemon_period) * outlasts_period
    tmp148 = extension * outlasts_period
    reward_discounted_length = tmp147 * tmp125 + integrals[5] + integrals_1[1] + twins.choose(tmp134, tmp148 * tmp136 + integrals_2[1], twins.splat(0.0))
    reward_discounted_refunds = refund_chance * tmp120
    tmp149 = discount_rate * reward_discounted_length + outlasts_period * tmp136 + reward_discounted_refunds
    tmp150 = twins.splat(1.0) / tmp149
    cycles = twins.splat(0.0)
    reward_lemons = integrals[6]
    reward_refunds = refund_chance * reward_lemons
    tmp151 = reward_refunds + outlasts_period
    tmp152 = twins.splat(1.0) / tmp151
    if tmp145:
        cycles = tmp152
    tmp153 = not tmp145
    if tmp153:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp146, tmp150, cycles)
    expected_cost = tmp144 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = discounted_cycles * reward_extension_cost
    tmp154 = -reward_salvage
    salvage_1 = tmp154 * discounted_cycles
    reward_length = tmp147 + integrals[7] + twins.choose(tmp134, tmp148, twins.splat(0.0))
    expected_length = reward_length * cycles
    tmp155 = extension_price * outlasts_period
    tmp156 = tmp155 * tmp125
    tmp157 = tmp44 - tmp42
    reward_extension_losses = extension_repair_loss * twins.choose(tmp134, tmp157 * tmp136 + integrals_2[2], twins.splat(0.0))
    reward_customer_share = tmp123 * integrals[8]
    tmp158 = replacement_loss * tmp122
    reward_customer_losses = repair_loss * (tmp42 * tmp125 + integrals[9] + integrals_1[2]) + tmp158 * tmp120
    tmp159 = tmp156 + reward_extension_losses + reward_customer_share + reward_customer_losses
    customer_cost = tmp159 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp155 * discounted_cycles * tmp125
    reward_repairs = integrals[10] + twins.choose(tmp134, tmp157, twins.splat(0.0)) + tmp42
    repairs = reward_repairs * cycles
    reward_replacements = tmp122 * reward_lemons
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles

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
    values.revenue = revenue
    values.repairs = repairs
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    tmp160 = integrals[11]
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp160)
    reward_discounted_length_error = integrals[16] + integrals_1[4] + twins.choose(tmp134, integrals_2[4], twins.splat(0.0))
    cycles_error = twins.splat(0.0)
    reward_lemons_error = integrals[17]
    reward_refunds_error = twins.carry(refund_chance, reward_lemons_error)
    tmp161 = twins.carry(-tmp152 / tmp151, reward_refunds_error)
    if tmp145:
        cycles_error = tmp161
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp146, twins.carry(-tmp150 / tmp149, reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error)), cycles_error)
    reward_repair_cost_error = integrals[14] + integrals_1[3]
    reward_long_repair_cost_error = integrals[15]
    reward_extension_cost_error = twins.choose(tmp134, integrals_2[3], twins.splat(0.0))
    reward_refund_cost_error = twins.carry(tmp121, integrals[12])
    reward_replacement_cost_error = twins.carry(tmp123, integrals[13])
    reward_salvage_error = twins.carry(salvage_here, tmp160)
    expected_cost_error = twins.carry(tmp144, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
    repair_cost_error = twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.carry(discounted_cycles, reward_extension_cost_error) + twins.carry(reward_extension_cost, discounted_cycles_error)
    salvage_error = twins.carry(tmp154, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error)
    reward_length_error = integrals[18]
    expected_length_error = twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_customer_losses_error = twins.carry(repair_loss, integrals[20] + integrals_1[5]) + twins.carry(tmp158, tmp160)
    reward_extension_losses_error = twins.carry(extension_repair_loss, twins.choose(tmp134, integrals_2[5], twins.splat(0.0)))
    reward_customer_share_error = twins.carry(tmp123, integrals[19])
    customer_cost_error = twins.carry(tmp159, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_losses_error + reward_extension_losses_error + reward_customer_share_error)
    tmp162 = twins.splat(1.0) / expected_length
    tmp163 = twins.carry(-tmp162 / expected_length, expected_length_error)
    cost_rate_error = twins.carry(tmp162, expected_cost_error) + twins.carry(expected_cost, tmp163)
    customer_cost_rate_error = twins.carry(tmp162, customer_cost_error) + twins.carry(customer_cost, tmp163)
    revenue_error = twins.carry(tmp156, discounted_cycles_error)
    reward_repairs_error = integrals[21]
    repairs_error = twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = twins.carry(tmp122, reward_lemons_error)
    replacements_error = twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)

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
    work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs, places,
    raisings, rise_places, rises, states, steps, strikes, ties, visit_numbers, visits, degree,
    fails, first_defect, first_move, first_step, first_tally, group_of, has_defect, is_counted,
    is_lead, is_present, joint_at, last_defect, last_move, own_at, pair_left, pair_right,
    pair_to, raising_rise, raising_strike, rise_at, rise_kind, rise_mode, step_fits, step_to,
    strike_kind, strike_mode, strike_move, strike_visit, tally_count, tally_size, tally_visits,
    tied, discount_rate, extension, extension_price, extension_repair_loss, free_period,
    lemon_period, length, offset_age, refund_chance, repair_loss, replacement_loss,
    defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
    long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
    salvage, lifetimes, values, errors
):
    """Independent groups of modes, inside a renewal equation. 625 operations."""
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

    new_strikes_1 = twins.buffer(work, strikes)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp19 = 1e-200 + extension
    strike_extension_cost = twins.buffer(work, strikes)

    # Tabulate strike_extension_cost.
    for u_3 in range(strikes):
        tmp20 = twins.splat(0.0)
        tmp21 = strike_visit[u_3] * ties
        for n_4 in range(ties):
            tmp22 = tmp21 + n_4
            tmp20 = tmp20 + extension_repair_cost[tied[tmp22] * states] * float(fails[tmp22])
        strike_extension_cost[u_3] = tmp20

    new_repairs = twins.buffer(work, rises)
    repairs_in_period = twins.buffer(work, rises)
    earlier_repairs = twins.buffer(work, rise_places)
    new_repairs_1 = twins.buffer(work, rises)
    chance_1 = twins.buffer(work, places)
    mean_moves_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    others_1 = twins.buffer(work, tmp8)
    earlier_groups_1 = twins.buffer(work, tmp9)
    group_visits_1 = twins.buffer(work, tmp7)
    later_groups_1 = twins.buffer(work, tmp11)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    strike_long_repair_cost = twins.buffer(work, strikes)

    # Tabulate strike_long_repair_cost.
    for u_4 in range(strikes):
        tmp23 = twins.splat(0.0)
        tmp24 = strike_visit[u_4] * ties
        for n_5 in range(ties):
            tmp25 = tmp24 + n_5
            tmp23 = tmp23 + long_repair_cost[tied[tmp25] * states] * float(fails[tmp25])
        strike_long_repair_cost[u_4] = tmp23

    earlier_repairs_1 = twins.buffer(work, rise_places)
    tmp26 = twins.splat(1.0) / offset_age

    def rates(x, out):
        x_1 = x[0]
        log_x = x[1]
        in_service = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at_3[0] = x_1
            at_3[1] = log_x
            twins.call(lifetimes[m], at_3, lifetimes_out_3)
            cumulative_hazard = lifetimes_out_3[0]
            cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out_3[1]
            hazards[m] = hazard

        # Tabulate mean_moves.
        for u_5 in range(strikes):
            mean_moves_1[strike_move[u_5]] = mean_moves_1[strike_move[u_5]] + strikes_per_hazard[u_5] * cumulative_hazards_1[strike_mode[u_5]]

        # Tabulate chance.
        for k in range(group_kinds):
            kind_chance = twins.splat(1.0)
            for d in range(first_defect[k], last_defect[k]):
                tmp27 = 0 < has_defect[d]
                tmp28 = twins.splat(0.0)
                if tmp27:
                    tmp28 = defect_fraction[d]
                else:
                    tmp28 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp28
            tmp29 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp30 = (1.0 - thinning * float(1 - is_counted[w])) * mean_moves_1[w]
                tmp29 = tmp29 + tmp30
            tmp31 = twins.exp(-tmp29)
            chance_1[own_at[k]] = chance_1[own_at[k]] + kind_chance * tmp31

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            own_at_here = own_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp32 = own_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp33 = thinning * float(tally_size_here_1 - tally_size_here) * chance_1[tmp32] * mean_moves_1[w_1]
                    chance_1[own_at_here + step_to_here] = chance_1[own_at_here + step_to_here] + tmp33 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))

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
            tmp34 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp35 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp34 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp34 + tally_visits[first_tally_here_1 + c_1]] + tmp35 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp36 = (1 + g) * visit_numbers
            tmp37 = g * visit_numbers
            for n_6 in range(degree[g]):
                group_visits_here = group_visits_1[tmp37 + n_6]
                for j_2 in range(visit_numbers - n_6):
                    earlier_groups_1[tmp36 + (n_6 + j_2)] = earlier_groups_1[tmp36 + (n_6 + j_2)] + group_visits_here * earlier_groups_1[tmp37 + j_2]

        twins.fill(later_groups_1, tmp11, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp38 = (tmp10 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp38] = later_groups_1[tmp38] + passes_here
            later_groups_1[tmp38 + 1] = later_groups_1[tmp38 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp38 + 2] = later_groups_1[tmp38 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp39 = tmp13 - r
            tmp40 = (1 + r) * visit_numbers
            tmp41 = tmp39 * visit_numbers
            tmp42 = r * visit_numbers
            for n_7 in range(degree[tmp39]):
                group_visits_here_1 = group_visits_1[tmp41 + n_7]
                for j_4 in range(visit_numbers - n_7):
                    tmp43 = (tmp40 + j_4) * 3
                    tmp44 = (tmp42 + (n_7 + j_4)) * 3
                    later_groups_1[tmp43] = later_groups_1[tmp43] + group_visits_here_1 * later_groups_1[tmp44]
                    later_groups_1[tmp43 + 1] = later_groups_1[tmp43 + 1] + group_visits_here_1 * later_groups_1[tmp44 + 1]
                    later_groups_1[tmp43 + 2] = later_groups_1[tmp43 + 2] + group_visits_here_1 * later_groups_1[tmp44 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp45 = g_1 * visit_numbers
            tmp46 = (tmp13 - g_1) * visit_numbers
            for n_8 in range(degree[g_1]):
                tmp47 = (tmp45 + n_8) * 3
                tmp48 = tmp47 + 1
                tmp49 = tmp47 + 2
                for j_5 in range(visit_numbers - n_8):
                    earlier_groups_here = earlier_groups_1[tmp45 + j_5]
                    tmp50 = (tmp46 + (n_8 + j_5)) * 3
                    others_1[tmp47] = others_1[tmp47] + earlier_groups_here * later_groups_1[tmp50]
                    others_1[tmp48] = others_1[tmp48] + earlier_groups_here * later_groups_1[tmp50 + 1]
                    others_1[tmp49] = others_1[tmp49] + earlier_groups_here * later_groups_1[tmp50 + 2]

        for k_3 in range(first_kinds):
            tmp51 = twins.splat(0.0)
            joint_at_here_1 = joint_at[k_3]
            tmp52 = group_of[k_3] * visit_numbers
            first_tally_here_2 = first_tally[k_3]
            for c_2 in range(tally_count[k_3]):
                tmp53 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp52 + tally_visits[first_tally_here_2 + c_2]) * 3]
                tmp51 = tmp51 + tmp53
            in_service = in_service + tmp51

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        tmp54 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_4 in range(group_kinds):
            tally_count_here = tally_count[k_4]
            joint_at_here_2 = joint_at[k_4]
            tmp55 = group_of[k_4] * visit_numbers
            first_tally_here_3 = first_tally[k_4]
            for w_2 in range(first_move[k_4], last_move[k_4]):
                first_step_here = first_step[w_2]
                for c_3 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here + c_3]
                    chance_here = chance_1[joint_at_here_2 + c_3]
                    tmp56 = (tmp55 + tally_visits[first_tally_here_3 + c_3]) * 3
                    too_many[w_2] = too_many[w_2] + float(1 - step_fits_here) * chance_here * others_1[tmp56]
                    tmp57 = float(step_fits_here) * chance_here
                    too_long[w_2] = too_long[w_2] + tmp57 * others_1[tmp56 + 1]
                    repaired[w_2] = repaired[w_2] + tmp57 * others_1[tmp56 + 2]

        for u_6 in range(strikes):
            strike_move_here = strike_move[u_6]
            too_long_here = too_long[strike_move_here]
            strikes_per_hazard_here = strikes_per_hazard[u_6]
            hazards_here = hazards[strike_mode[u_6]]
            repaired_here = repaired[strike_move_here]
            lemons_rate = lemons_rate + (too_many[strike_move_here] + too_long_here) * strikes_per_hazard_here * hazards_here
            repairs_rate = repairs_rate + strike_repairs[u_6] * strikes_per_hazard_here * hazards_here * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + strike_long_repair_cost[u_6] * strikes_per_hazard_here * hazards_here * too_long_here
            tmp54 = tmp54 + strike_repair_cost[u_6] * strikes_per_hazard_here * hazards_here * repaired_here

        tmp58 = twins.splat(0.0)
        twins.fill(earlier_repairs_1, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(raisings):
            raising_rise_here = raising_rise[y]
            rise_kind_here = rise_kind[raising_rise_here]
            rise_at_here = rise_at[raising_rise_here]
            raising_strike_here = raising_strike[y]
            first_step_here_1 = first_step[strike_move[raising_strike_here]]
            joint_at_here_3 = joint_at[rise_kind_here]
            tmp59 = thinning * strikes_per_hazard[raising_strike_here] * cumulative_hazards_1[strike_mode[raising_strike_here]]
            for c_4 in range(tally_count[rise_kind_here]):
                tmp60 = first_step_here_1 + c_4
                earlier_repairs_1[rise_at_here + step_to[tmp60]] = earlier_repairs_1[rise_at_here + step_to[tmp60]] + tmp59 * float(step_fits[tmp60]) * chance_1[joint_at_here_3 + c_4]

        for y_1 in range(raisings):
            raising_rise_here_1 = raising_rise[y_1]
            raising_strike_here_1 = raising_strike[y_1]
            rise_kind_here_1 = rise_kind[raising_rise_here_1]
            tmp61 = twins.splat(0.0)
            first_step_here_2 = first_step[strike_move[raising_strike_here_1]]
            rise_at_here_1 = rise_at[raising_rise_here_1]
            tmp62 = group_of[rise_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[rise_kind_here_1]
            for c_5 in range(tally_count[rise_kind_here_1]):
                tmp63 = float(step_fits[first_step_here_2 + c_5]) * earlier_repairs_1[rise_at_here_1 + c_5] * others_1[(tmp62 + tally_visits[first_tally_here_4 + c_5]) * 3 + 2]
                tmp61 = tmp61 + tmp63
            tmp64 = repair_cost_step[rise_mode[raising_rise_here_1]] * strikes_per_hazard[raising_strike_here_1] * hazards[strike_mode[raising_strike_here_1]]
            tmp58 = tmp58 + tmp64 * tmp61

        repair_cost_rate = tmp58 + tmp54
        after_offset = twins.choose(twins.less(x_1, offset_age), 1.0 - tmp26 * x_1, twins.splat(0.0))
        out[0] = in_service
        out[1] = lemons_rate
        out[2] = repairs_rate
        out[3] = repair_cost_rate
        out[4] = long_repair_cost_rate
        out[5] = after_offset * lemons_rate

    rewards = twins.accumulate(work, rates, 6, lemon_period, lemon_period)
    tmp65 = twins.less(twins.splat(0.0), extension)
    tmp66 = -discount_rate
    new_repairs_2 = twins.buffer(work, rises)
    new_strikes_2 = twins.buffer(work, strikes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    tmp67 = twins.less(twins.splat(0.0), discount_rate)
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 4)
    tmp68 = twins.exp(tmp66 * extension)

    def terms(x, out):
        age = x[0]
        tmp69 = twins.splat(0.0)
        tmp70 = twins.splat(0.0)
        tmp71 = twins.splat(0.0)
        tmp72 = twins.splat(0.0)
        tmp73 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_moves, moves, 0.0)
        tmp74 = 1e-200 + age
        within_period = twins.choose(twins.at_most(tmp74, lemon_period), tmp74, lemon_period)
        tmp75 = twins.log(within_period)

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(modes):
            at[0] = within_period
            at[1] = tmp75
            twins.call(lifetimes[m_1], at, lifetimes_out)
            cumulative_hazard_1 = lifetimes_out[0]
            cumulative_hazards[m_1] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)

        # Tabulate mean_moves.
        for u_7 in range(strikes):
            mean_moves[strike_move[u_7]] = mean_moves[strike_move[u_7]] + strikes_per_hazard[u_7] * cumulative_hazards[strike_mode[u_7]]

        # Tabulate chance.
        for k_5 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect[k_5], last_defect[k_5]):
                tmp76 = 0 < has_defect[d_1]
                tmp77 = twins.splat(0.0)
                if tmp76:
                    tmp77 = defect_fraction[d_1]
                else:
                    tmp77 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp77
            tmp78 = twins.splat(0.0)
            for w_3 in range(first_move[k_5], last_move[k_5]):
                tmp79 = (1.0 - thinning * float(1 - is_counted[w_3])) * mean_moves[w_3]
                tmp78 = tmp78 + tmp79
            tmp80 = twins.exp(-tmp78)
            chance[own_at[k_5]] = chance[own_at[k_5]] + kind_chance_1 * tmp80

        # Tabulate chance.
        for k_6 in range(group_kinds):
            first_move_here_1 = first_move[k_6]
            last_move_here_1 = last_move[k_6]
            own_at_here_1 = own_at[k_6]
            first_tally_here_5 = first_tally[k_6]
            for c_6 in range(tally_count[k_6]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp81 = own_at_here_1 + c_6
                for w_4 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp82 = thinning * float(tally_size_here_3 - tally_size_here_2) * chance[tmp81] * mean_moves[w_4]
                    chance[own_at_here_1 + step_to_here_1] = chance[own_at_here_1 + step_to_here_1] + tmp82 / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))

        # Tabulate chance.
        for e_1 in range(pairs):
            chance[pair_to[e_1]] = chance[pair_to[e_1]] + chance[pair_left[e_1]] * chance[pair_right[e_1]]

        twins.fill(others, tmp8, 0.0)
        twins.fill(earlier_groups, tmp9, 0.0)

        # Tabulate earlier_groups.
        earlier_groups[tmp10] = earlier_groups[tmp10] + twins.splat(1.0)
        twins.fill(group_visits, tmp7, 0.0)

        # Tabulate group_visits.
        for k_7 in range(group_kinds):
            tmp83 = group_of[k_7] * visit_numbers
            first_tally_here_6 = first_tally[k_7]
            joint_at_here_4 = joint_at[k_7]
            tmp84 = float(is_lead[k_7])
            for c_7 in range(tally_count[k_7]):
                group_visits[tmp83 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp83 + tally_visits[first_tally_here_6 + c_7]] + tmp84 * chance[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups):
            tmp85 = (1 + g_2) * visit_numbers
            tmp86 = g_2 * visit_numbers
            for n_9 in range(degree[g_2]):
                group_visits_here_2 = group_visits[tmp86 + n_9]
                for j_6 in range(visit_numbers - n_9):
                    earlier_groups[tmp85 + (n_9 + j_6)] = earlier_groups[tmp85 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups[tmp86 + j_6]

        twins.fill(later_groups, tmp11, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp87 = (tmp10 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups[tmp87] = later_groups[tmp87] + passes_here_1
            later_groups[tmp87 + 1] = later_groups[tmp87 + 1] + overruns[j_7] * passes_here_1
            later_groups[tmp87 + 2] = later_groups[tmp87 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_1 in range(groups):
            tmp88 = tmp13 - r_1
            tmp89 = (1 + r_1) * visit_numbers
            tmp90 = tmp88 * visit_numbers
            tmp91 = r_1 * visit_numbers
            for n_10 in range(degree[tmp88]):
                group_visits_here_3 = group_visits[tmp90 + n_10]
                for j_8 in range(visit_numbers - n_10):
                    tmp92 = (tmp89 + j_8) * 3
                    tmp93 = (tmp91 + (n_10 + j_8)) * 3
                    later_groups[tmp92] = later_groups[tmp92] + group_visits_here_3 * later_groups[tmp93]
                    later_groups[tmp92 + 1] = later_groups[tmp92 + 1] + group_visits_here_3 * later_groups[tmp93 + 1]
                    later_groups[tmp92 + 2] = later_groups[tmp92 + 2] + group_visits_here_3 * later_groups[tmp93 + 2]

        # Tabulate others.
        for g_3 in range(groups):
            tmp94 = g_3 * visit_numbers
            tmp95 = (tmp13 - g_3) * visit_numbers
            for n_11 in range(degree[g_3]):
                tmp96 = (tmp94 + n_11) * 3
                tmp97 = tmp96 + 1
                tmp98 = tmp96 + 2
                for j_9 in range(visit_numbers - n_11):
                    earlier_groups_here_1 = earlier_groups[tmp94 + j_9]
                    tmp99 = (tmp95 + (n_11 + j_9)) * 3
                    others[tmp96] = others[tmp96] + earlier_groups_here_1 * later_groups[tmp99]
                    others[tmp97] = others[tmp97] + earlier_groups_here_1 * later_groups[tmp99 + 1]
                    others[tmp98] = others[tmp98] + earlier_groups_here_1 * later_groups[tmp99 + 2]

        # Tabulate alive.
        for k_8 in range(group_kinds):
            tmp100 = twins.splat(0.0)
            joint_at_here_5 = joint_at[k_8]
            tmp101 = group_of[k_8] * visit_numbers
            first_tally_here_7 = first_tally[k_8]
            for c_8 in range(tally_count[k_8]):
                tmp102 = chance[joint_at_here_5 + c_8] * others[(tmp101 + tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp100 = tmp100 + tmp102
            alive[k_8] = tmp100

        tmp103 = twins.log(tmp74)

        # Tabulate new_strikes.
        for u_8 in range(strikes):
            strike_mode_here = strike_mode[u_8]
            cumulative_hazards_here = cumulative_hazards[strike_mode_here]
            at_1[0] = tmp74
            at_1[1] = tmp103
            twins.call(lifetimes[strike_mode_here], at_1, lifetimes_out_1)
            cumulative_hazard_2 = lifetimes_out_1[0]
            tmp104 = strikes_per_hazard[u_8] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
            new_strikes[u_8] = tmp104

        tmp105 = tmp19 + age
        tmp106 = twins.log(tmp105)

        # Tabulate new_strikes.
        for u_9 in range(strikes):
            strike_mode_here_1 = strike_mode[u_9]
            cumulative_hazards_here_1 = cumulative_hazards[strike_mode_here_1]
            at_2[0] = tmp105
            at_2[1] = tmp106
            twins.call(lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
            cumulative_hazard_3 = lifetimes_out_2[0]
            tmp107 = strikes_per_hazard[u_9] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_strikes_1[u_9] = tmp107

        for u_10 in range(strikes):
            alive_here = alive[strike_kind[u_10]]
            strike_repairs_here = strike_repairs[u_10]
            tmp108 = alive_here * new_strikes[u_10]
            tmp109 = alive_here * new_strikes_1[u_10]
            strike_extension_cost_here = strike_extension_cost[u_10]
            tmp69 = tmp69 + tmp108 * strike_repairs_here
            tmp70 = tmp70 + tmp108 * strike_repair_cost[u_10]
            tmp71 = tmp71 + tmp109 * strike_repairs_here
            tmp72 = tmp72 + tmp109 * strike_extension_cost_here
            tmp73 = tmp73 + tmp108 * strike_extension_cost_here

        tmp110 = twins.splat(0.0)
        tmp111 = twins.splat(0.0)
        tmp112 = twins.splat(0.0)
        twins.fill(new_repairs, rises, 0.0)

        # Tabulate new_repairs.
        for y_2 in range(raisings):
            new_repairs[raising_rise[y_2]] = new_repairs[raising_rise[y_2]] + new_strikes[raising_strike[y_2]]

        twins.fill(earlier_repairs, rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_3 in range(raisings):
            raising_rise_here_2 = raising_rise[y_3]
            rise_kind_here_2 = rise_kind[raising_rise_here_2]
            rise_at_here_2 = rise_at[raising_rise_here_2]
            raising_strike_here_2 = raising_strike[y_3]
            first_step_here_3 = first_step[strike_move[raising_strike_here_2]]
            joint_at_here_6 = joint_at[rise_kind_here_2]
            tmp113 = thinning * strikes_per_hazard[raising_strike_here_2] * cumulative_hazards[strike_mode[raising_strike_here_2]]
            for c_9 in range(tally_count[rise_kind_here_2]):
                tmp114 = first_step_here_3 + c_9
                earlier_repairs[rise_at_here_2 + step_to[tmp114]] = earlier_repairs[rise_at_here_2 + step_to[tmp114]] + tmp113 * float(step_fits[tmp114]) * chance[joint_at_here_6 + c_9]

        # Tabulate repairs_in_period.
        for r_2 in range(rises):
            rise_kind_here_3 = rise_kind[r_2]
            tmp115 = twins.splat(0.0)
            rise_at_here_3 = rise_at[r_2]
            tmp116 = group_of[rise_kind_here_3] * visit_numbers
            first_tally_here_8 = first_tally[rise_kind_here_3]
            for c_10 in range(tally_count[rise_kind_here_3]):
                tmp117 = earlier_repairs[rise_at_here_3 + c_10] * others[(tmp116 + tally_visits[first_tally_here_8 + c_10]) * 3]
                tmp115 = tmp115 + tmp117
            repairs_in_period[r_2] = tmp115

        twins.fill(new_repairs_1, rises, 0.0)

        # Tabulate new_repairs.
        for y_4 in range(raisings):
            new_repairs_1[raising_rise[y_4]] = new_repairs_1[raising_rise[y_4]] + new_strikes_1[raising_strike[y_4]]

        for r_3 in range(rises):
            new_repairs_here = new_repairs[r_3]
            tmp118 = 0.5 * alive[rise_kind[r_3]]
            repairs_in_period_here = repairs_in_period[r_3]
            tmp119 = tmp118 * new_repairs_here + repairs_in_period_here
            rise_mode_here = rise_mode[r_3]
            new_repairs_here_1 = new_repairs_1[r_3]
            extension_cost_step_here = extension_cost_step[rise_mode_here]
            tmp110 = tmp110 + tmp119 * repair_cost_step[rise_mode_here] * new_repairs_here
            tmp111 = tmp111 + (tmp118 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
            tmp112 = tmp112 + tmp119 * extension_cost_step_here * new_repairs_here

        outlasts_period = twins.splat(0.0)
        for k_9 in range(first_kinds):
            tmp120 = twins.splat(0.0)
            joint_at_here_7 = joint_at[k_9]
            tmp121 = group_of[k_9] * visit_numbers
            first_tally_here_9 = first_tally[k_9]
            for c_11 in range(tally_count[k_9]):
                tmp122 = chance[joint_at_here_7 + c_11] * others[(tmp121 + tally_visits[first_tally_here_9 + c_11]) * 3]
                tmp120 = tmp120 + tmp122
            outlasts_period = outlasts_period + tmp120

        tmp123 = twins.curve_value(rewards, 1, within_period)
        tmp124 = tmp71 - tmp69
        tmp125 = tmp112 + tmp73

        def integrands(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            tmp126 = twins.splat(0.0)
            twins.fill(new_repairs_2, rises, 0.0)

            # Tabulate new_strikes.
            for u_11 in range(strikes):
                strike_mode_here_2 = strike_mode[u_11]
                cumulative_hazards_here_2 = cumulative_hazards[strike_mode_here_2]
                at_4[0] = x_2
                at_4[1] = log_x_1
                twins.call(lifetimes[strike_mode_here_2], at_4, lifetimes_out_4)
                cumulative_hazard_4 = lifetimes_out_4[0]
                tmp127 = strikes_per_hazard[u_11] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
                new_strikes_2[u_11] = tmp127

            # Tabulate new_repairs.
            for y_5 in range(raisings):
                new_repairs_2[raising_rise[y_5]] = new_repairs_2[raising_rise[y_5]] + new_strikes_2[raising_strike[y_5]]

            for r_4 in range(rises):
                new_repairs_here_2 = new_repairs_2[r_4]
                tmp128 = (0.5 * alive[rise_kind[r_4]] * new_repairs_here_2 + repairs_in_period[r_4]) * extension_cost_step[rise_mode[r_4]]
                tmp126 = tmp126 + tmp128 * new_repairs_here_2

            tmp129 = twins.splat(0.0)
            tmp130 = twins.splat(0.0)
            for u_12 in range(strikes):
                tmp131 = alive[strike_kind[u_12]] * new_strikes_2[u_12]
                tmp129 = tmp129 + tmp131 * strike_extension_cost[u_12]
                tmp130 = tmp130 + tmp131 * strike_repairs[u_12]

            tmp132 = twins.exp(tmp66 * (x_2 - tmp74))
            out[0] = discount_rate * (tmp126 - tmp125 + tmp129) * tmp132
            out[1] = discount_rate * (tmp130 - tmp69) * tmp132

        weighted_until = twins.choose(tmp67, tmp105, tmp74)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 2, 2, False, tmp74, weighted_until, cuts, 0, integrals)
        tmp133 = twins.choose(tmp65, tmp68 * (tmp111 + tmp72 - tmp112 - tmp73) + integrals[0], twins.splat(0.0))
        tmp134 = twins.curve_error(rewards, 1, within_period)
        out[0] = refund_chance * tmp123 + outlasts_period
        out[1] = (tmp74 - within_period) * outlasts_period + twins.curve_value(rewards, 0, within_period)
        out[2] = tmp123
        out[3] = twins.curve_value(rewards, 2, within_period) + tmp69
        out[4] = twins.curve_value(rewards, 3, within_period) + tmp110 + tmp70
        out[5] = twins.curve_value(rewards, 4, within_period)
        out[6] = twins.curve_value(rewards, 5, within_period)
        out[7] = outlasts_period
        out[8] = twins.choose(tmp65, tmp124, twins.splat(0.0))
        out[9] = tmp133
        out[10] = extension_repair_loss * twins.choose(tmp65, tmp68 * tmp124 + integrals[1], twins.splat(0.0))
        out[11] = twins.carry(refund_chance, tmp134)
        out[12] = twins.curve_error(rewards, 0, within_period)
        out[13] = tmp134
        out[14] = twins.curve_error(rewards, 2, within_period)
        out[15] = twins.curve_error(rewards, 3, within_period)
        out[16] = twins.curve_error(rewards, 4, within_period)
        out[17] = twins.curve_error(rewards, 5, within_period)
        out[18] = twins.splat(0.0)
        out[19] = twins.splat(0.0)
        out[20] = twins.choose(tmp65, integrals[2], twins.splat(0.0))
        out[21] = twins.carry(extension_repair_loss, twins.choose(tmp65, integrals[3], twins.splat(0.0)))

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = lemon_period - 1e-200
    renewals = twins.solve_renewal(work, terms, 10, length, cuts_1, 1)
    tmp135 = twins.curve_value(renewals, 1, length)
    tmp136 = twins.exp(tmp66 * length)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp137 = twins.exp(tmp66 * x_3)
        tmp138 = discount_rate * tmp137
        out[0] = discount_rate * twins.curve_value(renewals, 1, x_3) * tmp137
        out[1] = discount_rate * twins.curve_value(renewals, 3, x_3) * tmp137
        out[2] = discount_rate * twins.curve_value(renewals, 4, x_3) * tmp137
        out[3] = discount_rate * twins.curve_value(renewals, 2, x_3) * tmp137
        out[4] = twins.carry(tmp138, twins.curve_error(renewals, 1, x_3))
        out[5] = twins.carry(tmp138, twins.curve_error(renewals, 3, x_3))
        out[6] = twins.carry(tmp138, twins.curve_error(renewals, 4, x_3))
        out[7] = twins.carry(tmp138, twins.curve_error(renewals, 2, x_3))

    weighted_until_1 = twins.choose(tmp67, length, twins.splat(0.0))
    cuts_2 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 8, 4, True, twins.splat(0.0), weighted_until_1, cuts_2, 0, integrals_1)
    integrals_1[8] = integrals_1[8] + twins.magnitude(integrals_1[4])
    integrals_1[9] = integrals_1[9] + twins.magnitude(integrals_1[5])
    integrals_1[10] = integrals_1[10] + twins.magnitude(integrals_1[6])
    integrals_1[11] = integrals_1[11] + twins.magnitude(integrals_1[7])
    tmp139 = tmp135 * tmp136 + integrals_1[0]
    salvage_here = salvage[0]
    reward_salvage = tmp139 * salvage_here
    reward_extension_cost = twins.curve_value(renewals, 8, length) * tmp136
    tmp140 = twins.less(free_period, length)
    share = twins.choose(tmp140, twins.splat(0.0), twins.splat(1.0))
    tmp141 = length - free_period
    share_slope = twins.choose(tmp140, twins.splat(1.0) / tmp141, twins.splat(0.0))
    tmp142 = -share_slope

    def integrands_2(x, out):
        x_4 = x[0]
        tmp143 = twins.less(free_period, x_4)
        share_1 = twins.choose(tmp143, share_slope * (length - x_4), twins.splat(1.0))
        tmp144 = twins.curve_value(renewals, 1, x_4)
        customer_share = twins.choose(tmp143, share_slope * (x_4 - free_period), twins.splat(0.0))
        tmp145 = twins.curve_error(renewals, 1, x_4)
        tmp146 = twins.exp(tmp66 * x_4)
        tmp147 = discount_rate * share_1 * tmp146 - twins.choose(tmp143, tmp142, twins.splat(0.0)) * tmp146
        tmp148 = discount_rate * customer_share * tmp146 - twins.choose(tmp143, share_slope, twins.splat(0.0)) * tmp146
        out[0] = tmp147 * twins.curve_value(renewals, 5, x_4)
        out[1] = tmp147 * tmp144
        out[2] = tmp148 * tmp144
        out[3] = twins.carry(tmp147, twins.curve_error(renewals, 5, x_4))
        out[4] = twins.carry(tmp147, tmp145)
        out[5] = twins.carry(tmp148, tmp145)

    weighted_until_2 = twins.choose(tmp67 | tmp140 | twins.less(offset_age, twins.splat(1e+50)), length, twins.splat(0.0))
    cuts_3 = twins.buffer(work, 1)
    cuts_3[0] = free_period
    integrals_2 = twins.buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 6, 3, True, twins.splat(0.0), weighted_until_2, cuts_3, 1, integrals_2)
    integrals_2[6] = integrals_2[6] + twins.magnitude(integrals_2[3])
    integrals_2[7] = integrals_2[7] + twins.magnitude(integrals_2[4])
    integrals_2[8] = integrals_2[8] + twins.magnitude(integrals_2[5])
    price_here = price[0]
    reward_refund_cost = refund_chance * (twins.curve_value(renewals, 5, length) * share * tmp136 + integrals_2[0]) * price_here
    tmp149 = 1.0 - refund_chance
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp149 * (tmp135 * share * tmp136 + integrals_2[1]) * replacement_cost_here
    reward_repair_cost = twins.curve_value(renewals, 3, length) * tmp136 + integrals_1[1]
    reward_long_repair_cost = twins.curve_value(renewals, 4, length) * tmp136 + integrals_1[2]
    expected_cost = reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_extensions = twins.curve_value(renewals, 6, length)
    reward_length = extension * reward_extensions + twins.curve_value(renewals, 0, length)
    revenue = extension_price * reward_extensions * tmp136
    reward_extension_losses = twins.curve_value(renewals, 9, length) * tmp136
    tmp150 = twins.curve_value(renewals, 2, length)
    tmp151 = replacement_loss * tmp149
    reward_customer_losses = repair_loss * (tmp150 * tmp136 + integrals_1[3]) + tmp151 * tmp139
    tmp152 = twins.less(lemon_period, free_period) & tmp140
    customer_share_1 = twins.choose(tmp140, tmp141 * share_slope, twins.splat(0.0))
    tmp153 = customer_share_1 * tmp136
    cuts_4 = twins.buffer(work, 2)
    integrals_3 = twins.buffer(work, 4)

    def integrands_3(x, out):
        u_13 = x[0]
        tmp154 = length - u_13

        def integrands_4(x, out):
            x_5 = x[0]
            tmp155 = twins.less(free_period, x_5)
            customer_share_2 = twins.choose(tmp155, share_slope * (x_5 - free_period), twins.splat(0.0))
            tmp156 = x_5 - u_13
            lemons_since = twins.curve_value(renewals, 1, tmp156)
            lemons_since_error = twins.curve_error(renewals, 1, tmp156)
            tmp157 = twins.exp(tmp66 * x_5)
            tmp158 = discount_rate * customer_share_2 * tmp157 - twins.choose(tmp155, share_slope, twins.splat(0.0)) * tmp157
            out[0] = tmp158 * lemons_since
            out[1] = twins.carry(tmp158, lemons_since_error)

        cuts_4[0] = free_period
        cuts_4[1] = lemon_period + u_13

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 2, 1, False, free_period, length, cuts_4, 2, integrals_3)
        integrals_3[2] = integrals_3[2] + twins.magnitude(integrals_3[1])
        tmp159 = tmp153 * twins.curve_value(renewals, 1, tmp154) + integrals_3[0]
        first_replaced = tmp149 * twins.curve_value(rewards, -2, u_13)
        first_replaced_error = twins.carry(tmp149, twins.curve_error(rewards, -2, u_13))
        tmp160 = twins.carry(tmp159, first_replaced_error) + twins.carry(first_replaced, integrals_3[2] + twins.carry(tmp153, twins.curve_error(renewals, 1, tmp154)))
        out[0] = tmp159 * first_replaced
        out[1] = tmp160

    cuts_5 = twins.buffer(work, 2)
    cuts_5[0] = free_period - lemon_period
    cuts_5[1] = length - lemon_period
    integrals_4 = twins.buffer(work, 4)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 2, 1, True, twins.splat(0.0), twins.choose(tmp152, lemon_period, twins.splat(0.0)), cuts_5, 2, integrals_4)
    integrals_4[2] = integrals_4[2] + twins.magnitude(integrals_4[1])
    tmp161 = tmp149 * replacement_cost_here
    reward_customer_share = twins.choose(tmp152, tmp161 * integrals_4[0], tmp149 * (tmp135 * customer_share_1 * tmp136 + integrals_2[2]) * replacement_cost_here)
    customer_cost = revenue + reward_extension_losses + reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = tmp150 + twins.curve_value(renewals, 7, length)
    reward_replacements = tmp149 * tmp135
    reward_refunds = refund_chance * tmp135
    reward_lemons = twins.curve_value(rewards, 1, lemon_period)

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = reward_repair_cost
    values.long_repair_cost = reward_long_repair_cost
    values.replacement_cost = reward_replacement_cost
    values.refund_cost = reward_refund_cost
    values.extension_cost = reward_extension_cost
    values.salvage = salvage_1
    values.expected_length = reward_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = reward_repairs
    values.replacements = reward_replacements
    values.refunds = reward_refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    reward_repair_cost_error = integrals_1[9] + twins.carry(tmp136, twins.curve_error(renewals, 3, length))
    reward_long_repair_cost_error = integrals_1[10] + twins.carry(tmp136, twins.curve_error(renewals, 4, length))
    tmp162 = share * tmp136
    reward_refund_cost_error = twins.carry(refund_chance * price_here, integrals_2[6] + twins.carry(tmp162, twins.curve_error(renewals, 5, length)))
    tmp163 = twins.curve_error(renewals, 1, length)
    reward_replacement_cost_error = twins.carry(tmp161, integrals_2[7] + twins.carry(tmp162, tmp163))
    tmp164 = integrals_1[8] + twins.carry(tmp136, tmp163)
    reward_salvage_error = twins.carry(salvage_here, tmp164)
    reward_extension_cost_error = twins.carry(tmp136, twins.curve_error(renewals, 8, length))
    expected_cost_error = reward_repair_cost_error + reward_long_repair_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error
    reward_extensions_error = twins.curve_error(renewals, 6, length)
    reward_length_error = twins.curve_error(renewals, 0, length) + twins.carry(extension, reward_extensions_error)
    tmp165 = twins.curve_error(renewals, 2, length)
    reward_customer_losses_error = twins.carry(repair_loss, integrals_1[11] + twins.carry(tmp136, tmp165)) + twins.carry(tmp151, tmp164)
    reward_customer_share_error = twins.choose(tmp152, twins.carry(tmp161, integrals_4[2]), twins.carry(tmp161, integrals_2[8] + twins.carry(tmp153, tmp163)))
    reward_extension_losses_error = twins.carry(tmp136, twins.curve_error(renewals, 9, length))
    revenue_error = twins.carry(extension_price * tmp136, reward_extensions_error)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + reward_extension_losses_error + revenue_error
    tmp166 = twins.splat(1.0) / reward_length
    tmp167 = twins.carry(-tmp166 / reward_length, reward_length_error)
    cost_rate_error = twins.carry(tmp166, expected_cost_error) + twins.carry(expected_cost, tmp167)
    customer_cost_rate_error = twins.carry(tmp166, customer_cost_error) + twins.carry(customer_cost, tmp167)
    reward_repairs_error = tmp165 + twins.curve_error(renewals, 7, length)
    reward_replacements_error = twins.carry(tmp149, tmp163)
    reward_refunds_error = twins.carry(refund_chance, tmp163)
    reward_lemons_error = twins.curve_error(rewards, 1, lemon_period)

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
    errors.lemon_probability = reward_lemons_error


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
    driver_depth=2,
)
