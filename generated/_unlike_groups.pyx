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
    whole unit_nodes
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
    lanes extension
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
    const lanes* unit_factor
    const lanes* unit_weight
    const Closure* first_lifetimes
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
    lanes* new_claims_1
    lanes* lifetimes_out_2
    lanes* at_2
    lanes tmp17
    lanes* claim_type_repair_cost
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
    mask tmp106
    lanes tmp107
    lanes* alive_1
    lanes* chance_2
    lanes* mean_changes_2
    lanes* cumulative_hazards_2
    lanes* lifetimes_out_4
    lanes* at_3
    lanes* mean_moves_2
    lanes* others_2
    lanes* earlier_groups_2
    lanes* group_visits_2
    lanes* later_groups_2
    lanes* new_claims_2
    lanes* lifetimes_out_5
    lanes* new_repairs_2
    lanes* repairs_in_period_1
    lanes* earlier_repairs_2
    mask tmp108
    lanes* cuts
    lanes* integrals
    lanes tmp109
    lanes within_period
    mask tmp116
    lanes within_period_1
    lanes tmp118
    mask tmp170
    lanes tmp173
    lanes tmp176
    Curve* renewals
    lanes* chance_3
    lanes* mean_changes_3
    lanes* cumulative_hazards_3
    lanes* hazards_1
    lanes* first_lifetimes_out
    lanes* mean_moves_3
    lanes* others_3
    lanes* earlier_groups_3
    lanes* group_visits_3
    lanes* later_groups_3
    lanes* too_many_1
    lanes* too_long_1
    lanes* repaired_1
    lanes* earlier_repairs_3
    Curve* rewards_1
    lanes tmp303
    lanes tmp304
    lanes* alive_2
    lanes* chance_4
    lanes* mean_changes_4
    lanes* cumulative_hazards_4
    lanes* first_lifetimes_out_1
    lanes* at_4
    lanes* mean_moves_4
    lanes* others_4
    lanes* earlier_groups_4
    lanes* group_visits_4
    lanes* later_groups_4
    lanes* new_claims_3
    lanes* first_lifetimes_out_2
    lanes* at_5
    lanes* new_claims_4
    lanes* first_lifetimes_out_3
    lanes* at_6
    lanes* new_repairs_3
    lanes* repairs_in_period_2
    lanes* earlier_repairs_4
    lanes* new_repairs_4
    lanes* alive_3
    lanes* chance_5
    lanes* mean_changes_5
    lanes* cumulative_hazards_5
    lanes* first_lifetimes_out_4
    lanes* at_7
    lanes* mean_moves_5
    lanes* others_5
    lanes* earlier_groups_5
    lanes* group_visits_5
    lanes* later_groups_5
    lanes* new_claims_5
    lanes* first_lifetimes_out_5
    lanes* new_repairs_5
    lanes* repairs_in_period_3
    lanes* earlier_repairs_5
    lanes* cuts_2
    lanes* integrals_2
    lanes within_period_2
    mask tmp311
    lanes within_period_3
    lanes tmp313
    mask tmp365
    lanes tmp368
    lanes tmp371
    Curve* first_unit
    lanes* cuts_3
    lanes* integrals_3
    lanes x_5
    lanes share_slope
    lanes tmp423
    lanes* cuts_5
    lanes* integrals_5
    lanes x_6
    Work* work


cdef void renewal_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, rising_cost_rate_by_node, value_by_node_6
    cdef lanes[MOST_NODES] long_repair_cost_rate_by_node, repairs_rate_by_node, lemons_rate_by_node
    cdef lanes[MOST_NODES] all_lemons_rate_by_node, in_service_by_node, value_by_node_7, value_by_node_8
    cdef lanes[MOST_NODES] value_by_node_9, value_by_node_10
    cdef whole node, node_1, m, u_6, claim_type_move_here, claim_type_mode_here, k
    cdef whole kind_at_here, d, w, u_7, claim_type_move_here_1, claim_type_mode_here_1, k_1
    cdef whole first_move_here, last_move_here, kind_at_here_1, first_tally_here, c
    cdef whole tally_size_here, tmp36, w_1, step_to_here, tmp37, tally_size_here_1, e
    cdef whole pair_to_here, pair_left_here, pair_right_here, k_2, tmp42, first_tally_here_1
    cdef whole joint_at_here, c_1, tmp44, tmp45, g, tmp46, tmp47, n_6, tmp48, j_2, tmp49
    cdef whole tmp50, j_3, tmp52, tmp53, tmp55, r, tmp57, tmp58, tmp59, tmp60, n_7, tmp61, j_4
    cdef whole tmp62, tmp63, tmp64, tmp65, tmp66, tmp67, g_1, tmp68, tmp69, n_8, tmp70, tmp71
    cdef whole tmp72, j_5, tmp73, tmp74, tmp75, tmp76, k_3, joint_at_here_1, tmp77
    cdef whole first_tally_here_2, c_2, tmp78, tmp79, k_4, tally_count_here, joint_at_here_2
    cdef whole tmp81, first_tally_here_3, w_2, first_step_here, c_3, step_fits_here, tmp82
    cdef whole tmp83, tmp85, tmp87, u_8, claim_type_mode_here_2, claim_type_move_here_2, y
    cdef whole repaired_stepped_mode_here, stepped_kind_here, repairing_claim_type_here
    cdef whole first_step_here_1, stepped_at_here, joint_at_here_3, claim_type_mode_here_3
    cdef whole c_4, tmp95, tmp96, tmp97, y_1, repaired_stepped_mode_here_1, stepped_mode_here
    cdef whole repairing_claim_type_here_1, claim_type_mode_here_4, stepped_kind_here_1
    cdef whole first_step_here_2, stepped_at_here_1, tmp99, first_tally_here_4, c_5, tmp100
    cdef whole tmp101
    cdef lanes unit_factor_here, cumulative_hazard, hazard, tmp32, kind_chance, tmp34, tmp35
    cdef lanes passing_per_hazard_here, tmp39, tmp40, tmp41, tmp51, passes_here, tmp54, tmp56
    cdef lanes group_visits_here, earlier_groups_here, tmp80, chance_here, tmp88
    cdef lanes mode_overruns_here, claims_per_hazard_here, mode_in_time_here, tmp89, mark_here
    cdef lanes tmp90, claim_type_long_repair_cost_here, tmp91, repaired_here, tmp92
    cdef lanes too_many_here, too_long_here, hazards_here, tmp93, tmp94
    cdef lanes passing_per_hazard_here_1, tmp103, tmp104, unit_weight_here, in_service
    cdef lanes all_lemons_rate, lemons_rate, repairs_rate, rising_cost_rate, repair_cost_rate
    cdef lanes long_repair_cost_rate, x_1, after_offset, tmp105
    cdef bint tmp33
    cdef double tmp38, tmp43, tmp84, tmp86, tmp98, tmp102

    for node in range(nodes):
        value_by_node_5[node] = splat(0.0)
        value_by_node_4[node] = splat(0.0)
        value_by_node_3[node] = splat(0.0)
        value_by_node_2[node] = splat(0.0)
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    for node_1 in range(frame.unit_nodes):
        fill(frame.chance_1, frame.places * nodes, 0.0)
        for node in range(nodes):
            in_service_by_node[node] = splat(0.0)

        # Tabulate chance.
        for node in range(nodes):
            frame.chance_1[node] += splat(1.0)
        fill(frame.mean_changes_1, frame.moves * nodes, 0.0)
        unit_factor_here = frame.unit_factor[node_1]

        # Tabulate cumulative_hazards, hazards.
        for m in range(frame.modes):
            call_for_block(frame.lifetimes[m], x, frame.lifetimes_out_3, nodes)
            for node in range(nodes):
                cumulative_hazard = frame.lifetimes_out_3[node]
                frame.cumulative_hazards_1[m * nodes + node] = minimum(splat(1e+100), unit_factor_here * cumulative_hazard)
                hazard = frame.lifetimes_out_3[1 * nodes + node]
                frame.hazards[m * nodes + node] = unit_factor_here * hazard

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
                value_by_node_7[node] = splat(0.0)
            for w in range(frame.first_move[k], frame.last_move[k]):
                for node in range(nodes):
                    value_by_node_7[node] += frame.mean_changes_1[w * nodes + node]
            for node in range(nodes):
                tmp35 = exp(-value_by_node_7[node])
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
                value_by_node_8[node] = splat(0.0)
            for c_2 in range(frame.tally_count[k_3]):
                tmp78 = joint_at_here_1 + c_2
                tmp79 = (tmp77 + frame.tally_visits[first_tally_here_2 + c_2]) * 3
                for node in range(nodes):
                    tmp80 = frame.chance_1[tmp78 * nodes + node] * frame.others_1[tmp79 * nodes + node]
                    value_by_node_8[node] += tmp80
            for node in range(nodes):
                in_service_by_node[node] += value_by_node_8[node]
        fill(frame.too_many, frame.moves * nodes, 0.0)
        fill(frame.too_long, frame.moves * nodes, 0.0)
        fill(frame.repaired, frame.moves * nodes, 0.0)
        for node in range(nodes):
            all_lemons_rate_by_node[node] = splat(0.0)
            lemons_rate_by_node[node] = splat(0.0)
            repairs_rate_by_node[node] = splat(0.0)
            long_repair_cost_rate_by_node[node] = splat(0.0)
            value_by_node_6[node] = splat(0.0)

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
            claims_per_hazard_here = frame.claims_per_hazard[u_8]
            mode_in_time_here = frame.mode_in_time[claim_type_mode_here_2]
            tmp89 = frame.passed_mark * mode_in_time_here
            mark_here = frame.mark[claim_type_mode_here_2]
            tmp90 = mode_in_time_here * frame.claim_type_repairs[u_8] * claims_per_hazard_here
            claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_8]
            tmp91 = mode_in_time_here * frame.claim_type_repair_cost[u_8] * claims_per_hazard_here
            for node in range(nodes):
                repaired_here = frame.repaired[claim_type_move_here_2 * nodes + node]
                tmp92 = mode_overruns_here * repaired_here
                too_many_here = frame.too_many[claim_type_move_here_2 * nodes + node]
                too_long_here = frame.too_long[claim_type_move_here_2 * nodes + node]
                hazards_here = frame.hazards[claim_type_mode_here_2 * nodes + node]
                tmp93 = tmp92 + too_long_here
                tmp94 = (frame.overrun_mark * tmp93 + frame.too_many_mark * too_many_here + tmp89 * repaired_here) * mark_here * claims_per_hazard_here
                all_lemons_rate_by_node[node] += (tmp92 + too_many_here + too_long_here) * claims_per_hazard_here * hazards_here
                lemons_rate_by_node[node] += tmp94 * hazards_here
                repairs_rate_by_node[node] += tmp90 * hazards_here * repaired_here
                long_repair_cost_rate_by_node[node] += tmp93 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here
                value_by_node_6[node] += tmp91 * hazards_here * repaired_here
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
                value_by_node_9[node] = passing_per_hazard_here_1 * frame.cumulative_hazards_1[claim_type_mode_here_3 * nodes + node]
            for c_4 in range(frame.tally_count[stepped_kind_here]):
                tmp95 = first_step_here_1 + c_4
                tmp96 = stepped_at_here + frame.step_to[tmp95]
                tmp97 = joint_at_here_3 + c_4
                tmp98 = <double>frame.step_fits[tmp95]
                for node in range(nodes):
                    frame.earlier_repairs_1[tmp96 * nodes + node] += value_by_node_9[node] * tmp98 * frame.chance_1[tmp97 * nodes + node]
        for y_1 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
            stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
            claim_type_mode_here_4 = frame.claim_type_mode[repairing_claim_type_here_1]
            stepped_kind_here_1 = frame.stepped_kind[repaired_stepped_mode_here_1]
            first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_1 = frame.stepped_at[repaired_stepped_mode_here_1]
            tmp99 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
            first_tally_here_4 = frame.first_tally[stepped_kind_here_1]
            for node in range(nodes):
                value_by_node_10[node] = splat(0.0)
            for c_5 in range(frame.tally_count[stepped_kind_here_1]):
                tmp100 = stepped_at_here_1 + c_5
                tmp101 = (tmp99 + frame.tally_visits[first_tally_here_4 + c_5]) * 3 + 2
                tmp102 = <double>frame.step_fits[first_step_here_2 + c_5]
                for node in range(nodes):
                    tmp103 = tmp102 * frame.earlier_repairs_1[tmp100 * nodes + node] * frame.others_1[tmp101 * nodes + node]
                    value_by_node_10[node] += tmp103
            tmp104 = frame.mark[stepped_mode_here] * frame.mode_in_time[claim_type_mode_here_4] * frame.repair_cost_step[stepped_mode_here] * frame.claims_per_hazard[repairing_claim_type_here_1]
            for node in range(nodes):
                rising_cost_rate_by_node[node] += tmp104 * frame.hazards[claim_type_mode_here_4 * nodes + node] * value_by_node_10[node]
        unit_weight_here = frame.unit_weight[node_1]
        for node in range(nodes):
            in_service = in_service_by_node[node]
            all_lemons_rate = all_lemons_rate_by_node[node]
            lemons_rate = lemons_rate_by_node[node]
            repairs_rate = repairs_rate_by_node[node]
            rising_cost_rate = rising_cost_rate_by_node[node]
            repair_cost_rate = rising_cost_rate + value_by_node_6[node]
            long_repair_cost_rate = long_repair_cost_rate_by_node[node]
            value_by_node_5[node] += unit_weight_here * in_service
            value_by_node_4[node] += unit_weight_here * all_lemons_rate
            value_by_node_3[node] += unit_weight_here * lemons_rate
            value_by_node_2[node] += unit_weight_here * repairs_rate
            value_by_node_1[node] += unit_weight_here * repair_cost_rate
            value_by_node[node] += unit_weight_here * long_repair_cost_rate

    for node in range(nodes):
        x_1 = x[node]
        after_offset = choose(less(x_1, frame.offset_age), 1.0 - frame.tmp31 * x_1, splat(0.0))
        tmp105 = value_by_node_3[node]
        out[node] = value_by_node_5[node]
        out[1 * nodes + node] = value_by_node_4[node]
        out[2 * nodes + node] = tmp105
        out[3 * nodes + node] = value_by_node_2[node]
        out[4 * nodes + node] = value_by_node_1[node]
        out[5 * nodes + node] = value_by_node[node]
        out[6 * nodes + node] = after_offset * tmp105


