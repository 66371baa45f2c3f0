"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _groups.pyx, with their NumPy twins.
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
    discount_rate, extension, extension_price, extension_repair_loss, free_period, lemon_period,
    length, offset_age, overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss,
    too_many_mark, defect_fraction, extension_cost_step, extension_repair_cost, in_time,
    induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate,
    repair_cost, repair_cost_step, replacement_cost, salvage, lifetimes, values, errors
):
    """Minimal repairs of independent groups of modes, under any lemon law. 585 operations."""
    outlasts_period = twins.splat(0.0)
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
    tmp7 = twins.log(lemon_period)

    # Tabulate cumulative_hazards, hazards.
    for m in range(modes):
        at[0] = lemon_period
        at[1] = tmp7
        twins.call(lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        cumulative_hazards[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)

    # Tabulate mean_changes.
    for u_2 in range(claim_types):
        claim_type_move_here = claim_type_move[u_2]
        tmp8 = claims_per_hazard[u_2] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_2]
        mean_changes[claim_type_move_here] = mean_changes[claim_type_move_here] + tmp8 * cumulative_hazards[claim_type_mode[u_2]]

    # Tabulate chance.
    for k in range(group_kinds):
        kind_chance = twins.splat(1.0)
        for d in range(first_defect[k], last_defect[k]):
            tmp9 = 0 < has_defect[d]
            tmp10 = twins.splat(0.0)
            if tmp9:
                tmp10 = defect_fraction[d]
            else:
                tmp10 = 1.0 - defect_fraction[d]
            kind_chance = kind_chance * tmp10
        tmp11 = twins.splat(0.0)
        for w in range(first_move[k], last_move[k]):
            tmp11 = tmp11 + mean_changes[w]
        tmp12 = twins.exp(-tmp11)
        chance[kind_at[k]] = chance[kind_at[k]] + kind_chance * tmp12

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
            tmp13 = kind_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = step_to[c + first_step[w_1]]
                tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                tmp14 = float(tally_size_here_1 - tally_size_here) * chance[tmp13] * mean_moves[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                chance[kind_at_here + step_to_here] = chance[kind_at_here + step_to_here] + tmp14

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

    claim_type_repairs = twins.buffer(work, claim_types)

    # Tabulate claim_type_repairs.
    for u_4 in range(claim_types):
        tmp50 = twins.splat(0.0)
        tmp51 = claim_type_visit[u_4] * ties
        for n_5 in range(ties):
            tmp52 = tmp51 + n_5
            tmp50 = tmp50 + mark[tied[tmp52]] * float(fails[tmp52])
        claim_type_repairs[u_4] = tmp50

    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp53 = twins.log(length)

    # Tabulate new_claims.
    for u_5 in range(claim_types):
        claim_type_mode_here = claim_type_mode[u_5]
        cumulative_hazards_here = cumulative_hazards[claim_type_mode_here]
        at_1[0] = length
        at_1[1] = tmp53
        twins.call(lifetimes[claim_type_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp54 = claims_per_hazard[u_5] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, twins.splat(0.0))
        new_claims[u_5] = tmp54

    claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_repair_cost.
    for u_6 in range(claim_types):
        tmp55 = twins.splat(0.0)
        tmp56 = claim_type_visit[u_6] * ties
        for n_6 in range(ties):
            tmp57 = tmp56 + n_6
            tied_here = tied[tmp57]
            tmp58 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp57])
            tmp55 = tmp55 + tmp58
        claim_type_repair_cost[u_6] = tmp55

    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp59 = extension + length
    tmp60 = twins.log(tmp59)

    # Tabulate new_claims.
    for u_7 in range(claim_types):
        claim_type_mode_here_1 = claim_type_mode[u_7]
        cumulative_hazards_here_1 = cumulative_hazards[claim_type_mode_here_1]
        at_2[0] = tmp59
        at_2[1] = tmp60
        twins.call(lifetimes[claim_type_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp61 = claims_per_hazard[u_7] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here_1, twins.splat(0.0))
        new_claims_1[u_7] = tmp61

    claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_extension_cost.
    for u_8 in range(claim_types):
        tmp62 = twins.splat(0.0)
        tmp63 = claim_type_visit[u_8] * ties
        for n_7 in range(ties):
            tmp64 = tmp63 + n_7
            tied_here_1 = tied[tmp64]
            tmp65 = mark[tied_here_1] * extension_repair_cost[tied_here_1 * states] * float(fails[tmp64])
            tmp62 = tmp62 + tmp65
        claim_type_extension_cost[u_8] = tmp62

    for u_9 in range(claim_types):
        alive_here = alive[claim_type_kind[u_9]]
        new_claims_here = new_claims[u_9]
        tmp66 = alive_here * claim_type_repairs[u_9]
        new_claims_here_1 = new_claims_1[u_9]
        tmp67 = alive_here * claim_type_extension_cost[u_9]
        tmp42 = tmp42 + tmp66 * new_claims_here
        tmp43 = tmp43 + alive_here * claim_type_repair_cost[u_9] * new_claims_here
        tmp44 = tmp44 + tmp66 * new_claims_here_1
        tmp45 = tmp45 + tmp67 * new_claims_here_1
        tmp46 = tmp46 + tmp67 * new_claims_here

    tmp68 = twins.splat(0.0)
    tmp69 = twins.splat(0.0)
    tmp70 = twins.splat(0.0)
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
        joint_at_here_3 = joint_at[stepped_kind_here]
        tmp71 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards[claim_type_mode[repairing_claim_type_here]]
        for c_4 in range(tally_count[stepped_kind_here]):
            tmp72 = first_step_here + c_4
            earlier_repairs[stepped_at_here + step_to[tmp72]] = earlier_repairs[stepped_at_here + step_to[tmp72]] + tmp71 * float(step_fits[tmp72]) * chance[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(stepped_modes):
        stepped_kind_here_1 = stepped_kind[r_1]
        tmp73 = twins.splat(0.0)
        stepped_at_here_1 = stepped_at[r_1]
        tmp74 = group_of[stepped_kind_here_1] * visit_numbers
        first_tally_here_4 = first_tally[stepped_kind_here_1]
        for c_5 in range(tally_count[stepped_kind_here_1]):
            tmp75 = earlier_repairs[stepped_at_here_1 + c_5] * others[(tmp74 + tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp73 = tmp73 + tmp75
        repairs_in_period[r_1] = tmp73

    new_repairs_1 = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs_1, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(stepped_repairs):
        new_repairs_1[repaired_stepped_mode[y_2]] = new_repairs_1[repaired_stepped_mode[y_2]] + new_claims_1[repairing_claim_type[y_2]]

    for r_2 in range(stepped_modes):
        new_repairs_here = new_repairs[r_2]
        tmp76 = 0.5 * alive[stepped_kind[r_2]]
        repairs_in_period_here = repairs_in_period[r_2]
        tmp77 = tmp76 * new_repairs_here + repairs_in_period_here
        stepped_mode_here = stepped_mode[r_2]
        mark_here = mark[stepped_mode_here]
        new_repairs_here_1 = new_repairs_1[r_2]
        extension_cost_step_here = extension_cost_step[stepped_mode_here]
        tmp68 = tmp68 + tmp77 * mark_here * repair_cost_step[stepped_mode_here] * new_repairs_here
        tmp69 = tmp69 + (tmp76 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_1
        tmp70 = tmp70 + tmp77 * extension_cost_step_here * mark_here * new_repairs_here

    salvage_here = salvage[0]
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    chance_1 = twins.buffer(work, places)
    mean_changes_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    mean_moves_1 = twins.buffer(work, moves)
    others_1 = twins.buffer(work, tmp16)
    earlier_groups_1 = twins.buffer(work, tmp17)
    group_visits_1 = twins.buffer(work, tmp15)
    later_groups_1 = twins.buffer(work, tmp23)
    claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_10 in range(claim_types):
        tmp78 = twins.splat(0.0)
        tmp79 = claim_type_visit[u_10] * ties
        for n_8 in range(ties):
            tmp80 = tmp79 + n_8
            tied_here_2 = tied[tmp80]
            tmp81 = mark[tied_here_2] * long_repair_cost[tied_here_2 * states] * float(fails[tmp80])
            tmp78 = tmp78 + tmp81
        claim_type_long_repair_cost[u_10] = tmp78

    earlier_repairs_1 = twins.buffer(work, stepped_places)
    tmp82 = -discount_rate
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp83 = twins.splat(1.0) / offset_age

    def integrands(x, out):
        x_1 = x[0]
        log_x = x[1]
        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        tmp84 = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(modes):
            at_3[0] = x_1
            at_3[1] = log_x
            twins.call(lifetimes[m_1], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            cumulative_hazards_1[m_1] = twins.minimum(twins.splat(1e+100), cumulative_hazard_3)
            hazard = lifetimes_out_3[1]
            hazards[m_1] = hazard

        # Tabulate mean_changes.
        for u_11 in range(claim_types):
            claim_type_move_here_1 = claim_type_move[u_11]
            tmp85 = claims_per_hazard[u_11] - float(1 - is_counted[claim_type_move_here_1]) * passing_per_hazard[u_11]
            mean_changes_1[claim_type_move_here_1] = mean_changes_1[claim_type_move_here_1] + tmp85 * cumulative_hazards_1[claim_type_mode[u_11]]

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
                tmp88 = tmp88 + mean_changes_1[w_2]
            tmp89 = twins.exp(-tmp88)
            chance_1[kind_at[k_5]] = chance_1[kind_at[k_5]] + kind_chance_1 * tmp89

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_12 in range(claim_types):
            mean_moves_1[claim_type_move[u_12]] = mean_moves_1[claim_type_move[u_12]] + passing_per_hazard[u_12] * cumulative_hazards_1[claim_type_mode[u_12]]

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
                    tmp91 = float(tally_size_here_3 - tally_size_here_2) * chance_1[tmp90] * mean_moves_1[w_3] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    chance_1[kind_at_here_1 + step_to_here_1] = chance_1[kind_at_here_1 + step_to_here_1] + tmp91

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
            tmp92 = group_of[k_7] * visit_numbers
            first_tally_here_6 = first_tally[k_7]
            joint_at_here_4 = joint_at[k_7]
            tmp93 = float(is_lead[k_7])
            for c_7 in range(tally_count[k_7]):
                group_visits_1[tmp92 + tally_visits[first_tally_here_6 + c_7]] = group_visits_1[tmp92 + tally_visits[first_tally_here_6 + c_7]] + tmp93 * chance_1[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups):
            tmp94 = (1 + g_2) * visit_numbers
            tmp95 = g_2 * visit_numbers
            for n_9 in range(degree[g_2]):
                group_visits_here_2 = group_visits_1[tmp95 + n_9]
                for j_6 in range(visit_numbers - n_9):
                    earlier_groups_1[tmp94 + (n_9 + j_6)] = earlier_groups_1[tmp94 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups_1[tmp95 + j_6]

        twins.fill(later_groups_1, tmp23, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp96 = (tmp18 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups_1[tmp96] = later_groups_1[tmp96] + passes_here_1
            later_groups_1[tmp96 + 1] = later_groups_1[tmp96 + 1] + overruns[j_7] * passes_here_1
            later_groups_1[tmp96 + 2] = later_groups_1[tmp96 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_3 in range(groups):
            tmp97 = tmp26 - r_3
            tmp98 = (1 + r_3) * visit_numbers
            tmp99 = tmp97 * visit_numbers
            tmp100 = r_3 * visit_numbers
            for n_10 in range(degree[tmp97]):
                group_visits_here_3 = group_visits_1[tmp99 + n_10]
                for j_8 in range(visit_numbers - n_10):
                    tmp101 = (tmp98 + j_8) * 3
                    tmp102 = (tmp100 + (n_10 + j_8)) * 3
                    later_groups_1[tmp101] = later_groups_1[tmp101] + group_visits_here_3 * later_groups_1[tmp102]
                    later_groups_1[tmp101 + 1] = later_groups_1[tmp101 + 1] + group_visits_here_3 * later_groups_1[tmp102 + 1]
                    later_groups_1[tmp101 + 2] = later_groups_1[tmp101 + 2] + group_visits_here_3 * later_groups_1[tmp102 + 2]

        # Tabulate others.
        for g_3 in range(groups):
            tmp103 = g_3 * visit_numbers
            tmp104 = (tmp26 - g_3) * visit_numbers
            for n_11 in range(degree[g_3]):
                tmp105 = (tmp103 + n_11) * 3
                tmp106 = tmp105 + 1
                tmp107 = tmp105 + 2
                for j_9 in range(visit_numbers - n_11):
                    earlier_groups_here_1 = earlier_groups_1[tmp103 + j_9]
                    tmp108 = (tmp104 + (n_11 + j_9)) * 3
                    others_1[tmp105] = others_1[tmp105] + earlier_groups_here_1 * later_groups_1[tmp108]
                    others_1[tmp106] = others_1[tmp106] + earlier_groups_here_1 * later_groups_1[tmp108 + 1]
                    others_1[tmp107] = others_1[tmp107] + earlier_groups_here_1 * later_groups_1[tmp108 + 2]

        # Tabulate verdicts.
        for k_8 in range(group_kinds):
            tally_count_here = tally_count[k_8]
            joint_at_here_5 = joint_at[k_8]
            tmp109 = group_of[k_8] * visit_numbers
            first_tally_here_7 = first_tally[k_8]
            for w_4 in range(first_move[k_8], last_move[k_8]):
                first_step_here_1 = first_step[w_4]
                for c_8 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here_1 + c_8]
                    chance_here = chance_1[joint_at_here_5 + c_8]
                    tmp110 = (tmp109 + tally_visits[first_tally_here_7 + c_8]) * 3
                    too_many[w_4] = too_many[w_4] + float(1 - step_fits_here) * chance_here * others_1[tmp110]
                    tmp111 = float(step_fits_here) * chance_here
                    too_long[w_4] = too_long[w_4] + tmp111 * others_1[tmp110 + 1]
                    repaired[w_4] = repaired[w_4] + tmp111 * others_1[tmp110 + 2]

        for u_13 in range(claim_types):
            claim_type_mode_here_2 = claim_type_mode[u_13]
            claim_type_move_here_2 = claim_type_move[u_13]
            repaired_here = repaired[claim_type_move_here_2]
            tmp112 = mode_overruns[claim_type_mode_here_2] * repaired_here + too_long[claim_type_move_here_2]
            mode_in_time_here = mode_in_time[claim_type_mode_here_2]
            tmp113 = overrun_mark * tmp112 + too_many_mark * too_many[claim_type_move_here_2] + passed_mark * mode_in_time_here * repaired_here
            claims_per_hazard_here = claims_per_hazard[u_13]
            hazards_here = hazards[claim_type_mode_here_2]
            lemons_rate = lemons_rate + tmp113 * mark[claim_type_mode_here_2] * claims_per_hazard_here * hazards_here
            repairs_rate = repairs_rate + mode_in_time_here * claim_type_repairs[u_13] * claims_per_hazard_here * hazards_here * repaired_here
            tmp84 = tmp84 + mode_in_time_here * claim_type_repair_cost[u_13] * claims_per_hazard_here * hazards_here * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp112 * claim_type_long_repair_cost[u_13] * claims_per_hazard_here * hazards_here

        in_service = twins.splat(0.0)
        for k_9 in range(first_kinds):
            tmp114 = twins.splat(0.0)
            joint_at_here_6 = joint_at[k_9]
            tmp115 = group_of[k_9] * visit_numbers
            first_tally_here_8 = first_tally[k_9]
            for c_9 in range(tally_count[k_9]):
                tmp116 = chance_1[joint_at_here_6 + c_9] * others_1[(tmp115 + tally_visits[first_tally_here_8 + c_9]) * 3]
                tmp114 = tmp114 + tmp116
            in_service = in_service + tmp114

        rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_3 in range(stepped_repairs):
            repaired_stepped_mode_here_1 = repaired_stepped_mode[y_3]
            stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = repairing_claim_type[y_3]
            first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_1]
            joint_at_here_7 = joint_at[stepped_kind_here_2]
            tmp117 = passing_per_hazard[repairing_claim_type_here_1] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here_1]]
            for c_10 in range(tally_count[stepped_kind_here_2]):
                tmp118 = first_step_here_2 + c_10
                earlier_repairs_1[stepped_at_here_2 + step_to[tmp118]] = earlier_repairs_1[stepped_at_here_2 + step_to[tmp118]] + tmp117 * float(step_fits[tmp118]) * chance_1[joint_at_here_7 + c_10]

        for y_4 in range(stepped_repairs):
            repaired_stepped_mode_here_2 = repaired_stepped_mode[y_4]
            stepped_mode_here_1 = stepped_mode[repaired_stepped_mode_here_2]
            repairing_claim_type_here_2 = repairing_claim_type[y_4]
            claim_type_mode_here_3 = claim_type_mode[repairing_claim_type_here_2]
            stepped_kind_here_3 = stepped_kind[repaired_stepped_mode_here_2]
            tmp119 = twins.splat(0.0)
            first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_3 = stepped_at[repaired_stepped_mode_here_2]
            tmp120 = group_of[stepped_kind_here_3] * visit_numbers
            first_tally_here_9 = first_tally[stepped_kind_here_3]
            for c_11 in range(tally_count[stepped_kind_here_3]):
                tmp121 = float(step_fits[first_step_here_3 + c_11]) * earlier_repairs_1[stepped_at_here_3 + c_11] * others_1[(tmp120 + tally_visits[first_tally_here_9 + c_11]) * 3 + 2]
                tmp119 = tmp119 + tmp121
            tmp122 = mark[stepped_mode_here_1] * mode_in_time[claim_type_mode_here_3] * repair_cost_step[stepped_mode_here_1] * claims_per_hazard[repairing_claim_type_here_2]
            rising_cost_rate = rising_cost_rate + tmp122 * hazards[claim_type_mode_here_3] * tmp119

        tmp123 = twins.less(free_period, x_1)
        share = twins.choose(tmp123, share_slope * (length - x_1), twins.splat(1.0))
        after_offset = twins.choose(twins.less(x_1, offset_age), 1.0 - tmp83 * x_1, twins.splat(0.0))
        repair_cost_rate = rising_cost_rate + tmp84
        customer_share = twins.choose(tmp123, share_slope * (x_1 - free_period), twins.splat(0.0))
        tmp124 = twins.exp(tmp82 * x_1)
        reward_long_repair_cost_integrand = long_repair_cost_rate * tmp124
        out[0] = lemons_rate * tmp124
        out[1] = share * after_offset * lemons_rate * tmp124
        out[2] = share * lemons_rate * tmp124
        out[3] = repair_cost_rate * tmp124
        out[4] = reward_long_repair_cost_integrand
        out[5] = in_service * tmp124
        out[6] = lemons_rate
        out[7] = in_service
        out[8] = customer_share * lemons_rate * tmp124
        out[9] = repairs_rate * tmp124
        out[10] = repairs_rate

    cuts = twins.buffer(work, 2)
    cuts[0] = free_period
    cuts[1] = offset_age
    integrals = twins.buffer(work, 22)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 11, 11, True, twins.splat(0.0), lemon_period, cuts, 2, integrals)
    tmp125 = integrals[0]
    reward_salvage = salvage_here * tmp125
    tmp126 = refund_chance * price[0]
    reward_refund_cost = tmp126 * integrals[1]
    tmp127 = 1.0 - refund_chance
    tmp128 = tmp127 * replacement_cost[0]
    reward_replacement_cost = tmp128 * integrals[2]
    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    new_repairs_2 = twins.buffer(work, stepped_modes)
    tmp129 = discount_rate * outlasts_period
    tmp130 = twins.exp(tmp82 * length)

    def integrands_1(x, out):
        x_2 = x[0]
        log_x_1 = x[1]
        tmp131 = twins.splat(0.0)
        tmp132 = twins.splat(0.0)

        # Tabulate new_claims.
        for u_14 in range(claim_types):
            claim_type_mode_here_4 = claim_type_mode[u_14]
            cumulative_hazards_here_2 = cumulative_hazards[claim_type_mode_here_4]
            at_4[0] = x_2
            at_4[1] = log_x_1
            twins.call(lifetimes[claim_type_mode_here_4], at_4, lifetimes_out_4)
            cumulative_hazard_4 = lifetimes_out_4[0]
            tmp133 = claims_per_hazard[u_14] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
            new_claims_2[u_14] = tmp133

        for u_15 in range(claim_types):
            alive_here_1 = alive[claim_type_kind[u_15]]
            new_claims_here_2 = new_claims_2[u_15]
            tmp131 = tmp131 + alive_here_1 * claim_type_repairs[u_15] * new_claims_here_2
            tmp132 = tmp132 + alive_here_1 * claim_type_repair_cost[u_15] * new_claims_here_2

        tmp134 = twins.splat(0.0)
        twins.fill(new_repairs_2, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_5 in range(stepped_repairs):
            new_repairs_2[repaired_stepped_mode[y_5]] = new_repairs_2[repaired_stepped_mode[y_5]] + new_claims_2[repairing_claim_type[y_5]]

        for r_4 in range(stepped_modes):
            new_repairs_here_2 = new_repairs_2[r_4]
            stepped_mode_here_2 = stepped_mode[r_4]
            tmp135 = (0.5 * alive[stepped_kind[r_4]] * new_repairs_here_2 + repairs_in_period[r_4]) * mark[stepped_mode_here_2]
            tmp134 = tmp134 + tmp135 * repair_cost_step[stepped_mode_here_2] * new_repairs_here_2

        tmp136 = twins.exp(tmp82 * x_2)
        out[0] = discount_rate * (tmp132 + tmp134) * tmp136
        out[1] = tmp129 * (x_2 - lemon_period) * tmp136
        out[2] = discount_rate * tmp131 * tmp136

    tmp137 = twins.less(twins.splat(0.0), discount_rate)
    weighted_until = twins.choose(tmp137, length, lemon_period)
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 3, 3, True, lemon_period, weighted_until, cuts_1, 0, integrals_1)
    reward_repair_cost = (tmp43 + tmp68) * tmp130 + integrals[3] + integrals_1[0]
    reward_long_repair_cost = integrals[4]
    tmp138 = twins.less(twins.splat(0.0), extension)
    new_claims_3 = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    new_repairs_3 = twins.buffer(work, stepped_modes)
    tmp139 = tmp46 + tmp70
    tmp140 = twins.exp(tmp82 * tmp59)

    def integrands_2(x, out):
        x_3 = x[0]
        log_x_2 = x[1]
        tmp141 = twins.splat(0.0)
        tmp142 = twins.splat(0.0)

        # Tabulate new_claims.
        for u_16 in range(claim_types):
            claim_type_mode_here_5 = claim_type_mode[u_16]
            cumulative_hazards_here_3 = cumulative_hazards[claim_type_mode_here_5]
            at_5[0] = x_3
            at_5[1] = log_x_2
            twins.call(lifetimes[claim_type_mode_here_5], at_5, lifetimes_out_5)
            cumulative_hazard_5 = lifetimes_out_5[0]
            tmp143 = claims_per_hazard[u_16] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, twins.splat(0.0))
            new_claims_3[u_16] = tmp143

        for u_17 in range(claim_types):
            alive_here_2 = alive[claim_type_kind[u_17]]
            new_claims_here_3 = new_claims_3[u_17]
            tmp141 = tmp141 + alive_here_2 * claim_type_extension_cost[u_17] * new_claims_here_3
            tmp142 = tmp142 + alive_here_2 * claim_type_repairs[u_17] * new_claims_here_3

        tmp144 = twins.splat(0.0)
        twins.fill(new_repairs_3, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_6 in range(stepped_repairs):
            new_repairs_3[repaired_stepped_mode[y_6]] = new_repairs_3[repaired_stepped_mode[y_6]] + new_claims_3[repairing_claim_type[y_6]]

        for r_5 in range(stepped_modes):
            new_repairs_here_3 = new_repairs_3[r_5]
            stepped_mode_here_3 = stepped_mode[r_5]
            tmp145 = (0.5 * alive[stepped_kind[r_5]] * new_repairs_here_3 + repairs_in_period[r_5]) * extension_cost_step[stepped_mode_here_3]
            tmp144 = tmp144 + tmp145 * mark[stepped_mode_here_3] * new_repairs_here_3

        tmp146 = twins.exp(tmp82 * x_3)
        out[0] = discount_rate * (tmp141 - tmp139 + tmp144) * tmp146
        out[1] = tmp129 * (x_3 - length) * tmp146
        out[2] = discount_rate * (tmp142 - tmp42) * tmp146

    weighted_until_1 = twins.choose(tmp137, tmp59, length)
    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 3, 3, True, length, weighted_until_1, cuts_2, 0, integrals_2)
    reward_extension_cost = twins.choose(tmp138, (tmp45 + tmp69 - tmp46 - tmp70) * tmp140 + integrals_2[0], twins.splat(0.0))
    tmp147 = reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost + reward_extension_cost - reward_salvage
    tmp148 = 0 < renews
    tmp149 = twins.mask_of(tmp148) & tmp137
    tmp150 = (length - lemon_period) * outlasts_period
    tmp151 = extension * outlasts_period
    reward_discounted_length = tmp150 * tmp130 + integrals[5] + integrals_1[1] + twins.choose(tmp138, tmp151 * tmp140 + integrals_2[1], twins.splat(0.0))
    reward_discounted_refunds = refund_chance * tmp125
    tmp152 = discount_rate * reward_discounted_length + outlasts_period * tmp140 + reward_discounted_refunds
    tmp153 = twins.splat(1.0) / tmp152
    cycles = twins.splat(0.0)
    reward_lemons = integrals[6]
    reward_refunds = refund_chance * reward_lemons
    tmp154 = reward_refunds + outlasts_period
    tmp155 = twins.splat(1.0) / tmp154
    if tmp148:
        cycles = tmp155
    tmp156 = not tmp148
    if tmp156:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp149, tmp153, cycles)
    expected_cost = tmp147 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = discounted_cycles * reward_extension_cost
    tmp157 = -reward_salvage
    salvage_1 = tmp157 * discounted_cycles
    reward_length = tmp150 + integrals[7] + twins.choose(tmp138, tmp151, twins.splat(0.0))
    expected_length = reward_length * cycles
    tmp158 = extension_price * outlasts_period
    tmp159 = tmp158 * tmp130
    tmp160 = tmp44 - tmp42
    reward_extension_losses = extension_repair_loss * twins.choose(tmp138, tmp160 * tmp140 + integrals_2[2], twins.splat(0.0))
    reward_customer_share = tmp128 * integrals[8]
    tmp161 = replacement_loss * tmp127
    reward_customer_losses = repair_loss * (tmp42 * tmp130 + integrals[9] + integrals_1[2]) + tmp161 * tmp125
    tmp162 = tmp159 + reward_extension_losses + reward_customer_share + reward_customer_losses
    customer_cost = tmp162 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp158 * discounted_cycles * tmp130
    reward_repairs = integrals[10] + twins.choose(tmp138, tmp160, twins.splat(0.0)) + tmp42
    repairs = reward_repairs * cycles
    reward_replacements = tmp127 * reward_lemons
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
    tmp163 = integrals[11]
    reward_discounted_refunds_error = twins.carry(refund_chance, tmp163)
    reward_discounted_length_error = integrals[16] + integrals_1[4] + twins.choose(tmp138, integrals_2[4], twins.splat(0.0))
    cycles_error = twins.splat(0.0)
    reward_lemons_error = integrals[17]
    reward_refunds_error = twins.carry(refund_chance, reward_lemons_error)
    tmp164 = twins.carry(-tmp155 / tmp154, reward_refunds_error)
    if tmp148:
        cycles_error = tmp164
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp149, twins.carry(-tmp153 / tmp152, reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error)), cycles_error)
    reward_repair_cost_error = integrals[14] + integrals_1[3]
    reward_long_repair_cost_error = integrals[15]
    reward_extension_cost_error = twins.choose(tmp138, integrals_2[3], twins.splat(0.0))
    reward_refund_cost_error = twins.carry(tmp126, integrals[12])
    reward_replacement_cost_error = twins.carry(tmp128, integrals[13])
    reward_salvage_error = twins.carry(salvage_here, tmp163)
    expected_cost_error = twins.carry(tmp147, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
    repair_cost_error = twins.carry(reward_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = twins.carry(reward_long_repair_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = twins.carry(reward_refund_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = twins.carry(discounted_cycles, reward_extension_cost_error) + twins.carry(reward_extension_cost, discounted_cycles_error)
    salvage_error = twins.carry(tmp157, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error)
    reward_length_error = integrals[18]
    expected_length_error = twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_customer_losses_error = twins.carry(repair_loss, integrals[20] + integrals_1[5]) + twins.carry(tmp161, tmp163)
    reward_extension_losses_error = twins.carry(extension_repair_loss, twins.choose(tmp138, integrals_2[5], twins.splat(0.0)))
    reward_customer_share_error = twins.carry(tmp128, integrals[19])
    customer_cost_error = twins.carry(tmp162, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_losses_error + reward_extension_losses_error + reward_customer_share_error)
    tmp165 = twins.splat(1.0) / expected_length
    tmp166 = twins.carry(-tmp165 / expected_length, expected_length_error)
    cost_rate_error = twins.carry(tmp165, expected_cost_error) + twins.carry(expected_cost, tmp166)
    customer_cost_rate_error = twins.carry(tmp165, customer_cost_error) + twins.carry(customer_cost, tmp166)
    revenue_error = twins.carry(tmp159, discounted_cycles_error)
    reward_repairs_error = integrals[21]
    repairs_error = twins.carry(reward_repairs, cycles_error) + twins.carry(cycles, reward_repairs_error)
    reward_replacements_error = twins.carry(tmp127, reward_lemons_error)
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
    work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves,
    pairs, places, states, stepped_modes, stepped_places, stepped_repairs, steps, ties,
    visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move, claim_type_visit,
    degree, fails, first_defect, first_move, first_step, first_tally, group_of, has_defect,
    is_counted, is_lead, is_present, joint_at, kind_at, last_defect, last_move, pair_left,
    pair_right, pair_to, repaired_stepped_mode, repairing_claim_type, step_fits, step_to,
    stepped_at, stepped_kind, stepped_mode, tally_count, tally_size, tally_visits, tied,
    discount_rate, extension, extension_price, extension_repair_loss, free_period, lemon_period,
    length, offset_age, overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss,
    too_many_mark, defect_fraction, extension_cost_step, extension_repair_cost, in_time,
    induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate,
    repair_cost, repair_cost_step, replacement_cost, salvage, lifetimes, values, errors
):
    """Independent groups of modes, in a renewal equation for the units that inherit the cover. 644 operations."""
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

    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp21 = 1e-200 + extension
    claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_extension_cost.
    for u_4 in range(claim_types):
        tmp22 = twins.splat(0.0)
        tmp23 = claim_type_visit[u_4] * ties
        for n_4 in range(ties):
            tmp24 = tmp23 + n_4
            tied_here_1 = tied[tmp24]
            tmp25 = mark[tied_here_1] * extension_repair_cost[tied_here_1 * states] * float(fails[tmp24])
            tmp22 = tmp22 + tmp25
        claim_type_extension_cost[u_4] = tmp22

    new_repairs = twins.buffer(work, stepped_modes)
    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs = twins.buffer(work, stepped_places)
    new_repairs_1 = twins.buffer(work, stepped_modes)
    tmp26 = 1.0 - refund_chance
    chance_1 = twins.buffer(work, places)
    mean_changes_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    mean_moves_1 = twins.buffer(work, moves)
    others_1 = twins.buffer(work, tmp8)
    earlier_groups_1 = twins.buffer(work, tmp9)
    group_visits_1 = twins.buffer(work, tmp7)
    later_groups_1 = twins.buffer(work, tmp11)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_5 in range(claim_types):
        tmp27 = twins.splat(0.0)
        tmp28 = claim_type_visit[u_5] * ties
        for n_5 in range(ties):
            tmp29 = tmp28 + n_5
            tied_here_2 = tied[tmp29]
            tmp30 = mark[tied_here_2] * long_repair_cost[tied_here_2 * states] * float(fails[tmp29])
            tmp27 = tmp27 + tmp30
        claim_type_long_repair_cost[u_5] = tmp27

    earlier_repairs_1 = twins.buffer(work, stepped_places)
    tmp31 = twins.splat(1.0) / offset_age

    def rates(x, out):
        x_1 = x[0]
        log_x = x[1]
        in_service = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at_3[0] = x_1
            at_3[1] = log_x
            twins.call(lifetimes[m], at_3, lifetimes_out_3)
            cumulative_hazard = lifetimes_out_3[0]
            cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out_3[1]
            hazards[m] = hazard

        # Tabulate mean_changes.
        for u_6 in range(claim_types):
            claim_type_move_here = claim_type_move[u_6]
            tmp32 = claims_per_hazard[u_6] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_6]
            mean_changes_1[claim_type_move_here] = mean_changes_1[claim_type_move_here] + tmp32 * cumulative_hazards_1[claim_type_mode[u_6]]

        # Tabulate chance.
        for k in range(group_kinds):
            kind_chance = twins.splat(1.0)
            for d in range(first_defect[k], last_defect[k]):
                tmp33 = 0 < has_defect[d]
                tmp34 = twins.splat(0.0)
                if tmp33:
                    tmp34 = defect_fraction[d]
                else:
                    tmp34 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp34
            tmp35 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp35 = tmp35 + mean_changes_1[w]
            tmp36 = twins.exp(-tmp35)
            chance_1[kind_at[k]] = chance_1[kind_at[k]] + kind_chance * tmp36

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_7 in range(claim_types):
            mean_moves_1[claim_type_move[u_7]] = mean_moves_1[claim_type_move[u_7]] + passing_per_hazard[u_7] * cumulative_hazards_1[claim_type_mode[u_7]]

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            kind_at_here = kind_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp37 = kind_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp38 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp37] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance_1[kind_at_here + step_to_here] = chance_1[kind_at_here + step_to_here] + tmp38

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
            tmp39 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp40 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp39 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp39 + tally_visits[first_tally_here_1 + c_1]] + tmp40 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp41 = (1 + g) * visit_numbers
            tmp42 = g * visit_numbers
            for n_6 in range(degree[g]):
                group_visits_here = group_visits_1[tmp42 + n_6]
                for j_2 in range(visit_numbers - n_6):
                    earlier_groups_1[tmp41 + (n_6 + j_2)] = earlier_groups_1[tmp41 + (n_6 + j_2)] + group_visits_here * earlier_groups_1[tmp42 + j_2]

        twins.fill(later_groups_1, tmp11, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp43 = (tmp10 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp43] = later_groups_1[tmp43] + passes_here
            later_groups_1[tmp43 + 1] = later_groups_1[tmp43 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp43 + 2] = later_groups_1[tmp43 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp44 = tmp13 - r
            tmp45 = (1 + r) * visit_numbers
            tmp46 = tmp44 * visit_numbers
            tmp47 = r * visit_numbers
            for n_7 in range(degree[tmp44]):
                group_visits_here_1 = group_visits_1[tmp46 + n_7]
                for j_4 in range(visit_numbers - n_7):
                    tmp48 = (tmp45 + j_4) * 3
                    tmp49 = (tmp47 + (n_7 + j_4)) * 3
                    later_groups_1[tmp48] = later_groups_1[tmp48] + group_visits_here_1 * later_groups_1[tmp49]
                    later_groups_1[tmp48 + 1] = later_groups_1[tmp48 + 1] + group_visits_here_1 * later_groups_1[tmp49 + 1]
                    later_groups_1[tmp48 + 2] = later_groups_1[tmp48 + 2] + group_visits_here_1 * later_groups_1[tmp49 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp50 = g_1 * visit_numbers
            tmp51 = (tmp13 - g_1) * visit_numbers
            for n_8 in range(degree[g_1]):
                tmp52 = (tmp50 + n_8) * 3
                tmp53 = tmp52 + 1
                tmp54 = tmp52 + 2
                for j_5 in range(visit_numbers - n_8):
                    earlier_groups_here = earlier_groups_1[tmp50 + j_5]
                    tmp55 = (tmp51 + (n_8 + j_5)) * 3
                    others_1[tmp52] = others_1[tmp52] + earlier_groups_here * later_groups_1[tmp55]
                    others_1[tmp53] = others_1[tmp53] + earlier_groups_here * later_groups_1[tmp55 + 1]
                    others_1[tmp54] = others_1[tmp54] + earlier_groups_here * later_groups_1[tmp55 + 2]

        for k_3 in range(first_kinds):
            tmp56 = twins.splat(0.0)
            joint_at_here_1 = joint_at[k_3]
            tmp57 = group_of[k_3] * visit_numbers
            first_tally_here_2 = first_tally[k_3]
            for c_2 in range(tally_count[k_3]):
                tmp58 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp57 + tally_visits[first_tally_here_2 + c_2]) * 3]
                tmp56 = tmp56 + tmp58
            in_service = in_service + tmp56

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        tmp59 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_4 in range(group_kinds):
            tally_count_here = tally_count[k_4]
            joint_at_here_2 = joint_at[k_4]
            tmp60 = group_of[k_4] * visit_numbers
            first_tally_here_3 = first_tally[k_4]
            for w_2 in range(first_move[k_4], last_move[k_4]):
                first_step_here = first_step[w_2]
                for c_3 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here + c_3]
                    chance_here = chance_1[joint_at_here_2 + c_3]
                    tmp61 = (tmp60 + tally_visits[first_tally_here_3 + c_3]) * 3
                    too_many[w_2] = too_many[w_2] + float(1 - step_fits_here) * chance_here * others_1[tmp61]
                    tmp62 = float(step_fits_here) * chance_here
                    too_long[w_2] = too_long[w_2] + tmp62 * others_1[tmp61 + 1]
                    repaired[w_2] = repaired[w_2] + tmp62 * others_1[tmp61 + 2]

        for u_8 in range(claim_types):
            claim_type_mode_here = claim_type_mode[u_8]
            claim_type_move_here_1 = claim_type_move[u_8]
            repaired_here = repaired[claim_type_move_here_1]
            tmp63 = mode_overruns[claim_type_mode_here] * repaired_here + too_long[claim_type_move_here_1]
            mode_in_time_here = mode_in_time[claim_type_mode_here]
            tmp64 = overrun_mark * tmp63 + too_many_mark * too_many[claim_type_move_here_1] + passed_mark * mode_in_time_here * repaired_here
            claims_per_hazard_here = claims_per_hazard[u_8]
            hazards_here = hazards[claim_type_mode_here]
            lemons_rate = lemons_rate + tmp64 * mark[claim_type_mode_here] * claims_per_hazard_here * hazards_here
            repairs_rate = repairs_rate + mode_in_time_here * claim_type_repairs[u_8] * claims_per_hazard_here * hazards_here * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp63 * claim_type_long_repair_cost[u_8] * claims_per_hazard_here * hazards_here
            tmp59 = tmp59 + mode_in_time_here * claim_type_repair_cost[u_8] * claims_per_hazard_here * hazards_here * repaired_here

        rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(stepped_repairs):
            repaired_stepped_mode_here = repaired_stepped_mode[y]
            stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
            repairing_claim_type_here = repairing_claim_type[y]
            first_step_here_1 = first_step[claim_type_move[repairing_claim_type_here]]
            stepped_at_here = stepped_at[repaired_stepped_mode_here]
            joint_at_here_3 = joint_at[stepped_kind_here]
            tmp65 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here]]
            for c_4 in range(tally_count[stepped_kind_here]):
                tmp66 = first_step_here_1 + c_4
                earlier_repairs_1[stepped_at_here + step_to[tmp66]] = earlier_repairs_1[stepped_at_here + step_to[tmp66]] + tmp65 * float(step_fits[tmp66]) * chance_1[joint_at_here_3 + c_4]

        for y_1 in range(stepped_repairs):
            repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
            stepped_mode_here = stepped_mode[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = repairing_claim_type[y_1]
            claim_type_mode_here_1 = claim_type_mode[repairing_claim_type_here_1]
            stepped_kind_here_1 = stepped_kind[repaired_stepped_mode_here_1]
            tmp67 = twins.splat(0.0)
            first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_1 = stepped_at[repaired_stepped_mode_here_1]
            tmp68 = group_of[stepped_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[stepped_kind_here_1]
            for c_5 in range(tally_count[stepped_kind_here_1]):
                tmp69 = float(step_fits[first_step_here_2 + c_5]) * earlier_repairs_1[stepped_at_here_1 + c_5] * others_1[(tmp68 + tally_visits[first_tally_here_4 + c_5]) * 3 + 2]
                tmp67 = tmp67 + tmp69
            tmp70 = mark[stepped_mode_here] * mode_in_time[claim_type_mode_here_1] * repair_cost_step[stepped_mode_here] * claims_per_hazard[repairing_claim_type_here_1]
            rising_cost_rate = rising_cost_rate + tmp70 * hazards[claim_type_mode_here_1] * tmp67

        repair_cost_rate = rising_cost_rate + tmp59
        after_offset = twins.choose(twins.less(x_1, offset_age), 1.0 - tmp31 * x_1, twins.splat(0.0))
        out[0] = in_service
        out[1] = lemons_rate
        out[2] = repairs_rate
        out[3] = repair_cost_rate
        out[4] = long_repair_cost_rate
        out[5] = after_offset * lemons_rate

    rewards = twins.accumulate(work, rates, 6, lemon_period, lemon_period)
    tmp71 = twins.less(twins.splat(0.0), extension)
    tmp72 = -discount_rate
    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    new_repairs_2 = twins.buffer(work, stepped_modes)
    tmp73 = twins.less(twins.splat(0.0), discount_rate)
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 4)
    tmp74 = twins.exp(tmp72 * extension)

    def terms(x, out):
        age = x[0]
        tmp75 = twins.splat(0.0)
        tmp76 = twins.splat(0.0)
        tmp77 = twins.splat(0.0)
        tmp78 = twins.splat(0.0)
        tmp79 = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)
        tmp80 = 1e-200 + age
        within_period = twins.choose(twins.at_most(tmp80, lemon_period), tmp80, lemon_period)
        tmp81 = twins.log(within_period)

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(modes):
            at[0] = within_period
            at[1] = tmp81
            twins.call(lifetimes[m_1], at, lifetimes_out)
            cumulative_hazard_1 = lifetimes_out[0]
            cumulative_hazards[m_1] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)

        # Tabulate mean_changes.
        for u_9 in range(claim_types):
            claim_type_move_here_2 = claim_type_move[u_9]
            tmp82 = claims_per_hazard[u_9] - float(1 - is_counted[claim_type_move_here_2]) * passing_per_hazard[u_9]
            mean_changes[claim_type_move_here_2] = mean_changes[claim_type_move_here_2] + tmp82 * cumulative_hazards[claim_type_mode[u_9]]

        # Tabulate chance.
        for k_5 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect[k_5], last_defect[k_5]):
                tmp83 = 0 < has_defect[d_1]
                tmp84 = twins.splat(0.0)
                if tmp83:
                    tmp84 = defect_fraction[d_1]
                else:
                    tmp84 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp84
            tmp85 = twins.splat(0.0)
            for w_3 in range(first_move[k_5], last_move[k_5]):
                tmp85 = tmp85 + mean_changes[w_3]
            tmp86 = twins.exp(-tmp85)
            chance[kind_at[k_5]] = chance[kind_at[k_5]] + kind_chance_1 * tmp86

        twins.fill(mean_moves, moves, 0.0)

        # Tabulate mean_moves.
        for u_10 in range(claim_types):
            mean_moves[claim_type_move[u_10]] = mean_moves[claim_type_move[u_10]] + passing_per_hazard[u_10] * cumulative_hazards[claim_type_mode[u_10]]

        # Tabulate chance.
        for k_6 in range(group_kinds):
            first_move_here_1 = first_move[k_6]
            last_move_here_1 = last_move[k_6]
            kind_at_here_1 = kind_at[k_6]
            first_tally_here_5 = first_tally[k_6]
            for c_6 in range(tally_count[k_6]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp87 = kind_at_here_1 + c_6
                for w_4 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp88 = float(tally_size_here_3 - tally_size_here_2) * chance[tmp87] * mean_moves[w_4] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    chance[kind_at_here_1 + step_to_here_1] = chance[kind_at_here_1 + step_to_here_1] + tmp88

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
            tmp89 = group_of[k_7] * visit_numbers
            first_tally_here_6 = first_tally[k_7]
            joint_at_here_4 = joint_at[k_7]
            tmp90 = float(is_lead[k_7])
            for c_7 in range(tally_count[k_7]):
                group_visits[tmp89 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp89 + tally_visits[first_tally_here_6 + c_7]] + tmp90 * chance[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups):
            tmp91 = (1 + g_2) * visit_numbers
            tmp92 = g_2 * visit_numbers
            for n_9 in range(degree[g_2]):
                group_visits_here_2 = group_visits[tmp92 + n_9]
                for j_6 in range(visit_numbers - n_9):
                    earlier_groups[tmp91 + (n_9 + j_6)] = earlier_groups[tmp91 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups[tmp92 + j_6]

        twins.fill(later_groups, tmp11, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp93 = (tmp10 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups[tmp93] = later_groups[tmp93] + passes_here_1
            later_groups[tmp93 + 1] = later_groups[tmp93 + 1] + overruns[j_7] * passes_here_1
            later_groups[tmp93 + 2] = later_groups[tmp93 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_1 in range(groups):
            tmp94 = tmp13 - r_1
            tmp95 = (1 + r_1) * visit_numbers
            tmp96 = tmp94 * visit_numbers
            tmp97 = r_1 * visit_numbers
            for n_10 in range(degree[tmp94]):
                group_visits_here_3 = group_visits[tmp96 + n_10]
                for j_8 in range(visit_numbers - n_10):
                    tmp98 = (tmp95 + j_8) * 3
                    tmp99 = (tmp97 + (n_10 + j_8)) * 3
                    later_groups[tmp98] = later_groups[tmp98] + group_visits_here_3 * later_groups[tmp99]
                    later_groups[tmp98 + 1] = later_groups[tmp98 + 1] + group_visits_here_3 * later_groups[tmp99 + 1]
                    later_groups[tmp98 + 2] = later_groups[tmp98 + 2] + group_visits_here_3 * later_groups[tmp99 + 2]

        # Tabulate others.
        for g_3 in range(groups):
            tmp100 = g_3 * visit_numbers
            tmp101 = (tmp13 - g_3) * visit_numbers
            for n_11 in range(degree[g_3]):
                tmp102 = (tmp100 + n_11) * 3
                tmp103 = tmp102 + 1
                tmp104 = tmp102 + 2
                for j_9 in range(visit_numbers - n_11):
                    earlier_groups_here_1 = earlier_groups[tmp100 + j_9]
                    tmp105 = (tmp101 + (n_11 + j_9)) * 3
                    others[tmp102] = others[tmp102] + earlier_groups_here_1 * later_groups[tmp105]
                    others[tmp103] = others[tmp103] + earlier_groups_here_1 * later_groups[tmp105 + 1]
                    others[tmp104] = others[tmp104] + earlier_groups_here_1 * later_groups[tmp105 + 2]

        # Tabulate alive.
        for k_8 in range(group_kinds):
            tmp106 = twins.splat(0.0)
            joint_at_here_5 = joint_at[k_8]
            tmp107 = group_of[k_8] * visit_numbers
            first_tally_here_7 = first_tally[k_8]
            for c_8 in range(tally_count[k_8]):
                tmp108 = chance[joint_at_here_5 + c_8] * others[(tmp107 + tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp106 = tmp106 + tmp108
            alive[k_8] = tmp106

        tmp109 = twins.log(tmp80)

        # Tabulate new_claims.
        for u_11 in range(claim_types):
            claim_type_mode_here_2 = claim_type_mode[u_11]
            cumulative_hazards_here = cumulative_hazards[claim_type_mode_here_2]
            at_1[0] = tmp80
            at_1[1] = tmp109
            twins.call(lifetimes[claim_type_mode_here_2], at_1, lifetimes_out_1)
            cumulative_hazard_2 = lifetimes_out_1[0]
            tmp110 = claims_per_hazard[u_11] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
            new_claims[u_11] = tmp110

        tmp111 = tmp21 + age
        tmp112 = twins.log(tmp111)

        # Tabulate new_claims.
        for u_12 in range(claim_types):
            claim_type_mode_here_3 = claim_type_mode[u_12]
            cumulative_hazards_here_1 = cumulative_hazards[claim_type_mode_here_3]
            at_2[0] = tmp111
            at_2[1] = tmp112
            twins.call(lifetimes[claim_type_mode_here_3], at_2, lifetimes_out_2)
            cumulative_hazard_3 = lifetimes_out_2[0]
            tmp113 = claims_per_hazard[u_12] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_claims_1[u_12] = tmp113

        for u_13 in range(claim_types):
            alive_here = alive[claim_type_kind[u_13]]
            new_claims_here = new_claims[u_13]
            tmp114 = alive_here * claim_type_repairs[u_13]
            new_claims_here_1 = new_claims_1[u_13]
            tmp115 = alive_here * claim_type_extension_cost[u_13]
            tmp75 = tmp75 + tmp114 * new_claims_here
            tmp76 = tmp76 + alive_here * claim_type_repair_cost[u_13] * new_claims_here
            tmp77 = tmp77 + tmp114 * new_claims_here_1
            tmp78 = tmp78 + tmp115 * new_claims_here_1
            tmp79 = tmp79 + tmp115 * new_claims_here

        tmp116 = twins.splat(0.0)
        tmp117 = twins.splat(0.0)
        tmp118 = twins.splat(0.0)
        twins.fill(new_repairs, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_2 in range(stepped_repairs):
            new_repairs[repaired_stepped_mode[y_2]] = new_repairs[repaired_stepped_mode[y_2]] + new_claims[repairing_claim_type[y_2]]

        twins.fill(earlier_repairs, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_3 in range(stepped_repairs):
            repaired_stepped_mode_here_2 = repaired_stepped_mode[y_3]
            stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_2]
            repairing_claim_type_here_2 = repairing_claim_type[y_3]
            first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_2]
            joint_at_here_6 = joint_at[stepped_kind_here_2]
            tmp119 = passing_per_hazard[repairing_claim_type_here_2] * cumulative_hazards[claim_type_mode[repairing_claim_type_here_2]]
            for c_9 in range(tally_count[stepped_kind_here_2]):
                tmp120 = first_step_here_3 + c_9
                earlier_repairs[stepped_at_here_2 + step_to[tmp120]] = earlier_repairs[stepped_at_here_2 + step_to[tmp120]] + tmp119 * float(step_fits[tmp120]) * chance[joint_at_here_6 + c_9]

        # Tabulate repairs_in_period.
        for r_2 in range(stepped_modes):
            stepped_kind_here_3 = stepped_kind[r_2]
            tmp121 = twins.splat(0.0)
            stepped_at_here_3 = stepped_at[r_2]
            tmp122 = group_of[stepped_kind_here_3] * visit_numbers
            first_tally_here_8 = first_tally[stepped_kind_here_3]
            for c_10 in range(tally_count[stepped_kind_here_3]):
                tmp123 = earlier_repairs[stepped_at_here_3 + c_10] * others[(tmp122 + tally_visits[first_tally_here_8 + c_10]) * 3]
                tmp121 = tmp121 + tmp123
            repairs_in_period[r_2] = tmp121

        twins.fill(new_repairs_1, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_4 in range(stepped_repairs):
            new_repairs_1[repaired_stepped_mode[y_4]] = new_repairs_1[repaired_stepped_mode[y_4]] + new_claims_1[repairing_claim_type[y_4]]

        for r_3 in range(stepped_modes):
            new_repairs_here = new_repairs[r_3]
            tmp124 = 0.5 * alive[stepped_kind[r_3]]
            repairs_in_period_here = repairs_in_period[r_3]
            tmp125 = tmp124 * new_repairs_here + repairs_in_period_here
            stepped_mode_here_1 = stepped_mode[r_3]
            mark_here = mark[stepped_mode_here_1]
            new_repairs_here_1 = new_repairs_1[r_3]
            extension_cost_step_here = extension_cost_step[stepped_mode_here_1]
            tmp116 = tmp116 + tmp125 * mark_here * repair_cost_step[stepped_mode_here_1] * new_repairs_here
            tmp117 = tmp117 + (tmp124 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_1
            tmp118 = tmp118 + tmp125 * extension_cost_step_here * mark_here * new_repairs_here

        outlasts_period = twins.splat(0.0)
        for k_9 in range(first_kinds):
            tmp126 = twins.splat(0.0)
            joint_at_here_7 = joint_at[k_9]
            tmp127 = group_of[k_9] * visit_numbers
            first_tally_here_9 = first_tally[k_9]
            for c_11 in range(tally_count[k_9]):
                tmp128 = chance[joint_at_here_7 + c_11] * others[(tmp127 + tally_visits[first_tally_here_9 + c_11]) * 3]
                tmp126 = tmp126 + tmp128
            outlasts_period = outlasts_period + tmp126

        tmp129 = tmp77 - tmp75
        tmp130 = tmp79 + tmp118

        def integrands(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            tmp131 = twins.splat(0.0)
            tmp132 = twins.splat(0.0)

            # Tabulate new_claims.
            for u_14 in range(claim_types):
                claim_type_mode_here_4 = claim_type_mode[u_14]
                cumulative_hazards_here_2 = cumulative_hazards[claim_type_mode_here_4]
                at_4[0] = x_2
                at_4[1] = log_x_1
                twins.call(lifetimes[claim_type_mode_here_4], at_4, lifetimes_out_4)
                cumulative_hazard_4 = lifetimes_out_4[0]
                tmp133 = claims_per_hazard[u_14] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
                new_claims_2[u_14] = tmp133

            for u_15 in range(claim_types):
                alive_here_1 = alive[claim_type_kind[u_15]]
                new_claims_here_2 = new_claims_2[u_15]
                tmp131 = tmp131 + alive_here_1 * claim_type_extension_cost[u_15] * new_claims_here_2
                tmp132 = tmp132 + alive_here_1 * claim_type_repairs[u_15] * new_claims_here_2

            tmp134 = twins.splat(0.0)
            twins.fill(new_repairs_2, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_5 in range(stepped_repairs):
                new_repairs_2[repaired_stepped_mode[y_5]] = new_repairs_2[repaired_stepped_mode[y_5]] + new_claims_2[repairing_claim_type[y_5]]

            for r_4 in range(stepped_modes):
                new_repairs_here_2 = new_repairs_2[r_4]
                stepped_mode_here_2 = stepped_mode[r_4]
                tmp135 = (0.5 * alive[stepped_kind[r_4]] * new_repairs_here_2 + repairs_in_period[r_4]) * extension_cost_step[stepped_mode_here_2]
                tmp134 = tmp134 + tmp135 * mark[stepped_mode_here_2] * new_repairs_here_2

            tmp136 = twins.exp(tmp72 * (x_2 - tmp80))
            out[0] = discount_rate * (tmp131 - tmp130 + tmp134) * tmp136
            out[1] = discount_rate * (tmp132 - tmp75) * tmp136

        weighted_until = twins.choose(tmp73, tmp111, tmp80)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 2, 2, False, tmp80, weighted_until, cuts, 0, integrals)
        tmp137 = twins.choose(tmp71, tmp74 * (tmp78 + tmp117 - tmp79 - tmp118) + integrals[0], twins.splat(0.0))
        out[0] = refund_chance + tmp26 * outlasts_period
        out[1] = (tmp80 - within_period) * outlasts_period + twins.curve_value(rewards, 0, within_period)
        out[2] = twins.curve_value(rewards, 1, within_period)
        out[3] = twins.curve_value(rewards, 2, within_period) + tmp75
        out[4] = twins.curve_value(rewards, 3, within_period) + tmp76 + tmp116
        out[5] = twins.curve_value(rewards, 4, within_period)
        out[6] = twins.curve_value(rewards, 5, within_period)
        out[7] = outlasts_period
        out[8] = twins.choose(tmp71, tmp129, twins.splat(0.0))
        out[9] = tmp137
        out[10] = extension_repair_loss * twins.choose(tmp71, tmp74 * tmp129 + integrals[1], twins.splat(0.0))
        out[11] = twins.splat(0.0)
        out[12] = twins.curve_error(rewards, 0, within_period)
        out[13] = twins.curve_error(rewards, 1, within_period)
        out[14] = twins.curve_error(rewards, 2, within_period)
        out[15] = twins.curve_error(rewards, 3, within_period)
        out[16] = twins.curve_error(rewards, 4, within_period)
        out[17] = twins.curve_error(rewards, 5, within_period)
        out[18] = twins.splat(0.0)
        out[19] = twins.splat(0.0)
        out[20] = twins.choose(tmp71, integrals[2], twins.splat(0.0))
        out[21] = twins.carry(extension_repair_loss, twins.choose(tmp71, integrals[3], twins.splat(0.0)))

    changes = twins.buffer(work, 1)
    changes[0] = lemon_period - 1e-200
    renewals = twins.solve_renewal(work, terms, 10, length, changes, 1)
    tmp138 = twins.curve_value(renewals, 1, length)
    tmp139 = twins.exp(tmp72 * length)

    def integrands_1(x, out):
        x_3 = x[0]
        tmp140 = twins.exp(tmp72 * x_3)
        tmp141 = discount_rate * tmp140
        out[0] = discount_rate * twins.curve_value(renewals, 1, x_3) * tmp140
        out[1] = discount_rate * twins.curve_value(renewals, 3, x_3) * tmp140
        out[2] = discount_rate * twins.curve_value(renewals, 4, x_3) * tmp140
        out[3] = discount_rate * twins.curve_value(renewals, 2, x_3) * tmp140
        out[4] = twins.carry(tmp141, twins.curve_error(renewals, 1, x_3))
        out[5] = twins.carry(tmp141, twins.curve_error(renewals, 3, x_3))
        out[6] = twins.carry(tmp141, twins.curve_error(renewals, 4, x_3))
        out[7] = twins.carry(tmp141, twins.curve_error(renewals, 2, x_3))

    weighted_until_1 = twins.choose(tmp73, length, twins.splat(0.0))
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 8, 4, True, twins.splat(0.0), weighted_until_1, cuts_1, 0, integrals_1)
    integrals_1[8] = integrals_1[8] + twins.magnitude(integrals_1[4])
    integrals_1[9] = integrals_1[9] + twins.magnitude(integrals_1[5])
    integrals_1[10] = integrals_1[10] + twins.magnitude(integrals_1[6])
    integrals_1[11] = integrals_1[11] + twins.magnitude(integrals_1[7])
    tmp142 = tmp138 * tmp139 + integrals_1[0]
    salvage_here = salvage[0]
    reward_salvage = tmp142 * salvage_here
    reward_extension_cost = twins.curve_value(renewals, 8, length) * tmp139
    tmp143 = twins.less(free_period, length)
    share = twins.choose(tmp143, twins.splat(0.0), twins.splat(1.0))
    tmp144 = length - free_period
    share_slope = twins.choose(tmp143, twins.splat(1.0) / tmp144, twins.splat(0.0))
    tmp145 = -share_slope

    def integrands_2(x, out):
        x_4 = x[0]
        tmp146 = twins.less(free_period, x_4)
        share_1 = twins.choose(tmp146, share_slope * (length - x_4), twins.splat(1.0))
        tmp147 = twins.curve_value(renewals, 1, x_4)
        customer_share = twins.choose(tmp146, share_slope * (x_4 - free_period), twins.splat(0.0))
        tmp148 = twins.curve_error(renewals, 1, x_4)
        tmp149 = twins.exp(tmp72 * x_4)
        tmp150 = discount_rate * share_1 * tmp149 - twins.choose(tmp146, tmp145, twins.splat(0.0)) * tmp149
        tmp151 = discount_rate * customer_share * tmp149 - twins.choose(tmp146, share_slope, twins.splat(0.0)) * tmp149
        out[0] = tmp150 * twins.curve_value(renewals, 5, x_4)
        out[1] = tmp150 * tmp147
        out[2] = tmp151 * tmp147
        out[3] = twins.carry(tmp150, twins.curve_error(renewals, 5, x_4))
        out[4] = twins.carry(tmp150, tmp148)
        out[5] = twins.carry(tmp151, tmp148)

    weighted_until_2 = twins.choose(tmp73 | tmp143 | twins.less(offset_age, twins.splat(1e+50)), length, twins.splat(0.0))
    cuts_2 = twins.buffer(work, 1)
    cuts_2[0] = free_period
    integrals_2 = twins.buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_2, 6, 3, True, twins.splat(0.0), weighted_until_2, cuts_2, 1, integrals_2)
    integrals_2[6] = integrals_2[6] + twins.magnitude(integrals_2[3])
    integrals_2[7] = integrals_2[7] + twins.magnitude(integrals_2[4])
    integrals_2[8] = integrals_2[8] + twins.magnitude(integrals_2[5])
    price_here = price[0]
    reward_refund_cost = refund_chance * (twins.curve_value(renewals, 5, length) * share * tmp139 + integrals_2[0]) * price_here
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp26 * (tmp138 * share * tmp139 + integrals_2[1]) * replacement_cost_here
    reward_repair_cost = twins.curve_value(renewals, 3, length) * tmp139 + integrals_1[1]
    reward_long_repair_cost = twins.curve_value(renewals, 4, length) * tmp139 + integrals_1[2]
    expected_cost = reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_extensions = twins.curve_value(renewals, 6, length)
    reward_length = extension * reward_extensions + twins.curve_value(renewals, 0, length)
    revenue = extension_price * reward_extensions * tmp139
    reward_extension_losses = twins.curve_value(renewals, 9, length) * tmp139
    tmp152 = twins.curve_value(renewals, 2, length)
    tmp153 = replacement_loss * tmp26
    reward_customer_losses = repair_loss * (tmp152 * tmp139 + integrals_1[3]) + tmp153 * tmp142
    tmp154 = twins.less(lemon_period, free_period) & tmp143
    customer_share_1 = twins.choose(tmp143, tmp144 * share_slope, twins.splat(0.0))
    tmp155 = customer_share_1 * tmp139
    cuts_3 = twins.buffer(work, 2)
    integrals_3 = twins.buffer(work, 4)

    def integrands_3(x, out):
        u_16 = x[0]
        tmp156 = length - u_16

        def integrands_4(x, out):
            x_5 = x[0]
            tmp157 = twins.less(free_period, x_5)
            customer_share_2 = twins.choose(tmp157, share_slope * (x_5 - free_period), twins.splat(0.0))
            tmp158 = x_5 - u_16
            lemons_since = twins.curve_value(renewals, 1, tmp158)
            lemons_since_error = twins.curve_error(renewals, 1, tmp158)
            tmp159 = twins.exp(tmp72 * x_5)
            tmp160 = discount_rate * customer_share_2 * tmp159 - twins.choose(tmp157, share_slope, twins.splat(0.0)) * tmp159
            out[0] = tmp160 * lemons_since
            out[1] = twins.carry(tmp160, lemons_since_error)

        cuts_3[0] = free_period
        cuts_3[1] = lemon_period + u_16

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 2, 1, False, free_period, length, cuts_3, 2, integrals_3)
        integrals_3[2] = integrals_3[2] + twins.magnitude(integrals_3[1])
        tmp161 = tmp155 * twins.curve_value(renewals, 1, tmp156) + integrals_3[0]
        first_replaced = tmp26 * twins.curve_value(rewards, -2, u_16)
        first_replaced_error = twins.carry(tmp26, twins.curve_error(rewards, -2, u_16))
        tmp162 = twins.carry(tmp161, first_replaced_error) + twins.carry(first_replaced, integrals_3[2] + twins.carry(tmp155, twins.curve_error(renewals, 1, tmp156)))
        out[0] = tmp161 * first_replaced
        out[1] = tmp162

    cuts_4 = twins.buffer(work, 2)
    cuts_4[0] = free_period - lemon_period
    cuts_4[1] = length - lemon_period
    integrals_4 = twins.buffer(work, 4)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 2, 1, True, twins.splat(0.0), twins.choose(tmp154, lemon_period, twins.splat(0.0)), cuts_4, 2, integrals_4)
    integrals_4[2] = integrals_4[2] + twins.magnitude(integrals_4[1])
    tmp163 = tmp26 * replacement_cost_here
    reward_customer_share = twins.choose(tmp154, tmp163 * integrals_4[0], tmp26 * (tmp138 * customer_share_1 * tmp139 + integrals_2[2]) * replacement_cost_here)
    customer_cost = revenue + reward_extension_losses + reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = tmp152 + twins.curve_value(renewals, 7, length)
    reward_replacements = tmp26 * tmp138
    reward_refunds = refund_chance * tmp138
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
    reward_repair_cost_error = integrals_1[9] + twins.carry(tmp139, twins.curve_error(renewals, 3, length))
    reward_long_repair_cost_error = integrals_1[10] + twins.carry(tmp139, twins.curve_error(renewals, 4, length))
    tmp164 = share * tmp139
    reward_refund_cost_error = twins.carry(refund_chance * price_here, integrals_2[6] + twins.carry(tmp164, twins.curve_error(renewals, 5, length)))
    tmp165 = twins.curve_error(renewals, 1, length)
    reward_replacement_cost_error = twins.carry(tmp163, integrals_2[7] + twins.carry(tmp164, tmp165))
    tmp166 = integrals_1[8] + twins.carry(tmp139, tmp165)
    reward_salvage_error = twins.carry(salvage_here, tmp166)
    reward_extension_cost_error = twins.carry(tmp139, twins.curve_error(renewals, 8, length))
    expected_cost_error = reward_repair_cost_error + reward_long_repair_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error
    reward_extensions_error = twins.curve_error(renewals, 6, length)
    reward_length_error = twins.curve_error(renewals, 0, length) + twins.carry(extension, reward_extensions_error)
    tmp167 = twins.curve_error(renewals, 2, length)
    reward_customer_losses_error = twins.carry(repair_loss, integrals_1[11] + twins.carry(tmp139, tmp167)) + twins.carry(tmp153, tmp166)
    reward_customer_share_error = twins.choose(tmp154, twins.carry(tmp163, integrals_4[2]), twins.carry(tmp163, integrals_2[8] + twins.carry(tmp155, tmp165)))
    reward_extension_losses_error = twins.carry(tmp139, twins.curve_error(renewals, 9, length))
    revenue_error = twins.carry(extension_price * tmp139, reward_extensions_error)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + reward_extension_losses_error + revenue_error
    tmp168 = twins.splat(1.0) / reward_length
    tmp169 = twins.carry(-tmp168 / reward_length, reward_length_error)
    cost_rate_error = twins.carry(tmp168, expected_cost_error) + twins.carry(expected_cost, tmp169)
    customer_cost_rate_error = twins.carry(tmp168, customer_cost_error) + twins.carry(customer_cost, tmp169)
    reward_repairs_error = tmp167 + twins.curve_error(renewals, 7, length)
    reward_replacements_error = twins.carry(tmp26, tmp165)
    reward_refunds_error = twins.carry(refund_chance, tmp165)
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
