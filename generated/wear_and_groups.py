"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _wear_and_groups.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _ageing(
    work, carries_on, claim_types, defects, first_kinds, group_kinds, group_tallies, groups,
    kinds, layers, modes, modes_and_one, moves, pairs, places, refunds_all, renews, routes,
    start_count, states, stepped_modes, stepped_places, stepped_repairs, steps, switch_count,
    tallies, ties, visit_numbers, visits, wear_steps, claim_type_kind, claim_type_mode,
    claim_type_move, claim_type_visit, degree, fails, first_defect, first_move, first_route,
    first_step, first_tally, first_visit, group_of, has_defect, has_mode, is_counted, is_lead,
    is_present, joint_at, kind_at, kind_of, last_defect, last_move, layer_mode, next_tally,
    pair_left, pair_right, pair_to, repaired_stepped_mode, repairing_claim_type, route_to,
    start_states, step_fits, step_to, stepped_at, stepped_kind, stepped_mode, tally_count,
    tally_size, tally_visits, tied, visit_number, wear_from, wear_to, discount_rate, extension,
    extension_price, extension_repair_loss, free_period, lemon_period, length, offset_age,
    overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
    defect_fraction, extension_cost_step, extension_repair_cost, first_start, fraction, in_time,
    induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate,
    repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start, switches,
    wear_rate, lifetimes, values, errors
):
    """One unit's Kolmogorov system, beside independent groups of modes. 1064 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, claim_types)
    claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate claims_per_hazard.
    for u in range(claim_types):
        visit_chance = twins.splat(1.0)
        tmp3 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp4 = 0 < fails[tmp3 + n]
            tmp5 = twins.splat(0.0)
            if tmp4:
                tmp6 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp5 = tmp6
            else:
                tmp7 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp5 = 1.0 - tmp7
            visit_chance = visit_chance * tmp5
        claims_per_hazard[u] = rate[claim_type_mode[u] * states] * visit_chance

    tmp8 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp8:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp8:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(claim_types):
        passing_per_hazard[u_1] = thinning * mode_in_time[claim_type_mode[u_1]] * claims_per_hazard[u_1]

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
    claim_type_repairs = twins.buffer(work, claim_types)

    # Tabulate claim_type_repairs.
    for u_2 in range(claim_types):
        tmp16 = twins.splat(0.0)
        tmp17 = claim_type_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tmp16 = tmp16 + mark[tied[tmp18]] * float(fails[tmp18])
        claim_type_repairs[u_2] = tmp16

    earlier_repairs = twins.buffer(work, stepped_places)
    claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(claim_types):
        tmp19 = twins.splat(0.0)
        tmp20 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp21 = tmp20 + n_3
            tied_here = tied[tmp21]
            tmp22 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp21])
            tmp19 = tmp19 + tmp22
        claim_type_repair_cost[u_3] = tmp19

    claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_4 in range(claim_types):
        tmp23 = twins.splat(0.0)
        tmp24 = claim_type_visit[u_4] * ties
        for n_4 in range(ties):
            tmp25 = tmp24 + n_4
            tied_here_1 = tied[tmp25]
            tmp26 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states] * float(fails[tmp25])
            tmp23 = tmp23 + tmp26
        claim_type_long_repair_cost[u_4] = tmp23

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
    for u_5 in range(claim_types):
        claim_type_move_here = claim_type_move[u_5]
        tmp29 = claims_per_hazard[u_5] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_5]
        mean_changes_1[claim_type_move_here] = mean_changes_1[claim_type_move_here] + tmp29 * cumulative_hazards_1[claim_type_mode[u_5]]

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
        chance_1[kind_at[k]] = chance_1[kind_at[k]] + kind_chance * tmp33

    mean_moves_1 = twins.buffer(work, moves)
    twins.fill(mean_moves_1, moves, 0.0)

    # Tabulate mean_moves.
    for u_6 in range(claim_types):
        mean_moves_1[claim_type_move[u_6]] = mean_moves_1[claim_type_move[u_6]] + passing_per_hazard[u_6] * cumulative_hazards_1[claim_type_mode[u_6]]

    # Tabulate chance.
    for k_1 in range(group_kinds):
        first_move_here = first_move[k_1]
        last_move_here = last_move[k_1]
        kind_at_here = kind_at[k_1]
        first_tally_here = first_tally[k_1]
        for c in range(tally_count[k_1]):
            tally_size_here = tally_size[first_tally_here + c]
            tmp34 = kind_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = step_to[c + first_step[w_1]]
                tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                tmp35 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp34] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                chance_1[kind_at_here + step_to_here] = chance_1[kind_at_here + step_to_here] + tmp35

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
    new_repairs = twins.buffer(work, stepped_modes)
    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs_1 = twins.buffer(work, stepped_places)
    twins.fill(earlier_repairs_1, stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y in range(stepped_repairs):
        repaired_stepped_mode_here = repaired_stepped_mode[y]
        stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = repairing_claim_type[y]
        first_step_here = first_step[claim_type_move[repairing_claim_type_here]]
        stepped_at_here = stepped_at[repaired_stepped_mode_here]
        joint_at_here_3 = joint_at[stepped_kind_here]
        tmp60 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here]]
        for c_4 in range(tally_count[stepped_kind_here]):
            tmp61 = first_step_here + c_4
            earlier_repairs_1[stepped_at_here + step_to[tmp61]] = earlier_repairs_1[stepped_at_here + step_to[tmp61]] + tmp60 * float(step_fits[tmp61]) * chance_1[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(stepped_modes):
        stepped_kind_here_1 = stepped_kind[r_1]
        tmp62 = twins.splat(0.0)
        stepped_at_here_1 = stepped_at[r_1]
        tmp63 = group_of[stepped_kind_here_1] * visit_numbers
        first_tally_here_4 = first_tally[stepped_kind_here_1]
        for c_5 in range(tally_count[stepped_kind_here_1]):
            tmp64 = earlier_repairs_1[stepped_at_here_1 + c_5] * others_1[(tmp63 + tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp62 = tmp62 + tmp64
        repairs_in_period[r_1] = tmp62

    lifetimes_out_6 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_extension_cost.
    for u_7 in range(claim_types):
        tmp65 = twins.splat(0.0)
        tmp66 = claim_type_visit[u_7] * ties
        for n_8 in range(ties):
            tmp67 = tmp66 + n_8
            tied_here_2 = tied[tmp67]
            tmp68 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp67])
            tmp65 = tmp65 + tmp68
        claim_type_extension_cost[u_7] = tmp65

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
        for u_8 in range(claim_types):
            claim_type_move_here_1 = claim_type_move[u_8]
            tmp85 = claims_per_hazard[u_8] - float(1 - is_counted[claim_type_move_here_1]) * passing_per_hazard[u_8]
            mean_changes[claim_type_move_here_1] = mean_changes[claim_type_move_here_1] + tmp85 * cumulative_hazards[claim_type_mode[u_8]]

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
            chance[kind_at[k_5]] = chance[kind_at[k_5]] + kind_chance_1 * tmp89

        twins.fill(mean_moves, moves, 0.0)

        # Tabulate mean_moves.
        for u_9 in range(claim_types):
            mean_moves[claim_type_move[u_9]] = mean_moves[claim_type_move[u_9]] + passing_per_hazard[u_9] * cumulative_hazards[claim_type_mode[u_9]]

        # Tabulate chance.
        for k_6 in range(group_kinds):
            first_move_here_1 = first_move[k_6]
            last_move_here_1 = last_move[k_6]
            kind_at_here_1 = kind_at[k_6]
            first_tally_here_5 = first_tally[k_6]
            for c_6 in range(tally_count[k_6]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp90 = kind_at_here_1 + c_6
                for w_3 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_3]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp91 = float(tally_size_here_3 - tally_size_here_2) * chance[tmp90] * mean_moves[w_3] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    chance[kind_at_here_1 + step_to_here_1] = chance[kind_at_here_1 + step_to_here_1] + tmp91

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

        for u_10 in range(claim_types):
            claim_type_mode_here = claim_type_mode[u_10]
            claim_type_move_here_2 = claim_type_move[u_10]
            tmp116 = mode_overruns[claim_type_mode_here] * repaired[claim_type_move_here_2] + too_many[claim_type_move_here_2] + too_long[claim_type_move_here_2]
            all_lemons_rate = all_lemons_rate + tmp116 * claims_per_hazard[u_10] * hazards[claim_type_mode_here]

        lemons_rate = twins.splat(0.0)
        for u_11 in range(claim_types):
            claim_type_mode_here_1 = claim_type_mode[u_11]
            claim_type_move_here_3 = claim_type_move[u_11]
            repaired_here = repaired[claim_type_move_here_3]
            tmp117 = overrun_mark * (mode_overruns[claim_type_mode_here_1] * repaired_here + too_long[claim_type_move_here_3]) + too_many_mark * too_many[claim_type_move_here_3]
            tmp118 = (tmp117 + passed_mark * mode_in_time[claim_type_mode_here_1] * repaired_here) * mark[claim_type_mode_here_1] * claims_per_hazard[u_11]
            lemons_rate = lemons_rate + tmp118 * hazards[claim_type_mode_here_1]

        repairs_rate = twins.splat(0.0)
        for u_12 in range(claim_types):
            claim_type_mode_here_2 = claim_type_mode[u_12]
            tmp119 = mode_in_time[claim_type_mode_here_2] * claim_type_repairs[u_12] * claims_per_hazard[u_12] * hazards[claim_type_mode_here_2]
            repairs_rate = repairs_rate + tmp119 * repaired[claim_type_move[u_12]]

        rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_1 in range(stepped_repairs):
            repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
            stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = repairing_claim_type[y_1]
            first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_1]
            joint_at_here_7 = joint_at[stepped_kind_here_2]
            tmp120 = passing_per_hazard[repairing_claim_type_here_1] * cumulative_hazards[claim_type_mode[repairing_claim_type_here_1]]
            for c_10 in range(tally_count[stepped_kind_here_2]):
                tmp121 = first_step_here_2 + c_10
                earlier_repairs[stepped_at_here_2 + step_to[tmp121]] = earlier_repairs[stepped_at_here_2 + step_to[tmp121]] + tmp120 * float(step_fits[tmp121]) * chance[joint_at_here_7 + c_10]

        for y_2 in range(stepped_repairs):
            repaired_stepped_mode_here_2 = repaired_stepped_mode[y_2]
            stepped_mode_here = stepped_mode[repaired_stepped_mode_here_2]
            repairing_claim_type_here_2 = repairing_claim_type[y_2]
            claim_type_mode_here_3 = claim_type_mode[repairing_claim_type_here_2]
            stepped_kind_here_3 = stepped_kind[repaired_stepped_mode_here_2]
            tmp122 = twins.splat(0.0)
            first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_3 = stepped_at[repaired_stepped_mode_here_2]
            tmp123 = group_of[stepped_kind_here_3] * visit_numbers
            first_tally_here_9 = first_tally[stepped_kind_here_3]
            for c_11 in range(tally_count[stepped_kind_here_3]):
                tmp124 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs[stepped_at_here_3 + c_11] * others[(tmp123 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                tmp122 = tmp122 + tmp124
            tmp125 = mark[stepped_mode_here] * mode_in_time[claim_type_mode_here_3] * repair_cost_step[stepped_mode_here] * claims_per_hazard[repairing_claim_type_here_2]
            rising_cost_rate = rising_cost_rate + tmp125 * hazards[claim_type_mode_here_3] * tmp122

        tmp126 = twins.splat(0.0)
        for u_13 in range(claim_types):
            claim_type_mode_here_4 = claim_type_mode[u_13]
            tmp127 = mode_in_time[claim_type_mode_here_4] * claim_type_repair_cost[u_13] * claims_per_hazard[u_13] * hazards[claim_type_mode_here_4]
            tmp126 = tmp126 + tmp127 * repaired[claim_type_move[u_13]]

        repair_cost_rate = rising_cost_rate + tmp126
        long_repair_cost_rate = twins.splat(0.0)
        for u_14 in range(claim_types):
            claim_type_mode_here_5 = claim_type_mode[u_14]
            claim_type_move_here_4 = claim_type_move[u_14]
            tmp128 = (mode_overruns[claim_type_mode_here_5] * repaired[claim_type_move_here_4] + too_long[claim_type_move_here_4]) * claim_type_long_repair_cost[u_14]
            long_repair_cost_rate = long_repair_cost_rate + tmp128 * claims_per_hazard[u_14] * hazards[claim_type_mode_here_5]

        tmp129 = twins.splat(0.0)
        for u_15 in range(claim_types):
            at_3[0] = t
            at_3[1] = log_t
            twins.call(lifetimes[claim_type_mode[u_15]], at_3, lifetimes_out_3)
            hazard_2 = lifetimes_out_3[1]
            tmp130 = alive[claim_type_kind[u_15]] * claim_type_repairs[u_15] * claims_per_hazard[u_15] * hazard_2
            tmp129 = tmp129 + tmp130

        tmp131 = twins.splat(0.0)
        for u_16 in range(claim_types):
            at_4[0] = t
            at_4[1] = log_t
            twins.call(lifetimes[claim_type_mode[u_16]], at_4, lifetimes_out_4)
            hazard_3 = lifetimes_out_4[1]
            tmp132 = alive[claim_type_kind[u_16]] * claim_type_repair_cost[u_16] * claims_per_hazard[u_16] * hazard_3
            tmp131 = tmp131 + tmp132

        tmp133 = twins.splat(0.0)
        twins.fill(new_repairs, stepped_modes, 0.0)

        # Tabulate new_claims.
        for u_17 in range(claim_types):
            claim_type_mode_here_6 = claim_type_mode[u_17]
            cumulative_hazards_here = cumulative_hazards_1[claim_type_mode_here_6]
            at_5[0] = t
            at_5[1] = log_t
            twins.call(lifetimes[claim_type_mode_here_6], at_5, lifetimes_out_5)
            cumulative_hazard_2 = lifetimes_out_5[0]
            tmp134 = claims_per_hazard[u_17] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
            new_claims[u_17] = tmp134

        # Tabulate new_repairs.
        for y_3 in range(stepped_repairs):
            new_repairs[repaired_stepped_mode[y_3]] = new_repairs[repaired_stepped_mode[y_3]] + new_claims[repairing_claim_type[y_3]]

        for y_4 in range(stepped_repairs):
            repaired_stepped_mode_here_3 = repaired_stepped_mode[y_4]
            stepped_mode_here_1 = stepped_mode[repaired_stepped_mode_here_3]
            repairing_claim_type_here_3 = repairing_claim_type[y_4]
            at_6[0] = t
            at_6[1] = log_t
            twins.call(lifetimes[claim_type_mode[repairing_claim_type_here_3]], at_6, lifetimes_out_6)
            hazard_4 = lifetimes_out_6[1]
            tmp135 = (alive[stepped_kind[repaired_stepped_mode_here_3]] * new_repairs[repaired_stepped_mode_here_3] + repairs_in_period[repaired_stepped_mode_here_3]) * mark[stepped_mode_here_1]
            tmp133 = tmp133 + tmp135 * repair_cost_step[stepped_mode_here_1] * claims_per_hazard[repairing_claim_type_here_3] * hazard_4

        tmp136 = twins.splat(0.0)
        for u_18 in range(claim_types):
            at_7[0] = t
            at_7[1] = log_t
            twins.call(lifetimes[claim_type_mode[u_18]], at_7, lifetimes_out_7)
            hazard_5 = lifetimes_out_7[1]
            tmp137 = alive[claim_type_kind[u_18]] * claim_type_extension_cost[u_18] * claims_per_hazard[u_18] * hazard_5
            tmp136 = tmp136 + tmp137

        tmp138 = twins.splat(0.0)
        for y_5 in range(stepped_repairs):
            repaired_stepped_mode_here_4 = repaired_stepped_mode[y_5]
            stepped_mode_here_2 = stepped_mode[repaired_stepped_mode_here_4]
            repairing_claim_type_here_4 = repairing_claim_type[y_5]
            at_8[0] = t
            at_8[1] = log_t
            twins.call(lifetimes[claim_type_mode[repairing_claim_type_here_4]], at_8, lifetimes_out_8)
            hazard_6 = lifetimes_out_8[1]
            tmp139 = (alive[stepped_kind[repaired_stepped_mode_here_4]] * new_repairs[repaired_stepped_mode_here_4] + repairs_in_period[repaired_stepped_mode_here_4]) * extension_cost_step[stepped_mode_here_2]
            tmp138 = tmp138 + tmp139 * mark[stepped_mode_here_2] * claims_per_hazard[repairing_claim_type_here_4] * hazard_6

        tmp140 = twins.less(free_period, middle)
        share = twins.choose(tmp140, share_slope * (length - t), twins.splat(1.0))
        tmp141 = discount * share
        after_offset = twins.choose(twins.less(middle, offset_age), 1.0 - tmp69 * t, twins.splat(0.0))
        customer_share = twins.choose(tmp140, share_slope * (t - free_period), twins.splat(0.0))
        out[0] = twins.splat(1.0)
        for i in range(modes):
            out[1 + i] = time_factors[i]

        out[tmp70] = all_lemons_rate / tmp112
        out[tmp71] = lemons_rate / tmp112
        out[tmp72] = repairs_rate / tmp112
        out[tmp73] = repair_cost_rate / tmp112
        out[tmp74] = long_repair_cost_rate / tmp112
        out[tmp75] = tmp59 * tmp129
        out[tmp76] = tmp59 * (tmp131 + tmp133)
        out[tmp77] = tmp59 * (tmp136 + tmp138)
        out[tmp78] = in_service
        out[tmp79] = twins.splat(1.0)
        out[tmp80] = discount
        out[tmp81] = tmp141
        out[tmp82] = tmp141 * after_offset
        out[tmp83] = discount * customer_share

    tmp142 = 1 + wear_steps
    tmp143 = kinds * visits * states
    tmp144 = tmp142 + tmp143
    tmp145 = 0 * tallies
    repairs_in = twins.buffer(work, visits)
    tmp146 = visits * states
    replaces = twins.buffer(work, tmp146)
    tmp147 = float(refunds_all)
    visit_cost = twins.buffer(work, tmp146)
    long_visit_cost = twins.buffer(work, tmp146)
    extension_visit_cost = twins.buffer(work, tmp146)
    replacements = 1.0 - refund_chance
    tmp148 = 0 < carries_on
    tmp149 = carries_on * kinds
    customer_losses = replacement_loss * replacements

    def list_flows(x, out):
        t_1 = x[0]

        # Flows: service.
        for c_12 in range(tallies):
            tmp150 = (tmp145 + c_12) * states
            for i_1 in range(states):
                source = tmp150 + i_1
                twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                twins.add_earning(out, source, 12, 0, 0, twins.splat(1.0))

        # Flows: wear.
        for layer in range(layers):
            tmp151 = layer * tallies
            for c_13 in range(tallies):
                tmp152 = (tmp151 + c_13) * states
                for e_2 in range(wear_steps):
                    source_1 = tmp152 + wear_from[e_2]
                    target = tmp152 + wear_to[e_2]
                    twins.add_flow(out, source_1, target, False, 0, 1 + e_2, twins.splat(1.0))

        # Tabulate repairs_in.
        for v in range(visits):
            tmp153 = twins.splat(0.0)
            tmp154 = v * ties
            for n_12 in range(ties):
                tmp155 = tmp154 + n_12
                tmp153 = tmp153 + mark[tied[tmp155]] * float(fails[tmp155])
            repairs_in[v] = tmp153

        in_warranty = twins.choose(twins.at_most(t_1, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period = in_warranty * twins.choose(twins.at_most(t_1, lemon_period), twins.splat(1.0), twins.splat(0.0))
        groups_coefficient = 1.0 - in_lemon_period
        tmp156 = length - t_1

        # Tabulate replaces.
        for v_1 in range(visits):
            tmp157 = v_1 * states
            for i_2 in range(states):
                tmp158 = tmp157 + i_2
                tmp159 = twins.splat(1.0)
                tmp160 = tmp158 * switch_count
                for n_13 in range(switch_count):
                    tmp159 = tmp159 * twins.choose(twins.at_most(switches[tmp160 + n_13], tmp156), twins.splat(-1.0), twins.splat(1.0))
                replaces[tmp158] = 0.5 - 0.5 * tmp159

        tmp161 = tmp147 * in_warranty

        # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
        for v_2 in range(visits):
            tmp162 = v_2 * states
            tmp163 = v_2 * ties
            for i_3 in range(states):
                tmp164 = tmp162 + i_3
                tmp165 = twins.splat(0.0)
                for n_14 in range(ties):
                    tmp166 = tmp163 + n_14
                    tied_here_3 = tied[tmp166]
                    tmp167 = mark[tied_here_3] * repair_cost[tied_here_3 * states + i_3] * float(fails[tmp166])
                    tmp165 = tmp165 + tmp167
                visit_cost[tmp164] = tmp165
                tmp168 = twins.splat(0.0)
                for n_15 in range(ties):
                    tmp169 = tmp163 + n_15
                    tied_here_4 = tied[tmp169]
                    tmp170 = mark[tied_here_4] * long_repair_cost[tied_here_4 * states + i_3] * float(fails[tmp169])
                    tmp168 = tmp168 + tmp170
                long_visit_cost[tmp164] = tmp168
                tmp171 = twins.splat(0.0)
                for n_16 in range(ties):
                    tmp172 = tmp163 + n_16
                    tied_here_5 = tied[tmp172]
                    tmp173 = mark[tied_here_5] * extension_repair_cost[tied_here_5 * states + i_3] * float(fails[tmp172])
                    tmp171 = tmp171 + tmp173
                extension_visit_cost[tmp164] = tmp171

        extension_cost = 1.0 - in_warranty
        extension_losses = extension_repair_loss * extension_cost
        tmp174 = passed_mark * in_lemon_period
        customer_losses_1 = repair_loss * in_warranty

        # Flows: visit.
        for m_3 in range(modes):
            tmp175 = 1 + m_3
            mode_in_time_here = mode_in_time[m_3]
            tmp176 = in_lemon_period * mode_in_time_here
            mode_overruns_here = mode_overruns[m_3]
            mark_here = mark[m_3]
            for v_3 in range(first_visit[m_3], first_visit[tmp175]):
                repairs_in_here = repairs_in[v_3]
                tmp177 = v_3 * states
                extension_losses_1 = extension_losses * repairs_in_here
                tmp178 = customer_losses_1 * repairs_in_here
                for c_14 in range(tallies):
                    tmp179 = (kind_of[c_14] * visits + v_3) * states
                    tmp180 = (tmp145 + c_14) * states
                    visit_number_here = visit_number[c_14]
                    tmp181 = groups_coefficient + tmp176 * in_time[visit_number_here]
                    over_limit = int((next_tally[c_14 * visits + v_3] < 0))
                    too_many_1 = in_lemon_period * float(over_limit)
                    tmp182 = 1.0 - too_many_1
                    tmp183 = in_warranty * tmp182
                    bought_back = tmp161 * tmp182
                    tmp184 = tmp182 - bought_back
                    tmp185 = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here])
                    for i_4 in range(states):
                        tmp186 = tmp142 + (tmp179 + i_4)
                        source_2 = tmp180 + i_4
                        tmp187 = tmp177 + i_4
                        exchanged = tmp183 * replaces[tmp187]
                        attempted = tmp184 - exchanged
                        repaired_1 = tmp181 * attempted
                        repairs = repairs_in_here * repaired_1
                        twins.add_earning(out, source_2, 1, tmp175, tmp186, repairs)
                        repair_cost_1 = in_warranty * visit_cost[tmp187] * repaired_1
                        twins.add_earning(out, source_2, 5, tmp175, tmp186, repair_cost_1)
                        overrun = tmp185 * attempted
                        long_repair_cost_1 = long_visit_cost[tmp187] * overrun
                        twins.add_earning(out, source_2, 6, tmp175, tmp186, long_repair_cost_1)
                        extension_cost_1 = extension_cost * extension_visit_cost[tmp187]
                        twins.add_earning(out, source_2, 7, tmp175, tmp186, extension_cost_1)
                        twins.add_earning(out, source_2, 8, tmp175, tmp186, extension_losses_1)
                        lemon = too_many_1 + overrun
                        lemons = mark_here * (overrun_mark * overrun + too_many_mark * (lemon - overrun) + tmp174 * repaired_1)
                        twins.add_earning(out, source_2, 4, tmp175, tmp186, lemons)
                        replaced = replacements * lemon + exchanged
                        twins.add_earning(out, source_2, 2, tmp175, tmp186, replaced)
                        replacement_cost_here = replacement_cost[i_4]
                        replacement_cost_1 = mark_here * replacement_cost_here * replaced
                        twins.add_earning(out, source_2, 14, tmp175, tmp186, replacement_cost_1)
                        customer_share_1 = replacement_cost_here * replaced
                        twins.add_earning(out, source_2, 16, tmp175, tmp186, customer_share_1)
                        customer_losses_2 = replacement_loss * replaced + tmp178 * repaired_1
                        twins.add_earning(out, source_2, 11, tmp175, tmp186, customer_losses_2)
                        refunded = bought_back + refund_chance * lemon
                        twins.add_earning(out, source_2, 3, tmp175, tmp186, refunded)
                        twins.add_earning(out, source_2, 13, tmp175, tmp186, refunded)
                        refund_cost = mark_here * price[i_4] * refunded
                        twins.add_earning(out, source_2, 15, tmp175, tmp186, refund_cost)
                        salvage_1 = mark_here * (refunded + replaced) * salvage[i_4]
                        twins.add_earning(out, source_2, 10, tmp175, tmp186, salvage_1)

        # Flows: dearer repair.
        for m_4 in range(modes):
            tmp188 = 1 + m_4
            tmp189 = in_lemon_period * mode_in_time[m_4]
            for v_4 in range(first_visit[m_4], first_visit[tmp188]):
                tmp190 = v_4 * states
                tmp191 = v_4 * ties
                for c_15 in range(tallies):
                    tmp192 = (kind_of[c_15] * visits + v_4) * states
                    tmp193 = groups_coefficient + tmp189 * in_time[visit_number[c_15]]
                    over_limit_1 = int((next_tally[c_15 * visits + v_4] < 0))
                    too_many_2 = in_lemon_period * float(over_limit_1)
                    tmp194 = 1.0 - too_many_2
                    tmp195 = in_warranty * tmp194
                    bought_back_1 = tmp161 * tmp194
                    tmp196 = tmp194 - bought_back_1
                    for i_5 in range(states):
                        tmp197 = tmp142 + (tmp192 + i_5)
                        exchanged_1 = tmp195 * replaces[tmp190 + i_5]
                        attempted_1 = tmp196 - exchanged_1
                        repaired_2 = tmp193 * attempted_1
                        tmp198 = in_warranty * repaired_2
                        for layer_1 in range(1, layers):
                            source_3 = (layer_1 * tallies + c_15) * states + i_5
                            layer_mode_here = layer_mode[layer_1]
                            mark_here_1 = mark[layer_mode_here]
                            tmp199 = twins.splat(0.0)
                            for n_17 in range(ties):
                                tmp200 = tmp191 + n_17
                                tmp201 = twins.splat(float(fails[tmp200] * int((layer_mode_here == tied[tmp200]))))
                                tmp199 = tmp199 + tmp201
                            repair_cost_2 = tmp198 * mark_here_1 * repair_cost_step[layer_mode_here] * tmp199
                            twins.add_earning(out, source_3, 5, tmp188, tmp197, repair_cost_2)
                            extension_cost_2 = extension_cost * extension_cost_step[layer_mode_here] * mark_here_1 * tmp199
                            twins.add_earning(out, source_3, 7, tmp188, tmp197, extension_cost_2)

        # Flows: repair.
        for m_5 in range(modes):
            tmp202 = 1 + m_5
            first_route_here = first_route[m_5]
            first_route_here_1 = first_route[tmp202]
            tmp203 = in_lemon_period * mode_in_time[m_5]
            for v_5 in range(first_visit[m_5], first_visit[tmp202]):
                tmp204 = v_5 * states
                for c_16 in range(tallies):
                    tmp205 = (kind_of[c_16] * visits + v_5) * states
                    tmp206 = groups_coefficient + tmp203 * in_time[visit_number[c_16]]
                    tmp207 = next_tally[c_16 * visits + v_5] < 0
                    over_limit_2 = int(tmp207)
                    too_many_3 = in_lemon_period * float(over_limit_2)
                    tmp208 = 1.0 - too_many_3
                    tmp209 = in_warranty * tmp208
                    bought_back_2 = tmp161 * tmp208
                    tmp210 = tmp208 - bought_back_2
                    counts_after = 0
                    if tmp207:
                        counts_after = c_16
                    else:
                        counts_after = next_tally[c_16 * visits + v_5]
                    for i_6 in range(states):
                        tmp211 = tmp142 + (tmp205 + i_6)
                        exchanged_2 = tmp209 * replaces[tmp204 + i_6]
                        attempted_2 = tmp210 - exchanged_2
                        repaired_3 = tmp206 * attempted_2
                        for layer_2 in range(layers):
                            tmp212 = layer_2 * tallies
                            source_4 = (tmp212 + c_16) * states + i_6
                            tmp213 = (tmp212 + counts_after) * states
                            for r_3 in range(first_route_here, first_route_here_1):
                                repair_coefficient = repaired_3 * route_chance[r_3]
                                tmp214 = route_to[r_3] < 0
                                state_after = 0
                                if tmp214:
                                    state_after = i_6
                                else:
                                    state_after = route_to[r_3]
                                target_1 = tmp213 + state_after
                                twins.add_flow(out, source_4, target_1, False, tmp202, tmp211, repair_coefficient)

        # Flows: count repair.
        for m_6 in range(modes):
            tmp215 = 1 + m_6
            first_route_here_2 = first_route[m_6]
            first_route_here_3 = first_route[tmp215]
            tmp216 = in_lemon_period * mode_in_time[m_6]
            for v_6 in range(first_visit[m_6], first_visit[tmp215]):
                tmp217 = v_6 * states
                tmp218 = v_6 * ties
                for c_17 in range(tallies):
                    tmp219 = (kind_of[c_17] * visits + v_6) * states
                    tmp220 = groups_coefficient + tmp216 * in_time[visit_number[c_17]]
                    tmp221 = next_tally[c_17 * visits + v_6] < 0
                    over_limit_3 = int(tmp221)
                    too_many_4 = in_lemon_period * float(over_limit_3)
                    tmp222 = 1.0 - too_many_4
                    tmp223 = in_warranty * tmp222
                    bought_back_3 = tmp161 * tmp222
                    tmp224 = tmp222 - bought_back_3
                    tmp225 = (tmp145 + c_17) * states
                    counts_after_1 = 0
                    if tmp221:
                        counts_after_1 = c_17
                    else:
                        counts_after_1 = next_tally[c_17 * visits + v_6]
                    for i_7 in range(states):
                        tmp226 = tmp142 + (tmp219 + i_7)
                        exchanged_3 = tmp223 * replaces[tmp217 + i_7]
                        attempted_3 = tmp224 - exchanged_3
                        repaired_4 = tmp220 * attempted_3
                        source_5 = tmp225 + i_7
                        for layer_3 in range(1, layers):
                            tmp227 = twins.splat(0.0)
                            layer_mode_here_1 = layer_mode[layer_3]
                            for n_18 in range(ties):
                                tmp228 = tmp218 + n_18
                                tmp229 = twins.splat(float(fails[tmp228] * int((layer_mode_here_1 == tied[tmp228]))))
                                tmp227 = tmp227 + tmp229
                            tmp230 = repaired_4 * tmp227
                            tmp231 = (layer_3 * tallies + counts_after_1) * states
                            for r_4 in range(first_route_here_2, first_route_here_3):
                                count_repair_coefficient = tmp230 * route_chance[r_4]
                                tmp232 = route_to[r_4] < 0
                                state_after_1 = 0
                                if tmp232:
                                    state_after_1 = i_7
                                else:
                                    state_after_1 = route_to[r_4]
                                target_2 = tmp231 + state_after_1
                                twins.add_flow(out, source_5, target_2, True, tmp215, tmp226, count_repair_coefficient)

        # Flows: lemon, take back.
        for m_7 in range(modes):
            tmp233 = 1 + m_7
            mode_in_time_here_1 = mode_in_time[m_7]
            mode_overruns_here_1 = mode_overruns[m_7]
            for v_7 in range(first_visit[m_7], first_visit[tmp233]):
                tmp234 = v_7 * states
                for c_18 in range(tallies):
                    tmp235 = (kind_of[c_18] * visits + v_7) * states
                    over_limit_4 = int((next_tally[c_18 * visits + v_7] < 0))
                    too_many_5 = in_lemon_period * float(over_limit_4)
                    tmp236 = 1.0 - too_many_5
                    tmp237 = in_warranty * tmp236
                    bought_back_4 = tmp161 * tmp236
                    tmp238 = tmp236 - bought_back_4
                    tmp239 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number[c_18]])
                    for i_8 in range(states):
                        tmp240 = tmp142 + (tmp235 + i_8)
                        exchanged_4 = tmp237 * replaces[tmp234 + i_8]
                        attempted_4 = tmp238 - exchanged_4
                        overrun_1 = tmp239 * attempted_4
                        lemon_1 = too_many_5 + overrun_1
                        for layer_4 in range(layers):
                            tmp241 = float(1 - int((layer_4 == 0 and tmp148)))
                            lemon_coefficient = lemon_1 * (refund_chance + replacements * tmp241)
                            source_6 = (layer_4 * tallies + c_18) * states + i_8
                            twins.add_flow(out, source_6, -1, False, tmp233, tmp240, lemon_coefficient)
                            take_back_coefficient = bought_back_4 + exchanged_4 * tmp241
                            twins.add_flow(out, source_6, -1, False, tmp233, tmp240, take_back_coefficient)

        # Flows: new unit.
        for m_8 in range(modes):
            tmp242 = 1 + m_8
            mode_in_time_here_2 = mode_in_time[m_8]
            mode_overruns_here_2 = mode_overruns[m_8]
            for v_8 in range(first_visit[m_8], first_visit[tmp242]):
                tmp243 = v_8 * states
                for c_19 in range(tallies):
                    tmp244 = (kind_of[c_19] * visits + v_8) * states
                    over_limit_5 = int((next_tally[c_19 * visits + v_8] < 0))
                    too_many_6 = in_lemon_period * float(over_limit_5)
                    tmp245 = 1.0 - too_many_6
                    tmp246 = in_warranty * tmp245
                    bought_back_5 = tmp161 * tmp245
                    tmp247 = tmp245 - bought_back_5
                    tmp248 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number[c_19]])
                    tmp249 = (tmp145 + c_19) * states
                    for i_9 in range(states):
                        tmp250 = tmp142 + (tmp244 + i_9)
                        exchanged_5 = tmp246 * replaces[tmp243 + i_9]
                        attempted_5 = tmp247 - exchanged_5
                        overrun_2 = tmp248 * attempted_5
                        lemon_2 = too_many_6 + overrun_2
                        replaced_1 = replacements * lemon_2 + exchanged_5
                        source_7 = tmp249 + i_9
                        for k_10 in range(tmp149):
                            kind_chance_2 = twins.splat(1.0)
                            tmp251 = k_10 * modes
                            for n_19 in range(modes):
                                tmp252 = 0 < has_mode[tmp251 + n_19]
                                tmp253 = twins.splat(0.0)
                                if tmp252:
                                    tmp253 = fraction[n_19]
                                else:
                                    tmp253 = 1.0 - fraction[n_19]
                                kind_chance_2 = kind_chance_2 * tmp253
                            tmp254 = replaced_1 * kind_chance_2
                            tmp255 = (tmp145 + k_10) * states
                            for e_3 in range(start_count):
                                start_states_here = start_states[e_3]
                                new_unit_coefficient = tmp254 * start[start_states_here]
                                target_3 = tmp255 + start_states_here
                                twins.add_flow(out, source_7, target_3, False, tmp242, tmp250, new_unit_coefficient)

        tmp256 = in_lemon_period * refund_chance
        tmp257 = in_lemon_period * replacements
        tmp258 = in_lemon_period * customer_losses
        tmp259 = in_lemon_period * customer_losses_1
        tmp260 = in_lemon_period * extension_losses
        tmp261 = in_lemon_period * in_warranty
        tmp262 = groups_coefficient * customer_losses_1
        tmp263 = groups_coefficient * extension_losses
        tmp264 = groups_coefficient * in_warranty
        tmp265 = groups_coefficient * extension_cost

        # Flows: groups.
        for c_20 in range(tallies):
            tmp266 = (tmp145 + c_20) * states
            for i_10 in range(states):
                source_8 = tmp266 + i_10
                twins.add_earning(out, source_8, 3, tmp70, tmp144, tmp256)
                twins.add_earning(out, source_8, 4, tmp71, tmp144, in_lemon_period)
                twins.add_earning(out, source_8, 2, tmp71, tmp144, tmp257)
                replacement_cost_2 = replacements * replacement_cost[i_10]
                tmp267 = in_lemon_period * replacement_cost_2
                twins.add_earning(out, source_8, 14, tmp71, tmp144, tmp267)
                twins.add_earning(out, source_8, 16, tmp71, tmp144, tmp267)
                twins.add_earning(out, source_8, 11, tmp71, tmp144, tmp258)
                twins.add_earning(out, source_8, 13, tmp71, tmp144, tmp256)
                refund_cost_1 = refund_chance * price[i_10]
                twins.add_earning(out, source_8, 15, tmp71, tmp144, in_lemon_period * refund_cost_1)
                salvage_2 = salvage[i_10]
                twins.add_earning(out, source_8, 10, tmp71, tmp144, in_lemon_period * salvage_2)
                twins.add_earning(out, source_8, 1, tmp72, tmp144, in_lemon_period)
                twins.add_earning(out, source_8, 11, tmp72, tmp144, tmp259)
                twins.add_earning(out, source_8, 8, tmp72, tmp144, tmp260)
                twins.add_earning(out, source_8, 5, tmp73, tmp144, tmp261)
                twins.add_earning(out, source_8, 6, tmp74, tmp144, in_lemon_period)
                twins.add_earning(out, source_8, 1, tmp75, tmp144, groups_coefficient)
                twins.add_earning(out, source_8, 11, tmp75, tmp144, tmp262)
                twins.add_earning(out, source_8, 8, tmp75, tmp144, tmp263)
                twins.add_earning(out, source_8, 5, tmp76, tmp144, tmp264)
                twins.add_earning(out, source_8, 7, tmp77, tmp144, tmp265)
                twins.add_earning(out, source_8, 17, tmp78, tmp144, in_lemon_period)

        # Flows: lemon by a group.
        for c_21 in range(tallies):
            for i_11 in range(states):
                for layer_5 in range(layers):
                    source_9 = (layer_5 * tallies + c_21) * states + i_11
                    twins.add_flow(out, source_9, -1, False, tmp70, tmp144, in_lemon_period)

    replaces_1 = twins.buffer(work, tmp146)
    tmp268 = 14 + modes
    tmp269 = tmp268 + visit_numbers
    tmp270 = tmp269 + modes
    tmp271 = tmp270 + tmp146
    tmp272 = modes * states
    tmp273 = tmp271 + tmp272
    tmp274 = tmp273 + tmp272
    tmp275 = tmp274 + tmp272
    tmp276 = tmp275 + modes
    tmp277 = tmp276 + visit_numbers
    tmp278 = tmp277 + states
    tmp279 = tmp278 + states
    tmp280 = tmp279 + states
    tmp281 = tmp280 + modes
    tmp282 = tmp281 + modes
    tmp283 = tmp282 + routes
    tmp284 = tmp283 + states

    def flow_inputs(x, out):
        t_2 = x[0]
        in_warranty_1 = twins.choose(twins.at_most(t_2, length), twins.splat(1.0), twins.splat(0.0))
        in_lemon_period_1 = in_warranty_1 * twins.choose(twins.at_most(t_2, lemon_period), twins.splat(1.0), twins.splat(0.0))
        tmp285 = 1.0 - in_warranty_1
        tmp286 = length - t_2

        # Tabulate replaces.
        for v_9 in range(visits):
            tmp287 = v_9 * states
            for i_12 in range(states):
                tmp288 = tmp287 + i_12
                tmp289 = twins.splat(1.0)
                tmp290 = tmp288 * switch_count
                for n_20 in range(switch_count):
                    tmp289 = tmp289 * twins.choose(twins.at_most(switches[tmp290 + n_20], tmp286), twins.splat(-1.0), twins.splat(1.0))
                replaces_1[tmp288] = 0.5 - 0.5 * tmp289

        out[0] = -in_lemon_period_1
        out[1] = in_lemon_period_1
        out[2] = in_warranty_1
        out[3] = tmp285
        out[4] = extension_repair_loss
        out[5] = overrun_mark
        out[6] = too_many_mark
        out[7] = passed_mark
        out[8] = refund_chance
        out[9] = replacement_loss
        out[10] = repair_loss
        out[11] = repair_loss * in_warranty_1
        out[12] = extension_repair_loss * tmp285
        out[13] = 1.0 - in_lemon_period_1
        for i_13 in range(modes):
            out[14 + i_13] = mark[i_13]

        for i_14 in range(visit_numbers):
            out[tmp268 + i_14] = in_time[i_14]

        for i_15 in range(modes):
            out[tmp269 + i_15] = mode_in_time[i_15]

        for i_16 in range(tmp146):
            out[tmp270 + i_16] = replaces_1[i_16]

        for i_17 in range(tmp272):
            out[tmp271 + i_17] = extension_repair_cost[i_17]

        for i_18 in range(tmp272):
            out[tmp273 + i_18] = long_repair_cost[i_18]

        for i_19 in range(tmp272):
            out[tmp274 + i_19] = repair_cost[i_19]

        for i_20 in range(modes):
            out[tmp275 + i_20] = mode_overruns[i_20]

        for i_21 in range(visit_numbers):
            out[tmp276 + i_21] = overruns[i_21]

        for i_22 in range(states):
            out[tmp277 + i_22] = replacement_cost[i_22]

        for i_23 in range(states):
            out[tmp278 + i_23] = price[i_23]

        for i_24 in range(states):
            out[tmp279 + i_24] = salvage[i_24]

        for i_25 in range(modes):
            out[tmp280 + i_25] = repair_cost_step[i_25]

        for i_26 in range(modes):
            out[tmp281 + i_26] = extension_cost_step[i_26]

        for i_27 in range(routes):
            out[tmp282 + i_27] = route_chance[i_27]

        for i_28 in range(states):
            out[tmp283 + i_28] = start[i_28]

        for i_29 in range(modes):
            out[tmp284 + i_29] = fraction[i_29]

    tmp291 = tmp144 + 1
    scales = twins.buffer(work, tmp291)
    visit_rate = twins.buffer(work, tmp143)

    # Tabulate visit_rate.
    for k_11 in range(kinds):
        tmp292 = k_11 * visits
        tmp293 = k_11 * modes
        for m_9 in range(modes):
            tmp294 = m_9 * states
            tmp295 = m_9 * ties
            for v_10 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp296 = (tmp292 + v_10) * states
                visit_chance_1 = twins.splat(1.0)
                tmp297 = v_10 * ties
                for n_21 in range(ties):
                    tmp298 = 0 < fails[tmp297 + n_21]
                    tmp299 = twins.splat(0.0)
                    if tmp298:
                        tmp300 = induces[tmp295 + n_21] * float(has_mode[tmp293 + tied[v_10 * ties + n_21]])
                        tmp299 = tmp300
                    else:
                        tmp301 = induces[tmp295 + n_21] * float(has_mode[tmp293 + tied[v_10 * ties + n_21]])
                        tmp299 = 1.0 - tmp301
                    visit_chance_1 = visit_chance_1 * tmp299
                for i_30 in range(states):
                    visit_rate[tmp296 + i_30] = visit_chance_1 * rate[tmp294 + i_30]

    scales[0] = twins.splat(1.0)
    for i_31 in range(wear_steps):
        scales[1 + i_31] = wear_rate[i_31]

    for i_32 in range(tmp143):
        scales[tmp142 + i_32] = visit_rate[i_32]

    scales[tmp144] = twins.splat(float(int((0 < groups))))
    tmp302 = layers * states * tallies
    kind_of_weight = twins.buffer(work, 18)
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
    kind_of_weight[13] = twins.splat(1.0)
    kind_of_weight[14] = twins.splat(2.0)
    kind_of_weight[15] = twins.splat(3.0)
    kind_of_weight[16] = twins.splat(4.0)
    kind_of_weight[17] = twins.splat(0.0)
    first_unit = twins.buffer(work, tmp302)
    twins.fill(first_unit, tmp302, 0.0)

    # Tabulate first_unit.
    for k_12 in range(kinds):
        tmp303 = (tmp145 + k_12) * states
        kind_chance_3 = twins.splat(1.0)
        tmp304 = k_12 * modes
        for n_22 in range(modes):
            tmp305 = 0 < has_mode[tmp304 + n_22]
            tmp306 = twins.splat(0.0)
            if tmp305:
                tmp306 = fraction[n_22]
            else:
                tmp306 = 1.0 - fraction[n_22]
            kind_chance_3 = kind_chance_3 * tmp306
        for i_33 in range(states):
            first_unit[tmp303 + i_33] = first_unit[tmp303 + i_33] + kind_chance_3 * first_start[i_33]

    tmp307 = extension + length
    tmp308 = tmp146 * switch_count
    tmp309 = 4 + tmp308
    tmp310 = tmp309 + modes
    changes = twins.buffer(work, tmp310)
    switch_times = twins.buffer(work, tmp308)

    # Tabulate switch_times.
    for v_11 in range(visits):
        tmp311 = v_11 * states
        for i_34 in range(states):
            tmp312 = (tmp311 + i_34) * switch_count
            for n_23 in range(switch_count):
                tmp313 = tmp312 + n_23
                switch_times[tmp313] = length - switches[tmp313]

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
    for i_35 in range(tmp308):
        changes[4 + i_35] = switch_times[i_35]

    for i_36 in range(modes):
        changes[tmp309 + i_36] = onsets[i_36]

    tmp314 = tmp302 + 18
    life = twins.buffer(work, 2 * tmp314)

    # Solve for life: the values, and then their errors.
    twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp284 + modes, True, scales, tmp291, states), tmp302, tmp79, 18, weights, 5, kind_of_weight, first_unit, tmp307, changes, tmp310, life)
    reward_salvage = life[10]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_maintenance_cost = life[9]
    reward_replacement_cost = life[14]
    reward_refund_cost = life[15]
    tmp315 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp316 = 0 < renews
    tmp317 = twins.mask_of(tmp316) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = life[12]
    tmp318 = discount_rate * reward_discounted_length
    survives = twins.splat(0.0)
    for c_22 in range(tallies):
        tmp319 = twins.splat(0.0)
        tmp320 = (tmp145 + c_22) * states
        for i_37 in range(states):
            tmp319 = tmp319 + life[18 + (tmp320 + i_37)]
        survives = survives + tmp319

    tmp321 = tmp1 * tmp307
    reward_discounted_refunds = life[13]
    cycles = twins.splat(0.0)
    reward_refunds = life[3]
    tmp322 = reward_refunds + survives
    tmp323 = twins.splat(1.0) / tmp322
    tmp324 = twins.exp(tmp321)
    tmp325 = survives * tmp324
    tmp326 = twins.splat(1.0) / (tmp318 + tmp325 + reward_discounted_refunds)
    if tmp316:
        cycles = tmp323
    tmp327 = not tmp316
    if tmp327:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp317, tmp326, cycles)
    expected_cost = tmp315 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_3 = reward_replacement_cost * discounted_cycles
    refund_cost_2 = reward_refund_cost * discounted_cycles
    extension_cost_3 = reward_extension_cost * discounted_cycles
    maintenance_cost = reward_maintenance_cost * discounted_cycles
    tmp328 = -reward_salvage
    salvage_3 = tmp328 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp329 = tmp1 * length
    reward_extension_losses = life[8]
    reward_customer_losses = life[11]
    reward_customer_share = life[16]
    cost_rate = expected_cost / expected_length
    tmp330 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements_1 = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp331 = twins.exp(tmp329)
    tmp332 = extension_price * survives * tmp331
    tmp333 = tmp332 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp333 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp330 * survives * tmp331

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_3
    values.refund_cost = refund_cost_2
    values.extension_cost = extension_cost_3
    values.maintenance_cost = maintenance_cost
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
    reward_discounted_refunds_error = life[tmp314 + 13]
    reward_discounted_length_error = life[tmp314 + 12]
    survives_error = twins.splat(0.0)
    for c_23 in range(tallies):
        tmp334 = twins.splat(0.0)
        tmp335 = (tmp145 + c_23) * states
        for i_38 in range(states):
            tmp336 = 18 + (tmp335 + i_38)
            tmp334 = tmp334 + (life[tmp314 + tmp336] + twins.magnitude(life[tmp336]) * 8.881784197001252e-16)
        survives_error = survives_error + tmp334

    tmp337 = 2.0 * (twins.magnitude(tmp318) * 2.220446049250313e-16) + reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp325, 1.3322676295501878e-15 + twins.magnitude(tmp321) * 4.440892098500626e-16)
    tmp338 = 8.881784197001252e-16 + twins.carry(tmp326, tmp337 + twins.magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + twins.carry(tmp324, survives_error))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = life[tmp314 + 3]
    tmp339 = twins.carry(tmp323, 8.881784197001252e-16 + twins.carry(tmp323, reward_refunds_error + survives_error + twins.magnitude(tmp322) * 2.220446049250313e-16))
    if tmp316:
        cycles_error = tmp339
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp317, twins.carry(tmp326, tmp338), cycles_error)
    reward_repair_cost_error = life[tmp314 + 5]
    reward_long_repair_cost_error = life[tmp314 + 6]
    reward_extension_cost_error = life[tmp314 + 7]
    reward_maintenance_cost_error = life[tmp314 + 9]
    reward_salvage_error = life[tmp314 + 10]
    reward_replacement_cost_error = life[tmp314 + 14]
    reward_refund_cost_error = life[tmp314 + 15]
    tmp340 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(tmp328) * 2.220446049250313e-16
    tmp341 = tmp340 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp342 = tmp341 + twins.magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp315, discounted_cycles_error) + twins.carry(discounted_cycles, tmp342)
    repair_cost_error = twins.magnitude(repair_cost_3) * 2.220446049250313e-16 + twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.magnitude(long_repair_cost_2) * 2.220446049250313e-16 + twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.magnitude(replacement_cost_3) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.magnitude(refund_cost_2) * 2.220446049250313e-16 + twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.magnitude(extension_cost_3) * 2.220446049250313e-16 + twins.carry(reward_extension_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = twins.magnitude(maintenance_cost) * 2.220446049250313e-16 + twins.carry(reward_maintenance_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = twins.carry(tmp328, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.magnitude(salvage_3) * 2.220446049250313e-16
    reward_length_error = life[tmp314]
    expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp314 + 8]
    reward_customer_losses_error = life[tmp314 + 11]
    reward_customer_share_error = life[tmp314 + 16]
    tmp343 = 1.5543122344752192e-15 + twins.magnitude(tmp329) * 2.220446049250313e-16
    tmp344 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + twins.carry(extension_price * tmp331, survives_error) + twins.carry(tmp332, tmp343)
    tmp345 = tmp344 + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16 + twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp333, discounted_cycles_error) + twins.carry(discounted_cycles, tmp345)
    tmp346 = twins.splat(1.0) / expected_length
    tmp347 = 1.1102230246251565e-15 + twins.carry(tmp346, expected_length_error)
    cost_rate_error = twins.carry(tmp346, expected_cost_error) + twins.carry(cost_rate, tmp347)
    customer_cost_rate_error = twins.carry(tmp346, customer_cost_error) + twins.carry(customer_cost_rate, tmp347)
    revenue_error = twins.carry(tmp330 * tmp331, survives_error) + twins.carry(tmp332, discounted_cycles_error) + twins.carry(revenue, tmp343)
    reward_repairs_error = life[tmp314 + 1]
    repairs_error = twins.magnitude(repairs_1) * 2.220446049250313e-16 + twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp314 + 2]
    replacements_error = twins.magnitude(replacements_1) * 2.220446049250313e-16 + twins.carry(reward_replacements, cycles_error) + twins.carry(cycles, reward_replacements_error)
    refunds_error = twins.magnitude(refunds) * 2.220446049250313e-16 + twins.carry(reward_refunds, cycles_error) + twins.carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp314 + 4]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
    errors.maintenance_cost = maintenance_cost_error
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
        'claim_types': (),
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
        'refunds_all': (),
        'renews': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'stepped_modes': (),
        'stepped_places': (),
        'stepped_repairs': (),
        'steps': (),
        'switch_count': (),
        'tallies': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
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
        'first_route': ('modes_and_one',),
        'first_step': ('moves',),
        'first_tally': ('group_kinds',),
        'first_visit': ('modes_and_one',),
        'group_of': ('group_kinds',),
        'has_defect': ('defects',),
        'has_mode': ('kinds', 'modes'),
        'is_counted': ('moves',),
        'is_lead': ('group_kinds',),
        'is_present': ('claim_types', 'ties'),
        'joint_at': ('group_kinds',),
        'kind_at': ('group_kinds',),
        'kind_of': ('tallies',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'repaired_stepped_mode': ('stepped_repairs',),
        'repairing_claim_type': ('stepped_repairs',),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'stepped_at': ('stepped_modes',),
        'stepped_kind': ('stepped_modes',),
        'stepped_mode': ('stepped_modes',),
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
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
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
        'maintenance_cost': (),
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
    work, carries_on, claim_types, defects, first_kinds, group_kinds, group_tallies, groups,
    kinds, layers, modes, modes_and_one, moves, pairs, places, refunds_all, routes, start_count,
    states, stepped_modes, stepped_places, stepped_repairs, steps, switch_count, tallies, ties,
    visit_numbers, visits, wear_steps, claim_type_kind, claim_type_mode, claim_type_move,
    claim_type_visit, degree, fails, first_defect, first_move, first_route, first_step,
    first_tally, first_visit, group_of, has_defect, has_mode, is_counted, is_lead, is_present,
    joint_at, kind_at, kind_of, last_defect, last_move, layer_mode, next_tally, pair_left,
    pair_right, pair_to, repaired_stepped_mode, repairing_claim_type, route_to, start_states,
    step_fits, step_to, stepped_at, stepped_kind, stepped_mode, tally_count, tally_size,
    tally_visits, tied, visit_number, wear_from, wear_to, discount_rate, extension,
    extension_price, extension_repair_loss, free_period, lemon_period, length, offset_age,
    overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
    defect_fraction, extension_cost_step, extension_repair_cost, first_start, fraction, in_time,
    induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate,
    repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start, switches,
    wear_rate, lifetimes, values, errors
):
    """One unit's Kolmogorov system, inside a renewal equation. 1094 operations."""
    tmp1 = -discount_rate
    tmp2 = not twins.in_every_lane(twins.equal(tmp1, twins.splat(0.0)))
    time_factors = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, claim_types)
    claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate claims_per_hazard.
    for u in range(claim_types):
        visit_chance = twins.splat(1.0)
        tmp3 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp4 = 0 < fails[tmp3 + n]
            tmp5 = twins.splat(0.0)
            if tmp4:
                tmp6 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp5 = tmp6
            else:
                tmp7 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp5 = 1.0 - tmp7
            visit_chance = visit_chance * tmp5
        claims_per_hazard[u] = rate[claim_type_mode[u] * states] * visit_chance

    tmp8 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp8:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp8:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(claim_types):
        passing_per_hazard[u_1] = thinning * mode_in_time[claim_type_mode[u_1]] * claims_per_hazard[u_1]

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
    claim_type_repairs = twins.buffer(work, claim_types)

    # Tabulate claim_type_repairs.
    for u_2 in range(claim_types):
        tmp16 = twins.splat(0.0)
        tmp17 = claim_type_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tmp16 = tmp16 + mark[tied[tmp18]] * float(fails[tmp18])
        claim_type_repairs[u_2] = tmp16

    earlier_repairs = twins.buffer(work, stepped_places)
    claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(claim_types):
        tmp19 = twins.splat(0.0)
        tmp20 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp21 = tmp20 + n_3
            tied_here = tied[tmp21]
            tmp22 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp21])
            tmp19 = tmp19 + tmp22
        claim_type_repair_cost[u_3] = tmp19

    claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_4 in range(claim_types):
        tmp23 = twins.splat(0.0)
        tmp24 = claim_type_visit[u_4] * ties
        for n_4 in range(ties):
            tmp25 = tmp24 + n_4
            tied_here_1 = tied[tmp25]
            tmp26 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states] * float(fails[tmp25])
            tmp23 = tmp23 + tmp26
        claim_type_long_repair_cost[u_4] = tmp23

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
    new_repairs = twins.buffer(work, stepped_modes)
    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs_1 = twins.buffer(work, stepped_places)
    lifetimes_out_6 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_extension_cost.
    for u_5 in range(claim_types):
        tmp27 = twins.splat(0.0)
        tmp28 = claim_type_visit[u_5] * ties
        for n_5 in range(ties):
            tmp29 = tmp28 + n_5
            tied_here_2 = tied[tmp29]
            tmp30 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * float(fails[tmp29])
            tmp27 = tmp27 + tmp30
        claim_type_extension_cost[u_5] = tmp27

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
    tmp60 = tmp59 + modes
    tmp61 = tmp60 + visit_numbers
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
    kind_of_weight = twins.buffer(work, 18)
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

    tmp93 = tmp82 + 18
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
    tmp103 = tmp93 + 11
    tmp104 = tmp93 + 14
    tmp105 = tmp93 + 15
    tmp106 = tmp93 + 16

    def terms(x, out):
        age = x[0]
        outlasts_period = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)
        tmp107 = twins.minimum(age, lemon_period)
        tmp108 = twins.log(tmp107)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(modes):
            at_2[0] = tmp107
            at_2[1] = tmp108
            twins.call(lifetimes[m_2], at_2, lifetimes_out_2)
            cumulative_hazard = lifetimes_out_2[0]
            cumulative_hazards_1[m_2] = twins.minimum(twins.splat(1e+100), cumulative_hazard)

        # Tabulate mean_changes.
        for u_6 in range(claim_types):
            claim_type_move_here = claim_type_move[u_6]
            tmp109 = claims_per_hazard[u_6] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_6]
            mean_changes_1[claim_type_move_here] = mean_changes_1[claim_type_move_here] + tmp109 * cumulative_hazards_1[claim_type_mode[u_6]]

        # Tabulate chance.
        for k_2 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d in range(first_defect[k_2], last_defect[k_2]):
                tmp110 = 0 < has_defect[d]
                tmp111 = twins.splat(0.0)
                if tmp110:
                    tmp111 = defect_fraction[d]
                else:
                    tmp111 = 1.0 - defect_fraction[d]
                kind_chance_1 = kind_chance_1 * tmp111
            tmp112 = twins.splat(0.0)
            for w in range(first_move[k_2], last_move[k_2]):
                tmp112 = tmp112 + mean_changes_1[w]
            tmp113 = twins.exp(-tmp112)
            chance_1[kind_at[k_2]] = chance_1[kind_at[k_2]] + kind_chance_1 * tmp113

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_7 in range(claim_types):
            mean_moves_1[claim_type_move[u_7]] = mean_moves_1[claim_type_move[u_7]] + passing_per_hazard[u_7] * cumulative_hazards_1[claim_type_mode[u_7]]

        # Tabulate chance.
        for k_3 in range(group_kinds):
            first_move_here = first_move[k_3]
            last_move_here = last_move[k_3]
            kind_at_here = kind_at[k_3]
            first_tally_here = first_tally[k_3]
            for c in range(tally_count[k_3]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp114 = kind_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp115 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp114] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance_1[kind_at_here + step_to_here] = chance_1[kind_at_here + step_to_here] + tmp115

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
            tmp116 = group_of[k_4] * visit_numbers
            first_tally_here_1 = first_tally[k_4]
            joint_at_here = joint_at[k_4]
            tmp117 = float(is_lead[k_4])
            for c_1 in range(tally_count[k_4]):
                group_visits_1[tmp116 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp116 + tally_visits[first_tally_here_1 + c_1]] + tmp117 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp118 = (1 + g) * visit_numbers
            tmp119 = g * visit_numbers
            for n_9 in range(degree[g]):
                group_visits_here = group_visits_1[tmp119 + n_9]
                for j_2 in range(visit_numbers - n_9):
                    earlier_groups_1[tmp118 + (n_9 + j_2)] = earlier_groups_1[tmp118 + (n_9 + j_2)] + group_visits_here * earlier_groups_1[tmp119 + j_2]

        twins.fill(later_groups_1, tmp13, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp120 = (tmp12 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp120] = later_groups_1[tmp120] + passes_here
            later_groups_1[tmp120 + 1] = later_groups_1[tmp120 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp120 + 2] = later_groups_1[tmp120 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp121 = tmp15 - r
            tmp122 = (1 + r) * visit_numbers
            tmp123 = tmp121 * visit_numbers
            tmp124 = r * visit_numbers
            for n_10 in range(degree[tmp121]):
                group_visits_here_1 = group_visits_1[tmp123 + n_10]
                for j_4 in range(visit_numbers - n_10):
                    tmp125 = (tmp122 + j_4) * 3
                    tmp126 = (tmp124 + (n_10 + j_4)) * 3
                    later_groups_1[tmp125] = later_groups_1[tmp125] + group_visits_here_1 * later_groups_1[tmp126]
                    later_groups_1[tmp125 + 1] = later_groups_1[tmp125 + 1] + group_visits_here_1 * later_groups_1[tmp126 + 1]
                    later_groups_1[tmp125 + 2] = later_groups_1[tmp125 + 2] + group_visits_here_1 * later_groups_1[tmp126 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp127 = g_1 * visit_numbers
            tmp128 = (tmp15 - g_1) * visit_numbers
            for n_11 in range(degree[g_1]):
                tmp129 = (tmp127 + n_11) * 3
                tmp130 = tmp129 + 1
                tmp131 = tmp129 + 2
                for j_5 in range(visit_numbers - n_11):
                    earlier_groups_here = earlier_groups_1[tmp127 + j_5]
                    tmp132 = (tmp128 + (n_11 + j_5)) * 3
                    others_1[tmp129] = others_1[tmp129] + earlier_groups_here * later_groups_1[tmp132]
                    others_1[tmp130] = others_1[tmp130] + earlier_groups_here * later_groups_1[tmp132 + 1]
                    others_1[tmp131] = others_1[tmp131] + earlier_groups_here * later_groups_1[tmp132 + 2]

        for k_5 in range(first_kinds):
            tmp133 = twins.splat(0.0)
            joint_at_here_1 = joint_at[k_5]
            tmp134 = group_of[k_5] * visit_numbers
            first_tally_here_2 = first_tally[k_5]
            for c_2 in range(tally_count[k_5]):
                tmp135 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp134 + tally_visits[first_tally_here_2 + c_2]) * 3]
                tmp133 = tmp133 + tmp135
            outlasts_period = outlasts_period + tmp133

        # Tabulate alive.
        for k_6 in range(group_kinds):
            tmp136 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_6]
            tmp137 = group_of[k_6] * visit_numbers
            first_tally_here_3 = first_tally[k_6]
            for c_3 in range(tally_count[k_6]):
                tmp138 = chance_1[joint_at_here_2 + c_3] * others_1[(tmp137 + tally_visits[first_tally_here_3 + c_3]) * 3]
                tmp136 = tmp136 + tmp138
            alive[k_6] = tmp136

        tmp139 = twins.splat(1.0) / twins.maximum(twins.splat(1e-300), outlasts_period)
        twins.fill(earlier_repairs_1, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(stepped_repairs):
            repaired_stepped_mode_here = repaired_stepped_mode[y]
            stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
            repairing_claim_type_here = repairing_claim_type[y]
            first_step_here = first_step[claim_type_move[repairing_claim_type_here]]
            stepped_at_here = stepped_at[repaired_stepped_mode_here]
            joint_at_here_3 = joint_at[stepped_kind_here]
            tmp140 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here]]
            for c_4 in range(tally_count[stepped_kind_here]):
                tmp141 = first_step_here + c_4
                earlier_repairs_1[stepped_at_here + step_to[tmp141]] = earlier_repairs_1[stepped_at_here + step_to[tmp141]] + tmp140 * float(step_fits[tmp141]) * chance_1[joint_at_here_3 + c_4]

        # Tabulate repairs_in_period.
        for r_1 in range(stepped_modes):
            stepped_kind_here_1 = stepped_kind[r_1]
            tmp142 = twins.splat(0.0)
            stepped_at_here_1 = stepped_at[r_1]
            tmp143 = group_of[stepped_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[stepped_kind_here_1]
            for c_5 in range(tally_count[stepped_kind_here_1]):
                tmp144 = earlier_repairs_1[stepped_at_here_1 + c_5] * others_1[(tmp143 + tally_visits[first_tally_here_4 + c_5]) * 3]
                tmp142 = tmp142 + tmp144
            repairs_in_period[r_1] = tmp142

        tmp145 = twins.exp(discount_rate * age)

        def weights(x, out):
            t = x[0]
            log_t = x[1]
            discount = twins.splat(1.0)
            if tmp2:
                tmp146 = twins.exp(tmp1 * t)
                discount = tmp146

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
            for u_8 in range(claim_types):
                claim_type_move_here_1 = claim_type_move[u_8]
                tmp147 = claims_per_hazard[u_8] - float(1 - is_counted[claim_type_move_here_1]) * passing_per_hazard[u_8]
                mean_changes[claim_type_move_here_1] = mean_changes[claim_type_move_here_1] + tmp147 * cumulative_hazards[claim_type_mode[u_8]]

            # Tabulate chance.
            for k_7 in range(group_kinds):
                kind_chance_2 = twins.splat(1.0)
                for d_1 in range(first_defect[k_7], last_defect[k_7]):
                    tmp148 = 0 < has_defect[d_1]
                    tmp149 = twins.splat(0.0)
                    if tmp148:
                        tmp149 = defect_fraction[d_1]
                    else:
                        tmp149 = 1.0 - defect_fraction[d_1]
                    kind_chance_2 = kind_chance_2 * tmp149
                tmp150 = twins.splat(0.0)
                for w_2 in range(first_move[k_7], last_move[k_7]):
                    tmp150 = tmp150 + mean_changes[w_2]
                tmp151 = twins.exp(-tmp150)
                chance[kind_at[k_7]] = chance[kind_at[k_7]] + kind_chance_2 * tmp151

            twins.fill(mean_moves, moves, 0.0)

            # Tabulate mean_moves.
            for u_9 in range(claim_types):
                mean_moves[claim_type_move[u_9]] = mean_moves[claim_type_move[u_9]] + passing_per_hazard[u_9] * cumulative_hazards[claim_type_mode[u_9]]

            # Tabulate chance.
            for k_8 in range(group_kinds):
                first_move_here_1 = first_move[k_8]
                last_move_here_1 = last_move[k_8]
                kind_at_here_1 = kind_at[k_8]
                first_tally_here_5 = first_tally[k_8]
                for c_6 in range(tally_count[k_8]):
                    tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                    tmp152 = kind_at_here_1 + c_6
                    for w_3 in range(first_move_here_1, last_move_here_1):
                        step_to_here_1 = step_to[c_6 + first_step[w_3]]
                        tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                        tmp153 = float(tally_size_here_3 - tally_size_here_2) * chance[tmp152] * mean_moves[w_3] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                        chance[kind_at_here_1 + step_to_here_1] = chance[kind_at_here_1 + step_to_here_1] + tmp153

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
                tmp154 = group_of[k_9] * visit_numbers
                first_tally_here_6 = first_tally[k_9]
                joint_at_here_4 = joint_at[k_9]
                tmp155 = float(is_lead[k_9])
                for c_7 in range(tally_count[k_9]):
                    group_visits[tmp154 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp154 + tally_visits[first_tally_here_6 + c_7]] + tmp155 * chance[joint_at_here_4 + c_7]

            # Tabulate earlier_groups.
            for g_2 in range(groups):
                tmp156 = (1 + g_2) * visit_numbers
                tmp157 = g_2 * visit_numbers
                for n_12 in range(degree[g_2]):
                    group_visits_here_2 = group_visits[tmp157 + n_12]
                    for j_6 in range(visit_numbers - n_12):
                        earlier_groups[tmp156 + (n_12 + j_6)] = earlier_groups[tmp156 + (n_12 + j_6)] + group_visits_here_2 * earlier_groups[tmp157 + j_6]

            twins.fill(later_groups, tmp13, 0.0)

            # Tabulate later_groups.
            for j_7 in range(visit_numbers):
                tmp158 = (tmp12 + j_7) * 3
                passes_here_1 = passes[j_7]
                later_groups[tmp158] = later_groups[tmp158] + passes_here_1
                later_groups[tmp158 + 1] = later_groups[tmp158 + 1] + overruns[j_7] * passes_here_1
                later_groups[tmp158 + 2] = later_groups[tmp158 + 2] + in_time[j_7] * passes_here_1

            # Tabulate later_groups.
            for r_2 in range(groups):
                tmp159 = tmp15 - r_2
                tmp160 = (1 + r_2) * visit_numbers
                tmp161 = tmp159 * visit_numbers
                tmp162 = r_2 * visit_numbers
                for n_13 in range(degree[tmp159]):
                    group_visits_here_3 = group_visits[tmp161 + n_13]
                    for j_8 in range(visit_numbers - n_13):
                        tmp163 = (tmp160 + j_8) * 3
                        tmp164 = (tmp162 + (n_13 + j_8)) * 3
                        later_groups[tmp163] = later_groups[tmp163] + group_visits_here_3 * later_groups[tmp164]
                        later_groups[tmp163 + 1] = later_groups[tmp163 + 1] + group_visits_here_3 * later_groups[tmp164 + 1]
                        later_groups[tmp163 + 2] = later_groups[tmp163 + 2] + group_visits_here_3 * later_groups[tmp164 + 2]

            # Tabulate others.
            for g_3 in range(groups):
                tmp165 = g_3 * visit_numbers
                tmp166 = (tmp15 - g_3) * visit_numbers
                for n_14 in range(degree[g_3]):
                    tmp167 = (tmp165 + n_14) * 3
                    tmp168 = tmp167 + 1
                    tmp169 = tmp167 + 2
                    for j_9 in range(visit_numbers - n_14):
                        earlier_groups_here_1 = earlier_groups[tmp165 + j_9]
                        tmp170 = (tmp166 + (n_14 + j_9)) * 3
                        others[tmp167] = others[tmp167] + earlier_groups_here_1 * later_groups[tmp170]
                        others[tmp168] = others[tmp168] + earlier_groups_here_1 * later_groups[tmp170 + 1]
                        others[tmp169] = others[tmp169] + earlier_groups_here_1 * later_groups[tmp170 + 2]

            for k_10 in range(first_kinds):
                tmp171 = twins.splat(0.0)
                joint_at_here_5 = joint_at[k_10]
                tmp172 = group_of[k_10] * visit_numbers
                first_tally_here_7 = first_tally[k_10]
                for c_8 in range(tally_count[k_10]):
                    tmp173 = chance[joint_at_here_5 + c_8] * others[(tmp172 + tally_visits[first_tally_here_7 + c_8]) * 3]
                    tmp171 = tmp171 + tmp173
                in_service = in_service + tmp171

            tmp174 = twins.maximum(twins.splat(1e-300), in_service)
            all_lemons_rate = twins.splat(0.0)
            twins.fill(too_many, moves, 0.0)
            twins.fill(too_long, moves, 0.0)
            twins.fill(repaired, moves, 0.0)

            # Tabulate verdicts.
            for k_11 in range(group_kinds):
                tally_count_here = tally_count[k_11]
                joint_at_here_6 = joint_at[k_11]
                tmp175 = group_of[k_11] * visit_numbers
                first_tally_here_8 = first_tally[k_11]
                for w_4 in range(first_move[k_11], last_move[k_11]):
                    first_step_here_1 = first_step[w_4]
                    for c_9 in range(tally_count_here):
                        step_fits_here = step_fits[first_step_here_1 + c_9]
                        chance_here = chance[joint_at_here_6 + c_9]
                        tmp176 = (tmp175 + tally_visits[first_tally_here_8 + c_9]) * 3
                        too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others[tmp176]
                        tmp177 = float(step_fits_here) * chance_here
                        too_long[w_4] = too_long[w_4] + tmp177 * others[tmp176 + 1]
                        repaired[w_4] = repaired[w_4] + tmp177 * others[tmp176 + 2]

            for u_10 in range(claim_types):
                claim_type_mode_here = claim_type_mode[u_10]
                claim_type_move_here_2 = claim_type_move[u_10]
                tmp178 = mode_overruns[claim_type_mode_here] * repaired[claim_type_move_here_2] + too_many[claim_type_move_here_2] + too_long[claim_type_move_here_2]
                all_lemons_rate = all_lemons_rate + tmp178 * claims_per_hazard[u_10] * hazards[claim_type_mode_here]

            lemons_rate = twins.splat(0.0)
            for u_11 in range(claim_types):
                claim_type_mode_here_1 = claim_type_mode[u_11]
                claim_type_move_here_3 = claim_type_move[u_11]
                repaired_here = repaired[claim_type_move_here_3]
                tmp179 = overrun_mark * (mode_overruns[claim_type_mode_here_1] * repaired_here + too_long[claim_type_move_here_3]) + too_many_mark * too_many[claim_type_move_here_3]
                tmp180 = (tmp179 + passed_mark * mode_in_time[claim_type_mode_here_1] * repaired_here) * mark[claim_type_mode_here_1] * claims_per_hazard[u_11]
                lemons_rate = lemons_rate + tmp180 * hazards[claim_type_mode_here_1]

            repairs_rate = twins.splat(0.0)
            for u_12 in range(claim_types):
                claim_type_mode_here_2 = claim_type_mode[u_12]
                tmp181 = mode_in_time[claim_type_mode_here_2] * claim_type_repairs[u_12] * claims_per_hazard[u_12] * hazards[claim_type_mode_here_2]
                repairs_rate = repairs_rate + tmp181 * repaired[claim_type_move[u_12]]

            rising_cost_rate = twins.splat(0.0)
            twins.fill(earlier_repairs, stepped_places, 0.0)

            # Tabulate earlier_repairs.
            for y_1 in range(stepped_repairs):
                repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
                stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_1]
                repairing_claim_type_here_1 = repairing_claim_type[y_1]
                first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here_1]]
                stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_1]
                joint_at_here_7 = joint_at[stepped_kind_here_2]
                tmp182 = passing_per_hazard[repairing_claim_type_here_1] * cumulative_hazards[claim_type_mode[repairing_claim_type_here_1]]
                for c_10 in range(tally_count[stepped_kind_here_2]):
                    tmp183 = first_step_here_2 + c_10
                    earlier_repairs[stepped_at_here_2 + step_to[tmp183]] = earlier_repairs[stepped_at_here_2 + step_to[tmp183]] + tmp182 * float(step_fits[tmp183]) * chance[joint_at_here_7 + c_10]

            for y_2 in range(stepped_repairs):
                repaired_stepped_mode_here_2 = repaired_stepped_mode[y_2]
                stepped_mode_here = stepped_mode[repaired_stepped_mode_here_2]
                repairing_claim_type_here_2 = repairing_claim_type[y_2]
                claim_type_mode_here_3 = claim_type_mode[repairing_claim_type_here_2]
                stepped_kind_here_3 = stepped_kind[repaired_stepped_mode_here_2]
                tmp184 = twins.splat(0.0)
                first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_2]]
                stepped_at_here_3 = stepped_at[repaired_stepped_mode_here_2]
                tmp185 = group_of[stepped_kind_here_3] * visit_numbers
                first_tally_here_9 = first_tally[stepped_kind_here_3]
                for c_11 in range(tally_count[stepped_kind_here_3]):
                    tmp186 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs[stepped_at_here_3 + c_11] * others[(tmp185 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                    tmp184 = tmp184 + tmp186
                tmp187 = mark[stepped_mode_here] * mode_in_time[claim_type_mode_here_3] * repair_cost_step[stepped_mode_here] * claims_per_hazard[repairing_claim_type_here_2]
                rising_cost_rate = rising_cost_rate + tmp187 * hazards[claim_type_mode_here_3] * tmp184

            tmp188 = twins.splat(0.0)
            for u_13 in range(claim_types):
                claim_type_mode_here_4 = claim_type_mode[u_13]
                tmp189 = mode_in_time[claim_type_mode_here_4] * claim_type_repair_cost[u_13] * claims_per_hazard[u_13] * hazards[claim_type_mode_here_4]
                tmp188 = tmp188 + tmp189 * repaired[claim_type_move[u_13]]

            repair_cost_rate = rising_cost_rate + tmp188
            long_repair_cost_rate = twins.splat(0.0)
            for u_14 in range(claim_types):
                claim_type_mode_here_5 = claim_type_mode[u_14]
                claim_type_move_here_4 = claim_type_move[u_14]
                tmp190 = (mode_overruns[claim_type_mode_here_5] * repaired[claim_type_move_here_4] + too_long[claim_type_move_here_4]) * claim_type_long_repair_cost[u_14]
                long_repair_cost_rate = long_repair_cost_rate + tmp190 * claims_per_hazard[u_14] * hazards[claim_type_mode_here_5]

            tmp191 = twins.splat(0.0)
            for u_15 in range(claim_types):
                at_3[0] = t
                at_3[1] = log_t
                twins.call(lifetimes[claim_type_mode[u_15]], at_3, lifetimes_out_3)
                hazard_2 = lifetimes_out_3[1]
                tmp192 = alive[claim_type_kind[u_15]] * claim_type_repairs[u_15] * claims_per_hazard[u_15] * hazard_2
                tmp191 = tmp191 + tmp192

            tmp193 = twins.splat(0.0)
            for u_16 in range(claim_types):
                at_4[0] = t
                at_4[1] = log_t
                twins.call(lifetimes[claim_type_mode[u_16]], at_4, lifetimes_out_4)
                hazard_3 = lifetimes_out_4[1]
                tmp194 = alive[claim_type_kind[u_16]] * claim_type_repair_cost[u_16] * claims_per_hazard[u_16] * hazard_3
                tmp193 = tmp193 + tmp194

            tmp195 = twins.splat(0.0)
            twins.fill(new_repairs, stepped_modes, 0.0)

            # Tabulate new_claims.
            for u_17 in range(claim_types):
                claim_type_mode_here_6 = claim_type_mode[u_17]
                cumulative_hazards_here = cumulative_hazards_1[claim_type_mode_here_6]
                at_5[0] = t
                at_5[1] = log_t
                twins.call(lifetimes[claim_type_mode_here_6], at_5, lifetimes_out_5)
                cumulative_hazard_2 = lifetimes_out_5[0]
                tmp196 = claims_per_hazard[u_17] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
                new_claims[u_17] = tmp196

            # Tabulate new_repairs.
            for y_3 in range(stepped_repairs):
                new_repairs[repaired_stepped_mode[y_3]] = new_repairs[repaired_stepped_mode[y_3]] + new_claims[repairing_claim_type[y_3]]

            for y_4 in range(stepped_repairs):
                repaired_stepped_mode_here_3 = repaired_stepped_mode[y_4]
                stepped_mode_here_1 = stepped_mode[repaired_stepped_mode_here_3]
                repairing_claim_type_here_3 = repairing_claim_type[y_4]
                at_6[0] = t
                at_6[1] = log_t
                twins.call(lifetimes[claim_type_mode[repairing_claim_type_here_3]], at_6, lifetimes_out_6)
                hazard_4 = lifetimes_out_6[1]
                tmp197 = (alive[stepped_kind[repaired_stepped_mode_here_3]] * new_repairs[repaired_stepped_mode_here_3] + repairs_in_period[repaired_stepped_mode_here_3]) * mark[stepped_mode_here_1]
                tmp195 = tmp195 + tmp197 * repair_cost_step[stepped_mode_here_1] * claims_per_hazard[repairing_claim_type_here_3] * hazard_4

            tmp198 = twins.splat(0.0)
            for u_18 in range(claim_types):
                at_7[0] = t
                at_7[1] = log_t
                twins.call(lifetimes[claim_type_mode[u_18]], at_7, lifetimes_out_7)
                hazard_5 = lifetimes_out_7[1]
                tmp199 = alive[claim_type_kind[u_18]] * claim_type_extension_cost[u_18] * claims_per_hazard[u_18] * hazard_5
                tmp198 = tmp198 + tmp199

            tmp200 = twins.splat(0.0)
            for y_5 in range(stepped_repairs):
                repaired_stepped_mode_here_4 = repaired_stepped_mode[y_5]
                stepped_mode_here_2 = stepped_mode[repaired_stepped_mode_here_4]
                repairing_claim_type_here_4 = repairing_claim_type[y_5]
                at_8[0] = t
                at_8[1] = log_t
                twins.call(lifetimes[claim_type_mode[repairing_claim_type_here_4]], at_8, lifetimes_out_8)
                hazard_6 = lifetimes_out_8[1]
                tmp201 = (alive[stepped_kind[repaired_stepped_mode_here_4]] * new_repairs[repaired_stepped_mode_here_4] + repairs_in_period[repaired_stepped_mode_here_4]) * extension_cost_step[stepped_mode_here_2]
                tmp200 = tmp200 + tmp201 * mark[stepped_mode_here_2] * claims_per_hazard[repairing_claim_type_here_4] * hazard_6

            after_offset = twins.choose(twins.less(x[2], offset_age), 1.0 - tmp31 * t, twins.splat(0.0))
            out[0] = twins.splat(1.0)
            for i_3 in range(modes):
                out[1 + i_3] = time_factors[i_3]

            out[tmp32] = all_lemons_rate / tmp174
            out[tmp33] = lemons_rate / tmp174
            out[tmp34] = repairs_rate / tmp174
            out[tmp35] = repair_cost_rate / tmp174
            out[tmp36] = long_repair_cost_rate / tmp174
            out[tmp37] = tmp139 * tmp191
            out[tmp38] = tmp139 * (tmp193 + tmp195)
            out[tmp39] = tmp139 * (tmp198 + tmp200)
            out[tmp40] = in_service
            out[tmp41] = twins.splat(1.0)
            out[tmp42] = tmp145 * discount
            out[tmp43] = after_offset


        def list_flows(x, out):
            t_1 = x[0]

            # Flows: service.
            for c_12 in range(tallies):
                tmp202 = (tmp47 + c_12) * states
                for i_4 in range(states):
                    source = tmp202 + i_4
                    twins.add_earning(out, source, 0, 0, 0, twins.splat(1.0))
                    twins.add_earning(out, source, 12, 0, 0, twins.splat(1.0))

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
                mode_in_time_here = mode_in_time[m_5]
                tmp228 = in_lemon_period * mode_in_time_here
                mode_overruns_here = mode_overruns[m_5]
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
                        tmp237 = in_lemon_period * (mode_overruns_here + mode_in_time_here * overruns[visit_number_here])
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
                            twins.add_earning(out, source_2, 14, tmp227, tmp238, replacement_cost_1)
                            customer_share = replacement_cost_here * replaced
                            twins.add_earning(out, source_2, 16, tmp227, tmp238, customer_share)
                            customer_losses_2 = replacement_loss * replaced + tmp230 * repaired_1
                            twins.add_earning(out, source_2, 11, tmp227, tmp238, customer_losses_2)
                            refunded = bought_back + refund_chance * lemon
                            twins.add_earning(out, source_2, 3, tmp227, tmp238, refunded)
                            twins.add_earning(out, source_2, 13, tmp227, tmp238, refunded)
                            refund_cost = mark_here * price[i_7] * refunded
                            twins.add_earning(out, source_2, 15, tmp227, tmp238, refund_cost)
                            salvage_1 = mark_here * (refunded + replaced) * salvage[i_7]
                            twins.add_earning(out, source_2, 10, tmp227, tmp238, salvage_1)

            # Flows: dearer repair.
            for m_6 in range(modes):
                tmp240 = 1 + m_6
                tmp241 = in_lemon_period * mode_in_time[m_6]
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
                tmp255 = in_lemon_period * mode_in_time[m_7]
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
                tmp268 = in_lemon_period * mode_in_time[m_8]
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
                mode_in_time_here_1 = mode_in_time[m_9]
                mode_overruns_here_1 = mode_overruns[m_9]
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
                        tmp291 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * overruns[visit_number[c_18]])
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
                mode_in_time_here_2 = mode_in_time[m_10]
                mode_overruns_here_2 = mode_overruns[m_10]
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
                        tmp300 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * overruns[visit_number[c_19]])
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
                    twins.add_earning(out, source_8, 14, tmp33, tmp46, tmp319)
                    twins.add_earning(out, source_8, 16, tmp33, tmp46, tmp319)
                    twins.add_earning(out, source_8, 11, tmp33, tmp46, tmp310)
                    twins.add_earning(out, source_8, 13, tmp33, tmp46, tmp308)
                    refund_cost_1 = refund_chance * price[i_13]
                    twins.add_earning(out, source_8, 15, tmp33, tmp46, in_lemon_period * refund_cost_1)
                    salvage_2 = salvage[i_13]
                    twins.add_earning(out, source_8, 10, tmp33, tmp46, in_lemon_period * salvage_2)
                    twins.add_earning(out, source_8, 1, tmp34, tmp46, in_lemon_period)
                    twins.add_earning(out, source_8, 11, tmp34, tmp46, tmp311)
                    twins.add_earning(out, source_8, 8, tmp34, tmp46, tmp312)
                    twins.add_earning(out, source_8, 5, tmp35, tmp46, tmp313)
                    twins.add_earning(out, source_8, 6, tmp36, tmp46, in_lemon_period)
                    twins.add_earning(out, source_8, 1, tmp37, tmp46, groups_coefficient)
                    twins.add_earning(out, source_8, 11, tmp37, tmp46, tmp314)
                    twins.add_earning(out, source_8, 8, tmp37, tmp46, tmp315)
                    twins.add_earning(out, source_8, 5, tmp38, tmp46, tmp316)
                    twins.add_earning(out, source_8, 7, tmp39, tmp46, tmp317)
                    twins.add_earning(out, source_8, 17, tmp40, tmp46, in_lemon_period)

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
                out[tmp53 + i_18] = mode_in_time[i_18]

            for i_19 in range(tmp48):
                out[tmp54 + i_19] = replaces_1[i_19]

            for i_20 in range(tmp56):
                out[tmp55 + i_20] = extension_repair_cost[i_20]

            for i_21 in range(tmp56):
                out[tmp57 + i_21] = long_repair_cost[i_21]

            for i_22 in range(tmp56):
                out[tmp58 + i_22] = repair_cost[i_22]

            for i_23 in range(modes):
                out[tmp59 + i_23] = mode_overruns[i_23]

            for i_24 in range(visit_numbers):
                out[tmp60 + i_24] = overruns[i_24]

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
        kind_of_weight[14] = twins.splat(0.0)
        kind_of_weight[15] = twins.splat(2.0)
        kind_of_weight[16] = twins.splat(0.0)
        kind_of_weight[17] = twins.splat(0.0)
        changes[0] = age
        changes[1] = lemon_period
        changes[2] = offset_age
        for i_35 in range(tmp87):
            changes[3 + i_35] = switch_times[i_35]

        for i_36 in range(modes):
            changes[tmp88 + i_36] = onsets[i_36]

        # Solve for life: the values, and then their errors.
        twins.solve_ageing(work, twins.flows(list_flows, flow_inputs, tmp69, True, scales, tmp70, states), tmp82, tmp41, 18, weights, 3, kind_of_weight, first_unit, extension + age, changes, tmp89, life)
        tmp326 = life[3]
        tmp327 = twins.splat(0.0)
        for c_22 in range(tallies):
            tmp328 = twins.splat(0.0)
            tmp329 = (tmp47 + c_22) * states
            for i_37 in range(states):
                tmp328 = tmp328 + life[18 + (tmp329 + i_37)]
            tmp327 = tmp327 + tmp328

        not_replaced = tmp326 + tmp327
        tmp330 = life[tmp94]
        tmp331 = twins.splat(0.0)
        for c_23 in range(tallies):
            tmp332 = twins.splat(0.0)
            tmp333 = (tmp47 + c_23) * states
            for i_38 in range(states):
                tmp332 = tmp332 + life[tmp93 + (18 + (tmp333 + i_38))]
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
        out[11] = life[11]
        out[12] = life[14]
        out[13] = life[15]
        out[14] = life[16]
        out[15] = tmp327
        out[16] = not_replaced_error
        out[17] = life[tmp93]
        out[18] = life[tmp95]
        out[19] = life[tmp96]
        out[20] = tmp330
        out[21] = life[tmp97]
        out[22] = life[tmp98]
        out[23] = life[tmp99]
        out[24] = life[tmp100]
        out[25] = life[tmp101]
        out[26] = life[tmp102]
        out[27] = life[tmp103]
        out[28] = life[tmp104]
        out[29] = life[tmp105]
        out[30] = life[tmp106]
        out[31] = tmp331

    changes_1 = twins.buffer(work, 1)
    changes_1[0] = lemon_period
    renewals = twins.solve_renewal(work, terms, 15, length, changes_1, 1)
    tmp334 = tmp1 * length
    tmp335 = twins.less(free_period, length)
    tmp336 = length - free_period
    tmp337 = twins.splat(1.0) / tmp336
    share_slope = twins.choose(tmp335, tmp337, twins.splat(0.0))
    tmp338 = -share_slope
    tmp339 = twins.exp(tmp334)
    tmp340 = twins.curve_value(renewals, 9, length) * tmp339

    def integrands(x, out):
        x_1 = x[0]
        tmp341 = twins.less(free_period, x_1)
        share = twins.choose(tmp341, share_slope * (length - x_1), twins.splat(1.0))
        customer_share_1 = twins.choose(tmp341, share_slope * (x_1 - free_period), twins.splat(0.0))
        tmp342 = twins.exp(tmp1 * x_1)
        tmp343 = discount_rate * share * tmp342 - twins.choose(tmp341, tmp338, twins.splat(0.0)) * tmp342
        tmp344 = discount_rate * customer_share_1 * tmp342 - twins.choose(tmp341, share_slope, twins.splat(0.0)) * tmp342
        tmp345 = discount_rate * tmp342
        out[0] = discount_rate * twins.curve_value(renewals, 9, x_1) * tmp342
        out[1] = discount_rate * twins.curve_value(renewals, 4, x_1) * tmp342
        out[2] = discount_rate * twins.curve_value(renewals, 5, x_1) * tmp342
        out[3] = discount_rate * twins.curve_value(renewals, 8, x_1) * tmp342
        out[4] = tmp343 * twins.curve_value(renewals, 11, x_1)
        out[5] = tmp343 * twins.curve_value(renewals, 12, x_1)
        out[6] = discount_rate * twins.curve_value(renewals, 10, x_1) * tmp342
        out[7] = tmp344 * twins.curve_value(renewals, 13, x_1)
        out[8] = twins.carry(tmp345, twins.curve_error(renewals, 9, x_1))
        out[9] = twins.carry(tmp345, twins.curve_error(renewals, 4, x_1))
        out[10] = twins.carry(tmp345, twins.curve_error(renewals, 5, x_1))
        out[11] = twins.carry(tmp345, twins.curve_error(renewals, 8, x_1))
        out[12] = twins.carry(tmp343, twins.curve_error(renewals, 11, x_1))
        out[13] = twins.carry(tmp343, twins.curve_error(renewals, 12, x_1))
        out[14] = twins.carry(tmp345, twins.curve_error(renewals, 10, x_1))
        out[15] = twins.carry(tmp344, twins.curve_error(renewals, 13, x_1))

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 32)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 16, 8, True, twins.splat(0.0), length, cuts, 1, integrals)
    integrals[16] = integrals[16] + twins.magnitude(integrals[8])
    integrals[17] = integrals[17] + twins.magnitude(integrals[9])
    integrals[18] = integrals[18] + twins.magnitude(integrals[10])
    integrals[19] = integrals[19] + twins.magnitude(integrals[11])
    integrals[20] = integrals[20] + twins.magnitude(integrals[12])
    integrals[21] = integrals[21] + twins.magnitude(integrals[13])
    integrals[22] = integrals[22] + twins.magnitude(integrals[14])
    integrals[23] = integrals[23] + twins.magnitude(integrals[15])
    reward_salvage = tmp340 + integrals[0]
    reward_extension_cost = twins.curve_value(renewals, 6, length) * tmp339
    tmp346 = twins.curve_value(renewals, 4, length) * tmp339
    reward_repair_cost = tmp346 + integrals[1]
    tmp347 = twins.curve_value(renewals, 5, length) * tmp339
    reward_long_repair_cost = tmp347 + integrals[2]
    tmp348 = twins.curve_value(renewals, 8, length) * tmp339
    reward_maintenance_cost = tmp348 + integrals[3]
    share_1 = twins.choose(tmp335, twins.splat(0.0), twins.splat(1.0))
    tmp349 = twins.curve_value(renewals, 11, length) * share_1 * tmp339
    reward_replacement_cost = tmp349 + integrals[4]
    tmp350 = twins.curve_value(renewals, 12, length) * share_1 * tmp339
    reward_refund_cost = tmp350 + integrals[5]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_3 = -reward_salvage
    reward_length = twins.curve_value(renewals, 0, length)
    reward_extensions = twins.curve_value(renewals, 14, length)
    revenue = extension_price * reward_extensions * tmp339
    reward_extension_losses = twins.curve_value(renewals, 7, length) * tmp339
    tmp351 = twins.curve_value(renewals, 10, length) * tmp339
    reward_customer_losses = tmp351 + integrals[6]
    tmp352 = twins.curve_value(renewals, 13, length)
    tmp353 = tmp336 * share_slope
    customer_share_2 = twins.choose(tmp335, tmp353, twins.splat(0.0))
    tmp354 = tmp352 * customer_share_2 * tmp339
    reward_customer_share = tmp354 + integrals[7]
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
    values.maintenance_cost = reward_maintenance_cost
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
    tmp355 = twins.magnitude(tmp334) * 2.220446049250313e-16
    tmp356 = 1.1102230246251565e-15 + tmp355
    reward_extension_cost_error = twins.carry(reward_extension_cost, tmp356) + twins.carry(tmp339, twins.curve_error(renewals, 6, length))
    reward_salvage_error = integrals[16] + twins.carry(tmp340, tmp356) + twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(tmp339, twins.curve_error(renewals, 9, length))
    tmp357 = twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[17] + twins.carry(tmp346, tmp356) + tmp357 + twins.carry(tmp339, twins.curve_error(renewals, 4, length))
    tmp358 = twins.magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[18] + twins.carry(tmp347, tmp356) + tmp358 + twins.carry(tmp339, twins.curve_error(renewals, 5, length))
    tmp359 = twins.magnitude(reward_maintenance_cost) * 2.220446049250313e-16
    reward_maintenance_cost_error = integrals[19] + twins.carry(tmp348, tmp356) + tmp359 + twins.carry(tmp339, twins.curve_error(renewals, 8, length))
    tmp360 = share_1 * tmp339
    tmp361 = 1.3322676295501878e-15 + tmp355
    tmp362 = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[20] + twins.carry(tmp360, twins.curve_error(renewals, 11, length)) + twins.carry(tmp349, tmp361) + tmp362
    tmp363 = twins.magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[21] + twins.carry(tmp360, twins.curve_error(renewals, 12, length)) + twins.carry(tmp350, tmp361) + tmp363
    tmp364 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_maintenance_cost_error + reward_replacement_cost_error + reward_refund_cost_error + twins.magnitude(salvage_3) * 2.220446049250313e-16
    tmp365 = tmp364 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp357 + tmp358 + tmp359 + tmp362
    expected_cost_error = tmp365 + tmp363
    reward_length_error = twins.curve_error(renewals, 0, length)
    reward_extension_losses_error = twins.carry(reward_extension_losses, tmp356) + twins.carry(tmp339, twins.curve_error(renewals, 7, length))
    tmp366 = twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[22] + twins.carry(tmp351, tmp356) + tmp366 + twins.carry(tmp339, twins.curve_error(renewals, 10, length))
    share_slope_error = twins.choose(tmp335, twins.magnitude(tmp337) * 1.1102230246251565e-15, twins.splat(0.0))
    customer_share_error = twins.choose(tmp335, twins.magnitude(tmp353) * 4.440892098500626e-16 + twins.carry(tmp336, share_slope_error), twins.splat(0.0))
    tmp367 = twins.magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp368 = integrals[23] + twins.carry(tmp352 * tmp339, customer_share_error) + twins.carry(customer_share_2 * tmp339, twins.curve_error(renewals, 13, length))
    reward_customer_share_error = tmp368 + twins.carry(tmp354, tmp361) + tmp367
    reward_extensions_error = twins.curve_error(renewals, 14, length)
    tmp369 = twins.carry(extension_price * tmp339, reward_extensions_error)
    tmp370 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp369 + twins.carry(revenue, 1.5543122344752192e-15 + tmp355) + twins.magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp370 + tmp366 + tmp367
    tmp371 = twins.splat(1.0) / reward_length
    tmp372 = 1.1102230246251565e-15 + twins.carry(tmp371, reward_length_error)
    cost_rate_error = twins.carry(tmp371, expected_cost_error) + twins.carry(cost_rate, tmp372)
    customer_cost_rate_error = twins.carry(tmp371, customer_cost_error) + twins.carry(customer_cost_rate, tmp372)
    revenue_error = tmp369 + twins.carry(revenue, tmp361)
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
    errors.maintenance_cost = reward_maintenance_cost_error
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
        'claim_types': (),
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
        'refunds_all': (),
        'routes': (),
        'start_count': (),
        'states': (),
        'stepped_modes': (),
        'stepped_places': (),
        'stepped_repairs': (),
        'steps': (),
        'switch_count': (),
        'tallies': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
        'wear_steps': (),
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
        'first_route': ('modes_and_one',),
        'first_step': ('moves',),
        'first_tally': ('group_kinds',),
        'first_visit': ('modes_and_one',),
        'group_of': ('group_kinds',),
        'has_defect': ('defects',),
        'has_mode': ('kinds', 'modes'),
        'is_counted': ('moves',),
        'is_lead': ('group_kinds',),
        'is_present': ('claim_types', 'ties'),
        'joint_at': ('group_kinds',),
        'kind_at': ('group_kinds',),
        'kind_of': ('tallies',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'layer_mode': ('layers',),
        'next_tally': ('tallies', 'visits'),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'repaired_stepped_mode': ('stepped_repairs',),
        'repairing_claim_type': ('stepped_repairs',),
        'route_to': ('routes',),
        'start_states': ('start_count',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'stepped_at': ('stepped_modes',),
        'stepped_kind': ('stepped_modes',),
        'stepped_mode': ('stepped_modes',),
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
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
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
        'maintenance_cost': (),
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