cdef void renewal_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12, value_by_node_13, value_by_node_14
    cdef lanes[MOST_NODES] value_by_node_15
    cdef whole node, node_3, m_2, u_14, claim_type_move_here_4, k_10, d_2, w_5, u_15, k_11
    cdef whole first_move_here_2, last_move_here_2, kind_at_here_3, first_tally_here_10, c_12
    cdef whole tally_size_here_4, tmp182, w_6, step_to_here_2, tally_size_here_5, e_2, k_12
    cdef whole tmp184, first_tally_here_11, joint_at_here_8, c_13, g_4, tmp186, tmp187, n_12
    cdef whole j_10, j_11, tmp188, r_4, tmp189, tmp190, tmp191, tmp192, n_13, j_12, tmp193
    cdef whole tmp194, g_5, tmp195, tmp196, n_14, tmp197, tmp198, tmp199, j_13, tmp200, k_13
    cdef whole joint_at_here_9, tmp202, first_tally_here_12, c_14, u_16
    cdef whole claim_type_mode_here_7, u_17, y_5, repaired_stepped_mode_here_3
    cdef whole repairing_claim_type_here_3, y_6, repaired_stepped_mode_here_4
    cdef whole stepped_kind_here_4, repairing_claim_type_here_4, first_step_here_4
    cdef whole stepped_at_here_4, joint_at_here_10, c_15, tmp208, r_5, stepped_kind_here_5
    cdef whole stepped_at_here_5, tmp210, first_tally_here_13, c_16, r_6, stepped_mode_here_2
    cdef lanes unit_factor_here_2, cumulative_hazard_4, tmp177, kind_chance_2, tmp179, tmp180
    cdef lanes tmp181, tmp183, group_visits_here_3, passes_here_2, group_visits_here_4
    cdef lanes earlier_groups_here_2, tmp201, tmp203, claims_per_hazard_here_1
    cdef lanes cumulative_hazards_here_2, cumulative_hazard_5, alive_here_1, tmp205, tmp206
    cdef lanes new_claims_here_2, tmp207, tmp209, tmp211, tmp212, repairs_in_period_here_1
    cdef lanes extension_cost_step_here_1, mark_here_2, new_repairs_here_2, unit_weight_here_2
    cdef lanes x_2, tmp214
    cdef bint tmp178
    cdef double tmp185
    cdef mask tmp204, tmp213

    for node in range(nodes):
        value_by_node_12[node] = splat(0.0)
        value_by_node_11[node] = splat(0.0)

    for node_3 in range(frame.unit_nodes):
        fill(frame.chance_2, frame.places, 0.0)
        for node in range(nodes):
            value_by_node_15[node] = splat(0.0)
            value_by_node_14[node] = splat(0.0)

        # Tabulate chance.
        frame.chance_2[0] += splat(1.0)
        fill(frame.mean_changes_2, frame.moves, 0.0)
        unit_factor_here_2 = frame.unit_factor[node_3]

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(frame.modes):
            frame.at_3[0] = frame.within_period_1
            frame.at_3[1] = frame.tmp118
            call(frame.lifetimes[m_2], frame.at_3, frame.lifetimes_out_4)
            cumulative_hazard_4 = frame.lifetimes_out_4[0]
            frame.cumulative_hazards_2[m_2] = minimum(splat(1e+100), unit_factor_here_2 * cumulative_hazard_4)

        # Tabulate mean_changes.
        for u_14 in range(frame.claim_types):
            claim_type_move_here_4 = frame.claim_type_move[u_14]
            tmp177 = frame.claims_per_hazard[u_14] - <double>(1 - frame.is_counted[claim_type_move_here_4]) * frame.passing_per_hazard[u_14]
            frame.mean_changes_2[claim_type_move_here_4] += tmp177 * frame.cumulative_hazards_2[frame.claim_type_mode[u_14]]

        # Tabulate chance.
        for k_10 in range(frame.group_kinds):
            kind_chance_2 = splat(1.0)
            for d_2 in range(frame.first_defect[k_10], frame.last_defect[k_10]):
                tmp178 = 0 < frame.has_defect[d_2]
                tmp179 = splat(0.0)
                if tmp178:
                    tmp179 = frame.defect_fraction[d_2]
                else:
                    tmp179 = 1.0 - frame.defect_fraction[d_2]
                kind_chance_2 *= tmp179
            tmp180 = splat(0.0)
            for w_5 in range(frame.first_move[k_10], frame.last_move[k_10]):
                tmp180 += frame.mean_changes_2[w_5]
            tmp181 = exp(-tmp180)
            frame.chance_2[frame.kind_at[k_10]] += kind_chance_2 * tmp181
        fill(frame.mean_moves_2, frame.moves, 0.0)

        # Tabulate mean_moves.
        for u_15 in range(frame.claim_types):
            frame.mean_moves_2[frame.claim_type_move[u_15]] += frame.passing_per_hazard[u_15] * frame.cumulative_hazards_2[frame.claim_type_mode[u_15]]

        # Tabulate chance.
        for k_11 in range(frame.group_kinds):
            first_move_here_2 = frame.first_move[k_11]
            last_move_here_2 = frame.last_move[k_11]
            kind_at_here_3 = frame.kind_at[k_11]
            first_tally_here_10 = frame.first_tally[k_11]
            for c_12 in range(frame.tally_count[k_11]):
                tally_size_here_4 = frame.tally_size[first_tally_here_10 + c_12]
                tmp182 = kind_at_here_3 + c_12
                for w_6 in range(first_move_here_2, last_move_here_2):
                    step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_6]]
                    tally_size_here_5 = frame.tally_size[first_tally_here_10 + step_to_here_2]
                    tmp183 = <double>(tally_size_here_5 - tally_size_here_4) * frame.chance_2[tmp182] * frame.mean_moves_2[w_6] / maximum(splat(1.0), splat(<double>tally_size_here_5))
                    frame.chance_2[kind_at_here_3 + step_to_here_2] += tmp183

        # Tabulate chance.
        for e_2 in range(frame.pairs):
            frame.chance_2[frame.pair_to[e_2]] += frame.chance_2[frame.pair_left[e_2]] * frame.chance_2[frame.pair_right[e_2]]
        fill(frame.others_2, frame.tmp8, 0.0)
        fill(frame.earlier_groups_2, frame.tmp9, 0.0)

        # Tabulate earlier_groups.
        frame.earlier_groups_2[frame.tmp10] += splat(1.0)
        fill(frame.group_visits_2, frame.tmp7, 0.0)

        # Tabulate group_visits.
        for k_12 in range(frame.group_kinds):
            tmp184 = frame.group_of[k_12] * frame.visit_numbers
            first_tally_here_11 = frame.first_tally[k_12]
            joint_at_here_8 = frame.joint_at[k_12]
            tmp185 = <double>frame.is_lead[k_12]
            for c_13 in range(frame.tally_count[k_12]):
                frame.group_visits_2[tmp184 + frame.tally_visits[first_tally_here_11 + c_13]] += tmp185 * frame.chance_2[joint_at_here_8 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(frame.groups):
            tmp186 = (1 + g_4) * frame.visit_numbers
            tmp187 = g_4 * frame.visit_numbers
            for n_12 in range(frame.degree[g_4]):
                group_visits_here_3 = frame.group_visits_2[tmp187 + n_12]
                for j_10 in range(frame.visit_numbers - n_12):
                    frame.earlier_groups_2[tmp186 + (n_12 + j_10)] += group_visits_here_3 * frame.earlier_groups_2[tmp187 + j_10]
        fill(frame.later_groups_2, frame.tmp11, 0.0)

        # Tabulate later_groups.
        for j_11 in range(frame.visit_numbers):
            tmp188 = (frame.tmp10 + j_11) * 3
            passes_here_2 = frame.passes[j_11]
            frame.later_groups_2[tmp188] += passes_here_2
            frame.later_groups_2[tmp188 + 1] += frame.overruns[j_11] * passes_here_2
            frame.later_groups_2[tmp188 + 2] += frame.in_time[j_11] * passes_here_2

        # Tabulate later_groups.
        for r_4 in range(frame.groups):
            tmp189 = frame.tmp13 - r_4
            tmp190 = (1 + r_4) * frame.visit_numbers
            tmp191 = tmp189 * frame.visit_numbers
            tmp192 = r_4 * frame.visit_numbers
            for n_13 in range(frame.degree[tmp189]):
                group_visits_here_4 = frame.group_visits_2[tmp191 + n_13]
                for j_12 in range(frame.visit_numbers - n_13):
                    tmp193 = (tmp190 + j_12) * 3
                    tmp194 = (tmp192 + (n_13 + j_12)) * 3
                    frame.later_groups_2[tmp193] += group_visits_here_4 * frame.later_groups_2[tmp194]
                    frame.later_groups_2[tmp193 + 1] += group_visits_here_4 * frame.later_groups_2[tmp194 + 1]
                    frame.later_groups_2[tmp193 + 2] += group_visits_here_4 * frame.later_groups_2[tmp194 + 2]

        # Tabulate others.
        for g_5 in range(frame.groups):
            tmp195 = g_5 * frame.visit_numbers
            tmp196 = (frame.tmp13 - g_5) * frame.visit_numbers
            for n_14 in range(frame.degree[g_5]):
                tmp197 = (tmp195 + n_14) * 3
                tmp198 = tmp197 + 1
                tmp199 = tmp197 + 2
                for j_13 in range(frame.visit_numbers - n_14):
                    earlier_groups_here_2 = frame.earlier_groups_2[tmp195 + j_13]
                    tmp200 = (tmp196 + (n_14 + j_13)) * 3
                    frame.others_2[tmp197] += earlier_groups_here_2 * frame.later_groups_2[tmp200]
                    frame.others_2[tmp198] += earlier_groups_here_2 * frame.later_groups_2[tmp200 + 1]
                    frame.others_2[tmp199] += earlier_groups_here_2 * frame.later_groups_2[tmp200 + 2]

        # Tabulate alive.
        for k_13 in range(frame.group_kinds):
            tmp201 = splat(0.0)
            joint_at_here_9 = frame.joint_at[k_13]
            tmp202 = frame.group_of[k_13] * frame.visit_numbers
            first_tally_here_12 = frame.first_tally[k_13]
            for c_14 in range(frame.tally_count[k_13]):
                tmp203 = frame.chance_2[joint_at_here_9 + c_14] * frame.others_2[(tmp202 + frame.tally_visits[first_tally_here_12 + c_14]) * 3]
                tmp201 += tmp203
            frame.alive_1[k_13] = tmp201

        # Tabulate new_claims.
        for u_16 in range(frame.claim_types):
            claims_per_hazard_here_1 = frame.claims_per_hazard[u_16]
            claim_type_mode_here_7 = frame.claim_type_mode[u_16]
            cumulative_hazards_here_2 = frame.cumulative_hazards_2[claim_type_mode_here_7]
            tmp204 = less(cumulative_hazards_here_2, splat(1e+100))
            call_for_block(frame.lifetimes[claim_type_mode_here_7], x, frame.lifetimes_out_5, nodes)
            for node in range(nodes):
                cumulative_hazard_5 = frame.lifetimes_out_5[node]
                frame.new_claims_2[u_16 * nodes + node] = claims_per_hazard_here_1 * choose(tmp204, unit_factor_here_2 * cumulative_hazard_5 - cumulative_hazards_here_2, splat(0.0))
        for u_17 in range(frame.claim_types):
            alive_here_1 = frame.alive_1[frame.claim_type_kind[u_17]]
            tmp205 = alive_here_1 * frame.claim_type_repairs[u_17]
            tmp206 = alive_here_1 * frame.claim_type_extension_cost[u_17]
            for node in range(nodes):
                new_claims_here_2 = frame.new_claims_2[u_17 * nodes + node]
                value_by_node_15[node] += tmp205 * new_claims_here_2
                value_by_node_14[node] += tmp206 * new_claims_here_2
        fill(frame.new_repairs_2, frame.stepped_modes * nodes, 0.0)
        for node in range(nodes):
            value_by_node_13[node] = splat(0.0)

        # Tabulate new_repairs.
        for y_5 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_5]
            repairing_claim_type_here_3 = frame.repairing_claim_type[y_5]
            for node in range(nodes):
                frame.new_repairs_2[repaired_stepped_mode_here_3 * nodes + node] += frame.new_claims_2[repairing_claim_type_here_3 * nodes + node]
        fill(frame.earlier_repairs_2, frame.stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_6 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_6]
            stepped_kind_here_4 = frame.stepped_kind[repaired_stepped_mode_here_4]
            repairing_claim_type_here_4 = frame.repairing_claim_type[y_6]
            first_step_here_4 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_4]]
            stepped_at_here_4 = frame.stepped_at[repaired_stepped_mode_here_4]
            joint_at_here_10 = frame.joint_at[stepped_kind_here_4]
            tmp207 = frame.passing_per_hazard[repairing_claim_type_here_4] * frame.cumulative_hazards_2[frame.claim_type_mode[repairing_claim_type_here_4]]
            for c_15 in range(frame.tally_count[stepped_kind_here_4]):
                tmp208 = first_step_here_4 + c_15
                frame.earlier_repairs_2[stepped_at_here_4 + frame.step_to[tmp208]] += tmp207 * <double>frame.step_fits[tmp208] * frame.chance_2[joint_at_here_10 + c_15]

        # Tabulate repairs_in_period.
        for r_5 in range(frame.stepped_modes):
            stepped_kind_here_5 = frame.stepped_kind[r_5]
            tmp209 = splat(0.0)
            stepped_at_here_5 = frame.stepped_at[r_5]
            tmp210 = frame.group_of[stepped_kind_here_5] * frame.visit_numbers
            first_tally_here_13 = frame.first_tally[stepped_kind_here_5]
            for c_16 in range(frame.tally_count[stepped_kind_here_5]):
                tmp211 = frame.earlier_repairs_2[stepped_at_here_5 + c_16] * frame.others_2[(tmp210 + frame.tally_visits[first_tally_here_13 + c_16]) * 3]
                tmp209 += tmp211
            frame.repairs_in_period_1[r_5] = tmp209
        for r_6 in range(frame.stepped_modes):
            tmp212 = 0.5 * frame.alive_1[frame.stepped_kind[r_6]]
            repairs_in_period_here_1 = frame.repairs_in_period_1[r_6]
            stepped_mode_here_2 = frame.stepped_mode[r_6]
            extension_cost_step_here_1 = frame.extension_cost_step[stepped_mode_here_2]
            mark_here_2 = frame.mark[stepped_mode_here_2]
            for node in range(nodes):
                new_repairs_here_2 = frame.new_repairs_2[r_6 * nodes + node]
                value_by_node_13[node] += (tmp212 * new_repairs_here_2 + repairs_in_period_here_1) * extension_cost_step_here_1 * mark_here_2 * new_repairs_here_2
        unit_weight_here_2 = frame.unit_weight[node_3]
        for node in range(nodes):
            value_by_node_12[node] += (value_by_node_14[node] + value_by_node_13[node]) * unit_weight_here_2
            value_by_node_11[node] += unit_weight_here_2 * value_by_node_15[node]

    for node in range(nodes):
        x_2 = x[node]
        tmp213 = (less(frame.lemon_period, x_2) | frame.tmp116) & (frame.tmp170 | less(frame.within_period, x_2))
        tmp214 = exp(frame.tmp107 * (x_2 - frame.within_period))
        out[node] = frame.discount_rate * (choose(tmp213, value_by_node_12[node], splat(0.0)) - frame.tmp176) * tmp214
        out[1 * nodes + node] = frame.discount_rate * (choose(tmp213, value_by_node_11[node], splat(0.0)) - frame.tmp173) * tmp214


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes age, tmp110, tmp111, tmp112, tmp113, tmp114, tmp115, tmp117, tmp119, tmp120
    cdef lanes tmp121, tmp122, tmp123, tmp124, tmp125, unit_factor_here_1, cumulative_hazard_1
    cdef lanes tmp126, kind_chance_1, tmp128, tmp129, tmp130, tmp132, group_visits_here_1
    cdef lanes passes_here_1, group_visits_here_2, earlier_groups_here_1, tmp150, tmp152
    cdef lanes cumulative_hazards_here, cumulative_hazard_2, tmp153, cumulative_hazards_here_1
    cdef lanes cumulative_hazard_3, tmp154, alive_here, new_claims_here, tmp155
    cdef lanes new_claims_here_1, tmp156, outlasts_period, tmp157, tmp159, tmp160, tmp161
    cdef lanes tmp162, tmp163, tmp165, tmp167, new_repairs_here, tmp168
    cdef lanes repairs_in_period_here, tmp169, mark_here_1, new_repairs_here_1
    cdef lanes extension_cost_step_here, unit_weight_here_1, tmp171, tmp175, weighted_until
    cdef lanes tmp215
    cdef whole node_2, m_1, u_9, claim_type_move_here_3, k_5, d_1, w_3, u_10, k_6
    cdef whole first_move_here_1, last_move_here_1, kind_at_here_2, first_tally_here_5, c_6
    cdef whole tally_size_here_2, tmp131, w_4, step_to_here_1, tally_size_here_3, e_1, k_7
    cdef whole tmp133, first_tally_here_6, joint_at_here_4, c_7, g_2, tmp135, tmp136, n_9, j_6
    cdef whole j_7, tmp137, r_1, tmp138, tmp139, tmp140, tmp141, n_10, j_8, tmp142, tmp143
    cdef whole g_3, tmp144, tmp145, n_11, tmp146, tmp147, tmp148, j_9, tmp149, k_8
    cdef whole joint_at_here_5, tmp151, first_tally_here_7, c_8, u_11, claim_type_mode_here_5
    cdef whole u_12, claim_type_mode_here_6, u_13, k_9, joint_at_here_6, tmp158
    cdef whole first_tally_here_8, c_9, y_2, y_3, repaired_stepped_mode_here_2
    cdef whole stepped_kind_here_2, repairing_claim_type_here_2, first_step_here_3
    cdef whole stepped_at_here_2, joint_at_here_7, c_10, tmp164, r_2, stepped_kind_here_3
    cdef whole stepped_at_here_3, tmp166, first_tally_here_9, c_11, y_4, r_3
    cdef whole stepped_mode_here_1
    cdef bint tmp127
    cdef double tmp134
    cdef mask tmp172, tmp174
    cdef Closure integrands

    age = x[0]
    tmp110 = splat(0.0)
    tmp111 = splat(0.0)
    tmp112 = splat(0.0)
    tmp113 = splat(0.0)
    tmp114 = splat(0.0)
    tmp115 = splat(0.0)
    frame.within_period = 1e-200 + age
    frame.tmp116 = at_most(frame.within_period, frame.lemon_period)
    frame.within_period_1 = choose(frame.tmp116, frame.within_period, frame.lemon_period)
    tmp117 = frame.tmp17 + age
    frame.tmp118 = log(frame.within_period_1)
    tmp119 = log(frame.within_period)
    tmp120 = log(tmp117)
    for node_2 in range(frame.unit_nodes):
        tmp121 = splat(0.0)
        tmp122 = splat(0.0)
        tmp123 = splat(0.0)
        tmp124 = splat(0.0)
        tmp125 = splat(0.0)
        fill(frame.chance, frame.places, 0.0)

        # Tabulate chance.
        frame.chance[0] += splat(1.0)
        fill(frame.mean_changes, frame.moves, 0.0)
        unit_factor_here_1 = frame.unit_factor[node_2]

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(frame.modes):
            frame.at[0] = frame.within_period_1
            frame.at[1] = frame.tmp118
            call(frame.lifetimes[m_1], frame.at, frame.lifetimes_out)
            cumulative_hazard_1 = frame.lifetimes_out[0]
            frame.cumulative_hazards[m_1] = minimum(splat(1e+100), unit_factor_here_1 * cumulative_hazard_1)

        # Tabulate mean_changes.
        for u_9 in range(frame.claim_types):
            claim_type_move_here_3 = frame.claim_type_move[u_9]
            tmp126 = frame.claims_per_hazard[u_9] - <double>(1 - frame.is_counted[claim_type_move_here_3]) * frame.passing_per_hazard[u_9]
            frame.mean_changes[claim_type_move_here_3] += tmp126 * frame.cumulative_hazards[frame.claim_type_mode[u_9]]

        # Tabulate chance.
        for k_5 in range(frame.group_kinds):
            kind_chance_1 = splat(1.0)
            for d_1 in range(frame.first_defect[k_5], frame.last_defect[k_5]):
                tmp127 = 0 < frame.has_defect[d_1]
                tmp128 = splat(0.0)
                if tmp127:
                    tmp128 = frame.defect_fraction[d_1]
                else:
                    tmp128 = 1.0 - frame.defect_fraction[d_1]
                kind_chance_1 *= tmp128
            tmp129 = splat(0.0)
            for w_3 in range(frame.first_move[k_5], frame.last_move[k_5]):
                tmp129 += frame.mean_changes[w_3]
            tmp130 = exp(-tmp129)
            frame.chance[frame.kind_at[k_5]] += kind_chance_1 * tmp130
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
                tmp131 = kind_at_here_2 + c_6
                for w_4 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_4]]
                    tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                    tmp132 = <double>(tally_size_here_3 - tally_size_here_2) * frame.chance[tmp131] * frame.mean_moves[w_4] / maximum(splat(1.0), splat(<double>tally_size_here_3))
                    frame.chance[kind_at_here_2 + step_to_here_1] += tmp132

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
            tmp133 = frame.group_of[k_7] * frame.visit_numbers
            first_tally_here_6 = frame.first_tally[k_7]
            joint_at_here_4 = frame.joint_at[k_7]
            tmp134 = <double>frame.is_lead[k_7]
            for c_7 in range(frame.tally_count[k_7]):
                frame.group_visits[tmp133 + frame.tally_visits[first_tally_here_6 + c_7]] += tmp134 * frame.chance[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(frame.groups):
            tmp135 = (1 + g_2) * frame.visit_numbers
            tmp136 = g_2 * frame.visit_numbers
            for n_9 in range(frame.degree[g_2]):
                group_visits_here_1 = frame.group_visits[tmp136 + n_9]
                for j_6 in range(frame.visit_numbers - n_9):
                    frame.earlier_groups[tmp135 + (n_9 + j_6)] += group_visits_here_1 * frame.earlier_groups[tmp136 + j_6]
        fill(frame.later_groups, frame.tmp11, 0.0)

        # Tabulate later_groups.
        for j_7 in range(frame.visit_numbers):
            tmp137 = (frame.tmp10 + j_7) * 3
            passes_here_1 = frame.passes[j_7]
            frame.later_groups[tmp137] += passes_here_1
            frame.later_groups[tmp137 + 1] += frame.overruns[j_7] * passes_here_1
            frame.later_groups[tmp137 + 2] += frame.in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_1 in range(frame.groups):
            tmp138 = frame.tmp13 - r_1
            tmp139 = (1 + r_1) * frame.visit_numbers
            tmp140 = tmp138 * frame.visit_numbers
            tmp141 = r_1 * frame.visit_numbers
            for n_10 in range(frame.degree[tmp138]):
                group_visits_here_2 = frame.group_visits[tmp140 + n_10]
                for j_8 in range(frame.visit_numbers - n_10):
                    tmp142 = (tmp139 + j_8) * 3
                    tmp143 = (tmp141 + (n_10 + j_8)) * 3
                    frame.later_groups[tmp142] += group_visits_here_2 * frame.later_groups[tmp143]
                    frame.later_groups[tmp142 + 1] += group_visits_here_2 * frame.later_groups[tmp143 + 1]
                    frame.later_groups[tmp142 + 2] += group_visits_here_2 * frame.later_groups[tmp143 + 2]

        # Tabulate others.
        for g_3 in range(frame.groups):
            tmp144 = g_3 * frame.visit_numbers
            tmp145 = (frame.tmp13 - g_3) * frame.visit_numbers
            for n_11 in range(frame.degree[g_3]):
                tmp146 = (tmp144 + n_11) * 3
                tmp147 = tmp146 + 1
                tmp148 = tmp146 + 2
                for j_9 in range(frame.visit_numbers - n_11):
                    earlier_groups_here_1 = frame.earlier_groups[tmp144 + j_9]
                    tmp149 = (tmp145 + (n_11 + j_9)) * 3
                    frame.others[tmp146] += earlier_groups_here_1 * frame.later_groups[tmp149]
                    frame.others[tmp147] += earlier_groups_here_1 * frame.later_groups[tmp149 + 1]
                    frame.others[tmp148] += earlier_groups_here_1 * frame.later_groups[tmp149 + 2]

        # Tabulate alive.
        for k_8 in range(frame.group_kinds):
            tmp150 = splat(0.0)
            joint_at_here_5 = frame.joint_at[k_8]
            tmp151 = frame.group_of[k_8] * frame.visit_numbers
            first_tally_here_7 = frame.first_tally[k_8]
            for c_8 in range(frame.tally_count[k_8]):
                tmp152 = frame.chance[joint_at_here_5 + c_8] * frame.others[(tmp151 + frame.tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp150 += tmp152
            frame.alive[k_8] = tmp150

        # Tabulate new_claims.
        for u_11 in range(frame.claim_types):
            claim_type_mode_here_5 = frame.claim_type_mode[u_11]
            cumulative_hazards_here = frame.cumulative_hazards[claim_type_mode_here_5]
            frame.at_1[0] = frame.within_period
            frame.at_1[1] = tmp119
            call(frame.lifetimes[claim_type_mode_here_5], frame.at_1, frame.lifetimes_out_1)
            cumulative_hazard_2 = frame.lifetimes_out_1[0]
            tmp153 = frame.claims_per_hazard[u_11] * choose(less(cumulative_hazards_here, splat(1e+100)), unit_factor_here_1 * cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))
            frame.new_claims[u_11] = tmp153

        # Tabulate new_claims.
        for u_12 in range(frame.claim_types):
            claim_type_mode_here_6 = frame.claim_type_mode[u_12]
            cumulative_hazards_here_1 = frame.cumulative_hazards[claim_type_mode_here_6]
            frame.at_2[0] = tmp117
            frame.at_2[1] = tmp120
            call(frame.lifetimes[claim_type_mode_here_6], frame.at_2, frame.lifetimes_out_2)
            cumulative_hazard_3 = frame.lifetimes_out_2[0]
            tmp154 = frame.claims_per_hazard[u_12] * choose(less(cumulative_hazards_here_1, splat(1e+100)), unit_factor_here_1 * cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
            frame.new_claims_1[u_12] = tmp154
        for u_13 in range(frame.claim_types):
            alive_here = frame.alive[frame.claim_type_kind[u_13]]
            new_claims_here = frame.new_claims[u_13]
            tmp155 = alive_here * frame.claim_type_repairs[u_13]
            new_claims_here_1 = frame.new_claims_1[u_13]
            tmp156 = alive_here * frame.claim_type_extension_cost[u_13]
            tmp121 += tmp155 * new_claims_here
            tmp122 += tmp155 * new_claims_here_1
            tmp123 += alive_here * frame.claim_type_repair_cost[u_13] * new_claims_here
            tmp124 += tmp156 * new_claims_here_1
            tmp125 += tmp156 * new_claims_here
        outlasts_period = splat(0.0)
        for k_9 in range(frame.first_kinds):
            tmp157 = splat(0.0)
            joint_at_here_6 = frame.joint_at[k_9]
            tmp158 = frame.group_of[k_9] * frame.visit_numbers
            first_tally_here_8 = frame.first_tally[k_9]
            for c_9 in range(frame.tally_count[k_9]):
                tmp159 = frame.chance[joint_at_here_6 + c_9] * frame.others[(tmp158 + frame.tally_visits[first_tally_here_8 + c_9]) * 3]
                tmp157 += tmp159
            outlasts_period += tmp157
        tmp160 = splat(0.0)
        tmp161 = splat(0.0)
        tmp162 = splat(0.0)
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
            joint_at_here_7 = frame.joint_at[stepped_kind_here_2]
            tmp163 = frame.passing_per_hazard[repairing_claim_type_here_2] * frame.cumulative_hazards[frame.claim_type_mode[repairing_claim_type_here_2]]
            for c_10 in range(frame.tally_count[stepped_kind_here_2]):
                tmp164 = first_step_here_3 + c_10
                frame.earlier_repairs[stepped_at_here_2 + frame.step_to[tmp164]] += tmp163 * <double>frame.step_fits[tmp164] * frame.chance[joint_at_here_7 + c_10]

        # Tabulate repairs_in_period.
        for r_2 in range(frame.stepped_modes):
            stepped_kind_here_3 = frame.stepped_kind[r_2]
            tmp165 = splat(0.0)
            stepped_at_here_3 = frame.stepped_at[r_2]
            tmp166 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
            first_tally_here_9 = frame.first_tally[stepped_kind_here_3]
            for c_11 in range(frame.tally_count[stepped_kind_here_3]):
                tmp167 = frame.earlier_repairs[stepped_at_here_3 + c_11] * frame.others[(tmp166 + frame.tally_visits[first_tally_here_9 + c_11]) * 3]
                tmp165 += tmp167
            frame.repairs_in_period[r_2] = tmp165
        fill(frame.new_repairs_1, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_4 in range(frame.stepped_repairs):
            frame.new_repairs_1[frame.repaired_stepped_mode[y_4]] += frame.new_claims_1[frame.repairing_claim_type[y_4]]
        for r_3 in range(frame.stepped_modes):
            new_repairs_here = frame.new_repairs[r_3]
            tmp168 = 0.5 * frame.alive[frame.stepped_kind[r_3]]
            repairs_in_period_here = frame.repairs_in_period[r_3]
            tmp169 = tmp168 * new_repairs_here + repairs_in_period_here
            stepped_mode_here_1 = frame.stepped_mode[r_3]
            mark_here_1 = frame.mark[stepped_mode_here_1]
            new_repairs_here_1 = frame.new_repairs_1[r_3]
            extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_1]
            tmp160 += tmp169 * mark_here_1 * frame.repair_cost_step[stepped_mode_here_1] * new_repairs_here
            tmp161 += (tmp168 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * mark_here_1 * new_repairs_here_1
            tmp162 += tmp169 * extension_cost_step_here * mark_here_1 * new_repairs_here
        unit_weight_here_1 = frame.unit_weight[node_2]
        tmp110 += unit_weight_here_1 * outlasts_period
        tmp111 += unit_weight_here_1 * tmp121
        tmp112 += (tmp123 + tmp160) * unit_weight_here_1
        tmp113 += unit_weight_here_1 * tmp122
        tmp114 += (tmp124 + tmp161) * unit_weight_here_1
        tmp115 += (tmp125 + tmp162) * unit_weight_here_1

    frame.tmp170 = less(frame.lemon_period, frame.within_period)
    tmp171 = frame.within_period - 1e-200
    tmp172 = frame.tmp170 | less(tmp171, age)
    frame.tmp173 = choose(tmp172, tmp111, splat(0.0))
    tmp174 = (frame.tmp116 | less(frame.lemon_period, tmp117)) & (frame.tmp170 | less(tmp171, frame.extension + age))
    tmp175 = choose(tmp174, tmp113, splat(0.0)) - frame.tmp173
    frame.tmp176 = choose(tmp172, tmp115, splat(0.0))
    integrands = closure(renewal_integrands, frame)
    weighted_until = choose(frame.tmp108, tmp117, frame.within_period)
    frame.cuts[0] = frame.lemon_period
    frame.cuts[1] = frame.within_period

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 2, 2, False, frame.within_period, weighted_until, frame.cuts, 2, frame.integrals)
    tmp215 = choose(frame.tmp106, frame.tmp109 * (choose(tmp174, tmp114, splat(0.0)) - frame.tmp176) + frame.integrals[0], splat(0.0))
    out[0] = frame.refund_chance + frame.tmp26 * tmp110
    out[1] = (frame.within_period - frame.within_period_1) * tmp110 + curve_value(frame.rewards, 0, frame.within_period_1)
    out[2] = curve_value(frame.rewards, 1, frame.within_period_1)
    out[3] = curve_value(frame.rewards, 2, frame.within_period_1)
    out[4] = curve_value(frame.rewards, 3, frame.within_period_1) + frame.tmp173
    out[5] = curve_value(frame.rewards, 4, frame.within_period_1) + choose(tmp172, tmp112, splat(0.0))
    out[6] = curve_value(frame.rewards, 5, frame.within_period_1)
    out[7] = curve_value(frame.rewards, 6, frame.within_period_1)
    out[8] = tmp110
    out[9] = choose(frame.tmp106, tmp175, splat(0.0))
    out[10] = tmp215
    out[11] = frame.extension_repair_loss * choose(frame.tmp106, frame.tmp109 * tmp175 + frame.integrals[1], splat(0.0))
    out[12] = splat(0.0)
    out[13] = curve_error(frame.rewards, 0, frame.within_period_1)
    out[14] = curve_error(frame.rewards, 1, frame.within_period_1)
    out[15] = curve_error(frame.rewards, 2, frame.within_period_1)
    out[16] = curve_error(frame.rewards, 3, frame.within_period_1)
    out[17] = curve_error(frame.rewards, 4, frame.within_period_1)
    out[18] = curve_error(frame.rewards, 5, frame.within_period_1)
    out[19] = curve_error(frame.rewards, 6, frame.within_period_1)
    out[20] = splat(0.0)
    out[21] = splat(0.0)
    out[22] = choose(frame.tmp106, frame.integrals[2], splat(0.0))
    out[23] = carry(frame.extension_repair_loss, choose(frame.tmp106, frame.integrals[3], splat(0.0)))


cdef void renewal_rates_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_16, value_by_node_17, value_by_node_18, value_by_node_19
    cdef lanes[MOST_NODES] value_by_node_20, value_by_node_21, rising_cost_rate_by_node_1
    cdef lanes[MOST_NODES] value_by_node_22, long_repair_cost_rate_by_node_1, repairs_rate_by_node_1
    cdef lanes[MOST_NODES] lemons_rate_by_node_1, all_lemons_rate_by_node_1, in_service_by_node_1
    cdef lanes[MOST_NODES] value_by_node_23, value_by_node_24, value_by_node_25, value_by_node_26
    cdef whole node, node_4, m_3, u_18, claim_type_move_here_5, claim_type_mode_here_8, k_14
    cdef whole kind_at_here_4, d_3, w_7, u_19, claim_type_move_here_6, claim_type_mode_here_9
    cdef whole k_15, first_move_here_3, last_move_here_3, kind_at_here_5, first_tally_here_14
    cdef whole c_17, tally_size_here_6, tmp222, w_8, step_to_here_3, tmp223, tally_size_here_7
    cdef whole e_3, pair_to_here_1, pair_left_here_1, pair_right_here_1, k_16, tmp228
    cdef whole first_tally_here_15, joint_at_here_11, c_18, tmp230, tmp231, g_6, tmp232
    cdef whole tmp233, n_15, tmp234, j_14, tmp235, tmp236, j_15, tmp238, tmp239, tmp241, r_7
    cdef whole tmp243, tmp244, tmp245, tmp246, n_16, tmp247, j_16, tmp248, tmp249, tmp250
    cdef whole tmp251, tmp252, tmp253, g_7, tmp254, tmp255, n_17, tmp256, tmp257, tmp258, j_17
    cdef whole tmp259, tmp260, tmp261, tmp262, k_17, joint_at_here_12, tmp263
    cdef whole first_tally_here_16, c_19, tmp264, tmp265, k_18, tally_count_here_1
    cdef whole joint_at_here_13, tmp267, first_tally_here_17, w_9, first_step_here_5, c_20
    cdef whole step_fits_here_1, tmp268, tmp269, tmp271, tmp273, u_20, claim_type_mode_here_10
    cdef whole claim_type_move_here_7, y_7, repaired_stepped_mode_here_5, stepped_kind_here_6
    cdef whole repairing_claim_type_here_5, first_step_here_6, stepped_at_here_6
    cdef whole joint_at_here_14, claim_type_mode_here_11, c_21, tmp281, tmp282, tmp283, y_8
    cdef whole repaired_stepped_mode_here_6, stepped_mode_here_3, repairing_claim_type_here_6
    cdef whole claim_type_mode_here_12, stepped_kind_here_7, first_step_here_7
    cdef whole stepped_at_here_7, tmp285, first_tally_here_18, c_22, tmp286, tmp287
    cdef lanes unit_factor_here_3, cumulative_hazard_6, hazard_1, tmp218, kind_chance_3
    cdef lanes tmp220, tmp221, passing_per_hazard_here_2, tmp225, tmp226, tmp227, tmp237
    cdef lanes passes_here_3, tmp240, tmp242, group_visits_here_5, earlier_groups_here_3
    cdef lanes tmp266, chance_here_1, tmp274, mode_overruns_here_1, claims_per_hazard_here_2
    cdef lanes mode_in_time_here_1, tmp275, mark_here_3, tmp276
    cdef lanes claim_type_long_repair_cost_here_1, tmp277, repaired_here_1, tmp278
    cdef lanes too_many_here_1, too_long_here_1, hazards_here_1, tmp279, tmp280
    cdef lanes passing_per_hazard_here_3, tmp289, tmp290, unit_weight_here_3, in_service_1
    cdef lanes all_lemons_rate_1, lemons_rate_1, repairs_rate_1, rising_cost_rate_1
    cdef lanes repair_cost_rate_1, long_repair_cost_rate_1, x_3, after_offset_1, tmp291
    cdef bint tmp219
    cdef double tmp224, tmp229, tmp270, tmp272, tmp284, tmp288

    for node in range(nodes):
        value_by_node_21[node] = splat(0.0)
        value_by_node_20[node] = splat(0.0)
        value_by_node_19[node] = splat(0.0)
        value_by_node_18[node] = splat(0.0)
        value_by_node_17[node] = splat(0.0)
        value_by_node_16[node] = splat(0.0)

    for node_4 in range(frame.unit_nodes):
        fill(frame.chance_3, frame.places * nodes, 0.0)
        for node in range(nodes):
            in_service_by_node_1[node] = splat(0.0)

        # Tabulate chance.
        for node in range(nodes):
            frame.chance_3[node] += splat(1.0)
        fill(frame.mean_changes_3, frame.moves * nodes, 0.0)
        unit_factor_here_3 = frame.unit_factor[node_4]

        # Tabulate cumulative_hazards, hazards.
        for m_3 in range(frame.modes):
            call_for_block(frame.first_lifetimes[m_3], x, frame.first_lifetimes_out, nodes)
            for node in range(nodes):
                cumulative_hazard_6 = frame.first_lifetimes_out[node]
                frame.cumulative_hazards_3[m_3 * nodes + node] = minimum(splat(1e+100), unit_factor_here_3 * cumulative_hazard_6)
                hazard_1 = frame.first_lifetimes_out[1 * nodes + node]
                frame.hazards_1[m_3 * nodes + node] = unit_factor_here_3 * hazard_1

        # Tabulate mean_changes.
        for u_18 in range(frame.claim_types):
            claim_type_move_here_5 = frame.claim_type_move[u_18]
            tmp218 = frame.claims_per_hazard[u_18] - <double>(1 - frame.is_counted[claim_type_move_here_5]) * frame.passing_per_hazard[u_18]
            claim_type_mode_here_8 = frame.claim_type_mode[u_18]
            for node in range(nodes):
                frame.mean_changes_3[claim_type_move_here_5 * nodes + node] += tmp218 * frame.cumulative_hazards_3[claim_type_mode_here_8 * nodes + node]

        # Tabulate chance.
        for k_14 in range(frame.group_kinds):
            kind_at_here_4 = frame.kind_at[k_14]
            kind_chance_3 = splat(1.0)
            for d_3 in range(frame.first_defect[k_14], frame.last_defect[k_14]):
                tmp219 = 0 < frame.has_defect[d_3]
                tmp220 = splat(0.0)
                if tmp219:
                    tmp220 = frame.defect_fraction[d_3]
                else:
                    tmp220 = 1.0 - frame.defect_fraction[d_3]
                kind_chance_3 *= tmp220
            for node in range(nodes):
                value_by_node_23[node] = splat(0.0)
            for w_7 in range(frame.first_move[k_14], frame.last_move[k_14]):
                for node in range(nodes):
                    value_by_node_23[node] += frame.mean_changes_3[w_7 * nodes + node]
            for node in range(nodes):
                tmp221 = exp(-value_by_node_23[node])
                frame.chance_3[kind_at_here_4 * nodes + node] += kind_chance_3 * tmp221
        fill(frame.mean_moves_3, frame.moves * nodes, 0.0)

        # Tabulate mean_moves.
        for u_19 in range(frame.claim_types):
            claim_type_move_here_6 = frame.claim_type_move[u_19]
            passing_per_hazard_here_2 = frame.passing_per_hazard[u_19]
            claim_type_mode_here_9 = frame.claim_type_mode[u_19]
            for node in range(nodes):
                frame.mean_moves_3[claim_type_move_here_6 * nodes + node] += passing_per_hazard_here_2 * frame.cumulative_hazards_3[claim_type_mode_here_9 * nodes + node]

        # Tabulate chance.
        for k_15 in range(frame.group_kinds):
            first_move_here_3 = frame.first_move[k_15]
            last_move_here_3 = frame.last_move[k_15]
            kind_at_here_5 = frame.kind_at[k_15]
            first_tally_here_14 = frame.first_tally[k_15]
            for c_17 in range(frame.tally_count[k_15]):
                tally_size_here_6 = frame.tally_size[first_tally_here_14 + c_17]
                tmp222 = kind_at_here_5 + c_17
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_3 = frame.step_to[c_17 + frame.first_step[w_8]]
                    tmp223 = kind_at_here_5 + step_to_here_3
                    tally_size_here_7 = frame.tally_size[first_tally_here_14 + step_to_here_3]
                    tmp224 = <double>(tally_size_here_7 - tally_size_here_6)
                    tmp225 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_7))
                    for node in range(nodes):
                        tmp226 = tmp224 * frame.chance_3[tmp222 * nodes + node] * frame.mean_moves_3[w_8 * nodes + node]
                        frame.chance_3[tmp223 * nodes + node] += tmp226 * tmp225

        # Tabulate chance.
        for e_3 in range(frame.pairs):
            pair_to_here_1 = frame.pair_to[e_3]
            pair_left_here_1 = frame.pair_left[e_3]
            pair_right_here_1 = frame.pair_right[e_3]
            for node in range(nodes):
                tmp227 = frame.chance_3[pair_left_here_1 * nodes + node] * frame.chance_3[pair_right_here_1 * nodes + node]
                frame.chance_3[pair_to_here_1 * nodes + node] += tmp227
        fill(frame.others_3, frame.tmp8 * nodes, 0.0)
        fill(frame.earlier_groups_3, frame.tmp9 * nodes, 0.0)

        # Tabulate earlier_groups.
        for node in range(nodes):
            frame.earlier_groups_3[frame.tmp10 * nodes + node] += splat(1.0)
        fill(frame.group_visits_3, frame.tmp7 * nodes, 0.0)

        # Tabulate group_visits.
        for k_16 in range(frame.group_kinds):
            tmp228 = frame.group_of[k_16] * frame.visit_numbers
            first_tally_here_15 = frame.first_tally[k_16]
            joint_at_here_11 = frame.joint_at[k_16]
            tmp229 = <double>frame.is_lead[k_16]
            for c_18 in range(frame.tally_count[k_16]):
                tmp230 = tmp228 + frame.tally_visits[first_tally_here_15 + c_18]
                tmp231 = joint_at_here_11 + c_18
                for node in range(nodes):
                    frame.group_visits_3[tmp230 * nodes + node] += tmp229 * frame.chance_3[tmp231 * nodes + node]

        # Tabulate earlier_groups.
        for g_6 in range(frame.groups):
            tmp232 = (1 + g_6) * frame.visit_numbers
            tmp233 = g_6 * frame.visit_numbers
            for n_15 in range(frame.degree[g_6]):
                tmp234 = tmp233 + n_15
                for j_14 in range(frame.visit_numbers - n_15):
                    tmp235 = tmp232 + (n_15 + j_14)
                    tmp236 = tmp233 + j_14
                    for node in range(nodes):
                        tmp237 = frame.group_visits_3[tmp234 * nodes + node] * frame.earlier_groups_3[tmp236 * nodes + node]
                        frame.earlier_groups_3[tmp235 * nodes + node] += tmp237
        fill(frame.later_groups_3, frame.tmp11 * nodes, 0.0)

        # Tabulate later_groups.
        for j_15 in range(frame.visit_numbers):
            tmp238 = (frame.tmp10 + j_15) * 3
            passes_here_3 = frame.passes[j_15]
            tmp239 = tmp238 + 1
            tmp240 = frame.overruns[j_15] * passes_here_3
            tmp241 = tmp238 + 2
            tmp242 = frame.in_time[j_15] * passes_here_3
            for node in range(nodes):
                frame.later_groups_3[tmp238 * nodes + node] += passes_here_3
                frame.later_groups_3[tmp239 * nodes + node] += tmp240
                frame.later_groups_3[tmp241 * nodes + node] += tmp242

        # Tabulate later_groups.
        for r_7 in range(frame.groups):
            tmp243 = frame.tmp13 - r_7
            tmp244 = (1 + r_7) * frame.visit_numbers
            tmp245 = tmp243 * frame.visit_numbers
            tmp246 = r_7 * frame.visit_numbers
            for n_16 in range(frame.degree[tmp243]):
                tmp247 = tmp245 + n_16
                for j_16 in range(frame.visit_numbers - n_16):
                    tmp248 = (tmp244 + j_16) * 3
                    tmp249 = (tmp246 + (n_16 + j_16)) * 3
                    tmp250 = tmp248 + 1
                    tmp251 = tmp249 + 1
                    tmp252 = tmp248 + 2
                    tmp253 = tmp249 + 2
                    for node in range(nodes):
                        group_visits_here_5 = frame.group_visits_3[tmp247 * nodes + node]
                        frame.later_groups_3[tmp248 * nodes + node] += group_visits_here_5 * frame.later_groups_3[tmp249 * nodes + node]
                        frame.later_groups_3[tmp250 * nodes + node] += group_visits_here_5 * frame.later_groups_3[tmp251 * nodes + node]
                        frame.later_groups_3[tmp252 * nodes + node] += group_visits_here_5 * frame.later_groups_3[tmp253 * nodes + node]

        # Tabulate others.
        for g_7 in range(frame.groups):
            tmp254 = g_7 * frame.visit_numbers
            tmp255 = (frame.tmp13 - g_7) * frame.visit_numbers
            for n_17 in range(frame.degree[g_7]):
                tmp256 = (tmp254 + n_17) * 3
                tmp257 = tmp256 + 1
                tmp258 = tmp256 + 2
                for j_17 in range(frame.visit_numbers - n_17):
                    tmp259 = tmp254 + j_17
                    tmp260 = (tmp255 + (n_17 + j_17)) * 3
                    tmp261 = tmp260 + 1
                    tmp262 = tmp260 + 2
                    for node in range(nodes):
                        earlier_groups_here_3 = frame.earlier_groups_3[tmp259 * nodes + node]
                        frame.others_3[tmp256 * nodes + node] += earlier_groups_here_3 * frame.later_groups_3[tmp260 * nodes + node]
                        frame.others_3[tmp257 * nodes + node] += earlier_groups_here_3 * frame.later_groups_3[tmp261 * nodes + node]
                        frame.others_3[tmp258 * nodes + node] += earlier_groups_here_3 * frame.later_groups_3[tmp262 * nodes + node]
        for k_17 in range(frame.first_kinds):
            joint_at_here_12 = frame.joint_at[k_17]
            tmp263 = frame.group_of[k_17] * frame.visit_numbers
            first_tally_here_16 = frame.first_tally[k_17]
            for node in range(nodes):
                value_by_node_24[node] = splat(0.0)
            for c_19 in range(frame.tally_count[k_17]):
                tmp264 = joint_at_here_12 + c_19
                tmp265 = (tmp263 + frame.tally_visits[first_tally_here_16 + c_19]) * 3
                for node in range(nodes):
                    tmp266 = frame.chance_3[tmp264 * nodes + node] * frame.others_3[tmp265 * nodes + node]
                    value_by_node_24[node] += tmp266
            for node in range(nodes):
                in_service_by_node_1[node] += value_by_node_24[node]
        fill(frame.too_many_1, frame.moves * nodes, 0.0)
        fill(frame.too_long_1, frame.moves * nodes, 0.0)
        fill(frame.repaired_1, frame.moves * nodes, 0.0)
        for node in range(nodes):
            all_lemons_rate_by_node_1[node] = splat(0.0)
            lemons_rate_by_node_1[node] = splat(0.0)
            repairs_rate_by_node_1[node] = splat(0.0)
            long_repair_cost_rate_by_node_1[node] = splat(0.0)
            value_by_node_22[node] = splat(0.0)

        # Tabulate verdicts.
        for k_18 in range(frame.group_kinds):
            tally_count_here_1 = frame.tally_count[k_18]
            joint_at_here_13 = frame.joint_at[k_18]
            tmp267 = frame.group_of[k_18] * frame.visit_numbers
            first_tally_here_17 = frame.first_tally[k_18]
            for w_9 in range(frame.first_move[k_18], frame.last_move[k_18]):
                first_step_here_5 = frame.first_step[w_9]
                for c_20 in range(tally_count_here_1):
                    step_fits_here_1 = frame.step_fits[first_step_here_5 + c_20]
                    tmp268 = joint_at_here_13 + c_20
                    tmp269 = (tmp267 + frame.tally_visits[first_tally_here_17 + c_20]) * 3
                    tmp270 = <double>(1 - step_fits_here_1)
                    tmp271 = tmp269 + 1
                    tmp272 = <double>step_fits_here_1
                    tmp273 = tmp269 + 2
                    for node in range(nodes):
                        chance_here_1 = frame.chance_3[tmp268 * nodes + node]
                        frame.too_many_1[w_9 * nodes + node] += tmp270 * chance_here_1 * frame.others_3[tmp269 * nodes + node]
                        tmp274 = tmp272 * chance_here_1
                        frame.too_long_1[w_9 * nodes + node] += tmp274 * frame.others_3[tmp271 * nodes + node]
                        frame.repaired_1[w_9 * nodes + node] += tmp274 * frame.others_3[tmp273 * nodes + node]
        for u_20 in range(frame.claim_types):
            claim_type_mode_here_10 = frame.claim_type_mode[u_20]
            mode_overruns_here_1 = frame.mode_overruns[claim_type_mode_here_10]
            claim_type_move_here_7 = frame.claim_type_move[u_20]
            claims_per_hazard_here_2 = frame.claims_per_hazard[u_20]
            mode_in_time_here_1 = frame.mode_in_time[claim_type_mode_here_10]
            tmp275 = frame.passed_mark * mode_in_time_here_1
            mark_here_3 = frame.mark[claim_type_mode_here_10]
            tmp276 = mode_in_time_here_1 * frame.claim_type_repairs[u_20] * claims_per_hazard_here_2
            claim_type_long_repair_cost_here_1 = frame.claim_type_long_repair_cost[u_20]
            tmp277 = mode_in_time_here_1 * frame.claim_type_repair_cost[u_20] * claims_per_hazard_here_2
            for node in range(nodes):
                repaired_here_1 = frame.repaired_1[claim_type_move_here_7 * nodes + node]
                tmp278 = mode_overruns_here_1 * repaired_here_1
                too_many_here_1 = frame.too_many_1[claim_type_move_here_7 * nodes + node]
                too_long_here_1 = frame.too_long_1[claim_type_move_here_7 * nodes + node]
                hazards_here_1 = frame.hazards_1[claim_type_mode_here_10 * nodes + node]
                tmp279 = tmp278 + too_long_here_1
                tmp280 = (frame.overrun_mark * tmp279 + frame.too_many_mark * too_many_here_1 + tmp275 * repaired_here_1) * mark_here_3 * claims_per_hazard_here_2
                all_lemons_rate_by_node_1[node] += (tmp278 + too_many_here_1 + too_long_here_1) * claims_per_hazard_here_2 * hazards_here_1
                lemons_rate_by_node_1[node] += tmp280 * hazards_here_1
                repairs_rate_by_node_1[node] += tmp276 * hazards_here_1 * repaired_here_1
                long_repair_cost_rate_by_node_1[node] += tmp279 * claim_type_long_repair_cost_here_1 * claims_per_hazard_here_2 * hazards_here_1
                value_by_node_22[node] += tmp277 * hazards_here_1 * repaired_here_1
        fill(frame.earlier_repairs_3, frame.stepped_places * nodes, 0.0)
        for node in range(nodes):
            rising_cost_rate_by_node_1[node] = splat(0.0)

        # Tabulate earlier_repairs.
        for y_7 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_5 = frame.repaired_stepped_mode[y_7]
            stepped_kind_here_6 = frame.stepped_kind[repaired_stepped_mode_here_5]
            repairing_claim_type_here_5 = frame.repairing_claim_type[y_7]
            first_step_here_6 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_5]]
            stepped_at_here_6 = frame.stepped_at[repaired_stepped_mode_here_5]
            joint_at_here_14 = frame.joint_at[stepped_kind_here_6]
            passing_per_hazard_here_3 = frame.passing_per_hazard[repairing_claim_type_here_5]
            claim_type_mode_here_11 = frame.claim_type_mode[repairing_claim_type_here_5]
            for node in range(nodes):
                value_by_node_25[node] = passing_per_hazard_here_3 * frame.cumulative_hazards_3[claim_type_mode_here_11 * nodes + node]
            for c_21 in range(frame.tally_count[stepped_kind_here_6]):
                tmp281 = first_step_here_6 + c_21
                tmp282 = stepped_at_here_6 + frame.step_to[tmp281]
                tmp283 = joint_at_here_14 + c_21
                tmp284 = <double>frame.step_fits[tmp281]
                for node in range(nodes):
                    frame.earlier_repairs_3[tmp282 * nodes + node] += value_by_node_25[node] * tmp284 * frame.chance_3[tmp283 * nodes + node]
        for y_8 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_6 = frame.repaired_stepped_mode[y_8]
            stepped_mode_here_3 = frame.stepped_mode[repaired_stepped_mode_here_6]
            repairing_claim_type_here_6 = frame.repairing_claim_type[y_8]
            claim_type_mode_here_12 = frame.claim_type_mode[repairing_claim_type_here_6]
            stepped_kind_here_7 = frame.stepped_kind[repaired_stepped_mode_here_6]
            first_step_here_7 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_6]]
            stepped_at_here_7 = frame.stepped_at[repaired_stepped_mode_here_6]
            tmp285 = frame.group_of[stepped_kind_here_7] * frame.visit_numbers
            first_tally_here_18 = frame.first_tally[stepped_kind_here_7]
            for node in range(nodes):
                value_by_node_26[node] = splat(0.0)
            for c_22 in range(frame.tally_count[stepped_kind_here_7]):
                tmp286 = stepped_at_here_7 + c_22
                tmp287 = (tmp285 + frame.tally_visits[first_tally_here_18 + c_22]) * 3 + 2
                tmp288 = <double>frame.step_fits[first_step_here_7 + c_22]
                for node in range(nodes):
                    tmp289 = tmp288 * frame.earlier_repairs_3[tmp286 * nodes + node] * frame.others_3[tmp287 * nodes + node]
                    value_by_node_26[node] += tmp289
            tmp290 = frame.mark[stepped_mode_here_3] * frame.mode_in_time[claim_type_mode_here_12] * frame.repair_cost_step[stepped_mode_here_3] * frame.claims_per_hazard[repairing_claim_type_here_6]
            for node in range(nodes):
                rising_cost_rate_by_node_1[node] += tmp290 * frame.hazards_1[claim_type_mode_here_12 * nodes + node] * value_by_node_26[node]
        unit_weight_here_3 = frame.unit_weight[node_4]
        for node in range(nodes):
            in_service_1 = in_service_by_node_1[node]
            all_lemons_rate_1 = all_lemons_rate_by_node_1[node]
            lemons_rate_1 = lemons_rate_by_node_1[node]
            repairs_rate_1 = repairs_rate_by_node_1[node]
            rising_cost_rate_1 = rising_cost_rate_by_node_1[node]
            repair_cost_rate_1 = rising_cost_rate_1 + value_by_node_22[node]
            long_repair_cost_rate_1 = long_repair_cost_rate_by_node_1[node]
            value_by_node_21[node] += unit_weight_here_3 * in_service_1
            value_by_node_20[node] += unit_weight_here_3 * all_lemons_rate_1
            value_by_node_19[node] += unit_weight_here_3 * lemons_rate_1
            value_by_node_18[node] += unit_weight_here_3 * repairs_rate_1
            value_by_node_17[node] += unit_weight_here_3 * repair_cost_rate_1
            value_by_node_16[node] += unit_weight_here_3 * long_repair_cost_rate_1

    for node in range(nodes):
        x_3 = x[node]
        after_offset_1 = choose(less(x_3, frame.offset_age), 1.0 - frame.tmp31 * x_3, splat(0.0))
        tmp291 = value_by_node_19[node]
        out[node] = value_by_node_21[node]
        out[1 * nodes + node] = value_by_node_20[node]
        out[2 * nodes + node] = tmp291
        out[3 * nodes + node] = value_by_node_18[node]
        out[4 * nodes + node] = value_by_node_17[node]
        out[5 * nodes + node] = value_by_node_16[node]
        out[6 * nodes + node] = after_offset_1 * tmp291


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes u_21, tmp292, tmp293, first_replaced, tmp294, tmp295, tmp296, tmp297, tmp298
    cdef lanes tmp299, tmp300, tmp301, tmp302, first_replaced_error

    for node in range(nodes):
        u_21 = x[node]
        tmp292 = frame.length - u_21
        tmp293 = curve_value(frame.renewals, 2, tmp292)
        first_replaced = frame.tmp26 * curve_value(frame.rewards_1, -2, u_21)
        tmp294 = curve_value(frame.renewals, 9, tmp292)
        tmp295 = curve_value(frame.renewals, 6, tmp292)
        tmp296 = curve_value(frame.renewals, 4, tmp292)
        tmp297 = curve_value(frame.renewals, 5, tmp292)
        tmp298 = curve_value(frame.renewals, 7, tmp292)
        tmp299 = curve_value(frame.renewals, 0, tmp292)
        tmp300 = curve_value(frame.renewals, 10, tmp292)
        tmp301 = curve_value(frame.renewals, 3, tmp292)
        tmp302 = curve_value(frame.renewals, 8, tmp292)
        first_replaced_error = carry(frame.tmp26, curve_error(frame.rewards_1, -2, u_21))
        out[node] = tmp293 * first_replaced
        out[1 * nodes + node] = tmp294 * first_replaced
        out[2 * nodes + node] = tmp295 * first_replaced
        out[3 * nodes + node] = tmp296 * first_replaced
        out[4 * nodes + node] = tmp297 * first_replaced
        out[5 * nodes + node] = tmp298 * first_replaced
        out[6 * nodes + node] = tmp299 * first_replaced
        out[7 * nodes + node] = tmp300 * first_replaced
        out[8 * nodes + node] = tmp301 * first_replaced
        out[9 * nodes + node] = tmp302 * first_replaced
        out[10 * nodes + node] = carry(tmp293, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 2, tmp292))
        out[11 * nodes + node] = carry(tmp294, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 9, tmp292))
        out[12 * nodes + node] = carry(tmp295, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 6, tmp292))
        out[13 * nodes + node] = carry(tmp296, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 4, tmp292))
        out[14 * nodes + node] = carry(tmp297, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 5, tmp292))
        out[15 * nodes + node] = carry(tmp298, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 7, tmp292))
        out[16 * nodes + node] = carry(tmp299, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 0, tmp292))
        out[17 * nodes + node] = carry(tmp300, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 10, tmp292))
        out[18 * nodes + node] = carry(tmp301, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 3, tmp292))
        out[19 * nodes + node] = carry(tmp302, first_replaced_error) + carry(first_replaced, curve_error(frame.renewals, 8, tmp292))


