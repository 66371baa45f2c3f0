# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef Curve* (*solve_renewal_type)(Work*, Closure, whole, lanes, const lanes*, whole) noexcept nogil
cdef solve_renewal_type solve_renewal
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
    global solve_renewal
    solve_renewal = <solve_renewal_type><size_t>library.addresses["solve_renewal"]
    global accumulate
    accumulate = <accumulate_type><size_t>library.addresses["accumulate"]
    global curve_value
    curve_value = <curve_value_type><size_t>library.addresses["curve_value"]
    global curve_error
    curve_error = <curve_error_type><size_t>library.addresses["curve_error"]


# ---- cycle ----

cdef struct cycle_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes long_repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes extension_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes revenue
    lanes repairs
    lanes replacements
    lanes refunds
    lanes lemon_probability


cdef struct cycle_frame:  # what the callbacks share with the kernel
    whole claim_types
    whole first_kinds
    whole group_kinds
    whole groups
    whole modes
    whole moves
    whole pairs
    whole places
    whole stepped_modes
    whole stepped_places
    whole stepped_repairs
    whole visit_numbers
    const whole* claim_type_kind
    const whole* claim_type_mode
    const whole* claim_type_move
    const whole* degree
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
    const lanes* in_time
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* lifetimes
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    whole tmp15
    whole tmp16
    whole tmp17
    whole tmp18
    whole tmp23
    lanes* passes
    whole tmp26
    lanes tmp42
    lanes* alive
    lanes* claim_type_repairs
    lanes* claim_type_repair_cost
    lanes* claim_type_extension_cost
    lanes* repairs_in_period
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* chance_1
    lanes* mean_changes_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_3
    lanes* mean_moves_1
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* claim_type_long_repair_cost
    lanes* earlier_repairs_1
    lanes tmp82
    lanes share_slope
    lanes tmp83
    lanes* new_claims_2
    lanes* lifetimes_out_4
    lanes* new_repairs_2
    lanes tmp162
    lanes* new_claims_3
    lanes* lifetimes_out_5
    lanes* new_repairs_3
    lanes tmp171


