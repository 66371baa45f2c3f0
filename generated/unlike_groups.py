"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _unlike_groups.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _renewal(
    work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves,
    pairs, places, states, stepped_modes, stepped_places, stepped_repairs, steps, ties,
    unit_nodes, visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move,
    claim_type_visit, degree, fails, first_defect, first_move, first_step, first_tally,
    group_of, has_defect, is_counted, is_lead, is_present, joint_at, kind_at, last_defect,
    last_move, pair_left, pair_right, pair_to, repaired_stepped_mode, repairing_claim_type,
    step_fits, step_to, stepped_at, stepped_kind, stepped_mode, tally_count, tally_size,
    tally_visits, tied, discount_rate, extension, extension_price, extension_repair_loss,
    free_period, lemon_period, length, offset_age, overrun_mark, passed_mark, refund_chance,
    repair_loss, replacement_loss, too_many_mark, defect_fraction, extension_cost_step,
    extension_repair_cost, in_time, induces, long_repair_cost, mark, mode_in_time,
    mode_overruns, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
    salvage, unit_factor, unit_weight, first_lifetimes, lifetimes, values, errors
):
    """Independent groups of modes in units that differ, inside a renewal equation. 1415 operations."""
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
    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp17 = 1e-200 + extension
    claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(claim_types):
        tmp18 = twins.splat(0.0)
        tmp19 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp20 = tmp19 + n_3
            tied_here = tied[tmp20]
            tmp21 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp20])
            tmp18 = tmp18 + tmp21
        claim_type_repair_cost[u_3] = tmp18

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
        tmp32 = twins.splat(0.0)
        tmp33 = twins.splat(0.0)
        tmp34 = twins.splat(0.0)
        tmp35 = twins.splat(0.0)
        tmp36 = twins.splat(0.0)
        tmp37 = twins.splat(0.0)
        for node_1 in range(unit_nodes):
            in_service = twins.splat(0.0)
            twins.fill(chance_1, places, 0.0)

            # Tabulate chance.
            chance_1[0] = chance_1[0] + twins.splat(1.0)
            twins.fill(mean_changes_1, moves, 0.0)
            unit_factor_here = unit_factor[node_1]

            # Tabulate cumulative_hazards, hazards.
            for m in range(modes):
                at_3[0] = x_1
                at_3[1] = log_x
                twins.call(lifetimes[m], at_3, lifetimes_out_3)
                cumulative_hazard = lifetimes_out_3[0]
                cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), unit_factor_here * cumulative_hazard)
                hazard = lifetimes_out_3[1]
                hazards[m] = unit_factor_here * hazard

            # Tabulate mean_changes.
            for u_6 in range(claim_types):
                claim_type_move_here = claim_type_move[u_6]
                tmp38 = claims_per_hazard[u_6] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_6]
                mean_changes_1[claim_type_move_here] = mean_changes_1[claim_type_move_here] + tmp38 * cumulative_hazards_1[claim_type_mode[u_6]]

            # Tabulate chance.
            for k in range(group_kinds):
                kind_chance = twins.splat(1.0)
                for d in range(first_defect[k], last_defect[k]):
                    tmp39 = 0 < has_defect[d]
                    tmp40 = twins.splat(0.0)
                    if tmp39:
                        tmp40 = defect_fraction[d]
                    else:
                        tmp40 = 1.0 - defect_fraction[d]
                    kind_chance = kind_chance * tmp40
                tmp41 = twins.splat(0.0)
                for w in range(first_move[k], last_move[k]):
                    tmp41 = tmp41 + mean_changes_1[w]
                tmp42 = twins.exp(-tmp41)
                chance_1[kind_at[k]] = chance_1[kind_at[k]] + kind_chance * tmp42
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
                    tmp43 = kind_at_here + c
                    for w_1 in range(first_move_here, last_move_here):
                        step_to_here = step_to[c + first_step[w_1]]
                        tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                        tmp44 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp43] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                        chance_1[kind_at_here + step_to_here] = chance_1[kind_at_here + step_to_here] + tmp44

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
                tmp45 = group_of[k_2] * visit_numbers
                first_tally_here_1 = first_tally[k_2]
                joint_at_here = joint_at[k_2]
                tmp46 = float(is_lead[k_2])
                for c_1 in range(tally_count[k_2]):
                    group_visits_1[tmp45 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp45 + tally_visits[first_tally_here_1 + c_1]] + tmp46 * chance_1[joint_at_here + c_1]

            # Tabulate earlier_groups.
            for g in range(groups):
                tmp47 = (1 + g) * visit_numbers
                tmp48 = g * visit_numbers
                for n_6 in range(degree[g]):
                    group_visits_here = group_visits_1[tmp48 + n_6]
                    for j_2 in range(visit_numbers - n_6):
                        earlier_groups_1[tmp47 + (n_6 + j_2)] = earlier_groups_1[tmp47 + (n_6 + j_2)] + group_visits_here * earlier_groups_1[tmp48 + j_2]
            twins.fill(later_groups_1, tmp11, 0.0)

            # Tabulate later_groups.
            for j_3 in range(visit_numbers):
                tmp49 = (tmp10 + j_3) * 3
                passes_here = passes[j_3]
                later_groups_1[tmp49] = later_groups_1[tmp49] + passes_here
                later_groups_1[tmp49 + 1] = later_groups_1[tmp49 + 1] + overruns[j_3] * passes_here
                later_groups_1[tmp49 + 2] = later_groups_1[tmp49 + 2] + in_time[j_3] * passes_here

            # Tabulate later_groups.
            for r in range(groups):
                tmp50 = tmp13 - r
                tmp51 = (1 + r) * visit_numbers
                tmp52 = tmp50 * visit_numbers
                tmp53 = r * visit_numbers
                for n_7 in range(degree[tmp50]):
                    group_visits_here_1 = group_visits_1[tmp52 + n_7]
                    for j_4 in range(visit_numbers - n_7):
                        tmp54 = (tmp51 + j_4) * 3
                        tmp55 = (tmp53 + (n_7 + j_4)) * 3
                        later_groups_1[tmp54] = later_groups_1[tmp54] + group_visits_here_1 * later_groups_1[tmp55]
                        later_groups_1[tmp54 + 1] = later_groups_1[tmp54 + 1] + group_visits_here_1 * later_groups_1[tmp55 + 1]
                        later_groups_1[tmp54 + 2] = later_groups_1[tmp54 + 2] + group_visits_here_1 * later_groups_1[tmp55 + 2]

            # Tabulate others.
            for g_1 in range(groups):
                tmp56 = g_1 * visit_numbers
                tmp57 = (tmp13 - g_1) * visit_numbers
                for n_8 in range(degree[g_1]):
                    tmp58 = (tmp56 + n_8) * 3
                    tmp59 = tmp58 + 1
                    tmp60 = tmp58 + 2
                    for j_5 in range(visit_numbers - n_8):
                        earlier_groups_here = earlier_groups_1[tmp56 + j_5]
                        tmp61 = (tmp57 + (n_8 + j_5)) * 3
                        others_1[tmp58] = others_1[tmp58] + earlier_groups_here * later_groups_1[tmp61]
                        others_1[tmp59] = others_1[tmp59] + earlier_groups_here * later_groups_1[tmp61 + 1]
                        others_1[tmp60] = others_1[tmp60] + earlier_groups_here * later_groups_1[tmp61 + 2]
            for k_3 in range(first_kinds):
                tmp62 = twins.splat(0.0)
                joint_at_here_1 = joint_at[k_3]
                tmp63 = group_of[k_3] * visit_numbers
                first_tally_here_2 = first_tally[k_3]
                for c_2 in range(tally_count[k_3]):
                    tmp64 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp63 + tally_visits[first_tally_here_2 + c_2]) * 3]
                    tmp62 = tmp62 + tmp64
                in_service = in_service + tmp62
            all_lemons_rate = twins.splat(0.0)
            lemons_rate = twins.splat(0.0)
            repairs_rate = twins.splat(0.0)
            long_repair_cost_rate = twins.splat(0.0)
            tmp65 = twins.splat(0.0)
            twins.fill(too_many, moves, 0.0)
            twins.fill(too_long, moves, 0.0)
            twins.fill(repaired, moves, 0.0)

            # Tabulate verdicts.
            for k_4 in range(group_kinds):
                tally_count_here = tally_count[k_4]
                joint_at_here_2 = joint_at[k_4]
                tmp66 = group_of[k_4] * visit_numbers
                first_tally_here_3 = first_tally[k_4]
                for w_2 in range(first_move[k_4], last_move[k_4]):
                    first_step_here = first_step[w_2]
                    for c_3 in range(tally_count_here):
                        step_fits_here = step_fits[first_step_here + c_3]
                        chance_here = chance_1[joint_at_here_2 + c_3]
                        tmp67 = (tmp66 + tally_visits[first_tally_here_3 + c_3]) * 3
                        too_many[w_2] = too_many[w_2] + float(1 - step_fits_here) * chance_here * others_1[tmp67]
                        tmp68 = float(step_fits_here) * chance_here
                        too_long[w_2] = too_long[w_2] + tmp68 * others_1[tmp67 + 1]
                        repaired[w_2] = repaired[w_2] + tmp68 * others_1[tmp67 + 2]
            for u_8 in range(claim_types):
                claim_type_mode_here = claim_type_mode[u_8]
                claim_type_move_here_1 = claim_type_move[u_8]
                repaired_here = repaired[claim_type_move_here_1]
                tmp69 = mode_overruns[claim_type_mode_here] * repaired_here
                too_many_here = too_many[claim_type_move_here_1]
                too_long_here = too_long[claim_type_move_here_1]
                claims_per_hazard_here = claims_per_hazard[u_8]
                hazards_here = hazards[claim_type_mode_here]
                tmp70 = tmp69 + too_long_here
                mode_in_time_here = mode_in_time[claim_type_mode_here]
                tmp71 = (overrun_mark * tmp70 + too_many_mark * too_many_here + passed_mark * mode_in_time_here * repaired_here) * mark[claim_type_mode_here]
                all_lemons_rate = all_lemons_rate + (tmp69 + too_many_here + too_long_here) * claims_per_hazard_here * hazards_here
                lemons_rate = lemons_rate + tmp71 * claims_per_hazard_here * hazards_here
                repairs_rate = repairs_rate + mode_in_time_here * claim_type_repairs[u_8] * claims_per_hazard_here * hazards_here * repaired_here
                long_repair_cost_rate = long_repair_cost_rate + tmp70 * claim_type_long_repair_cost[u_8] * claims_per_hazard_here * hazards_here
                tmp65 = tmp65 + mode_in_time_here * claim_type_repair_cost[u_8] * claims_per_hazard_here * hazards_here * repaired_here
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
                tmp72 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here]]
                for c_4 in range(tally_count[stepped_kind_here]):
                    tmp73 = first_step_here_1 + c_4
                    earlier_repairs_1[stepped_at_here + step_to[tmp73]] = earlier_repairs_1[stepped_at_here + step_to[tmp73]] + tmp72 * float(step_fits[tmp73]) * chance_1[joint_at_here_3 + c_4]
            for y_1 in range(stepped_repairs):
                repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
                stepped_mode_here = stepped_mode[repaired_stepped_mode_here_1]
                repairing_claim_type_here_1 = repairing_claim_type[y_1]
                claim_type_mode_here_1 = claim_type_mode[repairing_claim_type_here_1]
                stepped_kind_here_1 = stepped_kind[repaired_stepped_mode_here_1]
                tmp74 = twins.splat(0.0)
                first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here_1]]
                stepped_at_here_1 = stepped_at[repaired_stepped_mode_here_1]
                tmp75 = group_of[stepped_kind_here_1] * visit_numbers
                first_tally_here_4 = first_tally[stepped_kind_here_1]
                for c_5 in range(tally_count[stepped_kind_here_1]):
                    tmp76 = float(step_fits[first_step_here_2 + c_5]) * earlier_repairs_1[stepped_at_here_1 + c_5] * others_1[(tmp75 + tally_visits[first_tally_here_4 + c_5]) * 3 + 2]
                    tmp74 = tmp74 + tmp76
                tmp77 = mark[stepped_mode_here] * mode_in_time[claim_type_mode_here_1] * repair_cost_step[stepped_mode_here] * claims_per_hazard[repairing_claim_type_here_1]
                rising_cost_rate = rising_cost_rate + tmp77 * hazards[claim_type_mode_here_1] * tmp74
            unit_weight_here = unit_weight[node_1]
            repair_cost_rate = rising_cost_rate + tmp65
            tmp32 = tmp32 + unit_weight_here * in_service
            tmp33 = tmp33 + unit_weight_here * all_lemons_rate
            tmp34 = tmp34 + unit_weight_here * lemons_rate
            tmp35 = tmp35 + unit_weight_here * repairs_rate
            tmp36 = tmp36 + unit_weight_here * repair_cost_rate
            tmp37 = tmp37 + unit_weight_here * long_repair_cost_rate

        after_offset = twins.choose(twins.less(x_1, offset_age), 1.0 - tmp31 * x_1, twins.splat(0.0))
        out[0] = tmp32
        out[1] = tmp33
        out[2] = tmp34
        out[3] = tmp35
        out[4] = tmp36
        out[5] = tmp37
        out[6] = after_offset * tmp34

    rewards = twins.accumulate(work, rates, 7, lemon_period, lemon_period)
    tmp78 = twins.less(twins.splat(0.0), extension)
    tmp79 = -discount_rate
    alive_1 = twins.buffer(work, group_kinds)
    chance_2 = twins.buffer(work, places)
    mean_changes_2 = twins.buffer(work, moves)
    cumulative_hazards_2 = twins.buffer(work, modes)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    mean_moves_2 = twins.buffer(work, moves)
    others_2 = twins.buffer(work, tmp8)
    earlier_groups_2 = twins.buffer(work, tmp9)
    group_visits_2 = twins.buffer(work, tmp7)
    later_groups_2 = twins.buffer(work, tmp11)
    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    new_repairs_2 = twins.buffer(work, stepped_modes)
    repairs_in_period_1 = twins.buffer(work, stepped_modes)
    earlier_repairs_2 = twins.buffer(work, stepped_places)
    tmp80 = twins.less(twins.splat(0.0), discount_rate)
    cuts = twins.buffer(work, 2)
    integrals = twins.buffer(work, 4)
    tmp81 = twins.exp(tmp79 * extension)

    def terms(x, out):
        age = x[0]
        tmp82 = twins.splat(0.0)
        tmp83 = twins.splat(0.0)
        tmp84 = twins.splat(0.0)
        tmp85 = twins.splat(0.0)
        tmp86 = twins.splat(0.0)
        tmp87 = twins.splat(0.0)
        within_period = 1e-200 + age
        tmp88 = twins.at_most(within_period, lemon_period)
        within_period_1 = twins.choose(tmp88, within_period, lemon_period)
        tmp89 = tmp17 + age
        tmp90 = twins.log(within_period_1)
        tmp91 = twins.log(within_period)
        tmp92 = twins.log(tmp89)
        for node_2 in range(unit_nodes):
            tmp93 = twins.splat(0.0)
            tmp94 = twins.splat(0.0)
            tmp95 = twins.splat(0.0)
            tmp96 = twins.splat(0.0)
            tmp97 = twins.splat(0.0)
            twins.fill(chance, places, 0.0)

            # Tabulate chance.
            chance[0] = chance[0] + twins.splat(1.0)
            twins.fill(mean_changes, moves, 0.0)
            unit_factor_here_1 = unit_factor[node_2]

            # Tabulate cumulative_hazards, hazards.
            for m_1 in range(modes):
                at[0] = within_period_1
                at[1] = tmp90
                twins.call(lifetimes[m_1], at, lifetimes_out)
                cumulative_hazard_1 = lifetimes_out[0]
                cumulative_hazards[m_1] = twins.minimum(twins.splat(1e+100), unit_factor_here_1 * cumulative_hazard_1)

            # Tabulate mean_changes.
            for u_9 in range(claim_types):
                claim_type_move_here_2 = claim_type_move[u_9]
                tmp98 = claims_per_hazard[u_9] - float(1 - is_counted[claim_type_move_here_2]) * passing_per_hazard[u_9]
                mean_changes[claim_type_move_here_2] = mean_changes[claim_type_move_here_2] + tmp98 * cumulative_hazards[claim_type_mode[u_9]]

            # Tabulate chance.
            for k_5 in range(group_kinds):
                kind_chance_1 = twins.splat(1.0)
                for d_1 in range(first_defect[k_5], last_defect[k_5]):
                    tmp99 = 0 < has_defect[d_1]
                    tmp100 = twins.splat(0.0)
                    if tmp99:
                        tmp100 = defect_fraction[d_1]
                    else:
                        tmp100 = 1.0 - defect_fraction[d_1]
                    kind_chance_1 = kind_chance_1 * tmp100
                tmp101 = twins.splat(0.0)
                for w_3 in range(first_move[k_5], last_move[k_5]):
                    tmp101 = tmp101 + mean_changes[w_3]
                tmp102 = twins.exp(-tmp101)
                chance[kind_at[k_5]] = chance[kind_at[k_5]] + kind_chance_1 * tmp102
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
                    tmp103 = kind_at_here_1 + c_6
                    for w_4 in range(first_move_here_1, last_move_here_1):
                        step_to_here_1 = step_to[c_6 + first_step[w_4]]
                        tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                        tmp104 = float(tally_size_here_3 - tally_size_here_2) * chance[tmp103] * mean_moves[w_4] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                        chance[kind_at_here_1 + step_to_here_1] = chance[kind_at_here_1 + step_to_here_1] + tmp104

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
                tmp105 = group_of[k_7] * visit_numbers
                first_tally_here_6 = first_tally[k_7]
                joint_at_here_4 = joint_at[k_7]
                tmp106 = float(is_lead[k_7])
                for c_7 in range(tally_count[k_7]):
                    group_visits[tmp105 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp105 + tally_visits[first_tally_here_6 + c_7]] + tmp106 * chance[joint_at_here_4 + c_7]

            # Tabulate earlier_groups.
            for g_2 in range(groups):
                tmp107 = (1 + g_2) * visit_numbers
                tmp108 = g_2 * visit_numbers
                for n_9 in range(degree[g_2]):
                    group_visits_here_2 = group_visits[tmp108 + n_9]
                    for j_6 in range(visit_numbers - n_9):
                        earlier_groups[tmp107 + (n_9 + j_6)] = earlier_groups[tmp107 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups[tmp108 + j_6]
            twins.fill(later_groups, tmp11, 0.0)

            # Tabulate later_groups.
            for j_7 in range(visit_numbers):
                tmp109 = (tmp10 + j_7) * 3
                passes_here_1 = passes[j_7]
                later_groups[tmp109] = later_groups[tmp109] + passes_here_1
                later_groups[tmp109 + 1] = later_groups[tmp109 + 1] + overruns[j_7] * passes_here_1
                later_groups[tmp109 + 2] = later_groups[tmp109 + 2] + in_time[j_7] * passes_here_1

            # Tabulate later_groups.
            for r_1 in range(groups):
                tmp110 = tmp13 - r_1
                tmp111 = (1 + r_1) * visit_numbers
                tmp112 = tmp110 * visit_numbers
                tmp113 = r_1 * visit_numbers
                for n_10 in range(degree[tmp110]):
                    group_visits_here_3 = group_visits[tmp112 + n_10]
                    for j_8 in range(visit_numbers - n_10):
                        tmp114 = (tmp111 + j_8) * 3
                        tmp115 = (tmp113 + (n_10 + j_8)) * 3
                        later_groups[tmp114] = later_groups[tmp114] + group_visits_here_3 * later_groups[tmp115]
                        later_groups[tmp114 + 1] = later_groups[tmp114 + 1] + group_visits_here_3 * later_groups[tmp115 + 1]
                        later_groups[tmp114 + 2] = later_groups[tmp114 + 2] + group_visits_here_3 * later_groups[tmp115 + 2]

            # Tabulate others.
            for g_3 in range(groups):
                tmp116 = g_3 * visit_numbers
                tmp117 = (tmp13 - g_3) * visit_numbers
                for n_11 in range(degree[g_3]):
                    tmp118 = (tmp116 + n_11) * 3
                    tmp119 = tmp118 + 1
                    tmp120 = tmp118 + 2
                    for j_9 in range(visit_numbers - n_11):
                        earlier_groups_here_1 = earlier_groups[tmp116 + j_9]
                        tmp121 = (tmp117 + (n_11 + j_9)) * 3
                        others[tmp118] = others[tmp118] + earlier_groups_here_1 * later_groups[tmp121]
                        others[tmp119] = others[tmp119] + earlier_groups_here_1 * later_groups[tmp121 + 1]
                        others[tmp120] = others[tmp120] + earlier_groups_here_1 * later_groups[tmp121 + 2]

            # Tabulate alive.
            for k_8 in range(group_kinds):
                tmp122 = twins.splat(0.0)
                joint_at_here_5 = joint_at[k_8]
                tmp123 = group_of[k_8] * visit_numbers
                first_tally_here_7 = first_tally[k_8]
                for c_8 in range(tally_count[k_8]):
                    tmp124 = chance[joint_at_here_5 + c_8] * others[(tmp123 + tally_visits[first_tally_here_7 + c_8]) * 3]
                    tmp122 = tmp122 + tmp124
                alive[k_8] = tmp122

            # Tabulate new_claims.
            for u_11 in range(claim_types):
                claim_type_mode_here_2 = claim_type_mode[u_11]
                cumulative_hazards_here = cumulative_hazards[claim_type_mode_here_2]
                at_1[0] = within_period
                at_1[1] = tmp91
                twins.call(lifetimes[claim_type_mode_here_2], at_1, lifetimes_out_1)
                cumulative_hazard_2 = lifetimes_out_1[0]
                tmp125 = claims_per_hazard[u_11] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), unit_factor_here_1 * cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
                new_claims[u_11] = tmp125

            # Tabulate new_claims.
            for u_12 in range(claim_types):
                claim_type_mode_here_3 = claim_type_mode[u_12]
                cumulative_hazards_here_1 = cumulative_hazards[claim_type_mode_here_3]
                at_2[0] = tmp89
                at_2[1] = tmp92
                twins.call(lifetimes[claim_type_mode_here_3], at_2, lifetimes_out_2)
                cumulative_hazard_3 = lifetimes_out_2[0]
                tmp126 = claims_per_hazard[u_12] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), unit_factor_here_1 * cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
                new_claims_1[u_12] = tmp126
            for u_13 in range(claim_types):
                alive_here = alive[claim_type_kind[u_13]]
                new_claims_here = new_claims[u_13]
                tmp127 = alive_here * claim_type_repairs[u_13]
                new_claims_here_1 = new_claims_1[u_13]
                tmp128 = alive_here * claim_type_extension_cost[u_13]
                tmp93 = tmp93 + tmp127 * new_claims_here
                tmp94 = tmp94 + tmp127 * new_claims_here_1
                tmp95 = tmp95 + alive_here * claim_type_repair_cost[u_13] * new_claims_here
                tmp96 = tmp96 + tmp128 * new_claims_here_1
                tmp97 = tmp97 + tmp128 * new_claims_here
            outlasts_period = twins.splat(0.0)
            for k_9 in range(first_kinds):
                tmp129 = twins.splat(0.0)
                joint_at_here_6 = joint_at[k_9]
                tmp130 = group_of[k_9] * visit_numbers
                first_tally_here_8 = first_tally[k_9]
                for c_9 in range(tally_count[k_9]):
                    tmp131 = chance[joint_at_here_6 + c_9] * others[(tmp130 + tally_visits[first_tally_here_8 + c_9]) * 3]
                    tmp129 = tmp129 + tmp131
                outlasts_period = outlasts_period + tmp129
            tmp132 = twins.splat(0.0)
            tmp133 = twins.splat(0.0)
            tmp134 = twins.splat(0.0)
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
                joint_at_here_7 = joint_at[stepped_kind_here_2]
                tmp135 = passing_per_hazard[repairing_claim_type_here_2] * cumulative_hazards[claim_type_mode[repairing_claim_type_here_2]]
                for c_10 in range(tally_count[stepped_kind_here_2]):
                    tmp136 = first_step_here_3 + c_10
                    earlier_repairs[stepped_at_here_2 + step_to[tmp136]] = earlier_repairs[stepped_at_here_2 + step_to[tmp136]] + tmp135 * float(step_fits[tmp136]) * chance[joint_at_here_7 + c_10]

            # Tabulate repairs_in_period.
            for r_2 in range(stepped_modes):
                stepped_kind_here_3 = stepped_kind[r_2]
                tmp137 = twins.splat(0.0)
                stepped_at_here_3 = stepped_at[r_2]
                tmp138 = group_of[stepped_kind_here_3] * visit_numbers
                first_tally_here_9 = first_tally[stepped_kind_here_3]
                for c_11 in range(tally_count[stepped_kind_here_3]):
                    tmp139 = earlier_repairs[stepped_at_here_3 + c_11] * others[(tmp138 + tally_visits[first_tally_here_9 + c_11]) * 3]
                    tmp137 = tmp137 + tmp139
                repairs_in_period[r_2] = tmp137
            twins.fill(new_repairs_1, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_4 in range(stepped_repairs):
                new_repairs_1[repaired_stepped_mode[y_4]] = new_repairs_1[repaired_stepped_mode[y_4]] + new_claims_1[repairing_claim_type[y_4]]
            for r_3 in range(stepped_modes):
                new_repairs_here = new_repairs[r_3]
                tmp140 = 0.5 * alive[stepped_kind[r_3]]
                repairs_in_period_here = repairs_in_period[r_3]
                tmp141 = tmp140 * new_repairs_here + repairs_in_period_here
                stepped_mode_here_1 = stepped_mode[r_3]
                mark_here = mark[stepped_mode_here_1]
                new_repairs_here_1 = new_repairs_1[r_3]
                extension_cost_step_here = extension_cost_step[stepped_mode_here_1]
                tmp132 = tmp132 + tmp141 * mark_here * repair_cost_step[stepped_mode_here_1] * new_repairs_here
                tmp133 = tmp133 + (tmp140 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_1
                tmp134 = tmp134 + tmp141 * extension_cost_step_here * mark_here * new_repairs_here
            unit_weight_here_1 = unit_weight[node_2]
            tmp82 = tmp82 + unit_weight_here_1 * outlasts_period
            tmp83 = tmp83 + unit_weight_here_1 * tmp93
            tmp84 = tmp84 + (tmp95 + tmp132) * unit_weight_here_1
            tmp85 = tmp85 + unit_weight_here_1 * tmp94
            tmp86 = tmp86 + (tmp96 + tmp133) * unit_weight_here_1
            tmp87 = tmp87 + (tmp97 + tmp134) * unit_weight_here_1

        tmp142 = twins.less(lemon_period, within_period)
        tmp143 = within_period - 1e-200
        tmp144 = tmp142 | twins.less(tmp143, age)
        tmp145 = twins.choose(tmp144, tmp83, twins.splat(0.0))
        tmp146 = (tmp88 | twins.less(lemon_period, tmp89)) & (tmp142 | twins.less(tmp143, extension + age))
        tmp147 = twins.choose(tmp146, tmp85, twins.splat(0.0)) - tmp145
        tmp148 = twins.choose(tmp144, tmp87, twins.splat(0.0))

        def integrands(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            tmp149 = twins.splat(0.0)
            tmp150 = twins.splat(0.0)
            for node_3 in range(unit_nodes):
                tmp151 = twins.splat(0.0)
                tmp152 = twins.splat(0.0)
                twins.fill(chance_2, places, 0.0)

                # Tabulate chance.
                chance_2[0] = chance_2[0] + twins.splat(1.0)
                twins.fill(mean_changes_2, moves, 0.0)
                unit_factor_here_2 = unit_factor[node_3]

                # Tabulate cumulative_hazards, hazards.
                for m_2 in range(modes):
                    at_4[0] = within_period_1
                    at_4[1] = tmp90
                    twins.call(lifetimes[m_2], at_4, lifetimes_out_4)
                    cumulative_hazard_4 = lifetimes_out_4[0]
                    cumulative_hazards_2[m_2] = twins.minimum(twins.splat(1e+100), unit_factor_here_2 * cumulative_hazard_4)

                # Tabulate mean_changes.
                for u_14 in range(claim_types):
                    claim_type_move_here_3 = claim_type_move[u_14]
                    tmp153 = claims_per_hazard[u_14] - float(1 - is_counted[claim_type_move_here_3]) * passing_per_hazard[u_14]
                    mean_changes_2[claim_type_move_here_3] = mean_changes_2[claim_type_move_here_3] + tmp153 * cumulative_hazards_2[claim_type_mode[u_14]]

                # Tabulate chance.
                for k_10 in range(group_kinds):
                    kind_chance_2 = twins.splat(1.0)
                    for d_2 in range(first_defect[k_10], last_defect[k_10]):
                        tmp154 = 0 < has_defect[d_2]
                        tmp155 = twins.splat(0.0)
                        if tmp154:
                            tmp155 = defect_fraction[d_2]
                        else:
                            tmp155 = 1.0 - defect_fraction[d_2]
                        kind_chance_2 = kind_chance_2 * tmp155
                    tmp156 = twins.splat(0.0)
                    for w_5 in range(first_move[k_10], last_move[k_10]):
                        tmp156 = tmp156 + mean_changes_2[w_5]
                    tmp157 = twins.exp(-tmp156)
                    chance_2[kind_at[k_10]] = chance_2[kind_at[k_10]] + kind_chance_2 * tmp157
                twins.fill(mean_moves_2, moves, 0.0)

                # Tabulate mean_moves.
                for u_15 in range(claim_types):
                    mean_moves_2[claim_type_move[u_15]] = mean_moves_2[claim_type_move[u_15]] + passing_per_hazard[u_15] * cumulative_hazards_2[claim_type_mode[u_15]]

                # Tabulate chance.
                for k_11 in range(group_kinds):
                    first_move_here_2 = first_move[k_11]
                    last_move_here_2 = last_move[k_11]
                    kind_at_here_2 = kind_at[k_11]
                    first_tally_here_10 = first_tally[k_11]
                    for c_12 in range(tally_count[k_11]):
                        tally_size_here_4 = tally_size[first_tally_here_10 + c_12]
                        tmp158 = kind_at_here_2 + c_12
                        for w_6 in range(first_move_here_2, last_move_here_2):
                            step_to_here_2 = step_to[c_12 + first_step[w_6]]
                            tally_size_here_5 = tally_size[first_tally_here_10 + step_to_here_2]
                            tmp159 = float(tally_size_here_5 - tally_size_here_4) * chance_2[tmp158] * mean_moves_2[w_6] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_5)))
                            chance_2[kind_at_here_2 + step_to_here_2] = chance_2[kind_at_here_2 + step_to_here_2] + tmp159

                # Tabulate chance.
                for e_2 in range(pairs):
                    chance_2[pair_to[e_2]] = chance_2[pair_to[e_2]] + chance_2[pair_left[e_2]] * chance_2[pair_right[e_2]]
                twins.fill(others_2, tmp8, 0.0)
                twins.fill(earlier_groups_2, tmp9, 0.0)

                # Tabulate earlier_groups.
                earlier_groups_2[tmp10] = earlier_groups_2[tmp10] + twins.splat(1.0)
                twins.fill(group_visits_2, tmp7, 0.0)

                # Tabulate group_visits.
                for k_12 in range(group_kinds):
                    tmp160 = group_of[k_12] * visit_numbers
                    first_tally_here_11 = first_tally[k_12]
                    joint_at_here_8 = joint_at[k_12]
                    tmp161 = float(is_lead[k_12])
                    for c_13 in range(tally_count[k_12]):
                        group_visits_2[tmp160 + tally_visits[first_tally_here_11 + c_13]] = group_visits_2[tmp160 + tally_visits[first_tally_here_11 + c_13]] + tmp161 * chance_2[joint_at_here_8 + c_13]

                # Tabulate earlier_groups.
                for g_4 in range(groups):
                    tmp162 = (1 + g_4) * visit_numbers
                    tmp163 = g_4 * visit_numbers
                    for n_12 in range(degree[g_4]):
                        group_visits_here_4 = group_visits_2[tmp163 + n_12]
                        for j_10 in range(visit_numbers - n_12):
                            earlier_groups_2[tmp162 + (n_12 + j_10)] = earlier_groups_2[tmp162 + (n_12 + j_10)] + group_visits_here_4 * earlier_groups_2[tmp163 + j_10]
                twins.fill(later_groups_2, tmp11, 0.0)

                # Tabulate later_groups.
                for j_11 in range(visit_numbers):
                    tmp164 = (tmp10 + j_11) * 3
                    passes_here_2 = passes[j_11]
                    later_groups_2[tmp164] = later_groups_2[tmp164] + passes_here_2
                    later_groups_2[tmp164 + 1] = later_groups_2[tmp164 + 1] + overruns[j_11] * passes_here_2
                    later_groups_2[tmp164 + 2] = later_groups_2[tmp164 + 2] + in_time[j_11] * passes_here_2

                # Tabulate later_groups.
                for r_4 in range(groups):
                    tmp165 = tmp13 - r_4
                    tmp166 = (1 + r_4) * visit_numbers
                    tmp167 = tmp165 * visit_numbers
                    tmp168 = r_4 * visit_numbers
                    for n_13 in range(degree[tmp165]):
                        group_visits_here_5 = group_visits_2[tmp167 + n_13]
                        for j_12 in range(visit_numbers - n_13):
                            tmp169 = (tmp166 + j_12) * 3
                            tmp170 = (tmp168 + (n_13 + j_12)) * 3
                            later_groups_2[tmp169] = later_groups_2[tmp169] + group_visits_here_5 * later_groups_2[tmp170]
                            later_groups_2[tmp169 + 1] = later_groups_2[tmp169 + 1] + group_visits_here_5 * later_groups_2[tmp170 + 1]
                            later_groups_2[tmp169 + 2] = later_groups_2[tmp169 + 2] + group_visits_here_5 * later_groups_2[tmp170 + 2]

                # Tabulate others.
                for g_5 in range(groups):
                    tmp171 = g_5 * visit_numbers
                    tmp172 = (tmp13 - g_5) * visit_numbers
                    for n_14 in range(degree[g_5]):
                        tmp173 = (tmp171 + n_14) * 3
                        tmp174 = tmp173 + 1
                        tmp175 = tmp173 + 2
                        for j_13 in range(visit_numbers - n_14):
                            earlier_groups_here_2 = earlier_groups_2[tmp171 + j_13]
                            tmp176 = (tmp172 + (n_14 + j_13)) * 3
                            others_2[tmp173] = others_2[tmp173] + earlier_groups_here_2 * later_groups_2[tmp176]
                            others_2[tmp174] = others_2[tmp174] + earlier_groups_here_2 * later_groups_2[tmp176 + 1]
                            others_2[tmp175] = others_2[tmp175] + earlier_groups_here_2 * later_groups_2[tmp176 + 2]

                # Tabulate alive.
                for k_13 in range(group_kinds):
                    tmp177 = twins.splat(0.0)
                    joint_at_here_9 = joint_at[k_13]
                    tmp178 = group_of[k_13] * visit_numbers
                    first_tally_here_12 = first_tally[k_13]
                    for c_14 in range(tally_count[k_13]):
                        tmp179 = chance_2[joint_at_here_9 + c_14] * others_2[(tmp178 + tally_visits[first_tally_here_12 + c_14]) * 3]
                        tmp177 = tmp177 + tmp179
                    alive_1[k_13] = tmp177

                # Tabulate new_claims.
                for u_16 in range(claim_types):
                    claim_type_mode_here_4 = claim_type_mode[u_16]
                    cumulative_hazards_here_2 = cumulative_hazards_2[claim_type_mode_here_4]
                    at_5[0] = x_2
                    at_5[1] = log_x_1
                    twins.call(lifetimes[claim_type_mode_here_4], at_5, lifetimes_out_5)
                    cumulative_hazard_5 = lifetimes_out_5[0]
                    tmp180 = claims_per_hazard[u_16] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), unit_factor_here_2 * cumulative_hazard_5 - cumulative_hazards_here_2, twins.splat(0.0))
                    new_claims_2[u_16] = tmp180
                for u_17 in range(claim_types):
                    alive_here_1 = alive_1[claim_type_kind[u_17]]
                    new_claims_here_2 = new_claims_2[u_17]
                    tmp151 = tmp151 + alive_here_1 * claim_type_repairs[u_17] * new_claims_here_2
                    tmp152 = tmp152 + alive_here_1 * claim_type_extension_cost[u_17] * new_claims_here_2
                tmp181 = twins.splat(0.0)
                twins.fill(new_repairs_2, stepped_modes, 0.0)

                # Tabulate new_repairs.
                for y_5 in range(stepped_repairs):
                    new_repairs_2[repaired_stepped_mode[y_5]] = new_repairs_2[repaired_stepped_mode[y_5]] + new_claims_2[repairing_claim_type[y_5]]
                twins.fill(earlier_repairs_2, stepped_places, 0.0)

                # Tabulate earlier_repairs.
                for y_6 in range(stepped_repairs):
                    repaired_stepped_mode_here_3 = repaired_stepped_mode[y_6]
                    stepped_kind_here_4 = stepped_kind[repaired_stepped_mode_here_3]
                    repairing_claim_type_here_3 = repairing_claim_type[y_6]
                    first_step_here_4 = first_step[claim_type_move[repairing_claim_type_here_3]]
                    stepped_at_here_4 = stepped_at[repaired_stepped_mode_here_3]
                    joint_at_here_10 = joint_at[stepped_kind_here_4]
                    tmp182 = passing_per_hazard[repairing_claim_type_here_3] * cumulative_hazards_2[claim_type_mode[repairing_claim_type_here_3]]
                    for c_15 in range(tally_count[stepped_kind_here_4]):
                        tmp183 = first_step_here_4 + c_15
                        earlier_repairs_2[stepped_at_here_4 + step_to[tmp183]] = earlier_repairs_2[stepped_at_here_4 + step_to[tmp183]] + tmp182 * float(step_fits[tmp183]) * chance_2[joint_at_here_10 + c_15]

                # Tabulate repairs_in_period.
                for r_5 in range(stepped_modes):
                    stepped_kind_here_5 = stepped_kind[r_5]
                    tmp184 = twins.splat(0.0)
                    stepped_at_here_5 = stepped_at[r_5]
                    tmp185 = group_of[stepped_kind_here_5] * visit_numbers
                    first_tally_here_13 = first_tally[stepped_kind_here_5]
                    for c_16 in range(tally_count[stepped_kind_here_5]):
                        tmp186 = earlier_repairs_2[stepped_at_here_5 + c_16] * others_2[(tmp185 + tally_visits[first_tally_here_13 + c_16]) * 3]
                        tmp184 = tmp184 + tmp186
                    repairs_in_period_1[r_5] = tmp184
                for r_6 in range(stepped_modes):
                    new_repairs_here_2 = new_repairs_2[r_6]
                    stepped_mode_here_2 = stepped_mode[r_6]
                    tmp187 = (0.5 * alive_1[stepped_kind[r_6]] * new_repairs_here_2 + repairs_in_period_1[r_6]) * extension_cost_step[stepped_mode_here_2]
                    tmp181 = tmp181 + tmp187 * mark[stepped_mode_here_2] * new_repairs_here_2
                unit_weight_here_2 = unit_weight[node_3]
                tmp149 = tmp149 + (tmp152 + tmp181) * unit_weight_here_2
                tmp150 = tmp150 + unit_weight_here_2 * tmp151

            tmp188 = (twins.less(lemon_period, x_2) | tmp88) & (tmp142 | twins.less(within_period, x_2))
            tmp189 = twins.exp(tmp79 * (x_2 - within_period))
            out[0] = discount_rate * (twins.choose(tmp188, tmp149, twins.splat(0.0)) - tmp148) * tmp189
            out[1] = discount_rate * (twins.choose(tmp188, tmp150, twins.splat(0.0)) - tmp145) * tmp189

        weighted_until = twins.choose(tmp80, tmp89, within_period)
        cuts[0] = lemon_period
        cuts[1] = within_period

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 2, 2, False, within_period, weighted_until, cuts, 2, integrals)
        tmp190 = twins.choose(tmp78, tmp81 * (twins.choose(tmp146, tmp86, twins.splat(0.0)) - tmp148) + integrals[0], twins.splat(0.0))
        out[0] = refund_chance + tmp26 * tmp82
        out[1] = (within_period - within_period_1) * tmp82 + twins.curve_value(rewards, 0, within_period_1)
        out[2] = twins.curve_value(rewards, 1, within_period_1)
        out[3] = twins.curve_value(rewards, 2, within_period_1)
        out[4] = twins.curve_value(rewards, 3, within_period_1) + tmp145
        out[5] = twins.curve_value(rewards, 4, within_period_1) + twins.choose(tmp144, tmp84, twins.splat(0.0))
        out[6] = twins.curve_value(rewards, 5, within_period_1)
        out[7] = twins.curve_value(rewards, 6, within_period_1)
        out[8] = tmp82
        out[9] = twins.choose(tmp78, tmp147, twins.splat(0.0))
        out[10] = tmp190
        out[11] = extension_repair_loss * twins.choose(tmp78, tmp81 * tmp147 + integrals[1], twins.splat(0.0))
        out[12] = twins.splat(0.0)
        out[13] = twins.curve_error(rewards, 0, within_period_1)
        out[14] = twins.curve_error(rewards, 1, within_period_1)
        out[15] = twins.curve_error(rewards, 2, within_period_1)
        out[16] = twins.curve_error(rewards, 3, within_period_1)
        out[17] = twins.curve_error(rewards, 4, within_period_1)
        out[18] = twins.curve_error(rewards, 5, within_period_1)
        out[19] = twins.curve_error(rewards, 6, within_period_1)
        out[20] = twins.splat(0.0)
        out[21] = twins.splat(0.0)
        out[22] = twins.choose(tmp78, integrals[2], twins.splat(0.0))
        out[23] = twins.carry(extension_repair_loss, twins.choose(tmp78, integrals[3], twins.splat(0.0)))

    changes = twins.buffer(work, 2)
    tmp191 = lemon_period - 1e-200
    tmp192 = tmp191 - extension
    changes[0] = tmp191
    changes[1] = tmp192
    renewals = twins.solve_renewal(work, terms, 11, length, changes, 2)
    chance_3 = twins.buffer(work, places)
    mean_changes_3 = twins.buffer(work, moves)
    cumulative_hazards_3 = twins.buffer(work, modes)
    hazards_1 = twins.buffer(work, modes)
    first_lifetimes_out = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    mean_moves_3 = twins.buffer(work, moves)
    others_3 = twins.buffer(work, tmp8)
    earlier_groups_3 = twins.buffer(work, tmp9)
    group_visits_3 = twins.buffer(work, tmp7)
    later_groups_3 = twins.buffer(work, tmp11)
    too_many_1 = twins.buffer(work, moves)
    too_long_1 = twins.buffer(work, moves)
    repaired_1 = twins.buffer(work, moves)
    earlier_repairs_3 = twins.buffer(work, stepped_places)

    def rates_1(x, out):
        x_3 = x[0]
        log_x_2 = x[1]
        tmp193 = twins.splat(0.0)
        tmp194 = twins.splat(0.0)
        tmp195 = twins.splat(0.0)
        tmp196 = twins.splat(0.0)
        tmp197 = twins.splat(0.0)
        tmp198 = twins.splat(0.0)
        for node_4 in range(unit_nodes):
            in_service_1 = twins.splat(0.0)
            twins.fill(chance_3, places, 0.0)

            # Tabulate chance.
            chance_3[0] = chance_3[0] + twins.splat(1.0)
            twins.fill(mean_changes_3, moves, 0.0)
            unit_factor_here_3 = unit_factor[node_4]

            # Tabulate cumulative_hazards, hazards.
            for m_3 in range(modes):
                at_6[0] = x_3
                at_6[1] = log_x_2
                twins.call(first_lifetimes[m_3], at_6, first_lifetimes_out)
                cumulative_hazard_6 = first_lifetimes_out[0]
                cumulative_hazards_3[m_3] = twins.minimum(twins.splat(1e+100), unit_factor_here_3 * cumulative_hazard_6)
                hazard_1 = first_lifetimes_out[1]
                hazards_1[m_3] = unit_factor_here_3 * hazard_1

            # Tabulate mean_changes.
            for u_18 in range(claim_types):
                claim_type_move_here_4 = claim_type_move[u_18]
                tmp199 = claims_per_hazard[u_18] - float(1 - is_counted[claim_type_move_here_4]) * passing_per_hazard[u_18]
                mean_changes_3[claim_type_move_here_4] = mean_changes_3[claim_type_move_here_4] + tmp199 * cumulative_hazards_3[claim_type_mode[u_18]]

            # Tabulate chance.
            for k_14 in range(group_kinds):
                kind_chance_3 = twins.splat(1.0)
                for d_3 in range(first_defect[k_14], last_defect[k_14]):
                    tmp200 = 0 < has_defect[d_3]
                    tmp201 = twins.splat(0.0)
                    if tmp200:
                        tmp201 = defect_fraction[d_3]
                    else:
                        tmp201 = 1.0 - defect_fraction[d_3]
                    kind_chance_3 = kind_chance_3 * tmp201
                tmp202 = twins.splat(0.0)
                for w_7 in range(first_move[k_14], last_move[k_14]):
                    tmp202 = tmp202 + mean_changes_3[w_7]
                tmp203 = twins.exp(-tmp202)
                chance_3[kind_at[k_14]] = chance_3[kind_at[k_14]] + kind_chance_3 * tmp203
            twins.fill(mean_moves_3, moves, 0.0)

            # Tabulate mean_moves.
            for u_19 in range(claim_types):
                mean_moves_3[claim_type_move[u_19]] = mean_moves_3[claim_type_move[u_19]] + passing_per_hazard[u_19] * cumulative_hazards_3[claim_type_mode[u_19]]

            # Tabulate chance.
            for k_15 in range(group_kinds):
                first_move_here_3 = first_move[k_15]
                last_move_here_3 = last_move[k_15]
                kind_at_here_3 = kind_at[k_15]
                first_tally_here_14 = first_tally[k_15]
                for c_17 in range(tally_count[k_15]):
                    tally_size_here_6 = tally_size[first_tally_here_14 + c_17]
                    tmp204 = kind_at_here_3 + c_17
                    for w_8 in range(first_move_here_3, last_move_here_3):
                        step_to_here_3 = step_to[c_17 + first_step[w_8]]
                        tally_size_here_7 = tally_size[first_tally_here_14 + step_to_here_3]
                        tmp205 = float(tally_size_here_7 - tally_size_here_6) * chance_3[tmp204] * mean_moves_3[w_8] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_7)))
                        chance_3[kind_at_here_3 + step_to_here_3] = chance_3[kind_at_here_3 + step_to_here_3] + tmp205

            # Tabulate chance.
            for e_3 in range(pairs):
                chance_3[pair_to[e_3]] = chance_3[pair_to[e_3]] + chance_3[pair_left[e_3]] * chance_3[pair_right[e_3]]
            twins.fill(others_3, tmp8, 0.0)
            twins.fill(earlier_groups_3, tmp9, 0.0)

            # Tabulate earlier_groups.
            earlier_groups_3[tmp10] = earlier_groups_3[tmp10] + twins.splat(1.0)
            twins.fill(group_visits_3, tmp7, 0.0)

            # Tabulate group_visits.
            for k_16 in range(group_kinds):
                tmp206 = group_of[k_16] * visit_numbers
                first_tally_here_15 = first_tally[k_16]
                joint_at_here_11 = joint_at[k_16]
                tmp207 = float(is_lead[k_16])
                for c_18 in range(tally_count[k_16]):
                    group_visits_3[tmp206 + tally_visits[first_tally_here_15 + c_18]] = group_visits_3[tmp206 + tally_visits[first_tally_here_15 + c_18]] + tmp207 * chance_3[joint_at_here_11 + c_18]

            # Tabulate earlier_groups.
            for g_6 in range(groups):
                tmp208 = (1 + g_6) * visit_numbers
                tmp209 = g_6 * visit_numbers
                for n_15 in range(degree[g_6]):
                    group_visits_here_6 = group_visits_3[tmp209 + n_15]
                    for j_14 in range(visit_numbers - n_15):
                        earlier_groups_3[tmp208 + (n_15 + j_14)] = earlier_groups_3[tmp208 + (n_15 + j_14)] + group_visits_here_6 * earlier_groups_3[tmp209 + j_14]
            twins.fill(later_groups_3, tmp11, 0.0)

            # Tabulate later_groups.
            for j_15 in range(visit_numbers):
                tmp210 = (tmp10 + j_15) * 3
                passes_here_3 = passes[j_15]
                later_groups_3[tmp210] = later_groups_3[tmp210] + passes_here_3
                later_groups_3[tmp210 + 1] = later_groups_3[tmp210 + 1] + overruns[j_15] * passes_here_3
                later_groups_3[tmp210 + 2] = later_groups_3[tmp210 + 2] + in_time[j_15] * passes_here_3

            # Tabulate later_groups.
            for r_7 in range(groups):
                tmp211 = tmp13 - r_7
                tmp212 = (1 + r_7) * visit_numbers
                tmp213 = tmp211 * visit_numbers
                tmp214 = r_7 * visit_numbers
                for n_16 in range(degree[tmp211]):
                    group_visits_here_7 = group_visits_3[tmp213 + n_16]
                    for j_16 in range(visit_numbers - n_16):
                        tmp215 = (tmp212 + j_16) * 3
                        tmp216 = (tmp214 + (n_16 + j_16)) * 3
                        later_groups_3[tmp215] = later_groups_3[tmp215] + group_visits_here_7 * later_groups_3[tmp216]
                        later_groups_3[tmp215 + 1] = later_groups_3[tmp215 + 1] + group_visits_here_7 * later_groups_3[tmp216 + 1]
                        later_groups_3[tmp215 + 2] = later_groups_3[tmp215 + 2] + group_visits_here_7 * later_groups_3[tmp216 + 2]

            # Tabulate others.
            for g_7 in range(groups):
                tmp217 = g_7 * visit_numbers
                tmp218 = (tmp13 - g_7) * visit_numbers
                for n_17 in range(degree[g_7]):
                    tmp219 = (tmp217 + n_17) * 3
                    tmp220 = tmp219 + 1
                    tmp221 = tmp219 + 2
                    for j_17 in range(visit_numbers - n_17):
                        earlier_groups_here_3 = earlier_groups_3[tmp217 + j_17]
                        tmp222 = (tmp218 + (n_17 + j_17)) * 3
                        others_3[tmp219] = others_3[tmp219] + earlier_groups_here_3 * later_groups_3[tmp222]
                        others_3[tmp220] = others_3[tmp220] + earlier_groups_here_3 * later_groups_3[tmp222 + 1]
                        others_3[tmp221] = others_3[tmp221] + earlier_groups_here_3 * later_groups_3[tmp222 + 2]
            for k_17 in range(first_kinds):
                tmp223 = twins.splat(0.0)
                joint_at_here_12 = joint_at[k_17]
                tmp224 = group_of[k_17] * visit_numbers
                first_tally_here_16 = first_tally[k_17]
                for c_19 in range(tally_count[k_17]):
                    tmp225 = chance_3[joint_at_here_12 + c_19] * others_3[(tmp224 + tally_visits[first_tally_here_16 + c_19]) * 3]
                    tmp223 = tmp223 + tmp225
                in_service_1 = in_service_1 + tmp223
            all_lemons_rate_1 = twins.splat(0.0)
            lemons_rate_1 = twins.splat(0.0)
            repairs_rate_1 = twins.splat(0.0)
            long_repair_cost_rate_1 = twins.splat(0.0)
            tmp226 = twins.splat(0.0)
            twins.fill(too_many_1, moves, 0.0)
            twins.fill(too_long_1, moves, 0.0)
            twins.fill(repaired_1, moves, 0.0)

            # Tabulate verdicts.
            for k_18 in range(group_kinds):
                tally_count_here_1 = tally_count[k_18]
                joint_at_here_13 = joint_at[k_18]
                tmp227 = group_of[k_18] * visit_numbers
                first_tally_here_17 = first_tally[k_18]
                for w_9 in range(first_move[k_18], last_move[k_18]):
                    first_step_here_5 = first_step[w_9]
                    for c_20 in range(tally_count_here_1):
                        step_fits_here_1 = step_fits[first_step_here_5 + c_20]
                        chance_here_1 = chance_3[joint_at_here_13 + c_20]
                        tmp228 = (tmp227 + tally_visits[first_tally_here_17 + c_20]) * 3
                        too_many_1[w_9] = too_many_1[w_9] + float(1 - step_fits_here_1) * chance_here_1 * others_3[tmp228]
                        tmp229 = float(step_fits_here_1) * chance_here_1
                        too_long_1[w_9] = too_long_1[w_9] + tmp229 * others_3[tmp228 + 1]
                        repaired_1[w_9] = repaired_1[w_9] + tmp229 * others_3[tmp228 + 2]
            for u_20 in range(claim_types):
                claim_type_mode_here_5 = claim_type_mode[u_20]
                claim_type_move_here_5 = claim_type_move[u_20]
                repaired_here_1 = repaired_1[claim_type_move_here_5]
                tmp230 = mode_overruns[claim_type_mode_here_5] * repaired_here_1
                too_many_here_1 = too_many_1[claim_type_move_here_5]
                too_long_here_1 = too_long_1[claim_type_move_here_5]
                claims_per_hazard_here_1 = claims_per_hazard[u_20]
                hazards_here_1 = hazards_1[claim_type_mode_here_5]
                tmp231 = tmp230 + too_long_here_1
                mode_in_time_here_1 = mode_in_time[claim_type_mode_here_5]
                tmp232 = (overrun_mark * tmp231 + too_many_mark * too_many_here_1 + passed_mark * mode_in_time_here_1 * repaired_here_1) * mark[claim_type_mode_here_5]
                all_lemons_rate_1 = all_lemons_rate_1 + (tmp230 + too_many_here_1 + too_long_here_1) * claims_per_hazard_here_1 * hazards_here_1
                lemons_rate_1 = lemons_rate_1 + tmp232 * claims_per_hazard_here_1 * hazards_here_1
                repairs_rate_1 = repairs_rate_1 + mode_in_time_here_1 * claim_type_repairs[u_20] * claims_per_hazard_here_1 * hazards_here_1 * repaired_here_1
                long_repair_cost_rate_1 = long_repair_cost_rate_1 + tmp231 * claim_type_long_repair_cost[u_20] * claims_per_hazard_here_1 * hazards_here_1
                tmp226 = tmp226 + mode_in_time_here_1 * claim_type_repair_cost[u_20] * claims_per_hazard_here_1 * hazards_here_1 * repaired_here_1
            rising_cost_rate_1 = twins.splat(0.0)
            twins.fill(earlier_repairs_3, stepped_places, 0.0)

            # Tabulate earlier_repairs.
            for y_7 in range(stepped_repairs):
                repaired_stepped_mode_here_4 = repaired_stepped_mode[y_7]
                stepped_kind_here_6 = stepped_kind[repaired_stepped_mode_here_4]
                repairing_claim_type_here_4 = repairing_claim_type[y_7]
                first_step_here_6 = first_step[claim_type_move[repairing_claim_type_here_4]]
                stepped_at_here_6 = stepped_at[repaired_stepped_mode_here_4]
                joint_at_here_14 = joint_at[stepped_kind_here_6]
                tmp233 = passing_per_hazard[repairing_claim_type_here_4] * cumulative_hazards_3[claim_type_mode[repairing_claim_type_here_4]]
                for c_21 in range(tally_count[stepped_kind_here_6]):
                    tmp234 = first_step_here_6 + c_21
                    earlier_repairs_3[stepped_at_here_6 + step_to[tmp234]] = earlier_repairs_3[stepped_at_here_6 + step_to[tmp234]] + tmp233 * float(step_fits[tmp234]) * chance_3[joint_at_here_14 + c_21]
            for y_8 in range(stepped_repairs):
                repaired_stepped_mode_here_5 = repaired_stepped_mode[y_8]
                stepped_mode_here_3 = stepped_mode[repaired_stepped_mode_here_5]
                repairing_claim_type_here_5 = repairing_claim_type[y_8]
                claim_type_mode_here_6 = claim_type_mode[repairing_claim_type_here_5]
                stepped_kind_here_7 = stepped_kind[repaired_stepped_mode_here_5]
                tmp235 = twins.splat(0.0)
                first_step_here_7 = first_step[claim_type_move[repairing_claim_type_here_5]]
                stepped_at_here_7 = stepped_at[repaired_stepped_mode_here_5]
                tmp236 = group_of[stepped_kind_here_7] * visit_numbers
                first_tally_here_18 = first_tally[stepped_kind_here_7]
                for c_22 in range(tally_count[stepped_kind_here_7]):
                    tmp237 = float(step_fits[first_step_here_7 + c_22]) * earlier_repairs_3[stepped_at_here_7 + c_22] * others_3[(tmp236 + tally_visits[first_tally_here_18 + c_22]) * 3 + 2]
                    tmp235 = tmp235 + tmp237
                tmp238 = mark[stepped_mode_here_3] * mode_in_time[claim_type_mode_here_6] * repair_cost_step[stepped_mode_here_3] * claims_per_hazard[repairing_claim_type_here_5]
                rising_cost_rate_1 = rising_cost_rate_1 + tmp238 * hazards_1[claim_type_mode_here_6] * tmp235
            unit_weight_here_3 = unit_weight[node_4]
            repair_cost_rate_1 = rising_cost_rate_1 + tmp226
            tmp193 = tmp193 + unit_weight_here_3 * in_service_1
            tmp194 = tmp194 + unit_weight_here_3 * all_lemons_rate_1
            tmp195 = tmp195 + unit_weight_here_3 * lemons_rate_1
            tmp196 = tmp196 + unit_weight_here_3 * repairs_rate_1
            tmp197 = tmp197 + unit_weight_here_3 * repair_cost_rate_1
            tmp198 = tmp198 + unit_weight_here_3 * long_repair_cost_rate_1

        after_offset_1 = twins.choose(twins.less(x_3, offset_age), 1.0 - tmp31 * x_3, twins.splat(0.0))
        out[0] = tmp193
        out[1] = tmp194
        out[2] = tmp195
        out[3] = tmp196
        out[4] = tmp197
        out[5] = tmp198
        out[6] = after_offset_1 * tmp195

    rewards_1 = twins.accumulate(work, rates_1, 7, lemon_period, lemon_period)

    def integrands_1(x, out):
        u_21 = x[0]
        tmp239 = length - u_21
        tmp240 = twins.curve_value(renewals, 2, tmp239)
        first_replaced = tmp26 * twins.curve_value(rewards_1, -2, u_21)
        tmp241 = twins.curve_value(renewals, 9, tmp239)
        tmp242 = twins.curve_value(renewals, 6, tmp239)
        tmp243 = twins.curve_value(renewals, 4, tmp239)
        tmp244 = twins.curve_value(renewals, 5, tmp239)
        tmp245 = twins.curve_value(renewals, 7, tmp239)
        tmp246 = twins.curve_value(renewals, 0, tmp239)
        tmp247 = twins.curve_value(renewals, 10, tmp239)
        tmp248 = twins.curve_value(renewals, 3, tmp239)
        tmp249 = twins.curve_value(renewals, 8, tmp239)
        first_replaced_error = twins.carry(tmp26, twins.curve_error(rewards_1, -2, u_21))
        out[0] = tmp240 * first_replaced
        out[1] = tmp241 * first_replaced
        out[2] = tmp242 * first_replaced
        out[3] = tmp243 * first_replaced
        out[4] = tmp244 * first_replaced
        out[5] = tmp245 * first_replaced
        out[6] = tmp246 * first_replaced
        out[7] = tmp247 * first_replaced
        out[8] = tmp248 * first_replaced
        out[9] = tmp249 * first_replaced
        out[10] = twins.carry(tmp240, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 2, tmp239))
        out[11] = twins.carry(tmp241, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 9, tmp239))
        out[12] = twins.carry(tmp242, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 6, tmp239))
        out[13] = twins.carry(tmp243, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 4, tmp239))
        out[14] = twins.carry(tmp244, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 5, tmp239))
        out[15] = twins.carry(tmp245, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 7, tmp239))
        out[16] = twins.carry(tmp246, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 0, tmp239))
        out[17] = twins.carry(tmp247, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 10, tmp239))
        out[18] = twins.carry(tmp248, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 3, tmp239))
        out[19] = twins.carry(tmp249, first_replaced_error) + twins.carry(first_replaced, twins.curve_error(renewals, 8, tmp239))

    cuts_1 = twins.buffer(work, 3)
    tmp250 = 3.0 * lemon_period
    tmp251 = 2.0 * lemon_period
    cuts_1[0] = length - tmp250
    cuts_1[1] = length - tmp251
    cuts_1[2] = length - lemon_period
    integrals_1 = twins.buffer(work, 40)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 20, 10, True, twins.splat(0.0), twins.minimum(lemon_period, length), cuts_1, 3, integrals_1)
    integrals_1[20] = integrals_1[20] + twins.magnitude(integrals_1[10])
    integrals_1[21] = integrals_1[21] + twins.magnitude(integrals_1[11])
    integrals_1[22] = integrals_1[22] + twins.magnitude(integrals_1[12])
    integrals_1[23] = integrals_1[23] + twins.magnitude(integrals_1[13])
    integrals_1[24] = integrals_1[24] + twins.magnitude(integrals_1[14])
    integrals_1[25] = integrals_1[25] + twins.magnitude(integrals_1[15])
    integrals_1[26] = integrals_1[26] + twins.magnitude(integrals_1[16])
    integrals_1[27] = integrals_1[27] + twins.magnitude(integrals_1[17])
    integrals_1[28] = integrals_1[28] + twins.magnitude(integrals_1[18])
    integrals_1[29] = integrals_1[29] + twins.magnitude(integrals_1[19])
    alive_2 = twins.buffer(work, group_kinds)
    chance_4 = twins.buffer(work, places)
    mean_changes_4 = twins.buffer(work, moves)
    cumulative_hazards_4 = twins.buffer(work, modes)
    first_lifetimes_out_1 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    mean_moves_4 = twins.buffer(work, moves)
    others_4 = twins.buffer(work, tmp8)
    earlier_groups_4 = twins.buffer(work, tmp9)
    group_visits_4 = twins.buffer(work, tmp7)
    later_groups_4 = twins.buffer(work, tmp11)
    new_claims_3 = twins.buffer(work, claim_types)
    first_lifetimes_out_2 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    new_claims_4 = twins.buffer(work, claim_types)
    first_lifetimes_out_3 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    new_repairs_3 = twins.buffer(work, stepped_modes)
    repairs_in_period_2 = twins.buffer(work, stepped_modes)
    earlier_repairs_4 = twins.buffer(work, stepped_places)
    new_repairs_4 = twins.buffer(work, stepped_modes)
    alive_3 = twins.buffer(work, group_kinds)
    chance_5 = twins.buffer(work, places)
    mean_changes_5 = twins.buffer(work, moves)
    cumulative_hazards_5 = twins.buffer(work, modes)
    first_lifetimes_out_4 = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    mean_moves_5 = twins.buffer(work, moves)
    others_5 = twins.buffer(work, tmp8)
    earlier_groups_5 = twins.buffer(work, tmp9)
    group_visits_5 = twins.buffer(work, tmp7)
    later_groups_5 = twins.buffer(work, tmp11)
    new_claims_5 = twins.buffer(work, claim_types)
    first_lifetimes_out_5 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    new_repairs_5 = twins.buffer(work, stepped_modes)
    repairs_in_period_3 = twins.buffer(work, stepped_modes)
    earlier_repairs_5 = twins.buffer(work, stepped_places)
    cuts_2 = twins.buffer(work, 2)
    integrals_2 = twins.buffer(work, 4)

    def terms_1(x, out):
        age_1 = x[0]
        tmp252 = twins.splat(0.0)
        tmp253 = twins.splat(0.0)
        tmp254 = twins.splat(0.0)
        tmp255 = twins.splat(0.0)
        tmp256 = twins.splat(0.0)
        tmp257 = twins.splat(0.0)
        within_period_2 = 1e-200 + age_1
        tmp258 = twins.at_most(within_period_2, lemon_period)
        within_period_3 = twins.choose(tmp258, within_period_2, lemon_period)
        tmp259 = tmp17 + age_1
        tmp260 = twins.log(within_period_3)
        tmp261 = twins.log(within_period_2)
        tmp262 = twins.log(tmp259)
        for node_5 in range(unit_nodes):
            tmp263 = twins.splat(0.0)
            tmp264 = twins.splat(0.0)
            tmp265 = twins.splat(0.0)
            tmp266 = twins.splat(0.0)
            tmp267 = twins.splat(0.0)
            twins.fill(chance_4, places, 0.0)

            # Tabulate chance.
            chance_4[0] = chance_4[0] + twins.splat(1.0)
            twins.fill(mean_changes_4, moves, 0.0)
            unit_factor_here_4 = unit_factor[node_5]

            # Tabulate cumulative_hazards, hazards.
            for m_4 in range(modes):
                at_7[0] = within_period_3
                at_7[1] = tmp260
                twins.call(first_lifetimes[m_4], at_7, first_lifetimes_out_1)
                cumulative_hazard_7 = first_lifetimes_out_1[0]
                cumulative_hazards_4[m_4] = twins.minimum(twins.splat(1e+100), unit_factor_here_4 * cumulative_hazard_7)

            # Tabulate mean_changes.
            for u_22 in range(claim_types):
                claim_type_move_here_6 = claim_type_move[u_22]
                tmp268 = claims_per_hazard[u_22] - float(1 - is_counted[claim_type_move_here_6]) * passing_per_hazard[u_22]
                mean_changes_4[claim_type_move_here_6] = mean_changes_4[claim_type_move_here_6] + tmp268 * cumulative_hazards_4[claim_type_mode[u_22]]

            # Tabulate chance.
            for k_19 in range(group_kinds):
                kind_chance_4 = twins.splat(1.0)
                for d_4 in range(first_defect[k_19], last_defect[k_19]):
                    tmp269 = 0 < has_defect[d_4]
                    tmp270 = twins.splat(0.0)
                    if tmp269:
                        tmp270 = defect_fraction[d_4]
                    else:
                        tmp270 = 1.0 - defect_fraction[d_4]
                    kind_chance_4 = kind_chance_4 * tmp270
                tmp271 = twins.splat(0.0)
                for w_10 in range(first_move[k_19], last_move[k_19]):
                    tmp271 = tmp271 + mean_changes_4[w_10]
                tmp272 = twins.exp(-tmp271)
                chance_4[kind_at[k_19]] = chance_4[kind_at[k_19]] + kind_chance_4 * tmp272
            twins.fill(mean_moves_4, moves, 0.0)

            # Tabulate mean_moves.
            for u_23 in range(claim_types):
                mean_moves_4[claim_type_move[u_23]] = mean_moves_4[claim_type_move[u_23]] + passing_per_hazard[u_23] * cumulative_hazards_4[claim_type_mode[u_23]]

            # Tabulate chance.
            for k_20 in range(group_kinds):
                first_move_here_4 = first_move[k_20]
                last_move_here_4 = last_move[k_20]
                kind_at_here_4 = kind_at[k_20]
                first_tally_here_19 = first_tally[k_20]
                for c_23 in range(tally_count[k_20]):
                    tally_size_here_8 = tally_size[first_tally_here_19 + c_23]
                    tmp273 = kind_at_here_4 + c_23
                    for w_11 in range(first_move_here_4, last_move_here_4):
                        step_to_here_4 = step_to[c_23 + first_step[w_11]]
                        tally_size_here_9 = tally_size[first_tally_here_19 + step_to_here_4]
                        tmp274 = float(tally_size_here_9 - tally_size_here_8) * chance_4[tmp273] * mean_moves_4[w_11] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_9)))
                        chance_4[kind_at_here_4 + step_to_here_4] = chance_4[kind_at_here_4 + step_to_here_4] + tmp274

            # Tabulate chance.
            for e_4 in range(pairs):
                chance_4[pair_to[e_4]] = chance_4[pair_to[e_4]] + chance_4[pair_left[e_4]] * chance_4[pair_right[e_4]]
            twins.fill(others_4, tmp8, 0.0)
            twins.fill(earlier_groups_4, tmp9, 0.0)

            # Tabulate earlier_groups.
            earlier_groups_4[tmp10] = earlier_groups_4[tmp10] + twins.splat(1.0)
            twins.fill(group_visits_4, tmp7, 0.0)

            # Tabulate group_visits.
            for k_21 in range(group_kinds):
                tmp275 = group_of[k_21] * visit_numbers
                first_tally_here_20 = first_tally[k_21]
                joint_at_here_15 = joint_at[k_21]
                tmp276 = float(is_lead[k_21])
                for c_24 in range(tally_count[k_21]):
                    group_visits_4[tmp275 + tally_visits[first_tally_here_20 + c_24]] = group_visits_4[tmp275 + tally_visits[first_tally_here_20 + c_24]] + tmp276 * chance_4[joint_at_here_15 + c_24]

            # Tabulate earlier_groups.
            for g_8 in range(groups):
                tmp277 = (1 + g_8) * visit_numbers
                tmp278 = g_8 * visit_numbers
                for n_18 in range(degree[g_8]):
                    group_visits_here_8 = group_visits_4[tmp278 + n_18]
                    for j_18 in range(visit_numbers - n_18):
                        earlier_groups_4[tmp277 + (n_18 + j_18)] = earlier_groups_4[tmp277 + (n_18 + j_18)] + group_visits_here_8 * earlier_groups_4[tmp278 + j_18]
            twins.fill(later_groups_4, tmp11, 0.0)

            # Tabulate later_groups.
            for j_19 in range(visit_numbers):
                tmp279 = (tmp10 + j_19) * 3
                passes_here_4 = passes[j_19]
                later_groups_4[tmp279] = later_groups_4[tmp279] + passes_here_4
                later_groups_4[tmp279 + 1] = later_groups_4[tmp279 + 1] + overruns[j_19] * passes_here_4
                later_groups_4[tmp279 + 2] = later_groups_4[tmp279 + 2] + in_time[j_19] * passes_here_4

            # Tabulate later_groups.
            for r_8 in range(groups):
                tmp280 = tmp13 - r_8
                tmp281 = (1 + r_8) * visit_numbers
                tmp282 = tmp280 * visit_numbers
                tmp283 = r_8 * visit_numbers
                for n_19 in range(degree[tmp280]):
                    group_visits_here_9 = group_visits_4[tmp282 + n_19]
                    for j_20 in range(visit_numbers - n_19):
                        tmp284 = (tmp281 + j_20) * 3
                        tmp285 = (tmp283 + (n_19 + j_20)) * 3
                        later_groups_4[tmp284] = later_groups_4[tmp284] + group_visits_here_9 * later_groups_4[tmp285]
                        later_groups_4[tmp284 + 1] = later_groups_4[tmp284 + 1] + group_visits_here_9 * later_groups_4[tmp285 + 1]
                        later_groups_4[tmp284 + 2] = later_groups_4[tmp284 + 2] + group_visits_here_9 * later_groups_4[tmp285 + 2]

            # Tabulate others.
            for g_9 in range(groups):
                tmp286 = g_9 * visit_numbers
                tmp287 = (tmp13 - g_9) * visit_numbers
                for n_20 in range(degree[g_9]):
                    tmp288 = (tmp286 + n_20) * 3
                    tmp289 = tmp288 + 1
                    tmp290 = tmp288 + 2
                    for j_21 in range(visit_numbers - n_20):
                        earlier_groups_here_4 = earlier_groups_4[tmp286 + j_21]
                        tmp291 = (tmp287 + (n_20 + j_21)) * 3
                        others_4[tmp288] = others_4[tmp288] + earlier_groups_here_4 * later_groups_4[tmp291]
                        others_4[tmp289] = others_4[tmp289] + earlier_groups_here_4 * later_groups_4[tmp291 + 1]
                        others_4[tmp290] = others_4[tmp290] + earlier_groups_here_4 * later_groups_4[tmp291 + 2]

            # Tabulate alive.
            for k_22 in range(group_kinds):
                tmp292 = twins.splat(0.0)
                joint_at_here_16 = joint_at[k_22]
                tmp293 = group_of[k_22] * visit_numbers
                first_tally_here_21 = first_tally[k_22]
                for c_25 in range(tally_count[k_22]):
                    tmp294 = chance_4[joint_at_here_16 + c_25] * others_4[(tmp293 + tally_visits[first_tally_here_21 + c_25]) * 3]
                    tmp292 = tmp292 + tmp294
                alive_2[k_22] = tmp292

            # Tabulate new_claims.
            for u_24 in range(claim_types):
                claim_type_mode_here_7 = claim_type_mode[u_24]
                cumulative_hazards_here_3 = cumulative_hazards_4[claim_type_mode_here_7]
                at_8[0] = within_period_2
                at_8[1] = tmp261
                twins.call(first_lifetimes[claim_type_mode_here_7], at_8, first_lifetimes_out_2)
                cumulative_hazard_8 = first_lifetimes_out_2[0]
                tmp295 = claims_per_hazard[u_24] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), unit_factor_here_4 * cumulative_hazard_8 - cumulative_hazards_here_3, twins.splat(0.0))
                new_claims_3[u_24] = tmp295

            # Tabulate new_claims.
            for u_25 in range(claim_types):
                claim_type_mode_here_8 = claim_type_mode[u_25]
                cumulative_hazards_here_4 = cumulative_hazards_4[claim_type_mode_here_8]
                at_9[0] = tmp259
                at_9[1] = tmp262
                twins.call(first_lifetimes[claim_type_mode_here_8], at_9, first_lifetimes_out_3)
                cumulative_hazard_9 = first_lifetimes_out_3[0]
                tmp296 = claims_per_hazard[u_25] * twins.choose(twins.less(cumulative_hazards_here_4, twins.splat(1e+100)), unit_factor_here_4 * cumulative_hazard_9 - cumulative_hazards_here_4, twins.splat(0.0))
                new_claims_4[u_25] = tmp296
            for u_26 in range(claim_types):
                alive_here_2 = alive_2[claim_type_kind[u_26]]
                new_claims_here_3 = new_claims_3[u_26]
                tmp297 = alive_here_2 * claim_type_repairs[u_26]
                new_claims_here_4 = new_claims_4[u_26]
                tmp298 = alive_here_2 * claim_type_extension_cost[u_26]
                tmp263 = tmp263 + tmp297 * new_claims_here_3
                tmp264 = tmp264 + tmp297 * new_claims_here_4
                tmp265 = tmp265 + alive_here_2 * claim_type_repair_cost[u_26] * new_claims_here_3
                tmp266 = tmp266 + tmp298 * new_claims_here_4
                tmp267 = tmp267 + tmp298 * new_claims_here_3
            outlasts_period_1 = twins.splat(0.0)
            for k_23 in range(first_kinds):
                tmp299 = twins.splat(0.0)
                joint_at_here_17 = joint_at[k_23]
                tmp300 = group_of[k_23] * visit_numbers
                first_tally_here_22 = first_tally[k_23]
                for c_26 in range(tally_count[k_23]):
                    tmp301 = chance_4[joint_at_here_17 + c_26] * others_4[(tmp300 + tally_visits[first_tally_here_22 + c_26]) * 3]
                    tmp299 = tmp299 + tmp301
                outlasts_period_1 = outlasts_period_1 + tmp299
            tmp302 = twins.splat(0.0)
            tmp303 = twins.splat(0.0)
            tmp304 = twins.splat(0.0)
            twins.fill(new_repairs_3, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_9 in range(stepped_repairs):
                new_repairs_3[repaired_stepped_mode[y_9]] = new_repairs_3[repaired_stepped_mode[y_9]] + new_claims_3[repairing_claim_type[y_9]]
            twins.fill(earlier_repairs_4, stepped_places, 0.0)

            # Tabulate earlier_repairs.
            for y_10 in range(stepped_repairs):
                repaired_stepped_mode_here_6 = repaired_stepped_mode[y_10]
                stepped_kind_here_8 = stepped_kind[repaired_stepped_mode_here_6]
                repairing_claim_type_here_6 = repairing_claim_type[y_10]
                first_step_here_8 = first_step[claim_type_move[repairing_claim_type_here_6]]
                stepped_at_here_8 = stepped_at[repaired_stepped_mode_here_6]
                joint_at_here_18 = joint_at[stepped_kind_here_8]
                tmp305 = passing_per_hazard[repairing_claim_type_here_6] * cumulative_hazards_4[claim_type_mode[repairing_claim_type_here_6]]
                for c_27 in range(tally_count[stepped_kind_here_8]):
                    tmp306 = first_step_here_8 + c_27
                    earlier_repairs_4[stepped_at_here_8 + step_to[tmp306]] = earlier_repairs_4[stepped_at_here_8 + step_to[tmp306]] + tmp305 * float(step_fits[tmp306]) * chance_4[joint_at_here_18 + c_27]

            # Tabulate repairs_in_period.
            for r_9 in range(stepped_modes):
                stepped_kind_here_9 = stepped_kind[r_9]
                tmp307 = twins.splat(0.0)
                stepped_at_here_9 = stepped_at[r_9]
                tmp308 = group_of[stepped_kind_here_9] * visit_numbers
                first_tally_here_23 = first_tally[stepped_kind_here_9]
                for c_28 in range(tally_count[stepped_kind_here_9]):
                    tmp309 = earlier_repairs_4[stepped_at_here_9 + c_28] * others_4[(tmp308 + tally_visits[first_tally_here_23 + c_28]) * 3]
                    tmp307 = tmp307 + tmp309
                repairs_in_period_2[r_9] = tmp307
            twins.fill(new_repairs_4, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_11 in range(stepped_repairs):
                new_repairs_4[repaired_stepped_mode[y_11]] = new_repairs_4[repaired_stepped_mode[y_11]] + new_claims_4[repairing_claim_type[y_11]]
            for r_10 in range(stepped_modes):
                new_repairs_here_3 = new_repairs_3[r_10]
                tmp310 = 0.5 * alive_2[stepped_kind[r_10]]
                repairs_in_period_here_1 = repairs_in_period_2[r_10]
                tmp311 = tmp310 * new_repairs_here_3 + repairs_in_period_here_1
                stepped_mode_here_4 = stepped_mode[r_10]
                mark_here_1 = mark[stepped_mode_here_4]
                new_repairs_here_4 = new_repairs_4[r_10]
                extension_cost_step_here_1 = extension_cost_step[stepped_mode_here_4]
                tmp302 = tmp302 + tmp311 * mark_here_1 * repair_cost_step[stepped_mode_here_4] * new_repairs_here_3
                tmp303 = tmp303 + (tmp310 * new_repairs_here_4 + repairs_in_period_here_1) * extension_cost_step_here_1 * mark_here_1 * new_repairs_here_4
                tmp304 = tmp304 + tmp311 * extension_cost_step_here_1 * mark_here_1 * new_repairs_here_3
            unit_weight_here_4 = unit_weight[node_5]
            tmp252 = tmp252 + unit_weight_here_4 * outlasts_period_1
            tmp253 = tmp253 + unit_weight_here_4 * tmp263
            tmp254 = tmp254 + (tmp265 + tmp302) * unit_weight_here_4
            tmp255 = tmp255 + unit_weight_here_4 * tmp264
            tmp256 = tmp256 + (tmp266 + tmp303) * unit_weight_here_4
            tmp257 = tmp257 + (tmp267 + tmp304) * unit_weight_here_4

        tmp312 = twins.less(lemon_period, within_period_2)
        tmp313 = within_period_2 - 1e-200
        tmp314 = tmp312 | twins.less(tmp313, age_1)
        tmp315 = twins.choose(tmp314, tmp253, twins.splat(0.0))
        tmp316 = (tmp258 | twins.less(lemon_period, tmp259)) & (tmp312 | twins.less(tmp313, extension + age_1))
        tmp317 = twins.choose(tmp316, tmp255, twins.splat(0.0)) - tmp315
        tmp318 = twins.choose(tmp314, tmp257, twins.splat(0.0))

        def integrands_2(x, out):
            x_4 = x[0]
            log_x_3 = x[1]
            tmp319 = twins.splat(0.0)
            tmp320 = twins.splat(0.0)
            for node_6 in range(unit_nodes):
                tmp321 = twins.splat(0.0)
                tmp322 = twins.splat(0.0)
                twins.fill(chance_5, places, 0.0)

                # Tabulate chance.
                chance_5[0] = chance_5[0] + twins.splat(1.0)
                twins.fill(mean_changes_5, moves, 0.0)
                unit_factor_here_5 = unit_factor[node_6]

                # Tabulate cumulative_hazards, hazards.
                for m_5 in range(modes):
                    at_10[0] = within_period_3
                    at_10[1] = tmp260
                    twins.call(first_lifetimes[m_5], at_10, first_lifetimes_out_4)
                    cumulative_hazard_10 = first_lifetimes_out_4[0]
                    cumulative_hazards_5[m_5] = twins.minimum(twins.splat(1e+100), unit_factor_here_5 * cumulative_hazard_10)

                # Tabulate mean_changes.
                for u_27 in range(claim_types):
                    claim_type_move_here_7 = claim_type_move[u_27]
                    tmp323 = claims_per_hazard[u_27] - float(1 - is_counted[claim_type_move_here_7]) * passing_per_hazard[u_27]
                    mean_changes_5[claim_type_move_here_7] = mean_changes_5[claim_type_move_here_7] + tmp323 * cumulative_hazards_5[claim_type_mode[u_27]]

                # Tabulate chance.
                for k_24 in range(group_kinds):
                    kind_chance_5 = twins.splat(1.0)
                    for d_5 in range(first_defect[k_24], last_defect[k_24]):
                        tmp324 = 0 < has_defect[d_5]
                        tmp325 = twins.splat(0.0)
                        if tmp324:
                            tmp325 = defect_fraction[d_5]
                        else:
                            tmp325 = 1.0 - defect_fraction[d_5]
                        kind_chance_5 = kind_chance_5 * tmp325
                    tmp326 = twins.splat(0.0)
                    for w_12 in range(first_move[k_24], last_move[k_24]):
                        tmp326 = tmp326 + mean_changes_5[w_12]
                    tmp327 = twins.exp(-tmp326)
                    chance_5[kind_at[k_24]] = chance_5[kind_at[k_24]] + kind_chance_5 * tmp327
                twins.fill(mean_moves_5, moves, 0.0)

                # Tabulate mean_moves.
                for u_28 in range(claim_types):
                    mean_moves_5[claim_type_move[u_28]] = mean_moves_5[claim_type_move[u_28]] + passing_per_hazard[u_28] * cumulative_hazards_5[claim_type_mode[u_28]]

                # Tabulate chance.
                for k_25 in range(group_kinds):
                    first_move_here_5 = first_move[k_25]
                    last_move_here_5 = last_move[k_25]
                    kind_at_here_5 = kind_at[k_25]
                    first_tally_here_24 = first_tally[k_25]
                    for c_29 in range(tally_count[k_25]):
                        tally_size_here_10 = tally_size[first_tally_here_24 + c_29]
                        tmp328 = kind_at_here_5 + c_29
                        for w_13 in range(first_move_here_5, last_move_here_5):
                            step_to_here_5 = step_to[c_29 + first_step[w_13]]
                            tally_size_here_11 = tally_size[first_tally_here_24 + step_to_here_5]
                            tmp329 = float(tally_size_here_11 - tally_size_here_10) * chance_5[tmp328] * mean_moves_5[w_13] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_11)))
                            chance_5[kind_at_here_5 + step_to_here_5] = chance_5[kind_at_here_5 + step_to_here_5] + tmp329

                # Tabulate chance.
                for e_5 in range(pairs):
                    chance_5[pair_to[e_5]] = chance_5[pair_to[e_5]] + chance_5[pair_left[e_5]] * chance_5[pair_right[e_5]]
                twins.fill(others_5, tmp8, 0.0)
                twins.fill(earlier_groups_5, tmp9, 0.0)

                # Tabulate earlier_groups.
                earlier_groups_5[tmp10] = earlier_groups_5[tmp10] + twins.splat(1.0)
                twins.fill(group_visits_5, tmp7, 0.0)

                # Tabulate group_visits.
                for k_26 in range(group_kinds):
                    tmp330 = group_of[k_26] * visit_numbers
                    first_tally_here_25 = first_tally[k_26]
                    joint_at_here_19 = joint_at[k_26]
                    tmp331 = float(is_lead[k_26])
                    for c_30 in range(tally_count[k_26]):
                        group_visits_5[tmp330 + tally_visits[first_tally_here_25 + c_30]] = group_visits_5[tmp330 + tally_visits[first_tally_here_25 + c_30]] + tmp331 * chance_5[joint_at_here_19 + c_30]

                # Tabulate earlier_groups.
                for g_10 in range(groups):
                    tmp332 = (1 + g_10) * visit_numbers
                    tmp333 = g_10 * visit_numbers
                    for n_21 in range(degree[g_10]):
                        group_visits_here_10 = group_visits_5[tmp333 + n_21]
                        for j_22 in range(visit_numbers - n_21):
                            earlier_groups_5[tmp332 + (n_21 + j_22)] = earlier_groups_5[tmp332 + (n_21 + j_22)] + group_visits_here_10 * earlier_groups_5[tmp333 + j_22]
                twins.fill(later_groups_5, tmp11, 0.0)

                # Tabulate later_groups.
                for j_23 in range(visit_numbers):
                    tmp334 = (tmp10 + j_23) * 3
                    passes_here_5 = passes[j_23]
                    later_groups_5[tmp334] = later_groups_5[tmp334] + passes_here_5
                    later_groups_5[tmp334 + 1] = later_groups_5[tmp334 + 1] + overruns[j_23] * passes_here_5
                    later_groups_5[tmp334 + 2] = later_groups_5[tmp334 + 2] + in_time[j_23] * passes_here_5

                # Tabulate later_groups.
                for r_11 in range(groups):
                    tmp335 = tmp13 - r_11
                    tmp336 = (1 + r_11) * visit_numbers
                    tmp337 = tmp335 * visit_numbers
                    tmp338 = r_11 * visit_numbers
                    for n_22 in range(degree[tmp335]):
                        group_visits_here_11 = group_visits_5[tmp337 + n_22]
                        for j_24 in range(visit_numbers - n_22):
                            tmp339 = (tmp336 + j_24) * 3
                            tmp340 = (tmp338 + (n_22 + j_24)) * 3
                            later_groups_5[tmp339] = later_groups_5[tmp339] + group_visits_here_11 * later_groups_5[tmp340]
                            later_groups_5[tmp339 + 1] = later_groups_5[tmp339 + 1] + group_visits_here_11 * later_groups_5[tmp340 + 1]
                            later_groups_5[tmp339 + 2] = later_groups_5[tmp339 + 2] + group_visits_here_11 * later_groups_5[tmp340 + 2]

                # Tabulate others.
                for g_11 in range(groups):
                    tmp341 = g_11 * visit_numbers
                    tmp342 = (tmp13 - g_11) * visit_numbers
                    for n_23 in range(degree[g_11]):
                        tmp343 = (tmp341 + n_23) * 3
                        tmp344 = tmp343 + 1
                        tmp345 = tmp343 + 2
                        for j_25 in range(visit_numbers - n_23):
                            earlier_groups_here_5 = earlier_groups_5[tmp341 + j_25]
                            tmp346 = (tmp342 + (n_23 + j_25)) * 3
                            others_5[tmp343] = others_5[tmp343] + earlier_groups_here_5 * later_groups_5[tmp346]
                            others_5[tmp344] = others_5[tmp344] + earlier_groups_here_5 * later_groups_5[tmp346 + 1]
                            others_5[tmp345] = others_5[tmp345] + earlier_groups_here_5 * later_groups_5[tmp346 + 2]

                # Tabulate alive.
                for k_27 in range(group_kinds):
                    tmp347 = twins.splat(0.0)
                    joint_at_here_20 = joint_at[k_27]
                    tmp348 = group_of[k_27] * visit_numbers
                    first_tally_here_26 = first_tally[k_27]
                    for c_31 in range(tally_count[k_27]):
                        tmp349 = chance_5[joint_at_here_20 + c_31] * others_5[(tmp348 + tally_visits[first_tally_here_26 + c_31]) * 3]
                        tmp347 = tmp347 + tmp349
                    alive_3[k_27] = tmp347

                # Tabulate new_claims.
                for u_29 in range(claim_types):
                    claim_type_mode_here_9 = claim_type_mode[u_29]
                    cumulative_hazards_here_5 = cumulative_hazards_5[claim_type_mode_here_9]
                    at_11[0] = x_4
                    at_11[1] = log_x_3
                    twins.call(first_lifetimes[claim_type_mode_here_9], at_11, first_lifetimes_out_5)
                    cumulative_hazard_11 = first_lifetimes_out_5[0]
                    tmp350 = claims_per_hazard[u_29] * twins.choose(twins.less(cumulative_hazards_here_5, twins.splat(1e+100)), unit_factor_here_5 * cumulative_hazard_11 - cumulative_hazards_here_5, twins.splat(0.0))
                    new_claims_5[u_29] = tmp350
                for u_30 in range(claim_types):
                    alive_here_3 = alive_3[claim_type_kind[u_30]]
                    new_claims_here_5 = new_claims_5[u_30]
                    tmp321 = tmp321 + alive_here_3 * claim_type_repairs[u_30] * new_claims_here_5
                    tmp322 = tmp322 + alive_here_3 * claim_type_extension_cost[u_30] * new_claims_here_5
                tmp351 = twins.splat(0.0)
                twins.fill(new_repairs_5, stepped_modes, 0.0)

                # Tabulate new_repairs.
                for y_12 in range(stepped_repairs):
                    new_repairs_5[repaired_stepped_mode[y_12]] = new_repairs_5[repaired_stepped_mode[y_12]] + new_claims_5[repairing_claim_type[y_12]]
                twins.fill(earlier_repairs_5, stepped_places, 0.0)

                # Tabulate earlier_repairs.
                for y_13 in range(stepped_repairs):
                    repaired_stepped_mode_here_7 = repaired_stepped_mode[y_13]
                    stepped_kind_here_10 = stepped_kind[repaired_stepped_mode_here_7]
                    repairing_claim_type_here_7 = repairing_claim_type[y_13]
                    first_step_here_9 = first_step[claim_type_move[repairing_claim_type_here_7]]
                    stepped_at_here_10 = stepped_at[repaired_stepped_mode_here_7]
                    joint_at_here_21 = joint_at[stepped_kind_here_10]
                    tmp352 = passing_per_hazard[repairing_claim_type_here_7] * cumulative_hazards_5[claim_type_mode[repairing_claim_type_here_7]]
                    for c_32 in range(tally_count[stepped_kind_here_10]):
                        tmp353 = first_step_here_9 + c_32
                        earlier_repairs_5[stepped_at_here_10 + step_to[tmp353]] = earlier_repairs_5[stepped_at_here_10 + step_to[tmp353]] + tmp352 * float(step_fits[tmp353]) * chance_5[joint_at_here_21 + c_32]

                # Tabulate repairs_in_period.
                for r_12 in range(stepped_modes):
                    stepped_kind_here_11 = stepped_kind[r_12]
                    tmp354 = twins.splat(0.0)
                    stepped_at_here_11 = stepped_at[r_12]
                    tmp355 = group_of[stepped_kind_here_11] * visit_numbers
                    first_tally_here_27 = first_tally[stepped_kind_here_11]
                    for c_33 in range(tally_count[stepped_kind_here_11]):
                        tmp356 = earlier_repairs_5[stepped_at_here_11 + c_33] * others_5[(tmp355 + tally_visits[first_tally_here_27 + c_33]) * 3]
                        tmp354 = tmp354 + tmp356
                    repairs_in_period_3[r_12] = tmp354
                for r_13 in range(stepped_modes):
                    new_repairs_here_5 = new_repairs_5[r_13]
                    stepped_mode_here_5 = stepped_mode[r_13]
                    tmp357 = (0.5 * alive_3[stepped_kind[r_13]] * new_repairs_here_5 + repairs_in_period_3[r_13]) * extension_cost_step[stepped_mode_here_5]
                    tmp351 = tmp351 + tmp357 * mark[stepped_mode_here_5] * new_repairs_here_5
                unit_weight_here_5 = unit_weight[node_6]
                tmp319 = tmp319 + (tmp322 + tmp351) * unit_weight_here_5
                tmp320 = tmp320 + unit_weight_here_5 * tmp321

            tmp358 = (twins.less(lemon_period, x_4) | tmp258) & (tmp312 | twins.less(within_period_2, x_4))
            tmp359 = twins.exp(tmp79 * (x_4 - within_period_2))
            out[0] = discount_rate * (twins.choose(tmp358, tmp319, twins.splat(0.0)) - tmp318) * tmp359
            out[1] = discount_rate * (twins.choose(tmp358, tmp320, twins.splat(0.0)) - tmp315) * tmp359

        weighted_until_1 = twins.choose(tmp80, tmp259, within_period_2)
        cuts_2[0] = lemon_period
        cuts_2[1] = within_period_2

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_2, 2, 2, False, within_period_2, weighted_until_1, cuts_2, 2, integrals_2)
        tmp360 = twins.choose(tmp78, tmp81 * (twins.choose(tmp316, tmp256, twins.splat(0.0)) - tmp318) + integrals_2[0], twins.splat(0.0))
        out[0] = twins.splat(1.0)
        out[1] = (within_period_2 - within_period_3) * tmp252 + twins.curve_value(rewards_1, 0, within_period_3)
        out[2] = twins.curve_value(rewards_1, 1, within_period_3)
        out[3] = twins.curve_value(rewards_1, 2, within_period_3)
        out[4] = twins.curve_value(rewards_1, 3, within_period_3) + tmp315
        out[5] = twins.curve_value(rewards_1, 4, within_period_3) + twins.choose(tmp314, tmp254, twins.splat(0.0))
        out[6] = twins.curve_value(rewards_1, 5, within_period_3)
        out[7] = twins.curve_value(rewards_1, 6, within_period_3)
        out[8] = tmp252
        out[9] = twins.choose(tmp78, tmp317, twins.splat(0.0))
        out[10] = tmp360
        out[11] = extension_repair_loss * twins.choose(tmp78, tmp81 * tmp317 + integrals_2[1], twins.splat(0.0))
        out[12] = twins.splat(0.0)
        out[13] = twins.curve_error(rewards_1, 0, within_period_3)
        out[14] = twins.curve_error(rewards_1, 1, within_period_3)
        out[15] = twins.curve_error(rewards_1, 2, within_period_3)
        out[16] = twins.curve_error(rewards_1, 3, within_period_3)
        out[17] = twins.curve_error(rewards_1, 4, within_period_3)
        out[18] = twins.curve_error(rewards_1, 5, within_period_3)
        out[19] = twins.curve_error(rewards_1, 6, within_period_3)
        out[20] = twins.splat(0.0)
        out[21] = twins.splat(0.0)
        out[22] = twins.choose(tmp78, integrals_2[2], twins.splat(0.0))
        out[23] = twins.carry(extension_repair_loss, twins.choose(tmp78, integrals_2[3], twins.splat(0.0)))

    changes_1 = twins.buffer(work, 2)
    changes_1[0] = tmp191
    changes_1[1] = tmp192
    first_unit = twins.solve_renewal(work, terms_1, 11, length, changes_1, 2)
    tmp361 = integrals_1[0] + twins.curve_value(first_unit, 2, length)
    cuts_3 = twins.buffer(work, 3)
    integrals_3 = twins.buffer(work, 16)
    tmp362 = twins.exp(tmp79 * length)

    def integrands_3(x, out):
        x_5 = x[0]

        def integrands_4(x, out):
            u_31 = x[0]
            tmp363 = x_5 - u_31
            tmp364 = twins.curve_value(renewals, 2, tmp363)
            first_replaced_1 = tmp26 * twins.curve_value(rewards_1, -2, u_31)
            tmp365 = twins.curve_value(renewals, 4, tmp363)
            tmp366 = twins.curve_value(renewals, 5, tmp363)
            tmp367 = twins.curve_value(renewals, 3, tmp363)
            first_replaced_error_1 = twins.carry(tmp26, twins.curve_error(rewards_1, -2, u_31))
            out[0] = tmp364 * first_replaced_1
            out[1] = tmp365 * first_replaced_1
            out[2] = tmp366 * first_replaced_1
            out[3] = tmp367 * first_replaced_1
            out[4] = twins.carry(tmp364, first_replaced_error_1) + twins.carry(first_replaced_1, twins.curve_error(renewals, 2, tmp363))
            out[5] = twins.carry(tmp365, first_replaced_error_1) + twins.carry(first_replaced_1, twins.curve_error(renewals, 4, tmp363))
            out[6] = twins.carry(tmp366, first_replaced_error_1) + twins.carry(first_replaced_1, twins.curve_error(renewals, 5, tmp363))
            out[7] = twins.carry(tmp367, first_replaced_error_1) + twins.carry(first_replaced_1, twins.curve_error(renewals, 3, tmp363))

        cuts_3[0] = x_5 - tmp250
        cuts_3[1] = x_5 - tmp251
        cuts_3[2] = x_5 - lemon_period

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 8, 4, False, twins.splat(0.0), twins.minimum(lemon_period, x_5), cuts_3, 3, integrals_3)
        integrals_3[8] = integrals_3[8] + twins.magnitude(integrals_3[4])
        integrals_3[9] = integrals_3[9] + twins.magnitude(integrals_3[5])
        integrals_3[10] = integrals_3[10] + twins.magnitude(integrals_3[6])
        integrals_3[11] = integrals_3[11] + twins.magnitude(integrals_3[7])
        total_lemons = integrals_3[0] + twins.curve_value(first_unit, 2, x_5)
        total_repair_cost = integrals_3[1] + twins.curve_value(first_unit, 4, x_5)
        total_long_repair_cost = integrals_3[2] + twins.curve_value(first_unit, 5, x_5)
        total_repairs = integrals_3[3] + twins.curve_value(first_unit, 3, x_5)
        total_lemons_error = integrals_3[8] + twins.curve_error(first_unit, 2, x_5)
        total_repair_cost_error = integrals_3[9] + twins.curve_error(first_unit, 4, x_5)
        total_long_repair_cost_error = integrals_3[10] + twins.curve_error(first_unit, 5, x_5)
        total_repairs_error = integrals_3[11] + twins.curve_error(first_unit, 3, x_5)
        tmp368 = twins.exp(tmp79 * x_5)
        tmp369 = discount_rate * tmp368
        out[0] = discount_rate * total_lemons * tmp368
        out[1] = discount_rate * total_repair_cost * tmp368
        out[2] = discount_rate * total_long_repair_cost * tmp368
        out[3] = discount_rate * total_repairs * tmp368
        out[4] = twins.carry(tmp369, total_lemons_error)
        out[5] = twins.carry(tmp369, total_repair_cost_error)
        out[6] = twins.carry(tmp369, total_long_repair_cost_error)
        out[7] = twins.carry(tmp369, total_repairs_error)

    weighted_until_2 = twins.choose(tmp80, length, twins.splat(0.0))
    cuts_4 = twins.buffer(work, 3)
    cuts_4[0] = lemon_period
    cuts_4[1] = tmp251
    cuts_4[2] = tmp250
    integrals_4 = twins.buffer(work, 16)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, 8, 4, True, twins.splat(0.0), weighted_until_2, cuts_4, 3, integrals_4)
    integrals_4[8] = integrals_4[8] + twins.magnitude(integrals_4[4])
    integrals_4[9] = integrals_4[9] + twins.magnitude(integrals_4[5])
    integrals_4[10] = integrals_4[10] + twins.magnitude(integrals_4[6])
    integrals_4[11] = integrals_4[11] + twins.magnitude(integrals_4[7])
    tmp370 = tmp361 * tmp362 + integrals_4[0]
    salvage_here = salvage[0]
    reward_salvage = tmp370 * salvage_here
    reward_extension_cost = (integrals_1[1] + twins.curve_value(first_unit, 9, length)) * tmp362
    tmp371 = twins.less(free_period, length)
    share = twins.choose(tmp371, twins.splat(0.0), twins.splat(1.0))
    tmp372 = length - free_period
    share_slope = twins.choose(tmp371, twins.splat(1.0) / tmp372, twins.splat(0.0))
    tmp373 = -share_slope
    cuts_5 = twins.buffer(work, 3)
    integrals_5 = twins.buffer(work, 8)

    def integrands_5(x, out):
        x_6 = x[0]
        tmp374 = twins.less(free_period, x_6)
        share_1 = twins.choose(tmp374, share_slope * (length - x_6), twins.splat(1.0))
        tmp375 = twins.exp(tmp79 * x_6)
        tmp376 = discount_rate * share_1 * tmp375 - twins.choose(tmp374, tmp373, twins.splat(0.0)) * tmp375

        def integrands_6(x, out):
            u_32 = x[0]
            tmp377 = x_6 - u_32
            tmp378 = twins.curve_value(renewals, 6, tmp377)
            first_replaced_2 = tmp26 * twins.curve_value(rewards_1, -2, u_32)
            tmp379 = twins.curve_value(renewals, 2, tmp377)
            first_replaced_error_2 = twins.carry(tmp26, twins.curve_error(rewards_1, -2, u_32))
            out[0] = tmp378 * first_replaced_2
            out[1] = tmp379 * first_replaced_2
            out[2] = twins.carry(tmp378, first_replaced_error_2) + twins.carry(first_replaced_2, twins.curve_error(renewals, 6, tmp377))
            out[3] = twins.carry(tmp379, first_replaced_error_2) + twins.carry(first_replaced_2, twins.curve_error(renewals, 2, tmp377))

        cuts_5[0] = x_6 - tmp250
        cuts_5[1] = x_6 - tmp251
        cuts_5[2] = x_6 - lemon_period

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_6, 4, 2, False, twins.splat(0.0), twins.minimum(lemon_period, x_6), cuts_5, 3, integrals_5)
        integrals_5[4] = integrals_5[4] + twins.magnitude(integrals_5[2])
        integrals_5[5] = integrals_5[5] + twins.magnitude(integrals_5[3])
        total_offset_lemons = integrals_5[0] + twins.curve_value(first_unit, 6, x_6)
        total_lemons_1 = integrals_5[1] + twins.curve_value(first_unit, 2, x_6)
        customer_share = twins.choose(tmp374, share_slope * (x_6 - free_period), twins.splat(0.0))
        tmp380 = discount_rate * customer_share * tmp375 - twins.choose(tmp374, share_slope, twins.splat(0.0)) * tmp375
        total_offset_lemons_error = integrals_5[4] + twins.curve_error(first_unit, 6, x_6)
        total_lemons_error_1 = integrals_5[5] + twins.curve_error(first_unit, 2, x_6)
        out[0] = tmp376 * total_offset_lemons
        out[1] = tmp376 * total_lemons_1
        out[2] = tmp380 * total_lemons_1
        out[3] = twins.carry(tmp376, total_offset_lemons_error)
        out[4] = twins.carry(tmp376, total_lemons_error_1)
        out[5] = twins.carry(tmp380, total_lemons_error_1)

    weighted_until_3 = twins.choose(tmp80 | tmp371 | twins.less(offset_age, twins.splat(1e+50)), length, twins.splat(0.0))
    cuts_6 = twins.buffer(work, 4)
    cuts_6[0] = free_period
    cuts_6[1] = lemon_period
    cuts_6[2] = tmp251
    cuts_6[3] = tmp250
    integrals_6 = twins.buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_5, 6, 3, True, twins.splat(0.0), weighted_until_3, cuts_6, 4, integrals_6)
    integrals_6[6] = integrals_6[6] + twins.magnitude(integrals_6[3])
    integrals_6[7] = integrals_6[7] + twins.magnitude(integrals_6[4])
    integrals_6[8] = integrals_6[8] + twins.magnitude(integrals_6[5])
    tmp381 = (integrals_1[2] + twins.curve_value(first_unit, 6, length)) * share * tmp362 + integrals_6[0]
    price_here = price[0]
    reward_refund_cost = refund_chance * tmp381 * price_here
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp26 * (tmp361 * share * tmp362 + integrals_6[1]) * replacement_cost_here
    reward_repair_cost = (integrals_1[3] + twins.curve_value(first_unit, 4, length)) * tmp362 + integrals_4[1]
    reward_long_repair_cost = (integrals_1[4] + twins.curve_value(first_unit, 5, length)) * tmp362 + integrals_4[2]
    expected_cost = reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_extensions = integrals_1[5] + twins.curve_value(first_unit, 7, length)
    reward_length = extension * reward_extensions + integrals_1[6] + twins.curve_value(first_unit, 0, length)
    revenue = extension_price * reward_extensions * tmp362
    reward_extension_losses = (integrals_1[7] + twins.curve_value(first_unit, 10, length)) * tmp362
    customer_share_1 = twins.choose(tmp371, tmp372 * share_slope, twins.splat(0.0))
    reward_customer_share = tmp26 * (tmp361 * customer_share_1 * tmp362 + integrals_6[2]) * replacement_cost_here
    tmp382 = integrals_1[8]
    tmp383 = twins.curve_value(first_unit, 3, length)
    tmp384 = replacement_loss * tmp26
    reward_customer_losses = repair_loss * ((tmp382 + tmp383) * tmp362 + integrals_4[3]) + tmp384 * tmp370
    customer_cost = revenue + reward_extension_losses + reward_customer_share + reward_customer_losses
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = tmp382 + integrals_1[9] + tmp383 + twins.curve_value(first_unit, 8, length)
    reward_replacements = tmp26 * tmp361
    reward_refunds = refund_chance * tmp361
    reward_lemons = twins.curve_value(rewards_1, 2, lemon_period)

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
    reward_repair_cost_error = integrals_4[9] + twins.carry(tmp362, integrals_1[23] + twins.curve_error(first_unit, 4, length))
    reward_long_repair_cost_error = integrals_4[10] + twins.carry(tmp362, integrals_1[24] + twins.curve_error(first_unit, 5, length))
    tmp385 = share * tmp362
    reward_refund_cost_error = twins.carry(refund_chance * price_here, integrals_6[6] + twins.carry(tmp385, integrals_1[22] + twins.curve_error(first_unit, 6, length)))
    tmp386 = tmp26 * replacement_cost_here
    tmp387 = integrals_1[20] + twins.curve_error(first_unit, 2, length)
    reward_replacement_cost_error = twins.carry(tmp386, integrals_6[7] + twins.carry(tmp385, tmp387))
    tmp388 = integrals_4[8] + twins.carry(tmp362, tmp387)
    reward_salvage_error = twins.carry(salvage_here, tmp388)
    reward_extension_cost_error = twins.carry(tmp362, integrals_1[21] + twins.curve_error(first_unit, 9, length))
    expected_cost_error = reward_repair_cost_error + reward_long_repair_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error
    reward_extensions_error = integrals_1[25] + twins.curve_error(first_unit, 7, length)
    reward_length_error = integrals_1[26] + twins.curve_error(first_unit, 0, length) + twins.carry(extension, reward_extensions_error)
    tmp389 = integrals_1[28]
    tmp390 = twins.curve_error(first_unit, 3, length)
    reward_customer_losses_error = twins.carry(repair_loss, integrals_4[11] + twins.carry(tmp362, tmp389 + tmp390)) + twins.carry(tmp384, tmp388)
    reward_customer_share_error = twins.carry(tmp386, integrals_6[8] + twins.carry(customer_share_1 * tmp362, tmp387))
    reward_extension_losses_error = twins.carry(tmp362, integrals_1[27] + twins.curve_error(first_unit, 10, length))
    revenue_error = twins.carry(extension_price * tmp362, reward_extensions_error)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + reward_extension_losses_error + revenue_error
    tmp391 = twins.splat(1.0) / reward_length
    tmp392 = twins.carry(-tmp391 / reward_length, reward_length_error)
    cost_rate_error = twins.carry(tmp391, expected_cost_error) + twins.carry(expected_cost, tmp392)
    customer_cost_rate_error = twins.carry(tmp391, customer_cost_error) + twins.carry(customer_cost, tmp392)
    reward_repairs_error = tmp389 + integrals_1[29] + tmp390 + twins.curve_error(first_unit, 8, length)
    reward_replacements_error = twins.carry(tmp26, tmp387)
    reward_refunds_error = twins.carry(refund_chance, tmp387)
    reward_lemons_error = twins.curve_error(rewards_1, 2, lemon_period)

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
        'unit_nodes': (),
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
        'unit_factor': ('unit_nodes',),
        'unit_weight': ('unit_nodes',),
    },
    plugins={
        'first_lifetimes': ('modes',),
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