cdef void renewal_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_27, value_by_node_28, value_by_node_29, value_by_node_30
    cdef lanes[MOST_NODES] value_by_node_31
    cdef whole node, node_6, m_5, u_27, claim_type_move_here_9, k_24, d_5, w_12, u_28, k_25
    cdef whole first_move_here_5, last_move_here_5, kind_at_here_7, first_tally_here_24, c_29
    cdef whole tally_size_here_10, tmp377, w_13, step_to_here_5, tally_size_here_11, e_5, k_26
    cdef whole tmp379, first_tally_here_25, joint_at_here_19, c_30, g_10, tmp381, tmp382, n_21
    cdef whole j_22, j_23, tmp383, r_11, tmp384, tmp385, tmp386, tmp387, n_22, j_24, tmp388
    cdef whole tmp389, g_11, tmp390, tmp391, n_23, tmp392, tmp393, tmp394, j_25, tmp395, k_27
    cdef whole joint_at_here_20, tmp397, first_tally_here_26, c_31, u_29
    cdef whole claim_type_mode_here_15, u_30, y_12, repaired_stepped_mode_here_8
    cdef whole repairing_claim_type_here_8, y_13, repaired_stepped_mode_here_9
    cdef whole stepped_kind_here_10, repairing_claim_type_here_9, first_step_here_9
    cdef whole stepped_at_here_10, joint_at_here_21, c_32, tmp403, r_12, stepped_kind_here_11
    cdef whole stepped_at_here_11, tmp405, first_tally_here_27, c_33, r_13, stepped_mode_here_5
    cdef lanes unit_factor_here_5, cumulative_hazard_10, tmp372, kind_chance_5, tmp374, tmp375
    cdef lanes tmp376, tmp378, group_visits_here_8, passes_here_5, group_visits_here_9
    cdef lanes earlier_groups_here_5, tmp396, tmp398, claims_per_hazard_here_3
    cdef lanes cumulative_hazards_here_5, cumulative_hazard_11, alive_here_3, tmp400, tmp401
    cdef lanes new_claims_here_5, tmp402, tmp404, tmp406, tmp407, repairs_in_period_here_3
    cdef lanes extension_cost_step_here_3, mark_here_5, new_repairs_here_5, unit_weight_here_5
    cdef lanes x_4, tmp409
    cdef bint tmp373
    cdef double tmp380
    cdef mask tmp399, tmp408

    for node in range(nodes):
        value_by_node_28[node] = splat(0.0)
        value_by_node_27[node] = splat(0.0)

    for node_6 in range(frame.unit_nodes):
        fill(frame.chance_5, frame.places, 0.0)
        for node in range(nodes):
            value_by_node_31[node] = splat(0.0)
            value_by_node_30[node] = splat(0.0)

        # Tabulate chance.
        frame.chance_5[0] += splat(1.0)
        fill(frame.mean_changes_5, frame.moves, 0.0)
        unit_factor_here_5 = frame.unit_factor[node_6]

        # Tabulate cumulative_hazards, hazards.
        for m_5 in range(frame.modes):
            frame.at_7[0] = frame.within_period_3
            frame.at_7[1] = frame.tmp313
            call(frame.first_lifetimes[m_5], frame.at_7, frame.first_lifetimes_out_4)
            cumulative_hazard_10 = frame.first_lifetimes_out_4[0]
            frame.cumulative_hazards_5[m_5] = minimum(splat(1e+100), unit_factor_here_5 * cumulative_hazard_10)

        # Tabulate mean_changes.
        for u_27 in range(frame.claim_types):
            claim_type_move_here_9 = frame.claim_type_move[u_27]
            tmp372 = frame.claims_per_hazard[u_27] - <double>(1 - frame.is_counted[claim_type_move_here_9]) * frame.passing_per_hazard[u_27]
            frame.mean_changes_5[claim_type_move_here_9] += tmp372 * frame.cumulative_hazards_5[frame.claim_type_mode[u_27]]

        # Tabulate chance.
        for k_24 in range(frame.group_kinds):
            kind_chance_5 = splat(1.0)
            for d_5 in range(frame.first_defect[k_24], frame.last_defect[k_24]):
                tmp373 = 0 < frame.has_defect[d_5]
                tmp374 = splat(0.0)
                if tmp373:
                    tmp374 = frame.defect_fraction[d_5]
                else:
                    tmp374 = 1.0 - frame.defect_fraction[d_5]
                kind_chance_5 *= tmp374
            tmp375 = splat(0.0)
            for w_12 in range(frame.first_move[k_24], frame.last_move[k_24]):
                tmp375 += frame.mean_changes_5[w_12]
            tmp376 = exp(-tmp375)
            frame.chance_5[frame.kind_at[k_24]] += kind_chance_5 * tmp376
        fill(frame.mean_moves_5, frame.moves, 0.0)

        # Tabulate mean_moves.
        for u_28 in range(frame.claim_types):
            frame.mean_moves_5[frame.claim_type_move[u_28]] += frame.passing_per_hazard[u_28] * frame.cumulative_hazards_5[frame.claim_type_mode[u_28]]

        # Tabulate chance.
        for k_25 in range(frame.group_kinds):
            first_move_here_5 = frame.first_move[k_25]
            last_move_here_5 = frame.last_move[k_25]
            kind_at_here_7 = frame.kind_at[k_25]
            first_tally_here_24 = frame.first_tally[k_25]
            for c_29 in range(frame.tally_count[k_25]):
                tally_size_here_10 = frame.tally_size[first_tally_here_24 + c_29]
                tmp377 = kind_at_here_7 + c_29
                for w_13 in range(first_move_here_5, last_move_here_5):
                    step_to_here_5 = frame.step_to[c_29 + frame.first_step[w_13]]
                    tally_size_here_11 = frame.tally_size[first_tally_here_24 + step_to_here_5]
                    tmp378 = <double>(tally_size_here_11 - tally_size_here_10) * frame.chance_5[tmp377] * frame.mean_moves_5[w_13] / maximum(splat(1.0), splat(<double>tally_size_here_11))
                    frame.chance_5[kind_at_here_7 + step_to_here_5] += tmp378

        # Tabulate chance.
        for e_5 in range(frame.pairs):
            frame.chance_5[frame.pair_to[e_5]] += frame.chance_5[frame.pair_left[e_5]] * frame.chance_5[frame.pair_right[e_5]]
        fill(frame.others_5, frame.tmp8, 0.0)
        fill(frame.earlier_groups_5, frame.tmp9, 0.0)

        # Tabulate earlier_groups.
        frame.earlier_groups_5[frame.tmp10] += splat(1.0)
        fill(frame.group_visits_5, frame.tmp7, 0.0)

        # Tabulate group_visits.
        for k_26 in range(frame.group_kinds):
            tmp379 = frame.group_of[k_26] * frame.visit_numbers
            first_tally_here_25 = frame.first_tally[k_26]
            joint_at_here_19 = frame.joint_at[k_26]
            tmp380 = <double>frame.is_lead[k_26]
            for c_30 in range(frame.tally_count[k_26]):
                frame.group_visits_5[tmp379 + frame.tally_visits[first_tally_here_25 + c_30]] += tmp380 * frame.chance_5[joint_at_here_19 + c_30]

        # Tabulate earlier_groups.
        for g_10 in range(frame.groups):
            tmp381 = (1 + g_10) * frame.visit_numbers
            tmp382 = g_10 * frame.visit_numbers
            for n_21 in range(frame.degree[g_10]):
                group_visits_here_8 = frame.group_visits_5[tmp382 + n_21]
                for j_22 in range(frame.visit_numbers - n_21):
                    frame.earlier_groups_5[tmp381 + (n_21 + j_22)] += group_visits_here_8 * frame.earlier_groups_5[tmp382 + j_22]
        fill(frame.later_groups_5, frame.tmp11, 0.0)

        # Tabulate later_groups.
        for j_23 in range(frame.visit_numbers):
            tmp383 = (frame.tmp10 + j_23) * 3
            passes_here_5 = frame.passes[j_23]
            frame.later_groups_5[tmp383] += passes_here_5
            frame.later_groups_5[tmp383 + 1] += frame.overruns[j_23] * passes_here_5
            frame.later_groups_5[tmp383 + 2] += frame.in_time[j_23] * passes_here_5

        # Tabulate later_groups.
        for r_11 in range(frame.groups):
            tmp384 = frame.tmp13 - r_11
            tmp385 = (1 + r_11) * frame.visit_numbers
            tmp386 = tmp384 * frame.visit_numbers
            tmp387 = r_11 * frame.visit_numbers
            for n_22 in range(frame.degree[tmp384]):
                group_visits_here_9 = frame.group_visits_5[tmp386 + n_22]
                for j_24 in range(frame.visit_numbers - n_22):
                    tmp388 = (tmp385 + j_24) * 3
                    tmp389 = (tmp387 + (n_22 + j_24)) * 3
                    frame.later_groups_5[tmp388] += group_visits_here_9 * frame.later_groups_5[tmp389]
                    frame.later_groups_5[tmp388 + 1] += group_visits_here_9 * frame.later_groups_5[tmp389 + 1]
                    frame.later_groups_5[tmp388 + 2] += group_visits_here_9 * frame.later_groups_5[tmp389 + 2]

        # Tabulate others.
        for g_11 in range(frame.groups):
            tmp390 = g_11 * frame.visit_numbers
            tmp391 = (frame.tmp13 - g_11) * frame.visit_numbers
            for n_23 in range(frame.degree[g_11]):
                tmp392 = (tmp390 + n_23) * 3
                tmp393 = tmp392 + 1
                tmp394 = tmp392 + 2
                for j_25 in range(frame.visit_numbers - n_23):
                    earlier_groups_here_5 = frame.earlier_groups_5[tmp390 + j_25]
                    tmp395 = (tmp391 + (n_23 + j_25)) * 3
                    frame.others_5[tmp392] += earlier_groups_here_5 * frame.later_groups_5[tmp395]
                    frame.others_5[tmp393] += earlier_groups_here_5 * frame.later_groups_5[tmp395 + 1]
                    frame.others_5[tmp394] += earlier_groups_here_5 * frame.later_groups_5[tmp395 + 2]

        # Tabulate alive.
        for k_27 in range(frame.group_kinds):
            tmp396 = splat(0.0)
            joint_at_here_20 = frame.joint_at[k_27]
            tmp397 = frame.group_of[k_27] * frame.visit_numbers
            first_tally_here_26 = frame.first_tally[k_27]
            for c_31 in range(frame.tally_count[k_27]):
                tmp398 = frame.chance_5[joint_at_here_20 + c_31] * frame.others_5[(tmp397 + frame.tally_visits[first_tally_here_26 + c_31]) * 3]
                tmp396 += tmp398
            frame.alive_3[k_27] = tmp396

        # Tabulate new_claims.
        for u_29 in range(frame.claim_types):
            claims_per_hazard_here_3 = frame.claims_per_hazard[u_29]
            claim_type_mode_here_15 = frame.claim_type_mode[u_29]
            cumulative_hazards_here_5 = frame.cumulative_hazards_5[claim_type_mode_here_15]
            tmp399 = less(cumulative_hazards_here_5, splat(1e+100))
            call_for_block(frame.first_lifetimes[claim_type_mode_here_15], x, frame.first_lifetimes_out_5, nodes)
            for node in range(nodes):
                cumulative_hazard_11 = frame.first_lifetimes_out_5[node]
                frame.new_claims_5[u_29 * nodes + node] = claims_per_hazard_here_3 * choose(tmp399, unit_factor_here_5 * cumulative_hazard_11 - cumulative_hazards_here_5, splat(0.0))
        for u_30 in range(frame.claim_types):
            alive_here_3 = frame.alive_3[frame.claim_type_kind[u_30]]
            tmp400 = alive_here_3 * frame.claim_type_repairs[u_30]
            tmp401 = alive_here_3 * frame.claim_type_extension_cost[u_30]
            for node in range(nodes):
                new_claims_here_5 = frame.new_claims_5[u_30 * nodes + node]
                value_by_node_31[node] += tmp400 * new_claims_here_5
                value_by_node_30[node] += tmp401 * new_claims_here_5
        fill(frame.new_repairs_5, frame.stepped_modes * nodes, 0.0)
        for node in range(nodes):
            value_by_node_29[node] = splat(0.0)

        # Tabulate new_repairs.
        for y_12 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_8 = frame.repaired_stepped_mode[y_12]
            repairing_claim_type_here_8 = frame.repairing_claim_type[y_12]
            for node in range(nodes):
                frame.new_repairs_5[repaired_stepped_mode_here_8 * nodes + node] += frame.new_claims_5[repairing_claim_type_here_8 * nodes + node]
        fill(frame.earlier_repairs_5, frame.stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_13 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_9 = frame.repaired_stepped_mode[y_13]
            stepped_kind_here_10 = frame.stepped_kind[repaired_stepped_mode_here_9]
            repairing_claim_type_here_9 = frame.repairing_claim_type[y_13]
            first_step_here_9 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_9]]
            stepped_at_here_10 = frame.stepped_at[repaired_stepped_mode_here_9]
            joint_at_here_21 = frame.joint_at[stepped_kind_here_10]
            tmp402 = frame.passing_per_hazard[repairing_claim_type_here_9] * frame.cumulative_hazards_5[frame.claim_type_mode[repairing_claim_type_here_9]]
            for c_32 in range(frame.tally_count[stepped_kind_here_10]):
                tmp403 = first_step_here_9 + c_32
                frame.earlier_repairs_5[stepped_at_here_10 + frame.step_to[tmp403]] += tmp402 * <double>frame.step_fits[tmp403] * frame.chance_5[joint_at_here_21 + c_32]

        # Tabulate repairs_in_period.
        for r_12 in range(frame.stepped_modes):
            stepped_kind_here_11 = frame.stepped_kind[r_12]
            tmp404 = splat(0.0)
            stepped_at_here_11 = frame.stepped_at[r_12]
            tmp405 = frame.group_of[stepped_kind_here_11] * frame.visit_numbers
            first_tally_here_27 = frame.first_tally[stepped_kind_here_11]
            for c_33 in range(frame.tally_count[stepped_kind_here_11]):
                tmp406 = frame.earlier_repairs_5[stepped_at_here_11 + c_33] * frame.others_5[(tmp405 + frame.tally_visits[first_tally_here_27 + c_33]) * 3]
                tmp404 += tmp406
            frame.repairs_in_period_3[r_12] = tmp404
        for r_13 in range(frame.stepped_modes):
            tmp407 = 0.5 * frame.alive_3[frame.stepped_kind[r_13]]
            repairs_in_period_here_3 = frame.repairs_in_period_3[r_13]
            stepped_mode_here_5 = frame.stepped_mode[r_13]
            extension_cost_step_here_3 = frame.extension_cost_step[stepped_mode_here_5]
            mark_here_5 = frame.mark[stepped_mode_here_5]
            for node in range(nodes):
                new_repairs_here_5 = frame.new_repairs_5[r_13 * nodes + node]
                value_by_node_29[node] += (tmp407 * new_repairs_here_5 + repairs_in_period_here_3) * extension_cost_step_here_3 * mark_here_5 * new_repairs_here_5
        unit_weight_here_5 = frame.unit_weight[node_6]
        for node in range(nodes):
            value_by_node_28[node] += (value_by_node_30[node] + value_by_node_29[node]) * unit_weight_here_5
            value_by_node_27[node] += unit_weight_here_5 * value_by_node_31[node]

    for node in range(nodes):
        x_4 = x[node]
        tmp408 = (less(frame.lemon_period, x_4) | frame.tmp311) & (frame.tmp365 | less(frame.within_period_2, x_4))
        tmp409 = exp(frame.tmp107 * (x_4 - frame.within_period_2))
        out[node] = frame.discount_rate * (choose(tmp408, value_by_node_28[node], splat(0.0)) - frame.tmp371) * tmp409
        out[1 * nodes + node] = frame.discount_rate * (choose(tmp408, value_by_node_27[node], splat(0.0)) - frame.tmp368) * tmp409