cdef void cycle_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] rising_cost_rate_by_node, in_service_by_node, long_repair_cost_rate_by_node
    cdef lanes[MOST_NODES] value_by_node, repairs_rate_by_node, lemons_rate_by_node, value_by_node_1
    cdef lanes[MOST_NODES] value_by_node_2, value_by_node_3, value_by_node_4
    cdef whole node, m_1, u_11, claim_type_move_here_1, claim_type_mode_here_2, k_5
    cdef whole kind_at_here_1, d_1, w_2, u_12, claim_type_move_here_2, claim_type_mode_here_3
    cdef whole k_6, first_move_here_1, last_move_here_1, kind_at_here_2, first_tally_here_5
    cdef whole c_6, tally_size_here_2, tmp88, w_3, step_to_here_1, tmp89, tally_size_here_3
    cdef whole e_1, pair_to_here, pair_left_here, pair_right_here, k_7, tmp94
    cdef whole first_tally_here_6, joint_at_here_4, c_7, tmp96, tmp97, g_2, tmp98, tmp99, n_9
    cdef whole tmp100, j_6, tmp101, tmp102, j_7, tmp104, tmp105, tmp107, r_3, tmp109, tmp110
    cdef whole tmp111, tmp112, n_10, tmp113, j_8, tmp114, tmp115, tmp116, tmp117, tmp118
    cdef whole tmp119, g_3, tmp120, tmp121, n_11, tmp122, tmp123, tmp124, j_9, tmp125, tmp126
    cdef whole tmp127, tmp128, k_8, tally_count_here, joint_at_here_5, tmp129
    cdef whole first_tally_here_7, w_4, first_step_here_1, c_8, step_fits_here, tmp130, tmp131
    cdef whole tmp133, tmp135, u_13, claim_type_mode_here_4, claim_type_move_here_3, k_9
    cdef whole joint_at_here_6, tmp142, first_tally_here_8, c_9, tmp143, tmp144, y_3
    cdef whole repaired_stepped_mode_here_1, stepped_kind_here_2, repairing_claim_type_here_1
    cdef whole first_step_here_2, stepped_at_here_2, joint_at_here_7, claim_type_mode_here_5
    cdef whole c_10, tmp146, tmp147, tmp148, y_4, repaired_stepped_mode_here_2
    cdef whole stepped_mode_here_1, repairing_claim_type_here_2, claim_type_mode_here_6
    cdef whole stepped_kind_here_3, first_step_here_3, stepped_at_here_3, tmp150
    cdef whole first_tally_here_9, c_11, tmp151, tmp152
    cdef lanes cumulative_hazard_3, hazard, tmp84, kind_chance_1, tmp86, tmp87
    cdef lanes passing_per_hazard_here, tmp91, tmp92, tmp93, tmp103, passes_here_1, tmp106
    cdef lanes tmp108, group_visits_here_2, earlier_groups_here_1, chance_here, tmp136
    cdef lanes mode_overruns_here, mode_in_time_here, tmp137, mark_here_1
    cdef lanes claims_per_hazard_here, tmp138, tmp139, claim_type_long_repair_cost_here
    cdef lanes repaired_here, tmp140, tmp141, hazards_here, tmp145, passing_per_hazard_here_1
    cdef lanes tmp154, tmp155, x_1, share, after_offset, lemons_rate, rising_cost_rate
    cdef lanes repair_cost_rate, customer_share, tmp157, long_repair_cost_rate
    cdef lanes reward_long_repair_cost_integrand, in_service, repairs_rate
    cdef bint tmp85
    cdef double tmp90, tmp95, tmp132, tmp134, tmp149, tmp153
    cdef mask tmp156

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        lemons_rate_by_node[node] = splat(0.0)
        repairs_rate_by_node[node] = splat(0.0)
        value_by_node[node] = splat(0.0)
        long_repair_cost_rate_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard_3 = frame.lifetimes_out_3[node]
            frame.cumulative_hazards_1[m_1 * nodes + node] = minimum(splat(1e+100), cumulative_hazard_3)
            hazard = frame.lifetimes_out_3[1 * nodes + node]
            frame.hazards[m_1 * nodes + node] = hazard

    # Tabulate mean_changes.
    for u_11 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_11]
        tmp84 = frame.claims_per_hazard[u_11] - <double>(1 - frame.is_counted[claim_type_move_here_1]) * frame.passing_per_hazard[u_11]
        claim_type_mode_here_2 = frame.claim_type_mode[u_11]
        for node in range(nodes):
            frame.mean_changes_1[claim_type_move_here_1 * nodes + node] += tmp84 * frame.cumulative_hazards_1[claim_type_mode_here_2 * nodes + node]

    # Tabulate chance.
    for k_5 in range(frame.group_kinds):
        kind_at_here_1 = frame.kind_at[k_5]
        kind_chance_1 = splat(1.0)
        for d_1 in range(frame.first_defect[k_5], frame.last_defect[k_5]):
            tmp85 = 0 < frame.has_defect[d_1]
            tmp86 = splat(0.0)
            if tmp85:
                tmp86 = frame.defect_fraction[d_1]
            else:
                tmp86 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp86
        for node in range(nodes):
            value_by_node_1[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_5], frame.last_move[k_5]):
            for node in range(nodes):
                value_by_node_1[node] += frame.mean_changes_1[w_2 * nodes + node]
        for node in range(nodes):
            tmp87 = exp(-value_by_node_1[node])
            frame.chance_1[kind_at_here_1 * nodes + node] += kind_chance_1 * tmp87

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_12 in range(frame.claim_types):
        claim_type_move_here_2 = frame.claim_type_move[u_12]
        passing_per_hazard_here = frame.passing_per_hazard[u_12]
        claim_type_mode_here_3 = frame.claim_type_mode[u_12]
        for node in range(nodes):
            frame.mean_moves_1[claim_type_move_here_2 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards_1[claim_type_mode_here_3 * nodes + node]

    # Tabulate chance.
    for k_6 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_6]
        last_move_here_1 = frame.last_move[k_6]
        kind_at_here_2 = frame.kind_at[k_6]
        first_tally_here_5 = frame.first_tally[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp88 = kind_at_here_2 + c_6
            for w_3 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_3]]
                tmp89 = kind_at_here_2 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp90 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp91 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_3))
                for node in range(nodes):
                    tmp92 = tmp90 * frame.chance_1[tmp88 * nodes + node] * frame.mean_moves_1[w_3 * nodes + node]
                    frame.chance_1[tmp89 * nodes + node] += tmp92 * tmp91

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp93 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp93

    fill(frame.others_1, frame.tmp16 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp17 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp18 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp15 * nodes, 0.0)

    # Tabulate group_visits.
    for k_7 in range(frame.group_kinds):
        tmp94 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        joint_at_here_4 = frame.joint_at[k_7]
        tmp95 = <double>frame.is_lead[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            tmp96 = tmp94 + frame.tally_visits[first_tally_here_6 + c_7]
            tmp97 = joint_at_here_4 + c_7
            for node in range(nodes):
                frame.group_visits_1[tmp96 * nodes + node] += tmp95 * frame.chance_1[tmp97 * nodes + node]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp98 = (1 + g_2) * frame.visit_numbers
        tmp99 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            tmp100 = tmp99 + n_9
            for j_6 in range(frame.visit_numbers - n_9):
                tmp101 = tmp98 + (n_9 + j_6)
                tmp102 = tmp99 + j_6
                for node in range(nodes):
                    tmp103 = frame.group_visits_1[tmp100 * nodes + node] * frame.earlier_groups_1[tmp102 * nodes + node]
                    frame.earlier_groups_1[tmp101 * nodes + node] += tmp103

    fill(frame.later_groups_1, frame.tmp23 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp104 = (frame.tmp18 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp105 = tmp104 + 1
        tmp106 = frame.overruns[j_7] * passes_here_1
        tmp107 = tmp104 + 2
        tmp108 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups_1[tmp104 * nodes + node] += passes_here_1
            frame.later_groups_1[tmp105 * nodes + node] += tmp106
            frame.later_groups_1[tmp107 * nodes + node] += tmp108

    # Tabulate later_groups.
    for r_3 in range(frame.groups):
        tmp109 = frame.tmp26 - r_3
        tmp110 = (1 + r_3) * frame.visit_numbers
        tmp111 = tmp109 * frame.visit_numbers
        tmp112 = r_3 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp109]):
            tmp113 = tmp111 + n_10
            for j_8 in range(frame.visit_numbers - n_10):
                tmp114 = (tmp110 + j_8) * 3
                tmp115 = (tmp112 + (n_10 + j_8)) * 3
                tmp116 = tmp114 + 1
                tmp117 = tmp115 + 1
                tmp118 = tmp114 + 2
                tmp119 = tmp115 + 2
                for node in range(nodes):
                    group_visits_here_2 = frame.group_visits_1[tmp113 * nodes + node]
                    frame.later_groups_1[tmp114 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp115 * nodes + node]
                    frame.later_groups_1[tmp116 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp117 * nodes + node]
                    frame.later_groups_1[tmp118 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp119 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp120 = g_3 * frame.visit_numbers
        tmp121 = (frame.tmp26 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp122 = (tmp120 + n_11) * 3
            tmp123 = tmp122 + 1
            tmp124 = tmp122 + 2
            for j_9 in range(frame.visit_numbers - n_11):
                tmp125 = tmp120 + j_9
                tmp126 = (tmp121 + (n_11 + j_9)) * 3
                tmp127 = tmp126 + 1
                tmp128 = tmp126 + 2
                for node in range(nodes):
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp125 * nodes + node]
                    frame.others_1[tmp122 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp126 * nodes + node]
                    frame.others_1[tmp123 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp127 * nodes + node]
                    frame.others_1[tmp124 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp128 * nodes + node]

    # Tabulate verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_8]
        joint_at_here_5 = frame.joint_at[k_8]
        tmp129 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for w_4 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_4]
            for c_8 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_8]
                tmp130 = joint_at_here_5 + c_8
                tmp131 = (tmp129 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
                tmp132 = <double>(1 - step_fits_here)
                tmp133 = tmp131 + 1
                tmp134 = <double>step_fits_here
                tmp135 = tmp131 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp130 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp132 * chance_here * frame.others_1[tmp131 * nodes + node]
                    tmp136 = tmp134 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp136 * frame.others_1[tmp133 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp136 * frame.others_1[tmp135 * nodes + node]

    for u_13 in range(frame.claim_types):
        claim_type_mode_here_4 = frame.claim_type_mode[u_13]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_4]
        claim_type_move_here_3 = frame.claim_type_move[u_13]
        mode_in_time_here = frame.mode_in_time[claim_type_mode_here_4]
        tmp137 = frame.passed_mark * mode_in_time_here
        mark_here_1 = frame.mark[claim_type_mode_here_4]
        claims_per_hazard_here = frame.claims_per_hazard[u_13]
        tmp138 = mode_in_time_here * frame.claim_type_repairs[u_13] * claims_per_hazard_here
        tmp139 = mode_in_time_here * frame.claim_type_repair_cost[u_13] * claims_per_hazard_here
        claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_13]
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_3 * nodes + node]
            tmp140 = mode_overruns_here * repaired_here + frame.too_long[claim_type_move_here_3 * nodes + node]
            tmp141 = frame.overrun_mark * tmp140 + frame.too_many_mark * frame.too_many[claim_type_move_here_3 * nodes + node] + tmp137 * repaired_here
            hazards_here = frame.hazards[claim_type_mode_here_4 * nodes + node]
            lemons_rate_by_node[node] += tmp141 * mark_here_1 * claims_per_hazard_here * hazards_here
            repairs_rate_by_node[node] += tmp138 * hazards_here * repaired_here
            value_by_node[node] += tmp139 * hazards_here * repaired_here
            long_repair_cost_rate_by_node[node] += tmp140 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here

    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    for k_9 in range(frame.first_kinds):
        joint_at_here_6 = frame.joint_at[k_9]
        tmp142 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_9]
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for c_9 in range(frame.tally_count[k_9]):
            tmp143 = joint_at_here_6 + c_9
            tmp144 = (tmp142 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
            for node in range(nodes):
                tmp145 = frame.chance_1[tmp143 * nodes + node] * frame.others_1[tmp144 * nodes + node]
                value_by_node_2[node] += tmp145
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_2[node]

    fill(frame.earlier_repairs_1, frame.stepped_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y_3 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_3]
        stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_3]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_1]
        joint_at_here_7 = frame.joint_at[stepped_kind_here_2]
        passing_per_hazard_here_1 = frame.passing_per_hazard[repairing_claim_type_here_1]
        claim_type_mode_here_5 = frame.claim_type_mode[repairing_claim_type_here_1]
        for node in range(nodes):
            value_by_node_3[node] = passing_per_hazard_here_1 * frame.cumulative_hazards_1[claim_type_mode_here_5 * nodes + node]
        for c_10 in range(frame.tally_count[stepped_kind_here_2]):
            tmp146 = first_step_here_2 + c_10
            tmp147 = stepped_at_here_2 + frame.step_to[tmp146]
            tmp148 = joint_at_here_7 + c_10
            tmp149 = <double>frame.step_fits[tmp146]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp147 * nodes + node] += value_by_node_3[node] * tmp149 * frame.chance_1[tmp148 * nodes + node]

    for y_4 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_4]
        stepped_mode_here_1 = frame.stepped_mode[repaired_stepped_mode_here_2]
        repairing_claim_type_here_2 = frame.repairing_claim_type[y_4]
        claim_type_mode_here_6 = frame.claim_type_mode[repairing_claim_type_here_2]
        stepped_kind_here_3 = frame.stepped_kind[repaired_stepped_mode_here_2]
        first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_3 = frame.stepped_at[repaired_stepped_mode_here_2]
        tmp150 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[stepped_kind_here_3]
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for c_11 in range(frame.tally_count[stepped_kind_here_3]):
            tmp151 = stepped_at_here_3 + c_11
            tmp152 = (tmp150 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp153 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp154 = tmp153 * frame.earlier_repairs_1[tmp151 * nodes + node] * frame.others_1[tmp152 * nodes + node]
                value_by_node_4[node] += tmp154
        tmp155 = frame.mark[stepped_mode_here_1] * frame.mode_in_time[claim_type_mode_here_6] * frame.repair_cost_step[stepped_mode_here_1] * frame.claims_per_hazard[repairing_claim_type_here_2]
        for node in range(nodes):
            rising_cost_rate_by_node[node] += tmp155 * frame.hazards[claim_type_mode_here_6 * nodes + node] * value_by_node_4[node]

    for node in range(nodes):
        x_1 = x[node]
        tmp156 = less(frame.free_period, x_1)
        share = choose(tmp156, frame.share_slope * (frame.length - x_1), splat(1.0))
        after_offset = choose(less(x_1, frame.offset_age), 1.0 - frame.tmp83 * x_1, splat(0.0))
        lemons_rate = lemons_rate_by_node[node]
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node[node]
        customer_share = choose(tmp156, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp157 = exp(frame.tmp82 * x_1)
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        reward_long_repair_cost_integrand = long_repair_cost_rate * tmp157
        in_service = in_service_by_node[node]
        repairs_rate = repairs_rate_by_node[node]
        out[node] = lemons_rate * tmp157
        out[1 * nodes + node] = share * after_offset * lemons_rate * tmp157
        out[2 * nodes + node] = share * lemons_rate * tmp157
        out[3 * nodes + node] = repair_cost_rate * tmp157
        out[4 * nodes + node] = reward_long_repair_cost_integrand
        out[5 * nodes + node] = in_service * tmp157
        out[6 * nodes + node] = lemons_rate
        out[7 * nodes + node] = in_service
        out[8 * nodes + node] = customer_share * lemons_rate * tmp157
        out[9 * nodes + node] = repairs_rate * tmp157
        out[10 * nodes + node] = repairs_rate


cdef void cycle_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_5, value_by_node_6, value_by_node_7
    cdef whole node, u_14, claim_type_mode_here_7, u_15, y_5, repaired_stepped_mode_here_3
    cdef whole repairing_claim_type_here_3, r_4, stepped_mode_here_2
    cdef lanes claims_per_hazard_here_1, cumulative_hazards_here_2, cumulative_hazard_4
    cdef lanes alive_here_1, tmp165, tmp166, new_claims_here_2, tmp167
    cdef lanes repairs_in_period_here_1, mark_here_2, repair_cost_step_here
    cdef lanes new_repairs_here_2, x_2, tmp168
    cdef mask tmp164

    for node in range(nodes):
        value_by_node_7[node] = splat(0.0)
        value_by_node_6[node] = splat(0.0)

    # Tabulate new_claims.
    for u_14 in range(frame.claim_types):
        claims_per_hazard_here_1 = frame.claims_per_hazard[u_14]
        claim_type_mode_here_7 = frame.claim_type_mode[u_14]
        cumulative_hazards_here_2 = frame.cumulative_hazards[claim_type_mode_here_7]
        tmp164 = less(cumulative_hazards_here_2, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_7], x, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            frame.new_claims_2[u_14 * nodes + node] = claims_per_hazard_here_1 * choose(tmp164, cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))

    for u_15 in range(frame.claim_types):
        alive_here_1 = frame.alive[frame.claim_type_kind[u_15]]
        tmp165 = alive_here_1 * frame.claim_type_repairs[u_15]
        tmp166 = alive_here_1 * frame.claim_type_repair_cost[u_15]
        for node in range(nodes):
            new_claims_here_2 = frame.new_claims_2[u_15 * nodes + node]
            value_by_node_7[node] += tmp165 * new_claims_here_2
            value_by_node_6[node] += tmp166 * new_claims_here_2

    fill(frame.new_repairs_2, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_5[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_5 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_5]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_5]
        for node in range(nodes):
            frame.new_repairs_2[repaired_stepped_mode_here_3 * nodes + node] += frame.new_claims_2[repairing_claim_type_here_3 * nodes + node]

    for r_4 in range(frame.stepped_modes):
        tmp167 = 0.5 * frame.alive[frame.stepped_kind[r_4]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_4]
        stepped_mode_here_2 = frame.stepped_mode[r_4]
        mark_here_2 = frame.mark[stepped_mode_here_2]
        repair_cost_step_here = frame.repair_cost_step[stepped_mode_here_2]
        for node in range(nodes):
            new_repairs_here_2 = frame.new_repairs_2[r_4 * nodes + node]
            value_by_node_5[node] += (tmp167 * new_repairs_here_2 + repairs_in_period_here_1) * mark_here_2 * repair_cost_step_here * new_repairs_here_2

    for node in range(nodes):
        x_2 = x[node]
        tmp168 = exp(frame.tmp82 * x_2)
        out[node] = frame.discount_rate * (value_by_node_6[node] + value_by_node_5[node]) * tmp168
        out[1 * nodes + node] = frame.tmp162 * (x_2 - frame.lemon_period) * tmp168
        out[2 * nodes + node] = frame.discount_rate * value_by_node_7[node] * tmp168


cdef void cycle_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_8, value_by_node_9, value_by_node_10
    cdef whole node, u_16, claim_type_mode_here_8, u_17, y_6, repaired_stepped_mode_here_4
    cdef whole repairing_claim_type_here_4, r_5, stepped_mode_here_3
    cdef lanes claims_per_hazard_here_2, cumulative_hazards_here_3, cumulative_hazard_5
    cdef lanes alive_here_2, tmp174, tmp175, new_claims_here_3, tmp176
    cdef lanes repairs_in_period_here_2, extension_cost_step_here_1, mark_here_3
    cdef lanes new_repairs_here_3, x_3, tmp177
    cdef mask tmp173

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)
        value_by_node_9[node] = splat(0.0)

    # Tabulate new_claims.
    for u_16 in range(frame.claim_types):
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_16]
        claim_type_mode_here_8 = frame.claim_type_mode[u_16]
        cumulative_hazards_here_3 = frame.cumulative_hazards[claim_type_mode_here_8]
        tmp173 = less(cumulative_hazards_here_3, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_8], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_5 = frame.lifetimes_out_5[node]
            frame.new_claims_3[u_16 * nodes + node] = claims_per_hazard_here_2 * choose(tmp173, cumulative_hazard_5 - cumulative_hazards_here_3, splat(0.0))

    for u_17 in range(frame.claim_types):
        alive_here_2 = frame.alive[frame.claim_type_kind[u_17]]
        tmp174 = alive_here_2 * frame.claim_type_extension_cost[u_17]
        tmp175 = alive_here_2 * frame.claim_type_repairs[u_17]
        for node in range(nodes):
            new_claims_here_3 = frame.new_claims_3[u_17 * nodes + node]
            value_by_node_10[node] += tmp174 * new_claims_here_3
            value_by_node_9[node] += tmp175 * new_claims_here_3

    fill(frame.new_repairs_3, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_6 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_6]
        repairing_claim_type_here_4 = frame.repairing_claim_type[y_6]
        for node in range(nodes):
            frame.new_repairs_3[repaired_stepped_mode_here_4 * nodes + node] += frame.new_claims_3[repairing_claim_type_here_4 * nodes + node]

    for r_5 in range(frame.stepped_modes):
        tmp176 = 0.5 * frame.alive[frame.stepped_kind[r_5]]
        repairs_in_period_here_2 = frame.repairs_in_period[r_5]
        stepped_mode_here_3 = frame.stepped_mode[r_5]
        extension_cost_step_here_1 = frame.extension_cost_step[stepped_mode_here_3]
        mark_here_3 = frame.mark[stepped_mode_here_3]
        for node in range(nodes):
            new_repairs_here_3 = frame.new_repairs_3[r_5 * nodes + node]
            value_by_node_8[node] += (tmp176 * new_repairs_here_3 + repairs_in_period_here_2) * extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3

    for node in range(nodes):
        x_3 = x[node]
        tmp177 = exp(frame.tmp82 * x_3)
        out[node] = frame.discount_rate * (value_by_node_10[node] - frame.tmp171 + value_by_node_8[node]) * tmp177
        out[1 * nodes + node] = frame.tmp162 * (x_3 - frame.length) * tmp177
        out[2 * nodes + node] = frame.discount_rate * (value_by_node_9[node] - frame.tmp42) * tmp177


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
    lanes extension_price,
    lanes extension_repair_loss,
    lanes free_period,
    lanes lemon_period,
    lanes length,
    lanes offset_age,
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    lanes too_many_mark,
    const lanes* defect_fraction,  # defects
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* mark,  # modes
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
    """Minimal repairs of independent groups of modes, under any lemon law. 585 operations."""
    cdef cycle_frame* frame = <cycle_frame*>take(work, sizeof(cycle_frame))
    cdef lanes outlasts_period, visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp7
    cdef lanes cumulative_hazard, tmp8, kind_chance, tmp10, tmp11, tmp12, tmp14
    cdef lanes group_visits_here, tmp24, passes_here, group_visits_here_1, earlier_groups_here
    cdef lanes tmp39, tmp41, tmp43, tmp44, tmp45, tmp46, tmp47, tmp49, tmp50, tmp53
    cdef lanes cumulative_hazards_here, cumulative_hazard_1, tmp54, tmp55, tmp58, tmp59, tmp60
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_2, tmp61, tmp62, tmp65, alive_here
    cdef lanes new_claims_here, tmp66, new_claims_here_1, tmp67, tmp68, tmp69, tmp70, tmp71
    cdef lanes tmp73, tmp75, new_repairs_here, tmp76, repairs_in_period_here, tmp77, mark_here
    cdef lanes new_repairs_here_1, extension_cost_step_here, salvage_here, tmp78, tmp81
    cdef lanes tmp158, reward_salvage, tmp159, reward_refund_cost, tmp160, tmp161
    cdef lanes reward_replacement_cost, tmp163, weighted_until, reward_repair_cost
    cdef lanes reward_long_repair_cost, tmp172, weighted_until_1, reward_extension_cost
    cdef lanes tmp178, tmp181, tmp182, reward_discounted_length, reward_discounted_refunds
    cdef lanes tmp183, tmp184, cycles, reward_lemons, reward_refunds, tmp185, tmp186
    cdef lanes discounted_cycles, expected_cost, repair_cost_1, long_repair_cost_1
    cdef lanes replacement_cost_1, refund_cost, extension_cost, tmp188, salvage_1
    cdef lanes reward_length, expected_length, tmp189, tmp190, tmp191, reward_extension_losses
    cdef lanes reward_customer_share, tmp192, reward_customer_losses, tmp193, customer_cost
    cdef lanes cost_rate, customer_cost_rate, revenue, reward_repairs, repairs
    cdef lanes reward_replacements, replacements, refunds, tmp194
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error, cycles_error
    cdef lanes reward_lemons_error, reward_refunds_error, tmp195, discounted_cycles_error
    cdef lanes reward_repair_cost_error, reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, expected_cost_error
    cdef lanes repair_cost_error, long_repair_cost_error, replacement_cost_error
    cdef lanes refund_cost_error, extension_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_customer_losses_error
    cdef lanes reward_extension_losses_error, reward_customer_share_error, customer_cost_error
    cdef lanes tmp196, tmp197, cost_rate_error, customer_cost_rate_error, revenue_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error
    cdef lanes* chance
    cdef lanes* mean_changes
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* mean_moves
    cdef lanes* others
    cdef lanes* earlier_groups
    cdef lanes* group_visits
    cdef lanes* later_groups
    cdef lanes* new_claims
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* new_claims_1
    cdef lanes* lifetimes_out_2
    cdef lanes* at_2
    cdef lanes* new_repairs
    cdef lanes* earlier_repairs
    cdef lanes* new_repairs_1
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef whole u, tmp1, n, u_1, m, u_2, claim_type_move_here, k, d, w, u_3, k_1
    cdef whole first_move_here, last_move_here, kind_at_here, first_tally_here, c
    cdef whole tally_size_here, tmp13, w_1, step_to_here, tally_size_here_1, e, k_2, tmp19
    cdef whole first_tally_here_1, joint_at_here, c_1, g, tmp21, tmp22, n_1, j, n_2, j_1, j_2
    cdef whole j_3, tmp25, r, tmp27, tmp28, tmp29, tmp30, n_3, j_4, tmp31, tmp32, g_1, tmp33
    cdef whole tmp34, n_4, tmp35, tmp36, tmp37, j_5, tmp38, k_3, joint_at_here_1, tmp40
    cdef whole first_tally_here_2, c_2, k_4, joint_at_here_2, tmp48, first_tally_here_3, c_3
    cdef whole u_4, tmp51, n_5, tmp52, u_5, claim_type_mode_here, u_6, tmp56, n_6, tmp57
    cdef whole tied_here, u_7, claim_type_mode_here_1, u_8, tmp63, n_7, tmp64, tied_here_1
    cdef whole u_9, y, y_1, repaired_stepped_mode_here, stepped_kind_here
    cdef whole repairing_claim_type_here, first_step_here, stepped_at_here, joint_at_here_3
    cdef whole c_4, tmp72, r_1, stepped_kind_here_1, stepped_at_here_1, tmp74
    cdef whole first_tally_here_4, c_5, y_2, r_2, stepped_mode_here, u_10, tmp79, n_8, tmp80
    cdef whole tied_here_2
    cdef bint tmp2, tmp6, tmp9, tmp179, tmp187
    cdef double tmp20
    cdef Closure integrands, integrands_1, integrands_2
    cdef mask tmp169, tmp170, tmp180

    # Arguments that the callbacks read.
    frame.claim_types = claim_types
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.stepped_modes = stepped_modes
    frame.stepped_places = stepped_places
    frame.stepped_repairs = stepped_repairs
    frame.visit_numbers = visit_numbers
    frame.claim_type_kind = claim_type_kind
    frame.claim_type_mode = claim_type_mode
    frame.claim_type_move = claim_type_move
    frame.degree = degree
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
    frame.in_time = in_time
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.lifetimes = lifetimes

    outlasts_period = splat(0.0)
    chance = buffer(work, frame.places)
    fill(chance, frame.places, 0.0)

    # Tabulate chance.
    chance[0] += splat(1.0)
    mean_changes = buffer(work, frame.moves)
    fill(mean_changes, frame.moves, 0.0)
    frame.passing_per_hazard = buffer(work, frame.claim_types)
    frame.claims_per_hazard = buffer(work, frame.claim_types)

    # Tabulate claims_per_hazard.
    for u in range(frame.claim_types):
        visit_chance = splat(1.0)
        tmp1 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = splat(0.0)
            if tmp2:
                tmp4 = induces[frame.claim_type_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = tmp4
            else:
                tmp5 = induces[frame.claim_type_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = 1.0 - tmp5
            visit_chance *= tmp3
        frame.claims_per_hazard[u] = rate[frame.claim_type_mode[u] * states] * visit_chance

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

    frame.cumulative_hazards = buffer(work, frame.modes)
    lifetimes_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp7 = log(frame.lemon_period)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        at[0] = frame.lemon_period
        at[1] = tmp7
        call(frame.lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        frame.cumulative_hazards[m] = minimum(splat(1e+100), cumulative_hazard)

    # Tabulate mean_changes.
    for u_2 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_2]
        tmp8 = frame.claims_per_hazard[u_2] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_2]
        mean_changes[claim_type_move_here] += tmp8 * frame.cumulative_hazards[frame.claim_type_mode[u_2]]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp9 = 0 < frame.has_defect[d]
            tmp10 = splat(0.0)
            if tmp9:
                tmp10 = frame.defect_fraction[d]
            else:
                tmp10 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp10
        tmp11 = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp11 += mean_changes[w]
        tmp12 = exp(-tmp11)
        chance[frame.kind_at[k]] += kind_chance * tmp12

    mean_moves = buffer(work, frame.moves)
    fill(mean_moves, frame.moves, 0.0)

    # Tabulate mean_moves.
    for u_3 in range(frame.claim_types):
        mean_moves[frame.claim_type_move[u_3]] += frame.passing_per_hazard[u_3] * frame.cumulative_hazards[frame.claim_type_mode[u_3]]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        kind_at_here = frame.kind_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp13 = kind_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp14 = <double>(tally_size_here_1 - tally_size_here) * chance[tmp13] * mean_moves[w_1] / maximum(splat(1.0), splat(<double>tally_size_here_1))
                chance[kind_at_here + step_to_here] += tmp14

    # Tabulate chance.
    for e in range(frame.pairs):
        chance[frame.pair_to[e]] += chance[frame.pair_left[e]] * chance[frame.pair_right[e]]

    frame.tmp15 = frame.groups * frame.visit_numbers
    frame.tmp16 = frame.tmp15 * 3
    others = buffer(work, frame.tmp16)
    fill(others, frame.tmp16, 0.0)
    frame.tmp17 = (1 + frame.groups) * frame.visit_numbers
    earlier_groups = buffer(work, frame.tmp17)
    fill(earlier_groups, frame.tmp17, 0.0)

    # Tabulate earlier_groups.
    frame.tmp18 = 0 * frame.visit_numbers
    earlier_groups[frame.tmp18] += splat(1.0)
    group_visits = buffer(work, frame.tmp15)
    fill(group_visits, frame.tmp15, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp19 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp20 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            group_visits[tmp19 + frame.tally_visits[first_tally_here_1 + c_1]] += tmp20 * chance[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp21 = (1 + g) * frame.visit_numbers
        tmp22 = g * frame.visit_numbers
        for n_1 in range(frame.degree[g]):
            group_visits_here = group_visits[tmp22 + n_1]
            for j in range(frame.visit_numbers - n_1):
                earlier_groups[tmp21 + (n_1 + j)] += group_visits_here * earlier_groups[tmp22 + j]

    frame.tmp23 = frame.tmp17 * 3
    later_groups = buffer(work, frame.tmp23)
    fill(later_groups, frame.tmp23, 0.0)
    frame.passes = buffer(work, frame.visit_numbers)

    # Tabulate passes.
    for n_2 in range(frame.visit_numbers):
        tmp24 = splat(1.0)
        for j_1 in range(n_2):
            tmp24 *= frame.in_time[j_1]
        for j_2 in range(n_2, 0):
            tmp24 /= frame.in_time[j_2]
        frame.passes[n_2] = tmp24

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp25 = (frame.tmp18 + j_3) * 3
        passes_here = frame.passes[j_3]
        later_groups[tmp25] += passes_here
        later_groups[tmp25 + 1] += frame.overruns[j_3] * passes_here
        later_groups[tmp25 + 2] += frame.in_time[j_3] * passes_here

    frame.tmp26 = frame.groups - 1

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp27 = frame.tmp26 - r
        tmp28 = (1 + r) * frame.visit_numbers
        tmp29 = tmp27 * frame.visit_numbers
        tmp30 = r * frame.visit_numbers
        for n_3 in range(frame.degree[tmp27]):
            group_visits_here_1 = group_visits[tmp29 + n_3]
            for j_4 in range(frame.visit_numbers - n_3):
                tmp31 = (tmp28 + j_4) * 3
                tmp32 = (tmp30 + (n_3 + j_4)) * 3
                later_groups[tmp31] += group_visits_here_1 * later_groups[tmp32]
                later_groups[tmp31 + 1] += group_visits_here_1 * later_groups[tmp32 + 1]
                later_groups[tmp31 + 2] += group_visits_here_1 * later_groups[tmp32 + 2]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp33 = g_1 * frame.visit_numbers
        tmp34 = (frame.tmp26 - g_1) * frame.visit_numbers
        for n_4 in range(frame.degree[g_1]):
            tmp35 = (tmp33 + n_4) * 3
            tmp36 = tmp35 + 1
            tmp37 = tmp35 + 2
            for j_5 in range(frame.visit_numbers - n_4):
                earlier_groups_here = earlier_groups[tmp33 + j_5]
                tmp38 = (tmp34 + (n_4 + j_5)) * 3
                others[tmp35] += earlier_groups_here * later_groups[tmp38]
                others[tmp36] += earlier_groups_here * later_groups[tmp38 + 1]
                others[tmp37] += earlier_groups_here * later_groups[tmp38 + 2]

    for k_3 in range(frame.first_kinds):
        tmp39 = splat(0.0)
        joint_at_here_1 = frame.joint_at[k_3]
        tmp40 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for c_2 in range(frame.tally_count[k_3]):
            tmp41 = chance[joint_at_here_1 + c_2] * others[(tmp40 + frame.tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp39 += tmp41
        outlasts_period += tmp39

    frame.tmp42 = splat(0.0)
    tmp43 = splat(0.0)
    tmp44 = splat(0.0)
    tmp45 = splat(0.0)
    tmp46 = splat(0.0)
    frame.alive = buffer(work, frame.group_kinds)

    # Tabulate alive.
    for k_4 in range(frame.group_kinds):
        tmp47 = splat(0.0)
        joint_at_here_2 = frame.joint_at[k_4]
        tmp48 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for c_3 in range(frame.tally_count[k_4]):
            tmp49 = chance[joint_at_here_2 + c_3] * others[(tmp48 + frame.tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp47 += tmp49
        frame.alive[k_4] = tmp47

    frame.claim_type_repairs = buffer(work, frame.claim_types)

    # Tabulate claim_type_repairs.
    for u_4 in range(frame.claim_types):
        tmp50 = splat(0.0)
        tmp51 = claim_type_visit[u_4] * ties
        for n_5 in range(ties):
            tmp52 = tmp51 + n_5
            tmp50 += frame.mark[tied[tmp52]] * <double>fails[tmp52]
        frame.claim_type_repairs[u_4] = tmp50

    new_claims = buffer(work, frame.claim_types)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp53 = log(frame.length)

    # Tabulate new_claims.
    for u_5 in range(frame.claim_types):
        claim_type_mode_here = frame.claim_type_mode[u_5]
        cumulative_hazards_here = frame.cumulative_hazards[claim_type_mode_here]
        at_1[0] = frame.length
        at_1[1] = tmp53
        call(frame.lifetimes[claim_type_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp54 = frame.claims_per_hazard[u_5] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, splat(0.0))
        new_claims[u_5] = tmp54

    frame.claim_type_repair_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_repair_cost.
    for u_6 in range(frame.claim_types):
        tmp55 = splat(0.0)
        tmp56 = claim_type_visit[u_6] * ties
        for n_6 in range(ties):
            tmp57 = tmp56 + n_6
            tied_here = tied[tmp57]
            tmp58 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp57]
            tmp55 += tmp58
        frame.claim_type_repair_cost[u_6] = tmp55

    new_claims_1 = buffer(work, frame.claim_types)
    lifetimes_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)
    tmp59 = extension + frame.length
    tmp60 = log(tmp59)

    # Tabulate new_claims.
    for u_7 in range(frame.claim_types):
        claim_type_mode_here_1 = frame.claim_type_mode[u_7]
        cumulative_hazards_here_1 = frame.cumulative_hazards[claim_type_mode_here_1]
        at_2[0] = tmp59
        at_2[1] = tmp60
        call(frame.lifetimes[claim_type_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp61 = frame.claims_per_hazard[u_7] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here_1, splat(0.0))
        new_claims_1[u_7] = tmp61

    frame.claim_type_extension_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_extension_cost.
    for u_8 in range(frame.claim_types):
        tmp62 = splat(0.0)
        tmp63 = claim_type_visit[u_8] * ties
        for n_7 in range(ties):
            tmp64 = tmp63 + n_7
            tied_here_1 = tied[tmp64]
            tmp65 = frame.mark[tied_here_1] * extension_repair_cost[tied_here_1 * states] * <double>fails[tmp64]
            tmp62 += tmp65
        frame.claim_type_extension_cost[u_8] = tmp62

    for u_9 in range(frame.claim_types):
        alive_here = frame.alive[frame.claim_type_kind[u_9]]
        new_claims_here = new_claims[u_9]
        tmp66 = alive_here * frame.claim_type_repairs[u_9]
        new_claims_here_1 = new_claims_1[u_9]
        tmp67 = alive_here * frame.claim_type_extension_cost[u_9]
        frame.tmp42 += tmp66 * new_claims_here
        tmp43 += alive_here * frame.claim_type_repair_cost[u_9] * new_claims_here
        tmp44 += tmp66 * new_claims_here_1
        tmp45 += tmp67 * new_claims_here_1
        tmp46 += tmp67 * new_claims_here

    tmp68 = splat(0.0)
    tmp69 = splat(0.0)
    tmp70 = splat(0.0)
    new_repairs = buffer(work, frame.stepped_modes)
    fill(new_repairs, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y in range(frame.stepped_repairs):
        new_repairs[frame.repaired_stepped_mode[y]] += new_claims[frame.repairing_claim_type[y]]

    frame.repairs_in_period = buffer(work, frame.stepped_modes)
    earlier_repairs = buffer(work, frame.stepped_places)
    fill(earlier_repairs, frame.stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y_1]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y_1]
        first_step_here = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_3 = frame.joint_at[stepped_kind_here]
        tmp71 = frame.passing_per_hazard[repairing_claim_type_here] * frame.cumulative_hazards[frame.claim_type_mode[repairing_claim_type_here]]
        for c_4 in range(frame.tally_count[stepped_kind_here]):
            tmp72 = first_step_here + c_4
            earlier_repairs[stepped_at_here + frame.step_to[tmp72]] += tmp71 * <double>frame.step_fits[tmp72] * chance[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.stepped_modes):
        stepped_kind_here_1 = frame.stepped_kind[r_1]
        tmp73 = splat(0.0)
        stepped_at_here_1 = frame.stepped_at[r_1]
        tmp74 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[stepped_kind_here_1]
        for c_5 in range(frame.tally_count[stepped_kind_here_1]):
            tmp75 = earlier_repairs[stepped_at_here_1 + c_5] * others[(tmp74 + frame.tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp73 += tmp75
        frame.repairs_in_period[r_1] = tmp73

    new_repairs_1 = buffer(work, frame.stepped_modes)
    fill(new_repairs_1, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(frame.stepped_repairs):
        new_repairs_1[frame.repaired_stepped_mode[y_2]] += new_claims_1[frame.repairing_claim_type[y_2]]

    for r_2 in range(frame.stepped_modes):
        new_repairs_here = new_repairs[r_2]
        tmp76 = 0.5 * frame.alive[frame.stepped_kind[r_2]]
        repairs_in_period_here = frame.repairs_in_period[r_2]
        tmp77 = tmp76 * new_repairs_here + repairs_in_period_here
        stepped_mode_here = frame.stepped_mode[r_2]
        mark_here = frame.mark[stepped_mode_here]
        new_repairs_here_1 = new_repairs_1[r_2]
        extension_cost_step_here = frame.extension_cost_step[stepped_mode_here]
        tmp68 += tmp77 * mark_here * frame.repair_cost_step[stepped_mode_here] * new_repairs_here
        tmp69 += (tmp76 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_1
        tmp70 += tmp77 * extension_cost_step_here * mark_here * new_repairs_here

    salvage_here = salvage[0]
    frame.too_many = buffer(work, frame.moves * MOST_NODES)
    frame.too_long = buffer(work, frame.moves * MOST_NODES)
    frame.repaired = buffer(work, frame.moves * MOST_NODES)
    frame.chance_1 = buffer(work, frame.places * MOST_NODES)
    frame.mean_changes_1 = buffer(work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(work, frame.modes * MOST_NODES)
    frame.hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_3 = buffer(work, 3 * MOST_NODES)
    frame.mean_moves_1 = buffer(work, frame.moves * MOST_NODES)
    frame.others_1 = buffer(work, frame.tmp16 * MOST_NODES)
    frame.earlier_groups_1 = buffer(work, frame.tmp17 * MOST_NODES)
    frame.group_visits_1 = buffer(work, frame.tmp15 * MOST_NODES)
    frame.later_groups_1 = buffer(work, frame.tmp23 * MOST_NODES)
    frame.claim_type_long_repair_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_10 in range(frame.claim_types):
        tmp78 = splat(0.0)
        tmp79 = claim_type_visit[u_10] * ties
        for n_8 in range(ties):
            tmp80 = tmp79 + n_8
            tied_here_2 = tied[tmp80]
            tmp81 = frame.mark[tied_here_2] * long_repair_cost[tied_here_2 * states] * <double>fails[tmp80]
            tmp78 += tmp81
        frame.claim_type_long_repair_cost[u_10] = tmp78

    frame.earlier_repairs_1 = buffer(work, frame.stepped_places * MOST_NODES)
    frame.tmp82 = -frame.discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp83 = splat(1.0) / frame.offset_age
    integrands = closure(cycle_integrands, frame)
    cuts = buffer(work, 2)
    cuts[0] = frame.free_period
    cuts[1] = frame.offset_age
    integrals = buffer(work, 22)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 11, 11, True, splat(0.0), frame.lemon_period, cuts, 2, integrals)
    tmp158 = integrals[0]
    reward_salvage = salvage_here * tmp158
    tmp159 = refund_chance * price[0]
    reward_refund_cost = tmp159 * integrals[1]
    tmp160 = 1.0 - refund_chance
    tmp161 = tmp160 * replacement_cost[0]
    reward_replacement_cost = tmp161 * integrals[2]
    frame.new_claims_2 = buffer(work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_4 = buffer(work, 3 * MOST_NODES)
    frame.new_repairs_2 = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.tmp162 = frame.discount_rate * outlasts_period
    tmp163 = exp(frame.tmp82 * frame.length)
    integrands_1 = closure(cycle_integrands_1, frame)
    tmp169 = less(splat(0.0), frame.discount_rate)
    weighted_until = choose(tmp169, frame.length, frame.lemon_period)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_1, 3, 3, True, frame.lemon_period, weighted_until, cuts_1, 0, integrals_1)
    reward_repair_cost = (tmp43 + tmp68) * tmp163 + integrals[3] + integrals_1[0]
    reward_long_repair_cost = integrals[4]
    tmp170 = less(splat(0.0), extension)
    frame.new_claims_3 = buffer(work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
    frame.new_repairs_3 = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.tmp171 = tmp46 + tmp70
    tmp172 = exp(frame.tmp82 * tmp59)
    integrands_2 = closure(cycle_integrands_2, frame)
    weighted_until_1 = choose(tmp169, tmp59, frame.length)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_2, 3, 3, True, frame.length, weighted_until_1, cuts_2, 0, integrals_2)
    reward_extension_cost = choose(tmp170, (tmp45 + tmp69 - tmp46 - tmp70) * tmp172 + integrals_2[0], splat(0.0))
    tmp178 = reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost + reward_extension_cost - reward_salvage
    tmp179 = 0 < renews
    tmp180 = mask_of(tmp179) & tmp169
    tmp181 = (frame.length - frame.lemon_period) * outlasts_period
    tmp182 = extension * outlasts_period
    reward_discounted_length = tmp181 * tmp163 + integrals[5] + integrals_1[1] + choose(tmp170, tmp182 * tmp172 + integrals_2[1], splat(0.0))
    reward_discounted_refunds = refund_chance * tmp158
    tmp183 = frame.discount_rate * reward_discounted_length + outlasts_period * tmp172 + reward_discounted_refunds
    tmp184 = splat(1.0) / tmp183
    cycles = splat(0.0)
    reward_lemons = integrals[6]
    reward_refunds = refund_chance * reward_lemons
    tmp185 = reward_refunds + outlasts_period
    tmp186 = splat(1.0) / tmp185
    if tmp179:
        cycles = tmp186
    tmp187 = not tmp179
    if tmp187:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp180, tmp184, cycles)
    expected_cost = tmp178 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = discounted_cycles * reward_extension_cost
    tmp188 = -reward_salvage
    salvage_1 = tmp188 * discounted_cycles
    reward_length = tmp181 + integrals[7] + choose(tmp170, tmp182, splat(0.0))
    expected_length = reward_length * cycles
    tmp189 = extension_price * outlasts_period
    tmp190 = tmp189 * tmp163
    tmp191 = tmp44 - frame.tmp42
    reward_extension_losses = extension_repair_loss * choose(tmp170, tmp191 * tmp172 + integrals_2[2], splat(0.0))
    reward_customer_share = tmp161 * integrals[8]
    tmp192 = replacement_loss * tmp160
    reward_customer_losses = repair_loss * (frame.tmp42 * tmp163 + integrals[9] + integrals_1[2]) + tmp192 * tmp158
    tmp193 = tmp190 + reward_extension_losses + reward_customer_share + reward_customer_losses
    customer_cost = tmp193 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp189 * discounted_cycles * tmp163
    reward_repairs = integrals[10] + choose(tmp170, tmp191, splat(0.0)) + frame.tmp42
    repairs = reward_repairs * cycles
    reward_replacements = tmp160 * reward_lemons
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
    tmp194 = integrals[11]
    reward_discounted_refunds_error = carry(refund_chance, tmp194)
    reward_discounted_length_error = integrals[16] + integrals_1[4] + choose(tmp170, integrals_2[4], splat(0.0))
    cycles_error = splat(0.0)
    reward_lemons_error = integrals[17]
    reward_refunds_error = carry(refund_chance, reward_lemons_error)
    tmp195 = carry(-tmp186 / tmp185, reward_refunds_error)
    if tmp179:
        cycles_error = tmp195
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp180, carry(-tmp184 / tmp183, reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error)), cycles_error)
    reward_repair_cost_error = integrals[14] + integrals_1[3]
    reward_long_repair_cost_error = integrals[15]
    reward_extension_cost_error = choose(tmp170, integrals_2[3], splat(0.0))
    reward_refund_cost_error = carry(tmp159, integrals[12])
    reward_replacement_cost_error = carry(tmp161, integrals[13])
    reward_salvage_error = carry(salvage_here, tmp194)
    expected_cost_error = carry(tmp178, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
    repair_cost_error = carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = carry(discounted_cycles, reward_extension_cost_error) + carry(reward_extension_cost, discounted_cycles_error)
    salvage_error = carry(tmp188, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error)
    reward_length_error = integrals[18]
    expected_length_error = carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_customer_losses_error = carry(repair_loss, integrals[20] + integrals_1[5]) + carry(tmp192, tmp194)
    reward_extension_losses_error = carry(extension_repair_loss, choose(tmp170, integrals_2[5], splat(0.0)))
    reward_customer_share_error = carry(tmp161, integrals[19])
    customer_cost_error = carry(tmp193, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error + reward_extension_losses_error + reward_customer_share_error)
    tmp196 = splat(1.0) / expected_length
    tmp197 = carry(-tmp196 / expected_length, expected_length_error)
    cost_rate_error = carry(tmp196, expected_cost_error) + carry(expected_cost, tmp197)
    customer_cost_rate_error = carry(tmp196, customer_cost_error) + carry(customer_cost, tmp197)
    revenue_error = carry(tmp190, discounted_cycles_error)
    reward_repairs_error = integrals[21]
    repairs_error = carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = carry(tmp160, reward_lemons_error)
    replacements_error = carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)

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
    cdef lanes extension_price = next_real(&reals)
    cdef lanes extension_repair_loss = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes offset_age = next_real(&reals)
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
    cdef const lanes* defect_fraction = next_reals(&reals, defects)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* mark = next_reals(&reals, modes)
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
        tally_visits, tied, discount_rate, extension, extension_price, extension_repair_loss,
        free_period, lemon_period, length, offset_age, overrun_mark, passed_mark, refund_chance,
        repair_loss, replacement_loss, too_many_mark, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, mark, mode_in_time,
        mode_overruns, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
        salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.long_repair_cost, errors.long_repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.revenue, errors.revenue)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)
    put(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability)


cdef int cycle_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(cycle_packed, False, batch, start, stop)


# ---- renewal ----

cdef struct renewal_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes long_repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes extension_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes revenue
    lanes repairs
    lanes replacements
    lanes refunds
    lanes lemon_probability


cdef struct renewal_frame:  # what the callbacks share with the kernel
    whole claim_types
    whole first_kinds
    whole group_kinds
    whole groups
    whole modes
    whole moves
    whole pairs
    whole places
    whole stepped_modes
    whole stepped_places
    whole stepped_repairs
    whole visit_numbers
    const whole* claim_type_kind
    const whole* claim_type_mode
    const whole* claim_type_move
    const whole* degree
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
    lanes discount_rate
    lanes extension_repair_loss
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    lanes overrun_mark
    lanes passed_mark
    lanes refund_chance
    lanes too_many_mark
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* lifetimes
    lanes* alive
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    lanes* lifetimes_out
    lanes* at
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
    lanes* claim_type_repairs
    lanes* new_claims
    lanes* lifetimes_out_1
    lanes* at_1
    lanes* claim_type_repair_cost
    lanes* new_claims_1
    lanes* lifetimes_out_2
    lanes* at_2
    lanes tmp21
    lanes* claim_type_extension_cost
    lanes* new_repairs
    lanes* repairs_in_period
    lanes* earlier_repairs
    lanes* new_repairs_1
    lanes tmp26
    lanes* chance_1
    lanes* mean_changes_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_3
    lanes* mean_moves_1
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* claim_type_long_repair_cost
    lanes* earlier_repairs_1
    lanes tmp31
    Curve* rewards
    mask tmp104
    lanes tmp105
    lanes* new_claims_2
    lanes* lifetimes_out_4
    lanes* new_repairs_2
    mask tmp106
    lanes* cuts
    lanes* integrals
    lanes tmp107
    lanes tmp108
    lanes tmp113
    lanes tmp163
    Curve* renewals
    lanes share_slope
    lanes tmp177
    lanes tmp187
    lanes* cuts_3
    lanes* integrals_3
    lanes u_16
    Work* work


cdef void renewal_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] rising_cost_rate_by_node, value_by_node, long_repair_cost_rate_by_node
    cdef lanes[MOST_NODES] repairs_rate_by_node, lemons_rate_by_node, in_service_by_node, value_by_node_1
    cdef lanes[MOST_NODES] value_by_node_2, value_by_node_3, value_by_node_4
    cdef whole node, m, u_6, claim_type_move_here, claim_type_mode_here, k, kind_at_here, d, w
    cdef whole u_7, claim_type_move_here_1, claim_type_mode_here_1, k_1, first_move_here
    cdef whole last_move_here, kind_at_here_1, first_tally_here, c, tally_size_here, tmp36
    cdef whole w_1, step_to_here, tmp37, tally_size_here_1, e, pair_to_here, pair_left_here
    cdef whole pair_right_here, k_2, tmp42, first_tally_here_1, joint_at_here, c_1, tmp44
    cdef whole tmp45, g, tmp46, tmp47, n_6, tmp48, j_2, tmp49, tmp50, j_3, tmp52, tmp53, tmp55
    cdef whole r, tmp57, tmp58, tmp59, tmp60, n_7, tmp61, j_4, tmp62, tmp63, tmp64, tmp65
    cdef whole tmp66, tmp67, g_1, tmp68, tmp69, n_8, tmp70, tmp71, tmp72, j_5, tmp73, tmp74
    cdef whole tmp75, tmp76, k_3, joint_at_here_1, tmp77, first_tally_here_2, c_2, tmp78
    cdef whole tmp79, k_4, tally_count_here, joint_at_here_2, tmp81, first_tally_here_3, w_2
    cdef whole first_step_here, c_3, step_fits_here, tmp82, tmp83, tmp85, tmp87, u_8
    cdef whole claim_type_mode_here_2, claim_type_move_here_2, y, repaired_stepped_mode_here
    cdef whole stepped_kind_here, repairing_claim_type_here, first_step_here_1
    cdef whole stepped_at_here, joint_at_here_3, claim_type_mode_here_3, c_4, tmp94, tmp95
    cdef whole tmp96, y_1, repaired_stepped_mode_here_1, stepped_mode_here
    cdef whole repairing_claim_type_here_1, claim_type_mode_here_4, stepped_kind_here_1
    cdef whole first_step_here_2, stepped_at_here_1, tmp98, first_tally_here_4, c_5, tmp99
    cdef whole tmp100
    cdef lanes cumulative_hazard, hazard, tmp32, kind_chance, tmp34, tmp35
    cdef lanes passing_per_hazard_here, tmp39, tmp40, tmp41, tmp51, passes_here, tmp54, tmp56
    cdef lanes group_visits_here, earlier_groups_here, tmp80, chance_here, tmp88
    cdef lanes mode_overruns_here, mode_in_time_here, tmp89, mark_here, claims_per_hazard_here
    cdef lanes tmp90, claim_type_long_repair_cost_here, tmp91, repaired_here, tmp92, tmp93
    cdef lanes hazards_here, passing_per_hazard_here_1, tmp102, tmp103, rising_cost_rate
    cdef lanes repair_cost_rate, x_1, after_offset, lemons_rate, in_service, repairs_rate
    cdef lanes long_repair_cost_rate
    cdef bint tmp33
    cdef double tmp38, tmp43, tmp84, tmp86, tmp97, tmp101

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out_3[node]
            frame.cumulative_hazards_1[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out_3[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_changes.
    for u_6 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_6]
        tmp32 = frame.claims_per_hazard[u_6] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_6]
        claim_type_mode_here = frame.claim_type_mode[u_6]
        for node in range(nodes):
            frame.mean_changes_1[claim_type_move_here * nodes + node] += tmp32 * frame.cumulative_hazards_1[claim_type_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_at_here = frame.kind_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp33 = 0 < frame.has_defect[d]
            tmp34 = splat(0.0)
            if tmp33:
                tmp34 = frame.defect_fraction[d]
            else:
                tmp34 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp34
        for node in range(nodes):
            value_by_node_1[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            for node in range(nodes):
                value_by_node_1[node] += frame.mean_changes_1[w * nodes + node]
        for node in range(nodes):
            tmp35 = exp(-value_by_node_1[node])
            frame.chance_1[kind_at_here * nodes + node] += kind_chance * tmp35

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_7 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_7]
        passing_per_hazard_here = frame.passing_per_hazard[u_7]
        claim_type_mode_here_1 = frame.claim_type_mode[u_7]
        for node in range(nodes):
            frame.mean_moves_1[claim_type_move_here_1 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards_1[claim_type_mode_here_1 * nodes + node]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        kind_at_here_1 = frame.kind_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp36 = kind_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp37 = kind_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp38 = <double>(tally_size_here_1 - tally_size_here)
                tmp39 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp40 = tmp38 * frame.chance_1[tmp36 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp37 * nodes + node] += tmp40 * tmp39

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp41 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp41

    fill(frame.others_1, frame.tmp8 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp9 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp10 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp7 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp42 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp43 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp44 = tmp42 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp45 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp44 * nodes + node] += tmp43 * frame.chance_1[tmp45 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp46 = (1 + g) * frame.visit_numbers
        tmp47 = g * frame.visit_numbers
        for n_6 in range(frame.degree[g]):
            tmp48 = tmp47 + n_6
            for j_2 in range(frame.visit_numbers - n_6):
                tmp49 = tmp46 + (n_6 + j_2)
                tmp50 = tmp47 + j_2
                for node in range(nodes):
                    tmp51 = frame.group_visits_1[tmp48 * nodes + node] * frame.earlier_groups_1[tmp50 * nodes + node]
                    frame.earlier_groups_1[tmp49 * nodes + node] += tmp51

    fill(frame.later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp52 = (frame.tmp10 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp53 = tmp52 + 1
        tmp54 = frame.overruns[j_3] * passes_here
        tmp55 = tmp52 + 2
        tmp56 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp52 * nodes + node] += passes_here
            frame.later_groups_1[tmp53 * nodes + node] += tmp54
            frame.later_groups_1[tmp55 * nodes + node] += tmp56

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp57 = frame.tmp13 - r
        tmp58 = (1 + r) * frame.visit_numbers
        tmp59 = tmp57 * frame.visit_numbers
        tmp60 = r * frame.visit_numbers
        for n_7 in range(frame.degree[tmp57]):
            tmp61 = tmp59 + n_7
            for j_4 in range(frame.visit_numbers - n_7):
                tmp62 = (tmp58 + j_4) * 3
                tmp63 = (tmp60 + (n_7 + j_4)) * 3
                tmp64 = tmp62 + 1
                tmp65 = tmp63 + 1
                tmp66 = tmp62 + 2
                tmp67 = tmp63 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp61 * nodes + node]
                    frame.later_groups_1[tmp62 * nodes + node] += group_visits_here * frame.later_groups_1[tmp63 * nodes + node]
                    frame.later_groups_1[tmp64 * nodes + node] += group_visits_here * frame.later_groups_1[tmp65 * nodes + node]
                    frame.later_groups_1[tmp66 * nodes + node] += group_visits_here * frame.later_groups_1[tmp67 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp68 = g_1 * frame.visit_numbers
        tmp69 = (frame.tmp13 - g_1) * frame.visit_numbers
        for n_8 in range(frame.degree[g_1]):
            tmp70 = (tmp68 + n_8) * 3
            tmp71 = tmp70 + 1
            tmp72 = tmp70 + 2
            for j_5 in range(frame.visit_numbers - n_8):
                tmp73 = tmp68 + j_5
                tmp74 = (tmp69 + (n_8 + j_5)) * 3
                tmp75 = tmp74 + 1
                tmp76 = tmp74 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp73 * nodes + node]
                    frame.others_1[tmp70 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp74 * nodes + node]
                    frame.others_1[tmp71 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp75 * nodes + node]
                    frame.others_1[tmp72 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp76 * nodes + node]

    for k_3 in range(frame.first_kinds):
        joint_at_here_1 = frame.joint_at[k_3]
        tmp77 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for c_2 in range(frame.tally_count[k_3]):
            tmp78 = joint_at_here_1 + c_2
            tmp79 = (tmp77 + frame.tally_visits[first_tally_here_2 + c_2]) * 3
            for node in range(nodes):
                tmp80 = frame.chance_1[tmp78 * nodes + node] * frame.others_1[tmp79 * nodes + node]
                value_by_node_2[node] += tmp80
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_2[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        lemons_rate_by_node[node] = splat(0.0)
        repairs_rate_by_node[node] = splat(0.0)
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    # Tabulate verdicts.
    for k_4 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_4]
        joint_at_here_2 = frame.joint_at[k_4]
        tmp81 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for w_2 in range(frame.first_move[k_4], frame.last_move[k_4]):
            first_step_here = frame.first_step[w_2]
            for c_3 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here + c_3]
                tmp82 = joint_at_here_2 + c_3
                tmp83 = (tmp81 + frame.tally_visits[first_tally_here_3 + c_3]) * 3
                tmp84 = <double>(1 - step_fits_here)
                tmp85 = tmp83 + 1
                tmp86 = <double>step_fits_here
                tmp87 = tmp83 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp82 * nodes + node]
                    frame.too_many[w_2 * nodes + node] += tmp84 * chance_here * frame.others_1[tmp83 * nodes + node]
                    tmp88 = tmp86 * chance_here
                    frame.too_long[w_2 * nodes + node] += tmp88 * frame.others_1[tmp85 * nodes + node]
                    frame.repaired[w_2 * nodes + node] += tmp88 * frame.others_1[tmp87 * nodes + node]

    for u_8 in range(frame.claim_types):
        claim_type_mode_here_2 = frame.claim_type_mode[u_8]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_2]
        claim_type_move_here_2 = frame.claim_type_move[u_8]
        mode_in_time_here = frame.mode_in_time[claim_type_mode_here_2]
        tmp89 = frame.passed_mark * mode_in_time_here
        mark_here = frame.mark[claim_type_mode_here_2]
        claims_per_hazard_here = frame.claims_per_hazard[u_8]
        tmp90 = mode_in_time_here * frame.claim_type_repairs[u_8] * claims_per_hazard_here
        claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_8]
        tmp91 = mode_in_time_here * frame.claim_type_repair_cost[u_8] * claims_per_hazard_here
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_2 * nodes + node]
            tmp92 = mode_overruns_here * repaired_here + frame.too_long[claim_type_move_here_2 * nodes + node]
            tmp93 = frame.overrun_mark * tmp92 + frame.too_many_mark * frame.too_many[claim_type_move_here_2 * nodes + node] + tmp89 * repaired_here
            hazards_here = frame.hazards[claim_type_mode_here_2 * nodes + node]
            lemons_rate_by_node[node] += tmp93 * mark_here * claims_per_hazard_here * hazards_here
            repairs_rate_by_node[node] += tmp90 * hazards_here * repaired_here
            long_repair_cost_rate_by_node[node] += tmp92 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here
            value_by_node[node] += tmp91 * hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.stepped_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y]
        first_step_here_1 = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_3 = frame.joint_at[stepped_kind_here]
        passing_per_hazard_here_1 = frame.passing_per_hazard[repairing_claim_type_here]
        claim_type_mode_here_3 = frame.claim_type_mode[repairing_claim_type_here]
        for node in range(nodes):
            value_by_node_3[node] = passing_per_hazard_here_1 * frame.cumulative_hazards_1[claim_type_mode_here_3 * nodes + node]
        for c_4 in range(frame.tally_count[stepped_kind_here]):
            tmp94 = first_step_here_1 + c_4
            tmp95 = stepped_at_here + frame.step_to[tmp94]
            tmp96 = joint_at_here_3 + c_4
            tmp97 = <double>frame.step_fits[tmp94]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp95 * nodes + node] += value_by_node_3[node] * tmp97 * frame.chance_1[tmp96 * nodes + node]

    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
        stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
        claim_type_mode_here_4 = frame.claim_type_mode[repairing_claim_type_here_1]
        stepped_kind_here_1 = frame.stepped_kind[repaired_stepped_mode_here_1]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_1 = frame.stepped_at[repaired_stepped_mode_here_1]
        tmp98 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[stepped_kind_here_1]
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for c_5 in range(frame.tally_count[stepped_kind_here_1]):
            tmp99 = stepped_at_here_1 + c_5
            tmp100 = (tmp98 + frame.tally_visits[first_tally_here_4 + c_5]) * 3 + 2
            tmp101 = <double>frame.step_fits[first_step_here_2 + c_5]
            for node in range(nodes):
                tmp102 = tmp101 * frame.earlier_repairs_1[tmp99 * nodes + node] * frame.others_1[tmp100 * nodes + node]
                value_by_node_4[node] += tmp102
        tmp103 = frame.mark[stepped_mode_here] * frame.mode_in_time[claim_type_mode_here_4] * frame.repair_cost_step[stepped_mode_here] * frame.claims_per_hazard[repairing_claim_type_here_1]
        for node in range(nodes):
            rising_cost_rate_by_node[node] += tmp103 * frame.hazards[claim_type_mode_here_4 * nodes + node] * value_by_node_4[node]

    for node in range(nodes):
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node[node]
        x_1 = x[node]
        after_offset = choose(less(x_1, frame.offset_age), 1.0 - frame.tmp31 * x_1, splat(0.0))
        lemons_rate = lemons_rate_by_node[node]
        in_service = in_service_by_node[node]
        out[node] = in_service
        out[1 * nodes + node] = lemons_rate
        repairs_rate = repairs_rate_by_node[node]
        out[2 * nodes + node] = repairs_rate
        out[3 * nodes + node] = repair_cost_rate
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        out[4 * nodes + node] = long_repair_cost_rate
        out[5 * nodes + node] = after_offset * lemons_rate


cdef void renewal_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_5, value_by_node_6, value_by_node_7
    cdef whole node, u_14, claim_type_mode_here_7, u_15, y_5, repaired_stepped_mode_here_3
    cdef whole repairing_claim_type_here_3, r_4, stepped_mode_here_2
    cdef lanes claims_per_hazard_here_1, cumulative_hazards_here_2, cumulative_hazard_4
    cdef lanes alive_here_1, tmp165, tmp166, new_claims_here_2, tmp167
    cdef lanes repairs_in_period_here_1, extension_cost_step_here_1, mark_here_2
    cdef lanes new_repairs_here_2, tmp168
    cdef mask tmp164

    for node in range(nodes):
        value_by_node_7[node] = splat(0.0)
        value_by_node_6[node] = splat(0.0)

    # Tabulate new_claims.
    for u_14 in range(frame.claim_types):
        claims_per_hazard_here_1 = frame.claims_per_hazard[u_14]
        claim_type_mode_here_7 = frame.claim_type_mode[u_14]
        cumulative_hazards_here_2 = frame.cumulative_hazards[claim_type_mode_here_7]
        tmp164 = less(cumulative_hazards_here_2, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_7], x, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            frame.new_claims_2[u_14 * nodes + node] = claims_per_hazard_here_1 * choose(tmp164, cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))

    for u_15 in range(frame.claim_types):
        alive_here_1 = frame.alive[frame.claim_type_kind[u_15]]
        tmp165 = alive_here_1 * frame.claim_type_extension_cost[u_15]
        tmp166 = alive_here_1 * frame.claim_type_repairs[u_15]
        for node in range(nodes):
            new_claims_here_2 = frame.new_claims_2[u_15 * nodes + node]
            value_by_node_7[node] += tmp165 * new_claims_here_2
            value_by_node_6[node] += tmp166 * new_claims_here_2

    fill(frame.new_repairs_2, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_5[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_5 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_5]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_5]
        for node in range(nodes):
            frame.new_repairs_2[repaired_stepped_mode_here_3 * nodes + node] += frame.new_claims_2[repairing_claim_type_here_3 * nodes + node]

    for r_4 in range(frame.stepped_modes):
        tmp167 = 0.5 * frame.alive[frame.stepped_kind[r_4]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_4]
        stepped_mode_here_2 = frame.stepped_mode[r_4]
        extension_cost_step_here_1 = frame.extension_cost_step[stepped_mode_here_2]
        mark_here_2 = frame.mark[stepped_mode_here_2]
        for node in range(nodes):
            new_repairs_here_2 = frame.new_repairs_2[r_4 * nodes + node]
            value_by_node_5[node] += (tmp167 * new_repairs_here_2 + repairs_in_period_here_1) * extension_cost_step_here_1 * mark_here_2 * new_repairs_here_2

    for node in range(nodes):
        tmp168 = exp(frame.tmp105 * (x[node] - frame.tmp113))
        out[node] = frame.discount_rate * (value_by_node_7[node] - frame.tmp163 + value_by_node_5[node]) * tmp168
        out[1 * nodes + node] = frame.discount_rate * (value_by_node_6[node] - frame.tmp108) * tmp168


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes age, tmp109, tmp110, tmp111, tmp112, within_period, tmp114, cumulative_hazard_1
    cdef lanes tmp115, kind_chance_1, tmp117, tmp118, tmp119, tmp121, group_visits_here_1
    cdef lanes passes_here_1, group_visits_here_2, earlier_groups_here_1, tmp139, tmp141
    cdef lanes tmp142, cumulative_hazards_here, cumulative_hazard_2, tmp143, tmp144, tmp145
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_3, tmp146, alive_here
    cdef lanes new_claims_here, tmp147, new_claims_here_1, tmp148, tmp149, tmp150, tmp151
    cdef lanes tmp152, tmp154, tmp156, new_repairs_here, tmp157, repairs_in_period_here
    cdef lanes tmp158, mark_here_1, new_repairs_here_1, extension_cost_step_here
    cdef lanes outlasts_period, tmp159, tmp161, tmp162, weighted_until, tmp169
    cdef whole m_1, u_9, claim_type_move_here_3, k_5, d_1, w_3, u_10, k_6, first_move_here_1
    cdef whole last_move_here_1, kind_at_here_2, first_tally_here_5, c_6, tally_size_here_2
    cdef whole tmp120, w_4, step_to_here_1, tally_size_here_3, e_1, k_7, tmp122
    cdef whole first_tally_here_6, joint_at_here_4, c_7, g_2, tmp124, tmp125, n_9, j_6, j_7
    cdef whole tmp126, r_1, tmp127, tmp128, tmp129, tmp130, n_10, j_8, tmp131, tmp132, g_3
    cdef whole tmp133, tmp134, n_11, tmp135, tmp136, tmp137, j_9, tmp138, k_8, joint_at_here_5
    cdef whole tmp140, first_tally_here_7, c_8, u_11, claim_type_mode_here_5, u_12
    cdef whole claim_type_mode_here_6, u_13, y_2, y_3, repaired_stepped_mode_here_2
    cdef whole stepped_kind_here_2, repairing_claim_type_here_2, first_step_here_3
    cdef whole stepped_at_here_2, joint_at_here_6, c_9, tmp153, r_2, stepped_kind_here_3
    cdef whole stepped_at_here_3, tmp155, first_tally_here_8, c_10, y_4, r_3
    cdef whole stepped_mode_here_1, k_9, joint_at_here_7, tmp160, first_tally_here_9, c_11
    cdef bint tmp116
    cdef double tmp123
    cdef Closure integrands

    age = x[0]
    frame.tmp108 = splat(0.0)
    tmp109 = splat(0.0)
    tmp110 = splat(0.0)
    tmp111 = splat(0.0)
    tmp112 = splat(0.0)
    fill(frame.chance, frame.places, 0.0)

    # Tabulate chance.
    frame.chance[0] += splat(1.0)
    fill(frame.mean_changes, frame.moves, 0.0)
    frame.tmp113 = 1e-200 + age
    within_period = choose(at_most(frame.tmp113, frame.lemon_period), frame.tmp113, frame.lemon_period)
    tmp114 = log(within_period)

    # Tabulate cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        frame.at[0] = within_period
        frame.at[1] = tmp114
        call(frame.lifetimes[m_1], frame.at, frame.lifetimes_out)
        cumulative_hazard_1 = frame.lifetimes_out[0]
        frame.cumulative_hazards[m_1] = minimum(splat(1e+100), cumulative_hazard_1)

    # Tabulate mean_changes.
    for u_9 in range(frame.claim_types):
        claim_type_move_here_3 = frame.claim_type_move[u_9]
        tmp115 = frame.claims_per_hazard[u_9] - <double>(1 - frame.is_counted[claim_type_move_here_3]) * frame.passing_per_hazard[u_9]
        frame.mean_changes[claim_type_move_here_3] += tmp115 * frame.cumulative_hazards[frame.claim_type_mode[u_9]]

    # Tabulate chance.
    for k_5 in range(frame.group_kinds):
        kind_chance_1 = splat(1.0)
        for d_1 in range(frame.first_defect[k_5], frame.last_defect[k_5]):
            tmp116 = 0 < frame.has_defect[d_1]
            tmp117 = splat(0.0)
            if tmp116:
                tmp117 = frame.defect_fraction[d_1]
            else:
                tmp117 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp117
        tmp118 = splat(0.0)
        for w_3 in range(frame.first_move[k_5], frame.last_move[k_5]):
            tmp118 += frame.mean_changes[w_3]
        tmp119 = exp(-tmp118)
        frame.chance[frame.kind_at[k_5]] += kind_chance_1 * tmp119

    fill(frame.mean_moves, frame.moves, 0.0)

    # Tabulate mean_moves.
    for u_10 in range(frame.claim_types):
        frame.mean_moves[frame.claim_type_move[u_10]] += frame.passing_per_hazard[u_10] * frame.cumulative_hazards[frame.claim_type_mode[u_10]]

    # Tabulate chance.
    for k_6 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_6]
        last_move_here_1 = frame.last_move[k_6]
        kind_at_here_2 = frame.kind_at[k_6]
        first_tally_here_5 = frame.first_tally[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp120 = kind_at_here_2 + c_6
            for w_4 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_4]]
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp121 = <double>(tally_size_here_3 - tally_size_here_2) * frame.chance[tmp120] * frame.mean_moves[w_4] / maximum(splat(1.0), splat(<double>tally_size_here_3))
                frame.chance[kind_at_here_2 + step_to_here_1] += tmp121

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        frame.chance[frame.pair_to[e_1]] += frame.chance[frame.pair_left[e_1]] * frame.chance[frame.pair_right[e_1]]

    fill(frame.others, frame.tmp8, 0.0)
    fill(frame.earlier_groups, frame.tmp9, 0.0)

    # Tabulate earlier_groups.
    frame.earlier_groups[frame.tmp10] += splat(1.0)
    fill(frame.group_visits, frame.tmp7, 0.0)

    # Tabulate group_visits.
    for k_7 in range(frame.group_kinds):
        tmp122 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        joint_at_here_4 = frame.joint_at[k_7]
        tmp123 = <double>frame.is_lead[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            frame.group_visits[tmp122 + frame.tally_visits[first_tally_here_6 + c_7]] += tmp123 * frame.chance[joint_at_here_4 + c_7]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp124 = (1 + g_2) * frame.visit_numbers
        tmp125 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            group_visits_here_1 = frame.group_visits[tmp125 + n_9]
            for j_6 in range(frame.visit_numbers - n_9):
                frame.earlier_groups[tmp124 + (n_9 + j_6)] += group_visits_here_1 * frame.earlier_groups[tmp125 + j_6]

    fill(frame.later_groups, frame.tmp11, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp126 = (frame.tmp10 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        frame.later_groups[tmp126] += passes_here_1
        frame.later_groups[tmp126 + 1] += frame.overruns[j_7] * passes_here_1
        frame.later_groups[tmp126 + 2] += frame.in_time[j_7] * passes_here_1

    # Tabulate later_groups.
    for r_1 in range(frame.groups):
        tmp127 = frame.tmp13 - r_1
        tmp128 = (1 + r_1) * frame.visit_numbers
        tmp129 = tmp127 * frame.visit_numbers
        tmp130 = r_1 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp127]):
            group_visits_here_2 = frame.group_visits[tmp129 + n_10]
            for j_8 in range(frame.visit_numbers - n_10):
                tmp131 = (tmp128 + j_8) * 3
                tmp132 = (tmp130 + (n_10 + j_8)) * 3
                frame.later_groups[tmp131] += group_visits_here_2 * frame.later_groups[tmp132]
                frame.later_groups[tmp131 + 1] += group_visits_here_2 * frame.later_groups[tmp132 + 1]
                frame.later_groups[tmp131 + 2] += group_visits_here_2 * frame.later_groups[tmp132 + 2]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp133 = g_3 * frame.visit_numbers
        tmp134 = (frame.tmp13 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp135 = (tmp133 + n_11) * 3
            tmp136 = tmp135 + 1
            tmp137 = tmp135 + 2
            for j_9 in range(frame.visit_numbers - n_11):
                earlier_groups_here_1 = frame.earlier_groups[tmp133 + j_9]
                tmp138 = (tmp134 + (n_11 + j_9)) * 3
                frame.others[tmp135] += earlier_groups_here_1 * frame.later_groups[tmp138]
                frame.others[tmp136] += earlier_groups_here_1 * frame.later_groups[tmp138 + 1]
                frame.others[tmp137] += earlier_groups_here_1 * frame.later_groups[tmp138 + 2]

    # Tabulate alive.
    for k_8 in range(frame.group_kinds):
        tmp139 = splat(0.0)
        joint_at_here_5 = frame.joint_at[k_8]
        tmp140 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for c_8 in range(frame.tally_count[k_8]):
            tmp141 = frame.chance[joint_at_here_5 + c_8] * frame.others[(tmp140 + frame.tally_visits[first_tally_here_7 + c_8]) * 3]
            tmp139 += tmp141
        frame.alive[k_8] = tmp139

    tmp142 = log(frame.tmp113)

    # Tabulate new_claims.
    for u_11 in range(frame.claim_types):
        claim_type_mode_here_5 = frame.claim_type_mode[u_11]
        cumulative_hazards_here = frame.cumulative_hazards[claim_type_mode_here_5]
        frame.at_1[0] = frame.tmp113
        frame.at_1[1] = tmp142
        call(frame.lifetimes[claim_type_mode_here_5], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_2 = frame.lifetimes_out_1[0]
        tmp143 = frame.claims_per_hazard[u_11] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))
        frame.new_claims[u_11] = tmp143

    tmp144 = frame.tmp21 + age
    tmp145 = log(tmp144)

    # Tabulate new_claims.
    for u_12 in range(frame.claim_types):
        claim_type_mode_here_6 = frame.claim_type_mode[u_12]
        cumulative_hazards_here_1 = frame.cumulative_hazards[claim_type_mode_here_6]
        frame.at_2[0] = tmp144
        frame.at_2[1] = tmp145
        call(frame.lifetimes[claim_type_mode_here_6], frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_3 = frame.lifetimes_out_2[0]
        tmp146 = frame.claims_per_hazard[u_12] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
        frame.new_claims_1[u_12] = tmp146

    for u_13 in range(frame.claim_types):
        alive_here = frame.alive[frame.claim_type_kind[u_13]]
        new_claims_here = frame.new_claims[u_13]
        tmp147 = alive_here * frame.claim_type_repairs[u_13]
        new_claims_here_1 = frame.new_claims_1[u_13]
        tmp148 = alive_here * frame.claim_type_extension_cost[u_13]
        frame.tmp108 += tmp147 * new_claims_here
        tmp109 += alive_here * frame.claim_type_repair_cost[u_13] * new_claims_here
        tmp110 += tmp147 * new_claims_here_1
        tmp111 += tmp148 * new_claims_here_1
        tmp112 += tmp148 * new_claims_here

    tmp149 = splat(0.0)
    tmp150 = splat(0.0)
    tmp151 = splat(0.0)
    fill(frame.new_repairs, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(frame.stepped_repairs):
        frame.new_repairs[frame.repaired_stepped_mode[y_2]] += frame.new_claims[frame.repairing_claim_type[y_2]]

    fill(frame.earlier_repairs, frame.stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y_3 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_3]
        stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_2]
        repairing_claim_type_here_2 = frame.repairing_claim_type[y_3]
        first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_2]
        joint_at_here_6 = frame.joint_at[stepped_kind_here_2]
        tmp152 = frame.passing_per_hazard[repairing_claim_type_here_2] * frame.cumulative_hazards[frame.claim_type_mode[repairing_claim_type_here_2]]
        for c_9 in range(frame.tally_count[stepped_kind_here_2]):
            tmp153 = first_step_here_3 + c_9
            frame.earlier_repairs[stepped_at_here_2 + frame.step_to[tmp153]] += tmp152 * <double>frame.step_fits[tmp153] * frame.chance[joint_at_here_6 + c_9]

    # Tabulate repairs_in_period.
    for r_2 in range(frame.stepped_modes):
        stepped_kind_here_3 = frame.stepped_kind[r_2]
        tmp154 = splat(0.0)
        stepped_at_here_3 = frame.stepped_at[r_2]
        tmp155 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[stepped_kind_here_3]
        for c_10 in range(frame.tally_count[stepped_kind_here_3]):
            tmp156 = frame.earlier_repairs[stepped_at_here_3 + c_10] * frame.others[(tmp155 + frame.tally_visits[first_tally_here_8 + c_10]) * 3]
            tmp154 += tmp156
        frame.repairs_in_period[r_2] = tmp154

    fill(frame.new_repairs_1, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(frame.stepped_repairs):
        frame.new_repairs_1[frame.repaired_stepped_mode[y_4]] += frame.new_claims_1[frame.repairing_claim_type[y_4]]

    for r_3 in range(frame.stepped_modes):
        new_repairs_here = frame.new_repairs[r_3]
        tmp157 = 0.5 * frame.alive[frame.stepped_kind[r_3]]
        repairs_in_period_here = frame.repairs_in_period[r_3]
        tmp158 = tmp157 * new_repairs_here + repairs_in_period_here
        stepped_mode_here_1 = frame.stepped_mode[r_3]
        mark_here_1 = frame.mark[stepped_mode_here_1]
        new_repairs_here_1 = frame.new_repairs_1[r_3]
        extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_1]
        tmp149 += tmp158 * mark_here_1 * frame.repair_cost_step[stepped_mode_here_1] * new_repairs_here
        tmp150 += (tmp157 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * mark_here_1 * new_repairs_here_1
        tmp151 += tmp158 * extension_cost_step_here * mark_here_1 * new_repairs_here

    outlasts_period = splat(0.0)
    for k_9 in range(frame.first_kinds):
        tmp159 = splat(0.0)
        joint_at_here_7 = frame.joint_at[k_9]
        tmp160 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[k_9]
        for c_11 in range(frame.tally_count[k_9]):
            tmp161 = frame.chance[joint_at_here_7 + c_11] * frame.others[(tmp160 + frame.tally_visits[first_tally_here_9 + c_11]) * 3]
            tmp159 += tmp161
        outlasts_period += tmp159

    tmp162 = tmp110 - frame.tmp108
    frame.tmp163 = tmp112 + tmp151
    integrands = closure(renewal_integrands, frame)
    weighted_until = choose(frame.tmp106, tmp144, frame.tmp113)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 2, 2, False, frame.tmp113, weighted_until, frame.cuts, 0, frame.integrals)
    tmp169 = choose(frame.tmp104, frame.tmp107 * (tmp111 + tmp150 - tmp112 - tmp151) + frame.integrals[0], splat(0.0))
    out[0] = frame.refund_chance + frame.tmp26 * outlasts_period
    out[1] = (frame.tmp113 - within_period) * outlasts_period + curve_value(frame.rewards, 0, within_period)
    out[2] = curve_value(frame.rewards, 1, within_period)
    out[3] = curve_value(frame.rewards, 2, within_period) + frame.tmp108
    out[4] = curve_value(frame.rewards, 3, within_period) + tmp109 + tmp149
    out[5] = curve_value(frame.rewards, 4, within_period)
    out[6] = curve_value(frame.rewards, 5, within_period)
    out[7] = outlasts_period
    out[8] = choose(frame.tmp104, tmp162, splat(0.0))
    out[9] = tmp169
    out[10] = frame.extension_repair_loss * choose(frame.tmp104, frame.tmp107 * tmp162 + frame.integrals[1], splat(0.0))
    out[11] = splat(0.0)
    out[12] = curve_error(frame.rewards, 0, within_period)
    out[13] = curve_error(frame.rewards, 1, within_period)
    out[14] = curve_error(frame.rewards, 2, within_period)
    out[15] = curve_error(frame.rewards, 3, within_period)
    out[16] = curve_error(frame.rewards, 4, within_period)
    out[17] = curve_error(frame.rewards, 5, within_period)
    out[18] = splat(0.0)
    out[19] = splat(0.0)
    out[20] = choose(frame.tmp104, frame.integrals[2], splat(0.0))
    out[21] = carry(frame.extension_repair_loss, choose(frame.tmp104, frame.integrals[3], splat(0.0)))


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp172, tmp173

    for node in range(nodes):
        x_2 = x[node]
        tmp172 = exp(frame.tmp105 * x_2)
        tmp173 = frame.discount_rate * tmp172
        out[node] = frame.discount_rate * curve_value(frame.renewals, 1, x_2) * tmp172
        out[1 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 3, x_2) * tmp172
        out[2 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 4, x_2) * tmp172
        out[3 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 2, x_2) * tmp172
        out[4 * nodes + node] = carry(tmp173, curve_error(frame.renewals, 1, x_2))
        out[5 * nodes + node] = carry(tmp173, curve_error(frame.renewals, 3, x_2))
        out[6 * nodes + node] = carry(tmp173, curve_error(frame.renewals, 4, x_2))
        out[7 * nodes + node] = carry(tmp173, curve_error(frame.renewals, 2, x_2))


cdef void renewal_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_3, share_1, tmp179, customer_share, tmp180, tmp181, tmp182, tmp183
    cdef mask tmp178

    for node in range(nodes):
        x_3 = x[node]
        tmp178 = less(frame.free_period, x_3)
        share_1 = choose(tmp178, frame.share_slope * (frame.length - x_3), splat(1.0))
        tmp179 = curve_value(frame.renewals, 1, x_3)
        customer_share = choose(tmp178, frame.share_slope * (x_3 - frame.free_period), splat(0.0))
        tmp180 = curve_error(frame.renewals, 1, x_3)
        tmp181 = exp(frame.tmp105 * x_3)
        tmp182 = frame.discount_rate * share_1 * tmp181 - choose(tmp178, frame.tmp177, splat(0.0)) * tmp181
        tmp183 = frame.discount_rate * customer_share * tmp181 - choose(tmp178, frame.share_slope, splat(0.0)) * tmp181
        out[node] = tmp182 * curve_value(frame.renewals, 5, x_3)
        out[1 * nodes + node] = tmp182 * tmp179
        out[2 * nodes + node] = tmp183 * tmp179
        out[3 * nodes + node] = carry(tmp182, curve_error(frame.renewals, 5, x_3))
        out[4 * nodes + node] = carry(tmp182, tmp180)
        out[5 * nodes + node] = carry(tmp183, tmp180)


cdef void renewal_integrands_4(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_4, customer_share_2, tmp190, lemons_since, lemons_since_error, tmp191, tmp192
    cdef mask tmp189

    for node in range(nodes):
        x_4 = x[node]
        tmp189 = less(frame.free_period, x_4)
        customer_share_2 = choose(tmp189, frame.share_slope * (x_4 - frame.free_period), splat(0.0))
        tmp190 = x_4 - frame.u_16
        lemons_since = curve_value(frame.renewals, 1, tmp190)
        lemons_since_error = curve_error(frame.renewals, 1, tmp190)
        tmp191 = exp(frame.tmp105 * x_4)
        tmp192 = frame.discount_rate * customer_share_2 * tmp191 - choose(tmp189, frame.share_slope, splat(0.0)) * tmp191
        out[node] = tmp192 * lemons_since
        out[1 * nodes + node] = carry(tmp192, lemons_since_error)


cdef void renewal_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes tmp188, tmp193, first_replaced, first_replaced_error, tmp194
    cdef Closure integrands_4

    for node in range(nodes):
        frame.u_16 = x[node]
        tmp188 = frame.length - frame.u_16
        integrands_4 = closure(renewal_integrands_4, frame)
        frame.cuts_3[0] = frame.free_period
        frame.cuts_3[1] = frame.lemon_period + frame.u_16

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_4, 2, 1, False, frame.free_period, frame.length, frame.cuts_3, 2, frame.integrals_3)
        frame.integrals_3[2] += magnitude(frame.integrals_3[1])
        tmp193 = frame.tmp187 * curve_value(frame.renewals, 1, tmp188) + frame.integrals_3[0]
        first_replaced = frame.tmp26 * curve_value(frame.rewards, -2, frame.u_16)
        first_replaced_error = carry(frame.tmp26, curve_error(frame.rewards, -2, frame.u_16))
        tmp194 = carry(tmp193, first_replaced_error) + carry(first_replaced, frame.integrals_3[2] + carry(frame.tmp187, curve_error(frame.renewals, 1, tmp188)))
        out[node] = tmp193 * first_replaced
        out[1 * nodes + node] = tmp194


cdef inline void renewal_kernel(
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
    lanes extension_price,
    lanes extension_repair_loss,
    lanes free_period,
    lanes lemon_period,
    lanes length,
    lanes offset_age,
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    lanes too_many_mark,
    const lanes* defect_fraction,  # defects
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* mark,  # modes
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
    renewal_outputs* values,
    renewal_outputs* errors,
) noexcept nogil:
    """Independent groups of modes, in a renewal equation for the units that inherit the cover. 644 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef whole u, tmp1, n, u_1, n_1, j, j_1, u_2, tmp15, n_2, tmp16, u_3, tmp18, n_3, tmp19
    cdef whole tied_here, u_4, tmp23, n_4, tmp24, tied_here_1, u_5, tmp28, n_5, tmp29
    cdef whole tied_here_2
    cdef lanes visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp12, tmp14, tmp17
    cdef lanes tmp20, tmp22, tmp25, tmp27, tmp30, tmp170, tmp171, weighted_until_1, tmp174
    cdef lanes salvage_here, reward_salvage, reward_extension_cost, share, tmp176
    cdef lanes weighted_until_2, price_here, reward_refund_cost, replacement_cost_here
    cdef lanes reward_replacement_cost, reward_repair_cost, reward_long_repair_cost
    cdef lanes expected_cost, salvage_1, reward_extensions, reward_length, revenue
    cdef lanes reward_extension_losses, tmp184, tmp185, reward_customer_losses
    cdef lanes customer_share_1, tmp195, reward_customer_share, customer_cost, cost_rate
    cdef lanes customer_cost_rate, reward_repairs, reward_replacements, reward_refunds
    cdef lanes reward_lemons, reward_repair_cost_error, reward_long_repair_cost_error, tmp196
    cdef lanes reward_refund_cost_error, tmp197, reward_replacement_cost_error, tmp198
    cdef lanes reward_salvage_error, reward_extension_cost_error, expected_cost_error
    cdef lanes reward_extensions_error, reward_length_error, tmp199
    cdef lanes reward_customer_losses_error, reward_customer_share_error
    cdef lanes reward_extension_losses_error, revenue_error, customer_cost_error, tmp200
    cdef lanes tmp201, cost_rate_error, customer_cost_rate_error, reward_repairs_error
    cdef lanes reward_replacements_error, reward_refunds_error, reward_lemons_error
    cdef bint tmp2, tmp6
    cdef Closure rates, terms, integrands_1, integrands_2, integrands_3
    cdef lanes* changes
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef lanes* cuts_4
    cdef lanes* integrals_4
    cdef mask tmp175, tmp186

    # Arguments that the callbacks read.
    frame.claim_types = claim_types
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.stepped_modes = stepped_modes
    frame.stepped_places = stepped_places
    frame.stepped_repairs = stepped_repairs
    frame.visit_numbers = visit_numbers
    frame.claim_type_kind = claim_type_kind
    frame.claim_type_mode = claim_type_mode
    frame.claim_type_move = claim_type_move
    frame.degree = degree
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
    frame.discount_rate = discount_rate
    frame.extension_repair_loss = extension_repair_loss
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.refund_chance = refund_chance
    frame.too_many_mark = too_many_mark
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.lifetimes = lifetimes
    frame.work = work

    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.chance = buffer(frame.work, frame.places)
    frame.mean_changes = buffer(frame.work, frame.moves)
    frame.passing_per_hazard = buffer(frame.work, frame.claim_types)
    frame.claims_per_hazard = buffer(frame.work, frame.claim_types)

    # Tabulate claims_per_hazard.
    for u in range(frame.claim_types):
        visit_chance = splat(1.0)
        tmp1 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = splat(0.0)
            if tmp2:
                tmp4 = induces[frame.claim_type_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = tmp4
            else:
                tmp5 = induces[frame.claim_type_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = 1.0 - tmp5
            visit_chance *= tmp3
        frame.claims_per_hazard[u] = rate[frame.claim_type_mode[u] * states] * visit_chance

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

    frame.cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
    frame.mean_moves = buffer(frame.work, frame.moves)
    frame.tmp7 = frame.groups * frame.visit_numbers
    frame.tmp8 = frame.tmp7 * 3
    frame.others = buffer(frame.work, frame.tmp8)
    frame.tmp9 = (1 + frame.groups) * frame.visit_numbers
    frame.earlier_groups = buffer(frame.work, frame.tmp9)
    frame.tmp10 = 0 * frame.visit_numbers
    frame.group_visits = buffer(frame.work, frame.tmp7)
    frame.tmp11 = frame.tmp9 * 3
    frame.later_groups = buffer(frame.work, frame.tmp11)
    frame.passes = buffer(frame.work, frame.visit_numbers)

    # Tabulate passes.
    for n_1 in range(frame.visit_numbers):
        tmp12 = splat(1.0)
        for j in range(n_1):
            tmp12 *= frame.in_time[j]
        for j_1 in range(n_1, 0):
            tmp12 /= frame.in_time[j_1]
        frame.passes[n_1] = tmp12

    frame.tmp13 = frame.groups - 1
    frame.claim_type_repairs = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repairs.
    for u_2 in range(frame.claim_types):
        tmp14 = splat(0.0)
        tmp15 = claim_type_visit[u_2] * ties
        for n_2 in range(ties):
            tmp16 = tmp15 + n_2
            tmp14 += frame.mark[tied[tmp16]] * <double>fails[tmp16]
        frame.claim_type_repairs[u_2] = tmp14

    frame.new_claims = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_1 = buffer(frame.work, 3)
    frame.at_1 = buffer(frame.work, 2)
    frame.claim_type_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(frame.claim_types):
        tmp17 = splat(0.0)
        tmp18 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp19 = tmp18 + n_3
            tied_here = tied[tmp19]
            tmp20 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp19]
            tmp17 += tmp20
        frame.claim_type_repair_cost[u_3] = tmp17

    frame.new_claims_1 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.tmp21 = 1e-200 + extension
    frame.claim_type_extension_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_extension_cost.
    for u_4 in range(frame.claim_types):
        tmp22 = splat(0.0)
        tmp23 = claim_type_visit[u_4] * ties
        for n_4 in range(ties):
            tmp24 = tmp23 + n_4
            tied_here_1 = tied[tmp24]
            tmp25 = frame.mark[tied_here_1] * extension_repair_cost[tied_here_1 * states] * <double>fails[tmp24]
            tmp22 += tmp25
        frame.claim_type_extension_cost[u_4] = tmp22

    frame.new_repairs = buffer(frame.work, frame.stepped_modes)
    frame.repairs_in_period = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs = buffer(frame.work, frame.stepped_places)
    frame.new_repairs_1 = buffer(frame.work, frame.stepped_modes)
    frame.tmp26 = 1.0 - frame.refund_chance
    frame.chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_changes_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_3 = buffer(frame.work, 3 * MOST_NODES)
    frame.mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.others_1 = buffer(frame.work, frame.tmp8 * MOST_NODES)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.group_visits_1 = buffer(frame.work, frame.tmp7 * MOST_NODES)
    frame.later_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.claim_type_long_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_5 in range(frame.claim_types):
        tmp27 = splat(0.0)
        tmp28 = claim_type_visit[u_5] * ties
        for n_5 in range(ties):
            tmp29 = tmp28 + n_5
            tied_here_2 = tied[tmp29]
            tmp30 = frame.mark[tied_here_2] * long_repair_cost[tied_here_2 * states] * <double>fails[tmp29]
            tmp27 += tmp30
        frame.claim_type_long_repair_cost[u_5] = tmp27

    frame.earlier_repairs_1 = buffer(frame.work, frame.stepped_places * MOST_NODES)
    frame.tmp31 = splat(1.0) / frame.offset_age
    rates = closure(renewal_rates, frame)
    frame.rewards = accumulate(frame.work, rates, 6, frame.lemon_period, frame.lemon_period)
    frame.tmp104 = less(splat(0.0), extension)
    frame.tmp105 = -frame.discount_rate
    frame.new_claims_2 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_4 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs_2 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.tmp106 = less(splat(0.0), frame.discount_rate)
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 4)
    frame.tmp107 = exp(frame.tmp105 * extension)
    terms = closure(renewal_terms, frame)
    changes = buffer(frame.work, 1)
    changes[0] = frame.lemon_period - 1e-200
    frame.renewals = solve_renewal(frame.work, terms, 10, frame.length, changes, 1)
    tmp170 = curve_value(frame.renewals, 1, frame.length)
    tmp171 = exp(frame.tmp105 * frame.length)
    integrands_1 = closure(renewal_integrands_1, frame)
    weighted_until_1 = choose(frame.tmp106, frame.length, splat(0.0))
    cuts_1 = buffer(frame.work, 0)
    integrals_1 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_1, 8, 4, True, splat(0.0), weighted_until_1, cuts_1, 0, integrals_1)
    integrals_1[8] += magnitude(integrals_1[4])
    integrals_1[9] += magnitude(integrals_1[5])
    integrals_1[10] += magnitude(integrals_1[6])
    integrals_1[11] += magnitude(integrals_1[7])
    tmp174 = tmp170 * tmp171 + integrals_1[0]
    salvage_here = salvage[0]
    reward_salvage = tmp174 * salvage_here
    reward_extension_cost = curve_value(frame.renewals, 8, frame.length) * tmp171
    tmp175 = less(frame.free_period, frame.length)
    share = choose(tmp175, splat(0.0), splat(1.0))
    tmp176 = frame.length - frame.free_period
    frame.share_slope = choose(tmp175, splat(1.0) / tmp176, splat(0.0))
    frame.tmp177 = -frame.share_slope
    integrands_2 = closure(renewal_integrands_2, frame)
    weighted_until_2 = choose(frame.tmp106 | tmp175 | less(frame.offset_age, splat(1e+50)), frame.length, splat(0.0))
    cuts_2 = buffer(frame.work, 1)
    cuts_2[0] = frame.free_period
    integrals_2 = buffer(frame.work, 12)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_2, 6, 3, True, splat(0.0), weighted_until_2, cuts_2, 1, integrals_2)
    integrals_2[6] += magnitude(integrals_2[3])
    integrals_2[7] += magnitude(integrals_2[4])
    integrals_2[8] += magnitude(integrals_2[5])
    price_here = price[0]
    reward_refund_cost = frame.refund_chance * (curve_value(frame.renewals, 5, frame.length) * share * tmp171 + integrals_2[0]) * price_here
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = frame.tmp26 * (tmp170 * share * tmp171 + integrals_2[1]) * replacement_cost_here
    reward_repair_cost = curve_value(frame.renewals, 3, frame.length) * tmp171 + integrals_1[1]
    reward_long_repair_cost = curve_value(frame.renewals, 4, frame.length) * tmp171 + integrals_1[2]
    expected_cost = reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_extensions = curve_value(frame.renewals, 6, frame.length)
    reward_length = extension * reward_extensions + curve_value(frame.renewals, 0, frame.length)
    revenue = extension_price * reward_extensions * tmp171
    reward_extension_losses = curve_value(frame.renewals, 9, frame.length) * tmp171
    tmp184 = curve_value(frame.renewals, 2, frame.length)
    tmp185 = replacement_loss * frame.tmp26
    reward_customer_losses = repair_loss * (tmp184 * tmp171 + integrals_1[3]) + tmp185 * tmp174
    tmp186 = less(frame.lemon_period, frame.free_period) & tmp175
    customer_share_1 = choose(tmp175, tmp176 * frame.share_slope, splat(0.0))
    frame.tmp187 = customer_share_1 * tmp171
    frame.cuts_3 = buffer(frame.work, 2)
    frame.integrals_3 = buffer(frame.work, 4)
    integrands_3 = closure(renewal_integrands_3, frame)
    cuts_4 = buffer(frame.work, 2)
    cuts_4[0] = frame.free_period - frame.lemon_period
    cuts_4[1] = frame.length - frame.lemon_period
    integrals_4 = buffer(frame.work, 4)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_3, 2, 1, True, splat(0.0), choose(tmp186, frame.lemon_period, splat(0.0)), cuts_4, 2, integrals_4)
    integrals_4[2] += magnitude(integrals_4[1])
    tmp195 = frame.tmp26 * replacement_cost_here
    reward_customer_share = choose(tmp186, tmp195 * integrals_4[0], frame.tmp26 * (tmp170 * customer_share_1 * tmp171 + integrals_2[2]) * replacement_cost_here)
    customer_cost = revenue + reward_extension_losses + reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = tmp184 + curve_value(frame.renewals, 7, frame.length)
    reward_replacements = frame.tmp26 * tmp170
    reward_refunds = frame.refund_chance * tmp170
    reward_lemons = curve_value(frame.rewards, 1, frame.lemon_period)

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
    reward_repair_cost_error = integrals_1[9] + carry(tmp171, curve_error(frame.renewals, 3, frame.length))
    reward_long_repair_cost_error = integrals_1[10] + carry(tmp171, curve_error(frame.renewals, 4, frame.length))
    tmp196 = share * tmp171
    reward_refund_cost_error = carry(frame.refund_chance * price_here, integrals_2[6] + carry(tmp196, curve_error(frame.renewals, 5, frame.length)))
    tmp197 = curve_error(frame.renewals, 1, frame.length)
    reward_replacement_cost_error = carry(tmp195, integrals_2[7] + carry(tmp196, tmp197))
    tmp198 = integrals_1[8] + carry(tmp171, tmp197)
    reward_salvage_error = carry(salvage_here, tmp198)
    reward_extension_cost_error = carry(tmp171, curve_error(frame.renewals, 8, frame.length))
    expected_cost_error = reward_repair_cost_error + reward_long_repair_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error
    reward_extensions_error = curve_error(frame.renewals, 6, frame.length)
    reward_length_error = curve_error(frame.renewals, 0, frame.length) + carry(extension, reward_extensions_error)
    tmp199 = curve_error(frame.renewals, 2, frame.length)
    reward_customer_losses_error = carry(repair_loss, integrals_1[11] + carry(tmp171, tmp199)) + carry(tmp185, tmp198)
    reward_customer_share_error = choose(tmp186, carry(tmp195, integrals_4[2]), carry(tmp195, integrals_2[8] + carry(frame.tmp187, tmp197)))
    reward_extension_losses_error = carry(tmp171, curve_error(frame.renewals, 9, frame.length))
    revenue_error = carry(extension_price * tmp171, reward_extensions_error)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + reward_extension_losses_error + revenue_error
    tmp200 = splat(1.0) / reward_length
    tmp201 = carry(-tmp200 / reward_length, reward_length_error)
    cost_rate_error = carry(tmp200, expected_cost_error) + carry(expected_cost, tmp201)
    customer_cost_rate_error = carry(tmp200, customer_cost_error) + carry(customer_cost, tmp201)
    reward_repairs_error = tmp199 + curve_error(frame.renewals, 7, frame.length)
    reward_replacements_error = carry(frame.tmp26, tmp197)
    reward_refunds_error = carry(frame.refund_chance, tmp197)
    reward_lemons_error = curve_error(frame.rewards, 1, frame.lemon_period)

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


cdef void renewal_packed(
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
    cdef lanes extension_price = next_real(&reals)
    cdef lanes extension_repair_loss = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes offset_age = next_real(&reals)
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
    cdef const lanes* defect_fraction = next_reals(&reals, defects)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* mark = next_reals(&reals, modes)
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
    cdef renewal_outputs values, errors
    renewal_kernel(
        work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes,
        moves, pairs, places, states, stepped_modes, stepped_places, stepped_repairs, steps,
        ties, visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move,
        claim_type_visit, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, kind_at, last_defect,
        last_move, pair_left, pair_right, pair_to, repaired_stepped_mode, repairing_claim_type,
        step_fits, step_to, stepped_at, stepped_kind, stepped_mode, tally_count, tally_size,
        tally_visits, tied, discount_rate, extension, extension_price, extension_repair_loss,
        free_period, lemon_period, length, offset_age, overrun_mark, passed_mark, refund_chance,
        repair_loss, replacement_loss, too_many_mark, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, mark, mode_in_time,
        mode_overruns, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
        salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.long_repair_cost, errors.long_repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.revenue, errors.revenue)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)
    put(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability)


cdef int renewal_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewal_packed, True, batch, start, stop)


addresses = {
    "cycle": <size_t><void*>cycle_batch,
    "renewal": <size_t><void*>renewal_batch,
}
