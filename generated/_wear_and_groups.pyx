# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef void (*solve_ageing_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_ageing_type solve_ageing
ctypedef Curve* (*solve_renewal_type)(Work*, Closure, whole, lanes, const lanes*, whole) noexcept nogil
cdef solve_renewal_type solve_renewal
ctypedef lanes (*curve_value_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_value_type curve_value
ctypedef lanes (*curve_error_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_error_type curve_error


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]
    global solve_ageing
    solve_ageing = <solve_ageing_type><size_t>library.addresses["solve_ageing"]
    global solve_renewal
    solve_renewal = <solve_renewal_type><size_t>library.addresses["solve_renewal"]
    global curve_value
    curve_value = <curve_value_type><size_t>library.addresses["curve_value"]
    global curve_error
    curve_error = <curve_error_type><size_t>library.addresses["curve_error"]


# ---- ageing ----

cdef struct ageing_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes long_repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes extension_cost
    lanes maintenance_cost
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


cdef struct ageing_frame:  # what the callbacks share with the kernel
    whole claim_types
    whole first_kinds
    whole group_kinds
    whole groups
    whole layers
    whole modes
    whole moves
    whole pairs
    whole places
    whole routes
    whole start_count
    whole states
    whole stepped_modes
    whole stepped_places
    whole stepped_repairs
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
    const whole* claim_type_kind
    const whole* claim_type_mode
    const whole* claim_type_move
    const whole* degree
    const whole* fails
    const whole* first_defect
    const whole* first_move
    const whole* first_route
    const whole* first_step
    const whole* first_tally
    const whole* first_visit
    const whole* group_of
    const whole* has_defect
    const whole* has_mode
    const whole* is_counted
    const whole* is_lead
    const whole* joint_at
    const whole* kind_at
    const whole* kind_of
    const whole* last_defect
    const whole* last_move
    const whole* layer_mode
    const whole* next_tally
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* repaired_stepped_mode
    const whole* repairing_claim_type
    const whole* route_to
    const whole* start_states
    const whole* step_fits
    const whole* step_to
    const whole* stepped_at
    const whole* stepped_kind
    const whole* stepped_mode
    const whole* tally_count
    const whole* tally_size
    const whole* tally_visits
    const whole* tied
    const whole* visit_number
    const whole* wear_from
    const whole* wear_to
    lanes extension_repair_loss
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    lanes overrun_mark
    lanes passed_mark
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
    lanes too_many_mark
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* price
    const lanes* repair_cost
    const lanes* repair_cost_step
    const lanes* replacement_cost
    const lanes* route_chance
    const lanes* salvage
    const lanes* start
    const lanes* switches
    const Closure* lifetimes
    lanes tmp1
    bint tmp2
    lanes* time_factors
    lanes* lifetimes_out
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out_1
    lanes* mean_moves
    whole tmp9
    whole tmp10
    lanes* others
    whole tmp11
    lanes* earlier_groups
    whole tmp12
    lanes* group_visits
    whole tmp13
    lanes* later_groups
    lanes* passes
    whole tmp15
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* claim_type_repairs
    lanes* earlier_repairs
    lanes* claim_type_repair_cost
    lanes* claim_type_long_repair_cost
    lanes* cumulative_hazards_1
    lanes* alive
    lanes* lifetimes_out_3
    lanes tmp59
    lanes* lifetimes_out_4
    lanes* new_repairs
    lanes* new_claims
    lanes* lifetimes_out_5
    lanes* repairs_in_period
    lanes* lifetimes_out_6
    lanes* claim_type_extension_cost
    lanes* lifetimes_out_7
    lanes* lifetimes_out_8
    lanes share_slope
    lanes tmp69
    whole tmp70
    whole tmp71
    whole tmp72
    whole tmp73
    whole tmp74
    whole tmp75
    whole tmp76
    whole tmp77
    whole tmp78
    whole tmp79
    whole tmp80
    whole tmp81
    whole tmp82
    whole tmp83
    whole tmp171
    whole tmp173
    whole tmp174
    lanes* repairs_in
    whole tmp175
    lanes* replaces
    double tmp176
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes replacements
    bint tmp177
    whole tmp178
    lanes customer_losses
    lanes* replaces_1
    whole tmp297
    whole tmp298
    whole tmp299
    whole tmp300
    whole tmp301
    whole tmp302
    whole tmp303
    whole tmp304
    whole tmp305
    whole tmp306
    whole tmp307
    whole tmp308
    whole tmp309
    whole tmp310
    whole tmp311
    whole tmp312
    whole tmp313


cdef void ageing_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, value_by_node_6, value_by_node_7
    cdef lanes[MOST_NODES] value_by_node_8, value_by_node_9, value_by_node_10, value_by_node_11
    cdef lanes[MOST_NODES] value_by_node_12, value_by_node_13, value_by_node_14, value_by_node_15
    cdef lanes[MOST_NODES] long_repair_cost_rate_by_node, value_by_node_16, rising_cost_rate_by_node
    cdef lanes[MOST_NODES] repairs_rate_by_node, lemons_rate_by_node, value_by_node_17
    cdef lanes[MOST_NODES] all_lemons_rate_by_node, in_service_by_node, discount_by_node, value_by_node_18
    cdef lanes[MOST_NODES] value_by_node_19, value_by_node_20, value_by_node_21
    cdef whole node, m_1, m_2, u_8, claim_type_move_here_1, claim_type_mode_here, k_5
    cdef whole kind_at_here_1, d_1, w_2, u_9, claim_type_move_here_2, claim_type_mode_here_1
    cdef whole k_6, first_move_here_1, last_move_here_1, kind_at_here_2, first_tally_here_5
    cdef whole c_6, tally_size_here_2, tmp89, w_3, step_to_here_1, tmp90, tally_size_here_3
    cdef whole e_1, pair_to_here, pair_left_here, pair_right_here, k_7, tmp95
    cdef whole first_tally_here_6, joint_at_here_4, c_7, tmp97, tmp98, g_2, tmp99, tmp100, n_9
    cdef whole tmp101, j_6, tmp102, tmp103, j_7, tmp105, tmp106, tmp108, r_2, tmp110, tmp111
    cdef whole tmp112, tmp113, n_10, tmp114, j_8, tmp115, tmp116, tmp117, tmp118, tmp119
    cdef whole tmp120, g_3, tmp121, tmp122, n_11, tmp123, tmp124, tmp125, j_9, tmp126, tmp127
    cdef whole tmp128, tmp129, k_8, joint_at_here_5, tmp130, first_tally_here_7, c_8, tmp131
    cdef whole tmp132, k_9, tally_count_here, joint_at_here_6, tmp134, first_tally_here_8, w_4
    cdef whole first_step_here_1, c_9, step_fits_here, tmp135, tmp136, tmp138, tmp140, u_10
    cdef whole claim_type_mode_here_2, claim_type_move_here_3, u_11, claim_type_mode_here_3
    cdef whole claim_type_move_here_4, u_12, claim_type_mode_here_4, claim_type_move_here_5
    cdef whole y_1, repaired_stepped_mode_here_1, stepped_kind_here_2
    cdef whole repairing_claim_type_here_1, first_step_here_2, stepped_at_here_2
    cdef whole joint_at_here_7, claim_type_mode_here_5, c_10, tmp149, tmp150, tmp151, y_2
    cdef whole repaired_stepped_mode_here_2, stepped_mode_here, repairing_claim_type_here_2
    cdef whole claim_type_mode_here_6, stepped_kind_here_3, first_step_here_3
    cdef whole stepped_at_here_3, tmp153, first_tally_here_9, c_11, tmp154, tmp155, u_13
    cdef whole claim_type_mode_here_7, claim_type_move_here_6, u_14, claim_type_mode_here_8
    cdef whole claim_type_move_here_7, u_15, u_16, u_17, claim_type_mode_here_9, y_3
    cdef whole repaired_stepped_mode_here_3, repairing_claim_type_here_3, y_4
    cdef whole repaired_stepped_mode_here_4, stepped_mode_here_1, repairing_claim_type_here_4
    cdef whole u_18, y_5, repaired_stepped_mode_here_5, stepped_mode_here_2
    cdef whole repairing_claim_type_here_5, i, tmp170
    cdef lanes tmp84, hazard, cumulative_hazard_1, hazard_1, tmp85, kind_chance_1, tmp87
    cdef lanes tmp88, passing_per_hazard_here, tmp92, tmp93, tmp94, tmp104, passes_here_1
    cdef lanes tmp107, tmp109, group_visits_here_2, earlier_groups_here_1, tmp133, in_service
    cdef lanes chance_here, tmp141, mode_overruns_here, claims_per_hazard_here, tmp142, tmp143
    cdef lanes all_lemons_rate, mode_overruns_here_1, tmp144, mark_here
    cdef lanes claims_per_hazard_here_1, repaired_here, tmp145, tmp146, lemons_rate, tmp147
    cdef lanes tmp148, repairs_rate, passing_per_hazard_here_1, tmp157, tmp158, tmp159, tmp160
    cdef lanes rising_cost_rate, repair_cost_rate, mode_overruns_here_2
    cdef lanes claim_type_long_repair_cost_here, claims_per_hazard_here_2, tmp161
    cdef lanes long_repair_cost_rate, tmp162, hazard_2, tmp163, hazard_3
    cdef lanes claims_per_hazard_here_3, cumulative_hazards_here, cumulative_hazard_2
    cdef lanes alive_here, repairs_in_period_here, mark_here_1, repair_cost_step_here
    cdef lanes claims_per_hazard_here_4, tmp165, hazard_4, tmp166, hazard_5, alive_here_1
    cdef lanes repairs_in_period_here_1, extension_cost_step_here, mark_here_2
    cdef lanes claims_per_hazard_here_5, tmp167, hazard_6, middle, t, share, discount, tmp169
    cdef lanes after_offset, customer_share, in_service_1
    cdef bint tmp86
    cdef double tmp91, tmp96, tmp137, tmp139, tmp152, tmp156
    cdef mask tmp164, tmp168

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp84 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp84

    # Tabulate time_factors.
    for m_1 in range(frame.modes):
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[m_1 * nodes + node] = hazard

    fill(frame.chance, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance[node] += splat(1.0)

    fill(frame.mean_changes, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        call_for_block(frame.lifetimes[m_2], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            frame.cumulative_hazards[m_2 * nodes + node] = minimum(splat(1e+100), cumulative_hazard_1)
            hazard_1 = frame.lifetimes_out_1[1 * nodes + node]
            frame.hazards[m_2 * nodes + node] = hazard_1

    # Tabulate mean_changes.
    for u_8 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_8]
        tmp85 = frame.claims_per_hazard[u_8] - <double>(1 - frame.is_counted[claim_type_move_here_1]) * frame.passing_per_hazard[u_8]
        claim_type_mode_here = frame.claim_type_mode[u_8]
        for node in range(nodes):
            frame.mean_changes[claim_type_move_here_1 * nodes + node] += tmp85 * frame.cumulative_hazards[claim_type_mode_here * nodes + node]

    # Tabulate chance.
    for k_5 in range(frame.group_kinds):
        kind_at_here_1 = frame.kind_at[k_5]
        kind_chance_1 = splat(1.0)
        for d_1 in range(frame.first_defect[k_5], frame.last_defect[k_5]):
            tmp86 = 0 < frame.has_defect[d_1]
            tmp87 = splat(0.0)
            if tmp86:
                tmp87 = frame.defect_fraction[d_1]
            else:
                tmp87 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp87
        for node in range(nodes):
            value_by_node_18[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_5], frame.last_move[k_5]):
            for node in range(nodes):
                value_by_node_18[node] += frame.mean_changes[w_2 * nodes + node]
        for node in range(nodes):
            tmp88 = exp(-value_by_node_18[node])
            frame.chance[kind_at_here_1 * nodes + node] += kind_chance_1 * tmp88

    fill(frame.mean_moves, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_9 in range(frame.claim_types):
        claim_type_move_here_2 = frame.claim_type_move[u_9]
        passing_per_hazard_here = frame.passing_per_hazard[u_9]
        claim_type_mode_here_1 = frame.claim_type_mode[u_9]
        for node in range(nodes):
            frame.mean_moves[claim_type_move_here_2 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards[claim_type_mode_here_1 * nodes + node]

    # Tabulate chance.
    for k_6 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_6]
        last_move_here_1 = frame.last_move[k_6]
        kind_at_here_2 = frame.kind_at[k_6]
        first_tally_here_5 = frame.first_tally[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp89 = kind_at_here_2 + c_6
            for w_3 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_3]]
                tmp90 = kind_at_here_2 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp91 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp92 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_3))
                for node in range(nodes):
                    tmp93 = tmp91 * frame.chance[tmp89 * nodes + node] * frame.mean_moves[w_3 * nodes + node]
                    frame.chance[tmp90 * nodes + node] += tmp93 * tmp92

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp94 = frame.chance[pair_left_here * nodes + node] * frame.chance[pair_right_here * nodes + node]
            frame.chance[pair_to_here * nodes + node] += tmp94

    fill(frame.others, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_7 in range(frame.group_kinds):
        tmp95 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        joint_at_here_4 = frame.joint_at[k_7]
        tmp96 = <double>frame.is_lead[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            tmp97 = tmp95 + frame.tally_visits[first_tally_here_6 + c_7]
            tmp98 = joint_at_here_4 + c_7
            for node in range(nodes):
                frame.group_visits[tmp97 * nodes + node] += tmp96 * frame.chance[tmp98 * nodes + node]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp99 = (1 + g_2) * frame.visit_numbers
        tmp100 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            tmp101 = tmp100 + n_9
            for j_6 in range(frame.visit_numbers - n_9):
                tmp102 = tmp99 + (n_9 + j_6)
                tmp103 = tmp100 + j_6
                for node in range(nodes):
                    tmp104 = frame.group_visits[tmp101 * nodes + node] * frame.earlier_groups[tmp103 * nodes + node]
                    frame.earlier_groups[tmp102 * nodes + node] += tmp104

    fill(frame.later_groups, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp105 = (frame.tmp12 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp106 = tmp105 + 1
        tmp107 = frame.overruns[j_7] * passes_here_1
        tmp108 = tmp105 + 2
        tmp109 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups[tmp105 * nodes + node] += passes_here_1
            frame.later_groups[tmp106 * nodes + node] += tmp107
            frame.later_groups[tmp108 * nodes + node] += tmp109

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp110 = frame.tmp15 - r_2
        tmp111 = (1 + r_2) * frame.visit_numbers
        tmp112 = tmp110 * frame.visit_numbers
        tmp113 = r_2 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp110]):
            tmp114 = tmp112 + n_10
            for j_8 in range(frame.visit_numbers - n_10):
                tmp115 = (tmp111 + j_8) * 3
                tmp116 = (tmp113 + (n_10 + j_8)) * 3
                tmp117 = tmp115 + 1
                tmp118 = tmp116 + 1
                tmp119 = tmp115 + 2
                tmp120 = tmp116 + 2
                for node in range(nodes):
                    group_visits_here_2 = frame.group_visits[tmp114 * nodes + node]
                    frame.later_groups[tmp115 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp116 * nodes + node]
                    frame.later_groups[tmp117 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp118 * nodes + node]
                    frame.later_groups[tmp119 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp120 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp121 = g_3 * frame.visit_numbers
        tmp122 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp123 = (tmp121 + n_11) * 3
            tmp124 = tmp123 + 1
            tmp125 = tmp123 + 2
            for j_9 in range(frame.visit_numbers - n_11):
                tmp126 = tmp121 + j_9
                tmp127 = (tmp122 + (n_11 + j_9)) * 3
                tmp128 = tmp127 + 1
                tmp129 = tmp127 + 2
                for node in range(nodes):
                    earlier_groups_here_1 = frame.earlier_groups[tmp126 * nodes + node]
                    frame.others[tmp123 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp127 * nodes + node]
                    frame.others[tmp124 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp128 * nodes + node]
                    frame.others[tmp125 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp129 * nodes + node]

    for k_8 in range(frame.first_kinds):
        joint_at_here_5 = frame.joint_at[k_8]
        tmp130 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for node in range(nodes):
            value_by_node_19[node] = splat(0.0)
        for c_8 in range(frame.tally_count[k_8]):
            tmp131 = joint_at_here_5 + c_8
            tmp132 = (tmp130 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
            for node in range(nodes):
                tmp133 = frame.chance[tmp131 * nodes + node] * frame.others[tmp132 * nodes + node]
                value_by_node_19[node] += tmp133
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_19[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        in_service = in_service_by_node[node]
        all_lemons_rate_by_node[node] = splat(0.0)
        value_by_node_17[node] = maximum(splat(1e-300), in_service)

    # Tabulate verdicts.
    for k_9 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_9]
        joint_at_here_6 = frame.joint_at[k_9]
        tmp134 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_9]
        for w_4 in range(frame.first_move[k_9], frame.last_move[k_9]):
            first_step_here_1 = frame.first_step[w_4]
            for c_9 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_9]
                tmp135 = joint_at_here_6 + c_9
                tmp136 = (tmp134 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
                tmp137 = <double>(1 - step_fits_here)
                tmp138 = tmp136 + 1
                tmp139 = <double>step_fits_here
                tmp140 = tmp136 + 2
                for node in range(nodes):
                    chance_here = frame.chance[tmp135 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp137 * chance_here * frame.others[tmp136 * nodes + node]
                    tmp141 = tmp139 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp141 * frame.others[tmp138 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp141 * frame.others[tmp140 * nodes + node]

    for u_10 in range(frame.claim_types):
        claim_type_mode_here_2 = frame.claim_type_mode[u_10]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_2]
        claim_type_move_here_3 = frame.claim_type_move[u_10]
        claims_per_hazard_here = frame.claims_per_hazard[u_10]
        for node in range(nodes):
            tmp142 = mode_overruns_here * frame.repaired[claim_type_move_here_3 * nodes + node] + frame.too_many[claim_type_move_here_3 * nodes + node]
            tmp143 = (tmp142 + frame.too_long[claim_type_move_here_3 * nodes + node]) * claims_per_hazard_here * frame.hazards[claim_type_mode_here_2 * nodes + node]
            all_lemons_rate_by_node[node] += tmp143

    for node in range(nodes):
        all_lemons_rate = all_lemons_rate_by_node[node]
        lemons_rate_by_node[node] = splat(0.0)
        value_by_node_10[node] = all_lemons_rate / value_by_node_17[node]

    for u_11 in range(frame.claim_types):
        claim_type_mode_here_3 = frame.claim_type_mode[u_11]
        mode_overruns_here_1 = frame.mode_overruns[claim_type_mode_here_3]
        claim_type_move_here_4 = frame.claim_type_move[u_11]
        tmp144 = frame.passed_mark * frame.mode_in_time[claim_type_mode_here_3]
        mark_here = frame.mark[claim_type_mode_here_3]
        claims_per_hazard_here_1 = frame.claims_per_hazard[u_11]
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_4 * nodes + node]
            tmp145 = frame.overrun_mark * (mode_overruns_here_1 * repaired_here + frame.too_long[claim_type_move_here_4 * nodes + node]) + frame.too_many_mark * frame.too_many[claim_type_move_here_4 * nodes + node]
            tmp146 = (tmp145 + tmp144 * repaired_here) * mark_here * claims_per_hazard_here_1 * frame.hazards[claim_type_mode_here_3 * nodes + node]
            lemons_rate_by_node[node] += tmp146

    for node in range(nodes):
        lemons_rate = lemons_rate_by_node[node]
        repairs_rate_by_node[node] = splat(0.0)
        value_by_node_9[node] = lemons_rate / value_by_node_17[node]

    for u_12 in range(frame.claim_types):
        claim_type_mode_here_4 = frame.claim_type_mode[u_12]
        claim_type_move_here_5 = frame.claim_type_move[u_12]
        tmp147 = frame.mode_in_time[claim_type_mode_here_4] * frame.claim_type_repairs[u_12] * frame.claims_per_hazard[u_12]
        for node in range(nodes):
            tmp148 = tmp147 * frame.hazards[claim_type_mode_here_4 * nodes + node] * frame.repaired[claim_type_move_here_5 * nodes + node]
            repairs_rate_by_node[node] += tmp148

    fill(frame.earlier_repairs, frame.stepped_places * nodes, 0.0)
    for node in range(nodes):
        repairs_rate = repairs_rate_by_node[node]
        rising_cost_rate_by_node[node] = splat(0.0)
        value_by_node_8[node] = repairs_rate / value_by_node_17[node]

    # Tabulate earlier_repairs.
    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
        stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_1]
        joint_at_here_7 = frame.joint_at[stepped_kind_here_2]
        passing_per_hazard_here_1 = frame.passing_per_hazard[repairing_claim_type_here_1]
        claim_type_mode_here_5 = frame.claim_type_mode[repairing_claim_type_here_1]
        for node in range(nodes):
            value_by_node_20[node] = passing_per_hazard_here_1 * frame.cumulative_hazards[claim_type_mode_here_5 * nodes + node]
        for c_10 in range(frame.tally_count[stepped_kind_here_2]):
            tmp149 = first_step_here_2 + c_10
            tmp150 = stepped_at_here_2 + frame.step_to[tmp149]
            tmp151 = joint_at_here_7 + c_10
            tmp152 = <double>frame.step_fits[tmp149]
            for node in range(nodes):
                frame.earlier_repairs[tmp150 * nodes + node] += value_by_node_20[node] * tmp152 * frame.chance[tmp151 * nodes + node]

    for y_2 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_2]
        stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_2]
        repairing_claim_type_here_2 = frame.repairing_claim_type[y_2]
        claim_type_mode_here_6 = frame.claim_type_mode[repairing_claim_type_here_2]
        stepped_kind_here_3 = frame.stepped_kind[repaired_stepped_mode_here_2]
        first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_3 = frame.stepped_at[repaired_stepped_mode_here_2]
        tmp153 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[stepped_kind_here_3]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_11 in range(frame.tally_count[stepped_kind_here_3]):
            tmp154 = stepped_at_here_3 + c_11
            tmp155 = (tmp153 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp156 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp157 = tmp156 * frame.earlier_repairs[tmp154 * nodes + node] * frame.others[tmp155 * nodes + node]
                value_by_node_21[node] += tmp157
        tmp158 = frame.mark[stepped_mode_here] * frame.mode_in_time[claim_type_mode_here_6] * frame.repair_cost_step[stepped_mode_here] * frame.claims_per_hazard[repairing_claim_type_here_2]
        for node in range(nodes):
            rising_cost_rate_by_node[node] += tmp158 * frame.hazards[claim_type_mode_here_6 * nodes + node] * value_by_node_21[node]

    for node in range(nodes):
        value_by_node_16[node] = splat(0.0)

    for u_13 in range(frame.claim_types):
        claim_type_mode_here_7 = frame.claim_type_mode[u_13]
        claim_type_move_here_6 = frame.claim_type_move[u_13]
        tmp159 = frame.mode_in_time[claim_type_mode_here_7] * frame.claim_type_repair_cost[u_13] * frame.claims_per_hazard[u_13]
        for node in range(nodes):
            tmp160 = tmp159 * frame.hazards[claim_type_mode_here_7 * nodes + node] * frame.repaired[claim_type_move_here_6 * nodes + node]
            value_by_node_16[node] += tmp160

    for node in range(nodes):
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node_16[node]
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_7[node] = repair_cost_rate / value_by_node_17[node]

    for u_14 in range(frame.claim_types):
        claim_type_mode_here_8 = frame.claim_type_mode[u_14]
        mode_overruns_here_2 = frame.mode_overruns[claim_type_mode_here_8]
        claim_type_move_here_7 = frame.claim_type_move[u_14]
        claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_14]
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_14]
        for node in range(nodes):
            tmp161 = mode_overruns_here_2 * frame.repaired[claim_type_move_here_7 * nodes + node] + frame.too_long[claim_type_move_here_7 * nodes + node]
            long_repair_cost_rate_by_node[node] += tmp161 * claim_type_long_repair_cost_here * claims_per_hazard_here_2 * frame.hazards[claim_type_mode_here_8 * nodes + node]

    for node in range(nodes):
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        value_by_node_15[node] = splat(0.0)
        value_by_node_6[node] = long_repair_cost_rate / value_by_node_17[node]

    for u_15 in range(frame.claim_types):
        call_for_block(frame.lifetimes[frame.claim_type_mode[u_15]], x, frame.lifetimes_out_3, nodes)
        tmp162 = frame.alive[frame.claim_type_kind[u_15]] * frame.claim_type_repairs[u_15] * frame.claims_per_hazard[u_15]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_3[1 * nodes + node]
            value_by_node_15[node] += tmp162 * hazard_2

    for node in range(nodes):
        value_by_node_14[node] = splat(0.0)
        value_by_node_5[node] = frame.tmp59 * value_by_node_15[node]

    for u_16 in range(frame.claim_types):
        call_for_block(frame.lifetimes[frame.claim_type_mode[u_16]], x, frame.lifetimes_out_4, nodes)
        tmp163 = frame.alive[frame.claim_type_kind[u_16]] * frame.claim_type_repair_cost[u_16] * frame.claims_per_hazard[u_16]
        for node in range(nodes):
            hazard_3 = frame.lifetimes_out_4[1 * nodes + node]
            value_by_node_14[node] += tmp163 * hazard_3

    fill(frame.new_repairs, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_13[node] = splat(0.0)

    # Tabulate new_claims.
    for u_17 in range(frame.claim_types):
        claims_per_hazard_here_3 = frame.claims_per_hazard[u_17]
        claim_type_mode_here_9 = frame.claim_type_mode[u_17]
        cumulative_hazards_here = frame.cumulative_hazards_1[claim_type_mode_here_9]
        tmp164 = less(cumulative_hazards_here, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_9], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_2 = frame.lifetimes_out_5[node]
            frame.new_claims[u_17 * nodes + node] = claims_per_hazard_here_3 * choose(tmp164, cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))

    # Tabulate new_repairs.
    for y_3 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_3]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_3]
        for node in range(nodes):
            frame.new_repairs[repaired_stepped_mode_here_3 * nodes + node] += frame.new_claims[repairing_claim_type_here_3 * nodes + node]

    for y_4 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_4]
        alive_here = frame.alive[frame.stepped_kind[repaired_stepped_mode_here_4]]
        repairs_in_period_here = frame.repairs_in_period[repaired_stepped_mode_here_4]
        stepped_mode_here_1 = frame.stepped_mode[repaired_stepped_mode_here_4]
        mark_here_1 = frame.mark[stepped_mode_here_1]
        repair_cost_step_here = frame.repair_cost_step[stepped_mode_here_1]
        repairing_claim_type_here_4 = frame.repairing_claim_type[y_4]
        claims_per_hazard_here_4 = frame.claims_per_hazard[repairing_claim_type_here_4]
        call_for_block(frame.lifetimes[frame.claim_type_mode[repairing_claim_type_here_4]], x, frame.lifetimes_out_6, nodes)
        for node in range(nodes):
            tmp165 = (alive_here * frame.new_repairs[repaired_stepped_mode_here_4 * nodes + node] + repairs_in_period_here) * mark_here_1 * repair_cost_step_here
            hazard_4 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_13[node] += tmp165 * claims_per_hazard_here_4 * hazard_4

    for node in range(nodes):
        value_by_node_12[node] = splat(0.0)
        value_by_node_4[node] = frame.tmp59 * (value_by_node_14[node] + value_by_node_13[node])

    for u_18 in range(frame.claim_types):
        call_for_block(frame.lifetimes[frame.claim_type_mode[u_18]], x, frame.lifetimes_out_7, nodes)
        tmp166 = frame.alive[frame.claim_type_kind[u_18]] * frame.claim_type_extension_cost[u_18] * frame.claims_per_hazard[u_18]
        for node in range(nodes):
            hazard_5 = frame.lifetimes_out_7[1 * nodes + node]
            value_by_node_12[node] += tmp166 * hazard_5

    for node in range(nodes):
        value_by_node_11[node] = splat(0.0)

    for y_5 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_5 = frame.repaired_stepped_mode[y_5]
        alive_here_1 = frame.alive[frame.stepped_kind[repaired_stepped_mode_here_5]]
        repairs_in_period_here_1 = frame.repairs_in_period[repaired_stepped_mode_here_5]
        stepped_mode_here_2 = frame.stepped_mode[repaired_stepped_mode_here_5]
        extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_2]
        mark_here_2 = frame.mark[stepped_mode_here_2]
        repairing_claim_type_here_5 = frame.repairing_claim_type[y_5]
        claims_per_hazard_here_5 = frame.claims_per_hazard[repairing_claim_type_here_5]
        call_for_block(frame.lifetimes[frame.claim_type_mode[repairing_claim_type_here_5]], x, frame.lifetimes_out_8, nodes)
        for node in range(nodes):
            tmp167 = (alive_here_1 * frame.new_repairs[repaired_stepped_mode_here_5 * nodes + node] + repairs_in_period_here_1) * extension_cost_step_here * mark_here_2
            hazard_6 = frame.lifetimes_out_8[1 * nodes + node]
            value_by_node_11[node] += tmp167 * claims_per_hazard_here_5 * hazard_6

    for node in range(nodes):
        middle = x[2 * nodes + node]
        tmp168 = less(frame.free_period, middle)
        t = x[node]
        share = choose(tmp168, frame.share_slope * (frame.length - t), splat(1.0))
        discount = discount_by_node[node]
        tmp169 = discount * share
        after_offset = choose(less(middle, frame.offset_age), 1.0 - frame.tmp69 * t, splat(0.0))
        customer_share = choose(tmp168, frame.share_slope * (t - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_3[node] = frame.tmp59 * (value_by_node_12[node] + value_by_node_11[node])
        value_by_node_2[node] = tmp169
        value_by_node_1[node] = tmp169 * after_offset
        value_by_node[node] = discount * customer_share

    for i in range(frame.modes):
        tmp170 = 1 + i
        for node in range(nodes):
            out[tmp170 * nodes + node] = frame.time_factors[i * nodes + node]

    for node in range(nodes):
        out[frame.tmp70 * nodes + node] = value_by_node_10[node]
        out[frame.tmp71 * nodes + node] = value_by_node_9[node]
        out[frame.tmp72 * nodes + node] = value_by_node_8[node]
        out[frame.tmp73 * nodes + node] = value_by_node_7[node]
        out[frame.tmp74 * nodes + node] = value_by_node_6[node]
        out[frame.tmp75 * nodes + node] = value_by_node_5[node]
        out[frame.tmp76 * nodes + node] = value_by_node_4[node]
        out[frame.tmp77 * nodes + node] = value_by_node_3[node]
        in_service_1 = in_service_by_node[node]
        out[frame.tmp78 * nodes + node] = in_service_1
        out[frame.tmp79 * nodes + node] = splat(1.0)
        out[frame.tmp80 * nodes + node] = discount_by_node[node]
        out[frame.tmp81 * nodes + node] = value_by_node_2[node]
        out[frame.tmp82 * nodes + node] = value_by_node_1[node]
        out[frame.tmp83 * nodes + node] = value_by_node[node]


cdef void ageing_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, tmp182, in_warranty, in_lemon_period, groups_coefficient, tmp185, tmp188
    cdef lanes tmp190, tmp194, tmp196, tmp197, tmp199, tmp200, tmp202, extension_cost
    cdef lanes extension_losses, tmp203, customer_losses_1, mode_in_time_here, tmp205
    cdef lanes mode_overruns_here_3, mark_here_3, repairs_in_here, extension_losses_1, tmp207
    cdef lanes tmp210, too_many_1, tmp211, tmp212, bought_back, tmp213, tmp214, exchanged
    cdef lanes attempted, repaired_1, repairs, repair_cost_1, overrun, long_repair_cost_1
    cdef lanes extension_cost_1, lemon, lemons, replaced, replacement_cost_here
    cdef lanes replacement_cost_1, customer_share_1, customer_losses_2, refunded, refund_cost
    cdef lanes salvage_1, tmp218, tmp222, too_many_2, tmp223, tmp224, bought_back_1, tmp225
    cdef lanes exchanged_1, attempted_1, repaired_2, tmp227, mark_here_4, tmp228, tmp230
    cdef lanes repair_cost_2, extension_cost_2, tmp232, tmp235, too_many_3, tmp237, tmp238
    cdef lanes bought_back_2, tmp239, exchanged_2, attempted_2, repaired_3, repair_coefficient
    cdef lanes tmp245, tmp249, too_many_4, tmp251, tmp252, bought_back_3, tmp253, exchanged_3
    cdef lanes attempted_3, repaired_4, tmp256, tmp258, tmp259, count_repair_coefficient
    cdef lanes mode_in_time_here_1, mode_overruns_here_4, too_many_5, tmp265, tmp266
    cdef lanes bought_back_4, tmp267, tmp268, exchanged_4, attempted_4, overrun_1, lemon_1
    cdef lanes lemon_coefficient, take_back_coefficient, mode_in_time_here_2
    cdef lanes mode_overruns_here_5, too_many_6, tmp274, tmp275, bought_back_5, tmp276, tmp277
    cdef lanes exchanged_5, attempted_5, overrun_2, lemon_2, replaced_1, kind_chance_2, tmp282
    cdef lanes tmp283, new_unit_coefficient, tmp285, tmp286, tmp287, tmp288, tmp289, tmp290
    cdef lanes tmp291, tmp292, tmp293, tmp294, replacement_cost_2, tmp296, refund_cost_1
    cdef lanes salvage_2
    cdef whole c_12, tmp179, i_1, source, layer, tmp180, c_13, tmp181, e_2, source_1, target
    cdef whole v, tmp183, n_12, tmp184, v_1, tmp186, i_2, tmp187, tmp189, n_13, v_2, tmp191
    cdef whole tmp192, i_3, tmp193, n_14, tmp195, tied_here_3, n_15, tmp198, tied_here_4, n_16
    cdef whole tmp201, tied_here_5, m_3, tmp204, v_3, tmp206, c_14, tmp208, tmp209
    cdef whole visit_number_here, over_limit, i_4, tmp215, source_2, tmp216, m_4, tmp217, v_4
    cdef whole tmp219, tmp220, c_15, tmp221, over_limit_1, i_5, tmp226, layer_1, source_3
    cdef whole layer_mode_here, n_17, tmp229, m_5, tmp231, first_route_here
    cdef whole first_route_here_1, v_5, tmp233, c_16, tmp234, over_limit_2, counts_after, i_6
    cdef whole tmp240, layer_2, tmp241, source_4, tmp242, r_3, state_after, target_1, m_6
    cdef whole tmp244, first_route_here_2, first_route_here_3, v_6, tmp246, tmp247, c_17
    cdef whole tmp248, over_limit_3, tmp254, counts_after_1, i_7, tmp255, source_5, layer_3
    cdef whole layer_mode_here_1, n_18, tmp257, tmp260, r_4, state_after_1, target_2, m_7
    cdef whole tmp262, v_7, tmp263, c_18, tmp264, over_limit_4, i_8, tmp269, layer_4, source_6
    cdef whole m_8, tmp271, v_8, tmp272, c_19, tmp273, over_limit_5, tmp278, i_9, tmp279
    cdef whole source_7, k_10, tmp280, n_19, tmp284, e_3, start_states_here, target_3, c_20
    cdef whole tmp295, i_10, source_8, c_21, i_11, layer_5, source_9
    cdef bint tmp236, tmp243, tmp250, tmp261, tmp281
    cdef double tmp270

    t_1 = x[0]

    # Flows: service.
    for c_12 in range(frame.tallies):
        tmp179 = (frame.tmp174 + c_12) * frame.states
        for i_1 in range(frame.states):
            source = tmp179 + i_1
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 12, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp180 = layer * frame.tallies
        for c_13 in range(frame.tallies):
            tmp181 = (tmp180 + c_13) * frame.states
            for e_2 in range(frame.wear_steps):
                source_1 = tmp181 + frame.wear_from[e_2]
                target = tmp181 + frame.wear_to[e_2]
                add_flow(out, source_1, target, False, 0, 1 + e_2, splat(1.0))

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp182 = splat(0.0)
        tmp183 = v * frame.ties
        for n_12 in range(frame.ties):
            tmp184 = tmp183 + n_12
            tmp182 += frame.mark[frame.tied[tmp184]] * <double>frame.fails[tmp184]
        frame.repairs_in[v] = tmp182

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    groups_coefficient = 1.0 - in_lemon_period
    tmp185 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp186 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp187 = tmp186 + i_2
            tmp188 = splat(1.0)
            tmp189 = tmp187 * frame.switch_count
            for n_13 in range(frame.switch_count):
                tmp188 *= choose(at_most(frame.switches[tmp189 + n_13], tmp185), splat(-1.0), splat(1.0))
            frame.replaces[tmp187] = 0.5 - 0.5 * tmp188

    tmp190 = frame.tmp176 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp191 = v_2 * frame.states
        tmp192 = v_2 * frame.ties
        for i_3 in range(frame.states):
            tmp193 = tmp191 + i_3
            tmp194 = splat(0.0)
            for n_14 in range(frame.ties):
                tmp195 = tmp192 + n_14
                tied_here_3 = frame.tied[tmp195]
                tmp196 = frame.mark[tied_here_3] * frame.repair_cost[tied_here_3 * frame.states + i_3] * <double>frame.fails[tmp195]
                tmp194 += tmp196
            frame.visit_cost[tmp193] = tmp194
            tmp197 = splat(0.0)
            for n_15 in range(frame.ties):
                tmp198 = tmp192 + n_15
                tied_here_4 = frame.tied[tmp198]
                tmp199 = frame.mark[tied_here_4] * frame.long_repair_cost[tied_here_4 * frame.states + i_3] * <double>frame.fails[tmp198]
                tmp197 += tmp199
            frame.long_visit_cost[tmp193] = tmp197
            tmp200 = splat(0.0)
            for n_16 in range(frame.ties):
                tmp201 = tmp192 + n_16
                tied_here_5 = frame.tied[tmp201]
                tmp202 = frame.mark[tied_here_5] * frame.extension_repair_cost[tied_here_5 * frame.states + i_3] * <double>frame.fails[tmp201]
                tmp200 += tmp202
            frame.extension_visit_cost[tmp193] = tmp200

    extension_cost = 1.0 - in_warranty
    extension_losses = frame.extension_repair_loss * extension_cost
    tmp203 = frame.passed_mark * in_lemon_period
    customer_losses_1 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_3 in range(frame.modes):
        tmp204 = 1 + m_3
        mode_in_time_here = frame.mode_in_time[m_3]
        tmp205 = in_lemon_period * mode_in_time_here
        mode_overruns_here_3 = frame.mode_overruns[m_3]
        mark_here_3 = frame.mark[m_3]
        for v_3 in range(frame.first_visit[m_3], frame.first_visit[tmp204]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp206 = v_3 * frame.states
            extension_losses_1 = extension_losses * repairs_in_here
            tmp207 = customer_losses_1 * repairs_in_here
            for c_14 in range(frame.tallies):
                tmp208 = (frame.kind_of[c_14] * frame.visits + v_3) * frame.states
                tmp209 = (frame.tmp174 + c_14) * frame.states
                visit_number_here = frame.visit_number[c_14]
                tmp210 = groups_coefficient + tmp205 * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_14 * frame.visits + v_3] < 0)
                too_many_1 = in_lemon_period * <double>over_limit
                tmp211 = 1.0 - too_many_1
                tmp212 = in_warranty * tmp211
                bought_back = tmp190 * tmp211
                tmp213 = tmp211 - bought_back
                tmp214 = in_lemon_period * (mode_overruns_here_3 + mode_in_time_here * frame.overruns[visit_number_here])
                for i_4 in range(frame.states):
                    tmp215 = frame.tmp171 + (tmp208 + i_4)
                    source_2 = tmp209 + i_4
                    tmp216 = tmp206 + i_4
                    exchanged = tmp212 * frame.replaces[tmp216]
                    attempted = tmp213 - exchanged
                    repaired_1 = tmp210 * attempted
                    repairs = repairs_in_here * repaired_1
                    add_earning(out, source_2, 1, tmp204, tmp215, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp216] * repaired_1
                    add_earning(out, source_2, 5, tmp204, tmp215, repair_cost_1)
                    overrun = tmp214 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp216] * overrun
                    add_earning(out, source_2, 6, tmp204, tmp215, long_repair_cost_1)
                    extension_cost_1 = extension_cost * frame.extension_visit_cost[tmp216]
                    add_earning(out, source_2, 7, tmp204, tmp215, extension_cost_1)
                    add_earning(out, source_2, 8, tmp204, tmp215, extension_losses_1)
                    lemon = too_many_1 + overrun
                    lemons = mark_here_3 * (frame.overrun_mark * overrun + frame.too_many_mark * (lemon - overrun) + tmp203 * repaired_1)
                    add_earning(out, source_2, 4, tmp204, tmp215, lemons)
                    replaced = frame.replacements * lemon + exchanged
                    add_earning(out, source_2, 2, tmp204, tmp215, replaced)
                    replacement_cost_here = frame.replacement_cost[i_4]
                    replacement_cost_1 = mark_here_3 * replacement_cost_here * replaced
                    add_earning(out, source_2, 14, tmp204, tmp215, replacement_cost_1)
                    customer_share_1 = replacement_cost_here * replaced
                    add_earning(out, source_2, 16, tmp204, tmp215, customer_share_1)
                    customer_losses_2 = frame.replacement_loss * replaced + tmp207 * repaired_1
                    add_earning(out, source_2, 11, tmp204, tmp215, customer_losses_2)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp204, tmp215, refunded)
                    add_earning(out, source_2, 13, tmp204, tmp215, refunded)
                    refund_cost = mark_here_3 * frame.price[i_4] * refunded
                    add_earning(out, source_2, 15, tmp204, tmp215, refund_cost)
                    salvage_1 = mark_here_3 * (refunded + replaced) * frame.salvage[i_4]
                    add_earning(out, source_2, 10, tmp204, tmp215, salvage_1)

    # Flows: dearer repair.
    for m_4 in range(frame.modes):
        tmp217 = 1 + m_4
        tmp218 = in_lemon_period * frame.mode_in_time[m_4]
        for v_4 in range(frame.first_visit[m_4], frame.first_visit[tmp217]):
            tmp219 = v_4 * frame.states
            tmp220 = v_4 * frame.ties
            for c_15 in range(frame.tallies):
                tmp221 = (frame.kind_of[c_15] * frame.visits + v_4) * frame.states
                tmp222 = groups_coefficient + tmp218 * frame.in_time[frame.visit_number[c_15]]
                over_limit_1 = <whole>(frame.next_tally[c_15 * frame.visits + v_4] < 0)
                too_many_2 = in_lemon_period * <double>over_limit_1
                tmp223 = 1.0 - too_many_2
                tmp224 = in_warranty * tmp223
                bought_back_1 = tmp190 * tmp223
                tmp225 = tmp223 - bought_back_1
                for i_5 in range(frame.states):
                    tmp226 = frame.tmp171 + (tmp221 + i_5)
                    exchanged_1 = tmp224 * frame.replaces[tmp219 + i_5]
                    attempted_1 = tmp225 - exchanged_1
                    repaired_2 = tmp222 * attempted_1
                    tmp227 = in_warranty * repaired_2
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_15) * frame.states + i_5
                        layer_mode_here = frame.layer_mode[layer_1]
                        mark_here_4 = frame.mark[layer_mode_here]
                        tmp228 = splat(0.0)
                        for n_17 in range(frame.ties):
                            tmp229 = tmp220 + n_17
                            tmp230 = splat(<double>(frame.fails[tmp229] * <whole>(layer_mode_here == frame.tied[tmp229])))
                            tmp228 += tmp230
                        repair_cost_2 = tmp227 * mark_here_4 * frame.repair_cost_step[layer_mode_here] * tmp228
                        add_earning(out, source_3, 5, tmp217, tmp226, repair_cost_2)
                        extension_cost_2 = extension_cost * frame.extension_cost_step[layer_mode_here] * mark_here_4 * tmp228
                        add_earning(out, source_3, 7, tmp217, tmp226, extension_cost_2)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp231 = 1 + m_5
        first_route_here = frame.first_route[m_5]
        first_route_here_1 = frame.first_route[tmp231]
        tmp232 = in_lemon_period * frame.mode_in_time[m_5]
        for v_5 in range(frame.first_visit[m_5], frame.first_visit[tmp231]):
            tmp233 = v_5 * frame.states
            for c_16 in range(frame.tallies):
                tmp234 = (frame.kind_of[c_16] * frame.visits + v_5) * frame.states
                tmp235 = groups_coefficient + tmp232 * frame.in_time[frame.visit_number[c_16]]
                tmp236 = frame.next_tally[c_16 * frame.visits + v_5] < 0
                over_limit_2 = <whole>tmp236
                too_many_3 = in_lemon_period * <double>over_limit_2
                tmp237 = 1.0 - too_many_3
                tmp238 = in_warranty * tmp237
                bought_back_2 = tmp190 * tmp237
                tmp239 = tmp237 - bought_back_2
                counts_after = 0
                if tmp236:
                    counts_after = c_16
                else:
                    counts_after = frame.next_tally[c_16 * frame.visits + v_5]
                for i_6 in range(frame.states):
                    tmp240 = frame.tmp171 + (tmp234 + i_6)
                    exchanged_2 = tmp238 * frame.replaces[tmp233 + i_6]
                    attempted_2 = tmp239 - exchanged_2
                    repaired_3 = tmp235 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp241 = layer_2 * frame.tallies
                        source_4 = (tmp241 + c_16) * frame.states + i_6
                        tmp242 = (tmp241 + counts_after) * frame.states
                        for r_3 in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_3 * frame.route_chance[r_3]
                            tmp243 = frame.route_to[r_3] < 0
                            state_after = 0
                            if tmp243:
                                state_after = i_6
                            else:
                                state_after = frame.route_to[r_3]
                            target_1 = tmp242 + state_after
                            add_flow(out, source_4, target_1, False, tmp231, tmp240, repair_coefficient)

    # Flows: count repair.
    for m_6 in range(frame.modes):
        tmp244 = 1 + m_6
        first_route_here_2 = frame.first_route[m_6]
        first_route_here_3 = frame.first_route[tmp244]
        tmp245 = in_lemon_period * frame.mode_in_time[m_6]
        for v_6 in range(frame.first_visit[m_6], frame.first_visit[tmp244]):
            tmp246 = v_6 * frame.states
            tmp247 = v_6 * frame.ties
            for c_17 in range(frame.tallies):
                tmp248 = (frame.kind_of[c_17] * frame.visits + v_6) * frame.states
                tmp249 = groups_coefficient + tmp245 * frame.in_time[frame.visit_number[c_17]]
                tmp250 = frame.next_tally[c_17 * frame.visits + v_6] < 0
                over_limit_3 = <whole>tmp250
                too_many_4 = in_lemon_period * <double>over_limit_3
                tmp251 = 1.0 - too_many_4
                tmp252 = in_warranty * tmp251
                bought_back_3 = tmp190 * tmp251
                tmp253 = tmp251 - bought_back_3
                tmp254 = (frame.tmp174 + c_17) * frame.states
                counts_after_1 = 0
                if tmp250:
                    counts_after_1 = c_17
                else:
                    counts_after_1 = frame.next_tally[c_17 * frame.visits + v_6]
                for i_7 in range(frame.states):
                    tmp255 = frame.tmp171 + (tmp248 + i_7)
                    exchanged_3 = tmp252 * frame.replaces[tmp246 + i_7]
                    attempted_3 = tmp253 - exchanged_3
                    repaired_4 = tmp249 * attempted_3
                    source_5 = tmp254 + i_7
                    for layer_3 in range(1, frame.layers):
                        tmp256 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_18 in range(frame.ties):
                            tmp257 = tmp247 + n_18
                            tmp258 = splat(<double>(frame.fails[tmp257] * <whole>(layer_mode_here_1 == frame.tied[tmp257])))
                            tmp256 += tmp258
                        tmp259 = repaired_4 * tmp256
                        tmp260 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_4 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp259 * frame.route_chance[r_4]
                            tmp261 = frame.route_to[r_4] < 0
                            state_after_1 = 0
                            if tmp261:
                                state_after_1 = i_7
                            else:
                                state_after_1 = frame.route_to[r_4]
                            target_2 = tmp260 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp244, tmp255, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_7 in range(frame.modes):
        tmp262 = 1 + m_7
        mode_in_time_here_1 = frame.mode_in_time[m_7]
        mode_overruns_here_4 = frame.mode_overruns[m_7]
        for v_7 in range(frame.first_visit[m_7], frame.first_visit[tmp262]):
            tmp263 = v_7 * frame.states
            for c_18 in range(frame.tallies):
                tmp264 = (frame.kind_of[c_18] * frame.visits + v_7) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_18 * frame.visits + v_7] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_4
                tmp265 = 1.0 - too_many_5
                tmp266 = in_warranty * tmp265
                bought_back_4 = tmp190 * tmp265
                tmp267 = tmp265 - bought_back_4
                tmp268 = in_lemon_period * (mode_overruns_here_4 + mode_in_time_here_1 * frame.overruns[frame.visit_number[c_18]])
                for i_8 in range(frame.states):
                    tmp269 = frame.tmp171 + (tmp264 + i_8)
                    exchanged_4 = tmp266 * frame.replaces[tmp263 + i_8]
                    attempted_4 = tmp267 - exchanged_4
                    overrun_1 = tmp268 * attempted_4
                    lemon_1 = too_many_5 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp270 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp177))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.replacements * tmp270)
                        source_6 = (layer_4 * frame.tallies + c_18) * frame.states + i_8
                        add_flow(out, source_6, -1, False, tmp262, tmp269, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp270
                        add_flow(out, source_6, -1, False, tmp262, tmp269, take_back_coefficient)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        tmp271 = 1 + m_8
        mode_in_time_here_2 = frame.mode_in_time[m_8]
        mode_overruns_here_5 = frame.mode_overruns[m_8]
        for v_8 in range(frame.first_visit[m_8], frame.first_visit[tmp271]):
            tmp272 = v_8 * frame.states
            for c_19 in range(frame.tallies):
                tmp273 = (frame.kind_of[c_19] * frame.visits + v_8) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_19 * frame.visits + v_8] < 0)
                too_many_6 = in_lemon_period * <double>over_limit_5
                tmp274 = 1.0 - too_many_6
                tmp275 = in_warranty * tmp274
                bought_back_5 = tmp190 * tmp274
                tmp276 = tmp274 - bought_back_5
                tmp277 = in_lemon_period * (mode_overruns_here_5 + mode_in_time_here_2 * frame.overruns[frame.visit_number[c_19]])
                tmp278 = (frame.tmp174 + c_19) * frame.states
                for i_9 in range(frame.states):
                    tmp279 = frame.tmp171 + (tmp273 + i_9)
                    exchanged_5 = tmp275 * frame.replaces[tmp272 + i_9]
                    attempted_5 = tmp276 - exchanged_5
                    overrun_2 = tmp277 * attempted_5
                    lemon_2 = too_many_6 + overrun_2
                    replaced_1 = frame.replacements * lemon_2 + exchanged_5
                    source_7 = tmp278 + i_9
                    for k_10 in range(frame.tmp178):
                        kind_chance_2 = splat(1.0)
                        tmp280 = k_10 * frame.modes
                        for n_19 in range(frame.modes):
                            tmp281 = 0 < frame.has_mode[tmp280 + n_19]
                            tmp282 = splat(0.0)
                            if tmp281:
                                tmp282 = frame.fraction[n_19]
                            else:
                                tmp282 = 1.0 - frame.fraction[n_19]
                            kind_chance_2 *= tmp282
                        tmp283 = replaced_1 * kind_chance_2
                        tmp284 = (frame.tmp174 + k_10) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here = frame.start_states[e_3]
                            new_unit_coefficient = tmp283 * frame.start[start_states_here]
                            target_3 = tmp284 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp271, tmp279, new_unit_coefficient)

    tmp285 = in_lemon_period * frame.refund_chance
    tmp286 = in_lemon_period * frame.replacements
    tmp287 = in_lemon_period * frame.customer_losses
    tmp288 = in_lemon_period * customer_losses_1
    tmp289 = in_lemon_period * extension_losses
    tmp290 = in_lemon_period * in_warranty
    tmp291 = groups_coefficient * customer_losses_1
    tmp292 = groups_coefficient * extension_losses
    tmp293 = groups_coefficient * in_warranty
    tmp294 = groups_coefficient * extension_cost

    # Flows: groups.
    for c_20 in range(frame.tallies):
        tmp295 = (frame.tmp174 + c_20) * frame.states
        for i_10 in range(frame.states):
            source_8 = tmp295 + i_10
            add_earning(out, source_8, 3, frame.tmp70, frame.tmp173, tmp285)
            add_earning(out, source_8, 4, frame.tmp71, frame.tmp173, in_lemon_period)
            add_earning(out, source_8, 2, frame.tmp71, frame.tmp173, tmp286)
            replacement_cost_2 = frame.replacements * frame.replacement_cost[i_10]
            tmp296 = in_lemon_period * replacement_cost_2
            add_earning(out, source_8, 14, frame.tmp71, frame.tmp173, tmp296)
            add_earning(out, source_8, 16, frame.tmp71, frame.tmp173, tmp296)
            add_earning(out, source_8, 11, frame.tmp71, frame.tmp173, tmp287)
            add_earning(out, source_8, 13, frame.tmp71, frame.tmp173, tmp285)
            refund_cost_1 = frame.refund_chance * frame.price[i_10]
            add_earning(out, source_8, 15, frame.tmp71, frame.tmp173, in_lemon_period * refund_cost_1)
            salvage_2 = frame.salvage[i_10]
            add_earning(out, source_8, 10, frame.tmp71, frame.tmp173, in_lemon_period * salvage_2)
            add_earning(out, source_8, 1, frame.tmp72, frame.tmp173, in_lemon_period)
            add_earning(out, source_8, 11, frame.tmp72, frame.tmp173, tmp288)
            add_earning(out, source_8, 8, frame.tmp72, frame.tmp173, tmp289)
            add_earning(out, source_8, 5, frame.tmp73, frame.tmp173, tmp290)
            add_earning(out, source_8, 6, frame.tmp74, frame.tmp173, in_lemon_period)
            add_earning(out, source_8, 1, frame.tmp75, frame.tmp173, groups_coefficient)
            add_earning(out, source_8, 11, frame.tmp75, frame.tmp173, tmp291)
            add_earning(out, source_8, 8, frame.tmp75, frame.tmp173, tmp292)
            add_earning(out, source_8, 5, frame.tmp76, frame.tmp173, tmp293)
            add_earning(out, source_8, 7, frame.tmp77, frame.tmp173, tmp294)
            add_earning(out, source_8, 17, frame.tmp78, frame.tmp173, in_lemon_period)

    # Flows: lemon by a group.
    for c_21 in range(frame.tallies):
        for i_11 in range(frame.states):
            for layer_5 in range(frame.layers):
                source_9 = (layer_5 * frame.tallies + c_21) * frame.states + i_11
                add_flow(out, source_9, -1, False, frame.tmp70, frame.tmp173, in_lemon_period)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp314, tmp315, tmp318
    cdef whole v_9, tmp316, i_12, tmp317, tmp319, n_20, i_13, i_14, i_15, i_16, i_17, i_18
    cdef whole i_19, i_20, i_21, i_22, i_23, i_24, i_25, i_26, i_27, i_28, i_29

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp314 = 1.0 - in_warranty_1
    tmp315 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp316 = v_9 * frame.states
        for i_12 in range(frame.states):
            tmp317 = tmp316 + i_12
            tmp318 = splat(1.0)
            tmp319 = tmp317 * frame.switch_count
            for n_20 in range(frame.switch_count):
                tmp318 *= choose(at_most(frame.switches[tmp319 + n_20], tmp315), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp317] = 0.5 - 0.5 * tmp318

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = tmp314
    out[4] = frame.extension_repair_loss
    out[5] = frame.overrun_mark
    out[6] = frame.too_many_mark
    out[7] = frame.passed_mark
    out[8] = frame.refund_chance
    out[9] = frame.replacement_loss
    out[10] = frame.repair_loss
    out[11] = frame.repair_loss * in_warranty_1
    out[12] = frame.extension_repair_loss * tmp314
    out[13] = 1.0 - in_lemon_period_1
    for i_13 in range(frame.modes):
        out[14 + i_13] = frame.mark[i_13]

    for i_14 in range(frame.visit_numbers):
        out[frame.tmp297 + i_14] = frame.in_time[i_14]

    for i_15 in range(frame.modes):
        out[frame.tmp298 + i_15] = frame.mode_in_time[i_15]

    for i_16 in range(frame.tmp175):
        out[frame.tmp299 + i_16] = frame.replaces_1[i_16]

    for i_17 in range(frame.tmp301):
        out[frame.tmp300 + i_17] = frame.extension_repair_cost[i_17]

    for i_18 in range(frame.tmp301):
        out[frame.tmp302 + i_18] = frame.long_repair_cost[i_18]

    for i_19 in range(frame.tmp301):
        out[frame.tmp303 + i_19] = frame.repair_cost[i_19]

    for i_20 in range(frame.modes):
        out[frame.tmp304 + i_20] = frame.mode_overruns[i_20]

    for i_21 in range(frame.visit_numbers):
        out[frame.tmp305 + i_21] = frame.overruns[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp306 + i_22] = frame.replacement_cost[i_22]

    for i_23 in range(frame.states):
        out[frame.tmp307 + i_23] = frame.price[i_23]

    for i_24 in range(frame.states):
        out[frame.tmp308 + i_24] = frame.salvage[i_24]

    for i_25 in range(frame.modes):
        out[frame.tmp309 + i_25] = frame.repair_cost_step[i_25]

    for i_26 in range(frame.modes):
        out[frame.tmp310 + i_26] = frame.extension_cost_step[i_26]

    for i_27 in range(frame.routes):
        out[frame.tmp311 + i_27] = frame.route_chance[i_27]

    for i_28 in range(frame.states):
        out[frame.tmp312 + i_28] = frame.start[i_28]

    for i_29 in range(frame.modes):
        out[frame.tmp313 + i_29] = frame.fraction[i_29]