cdef void renewal_terms_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes age_1, tmp305, tmp306, tmp307, tmp308, tmp309, tmp310, tmp312, tmp314, tmp315
    cdef lanes tmp316, tmp317, tmp318, tmp319, tmp320, unit_factor_here_4, cumulative_hazard_7
    cdef lanes tmp321, kind_chance_4, tmp323, tmp324, tmp325, tmp327, group_visits_here_6
    cdef lanes passes_here_4, group_visits_here_7, earlier_groups_here_4, tmp345, tmp347
    cdef lanes cumulative_hazards_here_3, cumulative_hazard_8, tmp348
    cdef lanes cumulative_hazards_here_4, cumulative_hazard_9, tmp349, alive_here_2
    cdef lanes new_claims_here_3, tmp350, new_claims_here_4, tmp351, outlasts_period_1, tmp352
    cdef lanes tmp354, tmp355, tmp356, tmp357, tmp358, tmp360, tmp362, new_repairs_here_3
    cdef lanes tmp363, repairs_in_period_here_2, tmp364, mark_here_4, new_repairs_here_4
    cdef lanes extension_cost_step_here_2, unit_weight_here_4, tmp366, tmp370
    cdef lanes weighted_until_1, tmp410
    cdef whole node_5, m_4, u_22, claim_type_move_here_8, k_19, d_4, w_10, u_23, k_20
    cdef whole first_move_here_4, last_move_here_4, kind_at_here_6, first_tally_here_19, c_23
    cdef whole tally_size_here_8, tmp326, w_11, step_to_here_4, tally_size_here_9, e_4, k_21
    cdef whole tmp328, first_tally_here_20, joint_at_here_15, c_24, g_8, tmp330, tmp331, n_18
    cdef whole j_18, j_19, tmp332, r_8, tmp333, tmp334, tmp335, tmp336, n_19, j_20, tmp337
    cdef whole tmp338, g_9, tmp339, tmp340, n_20, tmp341, tmp342, tmp343, j_21, tmp344, k_22
    cdef whole joint_at_here_16, tmp346, first_tally_here_21, c_25, u_24
    cdef whole claim_type_mode_here_13, u_25, claim_type_mode_here_14, u_26, k_23
    cdef whole joint_at_here_17, tmp353, first_tally_here_22, c_26, y_9, y_10
    cdef whole repaired_stepped_mode_here_7, stepped_kind_here_8, repairing_claim_type_here_7
    cdef whole first_step_here_8, stepped_at_here_8, joint_at_here_18, c_27, tmp359, r_9
    cdef whole stepped_kind_here_9, stepped_at_here_9, tmp361, first_tally_here_23, c_28, y_11
    cdef whole r_10, stepped_mode_here_4
    cdef bint tmp322
    cdef double tmp329
    cdef mask tmp367, tmp369
    cdef Closure integrands_2

    age_1 = x[0]
    tmp305 = splat(0.0)
    tmp306 = splat(0.0)
    tmp307 = splat(0.0)
    tmp308 = splat(0.0)
    tmp309 = splat(0.0)
    tmp310 = splat(0.0)
    frame.within_period_2 = 1e-200 + age_1
    frame.tmp311 = at_most(frame.within_period_2, frame.lemon_period)
    frame.within_period_3 = choose(frame.tmp311, frame.within_period_2, frame.lemon_period)
    tmp312 = frame.tmp17 + age_1
    frame.tmp313 = log(frame.within_period_3)
    tmp314 = log(frame.within_period_2)
    tmp315 = log(tmp312)
    for node_5 in range(frame.unit_nodes):
        tmp316 = splat(0.0)
        tmp317 = splat(0.0)
        tmp318 = splat(0.0)
        tmp319 = splat(0.0)
        tmp320 = splat(0.0)
        fill(frame.chance_4, frame.places, 0.0)

        # Tabulate chance.
        frame.chance_4[0] += splat(1.0)
        fill(frame.mean_changes_4, frame.moves, 0.0)
        unit_factor_here_4 = frame.unit_factor[node_5]

        # Tabulate cumulative_hazards, hazards.
        for m_4 in range(frame.modes):
            frame.at_4[0] = frame.within_period_3
            frame.at_4[1] = frame.tmp313
            call(frame.first_lifetimes[m_4], frame.at_4, frame.first_lifetimes_out_1)
            cumulative_hazard_7 = frame.first_lifetimes_out_1[0]
            frame.cumulative_hazards_4[m_4] = minimum(splat(1e+100), unit_factor_here_4 * cumulative_hazard_7)

        # Tabulate mean_changes.
        for u_22 in range(frame.claim_types):
            claim_type_move_here_8 = frame.claim_type_move[u_22]
            tmp321 = frame.claims_per_hazard[u_22] - <double>(1 - frame.is_counted[claim_type_move_here_8]) * frame.passing_per_hazard[u_22]
            frame.mean_changes_4[claim_type_move_here_8] += tmp321 * frame.cumulative_hazards_4[frame.claim_type_mode[u_22]]

        # Tabulate chance.
        for k_19 in range(frame.group_kinds):
            kind_chance_4 = splat(1.0)
            for d_4 in range(frame.first_defect[k_19], frame.last_defect[k_19]):
                tmp322 = 0 < frame.has_defect[d_4]
                tmp323 = splat(0.0)
                if tmp322:
                    tmp323 = frame.defect_fraction[d_4]
                else:
                    tmp323 = 1.0 - frame.defect_fraction[d_4]
                kind_chance_4 *= tmp323
            tmp324 = splat(0.0)
            for w_10 in range(frame.first_move[k_19], frame.last_move[k_19]):
                tmp324 += frame.mean_changes_4[w_10]
            tmp325 = exp(-tmp324)
            frame.chance_4[frame.kind_at[k_19]] += kind_chance_4 * tmp325
        fill(frame.mean_moves_4, frame.moves, 0.0)

        # Tabulate mean_moves.
        for u_23 in range(frame.claim_types):
            frame.mean_moves_4[frame.claim_type_move[u_23]] += frame.passing_per_hazard[u_23] * frame.cumulative_hazards_4[frame.claim_type_mode[u_23]]

        # Tabulate chance.
        for k_20 in range(frame.group_kinds):
            first_move_here_4 = frame.first_move[k_20]
            last_move_here_4 = frame.last_move[k_20]
            kind_at_here_6 = frame.kind_at[k_20]
            first_tally_here_19 = frame.first_tally[k_20]
            for c_23 in range(frame.tally_count[k_20]):
                tally_size_here_8 = frame.tally_size[first_tally_here_19 + c_23]
                tmp326 = kind_at_here_6 + c_23
                for w_11 in range(first_move_here_4, last_move_here_4):
                    step_to_here_4 = frame.step_to[c_23 + frame.first_step[w_11]]
                    tally_size_here_9 = frame.tally_size[first_tally_here_19 + step_to_here_4]
                    tmp327 = <double>(tally_size_here_9 - tally_size_here_8) * frame.chance_4[tmp326] * frame.mean_moves_4[w_11] / maximum(splat(1.0), splat(<double>tally_size_here_9))
                    frame.chance_4[kind_at_here_6 + step_to_here_4] += tmp327

        # Tabulate chance.
        for e_4 in range(frame.pairs):
            frame.chance_4[frame.pair_to[e_4]] += frame.chance_4[frame.pair_left[e_4]] * frame.chance_4[frame.pair_right[e_4]]
        fill(frame.others_4, frame.tmp8, 0.0)
        fill(frame.earlier_groups_4, frame.tmp9, 0.0)

        # Tabulate earlier_groups.
        frame.earlier_groups_4[frame.tmp10] += splat(1.0)
        fill(frame.group_visits_4, frame.tmp7, 0.0)

        # Tabulate group_visits.
        for k_21 in range(frame.group_kinds):
            tmp328 = frame.group_of[k_21] * frame.visit_numbers
            first_tally_here_20 = frame.first_tally[k_21]
            joint_at_here_15 = frame.joint_at[k_21]
            tmp329 = <double>frame.is_lead[k_21]
            for c_24 in range(frame.tally_count[k_21]):
                frame.group_visits_4[tmp328 + frame.tally_visits[first_tally_here_20 + c_24]] += tmp329 * frame.chance_4[joint_at_here_15 + c_24]

        # Tabulate earlier_groups.
        for g_8 in range(frame.groups):
            tmp330 = (1 + g_8) * frame.visit_numbers
            tmp331 = g_8 * frame.visit_numbers
            for n_18 in range(frame.degree[g_8]):
                group_visits_here_6 = frame.group_visits_4[tmp331 + n_18]
                for j_18 in range(frame.visit_numbers - n_18):
                    frame.earlier_groups_4[tmp330 + (n_18 + j_18)] += group_visits_here_6 * frame.earlier_groups_4[tmp331 + j_18]
        fill(frame.later_groups_4, frame.tmp11, 0.0)

        # Tabulate later_groups.
        for j_19 in range(frame.visit_numbers):
            tmp332 = (frame.tmp10 + j_19) * 3
            passes_here_4 = frame.passes[j_19]
            frame.later_groups_4[tmp332] += passes_here_4
            frame.later_groups_4[tmp332 + 1] += frame.overruns[j_19] * passes_here_4
            frame.later_groups_4[tmp332 + 2] += frame.in_time[j_19] * passes_here_4

        # Tabulate later_groups.
        for r_8 in range(frame.groups):
            tmp333 = frame.tmp13 - r_8
            tmp334 = (1 + r_8) * frame.visit_numbers
            tmp335 = tmp333 * frame.visit_numbers
            tmp336 = r_8 * frame.visit_numbers
            for n_19 in range(frame.degree[tmp333]):
                group_visits_here_7 = frame.group_visits_4[tmp335 + n_19]
                for j_20 in range(frame.visit_numbers - n_19):
                    tmp337 = (tmp334 + j_20) * 3
                    tmp338 = (tmp336 + (n_19 + j_20)) * 3
                    frame.later_groups_4[tmp337] += group_visits_here_7 * frame.later_groups_4[tmp338]
                    frame.later_groups_4[tmp337 + 1] += group_visits_here_7 * frame.later_groups_4[tmp338 + 1]
                    frame.later_groups_4[tmp337 + 2] += group_visits_here_7 * frame.later_groups_4[tmp338 + 2]

        # Tabulate others.
        for g_9 in range(frame.groups):
            tmp339 = g_9 * frame.visit_numbers
            tmp340 = (frame.tmp13 - g_9) * frame.visit_numbers
            for n_20 in range(frame.degree[g_9]):
                tmp341 = (tmp339 + n_20) * 3
                tmp342 = tmp341 + 1
                tmp343 = tmp341 + 2
                for j_21 in range(frame.visit_numbers - n_20):
                    earlier_groups_here_4 = frame.earlier_groups_4[tmp339 + j_21]
                    tmp344 = (tmp340 + (n_20 + j_21)) * 3
                    frame.others_4[tmp341] += earlier_groups_here_4 * frame.later_groups_4[tmp344]
                    frame.others_4[tmp342] += earlier_groups_here_4 * frame.later_groups_4[tmp344 + 1]
                    frame.others_4[tmp343] += earlier_groups_here_4 * frame.later_groups_4[tmp344 + 2]

        # Tabulate alive.
        for k_22 in range(frame.group_kinds):
            tmp345 = splat(0.0)
            joint_at_here_16 = frame.joint_at[k_22]
            tmp346 = frame.group_of[k_22] * frame.visit_numbers
            first_tally_here_21 = frame.first_tally[k_22]
            for c_25 in range(frame.tally_count[k_22]):
                tmp347 = frame.chance_4[joint_at_here_16 + c_25] * frame.others_4[(tmp346 + frame.tally_visits[first_tally_here_21 + c_25]) * 3]
                tmp345 += tmp347
            frame.alive_2[k_22] = tmp345

        # Tabulate new_claims.
        for u_24 in range(frame.claim_types):
            claim_type_mode_here_13 = frame.claim_type_mode[u_24]
            cumulative_hazards_here_3 = frame.cumulative_hazards_4[claim_type_mode_here_13]
            frame.at_5[0] = frame.within_period_2
            frame.at_5[1] = tmp314
            call(frame.first_lifetimes[claim_type_mode_here_13], frame.at_5, frame.first_lifetimes_out_2)
            cumulative_hazard_8 = frame.first_lifetimes_out_2[0]
            tmp348 = frame.claims_per_hazard[u_24] * choose(less(cumulative_hazards_here_3, splat(1e+100)), unit_factor_here_4 * cumulative_hazard_8 - cumulative_hazards_here_3, splat(0.0))
            frame.new_claims_3[u_24] = tmp348

        # Tabulate new_claims.
        for u_25 in range(frame.claim_types):
            claim_type_mode_here_14 = frame.claim_type_mode[u_25]
            cumulative_hazards_here_4 = frame.cumulative_hazards_4[claim_type_mode_here_14]
            frame.at_6[0] = tmp312
            frame.at_6[1] = tmp315
            call(frame.first_lifetimes[claim_type_mode_here_14], frame.at_6, frame.first_lifetimes_out_3)
            cumulative_hazard_9 = frame.first_lifetimes_out_3[0]
            tmp349 = frame.claims_per_hazard[u_25] * choose(less(cumulative_hazards_here_4, splat(1e+100)), unit_factor_here_4 * cumulative_hazard_9 - cumulative_hazards_here_4, splat(0.0))
            frame.new_claims_4[u_25] = tmp349
        for u_26 in range(frame.claim_types):
            alive_here_2 = frame.alive_2[frame.claim_type_kind[u_26]]
            new_claims_here_3 = frame.new_claims_3[u_26]
            tmp350 = alive_here_2 * frame.claim_type_repairs[u_26]
            new_claims_here_4 = frame.new_claims_4[u_26]
            tmp351 = alive_here_2 * frame.claim_type_extension_cost[u_26]
            tmp316 += tmp350 * new_claims_here_3
            tmp317 += tmp350 * new_claims_here_4
            tmp318 += alive_here_2 * frame.claim_type_repair_cost[u_26] * new_claims_here_3
            tmp319 += tmp351 * new_claims_here_4
            tmp320 += tmp351 * new_claims_here_3
        outlasts_period_1 = splat(0.0)
        for k_23 in range(frame.first_kinds):
            tmp352 = splat(0.0)
            joint_at_here_17 = frame.joint_at[k_23]
            tmp353 = frame.group_of[k_23] * frame.visit_numbers
            first_tally_here_22 = frame.first_tally[k_23]
            for c_26 in range(frame.tally_count[k_23]):
                tmp354 = frame.chance_4[joint_at_here_17 + c_26] * frame.others_4[(tmp353 + frame.tally_visits[first_tally_here_22 + c_26]) * 3]
                tmp352 += tmp354
            outlasts_period_1 += tmp352
        tmp355 = splat(0.0)
        tmp356 = splat(0.0)
        tmp357 = splat(0.0)
        fill(frame.new_repairs_3, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_9 in range(frame.stepped_repairs):
            frame.new_repairs_3[frame.repaired_stepped_mode[y_9]] += frame.new_claims_3[frame.repairing_claim_type[y_9]]
        fill(frame.earlier_repairs_4, frame.stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_10 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_7 = frame.repaired_stepped_mode[y_10]
            stepped_kind_here_8 = frame.stepped_kind[repaired_stepped_mode_here_7]
            repairing_claim_type_here_7 = frame.repairing_claim_type[y_10]
            first_step_here_8 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_7]]
            stepped_at_here_8 = frame.stepped_at[repaired_stepped_mode_here_7]
            joint_at_here_18 = frame.joint_at[stepped_kind_here_8]
            tmp358 = frame.passing_per_hazard[repairing_claim_type_here_7] * frame.cumulative_hazards_4[frame.claim_type_mode[repairing_claim_type_here_7]]
            for c_27 in range(frame.tally_count[stepped_kind_here_8]):
                tmp359 = first_step_here_8 + c_27
                frame.earlier_repairs_4[stepped_at_here_8 + frame.step_to[tmp359]] += tmp358 * <double>frame.step_fits[tmp359] * frame.chance_4[joint_at_here_18 + c_27]

        # Tabulate repairs_in_period.
        for r_9 in range(frame.stepped_modes):
            stepped_kind_here_9 = frame.stepped_kind[r_9]
            tmp360 = splat(0.0)
            stepped_at_here_9 = frame.stepped_at[r_9]
            tmp361 = frame.group_of[stepped_kind_here_9] * frame.visit_numbers
            first_tally_here_23 = frame.first_tally[stepped_kind_here_9]
            for c_28 in range(frame.tally_count[stepped_kind_here_9]):
                tmp362 = frame.earlier_repairs_4[stepped_at_here_9 + c_28] * frame.others_4[(tmp361 + frame.tally_visits[first_tally_here_23 + c_28]) * 3]
                tmp360 += tmp362
            frame.repairs_in_period_2[r_9] = tmp360
        fill(frame.new_repairs_4, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_11 in range(frame.stepped_repairs):
            frame.new_repairs_4[frame.repaired_stepped_mode[y_11]] += frame.new_claims_4[frame.repairing_claim_type[y_11]]
        for r_10 in range(frame.stepped_modes):
            new_repairs_here_3 = frame.new_repairs_3[r_10]
            tmp363 = 0.5 * frame.alive_2[frame.stepped_kind[r_10]]
            repairs_in_period_here_2 = frame.repairs_in_period_2[r_10]
            tmp364 = tmp363 * new_repairs_here_3 + repairs_in_period_here_2
            stepped_mode_here_4 = frame.stepped_mode[r_10]
            mark_here_4 = frame.mark[stepped_mode_here_4]
            new_repairs_here_4 = frame.new_repairs_4[r_10]
            extension_cost_step_here_2 = frame.extension_cost_step[stepped_mode_here_4]
            tmp355 += tmp364 * mark_here_4 * frame.repair_cost_step[stepped_mode_here_4] * new_repairs_here_3
            tmp356 += (tmp363 * new_repairs_here_4 + repairs_in_period_here_2) * extension_cost_step_here_2 * mark_here_4 * new_repairs_here_4
            tmp357 += tmp364 * extension_cost_step_here_2 * mark_here_4 * new_repairs_here_3
        unit_weight_here_4 = frame.unit_weight[node_5]
        tmp305 += unit_weight_here_4 * outlasts_period_1
        tmp306 += unit_weight_here_4 * tmp316
        tmp307 += (tmp318 + tmp355) * unit_weight_here_4
        tmp308 += unit_weight_here_4 * tmp317
        tmp309 += (tmp319 + tmp356) * unit_weight_here_4
        tmp310 += (tmp320 + tmp357) * unit_weight_here_4

    frame.tmp365 = less(frame.lemon_period, frame.within_period_2)
    tmp366 = frame.within_period_2 - 1e-200
    tmp367 = frame.tmp365 | less(tmp366, age_1)
    frame.tmp368 = choose(tmp367, tmp306, splat(0.0))
    tmp369 = (frame.tmp311 | less(frame.lemon_period, tmp312)) & (frame.tmp365 | less(tmp366, frame.extension + age_1))
    tmp370 = choose(tmp369, tmp308, splat(0.0)) - frame.tmp368
    frame.tmp371 = choose(tmp367, tmp310, splat(0.0))
    integrands_2 = closure(renewal_integrands_2, frame)
    weighted_until_1 = choose(frame.tmp108, tmp312, frame.within_period_2)
    frame.cuts_2[0] = frame.lemon_period
    frame.cuts_2[1] = frame.within_period_2

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_2, 2, 2, False, frame.within_period_2, weighted_until_1, frame.cuts_2, 2, frame.integrals_2)
    tmp410 = choose(frame.tmp106, frame.tmp109 * (choose(tmp369, tmp309, splat(0.0)) - frame.tmp371) + frame.integrals_2[0], splat(0.0))
    out[0] = splat(1.0)
    out[1] = (frame.within_period_2 - frame.within_period_3) * tmp305 + curve_value(frame.rewards_1, 0, frame.within_period_3)
    out[2] = curve_value(frame.rewards_1, 1, frame.within_period_3)
    out[3] = curve_value(frame.rewards_1, 2, frame.within_period_3)
    out[4] = curve_value(frame.rewards_1, 3, frame.within_period_3) + frame.tmp368
    out[5] = curve_value(frame.rewards_1, 4, frame.within_period_3) + choose(tmp367, tmp307, splat(0.0))
    out[6] = curve_value(frame.rewards_1, 5, frame.within_period_3)
    out[7] = curve_value(frame.rewards_1, 6, frame.within_period_3)
    out[8] = tmp305
    out[9] = choose(frame.tmp106, tmp370, splat(0.0))
    out[10] = tmp410
    out[11] = frame.extension_repair_loss * choose(frame.tmp106, frame.tmp109 * tmp370 + frame.integrals_2[1], splat(0.0))
    out[12] = splat(0.0)
    out[13] = curve_error(frame.rewards_1, 0, frame.within_period_3)
    out[14] = curve_error(frame.rewards_1, 1, frame.within_period_3)
    out[15] = curve_error(frame.rewards_1, 2, frame.within_period_3)
    out[16] = curve_error(frame.rewards_1, 3, frame.within_period_3)
    out[17] = curve_error(frame.rewards_1, 4, frame.within_period_3)
    out[18] = curve_error(frame.rewards_1, 5, frame.within_period_3)
    out[19] = curve_error(frame.rewards_1, 6, frame.within_period_3)
    out[20] = splat(0.0)
    out[21] = splat(0.0)
    out[22] = choose(frame.tmp106, frame.integrals_2[2], splat(0.0))
    out[23] = carry(frame.extension_repair_loss, choose(frame.tmp106, frame.integrals_2[3], splat(0.0)))


