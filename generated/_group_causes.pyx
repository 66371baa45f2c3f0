# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef Curve* (*accumulate_type)(Work*, Closure, whole, lanes, lanes) noexcept nogil
cdef accumulate_type accumulate
ctypedef lanes (*curve_value_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_value_type curve_value
ctypedef lanes (*curve_error_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_error_type curve_error


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]
    global accumulate
    accumulate = <accumulate_type><size_t>library.addresses["accumulate"]
    global curve_value
    curve_value = <curve_value_type><size_t>library.addresses["curve_value"]
    global curve_error
    curve_error = <curve_error_type><size_t>library.addresses["curve_error"]


# ---- cycle ----

cdef struct cycle_outputs:
    const lanes* expected_cost
    const lanes* repairs
    const lanes* lemon_probability


cdef struct cycle_frame:  # what the callbacks share with the kernel
    whole claim_types
    whole first_kinds
    whole group_kinds
    whole groups
    whole modes
    whole moves
    whole pairs
    whole places
    whole states
    whole stepped_modes
    whole stepped_places
    whole stepped_repairs
    whole ties
    whole visit_numbers
    const whole* claim_type_kind
    const whole* claim_type_mode
    const whole* claim_type_move
    const whole* claim_type_visit
    const whole* degree
    const whole* fails
    const whole* first_defect
    const whole* first_move
    const whole* first_step
    const whole* first_tally
    const whole* group_of
    const whole* has_defect
    const whole* is_counted
    const whole* is_lead
    const whole* joint_at
    const whole* kind_at
    const whole* last_defect
    const whole* last_move
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* repaired_stepped_mode
    const whole* repairing_claim_type
    const whole* step_fits
    const whole* step_to
    const whole* stepped_at
    const whole* stepped_kind
    const whole* stepped_mode
    const whole* tally_count
    const whole* tally_size
    const whole* tally_visits
    const whole* tied
    lanes discount_rate
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    lanes overrun_mark
    lanes passed_mark
    lanes too_many_mark
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* repair_cost
    const lanes* repair_cost_step
    const Closure* lifetimes
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out
    lanes* mean_moves
    whole tmp7
    whole tmp8
    lanes* others
    whole tmp9
    lanes* earlier_groups
    whole tmp10
    lanes* group_visits
    whole tmp11
    lanes* later_groups
    lanes* passes
    whole tmp13
    lanes* lemons_by_mode
    lanes* by_mode
    lanes* long_repair_cost_by_mode
    lanes* by_mode_1
    lanes* repair_cost_by_mode
    lanes* by_mode_2
    lanes* by_mode_3
    lanes* earlier_repairs
    lanes* repairs_by_mode
    lanes* by_mode_4
    whole tmp14
    whole tmp15
    whole tmp16
    Curve* rewards
    lanes tmp107
    whole tmp108
    whole tmp109
    lanes* integrands
    lanes* integrands_1
    lanes share_slope
    lanes tmp111
    lanes tmp112
    lanes tmp113
    lanes* integrands_2
    lanes* integrands_errors
    lanes* integrands_errors_1
    lanes* integrands_errors_2
    whole tmp114
    whole tmp115
    whole tmp116
    lanes* integrands_4
    lanes* integrands_5
    whole tmp145
    lanes* integrands_6
    lanes* integrands_7
    lanes* integrands_errors_3
    lanes* integrands_errors_4
    lanes* integrands_errors_5
    lanes* integrands_errors_6
    whole tmp146
    lanes* alive
    lanes* cumulative_hazards_1
    lanes* repairs_in_period
    lanes* integrands_9
    lanes* by_mode_7
    lanes* new_claims_1
    lanes* lifetimes_out_3
    lanes* by_mode_8
    lanes* new_repairs_1
    lanes* integrands_10
    lanes tmp203
    lanes* integrands_errors_7
    lanes* integrands_errors_8
    lanes* integrands_12
    lanes* by_mode_13
    lanes* by_mode_14
    lanes* by_mode_15
    lanes* new_claims_3
    lanes* lifetimes_out_5
    lanes* by_mode_16
    lanes* new_repairs_3
    lanes* integrands_13
    lanes* integrands_errors_9
    lanes* integrands_errors_10


cdef void cycle_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] in_service_by_node, all_lemons_rate_by_node, value_by_node, value_by_node_1
    cdef lanes[MOST_NODES] value_by_node_2, value_by_node_3, value_by_node_4, value_by_node_5
    cdef lanes[MOST_NODES] value_by_node_6
    cdef whole node, m, u_2, claim_type_move_here, claim_type_mode_here, k, kind_at_here, d, w
    cdef whole u_3, claim_type_move_here_1, claim_type_mode_here_1, k_1, first_move_here
    cdef whole last_move_here, kind_at_here_1, first_tally_here, c, tally_size_here, tmp21
    cdef whole w_1, step_to_here, tmp22, tally_size_here_1, e, pair_to_here, pair_left_here
    cdef whole pair_right_here, k_2, tmp27, first_tally_here_1, joint_at_here, c_1, tmp29
    cdef whole tmp30, g, tmp31, tmp32, n_2, tmp33, j_2, tmp34, tmp35, j_3, tmp37, tmp38, tmp40
    cdef whole r, tmp42, tmp43, tmp44, tmp45, n_3, tmp46, j_4, tmp47, tmp48, tmp49, tmp50
    cdef whole tmp51, tmp52, g_1, tmp53, tmp54, n_4, tmp55, tmp56, tmp57, j_5, tmp58, tmp59
    cdef whole tmp60, tmp61, k_3, tally_count_here, joint_at_here_1, tmp62, first_tally_here_2
    cdef whole w_2, first_step_here, c_2, step_fits_here, tmp63, tmp64, tmp66, tmp68, u_4
    cdef whole claim_type_mode_here_2, claim_type_move_here_2, k_4, joint_at_here_2, tmp72
    cdef whole first_tally_here_3, c_3, tmp73, tmp74, u_5, claim_type_mode_here_3
    cdef whole claim_type_move_here_3, one_mode, u_6, tmp79, claim_type_mode_here_4
    cdef whole claim_type_move_here_4, n_5, tmp81, tied_here, one_mode_1, u_7, tmp83
    cdef whole claim_type_mode_here_5, claim_type_move_here_5, n_6, tmp86, tied_here_1, y
    cdef whole repaired_stepped_mode_here, stepped_kind_here, repairing_claim_type_here
    cdef whole first_step_here_1, stepped_at_here, joint_at_here_3, claim_type_mode_here_6
    cdef whole c_4, tmp88, tmp89, tmp90, y_1, repaired_stepped_mode_here_1, stepped_mode_here
    cdef whole repairing_claim_type_here_1, claim_type_mode_here_7, stepped_kind_here_1
    cdef whole first_step_here_2, stepped_at_here_1, tmp92, first_tally_here_4, c_5, tmp93
    cdef whole tmp94, one_mode_2, u_8, tmp98, claim_type_mode_here_8, claim_type_move_here_6
    cdef whole n_7, tmp101, tied_here_2, one_mode_3, i, tmp103, i_1, tmp104, i_2, tmp105, i_3
    cdef whole tmp106
    cdef lanes cumulative_hazard, hazard, tmp17, kind_chance, tmp19, tmp20
    cdef lanes passing_per_hazard_here, tmp24, tmp25, tmp26, tmp36, passes_here, tmp39, tmp41
    cdef lanes group_visits_here, earlier_groups_here, chance_here, tmp69, mode_overruns_here
    cdef lanes claims_per_hazard_here, tmp70, tmp71, tmp75, mode_overruns_here_1, tmp76
    cdef lanes claims_per_hazard_here_1, repaired_here, tmp77, tmp78, lemons_rate
    cdef lanes mode_overruns_here_2, claims_per_hazard_here_2, tmp80, long_repair_cost_here
    cdef lanes long_repair_cost_rate, tmp84, tmp85, repair_cost_here
    cdef lanes passing_per_hazard_here_1, tmp96, tmp97, rising_cost_rate, repair_cost_rate
    cdef lanes tmp99, tmp100, repairs_rate, all_lemons_rate, in_service
    cdef bint tmp18
    cdef double tmp23, tmp28, tmp65, tmp67, tmp82, tmp87, tmp91, tmp95, tmp102

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    fill(frame.chance, frame.places * nodes, 0.0)
    for node in range(nodes):
        all_lemons_rate_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance[node] += splat(1.0)

    fill(frame.mean_changes, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out[node]
            frame.cumulative_hazards[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_changes.
    for u_2 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_2]
        tmp17 = frame.claims_per_hazard[u_2] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_2]
        claim_type_mode_here = frame.claim_type_mode[u_2]
        for node in range(nodes):
            frame.mean_changes[claim_type_move_here * nodes + node] += tmp17 * frame.cumulative_hazards[claim_type_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_at_here = frame.kind_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp18 = 0 < frame.has_defect[d]
            tmp19 = splat(0.0)
            if tmp18:
                tmp19 = frame.defect_fraction[d]
            else:
                tmp19 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp19
        for node in range(nodes):
            value_by_node[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            for node in range(nodes):
                value_by_node[node] += frame.mean_changes[w * nodes + node]
        for node in range(nodes):
            tmp20 = exp(-value_by_node[node])
            frame.chance[kind_at_here * nodes + node] += kind_chance * tmp20

    fill(frame.mean_moves, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_3 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_3]
        passing_per_hazard_here = frame.passing_per_hazard[u_3]
        claim_type_mode_here_1 = frame.claim_type_mode[u_3]
        for node in range(nodes):
            frame.mean_moves[claim_type_move_here_1 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards[claim_type_mode_here_1 * nodes + node]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        kind_at_here_1 = frame.kind_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp21 = kind_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp22 = kind_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp23 = <double>(tally_size_here_1 - tally_size_here)
                tmp24 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp25 = tmp23 * frame.chance[tmp21 * nodes + node] * frame.mean_moves[w_1 * nodes + node]
                    frame.chance[tmp22 * nodes + node] += tmp25 * tmp24

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp26 = frame.chance[pair_left_here * nodes + node] * frame.chance[pair_right_here * nodes + node]
            frame.chance[pair_to_here * nodes + node] += tmp26

    fill(frame.others, frame.tmp8 * nodes, 0.0)
    fill(frame.earlier_groups, frame.tmp9 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups[frame.tmp10 * nodes + node] += splat(1.0)

    fill(frame.group_visits, frame.tmp7 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp27 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp28 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp29 = tmp27 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp30 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits[tmp29 * nodes + node] += tmp28 * frame.chance[tmp30 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp31 = (1 + g) * frame.visit_numbers
        tmp32 = g * frame.visit_numbers
        for n_2 in range(frame.degree[g]):
            tmp33 = tmp32 + n_2
            for j_2 in range(frame.visit_numbers - n_2):
                tmp34 = tmp31 + (n_2 + j_2)
                tmp35 = tmp32 + j_2
                for node in range(nodes):
                    tmp36 = frame.group_visits[tmp33 * nodes + node] * frame.earlier_groups[tmp35 * nodes + node]
                    frame.earlier_groups[tmp34 * nodes + node] += tmp36

    fill(frame.later_groups, frame.tmp11 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp37 = (frame.tmp10 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp38 = tmp37 + 1
        tmp39 = frame.overruns[j_3] * passes_here
        tmp40 = tmp37 + 2
        tmp41 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups[tmp37 * nodes + node] += passes_here
            frame.later_groups[tmp38 * nodes + node] += tmp39
            frame.later_groups[tmp40 * nodes + node] += tmp41

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp42 = frame.tmp13 - r
        tmp43 = (1 + r) * frame.visit_numbers
        tmp44 = tmp42 * frame.visit_numbers
        tmp45 = r * frame.visit_numbers
        for n_3 in range(frame.degree[tmp42]):
            tmp46 = tmp44 + n_3
            for j_4 in range(frame.visit_numbers - n_3):
                tmp47 = (tmp43 + j_4) * 3
                tmp48 = (tmp45 + (n_3 + j_4)) * 3
                tmp49 = tmp47 + 1
                tmp50 = tmp48 + 1
                tmp51 = tmp47 + 2
                tmp52 = tmp48 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits[tmp46 * nodes + node]
                    frame.later_groups[tmp47 * nodes + node] += group_visits_here * frame.later_groups[tmp48 * nodes + node]
                    frame.later_groups[tmp49 * nodes + node] += group_visits_here * frame.later_groups[tmp50 * nodes + node]
                    frame.later_groups[tmp51 * nodes + node] += group_visits_here * frame.later_groups[tmp52 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp53 = g_1 * frame.visit_numbers
        tmp54 = (frame.tmp13 - g_1) * frame.visit_numbers
        for n_4 in range(frame.degree[g_1]):
            tmp55 = (tmp53 + n_4) * 3
            tmp56 = tmp55 + 1
            tmp57 = tmp55 + 2
            for j_5 in range(frame.visit_numbers - n_4):
                tmp58 = tmp53 + j_5
                tmp59 = (tmp54 + (n_4 + j_5)) * 3
                tmp60 = tmp59 + 1
                tmp61 = tmp59 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups[tmp58 * nodes + node]
                    frame.others[tmp55 * nodes + node] += earlier_groups_here * frame.later_groups[tmp59 * nodes + node]
                    frame.others[tmp56 * nodes + node] += earlier_groups_here * frame.later_groups[tmp60 * nodes + node]
                    frame.others[tmp57 * nodes + node] += earlier_groups_here * frame.later_groups[tmp61 * nodes + node]

    # Tabulate verdicts.
    for k_3 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_3]
        joint_at_here_1 = frame.joint_at[k_3]
        tmp62 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for w_2 in range(frame.first_move[k_3], frame.last_move[k_3]):
            first_step_here = frame.first_step[w_2]
            for c_2 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here + c_2]
                tmp63 = joint_at_here_1 + c_2
                tmp64 = (tmp62 + frame.tally_visits[first_tally_here_2 + c_2]) * 3
                tmp65 = <double>(1 - step_fits_here)
                tmp66 = tmp64 + 1
                tmp67 = <double>step_fits_here
                tmp68 = tmp64 + 2
                for node in range(nodes):
                    chance_here = frame.chance[tmp63 * nodes + node]
                    frame.too_many[w_2 * nodes + node] += tmp65 * chance_here * frame.others[tmp64 * nodes + node]
                    tmp69 = tmp67 * chance_here
                    frame.too_long[w_2 * nodes + node] += tmp69 * frame.others[tmp66 * nodes + node]
                    frame.repaired[w_2 * nodes + node] += tmp69 * frame.others[tmp68 * nodes + node]

    for u_4 in range(frame.claim_types):
        claim_type_mode_here_2 = frame.claim_type_mode[u_4]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_2]
        claim_type_move_here_2 = frame.claim_type_move[u_4]
        claims_per_hazard_here = frame.claims_per_hazard[u_4]
        for node in range(nodes):
            tmp70 = mode_overruns_here * frame.repaired[claim_type_move_here_2 * nodes + node] + frame.too_many[claim_type_move_here_2 * nodes + node]
            tmp71 = (tmp70 + frame.too_long[claim_type_move_here_2 * nodes + node]) * claims_per_hazard_here * frame.hazards[claim_type_mode_here_2 * nodes + node]
            all_lemons_rate_by_node[node] += tmp71

    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    for k_4 in range(frame.first_kinds):
        joint_at_here_2 = frame.joint_at[k_4]
        tmp72 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for node in range(nodes):
            value_by_node_1[node] = splat(0.0)
        for c_3 in range(frame.tally_count[k_4]):
            tmp73 = joint_at_here_2 + c_3
            tmp74 = (tmp72 + frame.tally_visits[first_tally_here_3 + c_3]) * 3
            for node in range(nodes):
                tmp75 = frame.chance[tmp73 * nodes + node] * frame.others[tmp74 * nodes + node]
                value_by_node_1[node] += tmp75
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_1[node]

    fill(frame.by_mode, frame.modes * nodes, 0.0)

    # Tabulate by_mode.
    for u_5 in range(frame.claim_types):
        claim_type_mode_here_3 = frame.claim_type_mode[u_5]
        mode_overruns_here_1 = frame.mode_overruns[claim_type_mode_here_3]
        claim_type_move_here_3 = frame.claim_type_move[u_5]
        tmp76 = frame.passed_mark * frame.mode_in_time[claim_type_mode_here_3]
        claims_per_hazard_here_1 = frame.claims_per_hazard[u_5]
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_3 * nodes + node]
            tmp77 = frame.overrun_mark * (mode_overruns_here_1 * repaired_here + frame.too_long[claim_type_move_here_3 * nodes + node]) + frame.too_many_mark * frame.too_many[claim_type_move_here_3 * nodes + node]
            tmp78 = (tmp77 + tmp76 * repaired_here) * claims_per_hazard_here_1 * frame.hazards[claim_type_mode_here_3 * nodes + node]
            frame.by_mode[claim_type_mode_here_3 * nodes + node] += tmp78

    # Tabulate lemons_by_mode.
    for one_mode in range(frame.modes):
        for node in range(nodes):
            lemons_rate = frame.by_mode[one_mode * nodes + node]
            frame.lemons_by_mode[one_mode * nodes + node] = lemons_rate

    fill(frame.by_mode_1, frame.modes * nodes, 0.0)

    # Tabulate by_mode.
    for u_6 in range(frame.claim_types):
        tmp79 = frame.claim_type_visit[u_6] * frame.ties
        claim_type_mode_here_4 = frame.claim_type_mode[u_6]
        mode_overruns_here_2 = frame.mode_overruns[claim_type_mode_here_4]
        claim_type_move_here_4 = frame.claim_type_move[u_6]
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_6]
        for node in range(nodes):
            tmp80 = mode_overruns_here_2 * frame.repaired[claim_type_move_here_4 * nodes + node] + frame.too_long[claim_type_move_here_4 * nodes + node]
            value_by_node_2[node] = tmp80 * claims_per_hazard_here_2 * frame.hazards[claim_type_mode_here_4 * nodes + node]
        for n_5 in range(frame.ties):
            tmp81 = tmp79 + n_5
            tied_here = frame.tied[tmp81]
            long_repair_cost_here = frame.long_repair_cost[tied_here * frame.states]
            tmp82 = <double>frame.fails[tmp81]
            for node in range(nodes):
                frame.by_mode_1[tied_here * nodes + node] += value_by_node_2[node] * long_repair_cost_here * tmp82

    # Tabulate long_repair_cost_by_mode.
    for one_mode_1 in range(frame.modes):
        for node in range(nodes):
            long_repair_cost_rate = frame.by_mode_1[one_mode_1 * nodes + node]
            frame.long_repair_cost_by_mode[one_mode_1 * nodes + node] = long_repair_cost_rate

    fill(frame.by_mode_2, frame.modes * nodes, 0.0)

    # Tabulate by_mode.
    for u_7 in range(frame.claim_types):
        tmp83 = frame.claim_type_visit[u_7] * frame.ties
        claim_type_mode_here_5 = frame.claim_type_mode[u_7]
        claim_type_move_here_5 = frame.claim_type_move[u_7]
        tmp84 = frame.mode_in_time[claim_type_mode_here_5] * frame.claims_per_hazard[u_7]
        for node in range(nodes):
            tmp85 = tmp84 * frame.hazards[claim_type_mode_here_5 * nodes + node] * frame.repaired[claim_type_move_here_5 * nodes + node]
            value_by_node_3[node] = tmp85
        for n_6 in range(frame.ties):
            tmp86 = tmp83 + n_6
            tied_here_1 = frame.tied[tmp86]
            repair_cost_here = frame.repair_cost[tied_here_1 * frame.states]
            tmp87 = <double>frame.fails[tmp86]
            for node in range(nodes):
                frame.by_mode_2[tied_here_1 * nodes + node] += value_by_node_3[node] * repair_cost_here * tmp87

    fill(frame.by_mode_3, frame.modes * nodes, 0.0)
    fill(frame.earlier_repairs, frame.stepped_places * nodes, 0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y]
        first_step_here_1 = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_3 = frame.joint_at[stepped_kind_here]
        passing_per_hazard_here_1 = frame.passing_per_hazard[repairing_claim_type_here]
        claim_type_mode_here_6 = frame.claim_type_mode[repairing_claim_type_here]
        for node in range(nodes):
            value_by_node_4[node] = passing_per_hazard_here_1 * frame.cumulative_hazards[claim_type_mode_here_6 * nodes + node]
        for c_4 in range(frame.tally_count[stepped_kind_here]):
            tmp88 = first_step_here_1 + c_4
            tmp89 = stepped_at_here + frame.step_to[tmp88]
            tmp90 = joint_at_here_3 + c_4
            tmp91 = <double>frame.step_fits[tmp88]
            for node in range(nodes):
                frame.earlier_repairs[tmp89 * nodes + node] += value_by_node_4[node] * tmp91 * frame.chance[tmp90 * nodes + node]

    # Tabulate by_mode.
    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
        stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
        claim_type_mode_here_7 = frame.claim_type_mode[repairing_claim_type_here_1]
        stepped_kind_here_1 = frame.stepped_kind[repaired_stepped_mode_here_1]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_1 = frame.stepped_at[repaired_stepped_mode_here_1]
        tmp92 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[stepped_kind_here_1]
        for node in range(nodes):
            value_by_node_5[node] = splat(0.0)
        for c_5 in range(frame.tally_count[stepped_kind_here_1]):
            tmp93 = stepped_at_here_1 + c_5
            tmp94 = (tmp92 + frame.tally_visits[first_tally_here_4 + c_5]) * 3 + 2
            tmp95 = <double>frame.step_fits[first_step_here_2 + c_5]
            for node in range(nodes):
                tmp96 = tmp95 * frame.earlier_repairs[tmp93 * nodes + node] * frame.others[tmp94 * nodes + node]
                value_by_node_5[node] += tmp96
        tmp97 = frame.mode_in_time[claim_type_mode_here_7] * frame.repair_cost_step[stepped_mode_here] * frame.claims_per_hazard[repairing_claim_type_here_1]
        for node in range(nodes):
            frame.by_mode_3[stepped_mode_here * nodes + node] += tmp97 * frame.hazards[claim_type_mode_here_7 * nodes + node] * value_by_node_5[node]

    # Tabulate repair_cost_by_mode.
    for one_mode_2 in range(frame.modes):
        for node in range(nodes):
            rising_cost_rate = frame.by_mode_3[one_mode_2 * nodes + node]
            repair_cost_rate = frame.by_mode_2[one_mode_2 * nodes + node] + rising_cost_rate
            frame.repair_cost_by_mode[one_mode_2 * nodes + node] = repair_cost_rate

    fill(frame.by_mode_4, frame.modes * nodes, 0.0)

    # Tabulate by_mode.
    for u_8 in range(frame.claim_types):
        tmp98 = frame.claim_type_visit[u_8] * frame.ties
        claim_type_mode_here_8 = frame.claim_type_mode[u_8]
        claim_type_move_here_6 = frame.claim_type_move[u_8]
        tmp99 = frame.mode_in_time[claim_type_mode_here_8] * frame.claims_per_hazard[u_8]
        for node in range(nodes):
            tmp100 = tmp99 * frame.hazards[claim_type_mode_here_8 * nodes + node] * frame.repaired[claim_type_move_here_6 * nodes + node]
            value_by_node_6[node] = tmp100
        for n_7 in range(frame.ties):
            tmp101 = tmp98 + n_7
            tied_here_2 = frame.tied[tmp101]
            tmp102 = <double>frame.fails[tmp101]
            for node in range(nodes):
                frame.by_mode_4[tied_here_2 * nodes + node] += value_by_node_6[node] * tmp102

    # Tabulate repairs_by_mode.
    for one_mode_3 in range(frame.modes):
        for node in range(nodes):
            repairs_rate = frame.by_mode_4[one_mode_3 * nodes + node]
            frame.repairs_by_mode[one_mode_3 * nodes + node] = repairs_rate

    for node in range(nodes):
        all_lemons_rate = all_lemons_rate_by_node[node]
        out[node] = all_lemons_rate
        in_service = in_service_by_node[node]
        out[1 * nodes + node] = in_service

    for i in range(frame.modes):
        tmp103 = 2 + i
        for node in range(nodes):
            out[tmp103 * nodes + node] = frame.lemons_by_mode[i * nodes + node]

    for i_1 in range(frame.modes):
        tmp104 = frame.tmp14 + i_1
        for node in range(nodes):
            out[tmp104 * nodes + node] = frame.long_repair_cost_by_mode[i_1 * nodes + node]

    for i_2 in range(frame.modes):
        tmp105 = frame.tmp15 + i_2
        for node in range(nodes):
            out[tmp105 * nodes + node] = frame.repair_cost_by_mode[i_2 * nodes + node]

    for i_3 in range(frame.modes):
        tmp106 = frame.tmp16 + i_3
        for node in range(nodes):
            out[tmp106 * nodes + node] = frame.repairs_by_mode[i_3 * nodes + node]


cdef void cycle_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12
    cdef whole node, one_mode_4, tmp119, one_mode_5, tmp126, one_mode_6, tmp128, one_mode_7
    cdef whole tmp129, one_mode_8, tmp130, one_mode_9, tmp131, i_4, i_5, tmp132, i_6, tmp133
    cdef whole i_7, tmp134, i_8, tmp135, i_9, tmp136
    cdef lanes tmp118, x_1, share, tmp122, after_offset, tmp123, tmp124, tmp125, tmp127
    cdef mask tmp120, tmp121

    for node in range(nodes):
        tmp118 = exp(frame.tmp107 * x[node])
        value_by_node_12[node] = frame.discount_rate * tmp118
        value_by_node_11[node] = tmp118

    # Tabulate integrands.
    for one_mode_4 in range(frame.modes):
        tmp119 = 2 + one_mode_4
        for node in range(nodes):
            frame.integrands[one_mode_4 * nodes + node] = value_by_node_12[node] * curve_value(frame.rewards, tmp119, x[node])

    for node in range(nodes):
        x_1 = x[node]
        tmp120 = less(frame.free_period, x_1)
        share = choose(tmp120, frame.share_slope * (frame.length - x_1), splat(1.0))
        tmp121 = less(x_1, frame.offset_age)
        tmp122 = value_by_node_11[node]
        after_offset = choose(tmp121, 1.0 - frame.tmp111 * x_1, splat(0.0))
        tmp123 = choose(tmp120, frame.tmp113, splat(0.0))
        tmp124 = frame.discount_rate * share
        tmp125 = tmp124 * after_offset * tmp122 - share * choose(tmp121, frame.tmp112, splat(0.0)) * tmp122
        value_by_node_10[node] = tmp125 - after_offset * tmp123 * tmp122
        value_by_node_9[node] = tmp123
        value_by_node_8[node] = tmp124

    # Tabulate integrands.
    for one_mode_5 in range(frame.modes):
        tmp126 = 2 + one_mode_5
        for node in range(nodes):
            frame.integrands_1[one_mode_5 * nodes + node] = value_by_node_10[node] * curve_value(frame.rewards, tmp126, x[node])

    for node in range(nodes):
        tmp127 = value_by_node_11[node]
        value_by_node_7[node] = value_by_node_8[node] * tmp127 - value_by_node_9[node] * tmp127

    # Tabulate integrands.
    for one_mode_6 in range(frame.modes):
        tmp128 = 2 + one_mode_6
        for node in range(nodes):
            frame.integrands_2[one_mode_6 * nodes + node] = value_by_node_7[node] * curve_value(frame.rewards, tmp128, x[node])

    # Tabulate integrands_errors.
    for one_mode_7 in range(frame.modes):
        tmp129 = 2 + one_mode_7
        for node in range(nodes):
            frame.integrands_errors[one_mode_7 * nodes + node] = carry(value_by_node_12[node], curve_error(frame.rewards, tmp129, x[node]))

    # Tabulate integrands_errors.
    for one_mode_8 in range(frame.modes):
        tmp130 = 2 + one_mode_8
        for node in range(nodes):
            frame.integrands_errors_1[one_mode_8 * nodes + node] = carry(value_by_node_10[node], curve_error(frame.rewards, tmp130, x[node]))

    # Tabulate integrands_errors.
    for one_mode_9 in range(frame.modes):
        tmp131 = 2 + one_mode_9
        for node in range(nodes):
            frame.integrands_errors_2[one_mode_9 * nodes + node] = carry(value_by_node_7[node], curve_error(frame.rewards, tmp131, x[node]))

    for i_4 in range(frame.modes):
        for node in range(nodes):
            out[i_4 * nodes + node] = frame.integrands[i_4 * nodes + node]

    for i_5 in range(frame.modes):
        tmp132 = frame.modes + i_5
        for node in range(nodes):
            out[tmp132 * nodes + node] = frame.integrands_1[i_5 * nodes + node]

    for i_6 in range(frame.modes):
        tmp133 = frame.tmp108 + i_6
        for node in range(nodes):
            out[tmp133 * nodes + node] = frame.integrands_2[i_6 * nodes + node]

    for i_7 in range(frame.modes):
        tmp134 = frame.tmp109 + i_7
        for node in range(nodes):
            out[tmp134 * nodes + node] = frame.integrands_errors[i_7 * nodes + node]

    for i_8 in range(frame.modes):
        tmp135 = frame.tmp114 + i_8
        for node in range(nodes):
            out[tmp135 * nodes + node] = frame.integrands_errors_1[i_8 * nodes + node]

    for i_9 in range(frame.modes):
        tmp136 = frame.tmp115 + i_9
        for node in range(nodes):
            out[tmp136 * nodes + node] = frame.integrands_errors_2[i_9 * nodes + node]


cdef void cycle_integrands_8(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_13, value_by_node_14, value_by_node_15, value_by_node_16
    cdef lanes[MOST_NODES] value_by_node_17, value_by_node_18
    cdef whole node, one_mode_10, tmp148, one_mode_11, tmp149, one_mode_12, one_mode_13
    cdef whole one_mode_14, tmp150, one_mode_15, tmp151, one_mode_16, one_mode_17, i_10, i_11
    cdef whole tmp152, i_12, tmp153, i_13, tmp154, i_14, tmp155, i_15, tmp156, i_16, tmp157
    cdef whole i_17, tmp158
    cdef lanes tmp147

    for node in range(nodes):
        tmp147 = exp(frame.tmp107 * x[node])
        value_by_node_18[node] = frame.discount_rate * tmp147
        value_by_node_17[node] = tmp147

    # Tabulate integrands.
    for one_mode_10 in range(frame.modes):
        tmp148 = frame.tmp14 + one_mode_10
        for node in range(nodes):
            frame.integrands_4[one_mode_10 * nodes + node] = value_by_node_18[node] * curve_value(frame.rewards, tmp148, x[node])

    # Tabulate integrands.
    for one_mode_11 in range(frame.modes):
        tmp149 = frame.tmp145 + one_mode_11
        for node in range(nodes):
            frame.integrands_5[one_mode_11 * nodes + node] = value_by_node_18[node] * curve_value(frame.rewards, tmp149, x[node])

    for node in range(nodes):
        value_by_node_16[node] = frame.discount_rate * curve_value(frame.rewards, 1, x[node]) * value_by_node_17[node]

    # Tabulate integrands.
    for one_mode_12 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_6[one_mode_12 * nodes + node] = value_by_node_16[node]

    for node in range(nodes):
        value_by_node_15[node] = frame.discount_rate * curve_value(frame.rewards, 0, x[node]) * value_by_node_17[node]

    # Tabulate integrands.
    for one_mode_13 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_7[one_mode_13 * nodes + node] = value_by_node_15[node]

    # Tabulate integrands_errors.
    for one_mode_14 in range(frame.modes):
        tmp150 = frame.tmp14 + one_mode_14
        for node in range(nodes):
            frame.integrands_errors_3[one_mode_14 * nodes + node] = carry(value_by_node_18[node], curve_error(frame.rewards, tmp150, x[node]))

    # Tabulate integrands_errors.
    for one_mode_15 in range(frame.modes):
        tmp151 = frame.tmp145 + one_mode_15
        for node in range(nodes):
            frame.integrands_errors_4[one_mode_15 * nodes + node] = carry(value_by_node_18[node], curve_error(frame.rewards, tmp151, x[node]))

    for node in range(nodes):
        value_by_node_14[node] = carry(value_by_node_18[node], curve_error(frame.rewards, 1, x[node]))

    # Tabulate integrands_errors.
    for one_mode_16 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_errors_5[one_mode_16 * nodes + node] = value_by_node_14[node]

    for node in range(nodes):
        value_by_node_13[node] = carry(value_by_node_18[node], curve_error(frame.rewards, 0, x[node]))

    # Tabulate integrands_errors.
    for one_mode_17 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_errors_6[one_mode_17 * nodes + node] = value_by_node_13[node]

    for i_10 in range(frame.modes):
        for node in range(nodes):
            out[i_10 * nodes + node] = frame.integrands_4[i_10 * nodes + node]

    for i_11 in range(frame.modes):
        tmp152 = frame.modes + i_11
        for node in range(nodes):
            out[tmp152 * nodes + node] = frame.integrands_5[i_11 * nodes + node]

    for i_12 in range(frame.modes):
        tmp153 = frame.tmp108 + i_12
        for node in range(nodes):
            out[tmp153 * nodes + node] = frame.integrands_6[i_12 * nodes + node]

    for i_13 in range(frame.modes):
        tmp154 = frame.tmp109 + i_13
        for node in range(nodes):
            out[tmp154 * nodes + node] = frame.integrands_7[i_13 * nodes + node]

    for i_14 in range(frame.modes):
        tmp155 = frame.tmp114 + i_14
        for node in range(nodes):
            out[tmp155 * nodes + node] = frame.integrands_errors_3[i_14 * nodes + node]

    for i_15 in range(frame.modes):
        tmp156 = frame.tmp115 + i_15
        for node in range(nodes):
            out[tmp156 * nodes + node] = frame.integrands_errors_4[i_15 * nodes + node]

    for i_16 in range(frame.modes):
        tmp157 = frame.tmp116 + i_16
        for node in range(nodes):
            out[tmp157 * nodes + node] = frame.integrands_errors_5[i_16 * nodes + node]

    for i_17 in range(frame.modes):
        tmp158 = frame.tmp146 + i_17
        for node in range(nodes):
            out[tmp158 * nodes + node] = frame.integrands_errors_6[i_17 * nodes + node]


cdef void cycle_integrands_11(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_19, value_by_node_20, value_by_node_21, value_by_node_22
    cdef whole u_13, claim_type_mode_here_10, node, u_14, tmp205, n_12, tmp206, tied_here_4
    cdef whole y_4, repaired_stepped_mode_here_3, repairing_claim_type_here_3, r_4
    cdef whole stepped_mode_here_2, one_mode_20, one_mode_21, i_18, i_19, tmp211, i_20, tmp212
    cdef whole i_21, tmp214
    cdef lanes claims_per_hazard_here_3, cumulative_hazards_here_1, cumulative_hazard_3
    cdef lanes alive_here, repair_cost_here_1, tmp208, repairs_in_period_here
    cdef lanes repair_cost_step_here, new_repairs_here_1, tmp209, tmp210, tmp213, tmp215
    cdef mask tmp204
    cdef double tmp207

    fill(frame.by_mode_7, frame.modes * nodes, 0.0)

    # Tabulate new_claims.
    for u_13 in range(frame.claim_types):
        claims_per_hazard_here_3 = frame.claims_per_hazard[u_13]
        claim_type_mode_here_10 = frame.claim_type_mode[u_13]
        cumulative_hazards_here_1 = frame.cumulative_hazards_1[claim_type_mode_here_10]
        tmp204 = less(cumulative_hazards_here_1, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_10], x, frame.lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard_3 = frame.lifetimes_out_3[node]
            frame.new_claims_1[u_13 * nodes + node] = claims_per_hazard_here_3 * choose(tmp204, cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))

    # Tabulate by_mode.
    for u_14 in range(frame.claim_types):
        tmp205 = frame.claim_type_visit[u_14] * frame.ties
        alive_here = frame.alive[frame.claim_type_kind[u_14]]
        for node in range(nodes):
            value_by_node_22[node] = alive_here * frame.new_claims_1[u_14 * nodes + node]
        for n_12 in range(frame.ties):
            tmp206 = tmp205 + n_12
            tied_here_4 = frame.tied[tmp206]
            repair_cost_here_1 = frame.repair_cost[tied_here_4 * frame.states]
            tmp207 = <double>frame.fails[tmp206]
            for node in range(nodes):
                frame.by_mode_7[tied_here_4 * nodes + node] += value_by_node_22[node] * repair_cost_here_1 * tmp207

    fill(frame.by_mode_8, frame.modes * nodes, 0.0)
    fill(frame.new_repairs_1, frame.stepped_modes * nodes, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_4]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_4]
        for node in range(nodes):
            frame.new_repairs_1[repaired_stepped_mode_here_3 * nodes + node] += frame.new_claims_1[repairing_claim_type_here_3 * nodes + node]

    # Tabulate by_mode.
    for r_4 in range(frame.stepped_modes):
        stepped_mode_here_2 = frame.stepped_mode[r_4]
        tmp208 = 0.5 * frame.alive[frame.stepped_kind[r_4]]
        repairs_in_period_here = frame.repairs_in_period[r_4]
        repair_cost_step_here = frame.repair_cost_step[stepped_mode_here_2]
        for node in range(nodes):
            new_repairs_here_1 = frame.new_repairs_1[r_4 * nodes + node]
            frame.by_mode_8[stepped_mode_here_2 * nodes + node] += (tmp208 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_1

    for node in range(nodes):
        tmp209 = exp(frame.tmp107 * x[node])
        value_by_node_21[node] = frame.discount_rate * tmp209
        value_by_node_20[node] = tmp209

    # Tabulate integrands.
    for one_mode_20 in range(frame.modes):
        for node in range(nodes):
            tmp210 = frame.by_mode_7[one_mode_20 * nodes + node] + frame.by_mode_8[one_mode_20 * nodes + node]
            frame.integrands_9[one_mode_20 * nodes + node] = value_by_node_21[node] * tmp210

    for node in range(nodes):
        value_by_node_19[node] = frame.tmp203 * (x[node] - frame.lemon_period) * value_by_node_20[node]

    # Tabulate integrands.
    for one_mode_21 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_10[one_mode_21 * nodes + node] = value_by_node_19[node]

    for i_18 in range(frame.modes):
        for node in range(nodes):
            out[i_18 * nodes + node] = frame.integrands_9[i_18 * nodes + node]

    for i_19 in range(frame.modes):
        tmp211 = frame.modes + i_19
        for node in range(nodes):
            out[tmp211 * nodes + node] = frame.integrands_10[i_19 * nodes + node]

    for i_20 in range(frame.modes):
        tmp212 = frame.tmp108 + i_20
        tmp213 = frame.integrands_errors_7[i_20]
        for node in range(nodes):
            out[tmp212 * nodes + node] = tmp213

    for i_21 in range(frame.modes):
        tmp214 = frame.tmp109 + i_21
        tmp215 = frame.integrands_errors_8[i_21]
        for node in range(nodes):
            out[tmp214 * nodes + node] = tmp215


cdef void cycle_integrands_14(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_23, value_by_node_24, value_by_node_25, value_by_node_26
    cdef whole u_19, claim_type_mode_here_12, node, u_20, tmp236, n_16, tmp237, tied_here_8
    cdef whole y_6, repaired_stepped_mode_here_4, repairing_claim_type_here_4, r_8
    cdef whole stepped_mode_here_6, one_mode_24, one_mode_25, i_22, i_23, tmp242, i_24, tmp243
    cdef whole i_25, tmp245
    cdef lanes claims_per_hazard_here_4, cumulative_hazards_here_3, cumulative_hazard_5
    cdef lanes alive_here_1, extension_repair_cost_here, tmp239, repairs_in_period_here_1
    cdef lanes extension_cost_step_here, new_repairs_here_5, tmp240, by_mode_here
    cdef lanes by_mode_here_1, tmp241, tmp244, tmp246
    cdef mask tmp235
    cdef double tmp238

    fill(frame.by_mode_15, frame.modes * nodes, 0.0)

    # Tabulate new_claims.
    for u_19 in range(frame.claim_types):
        claims_per_hazard_here_4 = frame.claims_per_hazard[u_19]
        claim_type_mode_here_12 = frame.claim_type_mode[u_19]
        cumulative_hazards_here_3 = frame.cumulative_hazards_1[claim_type_mode_here_12]
        tmp235 = less(cumulative_hazards_here_3, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_12], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_5 = frame.lifetimes_out_5[node]
            frame.new_claims_3[u_19 * nodes + node] = claims_per_hazard_here_4 * choose(tmp235, cumulative_hazard_5 - cumulative_hazards_here_3, splat(0.0))

    # Tabulate by_mode.
    for u_20 in range(frame.claim_types):
        tmp236 = frame.claim_type_visit[u_20] * frame.ties
        alive_here_1 = frame.alive[frame.claim_type_kind[u_20]]
        for node in range(nodes):
            value_by_node_26[node] = alive_here_1 * frame.new_claims_3[u_20 * nodes + node]
        for n_16 in range(frame.ties):
            tmp237 = tmp236 + n_16
            tied_here_8 = frame.tied[tmp237]
            extension_repair_cost_here = frame.extension_repair_cost[tied_here_8 * frame.states]
            tmp238 = <double>frame.fails[tmp237]
            for node in range(nodes):
                frame.by_mode_15[tied_here_8 * nodes + node] += value_by_node_26[node] * extension_repair_cost_here * tmp238

    fill(frame.by_mode_16, frame.modes * nodes, 0.0)
    fill(frame.new_repairs_3, frame.stepped_modes * nodes, 0.0)

    # Tabulate new_repairs.
    for y_6 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_6]
        repairing_claim_type_here_4 = frame.repairing_claim_type[y_6]
        for node in range(nodes):
            frame.new_repairs_3[repaired_stepped_mode_here_4 * nodes + node] += frame.new_claims_3[repairing_claim_type_here_4 * nodes + node]

    # Tabulate by_mode.
    for r_8 in range(frame.stepped_modes):
        stepped_mode_here_6 = frame.stepped_mode[r_8]
        tmp239 = 0.5 * frame.alive[frame.stepped_kind[r_8]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_8]
        extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_6]
        for node in range(nodes):
            new_repairs_here_5 = frame.new_repairs_3[r_8 * nodes + node]
            frame.by_mode_16[stepped_mode_here_6 * nodes + node] += (tmp239 * new_repairs_here_5 + repairs_in_period_here_1) * extension_cost_step_here * new_repairs_here_5

    for node in range(nodes):
        tmp240 = exp(frame.tmp107 * x[node])
        value_by_node_25[node] = frame.discount_rate * tmp240
        value_by_node_24[node] = tmp240

    # Tabulate integrands.
    for one_mode_24 in range(frame.modes):
        by_mode_here = frame.by_mode_13[one_mode_24]
        by_mode_here_1 = frame.by_mode_14[one_mode_24]
        for node in range(nodes):
            tmp241 = frame.by_mode_15[one_mode_24 * nodes + node] + frame.by_mode_16[one_mode_24 * nodes + node]
            frame.integrands_12[one_mode_24 * nodes + node] = value_by_node_25[node] * (tmp241 - by_mode_here - by_mode_here_1)

    for node in range(nodes):
        value_by_node_23[node] = frame.tmp203 * (x[node] - frame.length) * value_by_node_24[node]

    # Tabulate integrands.
    for one_mode_25 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_13[one_mode_25 * nodes + node] = value_by_node_23[node]

    for i_22 in range(frame.modes):
        for node in range(nodes):
            out[i_22 * nodes + node] = frame.integrands_12[i_22 * nodes + node]

    for i_23 in range(frame.modes):
        tmp242 = frame.modes + i_23
        for node in range(nodes):
            out[tmp242 * nodes + node] = frame.integrands_13[i_23 * nodes + node]

    for i_24 in range(frame.modes):
        tmp243 = frame.tmp108 + i_24
        tmp244 = frame.integrands_errors_9[i_24]
        for node in range(nodes):
            out[tmp243 * nodes + node] = tmp244

    for i_25 in range(frame.modes):
        tmp245 = frame.tmp109 + i_25
        tmp246 = frame.integrands_errors_10[i_25]
        for node in range(nodes):
            out[tmp245 * nodes + node] = tmp246


cdef inline void cycle_kernel(
    Work* work,
    whole claim_types,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups,
    whole modes,
    whole moves,
    whole pairs,
    whole places,
    whole renews,
    whole states,
    whole stepped_modes,
    whole stepped_places,
    whole stepped_repairs,
    whole steps,
    whole ties,
    whole visit_numbers,
    whole visits,
    const whole* claim_type_kind,  # claim_types
    const whole* claim_type_mode,  # claim_types
    const whole* claim_type_move,  # claim_types
    const whole* claim_type_visit,  # claim_types
    const whole* degree,  # groups
    const whole* fails,  # visits * ties
    const whole* first_defect,  # group_kinds
    const whole* first_move,  # group_kinds
    const whole* first_step,  # moves
    const whole* first_tally,  # group_kinds
    const whole* group_of,  # group_kinds
    const whole* has_defect,  # defects
    const whole* is_counted,  # moves
    const whole* is_lead,  # group_kinds
    const whole* is_present,  # claim_types * ties
    const whole* joint_at,  # group_kinds
    const whole* kind_at,  # group_kinds
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* repaired_stepped_mode,  # stepped_repairs
    const whole* repairing_claim_type,  # stepped_repairs
    const whole* step_fits,  # steps
    const whole* step_to,  # steps
    const whole* stepped_at,  # stepped_modes
    const whole* stepped_kind,  # stepped_modes
    const whole* stepped_mode,  # stepped_modes
    const whole* tally_count,  # group_kinds
    const whole* tally_size,  # group_tallies
    const whole* tally_visits,  # group_tallies
    const whole* tied,  # visits * ties
    lanes discount_rate,
    lanes extension,
    lanes free_period,
    lanes lemon_period,
    lanes length,
    lanes offset_age,
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes too_many_mark,
    const lanes* defect_fraction,  # defects
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* mode_in_time,  # modes
    const lanes* mode_overruns,  # modes
    const lanes* overruns,  # visit_numbers
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* repair_cost_step,  # modes
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    cycle_outputs* values,
    cycle_outputs* errors,
) noexcept nogil:
    """Each mode's cost, repairs and lemons, where the modes fall into independent groups. 757 operations."""
    cdef cycle_frame* frame = <cycle_frame*>take(work, sizeof(cycle_frame))
    cdef lanes* expected_cost
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* by_mode_5
    cdef lanes* chance_1
    cdef lanes* mean_changes_1
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* mean_moves_1
    cdef lanes* others_1
    cdef lanes* earlier_groups_1
    cdef lanes* group_visits_1
    cdef lanes* later_groups_1
    cdef lanes* new_claims
    cdef lanes* lifetimes_out_2
    cdef lanes* at_1
    cdef lanes* by_mode_6
    cdef lanes* new_repairs
    cdef lanes* earlier_repairs_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef lanes* by_mode_9
    cdef lanes* by_mode_10
    cdef lanes* by_mode_11
    cdef lanes* new_claims_2
    cdef lanes* lifetimes_out_4
    cdef lanes* at_2
    cdef lanes* by_mode_12
    cdef lanes* new_repairs_2
    cdef lanes* cuts_3
    cdef lanes* integrals_3
    cdef lanes* repairs
    cdef lanes* by_mode_17
    cdef lanes* by_mode_18
    cdef lanes* by_mode_19
    cdef lanes* lemon_probability
    cdef lanes* expected_cost_errors
    cdef lanes* repairs_errors
    cdef lanes* lemon_probability_errors
    cdef whole u, tmp1, n, u_1, n_1, j, j_1, tmp137, k_5, tmp143, tmp159, k_6, m_1, u_9
    cdef whole claim_type_move_here_7, k_7, d_1, w_3, u_10, k_8, first_move_here_1
    cdef whole last_move_here_1, kind_at_here_2, first_tally_here_5, c_6, tally_size_here_2
    cdef whole tmp166, w_4, step_to_here_1, tally_size_here_3, e_1, k_9, tmp168
    cdef whole first_tally_here_6, joint_at_here_4, c_7, g_2, tmp170, tmp171, n_8, j_6, j_7
    cdef whole tmp172, r_1, tmp173, tmp174, tmp175, tmp176, n_9, j_8, tmp177, tmp178, g_3
    cdef whole tmp179, tmp180, n_10, tmp181, tmp182, tmp183, j_9, tmp184, k_10
    cdef whole joint_at_here_5, tmp186, first_tally_here_7, c_8, u_11, claim_type_mode_here_9
    cdef whole u_12, tmp190, n_11, tmp192, tied_here_3, y_2, y_3, repaired_stepped_mode_here_2
    cdef whole stepped_kind_here_2, repairing_claim_type_here_2, first_step_here_3
    cdef whole stepped_at_here_2, joint_at_here_6, c_9, tmp194, r_2, stepped_kind_here_3
    cdef whole stepped_at_here_3, tmp196, first_tally_here_8, c_10, r_3, stepped_mode_here_1
    cdef whole k_11, joint_at_here_7, tmp201, first_tally_here_9, c_11, one_mode_18
    cdef whole one_mode_19, tmp216, tmp217, k_12, u_15, tmp219, n_13, tmp221, tied_here_5, r_5
    cdef whole stepped_mode_here_3, u_16, claim_type_mode_here_11, u_17, tmp226, n_14, tmp228
    cdef whole tied_here_6, y_5, r_6, stepped_mode_here_4, u_18, tmp231, n_15, tmp233
    cdef whole tied_here_7, r_7, stepped_mode_here_5, one_mode_22, one_mode_23, k_13, tmp254
    cdef whole one_mode_26, tmp259, tmp260, u_21, tmp263, n_17, tmp265, tmp266, u_22, tmp267
    cdef whole n_18, tmp269, u_23, tmp270, n_19, tmp272, one_mode_27, one_mode_28, one_mode_29
    cdef whole tmp277, tmp279, tmp280, tmp281, tmp282, tmp285, tmp288, tmp289, one_mode_30
    cdef whole tmp291, one_mode_31
    cdef lanes visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp12, tmp117
    cdef lanes weighted_until, salvage_here, tmp139, share_1, after_offset_1, tmp140, tmp141
    cdef lanes tmp142, tmp144, weighted_until_1, tmp160, cumulative_hazard_1, tmp161
    cdef lanes kind_chance_1, tmp163, tmp164, tmp165, tmp167, group_visits_here_1
    cdef lanes passes_here_1, group_visits_here_2, earlier_groups_here_1, tmp185, tmp187
    cdef lanes tmp188, cumulative_hazards_here, cumulative_hazard_2, tmp189, tmp191, tmp193
    cdef lanes tmp195, tmp197, new_repairs_here, tmp198, outlasts_period, tmp199, tmp200
    cdef lanes tmp202, weighted_until_2, tmp220, new_repairs_here_2, tmp222, tmp223, tmp224
    cdef lanes cumulative_hazards_here_2, cumulative_hazard_4, tmp225, tmp227
    cdef lanes new_repairs_here_3, tmp229, tmp230, tmp232, new_repairs_here_4, tmp234
    cdef lanes weighted_until_3, tmp249, tmp250, tmp251, tmp252, tmp253, cycles
    cdef lanes reward_refunds, tmp255, tmp256, tmp258, reward_salvage, reward_refund_cost
    cdef lanes reward_replacement_cost, reward_long_repair_cost, tmp261, reward_repair_cost
    cdef lanes tmp262, reward_extension_cost, reward_discounted_length
    cdef lanes reward_discounted_refunds, discounted_cycles, expected_cost_1, tmp264, tmp268
    cdef lanes tmp271, reward_repairs, reward_lemons, tmp273, tmp274, tmp275, cycles_error
    cdef lanes reward_refunds_error, tmp276, tmp278, reward_salvage_1, reward_refund_cost_1
    cdef lanes reward_replacement_cost_1, reward_long_repair_cost_1, tmp283
    cdef lanes reward_repair_cost_1, tmp284, reward_extension_cost_1
    cdef lanes reward_discounted_length_1, reward_discounted_refunds_1, tmp286, tmp287
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes discounted_cycles_error, discounted_cycles_1, reward_long_repair_cost_error
    cdef lanes reward_repair_cost_error, reward_extension_cost_error, tmp290
    cdef lanes reward_refund_cost_error, reward_replacement_cost_error, reward_salvage_error
    cdef lanes expected_cost_error, reward_repairs_1, reward_repairs_error, reward_lemons_error
    cdef bint tmp2, tmp6, tmp162, tmp247, tmp257
    cdef Closure rates, integrands_3, integrands_8, integrands_11, integrands_14
    cdef mask tmp110, tmp138, tmp218, tmp248
    cdef double tmp169

    # Arguments that the callbacks read.
    frame.claim_types = claim_types
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.states = states
    frame.stepped_modes = stepped_modes
    frame.stepped_places = stepped_places
    frame.stepped_repairs = stepped_repairs
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.claim_type_kind = claim_type_kind
    frame.claim_type_mode = claim_type_mode
    frame.claim_type_move = claim_type_move
    frame.claim_type_visit = claim_type_visit
    frame.degree = degree
    frame.fails = fails
    frame.first_defect = first_defect
    frame.first_move = first_move
    frame.first_step = first_step
    frame.first_tally = first_tally
    frame.group_of = group_of
    frame.has_defect = has_defect
    frame.is_counted = is_counted
    frame.is_lead = is_lead
    frame.joint_at = joint_at
    frame.kind_at = kind_at
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.repaired_stepped_mode = repaired_stepped_mode
    frame.repairing_claim_type = repairing_claim_type
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.stepped_at = stepped_at
    frame.stepped_kind = stepped_kind
    frame.stepped_mode = stepped_mode
    frame.tally_count = tally_count
    frame.tally_size = tally_size
    frame.tally_visits = tally_visits
    frame.tied = tied
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.too_many_mark = too_many_mark
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.repair_cost = repair_cost
    frame.repair_cost_step = repair_cost_step
    frame.lifetimes = lifetimes

    expected_cost = buffer(work, frame.modes)
    frame.too_many = buffer(work, frame.moves * MOST_NODES)
    frame.too_long = buffer(work, frame.moves * MOST_NODES)
    frame.repaired = buffer(work, frame.moves * MOST_NODES)
    frame.chance = buffer(work, frame.places * MOST_NODES)
    frame.mean_changes = buffer(work, frame.moves * MOST_NODES)
    frame.passing_per_hazard = buffer(work, frame.claim_types)
    frame.claims_per_hazard = buffer(work, frame.claim_types)

    # Tabulate claims_per_hazard.
    for u in range(frame.claim_types):
        visit_chance = splat(1.0)
        tmp1 = frame.claim_type_visit[u] * frame.ties
        for n in range(frame.ties):
            tmp2 = 0 < frame.fails[tmp1 + n]
            tmp3 = splat(0.0)
            if tmp2:
                tmp4 = induces[frame.claim_type_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp3 = tmp4
            else:
                tmp5 = induces[frame.claim_type_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp3 = 1.0 - tmp5
            visit_chance *= tmp3
        frame.claims_per_hazard[u] = rate[frame.claim_type_mode[u] * frame.states] * visit_chance

    tmp6 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp6:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.claim_types):
        frame.passing_per_hazard[u_1] = thinning * frame.mode_in_time[frame.claim_type_mode[u_1]] * frame.claims_per_hazard[u_1]

    frame.cumulative_hazards = buffer(work, frame.modes * MOST_NODES)
    frame.hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
    frame.mean_moves = buffer(work, frame.moves * MOST_NODES)
    frame.tmp7 = frame.groups * frame.visit_numbers
    frame.tmp8 = frame.tmp7 * 3
    frame.others = buffer(work, frame.tmp8 * MOST_NODES)
    frame.tmp9 = (1 + frame.groups) * frame.visit_numbers
    frame.earlier_groups = buffer(work, frame.tmp9 * MOST_NODES)
    frame.tmp10 = 0 * frame.visit_numbers
    frame.group_visits = buffer(work, frame.tmp7 * MOST_NODES)
    frame.tmp11 = frame.tmp9 * 3
    frame.later_groups = buffer(work, frame.tmp11 * MOST_NODES)
    frame.passes = buffer(work, frame.visit_numbers)

    # Tabulate passes.
    for n_1 in range(frame.visit_numbers):
        tmp12 = splat(1.0)
        for j in range(n_1):
            tmp12 *= frame.in_time[j]
        for j_1 in range(n_1, 0):
            tmp12 /= frame.in_time[j_1]
        frame.passes[n_1] = tmp12

    frame.tmp13 = frame.groups - 1
    frame.lemons_by_mode = buffer(work, frame.modes * MOST_NODES)
    frame.by_mode = buffer(work, frame.modes * MOST_NODES)
    frame.long_repair_cost_by_mode = buffer(work, frame.modes * MOST_NODES)
    frame.by_mode_1 = buffer(work, frame.modes * MOST_NODES)
    frame.repair_cost_by_mode = buffer(work, frame.modes * MOST_NODES)
    frame.by_mode_2 = buffer(work, frame.modes * MOST_NODES)
    frame.by_mode_3 = buffer(work, frame.modes * MOST_NODES)
    frame.earlier_repairs = buffer(work, frame.stepped_places * MOST_NODES)
    frame.repairs_by_mode = buffer(work, frame.modes * MOST_NODES)
    frame.by_mode_4 = buffer(work, frame.modes * MOST_NODES)
    frame.tmp14 = 2 + frame.modes
    frame.tmp15 = frame.tmp14 + frame.modes
    frame.tmp16 = frame.tmp15 + frame.modes
    rates = closure(cycle_rates, frame)
    frame.rewards = accumulate(work, rates, frame.tmp16 + frame.modes, frame.lemon_period, frame.lemon_period)
    frame.tmp107 = -frame.discount_rate
    frame.tmp108 = frame.modes + frame.modes
    frame.tmp109 = frame.tmp108 + frame.modes
    frame.integrands = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_1 = buffer(work, frame.modes * MOST_NODES)
    tmp110 = less(frame.free_period, frame.length)
    frame.share_slope = choose(tmp110, splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp111 = splat(1.0) / frame.offset_age
    frame.tmp112 = -frame.tmp111
    frame.tmp113 = -frame.share_slope
    frame.integrands_2 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_errors = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_errors_1 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_errors_2 = buffer(work, frame.modes * MOST_NODES)
    frame.tmp114 = frame.tmp109 + frame.modes
    frame.tmp115 = frame.tmp114 + frame.modes
    frame.tmp116 = frame.tmp115 + frame.modes
    tmp117 = exp(frame.tmp107 * frame.lemon_period)
    integrands_3 = closure(cycle_integrands_3, frame)
    tmp137 = 2 * frame.tmp109
    cuts = buffer(work, 2)
    cuts[0] = frame.free_period
    cuts[1] = frame.offset_age
    tmp138 = less(splat(0.0), frame.discount_rate)
    weighted_until = choose(tmp138 | tmp110 | less(frame.offset_age, splat(1e+50)), frame.lemon_period, splat(0.0))
    integrals = buffer(work, 2 * tmp137)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_3, tmp137, frame.tmp109, True, splat(0.0), weighted_until, cuts, 2, integrals)
    for k_5 in range(frame.tmp109):
        integrals[tmp137 + k_5] += magnitude(integrals[frame.tmp109 + k_5])

    salvage_here = salvage[0]
    tmp139 = frame.length - frame.lemon_period
    share_1 = choose(less(frame.free_period, frame.lemon_period), tmp139 * frame.share_slope, splat(1.0))
    after_offset_1 = choose(less(frame.lemon_period, frame.offset_age), 1.0 - frame.lemon_period / frame.offset_age, splat(0.0))
    tmp140 = share_1 * after_offset_1 * tmp117
    tmp141 = refund_chance * price[0]
    tmp142 = share_1 * tmp117
    tmp143 = 2 * frame.modes
    tmp144 = (1.0 - refund_chance) * replacement_cost[0]
    frame.integrands_4 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_5 = buffer(work, frame.modes * MOST_NODES)
    frame.tmp145 = 2 + tmp143
    frame.integrands_6 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_7 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_errors_3 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_errors_4 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_errors_5 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_errors_6 = buffer(work, frame.modes * MOST_NODES)
    frame.tmp146 = frame.tmp116 + frame.modes
    integrands_8 = closure(cycle_integrands_8, frame)
    tmp159 = 2 * frame.tmp114
    cuts_1 = buffer(work, 0)
    weighted_until_1 = choose(tmp138, frame.lemon_period, splat(0.0))
    integrals_1 = buffer(work, 2 * tmp159)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_8, tmp159, frame.tmp114, True, splat(0.0), weighted_until_1, cuts_1, 0, integrals_1)
    for k_6 in range(frame.tmp114):
        integrals_1[tmp159 + k_6] += magnitude(integrals_1[frame.tmp114 + k_6])

    by_mode_5 = buffer(work, frame.modes)
    fill(by_mode_5, frame.modes, 0.0)
    frame.alive = buffer(work, frame.group_kinds)
    chance_1 = buffer(work, frame.places)
    fill(chance_1, frame.places, 0.0)

    # Tabulate chance.
    chance_1[0] += splat(1.0)
    mean_changes_1 = buffer(work, frame.moves)
    fill(mean_changes_1, frame.moves, 0.0)
    frame.cumulative_hazards_1 = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at = buffer(work, 2)
    tmp160 = log(frame.lemon_period)

    # Tabulate cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        at[0] = frame.lemon_period
        at[1] = tmp160
        call(frame.lifetimes[m_1], at, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        frame.cumulative_hazards_1[m_1] = minimum(splat(1e+100), cumulative_hazard_1)

    # Tabulate mean_changes.
    for u_9 in range(frame.claim_types):
        claim_type_move_here_7 = frame.claim_type_move[u_9]
        tmp161 = frame.claims_per_hazard[u_9] - <double>(1 - frame.is_counted[claim_type_move_here_7]) * frame.passing_per_hazard[u_9]
        mean_changes_1[claim_type_move_here_7] += tmp161 * frame.cumulative_hazards_1[frame.claim_type_mode[u_9]]

    # Tabulate chance.
    for k_7 in range(frame.group_kinds):
        kind_chance_1 = splat(1.0)
        for d_1 in range(frame.first_defect[k_7], frame.last_defect[k_7]):
            tmp162 = 0 < frame.has_defect[d_1]
            tmp163 = splat(0.0)
            if tmp162:
                tmp163 = frame.defect_fraction[d_1]
            else:
                tmp163 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp163
        tmp164 = splat(0.0)
        for w_3 in range(frame.first_move[k_7], frame.last_move[k_7]):
            tmp164 += mean_changes_1[w_3]
        tmp165 = exp(-tmp164)
        chance_1[frame.kind_at[k_7]] += kind_chance_1 * tmp165

    mean_moves_1 = buffer(work, frame.moves)
    fill(mean_moves_1, frame.moves, 0.0)

    # Tabulate mean_moves.
    for u_10 in range(frame.claim_types):
        mean_moves_1[frame.claim_type_move[u_10]] += frame.passing_per_hazard[u_10] * frame.cumulative_hazards_1[frame.claim_type_mode[u_10]]

    # Tabulate chance.
    for k_8 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_8]
        last_move_here_1 = frame.last_move[k_8]
        kind_at_here_2 = frame.kind_at[k_8]
        first_tally_here_5 = frame.first_tally[k_8]
        for c_6 in range(frame.tally_count[k_8]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp166 = kind_at_here_2 + c_6
            for w_4 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_4]]
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp167 = <double>(tally_size_here_3 - tally_size_here_2) * chance_1[tmp166] * mean_moves_1[w_4] / maximum(splat(1.0), splat(<double>tally_size_here_3))
                chance_1[kind_at_here_2 + step_to_here_1] += tmp167

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        chance_1[frame.pair_to[e_1]] += chance_1[frame.pair_left[e_1]] * chance_1[frame.pair_right[e_1]]

    others_1 = buffer(work, frame.tmp8)
    fill(others_1, frame.tmp8, 0.0)
    earlier_groups_1 = buffer(work, frame.tmp9)
    fill(earlier_groups_1, frame.tmp9, 0.0)

    # Tabulate earlier_groups.
    earlier_groups_1[frame.tmp10] += splat(1.0)
    group_visits_1 = buffer(work, frame.tmp7)
    fill(group_visits_1, frame.tmp7, 0.0)

    # Tabulate group_visits.
    for k_9 in range(frame.group_kinds):
        tmp168 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_9]
        joint_at_here_4 = frame.joint_at[k_9]
        tmp169 = <double>frame.is_lead[k_9]
        for c_7 in range(frame.tally_count[k_9]):
            group_visits_1[tmp168 + frame.tally_visits[first_tally_here_6 + c_7]] += tmp169 * chance_1[joint_at_here_4 + c_7]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp170 = (1 + g_2) * frame.visit_numbers
        tmp171 = g_2 * frame.visit_numbers
        for n_8 in range(frame.degree[g_2]):
            group_visits_here_1 = group_visits_1[tmp171 + n_8]
            for j_6 in range(frame.visit_numbers - n_8):
                earlier_groups_1[tmp170 + (n_8 + j_6)] += group_visits_here_1 * earlier_groups_1[tmp171 + j_6]

    later_groups_1 = buffer(work, frame.tmp11)
    fill(later_groups_1, frame.tmp11, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp172 = (frame.tmp10 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        later_groups_1[tmp172] += passes_here_1
        later_groups_1[tmp172 + 1] += frame.overruns[j_7] * passes_here_1
        later_groups_1[tmp172 + 2] += frame.in_time[j_7] * passes_here_1

    # Tabulate later_groups.
    for r_1 in range(frame.groups):
        tmp173 = frame.tmp13 - r_1
        tmp174 = (1 + r_1) * frame.visit_numbers
        tmp175 = tmp173 * frame.visit_numbers
        tmp176 = r_1 * frame.visit_numbers
        for n_9 in range(frame.degree[tmp173]):
            group_visits_here_2 = group_visits_1[tmp175 + n_9]
            for j_8 in range(frame.visit_numbers - n_9):
                tmp177 = (tmp174 + j_8) * 3
                tmp178 = (tmp176 + (n_9 + j_8)) * 3
                later_groups_1[tmp177] += group_visits_here_2 * later_groups_1[tmp178]
                later_groups_1[tmp177 + 1] += group_visits_here_2 * later_groups_1[tmp178 + 1]
                later_groups_1[tmp177 + 2] += group_visits_here_2 * later_groups_1[tmp178 + 2]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp179 = g_3 * frame.visit_numbers
        tmp180 = (frame.tmp13 - g_3) * frame.visit_numbers
        for n_10 in range(frame.degree[g_3]):
            tmp181 = (tmp179 + n_10) * 3
            tmp182 = tmp181 + 1
            tmp183 = tmp181 + 2
            for j_9 in range(frame.visit_numbers - n_10):
                earlier_groups_here_1 = earlier_groups_1[tmp179 + j_9]
                tmp184 = (tmp180 + (n_10 + j_9)) * 3
                others_1[tmp181] += earlier_groups_here_1 * later_groups_1[tmp184]
                others_1[tmp182] += earlier_groups_here_1 * later_groups_1[tmp184 + 1]
                others_1[tmp183] += earlier_groups_here_1 * later_groups_1[tmp184 + 2]

    # Tabulate alive.
    for k_10 in range(frame.group_kinds):
        tmp185 = splat(0.0)
        joint_at_here_5 = frame.joint_at[k_10]
        tmp186 = frame.group_of[k_10] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_10]
        for c_8 in range(frame.tally_count[k_10]):
            tmp187 = chance_1[joint_at_here_5 + c_8] * others_1[(tmp186 + frame.tally_visits[first_tally_here_7 + c_8]) * 3]
            tmp185 += tmp187
        frame.alive[k_10] = tmp185

    new_claims = buffer(work, frame.claim_types)
    lifetimes_out_2 = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp188 = log(frame.length)

    # Tabulate new_claims.
    for u_11 in range(frame.claim_types):
        claim_type_mode_here_9 = frame.claim_type_mode[u_11]
        cumulative_hazards_here = frame.cumulative_hazards_1[claim_type_mode_here_9]
        at_1[0] = frame.length
        at_1[1] = tmp188
        call(frame.lifetimes[claim_type_mode_here_9], at_1, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp189 = frame.claims_per_hazard[u_11] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))
        new_claims[u_11] = tmp189

    # Tabulate by_mode.
    for u_12 in range(frame.claim_types):
        tmp190 = frame.claim_type_visit[u_12] * frame.ties
        tmp191 = frame.alive[frame.claim_type_kind[u_12]] * new_claims[u_12]
        for n_11 in range(frame.ties):
            tmp192 = tmp190 + n_11
            tied_here_3 = frame.tied[tmp192]
            by_mode_5[tied_here_3] += tmp191 * frame.repair_cost[tied_here_3 * frame.states] * <double>frame.fails[tmp192]

    by_mode_6 = buffer(work, frame.modes)
    fill(by_mode_6, frame.modes, 0.0)
    new_repairs = buffer(work, frame.stepped_modes)
    fill(new_repairs, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(frame.stepped_repairs):
        new_repairs[frame.repaired_stepped_mode[y_2]] += new_claims[frame.repairing_claim_type[y_2]]

    frame.repairs_in_period = buffer(work, frame.stepped_modes)
    earlier_repairs_1 = buffer(work, frame.stepped_places)
    fill(earlier_repairs_1, frame.stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y_3 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_3]
        stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_2]
        repairing_claim_type_here_2 = frame.repairing_claim_type[y_3]
        first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_2]
        joint_at_here_6 = frame.joint_at[stepped_kind_here_2]
        tmp193 = frame.passing_per_hazard[repairing_claim_type_here_2] * frame.cumulative_hazards_1[frame.claim_type_mode[repairing_claim_type_here_2]]
        for c_9 in range(frame.tally_count[stepped_kind_here_2]):
            tmp194 = first_step_here_3 + c_9
            earlier_repairs_1[stepped_at_here_2 + frame.step_to[tmp194]] += tmp193 * <double>frame.step_fits[tmp194] * chance_1[joint_at_here_6 + c_9]

    # Tabulate repairs_in_period.
    for r_2 in range(frame.stepped_modes):
        stepped_kind_here_3 = frame.stepped_kind[r_2]
        tmp195 = splat(0.0)
        stepped_at_here_3 = frame.stepped_at[r_2]
        tmp196 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[stepped_kind_here_3]
        for c_10 in range(frame.tally_count[stepped_kind_here_3]):
            tmp197 = earlier_repairs_1[stepped_at_here_3 + c_10] * others_1[(tmp196 + frame.tally_visits[first_tally_here_8 + c_10]) * 3]
            tmp195 += tmp197
        frame.repairs_in_period[r_2] = tmp195

    # Tabulate by_mode.
    for r_3 in range(frame.stepped_modes):
        stepped_mode_here_1 = frame.stepped_mode[r_3]
        new_repairs_here = new_repairs[r_3]
        tmp198 = (0.5 * frame.alive[frame.stepped_kind[r_3]] * new_repairs_here + frame.repairs_in_period[r_3]) * frame.repair_cost_step[stepped_mode_here_1]
        by_mode_6[stepped_mode_here_1] += tmp198 * new_repairs_here

    frame.integrands_9 = buffer(work, frame.modes * MOST_NODES)
    frame.by_mode_7 = buffer(work, frame.modes * MOST_NODES)
    frame.new_claims_1 = buffer(work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_3 = buffer(work, 3 * MOST_NODES)
    frame.by_mode_8 = buffer(work, frame.modes * MOST_NODES)
    frame.new_repairs_1 = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.integrands_10 = buffer(work, frame.modes * MOST_NODES)
    outlasts_period = splat(0.0)
    tmp199 = exp(frame.tmp107 * frame.length)
    for k_11 in range(frame.first_kinds):
        tmp200 = splat(0.0)
        joint_at_here_7 = frame.joint_at[k_11]
        tmp201 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[k_11]
        for c_11 in range(frame.tally_count[k_11]):
            tmp202 = chance_1[joint_at_here_7 + c_11] * others_1[(tmp201 + frame.tally_visits[first_tally_here_9 + c_11]) * 3]
            tmp200 += tmp202
        outlasts_period += tmp200

    frame.tmp203 = frame.discount_rate * outlasts_period
    frame.integrands_errors_7 = buffer(work, frame.modes)

    # Tabulate integrands_errors.
    for one_mode_18 in range(frame.modes):
        frame.integrands_errors_7[one_mode_18] = splat(0.0)

    frame.integrands_errors_8 = buffer(work, frame.modes)

    # Tabulate integrands_errors.
    for one_mode_19 in range(frame.modes):
        frame.integrands_errors_8[one_mode_19] = splat(0.0)

    integrands_11 = closure(cycle_integrands_11, frame)
    tmp216 = 2 * frame.tmp108
    cuts_2 = buffer(work, 0)
    weighted_until_2 = choose(tmp138, frame.length, frame.lemon_period)
    tmp217 = 2 * tmp216
    integrals_2 = buffer(work, tmp217)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_11, tmp216, frame.tmp108, True, frame.lemon_period, weighted_until_2, cuts_2, 0, integrals_2)
    for k_12 in range(frame.tmp108):
        integrals_2[tmp216 + k_12] += magnitude(integrals_2[frame.tmp108 + k_12])

    tmp218 = less(splat(0.0), extension)
    by_mode_9 = buffer(work, frame.modes)
    fill(by_mode_9, frame.modes, 0.0)

    # Tabulate by_mode.
    for u_15 in range(frame.claim_types):
        tmp219 = frame.claim_type_visit[u_15] * frame.ties
        tmp220 = frame.alive[frame.claim_type_kind[u_15]] * new_claims[u_15]
        for n_13 in range(frame.ties):
            tmp221 = tmp219 + n_13
            tied_here_5 = frame.tied[tmp221]
            by_mode_9[tied_here_5] += tmp220 * frame.extension_repair_cost[tied_here_5 * frame.states] * <double>frame.fails[tmp221]

    by_mode_10 = buffer(work, frame.modes)
    fill(by_mode_10, frame.modes, 0.0)

    # Tabulate by_mode.
    for r_5 in range(frame.stepped_modes):
        stepped_mode_here_3 = frame.stepped_mode[r_5]
        new_repairs_here_2 = new_repairs[r_5]
        tmp222 = (0.5 * frame.alive[frame.stepped_kind[r_5]] * new_repairs_here_2 + frame.repairs_in_period[r_5]) * frame.extension_cost_step[stepped_mode_here_3]
        by_mode_10[stepped_mode_here_3] += tmp222 * new_repairs_here_2

    by_mode_11 = buffer(work, frame.modes)
    fill(by_mode_11, frame.modes, 0.0)
    new_claims_2 = buffer(work, frame.claim_types)
    lifetimes_out_4 = buffer(work, 3)
    at_2 = buffer(work, 2)
    tmp223 = extension + frame.length
    tmp224 = log(tmp223)

    # Tabulate new_claims.
    for u_16 in range(frame.claim_types):
        claim_type_mode_here_11 = frame.claim_type_mode[u_16]
        cumulative_hazards_here_2 = frame.cumulative_hazards_1[claim_type_mode_here_11]
        at_2[0] = tmp223
        at_2[1] = tmp224
        call(frame.lifetimes[claim_type_mode_here_11], at_2, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        tmp225 = frame.claims_per_hazard[u_16] * choose(less(cumulative_hazards_here_2, splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))
        new_claims_2[u_16] = tmp225

    # Tabulate by_mode.
    for u_17 in range(frame.claim_types):
        tmp226 = frame.claim_type_visit[u_17] * frame.ties
        tmp227 = frame.alive[frame.claim_type_kind[u_17]] * new_claims_2[u_17]
        for n_14 in range(frame.ties):
            tmp228 = tmp226 + n_14
            tied_here_6 = frame.tied[tmp228]
            by_mode_11[tied_here_6] += tmp227 * frame.extension_repair_cost[tied_here_6 * frame.states] * <double>frame.fails[tmp228]

    by_mode_12 = buffer(work, frame.modes)
    fill(by_mode_12, frame.modes, 0.0)
    new_repairs_2 = buffer(work, frame.stepped_modes)
    fill(new_repairs_2, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_5 in range(frame.stepped_repairs):
        new_repairs_2[frame.repaired_stepped_mode[y_5]] += new_claims_2[frame.repairing_claim_type[y_5]]

    # Tabulate by_mode.
    for r_6 in range(frame.stepped_modes):
        stepped_mode_here_4 = frame.stepped_mode[r_6]
        new_repairs_here_3 = new_repairs_2[r_6]
        tmp229 = (0.5 * frame.alive[frame.stepped_kind[r_6]] * new_repairs_here_3 + frame.repairs_in_period[r_6]) * frame.extension_cost_step[stepped_mode_here_4]
        by_mode_12[stepped_mode_here_4] += tmp229 * new_repairs_here_3

    frame.integrands_12 = buffer(work, frame.modes * MOST_NODES)
    frame.by_mode_13 = buffer(work, frame.modes)
    tmp230 = exp(frame.tmp107 * tmp223)
    fill(frame.by_mode_13, frame.modes, 0.0)

    # Tabulate by_mode.
    for u_18 in range(frame.claim_types):
        tmp231 = frame.claim_type_visit[u_18] * frame.ties
        tmp232 = frame.alive[frame.claim_type_kind[u_18]] * new_claims[u_18]
        for n_15 in range(frame.ties):
            tmp233 = tmp231 + n_15
            tied_here_7 = frame.tied[tmp233]
            frame.by_mode_13[tied_here_7] += tmp232 * frame.extension_repair_cost[tied_here_7 * frame.states] * <double>frame.fails[tmp233]

    frame.by_mode_14 = buffer(work, frame.modes)
    fill(frame.by_mode_14, frame.modes, 0.0)

    # Tabulate by_mode.
    for r_7 in range(frame.stepped_modes):
        stepped_mode_here_5 = frame.stepped_mode[r_7]
        new_repairs_here_4 = new_repairs[r_7]
        tmp234 = (0.5 * frame.alive[frame.stepped_kind[r_7]] * new_repairs_here_4 + frame.repairs_in_period[r_7]) * frame.extension_cost_step[stepped_mode_here_5]
        frame.by_mode_14[stepped_mode_here_5] += tmp234 * new_repairs_here_4

    frame.by_mode_15 = buffer(work, frame.modes * MOST_NODES)
    frame.new_claims_3 = buffer(work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
    frame.by_mode_16 = buffer(work, frame.modes * MOST_NODES)
    frame.new_repairs_3 = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.integrands_13 = buffer(work, frame.modes * MOST_NODES)
    frame.integrands_errors_9 = buffer(work, frame.modes)

    # Tabulate integrands_errors.
    for one_mode_22 in range(frame.modes):
        frame.integrands_errors_9[one_mode_22] = splat(0.0)

    frame.integrands_errors_10 = buffer(work, frame.modes)

    # Tabulate integrands_errors.
    for one_mode_23 in range(frame.modes):
        frame.integrands_errors_10[one_mode_23] = splat(0.0)

    integrands_14 = closure(cycle_integrands_14, frame)
    cuts_3 = buffer(work, 0)
    weighted_until_3 = choose(tmp138, tmp223, frame.length)
    integrals_3 = buffer(work, tmp217)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_14, tmp216, frame.tmp108, True, frame.length, weighted_until_3, cuts_3, 0, integrals_3)
    for k_13 in range(frame.tmp108):
        integrals_3[tmp216 + k_13] += magnitude(integrals_3[frame.tmp108 + k_13])

    tmp247 = 0 < renews
    tmp248 = mask_of(tmp247) & tmp138
    tmp249 = extension * outlasts_period * tmp230
    tmp250 = curve_value(frame.rewards, 1, frame.lemon_period) * tmp117 + tmp139 * outlasts_period * tmp199
    tmp251 = outlasts_period * tmp230
    tmp252 = curve_value(frame.rewards, 0, frame.lemon_period)
    tmp253 = tmp252 * tmp117
    tmp254 = 3 * frame.modes
    cycles = splat(0.0)
    reward_refunds = refund_chance * tmp252
    tmp255 = reward_refunds + outlasts_period
    tmp256 = splat(1.0) / tmp255
    if tmp247:
        cycles = tmp256
    tmp257 = not tmp247
    if tmp257:
        cycles = splat(1.0)

    # Tabulate expected_cost.
    for one_mode_26 in range(frame.modes):
        tmp258 = curve_value(frame.rewards, 2 + one_mode_26, frame.lemon_period)
        reward_salvage = salvage_here * (tmp117 * tmp258 + integrals[one_mode_26])
        tmp259 = frame.modes + one_mode_26
        reward_refund_cost = tmp141 * (tmp140 * tmp258 + integrals[tmp259])
        tmp260 = tmp143 + one_mode_26
        reward_replacement_cost = tmp144 * (tmp142 * tmp258 + integrals[tmp260])
        reward_long_repair_cost = tmp117 * curve_value(frame.rewards, frame.tmp14 + one_mode_26, frame.lemon_period) + integrals_1[one_mode_26]
        tmp261 = tmp199 * (by_mode_5[one_mode_26] + by_mode_6[one_mode_26]) + tmp117 * curve_value(frame.rewards, frame.tmp145 + one_mode_26, frame.lemon_period)
        reward_repair_cost = tmp261 + integrals_1[tmp259] + integrals_2[one_mode_26]
        tmp262 = by_mode_11[one_mode_26] + by_mode_12[one_mode_26] - by_mode_9[one_mode_26] - by_mode_10[one_mode_26]
        reward_extension_cost = choose(tmp218, tmp230 * tmp262 + integrals_3[one_mode_26], splat(0.0))
        reward_discounted_length = tmp250 + integrals_1[tmp260] + integrals_2[tmp259] + choose(tmp218, tmp249 + integrals_3[tmp259], splat(0.0))
        reward_discounted_refunds = refund_chance * (tmp253 + integrals_1[tmp254 + one_mode_26])
        discounted_cycles = choose(tmp248, splat(1.0) / (tmp251 + frame.discount_rate * reward_discounted_length + reward_discounted_refunds), cycles)
        expected_cost_1 = (reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage) * discounted_cycles
        expected_cost[one_mode_26] = expected_cost_1

    repairs = buffer(work, frame.modes)
    by_mode_17 = buffer(work, frame.modes)
    fill(by_mode_17, frame.modes, 0.0)

    # Tabulate by_mode.
    for u_21 in range(frame.claim_types):
        tmp263 = frame.claim_type_visit[u_21] * frame.ties
        tmp264 = frame.alive[frame.claim_type_kind[u_21]] * new_claims[u_21]
        for n_17 in range(frame.ties):
            tmp265 = tmp263 + n_17
            by_mode_17[frame.tied[tmp265]] += tmp264 * <double>frame.fails[tmp265]

    tmp266 = 2 + tmp254
    by_mode_18 = buffer(work, frame.modes)
    fill(by_mode_18, frame.modes, 0.0)

    # Tabulate by_mode.
    for u_22 in range(frame.claim_types):
        tmp267 = frame.claim_type_visit[u_22] * frame.ties
        tmp268 = frame.alive[frame.claim_type_kind[u_22]] * new_claims[u_22]
        for n_18 in range(frame.ties):
            tmp269 = tmp267 + n_18
            by_mode_18[frame.tied[tmp269]] += tmp268 * <double>frame.fails[tmp269]

    by_mode_19 = buffer(work, frame.modes)
    fill(by_mode_19, frame.modes, 0.0)

    # Tabulate by_mode.
    for u_23 in range(frame.claim_types):
        tmp270 = frame.claim_type_visit[u_23] * frame.ties
        tmp271 = frame.alive[frame.claim_type_kind[u_23]] * new_claims_2[u_23]
        for n_19 in range(frame.ties):
            tmp272 = tmp270 + n_19
            by_mode_19[frame.tied[tmp272]] += tmp271 * <double>frame.fails[tmp272]

    # Tabulate repairs.
    for one_mode_27 in range(frame.modes):
        reward_repairs = by_mode_17[one_mode_27] + curve_value(frame.rewards, tmp266 + one_mode_27, frame.lemon_period) + choose(tmp218, by_mode_19[one_mode_27] - by_mode_18[one_mode_27], splat(0.0))
        repairs[one_mode_27] = cycles * reward_repairs

    lemon_probability = buffer(work, frame.modes)

    # Tabulate lemon_probability.
    for one_mode_28 in range(frame.modes):
        reward_lemons = curve_value(frame.rewards, 2 + one_mode_28, frame.lemon_period)
        lemon_probability[one_mode_28] = reward_lemons

    # Return the values.
    values.expected_cost = expected_cost
    values.repairs = repairs
    values.lemon_probability = lemon_probability

    # Bounds on their errors.
    expected_cost_errors = buffer(work, frame.modes)
    tmp273 = curve_error(frame.rewards, 0, frame.lemon_period)
    tmp274 = carry(tmp117, tmp273)
    tmp275 = carry(tmp117, curve_error(frame.rewards, 1, frame.lemon_period))
    cycles_error = splat(0.0)
    reward_refunds_error = carry(refund_chance, tmp273)
    tmp276 = carry(-tmp256 / tmp255, reward_refunds_error)
    if tmp247:
        cycles_error = tmp276
    else:
        cycles_error = splat(0.0)

    # Tabulate expected_cost_errors.
    for one_mode_29 in range(frame.modes):
        tmp277 = 2 + one_mode_29
        tmp278 = curve_value(frame.rewards, tmp277, frame.lemon_period)
        reward_salvage_1 = salvage_here * (tmp117 * tmp278 + integrals[one_mode_29])
        tmp279 = frame.modes + one_mode_29
        reward_refund_cost_1 = tmp141 * (tmp140 * tmp278 + integrals[tmp279])
        tmp280 = tmp143 + one_mode_29
        reward_replacement_cost_1 = tmp144 * (tmp142 * tmp278 + integrals[tmp280])
        tmp281 = frame.tmp14 + one_mode_29
        reward_long_repair_cost_1 = tmp117 * curve_value(frame.rewards, tmp281, frame.lemon_period) + integrals_1[one_mode_29]
        tmp282 = frame.tmp145 + one_mode_29
        tmp283 = tmp199 * (by_mode_5[one_mode_29] + by_mode_6[one_mode_29]) + tmp117 * curve_value(frame.rewards, tmp282, frame.lemon_period)
        reward_repair_cost_1 = tmp283 + integrals_1[tmp279] + integrals_2[one_mode_29]
        tmp284 = by_mode_11[one_mode_29] + by_mode_12[one_mode_29] - by_mode_9[one_mode_29] - by_mode_10[one_mode_29]
        reward_extension_cost_1 = choose(tmp218, tmp230 * tmp284 + integrals_3[one_mode_29], splat(0.0))
        reward_discounted_length_1 = tmp250 + integrals_1[tmp280] + integrals_2[tmp279] + choose(tmp218, tmp249 + integrals_3[tmp279], splat(0.0))
        tmp285 = tmp254 + one_mode_29
        reward_discounted_refunds_1 = refund_chance * (tmp253 + integrals_1[tmp285])
        tmp286 = tmp251 + frame.discount_rate * reward_discounted_length_1 + reward_discounted_refunds_1
        tmp287 = splat(1.0) / tmp286
        reward_discounted_refunds_error = carry(refund_chance, tmp274 + integrals_1[tmp159 + tmp285])
        tmp288 = tmp216 + tmp279
        reward_discounted_length_error = tmp275 + integrals_1[tmp159 + tmp280] + integrals_2[tmp288] + choose(tmp218, integrals_3[tmp288], splat(0.0))
        discounted_cycles_error = choose(tmp248, carry(-tmp287 / tmp286, reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error)), cycles_error)
        discounted_cycles_1 = choose(tmp248, tmp287, cycles)
        reward_long_repair_cost_error = integrals_1[tmp159 + one_mode_29] + carry(tmp117, curve_error(frame.rewards, tmp281, frame.lemon_period))
        tmp289 = tmp216 + one_mode_29
        reward_repair_cost_error = integrals_1[tmp159 + tmp279] + integrals_2[tmp289] + carry(tmp117, curve_error(frame.rewards, tmp282, frame.lemon_period))
        reward_extension_cost_error = choose(tmp218, integrals_3[tmp289], splat(0.0))
        tmp290 = curve_error(frame.rewards, tmp277, frame.lemon_period)
        reward_refund_cost_error = carry(tmp141, integrals[tmp137 + tmp279] + carry(tmp140, tmp290))
        reward_replacement_cost_error = carry(tmp144, integrals[tmp137 + tmp280] + carry(tmp142, tmp290))
        reward_salvage_error = carry(salvage_here, integrals[tmp137 + one_mode_29] + carry(tmp117, tmp290))
        expected_cost_error = carry(reward_refund_cost_1 + reward_replacement_cost_1 + reward_long_repair_cost_1 + reward_repair_cost_1 + reward_extension_cost_1 - reward_salvage_1, discounted_cycles_error) + carry(discounted_cycles_1, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        expected_cost_errors[one_mode_29] = expected_cost_error

    repairs_errors = buffer(work, frame.modes)

    # Tabulate repairs_errors.
    for one_mode_30 in range(frame.modes):
        tmp291 = tmp266 + one_mode_30
        reward_repairs_1 = by_mode_17[one_mode_30] + curve_value(frame.rewards, tmp291, frame.lemon_period) + choose(tmp218, by_mode_19[one_mode_30] - by_mode_18[one_mode_30], splat(0.0))
        reward_repairs_error = curve_error(frame.rewards, tmp291, frame.lemon_period)
        repairs_errors[one_mode_30] = carry(reward_repairs_1, cycles_error) + carry(cycles, reward_repairs_error)

    lemon_probability_errors = buffer(work, frame.modes)

    # Tabulate lemon_probability_errors.
    for one_mode_31 in range(frame.modes):
        reward_lemons_error = curve_error(frame.rewards, 2 + one_mode_31, frame.lemon_period)
        lemon_probability_errors[one_mode_31] = reward_lemons_error

    # Return the errors.
    errors.expected_cost = expected_cost_errors
    errors.repairs = repairs_errors
    errors.lemon_probability = lemon_probability_errors


cdef void cycle_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole claim_types = next_integer(&integers)
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole moves = next_integer(&integers)
    cdef whole pairs = next_integer(&integers)
    cdef whole places = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole stepped_modes = next_integer(&integers)
    cdef whole stepped_places = next_integer(&integers)
    cdef whole stepped_repairs = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* claim_type_kind = next_integers(&integers, claim_types)
    cdef const whole* claim_type_mode = next_integers(&integers, claim_types)
    cdef const whole* claim_type_move = next_integers(&integers, claim_types)
    cdef const whole* claim_type_visit = next_integers(&integers, claim_types)
    cdef const whole* degree = next_integers(&integers, groups)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_defect = next_integers(&integers, group_kinds)
    cdef const whole* first_move = next_integers(&integers, group_kinds)
    cdef const whole* first_step = next_integers(&integers, moves)
    cdef const whole* first_tally = next_integers(&integers, group_kinds)
    cdef const whole* group_of = next_integers(&integers, group_kinds)
    cdef const whole* has_defect = next_integers(&integers, defects)
    cdef const whole* is_counted = next_integers(&integers, moves)
    cdef const whole* is_lead = next_integers(&integers, group_kinds)
    cdef const whole* is_present = next_integers(&integers, claim_types * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_at = next_integers(&integers, group_kinds)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* repaired_stepped_mode = next_integers(&integers, stepped_repairs)
    cdef const whole* repairing_claim_type = next_integers(&integers, stepped_repairs)
    cdef const whole* step_fits = next_integers(&integers, steps)
    cdef const whole* step_to = next_integers(&integers, steps)
    cdef const whole* stepped_at = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_kind = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_mode = next_integers(&integers, stepped_modes)
    cdef const whole* tally_count = next_integers(&integers, group_kinds)
    cdef const whole* tally_size = next_integers(&integers, group_tallies)
    cdef const whole* tally_visits = next_integers(&integers, group_tallies)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes offset_age = next_real(&reals)
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
    cdef const lanes* defect_fraction = next_reals(&reals, defects)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* mode_in_time = next_reals(&reals, modes)
    cdef const lanes* mode_overruns = next_reals(&reals, modes)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost_step = next_reals(&reals, modes)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef cycle_outputs values, errors
    cycle_kernel(
        work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes,
        moves, pairs, places, renews, states, stepped_modes, stepped_places, stepped_repairs,
        steps, ties, visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move,
        claim_type_visit, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, kind_at, last_defect,
        last_move, pair_left, pair_right, pair_to, repaired_stepped_mode, repairing_claim_type,
        step_fits, step_to, stepped_at, stepped_kind, stepped_mode, tally_count, tally_size,
        tally_visits, tied, discount_rate, extension, free_period, lemon_period, length,
        offset_age, overrun_mark, passed_mark, refund_chance, too_many_mark, defect_fraction,
        extension_cost_step, extension_repair_cost, in_time, induces, long_repair_cost,
        mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
        replacement_cost, salvage, lifetimes, &values, &errors
    )
    put_table(&to_values, &to_errors, values.expected_cost, errors.expected_cost, modes)
    put_table(&to_values, &to_errors, values.repairs, errors.repairs, modes)
    put_table(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability, modes)


cdef int cycle_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(cycle_packed, True, batch, start, stop)


# ---- customers ----

cdef struct customers_outputs:
    const lanes* expected_cost
    const lanes* repairs
    const lanes* lemon_probability


cdef struct customers_frame:  # what the callbacks share with the kernel
    whole claim_types
    whole first_kinds
    whole group_kinds
    whole groups
    whole modes
    whole moves
    whole pairs
    whole places
    whole states
    whole stepped_modes
    whole stepped_places
    whole stepped_repairs
    whole ties
    whole visit_numbers
    const whole* claim_type_kind
    const whole* claim_type_mode
    const whole* claim_type_move
    const whole* claim_type_visit
    const whole* degree
    const whole* fails
    const whole* first_defect
    const whole* first_move
    const whole* first_step
    const whole* first_tally
    const whole* group_of
    const whole* has_defect
    const whole* is_counted
    const whole* is_lead
    const whole* joint_at
    const whole* kind_at
    const whole* last_defect
    const whole* last_move
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* repaired_stepped_mode
    const whole* repairing_claim_type
    const whole* step_fits
    const whole* step_to
    const whole* stepped_at
    const whole* stepped_kind
    const whole* stepped_mode
    const whole* tally_count
    const whole* tally_size
    const whole* tally_visits
    const whole* tied
    lanes acceleration
    lanes discount_rate
    lanes extension
    lanes free_period
    lanes lemon_period
    lanes lemon_usage_limit
    lanes length
    lanes overrun_mark
    lanes passed_mark
    lanes refund_chance
    lanes too_many_mark
    lanes usage_limit
    lanes usage_offset
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* repair_cost
    const lanes* repair_cost_step
    const Closure* lifetimes
    whole tmp1
    whole tmp2
    lanes* integrands
    lanes tmp3
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out
    lanes* mean_moves
    whole tmp10
    whole tmp11
    lanes* others
    whole tmp12
    lanes* earlier_groups
    whole tmp13
    lanes* group_visits
    whole tmp14
    lanes* later_groups
    lanes* passes
    whole tmp16
    lanes* lemons_by_mode
    lanes* by_mode
    lanes* long_repair_cost_by_mode
    lanes* by_mode_1
    lanes* repair_cost_by_mode
    lanes* by_mode_2
    lanes* by_mode_3
    lanes* earlier_repairs
    lanes* repairs_by_mode
    lanes* by_mode_4
    whole tmp17
    whole tmp18
    whole tmp19
    Closure tmp110
    Curve* rewards
    lanes* rate_at_out_3
    lanes* at_3
    lanes tmp116
    lanes* integrands_1
    lanes* integrands_2
    lanes tmp117
    lanes* integrands_3
    lanes* integrands_errors
    lanes* integrands_errors_1
    lanes* integrands_errors_2
    whole tmp118
    whole tmp119
    whole tmp120
    whole tmp121
    lanes* cuts
    lanes* integrals
    lanes salvage_here
    lanes tmp123
    whole tmp124
    lanes tmp125
    lanes* integrands_4
    lanes* integrands_5
    whole tmp126
    lanes* integrands_6
    lanes* integrands_7
    lanes* integrands_errors_3
    lanes* integrands_errors_4
    lanes* integrands_errors_5
    lanes* integrands_errors_6
    whole tmp127
    whole tmp128
    lanes* cuts_1
    lanes* integrals_1
    lanes* by_mode_5
    lanes* alive
    lanes* chance_1
    lanes* mean_changes_1
    lanes* cumulative_hazards_1
    lanes* lifetimes_out_1
    lanes* at_4
    lanes* mean_moves_1
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* new_claims
    lanes* lifetimes_out_2
    lanes* at_5
    lanes* by_mode_6
    lanes* new_repairs
    lanes* repairs_in_period
    lanes* earlier_repairs_1
    lanes* integrands_8
    lanes* by_mode_7
    lanes* new_claims_1
    lanes* lifetimes_out_3
    lanes* by_mode_8
    lanes* new_repairs_1
    lanes* integrands_9
    lanes* integrands_errors_7
    lanes* integrands_errors_8
    whole tmp129
    lanes* cuts_2
    lanes* integrals_2
    lanes* by_mode_9
    lanes* by_mode_10
    lanes* by_mode_11
    lanes* new_claims_2
    lanes* lifetimes_out_4
    lanes* at_6
    lanes* by_mode_12
    lanes* new_repairs_2
    lanes* integrands_10
    lanes* by_mode_13
    lanes* by_mode_14
    lanes* by_mode_15
    lanes* new_claims_3
    lanes* lifetimes_out_5
    lanes* by_mode_16
    lanes* new_repairs_3
    lanes* integrands_11
    lanes* integrands_errors_9
    lanes* integrands_errors_10
    lanes* cuts_3
    lanes* integrals_3
    bint tmp131
    mask tmp132
    whole tmp133
    bint tmp134
    lanes* integrands_12
    lanes* by_mode_17
    whole tmp135
    lanes* by_mode_18
    lanes* by_mode_19
    lanes* integrands_13
    lanes* integrands_errors_11
    lanes* integrands_errors_12
    lanes* integrands_errors_13
    lanes customers_lemon_period_4
    lanes customers_discount_rate
    lanes tmp138
    lanes customers_free_period
    lanes customers_length
    lanes share_slope
    lanes customers_offset_age
    lanes tmp140
    lanes tmp141
    lanes tmp142
    lanes tmp222
    Work* work


cdef void customers_rates_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef customers_frame* frame = <customers_frame*>captured
    cdef lanes[MOST_NODES] in_service_by_node, all_lemons_rate_by_node, value_by_node, value_by_node_1
    cdef lanes[MOST_NODES] value_by_node_2, value_by_node_3, value_by_node_4, value_by_node_5
    cdef lanes[MOST_NODES] value_by_node_6
    cdef whole node, m, u_2, claim_type_move_here, claim_type_mode_here, k, kind_at_here, d, w
    cdef whole u_3, claim_type_move_here_1, claim_type_mode_here_1, k_1, first_move_here
    cdef whole last_move_here, kind_at_here_1, first_tally_here, c, tally_size_here, tmp24
    cdef whole w_1, step_to_here, tmp25, tally_size_here_1, e, pair_to_here, pair_left_here
    cdef whole pair_right_here, k_2, tmp30, first_tally_here_1, joint_at_here, c_1, tmp32
    cdef whole tmp33, g, tmp34, tmp35, n_2, tmp36, j_2, tmp37, tmp38, j_3, tmp40, tmp41, tmp43
    cdef whole r, tmp45, tmp46, tmp47, tmp48, n_3, tmp49, j_4, tmp50, tmp51, tmp52, tmp53
    cdef whole tmp54, tmp55, g_1, tmp56, tmp57, n_4, tmp58, tmp59, tmp60, j_5, tmp61, tmp62
    cdef whole tmp63, tmp64, k_3, tally_count_here, joint_at_here_1, tmp65, first_tally_here_2
    cdef whole w_2, first_step_here, c_2, step_fits_here, tmp66, tmp67, tmp69, tmp71, u_4
    cdef whole claim_type_mode_here_2, claim_type_move_here_2, k_4, joint_at_here_2, tmp75
    cdef whole first_tally_here_3, c_3, tmp76, tmp77, u_5, claim_type_mode_here_3
    cdef whole claim_type_move_here_3, one_mode, u_6, tmp82, claim_type_mode_here_4
    cdef whole claim_type_move_here_4, n_5, tmp84, tied_here, one_mode_1, u_7, tmp86
    cdef whole claim_type_mode_here_5, claim_type_move_here_5, n_6, tmp89, tied_here_1, y
    cdef whole repaired_stepped_mode_here, stepped_kind_here, repairing_claim_type_here
    cdef whole first_step_here_1, stepped_at_here, joint_at_here_3, claim_type_mode_here_6
    cdef whole c_4, tmp91, tmp92, tmp93, y_1, repaired_stepped_mode_here_1, stepped_mode_here
    cdef whole repairing_claim_type_here_1, claim_type_mode_here_7, stepped_kind_here_1
    cdef whole first_step_here_2, stepped_at_here_1, tmp95, first_tally_here_4, c_5, tmp96
    cdef whole tmp97, one_mode_2, u_8, tmp101, claim_type_mode_here_8, claim_type_move_here_6
    cdef whole n_7, tmp104, tied_here_2, one_mode_3, i, tmp106, i_1, tmp107, i_2, tmp108, i_3
    cdef whole tmp109
    cdef lanes cumulative_hazard, hazard, tmp20, kind_chance, tmp22, tmp23
    cdef lanes passing_per_hazard_here, tmp27, tmp28, tmp29, tmp39, passes_here, tmp42, tmp44
    cdef lanes group_visits_here, earlier_groups_here, chance_here, tmp72, mode_overruns_here
    cdef lanes claims_per_hazard_here, tmp73, tmp74, tmp78, mode_overruns_here_1, tmp79
    cdef lanes claims_per_hazard_here_1, repaired_here, tmp80, tmp81, lemons_rate
    cdef lanes mode_overruns_here_2, claims_per_hazard_here_2, tmp83, long_repair_cost_here
    cdef lanes long_repair_cost_rate, tmp87, tmp88, repair_cost_here
    cdef lanes passing_per_hazard_here_1, tmp99, tmp100, rising_cost_rate, repair_cost_rate
    cdef lanes tmp102, tmp103, repairs_rate, all_lemons_rate, in_service
    cdef bint tmp21
    cdef double tmp26, tmp31, tmp68, tmp70, tmp85, tmp90, tmp94, tmp98, tmp105

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    fill(frame.chance, frame.places * nodes, 0.0)
    for node in range(nodes):
        all_lemons_rate_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance[node] += splat(1.0)

    fill(frame.mean_changes, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out[node]
            frame.cumulative_hazards[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_changes.
    for u_2 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_2]
        tmp20 = frame.claims_per_hazard[u_2] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_2]
        claim_type_mode_here = frame.claim_type_mode[u_2]
        for node in range(nodes):
            frame.mean_changes[claim_type_move_here * nodes + node] += tmp20 * frame.cumulative_hazards[claim_type_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_at_here = frame.kind_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp21 = 0 < frame.has_defect[d]
            tmp22 = splat(0.0)
            if tmp21:
                tmp22 = frame.defect_fraction[d]
            else:
                tmp22 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp22
        for node in range(nodes):
            value_by_node[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            for node in range(nodes):
                value_by_node[node] += frame.mean_changes[w * nodes + node]
        for node in range(nodes):
            tmp23 = exp(-value_by_node[node])
            frame.chance[kind_at_here * nodes + node] += kind_chance * tmp23

    fill(frame.mean_moves, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_3 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_3]
        passing_per_hazard_here = frame.passing_per_hazard[u_3]
        claim_type_mode_here_1 = frame.claim_type_mode[u_3]
        for node in range(nodes):
            frame.mean_moves[claim_type_move_here_1 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards[claim_type_mode_here_1 * nodes + node]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        kind_at_here_1 = frame.kind_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp24 = kind_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp25 = kind_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp26 = <double>(tally_size_here_1 - tally_size_here)
                tmp27 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp28 = tmp26 * frame.chance[tmp24 * nodes + node] * frame.mean_moves[w_1 * nodes + node]
                    frame.chance[tmp25 * nodes + node] += tmp28 * tmp27

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp29 = frame.chance[pair_left_here * nodes + node] * frame.chance[pair_right_here * nodes + node]
            frame.chance[pair_to_here * nodes + node] += tmp29

    fill(frame.others, frame.tmp11 * nodes, 0.0)
    fill(frame.earlier_groups, frame.tmp12 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups[frame.tmp13 * nodes + node] += splat(1.0)

    fill(frame.group_visits, frame.tmp10 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp30 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp31 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp32 = tmp30 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp33 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits[tmp32 * nodes + node] += tmp31 * frame.chance[tmp33 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp34 = (1 + g) * frame.visit_numbers
        tmp35 = g * frame.visit_numbers
        for n_2 in range(frame.degree[g]):
            tmp36 = tmp35 + n_2
            for j_2 in range(frame.visit_numbers - n_2):
                tmp37 = tmp34 + (n_2 + j_2)
                tmp38 = tmp35 + j_2
                for node in range(nodes):
                    tmp39 = frame.group_visits[tmp36 * nodes + node] * frame.earlier_groups[tmp38 * nodes + node]
                    frame.earlier_groups[tmp37 * nodes + node] += tmp39

    fill(frame.later_groups, frame.tmp14 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp40 = (frame.tmp13 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp41 = tmp40 + 1
        tmp42 = frame.overruns[j_3] * passes_here
        tmp43 = tmp40 + 2
        tmp44 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups[tmp40 * nodes + node] += passes_here
            frame.later_groups[tmp41 * nodes + node] += tmp42
            frame.later_groups[tmp43 * nodes + node] += tmp44

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp45 = frame.tmp16 - r
        tmp46 = (1 + r) * frame.visit_numbers
        tmp47 = tmp45 * frame.visit_numbers
        tmp48 = r * frame.visit_numbers
        for n_3 in range(frame.degree[tmp45]):
            tmp49 = tmp47 + n_3
            for j_4 in range(frame.visit_numbers - n_3):
                tmp50 = (tmp46 + j_4) * 3
                tmp51 = (tmp48 + (n_3 + j_4)) * 3
                tmp52 = tmp50 + 1
                tmp53 = tmp51 + 1
                tmp54 = tmp50 + 2
                tmp55 = tmp51 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits[tmp49 * nodes + node]
                    frame.later_groups[tmp50 * nodes + node] += group_visits_here * frame.later_groups[tmp51 * nodes + node]
                    frame.later_groups[tmp52 * nodes + node] += group_visits_here * frame.later_groups[tmp53 * nodes + node]
                    frame.later_groups[tmp54 * nodes + node] += group_visits_here * frame.later_groups[tmp55 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp56 = g_1 * frame.visit_numbers
        tmp57 = (frame.tmp16 - g_1) * frame.visit_numbers
        for n_4 in range(frame.degree[g_1]):
            tmp58 = (tmp56 + n_4) * 3
            tmp59 = tmp58 + 1
            tmp60 = tmp58 + 2
            for j_5 in range(frame.visit_numbers - n_4):
                tmp61 = tmp56 + j_5
                tmp62 = (tmp57 + (n_4 + j_5)) * 3
                tmp63 = tmp62 + 1
                tmp64 = tmp62 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups[tmp61 * nodes + node]
                    frame.others[tmp58 * nodes + node] += earlier_groups_here * frame.later_groups[tmp62 * nodes + node]
                    frame.others[tmp59 * nodes + node] += earlier_groups_here * frame.later_groups[tmp63 * nodes + node]
                    frame.others[tmp60 * nodes + node] += earlier_groups_here * frame.later_groups[tmp64 * nodes + node]

    # Tabulate verdicts.
    for k_3 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_3]
        joint_at_here_1 = frame.joint_at[k_3]
        tmp65 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for w_2 in range(frame.first_move[k_3], frame.last_move[k_3]):
            first_step_here = frame.first_step[w_2]
            for c_2 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here + c_2]
                tmp66 = joint_at_here_1 + c_2
                tmp67 = (tmp65 + frame.tally_visits[first_tally_here_2 + c_2]) * 3
                tmp68 = <double>(1 - step_fits_here)
                tmp69 = tmp67 + 1
                tmp70 = <double>step_fits_here
                tmp71 = tmp67 + 2
                for node in range(nodes):
                    chance_here = frame.chance[tmp66 * nodes + node]
                    frame.too_many[w_2 * nodes + node] += tmp68 * chance_here * frame.others[tmp67 * nodes + node]
                    tmp72 = tmp70 * chance_here
                    frame.too_long[w_2 * nodes + node] += tmp72 * frame.others[tmp69 * nodes + node]
                    frame.repaired[w_2 * nodes + node] += tmp72 * frame.others[tmp71 * nodes + node]

    for u_4 in range(frame.claim_types):
        claim_type_mode_here_2 = frame.claim_type_mode[u_4]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_2]
        claim_type_move_here_2 = frame.claim_type_move[u_4]
        claims_per_hazard_here = frame.claims_per_hazard[u_4]
        for node in range(nodes):
            tmp73 = mode_overruns_here * frame.repaired[claim_type_move_here_2 * nodes + node] + frame.too_many[claim_type_move_here_2 * nodes + node]
            tmp74 = (tmp73 + frame.too_long[claim_type_move_here_2 * nodes + node]) * claims_per_hazard_here * frame.hazards[claim_type_mode_here_2 * nodes + node]
            all_lemons_rate_by_node[node] += tmp74

    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    for k_4 in range(frame.first_kinds):
        joint_at_here_2 = frame.joint_at[k_4]
        tmp75 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for node in range(nodes):
            value_by_node_1[node] = splat(0.0)
        for c_3 in range(frame.tally_count[k_4]):
            tmp76 = joint_at_here_2 + c_3
            tmp77 = (tmp75 + frame.tally_visits[first_tally_here_3 + c_3]) * 3
            for node in range(nodes):
                tmp78 = frame.chance[tmp76 * nodes + node] * frame.others[tmp77 * nodes + node]
                value_by_node_1[node] += tmp78
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_1[node]

    fill(frame.by_mode, frame.modes * nodes, 0.0)

    # Tabulate by_mode.
    for u_5 in range(frame.claim_types):
        claim_type_mode_here_3 = frame.claim_type_mode[u_5]
        mode_overruns_here_1 = frame.mode_overruns[claim_type_mode_here_3]
        claim_type_move_here_3 = frame.claim_type_move[u_5]
        tmp79 = frame.passed_mark * frame.mode_in_time[claim_type_mode_here_3]
        claims_per_hazard_here_1 = frame.claims_per_hazard[u_5]
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_3 * nodes + node]
            tmp80 = frame.overrun_mark * (mode_overruns_here_1 * repaired_here + frame.too_long[claim_type_move_here_3 * nodes + node]) + frame.too_many_mark * frame.too_many[claim_type_move_here_3 * nodes + node]
            tmp81 = (tmp80 + tmp79 * repaired_here) * claims_per_hazard_here_1 * frame.hazards[claim_type_mode_here_3 * nodes + node]
            frame.by_mode[claim_type_mode_here_3 * nodes + node] += tmp81

    # Tabulate lemons_by_mode.
    for one_mode in range(frame.modes):
        for node in range(nodes):
            lemons_rate = frame.by_mode[one_mode * nodes + node]
            frame.lemons_by_mode[one_mode * nodes + node] = lemons_rate

    fill(frame.by_mode_1, frame.modes * nodes, 0.0)

    # Tabulate by_mode.
    for u_6 in range(frame.claim_types):
        tmp82 = frame.claim_type_visit[u_6] * frame.ties
        claim_type_mode_here_4 = frame.claim_type_mode[u_6]
        mode_overruns_here_2 = frame.mode_overruns[claim_type_mode_here_4]
        claim_type_move_here_4 = frame.claim_type_move[u_6]
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_6]
        for node in range(nodes):
            tmp83 = mode_overruns_here_2 * frame.repaired[claim_type_move_here_4 * nodes + node] + frame.too_long[claim_type_move_here_4 * nodes + node]
            value_by_node_2[node] = tmp83 * claims_per_hazard_here_2 * frame.hazards[claim_type_mode_here_4 * nodes + node]
        for n_5 in range(frame.ties):
            tmp84 = tmp82 + n_5
            tied_here = frame.tied[tmp84]
            long_repair_cost_here = frame.long_repair_cost[tied_here * frame.states]
            tmp85 = <double>frame.fails[tmp84]
            for node in range(nodes):
                frame.by_mode_1[tied_here * nodes + node] += value_by_node_2[node] * long_repair_cost_here * tmp85

    # Tabulate long_repair_cost_by_mode.
    for one_mode_1 in range(frame.modes):
        for node in range(nodes):
            long_repair_cost_rate = frame.by_mode_1[one_mode_1 * nodes + node]
            frame.long_repair_cost_by_mode[one_mode_1 * nodes + node] = long_repair_cost_rate

    fill(frame.by_mode_2, frame.modes * nodes, 0.0)

    # Tabulate by_mode.
    for u_7 in range(frame.claim_types):
        tmp86 = frame.claim_type_visit[u_7] * frame.ties
        claim_type_mode_here_5 = frame.claim_type_mode[u_7]
        claim_type_move_here_5 = frame.claim_type_move[u_7]
        tmp87 = frame.mode_in_time[claim_type_mode_here_5] * frame.claims_per_hazard[u_7]
        for node in range(nodes):
            tmp88 = tmp87 * frame.hazards[claim_type_mode_here_5 * nodes + node] * frame.repaired[claim_type_move_here_5 * nodes + node]
            value_by_node_3[node] = tmp88
        for n_6 in range(frame.ties):
            tmp89 = tmp86 + n_6
            tied_here_1 = frame.tied[tmp89]
            repair_cost_here = frame.repair_cost[tied_here_1 * frame.states]
            tmp90 = <double>frame.fails[tmp89]
            for node in range(nodes):
                frame.by_mode_2[tied_here_1 * nodes + node] += value_by_node_3[node] * repair_cost_here * tmp90

    fill(frame.by_mode_3, frame.modes * nodes, 0.0)
    fill(frame.earlier_repairs, frame.stepped_places * nodes, 0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y]
        first_step_here_1 = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_3 = frame.joint_at[stepped_kind_here]
        passing_per_hazard_here_1 = frame.passing_per_hazard[repairing_claim_type_here]
        claim_type_mode_here_6 = frame.claim_type_mode[repairing_claim_type_here]
        for node in range(nodes):
            value_by_node_4[node] = passing_per_hazard_here_1 * frame.cumulative_hazards[claim_type_mode_here_6 * nodes + node]
        for c_4 in range(frame.tally_count[stepped_kind_here]):
            tmp91 = first_step_here_1 + c_4
            tmp92 = stepped_at_here + frame.step_to[tmp91]
            tmp93 = joint_at_here_3 + c_4
            tmp94 = <double>frame.step_fits[tmp91]
            for node in range(nodes):
                frame.earlier_repairs[tmp92 * nodes + node] += value_by_node_4[node] * tmp94 * frame.chance[tmp93 * nodes + node]

    # Tabulate by_mode.
    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
        stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
        claim_type_mode_here_7 = frame.claim_type_mode[repairing_claim_type_here_1]
        stepped_kind_here_1 = frame.stepped_kind[repaired_stepped_mode_here_1]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_1 = frame.stepped_at[repaired_stepped_mode_here_1]
        tmp95 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[stepped_kind_here_1]
        for node in range(nodes):
            value_by_node_5[node] = splat(0.0)
        for c_5 in range(frame.tally_count[stepped_kind_here_1]):
            tmp96 = stepped_at_here_1 + c_5
            tmp97 = (tmp95 + frame.tally_visits[first_tally_here_4 + c_5]) * 3 + 2
            tmp98 = <double>frame.step_fits[first_step_here_2 + c_5]
            for node in range(nodes):
                tmp99 = tmp98 * frame.earlier_repairs[tmp96 * nodes + node] * frame.others[tmp97 * nodes + node]
                value_by_node_5[node] += tmp99
        tmp100 = frame.mode_in_time[claim_type_mode_here_7] * frame.repair_cost_step[stepped_mode_here] * frame.claims_per_hazard[repairing_claim_type_here_1]
        for node in range(nodes):
            frame.by_mode_3[stepped_mode_here * nodes + node] += tmp100 * frame.hazards[claim_type_mode_here_7 * nodes + node] * value_by_node_5[node]

    # Tabulate repair_cost_by_mode.
    for one_mode_2 in range(frame.modes):
        for node in range(nodes):
            rising_cost_rate = frame.by_mode_3[one_mode_2 * nodes + node]
            repair_cost_rate = frame.by_mode_2[one_mode_2 * nodes + node] + rising_cost_rate
            frame.repair_cost_by_mode[one_mode_2 * nodes + node] = repair_cost_rate

    fill(frame.by_mode_4, frame.modes * nodes, 0.0)

    # Tabulate by_mode.
    for u_8 in range(frame.claim_types):
        tmp101 = frame.claim_type_visit[u_8] * frame.ties
        claim_type_mode_here_8 = frame.claim_type_mode[u_8]
        claim_type_move_here_6 = frame.claim_type_move[u_8]
        tmp102 = frame.mode_in_time[claim_type_mode_here_8] * frame.claims_per_hazard[u_8]
        for node in range(nodes):
            tmp103 = tmp102 * frame.hazards[claim_type_mode_here_8 * nodes + node] * frame.repaired[claim_type_move_here_6 * nodes + node]
            value_by_node_6[node] = tmp103
        for n_7 in range(frame.ties):
            tmp104 = tmp101 + n_7
            tied_here_2 = frame.tied[tmp104]
            tmp105 = <double>frame.fails[tmp104]
            for node in range(nodes):
                frame.by_mode_4[tied_here_2 * nodes + node] += value_by_node_6[node] * tmp105

    # Tabulate repairs_by_mode.
    for one_mode_3 in range(frame.modes):
        for node in range(nodes):
            repairs_rate = frame.by_mode_4[one_mode_3 * nodes + node]
            frame.repairs_by_mode[one_mode_3 * nodes + node] = repairs_rate

    for node in range(nodes):
        all_lemons_rate = all_lemons_rate_by_node[node]
        out[node] = all_lemons_rate
        in_service = in_service_by_node[node]
        out[1 * nodes + node] = in_service

    for i in range(frame.modes):
        tmp106 = 2 + i
        for node in range(nodes):
            out[tmp106 * nodes + node] = frame.lemons_by_mode[i * nodes + node]

    for i_1 in range(frame.modes):
        tmp107 = frame.tmp17 + i_1
        for node in range(nodes):
            out[tmp107 * nodes + node] = frame.long_repair_cost_by_mode[i_1 * nodes + node]

    for i_2 in range(frame.modes):
        tmp108 = frame.tmp18 + i_2
        for node in range(nodes):
            out[tmp108 * nodes + node] = frame.repair_cost_by_mode[i_2 * nodes + node]

    for i_3 in range(frame.modes):
        tmp109 = frame.tmp19 + i_3
        for node in range(nodes):
            out[tmp109 * nodes + node] = frame.repairs_by_mode[i_3 * nodes + node]


cdef void customers_integrands_15(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef customers_frame* frame = <customers_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12
    cdef whole node, one_mode_8, tmp145, one_mode_9, tmp152, one_mode_10, tmp154, one_mode_11
    cdef whole tmp155, one_mode_12, tmp156, one_mode_13, tmp157, i_4, i_5, tmp158, i_6, tmp159
    cdef whole i_7, tmp160, i_8, tmp161, i_9, tmp162
    cdef lanes tmp144, x_1, share, tmp148, after_offset, tmp149, tmp150, tmp151, tmp153
    cdef mask tmp146, tmp147

    for node in range(nodes):
        tmp144 = exp(frame.tmp138 * x[node])
        value_by_node_12[node] = frame.customers_discount_rate * tmp144
        value_by_node_11[node] = tmp144

    # Tabulate integrands.
    for one_mode_8 in range(frame.modes):
        tmp145 = 2 + one_mode_8
        for node in range(nodes):
            frame.integrands_1[one_mode_8 * nodes + node] = value_by_node_12[node] * curve_value(frame.rewards, tmp145, x[node])

    for node in range(nodes):
        x_1 = x[node]
        tmp146 = less(frame.customers_free_period, x_1)
        share = choose(tmp146, frame.share_slope * (frame.customers_length - x_1), splat(1.0))
        tmp147 = less(x_1, frame.customers_offset_age)
        tmp148 = value_by_node_11[node]
        after_offset = choose(tmp147, 1.0 - frame.tmp140 * x_1, splat(0.0))
        tmp149 = choose(tmp146, frame.tmp142, splat(0.0))
        tmp150 = frame.customers_discount_rate * share
        tmp151 = tmp150 * after_offset * tmp148 - share * choose(tmp147, frame.tmp141, splat(0.0)) * tmp148
        value_by_node_10[node] = tmp151 - after_offset * tmp149 * tmp148
        value_by_node_9[node] = tmp149
        value_by_node_8[node] = tmp150

    # Tabulate integrands.
    for one_mode_9 in range(frame.modes):
        tmp152 = 2 + one_mode_9
        for node in range(nodes):
            frame.integrands_2[one_mode_9 * nodes + node] = value_by_node_10[node] * curve_value(frame.rewards, tmp152, x[node])

    for node in range(nodes):
        tmp153 = value_by_node_11[node]
        value_by_node_7[node] = value_by_node_8[node] * tmp153 - value_by_node_9[node] * tmp153

    # Tabulate integrands.
    for one_mode_10 in range(frame.modes):
        tmp154 = 2 + one_mode_10
        for node in range(nodes):
            frame.integrands_3[one_mode_10 * nodes + node] = value_by_node_7[node] * curve_value(frame.rewards, tmp154, x[node])

    # Tabulate integrands_errors.
    for one_mode_11 in range(frame.modes):
        tmp155 = 2 + one_mode_11
        for node in range(nodes):
            frame.integrands_errors[one_mode_11 * nodes + node] = carry(value_by_node_12[node], curve_error(frame.rewards, tmp155, x[node]))

    # Tabulate integrands_errors.
    for one_mode_12 in range(frame.modes):
        tmp156 = 2 + one_mode_12
        for node in range(nodes):
            frame.integrands_errors_1[one_mode_12 * nodes + node] = carry(value_by_node_10[node], curve_error(frame.rewards, tmp156, x[node]))

    # Tabulate integrands_errors.
    for one_mode_13 in range(frame.modes):
        tmp157 = 2 + one_mode_13
        for node in range(nodes):
            frame.integrands_errors_2[one_mode_13 * nodes + node] = carry(value_by_node_7[node], curve_error(frame.rewards, tmp157, x[node]))

    for i_4 in range(frame.modes):
        for node in range(nodes):
            out[i_4 * nodes + node] = frame.integrands_1[i_4 * nodes + node]

    for i_5 in range(frame.modes):
        tmp158 = frame.modes + i_5
        for node in range(nodes):
            out[tmp158 * nodes + node] = frame.integrands_2[i_5 * nodes + node]

    for i_6 in range(frame.modes):
        tmp159 = frame.tmp1 + i_6
        for node in range(nodes):
            out[tmp159 * nodes + node] = frame.integrands_3[i_6 * nodes + node]

    for i_7 in range(frame.modes):
        tmp160 = frame.tmp2 + i_7
        for node in range(nodes):
            out[tmp160 * nodes + node] = frame.integrands_errors[i_7 * nodes + node]

    for i_8 in range(frame.modes):
        tmp161 = frame.tmp118 + i_8
        for node in range(nodes):
            out[tmp161 * nodes + node] = frame.integrands_errors_1[i_8 * nodes + node]

    for i_9 in range(frame.modes):
        tmp162 = frame.tmp119 + i_9
        for node in range(nodes):
            out[tmp162 * nodes + node] = frame.integrands_errors_2[i_9 * nodes + node]


cdef void customers_integrands_16(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef customers_frame* frame = <customers_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_13, value_by_node_14, value_by_node_15, value_by_node_16
    cdef lanes[MOST_NODES] value_by_node_17, value_by_node_18
    cdef whole node, one_mode_14, tmp168, one_mode_15, tmp169, one_mode_16, one_mode_17
    cdef whole one_mode_18, tmp170, one_mode_19, tmp171, one_mode_20, one_mode_21, i_10, i_11
    cdef whole tmp172, i_12, tmp173, i_13, tmp174, i_14, tmp175, i_15, tmp176, i_16, tmp177
    cdef whole i_17, tmp178
    cdef lanes tmp167

    for node in range(nodes):
        tmp167 = exp(frame.tmp138 * x[node])
        value_by_node_18[node] = frame.customers_discount_rate * tmp167
        value_by_node_17[node] = tmp167

    # Tabulate integrands.
    for one_mode_14 in range(frame.modes):
        tmp168 = frame.tmp17 + one_mode_14
        for node in range(nodes):
            frame.integrands_4[one_mode_14 * nodes + node] = value_by_node_18[node] * curve_value(frame.rewards, tmp168, x[node])

    # Tabulate integrands.
    for one_mode_15 in range(frame.modes):
        tmp169 = frame.tmp126 + one_mode_15
        for node in range(nodes):
            frame.integrands_5[one_mode_15 * nodes + node] = value_by_node_18[node] * curve_value(frame.rewards, tmp169, x[node])

    for node in range(nodes):
        value_by_node_16[node] = frame.customers_discount_rate * curve_value(frame.rewards, 1, x[node]) * value_by_node_17[node]

    # Tabulate integrands.
    for one_mode_16 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_6[one_mode_16 * nodes + node] = value_by_node_16[node]

    for node in range(nodes):
        value_by_node_15[node] = frame.customers_discount_rate * curve_value(frame.rewards, 0, x[node]) * value_by_node_17[node]

    # Tabulate integrands.
    for one_mode_17 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_7[one_mode_17 * nodes + node] = value_by_node_15[node]

    # Tabulate integrands_errors.
    for one_mode_18 in range(frame.modes):
        tmp170 = frame.tmp17 + one_mode_18
        for node in range(nodes):
            frame.integrands_errors_3[one_mode_18 * nodes + node] = carry(value_by_node_18[node], curve_error(frame.rewards, tmp170, x[node]))

    # Tabulate integrands_errors.
    for one_mode_19 in range(frame.modes):
        tmp171 = frame.tmp126 + one_mode_19
        for node in range(nodes):
            frame.integrands_errors_4[one_mode_19 * nodes + node] = carry(value_by_node_18[node], curve_error(frame.rewards, tmp171, x[node]))

    for node in range(nodes):
        value_by_node_14[node] = carry(value_by_node_18[node], curve_error(frame.rewards, 1, x[node]))

    # Tabulate integrands_errors.
    for one_mode_20 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_errors_5[one_mode_20 * nodes + node] = value_by_node_14[node]

    for node in range(nodes):
        value_by_node_13[node] = carry(value_by_node_18[node], curve_error(frame.rewards, 0, x[node]))

    # Tabulate integrands_errors.
    for one_mode_21 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_errors_6[one_mode_21 * nodes + node] = value_by_node_13[node]

    for i_10 in range(frame.modes):
        for node in range(nodes):
            out[i_10 * nodes + node] = frame.integrands_4[i_10 * nodes + node]

    for i_11 in range(frame.modes):
        tmp172 = frame.modes + i_11
        for node in range(nodes):
            out[tmp172 * nodes + node] = frame.integrands_5[i_11 * nodes + node]

    for i_12 in range(frame.modes):
        tmp173 = frame.tmp1 + i_12
        for node in range(nodes):
            out[tmp173 * nodes + node] = frame.integrands_6[i_12 * nodes + node]

    for i_13 in range(frame.modes):
        tmp174 = frame.tmp2 + i_13
        for node in range(nodes):
            out[tmp174 * nodes + node] = frame.integrands_7[i_13 * nodes + node]

    for i_14 in range(frame.modes):
        tmp175 = frame.tmp118 + i_14
        for node in range(nodes):
            out[tmp175 * nodes + node] = frame.integrands_errors_3[i_14 * nodes + node]

    for i_15 in range(frame.modes):
        tmp176 = frame.tmp119 + i_15
        for node in range(nodes):
            out[tmp176 * nodes + node] = frame.integrands_errors_4[i_15 * nodes + node]

    for i_16 in range(frame.modes):
        tmp177 = frame.tmp120 + i_16
        for node in range(nodes):
            out[tmp177 * nodes + node] = frame.integrands_errors_5[i_16 * nodes + node]

    for i_17 in range(frame.modes):
        tmp178 = frame.tmp127 + i_17
        for node in range(nodes):
            out[tmp178 * nodes + node] = frame.integrands_errors_6[i_17 * nodes + node]


cdef void customers_integrands_17(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef customers_frame* frame = <customers_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_19, value_by_node_20, value_by_node_21, value_by_node_22
    cdef whole u_13, claim_type_mode_here_10, node, u_14, tmp224, n_12, tmp225, tied_here_4
    cdef whole y_4, repaired_stepped_mode_here_3, repairing_claim_type_here_3, r_4
    cdef whole stepped_mode_here_2, one_mode_22, one_mode_23, i_18, i_19, tmp230, i_20, tmp231
    cdef whole i_21, tmp233
    cdef lanes claims_per_hazard_here_3, cumulative_hazards_here_1, cumulative_hazard_3
    cdef lanes alive_here, repair_cost_here_1, tmp227, repairs_in_period_here
    cdef lanes repair_cost_step_here, new_repairs_here_1, tmp228, tmp229, tmp232, tmp234
    cdef mask tmp223
    cdef double tmp226

    fill(frame.by_mode_7, frame.modes * nodes, 0.0)

    # Tabulate new_claims.
    for u_13 in range(frame.claim_types):
        claims_per_hazard_here_3 = frame.claims_per_hazard[u_13]
        claim_type_mode_here_10 = frame.claim_type_mode[u_13]
        cumulative_hazards_here_1 = frame.cumulative_hazards_1[claim_type_mode_here_10]
        tmp223 = less(cumulative_hazards_here_1, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_10], x, frame.lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard_3 = frame.lifetimes_out_3[node]
            frame.new_claims_1[u_13 * nodes + node] = claims_per_hazard_here_3 * choose(tmp223, cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))

    # Tabulate by_mode.
    for u_14 in range(frame.claim_types):
        tmp224 = frame.claim_type_visit[u_14] * frame.ties
        alive_here = frame.alive[frame.claim_type_kind[u_14]]
        for node in range(nodes):
            value_by_node_22[node] = alive_here * frame.new_claims_1[u_14 * nodes + node]
        for n_12 in range(frame.ties):
            tmp225 = tmp224 + n_12
            tied_here_4 = frame.tied[tmp225]
            repair_cost_here_1 = frame.repair_cost[tied_here_4 * frame.states]
            tmp226 = <double>frame.fails[tmp225]
            for node in range(nodes):
                frame.by_mode_7[tied_here_4 * nodes + node] += value_by_node_22[node] * repair_cost_here_1 * tmp226

    fill(frame.by_mode_8, frame.modes * nodes, 0.0)
    fill(frame.new_repairs_1, frame.stepped_modes * nodes, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_4]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_4]
        for node in range(nodes):
            frame.new_repairs_1[repaired_stepped_mode_here_3 * nodes + node] += frame.new_claims_1[repairing_claim_type_here_3 * nodes + node]

    # Tabulate by_mode.
    for r_4 in range(frame.stepped_modes):
        stepped_mode_here_2 = frame.stepped_mode[r_4]
        tmp227 = 0.5 * frame.alive[frame.stepped_kind[r_4]]
        repairs_in_period_here = frame.repairs_in_period[r_4]
        repair_cost_step_here = frame.repair_cost_step[stepped_mode_here_2]
        for node in range(nodes):
            new_repairs_here_1 = frame.new_repairs_1[r_4 * nodes + node]
            frame.by_mode_8[stepped_mode_here_2 * nodes + node] += (tmp227 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_1

    for node in range(nodes):
        tmp228 = exp(frame.tmp138 * x[node])
        value_by_node_21[node] = frame.customers_discount_rate * tmp228
        value_by_node_20[node] = tmp228

    # Tabulate integrands.
    for one_mode_22 in range(frame.modes):
        for node in range(nodes):
            tmp229 = frame.by_mode_7[one_mode_22 * nodes + node] + frame.by_mode_8[one_mode_22 * nodes + node]
            frame.integrands_8[one_mode_22 * nodes + node] = value_by_node_21[node] * tmp229

    for node in range(nodes):
        value_by_node_19[node] = frame.tmp222 * (x[node] - frame.customers_lemon_period_4) * value_by_node_20[node]

    # Tabulate integrands.
    for one_mode_23 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_9[one_mode_23 * nodes + node] = value_by_node_19[node]

    for i_18 in range(frame.modes):
        for node in range(nodes):
            out[i_18 * nodes + node] = frame.integrands_8[i_18 * nodes + node]

    for i_19 in range(frame.modes):
        tmp230 = frame.modes + i_19
        for node in range(nodes):
            out[tmp230 * nodes + node] = frame.integrands_9[i_19 * nodes + node]

    for i_20 in range(frame.modes):
        tmp231 = frame.tmp1 + i_20
        tmp232 = frame.integrands_errors_7[i_20]
        for node in range(nodes):
            out[tmp231 * nodes + node] = tmp232

    for i_21 in range(frame.modes):
        tmp233 = frame.tmp2 + i_21
        tmp234 = frame.integrands_errors_8[i_21]
        for node in range(nodes):
            out[tmp233 * nodes + node] = tmp234


cdef void customers_integrands_18(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef customers_frame* frame = <customers_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_23, value_by_node_24, value_by_node_25, value_by_node_26
    cdef whole u_19, claim_type_mode_here_12, node, u_20, tmp253, n_16, tmp254, tied_here_8
    cdef whole y_6, repaired_stepped_mode_here_4, repairing_claim_type_here_4, r_8
    cdef whole stepped_mode_here_6, one_mode_24, one_mode_25, i_22, i_23, tmp259, i_24, tmp260
    cdef whole i_25, tmp262
    cdef lanes claims_per_hazard_here_4, cumulative_hazards_here_3, cumulative_hazard_5
    cdef lanes alive_here_1, extension_repair_cost_here, tmp256, repairs_in_period_here_1
    cdef lanes extension_cost_step_here, new_repairs_here_5, tmp257, by_mode_here
    cdef lanes by_mode_here_1, tmp258, tmp261, tmp263
    cdef mask tmp252
    cdef double tmp255

    fill(frame.by_mode_15, frame.modes * nodes, 0.0)

    # Tabulate new_claims.
    for u_19 in range(frame.claim_types):
        claims_per_hazard_here_4 = frame.claims_per_hazard[u_19]
        claim_type_mode_here_12 = frame.claim_type_mode[u_19]
        cumulative_hazards_here_3 = frame.cumulative_hazards_1[claim_type_mode_here_12]
        tmp252 = less(cumulative_hazards_here_3, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_12], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_5 = frame.lifetimes_out_5[node]
            frame.new_claims_3[u_19 * nodes + node] = claims_per_hazard_here_4 * choose(tmp252, cumulative_hazard_5 - cumulative_hazards_here_3, splat(0.0))

    # Tabulate by_mode.
    for u_20 in range(frame.claim_types):
        tmp253 = frame.claim_type_visit[u_20] * frame.ties
        alive_here_1 = frame.alive[frame.claim_type_kind[u_20]]
        for node in range(nodes):
            value_by_node_26[node] = alive_here_1 * frame.new_claims_3[u_20 * nodes + node]
        for n_16 in range(frame.ties):
            tmp254 = tmp253 + n_16
            tied_here_8 = frame.tied[tmp254]
            extension_repair_cost_here = frame.extension_repair_cost[tied_here_8 * frame.states]
            tmp255 = <double>frame.fails[tmp254]
            for node in range(nodes):
                frame.by_mode_15[tied_here_8 * nodes + node] += value_by_node_26[node] * extension_repair_cost_here * tmp255

    fill(frame.by_mode_16, frame.modes * nodes, 0.0)
    fill(frame.new_repairs_3, frame.stepped_modes * nodes, 0.0)

    # Tabulate new_repairs.
    for y_6 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_6]
        repairing_claim_type_here_4 = frame.repairing_claim_type[y_6]
        for node in range(nodes):
            frame.new_repairs_3[repaired_stepped_mode_here_4 * nodes + node] += frame.new_claims_3[repairing_claim_type_here_4 * nodes + node]

    # Tabulate by_mode.
    for r_8 in range(frame.stepped_modes):
        stepped_mode_here_6 = frame.stepped_mode[r_8]
        tmp256 = 0.5 * frame.alive[frame.stepped_kind[r_8]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_8]
        extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_6]
        for node in range(nodes):
            new_repairs_here_5 = frame.new_repairs_3[r_8 * nodes + node]
            frame.by_mode_16[stepped_mode_here_6 * nodes + node] += (tmp256 * new_repairs_here_5 + repairs_in_period_here_1) * extension_cost_step_here * new_repairs_here_5

    for node in range(nodes):
        tmp257 = exp(frame.tmp138 * x[node])
        value_by_node_25[node] = frame.customers_discount_rate * tmp257
        value_by_node_24[node] = tmp257

    # Tabulate integrands.
    for one_mode_24 in range(frame.modes):
        by_mode_here = frame.by_mode_13[one_mode_24]
        by_mode_here_1 = frame.by_mode_14[one_mode_24]
        for node in range(nodes):
            tmp258 = frame.by_mode_15[one_mode_24 * nodes + node] + frame.by_mode_16[one_mode_24 * nodes + node]
            frame.integrands_10[one_mode_24 * nodes + node] = value_by_node_25[node] * (tmp258 - by_mode_here - by_mode_here_1)

    for node in range(nodes):
        value_by_node_23[node] = frame.tmp222 * (x[node] - frame.customers_length) * value_by_node_24[node]

    # Tabulate integrands.
    for one_mode_25 in range(frame.modes):
        for node in range(nodes):
            frame.integrands_11[one_mode_25 * nodes + node] = value_by_node_23[node]

    for i_22 in range(frame.modes):
        for node in range(nodes):
            out[i_22 * nodes + node] = frame.integrands_10[i_22 * nodes + node]

    for i_23 in range(frame.modes):
        tmp259 = frame.modes + i_23
        for node in range(nodes):
            out[tmp259 * nodes + node] = frame.integrands_11[i_23 * nodes + node]

    for i_24 in range(frame.modes):
        tmp260 = frame.tmp1 + i_24
        tmp261 = frame.integrands_errors_9[i_24]
        for node in range(nodes):
            out[tmp260 * nodes + node] = tmp261

    for i_25 in range(frame.modes):
        tmp262 = frame.tmp2 + i_25
        tmp263 = frame.integrands_errors_10[i_25]
        for node in range(nodes):
            out[tmp262 * nodes + node] = tmp263


cdef void customers_integrands_14(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef customers_frame* frame = <customers_frame*>captured
    cdef whole node, k_5, k_6, m_1, u_9, claim_type_move_here_7, k_7, d_1, w_3, u_10, k_8
    cdef whole first_move_here_1, last_move_here_1, kind_at_here_2, first_tally_here_5, c_6
    cdef whole tally_size_here_2, tmp185, w_4, step_to_here_1, tally_size_here_3, e_1, k_9
    cdef whole tmp187, first_tally_here_6, joint_at_here_4, c_7, g_2, tmp189, tmp190, n_8, j_6
    cdef whole j_7, tmp191, r_1, tmp192, tmp193, tmp194, tmp195, n_9, j_8, tmp196, tmp197, g_3
    cdef whole tmp198, tmp199, n_10, tmp200, tmp201, tmp202, j_9, tmp203, k_10
    cdef whole joint_at_here_5, tmp205, first_tally_here_7, c_8, u_11, claim_type_mode_here_9
    cdef whole u_12, tmp209, n_11, tmp211, tied_here_3, y_2, y_3, repaired_stepped_mode_here_2
    cdef whole stepped_kind_here_2, repairing_claim_type_here_2, first_step_here_3
    cdef whole stepped_at_here_2, joint_at_here_6, c_9, tmp213, r_2, stepped_kind_here_3
    cdef whole stepped_at_here_3, tmp215, first_tally_here_8, c_10, r_3, stepped_mode_here_1
    cdef whole k_11, joint_at_here_7, tmp220, first_tally_here_9, c_11, k_12, u_15, tmp236
    cdef whole n_13, tmp238, tied_here_5, r_5, stepped_mode_here_3, u_16
    cdef whole claim_type_mode_here_11, u_17, tmp243, n_14, tmp245, tied_here_6, y_5, r_6
    cdef whole stepped_mode_here_4, u_18, tmp248, n_15, tmp250, tied_here_7, r_7
    cdef whole stepped_mode_here_5, k_13, one_mode_26, tmp273, tmp274, u_21, tmp277, n_17
    cdef whole tmp279, u_22, tmp280, n_18, tmp282, u_23, tmp283, n_19, tmp285, one_mode_27
    cdef whole one_mode_28, one_mode_29, tmp291, tmp293, tmp294, tmp295, tmp296, tmp299
    cdef whole tmp302, tmp303, one_mode_30, tmp305, one_mode_31, i_26, i_27, i_28, i_29, i_30
    cdef whole i_31
    cdef lanes score, tmp136, density, rate_4, cover_4, tmp137, speed_4, tmp143
    cdef lanes weighted_until, tmp164, share_1, after_offset_1, tmp165, tmp166
    cdef lanes weighted_until_1, tmp179, cumulative_hazard_1, tmp180, kind_chance_1, tmp182
    cdef lanes tmp183, tmp184, tmp186, group_visits_here_1, passes_here_1, group_visits_here_2
    cdef lanes earlier_groups_here_1, tmp204, tmp206, tmp207, cumulative_hazards_here
    cdef lanes cumulative_hazard_2, tmp208, tmp210, tmp212, tmp214, tmp216, new_repairs_here
    cdef lanes tmp217, outlasts_period, tmp218, tmp219, tmp221, weighted_until_2
    cdef lanes customers_extension, tmp237, new_repairs_here_2, tmp239, tmp240, tmp241
    cdef lanes cumulative_hazards_here_2, cumulative_hazard_4, tmp242, tmp244
    cdef lanes new_repairs_here_3, tmp246, tmp247, tmp249, new_repairs_here_4, tmp251
    cdef lanes weighted_until_3, tmp265, tmp266, tmp267, tmp268, tmp269, cycles
    cdef lanes reward_refunds, tmp270, tmp271, tmp272, reward_salvage, reward_refund_cost
    cdef lanes reward_replacement_cost, reward_long_repair_cost, tmp275, reward_repair_cost
    cdef lanes tmp276, reward_extension_cost, reward_discounted_length
    cdef lanes reward_discounted_refunds, discounted_cycles, expected_cost_1, tmp278, tmp281
    cdef lanes tmp284, tmp286, reward_repairs, reward_lemons, tmp287, tmp288, tmp289
    cdef lanes cycles_error, reward_refunds_error, tmp290, tmp292, reward_salvage_1
    cdef lanes reward_refund_cost_1, reward_replacement_cost_1, reward_long_repair_cost_1
    cdef lanes tmp297, reward_repair_cost_1, tmp298, reward_extension_cost_1
    cdef lanes reward_discounted_length_1, reward_discounted_refunds_1, tmp300, tmp301
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes discounted_cycles_error, discounted_cycles_1, reward_long_repair_cost_error
    cdef lanes reward_repair_cost_error, reward_extension_cost_error, tmp304
    cdef lanes reward_refund_cost_error, reward_replacement_cost_error, reward_salvage_error
    cdef lanes expected_cost_error, reward_repairs_1, reward_repairs_error, reward_lemons_error
    cdef mask tmp139, tmp163, tmp235, tmp264
    cdef Closure integrands_15, integrands_16, integrands_17, integrands_18
    cdef bint tmp181
    cdef double tmp188

    for node in range(nodes):
        score = x[node]
        tmp136 = exp(-0.5 * (score * score))
        density = frame.tmp3 * tmp136
        frame.at_3[0] = -log_normal_tail(score)
        call(frame.tmp110, frame.at_3, frame.rate_at_out_3)
        rate_4 = maximum(splat(1e-100), frame.rate_at_out_3[0])
        cover_4 = minimum(frame.length, frame.usage_limit / rate_4)
        tmp137 = log(frame.tmp116 * rate_4)
        speed_4 = exp(frame.acceleration * tmp137)
        frame.customers_lemon_period_4 = speed_4 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_4), cover_4)
        frame.customers_discount_rate = frame.discount_rate / speed_4
        frame.tmp138 = -frame.customers_discount_rate
        frame.customers_free_period = speed_4 * minimum(cover_4, maximum(frame.free_period, frame.tmp117 - 0.9999999999 * cover_4))
        frame.customers_length = speed_4 * cover_4
        tmp139 = less(frame.customers_free_period, frame.customers_length)
        frame.share_slope = choose(tmp139, splat(1.0) / (frame.customers_length - frame.customers_free_period), splat(0.0))
        frame.customers_offset_age = frame.usage_offset * speed_4 / rate_4
        frame.tmp140 = splat(1.0) / frame.customers_offset_age
        frame.tmp141 = -frame.tmp140
        frame.tmp142 = -frame.share_slope
        tmp143 = exp(frame.tmp138 * frame.customers_lemon_period_4)
        integrands_15 = closure(customers_integrands_15, frame)
        frame.cuts[0] = frame.customers_free_period
        frame.cuts[1] = frame.customers_offset_age
        tmp163 = less(splat(0.0), frame.customers_discount_rate)
        weighted_until = choose(tmp163 | less(frame.customers_offset_age, splat(1e+50)) | tmp139, frame.customers_lemon_period_4, splat(0.0))

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_15, frame.tmp121, frame.tmp2, False, splat(0.0), weighted_until, frame.cuts, 2, frame.integrals)
        for k_5 in range(frame.tmp2):
            frame.integrals[frame.tmp121 + k_5] += magnitude(frame.integrals[frame.tmp2 + k_5])
        tmp164 = frame.customers_length - frame.customers_lemon_period_4
        share_1 = choose(less(frame.customers_free_period, frame.customers_lemon_period_4), tmp164 * frame.share_slope, splat(1.0))
        after_offset_1 = choose(less(frame.customers_lemon_period_4, frame.customers_offset_age), 1.0 - frame.customers_lemon_period_4 / frame.customers_offset_age, splat(0.0))
        tmp165 = share_1 * after_offset_1 * tmp143
        tmp166 = share_1 * tmp143
        integrands_16 = closure(customers_integrands_16, frame)
        weighted_until_1 = choose(tmp163, frame.customers_lemon_period_4, splat(0.0))

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_16, frame.tmp128, frame.tmp118, False, splat(0.0), weighted_until_1, frame.cuts_1, 0, frame.integrals_1)
        for k_6 in range(frame.tmp118):
            frame.integrals_1[frame.tmp128 + k_6] += magnitude(frame.integrals_1[frame.tmp118 + k_6])
        fill(frame.by_mode_5, frame.modes, 0.0)
        fill(frame.chance_1, frame.places, 0.0)

        # Tabulate chance.
        frame.chance_1[0] += splat(1.0)
        fill(frame.mean_changes_1, frame.moves, 0.0)
        tmp179 = log(frame.customers_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(frame.modes):
            frame.at_4[0] = frame.customers_lemon_period_4
            frame.at_4[1] = tmp179
            call(frame.lifetimes[m_1], frame.at_4, frame.lifetimes_out_1)
            cumulative_hazard_1 = frame.lifetimes_out_1[0]
            frame.cumulative_hazards_1[m_1] = minimum(splat(1e+100), cumulative_hazard_1)

        # Tabulate mean_changes.
        for u_9 in range(frame.claim_types):
            claim_type_move_here_7 = frame.claim_type_move[u_9]
            tmp180 = frame.claims_per_hazard[u_9] - <double>(1 - frame.is_counted[claim_type_move_here_7]) * frame.passing_per_hazard[u_9]
            frame.mean_changes_1[claim_type_move_here_7] += tmp180 * frame.cumulative_hazards_1[frame.claim_type_mode[u_9]]

        # Tabulate chance.
        for k_7 in range(frame.group_kinds):
            kind_chance_1 = splat(1.0)
            for d_1 in range(frame.first_defect[k_7], frame.last_defect[k_7]):
                tmp181 = 0 < frame.has_defect[d_1]
                tmp182 = splat(0.0)
                if tmp181:
                    tmp182 = frame.defect_fraction[d_1]
                else:
                    tmp182 = 1.0 - frame.defect_fraction[d_1]
                kind_chance_1 *= tmp182
            tmp183 = splat(0.0)
            for w_3 in range(frame.first_move[k_7], frame.last_move[k_7]):
                tmp183 += frame.mean_changes_1[w_3]
            tmp184 = exp(-tmp183)
            frame.chance_1[frame.kind_at[k_7]] += kind_chance_1 * tmp184
        fill(frame.mean_moves_1, frame.moves, 0.0)

        # Tabulate mean_moves.
        for u_10 in range(frame.claim_types):
            frame.mean_moves_1[frame.claim_type_move[u_10]] += frame.passing_per_hazard[u_10] * frame.cumulative_hazards_1[frame.claim_type_mode[u_10]]

        # Tabulate chance.
        for k_8 in range(frame.group_kinds):
            first_move_here_1 = frame.first_move[k_8]
            last_move_here_1 = frame.last_move[k_8]
            kind_at_here_2 = frame.kind_at[k_8]
            first_tally_here_5 = frame.first_tally[k_8]
            for c_6 in range(frame.tally_count[k_8]):
                tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
                tmp185 = kind_at_here_2 + c_6
                for w_4 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_4]]
                    tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                    tmp186 = <double>(tally_size_here_3 - tally_size_here_2) * frame.chance_1[tmp185] * frame.mean_moves_1[w_4] / maximum(splat(1.0), splat(<double>tally_size_here_3))
                    frame.chance_1[kind_at_here_2 + step_to_here_1] += tmp186

        # Tabulate chance.
        for e_1 in range(frame.pairs):
            frame.chance_1[frame.pair_to[e_1]] += frame.chance_1[frame.pair_left[e_1]] * frame.chance_1[frame.pair_right[e_1]]
        fill(frame.others_1, frame.tmp11, 0.0)
        fill(frame.earlier_groups_1, frame.tmp12, 0.0)

        # Tabulate earlier_groups.
        frame.earlier_groups_1[frame.tmp13] += splat(1.0)
        fill(frame.group_visits_1, frame.tmp10, 0.0)

        # Tabulate group_visits.
        for k_9 in range(frame.group_kinds):
            tmp187 = frame.group_of[k_9] * frame.visit_numbers
            first_tally_here_6 = frame.first_tally[k_9]
            joint_at_here_4 = frame.joint_at[k_9]
            tmp188 = <double>frame.is_lead[k_9]
            for c_7 in range(frame.tally_count[k_9]):
                frame.group_visits_1[tmp187 + frame.tally_visits[first_tally_here_6 + c_7]] += tmp188 * frame.chance_1[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(frame.groups):
            tmp189 = (1 + g_2) * frame.visit_numbers
            tmp190 = g_2 * frame.visit_numbers
            for n_8 in range(frame.degree[g_2]):
                group_visits_here_1 = frame.group_visits_1[tmp190 + n_8]
                for j_6 in range(frame.visit_numbers - n_8):
                    frame.earlier_groups_1[tmp189 + (n_8 + j_6)] += group_visits_here_1 * frame.earlier_groups_1[tmp190 + j_6]
        fill(frame.later_groups_1, frame.tmp14, 0.0)

        # Tabulate later_groups.
        for j_7 in range(frame.visit_numbers):
            tmp191 = (frame.tmp13 + j_7) * 3
            passes_here_1 = frame.passes[j_7]
            frame.later_groups_1[tmp191] += passes_here_1
            frame.later_groups_1[tmp191 + 1] += frame.overruns[j_7] * passes_here_1
            frame.later_groups_1[tmp191 + 2] += frame.in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_1 in range(frame.groups):
            tmp192 = frame.tmp16 - r_1
            tmp193 = (1 + r_1) * frame.visit_numbers
            tmp194 = tmp192 * frame.visit_numbers
            tmp195 = r_1 * frame.visit_numbers
            for n_9 in range(frame.degree[tmp192]):
                group_visits_here_2 = frame.group_visits_1[tmp194 + n_9]
                for j_8 in range(frame.visit_numbers - n_9):
                    tmp196 = (tmp193 + j_8) * 3
                    tmp197 = (tmp195 + (n_9 + j_8)) * 3
                    frame.later_groups_1[tmp196] += group_visits_here_2 * frame.later_groups_1[tmp197]
                    frame.later_groups_1[tmp196 + 1] += group_visits_here_2 * frame.later_groups_1[tmp197 + 1]
                    frame.later_groups_1[tmp196 + 2] += group_visits_here_2 * frame.later_groups_1[tmp197 + 2]

        # Tabulate others.
        for g_3 in range(frame.groups):
            tmp198 = g_3 * frame.visit_numbers
            tmp199 = (frame.tmp16 - g_3) * frame.visit_numbers
            for n_10 in range(frame.degree[g_3]):
                tmp200 = (tmp198 + n_10) * 3
                tmp201 = tmp200 + 1
                tmp202 = tmp200 + 2
                for j_9 in range(frame.visit_numbers - n_10):
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp198 + j_9]
                    tmp203 = (tmp199 + (n_10 + j_9)) * 3
                    frame.others_1[tmp200] += earlier_groups_here_1 * frame.later_groups_1[tmp203]
                    frame.others_1[tmp201] += earlier_groups_here_1 * frame.later_groups_1[tmp203 + 1]
                    frame.others_1[tmp202] += earlier_groups_here_1 * frame.later_groups_1[tmp203 + 2]

        # Tabulate alive.
        for k_10 in range(frame.group_kinds):
            tmp204 = splat(0.0)
            joint_at_here_5 = frame.joint_at[k_10]
            tmp205 = frame.group_of[k_10] * frame.visit_numbers
            first_tally_here_7 = frame.first_tally[k_10]
            for c_8 in range(frame.tally_count[k_10]):
                tmp206 = frame.chance_1[joint_at_here_5 + c_8] * frame.others_1[(tmp205 + frame.tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp204 += tmp206
            frame.alive[k_10] = tmp204
        tmp207 = log(frame.customers_length)

        # Tabulate new_claims.
        for u_11 in range(frame.claim_types):
            claim_type_mode_here_9 = frame.claim_type_mode[u_11]
            cumulative_hazards_here = frame.cumulative_hazards_1[claim_type_mode_here_9]
            frame.at_5[0] = frame.customers_length
            frame.at_5[1] = tmp207
            call(frame.lifetimes[claim_type_mode_here_9], frame.at_5, frame.lifetimes_out_2)
            cumulative_hazard_2 = frame.lifetimes_out_2[0]
            tmp208 = frame.claims_per_hazard[u_11] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))
            frame.new_claims[u_11] = tmp208

        # Tabulate by_mode.
        for u_12 in range(frame.claim_types):
            tmp209 = frame.claim_type_visit[u_12] * frame.ties
            tmp210 = frame.alive[frame.claim_type_kind[u_12]] * frame.new_claims[u_12]
            for n_11 in range(frame.ties):
                tmp211 = tmp209 + n_11
                tied_here_3 = frame.tied[tmp211]
                frame.by_mode_5[tied_here_3] += tmp210 * frame.repair_cost[tied_here_3 * frame.states] * <double>frame.fails[tmp211]
        fill(frame.by_mode_6, frame.modes, 0.0)
        fill(frame.new_repairs, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_2 in range(frame.stepped_repairs):
            frame.new_repairs[frame.repaired_stepped_mode[y_2]] += frame.new_claims[frame.repairing_claim_type[y_2]]
        fill(frame.earlier_repairs_1, frame.stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_3 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_3]
            stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_2]
            repairing_claim_type_here_2 = frame.repairing_claim_type[y_3]
            first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_2]
            joint_at_here_6 = frame.joint_at[stepped_kind_here_2]
            tmp212 = frame.passing_per_hazard[repairing_claim_type_here_2] * frame.cumulative_hazards_1[frame.claim_type_mode[repairing_claim_type_here_2]]
            for c_9 in range(frame.tally_count[stepped_kind_here_2]):
                tmp213 = first_step_here_3 + c_9
                frame.earlier_repairs_1[stepped_at_here_2 + frame.step_to[tmp213]] += tmp212 * <double>frame.step_fits[tmp213] * frame.chance_1[joint_at_here_6 + c_9]

        # Tabulate repairs_in_period.
        for r_2 in range(frame.stepped_modes):
            stepped_kind_here_3 = frame.stepped_kind[r_2]
            tmp214 = splat(0.0)
            stepped_at_here_3 = frame.stepped_at[r_2]
            tmp215 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
            first_tally_here_8 = frame.first_tally[stepped_kind_here_3]
            for c_10 in range(frame.tally_count[stepped_kind_here_3]):
                tmp216 = frame.earlier_repairs_1[stepped_at_here_3 + c_10] * frame.others_1[(tmp215 + frame.tally_visits[first_tally_here_8 + c_10]) * 3]
                tmp214 += tmp216
            frame.repairs_in_period[r_2] = tmp214

        # Tabulate by_mode.
        for r_3 in range(frame.stepped_modes):
            stepped_mode_here_1 = frame.stepped_mode[r_3]
            new_repairs_here = frame.new_repairs[r_3]
            tmp217 = (0.5 * frame.alive[frame.stepped_kind[r_3]] * new_repairs_here + frame.repairs_in_period[r_3]) * frame.repair_cost_step[stepped_mode_here_1]
            frame.by_mode_6[stepped_mode_here_1] += tmp217 * new_repairs_here
        outlasts_period = splat(0.0)
        tmp218 = exp(frame.tmp138 * frame.customers_length)
        for k_11 in range(frame.first_kinds):
            tmp219 = splat(0.0)
            joint_at_here_7 = frame.joint_at[k_11]
            tmp220 = frame.group_of[k_11] * frame.visit_numbers
            first_tally_here_9 = frame.first_tally[k_11]
            for c_11 in range(frame.tally_count[k_11]):
                tmp221 = frame.chance_1[joint_at_here_7 + c_11] * frame.others_1[(tmp220 + frame.tally_visits[first_tally_here_9 + c_11]) * 3]
                tmp219 += tmp221
            outlasts_period += tmp219
        frame.tmp222 = frame.customers_discount_rate * outlasts_period
        integrands_17 = closure(customers_integrands_17, frame)
        weighted_until_2 = choose(tmp163, frame.customers_length, frame.customers_lemon_period_4)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_17, frame.tmp129, frame.tmp1, False, frame.customers_lemon_period_4, weighted_until_2, frame.cuts_2, 0, frame.integrals_2)
        for k_12 in range(frame.tmp1):
            frame.integrals_2[frame.tmp129 + k_12] += magnitude(frame.integrals_2[frame.tmp1 + k_12])
        customers_extension = frame.extension * speed_4
        tmp235 = less(splat(0.0), customers_extension)
        fill(frame.by_mode_9, frame.modes, 0.0)

        # Tabulate by_mode.
        for u_15 in range(frame.claim_types):
            tmp236 = frame.claim_type_visit[u_15] * frame.ties
            tmp237 = frame.alive[frame.claim_type_kind[u_15]] * frame.new_claims[u_15]
            for n_13 in range(frame.ties):
                tmp238 = tmp236 + n_13
                tied_here_5 = frame.tied[tmp238]
                frame.by_mode_9[tied_here_5] += tmp237 * frame.extension_repair_cost[tied_here_5 * frame.states] * <double>frame.fails[tmp238]
        fill(frame.by_mode_10, frame.modes, 0.0)

        # Tabulate by_mode.
        for r_5 in range(frame.stepped_modes):
            stepped_mode_here_3 = frame.stepped_mode[r_5]
            new_repairs_here_2 = frame.new_repairs[r_5]
            tmp239 = (0.5 * frame.alive[frame.stepped_kind[r_5]] * new_repairs_here_2 + frame.repairs_in_period[r_5]) * frame.extension_cost_step[stepped_mode_here_3]
            frame.by_mode_10[stepped_mode_here_3] += tmp239 * new_repairs_here_2
        fill(frame.by_mode_11, frame.modes, 0.0)
        tmp240 = customers_extension + frame.customers_length
        tmp241 = log(tmp240)

        # Tabulate new_claims.
        for u_16 in range(frame.claim_types):
            claim_type_mode_here_11 = frame.claim_type_mode[u_16]
            cumulative_hazards_here_2 = frame.cumulative_hazards_1[claim_type_mode_here_11]
            frame.at_6[0] = tmp240
            frame.at_6[1] = tmp241
            call(frame.lifetimes[claim_type_mode_here_11], frame.at_6, frame.lifetimes_out_4)
            cumulative_hazard_4 = frame.lifetimes_out_4[0]
            tmp242 = frame.claims_per_hazard[u_16] * choose(less(cumulative_hazards_here_2, splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))
            frame.new_claims_2[u_16] = tmp242

        # Tabulate by_mode.
        for u_17 in range(frame.claim_types):
            tmp243 = frame.claim_type_visit[u_17] * frame.ties
            tmp244 = frame.alive[frame.claim_type_kind[u_17]] * frame.new_claims_2[u_17]
            for n_14 in range(frame.ties):
                tmp245 = tmp243 + n_14
                tied_here_6 = frame.tied[tmp245]
                frame.by_mode_11[tied_here_6] += tmp244 * frame.extension_repair_cost[tied_here_6 * frame.states] * <double>frame.fails[tmp245]
        fill(frame.by_mode_12, frame.modes, 0.0)
        fill(frame.new_repairs_2, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_5 in range(frame.stepped_repairs):
            frame.new_repairs_2[frame.repaired_stepped_mode[y_5]] += frame.new_claims_2[frame.repairing_claim_type[y_5]]

        # Tabulate by_mode.
        for r_6 in range(frame.stepped_modes):
            stepped_mode_here_4 = frame.stepped_mode[r_6]
            new_repairs_here_3 = frame.new_repairs_2[r_6]
            tmp246 = (0.5 * frame.alive[frame.stepped_kind[r_6]] * new_repairs_here_3 + frame.repairs_in_period[r_6]) * frame.extension_cost_step[stepped_mode_here_4]
            frame.by_mode_12[stepped_mode_here_4] += tmp246 * new_repairs_here_3
        tmp247 = exp(-tmp240 * frame.customers_discount_rate)
        fill(frame.by_mode_13, frame.modes, 0.0)

        # Tabulate by_mode.
        for u_18 in range(frame.claim_types):
            tmp248 = frame.claim_type_visit[u_18] * frame.ties
            tmp249 = frame.alive[frame.claim_type_kind[u_18]] * frame.new_claims[u_18]
            for n_15 in range(frame.ties):
                tmp250 = tmp248 + n_15
                tied_here_7 = frame.tied[tmp250]
                frame.by_mode_13[tied_here_7] += tmp249 * frame.extension_repair_cost[tied_here_7 * frame.states] * <double>frame.fails[tmp250]
        fill(frame.by_mode_14, frame.modes, 0.0)

        # Tabulate by_mode.
        for r_7 in range(frame.stepped_modes):
            stepped_mode_here_5 = frame.stepped_mode[r_7]
            new_repairs_here_4 = frame.new_repairs[r_7]
            tmp251 = (0.5 * frame.alive[frame.stepped_kind[r_7]] * new_repairs_here_4 + frame.repairs_in_period[r_7]) * frame.extension_cost_step[stepped_mode_here_5]
            frame.by_mode_14[stepped_mode_here_5] += tmp251 * new_repairs_here_4
        integrands_18 = closure(customers_integrands_18, frame)
        weighted_until_3 = choose(tmp163, tmp240, frame.customers_length)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_18, frame.tmp129, frame.tmp1, False, frame.customers_length, weighted_until_3, frame.cuts_3, 0, frame.integrals_3)
        for k_13 in range(frame.tmp1):
            frame.integrals_3[frame.tmp129 + k_13] += magnitude(frame.integrals_3[frame.tmp1 + k_13])
        tmp264 = frame.tmp132 & tmp163
        tmp265 = customers_extension * outlasts_period * tmp247
        tmp266 = curve_value(frame.rewards, 1, frame.customers_lemon_period_4) * tmp143 + tmp164 * outlasts_period * tmp218
        tmp267 = outlasts_period * tmp247
        tmp268 = curve_value(frame.rewards, 0, frame.customers_lemon_period_4)
        tmp269 = tmp268 * tmp143
        cycles = splat(0.0)
        reward_refunds = frame.refund_chance * tmp268
        tmp270 = reward_refunds + outlasts_period
        tmp271 = splat(1.0) / tmp270
        if frame.tmp131:
            cycles = tmp271
        else:
            cycles = splat(1.0)

        # Tabulate integrands.
        for one_mode_26 in range(frame.modes):
            tmp272 = curve_value(frame.rewards, 2 + one_mode_26, frame.customers_lemon_period_4)
            reward_salvage = frame.salvage_here * (tmp143 * tmp272 + frame.integrals[one_mode_26])
            tmp273 = frame.modes + one_mode_26
            reward_refund_cost = frame.tmp123 * (tmp165 * tmp272 + frame.integrals[tmp273])
            tmp274 = frame.tmp124 + one_mode_26
            reward_replacement_cost = frame.tmp125 * (tmp166 * tmp272 + frame.integrals[tmp274])
            reward_long_repair_cost = tmp143 * curve_value(frame.rewards, frame.tmp17 + one_mode_26, frame.customers_lemon_period_4) + frame.integrals_1[one_mode_26]
            tmp275 = tmp218 * (frame.by_mode_5[one_mode_26] + frame.by_mode_6[one_mode_26]) + tmp143 * curve_value(frame.rewards, frame.tmp126 + one_mode_26, frame.customers_lemon_period_4)
            reward_repair_cost = tmp275 + frame.integrals_1[tmp273] + frame.integrals_2[one_mode_26]
            tmp276 = frame.by_mode_11[one_mode_26] + frame.by_mode_12[one_mode_26] - frame.by_mode_9[one_mode_26] - frame.by_mode_10[one_mode_26]
            reward_extension_cost = choose(tmp235, tmp247 * tmp276 + frame.integrals_3[one_mode_26], splat(0.0))
            reward_discounted_length = tmp266 + frame.integrals_1[tmp274] + frame.integrals_2[tmp273] + choose(tmp235, tmp265 + frame.integrals_3[tmp273], splat(0.0))
            reward_discounted_refunds = frame.refund_chance * (tmp269 + frame.integrals_1[frame.tmp133 + one_mode_26])
            discounted_cycles = choose(tmp264, splat(1.0) / (tmp267 + frame.customers_discount_rate * reward_discounted_length + reward_discounted_refunds), cycles)
            expected_cost_1 = (reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage) * discounted_cycles
            frame.integrands[one_mode_26] = density * expected_cost_1
        fill(frame.by_mode_17, frame.modes, 0.0)

        # Tabulate by_mode.
        for u_21 in range(frame.claim_types):
            tmp277 = frame.claim_type_visit[u_21] * frame.ties
            tmp278 = frame.alive[frame.claim_type_kind[u_21]] * frame.new_claims[u_21]
            for n_17 in range(frame.ties):
                tmp279 = tmp277 + n_17
                frame.by_mode_17[frame.tied[tmp279]] += tmp278 * <double>frame.fails[tmp279]
        fill(frame.by_mode_18, frame.modes, 0.0)

        # Tabulate by_mode.
        for u_22 in range(frame.claim_types):
            tmp280 = frame.claim_type_visit[u_22] * frame.ties
            tmp281 = frame.alive[frame.claim_type_kind[u_22]] * frame.new_claims[u_22]
            for n_18 in range(frame.ties):
                tmp282 = tmp280 + n_18
                frame.by_mode_18[frame.tied[tmp282]] += tmp281 * <double>frame.fails[tmp282]
        fill(frame.by_mode_19, frame.modes, 0.0)

        # Tabulate by_mode.
        for u_23 in range(frame.claim_types):
            tmp283 = frame.claim_type_visit[u_23] * frame.ties
            tmp284 = frame.alive[frame.claim_type_kind[u_23]] * frame.new_claims_2[u_23]
            for n_19 in range(frame.ties):
                tmp285 = tmp283 + n_19
                frame.by_mode_19[frame.tied[tmp285]] += tmp284 * <double>frame.fails[tmp285]
        tmp286 = density * cycles

        # Tabulate integrands.
        for one_mode_27 in range(frame.modes):
            reward_repairs = frame.by_mode_17[one_mode_27] + curve_value(frame.rewards, frame.tmp135 + one_mode_27, frame.customers_lemon_period_4) + choose(tmp235, frame.by_mode_19[one_mode_27] - frame.by_mode_18[one_mode_27], splat(0.0))
            frame.integrands_12[one_mode_27] = tmp286 * reward_repairs

        # Tabulate integrands.
        for one_mode_28 in range(frame.modes):
            reward_lemons = curve_value(frame.rewards, 2 + one_mode_28, frame.customers_lemon_period_4)
            frame.integrands_13[one_mode_28] = density * reward_lemons
        tmp287 = curve_error(frame.rewards, 0, frame.customers_lemon_period_4)
        tmp288 = carry(tmp143, tmp287)
        tmp289 = carry(tmp143, curve_error(frame.rewards, 1, frame.customers_lemon_period_4))
        cycles_error = splat(0.0)
        reward_refunds_error = carry(frame.refund_chance, tmp287)
        tmp290 = carry(-tmp271 / tmp270, reward_refunds_error)
        if frame.tmp131:
            cycles_error = tmp290
        else:
            cycles_error = splat(0.0)

        # Tabulate integrands_errors.
        for one_mode_29 in range(frame.modes):
            tmp291 = 2 + one_mode_29
            tmp292 = curve_value(frame.rewards, tmp291, frame.customers_lemon_period_4)
            reward_salvage_1 = frame.salvage_here * (tmp143 * tmp292 + frame.integrals[one_mode_29])
            tmp293 = frame.modes + one_mode_29
            reward_refund_cost_1 = frame.tmp123 * (tmp165 * tmp292 + frame.integrals[tmp293])
            tmp294 = frame.tmp124 + one_mode_29
            reward_replacement_cost_1 = frame.tmp125 * (tmp166 * tmp292 + frame.integrals[tmp294])
            tmp295 = frame.tmp17 + one_mode_29
            reward_long_repair_cost_1 = tmp143 * curve_value(frame.rewards, tmp295, frame.customers_lemon_period_4) + frame.integrals_1[one_mode_29]
            tmp296 = frame.tmp126 + one_mode_29
            tmp297 = tmp218 * (frame.by_mode_5[one_mode_29] + frame.by_mode_6[one_mode_29]) + tmp143 * curve_value(frame.rewards, tmp296, frame.customers_lemon_period_4)
            reward_repair_cost_1 = tmp297 + frame.integrals_1[tmp293] + frame.integrals_2[one_mode_29]
            tmp298 = frame.by_mode_11[one_mode_29] + frame.by_mode_12[one_mode_29] - frame.by_mode_9[one_mode_29] - frame.by_mode_10[one_mode_29]
            reward_extension_cost_1 = choose(tmp235, tmp247 * tmp298 + frame.integrals_3[one_mode_29], splat(0.0))
            reward_discounted_length_1 = tmp266 + frame.integrals_1[tmp294] + frame.integrals_2[tmp293] + choose(tmp235, tmp265 + frame.integrals_3[tmp293], splat(0.0))
            tmp299 = frame.tmp133 + one_mode_29
            reward_discounted_refunds_1 = frame.refund_chance * (tmp269 + frame.integrals_1[tmp299])
            tmp300 = tmp267 + frame.customers_discount_rate * reward_discounted_length_1 + reward_discounted_refunds_1
            tmp301 = splat(1.0) / tmp300
            reward_discounted_refunds_error = carry(frame.refund_chance, tmp288 + frame.integrals_1[frame.tmp128 + tmp299])
            tmp302 = frame.tmp129 + tmp293
            reward_discounted_length_error = tmp289 + frame.integrals_1[frame.tmp128 + tmp294] + frame.integrals_2[tmp302] + choose(tmp235, frame.integrals_3[tmp302], splat(0.0))
            discounted_cycles_error = choose(tmp264, carry(-tmp301 / tmp300, reward_discounted_refunds_error + carry(frame.customers_discount_rate, reward_discounted_length_error)), cycles_error)
            discounted_cycles_1 = choose(tmp264, tmp301, cycles)
            reward_long_repair_cost_error = frame.integrals_1[frame.tmp128 + one_mode_29] + carry(tmp143, curve_error(frame.rewards, tmp295, frame.customers_lemon_period_4))
            tmp303 = frame.tmp129 + one_mode_29
            reward_repair_cost_error = frame.integrals_1[frame.tmp128 + tmp293] + frame.integrals_2[tmp303] + carry(tmp143, curve_error(frame.rewards, tmp296, frame.customers_lemon_period_4))
            reward_extension_cost_error = choose(tmp235, frame.integrals_3[tmp303], splat(0.0))
            tmp304 = curve_error(frame.rewards, tmp291, frame.customers_lemon_period_4)
            reward_refund_cost_error = carry(frame.tmp123, frame.integrals[frame.tmp121 + tmp293] + carry(tmp165, tmp304))
            reward_replacement_cost_error = carry(frame.tmp125, frame.integrals[frame.tmp121 + tmp294] + carry(tmp166, tmp304))
            reward_salvage_error = carry(frame.salvage_here, frame.integrals[frame.tmp121 + one_mode_29] + carry(tmp143, tmp304))
            expected_cost_error = carry(reward_refund_cost_1 + reward_replacement_cost_1 + reward_long_repair_cost_1 + reward_repair_cost_1 + reward_extension_cost_1 - reward_salvage_1, discounted_cycles_error) + carry(discounted_cycles_1, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
            frame.integrands_errors_11[one_mode_29] = carry(density, expected_cost_error)

        # Tabulate integrands_errors.
        for one_mode_30 in range(frame.modes):
            tmp305 = frame.tmp135 + one_mode_30
            reward_repairs_1 = frame.by_mode_17[one_mode_30] + curve_value(frame.rewards, tmp305, frame.customers_lemon_period_4) + choose(tmp235, frame.by_mode_19[one_mode_30] - frame.by_mode_18[one_mode_30], splat(0.0))
            reward_repairs_error = curve_error(frame.rewards, tmp305, frame.customers_lemon_period_4)
            frame.integrands_errors_12[one_mode_30] = carry(density * reward_repairs_1, cycles_error) + carry(tmp286, reward_repairs_error)

        # Tabulate integrands_errors.
        for one_mode_31 in range(frame.modes):
            reward_lemons_error = curve_error(frame.rewards, 2 + one_mode_31, frame.customers_lemon_period_4)
            frame.integrands_errors_13[one_mode_31] = carry(density, reward_lemons_error)
        for i_26 in range(frame.modes):
            out[i_26 * nodes + node] = frame.integrands[i_26]
        for i_27 in range(frame.modes):
            out[(frame.modes + i_27) * nodes + node] = frame.integrands_12[i_27]
        for i_28 in range(frame.modes):
            out[(frame.tmp1 + i_28) * nodes + node] = frame.integrands_13[i_28]
        for i_29 in range(frame.modes):
            out[(frame.tmp2 + i_29) * nodes + node] = frame.integrands_errors_11[i_29]
        for i_30 in range(frame.modes):
            out[(frame.tmp118 + i_30) * nodes + node] = frame.integrands_errors_12[i_30]
        for i_31 in range(frame.modes):
            out[(frame.tmp119 + i_31) * nodes + node] = frame.integrands_errors_13[i_31]


cdef inline void customers_kernel(
    Work* work,
    whole claim_types,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups,
    whole modes,
    whole moves,
    whole pairs,
    whole places,
    whole renews,
    whole states,
    whole stepped_modes,
    whole stepped_places,
    whole stepped_repairs,
    whole steps,
    whole ties,
    whole visit_numbers,
    whole visits,
    const whole* claim_type_kind,  # claim_types
    const whole* claim_type_mode,  # claim_types
    const whole* claim_type_move,  # claim_types
    const whole* claim_type_visit,  # claim_types
    const whole* degree,  # groups
    const whole* fails,  # visits * ties
    const whole* first_defect,  # group_kinds
    const whole* first_move,  # group_kinds
    const whole* first_step,  # moves
    const whole* first_tally,  # group_kinds
    const whole* group_of,  # group_kinds
    const whole* has_defect,  # defects
    const whole* is_counted,  # moves
    const whole* is_lead,  # group_kinds
    const whole* is_present,  # claim_types * ties
    const whole* joint_at,  # group_kinds
    const whole* kind_at,  # group_kinds
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* repaired_stepped_mode,  # stepped_repairs
    const whole* repairing_claim_type,  # stepped_repairs
    const whole* step_fits,  # steps
    const whole* step_to,  # steps
    const whole* stepped_at,  # stepped_modes
    const whole* stepped_kind,  # stepped_modes
    const whole* stepped_mode,  # stepped_modes
    const whole* tally_count,  # group_kinds
    const whole* tally_size,  # group_tallies
    const whole* tally_visits,  # group_tallies
    const whole* tied,  # visits * ties
    lanes acceleration,
    lanes discount_rate,
    lanes extension,
    lanes free_period,
    lanes highest_score,
    lanes lemon_period,
    lanes lemon_usage_limit,
    lanes length,
    lanes lowest_score,
    lanes nominal_rate,
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes too_many_mark,
    lanes usage_limit,
    lanes usage_offset,
    const lanes* defect_fraction,  # defects
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* mode_in_time,  # modes
    const lanes* mode_overruns,  # modes
    const lanes* overruns,  # visit_numbers
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* repair_cost_step,  # modes
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    const Closure* rate_at,  # 1
    const Closure* rates,  # 1
    customers_outputs* values,
    customers_outputs* errors,
) noexcept nogil:
    """Over all customers: Each mode's cost, repairs and lemons, where the modes fall into independent groups. 889 operations."""
    cdef customers_frame* frame = <customers_frame*>take(work, sizeof(customers_frame))
    cdef lanes* expected_cost
    cdef lanes* rate_at_out
    cdef lanes* at
    cdef lanes* rate_at_out_1
    cdef lanes* at_1
    cdef lanes* rate_at_out_2
    cdef lanes* at_2
    cdef lanes* cuts_4
    cdef lanes* rates_out
    cdef lanes* at_7
    cdef lanes* rates_out_1
    cdef lanes* at_8
    cdef lanes* rates_out_2
    cdef lanes* at_9
    cdef lanes* rates_out_3
    cdef lanes* at_10
    cdef lanes* rates_out_4
    cdef lanes* at_11
    cdef lanes* integrals_4
    cdef lanes* repairs
    cdef lanes* lemon_probability
    cdef lanes* expected_cost_errors
    cdef lanes* repairs_errors
    cdef lanes* lemon_probability_errors
    cdef whole u, tmp4, n, u_1, n_1, j, j_1, tmp122, one_mode_4, one_mode_5, tmp130
    cdef whole one_mode_6, one_mode_7, k_14, one_mode_32, one_mode_33, one_mode_34
    cdef whole one_mode_35, one_mode_36, one_mode_37
    cdef lanes visit_chance, tmp6, tmp7, tmp8, thinning, in_time_here, tmp15, rate_1, cover
    cdef lanes tmp111, speed, customers_lemon_period, rate_2, cover_1, tmp112, cover_2, tmp113
    cdef lanes tmp114, speed_1, speed_2, customers_lemon_period_1, customers_lemon_period_2
    cdef lanes longest_period, rate_3, cover_3, tmp115, speed_3, customers_lemon_period_3
    cdef lanes tmp306, tmp307, cumulative_hazard_6, tmp309, tmp310, cumulative_hazard_7
    cdef lanes tmp311, tmp312, cumulative_hazard_8, tmp313, tmp314, cumulative_hazard_9
    cdef lanes tmp315, tmp316, cumulative_hazard_10
    cdef bint tmp5, tmp9
    cdef Closure rates_1, integrands_14, tmp308

    # Arguments that the callbacks read.
    frame.claim_types = claim_types
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.states = states
    frame.stepped_modes = stepped_modes
    frame.stepped_places = stepped_places
    frame.stepped_repairs = stepped_repairs
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.claim_type_kind = claim_type_kind
    frame.claim_type_mode = claim_type_mode
    frame.claim_type_move = claim_type_move
    frame.claim_type_visit = claim_type_visit
    frame.degree = degree
    frame.fails = fails
    frame.first_defect = first_defect
    frame.first_move = first_move
    frame.first_step = first_step
    frame.first_tally = first_tally
    frame.group_of = group_of
    frame.has_defect = has_defect
    frame.is_counted = is_counted
    frame.is_lead = is_lead
    frame.joint_at = joint_at
    frame.kind_at = kind_at
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.repaired_stepped_mode = repaired_stepped_mode
    frame.repairing_claim_type = repairing_claim_type
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.stepped_at = stepped_at
    frame.stepped_kind = stepped_kind
    frame.stepped_mode = stepped_mode
    frame.tally_count = tally_count
    frame.tally_size = tally_size
    frame.tally_visits = tally_visits
    frame.tied = tied
    frame.acceleration = acceleration
    frame.discount_rate = discount_rate
    frame.extension = extension
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.lemon_usage_limit = lemon_usage_limit
    frame.length = length
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.refund_chance = refund_chance
    frame.too_many_mark = too_many_mark
    frame.usage_limit = usage_limit
    frame.usage_offset = usage_offset
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.repair_cost = repair_cost
    frame.repair_cost_step = repair_cost_step
    frame.lifetimes = lifetimes
    frame.work = work

    expected_cost = buffer(frame.work, frame.modes)
    frame.tmp1 = frame.modes + frame.modes
    frame.tmp2 = frame.tmp1 + frame.modes
    frame.integrands = buffer(frame.work, frame.modes)
    frame.tmp3 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.chance = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_changes = buffer(frame.work, frame.moves * MOST_NODES)
    frame.passing_per_hazard = buffer(frame.work, frame.claim_types)
    frame.claims_per_hazard = buffer(frame.work, frame.claim_types)

    # Tabulate claims_per_hazard.
    for u in range(frame.claim_types):
        visit_chance = splat(1.0)
        tmp4 = frame.claim_type_visit[u] * frame.ties
        for n in range(frame.ties):
            tmp5 = 0 < frame.fails[tmp4 + n]
            tmp6 = splat(0.0)
            if tmp5:
                tmp7 = induces[frame.claim_type_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp6 = tmp7
            else:
                tmp8 = induces[frame.claim_type_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp6 = 1.0 - tmp8
            visit_chance *= tmp6
        frame.claims_per_hazard[u] = rate[frame.claim_type_mode[u] * frame.states] * visit_chance

    tmp9 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp9:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp9:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.claim_types):
        frame.passing_per_hazard[u_1] = thinning * frame.mode_in_time[frame.claim_type_mode[u_1]] * frame.claims_per_hazard[u_1]

    frame.cumulative_hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out = buffer(frame.work, 3 * MOST_NODES)
    frame.mean_moves = buffer(frame.work, frame.moves * MOST_NODES)
    frame.tmp10 = frame.groups * frame.visit_numbers
    frame.tmp11 = frame.tmp10 * 3
    frame.others = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.tmp12 = (1 + frame.groups) * frame.visit_numbers
    frame.earlier_groups = buffer(frame.work, frame.tmp12 * MOST_NODES)
    frame.tmp13 = 0 * frame.visit_numbers
    frame.group_visits = buffer(frame.work, frame.tmp10 * MOST_NODES)
    frame.tmp14 = frame.tmp12 * 3
    frame.later_groups = buffer(frame.work, frame.tmp14 * MOST_NODES)
    frame.passes = buffer(frame.work, frame.visit_numbers)

    # Tabulate passes.
    for n_1 in range(frame.visit_numbers):
        tmp15 = splat(1.0)
        for j in range(n_1):
            tmp15 *= frame.in_time[j]
        for j_1 in range(n_1, 0):
            tmp15 /= frame.in_time[j_1]
        frame.passes[n_1] = tmp15

    frame.tmp16 = frame.groups - 1
    frame.lemons_by_mode = buffer(frame.work, frame.modes * MOST_NODES)
    frame.by_mode = buffer(frame.work, frame.modes * MOST_NODES)
    frame.long_repair_cost_by_mode = buffer(frame.work, frame.modes * MOST_NODES)
    frame.by_mode_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.repair_cost_by_mode = buffer(frame.work, frame.modes * MOST_NODES)
    frame.by_mode_2 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.by_mode_3 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.earlier_repairs = buffer(frame.work, frame.stepped_places * MOST_NODES)
    frame.repairs_by_mode = buffer(frame.work, frame.modes * MOST_NODES)
    frame.by_mode_4 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.tmp17 = 2 + frame.modes
    frame.tmp18 = frame.tmp17 + frame.modes
    frame.tmp19 = frame.tmp18 + frame.modes
    rates_1 = closure(customers_rates_1, frame)
    rate_at_out = buffer(frame.work, 1)
    at = buffer(frame.work, 1)
    at[0] = -log_normal_tail(highest_score)
    frame.tmp110 = rate_at[0]
    call(frame.tmp110, at, rate_at_out)
    rate_1 = maximum(splat(1e-100), rate_at_out[0])
    cover = minimum(frame.length, frame.usage_limit / rate_1)
    rate_at_out_1 = buffer(frame.work, 1)
    at_1 = buffer(frame.work, 1)
    tmp111 = log(rate_1 / nominal_rate)
    speed = exp(frame.acceleration * tmp111)
    customers_lemon_period = speed * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_1), cover)
    at_1[0] = -log_normal_tail(lowest_score)
    call(frame.tmp110, at_1, rate_at_out_1)
    rate_2 = maximum(splat(1e-100), rate_at_out_1[0])
    cover_1 = minimum(frame.length, frame.usage_limit / rate_2)
    tmp112 = maximum(rate_2, minimum(rate_1, minimum(frame.lemon_usage_limit, frame.usage_limit) / minimum(frame.lemon_period, frame.length)))
    cover_2 = minimum(frame.length, frame.usage_limit / tmp112)
    rate_at_out_2 = buffer(frame.work, 1)
    at_2 = buffer(frame.work, 1)
    tmp113 = log(rate_2 / nominal_rate)
    tmp114 = log(tmp112 / nominal_rate)
    speed_1 = exp(frame.acceleration * tmp113)
    speed_2 = exp(frame.acceleration * tmp114)
    customers_lemon_period_1 = speed_1 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_2), cover_1)
    customers_lemon_period_2 = speed_2 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / tmp112), cover_2)
    longest_period = maximum(maximum(customers_lemon_period, customers_lemon_period_1), customers_lemon_period_2)
    at_2[0] = -log_normal_tail(splat(0.0))
    call(frame.tmp110, at_2, rate_at_out_2)
    rate_3 = maximum(splat(1e-100), rate_at_out_2[0])
    cover_3 = minimum(frame.length, frame.usage_limit / rate_3)
    tmp115 = log(rate_3 / nominal_rate)
    speed_3 = exp(frame.acceleration * tmp115)
    customers_lemon_period_3 = speed_3 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_3), cover_3)
    frame.rewards = accumulate(frame.work, rates_1, frame.tmp19 + frame.modes, longest_period, customers_lemon_period_3)
    frame.rate_at_out_3 = buffer(frame.work, 1)
    frame.at_3 = buffer(frame.work, 1)
    frame.tmp116 = splat(1.0) / nominal_rate
    frame.integrands_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_2 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.tmp117 = 2.0 * frame.free_period
    frame.integrands_3 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors_2 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.tmp118 = frame.tmp2 + frame.modes
    frame.tmp119 = frame.tmp118 + frame.modes
    frame.tmp120 = frame.tmp119 + frame.modes
    frame.tmp121 = 2 * frame.tmp2
    frame.cuts = buffer(frame.work, 2)
    tmp122 = 2 * frame.tmp121
    frame.integrals = buffer(frame.work, tmp122)
    frame.salvage_here = salvage[0]
    frame.tmp123 = frame.refund_chance * price[0]
    frame.tmp124 = 2 * frame.modes
    frame.tmp125 = (1.0 - frame.refund_chance) * replacement_cost[0]
    frame.integrands_4 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_5 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.tmp126 = 2 + frame.tmp124
    frame.integrands_6 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_7 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors_3 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors_4 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors_5 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors_6 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.tmp127 = frame.tmp120 + frame.modes
    frame.tmp128 = 2 * frame.tmp118
    frame.cuts_1 = buffer(frame.work, 0)
    frame.integrals_1 = buffer(frame.work, 2 * frame.tmp128)
    frame.by_mode_5 = buffer(frame.work, frame.modes)
    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.chance_1 = buffer(frame.work, frame.places)
    frame.mean_changes_1 = buffer(frame.work, frame.moves)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes)
    frame.lifetimes_out_1 = buffer(frame.work, 3)
    frame.at_4 = buffer(frame.work, 2)
    frame.mean_moves_1 = buffer(frame.work, frame.moves)
    frame.others_1 = buffer(frame.work, frame.tmp11)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp12)
    frame.group_visits_1 = buffer(frame.work, frame.tmp10)
    frame.later_groups_1 = buffer(frame.work, frame.tmp14)
    frame.new_claims = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_5 = buffer(frame.work, 2)
    frame.by_mode_6 = buffer(frame.work, frame.modes)
    frame.new_repairs = buffer(frame.work, frame.stepped_modes)
    frame.repairs_in_period = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs_1 = buffer(frame.work, frame.stepped_places)
    frame.integrands_8 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.by_mode_7 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.new_claims_1 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_3 = buffer(frame.work, 3 * MOST_NODES)
    frame.by_mode_8 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.new_repairs_1 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.integrands_9 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors_7 = buffer(frame.work, frame.modes)

    # Tabulate integrands_errors.
    for one_mode_4 in range(frame.modes):
        frame.integrands_errors_7[one_mode_4] = splat(0.0)

    frame.integrands_errors_8 = buffer(frame.work, frame.modes)

    # Tabulate integrands_errors.
    for one_mode_5 in range(frame.modes):
        frame.integrands_errors_8[one_mode_5] = splat(0.0)

    frame.tmp129 = 2 * frame.tmp1
    frame.cuts_2 = buffer(frame.work, 0)
    tmp130 = 2 * frame.tmp129
    frame.integrals_2 = buffer(frame.work, tmp130)
    frame.by_mode_9 = buffer(frame.work, frame.modes)
    frame.by_mode_10 = buffer(frame.work, frame.modes)
    frame.by_mode_11 = buffer(frame.work, frame.modes)
    frame.new_claims_2 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_4 = buffer(frame.work, 3)
    frame.at_6 = buffer(frame.work, 2)
    frame.by_mode_12 = buffer(frame.work, frame.modes)
    frame.new_repairs_2 = buffer(frame.work, frame.stepped_modes)
    frame.integrands_10 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.by_mode_13 = buffer(frame.work, frame.modes)
    frame.by_mode_14 = buffer(frame.work, frame.modes)
    frame.by_mode_15 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.new_claims_3 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_5 = buffer(frame.work, 3 * MOST_NODES)
    frame.by_mode_16 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.new_repairs_3 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.integrands_11 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.integrands_errors_9 = buffer(frame.work, frame.modes)

    # Tabulate integrands_errors.
    for one_mode_6 in range(frame.modes):
        frame.integrands_errors_9[one_mode_6] = splat(0.0)

    frame.integrands_errors_10 = buffer(frame.work, frame.modes)

    # Tabulate integrands_errors.
    for one_mode_7 in range(frame.modes):
        frame.integrands_errors_10[one_mode_7] = splat(0.0)

    frame.cuts_3 = buffer(frame.work, 0)
    frame.integrals_3 = buffer(frame.work, tmp130)
    frame.tmp131 = 0 < renews
    frame.tmp132 = mask_of(frame.tmp131)
    frame.tmp133 = 3 * frame.modes
    frame.tmp134 = not frame.tmp131
    frame.integrands_12 = buffer(frame.work, frame.modes)
    frame.by_mode_17 = buffer(frame.work, frame.modes)
    frame.tmp135 = 2 + frame.tmp133
    frame.by_mode_18 = buffer(frame.work, frame.modes)
    frame.by_mode_19 = buffer(frame.work, frame.modes)
    frame.integrands_13 = buffer(frame.work, frame.modes)
    frame.integrands_errors_11 = buffer(frame.work, frame.modes)
    frame.integrands_errors_12 = buffer(frame.work, frame.modes)
    frame.integrands_errors_13 = buffer(frame.work, frame.modes)
    integrands_14 = closure(customers_integrands_14, frame)
    cuts_4 = buffer(frame.work, 5)
    rates_out = buffer(frame.work, 3)
    at_7 = buffer(frame.work, 2)
    tmp306 = frame.usage_limit / frame.free_period
    tmp307 = log(tmp306)
    at_7[0] = tmp306
    at_7[1] = tmp307
    tmp308 = rates[0]
    call(tmp308, at_7, rates_out)
    cumulative_hazard_6 = rates_out[0]
    rates_out_1 = buffer(frame.work, 3)
    at_8 = buffer(frame.work, 2)
    tmp309 = frame.lemon_usage_limit / frame.lemon_period
    tmp310 = log(tmp309)
    at_8[0] = tmp309
    at_8[1] = tmp310
    call(tmp308, at_8, rates_out_1)
    cumulative_hazard_7 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_9 = buffer(frame.work, 2)
    tmp311 = frame.usage_limit / frame.lemon_period
    tmp312 = log(tmp311)
    at_9[0] = tmp311
    at_9[1] = tmp312
    call(tmp308, at_9, rates_out_2)
    cumulative_hazard_8 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_10 = buffer(frame.work, 2)
    tmp313 = frame.usage_offset / frame.lemon_period
    tmp314 = log(tmp313)
    at_10[0] = tmp313
    at_10[1] = tmp314
    call(tmp308, at_10, rates_out_3)
    cumulative_hazard_9 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_11 = buffer(frame.work, 2)
    tmp315 = frame.usage_limit / frame.length
    tmp316 = log(tmp315)
    at_11[0] = tmp315
    at_11[1] = tmp316
    call(tmp308, at_11, rates_out_4)
    cumulative_hazard_10 = rates_out_4[0]
    cuts_4[0] = normal_tail_at(-cumulative_hazard_6)
    cuts_4[1] = normal_tail_at(-cumulative_hazard_7)
    cuts_4[2] = normal_tail_at(-cumulative_hazard_8)
    cuts_4[3] = normal_tail_at(-cumulative_hazard_9)
    cuts_4[4] = normal_tail_at(-cumulative_hazard_10)
    integrals_4 = buffer(frame.work, tmp122)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_14, frame.tmp121, frame.tmp2, True, lowest_score, highest_score, cuts_4, 5, integrals_4)
    for k_14 in range(frame.tmp2):
        integrals_4[frame.tmp121 + k_14] += magnitude(integrals_4[frame.tmp2 + k_14])

    # Tabulate expected_cost.
    for one_mode_32 in range(frame.modes):
        expected_cost[one_mode_32] = integrals_4[one_mode_32]

    repairs = buffer(frame.work, frame.modes)

    # Tabulate repairs.
    for one_mode_33 in range(frame.modes):
        repairs[one_mode_33] = integrals_4[frame.modes + one_mode_33]

    lemon_probability = buffer(frame.work, frame.modes)

    # Tabulate lemon_probability.
    for one_mode_34 in range(frame.modes):
        lemon_probability[one_mode_34] = integrals_4[frame.tmp124 + one_mode_34]

    # Return the values.
    values.expected_cost = expected_cost
    values.repairs = repairs
    values.lemon_probability = lemon_probability

    # Bounds on their errors.
    expected_cost_errors = buffer(frame.work, frame.modes)

    # Tabulate expected_cost_errors.
    for one_mode_35 in range(frame.modes):
        expected_cost_errors[one_mode_35] = integrals_4[frame.tmp121 + one_mode_35]

    repairs_errors = buffer(frame.work, frame.modes)

    # Tabulate repairs_errors.
    for one_mode_36 in range(frame.modes):
        repairs_errors[one_mode_36] = integrals_4[frame.tmp121 + (frame.modes + one_mode_36)]

    lemon_probability_errors = buffer(frame.work, frame.modes)

    # Tabulate lemon_probability_errors.
    for one_mode_37 in range(frame.modes):
        lemon_probability_errors[one_mode_37] = integrals_4[frame.tmp121 + (frame.tmp124 + one_mode_37)]

    # Return the errors.
    errors.expected_cost = expected_cost_errors
    errors.repairs = repairs_errors
    errors.lemon_probability = lemon_probability_errors


