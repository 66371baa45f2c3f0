"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _group_causes.pyx, with their NumPy twins.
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
    discount_rate, extension, free_period, lemon_period, length, offset_age, overrun_mark,
    passed_mark, refund_chance, too_many_mark, defect_fraction, extension_cost_step,
    extension_repair_cost, in_time, induces, long_repair_cost, mode_in_time, mode_overruns,
    overruns, price, rate, repair_cost, repair_cost_step, replacement_cost, salvage, lifetimes,
    values, errors
):
    """Each mode's cost, repairs and lemons, where the modes fall into independent groups. 757 operations."""
    expected_cost = twins.buffer(work, modes)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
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
    hazards = twins.buffer(work, modes)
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
    lemons_by_mode = twins.buffer(work, modes)
    by_mode = twins.buffer(work, modes)
    long_repair_cost_by_mode = twins.buffer(work, modes)
    by_mode_1 = twins.buffer(work, modes)
    repair_cost_by_mode = twins.buffer(work, modes)
    by_mode_2 = twins.buffer(work, modes)
    by_mode_3 = twins.buffer(work, modes)
    earlier_repairs = twins.buffer(work, stepped_places)
    repairs_by_mode = twins.buffer(work, modes)
    by_mode_4 = twins.buffer(work, modes)
    tmp14 = 2 + modes
    tmp15 = tmp14 + modes
    tmp16 = tmp15 + modes

    def rates(x, out):
        x_1 = x[0]
        log_x = x[1]
        all_lemons_rate = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at[0] = x_1
            at[1] = log_x
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            cumulative_hazards[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out[1]
            hazards[m] = hazard

        # Tabulate mean_changes.
        for u_2 in range(claim_types):
            claim_type_move_here = claim_type_move[u_2]
            tmp17 = claims_per_hazard[u_2] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_2]
            mean_changes[claim_type_move_here] = mean_changes[claim_type_move_here] + tmp17 * cumulative_hazards[claim_type_mode[u_2]]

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
                tmp20 = tmp20 + mean_changes[w]
            tmp21 = twins.exp(-tmp20)
            chance[kind_at[k]] = chance[kind_at[k]] + kind_chance * tmp21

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
                tmp22 = kind_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp23 = float(tally_size_here_1 - tally_size_here) * chance[tmp22] * mean_moves[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance[kind_at_here + step_to_here] = chance[kind_at_here + step_to_here] + tmp23

        # Tabulate chance.
        for e in range(pairs):
            chance[pair_to[e]] = chance[pair_to[e]] + chance[pair_left[e]] * chance[pair_right[e]]

        twins.fill(others, tmp8, 0.0)
        twins.fill(earlier_groups, tmp9, 0.0)

        # Tabulate earlier_groups.
        earlier_groups[tmp10] = earlier_groups[tmp10] + twins.splat(1.0)
        twins.fill(group_visits, tmp7, 0.0)

        # Tabulate group_visits.
        for k_2 in range(group_kinds):
            tmp24 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp25 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits[tmp24 + tally_visits[first_tally_here_1 + c_1]] = group_visits[tmp24 + tally_visits[first_tally_here_1 + c_1]] + tmp25 * chance[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp26 = (1 + g) * visit_numbers
            tmp27 = g * visit_numbers
            for n_2 in range(degree[g]):
                group_visits_here = group_visits[tmp27 + n_2]
                for j_2 in range(visit_numbers - n_2):
                    earlier_groups[tmp26 + (n_2 + j_2)] = earlier_groups[tmp26 + (n_2 + j_2)] + group_visits_here * earlier_groups[tmp27 + j_2]

        twins.fill(later_groups, tmp11, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp28 = (tmp10 + j_3) * 3
            passes_here = passes[j_3]
            later_groups[tmp28] = later_groups[tmp28] + passes_here
            later_groups[tmp28 + 1] = later_groups[tmp28 + 1] + overruns[j_3] * passes_here
            later_groups[tmp28 + 2] = later_groups[tmp28 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp29 = tmp13 - r
            tmp30 = (1 + r) * visit_numbers
            tmp31 = tmp29 * visit_numbers
            tmp32 = r * visit_numbers
            for n_3 in range(degree[tmp29]):
                group_visits_here_1 = group_visits[tmp31 + n_3]
                for j_4 in range(visit_numbers - n_3):
                    tmp33 = (tmp30 + j_4) * 3
                    tmp34 = (tmp32 + (n_3 + j_4)) * 3
                    later_groups[tmp33] = later_groups[tmp33] + group_visits_here_1 * later_groups[tmp34]
                    later_groups[tmp33 + 1] = later_groups[tmp33 + 1] + group_visits_here_1 * later_groups[tmp34 + 1]
                    later_groups[tmp33 + 2] = later_groups[tmp33 + 2] + group_visits_here_1 * later_groups[tmp34 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp35 = g_1 * visit_numbers
            tmp36 = (tmp13 - g_1) * visit_numbers
            for n_4 in range(degree[g_1]):
                tmp37 = (tmp35 + n_4) * 3
                tmp38 = tmp37 + 1
                tmp39 = tmp37 + 2
                for j_5 in range(visit_numbers - n_4):
                    earlier_groups_here = earlier_groups[tmp35 + j_5]
                    tmp40 = (tmp36 + (n_4 + j_5)) * 3
                    others[tmp37] = others[tmp37] + earlier_groups_here * later_groups[tmp40]
                    others[tmp38] = others[tmp38] + earlier_groups_here * later_groups[tmp40 + 1]
                    others[tmp39] = others[tmp39] + earlier_groups_here * later_groups[tmp40 + 2]

        # Tabulate verdicts.
        for k_3 in range(group_kinds):
            tally_count_here = tally_count[k_3]
            joint_at_here_1 = joint_at[k_3]
            tmp41 = group_of[k_3] * visit_numbers
            first_tally_here_2 = first_tally[k_3]
            for w_2 in range(first_move[k_3], last_move[k_3]):
                first_step_here = first_step[w_2]
                for c_2 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here + c_2]
                    chance_here = chance[joint_at_here_1 + c_2]
                    tmp42 = (tmp41 + tally_visits[first_tally_here_2 + c_2]) * 3
                    too_many[w_2] = too_many[w_2] + float(1 - step_fits_here) * chance_here * others[tmp42]
                    tmp43 = float(step_fits_here) * chance_here
                    too_long[w_2] = too_long[w_2] + tmp43 * others[tmp42 + 1]
                    repaired[w_2] = repaired[w_2] + tmp43 * others[tmp42 + 2]

        for u_4 in range(claim_types):
            claim_type_mode_here = claim_type_mode[u_4]
            claim_type_move_here_1 = claim_type_move[u_4]
            tmp44 = mode_overruns[claim_type_mode_here] * repaired[claim_type_move_here_1] + too_many[claim_type_move_here_1] + too_long[claim_type_move_here_1]
            all_lemons_rate = all_lemons_rate + tmp44 * claims_per_hazard[u_4] * hazards[claim_type_mode_here]

        in_service = twins.splat(0.0)
        for k_4 in range(first_kinds):
            tmp45 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_4]
            tmp46 = group_of[k_4] * visit_numbers
            first_tally_here_3 = first_tally[k_4]
            for c_3 in range(tally_count[k_4]):
                tmp47 = chance[joint_at_here_2 + c_3] * others[(tmp46 + tally_visits[first_tally_here_3 + c_3]) * 3]
                tmp45 = tmp45 + tmp47
            in_service = in_service + tmp45

        twins.fill(by_mode, modes, 0.0)

        # Tabulate by_mode.
        for u_5 in range(claim_types):
            claim_type_mode_here_1 = claim_type_mode[u_5]
            claim_type_move_here_2 = claim_type_move[u_5]
            repaired_here = repaired[claim_type_move_here_2]
            tmp48 = overrun_mark * (mode_overruns[claim_type_mode_here_1] * repaired_here + too_long[claim_type_move_here_2]) + too_many_mark * too_many[claim_type_move_here_2]
            tmp49 = (tmp48 + passed_mark * mode_in_time[claim_type_mode_here_1] * repaired_here) * claims_per_hazard[u_5] * hazards[claim_type_mode_here_1]
            by_mode[claim_type_mode_here_1] = by_mode[claim_type_mode_here_1] + tmp49

        # Tabulate lemons_by_mode.
        for one_mode in range(modes):
            lemons_rate = by_mode[one_mode]
            lemons_by_mode[one_mode] = lemons_rate

        twins.fill(by_mode_1, modes, 0.0)

        # Tabulate by_mode.
        for u_6 in range(claim_types):
            tmp50 = claim_type_visit[u_6] * ties
            claim_type_mode_here_2 = claim_type_mode[u_6]
            claim_type_move_here_3 = claim_type_move[u_6]
            tmp51 = (mode_overruns[claim_type_mode_here_2] * repaired[claim_type_move_here_3] + too_long[claim_type_move_here_3]) * claims_per_hazard[u_6]
            tmp52 = tmp51 * hazards[claim_type_mode_here_2]
            for n_5 in range(ties):
                tmp53 = tmp50 + n_5
                tied_here = tied[tmp53]
                by_mode_1[tied_here] = by_mode_1[tied_here] + tmp52 * long_repair_cost[tied_here * states] * float(fails[tmp53])

        # Tabulate long_repair_cost_by_mode.
        for one_mode_1 in range(modes):
            long_repair_cost_rate = by_mode_1[one_mode_1]
            long_repair_cost_by_mode[one_mode_1] = long_repair_cost_rate

        twins.fill(by_mode_2, modes, 0.0)

        # Tabulate by_mode.
        for u_7 in range(claim_types):
            tmp54 = claim_type_visit[u_7] * ties
            claim_type_mode_here_3 = claim_type_mode[u_7]
            tmp55 = mode_in_time[claim_type_mode_here_3] * claims_per_hazard[u_7] * hazards[claim_type_mode_here_3] * repaired[claim_type_move[u_7]]
            for n_6 in range(ties):
                tmp56 = tmp54 + n_6
                tied_here_1 = tied[tmp56]
                by_mode_2[tied_here_1] = by_mode_2[tied_here_1] + tmp55 * repair_cost[tied_here_1 * states] * float(fails[tmp56])

        twins.fill(by_mode_3, modes, 0.0)
        twins.fill(earlier_repairs, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(stepped_repairs):
            repaired_stepped_mode_here = repaired_stepped_mode[y]
            stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
            repairing_claim_type_here = repairing_claim_type[y]
            first_step_here_1 = first_step[claim_type_move[repairing_claim_type_here]]
            stepped_at_here = stepped_at[repaired_stepped_mode_here]
            joint_at_here_3 = joint_at[stepped_kind_here]
            tmp57 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards[claim_type_mode[repairing_claim_type_here]]
            for c_4 in range(tally_count[stepped_kind_here]):
                tmp58 = first_step_here_1 + c_4
                earlier_repairs[stepped_at_here + step_to[tmp58]] = earlier_repairs[stepped_at_here + step_to[tmp58]] + tmp57 * float(step_fits[tmp58]) * chance[joint_at_here_3 + c_4]

        # Tabulate by_mode.
        for y_1 in range(stepped_repairs):
            repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
            stepped_mode_here = stepped_mode[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = repairing_claim_type[y_1]
            claim_type_mode_here_4 = claim_type_mode[repairing_claim_type_here_1]
            stepped_kind_here_1 = stepped_kind[repaired_stepped_mode_here_1]
            tmp59 = twins.splat(0.0)
            first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_1 = stepped_at[repaired_stepped_mode_here_1]
            tmp60 = group_of[stepped_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[stepped_kind_here_1]
            for c_5 in range(tally_count[stepped_kind_here_1]):
                tmp61 = float(step_fits[first_step_here_2 + c_5]) * earlier_repairs[stepped_at_here_1 + c_5] * others[(tmp60 + tally_visits[first_tally_here_4 + c_5]) * 3 + 2]
                tmp59 = tmp59 + tmp61
            tmp62 = mode_in_time[claim_type_mode_here_4] * repair_cost_step[stepped_mode_here] * claims_per_hazard[repairing_claim_type_here_1] * hazards[claim_type_mode_here_4]
            by_mode_3[stepped_mode_here] = by_mode_3[stepped_mode_here] + tmp62 * tmp59

        # Tabulate repair_cost_by_mode.
        for one_mode_2 in range(modes):
            rising_cost_rate = by_mode_3[one_mode_2]
            repair_cost_rate = by_mode_2[one_mode_2] + rising_cost_rate
            repair_cost_by_mode[one_mode_2] = repair_cost_rate

        twins.fill(by_mode_4, modes, 0.0)

        # Tabulate by_mode.
        for u_8 in range(claim_types):
            tmp63 = claim_type_visit[u_8] * ties
            claim_type_mode_here_5 = claim_type_mode[u_8]
            tmp64 = mode_in_time[claim_type_mode_here_5] * claims_per_hazard[u_8] * hazards[claim_type_mode_here_5] * repaired[claim_type_move[u_8]]
            for n_7 in range(ties):
                tmp65 = tmp63 + n_7
                by_mode_4[tied[tmp65]] = by_mode_4[tied[tmp65]] + tmp64 * float(fails[tmp65])

        # Tabulate repairs_by_mode.
        for one_mode_3 in range(modes):
            repairs_rate = by_mode_4[one_mode_3]
            repairs_by_mode[one_mode_3] = repairs_rate

        out[0] = all_lemons_rate
        out[1] = in_service
        for i in range(modes):
            out[2 + i] = lemons_by_mode[i]

        for i_1 in range(modes):
            out[tmp14 + i_1] = long_repair_cost_by_mode[i_1]

        for i_2 in range(modes):
            out[tmp15 + i_2] = repair_cost_by_mode[i_2]

        for i_3 in range(modes):
            out[tmp16 + i_3] = repairs_by_mode[i_3]

    rewards = twins.accumulate(work, rates, tmp16 + modes, lemon_period, lemon_period)
    tmp66 = -discount_rate
    tmp67 = modes + modes
    tmp68 = tmp67 + modes
    integrands = twins.buffer(work, modes)
    integrands_1 = twins.buffer(work, modes)
    tmp69 = twins.less(free_period, length)
    share_slope = twins.choose(tmp69, twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp70 = twins.splat(1.0) / offset_age
    tmp71 = -tmp70
    tmp72 = -share_slope
    integrands_2 = twins.buffer(work, modes)
    integrands_errors = twins.buffer(work, modes)
    integrands_errors_1 = twins.buffer(work, modes)
    integrands_errors_2 = twins.buffer(work, modes)
    tmp73 = tmp68 + modes
    tmp74 = tmp73 + modes
    tmp75 = tmp74 + modes
    tmp76 = twins.exp(tmp66 * lemon_period)

    def integrands_3(x, out):
        x_2 = x[0]
        tmp77 = twins.exp(tmp66 * x_2)
        tmp78 = discount_rate * tmp77

        # Tabulate integrands.
        for one_mode_4 in range(modes):
            integrands[one_mode_4] = tmp78 * twins.curve_value(rewards, 2 + one_mode_4, x_2)

        tmp79 = twins.less(free_period, x_2)
        share = twins.choose(tmp79, share_slope * (length - x_2), twins.splat(1.0))
        tmp80 = twins.less(x_2, offset_age)
        after_offset = twins.choose(tmp80, 1.0 - tmp70 * x_2, twins.splat(0.0))
        tmp81 = twins.choose(tmp79, tmp72, twins.splat(0.0))
        tmp82 = discount_rate * share
        tmp83 = tmp82 * after_offset * tmp77 - share * twins.choose(tmp80, tmp71, twins.splat(0.0)) * tmp77
        tmp84 = tmp83 - after_offset * tmp81 * tmp77

        # Tabulate integrands.
        for one_mode_5 in range(modes):
            integrands_1[one_mode_5] = tmp84 * twins.curve_value(rewards, 2 + one_mode_5, x_2)

        tmp85 = tmp82 * tmp77 - tmp81 * tmp77

        # Tabulate integrands.
        for one_mode_6 in range(modes):
            integrands_2[one_mode_6] = tmp85 * twins.curve_value(rewards, 2 + one_mode_6, x_2)

        # Tabulate integrands_errors.
        for one_mode_7 in range(modes):
            integrands_errors[one_mode_7] = twins.carry(tmp78, twins.curve_error(rewards, 2 + one_mode_7, x_2))

        # Tabulate integrands_errors.
        for one_mode_8 in range(modes):
            integrands_errors_1[one_mode_8] = twins.carry(tmp84, twins.curve_error(rewards, 2 + one_mode_8, x_2))

        # Tabulate integrands_errors.
        for one_mode_9 in range(modes):
            integrands_errors_2[one_mode_9] = twins.carry(tmp85, twins.curve_error(rewards, 2 + one_mode_9, x_2))

        for i_4 in range(modes):
            out[i_4] = integrands[i_4]

        for i_5 in range(modes):
            out[modes + i_5] = integrands_1[i_5]

        for i_6 in range(modes):
            out[tmp67 + i_6] = integrands_2[i_6]

        for i_7 in range(modes):
            out[tmp68 + i_7] = integrands_errors[i_7]

        for i_8 in range(modes):
            out[tmp73 + i_8] = integrands_errors_1[i_8]

        for i_9 in range(modes):
            out[tmp74 + i_9] = integrands_errors_2[i_9]

    tmp86 = 2 * tmp68
    cuts = twins.buffer(work, 2)
    cuts[0] = free_period
    cuts[1] = offset_age
    tmp87 = twins.less(twins.splat(0.0), discount_rate)
    weighted_until = twins.choose(tmp87 | tmp69 | twins.less(offset_age, twins.splat(1e+50)), lemon_period, twins.splat(0.0))
    integrals = twins.buffer(work, 2 * tmp86)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_3, tmp86, tmp68, True, twins.splat(0.0), weighted_until, cuts, 2, integrals)
    for k_5 in range(tmp68):
        integrals[tmp86 + k_5] = integrals[tmp86 + k_5] + twins.magnitude(integrals[tmp68 + k_5])

    salvage_here = salvage[0]
    tmp88 = length - lemon_period
    share_1 = twins.choose(twins.less(free_period, lemon_period), tmp88 * share_slope, twins.splat(1.0))
    after_offset_1 = twins.choose(twins.less(lemon_period, offset_age), 1.0 - lemon_period / offset_age, twins.splat(0.0))
    tmp89 = share_1 * after_offset_1 * tmp76
    tmp90 = refund_chance * price[0]
    tmp91 = share_1 * tmp76
    tmp92 = 2 * modes
    tmp93 = (1.0 - refund_chance) * replacement_cost[0]
    integrands_4 = twins.buffer(work, modes)
    integrands_5 = twins.buffer(work, modes)
    tmp94 = 2 + tmp92
    integrands_6 = twins.buffer(work, modes)
    integrands_7 = twins.buffer(work, modes)
    integrands_errors_3 = twins.buffer(work, modes)
    integrands_errors_4 = twins.buffer(work, modes)
    integrands_errors_5 = twins.buffer(work, modes)
    integrands_errors_6 = twins.buffer(work, modes)
    tmp95 = tmp75 + modes

    def integrands_8(x, out):
        x_3 = x[0]
        tmp96 = twins.exp(tmp66 * x_3)
        tmp97 = discount_rate * tmp96

        # Tabulate integrands.
        for one_mode_10 in range(modes):
            integrands_4[one_mode_10] = tmp97 * twins.curve_value(rewards, tmp14 + one_mode_10, x_3)

        # Tabulate integrands.
        for one_mode_11 in range(modes):
            integrands_5[one_mode_11] = tmp97 * twins.curve_value(rewards, tmp94 + one_mode_11, x_3)

        tmp98 = discount_rate * twins.curve_value(rewards, 1, x_3) * tmp96

        # Tabulate integrands.
        for one_mode_12 in range(modes):
            integrands_6[one_mode_12] = tmp98

        tmp99 = discount_rate * twins.curve_value(rewards, 0, x_3) * tmp96

        # Tabulate integrands.
        for one_mode_13 in range(modes):
            integrands_7[one_mode_13] = tmp99

        # Tabulate integrands_errors.
        for one_mode_14 in range(modes):
            integrands_errors_3[one_mode_14] = twins.carry(tmp97, twins.curve_error(rewards, tmp14 + one_mode_14, x_3))

        # Tabulate integrands_errors.
        for one_mode_15 in range(modes):
            integrands_errors_4[one_mode_15] = twins.carry(tmp97, twins.curve_error(rewards, tmp94 + one_mode_15, x_3))

        tmp100 = twins.carry(tmp97, twins.curve_error(rewards, 1, x_3))

        # Tabulate integrands_errors.
        for one_mode_16 in range(modes):
            integrands_errors_5[one_mode_16] = tmp100

        tmp101 = twins.carry(tmp97, twins.curve_error(rewards, 0, x_3))

        # Tabulate integrands_errors.
        for one_mode_17 in range(modes):
            integrands_errors_6[one_mode_17] = tmp101

        for i_10 in range(modes):
            out[i_10] = integrands_4[i_10]

        for i_11 in range(modes):
            out[modes + i_11] = integrands_5[i_11]

        for i_12 in range(modes):
            out[tmp67 + i_12] = integrands_6[i_12]

        for i_13 in range(modes):
            out[tmp68 + i_13] = integrands_7[i_13]

        for i_14 in range(modes):
            out[tmp73 + i_14] = integrands_errors_3[i_14]

        for i_15 in range(modes):
            out[tmp74 + i_15] = integrands_errors_4[i_15]

        for i_16 in range(modes):
            out[tmp75 + i_16] = integrands_errors_5[i_16]

        for i_17 in range(modes):
            out[tmp95 + i_17] = integrands_errors_6[i_17]

    tmp102 = 2 * tmp73
    cuts_1 = twins.buffer(work, 0)
    weighted_until_1 = twins.choose(tmp87, lemon_period, twins.splat(0.0))
    integrals_1 = twins.buffer(work, 2 * tmp102)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_8, tmp102, tmp73, True, twins.splat(0.0), weighted_until_1, cuts_1, 0, integrals_1)
    for k_6 in range(tmp73):
        integrals_1[tmp102 + k_6] = integrals_1[tmp102 + k_6] + twins.magnitude(integrals_1[tmp73 + k_6])

    by_mode_5 = twins.buffer(work, modes)
    twins.fill(by_mode_5, modes, 0.0)
    alive = twins.buffer(work, group_kinds)
    chance_1 = twins.buffer(work, places)
    twins.fill(chance_1, places, 0.0)

    # Tabulate chance.
    chance_1[0] = chance_1[0] + twins.splat(1.0)
    mean_changes_1 = twins.buffer(work, moves)
    twins.fill(mean_changes_1, moves, 0.0)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp103 = twins.log(lemon_period)

    # Tabulate cumulative_hazards, hazards.
    for m_1 in range(modes):
        at_1[0] = lemon_period
        at_1[1] = tmp103
        twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        cumulative_hazards_1[m_1] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)

    # Tabulate mean_changes.
    for u_9 in range(claim_types):
        claim_type_move_here_4 = claim_type_move[u_9]
        tmp104 = claims_per_hazard[u_9] - float(1 - is_counted[claim_type_move_here_4]) * passing_per_hazard[u_9]
        mean_changes_1[claim_type_move_here_4] = mean_changes_1[claim_type_move_here_4] + tmp104 * cumulative_hazards_1[claim_type_mode[u_9]]

    # Tabulate chance.
    for k_7 in range(group_kinds):
        kind_chance_1 = twins.splat(1.0)
        for d_1 in range(first_defect[k_7], last_defect[k_7]):
            tmp105 = 0 < has_defect[d_1]
            tmp106 = twins.splat(0.0)
            if tmp105:
                tmp106 = defect_fraction[d_1]
            else:
                tmp106 = 1.0 - defect_fraction[d_1]
            kind_chance_1 = kind_chance_1 * tmp106
        tmp107 = twins.splat(0.0)
        for w_3 in range(first_move[k_7], last_move[k_7]):
            tmp107 = tmp107 + mean_changes_1[w_3]
        tmp108 = twins.exp(-tmp107)
        chance_1[kind_at[k_7]] = chance_1[kind_at[k_7]] + kind_chance_1 * tmp108

    mean_moves_1 = twins.buffer(work, moves)
    twins.fill(mean_moves_1, moves, 0.0)

    # Tabulate mean_moves.
    for u_10 in range(claim_types):
        mean_moves_1[claim_type_move[u_10]] = mean_moves_1[claim_type_move[u_10]] + passing_per_hazard[u_10] * cumulative_hazards_1[claim_type_mode[u_10]]

    # Tabulate chance.
    for k_8 in range(group_kinds):
        first_move_here_1 = first_move[k_8]
        last_move_here_1 = last_move[k_8]
        kind_at_here_1 = kind_at[k_8]
        first_tally_here_5 = first_tally[k_8]
        for c_6 in range(tally_count[k_8]):
            tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
            tmp109 = kind_at_here_1 + c_6
            for w_4 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = step_to[c_6 + first_step[w_4]]
                tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                tmp110 = float(tally_size_here_3 - tally_size_here_2) * chance_1[tmp109] * mean_moves_1[w_4] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                chance_1[kind_at_here_1 + step_to_here_1] = chance_1[kind_at_here_1 + step_to_here_1] + tmp110

    # Tabulate chance.
    for e_1 in range(pairs):
        chance_1[pair_to[e_1]] = chance_1[pair_to[e_1]] + chance_1[pair_left[e_1]] * chance_1[pair_right[e_1]]

    others_1 = twins.buffer(work, tmp8)
    twins.fill(others_1, tmp8, 0.0)
    earlier_groups_1 = twins.buffer(work, tmp9)
    twins.fill(earlier_groups_1, tmp9, 0.0)

    # Tabulate earlier_groups.
    earlier_groups_1[tmp10] = earlier_groups_1[tmp10] + twins.splat(1.0)
    group_visits_1 = twins.buffer(work, tmp7)
    twins.fill(group_visits_1, tmp7, 0.0)

    # Tabulate group_visits.
    for k_9 in range(group_kinds):
        tmp111 = group_of[k_9] * visit_numbers
        first_tally_here_6 = first_tally[k_9]
        joint_at_here_4 = joint_at[k_9]
        tmp112 = float(is_lead[k_9])
        for c_7 in range(tally_count[k_9]):
            group_visits_1[tmp111 + tally_visits[first_tally_here_6 + c_7]] = group_visits_1[tmp111 + tally_visits[first_tally_here_6 + c_7]] + tmp112 * chance_1[joint_at_here_4 + c_7]

    # Tabulate earlier_groups.
    for g_2 in range(groups):
        tmp113 = (1 + g_2) * visit_numbers
        tmp114 = g_2 * visit_numbers
        for n_8 in range(degree[g_2]):
            group_visits_here_2 = group_visits_1[tmp114 + n_8]
            for j_6 in range(visit_numbers - n_8):
                earlier_groups_1[tmp113 + (n_8 + j_6)] = earlier_groups_1[tmp113 + (n_8 + j_6)] + group_visits_here_2 * earlier_groups_1[tmp114 + j_6]

    later_groups_1 = twins.buffer(work, tmp11)
    twins.fill(later_groups_1, tmp11, 0.0)

    # Tabulate later_groups.
    for j_7 in range(visit_numbers):
        tmp115 = (tmp10 + j_7) * 3
        passes_here_1 = passes[j_7]
        later_groups_1[tmp115] = later_groups_1[tmp115] + passes_here_1
        later_groups_1[tmp115 + 1] = later_groups_1[tmp115 + 1] + overruns[j_7] * passes_here_1
        later_groups_1[tmp115 + 2] = later_groups_1[tmp115 + 2] + in_time[j_7] * passes_here_1

    # Tabulate later_groups.
    for r_1 in range(groups):
        tmp116 = tmp13 - r_1
        tmp117 = (1 + r_1) * visit_numbers
        tmp118 = tmp116 * visit_numbers
        tmp119 = r_1 * visit_numbers
        for n_9 in range(degree[tmp116]):
            group_visits_here_3 = group_visits_1[tmp118 + n_9]
            for j_8 in range(visit_numbers - n_9):
                tmp120 = (tmp117 + j_8) * 3
                tmp121 = (tmp119 + (n_9 + j_8)) * 3
                later_groups_1[tmp120] = later_groups_1[tmp120] + group_visits_here_3 * later_groups_1[tmp121]
                later_groups_1[tmp120 + 1] = later_groups_1[tmp120 + 1] + group_visits_here_3 * later_groups_1[tmp121 + 1]
                later_groups_1[tmp120 + 2] = later_groups_1[tmp120 + 2] + group_visits_here_3 * later_groups_1[tmp121 + 2]

    # Tabulate others.
    for g_3 in range(groups):
        tmp122 = g_3 * visit_numbers
        tmp123 = (tmp13 - g_3) * visit_numbers
        for n_10 in range(degree[g_3]):
            tmp124 = (tmp122 + n_10) * 3
            tmp125 = tmp124 + 1
            tmp126 = tmp124 + 2
            for j_9 in range(visit_numbers - n_10):
                earlier_groups_here_1 = earlier_groups_1[tmp122 + j_9]
                tmp127 = (tmp123 + (n_10 + j_9)) * 3
                others_1[tmp124] = others_1[tmp124] + earlier_groups_here_1 * later_groups_1[tmp127]
                others_1[tmp125] = others_1[tmp125] + earlier_groups_here_1 * later_groups_1[tmp127 + 1]
                others_1[tmp126] = others_1[tmp126] + earlier_groups_here_1 * later_groups_1[tmp127 + 2]

    # Tabulate alive.
    for k_10 in range(group_kinds):
        tmp128 = twins.splat(0.0)
        joint_at_here_5 = joint_at[k_10]
        tmp129 = group_of[k_10] * visit_numbers
        first_tally_here_7 = first_tally[k_10]
        for c_8 in range(tally_count[k_10]):
            tmp130 = chance_1[joint_at_here_5 + c_8] * others_1[(tmp129 + tally_visits[first_tally_here_7 + c_8]) * 3]
            tmp128 = tmp128 + tmp130
        alive[k_10] = tmp128

    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp131 = twins.log(length)

    # Tabulate new_claims.
    for u_11 in range(claim_types):
        claim_type_mode_here_6 = claim_type_mode[u_11]
        cumulative_hazards_here = cumulative_hazards_1[claim_type_mode_here_6]
        at_2[0] = length
        at_2[1] = tmp131
        twins.call(lifetimes[claim_type_mode_here_6], at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp132 = claims_per_hazard[u_11] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
        new_claims[u_11] = tmp132

    # Tabulate by_mode.
    for u_12 in range(claim_types):
        tmp133 = claim_type_visit[u_12] * ties
        tmp134 = alive[claim_type_kind[u_12]] * new_claims[u_12]
        for n_11 in range(ties):
            tmp135 = tmp133 + n_11
            tied_here_2 = tied[tmp135]
            by_mode_5[tied_here_2] = by_mode_5[tied_here_2] + tmp134 * repair_cost[tied_here_2 * states] * float(fails[tmp135])

    by_mode_6 = twins.buffer(work, modes)
    twins.fill(by_mode_6, modes, 0.0)
    new_repairs = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(stepped_repairs):
        new_repairs[repaired_stepped_mode[y_2]] = new_repairs[repaired_stepped_mode[y_2]] + new_claims[repairing_claim_type[y_2]]

    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs_1 = twins.buffer(work, stepped_places)
    twins.fill(earlier_repairs_1, stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y_3 in range(stepped_repairs):
        repaired_stepped_mode_here_2 = repaired_stepped_mode[y_3]
        stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_2]
        repairing_claim_type_here_2 = repairing_claim_type[y_3]
        first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_2]
        joint_at_here_6 = joint_at[stepped_kind_here_2]
        tmp136 = passing_per_hazard[repairing_claim_type_here_2] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here_2]]
        for c_9 in range(tally_count[stepped_kind_here_2]):
            tmp137 = first_step_here_3 + c_9
            earlier_repairs_1[stepped_at_here_2 + step_to[tmp137]] = earlier_repairs_1[stepped_at_here_2 + step_to[tmp137]] + tmp136 * float(step_fits[tmp137]) * chance_1[joint_at_here_6 + c_9]

    # Tabulate repairs_in_period.
    for r_2 in range(stepped_modes):
        stepped_kind_here_3 = stepped_kind[r_2]
        tmp138 = twins.splat(0.0)
        stepped_at_here_3 = stepped_at[r_2]
        tmp139 = group_of[stepped_kind_here_3] * visit_numbers
        first_tally_here_8 = first_tally[stepped_kind_here_3]
        for c_10 in range(tally_count[stepped_kind_here_3]):
            tmp140 = earlier_repairs_1[stepped_at_here_3 + c_10] * others_1[(tmp139 + tally_visits[first_tally_here_8 + c_10]) * 3]
            tmp138 = tmp138 + tmp140
        repairs_in_period[r_2] = tmp138

    # Tabulate by_mode.
    for r_3 in range(stepped_modes):
        stepped_mode_here_1 = stepped_mode[r_3]
        new_repairs_here = new_repairs[r_3]
        tmp141 = (0.5 * alive[stepped_kind[r_3]] * new_repairs_here + repairs_in_period[r_3]) * repair_cost_step[stepped_mode_here_1]
        by_mode_6[stepped_mode_here_1] = by_mode_6[stepped_mode_here_1] + tmp141 * new_repairs_here

    integrands_9 = twins.buffer(work, modes)
    by_mode_7 = twins.buffer(work, modes)
    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    by_mode_8 = twins.buffer(work, modes)
    new_repairs_1 = twins.buffer(work, stepped_modes)
    integrands_10 = twins.buffer(work, modes)
    outlasts_period = twins.splat(0.0)
    tmp142 = twins.exp(tmp66 * length)
    for k_11 in range(first_kinds):
        tmp143 = twins.splat(0.0)
        joint_at_here_7 = joint_at[k_11]
        tmp144 = group_of[k_11] * visit_numbers
        first_tally_here_9 = first_tally[k_11]
        for c_11 in range(tally_count[k_11]):
            tmp145 = chance_1[joint_at_here_7 + c_11] * others_1[(tmp144 + tally_visits[first_tally_here_9 + c_11]) * 3]
            tmp143 = tmp143 + tmp145
        outlasts_period = outlasts_period + tmp143

    tmp146 = discount_rate * outlasts_period
    integrands_errors_7 = twins.buffer(work, modes)

    # Tabulate integrands_errors.
    for one_mode_18 in range(modes):
        integrands_errors_7[one_mode_18] = twins.splat(0.0)

    integrands_errors_8 = twins.buffer(work, modes)

    # Tabulate integrands_errors.
    for one_mode_19 in range(modes):
        integrands_errors_8[one_mode_19] = twins.splat(0.0)


    def integrands_11(x, out):
        x_4 = x[0]
        log_x_1 = x[1]
        twins.fill(by_mode_7, modes, 0.0)

        # Tabulate new_claims.
        for u_13 in range(claim_types):
            claim_type_mode_here_7 = claim_type_mode[u_13]
            cumulative_hazards_here_1 = cumulative_hazards_1[claim_type_mode_here_7]
            at_3[0] = x_4
            at_3[1] = log_x_1
            twins.call(lifetimes[claim_type_mode_here_7], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp147 = claims_per_hazard[u_13] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_claims_1[u_13] = tmp147

        # Tabulate by_mode.
        for u_14 in range(claim_types):
            tmp148 = claim_type_visit[u_14] * ties
            tmp149 = alive[claim_type_kind[u_14]] * new_claims_1[u_14]
            for n_12 in range(ties):
                tmp150 = tmp148 + n_12
                tied_here_3 = tied[tmp150]
                by_mode_7[tied_here_3] = by_mode_7[tied_here_3] + tmp149 * repair_cost[tied_here_3 * states] * float(fails[tmp150])

        twins.fill(by_mode_8, modes, 0.0)
        twins.fill(new_repairs_1, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_4 in range(stepped_repairs):
            new_repairs_1[repaired_stepped_mode[y_4]] = new_repairs_1[repaired_stepped_mode[y_4]] + new_claims_1[repairing_claim_type[y_4]]

        # Tabulate by_mode.
        for r_4 in range(stepped_modes):
            stepped_mode_here_2 = stepped_mode[r_4]
            new_repairs_here_1 = new_repairs_1[r_4]
            tmp151 = (0.5 * alive[stepped_kind[r_4]] * new_repairs_here_1 + repairs_in_period[r_4]) * repair_cost_step[stepped_mode_here_2]
            by_mode_8[stepped_mode_here_2] = by_mode_8[stepped_mode_here_2] + tmp151 * new_repairs_here_1

        tmp152 = twins.exp(tmp66 * x_4)
        tmp153 = discount_rate * tmp152

        # Tabulate integrands.
        for one_mode_20 in range(modes):
            integrands_9[one_mode_20] = tmp153 * (by_mode_7[one_mode_20] + by_mode_8[one_mode_20])

        tmp154 = tmp146 * (x_4 - lemon_period) * tmp152

        # Tabulate integrands.
        for one_mode_21 in range(modes):
            integrands_10[one_mode_21] = tmp154

        for i_18 in range(modes):
            out[i_18] = integrands_9[i_18]

        for i_19 in range(modes):
            out[modes + i_19] = integrands_10[i_19]

        for i_20 in range(modes):
            out[tmp67 + i_20] = integrands_errors_7[i_20]

        for i_21 in range(modes):
            out[tmp68 + i_21] = integrands_errors_8[i_21]

    tmp155 = 2 * tmp67
    cuts_2 = twins.buffer(work, 0)
    weighted_until_2 = twins.choose(tmp87, length, lemon_period)
    tmp156 = 2 * tmp155
    integrals_2 = twins.buffer(work, tmp156)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_11, tmp155, tmp67, True, lemon_period, weighted_until_2, cuts_2, 0, integrals_2)
    for k_12 in range(tmp67):
        integrals_2[tmp155 + k_12] = integrals_2[tmp155 + k_12] + twins.magnitude(integrals_2[tmp67 + k_12])

    tmp157 = twins.less(twins.splat(0.0), extension)
    by_mode_9 = twins.buffer(work, modes)
    twins.fill(by_mode_9, modes, 0.0)

    # Tabulate by_mode.
    for u_15 in range(claim_types):
        tmp158 = claim_type_visit[u_15] * ties
        tmp159 = alive[claim_type_kind[u_15]] * new_claims[u_15]
        for n_13 in range(ties):
            tmp160 = tmp158 + n_13
            tied_here_4 = tied[tmp160]
            by_mode_9[tied_here_4] = by_mode_9[tied_here_4] + tmp159 * extension_repair_cost[tied_here_4 * states] * float(fails[tmp160])

    by_mode_10 = twins.buffer(work, modes)
    twins.fill(by_mode_10, modes, 0.0)

    # Tabulate by_mode.
    for r_5 in range(stepped_modes):
        stepped_mode_here_3 = stepped_mode[r_5]
        new_repairs_here_2 = new_repairs[r_5]
        tmp161 = (0.5 * alive[stepped_kind[r_5]] * new_repairs_here_2 + repairs_in_period[r_5]) * extension_cost_step[stepped_mode_here_3]
        by_mode_10[stepped_mode_here_3] = by_mode_10[stepped_mode_here_3] + tmp161 * new_repairs_here_2

    by_mode_11 = twins.buffer(work, modes)
    twins.fill(by_mode_11, modes, 0.0)
    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    tmp162 = extension + length
    tmp163 = twins.log(tmp162)

    # Tabulate new_claims.
    for u_16 in range(claim_types):
        claim_type_mode_here_8 = claim_type_mode[u_16]
        cumulative_hazards_here_2 = cumulative_hazards_1[claim_type_mode_here_8]
        at_4[0] = tmp162
        at_4[1] = tmp163
        twins.call(lifetimes[claim_type_mode_here_8], at_4, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        tmp164 = claims_per_hazard[u_16] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
        new_claims_2[u_16] = tmp164

    # Tabulate by_mode.
    for u_17 in range(claim_types):
        tmp165 = claim_type_visit[u_17] * ties
        tmp166 = alive[claim_type_kind[u_17]] * new_claims_2[u_17]
        for n_14 in range(ties):
            tmp167 = tmp165 + n_14
            tied_here_5 = tied[tmp167]
            by_mode_11[tied_here_5] = by_mode_11[tied_here_5] + tmp166 * extension_repair_cost[tied_here_5 * states] * float(fails[tmp167])

    by_mode_12 = twins.buffer(work, modes)
    twins.fill(by_mode_12, modes, 0.0)
    new_repairs_2 = twins.buffer(work, stepped_modes)
    twins.fill(new_repairs_2, stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_5 in range(stepped_repairs):
        new_repairs_2[repaired_stepped_mode[y_5]] = new_repairs_2[repaired_stepped_mode[y_5]] + new_claims_2[repairing_claim_type[y_5]]

    # Tabulate by_mode.
    for r_6 in range(stepped_modes):
        stepped_mode_here_4 = stepped_mode[r_6]
        new_repairs_here_3 = new_repairs_2[r_6]
        tmp168 = (0.5 * alive[stepped_kind[r_6]] * new_repairs_here_3 + repairs_in_period[r_6]) * extension_cost_step[stepped_mode_here_4]
        by_mode_12[stepped_mode_here_4] = by_mode_12[stepped_mode_here_4] + tmp168 * new_repairs_here_3

    integrands_12 = twins.buffer(work, modes)
    by_mode_13 = twins.buffer(work, modes)
    tmp169 = twins.exp(tmp66 * tmp162)
    twins.fill(by_mode_13, modes, 0.0)

    # Tabulate by_mode.
    for u_18 in range(claim_types):
        tmp170 = claim_type_visit[u_18] * ties
        tmp171 = alive[claim_type_kind[u_18]] * new_claims[u_18]
        for n_15 in range(ties):
            tmp172 = tmp170 + n_15
            tied_here_6 = tied[tmp172]
            by_mode_13[tied_here_6] = by_mode_13[tied_here_6] + tmp171 * extension_repair_cost[tied_here_6 * states] * float(fails[tmp172])

    by_mode_14 = twins.buffer(work, modes)
    twins.fill(by_mode_14, modes, 0.0)

    # Tabulate by_mode.
    for r_7 in range(stepped_modes):
        stepped_mode_here_5 = stepped_mode[r_7]
        new_repairs_here_4 = new_repairs[r_7]
        tmp173 = (0.5 * alive[stepped_kind[r_7]] * new_repairs_here_4 + repairs_in_period[r_7]) * extension_cost_step[stepped_mode_here_5]
        by_mode_14[stepped_mode_here_5] = by_mode_14[stepped_mode_here_5] + tmp173 * new_repairs_here_4

    by_mode_15 = twins.buffer(work, modes)
    new_claims_3 = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    by_mode_16 = twins.buffer(work, modes)
    new_repairs_3 = twins.buffer(work, stepped_modes)
    integrands_13 = twins.buffer(work, modes)
    integrands_errors_9 = twins.buffer(work, modes)

    # Tabulate integrands_errors.
    for one_mode_22 in range(modes):
        integrands_errors_9[one_mode_22] = twins.splat(0.0)

    integrands_errors_10 = twins.buffer(work, modes)

    # Tabulate integrands_errors.
    for one_mode_23 in range(modes):
        integrands_errors_10[one_mode_23] = twins.splat(0.0)


    def integrands_14(x, out):
        x_5 = x[0]
        log_x_2 = x[1]
        twins.fill(by_mode_15, modes, 0.0)

        # Tabulate new_claims.
        for u_19 in range(claim_types):
            claim_type_mode_here_9 = claim_type_mode[u_19]
            cumulative_hazards_here_3 = cumulative_hazards_1[claim_type_mode_here_9]
            at_5[0] = x_5
            at_5[1] = log_x_2
            twins.call(lifetimes[claim_type_mode_here_9], at_5, lifetimes_out_5)
            cumulative_hazard_5 = lifetimes_out_5[0]
            tmp174 = claims_per_hazard[u_19] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, twins.splat(0.0))
            new_claims_3[u_19] = tmp174

        # Tabulate by_mode.
        for u_20 in range(claim_types):
            tmp175 = claim_type_visit[u_20] * ties
            tmp176 = alive[claim_type_kind[u_20]] * new_claims_3[u_20]
            for n_16 in range(ties):
                tmp177 = tmp175 + n_16
                tied_here_7 = tied[tmp177]
                by_mode_15[tied_here_7] = by_mode_15[tied_here_7] + tmp176 * extension_repair_cost[tied_here_7 * states] * float(fails[tmp177])

        twins.fill(by_mode_16, modes, 0.0)
        twins.fill(new_repairs_3, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_6 in range(stepped_repairs):
            new_repairs_3[repaired_stepped_mode[y_6]] = new_repairs_3[repaired_stepped_mode[y_6]] + new_claims_3[repairing_claim_type[y_6]]

        # Tabulate by_mode.
        for r_8 in range(stepped_modes):
            stepped_mode_here_6 = stepped_mode[r_8]
            new_repairs_here_5 = new_repairs_3[r_8]
            tmp178 = (0.5 * alive[stepped_kind[r_8]] * new_repairs_here_5 + repairs_in_period[r_8]) * extension_cost_step[stepped_mode_here_6]
            by_mode_16[stepped_mode_here_6] = by_mode_16[stepped_mode_here_6] + tmp178 * new_repairs_here_5

        tmp179 = twins.exp(tmp66 * x_5)
        tmp180 = discount_rate * tmp179

        # Tabulate integrands.
        for one_mode_24 in range(modes):
            tmp181 = by_mode_15[one_mode_24] + by_mode_16[one_mode_24] - by_mode_13[one_mode_24] - by_mode_14[one_mode_24]
            integrands_12[one_mode_24] = tmp180 * tmp181

        tmp182 = tmp146 * (x_5 - length) * tmp179

        # Tabulate integrands.
        for one_mode_25 in range(modes):
            integrands_13[one_mode_25] = tmp182

        for i_22 in range(modes):
            out[i_22] = integrands_12[i_22]

        for i_23 in range(modes):
            out[modes + i_23] = integrands_13[i_23]

        for i_24 in range(modes):
            out[tmp67 + i_24] = integrands_errors_9[i_24]

        for i_25 in range(modes):
            out[tmp68 + i_25] = integrands_errors_10[i_25]

    cuts_3 = twins.buffer(work, 0)
    weighted_until_3 = twins.choose(tmp87, tmp162, length)
    integrals_3 = twins.buffer(work, tmp156)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_14, tmp155, tmp67, True, length, weighted_until_3, cuts_3, 0, integrals_3)
    for k_13 in range(tmp67):
        integrals_3[tmp155 + k_13] = integrals_3[tmp155 + k_13] + twins.magnitude(integrals_3[tmp67 + k_13])

    tmp183 = 0 < renews
    tmp184 = twins.mask_of(tmp183) & tmp87
    tmp185 = extension * outlasts_period * tmp169
    tmp186 = twins.curve_value(rewards, 1, lemon_period) * tmp76 + tmp88 * outlasts_period * tmp142
    tmp187 = outlasts_period * tmp169
    tmp188 = twins.curve_value(rewards, 0, lemon_period)
    tmp189 = tmp188 * tmp76
    tmp190 = 3 * modes
    cycles = twins.splat(0.0)
    reward_refunds = refund_chance * tmp188
    tmp191 = reward_refunds + outlasts_period
    tmp192 = twins.splat(1.0) / tmp191
    if tmp183:
        cycles = tmp192
    tmp193 = not tmp183
    if tmp193:
        cycles = twins.splat(1.0)

    # Tabulate expected_cost.
    for one_mode_26 in range(modes):
        tmp194 = twins.curve_value(rewards, 2 + one_mode_26, lemon_period)
        reward_salvage = salvage_here * (tmp76 * tmp194 + integrals[one_mode_26])
        tmp195 = modes + one_mode_26
        reward_refund_cost = tmp90 * (tmp89 * tmp194 + integrals[tmp195])
        tmp196 = tmp92 + one_mode_26
        reward_replacement_cost = tmp93 * (tmp91 * tmp194 + integrals[tmp196])
        reward_long_repair_cost = tmp76 * twins.curve_value(rewards, tmp14 + one_mode_26, lemon_period) + integrals_1[one_mode_26]
        tmp197 = tmp142 * (by_mode_5[one_mode_26] + by_mode_6[one_mode_26]) + tmp76 * twins.curve_value(rewards, tmp94 + one_mode_26, lemon_period)
        reward_repair_cost = tmp197 + integrals_1[tmp195] + integrals_2[one_mode_26]
        tmp198 = by_mode_11[one_mode_26] + by_mode_12[one_mode_26] - by_mode_9[one_mode_26] - by_mode_10[one_mode_26]
        reward_extension_cost = twins.choose(tmp157, tmp169 * tmp198 + integrals_3[one_mode_26], twins.splat(0.0))
        reward_discounted_length = tmp186 + integrals_1[tmp196] + integrals_2[tmp195] + twins.choose(tmp157, tmp185 + integrals_3[tmp195], twins.splat(0.0))
        reward_discounted_refunds = refund_chance * (tmp189 + integrals_1[tmp190 + one_mode_26])
        discounted_cycles = twins.choose(tmp184, twins.splat(1.0) / (tmp187 + discount_rate * reward_discounted_length + reward_discounted_refunds), cycles)
        expected_cost_1 = (reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage) * discounted_cycles
        expected_cost[one_mode_26] = expected_cost_1

    repairs = twins.buffer(work, modes)
    by_mode_17 = twins.buffer(work, modes)
    twins.fill(by_mode_17, modes, 0.0)

    # Tabulate by_mode.
    for u_21 in range(claim_types):
        tmp199 = claim_type_visit[u_21] * ties
        tmp200 = alive[claim_type_kind[u_21]] * new_claims[u_21]
        for n_17 in range(ties):
            tmp201 = tmp199 + n_17
            by_mode_17[tied[tmp201]] = by_mode_17[tied[tmp201]] + tmp200 * float(fails[tmp201])

    tmp202 = 2 + tmp190
    by_mode_18 = twins.buffer(work, modes)
    twins.fill(by_mode_18, modes, 0.0)

    # Tabulate by_mode.
    for u_22 in range(claim_types):
        tmp203 = claim_type_visit[u_22] * ties
        tmp204 = alive[claim_type_kind[u_22]] * new_claims[u_22]
        for n_18 in range(ties):
            tmp205 = tmp203 + n_18
            by_mode_18[tied[tmp205]] = by_mode_18[tied[tmp205]] + tmp204 * float(fails[tmp205])

    by_mode_19 = twins.buffer(work, modes)
    twins.fill(by_mode_19, modes, 0.0)

    # Tabulate by_mode.
    for u_23 in range(claim_types):
        tmp206 = claim_type_visit[u_23] * ties
        tmp207 = alive[claim_type_kind[u_23]] * new_claims_2[u_23]
        for n_19 in range(ties):
            tmp208 = tmp206 + n_19
            by_mode_19[tied[tmp208]] = by_mode_19[tied[tmp208]] + tmp207 * float(fails[tmp208])

    # Tabulate repairs.
    for one_mode_27 in range(modes):
        reward_repairs = by_mode_17[one_mode_27] + twins.curve_value(rewards, tmp202 + one_mode_27, lemon_period) + twins.choose(tmp157, by_mode_19[one_mode_27] - by_mode_18[one_mode_27], twins.splat(0.0))
        repairs[one_mode_27] = cycles * reward_repairs

    lemon_probability = twins.buffer(work, modes)

    # Tabulate lemon_probability.
    for one_mode_28 in range(modes):
        reward_lemons = twins.curve_value(rewards, 2 + one_mode_28, lemon_period)
        lemon_probability[one_mode_28] = reward_lemons

    # Return the values.
    values.expected_cost = expected_cost
    values.repairs = repairs
    values.lemon_probability = lemon_probability

    # Bounds on their errors.
    expected_cost_errors = twins.buffer(work, modes)
    tmp209 = twins.curve_error(rewards, 0, lemon_period)
    tmp210 = twins.carry(tmp76, tmp209)
    tmp211 = twins.carry(tmp76, twins.curve_error(rewards, 1, lemon_period))
    cycles_error = twins.splat(0.0)
    reward_refunds_error = twins.carry(refund_chance, tmp209)
    tmp212 = twins.carry(-tmp192 / tmp191, reward_refunds_error)
    if tmp183:
        cycles_error = tmp212
    else:
        cycles_error = twins.splat(0.0)

    # Tabulate expected_cost_errors.
    for one_mode_29 in range(modes):
        tmp213 = 2 + one_mode_29
        tmp214 = twins.curve_value(rewards, tmp213, lemon_period)
        reward_salvage_1 = salvage_here * (tmp76 * tmp214 + integrals[one_mode_29])
        tmp215 = modes + one_mode_29
        reward_refund_cost_1 = tmp90 * (tmp89 * tmp214 + integrals[tmp215])
        tmp216 = tmp92 + one_mode_29
        reward_replacement_cost_1 = tmp93 * (tmp91 * tmp214 + integrals[tmp216])
        tmp217 = tmp14 + one_mode_29
        reward_long_repair_cost_1 = tmp76 * twins.curve_value(rewards, tmp217, lemon_period) + integrals_1[one_mode_29]
        tmp218 = tmp94 + one_mode_29
        tmp219 = tmp142 * (by_mode_5[one_mode_29] + by_mode_6[one_mode_29]) + tmp76 * twins.curve_value(rewards, tmp218, lemon_period)
        reward_repair_cost_1 = tmp219 + integrals_1[tmp215] + integrals_2[one_mode_29]
        tmp220 = by_mode_11[one_mode_29] + by_mode_12[one_mode_29] - by_mode_9[one_mode_29] - by_mode_10[one_mode_29]
        reward_extension_cost_1 = twins.choose(tmp157, tmp169 * tmp220 + integrals_3[one_mode_29], twins.splat(0.0))
        reward_discounted_length_1 = tmp186 + integrals_1[tmp216] + integrals_2[tmp215] + twins.choose(tmp157, tmp185 + integrals_3[tmp215], twins.splat(0.0))
        tmp221 = tmp190 + one_mode_29
        reward_discounted_refunds_1 = refund_chance * (tmp189 + integrals_1[tmp221])
        tmp222 = tmp187 + discount_rate * reward_discounted_length_1 + reward_discounted_refunds_1
        tmp223 = twins.splat(1.0) / tmp222
        reward_discounted_refunds_error = twins.carry(refund_chance, tmp210 + integrals_1[tmp102 + tmp221])
        tmp224 = tmp155 + tmp215
        reward_discounted_length_error = tmp211 + integrals_1[tmp102 + tmp216] + integrals_2[tmp224] + twins.choose(tmp157, integrals_3[tmp224], twins.splat(0.0))
        discounted_cycles_error = twins.choose(tmp184, twins.carry(-tmp223 / tmp222, reward_discounted_refunds_error + twins.carry(discount_rate, reward_discounted_length_error)), cycles_error)
        discounted_cycles_1 = twins.choose(tmp184, tmp223, cycles)
        reward_long_repair_cost_error = integrals_1[tmp102 + one_mode_29] + twins.carry(tmp76, twins.curve_error(rewards, tmp217, lemon_period))
        tmp225 = tmp155 + one_mode_29
        reward_repair_cost_error = integrals_1[tmp102 + tmp215] + integrals_2[tmp225] + twins.carry(tmp76, twins.curve_error(rewards, tmp218, lemon_period))
        reward_extension_cost_error = twins.choose(tmp157, integrals_3[tmp225], twins.splat(0.0))
        tmp226 = twins.curve_error(rewards, tmp213, lemon_period)
        reward_refund_cost_error = twins.carry(tmp90, integrals[tmp86 + tmp215] + twins.carry(tmp89, tmp226))
        reward_replacement_cost_error = twins.carry(tmp93, integrals[tmp86 + tmp216] + twins.carry(tmp91, tmp226))
        reward_salvage_error = twins.carry(salvage_here, integrals[tmp86 + one_mode_29] + twins.carry(tmp76, tmp226))
        expected_cost_error = twins.carry(reward_refund_cost_1 + reward_replacement_cost_1 + reward_long_repair_cost_1 + reward_repair_cost_1 + reward_extension_cost_1 - reward_salvage_1, discounted_cycles_error) + twins.carry(discounted_cycles_1, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        expected_cost_errors[one_mode_29] = expected_cost_error

    repairs_errors = twins.buffer(work, modes)

    # Tabulate repairs_errors.
    for one_mode_30 in range(modes):
        tmp227 = tmp202 + one_mode_30
        reward_repairs_1 = by_mode_17[one_mode_30] + twins.curve_value(rewards, tmp227, lemon_period) + twins.choose(tmp157, by_mode_19[one_mode_30] - by_mode_18[one_mode_30], twins.splat(0.0))
        reward_repairs_error = twins.curve_error(rewards, tmp227, lemon_period)
        repairs_errors[one_mode_30] = twins.carry(reward_repairs_1, cycles_error) + twins.carry(cycles, reward_repairs_error)

    lemon_probability_errors = twins.buffer(work, modes)

    # Tabulate lemon_probability_errors.
    for one_mode_31 in range(modes):
        reward_lemons_error = twins.curve_error(rewards, 2 + one_mode_31, lemon_period)
        lemon_probability_errors[one_mode_31] = reward_lemons_error

    # Return the errors.
    errors.expected_cost = expected_cost_errors
    errors.repairs = repairs_errors
    errors.lemon_probability = lemon_probability_errors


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
        'defect_fraction': ('defects',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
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
        'expected_cost': ('modes',),
        'repairs': ('modes',),
        'lemon_probability': ('modes',),
    },
    driver_depth=1,
)


def _customers(
    work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves,
    pairs, places, renews, states, stepped_modes, stepped_places, stepped_repairs, steps, ties,
    visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move, claim_type_visit,
    degree, fails, first_defect, first_move, first_step, first_tally, group_of, has_defect,
    is_counted, is_lead, is_present, joint_at, kind_at, last_defect, last_move, pair_left,
    pair_right, pair_to, repaired_stepped_mode, repairing_claim_type, step_fits, step_to,
    stepped_at, stepped_kind, stepped_mode, tally_count, tally_size, tally_visits, tied,
    acceleration, discount_rate, extension, free_period, highest_score, lemon_period,
    lemon_usage_limit, length, lowest_score, nominal_rate, overrun_mark, passed_mark,
    refund_chance, too_many_mark, usage_limit, usage_offset, defect_fraction,
    extension_cost_step, extension_repair_cost, in_time, induces, long_repair_cost,
    mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
    replacement_cost, salvage, lifetimes, rate_at, rates, values, errors
):
    """Over all customers: Each mode's cost, repairs and lemons, where the modes fall into independent groups. 889 operations."""
    expected_cost = twins.buffer(work, modes)
    tmp1 = modes + modes
    tmp2 = tmp1 + modes
    integrands = twins.buffer(work, modes)
    tmp3 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, claim_types)
    claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate claims_per_hazard.
    for u in range(claim_types):
        visit_chance = twins.splat(1.0)
        tmp4 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp5 = 0 < fails[tmp4 + n]
            tmp6 = twins.splat(0.0)
            if tmp5:
                tmp7 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp6 = tmp7
            else:
                tmp8 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp6 = 1.0 - tmp8
            visit_chance = visit_chance * tmp6
        claims_per_hazard[u] = rate[claim_type_mode[u] * states] * visit_chance

    tmp9 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp9:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp9:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(claim_types):
        passing_per_hazard[u_1] = thinning * mode_in_time[claim_type_mode[u_1]] * claims_per_hazard[u_1]

    cumulative_hazards = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    mean_moves = twins.buffer(work, moves)
    tmp10 = groups * visit_numbers
    tmp11 = tmp10 * 3
    others = twins.buffer(work, tmp11)
    tmp12 = (1 + groups) * visit_numbers
    earlier_groups = twins.buffer(work, tmp12)
    tmp13 = 0 * visit_numbers
    group_visits = twins.buffer(work, tmp10)
    tmp14 = tmp12 * 3
    later_groups = twins.buffer(work, tmp14)
    passes = twins.buffer(work, visit_numbers)

    # Tabulate passes.
    for n_1 in range(visit_numbers):
        tmp15 = twins.splat(1.0)
        for j in range(n_1):
            tmp15 = tmp15 * in_time[j]
        for j_1 in range(n_1, 0):
            tmp15 = tmp15 / in_time[j_1]
        passes[n_1] = tmp15

    tmp16 = groups - 1
    lemons_by_mode = twins.buffer(work, modes)
    by_mode = twins.buffer(work, modes)
    long_repair_cost_by_mode = twins.buffer(work, modes)
    by_mode_1 = twins.buffer(work, modes)
    repair_cost_by_mode = twins.buffer(work, modes)
    by_mode_2 = twins.buffer(work, modes)
    by_mode_3 = twins.buffer(work, modes)
    earlier_repairs = twins.buffer(work, stepped_places)
    repairs_by_mode = twins.buffer(work, modes)
    by_mode_4 = twins.buffer(work, modes)
    tmp17 = 2 + modes
    tmp18 = tmp17 + modes
    tmp19 = tmp18 + modes

    def rates_1(x, out):
        x_1 = x[0]
        log_x = x[1]
        all_lemons_rate = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at[0] = x_1
            at[1] = log_x
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            cumulative_hazards[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out[1]
            hazards[m] = hazard

        # Tabulate mean_changes.
        for u_2 in range(claim_types):
            claim_type_move_here = claim_type_move[u_2]
            tmp20 = claims_per_hazard[u_2] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_2]
            mean_changes[claim_type_move_here] = mean_changes[claim_type_move_here] + tmp20 * cumulative_hazards[claim_type_mode[u_2]]

        # Tabulate chance.
        for k in range(group_kinds):
            kind_chance = twins.splat(1.0)
            for d in range(first_defect[k], last_defect[k]):
                tmp21 = 0 < has_defect[d]
                tmp22 = twins.splat(0.0)
                if tmp21:
                    tmp22 = defect_fraction[d]
                else:
                    tmp22 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp22
            tmp23 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp23 = tmp23 + mean_changes[w]
            tmp24 = twins.exp(-tmp23)
            chance[kind_at[k]] = chance[kind_at[k]] + kind_chance * tmp24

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
                tmp25 = kind_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp26 = float(tally_size_here_1 - tally_size_here) * chance[tmp25] * mean_moves[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance[kind_at_here + step_to_here] = chance[kind_at_here + step_to_here] + tmp26

        # Tabulate chance.
        for e in range(pairs):
            chance[pair_to[e]] = chance[pair_to[e]] + chance[pair_left[e]] * chance[pair_right[e]]

        twins.fill(others, tmp11, 0.0)
        twins.fill(earlier_groups, tmp12, 0.0)

        # Tabulate earlier_groups.
        earlier_groups[tmp13] = earlier_groups[tmp13] + twins.splat(1.0)
        twins.fill(group_visits, tmp10, 0.0)

        # Tabulate group_visits.
        for k_2 in range(group_kinds):
            tmp27 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp28 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits[tmp27 + tally_visits[first_tally_here_1 + c_1]] = group_visits[tmp27 + tally_visits[first_tally_here_1 + c_1]] + tmp28 * chance[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups):
            tmp29 = (1 + g) * visit_numbers
            tmp30 = g * visit_numbers
            for n_2 in range(degree[g]):
                group_visits_here = group_visits[tmp30 + n_2]
                for j_2 in range(visit_numbers - n_2):
                    earlier_groups[tmp29 + (n_2 + j_2)] = earlier_groups[tmp29 + (n_2 + j_2)] + group_visits_here * earlier_groups[tmp30 + j_2]

        twins.fill(later_groups, tmp14, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp31 = (tmp13 + j_3) * 3
            passes_here = passes[j_3]
            later_groups[tmp31] = later_groups[tmp31] + passes_here
            later_groups[tmp31 + 1] = later_groups[tmp31 + 1] + overruns[j_3] * passes_here
            later_groups[tmp31 + 2] = later_groups[tmp31 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups):
            tmp32 = tmp16 - r
            tmp33 = (1 + r) * visit_numbers
            tmp34 = tmp32 * visit_numbers
            tmp35 = r * visit_numbers
            for n_3 in range(degree[tmp32]):
                group_visits_here_1 = group_visits[tmp34 + n_3]
                for j_4 in range(visit_numbers - n_3):
                    tmp36 = (tmp33 + j_4) * 3
                    tmp37 = (tmp35 + (n_3 + j_4)) * 3
                    later_groups[tmp36] = later_groups[tmp36] + group_visits_here_1 * later_groups[tmp37]
                    later_groups[tmp36 + 1] = later_groups[tmp36 + 1] + group_visits_here_1 * later_groups[tmp37 + 1]
                    later_groups[tmp36 + 2] = later_groups[tmp36 + 2] + group_visits_here_1 * later_groups[tmp37 + 2]

        # Tabulate others.
        for g_1 in range(groups):
            tmp38 = g_1 * visit_numbers
            tmp39 = (tmp16 - g_1) * visit_numbers
            for n_4 in range(degree[g_1]):
                tmp40 = (tmp38 + n_4) * 3
                tmp41 = tmp40 + 1
                tmp42 = tmp40 + 2
                for j_5 in range(visit_numbers - n_4):
                    earlier_groups_here = earlier_groups[tmp38 + j_5]
                    tmp43 = (tmp39 + (n_4 + j_5)) * 3
                    others[tmp40] = others[tmp40] + earlier_groups_here * later_groups[tmp43]
                    others[tmp41] = others[tmp41] + earlier_groups_here * later_groups[tmp43 + 1]
                    others[tmp42] = others[tmp42] + earlier_groups_here * later_groups[tmp43 + 2]

        # Tabulate verdicts.
        for k_3 in range(group_kinds):
            tally_count_here = tally_count[k_3]
            joint_at_here_1 = joint_at[k_3]
            tmp44 = group_of[k_3] * visit_numbers
            first_tally_here_2 = first_tally[k_3]
            for w_2 in range(first_move[k_3], last_move[k_3]):
                first_step_here = first_step[w_2]
                for c_2 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here + c_2]
                    chance_here = chance[joint_at_here_1 + c_2]
                    tmp45 = (tmp44 + tally_visits[first_tally_here_2 + c_2]) * 3
                    too_many[w_2] = too_many[w_2] + float(1 - step_fits_here) * chance_here * others[tmp45]
                    tmp46 = float(step_fits_here) * chance_here
                    too_long[w_2] = too_long[w_2] + tmp46 * others[tmp45 + 1]
                    repaired[w_2] = repaired[w_2] + tmp46 * others[tmp45 + 2]

        for u_4 in range(claim_types):
            claim_type_mode_here = claim_type_mode[u_4]
            claim_type_move_here_1 = claim_type_move[u_4]
            tmp47 = mode_overruns[claim_type_mode_here] * repaired[claim_type_move_here_1] + too_many[claim_type_move_here_1] + too_long[claim_type_move_here_1]
            all_lemons_rate = all_lemons_rate + tmp47 * claims_per_hazard[u_4] * hazards[claim_type_mode_here]

        in_service = twins.splat(0.0)
        for k_4 in range(first_kinds):
            tmp48 = twins.splat(0.0)
            joint_at_here_2 = joint_at[k_4]
            tmp49 = group_of[k_4] * visit_numbers
            first_tally_here_3 = first_tally[k_4]
            for c_3 in range(tally_count[k_4]):
                tmp50 = chance[joint_at_here_2 + c_3] * others[(tmp49 + tally_visits[first_tally_here_3 + c_3]) * 3]
                tmp48 = tmp48 + tmp50
            in_service = in_service + tmp48

        twins.fill(by_mode, modes, 0.0)

        # Tabulate by_mode.
        for u_5 in range(claim_types):
            claim_type_mode_here_1 = claim_type_mode[u_5]
            claim_type_move_here_2 = claim_type_move[u_5]
            repaired_here = repaired[claim_type_move_here_2]
            tmp51 = overrun_mark * (mode_overruns[claim_type_mode_here_1] * repaired_here + too_long[claim_type_move_here_2]) + too_many_mark * too_many[claim_type_move_here_2]
            tmp52 = (tmp51 + passed_mark * mode_in_time[claim_type_mode_here_1] * repaired_here) * claims_per_hazard[u_5] * hazards[claim_type_mode_here_1]
            by_mode[claim_type_mode_here_1] = by_mode[claim_type_mode_here_1] + tmp52

        # Tabulate lemons_by_mode.
        for one_mode in range(modes):
            lemons_rate = by_mode[one_mode]
            lemons_by_mode[one_mode] = lemons_rate

        twins.fill(by_mode_1, modes, 0.0)

        # Tabulate by_mode.
        for u_6 in range(claim_types):
            tmp53 = claim_type_visit[u_6] * ties
            claim_type_mode_here_2 = claim_type_mode[u_6]
            claim_type_move_here_3 = claim_type_move[u_6]
            tmp54 = (mode_overruns[claim_type_mode_here_2] * repaired[claim_type_move_here_3] + too_long[claim_type_move_here_3]) * claims_per_hazard[u_6]
            tmp55 = tmp54 * hazards[claim_type_mode_here_2]
            for n_5 in range(ties):
                tmp56 = tmp53 + n_5
                tied_here = tied[tmp56]
                by_mode_1[tied_here] = by_mode_1[tied_here] + tmp55 * long_repair_cost[tied_here * states] * float(fails[tmp56])

        # Tabulate long_repair_cost_by_mode.
        for one_mode_1 in range(modes):
            long_repair_cost_rate = by_mode_1[one_mode_1]
            long_repair_cost_by_mode[one_mode_1] = long_repair_cost_rate

        twins.fill(by_mode_2, modes, 0.0)

        # Tabulate by_mode.
        for u_7 in range(claim_types):
            tmp57 = claim_type_visit[u_7] * ties
            claim_type_mode_here_3 = claim_type_mode[u_7]
            tmp58 = mode_in_time[claim_type_mode_here_3] * claims_per_hazard[u_7] * hazards[claim_type_mode_here_3] * repaired[claim_type_move[u_7]]
            for n_6 in range(ties):
                tmp59 = tmp57 + n_6
                tied_here_1 = tied[tmp59]
                by_mode_2[tied_here_1] = by_mode_2[tied_here_1] + tmp58 * repair_cost[tied_here_1 * states] * float(fails[tmp59])

        twins.fill(by_mode_3, modes, 0.0)
        twins.fill(earlier_repairs, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(stepped_repairs):
            repaired_stepped_mode_here = repaired_stepped_mode[y]
            stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
            repairing_claim_type_here = repairing_claim_type[y]
            first_step_here_1 = first_step[claim_type_move[repairing_claim_type_here]]
            stepped_at_here = stepped_at[repaired_stepped_mode_here]
            joint_at_here_3 = joint_at[stepped_kind_here]
            tmp60 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards[claim_type_mode[repairing_claim_type_here]]
            for c_4 in range(tally_count[stepped_kind_here]):
                tmp61 = first_step_here_1 + c_4
                earlier_repairs[stepped_at_here + step_to[tmp61]] = earlier_repairs[stepped_at_here + step_to[tmp61]] + tmp60 * float(step_fits[tmp61]) * chance[joint_at_here_3 + c_4]

        # Tabulate by_mode.
        for y_1 in range(stepped_repairs):
            repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
            stepped_mode_here = stepped_mode[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = repairing_claim_type[y_1]
            claim_type_mode_here_4 = claim_type_mode[repairing_claim_type_here_1]
            stepped_kind_here_1 = stepped_kind[repaired_stepped_mode_here_1]
            tmp62 = twins.splat(0.0)
            first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_1 = stepped_at[repaired_stepped_mode_here_1]
            tmp63 = group_of[stepped_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[stepped_kind_here_1]
            for c_5 in range(tally_count[stepped_kind_here_1]):
                tmp64 = float(step_fits[first_step_here_2 + c_5]) * earlier_repairs[stepped_at_here_1 + c_5] * others[(tmp63 + tally_visits[first_tally_here_4 + c_5]) * 3 + 2]
                tmp62 = tmp62 + tmp64
            tmp65 = mode_in_time[claim_type_mode_here_4] * repair_cost_step[stepped_mode_here] * claims_per_hazard[repairing_claim_type_here_1] * hazards[claim_type_mode_here_4]
            by_mode_3[stepped_mode_here] = by_mode_3[stepped_mode_here] + tmp65 * tmp62

        # Tabulate repair_cost_by_mode.
        for one_mode_2 in range(modes):
            rising_cost_rate = by_mode_3[one_mode_2]
            repair_cost_rate = by_mode_2[one_mode_2] + rising_cost_rate
            repair_cost_by_mode[one_mode_2] = repair_cost_rate

        twins.fill(by_mode_4, modes, 0.0)

        # Tabulate by_mode.
        for u_8 in range(claim_types):
            tmp66 = claim_type_visit[u_8] * ties
            claim_type_mode_here_5 = claim_type_mode[u_8]
            tmp67 = mode_in_time[claim_type_mode_here_5] * claims_per_hazard[u_8] * hazards[claim_type_mode_here_5] * repaired[claim_type_move[u_8]]
            for n_7 in range(ties):
                tmp68 = tmp66 + n_7
                by_mode_4[tied[tmp68]] = by_mode_4[tied[tmp68]] + tmp67 * float(fails[tmp68])

        # Tabulate repairs_by_mode.
        for one_mode_3 in range(modes):
            repairs_rate = by_mode_4[one_mode_3]
            repairs_by_mode[one_mode_3] = repairs_rate

        out[0] = all_lemons_rate
        out[1] = in_service
        for i in range(modes):
            out[2 + i] = lemons_by_mode[i]

        for i_1 in range(modes):
            out[tmp17 + i_1] = long_repair_cost_by_mode[i_1]

        for i_2 in range(modes):
            out[tmp18 + i_2] = repair_cost_by_mode[i_2]

        for i_3 in range(modes):
            out[tmp19 + i_3] = repairs_by_mode[i_3]

    rate_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    at_1[0] = -twins.log_normal_tail(highest_score)
    tmp69 = rate_at[0]
    twins.call(tmp69, at_1, rate_at_out)
    rate_1 = twins.maximum(twins.splat(1e-100), rate_at_out[0])
    cover = twins.minimum(length, usage_limit / rate_1)
    rate_at_out_1 = twins.buffer(work, 1)
    at_2 = twins.buffer(work, 1)
    tmp70 = twins.log(rate_1 / nominal_rate)
    speed = twins.exp(acceleration * tmp70)
    customers_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_1), cover)
    at_2[0] = -twins.log_normal_tail(lowest_score)
    twins.call(tmp69, at_2, rate_at_out_1)
    rate_2 = twins.maximum(twins.splat(1e-100), rate_at_out_1[0])
    cover_1 = twins.minimum(length, usage_limit / rate_2)
    tmp71 = twins.maximum(rate_2, twins.minimum(rate_1, twins.minimum(lemon_usage_limit, usage_limit) / twins.minimum(lemon_period, length)))
    cover_2 = twins.minimum(length, usage_limit / tmp71)
    rate_at_out_2 = twins.buffer(work, 1)
    at_3 = twins.buffer(work, 1)
    tmp72 = twins.log(rate_2 / nominal_rate)
    tmp73 = twins.log(tmp71 / nominal_rate)
    speed_1 = twins.exp(acceleration * tmp72)
    speed_2 = twins.exp(acceleration * tmp73)
    customers_lemon_period_1 = speed_1 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_2), cover_1)
    customers_lemon_period_2 = speed_2 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / tmp71), cover_2)
    longest_period = twins.maximum(twins.maximum(customers_lemon_period, customers_lemon_period_1), customers_lemon_period_2)
    at_3[0] = -twins.log_normal_tail(twins.splat(0.0))
    twins.call(tmp69, at_3, rate_at_out_2)
    rate_3 = twins.maximum(twins.splat(1e-100), rate_at_out_2[0])
    cover_3 = twins.minimum(length, usage_limit / rate_3)
    tmp74 = twins.log(rate_3 / nominal_rate)
    speed_3 = twins.exp(acceleration * tmp74)
    customers_lemon_period_3 = speed_3 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_3), cover_3)
    rewards = twins.accumulate(work, rates_1, tmp19 + modes, longest_period, customers_lemon_period_3)
    rate_at_out_3 = twins.buffer(work, 1)
    at_4 = twins.buffer(work, 1)
    tmp75 = twins.splat(1.0) / nominal_rate
    integrands_1 = twins.buffer(work, modes)
    integrands_2 = twins.buffer(work, modes)
    tmp76 = 2.0 * free_period
    integrands_3 = twins.buffer(work, modes)
    integrands_errors = twins.buffer(work, modes)
    integrands_errors_1 = twins.buffer(work, modes)
    integrands_errors_2 = twins.buffer(work, modes)
    tmp77 = tmp2 + modes
    tmp78 = tmp77 + modes
    tmp79 = tmp78 + modes
    tmp80 = 2 * tmp2
    cuts = twins.buffer(work, 2)
    tmp81 = 2 * tmp80
    integrals = twins.buffer(work, tmp81)
    salvage_here = salvage[0]
    tmp82 = refund_chance * price[0]
    tmp83 = 2 * modes
    tmp84 = (1.0 - refund_chance) * replacement_cost[0]
    integrands_4 = twins.buffer(work, modes)
    integrands_5 = twins.buffer(work, modes)
    tmp85 = 2 + tmp83
    integrands_6 = twins.buffer(work, modes)
    integrands_7 = twins.buffer(work, modes)
    integrands_errors_3 = twins.buffer(work, modes)
    integrands_errors_4 = twins.buffer(work, modes)
    integrands_errors_5 = twins.buffer(work, modes)
    integrands_errors_6 = twins.buffer(work, modes)
    tmp86 = tmp79 + modes
    tmp87 = 2 * tmp77
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 2 * tmp87)
    by_mode_5 = twins.buffer(work, modes)
    alive = twins.buffer(work, group_kinds)
    chance_1 = twins.buffer(work, places)
    mean_changes_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    mean_moves_1 = twins.buffer(work, moves)
    others_1 = twins.buffer(work, tmp11)
    earlier_groups_1 = twins.buffer(work, tmp12)
    group_visits_1 = twins.buffer(work, tmp10)
    later_groups_1 = twins.buffer(work, tmp14)
    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    by_mode_6 = twins.buffer(work, modes)
    new_repairs = twins.buffer(work, stepped_modes)
    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs_1 = twins.buffer(work, stepped_places)
    integrands_8 = twins.buffer(work, modes)
    by_mode_7 = twins.buffer(work, modes)
    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    by_mode_8 = twins.buffer(work, modes)
    new_repairs_1 = twins.buffer(work, stepped_modes)
    integrands_9 = twins.buffer(work, modes)
    integrands_errors_7 = twins.buffer(work, modes)

    # Tabulate integrands_errors.
    for one_mode_4 in range(modes):
        integrands_errors_7[one_mode_4] = twins.splat(0.0)

    integrands_errors_8 = twins.buffer(work, modes)

    # Tabulate integrands_errors.
    for one_mode_5 in range(modes):
        integrands_errors_8[one_mode_5] = twins.splat(0.0)

    tmp88 = 2 * tmp1
    cuts_2 = twins.buffer(work, 0)
    tmp89 = 2 * tmp88
    integrals_2 = twins.buffer(work, tmp89)
    by_mode_9 = twins.buffer(work, modes)
    by_mode_10 = twins.buffer(work, modes)
    by_mode_11 = twins.buffer(work, modes)
    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    by_mode_12 = twins.buffer(work, modes)
    new_repairs_2 = twins.buffer(work, stepped_modes)
    integrands_10 = twins.buffer(work, modes)
    by_mode_13 = twins.buffer(work, modes)
    by_mode_14 = twins.buffer(work, modes)
    by_mode_15 = twins.buffer(work, modes)
    new_claims_3 = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    by_mode_16 = twins.buffer(work, modes)
    new_repairs_3 = twins.buffer(work, stepped_modes)
    integrands_11 = twins.buffer(work, modes)
    integrands_errors_9 = twins.buffer(work, modes)

    # Tabulate integrands_errors.
    for one_mode_6 in range(modes):
        integrands_errors_9[one_mode_6] = twins.splat(0.0)

    integrands_errors_10 = twins.buffer(work, modes)

    # Tabulate integrands_errors.
    for one_mode_7 in range(modes):
        integrands_errors_10[one_mode_7] = twins.splat(0.0)

    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, tmp89)
    tmp90 = 0 < renews
    tmp91 = twins.mask_of(tmp90)
    tmp92 = 3 * modes
    tmp93 = not tmp90
    integrands_12 = twins.buffer(work, modes)
    by_mode_17 = twins.buffer(work, modes)
    tmp94 = 2 + tmp92
    by_mode_18 = twins.buffer(work, modes)
    by_mode_19 = twins.buffer(work, modes)
    integrands_13 = twins.buffer(work, modes)
    integrands_errors_11 = twins.buffer(work, modes)
    integrands_errors_12 = twins.buffer(work, modes)
    integrands_errors_13 = twins.buffer(work, modes)

    def integrands_14(x, out):
        score = x[0]
        tmp95 = twins.exp(-0.5 * (score * score))
        density = tmp3 * tmp95
        at_4[0] = -twins.log_normal_tail(score)
        twins.call(tmp69, at_4, rate_at_out_3)
        rate_4 = twins.maximum(twins.splat(1e-100), rate_at_out_3[0])
        cover_4 = twins.minimum(length, usage_limit / rate_4)
        tmp96 = twins.log(tmp75 * rate_4)
        speed_4 = twins.exp(acceleration * tmp96)
        customers_lemon_period_4 = speed_4 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_4), cover_4)
        customers_discount_rate = discount_rate / speed_4
        tmp97 = -customers_discount_rate
        customers_free_period = speed_4 * twins.minimum(cover_4, twins.maximum(free_period, tmp76 - 0.9999999999 * cover_4))
        customers_length = speed_4 * cover_4
        tmp98 = twins.less(customers_free_period, customers_length)
        share_slope = twins.choose(tmp98, twins.splat(1.0) / (customers_length - customers_free_period), twins.splat(0.0))
        customers_offset_age = usage_offset * speed_4 / rate_4
        tmp99 = twins.splat(1.0) / customers_offset_age
        tmp100 = -tmp99
        tmp101 = -share_slope
        tmp102 = twins.exp(tmp97 * customers_lemon_period_4)

        def integrands_15(x, out):
            x_2 = x[0]
            tmp103 = twins.exp(tmp97 * x_2)
            tmp104 = customers_discount_rate * tmp103

            # Tabulate integrands.
            for one_mode_8 in range(modes):
                integrands_1[one_mode_8] = tmp104 * twins.curve_value(rewards, 2 + one_mode_8, x_2)

            tmp105 = twins.less(customers_free_period, x_2)
            share = twins.choose(tmp105, share_slope * (customers_length - x_2), twins.splat(1.0))
            tmp106 = twins.less(x_2, customers_offset_age)
            after_offset = twins.choose(tmp106, 1.0 - tmp99 * x_2, twins.splat(0.0))
            tmp107 = twins.choose(tmp105, tmp101, twins.splat(0.0))
            tmp108 = customers_discount_rate * share
            tmp109 = tmp108 * after_offset * tmp103 - share * twins.choose(tmp106, tmp100, twins.splat(0.0)) * tmp103
            tmp110 = tmp109 - after_offset * tmp107 * tmp103

            # Tabulate integrands.
            for one_mode_9 in range(modes):
                integrands_2[one_mode_9] = tmp110 * twins.curve_value(rewards, 2 + one_mode_9, x_2)

            tmp111 = tmp108 * tmp103 - tmp107 * tmp103

            # Tabulate integrands.
            for one_mode_10 in range(modes):
                integrands_3[one_mode_10] = tmp111 * twins.curve_value(rewards, 2 + one_mode_10, x_2)

            # Tabulate integrands_errors.
            for one_mode_11 in range(modes):
                integrands_errors[one_mode_11] = twins.carry(tmp104, twins.curve_error(rewards, 2 + one_mode_11, x_2))

            # Tabulate integrands_errors.
            for one_mode_12 in range(modes):
                integrands_errors_1[one_mode_12] = twins.carry(tmp110, twins.curve_error(rewards, 2 + one_mode_12, x_2))

            # Tabulate integrands_errors.
            for one_mode_13 in range(modes):
                integrands_errors_2[one_mode_13] = twins.carry(tmp111, twins.curve_error(rewards, 2 + one_mode_13, x_2))

            for i_4 in range(modes):
                out[i_4] = integrands_1[i_4]

            for i_5 in range(modes):
                out[modes + i_5] = integrands_2[i_5]

            for i_6 in range(modes):
                out[tmp1 + i_6] = integrands_3[i_6]

            for i_7 in range(modes):
                out[tmp2 + i_7] = integrands_errors[i_7]

            for i_8 in range(modes):
                out[tmp77 + i_8] = integrands_errors_1[i_8]

            for i_9 in range(modes):
                out[tmp78 + i_9] = integrands_errors_2[i_9]

        cuts[0] = customers_free_period
        cuts[1] = customers_offset_age
        tmp112 = twins.less(twins.splat(0.0), customers_discount_rate)
        weighted_until = twins.choose(tmp112 | twins.less(customers_offset_age, twins.splat(1e+50)) | tmp98, customers_lemon_period_4, twins.splat(0.0))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_15, tmp80, tmp2, False, twins.splat(0.0), weighted_until, cuts, 2, integrals)
        for k_5 in range(tmp2):
            integrals[tmp80 + k_5] = integrals[tmp80 + k_5] + twins.magnitude(integrals[tmp2 + k_5])

        tmp113 = customers_length - customers_lemon_period_4
        share_1 = twins.choose(twins.less(customers_free_period, customers_lemon_period_4), tmp113 * share_slope, twins.splat(1.0))
        after_offset_1 = twins.choose(twins.less(customers_lemon_period_4, customers_offset_age), 1.0 - customers_lemon_period_4 / customers_offset_age, twins.splat(0.0))
        tmp114 = share_1 * after_offset_1 * tmp102
        tmp115 = share_1 * tmp102

        def integrands_16(x, out):
            x_3 = x[0]
            tmp116 = twins.exp(tmp97 * x_3)
            tmp117 = customers_discount_rate * tmp116

            # Tabulate integrands.
            for one_mode_14 in range(modes):
                integrands_4[one_mode_14] = tmp117 * twins.curve_value(rewards, tmp17 + one_mode_14, x_3)

            # Tabulate integrands.
            for one_mode_15 in range(modes):
                integrands_5[one_mode_15] = tmp117 * twins.curve_value(rewards, tmp85 + one_mode_15, x_3)

            tmp118 = customers_discount_rate * twins.curve_value(rewards, 1, x_3) * tmp116

            # Tabulate integrands.
            for one_mode_16 in range(modes):
                integrands_6[one_mode_16] = tmp118

            tmp119 = customers_discount_rate * twins.curve_value(rewards, 0, x_3) * tmp116

            # Tabulate integrands.
            for one_mode_17 in range(modes):
                integrands_7[one_mode_17] = tmp119

            # Tabulate integrands_errors.
            for one_mode_18 in range(modes):
                integrands_errors_3[one_mode_18] = twins.carry(tmp117, twins.curve_error(rewards, tmp17 + one_mode_18, x_3))

            # Tabulate integrands_errors.
            for one_mode_19 in range(modes):
                integrands_errors_4[one_mode_19] = twins.carry(tmp117, twins.curve_error(rewards, tmp85 + one_mode_19, x_3))

            tmp120 = twins.carry(tmp117, twins.curve_error(rewards, 1, x_3))

            # Tabulate integrands_errors.
            for one_mode_20 in range(modes):
                integrands_errors_5[one_mode_20] = tmp120

            tmp121 = twins.carry(tmp117, twins.curve_error(rewards, 0, x_3))

            # Tabulate integrands_errors.
            for one_mode_21 in range(modes):
                integrands_errors_6[one_mode_21] = tmp121

            for i_10 in range(modes):
                out[i_10] = integrands_4[i_10]

            for i_11 in range(modes):
                out[modes + i_11] = integrands_5[i_11]

            for i_12 in range(modes):
                out[tmp1 + i_12] = integrands_6[i_12]

            for i_13 in range(modes):
                out[tmp2 + i_13] = integrands_7[i_13]

            for i_14 in range(modes):
                out[tmp77 + i_14] = integrands_errors_3[i_14]

            for i_15 in range(modes):
                out[tmp78 + i_15] = integrands_errors_4[i_15]

            for i_16 in range(modes):
                out[tmp79 + i_16] = integrands_errors_5[i_16]

            for i_17 in range(modes):
                out[tmp86 + i_17] = integrands_errors_6[i_17]

        weighted_until_1 = twins.choose(tmp112, customers_lemon_period_4, twins.splat(0.0))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_16, tmp87, tmp77, False, twins.splat(0.0), weighted_until_1, cuts_1, 0, integrals_1)
        for k_6 in range(tmp77):
            integrals_1[tmp87 + k_6] = integrals_1[tmp87 + k_6] + twins.magnitude(integrals_1[tmp77 + k_6])

        twins.fill(by_mode_5, modes, 0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)
        tmp122 = twins.log(customers_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(modes):
            at_5[0] = customers_lemon_period_4
            at_5[1] = tmp122
            twins.call(lifetimes[m_1], at_5, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            cumulative_hazards_1[m_1] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)

        # Tabulate mean_changes.
        for u_9 in range(claim_types):
            claim_type_move_here_4 = claim_type_move[u_9]
            tmp123 = claims_per_hazard[u_9] - float(1 - is_counted[claim_type_move_here_4]) * passing_per_hazard[u_9]
            mean_changes_1[claim_type_move_here_4] = mean_changes_1[claim_type_move_here_4] + tmp123 * cumulative_hazards_1[claim_type_mode[u_9]]

        # Tabulate chance.
        for k_7 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect[k_7], last_defect[k_7]):
                tmp124 = 0 < has_defect[d_1]
                tmp125 = twins.splat(0.0)
                if tmp124:
                    tmp125 = defect_fraction[d_1]
                else:
                    tmp125 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp125
            tmp126 = twins.splat(0.0)
            for w_3 in range(first_move[k_7], last_move[k_7]):
                tmp126 = tmp126 + mean_changes_1[w_3]
            tmp127 = twins.exp(-tmp126)
            chance_1[kind_at[k_7]] = chance_1[kind_at[k_7]] + kind_chance_1 * tmp127

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_10 in range(claim_types):
            mean_moves_1[claim_type_move[u_10]] = mean_moves_1[claim_type_move[u_10]] + passing_per_hazard[u_10] * cumulative_hazards_1[claim_type_mode[u_10]]

        # Tabulate chance.
        for k_8 in range(group_kinds):
            first_move_here_1 = first_move[k_8]
            last_move_here_1 = last_move[k_8]
            kind_at_here_1 = kind_at[k_8]
            first_tally_here_5 = first_tally[k_8]
            for c_6 in range(tally_count[k_8]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp128 = kind_at_here_1 + c_6
                for w_4 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp129 = float(tally_size_here_3 - tally_size_here_2) * chance_1[tmp128] * mean_moves_1[w_4] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    chance_1[kind_at_here_1 + step_to_here_1] = chance_1[kind_at_here_1 + step_to_here_1] + tmp129

        # Tabulate chance.
        for e_1 in range(pairs):
            chance_1[pair_to[e_1]] = chance_1[pair_to[e_1]] + chance_1[pair_left[e_1]] * chance_1[pair_right[e_1]]

        twins.fill(others_1, tmp11, 0.0)
        twins.fill(earlier_groups_1, tmp12, 0.0)

        # Tabulate earlier_groups.
        earlier_groups_1[tmp13] = earlier_groups_1[tmp13] + twins.splat(1.0)
        twins.fill(group_visits_1, tmp10, 0.0)

        # Tabulate group_visits.
        for k_9 in range(group_kinds):
            tmp130 = group_of[k_9] * visit_numbers
            first_tally_here_6 = first_tally[k_9]
            joint_at_here_4 = joint_at[k_9]
            tmp131 = float(is_lead[k_9])
            for c_7 in range(tally_count[k_9]):
                group_visits_1[tmp130 + tally_visits[first_tally_here_6 + c_7]] = group_visits_1[tmp130 + tally_visits[first_tally_here_6 + c_7]] + tmp131 * chance_1[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups):
            tmp132 = (1 + g_2) * visit_numbers
            tmp133 = g_2 * visit_numbers
            for n_8 in range(degree[g_2]):
                group_visits_here_2 = group_visits_1[tmp133 + n_8]
                for j_6 in range(visit_numbers - n_8):
                    earlier_groups_1[tmp132 + (n_8 + j_6)] = earlier_groups_1[tmp132 + (n_8 + j_6)] + group_visits_here_2 * earlier_groups_1[tmp133 + j_6]

        twins.fill(later_groups_1, tmp14, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp134 = (tmp13 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups_1[tmp134] = later_groups_1[tmp134] + passes_here_1
            later_groups_1[tmp134 + 1] = later_groups_1[tmp134 + 1] + overruns[j_7] * passes_here_1
            later_groups_1[tmp134 + 2] = later_groups_1[tmp134 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_1 in range(groups):
            tmp135 = tmp16 - r_1
            tmp136 = (1 + r_1) * visit_numbers
            tmp137 = tmp135 * visit_numbers
            tmp138 = r_1 * visit_numbers
            for n_9 in range(degree[tmp135]):
                group_visits_here_3 = group_visits_1[tmp137 + n_9]
                for j_8 in range(visit_numbers - n_9):
                    tmp139 = (tmp136 + j_8) * 3
                    tmp140 = (tmp138 + (n_9 + j_8)) * 3
                    later_groups_1[tmp139] = later_groups_1[tmp139] + group_visits_here_3 * later_groups_1[tmp140]
                    later_groups_1[tmp139 + 1] = later_groups_1[tmp139 + 1] + group_visits_here_3 * later_groups_1[tmp140 + 1]
                    later_groups_1[tmp139 + 2] = later_groups_1[tmp139 + 2] + group_visits_here_3 * later_groups_1[tmp140 + 2]

        # Tabulate others.
        for g_3 in range(groups):
            tmp141 = g_3 * visit_numbers
            tmp142 = (tmp16 - g_3) * visit_numbers
            for n_10 in range(degree[g_3]):
                tmp143 = (tmp141 + n_10) * 3
                tmp144 = tmp143 + 1
                tmp145 = tmp143 + 2
                for j_9 in range(visit_numbers - n_10):
                    earlier_groups_here_1 = earlier_groups_1[tmp141 + j_9]
                    tmp146 = (tmp142 + (n_10 + j_9)) * 3
                    others_1[tmp143] = others_1[tmp143] + earlier_groups_here_1 * later_groups_1[tmp146]
                    others_1[tmp144] = others_1[tmp144] + earlier_groups_here_1 * later_groups_1[tmp146 + 1]
                    others_1[tmp145] = others_1[tmp145] + earlier_groups_here_1 * later_groups_1[tmp146 + 2]

        # Tabulate alive.
        for k_10 in range(group_kinds):
            tmp147 = twins.splat(0.0)
            joint_at_here_5 = joint_at[k_10]
            tmp148 = group_of[k_10] * visit_numbers
            first_tally_here_7 = first_tally[k_10]
            for c_8 in range(tally_count[k_10]):
                tmp149 = chance_1[joint_at_here_5 + c_8] * others_1[(tmp148 + tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp147 = tmp147 + tmp149
            alive[k_10] = tmp147

        tmp150 = twins.log(customers_length)

        # Tabulate new_claims.
        for u_11 in range(claim_types):
            claim_type_mode_here_6 = claim_type_mode[u_11]
            cumulative_hazards_here = cumulative_hazards_1[claim_type_mode_here_6]
            at_6[0] = customers_length
            at_6[1] = tmp150
            twins.call(lifetimes[claim_type_mode_here_6], at_6, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp151 = claims_per_hazard[u_11] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
            new_claims[u_11] = tmp151

        # Tabulate by_mode.
        for u_12 in range(claim_types):
            tmp152 = claim_type_visit[u_12] * ties
            tmp153 = alive[claim_type_kind[u_12]] * new_claims[u_12]
            for n_11 in range(ties):
                tmp154 = tmp152 + n_11
                tied_here_2 = tied[tmp154]
                by_mode_5[tied_here_2] = by_mode_5[tied_here_2] + tmp153 * repair_cost[tied_here_2 * states] * float(fails[tmp154])

        twins.fill(by_mode_6, modes, 0.0)
        twins.fill(new_repairs, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_2 in range(stepped_repairs):
            new_repairs[repaired_stepped_mode[y_2]] = new_repairs[repaired_stepped_mode[y_2]] + new_claims[repairing_claim_type[y_2]]

        twins.fill(earlier_repairs_1, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_3 in range(stepped_repairs):
            repaired_stepped_mode_here_2 = repaired_stepped_mode[y_3]
            stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_2]
            repairing_claim_type_here_2 = repairing_claim_type[y_3]
            first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_2]
            joint_at_here_6 = joint_at[stepped_kind_here_2]
            tmp155 = passing_per_hazard[repairing_claim_type_here_2] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here_2]]
            for c_9 in range(tally_count[stepped_kind_here_2]):
                tmp156 = first_step_here_3 + c_9
                earlier_repairs_1[stepped_at_here_2 + step_to[tmp156]] = earlier_repairs_1[stepped_at_here_2 + step_to[tmp156]] + tmp155 * float(step_fits[tmp156]) * chance_1[joint_at_here_6 + c_9]

        # Tabulate repairs_in_period.
        for r_2 in range(stepped_modes):
            stepped_kind_here_3 = stepped_kind[r_2]
            tmp157 = twins.splat(0.0)
            stepped_at_here_3 = stepped_at[r_2]
            tmp158 = group_of[stepped_kind_here_3] * visit_numbers
            first_tally_here_8 = first_tally[stepped_kind_here_3]
            for c_10 in range(tally_count[stepped_kind_here_3]):
                tmp159 = earlier_repairs_1[stepped_at_here_3 + c_10] * others_1[(tmp158 + tally_visits[first_tally_here_8 + c_10]) * 3]
                tmp157 = tmp157 + tmp159
            repairs_in_period[r_2] = tmp157

        # Tabulate by_mode.
        for r_3 in range(stepped_modes):
            stepped_mode_here_1 = stepped_mode[r_3]
            new_repairs_here = new_repairs[r_3]
            tmp160 = (0.5 * alive[stepped_kind[r_3]] * new_repairs_here + repairs_in_period[r_3]) * repair_cost_step[stepped_mode_here_1]
            by_mode_6[stepped_mode_here_1] = by_mode_6[stepped_mode_here_1] + tmp160 * new_repairs_here

        outlasts_period = twins.splat(0.0)
        tmp161 = twins.exp(tmp97 * customers_length)
        for k_11 in range(first_kinds):
            tmp162 = twins.splat(0.0)
            joint_at_here_7 = joint_at[k_11]
            tmp163 = group_of[k_11] * visit_numbers
            first_tally_here_9 = first_tally[k_11]
            for c_11 in range(tally_count[k_11]):
                tmp164 = chance_1[joint_at_here_7 + c_11] * others_1[(tmp163 + tally_visits[first_tally_here_9 + c_11]) * 3]
                tmp162 = tmp162 + tmp164
            outlasts_period = outlasts_period + tmp162

        tmp165 = customers_discount_rate * outlasts_period

        def integrands_17(x, out):
            x_4 = x[0]
            log_x_1 = x[1]
            twins.fill(by_mode_7, modes, 0.0)

            # Tabulate new_claims.
            for u_13 in range(claim_types):
                claim_type_mode_here_7 = claim_type_mode[u_13]
                cumulative_hazards_here_1 = cumulative_hazards_1[claim_type_mode_here_7]
                at_7[0] = x_4
                at_7[1] = log_x_1
                twins.call(lifetimes[claim_type_mode_here_7], at_7, lifetimes_out_3)
                cumulative_hazard_3 = lifetimes_out_3[0]
                tmp166 = claims_per_hazard[u_13] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
                new_claims_1[u_13] = tmp166

            # Tabulate by_mode.
            for u_14 in range(claim_types):
                tmp167 = claim_type_visit[u_14] * ties
                tmp168 = alive[claim_type_kind[u_14]] * new_claims_1[u_14]
                for n_12 in range(ties):
                    tmp169 = tmp167 + n_12
                    tied_here_3 = tied[tmp169]
                    by_mode_7[tied_here_3] = by_mode_7[tied_here_3] + tmp168 * repair_cost[tied_here_3 * states] * float(fails[tmp169])

            twins.fill(by_mode_8, modes, 0.0)
            twins.fill(new_repairs_1, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_4 in range(stepped_repairs):
                new_repairs_1[repaired_stepped_mode[y_4]] = new_repairs_1[repaired_stepped_mode[y_4]] + new_claims_1[repairing_claim_type[y_4]]

            # Tabulate by_mode.
            for r_4 in range(stepped_modes):
                stepped_mode_here_2 = stepped_mode[r_4]
                new_repairs_here_1 = new_repairs_1[r_4]
                tmp170 = (0.5 * alive[stepped_kind[r_4]] * new_repairs_here_1 + repairs_in_period[r_4]) * repair_cost_step[stepped_mode_here_2]
                by_mode_8[stepped_mode_here_2] = by_mode_8[stepped_mode_here_2] + tmp170 * new_repairs_here_1

            tmp171 = twins.exp(tmp97 * x_4)
            tmp172 = customers_discount_rate * tmp171

            # Tabulate integrands.
            for one_mode_22 in range(modes):
                integrands_8[one_mode_22] = tmp172 * (by_mode_7[one_mode_22] + by_mode_8[one_mode_22])

            tmp173 = tmp165 * (x_4 - customers_lemon_period_4) * tmp171

            # Tabulate integrands.
            for one_mode_23 in range(modes):
                integrands_9[one_mode_23] = tmp173

            for i_18 in range(modes):
                out[i_18] = integrands_8[i_18]

            for i_19 in range(modes):
                out[modes + i_19] = integrands_9[i_19]

            for i_20 in range(modes):
                out[tmp1 + i_20] = integrands_errors_7[i_20]

            for i_21 in range(modes):
                out[tmp2 + i_21] = integrands_errors_8[i_21]

        weighted_until_2 = twins.choose(tmp112, customers_length, customers_lemon_period_4)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_17, tmp88, tmp1, False, customers_lemon_period_4, weighted_until_2, cuts_2, 0, integrals_2)
        for k_12 in range(tmp1):
            integrals_2[tmp88 + k_12] = integrals_2[tmp88 + k_12] + twins.magnitude(integrals_2[tmp1 + k_12])

        customers_extension = extension * speed_4
        tmp174 = twins.less(twins.splat(0.0), customers_extension)
        twins.fill(by_mode_9, modes, 0.0)

        # Tabulate by_mode.
        for u_15 in range(claim_types):
            tmp175 = claim_type_visit[u_15] * ties
            tmp176 = alive[claim_type_kind[u_15]] * new_claims[u_15]
            for n_13 in range(ties):
                tmp177 = tmp175 + n_13
                tied_here_4 = tied[tmp177]
                by_mode_9[tied_here_4] = by_mode_9[tied_here_4] + tmp176 * extension_repair_cost[tied_here_4 * states] * float(fails[tmp177])

        twins.fill(by_mode_10, modes, 0.0)

        # Tabulate by_mode.
        for r_5 in range(stepped_modes):
            stepped_mode_here_3 = stepped_mode[r_5]
            new_repairs_here_2 = new_repairs[r_5]
            tmp178 = (0.5 * alive[stepped_kind[r_5]] * new_repairs_here_2 + repairs_in_period[r_5]) * extension_cost_step[stepped_mode_here_3]
            by_mode_10[stepped_mode_here_3] = by_mode_10[stepped_mode_here_3] + tmp178 * new_repairs_here_2

        twins.fill(by_mode_11, modes, 0.0)
        tmp179 = customers_extension + customers_length
        tmp180 = twins.log(tmp179)

        # Tabulate new_claims.
        for u_16 in range(claim_types):
            claim_type_mode_here_8 = claim_type_mode[u_16]
            cumulative_hazards_here_2 = cumulative_hazards_1[claim_type_mode_here_8]
            at_8[0] = tmp179
            at_8[1] = tmp180
            twins.call(lifetimes[claim_type_mode_here_8], at_8, lifetimes_out_4)
            cumulative_hazard_4 = lifetimes_out_4[0]
            tmp181 = claims_per_hazard[u_16] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
            new_claims_2[u_16] = tmp181

        # Tabulate by_mode.
        for u_17 in range(claim_types):
            tmp182 = claim_type_visit[u_17] * ties
            tmp183 = alive[claim_type_kind[u_17]] * new_claims_2[u_17]
            for n_14 in range(ties):
                tmp184 = tmp182 + n_14
                tied_here_5 = tied[tmp184]
                by_mode_11[tied_here_5] = by_mode_11[tied_here_5] + tmp183 * extension_repair_cost[tied_here_5 * states] * float(fails[tmp184])

        twins.fill(by_mode_12, modes, 0.0)
        twins.fill(new_repairs_2, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_5 in range(stepped_repairs):
            new_repairs_2[repaired_stepped_mode[y_5]] = new_repairs_2[repaired_stepped_mode[y_5]] + new_claims_2[repairing_claim_type[y_5]]

        # Tabulate by_mode.
        for r_6 in range(stepped_modes):
            stepped_mode_here_4 = stepped_mode[r_6]
            new_repairs_here_3 = new_repairs_2[r_6]
            tmp185 = (0.5 * alive[stepped_kind[r_6]] * new_repairs_here_3 + repairs_in_period[r_6]) * extension_cost_step[stepped_mode_here_4]
            by_mode_12[stepped_mode_here_4] = by_mode_12[stepped_mode_here_4] + tmp185 * new_repairs_here_3

        tmp186 = twins.exp(-tmp179 * customers_discount_rate)
        twins.fill(by_mode_13, modes, 0.0)

        # Tabulate by_mode.
        for u_18 in range(claim_types):
            tmp187 = claim_type_visit[u_18] * ties
            tmp188 = alive[claim_type_kind[u_18]] * new_claims[u_18]
            for n_15 in range(ties):
                tmp189 = tmp187 + n_15
                tied_here_6 = tied[tmp189]
                by_mode_13[tied_here_6] = by_mode_13[tied_here_6] + tmp188 * extension_repair_cost[tied_here_6 * states] * float(fails[tmp189])

        twins.fill(by_mode_14, modes, 0.0)

        # Tabulate by_mode.
        for r_7 in range(stepped_modes):
            stepped_mode_here_5 = stepped_mode[r_7]
            new_repairs_here_4 = new_repairs[r_7]
            tmp190 = (0.5 * alive[stepped_kind[r_7]] * new_repairs_here_4 + repairs_in_period[r_7]) * extension_cost_step[stepped_mode_here_5]
            by_mode_14[stepped_mode_here_5] = by_mode_14[stepped_mode_here_5] + tmp190 * new_repairs_here_4


        def integrands_18(x, out):
            x_5 = x[0]
            log_x_2 = x[1]
            twins.fill(by_mode_15, modes, 0.0)

            # Tabulate new_claims.
            for u_19 in range(claim_types):
                claim_type_mode_here_9 = claim_type_mode[u_19]
                cumulative_hazards_here_3 = cumulative_hazards_1[claim_type_mode_here_9]
                at_9[0] = x_5
                at_9[1] = log_x_2
                twins.call(lifetimes[claim_type_mode_here_9], at_9, lifetimes_out_5)
                cumulative_hazard_5 = lifetimes_out_5[0]
                tmp191 = claims_per_hazard[u_19] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, twins.splat(0.0))
                new_claims_3[u_19] = tmp191

            # Tabulate by_mode.
            for u_20 in range(claim_types):
                tmp192 = claim_type_visit[u_20] * ties
                tmp193 = alive[claim_type_kind[u_20]] * new_claims_3[u_20]
                for n_16 in range(ties):
                    tmp194 = tmp192 + n_16
                    tied_here_7 = tied[tmp194]
                    by_mode_15[tied_here_7] = by_mode_15[tied_here_7] + tmp193 * extension_repair_cost[tied_here_7 * states] * float(fails[tmp194])

            twins.fill(by_mode_16, modes, 0.0)
            twins.fill(new_repairs_3, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_6 in range(stepped_repairs):
                new_repairs_3[repaired_stepped_mode[y_6]] = new_repairs_3[repaired_stepped_mode[y_6]] + new_claims_3[repairing_claim_type[y_6]]

            # Tabulate by_mode.
            for r_8 in range(stepped_modes):
                stepped_mode_here_6 = stepped_mode[r_8]
                new_repairs_here_5 = new_repairs_3[r_8]
                tmp195 = (0.5 * alive[stepped_kind[r_8]] * new_repairs_here_5 + repairs_in_period[r_8]) * extension_cost_step[stepped_mode_here_6]
                by_mode_16[stepped_mode_here_6] = by_mode_16[stepped_mode_here_6] + tmp195 * new_repairs_here_5

            tmp196 = twins.exp(tmp97 * x_5)
            tmp197 = customers_discount_rate * tmp196

            # Tabulate integrands.
            for one_mode_24 in range(modes):
                tmp198 = by_mode_15[one_mode_24] + by_mode_16[one_mode_24] - by_mode_13[one_mode_24] - by_mode_14[one_mode_24]
                integrands_10[one_mode_24] = tmp197 * tmp198

            tmp199 = tmp165 * (x_5 - customers_length) * tmp196

            # Tabulate integrands.
            for one_mode_25 in range(modes):
                integrands_11[one_mode_25] = tmp199

            for i_22 in range(modes):
                out[i_22] = integrands_10[i_22]

            for i_23 in range(modes):
                out[modes + i_23] = integrands_11[i_23]

            for i_24 in range(modes):
                out[tmp1 + i_24] = integrands_errors_9[i_24]

            for i_25 in range(modes):
                out[tmp2 + i_25] = integrands_errors_10[i_25]

        weighted_until_3 = twins.choose(tmp112, tmp179, customers_length)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_18, tmp88, tmp1, False, customers_length, weighted_until_3, cuts_3, 0, integrals_3)
        for k_13 in range(tmp1):
            integrals_3[tmp88 + k_13] = integrals_3[tmp88 + k_13] + twins.magnitude(integrals_3[tmp1 + k_13])

        tmp200 = tmp91 & tmp112
        tmp201 = customers_extension * outlasts_period * tmp186
        tmp202 = twins.curve_value(rewards, 1, customers_lemon_period_4) * tmp102 + tmp113 * outlasts_period * tmp161
        tmp203 = outlasts_period * tmp186
        tmp204 = twins.curve_value(rewards, 0, customers_lemon_period_4)
        tmp205 = tmp204 * tmp102
        cycles = twins.splat(0.0)
        reward_refunds = refund_chance * tmp204
        tmp206 = reward_refunds + outlasts_period
        tmp207 = twins.splat(1.0) / tmp206
        if tmp90:
            cycles = tmp207
        else:
            cycles = twins.splat(1.0)

        # Tabulate integrands.
        for one_mode_26 in range(modes):
            tmp208 = twins.curve_value(rewards, 2 + one_mode_26, customers_lemon_period_4)
            reward_salvage = salvage_here * (tmp102 * tmp208 + integrals[one_mode_26])
            tmp209 = modes + one_mode_26
            reward_refund_cost = tmp82 * (tmp114 * tmp208 + integrals[tmp209])
            tmp210 = tmp83 + one_mode_26
            reward_replacement_cost = tmp84 * (tmp115 * tmp208 + integrals[tmp210])
            reward_long_repair_cost = tmp102 * twins.curve_value(rewards, tmp17 + one_mode_26, customers_lemon_period_4) + integrals_1[one_mode_26]
            tmp211 = tmp161 * (by_mode_5[one_mode_26] + by_mode_6[one_mode_26]) + tmp102 * twins.curve_value(rewards, tmp85 + one_mode_26, customers_lemon_period_4)
            reward_repair_cost = tmp211 + integrals_1[tmp209] + integrals_2[one_mode_26]
            tmp212 = by_mode_11[one_mode_26] + by_mode_12[one_mode_26] - by_mode_9[one_mode_26] - by_mode_10[one_mode_26]
            reward_extension_cost = twins.choose(tmp174, tmp186 * tmp212 + integrals_3[one_mode_26], twins.splat(0.0))
            reward_discounted_length = tmp202 + integrals_1[tmp210] + integrals_2[tmp209] + twins.choose(tmp174, tmp201 + integrals_3[tmp209], twins.splat(0.0))
            reward_discounted_refunds = refund_chance * (tmp205 + integrals_1[tmp92 + one_mode_26])
            discounted_cycles = twins.choose(tmp200, twins.splat(1.0) / (tmp203 + customers_discount_rate * reward_discounted_length + reward_discounted_refunds), cycles)
            expected_cost_1 = (reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage) * discounted_cycles
            integrands[one_mode_26] = density * expected_cost_1

        twins.fill(by_mode_17, modes, 0.0)

        # Tabulate by_mode.
        for u_21 in range(claim_types):
            tmp213 = claim_type_visit[u_21] * ties
            tmp214 = alive[claim_type_kind[u_21]] * new_claims[u_21]
            for n_17 in range(ties):
                tmp215 = tmp213 + n_17
                by_mode_17[tied[tmp215]] = by_mode_17[tied[tmp215]] + tmp214 * float(fails[tmp215])

        twins.fill(by_mode_18, modes, 0.0)

        # Tabulate by_mode.
        for u_22 in range(claim_types):
            tmp216 = claim_type_visit[u_22] * ties
            tmp217 = alive[claim_type_kind[u_22]] * new_claims[u_22]
            for n_18 in range(ties):
                tmp218 = tmp216 + n_18
                by_mode_18[tied[tmp218]] = by_mode_18[tied[tmp218]] + tmp217 * float(fails[tmp218])

        twins.fill(by_mode_19, modes, 0.0)

        # Tabulate by_mode.
        for u_23 in range(claim_types):
            tmp219 = claim_type_visit[u_23] * ties
            tmp220 = alive[claim_type_kind[u_23]] * new_claims_2[u_23]
            for n_19 in range(ties):
                tmp221 = tmp219 + n_19
                by_mode_19[tied[tmp221]] = by_mode_19[tied[tmp221]] + tmp220 * float(fails[tmp221])

        tmp222 = density * cycles

        # Tabulate integrands.
        for one_mode_27 in range(modes):
            reward_repairs = by_mode_17[one_mode_27] + twins.curve_value(rewards, tmp94 + one_mode_27, customers_lemon_period_4) + twins.choose(tmp174, by_mode_19[one_mode_27] - by_mode_18[one_mode_27], twins.splat(0.0))
            integrands_12[one_mode_27] = tmp222 * reward_repairs

        # Tabulate integrands.
        for one_mode_28 in range(modes):
            reward_lemons = twins.curve_value(rewards, 2 + one_mode_28, customers_lemon_period_4)
            integrands_13[one_mode_28] = density * reward_lemons

        tmp223 = twins.curve_error(rewards, 0, customers_lemon_period_4)
        tmp224 = twins.carry(tmp102, tmp223)
        tmp225 = twins.carry(tmp102, twins.curve_error(rewards, 1, customers_lemon_period_4))
        cycles_error = twins.splat(0.0)
        reward_refunds_error = twins.carry(refund_chance, tmp223)
        tmp226 = twins.carry(-tmp207 / tmp206, reward_refunds_error)
        if tmp90:
            cycles_error = tmp226
        else:
            cycles_error = twins.splat(0.0)

        # Tabulate integrands_errors.
        for one_mode_29 in range(modes):
            tmp227 = 2 + one_mode_29
            tmp228 = twins.curve_value(rewards, tmp227, customers_lemon_period_4)
            reward_salvage_1 = salvage_here * (tmp102 * tmp228 + integrals[one_mode_29])
            tmp229 = modes + one_mode_29
            reward_refund_cost_1 = tmp82 * (tmp114 * tmp228 + integrals[tmp229])
            tmp230 = tmp83 + one_mode_29
            reward_replacement_cost_1 = tmp84 * (tmp115 * tmp228 + integrals[tmp230])
            tmp231 = tmp17 + one_mode_29
            reward_long_repair_cost_1 = tmp102 * twins.curve_value(rewards, tmp231, customers_lemon_period_4) + integrals_1[one_mode_29]
            tmp232 = tmp85 + one_mode_29
            tmp233 = tmp161 * (by_mode_5[one_mode_29] + by_mode_6[one_mode_29]) + tmp102 * twins.curve_value(rewards, tmp232, customers_lemon_period_4)
            reward_repair_cost_1 = tmp233 + integrals_1[tmp229] + integrals_2[one_mode_29]
            tmp234 = by_mode_11[one_mode_29] + by_mode_12[one_mode_29] - by_mode_9[one_mode_29] - by_mode_10[one_mode_29]
            reward_extension_cost_1 = twins.choose(tmp174, tmp186 * tmp234 + integrals_3[one_mode_29], twins.splat(0.0))
            reward_discounted_length_1 = tmp202 + integrals_1[tmp230] + integrals_2[tmp229] + twins.choose(tmp174, tmp201 + integrals_3[tmp229], twins.splat(0.0))
            tmp235 = tmp92 + one_mode_29
            reward_discounted_refunds_1 = refund_chance * (tmp205 + integrals_1[tmp235])
            tmp236 = tmp203 + customers_discount_rate * reward_discounted_length_1 + reward_discounted_refunds_1
            tmp237 = twins.splat(1.0) / tmp236
            reward_discounted_refunds_error = twins.carry(refund_chance, tmp224 + integrals_1[tmp87 + tmp235])
            tmp238 = tmp88 + tmp229
            reward_discounted_length_error = tmp225 + integrals_1[tmp87 + tmp230] + integrals_2[tmp238] + twins.choose(tmp174, integrals_3[tmp238], twins.splat(0.0))
            discounted_cycles_error = twins.choose(tmp200, twins.carry(-tmp237 / tmp236, reward_discounted_refunds_error + twins.carry(customers_discount_rate, reward_discounted_length_error)), cycles_error)
            discounted_cycles_1 = twins.choose(tmp200, tmp237, cycles)
            reward_long_repair_cost_error = integrals_1[tmp87 + one_mode_29] + twins.carry(tmp102, twins.curve_error(rewards, tmp231, customers_lemon_period_4))
            tmp239 = tmp88 + one_mode_29
            reward_repair_cost_error = integrals_1[tmp87 + tmp229] + integrals_2[tmp239] + twins.carry(tmp102, twins.curve_error(rewards, tmp232, customers_lemon_period_4))
            reward_extension_cost_error = twins.choose(tmp174, integrals_3[tmp239], twins.splat(0.0))
            tmp240 = twins.curve_error(rewards, tmp227, customers_lemon_period_4)
            reward_refund_cost_error = twins.carry(tmp82, integrals[tmp80 + tmp229] + twins.carry(tmp114, tmp240))
            reward_replacement_cost_error = twins.carry(tmp84, integrals[tmp80 + tmp230] + twins.carry(tmp115, tmp240))
            reward_salvage_error = twins.carry(salvage_here, integrals[tmp80 + one_mode_29] + twins.carry(tmp102, tmp240))
            expected_cost_error = twins.carry(reward_refund_cost_1 + reward_replacement_cost_1 + reward_long_repair_cost_1 + reward_repair_cost_1 + reward_extension_cost_1 - reward_salvage_1, discounted_cycles_error) + twins.carry(discounted_cycles_1, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
            integrands_errors_11[one_mode_29] = twins.carry(density, expected_cost_error)

        # Tabulate integrands_errors.
        for one_mode_30 in range(modes):
            tmp241 = tmp94 + one_mode_30
            reward_repairs_1 = by_mode_17[one_mode_30] + twins.curve_value(rewards, tmp241, customers_lemon_period_4) + twins.choose(tmp174, by_mode_19[one_mode_30] - by_mode_18[one_mode_30], twins.splat(0.0))
            reward_repairs_error = twins.curve_error(rewards, tmp241, customers_lemon_period_4)
            integrands_errors_12[one_mode_30] = twins.carry(density * reward_repairs_1, cycles_error) + twins.carry(tmp222, reward_repairs_error)

        # Tabulate integrands_errors.
        for one_mode_31 in range(modes):
            reward_lemons_error = twins.curve_error(rewards, 2 + one_mode_31, customers_lemon_period_4)
            integrands_errors_13[one_mode_31] = twins.carry(density, reward_lemons_error)

        for i_26 in range(modes):
            out[i_26] = integrands[i_26]

        for i_27 in range(modes):
            out[modes + i_27] = integrands_12[i_27]

        for i_28 in range(modes):
            out[tmp1 + i_28] = integrands_13[i_28]

        for i_29 in range(modes):
            out[tmp2 + i_29] = integrands_errors_11[i_29]

        for i_30 in range(modes):
            out[tmp77 + i_30] = integrands_errors_12[i_30]

        for i_31 in range(modes):
            out[tmp78 + i_31] = integrands_errors_13[i_31]

    cuts_4 = twins.buffer(work, 5)
    rates_out = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    tmp242 = usage_limit / free_period
    tmp243 = twins.log(tmp242)
    at_10[0] = tmp242
    at_10[1] = tmp243
    tmp244 = rates[0]
    twins.call(tmp244, at_10, rates_out)
    cumulative_hazard_6 = rates_out[0]
    rates_out_1 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    tmp245 = lemon_usage_limit / lemon_period
    tmp246 = twins.log(tmp245)
    at_11[0] = tmp245
    at_11[1] = tmp246
    twins.call(tmp244, at_11, rates_out_1)
    cumulative_hazard_7 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)
    tmp247 = usage_limit / lemon_period
    tmp248 = twins.log(tmp247)
    at_12[0] = tmp247
    at_12[1] = tmp248
    twins.call(tmp244, at_12, rates_out_2)
    cumulative_hazard_8 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_13 = twins.buffer(work, 2)
    tmp249 = usage_offset / lemon_period
    tmp250 = twins.log(tmp249)
    at_13[0] = tmp249
    at_13[1] = tmp250
    twins.call(tmp244, at_13, rates_out_3)
    cumulative_hazard_9 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_14 = twins.buffer(work, 2)
    tmp251 = usage_limit / length
    tmp252 = twins.log(tmp251)
    at_14[0] = tmp251
    at_14[1] = tmp252
    twins.call(tmp244, at_14, rates_out_4)
    cumulative_hazard_10 = rates_out_4[0]
    cuts_4[0] = twins.normal_tail_at(-cumulative_hazard_6)
    cuts_4[1] = twins.normal_tail_at(-cumulative_hazard_7)
    cuts_4[2] = twins.normal_tail_at(-cumulative_hazard_8)
    cuts_4[3] = twins.normal_tail_at(-cumulative_hazard_9)
    cuts_4[4] = twins.normal_tail_at(-cumulative_hazard_10)
    integrals_4 = twins.buffer(work, tmp81)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_14, tmp80, tmp2, True, lowest_score, highest_score, cuts_4, 5, integrals_4)
    for k_14 in range(tmp2):
        integrals_4[tmp80 + k_14] = integrals_4[tmp80 + k_14] + twins.magnitude(integrals_4[tmp2 + k_14])

    # Tabulate expected_cost.
    for one_mode_32 in range(modes):
        expected_cost[one_mode_32] = integrals_4[one_mode_32]

    repairs = twins.buffer(work, modes)

    # Tabulate repairs.
    for one_mode_33 in range(modes):
        repairs[one_mode_33] = integrals_4[modes + one_mode_33]

    lemon_probability = twins.buffer(work, modes)

    # Tabulate lemon_probability.
    for one_mode_34 in range(modes):
        lemon_probability[one_mode_34] = integrals_4[tmp83 + one_mode_34]

    # Return the values.
    values.expected_cost = expected_cost
    values.repairs = repairs
    values.lemon_probability = lemon_probability

    # Bounds on their errors.
    expected_cost_errors = twins.buffer(work, modes)

    # Tabulate expected_cost_errors.
    for one_mode_35 in range(modes):
        expected_cost_errors[one_mode_35] = integrals_4[tmp80 + one_mode_35]

    repairs_errors = twins.buffer(work, modes)

    # Tabulate repairs_errors.
    for one_mode_36 in range(modes):
        repairs_errors[one_mode_36] = integrals_4[tmp80 + (modes + one_mode_36)]

    lemon_probability_errors = twins.buffer(work, modes)

    # Tabulate lemon_probability_errors.
    for one_mode_37 in range(modes):
        lemon_probability_errors[one_mode_37] = integrals_4[tmp80 + (tmp83 + one_mode_37)]

    # Return the errors.
    errors.expected_cost = expected_cost_errors
    errors.repairs = repairs_errors
    errors.lemon_probability = lemon_probability_errors


customers = runtime.Kernel(
    module=__name__,
    name="customers",
    twin=_customers,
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
        'defect_fraction': ('defects',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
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
        'rate_at': (1,),
        'rates': (1,),
    },
    outputs={
        'expected_cost': ('modes',),
        'repairs': ('modes',),
        'lemon_probability': ('modes',),
    },
    driver_depth=2,
)
