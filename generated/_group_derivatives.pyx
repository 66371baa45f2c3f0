# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef Curve* (*solve_renewal_type)(Work*, Closure, whole, lanes, const lanes*, whole) noexcept nogil
cdef solve_renewal_type solve_renewal
ctypedef Curve* (*accumulate_type)(Work*, Closure, whole, lanes, lanes) noexcept nogil
cdef accumulate_type accumulate
ctypedef lanes (*curve_convolution_type)(const Curve*, whole, whole, lanes) noexcept nogil
cdef curve_convolution_type curve_convolution
ctypedef lanes (*convolution_error_type)(const Curve*, whole, whole) noexcept nogil
cdef convolution_error_type convolution_error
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
    global curve_convolution
    curve_convolution = <curve_convolution_type><size_t>library.addresses["curve_convolution"]
    global convolution_error
    convolution_error = <convolution_error_type><size_t>library.addresses["convolution_error"]
    global curve_value
    curve_value = <curve_value_type><size_t>library.addresses["curve_value"]
    global curve_error
    curve_error = <curve_error_type><size_t>library.addresses["curve_error"]


# ---- cycle ----

cdef struct cycle_outputs:
    lanes derivative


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
    lanes d_discount_rate
    lanes discount_rate
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    lanes overrun_mark
    lanes passed_mark
    lanes too_many_mark
    const lanes* d_defect_fraction
    const lanes* d_extension_cost_step
    const lanes* d_repair_cost_step
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* alive
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    whole tmp25
    whole tmp26
    whole tmp27
    whole tmp28
    whole tmp33
    lanes* passes
    whole tmp36
    lanes* claim_type_repair_cost
    lanes* d_cumulative_hazards
    lanes* d_claims_per_hazard
    lanes* d_claim_type_repair_cost
    lanes* d_alive
    lanes* d_passing_per_hazard
    lanes* claim_type_extension_cost
    lanes* d_claim_type_extension_cost
    lanes* repairs_in_period
    lanes* d_repairs_in_period
    lanes* chance_1
    lanes* mean_changes_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_10
    lanes* mean_moves_1
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* d_others_1
    lanes* d_earlier_groups_1
    lanes* d_group_visits_1
    lanes* d_chance_1
    lanes* d_mean_changes_1
    lanes* d_cumulative_hazards_1
    lanes* d_hazards
    lanes* lifetimes_out_11
    lanes* d_lifetimes_out_3
    lanes* d_mean_moves_1
    lanes* d_later_groups_1
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* claim_type_repairs
    lanes* claim_type_long_repair_cost
    lanes* d_too_many
    lanes* d_too_long
    lanes* d_repaired
    lanes* d_claim_type_long_repair_cost
    lanes* earlier_repairs_1
    lanes* d_earlier_repairs_1
    Curve* rewards
    lanes tmp397
    lanes share_slope
    lanes tmp400
    lanes tmp401
    lanes tmp402
    lanes tmp403
    lanes tmp405
    lanes tmp406
    lanes d_share_slope
    lanes tmp407
    lanes tmp408
    lanes tmp409
    lanes* new_claims_6
    lanes* lifetimes_out_12
    lanes* d_new_claims_2
    lanes* d_lifetimes_out_4
    lanes* lifetimes_out_13
    lanes* new_repairs_6
    lanes* d_new_repairs_2
    lanes tmp467
    lanes tmp468
    lanes tmp469
    lanes tmp471
    lanes tmp472
    lanes* new_claims_7
    lanes* lifetimes_out_14
    lanes* d_new_claims_3
    lanes* d_lifetimes_out_5
    lanes* lifetimes_out_15
    lanes* new_repairs_7
    lanes* d_new_repairs_3
    lanes tmp493
    lanes tmp495
    lanes tmp496


cdef void cycle_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] d_rising_cost_rate_by_node, rising_cost_rate_by_node, value_by_node
    cdef lanes[MOST_NODES] value_by_node_1, d_long_repair_cost_rate_by_node, d_repairs_rate_by_node
    cdef lanes[MOST_NODES] d_lemons_rate_by_node, long_repair_cost_rate_by_node, repairs_rate_by_node
    cdef lanes[MOST_NODES] lemons_rate_by_node, d_in_service_by_node, in_service_by_node, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12, value_by_node_13, value_by_node_14
    cdef lanes[MOST_NODES] value_by_node_15, value_by_node_16, value_by_node_17
    cdef whole node, m_2, u_24, claim_type_move_here_2, claim_type_mode_here_11, k_9
    cdef whole kind_at_here_2, d_3, w_5, u_25, claim_type_move_here_3, claim_type_mode_here_12
    cdef whole k_10, first_move_here_3, last_move_here_3, kind_at_here_3, first_tally_here_9
    cdef whole c_12, tally_size_here_4, tmp216, w_6, step_to_here_2, tmp217, tally_size_here_5
    cdef whole e_2, pair_to_here, pair_left_here_1, pair_right_here_1, k_11, tmp222
    cdef whole first_tally_here_10, joint_at_here_7, c_13, tmp224, tmp225, g_4, tmp226, tmp227
    cdef whole n_17, tmp228, j_9, tmp229, tmp230, j_10, tmp232, tmp233, tmp235, r_5, tmp237
    cdef whole tmp238, tmp239, tmp240, n_18, tmp241, j_11, tmp242, tmp243, tmp244, tmp245
    cdef whole tmp246, tmp247, g_5, tmp248, tmp249, n_19, tmp250, tmp251, tmp252, j_12, tmp253
    cdef whole tmp254, tmp255, tmp256, m_3, u_26, claim_type_move_here_4, is_counted_here_1
    cdef whole claim_type_mode_here_13, k_12, kind_at_here_4, first_defect_here_1
    cdef whole last_defect_here_1, d_changed_1, d_4, first_move_here_4, last_move_here_4, w_7
    cdef whole d_5, w_8, u_27, claim_type_move_here_5, claim_type_mode_here_14, k_13
    cdef whole first_move_here_5, last_move_here_5, kind_at_here_5, first_tally_here_11, c_14
    cdef whole tally_size_here_6, tmp271, w_9, step_to_here_3, tmp272, tally_size_here_7, e_3
    cdef whole pair_to_here_1, pair_left_here_2, pair_right_here_2, k_14, tmp281
    cdef whole first_tally_here_12, joint_at_here_8, c_15, tmp283, tmp284, g_6, tmp285, tmp286
    cdef whole n_20, tmp287, j_13, tmp288, tmp289, r_6, tmp292, tmp293, tmp294, tmp295, n_21
    cdef whole tmp296, j_14, tmp297, tmp298, tmp299, tmp300, tmp301, tmp302, g_7, tmp306
    cdef whole tmp307, n_22, tmp308, tmp309, tmp310, j_15, tmp311, tmp312, tmp313, tmp314
    cdef whole k_15, tally_count_here_1, joint_at_here_9, tmp318, first_tally_here_13, c_16
    cdef whole tmp319, tmp320, c_17, tmp322, tmp323, k_16, tally_count_here_2
    cdef whole joint_at_here_10, tmp326, first_tally_here_14, w_10, first_step_here_2, c_18
    cdef whole step_fits_here, tmp327, tmp328, tmp330, tmp332, k_17, tally_count_here_3
    cdef whole joint_at_here_11, tmp334, first_tally_here_15, w_11, first_step_here_3, c_19
    cdef whole step_fits_here_1, tmp335, tmp336, tmp338, tmp340, u_28, claim_type_mode_here_15
    cdef whole claim_type_move_here_6, y_10, repaired_stepped_mode_here_2, stepped_kind_here_5
    cdef whole repairing_claim_type_here_2, first_step_here_4, stepped_at_here_4
    cdef whole joint_at_here_12, claim_type_mode_here_16, c_20, tmp368, tmp369, tmp370, y_11
    cdef whole repaired_stepped_mode_here_3, stepped_kind_here_6, repairing_claim_type_here_3
    cdef whole first_step_here_5, stepped_at_here_5, joint_at_here_13, claim_type_mode_here_17
    cdef whole c_21, tmp372, tmp373, tmp374, y_12, repaired_stepped_mode_here_4
    cdef whole stepped_mode_here_1, repairing_claim_type_here_4, claim_type_mode_here_18
    cdef whole stepped_kind_here_7, tally_count_here_4, first_step_here_6, stepped_at_here_6
    cdef whole tmp378, first_tally_here_16, c_22, tmp379, tmp380, c_23, tmp388, tmp389
    cdef lanes cumulative_hazard_10, hazard, tmp212, kind_chance_2, tmp214, tmp215
    cdef lanes passing_per_hazard_here_1, tmp219, tmp220, tmp221, tmp231, passes_here_1
    cdef lanes tmp234, tmp236, group_visits_here_4, earlier_groups_here_2
    cdef lanes cumulative_hazard_11, d_cumulative_hazard_3, d_hazard, tmp257, tmp258, tmp259
    cdef lanes d_kind_chance_1, tmp260, tmp262, tmp264, tmp266, kind_chance_3, tmp268, tmp269
    cdef lanes d_passing_per_hazard_here, passing_per_hazard_here_2, tmp270, tmp273, tmp275
    cdef lanes tmp276, tmp277, tmp278, tmp279, tmp280, tmp290, tmp291, d_group_visits_here_2
    cdef lanes group_visits_here_5, tmp303, tmp304, tmp305, d_earlier_groups_here_1
    cdef lanes earlier_groups_here_3, tmp315, tmp316, tmp317, tmp321, tmp324, tmp325
    cdef lanes chance_here_2, tmp333, chance_here_3, d_chance_here, tmp341, tmp342, tmp343
    cdef lanes tmp344, tmp345, mode_overruns_here, mode_in_time_here, tmp346, mark_here_1
    cdef lanes claims_per_hazard_here, tmp347, tmp348, claim_type_long_repair_cost_here
    cdef lanes d_claims_per_hazard_here, tmp349, d_claim_type_long_repair_cost_here, tmp350
    cdef lanes tmp351, tmp352, tmp353, repaired_here, tmp354, tmp355, tmp356, tmp357
    cdef lanes hazards_here, tmp358, tmp359, tmp360, d_repaired_here, tmp361, tmp362
    cdef lanes d_hazards_here, tmp363, tmp364, tmp365, tmp366, tmp367
    cdef lanes passing_per_hazard_here_3, d_passing_per_hazard_here_1
    cdef lanes passing_per_hazard_here_4, cumulative_hazards_here_9, chance_here_4, tmp376
    cdef lanes tmp377, mark_here_2, mode_in_time_here_1, claims_per_hazard_here_1, tmp382
    cdef lanes tmp383, tmp384, tmp385, hazards_here_1, tmp386, tmp387, tmp391, tmp392, tmp393
    cdef lanes tmp394, tmp395, rising_cost_rate, repair_cost_rate, d_rising_cost_rate
    cdef lanes d_repair_cost_rate, in_service, lemons_rate, repairs_rate
    cdef lanes long_repair_cost_rate, d_in_service, d_lemons_rate, d_repairs_rate
    cdef lanes d_long_repair_cost_rate
    cdef bint tmp213, tmp261, tmp263, tmp265, tmp267
    cdef double tmp218, tmp223, tmp274, tmp282, tmp329, tmp331, tmp337, tmp339, tmp371, tmp375
    cdef double tmp381, tmp390

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)
        d_in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        call_for_block(frame.lifetimes[m_2], x, frame.lifetimes_out_10, nodes)
        for node in range(nodes):
            cumulative_hazard_10 = frame.lifetimes_out_10[node]
            frame.cumulative_hazards_1[m_2 * nodes + node] = minimum(splat(1e+100), cumulative_hazard_10)
            hazard = frame.lifetimes_out_10[1 * nodes + node]
            frame.hazards[m_2 * nodes + node] = hazard

    # Tabulate mean_changes.
    for u_24 in range(frame.claim_types):
        claim_type_move_here_2 = frame.claim_type_move[u_24]
        tmp212 = frame.claims_per_hazard[u_24] - <double>(1 - frame.is_counted[claim_type_move_here_2]) * frame.passing_per_hazard[u_24]
        claim_type_mode_here_11 = frame.claim_type_mode[u_24]
        for node in range(nodes):
            frame.mean_changes_1[claim_type_move_here_2 * nodes + node] += tmp212 * frame.cumulative_hazards_1[claim_type_mode_here_11 * nodes + node]

    # Tabulate chance.
    for k_9 in range(frame.group_kinds):
        kind_at_here_2 = frame.kind_at[k_9]
        kind_chance_2 = splat(1.0)
        for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
            tmp213 = 0 < frame.has_defect[d_3]
            tmp214 = splat(0.0)
            if tmp213:
                tmp214 = frame.defect_fraction[d_3]
            else:
                tmp214 = 1.0 - frame.defect_fraction[d_3]
            kind_chance_2 *= tmp214
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for w_5 in range(frame.first_move[k_9], frame.last_move[k_9]):
            for node in range(nodes):
                value_by_node_2[node] += frame.mean_changes_1[w_5 * nodes + node]
        for node in range(nodes):
            tmp215 = exp(-value_by_node_2[node])
            frame.chance_1[kind_at_here_2 * nodes + node] += kind_chance_2 * tmp215

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_25 in range(frame.claim_types):
        claim_type_move_here_3 = frame.claim_type_move[u_25]
        passing_per_hazard_here_1 = frame.passing_per_hazard[u_25]
        claim_type_mode_here_12 = frame.claim_type_mode[u_25]
        for node in range(nodes):
            frame.mean_moves_1[claim_type_move_here_3 * nodes + node] += passing_per_hazard_here_1 * frame.cumulative_hazards_1[claim_type_mode_here_12 * nodes + node]

    # Tabulate chance.
    for k_10 in range(frame.group_kinds):
        first_move_here_3 = frame.first_move[k_10]
        last_move_here_3 = frame.last_move[k_10]
        kind_at_here_3 = frame.kind_at[k_10]
        first_tally_here_9 = frame.first_tally[k_10]
        for c_12 in range(frame.tally_count[k_10]):
            tally_size_here_4 = frame.tally_size[first_tally_here_9 + c_12]
            tmp216 = kind_at_here_3 + c_12
            for w_6 in range(first_move_here_3, last_move_here_3):
                step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_6]]
                tmp217 = kind_at_here_3 + step_to_here_2
                tally_size_here_5 = frame.tally_size[first_tally_here_9 + step_to_here_2]
                tmp218 = <double>(tally_size_here_5 - tally_size_here_4)
                tmp219 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_5))
                for node in range(nodes):
                    tmp220 = tmp218 * frame.chance_1[tmp216 * nodes + node] * frame.mean_moves_1[w_6 * nodes + node]
                    frame.chance_1[tmp217 * nodes + node] += tmp220 * tmp219

    # Tabulate chance.
    for e_2 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_2]
        pair_left_here_1 = frame.pair_left[e_2]
        pair_right_here_1 = frame.pair_right[e_2]
        for node in range(nodes):
            tmp221 = frame.chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp221

    fill(frame.others_1, frame.tmp26 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp27 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp28 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp25 * nodes, 0.0)

    # Tabulate group_visits.
    for k_11 in range(frame.group_kinds):
        tmp222 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_10 = frame.first_tally[k_11]
        joint_at_here_7 = frame.joint_at[k_11]
        tmp223 = <double>frame.is_lead[k_11]
        for c_13 in range(frame.tally_count[k_11]):
            tmp224 = tmp222 + frame.tally_visits[first_tally_here_10 + c_13]
            tmp225 = joint_at_here_7 + c_13
            for node in range(nodes):
                frame.group_visits_1[tmp224 * nodes + node] += tmp223 * frame.chance_1[tmp225 * nodes + node]

    # Tabulate earlier_groups.
    for g_4 in range(frame.groups):
        tmp226 = (1 + g_4) * frame.visit_numbers
        tmp227 = g_4 * frame.visit_numbers
        for n_17 in range(frame.degree[g_4]):
            tmp228 = tmp227 + n_17
            for j_9 in range(frame.visit_numbers - n_17):
                tmp229 = tmp226 + (n_17 + j_9)
                tmp230 = tmp227 + j_9
                for node in range(nodes):
                    tmp231 = frame.group_visits_1[tmp228 * nodes + node] * frame.earlier_groups_1[tmp230 * nodes + node]
                    frame.earlier_groups_1[tmp229 * nodes + node] += tmp231

    fill(frame.later_groups_1, frame.tmp33 * nodes, 0.0)

    # Tabulate later_groups.
    for j_10 in range(frame.visit_numbers):
        tmp232 = (frame.tmp28 + j_10) * 3
        passes_here_1 = frame.passes[j_10]
        tmp233 = tmp232 + 1
        tmp234 = frame.overruns[j_10] * passes_here_1
        tmp235 = tmp232 + 2
        tmp236 = frame.in_time[j_10] * passes_here_1
        for node in range(nodes):
            frame.later_groups_1[tmp232 * nodes + node] += passes_here_1
            frame.later_groups_1[tmp233 * nodes + node] += tmp234
            frame.later_groups_1[tmp235 * nodes + node] += tmp236

    # Tabulate later_groups.
    for r_5 in range(frame.groups):
        tmp237 = frame.tmp36 - r_5
        tmp238 = (1 + r_5) * frame.visit_numbers
        tmp239 = tmp237 * frame.visit_numbers
        tmp240 = r_5 * frame.visit_numbers
        for n_18 in range(frame.degree[tmp237]):
            tmp241 = tmp239 + n_18
            for j_11 in range(frame.visit_numbers - n_18):
                tmp242 = (tmp238 + j_11) * 3
                tmp243 = (tmp240 + (n_18 + j_11)) * 3
                tmp244 = tmp242 + 1
                tmp245 = tmp243 + 1
                tmp246 = tmp242 + 2
                tmp247 = tmp243 + 2
                for node in range(nodes):
                    group_visits_here_4 = frame.group_visits_1[tmp241 * nodes + node]
                    frame.later_groups_1[tmp242 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp243 * nodes + node]
                    frame.later_groups_1[tmp244 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp245 * nodes + node]
                    frame.later_groups_1[tmp246 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp247 * nodes + node]

    # Tabulate others.
    for g_5 in range(frame.groups):
        tmp248 = g_5 * frame.visit_numbers
        tmp249 = (frame.tmp36 - g_5) * frame.visit_numbers
        for n_19 in range(frame.degree[g_5]):
            tmp250 = (tmp248 + n_19) * 3
            tmp251 = tmp250 + 1
            tmp252 = tmp250 + 2
            for j_12 in range(frame.visit_numbers - n_19):
                tmp253 = tmp248 + j_12
                tmp254 = (tmp249 + (n_19 + j_12)) * 3
                tmp255 = tmp254 + 1
                tmp256 = tmp254 + 2
                for node in range(nodes):
                    earlier_groups_here_2 = frame.earlier_groups_1[tmp253 * nodes + node]
                    frame.others_1[tmp250 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp254 * nodes + node]
                    frame.others_1[tmp251 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp255 * nodes + node]
                    frame.others_1[tmp252 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp256 * nodes + node]

    fill(frame.d_others_1, frame.tmp26 * nodes, 0.0)
    fill(frame.d_earlier_groups_1, frame.tmp27 * nodes, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits_1, frame.tmp25 * nodes, 0.0)
    fill(frame.d_chance_1, frame.places * nodes, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate d_cumulative_hazards, hazards.
    for m_3 in range(frame.modes):
        call_for_block(frame.lifetimes[m_3], x, frame.lifetimes_out_11, nodes)
        call_for_block(frame.d_lifetimes[m_3], x, frame.d_lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard_11 = frame.lifetimes_out_11[node]
            d_cumulative_hazard_3 = frame.d_lifetimes_out_3[node]
            frame.d_cumulative_hazards_1[m_3 * nodes + node] = choose(equal(minimum(splat(1e+100), cumulative_hazard_11), splat(1e+100)), splat(0.0), d_cumulative_hazard_3)
            d_hazard = frame.d_lifetimes_out_3[1 * nodes + node]
            frame.d_hazards[m_3 * nodes + node] = d_hazard

    # Tabulate d_mean_changes.
    for u_26 in range(frame.claim_types):
        claim_type_move_here_4 = frame.claim_type_move[u_26]
        is_counted_here_1 = frame.is_counted[claim_type_move_here_4]
        tmp257 = <double>(is_counted_here_1 - 1) * frame.d_passing_per_hazard[u_26] + frame.d_claims_per_hazard[u_26]
        claim_type_mode_here_13 = frame.claim_type_mode[u_26]
        tmp258 = frame.claims_per_hazard[u_26] - <double>(1 - is_counted_here_1) * frame.passing_per_hazard[u_26]
        for node in range(nodes):
            tmp259 = tmp257 * frame.cumulative_hazards_1[claim_type_mode_here_13 * nodes + node] + tmp258 * frame.d_cumulative_hazards_1[claim_type_mode_here_13 * nodes + node]
            frame.d_mean_changes_1[claim_type_move_here_4 * nodes + node] += tmp259

    # Tabulate d_chance.
    for k_12 in range(frame.group_kinds):
        kind_at_here_4 = frame.kind_at[k_12]
        first_defect_here_1 = frame.first_defect[k_12]
        last_defect_here_1 = frame.last_defect[k_12]
        d_kind_chance_1 = splat(0.0)
        for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
            tmp260 = splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp261 = d_4 == d_changed_1
                tmp262 = splat(0.0)
                if tmp261:
                    tmp263 = 0 < frame.has_defect[d_4]
                    tmp264 = splat(0.0)
                    if tmp263:
                        tmp264 = frame.d_defect_fraction[d_4]
                    else:
                        tmp264 = -frame.d_defect_fraction[d_4]
                    tmp262 = tmp264
                else:
                    tmp265 = 0 < frame.has_defect[d_4]
                    tmp266 = splat(0.0)
                    if tmp265:
                        tmp266 = frame.defect_fraction[d_4]
                    else:
                        tmp266 = 1.0 - frame.defect_fraction[d_4]
                    tmp262 = tmp266
                tmp260 *= tmp262
            d_kind_chance_1 += tmp260
        first_move_here_4 = frame.first_move[k_12]
        last_move_here_4 = frame.last_move[k_12]
        for node in range(nodes):
            value_by_node_6[node] = splat(0.0)
        for w_7 in range(first_move_here_4, last_move_here_4):
            for node in range(nodes):
                value_by_node_6[node] += frame.mean_changes_1[w_7 * nodes + node]
        kind_chance_3 = splat(1.0)
        for d_5 in range(first_defect_here_1, last_defect_here_1):
            tmp267 = 0 < frame.has_defect[d_5]
            tmp268 = splat(0.0)
            if tmp267:
                tmp268 = frame.defect_fraction[d_5]
            else:
                tmp268 = 1.0 - frame.defect_fraction[d_5]
            kind_chance_3 *= tmp268
        for node in range(nodes):
            tmp269 = exp(-value_by_node_6[node])
            value_by_node_5[node] = splat(0.0)
            value_by_node_4[node] = tmp269
            value_by_node_3[node] = d_kind_chance_1 * tmp269
        for w_8 in range(first_move_here_4, last_move_here_4):
            for node in range(nodes):
                value_by_node_5[node] += frame.d_mean_changes_1[w_8 * nodes + node]
        for node in range(nodes):
            frame.d_chance_1[kind_at_here_4 * nodes + node] += value_by_node_3[node] - kind_chance_3 * value_by_node_5[node] * value_by_node_4[node]

    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate d_mean_moves.
    for u_27 in range(frame.claim_types):
        claim_type_move_here_5 = frame.claim_type_move[u_27]
        d_passing_per_hazard_here = frame.d_passing_per_hazard[u_27]
        claim_type_mode_here_14 = frame.claim_type_mode[u_27]
        passing_per_hazard_here_2 = frame.passing_per_hazard[u_27]
        for node in range(nodes):
            tmp270 = d_passing_per_hazard_here * frame.cumulative_hazards_1[claim_type_mode_here_14 * nodes + node] + passing_per_hazard_here_2 * frame.d_cumulative_hazards_1[claim_type_mode_here_14 * nodes + node]
            frame.d_mean_moves_1[claim_type_move_here_5 * nodes + node] += tmp270

    # Tabulate d_chance.
    for k_13 in range(frame.group_kinds):
        first_move_here_5 = frame.first_move[k_13]
        last_move_here_5 = frame.last_move[k_13]
        kind_at_here_5 = frame.kind_at[k_13]
        first_tally_here_11 = frame.first_tally[k_13]
        for c_14 in range(frame.tally_count[k_13]):
            tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_14]
            tmp271 = kind_at_here_5 + c_14
            for w_9 in range(first_move_here_5, last_move_here_5):
                step_to_here_3 = frame.step_to[c_14 + frame.first_step[w_9]]
                tmp272 = kind_at_here_5 + step_to_here_3
                tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                tmp273 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                tmp274 = <double>(tally_size_here_7 - tally_size_here_6)
                tmp275 = splat(1.0) / tmp273
                tmp276 = splat(1.0) / tmp273
                for node in range(nodes):
                    tmp277 = tmp274 * frame.d_chance_1[tmp271 * nodes + node] * frame.mean_moves_1[w_9 * nodes + node]
                    tmp278 = frame.chance_1[tmp271 * nodes + node] * tmp274 * frame.d_mean_moves_1[w_9 * nodes + node]
                    frame.d_chance_1[tmp272 * nodes + node] += tmp277 * tmp275 + tmp278 * tmp276

    # Tabulate d_chance.
    for e_3 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_3]
        pair_left_here_2 = frame.pair_left[e_3]
        pair_right_here_2 = frame.pair_right[e_3]
        for node in range(nodes):
            tmp279 = frame.d_chance_1[pair_left_here_2 * nodes + node] * frame.chance_1[pair_right_here_2 * nodes + node]
            tmp280 = frame.d_chance_1[pair_right_here_2 * nodes + node] * frame.chance_1[pair_left_here_2 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp279 + tmp280

    # Tabulate d_group_visits.
    for k_14 in range(frame.group_kinds):
        tmp281 = frame.group_of[k_14] * frame.visit_numbers
        first_tally_here_12 = frame.first_tally[k_14]
        joint_at_here_8 = frame.joint_at[k_14]
        tmp282 = <double>frame.is_lead[k_14]
        for c_15 in range(frame.tally_count[k_14]):
            tmp283 = tmp281 + frame.tally_visits[first_tally_here_12 + c_15]
            tmp284 = joint_at_here_8 + c_15
            for node in range(nodes):
                frame.d_group_visits_1[tmp283 * nodes + node] += tmp282 * frame.d_chance_1[tmp284 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_6 in range(frame.groups):
        tmp285 = (1 + g_6) * frame.visit_numbers
        tmp286 = g_6 * frame.visit_numbers
        for n_20 in range(frame.degree[g_6]):
            tmp287 = tmp286 + n_20
            for j_13 in range(frame.visit_numbers - n_20):
                tmp288 = tmp285 + (n_20 + j_13)
                tmp289 = tmp286 + j_13
                for node in range(nodes):
                    tmp290 = frame.group_visits_1[tmp287 * nodes + node] * frame.d_earlier_groups_1[tmp289 * nodes + node]
                    tmp291 = frame.d_group_visits_1[tmp287 * nodes + node] * frame.earlier_groups_1[tmp289 * nodes + node]
                    frame.d_earlier_groups_1[tmp288 * nodes + node] += tmp290 + tmp291

    fill(frame.d_later_groups_1, frame.tmp33 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_6 in range(frame.groups):
        tmp292 = frame.tmp36 - r_6
        tmp293 = (1 + r_6) * frame.visit_numbers
        tmp294 = tmp292 * frame.visit_numbers
        tmp295 = r_6 * frame.visit_numbers
        for n_21 in range(frame.degree[tmp292]):
            tmp296 = tmp294 + n_21
            for j_14 in range(frame.visit_numbers - n_21):
                tmp297 = (tmp293 + j_14) * 3
                tmp298 = (tmp295 + (n_21 + j_14)) * 3
                tmp299 = tmp297 + 1
                tmp300 = tmp298 + 1
                tmp301 = tmp297 + 2
                tmp302 = tmp298 + 2
                for node in range(nodes):
                    d_group_visits_here_2 = frame.d_group_visits_1[tmp296 * nodes + node]
                    group_visits_here_5 = frame.group_visits_1[tmp296 * nodes + node]
                    tmp303 = d_group_visits_here_2 * frame.later_groups_1[tmp298 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp298 * nodes + node]
                    frame.d_later_groups_1[tmp297 * nodes + node] += tmp303
                    tmp304 = d_group_visits_here_2 * frame.later_groups_1[tmp300 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp300 * nodes + node]
                    frame.d_later_groups_1[tmp299 * nodes + node] += tmp304
                    tmp305 = d_group_visits_here_2 * frame.later_groups_1[tmp302 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp302 * nodes + node]
                    frame.d_later_groups_1[tmp301 * nodes + node] += tmp305

    # Tabulate d_others.
    for g_7 in range(frame.groups):
        tmp306 = g_7 * frame.visit_numbers
        tmp307 = (frame.tmp36 - g_7) * frame.visit_numbers
        for n_22 in range(frame.degree[g_7]):
            tmp308 = (tmp306 + n_22) * 3
            tmp309 = tmp308 + 1
            tmp310 = tmp308 + 2
            for j_15 in range(frame.visit_numbers - n_22):
                tmp311 = tmp306 + j_15
                tmp312 = (tmp307 + (n_22 + j_15)) * 3
                tmp313 = tmp312 + 1
                tmp314 = tmp312 + 2
                for node in range(nodes):
                    d_earlier_groups_here_1 = frame.d_earlier_groups_1[tmp311 * nodes + node]
                    earlier_groups_here_3 = frame.earlier_groups_1[tmp311 * nodes + node]
                    tmp315 = d_earlier_groups_here_1 * frame.later_groups_1[tmp312 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp312 * nodes + node]
                    frame.d_others_1[tmp308 * nodes + node] += tmp315
                    tmp316 = d_earlier_groups_here_1 * frame.later_groups_1[tmp313 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp313 * nodes + node]
                    frame.d_others_1[tmp309 * nodes + node] += tmp316
                    tmp317 = d_earlier_groups_here_1 * frame.later_groups_1[tmp314 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp314 * nodes + node]
                    frame.d_others_1[tmp310 * nodes + node] += tmp317

    for k_15 in range(frame.first_kinds):
        tally_count_here_1 = frame.tally_count[k_15]
        joint_at_here_9 = frame.joint_at[k_15]
        tmp318 = frame.group_of[k_15] * frame.visit_numbers
        first_tally_here_13 = frame.first_tally[k_15]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for c_16 in range(tally_count_here_1):
            tmp319 = joint_at_here_9 + c_16
            tmp320 = (tmp318 + frame.tally_visits[first_tally_here_13 + c_16]) * 3
            for node in range(nodes):
                tmp321 = frame.chance_1[tmp319 * nodes + node] * frame.others_1[tmp320 * nodes + node]
                value_by_node_8[node] += tmp321
        for node in range(nodes):
            value_by_node_7[node] = splat(0.0)
        for c_17 in range(tally_count_here_1):
            tmp322 = joint_at_here_9 + c_17
            tmp323 = (tmp318 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
            for node in range(nodes):
                tmp324 = frame.chance_1[tmp322 * nodes + node] * frame.d_others_1[tmp323 * nodes + node]
                tmp325 = frame.d_chance_1[tmp322 * nodes + node] * frame.others_1[tmp323 * nodes + node]
                value_by_node_7[node] += tmp324 + tmp325
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_8[node]
            d_in_service_by_node[node] += value_by_node_7[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        lemons_rate_by_node[node] = splat(0.0)
        repairs_rate_by_node[node] = splat(0.0)
        long_repair_cost_rate_by_node[node] = splat(0.0)
        d_lemons_rate_by_node[node] = splat(0.0)
        d_repairs_rate_by_node[node] = splat(0.0)
        d_long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    # Tabulate verdicts.
    for k_16 in range(frame.group_kinds):
        tally_count_here_2 = frame.tally_count[k_16]
        joint_at_here_10 = frame.joint_at[k_16]
        tmp326 = frame.group_of[k_16] * frame.visit_numbers
        first_tally_here_14 = frame.first_tally[k_16]
        for w_10 in range(frame.first_move[k_16], frame.last_move[k_16]):
            first_step_here_2 = frame.first_step[w_10]
            for c_18 in range(tally_count_here_2):
                step_fits_here = frame.step_fits[first_step_here_2 + c_18]
                tmp327 = joint_at_here_10 + c_18
                tmp328 = (tmp326 + frame.tally_visits[first_tally_here_14 + c_18]) * 3
                tmp329 = <double>(1 - step_fits_here)
                tmp330 = tmp328 + 1
                tmp331 = <double>step_fits_here
                tmp332 = tmp328 + 2
                for node in range(nodes):
                    chance_here_2 = frame.chance_1[tmp327 * nodes + node]
                    frame.too_many[w_10 * nodes + node] += tmp329 * chance_here_2 * frame.others_1[tmp328 * nodes + node]
                    tmp333 = tmp331 * chance_here_2
                    frame.too_long[w_10 * nodes + node] += tmp333 * frame.others_1[tmp330 * nodes + node]
                    frame.repaired[w_10 * nodes + node] += tmp333 * frame.others_1[tmp332 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_17 in range(frame.group_kinds):
        tally_count_here_3 = frame.tally_count[k_17]
        joint_at_here_11 = frame.joint_at[k_17]
        tmp334 = frame.group_of[k_17] * frame.visit_numbers
        first_tally_here_15 = frame.first_tally[k_17]
        for w_11 in range(frame.first_move[k_17], frame.last_move[k_17]):
            first_step_here_3 = frame.first_step[w_11]
            for c_19 in range(tally_count_here_3):
                step_fits_here_1 = frame.step_fits[first_step_here_3 + c_19]
                tmp335 = joint_at_here_11 + c_19
                tmp336 = (tmp334 + frame.tally_visits[first_tally_here_15 + c_19]) * 3
                tmp337 = <double>(1 - step_fits_here_1)
                tmp338 = tmp336 + 1
                tmp339 = <double>step_fits_here_1
                tmp340 = tmp336 + 2
                for node in range(nodes):
                    chance_here_3 = frame.chance_1[tmp335 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp335 * nodes + node]
                    tmp341 = tmp337 * chance_here_3 * frame.d_others_1[tmp336 * nodes + node] + tmp337 * d_chance_here * frame.others_1[tmp336 * nodes + node]
                    frame.d_too_many[w_11 * nodes + node] += tmp341
                    tmp342 = tmp339 * chance_here_3
                    tmp343 = tmp339 * d_chance_here
                    tmp344 = tmp342 * frame.d_others_1[tmp338 * nodes + node] + tmp343 * frame.others_1[tmp338 * nodes + node]
                    frame.d_too_long[w_11 * nodes + node] += tmp344
                    tmp345 = tmp342 * frame.d_others_1[tmp340 * nodes + node] + tmp343 * frame.others_1[tmp340 * nodes + node]
                    frame.d_repaired[w_11 * nodes + node] += tmp345

    for u_28 in range(frame.claim_types):
        claim_type_mode_here_15 = frame.claim_type_mode[u_28]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_15]
        claim_type_move_here_6 = frame.claim_type_move[u_28]
        mode_in_time_here = frame.mode_in_time[claim_type_mode_here_15]
        tmp346 = frame.passed_mark * mode_in_time_here
        mark_here_1 = frame.mark[claim_type_mode_here_15]
        claims_per_hazard_here = frame.claims_per_hazard[u_28]
        tmp347 = mode_in_time_here * frame.claim_type_repairs[u_28]
        tmp348 = tmp347 * claims_per_hazard_here
        claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_28]
        d_claims_per_hazard_here = frame.d_claims_per_hazard[u_28]
        tmp349 = tmp347 * d_claims_per_hazard_here
        d_claim_type_long_repair_cost_here = frame.d_claim_type_long_repair_cost[u_28]
        tmp350 = mode_in_time_here * frame.claim_type_repair_cost[u_28]
        tmp351 = tmp350 * claims_per_hazard_here
        tmp352 = tmp350 * d_claims_per_hazard_here
        tmp353 = mode_in_time_here * claims_per_hazard_here * frame.d_claim_type_repair_cost[u_28]
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_6 * nodes + node]
            tmp354 = mode_overruns_here * repaired_here + frame.too_long[claim_type_move_here_6 * nodes + node]
            tmp355 = frame.overrun_mark * tmp354 + frame.too_many_mark * frame.too_many[claim_type_move_here_6 * nodes + node] + tmp346 * repaired_here
            tmp356 = tmp355 * mark_here_1
            tmp357 = tmp356 * claims_per_hazard_here
            hazards_here = frame.hazards[claim_type_mode_here_15 * nodes + node]
            tmp358 = tmp348 * hazards_here
            tmp359 = tmp354 * claim_type_long_repair_cost_here
            tmp360 = tmp359 * claims_per_hazard_here
            d_repaired_here = frame.d_repaired[claim_type_move_here_6 * nodes + node]
            tmp361 = mode_overruns_here * d_repaired_here + frame.d_too_long[claim_type_move_here_6 * nodes + node]
            tmp362 = frame.overrun_mark * tmp361 + frame.too_many_mark * frame.d_too_many[claim_type_move_here_6 * nodes + node] + tmp346 * d_repaired_here
            d_hazards_here = frame.d_hazards[claim_type_mode_here_15 * nodes + node]
            tmp363 = tmp362 * mark_here_1 * claims_per_hazard_here * hazards_here + tmp357 * d_hazards_here + tmp356 * d_claims_per_hazard_here * hazards_here
            tmp364 = tmp358 * d_repaired_here + tmp348 * d_hazards_here * repaired_here + tmp349 * hazards_here * repaired_here
            tmp365 = tmp361 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here + tmp360 * d_hazards_here + tmp359 * d_claims_per_hazard_here * hazards_here
            tmp366 = tmp351 * hazards_here
            tmp367 = tmp366 * d_repaired_here + tmp351 * d_hazards_here * repaired_here + tmp352 * hazards_here * repaired_here
            lemons_rate_by_node[node] += tmp357 * hazards_here
            repairs_rate_by_node[node] += tmp358 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp360 * hazards_here
            d_lemons_rate_by_node[node] += tmp363
            d_repairs_rate_by_node[node] += tmp364
            d_long_repair_cost_rate_by_node[node] += tmp365 + tmp354 * claims_per_hazard_here * d_claim_type_long_repair_cost_here * hazards_here
            value_by_node_1[node] += tmp366 * repaired_here
            value_by_node[node] += tmp367 + tmp353 * hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.stepped_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)
        d_rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y_10 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_10]
        stepped_kind_here_5 = frame.stepped_kind[repaired_stepped_mode_here_2]
        repairing_claim_type_here_2 = frame.repairing_claim_type[y_10]
        first_step_here_4 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_4 = frame.stepped_at[repaired_stepped_mode_here_2]
        joint_at_here_12 = frame.joint_at[stepped_kind_here_5]
        passing_per_hazard_here_3 = frame.passing_per_hazard[repairing_claim_type_here_2]
        claim_type_mode_here_16 = frame.claim_type_mode[repairing_claim_type_here_2]
        for node in range(nodes):
            value_by_node_9[node] = passing_per_hazard_here_3 * frame.cumulative_hazards_1[claim_type_mode_here_16 * nodes + node]
        for c_20 in range(frame.tally_count[stepped_kind_here_5]):
            tmp368 = first_step_here_4 + c_20
            tmp369 = stepped_at_here_4 + frame.step_to[tmp368]
            tmp370 = joint_at_here_12 + c_20
            tmp371 = <double>frame.step_fits[tmp368]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp369 * nodes + node] += value_by_node_9[node] * tmp371 * frame.chance_1[tmp370 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.stepped_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_11 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_11]
        stepped_kind_here_6 = frame.stepped_kind[repaired_stepped_mode_here_3]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_11]
        first_step_here_5 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_3]]
        stepped_at_here_5 = frame.stepped_at[repaired_stepped_mode_here_3]
        joint_at_here_13 = frame.joint_at[stepped_kind_here_6]
        d_passing_per_hazard_here_1 = frame.d_passing_per_hazard[repairing_claim_type_here_3]
        claim_type_mode_here_17 = frame.claim_type_mode[repairing_claim_type_here_3]
        passing_per_hazard_here_4 = frame.passing_per_hazard[repairing_claim_type_here_3]
        for node in range(nodes):
            cumulative_hazards_here_9 = frame.cumulative_hazards_1[claim_type_mode_here_17 * nodes + node]
            value_by_node_12[node] = d_passing_per_hazard_here_1 * cumulative_hazards_here_9
            value_by_node_11[node] = passing_per_hazard_here_4 * frame.d_cumulative_hazards_1[claim_type_mode_here_17 * nodes + node]
            value_by_node_10[node] = passing_per_hazard_here_4 * cumulative_hazards_here_9
        for c_21 in range(frame.tally_count[stepped_kind_here_6]):
            tmp372 = first_step_here_5 + c_21
            tmp373 = stepped_at_here_5 + frame.step_to[tmp372]
            tmp374 = joint_at_here_13 + c_21
            tmp375 = <double>frame.step_fits[tmp372]
            for node in range(nodes):
                chance_here_4 = frame.chance_1[tmp374 * nodes + node]
                tmp376 = value_by_node_12[node] * tmp375 * chance_here_4 + value_by_node_11[node] * tmp375 * chance_here_4
                tmp377 = tmp376 + value_by_node_10[node] * tmp375 * frame.d_chance_1[tmp374 * nodes + node]
                frame.d_earlier_repairs_1[tmp373 * nodes + node] += tmp377

    for y_12 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_12]
        stepped_mode_here_1 = frame.stepped_mode[repaired_stepped_mode_here_4]
        mark_here_2 = frame.mark[stepped_mode_here_1]
        repairing_claim_type_here_4 = frame.repairing_claim_type[y_12]
        claim_type_mode_here_18 = frame.claim_type_mode[repairing_claim_type_here_4]
        mode_in_time_here_1 = frame.mode_in_time[claim_type_mode_here_18]
        claims_per_hazard_here_1 = frame.claims_per_hazard[repairing_claim_type_here_4]
        stepped_kind_here_7 = frame.stepped_kind[repaired_stepped_mode_here_4]
        tally_count_here_4 = frame.tally_count[stepped_kind_here_7]
        first_step_here_6 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_4]]
        stepped_at_here_6 = frame.stepped_at[repaired_stepped_mode_here_4]
        tmp378 = frame.group_of[stepped_kind_here_7] * frame.visit_numbers
        first_tally_here_16 = frame.first_tally[stepped_kind_here_7]
        for node in range(nodes):
            value_by_node_17[node] = splat(0.0)
        for c_22 in range(tally_count_here_4):
            tmp379 = stepped_at_here_6 + c_22
            tmp380 = (tmp378 + frame.tally_visits[first_tally_here_16 + c_22]) * 3 + 2
            tmp381 = <double>frame.step_fits[first_step_here_6 + c_22]
            for node in range(nodes):
                tmp382 = tmp381 * frame.earlier_repairs_1[tmp379 * nodes + node] * frame.others_1[tmp380 * nodes + node]
                value_by_node_17[node] += tmp382
        tmp383 = mark_here_2 * mode_in_time_here_1 * frame.repair_cost_step[stepped_mode_here_1]
        tmp384 = tmp383 * claims_per_hazard_here_1
        tmp385 = frame.d_repair_cost_step[stepped_mode_here_1] * mark_here_2 * mode_in_time_here_1 * claims_per_hazard_here_1
        for node in range(nodes):
            hazards_here_1 = frame.hazards[claim_type_mode_here_18 * nodes + node]
            tmp386 = tmp384 * hazards_here_1
            tmp387 = value_by_node_17[node]
            value_by_node_16[node] = splat(0.0)
            value_by_node_15[node] = tmp386
            value_by_node_14[node] = tmp385 * hazards_here_1 * tmp387
            value_by_node_13[node] = tmp386 * tmp387
        for c_23 in range(tally_count_here_4):
            tmp388 = stepped_at_here_6 + c_23
            tmp389 = (tmp378 + frame.tally_visits[first_tally_here_16 + c_23]) * 3 + 2
            tmp390 = <double>frame.step_fits[first_step_here_6 + c_23]
            for node in range(nodes):
                tmp391 = tmp390 * frame.d_earlier_repairs_1[tmp388 * nodes + node] * frame.others_1[tmp389 * nodes + node]
                tmp392 = tmp390 * frame.earlier_repairs_1[tmp388 * nodes + node] * frame.d_others_1[tmp389 * nodes + node]
                value_by_node_16[node] += tmp391 + tmp392
        tmp393 = tmp383 * frame.d_claims_per_hazard[repairing_claim_type_here_4]
        for node in range(nodes):
            tmp394 = value_by_node_17[node]
            tmp395 = value_by_node_14[node] + value_by_node_15[node] * value_by_node_16[node] + tmp384 * frame.d_hazards[claim_type_mode_here_18 * nodes + node] * tmp394
            rising_cost_rate_by_node[node] += value_by_node_13[node]
            d_rising_cost_rate_by_node[node] += tmp395 + tmp393 * frame.hazards[claim_type_mode_here_18 * nodes + node] * tmp394

    for node in range(nodes):
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node_1[node]
        d_rising_cost_rate = d_rising_cost_rate_by_node[node]
        d_repair_cost_rate = d_rising_cost_rate + value_by_node[node]
        in_service = in_service_by_node[node]
        out[node] = in_service
        lemons_rate = lemons_rate_by_node[node]
        out[1 * nodes + node] = lemons_rate
        repairs_rate = repairs_rate_by_node[node]
        out[2 * nodes + node] = repairs_rate
        out[3 * nodes + node] = repair_cost_rate
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        out[4 * nodes + node] = long_repair_cost_rate
        d_in_service = d_in_service_by_node[node]
        out[5 * nodes + node] = d_in_service
        d_lemons_rate = d_lemons_rate_by_node[node]
        out[6 * nodes + node] = d_lemons_rate
        d_repairs_rate = d_repairs_rate_by_node[node]
        out[7 * nodes + node] = d_repairs_rate
        out[8 * nodes + node] = d_repair_cost_rate
        d_long_repair_cost_rate = d_long_repair_cost_rate_by_node[node]
        out[9 * nodes + node] = d_long_repair_cost_rate


cdef void cycle_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef whole node
    cdef lanes x_1, tmp411, tmp413, share, tmp415, after_offset, tmp416, tmp417, tmp418
    cdef lanes tmp419, d_after_offset, d_share, tmp420, tmp421, tmp422, tmp423, tmp424, tmp425
    cdef lanes tmp426, tmp427, tmp428, tmp429, tmp430, tmp431, tmp432, tmp433, tmp434, tmp435
    cdef lanes tmp436, tmp437, tmp438
    cdef mask tmp412, tmp414

    for node in range(nodes):
        x_1 = x[node]
        tmp411 = curve_value(frame.rewards, 1, x_1)
        tmp412 = less(frame.free_period, x_1)
        tmp413 = frame.length - x_1
        share = choose(tmp412, frame.share_slope * tmp413, splat(1.0))
        tmp414 = less(x_1, frame.offset_age)
        tmp415 = choose(tmp414, frame.tmp401, splat(0.0))
        after_offset = choose(tmp414, 1.0 - frame.tmp400 * x_1, splat(0.0))
        tmp416 = choose(tmp412, frame.tmp402, splat(0.0))
        tmp417 = frame.discount_rate * share
        tmp418 = curve_value(frame.rewards, 6, x_1)
        tmp419 = frame.tmp403 * x_1
        d_after_offset = choose(tmp414, frame.tmp405 * x_1, splat(0.0))
        d_share = choose(tmp412, frame.tmp406 + frame.d_share_slope * tmp413, splat(0.0))
        tmp420 = choose(tmp412, frame.tmp408, splat(0.0))
        tmp421 = frame.d_discount_rate * share
        tmp422 = frame.discount_rate * d_share
        tmp423 = frame.d_discount_rate * x_1
        tmp424 = tmp419 * share
        tmp425 = curve_error(frame.rewards, 1, x_1)
        tmp426 = curve_error(frame.rewards, 6, x_1)
        tmp427 = exp(frame.tmp397 * x_1)
        tmp428 = tmp417 * after_offset * tmp427 - share * tmp415 * tmp427 - after_offset * tmp416 * tmp427
        tmp429 = tmp417 * tmp427 - tmp416 * tmp427
        tmp430 = frame.d_discount_rate * tmp411 * tmp427 + frame.discount_rate * tmp418 * tmp427 - tmp419 * tmp411 * tmp427
        tmp431 = tmp421 * after_offset * tmp427 + frame.discount_rate * d_after_offset * share * tmp427 + tmp422 * after_offset * tmp427
        tmp432 = tmp431 + tmp423 * share * tmp415 * tmp427 + tmp423 * after_offset * tmp416 * tmp427
        tmp433 = tmp432 - d_after_offset * tmp416 * tmp427 - d_share * tmp415 * tmp427 - share * choose(tmp414, frame.tmp407, splat(0.0)) * tmp427
        tmp434 = tmp433 - after_offset * tmp420 * tmp427 - tmp424 * after_offset * tmp427
        tmp435 = tmp421 * tmp427 + tmp422 * tmp427 + tmp423 * tmp416 * tmp427 - tmp420 * tmp427
        tmp436 = tmp435 - tmp424 * tmp427
        tmp437 = frame.discount_rate * tmp427
        tmp438 = carry(frame.d_discount_rate * tmp427, tmp425) + carry(tmp437, tmp426) + carry(frame.tmp409 * x_1 * tmp427, tmp425)
        out[node] = frame.discount_rate * tmp411 * tmp427
        out[1 * nodes + node] = tmp428 * tmp411
        out[2 * nodes + node] = tmp429 * tmp411
        out[3 * nodes + node] = tmp430
        out[4 * nodes + node] = tmp428 * tmp418 + tmp434 * tmp411
        out[5 * nodes + node] = tmp429 * tmp418 + tmp436 * tmp411
        out[6 * nodes + node] = carry(tmp437, tmp425)
        out[7 * nodes + node] = carry(tmp428, tmp425)
        out[8 * nodes + node] = carry(tmp429, tmp425)
        out[9 * nodes + node] = tmp438
        out[10 * nodes + node] = carry(tmp428, tmp426) + carry(tmp434, tmp425)
        out[11 * nodes + node] = carry(tmp429, tmp426) + carry(tmp436, tmp425)


cdef void cycle_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp451, tmp452, tmp453, tmp454, tmp455, tmp456, tmp457, tmp458, tmp459
    cdef lanes tmp460, tmp461, tmp462, tmp463, tmp464

    for node in range(nodes):
        x_2 = x[node]
        tmp451 = curve_value(frame.rewards, 4, x_2)
        tmp452 = curve_value(frame.rewards, 3, x_2)
        tmp453 = curve_value(frame.rewards, 0, x_2)
        tmp454 = frame.tmp403 * x_2
        tmp455 = curve_error(frame.rewards, 4, x_2)
        tmp456 = curve_error(frame.rewards, 3, x_2)
        tmp457 = curve_error(frame.rewards, 0, x_2)
        tmp458 = exp(frame.tmp397 * x_2)
        tmp459 = frame.d_discount_rate * tmp453 * tmp458 + frame.discount_rate * curve_value(frame.rewards, 5, x_2) * tmp458 - tmp454 * tmp453 * tmp458
        tmp460 = frame.d_discount_rate * tmp451 * tmp458 + frame.discount_rate * curve_value(frame.rewards, 9, x_2) * tmp458 - tmp454 * tmp451 * tmp458
        tmp461 = frame.d_discount_rate * tmp452 * tmp458 + frame.discount_rate * curve_value(frame.rewards, 8, x_2) * tmp458 - tmp454 * tmp452 * tmp458
        tmp462 = frame.discount_rate * tmp458
        tmp463 = frame.d_discount_rate * tmp458
        tmp464 = frame.tmp409 * x_2 * tmp458
        out[node] = frame.discount_rate * tmp451 * tmp458
        out[1 * nodes + node] = frame.discount_rate * tmp452 * tmp458
        out[2 * nodes + node] = frame.discount_rate * tmp453 * tmp458
        out[3 * nodes + node] = tmp459
        out[4 * nodes + node] = tmp460
        out[5 * nodes + node] = tmp461
        out[6 * nodes + node] = carry(tmp462, tmp455)
        out[7 * nodes + node] = carry(tmp462, tmp456)
        out[8 * nodes + node] = carry(tmp462, tmp457)
        out[9 * nodes + node] = carry(tmp463, tmp457) + carry(tmp462, curve_error(frame.rewards, 5, x_2)) + carry(tmp464, tmp457)
        out[10 * nodes + node] = carry(tmp463, tmp455) + carry(tmp462, curve_error(frame.rewards, 9, x_2)) + carry(tmp464, tmp455)
        out[11 * nodes + node] = carry(tmp463, tmp456) + carry(tmp462, curve_error(frame.rewards, 8, x_2)) + carry(tmp464, tmp456)


cdef void cycle_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_18, value_by_node_19, value_by_node_20, value_by_node_21
    cdef whole node, u_29, claim_type_mode_here_19, u_30, claim_type_mode_here_20, u_31
    cdef whole claim_type_kind_here_1, y_13, repaired_stepped_mode_here_5
    cdef whole repairing_claim_type_here_5, y_14, repaired_stepped_mode_here_6
    cdef whole repairing_claim_type_here_6, r_7, stepped_kind_here_8, stepped_mode_here_2
    cdef lanes claims_per_hazard_here_2, cumulative_hazards_here_10, cumulative_hazard_12
    cdef lanes claims_per_hazard_here_3, cumulative_hazards_here_11, d_cumulative_hazards_here
    cdef lanes d_claims_per_hazard_here_1, d_cumulative_hazard_4, cumulative_hazard_13, tmp476
    cdef lanes alive_here_1, claim_type_repair_cost_here_1, tmp477, tmp478, tmp479
    cdef lanes new_claims_here_2, tmp480, tmp481, repairs_in_period_here_1, mark_here_3
    cdef lanes repair_cost_step_here_1, d_repair_cost_step_here, tmp482
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_6, tmp483, tmp484
    cdef lanes d_new_repairs_here_2, tmp485, tmp486, x_3, tmp487, tmp488, tmp489, tmp490
    cdef mask tmp474, tmp475

    for node in range(nodes):
        value_by_node_21[node] = splat(0.0)
        value_by_node_20[node] = splat(0.0)

    # Tabulate new_claims.
    for u_29 in range(frame.claim_types):
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_29]
        claim_type_mode_here_19 = frame.claim_type_mode[u_29]
        cumulative_hazards_here_10 = frame.cumulative_hazards[claim_type_mode_here_19]
        tmp474 = less(cumulative_hazards_here_10, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_19], x, frame.lifetimes_out_12, nodes)
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            frame.new_claims_6[u_29 * nodes + node] = claims_per_hazard_here_2 * choose(tmp474, cumulative_hazard_12 - cumulative_hazards_here_10, splat(0.0))

    # Tabulate d_new_claims.
    for u_30 in range(frame.claim_types):
        claims_per_hazard_here_3 = frame.claims_per_hazard[u_30]
        claim_type_mode_here_20 = frame.claim_type_mode[u_30]
        cumulative_hazards_here_11 = frame.cumulative_hazards[claim_type_mode_here_20]
        tmp475 = less(cumulative_hazards_here_11, splat(1e+100))
        d_cumulative_hazards_here = frame.d_cumulative_hazards[claim_type_mode_here_20]
        call_for_block(frame.d_lifetimes[claim_type_mode_here_20], x, frame.d_lifetimes_out_4, nodes)
        d_claims_per_hazard_here_1 = frame.d_claims_per_hazard[u_30]
        call_for_block(frame.lifetimes[claim_type_mode_here_20], x, frame.lifetimes_out_13, nodes)
        for node in range(nodes):
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            cumulative_hazard_13 = frame.lifetimes_out_13[node]
            tmp476 = claims_per_hazard_here_3 * choose(tmp475, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0)) + d_claims_per_hazard_here_1 * choose(tmp475, cumulative_hazard_13 - cumulative_hazards_here_11, splat(0.0))
            frame.d_new_claims_2[u_30 * nodes + node] = tmp476

    for u_31 in range(frame.claim_types):
        claim_type_kind_here_1 = frame.claim_type_kind[u_31]
        alive_here_1 = frame.alive[claim_type_kind_here_1]
        claim_type_repair_cost_here_1 = frame.claim_type_repair_cost[u_31]
        tmp477 = alive_here_1 * claim_type_repair_cost_here_1
        tmp478 = alive_here_1 * frame.d_claim_type_repair_cost[u_31]
        tmp479 = claim_type_repair_cost_here_1 * frame.d_alive[claim_type_kind_here_1]
        for node in range(nodes):
            new_claims_here_2 = frame.new_claims_6[u_31 * nodes + node]
            tmp480 = tmp477 * frame.d_new_claims_2[u_31 * nodes + node] + tmp478 * new_claims_here_2 + tmp479 * new_claims_here_2
            value_by_node_21[node] += tmp477 * new_claims_here_2
            value_by_node_20[node] += tmp480

    fill(frame.new_repairs_6, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_19[node] = splat(0.0)
        value_by_node_18[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_13 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_5 = frame.repaired_stepped_mode[y_13]
        repairing_claim_type_here_5 = frame.repairing_claim_type[y_13]
        for node in range(nodes):
            frame.new_repairs_6[repaired_stepped_mode_here_5 * nodes + node] += frame.new_claims_6[repairing_claim_type_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.stepped_modes * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_14 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_6 = frame.repaired_stepped_mode[y_14]
        repairing_claim_type_here_6 = frame.repairing_claim_type[y_14]
        for node in range(nodes):
            frame.d_new_repairs_2[repaired_stepped_mode_here_6 * nodes + node] += frame.d_new_claims_2[repairing_claim_type_here_6 * nodes + node]

    for r_7 in range(frame.stepped_modes):
        stepped_kind_here_8 = frame.stepped_kind[r_7]
        tmp481 = 0.5 * frame.alive[stepped_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        stepped_mode_here_2 = frame.stepped_mode[r_7]
        mark_here_3 = frame.mark[stepped_mode_here_2]
        repair_cost_step_here_1 = frame.repair_cost_step[stepped_mode_here_2]
        d_repair_cost_step_here = frame.d_repair_cost_step[stepped_mode_here_2]
        tmp482 = 0.5 * frame.d_alive[stepped_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_6 = frame.new_repairs_6[r_7 * nodes + node]
            tmp483 = tmp481 * new_repairs_here_6 + repairs_in_period_here_1
            tmp484 = tmp483 * mark_here_3 * repair_cost_step_here_1
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp485 = (tmp481 * d_new_repairs_here_2 + tmp482 * new_repairs_here_6 + d_repairs_in_period_here_1) * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
            value_by_node_19[node] += tmp484 * new_repairs_here_6
            value_by_node_18[node] += tmp483 * d_repair_cost_step_here * mark_here_3 * new_repairs_here_6 + tmp484 * d_new_repairs_here_2 + tmp485

    for node in range(nodes):
        tmp486 = value_by_node_21[node] + value_by_node_19[node]
        x_3 = x[node]
        tmp487 = x_3 - frame.lemon_period
        tmp488 = exp(frame.tmp397 * x_3)
        tmp489 = frame.tmp468 * tmp487 * tmp488 + frame.tmp469 * tmp487 * tmp488 - frame.tmp471 * tmp488
        tmp490 = frame.d_discount_rate * tmp486 * tmp488 + frame.discount_rate * (value_by_node_20[node] + value_by_node_18[node]) * tmp488
        out[node] = frame.discount_rate * tmp486 * tmp488
        out[1 * nodes + node] = frame.tmp467 * tmp487 * tmp488
        out[2 * nodes + node] = tmp489 - frame.tmp472 * x_3 * tmp487 * tmp488
        out[3 * nodes + node] = tmp490 - frame.tmp403 * x_3 * tmp486 * tmp488


cdef void cycle_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23, value_by_node_24, value_by_node_25
    cdef whole node, u_32, claim_type_mode_here_21, u_33, claim_type_mode_here_22, u_34
    cdef whole claim_type_kind_here_2, y_15, repaired_stepped_mode_here_7
    cdef whole repairing_claim_type_here_7, y_16, repaired_stepped_mode_here_8
    cdef whole repairing_claim_type_here_8, r_8, stepped_kind_here_9, stepped_mode_here_3
    cdef lanes claims_per_hazard_here_4, cumulative_hazards_here_12, cumulative_hazard_14
    cdef lanes claims_per_hazard_here_5, cumulative_hazards_here_13
    cdef lanes d_cumulative_hazards_here_1, d_claims_per_hazard_here_2, d_cumulative_hazard_5
    cdef lanes cumulative_hazard_15, tmp500, alive_here_2, claim_type_extension_cost_here_1
    cdef lanes tmp501, tmp502, tmp503, new_claims_here_3, tmp504, tmp505
    cdef lanes repairs_in_period_here_2, extension_cost_step_here_1, mark_here_4
    cdef lanes d_extension_cost_step_here_1, tmp506, d_repairs_in_period_here_2
    cdef lanes new_repairs_here_7, tmp507, tmp508, d_new_repairs_here_3, tmp509, tmp510, x_4
    cdef lanes tmp511, tmp512, tmp513, tmp514
    cdef mask tmp498, tmp499

    for node in range(nodes):
        value_by_node_25[node] = splat(0.0)
        value_by_node_24[node] = splat(0.0)

    # Tabulate new_claims.
    for u_32 in range(frame.claim_types):
        claims_per_hazard_here_4 = frame.claims_per_hazard[u_32]
        claim_type_mode_here_21 = frame.claim_type_mode[u_32]
        cumulative_hazards_here_12 = frame.cumulative_hazards[claim_type_mode_here_21]
        tmp498 = less(cumulative_hazards_here_12, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_21], x, frame.lifetimes_out_14, nodes)
        for node in range(nodes):
            cumulative_hazard_14 = frame.lifetimes_out_14[node]
            frame.new_claims_7[u_32 * nodes + node] = claims_per_hazard_here_4 * choose(tmp498, cumulative_hazard_14 - cumulative_hazards_here_12, splat(0.0))

    # Tabulate d_new_claims.
    for u_33 in range(frame.claim_types):
        claims_per_hazard_here_5 = frame.claims_per_hazard[u_33]
        claim_type_mode_here_22 = frame.claim_type_mode[u_33]
        cumulative_hazards_here_13 = frame.cumulative_hazards[claim_type_mode_here_22]
        tmp499 = less(cumulative_hazards_here_13, splat(1e+100))
        d_cumulative_hazards_here_1 = frame.d_cumulative_hazards[claim_type_mode_here_22]
        call_for_block(frame.d_lifetimes[claim_type_mode_here_22], x, frame.d_lifetimes_out_5, nodes)
        d_claims_per_hazard_here_2 = frame.d_claims_per_hazard[u_33]
        call_for_block(frame.lifetimes[claim_type_mode_here_22], x, frame.lifetimes_out_15, nodes)
        for node in range(nodes):
            d_cumulative_hazard_5 = frame.d_lifetimes_out_5[node]
            cumulative_hazard_15 = frame.lifetimes_out_15[node]
            tmp500 = claims_per_hazard_here_5 * choose(tmp499, d_cumulative_hazard_5 - d_cumulative_hazards_here_1, splat(0.0)) + d_claims_per_hazard_here_2 * choose(tmp499, cumulative_hazard_15 - cumulative_hazards_here_13, splat(0.0))
            frame.d_new_claims_3[u_33 * nodes + node] = tmp500

    for u_34 in range(frame.claim_types):
        claim_type_kind_here_2 = frame.claim_type_kind[u_34]
        alive_here_2 = frame.alive[claim_type_kind_here_2]
        claim_type_extension_cost_here_1 = frame.claim_type_extension_cost[u_34]
        tmp501 = alive_here_2 * claim_type_extension_cost_here_1
        tmp502 = alive_here_2 * frame.d_claim_type_extension_cost[u_34]
        tmp503 = claim_type_extension_cost_here_1 * frame.d_alive[claim_type_kind_here_2]
        for node in range(nodes):
            new_claims_here_3 = frame.new_claims_7[u_34 * nodes + node]
            tmp504 = tmp501 * frame.d_new_claims_3[u_34 * nodes + node] + tmp502 * new_claims_here_3 + tmp503 * new_claims_here_3
            value_by_node_25[node] += tmp501 * new_claims_here_3
            value_by_node_24[node] += tmp504

    fill(frame.new_repairs_7, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_15 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_7 = frame.repaired_stepped_mode[y_15]
        repairing_claim_type_here_7 = frame.repairing_claim_type[y_15]
        for node in range(nodes):
            frame.new_repairs_7[repaired_stepped_mode_here_7 * nodes + node] += frame.new_claims_7[repairing_claim_type_here_7 * nodes + node]

    fill(frame.d_new_repairs_3, frame.stepped_modes * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_16 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_8 = frame.repaired_stepped_mode[y_16]
        repairing_claim_type_here_8 = frame.repairing_claim_type[y_16]
        for node in range(nodes):
            frame.d_new_repairs_3[repaired_stepped_mode_here_8 * nodes + node] += frame.d_new_claims_3[repairing_claim_type_here_8 * nodes + node]

    for r_8 in range(frame.stepped_modes):
        stepped_kind_here_9 = frame.stepped_kind[r_8]
        tmp505 = 0.5 * frame.alive[stepped_kind_here_9]
        repairs_in_period_here_2 = frame.repairs_in_period[r_8]
        stepped_mode_here_3 = frame.stepped_mode[r_8]
        extension_cost_step_here_1 = frame.extension_cost_step[stepped_mode_here_3]
        mark_here_4 = frame.mark[stepped_mode_here_3]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[stepped_mode_here_3]
        tmp506 = 0.5 * frame.d_alive[stepped_kind_here_9]
        d_repairs_in_period_here_2 = frame.d_repairs_in_period[r_8]
        for node in range(nodes):
            new_repairs_here_7 = frame.new_repairs_7[r_8 * nodes + node]
            tmp507 = tmp505 * new_repairs_here_7 + repairs_in_period_here_2
            tmp508 = tmp507 * extension_cost_step_here_1 * mark_here_4
            d_new_repairs_here_3 = frame.d_new_repairs_3[r_8 * nodes + node]
            tmp509 = (tmp505 * d_new_repairs_here_3 + tmp506 * new_repairs_here_7 + d_repairs_in_period_here_2) * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
            value_by_node_23[node] += tmp508 * new_repairs_here_7
            value_by_node_22[node] += tmp507 * d_extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7 + tmp508 * d_new_repairs_here_3 + tmp509

    for node in range(nodes):
        tmp510 = value_by_node_25[node] - frame.tmp493 + value_by_node_23[node]
        x_4 = x[node]
        tmp511 = x_4 - frame.length
        tmp512 = exp(frame.tmp397 * x_4)
        tmp513 = frame.tmp468 * tmp511 * tmp512 + frame.tmp469 * tmp511 * tmp512 - frame.tmp495 * tmp512
        tmp514 = frame.d_discount_rate * tmp510 * tmp512 + frame.discount_rate * (value_by_node_24[node] - frame.tmp496 + value_by_node_22[node]) * tmp512
        out[node] = frame.discount_rate * tmp510 * tmp512
        out[1 * nodes + node] = frame.tmp467 * tmp511 * tmp512
        out[2 * nodes + node] = tmp513 - frame.tmp472 * x_4 * tmp511 * tmp512
        out[3 * nodes + node] = tmp514 - frame.tmp403 * x_4 * tmp510 * tmp512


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
    lanes d_discount_rate,
    lanes d_extension,
    lanes d_free_period,
    lanes d_lemon_period,
    lanes d_length,
    lanes d_offset_age,
    lanes d_refund_chance,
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
    const lanes* d_defect_fraction,  # defects
    const lanes* d_extension_cost_step,  # modes
    const lanes* d_extension_repair_cost,  # modes * states
    const lanes* d_induces,  # modes * ties
    const lanes* d_long_repair_cost,  # modes * states
    const lanes* d_price,  # states
    const lanes* d_rate,  # modes * states
    const lanes* d_repair_cost,  # modes * states
    const lanes* d_repair_cost_step,  # modes
    const lanes* d_replacement_cost,  # states
    const lanes* d_salvage,  # states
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
    const Closure* d_lifetimes,  # modes
    const Closure* lifetimes,  # modes
    cycle_outputs* values,
    cycle_outputs* errors,
) noexcept nogil:
    """The derivative of the expected cost of `cycle`, in a direction. 1881 operations."""
    cdef cycle_frame* frame = <cycle_frame*>take(work, sizeof(cycle_frame))
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, visit_chance
    cdef lanes tmp13, tmp14, tmp15, thinning, in_time_here, tmp17, cumulative_hazard, tmp18
    cdef lanes kind_chance, tmp20, tmp21, tmp22, tmp24, group_visits_here, tmp34, passes_here
    cdef lanes group_visits_here_1, earlier_groups_here, tmp49, tmp51, tmp52, tmp55, tmp56
    cdef lanes cumulative_hazards_here, cumulative_hazard_1, tmp57, cumulative_hazard_2
    cdef lanes d_cumulative_hazard, visit_chance_1, tmp61, tmp62, tmp63, d_visit_chance, tmp64
    cdef lanes tmp66, tmp68, tmp69, tmp70, tmp72, tmp73, tmp74, cumulative_hazards_here_1
    cdef lanes d_cumulative_hazard_1, cumulative_hazard_3, tmp76, tmp77, tmp80, tmp81, tmp82
    cdef lanes d_kind_chance, tmp83, tmp85, tmp87, tmp89, tmp90, kind_chance_1, tmp91, tmp93
    cdef lanes tmp94, tmp95, chance_here, tmp97, tmp99, tmp100, group_visits_here_2
    cdef lanes d_group_visits_here, d_group_visits_here_1, group_visits_here_3
    cdef lanes d_earlier_groups_here, earlier_groups_here_1, tmp125, tmp129, weighted_until
    cdef lanes tmp131, cumulative_hazards_here_2, cumulative_hazard_4, tmp132
    cdef lanes cumulative_hazards_here_3, cumulative_hazard_5, tmp133, tmp134, tmp137, tmp138
    cdef lanes tmp139, cumulative_hazards_here_4, cumulative_hazard_6, tmp140, tmp141
    cdef lanes cumulative_hazards_here_5, d_cumulative_hazard_2, cumulative_hazard_7, tmp143
    cdef lanes tmp144, tmp147, weighted_until_1, tmp148, cumulative_hazards_here_6
    cdef lanes cumulative_hazard_8, tmp149, cumulative_hazards_here_7, cumulative_hazard_9
    cdef lanes tmp150, alive_here, claim_type_repair_cost_here, new_claims_here, tmp151
    cdef lanes d_new_claims_here, d_alive_here, tmp152, claim_type_extension_cost_here
    cdef lanes new_claims_here_1, tmp153, tmp154, tmp155, tmp156, tmp157, tmp158, tmp159
    cdef lanes tmp160, tmp161, tmp162, tmp163, tmp164, tmp165, tmp166, tmp168, tmp170
    cdef lanes cumulative_hazards_here_8, tmp171, passing_per_hazard_here, tmp172, tmp173
    cdef lanes chance_here_1, tmp177, tmp178, tmp182, new_repairs_here, tmp183
    cdef lanes repairs_in_period_here, tmp184, mark_here, repair_cost_step_here, tmp185
    cdef lanes d_new_repairs_here, tmp186, d_repairs_in_period_here, tmp187, tmp188
    cdef lanes new_repairs_here_1, new_repairs_here_2, new_repairs_here_3, tmp189
    cdef lanes extension_cost_step_here, tmp190, d_extension_cost_step_here
    cdef lanes d_new_repairs_here_1, tmp191, new_repairs_here_4, new_repairs_here_5, tmp192
    cdef lanes tmp193, d_outlasts_period, outlasts_period, tmp194, tmp198, tmp199, tmp200
    cdef lanes tmp201, tmp204, tmp207, tmp208, tmp211, tmp396, tmp399, tmp404, tmp410
    cdef lanes weighted_until_2, tmp440, salvage_here, reward_salvage, tmp442, share_1
    cdef lanes after_offset_1, tmp444, tmp445, price_here, tmp446, reward_refund_cost, tmp447
    cdef lanes tmp448, replacement_cost_here, tmp449, reward_replacement_cost, tmp450
    cdef lanes weighted_until_3, reward_long_repair_cost, tmp465, tmp466, tmp470, tmp473
    cdef lanes reward_repair_cost, tmp492, tmp494, tmp497, reward_extension_cost, tmp515
    cdef lanes tmp518, tmp519, reward_discounted_length, reward_discounted_refunds, tmp520
    cdef lanes tmp521, tmp522, tmp523, tmp524, d_weighted_until, tmp525, d_weighted_until_1
    cdef lanes tmp526, d_weighted_until_2, tmp527, tmp528, tmp529, tmp530, tmp531, tmp532
    cdef lanes tmp533, d_weighted_until_3, d_cycles, reward_refunds, tmp534, tmp535
    cdef lanes d_reward_refunds, tmp536, tmp537, tmp538, tmp539, tmp540, tmp541, tmp542
    cdef lanes tmp543, tmp544, d_reward_discounted_length, tmp545, tmp546, tmp547
    cdef lanes d_reward_discounted_refunds, d_discounted_cycles, d_salvage_here
    cdef lanes d_reward_salvage, d_price_here, share_2, after_offset_2, tmp552, tmp553, tmp554
    cdef lanes tmp555, tmp556, d_share_1, tmp557, d_after_offset_1, tmp558, tmp560
    cdef lanes after_offset_3, tmp561, share_3, tmp562, share_4, tmp564, tmp565
    cdef lanes d_replacement_cost_here, tmp566, tmp567, tmp568, d_reward_long_repair_cost
    cdef lanes tmp569, tmp570, tmp571, d_reward_repair_cost, tmp572, tmp573, tmp574
    cdef lanes d_reward_extension_cost, tmp575, cycles, tmp576, tmp577, tmp578, tmp579, tmp580
    cdef lanes tmp581, tmp582, tmp583, tmp584, tmp585, d_reward_refund_cost, tmp586, tmp587
    cdef lanes tmp588, d_reward_replacement_cost, tmp589, discounted_cycles, d_expected_cost
    cdef lanes tmp590, tmp591, tmp592, tmp593, tmp594, tmp595, tmp596
    cdef lanes d_reward_discounted_refunds_error, tmp597, tmp598
    cdef lanes reward_discounted_length_error, tmp599, tmp600
    cdef lanes d_reward_discounted_length_error, tmp601, reward_discounted_refunds_error
    cdef lanes tmp602, tmp603, d_cycles_error, d_reward_refunds_error, reward_refunds_error
    cdef lanes tmp604, d_discounted_cycles_error, cycles_error, tmp605
    cdef lanes discounted_cycles_error, d_reward_salvage_error, tmp606, tmp607, tmp608, tmp609
    cdef lanes tmp610, tmp611, tmp612, tmp613, tmp614, tmp615, d_reward_refund_cost_error
    cdef lanes tmp616, tmp617, tmp618, tmp619, tmp620, tmp621, d_reward_replacement_cost_error
    cdef lanes tmp622, d_reward_long_repair_cost_error, tmp623, tmp624
    cdef lanes d_reward_repair_cost_error, d_reward_extension_cost_error
    cdef lanes reward_long_repair_cost_error, reward_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp625
    cdef lanes d_expected_cost_error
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
    cdef lanes* d_new_claims
    cdef lanes* lifetimes_out_2
    cdef lanes* at_2
    cdef lanes* d_lifetimes_out
    cdef lanes* at_3
    cdef lanes* d_lifetimes_out_1
    cdef lanes* at_4
    cdef lanes* lifetimes_out_3
    cdef lanes* at_5
    cdef lanes* d_others
    cdef lanes* d_earlier_groups
    cdef lanes* d_group_visits
    cdef lanes* d_chance
    cdef lanes* d_mean_changes
    cdef lanes* d_mean_moves
    cdef lanes* d_later_groups
    cdef lanes* new_claims_1
    cdef lanes* lifetimes_out_4
    cdef lanes* at_6
    cdef lanes* new_claims_2
    cdef lanes* lifetimes_out_5
    cdef lanes* at_7
    cdef lanes* new_claims_3
    cdef lanes* lifetimes_out_6
    cdef lanes* at_8
    cdef lanes* d_new_claims_1
    cdef lanes* d_lifetimes_out_2
    cdef lanes* at_9
    cdef lanes* lifetimes_out_7
    cdef lanes* at_10
    cdef lanes* new_claims_4
    cdef lanes* lifetimes_out_8
    cdef lanes* at_11
    cdef lanes* new_claims_5
    cdef lanes* lifetimes_out_9
    cdef lanes* at_12
    cdef lanes* new_repairs
    cdef lanes* earlier_repairs
    cdef lanes* d_new_repairs
    cdef lanes* d_earlier_repairs
    cdef lanes* new_repairs_1
    cdef lanes* new_repairs_2
    cdef lanes* new_repairs_3
    cdef lanes* d_new_repairs_1
    cdef lanes* new_repairs_4
    cdef lanes* new_repairs_5
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef lanes* cuts_3
    cdef lanes* integrals_3
    cdef whole u, tmp11, n, u_1, m, u_2, claim_type_move_here, k, d, w, u_3, k_1
    cdef whole first_move_here, last_move_here, kind_at_here, first_tally_here, c
    cdef whole tally_size_here, tmp23, w_1, step_to_here, tally_size_here_1, e, k_2, tmp29
    cdef whole first_tally_here_1, joint_at_here, c_1, g, tmp31, tmp32, n_1, j, n_2, j_1, j_2
    cdef whole j_3, tmp35, r, tmp37, tmp38, tmp39, tmp40, n_3, j_4, tmp41, tmp42, g_1, tmp43
    cdef whole tmp44, n_4, tmp45, tmp46, tmp47, j_5, tmp48, k_3, joint_at_here_1, tmp50
    cdef whole first_tally_here_2, c_2, u_4, tmp53, n_5, tmp54, tied_here, u_5
    cdef whole claim_type_mode_here, m_1, u_6, tmp58, tmp59, n_6, n_changed, n_7, u_7
    cdef whole claim_type_mode_here_1, u_8, tmp78, n_8, tmp79, tied_here_1, u_9, u_10
    cdef whole claim_type_move_here_1, is_counted_here, claim_type_mode_here_2, k_4
    cdef whole first_defect_here, last_defect_here, d_changed, d_1, first_move_here_1
    cdef whole last_move_here_1, w_2, d_2, w_3, u_11, claim_type_mode_here_3, k_5
    cdef whole first_move_here_2, last_move_here_2, kind_at_here_1, first_tally_here_3, c_3
    cdef whole tally_size_here_2, tmp96, w_4, step_to_here_1, tally_size_here_3, e_1
    cdef whole pair_left_here, pair_right_here, k_6, tmp101, first_tally_here_4
    cdef whole joint_at_here_2, c_4, g_2, tmp103, tmp104, n_9, tmp105, j_6, tmp106, r_1
    cdef whole tmp107, tmp108, tmp109, tmp110, n_10, tmp111, j_7, tmp112, tmp113, tmp114
    cdef whole tmp115, g_3, tmp116, tmp117, n_11, tmp118, tmp119, tmp120, j_8, tmp121, tmp122
    cdef whole tmp123, tmp124, k_7, joint_at_here_3, tmp126, first_tally_here_5, c_5, tmp127
    cdef whole tmp128, u_12, claim_type_mode_here_4, u_13, claim_type_mode_here_5, u_14
    cdef whole tmp135, n_12, tmp136, tied_here_2, u_15, claim_type_mode_here_6, u_16
    cdef whole claim_type_mode_here_7, u_17, tmp145, n_13, tmp146, tied_here_3, u_18
    cdef whole claim_type_mode_here_8, u_19, claim_type_mode_here_9, u_20
    cdef whole claim_type_kind_here, y, y_1, repaired_stepped_mode_here, stepped_kind_here
    cdef whole repairing_claim_type_here, first_step_here, stepped_at_here, joint_at_here_4
    cdef whole c_6, tmp167, r_2, stepped_kind_here_1, stepped_at_here_1, tmp169
    cdef whole first_tally_here_6, c_7, y_2, y_3, repaired_stepped_mode_here_1
    cdef whole stepped_kind_here_2, repairing_claim_type_here_1, first_step_here_1
    cdef whole stepped_at_here_2, joint_at_here_5, claim_type_mode_here_10, c_8, tmp174
    cdef whole tmp175, r_3, stepped_kind_here_3, stepped_at_here_3, tmp179, first_tally_here_7
    cdef whole c_9, tmp180, tmp181, y_4, y_5, y_6, y_7, y_8, y_9, r_4, stepped_kind_here_4
    cdef whole stepped_mode_here, k_8, tally_count_here, joint_at_here_6, tmp195
    cdef whole first_tally_here_8, c_10, tmp196, tmp197, c_11, u_21, tmp202, n_14, tmp203
    cdef whole u_22, tmp205, n_15, tmp206, tied_here_4, u_23, tmp209, n_16, tmp210, tied_here_5
    cdef bint tmp12, tmp16, tmp19, tmp60, tmp65, tmp67, tmp71, tmp84, tmp86, tmp88, tmp92
    cdef bint tmp516, tmp548
    cdef double tmp30, tmp98, tmp102, tmp176
    cdef mask tmp75, tmp130, tmp142, tmp398, tmp439, tmp441, tmp443, tmp491, tmp517, tmp549
    cdef mask tmp550, tmp551, tmp559, tmp563
    cdef Closure rates, integrands, integrands_1, integrands_2, integrands_3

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
    frame.d_discount_rate = d_discount_rate
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.too_many_mark = too_many_mark
    frame.d_defect_fraction = d_defect_fraction
    frame.d_extension_cost_step = d_extension_cost_step
    frame.d_repair_cost_step = d_repair_cost_step
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.d_lifetimes = d_lifetimes
    frame.lifetimes = lifetimes

    tmp1 = splat(0.0)
    tmp2 = splat(0.0)
    tmp3 = splat(0.0)
    tmp4 = splat(0.0)
    tmp5 = splat(0.0)
    tmp6 = splat(0.0)
    tmp7 = splat(0.0)
    tmp8 = splat(0.0)
    tmp9 = splat(0.0)
    tmp10 = splat(0.0)
    frame.alive = buffer(work, frame.group_kinds)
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
        tmp11 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp12 = 0 < fails[tmp11 + n]
            tmp13 = splat(0.0)
            if tmp12:
                tmp14 = induces[frame.claim_type_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp13 = tmp14
            else:
                tmp15 = induces[frame.claim_type_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp13 = 1.0 - tmp15
            visit_chance *= tmp13
        frame.claims_per_hazard[u] = rate[frame.claim_type_mode[u] * states] * visit_chance

    tmp16 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp16:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp16:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.claim_types):
        frame.passing_per_hazard[u_1] = thinning * frame.mode_in_time[frame.claim_type_mode[u_1]] * frame.claims_per_hazard[u_1]

    frame.cumulative_hazards = buffer(work, frame.modes)
    lifetimes_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp17 = log(frame.lemon_period)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        at[0] = frame.lemon_period
        at[1] = tmp17
        call(frame.lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        frame.cumulative_hazards[m] = minimum(splat(1e+100), cumulative_hazard)

    # Tabulate mean_changes.
    for u_2 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_2]
        tmp18 = frame.claims_per_hazard[u_2] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_2]
        mean_changes[claim_type_move_here] += tmp18 * frame.cumulative_hazards[frame.claim_type_mode[u_2]]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp19 = 0 < frame.has_defect[d]
            tmp20 = splat(0.0)
            if tmp19:
                tmp20 = frame.defect_fraction[d]
            else:
                tmp20 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp20
        tmp21 = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp21 += mean_changes[w]
        tmp22 = exp(-tmp21)
        chance[frame.kind_at[k]] += kind_chance * tmp22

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
            tmp23 = kind_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp24 = <double>(tally_size_here_1 - tally_size_here) * chance[tmp23] * mean_moves[w_1] / maximum(splat(1.0), splat(<double>tally_size_here_1))
                chance[kind_at_here + step_to_here] += tmp24

    # Tabulate chance.
    for e in range(frame.pairs):
        chance[frame.pair_to[e]] += chance[frame.pair_left[e]] * chance[frame.pair_right[e]]

    frame.tmp25 = frame.groups * frame.visit_numbers
    frame.tmp26 = frame.tmp25 * 3
    others = buffer(work, frame.tmp26)
    fill(others, frame.tmp26, 0.0)
    frame.tmp27 = (1 + frame.groups) * frame.visit_numbers
    earlier_groups = buffer(work, frame.tmp27)
    fill(earlier_groups, frame.tmp27, 0.0)

    # Tabulate earlier_groups.
    frame.tmp28 = 0 * frame.visit_numbers
    earlier_groups[frame.tmp28] += splat(1.0)
    group_visits = buffer(work, frame.tmp25)
    fill(group_visits, frame.tmp25, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp29 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp30 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            group_visits[tmp29 + frame.tally_visits[first_tally_here_1 + c_1]] += tmp30 * chance[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp31 = (1 + g) * frame.visit_numbers
        tmp32 = g * frame.visit_numbers
        for n_1 in range(frame.degree[g]):
            group_visits_here = group_visits[tmp32 + n_1]
            for j in range(frame.visit_numbers - n_1):
                earlier_groups[tmp31 + (n_1 + j)] += group_visits_here * earlier_groups[tmp32 + j]

    frame.tmp33 = frame.tmp27 * 3
    later_groups = buffer(work, frame.tmp33)
    fill(later_groups, frame.tmp33, 0.0)
    frame.passes = buffer(work, frame.visit_numbers)

    # Tabulate passes.
    for n_2 in range(frame.visit_numbers):
        tmp34 = splat(1.0)
        for j_1 in range(n_2):
            tmp34 *= frame.in_time[j_1]
        for j_2 in range(n_2, 0):
            tmp34 /= frame.in_time[j_2]
        frame.passes[n_2] = tmp34

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp35 = (frame.tmp28 + j_3) * 3
        passes_here = frame.passes[j_3]
        later_groups[tmp35] += passes_here
        later_groups[tmp35 + 1] += frame.overruns[j_3] * passes_here
        later_groups[tmp35 + 2] += frame.in_time[j_3] * passes_here

    frame.tmp36 = frame.groups - 1

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp37 = frame.tmp36 - r
        tmp38 = (1 + r) * frame.visit_numbers
        tmp39 = tmp37 * frame.visit_numbers
        tmp40 = r * frame.visit_numbers
        for n_3 in range(frame.degree[tmp37]):
            group_visits_here_1 = group_visits[tmp39 + n_3]
            for j_4 in range(frame.visit_numbers - n_3):
                tmp41 = (tmp38 + j_4) * 3
                tmp42 = (tmp40 + (n_3 + j_4)) * 3
                later_groups[tmp41] += group_visits_here_1 * later_groups[tmp42]
                later_groups[tmp41 + 1] += group_visits_here_1 * later_groups[tmp42 + 1]
                later_groups[tmp41 + 2] += group_visits_here_1 * later_groups[tmp42 + 2]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp43 = g_1 * frame.visit_numbers
        tmp44 = (frame.tmp36 - g_1) * frame.visit_numbers
        for n_4 in range(frame.degree[g_1]):
            tmp45 = (tmp43 + n_4) * 3
            tmp46 = tmp45 + 1
            tmp47 = tmp45 + 2
            for j_5 in range(frame.visit_numbers - n_4):
                earlier_groups_here = earlier_groups[tmp43 + j_5]
                tmp48 = (tmp44 + (n_4 + j_5)) * 3
                others[tmp45] += earlier_groups_here * later_groups[tmp48]
                others[tmp46] += earlier_groups_here * later_groups[tmp48 + 1]
                others[tmp47] += earlier_groups_here * later_groups[tmp48 + 2]

    # Tabulate alive.
    for k_3 in range(frame.group_kinds):
        tmp49 = splat(0.0)
        joint_at_here_1 = frame.joint_at[k_3]
        tmp50 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for c_2 in range(frame.tally_count[k_3]):
            tmp51 = chance[joint_at_here_1 + c_2] * others[(tmp50 + frame.tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp49 += tmp51
        frame.alive[k_3] = tmp49

    frame.claim_type_repair_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_repair_cost.
    for u_4 in range(frame.claim_types):
        tmp52 = splat(0.0)
        tmp53 = claim_type_visit[u_4] * ties
        for n_5 in range(ties):
            tmp54 = tmp53 + n_5
            tied_here = tied[tmp54]
            tmp55 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp54]
            tmp52 += tmp55
        frame.claim_type_repair_cost[u_4] = tmp52

    new_claims = buffer(work, frame.claim_types)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp56 = log(frame.length)

    # Tabulate new_claims.
    for u_5 in range(frame.claim_types):
        claim_type_mode_here = frame.claim_type_mode[u_5]
        cumulative_hazards_here = frame.cumulative_hazards[claim_type_mode_here]
        at_1[0] = frame.length
        at_1[1] = tmp56
        call(frame.lifetimes[claim_type_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp57 = frame.claims_per_hazard[u_5] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, splat(0.0))
        new_claims[u_5] = tmp57

    d_new_claims = buffer(work, frame.claim_types)
    frame.d_cumulative_hazards = buffer(work, frame.modes)
    lifetimes_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)
    d_lifetimes_out = buffer(work, 6)
    at_3 = buffer(work, 2)

    # Tabulate d_cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        at_2[0] = frame.lemon_period
        at_2[1] = tmp17
        call(frame.lifetimes[m_1], at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        at_3[0] = frame.lemon_period
        at_3[1] = tmp17
        call(frame.d_lifetimes[m_1], at_3, d_lifetimes_out)
        d_cumulative_hazard = d_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
        frame.d_cumulative_hazards[m_1] = choose(equal(minimum(splat(1e+100), cumulative_hazard_2), splat(1e+100)), splat(0.0), d_cumulative_hazard)

    d_lifetimes_out_1 = buffer(work, 6)
    at_4 = buffer(work, 2)
    frame.d_claims_per_hazard = buffer(work, frame.claim_types)

    # Tabulate d_claims_per_hazard.
    for u_6 in range(frame.claim_types):
        tmp58 = frame.claim_type_mode[u_6] * states
        visit_chance_1 = splat(1.0)
        tmp59 = claim_type_visit[u_6] * ties
        for n_6 in range(ties):
            tmp60 = 0 < fails[tmp59 + n_6]
            tmp61 = splat(0.0)
            if tmp60:
                tmp62 = induces[frame.claim_type_mode[u_6] * ties + n_6] * <double>is_present[u_6 * ties + n_6]
                tmp61 = tmp62
            else:
                tmp63 = induces[frame.claim_type_mode[u_6] * ties + n_6] * <double>is_present[u_6 * ties + n_6]
                tmp61 = 1.0 - tmp63
            visit_chance_1 *= tmp61
        d_visit_chance = splat(0.0)
        for n_changed in range(ties):
            tmp64 = splat(1.0)
            for n_7 in range(ties):
                tmp65 = n_7 == n_changed
                tmp66 = splat(0.0)
                if tmp65:
                    tmp67 = 0 < fails[tmp59 + n_7]
                    tmp68 = splat(0.0)
                    if tmp67:
                        tmp69 = d_induces[frame.claim_type_mode[u_6] * ties + n_7] * <double>is_present[u_6 * ties + n_7]
                        tmp68 = tmp69
                    else:
                        tmp70 = -d_induces[frame.claim_type_mode[u_6] * ties + n_7] * <double>is_present[u_6 * ties + n_7]
                        tmp68 = tmp70
                    tmp66 = tmp68
                else:
                    tmp71 = 0 < fails[tmp59 + n_7]
                    tmp72 = splat(0.0)
                    if tmp71:
                        tmp73 = induces[frame.claim_type_mode[u_6] * ties + n_7] * <double>is_present[u_6 * ties + n_7]
                        tmp72 = tmp73
                    else:
                        tmp74 = induces[frame.claim_type_mode[u_6] * ties + n_7] * <double>is_present[u_6 * ties + n_7]
                        tmp72 = 1.0 - tmp74
                    tmp66 = tmp72
                tmp64 *= tmp66
            d_visit_chance += tmp64
        frame.d_claims_per_hazard[u_6] = d_rate[tmp58] * visit_chance_1 + rate[tmp58] * d_visit_chance

    lifetimes_out_3 = buffer(work, 3)
    at_5 = buffer(work, 2)

    # Tabulate d_new_claims.
    for u_7 in range(frame.claim_types):
        claim_type_mode_here_1 = frame.claim_type_mode[u_7]
        cumulative_hazards_here_1 = frame.cumulative_hazards[claim_type_mode_here_1]
        tmp75 = less(cumulative_hazards_here_1, splat(1e+100))
        at_4[0] = frame.length
        at_4[1] = tmp56
        call(frame.d_lifetimes[claim_type_mode_here_1], at_4, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        at_5[0] = frame.length
        at_5[1] = tmp56
        call(frame.lifetimes[claim_type_mode_here_1], at_5, lifetimes_out_3)
        cumulative_hazard_3 = lifetimes_out_3[0]
        tmp76 = frame.claims_per_hazard[u_7] * choose(tmp75, d_cumulative_hazard_1 - frame.d_cumulative_hazards[claim_type_mode_here_1], splat(0.0)) + frame.d_claims_per_hazard[u_7] * choose(tmp75, cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
        d_new_claims[u_7] = tmp76

    frame.d_claim_type_repair_cost = buffer(work, frame.claim_types)

    # Tabulate d_claim_type_repair_cost.
    for u_8 in range(frame.claim_types):
        tmp77 = splat(0.0)
        tmp78 = claim_type_visit[u_8] * ties
        for n_8 in range(ties):
            tmp79 = tmp78 + n_8
            tied_here_1 = tied[tmp79]
            tmp80 = frame.mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * <double>fails[tmp79]
            tmp77 += tmp80
        frame.d_claim_type_repair_cost[u_8] = tmp77

    frame.d_alive = buffer(work, frame.group_kinds)
    d_others = buffer(work, frame.tmp26)
    fill(d_others, frame.tmp26, 0.0)
    d_earlier_groups = buffer(work, frame.tmp27)
    fill(d_earlier_groups, frame.tmp27, 0.0)

    # Tabulate d_earlier_groups.
    d_group_visits = buffer(work, frame.tmp25)
    fill(d_group_visits, frame.tmp25, 0.0)
    d_chance = buffer(work, frame.places)
    fill(d_chance, frame.places, 0.0)

    # Tabulate d_chance.
    d_mean_changes = buffer(work, frame.moves)
    fill(d_mean_changes, frame.moves, 0.0)
    frame.d_passing_per_hazard = buffer(work, frame.claim_types)

    # Tabulate d_passing_per_hazard.
    for u_9 in range(frame.claim_types):
        frame.d_passing_per_hazard[u_9] = thinning * frame.mode_in_time[frame.claim_type_mode[u_9]] * frame.d_claims_per_hazard[u_9]

    # Tabulate d_mean_changes.
    for u_10 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_10]
        is_counted_here = frame.is_counted[claim_type_move_here_1]
        claim_type_mode_here_2 = frame.claim_type_mode[u_10]
        tmp81 = (<double>(is_counted_here - 1) * frame.d_passing_per_hazard[u_10] + frame.d_claims_per_hazard[u_10]) * frame.cumulative_hazards[claim_type_mode_here_2]
        tmp82 = (frame.claims_per_hazard[u_10] - <double>(1 - is_counted_here) * frame.passing_per_hazard[u_10]) * frame.d_cumulative_hazards[claim_type_mode_here_2]
        d_mean_changes[claim_type_move_here_1] += tmp81 + tmp82

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_defect_here = frame.first_defect[k_4]
        last_defect_here = frame.last_defect[k_4]
        d_kind_chance = splat(0.0)
        for d_changed in range(first_defect_here, last_defect_here):
            tmp83 = splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp84 = d_1 == d_changed
                tmp85 = splat(0.0)
                if tmp84:
                    tmp86 = 0 < frame.has_defect[d_1]
                    tmp87 = splat(0.0)
                    if tmp86:
                        tmp87 = frame.d_defect_fraction[d_1]
                    else:
                        tmp87 = -frame.d_defect_fraction[d_1]
                    tmp85 = tmp87
                else:
                    tmp88 = 0 < frame.has_defect[d_1]
                    tmp89 = splat(0.0)
                    if tmp88:
                        tmp89 = frame.defect_fraction[d_1]
                    else:
                        tmp89 = 1.0 - frame.defect_fraction[d_1]
                    tmp85 = tmp89
                tmp83 *= tmp85
            d_kind_chance += tmp83
        first_move_here_1 = frame.first_move[k_4]
        last_move_here_1 = frame.last_move[k_4]
        tmp90 = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp90 += mean_changes[w_2]
        kind_chance_1 = splat(1.0)
        tmp91 = exp(-tmp90)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp92 = 0 < frame.has_defect[d_2]
            tmp93 = splat(0.0)
            if tmp92:
                tmp93 = frame.defect_fraction[d_2]
            else:
                tmp93 = 1.0 - frame.defect_fraction[d_2]
            kind_chance_1 *= tmp93
        tmp94 = splat(0.0)
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp94 += d_mean_changes[w_3]
        d_chance[frame.kind_at[k_4]] += d_kind_chance * tmp91 - kind_chance_1 * tmp94 * tmp91

    d_mean_moves = buffer(work, frame.moves)
    fill(d_mean_moves, frame.moves, 0.0)

    # Tabulate d_mean_moves.
    for u_11 in range(frame.claim_types):
        claim_type_mode_here_3 = frame.claim_type_mode[u_11]
        tmp95 = frame.d_passing_per_hazard[u_11] * frame.cumulative_hazards[claim_type_mode_here_3] + frame.passing_per_hazard[u_11] * frame.d_cumulative_hazards[claim_type_mode_here_3]
        d_mean_moves[frame.claim_type_move[u_11]] += tmp95

    # Tabulate d_chance.
    for k_5 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_5]
        last_move_here_2 = frame.last_move[k_5]
        kind_at_here_1 = frame.kind_at[k_5]
        first_tally_here_3 = frame.first_tally[k_5]
        for c_3 in range(frame.tally_count[k_5]):
            tally_size_here_2 = frame.tally_size[first_tally_here_3 + c_3]
            tmp96 = kind_at_here_1 + c_3
            chance_here = chance[tmp96]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_3 + frame.first_step[w_4]]
                tally_size_here_3 = frame.tally_size[first_tally_here_3 + step_to_here_1]
                tmp97 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp98 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp99 = tmp98 * d_chance[tmp96] * mean_moves[w_4] / tmp97 + chance_here * tmp98 * d_mean_moves[w_4] / tmp97
                d_chance[kind_at_here_1 + step_to_here_1] += tmp99

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        tmp100 = d_chance[pair_left_here] * chance[pair_right_here] + d_chance[pair_right_here] * chance[pair_left_here]
        d_chance[frame.pair_to[e_1]] += tmp100

    # Tabulate d_group_visits.
    for k_6 in range(frame.group_kinds):
        tmp101 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[k_6]
        joint_at_here_2 = frame.joint_at[k_6]
        tmp102 = <double>frame.is_lead[k_6]
        for c_4 in range(frame.tally_count[k_6]):
            d_group_visits[tmp101 + frame.tally_visits[first_tally_here_4 + c_4]] += tmp102 * d_chance[joint_at_here_2 + c_4]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups):
        tmp103 = (1 + g_2) * frame.visit_numbers
        tmp104 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            tmp105 = tmp104 + n_9
            group_visits_here_2 = group_visits[tmp105]
            d_group_visits_here = d_group_visits[tmp105]
            for j_6 in range(frame.visit_numbers - n_9):
                tmp106 = tmp104 + j_6
                d_earlier_groups[tmp103 + (n_9 + j_6)] += group_visits_here_2 * d_earlier_groups[tmp106] + d_group_visits_here * earlier_groups[tmp106]

    d_later_groups = buffer(work, frame.tmp33)
    fill(d_later_groups, frame.tmp33, 0.0)

    # Tabulate d_later_groups.
    for r_1 in range(frame.groups):
        tmp107 = frame.tmp36 - r_1
        tmp108 = (1 + r_1) * frame.visit_numbers
        tmp109 = tmp107 * frame.visit_numbers
        tmp110 = r_1 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp107]):
            tmp111 = tmp109 + n_10
            d_group_visits_here_1 = d_group_visits[tmp111]
            group_visits_here_3 = group_visits[tmp111]
            for j_7 in range(frame.visit_numbers - n_10):
                tmp112 = (tmp108 + j_7) * 3
                tmp113 = (tmp110 + (n_10 + j_7)) * 3
                d_later_groups[tmp112] += d_group_visits_here_1 * later_groups[tmp113] + group_visits_here_3 * d_later_groups[tmp113]
                tmp114 = tmp113 + 1
                d_later_groups[tmp112 + 1] += d_group_visits_here_1 * later_groups[tmp114] + group_visits_here_3 * d_later_groups[tmp114]
                tmp115 = tmp113 + 2
                d_later_groups[tmp112 + 2] += d_group_visits_here_1 * later_groups[tmp115] + group_visits_here_3 * d_later_groups[tmp115]

    # Tabulate d_others.
    for g_3 in range(frame.groups):
        tmp116 = g_3 * frame.visit_numbers
        tmp117 = (frame.tmp36 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp118 = (tmp116 + n_11) * 3
            tmp119 = tmp118 + 1
            tmp120 = tmp118 + 2
            for j_8 in range(frame.visit_numbers - n_11):
                tmp121 = tmp116 + j_8
                d_earlier_groups_here = d_earlier_groups[tmp121]
                tmp122 = (tmp117 + (n_11 + j_8)) * 3
                earlier_groups_here_1 = earlier_groups[tmp121]
                d_others[tmp118] += d_earlier_groups_here * later_groups[tmp122] + earlier_groups_here_1 * d_later_groups[tmp122]
                tmp123 = tmp122 + 1
                d_others[tmp119] += d_earlier_groups_here * later_groups[tmp123] + earlier_groups_here_1 * d_later_groups[tmp123]
                tmp124 = tmp122 + 2
                d_others[tmp120] += d_earlier_groups_here * later_groups[tmp124] + earlier_groups_here_1 * d_later_groups[tmp124]

    # Tabulate d_alive.
    for k_7 in range(frame.group_kinds):
        tmp125 = splat(0.0)
        joint_at_here_3 = frame.joint_at[k_7]
        tmp126 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_7]
        for c_5 in range(frame.tally_count[k_7]):
            tmp127 = joint_at_here_3 + c_5
            tmp128 = (tmp126 + frame.tally_visits[first_tally_here_5 + c_5]) * 3
            tmp129 = chance[tmp127] * d_others[tmp128] + d_chance[tmp127] * others[tmp128]
            tmp125 += tmp129
        frame.d_alive[k_7] = tmp125

    new_claims_1 = buffer(work, frame.claim_types)
    lifetimes_out_4 = buffer(work, 3)
    at_6 = buffer(work, 2)
    tmp130 = less(splat(0.0), frame.discount_rate)
    weighted_until = choose(tmp130, frame.length, frame.lemon_period)
    tmp131 = log(weighted_until)

    # Tabulate new_claims.
    for u_12 in range(frame.claim_types):
        claim_type_mode_here_4 = frame.claim_type_mode[u_12]
        cumulative_hazards_here_2 = frame.cumulative_hazards[claim_type_mode_here_4]
        at_6[0] = weighted_until
        at_6[1] = tmp131
        call(frame.lifetimes[claim_type_mode_here_4], at_6, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        tmp132 = frame.claims_per_hazard[u_12] * choose(less(cumulative_hazards_here_2, splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))
        new_claims_1[u_12] = tmp132

    new_claims_2 = buffer(work, frame.claim_types)
    lifetimes_out_5 = buffer(work, 3)
    at_7 = buffer(work, 2)

    # Tabulate new_claims.
    for u_13 in range(frame.claim_types):
        claim_type_mode_here_5 = frame.claim_type_mode[u_13]
        cumulative_hazards_here_3 = frame.cumulative_hazards[claim_type_mode_here_5]
        at_7[0] = frame.lemon_period
        at_7[1] = tmp17
        call(frame.lifetimes[claim_type_mode_here_5], at_7, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        tmp133 = frame.claims_per_hazard[u_13] * choose(less(cumulative_hazards_here_3, splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, splat(0.0))
        new_claims_2[u_13] = tmp133

    frame.claim_type_extension_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_extension_cost.
    for u_14 in range(frame.claim_types):
        tmp134 = splat(0.0)
        tmp135 = claim_type_visit[u_14] * ties
        for n_12 in range(ties):
            tmp136 = tmp135 + n_12
            tied_here_2 = tied[tmp136]
            tmp137 = frame.mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * <double>fails[tmp136]
            tmp134 += tmp137
        frame.claim_type_extension_cost[u_14] = tmp134

    new_claims_3 = buffer(work, frame.claim_types)
    lifetimes_out_6 = buffer(work, 3)
    at_8 = buffer(work, 2)
    tmp138 = extension + frame.length
    tmp139 = log(tmp138)

    # Tabulate new_claims.
    for u_15 in range(frame.claim_types):
        claim_type_mode_here_6 = frame.claim_type_mode[u_15]
        cumulative_hazards_here_4 = frame.cumulative_hazards[claim_type_mode_here_6]
        at_8[0] = tmp138
        at_8[1] = tmp139
        call(frame.lifetimes[claim_type_mode_here_6], at_8, lifetimes_out_6)
        cumulative_hazard_6 = lifetimes_out_6[0]
        tmp140 = frame.claims_per_hazard[u_15] * choose(less(cumulative_hazards_here_4, splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_4, splat(0.0))
        new_claims_3[u_15] = tmp140

    d_new_claims_1 = buffer(work, frame.claim_types)
    tmp141 = d_extension + d_length
    d_lifetimes_out_2 = buffer(work, 6)
    at_9 = buffer(work, 2)
    lifetimes_out_7 = buffer(work, 3)
    at_10 = buffer(work, 2)

    # Tabulate d_new_claims.
    for u_16 in range(frame.claim_types):
        claim_type_mode_here_7 = frame.claim_type_mode[u_16]
        cumulative_hazards_here_5 = frame.cumulative_hazards[claim_type_mode_here_7]
        tmp142 = less(cumulative_hazards_here_5, splat(1e+100))
        at_9[0] = tmp138
        at_9[1] = tmp139
        call(frame.d_lifetimes[claim_type_mode_here_7], at_9, d_lifetimes_out_2)
        d_cumulative_hazard_2 = tmp141 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
        at_10[0] = tmp138
        at_10[1] = tmp139
        call(frame.lifetimes[claim_type_mode_here_7], at_10, lifetimes_out_7)
        cumulative_hazard_7 = lifetimes_out_7[0]
        tmp143 = frame.claims_per_hazard[u_16] * choose(tmp142, d_cumulative_hazard_2 - frame.d_cumulative_hazards[claim_type_mode_here_7], splat(0.0)) + frame.d_claims_per_hazard[u_16] * choose(tmp142, cumulative_hazard_7 - cumulative_hazards_here_5, splat(0.0))
        d_new_claims_1[u_16] = tmp143

    frame.d_claim_type_extension_cost = buffer(work, frame.claim_types)

    # Tabulate d_claim_type_extension_cost.
    for u_17 in range(frame.claim_types):
        tmp144 = splat(0.0)
        tmp145 = claim_type_visit[u_17] * ties
        for n_13 in range(ties):
            tmp146 = tmp145 + n_13
            tied_here_3 = tied[tmp146]
            tmp147 = frame.mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * <double>fails[tmp146]
            tmp144 += tmp147
        frame.d_claim_type_extension_cost[u_17] = tmp144

    new_claims_4 = buffer(work, frame.claim_types)
    lifetimes_out_8 = buffer(work, 3)
    at_11 = buffer(work, 2)
    weighted_until_1 = choose(tmp130, tmp138, frame.length)
    tmp148 = log(weighted_until_1)

    # Tabulate new_claims.
    for u_18 in range(frame.claim_types):
        claim_type_mode_here_8 = frame.claim_type_mode[u_18]
        cumulative_hazards_here_6 = frame.cumulative_hazards[claim_type_mode_here_8]
        at_11[0] = weighted_until_1
        at_11[1] = tmp148
        call(frame.lifetimes[claim_type_mode_here_8], at_11, lifetimes_out_8)
        cumulative_hazard_8 = lifetimes_out_8[0]
        tmp149 = frame.claims_per_hazard[u_18] * choose(less(cumulative_hazards_here_6, splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_6, splat(0.0))
        new_claims_4[u_18] = tmp149

    new_claims_5 = buffer(work, frame.claim_types)
    lifetimes_out_9 = buffer(work, 3)
    at_12 = buffer(work, 2)

    # Tabulate new_claims.
    for u_19 in range(frame.claim_types):
        claim_type_mode_here_9 = frame.claim_type_mode[u_19]
        cumulative_hazards_here_7 = frame.cumulative_hazards[claim_type_mode_here_9]
        at_12[0] = frame.length
        at_12[1] = tmp56
        call(frame.lifetimes[claim_type_mode_here_9], at_12, lifetimes_out_9)
        cumulative_hazard_9 = lifetimes_out_9[0]
        tmp150 = frame.claims_per_hazard[u_19] * choose(less(cumulative_hazards_here_7, splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_7, splat(0.0))
        new_claims_5[u_19] = tmp150

    for u_20 in range(frame.claim_types):
        claim_type_kind_here = frame.claim_type_kind[u_20]
        alive_here = frame.alive[claim_type_kind_here]
        claim_type_repair_cost_here = frame.claim_type_repair_cost[u_20]
        new_claims_here = new_claims[u_20]
        tmp151 = alive_here * claim_type_repair_cost_here
        d_new_claims_here = d_new_claims[u_20]
        d_alive_here = frame.d_alive[claim_type_kind_here]
        tmp152 = tmp151 * d_new_claims_here + alive_here * frame.d_claim_type_repair_cost[u_20] * new_claims_here + claim_type_repair_cost_here * d_alive_here * new_claims_here
        claim_type_extension_cost_here = frame.claim_type_extension_cost[u_20]
        new_claims_here_1 = new_claims_3[u_20]
        tmp153 = alive_here * claim_type_extension_cost_here
        tmp154 = alive_here * frame.d_claim_type_extension_cost[u_20]
        tmp155 = claim_type_extension_cost_here * d_alive_here
        tmp1 += tmp151 * new_claims_here
        tmp2 += tmp152
        tmp3 += tmp151 * new_claims_1[u_20]
        tmp4 += tmp151 * new_claims_2[u_20]
        tmp5 += tmp153 * new_claims_here_1
        tmp6 += tmp153 * d_new_claims_1[u_20] + tmp154 * new_claims_here_1 + tmp155 * new_claims_here_1
        tmp7 += tmp153 * new_claims_4[u_20]
        tmp8 += tmp153 * new_claims_5[u_20]
        tmp9 += tmp153 * new_claims_here
        tmp10 += tmp153 * d_new_claims_here + tmp154 * new_claims_here + tmp155 * new_claims_here

    tmp156 = splat(0.0)
    tmp157 = splat(0.0)
    tmp158 = splat(0.0)
    tmp159 = splat(0.0)
    tmp160 = splat(0.0)
    tmp161 = splat(0.0)
    tmp162 = splat(0.0)
    tmp163 = splat(0.0)
    tmp164 = splat(0.0)
    tmp165 = splat(0.0)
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
        joint_at_here_4 = frame.joint_at[stepped_kind_here]
        tmp166 = frame.passing_per_hazard[repairing_claim_type_here] * frame.cumulative_hazards[frame.claim_type_mode[repairing_claim_type_here]]
        for c_6 in range(frame.tally_count[stepped_kind_here]):
            tmp167 = first_step_here + c_6
            earlier_repairs[stepped_at_here + frame.step_to[tmp167]] += tmp166 * <double>frame.step_fits[tmp167] * chance[joint_at_here_4 + c_6]

    # Tabulate repairs_in_period.
    for r_2 in range(frame.stepped_modes):
        stepped_kind_here_1 = frame.stepped_kind[r_2]
        tmp168 = splat(0.0)
        stepped_at_here_1 = frame.stepped_at[r_2]
        tmp169 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[stepped_kind_here_1]
        for c_7 in range(frame.tally_count[stepped_kind_here_1]):
            tmp170 = earlier_repairs[stepped_at_here_1 + c_7] * others[(tmp169 + frame.tally_visits[first_tally_here_6 + c_7]) * 3]
            tmp168 += tmp170
        frame.repairs_in_period[r_2] = tmp168

    d_new_repairs = buffer(work, frame.stepped_modes)
    fill(d_new_repairs, frame.stepped_modes, 0.0)

    # Tabulate d_new_repairs.
    for y_2 in range(frame.stepped_repairs):
        d_new_repairs[frame.repaired_stepped_mode[y_2]] += d_new_claims[frame.repairing_claim_type[y_2]]

    frame.d_repairs_in_period = buffer(work, frame.stepped_modes)
    d_earlier_repairs = buffer(work, frame.stepped_places)
    fill(d_earlier_repairs, frame.stepped_places, 0.0)

    # Tabulate d_earlier_repairs.
    for y_3 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_3]
        stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_3]
        first_step_here_1 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_1]
        joint_at_here_5 = frame.joint_at[stepped_kind_here_2]
        claim_type_mode_here_10 = frame.claim_type_mode[repairing_claim_type_here_1]
        cumulative_hazards_here_8 = frame.cumulative_hazards[claim_type_mode_here_10]
        tmp171 = frame.d_passing_per_hazard[repairing_claim_type_here_1] * cumulative_hazards_here_8
        passing_per_hazard_here = frame.passing_per_hazard[repairing_claim_type_here_1]
        tmp172 = passing_per_hazard_here * frame.d_cumulative_hazards[claim_type_mode_here_10]
        tmp173 = passing_per_hazard_here * cumulative_hazards_here_8
        for c_8 in range(frame.tally_count[stepped_kind_here_2]):
            tmp174 = first_step_here_1 + c_8
            tmp175 = joint_at_here_5 + c_8
            chance_here_1 = chance[tmp175]
            tmp176 = <double>frame.step_fits[tmp174]
            tmp177 = tmp171 * tmp176 * chance_here_1 + tmp172 * tmp176 * chance_here_1 + tmp173 * tmp176 * d_chance[tmp175]
            d_earlier_repairs[stepped_at_here_2 + frame.step_to[tmp174]] += tmp177

    # Tabulate d_repairs_in_period.
    for r_3 in range(frame.stepped_modes):
        stepped_kind_here_3 = frame.stepped_kind[r_3]
        tmp178 = splat(0.0)
        stepped_at_here_3 = frame.stepped_at[r_3]
        tmp179 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[stepped_kind_here_3]
        for c_9 in range(frame.tally_count[stepped_kind_here_3]):
            tmp180 = stepped_at_here_3 + c_9
            tmp181 = (tmp179 + frame.tally_visits[first_tally_here_7 + c_9]) * 3
            tmp182 = d_earlier_repairs[tmp180] * others[tmp181] + earlier_repairs[tmp180] * d_others[tmp181]
            tmp178 += tmp182
        frame.d_repairs_in_period[r_3] = tmp178

    new_repairs_1 = buffer(work, frame.stepped_modes)
    fill(new_repairs_1, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(frame.stepped_repairs):
        new_repairs_1[frame.repaired_stepped_mode[y_4]] += new_claims_1[frame.repairing_claim_type[y_4]]

    new_repairs_2 = buffer(work, frame.stepped_modes)
    fill(new_repairs_2, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_5 in range(frame.stepped_repairs):
        new_repairs_2[frame.repaired_stepped_mode[y_5]] += new_claims_2[frame.repairing_claim_type[y_5]]

    new_repairs_3 = buffer(work, frame.stepped_modes)
    fill(new_repairs_3, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_6 in range(frame.stepped_repairs):
        new_repairs_3[frame.repaired_stepped_mode[y_6]] += new_claims_3[frame.repairing_claim_type[y_6]]

    d_new_repairs_1 = buffer(work, frame.stepped_modes)
    fill(d_new_repairs_1, frame.stepped_modes, 0.0)

    # Tabulate d_new_repairs.
    for y_7 in range(frame.stepped_repairs):
        d_new_repairs_1[frame.repaired_stepped_mode[y_7]] += d_new_claims_1[frame.repairing_claim_type[y_7]]

    new_repairs_4 = buffer(work, frame.stepped_modes)
    fill(new_repairs_4, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_8 in range(frame.stepped_repairs):
        new_repairs_4[frame.repaired_stepped_mode[y_8]] += new_claims_4[frame.repairing_claim_type[y_8]]

    new_repairs_5 = buffer(work, frame.stepped_modes)
    fill(new_repairs_5, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_9 in range(frame.stepped_repairs):
        new_repairs_5[frame.repaired_stepped_mode[y_9]] += new_claims_5[frame.repairing_claim_type[y_9]]

    for r_4 in range(frame.stepped_modes):
        stepped_kind_here_4 = frame.stepped_kind[r_4]
        new_repairs_here = new_repairs[r_4]
        tmp183 = 0.5 * frame.alive[stepped_kind_here_4]
        repairs_in_period_here = frame.repairs_in_period[r_4]
        tmp184 = tmp183 * new_repairs_here + repairs_in_period_here
        stepped_mode_here = frame.stepped_mode[r_4]
        mark_here = frame.mark[stepped_mode_here]
        repair_cost_step_here = frame.repair_cost_step[stepped_mode_here]
        tmp185 = tmp184 * mark_here * repair_cost_step_here
        d_new_repairs_here = d_new_repairs[r_4]
        tmp186 = 0.5 * frame.d_alive[stepped_kind_here_4]
        d_repairs_in_period_here = frame.d_repairs_in_period[r_4]
        tmp187 = tmp183 * d_new_repairs_here + tmp186 * new_repairs_here + d_repairs_in_period_here
        tmp188 = tmp184 * frame.d_repair_cost_step[stepped_mode_here] * mark_here * new_repairs_here + tmp185 * d_new_repairs_here + tmp187 * mark_here * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = new_repairs_1[r_4]
        new_repairs_here_2 = new_repairs_2[r_4]
        new_repairs_here_3 = new_repairs_3[r_4]
        tmp189 = tmp183 * new_repairs_here_3 + repairs_in_period_here
        extension_cost_step_here = frame.extension_cost_step[stepped_mode_here]
        tmp190 = tmp189 * extension_cost_step_here * mark_here
        d_extension_cost_step_here = frame.d_extension_cost_step[stepped_mode_here]
        d_new_repairs_here_1 = d_new_repairs_1[r_4]
        tmp191 = (tmp183 * d_new_repairs_here_1 + tmp186 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_3
        new_repairs_here_4 = new_repairs_4[r_4]
        new_repairs_here_5 = new_repairs_5[r_4]
        tmp192 = tmp184 * extension_cost_step_here * mark_here
        tmp193 = tmp184 * d_extension_cost_step_here * mark_here * new_repairs_here + tmp192 * d_new_repairs_here + tmp187 * extension_cost_step_here * mark_here * new_repairs_here
        tmp156 += tmp185 * new_repairs_here
        tmp157 += tmp188
        tmp158 += (tmp183 * new_repairs_here_1 + repairs_in_period_here) * mark_here * repair_cost_step_here * new_repairs_here_1
        tmp159 += (tmp183 * new_repairs_here_2 + repairs_in_period_here) * mark_here * repair_cost_step_here * new_repairs_here_2
        tmp160 += tmp190 * new_repairs_here_3
        tmp161 += tmp189 * d_extension_cost_step_here * mark_here * new_repairs_here_3 + tmp190 * d_new_repairs_here_1 + tmp191
        tmp162 += (tmp183 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_4
        tmp163 += (tmp183 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_5
        tmp164 += tmp192 * new_repairs_here
        tmp165 += tmp193

    d_outlasts_period = splat(0.0)
    outlasts_period = splat(0.0)
    for k_8 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_8]
        tmp194 = splat(0.0)
        joint_at_here_6 = frame.joint_at[k_8]
        tmp195 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_8]
        for c_10 in range(tally_count_here):
            tmp196 = joint_at_here_6 + c_10
            tmp197 = (tmp195 + frame.tally_visits[first_tally_here_8 + c_10]) * 3
            tmp198 = chance[tmp196] * d_others[tmp197] + d_chance[tmp196] * others[tmp197]
            tmp194 += tmp198
        tmp199 = splat(0.0)
        for c_11 in range(tally_count_here):
            tmp200 = chance[joint_at_here_6 + c_11] * others[(tmp195 + frame.tally_visits[first_tally_here_8 + c_11]) * 3]
            tmp199 += tmp200
        d_outlasts_period += tmp194
        outlasts_period += tmp199

    frame.chance_1 = buffer(work, frame.places * MOST_NODES)
    frame.mean_changes_1 = buffer(work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(work, frame.modes * MOST_NODES)
    frame.hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_10 = buffer(work, 3 * MOST_NODES)
    frame.mean_moves_1 = buffer(work, frame.moves * MOST_NODES)
    frame.others_1 = buffer(work, frame.tmp26 * MOST_NODES)
    frame.earlier_groups_1 = buffer(work, frame.tmp27 * MOST_NODES)
    frame.group_visits_1 = buffer(work, frame.tmp25 * MOST_NODES)
    frame.later_groups_1 = buffer(work, frame.tmp33 * MOST_NODES)
    frame.d_others_1 = buffer(work, frame.tmp26 * MOST_NODES)
    frame.d_earlier_groups_1 = buffer(work, frame.tmp27 * MOST_NODES)
    frame.d_group_visits_1 = buffer(work, frame.tmp25 * MOST_NODES)
    frame.d_chance_1 = buffer(work, frame.places * MOST_NODES)
    frame.d_mean_changes_1 = buffer(work, frame.moves * MOST_NODES)
    frame.d_cumulative_hazards_1 = buffer(work, frame.modes * MOST_NODES)
    frame.d_hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_11 = buffer(work, 3 * MOST_NODES)
    frame.d_lifetimes_out_3 = buffer(work, 6 * MOST_NODES)
    frame.d_mean_moves_1 = buffer(work, frame.moves * MOST_NODES)
    frame.d_later_groups_1 = buffer(work, frame.tmp33 * MOST_NODES)
    frame.too_many = buffer(work, frame.moves * MOST_NODES)
    frame.too_long = buffer(work, frame.moves * MOST_NODES)
    frame.repaired = buffer(work, frame.moves * MOST_NODES)
    frame.claim_type_repairs = buffer(work, frame.claim_types)

    # Tabulate claim_type_repairs.
    for u_21 in range(frame.claim_types):
        tmp201 = splat(0.0)
        tmp202 = claim_type_visit[u_21] * ties
        for n_14 in range(ties):
            tmp203 = tmp202 + n_14
            tmp201 += frame.mark[tied[tmp203]] * <double>fails[tmp203]
        frame.claim_type_repairs[u_21] = tmp201

    frame.claim_type_long_repair_cost = buffer(work, frame.claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_22 in range(frame.claim_types):
        tmp204 = splat(0.0)
        tmp205 = claim_type_visit[u_22] * ties
        for n_15 in range(ties):
            tmp206 = tmp205 + n_15
            tied_here_4 = tied[tmp206]
            tmp207 = frame.mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * <double>fails[tmp206]
            tmp204 += tmp207
        frame.claim_type_long_repair_cost[u_22] = tmp204

    frame.d_too_many = buffer(work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(work, frame.moves * MOST_NODES)
    frame.d_claim_type_long_repair_cost = buffer(work, frame.claim_types)

    # Tabulate d_claim_type_long_repair_cost.
    for u_23 in range(frame.claim_types):
        tmp208 = splat(0.0)
        tmp209 = claim_type_visit[u_23] * ties
        for n_16 in range(ties):
            tmp210 = tmp209 + n_16
            tied_here_5 = tied[tmp210]
            tmp211 = frame.mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * <double>fails[tmp210]
            tmp208 += tmp211
        frame.d_claim_type_long_repair_cost[u_23] = tmp208

    frame.earlier_repairs_1 = buffer(work, frame.stepped_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(work, frame.stepped_places * MOST_NODES)
    rates = closure(cycle_rates, frame)
    frame.rewards = accumulate(work, rates, 10, frame.lemon_period, frame.lemon_period)
    tmp396 = curve_value(frame.rewards, 1, frame.lemon_period)
    frame.tmp397 = -frame.discount_rate
    tmp398 = less(frame.free_period, frame.length)
    tmp399 = frame.length - frame.free_period
    frame.share_slope = choose(tmp398, splat(1.0) / tmp399, splat(0.0))
    frame.tmp400 = splat(1.0) / frame.offset_age
    frame.tmp401 = -frame.tmp400
    frame.tmp402 = -frame.share_slope
    frame.tmp403 = frame.d_discount_rate * frame.discount_rate
    tmp404 = frame.offset_age * frame.offset_age
    frame.tmp405 = d_offset_age * (splat(1.0) / tmp404)
    frame.tmp406 = d_length * frame.share_slope
    frame.d_share_slope = choose(tmp398, -(d_length - d_free_period) / (tmp399 * tmp399), splat(0.0))
    frame.tmp407 = d_offset_age / tmp404
    frame.tmp408 = -frame.d_share_slope
    frame.tmp409 = -frame.d_discount_rate * frame.discount_rate
    tmp410 = exp(frame.tmp397 * frame.lemon_period)
    integrands = closure(cycle_integrands, frame)
    tmp439 = tmp130 | tmp398 | less(frame.offset_age, splat(1e+50))
    weighted_until_2 = choose(tmp439, frame.lemon_period, splat(0.0))
    cuts = buffer(work, 2)
    cuts[0] = frame.free_period
    cuts[1] = frame.offset_age
    integrals = buffer(work, 24)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 12, 6, True, splat(0.0), weighted_until_2, cuts, 2, integrals)
    integrals[12] += magnitude(integrals[6])
    integrals[13] += magnitude(integrals[7])
    integrals[14] += magnitude(integrals[8])
    integrals[15] += magnitude(integrals[9])
    integrals[16] += magnitude(integrals[10])
    integrals[17] += magnitude(integrals[11])
    tmp440 = tmp396 * tmp410 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp440 * salvage_here
    tmp441 = less(frame.free_period, frame.lemon_period)
    tmp442 = frame.length - frame.lemon_period
    share_1 = choose(tmp441, tmp442 * frame.share_slope, splat(1.0))
    tmp443 = less(frame.lemon_period, frame.offset_age)
    after_offset_1 = choose(tmp443, 1.0 - frame.lemon_period / frame.offset_age, splat(0.0))
    tmp444 = tmp396 * share_1
    tmp445 = tmp444 * after_offset_1 * tmp410 + integrals[1]
    price_here = price[0]
    tmp446 = refund_chance * tmp445
    reward_refund_cost = tmp446 * price_here
    tmp447 = 1.0 - refund_chance
    tmp448 = tmp444 * tmp410 + integrals[2]
    replacement_cost_here = replacement_cost[0]
    tmp449 = tmp447 * tmp448
    reward_replacement_cost = tmp449 * replacement_cost_here
    tmp450 = curve_value(frame.rewards, 4, frame.lemon_period)
    integrands_1 = closure(cycle_integrands_1, frame)
    weighted_until_3 = choose(tmp130, frame.lemon_period, splat(0.0))
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 24)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_1, 12, 6, True, splat(0.0), weighted_until_3, cuts_1, 0, integrals_1)
    integrals_1[12] += magnitude(integrals_1[6])
    integrals_1[13] += magnitude(integrals_1[7])
    integrals_1[14] += magnitude(integrals_1[8])
    integrals_1[15] += magnitude(integrals_1[9])
    integrals_1[16] += magnitude(integrals_1[10])
    integrals_1[17] += magnitude(integrals_1[11])
    reward_long_repair_cost = tmp450 * tmp410 + integrals_1[0]
    tmp465 = tmp1 + tmp156
    tmp466 = curve_value(frame.rewards, 3, frame.lemon_period)
    frame.new_claims_6 = buffer(work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_12 = buffer(work, 3 * MOST_NODES)
    frame.d_new_claims_2 = buffer(work, frame.claim_types * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(work, 6 * MOST_NODES)
    frame.lifetimes_out_13 = buffer(work, 3 * MOST_NODES)
    frame.new_repairs_6 = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.d_new_repairs_2 = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.tmp467 = frame.discount_rate * outlasts_period
    frame.tmp468 = frame.d_discount_rate * outlasts_period
    frame.tmp469 = frame.discount_rate * d_outlasts_period
    tmp470 = d_lemon_period * frame.discount_rate
    frame.tmp471 = tmp470 * outlasts_period
    frame.tmp472 = frame.tmp403 * outlasts_period
    tmp473 = exp(frame.tmp397 * frame.length)
    integrands_2 = closure(cycle_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_2, 4, 4, True, frame.lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp465 * tmp473 + tmp466 * tmp410 + integrals_1[1] + integrals_2[0]
    tmp491 = less(splat(0.0), extension)
    tmp492 = tmp5 + tmp160 - tmp9 - tmp164
    frame.new_claims_7 = buffer(work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_14 = buffer(work, 3 * MOST_NODES)
    frame.d_new_claims_3 = buffer(work, frame.claim_types * MOST_NODES)
    frame.d_lifetimes_out_5 = buffer(work, 6 * MOST_NODES)
    frame.lifetimes_out_15 = buffer(work, 3 * MOST_NODES)
    frame.new_repairs_7 = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.d_new_repairs_3 = buffer(work, frame.stepped_modes * MOST_NODES)
    frame.tmp493 = tmp9 + tmp164
    tmp494 = d_length * frame.discount_rate
    frame.tmp495 = tmp494 * outlasts_period
    frame.tmp496 = tmp10 + tmp165
    tmp497 = exp(frame.tmp397 * tmp138)
    integrands_3 = closure(cycle_integrands_3, frame)
    cuts_3 = buffer(work, 0)
    integrals_3 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_3, 4, 4, True, frame.length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = choose(tmp491, tmp492 * tmp497 + integrals_3[0], splat(0.0))
    tmp515 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp516 = 0 < renews
    tmp517 = mask_of(tmp516) & tmp130
    tmp518 = curve_value(frame.rewards, 0, frame.lemon_period)
    tmp519 = tmp518 * tmp410 + tmp442 * outlasts_period * tmp473 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp519 + choose(tmp491, extension * outlasts_period * tmp497 + integrals_3[1], splat(0.0))
    reward_discounted_refunds = refund_chance * tmp440
    tmp520 = frame.discount_rate * reward_discounted_length + outlasts_period * tmp497 + reward_discounted_refunds
    tmp521 = tmp520 * tmp520
    tmp522 = frame.d_discount_rate * reward_discounted_length
    tmp523 = d_length - d_lemon_period
    tmp524 = -(frame.d_discount_rate * frame.lemon_period + tmp470)
    d_weighted_until = choose(tmp130, d_lemon_period, splat(0.0))
    tmp525 = -(frame.d_discount_rate * frame.length + tmp494)
    d_weighted_until_1 = choose(tmp130, d_length, d_lemon_period)
    tmp526 = frame.d_discount_rate * -tmp138 - frame.discount_rate * tmp141
    d_weighted_until_2 = choose(tmp130, tmp141, d_length)
    tmp527 = d_extension * outlasts_period * tmp497 + extension * d_outlasts_period * tmp497 + extension * tmp526 * outlasts_period * tmp497
    tmp528 = (d_lemon_period * curve_value(frame.rewards, -1, frame.lemon_period) + curve_value(frame.rewards, 5, frame.lemon_period)) * tmp410 + tmp523 * outlasts_period * tmp473
    tmp529 = d_outlasts_period * tmp497
    tmp530 = tmp526 * outlasts_period * tmp497
    tmp531 = d_lemon_period * curve_value(frame.rewards, -2, frame.lemon_period) + curve_value(frame.rewards, 6, frame.lemon_period)
    tmp532 = tmp524 * tmp396
    tmp533 = curve_value(frame.rewards, 1, weighted_until_2)
    d_weighted_until_3 = choose(tmp439, d_lemon_period, splat(0.0))
    d_cycles = splat(0.0)
    reward_refunds = refund_chance * tmp396
    tmp534 = reward_refunds + outlasts_period
    tmp535 = tmp534 * tmp534
    d_reward_refunds = d_refund_chance * tmp396 + refund_chance * tmp531
    tmp536 = -(d_reward_refunds + d_outlasts_period)
    tmp537 = tmp536 / tmp535
    tmp538 = exp(frame.tmp397 * weighted_until_3)
    tmp539 = exp(frame.tmp397 * weighted_until)
    tmp540 = exp(frame.tmp397 * weighted_until_1)
    tmp541 = exp(frame.tmp397 * weighted_until_2)
    tmp542 = tmp527 + frame.discount_rate * (weighted_until_1 - frame.length) * d_weighted_until_2 * outlasts_period * tmp540 + integrals_3[2]
    tmp543 = tmp528 + tmp442 * d_outlasts_period * tmp473 + tmp524 * tmp518 * tmp410 + frame.discount_rate * curve_value(frame.rewards, 0, weighted_until_3) * d_weighted_until * tmp538
    tmp544 = tmp543 + tmp442 * tmp525 * outlasts_period * tmp473 + frame.discount_rate * (weighted_until - frame.lemon_period) * d_weighted_until_1 * outlasts_period * tmp539
    d_reward_discounted_length = tmp544 + integrals_1[3] + integrals_2[2] + choose(tmp491, tmp542, splat(0.0))
    tmp545 = frame.discount_rate * d_reward_discounted_length
    tmp546 = tmp531 * tmp410 + tmp532 * tmp410 + frame.discount_rate * tmp533 * d_weighted_until_3 * tmp541
    tmp547 = tmp546 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp440 + refund_chance * tmp547
    if tmp516:
        d_cycles = tmp537
    tmp548 = not tmp516
    if tmp548:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp517, -(tmp522 + tmp545 + tmp529 + tmp530 + d_reward_discounted_refunds) / tmp521, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp440 * d_salvage_here + tmp547 * salvage_here
    d_price_here = d_price[0]
    tmp549 = at_most(frame.length, frame.free_period) & at_most(splat(1e+50), frame.offset_age) & at_most(frame.discount_rate, splat(0.0))
    tmp550 = tmp439 & (tmp441 | tmp549)
    share_2 = choose(tmp550, (frame.length - weighted_until_2) * frame.share_slope, splat(1.0))
    tmp551 = tmp443 | tmp549
    after_offset_2 = choose(tmp551, 1.0 - weighted_until_2 / frame.offset_age, splat(0.0))
    tmp552 = choose(tmp550, frame.tmp402, splat(0.0))
    tmp553 = frame.discount_rate * share_2
    tmp554 = tmp553 * after_offset_2 * tmp541 - share_2 * choose(tmp551, frame.tmp401, splat(0.0)) * tmp541
    tmp555 = tmp554 - after_offset_2 * tmp552 * tmp541
    tmp556 = tmp531 * share_1
    d_share_1 = choose(tmp441, tmp523 * frame.share_slope + tmp442 * frame.d_share_slope, splat(0.0))
    tmp557 = tmp396 * d_share_1
    d_after_offset_1 = choose(tmp443, d_offset_age * frame.lemon_period / tmp404 - d_lemon_period / frame.offset_age, splat(0.0))
    tmp558 = tmp532 * share_1
    tmp559 = less(frame.free_period, frame.offset_age)
    tmp560 = choose(tmp559, frame.tmp401, splat(0.0))
    after_offset_3 = choose(tmp559, 1.0 - frame.free_period / frame.offset_age, splat(0.0))
    tmp561 = curve_value(frame.rewards, 1, frame.free_period)
    share_3 = tmp399 * frame.share_slope
    tmp562 = frame.discount_rate * share_3
    tmp563 = at_most(frame.offset_age, frame.lemon_period)
    share_4 = choose(tmp559, (frame.length - frame.offset_age) * frame.share_slope, splat(1.0))
    tmp564 = tmp555 * tmp533 * d_weighted_until_3 + tmp556 * after_offset_1 * tmp410 + tmp557 * after_offset_1 * tmp410
    tmp565 = tmp564 + tmp396 * d_after_offset_1 * share_1 * tmp410 + tmp558 * after_offset_1 * tmp410
    d_replacement_cost_here = d_replacement_cost[0]
    tmp566 = tmp553 * tmp541 - tmp552 * tmp541
    tmp567 = tmp556 * tmp410 + tmp566 * tmp533 * d_weighted_until_3 + tmp557 * tmp410 + tmp558 * tmp410
    tmp568 = (d_lemon_period * curve_value(frame.rewards, -5, frame.lemon_period) + curve_value(frame.rewards, 9, frame.lemon_period)) * tmp410 + tmp524 * tmp450 * tmp410
    d_reward_long_repair_cost = tmp568 + frame.discount_rate * curve_value(frame.rewards, 4, weighted_until_3) * d_weighted_until * tmp538 + integrals_1[4]
    tmp569 = (d_lemon_period * curve_value(frame.rewards, -4, frame.lemon_period) + curve_value(frame.rewards, 8, frame.lemon_period)) * tmp410 + (tmp2 + tmp157) * tmp473
    tmp570 = tmp569 + tmp524 * tmp466 * tmp410 + tmp525 * tmp465 * tmp473 + frame.discount_rate * (tmp3 + tmp158) * d_weighted_until_1 * tmp539
    tmp571 = tmp570 + frame.discount_rate * curve_value(frame.rewards, 3, weighted_until_3) * d_weighted_until * tmp538 + integrals_1[5]
    d_reward_repair_cost = tmp571 + integrals_2[3] - tmp470 * (tmp4 + tmp159) * tmp410
    tmp572 = (tmp6 + tmp161 - tmp10 - tmp165) * tmp497 + tmp526 * tmp492 * tmp497
    tmp573 = tmp572 + frame.discount_rate * (tmp7 + tmp162 - tmp9 - tmp164) * d_weighted_until_2 * tmp540
    tmp574 = tmp573 + integrals_3[3] - tmp494 * (tmp8 + tmp163 - tmp9 - tmp164) * tmp473
    d_reward_extension_cost = choose(tmp491, tmp574, splat(0.0))
    tmp575 = splat(1.0) / tmp520
    cycles = splat(0.0)
    tmp576 = splat(1.0) / tmp534
    tmp577 = exp(frame.tmp397 * frame.free_period)
    tmp578 = exp(frame.tmp397 * frame.offset_age)
    tmp579 = frame.discount_rate * after_offset_3 * tmp577 - tmp560 * tmp577
    tmp580 = frame.share_slope * after_offset_3 * tmp577
    tmp581 = share_3 * tmp560 * tmp577
    tmp582 = tmp562 * after_offset_3 * tmp577
    tmp583 = choose(tmp441, d_free_period * (tmp579 * tmp561 - (tmp580 + tmp582 - tmp581) * tmp561), splat(0.0))
    tmp584 = choose(tmp563, d_offset_age * curve_value(frame.rewards, 1, frame.offset_age) * share_4 * tmp578 / frame.offset_age, splat(0.0))
    tmp585 = tmp565 + integrals[4] + choose(tmp439, tmp583, splat(0.0)) + choose(tmp439, tmp584, splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp445 * price_here + tmp446 * d_price_here + refund_chance * tmp585 * price_here
    tmp586 = frame.share_slope * tmp577 + tmp562 * tmp577
    tmp587 = choose(tmp441, d_free_period * (frame.discount_rate * tmp561 * tmp577 - tmp586 * tmp561), splat(0.0))
    tmp588 = tmp447 * (tmp567 + integrals[5] + choose(tmp439, tmp587, splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp449 * d_replacement_cost_here + tmp588 - d_refund_chance * tmp448 * replacement_cost_here
    tmp589 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp516:
        cycles = tmp576
    else:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp517, tmp575, cycles)
    d_expected_cost = tmp515 * d_discounted_cycles + tmp589 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp590 = curve_error(frame.rewards, 1, frame.lemon_period)
    tmp591 = integrals[12] + carry(tmp410, tmp590)
    tmp592 = tmp524 * tmp410
    tmp593 = curve_error(frame.rewards, 1, weighted_until_2)
    tmp594 = curve_error(frame.rewards, 6, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -2, frame.lemon_period))
    tmp595 = integrals[15] + carry(tmp592, tmp590) + carry(frame.discount_rate * d_weighted_until_3 * tmp541, tmp593)
    tmp596 = tmp595 + carry(tmp410, tmp594)
    d_reward_discounted_refunds_error = carry(d_refund_chance, tmp591) + carry(refund_chance, tmp596)
    tmp597 = curve_error(frame.rewards, 0, frame.lemon_period)
    tmp598 = integrals_1[14] + integrals_2[5] + choose(tmp491, integrals_3[5], splat(0.0))
    reward_discounted_length_error = tmp598 + carry(tmp410, tmp597)
    tmp599 = frame.discount_rate * d_weighted_until * tmp538
    tmp600 = integrals_1[15] + integrals_2[6] + choose(tmp491, integrals_3[6], splat(0.0))
    d_reward_discounted_length_error = tmp600 + carry(tmp592, tmp597) + carry(tmp599, curve_error(frame.rewards, 0, weighted_until_3)) + carry(tmp410, curve_error(frame.rewards, 5, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -1, frame.lemon_period)))
    tmp601 = carry(-(splat(1.0) / tmp521), d_reward_discounted_refunds_error + carry(frame.d_discount_rate, reward_discounted_length_error) + carry(frame.discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = carry(refund_chance, tmp591)
    tmp602 = reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error)
    tmp603 = carry(-(d_reward_discounted_refunds + tmp522 + tmp545 + tmp529 + tmp530), carry(splat(-2.0) / tmp521 / tmp520, tmp602))
    d_cycles_error = splat(0.0)
    d_reward_refunds_error = carry(d_refund_chance, tmp590) + carry(refund_chance, tmp594)
    reward_refunds_error = carry(refund_chance, tmp590)
    tmp604 = carry(-(splat(1.0) / tmp535), d_reward_refunds_error) + carry(tmp536, carry(splat(-2.0) / tmp535 / tmp534, reward_refunds_error))
    if tmp516:
        d_cycles_error = tmp604
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp517, tmp601 + tmp603, d_cycles_error)
    cycles_error = splat(0.0)
    tmp605 = carry(-tmp576 / tmp534, reward_refunds_error)
    if tmp516:
        cycles_error = tmp605
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp517, carry(-tmp575 / tmp520, tmp602), cycles_error)
    d_reward_salvage_error = carry(d_salvage_here, tmp591) + carry(salvage_here, tmp596)
    tmp606 = share_1 * after_offset_1 * tmp410
    tmp607 = integrals[13] + carry(tmp606, tmp590)
    tmp608 = refund_chance * price_here
    tmp609 = curve_error(frame.rewards, 1, frame.free_period)
    tmp610 = choose(tmp441, carry(d_free_period, carry(tmp579, tmp609) + carry(tmp581 - tmp580 - tmp582, tmp609)), splat(0.0))
    tmp611 = choose(tmp563, carry(d_offset_age * share_4 * tmp578 / frame.offset_age, curve_error(frame.rewards, 1, frame.offset_age)), splat(0.0))
    tmp612 = tmp524 * share_1
    tmp613 = integrals[16] + choose(tmp439, tmp610, splat(0.0)) + choose(tmp439, tmp611, splat(0.0))
    tmp614 = tmp613 + carry(tmp555 * d_weighted_until_3, tmp593) + carry(d_share_1 * after_offset_1 * tmp410, tmp590)
    tmp615 = tmp614 + carry(d_after_offset_1 * share_1 * tmp410, tmp590) + carry(tmp606, tmp594) + carry(tmp612 * after_offset_1 * tmp410, tmp590)
    d_reward_refund_cost_error = carry(d_refund_chance * price_here, tmp607) + carry(refund_chance * d_price_here, tmp607) + carry(tmp608, tmp615)
    tmp616 = share_1 * tmp410
    tmp617 = integrals[14] + carry(tmp616, tmp590)
    tmp618 = tmp447 * replacement_cost_here
    tmp619 = choose(tmp441, carry(d_free_period, carry(frame.discount_rate * tmp577, tmp609) + carry(-tmp586, tmp609)), splat(0.0))
    tmp620 = integrals[17] + choose(tmp439, tmp619, splat(0.0)) + carry(tmp566 * d_weighted_until_3, tmp593)
    tmp621 = tmp620 + carry(d_share_1 * tmp410, tmp590) + carry(tmp616, tmp594) + carry(tmp612 * tmp410, tmp590)
    d_reward_replacement_cost_error = carry(tmp447 * d_replacement_cost_here, tmp617) + carry(tmp618, tmp621) + carry(-d_refund_chance * replacement_cost_here, tmp617)
    tmp622 = curve_error(frame.rewards, 4, frame.lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + carry(tmp592, tmp622) + carry(tmp599, curve_error(frame.rewards, 4, weighted_until_3)) + carry(tmp410, curve_error(frame.rewards, 9, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -5, frame.lemon_period)))
    tmp623 = curve_error(frame.rewards, 3, frame.lemon_period)
    tmp624 = integrals_1[17] + integrals_2[7] + carry(tmp592, tmp623) + carry(tmp599, curve_error(frame.rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp624 + carry(tmp410, curve_error(frame.rewards, 8, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -4, frame.lemon_period)))
    d_reward_extension_cost_error = choose(tmp491, integrals_3[7], splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + carry(tmp410, tmp622)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + carry(tmp410, tmp623)
    reward_extension_cost_error = choose(tmp491, integrals_3[4], splat(0.0))
    reward_refund_cost_error = carry(tmp608, tmp607)
    reward_replacement_cost_error = carry(tmp618, tmp617)
    reward_salvage_error = carry(salvage_here, tmp591)
    tmp625 = carry(tmp515, d_discounted_cycles_error) + carry(tmp589, discounted_cycles_error) + carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp625 + carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

    # Return the errors.
    errors.derivative = d_expected_cost_error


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
    cdef lanes d_discount_rate = next_real(&reals)
    cdef lanes d_extension = next_real(&reals)
    cdef lanes d_free_period = next_real(&reals)
    cdef lanes d_lemon_period = next_real(&reals)
    cdef lanes d_length = next_real(&reals)
    cdef lanes d_offset_age = next_real(&reals)
    cdef lanes d_refund_chance = next_real(&reals)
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
    cdef const lanes* d_defect_fraction = next_reals(&reals, defects)
    cdef const lanes* d_extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_induces = next_reals(&reals, modes * ties)
    cdef const lanes* d_long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_price = next_reals(&reals, states)
    cdef const lanes* d_rate = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_replacement_cost = next_reals(&reals, states)
    cdef const lanes* d_salvage = next_reals(&reals, states)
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
    cdef const Closure* d_lifetimes = next_plugins(&plugins, modes)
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
        tally_visits, tied, d_discount_rate, d_extension, d_free_period, d_lemon_period,
        d_length, d_offset_age, d_refund_chance, discount_rate, extension, free_period,
        lemon_period, length, offset_age, overrun_mark, passed_mark, refund_chance,
        too_many_mark, d_defect_fraction, d_extension_cost_step, d_extension_repair_cost,
        d_induces, d_long_repair_cost, d_price, d_rate, d_repair_cost, d_repair_cost_step,
        d_replacement_cost, d_salvage, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, mark, mode_in_time,
        mode_overruns, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
        salvage, d_lifetimes, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int cycle_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(cycle_packed, True, batch, start, stop)


# ---- groups ----

cdef struct groups_outputs:
    lanes derivative


cdef struct groups_frame:  # what the callbacks share with the kernel
    whole claim_types
    whole first_kinds
    whole group_kinds
    whole groups_1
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
    lanes acceleration
    lanes d_acceleration
    lanes d_discount_rate
    lanes d_extension
    lanes d_free_period
    lanes d_lemon_period
    lanes d_lemon_usage_limit
    lanes d_length
    lanes d_refund_chance
    lanes d_usage_limit
    lanes d_usage_offset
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
    const lanes* d_defect_fraction
    const lanes* d_extension_cost_step
    const lanes* d_repair_cost_step
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* alive
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    lanes* lifetimes_out
    lanes* at
    lanes* rate_at_out
    lanes* at_1
    Closure tmp7
    lanes tmp8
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
    lanes* claim_type_repair_cost
    lanes* new_claims
    lanes* lifetimes_out_1
    lanes* at_2
    lanes* d_new_claims
    lanes* d_cumulative_hazards
    lanes* lifetimes_out_2
    lanes* at_3
    lanes* d_lifetimes_out
    lanes* at_4
    lanes* rates_out
    lanes* at_5
    Closure tmp20
    lanes* d_rates_out
    lanes* at_6
    Closure tmp21
    lanes tmp22
    lanes tmp23
    lanes* d_lifetimes_out_1
    lanes* at_7
    lanes* d_claims_per_hazard
    lanes* lifetimes_out_3
    lanes* at_8
    lanes* d_claim_type_repair_cost
    lanes* d_alive
    lanes* d_others
    lanes* d_earlier_groups
    lanes* d_group_visits
    lanes* d_chance
    lanes* d_mean_changes
    lanes* d_passing_per_hazard
    lanes* d_mean_moves
    lanes* d_later_groups
    lanes* new_claims_1
    lanes* lifetimes_out_4
    lanes* at_9
    lanes* new_claims_2
    lanes* lifetimes_out_5
    lanes* at_10
    lanes* claim_type_extension_cost
    lanes* new_claims_3
    lanes* lifetimes_out_6
    lanes* at_11
    lanes* d_new_claims_1
    lanes* d_lifetimes_out_2
    lanes* at_12
    lanes* lifetimes_out_7
    lanes* at_13
    lanes* d_claim_type_extension_cost
    lanes* new_claims_4
    lanes* lifetimes_out_8
    lanes* at_14
    lanes* new_claims_5
    lanes* lifetimes_out_9
    lanes* at_15
    lanes* new_repairs
    lanes* repairs_in_period
    lanes* earlier_repairs
    lanes* d_new_repairs
    lanes* d_repairs_in_period
    lanes* d_earlier_repairs
    lanes* new_repairs_1
    lanes* new_repairs_2
    lanes* new_repairs_3
    lanes* d_new_repairs_1
    lanes* new_repairs_4
    lanes* new_repairs_5
    lanes tmp53
    lanes* chance_1
    lanes* mean_changes_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_10
    lanes* mean_moves_1
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* d_others_1
    lanes* d_earlier_groups_1
    lanes* d_group_visits_1
    lanes* d_chance_1
    lanes* d_mean_changes_1
    lanes* d_cumulative_hazards_1
    lanes* d_hazards
    lanes* lifetimes_out_11
    lanes* d_lifetimes_out_3
    lanes* d_mean_moves_1
    lanes* d_later_groups_1
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* claim_type_repairs
    lanes* claim_type_long_repair_cost
    lanes* d_too_many
    lanes* d_too_long
    lanes* d_repaired
    lanes* d_claim_type_long_repair_cost
    lanes* earlier_repairs_1
    lanes* d_earlier_repairs_1
    Curve* rewards
    lanes tmp254
    lanes tmp255
    lanes* cuts
    lanes* integrals
    lanes salvage_here
    lanes tmp256
    lanes tmp258
    lanes* cuts_1
    lanes* integrals_1
    lanes* new_claims_6
    lanes* lifetimes_out_12
    lanes* d_new_claims_2
    lanes* d_lifetimes_out_4
    lanes* lifetimes_out_13
    lanes* new_repairs_6
    lanes* d_new_repairs_2
    lanes* cuts_2
    lanes* integrals_2
    lanes* new_claims_7
    lanes* lifetimes_out_14
    lanes* d_new_claims_3
    lanes* d_lifetimes_out_5
    lanes* lifetimes_out_15
    lanes* new_repairs_7
    lanes* d_new_repairs_3
    lanes* cuts_3
    lanes* integrals_3
    bint tmp259
    mask tmp260
    bint tmp261
    lanes d_salvage_here
    lanes tmp262
    lanes tmp263
    lanes tmp264
    lanes tmp265
    lanes tmp266
    lanes customers_lemon_period_4
    lanes customers_length
    lanes customers_discount_rate
    lanes tmp430
    lanes customers_free_period
    lanes share_slope
    lanes customers_offset_age
    lanes tmp435
    lanes tmp436
    lanes tmp437
    lanes d_customers_discount_rate
    lanes tmp438
    lanes tmp440
    lanes d_share_slope
    lanes tmp442
    lanes tmp443
    lanes tmp444
    lanes tmp445
    lanes tmp503
    lanes tmp504
    lanes tmp505
    lanes tmp507
    lanes tmp508
    lanes tmp530
    lanes tmp532
    lanes tmp533
    Work* work


cdef void groups_rates_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] d_rising_cost_rate_by_node, rising_cost_rate_by_node, value_by_node
    cdef lanes[MOST_NODES] value_by_node_1, d_long_repair_cost_rate_by_node, d_repairs_rate_by_node
    cdef lanes[MOST_NODES] d_lemons_rate_by_node, long_repair_cost_rate_by_node, repairs_rate_by_node
    cdef lanes[MOST_NODES] lemons_rate_by_node, d_in_service_by_node, in_service_by_node, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12, value_by_node_13, value_by_node_14
    cdef lanes[MOST_NODES] value_by_node_15, value_by_node_16, value_by_node_17
    cdef whole node, m, u_11, claim_type_move_here, claim_type_mode_here, k, kind_at_here, d
    cdef whole w, u_12, claim_type_move_here_1, claim_type_mode_here_1, k_1, first_move_here
    cdef whole last_move_here, kind_at_here_1, first_tally_here, c, tally_size_here, tmp69
    cdef whole w_1, step_to_here, tmp70, tally_size_here_1, e, pair_to_here, pair_left_here
    cdef whole pair_right_here, k_2, tmp75, first_tally_here_1, joint_at_here, c_1, tmp77
    cdef whole tmp78, g, tmp79, tmp80, n_11, tmp81, j_2, tmp82, tmp83, j_3, tmp85, tmp86
    cdef whole tmp88, r, tmp90, tmp91, tmp92, tmp93, n_12, tmp94, j_4, tmp95, tmp96, tmp97
    cdef whole tmp98, tmp99, tmp100, g_1, tmp101, tmp102, n_13, tmp103, tmp104, tmp105, j_5
    cdef whole tmp106, tmp107, tmp108, tmp109, m_1, u_13, claim_type_move_here_2
    cdef whole is_counted_here, claim_type_mode_here_2, k_3, kind_at_here_2, first_defect_here
    cdef whole last_defect_here, d_changed, d_1, first_move_here_1, last_move_here_1, w_2, d_2
    cdef whole w_3, u_14, claim_type_move_here_3, claim_type_mode_here_3, k_4
    cdef whole first_move_here_2, last_move_here_2, kind_at_here_3, first_tally_here_2, c_2
    cdef whole tally_size_here_2, tmp124, w_4, step_to_here_1, tmp125, tally_size_here_3, e_1
    cdef whole pair_to_here_1, pair_left_here_1, pair_right_here_1, k_5, tmp134
    cdef whole first_tally_here_3, joint_at_here_1, c_3, tmp136, tmp137, g_2, tmp138, tmp139
    cdef whole n_14, tmp140, j_6, tmp141, tmp142, r_1, tmp145, tmp146, tmp147, tmp148, n_15
    cdef whole tmp149, j_7, tmp150, tmp151, tmp152, tmp153, tmp154, tmp155, g_3, tmp159
    cdef whole tmp160, n_16, tmp161, tmp162, tmp163, j_8, tmp164, tmp165, tmp166, tmp167, k_6
    cdef whole tally_count_here, joint_at_here_2, tmp171, first_tally_here_4, c_4, tmp172
    cdef whole tmp173, c_5, tmp175, tmp176, k_7, tally_count_here_1, joint_at_here_3, tmp179
    cdef whole first_tally_here_5, w_5, first_step_here, c_6, step_fits_here, tmp180, tmp181
    cdef whole tmp183, tmp185, k_8, tally_count_here_2, joint_at_here_4, tmp187
    cdef whole first_tally_here_6, w_6, first_step_here_1, c_7, step_fits_here_1, tmp188
    cdef whole tmp189, tmp191, tmp193, u_15, claim_type_mode_here_4, claim_type_move_here_4, y
    cdef whole repaired_stepped_mode_here, stepped_kind_here, repairing_claim_type_here
    cdef whole first_step_here_2, stepped_at_here, joint_at_here_5, claim_type_mode_here_5
    cdef whole c_8, tmp221, tmp222, tmp223, y_1, repaired_stepped_mode_here_1
    cdef whole stepped_kind_here_1, repairing_claim_type_here_1, first_step_here_3
    cdef whole stepped_at_here_1, joint_at_here_6, claim_type_mode_here_6, c_9, tmp225, tmp226
    cdef whole tmp227, y_2, repaired_stepped_mode_here_2, stepped_mode_here
    cdef whole repairing_claim_type_here_2, claim_type_mode_here_7, stepped_kind_here_2
    cdef whole tally_count_here_3, first_step_here_4, stepped_at_here_2, tmp231
    cdef whole first_tally_here_7, c_10, tmp232, tmp233, c_11, tmp241, tmp242
    cdef lanes cumulative_hazard, hazard, tmp65, kind_chance, tmp67, tmp68
    cdef lanes passing_per_hazard_here, tmp72, tmp73, tmp74, tmp84, passes_here, tmp87, tmp89
    cdef lanes group_visits_here, earlier_groups_here, cumulative_hazard_1
    cdef lanes d_cumulative_hazard, d_hazard, tmp110, tmp111, tmp112, d_kind_chance, tmp113
    cdef lanes tmp115, tmp117, tmp119, kind_chance_1, tmp121, tmp122
    cdef lanes d_passing_per_hazard_here, passing_per_hazard_here_1, tmp123, tmp126, tmp128
    cdef lanes tmp129, tmp130, tmp131, tmp132, tmp133, tmp143, tmp144, d_group_visits_here
    cdef lanes group_visits_here_1, tmp156, tmp157, tmp158, d_earlier_groups_here
    cdef lanes earlier_groups_here_1, tmp168, tmp169, tmp170, tmp174, tmp177, tmp178
    cdef lanes chance_here, tmp186, chance_here_1, d_chance_here, tmp194, tmp195, tmp196
    cdef lanes tmp197, tmp198, mode_overruns_here, mode_in_time_here, tmp199, mark_here
    cdef lanes claims_per_hazard_here, tmp200, tmp201, claim_type_long_repair_cost_here
    cdef lanes d_claims_per_hazard_here, tmp202, d_claim_type_long_repair_cost_here, tmp203
    cdef lanes tmp204, tmp205, tmp206, repaired_here, tmp207, tmp208, tmp209, tmp210
    cdef lanes hazards_here, tmp211, tmp212, tmp213, d_repaired_here, tmp214, tmp215
    cdef lanes d_hazards_here, tmp216, tmp217, tmp218, tmp219, tmp220
    cdef lanes passing_per_hazard_here_2, d_passing_per_hazard_here_1
    cdef lanes passing_per_hazard_here_3, cumulative_hazards_here, chance_here_2, tmp229
    cdef lanes tmp230, mark_here_1, mode_in_time_here_1, claims_per_hazard_here_1, tmp235
    cdef lanes tmp236, tmp237, tmp238, hazards_here_1, tmp239, tmp240, tmp244, tmp245, tmp246
    cdef lanes tmp247, tmp248, rising_cost_rate, repair_cost_rate, d_rising_cost_rate
    cdef lanes d_repair_cost_rate, in_service, lemons_rate, repairs_rate
    cdef lanes long_repair_cost_rate, d_in_service, d_lemons_rate, d_repairs_rate
    cdef lanes d_long_repair_cost_rate
    cdef bint tmp66, tmp114, tmp116, tmp118, tmp120
    cdef double tmp71, tmp76, tmp127, tmp135, tmp182, tmp184, tmp190, tmp192, tmp224, tmp228
    cdef double tmp234, tmp243

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)
        d_in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out_10, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out_10[node]
            frame.cumulative_hazards_1[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out_10[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_changes.
    for u_11 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_11]
        tmp65 = frame.claims_per_hazard[u_11] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_11]
        claim_type_mode_here = frame.claim_type_mode[u_11]
        for node in range(nodes):
            frame.mean_changes_1[claim_type_move_here * nodes + node] += tmp65 * frame.cumulative_hazards_1[claim_type_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_at_here = frame.kind_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp66 = 0 < frame.has_defect[d]
            tmp67 = splat(0.0)
            if tmp66:
                tmp67 = frame.defect_fraction[d]
            else:
                tmp67 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp67
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            for node in range(nodes):
                value_by_node_2[node] += frame.mean_changes_1[w * nodes + node]
        for node in range(nodes):
            tmp68 = exp(-value_by_node_2[node])
            frame.chance_1[kind_at_here * nodes + node] += kind_chance * tmp68

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_12 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_12]
        passing_per_hazard_here = frame.passing_per_hazard[u_12]
        claim_type_mode_here_1 = frame.claim_type_mode[u_12]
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
            tmp69 = kind_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp70 = kind_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp71 = <double>(tally_size_here_1 - tally_size_here)
                tmp72 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp73 = tmp71 * frame.chance_1[tmp69 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp70 * nodes + node] += tmp73 * tmp72

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp74 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp74

    fill(frame.others_1, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp75 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp76 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp77 = tmp75 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp78 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp77 * nodes + node] += tmp76 * frame.chance_1[tmp78 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups_1):
        tmp79 = (1 + g) * frame.visit_numbers
        tmp80 = g * frame.visit_numbers
        for n_11 in range(frame.degree[g]):
            tmp81 = tmp80 + n_11
            for j_2 in range(frame.visit_numbers - n_11):
                tmp82 = tmp79 + (n_11 + j_2)
                tmp83 = tmp80 + j_2
                for node in range(nodes):
                    tmp84 = frame.group_visits_1[tmp81 * nodes + node] * frame.earlier_groups_1[tmp83 * nodes + node]
                    frame.earlier_groups_1[tmp82 * nodes + node] += tmp84

    fill(frame.later_groups_1, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp85 = (frame.tmp12 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp86 = tmp85 + 1
        tmp87 = frame.overruns[j_3] * passes_here
        tmp88 = tmp85 + 2
        tmp89 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp85 * nodes + node] += passes_here
            frame.later_groups_1[tmp86 * nodes + node] += tmp87
            frame.later_groups_1[tmp88 * nodes + node] += tmp89

    # Tabulate later_groups.
    for r in range(frame.groups_1):
        tmp90 = frame.tmp15 - r
        tmp91 = (1 + r) * frame.visit_numbers
        tmp92 = tmp90 * frame.visit_numbers
        tmp93 = r * frame.visit_numbers
        for n_12 in range(frame.degree[tmp90]):
            tmp94 = tmp92 + n_12
            for j_4 in range(frame.visit_numbers - n_12):
                tmp95 = (tmp91 + j_4) * 3
                tmp96 = (tmp93 + (n_12 + j_4)) * 3
                tmp97 = tmp95 + 1
                tmp98 = tmp96 + 1
                tmp99 = tmp95 + 2
                tmp100 = tmp96 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp94 * nodes + node]
                    frame.later_groups_1[tmp95 * nodes + node] += group_visits_here * frame.later_groups_1[tmp96 * nodes + node]
                    frame.later_groups_1[tmp97 * nodes + node] += group_visits_here * frame.later_groups_1[tmp98 * nodes + node]
                    frame.later_groups_1[tmp99 * nodes + node] += group_visits_here * frame.later_groups_1[tmp100 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups_1):
        tmp101 = g_1 * frame.visit_numbers
        tmp102 = (frame.tmp15 - g_1) * frame.visit_numbers
        for n_13 in range(frame.degree[g_1]):
            tmp103 = (tmp101 + n_13) * 3
            tmp104 = tmp103 + 1
            tmp105 = tmp103 + 2
            for j_5 in range(frame.visit_numbers - n_13):
                tmp106 = tmp101 + j_5
                tmp107 = (tmp102 + (n_13 + j_5)) * 3
                tmp108 = tmp107 + 1
                tmp109 = tmp107 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp106 * nodes + node]
                    frame.others_1[tmp103 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp107 * nodes + node]
                    frame.others_1[tmp104 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp108 * nodes + node]
                    frame.others_1[tmp105 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp109 * nodes + node]

    fill(frame.d_others_1, frame.tmp10 * nodes, 0.0)
    fill(frame.d_earlier_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits_1, frame.tmp9 * nodes, 0.0)
    fill(frame.d_chance_1, frame.places * nodes, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate d_cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out_11, nodes)
        call_for_block(frame.d_lifetimes[m_1], x, frame.d_lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_11[node]
            d_cumulative_hazard = frame.d_lifetimes_out_3[node]
            frame.d_cumulative_hazards_1[m_1 * nodes + node] = choose(equal(minimum(splat(1e+100), cumulative_hazard_1), splat(1e+100)), splat(0.0), d_cumulative_hazard)
            d_hazard = frame.d_lifetimes_out_3[1 * nodes + node]
            frame.d_hazards[m_1 * nodes + node] = d_hazard

    # Tabulate d_mean_changes.
    for u_13 in range(frame.claim_types):
        claim_type_move_here_2 = frame.claim_type_move[u_13]
        is_counted_here = frame.is_counted[claim_type_move_here_2]
        tmp110 = <double>(is_counted_here - 1) * frame.d_passing_per_hazard[u_13] + frame.d_claims_per_hazard[u_13]
        claim_type_mode_here_2 = frame.claim_type_mode[u_13]
        tmp111 = frame.claims_per_hazard[u_13] - <double>(1 - is_counted_here) * frame.passing_per_hazard[u_13]
        for node in range(nodes):
            tmp112 = tmp110 * frame.cumulative_hazards_1[claim_type_mode_here_2 * nodes + node] + tmp111 * frame.d_cumulative_hazards_1[claim_type_mode_here_2 * nodes + node]
            frame.d_mean_changes_1[claim_type_move_here_2 * nodes + node] += tmp112

    # Tabulate d_chance.
    for k_3 in range(frame.group_kinds):
        kind_at_here_2 = frame.kind_at[k_3]
        first_defect_here = frame.first_defect[k_3]
        last_defect_here = frame.last_defect[k_3]
        d_kind_chance = splat(0.0)
        for d_changed in range(first_defect_here, last_defect_here):
            tmp113 = splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp114 = d_1 == d_changed
                tmp115 = splat(0.0)
                if tmp114:
                    tmp116 = 0 < frame.has_defect[d_1]
                    tmp117 = splat(0.0)
                    if tmp116:
                        tmp117 = frame.d_defect_fraction[d_1]
                    else:
                        tmp117 = -frame.d_defect_fraction[d_1]
                    tmp115 = tmp117
                else:
                    tmp118 = 0 < frame.has_defect[d_1]
                    tmp119 = splat(0.0)
                    if tmp118:
                        tmp119 = frame.defect_fraction[d_1]
                    else:
                        tmp119 = 1.0 - frame.defect_fraction[d_1]
                    tmp115 = tmp119
                tmp113 *= tmp115
            d_kind_chance += tmp113
        first_move_here_1 = frame.first_move[k_3]
        last_move_here_1 = frame.last_move[k_3]
        for node in range(nodes):
            value_by_node_6[node] = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            for node in range(nodes):
                value_by_node_6[node] += frame.mean_changes_1[w_2 * nodes + node]
        kind_chance_1 = splat(1.0)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp120 = 0 < frame.has_defect[d_2]
            tmp121 = splat(0.0)
            if tmp120:
                tmp121 = frame.defect_fraction[d_2]
            else:
                tmp121 = 1.0 - frame.defect_fraction[d_2]
            kind_chance_1 *= tmp121
        for node in range(nodes):
            tmp122 = exp(-value_by_node_6[node])
            value_by_node_5[node] = splat(0.0)
            value_by_node_4[node] = tmp122
            value_by_node_3[node] = d_kind_chance * tmp122
        for w_3 in range(first_move_here_1, last_move_here_1):
            for node in range(nodes):
                value_by_node_5[node] += frame.d_mean_changes_1[w_3 * nodes + node]
        for node in range(nodes):
            frame.d_chance_1[kind_at_here_2 * nodes + node] += value_by_node_3[node] - kind_chance_1 * value_by_node_5[node] * value_by_node_4[node]

    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate d_mean_moves.
    for u_14 in range(frame.claim_types):
        claim_type_move_here_3 = frame.claim_type_move[u_14]
        d_passing_per_hazard_here = frame.d_passing_per_hazard[u_14]
        claim_type_mode_here_3 = frame.claim_type_mode[u_14]
        passing_per_hazard_here_1 = frame.passing_per_hazard[u_14]
        for node in range(nodes):
            tmp123 = d_passing_per_hazard_here * frame.cumulative_hazards_1[claim_type_mode_here_3 * nodes + node] + passing_per_hazard_here_1 * frame.d_cumulative_hazards_1[claim_type_mode_here_3 * nodes + node]
            frame.d_mean_moves_1[claim_type_move_here_3 * nodes + node] += tmp123

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_4]
        last_move_here_2 = frame.last_move[k_4]
        kind_at_here_3 = frame.kind_at[k_4]
        first_tally_here_2 = frame.first_tally[k_4]
        for c_2 in range(frame.tally_count[k_4]):
            tally_size_here_2 = frame.tally_size[first_tally_here_2 + c_2]
            tmp124 = kind_at_here_3 + c_2
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_2 + frame.first_step[w_4]]
                tmp125 = kind_at_here_3 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_2 + step_to_here_1]
                tmp126 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp127 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp128 = splat(1.0) / tmp126
                tmp129 = splat(1.0) / tmp126
                for node in range(nodes):
                    tmp130 = tmp127 * frame.d_chance_1[tmp124 * nodes + node] * frame.mean_moves_1[w_4 * nodes + node]
                    tmp131 = frame.chance_1[tmp124 * nodes + node] * tmp127 * frame.d_mean_moves_1[w_4 * nodes + node]
                    frame.d_chance_1[tmp125 * nodes + node] += tmp130 * tmp128 + tmp131 * tmp129

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_1]
        pair_left_here_1 = frame.pair_left[e_1]
        pair_right_here_1 = frame.pair_right[e_1]
        for node in range(nodes):
            tmp132 = frame.d_chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            tmp133 = frame.d_chance_1[pair_right_here_1 * nodes + node] * frame.chance_1[pair_left_here_1 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp132 + tmp133

    # Tabulate d_group_visits.
    for k_5 in range(frame.group_kinds):
        tmp134 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_5]
        joint_at_here_1 = frame.joint_at[k_5]
        tmp135 = <double>frame.is_lead[k_5]
        for c_3 in range(frame.tally_count[k_5]):
            tmp136 = tmp134 + frame.tally_visits[first_tally_here_3 + c_3]
            tmp137 = joint_at_here_1 + c_3
            for node in range(nodes):
                frame.d_group_visits_1[tmp136 * nodes + node] += tmp135 * frame.d_chance_1[tmp137 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups_1):
        tmp138 = (1 + g_2) * frame.visit_numbers
        tmp139 = g_2 * frame.visit_numbers
        for n_14 in range(frame.degree[g_2]):
            tmp140 = tmp139 + n_14
            for j_6 in range(frame.visit_numbers - n_14):
                tmp141 = tmp138 + (n_14 + j_6)
                tmp142 = tmp139 + j_6
                for node in range(nodes):
                    tmp143 = frame.group_visits_1[tmp140 * nodes + node] * frame.d_earlier_groups_1[tmp142 * nodes + node]
                    tmp144 = frame.d_group_visits_1[tmp140 * nodes + node] * frame.earlier_groups_1[tmp142 * nodes + node]
                    frame.d_earlier_groups_1[tmp141 * nodes + node] += tmp143 + tmp144

    fill(frame.d_later_groups_1, frame.tmp13 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_1 in range(frame.groups_1):
        tmp145 = frame.tmp15 - r_1
        tmp146 = (1 + r_1) * frame.visit_numbers
        tmp147 = tmp145 * frame.visit_numbers
        tmp148 = r_1 * frame.visit_numbers
        for n_15 in range(frame.degree[tmp145]):
            tmp149 = tmp147 + n_15
            for j_7 in range(frame.visit_numbers - n_15):
                tmp150 = (tmp146 + j_7) * 3
                tmp151 = (tmp148 + (n_15 + j_7)) * 3
                tmp152 = tmp150 + 1
                tmp153 = tmp151 + 1
                tmp154 = tmp150 + 2
                tmp155 = tmp151 + 2
                for node in range(nodes):
                    d_group_visits_here = frame.d_group_visits_1[tmp149 * nodes + node]
                    group_visits_here_1 = frame.group_visits_1[tmp149 * nodes + node]
                    tmp156 = d_group_visits_here * frame.later_groups_1[tmp151 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp151 * nodes + node]
                    frame.d_later_groups_1[tmp150 * nodes + node] += tmp156
                    tmp157 = d_group_visits_here * frame.later_groups_1[tmp153 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp153 * nodes + node]
                    frame.d_later_groups_1[tmp152 * nodes + node] += tmp157
                    tmp158 = d_group_visits_here * frame.later_groups_1[tmp155 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp155 * nodes + node]
                    frame.d_later_groups_1[tmp154 * nodes + node] += tmp158

    # Tabulate d_others.
    for g_3 in range(frame.groups_1):
        tmp159 = g_3 * frame.visit_numbers
        tmp160 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_16 in range(frame.degree[g_3]):
            tmp161 = (tmp159 + n_16) * 3
            tmp162 = tmp161 + 1
            tmp163 = tmp161 + 2
            for j_8 in range(frame.visit_numbers - n_16):
                tmp164 = tmp159 + j_8
                tmp165 = (tmp160 + (n_16 + j_8)) * 3
                tmp166 = tmp165 + 1
                tmp167 = tmp165 + 2
                for node in range(nodes):
                    d_earlier_groups_here = frame.d_earlier_groups_1[tmp164 * nodes + node]
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp164 * nodes + node]
                    tmp168 = d_earlier_groups_here * frame.later_groups_1[tmp165 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp165 * nodes + node]
                    frame.d_others_1[tmp161 * nodes + node] += tmp168
                    tmp169 = d_earlier_groups_here * frame.later_groups_1[tmp166 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp166 * nodes + node]
                    frame.d_others_1[tmp162 * nodes + node] += tmp169
                    tmp170 = d_earlier_groups_here * frame.later_groups_1[tmp167 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp167 * nodes + node]
                    frame.d_others_1[tmp163 * nodes + node] += tmp170

    for k_6 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_6]
        joint_at_here_2 = frame.joint_at[k_6]
        tmp171 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[k_6]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for c_4 in range(tally_count_here):
            tmp172 = joint_at_here_2 + c_4
            tmp173 = (tmp171 + frame.tally_visits[first_tally_here_4 + c_4]) * 3
            for node in range(nodes):
                tmp174 = frame.chance_1[tmp172 * nodes + node] * frame.others_1[tmp173 * nodes + node]
                value_by_node_8[node] += tmp174
        for node in range(nodes):
            value_by_node_7[node] = splat(0.0)
        for c_5 in range(tally_count_here):
            tmp175 = joint_at_here_2 + c_5
            tmp176 = (tmp171 + frame.tally_visits[first_tally_here_4 + c_5]) * 3
            for node in range(nodes):
                tmp177 = frame.chance_1[tmp175 * nodes + node] * frame.d_others_1[tmp176 * nodes + node]
                tmp178 = frame.d_chance_1[tmp175 * nodes + node] * frame.others_1[tmp176 * nodes + node]
                value_by_node_7[node] += tmp177 + tmp178
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_8[node]
            d_in_service_by_node[node] += value_by_node_7[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        lemons_rate_by_node[node] = splat(0.0)
        repairs_rate_by_node[node] = splat(0.0)
        long_repair_cost_rate_by_node[node] = splat(0.0)
        d_lemons_rate_by_node[node] = splat(0.0)
        d_repairs_rate_by_node[node] = splat(0.0)
        d_long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    # Tabulate verdicts.
    for k_7 in range(frame.group_kinds):
        tally_count_here_1 = frame.tally_count[k_7]
        joint_at_here_3 = frame.joint_at[k_7]
        tmp179 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_7]
        for w_5 in range(frame.first_move[k_7], frame.last_move[k_7]):
            first_step_here = frame.first_step[w_5]
            for c_6 in range(tally_count_here_1):
                step_fits_here = frame.step_fits[first_step_here + c_6]
                tmp180 = joint_at_here_3 + c_6
                tmp181 = (tmp179 + frame.tally_visits[first_tally_here_5 + c_6]) * 3
                tmp182 = <double>(1 - step_fits_here)
                tmp183 = tmp181 + 1
                tmp184 = <double>step_fits_here
                tmp185 = tmp181 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp180 * nodes + node]
                    frame.too_many[w_5 * nodes + node] += tmp182 * chance_here * frame.others_1[tmp181 * nodes + node]
                    tmp186 = tmp184 * chance_here
                    frame.too_long[w_5 * nodes + node] += tmp186 * frame.others_1[tmp183 * nodes + node]
                    frame.repaired[w_5 * nodes + node] += tmp186 * frame.others_1[tmp185 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here_2 = frame.tally_count[k_8]
        joint_at_here_4 = frame.joint_at[k_8]
        tmp187 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_8]
        for w_6 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_6]
            for c_7 in range(tally_count_here_2):
                step_fits_here_1 = frame.step_fits[first_step_here_1 + c_7]
                tmp188 = joint_at_here_4 + c_7
                tmp189 = (tmp187 + frame.tally_visits[first_tally_here_6 + c_7]) * 3
                tmp190 = <double>(1 - step_fits_here_1)
                tmp191 = tmp189 + 1
                tmp192 = <double>step_fits_here_1
                tmp193 = tmp189 + 2
                for node in range(nodes):
                    chance_here_1 = frame.chance_1[tmp188 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp188 * nodes + node]
                    tmp194 = tmp190 * chance_here_1 * frame.d_others_1[tmp189 * nodes + node] + tmp190 * d_chance_here * frame.others_1[tmp189 * nodes + node]
                    frame.d_too_many[w_6 * nodes + node] += tmp194
                    tmp195 = tmp192 * chance_here_1
                    tmp196 = tmp192 * d_chance_here
                    tmp197 = tmp195 * frame.d_others_1[tmp191 * nodes + node] + tmp196 * frame.others_1[tmp191 * nodes + node]
                    frame.d_too_long[w_6 * nodes + node] += tmp197
                    tmp198 = tmp195 * frame.d_others_1[tmp193 * nodes + node] + tmp196 * frame.others_1[tmp193 * nodes + node]
                    frame.d_repaired[w_6 * nodes + node] += tmp198

    for u_15 in range(frame.claim_types):
        claim_type_mode_here_4 = frame.claim_type_mode[u_15]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_4]
        claim_type_move_here_4 = frame.claim_type_move[u_15]
        mode_in_time_here = frame.mode_in_time[claim_type_mode_here_4]
        tmp199 = frame.passed_mark * mode_in_time_here
        mark_here = frame.mark[claim_type_mode_here_4]
        claims_per_hazard_here = frame.claims_per_hazard[u_15]
        tmp200 = mode_in_time_here * frame.claim_type_repairs[u_15]
        tmp201 = tmp200 * claims_per_hazard_here
        claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_15]
        d_claims_per_hazard_here = frame.d_claims_per_hazard[u_15]
        tmp202 = tmp200 * d_claims_per_hazard_here
        d_claim_type_long_repair_cost_here = frame.d_claim_type_long_repair_cost[u_15]
        tmp203 = mode_in_time_here * frame.claim_type_repair_cost[u_15]
        tmp204 = tmp203 * claims_per_hazard_here
        tmp205 = tmp203 * d_claims_per_hazard_here
        tmp206 = mode_in_time_here * claims_per_hazard_here * frame.d_claim_type_repair_cost[u_15]
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_4 * nodes + node]
            tmp207 = mode_overruns_here * repaired_here + frame.too_long[claim_type_move_here_4 * nodes + node]
            tmp208 = frame.overrun_mark * tmp207 + frame.too_many_mark * frame.too_many[claim_type_move_here_4 * nodes + node] + tmp199 * repaired_here
            tmp209 = tmp208 * mark_here
            tmp210 = tmp209 * claims_per_hazard_here
            hazards_here = frame.hazards[claim_type_mode_here_4 * nodes + node]
            tmp211 = tmp201 * hazards_here
            tmp212 = tmp207 * claim_type_long_repair_cost_here
            tmp213 = tmp212 * claims_per_hazard_here
            d_repaired_here = frame.d_repaired[claim_type_move_here_4 * nodes + node]
            tmp214 = mode_overruns_here * d_repaired_here + frame.d_too_long[claim_type_move_here_4 * nodes + node]
            tmp215 = frame.overrun_mark * tmp214 + frame.too_many_mark * frame.d_too_many[claim_type_move_here_4 * nodes + node] + tmp199 * d_repaired_here
            d_hazards_here = frame.d_hazards[claim_type_mode_here_4 * nodes + node]
            tmp216 = tmp215 * mark_here * claims_per_hazard_here * hazards_here + tmp210 * d_hazards_here + tmp209 * d_claims_per_hazard_here * hazards_here
            tmp217 = tmp211 * d_repaired_here + tmp201 * d_hazards_here * repaired_here + tmp202 * hazards_here * repaired_here
            tmp218 = tmp214 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here + tmp213 * d_hazards_here + tmp212 * d_claims_per_hazard_here * hazards_here
            tmp219 = tmp204 * hazards_here
            tmp220 = tmp219 * d_repaired_here + tmp204 * d_hazards_here * repaired_here + tmp205 * hazards_here * repaired_here
            lemons_rate_by_node[node] += tmp210 * hazards_here
            repairs_rate_by_node[node] += tmp211 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp213 * hazards_here
            d_lemons_rate_by_node[node] += tmp216
            d_repairs_rate_by_node[node] += tmp217
            d_long_repair_cost_rate_by_node[node] += tmp218 + tmp207 * claims_per_hazard_here * d_claim_type_long_repair_cost_here * hazards_here
            value_by_node_1[node] += tmp219 * repaired_here
            value_by_node[node] += tmp220 + tmp206 * hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.stepped_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)
        d_rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_5 = frame.joint_at[stepped_kind_here]
        passing_per_hazard_here_2 = frame.passing_per_hazard[repairing_claim_type_here]
        claim_type_mode_here_5 = frame.claim_type_mode[repairing_claim_type_here]
        for node in range(nodes):
            value_by_node_9[node] = passing_per_hazard_here_2 * frame.cumulative_hazards_1[claim_type_mode_here_5 * nodes + node]
        for c_8 in range(frame.tally_count[stepped_kind_here]):
            tmp221 = first_step_here_2 + c_8
            tmp222 = stepped_at_here + frame.step_to[tmp221]
            tmp223 = joint_at_here_5 + c_8
            tmp224 = <double>frame.step_fits[tmp221]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp222 * nodes + node] += value_by_node_9[node] * tmp224 * frame.chance_1[tmp223 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.stepped_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
        stepped_kind_here_1 = frame.stepped_kind[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
        first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_1 = frame.stepped_at[repaired_stepped_mode_here_1]
        joint_at_here_6 = frame.joint_at[stepped_kind_here_1]
        d_passing_per_hazard_here_1 = frame.d_passing_per_hazard[repairing_claim_type_here_1]
        claim_type_mode_here_6 = frame.claim_type_mode[repairing_claim_type_here_1]
        passing_per_hazard_here_3 = frame.passing_per_hazard[repairing_claim_type_here_1]
        for node in range(nodes):
            cumulative_hazards_here = frame.cumulative_hazards_1[claim_type_mode_here_6 * nodes + node]
            value_by_node_12[node] = d_passing_per_hazard_here_1 * cumulative_hazards_here
            value_by_node_11[node] = passing_per_hazard_here_3 * frame.d_cumulative_hazards_1[claim_type_mode_here_6 * nodes + node]
            value_by_node_10[node] = passing_per_hazard_here_3 * cumulative_hazards_here
        for c_9 in range(frame.tally_count[stepped_kind_here_1]):
            tmp225 = first_step_here_3 + c_9
            tmp226 = stepped_at_here_1 + frame.step_to[tmp225]
            tmp227 = joint_at_here_6 + c_9
            tmp228 = <double>frame.step_fits[tmp225]
            for node in range(nodes):
                chance_here_2 = frame.chance_1[tmp227 * nodes + node]
                tmp229 = value_by_node_12[node] * tmp228 * chance_here_2 + value_by_node_11[node] * tmp228 * chance_here_2
                tmp230 = tmp229 + value_by_node_10[node] * tmp228 * frame.d_chance_1[tmp227 * nodes + node]
                frame.d_earlier_repairs_1[tmp226 * nodes + node] += tmp230

    for y_2 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_2]
        stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_2]
        mark_here_1 = frame.mark[stepped_mode_here]
        repairing_claim_type_here_2 = frame.repairing_claim_type[y_2]
        claim_type_mode_here_7 = frame.claim_type_mode[repairing_claim_type_here_2]
        mode_in_time_here_1 = frame.mode_in_time[claim_type_mode_here_7]
        claims_per_hazard_here_1 = frame.claims_per_hazard[repairing_claim_type_here_2]
        stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_2]
        tally_count_here_3 = frame.tally_count[stepped_kind_here_2]
        first_step_here_4 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_2]
        tmp231 = frame.group_of[stepped_kind_here_2] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[stepped_kind_here_2]
        for node in range(nodes):
            value_by_node_17[node] = splat(0.0)
        for c_10 in range(tally_count_here_3):
            tmp232 = stepped_at_here_2 + c_10
            tmp233 = (tmp231 + frame.tally_visits[first_tally_here_7 + c_10]) * 3 + 2
            tmp234 = <double>frame.step_fits[first_step_here_4 + c_10]
            for node in range(nodes):
                tmp235 = tmp234 * frame.earlier_repairs_1[tmp232 * nodes + node] * frame.others_1[tmp233 * nodes + node]
                value_by_node_17[node] += tmp235
        tmp236 = mark_here_1 * mode_in_time_here_1 * frame.repair_cost_step[stepped_mode_here]
        tmp237 = tmp236 * claims_per_hazard_here_1
        tmp238 = frame.d_repair_cost_step[stepped_mode_here] * mark_here_1 * mode_in_time_here_1 * claims_per_hazard_here_1
        for node in range(nodes):
            hazards_here_1 = frame.hazards[claim_type_mode_here_7 * nodes + node]
            tmp239 = tmp237 * hazards_here_1
            tmp240 = value_by_node_17[node]
            value_by_node_16[node] = splat(0.0)
            value_by_node_15[node] = tmp239
            value_by_node_14[node] = tmp238 * hazards_here_1 * tmp240
            value_by_node_13[node] = tmp239 * tmp240
        for c_11 in range(tally_count_here_3):
            tmp241 = stepped_at_here_2 + c_11
            tmp242 = (tmp231 + frame.tally_visits[first_tally_here_7 + c_11]) * 3 + 2
            tmp243 = <double>frame.step_fits[first_step_here_4 + c_11]
            for node in range(nodes):
                tmp244 = tmp243 * frame.d_earlier_repairs_1[tmp241 * nodes + node] * frame.others_1[tmp242 * nodes + node]
                tmp245 = tmp243 * frame.earlier_repairs_1[tmp241 * nodes + node] * frame.d_others_1[tmp242 * nodes + node]
                value_by_node_16[node] += tmp244 + tmp245
        tmp246 = tmp236 * frame.d_claims_per_hazard[repairing_claim_type_here_2]
        for node in range(nodes):
            tmp247 = value_by_node_17[node]
            tmp248 = value_by_node_14[node] + value_by_node_15[node] * value_by_node_16[node] + tmp237 * frame.d_hazards[claim_type_mode_here_7 * nodes + node] * tmp247
            rising_cost_rate_by_node[node] += value_by_node_13[node]
            d_rising_cost_rate_by_node[node] += tmp248 + tmp246 * frame.hazards[claim_type_mode_here_7 * nodes + node] * tmp247

    for node in range(nodes):
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node_1[node]
        d_rising_cost_rate = d_rising_cost_rate_by_node[node]
        d_repair_cost_rate = d_rising_cost_rate + value_by_node[node]
        in_service = in_service_by_node[node]
        out[node] = in_service
        lemons_rate = lemons_rate_by_node[node]
        out[1 * nodes + node] = lemons_rate
        repairs_rate = repairs_rate_by_node[node]
        out[2 * nodes + node] = repairs_rate
        out[3 * nodes + node] = repair_cost_rate
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        out[4 * nodes + node] = long_repair_cost_rate
        d_in_service = d_in_service_by_node[node]
        out[5 * nodes + node] = d_in_service
        d_lemons_rate = d_lemons_rate_by_node[node]
        out[6 * nodes + node] = d_lemons_rate
        d_repairs_rate = d_repairs_rate_by_node[node]
        out[7 * nodes + node] = d_repairs_rate
        out[8 * nodes + node] = d_repair_cost_rate
        d_long_repair_cost_rate = d_long_repair_cost_rate_by_node[node]
        out[9 * nodes + node] = d_long_repair_cost_rate


cdef void groups_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node
    cdef lanes x_1, tmp448, tmp450, share, tmp452, after_offset, tmp453, tmp454, tmp455
    cdef lanes tmp456, d_after_offset, d_share, tmp457, tmp458, tmp459, tmp460, tmp461, tmp462
    cdef lanes tmp463, tmp464, tmp465, tmp466, tmp467, tmp468, tmp469, tmp470, tmp471, tmp472
    cdef lanes tmp473, tmp474, tmp475
    cdef mask tmp449, tmp451

    for node in range(nodes):
        x_1 = x[node]
        tmp448 = curve_value(frame.rewards, 1, x_1)
        tmp449 = less(frame.customers_free_period, x_1)
        tmp450 = frame.customers_length - x_1
        share = choose(tmp449, frame.share_slope * tmp450, splat(1.0))
        tmp451 = less(x_1, frame.customers_offset_age)
        tmp452 = choose(tmp451, frame.tmp436, splat(0.0))
        after_offset = choose(tmp451, 1.0 - frame.tmp435 * x_1, splat(0.0))
        tmp453 = choose(tmp449, frame.tmp437, splat(0.0))
        tmp454 = frame.customers_discount_rate * share
        tmp455 = curve_value(frame.rewards, 6, x_1)
        tmp456 = frame.tmp438 * x_1
        d_after_offset = choose(tmp451, frame.tmp440 * x_1, splat(0.0))
        d_share = choose(tmp449, frame.tmp442 + frame.d_share_slope * tmp450, splat(0.0))
        tmp457 = choose(tmp449, frame.tmp444, splat(0.0))
        tmp458 = frame.customers_discount_rate * d_share
        tmp459 = frame.d_customers_discount_rate * share
        tmp460 = frame.d_customers_discount_rate * x_1
        tmp461 = tmp456 * share
        tmp462 = curve_error(frame.rewards, 1, x_1)
        tmp463 = curve_error(frame.rewards, 6, x_1)
        tmp464 = exp(frame.tmp430 * x_1)
        tmp465 = tmp454 * after_offset * tmp464 - share * tmp452 * tmp464 - after_offset * tmp453 * tmp464
        tmp466 = tmp454 * tmp464 - tmp453 * tmp464
        tmp467 = frame.d_customers_discount_rate * tmp448 * tmp464 + frame.customers_discount_rate * tmp455 * tmp464 - tmp456 * tmp448 * tmp464
        tmp468 = frame.customers_discount_rate * d_after_offset * share * tmp464 + tmp458 * after_offset * tmp464 + tmp459 * after_offset * tmp464
        tmp469 = tmp468 + tmp460 * share * tmp452 * tmp464 + tmp460 * after_offset * tmp453 * tmp464
        tmp470 = tmp469 - d_after_offset * tmp453 * tmp464 - d_share * tmp452 * tmp464 - share * choose(tmp451, frame.tmp443, splat(0.0)) * tmp464
        tmp471 = tmp470 - after_offset * tmp457 * tmp464 - tmp461 * after_offset * tmp464
        tmp472 = tmp458 * tmp464 + tmp459 * tmp464 + tmp460 * tmp453 * tmp464 - tmp457 * tmp464
        tmp473 = tmp472 - tmp461 * tmp464
        tmp474 = frame.customers_discount_rate * tmp464
        tmp475 = carry(tmp474, tmp463) + carry(frame.d_customers_discount_rate * tmp464, tmp462) + carry(frame.tmp445 * x_1 * tmp464, tmp462)
        out[node] = frame.customers_discount_rate * tmp448 * tmp464
        out[1 * nodes + node] = tmp465 * tmp448
        out[2 * nodes + node] = tmp466 * tmp448
        out[3 * nodes + node] = tmp467
        out[4 * nodes + node] = tmp465 * tmp455 + tmp471 * tmp448
        out[5 * nodes + node] = tmp466 * tmp455 + tmp473 * tmp448
        out[6 * nodes + node] = carry(tmp474, tmp462)
        out[7 * nodes + node] = carry(tmp465, tmp462)
        out[8 * nodes + node] = carry(tmp466, tmp462)
        out[9 * nodes + node] = tmp475
        out[10 * nodes + node] = carry(tmp465, tmp463) + carry(tmp471, tmp462)
        out[11 * nodes + node] = carry(tmp466, tmp463) + carry(tmp473, tmp462)


cdef void groups_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp487, tmp488, tmp489, tmp490, tmp491, tmp492, tmp493, tmp494, tmp495
    cdef lanes tmp496, tmp497, tmp498, tmp499, tmp500

    for node in range(nodes):
        x_2 = x[node]
        tmp487 = curve_value(frame.rewards, 4, x_2)
        tmp488 = curve_value(frame.rewards, 3, x_2)
        tmp489 = curve_value(frame.rewards, 0, x_2)
        tmp490 = frame.tmp438 * x_2
        tmp491 = curve_error(frame.rewards, 4, x_2)
        tmp492 = curve_error(frame.rewards, 3, x_2)
        tmp493 = curve_error(frame.rewards, 0, x_2)
        tmp494 = exp(frame.tmp430 * x_2)
        tmp495 = frame.d_customers_discount_rate * tmp489 * tmp494 + frame.customers_discount_rate * curve_value(frame.rewards, 5, x_2) * tmp494 - tmp490 * tmp489 * tmp494
        tmp496 = frame.d_customers_discount_rate * tmp487 * tmp494 + frame.customers_discount_rate * curve_value(frame.rewards, 9, x_2) * tmp494 - tmp490 * tmp487 * tmp494
        tmp497 = frame.d_customers_discount_rate * tmp488 * tmp494 + frame.customers_discount_rate * curve_value(frame.rewards, 8, x_2) * tmp494 - tmp490 * tmp488 * tmp494
        tmp498 = frame.customers_discount_rate * tmp494
        tmp499 = frame.d_customers_discount_rate * tmp494
        tmp500 = frame.tmp445 * x_2 * tmp494
        out[node] = frame.customers_discount_rate * tmp487 * tmp494
        out[1 * nodes + node] = frame.customers_discount_rate * tmp488 * tmp494
        out[2 * nodes + node] = frame.customers_discount_rate * tmp489 * tmp494
        out[3 * nodes + node] = tmp495
        out[4 * nodes + node] = tmp496
        out[5 * nodes + node] = tmp497
        out[6 * nodes + node] = carry(tmp498, tmp491)
        out[7 * nodes + node] = carry(tmp498, tmp492)
        out[8 * nodes + node] = carry(tmp498, tmp493)
        out[9 * nodes + node] = carry(tmp498, curve_error(frame.rewards, 5, x_2)) + carry(tmp499, tmp493) + carry(tmp500, tmp493)
        out[10 * nodes + node] = carry(tmp498, curve_error(frame.rewards, 9, x_2)) + carry(tmp499, tmp491) + carry(tmp500, tmp491)
        out[11 * nodes + node] = carry(tmp498, curve_error(frame.rewards, 8, x_2)) + carry(tmp499, tmp492) + carry(tmp500, tmp492)


cdef void groups_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_18, value_by_node_19, value_by_node_20, value_by_node_21
    cdef whole node, u_29, claim_type_mode_here_19, u_30, claim_type_mode_here_20, u_31
    cdef whole claim_type_kind_here_1, y_13, repaired_stepped_mode_here_5
    cdef whole repairing_claim_type_here_5, y_14, repaired_stepped_mode_here_6
    cdef whole repairing_claim_type_here_6, r_7, stepped_kind_here_8, stepped_mode_here_2
    cdef lanes claims_per_hazard_here_2, cumulative_hazards_here_10, cumulative_hazard_12
    cdef lanes claims_per_hazard_here_3, cumulative_hazards_here_11, d_cumulative_hazards_here
    cdef lanes d_claims_per_hazard_here_1, d_cumulative_hazard_4, cumulative_hazard_13, tmp512
    cdef lanes alive_here_1, claim_type_repair_cost_here_1, tmp513, tmp514, tmp515
    cdef lanes new_claims_here_2, tmp516, tmp517, repairs_in_period_here_1, mark_here_3
    cdef lanes repair_cost_step_here_1, d_repair_cost_step_here, tmp518
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_6, tmp519, tmp520
    cdef lanes d_new_repairs_here_2, tmp521, tmp522, x_3, tmp523, tmp524, tmp525, tmp526
    cdef mask tmp510, tmp511

    for node in range(nodes):
        value_by_node_21[node] = splat(0.0)
        value_by_node_20[node] = splat(0.0)

    # Tabulate new_claims.
    for u_29 in range(frame.claim_types):
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_29]
        claim_type_mode_here_19 = frame.claim_type_mode[u_29]
        cumulative_hazards_here_10 = frame.cumulative_hazards[claim_type_mode_here_19]
        tmp510 = less(cumulative_hazards_here_10, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_19], x, frame.lifetimes_out_12, nodes)
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            frame.new_claims_6[u_29 * nodes + node] = claims_per_hazard_here_2 * choose(tmp510, cumulative_hazard_12 - cumulative_hazards_here_10, splat(0.0))

    # Tabulate d_new_claims.
    for u_30 in range(frame.claim_types):
        claims_per_hazard_here_3 = frame.claims_per_hazard[u_30]
        claim_type_mode_here_20 = frame.claim_type_mode[u_30]
        cumulative_hazards_here_11 = frame.cumulative_hazards[claim_type_mode_here_20]
        tmp511 = less(cumulative_hazards_here_11, splat(1e+100))
        d_cumulative_hazards_here = frame.d_cumulative_hazards[claim_type_mode_here_20]
        call_for_block(frame.d_lifetimes[claim_type_mode_here_20], x, frame.d_lifetimes_out_4, nodes)
        d_claims_per_hazard_here_1 = frame.d_claims_per_hazard[u_30]
        call_for_block(frame.lifetimes[claim_type_mode_here_20], x, frame.lifetimes_out_13, nodes)
        for node in range(nodes):
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            cumulative_hazard_13 = frame.lifetimes_out_13[node]
            tmp512 = claims_per_hazard_here_3 * choose(tmp511, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0)) + d_claims_per_hazard_here_1 * choose(tmp511, cumulative_hazard_13 - cumulative_hazards_here_11, splat(0.0))
            frame.d_new_claims_2[u_30 * nodes + node] = tmp512

    for u_31 in range(frame.claim_types):
        claim_type_kind_here_1 = frame.claim_type_kind[u_31]
        alive_here_1 = frame.alive[claim_type_kind_here_1]
        claim_type_repair_cost_here_1 = frame.claim_type_repair_cost[u_31]
        tmp513 = alive_here_1 * claim_type_repair_cost_here_1
        tmp514 = alive_here_1 * frame.d_claim_type_repair_cost[u_31]
        tmp515 = claim_type_repair_cost_here_1 * frame.d_alive[claim_type_kind_here_1]
        for node in range(nodes):
            new_claims_here_2 = frame.new_claims_6[u_31 * nodes + node]
            tmp516 = tmp513 * frame.d_new_claims_2[u_31 * nodes + node] + tmp514 * new_claims_here_2 + tmp515 * new_claims_here_2
            value_by_node_21[node] += tmp513 * new_claims_here_2
            value_by_node_20[node] += tmp516

    fill(frame.new_repairs_6, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_19[node] = splat(0.0)
        value_by_node_18[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_13 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_5 = frame.repaired_stepped_mode[y_13]
        repairing_claim_type_here_5 = frame.repairing_claim_type[y_13]
        for node in range(nodes):
            frame.new_repairs_6[repaired_stepped_mode_here_5 * nodes + node] += frame.new_claims_6[repairing_claim_type_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.stepped_modes * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_14 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_6 = frame.repaired_stepped_mode[y_14]
        repairing_claim_type_here_6 = frame.repairing_claim_type[y_14]
        for node in range(nodes):
            frame.d_new_repairs_2[repaired_stepped_mode_here_6 * nodes + node] += frame.d_new_claims_2[repairing_claim_type_here_6 * nodes + node]

    for r_7 in range(frame.stepped_modes):
        stepped_kind_here_8 = frame.stepped_kind[r_7]
        tmp517 = 0.5 * frame.alive[stepped_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        stepped_mode_here_2 = frame.stepped_mode[r_7]
        mark_here_3 = frame.mark[stepped_mode_here_2]
        repair_cost_step_here_1 = frame.repair_cost_step[stepped_mode_here_2]
        d_repair_cost_step_here = frame.d_repair_cost_step[stepped_mode_here_2]
        tmp518 = 0.5 * frame.d_alive[stepped_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_6 = frame.new_repairs_6[r_7 * nodes + node]
            tmp519 = tmp517 * new_repairs_here_6 + repairs_in_period_here_1
            tmp520 = tmp519 * mark_here_3 * repair_cost_step_here_1
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp521 = (tmp517 * d_new_repairs_here_2 + tmp518 * new_repairs_here_6 + d_repairs_in_period_here_1) * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
            value_by_node_19[node] += tmp520 * new_repairs_here_6
            value_by_node_18[node] += tmp519 * d_repair_cost_step_here * mark_here_3 * new_repairs_here_6 + tmp520 * d_new_repairs_here_2 + tmp521

    for node in range(nodes):
        tmp522 = value_by_node_21[node] + value_by_node_19[node]
        x_3 = x[node]
        tmp523 = x_3 - frame.customers_lemon_period_4
        tmp524 = exp(frame.tmp430 * x_3)
        tmp525 = frame.tmp504 * tmp523 * tmp524 + frame.tmp505 * tmp523 * tmp524 - frame.tmp507 * tmp524
        tmp526 = frame.d_customers_discount_rate * tmp522 * tmp524 + frame.customers_discount_rate * (value_by_node_20[node] + value_by_node_18[node]) * tmp524
        out[node] = frame.customers_discount_rate * tmp522 * tmp524
        out[1 * nodes + node] = frame.tmp503 * tmp523 * tmp524
        out[2 * nodes + node] = tmp525 - frame.tmp508 * x_3 * tmp523 * tmp524
        out[3 * nodes + node] = tmp526 - frame.tmp438 * x_3 * tmp522 * tmp524


cdef void groups_integrands_4(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23, value_by_node_24, value_by_node_25
    cdef whole node, u_32, claim_type_mode_here_21, u_33, claim_type_mode_here_22, u_34
    cdef whole claim_type_kind_here_2, y_15, repaired_stepped_mode_here_7
    cdef whole repairing_claim_type_here_7, y_16, repaired_stepped_mode_here_8
    cdef whole repairing_claim_type_here_8, r_8, stepped_kind_here_9, stepped_mode_here_3
    cdef lanes claims_per_hazard_here_4, cumulative_hazards_here_12, cumulative_hazard_14
    cdef lanes claims_per_hazard_here_5, cumulative_hazards_here_13
    cdef lanes d_cumulative_hazards_here_1, d_claims_per_hazard_here_2, d_cumulative_hazard_5
    cdef lanes cumulative_hazard_15, tmp537, alive_here_2, claim_type_extension_cost_here_1
    cdef lanes tmp538, tmp539, tmp540, new_claims_here_3, tmp541, tmp542
    cdef lanes repairs_in_period_here_2, extension_cost_step_here_1, mark_here_4
    cdef lanes d_extension_cost_step_here_1, tmp543, d_repairs_in_period_here_2
    cdef lanes new_repairs_here_7, tmp544, tmp545, d_new_repairs_here_3, tmp546, tmp547, x_4
    cdef lanes tmp548, tmp549, tmp550, tmp551
    cdef mask tmp535, tmp536

    for node in range(nodes):
        value_by_node_25[node] = splat(0.0)
        value_by_node_24[node] = splat(0.0)

    # Tabulate new_claims.
    for u_32 in range(frame.claim_types):
        claims_per_hazard_here_4 = frame.claims_per_hazard[u_32]
        claim_type_mode_here_21 = frame.claim_type_mode[u_32]
        cumulative_hazards_here_12 = frame.cumulative_hazards[claim_type_mode_here_21]
        tmp535 = less(cumulative_hazards_here_12, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_21], x, frame.lifetimes_out_14, nodes)
        for node in range(nodes):
            cumulative_hazard_14 = frame.lifetimes_out_14[node]
            frame.new_claims_7[u_32 * nodes + node] = claims_per_hazard_here_4 * choose(tmp535, cumulative_hazard_14 - cumulative_hazards_here_12, splat(0.0))

    # Tabulate d_new_claims.
    for u_33 in range(frame.claim_types):
        claims_per_hazard_here_5 = frame.claims_per_hazard[u_33]
        claim_type_mode_here_22 = frame.claim_type_mode[u_33]
        cumulative_hazards_here_13 = frame.cumulative_hazards[claim_type_mode_here_22]
        tmp536 = less(cumulative_hazards_here_13, splat(1e+100))
        d_cumulative_hazards_here_1 = frame.d_cumulative_hazards[claim_type_mode_here_22]
        call_for_block(frame.d_lifetimes[claim_type_mode_here_22], x, frame.d_lifetimes_out_5, nodes)
        d_claims_per_hazard_here_2 = frame.d_claims_per_hazard[u_33]
        call_for_block(frame.lifetimes[claim_type_mode_here_22], x, frame.lifetimes_out_15, nodes)
        for node in range(nodes):
            d_cumulative_hazard_5 = frame.d_lifetimes_out_5[node]
            cumulative_hazard_15 = frame.lifetimes_out_15[node]
            tmp537 = claims_per_hazard_here_5 * choose(tmp536, d_cumulative_hazard_5 - d_cumulative_hazards_here_1, splat(0.0)) + d_claims_per_hazard_here_2 * choose(tmp536, cumulative_hazard_15 - cumulative_hazards_here_13, splat(0.0))
            frame.d_new_claims_3[u_33 * nodes + node] = tmp537

    for u_34 in range(frame.claim_types):
        claim_type_kind_here_2 = frame.claim_type_kind[u_34]
        alive_here_2 = frame.alive[claim_type_kind_here_2]
        claim_type_extension_cost_here_1 = frame.claim_type_extension_cost[u_34]
        tmp538 = alive_here_2 * claim_type_extension_cost_here_1
        tmp539 = alive_here_2 * frame.d_claim_type_extension_cost[u_34]
        tmp540 = claim_type_extension_cost_here_1 * frame.d_alive[claim_type_kind_here_2]
        for node in range(nodes):
            new_claims_here_3 = frame.new_claims_7[u_34 * nodes + node]
            tmp541 = tmp538 * frame.d_new_claims_3[u_34 * nodes + node] + tmp539 * new_claims_here_3 + tmp540 * new_claims_here_3
            value_by_node_25[node] += tmp538 * new_claims_here_3
            value_by_node_24[node] += tmp541

    fill(frame.new_repairs_7, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_15 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_7 = frame.repaired_stepped_mode[y_15]
        repairing_claim_type_here_7 = frame.repairing_claim_type[y_15]
        for node in range(nodes):
            frame.new_repairs_7[repaired_stepped_mode_here_7 * nodes + node] += frame.new_claims_7[repairing_claim_type_here_7 * nodes + node]

    fill(frame.d_new_repairs_3, frame.stepped_modes * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_16 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_8 = frame.repaired_stepped_mode[y_16]
        repairing_claim_type_here_8 = frame.repairing_claim_type[y_16]
        for node in range(nodes):
            frame.d_new_repairs_3[repaired_stepped_mode_here_8 * nodes + node] += frame.d_new_claims_3[repairing_claim_type_here_8 * nodes + node]

    for r_8 in range(frame.stepped_modes):
        stepped_kind_here_9 = frame.stepped_kind[r_8]
        tmp542 = 0.5 * frame.alive[stepped_kind_here_9]
        repairs_in_period_here_2 = frame.repairs_in_period[r_8]
        stepped_mode_here_3 = frame.stepped_mode[r_8]
        extension_cost_step_here_1 = frame.extension_cost_step[stepped_mode_here_3]
        mark_here_4 = frame.mark[stepped_mode_here_3]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[stepped_mode_here_3]
        tmp543 = 0.5 * frame.d_alive[stepped_kind_here_9]
        d_repairs_in_period_here_2 = frame.d_repairs_in_period[r_8]
        for node in range(nodes):
            new_repairs_here_7 = frame.new_repairs_7[r_8 * nodes + node]
            tmp544 = tmp542 * new_repairs_here_7 + repairs_in_period_here_2
            tmp545 = tmp544 * extension_cost_step_here_1 * mark_here_4
            d_new_repairs_here_3 = frame.d_new_repairs_3[r_8 * nodes + node]
            tmp546 = (tmp542 * d_new_repairs_here_3 + tmp543 * new_repairs_here_7 + d_repairs_in_period_here_2) * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
            value_by_node_23[node] += tmp545 * new_repairs_here_7
            value_by_node_22[node] += tmp544 * d_extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7 + tmp545 * d_new_repairs_here_3 + tmp546

    for node in range(nodes):
        tmp547 = value_by_node_25[node] - frame.tmp530 + value_by_node_23[node]
        x_4 = x[node]
        tmp548 = x_4 - frame.customers_length
        tmp549 = exp(frame.tmp430 * x_4)
        tmp550 = frame.tmp504 * tmp548 * tmp549 + frame.tmp505 * tmp548 * tmp549 - frame.tmp532 * tmp549
        tmp551 = frame.d_customers_discount_rate * tmp547 * tmp549 + frame.customers_discount_rate * (value_by_node_24[node] - frame.tmp533 + value_by_node_22[node]) * tmp549
        out[node] = frame.customers_discount_rate * tmp547 * tmp549
        out[1 * nodes + node] = frame.tmp503 * tmp548 * tmp549
        out[2 * nodes + node] = tmp550 - frame.tmp508 * x_4 * tmp548 * tmp549
        out[3 * nodes + node] = tmp551 - frame.tmp438 * x_4 * tmp547 * tmp549


cdef void groups_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node, m_2, u_16, claim_type_move_here_5, k_9, d_3, w_7, u_17, k_10
    cdef whole first_move_here_3, last_move_here_3, kind_at_here_4, first_tally_here_8, c_12
    cdef whole tally_size_here_4, tmp287, w_8, step_to_here_2, tally_size_here_5, e_2, k_11
    cdef whole tmp289, first_tally_here_9, joint_at_here_7, c_13, g_4, tmp291, tmp292, n_17
    cdef whole j_9, j_10, tmp293, r_2, tmp294, tmp295, tmp296, tmp297, n_18, j_11, tmp298
    cdef whole tmp299, g_5, tmp300, tmp301, n_19, tmp302, tmp303, tmp304, j_12, tmp305, k_12
    cdef whole joint_at_here_8, tmp307, first_tally_here_10, c_14, u_18
    cdef whole claim_type_mode_here_8, m_3, u_19, claim_type_mode_here_9, u_20
    cdef whole claim_type_move_here_6, is_counted_here_1, claim_type_mode_here_10, k_13
    cdef whole first_defect_here_1, last_defect_here_1, d_changed_1, d_4, first_move_here_4
    cdef whole last_move_here_4, w_9, d_5, w_10, u_21, claim_type_mode_here_11, k_14
    cdef whole first_move_here_5, last_move_here_5, kind_at_here_5, first_tally_here_11, c_15
    cdef whole tally_size_here_6, tmp332, w_11, step_to_here_3, tally_size_here_7, e_3
    cdef whole pair_left_here_2, pair_right_here_2, k_15, tmp337, first_tally_here_12
    cdef whole joint_at_here_9, c_16, g_6, tmp339, tmp340, n_20, tmp341, j_13, tmp342, r_3
    cdef whole tmp343, tmp344, tmp345, tmp346, n_21, tmp347, j_14, tmp348, tmp349, tmp350
    cdef whole tmp351, g_7, tmp352, tmp353, n_22, tmp354, tmp355, tmp356, j_15, tmp357, tmp358
    cdef whole tmp359, tmp360, k_16, joint_at_here_10, tmp362, first_tally_here_13, c_17
    cdef whole tmp363, tmp364, u_22, claim_type_mode_here_12, u_23, claim_type_mode_here_13
    cdef whole u_24, claim_type_mode_here_14, u_25, claim_type_mode_here_15, u_26
    cdef whole claim_type_mode_here_16, u_27, claim_type_mode_here_17, u_28
    cdef whole claim_type_kind_here, y_3, y_4, repaired_stepped_mode_here_3
    cdef whole stepped_kind_here_3, repairing_claim_type_here_3, first_step_here_5
    cdef whole stepped_at_here_3, joint_at_here_11, c_18, tmp395, r_4, stepped_kind_here_4
    cdef whole stepped_at_here_4, tmp397, first_tally_here_14, c_19, y_5, y_6
    cdef whole repaired_stepped_mode_here_4, stepped_kind_here_5, repairing_claim_type_here_4
    cdef whole first_step_here_6, stepped_at_here_5, joint_at_here_12, claim_type_mode_here_18
    cdef whole c_20, tmp402, tmp403, r_5, stepped_kind_here_6, stepped_at_here_6, tmp407
    cdef whole first_tally_here_15, c_21, tmp408, tmp409, y_7, y_8, y_9, y_10, y_11, y_12, r_6
    cdef whole stepped_kind_here_7, stepped_mode_here_1, k_17, tally_count_here_4
    cdef whole joint_at_here_13, tmp423, first_tally_here_16, c_22, tmp424, tmp425, c_23
    cdef lanes score, tmp267, tmp268, tmp269, tmp270, tmp271, tmp272, tmp273, tmp274, tmp275
    cdef lanes tmp276, tmp277, rate_4, tmp278, cover_4, tmp279, tmp280, speed_4, tmp281
    cdef lanes cumulative_hazard_2, tmp282, kind_chance_2, tmp284, tmp285, tmp286, tmp288
    cdef lanes group_visits_here_2, passes_here_1, group_visits_here_3, earlier_groups_here_2
    cdef lanes tmp306, tmp308, tmp309, cumulative_hazards_here_1, cumulative_hazard_3, tmp310
    cdef lanes tmp311, hazard_1, d_rate_1, tmp312, d_speed, tmp313, d_cover, tmp314
    cdef lanes d_customers_lemon_period, cumulative_hazard_4, d_cumulative_hazard_1
    cdef lanes d_customers_length, cumulative_hazards_here_2, d_cumulative_hazard_2
    cdef lanes cumulative_hazard_5, tmp316, tmp317, tmp318, d_kind_chance_1, tmp319, tmp321
    cdef lanes tmp323, tmp325, tmp326, kind_chance_3, tmp327, tmp329, tmp330, tmp331
    cdef lanes chance_here_3, tmp333, tmp335, tmp336, group_visits_here_4
    cdef lanes d_group_visits_here_1, d_group_visits_here_2, group_visits_here_5
    cdef lanes d_earlier_groups_here_1, earlier_groups_here_3, tmp361, tmp365, weighted_until
    cdef lanes tmp367, cumulative_hazards_here_3, cumulative_hazard_6, tmp368
    cdef lanes cumulative_hazards_here_4, cumulative_hazard_7, tmp369, customers_extension
    cdef lanes tmp370, tmp371, cumulative_hazards_here_5, cumulative_hazard_8, tmp372
    cdef lanes d_customers_extension, tmp373, cumulative_hazards_here_6, d_cumulative_hazard_3
    cdef lanes cumulative_hazard_9, tmp375, weighted_until_1, tmp376
    cdef lanes cumulative_hazards_here_7, cumulative_hazard_10, tmp377
    cdef lanes cumulative_hazards_here_8, cumulative_hazard_11, tmp378, alive_here
    cdef lanes claim_type_repair_cost_here, new_claims_here, tmp379, d_new_claims_here
    cdef lanes d_alive_here, tmp380, claim_type_extension_cost_here, new_claims_here_1, tmp381
    cdef lanes tmp382, tmp383, tmp384, tmp385, tmp386, tmp387, tmp388, tmp389, tmp390, tmp391
    cdef lanes tmp392, tmp393, tmp394, tmp396, tmp398, cumulative_hazards_here_9, tmp399
    cdef lanes passing_per_hazard_here_4, tmp400, tmp401, chance_here_4, tmp405, tmp406
    cdef lanes tmp410, new_repairs_here, tmp411, repairs_in_period_here, tmp412, mark_here_2
    cdef lanes repair_cost_step_here, tmp413, d_new_repairs_here, tmp414
    cdef lanes d_repairs_in_period_here, tmp415, tmp416, new_repairs_here_1
    cdef lanes new_repairs_here_2, new_repairs_here_3, tmp417, extension_cost_step_here
    cdef lanes tmp418, d_extension_cost_step_here, d_new_repairs_here_1, tmp419
    cdef lanes new_repairs_here_4, new_repairs_here_5, tmp420, tmp421, d_outlasts_period
    cdef lanes outlasts_period, tmp422, tmp426, tmp427, tmp428, tmp429, tmp431, tmp432, tmp434
    cdef lanes tmp439, d_customers_offset_age, tmp441, d_customers_free_period, tmp446, tmp447
    cdef lanes density, weighted_until_2, tmp479, reward_salvage, tmp481, share_1
    cdef lanes after_offset_1, tmp483, tmp484, reward_refund_cost, tmp485
    cdef lanes reward_replacement_cost, tmp486, weighted_until_3, reward_long_repair_cost
    cdef lanes tmp501, tmp502, tmp506, tmp509, reward_repair_cost, tmp528, tmp529, tmp531
    cdef lanes tmp534, reward_extension_cost, tmp552, tmp554, tmp555, reward_discounted_length
    cdef lanes reward_discounted_refunds, tmp556, tmp557, tmp558, tmp559, tmp560
    cdef lanes d_weighted_until, d_weighted_until_1, tmp561, d_weighted_until_2, tmp562
    cdef lanes tmp563, tmp564, tmp565, tmp566, tmp567, tmp568, tmp569, tmp570
    cdef lanes d_weighted_until_3, d_cycles, reward_refunds, tmp571, tmp572, d_reward_refunds
    cdef lanes tmp573, tmp574, tmp575, tmp576, tmp577, tmp578, tmp579, tmp580
    cdef lanes d_reward_discounted_length, tmp581, tmp582, tmp583, d_reward_discounted_refunds
    cdef lanes d_discounted_cycles, d_reward_salvage, share_2, after_offset_2, tmp588, tmp589
    cdef lanes tmp590, tmp591, tmp592, d_share_1, tmp593, d_after_offset_1, tmp594, tmp597
    cdef lanes after_offset_3, tmp598, share_3, tmp599, share_4, tmp601, tmp602, tmp603
    cdef lanes tmp604, tmp605, d_reward_long_repair_cost, tmp606, tmp607, tmp608
    cdef lanes d_reward_repair_cost, tmp609, tmp610, tmp611, d_reward_extension_cost, tmp612
    cdef lanes cycles, tmp613, tmp614, tmp615, tmp616, tmp617, tmp618, tmp619, tmp620, tmp621
    cdef lanes tmp622, d_reward_refund_cost, tmp623, tmp624, tmp625, d_reward_replacement_cost
    cdef lanes tmp626, discounted_cycles, d_expected_cost, derivative_integrand, tmp627
    cdef lanes tmp628, tmp629, tmp630, tmp631, tmp632, tmp633
    cdef lanes d_reward_discounted_refunds_error, tmp634, tmp635, tmp636
    cdef lanes d_reward_discounted_length_error, tmp637, reward_discounted_length_error
    cdef lanes tmp638, reward_discounted_refunds_error, tmp639, tmp640, d_cycles_error
    cdef lanes d_reward_refunds_error, reward_refunds_error, tmp641, d_discounted_cycles_error
    cdef lanes cycles_error, tmp642, discounted_cycles_error, d_reward_salvage_error, tmp643
    cdef lanes tmp644, tmp645, tmp646, tmp647, tmp648, tmp649, tmp650, tmp651
    cdef lanes d_reward_refund_cost_error, tmp652, tmp653, tmp654, tmp655, tmp656
    cdef lanes d_reward_replacement_cost_error, tmp657, d_reward_long_repair_cost_error
    cdef lanes tmp658, tmp659, d_reward_repair_cost_error, d_reward_extension_cost_error
    cdef lanes reward_long_repair_cost_error, reward_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp660
    cdef lanes d_expected_cost_error, derivative_integrand_error
    cdef bint tmp283, tmp320, tmp322, tmp324, tmp328
    cdef double tmp290, tmp334, tmp338, tmp404
    cdef mask tmp315, tmp366, tmp374, tmp433, tmp476, tmp477, tmp478, tmp480, tmp482, tmp527
    cdef mask tmp553, tmp584, tmp585, tmp586, tmp587, tmp595, tmp596, tmp600
    cdef Closure integrands_1, integrands_2, integrands_3, integrands_4

    for node in range(nodes):
        score = x[node]
        tmp267 = splat(0.0)
        tmp268 = splat(0.0)
        tmp269 = splat(0.0)
        tmp270 = splat(0.0)
        tmp271 = splat(0.0)
        tmp272 = splat(0.0)
        tmp273 = splat(0.0)
        tmp274 = splat(0.0)
        tmp275 = splat(0.0)
        tmp276 = splat(0.0)
        fill(frame.chance, frame.places, 0.0)

        # Tabulate chance.
        frame.chance[0] += splat(1.0)
        fill(frame.mean_changes, frame.moves, 0.0)
        frame.at_1[0] = -log_normal_tail(score)
        call(frame.tmp7, frame.at_1, frame.rate_at_out)
        tmp277 = frame.rate_at_out[0]
        rate_4 = maximum(splat(1e-100), tmp277)
        tmp278 = frame.lemon_usage_limit / rate_4
        cover_4 = minimum(frame.length, frame.usage_limit / rate_4)
        tmp279 = minimum(minimum(frame.lemon_period, tmp278), cover_4)
        tmp280 = log(frame.tmp8 * rate_4)
        speed_4 = exp(frame.acceleration * tmp280)
        frame.customers_lemon_period_4 = speed_4 * tmp279
        tmp281 = log(frame.customers_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(frame.modes):
            frame.at[0] = frame.customers_lemon_period_4
            frame.at[1] = tmp281
            call(frame.lifetimes[m_2], frame.at, frame.lifetimes_out)
            cumulative_hazard_2 = frame.lifetimes_out[0]
            frame.cumulative_hazards[m_2] = minimum(splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_changes.
        for u_16 in range(frame.claim_types):
            claim_type_move_here_5 = frame.claim_type_move[u_16]
            tmp282 = frame.claims_per_hazard[u_16] - <double>(1 - frame.is_counted[claim_type_move_here_5]) * frame.passing_per_hazard[u_16]
            frame.mean_changes[claim_type_move_here_5] += tmp282 * frame.cumulative_hazards[frame.claim_type_mode[u_16]]

        # Tabulate chance.
        for k_9 in range(frame.group_kinds):
            kind_chance_2 = splat(1.0)
            for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
                tmp283 = 0 < frame.has_defect[d_3]
                tmp284 = splat(0.0)
                if tmp283:
                    tmp284 = frame.defect_fraction[d_3]
                else:
                    tmp284 = 1.0 - frame.defect_fraction[d_3]
                kind_chance_2 *= tmp284
            tmp285 = splat(0.0)
            for w_7 in range(frame.first_move[k_9], frame.last_move[k_9]):
                tmp285 += frame.mean_changes[w_7]
            tmp286 = exp(-tmp285)
            frame.chance[frame.kind_at[k_9]] += kind_chance_2 * tmp286
        fill(frame.mean_moves, frame.moves, 0.0)

        # Tabulate mean_moves.
        for u_17 in range(frame.claim_types):
            frame.mean_moves[frame.claim_type_move[u_17]] += frame.passing_per_hazard[u_17] * frame.cumulative_hazards[frame.claim_type_mode[u_17]]

        # Tabulate chance.
        for k_10 in range(frame.group_kinds):
            first_move_here_3 = frame.first_move[k_10]
            last_move_here_3 = frame.last_move[k_10]
            kind_at_here_4 = frame.kind_at[k_10]
            first_tally_here_8 = frame.first_tally[k_10]
            for c_12 in range(frame.tally_count[k_10]):
                tally_size_here_4 = frame.tally_size[first_tally_here_8 + c_12]
                tmp287 = kind_at_here_4 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_8]]
                    tally_size_here_5 = frame.tally_size[first_tally_here_8 + step_to_here_2]
                    tmp288 = <double>(tally_size_here_5 - tally_size_here_4) * frame.chance[tmp287] * frame.mean_moves[w_8] / maximum(splat(1.0), splat(<double>tally_size_here_5))
                    frame.chance[kind_at_here_4 + step_to_here_2] += tmp288

        # Tabulate chance.
        for e_2 in range(frame.pairs):
            frame.chance[frame.pair_to[e_2]] += frame.chance[frame.pair_left[e_2]] * frame.chance[frame.pair_right[e_2]]
        fill(frame.others, frame.tmp10, 0.0)
        fill(frame.earlier_groups, frame.tmp11, 0.0)

        # Tabulate earlier_groups.
        frame.earlier_groups[frame.tmp12] += splat(1.0)
        fill(frame.group_visits, frame.tmp9, 0.0)

        # Tabulate group_visits.
        for k_11 in range(frame.group_kinds):
            tmp289 = frame.group_of[k_11] * frame.visit_numbers
            first_tally_here_9 = frame.first_tally[k_11]
            joint_at_here_7 = frame.joint_at[k_11]
            tmp290 = <double>frame.is_lead[k_11]
            for c_13 in range(frame.tally_count[k_11]):
                frame.group_visits[tmp289 + frame.tally_visits[first_tally_here_9 + c_13]] += tmp290 * frame.chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(frame.groups_1):
            tmp291 = (1 + g_4) * frame.visit_numbers
            tmp292 = g_4 * frame.visit_numbers
            for n_17 in range(frame.degree[g_4]):
                group_visits_here_2 = frame.group_visits[tmp292 + n_17]
                for j_9 in range(frame.visit_numbers - n_17):
                    frame.earlier_groups[tmp291 + (n_17 + j_9)] += group_visits_here_2 * frame.earlier_groups[tmp292 + j_9]
        fill(frame.later_groups, frame.tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(frame.visit_numbers):
            tmp293 = (frame.tmp12 + j_10) * 3
            passes_here_1 = frame.passes[j_10]
            frame.later_groups[tmp293] += passes_here_1
            frame.later_groups[tmp293 + 1] += frame.overruns[j_10] * passes_here_1
            frame.later_groups[tmp293 + 2] += frame.in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(frame.groups_1):
            tmp294 = frame.tmp15 - r_2
            tmp295 = (1 + r_2) * frame.visit_numbers
            tmp296 = tmp294 * frame.visit_numbers
            tmp297 = r_2 * frame.visit_numbers
            for n_18 in range(frame.degree[tmp294]):
                group_visits_here_3 = frame.group_visits[tmp296 + n_18]
                for j_11 in range(frame.visit_numbers - n_18):
                    tmp298 = (tmp295 + j_11) * 3
                    tmp299 = (tmp297 + (n_18 + j_11)) * 3
                    frame.later_groups[tmp298] += group_visits_here_3 * frame.later_groups[tmp299]
                    frame.later_groups[tmp298 + 1] += group_visits_here_3 * frame.later_groups[tmp299 + 1]
                    frame.later_groups[tmp298 + 2] += group_visits_here_3 * frame.later_groups[tmp299 + 2]

        # Tabulate others.
        for g_5 in range(frame.groups_1):
            tmp300 = g_5 * frame.visit_numbers
            tmp301 = (frame.tmp15 - g_5) * frame.visit_numbers
            for n_19 in range(frame.degree[g_5]):
                tmp302 = (tmp300 + n_19) * 3
                tmp303 = tmp302 + 1
                tmp304 = tmp302 + 2
                for j_12 in range(frame.visit_numbers - n_19):
                    earlier_groups_here_2 = frame.earlier_groups[tmp300 + j_12]
                    tmp305 = (tmp301 + (n_19 + j_12)) * 3
                    frame.others[tmp302] += earlier_groups_here_2 * frame.later_groups[tmp305]
                    frame.others[tmp303] += earlier_groups_here_2 * frame.later_groups[tmp305 + 1]
                    frame.others[tmp304] += earlier_groups_here_2 * frame.later_groups[tmp305 + 2]

        # Tabulate alive.
        for k_12 in range(frame.group_kinds):
            tmp306 = splat(0.0)
            joint_at_here_8 = frame.joint_at[k_12]
            tmp307 = frame.group_of[k_12] * frame.visit_numbers
            first_tally_here_10 = frame.first_tally[k_12]
            for c_14 in range(frame.tally_count[k_12]):
                tmp308 = frame.chance[joint_at_here_8 + c_14] * frame.others[(tmp307 + frame.tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp306 += tmp308
            frame.alive[k_12] = tmp306
        frame.customers_length = speed_4 * cover_4
        tmp309 = log(frame.customers_length)

        # Tabulate new_claims.
        for u_18 in range(frame.claim_types):
            claim_type_mode_here_8 = frame.claim_type_mode[u_18]
            cumulative_hazards_here_1 = frame.cumulative_hazards[claim_type_mode_here_8]
            frame.at_2[0] = frame.customers_length
            frame.at_2[1] = tmp309
            call(frame.lifetimes[claim_type_mode_here_8], frame.at_2, frame.lifetimes_out_1)
            cumulative_hazard_3 = frame.lifetimes_out_1[0]
            tmp310 = frame.claims_per_hazard[u_18] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
            frame.new_claims[u_18] = tmp310
        tmp311 = log(tmp277)
        frame.at_5[0] = tmp277
        frame.at_5[1] = tmp311
        call(frame.tmp20, frame.at_5, frame.rates_out)
        hazard_1 = frame.rates_out[1]
        frame.at_6[0] = tmp277
        frame.at_6[1] = tmp311
        call(frame.tmp21, frame.at_6, frame.d_rates_out)
        d_rate_1 = choose(equal(rate_4, splat(1e-100)), splat(0.0), -frame.d_rates_out[0] / hazard_1)
        tmp312 = frame.d_acceleration * tmp280 + frame.tmp23 * (frame.tmp8 * d_rate_1 - frame.tmp22 * rate_4) / rate_4
        d_speed = tmp312 * speed_4
        tmp313 = rate_4 * rate_4
        d_cover = choose(equal(frame.length, cover_4), frame.d_length, frame.d_usage_limit / rate_4 - frame.usage_limit * d_rate_1 / tmp313)
        tmp314 = choose(equal(frame.lemon_period, tmp279), frame.d_lemon_period, choose(equal(tmp278, tmp279), frame.d_lemon_usage_limit / rate_4 - frame.lemon_usage_limit * d_rate_1 / tmp313, d_cover))
        d_customers_lemon_period = d_speed * tmp279 + speed_4 * tmp314

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(frame.modes):
            frame.at_3[0] = frame.customers_lemon_period_4
            frame.at_3[1] = tmp281
            call(frame.lifetimes[m_3], frame.at_3, frame.lifetimes_out_2)
            cumulative_hazard_4 = frame.lifetimes_out_2[0]
            frame.at_4[0] = frame.customers_lemon_period_4
            frame.at_4[1] = tmp281
            call(frame.d_lifetimes[m_3], frame.at_4, frame.d_lifetimes_out)
            d_cumulative_hazard_1 = d_customers_lemon_period * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
            frame.d_cumulative_hazards[m_3] = choose(equal(minimum(splat(1e+100), cumulative_hazard_4), splat(1e+100)), splat(0.0), d_cumulative_hazard_1)
        d_customers_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_claims.
        for u_19 in range(frame.claim_types):
            claim_type_mode_here_9 = frame.claim_type_mode[u_19]
            cumulative_hazards_here_2 = frame.cumulative_hazards[claim_type_mode_here_9]
            tmp315 = less(cumulative_hazards_here_2, splat(1e+100))
            frame.at_7[0] = frame.customers_length
            frame.at_7[1] = tmp309
            call(frame.d_lifetimes[claim_type_mode_here_9], frame.at_7, frame.d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_customers_length * frame.d_lifetimes_out_1[3] + frame.d_lifetimes_out_1[0]
            frame.at_8[0] = frame.customers_length
            frame.at_8[1] = tmp309
            call(frame.lifetimes[claim_type_mode_here_9], frame.at_8, frame.lifetimes_out_3)
            cumulative_hazard_5 = frame.lifetimes_out_3[0]
            tmp316 = frame.claims_per_hazard[u_19] * choose(tmp315, d_cumulative_hazard_2 - frame.d_cumulative_hazards[claim_type_mode_here_9], splat(0.0)) + frame.d_claims_per_hazard[u_19] * choose(tmp315, cumulative_hazard_5 - cumulative_hazards_here_2, splat(0.0))
            frame.d_new_claims[u_19] = tmp316
        fill(frame.d_others, frame.tmp10, 0.0)
        fill(frame.d_earlier_groups, frame.tmp11, 0.0)

        # Tabulate d_earlier_groups.
        fill(frame.d_group_visits, frame.tmp9, 0.0)
        fill(frame.d_chance, frame.places, 0.0)

        # Tabulate d_chance.
        fill(frame.d_mean_changes, frame.moves, 0.0)

        # Tabulate d_mean_changes.
        for u_20 in range(frame.claim_types):
            claim_type_move_here_6 = frame.claim_type_move[u_20]
            is_counted_here_1 = frame.is_counted[claim_type_move_here_6]
            claim_type_mode_here_10 = frame.claim_type_mode[u_20]
            tmp317 = (<double>(is_counted_here_1 - 1) * frame.d_passing_per_hazard[u_20] + frame.d_claims_per_hazard[u_20]) * frame.cumulative_hazards[claim_type_mode_here_10]
            tmp318 = (frame.claims_per_hazard[u_20] - <double>(1 - is_counted_here_1) * frame.passing_per_hazard[u_20]) * frame.d_cumulative_hazards[claim_type_mode_here_10]
            frame.d_mean_changes[claim_type_move_here_6] += tmp317 + tmp318

        # Tabulate d_chance.
        for k_13 in range(frame.group_kinds):
            first_defect_here_1 = frame.first_defect[k_13]
            last_defect_here_1 = frame.last_defect[k_13]
            d_kind_chance_1 = splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp319 = splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp320 = d_4 == d_changed_1
                    tmp321 = splat(0.0)
                    if tmp320:
                        tmp322 = 0 < frame.has_defect[d_4]
                        tmp323 = splat(0.0)
                        if tmp322:
                            tmp323 = frame.d_defect_fraction[d_4]
                        else:
                            tmp323 = -frame.d_defect_fraction[d_4]
                        tmp321 = tmp323
                    else:
                        tmp324 = 0 < frame.has_defect[d_4]
                        tmp325 = splat(0.0)
                        if tmp324:
                            tmp325 = frame.defect_fraction[d_4]
                        else:
                            tmp325 = 1.0 - frame.defect_fraction[d_4]
                        tmp321 = tmp325
                    tmp319 *= tmp321
                d_kind_chance_1 += tmp319
            first_move_here_4 = frame.first_move[k_13]
            last_move_here_4 = frame.last_move[k_13]
            tmp326 = splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp326 += frame.mean_changes[w_9]
            kind_chance_3 = splat(1.0)
            tmp327 = exp(-tmp326)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp328 = 0 < frame.has_defect[d_5]
                tmp329 = splat(0.0)
                if tmp328:
                    tmp329 = frame.defect_fraction[d_5]
                else:
                    tmp329 = 1.0 - frame.defect_fraction[d_5]
                kind_chance_3 *= tmp329
            tmp330 = splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp330 += frame.d_mean_changes[w_10]
            frame.d_chance[frame.kind_at[k_13]] += d_kind_chance_1 * tmp327 - kind_chance_3 * tmp330 * tmp327
        fill(frame.d_mean_moves, frame.moves, 0.0)

        # Tabulate d_mean_moves.
        for u_21 in range(frame.claim_types):
            claim_type_mode_here_11 = frame.claim_type_mode[u_21]
            tmp331 = frame.d_passing_per_hazard[u_21] * frame.cumulative_hazards[claim_type_mode_here_11] + frame.passing_per_hazard[u_21] * frame.d_cumulative_hazards[claim_type_mode_here_11]
            frame.d_mean_moves[frame.claim_type_move[u_21]] += tmp331

        # Tabulate d_chance.
        for k_14 in range(frame.group_kinds):
            first_move_here_5 = frame.first_move[k_14]
            last_move_here_5 = frame.last_move[k_14]
            kind_at_here_5 = frame.kind_at[k_14]
            first_tally_here_11 = frame.first_tally[k_14]
            for c_15 in range(frame.tally_count[k_14]):
                tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_15]
                tmp332 = kind_at_here_5 + c_15
                chance_here_3 = frame.chance[tmp332]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = frame.step_to[c_15 + frame.first_step[w_11]]
                    tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                    tmp333 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                    tmp334 = <double>(tally_size_here_7 - tally_size_here_6)
                    tmp335 = tmp334 * frame.d_chance[tmp332] * frame.mean_moves[w_11] / tmp333 + chance_here_3 * tmp334 * frame.d_mean_moves[w_11] / tmp333
                    frame.d_chance[kind_at_here_5 + step_to_here_3] += tmp335

        # Tabulate d_chance.
        for e_3 in range(frame.pairs):
            pair_left_here_2 = frame.pair_left[e_3]
            pair_right_here_2 = frame.pair_right[e_3]
            tmp336 = frame.d_chance[pair_left_here_2] * frame.chance[pair_right_here_2] + frame.d_chance[pair_right_here_2] * frame.chance[pair_left_here_2]
            frame.d_chance[frame.pair_to[e_3]] += tmp336

        # Tabulate d_group_visits.
        for k_15 in range(frame.group_kinds):
            tmp337 = frame.group_of[k_15] * frame.visit_numbers
            first_tally_here_12 = frame.first_tally[k_15]
            joint_at_here_9 = frame.joint_at[k_15]
            tmp338 = <double>frame.is_lead[k_15]
            for c_16 in range(frame.tally_count[k_15]):
                frame.d_group_visits[tmp337 + frame.tally_visits[first_tally_here_12 + c_16]] += tmp338 * frame.d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(frame.groups_1):
            tmp339 = (1 + g_6) * frame.visit_numbers
            tmp340 = g_6 * frame.visit_numbers
            for n_20 in range(frame.degree[g_6]):
                tmp341 = tmp340 + n_20
                group_visits_here_4 = frame.group_visits[tmp341]
                d_group_visits_here_1 = frame.d_group_visits[tmp341]
                for j_13 in range(frame.visit_numbers - n_20):
                    tmp342 = tmp340 + j_13
                    frame.d_earlier_groups[tmp339 + (n_20 + j_13)] += group_visits_here_4 * frame.d_earlier_groups[tmp342] + d_group_visits_here_1 * frame.earlier_groups[tmp342]
        fill(frame.d_later_groups, frame.tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(frame.groups_1):
            tmp343 = frame.tmp15 - r_3
            tmp344 = (1 + r_3) * frame.visit_numbers
            tmp345 = tmp343 * frame.visit_numbers
            tmp346 = r_3 * frame.visit_numbers
            for n_21 in range(frame.degree[tmp343]):
                tmp347 = tmp345 + n_21
                d_group_visits_here_2 = frame.d_group_visits[tmp347]
                group_visits_here_5 = frame.group_visits[tmp347]
                for j_14 in range(frame.visit_numbers - n_21):
                    tmp348 = (tmp344 + j_14) * 3
                    tmp349 = (tmp346 + (n_21 + j_14)) * 3
                    frame.d_later_groups[tmp348] += d_group_visits_here_2 * frame.later_groups[tmp349] + group_visits_here_5 * frame.d_later_groups[tmp349]
                    tmp350 = tmp349 + 1
                    frame.d_later_groups[tmp348 + 1] += d_group_visits_here_2 * frame.later_groups[tmp350] + group_visits_here_5 * frame.d_later_groups[tmp350]
                    tmp351 = tmp349 + 2
                    frame.d_later_groups[tmp348 + 2] += d_group_visits_here_2 * frame.later_groups[tmp351] + group_visits_here_5 * frame.d_later_groups[tmp351]

        # Tabulate d_others.
        for g_7 in range(frame.groups_1):
            tmp352 = g_7 * frame.visit_numbers
            tmp353 = (frame.tmp15 - g_7) * frame.visit_numbers
            for n_22 in range(frame.degree[g_7]):
                tmp354 = (tmp352 + n_22) * 3
                tmp355 = tmp354 + 1
                tmp356 = tmp354 + 2
                for j_15 in range(frame.visit_numbers - n_22):
                    tmp357 = tmp352 + j_15
                    d_earlier_groups_here_1 = frame.d_earlier_groups[tmp357]
                    tmp358 = (tmp353 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = frame.earlier_groups[tmp357]
                    frame.d_others[tmp354] += d_earlier_groups_here_1 * frame.later_groups[tmp358] + earlier_groups_here_3 * frame.d_later_groups[tmp358]
                    tmp359 = tmp358 + 1
                    frame.d_others[tmp355] += d_earlier_groups_here_1 * frame.later_groups[tmp359] + earlier_groups_here_3 * frame.d_later_groups[tmp359]
                    tmp360 = tmp358 + 2
                    frame.d_others[tmp356] += d_earlier_groups_here_1 * frame.later_groups[tmp360] + earlier_groups_here_3 * frame.d_later_groups[tmp360]

        # Tabulate d_alive.
        for k_16 in range(frame.group_kinds):
            tmp361 = splat(0.0)
            joint_at_here_10 = frame.joint_at[k_16]
            tmp362 = frame.group_of[k_16] * frame.visit_numbers
            first_tally_here_13 = frame.first_tally[k_16]
            for c_17 in range(frame.tally_count[k_16]):
                tmp363 = joint_at_here_10 + c_17
                tmp364 = (tmp362 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
                tmp365 = frame.chance[tmp363] * frame.d_others[tmp364] + frame.d_chance[tmp363] * frame.others[tmp364]
                tmp361 += tmp365
            frame.d_alive[k_16] = tmp361
        frame.customers_discount_rate = frame.discount_rate / speed_4
        tmp366 = less(splat(0.0), frame.customers_discount_rate)
        weighted_until = choose(tmp366, frame.customers_length, frame.customers_lemon_period_4)
        tmp367 = log(weighted_until)

        # Tabulate new_claims.
        for u_22 in range(frame.claim_types):
            claim_type_mode_here_12 = frame.claim_type_mode[u_22]
            cumulative_hazards_here_3 = frame.cumulative_hazards[claim_type_mode_here_12]
            frame.at_9[0] = weighted_until
            frame.at_9[1] = tmp367
            call(frame.lifetimes[claim_type_mode_here_12], frame.at_9, frame.lifetimes_out_4)
            cumulative_hazard_6 = frame.lifetimes_out_4[0]
            tmp368 = frame.claims_per_hazard[u_22] * choose(less(cumulative_hazards_here_3, splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_3, splat(0.0))
            frame.new_claims_1[u_22] = tmp368

        # Tabulate new_claims.
        for u_23 in range(frame.claim_types):
            claim_type_mode_here_13 = frame.claim_type_mode[u_23]
            cumulative_hazards_here_4 = frame.cumulative_hazards[claim_type_mode_here_13]
            frame.at_10[0] = frame.customers_lemon_period_4
            frame.at_10[1] = tmp281
            call(frame.lifetimes[claim_type_mode_here_13], frame.at_10, frame.lifetimes_out_5)
            cumulative_hazard_7 = frame.lifetimes_out_5[0]
            tmp369 = frame.claims_per_hazard[u_23] * choose(less(cumulative_hazards_here_4, splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_4, splat(0.0))
            frame.new_claims_2[u_23] = tmp369
        customers_extension = frame.extension * speed_4
        tmp370 = customers_extension + frame.customers_length
        tmp371 = log(tmp370)

        # Tabulate new_claims.
        for u_24 in range(frame.claim_types):
            claim_type_mode_here_14 = frame.claim_type_mode[u_24]
            cumulative_hazards_here_5 = frame.cumulative_hazards[claim_type_mode_here_14]
            frame.at_11[0] = tmp370
            frame.at_11[1] = tmp371
            call(frame.lifetimes[claim_type_mode_here_14], frame.at_11, frame.lifetimes_out_6)
            cumulative_hazard_8 = frame.lifetimes_out_6[0]
            tmp372 = frame.claims_per_hazard[u_24] * choose(less(cumulative_hazards_here_5, splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_5, splat(0.0))
            frame.new_claims_3[u_24] = tmp372
        d_customers_extension = frame.d_extension * speed_4 + frame.extension * d_speed
        tmp373 = d_customers_extension + d_customers_length

        # Tabulate d_new_claims.
        for u_25 in range(frame.claim_types):
            claim_type_mode_here_15 = frame.claim_type_mode[u_25]
            cumulative_hazards_here_6 = frame.cumulative_hazards[claim_type_mode_here_15]
            tmp374 = less(cumulative_hazards_here_6, splat(1e+100))
            frame.at_12[0] = tmp370
            frame.at_12[1] = tmp371
            call(frame.d_lifetimes[claim_type_mode_here_15], frame.at_12, frame.d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp373 * frame.d_lifetimes_out_2[3] + frame.d_lifetimes_out_2[0]
            frame.at_13[0] = tmp370
            frame.at_13[1] = tmp371
            call(frame.lifetimes[claim_type_mode_here_15], frame.at_13, frame.lifetimes_out_7)
            cumulative_hazard_9 = frame.lifetimes_out_7[0]
            tmp375 = frame.claims_per_hazard[u_25] * choose(tmp374, d_cumulative_hazard_3 - frame.d_cumulative_hazards[claim_type_mode_here_15], splat(0.0)) + frame.d_claims_per_hazard[u_25] * choose(tmp374, cumulative_hazard_9 - cumulative_hazards_here_6, splat(0.0))
            frame.d_new_claims_1[u_25] = tmp375
        weighted_until_1 = choose(tmp366, tmp370, frame.customers_length)
        tmp376 = log(weighted_until_1)

        # Tabulate new_claims.
        for u_26 in range(frame.claim_types):
            claim_type_mode_here_16 = frame.claim_type_mode[u_26]
            cumulative_hazards_here_7 = frame.cumulative_hazards[claim_type_mode_here_16]
            frame.at_14[0] = weighted_until_1
            frame.at_14[1] = tmp376
            call(frame.lifetimes[claim_type_mode_here_16], frame.at_14, frame.lifetimes_out_8)
            cumulative_hazard_10 = frame.lifetimes_out_8[0]
            tmp377 = frame.claims_per_hazard[u_26] * choose(less(cumulative_hazards_here_7, splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_7, splat(0.0))
            frame.new_claims_4[u_26] = tmp377

        # Tabulate new_claims.
        for u_27 in range(frame.claim_types):
            claim_type_mode_here_17 = frame.claim_type_mode[u_27]
            cumulative_hazards_here_8 = frame.cumulative_hazards[claim_type_mode_here_17]
            frame.at_15[0] = frame.customers_length
            frame.at_15[1] = tmp309
            call(frame.lifetimes[claim_type_mode_here_17], frame.at_15, frame.lifetimes_out_9)
            cumulative_hazard_11 = frame.lifetimes_out_9[0]
            tmp378 = frame.claims_per_hazard[u_27] * choose(less(cumulative_hazards_here_8, splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, splat(0.0))
            frame.new_claims_5[u_27] = tmp378
        for u_28 in range(frame.claim_types):
            claim_type_kind_here = frame.claim_type_kind[u_28]
            alive_here = frame.alive[claim_type_kind_here]
            claim_type_repair_cost_here = frame.claim_type_repair_cost[u_28]
            new_claims_here = frame.new_claims[u_28]
            tmp379 = alive_here * claim_type_repair_cost_here
            d_new_claims_here = frame.d_new_claims[u_28]
            d_alive_here = frame.d_alive[claim_type_kind_here]
            tmp380 = tmp379 * d_new_claims_here + alive_here * frame.d_claim_type_repair_cost[u_28] * new_claims_here + claim_type_repair_cost_here * d_alive_here * new_claims_here
            claim_type_extension_cost_here = frame.claim_type_extension_cost[u_28]
            new_claims_here_1 = frame.new_claims_3[u_28]
            tmp381 = alive_here * claim_type_extension_cost_here
            tmp382 = alive_here * frame.d_claim_type_extension_cost[u_28]
            tmp383 = claim_type_extension_cost_here * d_alive_here
            tmp267 += tmp379 * new_claims_here
            tmp268 += tmp380
            tmp269 += tmp379 * frame.new_claims_1[u_28]
            tmp270 += tmp379 * frame.new_claims_2[u_28]
            tmp271 += tmp381 * new_claims_here_1
            tmp272 += tmp381 * frame.d_new_claims_1[u_28] + tmp382 * new_claims_here_1 + tmp383 * new_claims_here_1
            tmp273 += tmp381 * frame.new_claims_4[u_28]
            tmp274 += tmp381 * frame.new_claims_5[u_28]
            tmp275 += tmp381 * new_claims_here
            tmp276 += tmp381 * d_new_claims_here + tmp382 * new_claims_here + tmp383 * new_claims_here
        tmp384 = splat(0.0)
        tmp385 = splat(0.0)
        tmp386 = splat(0.0)
        tmp387 = splat(0.0)
        tmp388 = splat(0.0)
        tmp389 = splat(0.0)
        tmp390 = splat(0.0)
        tmp391 = splat(0.0)
        tmp392 = splat(0.0)
        tmp393 = splat(0.0)
        fill(frame.new_repairs, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_3 in range(frame.stepped_repairs):
            frame.new_repairs[frame.repaired_stepped_mode[y_3]] += frame.new_claims[frame.repairing_claim_type[y_3]]
        fill(frame.earlier_repairs, frame.stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_4 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_4]
            stepped_kind_here_3 = frame.stepped_kind[repaired_stepped_mode_here_3]
            repairing_claim_type_here_3 = frame.repairing_claim_type[y_4]
            first_step_here_5 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_3]]
            stepped_at_here_3 = frame.stepped_at[repaired_stepped_mode_here_3]
            joint_at_here_11 = frame.joint_at[stepped_kind_here_3]
            tmp394 = frame.passing_per_hazard[repairing_claim_type_here_3] * frame.cumulative_hazards[frame.claim_type_mode[repairing_claim_type_here_3]]
            for c_18 in range(frame.tally_count[stepped_kind_here_3]):
                tmp395 = first_step_here_5 + c_18
                frame.earlier_repairs[stepped_at_here_3 + frame.step_to[tmp395]] += tmp394 * <double>frame.step_fits[tmp395] * frame.chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(frame.stepped_modes):
            stepped_kind_here_4 = frame.stepped_kind[r_4]
            tmp396 = splat(0.0)
            stepped_at_here_4 = frame.stepped_at[r_4]
            tmp397 = frame.group_of[stepped_kind_here_4] * frame.visit_numbers
            first_tally_here_14 = frame.first_tally[stepped_kind_here_4]
            for c_19 in range(frame.tally_count[stepped_kind_here_4]):
                tmp398 = frame.earlier_repairs[stepped_at_here_4 + c_19] * frame.others[(tmp397 + frame.tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp396 += tmp398
            frame.repairs_in_period[r_4] = tmp396
        fill(frame.d_new_repairs, frame.stepped_modes, 0.0)

        # Tabulate d_new_repairs.
        for y_5 in range(frame.stepped_repairs):
            frame.d_new_repairs[frame.repaired_stepped_mode[y_5]] += frame.d_new_claims[frame.repairing_claim_type[y_5]]
        fill(frame.d_earlier_repairs, frame.stepped_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_6 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_6]
            stepped_kind_here_5 = frame.stepped_kind[repaired_stepped_mode_here_4]
            repairing_claim_type_here_4 = frame.repairing_claim_type[y_6]
            first_step_here_6 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_4]]
            stepped_at_here_5 = frame.stepped_at[repaired_stepped_mode_here_4]
            joint_at_here_12 = frame.joint_at[stepped_kind_here_5]
            claim_type_mode_here_18 = frame.claim_type_mode[repairing_claim_type_here_4]
            cumulative_hazards_here_9 = frame.cumulative_hazards[claim_type_mode_here_18]
            tmp399 = frame.d_passing_per_hazard[repairing_claim_type_here_4] * cumulative_hazards_here_9
            passing_per_hazard_here_4 = frame.passing_per_hazard[repairing_claim_type_here_4]
            tmp400 = passing_per_hazard_here_4 * frame.d_cumulative_hazards[claim_type_mode_here_18]
            tmp401 = passing_per_hazard_here_4 * cumulative_hazards_here_9
            for c_20 in range(frame.tally_count[stepped_kind_here_5]):
                tmp402 = first_step_here_6 + c_20
                tmp403 = joint_at_here_12 + c_20
                chance_here_4 = frame.chance[tmp403]
                tmp404 = <double>frame.step_fits[tmp402]
                tmp405 = tmp399 * tmp404 * chance_here_4 + tmp400 * tmp404 * chance_here_4 + tmp401 * tmp404 * frame.d_chance[tmp403]
                frame.d_earlier_repairs[stepped_at_here_5 + frame.step_to[tmp402]] += tmp405

        # Tabulate d_repairs_in_period.
        for r_5 in range(frame.stepped_modes):
            stepped_kind_here_6 = frame.stepped_kind[r_5]
            tmp406 = splat(0.0)
            stepped_at_here_6 = frame.stepped_at[r_5]
            tmp407 = frame.group_of[stepped_kind_here_6] * frame.visit_numbers
            first_tally_here_15 = frame.first_tally[stepped_kind_here_6]
            for c_21 in range(frame.tally_count[stepped_kind_here_6]):
                tmp408 = stepped_at_here_6 + c_21
                tmp409 = (tmp407 + frame.tally_visits[first_tally_here_15 + c_21]) * 3
                tmp410 = frame.d_earlier_repairs[tmp408] * frame.others[tmp409] + frame.earlier_repairs[tmp408] * frame.d_others[tmp409]
                tmp406 += tmp410
            frame.d_repairs_in_period[r_5] = tmp406
        fill(frame.new_repairs_1, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_7 in range(frame.stepped_repairs):
            frame.new_repairs_1[frame.repaired_stepped_mode[y_7]] += frame.new_claims_1[frame.repairing_claim_type[y_7]]
        fill(frame.new_repairs_2, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_8 in range(frame.stepped_repairs):
            frame.new_repairs_2[frame.repaired_stepped_mode[y_8]] += frame.new_claims_2[frame.repairing_claim_type[y_8]]
        fill(frame.new_repairs_3, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_9 in range(frame.stepped_repairs):
            frame.new_repairs_3[frame.repaired_stepped_mode[y_9]] += frame.new_claims_3[frame.repairing_claim_type[y_9]]
        fill(frame.d_new_repairs_1, frame.stepped_modes, 0.0)

        # Tabulate d_new_repairs.
        for y_10 in range(frame.stepped_repairs):
            frame.d_new_repairs_1[frame.repaired_stepped_mode[y_10]] += frame.d_new_claims_1[frame.repairing_claim_type[y_10]]
        fill(frame.new_repairs_4, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_11 in range(frame.stepped_repairs):
            frame.new_repairs_4[frame.repaired_stepped_mode[y_11]] += frame.new_claims_4[frame.repairing_claim_type[y_11]]
        fill(frame.new_repairs_5, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_12 in range(frame.stepped_repairs):
            frame.new_repairs_5[frame.repaired_stepped_mode[y_12]] += frame.new_claims_5[frame.repairing_claim_type[y_12]]
        for r_6 in range(frame.stepped_modes):
            stepped_kind_here_7 = frame.stepped_kind[r_6]
            new_repairs_here = frame.new_repairs[r_6]
            tmp411 = 0.5 * frame.alive[stepped_kind_here_7]
            repairs_in_period_here = frame.repairs_in_period[r_6]
            tmp412 = tmp411 * new_repairs_here + repairs_in_period_here
            stepped_mode_here_1 = frame.stepped_mode[r_6]
            mark_here_2 = frame.mark[stepped_mode_here_1]
            repair_cost_step_here = frame.repair_cost_step[stepped_mode_here_1]
            tmp413 = tmp412 * mark_here_2 * repair_cost_step_here
            d_new_repairs_here = frame.d_new_repairs[r_6]
            tmp414 = 0.5 * frame.d_alive[stepped_kind_here_7]
            d_repairs_in_period_here = frame.d_repairs_in_period[r_6]
            tmp415 = tmp411 * d_new_repairs_here + tmp414 * new_repairs_here + d_repairs_in_period_here
            tmp416 = tmp412 * frame.d_repair_cost_step[stepped_mode_here_1] * mark_here_2 * new_repairs_here + tmp413 * d_new_repairs_here + tmp415 * mark_here_2 * repair_cost_step_here * new_repairs_here
            new_repairs_here_1 = frame.new_repairs_1[r_6]
            new_repairs_here_2 = frame.new_repairs_2[r_6]
            new_repairs_here_3 = frame.new_repairs_3[r_6]
            tmp417 = tmp411 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_1]
            tmp418 = tmp417 * extension_cost_step_here * mark_here_2
            d_extension_cost_step_here = frame.d_extension_cost_step[stepped_mode_here_1]
            d_new_repairs_here_1 = frame.d_new_repairs_1[r_6]
            tmp419 = (tmp411 * d_new_repairs_here_1 + tmp414 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_3
            new_repairs_here_4 = frame.new_repairs_4[r_6]
            new_repairs_here_5 = frame.new_repairs_5[r_6]
            tmp420 = tmp412 * extension_cost_step_here * mark_here_2
            tmp421 = tmp412 * d_extension_cost_step_here * mark_here_2 * new_repairs_here + tmp420 * d_new_repairs_here + tmp415 * extension_cost_step_here * mark_here_2 * new_repairs_here
            tmp384 += tmp413 * new_repairs_here
            tmp385 += tmp416
            tmp386 += (tmp411 * new_repairs_here_1 + repairs_in_period_here) * mark_here_2 * repair_cost_step_here * new_repairs_here_1
            tmp387 += (tmp411 * new_repairs_here_2 + repairs_in_period_here) * mark_here_2 * repair_cost_step_here * new_repairs_here_2
            tmp388 += tmp418 * new_repairs_here_3
            tmp389 += tmp417 * d_extension_cost_step_here * mark_here_2 * new_repairs_here_3 + tmp418 * d_new_repairs_here_1 + tmp419
            tmp390 += (tmp411 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_4
            tmp391 += (tmp411 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_5
            tmp392 += tmp420 * new_repairs_here
            tmp393 += tmp421
        d_outlasts_period = splat(0.0)
        outlasts_period = splat(0.0)
        for k_17 in range(frame.first_kinds):
            tally_count_here_4 = frame.tally_count[k_17]
            tmp422 = splat(0.0)
            joint_at_here_13 = frame.joint_at[k_17]
            tmp423 = frame.group_of[k_17] * frame.visit_numbers
            first_tally_here_16 = frame.first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp424 = joint_at_here_13 + c_22
                tmp425 = (tmp423 + frame.tally_visits[first_tally_here_16 + c_22]) * 3
                tmp426 = frame.chance[tmp424] * frame.d_others[tmp425] + frame.d_chance[tmp424] * frame.others[tmp425]
                tmp422 += tmp426
            tmp427 = splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp428 = frame.chance[joint_at_here_13 + c_23] * frame.others[(tmp423 + frame.tally_visits[first_tally_here_16 + c_23]) * 3]
                tmp427 += tmp428
            d_outlasts_period += tmp422
            outlasts_period += tmp427
        tmp429 = curve_value(frame.rewards, 1, frame.customers_lemon_period_4)
        frame.tmp430 = -frame.customers_discount_rate
        tmp431 = maximum(frame.free_period, frame.tmp254 - 0.9999999999 * cover_4)
        tmp432 = minimum(cover_4, tmp431)
        frame.customers_free_period = speed_4 * tmp432
        tmp433 = less(frame.customers_free_period, frame.customers_length)
        tmp434 = frame.customers_length - frame.customers_free_period
        frame.share_slope = choose(tmp433, splat(1.0) / tmp434, splat(0.0))
        frame.customers_offset_age = frame.usage_offset * speed_4 / rate_4
        frame.tmp435 = splat(1.0) / frame.customers_offset_age
        frame.tmp436 = -frame.tmp435
        frame.tmp437 = -frame.share_slope
        frame.d_customers_discount_rate = frame.d_discount_rate / speed_4 - frame.discount_rate * d_speed / (speed_4 * speed_4)
        frame.tmp438 = frame.customers_discount_rate * frame.d_customers_discount_rate
        tmp439 = frame.customers_offset_age * frame.customers_offset_age
        d_customers_offset_age = frame.d_usage_offset * speed_4 / rate_4 + frame.usage_offset * d_speed / rate_4 - frame.usage_offset * d_rate_1 * speed_4 / tmp313
        frame.tmp440 = d_customers_offset_age * (splat(1.0) / tmp439)
        tmp441 = speed_4 * choose(equal(cover_4, tmp432), d_cover, choose(equal(frame.free_period, tmp431), frame.d_free_period, frame.tmp255 - 0.9999999999 * d_cover))
        d_customers_free_period = d_speed * tmp432 + tmp441
        frame.d_share_slope = choose(tmp433, -(d_customers_length - d_customers_free_period) / (tmp434 * tmp434), splat(0.0))
        frame.tmp442 = d_customers_length * frame.share_slope
        frame.tmp443 = d_customers_offset_age / tmp439
        frame.tmp444 = -frame.d_share_slope
        frame.tmp445 = frame.tmp430 * frame.d_customers_discount_rate
        tmp446 = exp(-0.5 * (score * score))
        tmp447 = exp(frame.tmp430 * frame.customers_lemon_period_4)
        density = frame.tmp53 * tmp446
        integrands_1 = closure(groups_integrands_1, frame)
        tmp476 = less(frame.customers_offset_age, splat(1e+50))
        tmp477 = tmp366 | tmp476
        tmp478 = tmp477 | tmp433
        weighted_until_2 = choose(tmp478, frame.customers_lemon_period_4, splat(0.0))
        frame.cuts[0] = frame.customers_free_period
        frame.cuts[1] = frame.customers_offset_age

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_1, 12, 6, False, splat(0.0), weighted_until_2, frame.cuts, 2, frame.integrals)
        frame.integrals[12] += magnitude(frame.integrals[6])
        frame.integrals[13] += magnitude(frame.integrals[7])
        frame.integrals[14] += magnitude(frame.integrals[8])
        frame.integrals[15] += magnitude(frame.integrals[9])
        frame.integrals[16] += magnitude(frame.integrals[10])
        frame.integrals[17] += magnitude(frame.integrals[11])
        tmp479 = tmp429 * tmp447 + frame.integrals[0]
        reward_salvage = frame.salvage_here * tmp479
        tmp480 = less(frame.customers_free_period, frame.customers_lemon_period_4)
        tmp481 = frame.customers_length - frame.customers_lemon_period_4
        share_1 = choose(tmp480, tmp481 * frame.share_slope, splat(1.0))
        tmp482 = less(frame.customers_lemon_period_4, frame.customers_offset_age)
        after_offset_1 = choose(tmp482, 1.0 - frame.customers_lemon_period_4 / frame.customers_offset_age, splat(0.0))
        tmp483 = tmp429 * share_1
        tmp484 = tmp483 * after_offset_1 * tmp447 + frame.integrals[1]
        reward_refund_cost = frame.tmp256 * tmp484
        tmp485 = tmp483 * tmp447 + frame.integrals[2]
        reward_replacement_cost = frame.tmp258 * tmp485
        tmp486 = curve_value(frame.rewards, 4, frame.customers_lemon_period_4)
        integrands_2 = closure(groups_integrands_2, frame)
        weighted_until_3 = choose(tmp366, frame.customers_lemon_period_4, splat(0.0))

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_2, 12, 6, False, splat(0.0), weighted_until_3, frame.cuts_1, 0, frame.integrals_1)
        frame.integrals_1[12] += magnitude(frame.integrals_1[6])
        frame.integrals_1[13] += magnitude(frame.integrals_1[7])
        frame.integrals_1[14] += magnitude(frame.integrals_1[8])
        frame.integrals_1[15] += magnitude(frame.integrals_1[9])
        frame.integrals_1[16] += magnitude(frame.integrals_1[10])
        frame.integrals_1[17] += magnitude(frame.integrals_1[11])
        reward_long_repair_cost = tmp486 * tmp447 + frame.integrals_1[0]
        tmp501 = tmp267 + tmp384
        tmp502 = curve_value(frame.rewards, 3, frame.customers_lemon_period_4)
        frame.tmp503 = frame.customers_discount_rate * outlasts_period
        frame.tmp504 = frame.customers_discount_rate * d_outlasts_period
        frame.tmp505 = frame.d_customers_discount_rate * outlasts_period
        tmp506 = frame.customers_discount_rate * d_customers_lemon_period
        frame.tmp507 = tmp506 * outlasts_period
        frame.tmp508 = frame.tmp438 * outlasts_period
        tmp509 = exp(frame.tmp430 * frame.customers_length)
        integrands_3 = closure(groups_integrands_3, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_3, 4, 4, False, frame.customers_lemon_period_4, weighted_until, frame.cuts_2, 0, frame.integrals_2)
        reward_repair_cost = tmp501 * tmp509 + tmp502 * tmp447 + frame.integrals_1[1] + frame.integrals_2[0]
        tmp527 = less(splat(0.0), customers_extension)
        tmp528 = tmp271 + tmp388 - tmp275 - tmp392
        tmp529 = -tmp370
        frame.tmp530 = tmp275 + tmp392
        tmp531 = frame.customers_discount_rate * d_customers_length
        frame.tmp532 = tmp531 * outlasts_period
        frame.tmp533 = tmp276 + tmp393
        tmp534 = exp(tmp529 * frame.customers_discount_rate)
        integrands_4 = closure(groups_integrands_4, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_4, 4, 4, False, frame.customers_length, weighted_until_1, frame.cuts_3, 0, frame.integrals_3)
        reward_extension_cost = choose(tmp527, tmp528 * tmp534 + frame.integrals_3[0], splat(0.0))
        tmp552 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp553 = frame.tmp260 & tmp366
        tmp554 = curve_value(frame.rewards, 0, frame.customers_lemon_period_4)
        tmp555 = tmp554 * tmp447 + tmp481 * outlasts_period * tmp509 + frame.integrals_1[2] + frame.integrals_2[1]
        reward_discounted_length = tmp555 + choose(tmp527, customers_extension * outlasts_period * tmp534 + frame.integrals_3[1], splat(0.0))
        reward_discounted_refunds = frame.refund_chance * tmp479
        tmp556 = frame.customers_discount_rate * reward_discounted_length + outlasts_period * tmp534 + reward_discounted_refunds
        tmp557 = tmp556 * tmp556
        tmp558 = d_customers_length - d_customers_lemon_period
        tmp559 = -(tmp506 + frame.customers_lemon_period_4 * frame.d_customers_discount_rate)
        tmp560 = -(tmp531 + frame.customers_length * frame.d_customers_discount_rate)
        d_weighted_until = choose(tmp366, d_customers_lemon_period, splat(0.0))
        d_weighted_until_1 = choose(tmp366, d_customers_length, d_customers_lemon_period)
        tmp561 = tmp529 * frame.d_customers_discount_rate - tmp373 * frame.customers_discount_rate
        d_weighted_until_2 = choose(tmp366, tmp373, d_customers_length)
        tmp562 = customers_extension * d_outlasts_period * tmp534 + d_customers_extension * outlasts_period * tmp534 + tmp561 * customers_extension * outlasts_period * tmp534
        tmp563 = (curve_value(frame.rewards, -1, frame.customers_lemon_period_4) * d_customers_lemon_period + curve_value(frame.rewards, 5, frame.customers_lemon_period_4)) * tmp447 + tmp481 * d_outlasts_period * tmp509
        tmp564 = tmp563 + tmp558 * outlasts_period * tmp509 + tmp559 * tmp554 * tmp447 + tmp481 * tmp560 * outlasts_period * tmp509
        tmp565 = frame.d_customers_discount_rate * reward_discounted_length
        tmp566 = d_outlasts_period * tmp534
        tmp567 = tmp561 * outlasts_period * tmp534
        tmp568 = curve_value(frame.rewards, -2, frame.customers_lemon_period_4) * d_customers_lemon_period + curve_value(frame.rewards, 6, frame.customers_lemon_period_4)
        tmp569 = tmp559 * tmp429
        tmp570 = curve_value(frame.rewards, 1, weighted_until_2)
        d_weighted_until_3 = choose(tmp478, d_customers_lemon_period, splat(0.0))
        d_cycles = splat(0.0)
        reward_refunds = frame.refund_chance * tmp429
        tmp571 = reward_refunds + outlasts_period
        tmp572 = tmp571 * tmp571
        d_reward_refunds = frame.d_refund_chance * tmp429 + frame.refund_chance * tmp568
        tmp573 = -(d_reward_refunds + d_outlasts_period)
        tmp574 = tmp573 / tmp572
        tmp575 = exp(frame.tmp430 * weighted_until_3)
        tmp576 = exp(frame.tmp430 * weighted_until)
        tmp577 = exp(frame.tmp430 * weighted_until_1)
        tmp578 = exp(frame.tmp430 * weighted_until_2)
        tmp579 = tmp562 + (weighted_until_1 - frame.customers_length) * frame.customers_discount_rate * d_weighted_until_2 * outlasts_period * tmp577 + frame.integrals_3[2]
        tmp580 = tmp564 + curve_value(frame.rewards, 0, weighted_until_3) * frame.customers_discount_rate * d_weighted_until * tmp575 + (weighted_until - frame.customers_lemon_period_4) * frame.customers_discount_rate * d_weighted_until_1 * outlasts_period * tmp576
        d_reward_discounted_length = tmp580 + frame.integrals_1[3] + frame.integrals_2[2] + choose(tmp527, tmp579, splat(0.0))
        tmp581 = frame.customers_discount_rate * d_reward_discounted_length
        tmp582 = tmp568 * tmp447 + tmp569 * tmp447 + tmp570 * frame.customers_discount_rate * d_weighted_until_3 * tmp578
        tmp583 = tmp582 + frame.integrals[3]
        d_reward_discounted_refunds = frame.d_refund_chance * tmp479 + frame.refund_chance * tmp583
        if frame.tmp259:
            d_cycles = tmp574
        else:
            d_cycles = splat(0.0)
        d_discounted_cycles = choose(tmp553, -(tmp581 + tmp565 + tmp566 + tmp567 + d_reward_discounted_refunds) / tmp557, d_cycles)
        d_reward_salvage = frame.d_salvage_here * tmp479 + frame.salvage_here * tmp583
        tmp584 = at_most(frame.customers_discount_rate, splat(0.0)) & at_most(splat(1e+50), frame.customers_offset_age) & at_most(frame.customers_length, frame.customers_free_period)
        tmp585 = (tmp477 | less(frame.customers_free_period, splat(0.0)) | tmp433) & (tmp480 | tmp584)
        share_2 = choose(tmp585, (frame.customers_length - weighted_until_2) * frame.share_slope, splat(1.0))
        tmp586 = less(splat(0.0), frame.customers_offset_age)
        tmp587 = (tmp366 | tmp586 | tmp476 | tmp433) & (tmp482 | tmp584)
        after_offset_2 = choose(tmp587, 1.0 - weighted_until_2 / frame.customers_offset_age, splat(0.0))
        tmp588 = choose(tmp585, frame.tmp437, splat(0.0))
        tmp589 = frame.customers_discount_rate * share_2
        tmp590 = tmp589 * after_offset_2 * tmp578 - share_2 * choose(tmp587, frame.tmp436, splat(0.0)) * tmp578
        tmp591 = tmp590 - after_offset_2 * tmp588 * tmp578
        tmp592 = tmp568 * share_1
        d_share_1 = choose(tmp480, tmp481 * frame.d_share_slope + tmp558 * frame.share_slope, splat(0.0))
        tmp593 = tmp429 * d_share_1
        d_after_offset_1 = choose(tmp482, frame.customers_lemon_period_4 * d_customers_offset_age / tmp439 - d_customers_lemon_period / frame.customers_offset_age, splat(0.0))
        tmp594 = tmp569 * share_1
        tmp595 = at_most(splat(0.0), frame.customers_free_period) & tmp480
        tmp596 = less(frame.customers_free_period, frame.customers_offset_age)
        tmp597 = choose(tmp596, frame.tmp436, splat(0.0))
        after_offset_3 = choose(tmp596, 1.0 - frame.customers_free_period / frame.customers_offset_age, splat(0.0))
        tmp598 = curve_value(frame.rewards, 1, frame.customers_free_period)
        share_3 = tmp434 * frame.share_slope
        tmp599 = frame.customers_discount_rate * share_3
        tmp600 = tmp586 & at_most(frame.customers_offset_age, frame.customers_lemon_period_4)
        share_4 = choose(tmp596, (frame.customers_length - frame.customers_offset_age) * frame.share_slope, splat(1.0))
        tmp601 = tmp591 * tmp570 * d_weighted_until_3 + tmp592 * after_offset_1 * tmp447 + tmp593 * after_offset_1 * tmp447
        tmp602 = tmp601 + tmp429 * d_after_offset_1 * share_1 * tmp447 + tmp594 * after_offset_1 * tmp447
        tmp603 = tmp589 * tmp578 - tmp588 * tmp578
        tmp604 = tmp592 * tmp447 + tmp603 * tmp570 * d_weighted_until_3 + tmp593 * tmp447 + tmp594 * tmp447
        tmp605 = (curve_value(frame.rewards, -5, frame.customers_lemon_period_4) * d_customers_lemon_period + curve_value(frame.rewards, 9, frame.customers_lemon_period_4)) * tmp447 + tmp559 * tmp486 * tmp447
        d_reward_long_repair_cost = tmp605 + curve_value(frame.rewards, 4, weighted_until_3) * frame.customers_discount_rate * d_weighted_until * tmp575 + frame.integrals_1[4]
        tmp606 = (curve_value(frame.rewards, -4, frame.customers_lemon_period_4) * d_customers_lemon_period + curve_value(frame.rewards, 8, frame.customers_lemon_period_4)) * tmp447 + (tmp268 + tmp385) * tmp509
        tmp607 = tmp606 + tmp560 * tmp501 * tmp509 + tmp559 * tmp502 * tmp447 + (tmp269 + tmp386) * frame.customers_discount_rate * d_weighted_until_1 * tmp576
        tmp608 = tmp607 + curve_value(frame.rewards, 3, weighted_until_3) * frame.customers_discount_rate * d_weighted_until * tmp575 + frame.integrals_1[5]
        d_reward_repair_cost = tmp608 + frame.integrals_2[3] - (tmp270 + tmp387) * frame.customers_discount_rate * d_customers_lemon_period * tmp447
        tmp609 = (tmp272 + tmp389 - tmp276 - tmp393) * tmp534 + tmp561 * tmp528 * tmp534
        tmp610 = tmp609 + (tmp273 + tmp390 - tmp275 - tmp392) * frame.customers_discount_rate * d_weighted_until_2 * tmp577
        tmp611 = tmp610 + frame.integrals_3[3] - (tmp274 + tmp391 - tmp275 - tmp392) * frame.customers_discount_rate * d_customers_length * tmp509
        d_reward_extension_cost = choose(tmp527, tmp611, splat(0.0))
        tmp612 = splat(1.0) / tmp556
        cycles = splat(0.0)
        tmp613 = splat(1.0) / tmp571
        tmp614 = exp(frame.tmp430 * frame.customers_free_period)
        tmp615 = exp(frame.tmp430 * frame.customers_offset_age)
        tmp616 = frame.customers_discount_rate * after_offset_3 * tmp614 - tmp597 * tmp614
        tmp617 = frame.share_slope * after_offset_3 * tmp614
        tmp618 = share_3 * tmp597 * tmp614
        tmp619 = tmp599 * after_offset_3 * tmp614
        tmp620 = choose(tmp595, (tmp616 * tmp598 - (tmp617 + tmp619 - tmp618) * tmp598) * d_customers_free_period, splat(0.0))
        tmp621 = choose(tmp600, curve_value(frame.rewards, 1, frame.customers_offset_age) * d_customers_offset_age * share_4 * tmp615 / frame.customers_offset_age, splat(0.0))
        tmp622 = tmp602 + frame.integrals[4] + choose(tmp478, tmp620, splat(0.0)) + choose(tmp478, tmp621, splat(0.0))
        d_reward_refund_cost = frame.tmp262 * tmp484 + frame.tmp263 * tmp484 + frame.tmp256 * tmp622
        tmp623 = frame.share_slope * tmp614 + tmp599 * tmp614
        tmp624 = choose(tmp595, (tmp598 * frame.customers_discount_rate * tmp614 - tmp623 * tmp598) * d_customers_free_period, splat(0.0))
        tmp625 = frame.tmp264 * tmp485 + frame.tmp258 * (tmp604 + frame.integrals[5] + choose(tmp478, tmp624, splat(0.0)))
        d_reward_replacement_cost = tmp625 - frame.tmp265 * tmp485
        tmp626 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if frame.tmp259:
            cycles = tmp613
        else:
            cycles = splat(1.0)
        discounted_cycles = choose(tmp553, tmp612, cycles)
        d_expected_cost = tmp552 * d_discounted_cycles + tmp626 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp627 = curve_error(frame.rewards, 1, frame.customers_lemon_period_4)
        tmp628 = frame.integrals[12] + carry(tmp447, tmp627)
        tmp629 = tmp559 * tmp447
        tmp630 = curve_error(frame.rewards, 1, weighted_until_2)
        tmp631 = curve_error(frame.rewards, 6, frame.customers_lemon_period_4) + carry(d_customers_lemon_period, curve_error(frame.rewards, -2, frame.customers_lemon_period_4))
        tmp632 = frame.integrals[15] + carry(tmp629, tmp627) + carry(frame.customers_discount_rate * d_weighted_until_3 * tmp578, tmp630)
        tmp633 = tmp632 + carry(tmp447, tmp631)
        d_reward_discounted_refunds_error = carry(frame.d_refund_chance, tmp628) + carry(frame.refund_chance, tmp633)
        tmp634 = curve_error(frame.rewards, 0, frame.customers_lemon_period_4)
        tmp635 = frame.customers_discount_rate * d_weighted_until * tmp575
        tmp636 = frame.integrals_1[15] + frame.integrals_2[6] + choose(tmp527, frame.integrals_3[6], splat(0.0))
        d_reward_discounted_length_error = tmp636 + carry(tmp629, tmp634) + carry(tmp635, curve_error(frame.rewards, 0, weighted_until_3)) + carry(tmp447, curve_error(frame.rewards, 5, frame.customers_lemon_period_4) + carry(d_customers_lemon_period, curve_error(frame.rewards, -1, frame.customers_lemon_period_4)))
        tmp637 = frame.integrals_1[14] + frame.integrals_2[5] + choose(tmp527, frame.integrals_3[5], splat(0.0))
        reward_discounted_length_error = tmp637 + carry(tmp447, tmp634)
        tmp638 = carry(-(splat(1.0) / tmp557), d_reward_discounted_refunds_error + carry(frame.customers_discount_rate, d_reward_discounted_length_error) + carry(frame.d_customers_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = carry(frame.refund_chance, tmp628)
        tmp639 = reward_discounted_refunds_error + carry(frame.customers_discount_rate, reward_discounted_length_error)
        tmp640 = carry(-(d_reward_discounted_refunds + tmp581 + tmp565 + tmp566 + tmp567), carry(splat(-2.0) / tmp557 / tmp556, tmp639))
        d_cycles_error = splat(0.0)
        d_reward_refunds_error = carry(frame.d_refund_chance, tmp627) + carry(frame.refund_chance, tmp631)
        reward_refunds_error = carry(frame.refund_chance, tmp627)
        tmp641 = carry(-(splat(1.0) / tmp572), d_reward_refunds_error) + carry(tmp573, carry(splat(-2.0) / tmp572 / tmp571, reward_refunds_error))
        if frame.tmp259:
            d_cycles_error = tmp641
        else:
            d_cycles_error = splat(0.0)
        d_discounted_cycles_error = choose(tmp553, tmp638 + tmp640, d_cycles_error)
        cycles_error = splat(0.0)
        tmp642 = carry(-tmp613 / tmp571, reward_refunds_error)
        if frame.tmp259:
            cycles_error = tmp642
        else:
            cycles_error = splat(0.0)
        discounted_cycles_error = choose(tmp553, carry(-tmp612 / tmp556, tmp639), cycles_error)
        d_reward_salvage_error = carry(frame.d_salvage_here, tmp628) + carry(frame.salvage_here, tmp633)
        tmp643 = share_1 * after_offset_1 * tmp447
        tmp644 = frame.integrals[13] + carry(tmp643, tmp627)
        tmp645 = choose(tmp600, carry(d_customers_offset_age * share_4 * tmp615 / frame.customers_offset_age, curve_error(frame.rewards, 1, frame.customers_offset_age)), splat(0.0))
        tmp646 = curve_error(frame.rewards, 1, frame.customers_free_period)
        tmp647 = choose(tmp595, carry(d_customers_free_period, carry(tmp616, tmp646) + carry(tmp618 - tmp617 - tmp619, tmp646)), splat(0.0))
        tmp648 = tmp559 * share_1
        tmp649 = frame.integrals[16] + choose(tmp478, tmp645, splat(0.0)) + choose(tmp478, tmp647, splat(0.0))
        tmp650 = tmp649 + carry(tmp591 * d_weighted_until_3, tmp630) + carry(d_share_1 * after_offset_1 * tmp447, tmp627)
        tmp651 = tmp650 + carry(d_after_offset_1 * share_1 * tmp447, tmp627) + carry(tmp643, tmp631) + carry(tmp648 * after_offset_1 * tmp447, tmp627)
        d_reward_refund_cost_error = carry(frame.tmp262, tmp644) + carry(frame.tmp263, tmp644) + carry(frame.tmp256, tmp651)
        tmp652 = share_1 * tmp447
        tmp653 = frame.integrals[14] + carry(tmp652, tmp627)
        tmp654 = choose(tmp595, carry(d_customers_free_period, carry(frame.customers_discount_rate * tmp614, tmp646) + carry(-tmp623, tmp646)), splat(0.0))
        tmp655 = frame.integrals[17] + choose(tmp478, tmp654, splat(0.0)) + carry(tmp603 * d_weighted_until_3, tmp630)
        tmp656 = tmp655 + carry(d_share_1 * tmp447, tmp627) + carry(tmp652, tmp631) + carry(tmp648 * tmp447, tmp627)
        d_reward_replacement_cost_error = carry(frame.tmp264, tmp653) + carry(frame.tmp258, tmp656) + carry(frame.tmp266, tmp653)
        tmp657 = curve_error(frame.rewards, 4, frame.customers_lemon_period_4)
        d_reward_long_repair_cost_error = frame.integrals_1[16] + carry(tmp629, tmp657) + carry(tmp635, curve_error(frame.rewards, 4, weighted_until_3)) + carry(tmp447, curve_error(frame.rewards, 9, frame.customers_lemon_period_4) + carry(d_customers_lemon_period, curve_error(frame.rewards, -5, frame.customers_lemon_period_4)))
        tmp658 = curve_error(frame.rewards, 3, frame.customers_lemon_period_4)
        tmp659 = frame.integrals_1[17] + frame.integrals_2[7] + carry(tmp629, tmp658) + carry(tmp635, curve_error(frame.rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp659 + carry(tmp447, curve_error(frame.rewards, 8, frame.customers_lemon_period_4) + carry(d_customers_lemon_period, curve_error(frame.rewards, -4, frame.customers_lemon_period_4)))
        d_reward_extension_cost_error = choose(tmp527, frame.integrals_3[7], splat(0.0))
        reward_long_repair_cost_error = frame.integrals_1[12] + carry(tmp447, tmp657)
        reward_repair_cost_error = frame.integrals_1[13] + frame.integrals_2[4] + carry(tmp447, tmp658)
        reward_extension_cost_error = choose(tmp527, frame.integrals_3[4], splat(0.0))
        reward_refund_cost_error = carry(frame.tmp256, tmp644)
        reward_replacement_cost_error = carry(frame.tmp258, tmp653)
        reward_salvage_error = carry(frame.salvage_here, tmp628)
        tmp660 = carry(tmp552, d_discounted_cycles_error) + carry(tmp626, discounted_cycles_error) + carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp660 + carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        derivative_integrand_error = carry(density, d_expected_cost_error)
        out[node] = derivative_integrand
        out[1 * nodes + node] = derivative_integrand_error


cdef inline void groups_kernel(
    Work* work,
    whole claim_types,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups_1,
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
    const whole* degree,  # groups_1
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
    lanes d_acceleration,
    lanes d_discount_rate,
    lanes d_extension,
    lanes d_free_period,
    lanes d_lemon_period,
    lanes d_lemon_usage_limit,
    lanes d_length,
    lanes d_nominal_rate,
    lanes d_refund_chance,
    lanes d_usage_limit,
    lanes d_usage_offset,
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
    const lanes* d_defect_fraction,  # defects
    const lanes* d_extension_cost_step,  # modes
    const lanes* d_extension_repair_cost,  # modes * states
    const lanes* d_induces,  # modes * ties
    const lanes* d_long_repair_cost,  # modes * states
    const lanes* d_price,  # states
    const lanes* d_rate,  # modes * states
    const lanes* d_repair_cost,  # modes * states
    const lanes* d_repair_cost_step,  # modes
    const lanes* d_replacement_cost,  # states
    const lanes* d_salvage,  # states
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
    const Closure* d_lifetimes,  # modes
    const Closure* d_rates,  # 1
    const Closure* lifetimes,  # modes
    const Closure* rate_at,  # 1
    const Closure* rates,  # 1
    groups_outputs* values,
    groups_outputs* errors,
) noexcept nogil:
    """The derivative of the expected cost of `groups`, in a direction. 2066 operations."""
    cdef groups_frame* frame = <groups_frame*>take(work, sizeof(groups_frame))
    cdef whole u, tmp1, n, u_1, n_1, j, j_1, u_2, tmp17, n_2, tmp18, tied_here, u_3, tmp24
    cdef whole tmp25, n_3, n_changed, n_4, u_4, tmp42, n_5, tmp43, tied_here_1, u_5, u_6
    cdef whole tmp46, n_6, tmp47, tied_here_2, u_7, tmp50, n_7, tmp51, tied_here_3, u_8, tmp55
    cdef whole n_8, tmp56, u_9, tmp58, n_9, tmp59, tied_here_4, u_10, tmp62, n_10, tmp63
    cdef whole tied_here_5
    cdef lanes visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp14, tmp16, tmp19
    cdef lanes visit_chance_1, tmp27, tmp28, tmp29, d_visit_chance, tmp30, tmp32, tmp34, tmp35
    cdef lanes tmp36, tmp38, tmp39, tmp40, tmp41, tmp44, tmp45, tmp48, tmp49, tmp52, tmp54
    cdef lanes tmp57, tmp60, tmp61, tmp64, rate_1, cover, tmp249, speed
    cdef lanes customers_lemon_period, rate_2, cover_1, tmp250, cover_2, tmp251, tmp252
    cdef lanes speed_1, speed_2, customers_lemon_period_1, customers_lemon_period_2
    cdef lanes longest_period, rate_3, cover_3, tmp253, speed_3, customers_lemon_period_3
    cdef lanes price_here, tmp257, replacement_cost_here, tmp661, tmp662, cumulative_hazard_16
    cdef lanes tmp663, tmp664, cumulative_hazard_17, tmp665, tmp666, cumulative_hazard_18
    cdef lanes tmp667, tmp668, cumulative_hazard_19, tmp669, tmp670, cumulative_hazard_20
    cdef lanes derivative, derivative_error
    cdef bint tmp2, tmp6, tmp26, tmp31, tmp33, tmp37
    cdef Closure rates_1, integrands
    cdef lanes* rate_at_out_1
    cdef lanes* at_16
    cdef lanes* rate_at_out_2
    cdef lanes* at_17
    cdef lanes* rate_at_out_3
    cdef lanes* at_18
    cdef lanes* cuts_4
    cdef lanes* rates_out_1
    cdef lanes* at_19
    cdef lanes* rates_out_2
    cdef lanes* at_20
    cdef lanes* rates_out_3
    cdef lanes* at_21
    cdef lanes* rates_out_4
    cdef lanes* at_22
    cdef lanes* rates_out_5
    cdef lanes* at_23
    cdef lanes* integrals_4

    # Arguments that the callbacks read.
    frame.claim_types = claim_types
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups_1 = groups_1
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
    frame.acceleration = acceleration
    frame.d_acceleration = d_acceleration
    frame.d_discount_rate = d_discount_rate
    frame.d_extension = d_extension
    frame.d_free_period = d_free_period
    frame.d_lemon_period = d_lemon_period
    frame.d_lemon_usage_limit = d_lemon_usage_limit
    frame.d_length = d_length
    frame.d_refund_chance = d_refund_chance
    frame.d_usage_limit = d_usage_limit
    frame.d_usage_offset = d_usage_offset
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
    frame.d_defect_fraction = d_defect_fraction
    frame.d_extension_cost_step = d_extension_cost_step
    frame.d_repair_cost_step = d_repair_cost_step
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.d_lifetimes = d_lifetimes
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
    frame.rate_at_out = buffer(frame.work, 1)
    frame.at_1 = buffer(frame.work, 1)
    frame.tmp7 = rate_at[0]
    frame.tmp8 = splat(1.0) / nominal_rate
    frame.mean_moves = buffer(frame.work, frame.moves)
    frame.tmp9 = frame.groups_1 * frame.visit_numbers
    frame.tmp10 = frame.tmp9 * 3
    frame.others = buffer(frame.work, frame.tmp10)
    frame.tmp11 = (1 + frame.groups_1) * frame.visit_numbers
    frame.earlier_groups = buffer(frame.work, frame.tmp11)
    frame.tmp12 = 0 * frame.visit_numbers
    frame.group_visits = buffer(frame.work, frame.tmp9)
    frame.tmp13 = frame.tmp11 * 3
    frame.later_groups = buffer(frame.work, frame.tmp13)
    frame.passes = buffer(frame.work, frame.visit_numbers)

    # Tabulate passes.
    for n_1 in range(frame.visit_numbers):
        tmp14 = splat(1.0)
        for j in range(n_1):
            tmp14 *= frame.in_time[j]
        for j_1 in range(n_1, 0):
            tmp14 /= frame.in_time[j_1]
        frame.passes[n_1] = tmp14

    frame.tmp15 = frame.groups_1 - 1
    frame.claim_type_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repair_cost.
    for u_2 in range(frame.claim_types):
        tmp16 = splat(0.0)
        tmp17 = claim_type_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tied_here = tied[tmp18]
            tmp19 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp18]
            tmp16 += tmp19
        frame.claim_type_repair_cost[u_2] = tmp16

    frame.new_claims = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_1 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.d_new_claims = buffer(frame.work, frame.claim_types)
    frame.d_cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_3 = buffer(frame.work, 2)
    frame.d_lifetimes_out = buffer(frame.work, 6)
    frame.at_4 = buffer(frame.work, 2)
    frame.rates_out = buffer(frame.work, 3)
    frame.at_5 = buffer(frame.work, 2)
    frame.tmp20 = rates[0]
    frame.d_rates_out = buffer(frame.work, 6)
    frame.at_6 = buffer(frame.work, 2)
    frame.tmp21 = d_rates[0]
    frame.tmp22 = d_nominal_rate * (splat(1.0) / (nominal_rate * nominal_rate))
    frame.tmp23 = frame.acceleration * nominal_rate
    frame.d_lifetimes_out_1 = buffer(frame.work, 6)
    frame.at_7 = buffer(frame.work, 2)
    frame.d_claims_per_hazard = buffer(frame.work, frame.claim_types)

    # Tabulate d_claims_per_hazard.
    for u_3 in range(frame.claim_types):
        tmp24 = frame.claim_type_mode[u_3] * states
        visit_chance_1 = splat(1.0)
        tmp25 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp26 = 0 < fails[tmp25 + n_3]
            tmp27 = splat(0.0)
            if tmp26:
                tmp28 = induces[frame.claim_type_mode[u_3] * ties + n_3] * <double>is_present[u_3 * ties + n_3]
                tmp27 = tmp28
            else:
                tmp29 = induces[frame.claim_type_mode[u_3] * ties + n_3] * <double>is_present[u_3 * ties + n_3]
                tmp27 = 1.0 - tmp29
            visit_chance_1 *= tmp27
        d_visit_chance = splat(0.0)
        for n_changed in range(ties):
            tmp30 = splat(1.0)
            for n_4 in range(ties):
                tmp31 = n_4 == n_changed
                tmp32 = splat(0.0)
                if tmp31:
                    tmp33 = 0 < fails[tmp25 + n_4]
                    tmp34 = splat(0.0)
                    if tmp33:
                        tmp35 = d_induces[frame.claim_type_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                        tmp34 = tmp35
                    else:
                        tmp36 = -d_induces[frame.claim_type_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                        tmp34 = tmp36
                    tmp32 = tmp34
                else:
                    tmp37 = 0 < fails[tmp25 + n_4]
                    tmp38 = splat(0.0)
                    if tmp37:
                        tmp39 = induces[frame.claim_type_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                        tmp38 = tmp39
                    else:
                        tmp40 = induces[frame.claim_type_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                        tmp38 = 1.0 - tmp40
                    tmp32 = tmp38
                tmp30 *= tmp32
            d_visit_chance += tmp30
        frame.d_claims_per_hazard[u_3] = d_rate[tmp24] * visit_chance_1 + rate[tmp24] * d_visit_chance

    frame.lifetimes_out_3 = buffer(frame.work, 3)
    frame.at_8 = buffer(frame.work, 2)
    frame.d_claim_type_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate d_claim_type_repair_cost.
    for u_4 in range(frame.claim_types):
        tmp41 = splat(0.0)
        tmp42 = claim_type_visit[u_4] * ties
        for n_5 in range(ties):
            tmp43 = tmp42 + n_5
            tied_here_1 = tied[tmp43]
            tmp44 = frame.mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * <double>fails[tmp43]
            tmp41 += tmp44
        frame.d_claim_type_repair_cost[u_4] = tmp41

    frame.d_alive = buffer(frame.work, frame.group_kinds)
    frame.d_others = buffer(frame.work, frame.tmp10)
    frame.d_earlier_groups = buffer(frame.work, frame.tmp11)
    frame.d_group_visits = buffer(frame.work, frame.tmp9)
    frame.d_chance = buffer(frame.work, frame.places)
    frame.d_mean_changes = buffer(frame.work, frame.moves)
    frame.d_passing_per_hazard = buffer(frame.work, frame.claim_types)

    # Tabulate d_passing_per_hazard.
    for u_5 in range(frame.claim_types):
        frame.d_passing_per_hazard[u_5] = thinning * frame.mode_in_time[frame.claim_type_mode[u_5]] * frame.d_claims_per_hazard[u_5]

    frame.d_mean_moves = buffer(frame.work, frame.moves)
    frame.d_later_groups = buffer(frame.work, frame.tmp13)
    frame.new_claims_1 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_4 = buffer(frame.work, 3)
    frame.at_9 = buffer(frame.work, 2)
    frame.new_claims_2 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_5 = buffer(frame.work, 3)
    frame.at_10 = buffer(frame.work, 2)
    frame.claim_type_extension_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_extension_cost.
    for u_6 in range(frame.claim_types):
        tmp45 = splat(0.0)
        tmp46 = claim_type_visit[u_6] * ties
        for n_6 in range(ties):
            tmp47 = tmp46 + n_6
            tied_here_2 = tied[tmp47]
            tmp48 = frame.mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * <double>fails[tmp47]
            tmp45 += tmp48
        frame.claim_type_extension_cost[u_6] = tmp45

    frame.new_claims_3 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_6 = buffer(frame.work, 3)
    frame.at_11 = buffer(frame.work, 2)
    frame.d_new_claims_1 = buffer(frame.work, frame.claim_types)
    frame.d_lifetimes_out_2 = buffer(frame.work, 6)
    frame.at_12 = buffer(frame.work, 2)
    frame.lifetimes_out_7 = buffer(frame.work, 3)
    frame.at_13 = buffer(frame.work, 2)
    frame.d_claim_type_extension_cost = buffer(frame.work, frame.claim_types)

    # Tabulate d_claim_type_extension_cost.
    for u_7 in range(frame.claim_types):
        tmp49 = splat(0.0)
        tmp50 = claim_type_visit[u_7] * ties
        for n_7 in range(ties):
            tmp51 = tmp50 + n_7
            tied_here_3 = tied[tmp51]
            tmp52 = frame.mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * <double>fails[tmp51]
            tmp49 += tmp52
        frame.d_claim_type_extension_cost[u_7] = tmp49

    frame.new_claims_4 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_8 = buffer(frame.work, 3)
    frame.at_14 = buffer(frame.work, 2)
    frame.new_claims_5 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_9 = buffer(frame.work, 3)
    frame.at_15 = buffer(frame.work, 2)
    frame.new_repairs = buffer(frame.work, frame.stepped_modes)
    frame.repairs_in_period = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs = buffer(frame.work, frame.stepped_places)
    frame.d_new_repairs = buffer(frame.work, frame.stepped_modes)
    frame.d_repairs_in_period = buffer(frame.work, frame.stepped_modes)
    frame.d_earlier_repairs = buffer(frame.work, frame.stepped_places)
    frame.new_repairs_1 = buffer(frame.work, frame.stepped_modes)
    frame.new_repairs_2 = buffer(frame.work, frame.stepped_modes)
    frame.new_repairs_3 = buffer(frame.work, frame.stepped_modes)
    frame.d_new_repairs_1 = buffer(frame.work, frame.stepped_modes)
    frame.new_repairs_4 = buffer(frame.work, frame.stepped_modes)
    frame.new_repairs_5 = buffer(frame.work, frame.stepped_modes)
    frame.tmp53 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_changes_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_10 = buffer(frame.work, 3 * MOST_NODES)
    frame.mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.others_1 = buffer(frame.work, frame.tmp10 * MOST_NODES)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.group_visits_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.later_groups_1 = buffer(frame.work, frame.tmp13 * MOST_NODES)
    frame.d_others_1 = buffer(frame.work, frame.tmp10 * MOST_NODES)
    frame.d_earlier_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.d_group_visits_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.d_chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.d_mean_changes_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.d_hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_11 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_3 = buffer(frame.work, 6 * MOST_NODES)
    frame.d_mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_later_groups_1 = buffer(frame.work, frame.tmp13 * MOST_NODES)
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.claim_type_repairs = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repairs.
    for u_8 in range(frame.claim_types):
        tmp54 = splat(0.0)
        tmp55 = claim_type_visit[u_8] * ties
        for n_8 in range(ties):
            tmp56 = tmp55 + n_8
            tmp54 += frame.mark[tied[tmp56]] * <double>fails[tmp56]
        frame.claim_type_repairs[u_8] = tmp54

    frame.claim_type_long_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_9 in range(frame.claim_types):
        tmp57 = splat(0.0)
        tmp58 = claim_type_visit[u_9] * ties
        for n_9 in range(ties):
            tmp59 = tmp58 + n_9
            tied_here_4 = tied[tmp59]
            tmp60 = frame.mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * <double>fails[tmp59]
            tmp57 += tmp60
        frame.claim_type_long_repair_cost[u_9] = tmp57

    frame.d_too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_claim_type_long_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate d_claim_type_long_repair_cost.
    for u_10 in range(frame.claim_types):
        tmp61 = splat(0.0)
        tmp62 = claim_type_visit[u_10] * ties
        for n_10 in range(ties):
            tmp63 = tmp62 + n_10
            tied_here_5 = tied[tmp63]
            tmp64 = frame.mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * <double>fails[tmp63]
            tmp61 += tmp64
        frame.d_claim_type_long_repair_cost[u_10] = tmp61

    frame.earlier_repairs_1 = buffer(frame.work, frame.stepped_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(frame.work, frame.stepped_places * MOST_NODES)
    rates_1 = closure(groups_rates_1, frame)
    rate_at_out_1 = buffer(frame.work, 1)
    at_16 = buffer(frame.work, 1)
    at_16[0] = -log_normal_tail(highest_score)
    call(frame.tmp7, at_16, rate_at_out_1)
    rate_1 = maximum(splat(1e-100), rate_at_out_1[0])
    cover = minimum(frame.length, frame.usage_limit / rate_1)
    rate_at_out_2 = buffer(frame.work, 1)
    at_17 = buffer(frame.work, 1)
    tmp249 = log(rate_1 / nominal_rate)
    speed = exp(frame.acceleration * tmp249)
    customers_lemon_period = speed * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_1), cover)
    at_17[0] = -log_normal_tail(lowest_score)
    call(frame.tmp7, at_17, rate_at_out_2)
    rate_2 = maximum(splat(1e-100), rate_at_out_2[0])
    cover_1 = minimum(frame.length, frame.usage_limit / rate_2)
    tmp250 = maximum(rate_2, minimum(rate_1, minimum(frame.lemon_usage_limit, frame.usage_limit) / minimum(frame.lemon_period, frame.length)))
    cover_2 = minimum(frame.length, frame.usage_limit / tmp250)
    rate_at_out_3 = buffer(frame.work, 1)
    at_18 = buffer(frame.work, 1)
    tmp251 = log(rate_2 / nominal_rate)
    tmp252 = log(tmp250 / nominal_rate)
    speed_1 = exp(frame.acceleration * tmp251)
    speed_2 = exp(frame.acceleration * tmp252)
    customers_lemon_period_1 = speed_1 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_2), cover_1)
    customers_lemon_period_2 = speed_2 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / tmp250), cover_2)
    longest_period = maximum(maximum(customers_lemon_period, customers_lemon_period_1), customers_lemon_period_2)
    at_18[0] = -log_normal_tail(splat(0.0))
    call(frame.tmp7, at_18, rate_at_out_3)
    rate_3 = maximum(splat(1e-100), rate_at_out_3[0])
    cover_3 = minimum(frame.length, frame.usage_limit / rate_3)
    tmp253 = log(rate_3 / nominal_rate)
    speed_3 = exp(frame.acceleration * tmp253)
    customers_lemon_period_3 = speed_3 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_3), cover_3)
    frame.rewards = accumulate(frame.work, rates_1, 10, longest_period, customers_lemon_period_3)
    frame.tmp254 = 2.0 * frame.free_period
    frame.tmp255 = 2.0 * frame.d_free_period
    frame.cuts = buffer(frame.work, 2)
    frame.integrals = buffer(frame.work, 24)
    frame.salvage_here = salvage[0]
    price_here = price[0]
    frame.tmp256 = frame.refund_chance * price_here
    tmp257 = 1.0 - frame.refund_chance
    replacement_cost_here = replacement_cost[0]
    frame.tmp258 = tmp257 * replacement_cost_here
    frame.cuts_1 = buffer(frame.work, 0)
    frame.integrals_1 = buffer(frame.work, 24)
    frame.new_claims_6 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_12 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_claims_2 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(frame.work, 6 * MOST_NODES)
    frame.lifetimes_out_13 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs_6 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.d_new_repairs_2 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.cuts_2 = buffer(frame.work, 0)
    frame.integrals_2 = buffer(frame.work, 8)
    frame.new_claims_7 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_14 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_claims_3 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.d_lifetimes_out_5 = buffer(frame.work, 6 * MOST_NODES)
    frame.lifetimes_out_15 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs_7 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.d_new_repairs_3 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.cuts_3 = buffer(frame.work, 0)
    frame.integrals_3 = buffer(frame.work, 8)
    frame.tmp259 = 0 < renews
    frame.tmp260 = mask_of(frame.tmp259)
    frame.tmp261 = not frame.tmp259
    frame.d_salvage_here = d_salvage[0]
    frame.tmp262 = frame.d_refund_chance * price_here
    frame.tmp263 = frame.refund_chance * d_price[0]
    frame.tmp264 = tmp257 * d_replacement_cost[0]
    frame.tmp265 = frame.d_refund_chance * replacement_cost_here
    frame.tmp266 = -frame.d_refund_chance * replacement_cost_here
    integrands = closure(groups_integrands, frame)
    cuts_4 = buffer(frame.work, 5)
    rates_out_1 = buffer(frame.work, 3)
    at_19 = buffer(frame.work, 2)
    tmp661 = frame.usage_limit / frame.free_period
    tmp662 = log(tmp661)
    at_19[0] = tmp661
    at_19[1] = tmp662
    call(frame.tmp20, at_19, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_20 = buffer(frame.work, 2)
    tmp663 = frame.lemon_usage_limit / frame.lemon_period
    tmp664 = log(tmp663)
    at_20[0] = tmp663
    at_20[1] = tmp664
    call(frame.tmp20, at_20, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_21 = buffer(frame.work, 2)
    tmp665 = frame.usage_limit / frame.lemon_period
    tmp666 = log(tmp665)
    at_21[0] = tmp665
    at_21[1] = tmp666
    call(frame.tmp20, at_21, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_22 = buffer(frame.work, 2)
    tmp667 = frame.usage_offset / frame.lemon_period
    tmp668 = log(tmp667)
    at_22[0] = tmp667
    at_22[1] = tmp668
    call(frame.tmp20, at_22, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = buffer(frame.work, 3)
    at_23 = buffer(frame.work, 2)
    tmp669 = frame.usage_limit / frame.length
    tmp670 = log(tmp669)
    at_23[0] = tmp669
    at_23[1] = tmp670
    call(frame.tmp20, at_23, rates_out_5)
    cumulative_hazard_20 = rates_out_5[0]
    cuts_4[0] = normal_tail_at(-cumulative_hazard_16)
    cuts_4[1] = normal_tail_at(-cumulative_hazard_17)
    cuts_4[2] = normal_tail_at(-cumulative_hazard_18)
    cuts_4[3] = normal_tail_at(-cumulative_hazard_19)
    cuts_4[4] = normal_tail_at(-cumulative_hazard_20)
    integrals_4 = buffer(frame.work, 4)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 2, 1, True, lowest_score, highest_score, cuts_4, 5, integrals_4)
    integrals_4[2] += magnitude(integrals_4[1])
    derivative = integrals_4[0]

    # Return the values.
    values.derivative = derivative

    # Bounds on their errors.
    derivative_error = integrals_4[2]

    # Return the errors.
    errors.derivative = derivative_error


cdef void groups_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole claim_types = next_integer(&integers)
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups_1 = next_integer(&integers)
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
    cdef const whole* degree = next_integers(&integers, groups_1)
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
    cdef lanes d_acceleration = next_real(&reals)
    cdef lanes d_discount_rate = next_real(&reals)
    cdef lanes d_extension = next_real(&reals)
    cdef lanes d_free_period = next_real(&reals)
    cdef lanes d_lemon_period = next_real(&reals)
    cdef lanes d_lemon_usage_limit = next_real(&reals)
    cdef lanes d_length = next_real(&reals)
    cdef lanes d_nominal_rate = next_real(&reals)
    cdef lanes d_refund_chance = next_real(&reals)
    cdef lanes d_usage_limit = next_real(&reals)
    cdef lanes d_usage_offset = next_real(&reals)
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
    cdef const lanes* d_defect_fraction = next_reals(&reals, defects)
    cdef const lanes* d_extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_induces = next_reals(&reals, modes * ties)
    cdef const lanes* d_long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_price = next_reals(&reals, states)
    cdef const lanes* d_rate = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_replacement_cost = next_reals(&reals, states)
    cdef const lanes* d_salvage = next_reals(&reals, states)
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
    cdef const Closure* d_lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* d_rates = next_plugins(&plugins, 1)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef groups_outputs values, errors
    groups_kernel(
        work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups_1, modes,
        moves, pairs, places, renews, states, stepped_modes, stepped_places, stepped_repairs,
        steps, ties, visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move,
        claim_type_visit, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, kind_at, last_defect,
        last_move, pair_left, pair_right, pair_to, repaired_stepped_mode, repairing_claim_type,
        step_fits, step_to, stepped_at, stepped_kind, stepped_mode, tally_count, tally_size,
        tally_visits, tied, acceleration, d_acceleration, d_discount_rate, d_extension,
        d_free_period, d_lemon_period, d_lemon_usage_limit, d_length, d_nominal_rate,
        d_refund_chance, d_usage_limit, d_usage_offset, discount_rate, extension, free_period,
        highest_score, lemon_period, lemon_usage_limit, length, lowest_score, nominal_rate,
        overrun_mark, passed_mark, refund_chance, too_many_mark, usage_limit, usage_offset,
        d_defect_fraction, d_extension_cost_step, d_extension_repair_cost, d_induces,
        d_long_repair_cost, d_price, d_rate, d_repair_cost, d_repair_cost_step,
        d_replacement_cost, d_salvage, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, mark, mode_in_time,
        mode_overruns, overruns, price, rate, repair_cost, repair_cost_step, replacement_cost,
        salvage, d_lifetimes, d_rates, lifetimes, rate_at, rates, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int groups_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(groups_packed, True, batch, start, stop)


# ---- renewal ----

cdef struct renewal_outputs:
    lanes derivative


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
    lanes d_discount_rate
    lanes d_extension
    lanes d_extension_repair_loss
    lanes d_lemon_period
    lanes d_refund_chance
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
    const lanes* d_defect_fraction
    const lanes* d_extension_cost_step
    const lanes* d_repair_cost_step
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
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
    lanes* d_new_claims
    lanes* d_cumulative_hazards
    lanes* lifetimes_out_2
    lanes* at_2
    lanes* lifetimes_out_3
    lanes* at_3
    lanes* d_lifetimes_out
    lanes* at_4
    lanes* d_lifetimes_out_1
    lanes* at_5
    lanes* d_claims_per_hazard
    lanes tmp21
    lanes* lifetimes_out_4
    lanes* at_6
    lanes* d_alive
    lanes* d_others
    lanes* d_earlier_groups
    lanes* d_group_visits
    lanes* d_chance
    lanes* d_mean_changes
    lanes* d_passing_per_hazard
    lanes* d_mean_moves
    lanes* d_later_groups
    lanes* d_claim_type_repair_cost
    lanes* new_claims_1
    lanes* lifetimes_out_5
    lanes* at_7
    lanes tmp43
    lanes* d_new_claims_1
    lanes* d_lifetimes_out_2
    lanes* at_8
    lanes* lifetimes_out_6
    lanes* at_9
    lanes* claim_type_extension_cost
    lanes* d_claim_type_extension_cost
    lanes* new_claims_2
    lanes* lifetimes_out_7
    lanes* at_10
    mask tmp52
    lanes* new_claims_3
    lanes* lifetimes_out_8
    lanes* at_11
    lanes* new_repairs
    lanes* repairs_in_period
    lanes* earlier_repairs
    lanes* d_new_repairs
    lanes* d_repairs_in_period
    lanes* d_earlier_repairs
    lanes* new_repairs_1
    lanes* d_new_repairs_1
    lanes* new_repairs_2
    lanes tmp53
    lanes* chance_1
    lanes* mean_changes_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_9
    lanes* mean_moves_1
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* d_others_1
    lanes* d_earlier_groups_1
    lanes* d_group_visits_1
    lanes* d_chance_1
    lanes* d_mean_changes_1
    lanes* d_cumulative_hazards_1
    lanes* d_hazards
    lanes* lifetimes_out_10
    lanes* d_lifetimes_out_3
    lanes* d_mean_moves_1
    lanes* d_later_groups_1
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* claim_type_long_repair_cost
    lanes* d_too_many
    lanes* d_too_long
    lanes* d_repaired
    lanes* d_claim_type_long_repair_cost
    lanes* earlier_repairs_1
    lanes* d_earlier_repairs_1
    lanes tmp62
    lanes tmp63
    Curve* rewards
    mask tmp249
    lanes tmp250
    lanes* new_claims_4
    lanes* lifetimes_out_11
    lanes* d_new_claims_2
    lanes* d_lifetimes_out_4
    lanes* lifetimes_out_12
    lanes* new_repairs_3
    lanes* d_new_repairs_2
    lanes tmp251
    lanes* cuts
    lanes* integrals
    lanes tmp252
    lanes tmp253
    lanes tmp254
    lanes tmp255
    lanes tmp256
    lanes tmp258
    lanes within_period
    lanes tmp413
    lanes tmp414
    Curve* renewals
    lanes tmp443
    lanes tmp444
    lanes tmp445
    lanes tmp446
    lanes share_slope
    lanes tmp472
    lanes d_share_slope
    lanes tmp473
    lanes tmp474
    lanes tmp475
    Work* work


cdef void renewal_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] d_rising_cost_rate_by_node, rising_cost_rate_by_node, value_by_node
    cdef lanes[MOST_NODES] value_by_node_1, d_long_repair_cost_rate_by_node, d_repairs_rate_by_node
    cdef lanes[MOST_NODES] d_lemons_rate_by_node, long_repair_cost_rate_by_node, repairs_rate_by_node
    cdef lanes[MOST_NODES] lemons_rate_by_node, d_in_service_by_node, in_service_by_node, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12, value_by_node_13, value_by_node_14
    cdef lanes[MOST_NODES] value_by_node_15, value_by_node_16, value_by_node_17
    cdef whole node, m, u_11, claim_type_move_here, claim_type_mode_here, k, kind_at_here, d
    cdef whole w, u_12, claim_type_move_here_1, claim_type_mode_here_1, k_1, first_move_here
    cdef whole last_move_here, kind_at_here_1, first_tally_here, c, tally_size_here, tmp68
    cdef whole w_1, step_to_here, tmp69, tally_size_here_1, e, pair_to_here, pair_left_here
    cdef whole pair_right_here, k_2, tmp74, first_tally_here_1, joint_at_here, c_1, tmp76
    cdef whole tmp77, g, tmp78, tmp79, n_11, tmp80, j_2, tmp81, tmp82, j_3, tmp84, tmp85
    cdef whole tmp87, r, tmp89, tmp90, tmp91, tmp92, n_12, tmp93, j_4, tmp94, tmp95, tmp96
    cdef whole tmp97, tmp98, tmp99, g_1, tmp100, tmp101, n_13, tmp102, tmp103, tmp104, j_5
    cdef whole tmp105, tmp106, tmp107, tmp108, m_1, u_13, claim_type_move_here_2
    cdef whole is_counted_here, claim_type_mode_here_2, k_3, kind_at_here_2, first_defect_here
    cdef whole last_defect_here, d_changed, d_1, first_move_here_1, last_move_here_1, w_2, d_2
    cdef whole w_3, u_14, claim_type_move_here_3, claim_type_mode_here_3, k_4
    cdef whole first_move_here_2, last_move_here_2, kind_at_here_3, first_tally_here_2, c_2
    cdef whole tally_size_here_2, tmp123, w_4, step_to_here_1, tmp124, tally_size_here_3, e_1
    cdef whole pair_to_here_1, pair_left_here_1, pair_right_here_1, k_5, tmp133
    cdef whole first_tally_here_3, joint_at_here_1, c_3, tmp135, tmp136, g_2, tmp137, tmp138
    cdef whole n_14, tmp139, j_6, tmp140, tmp141, r_1, tmp144, tmp145, tmp146, tmp147, n_15
    cdef whole tmp148, j_7, tmp149, tmp150, tmp151, tmp152, tmp153, tmp154, g_3, tmp158
    cdef whole tmp159, n_16, tmp160, tmp161, tmp162, j_8, tmp163, tmp164, tmp165, tmp166, k_6
    cdef whole tally_count_here, joint_at_here_2, tmp170, first_tally_here_4, c_4, tmp171
    cdef whole tmp172, c_5, tmp174, tmp175, k_7, tally_count_here_1, joint_at_here_3, tmp178
    cdef whole first_tally_here_5, w_5, first_step_here, c_6, step_fits_here, tmp179, tmp180
    cdef whole tmp182, tmp184, k_8, tally_count_here_2, joint_at_here_4, tmp186
    cdef whole first_tally_here_6, w_6, first_step_here_1, c_7, step_fits_here_1, tmp187
    cdef whole tmp188, tmp190, tmp192, u_15, claim_type_mode_here_4, claim_type_move_here_4, y
    cdef whole repaired_stepped_mode_here, stepped_kind_here, repairing_claim_type_here
    cdef whole first_step_here_2, stepped_at_here, joint_at_here_5, claim_type_mode_here_5
    cdef whole c_8, tmp220, tmp221, tmp222, y_1, repaired_stepped_mode_here_1
    cdef whole stepped_kind_here_1, repairing_claim_type_here_1, first_step_here_3
    cdef whole stepped_at_here_1, joint_at_here_6, claim_type_mode_here_6, c_9, tmp224, tmp225
    cdef whole tmp226, y_2, repaired_stepped_mode_here_2, stepped_mode_here
    cdef whole repairing_claim_type_here_2, claim_type_mode_here_7, stepped_kind_here_2
    cdef whole tally_count_here_3, first_step_here_4, stepped_at_here_2, tmp230
    cdef whole first_tally_here_7, c_10, tmp231, tmp232, c_11, tmp240, tmp241
    cdef lanes cumulative_hazard, hazard, tmp64, kind_chance, tmp66, tmp67
    cdef lanes passing_per_hazard_here, tmp71, tmp72, tmp73, tmp83, passes_here, tmp86, tmp88
    cdef lanes group_visits_here, earlier_groups_here, cumulative_hazard_1
    cdef lanes d_cumulative_hazard, d_hazard, tmp109, tmp110, tmp111, d_kind_chance, tmp112
    cdef lanes tmp114, tmp116, tmp118, kind_chance_1, tmp120, tmp121
    cdef lanes d_passing_per_hazard_here, passing_per_hazard_here_1, tmp122, tmp125, tmp127
    cdef lanes tmp128, tmp129, tmp130, tmp131, tmp132, tmp142, tmp143, d_group_visits_here
    cdef lanes group_visits_here_1, tmp155, tmp156, tmp157, d_earlier_groups_here
    cdef lanes earlier_groups_here_1, tmp167, tmp168, tmp169, tmp173, tmp176, tmp177
    cdef lanes chance_here, tmp185, chance_here_1, d_chance_here, tmp193, tmp194, tmp195
    cdef lanes tmp196, tmp197, mode_overruns_here, mode_in_time_here, tmp198, mark_here
    cdef lanes claims_per_hazard_here, tmp199, tmp200, claim_type_long_repair_cost_here
    cdef lanes d_claims_per_hazard_here, tmp201, d_claim_type_long_repair_cost_here, tmp202
    cdef lanes tmp203, tmp204, tmp205, repaired_here, tmp206, tmp207, tmp208, tmp209
    cdef lanes hazards_here, tmp210, tmp211, tmp212, d_repaired_here, tmp213, tmp214
    cdef lanes d_hazards_here, tmp215, tmp216, tmp217, tmp218, tmp219
    cdef lanes passing_per_hazard_here_2, d_passing_per_hazard_here_1
    cdef lanes passing_per_hazard_here_3, cumulative_hazards_here, chance_here_2, tmp228
    cdef lanes tmp229, mark_here_1, mode_in_time_here_1, claims_per_hazard_here_1, tmp234
    cdef lanes tmp235, tmp236, tmp237, hazards_here_1, tmp238, tmp239, tmp243, tmp244, tmp245
    cdef lanes tmp246, tmp247, rising_cost_rate, repair_cost_rate, x_1, after_offset
    cdef lanes lemons_rate, d_rising_cost_rate, d_repair_cost_rate, d_after_offset
    cdef lanes d_lemons_rate, in_service, repairs_rate, long_repair_cost_rate, d_in_service
    cdef lanes d_repairs_rate, d_long_repair_cost_rate
    cdef bint tmp65, tmp113, tmp115, tmp117, tmp119
    cdef double tmp70, tmp75, tmp126, tmp134, tmp181, tmp183, tmp189, tmp191, tmp223, tmp227
    cdef double tmp233, tmp242
    cdef mask tmp248

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)
        d_in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out_9, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out_9[node]
            frame.cumulative_hazards_1[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out_9[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_changes.
    for u_11 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_11]
        tmp64 = frame.claims_per_hazard[u_11] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_11]
        claim_type_mode_here = frame.claim_type_mode[u_11]
        for node in range(nodes):
            frame.mean_changes_1[claim_type_move_here * nodes + node] += tmp64 * frame.cumulative_hazards_1[claim_type_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_at_here = frame.kind_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp65 = 0 < frame.has_defect[d]
            tmp66 = splat(0.0)
            if tmp65:
                tmp66 = frame.defect_fraction[d]
            else:
                tmp66 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp66
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            for node in range(nodes):
                value_by_node_2[node] += frame.mean_changes_1[w * nodes + node]
        for node in range(nodes):
            tmp67 = exp(-value_by_node_2[node])
            frame.chance_1[kind_at_here * nodes + node] += kind_chance * tmp67

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_12 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_12]
        passing_per_hazard_here = frame.passing_per_hazard[u_12]
        claim_type_mode_here_1 = frame.claim_type_mode[u_12]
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
            tmp68 = kind_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp69 = kind_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp70 = <double>(tally_size_here_1 - tally_size_here)
                tmp71 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp72 = tmp70 * frame.chance_1[tmp68 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp69 * nodes + node] += tmp72 * tmp71

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp73 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp73

    fill(frame.others_1, frame.tmp8 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp9 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp10 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp7 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp74 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp75 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp76 = tmp74 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp77 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp76 * nodes + node] += tmp75 * frame.chance_1[tmp77 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp78 = (1 + g) * frame.visit_numbers
        tmp79 = g * frame.visit_numbers
        for n_11 in range(frame.degree[g]):
            tmp80 = tmp79 + n_11
            for j_2 in range(frame.visit_numbers - n_11):
                tmp81 = tmp78 + (n_11 + j_2)
                tmp82 = tmp79 + j_2
                for node in range(nodes):
                    tmp83 = frame.group_visits_1[tmp80 * nodes + node] * frame.earlier_groups_1[tmp82 * nodes + node]
                    frame.earlier_groups_1[tmp81 * nodes + node] += tmp83

    fill(frame.later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp84 = (frame.tmp10 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp85 = tmp84 + 1
        tmp86 = frame.overruns[j_3] * passes_here
        tmp87 = tmp84 + 2
        tmp88 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp84 * nodes + node] += passes_here
            frame.later_groups_1[tmp85 * nodes + node] += tmp86
            frame.later_groups_1[tmp87 * nodes + node] += tmp88

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp89 = frame.tmp13 - r
        tmp90 = (1 + r) * frame.visit_numbers
        tmp91 = tmp89 * frame.visit_numbers
        tmp92 = r * frame.visit_numbers
        for n_12 in range(frame.degree[tmp89]):
            tmp93 = tmp91 + n_12
            for j_4 in range(frame.visit_numbers - n_12):
                tmp94 = (tmp90 + j_4) * 3
                tmp95 = (tmp92 + (n_12 + j_4)) * 3
                tmp96 = tmp94 + 1
                tmp97 = tmp95 + 1
                tmp98 = tmp94 + 2
                tmp99 = tmp95 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp93 * nodes + node]
                    frame.later_groups_1[tmp94 * nodes + node] += group_visits_here * frame.later_groups_1[tmp95 * nodes + node]
                    frame.later_groups_1[tmp96 * nodes + node] += group_visits_here * frame.later_groups_1[tmp97 * nodes + node]
                    frame.later_groups_1[tmp98 * nodes + node] += group_visits_here * frame.later_groups_1[tmp99 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp100 = g_1 * frame.visit_numbers
        tmp101 = (frame.tmp13 - g_1) * frame.visit_numbers
        for n_13 in range(frame.degree[g_1]):
            tmp102 = (tmp100 + n_13) * 3
            tmp103 = tmp102 + 1
            tmp104 = tmp102 + 2
            for j_5 in range(frame.visit_numbers - n_13):
                tmp105 = tmp100 + j_5
                tmp106 = (tmp101 + (n_13 + j_5)) * 3
                tmp107 = tmp106 + 1
                tmp108 = tmp106 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp105 * nodes + node]
                    frame.others_1[tmp102 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp106 * nodes + node]
                    frame.others_1[tmp103 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp107 * nodes + node]
                    frame.others_1[tmp104 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp108 * nodes + node]

    fill(frame.d_others_1, frame.tmp8 * nodes, 0.0)
    fill(frame.d_earlier_groups_1, frame.tmp9 * nodes, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits_1, frame.tmp7 * nodes, 0.0)
    fill(frame.d_chance_1, frame.places * nodes, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate d_cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out_10, nodes)
        call_for_block(frame.d_lifetimes[m_1], x, frame.d_lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_10[node]
            d_cumulative_hazard = frame.d_lifetimes_out_3[node]
            frame.d_cumulative_hazards_1[m_1 * nodes + node] = choose(equal(minimum(splat(1e+100), cumulative_hazard_1), splat(1e+100)), splat(0.0), d_cumulative_hazard)
            d_hazard = frame.d_lifetimes_out_3[1 * nodes + node]
            frame.d_hazards[m_1 * nodes + node] = d_hazard

    # Tabulate d_mean_changes.
    for u_13 in range(frame.claim_types):
        claim_type_move_here_2 = frame.claim_type_move[u_13]
        is_counted_here = frame.is_counted[claim_type_move_here_2]
        tmp109 = <double>(is_counted_here - 1) * frame.d_passing_per_hazard[u_13] + frame.d_claims_per_hazard[u_13]
        claim_type_mode_here_2 = frame.claim_type_mode[u_13]
        tmp110 = frame.claims_per_hazard[u_13] - <double>(1 - is_counted_here) * frame.passing_per_hazard[u_13]
        for node in range(nodes):
            tmp111 = tmp109 * frame.cumulative_hazards_1[claim_type_mode_here_2 * nodes + node] + tmp110 * frame.d_cumulative_hazards_1[claim_type_mode_here_2 * nodes + node]
            frame.d_mean_changes_1[claim_type_move_here_2 * nodes + node] += tmp111

    # Tabulate d_chance.
    for k_3 in range(frame.group_kinds):
        kind_at_here_2 = frame.kind_at[k_3]
        first_defect_here = frame.first_defect[k_3]
        last_defect_here = frame.last_defect[k_3]
        d_kind_chance = splat(0.0)
        for d_changed in range(first_defect_here, last_defect_here):
            tmp112 = splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp113 = d_1 == d_changed
                tmp114 = splat(0.0)
                if tmp113:
                    tmp115 = 0 < frame.has_defect[d_1]
                    tmp116 = splat(0.0)
                    if tmp115:
                        tmp116 = frame.d_defect_fraction[d_1]
                    else:
                        tmp116 = -frame.d_defect_fraction[d_1]
                    tmp114 = tmp116
                else:
                    tmp117 = 0 < frame.has_defect[d_1]
                    tmp118 = splat(0.0)
                    if tmp117:
                        tmp118 = frame.defect_fraction[d_1]
                    else:
                        tmp118 = 1.0 - frame.defect_fraction[d_1]
                    tmp114 = tmp118
                tmp112 *= tmp114
            d_kind_chance += tmp112
        first_move_here_1 = frame.first_move[k_3]
        last_move_here_1 = frame.last_move[k_3]
        for node in range(nodes):
            value_by_node_6[node] = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            for node in range(nodes):
                value_by_node_6[node] += frame.mean_changes_1[w_2 * nodes + node]
        kind_chance_1 = splat(1.0)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp119 = 0 < frame.has_defect[d_2]
            tmp120 = splat(0.0)
            if tmp119:
                tmp120 = frame.defect_fraction[d_2]
            else:
                tmp120 = 1.0 - frame.defect_fraction[d_2]
            kind_chance_1 *= tmp120
        for node in range(nodes):
            tmp121 = exp(-value_by_node_6[node])
            value_by_node_5[node] = splat(0.0)
            value_by_node_4[node] = tmp121
            value_by_node_3[node] = d_kind_chance * tmp121
        for w_3 in range(first_move_here_1, last_move_here_1):
            for node in range(nodes):
                value_by_node_5[node] += frame.d_mean_changes_1[w_3 * nodes + node]
        for node in range(nodes):
            frame.d_chance_1[kind_at_here_2 * nodes + node] += value_by_node_3[node] - kind_chance_1 * value_by_node_5[node] * value_by_node_4[node]

    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate d_mean_moves.
    for u_14 in range(frame.claim_types):
        claim_type_move_here_3 = frame.claim_type_move[u_14]
        d_passing_per_hazard_here = frame.d_passing_per_hazard[u_14]
        claim_type_mode_here_3 = frame.claim_type_mode[u_14]
        passing_per_hazard_here_1 = frame.passing_per_hazard[u_14]
        for node in range(nodes):
            tmp122 = d_passing_per_hazard_here * frame.cumulative_hazards_1[claim_type_mode_here_3 * nodes + node] + passing_per_hazard_here_1 * frame.d_cumulative_hazards_1[claim_type_mode_here_3 * nodes + node]
            frame.d_mean_moves_1[claim_type_move_here_3 * nodes + node] += tmp122

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_4]
        last_move_here_2 = frame.last_move[k_4]
        kind_at_here_3 = frame.kind_at[k_4]
        first_tally_here_2 = frame.first_tally[k_4]
        for c_2 in range(frame.tally_count[k_4]):
            tally_size_here_2 = frame.tally_size[first_tally_here_2 + c_2]
            tmp123 = kind_at_here_3 + c_2
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_2 + frame.first_step[w_4]]
                tmp124 = kind_at_here_3 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_2 + step_to_here_1]
                tmp125 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp126 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp127 = splat(1.0) / tmp125
                tmp128 = splat(1.0) / tmp125
                for node in range(nodes):
                    tmp129 = tmp126 * frame.d_chance_1[tmp123 * nodes + node] * frame.mean_moves_1[w_4 * nodes + node]
                    tmp130 = frame.chance_1[tmp123 * nodes + node] * tmp126 * frame.d_mean_moves_1[w_4 * nodes + node]
                    frame.d_chance_1[tmp124 * nodes + node] += tmp129 * tmp127 + tmp130 * tmp128

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_1]
        pair_left_here_1 = frame.pair_left[e_1]
        pair_right_here_1 = frame.pair_right[e_1]
        for node in range(nodes):
            tmp131 = frame.d_chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            tmp132 = frame.d_chance_1[pair_right_here_1 * nodes + node] * frame.chance_1[pair_left_here_1 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp131 + tmp132

    # Tabulate d_group_visits.
    for k_5 in range(frame.group_kinds):
        tmp133 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_5]
        joint_at_here_1 = frame.joint_at[k_5]
        tmp134 = <double>frame.is_lead[k_5]
        for c_3 in range(frame.tally_count[k_5]):
            tmp135 = tmp133 + frame.tally_visits[first_tally_here_3 + c_3]
            tmp136 = joint_at_here_1 + c_3
            for node in range(nodes):
                frame.d_group_visits_1[tmp135 * nodes + node] += tmp134 * frame.d_chance_1[tmp136 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups):
        tmp137 = (1 + g_2) * frame.visit_numbers
        tmp138 = g_2 * frame.visit_numbers
        for n_14 in range(frame.degree[g_2]):
            tmp139 = tmp138 + n_14
            for j_6 in range(frame.visit_numbers - n_14):
                tmp140 = tmp137 + (n_14 + j_6)
                tmp141 = tmp138 + j_6
                for node in range(nodes):
                    tmp142 = frame.group_visits_1[tmp139 * nodes + node] * frame.d_earlier_groups_1[tmp141 * nodes + node]
                    tmp143 = frame.d_group_visits_1[tmp139 * nodes + node] * frame.earlier_groups_1[tmp141 * nodes + node]
                    frame.d_earlier_groups_1[tmp140 * nodes + node] += tmp142 + tmp143

    fill(frame.d_later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_1 in range(frame.groups):
        tmp144 = frame.tmp13 - r_1
        tmp145 = (1 + r_1) * frame.visit_numbers
        tmp146 = tmp144 * frame.visit_numbers
        tmp147 = r_1 * frame.visit_numbers
        for n_15 in range(frame.degree[tmp144]):
            tmp148 = tmp146 + n_15
            for j_7 in range(frame.visit_numbers - n_15):
                tmp149 = (tmp145 + j_7) * 3
                tmp150 = (tmp147 + (n_15 + j_7)) * 3
                tmp151 = tmp149 + 1
                tmp152 = tmp150 + 1
                tmp153 = tmp149 + 2
                tmp154 = tmp150 + 2
                for node in range(nodes):
                    d_group_visits_here = frame.d_group_visits_1[tmp148 * nodes + node]
                    group_visits_here_1 = frame.group_visits_1[tmp148 * nodes + node]
                    tmp155 = d_group_visits_here * frame.later_groups_1[tmp150 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp150 * nodes + node]
                    frame.d_later_groups_1[tmp149 * nodes + node] += tmp155
                    tmp156 = d_group_visits_here * frame.later_groups_1[tmp152 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp152 * nodes + node]
                    frame.d_later_groups_1[tmp151 * nodes + node] += tmp156
                    tmp157 = d_group_visits_here * frame.later_groups_1[tmp154 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp154 * nodes + node]
                    frame.d_later_groups_1[tmp153 * nodes + node] += tmp157

    # Tabulate d_others.
    for g_3 in range(frame.groups):
        tmp158 = g_3 * frame.visit_numbers
        tmp159 = (frame.tmp13 - g_3) * frame.visit_numbers
        for n_16 in range(frame.degree[g_3]):
            tmp160 = (tmp158 + n_16) * 3
            tmp161 = tmp160 + 1
            tmp162 = tmp160 + 2
            for j_8 in range(frame.visit_numbers - n_16):
                tmp163 = tmp158 + j_8
                tmp164 = (tmp159 + (n_16 + j_8)) * 3
                tmp165 = tmp164 + 1
                tmp166 = tmp164 + 2
                for node in range(nodes):
                    d_earlier_groups_here = frame.d_earlier_groups_1[tmp163 * nodes + node]
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp163 * nodes + node]
                    tmp167 = d_earlier_groups_here * frame.later_groups_1[tmp164 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp164 * nodes + node]
                    frame.d_others_1[tmp160 * nodes + node] += tmp167
                    tmp168 = d_earlier_groups_here * frame.later_groups_1[tmp165 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp165 * nodes + node]
                    frame.d_others_1[tmp161 * nodes + node] += tmp168
                    tmp169 = d_earlier_groups_here * frame.later_groups_1[tmp166 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp166 * nodes + node]
                    frame.d_others_1[tmp162 * nodes + node] += tmp169

    for k_6 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_6]
        joint_at_here_2 = frame.joint_at[k_6]
        tmp170 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[k_6]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for c_4 in range(tally_count_here):
            tmp171 = joint_at_here_2 + c_4
            tmp172 = (tmp170 + frame.tally_visits[first_tally_here_4 + c_4]) * 3
            for node in range(nodes):
                tmp173 = frame.chance_1[tmp171 * nodes + node] * frame.others_1[tmp172 * nodes + node]
                value_by_node_8[node] += tmp173
        for node in range(nodes):
            value_by_node_7[node] = splat(0.0)
        for c_5 in range(tally_count_here):
            tmp174 = joint_at_here_2 + c_5
            tmp175 = (tmp170 + frame.tally_visits[first_tally_here_4 + c_5]) * 3
            for node in range(nodes):
                tmp176 = frame.chance_1[tmp174 * nodes + node] * frame.d_others_1[tmp175 * nodes + node]
                tmp177 = frame.d_chance_1[tmp174 * nodes + node] * frame.others_1[tmp175 * nodes + node]
                value_by_node_7[node] += tmp176 + tmp177
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_8[node]
            d_in_service_by_node[node] += value_by_node_7[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        lemons_rate_by_node[node] = splat(0.0)
        repairs_rate_by_node[node] = splat(0.0)
        long_repair_cost_rate_by_node[node] = splat(0.0)
        d_lemons_rate_by_node[node] = splat(0.0)
        d_repairs_rate_by_node[node] = splat(0.0)
        d_long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    # Tabulate verdicts.
    for k_7 in range(frame.group_kinds):
        tally_count_here_1 = frame.tally_count[k_7]
        joint_at_here_3 = frame.joint_at[k_7]
        tmp178 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_7]
        for w_5 in range(frame.first_move[k_7], frame.last_move[k_7]):
            first_step_here = frame.first_step[w_5]
            for c_6 in range(tally_count_here_1):
                step_fits_here = frame.step_fits[first_step_here + c_6]
                tmp179 = joint_at_here_3 + c_6
                tmp180 = (tmp178 + frame.tally_visits[first_tally_here_5 + c_6]) * 3
                tmp181 = <double>(1 - step_fits_here)
                tmp182 = tmp180 + 1
                tmp183 = <double>step_fits_here
                tmp184 = tmp180 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp179 * nodes + node]
                    frame.too_many[w_5 * nodes + node] += tmp181 * chance_here * frame.others_1[tmp180 * nodes + node]
                    tmp185 = tmp183 * chance_here
                    frame.too_long[w_5 * nodes + node] += tmp185 * frame.others_1[tmp182 * nodes + node]
                    frame.repaired[w_5 * nodes + node] += tmp185 * frame.others_1[tmp184 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here_2 = frame.tally_count[k_8]
        joint_at_here_4 = frame.joint_at[k_8]
        tmp186 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_8]
        for w_6 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_6]
            for c_7 in range(tally_count_here_2):
                step_fits_here_1 = frame.step_fits[first_step_here_1 + c_7]
                tmp187 = joint_at_here_4 + c_7
                tmp188 = (tmp186 + frame.tally_visits[first_tally_here_6 + c_7]) * 3
                tmp189 = <double>(1 - step_fits_here_1)
                tmp190 = tmp188 + 1
                tmp191 = <double>step_fits_here_1
                tmp192 = tmp188 + 2
                for node in range(nodes):
                    chance_here_1 = frame.chance_1[tmp187 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp187 * nodes + node]
                    tmp193 = tmp189 * chance_here_1 * frame.d_others_1[tmp188 * nodes + node] + tmp189 * d_chance_here * frame.others_1[tmp188 * nodes + node]
                    frame.d_too_many[w_6 * nodes + node] += tmp193
                    tmp194 = tmp191 * chance_here_1
                    tmp195 = tmp191 * d_chance_here
                    tmp196 = tmp194 * frame.d_others_1[tmp190 * nodes + node] + tmp195 * frame.others_1[tmp190 * nodes + node]
                    frame.d_too_long[w_6 * nodes + node] += tmp196
                    tmp197 = tmp194 * frame.d_others_1[tmp192 * nodes + node] + tmp195 * frame.others_1[tmp192 * nodes + node]
                    frame.d_repaired[w_6 * nodes + node] += tmp197

    for u_15 in range(frame.claim_types):
        claim_type_mode_here_4 = frame.claim_type_mode[u_15]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_4]
        claim_type_move_here_4 = frame.claim_type_move[u_15]
        mode_in_time_here = frame.mode_in_time[claim_type_mode_here_4]
        tmp198 = frame.passed_mark * mode_in_time_here
        mark_here = frame.mark[claim_type_mode_here_4]
        claims_per_hazard_here = frame.claims_per_hazard[u_15]
        tmp199 = mode_in_time_here * frame.claim_type_repairs[u_15]
        tmp200 = tmp199 * claims_per_hazard_here
        claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_15]
        d_claims_per_hazard_here = frame.d_claims_per_hazard[u_15]
        tmp201 = tmp199 * d_claims_per_hazard_here
        d_claim_type_long_repair_cost_here = frame.d_claim_type_long_repair_cost[u_15]
        tmp202 = mode_in_time_here * frame.claim_type_repair_cost[u_15]
        tmp203 = tmp202 * claims_per_hazard_here
        tmp204 = tmp202 * d_claims_per_hazard_here
        tmp205 = mode_in_time_here * claims_per_hazard_here * frame.d_claim_type_repair_cost[u_15]
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_4 * nodes + node]
            tmp206 = mode_overruns_here * repaired_here + frame.too_long[claim_type_move_here_4 * nodes + node]
            tmp207 = frame.overrun_mark * tmp206 + frame.too_many_mark * frame.too_many[claim_type_move_here_4 * nodes + node] + tmp198 * repaired_here
            tmp208 = tmp207 * mark_here
            tmp209 = tmp208 * claims_per_hazard_here
            hazards_here = frame.hazards[claim_type_mode_here_4 * nodes + node]
            tmp210 = tmp200 * hazards_here
            tmp211 = tmp206 * claim_type_long_repair_cost_here
            tmp212 = tmp211 * claims_per_hazard_here
            d_repaired_here = frame.d_repaired[claim_type_move_here_4 * nodes + node]
            tmp213 = mode_overruns_here * d_repaired_here + frame.d_too_long[claim_type_move_here_4 * nodes + node]
            tmp214 = frame.overrun_mark * tmp213 + frame.too_many_mark * frame.d_too_many[claim_type_move_here_4 * nodes + node] + tmp198 * d_repaired_here
            d_hazards_here = frame.d_hazards[claim_type_mode_here_4 * nodes + node]
            tmp215 = tmp214 * mark_here * claims_per_hazard_here * hazards_here + tmp209 * d_hazards_here + tmp208 * d_claims_per_hazard_here * hazards_here
            tmp216 = tmp210 * d_repaired_here + tmp200 * d_hazards_here * repaired_here + tmp201 * hazards_here * repaired_here
            tmp217 = tmp213 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here + tmp212 * d_hazards_here + tmp211 * d_claims_per_hazard_here * hazards_here
            tmp218 = tmp203 * hazards_here
            tmp219 = tmp218 * d_repaired_here + tmp203 * d_hazards_here * repaired_here + tmp204 * hazards_here * repaired_here
            lemons_rate_by_node[node] += tmp209 * hazards_here
            repairs_rate_by_node[node] += tmp210 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp212 * hazards_here
            d_lemons_rate_by_node[node] += tmp215
            d_repairs_rate_by_node[node] += tmp216
            d_long_repair_cost_rate_by_node[node] += tmp217 + tmp206 * claims_per_hazard_here * d_claim_type_long_repair_cost_here * hazards_here
            value_by_node_1[node] += tmp218 * repaired_here
            value_by_node[node] += tmp219 + tmp205 * hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.stepped_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)
        d_rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_5 = frame.joint_at[stepped_kind_here]
        passing_per_hazard_here_2 = frame.passing_per_hazard[repairing_claim_type_here]
        claim_type_mode_here_5 = frame.claim_type_mode[repairing_claim_type_here]
        for node in range(nodes):
            value_by_node_9[node] = passing_per_hazard_here_2 * frame.cumulative_hazards_1[claim_type_mode_here_5 * nodes + node]
        for c_8 in range(frame.tally_count[stepped_kind_here]):
            tmp220 = first_step_here_2 + c_8
            tmp221 = stepped_at_here + frame.step_to[tmp220]
            tmp222 = joint_at_here_5 + c_8
            tmp223 = <double>frame.step_fits[tmp220]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp221 * nodes + node] += value_by_node_9[node] * tmp223 * frame.chance_1[tmp222 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.stepped_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
        stepped_kind_here_1 = frame.stepped_kind[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
        first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_1 = frame.stepped_at[repaired_stepped_mode_here_1]
        joint_at_here_6 = frame.joint_at[stepped_kind_here_1]
        d_passing_per_hazard_here_1 = frame.d_passing_per_hazard[repairing_claim_type_here_1]
        claim_type_mode_here_6 = frame.claim_type_mode[repairing_claim_type_here_1]
        passing_per_hazard_here_3 = frame.passing_per_hazard[repairing_claim_type_here_1]
        for node in range(nodes):
            cumulative_hazards_here = frame.cumulative_hazards_1[claim_type_mode_here_6 * nodes + node]
            value_by_node_12[node] = d_passing_per_hazard_here_1 * cumulative_hazards_here
            value_by_node_11[node] = passing_per_hazard_here_3 * frame.d_cumulative_hazards_1[claim_type_mode_here_6 * nodes + node]
            value_by_node_10[node] = passing_per_hazard_here_3 * cumulative_hazards_here
        for c_9 in range(frame.tally_count[stepped_kind_here_1]):
            tmp224 = first_step_here_3 + c_9
            tmp225 = stepped_at_here_1 + frame.step_to[tmp224]
            tmp226 = joint_at_here_6 + c_9
            tmp227 = <double>frame.step_fits[tmp224]
            for node in range(nodes):
                chance_here_2 = frame.chance_1[tmp226 * nodes + node]
                tmp228 = value_by_node_12[node] * tmp227 * chance_here_2 + value_by_node_11[node] * tmp227 * chance_here_2
                tmp229 = tmp228 + value_by_node_10[node] * tmp227 * frame.d_chance_1[tmp226 * nodes + node]
                frame.d_earlier_repairs_1[tmp225 * nodes + node] += tmp229

    for y_2 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_2]
        stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_2]
        mark_here_1 = frame.mark[stepped_mode_here]
        repairing_claim_type_here_2 = frame.repairing_claim_type[y_2]
        claim_type_mode_here_7 = frame.claim_type_mode[repairing_claim_type_here_2]
        mode_in_time_here_1 = frame.mode_in_time[claim_type_mode_here_7]
        claims_per_hazard_here_1 = frame.claims_per_hazard[repairing_claim_type_here_2]
        stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_2]
        tally_count_here_3 = frame.tally_count[stepped_kind_here_2]
        first_step_here_4 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
        stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_2]
        tmp230 = frame.group_of[stepped_kind_here_2] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[stepped_kind_here_2]
        for node in range(nodes):
            value_by_node_17[node] = splat(0.0)
        for c_10 in range(tally_count_here_3):
            tmp231 = stepped_at_here_2 + c_10
            tmp232 = (tmp230 + frame.tally_visits[first_tally_here_7 + c_10]) * 3 + 2
            tmp233 = <double>frame.step_fits[first_step_here_4 + c_10]
            for node in range(nodes):
                tmp234 = tmp233 * frame.earlier_repairs_1[tmp231 * nodes + node] * frame.others_1[tmp232 * nodes + node]
                value_by_node_17[node] += tmp234
        tmp235 = mark_here_1 * mode_in_time_here_1 * frame.repair_cost_step[stepped_mode_here]
        tmp236 = tmp235 * claims_per_hazard_here_1
        tmp237 = frame.d_repair_cost_step[stepped_mode_here] * mark_here_1 * mode_in_time_here_1 * claims_per_hazard_here_1
        for node in range(nodes):
            hazards_here_1 = frame.hazards[claim_type_mode_here_7 * nodes + node]
            tmp238 = tmp236 * hazards_here_1
            tmp239 = value_by_node_17[node]
            value_by_node_16[node] = splat(0.0)
            value_by_node_15[node] = tmp238
            value_by_node_14[node] = tmp237 * hazards_here_1 * tmp239
            value_by_node_13[node] = tmp238 * tmp239
        for c_11 in range(tally_count_here_3):
            tmp240 = stepped_at_here_2 + c_11
            tmp241 = (tmp230 + frame.tally_visits[first_tally_here_7 + c_11]) * 3 + 2
            tmp242 = <double>frame.step_fits[first_step_here_4 + c_11]
            for node in range(nodes):
                tmp243 = tmp242 * frame.d_earlier_repairs_1[tmp240 * nodes + node] * frame.others_1[tmp241 * nodes + node]
                tmp244 = tmp242 * frame.earlier_repairs_1[tmp240 * nodes + node] * frame.d_others_1[tmp241 * nodes + node]
                value_by_node_16[node] += tmp243 + tmp244
        tmp245 = tmp235 * frame.d_claims_per_hazard[repairing_claim_type_here_2]
        for node in range(nodes):
            tmp246 = value_by_node_17[node]
            tmp247 = value_by_node_14[node] + value_by_node_15[node] * value_by_node_16[node] + tmp236 * frame.d_hazards[claim_type_mode_here_7 * nodes + node] * tmp246
            rising_cost_rate_by_node[node] += value_by_node_13[node]
            d_rising_cost_rate_by_node[node] += tmp247 + tmp245 * frame.hazards[claim_type_mode_here_7 * nodes + node] * tmp246

    for node in range(nodes):
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node_1[node]
        x_1 = x[node]
        tmp248 = less(x_1, frame.offset_age)
        after_offset = choose(tmp248, 1.0 - frame.tmp62 * x_1, splat(0.0))
        lemons_rate = lemons_rate_by_node[node]
        d_rising_cost_rate = d_rising_cost_rate_by_node[node]
        d_repair_cost_rate = d_rising_cost_rate + value_by_node[node]
        d_after_offset = choose(tmp248, frame.tmp63 * x_1, splat(0.0))
        d_lemons_rate = d_lemons_rate_by_node[node]
        in_service = in_service_by_node[node]
        out[node] = in_service
        out[1 * nodes + node] = lemons_rate
        repairs_rate = repairs_rate_by_node[node]
        out[2 * nodes + node] = repairs_rate
        out[3 * nodes + node] = repair_cost_rate
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        out[4 * nodes + node] = long_repair_cost_rate
        out[5 * nodes + node] = after_offset * lemons_rate
        d_in_service = d_in_service_by_node[node]
        out[6 * nodes + node] = d_in_service
        out[7 * nodes + node] = d_lemons_rate
        d_repairs_rate = d_repairs_rate_by_node[node]
        out[8 * nodes + node] = d_repairs_rate
        out[9 * nodes + node] = d_repair_cost_rate
        d_long_repair_cost_rate = d_long_repair_cost_rate_by_node[node]
        out[10 * nodes + node] = d_long_repair_cost_rate
        out[11 * nodes + node] = d_after_offset * lemons_rate + d_lemons_rate * after_offset


cdef void renewal_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_18, value_by_node_19, value_by_node_20, value_by_node_21
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23
    cdef whole node, u_27, claim_type_mode_here_17, u_28, claim_type_mode_here_18, u_29
    cdef whole claim_type_kind_here_1, y_10, repaired_stepped_mode_here_5
    cdef whole repairing_claim_type_here_5, y_11, repaired_stepped_mode_here_6
    cdef whole repairing_claim_type_here_6, r_7, stepped_kind_here_8, stepped_mode_here_2
    cdef lanes claims_per_hazard_here_2, cumulative_hazards_here_8, cumulative_hazard_11
    cdef lanes claims_per_hazard_here_3, cumulative_hazards_here_9, d_cumulative_hazards_here
    cdef lanes d_claims_per_hazard_here_1, d_cumulative_hazard_4, cumulative_hazard_12, tmp417
    cdef lanes alive_here_1, claim_type_extension_cost_here_1, tmp418
    cdef lanes claim_type_repairs_here_1, tmp419, tmp420, d_alive_here_1, tmp421, tmp422
    cdef lanes new_claims_here_2, d_new_claims_here_2, tmp423, repairs_in_period_here_1
    cdef lanes extension_cost_step_here_1, mark_here_3, d_extension_cost_step_here_1, tmp424
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_3, tmp425, tmp426
    cdef lanes d_new_repairs_here_2, tmp427, tmp428, x_2, tmp429, tmp430, tmp431, tmp432
    cdef lanes tmp433
    cdef mask tmp415, tmp416

    for node in range(nodes):
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)
        value_by_node_21[node] = splat(0.0)
        value_by_node_20[node] = splat(0.0)

    # Tabulate new_claims.
    for u_27 in range(frame.claim_types):
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_27]
        claim_type_mode_here_17 = frame.claim_type_mode[u_27]
        cumulative_hazards_here_8 = frame.cumulative_hazards[claim_type_mode_here_17]
        tmp415 = less(cumulative_hazards_here_8, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_17], x, frame.lifetimes_out_11, nodes)
        for node in range(nodes):
            cumulative_hazard_11 = frame.lifetimes_out_11[node]
            frame.new_claims_4[u_27 * nodes + node] = claims_per_hazard_here_2 * choose(tmp415, cumulative_hazard_11 - cumulative_hazards_here_8, splat(0.0))

    # Tabulate d_new_claims.
    for u_28 in range(frame.claim_types):
        claims_per_hazard_here_3 = frame.claims_per_hazard[u_28]
        claim_type_mode_here_18 = frame.claim_type_mode[u_28]
        cumulative_hazards_here_9 = frame.cumulative_hazards[claim_type_mode_here_18]
        tmp416 = less(cumulative_hazards_here_9, splat(1e+100))
        d_cumulative_hazards_here = frame.d_cumulative_hazards[claim_type_mode_here_18]
        call_for_block(frame.d_lifetimes[claim_type_mode_here_18], x, frame.d_lifetimes_out_4, nodes)
        d_claims_per_hazard_here_1 = frame.d_claims_per_hazard[u_28]
        call_for_block(frame.lifetimes[claim_type_mode_here_18], x, frame.lifetimes_out_12, nodes)
        for node in range(nodes):
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            tmp417 = claims_per_hazard_here_3 * choose(tmp416, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0)) + d_claims_per_hazard_here_1 * choose(tmp416, cumulative_hazard_12 - cumulative_hazards_here_9, splat(0.0))
            frame.d_new_claims_2[u_28 * nodes + node] = tmp417

    for u_29 in range(frame.claim_types):
        claim_type_kind_here_1 = frame.claim_type_kind[u_29]
        alive_here_1 = frame.alive[claim_type_kind_here_1]
        claim_type_extension_cost_here_1 = frame.claim_type_extension_cost[u_29]
        tmp418 = alive_here_1 * claim_type_extension_cost_here_1
        claim_type_repairs_here_1 = frame.claim_type_repairs[u_29]
        tmp419 = alive_here_1 * claim_type_repairs_here_1
        tmp420 = alive_here_1 * frame.d_claim_type_extension_cost[u_29]
        d_alive_here_1 = frame.d_alive[claim_type_kind_here_1]
        tmp421 = claim_type_extension_cost_here_1 * d_alive_here_1
        tmp422 = claim_type_repairs_here_1 * d_alive_here_1
        for node in range(nodes):
            new_claims_here_2 = frame.new_claims_4[u_29 * nodes + node]
            d_new_claims_here_2 = frame.d_new_claims_2[u_29 * nodes + node]
            value_by_node_23[node] += tmp418 * new_claims_here_2
            value_by_node_22[node] += tmp419 * new_claims_here_2
            value_by_node_21[node] += tmp418 * d_new_claims_here_2 + tmp420 * new_claims_here_2 + tmp421 * new_claims_here_2
            value_by_node_20[node] += tmp419 * d_new_claims_here_2 + tmp422 * new_claims_here_2

    fill(frame.new_repairs_3, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_19[node] = splat(0.0)
        value_by_node_18[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_10 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_5 = frame.repaired_stepped_mode[y_10]
        repairing_claim_type_here_5 = frame.repairing_claim_type[y_10]
        for node in range(nodes):
            frame.new_repairs_3[repaired_stepped_mode_here_5 * nodes + node] += frame.new_claims_4[repairing_claim_type_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.stepped_modes * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_11 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_6 = frame.repaired_stepped_mode[y_11]
        repairing_claim_type_here_6 = frame.repairing_claim_type[y_11]
        for node in range(nodes):
            frame.d_new_repairs_2[repaired_stepped_mode_here_6 * nodes + node] += frame.d_new_claims_2[repairing_claim_type_here_6 * nodes + node]

    for r_7 in range(frame.stepped_modes):
        stepped_kind_here_8 = frame.stepped_kind[r_7]
        tmp423 = 0.5 * frame.alive[stepped_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        stepped_mode_here_2 = frame.stepped_mode[r_7]
        extension_cost_step_here_1 = frame.extension_cost_step[stepped_mode_here_2]
        mark_here_3 = frame.mark[stepped_mode_here_2]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[stepped_mode_here_2]
        tmp424 = 0.5 * frame.d_alive[stepped_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_3 = frame.new_repairs_3[r_7 * nodes + node]
            tmp425 = tmp423 * new_repairs_here_3 + repairs_in_period_here_1
            tmp426 = tmp425 * extension_cost_step_here_1 * mark_here_3
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp427 = (tmp423 * d_new_repairs_here_2 + tmp424 * new_repairs_here_3 + d_repairs_in_period_here_1) * extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3
            value_by_node_19[node] += tmp426 * new_repairs_here_3
            value_by_node_18[node] += tmp425 * d_extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3 + tmp426 * d_new_repairs_here_2 + tmp427

    for node in range(nodes):
        tmp428 = value_by_node_23[node] - frame.tmp413 + value_by_node_19[node]
        x_2 = x[node]
        tmp429 = value_by_node_22[node] - frame.tmp256
        tmp430 = frame.within_period - x_2
        tmp431 = exp(frame.tmp250 * (x_2 - frame.within_period))
        tmp432 = frame.d_discount_rate * tmp428 * tmp431 + frame.discount_rate * (value_by_node_21[node] - frame.tmp414 + value_by_node_18[node]) * tmp431
        tmp433 = frame.d_discount_rate * tmp429 * tmp431 + frame.discount_rate * (value_by_node_20[node] - frame.tmp258) * tmp431
        out[node] = frame.discount_rate * tmp428 * tmp431
        out[1 * nodes + node] = frame.discount_rate * tmp429 * tmp431
        out[2 * nodes + node] = tmp432 + frame.tmp251 * tmp430 * tmp428 * tmp431
        out[3 * nodes + node] = tmp433 + frame.tmp251 * tmp429 * tmp430 * tmp431


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes age, tmp257, tmp259, tmp260, tmp261, tmp262, tmp263, tmp264, tmp265, tmp266
    cdef lanes tmp267, within_period_1, tmp269, cumulative_hazard_2, tmp270, kind_chance_2
    cdef lanes tmp272, tmp273, tmp274, tmp276, group_visits_here_2, passes_here_1
    cdef lanes group_visits_here_3, earlier_groups_here_2, tmp294, tmp296, tmp297
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_3, tmp298, d_within_period
    cdef lanes cumulative_hazard_4, cumulative_hazard_5, d_cumulative_hazard_1
    cdef lanes cumulative_hazards_here_2, d_cumulative_hazard_2, cumulative_hazard_6, tmp303
    cdef lanes tmp304, tmp305, d_kind_chance_1, tmp306, tmp308, tmp310, tmp312, tmp313
    cdef lanes kind_chance_3, tmp314, tmp316, tmp317, tmp318, chance_here_3, tmp320, tmp322
    cdef lanes tmp323, group_visits_here_4, d_group_visits_here_1, d_group_visits_here_2
    cdef lanes group_visits_here_5, d_earlier_groups_here_1, earlier_groups_here_3, tmp348
    cdef lanes tmp352, tmp353, tmp354, cumulative_hazards_here_3, cumulative_hazard_7, tmp355
    cdef lanes cumulative_hazards_here_4, d_cumulative_hazard_3, cumulative_hazard_8, tmp357
    cdef lanes weighted_until, tmp358, cumulative_hazards_here_5, cumulative_hazard_9, tmp359
    cdef lanes cumulative_hazards_here_6, cumulative_hazard_10, tmp360, alive_here
    cdef lanes claim_type_repairs_here, new_claims_here, tmp361, claim_type_repair_cost_here
    cdef lanes tmp362, d_new_claims_here, d_alive_here, tmp363, tmp364, new_claims_here_1
    cdef lanes d_new_claims_here_1, claim_type_extension_cost_here, tmp365, tmp366, tmp367
    cdef lanes tmp368, tmp369, tmp370, tmp371, tmp372, tmp373, tmp374, tmp375, tmp377, tmp379
    cdef lanes cumulative_hazards_here_7, tmp380, passing_per_hazard_here_4, tmp381, tmp382
    cdef lanes chance_here_4, tmp386, tmp387, tmp391, new_repairs_here, tmp392
    cdef lanes repairs_in_period_here, tmp393, mark_here_2, repair_cost_step_here, tmp394
    cdef lanes d_new_repairs_here, tmp395, d_repairs_in_period_here, tmp396, tmp397
    cdef lanes new_repairs_here_1, tmp398, extension_cost_step_here, tmp399
    cdef lanes d_extension_cost_step_here, d_new_repairs_here_1, tmp400, new_repairs_here_2
    cdef lanes tmp401, tmp402, outlasts_period, d_outlasts_period, tmp403, tmp405, tmp406
    cdef lanes tmp409, tmp410, tmp411, tmp412, tmp434, tmp435, tmp436, tmp437, tmp438, tmp439
    cdef lanes tmp440, tmp441
    cdef mask tmp268, tmp299, tmp301, tmp302, tmp356
    cdef whole m_2, u_16, claim_type_move_here_5, k_9, d_3, w_7, u_17, k_10, first_move_here_3
    cdef whole last_move_here_3, kind_at_here_4, first_tally_here_8, c_12, tally_size_here_4
    cdef whole tmp275, w_8, step_to_here_2, tally_size_here_5, e_2, k_11, tmp277
    cdef whole first_tally_here_9, joint_at_here_7, c_13, g_4, tmp279, tmp280, n_17, j_9, j_10
    cdef whole tmp281, r_2, tmp282, tmp283, tmp284, tmp285, n_18, j_11, tmp286, tmp287, g_5
    cdef whole tmp288, tmp289, n_19, tmp290, tmp291, tmp292, j_12, tmp293, k_12
    cdef whole joint_at_here_8, tmp295, first_tally_here_10, c_14, u_18
    cdef whole claim_type_mode_here_8, m_3, u_19, claim_type_mode_here_9, u_20
    cdef whole claim_type_move_here_6, is_counted_here_1, claim_type_mode_here_10, k_13
    cdef whole first_defect_here_1, last_defect_here_1, d_changed_1, d_4, first_move_here_4
    cdef whole last_move_here_4, w_9, d_5, w_10, u_21, claim_type_mode_here_11, k_14
    cdef whole first_move_here_5, last_move_here_5, kind_at_here_5, first_tally_here_11, c_15
    cdef whole tally_size_here_6, tmp319, w_11, step_to_here_3, tally_size_here_7, e_3
    cdef whole pair_left_here_2, pair_right_here_2, k_15, tmp324, first_tally_here_12
    cdef whole joint_at_here_9, c_16, g_6, tmp326, tmp327, n_20, tmp328, j_13, tmp329, r_3
    cdef whole tmp330, tmp331, tmp332, tmp333, n_21, tmp334, j_14, tmp335, tmp336, tmp337
    cdef whole tmp338, g_7, tmp339, tmp340, n_22, tmp341, tmp342, tmp343, j_15, tmp344, tmp345
    cdef whole tmp346, tmp347, k_16, joint_at_here_10, tmp349, first_tally_here_13, c_17
    cdef whole tmp350, tmp351, u_22, claim_type_mode_here_12, u_23, claim_type_mode_here_13
    cdef whole u_24, claim_type_mode_here_14, u_25, claim_type_mode_here_15, u_26
    cdef whole claim_type_kind_here, y_3, y_4, repaired_stepped_mode_here_3
    cdef whole stepped_kind_here_3, repairing_claim_type_here_3, first_step_here_5
    cdef whole stepped_at_here_3, joint_at_here_11, c_18, tmp376, r_4, stepped_kind_here_4
    cdef whole stepped_at_here_4, tmp378, first_tally_here_14, c_19, y_5, y_6
    cdef whole repaired_stepped_mode_here_4, stepped_kind_here_5, repairing_claim_type_here_4
    cdef whole first_step_here_6, stepped_at_here_5, joint_at_here_12, claim_type_mode_here_16
    cdef whole c_20, tmp383, tmp384, r_5, stepped_kind_here_6, stepped_at_here_6, tmp388
    cdef whole first_tally_here_15, c_21, tmp389, tmp390, y_7, y_8, y_9, r_6
    cdef whole stepped_kind_here_7, stepped_mode_here_1, k_17, tally_count_here_4
    cdef whole joint_at_here_13, tmp404, first_tally_here_16, c_22, c_23, tmp407, tmp408
    cdef bint tmp271, tmp307, tmp309, tmp311, tmp315
    cdef double tmp278, tmp321, tmp325, tmp385
    cdef Closure tmp300, integrands

    age = x[0]
    frame.tmp256 = splat(0.0)
    tmp257 = splat(0.0)
    frame.tmp258 = splat(0.0)
    tmp259 = splat(0.0)
    tmp260 = splat(0.0)
    tmp261 = splat(0.0)
    tmp262 = splat(0.0)
    tmp263 = splat(0.0)
    tmp264 = splat(0.0)
    tmp265 = splat(0.0)
    tmp266 = splat(0.0)
    tmp267 = splat(0.0)
    fill(frame.chance, frame.places, 0.0)

    # Tabulate chance.
    frame.chance[0] += splat(1.0)
    fill(frame.mean_changes, frame.moves, 0.0)
    frame.within_period = 1e-200 + age
    tmp268 = at_most(frame.within_period, frame.lemon_period)
    within_period_1 = choose(tmp268, frame.within_period, frame.lemon_period)
    tmp269 = log(within_period_1)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        frame.at[0] = within_period_1
        frame.at[1] = tmp269
        call(frame.lifetimes[m_2], frame.at, frame.lifetimes_out)
        cumulative_hazard_2 = frame.lifetimes_out[0]
        frame.cumulative_hazards[m_2] = minimum(splat(1e+100), cumulative_hazard_2)

    # Tabulate mean_changes.
    for u_16 in range(frame.claim_types):
        claim_type_move_here_5 = frame.claim_type_move[u_16]
        tmp270 = frame.claims_per_hazard[u_16] - <double>(1 - frame.is_counted[claim_type_move_here_5]) * frame.passing_per_hazard[u_16]
        frame.mean_changes[claim_type_move_here_5] += tmp270 * frame.cumulative_hazards[frame.claim_type_mode[u_16]]

    # Tabulate chance.
    for k_9 in range(frame.group_kinds):
        kind_chance_2 = splat(1.0)
        for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
            tmp271 = 0 < frame.has_defect[d_3]
            tmp272 = splat(0.0)
            if tmp271:
                tmp272 = frame.defect_fraction[d_3]
            else:
                tmp272 = 1.0 - frame.defect_fraction[d_3]
            kind_chance_2 *= tmp272
        tmp273 = splat(0.0)
        for w_7 in range(frame.first_move[k_9], frame.last_move[k_9]):
            tmp273 += frame.mean_changes[w_7]
        tmp274 = exp(-tmp273)
        frame.chance[frame.kind_at[k_9]] += kind_chance_2 * tmp274

    fill(frame.mean_moves, frame.moves, 0.0)

    # Tabulate mean_moves.
    for u_17 in range(frame.claim_types):
        frame.mean_moves[frame.claim_type_move[u_17]] += frame.passing_per_hazard[u_17] * frame.cumulative_hazards[frame.claim_type_mode[u_17]]

    # Tabulate chance.
    for k_10 in range(frame.group_kinds):
        first_move_here_3 = frame.first_move[k_10]
        last_move_here_3 = frame.last_move[k_10]
        kind_at_here_4 = frame.kind_at[k_10]
        first_tally_here_8 = frame.first_tally[k_10]
        for c_12 in range(frame.tally_count[k_10]):
            tally_size_here_4 = frame.tally_size[first_tally_here_8 + c_12]
            tmp275 = kind_at_here_4 + c_12
            for w_8 in range(first_move_here_3, last_move_here_3):
                step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_8]]
                tally_size_here_5 = frame.tally_size[first_tally_here_8 + step_to_here_2]
                tmp276 = <double>(tally_size_here_5 - tally_size_here_4) * frame.chance[tmp275] * frame.mean_moves[w_8] / maximum(splat(1.0), splat(<double>tally_size_here_5))
                frame.chance[kind_at_here_4 + step_to_here_2] += tmp276

    # Tabulate chance.
    for e_2 in range(frame.pairs):
        frame.chance[frame.pair_to[e_2]] += frame.chance[frame.pair_left[e_2]] * frame.chance[frame.pair_right[e_2]]

    fill(frame.others, frame.tmp8, 0.0)
    fill(frame.earlier_groups, frame.tmp9, 0.0)

    # Tabulate earlier_groups.
    frame.earlier_groups[frame.tmp10] += splat(1.0)
    fill(frame.group_visits, frame.tmp7, 0.0)

    # Tabulate group_visits.
    for k_11 in range(frame.group_kinds):
        tmp277 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[k_11]
        joint_at_here_7 = frame.joint_at[k_11]
        tmp278 = <double>frame.is_lead[k_11]
        for c_13 in range(frame.tally_count[k_11]):
            frame.group_visits[tmp277 + frame.tally_visits[first_tally_here_9 + c_13]] += tmp278 * frame.chance[joint_at_here_7 + c_13]

    # Tabulate earlier_groups.
    for g_4 in range(frame.groups):
        tmp279 = (1 + g_4) * frame.visit_numbers
        tmp280 = g_4 * frame.visit_numbers
        for n_17 in range(frame.degree[g_4]):
            group_visits_here_2 = frame.group_visits[tmp280 + n_17]
            for j_9 in range(frame.visit_numbers - n_17):
                frame.earlier_groups[tmp279 + (n_17 + j_9)] += group_visits_here_2 * frame.earlier_groups[tmp280 + j_9]

    fill(frame.later_groups, frame.tmp11, 0.0)

    # Tabulate later_groups.
    for j_10 in range(frame.visit_numbers):
        tmp281 = (frame.tmp10 + j_10) * 3
        passes_here_1 = frame.passes[j_10]
        frame.later_groups[tmp281] += passes_here_1
        frame.later_groups[tmp281 + 1] += frame.overruns[j_10] * passes_here_1
        frame.later_groups[tmp281 + 2] += frame.in_time[j_10] * passes_here_1

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp282 = frame.tmp13 - r_2
        tmp283 = (1 + r_2) * frame.visit_numbers
        tmp284 = tmp282 * frame.visit_numbers
        tmp285 = r_2 * frame.visit_numbers
        for n_18 in range(frame.degree[tmp282]):
            group_visits_here_3 = frame.group_visits[tmp284 + n_18]
            for j_11 in range(frame.visit_numbers - n_18):
                tmp286 = (tmp283 + j_11) * 3
                tmp287 = (tmp285 + (n_18 + j_11)) * 3
                frame.later_groups[tmp286] += group_visits_here_3 * frame.later_groups[tmp287]
                frame.later_groups[tmp286 + 1] += group_visits_here_3 * frame.later_groups[tmp287 + 1]
                frame.later_groups[tmp286 + 2] += group_visits_here_3 * frame.later_groups[tmp287 + 2]

    # Tabulate others.
    for g_5 in range(frame.groups):
        tmp288 = g_5 * frame.visit_numbers
        tmp289 = (frame.tmp13 - g_5) * frame.visit_numbers
        for n_19 in range(frame.degree[g_5]):
            tmp290 = (tmp288 + n_19) * 3
            tmp291 = tmp290 + 1
            tmp292 = tmp290 + 2
            for j_12 in range(frame.visit_numbers - n_19):
                earlier_groups_here_2 = frame.earlier_groups[tmp288 + j_12]
                tmp293 = (tmp289 + (n_19 + j_12)) * 3
                frame.others[tmp290] += earlier_groups_here_2 * frame.later_groups[tmp293]
                frame.others[tmp291] += earlier_groups_here_2 * frame.later_groups[tmp293 + 1]
                frame.others[tmp292] += earlier_groups_here_2 * frame.later_groups[tmp293 + 2]

    # Tabulate alive.
    for k_12 in range(frame.group_kinds):
        tmp294 = splat(0.0)
        joint_at_here_8 = frame.joint_at[k_12]
        tmp295 = frame.group_of[k_12] * frame.visit_numbers
        first_tally_here_10 = frame.first_tally[k_12]
        for c_14 in range(frame.tally_count[k_12]):
            tmp296 = frame.chance[joint_at_here_8 + c_14] * frame.others[(tmp295 + frame.tally_visits[first_tally_here_10 + c_14]) * 3]
            tmp294 += tmp296
        frame.alive[k_12] = tmp294

    tmp297 = log(frame.within_period)

    # Tabulate new_claims.
    for u_18 in range(frame.claim_types):
        claim_type_mode_here_8 = frame.claim_type_mode[u_18]
        cumulative_hazards_here_1 = frame.cumulative_hazards[claim_type_mode_here_8]
        frame.at_1[0] = frame.within_period
        frame.at_1[1] = tmp297
        call(frame.lifetimes[claim_type_mode_here_8], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_3 = frame.lifetimes_out_1[0]
        tmp298 = frame.claims_per_hazard[u_18] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
        frame.new_claims[u_18] = tmp298

    tmp299 = less(frame.lemon_period, frame.within_period)
    d_within_period = choose(tmp268, splat(0.0), frame.d_lemon_period)

    # Tabulate d_cumulative_hazards, hazards.
    for m_3 in range(frame.modes):
        frame.at_2[0] = frame.lemon_period
        frame.at_2[1] = frame.tmp21
        tmp300 = frame.lifetimes[m_3]
        call(tmp300, frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_4 = frame.lifetimes_out_2[0]
        frame.at_3[0] = frame.within_period
        frame.at_3[1] = tmp297
        call(tmp300, frame.at_3, frame.lifetimes_out_3)
        cumulative_hazard_5 = frame.lifetimes_out_3[0]
        tmp301 = (tmp268 | equal(minimum(splat(1e+100), cumulative_hazard_4), splat(1e+100))) & (tmp299 | equal(minimum(splat(1e+100), cumulative_hazard_5), splat(1e+100)))
        frame.at_4[0] = within_period_1
        frame.at_4[1] = tmp269
        call(frame.d_lifetimes[m_3], frame.at_4, frame.d_lifetimes_out)
        d_cumulative_hazard_1 = d_within_period * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
        frame.d_cumulative_hazards[m_3] = choose(tmp301, splat(0.0), d_cumulative_hazard_1)

    # Tabulate d_new_claims.
    for u_19 in range(frame.claim_types):
        claim_type_mode_here_9 = frame.claim_type_mode[u_19]
        cumulative_hazards_here_2 = frame.cumulative_hazards[claim_type_mode_here_9]
        tmp302 = less(cumulative_hazards_here_2, splat(1e+100))
        frame.at_5[0] = frame.within_period
        frame.at_5[1] = tmp297
        call(frame.d_lifetimes[claim_type_mode_here_9], frame.at_5, frame.d_lifetimes_out_1)
        d_cumulative_hazard_2 = frame.d_lifetimes_out_1[0]
        frame.at_6[0] = frame.within_period
        frame.at_6[1] = tmp297
        call(frame.lifetimes[claim_type_mode_here_9], frame.at_6, frame.lifetimes_out_4)
        cumulative_hazard_6 = frame.lifetimes_out_4[0]
        tmp303 = frame.claims_per_hazard[u_19] * choose(tmp302, d_cumulative_hazard_2 - frame.d_cumulative_hazards[claim_type_mode_here_9], splat(0.0)) + frame.d_claims_per_hazard[u_19] * choose(tmp302, cumulative_hazard_6 - cumulative_hazards_here_2, splat(0.0))
        frame.d_new_claims[u_19] = tmp303

    fill(frame.d_others, frame.tmp8, 0.0)
    fill(frame.d_earlier_groups, frame.tmp9, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits, frame.tmp7, 0.0)
    fill(frame.d_chance, frame.places, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_changes, frame.moves, 0.0)

    # Tabulate d_mean_changes.
    for u_20 in range(frame.claim_types):
        claim_type_move_here_6 = frame.claim_type_move[u_20]
        is_counted_here_1 = frame.is_counted[claim_type_move_here_6]
        claim_type_mode_here_10 = frame.claim_type_mode[u_20]
        tmp304 = (<double>(is_counted_here_1 - 1) * frame.d_passing_per_hazard[u_20] + frame.d_claims_per_hazard[u_20]) * frame.cumulative_hazards[claim_type_mode_here_10]
        tmp305 = (frame.claims_per_hazard[u_20] - <double>(1 - is_counted_here_1) * frame.passing_per_hazard[u_20]) * frame.d_cumulative_hazards[claim_type_mode_here_10]
        frame.d_mean_changes[claim_type_move_here_6] += tmp304 + tmp305

    # Tabulate d_chance.
    for k_13 in range(frame.group_kinds):
        first_defect_here_1 = frame.first_defect[k_13]
        last_defect_here_1 = frame.last_defect[k_13]
        d_kind_chance_1 = splat(0.0)
        for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
            tmp306 = splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp307 = d_4 == d_changed_1
                tmp308 = splat(0.0)
                if tmp307:
                    tmp309 = 0 < frame.has_defect[d_4]
                    tmp310 = splat(0.0)
                    if tmp309:
                        tmp310 = frame.d_defect_fraction[d_4]
                    else:
                        tmp310 = -frame.d_defect_fraction[d_4]
                    tmp308 = tmp310
                else:
                    tmp311 = 0 < frame.has_defect[d_4]
                    tmp312 = splat(0.0)
                    if tmp311:
                        tmp312 = frame.defect_fraction[d_4]
                    else:
                        tmp312 = 1.0 - frame.defect_fraction[d_4]
                    tmp308 = tmp312
                tmp306 *= tmp308
            d_kind_chance_1 += tmp306
        first_move_here_4 = frame.first_move[k_13]
        last_move_here_4 = frame.last_move[k_13]
        tmp313 = splat(0.0)
        for w_9 in range(first_move_here_4, last_move_here_4):
            tmp313 += frame.mean_changes[w_9]
        kind_chance_3 = splat(1.0)
        tmp314 = exp(-tmp313)
        for d_5 in range(first_defect_here_1, last_defect_here_1):
            tmp315 = 0 < frame.has_defect[d_5]
            tmp316 = splat(0.0)
            if tmp315:
                tmp316 = frame.defect_fraction[d_5]
            else:
                tmp316 = 1.0 - frame.defect_fraction[d_5]
            kind_chance_3 *= tmp316
        tmp317 = splat(0.0)
        for w_10 in range(first_move_here_4, last_move_here_4):
            tmp317 += frame.d_mean_changes[w_10]
        frame.d_chance[frame.kind_at[k_13]] += d_kind_chance_1 * tmp314 - kind_chance_3 * tmp317 * tmp314

    fill(frame.d_mean_moves, frame.moves, 0.0)

    # Tabulate d_mean_moves.
    for u_21 in range(frame.claim_types):
        claim_type_mode_here_11 = frame.claim_type_mode[u_21]
        tmp318 = frame.d_passing_per_hazard[u_21] * frame.cumulative_hazards[claim_type_mode_here_11] + frame.passing_per_hazard[u_21] * frame.d_cumulative_hazards[claim_type_mode_here_11]
        frame.d_mean_moves[frame.claim_type_move[u_21]] += tmp318

    # Tabulate d_chance.
    for k_14 in range(frame.group_kinds):
        first_move_here_5 = frame.first_move[k_14]
        last_move_here_5 = frame.last_move[k_14]
        kind_at_here_5 = frame.kind_at[k_14]
        first_tally_here_11 = frame.first_tally[k_14]
        for c_15 in range(frame.tally_count[k_14]):
            tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_15]
            tmp319 = kind_at_here_5 + c_15
            chance_here_3 = frame.chance[tmp319]
            for w_11 in range(first_move_here_5, last_move_here_5):
                step_to_here_3 = frame.step_to[c_15 + frame.first_step[w_11]]
                tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                tmp320 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                tmp321 = <double>(tally_size_here_7 - tally_size_here_6)
                tmp322 = tmp321 * frame.d_chance[tmp319] * frame.mean_moves[w_11] / tmp320 + chance_here_3 * tmp321 * frame.d_mean_moves[w_11] / tmp320
                frame.d_chance[kind_at_here_5 + step_to_here_3] += tmp322

    # Tabulate d_chance.
    for e_3 in range(frame.pairs):
        pair_left_here_2 = frame.pair_left[e_3]
        pair_right_here_2 = frame.pair_right[e_3]
        tmp323 = frame.d_chance[pair_left_here_2] * frame.chance[pair_right_here_2] + frame.d_chance[pair_right_here_2] * frame.chance[pair_left_here_2]
        frame.d_chance[frame.pair_to[e_3]] += tmp323

    # Tabulate d_group_visits.
    for k_15 in range(frame.group_kinds):
        tmp324 = frame.group_of[k_15] * frame.visit_numbers
        first_tally_here_12 = frame.first_tally[k_15]
        joint_at_here_9 = frame.joint_at[k_15]
        tmp325 = <double>frame.is_lead[k_15]
        for c_16 in range(frame.tally_count[k_15]):
            frame.d_group_visits[tmp324 + frame.tally_visits[first_tally_here_12 + c_16]] += tmp325 * frame.d_chance[joint_at_here_9 + c_16]

    # Tabulate d_earlier_groups.
    for g_6 in range(frame.groups):
        tmp326 = (1 + g_6) * frame.visit_numbers
        tmp327 = g_6 * frame.visit_numbers
        for n_20 in range(frame.degree[g_6]):
            tmp328 = tmp327 + n_20
            group_visits_here_4 = frame.group_visits[tmp328]
            d_group_visits_here_1 = frame.d_group_visits[tmp328]
            for j_13 in range(frame.visit_numbers - n_20):
                tmp329 = tmp327 + j_13
                frame.d_earlier_groups[tmp326 + (n_20 + j_13)] += group_visits_here_4 * frame.d_earlier_groups[tmp329] + d_group_visits_here_1 * frame.earlier_groups[tmp329]

    fill(frame.d_later_groups, frame.tmp11, 0.0)

    # Tabulate d_later_groups.
    for r_3 in range(frame.groups):
        tmp330 = frame.tmp13 - r_3
        tmp331 = (1 + r_3) * frame.visit_numbers
        tmp332 = tmp330 * frame.visit_numbers
        tmp333 = r_3 * frame.visit_numbers
        for n_21 in range(frame.degree[tmp330]):
            tmp334 = tmp332 + n_21
            d_group_visits_here_2 = frame.d_group_visits[tmp334]
            group_visits_here_5 = frame.group_visits[tmp334]
            for j_14 in range(frame.visit_numbers - n_21):
                tmp335 = (tmp331 + j_14) * 3
                tmp336 = (tmp333 + (n_21 + j_14)) * 3
                frame.d_later_groups[tmp335] += d_group_visits_here_2 * frame.later_groups[tmp336] + group_visits_here_5 * frame.d_later_groups[tmp336]
                tmp337 = tmp336 + 1
                frame.d_later_groups[tmp335 + 1] += d_group_visits_here_2 * frame.later_groups[tmp337] + group_visits_here_5 * frame.d_later_groups[tmp337]
                tmp338 = tmp336 + 2
                frame.d_later_groups[tmp335 + 2] += d_group_visits_here_2 * frame.later_groups[tmp338] + group_visits_here_5 * frame.d_later_groups[tmp338]

    # Tabulate d_others.
    for g_7 in range(frame.groups):
        tmp339 = g_7 * frame.visit_numbers
        tmp340 = (frame.tmp13 - g_7) * frame.visit_numbers
        for n_22 in range(frame.degree[g_7]):
            tmp341 = (tmp339 + n_22) * 3
            tmp342 = tmp341 + 1
            tmp343 = tmp341 + 2
            for j_15 in range(frame.visit_numbers - n_22):
                tmp344 = tmp339 + j_15
                d_earlier_groups_here_1 = frame.d_earlier_groups[tmp344]
                tmp345 = (tmp340 + (n_22 + j_15)) * 3
                earlier_groups_here_3 = frame.earlier_groups[tmp344]
                frame.d_others[tmp341] += d_earlier_groups_here_1 * frame.later_groups[tmp345] + earlier_groups_here_3 * frame.d_later_groups[tmp345]
                tmp346 = tmp345 + 1
                frame.d_others[tmp342] += d_earlier_groups_here_1 * frame.later_groups[tmp346] + earlier_groups_here_3 * frame.d_later_groups[tmp346]
                tmp347 = tmp345 + 2
                frame.d_others[tmp343] += d_earlier_groups_here_1 * frame.later_groups[tmp347] + earlier_groups_here_3 * frame.d_later_groups[tmp347]

    # Tabulate d_alive.
    for k_16 in range(frame.group_kinds):
        tmp348 = splat(0.0)
        joint_at_here_10 = frame.joint_at[k_16]
        tmp349 = frame.group_of[k_16] * frame.visit_numbers
        first_tally_here_13 = frame.first_tally[k_16]
        for c_17 in range(frame.tally_count[k_16]):
            tmp350 = joint_at_here_10 + c_17
            tmp351 = (tmp349 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
            tmp352 = frame.chance[tmp350] * frame.d_others[tmp351] + frame.d_chance[tmp350] * frame.others[tmp351]
            tmp348 += tmp352
        frame.d_alive[k_16] = tmp348

    tmp353 = frame.tmp43 + age
    tmp354 = log(tmp353)

    # Tabulate new_claims.
    for u_22 in range(frame.claim_types):
        claim_type_mode_here_12 = frame.claim_type_mode[u_22]
        cumulative_hazards_here_3 = frame.cumulative_hazards[claim_type_mode_here_12]
        frame.at_7[0] = tmp353
        frame.at_7[1] = tmp354
        call(frame.lifetimes[claim_type_mode_here_12], frame.at_7, frame.lifetimes_out_5)
        cumulative_hazard_7 = frame.lifetimes_out_5[0]
        tmp355 = frame.claims_per_hazard[u_22] * choose(less(cumulative_hazards_here_3, splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_3, splat(0.0))
        frame.new_claims_1[u_22] = tmp355

    # Tabulate d_new_claims.
    for u_23 in range(frame.claim_types):
        claim_type_mode_here_13 = frame.claim_type_mode[u_23]
        cumulative_hazards_here_4 = frame.cumulative_hazards[claim_type_mode_here_13]
        tmp356 = less(cumulative_hazards_here_4, splat(1e+100))
        frame.at_8[0] = tmp353
        frame.at_8[1] = tmp354
        call(frame.d_lifetimes[claim_type_mode_here_13], frame.at_8, frame.d_lifetimes_out_2)
        d_cumulative_hazard_3 = frame.d_extension * frame.d_lifetimes_out_2[3] + frame.d_lifetimes_out_2[0]
        frame.at_9[0] = tmp353
        frame.at_9[1] = tmp354
        call(frame.lifetimes[claim_type_mode_here_13], frame.at_9, frame.lifetimes_out_6)
        cumulative_hazard_8 = frame.lifetimes_out_6[0]
        tmp357 = frame.claims_per_hazard[u_23] * choose(tmp356, d_cumulative_hazard_3 - frame.d_cumulative_hazards[claim_type_mode_here_13], splat(0.0)) + frame.d_claims_per_hazard[u_23] * choose(tmp356, cumulative_hazard_8 - cumulative_hazards_here_4, splat(0.0))
        frame.d_new_claims_1[u_23] = tmp357

    weighted_until = choose(frame.tmp52, tmp353, frame.within_period)
    tmp358 = log(weighted_until)

    # Tabulate new_claims.
    for u_24 in range(frame.claim_types):
        claim_type_mode_here_14 = frame.claim_type_mode[u_24]
        cumulative_hazards_here_5 = frame.cumulative_hazards[claim_type_mode_here_14]
        frame.at_10[0] = weighted_until
        frame.at_10[1] = tmp358
        call(frame.lifetimes[claim_type_mode_here_14], frame.at_10, frame.lifetimes_out_7)
        cumulative_hazard_9 = frame.lifetimes_out_7[0]
        tmp359 = frame.claims_per_hazard[u_24] * choose(less(cumulative_hazards_here_5, splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_5, splat(0.0))
        frame.new_claims_2[u_24] = tmp359

    # Tabulate new_claims.
    for u_25 in range(frame.claim_types):
        claim_type_mode_here_15 = frame.claim_type_mode[u_25]
        cumulative_hazards_here_6 = frame.cumulative_hazards[claim_type_mode_here_15]
        frame.at_11[0] = weighted_until
        frame.at_11[1] = tmp358
        call(frame.lifetimes[claim_type_mode_here_15], frame.at_11, frame.lifetimes_out_8)
        cumulative_hazard_10 = frame.lifetimes_out_8[0]
        tmp360 = frame.claims_per_hazard[u_25] * choose(less(cumulative_hazards_here_6, splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_6, splat(0.0))
        frame.new_claims_3[u_25] = tmp360

    for u_26 in range(frame.claim_types):
        claim_type_kind_here = frame.claim_type_kind[u_26]
        alive_here = frame.alive[claim_type_kind_here]
        claim_type_repairs_here = frame.claim_type_repairs[u_26]
        new_claims_here = frame.new_claims[u_26]
        tmp361 = alive_here * claim_type_repairs_here
        claim_type_repair_cost_here = frame.claim_type_repair_cost[u_26]
        tmp362 = alive_here * claim_type_repair_cost_here
        d_new_claims_here = frame.d_new_claims[u_26]
        d_alive_here = frame.d_alive[claim_type_kind_here]
        tmp363 = claim_type_repairs_here * d_alive_here
        tmp364 = tmp362 * d_new_claims_here + alive_here * frame.d_claim_type_repair_cost[u_26] * new_claims_here + claim_type_repair_cost_here * d_alive_here * new_claims_here
        new_claims_here_1 = frame.new_claims_1[u_26]
        d_new_claims_here_1 = frame.d_new_claims_1[u_26]
        claim_type_extension_cost_here = frame.claim_type_extension_cost[u_26]
        tmp365 = alive_here * claim_type_extension_cost_here
        tmp366 = alive_here * frame.d_claim_type_extension_cost[u_26]
        tmp367 = claim_type_extension_cost_here * d_alive_here
        frame.tmp256 += tmp361 * new_claims_here
        tmp257 += tmp362 * new_claims_here
        frame.tmp258 += tmp361 * d_new_claims_here + tmp363 * new_claims_here
        tmp259 += tmp364
        tmp260 += tmp361 * new_claims_here_1
        tmp261 += tmp361 * d_new_claims_here_1 + tmp363 * new_claims_here_1
        tmp262 += tmp365 * new_claims_here_1
        tmp263 += tmp365 * d_new_claims_here_1 + tmp366 * new_claims_here_1 + tmp367 * new_claims_here_1
        tmp264 += tmp365 * frame.new_claims_2[u_26]
        tmp265 += tmp365 * new_claims_here
        tmp266 += tmp365 * d_new_claims_here + tmp366 * new_claims_here + tmp367 * new_claims_here
        tmp267 += tmp361 * frame.new_claims_3[u_26]

    tmp368 = splat(0.0)
    tmp369 = splat(0.0)
    tmp370 = splat(0.0)
    tmp371 = splat(0.0)
    tmp372 = splat(0.0)
    tmp373 = splat(0.0)
    tmp374 = splat(0.0)
    fill(frame.new_repairs, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_3 in range(frame.stepped_repairs):
        frame.new_repairs[frame.repaired_stepped_mode[y_3]] += frame.new_claims[frame.repairing_claim_type[y_3]]

    fill(frame.earlier_repairs, frame.stepped_places, 0.0)

    # Tabulate earlier_repairs.
    for y_4 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_4]
        stepped_kind_here_3 = frame.stepped_kind[repaired_stepped_mode_here_3]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_4]
        first_step_here_5 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_3]]
        stepped_at_here_3 = frame.stepped_at[repaired_stepped_mode_here_3]
        joint_at_here_11 = frame.joint_at[stepped_kind_here_3]
        tmp375 = frame.passing_per_hazard[repairing_claim_type_here_3] * frame.cumulative_hazards[frame.claim_type_mode[repairing_claim_type_here_3]]
        for c_18 in range(frame.tally_count[stepped_kind_here_3]):
            tmp376 = first_step_here_5 + c_18
            frame.earlier_repairs[stepped_at_here_3 + frame.step_to[tmp376]] += tmp375 * <double>frame.step_fits[tmp376] * frame.chance[joint_at_here_11 + c_18]

    # Tabulate repairs_in_period.
    for r_4 in range(frame.stepped_modes):
        stepped_kind_here_4 = frame.stepped_kind[r_4]
        tmp377 = splat(0.0)
        stepped_at_here_4 = frame.stepped_at[r_4]
        tmp378 = frame.group_of[stepped_kind_here_4] * frame.visit_numbers
        first_tally_here_14 = frame.first_tally[stepped_kind_here_4]
        for c_19 in range(frame.tally_count[stepped_kind_here_4]):
            tmp379 = frame.earlier_repairs[stepped_at_here_4 + c_19] * frame.others[(tmp378 + frame.tally_visits[first_tally_here_14 + c_19]) * 3]
            tmp377 += tmp379
        frame.repairs_in_period[r_4] = tmp377

    fill(frame.d_new_repairs, frame.stepped_modes, 0.0)

    # Tabulate d_new_repairs.
    for y_5 in range(frame.stepped_repairs):
        frame.d_new_repairs[frame.repaired_stepped_mode[y_5]] += frame.d_new_claims[frame.repairing_claim_type[y_5]]

    fill(frame.d_earlier_repairs, frame.stepped_places, 0.0)

    # Tabulate d_earlier_repairs.
    for y_6 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_6]
        stepped_kind_here_5 = frame.stepped_kind[repaired_stepped_mode_here_4]
        repairing_claim_type_here_4 = frame.repairing_claim_type[y_6]
        first_step_here_6 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_4]]
        stepped_at_here_5 = frame.stepped_at[repaired_stepped_mode_here_4]
        joint_at_here_12 = frame.joint_at[stepped_kind_here_5]
        claim_type_mode_here_16 = frame.claim_type_mode[repairing_claim_type_here_4]
        cumulative_hazards_here_7 = frame.cumulative_hazards[claim_type_mode_here_16]
        tmp380 = frame.d_passing_per_hazard[repairing_claim_type_here_4] * cumulative_hazards_here_7
        passing_per_hazard_here_4 = frame.passing_per_hazard[repairing_claim_type_here_4]
        tmp381 = passing_per_hazard_here_4 * frame.d_cumulative_hazards[claim_type_mode_here_16]
        tmp382 = passing_per_hazard_here_4 * cumulative_hazards_here_7
        for c_20 in range(frame.tally_count[stepped_kind_here_5]):
            tmp383 = first_step_here_6 + c_20
            tmp384 = joint_at_here_12 + c_20
            chance_here_4 = frame.chance[tmp384]
            tmp385 = <double>frame.step_fits[tmp383]
            tmp386 = tmp380 * tmp385 * chance_here_4 + tmp381 * tmp385 * chance_here_4 + tmp382 * tmp385 * frame.d_chance[tmp384]
            frame.d_earlier_repairs[stepped_at_here_5 + frame.step_to[tmp383]] += tmp386

    # Tabulate d_repairs_in_period.
    for r_5 in range(frame.stepped_modes):
        stepped_kind_here_6 = frame.stepped_kind[r_5]
        tmp387 = splat(0.0)
        stepped_at_here_6 = frame.stepped_at[r_5]
        tmp388 = frame.group_of[stepped_kind_here_6] * frame.visit_numbers
        first_tally_here_15 = frame.first_tally[stepped_kind_here_6]
        for c_21 in range(frame.tally_count[stepped_kind_here_6]):
            tmp389 = stepped_at_here_6 + c_21
            tmp390 = (tmp388 + frame.tally_visits[first_tally_here_15 + c_21]) * 3
            tmp391 = frame.d_earlier_repairs[tmp389] * frame.others[tmp390] + frame.earlier_repairs[tmp389] * frame.d_others[tmp390]
            tmp387 += tmp391
        frame.d_repairs_in_period[r_5] = tmp387

    fill(frame.new_repairs_1, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_7 in range(frame.stepped_repairs):
        frame.new_repairs_1[frame.repaired_stepped_mode[y_7]] += frame.new_claims_1[frame.repairing_claim_type[y_7]]

    fill(frame.d_new_repairs_1, frame.stepped_modes, 0.0)

    # Tabulate d_new_repairs.
    for y_8 in range(frame.stepped_repairs):
        frame.d_new_repairs_1[frame.repaired_stepped_mode[y_8]] += frame.d_new_claims_1[frame.repairing_claim_type[y_8]]

    fill(frame.new_repairs_2, frame.stepped_modes, 0.0)

    # Tabulate new_repairs.
    for y_9 in range(frame.stepped_repairs):
        frame.new_repairs_2[frame.repaired_stepped_mode[y_9]] += frame.new_claims_2[frame.repairing_claim_type[y_9]]

    for r_6 in range(frame.stepped_modes):
        stepped_kind_here_7 = frame.stepped_kind[r_6]
        new_repairs_here = frame.new_repairs[r_6]
        tmp392 = 0.5 * frame.alive[stepped_kind_here_7]
        repairs_in_period_here = frame.repairs_in_period[r_6]
        tmp393 = tmp392 * new_repairs_here + repairs_in_period_here
        stepped_mode_here_1 = frame.stepped_mode[r_6]
        mark_here_2 = frame.mark[stepped_mode_here_1]
        repair_cost_step_here = frame.repair_cost_step[stepped_mode_here_1]
        tmp394 = tmp393 * mark_here_2 * repair_cost_step_here
        d_new_repairs_here = frame.d_new_repairs[r_6]
        tmp395 = 0.5 * frame.d_alive[stepped_kind_here_7]
        d_repairs_in_period_here = frame.d_repairs_in_period[r_6]
        tmp396 = tmp392 * d_new_repairs_here + tmp395 * new_repairs_here + d_repairs_in_period_here
        tmp397 = tmp393 * frame.d_repair_cost_step[stepped_mode_here_1] * mark_here_2 * new_repairs_here + tmp394 * d_new_repairs_here + tmp396 * mark_here_2 * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = frame.new_repairs_1[r_6]
        tmp398 = tmp392 * new_repairs_here_1 + repairs_in_period_here
        extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_1]
        tmp399 = tmp398 * extension_cost_step_here * mark_here_2
        d_extension_cost_step_here = frame.d_extension_cost_step[stepped_mode_here_1]
        d_new_repairs_here_1 = frame.d_new_repairs_1[r_6]
        tmp400 = (tmp392 * d_new_repairs_here_1 + tmp395 * new_repairs_here_1 + d_repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_1
        new_repairs_here_2 = frame.new_repairs_2[r_6]
        tmp401 = tmp393 * extension_cost_step_here * mark_here_2
        tmp402 = tmp393 * d_extension_cost_step_here * mark_here_2 * new_repairs_here + tmp401 * d_new_repairs_here + tmp396 * extension_cost_step_here * mark_here_2 * new_repairs_here
        tmp368 += tmp394 * new_repairs_here
        tmp369 += tmp397
        tmp370 += tmp399 * new_repairs_here_1
        tmp371 += tmp398 * d_extension_cost_step_here * mark_here_2 * new_repairs_here_1 + tmp399 * d_new_repairs_here_1 + tmp400
        tmp372 += (tmp392 * new_repairs_here_2 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_2
        tmp373 += tmp401 * new_repairs_here
        tmp374 += tmp402

    outlasts_period = splat(0.0)
    d_outlasts_period = splat(0.0)
    for k_17 in range(frame.first_kinds):
        tally_count_here_4 = frame.tally_count[k_17]
        tmp403 = splat(0.0)
        joint_at_here_13 = frame.joint_at[k_17]
        tmp404 = frame.group_of[k_17] * frame.visit_numbers
        first_tally_here_16 = frame.first_tally[k_17]
        for c_22 in range(tally_count_here_4):
            tmp405 = frame.chance[joint_at_here_13 + c_22] * frame.others[(tmp404 + frame.tally_visits[first_tally_here_16 + c_22]) * 3]
            tmp403 += tmp405
        tmp406 = splat(0.0)
        for c_23 in range(tally_count_here_4):
            tmp407 = joint_at_here_13 + c_23
            tmp408 = (tmp404 + frame.tally_visits[first_tally_here_16 + c_23]) * 3
            tmp409 = frame.chance[tmp407] * frame.d_others[tmp408] + frame.d_chance[tmp407] * frame.others[tmp408]
            tmp406 += tmp409
        outlasts_period += tmp403
        d_outlasts_period += tmp406

    tmp410 = frame.within_period - within_period_1
    tmp411 = tmp260 - frame.tmp256
    tmp412 = tmp262 + tmp370 - tmp265 - tmp373
    frame.tmp413 = tmp265 + tmp373
    frame.tmp414 = tmp266 + tmp374
    integrands = closure(renewal_integrands, frame)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 4, 4, False, frame.within_period, weighted_until, frame.cuts, 0, frame.integrals)
    tmp434 = choose(frame.tmp249, frame.tmp254 * tmp411 + frame.integrals[1], splat(0.0))
    tmp435 = tmp410 * d_outlasts_period + curve_value(frame.rewards, -1, within_period_1) * d_within_period + curve_value(frame.rewards, 6, within_period_1) - d_within_period * outlasts_period
    tmp436 = tmp261 - frame.tmp258
    tmp437 = choose(frame.tmp249, frame.integrals[5], splat(0.0))
    tmp438 = exp(frame.tmp250 * (weighted_until - 1e-200 - age))
    tmp439 = frame.tmp254 * (tmp263 + tmp371 - tmp266 - tmp374) + frame.tmp255 * tmp412 + frame.tmp252 * (tmp264 + tmp372 - tmp265 - tmp373) * tmp438
    tmp440 = frame.tmp254 * tmp436 + frame.tmp255 * tmp411 + frame.tmp252 * (tmp267 - frame.tmp256) * tmp438
    tmp441 = frame.d_extension_repair_loss * tmp434 + frame.extension_repair_loss * choose(frame.tmp249, tmp440 + frame.integrals[3], splat(0.0))
    out[0] = frame.refund_chance + frame.tmp53 * outlasts_period
    out[1] = tmp410 * outlasts_period + curve_value(frame.rewards, 0, within_period_1)
    out[2] = curve_value(frame.rewards, 1, within_period_1)
    out[3] = curve_value(frame.rewards, 2, within_period_1) + frame.tmp256
    out[4] = curve_value(frame.rewards, 3, within_period_1) + tmp257 + tmp368
    out[5] = curve_value(frame.rewards, 4, within_period_1)
    out[6] = curve_value(frame.rewards, 5, within_period_1)
    out[7] = outlasts_period
    out[8] = choose(frame.tmp249, tmp411, splat(0.0))
    out[9] = choose(frame.tmp249, frame.tmp254 * tmp412 + frame.integrals[0], splat(0.0))
    out[10] = frame.extension_repair_loss * tmp434
    out[11] = tmp435
    out[12] = curve_value(frame.rewards, -2, within_period_1) * d_within_period + curve_value(frame.rewards, 7, within_period_1)
    out[13] = curve_value(frame.rewards, -3, within_period_1) * d_within_period + curve_value(frame.rewards, 8, within_period_1) + frame.tmp258
    out[14] = curve_value(frame.rewards, -4, within_period_1) * d_within_period + curve_value(frame.rewards, 9, within_period_1) + tmp259 + tmp369
    out[15] = curve_value(frame.rewards, -5, within_period_1) * d_within_period + curve_value(frame.rewards, 10, within_period_1)
    out[16] = curve_value(frame.rewards, -6, within_period_1) * d_within_period + curve_value(frame.rewards, 11, within_period_1)
    out[17] = d_outlasts_period
    out[18] = choose(frame.tmp249, tmp436, splat(0.0))
    out[19] = choose(frame.tmp249, tmp439 + frame.integrals[2], splat(0.0))
    out[20] = tmp441
    out[21] = frame.d_refund_chance * outlasts_period - frame.d_refund_chance + frame.tmp253 * d_outlasts_period
    out[22] = splat(0.0)
    out[23] = curve_error(frame.rewards, 0, within_period_1)
    out[24] = curve_error(frame.rewards, 1, within_period_1)
    out[25] = curve_error(frame.rewards, 2, within_period_1)
    out[26] = curve_error(frame.rewards, 3, within_period_1)
    out[27] = curve_error(frame.rewards, 4, within_period_1)
    out[28] = curve_error(frame.rewards, 5, within_period_1)
    out[29] = splat(0.0)
    out[30] = splat(0.0)
    out[31] = choose(frame.tmp249, frame.integrals[4], splat(0.0))
    out[32] = carry(frame.extension_repair_loss, tmp437)
    out[33] = curve_error(frame.rewards, 6, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -1, within_period_1))
    out[34] = curve_error(frame.rewards, 7, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -2, within_period_1))
    out[35] = curve_error(frame.rewards, 8, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -3, within_period_1))
    out[36] = curve_error(frame.rewards, 9, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -4, within_period_1))
    out[37] = curve_error(frame.rewards, 10, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -5, within_period_1))
    out[38] = curve_error(frame.rewards, 11, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -6, within_period_1))
    out[39] = splat(0.0)
    out[40] = splat(0.0)
    out[41] = choose(frame.tmp249, frame.integrals[6], splat(0.0))
    out[42] = carry(frame.d_extension_repair_loss, tmp437) + carry(frame.extension_repair_loss, choose(frame.tmp249, frame.integrals[7], splat(0.0)))
    out[43] = splat(0.0)


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_3, tmp448, tmp449, tmp450, tmp451, tmp452, tmp453, tmp454, tmp455, tmp456
    cdef lanes tmp457, tmp458, tmp459, tmp460, tmp461, tmp462, tmp463, tmp464

    for node in range(nodes):
        x_3 = x[node]
        tmp448 = curve_value(frame.renewals, 1, x_3)
        tmp449 = frame.tmp251 * x_3
        tmp450 = curve_value(frame.renewals, 4, x_3)
        tmp451 = curve_value(frame.renewals, 3, x_3)
        tmp452 = curve_error(frame.renewals, 1, x_3)
        tmp453 = curve_error(frame.renewals, 4, x_3)
        tmp454 = curve_error(frame.renewals, 3, x_3)
        tmp455 = exp(frame.tmp250 * x_3)
        tmp456 = frame.d_discount_rate * tmp448 * tmp455 + frame.discount_rate * (curve_value(frame.renewals, 11, x_3) + curve_convolution(frame.renewals, 20, 1, x_3)) * tmp455
        tmp457 = frame.d_discount_rate * tmp450 * tmp455 + frame.discount_rate * (curve_value(frame.renewals, 14, x_3) + curve_convolution(frame.renewals, 20, 4, x_3)) * tmp455
        tmp458 = frame.d_discount_rate * tmp451 * tmp455 + frame.discount_rate * (curve_value(frame.renewals, 13, x_3) + curve_convolution(frame.renewals, 20, 3, x_3)) * tmp455
        tmp459 = frame.discount_rate * tmp455
        tmp460 = frame.d_discount_rate * tmp455
        tmp461 = frame.tmp444 * x_3 * tmp455
        tmp462 = carry(tmp460, tmp452) + carry(tmp459, frame.tmp443 + curve_error(frame.renewals, 11, x_3)) + carry(tmp461, tmp452)
        tmp463 = carry(tmp460, tmp453) + carry(tmp459, frame.tmp445 + curve_error(frame.renewals, 14, x_3)) + carry(tmp461, tmp453)
        tmp464 = carry(tmp460, tmp454) + carry(tmp459, frame.tmp446 + curve_error(frame.renewals, 13, x_3)) + carry(tmp461, tmp454)
        out[node] = frame.discount_rate * tmp448 * tmp455
        out[1 * nodes + node] = tmp456 - tmp449 * tmp448 * tmp455
        out[2 * nodes + node] = tmp457 - tmp449 * tmp450 * tmp455
        out[3 * nodes + node] = tmp458 - tmp449 * tmp451 * tmp455
        out[4 * nodes + node] = carry(tmp459, tmp452)
        out[5 * nodes + node] = tmp462
        out[6 * nodes + node] = tmp463
        out[7 * nodes + node] = tmp464


cdef void renewal_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_4, tmp479, tmp480, share_1, tmp481, d_share, tmp482, tmp483, tmp484, tmp485
    cdef lanes tmp486, tmp487, tmp488
    cdef mask tmp478

    for node in range(nodes):
        x_4 = x[node]
        tmp478 = less(frame.free_period, x_4)
        tmp479 = choose(tmp478, frame.tmp472, splat(0.0))
        tmp480 = frame.length - x_4
        share_1 = choose(tmp478, frame.share_slope * tmp480, splat(1.0))
        tmp481 = curve_value(frame.renewals, 5, x_4)
        d_share = choose(tmp478, frame.tmp474 + frame.d_share_slope * tmp480, splat(0.0))
        tmp482 = curve_value(frame.renewals, 1, x_4)
        tmp483 = curve_error(frame.renewals, 5, x_4)
        tmp484 = curve_error(frame.renewals, 1, x_4)
        tmp485 = exp(frame.tmp250 * x_4)
        tmp486 = frame.discount_rate * share_1 * tmp485 - tmp479 * tmp485
        tmp487 = frame.d_discount_rate * share_1 * tmp485 + frame.discount_rate * d_share * tmp485 + frame.d_discount_rate * x_4 * tmp479 * tmp485
        tmp488 = tmp487 - choose(tmp478, frame.tmp473, splat(0.0)) * tmp485 - frame.tmp251 * x_4 * share_1 * tmp485
        out[node] = tmp486 * tmp481
        out[1 * nodes + node] = tmp486 * (curve_value(frame.renewals, 15, x_4) + curve_convolution(frame.renewals, 20, 5, x_4)) + tmp488 * tmp481
        out[2 * nodes + node] = tmp486 * tmp482
        out[3 * nodes + node] = tmp486 * (curve_value(frame.renewals, 11, x_4) + curve_convolution(frame.renewals, 20, 1, x_4)) + tmp488 * tmp482
        out[4 * nodes + node] = carry(tmp486, tmp483)
        out[5 * nodes + node] = carry(tmp486, frame.tmp475 + curve_error(frame.renewals, 15, x_4)) + carry(tmp488, tmp483)
        out[6 * nodes + node] = carry(tmp486, tmp484)
        out[7 * nodes + node] = carry(tmp486, frame.tmp443 + curve_error(frame.renewals, 11, x_4)) + carry(tmp488, tmp484)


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
    lanes d_discount_rate,
    lanes d_extension,
    lanes d_extension_repair_loss,
    lanes d_free_period,
    lanes d_lemon_period,
    lanes d_length,
    lanes d_offset_age,
    lanes d_refund_chance,
    lanes discount_rate,
    lanes extension,
    lanes extension_repair_loss,
    lanes free_period,
    lanes lemon_period,
    lanes length,
    lanes offset_age,
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes too_many_mark,
    const lanes* d_defect_fraction,  # defects
    const lanes* d_extension_cost_step,  # modes
    const lanes* d_extension_repair_cost,  # modes * states
    const lanes* d_induces,  # modes * ties
    const lanes* d_long_repair_cost,  # modes * states
    const lanes* d_price,  # states
    const lanes* d_rate,  # modes * states
    const lanes* d_repair_cost,  # modes * states
    const lanes* d_repair_cost_step,  # modes
    const lanes* d_replacement_cost,  # states
    const lanes* d_salvage,  # states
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
    const Closure* d_lifetimes,  # modes
    const Closure* lifetimes,  # modes
    renewal_outputs* values,
    renewal_outputs* errors,
) noexcept nogil:
    """The derivative of the expected cost of `renewal`, in a direction. 1587 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef whole u, tmp1, n, u_1, n_1, j, j_1, u_2, tmp15, n_2, tmp16, u_3, tmp18, n_3, tmp19
    cdef whole tied_here, u_4, tmp22, tmp23, n_4, n_changed, n_5, u_5, u_6, tmp40, n_6, tmp41
    cdef whole tied_here_1, u_7, tmp45, n_7, tmp46, tied_here_2, u_8, tmp49, n_8, tmp50
    cdef whole tied_here_3, u_9, tmp55, n_9, tmp56, tied_here_4, u_10, tmp59, n_10, tmp60
    cdef whole tied_here_5
    cdef lanes visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp12, tmp14, tmp17
    cdef lanes tmp20, visit_chance_1, tmp25, tmp26, tmp27, d_visit_chance, tmp28, tmp30, tmp32
    cdef lanes tmp33, tmp34, tmp36, tmp37, tmp38, tmp39, tmp42, tmp44, tmp47, tmp48, tmp51
    cdef lanes tmp54, tmp57, tmp58, tmp61, d_weighted_until, tmp442, tmp447, weighted_until_1
    cdef lanes d_salvage_here, tmp465, tmp466, tmp467, d_weighted_until_1, salvage_here
    cdef lanes tmp468, d_reward_extension_cost, tmp469, share, tmp471, tmp476, tmp477
    cdef lanes d_reward_salvage, weighted_until_2, tmp490, price_here, d_price_here, share_2
    cdef lanes d_weighted_until_2, tmp493, share_3, tmp494, tmp495, d_replacement_cost_here
    cdef lanes tmp496, replacement_cost_here, tmp497, tmp498, d_reward_long_repair_cost
    cdef lanes tmp499, tmp500, d_reward_repair_cost, tmp501, tmp502, tmp503, tmp504, tmp505
    cdef lanes tmp506, tmp507, d_reward_refund_cost, tmp508, tmp509, tmp510
    cdef lanes d_reward_replacement_cost, d_expected_cost, tmp511, tmp512
    cdef lanes d_reward_extension_cost_error, tmp513, tmp514, tmp515, tmp516
    cdef lanes d_reward_salvage_error, tmp517, tmp518, tmp519, tmp520, tmp521, tmp522, tmp523
    cdef lanes tmp524, tmp525, tmp526, d_reward_refund_cost_error, tmp527, tmp528, tmp529
    cdef lanes tmp530, tmp531, d_reward_replacement_cost_error, tmp532
    cdef lanes d_reward_long_repair_cost_error, tmp533, d_reward_repair_cost_error
    cdef lanes d_expected_cost_error
    cdef bint tmp2, tmp6, tmp24, tmp29, tmp31, tmp35
    cdef Closure rates, terms, integrands_1, integrands_2
    cdef lanes* changes
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef mask tmp470, tmp489, tmp491, tmp492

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
    frame.d_discount_rate = d_discount_rate
    frame.d_extension = d_extension
    frame.d_extension_repair_loss = d_extension_repair_loss
    frame.d_lemon_period = d_lemon_period
    frame.d_refund_chance = d_refund_chance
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
    frame.d_defect_fraction = d_defect_fraction
    frame.d_extension_cost_step = d_extension_cost_step
    frame.d_repair_cost_step = d_repair_cost_step
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.d_lifetimes = d_lifetimes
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

    frame.d_new_claims = buffer(frame.work, frame.claim_types)
    frame.d_cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.lifetimes_out_3 = buffer(frame.work, 3)
    frame.at_3 = buffer(frame.work, 2)
    frame.d_lifetimes_out = buffer(frame.work, 6)
    frame.at_4 = buffer(frame.work, 2)
    frame.d_lifetimes_out_1 = buffer(frame.work, 6)
    frame.at_5 = buffer(frame.work, 2)
    frame.d_claims_per_hazard = buffer(frame.work, frame.claim_types)
    frame.tmp21 = log(frame.lemon_period)

    # Tabulate d_claims_per_hazard.
    for u_4 in range(frame.claim_types):
        tmp22 = frame.claim_type_mode[u_4] * states
        visit_chance_1 = splat(1.0)
        tmp23 = claim_type_visit[u_4] * ties
        for n_4 in range(ties):
            tmp24 = 0 < fails[tmp23 + n_4]
            tmp25 = splat(0.0)
            if tmp24:
                tmp26 = induces[frame.claim_type_mode[u_4] * ties + n_4] * <double>is_present[u_4 * ties + n_4]
                tmp25 = tmp26
            else:
                tmp27 = induces[frame.claim_type_mode[u_4] * ties + n_4] * <double>is_present[u_4 * ties + n_4]
                tmp25 = 1.0 - tmp27
            visit_chance_1 *= tmp25
        d_visit_chance = splat(0.0)
        for n_changed in range(ties):
            tmp28 = splat(1.0)
            for n_5 in range(ties):
                tmp29 = n_5 == n_changed
                tmp30 = splat(0.0)
                if tmp29:
                    tmp31 = 0 < fails[tmp23 + n_5]
                    tmp32 = splat(0.0)
                    if tmp31:
                        tmp33 = d_induces[frame.claim_type_mode[u_4] * ties + n_5] * <double>is_present[u_4 * ties + n_5]
                        tmp32 = tmp33
                    else:
                        tmp34 = -d_induces[frame.claim_type_mode[u_4] * ties + n_5] * <double>is_present[u_4 * ties + n_5]
                        tmp32 = tmp34
                    tmp30 = tmp32
                else:
                    tmp35 = 0 < fails[tmp23 + n_5]
                    tmp36 = splat(0.0)
                    if tmp35:
                        tmp37 = induces[frame.claim_type_mode[u_4] * ties + n_5] * <double>is_present[u_4 * ties + n_5]
                        tmp36 = tmp37
                    else:
                        tmp38 = induces[frame.claim_type_mode[u_4] * ties + n_5] * <double>is_present[u_4 * ties + n_5]
                        tmp36 = 1.0 - tmp38
                    tmp30 = tmp36
                tmp28 *= tmp30
            d_visit_chance += tmp28
        frame.d_claims_per_hazard[u_4] = d_rate[tmp22] * visit_chance_1 + rate[tmp22] * d_visit_chance

    frame.lifetimes_out_4 = buffer(frame.work, 3)
    frame.at_6 = buffer(frame.work, 2)
    frame.d_alive = buffer(frame.work, frame.group_kinds)
    frame.d_others = buffer(frame.work, frame.tmp8)
    frame.d_earlier_groups = buffer(frame.work, frame.tmp9)
    frame.d_group_visits = buffer(frame.work, frame.tmp7)
    frame.d_chance = buffer(frame.work, frame.places)
    frame.d_mean_changes = buffer(frame.work, frame.moves)
    frame.d_passing_per_hazard = buffer(frame.work, frame.claim_types)

    # Tabulate d_passing_per_hazard.
    for u_5 in range(frame.claim_types):
        frame.d_passing_per_hazard[u_5] = thinning * frame.mode_in_time[frame.claim_type_mode[u_5]] * frame.d_claims_per_hazard[u_5]

    frame.d_mean_moves = buffer(frame.work, frame.moves)
    frame.d_later_groups = buffer(frame.work, frame.tmp11)
    frame.d_claim_type_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate d_claim_type_repair_cost.
    for u_6 in range(frame.claim_types):
        tmp39 = splat(0.0)
        tmp40 = claim_type_visit[u_6] * ties
        for n_6 in range(ties):
            tmp41 = tmp40 + n_6
            tied_here_1 = tied[tmp41]
            tmp42 = frame.mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * <double>fails[tmp41]
            tmp39 += tmp42
        frame.d_claim_type_repair_cost[u_6] = tmp39

    frame.new_claims_1 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_5 = buffer(frame.work, 3)
    frame.at_7 = buffer(frame.work, 2)
    frame.tmp43 = 1e-200 + extension
    frame.d_new_claims_1 = buffer(frame.work, frame.claim_types)
    frame.d_lifetimes_out_2 = buffer(frame.work, 6)
    frame.at_8 = buffer(frame.work, 2)
    frame.lifetimes_out_6 = buffer(frame.work, 3)
    frame.at_9 = buffer(frame.work, 2)
    frame.claim_type_extension_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_extension_cost.
    for u_7 in range(frame.claim_types):
        tmp44 = splat(0.0)
        tmp45 = claim_type_visit[u_7] * ties
        for n_7 in range(ties):
            tmp46 = tmp45 + n_7
            tied_here_2 = tied[tmp46]
            tmp47 = frame.mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * <double>fails[tmp46]
            tmp44 += tmp47
        frame.claim_type_extension_cost[u_7] = tmp44

    frame.d_claim_type_extension_cost = buffer(frame.work, frame.claim_types)

    # Tabulate d_claim_type_extension_cost.
    for u_8 in range(frame.claim_types):
        tmp48 = splat(0.0)
        tmp49 = claim_type_visit[u_8] * ties
        for n_8 in range(ties):
            tmp50 = tmp49 + n_8
            tied_here_3 = tied[tmp50]
            tmp51 = frame.mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * <double>fails[tmp50]
            tmp48 += tmp51
        frame.d_claim_type_extension_cost[u_8] = tmp48

    frame.new_claims_2 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_7 = buffer(frame.work, 3)
    frame.at_10 = buffer(frame.work, 2)
    frame.tmp52 = less(splat(0.0), frame.discount_rate)
    frame.new_claims_3 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_8 = buffer(frame.work, 3)
    frame.at_11 = buffer(frame.work, 2)
    frame.new_repairs = buffer(frame.work, frame.stepped_modes)
    frame.repairs_in_period = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs = buffer(frame.work, frame.stepped_places)
    frame.d_new_repairs = buffer(frame.work, frame.stepped_modes)
    frame.d_repairs_in_period = buffer(frame.work, frame.stepped_modes)
    frame.d_earlier_repairs = buffer(frame.work, frame.stepped_places)
    frame.new_repairs_1 = buffer(frame.work, frame.stepped_modes)
    frame.d_new_repairs_1 = buffer(frame.work, frame.stepped_modes)
    frame.new_repairs_2 = buffer(frame.work, frame.stepped_modes)
    frame.tmp53 = 1.0 - frame.refund_chance
    frame.chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_changes_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_9 = buffer(frame.work, 3 * MOST_NODES)
    frame.mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.others_1 = buffer(frame.work, frame.tmp8 * MOST_NODES)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.group_visits_1 = buffer(frame.work, frame.tmp7 * MOST_NODES)
    frame.later_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.d_others_1 = buffer(frame.work, frame.tmp8 * MOST_NODES)
    frame.d_earlier_groups_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.d_group_visits_1 = buffer(frame.work, frame.tmp7 * MOST_NODES)
    frame.d_chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.d_mean_changes_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.d_hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_10 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_3 = buffer(frame.work, 6 * MOST_NODES)
    frame.d_mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_later_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.claim_type_long_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_9 in range(frame.claim_types):
        tmp54 = splat(0.0)
        tmp55 = claim_type_visit[u_9] * ties
        for n_9 in range(ties):
            tmp56 = tmp55 + n_9
            tied_here_4 = tied[tmp56]
            tmp57 = frame.mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * <double>fails[tmp56]
            tmp54 += tmp57
        frame.claim_type_long_repair_cost[u_9] = tmp54

    frame.d_too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_claim_type_long_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate d_claim_type_long_repair_cost.
    for u_10 in range(frame.claim_types):
        tmp58 = splat(0.0)
        tmp59 = claim_type_visit[u_10] * ties
        for n_10 in range(ties):
            tmp60 = tmp59 + n_10
            tied_here_5 = tied[tmp60]
            tmp61 = frame.mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * <double>fails[tmp60]
            tmp58 += tmp61
        frame.d_claim_type_long_repair_cost[u_10] = tmp58

    frame.earlier_repairs_1 = buffer(frame.work, frame.stepped_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(frame.work, frame.stepped_places * MOST_NODES)
    frame.tmp62 = splat(1.0) / frame.offset_age
    frame.tmp63 = d_offset_age * (splat(1.0) / (frame.offset_age * frame.offset_age))
    rates = closure(renewal_rates, frame)
    frame.rewards = accumulate(frame.work, rates, 12, frame.lemon_period, frame.lemon_period)
    frame.tmp249 = less(splat(0.0), extension)
    frame.tmp250 = -frame.discount_rate
    frame.new_claims_4 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_11 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_claims_2 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(frame.work, 6 * MOST_NODES)
    frame.lifetimes_out_12 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs_3 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.d_new_repairs_2 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.tmp251 = frame.d_discount_rate * frame.discount_rate
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 8)
    d_weighted_until = choose(frame.tmp52, frame.d_extension, splat(0.0))
    frame.tmp252 = frame.discount_rate * d_weighted_until
    frame.tmp253 = frame.refund_chance - 1.0
    frame.tmp254 = exp(frame.tmp250 * extension)
    frame.tmp255 = -(frame.d_discount_rate * extension + frame.d_extension * frame.discount_rate) * frame.tmp254
    terms = closure(renewal_terms, frame)
    changes = buffer(frame.work, 1)
    changes[0] = frame.lemon_period - 1e-200
    frame.renewals = solve_renewal(frame.work, terms, 21, frame.length, changes, 1)
    tmp442 = curve_value(frame.renewals, 1, frame.length)
    frame.tmp443 = convolution_error(frame.renewals, 20, 1)
    frame.tmp444 = -frame.d_discount_rate * frame.discount_rate
    frame.tmp445 = convolution_error(frame.renewals, 20, 4)
    frame.tmp446 = convolution_error(frame.renewals, 20, 3)
    tmp447 = exp(frame.tmp250 * frame.length)
    integrands_1 = closure(renewal_integrands_1, frame)
    weighted_until_1 = choose(frame.tmp52, frame.length, splat(0.0))
    cuts_1 = buffer(frame.work, 0)
    integrals_1 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_1, 8, 4, True, splat(0.0), weighted_until_1, cuts_1, 0, integrals_1)
    integrals_1[8] += magnitude(integrals_1[4])
    integrals_1[9] += magnitude(integrals_1[5])
    integrals_1[10] += magnitude(integrals_1[6])
    integrals_1[11] += magnitude(integrals_1[7])
    d_salvage_here = d_salvage[0]
    tmp465 = d_length * curve_value(frame.renewals, -2, frame.length) + curve_value(frame.renewals, 11, frame.length) + curve_convolution(frame.renewals, 20, 1, frame.length)
    tmp466 = -(frame.d_discount_rate * frame.length + d_length * frame.discount_rate)
    tmp467 = tmp466 * tmp442
    d_weighted_until_1 = choose(frame.tmp52, d_length, splat(0.0))
    salvage_here = salvage[0]
    tmp468 = (d_length * curve_value(frame.renewals, -9, frame.length) + curve_value(frame.renewals, 18, frame.length) + curve_convolution(frame.renewals, 20, 8, frame.length)) * tmp447
    d_reward_extension_cost = tmp468 + tmp466 * curve_value(frame.renewals, 8, frame.length) * tmp447
    tmp469 = curve_value(frame.renewals, 5, frame.length)
    tmp470 = less(frame.free_period, frame.length)
    share = choose(tmp470, splat(0.0), splat(1.0))
    tmp471 = frame.length - frame.free_period
    frame.share_slope = choose(tmp470, splat(1.0) / tmp471, splat(0.0))
    frame.tmp472 = -frame.share_slope
    frame.d_share_slope = choose(tmp470, -(d_length - d_free_period) / (tmp471 * tmp471), splat(0.0))
    frame.tmp473 = -frame.d_share_slope
    frame.tmp474 = d_length * frame.share_slope
    frame.tmp475 = convolution_error(frame.renewals, 20, 5)
    tmp476 = exp(frame.tmp250 * weighted_until_1)
    tmp477 = tmp465 * tmp447 + tmp467 * tmp447 + frame.discount_rate * curve_value(frame.renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp476
    d_reward_salvage = (tmp442 * tmp447 + integrals_1[0]) * d_salvage_here + (tmp477 + integrals_1[1]) * salvage_here
    integrands_2 = closure(renewal_integrands_2, frame)
    tmp489 = frame.tmp52 | tmp470 | less(frame.offset_age, splat(1e+50))
    weighted_until_2 = choose(tmp489, frame.length, splat(0.0))
    cuts_2 = buffer(frame.work, 1)
    cuts_2[0] = frame.free_period
    integrals_2 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_2, 8, 4, True, splat(0.0), weighted_until_2, cuts_2, 1, integrals_2)
    integrals_2[8] += magnitude(integrals_2[4])
    integrals_2[9] += magnitude(integrals_2[5])
    integrals_2[10] += magnitude(integrals_2[6])
    integrals_2[11] += magnitude(integrals_2[7])
    tmp490 = tmp469 * share * tmp447 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp491 = at_most(frame.length, frame.free_period) & at_most(splat(1e+50), frame.offset_age) & at_most(frame.discount_rate, splat(0.0))
    tmp492 = tmp489 & (tmp470 | tmp491)
    share_2 = choose(tmp492, (frame.length - weighted_until_2) * frame.share_slope, splat(1.0))
    d_weighted_until_2 = choose(tmp489, d_length, splat(0.0))
    tmp493 = (d_length * curve_value(frame.renewals, -6, frame.length) + curve_value(frame.renewals, 15, frame.length) + curve_convolution(frame.renewals, 20, 5, frame.length)) * share
    share_3 = tmp471 * frame.share_slope
    tmp494 = curve_value(frame.renewals, 5, frame.free_period)
    tmp495 = tmp442 * share * tmp447 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp496 = curve_value(frame.renewals, 1, frame.free_period)
    replacement_cost_here = replacement_cost[0]
    tmp497 = (d_length * curve_value(frame.renewals, -5, frame.length) + curve_value(frame.renewals, 14, frame.length) + curve_convolution(frame.renewals, 20, 4, frame.length)) * tmp447
    tmp498 = tmp497 + tmp466 * curve_value(frame.renewals, 4, frame.length) * tmp447 + frame.discount_rate * curve_value(frame.renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp476
    d_reward_long_repair_cost = tmp498 + integrals_1[2]
    tmp499 = (d_length * curve_value(frame.renewals, -4, frame.length) + curve_value(frame.renewals, 13, frame.length) + curve_convolution(frame.renewals, 20, 3, frame.length)) * tmp447
    tmp500 = tmp499 + tmp466 * curve_value(frame.renewals, 3, frame.length) * tmp447 + frame.discount_rate * curve_value(frame.renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp476
    d_reward_repair_cost = tmp500 + integrals_1[3]
    tmp501 = exp(frame.tmp250 * weighted_until_2)
    tmp502 = exp(frame.tmp250 * frame.free_period)
    tmp503 = frame.discount_rate * share_2 * tmp501 - choose(tmp492, frame.tmp472, splat(0.0)) * tmp501
    tmp504 = frame.share_slope * tmp502 + frame.discount_rate * share_3 * tmp502
    tmp505 = choose(tmp470, d_free_period * (frame.discount_rate * tmp494 * tmp502 - tmp504 * tmp494), splat(0.0))
    tmp506 = tmp503 * curve_value(frame.renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp493 * tmp447 + tmp466 * tmp469 * share * tmp447
    tmp507 = frame.refund_chance * (tmp506 + integrals_2[1] + choose(tmp489, tmp505, splat(0.0))) * price_here
    d_reward_refund_cost = frame.d_refund_chance * tmp490 * price_here + frame.refund_chance * tmp490 * d_price_here + tmp507
    tmp508 = choose(tmp470, d_free_period * (frame.discount_rate * tmp496 * tmp502 - tmp504 * tmp496), splat(0.0))
    tmp509 = tmp503 * curve_value(frame.renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp465 * share * tmp447 + tmp467 * share * tmp447
    tmp510 = frame.tmp53 * (tmp509 + integrals_2[3] + choose(tmp489, tmp508, splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = frame.tmp53 * tmp495 * d_replacement_cost_here + tmp510 - frame.d_refund_chance * tmp495 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp511 = tmp466 * tmp447
    tmp512 = carry(tmp447, curve_error(frame.renewals, 18, frame.length) + convolution_error(frame.renewals, 20, 8) + carry(d_length, curve_error(frame.renewals, -9, frame.length)))
    d_reward_extension_cost_error = carry(tmp511, curve_error(frame.renewals, 8, frame.length)) + tmp512
    tmp513 = curve_error(frame.renewals, 1, frame.length)
    tmp514 = frame.discount_rate * d_weighted_until_1 * tmp476
    tmp515 = curve_error(frame.renewals, 11, frame.length) + frame.tmp443 + carry(d_length, curve_error(frame.renewals, -2, frame.length))
    tmp516 = integrals_1[9] + carry(tmp511, tmp513) + carry(tmp514, curve_error(frame.renewals, 1, weighted_until_1)) + carry(tmp447, tmp515)
    d_reward_salvage_error = carry(d_salvage_here, integrals_1[8] + carry(tmp447, tmp513)) + carry(salvage_here, tmp516)
    tmp517 = share * tmp447
    tmp518 = curve_error(frame.renewals, 5, frame.length)
    tmp519 = integrals_2[8] + carry(tmp517, tmp518)
    tmp520 = frame.discount_rate * tmp502
    tmp521 = curve_error(frame.renewals, 5, frame.free_period)
    tmp522 = -tmp504
    tmp523 = choose(tmp489, choose(tmp470, carry(d_free_period, carry(tmp520, tmp521) + carry(tmp522, tmp521)), splat(0.0)), splat(0.0))
    tmp524 = tmp503 * d_weighted_until_2
    tmp525 = tmp466 * share * tmp447
    tmp526 = integrals_2[9] + tmp523 + carry(tmp524, curve_error(frame.renewals, 5, weighted_until_2)) + carry(tmp517, curve_error(frame.renewals, 15, frame.length) + frame.tmp475 + carry(d_length, curve_error(frame.renewals, -6, frame.length)))
    d_reward_refund_cost_error = carry(frame.d_refund_chance * price_here, tmp519) + carry(frame.refund_chance * d_price_here, tmp519) + carry(frame.refund_chance * price_here, tmp526 + carry(tmp525, tmp518))
    tmp527 = integrals_2[10] + carry(tmp517, tmp513)
    tmp528 = curve_error(frame.renewals, 1, frame.free_period)
    tmp529 = choose(tmp489, choose(tmp470, carry(d_free_period, carry(tmp520, tmp528) + carry(tmp522, tmp528)), splat(0.0)), splat(0.0))
    tmp530 = integrals_2[11] + tmp529 + carry(tmp524, curve_error(frame.renewals, 1, weighted_until_2)) + carry(tmp517, tmp515)
    tmp531 = carry(frame.tmp53 * d_replacement_cost_here, tmp527) + carry(frame.tmp53 * replacement_cost_here, tmp530 + carry(tmp525, tmp513))
    d_reward_replacement_cost_error = tmp531 + carry(-frame.d_refund_chance * replacement_cost_here, tmp527)
    tmp532 = integrals_1[10] + carry(tmp511, curve_error(frame.renewals, 4, frame.length)) + carry(tmp514, curve_error(frame.renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp532 + carry(tmp447, curve_error(frame.renewals, 14, frame.length) + frame.tmp445 + carry(d_length, curve_error(frame.renewals, -5, frame.length)))
    tmp533 = integrals_1[11] + carry(tmp511, curve_error(frame.renewals, 3, frame.length)) + carry(tmp514, curve_error(frame.renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp533 + carry(tmp447, curve_error(frame.renewals, 13, frame.length) + frame.tmp446 + carry(d_length, curve_error(frame.renewals, -4, frame.length)))
    d_expected_cost_error = d_reward_extension_cost_error + d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error

    # Return the errors.
    errors.derivative = d_expected_cost_error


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
    cdef lanes d_discount_rate = next_real(&reals)
    cdef lanes d_extension = next_real(&reals)
    cdef lanes d_extension_repair_loss = next_real(&reals)
    cdef lanes d_free_period = next_real(&reals)
    cdef lanes d_lemon_period = next_real(&reals)
    cdef lanes d_length = next_real(&reals)
    cdef lanes d_offset_age = next_real(&reals)
    cdef lanes d_refund_chance = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes extension_repair_loss = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes offset_age = next_real(&reals)
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
    cdef const lanes* d_defect_fraction = next_reals(&reals, defects)
    cdef const lanes* d_extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_induces = next_reals(&reals, modes * ties)
    cdef const lanes* d_long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_price = next_reals(&reals, states)
    cdef const lanes* d_rate = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_replacement_cost = next_reals(&reals, states)
    cdef const lanes* d_salvage = next_reals(&reals, states)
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
    cdef const Closure* d_lifetimes = next_plugins(&plugins, modes)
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
        tally_visits, tied, d_discount_rate, d_extension, d_extension_repair_loss,
        d_free_period, d_lemon_period, d_length, d_offset_age, d_refund_chance, discount_rate,
        extension, extension_repair_loss, free_period, lemon_period, length, offset_age,
        overrun_mark, passed_mark, refund_chance, too_many_mark, d_defect_fraction,
        d_extension_cost_step, d_extension_repair_cost, d_induces, d_long_repair_cost, d_price,
        d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_salvage,
        defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
        long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate, repair_cost,
        repair_cost_step, replacement_cost, salvage, d_lifetimes, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int renewal_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewal_packed, True, batch, start, stop)


addresses = {
    "cycle": <size_t><void*>cycle_batch,
    "groups": <size_t><void*>groups_batch,
    "renewal": <size_t><void*>renewal_batch,
}