cdef inline void ageing_kernel(
    Work* work,
    whole carries_on,
    whole claim_types,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups,
    whole kinds,
    whole layers,
    whole modes,
    whole modes_and_one,
    whole moves,
    whole pairs,
    whole places,
    whole refunds_all,
    whole renews,
    whole routes,
    whole start_count,
    whole states,
    whole stepped_modes,
    whole stepped_places,
    whole stepped_repairs,
    whole steps,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* claim_type_kind,  # claim_types
    const whole* claim_type_mode,  # claim_types
    const whole* claim_type_move,  # claim_types
    const whole* claim_type_visit,  # claim_types
    const whole* degree,  # groups
    const whole* fails,  # visits * ties
    const whole* first_defect,  # group_kinds
    const whole* first_move,  # group_kinds
    const whole* first_route,  # modes_and_one
    const whole* first_step,  # moves
    const whole* first_tally,  # group_kinds
    const whole* first_visit,  # modes_and_one
    const whole* group_of,  # group_kinds
    const whole* has_defect,  # defects
    const whole* has_mode,  # kinds * modes
    const whole* is_counted,  # moves
    const whole* is_lead,  # group_kinds
    const whole* is_present,  # claim_types * ties
    const whole* joint_at,  # group_kinds
    const whole* kind_at,  # group_kinds
    const whole* kind_of,  # tallies
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* repaired_stepped_mode,  # stepped_repairs
    const whole* repairing_claim_type,  # stepped_repairs
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* step_fits,  # steps
    const whole* step_to,  # steps
    const whole* stepped_at,  # stepped_modes
    const whole* stepped_kind,  # stepped_modes
    const whole* stepped_mode,  # stepped_modes
    const whole* tally_count,  # group_kinds
    const whole* tally_size,  # group_tallies
    const whole* tally_visits,  # group_tallies
    const whole* tied,  # visits * ties
    const whole* visit_number,  # tallies
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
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
    const lanes* first_start,  # states
    const lanes* fraction,  # modes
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
    const lanes* route_chance,  # routes
    const lanes* salvage,  # states
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    const Closure* lifetimes,  # modes
    ageing_outputs* values,
    ageing_outputs* errors,
) noexcept nogil:
    """One unit's Kolmogorov system, beside independent groups of modes. 1064 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef whole u, tmp3, n, u_1, n_1, j, j_1, u_2, tmp17, n_2, tmp18, u_3, tmp20, n_3, tmp21
    cdef whole tied_here, u_4, tmp24, n_4, tmp25, tied_here_1, m, u_5, claim_type_move_here, k
    cdef whole d, w, u_6, k_1, first_move_here, last_move_here, kind_at_here, first_tally_here
    cdef whole c, tally_size_here, tmp34, w_1, step_to_here, tally_size_here_1, e, k_2, tmp36
    cdef whole first_tally_here_1, joint_at_here, c_1, g, tmp38, tmp39, n_5, j_2, j_3, tmp40
    cdef whole r, tmp41, tmp42, tmp43, tmp44, n_6, j_4, tmp45, tmp46, g_1, tmp47, tmp48, n_7
    cdef whole tmp49, tmp50, tmp51, j_5, tmp52, k_3, joint_at_here_1, tmp54
    cdef whole first_tally_here_2, c_2, k_4, joint_at_here_2, tmp57, first_tally_here_3, c_3
    cdef whole y, repaired_stepped_mode_here, stepped_kind_here, repairing_claim_type_here
    cdef whole first_step_here, stepped_at_here, joint_at_here_3, c_4, tmp61, r_1
    cdef whole stepped_kind_here_1, stepped_at_here_1, tmp63, first_tally_here_4, c_5, u_7
    cdef whole tmp66, n_8, tmp67, tied_here_2, tmp172, tmp320, k_11, tmp321, tmp322, m_9
    cdef whole tmp323, tmp324, v_10, tmp325, tmp326, n_21, i_30, i_31, i_32, tmp331, k_12
    cdef whole tmp332, tmp333, n_22, i_33, tmp337, tmp338, tmp339, v_11, tmp340, i_34, tmp341
    cdef whole n_23, tmp342, m_10, i_35, i_36, tmp343, c_22, tmp349, i_37, c_23, tmp364, i_38
    cdef whole tmp365
    cdef lanes visit_chance, tmp5, tmp6, tmp7, thinning, in_time_here, tmp14, tmp16, tmp19
    cdef lanes tmp22, tmp23, tmp26, outlasts_period, tmp27, tmp28, cumulative_hazard, tmp29
    cdef lanes kind_chance, tmp31, tmp32, tmp33, tmp35, group_visits_here, passes_here
    cdef lanes group_visits_here_1, earlier_groups_here, tmp53, tmp55, tmp56, tmp58, tmp60
    cdef lanes tmp62, tmp64, tmp65, tmp68, visit_chance_1, tmp328, tmp329, tmp330
    cdef lanes kind_chance_3, tmp335, tmp336, reward_salvage, reward_repair_cost
    cdef lanes reward_long_repair_cost, reward_extension_cost, reward_maintenance_cost
    cdef lanes reward_replacement_cost, reward_refund_cost, tmp344, reward_discounted_length
    cdef lanes tmp347, survives, tmp348, tmp350, reward_discounted_refunds, cycles
    cdef lanes reward_refunds, tmp351, tmp352, tmp353, tmp354, tmp355, discounted_cycles
    cdef lanes expected_cost, repair_cost_3, long_repair_cost_2, replacement_cost_3
    cdef lanes refund_cost_2, extension_cost_3, maintenance_cost, tmp357, salvage_3
    cdef lanes reward_length, expected_length, tmp358, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp359
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements_1, refunds
    cdef lanes reward_lemons, tmp360, tmp361, tmp362, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp363, tmp366, tmp367, cycles_error, reward_refunds_error
    cdef lanes tmp368, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_maintenance_cost_error, reward_salvage_error
    cdef lanes reward_replacement_cost_error, reward_refund_cost_error, tmp369, tmp370, tmp371
    cdef lanes expected_cost_error, repair_cost_error, long_repair_cost_error
    cdef lanes replacement_cost_error, refund_cost_error, extension_cost_error
    cdef lanes maintenance_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_extension_losses_error
    cdef lanes reward_customer_losses_error, reward_customer_share_error, tmp372, tmp373
    cdef lanes tmp374, customer_cost_error, tmp375, tmp376, cost_rate_error
    cdef lanes customer_cost_rate_error, revenue_error, reward_repairs_error, repairs_error
    cdef lanes reward_replacements_error, replacements_error, refunds_error
    cdef lanes reward_lemons_error
    cdef bint tmp4, tmp8, tmp30, tmp327, tmp334, tmp345, tmp356
    cdef lanes* chance_1
    cdef lanes* mean_changes_1
    cdef lanes* lifetimes_out_2
    cdef lanes* at
    cdef lanes* mean_moves_1
    cdef lanes* others_1
    cdef lanes* earlier_groups_1
    cdef lanes* group_visits_1
    cdef lanes* later_groups_1
    cdef lanes* earlier_repairs_1
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* first_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_9
    cdef lanes* at_1
    cdef lanes* life
    cdef double tmp37
    cdef Closure weights, list_flows, flow_inputs
    cdef mask tmp346

    # Arguments that the callbacks read.
    frame.claim_types = claim_types
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.layers = layers
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.stepped_modes = stepped_modes
    frame.stepped_places = stepped_places
    frame.stepped_repairs = stepped_repairs
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.claim_type_kind = claim_type_kind
    frame.claim_type_mode = claim_type_mode
    frame.claim_type_move = claim_type_move
    frame.degree = degree
    frame.fails = fails
    frame.first_defect = first_defect
    frame.first_move = first_move
    frame.first_route = first_route
    frame.first_step = first_step
    frame.first_tally = first_tally
    frame.first_visit = first_visit
    frame.group_of = group_of
    frame.has_defect = has_defect
    frame.has_mode = has_mode
    frame.is_counted = is_counted
    frame.is_lead = is_lead
    frame.joint_at = joint_at
    frame.kind_at = kind_at
    frame.kind_of = kind_of
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.repaired_stepped_mode = repaired_stepped_mode
    frame.repairing_claim_type = repairing_claim_type
    frame.route_to = route_to
    frame.start_states = start_states
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.stepped_at = stepped_at
    frame.stepped_kind = stepped_kind
    frame.stepped_mode = stepped_mode
    frame.tally_count = tally_count
    frame.tally_size = tally_size
    frame.tally_visits = tally_visits
    frame.tied = tied
    frame.visit_number = visit_number
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.extension_repair_loss = extension_repair_loss
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
    frame.too_many_mark = too_many_mark
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.price = price
    frame.repair_cost = repair_cost
    frame.repair_cost_step = repair_cost_step
    frame.replacement_cost = replacement_cost
    frame.route_chance = route_chance
    frame.salvage = salvage
    frame.start = start
    frame.switches = switches
    frame.lifetimes = lifetimes

    frame.tmp1 = -discount_rate
    frame.tmp2 = not in_every_lane(equal(frame.tmp1, splat(0.0)))
    frame.time_factors = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
    frame.chance = buffer(work, frame.places * MOST_NODES)
    frame.mean_changes = buffer(work, frame.moves * MOST_NODES)
    frame.passing_per_hazard = buffer(work, frame.claim_types)
    frame.claims_per_hazard = buffer(work, frame.claim_types)

    # Tabulate claims_per_hazard.
    for u in range(frame.claim_types):
        visit_chance = splat(1.0)
        tmp3 = claim_type_visit[u] * frame.ties
        for n in range(frame.ties):
            tmp4 = 0 < frame.fails[tmp3 + n]
            tmp5 = splat(0.0)
            if tmp4:
                tmp6 = induces[frame.claim_type_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp5 = tmp6
            else:
                tmp7 = induces[frame.claim_type_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp5 = 1.0 - tmp7
            visit_chance *= tmp5
        frame.claims_per_hazard[u] = rate[frame.claim_type_mode[u] * frame.states] * visit_chance

    tmp8 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp8:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp8:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.claim_types):
        frame.passing_per_hazard[u_1] = thinning * frame.mode_in_time[frame.claim_type_mode[u_1]] * frame.claims_per_hazard[u_1]

    frame.cumulative_hazards = buffer(work, frame.modes * MOST_NODES)
    frame.hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
    frame.mean_moves = buffer(work, frame.moves * MOST_NODES)
    frame.tmp9 = frame.groups * frame.visit_numbers
    frame.tmp10 = frame.tmp9 * 3
    frame.others = buffer(work, frame.tmp10 * MOST_NODES)
    frame.tmp11 = (1 + frame.groups) * frame.visit_numbers
    frame.earlier_groups = buffer(work, frame.tmp11 * MOST_NODES)
    frame.tmp12 = 0 * frame.visit_numbers
    frame.group_visits = buffer(work, frame.tmp9 * MOST_NODES)
    frame.tmp13 = frame.tmp11 * 3
    frame.later_groups = buffer(work, frame.tmp13 * MOST_NODES)
    frame.passes = buffer(work, frame.visit_numbers)

    # Tabulate passes.
    for n_1 in range(frame.visit_numbers):
        tmp14 = splat(1.0)
        for j in range(n_1):
            tmp14 *= frame.in_time[j]
        for j_1 in range(n_1, 0):
            tmp14 /= frame.in_time[j_1]
        frame.passes[n_1] = tmp14

    frame.tmp15 = frame.groups - 1
    frame.too_many = buffer(work, frame.moves * MOST_NODES)
    frame.too_long = buffer(work, frame.moves * MOST_NODES)
    frame.repaired = buffer(work, frame.moves * MOST_NODES)
    frame.claim_type_repairs = buffer(work, frame.claim_types)

    # Tabulate claim_type_repairs.
    for u_2 in range(frame.claim_types):
        tmp16 = splat(0.0)
        tmp17 = claim_type_visit[u_2] * frame.ties
        for n_2 in range(frame.ties):
            tmp18 = tmp17 + n_2
            tmp16 += frame.mark[frame.tied[tmp18]] * <double>frame.fails[tmp18]
        frame.claim_type_repairs[u_2] = tmp16

    frame.earlier_repairs = buffer(work, frame.stepped_places * MOST_NODES)
    frame.claim_type_repair_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(frame.claim_types):
        tmp19 = splat(0.0)
        tmp20 = claim_type_visit[u_3] * frame.ties
        for n_3 in range(frame.ties):
            tmp21 = tmp20 + n_3
            tied_here = frame.tied[tmp21]
            tmp22 = frame.mark[tied_here] * frame.repair_cost[tied_here * frame.states] * <double>frame.fails[tmp21]
            tmp19 += tmp22
        frame.claim_type_repair_cost[u_3] = tmp19

    frame.claim_type_long_repair_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_4 in range(frame.claim_types):
        tmp23 = splat(0.0)
        tmp24 = claim_type_visit[u_4] * frame.ties
        for n_4 in range(frame.ties):
            tmp25 = tmp24 + n_4
            tied_here_1 = frame.tied[tmp25]
            tmp26 = frame.mark[tied_here_1] * frame.long_repair_cost[tied_here_1 * frame.states] * <double>frame.fails[tmp25]
            tmp23 += tmp26
        frame.claim_type_long_repair_cost[u_4] = tmp23

    outlasts_period = splat(0.0)
    chance_1 = buffer(work, frame.places)
    fill(chance_1, frame.places, 0.0)

    # Tabulate chance.
    chance_1[0] += splat(1.0)
    mean_changes_1 = buffer(work, frame.moves)
    fill(mean_changes_1, frame.moves, 0.0)
    frame.cumulative_hazards_1 = buffer(work, frame.modes)
    lifetimes_out_2 = buffer(work, 3)
    at = buffer(work, 2)
    tmp27 = minimum(frame.lemon_period, frame.length)
    tmp28 = log(tmp27)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        at[0] = tmp27
        at[1] = tmp28
        call(frame.lifetimes[m], at, lifetimes_out_2)
        cumulative_hazard = lifetimes_out_2[0]
        frame.cumulative_hazards_1[m] = minimum(splat(1e+100), cumulative_hazard)

    # Tabulate mean_changes.
    for u_5 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_5]
        tmp29 = frame.claims_per_hazard[u_5] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_5]
        mean_changes_1[claim_type_move_here] += tmp29 * frame.cumulative_hazards_1[frame.claim_type_mode[u_5]]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp30 = 0 < frame.has_defect[d]
            tmp31 = splat(0.0)
            if tmp30:
                tmp31 = frame.defect_fraction[d]
            else:
                tmp31 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp31
        tmp32 = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp32 += mean_changes_1[w]
        tmp33 = exp(-tmp32)
        chance_1[frame.kind_at[k]] += kind_chance * tmp33

    mean_moves_1 = buffer(work, frame.moves)
    fill(mean_moves_1, frame.moves, 0.0)

    # Tabulate mean_moves.
    for u_6 in range(frame.claim_types):
        mean_moves_1[frame.claim_type_move[u_6]] += frame.passing_per_hazard[u_6] * frame.cumulative_hazards_1[frame.claim_type_mode[u_6]]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        kind_at_here = frame.kind_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp34 = kind_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp35 = <double>(tally_size_here_1 - tally_size_here) * chance_1[tmp34] * mean_moves_1[w_1] / maximum(splat(1.0), splat(<double>tally_size_here_1))
                chance_1[kind_at_here + step_to_here] += tmp35

    # Tabulate chance.
    for e in range(frame.pairs):
        chance_1[frame.pair_to[e]] += chance_1[frame.pair_left[e]] * chance_1[frame.pair_right[e]]

    others_1 = buffer(work, frame.tmp10)
    fill(others_1, frame.tmp10, 0.0)
    earlier_groups_1 = buffer(work, frame.tmp11)
    fill(earlier_groups_1, frame.tmp11, 0.0)

    # Tabulate earlier_groups.
    earlier_groups_1[frame.tmp12] += splat(1.0)
    group_visits_1 = buffer(work, frame.tmp9)
    fill(group_visits_1, frame.tmp9, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp36 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp37 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            group_visits_1[tmp36 + frame.tally_visits[first_tally_here_1 + c_1]] += tmp37 * chance_1[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp38 = (1 + g) * frame.visit_numbers
        tmp39 = g * frame.visit_numbers
        for n_5 in range(frame.degree[g]):
            group_visits_here = group_visits_1[tmp39 + n_5]
            for j_2 in range(frame.visit_numbers - n_5):
                earlier_groups_1[tmp38 + (n_5 + j_2)] += group_visits_here * earlier_groups_1[tmp39 + j_2]

    later_groups_1 = buffer(work, frame.tmp13)
    fill(later_groups_1, frame.tmp13, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp40 = (frame.tmp12 + j_3) * 3
        passes_here = frame.passes[j_3]
        later_groups_1[tmp40] += passes_here
        later_groups_1[tmp40 + 1] += frame.overruns[j_3] * passes_here
        later_groups_1[tmp40 + 2] += frame.in_time[j_3] * passes_here

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp41 = frame.tmp15 - r
        tmp42 = (1 + r) * frame.visit_numbers
        tmp43 = tmp41 * frame.visit_numbers
        tmp44 = r * frame.visit_numbers
        for n_6 in range(frame.degree[tmp41]):
            group_visits_here_1 = group_visits_1[tmp43 + n_6]
            for j_4 in range(frame.visit_numbers - n_6):
                tmp45 = (tmp42 + j_4) * 3
                tmp46 = (tmp44 + (n_6 + j_4)) * 3
                later_groups_1[tmp45] += group_visits_here_1 * later_groups_1[tmp46]
                later_groups_1[tmp45 + 1] += group_visits_here_1 * later_groups_1[tmp46 + 1]
                later_groups_1[tmp45 + 2] += group_visits_here_1 * later_groups_1[tmp46 + 2]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp47 = g_1 * frame.visit_numbers
        tmp48 = (frame.tmp15 - g_1) * frame.visit_numbers
        for n_7 in range(frame.degree[g_1]):
            tmp49 = (tmp47 + n_7) * 3
            tmp50 = tmp49 + 1
            tmp51 = tmp49 + 2
            for j_5 in range(frame.visit_numbers - n_7):
                earlier_groups_here = earlier_groups_1[tmp47 + j_5]
                tmp52 = (tmp48 + (n_7 + j_5)) * 3
                others_1[tmp49] += earlier_groups_here * later_groups_1[tmp52]
                others_1[tmp50] += earlier_groups_here * later_groups_1[tmp52 + 1]
                others_1[tmp51] += earlier_groups_here * later_groups_1[tmp52 + 2]

    for k_3 in range(frame.first_kinds):
        tmp53 = splat(0.0)
        joint_at_here_1 = frame.joint_at[k_3]
        tmp54 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for c_2 in range(frame.tally_count[k_3]):
            tmp55 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp54 + frame.tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp53 += tmp55
        outlasts_period += tmp53

    frame.alive = buffer(work, frame.group_kinds)

    # Tabulate alive.
    for k_4 in range(frame.group_kinds):
        tmp56 = splat(0.0)
        joint_at_here_2 = frame.joint_at[k_4]
        tmp57 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for c_3 in range(frame.tally_count[k_4]):
            tmp58 = chance_1[joint_at_here_2 + c_3] * others_1[(tmp57 + frame.tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp56 += tmp58
        frame.alive[k_4] = tmp56

    frame.lifetimes_out_3 = buffer(work, 3 * MOST_NODES)
    frame.tmp59 = splat(1.0) / maximum(splat(1e-300), outlasts_period)
    frame.lifetimes_out_4 = buffer(work, 3 * MOST_NODES)
    frame.new_repairs = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.new_claims = buffer(work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
    frame.repairs_in_period = buffer(work, frame.stepped_modes)
    earlier_repairs_1 = buffer(work, frame.stepped_places)
    fill(earlier_repairs_1, frame.stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y]
        first_step_here = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_3 = frame.joint_at[stepped_kind_here]
        tmp60 = frame.passing_per_hazard[repairing_claim_type_here] * frame.cumulative_hazards_1[frame.claim_type_mode[repairing_claim_type_here]]
        for c_4 in range(frame.tally_count[stepped_kind_here]):
            tmp61 = first_step_here + c_4
            earlier_repairs_1[stepped_at_here + frame.step_to[tmp61]] += tmp60 * <double>frame.step_fits[tmp61] * chance_1[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.stepped_modes):
        stepped_kind_here_1 = frame.stepped_kind[r_1]
        tmp62 = splat(0.0)
        stepped_at_here_1 = frame.stepped_at[r_1]
        tmp63 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[stepped_kind_here_1]
        for c_5 in range(frame.tally_count[stepped_kind_here_1]):
            tmp64 = earlier_repairs_1[stepped_at_here_1 + c_5] * others_1[(tmp63 + frame.tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp62 += tmp64
        frame.repairs_in_period[r_1] = tmp62

    frame.lifetimes_out_6 = buffer(work, 3 * MOST_NODES)
    frame.claim_type_extension_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_extension_cost.
    for u_7 in range(frame.claim_types):
        tmp65 = splat(0.0)
        tmp66 = claim_type_visit[u_7] * frame.ties
        for n_8 in range(frame.ties):
            tmp67 = tmp66 + n_8
            tied_here_2 = frame.tied[tmp67]
            tmp68 = frame.mark[tied_here_2] * frame.extension_repair_cost[tied_here_2 * frame.states] * <double>frame.fails[tmp67]
            tmp65 += tmp68
        frame.claim_type_extension_cost[u_7] = tmp65

    frame.lifetimes_out_7 = buffer(work, 3 * MOST_NODES)
    frame.lifetimes_out_8 = buffer(work, 3 * MOST_NODES)
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp69 = splat(1.0) / frame.offset_age
    frame.tmp70 = 1 + frame.modes
    frame.tmp71 = frame.tmp70 + 1
    frame.tmp72 = frame.tmp71 + 1
    frame.tmp73 = frame.tmp72 + 1
    frame.tmp74 = frame.tmp73 + 1
    frame.tmp75 = frame.tmp74 + 1
    frame.tmp76 = frame.tmp75 + 1
    frame.tmp77 = frame.tmp76 + 1
    frame.tmp78 = frame.tmp77 + 1
    frame.tmp79 = frame.tmp78 + 1
    frame.tmp80 = frame.tmp79 + 1
    frame.tmp81 = frame.tmp80 + 1
    frame.tmp82 = frame.tmp81 + 1
    frame.tmp83 = frame.tmp82 + 1
    weights = closure(ageing_weights, frame)
    frame.tmp171 = 1 + frame.wear_steps
    tmp172 = kinds * frame.visits * frame.states
    frame.tmp173 = frame.tmp171 + tmp172
    frame.tmp174 = 0 * frame.tallies
    frame.repairs_in = buffer(work, frame.visits)
    frame.tmp175 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp175)
    frame.tmp176 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp175)
    frame.long_visit_cost = buffer(work, frame.tmp175)
    frame.extension_visit_cost = buffer(work, frame.tmp175)
    frame.replacements = 1.0 - frame.refund_chance
    frame.tmp177 = 0 < carries_on
    frame.tmp178 = carries_on * kinds
    frame.customer_losses = frame.replacement_loss * frame.replacements
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp175)
    frame.tmp297 = 14 + frame.modes
    frame.tmp298 = frame.tmp297 + frame.visit_numbers
    frame.tmp299 = frame.tmp298 + frame.modes
    frame.tmp300 = frame.tmp299 + frame.tmp175
    frame.tmp301 = frame.modes * frame.states
    frame.tmp302 = frame.tmp300 + frame.tmp301
    frame.tmp303 = frame.tmp302 + frame.tmp301
    frame.tmp304 = frame.tmp303 + frame.tmp301
    frame.tmp305 = frame.tmp304 + frame.modes
    frame.tmp306 = frame.tmp305 + frame.visit_numbers
    frame.tmp307 = frame.tmp306 + frame.states
    frame.tmp308 = frame.tmp307 + frame.states
    frame.tmp309 = frame.tmp308 + frame.states
    frame.tmp310 = frame.tmp309 + frame.modes
    frame.tmp311 = frame.tmp310 + frame.modes
    frame.tmp312 = frame.tmp311 + frame.routes
    frame.tmp313 = frame.tmp312 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp320 = frame.tmp173 + 1
    scales = buffer(work, tmp320)
    visit_rate = buffer(work, tmp172)

    # Tabulate visit_rate.
    for k_11 in range(kinds):
        tmp321 = k_11 * frame.visits
        tmp322 = k_11 * frame.modes
        for m_9 in range(frame.modes):
            tmp323 = m_9 * frame.states
            tmp324 = m_9 * frame.ties
            for v_10 in range(frame.first_visit[m_9], frame.first_visit[1 + m_9]):
                tmp325 = (tmp321 + v_10) * frame.states
                visit_chance_1 = splat(1.0)
                tmp326 = v_10 * frame.ties
                for n_21 in range(frame.ties):
                    tmp327 = 0 < frame.fails[tmp326 + n_21]
                    tmp328 = splat(0.0)
                    if tmp327:
                        tmp329 = induces[tmp324 + n_21] * <double>frame.has_mode[tmp322 + frame.tied[v_10 * frame.ties + n_21]]
                        tmp328 = tmp329
                    else:
                        tmp330 = induces[tmp324 + n_21] * <double>frame.has_mode[tmp322 + frame.tied[v_10 * frame.ties + n_21]]
                        tmp328 = 1.0 - tmp330
                    visit_chance_1 *= tmp328
                for i_30 in range(frame.states):
                    visit_rate[tmp325 + i_30] = visit_chance_1 * rate[tmp323 + i_30]

    scales[0] = splat(1.0)
    for i_31 in range(frame.wear_steps):
        scales[1 + i_31] = wear_rate[i_31]

    for i_32 in range(tmp172):
        scales[frame.tmp171 + i_32] = visit_rate[i_32]

    scales[frame.tmp173] = splat(<double>(<whole>(0 < frame.groups)))
    tmp331 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 18)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(1.0)
    kind_of_weight[6] = splat(1.0)
    kind_of_weight[7] = splat(1.0)
    kind_of_weight[8] = splat(1.0)
    kind_of_weight[9] = splat(1.0)
    kind_of_weight[10] = splat(1.0)
    kind_of_weight[11] = splat(1.0)
    kind_of_weight[12] = splat(1.0)
    kind_of_weight[13] = splat(1.0)
    kind_of_weight[14] = splat(2.0)
    kind_of_weight[15] = splat(3.0)
    kind_of_weight[16] = splat(4.0)
    kind_of_weight[17] = splat(0.0)
    first_unit = buffer(work, tmp331)
    fill(first_unit, tmp331, 0.0)

    # Tabulate first_unit.
    for k_12 in range(kinds):
        tmp332 = (frame.tmp174 + k_12) * frame.states
        kind_chance_3 = splat(1.0)
        tmp333 = k_12 * frame.modes
        for n_22 in range(frame.modes):
            tmp334 = 0 < frame.has_mode[tmp333 + n_22]
            tmp335 = splat(0.0)
            if tmp334:
                tmp335 = frame.fraction[n_22]
            else:
                tmp335 = 1.0 - frame.fraction[n_22]
            kind_chance_3 *= tmp335
        for i_33 in range(frame.states):
            first_unit[tmp332 + i_33] += kind_chance_3 * first_start[i_33]

    tmp336 = extension + frame.length
    tmp337 = frame.tmp175 * frame.switch_count
    tmp338 = 4 + tmp337
    tmp339 = tmp338 + frame.modes
    changes = buffer(work, tmp339)
    switch_times = buffer(work, tmp337)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp340 = v_11 * frame.states
        for i_34 in range(frame.states):
            tmp341 = (tmp340 + i_34) * frame.switch_count
            for n_23 in range(frame.switch_count):
                tmp342 = tmp341 + n_23
                switch_times[tmp342] = frame.length - frame.switches[tmp342]

    onsets = buffer(work, frame.modes)
    lifetimes_out_9 = buffer(work, 3)
    at_1 = buffer(work, 2)

    # Tabulate onsets.
    for m_10 in range(frame.modes):
        at_1[0] = splat(1.0)
        at_1[1] = splat(0.0)
        call(frame.lifetimes[m_10], at_1, lifetimes_out_9)
        onsets[m_10] = lifetimes_out_9[2]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    changes[3] = frame.offset_age
    for i_35 in range(tmp337):
        changes[4 + i_35] = switch_times[i_35]

    for i_36 in range(frame.modes):
        changes[tmp338 + i_36] = onsets[i_36]

    tmp343 = tmp331 + 18
    life = buffer(work, 2 * tmp343)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp313 + frame.modes, True, scales, tmp320, frame.states), tmp331, frame.tmp79, 18, weights, 5, kind_of_weight, first_unit, tmp336, changes, tmp339, life)
    reward_salvage = life[10]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_maintenance_cost = life[9]
    reward_replacement_cost = life[14]
    reward_refund_cost = life[15]
    tmp344 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp345 = 0 < renews
    tmp346 = mask_of(tmp345) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[12]
    tmp347 = discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_22 in range(frame.tallies):
        tmp348 = splat(0.0)
        tmp349 = (frame.tmp174 + c_22) * frame.states
        for i_37 in range(frame.states):
            tmp348 += life[18 + (tmp349 + i_37)]
        survives += tmp348

    tmp350 = frame.tmp1 * tmp336
    reward_discounted_refunds = life[13]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp351 = reward_refunds + survives
    tmp352 = splat(1.0) / tmp351
    tmp353 = exp(tmp350)
    tmp354 = survives * tmp353
    tmp355 = splat(1.0) / (tmp347 + tmp354 + reward_discounted_refunds)
    if tmp345:
        cycles = tmp352
    tmp356 = not tmp345
    if tmp356:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp346, tmp355, cycles)
    expected_cost = tmp344 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_3 = reward_replacement_cost * discounted_cycles
    refund_cost_2 = reward_refund_cost * discounted_cycles
    extension_cost_3 = reward_extension_cost * discounted_cycles
    maintenance_cost = reward_maintenance_cost * discounted_cycles
    tmp357 = -reward_salvage
    salvage_3 = tmp357 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp358 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[11]
    reward_customer_share = life[16]
    cost_rate = expected_cost / expected_length
    tmp359 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements_1 = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp360 = exp(tmp358)
    tmp361 = extension_price * survives * tmp360
    tmp362 = tmp361 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp362 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp359 * survives * tmp360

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
    reward_discounted_refunds_error = life[tmp343 + 13]
    reward_discounted_length_error = life[tmp343 + 12]
    survives_error = splat(0.0)
    for c_23 in range(frame.tallies):
        tmp363 = splat(0.0)
        tmp364 = (frame.tmp174 + c_23) * frame.states
        for i_38 in range(frame.states):
            tmp365 = 18 + (tmp364 + i_38)
            tmp363 += life[tmp343 + tmp365] + magnitude(life[tmp365]) * 8.881784197001252e-16
        survives_error += tmp363

    tmp366 = 2.0 * (magnitude(tmp347) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp354, 1.3322676295501878e-15 + magnitude(tmp350) * 4.440892098500626e-16)
    tmp367 = 8.881784197001252e-16 + carry(tmp355, tmp366 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp353, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp343 + 3]
    tmp368 = carry(tmp352, 8.881784197001252e-16 + carry(tmp352, reward_refunds_error + survives_error + magnitude(tmp351) * 2.220446049250313e-16))
    if tmp345:
        cycles_error = tmp368
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp346, carry(tmp355, tmp367), cycles_error)
    reward_repair_cost_error = life[tmp343 + 5]
    reward_long_repair_cost_error = life[tmp343 + 6]
    reward_extension_cost_error = life[tmp343 + 7]
    reward_maintenance_cost_error = life[tmp343 + 9]
    reward_salvage_error = life[tmp343 + 10]
    reward_replacement_cost_error = life[tmp343 + 14]
    reward_refund_cost_error = life[tmp343 + 15]
    tmp369 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp357) * 2.220446049250313e-16
    tmp370 = tmp369 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp371 = tmp370 + magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp344, discounted_cycles_error) + carry(discounted_cycles, tmp371)
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_3) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_2) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_3) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = magnitude(maintenance_cost) * 2.220446049250313e-16 + carry(reward_maintenance_cost, discounted_cycles_error) + carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = carry(tmp357, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_3) * 2.220446049250313e-16
    reward_length_error = life[tmp343]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp343 + 8]
    reward_customer_losses_error = life[tmp343 + 11]
    reward_customer_share_error = life[tmp343 + 16]
    tmp372 = 1.5543122344752192e-15 + magnitude(tmp358) * 2.220446049250313e-16
    tmp373 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp360, survives_error) + carry(tmp361, tmp372)
    tmp374 = tmp373 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp362, discounted_cycles_error) + carry(discounted_cycles, tmp374)
    tmp375 = splat(1.0) / expected_length
    tmp376 = 1.1102230246251565e-15 + carry(tmp375, expected_length_error)
    cost_rate_error = carry(tmp375, expected_cost_error) + carry(cost_rate, tmp376)
    customer_cost_rate_error = carry(tmp375, customer_cost_error) + carry(customer_cost_rate, tmp376)
    revenue_error = carry(tmp359 * tmp360, survives_error) + carry(tmp361, discounted_cycles_error) + carry(revenue, tmp372)
    reward_repairs_error = life[tmp343 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp343 + 2]
    replacements_error = magnitude(replacements_1) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp343 + 4]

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


cdef void ageing_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole carries_on = next_integer(&integers)
    cdef whole claim_types = next_integer(&integers)
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups = next_integer(&integers)
    cdef whole kinds = next_integer(&integers)
    cdef whole layers = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole moves = next_integer(&integers)
    cdef whole pairs = next_integer(&integers)
    cdef whole places = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole stepped_modes = next_integer(&integers)
    cdef whole stepped_places = next_integer(&integers)
    cdef whole stepped_repairs = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* claim_type_kind = next_integers(&integers, claim_types)
    cdef const whole* claim_type_mode = next_integers(&integers, claim_types)
    cdef const whole* claim_type_move = next_integers(&integers, claim_types)
    cdef const whole* claim_type_visit = next_integers(&integers, claim_types)
    cdef const whole* degree = next_integers(&integers, groups)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_defect = next_integers(&integers, group_kinds)
    cdef const whole* first_move = next_integers(&integers, group_kinds)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_step = next_integers(&integers, moves)
    cdef const whole* first_tally = next_integers(&integers, group_kinds)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* group_of = next_integers(&integers, group_kinds)
    cdef const whole* has_defect = next_integers(&integers, defects)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* is_counted = next_integers(&integers, moves)
    cdef const whole* is_lead = next_integers(&integers, group_kinds)
    cdef const whole* is_present = next_integers(&integers, claim_types * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* repaired_stepped_mode = next_integers(&integers, stepped_repairs)
    cdef const whole* repairing_claim_type = next_integers(&integers, stepped_repairs)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* step_fits = next_integers(&integers, steps)
    cdef const whole* step_to = next_integers(&integers, steps)
    cdef const whole* stepped_at = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_kind = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_mode = next_integers(&integers, stepped_modes)
    cdef const whole* tally_count = next_integers(&integers, group_kinds)
    cdef const whole* tally_size = next_integers(&integers, group_tallies)
    cdef const whole* tally_visits = next_integers(&integers, group_tallies)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef const whole* visit_number = next_integers(&integers, tallies)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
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
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* fraction = next_reals(&reals, modes)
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
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef ageing_outputs values, errors
    ageing_kernel(
        work, carries_on, claim_types, defects, first_kinds, group_kinds, group_tallies, groups,
        kinds, layers, modes, modes_and_one, moves, pairs, places, refunds_all, renews, routes,
        start_count, states, stepped_modes, stepped_places, stepped_repairs, steps,
        switch_count, tallies, ties, visit_numbers, visits, wear_steps, claim_type_kind,
        claim_type_mode, claim_type_move, claim_type_visit, degree, fails, first_defect,
        first_move, first_route, first_step, first_tally, first_visit, group_of, has_defect,
        has_mode, is_counted, is_lead, is_present, joint_at, kind_at, kind_of, last_defect,
        last_move, layer_mode, next_tally, pair_left, pair_right, pair_to,
        repaired_stepped_mode, repairing_claim_type, route_to, start_states, step_fits, step_to,
        stepped_at, stepped_kind, stepped_mode, tally_count, tally_size, tally_visits, tied,
        visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
        extension_repair_loss, free_period, lemon_period, length, offset_age, overrun_mark,
        passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
        defect_fraction, extension_cost_step, extension_repair_cost, first_start, fraction,
        in_time, induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price,
        rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
        switches, wear_rate, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.long_repair_cost, errors.long_repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.maintenance_cost, errors.maintenance_cost)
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


cdef int ageing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(ageing_packed, False, batch, start, stop)


# ---- renewal ----

cdef struct renewal_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes long_repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes extension_cost
    lanes maintenance_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes revenue
    lanes repairs
    lanes replacements
    lanes refunds


cdef struct renewal_frame:  # what the callbacks share with the kernel
    whole claim_types
    whole first_kinds
    whole group_kinds
    whole groups
    whole layers
    whole modes
    whole moves
    whole pairs
    whole places
    whole routes
    whole start_count
    whole states
    whole stepped_modes
    whole stepped_places
    whole stepped_repairs
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
    const whole* claim_type_kind
    const whole* claim_type_mode
    const whole* claim_type_move
    const whole* degree
    const whole* fails
    const whole* first_defect
    const whole* first_move
    const whole* first_route
    const whole* first_step
    const whole* first_tally
    const whole* first_visit
    const whole* group_of
    const whole* has_defect
    const whole* has_mode
    const whole* is_counted
    const whole* is_lead
    const whole* joint_at
    const whole* kind_at
    const whole* kind_of
    const whole* last_defect
    const whole* last_move
    const whole* layer_mode
    const whole* next_tally
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* repaired_stepped_mode
    const whole* repairing_claim_type
    const whole* route_to
    const whole* start_states
    const whole* step_fits
    const whole* step_to
    const whole* stepped_at
    const whole* stepped_kind
    const whole* stepped_mode
    const whole* tally_count
    const whole* tally_size
    const whole* tally_visits
    const whole* tied
    const whole* visit_number
    const whole* wear_from
    const whole* wear_to
    lanes discount_rate
    lanes extension
    lanes extension_repair_loss
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    lanes overrun_mark
    lanes passed_mark
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
    lanes too_many_mark
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* price
    const lanes* repair_cost
    const lanes* repair_cost_step
    const lanes* replacement_cost
    const lanes* route_chance
    const lanes* salvage
    const lanes* start
    const lanes* switches
    const lanes* wear_rate
    const Closure* lifetimes
    lanes tmp1
    bint tmp2
    lanes* time_factors
    lanes* lifetimes_out
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out_1
    lanes* mean_moves
    whole tmp9
    whole tmp10
    lanes* others
    whole tmp11
    lanes* earlier_groups
    whole tmp12
    lanes* group_visits
    whole tmp13
    lanes* later_groups
    lanes* passes
    whole tmp15
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* claim_type_repairs
    lanes* earlier_repairs
    lanes* claim_type_repair_cost
    lanes* claim_type_long_repair_cost
    lanes* chance_1
    lanes* mean_changes_1
    lanes* cumulative_hazards_1
    lanes* lifetimes_out_2
    lanes* at
    lanes* mean_moves_1
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* alive
    lanes* lifetimes_out_3
    lanes* lifetimes_out_4
    lanes* new_repairs
    lanes* new_claims
    lanes* lifetimes_out_5
    lanes* repairs_in_period
    lanes* earlier_repairs_1
    lanes* lifetimes_out_6
    lanes* claim_type_extension_cost
    lanes* lifetimes_out_7
    lanes* lifetimes_out_8
    lanes tmp31
    whole tmp32
    whole tmp33
    whole tmp34
    whole tmp35
    whole tmp36
    whole tmp37
    whole tmp38
    whole tmp39
    whole tmp40
    whole tmp41
    whole tmp42
    whole tmp43
    whole tmp44
    whole tmp45
    whole tmp46
    whole tmp47
    lanes* repairs_in
    whole tmp48
    lanes* replaces
    double tmp49
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes replacements
    bint tmp50
    whole tmp51
    lanes customer_losses
    lanes* replaces_1
    whole tmp52
    whole tmp53
    whole tmp54
    whole tmp55
    whole tmp56
    whole tmp57
    whole tmp58
    whole tmp59
    whole tmp60
    whole tmp61
    whole tmp62
    whole tmp63
    whole tmp64
    whole tmp65
    whole tmp66
    whole tmp67
    whole tmp68
    whole tmp69
    whole tmp70
    lanes* scales
    lanes* visit_rate
    lanes tmp81
    whole tmp82
    lanes* kind_of_weight
    lanes* first_unit
    whole tmp87
    whole tmp88
    whole tmp89
    lanes* changes
    lanes* switch_times
    lanes* onsets
    whole tmp93
    lanes* life
    whole tmp94
    whole tmp95
    whole tmp96
    whole tmp97
    whole tmp98
    whole tmp99
    whole tmp100
    whole tmp101
    whole tmp102
    whole tmp103
    whole tmp104
    whole tmp105
    whole tmp106
    lanes age
    lanes tmp139
    lanes tmp145
    Curve* renewals
    lanes share_slope
    lanes tmp367
    Work* work


cdef void renewal_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] after_offset_by_node, value_by_node, value_by_node_1, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12, value_by_node_13
    cdef lanes[MOST_NODES] long_repair_cost_rate_by_node, value_by_node_14, rising_cost_rate_by_node
    cdef lanes[MOST_NODES] repairs_rate_by_node, lemons_rate_by_node, value_by_node_15
    cdef lanes[MOST_NODES] all_lemons_rate_by_node, in_service_by_node, discount_by_node, value_by_node_16
    cdef lanes[MOST_NODES] value_by_node_17, value_by_node_18, value_by_node_19
    cdef whole node, m_3, m_4, u_8, claim_type_move_here_1, claim_type_mode_here, k_7
    cdef whole kind_at_here_1, d_1, w_2, u_9, claim_type_move_here_2, claim_type_mode_here_1
    cdef whole k_8, first_move_here_1, last_move_here_1, kind_at_here_2, first_tally_here_5
    cdef whole c_6, tally_size_here_2, tmp151, w_3, step_to_here_1, tmp152, tally_size_here_3
    cdef whole e_1, pair_to_here, pair_left_here, pair_right_here, k_9, tmp157
    cdef whole first_tally_here_6, joint_at_here_4, c_7, tmp159, tmp160, g_2, tmp161, tmp162
    cdef whole n_12, tmp163, j_6, tmp164, tmp165, j_7, tmp167, tmp168, tmp170, r_2, tmp172
    cdef whole tmp173, tmp174, tmp175, n_13, tmp176, j_8, tmp177, tmp178, tmp179, tmp180
    cdef whole tmp181, tmp182, g_3, tmp183, tmp184, n_14, tmp185, tmp186, tmp187, j_9, tmp188
    cdef whole tmp189, tmp190, tmp191, k_10, joint_at_here_5, tmp192, first_tally_here_7, c_8
    cdef whole tmp193, tmp194, k_11, tally_count_here, joint_at_here_6, tmp196
    cdef whole first_tally_here_8, w_4, first_step_here_1, c_9, step_fits_here, tmp197, tmp198
    cdef whole tmp200, tmp202, u_10, claim_type_mode_here_2, claim_type_move_here_3, u_11
    cdef whole claim_type_mode_here_3, claim_type_move_here_4, u_12, claim_type_mode_here_4
    cdef whole claim_type_move_here_5, y_1, repaired_stepped_mode_here_1, stepped_kind_here_2
    cdef whole repairing_claim_type_here_1, first_step_here_2, stepped_at_here_2
    cdef whole joint_at_here_7, claim_type_mode_here_5, c_10, tmp211, tmp212, tmp213, y_2
    cdef whole repaired_stepped_mode_here_2, stepped_mode_here, repairing_claim_type_here_2
    cdef whole claim_type_mode_here_6, stepped_kind_here_3, first_step_here_3
    cdef whole stepped_at_here_3, tmp215, first_tally_here_9, c_11, tmp216, tmp217, u_13
    cdef whole claim_type_mode_here_7, claim_type_move_here_6, u_14, claim_type_mode_here_8
    cdef whole claim_type_move_here_7, u_15, u_16, u_17, claim_type_mode_here_9, y_3
    cdef whole repaired_stepped_mode_here_3, repairing_claim_type_here_3, y_4
    cdef whole repaired_stepped_mode_here_4, stepped_mode_here_1, repairing_claim_type_here_4
    cdef whole u_18, y_5, repaired_stepped_mode_here_5, stepped_mode_here_2
    cdef whole repairing_claim_type_here_5, i_3, tmp230
    cdef lanes tmp146, hazard, cumulative_hazard_1, hazard_1, tmp147, kind_chance_2, tmp149
    cdef lanes tmp150, passing_per_hazard_here, tmp154, tmp155, tmp156, tmp166, passes_here_1
    cdef lanes tmp169, tmp171, group_visits_here_2, earlier_groups_here_1, tmp195, in_service
    cdef lanes chance_here, tmp203, mode_overruns_here, claims_per_hazard_here, tmp204, tmp205
    cdef lanes all_lemons_rate, mode_overruns_here_1, tmp206, mark_here
    cdef lanes claims_per_hazard_here_1, repaired_here, tmp207, tmp208, lemons_rate, tmp209
    cdef lanes tmp210, repairs_rate, passing_per_hazard_here_1, tmp219, tmp220, tmp221, tmp222
    cdef lanes rising_cost_rate, repair_cost_rate, mode_overruns_here_2
    cdef lanes claim_type_long_repair_cost_here, claims_per_hazard_here_2, tmp223
    cdef lanes long_repair_cost_rate, tmp224, hazard_2, tmp225, hazard_3
    cdef lanes claims_per_hazard_here_3, cumulative_hazards_here, cumulative_hazard_2
    cdef lanes alive_here, repairs_in_period_here, mark_here_1, repair_cost_step_here
    cdef lanes claims_per_hazard_here_4, tmp227, hazard_4, tmp228, hazard_5, alive_here_1
    cdef lanes repairs_in_period_here_1, extension_cost_step_here, mark_here_2
    cdef lanes claims_per_hazard_here_5, tmp229, hazard_6, after_offset, in_service_1
    cdef lanes after_offset_1
    cdef bint tmp148
    cdef double tmp153, tmp158, tmp199, tmp201, tmp214, tmp218
    cdef mask tmp226

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp146 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp146

    # Tabulate time_factors.
    for m_3 in range(frame.modes):
        call_for_block(frame.lifetimes[m_3], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[m_3 * nodes + node] = hazard

    fill(frame.chance, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance[node] += splat(1.0)

    fill(frame.mean_changes, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_4 in range(frame.modes):
        call_for_block(frame.lifetimes[m_4], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            frame.cumulative_hazards[m_4 * nodes + node] = minimum(splat(1e+100), cumulative_hazard_1)
            hazard_1 = frame.lifetimes_out_1[1 * nodes + node]
            frame.hazards[m_4 * nodes + node] = hazard_1

    # Tabulate mean_changes.
    for u_8 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_8]
        tmp147 = frame.claims_per_hazard[u_8] - <double>(1 - frame.is_counted[claim_type_move_here_1]) * frame.passing_per_hazard[u_8]
        claim_type_mode_here = frame.claim_type_mode[u_8]
        for node in range(nodes):
            frame.mean_changes[claim_type_move_here_1 * nodes + node] += tmp147 * frame.cumulative_hazards[claim_type_mode_here * nodes + node]

    # Tabulate chance.
    for k_7 in range(frame.group_kinds):
        kind_at_here_1 = frame.kind_at[k_7]
        kind_chance_2 = splat(1.0)
        for d_1 in range(frame.first_defect[k_7], frame.last_defect[k_7]):
            tmp148 = 0 < frame.has_defect[d_1]
            tmp149 = splat(0.0)
            if tmp148:
                tmp149 = frame.defect_fraction[d_1]
            else:
                tmp149 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_2 *= tmp149
        for node in range(nodes):
            value_by_node_16[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_7], frame.last_move[k_7]):
            for node in range(nodes):
                value_by_node_16[node] += frame.mean_changes[w_2 * nodes + node]
        for node in range(nodes):
            tmp150 = exp(-value_by_node_16[node])
            frame.chance[kind_at_here_1 * nodes + node] += kind_chance_2 * tmp150

    fill(frame.mean_moves, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_9 in range(frame.claim_types):
        claim_type_move_here_2 = frame.claim_type_move[u_9]
        passing_per_hazard_here = frame.passing_per_hazard[u_9]
        claim_type_mode_here_1 = frame.claim_type_mode[u_9]
        for node in range(nodes):
            frame.mean_moves[claim_type_move_here_2 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards[claim_type_mode_here_1 * nodes + node]

    # Tabulate chance.
    for k_8 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_8]
        last_move_here_1 = frame.last_move[k_8]
        kind_at_here_2 = frame.kind_at[k_8]
        first_tally_here_5 = frame.first_tally[k_8]
        for c_6 in range(frame.tally_count[k_8]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp151 = kind_at_here_2 + c_6
            for w_3 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_3]]
                tmp152 = kind_at_here_2 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp153 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp154 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_3))
                for node in range(nodes):
                    tmp155 = tmp153 * frame.chance[tmp151 * nodes + node] * frame.mean_moves[w_3 * nodes + node]
                    frame.chance[tmp152 * nodes + node] += tmp155 * tmp154

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp156 = frame.chance[pair_left_here * nodes + node] * frame.chance[pair_right_here * nodes + node]
            frame.chance[pair_to_here * nodes + node] += tmp156

    fill(frame.others, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_9 in range(frame.group_kinds):
        tmp157 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_9]
        joint_at_here_4 = frame.joint_at[k_9]
        tmp158 = <double>frame.is_lead[k_9]
        for c_7 in range(frame.tally_count[k_9]):
            tmp159 = tmp157 + frame.tally_visits[first_tally_here_6 + c_7]
            tmp160 = joint_at_here_4 + c_7
            for node in range(nodes):
                frame.group_visits[tmp159 * nodes + node] += tmp158 * frame.chance[tmp160 * nodes + node]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp161 = (1 + g_2) * frame.visit_numbers
        tmp162 = g_2 * frame.visit_numbers
        for n_12 in range(frame.degree[g_2]):
            tmp163 = tmp162 + n_12
            for j_6 in range(frame.visit_numbers - n_12):
                tmp164 = tmp161 + (n_12 + j_6)
                tmp165 = tmp162 + j_6
                for node in range(nodes):
                    tmp166 = frame.group_visits[tmp163 * nodes + node] * frame.earlier_groups[tmp165 * nodes + node]
                    frame.earlier_groups[tmp164 * nodes + node] += tmp166

    fill(frame.later_groups, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp167 = (frame.tmp12 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp168 = tmp167 + 1
        tmp169 = frame.overruns[j_7] * passes_here_1
        tmp170 = tmp167 + 2
        tmp171 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups[tmp167 * nodes + node] += passes_here_1
            frame.later_groups[tmp168 * nodes + node] += tmp169
            frame.later_groups[tmp170 * nodes + node] += tmp171

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp172 = frame.tmp15 - r_2
        tmp173 = (1 + r_2) * frame.visit_numbers
        tmp174 = tmp172 * frame.visit_numbers
        tmp175 = r_2 * frame.visit_numbers
        for n_13 in range(frame.degree[tmp172]):
            tmp176 = tmp174 + n_13
            for j_8 in range(frame.visit_numbers - n_13):
                tmp177 = (tmp173 + j_8) * 3
                tmp178 = (tmp175 + (n_13 + j_8)) * 3
                tmp179 = tmp177 + 1
                tmp180 = tmp178 + 1
                tmp181 = tmp177 + 2
                tmp182 = tmp178 + 2
                for node in range(nodes):
                    group_visits_here_2 = frame.group_visits[tmp176 * nodes + node]
                    frame.later_groups[tmp177 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp178 * nodes + node]
                    frame.later_groups[tmp179 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp180 * nodes + node]
                    frame.later_groups[tmp181 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp182 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp183 = g_3 * frame.visit_numbers
        tmp184 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_14 in range(frame.degree[g_3]):
            tmp185 = (tmp183 + n_14) * 3
            tmp186 = tmp185 + 1
            tmp187 = tmp185 + 2
            for j_9 in range(frame.visit_numbers - n_14):
                tmp188 = tmp183 + j_9
                tmp189 = (tmp184 + (n_14 + j_9)) * 3
                tmp190 = tmp189 + 1
                tmp191 = tmp189 + 2
                for node in range(nodes):
                    earlier_groups_here_1 = frame.earlier_groups[tmp188 * nodes + node]
                    frame.others[tmp185 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp189 * nodes + node]
                    frame.others[tmp186 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp190 * nodes + node]
                    frame.others[tmp187 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp191 * nodes + node]

    for k_10 in range(frame.first_kinds):
        joint_at_here_5 = frame.joint_at[k_10]
        tmp192 = frame.group_of[k_10] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_10]
        for node in range(nodes):
            value_by_node_17[node] = splat(0.0)
        for c_8 in range(frame.tally_count[k_10]):
            tmp193 = joint_at_here_5 + c_8
            tmp194 = (tmp192 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
            for node in range(nodes):
                tmp195 = frame.chance[tmp193 * nodes + node] * frame.others[tmp194 * nodes + node]
                value_by_node_17[node] += tmp195
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_17[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        in_service = in_service_by_node[node]
        all_lemons_rate_by_node[node] = splat(0.0)
        value_by_node_15[node] = maximum(splat(1e-300), in_service)

    # Tabulate verdicts.
    for k_11 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_11]
        joint_at_here_6 = frame.joint_at[k_11]
        tmp196 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_11]
        for w_4 in range(frame.first_move[k_11], frame.last_move[k_11]):
            first_step_here_1 = frame.first_step[w_4]
            for c_9 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_9]
                tmp197 = joint_at_here_6 + c_9
                tmp198 = (tmp196 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
                tmp199 = <double>(1 - step_fits_here)
                tmp200 = tmp198 + 1
                tmp201 = <double>step_fits_here
                tmp202 = tmp198 + 2
                for node in range(nodes):
                    chance_here = frame.chance[tmp197 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp199 * chance_here * frame.others[tmp198 * nodes + node]
                    tmp203 = tmp201 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp203 * frame.others[tmp200 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp203 * frame.others[tmp202 * nodes + node]

    for u_10 in range(frame.claim_types):
        claim_type_mode_here_2 = frame.claim_type_mode[u_10]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_2]
        claim_type_move_here_3 = frame.claim_type_move[u_10]
        claims_per_hazard_here = frame.claims_per_hazard[u_10]
        for node in range(nodes):
            tmp204 = mode_overruns_here * frame.repaired[claim_type_move_here_3 * nodes + node] + frame.too_many[claim_type_move_here_3 * nodes + node]
            tmp205 = (tmp204 + frame.too_long[claim_type_move_here_3 * nodes + node]) * claims_per_hazard_here * frame.hazards[claim_type_mode_here_2 * nodes + node]
            all_lemons_rate_by_node[node] += tmp205

    for node in range(nodes):
        all_lemons_rate = all_lemons_rate_by_node[node]
        lemons_rate_by_node[node] = splat(0.0)
        value_by_node_8[node] = all_lemons_rate / value_by_node_15[node]

    for u_11 in range(frame.claim_types):
        claim_type_mode_here_3 = frame.claim_type_mode[u_11]
        mode_overruns_here_1 = frame.mode_overruns[claim_type_mode_here_3]
        claim_type_move_here_4 = frame.claim_type_move[u_11]
        tmp206 = frame.passed_mark * frame.mode_in_time[claim_type_mode_here_3]
        mark_here = frame.mark[claim_type_mode_here_3]
        claims_per_hazard_here_1 = frame.claims_per_hazard[u_11]
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_4 * nodes + node]
            tmp207 = frame.overrun_mark * (mode_overruns_here_1 * repaired_here + frame.too_long[claim_type_move_here_4 * nodes + node]) + frame.too_many_mark * frame.too_many[claim_type_move_here_4 * nodes + node]
            tmp208 = (tmp207 + tmp206 * repaired_here) * mark_here * claims_per_hazard_here_1 * frame.hazards[claim_type_mode_here_3 * nodes + node]
            lemons_rate_by_node[node] += tmp208

    for node in range(nodes):
        lemons_rate = lemons_rate_by_node[node]
        repairs_rate_by_node[node] = splat(0.0)
        value_by_node_7[node] = lemons_rate / value_by_node_15[node]

    for u_12 in range(frame.claim_types):
        claim_type_mode_here_4 = frame.claim_type_mode[u_12]
        claim_type_move_here_5 = frame.claim_type_move[u_12]
        tmp209 = frame.mode_in_time[claim_type_mode_here_4] * frame.claim_type_repairs[u_12] * frame.claims_per_hazard[u_12]
        for node in range(nodes):
            tmp210 = tmp209 * frame.hazards[claim_type_mode_here_4 * nodes + node] * frame.repaired[claim_type_move_here_5 * nodes + node]
            repairs_rate_by_node[node] += tmp210

    fill(frame.earlier_repairs, frame.stepped_places * nodes, 0.0)
    for node in range(nodes):
        repairs_rate = repairs_rate_by_node[node]
        rising_cost_rate_by_node[node] = splat(0.0)
        value_by_node_6[node] = repairs_rate / value_by_node_15[node]

    # Tabulate earlier_repairs.
    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
        stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_1]
        joint_at_here_7 = frame.joint_at[stepped_kind_here_2]
        passing_per_hazard_here_1 = frame.passing_per_hazard[repairing_claim_type_here_1]
        claim_type_mode_here_5 = frame.claim_type_mode[repairing_claim_type_here_1]
        for node in range(nodes):
            value_by_node_18[node] = passing_per_hazard_here_1 * frame.cumulative_hazards[claim_type_mode_here_5 * nodes + node]
        for c_10 in range(frame.tally_count[stepped_kind_here_2]):
            tmp211 = first_step_here_2 + c_10
            tmp212 = stepped_at_here_2 + frame.step_to[tmp211]
            tmp213 = joint_at_here_7 + c_10
            tmp214 = <double>frame.step_fits[tmp211]
            for node in range(nodes):
                frame.earlier_repairs[tmp212 * nodes + node] += value_by_node_18[node] * tmp214 * frame.chance[tmp213 * nodes + node]

    for y_2 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_2]
        stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_2]
        repairing_claim_type_here_2 = frame.repairing_claim_type[y_2]
        claim_type_mode_here_6 = frame.claim_type_mode[repairing_claim_type_here_2]
        stepped_kind_here_3 = frame.stepped_kind[repaired_stepped_mode_here_2]
        first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_3 = frame.stepped_at[repaired_stepped_mode_here_2]
        tmp215 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[stepped_kind_here_3]
        for node in range(nodes):
            value_by_node_19[node] = splat(0.0)
        for c_11 in range(frame.tally_count[stepped_kind_here_3]):
            tmp216 = stepped_at_here_3 + c_11
            tmp217 = (tmp215 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp218 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp219 = tmp218 * frame.earlier_repairs[tmp216 * nodes + node] * frame.others[tmp217 * nodes + node]
                value_by_node_19[node] += tmp219
        tmp220 = frame.mark[stepped_mode_here] * frame.mode_in_time[claim_type_mode_here_6] * frame.repair_cost_step[stepped_mode_here] * frame.claims_per_hazard[repairing_claim_type_here_2]
        for node in range(nodes):
            rising_cost_rate_by_node[node] += tmp220 * frame.hazards[claim_type_mode_here_6 * nodes + node] * value_by_node_19[node]

    for node in range(nodes):
        value_by_node_14[node] = splat(0.0)

    for u_13 in range(frame.claim_types):
        claim_type_mode_here_7 = frame.claim_type_mode[u_13]
        claim_type_move_here_6 = frame.claim_type_move[u_13]
        tmp221 = frame.mode_in_time[claim_type_mode_here_7] * frame.claim_type_repair_cost[u_13] * frame.claims_per_hazard[u_13]
        for node in range(nodes):
            tmp222 = tmp221 * frame.hazards[claim_type_mode_here_7 * nodes + node] * frame.repaired[claim_type_move_here_6 * nodes + node]
            value_by_node_14[node] += tmp222

    for node in range(nodes):
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node_14[node]
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_5[node] = repair_cost_rate / value_by_node_15[node]

    for u_14 in range(frame.claim_types):
        claim_type_mode_here_8 = frame.claim_type_mode[u_14]
        mode_overruns_here_2 = frame.mode_overruns[claim_type_mode_here_8]
        claim_type_move_here_7 = frame.claim_type_move[u_14]
        claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_14]
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_14]
        for node in range(nodes):
            tmp223 = mode_overruns_here_2 * frame.repaired[claim_type_move_here_7 * nodes + node] + frame.too_long[claim_type_move_here_7 * nodes + node]
            long_repair_cost_rate_by_node[node] += tmp223 * claim_type_long_repair_cost_here * claims_per_hazard_here_2 * frame.hazards[claim_type_mode_here_8 * nodes + node]

    for node in range(nodes):
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        value_by_node_13[node] = splat(0.0)
        value_by_node_4[node] = long_repair_cost_rate / value_by_node_15[node]

    for u_15 in range(frame.claim_types):
        call_for_block(frame.lifetimes[frame.claim_type_mode[u_15]], x, frame.lifetimes_out_3, nodes)
        tmp224 = frame.alive[frame.claim_type_kind[u_15]] * frame.claim_type_repairs[u_15] * frame.claims_per_hazard[u_15]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_3[1 * nodes + node]
            value_by_node_13[node] += tmp224 * hazard_2

    for node in range(nodes):
        value_by_node_12[node] = splat(0.0)
        value_by_node_3[node] = frame.tmp139 * value_by_node_13[node]

    for u_16 in range(frame.claim_types):
        call_for_block(frame.lifetimes[frame.claim_type_mode[u_16]], x, frame.lifetimes_out_4, nodes)
        tmp225 = frame.alive[frame.claim_type_kind[u_16]] * frame.claim_type_repair_cost[u_16] * frame.claims_per_hazard[u_16]
        for node in range(nodes):
            hazard_3 = frame.lifetimes_out_4[1 * nodes + node]
            value_by_node_12[node] += tmp225 * hazard_3

    fill(frame.new_repairs, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_11[node] = splat(0.0)

    # Tabulate new_claims.
    for u_17 in range(frame.claim_types):
        claims_per_hazard_here_3 = frame.claims_per_hazard[u_17]
        claim_type_mode_here_9 = frame.claim_type_mode[u_17]
        cumulative_hazards_here = frame.cumulative_hazards_1[claim_type_mode_here_9]
        tmp226 = less(cumulative_hazards_here, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_9], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_2 = frame.lifetimes_out_5[node]
            frame.new_claims[u_17 * nodes + node] = claims_per_hazard_here_3 * choose(tmp226, cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))

    # Tabulate new_repairs.
    for y_3 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_3]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_3]
        for node in range(nodes):
            frame.new_repairs[repaired_stepped_mode_here_3 * nodes + node] += frame.new_claims[repairing_claim_type_here_3 * nodes + node]

    for y_4 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_4]
        alive_here = frame.alive[frame.stepped_kind[repaired_stepped_mode_here_4]]
        repairs_in_period_here = frame.repairs_in_period[repaired_stepped_mode_here_4]
        stepped_mode_here_1 = frame.stepped_mode[repaired_stepped_mode_here_4]
        mark_here_1 = frame.mark[stepped_mode_here_1]
        repair_cost_step_here = frame.repair_cost_step[stepped_mode_here_1]
        repairing_claim_type_here_4 = frame.repairing_claim_type[y_4]
        claims_per_hazard_here_4 = frame.claims_per_hazard[repairing_claim_type_here_4]
        call_for_block(frame.lifetimes[frame.claim_type_mode[repairing_claim_type_here_4]], x, frame.lifetimes_out_6, nodes)
        for node in range(nodes):
            tmp227 = (alive_here * frame.new_repairs[repaired_stepped_mode_here_4 * nodes + node] + repairs_in_period_here) * mark_here_1 * repair_cost_step_here
            hazard_4 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_11[node] += tmp227 * claims_per_hazard_here_4 * hazard_4

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)
        value_by_node_2[node] = frame.tmp139 * (value_by_node_12[node] + value_by_node_11[node])

    for u_18 in range(frame.claim_types):
        call_for_block(frame.lifetimes[frame.claim_type_mode[u_18]], x, frame.lifetimes_out_7, nodes)
        tmp228 = frame.alive[frame.claim_type_kind[u_18]] * frame.claim_type_extension_cost[u_18] * frame.claims_per_hazard[u_18]
        for node in range(nodes):
            hazard_5 = frame.lifetimes_out_7[1 * nodes + node]
            value_by_node_10[node] += tmp228 * hazard_5

    for node in range(nodes):
        value_by_node_9[node] = splat(0.0)

    for y_5 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_5 = frame.repaired_stepped_mode[y_5]
        alive_here_1 = frame.alive[frame.stepped_kind[repaired_stepped_mode_here_5]]
        repairs_in_period_here_1 = frame.repairs_in_period[repaired_stepped_mode_here_5]
        stepped_mode_here_2 = frame.stepped_mode[repaired_stepped_mode_here_5]
        extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_2]
        mark_here_2 = frame.mark[stepped_mode_here_2]
        repairing_claim_type_here_5 = frame.repairing_claim_type[y_5]
        claims_per_hazard_here_5 = frame.claims_per_hazard[repairing_claim_type_here_5]
        call_for_block(frame.lifetimes[frame.claim_type_mode[repairing_claim_type_here_5]], x, frame.lifetimes_out_8, nodes)
        for node in range(nodes):
            tmp229 = (alive_here_1 * frame.new_repairs[repaired_stepped_mode_here_5 * nodes + node] + repairs_in_period_here_1) * extension_cost_step_here * mark_here_2
            hazard_6 = frame.lifetimes_out_8[1 * nodes + node]
            value_by_node_9[node] += tmp229 * claims_per_hazard_here_5 * hazard_6

    for node in range(nodes):
        after_offset = choose(less(x[2 * nodes + node], frame.offset_age), 1.0 - frame.tmp31 * x[node], splat(0.0))
        out[node] = splat(1.0)
        value_by_node_1[node] = frame.tmp139 * (value_by_node_10[node] + value_by_node_9[node])
        value_by_node[node] = frame.tmp145 * discount_by_node[node]
        after_offset_by_node[node] = after_offset

    for i_3 in range(frame.modes):
        tmp230 = 1 + i_3
        for node in range(nodes):
            out[tmp230 * nodes + node] = frame.time_factors[i_3 * nodes + node]

    for node in range(nodes):
        out[frame.tmp32 * nodes + node] = value_by_node_8[node]
        out[frame.tmp33 * nodes + node] = value_by_node_7[node]
        out[frame.tmp34 * nodes + node] = value_by_node_6[node]
        out[frame.tmp35 * nodes + node] = value_by_node_5[node]
        out[frame.tmp36 * nodes + node] = value_by_node_4[node]
        out[frame.tmp37 * nodes + node] = value_by_node_3[node]
        out[frame.tmp38 * nodes + node] = value_by_node_2[node]
        out[frame.tmp39 * nodes + node] = value_by_node_1[node]
        in_service_1 = in_service_by_node[node]
        out[frame.tmp40 * nodes + node] = in_service_1
        out[frame.tmp41 * nodes + node] = splat(1.0)
        out[frame.tmp42 * nodes + node] = value_by_node[node]
        after_offset_1 = after_offset_by_node[node]
        out[frame.tmp43 * nodes + node] = after_offset_1


cdef void renewal_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t, tmp234, in_warranty, in_lemon_period, groups_coefficient, tmp237, tmp240
    cdef lanes tmp242, tmp246, tmp248, tmp249, tmp251, tmp252, tmp254, extension_cost
    cdef lanes extension_losses, tmp255, customer_losses_1, mode_in_time_here, tmp257
    cdef lanes mode_overruns_here_3, mark_here_3, repairs_in_here, extension_losses_1, tmp259
    cdef lanes tmp262, too_many_1, tmp263, tmp264, bought_back, tmp265, tmp266, exchanged
    cdef lanes attempted, repaired_1, repairs, repair_cost_1, overrun, long_repair_cost_1
    cdef lanes extension_cost_1, lemon, lemons, replaced, replacement_cost_here
    cdef lanes replacement_cost_1, customer_share, customer_losses_2, refunded, refund_cost
    cdef lanes salvage_1, tmp270, tmp274, too_many_2, tmp275, tmp276, bought_back_1, tmp277
    cdef lanes exchanged_1, attempted_1, repaired_2, tmp279, mark_here_4, tmp280, tmp282
    cdef lanes repair_cost_2, extension_cost_2, tmp284, tmp287, too_many_3, tmp289, tmp290
    cdef lanes bought_back_2, tmp291, exchanged_2, attempted_2, repaired_3, repair_coefficient
    cdef lanes tmp297, tmp301, too_many_4, tmp303, tmp304, bought_back_3, tmp305, exchanged_3
    cdef lanes attempted_3, repaired_4, tmp308, tmp310, tmp311, count_repair_coefficient
    cdef lanes mode_in_time_here_1, mode_overruns_here_4, too_many_5, tmp317, tmp318
    cdef lanes bought_back_4, tmp319, tmp320, exchanged_4, attempted_4, overrun_1, lemon_1
    cdef lanes lemon_coefficient, take_back_coefficient, mode_in_time_here_2
    cdef lanes mode_overruns_here_5, too_many_6, tmp326, tmp327, bought_back_5, tmp328, tmp329
    cdef lanes exchanged_5, attempted_5, overrun_2, lemon_2, replaced_1, kind_chance_3, tmp334
    cdef lanes tmp335, new_unit_coefficient, tmp337, tmp338, tmp339, tmp340, tmp341, tmp342
    cdef lanes tmp343, tmp344, tmp345, tmp346, replacement_cost_2, tmp348, refund_cost_1
    cdef lanes salvage_2
    cdef whole c_12, tmp231, i_4, source, layer, tmp232, c_13, tmp233, e_2, source_1, target
    cdef whole v_2, tmp235, n_15, tmp236, v_3, tmp238, i_5, tmp239, tmp241, n_16, v_4, tmp243
    cdef whole tmp244, i_6, tmp245, n_17, tmp247, tied_here_3, n_18, tmp250, tied_here_4, n_19
    cdef whole tmp253, tied_here_5, m_5, tmp256, v_5, tmp258, c_14, tmp260, tmp261
    cdef whole visit_number_here, over_limit, i_7, tmp267, source_2, tmp268, m_6, tmp269, v_6
    cdef whole tmp271, tmp272, c_15, tmp273, over_limit_1, i_8, tmp278, layer_1, source_3
    cdef whole layer_mode_here, n_20, tmp281, m_7, tmp283, first_route_here
    cdef whole first_route_here_1, v_7, tmp285, c_16, tmp286, over_limit_2, counts_after, i_9
    cdef whole tmp292, layer_2, tmp293, source_4, tmp294, r_3, state_after, target_1, m_8
    cdef whole tmp296, first_route_here_2, first_route_here_3, v_8, tmp298, tmp299, c_17
    cdef whole tmp300, over_limit_3, tmp306, counts_after_1, i_10, tmp307, source_5, layer_3
    cdef whole layer_mode_here_1, n_21, tmp309, tmp312, r_4, state_after_1, target_2, m_9
    cdef whole tmp314, v_9, tmp315, c_18, tmp316, over_limit_4, i_11, tmp321, layer_4
    cdef whole source_6, m_10, tmp323, v_10, tmp324, c_19, tmp325, over_limit_5, tmp330, i_12
    cdef whole tmp331, source_7, k_12, tmp332, n_22, tmp336, e_3, start_states_here, target_3
    cdef whole c_20, tmp347, i_13, source_8, c_21, i_14, layer_5, source_9
    cdef bint tmp288, tmp295, tmp302, tmp313, tmp333
    cdef double tmp322

    t = x[0]

    # Flows: service.
    for c_12 in range(frame.tallies):
        tmp231 = (frame.tmp47 + c_12) * frame.states
        for i_4 in range(frame.states):
            source = tmp231 + i_4
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 12, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp232 = layer * frame.tallies
        for c_13 in range(frame.tallies):
            tmp233 = (tmp232 + c_13) * frame.states
            for e_2 in range(frame.wear_steps):
                source_1 = tmp233 + frame.wear_from[e_2]
                target = tmp233 + frame.wear_to[e_2]
                add_flow(out, source_1, target, False, 0, 1 + e_2, splat(1.0))

    # Tabulate repairs_in.
    for v_2 in range(frame.visits):
        tmp234 = splat(0.0)
        tmp235 = v_2 * frame.ties
        for n_15 in range(frame.ties):
            tmp236 = tmp235 + n_15
            tmp234 += frame.mark[frame.tied[tmp236]] * <double>frame.fails[tmp236]
        frame.repairs_in[v_2] = tmp234

    in_warranty = choose(at_most(t, frame.age), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t, frame.lemon_period), splat(1.0), splat(0.0))
    groups_coefficient = 1.0 - in_lemon_period
    tmp237 = frame.length - t

    # Tabulate replaces.
    for v_3 in range(frame.visits):
        tmp238 = v_3 * frame.states
        for i_5 in range(frame.states):
            tmp239 = tmp238 + i_5
            tmp240 = splat(1.0)
            tmp241 = tmp239 * frame.switch_count
            for n_16 in range(frame.switch_count):
                tmp240 *= choose(at_most(frame.switches[tmp241 + n_16], tmp237), splat(-1.0), splat(1.0))
            frame.replaces[tmp239] = 0.5 - 0.5 * tmp240

    tmp242 = frame.tmp49 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_4 in range(frame.visits):
        tmp243 = v_4 * frame.states
        tmp244 = v_4 * frame.ties
        for i_6 in range(frame.states):
            tmp245 = tmp243 + i_6
            tmp246 = splat(0.0)
            for n_17 in range(frame.ties):
                tmp247 = tmp244 + n_17
                tied_here_3 = frame.tied[tmp247]
                tmp248 = frame.mark[tied_here_3] * frame.repair_cost[tied_here_3 * frame.states + i_6] * <double>frame.fails[tmp247]
                tmp246 += tmp248
            frame.visit_cost[tmp245] = tmp246
            tmp249 = splat(0.0)
            for n_18 in range(frame.ties):
                tmp250 = tmp244 + n_18
                tied_here_4 = frame.tied[tmp250]
                tmp251 = frame.mark[tied_here_4] * frame.long_repair_cost[tied_here_4 * frame.states + i_6] * <double>frame.fails[tmp250]
                tmp249 += tmp251
            frame.long_visit_cost[tmp245] = tmp249
            tmp252 = splat(0.0)
            for n_19 in range(frame.ties):
                tmp253 = tmp244 + n_19
                tied_here_5 = frame.tied[tmp253]
                tmp254 = frame.mark[tied_here_5] * frame.extension_repair_cost[tied_here_5 * frame.states + i_6] * <double>frame.fails[tmp253]
                tmp252 += tmp254
            frame.extension_visit_cost[tmp245] = tmp252

    extension_cost = 1.0 - in_warranty
    extension_losses = frame.extension_repair_loss * extension_cost
    tmp255 = frame.passed_mark * in_lemon_period
    customer_losses_1 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_5 in range(frame.modes):
        tmp256 = 1 + m_5
        mode_in_time_here = frame.mode_in_time[m_5]
        tmp257 = in_lemon_period * mode_in_time_here
        mode_overruns_here_3 = frame.mode_overruns[m_5]
        mark_here_3 = frame.mark[m_5]
        for v_5 in range(frame.first_visit[m_5], frame.first_visit[tmp256]):
            repairs_in_here = frame.repairs_in[v_5]
            tmp258 = v_5 * frame.states
            extension_losses_1 = extension_losses * repairs_in_here
            tmp259 = customer_losses_1 * repairs_in_here
            for c_14 in range(frame.tallies):
                tmp260 = (frame.kind_of[c_14] * frame.visits + v_5) * frame.states
                tmp261 = (frame.tmp47 + c_14) * frame.states
                visit_number_here = frame.visit_number[c_14]
                tmp262 = groups_coefficient + tmp257 * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_14 * frame.visits + v_5] < 0)
                too_many_1 = in_lemon_period * <double>over_limit
                tmp263 = 1.0 - too_many_1
                tmp264 = in_warranty * tmp263
                bought_back = tmp242 * tmp263
                tmp265 = tmp263 - bought_back
                tmp266 = in_lemon_period * (mode_overruns_here_3 + mode_in_time_here * frame.overruns[visit_number_here])
                for i_7 in range(frame.states):
                    tmp267 = frame.tmp44 + (tmp260 + i_7)
                    source_2 = tmp261 + i_7
                    tmp268 = tmp258 + i_7
                    exchanged = tmp264 * frame.replaces[tmp268]
                    attempted = tmp265 - exchanged
                    repaired_1 = tmp262 * attempted
                    repairs = repairs_in_here * repaired_1
                    add_earning(out, source_2, 1, tmp256, tmp267, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp268] * repaired_1
                    add_earning(out, source_2, 5, tmp256, tmp267, repair_cost_1)
                    overrun = tmp266 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp268] * overrun
                    add_earning(out, source_2, 6, tmp256, tmp267, long_repair_cost_1)
                    extension_cost_1 = extension_cost * frame.extension_visit_cost[tmp268]
                    add_earning(out, source_2, 7, tmp256, tmp267, extension_cost_1)
                    add_earning(out, source_2, 8, tmp256, tmp267, extension_losses_1)
                    lemon = too_many_1 + overrun
                    lemons = mark_here_3 * (frame.overrun_mark * overrun + frame.too_many_mark * (lemon - overrun) + tmp255 * repaired_1)
                    add_earning(out, source_2, 4, tmp256, tmp267, lemons)
                    replaced = frame.replacements * lemon + exchanged
                    add_earning(out, source_2, 2, tmp256, tmp267, replaced)
                    replacement_cost_here = frame.replacement_cost[i_7]
                    replacement_cost_1 = mark_here_3 * replacement_cost_here * replaced
                    add_earning(out, source_2, 14, tmp256, tmp267, replacement_cost_1)
                    customer_share = replacement_cost_here * replaced
                    add_earning(out, source_2, 16, tmp256, tmp267, customer_share)
                    customer_losses_2 = frame.replacement_loss * replaced + tmp259 * repaired_1
                    add_earning(out, source_2, 11, tmp256, tmp267, customer_losses_2)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp256, tmp267, refunded)
                    add_earning(out, source_2, 13, tmp256, tmp267, refunded)
                    refund_cost = mark_here_3 * frame.price[i_7] * refunded
                    add_earning(out, source_2, 15, tmp256, tmp267, refund_cost)
                    salvage_1 = mark_here_3 * (refunded + replaced) * frame.salvage[i_7]
                    add_earning(out, source_2, 10, tmp256, tmp267, salvage_1)

    # Flows: dearer repair.
    for m_6 in range(frame.modes):
        tmp269 = 1 + m_6
        tmp270 = in_lemon_period * frame.mode_in_time[m_6]
        for v_6 in range(frame.first_visit[m_6], frame.first_visit[tmp269]):
            tmp271 = v_6 * frame.states
            tmp272 = v_6 * frame.ties
            for c_15 in range(frame.tallies):
                tmp273 = (frame.kind_of[c_15] * frame.visits + v_6) * frame.states
                tmp274 = groups_coefficient + tmp270 * frame.in_time[frame.visit_number[c_15]]
                over_limit_1 = <whole>(frame.next_tally[c_15 * frame.visits + v_6] < 0)
                too_many_2 = in_lemon_period * <double>over_limit_1
                tmp275 = 1.0 - too_many_2
                tmp276 = in_warranty * tmp275
                bought_back_1 = tmp242 * tmp275
                tmp277 = tmp275 - bought_back_1
                for i_8 in range(frame.states):
                    tmp278 = frame.tmp44 + (tmp273 + i_8)
                    exchanged_1 = tmp276 * frame.replaces[tmp271 + i_8]
                    attempted_1 = tmp277 - exchanged_1
                    repaired_2 = tmp274 * attempted_1
                    tmp279 = in_warranty * repaired_2
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_15) * frame.states + i_8
                        layer_mode_here = frame.layer_mode[layer_1]
                        mark_here_4 = frame.mark[layer_mode_here]
                        tmp280 = splat(0.0)
                        for n_20 in range(frame.ties):
                            tmp281 = tmp272 + n_20
                            tmp282 = splat(<double>(frame.fails[tmp281] * <whole>(layer_mode_here == frame.tied[tmp281])))
                            tmp280 += tmp282
                        repair_cost_2 = tmp279 * mark_here_4 * frame.repair_cost_step[layer_mode_here] * tmp280
                        add_earning(out, source_3, 5, tmp269, tmp278, repair_cost_2)
                        extension_cost_2 = extension_cost * frame.extension_cost_step[layer_mode_here] * mark_here_4 * tmp280
                        add_earning(out, source_3, 7, tmp269, tmp278, extension_cost_2)

    # Flows: repair.
    for m_7 in range(frame.modes):
        tmp283 = 1 + m_7
        first_route_here = frame.first_route[m_7]
        first_route_here_1 = frame.first_route[tmp283]
        tmp284 = in_lemon_period * frame.mode_in_time[m_7]
        for v_7 in range(frame.first_visit[m_7], frame.first_visit[tmp283]):
            tmp285 = v_7 * frame.states
            for c_16 in range(frame.tallies):
                tmp286 = (frame.kind_of[c_16] * frame.visits + v_7) * frame.states
                tmp287 = groups_coefficient + tmp284 * frame.in_time[frame.visit_number[c_16]]
                tmp288 = frame.next_tally[c_16 * frame.visits + v_7] < 0
                over_limit_2 = <whole>tmp288
                too_many_3 = in_lemon_period * <double>over_limit_2
                tmp289 = 1.0 - too_many_3
                tmp290 = in_warranty * tmp289
                bought_back_2 = tmp242 * tmp289
                tmp291 = tmp289 - bought_back_2
                counts_after = 0
                if tmp288:
                    counts_after = c_16
                else:
                    counts_after = frame.next_tally[c_16 * frame.visits + v_7]
                for i_9 in range(frame.states):
                    tmp292 = frame.tmp44 + (tmp286 + i_9)
                    exchanged_2 = tmp290 * frame.replaces[tmp285 + i_9]
                    attempted_2 = tmp291 - exchanged_2
                    repaired_3 = tmp287 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp293 = layer_2 * frame.tallies
                        source_4 = (tmp293 + c_16) * frame.states + i_9
                        tmp294 = (tmp293 + counts_after) * frame.states
                        for r_3 in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_3 * frame.route_chance[r_3]
                            tmp295 = frame.route_to[r_3] < 0
                            state_after = 0
                            if tmp295:
                                state_after = i_9
                            else:
                                state_after = frame.route_to[r_3]
                            target_1 = tmp294 + state_after
                            add_flow(out, source_4, target_1, False, tmp283, tmp292, repair_coefficient)

    # Flows: count repair.
    for m_8 in range(frame.modes):
        tmp296 = 1 + m_8
        first_route_here_2 = frame.first_route[m_8]
        first_route_here_3 = frame.first_route[tmp296]
        tmp297 = in_lemon_period * frame.mode_in_time[m_8]
        for v_8 in range(frame.first_visit[m_8], frame.first_visit[tmp296]):
            tmp298 = v_8 * frame.states
            tmp299 = v_8 * frame.ties
            for c_17 in range(frame.tallies):
                tmp300 = (frame.kind_of[c_17] * frame.visits + v_8) * frame.states
                tmp301 = groups_coefficient + tmp297 * frame.in_time[frame.visit_number[c_17]]
                tmp302 = frame.next_tally[c_17 * frame.visits + v_8] < 0
                over_limit_3 = <whole>tmp302
                too_many_4 = in_lemon_period * <double>over_limit_3
                tmp303 = 1.0 - too_many_4
                tmp304 = in_warranty * tmp303
                bought_back_3 = tmp242 * tmp303
                tmp305 = tmp303 - bought_back_3
                tmp306 = (frame.tmp47 + c_17) * frame.states
                counts_after_1 = 0
                if tmp302:
                    counts_after_1 = c_17
                else:
                    counts_after_1 = frame.next_tally[c_17 * frame.visits + v_8]
                for i_10 in range(frame.states):
                    tmp307 = frame.tmp44 + (tmp300 + i_10)
                    exchanged_3 = tmp304 * frame.replaces[tmp298 + i_10]
                    attempted_3 = tmp305 - exchanged_3
                    repaired_4 = tmp301 * attempted_3
                    source_5 = tmp306 + i_10
                    for layer_3 in range(1, frame.layers):
                        tmp308 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_21 in range(frame.ties):
                            tmp309 = tmp299 + n_21
                            tmp310 = splat(<double>(frame.fails[tmp309] * <whole>(layer_mode_here_1 == frame.tied[tmp309])))
                            tmp308 += tmp310
                        tmp311 = repaired_4 * tmp308
                        tmp312 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_4 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp311 * frame.route_chance[r_4]
                            tmp313 = frame.route_to[r_4] < 0
                            state_after_1 = 0
                            if tmp313:
                                state_after_1 = i_10
                            else:
                                state_after_1 = frame.route_to[r_4]
                            target_2 = tmp312 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp296, tmp307, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_9 in range(frame.modes):
        tmp314 = 1 + m_9
        mode_in_time_here_1 = frame.mode_in_time[m_9]
        mode_overruns_here_4 = frame.mode_overruns[m_9]
        for v_9 in range(frame.first_visit[m_9], frame.first_visit[tmp314]):
            tmp315 = v_9 * frame.states
            for c_18 in range(frame.tallies):
                tmp316 = (frame.kind_of[c_18] * frame.visits + v_9) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_18 * frame.visits + v_9] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_4
                tmp317 = 1.0 - too_many_5
                tmp318 = in_warranty * tmp317
                bought_back_4 = tmp242 * tmp317
                tmp319 = tmp317 - bought_back_4
                tmp320 = in_lemon_period * (mode_overruns_here_4 + mode_in_time_here_1 * frame.overruns[frame.visit_number[c_18]])
                for i_11 in range(frame.states):
                    tmp321 = frame.tmp44 + (tmp316 + i_11)
                    exchanged_4 = tmp318 * frame.replaces[tmp315 + i_11]
                    attempted_4 = tmp319 - exchanged_4
                    overrun_1 = tmp320 * attempted_4
                    lemon_1 = too_many_5 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp322 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp50))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.replacements * tmp322)
                        source_6 = (layer_4 * frame.tallies + c_18) * frame.states + i_11
                        add_flow(out, source_6, -1, False, tmp314, tmp321, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp322
                        add_flow(out, source_6, -1, False, tmp314, tmp321, take_back_coefficient)

    # Flows: new unit.
    for m_10 in range(frame.modes):
        tmp323 = 1 + m_10
        mode_in_time_here_2 = frame.mode_in_time[m_10]
        mode_overruns_here_5 = frame.mode_overruns[m_10]
        for v_10 in range(frame.first_visit[m_10], frame.first_visit[tmp323]):
            tmp324 = v_10 * frame.states
            for c_19 in range(frame.tallies):
                tmp325 = (frame.kind_of[c_19] * frame.visits + v_10) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_19 * frame.visits + v_10] < 0)
                too_many_6 = in_lemon_period * <double>over_limit_5
                tmp326 = 1.0 - too_many_6
                tmp327 = in_warranty * tmp326
                bought_back_5 = tmp242 * tmp326
                tmp328 = tmp326 - bought_back_5
                tmp329 = in_lemon_period * (mode_overruns_here_5 + mode_in_time_here_2 * frame.overruns[frame.visit_number[c_19]])
                tmp330 = (frame.tmp47 + c_19) * frame.states
                for i_12 in range(frame.states):
                    tmp331 = frame.tmp44 + (tmp325 + i_12)
                    exchanged_5 = tmp327 * frame.replaces[tmp324 + i_12]
                    attempted_5 = tmp328 - exchanged_5
                    overrun_2 = tmp329 * attempted_5
                    lemon_2 = too_many_6 + overrun_2
                    replaced_1 = frame.replacements * lemon_2 + exchanged_5
                    source_7 = tmp330 + i_12
                    for k_12 in range(frame.tmp51):
                        kind_chance_3 = splat(1.0)
                        tmp332 = k_12 * frame.modes
                        for n_22 in range(frame.modes):
                            tmp333 = 0 < frame.has_mode[tmp332 + n_22]
                            tmp334 = splat(0.0)
                            if tmp333:
                                tmp334 = frame.fraction[n_22]
                            else:
                                tmp334 = 1.0 - frame.fraction[n_22]
                            kind_chance_3 *= tmp334
                        tmp335 = replaced_1 * kind_chance_3
                        tmp336 = (frame.tmp47 + k_12) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here = frame.start_states[e_3]
                            new_unit_coefficient = tmp335 * frame.start[start_states_here]
                            target_3 = tmp336 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp323, tmp331, new_unit_coefficient)

    tmp337 = in_lemon_period * frame.refund_chance
    tmp338 = in_lemon_period * frame.replacements
    tmp339 = in_lemon_period * frame.customer_losses
    tmp340 = in_lemon_period * customer_losses_1
    tmp341 = in_lemon_period * extension_losses
    tmp342 = in_lemon_period * in_warranty
    tmp343 = groups_coefficient * customer_losses_1
    tmp344 = groups_coefficient * extension_losses
    tmp345 = groups_coefficient * in_warranty
    tmp346 = groups_coefficient * extension_cost

    # Flows: groups.
    for c_20 in range(frame.tallies):
        tmp347 = (frame.tmp47 + c_20) * frame.states
        for i_13 in range(frame.states):
            source_8 = tmp347 + i_13
            add_earning(out, source_8, 3, frame.tmp32, frame.tmp46, tmp337)
            add_earning(out, source_8, 4, frame.tmp33, frame.tmp46, in_lemon_period)
            add_earning(out, source_8, 2, frame.tmp33, frame.tmp46, tmp338)
            replacement_cost_2 = frame.replacements * frame.replacement_cost[i_13]
            tmp348 = in_lemon_period * replacement_cost_2
            add_earning(out, source_8, 14, frame.tmp33, frame.tmp46, tmp348)
            add_earning(out, source_8, 16, frame.tmp33, frame.tmp46, tmp348)
            add_earning(out, source_8, 11, frame.tmp33, frame.tmp46, tmp339)
            add_earning(out, source_8, 13, frame.tmp33, frame.tmp46, tmp337)
            refund_cost_1 = frame.refund_chance * frame.price[i_13]
            add_earning(out, source_8, 15, frame.tmp33, frame.tmp46, in_lemon_period * refund_cost_1)
            salvage_2 = frame.salvage[i_13]
            add_earning(out, source_8, 10, frame.tmp33, frame.tmp46, in_lemon_period * salvage_2)
            add_earning(out, source_8, 1, frame.tmp34, frame.tmp46, in_lemon_period)
            add_earning(out, source_8, 11, frame.tmp34, frame.tmp46, tmp340)
            add_earning(out, source_8, 8, frame.tmp34, frame.tmp46, tmp341)
            add_earning(out, source_8, 5, frame.tmp35, frame.tmp46, tmp342)
            add_earning(out, source_8, 6, frame.tmp36, frame.tmp46, in_lemon_period)
            add_earning(out, source_8, 1, frame.tmp37, frame.tmp46, groups_coefficient)
            add_earning(out, source_8, 11, frame.tmp37, frame.tmp46, tmp343)
            add_earning(out, source_8, 8, frame.tmp37, frame.tmp46, tmp344)
            add_earning(out, source_8, 5, frame.tmp38, frame.tmp46, tmp345)
            add_earning(out, source_8, 7, frame.tmp39, frame.tmp46, tmp346)
            add_earning(out, source_8, 17, frame.tmp40, frame.tmp46, in_lemon_period)

    # Flows: lemon by a group.
    for c_21 in range(frame.tallies):
        for i_14 in range(frame.states):
            for layer_5 in range(frame.layers):
                source_9 = (layer_5 * frame.tallies + c_21) * frame.states + i_14
                add_flow(out, source_9, -1, False, frame.tmp32, frame.tmp46, in_lemon_period)


cdef void renewal_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t_1, in_warranty_1, in_lemon_period_1, tmp349, tmp350, tmp353
    cdef whole v_11, tmp351, i_15, tmp352, tmp354, n_23, i_16, i_17, i_18, i_19, i_20, i_21
    cdef whole i_22, i_23, i_24, i_25, i_26, i_27, i_28, i_29, i_30, i_31, i_32

    t_1 = x[0]
    in_warranty_1 = choose(at_most(t_1, frame.age), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp349 = 1.0 - in_warranty_1
    tmp350 = frame.length - t_1

    # Tabulate replaces.
    for v_11 in range(frame.visits):
        tmp351 = v_11 * frame.states
        for i_15 in range(frame.states):
            tmp352 = tmp351 + i_15
            tmp353 = splat(1.0)
            tmp354 = tmp352 * frame.switch_count
            for n_23 in range(frame.switch_count):
                tmp353 *= choose(at_most(frame.switches[tmp354 + n_23], tmp350), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp352] = 0.5 - 0.5 * tmp353

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = tmp349
    out[4] = frame.extension_repair_loss
    out[5] = frame.overrun_mark
    out[6] = frame.too_many_mark
    out[7] = frame.passed_mark
    out[8] = frame.refund_chance
    out[9] = frame.replacement_loss
    out[10] = frame.repair_loss
    out[11] = frame.repair_loss * in_warranty_1
    out[12] = frame.extension_repair_loss * tmp349
    out[13] = 1.0 - in_lemon_period_1
    for i_16 in range(frame.modes):
        out[14 + i_16] = frame.mark[i_16]

    for i_17 in range(frame.visit_numbers):
        out[frame.tmp52 + i_17] = frame.in_time[i_17]

    for i_18 in range(frame.modes):
        out[frame.tmp53 + i_18] = frame.mode_in_time[i_18]

    for i_19 in range(frame.tmp48):
        out[frame.tmp54 + i_19] = frame.replaces_1[i_19]

    for i_20 in range(frame.tmp56):
        out[frame.tmp55 + i_20] = frame.extension_repair_cost[i_20]

    for i_21 in range(frame.tmp56):
        out[frame.tmp57 + i_21] = frame.long_repair_cost[i_21]

    for i_22 in range(frame.tmp56):
        out[frame.tmp58 + i_22] = frame.repair_cost[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp59 + i_23] = frame.mode_overruns[i_23]

    for i_24 in range(frame.visit_numbers):
        out[frame.tmp60 + i_24] = frame.overruns[i_24]

    for i_25 in range(frame.states):
        out[frame.tmp61 + i_25] = frame.replacement_cost[i_25]

    for i_26 in range(frame.states):
        out[frame.tmp62 + i_26] = frame.price[i_26]

    for i_27 in range(frame.states):
        out[frame.tmp63 + i_27] = frame.salvage[i_27]

    for i_28 in range(frame.modes):
        out[frame.tmp64 + i_28] = frame.repair_cost_step[i_28]

    for i_29 in range(frame.modes):
        out[frame.tmp65 + i_29] = frame.extension_cost_step[i_29]

    for i_30 in range(frame.routes):
        out[frame.tmp66 + i_30] = frame.route_chance[i_30]

    for i_31 in range(frame.states):
        out[frame.tmp67 + i_31] = frame.start[i_31]

    for i_32 in range(frame.modes):
        out[frame.tmp68 + i_32] = frame.fraction[i_32]


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes outlasts_period, tmp107, tmp108, cumulative_hazard, tmp109, kind_chance_1
    cdef lanes tmp111, tmp112, tmp113, tmp115, group_visits_here, passes_here
    cdef lanes group_visits_here_1, earlier_groups_here, tmp133, tmp135, tmp136, tmp138
    cdef lanes tmp140, tmp142, tmp144, tmp355, tmp356, tmp357, not_replaced, tmp359, tmp360
    cdef lanes tmp361, not_replaced_error
    cdef whole m_2, u_6, claim_type_move_here, k_2, d, w, u_7, k_3, first_move_here
    cdef whole last_move_here, kind_at_here, first_tally_here, c, tally_size_here, tmp114, w_1
    cdef whole step_to_here, tally_size_here_1, e, k_4, tmp116, first_tally_here_1
    cdef whole joint_at_here, c_1, g, tmp118, tmp119, n_9, j_2, j_3, tmp120, r, tmp121, tmp122
    cdef whole tmp123, tmp124, n_10, j_4, tmp125, tmp126, g_1, tmp127, tmp128, n_11, tmp129
    cdef whole tmp130, tmp131, j_5, tmp132, k_5, joint_at_here_1, tmp134, first_tally_here_2
    cdef whole c_2, k_6, joint_at_here_2, tmp137, first_tally_here_3, c_3, y
    cdef whole repaired_stepped_mode_here, stepped_kind_here, repairing_claim_type_here
    cdef whole first_step_here, stepped_at_here, joint_at_here_3, c_4, tmp141, r_1
    cdef whole stepped_kind_here_1, stepped_at_here_1, tmp143, first_tally_here_4, c_5, i_33
    cdef whole i_34, i_35, i_36, c_22, tmp358, i_37, c_23, tmp362, i_38
    cdef bint tmp110
    cdef double tmp117
    cdef Closure weights, list_flows, flow_inputs

    frame.age = x[0]
    outlasts_period = splat(0.0)
    fill(frame.chance_1, frame.places, 0.0)

    # Tabulate chance.
    frame.chance_1[0] += splat(1.0)
    fill(frame.mean_changes_1, frame.moves, 0.0)
    tmp107 = minimum(frame.age, frame.lemon_period)
    tmp108 = log(tmp107)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        frame.at[0] = tmp107
        frame.at[1] = tmp108
        call(frame.lifetimes[m_2], frame.at, frame.lifetimes_out_2)
        cumulative_hazard = frame.lifetimes_out_2[0]
        frame.cumulative_hazards_1[m_2] = minimum(splat(1e+100), cumulative_hazard)

    # Tabulate mean_changes.
    for u_6 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_6]
        tmp109 = frame.claims_per_hazard[u_6] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_6]
        frame.mean_changes_1[claim_type_move_here] += tmp109 * frame.cumulative_hazards_1[frame.claim_type_mode[u_6]]

    # Tabulate chance.
    for k_2 in range(frame.group_kinds):
        kind_chance_1 = splat(1.0)
        for d in range(frame.first_defect[k_2], frame.last_defect[k_2]):
            tmp110 = 0 < frame.has_defect[d]
            tmp111 = splat(0.0)
            if tmp110:
                tmp111 = frame.defect_fraction[d]
            else:
                tmp111 = 1.0 - frame.defect_fraction[d]
            kind_chance_1 *= tmp111
        tmp112 = splat(0.0)
        for w in range(frame.first_move[k_2], frame.last_move[k_2]):
            tmp112 += frame.mean_changes_1[w]
        tmp113 = exp(-tmp112)
        frame.chance_1[frame.kind_at[k_2]] += kind_chance_1 * tmp113

    fill(frame.mean_moves_1, frame.moves, 0.0)

    # Tabulate mean_moves.
    for u_7 in range(frame.claim_types):
        frame.mean_moves_1[frame.claim_type_move[u_7]] += frame.passing_per_hazard[u_7] * frame.cumulative_hazards_1[frame.claim_type_mode[u_7]]

    # Tabulate chance.
    for k_3 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_3]
        last_move_here = frame.last_move[k_3]
        kind_at_here = frame.kind_at[k_3]
        first_tally_here = frame.first_tally[k_3]
        for c in range(frame.tally_count[k_3]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp114 = kind_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp115 = <double>(tally_size_here_1 - tally_size_here) * frame.chance_1[tmp114] * frame.mean_moves_1[w_1] / maximum(splat(1.0), splat(<double>tally_size_here_1))
                frame.chance_1[kind_at_here + step_to_here] += tmp115

    # Tabulate chance.
    for e in range(frame.pairs):
        frame.chance_1[frame.pair_to[e]] += frame.chance_1[frame.pair_left[e]] * frame.chance_1[frame.pair_right[e]]

    fill(frame.others_1, frame.tmp10, 0.0)
    fill(frame.earlier_groups_1, frame.tmp11, 0.0)

    # Tabulate earlier_groups.
    frame.earlier_groups_1[frame.tmp12] += splat(1.0)
    fill(frame.group_visits_1, frame.tmp9, 0.0)

    # Tabulate group_visits.
    for k_4 in range(frame.group_kinds):
        tmp116 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_4]
        joint_at_here = frame.joint_at[k_4]
        tmp117 = <double>frame.is_lead[k_4]
        for c_1 in range(frame.tally_count[k_4]):
            frame.group_visits_1[tmp116 + frame.tally_visits[first_tally_here_1 + c_1]] += tmp117 * frame.chance_1[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp118 = (1 + g) * frame.visit_numbers
        tmp119 = g * frame.visit_numbers
        for n_9 in range(frame.degree[g]):
            group_visits_here = frame.group_visits_1[tmp119 + n_9]
            for j_2 in range(frame.visit_numbers - n_9):
                frame.earlier_groups_1[tmp118 + (n_9 + j_2)] += group_visits_here * frame.earlier_groups_1[tmp119 + j_2]

    fill(frame.later_groups_1, frame.tmp13, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp120 = (frame.tmp12 + j_3) * 3
        passes_here = frame.passes[j_3]
        frame.later_groups_1[tmp120] += passes_here
        frame.later_groups_1[tmp120 + 1] += frame.overruns[j_3] * passes_here
        frame.later_groups_1[tmp120 + 2] += frame.in_time[j_3] * passes_here

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp121 = frame.tmp15 - r
        tmp122 = (1 + r) * frame.visit_numbers
        tmp123 = tmp121 * frame.visit_numbers
        tmp124 = r * frame.visit_numbers
        for n_10 in range(frame.degree[tmp121]):
            group_visits_here_1 = frame.group_visits_1[tmp123 + n_10]
            for j_4 in range(frame.visit_numbers - n_10):
                tmp125 = (tmp122 + j_4) * 3
                tmp126 = (tmp124 + (n_10 + j_4)) * 3
                frame.later_groups_1[tmp125] += group_visits_here_1 * frame.later_groups_1[tmp126]
                frame.later_groups_1[tmp125 + 1] += group_visits_here_1 * frame.later_groups_1[tmp126 + 1]
                frame.later_groups_1[tmp125 + 2] += group_visits_here_1 * frame.later_groups_1[tmp126 + 2]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp127 = g_1 * frame.visit_numbers
        tmp128 = (frame.tmp15 - g_1) * frame.visit_numbers
        for n_11 in range(frame.degree[g_1]):
            tmp129 = (tmp127 + n_11) * 3
            tmp130 = tmp129 + 1
            tmp131 = tmp129 + 2
            for j_5 in range(frame.visit_numbers - n_11):
                earlier_groups_here = frame.earlier_groups_1[tmp127 + j_5]
                tmp132 = (tmp128 + (n_11 + j_5)) * 3
                frame.others_1[tmp129] += earlier_groups_here * frame.later_groups_1[tmp132]
                frame.others_1[tmp130] += earlier_groups_here * frame.later_groups_1[tmp132 + 1]
                frame.others_1[tmp131] += earlier_groups_here * frame.later_groups_1[tmp132 + 2]

    for k_5 in range(frame.first_kinds):
        tmp133 = splat(0.0)
        joint_at_here_1 = frame.joint_at[k_5]
        tmp134 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_5]
        for c_2 in range(frame.tally_count[k_5]):
            tmp135 = frame.chance_1[joint_at_here_1 + c_2] * frame.others_1[(tmp134 + frame.tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp133 += tmp135
        outlasts_period += tmp133

    # Tabulate alive.
    for k_6 in range(frame.group_kinds):
        tmp136 = splat(0.0)
        joint_at_here_2 = frame.joint_at[k_6]
        tmp137 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_6]
        for c_3 in range(frame.tally_count[k_6]):
            tmp138 = frame.chance_1[joint_at_here_2 + c_3] * frame.others_1[(tmp137 + frame.tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp136 += tmp138
        frame.alive[k_6] = tmp136

    frame.tmp139 = splat(1.0) / maximum(splat(1e-300), outlasts_period)
    fill(frame.earlier_repairs_1, frame.stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y]
        first_step_here = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_3 = frame.joint_at[stepped_kind_here]
        tmp140 = frame.passing_per_hazard[repairing_claim_type_here] * frame.cumulative_hazards_1[frame.claim_type_mode[repairing_claim_type_here]]
        for c_4 in range(frame.tally_count[stepped_kind_here]):
            tmp141 = first_step_here + c_4
            frame.earlier_repairs_1[stepped_at_here + frame.step_to[tmp141]] += tmp140 * <double>frame.step_fits[tmp141] * frame.chance_1[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.stepped_modes):
        stepped_kind_here_1 = frame.stepped_kind[r_1]
        tmp142 = splat(0.0)
        stepped_at_here_1 = frame.stepped_at[r_1]
        tmp143 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[stepped_kind_here_1]
        for c_5 in range(frame.tally_count[stepped_kind_here_1]):
            tmp144 = frame.earlier_repairs_1[stepped_at_here_1 + c_5] * frame.others_1[(tmp143 + frame.tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp142 += tmp144
        frame.repairs_in_period[r_1] = tmp142

    frame.tmp145 = exp(frame.discount_rate * frame.age)
    weights = closure(renewal_weights, frame)
    list_flows = closure(renewal_list_flows, frame)
    flow_inputs = closure(renewal_flow_inputs, frame)
    frame.scales[0] = splat(1.0)
    for i_33 in range(frame.wear_steps):
        frame.scales[1 + i_33] = frame.wear_rate[i_33]

    for i_34 in range(frame.tmp45):
        frame.scales[frame.tmp44 + i_34] = frame.visit_rate[i_34]

    frame.scales[frame.tmp46] = frame.tmp81
    frame.kind_of_weight[0] = splat(0.0)
    frame.kind_of_weight[1] = splat(0.0)
    frame.kind_of_weight[2] = splat(0.0)
    frame.kind_of_weight[3] = splat(0.0)
    frame.kind_of_weight[4] = splat(0.0)
    frame.kind_of_weight[5] = splat(0.0)
    frame.kind_of_weight[6] = splat(0.0)
    frame.kind_of_weight[7] = splat(1.0)
    frame.kind_of_weight[8] = splat(1.0)
    frame.kind_of_weight[9] = splat(0.0)
    frame.kind_of_weight[10] = splat(0.0)
    frame.kind_of_weight[11] = splat(0.0)
    frame.kind_of_weight[12] = splat(0.0)
    frame.kind_of_weight[13] = splat(0.0)
    frame.kind_of_weight[14] = splat(0.0)
    frame.kind_of_weight[15] = splat(2.0)
    frame.kind_of_weight[16] = splat(0.0)
    frame.kind_of_weight[17] = splat(0.0)
    frame.changes[0] = frame.age
    frame.changes[1] = frame.lemon_period
    frame.changes[2] = frame.offset_age
    for i_35 in range(frame.tmp87):
        frame.changes[3 + i_35] = frame.switch_times[i_35]

    for i_36 in range(frame.modes):
        frame.changes[frame.tmp88 + i_36] = frame.onsets[i_36]

    # Solve for life: the values, and then their errors.
    solve_ageing(frame.work, flows(list_flows, flow_inputs, frame.tmp69, True, frame.scales, frame.tmp70, frame.states), frame.tmp82, frame.tmp41, 18, weights, 3, frame.kind_of_weight, frame.first_unit, frame.extension + frame.age, frame.changes, frame.tmp89, frame.life)
    tmp355 = frame.life[3]
    tmp356 = splat(0.0)
    for c_22 in range(frame.tallies):
        tmp357 = splat(0.0)
        tmp358 = (frame.tmp47 + c_22) * frame.states
        for i_37 in range(frame.states):
            tmp357 += frame.life[18 + (tmp358 + i_37)]
        tmp356 += tmp357

    not_replaced = tmp355 + tmp356
    tmp359 = frame.life[frame.tmp94]
    tmp360 = splat(0.0)
    for c_23 in range(frame.tallies):
        tmp361 = splat(0.0)
        tmp362 = (frame.tmp47 + c_23) * frame.states
        for i_38 in range(frame.states):
            tmp361 += frame.life[frame.tmp93 + (18 + (tmp362 + i_38))]
        tmp360 += tmp361

    not_replaced_error = tmp359 + tmp360
    out[0] = not_replaced
    out[1] = frame.life[0]
    out[2] = frame.life[1]
    out[3] = frame.life[2]
    out[4] = tmp355
    out[5] = frame.life[5]
    out[6] = frame.life[6]
    out[7] = frame.life[7]
    out[8] = frame.life[8]
    out[9] = frame.life[9]
    out[10] = frame.life[10]
    out[11] = frame.life[11]
    out[12] = frame.life[14]
    out[13] = frame.life[15]
    out[14] = frame.life[16]
    out[15] = tmp356
    out[16] = not_replaced_error
    out[17] = frame.life[frame.tmp93]
    out[18] = frame.life[frame.tmp95]
    out[19] = frame.life[frame.tmp96]
    out[20] = tmp359
    out[21] = frame.life[frame.tmp97]
    out[22] = frame.life[frame.tmp98]
    out[23] = frame.life[frame.tmp99]
    out[24] = frame.life[frame.tmp100]
    out[25] = frame.life[frame.tmp101]
    out[26] = frame.life[frame.tmp102]
    out[27] = frame.life[frame.tmp103]
    out[28] = frame.life[frame.tmp104]
    out[29] = frame.life[frame.tmp105]
    out[30] = frame.life[frame.tmp106]
    out[31] = tmp360


cdef void renewal_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_1, share, customer_share_1, tmp371, tmp372, tmp373, tmp374
    cdef mask tmp370

    for node in range(nodes):
        x_1 = x[node]
        tmp370 = less(frame.free_period, x_1)
        share = choose(tmp370, frame.share_slope * (frame.length - x_1), splat(1.0))
        customer_share_1 = choose(tmp370, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp371 = exp(frame.tmp1 * x_1)
        tmp372 = frame.discount_rate * share * tmp371 - choose(tmp370, frame.tmp367, splat(0.0)) * tmp371
        tmp373 = frame.discount_rate * customer_share_1 * tmp371 - choose(tmp370, frame.share_slope, splat(0.0)) * tmp371
        tmp374 = frame.discount_rate * tmp371
        out[node] = frame.discount_rate * curve_value(frame.renewals, 9, x_1) * tmp371
        out[1 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 4, x_1) * tmp371
        out[2 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 5, x_1) * tmp371
        out[3 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 8, x_1) * tmp371
        out[4 * nodes + node] = tmp372 * curve_value(frame.renewals, 11, x_1)
        out[5 * nodes + node] = tmp372 * curve_value(frame.renewals, 12, x_1)
        out[6 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 10, x_1) * tmp371
        out[7 * nodes + node] = tmp373 * curve_value(frame.renewals, 13, x_1)
        out[8 * nodes + node] = carry(tmp374, curve_error(frame.renewals, 9, x_1))
        out[9 * nodes + node] = carry(tmp374, curve_error(frame.renewals, 4, x_1))
        out[10 * nodes + node] = carry(tmp374, curve_error(frame.renewals, 5, x_1))
        out[11 * nodes + node] = carry(tmp374, curve_error(frame.renewals, 8, x_1))
        out[12 * nodes + node] = carry(tmp372, curve_error(frame.renewals, 11, x_1))
        out[13 * nodes + node] = carry(tmp372, curve_error(frame.renewals, 12, x_1))
        out[14 * nodes + node] = carry(tmp374, curve_error(frame.renewals, 10, x_1))
        out[15 * nodes + node] = carry(tmp373, curve_error(frame.renewals, 13, x_1))


cdef inline void renewal_kernel(
    Work* work,
    whole carries_on,
    whole claim_types,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups,
    whole kinds,
    whole layers,
    whole modes,
    whole modes_and_one,
    whole moves,
    whole pairs,
    whole places,
    whole refunds_all,
    whole routes,
    whole start_count,
    whole states,
    whole stepped_modes,
    whole stepped_places,
    whole stepped_repairs,
    whole steps,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* claim_type_kind,  # claim_types
    const whole* claim_type_mode,  # claim_types
    const whole* claim_type_move,  # claim_types
    const whole* claim_type_visit,  # claim_types
    const whole* degree,  # groups
    const whole* fails,  # visits * ties
    const whole* first_defect,  # group_kinds
    const whole* first_move,  # group_kinds
    const whole* first_route,  # modes_and_one
    const whole* first_step,  # moves
    const whole* first_tally,  # group_kinds
    const whole* first_visit,  # modes_and_one
    const whole* group_of,  # group_kinds
    const whole* has_defect,  # defects
    const whole* has_mode,  # kinds * modes
    const whole* is_counted,  # moves
    const whole* is_lead,  # group_kinds
    const whole* is_present,  # claim_types * ties
    const whole* joint_at,  # group_kinds
    const whole* kind_at,  # group_kinds
    const whole* kind_of,  # tallies
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* repaired_stepped_mode,  # stepped_repairs
    const whole* repairing_claim_type,  # stepped_repairs
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* step_fits,  # steps
    const whole* step_to,  # steps
    const whole* stepped_at,  # stepped_modes
    const whole* stepped_kind,  # stepped_modes
    const whole* stepped_mode,  # stepped_modes
    const whole* tally_count,  # group_kinds
    const whole* tally_size,  # group_tallies
    const whole* tally_visits,  # group_tallies
    const whole* tied,  # visits * ties
    const whole* visit_number,  # tallies
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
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
    const lanes* first_start,  # states
    const lanes* fraction,  # modes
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
    const lanes* route_chance,  # routes
    const lanes* salvage,  # states
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    const Closure* lifetimes,  # modes
    renewal_outputs* values,
    renewal_outputs* errors,
) noexcept nogil:
    """One unit's Kolmogorov system, inside a renewal equation. 1094 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef whole u, tmp3, n, u_1, n_1, j, j_1, u_2, tmp17, n_2, tmp18, u_3, tmp20, n_3, tmp21
    cdef whole tied_here, u_4, tmp24, n_4, tmp25, tied_here_1, u_5, tmp28, n_5, tmp29
    cdef whole tied_here_2, k, tmp71, tmp72, m, tmp73, tmp74, v, tmp75, tmp76, n_6, i, k_1
    cdef whole tmp83, tmp84, n_7, i_1, v_1, tmp90, i_2, tmp91, n_8, tmp92, m_1
    cdef lanes visit_chance, tmp5, tmp6, tmp7, thinning, in_time_here, tmp14, tmp16, tmp19
    cdef lanes tmp22, tmp23, tmp26, tmp27, tmp30, visit_chance_1, tmp78, tmp79, tmp80
    cdef lanes kind_chance, tmp86, tmp363, tmp365, tmp366, tmp368, tmp369, reward_salvage
    cdef lanes reward_extension_cost, tmp375, reward_repair_cost, tmp376
    cdef lanes reward_long_repair_cost, tmp377, reward_maintenance_cost, share_1, tmp378
    cdef lanes reward_replacement_cost, tmp379, reward_refund_cost, expected_cost, salvage_3
    cdef lanes reward_length, reward_extensions, revenue, reward_extension_losses, tmp380
    cdef lanes reward_customer_losses, tmp381, tmp382, customer_share_2, tmp383
    cdef lanes reward_customer_share, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_repairs, reward_replacements, reward_refunds, tmp384, tmp385
    cdef lanes reward_extension_cost_error, reward_salvage_error, tmp386
    cdef lanes reward_repair_cost_error, tmp387, reward_long_repair_cost_error, tmp388
    cdef lanes reward_maintenance_cost_error, tmp389, tmp390, tmp391
    cdef lanes reward_replacement_cost_error, tmp392, reward_refund_cost_error, tmp393, tmp394
    cdef lanes expected_cost_error, reward_length_error, reward_extension_losses_error, tmp395
    cdef lanes reward_customer_losses_error, share_slope_error, customer_share_error, tmp396
    cdef lanes tmp397, reward_customer_share_error, reward_extensions_error, tmp398, tmp399
    cdef lanes customer_cost_error, tmp400, tmp401, cost_rate_error, customer_cost_rate_error
    cdef lanes revenue_error, reward_repairs_error, reward_replacements_error
    cdef lanes reward_refunds_error
    cdef bint tmp4, tmp8, tmp77, tmp85
    cdef lanes* lifetimes_out_9
    cdef lanes* at_1
    cdef lanes* changes_1
    cdef lanes* cuts
    cdef lanes* integrals
    cdef Closure terms, integrands
    cdef mask tmp364

    # Arguments that the callbacks read.
    frame.claim_types = claim_types
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.layers = layers
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.stepped_modes = stepped_modes
    frame.stepped_places = stepped_places
    frame.stepped_repairs = stepped_repairs
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.claim_type_kind = claim_type_kind
    frame.claim_type_mode = claim_type_mode
    frame.claim_type_move = claim_type_move
    frame.degree = degree
    frame.fails = fails
    frame.first_defect = first_defect
    frame.first_move = first_move
    frame.first_route = first_route
    frame.first_step = first_step
    frame.first_tally = first_tally
    frame.first_visit = first_visit
    frame.group_of = group_of
    frame.has_defect = has_defect
    frame.has_mode = has_mode
    frame.is_counted = is_counted
    frame.is_lead = is_lead
    frame.joint_at = joint_at
    frame.kind_at = kind_at
    frame.kind_of = kind_of
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.repaired_stepped_mode = repaired_stepped_mode
    frame.repairing_claim_type = repairing_claim_type
    frame.route_to = route_to
    frame.start_states = start_states
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.stepped_at = stepped_at
    frame.stepped_kind = stepped_kind
    frame.stepped_mode = stepped_mode
    frame.tally_count = tally_count
    frame.tally_size = tally_size
    frame.tally_visits = tally_visits
    frame.tied = tied
    frame.visit_number = visit_number
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.discount_rate = discount_rate
    frame.extension = extension
    frame.extension_repair_loss = extension_repair_loss
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
    frame.too_many_mark = too_many_mark
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.price = price
    frame.repair_cost = repair_cost
    frame.repair_cost_step = repair_cost_step
    frame.replacement_cost = replacement_cost
    frame.route_chance = route_chance
    frame.salvage = salvage
    frame.start = start
    frame.switches = switches
    frame.wear_rate = wear_rate
    frame.lifetimes = lifetimes
    frame.work = work

    frame.tmp1 = -frame.discount_rate
    frame.tmp2 = not in_every_lane(equal(frame.tmp1, splat(0.0)))
    frame.time_factors = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out = buffer(frame.work, 3 * MOST_NODES)
    frame.chance = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_changes = buffer(frame.work, frame.moves * MOST_NODES)
    frame.passing_per_hazard = buffer(frame.work, frame.claim_types)
    frame.claims_per_hazard = buffer(frame.work, frame.claim_types)

    # Tabulate claims_per_hazard.
    for u in range(frame.claim_types):
        visit_chance = splat(1.0)
        tmp3 = claim_type_visit[u] * frame.ties
        for n in range(frame.ties):
            tmp4 = 0 < frame.fails[tmp3 + n]
            tmp5 = splat(0.0)
            if tmp4:
                tmp6 = induces[frame.claim_type_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp5 = tmp6
            else:
                tmp7 = induces[frame.claim_type_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp5 = 1.0 - tmp7
            visit_chance *= tmp5
        frame.claims_per_hazard[u] = rate[frame.claim_type_mode[u] * frame.states] * visit_chance

    tmp8 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp8:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp8:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.claim_types):
        frame.passing_per_hazard[u_1] = thinning * frame.mode_in_time[frame.claim_type_mode[u_1]] * frame.claims_per_hazard[u_1]

    frame.cumulative_hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_1 = buffer(frame.work, 3 * MOST_NODES)
    frame.mean_moves = buffer(frame.work, frame.moves * MOST_NODES)
    frame.tmp9 = frame.groups * frame.visit_numbers
    frame.tmp10 = frame.tmp9 * 3
    frame.others = buffer(frame.work, frame.tmp10 * MOST_NODES)
    frame.tmp11 = (1 + frame.groups) * frame.visit_numbers
    frame.earlier_groups = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.tmp12 = 0 * frame.visit_numbers
    frame.group_visits = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.tmp13 = frame.tmp11 * 3
    frame.later_groups = buffer(frame.work, frame.tmp13 * MOST_NODES)
    frame.passes = buffer(frame.work, frame.visit_numbers)

    # Tabulate passes.
    for n_1 in range(frame.visit_numbers):
        tmp14 = splat(1.0)
        for j in range(n_1):
            tmp14 *= frame.in_time[j]
        for j_1 in range(n_1, 0):
            tmp14 /= frame.in_time[j_1]
        frame.passes[n_1] = tmp14

    frame.tmp15 = frame.groups - 1
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.claim_type_repairs = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repairs.
    for u_2 in range(frame.claim_types):
        tmp16 = splat(0.0)
        tmp17 = claim_type_visit[u_2] * frame.ties
        for n_2 in range(frame.ties):
            tmp18 = tmp17 + n_2
            tmp16 += frame.mark[frame.tied[tmp18]] * <double>frame.fails[tmp18]
        frame.claim_type_repairs[u_2] = tmp16

    frame.earlier_repairs = buffer(frame.work, frame.stepped_places * MOST_NODES)
    frame.claim_type_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(frame.claim_types):
        tmp19 = splat(0.0)
        tmp20 = claim_type_visit[u_3] * frame.ties
        for n_3 in range(frame.ties):
            tmp21 = tmp20 + n_3
            tied_here = frame.tied[tmp21]
            tmp22 = frame.mark[tied_here] * frame.repair_cost[tied_here * frame.states] * <double>frame.fails[tmp21]
            tmp19 += tmp22
        frame.claim_type_repair_cost[u_3] = tmp19

    frame.claim_type_long_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_4 in range(frame.claim_types):
        tmp23 = splat(0.0)
        tmp24 = claim_type_visit[u_4] * frame.ties
        for n_4 in range(frame.ties):
            tmp25 = tmp24 + n_4
            tied_here_1 = frame.tied[tmp25]
            tmp26 = frame.mark[tied_here_1] * frame.long_repair_cost[tied_here_1 * frame.states] * <double>frame.fails[tmp25]
            tmp23 += tmp26
        frame.claim_type_long_repair_cost[u_4] = tmp23

    frame.chance_1 = buffer(frame.work, frame.places)
    frame.mean_changes_1 = buffer(frame.work, frame.moves)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
    frame.mean_moves_1 = buffer(frame.work, frame.moves)
    frame.others_1 = buffer(frame.work, frame.tmp10)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp11)
    frame.group_visits_1 = buffer(frame.work, frame.tmp9)
    frame.later_groups_1 = buffer(frame.work, frame.tmp13)
    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.lifetimes_out_3 = buffer(frame.work, 3 * MOST_NODES)
    frame.lifetimes_out_4 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.new_claims = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_5 = buffer(frame.work, 3 * MOST_NODES)
    frame.repairs_in_period = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs_1 = buffer(frame.work, frame.stepped_places)
    frame.lifetimes_out_6 = buffer(frame.work, 3 * MOST_NODES)
    frame.claim_type_extension_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_extension_cost.
    for u_5 in range(frame.claim_types):
        tmp27 = splat(0.0)
        tmp28 = claim_type_visit[u_5] * frame.ties
        for n_5 in range(frame.ties):
            tmp29 = tmp28 + n_5
            tied_here_2 = frame.tied[tmp29]
            tmp30 = frame.mark[tied_here_2] * frame.extension_repair_cost[tied_here_2 * frame.states] * <double>frame.fails[tmp29]
            tmp27 += tmp30
        frame.claim_type_extension_cost[u_5] = tmp27

    frame.lifetimes_out_7 = buffer(frame.work, 3 * MOST_NODES)
    frame.lifetimes_out_8 = buffer(frame.work, 3 * MOST_NODES)
    frame.tmp31 = splat(1.0) / frame.offset_age
    frame.tmp32 = 1 + frame.modes
    frame.tmp33 = frame.tmp32 + 1
    frame.tmp34 = frame.tmp33 + 1
    frame.tmp35 = frame.tmp34 + 1
    frame.tmp36 = frame.tmp35 + 1
    frame.tmp37 = frame.tmp36 + 1
    frame.tmp38 = frame.tmp37 + 1
    frame.tmp39 = frame.tmp38 + 1
    frame.tmp40 = frame.tmp39 + 1
    frame.tmp41 = frame.tmp40 + 1
    frame.tmp42 = frame.tmp41 + 1
    frame.tmp43 = frame.tmp42 + 1
    frame.tmp44 = 1 + frame.wear_steps
    frame.tmp45 = kinds * frame.visits * frame.states
    frame.tmp46 = frame.tmp44 + frame.tmp45
    frame.tmp47 = 0 * frame.tallies
    frame.repairs_in = buffer(frame.work, frame.visits)
    frame.tmp48 = frame.visits * frame.states
    frame.replaces = buffer(frame.work, frame.tmp48)
    frame.tmp49 = <double>refunds_all
    frame.visit_cost = buffer(frame.work, frame.tmp48)
    frame.long_visit_cost = buffer(frame.work, frame.tmp48)
    frame.extension_visit_cost = buffer(frame.work, frame.tmp48)
    frame.replacements = 1.0 - frame.refund_chance
    frame.tmp50 = 0 < carries_on
    frame.tmp51 = carries_on * kinds
    frame.customer_losses = frame.replacement_loss * frame.replacements
    frame.replaces_1 = buffer(frame.work, frame.tmp48)
    frame.tmp52 = 14 + frame.modes
    frame.tmp53 = frame.tmp52 + frame.visit_numbers
    frame.tmp54 = frame.tmp53 + frame.modes
    frame.tmp55 = frame.tmp54 + frame.tmp48
    frame.tmp56 = frame.modes * frame.states
    frame.tmp57 = frame.tmp55 + frame.tmp56
    frame.tmp58 = frame.tmp57 + frame.tmp56
    frame.tmp59 = frame.tmp58 + frame.tmp56
    frame.tmp60 = frame.tmp59 + frame.modes
    frame.tmp61 = frame.tmp60 + frame.visit_numbers
    frame.tmp62 = frame.tmp61 + frame.states
    frame.tmp63 = frame.tmp62 + frame.states
    frame.tmp64 = frame.tmp63 + frame.states
    frame.tmp65 = frame.tmp64 + frame.modes
    frame.tmp66 = frame.tmp65 + frame.modes
    frame.tmp67 = frame.tmp66 + frame.routes
    frame.tmp68 = frame.tmp67 + frame.states
    frame.tmp69 = frame.tmp68 + frame.modes
    frame.tmp70 = frame.tmp46 + 1
    frame.scales = buffer(frame.work, frame.tmp70)
    frame.visit_rate = buffer(frame.work, frame.tmp45)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp71 = k * frame.visits
        tmp72 = k * frame.modes
        for m in range(frame.modes):
            tmp73 = m * frame.states
            tmp74 = m * frame.ties
            for v in range(frame.first_visit[m], frame.first_visit[1 + m]):
                tmp75 = (tmp71 + v) * frame.states
                visit_chance_1 = splat(1.0)
                tmp76 = v * frame.ties
                for n_6 in range(frame.ties):
                    tmp77 = 0 < frame.fails[tmp76 + n_6]
                    tmp78 = splat(0.0)
                    if tmp77:
                        tmp79 = induces[tmp74 + n_6] * <double>frame.has_mode[tmp72 + frame.tied[v * frame.ties + n_6]]
                        tmp78 = tmp79
                    else:
                        tmp80 = induces[tmp74 + n_6] * <double>frame.has_mode[tmp72 + frame.tied[v * frame.ties + n_6]]
                        tmp78 = 1.0 - tmp80
                    visit_chance_1 *= tmp78
                for i in range(frame.states):
                    frame.visit_rate[tmp75 + i] = visit_chance_1 * rate[tmp73 + i]

    frame.tmp81 = splat(<double>(<whole>(0 < frame.groups)))
    frame.tmp82 = frame.layers * frame.states * frame.tallies
    frame.kind_of_weight = buffer(frame.work, 18)
    frame.first_unit = buffer(frame.work, frame.tmp82)
    fill(frame.first_unit, frame.tmp82, 0.0)

    # Tabulate first_unit.
    for k_1 in range(kinds):
        tmp83 = (frame.tmp47 + k_1) * frame.states
        kind_chance = splat(1.0)
        tmp84 = k_1 * frame.modes
        for n_7 in range(frame.modes):
            tmp85 = 0 < frame.has_mode[tmp84 + n_7]
            tmp86 = splat(0.0)
            if tmp85:
                tmp86 = frame.fraction[n_7]
            else:
                tmp86 = 1.0 - frame.fraction[n_7]
            kind_chance *= tmp86
        for i_1 in range(frame.states):
            frame.first_unit[tmp83 + i_1] += kind_chance * first_start[i_1]

    frame.tmp87 = frame.tmp48 * frame.switch_count
    frame.tmp88 = 3 + frame.tmp87
    frame.tmp89 = frame.tmp88 + frame.modes
    frame.changes = buffer(frame.work, frame.tmp89)
    frame.switch_times = buffer(frame.work, frame.tmp87)

    # Tabulate switch_times.
    for v_1 in range(frame.visits):
        tmp90 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp91 = (tmp90 + i_2) * frame.switch_count
            for n_8 in range(frame.switch_count):
                tmp92 = tmp91 + n_8
                frame.switch_times[tmp92] = frame.length - frame.switches[tmp92]

    frame.onsets = buffer(frame.work, frame.modes)
    lifetimes_out_9 = buffer(frame.work, 3)
    at_1 = buffer(frame.work, 2)

    # Tabulate onsets.
    for m_1 in range(frame.modes):
        at_1[0] = splat(1.0)
        at_1[1] = splat(0.0)
        call(frame.lifetimes[m_1], at_1, lifetimes_out_9)
        frame.onsets[m_1] = lifetimes_out_9[2]

    frame.tmp93 = frame.tmp82 + 18
    frame.life = buffer(frame.work, 2 * frame.tmp93)
    frame.tmp94 = frame.tmp93 + 3
    frame.tmp95 = frame.tmp93 + 1
    frame.tmp96 = frame.tmp93 + 2
    frame.tmp97 = frame.tmp93 + 5
    frame.tmp98 = frame.tmp93 + 6
    frame.tmp99 = frame.tmp93 + 7
    frame.tmp100 = frame.tmp93 + 8
    frame.tmp101 = frame.tmp93 + 9
    frame.tmp102 = frame.tmp93 + 10
    frame.tmp103 = frame.tmp93 + 11
    frame.tmp104 = frame.tmp93 + 14
    frame.tmp105 = frame.tmp93 + 15
    frame.tmp106 = frame.tmp93 + 16
    terms = closure(renewal_terms, frame)
    changes_1 = buffer(frame.work, 1)
    changes_1[0] = frame.lemon_period
    frame.renewals = solve_renewal(frame.work, terms, 15, frame.length, changes_1, 1)
    tmp363 = frame.tmp1 * frame.length
    tmp364 = less(frame.free_period, frame.length)
    tmp365 = frame.length - frame.free_period
    tmp366 = splat(1.0) / tmp365
    frame.share_slope = choose(tmp364, tmp366, splat(0.0))
    frame.tmp367 = -frame.share_slope
    tmp368 = exp(tmp363)
    tmp369 = curve_value(frame.renewals, 9, frame.length) * tmp368
    integrands = closure(renewal_integrands, frame)
    cuts = buffer(frame.work, 1)
    cuts[0] = frame.free_period
    integrals = buffer(frame.work, 32)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 16, 8, True, splat(0.0), frame.length, cuts, 1, integrals)
    integrals[16] += magnitude(integrals[8])
    integrals[17] += magnitude(integrals[9])
    integrals[18] += magnitude(integrals[10])
    integrals[19] += magnitude(integrals[11])
    integrals[20] += magnitude(integrals[12])
    integrals[21] += magnitude(integrals[13])
    integrals[22] += magnitude(integrals[14])
    integrals[23] += magnitude(integrals[15])
    reward_salvage = tmp369 + integrals[0]
    reward_extension_cost = curve_value(frame.renewals, 6, frame.length) * tmp368
    tmp375 = curve_value(frame.renewals, 4, frame.length) * tmp368
    reward_repair_cost = tmp375 + integrals[1]
    tmp376 = curve_value(frame.renewals, 5, frame.length) * tmp368
    reward_long_repair_cost = tmp376 + integrals[2]
    tmp377 = curve_value(frame.renewals, 8, frame.length) * tmp368
    reward_maintenance_cost = tmp377 + integrals[3]
    share_1 = choose(tmp364, splat(0.0), splat(1.0))
    tmp378 = curve_value(frame.renewals, 11, frame.length) * share_1 * tmp368
    reward_replacement_cost = tmp378 + integrals[4]
    tmp379 = curve_value(frame.renewals, 12, frame.length) * share_1 * tmp368
    reward_refund_cost = tmp379 + integrals[5]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_3 = -reward_salvage
    reward_length = curve_value(frame.renewals, 0, frame.length)
    reward_extensions = curve_value(frame.renewals, 14, frame.length)
    revenue = extension_price * reward_extensions * tmp368
    reward_extension_losses = curve_value(frame.renewals, 7, frame.length) * tmp368
    tmp380 = curve_value(frame.renewals, 10, frame.length) * tmp368
    reward_customer_losses = tmp380 + integrals[6]
    tmp381 = curve_value(frame.renewals, 13, frame.length)
    tmp382 = tmp365 * frame.share_slope
    customer_share_2 = choose(tmp364, tmp382, splat(0.0))
    tmp383 = tmp381 * customer_share_2 * tmp368
    reward_customer_share = tmp383 + integrals[7]
    customer_cost = revenue + reward_extension_losses + reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = curve_value(frame.renewals, 1, frame.length)
    reward_replacements = curve_value(frame.renewals, 2, frame.length)
    reward_refunds = curve_value(frame.renewals, 3, frame.length)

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
    tmp384 = magnitude(tmp363) * 2.220446049250313e-16
    tmp385 = 1.1102230246251565e-15 + tmp384
    reward_extension_cost_error = carry(reward_extension_cost, tmp385) + carry(tmp368, curve_error(frame.renewals, 6, frame.length))
    reward_salvage_error = integrals[16] + carry(tmp369, tmp385) + magnitude(reward_salvage) * 2.220446049250313e-16 + carry(tmp368, curve_error(frame.renewals, 9, frame.length))
    tmp386 = magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[17] + carry(tmp375, tmp385) + tmp386 + carry(tmp368, curve_error(frame.renewals, 4, frame.length))
    tmp387 = magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[18] + carry(tmp376, tmp385) + tmp387 + carry(tmp368, curve_error(frame.renewals, 5, frame.length))
    tmp388 = magnitude(reward_maintenance_cost) * 2.220446049250313e-16
    reward_maintenance_cost_error = integrals[19] + carry(tmp377, tmp385) + tmp388 + carry(tmp368, curve_error(frame.renewals, 8, frame.length))
    tmp389 = share_1 * tmp368
    tmp390 = 1.3322676295501878e-15 + tmp384
    tmp391 = magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[20] + carry(tmp389, curve_error(frame.renewals, 11, frame.length)) + carry(tmp378, tmp390) + tmp391
    tmp392 = magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[21] + carry(tmp389, curve_error(frame.renewals, 12, frame.length)) + carry(tmp379, tmp390) + tmp392
    tmp393 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_maintenance_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(salvage_3) * 2.220446049250313e-16
    tmp394 = tmp393 + magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp386 + tmp387 + tmp388 + tmp391
    expected_cost_error = tmp394 + tmp392
    reward_length_error = curve_error(frame.renewals, 0, frame.length)
    reward_extension_losses_error = carry(reward_extension_losses, tmp385) + carry(tmp368, curve_error(frame.renewals, 7, frame.length))
    tmp395 = magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[22] + carry(tmp380, tmp385) + tmp395 + carry(tmp368, curve_error(frame.renewals, 10, frame.length))
    share_slope_error = choose(tmp364, magnitude(tmp366) * 1.1102230246251565e-15, splat(0.0))
    customer_share_error = choose(tmp364, magnitude(tmp382) * 4.440892098500626e-16 + carry(tmp365, share_slope_error), splat(0.0))
    tmp396 = magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp397 = integrals[23] + carry(tmp381 * tmp368, customer_share_error) + carry(customer_share_2 * tmp368, curve_error(frame.renewals, 13, frame.length))
    reward_customer_share_error = tmp397 + carry(tmp383, tmp390) + tmp396
    reward_extensions_error = curve_error(frame.renewals, 14, frame.length)
    tmp398 = carry(extension_price * tmp368, reward_extensions_error)
    tmp399 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp398 + carry(revenue, 1.5543122344752192e-15 + tmp384) + magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp399 + tmp395 + tmp396
    tmp400 = splat(1.0) / reward_length
    tmp401 = 1.1102230246251565e-15 + carry(tmp400, reward_length_error)
    cost_rate_error = carry(tmp400, expected_cost_error) + carry(cost_rate, tmp401)
    customer_cost_rate_error = carry(tmp400, customer_cost_error) + carry(customer_cost_rate, tmp401)
    revenue_error = tmp398 + carry(revenue, tmp390)
    reward_repairs_error = curve_error(frame.renewals, 1, frame.length)
    reward_replacements_error = curve_error(frame.renewals, 2, frame.length)
    reward_refunds_error = curve_error(frame.renewals, 3, frame.length)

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