cdef void renewal_integrands_4(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes u_31, tmp413, tmp414, first_replaced_1, tmp415, tmp416, tmp417
    cdef lanes first_replaced_error_1

    for node in range(nodes):
        u_31 = x[node]
        tmp413 = frame.x_5 - u_31
        tmp414 = curve_value(frame.renewals, 2, tmp413)
        first_replaced_1 = frame.tmp26 * curve_value(frame.rewards_1, -2, u_31)
        tmp415 = curve_value(frame.renewals, 4, tmp413)
        tmp416 = curve_value(frame.renewals, 5, tmp413)
        tmp417 = curve_value(frame.renewals, 3, tmp413)
        first_replaced_error_1 = carry(frame.tmp26, curve_error(frame.rewards_1, -2, u_31))
        out[node] = tmp414 * first_replaced_1
        out[1 * nodes + node] = tmp415 * first_replaced_1
        out[2 * nodes + node] = tmp416 * first_replaced_1
        out[3 * nodes + node] = tmp417 * first_replaced_1
        out[4 * nodes + node] = carry(tmp414, first_replaced_error_1) + carry(first_replaced_1, curve_error(frame.renewals, 2, tmp413))
        out[5 * nodes + node] = carry(tmp415, first_replaced_error_1) + carry(first_replaced_1, curve_error(frame.renewals, 4, tmp413))
        out[6 * nodes + node] = carry(tmp416, first_replaced_error_1) + carry(first_replaced_1, curve_error(frame.renewals, 5, tmp413))
        out[7 * nodes + node] = carry(tmp417, first_replaced_error_1) + carry(first_replaced_1, curve_error(frame.renewals, 3, tmp413))


cdef void renewal_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef Closure integrands_4
    cdef lanes total_lemons, total_repair_cost, total_long_repair_cost, total_repairs
    cdef lanes total_lemons_error, total_repair_cost_error, total_long_repair_cost_error
    cdef lanes total_repairs_error, tmp418, tmp419

    for node in range(nodes):
        frame.x_5 = x[node]
        integrands_4 = closure(renewal_integrands_4, frame)
        frame.cuts_3[0] = frame.x_5 - frame.tmp303
        frame.cuts_3[1] = frame.x_5 - frame.tmp304
        frame.cuts_3[2] = frame.x_5 - frame.lemon_period

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_4, 8, 4, False, splat(0.0), minimum(frame.lemon_period, frame.x_5), frame.cuts_3, 3, frame.integrals_3)
        frame.integrals_3[8] += magnitude(frame.integrals_3[4])
        frame.integrals_3[9] += magnitude(frame.integrals_3[5])
        frame.integrals_3[10] += magnitude(frame.integrals_3[6])
        frame.integrals_3[11] += magnitude(frame.integrals_3[7])
        total_lemons = frame.integrals_3[0] + curve_value(frame.first_unit, 2, frame.x_5)
        total_repair_cost = frame.integrals_3[1] + curve_value(frame.first_unit, 4, frame.x_5)
        total_long_repair_cost = frame.integrals_3[2] + curve_value(frame.first_unit, 5, frame.x_5)
        total_repairs = frame.integrals_3[3] + curve_value(frame.first_unit, 3, frame.x_5)
        total_lemons_error = frame.integrals_3[8] + curve_error(frame.first_unit, 2, frame.x_5)
        total_repair_cost_error = frame.integrals_3[9] + curve_error(frame.first_unit, 4, frame.x_5)
        total_long_repair_cost_error = frame.integrals_3[10] + curve_error(frame.first_unit, 5, frame.x_5)
        total_repairs_error = frame.integrals_3[11] + curve_error(frame.first_unit, 3, frame.x_5)
        tmp418 = exp(frame.tmp107 * frame.x_5)
        tmp419 = frame.discount_rate * tmp418
        out[node] = frame.discount_rate * total_lemons * tmp418
        out[1 * nodes + node] = frame.discount_rate * total_repair_cost * tmp418
        out[2 * nodes + node] = frame.discount_rate * total_long_repair_cost * tmp418
        out[3 * nodes + node] = frame.discount_rate * total_repairs * tmp418
        out[4 * nodes + node] = carry(tmp419, total_lemons_error)
        out[5 * nodes + node] = carry(tmp419, total_repair_cost_error)
        out[6 * nodes + node] = carry(tmp419, total_long_repair_cost_error)
        out[7 * nodes + node] = carry(tmp419, total_repairs_error)


