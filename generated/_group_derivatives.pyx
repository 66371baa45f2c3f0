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
    whole first_kinds
    whole group_kinds
    whole groups
    whole modes
    whole moves
    whole pairs
    whole places
    whole raisings
    whole rise_places
    whole rises
    whole strikes
    whole visit_numbers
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
    const whole* last_defect
    const whole* last_move
    const whole* own_at
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* raising_rise
    const whole* raising_strike
    const whole* rise_at
    const whole* rise_kind
    const whole* rise_mode
    const whole* step_fits
    const whole* step_to
    const whole* strike_kind
    const whole* strike_mode
    const whole* strike_move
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
    const lanes* overruns
    const lanes* own_in_time
    const lanes* own_overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* alive
    lanes* passing_per_hazard
    lanes* strikes_per_hazard
    lanes* cumulative_hazards
    whole tmp25
    whole tmp26
    whole tmp27
    whole tmp28
    whole tmp33
    lanes* passes
    whole tmp36
    lanes* strike_repair_cost
    lanes* d_strikes_per_hazard
    lanes* d_cumulative_hazards
    lanes* d_strike_repair_cost
    lanes* d_alive
    lanes* d_passing_per_hazard
    lanes* strike_extension_cost
    lanes* d_strike_extension_cost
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
    lanes* strike_repairs
    lanes* strike_long_repair_cost
    lanes* d_too_many
    lanes* d_too_long
    lanes* d_repaired
    lanes* d_strike_long_repair_cost
    lanes* earlier_repairs_1
    lanes* d_earlier_repairs_1
    Curve* rewards
    lanes tmp396
    lanes share_slope
    lanes tmp399
    lanes tmp400
    lanes tmp401
    lanes tmp402
    lanes tmp404
    lanes tmp405
    lanes d_share_slope
    lanes tmp406
    lanes tmp407
    lanes tmp408
    lanes* new_strikes_6
    lanes* lifetimes_out_12
    lanes* d_new_strikes_2
    lanes* lifetimes_out_13
    lanes* d_lifetimes_out_4
    lanes* new_repairs_6
    lanes* d_new_repairs_2
    lanes tmp466
    lanes tmp467
    lanes tmp468
    lanes tmp470
    lanes tmp471
    lanes* new_strikes_7
    lanes* lifetimes_out_14
    lanes* d_new_strikes_3
    lanes* lifetimes_out_15
    lanes* d_lifetimes_out_5
    lanes* new_repairs_7
    lanes* d_new_repairs_3
    lanes tmp490
    lanes tmp492
    lanes tmp493


cdef void cycle_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] d_rising_cost_rate_by_node, rising_cost_rate_by_node, value_by_node
    cdef lanes[MOST_NODES] value_by_node_1, d_long_repair_cost_rate_by_node, d_repairs_rate_by_node
    cdef lanes[MOST_NODES] d_lemons_rate_by_node, long_repair_cost_rate_by_node, repairs_rate_by_node
    cdef lanes[MOST_NODES] lemons_rate_by_node, d_in_service_by_node, in_service_by_node, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12, value_by_node_13, value_by_node_14
    cdef lanes[MOST_NODES] value_by_node_15, value_by_node_16, value_by_node_17, value_by_node_18
    cdef whole node, m_2, u_24, strike_move_here_2, strike_mode_here_11, k_9, own_at_here_2
    cdef whole d_3, w_5, u_25, strike_move_here_3, strike_mode_here_12, k_10
    cdef whole first_move_here_3, last_move_here_3, own_at_here_3, first_tally_here_9, c_12
    cdef whole tally_size_here_4, tmp217, w_6, step_to_here_2, tmp218, tally_size_here_5, e_2
    cdef whole pair_to_here, pair_left_here_1, pair_right_here_1, k_11, tmp223
    cdef whole first_tally_here_10, joint_at_here_7, c_13, tmp225, tmp226, g_4, tmp227, tmp228
    cdef whole n_17, tmp229, j_9, tmp230, tmp231, j_10, tmp233, tmp234, tmp236, r_5, tmp238
    cdef whole tmp239, tmp240, tmp241, n_18, tmp242, j_11, tmp243, tmp244, tmp245, tmp246
    cdef whole tmp247, tmp248, g_5, tmp249, tmp250, n_19, tmp251, tmp252, tmp253, j_12, tmp254
    cdef whole tmp255, tmp256, tmp257, m_3, u_26, strike_move_here_4, is_counted_here_1
    cdef whole strike_mode_here_13, k_12, own_at_here_4, first_defect_here_1
    cdef whole last_defect_here_1, d_changed_1, d_4, first_move_here_4, last_move_here_4, w_7
    cdef whole d_5, w_8, u_27, strike_move_here_5, strike_mode_here_14, k_13
    cdef whole first_move_here_5, last_move_here_5, own_at_here_5, first_tally_here_11, c_14
    cdef whole tally_size_here_6, tmp272, w_9, step_to_here_3, tmp273, tally_size_here_7, e_3
    cdef whole pair_to_here_1, pair_left_here_2, pair_right_here_2, k_14, tmp282
    cdef whole first_tally_here_12, joint_at_here_8, c_15, tmp284, tmp285, g_6, tmp286, tmp287
    cdef whole n_20, tmp288, j_13, tmp289, tmp290, r_6, tmp293, tmp294, tmp295, tmp296, n_21
    cdef whole tmp297, j_14, tmp298, tmp299, tmp300, tmp301, tmp302, tmp303, g_7, tmp307
    cdef whole tmp308, n_22, tmp309, tmp310, tmp311, j_15, tmp312, tmp313, tmp314, tmp315
    cdef whole k_15, tally_count_here_1, joint_at_here_9, tmp319, first_tally_here_13, c_16
    cdef whole tmp320, tmp321, c_17, tmp323, tmp324, k_16, tally_count_here_2
    cdef whole joint_at_here_10, tmp327, first_tally_here_14, w_10, first_step_here_2, c_18
    cdef whole step_fits_here, tmp328, tmp329, tmp331, tmp333, k_17, tally_count_here_3
    cdef whole joint_at_here_11, tmp335, first_tally_here_15, w_11, first_step_here_3, c_19
    cdef whole step_fits_here_1, tmp336, tmp337, tmp339, tmp341, u_28, strike_mode_here_15
    cdef whole strike_move_here_6, y_10, raising_rise_here_2, rise_kind_here_5, rise_at_here_4
    cdef whole raising_strike_here_2, first_step_here_4, joint_at_here_12, strike_mode_here_16
    cdef whole c_20, tmp367, tmp368, tmp369, y_11, raising_rise_here_3, rise_kind_here_6
    cdef whole rise_at_here_5, raising_strike_here_3, first_step_here_5, joint_at_here_13
    cdef whole strike_mode_here_17, c_21, tmp371, tmp372, tmp373, y_12, raising_rise_here_4
    cdef whole rise_mode_here_1, raising_strike_here_4, strike_mode_here_18, rise_kind_here_7
    cdef whole tally_count_here_4, first_step_here_6, rise_at_here_6, tmp377
    cdef whole first_tally_here_16, c_22, tmp378, tmp379, c_23, tmp388, tmp389
    cdef lanes cumulative_hazard_10, hazard, tmp213, kind_chance_2, tmp215, tmp216
    cdef lanes passing_per_hazard_here_1, tmp220, tmp221, tmp222, tmp232, passes_here_1
    cdef lanes tmp235, tmp237, group_visits_here_4, earlier_groups_here_2
    cdef lanes cumulative_hazard_11, d_cumulative_hazard_3, d_hazard, tmp258, tmp259, tmp260
    cdef lanes d_kind_chance_1, tmp261, tmp263, tmp265, tmp267, kind_chance_3, tmp269, tmp270
    cdef lanes d_passing_per_hazard_here, passing_per_hazard_here_2, tmp271, tmp274, tmp276
    cdef lanes tmp277, tmp278, tmp279, tmp280, tmp281, tmp291, tmp292, d_group_visits_here_2
    cdef lanes group_visits_here_5, tmp304, tmp305, tmp306, d_earlier_groups_here_1
    cdef lanes earlier_groups_here_3, tmp316, tmp317, tmp318, tmp322, tmp325, tmp326
    cdef lanes chance_here_2, tmp334, chance_here_3, d_chance_here, tmp342, tmp343, tmp344
    cdef lanes tmp345, tmp346, own_overruns_here, own_in_time_here, tmp347, mark_here_1
    cdef lanes strikes_per_hazard_here, strike_repairs_here, tmp348
    cdef lanes strike_long_repair_cost_here, d_strikes_per_hazard_here, tmp349, tmp350
    cdef lanes d_strike_long_repair_cost_here, strike_repair_cost_here_1, tmp351, tmp352
    cdef lanes tmp353, repaired_here, tmp354, tmp355, tmp356, tmp357, hazards_here, tmp358
    cdef lanes tmp359, d_repaired_here, tmp360, tmp361, d_hazards_here, tmp362, tmp363, tmp364
    cdef lanes tmp365, tmp366, passing_per_hazard_here_3, d_passing_per_hazard_here_1
    cdef lanes passing_per_hazard_here_4, cumulative_hazards_here_9, chance_here_4, tmp375
    cdef lanes tmp376, mark_here_2, own_in_time_here_1, strikes_per_hazard_here_1, tmp381
    cdef lanes tmp382, tmp383, tmp384, tmp385, hazards_here_1, tmp386, tmp387, tmp391, tmp392
    cdef lanes tmp393, tmp394, rising_cost_rate, repair_cost_rate, d_rising_cost_rate
    cdef lanes d_repair_cost_rate, in_service, lemons_rate, repairs_rate
    cdef lanes long_repair_cost_rate, d_in_service, d_lemons_rate, d_repairs_rate
    cdef lanes d_long_repair_cost_rate
    cdef bint tmp214, tmp262, tmp264, tmp266, tmp268
    cdef double tmp219, tmp224, tmp275, tmp283, tmp330, tmp332, tmp338, tmp340, tmp370, tmp374
    cdef double tmp380, tmp390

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
    for u_24 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_24]
        tmp213 = frame.strikes_per_hazard[u_24] - <double>(1 - frame.is_counted[strike_move_here_2]) * frame.passing_per_hazard[u_24]
        strike_mode_here_11 = frame.strike_mode[u_24]
        for node in range(nodes):
            frame.mean_changes_1[strike_move_here_2 * nodes + node] += tmp213 * frame.cumulative_hazards_1[strike_mode_here_11 * nodes + node]

    # Tabulate chance.
    for k_9 in range(frame.group_kinds):
        own_at_here_2 = frame.own_at[k_9]
        kind_chance_2 = splat(1.0)
        for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
            tmp214 = 0 < frame.has_defect[d_3]
            tmp215 = splat(0.0)
            if tmp214:
                tmp215 = frame.defect_fraction[d_3]
            else:
                tmp215 = 1.0 - frame.defect_fraction[d_3]
            kind_chance_2 *= tmp215
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for w_5 in range(frame.first_move[k_9], frame.last_move[k_9]):
            for node in range(nodes):
                value_by_node_2[node] += frame.mean_changes_1[w_5 * nodes + node]
        for node in range(nodes):
            tmp216 = exp(-value_by_node_2[node])
            frame.chance_1[own_at_here_2 * nodes + node] += kind_chance_2 * tmp216

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_25 in range(frame.strikes):
        strike_move_here_3 = frame.strike_move[u_25]
        passing_per_hazard_here_1 = frame.passing_per_hazard[u_25]
        strike_mode_here_12 = frame.strike_mode[u_25]
        for node in range(nodes):
            frame.mean_moves_1[strike_move_here_3 * nodes + node] += passing_per_hazard_here_1 * frame.cumulative_hazards_1[strike_mode_here_12 * nodes + node]

    # Tabulate chance.
    for k_10 in range(frame.group_kinds):
        first_move_here_3 = frame.first_move[k_10]
        last_move_here_3 = frame.last_move[k_10]
        own_at_here_3 = frame.own_at[k_10]
        first_tally_here_9 = frame.first_tally[k_10]
        for c_12 in range(frame.tally_count[k_10]):
            tally_size_here_4 = frame.tally_size[first_tally_here_9 + c_12]
            tmp217 = own_at_here_3 + c_12
            for w_6 in range(first_move_here_3, last_move_here_3):
                step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_6]]
                tmp218 = own_at_here_3 + step_to_here_2
                tally_size_here_5 = frame.tally_size[first_tally_here_9 + step_to_here_2]
                tmp219 = <double>(tally_size_here_5 - tally_size_here_4)
                tmp220 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_5))
                for node in range(nodes):
                    tmp221 = tmp219 * frame.chance_1[tmp217 * nodes + node] * frame.mean_moves_1[w_6 * nodes + node]
                    frame.chance_1[tmp218 * nodes + node] += tmp221 * tmp220

    # Tabulate chance.
    for e_2 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_2]
        pair_left_here_1 = frame.pair_left[e_2]
        pair_right_here_1 = frame.pair_right[e_2]
        for node in range(nodes):
            tmp222 = frame.chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp222

    fill(frame.others_1, frame.tmp26 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp27 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp28 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp25 * nodes, 0.0)

    # Tabulate group_visits.
    for k_11 in range(frame.group_kinds):
        tmp223 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_10 = frame.first_tally[k_11]
        joint_at_here_7 = frame.joint_at[k_11]
        tmp224 = <double>frame.is_lead[k_11]
        for c_13 in range(frame.tally_count[k_11]):
            tmp225 = tmp223 + frame.tally_visits[first_tally_here_10 + c_13]
            tmp226 = joint_at_here_7 + c_13
            for node in range(nodes):
                frame.group_visits_1[tmp225 * nodes + node] += tmp224 * frame.chance_1[tmp226 * nodes + node]

    # Tabulate earlier_groups.
    for g_4 in range(frame.groups):
        tmp227 = (1 + g_4) * frame.visit_numbers
        tmp228 = g_4 * frame.visit_numbers
        for n_17 in range(frame.degree[g_4]):
            tmp229 = tmp228 + n_17
            for j_9 in range(frame.visit_numbers - n_17):
                tmp230 = tmp227 + (n_17 + j_9)
                tmp231 = tmp228 + j_9
                for node in range(nodes):
                    tmp232 = frame.group_visits_1[tmp229 * nodes + node] * frame.earlier_groups_1[tmp231 * nodes + node]
                    frame.earlier_groups_1[tmp230 * nodes + node] += tmp232

    fill(frame.later_groups_1, frame.tmp33 * nodes, 0.0)

    # Tabulate later_groups.
    for j_10 in range(frame.visit_numbers):
        tmp233 = (frame.tmp28 + j_10) * 3
        passes_here_1 = frame.passes[j_10]
        tmp234 = tmp233 + 1
        tmp235 = frame.overruns[j_10] * passes_here_1
        tmp236 = tmp233 + 2
        tmp237 = frame.in_time[j_10] * passes_here_1
        for node in range(nodes):
            frame.later_groups_1[tmp233 * nodes + node] += passes_here_1
            frame.later_groups_1[tmp234 * nodes + node] += tmp235
            frame.later_groups_1[tmp236 * nodes + node] += tmp237

    # Tabulate later_groups.
    for r_5 in range(frame.groups):
        tmp238 = frame.tmp36 - r_5
        tmp239 = (1 + r_5) * frame.visit_numbers
        tmp240 = tmp238 * frame.visit_numbers
        tmp241 = r_5 * frame.visit_numbers
        for n_18 in range(frame.degree[tmp238]):
            tmp242 = tmp240 + n_18
            for j_11 in range(frame.visit_numbers - n_18):
                tmp243 = (tmp239 + j_11) * 3
                tmp244 = (tmp241 + (n_18 + j_11)) * 3
                tmp245 = tmp243 + 1
                tmp246 = tmp244 + 1
                tmp247 = tmp243 + 2
                tmp248 = tmp244 + 2
                for node in range(nodes):
                    group_visits_here_4 = frame.group_visits_1[tmp242 * nodes + node]
                    frame.later_groups_1[tmp243 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp244 * nodes + node]
                    frame.later_groups_1[tmp245 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp246 * nodes + node]
                    frame.later_groups_1[tmp247 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp248 * nodes + node]

    # Tabulate others.
    for g_5 in range(frame.groups):
        tmp249 = g_5 * frame.visit_numbers
        tmp250 = (frame.tmp36 - g_5) * frame.visit_numbers
        for n_19 in range(frame.degree[g_5]):
            tmp251 = (tmp249 + n_19) * 3
            tmp252 = tmp251 + 1
            tmp253 = tmp251 + 2
            for j_12 in range(frame.visit_numbers - n_19):
                tmp254 = tmp249 + j_12
                tmp255 = (tmp250 + (n_19 + j_12)) * 3
                tmp256 = tmp255 + 1
                tmp257 = tmp255 + 2
                for node in range(nodes):
                    earlier_groups_here_2 = frame.earlier_groups_1[tmp254 * nodes + node]
                    frame.others_1[tmp251 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp255 * nodes + node]
                    frame.others_1[tmp252 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp256 * nodes + node]
                    frame.others_1[tmp253 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp257 * nodes + node]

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
    for u_26 in range(frame.strikes):
        strike_move_here_4 = frame.strike_move[u_26]
        is_counted_here_1 = frame.is_counted[strike_move_here_4]
        tmp258 = <double>(is_counted_here_1 - 1) * frame.d_passing_per_hazard[u_26] + frame.d_strikes_per_hazard[u_26]
        strike_mode_here_13 = frame.strike_mode[u_26]
        tmp259 = frame.strikes_per_hazard[u_26] - <double>(1 - is_counted_here_1) * frame.passing_per_hazard[u_26]
        for node in range(nodes):
            tmp260 = tmp258 * frame.cumulative_hazards_1[strike_mode_here_13 * nodes + node] + tmp259 * frame.d_cumulative_hazards_1[strike_mode_here_13 * nodes + node]
            frame.d_mean_changes_1[strike_move_here_4 * nodes + node] += tmp260

    # Tabulate d_chance.
    for k_12 in range(frame.group_kinds):
        own_at_here_4 = frame.own_at[k_12]
        first_defect_here_1 = frame.first_defect[k_12]
        last_defect_here_1 = frame.last_defect[k_12]
        d_kind_chance_1 = splat(0.0)
        for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
            tmp261 = splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp262 = d_4 == d_changed_1
                tmp263 = splat(0.0)
                if tmp262:
                    tmp264 = 0 < frame.has_defect[d_4]
                    tmp265 = splat(0.0)
                    if tmp264:
                        tmp265 = frame.d_defect_fraction[d_4]
                    else:
                        tmp265 = -frame.d_defect_fraction[d_4]
                    tmp263 = tmp265
                else:
                    tmp266 = 0 < frame.has_defect[d_4]
                    tmp267 = splat(0.0)
                    if tmp266:
                        tmp267 = frame.defect_fraction[d_4]
                    else:
                        tmp267 = 1.0 - frame.defect_fraction[d_4]
                    tmp263 = tmp267
                tmp261 *= tmp263
            d_kind_chance_1 += tmp261
        first_move_here_4 = frame.first_move[k_12]
        last_move_here_4 = frame.last_move[k_12]
        for node in range(nodes):
            value_by_node_6[node] = splat(0.0)
        for w_7 in range(first_move_here_4, last_move_here_4):
            for node in range(nodes):
                value_by_node_6[node] += frame.mean_changes_1[w_7 * nodes + node]
        kind_chance_3 = splat(1.0)
        for d_5 in range(first_defect_here_1, last_defect_here_1):
            tmp268 = 0 < frame.has_defect[d_5]
            tmp269 = splat(0.0)
            if tmp268:
                tmp269 = frame.defect_fraction[d_5]
            else:
                tmp269 = 1.0 - frame.defect_fraction[d_5]
            kind_chance_3 *= tmp269
        for node in range(nodes):
            tmp270 = exp(-value_by_node_6[node])
            value_by_node_5[node] = splat(0.0)
            value_by_node_4[node] = tmp270
            value_by_node_3[node] = d_kind_chance_1 * tmp270
        for w_8 in range(first_move_here_4, last_move_here_4):
            for node in range(nodes):
                value_by_node_5[node] += frame.d_mean_changes_1[w_8 * nodes + node]
        for node in range(nodes):
            frame.d_chance_1[own_at_here_4 * nodes + node] += value_by_node_3[node] - kind_chance_3 * value_by_node_5[node] * value_by_node_4[node]

    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate d_mean_moves.
    for u_27 in range(frame.strikes):
        strike_move_here_5 = frame.strike_move[u_27]
        d_passing_per_hazard_here = frame.d_passing_per_hazard[u_27]
        strike_mode_here_14 = frame.strike_mode[u_27]
        passing_per_hazard_here_2 = frame.passing_per_hazard[u_27]
        for node in range(nodes):
            tmp271 = d_passing_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_14 * nodes + node] + passing_per_hazard_here_2 * frame.d_cumulative_hazards_1[strike_mode_here_14 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_5 * nodes + node] += tmp271

    # Tabulate d_chance.
    for k_13 in range(frame.group_kinds):
        first_move_here_5 = frame.first_move[k_13]
        last_move_here_5 = frame.last_move[k_13]
        own_at_here_5 = frame.own_at[k_13]
        first_tally_here_11 = frame.first_tally[k_13]
        for c_14 in range(frame.tally_count[k_13]):
            tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_14]
            tmp272 = own_at_here_5 + c_14
            for w_9 in range(first_move_here_5, last_move_here_5):
                step_to_here_3 = frame.step_to[c_14 + frame.first_step[w_9]]
                tmp273 = own_at_here_5 + step_to_here_3
                tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                tmp274 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                tmp275 = <double>(tally_size_here_7 - tally_size_here_6)
                tmp276 = splat(1.0) / tmp274
                tmp277 = splat(1.0) / tmp274
                for node in range(nodes):
                    tmp278 = tmp275 * frame.d_chance_1[tmp272 * nodes + node] * frame.mean_moves_1[w_9 * nodes + node]
                    tmp279 = frame.chance_1[tmp272 * nodes + node] * tmp275 * frame.d_mean_moves_1[w_9 * nodes + node]
                    frame.d_chance_1[tmp273 * nodes + node] += tmp278 * tmp276 + tmp279 * tmp277

    # Tabulate d_chance.
    for e_3 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_3]
        pair_left_here_2 = frame.pair_left[e_3]
        pair_right_here_2 = frame.pair_right[e_3]
        for node in range(nodes):
            tmp280 = frame.d_chance_1[pair_left_here_2 * nodes + node] * frame.chance_1[pair_right_here_2 * nodes + node]
            tmp281 = frame.d_chance_1[pair_right_here_2 * nodes + node] * frame.chance_1[pair_left_here_2 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp280 + tmp281

    # Tabulate d_group_visits.
    for k_14 in range(frame.group_kinds):
        tmp282 = frame.group_of[k_14] * frame.visit_numbers
        first_tally_here_12 = frame.first_tally[k_14]
        joint_at_here_8 = frame.joint_at[k_14]
        tmp283 = <double>frame.is_lead[k_14]
        for c_15 in range(frame.tally_count[k_14]):
            tmp284 = tmp282 + frame.tally_visits[first_tally_here_12 + c_15]
            tmp285 = joint_at_here_8 + c_15
            for node in range(nodes):
                frame.d_group_visits_1[tmp284 * nodes + node] += tmp283 * frame.d_chance_1[tmp285 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_6 in range(frame.groups):
        tmp286 = (1 + g_6) * frame.visit_numbers
        tmp287 = g_6 * frame.visit_numbers
        for n_20 in range(frame.degree[g_6]):
            tmp288 = tmp287 + n_20
            for j_13 in range(frame.visit_numbers - n_20):
                tmp289 = tmp286 + (n_20 + j_13)
                tmp290 = tmp287 + j_13
                for node in range(nodes):
                    tmp291 = frame.group_visits_1[tmp288 * nodes + node] * frame.d_earlier_groups_1[tmp290 * nodes + node]
                    tmp292 = frame.d_group_visits_1[tmp288 * nodes + node] * frame.earlier_groups_1[tmp290 * nodes + node]
                    frame.d_earlier_groups_1[tmp289 * nodes + node] += tmp291 + tmp292

    fill(frame.d_later_groups_1, frame.tmp33 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_6 in range(frame.groups):
        tmp293 = frame.tmp36 - r_6
        tmp294 = (1 + r_6) * frame.visit_numbers
        tmp295 = tmp293 * frame.visit_numbers
        tmp296 = r_6 * frame.visit_numbers
        for n_21 in range(frame.degree[tmp293]):
            tmp297 = tmp295 + n_21
            for j_14 in range(frame.visit_numbers - n_21):
                tmp298 = (tmp294 + j_14) * 3
                tmp299 = (tmp296 + (n_21 + j_14)) * 3
                tmp300 = tmp298 + 1
                tmp301 = tmp299 + 1
                tmp302 = tmp298 + 2
                tmp303 = tmp299 + 2
                for node in range(nodes):
                    d_group_visits_here_2 = frame.d_group_visits_1[tmp297 * nodes + node]
                    group_visits_here_5 = frame.group_visits_1[tmp297 * nodes + node]
                    tmp304 = d_group_visits_here_2 * frame.later_groups_1[tmp299 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp299 * nodes + node]
                    frame.d_later_groups_1[tmp298 * nodes + node] += tmp304
                    tmp305 = d_group_visits_here_2 * frame.later_groups_1[tmp301 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp301 * nodes + node]
                    frame.d_later_groups_1[tmp300 * nodes + node] += tmp305
                    tmp306 = d_group_visits_here_2 * frame.later_groups_1[tmp303 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp303 * nodes + node]
                    frame.d_later_groups_1[tmp302 * nodes + node] += tmp306

    # Tabulate d_others.
    for g_7 in range(frame.groups):
        tmp307 = g_7 * frame.visit_numbers
        tmp308 = (frame.tmp36 - g_7) * frame.visit_numbers
        for n_22 in range(frame.degree[g_7]):
            tmp309 = (tmp307 + n_22) * 3
            tmp310 = tmp309 + 1
            tmp311 = tmp309 + 2
            for j_15 in range(frame.visit_numbers - n_22):
                tmp312 = tmp307 + j_15
                tmp313 = (tmp308 + (n_22 + j_15)) * 3
                tmp314 = tmp313 + 1
                tmp315 = tmp313 + 2
                for node in range(nodes):
                    d_earlier_groups_here_1 = frame.d_earlier_groups_1[tmp312 * nodes + node]
                    earlier_groups_here_3 = frame.earlier_groups_1[tmp312 * nodes + node]
                    tmp316 = d_earlier_groups_here_1 * frame.later_groups_1[tmp313 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp313 * nodes + node]
                    frame.d_others_1[tmp309 * nodes + node] += tmp316
                    tmp317 = d_earlier_groups_here_1 * frame.later_groups_1[tmp314 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp314 * nodes + node]
                    frame.d_others_1[tmp310 * nodes + node] += tmp317
                    tmp318 = d_earlier_groups_here_1 * frame.later_groups_1[tmp315 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp315 * nodes + node]
                    frame.d_others_1[tmp311 * nodes + node] += tmp318

    for k_15 in range(frame.first_kinds):
        tally_count_here_1 = frame.tally_count[k_15]
        joint_at_here_9 = frame.joint_at[k_15]
        tmp319 = frame.group_of[k_15] * frame.visit_numbers
        first_tally_here_13 = frame.first_tally[k_15]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for c_16 in range(tally_count_here_1):
            tmp320 = joint_at_here_9 + c_16
            tmp321 = (tmp319 + frame.tally_visits[first_tally_here_13 + c_16]) * 3
            for node in range(nodes):
                tmp322 = frame.chance_1[tmp320 * nodes + node] * frame.others_1[tmp321 * nodes + node]
                value_by_node_8[node] += tmp322
        for node in range(nodes):
            value_by_node_7[node] = splat(0.0)
        for c_17 in range(tally_count_here_1):
            tmp323 = joint_at_here_9 + c_17
            tmp324 = (tmp319 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
            for node in range(nodes):
                tmp325 = frame.chance_1[tmp323 * nodes + node] * frame.d_others_1[tmp324 * nodes + node]
                tmp326 = frame.d_chance_1[tmp323 * nodes + node] * frame.others_1[tmp324 * nodes + node]
                value_by_node_7[node] += tmp325 + tmp326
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
        tmp327 = frame.group_of[k_16] * frame.visit_numbers
        first_tally_here_14 = frame.first_tally[k_16]
        for w_10 in range(frame.first_move[k_16], frame.last_move[k_16]):
            first_step_here_2 = frame.first_step[w_10]
            for c_18 in range(tally_count_here_2):
                step_fits_here = frame.step_fits[first_step_here_2 + c_18]
                tmp328 = joint_at_here_10 + c_18
                tmp329 = (tmp327 + frame.tally_visits[first_tally_here_14 + c_18]) * 3
                tmp330 = <double>(1 - step_fits_here)
                tmp331 = tmp329 + 1
                tmp332 = <double>step_fits_here
                tmp333 = tmp329 + 2
                for node in range(nodes):
                    chance_here_2 = frame.chance_1[tmp328 * nodes + node]
                    frame.too_many[w_10 * nodes + node] += tmp330 * chance_here_2 * frame.others_1[tmp329 * nodes + node]
                    tmp334 = tmp332 * chance_here_2
                    frame.too_long[w_10 * nodes + node] += tmp334 * frame.others_1[tmp331 * nodes + node]
                    frame.repaired[w_10 * nodes + node] += tmp334 * frame.others_1[tmp333 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_17 in range(frame.group_kinds):
        tally_count_here_3 = frame.tally_count[k_17]
        joint_at_here_11 = frame.joint_at[k_17]
        tmp335 = frame.group_of[k_17] * frame.visit_numbers
        first_tally_here_15 = frame.first_tally[k_17]
        for w_11 in range(frame.first_move[k_17], frame.last_move[k_17]):
            first_step_here_3 = frame.first_step[w_11]
            for c_19 in range(tally_count_here_3):
                step_fits_here_1 = frame.step_fits[first_step_here_3 + c_19]
                tmp336 = joint_at_here_11 + c_19
                tmp337 = (tmp335 + frame.tally_visits[first_tally_here_15 + c_19]) * 3
                tmp338 = <double>(1 - step_fits_here_1)
                tmp339 = tmp337 + 1
                tmp340 = <double>step_fits_here_1
                tmp341 = tmp337 + 2
                for node in range(nodes):
                    chance_here_3 = frame.chance_1[tmp336 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp336 * nodes + node]
                    tmp342 = tmp338 * chance_here_3 * frame.d_others_1[tmp337 * nodes + node] + tmp338 * d_chance_here * frame.others_1[tmp337 * nodes + node]
                    frame.d_too_many[w_11 * nodes + node] += tmp342
                    tmp343 = tmp340 * chance_here_3
                    tmp344 = tmp340 * d_chance_here
                    tmp345 = tmp343 * frame.d_others_1[tmp339 * nodes + node] + tmp344 * frame.others_1[tmp339 * nodes + node]
                    frame.d_too_long[w_11 * nodes + node] += tmp345
                    tmp346 = tmp343 * frame.d_others_1[tmp341 * nodes + node] + tmp344 * frame.others_1[tmp341 * nodes + node]
                    frame.d_repaired[w_11 * nodes + node] += tmp346

    for u_28 in range(frame.strikes):
        strike_mode_here_15 = frame.strike_mode[u_28]
        own_overruns_here = frame.own_overruns[strike_mode_here_15]
        strike_move_here_6 = frame.strike_move[u_28]
        own_in_time_here = frame.own_in_time[strike_mode_here_15]
        tmp347 = frame.passed_mark * own_in_time_here
        mark_here_1 = frame.mark[strike_mode_here_15]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_28]
        strike_repairs_here = frame.strike_repairs[u_28]
        tmp348 = own_in_time_here * strike_repairs_here * strikes_per_hazard_here
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_28]
        d_strikes_per_hazard_here = frame.d_strikes_per_hazard[u_28]
        tmp349 = own_in_time_here * d_strikes_per_hazard_here
        tmp350 = tmp349 * strike_repairs_here
        d_strike_long_repair_cost_here = frame.d_strike_long_repair_cost[u_28]
        strike_repair_cost_here_1 = frame.strike_repair_cost[u_28]
        tmp351 = own_in_time_here * strike_repair_cost_here_1 * strikes_per_hazard_here
        tmp352 = own_in_time_here * frame.d_strike_repair_cost[u_28] * strikes_per_hazard_here
        tmp353 = tmp349 * strike_repair_cost_here_1
        for node in range(nodes):
            repaired_here = frame.repaired[strike_move_here_6 * nodes + node]
            tmp354 = own_overruns_here * repaired_here + frame.too_long[strike_move_here_6 * nodes + node]
            tmp355 = frame.overrun_mark * tmp354 + frame.too_many_mark * frame.too_many[strike_move_here_6 * nodes + node] + tmp347 * repaired_here
            tmp356 = tmp355 * mark_here_1
            tmp357 = tmp356 * strikes_per_hazard_here
            hazards_here = frame.hazards[strike_mode_here_15 * nodes + node]
            tmp358 = tmp348 * hazards_here
            tmp359 = tmp354 * strike_long_repair_cost_here * strikes_per_hazard_here
            d_repaired_here = frame.d_repaired[strike_move_here_6 * nodes + node]
            tmp360 = own_overruns_here * d_repaired_here + frame.d_too_long[strike_move_here_6 * nodes + node]
            tmp361 = frame.overrun_mark * tmp360 + frame.too_many_mark * frame.d_too_many[strike_move_here_6 * nodes + node] + tmp347 * d_repaired_here
            d_hazards_here = frame.d_hazards[strike_mode_here_15 * nodes + node]
            tmp362 = tmp361 * mark_here_1 * strikes_per_hazard_here * hazards_here + tmp356 * d_strikes_per_hazard_here * hazards_here + tmp357 * d_hazards_here
            tmp363 = tmp350 * hazards_here * repaired_here + tmp358 * d_repaired_here + tmp348 * d_hazards_here * repaired_here
            tmp364 = tmp360 * strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here + tmp354 * d_strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here
            tmp365 = tmp351 * hazards_here
            tmp366 = tmp352 * hazards_here * repaired_here + tmp353 * hazards_here * repaired_here + tmp365 * d_repaired_here
            lemons_rate_by_node[node] += tmp357 * hazards_here
            repairs_rate_by_node[node] += tmp358 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp359 * hazards_here
            d_lemons_rate_by_node[node] += tmp362
            d_repairs_rate_by_node[node] += tmp363
            d_long_repair_cost_rate_by_node[node] += tmp364 + tmp354 * d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here + tmp359 * d_hazards_here
            value_by_node_1[node] += tmp365 * repaired_here
            value_by_node[node] += tmp366 + tmp351 * d_hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)
        d_rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y_10 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_10]
        rise_kind_here_5 = frame.rise_kind[raising_rise_here_2]
        rise_at_here_4 = frame.rise_at[raising_rise_here_2]
        raising_strike_here_2 = frame.raising_strike[y_10]
        first_step_here_4 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        joint_at_here_12 = frame.joint_at[rise_kind_here_5]
        passing_per_hazard_here_3 = frame.passing_per_hazard[raising_strike_here_2]
        strike_mode_here_16 = frame.strike_mode[raising_strike_here_2]
        for node in range(nodes):
            value_by_node_9[node] = passing_per_hazard_here_3 * frame.cumulative_hazards_1[strike_mode_here_16 * nodes + node]
        for c_20 in range(frame.tally_count[rise_kind_here_5]):
            tmp367 = first_step_here_4 + c_20
            tmp368 = rise_at_here_4 + frame.step_to[tmp367]
            tmp369 = joint_at_here_12 + c_20
            tmp370 = <double>frame.step_fits[tmp367]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp368 * nodes + node] += value_by_node_9[node] * tmp370 * frame.chance_1[tmp369 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.rise_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_11 in range(frame.raisings):
        raising_rise_here_3 = frame.raising_rise[y_11]
        rise_kind_here_6 = frame.rise_kind[raising_rise_here_3]
        rise_at_here_5 = frame.rise_at[raising_rise_here_3]
        raising_strike_here_3 = frame.raising_strike[y_11]
        first_step_here_5 = frame.first_step[frame.strike_move[raising_strike_here_3]]
        joint_at_here_13 = frame.joint_at[rise_kind_here_6]
        d_passing_per_hazard_here_1 = frame.d_passing_per_hazard[raising_strike_here_3]
        strike_mode_here_17 = frame.strike_mode[raising_strike_here_3]
        passing_per_hazard_here_4 = frame.passing_per_hazard[raising_strike_here_3]
        for node in range(nodes):
            cumulative_hazards_here_9 = frame.cumulative_hazards_1[strike_mode_here_17 * nodes + node]
            value_by_node_12[node] = d_passing_per_hazard_here_1 * cumulative_hazards_here_9
            value_by_node_11[node] = passing_per_hazard_here_4 * frame.d_cumulative_hazards_1[strike_mode_here_17 * nodes + node]
            value_by_node_10[node] = passing_per_hazard_here_4 * cumulative_hazards_here_9
        for c_21 in range(frame.tally_count[rise_kind_here_6]):
            tmp371 = first_step_here_5 + c_21
            tmp372 = rise_at_here_5 + frame.step_to[tmp371]
            tmp373 = joint_at_here_13 + c_21
            tmp374 = <double>frame.step_fits[tmp371]
            for node in range(nodes):
                chance_here_4 = frame.chance_1[tmp373 * nodes + node]
                tmp375 = value_by_node_12[node] * tmp374 * chance_here_4 + value_by_node_11[node] * tmp374 * chance_here_4
                tmp376 = tmp375 + value_by_node_10[node] * tmp374 * frame.d_chance_1[tmp373 * nodes + node]
                frame.d_earlier_repairs_1[tmp372 * nodes + node] += tmp376

    for y_12 in range(frame.raisings):
        raising_rise_here_4 = frame.raising_rise[y_12]
        rise_mode_here_1 = frame.rise_mode[raising_rise_here_4]
        mark_here_2 = frame.mark[rise_mode_here_1]
        raising_strike_here_4 = frame.raising_strike[y_12]
        strike_mode_here_18 = frame.strike_mode[raising_strike_here_4]
        own_in_time_here_1 = frame.own_in_time[strike_mode_here_18]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[raising_strike_here_4]
        rise_kind_here_7 = frame.rise_kind[raising_rise_here_4]
        tally_count_here_4 = frame.tally_count[rise_kind_here_7]
        first_step_here_6 = frame.first_step[frame.strike_move[raising_strike_here_4]]
        rise_at_here_6 = frame.rise_at[raising_rise_here_4]
        tmp377 = frame.group_of[rise_kind_here_7] * frame.visit_numbers
        first_tally_here_16 = frame.first_tally[rise_kind_here_7]
        for node in range(nodes):
            value_by_node_18[node] = splat(0.0)
        for c_22 in range(tally_count_here_4):
            tmp378 = rise_at_here_6 + c_22
            tmp379 = (tmp377 + frame.tally_visits[first_tally_here_16 + c_22]) * 3 + 2
            tmp380 = <double>frame.step_fits[first_step_here_6 + c_22]
            for node in range(nodes):
                tmp381 = tmp380 * frame.earlier_repairs_1[tmp378 * nodes + node] * frame.others_1[tmp379 * nodes + node]
                value_by_node_18[node] += tmp381
        tmp382 = mark_here_2 * own_in_time_here_1 * frame.repair_cost_step[rise_mode_here_1]
        tmp383 = tmp382 * strikes_per_hazard_here_1
        tmp384 = frame.d_repair_cost_step[rise_mode_here_1] * mark_here_2 * own_in_time_here_1 * strikes_per_hazard_here_1
        tmp385 = tmp382 * frame.d_strikes_per_hazard[raising_strike_here_4]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_18 * nodes + node]
            tmp386 = tmp383 * hazards_here_1
            tmp387 = value_by_node_18[node]
            value_by_node_17[node] = splat(0.0)
            value_by_node_16[node] = tmp386
            value_by_node_15[node] = tmp384 * hazards_here_1 * tmp387
            value_by_node_14[node] = tmp385 * hazards_here_1 * tmp387
            value_by_node_13[node] = tmp386 * tmp387
        for c_23 in range(tally_count_here_4):
            tmp388 = rise_at_here_6 + c_23
            tmp389 = (tmp377 + frame.tally_visits[first_tally_here_16 + c_23]) * 3 + 2
            tmp390 = <double>frame.step_fits[first_step_here_6 + c_23]
            for node in range(nodes):
                tmp391 = tmp390 * frame.d_earlier_repairs_1[tmp388 * nodes + node] * frame.others_1[tmp389 * nodes + node]
                tmp392 = tmp390 * frame.earlier_repairs_1[tmp388 * nodes + node] * frame.d_others_1[tmp389 * nodes + node]
                value_by_node_17[node] += tmp391 + tmp392
        for node in range(nodes):
            tmp393 = value_by_node_15[node] + value_by_node_14[node] + value_by_node_16[node] * value_by_node_17[node]
            tmp394 = tmp393 + tmp383 * frame.d_hazards[strike_mode_here_18 * nodes + node] * value_by_node_18[node]
            rising_cost_rate_by_node[node] += value_by_node_13[node]
            d_rising_cost_rate_by_node[node] += tmp394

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
    cdef lanes x_1, tmp410, tmp412, share, tmp414, after_offset, tmp415, tmp416, tmp417
    cdef lanes tmp418, d_after_offset, d_share, tmp419, tmp420, tmp421, tmp422, tmp423, tmp424
    cdef lanes tmp425, tmp426, tmp427, tmp428, tmp429, tmp430, tmp431, tmp432, tmp433, tmp434
    cdef lanes tmp435, tmp436, tmp437
    cdef mask tmp411, tmp413

    for node in range(nodes):
        x_1 = x[node]
        tmp410 = curve_value(frame.rewards, 1, x_1)
        tmp411 = less(frame.free_period, x_1)
        tmp412 = frame.length - x_1
        share = choose(tmp411, frame.share_slope * tmp412, splat(1.0))
        tmp413 = less(x_1, frame.offset_age)
        tmp414 = choose(tmp413, frame.tmp400, splat(0.0))
        after_offset = choose(tmp413, 1.0 - frame.tmp399 * x_1, splat(0.0))
        tmp415 = choose(tmp411, frame.tmp401, splat(0.0))
        tmp416 = frame.discount_rate * share
        tmp417 = curve_value(frame.rewards, 6, x_1)
        tmp418 = frame.tmp402 * x_1
        d_after_offset = choose(tmp413, frame.tmp404 * x_1, splat(0.0))
        d_share = choose(tmp411, frame.tmp405 + frame.d_share_slope * tmp412, splat(0.0))
        tmp419 = choose(tmp411, frame.tmp407, splat(0.0))
        tmp420 = frame.d_discount_rate * share
        tmp421 = frame.discount_rate * d_share
        tmp422 = frame.d_discount_rate * x_1
        tmp423 = tmp418 * share
        tmp424 = curve_error(frame.rewards, 1, x_1)
        tmp425 = curve_error(frame.rewards, 6, x_1)
        tmp426 = exp(frame.tmp396 * x_1)
        tmp427 = tmp416 * after_offset * tmp426 - share * tmp414 * tmp426 - after_offset * tmp415 * tmp426
        tmp428 = tmp416 * tmp426 - tmp415 * tmp426
        tmp429 = frame.d_discount_rate * tmp410 * tmp426 + frame.discount_rate * tmp417 * tmp426 - tmp418 * tmp410 * tmp426
        tmp430 = tmp420 * after_offset * tmp426 + frame.discount_rate * d_after_offset * share * tmp426 + tmp421 * after_offset * tmp426
        tmp431 = tmp430 + tmp422 * share * tmp414 * tmp426 + tmp422 * after_offset * tmp415 * tmp426
        tmp432 = tmp431 - d_after_offset * tmp415 * tmp426 - d_share * tmp414 * tmp426 - share * choose(tmp413, frame.tmp406, splat(0.0)) * tmp426
        tmp433 = tmp432 - after_offset * tmp419 * tmp426 - tmp423 * after_offset * tmp426
        tmp434 = tmp420 * tmp426 + tmp421 * tmp426 + tmp422 * tmp415 * tmp426 - tmp419 * tmp426
        tmp435 = tmp434 - tmp423 * tmp426
        tmp436 = frame.discount_rate * tmp426
        tmp437 = carry(frame.d_discount_rate * tmp426, tmp424) + carry(tmp436, tmp425) + carry(frame.tmp408 * x_1 * tmp426, tmp424)
        out[node] = frame.discount_rate * tmp410 * tmp426
        out[1 * nodes + node] = tmp427 * tmp410
        out[2 * nodes + node] = tmp428 * tmp410
        out[3 * nodes + node] = tmp429
        out[4 * nodes + node] = tmp427 * tmp417 + tmp433 * tmp410
        out[5 * nodes + node] = tmp428 * tmp417 + tmp435 * tmp410
        out[6 * nodes + node] = carry(tmp436, tmp424)
        out[7 * nodes + node] = carry(tmp427, tmp424)
        out[8 * nodes + node] = carry(tmp428, tmp424)
        out[9 * nodes + node] = tmp437
        out[10 * nodes + node] = carry(tmp427, tmp425) + carry(tmp433, tmp424)
        out[11 * nodes + node] = carry(tmp428, tmp425) + carry(tmp435, tmp424)


cdef void cycle_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp450, tmp451, tmp452, tmp453, tmp454, tmp455, tmp456, tmp457, tmp458
    cdef lanes tmp459, tmp460, tmp461, tmp462, tmp463

    for node in range(nodes):
        x_2 = x[node]
        tmp450 = curve_value(frame.rewards, 4, x_2)
        tmp451 = curve_value(frame.rewards, 3, x_2)
        tmp452 = curve_value(frame.rewards, 0, x_2)
        tmp453 = frame.tmp402 * x_2
        tmp454 = curve_error(frame.rewards, 4, x_2)
        tmp455 = curve_error(frame.rewards, 3, x_2)
        tmp456 = curve_error(frame.rewards, 0, x_2)
        tmp457 = exp(frame.tmp396 * x_2)
        tmp458 = frame.d_discount_rate * tmp452 * tmp457 + frame.discount_rate * curve_value(frame.rewards, 5, x_2) * tmp457 - tmp453 * tmp452 * tmp457
        tmp459 = frame.d_discount_rate * tmp450 * tmp457 + frame.discount_rate * curve_value(frame.rewards, 9, x_2) * tmp457 - tmp453 * tmp450 * tmp457
        tmp460 = frame.d_discount_rate * tmp451 * tmp457 + frame.discount_rate * curve_value(frame.rewards, 8, x_2) * tmp457 - tmp453 * tmp451 * tmp457
        tmp461 = frame.discount_rate * tmp457
        tmp462 = frame.d_discount_rate * tmp457
        tmp463 = frame.tmp408 * x_2 * tmp457
        out[node] = frame.discount_rate * tmp450 * tmp457
        out[1 * nodes + node] = frame.discount_rate * tmp451 * tmp457
        out[2 * nodes + node] = frame.discount_rate * tmp452 * tmp457
        out[3 * nodes + node] = tmp458
        out[4 * nodes + node] = tmp459
        out[5 * nodes + node] = tmp460
        out[6 * nodes + node] = carry(tmp461, tmp454)
        out[7 * nodes + node] = carry(tmp461, tmp455)
        out[8 * nodes + node] = carry(tmp461, tmp456)
        out[9 * nodes + node] = carry(tmp462, tmp456) + carry(tmp461, curve_error(frame.rewards, 5, x_2)) + carry(tmp463, tmp456)
        out[10 * nodes + node] = carry(tmp462, tmp454) + carry(tmp461, curve_error(frame.rewards, 9, x_2)) + carry(tmp463, tmp454)
        out[11 * nodes + node] = carry(tmp462, tmp455) + carry(tmp461, curve_error(frame.rewards, 8, x_2)) + carry(tmp463, tmp455)


cdef void cycle_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_19, value_by_node_20, value_by_node_21, value_by_node_22
    cdef whole node, u_29, strike_mode_here_19, u_30, strike_mode_here_20, u_31
    cdef whole strike_kind_here_1, y_13, raising_rise_here_5, raising_strike_here_5, y_14
    cdef whole raising_rise_here_6, raising_strike_here_6, r_7, rise_kind_here_8
    cdef whole rise_mode_here_2
    cdef lanes strikes_per_hazard_here_2, cumulative_hazards_here_10, cumulative_hazard_12
    cdef lanes d_strikes_per_hazard_here_1, cumulative_hazards_here_11
    cdef lanes strikes_per_hazard_here_3, d_cumulative_hazards_here, cumulative_hazard_13
    cdef lanes d_cumulative_hazard_4, tmp475, alive_here_1, strike_repair_cost_here_2, tmp476
    cdef lanes d_alive_here_1, new_strikes_here_2, tmp477, tmp478, repairs_in_period_here_1
    cdef lanes mark_here_3, repair_cost_step_here_1, d_repair_cost_step_here, tmp479
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_6, tmp480, tmp481
    cdef lanes d_new_repairs_here_2, tmp482, tmp483, x_3, tmp484, tmp485, tmp486, tmp487
    cdef mask tmp473, tmp474

    for node in range(nodes):
        value_by_node_22[node] = splat(0.0)
        value_by_node_21[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_29 in range(frame.strikes):
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_29]
        strike_mode_here_19 = frame.strike_mode[u_29]
        cumulative_hazards_here_10 = frame.cumulative_hazards[strike_mode_here_19]
        tmp473 = less(cumulative_hazards_here_10, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_19], x, frame.lifetimes_out_12, nodes)
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            frame.new_strikes_6[u_29 * nodes + node] = strikes_per_hazard_here_2 * choose(tmp473, cumulative_hazard_12 - cumulative_hazards_here_10, splat(0.0))

    # Tabulate d_new_strikes.
    for u_30 in range(frame.strikes):
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_30]
        strike_mode_here_20 = frame.strike_mode[u_30]
        cumulative_hazards_here_11 = frame.cumulative_hazards[strike_mode_here_20]
        tmp474 = less(cumulative_hazards_here_11, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_20], x, frame.lifetimes_out_13, nodes)
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[u_30]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_20]
        call_for_block(frame.d_lifetimes[strike_mode_here_20], x, frame.d_lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_13 = frame.lifetimes_out_13[node]
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp475 = d_strikes_per_hazard_here_1 * choose(tmp474, cumulative_hazard_13 - cumulative_hazards_here_11, splat(0.0)) + strikes_per_hazard_here_3 * choose(tmp474, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0))
            frame.d_new_strikes_2[u_30 * nodes + node] = tmp475

    for u_31 in range(frame.strikes):
        strike_kind_here_1 = frame.strike_kind[u_31]
        alive_here_1 = frame.alive[strike_kind_here_1]
        strike_repair_cost_here_2 = frame.strike_repair_cost[u_31]
        tmp476 = alive_here_1 * frame.d_strike_repair_cost[u_31]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_6[u_31 * nodes + node]
            tmp477 = alive_here_1 * frame.d_new_strikes_2[u_31 * nodes + node] * strike_repair_cost_here_2 + tmp476 * new_strikes_here_2
            value_by_node_22[node] += alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            value_by_node_21[node] += tmp477 + d_alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2

    fill(frame.new_repairs_6, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_20[node] = splat(0.0)
        value_by_node_19[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_13 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_13]
        raising_strike_here_5 = frame.raising_strike[y_13]
        for node in range(nodes):
            frame.new_repairs_6[raising_rise_here_5 * nodes + node] += frame.new_strikes_6[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_14 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_14]
        raising_strike_here_6 = frame.raising_strike[y_14]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp478 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        mark_here_3 = frame.mark[rise_mode_here_2]
        repair_cost_step_here_1 = frame.repair_cost_step[rise_mode_here_2]
        d_repair_cost_step_here = frame.d_repair_cost_step[rise_mode_here_2]
        tmp479 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_6 = frame.new_repairs_6[r_7 * nodes + node]
            tmp480 = tmp478 * new_repairs_here_6 + repairs_in_period_here_1
            tmp481 = tmp480 * mark_here_3 * repair_cost_step_here_1
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp482 = (tmp478 * d_new_repairs_here_2 + tmp479 * new_repairs_here_6 + d_repairs_in_period_here_1) * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
            value_by_node_20[node] += tmp481 * new_repairs_here_6
            value_by_node_19[node] += tmp480 * d_repair_cost_step_here * mark_here_3 * new_repairs_here_6 + tmp481 * d_new_repairs_here_2 + tmp482

    for node in range(nodes):
        tmp483 = value_by_node_22[node] + value_by_node_20[node]
        x_3 = x[node]
        tmp484 = x_3 - frame.lemon_period
        tmp485 = exp(frame.tmp396 * x_3)
        tmp486 = frame.tmp467 * tmp484 * tmp485 + frame.tmp468 * tmp484 * tmp485 - frame.tmp470 * tmp485
        tmp487 = frame.d_discount_rate * tmp483 * tmp485 + frame.discount_rate * (value_by_node_21[node] + value_by_node_19[node]) * tmp485
        out[node] = frame.discount_rate * tmp483 * tmp485
        out[1 * nodes + node] = frame.tmp466 * tmp484 * tmp485
        out[2 * nodes + node] = tmp486 - frame.tmp471 * x_3 * tmp484 * tmp485
        out[3 * nodes + node] = tmp487 - frame.tmp402 * x_3 * tmp483 * tmp485


cdef void cycle_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_23, value_by_node_24, value_by_node_25, value_by_node_26
    cdef whole node, u_32, strike_mode_here_21, u_33, strike_mode_here_22, u_34
    cdef whole strike_kind_here_2, y_15, raising_rise_here_7, raising_strike_here_7, y_16
    cdef whole raising_rise_here_8, raising_strike_here_8, r_8, rise_kind_here_9
    cdef whole rise_mode_here_3
    cdef lanes strikes_per_hazard_here_4, cumulative_hazards_here_12, cumulative_hazard_14
    cdef lanes d_strikes_per_hazard_here_2, cumulative_hazards_here_13
    cdef lanes strikes_per_hazard_here_5, d_cumulative_hazards_here_1, cumulative_hazard_15
    cdef lanes d_cumulative_hazard_5, tmp497, alive_here_2, strike_extension_cost_here_1
    cdef lanes tmp498, d_alive_here_2, new_strikes_here_3, tmp499, tmp500
    cdef lanes repairs_in_period_here_2, extension_cost_step_here_1, mark_here_4
    cdef lanes d_extension_cost_step_here_1, tmp501, d_repairs_in_period_here_2
    cdef lanes new_repairs_here_7, tmp502, tmp503, d_new_repairs_here_3, tmp504, tmp505, x_4
    cdef lanes tmp506, tmp507, tmp508, tmp509
    cdef mask tmp495, tmp496

    for node in range(nodes):
        value_by_node_26[node] = splat(0.0)
        value_by_node_25[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_32 in range(frame.strikes):
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[u_32]
        strike_mode_here_21 = frame.strike_mode[u_32]
        cumulative_hazards_here_12 = frame.cumulative_hazards[strike_mode_here_21]
        tmp495 = less(cumulative_hazards_here_12, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_21], x, frame.lifetimes_out_14, nodes)
        for node in range(nodes):
            cumulative_hazard_14 = frame.lifetimes_out_14[node]
            frame.new_strikes_7[u_32 * nodes + node] = strikes_per_hazard_here_4 * choose(tmp495, cumulative_hazard_14 - cumulative_hazards_here_12, splat(0.0))

    # Tabulate d_new_strikes.
    for u_33 in range(frame.strikes):
        d_strikes_per_hazard_here_2 = frame.d_strikes_per_hazard[u_33]
        strike_mode_here_22 = frame.strike_mode[u_33]
        cumulative_hazards_here_13 = frame.cumulative_hazards[strike_mode_here_22]
        tmp496 = less(cumulative_hazards_here_13, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_22], x, frame.lifetimes_out_15, nodes)
        strikes_per_hazard_here_5 = frame.strikes_per_hazard[u_33]
        d_cumulative_hazards_here_1 = frame.d_cumulative_hazards[strike_mode_here_22]
        call_for_block(frame.d_lifetimes[strike_mode_here_22], x, frame.d_lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_15 = frame.lifetimes_out_15[node]
            d_cumulative_hazard_5 = frame.d_lifetimes_out_5[node]
            tmp497 = d_strikes_per_hazard_here_2 * choose(tmp496, cumulative_hazard_15 - cumulative_hazards_here_13, splat(0.0)) + strikes_per_hazard_here_5 * choose(tmp496, d_cumulative_hazard_5 - d_cumulative_hazards_here_1, splat(0.0))
            frame.d_new_strikes_3[u_33 * nodes + node] = tmp497

    for u_34 in range(frame.strikes):
        strike_kind_here_2 = frame.strike_kind[u_34]
        alive_here_2 = frame.alive[strike_kind_here_2]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_34]
        tmp498 = alive_here_2 * frame.d_strike_extension_cost[u_34]
        d_alive_here_2 = frame.d_alive[strike_kind_here_2]
        for node in range(nodes):
            new_strikes_here_3 = frame.new_strikes_7[u_34 * nodes + node]
            tmp499 = alive_here_2 * frame.d_new_strikes_3[u_34 * nodes + node] * strike_extension_cost_here_1 + tmp498 * new_strikes_here_3
            value_by_node_26[node] += alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            value_by_node_25[node] += tmp499 + d_alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1

    fill(frame.new_repairs_7, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_24[node] = splat(0.0)
        value_by_node_23[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_15 in range(frame.raisings):
        raising_rise_here_7 = frame.raising_rise[y_15]
        raising_strike_here_7 = frame.raising_strike[y_15]
        for node in range(nodes):
            frame.new_repairs_7[raising_rise_here_7 * nodes + node] += frame.new_strikes_7[raising_strike_here_7 * nodes + node]

    fill(frame.d_new_repairs_3, frame.rises * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_16 in range(frame.raisings):
        raising_rise_here_8 = frame.raising_rise[y_16]
        raising_strike_here_8 = frame.raising_strike[y_16]
        for node in range(nodes):
            frame.d_new_repairs_3[raising_rise_here_8 * nodes + node] += frame.d_new_strikes_3[raising_strike_here_8 * nodes + node]

    for r_8 in range(frame.rises):
        rise_kind_here_9 = frame.rise_kind[r_8]
        tmp500 = 0.5 * frame.alive[rise_kind_here_9]
        repairs_in_period_here_2 = frame.repairs_in_period[r_8]
        rise_mode_here_3 = frame.rise_mode[r_8]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_3]
        mark_here_4 = frame.mark[rise_mode_here_3]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_3]
        tmp501 = 0.5 * frame.d_alive[rise_kind_here_9]
        d_repairs_in_period_here_2 = frame.d_repairs_in_period[r_8]
        for node in range(nodes):
            new_repairs_here_7 = frame.new_repairs_7[r_8 * nodes + node]
            tmp502 = tmp500 * new_repairs_here_7 + repairs_in_period_here_2
            tmp503 = tmp502 * extension_cost_step_here_1 * mark_here_4
            d_new_repairs_here_3 = frame.d_new_repairs_3[r_8 * nodes + node]
            tmp504 = (tmp500 * d_new_repairs_here_3 + tmp501 * new_repairs_here_7 + d_repairs_in_period_here_2) * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
            value_by_node_24[node] += tmp503 * new_repairs_here_7
            value_by_node_23[node] += tmp502 * d_extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7 + tmp503 * d_new_repairs_here_3 + tmp504

    for node in range(nodes):
        tmp505 = value_by_node_26[node] - frame.tmp490 + value_by_node_24[node]
        x_4 = x[node]
        tmp506 = x_4 - frame.length
        tmp507 = exp(frame.tmp396 * x_4)
        tmp508 = frame.tmp467 * tmp506 * tmp507 + frame.tmp468 * tmp506 * tmp507 - frame.tmp492 * tmp507
        tmp509 = frame.d_discount_rate * tmp505 * tmp507 + frame.discount_rate * (value_by_node_25[node] - frame.tmp493 + value_by_node_23[node]) * tmp507
        out[node] = frame.discount_rate * tmp505 * tmp507
        out[1 * nodes + node] = frame.tmp466 * tmp506 * tmp507
        out[2 * nodes + node] = tmp508 - frame.tmp471 * x_4 * tmp506 * tmp507
        out[3 * nodes + node] = tmp509 - frame.tmp402 * x_4 * tmp505 * tmp507


cdef inline void cycle_kernel(
    Work* work,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups,
    whole modes,
    whole moves,
    whole pairs,
    whole places,
    whole raisings,
    whole renews,
    whole rise_places,
    whole rises,
    whole states,
    whole steps,
    whole strikes,
    whole ties,
    whole visit_numbers,
    whole visits,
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
    const whole* is_present,  # strikes * ties
    const whole* joint_at,  # group_kinds
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* own_at,  # group_kinds
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* raising_rise,  # raisings
    const whole* raising_strike,  # raisings
    const whole* rise_at,  # rises
    const whole* rise_kind,  # rises
    const whole* rise_mode,  # rises
    const whole* step_fits,  # steps
    const whole* step_to,  # steps
    const whole* strike_kind,  # strikes
    const whole* strike_mode,  # strikes
    const whole* strike_move,  # strikes
    const whole* strike_visit,  # strikes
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
    const lanes* overruns,  # visit_numbers
    const lanes* own_in_time,  # modes
    const lanes* own_overruns,  # modes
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
    """The derivative of the expected cost of `cycle`, in a direction. 1891 operations."""
    cdef cycle_frame* frame = <cycle_frame*>take(work, sizeof(cycle_frame))
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, visit_chance
    cdef lanes tmp13, tmp14, tmp15, thinning, in_time_here, tmp17, cumulative_hazard, tmp18
    cdef lanes kind_chance, tmp20, tmp21, tmp22, tmp24, group_visits_here, tmp34, passes_here
    cdef lanes group_visits_here_1, earlier_groups_here, tmp49, tmp51, tmp52
    cdef lanes cumulative_hazards_here, cumulative_hazard_1, tmp53, tmp54, tmp57
    cdef lanes visit_chance_1, tmp61, tmp62, tmp63, d_visit_chance, tmp64, tmp66, tmp68, tmp69
    cdef lanes tmp70, tmp72, tmp73, tmp74, cumulative_hazard_2, d_cumulative_hazard
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_3, d_cumulative_hazard_1, tmp76
    cdef lanes tmp77, tmp80, tmp81, tmp82, d_kind_chance, tmp83, tmp85, tmp87, tmp89, tmp90
    cdef lanes kind_chance_1, tmp91, tmp93, tmp94, tmp95, chance_here, tmp97, tmp99, tmp100
    cdef lanes group_visits_here_2, d_group_visits_here, d_group_visits_here_1
    cdef lanes group_visits_here_3, d_earlier_groups_here, earlier_groups_here_1, tmp125
    cdef lanes tmp129, weighted_until, tmp131, cumulative_hazards_here_2, cumulative_hazard_4
    cdef lanes tmp132, cumulative_hazards_here_3, cumulative_hazard_5, tmp133, tmp134, tmp135
    cdef lanes cumulative_hazards_here_4, cumulative_hazard_6, tmp136, tmp137, tmp140, tmp141
    cdef lanes cumulative_hazards_here_5, cumulative_hazard_7, d_cumulative_hazard_2, tmp143
    cdef lanes tmp144, tmp147, weighted_until_1, tmp148, cumulative_hazards_here_6
    cdef lanes cumulative_hazard_8, tmp149, cumulative_hazards_here_7, cumulative_hazard_9
    cdef lanes tmp150, alive_here, new_strikes_here, strike_repair_cost_here, tmp151, tmp152
    cdef lanes d_alive_here, tmp153, tmp154, new_strikes_here_1, strike_extension_cost_here
    cdef lanes tmp155, tmp156, tmp157, tmp158, tmp159, tmp160, tmp161, tmp162, tmp163, tmp164
    cdef lanes tmp165, tmp166, tmp167, tmp169, tmp171, cumulative_hazards_here_8, tmp172
    cdef lanes passing_per_hazard_here, tmp173, tmp174, chance_here_1, tmp178, tmp179, tmp183
    cdef lanes new_repairs_here, tmp184, repairs_in_period_here, tmp185, mark_here
    cdef lanes repair_cost_step_here, tmp186, d_new_repairs_here, tmp187
    cdef lanes d_repairs_in_period_here, tmp188, tmp189, new_repairs_here_1
    cdef lanes new_repairs_here_2, new_repairs_here_3, tmp190, extension_cost_step_here
    cdef lanes tmp191, d_extension_cost_step_here, d_new_repairs_here_1, tmp192
    cdef lanes new_repairs_here_4, new_repairs_here_5, tmp193, tmp194, d_outlasts_period
    cdef lanes outlasts_period, tmp195, tmp199, tmp200, tmp201, tmp202, tmp205, tmp208, tmp209
    cdef lanes tmp212, tmp395, tmp398, tmp403, tmp409, weighted_until_2, tmp439, salvage_here
    cdef lanes reward_salvage, tmp441, share_1, after_offset_1, tmp443, tmp444, price_here
    cdef lanes tmp445, reward_refund_cost, tmp446, tmp447, replacement_cost_here, tmp448
    cdef lanes reward_replacement_cost, tmp449, weighted_until_3, reward_long_repair_cost
    cdef lanes tmp464, tmp465, tmp469, tmp472, reward_repair_cost, tmp489, tmp491, tmp494
    cdef lanes reward_extension_cost, tmp510, tmp513, tmp514, reward_discounted_length
    cdef lanes reward_discounted_refunds, tmp515, tmp516, tmp517, tmp518, tmp519
    cdef lanes d_weighted_until, tmp520, d_weighted_until_1, tmp521, d_weighted_until_2
    cdef lanes tmp522, tmp523, tmp524, tmp525, tmp526, tmp527, tmp528, d_weighted_until_3
    cdef lanes d_cycles, reward_refunds, tmp529, tmp530, d_reward_refunds, tmp531, tmp532
    cdef lanes tmp533, tmp534, tmp535, tmp536, tmp537, tmp538, tmp539
    cdef lanes d_reward_discounted_length, tmp540, tmp541, tmp542, d_reward_discounted_refunds
    cdef lanes d_discounted_cycles, d_salvage_here, d_reward_salvage, d_price_here, share_2
    cdef lanes after_offset_2, tmp547, tmp548, tmp549, tmp550, tmp551, d_share_1, tmp552
    cdef lanes d_after_offset_1, tmp553, tmp555, after_offset_3, tmp556, share_3, tmp557
    cdef lanes share_4, tmp559, tmp560, d_replacement_cost_here, tmp561, tmp562, tmp563
    cdef lanes d_reward_long_repair_cost, tmp564, tmp565, tmp566, d_reward_repair_cost, tmp567
    cdef lanes tmp568, tmp569, d_reward_extension_cost, tmp570, cycles, tmp571, tmp572, tmp573
    cdef lanes tmp574, tmp575, tmp576, tmp577, tmp578, tmp579, tmp580, d_reward_refund_cost
    cdef lanes tmp581, tmp582, tmp583, d_reward_replacement_cost, tmp584, discounted_cycles
    cdef lanes d_expected_cost, tmp585, tmp586, tmp587, tmp588, tmp589, tmp590, tmp591
    cdef lanes d_reward_discounted_refunds_error, tmp592, tmp593
    cdef lanes reward_discounted_length_error, tmp594, tmp595
    cdef lanes d_reward_discounted_length_error, tmp596, reward_discounted_refunds_error
    cdef lanes tmp597, tmp598, d_cycles_error, d_reward_refunds_error, reward_refunds_error
    cdef lanes tmp599, d_discounted_cycles_error, cycles_error, tmp600
    cdef lanes discounted_cycles_error, d_reward_salvage_error, tmp601, tmp602, tmp603, tmp604
    cdef lanes tmp605, tmp606, tmp607, tmp608, tmp609, tmp610, d_reward_refund_cost_error
    cdef lanes tmp611, tmp612, tmp613, tmp614, tmp615, tmp616, d_reward_replacement_cost_error
    cdef lanes tmp617, d_reward_long_repair_cost_error, tmp618, tmp619
    cdef lanes d_reward_repair_cost_error, d_reward_extension_cost_error
    cdef lanes reward_long_repair_cost_error, reward_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp620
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
    cdef lanes* new_strikes
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* d_new_strikes
    cdef lanes* lifetimes_out_2
    cdef lanes* at_2
    cdef lanes* lifetimes_out_3
    cdef lanes* at_3
    cdef lanes* d_lifetimes_out
    cdef lanes* at_4
    cdef lanes* d_lifetimes_out_1
    cdef lanes* at_5
    cdef lanes* d_others
    cdef lanes* d_earlier_groups
    cdef lanes* d_group_visits
    cdef lanes* d_chance
    cdef lanes* d_mean_changes
    cdef lanes* d_mean_moves
    cdef lanes* d_later_groups
    cdef lanes* new_strikes_1
    cdef lanes* lifetimes_out_4
    cdef lanes* at_6
    cdef lanes* new_strikes_2
    cdef lanes* lifetimes_out_5
    cdef lanes* at_7
    cdef lanes* new_strikes_3
    cdef lanes* lifetimes_out_6
    cdef lanes* at_8
    cdef lanes* d_new_strikes_1
    cdef lanes* lifetimes_out_7
    cdef lanes* at_9
    cdef lanes* d_lifetimes_out_2
    cdef lanes* at_10
    cdef lanes* new_strikes_4
    cdef lanes* lifetimes_out_8
    cdef lanes* at_11
    cdef lanes* new_strikes_5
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
    cdef whole u, tmp11, n, u_1, m, u_2, strike_move_here, k, d, w, u_3, k_1, first_move_here
    cdef whole last_move_here, own_at_here, first_tally_here, c, tally_size_here, tmp23, w_1
    cdef whole step_to_here, tally_size_here_1, e, k_2, tmp29, first_tally_here_1
    cdef whole joint_at_here, c_1, g, tmp31, tmp32, n_1, j, n_2, j_1, j_2, j_3, tmp35, r
    cdef whole tmp37, tmp38, tmp39, tmp40, n_3, j_4, tmp41, tmp42, g_1, tmp43, tmp44, n_4
    cdef whole tmp45, tmp46, tmp47, j_5, tmp48, k_3, joint_at_here_1, tmp50
    cdef whole first_tally_here_2, c_2, u_4, strike_mode_here, u_5, tmp55, n_5, tmp56
    cdef whole tied_here, u_6, tmp58, tmp59, n_6, n_changed, n_7, m_1, u_7, strike_mode_here_1
    cdef whole u_8, tmp78, n_8, tmp79, tied_here_1, u_9, u_10, strike_move_here_1
    cdef whole is_counted_here, strike_mode_here_2, k_4, first_defect_here, last_defect_here
    cdef whole d_changed, d_1, first_move_here_1, last_move_here_1, w_2, d_2, w_3, u_11
    cdef whole strike_mode_here_3, k_5, first_move_here_2, last_move_here_2, own_at_here_1
    cdef whole first_tally_here_3, c_3, tally_size_here_2, tmp96, w_4, step_to_here_1
    cdef whole tally_size_here_3, e_1, pair_left_here, pair_right_here, k_6, tmp101
    cdef whole first_tally_here_4, joint_at_here_2, c_4, g_2, tmp103, tmp104, n_9, tmp105, j_6
    cdef whole tmp106, r_1, tmp107, tmp108, tmp109, tmp110, n_10, tmp111, j_7, tmp112, tmp113
    cdef whole tmp114, tmp115, g_3, tmp116, tmp117, n_11, tmp118, tmp119, tmp120, j_8, tmp121
    cdef whole tmp122, tmp123, tmp124, k_7, joint_at_here_3, tmp126, first_tally_here_5, c_5
    cdef whole tmp127, tmp128, u_12, strike_mode_here_4, u_13, strike_mode_here_5, u_14
    cdef whole strike_mode_here_6, u_15, tmp138, n_12, tmp139, tied_here_2, u_16
    cdef whole strike_mode_here_7, u_17, tmp145, n_13, tmp146, tied_here_3, u_18
    cdef whole strike_mode_here_8, u_19, strike_mode_here_9, u_20, strike_kind_here, y, y_1
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here, joint_at_here_4, c_6, tmp168, r_2, rise_kind_here_1
    cdef whole rise_at_here_1, tmp170, first_tally_here_6, c_7, y_2, y_3, raising_rise_here_1
    cdef whole rise_kind_here_2, rise_at_here_2, raising_strike_here_1, first_step_here_1
    cdef whole joint_at_here_5, strike_mode_here_10, c_8, tmp175, tmp176, r_3
    cdef whole rise_kind_here_3, rise_at_here_3, tmp180, first_tally_here_7, c_9, tmp181
    cdef whole tmp182, y_4, y_5, y_6, y_7, y_8, y_9, r_4, rise_kind_here_4, rise_mode_here
    cdef whole k_8, tally_count_here, joint_at_here_6, tmp196, first_tally_here_8, c_10
    cdef whole tmp197, tmp198, c_11, u_21, tmp203, n_14, tmp204, u_22, tmp206, n_15, tmp207
    cdef whole tied_here_4, u_23, tmp210, n_16, tmp211, tied_here_5
    cdef bint tmp12, tmp16, tmp19, tmp60, tmp65, tmp67, tmp71, tmp84, tmp86, tmp88, tmp92
    cdef bint tmp511, tmp543
    cdef double tmp30, tmp98, tmp102, tmp177
    cdef mask tmp75, tmp130, tmp142, tmp397, tmp438, tmp440, tmp442, tmp488, tmp512, tmp544
    cdef mask tmp545, tmp546, tmp554, tmp558
    cdef Closure rates, integrands, integrands_1, integrands_2, integrands_3

    # Arguments that the callbacks read.
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.raisings = raisings
    frame.rise_places = rise_places
    frame.rises = rises
    frame.strikes = strikes
    frame.visit_numbers = visit_numbers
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
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.own_at = own_at
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.raising_rise = raising_rise
    frame.raising_strike = raising_strike
    frame.rise_at = rise_at
    frame.rise_kind = rise_kind
    frame.rise_mode = rise_mode
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.strike_kind = strike_kind
    frame.strike_mode = strike_mode
    frame.strike_move = strike_move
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
    frame.overruns = overruns
    frame.own_in_time = own_in_time
    frame.own_overruns = own_overruns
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
    frame.passing_per_hazard = buffer(work, frame.strikes)
    frame.strikes_per_hazard = buffer(work, frame.strikes)

    # Tabulate strikes_per_hazard.
    for u in range(frame.strikes):
        visit_chance = splat(1.0)
        tmp11 = strike_visit[u] * ties
        for n in range(ties):
            tmp12 = 0 < fails[tmp11 + n]
            tmp13 = splat(0.0)
            if tmp12:
                tmp14 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp13 = tmp14
            else:
                tmp15 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp13 = 1.0 - tmp15
            visit_chance *= tmp13
        frame.strikes_per_hazard[u] = rate[frame.strike_mode[u] * states] * visit_chance

    tmp16 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp16:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp16:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.strikes):
        frame.passing_per_hazard[u_1] = thinning * frame.own_in_time[frame.strike_mode[u_1]] * frame.strikes_per_hazard[u_1]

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
    for u_2 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_2]
        tmp18 = frame.strikes_per_hazard[u_2] - <double>(1 - frame.is_counted[strike_move_here]) * frame.passing_per_hazard[u_2]
        mean_changes[strike_move_here] += tmp18 * frame.cumulative_hazards[frame.strike_mode[u_2]]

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
        chance[frame.own_at[k]] += kind_chance * tmp22

    mean_moves = buffer(work, frame.moves)
    fill(mean_moves, frame.moves, 0.0)

    # Tabulate mean_moves.
    for u_3 in range(frame.strikes):
        mean_moves[frame.strike_move[u_3]] += frame.passing_per_hazard[u_3] * frame.cumulative_hazards[frame.strike_mode[u_3]]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp23 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp24 = <double>(tally_size_here_1 - tally_size_here) * chance[tmp23] * mean_moves[w_1] / maximum(splat(1.0), splat(<double>tally_size_here_1))
                chance[own_at_here + step_to_here] += tmp24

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

    new_strikes = buffer(work, frame.strikes)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp52 = log(frame.length)

    # Tabulate new_strikes.
    for u_4 in range(frame.strikes):
        strike_mode_here = frame.strike_mode[u_4]
        cumulative_hazards_here = frame.cumulative_hazards[strike_mode_here]
        at_1[0] = frame.length
        at_1[1] = tmp52
        call(frame.lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp53 = frame.strikes_per_hazard[u_4] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, splat(0.0))
        new_strikes[u_4] = tmp53

    frame.strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_5 in range(frame.strikes):
        tmp54 = splat(0.0)
        tmp55 = strike_visit[u_5] * ties
        for n_5 in range(ties):
            tmp56 = tmp55 + n_5
            tied_here = tied[tmp56]
            tmp57 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp56]
            tmp54 += tmp57
        frame.strike_repair_cost[u_5] = tmp54

    d_new_strikes = buffer(work, frame.strikes)
    frame.d_strikes_per_hazard = buffer(work, frame.strikes)

    # Tabulate d_strikes_per_hazard.
    for u_6 in range(frame.strikes):
        tmp58 = frame.strike_mode[u_6] * states
        visit_chance_1 = splat(1.0)
        tmp59 = strike_visit[u_6] * ties
        for n_6 in range(ties):
            tmp60 = 0 < fails[tmp59 + n_6]
            tmp61 = splat(0.0)
            if tmp60:
                tmp62 = induces[frame.strike_mode[u_6] * ties + n_6] * <double>is_present[u_6 * ties + n_6]
                tmp61 = tmp62
            else:
                tmp63 = induces[frame.strike_mode[u_6] * ties + n_6] * <double>is_present[u_6 * ties + n_6]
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
                        tmp69 = d_induces[frame.strike_mode[u_6] * ties + n_7] * <double>is_present[u_6 * ties + n_7]
                        tmp68 = tmp69
                    else:
                        tmp70 = -d_induces[frame.strike_mode[u_6] * ties + n_7] * <double>is_present[u_6 * ties + n_7]
                        tmp68 = tmp70
                    tmp66 = tmp68
                else:
                    tmp71 = 0 < fails[tmp59 + n_7]
                    tmp72 = splat(0.0)
                    if tmp71:
                        tmp73 = induces[frame.strike_mode[u_6] * ties + n_7] * <double>is_present[u_6 * ties + n_7]
                        tmp72 = tmp73
                    else:
                        tmp74 = induces[frame.strike_mode[u_6] * ties + n_7] * <double>is_present[u_6 * ties + n_7]
                        tmp72 = 1.0 - tmp74
                    tmp66 = tmp72
                tmp64 *= tmp66
            d_visit_chance += tmp64
        frame.d_strikes_per_hazard[u_6] = d_rate[tmp58] * visit_chance_1 + rate[tmp58] * d_visit_chance

    lifetimes_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)
    frame.d_cumulative_hazards = buffer(work, frame.modes)
    lifetimes_out_3 = buffer(work, 3)
    at_3 = buffer(work, 2)
    d_lifetimes_out = buffer(work, 6)
    at_4 = buffer(work, 2)

    # Tabulate d_cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        at_3[0] = frame.lemon_period
        at_3[1] = tmp17
        call(frame.lifetimes[m_1], at_3, lifetimes_out_3)
        cumulative_hazard_2 = lifetimes_out_3[0]
        at_4[0] = frame.lemon_period
        at_4[1] = tmp17
        call(frame.d_lifetimes[m_1], at_4, d_lifetimes_out)
        d_cumulative_hazard = d_lemon_period * d_lifetimes_out[3] + d_lifetimes_out[0]
        frame.d_cumulative_hazards[m_1] = choose(equal(minimum(splat(1e+100), cumulative_hazard_2), splat(1e+100)), splat(0.0), d_cumulative_hazard)

    d_lifetimes_out_1 = buffer(work, 6)
    at_5 = buffer(work, 2)

    # Tabulate d_new_strikes.
    for u_7 in range(frame.strikes):
        strike_mode_here_1 = frame.strike_mode[u_7]
        cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_1]
        tmp75 = less(cumulative_hazards_here_1, splat(1e+100))
        at_2[0] = frame.length
        at_2[1] = tmp52
        call(frame.lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_3 = lifetimes_out_2[0]
        at_5[0] = frame.length
        at_5[1] = tmp52
        call(frame.d_lifetimes[strike_mode_here_1], at_5, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        tmp76 = frame.d_strikes_per_hazard[u_7] * choose(tmp75, cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0)) + frame.strikes_per_hazard[u_7] * choose(tmp75, d_cumulative_hazard_1 - frame.d_cumulative_hazards[strike_mode_here_1], splat(0.0))
        d_new_strikes[u_7] = tmp76

    frame.d_strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_repair_cost.
    for u_8 in range(frame.strikes):
        tmp77 = splat(0.0)
        tmp78 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp79 = tmp78 + n_8
            tied_here_1 = tied[tmp79]
            tmp80 = frame.mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * <double>fails[tmp79]
            tmp77 += tmp80
        frame.d_strike_repair_cost[u_8] = tmp77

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
    frame.d_passing_per_hazard = buffer(work, frame.strikes)

    # Tabulate d_passing_per_hazard.
    for u_9 in range(frame.strikes):
        frame.d_passing_per_hazard[u_9] = thinning * frame.own_in_time[frame.strike_mode[u_9]] * frame.d_strikes_per_hazard[u_9]

    # Tabulate d_mean_changes.
    for u_10 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_10]
        is_counted_here = frame.is_counted[strike_move_here_1]
        strike_mode_here_2 = frame.strike_mode[u_10]
        tmp81 = (<double>(is_counted_here - 1) * frame.d_passing_per_hazard[u_10] + frame.d_strikes_per_hazard[u_10]) * frame.cumulative_hazards[strike_mode_here_2]
        tmp82 = (frame.strikes_per_hazard[u_10] - <double>(1 - is_counted_here) * frame.passing_per_hazard[u_10]) * frame.d_cumulative_hazards[strike_mode_here_2]
        d_mean_changes[strike_move_here_1] += tmp81 + tmp82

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
        d_chance[frame.own_at[k_4]] += d_kind_chance * tmp91 - kind_chance_1 * tmp94 * tmp91

    d_mean_moves = buffer(work, frame.moves)
    fill(d_mean_moves, frame.moves, 0.0)

    # Tabulate d_mean_moves.
    for u_11 in range(frame.strikes):
        strike_mode_here_3 = frame.strike_mode[u_11]
        tmp95 = frame.d_passing_per_hazard[u_11] * frame.cumulative_hazards[strike_mode_here_3] + frame.passing_per_hazard[u_11] * frame.d_cumulative_hazards[strike_mode_here_3]
        d_mean_moves[frame.strike_move[u_11]] += tmp95

    # Tabulate d_chance.
    for k_5 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_5]
        last_move_here_2 = frame.last_move[k_5]
        own_at_here_1 = frame.own_at[k_5]
        first_tally_here_3 = frame.first_tally[k_5]
        for c_3 in range(frame.tally_count[k_5]):
            tally_size_here_2 = frame.tally_size[first_tally_here_3 + c_3]
            tmp96 = own_at_here_1 + c_3
            chance_here = chance[tmp96]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_3 + frame.first_step[w_4]]
                tally_size_here_3 = frame.tally_size[first_tally_here_3 + step_to_here_1]
                tmp97 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp98 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp99 = tmp98 * d_chance[tmp96] * mean_moves[w_4] / tmp97 + chance_here * tmp98 * d_mean_moves[w_4] / tmp97
                d_chance[own_at_here_1 + step_to_here_1] += tmp99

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

    new_strikes_1 = buffer(work, frame.strikes)
    lifetimes_out_4 = buffer(work, 3)
    at_6 = buffer(work, 2)
    tmp130 = less(splat(0.0), frame.discount_rate)
    weighted_until = choose(tmp130, frame.length, frame.lemon_period)
    tmp131 = log(weighted_until)

    # Tabulate new_strikes.
    for u_12 in range(frame.strikes):
        strike_mode_here_4 = frame.strike_mode[u_12]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_4]
        at_6[0] = weighted_until
        at_6[1] = tmp131
        call(frame.lifetimes[strike_mode_here_4], at_6, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        tmp132 = frame.strikes_per_hazard[u_12] * choose(less(cumulative_hazards_here_2, splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))
        new_strikes_1[u_12] = tmp132

    new_strikes_2 = buffer(work, frame.strikes)
    lifetimes_out_5 = buffer(work, 3)
    at_7 = buffer(work, 2)

    # Tabulate new_strikes.
    for u_13 in range(frame.strikes):
        strike_mode_here_5 = frame.strike_mode[u_13]
        cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_5]
        at_7[0] = frame.lemon_period
        at_7[1] = tmp17
        call(frame.lifetimes[strike_mode_here_5], at_7, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        tmp133 = frame.strikes_per_hazard[u_13] * choose(less(cumulative_hazards_here_3, splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, splat(0.0))
        new_strikes_2[u_13] = tmp133

    new_strikes_3 = buffer(work, frame.strikes)
    lifetimes_out_6 = buffer(work, 3)
    at_8 = buffer(work, 2)
    tmp134 = extension + frame.length
    tmp135 = log(tmp134)

    # Tabulate new_strikes.
    for u_14 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_14]
        cumulative_hazards_here_4 = frame.cumulative_hazards[strike_mode_here_6]
        at_8[0] = tmp134
        at_8[1] = tmp135
        call(frame.lifetimes[strike_mode_here_6], at_8, lifetimes_out_6)
        cumulative_hazard_6 = lifetimes_out_6[0]
        tmp136 = frame.strikes_per_hazard[u_14] * choose(less(cumulative_hazards_here_4, splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_4, splat(0.0))
        new_strikes_3[u_14] = tmp136

    frame.strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_15 in range(frame.strikes):
        tmp137 = splat(0.0)
        tmp138 = strike_visit[u_15] * ties
        for n_12 in range(ties):
            tmp139 = tmp138 + n_12
            tied_here_2 = tied[tmp139]
            tmp140 = frame.mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * <double>fails[tmp139]
            tmp137 += tmp140
        frame.strike_extension_cost[u_15] = tmp137

    d_new_strikes_1 = buffer(work, frame.strikes)
    lifetimes_out_7 = buffer(work, 3)
    at_9 = buffer(work, 2)
    tmp141 = d_extension + d_length
    d_lifetimes_out_2 = buffer(work, 6)
    at_10 = buffer(work, 2)

    # Tabulate d_new_strikes.
    for u_16 in range(frame.strikes):
        strike_mode_here_7 = frame.strike_mode[u_16]
        cumulative_hazards_here_5 = frame.cumulative_hazards[strike_mode_here_7]
        tmp142 = less(cumulative_hazards_here_5, splat(1e+100))
        at_9[0] = tmp134
        at_9[1] = tmp135
        call(frame.lifetimes[strike_mode_here_7], at_9, lifetimes_out_7)
        cumulative_hazard_7 = lifetimes_out_7[0]
        at_10[0] = tmp134
        at_10[1] = tmp135
        call(frame.d_lifetimes[strike_mode_here_7], at_10, d_lifetimes_out_2)
        d_cumulative_hazard_2 = tmp141 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
        tmp143 = frame.d_strikes_per_hazard[u_16] * choose(tmp142, cumulative_hazard_7 - cumulative_hazards_here_5, splat(0.0)) + frame.strikes_per_hazard[u_16] * choose(tmp142, d_cumulative_hazard_2 - frame.d_cumulative_hazards[strike_mode_here_7], splat(0.0))
        d_new_strikes_1[u_16] = tmp143

    frame.d_strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_17 in range(frame.strikes):
        tmp144 = splat(0.0)
        tmp145 = strike_visit[u_17] * ties
        for n_13 in range(ties):
            tmp146 = tmp145 + n_13
            tied_here_3 = tied[tmp146]
            tmp147 = frame.mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * <double>fails[tmp146]
            tmp144 += tmp147
        frame.d_strike_extension_cost[u_17] = tmp144

    new_strikes_4 = buffer(work, frame.strikes)
    lifetimes_out_8 = buffer(work, 3)
    at_11 = buffer(work, 2)
    weighted_until_1 = choose(tmp130, tmp134, frame.length)
    tmp148 = log(weighted_until_1)

    # Tabulate new_strikes.
    for u_18 in range(frame.strikes):
        strike_mode_here_8 = frame.strike_mode[u_18]
        cumulative_hazards_here_6 = frame.cumulative_hazards[strike_mode_here_8]
        at_11[0] = weighted_until_1
        at_11[1] = tmp148
        call(frame.lifetimes[strike_mode_here_8], at_11, lifetimes_out_8)
        cumulative_hazard_8 = lifetimes_out_8[0]
        tmp149 = frame.strikes_per_hazard[u_18] * choose(less(cumulative_hazards_here_6, splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_6, splat(0.0))
        new_strikes_4[u_18] = tmp149

    new_strikes_5 = buffer(work, frame.strikes)
    lifetimes_out_9 = buffer(work, 3)
    at_12 = buffer(work, 2)

    # Tabulate new_strikes.
    for u_19 in range(frame.strikes):
        strike_mode_here_9 = frame.strike_mode[u_19]
        cumulative_hazards_here_7 = frame.cumulative_hazards[strike_mode_here_9]
        at_12[0] = frame.length
        at_12[1] = tmp52
        call(frame.lifetimes[strike_mode_here_9], at_12, lifetimes_out_9)
        cumulative_hazard_9 = lifetimes_out_9[0]
        tmp150 = frame.strikes_per_hazard[u_19] * choose(less(cumulative_hazards_here_7, splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_7, splat(0.0))
        new_strikes_5[u_19] = tmp150

    for u_20 in range(frame.strikes):
        strike_kind_here = frame.strike_kind[u_20]
        alive_here = frame.alive[strike_kind_here]
        new_strikes_here = new_strikes[u_20]
        strike_repair_cost_here = frame.strike_repair_cost[u_20]
        tmp151 = alive_here * new_strikes_here
        tmp152 = alive_here * d_new_strikes[u_20]
        d_alive_here = frame.d_alive[strike_kind_here]
        tmp153 = d_alive_here * new_strikes_here
        tmp154 = tmp152 * strike_repair_cost_here + alive_here * frame.d_strike_repair_cost[u_20] * new_strikes_here + tmp153 * strike_repair_cost_here
        new_strikes_here_1 = new_strikes_3[u_20]
        strike_extension_cost_here = frame.strike_extension_cost[u_20]
        tmp155 = alive_here * frame.d_strike_extension_cost[u_20]
        tmp156 = alive_here * d_new_strikes_1[u_20] * strike_extension_cost_here + tmp155 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp1 += tmp151 * strike_repair_cost_here
        tmp2 += tmp154
        tmp3 += alive_here * new_strikes_1[u_20] * strike_repair_cost_here
        tmp4 += alive_here * new_strikes_2[u_20] * strike_repair_cost_here
        tmp5 += alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp6 += tmp156
        tmp7 += alive_here * new_strikes_4[u_20] * strike_extension_cost_here
        tmp8 += alive_here * new_strikes_5[u_20] * strike_extension_cost_here
        tmp9 += tmp151 * strike_extension_cost_here
        tmp10 += tmp152 * strike_extension_cost_here + tmp155 * new_strikes_here + tmp153 * strike_extension_cost_here

    tmp157 = splat(0.0)
    tmp158 = splat(0.0)
    tmp159 = splat(0.0)
    tmp160 = splat(0.0)
    tmp161 = splat(0.0)
    tmp162 = splat(0.0)
    tmp163 = splat(0.0)
    tmp164 = splat(0.0)
    tmp165 = splat(0.0)
    tmp166 = splat(0.0)
    new_repairs = buffer(work, frame.rises)
    fill(new_repairs, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y in range(frame.raisings):
        new_repairs[frame.raising_rise[y]] += new_strikes[frame.raising_strike[y]]

    frame.repairs_in_period = buffer(work, frame.rises)
    earlier_repairs = buffer(work, frame.rise_places)
    fill(earlier_repairs, frame.rise_places, 0.0)

    # Tabulate earlier_repairs.
    for y_1 in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y_1]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y_1]
        first_step_here = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_4 = frame.joint_at[rise_kind_here]
        tmp167 = frame.passing_per_hazard[raising_strike_here] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here]]
        for c_6 in range(frame.tally_count[rise_kind_here]):
            tmp168 = first_step_here + c_6
            earlier_repairs[rise_at_here + frame.step_to[tmp168]] += tmp167 * <double>frame.step_fits[tmp168] * chance[joint_at_here_4 + c_6]

    # Tabulate repairs_in_period.
    for r_2 in range(frame.rises):
        rise_kind_here_1 = frame.rise_kind[r_2]
        tmp169 = splat(0.0)
        rise_at_here_1 = frame.rise_at[r_2]
        tmp170 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[rise_kind_here_1]
        for c_7 in range(frame.tally_count[rise_kind_here_1]):
            tmp171 = earlier_repairs[rise_at_here_1 + c_7] * others[(tmp170 + frame.tally_visits[first_tally_here_6 + c_7]) * 3]
            tmp169 += tmp171
        frame.repairs_in_period[r_2] = tmp169

    d_new_repairs = buffer(work, frame.rises)
    fill(d_new_repairs, frame.rises, 0.0)

    # Tabulate d_new_repairs.
    for y_2 in range(frame.raisings):
        d_new_repairs[frame.raising_rise[y_2]] += d_new_strikes[frame.raising_strike[y_2]]

    frame.d_repairs_in_period = buffer(work, frame.rises)
    d_earlier_repairs = buffer(work, frame.rise_places)
    fill(d_earlier_repairs, frame.rise_places, 0.0)

    # Tabulate d_earlier_repairs.
    for y_3 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_3]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_1]
        rise_at_here_2 = frame.rise_at[raising_rise_here_1]
        raising_strike_here_1 = frame.raising_strike[y_3]
        first_step_here_1 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        joint_at_here_5 = frame.joint_at[rise_kind_here_2]
        strike_mode_here_10 = frame.strike_mode[raising_strike_here_1]
        cumulative_hazards_here_8 = frame.cumulative_hazards[strike_mode_here_10]
        tmp172 = frame.d_passing_per_hazard[raising_strike_here_1] * cumulative_hazards_here_8
        passing_per_hazard_here = frame.passing_per_hazard[raising_strike_here_1]
        tmp173 = passing_per_hazard_here * frame.d_cumulative_hazards[strike_mode_here_10]
        tmp174 = passing_per_hazard_here * cumulative_hazards_here_8
        for c_8 in range(frame.tally_count[rise_kind_here_2]):
            tmp175 = first_step_here_1 + c_8
            tmp176 = joint_at_here_5 + c_8
            chance_here_1 = chance[tmp176]
            tmp177 = <double>frame.step_fits[tmp175]
            tmp178 = tmp172 * tmp177 * chance_here_1 + tmp173 * tmp177 * chance_here_1 + tmp174 * tmp177 * d_chance[tmp176]
            d_earlier_repairs[rise_at_here_2 + frame.step_to[tmp175]] += tmp178

    # Tabulate d_repairs_in_period.
    for r_3 in range(frame.rises):
        rise_kind_here_3 = frame.rise_kind[r_3]
        tmp179 = splat(0.0)
        rise_at_here_3 = frame.rise_at[r_3]
        tmp180 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_3]
        for c_9 in range(frame.tally_count[rise_kind_here_3]):
            tmp181 = rise_at_here_3 + c_9
            tmp182 = (tmp180 + frame.tally_visits[first_tally_here_7 + c_9]) * 3
            tmp183 = d_earlier_repairs[tmp181] * others[tmp182] + earlier_repairs[tmp181] * d_others[tmp182]
            tmp179 += tmp183
        frame.d_repairs_in_period[r_3] = tmp179

    new_repairs_1 = buffer(work, frame.rises)
    fill(new_repairs_1, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(frame.raisings):
        new_repairs_1[frame.raising_rise[y_4]] += new_strikes_1[frame.raising_strike[y_4]]

    new_repairs_2 = buffer(work, frame.rises)
    fill(new_repairs_2, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_5 in range(frame.raisings):
        new_repairs_2[frame.raising_rise[y_5]] += new_strikes_2[frame.raising_strike[y_5]]

    new_repairs_3 = buffer(work, frame.rises)
    fill(new_repairs_3, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_6 in range(frame.raisings):
        new_repairs_3[frame.raising_rise[y_6]] += new_strikes_3[frame.raising_strike[y_6]]

    d_new_repairs_1 = buffer(work, frame.rises)
    fill(d_new_repairs_1, frame.rises, 0.0)

    # Tabulate d_new_repairs.
    for y_7 in range(frame.raisings):
        d_new_repairs_1[frame.raising_rise[y_7]] += d_new_strikes_1[frame.raising_strike[y_7]]

    new_repairs_4 = buffer(work, frame.rises)
    fill(new_repairs_4, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_8 in range(frame.raisings):
        new_repairs_4[frame.raising_rise[y_8]] += new_strikes_4[frame.raising_strike[y_8]]

    new_repairs_5 = buffer(work, frame.rises)
    fill(new_repairs_5, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_9 in range(frame.raisings):
        new_repairs_5[frame.raising_rise[y_9]] += new_strikes_5[frame.raising_strike[y_9]]

    for r_4 in range(frame.rises):
        rise_kind_here_4 = frame.rise_kind[r_4]
        new_repairs_here = new_repairs[r_4]
        tmp184 = 0.5 * frame.alive[rise_kind_here_4]
        repairs_in_period_here = frame.repairs_in_period[r_4]
        tmp185 = tmp184 * new_repairs_here + repairs_in_period_here
        rise_mode_here = frame.rise_mode[r_4]
        mark_here = frame.mark[rise_mode_here]
        repair_cost_step_here = frame.repair_cost_step[rise_mode_here]
        tmp186 = tmp185 * mark_here * repair_cost_step_here
        d_new_repairs_here = d_new_repairs[r_4]
        tmp187 = 0.5 * frame.d_alive[rise_kind_here_4]
        d_repairs_in_period_here = frame.d_repairs_in_period[r_4]
        tmp188 = tmp184 * d_new_repairs_here + tmp187 * new_repairs_here + d_repairs_in_period_here
        tmp189 = tmp185 * frame.d_repair_cost_step[rise_mode_here] * mark_here * new_repairs_here + tmp186 * d_new_repairs_here + tmp188 * mark_here * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = new_repairs_1[r_4]
        new_repairs_here_2 = new_repairs_2[r_4]
        new_repairs_here_3 = new_repairs_3[r_4]
        tmp190 = tmp184 * new_repairs_here_3 + repairs_in_period_here
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here]
        tmp191 = tmp190 * extension_cost_step_here * mark_here
        d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here]
        d_new_repairs_here_1 = d_new_repairs_1[r_4]
        tmp192 = (tmp184 * d_new_repairs_here_1 + tmp187 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_3
        new_repairs_here_4 = new_repairs_4[r_4]
        new_repairs_here_5 = new_repairs_5[r_4]
        tmp193 = tmp185 * extension_cost_step_here * mark_here
        tmp194 = tmp185 * d_extension_cost_step_here * mark_here * new_repairs_here + tmp193 * d_new_repairs_here + tmp188 * extension_cost_step_here * mark_here * new_repairs_here
        tmp157 += tmp186 * new_repairs_here
        tmp158 += tmp189
        tmp159 += (tmp184 * new_repairs_here_1 + repairs_in_period_here) * mark_here * repair_cost_step_here * new_repairs_here_1
        tmp160 += (tmp184 * new_repairs_here_2 + repairs_in_period_here) * mark_here * repair_cost_step_here * new_repairs_here_2
        tmp161 += tmp191 * new_repairs_here_3
        tmp162 += tmp190 * d_extension_cost_step_here * mark_here * new_repairs_here_3 + tmp191 * d_new_repairs_here_1 + tmp192
        tmp163 += (tmp184 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_4
        tmp164 += (tmp184 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_5
        tmp165 += tmp193 * new_repairs_here
        tmp166 += tmp194

    d_outlasts_period = splat(0.0)
    outlasts_period = splat(0.0)
    for k_8 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_8]
        tmp195 = splat(0.0)
        joint_at_here_6 = frame.joint_at[k_8]
        tmp196 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_8]
        for c_10 in range(tally_count_here):
            tmp197 = joint_at_here_6 + c_10
            tmp198 = (tmp196 + frame.tally_visits[first_tally_here_8 + c_10]) * 3
            tmp199 = chance[tmp197] * d_others[tmp198] + d_chance[tmp197] * others[tmp198]
            tmp195 += tmp199
        tmp200 = splat(0.0)
        for c_11 in range(tally_count_here):
            tmp201 = chance[joint_at_here_6 + c_11] * others[(tmp196 + frame.tally_visits[first_tally_here_8 + c_11]) * 3]
            tmp200 += tmp201
        d_outlasts_period += tmp195
        outlasts_period += tmp200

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
    frame.strike_repairs = buffer(work, frame.strikes)

    # Tabulate strike_repairs.
    for u_21 in range(frame.strikes):
        tmp202 = splat(0.0)
        tmp203 = strike_visit[u_21] * ties
        for n_14 in range(ties):
            tmp204 = tmp203 + n_14
            tmp202 += frame.mark[tied[tmp204]] * <double>fails[tmp204]
        frame.strike_repairs[u_21] = tmp202

    frame.strike_long_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_22 in range(frame.strikes):
        tmp205 = splat(0.0)
        tmp206 = strike_visit[u_22] * ties
        for n_15 in range(ties):
            tmp207 = tmp206 + n_15
            tied_here_4 = tied[tmp207]
            tmp208 = frame.mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * <double>fails[tmp207]
            tmp205 += tmp208
        frame.strike_long_repair_cost[u_22] = tmp205

    frame.d_too_many = buffer(work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_23 in range(frame.strikes):
        tmp209 = splat(0.0)
        tmp210 = strike_visit[u_23] * ties
        for n_16 in range(ties):
            tmp211 = tmp210 + n_16
            tied_here_5 = tied[tmp211]
            tmp212 = frame.mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * <double>fails[tmp211]
            tmp209 += tmp212
        frame.d_strike_long_repair_cost[u_23] = tmp209

    frame.earlier_repairs_1 = buffer(work, frame.rise_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(work, frame.rise_places * MOST_NODES)
    rates = closure(cycle_rates, frame)
    frame.rewards = accumulate(work, rates, 10, frame.lemon_period, frame.lemon_period)
    tmp395 = curve_value(frame.rewards, 1, frame.lemon_period)
    frame.tmp396 = -frame.discount_rate
    tmp397 = less(frame.free_period, frame.length)
    tmp398 = frame.length - frame.free_period
    frame.share_slope = choose(tmp397, splat(1.0) / tmp398, splat(0.0))
    frame.tmp399 = splat(1.0) / frame.offset_age
    frame.tmp400 = -frame.tmp399
    frame.tmp401 = -frame.share_slope
    frame.tmp402 = frame.d_discount_rate * frame.discount_rate
    tmp403 = frame.offset_age * frame.offset_age
    frame.tmp404 = d_offset_age * (splat(1.0) / tmp403)
    frame.tmp405 = d_length * frame.share_slope
    frame.d_share_slope = choose(tmp397, -(d_length - d_free_period) / (tmp398 * tmp398), splat(0.0))
    frame.tmp406 = d_offset_age / tmp403
    frame.tmp407 = -frame.d_share_slope
    frame.tmp408 = -frame.d_discount_rate * frame.discount_rate
    tmp409 = exp(frame.tmp396 * frame.lemon_period)
    integrands = closure(cycle_integrands, frame)
    tmp438 = tmp130 | tmp397 | less(frame.offset_age, splat(1e+50))
    weighted_until_2 = choose(tmp438, frame.lemon_period, splat(0.0))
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
    tmp439 = tmp395 * tmp409 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp439 * salvage_here
    tmp440 = less(frame.free_period, frame.lemon_period)
    tmp441 = frame.length - frame.lemon_period
    share_1 = choose(tmp440, tmp441 * frame.share_slope, splat(1.0))
    tmp442 = less(frame.lemon_period, frame.offset_age)
    after_offset_1 = choose(tmp442, 1.0 - frame.lemon_period / frame.offset_age, splat(0.0))
    tmp443 = tmp395 * share_1
    tmp444 = tmp443 * after_offset_1 * tmp409 + integrals[1]
    price_here = price[0]
    tmp445 = refund_chance * tmp444
    reward_refund_cost = tmp445 * price_here
    tmp446 = 1.0 - refund_chance
    tmp447 = tmp443 * tmp409 + integrals[2]
    replacement_cost_here = replacement_cost[0]
    tmp448 = tmp446 * tmp447
    reward_replacement_cost = tmp448 * replacement_cost_here
    tmp449 = curve_value(frame.rewards, 4, frame.lemon_period)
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
    reward_long_repair_cost = tmp449 * tmp409 + integrals_1[0]
    tmp464 = tmp1 + tmp157
    tmp465 = curve_value(frame.rewards, 3, frame.lemon_period)
    frame.new_strikes_6 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_12 = buffer(work, 3 * MOST_NODES)
    frame.d_new_strikes_2 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_13 = buffer(work, 3 * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(work, 6 * MOST_NODES)
    frame.new_repairs_6 = buffer(work, frame.rises * MOST_NODES)
    frame.d_new_repairs_2 = buffer(work, frame.rises * MOST_NODES)
    frame.tmp466 = frame.discount_rate * outlasts_period
    frame.tmp467 = frame.d_discount_rate * outlasts_period
    frame.tmp468 = frame.discount_rate * d_outlasts_period
    tmp469 = d_lemon_period * frame.discount_rate
    frame.tmp470 = tmp469 * outlasts_period
    frame.tmp471 = frame.tmp402 * outlasts_period
    tmp472 = exp(frame.tmp396 * frame.length)
    integrands_2 = closure(cycle_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_2, 4, 4, True, frame.lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp464 * tmp472 + tmp465 * tmp409 + integrals_1[1] + integrals_2[0]
    tmp488 = less(splat(0.0), extension)
    tmp489 = tmp5 + tmp161 - tmp9 - tmp165
    frame.new_strikes_7 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_14 = buffer(work, 3 * MOST_NODES)
    frame.d_new_strikes_3 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_15 = buffer(work, 3 * MOST_NODES)
    frame.d_lifetimes_out_5 = buffer(work, 6 * MOST_NODES)
    frame.new_repairs_7 = buffer(work, frame.rises * MOST_NODES)
    frame.d_new_repairs_3 = buffer(work, frame.rises * MOST_NODES)
    frame.tmp490 = tmp9 + tmp165
    tmp491 = d_length * frame.discount_rate
    frame.tmp492 = tmp491 * outlasts_period
    frame.tmp493 = tmp10 + tmp166
    tmp494 = exp(frame.tmp396 * tmp134)
    integrands_3 = closure(cycle_integrands_3, frame)
    cuts_3 = buffer(work, 0)
    integrals_3 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_3, 4, 4, True, frame.length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = choose(tmp488, tmp489 * tmp494 + integrals_3[0], splat(0.0))
    tmp510 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp511 = 0 < renews
    tmp512 = mask_of(tmp511) & tmp130
    tmp513 = curve_value(frame.rewards, 0, frame.lemon_period)
    tmp514 = tmp513 * tmp409 + tmp441 * outlasts_period * tmp472 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp514 + choose(tmp488, extension * outlasts_period * tmp494 + integrals_3[1], splat(0.0))
    reward_discounted_refunds = refund_chance * tmp439
    tmp515 = frame.discount_rate * reward_discounted_length + outlasts_period * tmp494 + reward_discounted_refunds
    tmp516 = tmp515 * tmp515
    tmp517 = frame.d_discount_rate * reward_discounted_length
    tmp518 = d_length - d_lemon_period
    tmp519 = -(frame.d_discount_rate * frame.lemon_period + tmp469)
    d_weighted_until = choose(tmp130, d_lemon_period, splat(0.0))
    tmp520 = -(frame.d_discount_rate * frame.length + tmp491)
    d_weighted_until_1 = choose(tmp130, d_length, d_lemon_period)
    tmp521 = frame.d_discount_rate * -tmp134 - frame.discount_rate * tmp141
    d_weighted_until_2 = choose(tmp130, tmp141, d_length)
    tmp522 = d_extension * outlasts_period * tmp494 + extension * d_outlasts_period * tmp494 + extension * tmp521 * outlasts_period * tmp494
    tmp523 = (d_lemon_period * curve_value(frame.rewards, -1, frame.lemon_period) + curve_value(frame.rewards, 5, frame.lemon_period)) * tmp409 + tmp518 * outlasts_period * tmp472
    tmp524 = d_outlasts_period * tmp494
    tmp525 = tmp521 * outlasts_period * tmp494
    tmp526 = d_lemon_period * curve_value(frame.rewards, -2, frame.lemon_period) + curve_value(frame.rewards, 6, frame.lemon_period)
    tmp527 = tmp519 * tmp395
    tmp528 = curve_value(frame.rewards, 1, weighted_until_2)
    d_weighted_until_3 = choose(tmp438, d_lemon_period, splat(0.0))
    d_cycles = splat(0.0)
    reward_refunds = refund_chance * tmp395
    tmp529 = reward_refunds + outlasts_period
    tmp530 = tmp529 * tmp529
    d_reward_refunds = d_refund_chance * tmp395 + refund_chance * tmp526
    tmp531 = -(d_reward_refunds + d_outlasts_period)
    tmp532 = tmp531 / tmp530
    tmp533 = exp(frame.tmp396 * weighted_until_3)
    tmp534 = exp(frame.tmp396 * weighted_until)
    tmp535 = exp(frame.tmp396 * weighted_until_1)
    tmp536 = exp(frame.tmp396 * weighted_until_2)
    tmp537 = tmp522 + frame.discount_rate * (weighted_until_1 - frame.length) * d_weighted_until_2 * outlasts_period * tmp535 + integrals_3[2]
    tmp538 = tmp523 + tmp441 * d_outlasts_period * tmp472 + tmp519 * tmp513 * tmp409 + frame.discount_rate * curve_value(frame.rewards, 0, weighted_until_3) * d_weighted_until * tmp533
    tmp539 = tmp538 + tmp441 * tmp520 * outlasts_period * tmp472 + frame.discount_rate * (weighted_until - frame.lemon_period) * d_weighted_until_1 * outlasts_period * tmp534
    d_reward_discounted_length = tmp539 + integrals_1[3] + integrals_2[2] + choose(tmp488, tmp537, splat(0.0))
    tmp540 = frame.discount_rate * d_reward_discounted_length
    tmp541 = tmp526 * tmp409 + tmp527 * tmp409 + frame.discount_rate * tmp528 * d_weighted_until_3 * tmp536
    tmp542 = tmp541 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp439 + refund_chance * tmp542
    if tmp511:
        d_cycles = tmp532
    tmp543 = not tmp511
    if tmp543:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp512, -(tmp517 + tmp540 + tmp524 + tmp525 + d_reward_discounted_refunds) / tmp516, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp439 * d_salvage_here + tmp542 * salvage_here
    d_price_here = d_price[0]
    tmp544 = at_most(frame.length, frame.free_period) & at_most(splat(1e+50), frame.offset_age) & at_most(frame.discount_rate, splat(0.0))
    tmp545 = tmp438 & (tmp440 | tmp544)
    share_2 = choose(tmp545, (frame.length - weighted_until_2) * frame.share_slope, splat(1.0))
    tmp546 = tmp442 | tmp544
    after_offset_2 = choose(tmp546, 1.0 - weighted_until_2 / frame.offset_age, splat(0.0))
    tmp547 = choose(tmp545, frame.tmp401, splat(0.0))
    tmp548 = frame.discount_rate * share_2
    tmp549 = tmp548 * after_offset_2 * tmp536 - share_2 * choose(tmp546, frame.tmp400, splat(0.0)) * tmp536
    tmp550 = tmp549 - after_offset_2 * tmp547 * tmp536
    tmp551 = tmp526 * share_1
    d_share_1 = choose(tmp440, tmp518 * frame.share_slope + tmp441 * frame.d_share_slope, splat(0.0))
    tmp552 = tmp395 * d_share_1
    d_after_offset_1 = choose(tmp442, d_offset_age * frame.lemon_period / tmp403 - d_lemon_period / frame.offset_age, splat(0.0))
    tmp553 = tmp527 * share_1
    tmp554 = less(frame.free_period, frame.offset_age)
    tmp555 = choose(tmp554, frame.tmp400, splat(0.0))
    after_offset_3 = choose(tmp554, 1.0 - frame.free_period / frame.offset_age, splat(0.0))
    tmp556 = curve_value(frame.rewards, 1, frame.free_period)
    share_3 = tmp398 * frame.share_slope
    tmp557 = frame.discount_rate * share_3
    tmp558 = at_most(frame.offset_age, frame.lemon_period)
    share_4 = choose(tmp554, (frame.length - frame.offset_age) * frame.share_slope, splat(1.0))
    tmp559 = tmp550 * tmp528 * d_weighted_until_3 + tmp551 * after_offset_1 * tmp409 + tmp552 * after_offset_1 * tmp409
    tmp560 = tmp559 + tmp395 * d_after_offset_1 * share_1 * tmp409 + tmp553 * after_offset_1 * tmp409
    d_replacement_cost_here = d_replacement_cost[0]
    tmp561 = tmp548 * tmp536 - tmp547 * tmp536
    tmp562 = tmp551 * tmp409 + tmp561 * tmp528 * d_weighted_until_3 + tmp552 * tmp409 + tmp553 * tmp409
    tmp563 = (d_lemon_period * curve_value(frame.rewards, -5, frame.lemon_period) + curve_value(frame.rewards, 9, frame.lemon_period)) * tmp409 + tmp519 * tmp449 * tmp409
    d_reward_long_repair_cost = tmp563 + frame.discount_rate * curve_value(frame.rewards, 4, weighted_until_3) * d_weighted_until * tmp533 + integrals_1[4]
    tmp564 = (d_lemon_period * curve_value(frame.rewards, -4, frame.lemon_period) + curve_value(frame.rewards, 8, frame.lemon_period)) * tmp409 + (tmp2 + tmp158) * tmp472
    tmp565 = tmp564 + tmp519 * tmp465 * tmp409 + tmp520 * tmp464 * tmp472 + frame.discount_rate * (tmp3 + tmp159) * d_weighted_until_1 * tmp534
    tmp566 = tmp565 + frame.discount_rate * curve_value(frame.rewards, 3, weighted_until_3) * d_weighted_until * tmp533 + integrals_1[5]
    d_reward_repair_cost = tmp566 + integrals_2[3] - tmp469 * (tmp4 + tmp160) * tmp409
    tmp567 = (tmp6 + tmp162 - tmp10 - tmp166) * tmp494 + tmp521 * tmp489 * tmp494
    tmp568 = tmp567 + frame.discount_rate * (tmp7 + tmp163 - tmp9 - tmp165) * d_weighted_until_2 * tmp535
    tmp569 = tmp568 + integrals_3[3] - tmp491 * (tmp8 + tmp164 - tmp9 - tmp165) * tmp472
    d_reward_extension_cost = choose(tmp488, tmp569, splat(0.0))
    tmp570 = splat(1.0) / tmp515
    cycles = splat(0.0)
    tmp571 = splat(1.0) / tmp529
    tmp572 = exp(frame.tmp396 * frame.free_period)
    tmp573 = exp(frame.tmp396 * frame.offset_age)
    tmp574 = frame.discount_rate * after_offset_3 * tmp572 - tmp555 * tmp572
    tmp575 = frame.share_slope * after_offset_3 * tmp572
    tmp576 = share_3 * tmp555 * tmp572
    tmp577 = tmp557 * after_offset_3 * tmp572
    tmp578 = choose(tmp440, d_free_period * (tmp574 * tmp556 - (tmp575 + tmp577 - tmp576) * tmp556), splat(0.0))
    tmp579 = choose(tmp558, d_offset_age * curve_value(frame.rewards, 1, frame.offset_age) * share_4 * tmp573 / frame.offset_age, splat(0.0))
    tmp580 = tmp560 + integrals[4] + choose(tmp438, tmp578, splat(0.0)) + choose(tmp438, tmp579, splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp444 * price_here + tmp445 * d_price_here + refund_chance * tmp580 * price_here
    tmp581 = frame.share_slope * tmp572 + tmp557 * tmp572
    tmp582 = choose(tmp440, d_free_period * (frame.discount_rate * tmp556 * tmp572 - tmp581 * tmp556), splat(0.0))
    tmp583 = tmp446 * (tmp562 + integrals[5] + choose(tmp438, tmp582, splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp448 * d_replacement_cost_here + tmp583 - d_refund_chance * tmp447 * replacement_cost_here
    tmp584 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp511:
        cycles = tmp571
    else:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp512, tmp570, cycles)
    d_expected_cost = tmp510 * d_discounted_cycles + tmp584 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp585 = curve_error(frame.rewards, 1, frame.lemon_period)
    tmp586 = integrals[12] + carry(tmp409, tmp585)
    tmp587 = tmp519 * tmp409
    tmp588 = curve_error(frame.rewards, 1, weighted_until_2)
    tmp589 = curve_error(frame.rewards, 6, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -2, frame.lemon_period))
    tmp590 = integrals[15] + carry(tmp587, tmp585) + carry(frame.discount_rate * d_weighted_until_3 * tmp536, tmp588)
    tmp591 = tmp590 + carry(tmp409, tmp589)
    d_reward_discounted_refunds_error = carry(d_refund_chance, tmp586) + carry(refund_chance, tmp591)
    tmp592 = curve_error(frame.rewards, 0, frame.lemon_period)
    tmp593 = integrals_1[14] + integrals_2[5] + choose(tmp488, integrals_3[5], splat(0.0))
    reward_discounted_length_error = tmp593 + carry(tmp409, tmp592)
    tmp594 = frame.discount_rate * d_weighted_until * tmp533
    tmp595 = integrals_1[15] + integrals_2[6] + choose(tmp488, integrals_3[6], splat(0.0))
    d_reward_discounted_length_error = tmp595 + carry(tmp587, tmp592) + carry(tmp594, curve_error(frame.rewards, 0, weighted_until_3)) + carry(tmp409, curve_error(frame.rewards, 5, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -1, frame.lemon_period)))
    tmp596 = carry(-(splat(1.0) / tmp516), d_reward_discounted_refunds_error + carry(frame.d_discount_rate, reward_discounted_length_error) + carry(frame.discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = carry(refund_chance, tmp586)
    tmp597 = reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error)
    tmp598 = carry(-(d_reward_discounted_refunds + tmp517 + tmp540 + tmp524 + tmp525), carry(splat(-2.0) / tmp516 / tmp515, tmp597))
    d_cycles_error = splat(0.0)
    d_reward_refunds_error = carry(d_refund_chance, tmp585) + carry(refund_chance, tmp589)
    reward_refunds_error = carry(refund_chance, tmp585)
    tmp599 = carry(-(splat(1.0) / tmp530), d_reward_refunds_error) + carry(tmp531, carry(splat(-2.0) / tmp530 / tmp529, reward_refunds_error))
    if tmp511:
        d_cycles_error = tmp599
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp512, tmp596 + tmp598, d_cycles_error)
    cycles_error = splat(0.0)
    tmp600 = carry(-tmp571 / tmp529, reward_refunds_error)
    if tmp511:
        cycles_error = tmp600
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp512, carry(-tmp570 / tmp515, tmp597), cycles_error)
    d_reward_salvage_error = carry(d_salvage_here, tmp586) + carry(salvage_here, tmp591)
    tmp601 = share_1 * after_offset_1 * tmp409
    tmp602 = integrals[13] + carry(tmp601, tmp585)
    tmp603 = refund_chance * price_here
    tmp604 = curve_error(frame.rewards, 1, frame.free_period)
    tmp605 = choose(tmp440, carry(d_free_period, carry(tmp574, tmp604) + carry(tmp576 - tmp575 - tmp577, tmp604)), splat(0.0))
    tmp606 = choose(tmp558, carry(d_offset_age * share_4 * tmp573 / frame.offset_age, curve_error(frame.rewards, 1, frame.offset_age)), splat(0.0))
    tmp607 = tmp519 * share_1
    tmp608 = integrals[16] + choose(tmp438, tmp605, splat(0.0)) + choose(tmp438, tmp606, splat(0.0))
    tmp609 = tmp608 + carry(tmp550 * d_weighted_until_3, tmp588) + carry(d_share_1 * after_offset_1 * tmp409, tmp585)
    tmp610 = tmp609 + carry(d_after_offset_1 * share_1 * tmp409, tmp585) + carry(tmp601, tmp589) + carry(tmp607 * after_offset_1 * tmp409, tmp585)
    d_reward_refund_cost_error = carry(d_refund_chance * price_here, tmp602) + carry(refund_chance * d_price_here, tmp602) + carry(tmp603, tmp610)
    tmp611 = share_1 * tmp409
    tmp612 = integrals[14] + carry(tmp611, tmp585)
    tmp613 = tmp446 * replacement_cost_here
    tmp614 = choose(tmp440, carry(d_free_period, carry(frame.discount_rate * tmp572, tmp604) + carry(-tmp581, tmp604)), splat(0.0))
    tmp615 = integrals[17] + choose(tmp438, tmp614, splat(0.0)) + carry(tmp561 * d_weighted_until_3, tmp588)
    tmp616 = tmp615 + carry(d_share_1 * tmp409, tmp585) + carry(tmp611, tmp589) + carry(tmp607 * tmp409, tmp585)
    d_reward_replacement_cost_error = carry(tmp446 * d_replacement_cost_here, tmp612) + carry(tmp613, tmp616) + carry(-d_refund_chance * replacement_cost_here, tmp612)
    tmp617 = curve_error(frame.rewards, 4, frame.lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + carry(tmp587, tmp617) + carry(tmp594, curve_error(frame.rewards, 4, weighted_until_3)) + carry(tmp409, curve_error(frame.rewards, 9, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -5, frame.lemon_period)))
    tmp618 = curve_error(frame.rewards, 3, frame.lemon_period)
    tmp619 = integrals_1[17] + integrals_2[7] + carry(tmp587, tmp618) + carry(tmp594, curve_error(frame.rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp619 + carry(tmp409, curve_error(frame.rewards, 8, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -4, frame.lemon_period)))
    d_reward_extension_cost_error = choose(tmp488, integrals_3[7], splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + carry(tmp409, tmp617)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + carry(tmp409, tmp618)
    reward_extension_cost_error = choose(tmp488, integrals_3[4], splat(0.0))
    reward_refund_cost_error = carry(tmp603, tmp602)
    reward_replacement_cost_error = carry(tmp613, tmp612)
    reward_salvage_error = carry(salvage_here, tmp586)
    tmp620 = carry(tmp510, d_discounted_cycles_error) + carry(tmp584, discounted_cycles_error) + carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp620 + carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

    # Return the errors.
    errors.derivative = d_expected_cost_error


cdef void cycle_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole moves = next_integer(&integers)
    cdef whole pairs = next_integer(&integers)
    cdef whole places = next_integer(&integers)
    cdef whole raisings = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole rise_places = next_integer(&integers)
    cdef whole rises = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole strikes = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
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
    cdef const whole* is_present = next_integers(&integers, strikes * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* own_at = next_integers(&integers, group_kinds)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* raising_rise = next_integers(&integers, raisings)
    cdef const whole* raising_strike = next_integers(&integers, raisings)
    cdef const whole* rise_at = next_integers(&integers, rises)
    cdef const whole* rise_kind = next_integers(&integers, rises)
    cdef const whole* rise_mode = next_integers(&integers, rises)
    cdef const whole* step_fits = next_integers(&integers, steps)
    cdef const whole* step_to = next_integers(&integers, steps)
    cdef const whole* strike_kind = next_integers(&integers, strikes)
    cdef const whole* strike_mode = next_integers(&integers, strikes)
    cdef const whole* strike_move = next_integers(&integers, strikes)
    cdef const whole* strike_visit = next_integers(&integers, strikes)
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
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* own_in_time = next_reals(&reals, modes)
    cdef const lanes* own_overruns = next_reals(&reals, modes)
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
        work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs,
        places, raisings, renews, rise_places, rises, states, steps, strikes, ties,
        visit_numbers, visits, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, last_defect, last_move,
        own_at, pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at,
        rise_kind, rise_mode, step_fits, step_to, strike_kind, strike_mode, strike_move,
        strike_visit, tally_count, tally_size, tally_visits, tied, d_discount_rate, d_extension,
        d_free_period, d_lemon_period, d_length, d_offset_age, d_refund_chance, discount_rate,
        extension, free_period, lemon_period, length, offset_age, overrun_mark, passed_mark,
        refund_chance, too_many_mark, d_defect_fraction, d_extension_cost_step,
        d_extension_repair_cost, d_induces, d_long_repair_cost, d_price, d_rate, d_repair_cost,
        d_repair_cost_step, d_replacement_cost, d_salvage, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, mark, overruns, own_in_time,
        own_overruns, price, rate, repair_cost, repair_cost_step, replacement_cost, salvage,
        d_lifetimes, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int cycle_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(cycle_packed, True, batch, start, stop)


# ---- groups ----

cdef struct groups_outputs:
    lanes derivative


cdef struct groups_frame:  # what the callbacks share with the kernel
    whole first_kinds
    whole group_kinds
    whole groups_1
    whole modes
    whole moves
    whole pairs
    whole places
    whole raisings
    whole rise_places
    whole rises
    whole strikes
    whole visit_numbers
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
    const whole* last_defect
    const whole* last_move
    const whole* own_at
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* raising_rise
    const whole* raising_strike
    const whole* rise_at
    const whole* rise_kind
    const whole* rise_mode
    const whole* step_fits
    const whole* step_to
    const whole* strike_kind
    const whole* strike_mode
    const whole* strike_move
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
    const lanes* overruns
    const lanes* own_in_time
    const lanes* own_overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* alive
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* strikes_per_hazard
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
    lanes* new_strikes
    lanes* lifetimes_out_1
    lanes* at_2
    lanes* strike_repair_cost
    lanes* d_new_strikes
    lanes* d_strikes_per_hazard
    lanes* lifetimes_out_2
    lanes* at_3
    lanes* d_cumulative_hazards
    lanes* lifetimes_out_3
    lanes* at_4
    lanes* d_lifetimes_out
    lanes* at_5
    lanes* rates_out
    lanes* at_6
    Closure tmp37
    lanes* d_rates_out
    lanes* at_7
    Closure tmp38
    lanes tmp39
    lanes tmp40
    lanes* d_lifetimes_out_1
    lanes* at_8
    lanes* d_strike_repair_cost
    lanes* d_alive
    lanes* d_others
    lanes* d_earlier_groups
    lanes* d_group_visits
    lanes* d_chance
    lanes* d_mean_changes
    lanes* d_passing_per_hazard
    lanes* d_mean_moves
    lanes* d_later_groups
    lanes* new_strikes_1
    lanes* lifetimes_out_4
    lanes* at_9
    lanes* new_strikes_2
    lanes* lifetimes_out_5
    lanes* at_10
    lanes* new_strikes_3
    lanes* lifetimes_out_6
    lanes* at_11
    lanes* strike_extension_cost
    lanes* d_new_strikes_1
    lanes* lifetimes_out_7
    lanes* at_12
    lanes* d_lifetimes_out_2
    lanes* at_13
    lanes* d_strike_extension_cost
    lanes* new_strikes_4
    lanes* lifetimes_out_8
    lanes* at_14
    lanes* new_strikes_5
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
    lanes* strike_repairs
    lanes* strike_long_repair_cost
    lanes* d_too_many
    lanes* d_too_long
    lanes* d_repaired
    lanes* d_strike_long_repair_cost
    lanes* earlier_repairs_1
    lanes* d_earlier_repairs_1
    Curve* rewards
    lanes tmp252
    lanes tmp253
    lanes* cuts
    lanes* integrals
    lanes salvage_here
    lanes tmp254
    lanes tmp256
    lanes* cuts_1
    lanes* integrals_1
    lanes* new_strikes_6
    lanes* lifetimes_out_12
    lanes* d_new_strikes_2
    lanes* lifetimes_out_13
    lanes* d_lifetimes_out_4
    lanes* new_repairs_6
    lanes* d_new_repairs_2
    lanes* cuts_2
    lanes* integrals_2
    lanes* new_strikes_7
    lanes* lifetimes_out_14
    lanes* d_new_strikes_3
    lanes* lifetimes_out_15
    lanes* d_lifetimes_out_5
    lanes* new_repairs_7
    lanes* d_new_repairs_3
    lanes* cuts_3
    lanes* integrals_3
    bint tmp257
    mask tmp258
    bint tmp259
    lanes d_salvage_here
    lanes tmp260
    lanes tmp261
    lanes tmp262
    lanes tmp263
    lanes tmp264
    lanes own_lemon_period_4
    lanes own_length
    lanes own_discount_rate
    lanes tmp429
    lanes own_free_period
    lanes share_slope
    lanes own_offset_age
    lanes tmp434
    lanes tmp435
    lanes tmp436
    lanes d_own_discount_rate
    lanes tmp437
    lanes tmp439
    lanes d_share_slope
    lanes tmp441
    lanes tmp442
    lanes tmp443
    lanes tmp444
    lanes tmp502
    lanes tmp503
    lanes tmp504
    lanes tmp506
    lanes tmp507
    lanes tmp527
    lanes tmp529
    lanes tmp530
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
    cdef lanes[MOST_NODES] value_by_node_15, value_by_node_16, value_by_node_17, value_by_node_18
    cdef whole node, m, u_11, strike_move_here, strike_mode_here, k, own_at_here, d, w, u_12
    cdef whole strike_move_here_1, strike_mode_here_1, k_1, first_move_here, last_move_here
    cdef whole own_at_here_1, first_tally_here, c, tally_size_here, tmp69, w_1, step_to_here
    cdef whole tmp70, tally_size_here_1, e, pair_to_here, pair_left_here, pair_right_here, k_2
    cdef whole tmp75, first_tally_here_1, joint_at_here, c_1, tmp77, tmp78, g, tmp79, tmp80
    cdef whole n_11, tmp81, j_2, tmp82, tmp83, j_3, tmp85, tmp86, tmp88, r, tmp90, tmp91
    cdef whole tmp92, tmp93, n_12, tmp94, j_4, tmp95, tmp96, tmp97, tmp98, tmp99, tmp100, g_1
    cdef whole tmp101, tmp102, n_13, tmp103, tmp104, tmp105, j_5, tmp106, tmp107, tmp108
    cdef whole tmp109, m_1, u_13, strike_move_here_2, is_counted_here, strike_mode_here_2, k_3
    cdef whole own_at_here_2, first_defect_here, last_defect_here, d_changed, d_1
    cdef whole first_move_here_1, last_move_here_1, w_2, d_2, w_3, u_14, strike_move_here_3
    cdef whole strike_mode_here_3, k_4, first_move_here_2, last_move_here_2, own_at_here_3
    cdef whole first_tally_here_2, c_2, tally_size_here_2, tmp124, w_4, step_to_here_1, tmp125
    cdef whole tally_size_here_3, e_1, pair_to_here_1, pair_left_here_1, pair_right_here_1
    cdef whole k_5, tmp134, first_tally_here_3, joint_at_here_1, c_3, tmp136, tmp137, g_2
    cdef whole tmp138, tmp139, n_14, tmp140, j_6, tmp141, tmp142, r_1, tmp145, tmp146, tmp147
    cdef whole tmp148, n_15, tmp149, j_7, tmp150, tmp151, tmp152, tmp153, tmp154, tmp155, g_3
    cdef whole tmp159, tmp160, n_16, tmp161, tmp162, tmp163, j_8, tmp164, tmp165, tmp166
    cdef whole tmp167, k_6, tally_count_here, joint_at_here_2, tmp171, first_tally_here_4, c_4
    cdef whole tmp172, tmp173, c_5, tmp175, tmp176, k_7, tally_count_here_1, joint_at_here_3
    cdef whole tmp179, first_tally_here_5, w_5, first_step_here, c_6, step_fits_here, tmp180
    cdef whole tmp181, tmp183, tmp185, k_8, tally_count_here_2, joint_at_here_4, tmp187
    cdef whole first_tally_here_6, w_6, first_step_here_1, c_7, step_fits_here_1, tmp188
    cdef whole tmp189, tmp191, tmp193, u_15, strike_mode_here_4, strike_move_here_4, y
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here_2, joint_at_here_5, strike_mode_here_5, c_8, tmp219, tmp220
    cdef whole tmp221, y_1, raising_rise_here_1, rise_kind_here_1, rise_at_here_1
    cdef whole raising_strike_here_1, first_step_here_3, joint_at_here_6, strike_mode_here_6
    cdef whole c_9, tmp223, tmp224, tmp225, y_2, raising_rise_here_2, rise_mode_here
    cdef whole raising_strike_here_2, strike_mode_here_7, rise_kind_here_2, tally_count_here_3
    cdef whole first_step_here_4, rise_at_here_2, tmp229, first_tally_here_7, c_10, tmp230
    cdef whole tmp231, c_11, tmp240, tmp241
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
    cdef lanes tmp197, tmp198, own_overruns_here, own_in_time_here, tmp199, mark_here
    cdef lanes strikes_per_hazard_here, strike_repairs_here, tmp200
    cdef lanes strike_long_repair_cost_here, d_strikes_per_hazard_here, tmp201, tmp202
    cdef lanes d_strike_long_repair_cost_here, strike_repair_cost_here, tmp203, tmp204, tmp205
    cdef lanes repaired_here, tmp206, tmp207, tmp208, tmp209, hazards_here, tmp210, tmp211
    cdef lanes d_repaired_here, tmp212, tmp213, d_hazards_here, tmp214, tmp215, tmp216, tmp217
    cdef lanes tmp218, passing_per_hazard_here_2, d_passing_per_hazard_here_1
    cdef lanes passing_per_hazard_here_3, cumulative_hazards_here, chance_here_2, tmp227
    cdef lanes tmp228, mark_here_1, own_in_time_here_1, strikes_per_hazard_here_1, tmp233
    cdef lanes tmp234, tmp235, tmp236, tmp237, hazards_here_1, tmp238, tmp239, tmp243, tmp244
    cdef lanes tmp245, tmp246, rising_cost_rate, repair_cost_rate, d_rising_cost_rate
    cdef lanes d_repair_cost_rate, in_service, lemons_rate, repairs_rate
    cdef lanes long_repair_cost_rate, d_in_service, d_lemons_rate, d_repairs_rate
    cdef lanes d_long_repair_cost_rate
    cdef bint tmp66, tmp114, tmp116, tmp118, tmp120
    cdef double tmp71, tmp76, tmp127, tmp135, tmp182, tmp184, tmp190, tmp192, tmp222, tmp226
    cdef double tmp232, tmp242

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
    for u_11 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_11]
        tmp65 = frame.strikes_per_hazard[u_11] - <double>(1 - frame.is_counted[strike_move_here]) * frame.passing_per_hazard[u_11]
        strike_mode_here = frame.strike_mode[u_11]
        for node in range(nodes):
            frame.mean_changes_1[strike_move_here * nodes + node] += tmp65 * frame.cumulative_hazards_1[strike_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        own_at_here = frame.own_at[k]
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
            frame.chance_1[own_at_here * nodes + node] += kind_chance * tmp68

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_12 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_12]
        passing_per_hazard_here = frame.passing_per_hazard[u_12]
        strike_mode_here_1 = frame.strike_mode[u_12]
        for node in range(nodes):
            frame.mean_moves_1[strike_move_here_1 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_1 * nodes + node]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here_1 = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp69 = own_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp70 = own_at_here_1 + step_to_here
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
    for u_13 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_13]
        is_counted_here = frame.is_counted[strike_move_here_2]
        tmp110 = <double>(is_counted_here - 1) * frame.d_passing_per_hazard[u_13] + frame.d_strikes_per_hazard[u_13]
        strike_mode_here_2 = frame.strike_mode[u_13]
        tmp111 = frame.strikes_per_hazard[u_13] - <double>(1 - is_counted_here) * frame.passing_per_hazard[u_13]
        for node in range(nodes):
            tmp112 = tmp110 * frame.cumulative_hazards_1[strike_mode_here_2 * nodes + node] + tmp111 * frame.d_cumulative_hazards_1[strike_mode_here_2 * nodes + node]
            frame.d_mean_changes_1[strike_move_here_2 * nodes + node] += tmp112

    # Tabulate d_chance.
    for k_3 in range(frame.group_kinds):
        own_at_here_2 = frame.own_at[k_3]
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
            frame.d_chance_1[own_at_here_2 * nodes + node] += value_by_node_3[node] - kind_chance_1 * value_by_node_5[node] * value_by_node_4[node]

    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate d_mean_moves.
    for u_14 in range(frame.strikes):
        strike_move_here_3 = frame.strike_move[u_14]
        d_passing_per_hazard_here = frame.d_passing_per_hazard[u_14]
        strike_mode_here_3 = frame.strike_mode[u_14]
        passing_per_hazard_here_1 = frame.passing_per_hazard[u_14]
        for node in range(nodes):
            tmp123 = d_passing_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_3 * nodes + node] + passing_per_hazard_here_1 * frame.d_cumulative_hazards_1[strike_mode_here_3 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_3 * nodes + node] += tmp123

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_4]
        last_move_here_2 = frame.last_move[k_4]
        own_at_here_3 = frame.own_at[k_4]
        first_tally_here_2 = frame.first_tally[k_4]
        for c_2 in range(frame.tally_count[k_4]):
            tally_size_here_2 = frame.tally_size[first_tally_here_2 + c_2]
            tmp124 = own_at_here_3 + c_2
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_2 + frame.first_step[w_4]]
                tmp125 = own_at_here_3 + step_to_here_1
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

    for u_15 in range(frame.strikes):
        strike_mode_here_4 = frame.strike_mode[u_15]
        own_overruns_here = frame.own_overruns[strike_mode_here_4]
        strike_move_here_4 = frame.strike_move[u_15]
        own_in_time_here = frame.own_in_time[strike_mode_here_4]
        tmp199 = frame.passed_mark * own_in_time_here
        mark_here = frame.mark[strike_mode_here_4]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_15]
        strike_repairs_here = frame.strike_repairs[u_15]
        tmp200 = own_in_time_here * strike_repairs_here * strikes_per_hazard_here
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_15]
        d_strikes_per_hazard_here = frame.d_strikes_per_hazard[u_15]
        tmp201 = own_in_time_here * d_strikes_per_hazard_here
        tmp202 = tmp201 * strike_repairs_here
        d_strike_long_repair_cost_here = frame.d_strike_long_repair_cost[u_15]
        strike_repair_cost_here = frame.strike_repair_cost[u_15]
        tmp203 = own_in_time_here * strike_repair_cost_here * strikes_per_hazard_here
        tmp204 = own_in_time_here * frame.d_strike_repair_cost[u_15] * strikes_per_hazard_here
        tmp205 = tmp201 * strike_repair_cost_here
        for node in range(nodes):
            repaired_here = frame.repaired[strike_move_here_4 * nodes + node]
            tmp206 = own_overruns_here * repaired_here + frame.too_long[strike_move_here_4 * nodes + node]
            tmp207 = frame.overrun_mark * tmp206 + frame.too_many_mark * frame.too_many[strike_move_here_4 * nodes + node] + tmp199 * repaired_here
            tmp208 = tmp207 * mark_here
            tmp209 = tmp208 * strikes_per_hazard_here
            hazards_here = frame.hazards[strike_mode_here_4 * nodes + node]
            tmp210 = tmp200 * hazards_here
            tmp211 = tmp206 * strike_long_repair_cost_here * strikes_per_hazard_here
            d_repaired_here = frame.d_repaired[strike_move_here_4 * nodes + node]
            tmp212 = own_overruns_here * d_repaired_here + frame.d_too_long[strike_move_here_4 * nodes + node]
            tmp213 = frame.overrun_mark * tmp212 + frame.too_many_mark * frame.d_too_many[strike_move_here_4 * nodes + node] + tmp199 * d_repaired_here
            d_hazards_here = frame.d_hazards[strike_mode_here_4 * nodes + node]
            tmp214 = tmp213 * mark_here * strikes_per_hazard_here * hazards_here + tmp208 * d_strikes_per_hazard_here * hazards_here + tmp209 * d_hazards_here
            tmp215 = tmp202 * hazards_here * repaired_here + tmp210 * d_repaired_here + tmp200 * d_hazards_here * repaired_here
            tmp216 = tmp212 * strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here + tmp206 * d_strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here
            tmp217 = tmp203 * hazards_here
            tmp218 = tmp204 * hazards_here * repaired_here + tmp205 * hazards_here * repaired_here + tmp217 * d_repaired_here
            lemons_rate_by_node[node] += tmp209 * hazards_here
            repairs_rate_by_node[node] += tmp210 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp211 * hazards_here
            d_lemons_rate_by_node[node] += tmp214
            d_repairs_rate_by_node[node] += tmp215
            d_long_repair_cost_rate_by_node[node] += tmp216 + tmp206 * d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here + tmp211 * d_hazards_here
            value_by_node_1[node] += tmp217 * repaired_here
            value_by_node[node] += tmp218 + tmp203 * d_hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)
        d_rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_5 = frame.joint_at[rise_kind_here]
        passing_per_hazard_here_2 = frame.passing_per_hazard[raising_strike_here]
        strike_mode_here_5 = frame.strike_mode[raising_strike_here]
        for node in range(nodes):
            value_by_node_9[node] = passing_per_hazard_here_2 * frame.cumulative_hazards_1[strike_mode_here_5 * nodes + node]
        for c_8 in range(frame.tally_count[rise_kind_here]):
            tmp219 = first_step_here_2 + c_8
            tmp220 = rise_at_here + frame.step_to[tmp219]
            tmp221 = joint_at_here_5 + c_8
            tmp222 = <double>frame.step_fits[tmp219]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp220 * nodes + node] += value_by_node_9[node] * tmp222 * frame.chance_1[tmp221 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.rise_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_1 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_1]
        rise_kind_here_1 = frame.rise_kind[raising_rise_here_1]
        rise_at_here_1 = frame.rise_at[raising_rise_here_1]
        raising_strike_here_1 = frame.raising_strike[y_1]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        joint_at_here_6 = frame.joint_at[rise_kind_here_1]
        d_passing_per_hazard_here_1 = frame.d_passing_per_hazard[raising_strike_here_1]
        strike_mode_here_6 = frame.strike_mode[raising_strike_here_1]
        passing_per_hazard_here_3 = frame.passing_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_6 * nodes + node]
            value_by_node_12[node] = d_passing_per_hazard_here_1 * cumulative_hazards_here
            value_by_node_11[node] = passing_per_hazard_here_3 * frame.d_cumulative_hazards_1[strike_mode_here_6 * nodes + node]
            value_by_node_10[node] = passing_per_hazard_here_3 * cumulative_hazards_here
        for c_9 in range(frame.tally_count[rise_kind_here_1]):
            tmp223 = first_step_here_3 + c_9
            tmp224 = rise_at_here_1 + frame.step_to[tmp223]
            tmp225 = joint_at_here_6 + c_9
            tmp226 = <double>frame.step_fits[tmp223]
            for node in range(nodes):
                chance_here_2 = frame.chance_1[tmp225 * nodes + node]
                tmp227 = value_by_node_12[node] * tmp226 * chance_here_2 + value_by_node_11[node] * tmp226 * chance_here_2
                tmp228 = tmp227 + value_by_node_10[node] * tmp226 * frame.d_chance_1[tmp225 * nodes + node]
                frame.d_earlier_repairs_1[tmp224 * nodes + node] += tmp228

    for y_2 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_2]
        rise_mode_here = frame.rise_mode[raising_rise_here_2]
        mark_here_1 = frame.mark[rise_mode_here]
        raising_strike_here_2 = frame.raising_strike[y_2]
        strike_mode_here_7 = frame.strike_mode[raising_strike_here_2]
        own_in_time_here_1 = frame.own_in_time[strike_mode_here_7]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[raising_strike_here_2]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_2]
        tally_count_here_3 = frame.tally_count[rise_kind_here_2]
        first_step_here_4 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_2 = frame.rise_at[raising_rise_here_2]
        tmp229 = frame.group_of[rise_kind_here_2] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_2]
        for node in range(nodes):
            value_by_node_18[node] = splat(0.0)
        for c_10 in range(tally_count_here_3):
            tmp230 = rise_at_here_2 + c_10
            tmp231 = (tmp229 + frame.tally_visits[first_tally_here_7 + c_10]) * 3 + 2
            tmp232 = <double>frame.step_fits[first_step_here_4 + c_10]
            for node in range(nodes):
                tmp233 = tmp232 * frame.earlier_repairs_1[tmp230 * nodes + node] * frame.others_1[tmp231 * nodes + node]
                value_by_node_18[node] += tmp233
        tmp234 = mark_here_1 * own_in_time_here_1 * frame.repair_cost_step[rise_mode_here]
        tmp235 = tmp234 * strikes_per_hazard_here_1
        tmp236 = frame.d_repair_cost_step[rise_mode_here] * mark_here_1 * own_in_time_here_1 * strikes_per_hazard_here_1
        tmp237 = tmp234 * frame.d_strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_7 * nodes + node]
            tmp238 = tmp235 * hazards_here_1
            tmp239 = value_by_node_18[node]
            value_by_node_17[node] = splat(0.0)
            value_by_node_16[node] = tmp238
            value_by_node_15[node] = tmp236 * hazards_here_1 * tmp239
            value_by_node_14[node] = tmp237 * hazards_here_1 * tmp239
            value_by_node_13[node] = tmp238 * tmp239
        for c_11 in range(tally_count_here_3):
            tmp240 = rise_at_here_2 + c_11
            tmp241 = (tmp229 + frame.tally_visits[first_tally_here_7 + c_11]) * 3 + 2
            tmp242 = <double>frame.step_fits[first_step_here_4 + c_11]
            for node in range(nodes):
                tmp243 = tmp242 * frame.d_earlier_repairs_1[tmp240 * nodes + node] * frame.others_1[tmp241 * nodes + node]
                tmp244 = tmp242 * frame.earlier_repairs_1[tmp240 * nodes + node] * frame.d_others_1[tmp241 * nodes + node]
                value_by_node_17[node] += tmp243 + tmp244
        for node in range(nodes):
            tmp245 = value_by_node_15[node] + value_by_node_14[node] + value_by_node_16[node] * value_by_node_17[node]
            tmp246 = tmp245 + tmp235 * frame.d_hazards[strike_mode_here_7 * nodes + node] * value_by_node_18[node]
            rising_cost_rate_by_node[node] += value_by_node_13[node]
            d_rising_cost_rate_by_node[node] += tmp246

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
    cdef lanes x_1, tmp447, tmp449, share, tmp451, after_offset, tmp452, tmp453, tmp454
    cdef lanes tmp455, d_after_offset, d_share, tmp456, tmp457, tmp458, tmp459, tmp460, tmp461
    cdef lanes tmp462, tmp463, tmp464, tmp465, tmp466, tmp467, tmp468, tmp469, tmp470, tmp471
    cdef lanes tmp472, tmp473, tmp474
    cdef mask tmp448, tmp450

    for node in range(nodes):
        x_1 = x[node]
        tmp447 = curve_value(frame.rewards, 1, x_1)
        tmp448 = less(frame.own_free_period, x_1)
        tmp449 = frame.own_length - x_1
        share = choose(tmp448, frame.share_slope * tmp449, splat(1.0))
        tmp450 = less(x_1, frame.own_offset_age)
        tmp451 = choose(tmp450, frame.tmp435, splat(0.0))
        after_offset = choose(tmp450, 1.0 - frame.tmp434 * x_1, splat(0.0))
        tmp452 = choose(tmp448, frame.tmp436, splat(0.0))
        tmp453 = frame.own_discount_rate * share
        tmp454 = curve_value(frame.rewards, 6, x_1)
        tmp455 = frame.tmp437 * x_1
        d_after_offset = choose(tmp450, frame.tmp439 * x_1, splat(0.0))
        d_share = choose(tmp448, frame.tmp441 + frame.d_share_slope * tmp449, splat(0.0))
        tmp456 = choose(tmp448, frame.tmp443, splat(0.0))
        tmp457 = frame.own_discount_rate * d_share
        tmp458 = frame.d_own_discount_rate * share
        tmp459 = frame.d_own_discount_rate * x_1
        tmp460 = tmp455 * share
        tmp461 = curve_error(frame.rewards, 1, x_1)
        tmp462 = curve_error(frame.rewards, 6, x_1)
        tmp463 = exp(frame.tmp429 * x_1)
        tmp464 = tmp453 * after_offset * tmp463 - share * tmp451 * tmp463 - after_offset * tmp452 * tmp463
        tmp465 = tmp453 * tmp463 - tmp452 * tmp463
        tmp466 = frame.d_own_discount_rate * tmp447 * tmp463 + frame.own_discount_rate * tmp454 * tmp463 - tmp455 * tmp447 * tmp463
        tmp467 = frame.own_discount_rate * d_after_offset * share * tmp463 + tmp457 * after_offset * tmp463 + tmp458 * after_offset * tmp463
        tmp468 = tmp467 + tmp459 * share * tmp451 * tmp463 + tmp459 * after_offset * tmp452 * tmp463
        tmp469 = tmp468 - d_after_offset * tmp452 * tmp463 - d_share * tmp451 * tmp463 - share * choose(tmp450, frame.tmp442, splat(0.0)) * tmp463
        tmp470 = tmp469 - after_offset * tmp456 * tmp463 - tmp460 * after_offset * tmp463
        tmp471 = tmp457 * tmp463 + tmp458 * tmp463 + tmp459 * tmp452 * tmp463 - tmp456 * tmp463
        tmp472 = tmp471 - tmp460 * tmp463
        tmp473 = frame.own_discount_rate * tmp463
        tmp474 = carry(tmp473, tmp462) + carry(frame.d_own_discount_rate * tmp463, tmp461) + carry(frame.tmp444 * x_1 * tmp463, tmp461)
        out[node] = frame.own_discount_rate * tmp447 * tmp463
        out[1 * nodes + node] = tmp464 * tmp447
        out[2 * nodes + node] = tmp465 * tmp447
        out[3 * nodes + node] = tmp466
        out[4 * nodes + node] = tmp464 * tmp454 + tmp470 * tmp447
        out[5 * nodes + node] = tmp465 * tmp454 + tmp472 * tmp447
        out[6 * nodes + node] = carry(tmp473, tmp461)
        out[7 * nodes + node] = carry(tmp464, tmp461)
        out[8 * nodes + node] = carry(tmp465, tmp461)
        out[9 * nodes + node] = tmp474
        out[10 * nodes + node] = carry(tmp464, tmp462) + carry(tmp470, tmp461)
        out[11 * nodes + node] = carry(tmp465, tmp462) + carry(tmp472, tmp461)


cdef void groups_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp486, tmp487, tmp488, tmp489, tmp490, tmp491, tmp492, tmp493, tmp494
    cdef lanes tmp495, tmp496, tmp497, tmp498, tmp499

    for node in range(nodes):
        x_2 = x[node]
        tmp486 = curve_value(frame.rewards, 4, x_2)
        tmp487 = curve_value(frame.rewards, 3, x_2)
        tmp488 = curve_value(frame.rewards, 0, x_2)
        tmp489 = frame.tmp437 * x_2
        tmp490 = curve_error(frame.rewards, 4, x_2)
        tmp491 = curve_error(frame.rewards, 3, x_2)
        tmp492 = curve_error(frame.rewards, 0, x_2)
        tmp493 = exp(frame.tmp429 * x_2)
        tmp494 = frame.d_own_discount_rate * tmp488 * tmp493 + frame.own_discount_rate * curve_value(frame.rewards, 5, x_2) * tmp493 - tmp489 * tmp488 * tmp493
        tmp495 = frame.d_own_discount_rate * tmp486 * tmp493 + frame.own_discount_rate * curve_value(frame.rewards, 9, x_2) * tmp493 - tmp489 * tmp486 * tmp493
        tmp496 = frame.d_own_discount_rate * tmp487 * tmp493 + frame.own_discount_rate * curve_value(frame.rewards, 8, x_2) * tmp493 - tmp489 * tmp487 * tmp493
        tmp497 = frame.own_discount_rate * tmp493
        tmp498 = frame.d_own_discount_rate * tmp493
        tmp499 = frame.tmp444 * x_2 * tmp493
        out[node] = frame.own_discount_rate * tmp486 * tmp493
        out[1 * nodes + node] = frame.own_discount_rate * tmp487 * tmp493
        out[2 * nodes + node] = frame.own_discount_rate * tmp488 * tmp493
        out[3 * nodes + node] = tmp494
        out[4 * nodes + node] = tmp495
        out[5 * nodes + node] = tmp496
        out[6 * nodes + node] = carry(tmp497, tmp490)
        out[7 * nodes + node] = carry(tmp497, tmp491)
        out[8 * nodes + node] = carry(tmp497, tmp492)
        out[9 * nodes + node] = carry(tmp497, curve_error(frame.rewards, 5, x_2)) + carry(tmp498, tmp492) + carry(tmp499, tmp492)
        out[10 * nodes + node] = carry(tmp497, curve_error(frame.rewards, 9, x_2)) + carry(tmp498, tmp490) + carry(tmp499, tmp490)
        out[11 * nodes + node] = carry(tmp497, curve_error(frame.rewards, 8, x_2)) + carry(tmp498, tmp491) + carry(tmp499, tmp491)


cdef void groups_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_19, value_by_node_20, value_by_node_21, value_by_node_22
    cdef whole node, u_29, strike_mode_here_19, u_30, strike_mode_here_20, u_31
    cdef whole strike_kind_here_1, y_13, raising_rise_here_5, raising_strike_here_5, y_14
    cdef whole raising_rise_here_6, raising_strike_here_6, r_7, rise_kind_here_8
    cdef whole rise_mode_here_2
    cdef lanes strikes_per_hazard_here_2, cumulative_hazards_here_10, cumulative_hazard_12
    cdef lanes d_strikes_per_hazard_here_1, cumulative_hazards_here_11
    cdef lanes strikes_per_hazard_here_3, d_cumulative_hazards_here, cumulative_hazard_13
    cdef lanes d_cumulative_hazard_4, tmp511, alive_here_1, strike_repair_cost_here_2, tmp512
    cdef lanes d_alive_here_1, new_strikes_here_2, tmp513, tmp514, repairs_in_period_here_1
    cdef lanes mark_here_3, repair_cost_step_here_1, d_repair_cost_step_here, tmp515
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_6, tmp516, tmp517
    cdef lanes d_new_repairs_here_2, tmp518, tmp519, x_3, tmp520, tmp521, tmp522, tmp523
    cdef mask tmp509, tmp510

    for node in range(nodes):
        value_by_node_22[node] = splat(0.0)
        value_by_node_21[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_29 in range(frame.strikes):
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_29]
        strike_mode_here_19 = frame.strike_mode[u_29]
        cumulative_hazards_here_10 = frame.cumulative_hazards[strike_mode_here_19]
        tmp509 = less(cumulative_hazards_here_10, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_19], x, frame.lifetimes_out_12, nodes)
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            frame.new_strikes_6[u_29 * nodes + node] = strikes_per_hazard_here_2 * choose(tmp509, cumulative_hazard_12 - cumulative_hazards_here_10, splat(0.0))

    # Tabulate d_new_strikes.
    for u_30 in range(frame.strikes):
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_30]
        strike_mode_here_20 = frame.strike_mode[u_30]
        cumulative_hazards_here_11 = frame.cumulative_hazards[strike_mode_here_20]
        tmp510 = less(cumulative_hazards_here_11, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_20], x, frame.lifetimes_out_13, nodes)
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[u_30]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_20]
        call_for_block(frame.d_lifetimes[strike_mode_here_20], x, frame.d_lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_13 = frame.lifetimes_out_13[node]
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp511 = d_strikes_per_hazard_here_1 * choose(tmp510, cumulative_hazard_13 - cumulative_hazards_here_11, splat(0.0)) + strikes_per_hazard_here_3 * choose(tmp510, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0))
            frame.d_new_strikes_2[u_30 * nodes + node] = tmp511

    for u_31 in range(frame.strikes):
        strike_kind_here_1 = frame.strike_kind[u_31]
        alive_here_1 = frame.alive[strike_kind_here_1]
        strike_repair_cost_here_2 = frame.strike_repair_cost[u_31]
        tmp512 = alive_here_1 * frame.d_strike_repair_cost[u_31]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_6[u_31 * nodes + node]
            tmp513 = alive_here_1 * frame.d_new_strikes_2[u_31 * nodes + node] * strike_repair_cost_here_2 + tmp512 * new_strikes_here_2
            value_by_node_22[node] += alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            value_by_node_21[node] += tmp513 + d_alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2

    fill(frame.new_repairs_6, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_20[node] = splat(0.0)
        value_by_node_19[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_13 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_13]
        raising_strike_here_5 = frame.raising_strike[y_13]
        for node in range(nodes):
            frame.new_repairs_6[raising_rise_here_5 * nodes + node] += frame.new_strikes_6[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_14 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_14]
        raising_strike_here_6 = frame.raising_strike[y_14]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp514 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        mark_here_3 = frame.mark[rise_mode_here_2]
        repair_cost_step_here_1 = frame.repair_cost_step[rise_mode_here_2]
        d_repair_cost_step_here = frame.d_repair_cost_step[rise_mode_here_2]
        tmp515 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_6 = frame.new_repairs_6[r_7 * nodes + node]
            tmp516 = tmp514 * new_repairs_here_6 + repairs_in_period_here_1
            tmp517 = tmp516 * mark_here_3 * repair_cost_step_here_1
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp518 = (tmp514 * d_new_repairs_here_2 + tmp515 * new_repairs_here_6 + d_repairs_in_period_here_1) * mark_here_3 * repair_cost_step_here_1 * new_repairs_here_6
            value_by_node_20[node] += tmp517 * new_repairs_here_6
            value_by_node_19[node] += tmp516 * d_repair_cost_step_here * mark_here_3 * new_repairs_here_6 + tmp517 * d_new_repairs_here_2 + tmp518

    for node in range(nodes):
        tmp519 = value_by_node_22[node] + value_by_node_20[node]
        x_3 = x[node]
        tmp520 = x_3 - frame.own_lemon_period_4
        tmp521 = exp(frame.tmp429 * x_3)
        tmp522 = frame.tmp503 * tmp520 * tmp521 + frame.tmp504 * tmp520 * tmp521 - frame.tmp506 * tmp521
        tmp523 = frame.d_own_discount_rate * tmp519 * tmp521 + frame.own_discount_rate * (value_by_node_21[node] + value_by_node_19[node]) * tmp521
        out[node] = frame.own_discount_rate * tmp519 * tmp521
        out[1 * nodes + node] = frame.tmp502 * tmp520 * tmp521
        out[2 * nodes + node] = tmp522 - frame.tmp507 * x_3 * tmp520 * tmp521
        out[3 * nodes + node] = tmp523 - frame.tmp437 * x_3 * tmp519 * tmp521


cdef void groups_integrands_4(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_23, value_by_node_24, value_by_node_25, value_by_node_26
    cdef whole node, u_32, strike_mode_here_21, u_33, strike_mode_here_22, u_34
    cdef whole strike_kind_here_2, y_15, raising_rise_here_7, raising_strike_here_7, y_16
    cdef whole raising_rise_here_8, raising_strike_here_8, r_8, rise_kind_here_9
    cdef whole rise_mode_here_3
    cdef lanes strikes_per_hazard_here_4, cumulative_hazards_here_12, cumulative_hazard_14
    cdef lanes d_strikes_per_hazard_here_2, cumulative_hazards_here_13
    cdef lanes strikes_per_hazard_here_5, d_cumulative_hazards_here_1, cumulative_hazard_15
    cdef lanes d_cumulative_hazard_5, tmp534, alive_here_2, strike_extension_cost_here_1
    cdef lanes tmp535, d_alive_here_2, new_strikes_here_3, tmp536, tmp537
    cdef lanes repairs_in_period_here_2, extension_cost_step_here_1, mark_here_4
    cdef lanes d_extension_cost_step_here_1, tmp538, d_repairs_in_period_here_2
    cdef lanes new_repairs_here_7, tmp539, tmp540, d_new_repairs_here_3, tmp541, tmp542, x_4
    cdef lanes tmp543, tmp544, tmp545, tmp546
    cdef mask tmp532, tmp533

    for node in range(nodes):
        value_by_node_26[node] = splat(0.0)
        value_by_node_25[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_32 in range(frame.strikes):
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[u_32]
        strike_mode_here_21 = frame.strike_mode[u_32]
        cumulative_hazards_here_12 = frame.cumulative_hazards[strike_mode_here_21]
        tmp532 = less(cumulative_hazards_here_12, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_21], x, frame.lifetimes_out_14, nodes)
        for node in range(nodes):
            cumulative_hazard_14 = frame.lifetimes_out_14[node]
            frame.new_strikes_7[u_32 * nodes + node] = strikes_per_hazard_here_4 * choose(tmp532, cumulative_hazard_14 - cumulative_hazards_here_12, splat(0.0))

    # Tabulate d_new_strikes.
    for u_33 in range(frame.strikes):
        d_strikes_per_hazard_here_2 = frame.d_strikes_per_hazard[u_33]
        strike_mode_here_22 = frame.strike_mode[u_33]
        cumulative_hazards_here_13 = frame.cumulative_hazards[strike_mode_here_22]
        tmp533 = less(cumulative_hazards_here_13, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_22], x, frame.lifetimes_out_15, nodes)
        strikes_per_hazard_here_5 = frame.strikes_per_hazard[u_33]
        d_cumulative_hazards_here_1 = frame.d_cumulative_hazards[strike_mode_here_22]
        call_for_block(frame.d_lifetimes[strike_mode_here_22], x, frame.d_lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_15 = frame.lifetimes_out_15[node]
            d_cumulative_hazard_5 = frame.d_lifetimes_out_5[node]
            tmp534 = d_strikes_per_hazard_here_2 * choose(tmp533, cumulative_hazard_15 - cumulative_hazards_here_13, splat(0.0)) + strikes_per_hazard_here_5 * choose(tmp533, d_cumulative_hazard_5 - d_cumulative_hazards_here_1, splat(0.0))
            frame.d_new_strikes_3[u_33 * nodes + node] = tmp534

    for u_34 in range(frame.strikes):
        strike_kind_here_2 = frame.strike_kind[u_34]
        alive_here_2 = frame.alive[strike_kind_here_2]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_34]
        tmp535 = alive_here_2 * frame.d_strike_extension_cost[u_34]
        d_alive_here_2 = frame.d_alive[strike_kind_here_2]
        for node in range(nodes):
            new_strikes_here_3 = frame.new_strikes_7[u_34 * nodes + node]
            tmp536 = alive_here_2 * frame.d_new_strikes_3[u_34 * nodes + node] * strike_extension_cost_here_1 + tmp535 * new_strikes_here_3
            value_by_node_26[node] += alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            value_by_node_25[node] += tmp536 + d_alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1

    fill(frame.new_repairs_7, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_24[node] = splat(0.0)
        value_by_node_23[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_15 in range(frame.raisings):
        raising_rise_here_7 = frame.raising_rise[y_15]
        raising_strike_here_7 = frame.raising_strike[y_15]
        for node in range(nodes):
            frame.new_repairs_7[raising_rise_here_7 * nodes + node] += frame.new_strikes_7[raising_strike_here_7 * nodes + node]

    fill(frame.d_new_repairs_3, frame.rises * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_16 in range(frame.raisings):
        raising_rise_here_8 = frame.raising_rise[y_16]
        raising_strike_here_8 = frame.raising_strike[y_16]
        for node in range(nodes):
            frame.d_new_repairs_3[raising_rise_here_8 * nodes + node] += frame.d_new_strikes_3[raising_strike_here_8 * nodes + node]

    for r_8 in range(frame.rises):
        rise_kind_here_9 = frame.rise_kind[r_8]
        tmp537 = 0.5 * frame.alive[rise_kind_here_9]
        repairs_in_period_here_2 = frame.repairs_in_period[r_8]
        rise_mode_here_3 = frame.rise_mode[r_8]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_3]
        mark_here_4 = frame.mark[rise_mode_here_3]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_3]
        tmp538 = 0.5 * frame.d_alive[rise_kind_here_9]
        d_repairs_in_period_here_2 = frame.d_repairs_in_period[r_8]
        for node in range(nodes):
            new_repairs_here_7 = frame.new_repairs_7[r_8 * nodes + node]
            tmp539 = tmp537 * new_repairs_here_7 + repairs_in_period_here_2
            tmp540 = tmp539 * extension_cost_step_here_1 * mark_here_4
            d_new_repairs_here_3 = frame.d_new_repairs_3[r_8 * nodes + node]
            tmp541 = (tmp537 * d_new_repairs_here_3 + tmp538 * new_repairs_here_7 + d_repairs_in_period_here_2) * extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7
            value_by_node_24[node] += tmp540 * new_repairs_here_7
            value_by_node_23[node] += tmp539 * d_extension_cost_step_here_1 * mark_here_4 * new_repairs_here_7 + tmp540 * d_new_repairs_here_3 + tmp541

    for node in range(nodes):
        tmp542 = value_by_node_26[node] - frame.tmp527 + value_by_node_24[node]
        x_4 = x[node]
        tmp543 = x_4 - frame.own_length
        tmp544 = exp(frame.tmp429 * x_4)
        tmp545 = frame.tmp503 * tmp543 * tmp544 + frame.tmp504 * tmp543 * tmp544 - frame.tmp529 * tmp544
        tmp546 = frame.d_own_discount_rate * tmp542 * tmp544 + frame.own_discount_rate * (value_by_node_25[node] - frame.tmp530 + value_by_node_23[node]) * tmp544
        out[node] = frame.own_discount_rate * tmp542 * tmp544
        out[1 * nodes + node] = frame.tmp502 * tmp543 * tmp544
        out[2 * nodes + node] = tmp545 - frame.tmp507 * x_4 * tmp543 * tmp544
        out[3 * nodes + node] = tmp546 - frame.tmp437 * x_4 * tmp542 * tmp544


cdef void groups_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node, m_2, u_16, strike_move_here_5, k_9, d_3, w_7, u_17, k_10
    cdef whole first_move_here_3, last_move_here_3, own_at_here_4, first_tally_here_8, c_12
    cdef whole tally_size_here_4, tmp285, w_8, step_to_here_2, tally_size_here_5, e_2, k_11
    cdef whole tmp287, first_tally_here_9, joint_at_here_7, c_13, g_4, tmp289, tmp290, n_17
    cdef whole j_9, j_10, tmp291, r_2, tmp292, tmp293, tmp294, tmp295, n_18, j_11, tmp296
    cdef whole tmp297, g_5, tmp298, tmp299, n_19, tmp300, tmp301, tmp302, j_12, tmp303, k_12
    cdef whole joint_at_here_8, tmp305, first_tally_here_10, c_14, u_18, strike_mode_here_8
    cdef whole m_3, u_19, strike_mode_here_9, u_20, strike_move_here_6, is_counted_here_1
    cdef whole strike_mode_here_10, k_13, first_defect_here_1, last_defect_here_1, d_changed_1
    cdef whole d_4, first_move_here_4, last_move_here_4, w_9, d_5, w_10, u_21
    cdef whole strike_mode_here_11, k_14, first_move_here_5, last_move_here_5, own_at_here_5
    cdef whole first_tally_here_11, c_15, tally_size_here_6, tmp330, w_11, step_to_here_3
    cdef whole tally_size_here_7, e_3, pair_left_here_2, pair_right_here_2, k_15, tmp335
    cdef whole first_tally_here_12, joint_at_here_9, c_16, g_6, tmp337, tmp338, n_20, tmp339
    cdef whole j_13, tmp340, r_3, tmp341, tmp342, tmp343, tmp344, n_21, tmp345, j_14, tmp346
    cdef whole tmp347, tmp348, tmp349, g_7, tmp350, tmp351, n_22, tmp352, tmp353, tmp354, j_15
    cdef whole tmp355, tmp356, tmp357, tmp358, k_16, joint_at_here_10, tmp360
    cdef whole first_tally_here_13, c_17, tmp361, tmp362, u_22, strike_mode_here_12, u_23
    cdef whole strike_mode_here_13, u_24, strike_mode_here_14, u_25, strike_mode_here_15, u_26
    cdef whole strike_mode_here_16, u_27, strike_mode_here_17, u_28, strike_kind_here, y_3
    cdef whole y_4, raising_rise_here_3, rise_kind_here_3, rise_at_here_3
    cdef whole raising_strike_here_3, first_step_here_5, joint_at_here_11, c_18, tmp394, r_4
    cdef whole rise_kind_here_4, rise_at_here_4, tmp396, first_tally_here_14, c_19, y_5, y_6
    cdef whole raising_rise_here_4, rise_kind_here_5, rise_at_here_5, raising_strike_here_4
    cdef whole first_step_here_6, joint_at_here_12, strike_mode_here_18, c_20, tmp401, tmp402
    cdef whole r_5, rise_kind_here_6, rise_at_here_6, tmp406, first_tally_here_15, c_21
    cdef whole tmp407, tmp408, y_7, y_8, y_9, y_10, y_11, y_12, r_6, rise_kind_here_7
    cdef whole rise_mode_here_1, k_17, tally_count_here_4, joint_at_here_13, tmp422
    cdef whole first_tally_here_16, c_22, tmp423, tmp424, c_23
    cdef lanes score, tmp265, tmp266, tmp267, tmp268, tmp269, tmp270, tmp271, tmp272, tmp273
    cdef lanes tmp274, tmp275, rate_4, tmp276, cover_4, tmp277, tmp278, speed_4, tmp279
    cdef lanes cumulative_hazard_2, tmp280, kind_chance_2, tmp282, tmp283, tmp284, tmp286
    cdef lanes group_visits_here_2, passes_here_1, group_visits_here_3, earlier_groups_here_2
    cdef lanes tmp304, tmp306, tmp307, cumulative_hazards_here_1, cumulative_hazard_3, tmp308
    cdef lanes tmp309, hazard_1, d_rate_1, tmp310, d_speed, tmp311, d_cover, tmp312
    cdef lanes d_own_lemon_period, cumulative_hazard_4, d_cumulative_hazard_1, d_own_length
    cdef lanes cumulative_hazards_here_2, cumulative_hazard_5, d_cumulative_hazard_2, tmp314
    cdef lanes tmp315, tmp316, d_kind_chance_1, tmp317, tmp319, tmp321, tmp323, tmp324
    cdef lanes kind_chance_3, tmp325, tmp327, tmp328, tmp329, chance_here_3, tmp331, tmp333
    cdef lanes tmp334, group_visits_here_4, d_group_visits_here_1, d_group_visits_here_2
    cdef lanes group_visits_here_5, d_earlier_groups_here_1, earlier_groups_here_3, tmp359
    cdef lanes tmp363, weighted_until, tmp365, cumulative_hazards_here_3, cumulative_hazard_6
    cdef lanes tmp366, cumulative_hazards_here_4, cumulative_hazard_7, tmp367, own_extension
    cdef lanes tmp368, tmp369, cumulative_hazards_here_5, cumulative_hazard_8, tmp370
    cdef lanes d_own_extension, tmp371, cumulative_hazards_here_6, cumulative_hazard_9
    cdef lanes d_cumulative_hazard_3, tmp373, weighted_until_1, tmp374
    cdef lanes cumulative_hazards_here_7, cumulative_hazard_10, tmp375
    cdef lanes cumulative_hazards_here_8, cumulative_hazard_11, tmp376, alive_here
    cdef lanes new_strikes_here, strike_repair_cost_here_1, tmp377, tmp378, d_alive_here
    cdef lanes tmp379, tmp380, new_strikes_here_1, strike_extension_cost_here, tmp381, tmp382
    cdef lanes tmp383, tmp384, tmp385, tmp386, tmp387, tmp388, tmp389, tmp390, tmp391, tmp392
    cdef lanes tmp393, tmp395, tmp397, cumulative_hazards_here_9, tmp398
    cdef lanes passing_per_hazard_here_4, tmp399, tmp400, chance_here_4, tmp404, tmp405
    cdef lanes tmp409, new_repairs_here, tmp410, repairs_in_period_here, tmp411, mark_here_2
    cdef lanes repair_cost_step_here, tmp412, d_new_repairs_here, tmp413
    cdef lanes d_repairs_in_period_here, tmp414, tmp415, new_repairs_here_1
    cdef lanes new_repairs_here_2, new_repairs_here_3, tmp416, extension_cost_step_here
    cdef lanes tmp417, d_extension_cost_step_here, d_new_repairs_here_1, tmp418
    cdef lanes new_repairs_here_4, new_repairs_here_5, tmp419, tmp420, d_outlasts_period
    cdef lanes outlasts_period, tmp421, tmp425, tmp426, tmp427, tmp428, tmp430, tmp431, tmp433
    cdef lanes tmp438, d_own_offset_age, tmp440, d_own_free_period, tmp445, tmp446, density
    cdef lanes weighted_until_2, tmp478, reward_salvage, tmp480, share_1, after_offset_1
    cdef lanes tmp482, tmp483, reward_refund_cost, tmp484, reward_replacement_cost, tmp485
    cdef lanes weighted_until_3, reward_long_repair_cost, tmp500, tmp501, tmp505, tmp508
    cdef lanes reward_repair_cost, tmp525, tmp526, tmp528, tmp531, reward_extension_cost
    cdef lanes tmp547, tmp549, tmp550, reward_discounted_length, reward_discounted_refunds
    cdef lanes tmp551, tmp552, tmp553, tmp554, tmp555, d_weighted_until, d_weighted_until_1
    cdef lanes tmp556, d_weighted_until_2, tmp557, tmp558, tmp559, tmp560, tmp561, tmp562
    cdef lanes tmp563, tmp564, tmp565, d_weighted_until_3, d_cycles, reward_refunds, tmp566
    cdef lanes tmp567, d_reward_refunds, tmp568, tmp569, tmp570, tmp571, tmp572, tmp573
    cdef lanes tmp574, tmp575, d_reward_discounted_length, tmp576, tmp577, tmp578
    cdef lanes d_reward_discounted_refunds, d_discounted_cycles, d_reward_salvage, share_2
    cdef lanes after_offset_2, tmp583, tmp584, tmp585, tmp586, tmp587, d_share_1, tmp588
    cdef lanes d_after_offset_1, tmp589, tmp592, after_offset_3, tmp593, share_3, tmp594
    cdef lanes share_4, tmp596, tmp597, tmp598, tmp599, tmp600, d_reward_long_repair_cost
    cdef lanes tmp601, tmp602, tmp603, d_reward_repair_cost, tmp604, tmp605, tmp606
    cdef lanes d_reward_extension_cost, tmp607, cycles, tmp608, tmp609, tmp610, tmp611, tmp612
    cdef lanes tmp613, tmp614, tmp615, tmp616, tmp617, d_reward_refund_cost, tmp618, tmp619
    cdef lanes tmp620, d_reward_replacement_cost, tmp621, discounted_cycles, d_expected_cost
    cdef lanes derivative_integrand, tmp622, tmp623, tmp624, tmp625, tmp626, tmp627, tmp628
    cdef lanes d_reward_discounted_refunds_error, tmp629, tmp630, tmp631
    cdef lanes d_reward_discounted_length_error, tmp632, reward_discounted_length_error
    cdef lanes tmp633, reward_discounted_refunds_error, tmp634, tmp635, d_cycles_error
    cdef lanes d_reward_refunds_error, reward_refunds_error, tmp636, d_discounted_cycles_error
    cdef lanes cycles_error, tmp637, discounted_cycles_error, d_reward_salvage_error, tmp638
    cdef lanes tmp639, tmp640, tmp641, tmp642, tmp643, tmp644, tmp645, tmp646
    cdef lanes d_reward_refund_cost_error, tmp647, tmp648, tmp649, tmp650, tmp651
    cdef lanes d_reward_replacement_cost_error, tmp652, d_reward_long_repair_cost_error
    cdef lanes tmp653, tmp654, d_reward_repair_cost_error, d_reward_extension_cost_error
    cdef lanes reward_long_repair_cost_error, reward_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp655
    cdef lanes d_expected_cost_error, derivative_integrand_error
    cdef bint tmp281, tmp318, tmp320, tmp322, tmp326
    cdef double tmp288, tmp332, tmp336, tmp403
    cdef mask tmp313, tmp364, tmp372, tmp432, tmp475, tmp476, tmp477, tmp479, tmp481, tmp524
    cdef mask tmp548, tmp579, tmp580, tmp581, tmp582, tmp590, tmp591, tmp595
    cdef Closure integrands_1, integrands_2, integrands_3, integrands_4

    for node in range(nodes):
        score = x[node]
        tmp265 = splat(0.0)
        tmp266 = splat(0.0)
        tmp267 = splat(0.0)
        tmp268 = splat(0.0)
        tmp269 = splat(0.0)
        tmp270 = splat(0.0)
        tmp271 = splat(0.0)
        tmp272 = splat(0.0)
        tmp273 = splat(0.0)
        tmp274 = splat(0.0)
        fill(frame.chance, frame.places, 0.0)

        # Tabulate chance.
        frame.chance[0] += splat(1.0)
        fill(frame.mean_changes, frame.moves, 0.0)
        frame.at_1[0] = -log_normal_tail(score)
        call(frame.tmp7, frame.at_1, frame.rate_at_out)
        tmp275 = frame.rate_at_out[0]
        rate_4 = maximum(splat(1e-100), tmp275)
        tmp276 = frame.lemon_usage_limit / rate_4
        cover_4 = minimum(frame.length, frame.usage_limit / rate_4)
        tmp277 = minimum(minimum(frame.lemon_period, tmp276), cover_4)
        tmp278 = log(frame.tmp8 * rate_4)
        speed_4 = exp(frame.acceleration * tmp278)
        frame.own_lemon_period_4 = speed_4 * tmp277
        tmp279 = log(frame.own_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(frame.modes):
            frame.at[0] = frame.own_lemon_period_4
            frame.at[1] = tmp279
            call(frame.lifetimes[m_2], frame.at, frame.lifetimes_out)
            cumulative_hazard_2 = frame.lifetimes_out[0]
            frame.cumulative_hazards[m_2] = minimum(splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_changes.
        for u_16 in range(frame.strikes):
            strike_move_here_5 = frame.strike_move[u_16]
            tmp280 = frame.strikes_per_hazard[u_16] - <double>(1 - frame.is_counted[strike_move_here_5]) * frame.passing_per_hazard[u_16]
            frame.mean_changes[strike_move_here_5] += tmp280 * frame.cumulative_hazards[frame.strike_mode[u_16]]

        # Tabulate chance.
        for k_9 in range(frame.group_kinds):
            kind_chance_2 = splat(1.0)
            for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
                tmp281 = 0 < frame.has_defect[d_3]
                tmp282 = splat(0.0)
                if tmp281:
                    tmp282 = frame.defect_fraction[d_3]
                else:
                    tmp282 = 1.0 - frame.defect_fraction[d_3]
                kind_chance_2 *= tmp282
            tmp283 = splat(0.0)
            for w_7 in range(frame.first_move[k_9], frame.last_move[k_9]):
                tmp283 += frame.mean_changes[w_7]
            tmp284 = exp(-tmp283)
            frame.chance[frame.own_at[k_9]] += kind_chance_2 * tmp284
        fill(frame.mean_moves, frame.moves, 0.0)

        # Tabulate mean_moves.
        for u_17 in range(frame.strikes):
            frame.mean_moves[frame.strike_move[u_17]] += frame.passing_per_hazard[u_17] * frame.cumulative_hazards[frame.strike_mode[u_17]]

        # Tabulate chance.
        for k_10 in range(frame.group_kinds):
            first_move_here_3 = frame.first_move[k_10]
            last_move_here_3 = frame.last_move[k_10]
            own_at_here_4 = frame.own_at[k_10]
            first_tally_here_8 = frame.first_tally[k_10]
            for c_12 in range(frame.tally_count[k_10]):
                tally_size_here_4 = frame.tally_size[first_tally_here_8 + c_12]
                tmp285 = own_at_here_4 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_8]]
                    tally_size_here_5 = frame.tally_size[first_tally_here_8 + step_to_here_2]
                    tmp286 = <double>(tally_size_here_5 - tally_size_here_4) * frame.chance[tmp285] * frame.mean_moves[w_8] / maximum(splat(1.0), splat(<double>tally_size_here_5))
                    frame.chance[own_at_here_4 + step_to_here_2] += tmp286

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
            tmp287 = frame.group_of[k_11] * frame.visit_numbers
            first_tally_here_9 = frame.first_tally[k_11]
            joint_at_here_7 = frame.joint_at[k_11]
            tmp288 = <double>frame.is_lead[k_11]
            for c_13 in range(frame.tally_count[k_11]):
                frame.group_visits[tmp287 + frame.tally_visits[first_tally_here_9 + c_13]] += tmp288 * frame.chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(frame.groups_1):
            tmp289 = (1 + g_4) * frame.visit_numbers
            tmp290 = g_4 * frame.visit_numbers
            for n_17 in range(frame.degree[g_4]):
                group_visits_here_2 = frame.group_visits[tmp290 + n_17]
                for j_9 in range(frame.visit_numbers - n_17):
                    frame.earlier_groups[tmp289 + (n_17 + j_9)] += group_visits_here_2 * frame.earlier_groups[tmp290 + j_9]
        fill(frame.later_groups, frame.tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(frame.visit_numbers):
            tmp291 = (frame.tmp12 + j_10) * 3
            passes_here_1 = frame.passes[j_10]
            frame.later_groups[tmp291] += passes_here_1
            frame.later_groups[tmp291 + 1] += frame.overruns[j_10] * passes_here_1
            frame.later_groups[tmp291 + 2] += frame.in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(frame.groups_1):
            tmp292 = frame.tmp15 - r_2
            tmp293 = (1 + r_2) * frame.visit_numbers
            tmp294 = tmp292 * frame.visit_numbers
            tmp295 = r_2 * frame.visit_numbers
            for n_18 in range(frame.degree[tmp292]):
                group_visits_here_3 = frame.group_visits[tmp294 + n_18]
                for j_11 in range(frame.visit_numbers - n_18):
                    tmp296 = (tmp293 + j_11) * 3
                    tmp297 = (tmp295 + (n_18 + j_11)) * 3
                    frame.later_groups[tmp296] += group_visits_here_3 * frame.later_groups[tmp297]
                    frame.later_groups[tmp296 + 1] += group_visits_here_3 * frame.later_groups[tmp297 + 1]
                    frame.later_groups[tmp296 + 2] += group_visits_here_3 * frame.later_groups[tmp297 + 2]

        # Tabulate others.
        for g_5 in range(frame.groups_1):
            tmp298 = g_5 * frame.visit_numbers
            tmp299 = (frame.tmp15 - g_5) * frame.visit_numbers
            for n_19 in range(frame.degree[g_5]):
                tmp300 = (tmp298 + n_19) * 3
                tmp301 = tmp300 + 1
                tmp302 = tmp300 + 2
                for j_12 in range(frame.visit_numbers - n_19):
                    earlier_groups_here_2 = frame.earlier_groups[tmp298 + j_12]
                    tmp303 = (tmp299 + (n_19 + j_12)) * 3
                    frame.others[tmp300] += earlier_groups_here_2 * frame.later_groups[tmp303]
                    frame.others[tmp301] += earlier_groups_here_2 * frame.later_groups[tmp303 + 1]
                    frame.others[tmp302] += earlier_groups_here_2 * frame.later_groups[tmp303 + 2]

        # Tabulate alive.
        for k_12 in range(frame.group_kinds):
            tmp304 = splat(0.0)
            joint_at_here_8 = frame.joint_at[k_12]
            tmp305 = frame.group_of[k_12] * frame.visit_numbers
            first_tally_here_10 = frame.first_tally[k_12]
            for c_14 in range(frame.tally_count[k_12]):
                tmp306 = frame.chance[joint_at_here_8 + c_14] * frame.others[(tmp305 + frame.tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp304 += tmp306
            frame.alive[k_12] = tmp304
        frame.own_length = speed_4 * cover_4
        tmp307 = log(frame.own_length)

        # Tabulate new_strikes.
        for u_18 in range(frame.strikes):
            strike_mode_here_8 = frame.strike_mode[u_18]
            cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_8]
            frame.at_2[0] = frame.own_length
            frame.at_2[1] = tmp307
            call(frame.lifetimes[strike_mode_here_8], frame.at_2, frame.lifetimes_out_1)
            cumulative_hazard_3 = frame.lifetimes_out_1[0]
            tmp308 = frame.strikes_per_hazard[u_18] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
            frame.new_strikes[u_18] = tmp308
        tmp309 = log(tmp275)
        frame.at_6[0] = tmp275
        frame.at_6[1] = tmp309
        call(frame.tmp37, frame.at_6, frame.rates_out)
        hazard_1 = frame.rates_out[1]
        frame.at_7[0] = tmp275
        frame.at_7[1] = tmp309
        call(frame.tmp38, frame.at_7, frame.d_rates_out)
        d_rate_1 = choose(equal(rate_4, splat(1e-100)), splat(0.0), -frame.d_rates_out[0] / hazard_1)
        tmp310 = frame.d_acceleration * tmp278 + frame.tmp40 * (frame.tmp8 * d_rate_1 - frame.tmp39 * rate_4) / rate_4
        d_speed = tmp310 * speed_4
        tmp311 = rate_4 * rate_4
        d_cover = choose(equal(frame.length, cover_4), frame.d_length, frame.d_usage_limit / rate_4 - frame.usage_limit * d_rate_1 / tmp311)
        tmp312 = choose(equal(frame.lemon_period, tmp277), frame.d_lemon_period, choose(equal(tmp276, tmp277), frame.d_lemon_usage_limit / rate_4 - frame.lemon_usage_limit * d_rate_1 / tmp311, d_cover))
        d_own_lemon_period = d_speed * tmp277 + speed_4 * tmp312

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(frame.modes):
            frame.at_4[0] = frame.own_lemon_period_4
            frame.at_4[1] = tmp279
            call(frame.lifetimes[m_3], frame.at_4, frame.lifetimes_out_3)
            cumulative_hazard_4 = frame.lifetimes_out_3[0]
            frame.at_5[0] = frame.own_lemon_period_4
            frame.at_5[1] = tmp279
            call(frame.d_lifetimes[m_3], frame.at_5, frame.d_lifetimes_out)
            d_cumulative_hazard_1 = d_own_lemon_period * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
            frame.d_cumulative_hazards[m_3] = choose(equal(minimum(splat(1e+100), cumulative_hazard_4), splat(1e+100)), splat(0.0), d_cumulative_hazard_1)
        d_own_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_strikes.
        for u_19 in range(frame.strikes):
            strike_mode_here_9 = frame.strike_mode[u_19]
            cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_9]
            tmp313 = less(cumulative_hazards_here_2, splat(1e+100))
            frame.at_3[0] = frame.own_length
            frame.at_3[1] = tmp307
            call(frame.lifetimes[strike_mode_here_9], frame.at_3, frame.lifetimes_out_2)
            cumulative_hazard_5 = frame.lifetimes_out_2[0]
            frame.at_8[0] = frame.own_length
            frame.at_8[1] = tmp307
            call(frame.d_lifetimes[strike_mode_here_9], frame.at_8, frame.d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_own_length * frame.d_lifetimes_out_1[3] + frame.d_lifetimes_out_1[0]
            tmp314 = frame.d_strikes_per_hazard[u_19] * choose(tmp313, cumulative_hazard_5 - cumulative_hazards_here_2, splat(0.0)) + frame.strikes_per_hazard[u_19] * choose(tmp313, d_cumulative_hazard_2 - frame.d_cumulative_hazards[strike_mode_here_9], splat(0.0))
            frame.d_new_strikes[u_19] = tmp314
        fill(frame.d_others, frame.tmp10, 0.0)
        fill(frame.d_earlier_groups, frame.tmp11, 0.0)

        # Tabulate d_earlier_groups.
        fill(frame.d_group_visits, frame.tmp9, 0.0)
        fill(frame.d_chance, frame.places, 0.0)

        # Tabulate d_chance.
        fill(frame.d_mean_changes, frame.moves, 0.0)

        # Tabulate d_mean_changes.
        for u_20 in range(frame.strikes):
            strike_move_here_6 = frame.strike_move[u_20]
            is_counted_here_1 = frame.is_counted[strike_move_here_6]
            strike_mode_here_10 = frame.strike_mode[u_20]
            tmp315 = (<double>(is_counted_here_1 - 1) * frame.d_passing_per_hazard[u_20] + frame.d_strikes_per_hazard[u_20]) * frame.cumulative_hazards[strike_mode_here_10]
            tmp316 = (frame.strikes_per_hazard[u_20] - <double>(1 - is_counted_here_1) * frame.passing_per_hazard[u_20]) * frame.d_cumulative_hazards[strike_mode_here_10]
            frame.d_mean_changes[strike_move_here_6] += tmp315 + tmp316

        # Tabulate d_chance.
        for k_13 in range(frame.group_kinds):
            first_defect_here_1 = frame.first_defect[k_13]
            last_defect_here_1 = frame.last_defect[k_13]
            d_kind_chance_1 = splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp317 = splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp318 = d_4 == d_changed_1
                    tmp319 = splat(0.0)
                    if tmp318:
                        tmp320 = 0 < frame.has_defect[d_4]
                        tmp321 = splat(0.0)
                        if tmp320:
                            tmp321 = frame.d_defect_fraction[d_4]
                        else:
                            tmp321 = -frame.d_defect_fraction[d_4]
                        tmp319 = tmp321
                    else:
                        tmp322 = 0 < frame.has_defect[d_4]
                        tmp323 = splat(0.0)
                        if tmp322:
                            tmp323 = frame.defect_fraction[d_4]
                        else:
                            tmp323 = 1.0 - frame.defect_fraction[d_4]
                        tmp319 = tmp323
                    tmp317 *= tmp319
                d_kind_chance_1 += tmp317
            first_move_here_4 = frame.first_move[k_13]
            last_move_here_4 = frame.last_move[k_13]
            tmp324 = splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp324 += frame.mean_changes[w_9]
            kind_chance_3 = splat(1.0)
            tmp325 = exp(-tmp324)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp326 = 0 < frame.has_defect[d_5]
                tmp327 = splat(0.0)
                if tmp326:
                    tmp327 = frame.defect_fraction[d_5]
                else:
                    tmp327 = 1.0 - frame.defect_fraction[d_5]
                kind_chance_3 *= tmp327
            tmp328 = splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp328 += frame.d_mean_changes[w_10]
            frame.d_chance[frame.own_at[k_13]] += d_kind_chance_1 * tmp325 - kind_chance_3 * tmp328 * tmp325
        fill(frame.d_mean_moves, frame.moves, 0.0)

        # Tabulate d_mean_moves.
        for u_21 in range(frame.strikes):
            strike_mode_here_11 = frame.strike_mode[u_21]
            tmp329 = frame.d_passing_per_hazard[u_21] * frame.cumulative_hazards[strike_mode_here_11] + frame.passing_per_hazard[u_21] * frame.d_cumulative_hazards[strike_mode_here_11]
            frame.d_mean_moves[frame.strike_move[u_21]] += tmp329

        # Tabulate d_chance.
        for k_14 in range(frame.group_kinds):
            first_move_here_5 = frame.first_move[k_14]
            last_move_here_5 = frame.last_move[k_14]
            own_at_here_5 = frame.own_at[k_14]
            first_tally_here_11 = frame.first_tally[k_14]
            for c_15 in range(frame.tally_count[k_14]):
                tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_15]
                tmp330 = own_at_here_5 + c_15
                chance_here_3 = frame.chance[tmp330]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = frame.step_to[c_15 + frame.first_step[w_11]]
                    tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                    tmp331 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                    tmp332 = <double>(tally_size_here_7 - tally_size_here_6)
                    tmp333 = tmp332 * frame.d_chance[tmp330] * frame.mean_moves[w_11] / tmp331 + chance_here_3 * tmp332 * frame.d_mean_moves[w_11] / tmp331
                    frame.d_chance[own_at_here_5 + step_to_here_3] += tmp333

        # Tabulate d_chance.
        for e_3 in range(frame.pairs):
            pair_left_here_2 = frame.pair_left[e_3]
            pair_right_here_2 = frame.pair_right[e_3]
            tmp334 = frame.d_chance[pair_left_here_2] * frame.chance[pair_right_here_2] + frame.d_chance[pair_right_here_2] * frame.chance[pair_left_here_2]
            frame.d_chance[frame.pair_to[e_3]] += tmp334

        # Tabulate d_group_visits.
        for k_15 in range(frame.group_kinds):
            tmp335 = frame.group_of[k_15] * frame.visit_numbers
            first_tally_here_12 = frame.first_tally[k_15]
            joint_at_here_9 = frame.joint_at[k_15]
            tmp336 = <double>frame.is_lead[k_15]
            for c_16 in range(frame.tally_count[k_15]):
                frame.d_group_visits[tmp335 + frame.tally_visits[first_tally_here_12 + c_16]] += tmp336 * frame.d_chance[joint_at_here_9 + c_16]

        # Tabulate d_earlier_groups.
        for g_6 in range(frame.groups_1):
            tmp337 = (1 + g_6) * frame.visit_numbers
            tmp338 = g_6 * frame.visit_numbers
            for n_20 in range(frame.degree[g_6]):
                tmp339 = tmp338 + n_20
                group_visits_here_4 = frame.group_visits[tmp339]
                d_group_visits_here_1 = frame.d_group_visits[tmp339]
                for j_13 in range(frame.visit_numbers - n_20):
                    tmp340 = tmp338 + j_13
                    frame.d_earlier_groups[tmp337 + (n_20 + j_13)] += group_visits_here_4 * frame.d_earlier_groups[tmp340] + d_group_visits_here_1 * frame.earlier_groups[tmp340]
        fill(frame.d_later_groups, frame.tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_3 in range(frame.groups_1):
            tmp341 = frame.tmp15 - r_3
            tmp342 = (1 + r_3) * frame.visit_numbers
            tmp343 = tmp341 * frame.visit_numbers
            tmp344 = r_3 * frame.visit_numbers
            for n_21 in range(frame.degree[tmp341]):
                tmp345 = tmp343 + n_21
                d_group_visits_here_2 = frame.d_group_visits[tmp345]
                group_visits_here_5 = frame.group_visits[tmp345]
                for j_14 in range(frame.visit_numbers - n_21):
                    tmp346 = (tmp342 + j_14) * 3
                    tmp347 = (tmp344 + (n_21 + j_14)) * 3
                    frame.d_later_groups[tmp346] += d_group_visits_here_2 * frame.later_groups[tmp347] + group_visits_here_5 * frame.d_later_groups[tmp347]
                    tmp348 = tmp347 + 1
                    frame.d_later_groups[tmp346 + 1] += d_group_visits_here_2 * frame.later_groups[tmp348] + group_visits_here_5 * frame.d_later_groups[tmp348]
                    tmp349 = tmp347 + 2
                    frame.d_later_groups[tmp346 + 2] += d_group_visits_here_2 * frame.later_groups[tmp349] + group_visits_here_5 * frame.d_later_groups[tmp349]

        # Tabulate d_others.
        for g_7 in range(frame.groups_1):
            tmp350 = g_7 * frame.visit_numbers
            tmp351 = (frame.tmp15 - g_7) * frame.visit_numbers
            for n_22 in range(frame.degree[g_7]):
                tmp352 = (tmp350 + n_22) * 3
                tmp353 = tmp352 + 1
                tmp354 = tmp352 + 2
                for j_15 in range(frame.visit_numbers - n_22):
                    tmp355 = tmp350 + j_15
                    d_earlier_groups_here_1 = frame.d_earlier_groups[tmp355]
                    tmp356 = (tmp351 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = frame.earlier_groups[tmp355]
                    frame.d_others[tmp352] += d_earlier_groups_here_1 * frame.later_groups[tmp356] + earlier_groups_here_3 * frame.d_later_groups[tmp356]
                    tmp357 = tmp356 + 1
                    frame.d_others[tmp353] += d_earlier_groups_here_1 * frame.later_groups[tmp357] + earlier_groups_here_3 * frame.d_later_groups[tmp357]
                    tmp358 = tmp356 + 2
                    frame.d_others[tmp354] += d_earlier_groups_here_1 * frame.later_groups[tmp358] + earlier_groups_here_3 * frame.d_later_groups[tmp358]

        # Tabulate d_alive.
        for k_16 in range(frame.group_kinds):
            tmp359 = splat(0.0)
            joint_at_here_10 = frame.joint_at[k_16]
            tmp360 = frame.group_of[k_16] * frame.visit_numbers
            first_tally_here_13 = frame.first_tally[k_16]
            for c_17 in range(frame.tally_count[k_16]):
                tmp361 = joint_at_here_10 + c_17
                tmp362 = (tmp360 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
                tmp363 = frame.chance[tmp361] * frame.d_others[tmp362] + frame.d_chance[tmp361] * frame.others[tmp362]
                tmp359 += tmp363
            frame.d_alive[k_16] = tmp359
        frame.own_discount_rate = frame.discount_rate / speed_4
        tmp364 = less(splat(0.0), frame.own_discount_rate)
        weighted_until = choose(tmp364, frame.own_length, frame.own_lemon_period_4)
        tmp365 = log(weighted_until)

        # Tabulate new_strikes.
        for u_22 in range(frame.strikes):
            strike_mode_here_12 = frame.strike_mode[u_22]
            cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_12]
            frame.at_9[0] = weighted_until
            frame.at_9[1] = tmp365
            call(frame.lifetimes[strike_mode_here_12], frame.at_9, frame.lifetimes_out_4)
            cumulative_hazard_6 = frame.lifetimes_out_4[0]
            tmp366 = frame.strikes_per_hazard[u_22] * choose(less(cumulative_hazards_here_3, splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_3, splat(0.0))
            frame.new_strikes_1[u_22] = tmp366

        # Tabulate new_strikes.
        for u_23 in range(frame.strikes):
            strike_mode_here_13 = frame.strike_mode[u_23]
            cumulative_hazards_here_4 = frame.cumulative_hazards[strike_mode_here_13]
            frame.at_10[0] = frame.own_lemon_period_4
            frame.at_10[1] = tmp279
            call(frame.lifetimes[strike_mode_here_13], frame.at_10, frame.lifetimes_out_5)
            cumulative_hazard_7 = frame.lifetimes_out_5[0]
            tmp367 = frame.strikes_per_hazard[u_23] * choose(less(cumulative_hazards_here_4, splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_4, splat(0.0))
            frame.new_strikes_2[u_23] = tmp367
        own_extension = frame.extension * speed_4
        tmp368 = own_extension + frame.own_length
        tmp369 = log(tmp368)

        # Tabulate new_strikes.
        for u_24 in range(frame.strikes):
            strike_mode_here_14 = frame.strike_mode[u_24]
            cumulative_hazards_here_5 = frame.cumulative_hazards[strike_mode_here_14]
            frame.at_11[0] = tmp368
            frame.at_11[1] = tmp369
            call(frame.lifetimes[strike_mode_here_14], frame.at_11, frame.lifetimes_out_6)
            cumulative_hazard_8 = frame.lifetimes_out_6[0]
            tmp370 = frame.strikes_per_hazard[u_24] * choose(less(cumulative_hazards_here_5, splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_5, splat(0.0))
            frame.new_strikes_3[u_24] = tmp370
        d_own_extension = frame.d_extension * speed_4 + frame.extension * d_speed
        tmp371 = d_own_extension + d_own_length

        # Tabulate d_new_strikes.
        for u_25 in range(frame.strikes):
            strike_mode_here_15 = frame.strike_mode[u_25]
            cumulative_hazards_here_6 = frame.cumulative_hazards[strike_mode_here_15]
            tmp372 = less(cumulative_hazards_here_6, splat(1e+100))
            frame.at_12[0] = tmp368
            frame.at_12[1] = tmp369
            call(frame.lifetimes[strike_mode_here_15], frame.at_12, frame.lifetimes_out_7)
            cumulative_hazard_9 = frame.lifetimes_out_7[0]
            frame.at_13[0] = tmp368
            frame.at_13[1] = tmp369
            call(frame.d_lifetimes[strike_mode_here_15], frame.at_13, frame.d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp371 * frame.d_lifetimes_out_2[3] + frame.d_lifetimes_out_2[0]
            tmp373 = frame.d_strikes_per_hazard[u_25] * choose(tmp372, cumulative_hazard_9 - cumulative_hazards_here_6, splat(0.0)) + frame.strikes_per_hazard[u_25] * choose(tmp372, d_cumulative_hazard_3 - frame.d_cumulative_hazards[strike_mode_here_15], splat(0.0))
            frame.d_new_strikes_1[u_25] = tmp373
        weighted_until_1 = choose(tmp364, tmp368, frame.own_length)
        tmp374 = log(weighted_until_1)

        # Tabulate new_strikes.
        for u_26 in range(frame.strikes):
            strike_mode_here_16 = frame.strike_mode[u_26]
            cumulative_hazards_here_7 = frame.cumulative_hazards[strike_mode_here_16]
            frame.at_14[0] = weighted_until_1
            frame.at_14[1] = tmp374
            call(frame.lifetimes[strike_mode_here_16], frame.at_14, frame.lifetimes_out_8)
            cumulative_hazard_10 = frame.lifetimes_out_8[0]
            tmp375 = frame.strikes_per_hazard[u_26] * choose(less(cumulative_hazards_here_7, splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_7, splat(0.0))
            frame.new_strikes_4[u_26] = tmp375

        # Tabulate new_strikes.
        for u_27 in range(frame.strikes):
            strike_mode_here_17 = frame.strike_mode[u_27]
            cumulative_hazards_here_8 = frame.cumulative_hazards[strike_mode_here_17]
            frame.at_15[0] = frame.own_length
            frame.at_15[1] = tmp307
            call(frame.lifetimes[strike_mode_here_17], frame.at_15, frame.lifetimes_out_9)
            cumulative_hazard_11 = frame.lifetimes_out_9[0]
            tmp376 = frame.strikes_per_hazard[u_27] * choose(less(cumulative_hazards_here_8, splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_8, splat(0.0))
            frame.new_strikes_5[u_27] = tmp376
        for u_28 in range(frame.strikes):
            strike_kind_here = frame.strike_kind[u_28]
            alive_here = frame.alive[strike_kind_here]
            new_strikes_here = frame.new_strikes[u_28]
            strike_repair_cost_here_1 = frame.strike_repair_cost[u_28]
            tmp377 = alive_here * new_strikes_here
            tmp378 = alive_here * frame.d_new_strikes[u_28]
            d_alive_here = frame.d_alive[strike_kind_here]
            tmp379 = d_alive_here * new_strikes_here
            tmp380 = tmp378 * strike_repair_cost_here_1 + alive_here * frame.d_strike_repair_cost[u_28] * new_strikes_here + tmp379 * strike_repair_cost_here_1
            new_strikes_here_1 = frame.new_strikes_3[u_28]
            strike_extension_cost_here = frame.strike_extension_cost[u_28]
            tmp381 = alive_here * frame.d_strike_extension_cost[u_28]
            tmp382 = alive_here * frame.d_new_strikes_1[u_28] * strike_extension_cost_here + tmp381 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp265 += tmp377 * strike_repair_cost_here_1
            tmp266 += tmp380
            tmp267 += alive_here * frame.new_strikes_1[u_28] * strike_repair_cost_here_1
            tmp268 += alive_here * frame.new_strikes_2[u_28] * strike_repair_cost_here_1
            tmp269 += alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp270 += tmp382
            tmp271 += alive_here * frame.new_strikes_4[u_28] * strike_extension_cost_here
            tmp272 += alive_here * frame.new_strikes_5[u_28] * strike_extension_cost_here
            tmp273 += tmp377 * strike_extension_cost_here
            tmp274 += tmp378 * strike_extension_cost_here + tmp381 * new_strikes_here + tmp379 * strike_extension_cost_here
        tmp383 = splat(0.0)
        tmp384 = splat(0.0)
        tmp385 = splat(0.0)
        tmp386 = splat(0.0)
        tmp387 = splat(0.0)
        tmp388 = splat(0.0)
        tmp389 = splat(0.0)
        tmp390 = splat(0.0)
        tmp391 = splat(0.0)
        tmp392 = splat(0.0)
        fill(frame.new_repairs, frame.rises, 0.0)

        # Tabulate new_repairs.
        for y_3 in range(frame.raisings):
            frame.new_repairs[frame.raising_rise[y_3]] += frame.new_strikes[frame.raising_strike[y_3]]
        fill(frame.earlier_repairs, frame.rise_places, 0.0)

        # Tabulate earlier_repairs.
        for y_4 in range(frame.raisings):
            raising_rise_here_3 = frame.raising_rise[y_4]
            rise_kind_here_3 = frame.rise_kind[raising_rise_here_3]
            rise_at_here_3 = frame.rise_at[raising_rise_here_3]
            raising_strike_here_3 = frame.raising_strike[y_4]
            first_step_here_5 = frame.first_step[frame.strike_move[raising_strike_here_3]]
            joint_at_here_11 = frame.joint_at[rise_kind_here_3]
            tmp393 = frame.passing_per_hazard[raising_strike_here_3] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here_3]]
            for c_18 in range(frame.tally_count[rise_kind_here_3]):
                tmp394 = first_step_here_5 + c_18
                frame.earlier_repairs[rise_at_here_3 + frame.step_to[tmp394]] += tmp393 * <double>frame.step_fits[tmp394] * frame.chance[joint_at_here_11 + c_18]

        # Tabulate repairs_in_period.
        for r_4 in range(frame.rises):
            rise_kind_here_4 = frame.rise_kind[r_4]
            tmp395 = splat(0.0)
            rise_at_here_4 = frame.rise_at[r_4]
            tmp396 = frame.group_of[rise_kind_here_4] * frame.visit_numbers
            first_tally_here_14 = frame.first_tally[rise_kind_here_4]
            for c_19 in range(frame.tally_count[rise_kind_here_4]):
                tmp397 = frame.earlier_repairs[rise_at_here_4 + c_19] * frame.others[(tmp396 + frame.tally_visits[first_tally_here_14 + c_19]) * 3]
                tmp395 += tmp397
            frame.repairs_in_period[r_4] = tmp395
        fill(frame.d_new_repairs, frame.rises, 0.0)

        # Tabulate d_new_repairs.
        for y_5 in range(frame.raisings):
            frame.d_new_repairs[frame.raising_rise[y_5]] += frame.d_new_strikes[frame.raising_strike[y_5]]
        fill(frame.d_earlier_repairs, frame.rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_6 in range(frame.raisings):
            raising_rise_here_4 = frame.raising_rise[y_6]
            rise_kind_here_5 = frame.rise_kind[raising_rise_here_4]
            rise_at_here_5 = frame.rise_at[raising_rise_here_4]
            raising_strike_here_4 = frame.raising_strike[y_6]
            first_step_here_6 = frame.first_step[frame.strike_move[raising_strike_here_4]]
            joint_at_here_12 = frame.joint_at[rise_kind_here_5]
            strike_mode_here_18 = frame.strike_mode[raising_strike_here_4]
            cumulative_hazards_here_9 = frame.cumulative_hazards[strike_mode_here_18]
            tmp398 = frame.d_passing_per_hazard[raising_strike_here_4] * cumulative_hazards_here_9
            passing_per_hazard_here_4 = frame.passing_per_hazard[raising_strike_here_4]
            tmp399 = passing_per_hazard_here_4 * frame.d_cumulative_hazards[strike_mode_here_18]
            tmp400 = passing_per_hazard_here_4 * cumulative_hazards_here_9
            for c_20 in range(frame.tally_count[rise_kind_here_5]):
                tmp401 = first_step_here_6 + c_20
                tmp402 = joint_at_here_12 + c_20
                chance_here_4 = frame.chance[tmp402]
                tmp403 = <double>frame.step_fits[tmp401]
                tmp404 = tmp398 * tmp403 * chance_here_4 + tmp399 * tmp403 * chance_here_4 + tmp400 * tmp403 * frame.d_chance[tmp402]
                frame.d_earlier_repairs[rise_at_here_5 + frame.step_to[tmp401]] += tmp404

        # Tabulate d_repairs_in_period.
        for r_5 in range(frame.rises):
            rise_kind_here_6 = frame.rise_kind[r_5]
            tmp405 = splat(0.0)
            rise_at_here_6 = frame.rise_at[r_5]
            tmp406 = frame.group_of[rise_kind_here_6] * frame.visit_numbers
            first_tally_here_15 = frame.first_tally[rise_kind_here_6]
            for c_21 in range(frame.tally_count[rise_kind_here_6]):
                tmp407 = rise_at_here_6 + c_21
                tmp408 = (tmp406 + frame.tally_visits[first_tally_here_15 + c_21]) * 3
                tmp409 = frame.d_earlier_repairs[tmp407] * frame.others[tmp408] + frame.earlier_repairs[tmp407] * frame.d_others[tmp408]
                tmp405 += tmp409
            frame.d_repairs_in_period[r_5] = tmp405
        fill(frame.new_repairs_1, frame.rises, 0.0)

        # Tabulate new_repairs.
        for y_7 in range(frame.raisings):
            frame.new_repairs_1[frame.raising_rise[y_7]] += frame.new_strikes_1[frame.raising_strike[y_7]]
        fill(frame.new_repairs_2, frame.rises, 0.0)

        # Tabulate new_repairs.
        for y_8 in range(frame.raisings):
            frame.new_repairs_2[frame.raising_rise[y_8]] += frame.new_strikes_2[frame.raising_strike[y_8]]
        fill(frame.new_repairs_3, frame.rises, 0.0)

        # Tabulate new_repairs.
        for y_9 in range(frame.raisings):
            frame.new_repairs_3[frame.raising_rise[y_9]] += frame.new_strikes_3[frame.raising_strike[y_9]]
        fill(frame.d_new_repairs_1, frame.rises, 0.0)

        # Tabulate d_new_repairs.
        for y_10 in range(frame.raisings):
            frame.d_new_repairs_1[frame.raising_rise[y_10]] += frame.d_new_strikes_1[frame.raising_strike[y_10]]
        fill(frame.new_repairs_4, frame.rises, 0.0)

        # Tabulate new_repairs.
        for y_11 in range(frame.raisings):
            frame.new_repairs_4[frame.raising_rise[y_11]] += frame.new_strikes_4[frame.raising_strike[y_11]]
        fill(frame.new_repairs_5, frame.rises, 0.0)

        # Tabulate new_repairs.
        for y_12 in range(frame.raisings):
            frame.new_repairs_5[frame.raising_rise[y_12]] += frame.new_strikes_5[frame.raising_strike[y_12]]
        for r_6 in range(frame.rises):
            rise_kind_here_7 = frame.rise_kind[r_6]
            new_repairs_here = frame.new_repairs[r_6]
            tmp410 = 0.5 * frame.alive[rise_kind_here_7]
            repairs_in_period_here = frame.repairs_in_period[r_6]
            tmp411 = tmp410 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = frame.rise_mode[r_6]
            mark_here_2 = frame.mark[rise_mode_here_1]
            repair_cost_step_here = frame.repair_cost_step[rise_mode_here_1]
            tmp412 = tmp411 * mark_here_2 * repair_cost_step_here
            d_new_repairs_here = frame.d_new_repairs[r_6]
            tmp413 = 0.5 * frame.d_alive[rise_kind_here_7]
            d_repairs_in_period_here = frame.d_repairs_in_period[r_6]
            tmp414 = tmp410 * d_new_repairs_here + tmp413 * new_repairs_here + d_repairs_in_period_here
            tmp415 = tmp411 * frame.d_repair_cost_step[rise_mode_here_1] * mark_here_2 * new_repairs_here + tmp412 * d_new_repairs_here + tmp414 * mark_here_2 * repair_cost_step_here * new_repairs_here
            new_repairs_here_1 = frame.new_repairs_1[r_6]
            new_repairs_here_2 = frame.new_repairs_2[r_6]
            new_repairs_here_3 = frame.new_repairs_3[r_6]
            tmp416 = tmp410 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = frame.extension_cost_step[rise_mode_here_1]
            tmp417 = tmp416 * extension_cost_step_here * mark_here_2
            d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = frame.d_new_repairs_1[r_6]
            tmp418 = (tmp410 * d_new_repairs_here_1 + tmp413 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_3
            new_repairs_here_4 = frame.new_repairs_4[r_6]
            new_repairs_here_5 = frame.new_repairs_5[r_6]
            tmp419 = tmp411 * extension_cost_step_here * mark_here_2
            tmp420 = tmp411 * d_extension_cost_step_here * mark_here_2 * new_repairs_here + tmp419 * d_new_repairs_here + tmp414 * extension_cost_step_here * mark_here_2 * new_repairs_here
            tmp383 += tmp412 * new_repairs_here
            tmp384 += tmp415
            tmp385 += (tmp410 * new_repairs_here_1 + repairs_in_period_here) * mark_here_2 * repair_cost_step_here * new_repairs_here_1
            tmp386 += (tmp410 * new_repairs_here_2 + repairs_in_period_here) * mark_here_2 * repair_cost_step_here * new_repairs_here_2
            tmp387 += tmp417 * new_repairs_here_3
            tmp388 += tmp416 * d_extension_cost_step_here * mark_here_2 * new_repairs_here_3 + tmp417 * d_new_repairs_here_1 + tmp418
            tmp389 += (tmp410 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_4
            tmp390 += (tmp410 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_5
            tmp391 += tmp419 * new_repairs_here
            tmp392 += tmp420
        d_outlasts_period = splat(0.0)
        outlasts_period = splat(0.0)
        for k_17 in range(frame.first_kinds):
            tally_count_here_4 = frame.tally_count[k_17]
            tmp421 = splat(0.0)
            joint_at_here_13 = frame.joint_at[k_17]
            tmp422 = frame.group_of[k_17] * frame.visit_numbers
            first_tally_here_16 = frame.first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp423 = joint_at_here_13 + c_22
                tmp424 = (tmp422 + frame.tally_visits[first_tally_here_16 + c_22]) * 3
                tmp425 = frame.chance[tmp423] * frame.d_others[tmp424] + frame.d_chance[tmp423] * frame.others[tmp424]
                tmp421 += tmp425
            tmp426 = splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp427 = frame.chance[joint_at_here_13 + c_23] * frame.others[(tmp422 + frame.tally_visits[first_tally_here_16 + c_23]) * 3]
                tmp426 += tmp427
            d_outlasts_period += tmp421
            outlasts_period += tmp426
        tmp428 = curve_value(frame.rewards, 1, frame.own_lemon_period_4)
        frame.tmp429 = -frame.own_discount_rate
        tmp430 = maximum(frame.free_period, frame.tmp252 - 0.9999999999 * cover_4)
        tmp431 = minimum(cover_4, tmp430)
        frame.own_free_period = speed_4 * tmp431
        tmp432 = less(frame.own_free_period, frame.own_length)
        tmp433 = frame.own_length - frame.own_free_period
        frame.share_slope = choose(tmp432, splat(1.0) / tmp433, splat(0.0))
        frame.own_offset_age = frame.usage_offset * speed_4 / rate_4
        frame.tmp434 = splat(1.0) / frame.own_offset_age
        frame.tmp435 = -frame.tmp434
        frame.tmp436 = -frame.share_slope
        frame.d_own_discount_rate = frame.d_discount_rate / speed_4 - frame.discount_rate * d_speed / (speed_4 * speed_4)
        frame.tmp437 = frame.own_discount_rate * frame.d_own_discount_rate
        tmp438 = frame.own_offset_age * frame.own_offset_age
        d_own_offset_age = frame.d_usage_offset * speed_4 / rate_4 + frame.usage_offset * d_speed / rate_4 - frame.usage_offset * d_rate_1 * speed_4 / tmp311
        frame.tmp439 = d_own_offset_age * (splat(1.0) / tmp438)
        tmp440 = speed_4 * choose(equal(cover_4, tmp431), d_cover, choose(equal(frame.free_period, tmp430), frame.d_free_period, frame.tmp253 - 0.9999999999 * d_cover))
        d_own_free_period = d_speed * tmp431 + tmp440
        frame.d_share_slope = choose(tmp432, -(d_own_length - d_own_free_period) / (tmp433 * tmp433), splat(0.0))
        frame.tmp441 = d_own_length * frame.share_slope
        frame.tmp442 = d_own_offset_age / tmp438
        frame.tmp443 = -frame.d_share_slope
        frame.tmp444 = frame.tmp429 * frame.d_own_discount_rate
        tmp445 = exp(-0.5 * (score * score))
        tmp446 = exp(frame.tmp429 * frame.own_lemon_period_4)
        density = frame.tmp53 * tmp445
        integrands_1 = closure(groups_integrands_1, frame)
        tmp475 = less(frame.own_offset_age, splat(1e+50))
        tmp476 = tmp364 | tmp475
        tmp477 = tmp476 | tmp432
        weighted_until_2 = choose(tmp477, frame.own_lemon_period_4, splat(0.0))
        frame.cuts[0] = frame.own_free_period
        frame.cuts[1] = frame.own_offset_age

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_1, 12, 6, False, splat(0.0), weighted_until_2, frame.cuts, 2, frame.integrals)
        frame.integrals[12] += magnitude(frame.integrals[6])
        frame.integrals[13] += magnitude(frame.integrals[7])
        frame.integrals[14] += magnitude(frame.integrals[8])
        frame.integrals[15] += magnitude(frame.integrals[9])
        frame.integrals[16] += magnitude(frame.integrals[10])
        frame.integrals[17] += magnitude(frame.integrals[11])
        tmp478 = tmp428 * tmp446 + frame.integrals[0]
        reward_salvage = frame.salvage_here * tmp478
        tmp479 = less(frame.own_free_period, frame.own_lemon_period_4)
        tmp480 = frame.own_length - frame.own_lemon_period_4
        share_1 = choose(tmp479, tmp480 * frame.share_slope, splat(1.0))
        tmp481 = less(frame.own_lemon_period_4, frame.own_offset_age)
        after_offset_1 = choose(tmp481, 1.0 - frame.own_lemon_period_4 / frame.own_offset_age, splat(0.0))
        tmp482 = tmp428 * share_1
        tmp483 = tmp482 * after_offset_1 * tmp446 + frame.integrals[1]
        reward_refund_cost = frame.tmp254 * tmp483
        tmp484 = tmp482 * tmp446 + frame.integrals[2]
        reward_replacement_cost = frame.tmp256 * tmp484
        tmp485 = curve_value(frame.rewards, 4, frame.own_lemon_period_4)
        integrands_2 = closure(groups_integrands_2, frame)
        weighted_until_3 = choose(tmp364, frame.own_lemon_period_4, splat(0.0))

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_2, 12, 6, False, splat(0.0), weighted_until_3, frame.cuts_1, 0, frame.integrals_1)
        frame.integrals_1[12] += magnitude(frame.integrals_1[6])
        frame.integrals_1[13] += magnitude(frame.integrals_1[7])
        frame.integrals_1[14] += magnitude(frame.integrals_1[8])
        frame.integrals_1[15] += magnitude(frame.integrals_1[9])
        frame.integrals_1[16] += magnitude(frame.integrals_1[10])
        frame.integrals_1[17] += magnitude(frame.integrals_1[11])
        reward_long_repair_cost = tmp485 * tmp446 + frame.integrals_1[0]
        tmp500 = tmp265 + tmp383
        tmp501 = curve_value(frame.rewards, 3, frame.own_lemon_period_4)
        frame.tmp502 = frame.own_discount_rate * outlasts_period
        frame.tmp503 = frame.own_discount_rate * d_outlasts_period
        frame.tmp504 = frame.d_own_discount_rate * outlasts_period
        tmp505 = frame.own_discount_rate * d_own_lemon_period
        frame.tmp506 = tmp505 * outlasts_period
        frame.tmp507 = frame.tmp437 * outlasts_period
        tmp508 = exp(frame.tmp429 * frame.own_length)
        integrands_3 = closure(groups_integrands_3, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_3, 4, 4, False, frame.own_lemon_period_4, weighted_until, frame.cuts_2, 0, frame.integrals_2)
        reward_repair_cost = tmp500 * tmp508 + tmp501 * tmp446 + frame.integrals_1[1] + frame.integrals_2[0]
        tmp524 = less(splat(0.0), own_extension)
        tmp525 = tmp269 + tmp387 - tmp273 - tmp391
        tmp526 = -tmp368
        frame.tmp527 = tmp273 + tmp391
        tmp528 = frame.own_discount_rate * d_own_length
        frame.tmp529 = tmp528 * outlasts_period
        frame.tmp530 = tmp274 + tmp392
        tmp531 = exp(tmp526 * frame.own_discount_rate)
        integrands_4 = closure(groups_integrands_4, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_4, 4, 4, False, frame.own_length, weighted_until_1, frame.cuts_3, 0, frame.integrals_3)
        reward_extension_cost = choose(tmp524, tmp525 * tmp531 + frame.integrals_3[0], splat(0.0))
        tmp547 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp548 = frame.tmp258 & tmp364
        tmp549 = curve_value(frame.rewards, 0, frame.own_lemon_period_4)
        tmp550 = tmp549 * tmp446 + tmp480 * outlasts_period * tmp508 + frame.integrals_1[2] + frame.integrals_2[1]
        reward_discounted_length = tmp550 + choose(tmp524, own_extension * outlasts_period * tmp531 + frame.integrals_3[1], splat(0.0))
        reward_discounted_refunds = frame.refund_chance * tmp478
        tmp551 = frame.own_discount_rate * reward_discounted_length + outlasts_period * tmp531 + reward_discounted_refunds
        tmp552 = tmp551 * tmp551
        tmp553 = d_own_length - d_own_lemon_period
        tmp554 = -(tmp505 + frame.own_lemon_period_4 * frame.d_own_discount_rate)
        tmp555 = -(tmp528 + frame.own_length * frame.d_own_discount_rate)
        d_weighted_until = choose(tmp364, d_own_lemon_period, splat(0.0))
        d_weighted_until_1 = choose(tmp364, d_own_length, d_own_lemon_period)
        tmp556 = tmp526 * frame.d_own_discount_rate - tmp371 * frame.own_discount_rate
        d_weighted_until_2 = choose(tmp364, tmp371, d_own_length)
        tmp557 = own_extension * d_outlasts_period * tmp531 + d_own_extension * outlasts_period * tmp531 + tmp556 * own_extension * outlasts_period * tmp531
        tmp558 = (curve_value(frame.rewards, -1, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 5, frame.own_lemon_period_4)) * tmp446 + tmp480 * d_outlasts_period * tmp508
        tmp559 = tmp558 + tmp553 * outlasts_period * tmp508 + tmp554 * tmp549 * tmp446 + tmp480 * tmp555 * outlasts_period * tmp508
        tmp560 = frame.d_own_discount_rate * reward_discounted_length
        tmp561 = d_outlasts_period * tmp531
        tmp562 = tmp556 * outlasts_period * tmp531
        tmp563 = curve_value(frame.rewards, -2, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 6, frame.own_lemon_period_4)
        tmp564 = tmp554 * tmp428
        tmp565 = curve_value(frame.rewards, 1, weighted_until_2)
        d_weighted_until_3 = choose(tmp477, d_own_lemon_period, splat(0.0))
        d_cycles = splat(0.0)
        reward_refunds = frame.refund_chance * tmp428
        tmp566 = reward_refunds + outlasts_period
        tmp567 = tmp566 * tmp566
        d_reward_refunds = frame.d_refund_chance * tmp428 + frame.refund_chance * tmp563
        tmp568 = -(d_reward_refunds + d_outlasts_period)
        tmp569 = tmp568 / tmp567
        tmp570 = exp(frame.tmp429 * weighted_until_3)
        tmp571 = exp(frame.tmp429 * weighted_until)
        tmp572 = exp(frame.tmp429 * weighted_until_1)
        tmp573 = exp(frame.tmp429 * weighted_until_2)
        tmp574 = tmp557 + (weighted_until_1 - frame.own_length) * frame.own_discount_rate * d_weighted_until_2 * outlasts_period * tmp572 + frame.integrals_3[2]
        tmp575 = tmp559 + curve_value(frame.rewards, 0, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp570 + (weighted_until - frame.own_lemon_period_4) * frame.own_discount_rate * d_weighted_until_1 * outlasts_period * tmp571
        d_reward_discounted_length = tmp575 + frame.integrals_1[3] + frame.integrals_2[2] + choose(tmp524, tmp574, splat(0.0))
        tmp576 = frame.own_discount_rate * d_reward_discounted_length
        tmp577 = tmp563 * tmp446 + tmp564 * tmp446 + tmp565 * frame.own_discount_rate * d_weighted_until_3 * tmp573
        tmp578 = tmp577 + frame.integrals[3]
        d_reward_discounted_refunds = frame.d_refund_chance * tmp478 + frame.refund_chance * tmp578
        if frame.tmp257:
            d_cycles = tmp569
        else:
            d_cycles = splat(0.0)
        d_discounted_cycles = choose(tmp548, -(tmp576 + tmp560 + tmp561 + tmp562 + d_reward_discounted_refunds) / tmp552, d_cycles)
        d_reward_salvage = frame.d_salvage_here * tmp478 + frame.salvage_here * tmp578
        tmp579 = at_most(frame.own_discount_rate, splat(0.0)) & at_most(splat(1e+50), frame.own_offset_age) & at_most(frame.own_length, frame.own_free_period)
        tmp580 = (tmp476 | less(frame.own_free_period, splat(0.0)) | tmp432) & (tmp479 | tmp579)
        share_2 = choose(tmp580, (frame.own_length - weighted_until_2) * frame.share_slope, splat(1.0))
        tmp581 = less(splat(0.0), frame.own_offset_age)
        tmp582 = (tmp364 | tmp581 | tmp475 | tmp432) & (tmp481 | tmp579)
        after_offset_2 = choose(tmp582, 1.0 - weighted_until_2 / frame.own_offset_age, splat(0.0))
        tmp583 = choose(tmp580, frame.tmp436, splat(0.0))
        tmp584 = frame.own_discount_rate * share_2
        tmp585 = tmp584 * after_offset_2 * tmp573 - share_2 * choose(tmp582, frame.tmp435, splat(0.0)) * tmp573
        tmp586 = tmp585 - after_offset_2 * tmp583 * tmp573
        tmp587 = tmp563 * share_1
        d_share_1 = choose(tmp479, tmp480 * frame.d_share_slope + tmp553 * frame.share_slope, splat(0.0))
        tmp588 = tmp428 * d_share_1
        d_after_offset_1 = choose(tmp481, frame.own_lemon_period_4 * d_own_offset_age / tmp438 - d_own_lemon_period / frame.own_offset_age, splat(0.0))
        tmp589 = tmp564 * share_1
        tmp590 = at_most(splat(0.0), frame.own_free_period) & tmp479
        tmp591 = less(frame.own_free_period, frame.own_offset_age)
        tmp592 = choose(tmp591, frame.tmp435, splat(0.0))
        after_offset_3 = choose(tmp591, 1.0 - frame.own_free_period / frame.own_offset_age, splat(0.0))
        tmp593 = curve_value(frame.rewards, 1, frame.own_free_period)
        share_3 = tmp433 * frame.share_slope
        tmp594 = frame.own_discount_rate * share_3
        tmp595 = tmp581 & at_most(frame.own_offset_age, frame.own_lemon_period_4)
        share_4 = choose(tmp591, (frame.own_length - frame.own_offset_age) * frame.share_slope, splat(1.0))
        tmp596 = tmp586 * tmp565 * d_weighted_until_3 + tmp587 * after_offset_1 * tmp446 + tmp588 * after_offset_1 * tmp446
        tmp597 = tmp596 + tmp428 * d_after_offset_1 * share_1 * tmp446 + tmp589 * after_offset_1 * tmp446
        tmp598 = tmp584 * tmp573 - tmp583 * tmp573
        tmp599 = tmp587 * tmp446 + tmp598 * tmp565 * d_weighted_until_3 + tmp588 * tmp446 + tmp589 * tmp446
        tmp600 = (curve_value(frame.rewards, -5, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 9, frame.own_lemon_period_4)) * tmp446 + tmp554 * tmp485 * tmp446
        d_reward_long_repair_cost = tmp600 + curve_value(frame.rewards, 4, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp570 + frame.integrals_1[4]
        tmp601 = (curve_value(frame.rewards, -4, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 8, frame.own_lemon_period_4)) * tmp446 + (tmp266 + tmp384) * tmp508
        tmp602 = tmp601 + tmp555 * tmp500 * tmp508 + tmp554 * tmp501 * tmp446 + (tmp267 + tmp385) * frame.own_discount_rate * d_weighted_until_1 * tmp571
        tmp603 = tmp602 + curve_value(frame.rewards, 3, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp570 + frame.integrals_1[5]
        d_reward_repair_cost = tmp603 + frame.integrals_2[3] - (tmp268 + tmp386) * frame.own_discount_rate * d_own_lemon_period * tmp446
        tmp604 = (tmp270 + tmp388 - tmp274 - tmp392) * tmp531 + tmp556 * tmp525 * tmp531
        tmp605 = tmp604 + (tmp271 + tmp389 - tmp273 - tmp391) * frame.own_discount_rate * d_weighted_until_2 * tmp572
        tmp606 = tmp605 + frame.integrals_3[3] - (tmp272 + tmp390 - tmp273 - tmp391) * frame.own_discount_rate * d_own_length * tmp508
        d_reward_extension_cost = choose(tmp524, tmp606, splat(0.0))
        tmp607 = splat(1.0) / tmp551
        cycles = splat(0.0)
        tmp608 = splat(1.0) / tmp566
        tmp609 = exp(frame.tmp429 * frame.own_free_period)
        tmp610 = exp(frame.tmp429 * frame.own_offset_age)
        tmp611 = frame.own_discount_rate * after_offset_3 * tmp609 - tmp592 * tmp609
        tmp612 = frame.share_slope * after_offset_3 * tmp609
        tmp613 = share_3 * tmp592 * tmp609
        tmp614 = tmp594 * after_offset_3 * tmp609
        tmp615 = choose(tmp590, (tmp611 * tmp593 - (tmp612 + tmp614 - tmp613) * tmp593) * d_own_free_period, splat(0.0))
        tmp616 = choose(tmp595, curve_value(frame.rewards, 1, frame.own_offset_age) * d_own_offset_age * share_4 * tmp610 / frame.own_offset_age, splat(0.0))
        tmp617 = tmp597 + frame.integrals[4] + choose(tmp477, tmp615, splat(0.0)) + choose(tmp477, tmp616, splat(0.0))
        d_reward_refund_cost = frame.tmp260 * tmp483 + frame.tmp261 * tmp483 + frame.tmp254 * tmp617
        tmp618 = frame.share_slope * tmp609 + tmp594 * tmp609
        tmp619 = choose(tmp590, (tmp593 * frame.own_discount_rate * tmp609 - tmp618 * tmp593) * d_own_free_period, splat(0.0))
        tmp620 = frame.tmp262 * tmp484 + frame.tmp256 * (tmp599 + frame.integrals[5] + choose(tmp477, tmp619, splat(0.0)))
        d_reward_replacement_cost = tmp620 - frame.tmp263 * tmp484
        tmp621 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if frame.tmp257:
            cycles = tmp608
        else:
            cycles = splat(1.0)
        discounted_cycles = choose(tmp548, tmp607, cycles)
        d_expected_cost = tmp547 * d_discounted_cycles + tmp621 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp622 = curve_error(frame.rewards, 1, frame.own_lemon_period_4)
        tmp623 = frame.integrals[12] + carry(tmp446, tmp622)
        tmp624 = tmp554 * tmp446
        tmp625 = curve_error(frame.rewards, 1, weighted_until_2)
        tmp626 = curve_error(frame.rewards, 6, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -2, frame.own_lemon_period_4))
        tmp627 = frame.integrals[15] + carry(tmp624, tmp622) + carry(frame.own_discount_rate * d_weighted_until_3 * tmp573, tmp625)
        tmp628 = tmp627 + carry(tmp446, tmp626)
        d_reward_discounted_refunds_error = carry(frame.d_refund_chance, tmp623) + carry(frame.refund_chance, tmp628)
        tmp629 = curve_error(frame.rewards, 0, frame.own_lemon_period_4)
        tmp630 = frame.own_discount_rate * d_weighted_until * tmp570
        tmp631 = frame.integrals_1[15] + frame.integrals_2[6] + choose(tmp524, frame.integrals_3[6], splat(0.0))
        d_reward_discounted_length_error = tmp631 + carry(tmp624, tmp629) + carry(tmp630, curve_error(frame.rewards, 0, weighted_until_3)) + carry(tmp446, curve_error(frame.rewards, 5, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -1, frame.own_lemon_period_4)))
        tmp632 = frame.integrals_1[14] + frame.integrals_2[5] + choose(tmp524, frame.integrals_3[5], splat(0.0))
        reward_discounted_length_error = tmp632 + carry(tmp446, tmp629)
        tmp633 = carry(-(splat(1.0) / tmp552), d_reward_discounted_refunds_error + carry(frame.own_discount_rate, d_reward_discounted_length_error) + carry(frame.d_own_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = carry(frame.refund_chance, tmp623)
        tmp634 = reward_discounted_refunds_error + carry(frame.own_discount_rate, reward_discounted_length_error)
        tmp635 = carry(-(d_reward_discounted_refunds + tmp576 + tmp560 + tmp561 + tmp562), carry(splat(-2.0) / tmp552 / tmp551, tmp634))
        d_cycles_error = splat(0.0)
        d_reward_refunds_error = carry(frame.d_refund_chance, tmp622) + carry(frame.refund_chance, tmp626)
        reward_refunds_error = carry(frame.refund_chance, tmp622)
        tmp636 = carry(-(splat(1.0) / tmp567), d_reward_refunds_error) + carry(tmp568, carry(splat(-2.0) / tmp567 / tmp566, reward_refunds_error))
        if frame.tmp257:
            d_cycles_error = tmp636
        else:
            d_cycles_error = splat(0.0)
        d_discounted_cycles_error = choose(tmp548, tmp633 + tmp635, d_cycles_error)
        cycles_error = splat(0.0)
        tmp637 = carry(-tmp608 / tmp566, reward_refunds_error)
        if frame.tmp257:
            cycles_error = tmp637
        else:
            cycles_error = splat(0.0)
        discounted_cycles_error = choose(tmp548, carry(-tmp607 / tmp551, tmp634), cycles_error)
        d_reward_salvage_error = carry(frame.d_salvage_here, tmp623) + carry(frame.salvage_here, tmp628)
        tmp638 = share_1 * after_offset_1 * tmp446
        tmp639 = frame.integrals[13] + carry(tmp638, tmp622)
        tmp640 = choose(tmp595, carry(d_own_offset_age * share_4 * tmp610 / frame.own_offset_age, curve_error(frame.rewards, 1, frame.own_offset_age)), splat(0.0))
        tmp641 = curve_error(frame.rewards, 1, frame.own_free_period)
        tmp642 = choose(tmp590, carry(d_own_free_period, carry(tmp611, tmp641) + carry(tmp613 - tmp612 - tmp614, tmp641)), splat(0.0))
        tmp643 = tmp554 * share_1
        tmp644 = frame.integrals[16] + choose(tmp477, tmp640, splat(0.0)) + choose(tmp477, tmp642, splat(0.0))
        tmp645 = tmp644 + carry(tmp586 * d_weighted_until_3, tmp625) + carry(d_share_1 * after_offset_1 * tmp446, tmp622)
        tmp646 = tmp645 + carry(d_after_offset_1 * share_1 * tmp446, tmp622) + carry(tmp638, tmp626) + carry(tmp643 * after_offset_1 * tmp446, tmp622)
        d_reward_refund_cost_error = carry(frame.tmp260, tmp639) + carry(frame.tmp261, tmp639) + carry(frame.tmp254, tmp646)
        tmp647 = share_1 * tmp446
        tmp648 = frame.integrals[14] + carry(tmp647, tmp622)
        tmp649 = choose(tmp590, carry(d_own_free_period, carry(frame.own_discount_rate * tmp609, tmp641) + carry(-tmp618, tmp641)), splat(0.0))
        tmp650 = frame.integrals[17] + choose(tmp477, tmp649, splat(0.0)) + carry(tmp598 * d_weighted_until_3, tmp625)
        tmp651 = tmp650 + carry(d_share_1 * tmp446, tmp622) + carry(tmp647, tmp626) + carry(tmp643 * tmp446, tmp622)
        d_reward_replacement_cost_error = carry(frame.tmp262, tmp648) + carry(frame.tmp256, tmp651) + carry(frame.tmp264, tmp648)
        tmp652 = curve_error(frame.rewards, 4, frame.own_lemon_period_4)
        d_reward_long_repair_cost_error = frame.integrals_1[16] + carry(tmp624, tmp652) + carry(tmp630, curve_error(frame.rewards, 4, weighted_until_3)) + carry(tmp446, curve_error(frame.rewards, 9, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -5, frame.own_lemon_period_4)))
        tmp653 = curve_error(frame.rewards, 3, frame.own_lemon_period_4)
        tmp654 = frame.integrals_1[17] + frame.integrals_2[7] + carry(tmp624, tmp653) + carry(tmp630, curve_error(frame.rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp654 + carry(tmp446, curve_error(frame.rewards, 8, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -4, frame.own_lemon_period_4)))
        d_reward_extension_cost_error = choose(tmp524, frame.integrals_3[7], splat(0.0))
        reward_long_repair_cost_error = frame.integrals_1[12] + carry(tmp446, tmp652)
        reward_repair_cost_error = frame.integrals_1[13] + frame.integrals_2[4] + carry(tmp446, tmp653)
        reward_extension_cost_error = choose(tmp524, frame.integrals_3[4], splat(0.0))
        reward_refund_cost_error = carry(frame.tmp254, tmp639)
        reward_replacement_cost_error = carry(frame.tmp256, tmp648)
        reward_salvage_error = carry(frame.salvage_here, tmp623)
        tmp655 = carry(tmp547, d_discounted_cycles_error) + carry(tmp621, discounted_cycles_error) + carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp655 + carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        derivative_integrand_error = carry(density, d_expected_cost_error)
        out[node] = derivative_integrand
        out[1 * nodes + node] = derivative_integrand_error


cdef inline void groups_kernel(
    Work* work,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups_1,
    whole modes,
    whole moves,
    whole pairs,
    whole places,
    whole raisings,
    whole renews,
    whole rise_places,
    whole rises,
    whole states,
    whole steps,
    whole strikes,
    whole ties,
    whole visit_numbers,
    whole visits,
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
    const whole* is_present,  # strikes * ties
    const whole* joint_at,  # group_kinds
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* own_at,  # group_kinds
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* raising_rise,  # raisings
    const whole* raising_strike,  # raisings
    const whole* rise_at,  # rises
    const whole* rise_kind,  # rises
    const whole* rise_mode,  # rises
    const whole* step_fits,  # steps
    const whole* step_to,  # steps
    const whole* strike_kind,  # strikes
    const whole* strike_mode,  # strikes
    const whole* strike_move,  # strikes
    const whole* strike_visit,  # strikes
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
    const lanes* overruns,  # visit_numbers
    const lanes* own_in_time,  # modes
    const lanes* own_overruns,  # modes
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
    """The derivative of the expected cost of `groups`, in a direction. 2076 operations."""
    cdef groups_frame* frame = <groups_frame*>take(work, sizeof(groups_frame))
    cdef whole u, tmp1, n, u_1, n_1, j, j_1, u_2, tmp17, n_2, tmp18, tied_here, u_3, tmp20
    cdef whole tmp21, n_3, n_changed, n_4, u_4, tmp42, n_5, tmp43, tied_here_1, u_5, u_6
    cdef whole tmp46, n_6, tmp47, tied_here_2, u_7, tmp50, n_7, tmp51, tied_here_3, u_8, tmp55
    cdef whole n_8, tmp56, u_9, tmp58, n_9, tmp59, tied_here_4, u_10, tmp62, n_10, tmp63
    cdef whole tied_here_5
    cdef lanes visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp14, tmp16, tmp19
    cdef lanes visit_chance_1, tmp23, tmp24, tmp25, d_visit_chance, tmp26, tmp28, tmp30, tmp31
    cdef lanes tmp32, tmp34, tmp35, tmp36, tmp41, tmp44, tmp45, tmp48, tmp49, tmp52, tmp54
    cdef lanes tmp57, tmp60, tmp61, tmp64, rate_1, cover, tmp247, speed, own_lemon_period
    cdef lanes rate_2, cover_1, tmp248, cover_2, tmp249, tmp250, speed_1, speed_2
    cdef lanes own_lemon_period_1, own_lemon_period_2, longest_period, rate_3, cover_3, tmp251
    cdef lanes speed_3, own_lemon_period_3, price_here, tmp255, replacement_cost_here, tmp656
    cdef lanes tmp657, cumulative_hazard_16, tmp658, tmp659, cumulative_hazard_17, tmp660
    cdef lanes tmp661, cumulative_hazard_18, tmp662, tmp663, cumulative_hazard_19, tmp664
    cdef lanes tmp665, cumulative_hazard_20, derivative, derivative_error
    cdef bint tmp2, tmp6, tmp22, tmp27, tmp29, tmp33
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
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups_1 = groups_1
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.raisings = raisings
    frame.rise_places = rise_places
    frame.rises = rises
    frame.strikes = strikes
    frame.visit_numbers = visit_numbers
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
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.own_at = own_at
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.raising_rise = raising_rise
    frame.raising_strike = raising_strike
    frame.rise_at = rise_at
    frame.rise_kind = rise_kind
    frame.rise_mode = rise_mode
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.strike_kind = strike_kind
    frame.strike_mode = strike_mode
    frame.strike_move = strike_move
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
    frame.overruns = overruns
    frame.own_in_time = own_in_time
    frame.own_overruns = own_overruns
    frame.repair_cost_step = repair_cost_step
    frame.d_lifetimes = d_lifetimes
    frame.lifetimes = lifetimes
    frame.work = work

    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.chance = buffer(frame.work, frame.places)
    frame.mean_changes = buffer(frame.work, frame.moves)
    frame.passing_per_hazard = buffer(frame.work, frame.strikes)
    frame.strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate strikes_per_hazard.
    for u in range(frame.strikes):
        visit_chance = splat(1.0)
        tmp1 = strike_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = splat(0.0)
            if tmp2:
                tmp4 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = tmp4
            else:
                tmp5 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = 1.0 - tmp5
            visit_chance *= tmp3
        frame.strikes_per_hazard[u] = rate[frame.strike_mode[u] * states] * visit_chance

    tmp6 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp6:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.strikes):
        frame.passing_per_hazard[u_1] = thinning * frame.own_in_time[frame.strike_mode[u_1]] * frame.strikes_per_hazard[u_1]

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
    frame.new_strikes = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_1 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(frame.strikes):
        tmp16 = splat(0.0)
        tmp17 = strike_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tied_here = tied[tmp18]
            tmp19 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp18]
            tmp16 += tmp19
        frame.strike_repair_cost[u_2] = tmp16

    frame.d_new_strikes = buffer(frame.work, frame.strikes)
    frame.d_strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate d_strikes_per_hazard.
    for u_3 in range(frame.strikes):
        tmp20 = frame.strike_mode[u_3] * states
        visit_chance_1 = splat(1.0)
        tmp21 = strike_visit[u_3] * ties
        for n_3 in range(ties):
            tmp22 = 0 < fails[tmp21 + n_3]
            tmp23 = splat(0.0)
            if tmp22:
                tmp24 = induces[frame.strike_mode[u_3] * ties + n_3] * <double>is_present[u_3 * ties + n_3]
                tmp23 = tmp24
            else:
                tmp25 = induces[frame.strike_mode[u_3] * ties + n_3] * <double>is_present[u_3 * ties + n_3]
                tmp23 = 1.0 - tmp25
            visit_chance_1 *= tmp23
        d_visit_chance = splat(0.0)
        for n_changed in range(ties):
            tmp26 = splat(1.0)
            for n_4 in range(ties):
                tmp27 = n_4 == n_changed
                tmp28 = splat(0.0)
                if tmp27:
                    tmp29 = 0 < fails[tmp21 + n_4]
                    tmp30 = splat(0.0)
                    if tmp29:
                        tmp31 = d_induces[frame.strike_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                        tmp30 = tmp31
                    else:
                        tmp32 = -d_induces[frame.strike_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                        tmp30 = tmp32
                    tmp28 = tmp30
                else:
                    tmp33 = 0 < fails[tmp21 + n_4]
                    tmp34 = splat(0.0)
                    if tmp33:
                        tmp35 = induces[frame.strike_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                        tmp34 = tmp35
                    else:
                        tmp36 = induces[frame.strike_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                        tmp34 = 1.0 - tmp36
                    tmp28 = tmp34
                tmp26 *= tmp28
            d_visit_chance += tmp26
        frame.d_strikes_per_hazard[u_3] = d_rate[tmp20] * visit_chance_1 + rate[tmp20] * d_visit_chance

    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_3 = buffer(frame.work, 2)
    frame.d_cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out_3 = buffer(frame.work, 3)
    frame.at_4 = buffer(frame.work, 2)
    frame.d_lifetimes_out = buffer(frame.work, 6)
    frame.at_5 = buffer(frame.work, 2)
    frame.rates_out = buffer(frame.work, 3)
    frame.at_6 = buffer(frame.work, 2)
    frame.tmp37 = rates[0]
    frame.d_rates_out = buffer(frame.work, 6)
    frame.at_7 = buffer(frame.work, 2)
    frame.tmp38 = d_rates[0]
    frame.tmp39 = d_nominal_rate * (splat(1.0) / (nominal_rate * nominal_rate))
    frame.tmp40 = frame.acceleration * nominal_rate
    frame.d_lifetimes_out_1 = buffer(frame.work, 6)
    frame.at_8 = buffer(frame.work, 2)
    frame.d_strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_repair_cost.
    for u_4 in range(frame.strikes):
        tmp41 = splat(0.0)
        tmp42 = strike_visit[u_4] * ties
        for n_5 in range(ties):
            tmp43 = tmp42 + n_5
            tied_here_1 = tied[tmp43]
            tmp44 = frame.mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * <double>fails[tmp43]
            tmp41 += tmp44
        frame.d_strike_repair_cost[u_4] = tmp41

    frame.d_alive = buffer(frame.work, frame.group_kinds)
    frame.d_others = buffer(frame.work, frame.tmp10)
    frame.d_earlier_groups = buffer(frame.work, frame.tmp11)
    frame.d_group_visits = buffer(frame.work, frame.tmp9)
    frame.d_chance = buffer(frame.work, frame.places)
    frame.d_mean_changes = buffer(frame.work, frame.moves)
    frame.d_passing_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate d_passing_per_hazard.
    for u_5 in range(frame.strikes):
        frame.d_passing_per_hazard[u_5] = thinning * frame.own_in_time[frame.strike_mode[u_5]] * frame.d_strikes_per_hazard[u_5]

    frame.d_mean_moves = buffer(frame.work, frame.moves)
    frame.d_later_groups = buffer(frame.work, frame.tmp13)
    frame.new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_4 = buffer(frame.work, 3)
    frame.at_9 = buffer(frame.work, 2)
    frame.new_strikes_2 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_5 = buffer(frame.work, 3)
    frame.at_10 = buffer(frame.work, 2)
    frame.new_strikes_3 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_6 = buffer(frame.work, 3)
    frame.at_11 = buffer(frame.work, 2)
    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_6 in range(frame.strikes):
        tmp45 = splat(0.0)
        tmp46 = strike_visit[u_6] * ties
        for n_6 in range(ties):
            tmp47 = tmp46 + n_6
            tied_here_2 = tied[tmp47]
            tmp48 = frame.mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * <double>fails[tmp47]
            tmp45 += tmp48
        frame.strike_extension_cost[u_6] = tmp45

    frame.d_new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_7 = buffer(frame.work, 3)
    frame.at_12 = buffer(frame.work, 2)
    frame.d_lifetimes_out_2 = buffer(frame.work, 6)
    frame.at_13 = buffer(frame.work, 2)
    frame.d_strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_7 in range(frame.strikes):
        tmp49 = splat(0.0)
        tmp50 = strike_visit[u_7] * ties
        for n_7 in range(ties):
            tmp51 = tmp50 + n_7
            tied_here_3 = tied[tmp51]
            tmp52 = frame.mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * <double>fails[tmp51]
            tmp49 += tmp52
        frame.d_strike_extension_cost[u_7] = tmp49

    frame.new_strikes_4 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_8 = buffer(frame.work, 3)
    frame.at_14 = buffer(frame.work, 2)
    frame.new_strikes_5 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_9 = buffer(frame.work, 3)
    frame.at_15 = buffer(frame.work, 2)
    frame.new_repairs = buffer(frame.work, frame.rises)
    frame.repairs_in_period = buffer(frame.work, frame.rises)
    frame.earlier_repairs = buffer(frame.work, frame.rise_places)
    frame.d_new_repairs = buffer(frame.work, frame.rises)
    frame.d_repairs_in_period = buffer(frame.work, frame.rises)
    frame.d_earlier_repairs = buffer(frame.work, frame.rise_places)
    frame.new_repairs_1 = buffer(frame.work, frame.rises)
    frame.new_repairs_2 = buffer(frame.work, frame.rises)
    frame.new_repairs_3 = buffer(frame.work, frame.rises)
    frame.d_new_repairs_1 = buffer(frame.work, frame.rises)
    frame.new_repairs_4 = buffer(frame.work, frame.rises)
    frame.new_repairs_5 = buffer(frame.work, frame.rises)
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
    frame.strike_repairs = buffer(frame.work, frame.strikes)

    # Tabulate strike_repairs.
    for u_8 in range(frame.strikes):
        tmp54 = splat(0.0)
        tmp55 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp56 = tmp55 + n_8
            tmp54 += frame.mark[tied[tmp56]] * <double>fails[tmp56]
        frame.strike_repairs[u_8] = tmp54

    frame.strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_9 in range(frame.strikes):
        tmp57 = splat(0.0)
        tmp58 = strike_visit[u_9] * ties
        for n_9 in range(ties):
            tmp59 = tmp58 + n_9
            tied_here_4 = tied[tmp59]
            tmp60 = frame.mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * <double>fails[tmp59]
            tmp57 += tmp60
        frame.strike_long_repair_cost[u_9] = tmp57

    frame.d_too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_10 in range(frame.strikes):
        tmp61 = splat(0.0)
        tmp62 = strike_visit[u_10] * ties
        for n_10 in range(ties):
            tmp63 = tmp62 + n_10
            tied_here_5 = tied[tmp63]
            tmp64 = frame.mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * <double>fails[tmp63]
            tmp61 += tmp64
        frame.d_strike_long_repair_cost[u_10] = tmp61

    frame.earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    rates_1 = closure(groups_rates_1, frame)
    rate_at_out_1 = buffer(frame.work, 1)
    at_16 = buffer(frame.work, 1)
    at_16[0] = -log_normal_tail(highest_score)
    call(frame.tmp7, at_16, rate_at_out_1)
    rate_1 = maximum(splat(1e-100), rate_at_out_1[0])
    cover = minimum(frame.length, frame.usage_limit / rate_1)
    rate_at_out_2 = buffer(frame.work, 1)
    at_17 = buffer(frame.work, 1)
    tmp247 = log(rate_1 / nominal_rate)
    speed = exp(frame.acceleration * tmp247)
    own_lemon_period = speed * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_1), cover)
    at_17[0] = -log_normal_tail(lowest_score)
    call(frame.tmp7, at_17, rate_at_out_2)
    rate_2 = maximum(splat(1e-100), rate_at_out_2[0])
    cover_1 = minimum(frame.length, frame.usage_limit / rate_2)
    tmp248 = maximum(rate_2, minimum(rate_1, minimum(frame.lemon_usage_limit, frame.usage_limit) / minimum(frame.lemon_period, frame.length)))
    cover_2 = minimum(frame.length, frame.usage_limit / tmp248)
    rate_at_out_3 = buffer(frame.work, 1)
    at_18 = buffer(frame.work, 1)
    tmp249 = log(rate_2 / nominal_rate)
    tmp250 = log(tmp248 / nominal_rate)
    speed_1 = exp(frame.acceleration * tmp249)
    speed_2 = exp(frame.acceleration * tmp250)
    own_lemon_period_1 = speed_1 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_2), cover_1)
    own_lemon_period_2 = speed_2 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / tmp248), cover_2)
    longest_period = maximum(maximum(own_lemon_period, own_lemon_period_1), own_lemon_period_2)
    at_18[0] = -log_normal_tail(splat(0.0))
    call(frame.tmp7, at_18, rate_at_out_3)
    rate_3 = maximum(splat(1e-100), rate_at_out_3[0])
    cover_3 = minimum(frame.length, frame.usage_limit / rate_3)
    tmp251 = log(rate_3 / nominal_rate)
    speed_3 = exp(frame.acceleration * tmp251)
    own_lemon_period_3 = speed_3 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_3), cover_3)
    frame.rewards = accumulate(frame.work, rates_1, 10, longest_period, own_lemon_period_3)
    frame.tmp252 = 2.0 * frame.free_period
    frame.tmp253 = 2.0 * frame.d_free_period
    frame.cuts = buffer(frame.work, 2)
    frame.integrals = buffer(frame.work, 24)
    frame.salvage_here = salvage[0]
    price_here = price[0]
    frame.tmp254 = frame.refund_chance * price_here
    tmp255 = 1.0 - frame.refund_chance
    replacement_cost_here = replacement_cost[0]
    frame.tmp256 = tmp255 * replacement_cost_here
    frame.cuts_1 = buffer(frame.work, 0)
    frame.integrals_1 = buffer(frame.work, 24)
    frame.new_strikes_6 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_12 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_strikes_2 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_13 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(frame.work, 6 * MOST_NODES)
    frame.new_repairs_6 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.d_new_repairs_2 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.cuts_2 = buffer(frame.work, 0)
    frame.integrals_2 = buffer(frame.work, 8)
    frame.new_strikes_7 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_14 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_strikes_3 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_15 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_5 = buffer(frame.work, 6 * MOST_NODES)
    frame.new_repairs_7 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.d_new_repairs_3 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.cuts_3 = buffer(frame.work, 0)
    frame.integrals_3 = buffer(frame.work, 8)
    frame.tmp257 = 0 < renews
    frame.tmp258 = mask_of(frame.tmp257)
    frame.tmp259 = not frame.tmp257
    frame.d_salvage_here = d_salvage[0]
    frame.tmp260 = frame.d_refund_chance * price_here
    frame.tmp261 = frame.refund_chance * d_price[0]
    frame.tmp262 = tmp255 * d_replacement_cost[0]
    frame.tmp263 = frame.d_refund_chance * replacement_cost_here
    frame.tmp264 = -frame.d_refund_chance * replacement_cost_here
    integrands = closure(groups_integrands, frame)
    cuts_4 = buffer(frame.work, 5)
    rates_out_1 = buffer(frame.work, 3)
    at_19 = buffer(frame.work, 2)
    tmp656 = frame.usage_limit / frame.free_period
    tmp657 = log(tmp656)
    at_19[0] = tmp656
    at_19[1] = tmp657
    call(frame.tmp37, at_19, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_20 = buffer(frame.work, 2)
    tmp658 = frame.lemon_usage_limit / frame.lemon_period
    tmp659 = log(tmp658)
    at_20[0] = tmp658
    at_20[1] = tmp659
    call(frame.tmp37, at_20, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_21 = buffer(frame.work, 2)
    tmp660 = frame.usage_limit / frame.lemon_period
    tmp661 = log(tmp660)
    at_21[0] = tmp660
    at_21[1] = tmp661
    call(frame.tmp37, at_21, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_22 = buffer(frame.work, 2)
    tmp662 = frame.usage_offset / frame.lemon_period
    tmp663 = log(tmp662)
    at_22[0] = tmp662
    at_22[1] = tmp663
    call(frame.tmp37, at_22, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = buffer(frame.work, 3)
    at_23 = buffer(frame.work, 2)
    tmp664 = frame.usage_limit / frame.length
    tmp665 = log(tmp664)
    at_23[0] = tmp664
    at_23[1] = tmp665
    call(frame.tmp37, at_23, rates_out_5)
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
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups_1 = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole moves = next_integer(&integers)
    cdef whole pairs = next_integer(&integers)
    cdef whole places = next_integer(&integers)
    cdef whole raisings = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole rise_places = next_integer(&integers)
    cdef whole rises = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole strikes = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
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
    cdef const whole* is_present = next_integers(&integers, strikes * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* own_at = next_integers(&integers, group_kinds)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* raising_rise = next_integers(&integers, raisings)
    cdef const whole* raising_strike = next_integers(&integers, raisings)
    cdef const whole* rise_at = next_integers(&integers, rises)
    cdef const whole* rise_kind = next_integers(&integers, rises)
    cdef const whole* rise_mode = next_integers(&integers, rises)
    cdef const whole* step_fits = next_integers(&integers, steps)
    cdef const whole* step_to = next_integers(&integers, steps)
    cdef const whole* strike_kind = next_integers(&integers, strikes)
    cdef const whole* strike_mode = next_integers(&integers, strikes)
    cdef const whole* strike_move = next_integers(&integers, strikes)
    cdef const whole* strike_visit = next_integers(&integers, strikes)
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
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* own_in_time = next_reals(&reals, modes)
    cdef const lanes* own_overruns = next_reals(&reals, modes)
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
        work, defects, first_kinds, group_kinds, group_tallies, groups_1, modes, moves, pairs,
        places, raisings, renews, rise_places, rises, states, steps, strikes, ties,
        visit_numbers, visits, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, last_defect, last_move,
        own_at, pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at,
        rise_kind, rise_mode, step_fits, step_to, strike_kind, strike_mode, strike_move,
        strike_visit, tally_count, tally_size, tally_visits, tied, acceleration, d_acceleration,
        d_discount_rate, d_extension, d_free_period, d_lemon_period, d_lemon_usage_limit,
        d_length, d_nominal_rate, d_refund_chance, d_usage_limit, d_usage_offset, discount_rate,
        extension, free_period, highest_score, lemon_period, lemon_usage_limit, length,
        lowest_score, nominal_rate, overrun_mark, passed_mark, refund_chance, too_many_mark,
        usage_limit, usage_offset, d_defect_fraction, d_extension_cost_step,
        d_extension_repair_cost, d_induces, d_long_repair_cost, d_price, d_rate, d_repair_cost,
        d_repair_cost_step, d_replacement_cost, d_salvage, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, mark, overruns, own_in_time,
        own_overruns, price, rate, repair_cost, repair_cost_step, replacement_cost, salvage,
        d_lifetimes, d_rates, lifetimes, rate_at, rates, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int groups_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(groups_packed, True, batch, start, stop)


# ---- renewal ----

cdef struct renewal_outputs:
    lanes derivative


cdef struct renewal_frame:  # what the callbacks share with the kernel
    whole first_kinds
    whole group_kinds
    whole groups
    whole modes
    whole moves
    whole pairs
    whole places
    whole raisings
    whole rise_places
    whole rises
    whole strikes
    whole visit_numbers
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
    const whole* last_defect
    const whole* last_move
    const whole* own_at
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* raising_rise
    const whole* raising_strike
    const whole* rise_at
    const whole* rise_kind
    const whole* rise_mode
    const whole* step_fits
    const whole* step_to
    const whole* strike_kind
    const whole* strike_mode
    const whole* strike_move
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
    const lanes* overruns
    const lanes* own_in_time
    const lanes* own_overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* alive
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* strikes_per_hazard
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
    lanes* new_strikes
    lanes* lifetimes_out_1
    lanes* at_1
    lanes* strike_repairs
    lanes* strike_repair_cost
    lanes* d_new_strikes
    lanes* d_strikes_per_hazard
    lanes* lifetimes_out_2
    lanes* at_2
    lanes* d_cumulative_hazards
    lanes* lifetimes_out_3
    lanes* at_3
    lanes* lifetimes_out_4
    lanes* at_4
    lanes* d_lifetimes_out
    lanes* at_5
    lanes* d_lifetimes_out_1
    lanes* at_6
    lanes* d_alive
    lanes* d_others
    lanes* d_earlier_groups
    lanes* d_group_visits
    lanes* d_chance
    lanes* d_mean_changes
    lanes* d_passing_per_hazard
    lanes tmp38
    lanes* d_mean_moves
    lanes* d_later_groups
    lanes* d_strike_repair_cost
    lanes* new_strikes_1
    lanes* lifetimes_out_5
    lanes* at_7
    lanes tmp43
    lanes* d_new_strikes_1
    lanes* lifetimes_out_6
    lanes* at_8
    lanes* d_lifetimes_out_2
    lanes* at_9
    lanes* strike_extension_cost
    lanes* d_strike_extension_cost
    lanes* new_strikes_2
    lanes* lifetimes_out_7
    lanes* at_10
    mask tmp52
    lanes* new_strikes_3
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
    lanes* strike_long_repair_cost
    lanes* d_too_many
    lanes* d_too_long
    lanes* d_repaired
    lanes* d_strike_long_repair_cost
    lanes* earlier_repairs_1
    lanes* d_earlier_repairs_1
    lanes tmp62
    lanes tmp63
    Curve* rewards
    mask tmp247
    lanes tmp248
    lanes* new_strikes_4
    lanes* lifetimes_out_11
    lanes* d_new_strikes_2
    lanes* lifetimes_out_12
    lanes* d_lifetimes_out_4
    lanes* new_repairs_3
    lanes* d_new_repairs_2
    lanes tmp249
    lanes* cuts
    lanes* integrals
    lanes tmp250
    lanes tmp251
    lanes tmp252
    lanes tmp253
    lanes tmp254
    lanes tmp256
    lanes within_period
    lanes tmp412
    lanes tmp413
    Curve* renewals
    lanes tmp441
    lanes tmp442
    lanes tmp443
    lanes tmp444
    lanes share_slope
    lanes tmp470
    lanes d_share_slope
    lanes tmp471
    lanes tmp472
    lanes tmp473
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
    cdef lanes[MOST_NODES] value_by_node_15, value_by_node_16, value_by_node_17, value_by_node_18
    cdef whole node, m, u_11, strike_move_here, strike_mode_here, k, own_at_here, d, w, u_12
    cdef whole strike_move_here_1, strike_mode_here_1, k_1, first_move_here, last_move_here
    cdef whole own_at_here_1, first_tally_here, c, tally_size_here, tmp68, w_1, step_to_here
    cdef whole tmp69, tally_size_here_1, e, pair_to_here, pair_left_here, pair_right_here, k_2
    cdef whole tmp74, first_tally_here_1, joint_at_here, c_1, tmp76, tmp77, g, tmp78, tmp79
    cdef whole n_11, tmp80, j_2, tmp81, tmp82, j_3, tmp84, tmp85, tmp87, r, tmp89, tmp90
    cdef whole tmp91, tmp92, n_12, tmp93, j_4, tmp94, tmp95, tmp96, tmp97, tmp98, tmp99, g_1
    cdef whole tmp100, tmp101, n_13, tmp102, tmp103, tmp104, j_5, tmp105, tmp106, tmp107
    cdef whole tmp108, m_1, u_13, strike_move_here_2, is_counted_here, strike_mode_here_2, k_3
    cdef whole own_at_here_2, first_defect_here, last_defect_here, d_changed, d_1
    cdef whole first_move_here_1, last_move_here_1, w_2, d_2, w_3, u_14, strike_move_here_3
    cdef whole strike_mode_here_3, k_4, first_move_here_2, last_move_here_2, own_at_here_3
    cdef whole first_tally_here_2, c_2, tally_size_here_2, tmp123, w_4, step_to_here_1, tmp124
    cdef whole tally_size_here_3, e_1, pair_to_here_1, pair_left_here_1, pair_right_here_1
    cdef whole k_5, tmp133, first_tally_here_3, joint_at_here_1, c_3, tmp135, tmp136, g_2
    cdef whole tmp137, tmp138, n_14, tmp139, j_6, tmp140, tmp141, r_1, tmp144, tmp145, tmp146
    cdef whole tmp147, n_15, tmp148, j_7, tmp149, tmp150, tmp151, tmp152, tmp153, tmp154, g_3
    cdef whole tmp158, tmp159, n_16, tmp160, tmp161, tmp162, j_8, tmp163, tmp164, tmp165
    cdef whole tmp166, k_6, tally_count_here, joint_at_here_2, tmp170, first_tally_here_4, c_4
    cdef whole tmp171, tmp172, c_5, tmp174, tmp175, k_7, tally_count_here_1, joint_at_here_3
    cdef whole tmp178, first_tally_here_5, w_5, first_step_here, c_6, step_fits_here, tmp179
    cdef whole tmp180, tmp182, tmp184, k_8, tally_count_here_2, joint_at_here_4, tmp186
    cdef whole first_tally_here_6, w_6, first_step_here_1, c_7, step_fits_here_1, tmp187
    cdef whole tmp188, tmp190, tmp192, u_15, strike_mode_here_4, strike_move_here_4, y
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here_2, joint_at_here_5, strike_mode_here_5, c_8, tmp218, tmp219
    cdef whole tmp220, y_1, raising_rise_here_1, rise_kind_here_1, rise_at_here_1
    cdef whole raising_strike_here_1, first_step_here_3, joint_at_here_6, strike_mode_here_6
    cdef whole c_9, tmp222, tmp223, tmp224, y_2, raising_rise_here_2, rise_mode_here
    cdef whole raising_strike_here_2, strike_mode_here_7, rise_kind_here_2, tally_count_here_3
    cdef whole first_step_here_4, rise_at_here_2, tmp228, first_tally_here_7, c_10, tmp229
    cdef whole tmp230, c_11, tmp239, tmp240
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
    cdef lanes tmp196, tmp197, own_overruns_here, own_in_time_here, tmp198, mark_here
    cdef lanes strikes_per_hazard_here, strike_repairs_here, tmp199
    cdef lanes strike_long_repair_cost_here, d_strikes_per_hazard_here, tmp200, tmp201
    cdef lanes d_strike_long_repair_cost_here, strike_repair_cost_here, tmp202, tmp203, tmp204
    cdef lanes repaired_here, tmp205, tmp206, tmp207, tmp208, hazards_here, tmp209, tmp210
    cdef lanes d_repaired_here, tmp211, tmp212, d_hazards_here, tmp213, tmp214, tmp215, tmp216
    cdef lanes tmp217, passing_per_hazard_here_2, d_passing_per_hazard_here_1
    cdef lanes passing_per_hazard_here_3, cumulative_hazards_here, chance_here_2, tmp226
    cdef lanes tmp227, mark_here_1, own_in_time_here_1, strikes_per_hazard_here_1, tmp232
    cdef lanes tmp233, tmp234, tmp235, tmp236, hazards_here_1, tmp237, tmp238, tmp242, tmp243
    cdef lanes tmp244, tmp245, rising_cost_rate, repair_cost_rate, x_1, after_offset
    cdef lanes lemons_rate, d_rising_cost_rate, d_repair_cost_rate, d_after_offset
    cdef lanes d_lemons_rate, in_service, repairs_rate, long_repair_cost_rate, d_in_service
    cdef lanes d_repairs_rate, d_long_repair_cost_rate
    cdef bint tmp65, tmp113, tmp115, tmp117, tmp119
    cdef double tmp70, tmp75, tmp126, tmp134, tmp181, tmp183, tmp189, tmp191, tmp221, tmp225
    cdef double tmp231, tmp241
    cdef mask tmp246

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
    for u_11 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_11]
        tmp64 = frame.strikes_per_hazard[u_11] - <double>(1 - frame.is_counted[strike_move_here]) * frame.passing_per_hazard[u_11]
        strike_mode_here = frame.strike_mode[u_11]
        for node in range(nodes):
            frame.mean_changes_1[strike_move_here * nodes + node] += tmp64 * frame.cumulative_hazards_1[strike_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        own_at_here = frame.own_at[k]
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
            frame.chance_1[own_at_here * nodes + node] += kind_chance * tmp67

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_12 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_12]
        passing_per_hazard_here = frame.passing_per_hazard[u_12]
        strike_mode_here_1 = frame.strike_mode[u_12]
        for node in range(nodes):
            frame.mean_moves_1[strike_move_here_1 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_1 * nodes + node]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here_1 = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp68 = own_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp69 = own_at_here_1 + step_to_here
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
    for u_13 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_13]
        is_counted_here = frame.is_counted[strike_move_here_2]
        tmp109 = <double>(is_counted_here - 1) * frame.d_passing_per_hazard[u_13] + frame.d_strikes_per_hazard[u_13]
        strike_mode_here_2 = frame.strike_mode[u_13]
        tmp110 = frame.strikes_per_hazard[u_13] - <double>(1 - is_counted_here) * frame.passing_per_hazard[u_13]
        for node in range(nodes):
            tmp111 = tmp109 * frame.cumulative_hazards_1[strike_mode_here_2 * nodes + node] + tmp110 * frame.d_cumulative_hazards_1[strike_mode_here_2 * nodes + node]
            frame.d_mean_changes_1[strike_move_here_2 * nodes + node] += tmp111

    # Tabulate d_chance.
    for k_3 in range(frame.group_kinds):
        own_at_here_2 = frame.own_at[k_3]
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
            frame.d_chance_1[own_at_here_2 * nodes + node] += value_by_node_3[node] - kind_chance_1 * value_by_node_5[node] * value_by_node_4[node]

    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate d_mean_moves.
    for u_14 in range(frame.strikes):
        strike_move_here_3 = frame.strike_move[u_14]
        d_passing_per_hazard_here = frame.d_passing_per_hazard[u_14]
        strike_mode_here_3 = frame.strike_mode[u_14]
        passing_per_hazard_here_1 = frame.passing_per_hazard[u_14]
        for node in range(nodes):
            tmp122 = d_passing_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_3 * nodes + node] + passing_per_hazard_here_1 * frame.d_cumulative_hazards_1[strike_mode_here_3 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_3 * nodes + node] += tmp122

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_4]
        last_move_here_2 = frame.last_move[k_4]
        own_at_here_3 = frame.own_at[k_4]
        first_tally_here_2 = frame.first_tally[k_4]
        for c_2 in range(frame.tally_count[k_4]):
            tally_size_here_2 = frame.tally_size[first_tally_here_2 + c_2]
            tmp123 = own_at_here_3 + c_2
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_2 + frame.first_step[w_4]]
                tmp124 = own_at_here_3 + step_to_here_1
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

    for u_15 in range(frame.strikes):
        strike_mode_here_4 = frame.strike_mode[u_15]
        own_overruns_here = frame.own_overruns[strike_mode_here_4]
        strike_move_here_4 = frame.strike_move[u_15]
        own_in_time_here = frame.own_in_time[strike_mode_here_4]
        tmp198 = frame.passed_mark * own_in_time_here
        mark_here = frame.mark[strike_mode_here_4]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_15]
        strike_repairs_here = frame.strike_repairs[u_15]
        tmp199 = own_in_time_here * strike_repairs_here * strikes_per_hazard_here
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_15]
        d_strikes_per_hazard_here = frame.d_strikes_per_hazard[u_15]
        tmp200 = own_in_time_here * d_strikes_per_hazard_here
        tmp201 = tmp200 * strike_repairs_here
        d_strike_long_repair_cost_here = frame.d_strike_long_repair_cost[u_15]
        strike_repair_cost_here = frame.strike_repair_cost[u_15]
        tmp202 = own_in_time_here * strike_repair_cost_here * strikes_per_hazard_here
        tmp203 = own_in_time_here * frame.d_strike_repair_cost[u_15] * strikes_per_hazard_here
        tmp204 = tmp200 * strike_repair_cost_here
        for node in range(nodes):
            repaired_here = frame.repaired[strike_move_here_4 * nodes + node]
            tmp205 = own_overruns_here * repaired_here + frame.too_long[strike_move_here_4 * nodes + node]
            tmp206 = frame.overrun_mark * tmp205 + frame.too_many_mark * frame.too_many[strike_move_here_4 * nodes + node] + tmp198 * repaired_here
            tmp207 = tmp206 * mark_here
            tmp208 = tmp207 * strikes_per_hazard_here
            hazards_here = frame.hazards[strike_mode_here_4 * nodes + node]
            tmp209 = tmp199 * hazards_here
            tmp210 = tmp205 * strike_long_repair_cost_here * strikes_per_hazard_here
            d_repaired_here = frame.d_repaired[strike_move_here_4 * nodes + node]
            tmp211 = own_overruns_here * d_repaired_here + frame.d_too_long[strike_move_here_4 * nodes + node]
            tmp212 = frame.overrun_mark * tmp211 + frame.too_many_mark * frame.d_too_many[strike_move_here_4 * nodes + node] + tmp198 * d_repaired_here
            d_hazards_here = frame.d_hazards[strike_mode_here_4 * nodes + node]
            tmp213 = tmp212 * mark_here * strikes_per_hazard_here * hazards_here + tmp207 * d_strikes_per_hazard_here * hazards_here + tmp208 * d_hazards_here
            tmp214 = tmp201 * hazards_here * repaired_here + tmp209 * d_repaired_here + tmp199 * d_hazards_here * repaired_here
            tmp215 = tmp211 * strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here + tmp205 * d_strike_long_repair_cost_here * strikes_per_hazard_here * hazards_here
            tmp216 = tmp202 * hazards_here
            tmp217 = tmp203 * hazards_here * repaired_here + tmp204 * hazards_here * repaired_here + tmp216 * d_repaired_here
            lemons_rate_by_node[node] += tmp208 * hazards_here
            repairs_rate_by_node[node] += tmp209 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp210 * hazards_here
            d_lemons_rate_by_node[node] += tmp213
            d_repairs_rate_by_node[node] += tmp214
            d_long_repair_cost_rate_by_node[node] += tmp215 + tmp205 * d_strikes_per_hazard_here * strike_long_repair_cost_here * hazards_here + tmp210 * d_hazards_here
            value_by_node_1[node] += tmp216 * repaired_here
            value_by_node[node] += tmp217 + tmp202 * d_hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)
        d_rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_5 = frame.joint_at[rise_kind_here]
        passing_per_hazard_here_2 = frame.passing_per_hazard[raising_strike_here]
        strike_mode_here_5 = frame.strike_mode[raising_strike_here]
        for node in range(nodes):
            value_by_node_9[node] = passing_per_hazard_here_2 * frame.cumulative_hazards_1[strike_mode_here_5 * nodes + node]
        for c_8 in range(frame.tally_count[rise_kind_here]):
            tmp218 = first_step_here_2 + c_8
            tmp219 = rise_at_here + frame.step_to[tmp218]
            tmp220 = joint_at_here_5 + c_8
            tmp221 = <double>frame.step_fits[tmp218]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp219 * nodes + node] += value_by_node_9[node] * tmp221 * frame.chance_1[tmp220 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.rise_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_1 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_1]
        rise_kind_here_1 = frame.rise_kind[raising_rise_here_1]
        rise_at_here_1 = frame.rise_at[raising_rise_here_1]
        raising_strike_here_1 = frame.raising_strike[y_1]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        joint_at_here_6 = frame.joint_at[rise_kind_here_1]
        d_passing_per_hazard_here_1 = frame.d_passing_per_hazard[raising_strike_here_1]
        strike_mode_here_6 = frame.strike_mode[raising_strike_here_1]
        passing_per_hazard_here_3 = frame.passing_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_6 * nodes + node]
            value_by_node_12[node] = d_passing_per_hazard_here_1 * cumulative_hazards_here
            value_by_node_11[node] = passing_per_hazard_here_3 * frame.d_cumulative_hazards_1[strike_mode_here_6 * nodes + node]
            value_by_node_10[node] = passing_per_hazard_here_3 * cumulative_hazards_here
        for c_9 in range(frame.tally_count[rise_kind_here_1]):
            tmp222 = first_step_here_3 + c_9
            tmp223 = rise_at_here_1 + frame.step_to[tmp222]
            tmp224 = joint_at_here_6 + c_9
            tmp225 = <double>frame.step_fits[tmp222]
            for node in range(nodes):
                chance_here_2 = frame.chance_1[tmp224 * nodes + node]
                tmp226 = value_by_node_12[node] * tmp225 * chance_here_2 + value_by_node_11[node] * tmp225 * chance_here_2
                tmp227 = tmp226 + value_by_node_10[node] * tmp225 * frame.d_chance_1[tmp224 * nodes + node]
                frame.d_earlier_repairs_1[tmp223 * nodes + node] += tmp227

    for y_2 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_2]
        rise_mode_here = frame.rise_mode[raising_rise_here_2]
        mark_here_1 = frame.mark[rise_mode_here]
        raising_strike_here_2 = frame.raising_strike[y_2]
        strike_mode_here_7 = frame.strike_mode[raising_strike_here_2]
        own_in_time_here_1 = frame.own_in_time[strike_mode_here_7]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[raising_strike_here_2]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_2]
        tally_count_here_3 = frame.tally_count[rise_kind_here_2]
        first_step_here_4 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_2 = frame.rise_at[raising_rise_here_2]
        tmp228 = frame.group_of[rise_kind_here_2] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_2]
        for node in range(nodes):
            value_by_node_18[node] = splat(0.0)
        for c_10 in range(tally_count_here_3):
            tmp229 = rise_at_here_2 + c_10
            tmp230 = (tmp228 + frame.tally_visits[first_tally_here_7 + c_10]) * 3 + 2
            tmp231 = <double>frame.step_fits[first_step_here_4 + c_10]
            for node in range(nodes):
                tmp232 = tmp231 * frame.earlier_repairs_1[tmp229 * nodes + node] * frame.others_1[tmp230 * nodes + node]
                value_by_node_18[node] += tmp232
        tmp233 = mark_here_1 * own_in_time_here_1 * frame.repair_cost_step[rise_mode_here]
        tmp234 = tmp233 * strikes_per_hazard_here_1
        tmp235 = frame.d_repair_cost_step[rise_mode_here] * mark_here_1 * own_in_time_here_1 * strikes_per_hazard_here_1
        tmp236 = tmp233 * frame.d_strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_7 * nodes + node]
            tmp237 = tmp234 * hazards_here_1
            tmp238 = value_by_node_18[node]
            value_by_node_17[node] = splat(0.0)
            value_by_node_16[node] = tmp237
            value_by_node_15[node] = tmp235 * hazards_here_1 * tmp238
            value_by_node_14[node] = tmp236 * hazards_here_1 * tmp238
            value_by_node_13[node] = tmp237 * tmp238
        for c_11 in range(tally_count_here_3):
            tmp239 = rise_at_here_2 + c_11
            tmp240 = (tmp228 + frame.tally_visits[first_tally_here_7 + c_11]) * 3 + 2
            tmp241 = <double>frame.step_fits[first_step_here_4 + c_11]
            for node in range(nodes):
                tmp242 = tmp241 * frame.d_earlier_repairs_1[tmp239 * nodes + node] * frame.others_1[tmp240 * nodes + node]
                tmp243 = tmp241 * frame.earlier_repairs_1[tmp239 * nodes + node] * frame.d_others_1[tmp240 * nodes + node]
                value_by_node_17[node] += tmp242 + tmp243
        for node in range(nodes):
            tmp244 = value_by_node_15[node] + value_by_node_14[node] + value_by_node_16[node] * value_by_node_17[node]
            tmp245 = tmp244 + tmp234 * frame.d_hazards[strike_mode_here_7 * nodes + node] * value_by_node_18[node]
            rising_cost_rate_by_node[node] += value_by_node_13[node]
            d_rising_cost_rate_by_node[node] += tmp245

    for node in range(nodes):
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node_1[node]
        x_1 = x[node]
        tmp246 = less(x_1, frame.offset_age)
        after_offset = choose(tmp246, 1.0 - frame.tmp62 * x_1, splat(0.0))
        lemons_rate = lemons_rate_by_node[node]
        d_rising_cost_rate = d_rising_cost_rate_by_node[node]
        d_repair_cost_rate = d_rising_cost_rate + value_by_node[node]
        d_after_offset = choose(tmp246, frame.tmp63 * x_1, splat(0.0))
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
    cdef lanes[MOST_NODES] value_by_node_19, value_by_node_20, value_by_node_21, value_by_node_22
    cdef lanes[MOST_NODES] value_by_node_23, value_by_node_24
    cdef whole node, u_27, strike_mode_here_17, u_28, strike_mode_here_18, u_29
    cdef whole strike_kind_here_1, y_10, raising_rise_here_5, raising_strike_here_5, y_11
    cdef whole raising_rise_here_6, raising_strike_here_6, r_7, rise_kind_here_8
    cdef whole rise_mode_here_2
    cdef lanes strikes_per_hazard_here_2, cumulative_hazards_here_8, cumulative_hazard_11
    cdef lanes d_strikes_per_hazard_here_1, cumulative_hazards_here_9
    cdef lanes strikes_per_hazard_here_3, d_cumulative_hazards_here, cumulative_hazard_12
    cdef lanes d_cumulative_hazard_4, tmp416, alive_here_1, strike_extension_cost_here_1
    cdef lanes strike_repairs_here_2, tmp417, d_alive_here_1, new_strikes_here_2, tmp418
    cdef lanes tmp419, tmp420, tmp421, repairs_in_period_here_1, extension_cost_step_here_1
    cdef lanes mark_here_3, d_extension_cost_step_here_1, tmp422, d_repairs_in_period_here_1
    cdef lanes new_repairs_here_3, tmp423, tmp424, d_new_repairs_here_2, tmp425, tmp426, x_2
    cdef lanes tmp427, tmp428, tmp429, tmp430, tmp431
    cdef mask tmp414, tmp415

    for node in range(nodes):
        value_by_node_24[node] = splat(0.0)
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)
        value_by_node_21[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_27 in range(frame.strikes):
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_27]
        strike_mode_here_17 = frame.strike_mode[u_27]
        cumulative_hazards_here_8 = frame.cumulative_hazards[strike_mode_here_17]
        tmp414 = less(cumulative_hazards_here_8, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_17], x, frame.lifetimes_out_11, nodes)
        for node in range(nodes):
            cumulative_hazard_11 = frame.lifetimes_out_11[node]
            frame.new_strikes_4[u_27 * nodes + node] = strikes_per_hazard_here_2 * choose(tmp414, cumulative_hazard_11 - cumulative_hazards_here_8, splat(0.0))

    # Tabulate d_new_strikes.
    for u_28 in range(frame.strikes):
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_28]
        strike_mode_here_18 = frame.strike_mode[u_28]
        cumulative_hazards_here_9 = frame.cumulative_hazards[strike_mode_here_18]
        tmp415 = less(cumulative_hazards_here_9, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_18], x, frame.lifetimes_out_12, nodes)
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[u_28]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_18]
        call_for_block(frame.d_lifetimes[strike_mode_here_18], x, frame.d_lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp416 = d_strikes_per_hazard_here_1 * choose(tmp415, cumulative_hazard_12 - cumulative_hazards_here_9, splat(0.0)) + strikes_per_hazard_here_3 * choose(tmp415, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0))
            frame.d_new_strikes_2[u_28 * nodes + node] = tmp416

    for u_29 in range(frame.strikes):
        strike_kind_here_1 = frame.strike_kind[u_29]
        alive_here_1 = frame.alive[strike_kind_here_1]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_29]
        strike_repairs_here_2 = frame.strike_repairs[u_29]
        tmp417 = alive_here_1 * frame.d_strike_extension_cost[u_29]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_4[u_29 * nodes + node]
            tmp418 = alive_here_1 * new_strikes_here_2
            tmp419 = alive_here_1 * frame.d_new_strikes_2[u_29 * nodes + node]
            tmp420 = d_alive_here_1 * new_strikes_here_2
            value_by_node_24[node] += tmp418 * strike_extension_cost_here_1
            value_by_node_23[node] += tmp418 * strike_repairs_here_2
            value_by_node_22[node] += tmp419 * strike_extension_cost_here_1 + tmp417 * new_strikes_here_2 + tmp420 * strike_extension_cost_here_1
            value_by_node_21[node] += tmp419 * strike_repairs_here_2 + tmp420 * strike_repairs_here_2

    fill(frame.new_repairs_3, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_20[node] = splat(0.0)
        value_by_node_19[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_10 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_10]
        raising_strike_here_5 = frame.raising_strike[y_10]
        for node in range(nodes):
            frame.new_repairs_3[raising_rise_here_5 * nodes + node] += frame.new_strikes_4[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_repairs.
    for y_11 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_11]
        raising_strike_here_6 = frame.raising_strike[y_11]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp421 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_2]
        mark_here_3 = frame.mark[rise_mode_here_2]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_2]
        tmp422 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_3 = frame.new_repairs_3[r_7 * nodes + node]
            tmp423 = tmp421 * new_repairs_here_3 + repairs_in_period_here_1
            tmp424 = tmp423 * extension_cost_step_here_1 * mark_here_3
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp425 = (tmp421 * d_new_repairs_here_2 + tmp422 * new_repairs_here_3 + d_repairs_in_period_here_1) * extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3
            value_by_node_20[node] += tmp424 * new_repairs_here_3
            value_by_node_19[node] += tmp423 * d_extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3 + tmp424 * d_new_repairs_here_2 + tmp425

    for node in range(nodes):
        tmp426 = value_by_node_24[node] - frame.tmp412 + value_by_node_20[node]
        x_2 = x[node]
        tmp427 = value_by_node_23[node] - frame.tmp254
        tmp428 = frame.within_period - x_2
        tmp429 = exp(frame.tmp248 * (x_2 - frame.within_period))
        tmp430 = frame.d_discount_rate * tmp426 * tmp429 + frame.discount_rate * (value_by_node_22[node] - frame.tmp413 + value_by_node_19[node]) * tmp429
        tmp431 = frame.d_discount_rate * tmp427 * tmp429 + frame.discount_rate * (value_by_node_21[node] - frame.tmp256) * tmp429
        out[node] = frame.discount_rate * tmp426 * tmp429
        out[1 * nodes + node] = frame.discount_rate * tmp427 * tmp429
        out[2 * nodes + node] = tmp430 + frame.tmp249 * tmp428 * tmp426 * tmp429
        out[3 * nodes + node] = tmp431 + frame.tmp249 * tmp427 * tmp428 * tmp429


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes age, tmp255, tmp257, tmp258, tmp259, tmp260, tmp261, tmp262, tmp263, tmp264
    cdef lanes tmp265, within_period_1, tmp267, cumulative_hazard_2, tmp268, kind_chance_2
    cdef lanes tmp270, tmp271, tmp272, tmp274, group_visits_here_2, passes_here_1
    cdef lanes group_visits_here_3, earlier_groups_here_2, tmp292, tmp294, tmp295
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_3, tmp296, d_within_period
    cdef lanes cumulative_hazard_4, cumulative_hazard_5, d_cumulative_hazard_1
    cdef lanes cumulative_hazards_here_2, cumulative_hazard_6, d_cumulative_hazard_2, tmp301
    cdef lanes tmp302, tmp303, d_kind_chance_1, tmp304, tmp306, tmp308, tmp310, tmp311
    cdef lanes kind_chance_3, tmp312, tmp314, tmp315, tmp316, chance_here_3, tmp318, tmp320
    cdef lanes tmp321, group_visits_here_4, d_group_visits_here_1, d_group_visits_here_2
    cdef lanes group_visits_here_5, d_earlier_groups_here_1, earlier_groups_here_3, tmp346
    cdef lanes tmp350, tmp351, tmp352, cumulative_hazards_here_3, cumulative_hazard_7, tmp353
    cdef lanes cumulative_hazards_here_4, cumulative_hazard_8, d_cumulative_hazard_3, tmp355
    cdef lanes weighted_until, tmp356, cumulative_hazards_here_5, cumulative_hazard_9, tmp357
    cdef lanes cumulative_hazards_here_6, cumulative_hazard_10, tmp358, alive_here
    cdef lanes new_strikes_here, strike_repairs_here_1, tmp359, strike_repair_cost_here_1
    cdef lanes tmp360, d_alive_here, tmp361, tmp362, new_strikes_here_1, tmp363, tmp364
    cdef lanes tmp365, strike_extension_cost_here, tmp366, tmp367, tmp368, tmp369, tmp370
    cdef lanes tmp371, tmp372, tmp373, tmp374, tmp376, tmp378, cumulative_hazards_here_7
    cdef lanes tmp379, passing_per_hazard_here_4, tmp380, tmp381, chance_here_4, tmp385
    cdef lanes tmp386, tmp390, new_repairs_here, tmp391, repairs_in_period_here, tmp392
    cdef lanes mark_here_2, repair_cost_step_here, tmp393, d_new_repairs_here, tmp394
    cdef lanes d_repairs_in_period_here, tmp395, tmp396, new_repairs_here_1, tmp397
    cdef lanes extension_cost_step_here, tmp398, d_extension_cost_step_here
    cdef lanes d_new_repairs_here_1, tmp399, new_repairs_here_2, tmp400, tmp401
    cdef lanes outlasts_period, d_outlasts_period, tmp402, tmp404, tmp405, tmp408, tmp409
    cdef lanes tmp410, tmp411, tmp432, tmp433, tmp434, tmp435, tmp436, tmp437, tmp438, tmp439
    cdef mask tmp266, tmp297, tmp299, tmp300, tmp354
    cdef whole m_2, u_16, strike_move_here_5, k_9, d_3, w_7, u_17, k_10, first_move_here_3
    cdef whole last_move_here_3, own_at_here_4, first_tally_here_8, c_12, tally_size_here_4
    cdef whole tmp273, w_8, step_to_here_2, tally_size_here_5, e_2, k_11, tmp275
    cdef whole first_tally_here_9, joint_at_here_7, c_13, g_4, tmp277, tmp278, n_17, j_9, j_10
    cdef whole tmp279, r_2, tmp280, tmp281, tmp282, tmp283, n_18, j_11, tmp284, tmp285, g_5
    cdef whole tmp286, tmp287, n_19, tmp288, tmp289, tmp290, j_12, tmp291, k_12
    cdef whole joint_at_here_8, tmp293, first_tally_here_10, c_14, u_18, strike_mode_here_8
    cdef whole m_3, u_19, strike_mode_here_9, u_20, strike_move_here_6, is_counted_here_1
    cdef whole strike_mode_here_10, k_13, first_defect_here_1, last_defect_here_1, d_changed_1
    cdef whole d_4, first_move_here_4, last_move_here_4, w_9, d_5, w_10, u_21
    cdef whole strike_mode_here_11, k_14, first_move_here_5, last_move_here_5, own_at_here_5
    cdef whole first_tally_here_11, c_15, tally_size_here_6, tmp317, w_11, step_to_here_3
    cdef whole tally_size_here_7, e_3, pair_left_here_2, pair_right_here_2, k_15, tmp322
    cdef whole first_tally_here_12, joint_at_here_9, c_16, g_6, tmp324, tmp325, n_20, tmp326
    cdef whole j_13, tmp327, r_3, tmp328, tmp329, tmp330, tmp331, n_21, tmp332, j_14, tmp333
    cdef whole tmp334, tmp335, tmp336, g_7, tmp337, tmp338, n_22, tmp339, tmp340, tmp341, j_15
    cdef whole tmp342, tmp343, tmp344, tmp345, k_16, joint_at_here_10, tmp347
    cdef whole first_tally_here_13, c_17, tmp348, tmp349, u_22, strike_mode_here_12, u_23
    cdef whole strike_mode_here_13, u_24, strike_mode_here_14, u_25, strike_mode_here_15, u_26
    cdef whole strike_kind_here, y_3, y_4, raising_rise_here_3, rise_kind_here_3
    cdef whole rise_at_here_3, raising_strike_here_3, first_step_here_5, joint_at_here_11
    cdef whole c_18, tmp375, r_4, rise_kind_here_4, rise_at_here_4, tmp377
    cdef whole first_tally_here_14, c_19, y_5, y_6, raising_rise_here_4, rise_kind_here_5
    cdef whole rise_at_here_5, raising_strike_here_4, first_step_here_6, joint_at_here_12
    cdef whole strike_mode_here_16, c_20, tmp382, tmp383, r_5, rise_kind_here_6
    cdef whole rise_at_here_6, tmp387, first_tally_here_15, c_21, tmp388, tmp389, y_7, y_8
    cdef whole y_9, r_6, rise_kind_here_7, rise_mode_here_1, k_17, tally_count_here_4
    cdef whole joint_at_here_13, tmp403, first_tally_here_16, c_22, c_23, tmp406, tmp407
    cdef bint tmp269, tmp305, tmp307, tmp309, tmp313
    cdef double tmp276, tmp319, tmp323, tmp384
    cdef Closure tmp298, integrands

    age = x[0]
    frame.tmp254 = splat(0.0)
    tmp255 = splat(0.0)
    frame.tmp256 = splat(0.0)
    tmp257 = splat(0.0)
    tmp258 = splat(0.0)
    tmp259 = splat(0.0)
    tmp260 = splat(0.0)
    tmp261 = splat(0.0)
    tmp262 = splat(0.0)
    tmp263 = splat(0.0)
    tmp264 = splat(0.0)
    tmp265 = splat(0.0)
    fill(frame.chance, frame.places, 0.0)

    # Tabulate chance.
    frame.chance[0] += splat(1.0)
    fill(frame.mean_changes, frame.moves, 0.0)
    frame.within_period = 1e-200 + age
    tmp266 = at_most(frame.within_period, frame.lemon_period)
    within_period_1 = choose(tmp266, frame.within_period, frame.lemon_period)
    tmp267 = log(within_period_1)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        frame.at[0] = within_period_1
        frame.at[1] = tmp267
        call(frame.lifetimes[m_2], frame.at, frame.lifetimes_out)
        cumulative_hazard_2 = frame.lifetimes_out[0]
        frame.cumulative_hazards[m_2] = minimum(splat(1e+100), cumulative_hazard_2)

    # Tabulate mean_changes.
    for u_16 in range(frame.strikes):
        strike_move_here_5 = frame.strike_move[u_16]
        tmp268 = frame.strikes_per_hazard[u_16] - <double>(1 - frame.is_counted[strike_move_here_5]) * frame.passing_per_hazard[u_16]
        frame.mean_changes[strike_move_here_5] += tmp268 * frame.cumulative_hazards[frame.strike_mode[u_16]]

    # Tabulate chance.
    for k_9 in range(frame.group_kinds):
        kind_chance_2 = splat(1.0)
        for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
            tmp269 = 0 < frame.has_defect[d_3]
            tmp270 = splat(0.0)
            if tmp269:
                tmp270 = frame.defect_fraction[d_3]
            else:
                tmp270 = 1.0 - frame.defect_fraction[d_3]
            kind_chance_2 *= tmp270
        tmp271 = splat(0.0)
        for w_7 in range(frame.first_move[k_9], frame.last_move[k_9]):
            tmp271 += frame.mean_changes[w_7]
        tmp272 = exp(-tmp271)
        frame.chance[frame.own_at[k_9]] += kind_chance_2 * tmp272

    fill(frame.mean_moves, frame.moves, 0.0)

    # Tabulate mean_moves.
    for u_17 in range(frame.strikes):
        frame.mean_moves[frame.strike_move[u_17]] += frame.passing_per_hazard[u_17] * frame.cumulative_hazards[frame.strike_mode[u_17]]

    # Tabulate chance.
    for k_10 in range(frame.group_kinds):
        first_move_here_3 = frame.first_move[k_10]
        last_move_here_3 = frame.last_move[k_10]
        own_at_here_4 = frame.own_at[k_10]
        first_tally_here_8 = frame.first_tally[k_10]
        for c_12 in range(frame.tally_count[k_10]):
            tally_size_here_4 = frame.tally_size[first_tally_here_8 + c_12]
            tmp273 = own_at_here_4 + c_12
            for w_8 in range(first_move_here_3, last_move_here_3):
                step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_8]]
                tally_size_here_5 = frame.tally_size[first_tally_here_8 + step_to_here_2]
                tmp274 = <double>(tally_size_here_5 - tally_size_here_4) * frame.chance[tmp273] * frame.mean_moves[w_8] / maximum(splat(1.0), splat(<double>tally_size_here_5))
                frame.chance[own_at_here_4 + step_to_here_2] += tmp274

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
        tmp275 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[k_11]
        joint_at_here_7 = frame.joint_at[k_11]
        tmp276 = <double>frame.is_lead[k_11]
        for c_13 in range(frame.tally_count[k_11]):
            frame.group_visits[tmp275 + frame.tally_visits[first_tally_here_9 + c_13]] += tmp276 * frame.chance[joint_at_here_7 + c_13]

    # Tabulate earlier_groups.
    for g_4 in range(frame.groups):
        tmp277 = (1 + g_4) * frame.visit_numbers
        tmp278 = g_4 * frame.visit_numbers
        for n_17 in range(frame.degree[g_4]):
            group_visits_here_2 = frame.group_visits[tmp278 + n_17]
            for j_9 in range(frame.visit_numbers - n_17):
                frame.earlier_groups[tmp277 + (n_17 + j_9)] += group_visits_here_2 * frame.earlier_groups[tmp278 + j_9]

    fill(frame.later_groups, frame.tmp11, 0.0)

    # Tabulate later_groups.
    for j_10 in range(frame.visit_numbers):
        tmp279 = (frame.tmp10 + j_10) * 3
        passes_here_1 = frame.passes[j_10]
        frame.later_groups[tmp279] += passes_here_1
        frame.later_groups[tmp279 + 1] += frame.overruns[j_10] * passes_here_1
        frame.later_groups[tmp279 + 2] += frame.in_time[j_10] * passes_here_1

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp280 = frame.tmp13 - r_2
        tmp281 = (1 + r_2) * frame.visit_numbers
        tmp282 = tmp280 * frame.visit_numbers
        tmp283 = r_2 * frame.visit_numbers
        for n_18 in range(frame.degree[tmp280]):
            group_visits_here_3 = frame.group_visits[tmp282 + n_18]
            for j_11 in range(frame.visit_numbers - n_18):
                tmp284 = (tmp281 + j_11) * 3
                tmp285 = (tmp283 + (n_18 + j_11)) * 3
                frame.later_groups[tmp284] += group_visits_here_3 * frame.later_groups[tmp285]
                frame.later_groups[tmp284 + 1] += group_visits_here_3 * frame.later_groups[tmp285 + 1]
                frame.later_groups[tmp284 + 2] += group_visits_here_3 * frame.later_groups[tmp285 + 2]

    # Tabulate others.
    for g_5 in range(frame.groups):
        tmp286 = g_5 * frame.visit_numbers
        tmp287 = (frame.tmp13 - g_5) * frame.visit_numbers
        for n_19 in range(frame.degree[g_5]):
            tmp288 = (tmp286 + n_19) * 3
            tmp289 = tmp288 + 1
            tmp290 = tmp288 + 2
            for j_12 in range(frame.visit_numbers - n_19):
                earlier_groups_here_2 = frame.earlier_groups[tmp286 + j_12]
                tmp291 = (tmp287 + (n_19 + j_12)) * 3
                frame.others[tmp288] += earlier_groups_here_2 * frame.later_groups[tmp291]
                frame.others[tmp289] += earlier_groups_here_2 * frame.later_groups[tmp291 + 1]
                frame.others[tmp290] += earlier_groups_here_2 * frame.later_groups[tmp291 + 2]

    # Tabulate alive.
    for k_12 in range(frame.group_kinds):
        tmp292 = splat(0.0)
        joint_at_here_8 = frame.joint_at[k_12]
        tmp293 = frame.group_of[k_12] * frame.visit_numbers
        first_tally_here_10 = frame.first_tally[k_12]
        for c_14 in range(frame.tally_count[k_12]):
            tmp294 = frame.chance[joint_at_here_8 + c_14] * frame.others[(tmp293 + frame.tally_visits[first_tally_here_10 + c_14]) * 3]
            tmp292 += tmp294
        frame.alive[k_12] = tmp292

    tmp295 = log(frame.within_period)

    # Tabulate new_strikes.
    for u_18 in range(frame.strikes):
        strike_mode_here_8 = frame.strike_mode[u_18]
        cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_8]
        frame.at_1[0] = frame.within_period
        frame.at_1[1] = tmp295
        call(frame.lifetimes[strike_mode_here_8], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_3 = frame.lifetimes_out_1[0]
        tmp296 = frame.strikes_per_hazard[u_18] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
        frame.new_strikes[u_18] = tmp296

    tmp297 = less(frame.lemon_period, frame.within_period)
    d_within_period = choose(tmp266, splat(0.0), frame.d_lemon_period)

    # Tabulate d_cumulative_hazards, hazards.
    for m_3 in range(frame.modes):
        frame.at_3[0] = frame.lemon_period
        frame.at_3[1] = frame.tmp38
        tmp298 = frame.lifetimes[m_3]
        call(tmp298, frame.at_3, frame.lifetimes_out_3)
        cumulative_hazard_4 = frame.lifetimes_out_3[0]
        frame.at_4[0] = frame.within_period
        frame.at_4[1] = tmp295
        call(tmp298, frame.at_4, frame.lifetimes_out_4)
        cumulative_hazard_5 = frame.lifetimes_out_4[0]
        tmp299 = (tmp266 | equal(minimum(splat(1e+100), cumulative_hazard_4), splat(1e+100))) & (tmp297 | equal(minimum(splat(1e+100), cumulative_hazard_5), splat(1e+100)))
        frame.at_5[0] = within_period_1
        frame.at_5[1] = tmp267
        call(frame.d_lifetimes[m_3], frame.at_5, frame.d_lifetimes_out)
        d_cumulative_hazard_1 = d_within_period * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
        frame.d_cumulative_hazards[m_3] = choose(tmp299, splat(0.0), d_cumulative_hazard_1)

    # Tabulate d_new_strikes.
    for u_19 in range(frame.strikes):
        strike_mode_here_9 = frame.strike_mode[u_19]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_9]
        tmp300 = less(cumulative_hazards_here_2, splat(1e+100))
        frame.at_2[0] = frame.within_period
        frame.at_2[1] = tmp295
        call(frame.lifetimes[strike_mode_here_9], frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_6 = frame.lifetimes_out_2[0]
        frame.at_6[0] = frame.within_period
        frame.at_6[1] = tmp295
        call(frame.d_lifetimes[strike_mode_here_9], frame.at_6, frame.d_lifetimes_out_1)
        d_cumulative_hazard_2 = frame.d_lifetimes_out_1[0]
        tmp301 = frame.d_strikes_per_hazard[u_19] * choose(tmp300, cumulative_hazard_6 - cumulative_hazards_here_2, splat(0.0)) + frame.strikes_per_hazard[u_19] * choose(tmp300, d_cumulative_hazard_2 - frame.d_cumulative_hazards[strike_mode_here_9], splat(0.0))
        frame.d_new_strikes[u_19] = tmp301

    fill(frame.d_others, frame.tmp8, 0.0)
    fill(frame.d_earlier_groups, frame.tmp9, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits, frame.tmp7, 0.0)
    fill(frame.d_chance, frame.places, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_changes, frame.moves, 0.0)

    # Tabulate d_mean_changes.
    for u_20 in range(frame.strikes):
        strike_move_here_6 = frame.strike_move[u_20]
        is_counted_here_1 = frame.is_counted[strike_move_here_6]
        strike_mode_here_10 = frame.strike_mode[u_20]
        tmp302 = (<double>(is_counted_here_1 - 1) * frame.d_passing_per_hazard[u_20] + frame.d_strikes_per_hazard[u_20]) * frame.cumulative_hazards[strike_mode_here_10]
        tmp303 = (frame.strikes_per_hazard[u_20] - <double>(1 - is_counted_here_1) * frame.passing_per_hazard[u_20]) * frame.d_cumulative_hazards[strike_mode_here_10]
        frame.d_mean_changes[strike_move_here_6] += tmp302 + tmp303

    # Tabulate d_chance.
    for k_13 in range(frame.group_kinds):
        first_defect_here_1 = frame.first_defect[k_13]
        last_defect_here_1 = frame.last_defect[k_13]
        d_kind_chance_1 = splat(0.0)
        for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
            tmp304 = splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp305 = d_4 == d_changed_1
                tmp306 = splat(0.0)
                if tmp305:
                    tmp307 = 0 < frame.has_defect[d_4]
                    tmp308 = splat(0.0)
                    if tmp307:
                        tmp308 = frame.d_defect_fraction[d_4]
                    else:
                        tmp308 = -frame.d_defect_fraction[d_4]
                    tmp306 = tmp308
                else:
                    tmp309 = 0 < frame.has_defect[d_4]
                    tmp310 = splat(0.0)
                    if tmp309:
                        tmp310 = frame.defect_fraction[d_4]
                    else:
                        tmp310 = 1.0 - frame.defect_fraction[d_4]
                    tmp306 = tmp310
                tmp304 *= tmp306
            d_kind_chance_1 += tmp304
        first_move_here_4 = frame.first_move[k_13]
        last_move_here_4 = frame.last_move[k_13]
        tmp311 = splat(0.0)
        for w_9 in range(first_move_here_4, last_move_here_4):
            tmp311 += frame.mean_changes[w_9]
        kind_chance_3 = splat(1.0)
        tmp312 = exp(-tmp311)
        for d_5 in range(first_defect_here_1, last_defect_here_1):
            tmp313 = 0 < frame.has_defect[d_5]
            tmp314 = splat(0.0)
            if tmp313:
                tmp314 = frame.defect_fraction[d_5]
            else:
                tmp314 = 1.0 - frame.defect_fraction[d_5]
            kind_chance_3 *= tmp314
        tmp315 = splat(0.0)
        for w_10 in range(first_move_here_4, last_move_here_4):
            tmp315 += frame.d_mean_changes[w_10]
        frame.d_chance[frame.own_at[k_13]] += d_kind_chance_1 * tmp312 - kind_chance_3 * tmp315 * tmp312

    fill(frame.d_mean_moves, frame.moves, 0.0)

    # Tabulate d_mean_moves.
    for u_21 in range(frame.strikes):
        strike_mode_here_11 = frame.strike_mode[u_21]
        tmp316 = frame.d_passing_per_hazard[u_21] * frame.cumulative_hazards[strike_mode_here_11] + frame.passing_per_hazard[u_21] * frame.d_cumulative_hazards[strike_mode_here_11]
        frame.d_mean_moves[frame.strike_move[u_21]] += tmp316

    # Tabulate d_chance.
    for k_14 in range(frame.group_kinds):
        first_move_here_5 = frame.first_move[k_14]
        last_move_here_5 = frame.last_move[k_14]
        own_at_here_5 = frame.own_at[k_14]
        first_tally_here_11 = frame.first_tally[k_14]
        for c_15 in range(frame.tally_count[k_14]):
            tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_15]
            tmp317 = own_at_here_5 + c_15
            chance_here_3 = frame.chance[tmp317]
            for w_11 in range(first_move_here_5, last_move_here_5):
                step_to_here_3 = frame.step_to[c_15 + frame.first_step[w_11]]
                tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                tmp318 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                tmp319 = <double>(tally_size_here_7 - tally_size_here_6)
                tmp320 = tmp319 * frame.d_chance[tmp317] * frame.mean_moves[w_11] / tmp318 + chance_here_3 * tmp319 * frame.d_mean_moves[w_11] / tmp318
                frame.d_chance[own_at_here_5 + step_to_here_3] += tmp320

    # Tabulate d_chance.
    for e_3 in range(frame.pairs):
        pair_left_here_2 = frame.pair_left[e_3]
        pair_right_here_2 = frame.pair_right[e_3]
        tmp321 = frame.d_chance[pair_left_here_2] * frame.chance[pair_right_here_2] + frame.d_chance[pair_right_here_2] * frame.chance[pair_left_here_2]
        frame.d_chance[frame.pair_to[e_3]] += tmp321

    # Tabulate d_group_visits.
    for k_15 in range(frame.group_kinds):
        tmp322 = frame.group_of[k_15] * frame.visit_numbers
        first_tally_here_12 = frame.first_tally[k_15]
        joint_at_here_9 = frame.joint_at[k_15]
        tmp323 = <double>frame.is_lead[k_15]
        for c_16 in range(frame.tally_count[k_15]):
            frame.d_group_visits[tmp322 + frame.tally_visits[first_tally_here_12 + c_16]] += tmp323 * frame.d_chance[joint_at_here_9 + c_16]

    # Tabulate d_earlier_groups.
    for g_6 in range(frame.groups):
        tmp324 = (1 + g_6) * frame.visit_numbers
        tmp325 = g_6 * frame.visit_numbers
        for n_20 in range(frame.degree[g_6]):
            tmp326 = tmp325 + n_20
            group_visits_here_4 = frame.group_visits[tmp326]
            d_group_visits_here_1 = frame.d_group_visits[tmp326]
            for j_13 in range(frame.visit_numbers - n_20):
                tmp327 = tmp325 + j_13
                frame.d_earlier_groups[tmp324 + (n_20 + j_13)] += group_visits_here_4 * frame.d_earlier_groups[tmp327] + d_group_visits_here_1 * frame.earlier_groups[tmp327]

    fill(frame.d_later_groups, frame.tmp11, 0.0)

    # Tabulate d_later_groups.
    for r_3 in range(frame.groups):
        tmp328 = frame.tmp13 - r_3
        tmp329 = (1 + r_3) * frame.visit_numbers
        tmp330 = tmp328 * frame.visit_numbers
        tmp331 = r_3 * frame.visit_numbers
        for n_21 in range(frame.degree[tmp328]):
            tmp332 = tmp330 + n_21
            d_group_visits_here_2 = frame.d_group_visits[tmp332]
            group_visits_here_5 = frame.group_visits[tmp332]
            for j_14 in range(frame.visit_numbers - n_21):
                tmp333 = (tmp329 + j_14) * 3
                tmp334 = (tmp331 + (n_21 + j_14)) * 3
                frame.d_later_groups[tmp333] += d_group_visits_here_2 * frame.later_groups[tmp334] + group_visits_here_5 * frame.d_later_groups[tmp334]
                tmp335 = tmp334 + 1
                frame.d_later_groups[tmp333 + 1] += d_group_visits_here_2 * frame.later_groups[tmp335] + group_visits_here_5 * frame.d_later_groups[tmp335]
                tmp336 = tmp334 + 2
                frame.d_later_groups[tmp333 + 2] += d_group_visits_here_2 * frame.later_groups[tmp336] + group_visits_here_5 * frame.d_later_groups[tmp336]

    # Tabulate d_others.
    for g_7 in range(frame.groups):
        tmp337 = g_7 * frame.visit_numbers
        tmp338 = (frame.tmp13 - g_7) * frame.visit_numbers
        for n_22 in range(frame.degree[g_7]):
            tmp339 = (tmp337 + n_22) * 3
            tmp340 = tmp339 + 1
            tmp341 = tmp339 + 2
            for j_15 in range(frame.visit_numbers - n_22):
                tmp342 = tmp337 + j_15
                d_earlier_groups_here_1 = frame.d_earlier_groups[tmp342]
                tmp343 = (tmp338 + (n_22 + j_15)) * 3
                earlier_groups_here_3 = frame.earlier_groups[tmp342]
                frame.d_others[tmp339] += d_earlier_groups_here_1 * frame.later_groups[tmp343] + earlier_groups_here_3 * frame.d_later_groups[tmp343]
                tmp344 = tmp343 + 1
                frame.d_others[tmp340] += d_earlier_groups_here_1 * frame.later_groups[tmp344] + earlier_groups_here_3 * frame.d_later_groups[tmp344]
                tmp345 = tmp343 + 2
                frame.d_others[tmp341] += d_earlier_groups_here_1 * frame.later_groups[tmp345] + earlier_groups_here_3 * frame.d_later_groups[tmp345]

    # Tabulate d_alive.
    for k_16 in range(frame.group_kinds):
        tmp346 = splat(0.0)
        joint_at_here_10 = frame.joint_at[k_16]
        tmp347 = frame.group_of[k_16] * frame.visit_numbers
        first_tally_here_13 = frame.first_tally[k_16]
        for c_17 in range(frame.tally_count[k_16]):
            tmp348 = joint_at_here_10 + c_17
            tmp349 = (tmp347 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
            tmp350 = frame.chance[tmp348] * frame.d_others[tmp349] + frame.d_chance[tmp348] * frame.others[tmp349]
            tmp346 += tmp350
        frame.d_alive[k_16] = tmp346

    tmp351 = frame.tmp43 + age
    tmp352 = log(tmp351)

    # Tabulate new_strikes.
    for u_22 in range(frame.strikes):
        strike_mode_here_12 = frame.strike_mode[u_22]
        cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_12]
        frame.at_7[0] = tmp351
        frame.at_7[1] = tmp352
        call(frame.lifetimes[strike_mode_here_12], frame.at_7, frame.lifetimes_out_5)
        cumulative_hazard_7 = frame.lifetimes_out_5[0]
        tmp353 = frame.strikes_per_hazard[u_22] * choose(less(cumulative_hazards_here_3, splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_3, splat(0.0))
        frame.new_strikes_1[u_22] = tmp353

    # Tabulate d_new_strikes.
    for u_23 in range(frame.strikes):
        strike_mode_here_13 = frame.strike_mode[u_23]
        cumulative_hazards_here_4 = frame.cumulative_hazards[strike_mode_here_13]
        tmp354 = less(cumulative_hazards_here_4, splat(1e+100))
        frame.at_8[0] = tmp351
        frame.at_8[1] = tmp352
        call(frame.lifetimes[strike_mode_here_13], frame.at_8, frame.lifetimes_out_6)
        cumulative_hazard_8 = frame.lifetimes_out_6[0]
        frame.at_9[0] = tmp351
        frame.at_9[1] = tmp352
        call(frame.d_lifetimes[strike_mode_here_13], frame.at_9, frame.d_lifetimes_out_2)
        d_cumulative_hazard_3 = frame.d_extension * frame.d_lifetimes_out_2[3] + frame.d_lifetimes_out_2[0]
        tmp355 = frame.d_strikes_per_hazard[u_23] * choose(tmp354, cumulative_hazard_8 - cumulative_hazards_here_4, splat(0.0)) + frame.strikes_per_hazard[u_23] * choose(tmp354, d_cumulative_hazard_3 - frame.d_cumulative_hazards[strike_mode_here_13], splat(0.0))
        frame.d_new_strikes_1[u_23] = tmp355

    weighted_until = choose(frame.tmp52, tmp351, frame.within_period)
    tmp356 = log(weighted_until)

    # Tabulate new_strikes.
    for u_24 in range(frame.strikes):
        strike_mode_here_14 = frame.strike_mode[u_24]
        cumulative_hazards_here_5 = frame.cumulative_hazards[strike_mode_here_14]
        frame.at_10[0] = weighted_until
        frame.at_10[1] = tmp356
        call(frame.lifetimes[strike_mode_here_14], frame.at_10, frame.lifetimes_out_7)
        cumulative_hazard_9 = frame.lifetimes_out_7[0]
        tmp357 = frame.strikes_per_hazard[u_24] * choose(less(cumulative_hazards_here_5, splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_5, splat(0.0))
        frame.new_strikes_2[u_24] = tmp357

    # Tabulate new_strikes.
    for u_25 in range(frame.strikes):
        strike_mode_here_15 = frame.strike_mode[u_25]
        cumulative_hazards_here_6 = frame.cumulative_hazards[strike_mode_here_15]
        frame.at_11[0] = weighted_until
        frame.at_11[1] = tmp356
        call(frame.lifetimes[strike_mode_here_15], frame.at_11, frame.lifetimes_out_8)
        cumulative_hazard_10 = frame.lifetimes_out_8[0]
        tmp358 = frame.strikes_per_hazard[u_25] * choose(less(cumulative_hazards_here_6, splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_6, splat(0.0))
        frame.new_strikes_3[u_25] = tmp358

    for u_26 in range(frame.strikes):
        strike_kind_here = frame.strike_kind[u_26]
        alive_here = frame.alive[strike_kind_here]
        new_strikes_here = frame.new_strikes[u_26]
        strike_repairs_here_1 = frame.strike_repairs[u_26]
        tmp359 = alive_here * new_strikes_here
        strike_repair_cost_here_1 = frame.strike_repair_cost[u_26]
        tmp360 = alive_here * frame.d_new_strikes[u_26]
        d_alive_here = frame.d_alive[strike_kind_here]
        tmp361 = d_alive_here * new_strikes_here
        tmp362 = tmp360 * strike_repair_cost_here_1 + alive_here * frame.d_strike_repair_cost[u_26] * new_strikes_here + tmp361 * strike_repair_cost_here_1
        new_strikes_here_1 = frame.new_strikes_1[u_26]
        tmp363 = alive_here * new_strikes_here_1
        tmp364 = alive_here * frame.d_new_strikes_1[u_26]
        tmp365 = d_alive_here * new_strikes_here_1
        strike_extension_cost_here = frame.strike_extension_cost[u_26]
        tmp366 = alive_here * frame.d_strike_extension_cost[u_26]
        frame.tmp254 += tmp359 * strike_repairs_here_1
        tmp255 += tmp359 * strike_repair_cost_here_1
        frame.tmp256 += tmp360 * strike_repairs_here_1 + tmp361 * strike_repairs_here_1
        tmp257 += tmp362
        tmp258 += tmp363 * strike_repairs_here_1
        tmp259 += tmp364 * strike_repairs_here_1 + tmp365 * strike_repairs_here_1
        tmp260 += tmp363 * strike_extension_cost_here
        tmp261 += tmp364 * strike_extension_cost_here + tmp366 * new_strikes_here_1 + tmp365 * strike_extension_cost_here
        tmp262 += alive_here * frame.new_strikes_2[u_26] * strike_extension_cost_here
        tmp263 += tmp359 * strike_extension_cost_here
        tmp264 += tmp360 * strike_extension_cost_here + tmp366 * new_strikes_here + tmp361 * strike_extension_cost_here
        tmp265 += alive_here * frame.new_strikes_3[u_26] * strike_repairs_here_1

    tmp367 = splat(0.0)
    tmp368 = splat(0.0)
    tmp369 = splat(0.0)
    tmp370 = splat(0.0)
    tmp371 = splat(0.0)
    tmp372 = splat(0.0)
    tmp373 = splat(0.0)
    fill(frame.new_repairs, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_3 in range(frame.raisings):
        frame.new_repairs[frame.raising_rise[y_3]] += frame.new_strikes[frame.raising_strike[y_3]]

    fill(frame.earlier_repairs, frame.rise_places, 0.0)

    # Tabulate earlier_repairs.
    for y_4 in range(frame.raisings):
        raising_rise_here_3 = frame.raising_rise[y_4]
        rise_kind_here_3 = frame.rise_kind[raising_rise_here_3]
        rise_at_here_3 = frame.rise_at[raising_rise_here_3]
        raising_strike_here_3 = frame.raising_strike[y_4]
        first_step_here_5 = frame.first_step[frame.strike_move[raising_strike_here_3]]
        joint_at_here_11 = frame.joint_at[rise_kind_here_3]
        tmp374 = frame.passing_per_hazard[raising_strike_here_3] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here_3]]
        for c_18 in range(frame.tally_count[rise_kind_here_3]):
            tmp375 = first_step_here_5 + c_18
            frame.earlier_repairs[rise_at_here_3 + frame.step_to[tmp375]] += tmp374 * <double>frame.step_fits[tmp375] * frame.chance[joint_at_here_11 + c_18]

    # Tabulate repairs_in_period.
    for r_4 in range(frame.rises):
        rise_kind_here_4 = frame.rise_kind[r_4]
        tmp376 = splat(0.0)
        rise_at_here_4 = frame.rise_at[r_4]
        tmp377 = frame.group_of[rise_kind_here_4] * frame.visit_numbers
        first_tally_here_14 = frame.first_tally[rise_kind_here_4]
        for c_19 in range(frame.tally_count[rise_kind_here_4]):
            tmp378 = frame.earlier_repairs[rise_at_here_4 + c_19] * frame.others[(tmp377 + frame.tally_visits[first_tally_here_14 + c_19]) * 3]
            tmp376 += tmp378
        frame.repairs_in_period[r_4] = tmp376

    fill(frame.d_new_repairs, frame.rises, 0.0)

    # Tabulate d_new_repairs.
    for y_5 in range(frame.raisings):
        frame.d_new_repairs[frame.raising_rise[y_5]] += frame.d_new_strikes[frame.raising_strike[y_5]]

    fill(frame.d_earlier_repairs, frame.rise_places, 0.0)

    # Tabulate d_earlier_repairs.
    for y_6 in range(frame.raisings):
        raising_rise_here_4 = frame.raising_rise[y_6]
        rise_kind_here_5 = frame.rise_kind[raising_rise_here_4]
        rise_at_here_5 = frame.rise_at[raising_rise_here_4]
        raising_strike_here_4 = frame.raising_strike[y_6]
        first_step_here_6 = frame.first_step[frame.strike_move[raising_strike_here_4]]
        joint_at_here_12 = frame.joint_at[rise_kind_here_5]
        strike_mode_here_16 = frame.strike_mode[raising_strike_here_4]
        cumulative_hazards_here_7 = frame.cumulative_hazards[strike_mode_here_16]
        tmp379 = frame.d_passing_per_hazard[raising_strike_here_4] * cumulative_hazards_here_7
        passing_per_hazard_here_4 = frame.passing_per_hazard[raising_strike_here_4]
        tmp380 = passing_per_hazard_here_4 * frame.d_cumulative_hazards[strike_mode_here_16]
        tmp381 = passing_per_hazard_here_4 * cumulative_hazards_here_7
        for c_20 in range(frame.tally_count[rise_kind_here_5]):
            tmp382 = first_step_here_6 + c_20
            tmp383 = joint_at_here_12 + c_20
            chance_here_4 = frame.chance[tmp383]
            tmp384 = <double>frame.step_fits[tmp382]
            tmp385 = tmp379 * tmp384 * chance_here_4 + tmp380 * tmp384 * chance_here_4 + tmp381 * tmp384 * frame.d_chance[tmp383]
            frame.d_earlier_repairs[rise_at_here_5 + frame.step_to[tmp382]] += tmp385

    # Tabulate d_repairs_in_period.
    for r_5 in range(frame.rises):
        rise_kind_here_6 = frame.rise_kind[r_5]
        tmp386 = splat(0.0)
        rise_at_here_6 = frame.rise_at[r_5]
        tmp387 = frame.group_of[rise_kind_here_6] * frame.visit_numbers
        first_tally_here_15 = frame.first_tally[rise_kind_here_6]
        for c_21 in range(frame.tally_count[rise_kind_here_6]):
            tmp388 = rise_at_here_6 + c_21
            tmp389 = (tmp387 + frame.tally_visits[first_tally_here_15 + c_21]) * 3
            tmp390 = frame.d_earlier_repairs[tmp388] * frame.others[tmp389] + frame.earlier_repairs[tmp388] * frame.d_others[tmp389]
            tmp386 += tmp390
        frame.d_repairs_in_period[r_5] = tmp386

    fill(frame.new_repairs_1, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_7 in range(frame.raisings):
        frame.new_repairs_1[frame.raising_rise[y_7]] += frame.new_strikes_1[frame.raising_strike[y_7]]

    fill(frame.d_new_repairs_1, frame.rises, 0.0)

    # Tabulate d_new_repairs.
    for y_8 in range(frame.raisings):
        frame.d_new_repairs_1[frame.raising_rise[y_8]] += frame.d_new_strikes_1[frame.raising_strike[y_8]]

    fill(frame.new_repairs_2, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_9 in range(frame.raisings):
        frame.new_repairs_2[frame.raising_rise[y_9]] += frame.new_strikes_2[frame.raising_strike[y_9]]

    for r_6 in range(frame.rises):
        rise_kind_here_7 = frame.rise_kind[r_6]
        new_repairs_here = frame.new_repairs[r_6]
        tmp391 = 0.5 * frame.alive[rise_kind_here_7]
        repairs_in_period_here = frame.repairs_in_period[r_6]
        tmp392 = tmp391 * new_repairs_here + repairs_in_period_here
        rise_mode_here_1 = frame.rise_mode[r_6]
        mark_here_2 = frame.mark[rise_mode_here_1]
        repair_cost_step_here = frame.repair_cost_step[rise_mode_here_1]
        tmp393 = tmp392 * mark_here_2 * repair_cost_step_here
        d_new_repairs_here = frame.d_new_repairs[r_6]
        tmp394 = 0.5 * frame.d_alive[rise_kind_here_7]
        d_repairs_in_period_here = frame.d_repairs_in_period[r_6]
        tmp395 = tmp391 * d_new_repairs_here + tmp394 * new_repairs_here + d_repairs_in_period_here
        tmp396 = tmp392 * frame.d_repair_cost_step[rise_mode_here_1] * mark_here_2 * new_repairs_here + tmp393 * d_new_repairs_here + tmp395 * mark_here_2 * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = frame.new_repairs_1[r_6]
        tmp397 = tmp391 * new_repairs_here_1 + repairs_in_period_here
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here_1]
        tmp398 = tmp397 * extension_cost_step_here * mark_here_2
        d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here_1]
        d_new_repairs_here_1 = frame.d_new_repairs_1[r_6]
        tmp399 = (tmp391 * d_new_repairs_here_1 + tmp394 * new_repairs_here_1 + d_repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_1
        new_repairs_here_2 = frame.new_repairs_2[r_6]
        tmp400 = tmp392 * extension_cost_step_here * mark_here_2
        tmp401 = tmp392 * d_extension_cost_step_here * mark_here_2 * new_repairs_here + tmp400 * d_new_repairs_here + tmp395 * extension_cost_step_here * mark_here_2 * new_repairs_here
        tmp367 += tmp393 * new_repairs_here
        tmp368 += tmp396
        tmp369 += tmp398 * new_repairs_here_1
        tmp370 += tmp397 * d_extension_cost_step_here * mark_here_2 * new_repairs_here_1 + tmp398 * d_new_repairs_here_1 + tmp399
        tmp371 += (tmp391 * new_repairs_here_2 + repairs_in_period_here) * extension_cost_step_here * mark_here_2 * new_repairs_here_2
        tmp372 += tmp400 * new_repairs_here
        tmp373 += tmp401

    outlasts_period = splat(0.0)
    d_outlasts_period = splat(0.0)
    for k_17 in range(frame.first_kinds):
        tally_count_here_4 = frame.tally_count[k_17]
        tmp402 = splat(0.0)
        joint_at_here_13 = frame.joint_at[k_17]
        tmp403 = frame.group_of[k_17] * frame.visit_numbers
        first_tally_here_16 = frame.first_tally[k_17]
        for c_22 in range(tally_count_here_4):
            tmp404 = frame.chance[joint_at_here_13 + c_22] * frame.others[(tmp403 + frame.tally_visits[first_tally_here_16 + c_22]) * 3]
            tmp402 += tmp404
        tmp405 = splat(0.0)
        for c_23 in range(tally_count_here_4):
            tmp406 = joint_at_here_13 + c_23
            tmp407 = (tmp403 + frame.tally_visits[first_tally_here_16 + c_23]) * 3
            tmp408 = frame.chance[tmp406] * frame.d_others[tmp407] + frame.d_chance[tmp406] * frame.others[tmp407]
            tmp405 += tmp408
        outlasts_period += tmp402
        d_outlasts_period += tmp405

    tmp409 = frame.within_period - within_period_1
    tmp410 = tmp258 - frame.tmp254
    tmp411 = tmp260 + tmp369 - tmp263 - tmp372
    frame.tmp412 = tmp263 + tmp372
    frame.tmp413 = tmp264 + tmp373
    integrands = closure(renewal_integrands, frame)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 4, 4, False, frame.within_period, weighted_until, frame.cuts, 0, frame.integrals)
    tmp432 = choose(frame.tmp247, frame.tmp252 * tmp410 + frame.integrals[1], splat(0.0))
    tmp433 = tmp409 * d_outlasts_period + curve_value(frame.rewards, -1, within_period_1) * d_within_period + curve_value(frame.rewards, 6, within_period_1) - d_within_period * outlasts_period
    tmp434 = tmp259 - frame.tmp256
    tmp435 = choose(frame.tmp247, frame.integrals[5], splat(0.0))
    tmp436 = exp(frame.tmp248 * (weighted_until - 1e-200 - age))
    tmp437 = frame.tmp252 * (tmp261 + tmp370 - tmp264 - tmp373) + frame.tmp253 * tmp411 + frame.tmp250 * (tmp262 + tmp371 - tmp263 - tmp372) * tmp436
    tmp438 = frame.tmp252 * tmp434 + frame.tmp253 * tmp410 + frame.tmp250 * (tmp265 - frame.tmp254) * tmp436
    tmp439 = frame.d_extension_repair_loss * tmp432 + frame.extension_repair_loss * choose(frame.tmp247, tmp438 + frame.integrals[3], splat(0.0))
    out[0] = frame.refund_chance + frame.tmp53 * outlasts_period
    out[1] = tmp409 * outlasts_period + curve_value(frame.rewards, 0, within_period_1)
    out[2] = curve_value(frame.rewards, 1, within_period_1)
    out[3] = curve_value(frame.rewards, 2, within_period_1) + frame.tmp254
    out[4] = curve_value(frame.rewards, 3, within_period_1) + tmp255 + tmp367
    out[5] = curve_value(frame.rewards, 4, within_period_1)
    out[6] = curve_value(frame.rewards, 5, within_period_1)
    out[7] = outlasts_period
    out[8] = choose(frame.tmp247, tmp410, splat(0.0))
    out[9] = choose(frame.tmp247, frame.tmp252 * tmp411 + frame.integrals[0], splat(0.0))
    out[10] = frame.extension_repair_loss * tmp432
    out[11] = tmp433
    out[12] = curve_value(frame.rewards, -2, within_period_1) * d_within_period + curve_value(frame.rewards, 7, within_period_1)
    out[13] = curve_value(frame.rewards, -3, within_period_1) * d_within_period + curve_value(frame.rewards, 8, within_period_1) + frame.tmp256
    out[14] = curve_value(frame.rewards, -4, within_period_1) * d_within_period + curve_value(frame.rewards, 9, within_period_1) + tmp257 + tmp368
    out[15] = curve_value(frame.rewards, -5, within_period_1) * d_within_period + curve_value(frame.rewards, 10, within_period_1)
    out[16] = curve_value(frame.rewards, -6, within_period_1) * d_within_period + curve_value(frame.rewards, 11, within_period_1)
    out[17] = d_outlasts_period
    out[18] = choose(frame.tmp247, tmp434, splat(0.0))
    out[19] = choose(frame.tmp247, tmp437 + frame.integrals[2], splat(0.0))
    out[20] = tmp439
    out[21] = frame.d_refund_chance * outlasts_period - frame.d_refund_chance + frame.tmp251 * d_outlasts_period
    out[22] = splat(0.0)
    out[23] = curve_error(frame.rewards, 0, within_period_1)
    out[24] = curve_error(frame.rewards, 1, within_period_1)
    out[25] = curve_error(frame.rewards, 2, within_period_1)
    out[26] = curve_error(frame.rewards, 3, within_period_1)
    out[27] = curve_error(frame.rewards, 4, within_period_1)
    out[28] = curve_error(frame.rewards, 5, within_period_1)
    out[29] = splat(0.0)
    out[30] = splat(0.0)
    out[31] = choose(frame.tmp247, frame.integrals[4], splat(0.0))
    out[32] = carry(frame.extension_repair_loss, tmp435)
    out[33] = curve_error(frame.rewards, 6, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -1, within_period_1))
    out[34] = curve_error(frame.rewards, 7, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -2, within_period_1))
    out[35] = curve_error(frame.rewards, 8, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -3, within_period_1))
    out[36] = curve_error(frame.rewards, 9, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -4, within_period_1))
    out[37] = curve_error(frame.rewards, 10, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -5, within_period_1))
    out[38] = curve_error(frame.rewards, 11, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -6, within_period_1))
    out[39] = splat(0.0)
    out[40] = splat(0.0)
    out[41] = choose(frame.tmp247, frame.integrals[6], splat(0.0))
    out[42] = carry(frame.d_extension_repair_loss, tmp435) + carry(frame.extension_repair_loss, choose(frame.tmp247, frame.integrals[7], splat(0.0)))
    out[43] = splat(0.0)


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_3, tmp446, tmp447, tmp448, tmp449, tmp450, tmp451, tmp452, tmp453, tmp454
    cdef lanes tmp455, tmp456, tmp457, tmp458, tmp459, tmp460, tmp461, tmp462

    for node in range(nodes):
        x_3 = x[node]
        tmp446 = curve_value(frame.renewals, 1, x_3)
        tmp447 = frame.tmp249 * x_3
        tmp448 = curve_value(frame.renewals, 4, x_3)
        tmp449 = curve_value(frame.renewals, 3, x_3)
        tmp450 = curve_error(frame.renewals, 1, x_3)
        tmp451 = curve_error(frame.renewals, 4, x_3)
        tmp452 = curve_error(frame.renewals, 3, x_3)
        tmp453 = exp(frame.tmp248 * x_3)
        tmp454 = frame.d_discount_rate * tmp446 * tmp453 + frame.discount_rate * (curve_value(frame.renewals, 11, x_3) + curve_convolution(frame.renewals, 20, 1, x_3)) * tmp453
        tmp455 = frame.d_discount_rate * tmp448 * tmp453 + frame.discount_rate * (curve_value(frame.renewals, 14, x_3) + curve_convolution(frame.renewals, 20, 4, x_3)) * tmp453
        tmp456 = frame.d_discount_rate * tmp449 * tmp453 + frame.discount_rate * (curve_value(frame.renewals, 13, x_3) + curve_convolution(frame.renewals, 20, 3, x_3)) * tmp453
        tmp457 = frame.discount_rate * tmp453
        tmp458 = frame.d_discount_rate * tmp453
        tmp459 = frame.tmp442 * x_3 * tmp453
        tmp460 = carry(tmp458, tmp450) + carry(tmp457, frame.tmp441 + curve_error(frame.renewals, 11, x_3)) + carry(tmp459, tmp450)
        tmp461 = carry(tmp458, tmp451) + carry(tmp457, frame.tmp443 + curve_error(frame.renewals, 14, x_3)) + carry(tmp459, tmp451)
        tmp462 = carry(tmp458, tmp452) + carry(tmp457, frame.tmp444 + curve_error(frame.renewals, 13, x_3)) + carry(tmp459, tmp452)
        out[node] = frame.discount_rate * tmp446 * tmp453
        out[1 * nodes + node] = tmp454 - tmp447 * tmp446 * tmp453
        out[2 * nodes + node] = tmp455 - tmp447 * tmp448 * tmp453
        out[3 * nodes + node] = tmp456 - tmp447 * tmp449 * tmp453
        out[4 * nodes + node] = carry(tmp457, tmp450)
        out[5 * nodes + node] = tmp460
        out[6 * nodes + node] = tmp461
        out[7 * nodes + node] = tmp462


cdef void renewal_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_4, tmp477, tmp478, share_1, tmp479, d_share, tmp480, tmp481, tmp482, tmp483
    cdef lanes tmp484, tmp485, tmp486
    cdef mask tmp476

    for node in range(nodes):
        x_4 = x[node]
        tmp476 = less(frame.free_period, x_4)
        tmp477 = choose(tmp476, frame.tmp470, splat(0.0))
        tmp478 = frame.length - x_4
        share_1 = choose(tmp476, frame.share_slope * tmp478, splat(1.0))
        tmp479 = curve_value(frame.renewals, 5, x_4)
        d_share = choose(tmp476, frame.tmp472 + frame.d_share_slope * tmp478, splat(0.0))
        tmp480 = curve_value(frame.renewals, 1, x_4)
        tmp481 = curve_error(frame.renewals, 5, x_4)
        tmp482 = curve_error(frame.renewals, 1, x_4)
        tmp483 = exp(frame.tmp248 * x_4)
        tmp484 = frame.discount_rate * share_1 * tmp483 - tmp477 * tmp483
        tmp485 = frame.d_discount_rate * share_1 * tmp483 + frame.discount_rate * d_share * tmp483 + frame.d_discount_rate * x_4 * tmp477 * tmp483
        tmp486 = tmp485 - choose(tmp476, frame.tmp471, splat(0.0)) * tmp483 - frame.tmp249 * x_4 * share_1 * tmp483
        out[node] = tmp484 * tmp479
        out[1 * nodes + node] = tmp484 * (curve_value(frame.renewals, 15, x_4) + curve_convolution(frame.renewals, 20, 5, x_4)) + tmp486 * tmp479
        out[2 * nodes + node] = tmp484 * tmp480
        out[3 * nodes + node] = tmp484 * (curve_value(frame.renewals, 11, x_4) + curve_convolution(frame.renewals, 20, 1, x_4)) + tmp486 * tmp480
        out[4 * nodes + node] = carry(tmp484, tmp481)
        out[5 * nodes + node] = carry(tmp484, frame.tmp473 + curve_error(frame.renewals, 15, x_4)) + carry(tmp486, tmp481)
        out[6 * nodes + node] = carry(tmp484, tmp482)
        out[7 * nodes + node] = carry(tmp484, frame.tmp441 + curve_error(frame.renewals, 11, x_4)) + carry(tmp486, tmp482)


cdef inline void renewal_kernel(
    Work* work,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups,
    whole modes,
    whole moves,
    whole pairs,
    whole places,
    whole raisings,
    whole rise_places,
    whole rises,
    whole states,
    whole steps,
    whole strikes,
    whole ties,
    whole visit_numbers,
    whole visits,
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
    const whole* is_present,  # strikes * ties
    const whole* joint_at,  # group_kinds
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* own_at,  # group_kinds
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* raising_rise,  # raisings
    const whole* raising_strike,  # raisings
    const whole* rise_at,  # rises
    const whole* rise_kind,  # rises
    const whole* rise_mode,  # rises
    const whole* step_fits,  # steps
    const whole* step_to,  # steps
    const whole* strike_kind,  # strikes
    const whole* strike_mode,  # strikes
    const whole* strike_move,  # strikes
    const whole* strike_visit,  # strikes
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
    const lanes* overruns,  # visit_numbers
    const lanes* own_in_time,  # modes
    const lanes* own_overruns,  # modes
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
    """The derivative of the expected cost of `renewal`, in a direction. 1590 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef whole u, tmp1, n, u_1, n_1, j, j_1, u_2, tmp15, n_2, tmp16, u_3, tmp18, n_3, tmp19
    cdef whole tied_here, u_4, tmp21, tmp22, n_4, n_changed, n_5, u_5, u_6, tmp40, n_6, tmp41
    cdef whole tied_here_1, u_7, tmp45, n_7, tmp46, tied_here_2, u_8, tmp49, n_8, tmp50
    cdef whole tied_here_3, u_9, tmp55, n_9, tmp56, tied_here_4, u_10, tmp59, n_10, tmp60
    cdef whole tied_here_5
    cdef lanes visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp12, tmp14, tmp17
    cdef lanes tmp20, visit_chance_1, tmp24, tmp25, tmp26, d_visit_chance, tmp27, tmp29, tmp31
    cdef lanes tmp32, tmp33, tmp35, tmp36, tmp37, tmp39, tmp42, tmp44, tmp47, tmp48, tmp51
    cdef lanes tmp54, tmp57, tmp58, tmp61, d_weighted_until, tmp440, tmp445, weighted_until_1
    cdef lanes d_salvage_here, tmp463, tmp464, tmp465, d_weighted_until_1, salvage_here
    cdef lanes tmp466, d_reward_extension_cost, tmp467, share, tmp469, tmp474, tmp475
    cdef lanes d_reward_salvage, weighted_until_2, tmp488, price_here, d_price_here, share_2
    cdef lanes d_weighted_until_2, tmp491, share_3, tmp492, tmp493, d_replacement_cost_here
    cdef lanes tmp494, replacement_cost_here, tmp495, tmp496, d_reward_long_repair_cost
    cdef lanes tmp497, tmp498, d_reward_repair_cost, tmp499, tmp500, tmp501, tmp502, tmp503
    cdef lanes tmp504, tmp505, d_reward_refund_cost, tmp506, tmp507, tmp508
    cdef lanes d_reward_replacement_cost, d_expected_cost, tmp509, tmp510
    cdef lanes d_reward_extension_cost_error, tmp511, tmp512, tmp513, tmp514
    cdef lanes d_reward_salvage_error, tmp515, tmp516, tmp517, tmp518, tmp519, tmp520, tmp521
    cdef lanes tmp522, tmp523, tmp524, d_reward_refund_cost_error, tmp525, tmp526, tmp527
    cdef lanes tmp528, tmp529, d_reward_replacement_cost_error, tmp530
    cdef lanes d_reward_long_repair_cost_error, tmp531, d_reward_repair_cost_error
    cdef lanes d_expected_cost_error
    cdef bint tmp2, tmp6, tmp23, tmp28, tmp30, tmp34
    cdef Closure rates, terms, integrands_1, integrands_2
    cdef lanes* changes
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef mask tmp468, tmp487, tmp489, tmp490

    # Arguments that the callbacks read.
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.raisings = raisings
    frame.rise_places = rise_places
    frame.rises = rises
    frame.strikes = strikes
    frame.visit_numbers = visit_numbers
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
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.own_at = own_at
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.raising_rise = raising_rise
    frame.raising_strike = raising_strike
    frame.rise_at = rise_at
    frame.rise_kind = rise_kind
    frame.rise_mode = rise_mode
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.strike_kind = strike_kind
    frame.strike_mode = strike_mode
    frame.strike_move = strike_move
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
    frame.overruns = overruns
    frame.own_in_time = own_in_time
    frame.own_overruns = own_overruns
    frame.repair_cost_step = repair_cost_step
    frame.d_lifetimes = d_lifetimes
    frame.lifetimes = lifetimes
    frame.work = work

    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.chance = buffer(frame.work, frame.places)
    frame.mean_changes = buffer(frame.work, frame.moves)
    frame.passing_per_hazard = buffer(frame.work, frame.strikes)
    frame.strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate strikes_per_hazard.
    for u in range(frame.strikes):
        visit_chance = splat(1.0)
        tmp1 = strike_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = splat(0.0)
            if tmp2:
                tmp4 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = tmp4
            else:
                tmp5 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = 1.0 - tmp5
            visit_chance *= tmp3
        frame.strikes_per_hazard[u] = rate[frame.strike_mode[u] * states] * visit_chance

    tmp6 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp6:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.strikes):
        frame.passing_per_hazard[u_1] = thinning * frame.own_in_time[frame.strike_mode[u_1]] * frame.strikes_per_hazard[u_1]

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
    frame.new_strikes = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_1 = buffer(frame.work, 3)
    frame.at_1 = buffer(frame.work, 2)
    frame.strike_repairs = buffer(frame.work, frame.strikes)

    # Tabulate strike_repairs.
    for u_2 in range(frame.strikes):
        tmp14 = splat(0.0)
        tmp15 = strike_visit[u_2] * ties
        for n_2 in range(ties):
            tmp16 = tmp15 + n_2
            tmp14 += frame.mark[tied[tmp16]] * <double>fails[tmp16]
        frame.strike_repairs[u_2] = tmp14

    frame.strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_3 in range(frame.strikes):
        tmp17 = splat(0.0)
        tmp18 = strike_visit[u_3] * ties
        for n_3 in range(ties):
            tmp19 = tmp18 + n_3
            tied_here = tied[tmp19]
            tmp20 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp19]
            tmp17 += tmp20
        frame.strike_repair_cost[u_3] = tmp17

    frame.d_new_strikes = buffer(frame.work, frame.strikes)
    frame.d_strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate d_strikes_per_hazard.
    for u_4 in range(frame.strikes):
        tmp21 = frame.strike_mode[u_4] * states
        visit_chance_1 = splat(1.0)
        tmp22 = strike_visit[u_4] * ties
        for n_4 in range(ties):
            tmp23 = 0 < fails[tmp22 + n_4]
            tmp24 = splat(0.0)
            if tmp23:
                tmp25 = induces[frame.strike_mode[u_4] * ties + n_4] * <double>is_present[u_4 * ties + n_4]
                tmp24 = tmp25
            else:
                tmp26 = induces[frame.strike_mode[u_4] * ties + n_4] * <double>is_present[u_4 * ties + n_4]
                tmp24 = 1.0 - tmp26
            visit_chance_1 *= tmp24
        d_visit_chance = splat(0.0)
        for n_changed in range(ties):
            tmp27 = splat(1.0)
            for n_5 in range(ties):
                tmp28 = n_5 == n_changed
                tmp29 = splat(0.0)
                if tmp28:
                    tmp30 = 0 < fails[tmp22 + n_5]
                    tmp31 = splat(0.0)
                    if tmp30:
                        tmp32 = d_induces[frame.strike_mode[u_4] * ties + n_5] * <double>is_present[u_4 * ties + n_5]
                        tmp31 = tmp32
                    else:
                        tmp33 = -d_induces[frame.strike_mode[u_4] * ties + n_5] * <double>is_present[u_4 * ties + n_5]
                        tmp31 = tmp33
                    tmp29 = tmp31
                else:
                    tmp34 = 0 < fails[tmp22 + n_5]
                    tmp35 = splat(0.0)
                    if tmp34:
                        tmp36 = induces[frame.strike_mode[u_4] * ties + n_5] * <double>is_present[u_4 * ties + n_5]
                        tmp35 = tmp36
                    else:
                        tmp37 = induces[frame.strike_mode[u_4] * ties + n_5] * <double>is_present[u_4 * ties + n_5]
                        tmp35 = 1.0 - tmp37
                    tmp29 = tmp35
                tmp27 *= tmp29
            d_visit_chance += tmp27
        frame.d_strikes_per_hazard[u_4] = d_rate[tmp21] * visit_chance_1 + rate[tmp21] * d_visit_chance

    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.d_cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out_3 = buffer(frame.work, 3)
    frame.at_3 = buffer(frame.work, 2)
    frame.lifetimes_out_4 = buffer(frame.work, 3)
    frame.at_4 = buffer(frame.work, 2)
    frame.d_lifetimes_out = buffer(frame.work, 6)
    frame.at_5 = buffer(frame.work, 2)
    frame.d_lifetimes_out_1 = buffer(frame.work, 6)
    frame.at_6 = buffer(frame.work, 2)
    frame.d_alive = buffer(frame.work, frame.group_kinds)
    frame.d_others = buffer(frame.work, frame.tmp8)
    frame.d_earlier_groups = buffer(frame.work, frame.tmp9)
    frame.d_group_visits = buffer(frame.work, frame.tmp7)
    frame.d_chance = buffer(frame.work, frame.places)
    frame.d_mean_changes = buffer(frame.work, frame.moves)
    frame.d_passing_per_hazard = buffer(frame.work, frame.strikes)
    frame.tmp38 = log(frame.lemon_period)

    # Tabulate d_passing_per_hazard.
    for u_5 in range(frame.strikes):
        frame.d_passing_per_hazard[u_5] = thinning * frame.own_in_time[frame.strike_mode[u_5]] * frame.d_strikes_per_hazard[u_5]

    frame.d_mean_moves = buffer(frame.work, frame.moves)
    frame.d_later_groups = buffer(frame.work, frame.tmp11)
    frame.d_strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_repair_cost.
    for u_6 in range(frame.strikes):
        tmp39 = splat(0.0)
        tmp40 = strike_visit[u_6] * ties
        for n_6 in range(ties):
            tmp41 = tmp40 + n_6
            tied_here_1 = tied[tmp41]
            tmp42 = frame.mark[tied_here_1] * d_repair_cost[tied_here_1 * states] * <double>fails[tmp41]
            tmp39 += tmp42
        frame.d_strike_repair_cost[u_6] = tmp39

    frame.new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_5 = buffer(frame.work, 3)
    frame.at_7 = buffer(frame.work, 2)
    frame.tmp43 = 1e-200 + extension
    frame.d_new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_6 = buffer(frame.work, 3)
    frame.at_8 = buffer(frame.work, 2)
    frame.d_lifetimes_out_2 = buffer(frame.work, 6)
    frame.at_9 = buffer(frame.work, 2)
    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_7 in range(frame.strikes):
        tmp44 = splat(0.0)
        tmp45 = strike_visit[u_7] * ties
        for n_7 in range(ties):
            tmp46 = tmp45 + n_7
            tied_here_2 = tied[tmp46]
            tmp47 = frame.mark[tied_here_2] * extension_repair_cost[tied_here_2 * states] * <double>fails[tmp46]
            tmp44 += tmp47
        frame.strike_extension_cost[u_7] = tmp44

    frame.d_strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_8 in range(frame.strikes):
        tmp48 = splat(0.0)
        tmp49 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp50 = tmp49 + n_8
            tied_here_3 = tied[tmp50]
            tmp51 = frame.mark[tied_here_3] * d_extension_repair_cost[tied_here_3 * states] * <double>fails[tmp50]
            tmp48 += tmp51
        frame.d_strike_extension_cost[u_8] = tmp48

    frame.new_strikes_2 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_7 = buffer(frame.work, 3)
    frame.at_10 = buffer(frame.work, 2)
    frame.tmp52 = less(splat(0.0), frame.discount_rate)
    frame.new_strikes_3 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_8 = buffer(frame.work, 3)
    frame.at_11 = buffer(frame.work, 2)
    frame.new_repairs = buffer(frame.work, frame.rises)
    frame.repairs_in_period = buffer(frame.work, frame.rises)
    frame.earlier_repairs = buffer(frame.work, frame.rise_places)
    frame.d_new_repairs = buffer(frame.work, frame.rises)
    frame.d_repairs_in_period = buffer(frame.work, frame.rises)
    frame.d_earlier_repairs = buffer(frame.work, frame.rise_places)
    frame.new_repairs_1 = buffer(frame.work, frame.rises)
    frame.d_new_repairs_1 = buffer(frame.work, frame.rises)
    frame.new_repairs_2 = buffer(frame.work, frame.rises)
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
    frame.strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_9 in range(frame.strikes):
        tmp54 = splat(0.0)
        tmp55 = strike_visit[u_9] * ties
        for n_9 in range(ties):
            tmp56 = tmp55 + n_9
            tied_here_4 = tied[tmp56]
            tmp57 = frame.mark[tied_here_4] * long_repair_cost[tied_here_4 * states] * <double>fails[tmp56]
            tmp54 += tmp57
        frame.strike_long_repair_cost[u_9] = tmp54

    frame.d_too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_10 in range(frame.strikes):
        tmp58 = splat(0.0)
        tmp59 = strike_visit[u_10] * ties
        for n_10 in range(ties):
            tmp60 = tmp59 + n_10
            tied_here_5 = tied[tmp60]
            tmp61 = frame.mark[tied_here_5] * d_long_repair_cost[tied_here_5 * states] * <double>fails[tmp60]
            tmp58 += tmp61
        frame.d_strike_long_repair_cost[u_10] = tmp58

    frame.earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.tmp62 = splat(1.0) / frame.offset_age
    frame.tmp63 = d_offset_age * (splat(1.0) / (frame.offset_age * frame.offset_age))
    rates = closure(renewal_rates, frame)
    frame.rewards = accumulate(frame.work, rates, 12, frame.lemon_period, frame.lemon_period)
    frame.tmp247 = less(splat(0.0), extension)
    frame.tmp248 = -frame.discount_rate
    frame.new_strikes_4 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_11 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_strikes_2 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_12 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(frame.work, 6 * MOST_NODES)
    frame.new_repairs_3 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.d_new_repairs_2 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.tmp249 = frame.d_discount_rate * frame.discount_rate
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 8)
    d_weighted_until = choose(frame.tmp52, frame.d_extension, splat(0.0))
    frame.tmp250 = frame.discount_rate * d_weighted_until
    frame.tmp251 = frame.refund_chance - 1.0
    frame.tmp252 = exp(frame.tmp248 * extension)
    frame.tmp253 = -(frame.d_discount_rate * extension + frame.d_extension * frame.discount_rate) * frame.tmp252
    terms = closure(renewal_terms, frame)
    changes = buffer(frame.work, 1)
    changes[0] = frame.lemon_period - 1e-200
    frame.renewals = solve_renewal(frame.work, terms, 21, frame.length, changes, 1)
    tmp440 = curve_value(frame.renewals, 1, frame.length)
    frame.tmp441 = convolution_error(frame.renewals, 20, 1)
    frame.tmp442 = -frame.d_discount_rate * frame.discount_rate
    frame.tmp443 = convolution_error(frame.renewals, 20, 4)
    frame.tmp444 = convolution_error(frame.renewals, 20, 3)
    tmp445 = exp(frame.tmp248 * frame.length)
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
    tmp463 = d_length * curve_value(frame.renewals, -2, frame.length) + curve_value(frame.renewals, 11, frame.length) + curve_convolution(frame.renewals, 20, 1, frame.length)
    tmp464 = -(frame.d_discount_rate * frame.length + d_length * frame.discount_rate)
    tmp465 = tmp464 * tmp440
    d_weighted_until_1 = choose(frame.tmp52, d_length, splat(0.0))
    salvage_here = salvage[0]
    tmp466 = (d_length * curve_value(frame.renewals, -9, frame.length) + curve_value(frame.renewals, 18, frame.length) + curve_convolution(frame.renewals, 20, 8, frame.length)) * tmp445
    d_reward_extension_cost = tmp466 + tmp464 * curve_value(frame.renewals, 8, frame.length) * tmp445
    tmp467 = curve_value(frame.renewals, 5, frame.length)
    tmp468 = less(frame.free_period, frame.length)
    share = choose(tmp468, splat(0.0), splat(1.0))
    tmp469 = frame.length - frame.free_period
    frame.share_slope = choose(tmp468, splat(1.0) / tmp469, splat(0.0))
    frame.tmp470 = -frame.share_slope
    frame.d_share_slope = choose(tmp468, -(d_length - d_free_period) / (tmp469 * tmp469), splat(0.0))
    frame.tmp471 = -frame.d_share_slope
    frame.tmp472 = d_length * frame.share_slope
    frame.tmp473 = convolution_error(frame.renewals, 20, 5)
    tmp474 = exp(frame.tmp248 * weighted_until_1)
    tmp475 = tmp463 * tmp445 + tmp465 * tmp445 + frame.discount_rate * curve_value(frame.renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp474
    d_reward_salvage = (tmp440 * tmp445 + integrals_1[0]) * d_salvage_here + (tmp475 + integrals_1[1]) * salvage_here
    integrands_2 = closure(renewal_integrands_2, frame)
    tmp487 = frame.tmp52 | tmp468 | less(frame.offset_age, splat(1e+50))
    weighted_until_2 = choose(tmp487, frame.length, splat(0.0))
    cuts_2 = buffer(frame.work, 1)
    cuts_2[0] = frame.free_period
    integrals_2 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_2, 8, 4, True, splat(0.0), weighted_until_2, cuts_2, 1, integrals_2)
    integrals_2[8] += magnitude(integrals_2[4])
    integrals_2[9] += magnitude(integrals_2[5])
    integrals_2[10] += magnitude(integrals_2[6])
    integrals_2[11] += magnitude(integrals_2[7])
    tmp488 = tmp467 * share * tmp445 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp489 = at_most(frame.length, frame.free_period) & at_most(splat(1e+50), frame.offset_age) & at_most(frame.discount_rate, splat(0.0))
    tmp490 = tmp487 & (tmp468 | tmp489)
    share_2 = choose(tmp490, (frame.length - weighted_until_2) * frame.share_slope, splat(1.0))
    d_weighted_until_2 = choose(tmp487, d_length, splat(0.0))
    tmp491 = (d_length * curve_value(frame.renewals, -6, frame.length) + curve_value(frame.renewals, 15, frame.length) + curve_convolution(frame.renewals, 20, 5, frame.length)) * share
    share_3 = tmp469 * frame.share_slope
    tmp492 = curve_value(frame.renewals, 5, frame.free_period)
    tmp493 = tmp440 * share * tmp445 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp494 = curve_value(frame.renewals, 1, frame.free_period)
    replacement_cost_here = replacement_cost[0]
    tmp495 = (d_length * curve_value(frame.renewals, -5, frame.length) + curve_value(frame.renewals, 14, frame.length) + curve_convolution(frame.renewals, 20, 4, frame.length)) * tmp445
    tmp496 = tmp495 + tmp464 * curve_value(frame.renewals, 4, frame.length) * tmp445 + frame.discount_rate * curve_value(frame.renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp474
    d_reward_long_repair_cost = tmp496 + integrals_1[2]
    tmp497 = (d_length * curve_value(frame.renewals, -4, frame.length) + curve_value(frame.renewals, 13, frame.length) + curve_convolution(frame.renewals, 20, 3, frame.length)) * tmp445
    tmp498 = tmp497 + tmp464 * curve_value(frame.renewals, 3, frame.length) * tmp445 + frame.discount_rate * curve_value(frame.renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp474
    d_reward_repair_cost = tmp498 + integrals_1[3]
    tmp499 = exp(frame.tmp248 * weighted_until_2)
    tmp500 = exp(frame.tmp248 * frame.free_period)
    tmp501 = frame.discount_rate * share_2 * tmp499 - choose(tmp490, frame.tmp470, splat(0.0)) * tmp499
    tmp502 = frame.share_slope * tmp500 + frame.discount_rate * share_3 * tmp500
    tmp503 = choose(tmp468, d_free_period * (frame.discount_rate * tmp492 * tmp500 - tmp502 * tmp492), splat(0.0))
    tmp504 = tmp501 * curve_value(frame.renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp491 * tmp445 + tmp464 * tmp467 * share * tmp445
    tmp505 = frame.refund_chance * (tmp504 + integrals_2[1] + choose(tmp487, tmp503, splat(0.0))) * price_here
    d_reward_refund_cost = frame.d_refund_chance * tmp488 * price_here + frame.refund_chance * tmp488 * d_price_here + tmp505
    tmp506 = choose(tmp468, d_free_period * (frame.discount_rate * tmp494 * tmp500 - tmp502 * tmp494), splat(0.0))
    tmp507 = tmp501 * curve_value(frame.renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp463 * share * tmp445 + tmp465 * share * tmp445
    tmp508 = frame.tmp53 * (tmp507 + integrals_2[3] + choose(tmp487, tmp506, splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = frame.tmp53 * tmp493 * d_replacement_cost_here + tmp508 - frame.d_refund_chance * tmp493 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp509 = tmp464 * tmp445
    tmp510 = carry(tmp445, curve_error(frame.renewals, 18, frame.length) + convolution_error(frame.renewals, 20, 8) + carry(d_length, curve_error(frame.renewals, -9, frame.length)))
    d_reward_extension_cost_error = carry(tmp509, curve_error(frame.renewals, 8, frame.length)) + tmp510
    tmp511 = curve_error(frame.renewals, 1, frame.length)
    tmp512 = frame.discount_rate * d_weighted_until_1 * tmp474
    tmp513 = curve_error(frame.renewals, 11, frame.length) + frame.tmp441 + carry(d_length, curve_error(frame.renewals, -2, frame.length))
    tmp514 = integrals_1[9] + carry(tmp509, tmp511) + carry(tmp512, curve_error(frame.renewals, 1, weighted_until_1)) + carry(tmp445, tmp513)
    d_reward_salvage_error = carry(d_salvage_here, integrals_1[8] + carry(tmp445, tmp511)) + carry(salvage_here, tmp514)
    tmp515 = share * tmp445
    tmp516 = curve_error(frame.renewals, 5, frame.length)
    tmp517 = integrals_2[8] + carry(tmp515, tmp516)
    tmp518 = frame.discount_rate * tmp500
    tmp519 = curve_error(frame.renewals, 5, frame.free_period)
    tmp520 = -tmp502
    tmp521 = choose(tmp487, choose(tmp468, carry(d_free_period, carry(tmp518, tmp519) + carry(tmp520, tmp519)), splat(0.0)), splat(0.0))
    tmp522 = tmp501 * d_weighted_until_2
    tmp523 = tmp464 * share * tmp445
    tmp524 = integrals_2[9] + tmp521 + carry(tmp522, curve_error(frame.renewals, 5, weighted_until_2)) + carry(tmp515, curve_error(frame.renewals, 15, frame.length) + frame.tmp473 + carry(d_length, curve_error(frame.renewals, -6, frame.length)))
    d_reward_refund_cost_error = carry(frame.d_refund_chance * price_here, tmp517) + carry(frame.refund_chance * d_price_here, tmp517) + carry(frame.refund_chance * price_here, tmp524 + carry(tmp523, tmp516))
    tmp525 = integrals_2[10] + carry(tmp515, tmp511)
    tmp526 = curve_error(frame.renewals, 1, frame.free_period)
    tmp527 = choose(tmp487, choose(tmp468, carry(d_free_period, carry(tmp518, tmp526) + carry(tmp520, tmp526)), splat(0.0)), splat(0.0))
    tmp528 = integrals_2[11] + tmp527 + carry(tmp522, curve_error(frame.renewals, 1, weighted_until_2)) + carry(tmp515, tmp513)
    tmp529 = carry(frame.tmp53 * d_replacement_cost_here, tmp525) + carry(frame.tmp53 * replacement_cost_here, tmp528 + carry(tmp523, tmp511))
    d_reward_replacement_cost_error = tmp529 + carry(-frame.d_refund_chance * replacement_cost_here, tmp525)
    tmp530 = integrals_1[10] + carry(tmp509, curve_error(frame.renewals, 4, frame.length)) + carry(tmp512, curve_error(frame.renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp530 + carry(tmp445, curve_error(frame.renewals, 14, frame.length) + frame.tmp443 + carry(d_length, curve_error(frame.renewals, -5, frame.length)))
    tmp531 = integrals_1[11] + carry(tmp509, curve_error(frame.renewals, 3, frame.length)) + carry(tmp512, curve_error(frame.renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp531 + carry(tmp445, curve_error(frame.renewals, 13, frame.length) + frame.tmp444 + carry(d_length, curve_error(frame.renewals, -4, frame.length)))
    d_expected_cost_error = d_reward_extension_cost_error + d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error

    # Return the errors.
    errors.derivative = d_expected_cost_error


cdef void renewal_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole moves = next_integer(&integers)
    cdef whole pairs = next_integer(&integers)
    cdef whole places = next_integer(&integers)
    cdef whole raisings = next_integer(&integers)
    cdef whole rise_places = next_integer(&integers)
    cdef whole rises = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole strikes = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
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
    cdef const whole* is_present = next_integers(&integers, strikes * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* own_at = next_integers(&integers, group_kinds)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* raising_rise = next_integers(&integers, raisings)
    cdef const whole* raising_strike = next_integers(&integers, raisings)
    cdef const whole* rise_at = next_integers(&integers, rises)
    cdef const whole* rise_kind = next_integers(&integers, rises)
    cdef const whole* rise_mode = next_integers(&integers, rises)
    cdef const whole* step_fits = next_integers(&integers, steps)
    cdef const whole* step_to = next_integers(&integers, steps)
    cdef const whole* strike_kind = next_integers(&integers, strikes)
    cdef const whole* strike_mode = next_integers(&integers, strikes)
    cdef const whole* strike_move = next_integers(&integers, strikes)
    cdef const whole* strike_visit = next_integers(&integers, strikes)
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
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* own_in_time = next_reals(&reals, modes)
    cdef const lanes* own_overruns = next_reals(&reals, modes)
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
        work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs,
        places, raisings, rise_places, rises, states, steps, strikes, ties, visit_numbers,
        visits, degree, fails, first_defect, first_move, first_step, first_tally, group_of,
        has_defect, is_counted, is_lead, is_present, joint_at, last_defect, last_move, own_at,
        pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at, rise_kind,
        rise_mode, step_fits, step_to, strike_kind, strike_mode, strike_move, strike_visit,
        tally_count, tally_size, tally_visits, tied, d_discount_rate, d_extension,
        d_extension_repair_loss, d_free_period, d_lemon_period, d_length, d_offset_age,
        d_refund_chance, discount_rate, extension, extension_repair_loss, free_period,
        lemon_period, length, offset_age, overrun_mark, passed_mark, refund_chance,
        too_many_mark, d_defect_fraction, d_extension_cost_step, d_extension_repair_cost,
        d_induces, d_long_repair_cost, d_price, d_rate, d_repair_cost, d_repair_cost_step,
        d_replacement_cost, d_salvage, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, mark, overruns, own_in_time,
        own_overruns, price, rate, repair_cost, repair_cost_step, replacement_cost, salvage,
        d_lifetimes, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int renewal_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewal_packed, True, batch, start, stop)


addresses = {
    "cycle": <size_t><void*>cycle_batch,
    "groups": <size_t><void*>groups_batch,
    "renewal": <size_t><void*>renewal_batch,
}