cdef void renewal_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole carries_on = next_integer(&integers)
    cdef whole claim_types = next_integer(&integers)
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups = next_integer(&integers)
    cdef whole kinds = next_integer(&integers)
    cdef whole layers = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole moves = next_integer(&integers)
    cdef whole pairs = next_integer(&integers)
    cdef whole places = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole stepped_modes = next_integer(&integers)
    cdef whole stepped_places = next_integer(&integers)
    cdef whole stepped_repairs = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* claim_type_kind = next_integers(&integers, claim_types)
    cdef const whole* claim_type_mode = next_integers(&integers, claim_types)
    cdef const whole* claim_type_move = next_integers(&integers, claim_types)
    cdef const whole* claim_type_visit = next_integers(&integers, claim_types)
    cdef const whole* degree = next_integers(&integers, groups)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_defect = next_integers(&integers, group_kinds)
    cdef const whole* first_move = next_integers(&integers, group_kinds)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_step = next_integers(&integers, moves)
    cdef const whole* first_tally = next_integers(&integers, group_kinds)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* group_of = next_integers(&integers, group_kinds)
    cdef const whole* has_defect = next_integers(&integers, defects)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* is_counted = next_integers(&integers, moves)
    cdef const whole* is_lead = next_integers(&integers, group_kinds)
    cdef const whole* is_present = next_integers(&integers, claim_types * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* repaired_stepped_mode = next_integers(&integers, stepped_repairs)
    cdef const whole* repairing_claim_type = next_integers(&integers, stepped_repairs)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* step_fits = next_integers(&integers, steps)
    cdef const whole* step_to = next_integers(&integers, steps)
    cdef const whole* stepped_at = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_kind = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_mode = next_integers(&integers, stepped_modes)
    cdef const whole* tally_count = next_integers(&integers, group_kinds)
    cdef const whole* tally_size = next_integers(&integers, group_tallies)
    cdef const whole* tally_visits = next_integers(&integers, group_tallies)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef const whole* visit_number = next_integers(&integers, tallies)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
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
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* fraction = next_reals(&reals, modes)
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
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef renewal_outputs values, errors
    renewal_kernel(
        work, carries_on, claim_types, defects, first_kinds, group_kinds, group_tallies, groups,
        kinds, layers, modes, modes_and_one, moves, pairs, places, refunds_all, routes,
        start_count, states, stepped_modes, stepped_places, stepped_repairs, steps,
        switch_count, tallies, ties, visit_numbers, visits, wear_steps, claim_type_kind,
        claim_type_mode, claim_type_move, claim_type_visit, degree, fails, first_defect,
        first_move, first_route, first_step, first_tally, first_visit, group_of, has_defect,
        has_mode, is_counted, is_lead, is_present, joint_at, kind_at, kind_of, last_defect,
        last_move, layer_mode, next_tally, pair_left, pair_right, pair_to,
        repaired_stepped_mode, repairing_claim_type, route_to, start_states, step_fits, step_to,
        stepped_at, stepped_kind, stepped_mode, tally_count, tally_size, tally_visits, tied,
        visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
        extension_repair_loss, free_period, lemon_period, length, offset_age, overrun_mark,
        passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
        defect_fraction, extension_cost_step, extension_repair_cost, first_start, fraction,
        in_time, induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price,
        rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
        switches, wear_rate, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.long_repair_cost, errors.long_repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.maintenance_cost, errors.maintenance_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.revenue, errors.revenue)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)


cdef int renewal_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewal_packed, True, batch, start, stop)


addresses = {
    "ageing": <size_t><void*>ageing_batch,
    "renewal": <size_t><void*>renewal_batch,
}