cdef void renewal_integrands_6(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes u_32, tmp427, tmp428, first_replaced_2, tmp429, first_replaced_error_2

    for node in range(nodes):
        u_32 = x[node]
        tmp427 = frame.x_6 - u_32
        tmp428 = curve_value(frame.renewals, 6, tmp427)
        first_replaced_2 = frame.tmp26 * curve_value(frame.rewards_1, -2, u_32)
        tmp429 = curve_value(frame.renewals, 2, tmp427)
        first_replaced_error_2 = carry(frame.tmp26, curve_error(frame.rewards_1, -2, u_32))
        out[node] = tmp428 * first_replaced_2
        out[1 * nodes + node] = tmp429 * first_replaced_2
        out[2 * nodes + node] = carry(tmp428, first_replaced_error_2) + carry(first_replaced_2, curve_error(frame.renewals, 6, tmp427))
        out[3 * nodes + node] = carry(tmp429, first_replaced_error_2) + carry(first_replaced_2, curve_error(frame.renewals, 2, tmp427))


cdef void renewal_integrands_5(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef mask tmp424
    cdef lanes share_1, tmp425, tmp426, total_offset_lemons, total_lemons_1, customer_share
    cdef lanes tmp430, total_offset_lemons_error, total_lemons_error_1
    cdef Closure integrands_6

    for node in range(nodes):
        frame.x_6 = x[node]
        tmp424 = less(frame.free_period, frame.x_6)
        share_1 = choose(tmp424, frame.share_slope * (frame.length - frame.x_6), splat(1.0))
        tmp425 = exp(frame.tmp107 * frame.x_6)
        tmp426 = frame.discount_rate * share_1 * tmp425 - choose(tmp424, frame.tmp423, splat(0.0)) * tmp425
        integrands_6 = closure(renewal_integrands_6, frame)
        frame.cuts_5[0] = frame.x_6 - frame.tmp303
        frame.cuts_5[1] = frame.x_6 - frame.tmp304
        frame.cuts_5[2] = frame.x_6 - frame.lemon_period

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_6, 4, 2, False, splat(0.0), minimum(frame.lemon_period, frame.x_6), frame.cuts_5, 3, frame.integrals_5)
        frame.integrals_5[4] += magnitude(frame.integrals_5[2])
        frame.integrals_5[5] += magnitude(frame.integrals_5[3])
        total_offset_lemons = frame.integrals_5[0] + curve_value(frame.first_unit, 6, frame.x_6)
        total_lemons_1 = frame.integrals_5[1] + curve_value(frame.first_unit, 2, frame.x_6)
        customer_share = choose(tmp424, frame.share_slope * (frame.x_6 - frame.free_period), splat(0.0))
        tmp430 = frame.discount_rate * customer_share * tmp425 - choose(tmp424, frame.share_slope, splat(0.0)) * tmp425
        total_offset_lemons_error = frame.integrals_5[4] + curve_error(frame.first_unit, 6, frame.x_6)
        total_lemons_error_1 = frame.integrals_5[5] + curve_error(frame.first_unit, 2, frame.x_6)
        out[node] = tmp426 * total_offset_lemons
        out[1 * nodes + node] = tmp426 * total_lemons_1
        out[2 * nodes + node] = tmp430 * total_lemons_1
        out[3 * nodes + node] = carry(tmp426, total_offset_lemons_error)
        out[4 * nodes + node] = carry(tmp426, total_lemons_error_1)
        out[5 * nodes + node] = carry(tmp430, total_lemons_error_1)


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
    whole unit_nodes,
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
    const lanes* unit_factor,  # unit_nodes
    const lanes* unit_weight,  # unit_nodes
    const Closure* first_lifetimes,  # modes
    const Closure* lifetimes,  # modes
    renewal_outputs* values,
    renewal_outputs* errors,
) noexcept nogil:
    """Independent groups of modes in units that differ, inside a renewal equation. 1415 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef whole u, tmp1, n, u_1, n_1, j, j_1, u_2, tmp15, n_2, tmp16, u_3, tmp19, n_3, tmp20
    cdef whole tied_here, u_4, tmp23, n_4, tmp24, tied_here_1, u_5, tmp28, n_5, tmp29
    cdef whole tied_here_2
    cdef lanes visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp12, tmp14, tmp18
    cdef lanes tmp21, tmp22, tmp25, tmp27, tmp30, tmp216, tmp217, tmp411, tmp412
    cdef lanes weighted_until_2, tmp420, salvage_here, reward_salvage, reward_extension_cost
    cdef lanes share, tmp422, weighted_until_3, tmp431, price_here, reward_refund_cost
    cdef lanes replacement_cost_here, reward_replacement_cost, reward_repair_cost
    cdef lanes reward_long_repair_cost, expected_cost, salvage_1, reward_extensions
    cdef lanes reward_length, revenue, reward_extension_losses, customer_share_1
    cdef lanes reward_customer_share, tmp432, tmp433, tmp434, reward_customer_losses
    cdef lanes customer_cost, cost_rate, customer_cost_rate, reward_repairs
    cdef lanes reward_replacements, reward_refunds, reward_lemons, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, tmp435, reward_refund_cost_error, tmp436, tmp437
    cdef lanes reward_replacement_cost_error, tmp438, reward_salvage_error
    cdef lanes reward_extension_cost_error, expected_cost_error, reward_extensions_error
    cdef lanes reward_length_error, tmp439, tmp440, reward_customer_losses_error
    cdef lanes reward_customer_share_error, reward_extension_losses_error, revenue_error
    cdef lanes customer_cost_error, tmp441, tmp442, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_repairs_error, reward_replacements_error, reward_refunds_error
    cdef lanes reward_lemons_error
    cdef bint tmp2, tmp6
    cdef Closure rates, terms, rates_1, integrands_1, terms_1, integrands_3, integrands_5
    cdef lanes* changes
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* changes_1
    cdef lanes* cuts_4
    cdef lanes* integrals_4
    cdef lanes* cuts_6
    cdef lanes* integrals_6
    cdef mask tmp421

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
    frame.unit_nodes = unit_nodes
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
    frame.extension = extension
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
    frame.unit_factor = unit_factor
    frame.unit_weight = unit_weight
    frame.first_lifetimes = first_lifetimes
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
    frame.new_claims_1 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.tmp17 = 1e-200 + frame.extension
    frame.claim_type_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(frame.claim_types):
        tmp18 = splat(0.0)
        tmp19 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp20 = tmp19 + n_3
            tied_here = tied[tmp20]
            tmp21 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp20]
            tmp18 += tmp21
        frame.claim_type_repair_cost[u_3] = tmp18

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
    frame.rewards = accumulate(frame.work, rates, 7, frame.lemon_period, frame.lemon_period)
    frame.tmp106 = less(splat(0.0), frame.extension)
    frame.tmp107 = -frame.discount_rate
    frame.alive_1 = buffer(frame.work, frame.group_kinds)
    frame.chance_2 = buffer(frame.work, frame.places)
    frame.mean_changes_2 = buffer(frame.work, frame.moves)
    frame.cumulative_hazards_2 = buffer(frame.work, frame.modes)
    frame.lifetimes_out_4 = buffer(frame.work, 3)
    frame.at_3 = buffer(frame.work, 2)
    frame.mean_moves_2 = buffer(frame.work, frame.moves)
    frame.others_2 = buffer(frame.work, frame.tmp8)
    frame.earlier_groups_2 = buffer(frame.work, frame.tmp9)
    frame.group_visits_2 = buffer(frame.work, frame.tmp7)
    frame.later_groups_2 = buffer(frame.work, frame.tmp11)
    frame.new_claims_2 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_5 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs_2 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.repairs_in_period_1 = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs_2 = buffer(frame.work, frame.stepped_places)
    frame.tmp108 = less(splat(0.0), frame.discount_rate)
    frame.cuts = buffer(frame.work, 2)
    frame.integrals = buffer(frame.work, 4)
    frame.tmp109 = exp(frame.tmp107 * frame.extension)
    terms = closure(renewal_terms, frame)
    changes = buffer(frame.work, 2)
    tmp216 = frame.lemon_period - 1e-200
    tmp217 = tmp216 - frame.extension
    changes[0] = tmp216
    changes[1] = tmp217
    frame.renewals = solve_renewal(frame.work, terms, 11, frame.length, changes, 2)
    frame.chance_3 = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_changes_3 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_3 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.first_lifetimes_out = buffer(frame.work, 3 * MOST_NODES)
    frame.mean_moves_3 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.others_3 = buffer(frame.work, frame.tmp8 * MOST_NODES)
    frame.earlier_groups_3 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.group_visits_3 = buffer(frame.work, frame.tmp7 * MOST_NODES)
    frame.later_groups_3 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.too_many_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.earlier_repairs_3 = buffer(frame.work, frame.stepped_places * MOST_NODES)
    rates_1 = closure(renewal_rates_1, frame)
    frame.rewards_1 = accumulate(frame.work, rates_1, 7, frame.lemon_period, frame.lemon_period)
    integrands_1 = closure(renewal_integrands_1, frame)
    cuts_1 = buffer(frame.work, 3)
    frame.tmp303 = 3.0 * frame.lemon_period
    frame.tmp304 = 2.0 * frame.lemon_period
    cuts_1[0] = frame.length - frame.tmp303
    cuts_1[1] = frame.length - frame.tmp304
    cuts_1[2] = frame.length - frame.lemon_period
    integrals_1 = buffer(frame.work, 40)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_1, 20, 10, True, splat(0.0), minimum(frame.lemon_period, frame.length), cuts_1, 3, integrals_1)
    integrals_1[20] += magnitude(integrals_1[10])
    integrals_1[21] += magnitude(integrals_1[11])
    integrals_1[22] += magnitude(integrals_1[12])
    integrals_1[23] += magnitude(integrals_1[13])
    integrals_1[24] += magnitude(integrals_1[14])
    integrals_1[25] += magnitude(integrals_1[15])
    integrals_1[26] += magnitude(integrals_1[16])
    integrals_1[27] += magnitude(integrals_1[17])
    integrals_1[28] += magnitude(integrals_1[18])
    integrals_1[29] += magnitude(integrals_1[19])
    frame.alive_2 = buffer(frame.work, frame.group_kinds)
    frame.chance_4 = buffer(frame.work, frame.places)
    frame.mean_changes_4 = buffer(frame.work, frame.moves)
    frame.cumulative_hazards_4 = buffer(frame.work, frame.modes)
    frame.first_lifetimes_out_1 = buffer(frame.work, 3)
    frame.at_4 = buffer(frame.work, 2)
    frame.mean_moves_4 = buffer(frame.work, frame.moves)
    frame.others_4 = buffer(frame.work, frame.tmp8)
    frame.earlier_groups_4 = buffer(frame.work, frame.tmp9)
    frame.group_visits_4 = buffer(frame.work, frame.tmp7)
    frame.later_groups_4 = buffer(frame.work, frame.tmp11)
    frame.new_claims_3 = buffer(frame.work, frame.claim_types)
    frame.first_lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_5 = buffer(frame.work, 2)
    frame.new_claims_4 = buffer(frame.work, frame.claim_types)
    frame.first_lifetimes_out_3 = buffer(frame.work, 3)
    frame.at_6 = buffer(frame.work, 2)
    frame.new_repairs_3 = buffer(frame.work, frame.stepped_modes)
    frame.repairs_in_period_2 = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs_4 = buffer(frame.work, frame.stepped_places)
    frame.new_repairs_4 = buffer(frame.work, frame.stepped_modes)
    frame.alive_3 = buffer(frame.work, frame.group_kinds)
    frame.chance_5 = buffer(frame.work, frame.places)
    frame.mean_changes_5 = buffer(frame.work, frame.moves)
    frame.cumulative_hazards_5 = buffer(frame.work, frame.modes)
    frame.first_lifetimes_out_4 = buffer(frame.work, 3)
    frame.at_7 = buffer(frame.work, 2)
    frame.mean_moves_5 = buffer(frame.work, frame.moves)
    frame.others_5 = buffer(frame.work, frame.tmp8)
    frame.earlier_groups_5 = buffer(frame.work, frame.tmp9)
    frame.group_visits_5 = buffer(frame.work, frame.tmp7)
    frame.later_groups_5 = buffer(frame.work, frame.tmp11)
    frame.new_claims_5 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.first_lifetimes_out_5 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs_5 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.repairs_in_period_3 = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs_5 = buffer(frame.work, frame.stepped_places)
    frame.cuts_2 = buffer(frame.work, 2)
    frame.integrals_2 = buffer(frame.work, 4)
    terms_1 = closure(renewal_terms_1, frame)
    changes_1 = buffer(frame.work, 2)
    changes_1[0] = tmp216
    changes_1[1] = tmp217
    frame.first_unit = solve_renewal(frame.work, terms_1, 11, frame.length, changes_1, 2)
    tmp411 = integrals_1[0] + curve_value(frame.first_unit, 2, frame.length)
    frame.cuts_3 = buffer(frame.work, 3)
    frame.integrals_3 = buffer(frame.work, 16)
    tmp412 = exp(frame.tmp107 * frame.length)
    integrands_3 = closure(renewal_integrands_3, frame)
    weighted_until_2 = choose(frame.tmp108, frame.length, splat(0.0))
    cuts_4 = buffer(frame.work, 3)
    cuts_4[0] = frame.lemon_period
    cuts_4[1] = frame.tmp304
    cuts_4[2] = frame.tmp303
    integrals_4 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_3, 8, 4, True, splat(0.0), weighted_until_2, cuts_4, 3, integrals_4)
    integrals_4[8] += magnitude(integrals_4[4])
    integrals_4[9] += magnitude(integrals_4[5])
    integrals_4[10] += magnitude(integrals_4[6])
    integrals_4[11] += magnitude(integrals_4[7])
    tmp420 = tmp411 * tmp412 + integrals_4[0]
    salvage_here = salvage[0]
    reward_salvage = tmp420 * salvage_here
    reward_extension_cost = (integrals_1[1] + curve_value(frame.first_unit, 9, frame.length)) * tmp412
    tmp421 = less(frame.free_period, frame.length)
    share = choose(tmp421, splat(0.0), splat(1.0))
    tmp422 = frame.length - frame.free_period
    frame.share_slope = choose(tmp421, splat(1.0) / tmp422, splat(0.0))
    frame.tmp423 = -frame.share_slope
    frame.cuts_5 = buffer(frame.work, 3)
    frame.integrals_5 = buffer(frame.work, 8)
    integrands_5 = closure(renewal_integrands_5, frame)
    weighted_until_3 = choose(frame.tmp108 | tmp421 | less(frame.offset_age, splat(1e+50)), frame.length, splat(0.0))
    cuts_6 = buffer(frame.work, 4)
    cuts_6[0] = frame.free_period
    cuts_6[1] = frame.lemon_period
    cuts_6[2] = frame.tmp304
    cuts_6[3] = frame.tmp303
    integrals_6 = buffer(frame.work, 12)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_5, 6, 3, True, splat(0.0), weighted_until_3, cuts_6, 4, integrals_6)
    integrals_6[6] += magnitude(integrals_6[3])
    integrals_6[7] += magnitude(integrals_6[4])
    integrals_6[8] += magnitude(integrals_6[5])
    tmp431 = (integrals_1[2] + curve_value(frame.first_unit, 6, frame.length)) * share * tmp412 + integrals_6[0]
    price_here = price[0]
    reward_refund_cost = frame.refund_chance * tmp431 * price_here
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = frame.tmp26 * (tmp411 * share * tmp412 + integrals_6[1]) * replacement_cost_here
    reward_repair_cost = (integrals_1[3] + curve_value(frame.first_unit, 4, frame.length)) * tmp412 + integrals_4[1]
    reward_long_repair_cost = (integrals_1[4] + curve_value(frame.first_unit, 5, frame.length)) * tmp412 + integrals_4[2]
    expected_cost = reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_extensions = integrals_1[5] + curve_value(frame.first_unit, 7, frame.length)
    reward_length = frame.extension * reward_extensions + integrals_1[6] + curve_value(frame.first_unit, 0, frame.length)
    revenue = extension_price * reward_extensions * tmp412
    reward_extension_losses = (integrals_1[7] + curve_value(frame.first_unit, 10, frame.length)) * tmp412
    customer_share_1 = choose(tmp421, tmp422 * frame.share_slope, splat(0.0))
    reward_customer_share = frame.tmp26 * (tmp411 * customer_share_1 * tmp412 + integrals_6[2]) * replacement_cost_here
    tmp432 = integrals_1[8]
    tmp433 = curve_value(frame.first_unit, 3, frame.length)
    tmp434 = replacement_loss * frame.tmp26
    reward_customer_losses = repair_loss * ((tmp432 + tmp433) * tmp412 + integrals_4[3]) + tmp434 * tmp420
    customer_cost = revenue + reward_extension_losses + reward_customer_share + reward_customer_losses
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = tmp432 + integrals_1[9] + tmp433 + curve_value(frame.first_unit, 8, frame.length)
    reward_replacements = frame.tmp26 * tmp411
    reward_refunds = frame.refund_chance * tmp411
    reward_lemons = curve_value(frame.rewards_1, 2, frame.lemon_period)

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
    reward_repair_cost_error = integrals_4[9] + carry(tmp412, integrals_1[23] + curve_error(frame.first_unit, 4, frame.length))
    reward_long_repair_cost_error = integrals_4[10] + carry(tmp412, integrals_1[24] + curve_error(frame.first_unit, 5, frame.length))
    tmp435 = share * tmp412
    reward_refund_cost_error = carry(frame.refund_chance * price_here, integrals_6[6] + carry(tmp435, integrals_1[22] + curve_error(frame.first_unit, 6, frame.length)))
    tmp436 = frame.tmp26 * replacement_cost_here
    tmp437 = integrals_1[20] + curve_error(frame.first_unit, 2, frame.length)
    reward_replacement_cost_error = carry(tmp436, integrals_6[7] + carry(tmp435, tmp437))
    tmp438 = integrals_4[8] + carry(tmp412, tmp437)
    reward_salvage_error = carry(salvage_here, tmp438)
    reward_extension_cost_error = carry(tmp412, integrals_1[21] + curve_error(frame.first_unit, 9, frame.length))
    expected_cost_error = reward_repair_cost_error + reward_long_repair_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error
    reward_extensions_error = integrals_1[25] + curve_error(frame.first_unit, 7, frame.length)
    reward_length_error = integrals_1[26] + curve_error(frame.first_unit, 0, frame.length) + carry(frame.extension, reward_extensions_error)
    tmp439 = integrals_1[28]
    tmp440 = curve_error(frame.first_unit, 3, frame.length)
    reward_customer_losses_error = carry(repair_loss, integrals_4[11] + carry(tmp412, tmp439 + tmp440)) + carry(tmp434, tmp438)
    reward_customer_share_error = carry(tmp436, integrals_6[8] + carry(customer_share_1 * tmp412, tmp437))
    reward_extension_losses_error = carry(tmp412, integrals_1[27] + curve_error(frame.first_unit, 10, frame.length))
    revenue_error = carry(extension_price * tmp412, reward_extensions_error)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + reward_extension_losses_error + revenue_error
    tmp441 = splat(1.0) / reward_length
    tmp442 = carry(-tmp441 / reward_length, reward_length_error)
    cost_rate_error = carry(tmp441, expected_cost_error) + carry(expected_cost, tmp442)
    customer_cost_rate_error = carry(tmp441, customer_cost_error) + carry(customer_cost, tmp442)
    reward_repairs_error = tmp439 + integrals_1[29] + tmp440 + curve_error(frame.first_unit, 8, frame.length)
    reward_replacements_error = carry(frame.tmp26, tmp437)
    reward_refunds_error = carry(frame.refund_chance, tmp437)
    reward_lemons_error = curve_error(frame.rewards_1, 2, frame.lemon_period)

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
    cdef whole unit_nodes = next_integer(&integers)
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
    cdef const lanes* unit_factor = next_reals(&reals, unit_nodes)
    cdef const lanes* unit_weight = next_reals(&reals, unit_nodes)
    cdef const Closure* first_lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef renewal_outputs values, errors
    renewal_kernel(
        work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups, modes,
        moves, pairs, places, states, stepped_modes, stepped_places, stepped_repairs, steps,
        ties, unit_nodes, visit_numbers, visits, claim_type_kind, claim_type_mode,
        claim_type_move, claim_type_visit, degree, fails, first_defect, first_move, first_step,
        first_tally, group_of, has_defect, is_counted, is_lead, is_present, joint_at, kind_at,
        last_defect, last_move, pair_left, pair_right, pair_to, repaired_stepped_mode,
        repairing_claim_type, step_fits, step_to, stepped_at, stepped_kind, stepped_mode,
        tally_count, tally_size, tally_visits, tied, discount_rate, extension, extension_price,
        extension_repair_loss, free_period, lemon_period, length, offset_age, overrun_mark,
        passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
        defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
        long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate, repair_cost,
        repair_cost_step, replacement_cost, salvage, unit_factor, unit_weight, first_lifetimes,
        lifetimes, &values, &errors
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
    "renewal": <size_t><void*>renewal_batch,
}