cdef void customers_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole claim_types = next_integer(&integers)
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole moves = next_integer(&integers)
    cdef whole pairs = next_integer(&integers)
    cdef whole places = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole stepped_modes = next_integer(&integers)
    cdef whole stepped_places = next_integer(&integers)
    cdef whole stepped_repairs = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* claim_type_kind = next_integers(&integers, claim_types)
    cdef const whole* claim_type_mode = next_integers(&integers, claim_types)
    cdef const whole* claim_type_move = next_integers(&integers, claim_types)
    cdef const whole* claim_type_visit = next_integers(&integers, claim_types)
    cdef const whole* degree = next_integers(&integers, groups)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_defect = next_integers(&integers, group_kinds)
    cdef const whole* first_move = next_integers(&integers, group_kinds)
    cdef const whole* first_step = next_integers(&integers, moves)
    cdef const whole* first_tally = next_integers(&integers, group_kinds)
    cdef const whole* group_of = next_integers(&integers, group_kinds)
    cdef const whole* has_defect = next_integers(&integers, defects)
    cdef const whole* is_counted = next_integers(&integers, moves)
    cdef const whole* is_lead = next_integers(&integers, group_kinds)
    cdef const whole* is_present = next_integers(&integers, claim_types * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_at = next_integers(&integers, group_kinds)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* repaired_stepped_mode = next_integers(&integers, stepped_repairs)
    cdef const whole* repairing_claim_type = next_integers(&integers, stepped_repairs)
    cdef const whole* step_fits = next_integers(&integers, steps)
    cdef const whole* step_to = next_integers(&integers, steps)
    cdef const whole* stepped_at = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_kind = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_mode = next_integers(&integers, stepped_modes)
    cdef const whole* tally_count = next_integers(&integers, group_kinds)
    cdef const whole* tally_size = next_integers(&integers, group_tallies)
    cdef const whole* tally_visits = next_integers(&integers, group_tallies)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef lanes acceleration = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes highest_score = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes lemon_usage_limit = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes lowest_score = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef lanes usage_offset = next_real(&reals)
    cdef const lanes* defect_fraction = next_reals(&reals, defects)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* mode_in_time = next_reals(&reals, modes)
    cdef const lanes* mode_overruns = next_reals(&reals, modes)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost_step = next_reals(&reals, modes)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef customers_outputs values, errors
    customers_kernel(
        work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes,
        moves, pairs, places, renews, states, stepped_modes, stepped_places, stepped_repairs,
        steps, ties, visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move,
        claim_type_visit, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, kind_at, last_defect,
        last_move, pair_left, pair_right, pair_to, repaired_stepped_mode, repairing_claim_type,
        step_fits, step_to, stepped_at, stepped_kind, stepped_mode, tally_count, tally_size,
        tally_visits, tied, acceleration, discount_rate, extension, free_period, highest_score,
        lemon_period, lemon_usage_limit, length, lowest_score, nominal_rate, overrun_mark,
        passed_mark, refund_chance, too_many_mark, usage_limit, usage_offset, defect_fraction,
        extension_cost_step, extension_repair_cost, in_time, induces, long_repair_cost,
        mode_in_time, mode_overruns, overruns, price, rate, repair_cost, repair_cost_step,
        replacement_cost, salvage, lifetimes, rate_at, rates, &values, &errors
    )
    put_table(&to_values, &to_errors, values.expected_cost, errors.expected_cost, modes)
    put_table(&to_values, &to_errors, values.repairs, errors.repairs, modes)
    put_table(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability, modes)


cdef int customers_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(customers_packed, True, batch, start, stop)


addresses = {
    "cycle": <size_t><void*>cycle_batch,
    "customers": <size_t><void*>customers_batch,
}
