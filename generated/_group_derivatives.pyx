# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"
include "special.pxi"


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
    const lanes* d_defect_fraction
    const lanes* d_extension_cost_step
    const lanes* d_repair_cost_step
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* alive
    lanes thinning
    lanes* strikes_per_hazard
    lanes* cumulative_hazards
    whole tmp25
    whole tmp26
    whole tmp27
    whole tmp28
    whole tmp33
    lanes* passes
    whole tmp36
    lanes* repairs_in_period
    lanes* d_strikes_per_hazard
    lanes* d_cumulative_hazards
    lanes* d_alive
    lanes* d_repairs_in_period
    lanes* strike_repair_cost
    lanes* d_strike_repair_cost
    lanes* strike_extension_cost
    lanes* d_strike_extension_cost
    lanes* chance_1
    lanes* mean_moves_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_10
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* d_others_1
    lanes* d_earlier_groups_1
    lanes* d_group_visits_1
    lanes* d_chance_1
    lanes* d_mean_moves_1
    lanes* d_cumulative_hazards_1
    lanes* d_hazards
    lanes* lifetimes_out_11
    lanes* d_lifetimes_out_3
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
    lanes tmp390
    lanes share_slope
    lanes tmp393
    lanes tmp394
    lanes tmp395
    lanes tmp396
    lanes tmp398
    lanes tmp399
    lanes d_share_slope
    lanes tmp400
    lanes tmp401
    lanes tmp402
    lanes* new_repairs_6
    lanes* new_strikes_6
    lanes* lifetimes_out_12
    lanes* d_new_repairs_2
    lanes* d_new_strikes_2
    lanes* lifetimes_out_13
    lanes* d_lifetimes_out_4
    lanes tmp460
    lanes tmp461
    lanes tmp462
    lanes tmp464
    lanes tmp465
    lanes* new_repairs_7
    lanes* new_strikes_7
    lanes* lifetimes_out_14
    lanes* d_new_repairs_3
    lanes* d_new_strikes_3
    lanes* lifetimes_out_15
    lanes* d_lifetimes_out_5
    lanes tmp484
    lanes tmp486
    lanes tmp487


cdef void cycle_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] d_long_repair_cost_rate_by_node, d_repairs_rate_by_node, d_lemons_rate_by_node
    cdef lanes[MOST_NODES] long_repair_cost_rate_by_node, repairs_rate_by_node, lemons_rate_by_node
    cdef lanes[MOST_NODES] d_in_service_by_node, in_service_by_node, value_by_node_4, value_by_node_5
    cdef lanes[MOST_NODES] value_by_node_6, value_by_node_7, value_by_node_8, value_by_node_9
    cdef lanes[MOST_NODES] value_by_node_10, value_by_node_11, value_by_node_12, value_by_node_13
    cdef lanes[MOST_NODES] value_by_node_14, value_by_node_15, value_by_node_16, value_by_node_17
    cdef lanes[MOST_NODES] value_by_node_18, value_by_node_19, value_by_node_20, value_by_node_21
    cdef whole node, m_2, u_20, strike_move_here, strike_mode_here_10, k_9, own_at_here_2, d_3
    cdef whole w_5, k_10, first_move_here_3, last_move_here_3, own_at_here_3
    cdef whole first_tally_here_9, c_12, tally_size_here_4, tmp212, w_6, step_to_here_2
    cdef whole tmp213, tally_size_here_5, e_2, pair_to_here, pair_left_here_1
    cdef whole pair_right_here_1, k_11, tmp218, first_tally_here_10, joint_at_here_7, c_13
    cdef whole tmp220, tmp221, g_4, tmp222, tmp223, n_17, tmp224, j_9, tmp225, tmp226, j_10
    cdef whole tmp228, tmp229, tmp231, r_5, tmp233, tmp234, tmp235, tmp236, n_18, tmp237, j_11
    cdef whole tmp238, tmp239, tmp240, tmp241, tmp242, tmp243, g_5, tmp244, tmp245, n_19
    cdef whole tmp246, tmp247, tmp248, j_12, tmp249, tmp250, tmp251, tmp252, m_3, u_21
    cdef whole strike_move_here_1, strike_mode_here_11, k_12, own_at_here_4
    cdef whole first_defect_here_1, last_defect_here_1, d_changed_1, d_4, first_move_here_4
    cdef whole last_move_here_4, w_7, d_5, w_8, k_13, first_move_here_5, last_move_here_5
    cdef whole own_at_here_5, first_tally_here_11, c_14, tally_size_here_6, tmp266, w_9
    cdef whole step_to_here_3, tmp267, tally_size_here_7, e_3, pair_to_here_1
    cdef whole pair_left_here_2, pair_right_here_2, k_14, tmp277, first_tally_here_12
    cdef whole joint_at_here_8, c_15, tmp279, tmp280, g_6, tmp281, tmp282, n_20, tmp283, j_13
    cdef whole tmp284, tmp285, r_6, tmp288, tmp289, tmp290, tmp291, n_21, tmp292, j_14, tmp293
    cdef whole tmp294, tmp295, tmp296, tmp297, tmp298, g_7, tmp302, tmp303, n_22, tmp304
    cdef whole tmp305, tmp306, j_15, tmp307, tmp308, tmp309, tmp310, k_15, tally_count_here_1
    cdef whole joint_at_here_9, tmp314, first_tally_here_13, c_16, tmp315, tmp316, c_17
    cdef whole tmp318, tmp319, k_16, tally_count_here_2, joint_at_here_10, tmp322
    cdef whole first_tally_here_14, w_10, first_step_here_2, c_18, step_fits_here, tmp323
    cdef whole tmp324, tmp326, tmp328, k_17, tally_count_here_3, joint_at_here_11, tmp330
    cdef whole first_tally_here_15, w_11, first_step_here_3, c_19, step_fits_here_1, tmp331
    cdef whole tmp332, tmp334, tmp336, u_22, strike_move_here_2, strike_mode_here_12, y_10
    cdef whole raising_rise_here_2, rise_kind_here_5, rise_at_here_4, raising_strike_here_2
    cdef whole first_step_here_4, joint_at_here_12, strike_mode_here_13, c_20, tmp360, tmp361
    cdef whole tmp362, y_11, raising_rise_here_3, rise_kind_here_6, rise_at_here_5
    cdef whole raising_strike_here_3, first_step_here_5, joint_at_here_13, strike_mode_here_14
    cdef whole c_21, tmp366, tmp367, tmp368, y_12, raising_rise_here_4, rise_mode_here_1
    cdef whole raising_strike_here_4, strike_mode_here_15, rise_kind_here_7
    cdef whole tally_count_here_4, first_step_here_6, rise_at_here_6, tmp372
    cdef whole first_tally_here_16, c_22, tmp373, tmp374, c_23, tmp382, tmp383
    cdef lanes cumulative_hazard_10, hazard, strikes_per_hazard_here, kind_chance_2, tmp209
    cdef lanes tmp210, tmp211, tmp214, tmp215, tmp216, tmp217, tmp227, passes_here_1, tmp230
    cdef lanes tmp232, group_visits_here_4, earlier_groups_here_2, cumulative_hazard_11
    cdef lanes d_cumulative_hazard_3, d_hazard, d_strikes_per_hazard_here
    cdef lanes strikes_per_hazard_here_1, tmp253, d_kind_chance_1, tmp254, tmp256, tmp258
    cdef lanes tmp260, tmp261, kind_chance_3, tmp263, tmp264, tmp265, tmp268, tmp270, tmp271
    cdef lanes tmp272, tmp273, tmp274, tmp275, tmp276, tmp286, tmp287, d_group_visits_here_2
    cdef lanes group_visits_here_5, tmp299, tmp300, tmp301, d_earlier_groups_here_1
    cdef lanes earlier_groups_here_3, tmp311, tmp312, tmp313, tmp317, tmp320, tmp321
    cdef lanes chance_here_1, tmp329, chance_here_2, d_chance_here, tmp337, tmp338, tmp339
    cdef lanes tmp340, tmp341, strikes_per_hazard_here_2, strike_repairs_here, tmp342
    cdef lanes strike_long_repair_cost_here, tmp343, d_strikes_per_hazard_here_1, tmp344
    cdef lanes tmp345, tmp346, strike_repair_cost_here_1, tmp347, tmp348, tmp349
    cdef lanes too_long_here, tmp350, tmp351, hazards_here, tmp352, repaired_here, tmp353
    cdef lanes d_too_long_here, d_hazards_here, tmp354, d_repaired_here, tmp355, tmp356
    cdef lanes tmp357, tmp358, tmp359, tmp364, tmp365, cumulative_hazards_here_9
    cdef lanes chance_here_3, tmp370, tmp371, repair_cost_step_here_1
    cdef lanes strikes_per_hazard_here_3, tmp376, tmp377, tmp378, tmp379, hazards_here_1
    cdef lanes tmp380, tmp381, tmp385, tmp386, tmp387, tmp388, repair_cost_rate
    cdef lanes d_repair_cost_rate, in_service, lemons_rate, repairs_rate
    cdef lanes long_repair_cost_rate, d_in_service, d_lemons_rate, d_repairs_rate
    cdef lanes d_long_repair_cost_rate
    cdef bint tmp208, tmp255, tmp257, tmp259, tmp262
    cdef double tmp219, tmp269, tmp278, tmp325, tmp327, tmp333, tmp335, tmp363, tmp369, tmp375
    cdef double tmp384

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)
        d_in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        call_for_block(frame.lifetimes[m_2], x, frame.lifetimes_out_10, nodes)
        for node in range(nodes):
            cumulative_hazard_10 = frame.lifetimes_out_10[node]
            frame.cumulative_hazards_1[m_2 * nodes + node] = minimum(splat(1e+100), cumulative_hazard_10)
            hazard = frame.lifetimes_out_10[1 * nodes + node]
            frame.hazards[m_2 * nodes + node] = hazard

    # Tabulate mean_moves.
    for u_20 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_20]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_20]
        strike_mode_here_10 = frame.strike_mode[u_20]
        for node in range(nodes):
            frame.mean_moves_1[strike_move_here * nodes + node] += strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_10 * nodes + node]

    # Tabulate chance.
    for k_9 in range(frame.group_kinds):
        own_at_here_2 = frame.own_at[k_9]
        kind_chance_2 = splat(1.0)
        for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
            tmp208 = 0 < frame.has_defect[d_3]
            tmp209 = splat(0.0)
            if tmp208:
                tmp209 = frame.defect_fraction[d_3]
            else:
                tmp209 = 1.0 - frame.defect_fraction[d_3]
            kind_chance_2 *= tmp209
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for w_5 in range(frame.first_move[k_9], frame.last_move[k_9]):
            tmp210 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_5])
            for node in range(nodes):
                value_by_node_4[node] += tmp210 * frame.mean_moves_1[w_5 * nodes + node]
        for node in range(nodes):
            tmp211 = exp(-value_by_node_4[node])
            frame.chance_1[own_at_here_2 * nodes + node] += kind_chance_2 * tmp211

    # Tabulate chance.
    for k_10 in range(frame.group_kinds):
        first_move_here_3 = frame.first_move[k_10]
        last_move_here_3 = frame.last_move[k_10]
        own_at_here_3 = frame.own_at[k_10]
        first_tally_here_9 = frame.first_tally[k_10]
        for c_12 in range(frame.tally_count[k_10]):
            tally_size_here_4 = frame.tally_size[first_tally_here_9 + c_12]
            tmp212 = own_at_here_3 + c_12
            for w_6 in range(first_move_here_3, last_move_here_3):
                step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_6]]
                tmp213 = own_at_here_3 + step_to_here_2
                tally_size_here_5 = frame.tally_size[first_tally_here_9 + step_to_here_2]
                tmp214 = frame.thinning * <double>(tally_size_here_5 - tally_size_here_4)
                tmp215 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_5))
                for node in range(nodes):
                    tmp216 = tmp214 * frame.chance_1[tmp212 * nodes + node] * frame.mean_moves_1[w_6 * nodes + node]
                    frame.chance_1[tmp213 * nodes + node] += tmp216 * tmp215

    # Tabulate chance.
    for e_2 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_2]
        pair_left_here_1 = frame.pair_left[e_2]
        pair_right_here_1 = frame.pair_right[e_2]
        for node in range(nodes):
            tmp217 = frame.chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp217

    fill(frame.others_1, frame.tmp26 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp27 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp28 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp25 * nodes, 0.0)

    # Tabulate group_visits.
    for k_11 in range(frame.group_kinds):
        tmp218 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_10 = frame.first_tally[k_11]
        joint_at_here_7 = frame.joint_at[k_11]
        tmp219 = <double>frame.is_lead[k_11]
        for c_13 in range(frame.tally_count[k_11]):
            tmp220 = tmp218 + frame.tally_visits[first_tally_here_10 + c_13]
            tmp221 = joint_at_here_7 + c_13
            for node in range(nodes):
                frame.group_visits_1[tmp220 * nodes + node] += tmp219 * frame.chance_1[tmp221 * nodes + node]

    # Tabulate earlier_groups.
    for g_4 in range(frame.groups):
        tmp222 = (1 + g_4) * frame.visit_numbers
        tmp223 = g_4 * frame.visit_numbers
        for n_17 in range(frame.degree[g_4]):
            tmp224 = tmp223 + n_17
            for j_9 in range(frame.visit_numbers - n_17):
                tmp225 = tmp222 + (n_17 + j_9)
                tmp226 = tmp223 + j_9
                for node in range(nodes):
                    tmp227 = frame.group_visits_1[tmp224 * nodes + node] * frame.earlier_groups_1[tmp226 * nodes + node]
                    frame.earlier_groups_1[tmp225 * nodes + node] += tmp227

    fill(frame.later_groups_1, frame.tmp33 * nodes, 0.0)

    # Tabulate later_groups.
    for j_10 in range(frame.visit_numbers):
        tmp228 = (frame.tmp28 + j_10) * 3
        passes_here_1 = frame.passes[j_10]
        tmp229 = tmp228 + 1
        tmp230 = frame.overruns[j_10] * passes_here_1
        tmp231 = tmp228 + 2
        tmp232 = frame.in_time[j_10] * passes_here_1
        for node in range(nodes):
            frame.later_groups_1[tmp228 * nodes + node] += passes_here_1
            frame.later_groups_1[tmp229 * nodes + node] += tmp230
            frame.later_groups_1[tmp231 * nodes + node] += tmp232

    # Tabulate later_groups.
    for r_5 in range(frame.groups):
        tmp233 = frame.tmp36 - r_5
        tmp234 = (1 + r_5) * frame.visit_numbers
        tmp235 = tmp233 * frame.visit_numbers
        tmp236 = r_5 * frame.visit_numbers
        for n_18 in range(frame.degree[tmp233]):
            tmp237 = tmp235 + n_18
            for j_11 in range(frame.visit_numbers - n_18):
                tmp238 = (tmp234 + j_11) * 3
                tmp239 = (tmp236 + (n_18 + j_11)) * 3
                tmp240 = tmp238 + 1
                tmp241 = tmp239 + 1
                tmp242 = tmp238 + 2
                tmp243 = tmp239 + 2
                for node in range(nodes):
                    group_visits_here_4 = frame.group_visits_1[tmp237 * nodes + node]
                    frame.later_groups_1[tmp238 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp239 * nodes + node]
                    frame.later_groups_1[tmp240 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp241 * nodes + node]
                    frame.later_groups_1[tmp242 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp243 * nodes + node]

    # Tabulate others.
    for g_5 in range(frame.groups):
        tmp244 = g_5 * frame.visit_numbers
        tmp245 = (frame.tmp36 - g_5) * frame.visit_numbers
        for n_19 in range(frame.degree[g_5]):
            tmp246 = (tmp244 + n_19) * 3
            tmp247 = tmp246 + 1
            tmp248 = tmp246 + 2
            for j_12 in range(frame.visit_numbers - n_19):
                tmp249 = tmp244 + j_12
                tmp250 = (tmp245 + (n_19 + j_12)) * 3
                tmp251 = tmp250 + 1
                tmp252 = tmp250 + 2
                for node in range(nodes):
                    earlier_groups_here_2 = frame.earlier_groups_1[tmp249 * nodes + node]
                    frame.others_1[tmp246 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp250 * nodes + node]
                    frame.others_1[tmp247 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp251 * nodes + node]
                    frame.others_1[tmp248 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp252 * nodes + node]

    fill(frame.d_others_1, frame.tmp26 * nodes, 0.0)
    fill(frame.d_earlier_groups_1, frame.tmp27 * nodes, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits_1, frame.tmp25 * nodes, 0.0)
    fill(frame.d_chance_1, frame.places * nodes, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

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

    # Tabulate d_mean_moves.
    for u_21 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_21]
        d_strikes_per_hazard_here = frame.d_strikes_per_hazard[u_21]
        strike_mode_here_11 = frame.strike_mode[u_21]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_21]
        for node in range(nodes):
            tmp253 = d_strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_11 * nodes + node] + strikes_per_hazard_here_1 * frame.d_cumulative_hazards_1[strike_mode_here_11 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_1 * nodes + node] += tmp253

    # Tabulate d_chance.
    for k_12 in range(frame.group_kinds):
        own_at_here_4 = frame.own_at[k_12]
        first_defect_here_1 = frame.first_defect[k_12]
        last_defect_here_1 = frame.last_defect[k_12]
        d_kind_chance_1 = splat(0.0)
        for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
            tmp254 = splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp255 = d_4 == d_changed_1
                tmp256 = splat(0.0)
                if tmp255:
                    tmp257 = 0 < frame.has_defect[d_4]
                    tmp258 = splat(0.0)
                    if tmp257:
                        tmp258 = frame.d_defect_fraction[d_4]
                    else:
                        tmp258 = -frame.d_defect_fraction[d_4]
                    tmp256 = tmp258
                else:
                    tmp259 = 0 < frame.has_defect[d_4]
                    tmp260 = splat(0.0)
                    if tmp259:
                        tmp260 = frame.defect_fraction[d_4]
                    else:
                        tmp260 = 1.0 - frame.defect_fraction[d_4]
                    tmp256 = tmp260
                tmp254 *= tmp256
            d_kind_chance_1 += tmp254
        first_move_here_4 = frame.first_move[k_12]
        last_move_here_4 = frame.last_move[k_12]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for w_7 in range(first_move_here_4, last_move_here_4):
            tmp261 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_7])
            for node in range(nodes):
                value_by_node_8[node] += tmp261 * frame.mean_moves_1[w_7 * nodes + node]
        kind_chance_3 = splat(1.0)
        for d_5 in range(first_defect_here_1, last_defect_here_1):
            tmp262 = 0 < frame.has_defect[d_5]
            tmp263 = splat(0.0)
            if tmp262:
                tmp263 = frame.defect_fraction[d_5]
            else:
                tmp263 = 1.0 - frame.defect_fraction[d_5]
            kind_chance_3 *= tmp263
        for node in range(nodes):
            tmp264 = exp(-value_by_node_8[node])
            value_by_node_7[node] = splat(0.0)
            value_by_node_6[node] = tmp264
            value_by_node_5[node] = d_kind_chance_1 * tmp264
        for w_8 in range(first_move_here_4, last_move_here_4):
            tmp265 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_8])
            for node in range(nodes):
                value_by_node_7[node] += tmp265 * frame.d_mean_moves_1[w_8 * nodes + node]
        for node in range(nodes):
            frame.d_chance_1[own_at_here_4 * nodes + node] += value_by_node_5[node] - kind_chance_3 * value_by_node_7[node] * value_by_node_6[node]

    # Tabulate d_chance.
    for k_13 in range(frame.group_kinds):
        first_move_here_5 = frame.first_move[k_13]
        last_move_here_5 = frame.last_move[k_13]
        own_at_here_5 = frame.own_at[k_13]
        first_tally_here_11 = frame.first_tally[k_13]
        for c_14 in range(frame.tally_count[k_13]):
            tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_14]
            tmp266 = own_at_here_5 + c_14
            for node in range(nodes):
                value_by_node_9[node] = frame.thinning * frame.chance_1[tmp266 * nodes + node]
            for w_9 in range(first_move_here_5, last_move_here_5):
                step_to_here_3 = frame.step_to[c_14 + frame.first_step[w_9]]
                tmp267 = own_at_here_5 + step_to_here_3
                tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                tmp268 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                tmp269 = <double>(tally_size_here_7 - tally_size_here_6)
                tmp270 = frame.thinning * tmp269
                tmp271 = splat(1.0) / tmp268
                tmp272 = splat(1.0) / tmp268
                for node in range(nodes):
                    tmp273 = tmp270 * frame.d_chance_1[tmp266 * nodes + node] * frame.mean_moves_1[w_9 * nodes + node]
                    tmp274 = value_by_node_9[node] * tmp269 * frame.d_mean_moves_1[w_9 * nodes + node] * tmp272
                    frame.d_chance_1[tmp267 * nodes + node] += tmp273 * tmp271 + tmp274

    # Tabulate d_chance.
    for e_3 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_3]
        pair_left_here_2 = frame.pair_left[e_3]
        pair_right_here_2 = frame.pair_right[e_3]
        for node in range(nodes):
            tmp275 = frame.d_chance_1[pair_left_here_2 * nodes + node] * frame.chance_1[pair_right_here_2 * nodes + node]
            tmp276 = frame.d_chance_1[pair_right_here_2 * nodes + node] * frame.chance_1[pair_left_here_2 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp275 + tmp276

    # Tabulate d_group_visits.
    for k_14 in range(frame.group_kinds):
        tmp277 = frame.group_of[k_14] * frame.visit_numbers
        first_tally_here_12 = frame.first_tally[k_14]
        joint_at_here_8 = frame.joint_at[k_14]
        tmp278 = <double>frame.is_lead[k_14]
        for c_15 in range(frame.tally_count[k_14]):
            tmp279 = tmp277 + frame.tally_visits[first_tally_here_12 + c_15]
            tmp280 = joint_at_here_8 + c_15
            for node in range(nodes):
                frame.d_group_visits_1[tmp279 * nodes + node] += tmp278 * frame.d_chance_1[tmp280 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_6 in range(frame.groups):
        tmp281 = (1 + g_6) * frame.visit_numbers
        tmp282 = g_6 * frame.visit_numbers
        for n_20 in range(frame.degree[g_6]):
            tmp283 = tmp282 + n_20
            for j_13 in range(frame.visit_numbers - n_20):
                tmp284 = tmp281 + (n_20 + j_13)
                tmp285 = tmp282 + j_13
                for node in range(nodes):
                    tmp286 = frame.group_visits_1[tmp283 * nodes + node] * frame.d_earlier_groups_1[tmp285 * nodes + node]
                    tmp287 = frame.d_group_visits_1[tmp283 * nodes + node] * frame.earlier_groups_1[tmp285 * nodes + node]
                    frame.d_earlier_groups_1[tmp284 * nodes + node] += tmp286 + tmp287

    fill(frame.d_later_groups_1, frame.tmp33 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_6 in range(frame.groups):
        tmp288 = frame.tmp36 - r_6
        tmp289 = (1 + r_6) * frame.visit_numbers
        tmp290 = tmp288 * frame.visit_numbers
        tmp291 = r_6 * frame.visit_numbers
        for n_21 in range(frame.degree[tmp288]):
            tmp292 = tmp290 + n_21
            for j_14 in range(frame.visit_numbers - n_21):
                tmp293 = (tmp289 + j_14) * 3
                tmp294 = (tmp291 + (n_21 + j_14)) * 3
                tmp295 = tmp293 + 1
                tmp296 = tmp294 + 1
                tmp297 = tmp293 + 2
                tmp298 = tmp294 + 2
                for node in range(nodes):
                    d_group_visits_here_2 = frame.d_group_visits_1[tmp292 * nodes + node]
                    group_visits_here_5 = frame.group_visits_1[tmp292 * nodes + node]
                    tmp299 = d_group_visits_here_2 * frame.later_groups_1[tmp294 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp294 * nodes + node]
                    frame.d_later_groups_1[tmp293 * nodes + node] += tmp299
                    tmp300 = d_group_visits_here_2 * frame.later_groups_1[tmp296 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp296 * nodes + node]
                    frame.d_later_groups_1[tmp295 * nodes + node] += tmp300
                    tmp301 = d_group_visits_here_2 * frame.later_groups_1[tmp298 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp298 * nodes + node]
                    frame.d_later_groups_1[tmp297 * nodes + node] += tmp301

    # Tabulate d_others.
    for g_7 in range(frame.groups):
        tmp302 = g_7 * frame.visit_numbers
        tmp303 = (frame.tmp36 - g_7) * frame.visit_numbers
        for n_22 in range(frame.degree[g_7]):
            tmp304 = (tmp302 + n_22) * 3
            tmp305 = tmp304 + 1
            tmp306 = tmp304 + 2
            for j_15 in range(frame.visit_numbers - n_22):
                tmp307 = tmp302 + j_15
                tmp308 = (tmp303 + (n_22 + j_15)) * 3
                tmp309 = tmp308 + 1
                tmp310 = tmp308 + 2
                for node in range(nodes):
                    d_earlier_groups_here_1 = frame.d_earlier_groups_1[tmp307 * nodes + node]
                    earlier_groups_here_3 = frame.earlier_groups_1[tmp307 * nodes + node]
                    tmp311 = d_earlier_groups_here_1 * frame.later_groups_1[tmp308 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp308 * nodes + node]
                    frame.d_others_1[tmp304 * nodes + node] += tmp311
                    tmp312 = d_earlier_groups_here_1 * frame.later_groups_1[tmp309 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp309 * nodes + node]
                    frame.d_others_1[tmp305 * nodes + node] += tmp312
                    tmp313 = d_earlier_groups_here_1 * frame.later_groups_1[tmp310 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp310 * nodes + node]
                    frame.d_others_1[tmp306 * nodes + node] += tmp313

    for k_15 in range(frame.first_kinds):
        tally_count_here_1 = frame.tally_count[k_15]
        joint_at_here_9 = frame.joint_at[k_15]
        tmp314 = frame.group_of[k_15] * frame.visit_numbers
        first_tally_here_13 = frame.first_tally[k_15]
        for node in range(nodes):
            value_by_node_11[node] = splat(0.0)
        for c_16 in range(tally_count_here_1):
            tmp315 = joint_at_here_9 + c_16
            tmp316 = (tmp314 + frame.tally_visits[first_tally_here_13 + c_16]) * 3
            for node in range(nodes):
                tmp317 = frame.chance_1[tmp315 * nodes + node] * frame.others_1[tmp316 * nodes + node]
                value_by_node_11[node] += tmp317
        for node in range(nodes):
            value_by_node_10[node] = splat(0.0)
        for c_17 in range(tally_count_here_1):
            tmp318 = joint_at_here_9 + c_17
            tmp319 = (tmp314 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
            for node in range(nodes):
                tmp320 = frame.chance_1[tmp318 * nodes + node] * frame.d_others_1[tmp319 * nodes + node]
                tmp321 = frame.d_chance_1[tmp318 * nodes + node] * frame.others_1[tmp319 * nodes + node]
                value_by_node_10[node] += tmp320 + tmp321
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_11[node]
            d_in_service_by_node[node] += value_by_node_10[node]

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
        value_by_node_3[node] = splat(0.0)
        value_by_node_2[node] = splat(0.0)

    # Tabulate verdicts.
    for k_16 in range(frame.group_kinds):
        tally_count_here_2 = frame.tally_count[k_16]
        joint_at_here_10 = frame.joint_at[k_16]
        tmp322 = frame.group_of[k_16] * frame.visit_numbers
        first_tally_here_14 = frame.first_tally[k_16]
        for w_10 in range(frame.first_move[k_16], frame.last_move[k_16]):
            first_step_here_2 = frame.first_step[w_10]
            for c_18 in range(tally_count_here_2):
                step_fits_here = frame.step_fits[first_step_here_2 + c_18]
                tmp323 = joint_at_here_10 + c_18
                tmp324 = (tmp322 + frame.tally_visits[first_tally_here_14 + c_18]) * 3
                tmp325 = <double>(1 - step_fits_here)
                tmp326 = tmp324 + 1
                tmp327 = <double>step_fits_here
                tmp328 = tmp324 + 2
                for node in range(nodes):
                    chance_here_1 = frame.chance_1[tmp323 * nodes + node]
                    frame.too_many[w_10 * nodes + node] += tmp325 * chance_here_1 * frame.others_1[tmp324 * nodes + node]
                    tmp329 = tmp327 * chance_here_1
                    frame.too_long[w_10 * nodes + node] += tmp329 * frame.others_1[tmp326 * nodes + node]
                    frame.repaired[w_10 * nodes + node] += tmp329 * frame.others_1[tmp328 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_17 in range(frame.group_kinds):
        tally_count_here_3 = frame.tally_count[k_17]
        joint_at_here_11 = frame.joint_at[k_17]
        tmp330 = frame.group_of[k_17] * frame.visit_numbers
        first_tally_here_15 = frame.first_tally[k_17]
        for w_11 in range(frame.first_move[k_17], frame.last_move[k_17]):
            first_step_here_3 = frame.first_step[w_11]
            for c_19 in range(tally_count_here_3):
                step_fits_here_1 = frame.step_fits[first_step_here_3 + c_19]
                tmp331 = joint_at_here_11 + c_19
                tmp332 = (tmp330 + frame.tally_visits[first_tally_here_15 + c_19]) * 3
                tmp333 = <double>(1 - step_fits_here_1)
                tmp334 = tmp332 + 1
                tmp335 = <double>step_fits_here_1
                tmp336 = tmp332 + 2
                for node in range(nodes):
                    chance_here_2 = frame.chance_1[tmp331 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp331 * nodes + node]
                    tmp337 = tmp333 * chance_here_2 * frame.d_others_1[tmp332 * nodes + node] + tmp333 * d_chance_here * frame.others_1[tmp332 * nodes + node]
                    frame.d_too_many[w_11 * nodes + node] += tmp337
                    tmp338 = tmp335 * chance_here_2
                    tmp339 = tmp335 * d_chance_here
                    tmp340 = tmp338 * frame.d_others_1[tmp334 * nodes + node] + tmp339 * frame.others_1[tmp334 * nodes + node]
                    frame.d_too_long[w_11 * nodes + node] += tmp340
                    tmp341 = tmp338 * frame.d_others_1[tmp336 * nodes + node] + tmp339 * frame.others_1[tmp336 * nodes + node]
                    frame.d_repaired[w_11 * nodes + node] += tmp341

    for u_22 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_22]
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_22]
        strike_mode_here_12 = frame.strike_mode[u_22]
        strike_repairs_here = frame.strike_repairs[u_22]
        tmp342 = strike_repairs_here * strikes_per_hazard_here_2
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_22]
        tmp343 = strike_long_repair_cost_here * strikes_per_hazard_here_2
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_22]
        tmp344 = d_strikes_per_hazard_here_1 * strike_repairs_here
        tmp345 = frame.d_strike_long_repair_cost[u_22] * strikes_per_hazard_here_2
        tmp346 = d_strikes_per_hazard_here_1 * strike_long_repair_cost_here
        strike_repair_cost_here_1 = frame.strike_repair_cost[u_22]
        tmp347 = strike_repair_cost_here_1 * strikes_per_hazard_here_2
        tmp348 = frame.d_strike_repair_cost[u_22] * strikes_per_hazard_here_2
        tmp349 = d_strikes_per_hazard_here_1 * strike_repair_cost_here_1
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_2 * nodes + node]
            tmp350 = frame.too_many[strike_move_here_2 * nodes + node] + too_long_here
            tmp351 = tmp350 * strikes_per_hazard_here_2
            hazards_here = frame.hazards[strike_mode_here_12 * nodes + node]
            tmp352 = tmp342 * hazards_here
            repaired_here = frame.repaired[strike_move_here_2 * nodes + node]
            tmp353 = tmp343 * hazards_here
            d_too_long_here = frame.d_too_long[strike_move_here_2 * nodes + node]
            d_hazards_here = frame.d_hazards[strike_mode_here_12 * nodes + node]
            tmp354 = (frame.d_too_many[strike_move_here_2 * nodes + node] + d_too_long_here) * strikes_per_hazard_here_2 * hazards_here + tmp350 * d_strikes_per_hazard_here_1 * hazards_here
            d_repaired_here = frame.d_repaired[strike_move_here_2 * nodes + node]
            tmp355 = tmp344 * hazards_here * repaired_here + tmp352 * d_repaired_here + tmp342 * d_hazards_here * repaired_here
            tmp356 = tmp345 * hazards_here * too_long_here + tmp346 * hazards_here * too_long_here + tmp353 * d_too_long_here
            tmp357 = tmp347 * hazards_here
            tmp358 = tmp348 * hazards_here * repaired_here + tmp349 * hazards_here * repaired_here + tmp357 * d_repaired_here
            lemons_rate_by_node[node] += tmp351 * hazards_here
            repairs_rate_by_node[node] += tmp352 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp353 * too_long_here
            d_lemons_rate_by_node[node] += tmp354 + tmp351 * d_hazards_here
            d_repairs_rate_by_node[node] += tmp355
            d_long_repair_cost_rate_by_node[node] += tmp356 + tmp343 * d_hazards_here * too_long_here
            value_by_node_3[node] += tmp357 * repaired_here
            value_by_node_2[node] += tmp358 + tmp347 * d_hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y_10 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_10]
        rise_kind_here_5 = frame.rise_kind[raising_rise_here_2]
        rise_at_here_4 = frame.rise_at[raising_rise_here_2]
        raising_strike_here_2 = frame.raising_strike[y_10]
        first_step_here_4 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        joint_at_here_12 = frame.joint_at[rise_kind_here_5]
        strike_mode_here_13 = frame.strike_mode[raising_strike_here_2]
        tmp359 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            value_by_node_12[node] = tmp359 * frame.cumulative_hazards_1[strike_mode_here_13 * nodes + node]
        for c_20 in range(frame.tally_count[rise_kind_here_5]):
            tmp360 = first_step_here_4 + c_20
            tmp361 = rise_at_here_4 + frame.step_to[tmp360]
            tmp362 = joint_at_here_12 + c_20
            tmp363 = <double>frame.step_fits[tmp360]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp361 * nodes + node] += value_by_node_12[node] * tmp363 * frame.chance_1[tmp362 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.rise_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_11 in range(frame.raisings):
        raising_rise_here_3 = frame.raising_rise[y_11]
        rise_kind_here_6 = frame.rise_kind[raising_rise_here_3]
        rise_at_here_5 = frame.rise_at[raising_rise_here_3]
        raising_strike_here_3 = frame.raising_strike[y_11]
        first_step_here_5 = frame.first_step[frame.strike_move[raising_strike_here_3]]
        joint_at_here_13 = frame.joint_at[rise_kind_here_6]
        strike_mode_here_14 = frame.strike_mode[raising_strike_here_3]
        tmp364 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_3]
        tmp365 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_3]
        for node in range(nodes):
            cumulative_hazards_here_9 = frame.cumulative_hazards_1[strike_mode_here_14 * nodes + node]
            value_by_node_15[node] = tmp364 * cumulative_hazards_here_9
            value_by_node_14[node] = tmp365 * frame.d_cumulative_hazards_1[strike_mode_here_14 * nodes + node]
            value_by_node_13[node] = tmp365 * cumulative_hazards_here_9
        for c_21 in range(frame.tally_count[rise_kind_here_6]):
            tmp366 = first_step_here_5 + c_21
            tmp367 = rise_at_here_5 + frame.step_to[tmp366]
            tmp368 = joint_at_here_13 + c_21
            tmp369 = <double>frame.step_fits[tmp366]
            for node in range(nodes):
                chance_here_3 = frame.chance_1[tmp368 * nodes + node]
                tmp370 = value_by_node_15[node] * tmp369 * chance_here_3 + value_by_node_14[node] * tmp369 * chance_here_3
                tmp371 = tmp370 + value_by_node_13[node] * tmp369 * frame.d_chance_1[tmp368 * nodes + node]
                frame.d_earlier_repairs_1[tmp367 * nodes + node] += tmp371

    for y_12 in range(frame.raisings):
        raising_rise_here_4 = frame.raising_rise[y_12]
        rise_mode_here_1 = frame.rise_mode[raising_rise_here_4]
        repair_cost_step_here_1 = frame.repair_cost_step[rise_mode_here_1]
        raising_strike_here_4 = frame.raising_strike[y_12]
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[raising_strike_here_4]
        strike_mode_here_15 = frame.strike_mode[raising_strike_here_4]
        rise_kind_here_7 = frame.rise_kind[raising_rise_here_4]
        tally_count_here_4 = frame.tally_count[rise_kind_here_7]
        first_step_here_6 = frame.first_step[frame.strike_move[raising_strike_here_4]]
        rise_at_here_6 = frame.rise_at[raising_rise_here_4]
        tmp372 = frame.group_of[rise_kind_here_7] * frame.visit_numbers
        first_tally_here_16 = frame.first_tally[rise_kind_here_7]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_22 in range(tally_count_here_4):
            tmp373 = rise_at_here_6 + c_22
            tmp374 = (tmp372 + frame.tally_visits[first_tally_here_16 + c_22]) * 3 + 2
            tmp375 = <double>frame.step_fits[first_step_here_6 + c_22]
            for node in range(nodes):
                tmp376 = tmp375 * frame.earlier_repairs_1[tmp373 * nodes + node] * frame.others_1[tmp374 * nodes + node]
                value_by_node_21[node] += tmp376
        tmp377 = repair_cost_step_here_1 * strikes_per_hazard_here_3
        tmp378 = frame.d_repair_cost_step[rise_mode_here_1] * strikes_per_hazard_here_3
        tmp379 = repair_cost_step_here_1 * frame.d_strikes_per_hazard[raising_strike_here_4]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_15 * nodes + node]
            tmp380 = tmp377 * hazards_here_1
            tmp381 = value_by_node_21[node]
            value_by_node_20[node] = splat(0.0)
            value_by_node_19[node] = tmp380
            value_by_node_18[node] = tmp378 * hazards_here_1 * tmp381
            value_by_node_17[node] = tmp379 * hazards_here_1 * tmp381
            value_by_node_16[node] = tmp380 * tmp381
        for c_23 in range(tally_count_here_4):
            tmp382 = rise_at_here_6 + c_23
            tmp383 = (tmp372 + frame.tally_visits[first_tally_here_16 + c_23]) * 3 + 2
            tmp384 = <double>frame.step_fits[first_step_here_6 + c_23]
            for node in range(nodes):
                tmp385 = tmp384 * frame.d_earlier_repairs_1[tmp382 * nodes + node] * frame.others_1[tmp383 * nodes + node]
                tmp386 = tmp384 * frame.earlier_repairs_1[tmp382 * nodes + node] * frame.d_others_1[tmp383 * nodes + node]
                value_by_node_20[node] += tmp385 + tmp386
        for node in range(nodes):
            tmp387 = value_by_node_18[node] + value_by_node_17[node] + value_by_node_19[node] * value_by_node_20[node]
            tmp388 = tmp387 + tmp377 * frame.d_hazards[strike_mode_here_15 * nodes + node] * value_by_node_21[node]
            value_by_node_1[node] += value_by_node_16[node]
            value_by_node[node] += tmp388

    for node in range(nodes):
        repair_cost_rate = value_by_node_1[node] + value_by_node_3[node]
        d_repair_cost_rate = value_by_node[node] + value_by_node_2[node]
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
    cdef lanes x_1, tmp404, tmp406, share, tmp408, after_offset, tmp409, tmp410, tmp411
    cdef lanes tmp412, d_after_offset, d_share, tmp413, tmp414, tmp415, tmp416, tmp417, tmp418
    cdef lanes tmp419, tmp420, tmp421, tmp422, tmp423, tmp424, tmp425, tmp426, tmp427, tmp428
    cdef lanes tmp429, tmp430, tmp431
    cdef mask tmp405, tmp407

    for node in range(nodes):
        x_1 = x[node]
        tmp404 = curve_value(frame.rewards, 1, x_1)
        tmp405 = less(frame.free_period, x_1)
        tmp406 = frame.length - x_1
        share = choose(tmp405, frame.share_slope * tmp406, splat(1.0))
        tmp407 = less(x_1, frame.offset_age)
        tmp408 = choose(tmp407, frame.tmp394, splat(0.0))
        after_offset = choose(tmp407, 1.0 - frame.tmp393 * x_1, splat(0.0))
        tmp409 = choose(tmp405, frame.tmp395, splat(0.0))
        tmp410 = frame.discount_rate * share
        tmp411 = curve_value(frame.rewards, 6, x_1)
        tmp412 = frame.tmp396 * x_1
        d_after_offset = choose(tmp407, frame.tmp398 * x_1, splat(0.0))
        d_share = choose(tmp405, frame.tmp399 + frame.d_share_slope * tmp406, splat(0.0))
        tmp413 = choose(tmp405, frame.tmp401, splat(0.0))
        tmp414 = frame.d_discount_rate * share
        tmp415 = frame.discount_rate * d_share
        tmp416 = frame.d_discount_rate * x_1
        tmp417 = tmp412 * share
        tmp418 = curve_error(frame.rewards, 1, x_1)
        tmp419 = curve_error(frame.rewards, 6, x_1)
        tmp420 = exp(frame.tmp390 * x_1)
        tmp421 = tmp410 * after_offset * tmp420 - share * tmp408 * tmp420 - after_offset * tmp409 * tmp420
        tmp422 = tmp410 * tmp420 - tmp409 * tmp420
        tmp423 = frame.d_discount_rate * tmp404 * tmp420 + frame.discount_rate * tmp411 * tmp420 - tmp412 * tmp404 * tmp420
        tmp424 = tmp414 * after_offset * tmp420 + frame.discount_rate * d_after_offset * share * tmp420 + tmp415 * after_offset * tmp420
        tmp425 = tmp424 + tmp416 * share * tmp408 * tmp420 + tmp416 * after_offset * tmp409 * tmp420
        tmp426 = tmp425 - d_after_offset * tmp409 * tmp420 - d_share * tmp408 * tmp420 - share * choose(tmp407, frame.tmp400, splat(0.0)) * tmp420
        tmp427 = tmp426 - after_offset * tmp413 * tmp420 - tmp417 * after_offset * tmp420
        tmp428 = tmp414 * tmp420 + tmp415 * tmp420 + tmp416 * tmp409 * tmp420 - tmp413 * tmp420
        tmp429 = tmp428 - tmp417 * tmp420
        tmp430 = frame.discount_rate * tmp420
        tmp431 = carry(frame.d_discount_rate * tmp420, tmp418) + carry(tmp430, tmp419) + carry(frame.tmp402 * x_1 * tmp420, tmp418)
        out[node] = frame.discount_rate * tmp404 * tmp420
        out[1 * nodes + node] = tmp421 * tmp404
        out[2 * nodes + node] = tmp422 * tmp404
        out[3 * nodes + node] = tmp423
        out[4 * nodes + node] = tmp421 * tmp411 + tmp427 * tmp404
        out[5 * nodes + node] = tmp422 * tmp411 + tmp429 * tmp404
        out[6 * nodes + node] = carry(tmp430, tmp418)
        out[7 * nodes + node] = carry(tmp421, tmp418)
        out[8 * nodes + node] = carry(tmp422, tmp418)
        out[9 * nodes + node] = tmp431
        out[10 * nodes + node] = carry(tmp421, tmp419) + carry(tmp427, tmp418)
        out[11 * nodes + node] = carry(tmp422, tmp419) + carry(tmp429, tmp418)


cdef void cycle_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp444, tmp445, tmp446, tmp447, tmp448, tmp449, tmp450, tmp451, tmp452
    cdef lanes tmp453, tmp454, tmp455, tmp456, tmp457

    for node in range(nodes):
        x_2 = x[node]
        tmp444 = curve_value(frame.rewards, 4, x_2)
        tmp445 = curve_value(frame.rewards, 3, x_2)
        tmp446 = curve_value(frame.rewards, 0, x_2)
        tmp447 = frame.tmp396 * x_2
        tmp448 = curve_error(frame.rewards, 4, x_2)
        tmp449 = curve_error(frame.rewards, 3, x_2)
        tmp450 = curve_error(frame.rewards, 0, x_2)
        tmp451 = exp(frame.tmp390 * x_2)
        tmp452 = frame.d_discount_rate * tmp446 * tmp451 + frame.discount_rate * curve_value(frame.rewards, 5, x_2) * tmp451 - tmp447 * tmp446 * tmp451
        tmp453 = frame.d_discount_rate * tmp444 * tmp451 + frame.discount_rate * curve_value(frame.rewards, 9, x_2) * tmp451 - tmp447 * tmp444 * tmp451
        tmp454 = frame.d_discount_rate * tmp445 * tmp451 + frame.discount_rate * curve_value(frame.rewards, 8, x_2) * tmp451 - tmp447 * tmp445 * tmp451
        tmp455 = frame.discount_rate * tmp451
        tmp456 = frame.d_discount_rate * tmp451
        tmp457 = frame.tmp402 * x_2 * tmp451
        out[node] = frame.discount_rate * tmp444 * tmp451
        out[1 * nodes + node] = frame.discount_rate * tmp445 * tmp451
        out[2 * nodes + node] = frame.discount_rate * tmp446 * tmp451
        out[3 * nodes + node] = tmp452
        out[4 * nodes + node] = tmp453
        out[5 * nodes + node] = tmp454
        out[6 * nodes + node] = carry(tmp455, tmp448)
        out[7 * nodes + node] = carry(tmp455, tmp449)
        out[8 * nodes + node] = carry(tmp455, tmp450)
        out[9 * nodes + node] = carry(tmp456, tmp450) + carry(tmp455, curve_error(frame.rewards, 5, x_2)) + carry(tmp457, tmp450)
        out[10 * nodes + node] = carry(tmp456, tmp448) + carry(tmp455, curve_error(frame.rewards, 9, x_2)) + carry(tmp457, tmp448)
        out[11 * nodes + node] = carry(tmp456, tmp449) + carry(tmp455, curve_error(frame.rewards, 8, x_2)) + carry(tmp457, tmp449)


cdef void cycle_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23, value_by_node_24, value_by_node_25
    cdef whole node, u_23, strike_mode_here_16, y_13, raising_rise_here_5
    cdef whole raising_strike_here_5, u_24, strike_mode_here_17, y_14, raising_rise_here_6
    cdef whole raising_strike_here_6, r_7, rise_kind_here_8, rise_mode_here_2, u_25
    cdef whole strike_kind_here_1
    cdef lanes strikes_per_hazard_here_4, cumulative_hazards_here_10, cumulative_hazard_12
    cdef lanes d_strikes_per_hazard_here_2, cumulative_hazards_here_11
    cdef lanes strikes_per_hazard_here_5, d_cumulative_hazards_here, cumulative_hazard_13
    cdef lanes d_cumulative_hazard_4, tmp469, tmp470, repairs_in_period_here_1
    cdef lanes repair_cost_step_here_2, d_repair_cost_step_here, tmp471
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_6, tmp472, tmp473
    cdef lanes d_new_repairs_here_2, tmp474, alive_here_1, strike_repair_cost_here_2, tmp475
    cdef lanes d_alive_here_1, new_strikes_here_2, tmp476, tmp477, x_3, tmp478, tmp479, tmp480
    cdef lanes tmp481
    cdef mask tmp467, tmp468

    fill(frame.new_repairs_6, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_25[node] = splat(0.0)
        value_by_node_24[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_23 in range(frame.strikes):
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[u_23]
        strike_mode_here_16 = frame.strike_mode[u_23]
        cumulative_hazards_here_10 = frame.cumulative_hazards[strike_mode_here_16]
        tmp467 = less(cumulative_hazards_here_10, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_16], x, frame.lifetimes_out_12, nodes)
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            frame.new_strikes_6[u_23 * nodes + node] = strikes_per_hazard_here_4 * choose(tmp467, cumulative_hazard_12 - cumulative_hazards_here_10, splat(0.0))

    # Tabulate new_repairs.
    for y_13 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_13]
        raising_strike_here_5 = frame.raising_strike[y_13]
        for node in range(nodes):
            frame.new_repairs_6[raising_rise_here_5 * nodes + node] += frame.new_strikes_6[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_24 in range(frame.strikes):
        d_strikes_per_hazard_here_2 = frame.d_strikes_per_hazard[u_24]
        strike_mode_here_17 = frame.strike_mode[u_24]
        cumulative_hazards_here_11 = frame.cumulative_hazards[strike_mode_here_17]
        tmp468 = less(cumulative_hazards_here_11, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_17], x, frame.lifetimes_out_13, nodes)
        strikes_per_hazard_here_5 = frame.strikes_per_hazard[u_24]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_17]
        call_for_block(frame.d_lifetimes[strike_mode_here_17], x, frame.d_lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_13 = frame.lifetimes_out_13[node]
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp469 = d_strikes_per_hazard_here_2 * choose(tmp468, cumulative_hazard_13 - cumulative_hazards_here_11, splat(0.0)) + strikes_per_hazard_here_5 * choose(tmp468, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0))
            frame.d_new_strikes_2[u_24 * nodes + node] = tmp469

    # Tabulate d_new_repairs.
    for y_14 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_14]
        raising_strike_here_6 = frame.raising_strike[y_14]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp470 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        repair_cost_step_here_2 = frame.repair_cost_step[rise_mode_here_2]
        d_repair_cost_step_here = frame.d_repair_cost_step[rise_mode_here_2]
        tmp471 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_6 = frame.new_repairs_6[r_7 * nodes + node]
            tmp472 = tmp470 * new_repairs_here_6 + repairs_in_period_here_1
            tmp473 = tmp472 * repair_cost_step_here_2
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp474 = tmp472 * d_repair_cost_step_here * new_repairs_here_6 + tmp473 * d_new_repairs_here_2 + (tmp470 * d_new_repairs_here_2 + tmp471 * new_repairs_here_6 + d_repairs_in_period_here_1) * repair_cost_step_here_2 * new_repairs_here_6
            value_by_node_25[node] += tmp473 * new_repairs_here_6
            value_by_node_24[node] += tmp474

    for node in range(nodes):
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)

    for u_25 in range(frame.strikes):
        strike_kind_here_1 = frame.strike_kind[u_25]
        alive_here_1 = frame.alive[strike_kind_here_1]
        strike_repair_cost_here_2 = frame.strike_repair_cost[u_25]
        tmp475 = alive_here_1 * frame.d_strike_repair_cost[u_25]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_6[u_25 * nodes + node]
            tmp476 = alive_here_1 * frame.d_new_strikes_2[u_25 * nodes + node] * strike_repair_cost_here_2 + tmp475 * new_strikes_here_2
            value_by_node_23[node] += alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            value_by_node_22[node] += tmp476 + d_alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2

    for node in range(nodes):
        tmp477 = value_by_node_25[node] + value_by_node_23[node]
        x_3 = x[node]
        tmp478 = x_3 - frame.lemon_period
        tmp479 = exp(frame.tmp390 * x_3)
        tmp480 = frame.tmp461 * tmp478 * tmp479 + frame.tmp462 * tmp478 * tmp479 - frame.tmp464 * tmp479
        tmp481 = frame.d_discount_rate * tmp477 * tmp479 + frame.discount_rate * (value_by_node_24[node] + value_by_node_22[node]) * tmp479
        out[node] = frame.discount_rate * tmp477 * tmp479
        out[1 * nodes + node] = frame.tmp460 * tmp478 * tmp479
        out[2 * nodes + node] = tmp480 - frame.tmp465 * x_3 * tmp478 * tmp479
        out[3 * nodes + node] = tmp481 - frame.tmp396 * x_3 * tmp477 * tmp479


cdef void cycle_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_26, value_by_node_27, value_by_node_28, value_by_node_29
    cdef whole node, u_26, strike_mode_here_18, y_15, raising_rise_here_7
    cdef whole raising_strike_here_7, u_27, strike_mode_here_19, y_16, raising_rise_here_8
    cdef whole raising_strike_here_8, r_8, rise_kind_here_9, rise_mode_here_3, u_28
    cdef whole strike_kind_here_2
    cdef lanes strikes_per_hazard_here_6, cumulative_hazards_here_12, cumulative_hazard_14
    cdef lanes d_strikes_per_hazard_here_3, cumulative_hazards_here_13
    cdef lanes strikes_per_hazard_here_7, d_cumulative_hazards_here_1, cumulative_hazard_15
    cdef lanes d_cumulative_hazard_5, tmp491, tmp492, repairs_in_period_here_2
    cdef lanes extension_cost_step_here_1, d_extension_cost_step_here_1, tmp493
    cdef lanes d_repairs_in_period_here_2, new_repairs_here_7, tmp494, tmp495
    cdef lanes d_new_repairs_here_3, tmp496, alive_here_2, strike_extension_cost_here_1
    cdef lanes tmp497, d_alive_here_2, new_strikes_here_3, tmp498, tmp499, x_4, tmp500, tmp501
    cdef lanes tmp502, tmp503
    cdef mask tmp489, tmp490

    fill(frame.new_repairs_7, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_29[node] = splat(0.0)
        value_by_node_28[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_26 in range(frame.strikes):
        strikes_per_hazard_here_6 = frame.strikes_per_hazard[u_26]
        strike_mode_here_18 = frame.strike_mode[u_26]
        cumulative_hazards_here_12 = frame.cumulative_hazards[strike_mode_here_18]
        tmp489 = less(cumulative_hazards_here_12, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_18], x, frame.lifetimes_out_14, nodes)
        for node in range(nodes):
            cumulative_hazard_14 = frame.lifetimes_out_14[node]
            frame.new_strikes_7[u_26 * nodes + node] = strikes_per_hazard_here_6 * choose(tmp489, cumulative_hazard_14 - cumulative_hazards_here_12, splat(0.0))

    # Tabulate new_repairs.
    for y_15 in range(frame.raisings):
        raising_rise_here_7 = frame.raising_rise[y_15]
        raising_strike_here_7 = frame.raising_strike[y_15]
        for node in range(nodes):
            frame.new_repairs_7[raising_rise_here_7 * nodes + node] += frame.new_strikes_7[raising_strike_here_7 * nodes + node]

    fill(frame.d_new_repairs_3, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_27 in range(frame.strikes):
        d_strikes_per_hazard_here_3 = frame.d_strikes_per_hazard[u_27]
        strike_mode_here_19 = frame.strike_mode[u_27]
        cumulative_hazards_here_13 = frame.cumulative_hazards[strike_mode_here_19]
        tmp490 = less(cumulative_hazards_here_13, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_19], x, frame.lifetimes_out_15, nodes)
        strikes_per_hazard_here_7 = frame.strikes_per_hazard[u_27]
        d_cumulative_hazards_here_1 = frame.d_cumulative_hazards[strike_mode_here_19]
        call_for_block(frame.d_lifetimes[strike_mode_here_19], x, frame.d_lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_15 = frame.lifetimes_out_15[node]
            d_cumulative_hazard_5 = frame.d_lifetimes_out_5[node]
            tmp491 = d_strikes_per_hazard_here_3 * choose(tmp490, cumulative_hazard_15 - cumulative_hazards_here_13, splat(0.0)) + strikes_per_hazard_here_7 * choose(tmp490, d_cumulative_hazard_5 - d_cumulative_hazards_here_1, splat(0.0))
            frame.d_new_strikes_3[u_27 * nodes + node] = tmp491

    # Tabulate d_new_repairs.
    for y_16 in range(frame.raisings):
        raising_rise_here_8 = frame.raising_rise[y_16]
        raising_strike_here_8 = frame.raising_strike[y_16]
        for node in range(nodes):
            frame.d_new_repairs_3[raising_rise_here_8 * nodes + node] += frame.d_new_strikes_3[raising_strike_here_8 * nodes + node]

    for r_8 in range(frame.rises):
        rise_kind_here_9 = frame.rise_kind[r_8]
        tmp492 = 0.5 * frame.alive[rise_kind_here_9]
        repairs_in_period_here_2 = frame.repairs_in_period[r_8]
        rise_mode_here_3 = frame.rise_mode[r_8]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_3]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_3]
        tmp493 = 0.5 * frame.d_alive[rise_kind_here_9]
        d_repairs_in_period_here_2 = frame.d_repairs_in_period[r_8]
        for node in range(nodes):
            new_repairs_here_7 = frame.new_repairs_7[r_8 * nodes + node]
            tmp494 = tmp492 * new_repairs_here_7 + repairs_in_period_here_2
            tmp495 = tmp494 * extension_cost_step_here_1
            d_new_repairs_here_3 = frame.d_new_repairs_3[r_8 * nodes + node]
            tmp496 = tmp494 * d_extension_cost_step_here_1 * new_repairs_here_7 + tmp495 * d_new_repairs_here_3 + (tmp492 * d_new_repairs_here_3 + tmp493 * new_repairs_here_7 + d_repairs_in_period_here_2) * extension_cost_step_here_1 * new_repairs_here_7
            value_by_node_29[node] += tmp495 * new_repairs_here_7
            value_by_node_28[node] += tmp496

    for node in range(nodes):
        value_by_node_27[node] = splat(0.0)
        value_by_node_26[node] = splat(0.0)

    for u_28 in range(frame.strikes):
        strike_kind_here_2 = frame.strike_kind[u_28]
        alive_here_2 = frame.alive[strike_kind_here_2]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_28]
        tmp497 = alive_here_2 * frame.d_strike_extension_cost[u_28]
        d_alive_here_2 = frame.d_alive[strike_kind_here_2]
        for node in range(nodes):
            new_strikes_here_3 = frame.new_strikes_7[u_28 * nodes + node]
            tmp498 = alive_here_2 * frame.d_new_strikes_3[u_28 * nodes + node] * strike_extension_cost_here_1 + tmp497 * new_strikes_here_3
            value_by_node_27[node] += alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            value_by_node_26[node] += tmp498 + d_alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1

    for node in range(nodes):
        tmp499 = value_by_node_29[node] - frame.tmp484 + value_by_node_27[node]
        x_4 = x[node]
        tmp500 = x_4 - frame.length
        tmp501 = exp(frame.tmp390 * x_4)
        tmp502 = frame.tmp461 * tmp500 * tmp501 + frame.tmp462 * tmp500 * tmp501 - frame.tmp486 * tmp501
        tmp503 = frame.d_discount_rate * tmp499 * tmp501 + frame.discount_rate * (value_by_node_28[node] - frame.tmp487 + value_by_node_26[node]) * tmp501
        out[node] = frame.discount_rate * tmp499 * tmp501
        out[1 * nodes + node] = frame.tmp460 * tmp500 * tmp501
        out[2 * nodes + node] = tmp502 - frame.tmp465 * x_4 * tmp500 * tmp501
        out[3 * nodes + node] = tmp503 - frame.tmp396 * x_4 * tmp499 * tmp501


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
    lanes refund_chance,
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
    """The derivative of the expected cost of `cycle`, in a direction. 1847 operations."""
    cdef cycle_frame* frame = <cycle_frame*>take(work, sizeof(cycle_frame))
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, in_time_here
    cdef lanes visit_chance, tmp14, tmp15, tmp16, tmp17, cumulative_hazard, kind_chance, tmp19
    cdef lanes tmp20, tmp21, tmp22, tmp24, group_visits_here, tmp34, passes_here
    cdef lanes group_visits_here_1, earlier_groups_here, tmp49, tmp51, tmp52
    cdef lanes cumulative_hazards_here, cumulative_hazard_1, tmp53, tmp54, tmp56, tmp58
    cdef lanes visit_chance_1, tmp62, tmp63, tmp64, d_visit_chance, tmp65, tmp67, tmp69, tmp70
    cdef lanes tmp71, tmp73, tmp74, tmp75, cumulative_hazard_2, d_cumulative_hazard
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_3, d_cumulative_hazard_1, tmp77
    cdef lanes tmp78, d_kind_chance, tmp79, tmp81, tmp83, tmp85, tmp86, tmp87, kind_chance_1
    cdef lanes tmp88, tmp90, tmp91, tmp92, tmp94, tmp95, tmp97, tmp98, group_visits_here_2
    cdef lanes d_group_visits_here, d_group_visits_here_1, group_visits_here_3
    cdef lanes d_earlier_groups_here, earlier_groups_here_1, tmp123, tmp127
    cdef lanes cumulative_hazards_here_2, tmp128, tmp129, tmp130, tmp131, chance_here, tmp135
    cdef lanes tmp136, tmp140, weighted_until, tmp142, cumulative_hazards_here_3
    cdef lanes cumulative_hazard_4, tmp143, cumulative_hazards_here_4, cumulative_hazard_5
    cdef lanes tmp144, tmp145, tmp146, cumulative_hazards_here_5, cumulative_hazard_6, tmp147
    cdef lanes tmp148, cumulative_hazards_here_6, cumulative_hazard_7, d_cumulative_hazard_2
    cdef lanes tmp150, weighted_until_1, tmp151, cumulative_hazards_here_7
    cdef lanes cumulative_hazard_8, tmp152, cumulative_hazards_here_8, cumulative_hazard_9
    cdef lanes tmp153, new_repairs_here, tmp154, repairs_in_period_here, tmp155
    cdef lanes repair_cost_step_here, tmp156, d_new_repairs_here, tmp157
    cdef lanes d_repairs_in_period_here, tmp158, tmp159, new_repairs_here_1
    cdef lanes new_repairs_here_2, new_repairs_here_3, tmp160, extension_cost_step_here
    cdef lanes tmp161, d_extension_cost_step_here, d_new_repairs_here_1, tmp162
    cdef lanes new_repairs_here_4, new_repairs_here_5, tmp163, tmp164, tmp165, tmp166, tmp167
    cdef lanes tmp168, tmp169, tmp170, tmp171, tmp172, tmp173, tmp174, tmp175, tmp178, tmp181
    cdef lanes tmp184, alive_here, new_strikes_here, strike_repair_cost_here, tmp187, tmp188
    cdef lanes d_alive_here, tmp189, tmp190, new_strikes_here_1, strike_extension_cost_here
    cdef lanes tmp191, tmp192, d_outlasts_period, outlasts_period, tmp193, tmp197, tmp198
    cdef lanes tmp199, tmp200, tmp202, tmp205, tmp389, tmp392, tmp397, tmp403
    cdef lanes weighted_until_2, tmp433, salvage_here, reward_salvage, tmp435, share_1
    cdef lanes after_offset_1, tmp437, tmp438, price_here, tmp439, reward_refund_cost, tmp440
    cdef lanes tmp441, replacement_cost_here, tmp442, reward_replacement_cost, tmp443
    cdef lanes weighted_until_3, reward_long_repair_cost, tmp458, tmp459, tmp463, tmp466
    cdef lanes reward_repair_cost, tmp483, tmp485, tmp488, reward_extension_cost, tmp504
    cdef lanes tmp507, tmp508, reward_discounted_length, reward_discounted_refunds, tmp509
    cdef lanes tmp510, tmp511, tmp512, tmp513, d_weighted_until, tmp514, d_weighted_until_1
    cdef lanes tmp515, d_weighted_until_2, tmp516, tmp517, tmp518, tmp519, tmp520, tmp521
    cdef lanes tmp522, d_weighted_until_3, d_cycles, reward_refunds, tmp523, tmp524
    cdef lanes d_reward_refunds, tmp525, tmp526, tmp527, tmp528, tmp529, tmp530, tmp531
    cdef lanes tmp532, tmp533, d_reward_discounted_length, tmp534, tmp535, tmp536
    cdef lanes d_reward_discounted_refunds, d_discounted_cycles, d_salvage_here
    cdef lanes d_reward_salvage, d_price_here, share_2, after_offset_2, tmp541, tmp542, tmp543
    cdef lanes tmp544, tmp545, d_share_1, tmp546, d_after_offset_1, tmp547, tmp549
    cdef lanes after_offset_3, tmp550, share_3, tmp551, share_4, tmp553, tmp554
    cdef lanes d_replacement_cost_here, tmp555, tmp556, tmp557, d_reward_long_repair_cost
    cdef lanes tmp558, tmp559, tmp560, d_reward_repair_cost, tmp561, tmp562, tmp563
    cdef lanes d_reward_extension_cost, tmp564, cycles, tmp565, tmp566, tmp567, tmp568, tmp569
    cdef lanes tmp570, tmp571, tmp572, tmp573, tmp574, d_reward_refund_cost, tmp575, tmp576
    cdef lanes tmp577, d_reward_replacement_cost, tmp578, discounted_cycles, d_expected_cost
    cdef lanes tmp579, tmp580, tmp581, tmp582, tmp583, tmp584, tmp585
    cdef lanes d_reward_discounted_refunds_error, tmp586, tmp587
    cdef lanes reward_discounted_length_error, tmp588, tmp589
    cdef lanes d_reward_discounted_length_error, tmp590, reward_discounted_refunds_error
    cdef lanes tmp591, tmp592, d_cycles_error, d_reward_refunds_error, reward_refunds_error
    cdef lanes tmp593, d_discounted_cycles_error, cycles_error, tmp594
    cdef lanes discounted_cycles_error, d_reward_salvage_error, tmp595, tmp596, tmp597, tmp598
    cdef lanes tmp599, tmp600, tmp601, tmp602, tmp603, tmp604, d_reward_refund_cost_error
    cdef lanes tmp605, tmp606, tmp607, tmp608, tmp609, tmp610, d_reward_replacement_cost_error
    cdef lanes tmp611, d_reward_long_repair_cost_error, tmp612, tmp613
    cdef lanes d_reward_repair_cost_error, d_reward_extension_cost_error
    cdef lanes reward_long_repair_cost_error, reward_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp614
    cdef lanes d_expected_cost_error
    cdef lanes* chance
    cdef lanes* mean_moves
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* others
    cdef lanes* earlier_groups
    cdef lanes* group_visits
    cdef lanes* later_groups
    cdef lanes* new_repairs
    cdef lanes* new_strikes
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* earlier_repairs
    cdef lanes* d_new_repairs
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
    cdef lanes* d_mean_moves
    cdef lanes* d_later_groups
    cdef lanes* d_earlier_repairs
    cdef lanes* new_repairs_1
    cdef lanes* new_strikes_1
    cdef lanes* lifetimes_out_4
    cdef lanes* at_6
    cdef lanes* new_repairs_2
    cdef lanes* new_strikes_2
    cdef lanes* lifetimes_out_5
    cdef lanes* at_7
    cdef lanes* new_repairs_3
    cdef lanes* new_strikes_3
    cdef lanes* lifetimes_out_6
    cdef lanes* at_8
    cdef lanes* d_new_repairs_1
    cdef lanes* d_new_strikes_1
    cdef lanes* lifetimes_out_7
    cdef lanes* at_9
    cdef lanes* d_lifetimes_out_2
    cdef lanes* at_10
    cdef lanes* new_repairs_4
    cdef lanes* new_strikes_4
    cdef lanes* lifetimes_out_8
    cdef lanes* at_11
    cdef lanes* new_repairs_5
    cdef lanes* new_strikes_5
    cdef lanes* lifetimes_out_9
    cdef lanes* at_12
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef lanes* cuts_3
    cdef lanes* integrals_3
    cdef bint tmp11, tmp13, tmp18, tmp61, tmp66, tmp68, tmp72, tmp80, tmp82, tmp84, tmp89
    cdef bint tmp505, tmp537
    cdef whole u, tmp12, n, m, u_1, k, d, w, k_1, first_move_here, last_move_here, own_at_here
    cdef whole first_tally_here, c, tally_size_here, tmp23, w_1, step_to_here
    cdef whole tally_size_here_1, e, k_2, tmp29, first_tally_here_1, joint_at_here, c_1, g
    cdef whole tmp31, tmp32, n_1, j, n_2, j_1, j_2, j_3, tmp35, r, tmp37, tmp38, tmp39, tmp40
    cdef whole n_3, j_4, tmp41, tmp42, g_1, tmp43, tmp44, n_4, tmp45, tmp46, tmp47, j_5, tmp48
    cdef whole k_3, joint_at_here_1, tmp50, first_tally_here_2, c_2, u_2, strike_mode_here, y
    cdef whole y_1, raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here, joint_at_here_2, c_3, tmp55, r_1, rise_kind_here_1
    cdef whole rise_at_here_1, tmp57, first_tally_here_3, c_4, u_3, tmp59, tmp60, n_5
    cdef whole n_changed, n_6, m_1, u_4, strike_mode_here_1, y_2, u_5, strike_mode_here_2, k_4
    cdef whole first_defect_here, last_defect_here, d_changed, d_1, first_move_here_1
    cdef whole last_move_here_1, w_2, d_2, w_3, k_5, first_move_here_2, last_move_here_2
    cdef whole own_at_here_1, first_tally_here_4, c_5, tally_size_here_2, tmp93, w_4
    cdef whole step_to_here_1, tally_size_here_3, e_1, pair_left_here, pair_right_here, k_6
    cdef whole tmp99, first_tally_here_5, joint_at_here_3, c_6, g_2, tmp101, tmp102, n_7
    cdef whole tmp103, j_6, tmp104, r_2, tmp105, tmp106, tmp107, tmp108, n_8, tmp109, j_7
    cdef whole tmp110, tmp111, tmp112, tmp113, g_3, tmp114, tmp115, n_9, tmp116, tmp117
    cdef whole tmp118, j_8, tmp119, tmp120, tmp121, tmp122, k_7, joint_at_here_4, tmp124
    cdef whole first_tally_here_6, c_7, tmp125, tmp126, y_3, raising_rise_here_1
    cdef whole rise_kind_here_2, rise_at_here_2, raising_strike_here_1, first_step_here_1
    cdef whole joint_at_here_5, strike_mode_here_3, c_8, tmp132, tmp133, r_3, rise_kind_here_3
    cdef whole rise_at_here_3, tmp137, first_tally_here_7, c_9, tmp138, tmp139, u_6
    cdef whole strike_mode_here_4, y_4, u_7, strike_mode_here_5, y_5, u_8, strike_mode_here_6
    cdef whole y_6, u_9, strike_mode_here_7, y_7, u_10, strike_mode_here_8, y_8, u_11
    cdef whole strike_mode_here_9, y_9, r_4, rise_kind_here_4, rise_mode_here, u_12, tmp176
    cdef whole n_10, tmp177, u_13, tmp179, n_11, tmp180, u_14, tmp182, n_12, tmp183, u_15
    cdef whole tmp185, n_13, tmp186, u_16, strike_kind_here, k_8, tally_count_here
    cdef whole joint_at_here_6, tmp194, first_tally_here_8, c_10, tmp195, tmp196, c_11, u_17
    cdef whole tmp201, n_14, u_18, tmp203, n_15, tmp204, u_19, tmp206, n_16, tmp207
    cdef double tmp30, tmp96, tmp100, tmp134
    cdef mask tmp76, tmp141, tmp149, tmp391, tmp432, tmp434, tmp436, tmp482, tmp506, tmp538
    cdef mask tmp539, tmp540, tmp548, tmp552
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
    frame.d_defect_fraction = d_defect_fraction
    frame.d_extension_cost_step = d_extension_cost_step
    frame.d_repair_cost_step = d_repair_cost_step
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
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
    tmp11 = 1 < frame.visit_numbers
    frame.thinning = splat(0.0)
    if tmp11:
        frame.thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp11:
        frame.thinning = in_time_here
    mean_moves = buffer(work, frame.moves)
    fill(mean_moves, frame.moves, 0.0)
    frame.strikes_per_hazard = buffer(work, frame.strikes)

    # Tabulate strikes_per_hazard.
    for u in range(frame.strikes):
        visit_chance = splat(1.0)
        tmp12 = strike_visit[u] * ties
        for n in range(ties):
            tmp13 = 0 < fails[tmp12 + n]
            tmp14 = splat(0.0)
            if tmp13:
                tmp15 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp14 = tmp15
            else:
                tmp16 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp14 = 1.0 - tmp16
            visit_chance *= tmp14
        frame.strikes_per_hazard[u] = rate[frame.strike_mode[u] * states] * visit_chance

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

    # Tabulate mean_moves.
    for u_1 in range(frame.strikes):
        mean_moves[frame.strike_move[u_1]] += frame.strikes_per_hazard[u_1] * frame.cumulative_hazards[frame.strike_mode[u_1]]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp18 = 0 < frame.has_defect[d]
            tmp19 = splat(0.0)
            if tmp18:
                tmp19 = frame.defect_fraction[d]
            else:
                tmp19 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp19
        tmp20 = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp21 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w])) * mean_moves[w]
            tmp20 += tmp21
        tmp22 = exp(-tmp20)
        chance[frame.own_at[k]] += kind_chance * tmp22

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
                tmp24 = frame.thinning * <double>(tally_size_here_1 - tally_size_here) * chance[tmp23] * mean_moves[w_1]
                chance[own_at_here + step_to_here] += tmp24 / maximum(splat(1.0), splat(<double>tally_size_here_1))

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

    new_repairs = buffer(work, frame.rises)
    fill(new_repairs, frame.rises, 0.0)
    new_strikes = buffer(work, frame.strikes)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp52 = log(frame.length)

    # Tabulate new_strikes.
    for u_2 in range(frame.strikes):
        strike_mode_here = frame.strike_mode[u_2]
        cumulative_hazards_here = frame.cumulative_hazards[strike_mode_here]
        at_1[0] = frame.length
        at_1[1] = tmp52
        call(frame.lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp53 = frame.strikes_per_hazard[u_2] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, splat(0.0))
        new_strikes[u_2] = tmp53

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
        joint_at_here_2 = frame.joint_at[rise_kind_here]
        tmp54 = frame.thinning * frame.strikes_per_hazard[raising_strike_here] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here]]
        for c_3 in range(frame.tally_count[rise_kind_here]):
            tmp55 = first_step_here + c_3
            earlier_repairs[rise_at_here + frame.step_to[tmp55]] += tmp54 * <double>frame.step_fits[tmp55] * chance[joint_at_here_2 + c_3]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.rises):
        rise_kind_here_1 = frame.rise_kind[r_1]
        tmp56 = splat(0.0)
        rise_at_here_1 = frame.rise_at[r_1]
        tmp57 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[rise_kind_here_1]
        for c_4 in range(frame.tally_count[rise_kind_here_1]):
            tmp58 = earlier_repairs[rise_at_here_1 + c_4] * others[(tmp57 + frame.tally_visits[first_tally_here_3 + c_4]) * 3]
            tmp56 += tmp58
        frame.repairs_in_period[r_1] = tmp56

    d_new_repairs = buffer(work, frame.rises)
    fill(d_new_repairs, frame.rises, 0.0)
    d_new_strikes = buffer(work, frame.strikes)
    frame.d_strikes_per_hazard = buffer(work, frame.strikes)

    # Tabulate d_strikes_per_hazard.
    for u_3 in range(frame.strikes):
        tmp59 = frame.strike_mode[u_3] * states
        visit_chance_1 = splat(1.0)
        tmp60 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp61 = 0 < fails[tmp60 + n_5]
            tmp62 = splat(0.0)
            if tmp61:
                tmp63 = induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                tmp62 = tmp63
            else:
                tmp64 = induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                tmp62 = 1.0 - tmp64
            visit_chance_1 *= tmp62
        d_visit_chance = splat(0.0)
        for n_changed in range(ties):
            tmp65 = splat(1.0)
            for n_6 in range(ties):
                tmp66 = n_6 == n_changed
                tmp67 = splat(0.0)
                if tmp66:
                    tmp68 = 0 < fails[tmp60 + n_6]
                    tmp69 = splat(0.0)
                    if tmp68:
                        tmp70 = d_induces[frame.strike_mode[u_3] * ties + n_6] * <double>is_present[u_3 * ties + n_6]
                        tmp69 = tmp70
                    else:
                        tmp71 = -d_induces[frame.strike_mode[u_3] * ties + n_6] * <double>is_present[u_3 * ties + n_6]
                        tmp69 = tmp71
                    tmp67 = tmp69
                else:
                    tmp72 = 0 < fails[tmp60 + n_6]
                    tmp73 = splat(0.0)
                    if tmp72:
                        tmp74 = induces[frame.strike_mode[u_3] * ties + n_6] * <double>is_present[u_3 * ties + n_6]
                        tmp73 = tmp74
                    else:
                        tmp75 = induces[frame.strike_mode[u_3] * ties + n_6] * <double>is_present[u_3 * ties + n_6]
                        tmp73 = 1.0 - tmp75
                    tmp67 = tmp73
                tmp65 *= tmp67
            d_visit_chance += tmp65
        frame.d_strikes_per_hazard[u_3] = d_rate[tmp59] * visit_chance_1 + rate[tmp59] * d_visit_chance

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
    for u_4 in range(frame.strikes):
        strike_mode_here_1 = frame.strike_mode[u_4]
        cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_1]
        tmp76 = less(cumulative_hazards_here_1, splat(1e+100))
        at_2[0] = frame.length
        at_2[1] = tmp52
        call(frame.lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_3 = lifetimes_out_2[0]
        at_5[0] = frame.length
        at_5[1] = tmp52
        call(frame.d_lifetimes[strike_mode_here_1], at_5, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        tmp77 = frame.d_strikes_per_hazard[u_4] * choose(tmp76, cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0)) + frame.strikes_per_hazard[u_4] * choose(tmp76, d_cumulative_hazard_1 - frame.d_cumulative_hazards[strike_mode_here_1], splat(0.0))
        d_new_strikes[u_4] = tmp77

    # Tabulate d_new_repairs.
    for y_2 in range(frame.raisings):
        d_new_repairs[frame.raising_rise[y_2]] += d_new_strikes[frame.raising_strike[y_2]]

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
    d_mean_moves = buffer(work, frame.moves)
    fill(d_mean_moves, frame.moves, 0.0)

    # Tabulate d_mean_moves.
    for u_5 in range(frame.strikes):
        strike_mode_here_2 = frame.strike_mode[u_5]
        tmp78 = frame.d_strikes_per_hazard[u_5] * frame.cumulative_hazards[strike_mode_here_2] + frame.strikes_per_hazard[u_5] * frame.d_cumulative_hazards[strike_mode_here_2]
        d_mean_moves[frame.strike_move[u_5]] += tmp78

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_defect_here = frame.first_defect[k_4]
        last_defect_here = frame.last_defect[k_4]
        d_kind_chance = splat(0.0)
        for d_changed in range(first_defect_here, last_defect_here):
            tmp79 = splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp80 = d_1 == d_changed
                tmp81 = splat(0.0)
                if tmp80:
                    tmp82 = 0 < frame.has_defect[d_1]
                    tmp83 = splat(0.0)
                    if tmp82:
                        tmp83 = frame.d_defect_fraction[d_1]
                    else:
                        tmp83 = -frame.d_defect_fraction[d_1]
                    tmp81 = tmp83
                else:
                    tmp84 = 0 < frame.has_defect[d_1]
                    tmp85 = splat(0.0)
                    if tmp84:
                        tmp85 = frame.defect_fraction[d_1]
                    else:
                        tmp85 = 1.0 - frame.defect_fraction[d_1]
                    tmp81 = tmp85
                tmp79 *= tmp81
            d_kind_chance += tmp79
        first_move_here_1 = frame.first_move[k_4]
        last_move_here_1 = frame.last_move[k_4]
        tmp86 = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp87 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])) * mean_moves[w_2]
            tmp86 += tmp87
        kind_chance_1 = splat(1.0)
        tmp88 = exp(-tmp86)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp89 = 0 < frame.has_defect[d_2]
            tmp90 = splat(0.0)
            if tmp89:
                tmp90 = frame.defect_fraction[d_2]
            else:
                tmp90 = 1.0 - frame.defect_fraction[d_2]
            kind_chance_1 *= tmp90
        tmp91 = splat(0.0)
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp92 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_3])) * d_mean_moves[w_3]
            tmp91 += tmp92
        d_chance[frame.own_at[k_4]] += d_kind_chance * tmp88 - kind_chance_1 * tmp91 * tmp88

    # Tabulate d_chance.
    for k_5 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_5]
        last_move_here_2 = frame.last_move[k_5]
        own_at_here_1 = frame.own_at[k_5]
        first_tally_here_4 = frame.first_tally[k_5]
        for c_5 in range(frame.tally_count[k_5]):
            tally_size_here_2 = frame.tally_size[first_tally_here_4 + c_5]
            tmp93 = own_at_here_1 + c_5
            tmp94 = frame.thinning * chance[tmp93]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_5 + frame.first_step[w_4]]
                tally_size_here_3 = frame.tally_size[first_tally_here_4 + step_to_here_1]
                tmp95 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp96 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp97 = frame.thinning * tmp96 * d_chance[tmp93] * mean_moves[w_4] / tmp95 + tmp94 * tmp96 * d_mean_moves[w_4] / tmp95
                d_chance[own_at_here_1 + step_to_here_1] += tmp97

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        tmp98 = d_chance[pair_left_here] * chance[pair_right_here] + d_chance[pair_right_here] * chance[pair_left_here]
        d_chance[frame.pair_to[e_1]] += tmp98

    # Tabulate d_group_visits.
    for k_6 in range(frame.group_kinds):
        tmp99 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_6]
        joint_at_here_3 = frame.joint_at[k_6]
        tmp100 = <double>frame.is_lead[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            d_group_visits[tmp99 + frame.tally_visits[first_tally_here_5 + c_6]] += tmp100 * d_chance[joint_at_here_3 + c_6]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups):
        tmp101 = (1 + g_2) * frame.visit_numbers
        tmp102 = g_2 * frame.visit_numbers
        for n_7 in range(frame.degree[g_2]):
            tmp103 = tmp102 + n_7
            group_visits_here_2 = group_visits[tmp103]
            d_group_visits_here = d_group_visits[tmp103]
            for j_6 in range(frame.visit_numbers - n_7):
                tmp104 = tmp102 + j_6
                d_earlier_groups[tmp101 + (n_7 + j_6)] += group_visits_here_2 * d_earlier_groups[tmp104] + d_group_visits_here * earlier_groups[tmp104]

    d_later_groups = buffer(work, frame.tmp33)
    fill(d_later_groups, frame.tmp33, 0.0)

    # Tabulate d_later_groups.
    for r_2 in range(frame.groups):
        tmp105 = frame.tmp36 - r_2
        tmp106 = (1 + r_2) * frame.visit_numbers
        tmp107 = tmp105 * frame.visit_numbers
        tmp108 = r_2 * frame.visit_numbers
        for n_8 in range(frame.degree[tmp105]):
            tmp109 = tmp107 + n_8
            d_group_visits_here_1 = d_group_visits[tmp109]
            group_visits_here_3 = group_visits[tmp109]
            for j_7 in range(frame.visit_numbers - n_8):
                tmp110 = (tmp106 + j_7) * 3
                tmp111 = (tmp108 + (n_8 + j_7)) * 3
                d_later_groups[tmp110] += d_group_visits_here_1 * later_groups[tmp111] + group_visits_here_3 * d_later_groups[tmp111]
                tmp112 = tmp111 + 1
                d_later_groups[tmp110 + 1] += d_group_visits_here_1 * later_groups[tmp112] + group_visits_here_3 * d_later_groups[tmp112]
                tmp113 = tmp111 + 2
                d_later_groups[tmp110 + 2] += d_group_visits_here_1 * later_groups[tmp113] + group_visits_here_3 * d_later_groups[tmp113]

    # Tabulate d_others.
    for g_3 in range(frame.groups):
        tmp114 = g_3 * frame.visit_numbers
        tmp115 = (frame.tmp36 - g_3) * frame.visit_numbers
        for n_9 in range(frame.degree[g_3]):
            tmp116 = (tmp114 + n_9) * 3
            tmp117 = tmp116 + 1
            tmp118 = tmp116 + 2
            for j_8 in range(frame.visit_numbers - n_9):
                tmp119 = tmp114 + j_8
                d_earlier_groups_here = d_earlier_groups[tmp119]
                tmp120 = (tmp115 + (n_9 + j_8)) * 3
                earlier_groups_here_1 = earlier_groups[tmp119]
                d_others[tmp116] += d_earlier_groups_here * later_groups[tmp120] + earlier_groups_here_1 * d_later_groups[tmp120]
                tmp121 = tmp120 + 1
                d_others[tmp117] += d_earlier_groups_here * later_groups[tmp121] + earlier_groups_here_1 * d_later_groups[tmp121]
                tmp122 = tmp120 + 2
                d_others[tmp118] += d_earlier_groups_here * later_groups[tmp122] + earlier_groups_here_1 * d_later_groups[tmp122]

    # Tabulate d_alive.
    for k_7 in range(frame.group_kinds):
        tmp123 = splat(0.0)
        joint_at_here_4 = frame.joint_at[k_7]
        tmp124 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            tmp125 = joint_at_here_4 + c_7
            tmp126 = (tmp124 + frame.tally_visits[first_tally_here_6 + c_7]) * 3
            tmp127 = chance[tmp125] * d_others[tmp126] + d_chance[tmp125] * others[tmp126]
            tmp123 += tmp127
        frame.d_alive[k_7] = tmp123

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
        strike_mode_here_3 = frame.strike_mode[raising_strike_here_1]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_3]
        tmp128 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_here_2
        tmp129 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        tmp130 = tmp129 * frame.d_cumulative_hazards[strike_mode_here_3]
        tmp131 = tmp129 * cumulative_hazards_here_2
        for c_8 in range(frame.tally_count[rise_kind_here_2]):
            tmp132 = first_step_here_1 + c_8
            tmp133 = joint_at_here_5 + c_8
            chance_here = chance[tmp133]
            tmp134 = <double>frame.step_fits[tmp132]
            tmp135 = tmp128 * tmp134 * chance_here + tmp130 * tmp134 * chance_here + tmp131 * tmp134 * d_chance[tmp133]
            d_earlier_repairs[rise_at_here_2 + frame.step_to[tmp132]] += tmp135

    # Tabulate d_repairs_in_period.
    for r_3 in range(frame.rises):
        rise_kind_here_3 = frame.rise_kind[r_3]
        tmp136 = splat(0.0)
        rise_at_here_3 = frame.rise_at[r_3]
        tmp137 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_3]
        for c_9 in range(frame.tally_count[rise_kind_here_3]):
            tmp138 = rise_at_here_3 + c_9
            tmp139 = (tmp137 + frame.tally_visits[first_tally_here_7 + c_9]) * 3
            tmp140 = d_earlier_repairs[tmp138] * others[tmp139] + earlier_repairs[tmp138] * d_others[tmp139]
            tmp136 += tmp140
        frame.d_repairs_in_period[r_3] = tmp136

    new_repairs_1 = buffer(work, frame.rises)
    fill(new_repairs_1, frame.rises, 0.0)
    new_strikes_1 = buffer(work, frame.strikes)
    lifetimes_out_4 = buffer(work, 3)
    at_6 = buffer(work, 2)
    tmp141 = less(splat(0.0), frame.discount_rate)
    weighted_until = choose(tmp141, frame.length, frame.lemon_period)
    tmp142 = log(weighted_until)

    # Tabulate new_strikes.
    for u_6 in range(frame.strikes):
        strike_mode_here_4 = frame.strike_mode[u_6]
        cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_4]
        at_6[0] = weighted_until
        at_6[1] = tmp142
        call(frame.lifetimes[strike_mode_here_4], at_6, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        tmp143 = frame.strikes_per_hazard[u_6] * choose(less(cumulative_hazards_here_3, splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_3, splat(0.0))
        new_strikes_1[u_6] = tmp143

    # Tabulate new_repairs.
    for y_4 in range(frame.raisings):
        new_repairs_1[frame.raising_rise[y_4]] += new_strikes_1[frame.raising_strike[y_4]]

    new_repairs_2 = buffer(work, frame.rises)
    fill(new_repairs_2, frame.rises, 0.0)
    new_strikes_2 = buffer(work, frame.strikes)
    lifetimes_out_5 = buffer(work, 3)
    at_7 = buffer(work, 2)

    # Tabulate new_strikes.
    for u_7 in range(frame.strikes):
        strike_mode_here_5 = frame.strike_mode[u_7]
        cumulative_hazards_here_4 = frame.cumulative_hazards[strike_mode_here_5]
        at_7[0] = frame.lemon_period
        at_7[1] = tmp17
        call(frame.lifetimes[strike_mode_here_5], at_7, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        tmp144 = frame.strikes_per_hazard[u_7] * choose(less(cumulative_hazards_here_4, splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_4, splat(0.0))
        new_strikes_2[u_7] = tmp144

    # Tabulate new_repairs.
    for y_5 in range(frame.raisings):
        new_repairs_2[frame.raising_rise[y_5]] += new_strikes_2[frame.raising_strike[y_5]]

    new_repairs_3 = buffer(work, frame.rises)
    fill(new_repairs_3, frame.rises, 0.0)
    new_strikes_3 = buffer(work, frame.strikes)
    lifetimes_out_6 = buffer(work, 3)
    at_8 = buffer(work, 2)
    tmp145 = extension + frame.length
    tmp146 = log(tmp145)

    # Tabulate new_strikes.
    for u_8 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_8]
        cumulative_hazards_here_5 = frame.cumulative_hazards[strike_mode_here_6]
        at_8[0] = tmp145
        at_8[1] = tmp146
        call(frame.lifetimes[strike_mode_here_6], at_8, lifetimes_out_6)
        cumulative_hazard_6 = lifetimes_out_6[0]
        tmp147 = frame.strikes_per_hazard[u_8] * choose(less(cumulative_hazards_here_5, splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_5, splat(0.0))
        new_strikes_3[u_8] = tmp147

    # Tabulate new_repairs.
    for y_6 in range(frame.raisings):
        new_repairs_3[frame.raising_rise[y_6]] += new_strikes_3[frame.raising_strike[y_6]]

    d_new_repairs_1 = buffer(work, frame.rises)
    fill(d_new_repairs_1, frame.rises, 0.0)
    d_new_strikes_1 = buffer(work, frame.strikes)
    lifetimes_out_7 = buffer(work, 3)
    at_9 = buffer(work, 2)
    tmp148 = d_extension + d_length
    d_lifetimes_out_2 = buffer(work, 6)
    at_10 = buffer(work, 2)

    # Tabulate d_new_strikes.
    for u_9 in range(frame.strikes):
        strike_mode_here_7 = frame.strike_mode[u_9]
        cumulative_hazards_here_6 = frame.cumulative_hazards[strike_mode_here_7]
        tmp149 = less(cumulative_hazards_here_6, splat(1e+100))
        at_9[0] = tmp145
        at_9[1] = tmp146
        call(frame.lifetimes[strike_mode_here_7], at_9, lifetimes_out_7)
        cumulative_hazard_7 = lifetimes_out_7[0]
        at_10[0] = tmp145
        at_10[1] = tmp146
        call(frame.d_lifetimes[strike_mode_here_7], at_10, d_lifetimes_out_2)
        d_cumulative_hazard_2 = tmp148 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
        tmp150 = frame.d_strikes_per_hazard[u_9] * choose(tmp149, cumulative_hazard_7 - cumulative_hazards_here_6, splat(0.0)) + frame.strikes_per_hazard[u_9] * choose(tmp149, d_cumulative_hazard_2 - frame.d_cumulative_hazards[strike_mode_here_7], splat(0.0))
        d_new_strikes_1[u_9] = tmp150

    # Tabulate d_new_repairs.
    for y_7 in range(frame.raisings):
        d_new_repairs_1[frame.raising_rise[y_7]] += d_new_strikes_1[frame.raising_strike[y_7]]

    new_repairs_4 = buffer(work, frame.rises)
    fill(new_repairs_4, frame.rises, 0.0)
    new_strikes_4 = buffer(work, frame.strikes)
    lifetimes_out_8 = buffer(work, 3)
    at_11 = buffer(work, 2)
    weighted_until_1 = choose(tmp141, tmp145, frame.length)
    tmp151 = log(weighted_until_1)

    # Tabulate new_strikes.
    for u_10 in range(frame.strikes):
        strike_mode_here_8 = frame.strike_mode[u_10]
        cumulative_hazards_here_7 = frame.cumulative_hazards[strike_mode_here_8]
        at_11[0] = weighted_until_1
        at_11[1] = tmp151
        call(frame.lifetimes[strike_mode_here_8], at_11, lifetimes_out_8)
        cumulative_hazard_8 = lifetimes_out_8[0]
        tmp152 = frame.strikes_per_hazard[u_10] * choose(less(cumulative_hazards_here_7, splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_7, splat(0.0))
        new_strikes_4[u_10] = tmp152

    # Tabulate new_repairs.
    for y_8 in range(frame.raisings):
        new_repairs_4[frame.raising_rise[y_8]] += new_strikes_4[frame.raising_strike[y_8]]

    new_repairs_5 = buffer(work, frame.rises)
    fill(new_repairs_5, frame.rises, 0.0)
    new_strikes_5 = buffer(work, frame.strikes)
    lifetimes_out_9 = buffer(work, 3)
    at_12 = buffer(work, 2)

    # Tabulate new_strikes.
    for u_11 in range(frame.strikes):
        strike_mode_here_9 = frame.strike_mode[u_11]
        cumulative_hazards_here_8 = frame.cumulative_hazards[strike_mode_here_9]
        at_12[0] = frame.length
        at_12[1] = tmp52
        call(frame.lifetimes[strike_mode_here_9], at_12, lifetimes_out_9)
        cumulative_hazard_9 = lifetimes_out_9[0]
        tmp153 = frame.strikes_per_hazard[u_11] * choose(less(cumulative_hazards_here_8, splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_8, splat(0.0))
        new_strikes_5[u_11] = tmp153

    # Tabulate new_repairs.
    for y_9 in range(frame.raisings):
        new_repairs_5[frame.raising_rise[y_9]] += new_strikes_5[frame.raising_strike[y_9]]

    for r_4 in range(frame.rises):
        rise_kind_here_4 = frame.rise_kind[r_4]
        new_repairs_here = new_repairs[r_4]
        tmp154 = 0.5 * frame.alive[rise_kind_here_4]
        repairs_in_period_here = frame.repairs_in_period[r_4]
        tmp155 = tmp154 * new_repairs_here + repairs_in_period_here
        rise_mode_here = frame.rise_mode[r_4]
        repair_cost_step_here = frame.repair_cost_step[rise_mode_here]
        tmp156 = tmp155 * repair_cost_step_here
        d_new_repairs_here = d_new_repairs[r_4]
        tmp157 = 0.5 * frame.d_alive[rise_kind_here_4]
        d_repairs_in_period_here = frame.d_repairs_in_period[r_4]
        tmp158 = tmp154 * d_new_repairs_here + tmp157 * new_repairs_here + d_repairs_in_period_here
        tmp159 = tmp155 * frame.d_repair_cost_step[rise_mode_here] * new_repairs_here + tmp156 * d_new_repairs_here + tmp158 * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = new_repairs_1[r_4]
        new_repairs_here_2 = new_repairs_2[r_4]
        new_repairs_here_3 = new_repairs_3[r_4]
        tmp160 = tmp154 * new_repairs_here_3 + repairs_in_period_here
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here]
        tmp161 = tmp160 * extension_cost_step_here
        d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here]
        d_new_repairs_here_1 = d_new_repairs_1[r_4]
        tmp162 = tmp160 * d_extension_cost_step_here * new_repairs_here_3 + tmp161 * d_new_repairs_here_1 + (tmp154 * d_new_repairs_here_1 + tmp157 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_3
        new_repairs_here_4 = new_repairs_4[r_4]
        new_repairs_here_5 = new_repairs_5[r_4]
        tmp163 = tmp155 * extension_cost_step_here
        tmp164 = tmp155 * d_extension_cost_step_here * new_repairs_here + tmp163 * d_new_repairs_here + tmp158 * extension_cost_step_here * new_repairs_here
        tmp1 += tmp156 * new_repairs_here
        tmp2 += tmp159
        tmp3 += (tmp154 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_1
        tmp4 += (tmp154 * new_repairs_here_2 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_2
        tmp5 += tmp161 * new_repairs_here_3
        tmp6 += tmp162
        tmp7 += (tmp154 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_4
        tmp8 += (tmp154 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_5
        tmp9 += tmp163 * new_repairs_here
        tmp10 += tmp164

    tmp165 = splat(0.0)
    tmp166 = splat(0.0)
    tmp167 = splat(0.0)
    tmp168 = splat(0.0)
    tmp169 = splat(0.0)
    tmp170 = splat(0.0)
    tmp171 = splat(0.0)
    tmp172 = splat(0.0)
    tmp173 = splat(0.0)
    tmp174 = splat(0.0)
    frame.strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_12 in range(frame.strikes):
        tmp175 = splat(0.0)
        tmp176 = strike_visit[u_12] * ties
        for n_10 in range(ties):
            tmp177 = tmp176 + n_10
            tmp175 += repair_cost[tied[tmp177] * states] * <double>fails[tmp177]
        frame.strike_repair_cost[u_12] = tmp175

    frame.d_strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_repair_cost.
    for u_13 in range(frame.strikes):
        tmp178 = splat(0.0)
        tmp179 = strike_visit[u_13] * ties
        for n_11 in range(ties):
            tmp180 = tmp179 + n_11
            tmp178 += d_repair_cost[tied[tmp180] * states] * <double>fails[tmp180]
        frame.d_strike_repair_cost[u_13] = tmp178

    frame.strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_14 in range(frame.strikes):
        tmp181 = splat(0.0)
        tmp182 = strike_visit[u_14] * ties
        for n_12 in range(ties):
            tmp183 = tmp182 + n_12
            tmp181 += extension_repair_cost[tied[tmp183] * states] * <double>fails[tmp183]
        frame.strike_extension_cost[u_14] = tmp181

    frame.d_strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_15 in range(frame.strikes):
        tmp184 = splat(0.0)
        tmp185 = strike_visit[u_15] * ties
        for n_13 in range(ties):
            tmp186 = tmp185 + n_13
            tmp184 += d_extension_repair_cost[tied[tmp186] * states] * <double>fails[tmp186]
        frame.d_strike_extension_cost[u_15] = tmp184

    for u_16 in range(frame.strikes):
        strike_kind_here = frame.strike_kind[u_16]
        alive_here = frame.alive[strike_kind_here]
        new_strikes_here = new_strikes[u_16]
        strike_repair_cost_here = frame.strike_repair_cost[u_16]
        tmp187 = alive_here * new_strikes_here
        tmp188 = alive_here * d_new_strikes[u_16]
        d_alive_here = frame.d_alive[strike_kind_here]
        tmp189 = d_alive_here * new_strikes_here
        tmp190 = tmp188 * strike_repair_cost_here + alive_here * frame.d_strike_repair_cost[u_16] * new_strikes_here + tmp189 * strike_repair_cost_here
        new_strikes_here_1 = new_strikes_3[u_16]
        strike_extension_cost_here = frame.strike_extension_cost[u_16]
        tmp191 = alive_here * frame.d_strike_extension_cost[u_16]
        tmp192 = alive_here * d_new_strikes_1[u_16] * strike_extension_cost_here + tmp191 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp165 += tmp187 * strike_repair_cost_here
        tmp166 += tmp190
        tmp167 += alive_here * new_strikes_1[u_16] * strike_repair_cost_here
        tmp168 += alive_here * new_strikes_2[u_16] * strike_repair_cost_here
        tmp169 += alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp170 += tmp192
        tmp171 += alive_here * new_strikes_4[u_16] * strike_extension_cost_here
        tmp172 += alive_here * new_strikes_5[u_16] * strike_extension_cost_here
        tmp173 += tmp187 * strike_extension_cost_here
        tmp174 += tmp188 * strike_extension_cost_here + tmp191 * new_strikes_here + tmp189 * strike_extension_cost_here

    d_outlasts_period = splat(0.0)
    outlasts_period = splat(0.0)
    for k_8 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_8]
        tmp193 = splat(0.0)
        joint_at_here_6 = frame.joint_at[k_8]
        tmp194 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_8]
        for c_10 in range(tally_count_here):
            tmp195 = joint_at_here_6 + c_10
            tmp196 = (tmp194 + frame.tally_visits[first_tally_here_8 + c_10]) * 3
            tmp197 = chance[tmp195] * d_others[tmp196] + d_chance[tmp195] * others[tmp196]
            tmp193 += tmp197
        tmp198 = splat(0.0)
        for c_11 in range(tally_count_here):
            tmp199 = chance[joint_at_here_6 + c_11] * others[(tmp194 + frame.tally_visits[first_tally_here_8 + c_11]) * 3]
            tmp198 += tmp199
        d_outlasts_period += tmp193
        outlasts_period += tmp198

    frame.chance_1 = buffer(work, frame.places * MOST_NODES)
    frame.mean_moves_1 = buffer(work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(work, frame.modes * MOST_NODES)
    frame.hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_10 = buffer(work, 3 * MOST_NODES)
    frame.others_1 = buffer(work, frame.tmp26 * MOST_NODES)
    frame.earlier_groups_1 = buffer(work, frame.tmp27 * MOST_NODES)
    frame.group_visits_1 = buffer(work, frame.tmp25 * MOST_NODES)
    frame.later_groups_1 = buffer(work, frame.tmp33 * MOST_NODES)
    frame.d_others_1 = buffer(work, frame.tmp26 * MOST_NODES)
    frame.d_earlier_groups_1 = buffer(work, frame.tmp27 * MOST_NODES)
    frame.d_group_visits_1 = buffer(work, frame.tmp25 * MOST_NODES)
    frame.d_chance_1 = buffer(work, frame.places * MOST_NODES)
    frame.d_mean_moves_1 = buffer(work, frame.moves * MOST_NODES)
    frame.d_cumulative_hazards_1 = buffer(work, frame.modes * MOST_NODES)
    frame.d_hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_11 = buffer(work, 3 * MOST_NODES)
    frame.d_lifetimes_out_3 = buffer(work, 6 * MOST_NODES)
    frame.d_later_groups_1 = buffer(work, frame.tmp33 * MOST_NODES)
    frame.too_many = buffer(work, frame.moves * MOST_NODES)
    frame.too_long = buffer(work, frame.moves * MOST_NODES)
    frame.repaired = buffer(work, frame.moves * MOST_NODES)
    frame.strike_repairs = buffer(work, frame.strikes)

    # Tabulate strike_repairs.
    for u_17 in range(frame.strikes):
        tmp200 = splat(0.0)
        tmp201 = strike_visit[u_17] * ties
        for n_14 in range(ties):
            tmp200 += splat(<double>fails[tmp201 + n_14])
        frame.strike_repairs[u_17] = tmp200

    frame.strike_long_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_18 in range(frame.strikes):
        tmp202 = splat(0.0)
        tmp203 = strike_visit[u_18] * ties
        for n_15 in range(ties):
            tmp204 = tmp203 + n_15
            tmp202 += long_repair_cost[tied[tmp204] * states] * <double>fails[tmp204]
        frame.strike_long_repair_cost[u_18] = tmp202

    frame.d_too_many = buffer(work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_19 in range(frame.strikes):
        tmp205 = splat(0.0)
        tmp206 = strike_visit[u_19] * ties
        for n_16 in range(ties):
            tmp207 = tmp206 + n_16
            tmp205 += d_long_repair_cost[tied[tmp207] * states] * <double>fails[tmp207]
        frame.d_strike_long_repair_cost[u_19] = tmp205

    frame.earlier_repairs_1 = buffer(work, frame.rise_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(work, frame.rise_places * MOST_NODES)
    rates = closure(cycle_rates, frame)
    frame.rewards = accumulate(work, rates, 10, frame.lemon_period, frame.lemon_period)
    tmp389 = curve_value(frame.rewards, 1, frame.lemon_period)
    frame.tmp390 = -frame.discount_rate
    tmp391 = less(frame.free_period, frame.length)
    tmp392 = frame.length - frame.free_period
    frame.share_slope = choose(tmp391, splat(1.0) / tmp392, splat(0.0))
    frame.tmp393 = splat(1.0) / frame.offset_age
    frame.tmp394 = -frame.tmp393
    frame.tmp395 = -frame.share_slope
    frame.tmp396 = frame.d_discount_rate * frame.discount_rate
    tmp397 = frame.offset_age * frame.offset_age
    frame.tmp398 = d_offset_age * (splat(1.0) / tmp397)
    frame.tmp399 = d_length * frame.share_slope
    frame.d_share_slope = choose(tmp391, -(d_length - d_free_period) / (tmp392 * tmp392), splat(0.0))
    frame.tmp400 = d_offset_age / tmp397
    frame.tmp401 = -frame.d_share_slope
    frame.tmp402 = -frame.d_discount_rate * frame.discount_rate
    tmp403 = exp(frame.tmp390 * frame.lemon_period)
    integrands = closure(cycle_integrands, frame)
    tmp432 = tmp141 | tmp391 | less(frame.offset_age, splat(1e+50))
    weighted_until_2 = choose(tmp432, frame.lemon_period, splat(0.0))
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
    tmp433 = tmp389 * tmp403 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp433 * salvage_here
    tmp434 = less(frame.free_period, frame.lemon_period)
    tmp435 = frame.length - frame.lemon_period
    share_1 = choose(tmp434, tmp435 * frame.share_slope, splat(1.0))
    tmp436 = less(frame.lemon_period, frame.offset_age)
    after_offset_1 = choose(tmp436, 1.0 - frame.lemon_period / frame.offset_age, splat(0.0))
    tmp437 = tmp389 * share_1
    tmp438 = tmp437 * after_offset_1 * tmp403 + integrals[1]
    price_here = price[0]
    tmp439 = refund_chance * tmp438
    reward_refund_cost = tmp439 * price_here
    tmp440 = 1.0 - refund_chance
    tmp441 = tmp437 * tmp403 + integrals[2]
    replacement_cost_here = replacement_cost[0]
    tmp442 = tmp440 * tmp441
    reward_replacement_cost = tmp442 * replacement_cost_here
    tmp443 = curve_value(frame.rewards, 4, frame.lemon_period)
    integrands_1 = closure(cycle_integrands_1, frame)
    weighted_until_3 = choose(tmp141, frame.lemon_period, splat(0.0))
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
    reward_long_repair_cost = tmp443 * tmp403 + integrals_1[0]
    tmp458 = tmp1 + tmp165
    tmp459 = curve_value(frame.rewards, 3, frame.lemon_period)
    frame.new_repairs_6 = buffer(work, frame.rises * MOST_NODES)
    frame.new_strikes_6 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_12 = buffer(work, 3 * MOST_NODES)
    frame.d_new_repairs_2 = buffer(work, frame.rises * MOST_NODES)
    frame.d_new_strikes_2 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_13 = buffer(work, 3 * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(work, 6 * MOST_NODES)
    frame.tmp460 = frame.discount_rate * outlasts_period
    frame.tmp461 = frame.d_discount_rate * outlasts_period
    frame.tmp462 = frame.discount_rate * d_outlasts_period
    tmp463 = d_lemon_period * frame.discount_rate
    frame.tmp464 = tmp463 * outlasts_period
    frame.tmp465 = frame.tmp396 * outlasts_period
    tmp466 = exp(frame.tmp390 * frame.length)
    integrands_2 = closure(cycle_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_2, 4, 4, True, frame.lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp458 * tmp466 + tmp459 * tmp403 + integrals_1[1] + integrals_2[0]
    tmp482 = less(splat(0.0), extension)
    tmp483 = tmp5 + tmp169 - tmp9 - tmp173
    frame.new_repairs_7 = buffer(work, frame.rises * MOST_NODES)
    frame.new_strikes_7 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_14 = buffer(work, 3 * MOST_NODES)
    frame.d_new_repairs_3 = buffer(work, frame.rises * MOST_NODES)
    frame.d_new_strikes_3 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_15 = buffer(work, 3 * MOST_NODES)
    frame.d_lifetimes_out_5 = buffer(work, 6 * MOST_NODES)
    frame.tmp484 = tmp9 + tmp173
    tmp485 = d_length * frame.discount_rate
    frame.tmp486 = tmp485 * outlasts_period
    frame.tmp487 = tmp10 + tmp174
    tmp488 = exp(frame.tmp390 * tmp145)
    integrands_3 = closure(cycle_integrands_3, frame)
    cuts_3 = buffer(work, 0)
    integrals_3 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_3, 4, 4, True, frame.length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = choose(tmp482, tmp483 * tmp488 + integrals_3[0], splat(0.0))
    tmp504 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp505 = 0 < renews
    tmp506 = mask_of(tmp505) & tmp141
    tmp507 = curve_value(frame.rewards, 0, frame.lemon_period)
    tmp508 = tmp507 * tmp403 + tmp435 * outlasts_period * tmp466 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp508 + choose(tmp482, extension * outlasts_period * tmp488 + integrals_3[1], splat(0.0))
    reward_discounted_refunds = refund_chance * tmp433
    tmp509 = frame.discount_rate * reward_discounted_length + outlasts_period * tmp488 + reward_discounted_refunds
    tmp510 = tmp509 * tmp509
    tmp511 = frame.d_discount_rate * reward_discounted_length
    tmp512 = d_length - d_lemon_period
    tmp513 = -(frame.d_discount_rate * frame.lemon_period + tmp463)
    d_weighted_until = choose(tmp141, d_lemon_period, splat(0.0))
    tmp514 = -(frame.d_discount_rate * frame.length + tmp485)
    d_weighted_until_1 = choose(tmp141, d_length, d_lemon_period)
    tmp515 = frame.d_discount_rate * -tmp145 - frame.discount_rate * tmp148
    d_weighted_until_2 = choose(tmp141, tmp148, d_length)
    tmp516 = d_extension * outlasts_period * tmp488 + extension * d_outlasts_period * tmp488 + extension * tmp515 * outlasts_period * tmp488
    tmp517 = (d_lemon_period * curve_value(frame.rewards, -1, frame.lemon_period) + curve_value(frame.rewards, 5, frame.lemon_period)) * tmp403 + tmp512 * outlasts_period * tmp466
    tmp518 = d_outlasts_period * tmp488
    tmp519 = tmp515 * outlasts_period * tmp488
    tmp520 = d_lemon_period * curve_value(frame.rewards, -2, frame.lemon_period) + curve_value(frame.rewards, 6, frame.lemon_period)
    tmp521 = tmp513 * tmp389
    tmp522 = curve_value(frame.rewards, 1, weighted_until_2)
    d_weighted_until_3 = choose(tmp432, d_lemon_period, splat(0.0))
    d_cycles = splat(0.0)
    reward_refunds = refund_chance * tmp389
    tmp523 = reward_refunds + outlasts_period
    tmp524 = tmp523 * tmp523
    d_reward_refunds = d_refund_chance * tmp389 + refund_chance * tmp520
    tmp525 = -(d_reward_refunds + d_outlasts_period)
    tmp526 = tmp525 / tmp524
    tmp527 = exp(frame.tmp390 * weighted_until_3)
    tmp528 = exp(frame.tmp390 * weighted_until)
    tmp529 = exp(frame.tmp390 * weighted_until_1)
    tmp530 = exp(frame.tmp390 * weighted_until_2)
    tmp531 = tmp516 + frame.discount_rate * (weighted_until_1 - frame.length) * d_weighted_until_2 * outlasts_period * tmp529 + integrals_3[2]
    tmp532 = tmp517 + tmp435 * d_outlasts_period * tmp466 + tmp513 * tmp507 * tmp403 + frame.discount_rate * curve_value(frame.rewards, 0, weighted_until_3) * d_weighted_until * tmp527
    tmp533 = tmp532 + tmp435 * tmp514 * outlasts_period * tmp466 + frame.discount_rate * (weighted_until - frame.lemon_period) * d_weighted_until_1 * outlasts_period * tmp528
    d_reward_discounted_length = tmp533 + integrals_1[3] + integrals_2[2] + choose(tmp482, tmp531, splat(0.0))
    tmp534 = frame.discount_rate * d_reward_discounted_length
    tmp535 = tmp520 * tmp403 + tmp521 * tmp403 + frame.discount_rate * tmp522 * d_weighted_until_3 * tmp530
    tmp536 = tmp535 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp433 + refund_chance * tmp536
    if tmp505:
        d_cycles = tmp526
    tmp537 = not tmp505
    if tmp537:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp506, -(tmp511 + tmp534 + tmp518 + tmp519 + d_reward_discounted_refunds) / tmp510, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp433 * d_salvage_here + tmp536 * salvage_here
    d_price_here = d_price[0]
    tmp538 = at_most(frame.length, frame.free_period) & at_most(splat(1e+50), frame.offset_age) & at_most(frame.discount_rate, splat(0.0))
    tmp539 = tmp432 & (tmp434 | tmp538)
    share_2 = choose(tmp539, (frame.length - weighted_until_2) * frame.share_slope, splat(1.0))
    tmp540 = tmp436 | tmp538
    after_offset_2 = choose(tmp540, 1.0 - weighted_until_2 / frame.offset_age, splat(0.0))
    tmp541 = choose(tmp539, frame.tmp395, splat(0.0))
    tmp542 = frame.discount_rate * share_2
    tmp543 = tmp542 * after_offset_2 * tmp530 - share_2 * choose(tmp540, frame.tmp394, splat(0.0)) * tmp530
    tmp544 = tmp543 - after_offset_2 * tmp541 * tmp530
    tmp545 = tmp520 * share_1
    d_share_1 = choose(tmp434, tmp512 * frame.share_slope + tmp435 * frame.d_share_slope, splat(0.0))
    tmp546 = tmp389 * d_share_1
    d_after_offset_1 = choose(tmp436, d_offset_age * frame.lemon_period / tmp397 - d_lemon_period / frame.offset_age, splat(0.0))
    tmp547 = tmp521 * share_1
    tmp548 = less(frame.free_period, frame.offset_age)
    tmp549 = choose(tmp548, frame.tmp394, splat(0.0))
    after_offset_3 = choose(tmp548, 1.0 - frame.free_period / frame.offset_age, splat(0.0))
    tmp550 = curve_value(frame.rewards, 1, frame.free_period)
    share_3 = tmp392 * frame.share_slope
    tmp551 = frame.discount_rate * share_3
    tmp552 = at_most(frame.offset_age, frame.lemon_period)
    share_4 = choose(tmp548, (frame.length - frame.offset_age) * frame.share_slope, splat(1.0))
    tmp553 = tmp544 * tmp522 * d_weighted_until_3 + tmp545 * after_offset_1 * tmp403 + tmp546 * after_offset_1 * tmp403
    tmp554 = tmp553 + tmp389 * d_after_offset_1 * share_1 * tmp403 + tmp547 * after_offset_1 * tmp403
    d_replacement_cost_here = d_replacement_cost[0]
    tmp555 = tmp542 * tmp530 - tmp541 * tmp530
    tmp556 = tmp545 * tmp403 + tmp555 * tmp522 * d_weighted_until_3 + tmp546 * tmp403 + tmp547 * tmp403
    tmp557 = (d_lemon_period * curve_value(frame.rewards, -5, frame.lemon_period) + curve_value(frame.rewards, 9, frame.lemon_period)) * tmp403 + tmp513 * tmp443 * tmp403
    d_reward_long_repair_cost = tmp557 + frame.discount_rate * curve_value(frame.rewards, 4, weighted_until_3) * d_weighted_until * tmp527 + integrals_1[4]
    tmp558 = (d_lemon_period * curve_value(frame.rewards, -4, frame.lemon_period) + curve_value(frame.rewards, 8, frame.lemon_period)) * tmp403 + (tmp2 + tmp166) * tmp466
    tmp559 = tmp558 + tmp513 * tmp459 * tmp403 + tmp514 * tmp458 * tmp466 + frame.discount_rate * (tmp3 + tmp167) * d_weighted_until_1 * tmp528
    tmp560 = tmp559 + frame.discount_rate * curve_value(frame.rewards, 3, weighted_until_3) * d_weighted_until * tmp527 + integrals_1[5]
    d_reward_repair_cost = tmp560 + integrals_2[3] - tmp463 * (tmp4 + tmp168) * tmp403
    tmp561 = (tmp6 + tmp170 - tmp10 - tmp174) * tmp488 + tmp515 * tmp483 * tmp488
    tmp562 = tmp561 + frame.discount_rate * (tmp7 + tmp171 - tmp9 - tmp173) * d_weighted_until_2 * tmp529
    tmp563 = tmp562 + integrals_3[3] - tmp485 * (tmp8 + tmp172 - tmp9 - tmp173) * tmp466
    d_reward_extension_cost = choose(tmp482, tmp563, splat(0.0))
    tmp564 = splat(1.0) / tmp509
    cycles = splat(0.0)
    tmp565 = splat(1.0) / tmp523
    tmp566 = exp(frame.tmp390 * frame.free_period)
    tmp567 = exp(frame.tmp390 * frame.offset_age)
    tmp568 = frame.discount_rate * after_offset_3 * tmp566 - tmp549 * tmp566
    tmp569 = frame.share_slope * after_offset_3 * tmp566
    tmp570 = share_3 * tmp549 * tmp566
    tmp571 = tmp551 * after_offset_3 * tmp566
    tmp572 = choose(tmp434, d_free_period * (tmp568 * tmp550 - (tmp569 + tmp571 - tmp570) * tmp550), splat(0.0))
    tmp573 = choose(tmp552, d_offset_age * curve_value(frame.rewards, 1, frame.offset_age) * share_4 * tmp567 / frame.offset_age, splat(0.0))
    tmp574 = tmp554 + integrals[4] + choose(tmp432, tmp572, splat(0.0)) + choose(tmp432, tmp573, splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp438 * price_here + tmp439 * d_price_here + refund_chance * tmp574 * price_here
    tmp575 = frame.share_slope * tmp566 + tmp551 * tmp566
    tmp576 = choose(tmp434, d_free_period * (frame.discount_rate * tmp550 * tmp566 - tmp575 * tmp550), splat(0.0))
    tmp577 = tmp440 * (tmp556 + integrals[5] + choose(tmp432, tmp576, splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp442 * d_replacement_cost_here + tmp577 - d_refund_chance * tmp441 * replacement_cost_here
    tmp578 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp505:
        cycles = tmp565
    else:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp506, tmp564, cycles)
    d_expected_cost = tmp504 * d_discounted_cycles + tmp578 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp579 = curve_error(frame.rewards, 1, frame.lemon_period)
    tmp580 = integrals[12] + carry(tmp403, tmp579)
    tmp581 = tmp513 * tmp403
    tmp582 = curve_error(frame.rewards, 1, weighted_until_2)
    tmp583 = curve_error(frame.rewards, 6, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -2, frame.lemon_period))
    tmp584 = integrals[15] + carry(tmp581, tmp579) + carry(frame.discount_rate * d_weighted_until_3 * tmp530, tmp582)
    tmp585 = tmp584 + carry(tmp403, tmp583)
    d_reward_discounted_refunds_error = carry(d_refund_chance, tmp580) + carry(refund_chance, tmp585)
    tmp586 = curve_error(frame.rewards, 0, frame.lemon_period)
    tmp587 = integrals_1[14] + integrals_2[5] + choose(tmp482, integrals_3[5], splat(0.0))
    reward_discounted_length_error = tmp587 + carry(tmp403, tmp586)
    tmp588 = frame.discount_rate * d_weighted_until * tmp527
    tmp589 = integrals_1[15] + integrals_2[6] + choose(tmp482, integrals_3[6], splat(0.0))
    d_reward_discounted_length_error = tmp589 + carry(tmp581, tmp586) + carry(tmp588, curve_error(frame.rewards, 0, weighted_until_3)) + carry(tmp403, curve_error(frame.rewards, 5, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -1, frame.lemon_period)))
    tmp590 = carry(-(splat(1.0) / tmp510), d_reward_discounted_refunds_error + carry(frame.d_discount_rate, reward_discounted_length_error) + carry(frame.discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = carry(refund_chance, tmp580)
    tmp591 = reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error)
    tmp592 = carry(-(d_reward_discounted_refunds + tmp511 + tmp534 + tmp518 + tmp519), carry(splat(-2.0) / tmp510 / tmp509, tmp591))
    d_cycles_error = splat(0.0)
    d_reward_refunds_error = carry(d_refund_chance, tmp579) + carry(refund_chance, tmp583)
    reward_refunds_error = carry(refund_chance, tmp579)
    tmp593 = carry(-(splat(1.0) / tmp524), d_reward_refunds_error) + carry(tmp525, carry(splat(-2.0) / tmp524 / tmp523, reward_refunds_error))
    if tmp505:
        d_cycles_error = tmp593
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp506, tmp590 + tmp592, d_cycles_error)
    cycles_error = splat(0.0)
    tmp594 = carry(-tmp565 / tmp523, reward_refunds_error)
    if tmp505:
        cycles_error = tmp594
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp506, carry(-tmp564 / tmp509, tmp591), cycles_error)
    d_reward_salvage_error = carry(d_salvage_here, tmp580) + carry(salvage_here, tmp585)
    tmp595 = share_1 * after_offset_1 * tmp403
    tmp596 = integrals[13] + carry(tmp595, tmp579)
    tmp597 = refund_chance * price_here
    tmp598 = curve_error(frame.rewards, 1, frame.free_period)
    tmp599 = choose(tmp434, carry(d_free_period, carry(tmp568, tmp598) + carry(tmp570 - tmp569 - tmp571, tmp598)), splat(0.0))
    tmp600 = choose(tmp552, carry(d_offset_age * share_4 * tmp567 / frame.offset_age, curve_error(frame.rewards, 1, frame.offset_age)), splat(0.0))
    tmp601 = tmp513 * share_1
    tmp602 = integrals[16] + choose(tmp432, tmp599, splat(0.0)) + choose(tmp432, tmp600, splat(0.0))
    tmp603 = tmp602 + carry(tmp544 * d_weighted_until_3, tmp582) + carry(d_share_1 * after_offset_1 * tmp403, tmp579)
    tmp604 = tmp603 + carry(d_after_offset_1 * share_1 * tmp403, tmp579) + carry(tmp595, tmp583) + carry(tmp601 * after_offset_1 * tmp403, tmp579)
    d_reward_refund_cost_error = carry(d_refund_chance * price_here, tmp596) + carry(refund_chance * d_price_here, tmp596) + carry(tmp597, tmp604)
    tmp605 = share_1 * tmp403
    tmp606 = integrals[14] + carry(tmp605, tmp579)
    tmp607 = tmp440 * replacement_cost_here
    tmp608 = choose(tmp434, carry(d_free_period, carry(frame.discount_rate * tmp566, tmp598) + carry(-tmp575, tmp598)), splat(0.0))
    tmp609 = integrals[17] + choose(tmp432, tmp608, splat(0.0)) + carry(tmp555 * d_weighted_until_3, tmp582)
    tmp610 = tmp609 + carry(d_share_1 * tmp403, tmp579) + carry(tmp605, tmp583) + carry(tmp601 * tmp403, tmp579)
    d_reward_replacement_cost_error = carry(tmp440 * d_replacement_cost_here, tmp606) + carry(tmp607, tmp610) + carry(-d_refund_chance * replacement_cost_here, tmp606)
    tmp611 = curve_error(frame.rewards, 4, frame.lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + carry(tmp581, tmp611) + carry(tmp588, curve_error(frame.rewards, 4, weighted_until_3)) + carry(tmp403, curve_error(frame.rewards, 9, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -5, frame.lemon_period)))
    tmp612 = curve_error(frame.rewards, 3, frame.lemon_period)
    tmp613 = integrals_1[17] + integrals_2[7] + carry(tmp581, tmp612) + carry(tmp588, curve_error(frame.rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp613 + carry(tmp403, curve_error(frame.rewards, 8, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -4, frame.lemon_period)))
    d_reward_extension_cost_error = choose(tmp482, integrals_3[7], splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + carry(tmp403, tmp611)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + carry(tmp403, tmp612)
    reward_extension_cost_error = choose(tmp482, integrals_3[4], splat(0.0))
    reward_refund_cost_error = carry(tmp597, tmp596)
    reward_replacement_cost_error = carry(tmp607, tmp606)
    reward_salvage_error = carry(salvage_here, tmp580)
    tmp614 = carry(tmp504, d_discounted_cycles_error) + carry(tmp578, discounted_cycles_error) + carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp614 + carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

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
    cdef lanes refund_chance = next_real(&reals)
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
        work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs,
        places, raisings, renews, rise_places, rises, states, steps, strikes, ties,
        visit_numbers, visits, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, last_defect, last_move,
        own_at, pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at,
        rise_kind, rise_mode, step_fits, step_to, strike_kind, strike_mode, strike_move,
        strike_visit, tally_count, tally_size, tally_visits, tied, d_discount_rate, d_extension,
        d_free_period, d_lemon_period, d_length, d_offset_age, d_refund_chance, discount_rate,
        extension, free_period, lemon_period, length, offset_age, refund_chance,
        d_defect_fraction, d_extension_cost_step, d_extension_repair_cost, d_induces,
        d_long_repair_cost, d_price, d_rate, d_repair_cost, d_repair_cost_step,
        d_replacement_cost, d_salvage, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, overruns, price, rate,
        repair_cost, repair_cost_step, replacement_cost, salvage, d_lifetimes, lifetimes,
        &values, &errors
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
    lanes refund_chance
    lanes usage_limit
    lanes usage_offset
    const lanes* d_defect_fraction
    const lanes* d_extension_cost_step
    const lanes* d_repair_cost_step
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* alive
    lanes* chance
    lanes thinning
    lanes* mean_moves
    lanes* strikes_per_hazard
    lanes* cumulative_hazards
    lanes* lifetimes_out
    lanes* at
    lanes* rate_at_out
    lanes* at_1
    Closure tmp7
    lanes tmp8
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
    lanes* new_repairs
    lanes* new_strikes
    lanes* lifetimes_out_1
    lanes* at_2
    lanes* repairs_in_period
    lanes* earlier_repairs
    lanes* d_new_repairs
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
    Closure tmp33
    lanes* d_rates_out
    lanes* at_7
    Closure tmp34
    lanes tmp35
    lanes tmp36
    lanes* d_lifetimes_out_1
    lanes* at_8
    lanes* d_alive
    lanes* d_others
    lanes* d_earlier_groups
    lanes* d_group_visits
    lanes* d_chance
    lanes* d_mean_moves
    lanes* d_later_groups
    lanes* d_repairs_in_period
    lanes* d_earlier_repairs
    lanes* new_repairs_1
    lanes* new_strikes_1
    lanes* lifetimes_out_4
    lanes* at_9
    lanes* new_repairs_2
    lanes* new_strikes_2
    lanes* lifetimes_out_5
    lanes* at_10
    lanes* new_repairs_3
    lanes* new_strikes_3
    lanes* lifetimes_out_6
    lanes* at_11
    lanes* d_new_repairs_1
    lanes* d_new_strikes_1
    lanes* lifetimes_out_7
    lanes* at_12
    lanes* d_lifetimes_out_2
    lanes* at_13
    lanes* new_repairs_4
    lanes* new_strikes_4
    lanes* lifetimes_out_8
    lanes* at_14
    lanes* new_repairs_5
    lanes* new_strikes_5
    lanes* lifetimes_out_9
    lanes* at_15
    lanes* strike_repair_cost
    lanes* d_strike_repair_cost
    lanes* strike_extension_cost
    lanes* d_strike_extension_cost
    lanes tmp49
    lanes* chance_1
    lanes* mean_moves_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_10
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* d_others_1
    lanes* d_earlier_groups_1
    lanes* d_group_visits_1
    lanes* d_chance_1
    lanes* d_mean_moves_1
    lanes* d_cumulative_hazards_1
    lanes* d_hazards
    lanes* lifetimes_out_11
    lanes* d_lifetimes_out_3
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
    lanes tmp244
    lanes tmp245
    lanes* cuts
    lanes* integrals
    lanes salvage_here
    lanes tmp246
    lanes tmp248
    lanes* cuts_1
    lanes* integrals_1
    lanes* new_repairs_6
    lanes* new_strikes_6
    lanes* lifetimes_out_12
    lanes* d_new_repairs_2
    lanes* d_new_strikes_2
    lanes* lifetimes_out_13
    lanes* d_lifetimes_out_4
    lanes* cuts_2
    lanes* integrals_2
    lanes* new_repairs_7
    lanes* new_strikes_7
    lanes* lifetimes_out_14
    lanes* d_new_repairs_3
    lanes* d_new_strikes_3
    lanes* lifetimes_out_15
    lanes* d_lifetimes_out_5
    lanes* cuts_3
    lanes* integrals_3
    bint tmp249
    mask tmp250
    bint tmp251
    lanes d_salvage_here
    lanes tmp252
    lanes tmp253
    lanes tmp254
    lanes tmp255
    lanes tmp256
    lanes own_lemon_period_4
    lanes own_length
    lanes own_discount_rate
    lanes tmp423
    lanes own_free_period
    lanes share_slope
    lanes own_offset_age
    lanes tmp428
    lanes tmp429
    lanes tmp430
    lanes d_own_discount_rate
    lanes tmp431
    lanes tmp433
    lanes d_share_slope
    lanes tmp435
    lanes tmp436
    lanes tmp437
    lanes tmp438
    lanes tmp496
    lanes tmp497
    lanes tmp498
    lanes tmp500
    lanes tmp501
    lanes tmp521
    lanes tmp523
    lanes tmp524
    Work* work


cdef void groups_rates_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] d_long_repair_cost_rate_by_node, d_repairs_rate_by_node, d_lemons_rate_by_node
    cdef lanes[MOST_NODES] long_repair_cost_rate_by_node, repairs_rate_by_node, lemons_rate_by_node
    cdef lanes[MOST_NODES] d_in_service_by_node, in_service_by_node, value_by_node_4, value_by_node_5
    cdef lanes[MOST_NODES] value_by_node_6, value_by_node_7, value_by_node_8, value_by_node_9
    cdef lanes[MOST_NODES] value_by_node_10, value_by_node_11, value_by_node_12, value_by_node_13
    cdef lanes[MOST_NODES] value_by_node_14, value_by_node_15, value_by_node_16, value_by_node_17
    cdef lanes[MOST_NODES] value_by_node_18, value_by_node_19, value_by_node_20, value_by_node_21
    cdef whole node, m, u_9, strike_move_here, strike_mode_here, k, own_at_here, d, w, k_1
    cdef whole first_move_here, last_move_here, own_at_here_1, first_tally_here, c
    cdef whole tally_size_here, tmp62, w_1, step_to_here, tmp63, tally_size_here_1, e
    cdef whole pair_to_here, pair_left_here, pair_right_here, k_2, tmp68, first_tally_here_1
    cdef whole joint_at_here, c_1, tmp70, tmp71, g, tmp72, tmp73, n_11, tmp74, j_2, tmp75
    cdef whole tmp76, j_3, tmp78, tmp79, tmp81, r, tmp83, tmp84, tmp85, tmp86, n_12, tmp87
    cdef whole j_4, tmp88, tmp89, tmp90, tmp91, tmp92, tmp93, g_1, tmp94, tmp95, n_13, tmp96
    cdef whole tmp97, tmp98, j_5, tmp99, tmp100, tmp101, tmp102, m_1, u_10, strike_move_here_1
    cdef whole strike_mode_here_1, k_3, own_at_here_2, first_defect_here, last_defect_here
    cdef whole d_changed, d_1, first_move_here_1, last_move_here_1, w_2, d_2, w_3, k_4
    cdef whole first_move_here_2, last_move_here_2, own_at_here_3, first_tally_here_2, c_2
    cdef whole tally_size_here_2, tmp116, w_4, step_to_here_1, tmp117, tally_size_here_3, e_1
    cdef whole pair_to_here_1, pair_left_here_1, pair_right_here_1, k_5, tmp127
    cdef whole first_tally_here_3, joint_at_here_1, c_3, tmp129, tmp130, g_2, tmp131, tmp132
    cdef whole n_14, tmp133, j_6, tmp134, tmp135, r_1, tmp138, tmp139, tmp140, tmp141, n_15
    cdef whole tmp142, j_7, tmp143, tmp144, tmp145, tmp146, tmp147, tmp148, g_3, tmp152
    cdef whole tmp153, n_16, tmp154, tmp155, tmp156, j_8, tmp157, tmp158, tmp159, tmp160, k_6
    cdef whole tally_count_here, joint_at_here_2, tmp164, first_tally_here_4, c_4, tmp165
    cdef whole tmp166, c_5, tmp168, tmp169, k_7, tally_count_here_1, joint_at_here_3, tmp172
    cdef whole first_tally_here_5, w_5, first_step_here, c_6, step_fits_here, tmp173, tmp174
    cdef whole tmp176, tmp178, k_8, tally_count_here_2, joint_at_here_4, tmp180
    cdef whole first_tally_here_6, w_6, first_step_here_1, c_7, step_fits_here_1, tmp181
    cdef whole tmp182, tmp184, tmp186, u_11, strike_move_here_2, strike_mode_here_2, y
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here_2, joint_at_here_5, strike_mode_here_3, c_8, tmp210, tmp211
    cdef whole tmp212, y_1, raising_rise_here_1, rise_kind_here_1, rise_at_here_1
    cdef whole raising_strike_here_1, first_step_here_3, joint_at_here_6, strike_mode_here_4
    cdef whole c_9, tmp216, tmp217, tmp218, y_2, raising_rise_here_2, rise_mode_here
    cdef whole raising_strike_here_2, strike_mode_here_5, rise_kind_here_2, tally_count_here_3
    cdef whole first_step_here_4, rise_at_here_2, tmp222, first_tally_here_7, c_10, tmp223
    cdef whole tmp224, c_11, tmp232, tmp233
    cdef lanes cumulative_hazard, hazard, strikes_per_hazard_here, kind_chance, tmp59, tmp60
    cdef lanes tmp61, tmp64, tmp65, tmp66, tmp67, tmp77, passes_here, tmp80, tmp82
    cdef lanes group_visits_here, earlier_groups_here, cumulative_hazard_1
    cdef lanes d_cumulative_hazard, d_hazard, d_strikes_per_hazard_here
    cdef lanes strikes_per_hazard_here_1, tmp103, d_kind_chance, tmp104, tmp106, tmp108
    cdef lanes tmp110, tmp111, kind_chance_1, tmp113, tmp114, tmp115, tmp118, tmp120, tmp121
    cdef lanes tmp122, tmp123, tmp124, tmp125, tmp126, tmp136, tmp137, d_group_visits_here
    cdef lanes group_visits_here_1, tmp149, tmp150, tmp151, d_earlier_groups_here
    cdef lanes earlier_groups_here_1, tmp161, tmp162, tmp163, tmp167, tmp170, tmp171
    cdef lanes chance_here, tmp179, chance_here_1, d_chance_here, tmp187, tmp188, tmp189
    cdef lanes tmp190, tmp191, strikes_per_hazard_here_2, strike_repairs_here, tmp192
    cdef lanes strike_long_repair_cost_here, tmp193, d_strikes_per_hazard_here_1, tmp194
    cdef lanes tmp195, tmp196, strike_repair_cost_here, tmp197, tmp198, tmp199, too_long_here
    cdef lanes tmp200, tmp201, hazards_here, tmp202, repaired_here, tmp203, d_too_long_here
    cdef lanes d_hazards_here, tmp204, d_repaired_here, tmp205, tmp206, tmp207, tmp208, tmp209
    cdef lanes tmp214, tmp215, cumulative_hazards_here, chance_here_2, tmp220, tmp221
    cdef lanes repair_cost_step_here, strikes_per_hazard_here_3, tmp226, tmp227, tmp228
    cdef lanes tmp229, hazards_here_1, tmp230, tmp231, tmp235, tmp236, tmp237, tmp238
    cdef lanes repair_cost_rate, d_repair_cost_rate, in_service, lemons_rate, repairs_rate
    cdef lanes long_repair_cost_rate, d_in_service, d_lemons_rate, d_repairs_rate
    cdef lanes d_long_repair_cost_rate
    cdef bint tmp58, tmp105, tmp107, tmp109, tmp112
    cdef double tmp69, tmp119, tmp128, tmp175, tmp177, tmp183, tmp185, tmp213, tmp219, tmp225
    cdef double tmp234

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)
        d_in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out_10, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out_10[node]
            frame.cumulative_hazards_1[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out_10[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_moves.
    for u_9 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_9]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_9]
        strike_mode_here = frame.strike_mode[u_9]
        for node in range(nodes):
            frame.mean_moves_1[strike_move_here * nodes + node] += strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        own_at_here = frame.own_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp58 = 0 < frame.has_defect[d]
            tmp59 = splat(0.0)
            if tmp58:
                tmp59 = frame.defect_fraction[d]
            else:
                tmp59 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp59
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp60 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w])
            for node in range(nodes):
                value_by_node_4[node] += tmp60 * frame.mean_moves_1[w * nodes + node]
        for node in range(nodes):
            tmp61 = exp(-value_by_node_4[node])
            frame.chance_1[own_at_here * nodes + node] += kind_chance * tmp61

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here_1 = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp62 = own_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp63 = own_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp64 = frame.thinning * <double>(tally_size_here_1 - tally_size_here)
                tmp65 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp66 = tmp64 * frame.chance_1[tmp62 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp63 * nodes + node] += tmp66 * tmp65

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp67 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp67

    fill(frame.others_1, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp68 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp69 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp70 = tmp68 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp71 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp70 * nodes + node] += tmp69 * frame.chance_1[tmp71 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups_1):
        tmp72 = (1 + g) * frame.visit_numbers
        tmp73 = g * frame.visit_numbers
        for n_11 in range(frame.degree[g]):
            tmp74 = tmp73 + n_11
            for j_2 in range(frame.visit_numbers - n_11):
                tmp75 = tmp72 + (n_11 + j_2)
                tmp76 = tmp73 + j_2
                for node in range(nodes):
                    tmp77 = frame.group_visits_1[tmp74 * nodes + node] * frame.earlier_groups_1[tmp76 * nodes + node]
                    frame.earlier_groups_1[tmp75 * nodes + node] += tmp77

    fill(frame.later_groups_1, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp78 = (frame.tmp12 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp79 = tmp78 + 1
        tmp80 = frame.overruns[j_3] * passes_here
        tmp81 = tmp78 + 2
        tmp82 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp78 * nodes + node] += passes_here
            frame.later_groups_1[tmp79 * nodes + node] += tmp80
            frame.later_groups_1[tmp81 * nodes + node] += tmp82

    # Tabulate later_groups.
    for r in range(frame.groups_1):
        tmp83 = frame.tmp15 - r
        tmp84 = (1 + r) * frame.visit_numbers
        tmp85 = tmp83 * frame.visit_numbers
        tmp86 = r * frame.visit_numbers
        for n_12 in range(frame.degree[tmp83]):
            tmp87 = tmp85 + n_12
            for j_4 in range(frame.visit_numbers - n_12):
                tmp88 = (tmp84 + j_4) * 3
                tmp89 = (tmp86 + (n_12 + j_4)) * 3
                tmp90 = tmp88 + 1
                tmp91 = tmp89 + 1
                tmp92 = tmp88 + 2
                tmp93 = tmp89 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp87 * nodes + node]
                    frame.later_groups_1[tmp88 * nodes + node] += group_visits_here * frame.later_groups_1[tmp89 * nodes + node]
                    frame.later_groups_1[tmp90 * nodes + node] += group_visits_here * frame.later_groups_1[tmp91 * nodes + node]
                    frame.later_groups_1[tmp92 * nodes + node] += group_visits_here * frame.later_groups_1[tmp93 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups_1):
        tmp94 = g_1 * frame.visit_numbers
        tmp95 = (frame.tmp15 - g_1) * frame.visit_numbers
        for n_13 in range(frame.degree[g_1]):
            tmp96 = (tmp94 + n_13) * 3
            tmp97 = tmp96 + 1
            tmp98 = tmp96 + 2
            for j_5 in range(frame.visit_numbers - n_13):
                tmp99 = tmp94 + j_5
                tmp100 = (tmp95 + (n_13 + j_5)) * 3
                tmp101 = tmp100 + 1
                tmp102 = tmp100 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp99 * nodes + node]
                    frame.others_1[tmp96 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp100 * nodes + node]
                    frame.others_1[tmp97 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp101 * nodes + node]
                    frame.others_1[tmp98 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp102 * nodes + node]

    fill(frame.d_others_1, frame.tmp10 * nodes, 0.0)
    fill(frame.d_earlier_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits_1, frame.tmp9 * nodes, 0.0)
    fill(frame.d_chance_1, frame.places * nodes, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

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

    # Tabulate d_mean_moves.
    for u_10 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_10]
        d_strikes_per_hazard_here = frame.d_strikes_per_hazard[u_10]
        strike_mode_here_1 = frame.strike_mode[u_10]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_10]
        for node in range(nodes):
            tmp103 = d_strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_1 * nodes + node] + strikes_per_hazard_here_1 * frame.d_cumulative_hazards_1[strike_mode_here_1 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_1 * nodes + node] += tmp103

    # Tabulate d_chance.
    for k_3 in range(frame.group_kinds):
        own_at_here_2 = frame.own_at[k_3]
        first_defect_here = frame.first_defect[k_3]
        last_defect_here = frame.last_defect[k_3]
        d_kind_chance = splat(0.0)
        for d_changed in range(first_defect_here, last_defect_here):
            tmp104 = splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp105 = d_1 == d_changed
                tmp106 = splat(0.0)
                if tmp105:
                    tmp107 = 0 < frame.has_defect[d_1]
                    tmp108 = splat(0.0)
                    if tmp107:
                        tmp108 = frame.d_defect_fraction[d_1]
                    else:
                        tmp108 = -frame.d_defect_fraction[d_1]
                    tmp106 = tmp108
                else:
                    tmp109 = 0 < frame.has_defect[d_1]
                    tmp110 = splat(0.0)
                    if tmp109:
                        tmp110 = frame.defect_fraction[d_1]
                    else:
                        tmp110 = 1.0 - frame.defect_fraction[d_1]
                    tmp106 = tmp110
                tmp104 *= tmp106
            d_kind_chance += tmp104
        first_move_here_1 = frame.first_move[k_3]
        last_move_here_1 = frame.last_move[k_3]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp111 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_8[node] += tmp111 * frame.mean_moves_1[w_2 * nodes + node]
        kind_chance_1 = splat(1.0)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp112 = 0 < frame.has_defect[d_2]
            tmp113 = splat(0.0)
            if tmp112:
                tmp113 = frame.defect_fraction[d_2]
            else:
                tmp113 = 1.0 - frame.defect_fraction[d_2]
            kind_chance_1 *= tmp113
        for node in range(nodes):
            tmp114 = exp(-value_by_node_8[node])
            value_by_node_7[node] = splat(0.0)
            value_by_node_6[node] = tmp114
            value_by_node_5[node] = d_kind_chance * tmp114
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp115 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_3])
            for node in range(nodes):
                value_by_node_7[node] += tmp115 * frame.d_mean_moves_1[w_3 * nodes + node]
        for node in range(nodes):
            frame.d_chance_1[own_at_here_2 * nodes + node] += value_by_node_5[node] - kind_chance_1 * value_by_node_7[node] * value_by_node_6[node]

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_4]
        last_move_here_2 = frame.last_move[k_4]
        own_at_here_3 = frame.own_at[k_4]
        first_tally_here_2 = frame.first_tally[k_4]
        for c_2 in range(frame.tally_count[k_4]):
            tally_size_here_2 = frame.tally_size[first_tally_here_2 + c_2]
            tmp116 = own_at_here_3 + c_2
            for node in range(nodes):
                value_by_node_9[node] = frame.thinning * frame.chance_1[tmp116 * nodes + node]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_2 + frame.first_step[w_4]]
                tmp117 = own_at_here_3 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_2 + step_to_here_1]
                tmp118 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp119 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp120 = frame.thinning * tmp119
                tmp121 = splat(1.0) / tmp118
                tmp122 = splat(1.0) / tmp118
                for node in range(nodes):
                    tmp123 = tmp120 * frame.d_chance_1[tmp116 * nodes + node] * frame.mean_moves_1[w_4 * nodes + node]
                    tmp124 = value_by_node_9[node] * tmp119 * frame.d_mean_moves_1[w_4 * nodes + node] * tmp122
                    frame.d_chance_1[tmp117 * nodes + node] += tmp123 * tmp121 + tmp124

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_1]
        pair_left_here_1 = frame.pair_left[e_1]
        pair_right_here_1 = frame.pair_right[e_1]
        for node in range(nodes):
            tmp125 = frame.d_chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            tmp126 = frame.d_chance_1[pair_right_here_1 * nodes + node] * frame.chance_1[pair_left_here_1 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp125 + tmp126

    # Tabulate d_group_visits.
    for k_5 in range(frame.group_kinds):
        tmp127 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_5]
        joint_at_here_1 = frame.joint_at[k_5]
        tmp128 = <double>frame.is_lead[k_5]
        for c_3 in range(frame.tally_count[k_5]):
            tmp129 = tmp127 + frame.tally_visits[first_tally_here_3 + c_3]
            tmp130 = joint_at_here_1 + c_3
            for node in range(nodes):
                frame.d_group_visits_1[tmp129 * nodes + node] += tmp128 * frame.d_chance_1[tmp130 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups_1):
        tmp131 = (1 + g_2) * frame.visit_numbers
        tmp132 = g_2 * frame.visit_numbers
        for n_14 in range(frame.degree[g_2]):
            tmp133 = tmp132 + n_14
            for j_6 in range(frame.visit_numbers - n_14):
                tmp134 = tmp131 + (n_14 + j_6)
                tmp135 = tmp132 + j_6
                for node in range(nodes):
                    tmp136 = frame.group_visits_1[tmp133 * nodes + node] * frame.d_earlier_groups_1[tmp135 * nodes + node]
                    tmp137 = frame.d_group_visits_1[tmp133 * nodes + node] * frame.earlier_groups_1[tmp135 * nodes + node]
                    frame.d_earlier_groups_1[tmp134 * nodes + node] += tmp136 + tmp137

    fill(frame.d_later_groups_1, frame.tmp13 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_1 in range(frame.groups_1):
        tmp138 = frame.tmp15 - r_1
        tmp139 = (1 + r_1) * frame.visit_numbers
        tmp140 = tmp138 * frame.visit_numbers
        tmp141 = r_1 * frame.visit_numbers
        for n_15 in range(frame.degree[tmp138]):
            tmp142 = tmp140 + n_15
            for j_7 in range(frame.visit_numbers - n_15):
                tmp143 = (tmp139 + j_7) * 3
                tmp144 = (tmp141 + (n_15 + j_7)) * 3
                tmp145 = tmp143 + 1
                tmp146 = tmp144 + 1
                tmp147 = tmp143 + 2
                tmp148 = tmp144 + 2
                for node in range(nodes):
                    d_group_visits_here = frame.d_group_visits_1[tmp142 * nodes + node]
                    group_visits_here_1 = frame.group_visits_1[tmp142 * nodes + node]
                    tmp149 = d_group_visits_here * frame.later_groups_1[tmp144 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp144 * nodes + node]
                    frame.d_later_groups_1[tmp143 * nodes + node] += tmp149
                    tmp150 = d_group_visits_here * frame.later_groups_1[tmp146 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp146 * nodes + node]
                    frame.d_later_groups_1[tmp145 * nodes + node] += tmp150
                    tmp151 = d_group_visits_here * frame.later_groups_1[tmp148 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp148 * nodes + node]
                    frame.d_later_groups_1[tmp147 * nodes + node] += tmp151

    # Tabulate d_others.
    for g_3 in range(frame.groups_1):
        tmp152 = g_3 * frame.visit_numbers
        tmp153 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_16 in range(frame.degree[g_3]):
            tmp154 = (tmp152 + n_16) * 3
            tmp155 = tmp154 + 1
            tmp156 = tmp154 + 2
            for j_8 in range(frame.visit_numbers - n_16):
                tmp157 = tmp152 + j_8
                tmp158 = (tmp153 + (n_16 + j_8)) * 3
                tmp159 = tmp158 + 1
                tmp160 = tmp158 + 2
                for node in range(nodes):
                    d_earlier_groups_here = frame.d_earlier_groups_1[tmp157 * nodes + node]
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp157 * nodes + node]
                    tmp161 = d_earlier_groups_here * frame.later_groups_1[tmp158 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp158 * nodes + node]
                    frame.d_others_1[tmp154 * nodes + node] += tmp161
                    tmp162 = d_earlier_groups_here * frame.later_groups_1[tmp159 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp159 * nodes + node]
                    frame.d_others_1[tmp155 * nodes + node] += tmp162
                    tmp163 = d_earlier_groups_here * frame.later_groups_1[tmp160 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp160 * nodes + node]
                    frame.d_others_1[tmp156 * nodes + node] += tmp163

    for k_6 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_6]
        joint_at_here_2 = frame.joint_at[k_6]
        tmp164 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[k_6]
        for node in range(nodes):
            value_by_node_11[node] = splat(0.0)
        for c_4 in range(tally_count_here):
            tmp165 = joint_at_here_2 + c_4
            tmp166 = (tmp164 + frame.tally_visits[first_tally_here_4 + c_4]) * 3
            for node in range(nodes):
                tmp167 = frame.chance_1[tmp165 * nodes + node] * frame.others_1[tmp166 * nodes + node]
                value_by_node_11[node] += tmp167
        for node in range(nodes):
            value_by_node_10[node] = splat(0.0)
        for c_5 in range(tally_count_here):
            tmp168 = joint_at_here_2 + c_5
            tmp169 = (tmp164 + frame.tally_visits[first_tally_here_4 + c_5]) * 3
            for node in range(nodes):
                tmp170 = frame.chance_1[tmp168 * nodes + node] * frame.d_others_1[tmp169 * nodes + node]
                tmp171 = frame.d_chance_1[tmp168 * nodes + node] * frame.others_1[tmp169 * nodes + node]
                value_by_node_10[node] += tmp170 + tmp171
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_11[node]
            d_in_service_by_node[node] += value_by_node_10[node]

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
        value_by_node_3[node] = splat(0.0)
        value_by_node_2[node] = splat(0.0)

    # Tabulate verdicts.
    for k_7 in range(frame.group_kinds):
        tally_count_here_1 = frame.tally_count[k_7]
        joint_at_here_3 = frame.joint_at[k_7]
        tmp172 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_7]
        for w_5 in range(frame.first_move[k_7], frame.last_move[k_7]):
            first_step_here = frame.first_step[w_5]
            for c_6 in range(tally_count_here_1):
                step_fits_here = frame.step_fits[first_step_here + c_6]
                tmp173 = joint_at_here_3 + c_6
                tmp174 = (tmp172 + frame.tally_visits[first_tally_here_5 + c_6]) * 3
                tmp175 = <double>(1 - step_fits_here)
                tmp176 = tmp174 + 1
                tmp177 = <double>step_fits_here
                tmp178 = tmp174 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp173 * nodes + node]
                    frame.too_many[w_5 * nodes + node] += tmp175 * chance_here * frame.others_1[tmp174 * nodes + node]
                    tmp179 = tmp177 * chance_here
                    frame.too_long[w_5 * nodes + node] += tmp179 * frame.others_1[tmp176 * nodes + node]
                    frame.repaired[w_5 * nodes + node] += tmp179 * frame.others_1[tmp178 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here_2 = frame.tally_count[k_8]
        joint_at_here_4 = frame.joint_at[k_8]
        tmp180 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_8]
        for w_6 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_6]
            for c_7 in range(tally_count_here_2):
                step_fits_here_1 = frame.step_fits[first_step_here_1 + c_7]
                tmp181 = joint_at_here_4 + c_7
                tmp182 = (tmp180 + frame.tally_visits[first_tally_here_6 + c_7]) * 3
                tmp183 = <double>(1 - step_fits_here_1)
                tmp184 = tmp182 + 1
                tmp185 = <double>step_fits_here_1
                tmp186 = tmp182 + 2
                for node in range(nodes):
                    chance_here_1 = frame.chance_1[tmp181 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp181 * nodes + node]
                    tmp187 = tmp183 * chance_here_1 * frame.d_others_1[tmp182 * nodes + node] + tmp183 * d_chance_here * frame.others_1[tmp182 * nodes + node]
                    frame.d_too_many[w_6 * nodes + node] += tmp187
                    tmp188 = tmp185 * chance_here_1
                    tmp189 = tmp185 * d_chance_here
                    tmp190 = tmp188 * frame.d_others_1[tmp184 * nodes + node] + tmp189 * frame.others_1[tmp184 * nodes + node]
                    frame.d_too_long[w_6 * nodes + node] += tmp190
                    tmp191 = tmp188 * frame.d_others_1[tmp186 * nodes + node] + tmp189 * frame.others_1[tmp186 * nodes + node]
                    frame.d_repaired[w_6 * nodes + node] += tmp191

    for u_11 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_11]
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_11]
        strike_mode_here_2 = frame.strike_mode[u_11]
        strike_repairs_here = frame.strike_repairs[u_11]
        tmp192 = strike_repairs_here * strikes_per_hazard_here_2
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_11]
        tmp193 = strike_long_repair_cost_here * strikes_per_hazard_here_2
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_11]
        tmp194 = d_strikes_per_hazard_here_1 * strike_repairs_here
        tmp195 = frame.d_strike_long_repair_cost[u_11] * strikes_per_hazard_here_2
        tmp196 = d_strikes_per_hazard_here_1 * strike_long_repair_cost_here
        strike_repair_cost_here = frame.strike_repair_cost[u_11]
        tmp197 = strike_repair_cost_here * strikes_per_hazard_here_2
        tmp198 = frame.d_strike_repair_cost[u_11] * strikes_per_hazard_here_2
        tmp199 = d_strikes_per_hazard_here_1 * strike_repair_cost_here
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_2 * nodes + node]
            tmp200 = frame.too_many[strike_move_here_2 * nodes + node] + too_long_here
            tmp201 = tmp200 * strikes_per_hazard_here_2
            hazards_here = frame.hazards[strike_mode_here_2 * nodes + node]
            tmp202 = tmp192 * hazards_here
            repaired_here = frame.repaired[strike_move_here_2 * nodes + node]
            tmp203 = tmp193 * hazards_here
            d_too_long_here = frame.d_too_long[strike_move_here_2 * nodes + node]
            d_hazards_here = frame.d_hazards[strike_mode_here_2 * nodes + node]
            tmp204 = (frame.d_too_many[strike_move_here_2 * nodes + node] + d_too_long_here) * strikes_per_hazard_here_2 * hazards_here + tmp200 * d_strikes_per_hazard_here_1 * hazards_here
            d_repaired_here = frame.d_repaired[strike_move_here_2 * nodes + node]
            tmp205 = tmp194 * hazards_here * repaired_here + tmp202 * d_repaired_here + tmp192 * d_hazards_here * repaired_here
            tmp206 = tmp195 * hazards_here * too_long_here + tmp196 * hazards_here * too_long_here + tmp203 * d_too_long_here
            tmp207 = tmp197 * hazards_here
            tmp208 = tmp198 * hazards_here * repaired_here + tmp199 * hazards_here * repaired_here + tmp207 * d_repaired_here
            lemons_rate_by_node[node] += tmp201 * hazards_here
            repairs_rate_by_node[node] += tmp202 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp203 * too_long_here
            d_lemons_rate_by_node[node] += tmp204 + tmp201 * d_hazards_here
            d_repairs_rate_by_node[node] += tmp205
            d_long_repair_cost_rate_by_node[node] += tmp206 + tmp193 * d_hazards_here * too_long_here
            value_by_node_3[node] += tmp207 * repaired_here
            value_by_node_2[node] += tmp208 + tmp197 * d_hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_5 = frame.joint_at[rise_kind_here]
        strike_mode_here_3 = frame.strike_mode[raising_strike_here]
        tmp209 = frame.thinning * frame.strikes_per_hazard[raising_strike_here]
        for node in range(nodes):
            value_by_node_12[node] = tmp209 * frame.cumulative_hazards_1[strike_mode_here_3 * nodes + node]
        for c_8 in range(frame.tally_count[rise_kind_here]):
            tmp210 = first_step_here_2 + c_8
            tmp211 = rise_at_here + frame.step_to[tmp210]
            tmp212 = joint_at_here_5 + c_8
            tmp213 = <double>frame.step_fits[tmp210]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp211 * nodes + node] += value_by_node_12[node] * tmp213 * frame.chance_1[tmp212 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.rise_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_1 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_1]
        rise_kind_here_1 = frame.rise_kind[raising_rise_here_1]
        rise_at_here_1 = frame.rise_at[raising_rise_here_1]
        raising_strike_here_1 = frame.raising_strike[y_1]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        joint_at_here_6 = frame.joint_at[rise_kind_here_1]
        strike_mode_here_4 = frame.strike_mode[raising_strike_here_1]
        tmp214 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_1]
        tmp215 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_4 * nodes + node]
            value_by_node_15[node] = tmp214 * cumulative_hazards_here
            value_by_node_14[node] = tmp215 * frame.d_cumulative_hazards_1[strike_mode_here_4 * nodes + node]
            value_by_node_13[node] = tmp215 * cumulative_hazards_here
        for c_9 in range(frame.tally_count[rise_kind_here_1]):
            tmp216 = first_step_here_3 + c_9
            tmp217 = rise_at_here_1 + frame.step_to[tmp216]
            tmp218 = joint_at_here_6 + c_9
            tmp219 = <double>frame.step_fits[tmp216]
            for node in range(nodes):
                chance_here_2 = frame.chance_1[tmp218 * nodes + node]
                tmp220 = value_by_node_15[node] * tmp219 * chance_here_2 + value_by_node_14[node] * tmp219 * chance_here_2
                tmp221 = tmp220 + value_by_node_13[node] * tmp219 * frame.d_chance_1[tmp218 * nodes + node]
                frame.d_earlier_repairs_1[tmp217 * nodes + node] += tmp221

    for y_2 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_2]
        rise_mode_here = frame.rise_mode[raising_rise_here_2]
        repair_cost_step_here = frame.repair_cost_step[rise_mode_here]
        raising_strike_here_2 = frame.raising_strike[y_2]
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[raising_strike_here_2]
        strike_mode_here_5 = frame.strike_mode[raising_strike_here_2]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_2]
        tally_count_here_3 = frame.tally_count[rise_kind_here_2]
        first_step_here_4 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_2 = frame.rise_at[raising_rise_here_2]
        tmp222 = frame.group_of[rise_kind_here_2] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_2]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_10 in range(tally_count_here_3):
            tmp223 = rise_at_here_2 + c_10
            tmp224 = (tmp222 + frame.tally_visits[first_tally_here_7 + c_10]) * 3 + 2
            tmp225 = <double>frame.step_fits[first_step_here_4 + c_10]
            for node in range(nodes):
                tmp226 = tmp225 * frame.earlier_repairs_1[tmp223 * nodes + node] * frame.others_1[tmp224 * nodes + node]
                value_by_node_21[node] += tmp226
        tmp227 = repair_cost_step_here * strikes_per_hazard_here_3
        tmp228 = frame.d_repair_cost_step[rise_mode_here] * strikes_per_hazard_here_3
        tmp229 = repair_cost_step_here * frame.d_strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_5 * nodes + node]
            tmp230 = tmp227 * hazards_here_1
            tmp231 = value_by_node_21[node]
            value_by_node_20[node] = splat(0.0)
            value_by_node_19[node] = tmp230
            value_by_node_18[node] = tmp228 * hazards_here_1 * tmp231
            value_by_node_17[node] = tmp229 * hazards_here_1 * tmp231
            value_by_node_16[node] = tmp230 * tmp231
        for c_11 in range(tally_count_here_3):
            tmp232 = rise_at_here_2 + c_11
            tmp233 = (tmp222 + frame.tally_visits[first_tally_here_7 + c_11]) * 3 + 2
            tmp234 = <double>frame.step_fits[first_step_here_4 + c_11]
            for node in range(nodes):
                tmp235 = tmp234 * frame.d_earlier_repairs_1[tmp232 * nodes + node] * frame.others_1[tmp233 * nodes + node]
                tmp236 = tmp234 * frame.earlier_repairs_1[tmp232 * nodes + node] * frame.d_others_1[tmp233 * nodes + node]
                value_by_node_20[node] += tmp235 + tmp236
        for node in range(nodes):
            tmp237 = value_by_node_18[node] + value_by_node_17[node] + value_by_node_19[node] * value_by_node_20[node]
            tmp238 = tmp237 + tmp227 * frame.d_hazards[strike_mode_here_5 * nodes + node] * value_by_node_21[node]
            value_by_node_1[node] += value_by_node_16[node]
            value_by_node[node] += tmp238

    for node in range(nodes):
        repair_cost_rate = value_by_node_1[node] + value_by_node_3[node]
        d_repair_cost_rate = value_by_node[node] + value_by_node_2[node]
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
    cdef lanes x_1, tmp441, tmp443, share, tmp445, after_offset, tmp446, tmp447, tmp448
    cdef lanes tmp449, d_after_offset, d_share, tmp450, tmp451, tmp452, tmp453, tmp454, tmp455
    cdef lanes tmp456, tmp457, tmp458, tmp459, tmp460, tmp461, tmp462, tmp463, tmp464, tmp465
    cdef lanes tmp466, tmp467, tmp468
    cdef mask tmp442, tmp444

    for node in range(nodes):
        x_1 = x[node]
        tmp441 = curve_value(frame.rewards, 1, x_1)
        tmp442 = less(frame.own_free_period, x_1)
        tmp443 = frame.own_length - x_1
        share = choose(tmp442, frame.share_slope * tmp443, splat(1.0))
        tmp444 = less(x_1, frame.own_offset_age)
        tmp445 = choose(tmp444, frame.tmp429, splat(0.0))
        after_offset = choose(tmp444, 1.0 - frame.tmp428 * x_1, splat(0.0))
        tmp446 = choose(tmp442, frame.tmp430, splat(0.0))
        tmp447 = frame.own_discount_rate * share
        tmp448 = curve_value(frame.rewards, 6, x_1)
        tmp449 = frame.tmp431 * x_1
        d_after_offset = choose(tmp444, frame.tmp433 * x_1, splat(0.0))
        d_share = choose(tmp442, frame.tmp435 + frame.d_share_slope * tmp443, splat(0.0))
        tmp450 = choose(tmp442, frame.tmp437, splat(0.0))
        tmp451 = frame.own_discount_rate * d_share
        tmp452 = frame.d_own_discount_rate * share
        tmp453 = frame.d_own_discount_rate * x_1
        tmp454 = tmp449 * share
        tmp455 = curve_error(frame.rewards, 1, x_1)
        tmp456 = curve_error(frame.rewards, 6, x_1)
        tmp457 = exp(frame.tmp423 * x_1)
        tmp458 = tmp447 * after_offset * tmp457 - share * tmp445 * tmp457 - after_offset * tmp446 * tmp457
        tmp459 = tmp447 * tmp457 - tmp446 * tmp457
        tmp460 = frame.d_own_discount_rate * tmp441 * tmp457 + frame.own_discount_rate * tmp448 * tmp457 - tmp449 * tmp441 * tmp457
        tmp461 = frame.own_discount_rate * d_after_offset * share * tmp457 + tmp451 * after_offset * tmp457 + tmp452 * after_offset * tmp457
        tmp462 = tmp461 + tmp453 * share * tmp445 * tmp457 + tmp453 * after_offset * tmp446 * tmp457
        tmp463 = tmp462 - d_after_offset * tmp446 * tmp457 - d_share * tmp445 * tmp457 - share * choose(tmp444, frame.tmp436, splat(0.0)) * tmp457
        tmp464 = tmp463 - after_offset * tmp450 * tmp457 - tmp454 * after_offset * tmp457
        tmp465 = tmp451 * tmp457 + tmp452 * tmp457 + tmp453 * tmp446 * tmp457 - tmp450 * tmp457
        tmp466 = tmp465 - tmp454 * tmp457
        tmp467 = frame.own_discount_rate * tmp457
        tmp468 = carry(tmp467, tmp456) + carry(frame.d_own_discount_rate * tmp457, tmp455) + carry(frame.tmp438 * x_1 * tmp457, tmp455)
        out[node] = frame.own_discount_rate * tmp441 * tmp457
        out[1 * nodes + node] = tmp458 * tmp441
        out[2 * nodes + node] = tmp459 * tmp441
        out[3 * nodes + node] = tmp460
        out[4 * nodes + node] = tmp458 * tmp448 + tmp464 * tmp441
        out[5 * nodes + node] = tmp459 * tmp448 + tmp466 * tmp441
        out[6 * nodes + node] = carry(tmp467, tmp455)
        out[7 * nodes + node] = carry(tmp458, tmp455)
        out[8 * nodes + node] = carry(tmp459, tmp455)
        out[9 * nodes + node] = tmp468
        out[10 * nodes + node] = carry(tmp458, tmp456) + carry(tmp464, tmp455)
        out[11 * nodes + node] = carry(tmp459, tmp456) + carry(tmp466, tmp455)


cdef void groups_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp480, tmp481, tmp482, tmp483, tmp484, tmp485, tmp486, tmp487, tmp488
    cdef lanes tmp489, tmp490, tmp491, tmp492, tmp493

    for node in range(nodes):
        x_2 = x[node]
        tmp480 = curve_value(frame.rewards, 4, x_2)
        tmp481 = curve_value(frame.rewards, 3, x_2)
        tmp482 = curve_value(frame.rewards, 0, x_2)
        tmp483 = frame.tmp431 * x_2
        tmp484 = curve_error(frame.rewards, 4, x_2)
        tmp485 = curve_error(frame.rewards, 3, x_2)
        tmp486 = curve_error(frame.rewards, 0, x_2)
        tmp487 = exp(frame.tmp423 * x_2)
        tmp488 = frame.d_own_discount_rate * tmp482 * tmp487 + frame.own_discount_rate * curve_value(frame.rewards, 5, x_2) * tmp487 - tmp483 * tmp482 * tmp487
        tmp489 = frame.d_own_discount_rate * tmp480 * tmp487 + frame.own_discount_rate * curve_value(frame.rewards, 9, x_2) * tmp487 - tmp483 * tmp480 * tmp487
        tmp490 = frame.d_own_discount_rate * tmp481 * tmp487 + frame.own_discount_rate * curve_value(frame.rewards, 8, x_2) * tmp487 - tmp483 * tmp481 * tmp487
        tmp491 = frame.own_discount_rate * tmp487
        tmp492 = frame.d_own_discount_rate * tmp487
        tmp493 = frame.tmp438 * x_2 * tmp487
        out[node] = frame.own_discount_rate * tmp480 * tmp487
        out[1 * nodes + node] = frame.own_discount_rate * tmp481 * tmp487
        out[2 * nodes + node] = frame.own_discount_rate * tmp482 * tmp487
        out[3 * nodes + node] = tmp488
        out[4 * nodes + node] = tmp489
        out[5 * nodes + node] = tmp490
        out[6 * nodes + node] = carry(tmp491, tmp484)
        out[7 * nodes + node] = carry(tmp491, tmp485)
        out[8 * nodes + node] = carry(tmp491, tmp486)
        out[9 * nodes + node] = carry(tmp491, curve_error(frame.rewards, 5, x_2)) + carry(tmp492, tmp486) + carry(tmp493, tmp486)
        out[10 * nodes + node] = carry(tmp491, curve_error(frame.rewards, 9, x_2)) + carry(tmp492, tmp484) + carry(tmp493, tmp484)
        out[11 * nodes + node] = carry(tmp491, curve_error(frame.rewards, 8, x_2)) + carry(tmp492, tmp485) + carry(tmp493, tmp485)


cdef void groups_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23, value_by_node_24, value_by_node_25
    cdef whole node, u_23, strike_mode_here_16, y_13, raising_rise_here_5
    cdef whole raising_strike_here_5, u_24, strike_mode_here_17, y_14, raising_rise_here_6
    cdef whole raising_strike_here_6, r_7, rise_kind_here_8, rise_mode_here_2, u_25
    cdef whole strike_kind_here_1
    cdef lanes strikes_per_hazard_here_4, cumulative_hazards_here_10, cumulative_hazard_12
    cdef lanes d_strikes_per_hazard_here_2, cumulative_hazards_here_11
    cdef lanes strikes_per_hazard_here_5, d_cumulative_hazards_here, cumulative_hazard_13
    cdef lanes d_cumulative_hazard_4, tmp505, tmp506, repairs_in_period_here_1
    cdef lanes repair_cost_step_here_2, d_repair_cost_step_here, tmp507
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_6, tmp508, tmp509
    cdef lanes d_new_repairs_here_2, tmp510, alive_here_1, strike_repair_cost_here_2, tmp511
    cdef lanes d_alive_here_1, new_strikes_here_2, tmp512, tmp513, x_3, tmp514, tmp515, tmp516
    cdef lanes tmp517
    cdef mask tmp503, tmp504

    fill(frame.new_repairs_6, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_25[node] = splat(0.0)
        value_by_node_24[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_23 in range(frame.strikes):
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[u_23]
        strike_mode_here_16 = frame.strike_mode[u_23]
        cumulative_hazards_here_10 = frame.cumulative_hazards[strike_mode_here_16]
        tmp503 = less(cumulative_hazards_here_10, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_16], x, frame.lifetimes_out_12, nodes)
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            frame.new_strikes_6[u_23 * nodes + node] = strikes_per_hazard_here_4 * choose(tmp503, cumulative_hazard_12 - cumulative_hazards_here_10, splat(0.0))

    # Tabulate new_repairs.
    for y_13 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_13]
        raising_strike_here_5 = frame.raising_strike[y_13]
        for node in range(nodes):
            frame.new_repairs_6[raising_rise_here_5 * nodes + node] += frame.new_strikes_6[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_24 in range(frame.strikes):
        d_strikes_per_hazard_here_2 = frame.d_strikes_per_hazard[u_24]
        strike_mode_here_17 = frame.strike_mode[u_24]
        cumulative_hazards_here_11 = frame.cumulative_hazards[strike_mode_here_17]
        tmp504 = less(cumulative_hazards_here_11, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_17], x, frame.lifetimes_out_13, nodes)
        strikes_per_hazard_here_5 = frame.strikes_per_hazard[u_24]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_17]
        call_for_block(frame.d_lifetimes[strike_mode_here_17], x, frame.d_lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_13 = frame.lifetimes_out_13[node]
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp505 = d_strikes_per_hazard_here_2 * choose(tmp504, cumulative_hazard_13 - cumulative_hazards_here_11, splat(0.0)) + strikes_per_hazard_here_5 * choose(tmp504, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0))
            frame.d_new_strikes_2[u_24 * nodes + node] = tmp505

    # Tabulate d_new_repairs.
    for y_14 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_14]
        raising_strike_here_6 = frame.raising_strike[y_14]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp506 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        repair_cost_step_here_2 = frame.repair_cost_step[rise_mode_here_2]
        d_repair_cost_step_here = frame.d_repair_cost_step[rise_mode_here_2]
        tmp507 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_6 = frame.new_repairs_6[r_7 * nodes + node]
            tmp508 = tmp506 * new_repairs_here_6 + repairs_in_period_here_1
            tmp509 = tmp508 * repair_cost_step_here_2
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp510 = tmp508 * d_repair_cost_step_here * new_repairs_here_6 + tmp509 * d_new_repairs_here_2 + (tmp506 * d_new_repairs_here_2 + tmp507 * new_repairs_here_6 + d_repairs_in_period_here_1) * repair_cost_step_here_2 * new_repairs_here_6
            value_by_node_25[node] += tmp509 * new_repairs_here_6
            value_by_node_24[node] += tmp510

    for node in range(nodes):
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)

    for u_25 in range(frame.strikes):
        strike_kind_here_1 = frame.strike_kind[u_25]
        alive_here_1 = frame.alive[strike_kind_here_1]
        strike_repair_cost_here_2 = frame.strike_repair_cost[u_25]
        tmp511 = alive_here_1 * frame.d_strike_repair_cost[u_25]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_6[u_25 * nodes + node]
            tmp512 = alive_here_1 * frame.d_new_strikes_2[u_25 * nodes + node] * strike_repair_cost_here_2 + tmp511 * new_strikes_here_2
            value_by_node_23[node] += alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            value_by_node_22[node] += tmp512 + d_alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2

    for node in range(nodes):
        tmp513 = value_by_node_25[node] + value_by_node_23[node]
        x_3 = x[node]
        tmp514 = x_3 - frame.own_lemon_period_4
        tmp515 = exp(frame.tmp423 * x_3)
        tmp516 = frame.tmp497 * tmp514 * tmp515 + frame.tmp498 * tmp514 * tmp515 - frame.tmp500 * tmp515
        tmp517 = frame.d_own_discount_rate * tmp513 * tmp515 + frame.own_discount_rate * (value_by_node_24[node] + value_by_node_22[node]) * tmp515
        out[node] = frame.own_discount_rate * tmp513 * tmp515
        out[1 * nodes + node] = frame.tmp496 * tmp514 * tmp515
        out[2 * nodes + node] = tmp516 - frame.tmp501 * x_3 * tmp514 * tmp515
        out[3 * nodes + node] = tmp517 - frame.tmp431 * x_3 * tmp513 * tmp515


cdef void groups_integrands_4(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_26, value_by_node_27, value_by_node_28, value_by_node_29
    cdef whole node, u_26, strike_mode_here_18, y_15, raising_rise_here_7
    cdef whole raising_strike_here_7, u_27, strike_mode_here_19, y_16, raising_rise_here_8
    cdef whole raising_strike_here_8, r_8, rise_kind_here_9, rise_mode_here_3, u_28
    cdef whole strike_kind_here_2
    cdef lanes strikes_per_hazard_here_6, cumulative_hazards_here_12, cumulative_hazard_14
    cdef lanes d_strikes_per_hazard_here_3, cumulative_hazards_here_13
    cdef lanes strikes_per_hazard_here_7, d_cumulative_hazards_here_1, cumulative_hazard_15
    cdef lanes d_cumulative_hazard_5, tmp528, tmp529, repairs_in_period_here_2
    cdef lanes extension_cost_step_here_1, d_extension_cost_step_here_1, tmp530
    cdef lanes d_repairs_in_period_here_2, new_repairs_here_7, tmp531, tmp532
    cdef lanes d_new_repairs_here_3, tmp533, alive_here_2, strike_extension_cost_here_1
    cdef lanes tmp534, d_alive_here_2, new_strikes_here_3, tmp535, tmp536, x_4, tmp537, tmp538
    cdef lanes tmp539, tmp540
    cdef mask tmp526, tmp527

    fill(frame.new_repairs_7, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_29[node] = splat(0.0)
        value_by_node_28[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_26 in range(frame.strikes):
        strikes_per_hazard_here_6 = frame.strikes_per_hazard[u_26]
        strike_mode_here_18 = frame.strike_mode[u_26]
        cumulative_hazards_here_12 = frame.cumulative_hazards[strike_mode_here_18]
        tmp526 = less(cumulative_hazards_here_12, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_18], x, frame.lifetimes_out_14, nodes)
        for node in range(nodes):
            cumulative_hazard_14 = frame.lifetimes_out_14[node]
            frame.new_strikes_7[u_26 * nodes + node] = strikes_per_hazard_here_6 * choose(tmp526, cumulative_hazard_14 - cumulative_hazards_here_12, splat(0.0))

    # Tabulate new_repairs.
    for y_15 in range(frame.raisings):
        raising_rise_here_7 = frame.raising_rise[y_15]
        raising_strike_here_7 = frame.raising_strike[y_15]
        for node in range(nodes):
            frame.new_repairs_7[raising_rise_here_7 * nodes + node] += frame.new_strikes_7[raising_strike_here_7 * nodes + node]

    fill(frame.d_new_repairs_3, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_27 in range(frame.strikes):
        d_strikes_per_hazard_here_3 = frame.d_strikes_per_hazard[u_27]
        strike_mode_here_19 = frame.strike_mode[u_27]
        cumulative_hazards_here_13 = frame.cumulative_hazards[strike_mode_here_19]
        tmp527 = less(cumulative_hazards_here_13, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_19], x, frame.lifetimes_out_15, nodes)
        strikes_per_hazard_here_7 = frame.strikes_per_hazard[u_27]
        d_cumulative_hazards_here_1 = frame.d_cumulative_hazards[strike_mode_here_19]
        call_for_block(frame.d_lifetimes[strike_mode_here_19], x, frame.d_lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_15 = frame.lifetimes_out_15[node]
            d_cumulative_hazard_5 = frame.d_lifetimes_out_5[node]
            tmp528 = d_strikes_per_hazard_here_3 * choose(tmp527, cumulative_hazard_15 - cumulative_hazards_here_13, splat(0.0)) + strikes_per_hazard_here_7 * choose(tmp527, d_cumulative_hazard_5 - d_cumulative_hazards_here_1, splat(0.0))
            frame.d_new_strikes_3[u_27 * nodes + node] = tmp528

    # Tabulate d_new_repairs.
    for y_16 in range(frame.raisings):
        raising_rise_here_8 = frame.raising_rise[y_16]
        raising_strike_here_8 = frame.raising_strike[y_16]
        for node in range(nodes):
            frame.d_new_repairs_3[raising_rise_here_8 * nodes + node] += frame.d_new_strikes_3[raising_strike_here_8 * nodes + node]

    for r_8 in range(frame.rises):
        rise_kind_here_9 = frame.rise_kind[r_8]
        tmp529 = 0.5 * frame.alive[rise_kind_here_9]
        repairs_in_period_here_2 = frame.repairs_in_period[r_8]
        rise_mode_here_3 = frame.rise_mode[r_8]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_3]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_3]
        tmp530 = 0.5 * frame.d_alive[rise_kind_here_9]
        d_repairs_in_period_here_2 = frame.d_repairs_in_period[r_8]
        for node in range(nodes):
            new_repairs_here_7 = frame.new_repairs_7[r_8 * nodes + node]
            tmp531 = tmp529 * new_repairs_here_7 + repairs_in_period_here_2
            tmp532 = tmp531 * extension_cost_step_here_1
            d_new_repairs_here_3 = frame.d_new_repairs_3[r_8 * nodes + node]
            tmp533 = tmp531 * d_extension_cost_step_here_1 * new_repairs_here_7 + tmp532 * d_new_repairs_here_3 + (tmp529 * d_new_repairs_here_3 + tmp530 * new_repairs_here_7 + d_repairs_in_period_here_2) * extension_cost_step_here_1 * new_repairs_here_7
            value_by_node_29[node] += tmp532 * new_repairs_here_7
            value_by_node_28[node] += tmp533

    for node in range(nodes):
        value_by_node_27[node] = splat(0.0)
        value_by_node_26[node] = splat(0.0)

    for u_28 in range(frame.strikes):
        strike_kind_here_2 = frame.strike_kind[u_28]
        alive_here_2 = frame.alive[strike_kind_here_2]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_28]
        tmp534 = alive_here_2 * frame.d_strike_extension_cost[u_28]
        d_alive_here_2 = frame.d_alive[strike_kind_here_2]
        for node in range(nodes):
            new_strikes_here_3 = frame.new_strikes_7[u_28 * nodes + node]
            tmp535 = alive_here_2 * frame.d_new_strikes_3[u_28 * nodes + node] * strike_extension_cost_here_1 + tmp534 * new_strikes_here_3
            value_by_node_27[node] += alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            value_by_node_26[node] += tmp535 + d_alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1

    for node in range(nodes):
        tmp536 = value_by_node_29[node] - frame.tmp521 + value_by_node_27[node]
        x_4 = x[node]
        tmp537 = x_4 - frame.own_length
        tmp538 = exp(frame.tmp423 * x_4)
        tmp539 = frame.tmp497 * tmp537 * tmp538 + frame.tmp498 * tmp537 * tmp538 - frame.tmp523 * tmp538
        tmp540 = frame.d_own_discount_rate * tmp536 * tmp538 + frame.own_discount_rate * (value_by_node_28[node] - frame.tmp524 + value_by_node_26[node]) * tmp538
        out[node] = frame.own_discount_rate * tmp536 * tmp538
        out[1 * nodes + node] = frame.tmp496 * tmp537 * tmp538
        out[2 * nodes + node] = tmp539 - frame.tmp501 * x_4 * tmp537 * tmp538
        out[3 * nodes + node] = tmp540 - frame.tmp431 * x_4 * tmp536 * tmp538


cdef void groups_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node, m_2, u_12, k_9, d_3, w_7, k_10, first_move_here_3, last_move_here_3
    cdef whole own_at_here_4, first_tally_here_8, c_12, tally_size_here_4, tmp277, w_8
    cdef whole step_to_here_2, tally_size_here_5, e_2, k_11, tmp279, first_tally_here_9
    cdef whole joint_at_here_7, c_13, g_4, tmp281, tmp282, n_17, j_9, j_10, tmp283, r_2
    cdef whole tmp284, tmp285, tmp286, tmp287, n_18, j_11, tmp288, tmp289, g_5, tmp290, tmp291
    cdef whole n_19, tmp292, tmp293, tmp294, j_12, tmp295, k_12, joint_at_here_8, tmp297
    cdef whole first_tally_here_10, c_14, u_13, strike_mode_here_6, y_3, y_4
    cdef whole raising_rise_here_3, rise_kind_here_3, rise_at_here_3, raising_strike_here_3
    cdef whole first_step_here_5, joint_at_here_9, c_15, tmp302, r_3, rise_kind_here_4
    cdef whole rise_at_here_4, tmp304, first_tally_here_11, c_16, m_3, u_14
    cdef whole strike_mode_here_7, y_5, u_15, strike_mode_here_8, k_13, first_defect_here_1
    cdef whole last_defect_here_1, d_changed_1, d_4, first_move_here_4, last_move_here_4, w_9
    cdef whole d_5, w_10, k_14, first_move_here_5, last_move_here_5, own_at_here_5
    cdef whole first_tally_here_12, c_17, tally_size_here_6, tmp327, w_11, step_to_here_3
    cdef whole tally_size_here_7, e_3, pair_left_here_2, pair_right_here_2, k_15, tmp333
    cdef whole first_tally_here_13, joint_at_here_10, c_18, g_6, tmp335, tmp336, n_20, tmp337
    cdef whole j_13, tmp338, r_4, tmp339, tmp340, tmp341, tmp342, n_21, tmp343, j_14, tmp344
    cdef whole tmp345, tmp346, tmp347, g_7, tmp348, tmp349, n_22, tmp350, tmp351, tmp352, j_15
    cdef whole tmp353, tmp354, tmp355, tmp356, k_16, joint_at_here_11, tmp358
    cdef whole first_tally_here_14, c_19, tmp359, tmp360, y_6, raising_rise_here_4
    cdef whole rise_kind_here_5, rise_at_here_5, raising_strike_here_4, first_step_here_6
    cdef whole joint_at_here_12, strike_mode_here_9, c_20, tmp366, tmp367, r_5
    cdef whole rise_kind_here_6, rise_at_here_6, tmp371, first_tally_here_15, c_21, tmp372
    cdef whole tmp373, u_16, strike_mode_here_10, y_7, u_17, strike_mode_here_11, y_8, u_18
    cdef whole strike_mode_here_12, y_9, u_19, strike_mode_here_13, y_10, u_20
    cdef whole strike_mode_here_14, y_11, u_21, strike_mode_here_15, y_12, r_6
    cdef whole rise_kind_here_7, rise_mode_here_1, u_22, strike_kind_here, k_17
    cdef whole tally_count_here_4, joint_at_here_13, tmp416, first_tally_here_16, c_22, tmp417
    cdef whole tmp418, c_23
    cdef lanes score, tmp257, tmp258, tmp259, tmp260, tmp261, tmp262, tmp263, tmp264, tmp265
    cdef lanes tmp266, tmp267, rate_4, tmp268, cover_4, tmp269, tmp270, speed_4, tmp271
    cdef lanes cumulative_hazard_2, kind_chance_2, tmp273, tmp274, tmp275, tmp276, tmp278
    cdef lanes group_visits_here_2, passes_here_1, group_visits_here_3, earlier_groups_here_2
    cdef lanes tmp296, tmp298, tmp299, cumulative_hazards_here_1, cumulative_hazard_3, tmp300
    cdef lanes tmp301, tmp303, tmp305, tmp306, hazard_1, d_rate_1, tmp307, d_speed, tmp308
    cdef lanes d_cover, tmp309, d_own_lemon_period, cumulative_hazard_4, d_cumulative_hazard_1
    cdef lanes d_own_length, cumulative_hazards_here_2, cumulative_hazard_5
    cdef lanes d_cumulative_hazard_2, tmp311, tmp312, d_kind_chance_1, tmp313, tmp315, tmp317
    cdef lanes tmp319, tmp320, tmp321, kind_chance_3, tmp322, tmp324, tmp325, tmp326, tmp328
    cdef lanes tmp329, tmp331, tmp332, group_visits_here_4, d_group_visits_here_1
    cdef lanes d_group_visits_here_2, group_visits_here_5, d_earlier_groups_here_1
    cdef lanes earlier_groups_here_3, tmp357, tmp361, cumulative_hazards_here_3, tmp362
    cdef lanes tmp363, tmp364, tmp365, chance_here_3, tmp369, tmp370, tmp374, weighted_until
    cdef lanes tmp376, cumulative_hazards_here_4, cumulative_hazard_6, tmp377
    cdef lanes cumulative_hazards_here_5, cumulative_hazard_7, tmp378, own_extension, tmp379
    cdef lanes tmp380, cumulative_hazards_here_6, cumulative_hazard_8, tmp381, d_own_extension
    cdef lanes tmp382, cumulative_hazards_here_7, cumulative_hazard_9, d_cumulative_hazard_3
    cdef lanes tmp384, weighted_until_1, tmp385, cumulative_hazards_here_8
    cdef lanes cumulative_hazard_10, tmp386, cumulative_hazards_here_9, cumulative_hazard_11
    cdef lanes tmp387, new_repairs_here, tmp388, repairs_in_period_here, tmp389
    cdef lanes repair_cost_step_here_1, tmp390, d_new_repairs_here, tmp391
    cdef lanes d_repairs_in_period_here, tmp392, tmp393, new_repairs_here_1
    cdef lanes new_repairs_here_2, new_repairs_here_3, tmp394, extension_cost_step_here
    cdef lanes tmp395, d_extension_cost_step_here, d_new_repairs_here_1, tmp396
    cdef lanes new_repairs_here_4, new_repairs_here_5, tmp397, tmp398, tmp399, tmp400, tmp401
    cdef lanes tmp402, tmp403, tmp404, tmp405, tmp406, tmp407, tmp408, alive_here
    cdef lanes new_strikes_here, strike_repair_cost_here_1, tmp409, tmp410, d_alive_here
    cdef lanes tmp411, tmp412, new_strikes_here_1, strike_extension_cost_here, tmp413, tmp414
    cdef lanes d_outlasts_period, outlasts_period, tmp415, tmp419, tmp420, tmp421, tmp422
    cdef lanes tmp424, tmp425, tmp427, tmp432, d_own_offset_age, tmp434, d_own_free_period
    cdef lanes tmp439, tmp440, density, weighted_until_2, tmp472, reward_salvage, tmp474
    cdef lanes share_1, after_offset_1, tmp476, tmp477, reward_refund_cost, tmp478
    cdef lanes reward_replacement_cost, tmp479, weighted_until_3, reward_long_repair_cost
    cdef lanes tmp494, tmp495, tmp499, tmp502, reward_repair_cost, tmp519, tmp520, tmp522
    cdef lanes tmp525, reward_extension_cost, tmp541, tmp543, tmp544, reward_discounted_length
    cdef lanes reward_discounted_refunds, tmp545, tmp546, tmp547, tmp548, tmp549
    cdef lanes d_weighted_until, d_weighted_until_1, tmp550, d_weighted_until_2, tmp551
    cdef lanes tmp552, tmp553, tmp554, tmp555, tmp556, tmp557, tmp558, tmp559
    cdef lanes d_weighted_until_3, d_cycles, reward_refunds, tmp560, tmp561, d_reward_refunds
    cdef lanes tmp562, tmp563, tmp564, tmp565, tmp566, tmp567, tmp568, tmp569
    cdef lanes d_reward_discounted_length, tmp570, tmp571, tmp572, d_reward_discounted_refunds
    cdef lanes d_discounted_cycles, d_reward_salvage, share_2, after_offset_2, tmp577, tmp578
    cdef lanes tmp579, tmp580, tmp581, d_share_1, tmp582, d_after_offset_1, tmp583, tmp586
    cdef lanes after_offset_3, tmp587, share_3, tmp588, share_4, tmp590, tmp591, tmp592
    cdef lanes tmp593, tmp594, d_reward_long_repair_cost, tmp595, tmp596, tmp597
    cdef lanes d_reward_repair_cost, tmp598, tmp599, tmp600, d_reward_extension_cost, tmp601
    cdef lanes cycles, tmp602, tmp603, tmp604, tmp605, tmp606, tmp607, tmp608, tmp609, tmp610
    cdef lanes tmp611, d_reward_refund_cost, tmp612, tmp613, tmp614, d_reward_replacement_cost
    cdef lanes tmp615, discounted_cycles, d_expected_cost, derivative_integrand, tmp616
    cdef lanes tmp617, tmp618, tmp619, tmp620, tmp621, tmp622
    cdef lanes d_reward_discounted_refunds_error, tmp623, tmp624, tmp625
    cdef lanes d_reward_discounted_length_error, tmp626, reward_discounted_length_error
    cdef lanes tmp627, reward_discounted_refunds_error, tmp628, tmp629, d_cycles_error
    cdef lanes d_reward_refunds_error, reward_refunds_error, tmp630, d_discounted_cycles_error
    cdef lanes cycles_error, tmp631, discounted_cycles_error, d_reward_salvage_error, tmp632
    cdef lanes tmp633, tmp634, tmp635, tmp636, tmp637, tmp638, tmp639, tmp640
    cdef lanes d_reward_refund_cost_error, tmp641, tmp642, tmp643, tmp644, tmp645
    cdef lanes d_reward_replacement_cost_error, tmp646, d_reward_long_repair_cost_error
    cdef lanes tmp647, tmp648, d_reward_repair_cost_error, d_reward_extension_cost_error
    cdef lanes reward_long_repair_cost_error, reward_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp649
    cdef lanes d_expected_cost_error, derivative_integrand_error
    cdef bint tmp272, tmp314, tmp316, tmp318, tmp323
    cdef double tmp280, tmp330, tmp334, tmp368
    cdef mask tmp310, tmp375, tmp383, tmp426, tmp469, tmp470, tmp471, tmp473, tmp475, tmp518
    cdef mask tmp542, tmp573, tmp574, tmp575, tmp576, tmp584, tmp585, tmp589
    cdef Closure integrands_1, integrands_2, integrands_3, integrands_4

    for node in range(nodes):
        score = x[node]
        tmp257 = splat(0.0)
        tmp258 = splat(0.0)
        tmp259 = splat(0.0)
        tmp260 = splat(0.0)
        tmp261 = splat(0.0)
        tmp262 = splat(0.0)
        tmp263 = splat(0.0)
        tmp264 = splat(0.0)
        tmp265 = splat(0.0)
        tmp266 = splat(0.0)
        fill(frame.chance, frame.places, 0.0)

        # Tabulate chance.
        frame.chance[0] += splat(1.0)
        fill(frame.mean_moves, frame.moves, 0.0)
        frame.at_1[0] = -log_normal_tail(score)
        call(frame.tmp7, frame.at_1, frame.rate_at_out)
        tmp267 = frame.rate_at_out[0]
        rate_4 = maximum(splat(1e-100), tmp267)
        tmp268 = frame.lemon_usage_limit / rate_4
        cover_4 = minimum(frame.length, frame.usage_limit / rate_4)
        tmp269 = minimum(minimum(frame.lemon_period, tmp268), cover_4)
        tmp270 = log(frame.tmp8 * rate_4)
        speed_4 = exp(frame.acceleration * tmp270)
        frame.own_lemon_period_4 = speed_4 * tmp269
        tmp271 = log(frame.own_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(frame.modes):
            frame.at[0] = frame.own_lemon_period_4
            frame.at[1] = tmp271
            call(frame.lifetimes[m_2], frame.at, frame.lifetimes_out)
            cumulative_hazard_2 = frame.lifetimes_out[0]
            frame.cumulative_hazards[m_2] = minimum(splat(1e+100), cumulative_hazard_2)

        # Tabulate mean_moves.
        for u_12 in range(frame.strikes):
            frame.mean_moves[frame.strike_move[u_12]] += frame.strikes_per_hazard[u_12] * frame.cumulative_hazards[frame.strike_mode[u_12]]

        # Tabulate chance.
        for k_9 in range(frame.group_kinds):
            kind_chance_2 = splat(1.0)
            for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
                tmp272 = 0 < frame.has_defect[d_3]
                tmp273 = splat(0.0)
                if tmp272:
                    tmp273 = frame.defect_fraction[d_3]
                else:
                    tmp273 = 1.0 - frame.defect_fraction[d_3]
                kind_chance_2 *= tmp273
            tmp274 = splat(0.0)
            for w_7 in range(frame.first_move[k_9], frame.last_move[k_9]):
                tmp275 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_7])) * frame.mean_moves[w_7]
                tmp274 += tmp275
            tmp276 = exp(-tmp274)
            frame.chance[frame.own_at[k_9]] += kind_chance_2 * tmp276

        # Tabulate chance.
        for k_10 in range(frame.group_kinds):
            first_move_here_3 = frame.first_move[k_10]
            last_move_here_3 = frame.last_move[k_10]
            own_at_here_4 = frame.own_at[k_10]
            first_tally_here_8 = frame.first_tally[k_10]
            for c_12 in range(frame.tally_count[k_10]):
                tally_size_here_4 = frame.tally_size[first_tally_here_8 + c_12]
                tmp277 = own_at_here_4 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_8]]
                    tally_size_here_5 = frame.tally_size[first_tally_here_8 + step_to_here_2]
                    tmp278 = frame.thinning * <double>(tally_size_here_5 - tally_size_here_4) * frame.chance[tmp277] * frame.mean_moves[w_8]
                    frame.chance[own_at_here_4 + step_to_here_2] += tmp278 / maximum(splat(1.0), splat(<double>tally_size_here_5))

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
            tmp279 = frame.group_of[k_11] * frame.visit_numbers
            first_tally_here_9 = frame.first_tally[k_11]
            joint_at_here_7 = frame.joint_at[k_11]
            tmp280 = <double>frame.is_lead[k_11]
            for c_13 in range(frame.tally_count[k_11]):
                frame.group_visits[tmp279 + frame.tally_visits[first_tally_here_9 + c_13]] += tmp280 * frame.chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(frame.groups_1):
            tmp281 = (1 + g_4) * frame.visit_numbers
            tmp282 = g_4 * frame.visit_numbers
            for n_17 in range(frame.degree[g_4]):
                group_visits_here_2 = frame.group_visits[tmp282 + n_17]
                for j_9 in range(frame.visit_numbers - n_17):
                    frame.earlier_groups[tmp281 + (n_17 + j_9)] += group_visits_here_2 * frame.earlier_groups[tmp282 + j_9]
        fill(frame.later_groups, frame.tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(frame.visit_numbers):
            tmp283 = (frame.tmp12 + j_10) * 3
            passes_here_1 = frame.passes[j_10]
            frame.later_groups[tmp283] += passes_here_1
            frame.later_groups[tmp283 + 1] += frame.overruns[j_10] * passes_here_1
            frame.later_groups[tmp283 + 2] += frame.in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(frame.groups_1):
            tmp284 = frame.tmp15 - r_2
            tmp285 = (1 + r_2) * frame.visit_numbers
            tmp286 = tmp284 * frame.visit_numbers
            tmp287 = r_2 * frame.visit_numbers
            for n_18 in range(frame.degree[tmp284]):
                group_visits_here_3 = frame.group_visits[tmp286 + n_18]
                for j_11 in range(frame.visit_numbers - n_18):
                    tmp288 = (tmp285 + j_11) * 3
                    tmp289 = (tmp287 + (n_18 + j_11)) * 3
                    frame.later_groups[tmp288] += group_visits_here_3 * frame.later_groups[tmp289]
                    frame.later_groups[tmp288 + 1] += group_visits_here_3 * frame.later_groups[tmp289 + 1]
                    frame.later_groups[tmp288 + 2] += group_visits_here_3 * frame.later_groups[tmp289 + 2]

        # Tabulate others.
        for g_5 in range(frame.groups_1):
            tmp290 = g_5 * frame.visit_numbers
            tmp291 = (frame.tmp15 - g_5) * frame.visit_numbers
            for n_19 in range(frame.degree[g_5]):
                tmp292 = (tmp290 + n_19) * 3
                tmp293 = tmp292 + 1
                tmp294 = tmp292 + 2
                for j_12 in range(frame.visit_numbers - n_19):
                    earlier_groups_here_2 = frame.earlier_groups[tmp290 + j_12]
                    tmp295 = (tmp291 + (n_19 + j_12)) * 3
                    frame.others[tmp292] += earlier_groups_here_2 * frame.later_groups[tmp295]
                    frame.others[tmp293] += earlier_groups_here_2 * frame.later_groups[tmp295 + 1]
                    frame.others[tmp294] += earlier_groups_here_2 * frame.later_groups[tmp295 + 2]

        # Tabulate alive.
        for k_12 in range(frame.group_kinds):
            tmp296 = splat(0.0)
            joint_at_here_8 = frame.joint_at[k_12]
            tmp297 = frame.group_of[k_12] * frame.visit_numbers
            first_tally_here_10 = frame.first_tally[k_12]
            for c_14 in range(frame.tally_count[k_12]):
                tmp298 = frame.chance[joint_at_here_8 + c_14] * frame.others[(tmp297 + frame.tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp296 += tmp298
            frame.alive[k_12] = tmp296
        fill(frame.new_repairs, frame.rises, 0.0)
        frame.own_length = speed_4 * cover_4
        tmp299 = log(frame.own_length)

        # Tabulate new_strikes.
        for u_13 in range(frame.strikes):
            strike_mode_here_6 = frame.strike_mode[u_13]
            cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_6]
            frame.at_2[0] = frame.own_length
            frame.at_2[1] = tmp299
            call(frame.lifetimes[strike_mode_here_6], frame.at_2, frame.lifetimes_out_1)
            cumulative_hazard_3 = frame.lifetimes_out_1[0]
            tmp300 = frame.strikes_per_hazard[u_13] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
            frame.new_strikes[u_13] = tmp300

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
            joint_at_here_9 = frame.joint_at[rise_kind_here_3]
            tmp301 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_3] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here_3]]
            for c_15 in range(frame.tally_count[rise_kind_here_3]):
                tmp302 = first_step_here_5 + c_15
                frame.earlier_repairs[rise_at_here_3 + frame.step_to[tmp302]] += tmp301 * <double>frame.step_fits[tmp302] * frame.chance[joint_at_here_9 + c_15]

        # Tabulate repairs_in_period.
        for r_3 in range(frame.rises):
            rise_kind_here_4 = frame.rise_kind[r_3]
            tmp303 = splat(0.0)
            rise_at_here_4 = frame.rise_at[r_3]
            tmp304 = frame.group_of[rise_kind_here_4] * frame.visit_numbers
            first_tally_here_11 = frame.first_tally[rise_kind_here_4]
            for c_16 in range(frame.tally_count[rise_kind_here_4]):
                tmp305 = frame.earlier_repairs[rise_at_here_4 + c_16] * frame.others[(tmp304 + frame.tally_visits[first_tally_here_11 + c_16]) * 3]
                tmp303 += tmp305
            frame.repairs_in_period[r_3] = tmp303
        fill(frame.d_new_repairs, frame.rises, 0.0)
        tmp306 = log(tmp267)
        frame.at_6[0] = tmp267
        frame.at_6[1] = tmp306
        call(frame.tmp33, frame.at_6, frame.rates_out)
        hazard_1 = frame.rates_out[1]
        frame.at_7[0] = tmp267
        frame.at_7[1] = tmp306
        call(frame.tmp34, frame.at_7, frame.d_rates_out)
        d_rate_1 = choose(equal(rate_4, splat(1e-100)), splat(0.0), -frame.d_rates_out[0] / hazard_1)
        tmp307 = frame.d_acceleration * tmp270 + frame.tmp36 * (frame.tmp8 * d_rate_1 - frame.tmp35 * rate_4) / rate_4
        d_speed = tmp307 * speed_4
        tmp308 = rate_4 * rate_4
        d_cover = choose(equal(frame.length, cover_4), frame.d_length, frame.d_usage_limit / rate_4 - frame.usage_limit * d_rate_1 / tmp308)
        tmp309 = choose(equal(frame.lemon_period, tmp269), frame.d_lemon_period, choose(equal(tmp268, tmp269), frame.d_lemon_usage_limit / rate_4 - frame.lemon_usage_limit * d_rate_1 / tmp308, d_cover))
        d_own_lemon_period = d_speed * tmp269 + speed_4 * tmp309

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(frame.modes):
            frame.at_4[0] = frame.own_lemon_period_4
            frame.at_4[1] = tmp271
            call(frame.lifetimes[m_3], frame.at_4, frame.lifetimes_out_3)
            cumulative_hazard_4 = frame.lifetimes_out_3[0]
            frame.at_5[0] = frame.own_lemon_period_4
            frame.at_5[1] = tmp271
            call(frame.d_lifetimes[m_3], frame.at_5, frame.d_lifetimes_out)
            d_cumulative_hazard_1 = d_own_lemon_period * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
            frame.d_cumulative_hazards[m_3] = choose(equal(minimum(splat(1e+100), cumulative_hazard_4), splat(1e+100)), splat(0.0), d_cumulative_hazard_1)
        d_own_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_strikes.
        for u_14 in range(frame.strikes):
            strike_mode_here_7 = frame.strike_mode[u_14]
            cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_7]
            tmp310 = less(cumulative_hazards_here_2, splat(1e+100))
            frame.at_3[0] = frame.own_length
            frame.at_3[1] = tmp299
            call(frame.lifetimes[strike_mode_here_7], frame.at_3, frame.lifetimes_out_2)
            cumulative_hazard_5 = frame.lifetimes_out_2[0]
            frame.at_8[0] = frame.own_length
            frame.at_8[1] = tmp299
            call(frame.d_lifetimes[strike_mode_here_7], frame.at_8, frame.d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_own_length * frame.d_lifetimes_out_1[3] + frame.d_lifetimes_out_1[0]
            tmp311 = frame.d_strikes_per_hazard[u_14] * choose(tmp310, cumulative_hazard_5 - cumulative_hazards_here_2, splat(0.0)) + frame.strikes_per_hazard[u_14] * choose(tmp310, d_cumulative_hazard_2 - frame.d_cumulative_hazards[strike_mode_here_7], splat(0.0))
            frame.d_new_strikes[u_14] = tmp311

        # Tabulate d_new_repairs.
        for y_5 in range(frame.raisings):
            frame.d_new_repairs[frame.raising_rise[y_5]] += frame.d_new_strikes[frame.raising_strike[y_5]]
        fill(frame.d_others, frame.tmp10, 0.0)
        fill(frame.d_earlier_groups, frame.tmp11, 0.0)

        # Tabulate d_earlier_groups.
        fill(frame.d_group_visits, frame.tmp9, 0.0)
        fill(frame.d_chance, frame.places, 0.0)

        # Tabulate d_chance.
        fill(frame.d_mean_moves, frame.moves, 0.0)

        # Tabulate d_mean_moves.
        for u_15 in range(frame.strikes):
            strike_mode_here_8 = frame.strike_mode[u_15]
            tmp312 = frame.d_strikes_per_hazard[u_15] * frame.cumulative_hazards[strike_mode_here_8] + frame.strikes_per_hazard[u_15] * frame.d_cumulative_hazards[strike_mode_here_8]
            frame.d_mean_moves[frame.strike_move[u_15]] += tmp312

        # Tabulate d_chance.
        for k_13 in range(frame.group_kinds):
            first_defect_here_1 = frame.first_defect[k_13]
            last_defect_here_1 = frame.last_defect[k_13]
            d_kind_chance_1 = splat(0.0)
            for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
                tmp313 = splat(1.0)
                for d_4 in range(first_defect_here_1, last_defect_here_1):
                    tmp314 = d_4 == d_changed_1
                    tmp315 = splat(0.0)
                    if tmp314:
                        tmp316 = 0 < frame.has_defect[d_4]
                        tmp317 = splat(0.0)
                        if tmp316:
                            tmp317 = frame.d_defect_fraction[d_4]
                        else:
                            tmp317 = -frame.d_defect_fraction[d_4]
                        tmp315 = tmp317
                    else:
                        tmp318 = 0 < frame.has_defect[d_4]
                        tmp319 = splat(0.0)
                        if tmp318:
                            tmp319 = frame.defect_fraction[d_4]
                        else:
                            tmp319 = 1.0 - frame.defect_fraction[d_4]
                        tmp315 = tmp319
                    tmp313 *= tmp315
                d_kind_chance_1 += tmp313
            first_move_here_4 = frame.first_move[k_13]
            last_move_here_4 = frame.last_move[k_13]
            tmp320 = splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp321 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_9])) * frame.mean_moves[w_9]
                tmp320 += tmp321
            kind_chance_3 = splat(1.0)
            tmp322 = exp(-tmp320)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp323 = 0 < frame.has_defect[d_5]
                tmp324 = splat(0.0)
                if tmp323:
                    tmp324 = frame.defect_fraction[d_5]
                else:
                    tmp324 = 1.0 - frame.defect_fraction[d_5]
                kind_chance_3 *= tmp324
            tmp325 = splat(0.0)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp326 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_10])) * frame.d_mean_moves[w_10]
                tmp325 += tmp326
            frame.d_chance[frame.own_at[k_13]] += d_kind_chance_1 * tmp322 - kind_chance_3 * tmp325 * tmp322

        # Tabulate d_chance.
        for k_14 in range(frame.group_kinds):
            first_move_here_5 = frame.first_move[k_14]
            last_move_here_5 = frame.last_move[k_14]
            own_at_here_5 = frame.own_at[k_14]
            first_tally_here_12 = frame.first_tally[k_14]
            for c_17 in range(frame.tally_count[k_14]):
                tally_size_here_6 = frame.tally_size[first_tally_here_12 + c_17]
                tmp327 = own_at_here_5 + c_17
                tmp328 = frame.thinning * frame.chance[tmp327]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = frame.step_to[c_17 + frame.first_step[w_11]]
                    tally_size_here_7 = frame.tally_size[first_tally_here_12 + step_to_here_3]
                    tmp329 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                    tmp330 = <double>(tally_size_here_7 - tally_size_here_6)
                    tmp331 = frame.thinning * tmp330 * frame.d_chance[tmp327] * frame.mean_moves[w_11] / tmp329 + tmp328 * tmp330 * frame.d_mean_moves[w_11] / tmp329
                    frame.d_chance[own_at_here_5 + step_to_here_3] += tmp331

        # Tabulate d_chance.
        for e_3 in range(frame.pairs):
            pair_left_here_2 = frame.pair_left[e_3]
            pair_right_here_2 = frame.pair_right[e_3]
            tmp332 = frame.d_chance[pair_left_here_2] * frame.chance[pair_right_here_2] + frame.d_chance[pair_right_here_2] * frame.chance[pair_left_here_2]
            frame.d_chance[frame.pair_to[e_3]] += tmp332

        # Tabulate d_group_visits.
        for k_15 in range(frame.group_kinds):
            tmp333 = frame.group_of[k_15] * frame.visit_numbers
            first_tally_here_13 = frame.first_tally[k_15]
            joint_at_here_10 = frame.joint_at[k_15]
            tmp334 = <double>frame.is_lead[k_15]
            for c_18 in range(frame.tally_count[k_15]):
                frame.d_group_visits[tmp333 + frame.tally_visits[first_tally_here_13 + c_18]] += tmp334 * frame.d_chance[joint_at_here_10 + c_18]

        # Tabulate d_earlier_groups.
        for g_6 in range(frame.groups_1):
            tmp335 = (1 + g_6) * frame.visit_numbers
            tmp336 = g_6 * frame.visit_numbers
            for n_20 in range(frame.degree[g_6]):
                tmp337 = tmp336 + n_20
                group_visits_here_4 = frame.group_visits[tmp337]
                d_group_visits_here_1 = frame.d_group_visits[tmp337]
                for j_13 in range(frame.visit_numbers - n_20):
                    tmp338 = tmp336 + j_13
                    frame.d_earlier_groups[tmp335 + (n_20 + j_13)] += group_visits_here_4 * frame.d_earlier_groups[tmp338] + d_group_visits_here_1 * frame.earlier_groups[tmp338]
        fill(frame.d_later_groups, frame.tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_4 in range(frame.groups_1):
            tmp339 = frame.tmp15 - r_4
            tmp340 = (1 + r_4) * frame.visit_numbers
            tmp341 = tmp339 * frame.visit_numbers
            tmp342 = r_4 * frame.visit_numbers
            for n_21 in range(frame.degree[tmp339]):
                tmp343 = tmp341 + n_21
                d_group_visits_here_2 = frame.d_group_visits[tmp343]
                group_visits_here_5 = frame.group_visits[tmp343]
                for j_14 in range(frame.visit_numbers - n_21):
                    tmp344 = (tmp340 + j_14) * 3
                    tmp345 = (tmp342 + (n_21 + j_14)) * 3
                    frame.d_later_groups[tmp344] += d_group_visits_here_2 * frame.later_groups[tmp345] + group_visits_here_5 * frame.d_later_groups[tmp345]
                    tmp346 = tmp345 + 1
                    frame.d_later_groups[tmp344 + 1] += d_group_visits_here_2 * frame.later_groups[tmp346] + group_visits_here_5 * frame.d_later_groups[tmp346]
                    tmp347 = tmp345 + 2
                    frame.d_later_groups[tmp344 + 2] += d_group_visits_here_2 * frame.later_groups[tmp347] + group_visits_here_5 * frame.d_later_groups[tmp347]

        # Tabulate d_others.
        for g_7 in range(frame.groups_1):
            tmp348 = g_7 * frame.visit_numbers
            tmp349 = (frame.tmp15 - g_7) * frame.visit_numbers
            for n_22 in range(frame.degree[g_7]):
                tmp350 = (tmp348 + n_22) * 3
                tmp351 = tmp350 + 1
                tmp352 = tmp350 + 2
                for j_15 in range(frame.visit_numbers - n_22):
                    tmp353 = tmp348 + j_15
                    d_earlier_groups_here_1 = frame.d_earlier_groups[tmp353]
                    tmp354 = (tmp349 + (n_22 + j_15)) * 3
                    earlier_groups_here_3 = frame.earlier_groups[tmp353]
                    frame.d_others[tmp350] += d_earlier_groups_here_1 * frame.later_groups[tmp354] + earlier_groups_here_3 * frame.d_later_groups[tmp354]
                    tmp355 = tmp354 + 1
                    frame.d_others[tmp351] += d_earlier_groups_here_1 * frame.later_groups[tmp355] + earlier_groups_here_3 * frame.d_later_groups[tmp355]
                    tmp356 = tmp354 + 2
                    frame.d_others[tmp352] += d_earlier_groups_here_1 * frame.later_groups[tmp356] + earlier_groups_here_3 * frame.d_later_groups[tmp356]

        # Tabulate d_alive.
        for k_16 in range(frame.group_kinds):
            tmp357 = splat(0.0)
            joint_at_here_11 = frame.joint_at[k_16]
            tmp358 = frame.group_of[k_16] * frame.visit_numbers
            first_tally_here_14 = frame.first_tally[k_16]
            for c_19 in range(frame.tally_count[k_16]):
                tmp359 = joint_at_here_11 + c_19
                tmp360 = (tmp358 + frame.tally_visits[first_tally_here_14 + c_19]) * 3
                tmp361 = frame.chance[tmp359] * frame.d_others[tmp360] + frame.d_chance[tmp359] * frame.others[tmp360]
                tmp357 += tmp361
            frame.d_alive[k_16] = tmp357
        fill(frame.d_earlier_repairs, frame.rise_places, 0.0)

        # Tabulate d_earlier_repairs.
        for y_6 in range(frame.raisings):
            raising_rise_here_4 = frame.raising_rise[y_6]
            rise_kind_here_5 = frame.rise_kind[raising_rise_here_4]
            rise_at_here_5 = frame.rise_at[raising_rise_here_4]
            raising_strike_here_4 = frame.raising_strike[y_6]
            first_step_here_6 = frame.first_step[frame.strike_move[raising_strike_here_4]]
            joint_at_here_12 = frame.joint_at[rise_kind_here_5]
            strike_mode_here_9 = frame.strike_mode[raising_strike_here_4]
            cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_9]
            tmp362 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_4] * cumulative_hazards_here_3
            tmp363 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_4]
            tmp364 = tmp363 * frame.d_cumulative_hazards[strike_mode_here_9]
            tmp365 = tmp363 * cumulative_hazards_here_3
            for c_20 in range(frame.tally_count[rise_kind_here_5]):
                tmp366 = first_step_here_6 + c_20
                tmp367 = joint_at_here_12 + c_20
                chance_here_3 = frame.chance[tmp367]
                tmp368 = <double>frame.step_fits[tmp366]
                tmp369 = tmp362 * tmp368 * chance_here_3 + tmp364 * tmp368 * chance_here_3 + tmp365 * tmp368 * frame.d_chance[tmp367]
                frame.d_earlier_repairs[rise_at_here_5 + frame.step_to[tmp366]] += tmp369

        # Tabulate d_repairs_in_period.
        for r_5 in range(frame.rises):
            rise_kind_here_6 = frame.rise_kind[r_5]
            tmp370 = splat(0.0)
            rise_at_here_6 = frame.rise_at[r_5]
            tmp371 = frame.group_of[rise_kind_here_6] * frame.visit_numbers
            first_tally_here_15 = frame.first_tally[rise_kind_here_6]
            for c_21 in range(frame.tally_count[rise_kind_here_6]):
                tmp372 = rise_at_here_6 + c_21
                tmp373 = (tmp371 + frame.tally_visits[first_tally_here_15 + c_21]) * 3
                tmp374 = frame.d_earlier_repairs[tmp372] * frame.others[tmp373] + frame.earlier_repairs[tmp372] * frame.d_others[tmp373]
                tmp370 += tmp374
            frame.d_repairs_in_period[r_5] = tmp370
        fill(frame.new_repairs_1, frame.rises, 0.0)
        frame.own_discount_rate = frame.discount_rate / speed_4
        tmp375 = less(splat(0.0), frame.own_discount_rate)
        weighted_until = choose(tmp375, frame.own_length, frame.own_lemon_period_4)
        tmp376 = log(weighted_until)

        # Tabulate new_strikes.
        for u_16 in range(frame.strikes):
            strike_mode_here_10 = frame.strike_mode[u_16]
            cumulative_hazards_here_4 = frame.cumulative_hazards[strike_mode_here_10]
            frame.at_9[0] = weighted_until
            frame.at_9[1] = tmp376
            call(frame.lifetimes[strike_mode_here_10], frame.at_9, frame.lifetimes_out_4)
            cumulative_hazard_6 = frame.lifetimes_out_4[0]
            tmp377 = frame.strikes_per_hazard[u_16] * choose(less(cumulative_hazards_here_4, splat(1e+100)), cumulative_hazard_6 - cumulative_hazards_here_4, splat(0.0))
            frame.new_strikes_1[u_16] = tmp377

        # Tabulate new_repairs.
        for y_7 in range(frame.raisings):
            frame.new_repairs_1[frame.raising_rise[y_7]] += frame.new_strikes_1[frame.raising_strike[y_7]]
        fill(frame.new_repairs_2, frame.rises, 0.0)

        # Tabulate new_strikes.
        for u_17 in range(frame.strikes):
            strike_mode_here_11 = frame.strike_mode[u_17]
            cumulative_hazards_here_5 = frame.cumulative_hazards[strike_mode_here_11]
            frame.at_10[0] = frame.own_lemon_period_4
            frame.at_10[1] = tmp271
            call(frame.lifetimes[strike_mode_here_11], frame.at_10, frame.lifetimes_out_5)
            cumulative_hazard_7 = frame.lifetimes_out_5[0]
            tmp378 = frame.strikes_per_hazard[u_17] * choose(less(cumulative_hazards_here_5, splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_5, splat(0.0))
            frame.new_strikes_2[u_17] = tmp378

        # Tabulate new_repairs.
        for y_8 in range(frame.raisings):
            frame.new_repairs_2[frame.raising_rise[y_8]] += frame.new_strikes_2[frame.raising_strike[y_8]]
        fill(frame.new_repairs_3, frame.rises, 0.0)
        own_extension = frame.extension * speed_4
        tmp379 = own_extension + frame.own_length
        tmp380 = log(tmp379)

        # Tabulate new_strikes.
        for u_18 in range(frame.strikes):
            strike_mode_here_12 = frame.strike_mode[u_18]
            cumulative_hazards_here_6 = frame.cumulative_hazards[strike_mode_here_12]
            frame.at_11[0] = tmp379
            frame.at_11[1] = tmp380
            call(frame.lifetimes[strike_mode_here_12], frame.at_11, frame.lifetimes_out_6)
            cumulative_hazard_8 = frame.lifetimes_out_6[0]
            tmp381 = frame.strikes_per_hazard[u_18] * choose(less(cumulative_hazards_here_6, splat(1e+100)), cumulative_hazard_8 - cumulative_hazards_here_6, splat(0.0))
            frame.new_strikes_3[u_18] = tmp381

        # Tabulate new_repairs.
        for y_9 in range(frame.raisings):
            frame.new_repairs_3[frame.raising_rise[y_9]] += frame.new_strikes_3[frame.raising_strike[y_9]]
        fill(frame.d_new_repairs_1, frame.rises, 0.0)
        d_own_extension = frame.d_extension * speed_4 + frame.extension * d_speed
        tmp382 = d_own_extension + d_own_length

        # Tabulate d_new_strikes.
        for u_19 in range(frame.strikes):
            strike_mode_here_13 = frame.strike_mode[u_19]
            cumulative_hazards_here_7 = frame.cumulative_hazards[strike_mode_here_13]
            tmp383 = less(cumulative_hazards_here_7, splat(1e+100))
            frame.at_12[0] = tmp379
            frame.at_12[1] = tmp380
            call(frame.lifetimes[strike_mode_here_13], frame.at_12, frame.lifetimes_out_7)
            cumulative_hazard_9 = frame.lifetimes_out_7[0]
            frame.at_13[0] = tmp379
            frame.at_13[1] = tmp380
            call(frame.d_lifetimes[strike_mode_here_13], frame.at_13, frame.d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp382 * frame.d_lifetimes_out_2[3] + frame.d_lifetimes_out_2[0]
            tmp384 = frame.d_strikes_per_hazard[u_19] * choose(tmp383, cumulative_hazard_9 - cumulative_hazards_here_7, splat(0.0)) + frame.strikes_per_hazard[u_19] * choose(tmp383, d_cumulative_hazard_3 - frame.d_cumulative_hazards[strike_mode_here_13], splat(0.0))
            frame.d_new_strikes_1[u_19] = tmp384

        # Tabulate d_new_repairs.
        for y_10 in range(frame.raisings):
            frame.d_new_repairs_1[frame.raising_rise[y_10]] += frame.d_new_strikes_1[frame.raising_strike[y_10]]
        fill(frame.new_repairs_4, frame.rises, 0.0)
        weighted_until_1 = choose(tmp375, tmp379, frame.own_length)
        tmp385 = log(weighted_until_1)

        # Tabulate new_strikes.
        for u_20 in range(frame.strikes):
            strike_mode_here_14 = frame.strike_mode[u_20]
            cumulative_hazards_here_8 = frame.cumulative_hazards[strike_mode_here_14]
            frame.at_14[0] = weighted_until_1
            frame.at_14[1] = tmp385
            call(frame.lifetimes[strike_mode_here_14], frame.at_14, frame.lifetimes_out_8)
            cumulative_hazard_10 = frame.lifetimes_out_8[0]
            tmp386 = frame.strikes_per_hazard[u_20] * choose(less(cumulative_hazards_here_8, splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_8, splat(0.0))
            frame.new_strikes_4[u_20] = tmp386

        # Tabulate new_repairs.
        for y_11 in range(frame.raisings):
            frame.new_repairs_4[frame.raising_rise[y_11]] += frame.new_strikes_4[frame.raising_strike[y_11]]
        fill(frame.new_repairs_5, frame.rises, 0.0)

        # Tabulate new_strikes.
        for u_21 in range(frame.strikes):
            strike_mode_here_15 = frame.strike_mode[u_21]
            cumulative_hazards_here_9 = frame.cumulative_hazards[strike_mode_here_15]
            frame.at_15[0] = frame.own_length
            frame.at_15[1] = tmp299
            call(frame.lifetimes[strike_mode_here_15], frame.at_15, frame.lifetimes_out_9)
            cumulative_hazard_11 = frame.lifetimes_out_9[0]
            tmp387 = frame.strikes_per_hazard[u_21] * choose(less(cumulative_hazards_here_9, splat(1e+100)), cumulative_hazard_11 - cumulative_hazards_here_9, splat(0.0))
            frame.new_strikes_5[u_21] = tmp387

        # Tabulate new_repairs.
        for y_12 in range(frame.raisings):
            frame.new_repairs_5[frame.raising_rise[y_12]] += frame.new_strikes_5[frame.raising_strike[y_12]]
        for r_6 in range(frame.rises):
            rise_kind_here_7 = frame.rise_kind[r_6]
            new_repairs_here = frame.new_repairs[r_6]
            tmp388 = 0.5 * frame.alive[rise_kind_here_7]
            repairs_in_period_here = frame.repairs_in_period[r_6]
            tmp389 = tmp388 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = frame.rise_mode[r_6]
            repair_cost_step_here_1 = frame.repair_cost_step[rise_mode_here_1]
            tmp390 = tmp389 * repair_cost_step_here_1
            d_new_repairs_here = frame.d_new_repairs[r_6]
            tmp391 = 0.5 * frame.d_alive[rise_kind_here_7]
            d_repairs_in_period_here = frame.d_repairs_in_period[r_6]
            tmp392 = tmp388 * d_new_repairs_here + tmp391 * new_repairs_here + d_repairs_in_period_here
            tmp393 = tmp389 * frame.d_repair_cost_step[rise_mode_here_1] * new_repairs_here + tmp390 * d_new_repairs_here + tmp392 * repair_cost_step_here_1 * new_repairs_here
            new_repairs_here_1 = frame.new_repairs_1[r_6]
            new_repairs_here_2 = frame.new_repairs_2[r_6]
            new_repairs_here_3 = frame.new_repairs_3[r_6]
            tmp394 = tmp388 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = frame.extension_cost_step[rise_mode_here_1]
            tmp395 = tmp394 * extension_cost_step_here
            d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = frame.d_new_repairs_1[r_6]
            tmp396 = tmp394 * d_extension_cost_step_here * new_repairs_here_3 + tmp395 * d_new_repairs_here_1 + (tmp388 * d_new_repairs_here_1 + tmp391 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_3
            new_repairs_here_4 = frame.new_repairs_4[r_6]
            new_repairs_here_5 = frame.new_repairs_5[r_6]
            tmp397 = tmp389 * extension_cost_step_here
            tmp398 = tmp389 * d_extension_cost_step_here * new_repairs_here + tmp397 * d_new_repairs_here + tmp392 * extension_cost_step_here * new_repairs_here
            tmp257 += tmp390 * new_repairs_here
            tmp258 += tmp393
            tmp259 += (tmp388 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here_1 * new_repairs_here_1
            tmp260 += (tmp388 * new_repairs_here_2 + repairs_in_period_here) * repair_cost_step_here_1 * new_repairs_here_2
            tmp261 += tmp395 * new_repairs_here_3
            tmp262 += tmp396
            tmp263 += (tmp388 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_4
            tmp264 += (tmp388 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_5
            tmp265 += tmp397 * new_repairs_here
            tmp266 += tmp398
        tmp399 = splat(0.0)
        tmp400 = splat(0.0)
        tmp401 = splat(0.0)
        tmp402 = splat(0.0)
        tmp403 = splat(0.0)
        tmp404 = splat(0.0)
        tmp405 = splat(0.0)
        tmp406 = splat(0.0)
        tmp407 = splat(0.0)
        tmp408 = splat(0.0)
        for u_22 in range(frame.strikes):
            strike_kind_here = frame.strike_kind[u_22]
            alive_here = frame.alive[strike_kind_here]
            new_strikes_here = frame.new_strikes[u_22]
            strike_repair_cost_here_1 = frame.strike_repair_cost[u_22]
            tmp409 = alive_here * new_strikes_here
            tmp410 = alive_here * frame.d_new_strikes[u_22]
            d_alive_here = frame.d_alive[strike_kind_here]
            tmp411 = d_alive_here * new_strikes_here
            tmp412 = tmp410 * strike_repair_cost_here_1 + alive_here * frame.d_strike_repair_cost[u_22] * new_strikes_here + tmp411 * strike_repair_cost_here_1
            new_strikes_here_1 = frame.new_strikes_3[u_22]
            strike_extension_cost_here = frame.strike_extension_cost[u_22]
            tmp413 = alive_here * frame.d_strike_extension_cost[u_22]
            tmp414 = alive_here * frame.d_new_strikes_1[u_22] * strike_extension_cost_here + tmp413 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp399 += tmp409 * strike_repair_cost_here_1
            tmp400 += tmp412
            tmp401 += alive_here * frame.new_strikes_1[u_22] * strike_repair_cost_here_1
            tmp402 += alive_here * frame.new_strikes_2[u_22] * strike_repair_cost_here_1
            tmp403 += alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp404 += tmp414
            tmp405 += alive_here * frame.new_strikes_4[u_22] * strike_extension_cost_here
            tmp406 += alive_here * frame.new_strikes_5[u_22] * strike_extension_cost_here
            tmp407 += tmp409 * strike_extension_cost_here
            tmp408 += tmp410 * strike_extension_cost_here + tmp413 * new_strikes_here + tmp411 * strike_extension_cost_here
        d_outlasts_period = splat(0.0)
        outlasts_period = splat(0.0)
        for k_17 in range(frame.first_kinds):
            tally_count_here_4 = frame.tally_count[k_17]
            tmp415 = splat(0.0)
            joint_at_here_13 = frame.joint_at[k_17]
            tmp416 = frame.group_of[k_17] * frame.visit_numbers
            first_tally_here_16 = frame.first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp417 = joint_at_here_13 + c_22
                tmp418 = (tmp416 + frame.tally_visits[first_tally_here_16 + c_22]) * 3
                tmp419 = frame.chance[tmp417] * frame.d_others[tmp418] + frame.d_chance[tmp417] * frame.others[tmp418]
                tmp415 += tmp419
            tmp420 = splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp421 = frame.chance[joint_at_here_13 + c_23] * frame.others[(tmp416 + frame.tally_visits[first_tally_here_16 + c_23]) * 3]
                tmp420 += tmp421
            d_outlasts_period += tmp415
            outlasts_period += tmp420
        tmp422 = curve_value(frame.rewards, 1, frame.own_lemon_period_4)
        frame.tmp423 = -frame.own_discount_rate
        tmp424 = maximum(frame.free_period, frame.tmp244 - 0.9999999999 * cover_4)
        tmp425 = minimum(cover_4, tmp424)
        frame.own_free_period = speed_4 * tmp425
        tmp426 = less(frame.own_free_period, frame.own_length)
        tmp427 = frame.own_length - frame.own_free_period
        frame.share_slope = choose(tmp426, splat(1.0) / tmp427, splat(0.0))
        frame.own_offset_age = frame.usage_offset * speed_4 / rate_4
        frame.tmp428 = splat(1.0) / frame.own_offset_age
        frame.tmp429 = -frame.tmp428
        frame.tmp430 = -frame.share_slope
        frame.d_own_discount_rate = frame.d_discount_rate / speed_4 - frame.discount_rate * d_speed / (speed_4 * speed_4)
        frame.tmp431 = frame.own_discount_rate * frame.d_own_discount_rate
        tmp432 = frame.own_offset_age * frame.own_offset_age
        d_own_offset_age = frame.d_usage_offset * speed_4 / rate_4 + frame.usage_offset * d_speed / rate_4 - frame.usage_offset * d_rate_1 * speed_4 / tmp308
        frame.tmp433 = d_own_offset_age * (splat(1.0) / tmp432)
        tmp434 = speed_4 * choose(equal(cover_4, tmp425), d_cover, choose(equal(frame.free_period, tmp424), frame.d_free_period, frame.tmp245 - 0.9999999999 * d_cover))
        d_own_free_period = d_speed * tmp425 + tmp434
        frame.d_share_slope = choose(tmp426, -(d_own_length - d_own_free_period) / (tmp427 * tmp427), splat(0.0))
        frame.tmp435 = d_own_length * frame.share_slope
        frame.tmp436 = d_own_offset_age / tmp432
        frame.tmp437 = -frame.d_share_slope
        frame.tmp438 = frame.tmp423 * frame.d_own_discount_rate
        tmp439 = exp(-0.5 * (score * score))
        tmp440 = exp(frame.tmp423 * frame.own_lemon_period_4)
        density = frame.tmp49 * tmp439
        integrands_1 = closure(groups_integrands_1, frame)
        tmp469 = less(frame.own_offset_age, splat(1e+50))
        tmp470 = tmp375 | tmp469
        tmp471 = tmp470 | tmp426
        weighted_until_2 = choose(tmp471, frame.own_lemon_period_4, splat(0.0))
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
        tmp472 = tmp422 * tmp440 + frame.integrals[0]
        reward_salvage = frame.salvage_here * tmp472
        tmp473 = less(frame.own_free_period, frame.own_lemon_period_4)
        tmp474 = frame.own_length - frame.own_lemon_period_4
        share_1 = choose(tmp473, tmp474 * frame.share_slope, splat(1.0))
        tmp475 = less(frame.own_lemon_period_4, frame.own_offset_age)
        after_offset_1 = choose(tmp475, 1.0 - frame.own_lemon_period_4 / frame.own_offset_age, splat(0.0))
        tmp476 = tmp422 * share_1
        tmp477 = tmp476 * after_offset_1 * tmp440 + frame.integrals[1]
        reward_refund_cost = frame.tmp246 * tmp477
        tmp478 = tmp476 * tmp440 + frame.integrals[2]
        reward_replacement_cost = frame.tmp248 * tmp478
        tmp479 = curve_value(frame.rewards, 4, frame.own_lemon_period_4)
        integrands_2 = closure(groups_integrands_2, frame)
        weighted_until_3 = choose(tmp375, frame.own_lemon_period_4, splat(0.0))

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_2, 12, 6, False, splat(0.0), weighted_until_3, frame.cuts_1, 0, frame.integrals_1)
        frame.integrals_1[12] += magnitude(frame.integrals_1[6])
        frame.integrals_1[13] += magnitude(frame.integrals_1[7])
        frame.integrals_1[14] += magnitude(frame.integrals_1[8])
        frame.integrals_1[15] += magnitude(frame.integrals_1[9])
        frame.integrals_1[16] += magnitude(frame.integrals_1[10])
        frame.integrals_1[17] += magnitude(frame.integrals_1[11])
        reward_long_repair_cost = tmp479 * tmp440 + frame.integrals_1[0]
        tmp494 = tmp257 + tmp399
        tmp495 = curve_value(frame.rewards, 3, frame.own_lemon_period_4)
        frame.tmp496 = frame.own_discount_rate * outlasts_period
        frame.tmp497 = frame.own_discount_rate * d_outlasts_period
        frame.tmp498 = frame.d_own_discount_rate * outlasts_period
        tmp499 = frame.own_discount_rate * d_own_lemon_period
        frame.tmp500 = tmp499 * outlasts_period
        frame.tmp501 = frame.tmp431 * outlasts_period
        tmp502 = exp(frame.tmp423 * frame.own_length)
        integrands_3 = closure(groups_integrands_3, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_3, 4, 4, False, frame.own_lemon_period_4, weighted_until, frame.cuts_2, 0, frame.integrals_2)
        reward_repair_cost = tmp494 * tmp502 + tmp495 * tmp440 + frame.integrals_1[1] + frame.integrals_2[0]
        tmp518 = less(splat(0.0), own_extension)
        tmp519 = tmp261 + tmp403 - tmp265 - tmp407
        tmp520 = -tmp379
        frame.tmp521 = tmp265 + tmp407
        tmp522 = frame.own_discount_rate * d_own_length
        frame.tmp523 = tmp522 * outlasts_period
        frame.tmp524 = tmp266 + tmp408
        tmp525 = exp(tmp520 * frame.own_discount_rate)
        integrands_4 = closure(groups_integrands_4, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_4, 4, 4, False, frame.own_length, weighted_until_1, frame.cuts_3, 0, frame.integrals_3)
        reward_extension_cost = choose(tmp518, tmp519 * tmp525 + frame.integrals_3[0], splat(0.0))
        tmp541 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp542 = frame.tmp250 & tmp375
        tmp543 = curve_value(frame.rewards, 0, frame.own_lemon_period_4)
        tmp544 = tmp543 * tmp440 + tmp474 * outlasts_period * tmp502 + frame.integrals_1[2] + frame.integrals_2[1]
        reward_discounted_length = tmp544 + choose(tmp518, own_extension * outlasts_period * tmp525 + frame.integrals_3[1], splat(0.0))
        reward_discounted_refunds = frame.refund_chance * tmp472
        tmp545 = frame.own_discount_rate * reward_discounted_length + outlasts_period * tmp525 + reward_discounted_refunds
        tmp546 = tmp545 * tmp545
        tmp547 = d_own_length - d_own_lemon_period
        tmp548 = -(tmp499 + frame.own_lemon_period_4 * frame.d_own_discount_rate)
        tmp549 = -(tmp522 + frame.own_length * frame.d_own_discount_rate)
        d_weighted_until = choose(tmp375, d_own_lemon_period, splat(0.0))
        d_weighted_until_1 = choose(tmp375, d_own_length, d_own_lemon_period)
        tmp550 = tmp520 * frame.d_own_discount_rate - tmp382 * frame.own_discount_rate
        d_weighted_until_2 = choose(tmp375, tmp382, d_own_length)
        tmp551 = own_extension * d_outlasts_period * tmp525 + d_own_extension * outlasts_period * tmp525 + tmp550 * own_extension * outlasts_period * tmp525
        tmp552 = (curve_value(frame.rewards, -1, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 5, frame.own_lemon_period_4)) * tmp440 + tmp474 * d_outlasts_period * tmp502
        tmp553 = tmp552 + tmp547 * outlasts_period * tmp502 + tmp548 * tmp543 * tmp440 + tmp474 * tmp549 * outlasts_period * tmp502
        tmp554 = frame.d_own_discount_rate * reward_discounted_length
        tmp555 = d_outlasts_period * tmp525
        tmp556 = tmp550 * outlasts_period * tmp525
        tmp557 = curve_value(frame.rewards, -2, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 6, frame.own_lemon_period_4)
        tmp558 = tmp548 * tmp422
        tmp559 = curve_value(frame.rewards, 1, weighted_until_2)
        d_weighted_until_3 = choose(tmp471, d_own_lemon_period, splat(0.0))
        d_cycles = splat(0.0)
        reward_refunds = frame.refund_chance * tmp422
        tmp560 = reward_refunds + outlasts_period
        tmp561 = tmp560 * tmp560
        d_reward_refunds = frame.d_refund_chance * tmp422 + frame.refund_chance * tmp557
        tmp562 = -(d_reward_refunds + d_outlasts_period)
        tmp563 = tmp562 / tmp561
        tmp564 = exp(frame.tmp423 * weighted_until_3)
        tmp565 = exp(frame.tmp423 * weighted_until)
        tmp566 = exp(frame.tmp423 * weighted_until_1)
        tmp567 = exp(frame.tmp423 * weighted_until_2)
        tmp568 = tmp551 + (weighted_until_1 - frame.own_length) * frame.own_discount_rate * d_weighted_until_2 * outlasts_period * tmp566 + frame.integrals_3[2]
        tmp569 = tmp553 + curve_value(frame.rewards, 0, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp564 + (weighted_until - frame.own_lemon_period_4) * frame.own_discount_rate * d_weighted_until_1 * outlasts_period * tmp565
        d_reward_discounted_length = tmp569 + frame.integrals_1[3] + frame.integrals_2[2] + choose(tmp518, tmp568, splat(0.0))
        tmp570 = frame.own_discount_rate * d_reward_discounted_length
        tmp571 = tmp557 * tmp440 + tmp558 * tmp440 + tmp559 * frame.own_discount_rate * d_weighted_until_3 * tmp567
        tmp572 = tmp571 + frame.integrals[3]
        d_reward_discounted_refunds = frame.d_refund_chance * tmp472 + frame.refund_chance * tmp572
        if frame.tmp249:
            d_cycles = tmp563
        else:
            d_cycles = splat(0.0)
        d_discounted_cycles = choose(tmp542, -(tmp570 + tmp554 + tmp555 + tmp556 + d_reward_discounted_refunds) / tmp546, d_cycles)
        d_reward_salvage = frame.d_salvage_here * tmp472 + frame.salvage_here * tmp572
        tmp573 = at_most(frame.own_discount_rate, splat(0.0)) & at_most(splat(1e+50), frame.own_offset_age) & at_most(frame.own_length, frame.own_free_period)
        tmp574 = (tmp470 | less(frame.own_free_period, splat(0.0)) | tmp426) & (tmp473 | tmp573)
        share_2 = choose(tmp574, (frame.own_length - weighted_until_2) * frame.share_slope, splat(1.0))
        tmp575 = less(splat(0.0), frame.own_offset_age)
        tmp576 = (tmp375 | tmp575 | tmp469 | tmp426) & (tmp475 | tmp573)
        after_offset_2 = choose(tmp576, 1.0 - weighted_until_2 / frame.own_offset_age, splat(0.0))
        tmp577 = choose(tmp574, frame.tmp430, splat(0.0))
        tmp578 = frame.own_discount_rate * share_2
        tmp579 = tmp578 * after_offset_2 * tmp567 - share_2 * choose(tmp576, frame.tmp429, splat(0.0)) * tmp567
        tmp580 = tmp579 - after_offset_2 * tmp577 * tmp567
        tmp581 = tmp557 * share_1
        d_share_1 = choose(tmp473, tmp474 * frame.d_share_slope + tmp547 * frame.share_slope, splat(0.0))
        tmp582 = tmp422 * d_share_1
        d_after_offset_1 = choose(tmp475, frame.own_lemon_period_4 * d_own_offset_age / tmp432 - d_own_lemon_period / frame.own_offset_age, splat(0.0))
        tmp583 = tmp558 * share_1
        tmp584 = at_most(splat(0.0), frame.own_free_period) & tmp473
        tmp585 = less(frame.own_free_period, frame.own_offset_age)
        tmp586 = choose(tmp585, frame.tmp429, splat(0.0))
        after_offset_3 = choose(tmp585, 1.0 - frame.own_free_period / frame.own_offset_age, splat(0.0))
        tmp587 = curve_value(frame.rewards, 1, frame.own_free_period)
        share_3 = tmp427 * frame.share_slope
        tmp588 = frame.own_discount_rate * share_3
        tmp589 = tmp575 & at_most(frame.own_offset_age, frame.own_lemon_period_4)
        share_4 = choose(tmp585, (frame.own_length - frame.own_offset_age) * frame.share_slope, splat(1.0))
        tmp590 = tmp580 * tmp559 * d_weighted_until_3 + tmp581 * after_offset_1 * tmp440 + tmp582 * after_offset_1 * tmp440
        tmp591 = tmp590 + tmp422 * d_after_offset_1 * share_1 * tmp440 + tmp583 * after_offset_1 * tmp440
        tmp592 = tmp578 * tmp567 - tmp577 * tmp567
        tmp593 = tmp581 * tmp440 + tmp592 * tmp559 * d_weighted_until_3 + tmp582 * tmp440 + tmp583 * tmp440
        tmp594 = (curve_value(frame.rewards, -5, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 9, frame.own_lemon_period_4)) * tmp440 + tmp548 * tmp479 * tmp440
        d_reward_long_repair_cost = tmp594 + curve_value(frame.rewards, 4, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp564 + frame.integrals_1[4]
        tmp595 = (curve_value(frame.rewards, -4, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 8, frame.own_lemon_period_4)) * tmp440 + (tmp258 + tmp400) * tmp502
        tmp596 = tmp595 + tmp549 * tmp494 * tmp502 + tmp548 * tmp495 * tmp440 + (tmp259 + tmp401) * frame.own_discount_rate * d_weighted_until_1 * tmp565
        tmp597 = tmp596 + curve_value(frame.rewards, 3, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp564 + frame.integrals_1[5]
        d_reward_repair_cost = tmp597 + frame.integrals_2[3] - (tmp260 + tmp402) * frame.own_discount_rate * d_own_lemon_period * tmp440
        tmp598 = (tmp262 + tmp404 - tmp266 - tmp408) * tmp525 + tmp550 * tmp519 * tmp525
        tmp599 = tmp598 + (tmp263 + tmp405 - tmp265 - tmp407) * frame.own_discount_rate * d_weighted_until_2 * tmp566
        tmp600 = tmp599 + frame.integrals_3[3] - (tmp264 + tmp406 - tmp265 - tmp407) * frame.own_discount_rate * d_own_length * tmp502
        d_reward_extension_cost = choose(tmp518, tmp600, splat(0.0))
        tmp601 = splat(1.0) / tmp545
        cycles = splat(0.0)
        tmp602 = splat(1.0) / tmp560
        tmp603 = exp(frame.tmp423 * frame.own_free_period)
        tmp604 = exp(frame.tmp423 * frame.own_offset_age)
        tmp605 = frame.own_discount_rate * after_offset_3 * tmp603 - tmp586 * tmp603
        tmp606 = frame.share_slope * after_offset_3 * tmp603
        tmp607 = share_3 * tmp586 * tmp603
        tmp608 = tmp588 * after_offset_3 * tmp603
        tmp609 = choose(tmp584, (tmp605 * tmp587 - (tmp606 + tmp608 - tmp607) * tmp587) * d_own_free_period, splat(0.0))
        tmp610 = choose(tmp589, curve_value(frame.rewards, 1, frame.own_offset_age) * d_own_offset_age * share_4 * tmp604 / frame.own_offset_age, splat(0.0))
        tmp611 = tmp591 + frame.integrals[4] + choose(tmp471, tmp609, splat(0.0)) + choose(tmp471, tmp610, splat(0.0))
        d_reward_refund_cost = frame.tmp252 * tmp477 + frame.tmp253 * tmp477 + frame.tmp246 * tmp611
        tmp612 = frame.share_slope * tmp603 + tmp588 * tmp603
        tmp613 = choose(tmp584, (tmp587 * frame.own_discount_rate * tmp603 - tmp612 * tmp587) * d_own_free_period, splat(0.0))
        tmp614 = frame.tmp254 * tmp478 + frame.tmp248 * (tmp593 + frame.integrals[5] + choose(tmp471, tmp613, splat(0.0)))
        d_reward_replacement_cost = tmp614 - frame.tmp255 * tmp478
        tmp615 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if frame.tmp249:
            cycles = tmp602
        else:
            cycles = splat(1.0)
        discounted_cycles = choose(tmp542, tmp601, cycles)
        d_expected_cost = tmp541 * d_discounted_cycles + tmp615 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp616 = curve_error(frame.rewards, 1, frame.own_lemon_period_4)
        tmp617 = frame.integrals[12] + carry(tmp440, tmp616)
        tmp618 = tmp548 * tmp440
        tmp619 = curve_error(frame.rewards, 1, weighted_until_2)
        tmp620 = curve_error(frame.rewards, 6, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -2, frame.own_lemon_period_4))
        tmp621 = frame.integrals[15] + carry(tmp618, tmp616) + carry(frame.own_discount_rate * d_weighted_until_3 * tmp567, tmp619)
        tmp622 = tmp621 + carry(tmp440, tmp620)
        d_reward_discounted_refunds_error = carry(frame.d_refund_chance, tmp617) + carry(frame.refund_chance, tmp622)
        tmp623 = curve_error(frame.rewards, 0, frame.own_lemon_period_4)
        tmp624 = frame.own_discount_rate * d_weighted_until * tmp564
        tmp625 = frame.integrals_1[15] + frame.integrals_2[6] + choose(tmp518, frame.integrals_3[6], splat(0.0))
        d_reward_discounted_length_error = tmp625 + carry(tmp618, tmp623) + carry(tmp624, curve_error(frame.rewards, 0, weighted_until_3)) + carry(tmp440, curve_error(frame.rewards, 5, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -1, frame.own_lemon_period_4)))
        tmp626 = frame.integrals_1[14] + frame.integrals_2[5] + choose(tmp518, frame.integrals_3[5], splat(0.0))
        reward_discounted_length_error = tmp626 + carry(tmp440, tmp623)
        tmp627 = carry(-(splat(1.0) / tmp546), d_reward_discounted_refunds_error + carry(frame.own_discount_rate, d_reward_discounted_length_error) + carry(frame.d_own_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = carry(frame.refund_chance, tmp617)
        tmp628 = reward_discounted_refunds_error + carry(frame.own_discount_rate, reward_discounted_length_error)
        tmp629 = carry(-(d_reward_discounted_refunds + tmp570 + tmp554 + tmp555 + tmp556), carry(splat(-2.0) / tmp546 / tmp545, tmp628))
        d_cycles_error = splat(0.0)
        d_reward_refunds_error = carry(frame.d_refund_chance, tmp616) + carry(frame.refund_chance, tmp620)
        reward_refunds_error = carry(frame.refund_chance, tmp616)
        tmp630 = carry(-(splat(1.0) / tmp561), d_reward_refunds_error) + carry(tmp562, carry(splat(-2.0) / tmp561 / tmp560, reward_refunds_error))
        if frame.tmp249:
            d_cycles_error = tmp630
        else:
            d_cycles_error = splat(0.0)
        d_discounted_cycles_error = choose(tmp542, tmp627 + tmp629, d_cycles_error)
        cycles_error = splat(0.0)
        tmp631 = carry(-tmp602 / tmp560, reward_refunds_error)
        if frame.tmp249:
            cycles_error = tmp631
        else:
            cycles_error = splat(0.0)
        discounted_cycles_error = choose(tmp542, carry(-tmp601 / tmp545, tmp628), cycles_error)
        d_reward_salvage_error = carry(frame.d_salvage_here, tmp617) + carry(frame.salvage_here, tmp622)
        tmp632 = share_1 * after_offset_1 * tmp440
        tmp633 = frame.integrals[13] + carry(tmp632, tmp616)
        tmp634 = choose(tmp589, carry(d_own_offset_age * share_4 * tmp604 / frame.own_offset_age, curve_error(frame.rewards, 1, frame.own_offset_age)), splat(0.0))
        tmp635 = curve_error(frame.rewards, 1, frame.own_free_period)
        tmp636 = choose(tmp584, carry(d_own_free_period, carry(tmp605, tmp635) + carry(tmp607 - tmp606 - tmp608, tmp635)), splat(0.0))
        tmp637 = tmp548 * share_1
        tmp638 = frame.integrals[16] + choose(tmp471, tmp634, splat(0.0)) + choose(tmp471, tmp636, splat(0.0))
        tmp639 = tmp638 + carry(tmp580 * d_weighted_until_3, tmp619) + carry(d_share_1 * after_offset_1 * tmp440, tmp616)
        tmp640 = tmp639 + carry(d_after_offset_1 * share_1 * tmp440, tmp616) + carry(tmp632, tmp620) + carry(tmp637 * after_offset_1 * tmp440, tmp616)
        d_reward_refund_cost_error = carry(frame.tmp252, tmp633) + carry(frame.tmp253, tmp633) + carry(frame.tmp246, tmp640)
        tmp641 = share_1 * tmp440
        tmp642 = frame.integrals[14] + carry(tmp641, tmp616)
        tmp643 = choose(tmp584, carry(d_own_free_period, carry(frame.own_discount_rate * tmp603, tmp635) + carry(-tmp612, tmp635)), splat(0.0))
        tmp644 = frame.integrals[17] + choose(tmp471, tmp643, splat(0.0)) + carry(tmp592 * d_weighted_until_3, tmp619)
        tmp645 = tmp644 + carry(d_share_1 * tmp440, tmp616) + carry(tmp641, tmp620) + carry(tmp637 * tmp440, tmp616)
        d_reward_replacement_cost_error = carry(frame.tmp254, tmp642) + carry(frame.tmp248, tmp645) + carry(frame.tmp256, tmp642)
        tmp646 = curve_error(frame.rewards, 4, frame.own_lemon_period_4)
        d_reward_long_repair_cost_error = frame.integrals_1[16] + carry(tmp618, tmp646) + carry(tmp624, curve_error(frame.rewards, 4, weighted_until_3)) + carry(tmp440, curve_error(frame.rewards, 9, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -5, frame.own_lemon_period_4)))
        tmp647 = curve_error(frame.rewards, 3, frame.own_lemon_period_4)
        tmp648 = frame.integrals_1[17] + frame.integrals_2[7] + carry(tmp618, tmp647) + carry(tmp624, curve_error(frame.rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp648 + carry(tmp440, curve_error(frame.rewards, 8, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -4, frame.own_lemon_period_4)))
        d_reward_extension_cost_error = choose(tmp518, frame.integrals_3[7], splat(0.0))
        reward_long_repair_cost_error = frame.integrals_1[12] + carry(tmp440, tmp646)
        reward_repair_cost_error = frame.integrals_1[13] + frame.integrals_2[4] + carry(tmp440, tmp647)
        reward_extension_cost_error = choose(tmp518, frame.integrals_3[4], splat(0.0))
        reward_refund_cost_error = carry(frame.tmp246, tmp633)
        reward_replacement_cost_error = carry(frame.tmp248, tmp642)
        reward_salvage_error = carry(frame.salvage_here, tmp617)
        tmp649 = carry(tmp541, d_discounted_cycles_error) + carry(tmp615, discounted_cycles_error) + carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp649 + carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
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
    lanes refund_chance,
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
    """The derivative of the expected cost of `groups`, in a direction. 2032 operations."""
    cdef groups_frame* frame = <groups_frame*>take(work, sizeof(groups_frame))
    cdef bint tmp1, tmp3, tmp18, tmp23, tmp25, tmp29
    cdef lanes in_time_here, visit_chance, tmp4, tmp5, tmp6, tmp14, visit_chance_1, tmp19
    cdef lanes tmp20, tmp21, d_visit_chance, tmp22, tmp24, tmp26, tmp27, tmp28, tmp30, tmp31
    cdef lanes tmp32, tmp37, tmp40, tmp43, tmp46, tmp50, tmp52, tmp55, rate_1, cover, tmp239
    cdef lanes speed, own_lemon_period, rate_2, cover_1, tmp240, cover_2, tmp241, tmp242
    cdef lanes speed_1, speed_2, own_lemon_period_1, own_lemon_period_2, longest_period
    cdef lanes rate_3, cover_3, tmp243, speed_3, own_lemon_period_3, price_here, tmp247
    cdef lanes replacement_cost_here, tmp650, tmp651, cumulative_hazard_16, tmp652, tmp653
    cdef lanes cumulative_hazard_17, tmp654, tmp655, cumulative_hazard_18, tmp656, tmp657
    cdef lanes cumulative_hazard_19, tmp658, tmp659, cumulative_hazard_20, derivative
    cdef lanes derivative_error
    cdef whole u, tmp2, n, n_1, j, j_1, u_1, tmp16, tmp17, n_2, n_changed, n_3, u_2, tmp38
    cdef whole n_4, tmp39, u_3, tmp41, n_5, tmp42, u_4, tmp44, n_6, tmp45, u_5, tmp47, n_7
    cdef whole tmp48, u_6, tmp51, n_8, u_7, tmp53, n_9, tmp54, u_8, tmp56, n_10, tmp57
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
    frame.refund_chance = refund_chance
    frame.usage_limit = usage_limit
    frame.usage_offset = usage_offset
    frame.d_defect_fraction = d_defect_fraction
    frame.d_extension_cost_step = d_extension_cost_step
    frame.d_repair_cost_step = d_repair_cost_step
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.d_lifetimes = d_lifetimes
    frame.lifetimes = lifetimes
    frame.work = work

    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.chance = buffer(frame.work, frame.places)
    tmp1 = 1 < frame.visit_numbers
    frame.thinning = splat(0.0)
    if tmp1:
        frame.thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp1:
        frame.thinning = in_time_here
    frame.mean_moves = buffer(frame.work, frame.moves)
    frame.strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate strikes_per_hazard.
    for u in range(frame.strikes):
        visit_chance = splat(1.0)
        tmp2 = strike_visit[u] * ties
        for n in range(ties):
            tmp3 = 0 < fails[tmp2 + n]
            tmp4 = splat(0.0)
            if tmp3:
                tmp5 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp4 = tmp5
            else:
                tmp6 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp4 = 1.0 - tmp6
            visit_chance *= tmp4
        frame.strikes_per_hazard[u] = rate[frame.strike_mode[u] * states] * visit_chance

    frame.cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
    frame.rate_at_out = buffer(frame.work, 1)
    frame.at_1 = buffer(frame.work, 1)
    frame.tmp7 = rate_at[0]
    frame.tmp8 = splat(1.0) / nominal_rate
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
    frame.new_repairs = buffer(frame.work, frame.rises)
    frame.new_strikes = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_1 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.repairs_in_period = buffer(frame.work, frame.rises)
    frame.earlier_repairs = buffer(frame.work, frame.rise_places)
    frame.d_new_repairs = buffer(frame.work, frame.rises)
    frame.d_new_strikes = buffer(frame.work, frame.strikes)
    frame.d_strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate d_strikes_per_hazard.
    for u_1 in range(frame.strikes):
        tmp16 = frame.strike_mode[u_1] * states
        visit_chance_1 = splat(1.0)
        tmp17 = strike_visit[u_1] * ties
        for n_2 in range(ties):
            tmp18 = 0 < fails[tmp17 + n_2]
            tmp19 = splat(0.0)
            if tmp18:
                tmp20 = induces[frame.strike_mode[u_1] * ties + n_2] * <double>is_present[u_1 * ties + n_2]
                tmp19 = tmp20
            else:
                tmp21 = induces[frame.strike_mode[u_1] * ties + n_2] * <double>is_present[u_1 * ties + n_2]
                tmp19 = 1.0 - tmp21
            visit_chance_1 *= tmp19
        d_visit_chance = splat(0.0)
        for n_changed in range(ties):
            tmp22 = splat(1.0)
            for n_3 in range(ties):
                tmp23 = n_3 == n_changed
                tmp24 = splat(0.0)
                if tmp23:
                    tmp25 = 0 < fails[tmp17 + n_3]
                    tmp26 = splat(0.0)
                    if tmp25:
                        tmp27 = d_induces[frame.strike_mode[u_1] * ties + n_3] * <double>is_present[u_1 * ties + n_3]
                        tmp26 = tmp27
                    else:
                        tmp28 = -d_induces[frame.strike_mode[u_1] * ties + n_3] * <double>is_present[u_1 * ties + n_3]
                        tmp26 = tmp28
                    tmp24 = tmp26
                else:
                    tmp29 = 0 < fails[tmp17 + n_3]
                    tmp30 = splat(0.0)
                    if tmp29:
                        tmp31 = induces[frame.strike_mode[u_1] * ties + n_3] * <double>is_present[u_1 * ties + n_3]
                        tmp30 = tmp31
                    else:
                        tmp32 = induces[frame.strike_mode[u_1] * ties + n_3] * <double>is_present[u_1 * ties + n_3]
                        tmp30 = 1.0 - tmp32
                    tmp24 = tmp30
                tmp22 *= tmp24
            d_visit_chance += tmp22
        frame.d_strikes_per_hazard[u_1] = d_rate[tmp16] * visit_chance_1 + rate[tmp16] * d_visit_chance

    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_3 = buffer(frame.work, 2)
    frame.d_cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out_3 = buffer(frame.work, 3)
    frame.at_4 = buffer(frame.work, 2)
    frame.d_lifetimes_out = buffer(frame.work, 6)
    frame.at_5 = buffer(frame.work, 2)
    frame.rates_out = buffer(frame.work, 3)
    frame.at_6 = buffer(frame.work, 2)
    frame.tmp33 = rates[0]
    frame.d_rates_out = buffer(frame.work, 6)
    frame.at_7 = buffer(frame.work, 2)
    frame.tmp34 = d_rates[0]
    frame.tmp35 = d_nominal_rate * (splat(1.0) / (nominal_rate * nominal_rate))
    frame.tmp36 = frame.acceleration * nominal_rate
    frame.d_lifetimes_out_1 = buffer(frame.work, 6)
    frame.at_8 = buffer(frame.work, 2)
    frame.d_alive = buffer(frame.work, frame.group_kinds)
    frame.d_others = buffer(frame.work, frame.tmp10)
    frame.d_earlier_groups = buffer(frame.work, frame.tmp11)
    frame.d_group_visits = buffer(frame.work, frame.tmp9)
    frame.d_chance = buffer(frame.work, frame.places)
    frame.d_mean_moves = buffer(frame.work, frame.moves)
    frame.d_later_groups = buffer(frame.work, frame.tmp13)
    frame.d_repairs_in_period = buffer(frame.work, frame.rises)
    frame.d_earlier_repairs = buffer(frame.work, frame.rise_places)
    frame.new_repairs_1 = buffer(frame.work, frame.rises)
    frame.new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_4 = buffer(frame.work, 3)
    frame.at_9 = buffer(frame.work, 2)
    frame.new_repairs_2 = buffer(frame.work, frame.rises)
    frame.new_strikes_2 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_5 = buffer(frame.work, 3)
    frame.at_10 = buffer(frame.work, 2)
    frame.new_repairs_3 = buffer(frame.work, frame.rises)
    frame.new_strikes_3 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_6 = buffer(frame.work, 3)
    frame.at_11 = buffer(frame.work, 2)
    frame.d_new_repairs_1 = buffer(frame.work, frame.rises)
    frame.d_new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_7 = buffer(frame.work, 3)
    frame.at_12 = buffer(frame.work, 2)
    frame.d_lifetimes_out_2 = buffer(frame.work, 6)
    frame.at_13 = buffer(frame.work, 2)
    frame.new_repairs_4 = buffer(frame.work, frame.rises)
    frame.new_strikes_4 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_8 = buffer(frame.work, 3)
    frame.at_14 = buffer(frame.work, 2)
    frame.new_repairs_5 = buffer(frame.work, frame.rises)
    frame.new_strikes_5 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_9 = buffer(frame.work, 3)
    frame.at_15 = buffer(frame.work, 2)
    frame.strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(frame.strikes):
        tmp37 = splat(0.0)
        tmp38 = strike_visit[u_2] * ties
        for n_4 in range(ties):
            tmp39 = tmp38 + n_4
            tmp37 += repair_cost[tied[tmp39] * states] * <double>fails[tmp39]
        frame.strike_repair_cost[u_2] = tmp37

    frame.d_strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_repair_cost.
    for u_3 in range(frame.strikes):
        tmp40 = splat(0.0)
        tmp41 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp42 = tmp41 + n_5
            tmp40 += d_repair_cost[tied[tmp42] * states] * <double>fails[tmp42]
        frame.d_strike_repair_cost[u_3] = tmp40

    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_4 in range(frame.strikes):
        tmp43 = splat(0.0)
        tmp44 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp45 = tmp44 + n_6
            tmp43 += extension_repair_cost[tied[tmp45] * states] * <double>fails[tmp45]
        frame.strike_extension_cost[u_4] = tmp43

    frame.d_strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_5 in range(frame.strikes):
        tmp46 = splat(0.0)
        tmp47 = strike_visit[u_5] * ties
        for n_7 in range(ties):
            tmp48 = tmp47 + n_7
            tmp46 += d_extension_repair_cost[tied[tmp48] * states] * <double>fails[tmp48]
        frame.d_strike_extension_cost[u_5] = tmp46

    frame.tmp49 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_10 = buffer(frame.work, 3 * MOST_NODES)
    frame.others_1 = buffer(frame.work, frame.tmp10 * MOST_NODES)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.group_visits_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.later_groups_1 = buffer(frame.work, frame.tmp13 * MOST_NODES)
    frame.d_others_1 = buffer(frame.work, frame.tmp10 * MOST_NODES)
    frame.d_earlier_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.d_group_visits_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.d_chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.d_mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.d_hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_11 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_3 = buffer(frame.work, 6 * MOST_NODES)
    frame.d_later_groups_1 = buffer(frame.work, frame.tmp13 * MOST_NODES)
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.strike_repairs = buffer(frame.work, frame.strikes)

    # Tabulate strike_repairs.
    for u_6 in range(frame.strikes):
        tmp50 = splat(0.0)
        tmp51 = strike_visit[u_6] * ties
        for n_8 in range(ties):
            tmp50 += splat(<double>fails[tmp51 + n_8])
        frame.strike_repairs[u_6] = tmp50

    frame.strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_7 in range(frame.strikes):
        tmp52 = splat(0.0)
        tmp53 = strike_visit[u_7] * ties
        for n_9 in range(ties):
            tmp54 = tmp53 + n_9
            tmp52 += long_repair_cost[tied[tmp54] * states] * <double>fails[tmp54]
        frame.strike_long_repair_cost[u_7] = tmp52

    frame.d_too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_8 in range(frame.strikes):
        tmp55 = splat(0.0)
        tmp56 = strike_visit[u_8] * ties
        for n_10 in range(ties):
            tmp57 = tmp56 + n_10
            tmp55 += d_long_repair_cost[tied[tmp57] * states] * <double>fails[tmp57]
        frame.d_strike_long_repair_cost[u_8] = tmp55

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
    tmp239 = log(rate_1 / nominal_rate)
    speed = exp(frame.acceleration * tmp239)
    own_lemon_period = speed * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_1), cover)
    at_17[0] = -log_normal_tail(lowest_score)
    call(frame.tmp7, at_17, rate_at_out_2)
    rate_2 = maximum(splat(1e-100), rate_at_out_2[0])
    cover_1 = minimum(frame.length, frame.usage_limit / rate_2)
    tmp240 = maximum(rate_2, minimum(rate_1, minimum(frame.lemon_usage_limit, frame.usage_limit) / minimum(frame.lemon_period, frame.length)))
    cover_2 = minimum(frame.length, frame.usage_limit / tmp240)
    rate_at_out_3 = buffer(frame.work, 1)
    at_18 = buffer(frame.work, 1)
    tmp241 = log(rate_2 / nominal_rate)
    tmp242 = log(tmp240 / nominal_rate)
    speed_1 = exp(frame.acceleration * tmp241)
    speed_2 = exp(frame.acceleration * tmp242)
    own_lemon_period_1 = speed_1 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_2), cover_1)
    own_lemon_period_2 = speed_2 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / tmp240), cover_2)
    longest_period = maximum(maximum(own_lemon_period, own_lemon_period_1), own_lemon_period_2)
    at_18[0] = -log_normal_tail(splat(0.0))
    call(frame.tmp7, at_18, rate_at_out_3)
    rate_3 = maximum(splat(1e-100), rate_at_out_3[0])
    cover_3 = minimum(frame.length, frame.usage_limit / rate_3)
    tmp243 = log(rate_3 / nominal_rate)
    speed_3 = exp(frame.acceleration * tmp243)
    own_lemon_period_3 = speed_3 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_3), cover_3)
    frame.rewards = accumulate(frame.work, rates_1, 10, longest_period, own_lemon_period_3)
    frame.tmp244 = 2.0 * frame.free_period
    frame.tmp245 = 2.0 * frame.d_free_period
    frame.cuts = buffer(frame.work, 2)
    frame.integrals = buffer(frame.work, 24)
    frame.salvage_here = salvage[0]
    price_here = price[0]
    frame.tmp246 = frame.refund_chance * price_here
    tmp247 = 1.0 - frame.refund_chance
    replacement_cost_here = replacement_cost[0]
    frame.tmp248 = tmp247 * replacement_cost_here
    frame.cuts_1 = buffer(frame.work, 0)
    frame.integrals_1 = buffer(frame.work, 24)
    frame.new_repairs_6 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.new_strikes_6 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_12 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_repairs_2 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.d_new_strikes_2 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_13 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(frame.work, 6 * MOST_NODES)
    frame.cuts_2 = buffer(frame.work, 0)
    frame.integrals_2 = buffer(frame.work, 8)
    frame.new_repairs_7 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.new_strikes_7 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_14 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_repairs_3 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.d_new_strikes_3 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_15 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_5 = buffer(frame.work, 6 * MOST_NODES)
    frame.cuts_3 = buffer(frame.work, 0)
    frame.integrals_3 = buffer(frame.work, 8)
    frame.tmp249 = 0 < renews
    frame.tmp250 = mask_of(frame.tmp249)
    frame.tmp251 = not frame.tmp249
    frame.d_salvage_here = d_salvage[0]
    frame.tmp252 = frame.d_refund_chance * price_here
    frame.tmp253 = frame.refund_chance * d_price[0]
    frame.tmp254 = tmp247 * d_replacement_cost[0]
    frame.tmp255 = frame.d_refund_chance * replacement_cost_here
    frame.tmp256 = -frame.d_refund_chance * replacement_cost_here
    integrands = closure(groups_integrands, frame)
    cuts_4 = buffer(frame.work, 5)
    rates_out_1 = buffer(frame.work, 3)
    at_19 = buffer(frame.work, 2)
    tmp650 = frame.usage_limit / frame.free_period
    tmp651 = log(tmp650)
    at_19[0] = tmp650
    at_19[1] = tmp651
    call(frame.tmp33, at_19, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_20 = buffer(frame.work, 2)
    tmp652 = frame.lemon_usage_limit / frame.lemon_period
    tmp653 = log(tmp652)
    at_20[0] = tmp652
    at_20[1] = tmp653
    call(frame.tmp33, at_20, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_21 = buffer(frame.work, 2)
    tmp654 = frame.usage_limit / frame.lemon_period
    tmp655 = log(tmp654)
    at_21[0] = tmp654
    at_21[1] = tmp655
    call(frame.tmp33, at_21, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_22 = buffer(frame.work, 2)
    tmp656 = frame.usage_offset / frame.lemon_period
    tmp657 = log(tmp656)
    at_22[0] = tmp656
    at_22[1] = tmp657
    call(frame.tmp33, at_22, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = buffer(frame.work, 3)
    at_23 = buffer(frame.work, 2)
    tmp658 = frame.usage_limit / frame.length
    tmp659 = log(tmp658)
    at_23[0] = tmp658
    at_23[1] = tmp659
    call(frame.tmp33, at_23, rates_out_5)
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
    cdef lanes refund_chance = next_real(&reals)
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
        lowest_score, nominal_rate, refund_chance, usage_limit, usage_offset, d_defect_fraction,
        d_extension_cost_step, d_extension_repair_cost, d_induces, d_long_repair_cost, d_price,
        d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_salvage,
        defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
        long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
        replacement_cost, salvage, d_lifetimes, d_rates, lifetimes, rate_at, rates, &values,
        &errors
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
    lanes refund_chance
    const lanes* d_defect_fraction
    const lanes* d_extension_cost_step
    const lanes* d_repair_cost_step
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* d_lifetimes
    const Closure* lifetimes
    lanes* alive
    lanes* chance
    lanes thinning
    lanes* mean_moves
    lanes* strikes_per_hazard
    lanes* cumulative_hazards
    lanes* lifetimes_out
    lanes* at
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
    lanes* d_mean_moves
    lanes* d_later_groups
    lanes* d_strike_repair_cost
    lanes tmp36
    lanes* new_strikes_1
    lanes* lifetimes_out_5
    lanes* at_7
    lanes tmp40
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
    mask tmp47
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
    lanes* chance_1
    lanes* mean_moves_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_9
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* d_others_1
    lanes* d_earlier_groups_1
    lanes* d_group_visits_1
    lanes* d_chance_1
    lanes* d_mean_moves_1
    lanes* d_cumulative_hazards_1
    lanes* d_hazards
    lanes* lifetimes_out_10
    lanes* d_lifetimes_out_3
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
    lanes tmp54
    lanes tmp55
    Curve* rewards
    mask tmp238
    lanes tmp239
    lanes* new_repairs_3
    lanes* new_strikes_4
    lanes* lifetimes_out_11
    lanes* d_new_repairs_2
    lanes* d_new_strikes_2
    lanes* lifetimes_out_12
    lanes* d_lifetimes_out_4
    lanes tmp240
    lanes* cuts
    lanes* integrals
    lanes tmp241
    lanes tmp242
    lanes tmp243
    lanes tmp244
    lanes tmp245
    lanes tmp246
    lanes tmp248
    lanes within_period
    lanes tmp407
    lanes tmp408
    Curve* renewals
    lanes tmp439
    lanes tmp440
    lanes tmp441
    lanes tmp442
    lanes share_slope
    lanes tmp468
    lanes d_share_slope
    lanes tmp469
    lanes tmp470
    lanes tmp471
    Work* work


cdef void renewal_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] d_long_repair_cost_rate_by_node, d_repairs_rate_by_node, d_lemons_rate_by_node
    cdef lanes[MOST_NODES] long_repair_cost_rate_by_node, repairs_rate_by_node, lemons_rate_by_node
    cdef lanes[MOST_NODES] d_in_service_by_node, in_service_by_node, value_by_node_4, value_by_node_5
    cdef lanes[MOST_NODES] value_by_node_6, value_by_node_7, value_by_node_8, value_by_node_9
    cdef lanes[MOST_NODES] value_by_node_10, value_by_node_11, value_by_node_12, value_by_node_13
    cdef lanes[MOST_NODES] value_by_node_14, value_by_node_15, value_by_node_16, value_by_node_17
    cdef lanes[MOST_NODES] value_by_node_18, value_by_node_19, value_by_node_20, value_by_node_21
    cdef whole node, m, u_9, strike_move_here, strike_mode_here, k, own_at_here, d, w, k_1
    cdef whole first_move_here, last_move_here, own_at_here_1, first_tally_here, c
    cdef whole tally_size_here, tmp60, w_1, step_to_here, tmp61, tally_size_here_1, e
    cdef whole pair_to_here, pair_left_here, pair_right_here, k_2, tmp66, first_tally_here_1
    cdef whole joint_at_here, c_1, tmp68, tmp69, g, tmp70, tmp71, n_11, tmp72, j_2, tmp73
    cdef whole tmp74, j_3, tmp76, tmp77, tmp79, r, tmp81, tmp82, tmp83, tmp84, n_12, tmp85
    cdef whole j_4, tmp86, tmp87, tmp88, tmp89, tmp90, tmp91, g_1, tmp92, tmp93, n_13, tmp94
    cdef whole tmp95, tmp96, j_5, tmp97, tmp98, tmp99, tmp100, m_1, u_10, strike_move_here_1
    cdef whole strike_mode_here_1, k_3, own_at_here_2, first_defect_here, last_defect_here
    cdef whole d_changed, d_1, first_move_here_1, last_move_here_1, w_2, d_2, w_3, k_4
    cdef whole first_move_here_2, last_move_here_2, own_at_here_3, first_tally_here_2, c_2
    cdef whole tally_size_here_2, tmp114, w_4, step_to_here_1, tmp115, tally_size_here_3, e_1
    cdef whole pair_to_here_1, pair_left_here_1, pair_right_here_1, k_5, tmp125
    cdef whole first_tally_here_3, joint_at_here_1, c_3, tmp127, tmp128, g_2, tmp129, tmp130
    cdef whole n_14, tmp131, j_6, tmp132, tmp133, r_1, tmp136, tmp137, tmp138, tmp139, n_15
    cdef whole tmp140, j_7, tmp141, tmp142, tmp143, tmp144, tmp145, tmp146, g_3, tmp150
    cdef whole tmp151, n_16, tmp152, tmp153, tmp154, j_8, tmp155, tmp156, tmp157, tmp158, k_6
    cdef whole tally_count_here, joint_at_here_2, tmp162, first_tally_here_4, c_4, tmp163
    cdef whole tmp164, c_5, tmp166, tmp167, k_7, tally_count_here_1, joint_at_here_3, tmp170
    cdef whole first_tally_here_5, w_5, first_step_here, c_6, step_fits_here, tmp171, tmp172
    cdef whole tmp174, tmp176, k_8, tally_count_here_2, joint_at_here_4, tmp178
    cdef whole first_tally_here_6, w_6, first_step_here_1, c_7, step_fits_here_1, tmp179
    cdef whole tmp180, tmp182, tmp184, u_11, strike_move_here_2, strike_mode_here_2, y
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here_2, joint_at_here_5, strike_mode_here_3, c_8, tmp208, tmp209
    cdef whole tmp210, y_1, raising_rise_here_1, rise_kind_here_1, rise_at_here_1
    cdef whole raising_strike_here_1, first_step_here_3, joint_at_here_6, strike_mode_here_4
    cdef whole c_9, tmp214, tmp215, tmp216, y_2, raising_rise_here_2, rise_mode_here
    cdef whole raising_strike_here_2, strike_mode_here_5, rise_kind_here_2, tally_count_here_3
    cdef whole first_step_here_4, rise_at_here_2, tmp220, first_tally_here_7, c_10, tmp221
    cdef whole tmp222, c_11, tmp230, tmp231
    cdef lanes cumulative_hazard, hazard, strikes_per_hazard_here, kind_chance, tmp57, tmp58
    cdef lanes tmp59, tmp62, tmp63, tmp64, tmp65, tmp75, passes_here, tmp78, tmp80
    cdef lanes group_visits_here, earlier_groups_here, cumulative_hazard_1
    cdef lanes d_cumulative_hazard, d_hazard, d_strikes_per_hazard_here
    cdef lanes strikes_per_hazard_here_1, tmp101, d_kind_chance, tmp102, tmp104, tmp106
    cdef lanes tmp108, tmp109, kind_chance_1, tmp111, tmp112, tmp113, tmp116, tmp118, tmp119
    cdef lanes tmp120, tmp121, tmp122, tmp123, tmp124, tmp134, tmp135, d_group_visits_here
    cdef lanes group_visits_here_1, tmp147, tmp148, tmp149, d_earlier_groups_here
    cdef lanes earlier_groups_here_1, tmp159, tmp160, tmp161, tmp165, tmp168, tmp169
    cdef lanes chance_here, tmp177, chance_here_1, d_chance_here, tmp185, tmp186, tmp187
    cdef lanes tmp188, tmp189, strikes_per_hazard_here_2, strike_repairs_here, tmp190
    cdef lanes strike_long_repair_cost_here, tmp191, d_strikes_per_hazard_here_1, tmp192
    cdef lanes tmp193, tmp194, strike_repair_cost_here, tmp195, tmp196, tmp197, too_long_here
    cdef lanes tmp198, tmp199, hazards_here, tmp200, repaired_here, tmp201, d_too_long_here
    cdef lanes d_hazards_here, tmp202, d_repaired_here, tmp203, tmp204, tmp205, tmp206, tmp207
    cdef lanes tmp212, tmp213, cumulative_hazards_here, chance_here_2, tmp218, tmp219
    cdef lanes repair_cost_step_here, strikes_per_hazard_here_3, tmp224, tmp225, tmp226
    cdef lanes tmp227, hazards_here_1, tmp228, tmp229, tmp233, tmp234, tmp235, tmp236
    cdef lanes repair_cost_rate, x_1, after_offset, lemons_rate, d_repair_cost_rate
    cdef lanes d_after_offset, d_lemons_rate, in_service, repairs_rate, long_repair_cost_rate
    cdef lanes d_in_service, d_repairs_rate, d_long_repair_cost_rate
    cdef bint tmp56, tmp103, tmp105, tmp107, tmp110
    cdef double tmp67, tmp117, tmp126, tmp173, tmp175, tmp181, tmp183, tmp211, tmp217, tmp223
    cdef double tmp232
    cdef mask tmp237

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)
        d_in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out_9, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out_9[node]
            frame.cumulative_hazards_1[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out_9[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_moves.
    for u_9 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_9]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_9]
        strike_mode_here = frame.strike_mode[u_9]
        for node in range(nodes):
            frame.mean_moves_1[strike_move_here * nodes + node] += strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        own_at_here = frame.own_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp56 = 0 < frame.has_defect[d]
            tmp57 = splat(0.0)
            if tmp56:
                tmp57 = frame.defect_fraction[d]
            else:
                tmp57 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp57
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp58 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w])
            for node in range(nodes):
                value_by_node_4[node] += tmp58 * frame.mean_moves_1[w * nodes + node]
        for node in range(nodes):
            tmp59 = exp(-value_by_node_4[node])
            frame.chance_1[own_at_here * nodes + node] += kind_chance * tmp59

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here_1 = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp60 = own_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp61 = own_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp62 = frame.thinning * <double>(tally_size_here_1 - tally_size_here)
                tmp63 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp64 = tmp62 * frame.chance_1[tmp60 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp61 * nodes + node] += tmp64 * tmp63

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp65 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp65

    fill(frame.others_1, frame.tmp8 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp9 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp10 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp7 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp66 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp67 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp68 = tmp66 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp69 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp68 * nodes + node] += tmp67 * frame.chance_1[tmp69 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp70 = (1 + g) * frame.visit_numbers
        tmp71 = g * frame.visit_numbers
        for n_11 in range(frame.degree[g]):
            tmp72 = tmp71 + n_11
            for j_2 in range(frame.visit_numbers - n_11):
                tmp73 = tmp70 + (n_11 + j_2)
                tmp74 = tmp71 + j_2
                for node in range(nodes):
                    tmp75 = frame.group_visits_1[tmp72 * nodes + node] * frame.earlier_groups_1[tmp74 * nodes + node]
                    frame.earlier_groups_1[tmp73 * nodes + node] += tmp75

    fill(frame.later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp76 = (frame.tmp10 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp77 = tmp76 + 1
        tmp78 = frame.overruns[j_3] * passes_here
        tmp79 = tmp76 + 2
        tmp80 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp76 * nodes + node] += passes_here
            frame.later_groups_1[tmp77 * nodes + node] += tmp78
            frame.later_groups_1[tmp79 * nodes + node] += tmp80

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp81 = frame.tmp13 - r
        tmp82 = (1 + r) * frame.visit_numbers
        tmp83 = tmp81 * frame.visit_numbers
        tmp84 = r * frame.visit_numbers
        for n_12 in range(frame.degree[tmp81]):
            tmp85 = tmp83 + n_12
            for j_4 in range(frame.visit_numbers - n_12):
                tmp86 = (tmp82 + j_4) * 3
                tmp87 = (tmp84 + (n_12 + j_4)) * 3
                tmp88 = tmp86 + 1
                tmp89 = tmp87 + 1
                tmp90 = tmp86 + 2
                tmp91 = tmp87 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp85 * nodes + node]
                    frame.later_groups_1[tmp86 * nodes + node] += group_visits_here * frame.later_groups_1[tmp87 * nodes + node]
                    frame.later_groups_1[tmp88 * nodes + node] += group_visits_here * frame.later_groups_1[tmp89 * nodes + node]
                    frame.later_groups_1[tmp90 * nodes + node] += group_visits_here * frame.later_groups_1[tmp91 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp92 = g_1 * frame.visit_numbers
        tmp93 = (frame.tmp13 - g_1) * frame.visit_numbers
        for n_13 in range(frame.degree[g_1]):
            tmp94 = (tmp92 + n_13) * 3
            tmp95 = tmp94 + 1
            tmp96 = tmp94 + 2
            for j_5 in range(frame.visit_numbers - n_13):
                tmp97 = tmp92 + j_5
                tmp98 = (tmp93 + (n_13 + j_5)) * 3
                tmp99 = tmp98 + 1
                tmp100 = tmp98 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp97 * nodes + node]
                    frame.others_1[tmp94 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp98 * nodes + node]
                    frame.others_1[tmp95 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp99 * nodes + node]
                    frame.others_1[tmp96 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp100 * nodes + node]

    fill(frame.d_others_1, frame.tmp8 * nodes, 0.0)
    fill(frame.d_earlier_groups_1, frame.tmp9 * nodes, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits_1, frame.tmp7 * nodes, 0.0)
    fill(frame.d_chance_1, frame.places * nodes, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_moves_1, frame.moves * nodes, 0.0)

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

    # Tabulate d_mean_moves.
    for u_10 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_10]
        d_strikes_per_hazard_here = frame.d_strikes_per_hazard[u_10]
        strike_mode_here_1 = frame.strike_mode[u_10]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_10]
        for node in range(nodes):
            tmp101 = d_strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_1 * nodes + node] + strikes_per_hazard_here_1 * frame.d_cumulative_hazards_1[strike_mode_here_1 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_1 * nodes + node] += tmp101

    # Tabulate d_chance.
    for k_3 in range(frame.group_kinds):
        own_at_here_2 = frame.own_at[k_3]
        first_defect_here = frame.first_defect[k_3]
        last_defect_here = frame.last_defect[k_3]
        d_kind_chance = splat(0.0)
        for d_changed in range(first_defect_here, last_defect_here):
            tmp102 = splat(1.0)
            for d_1 in range(first_defect_here, last_defect_here):
                tmp103 = d_1 == d_changed
                tmp104 = splat(0.0)
                if tmp103:
                    tmp105 = 0 < frame.has_defect[d_1]
                    tmp106 = splat(0.0)
                    if tmp105:
                        tmp106 = frame.d_defect_fraction[d_1]
                    else:
                        tmp106 = -frame.d_defect_fraction[d_1]
                    tmp104 = tmp106
                else:
                    tmp107 = 0 < frame.has_defect[d_1]
                    tmp108 = splat(0.0)
                    if tmp107:
                        tmp108 = frame.defect_fraction[d_1]
                    else:
                        tmp108 = 1.0 - frame.defect_fraction[d_1]
                    tmp104 = tmp108
                tmp102 *= tmp104
            d_kind_chance += tmp102
        first_move_here_1 = frame.first_move[k_3]
        last_move_here_1 = frame.last_move[k_3]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp109 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_8[node] += tmp109 * frame.mean_moves_1[w_2 * nodes + node]
        kind_chance_1 = splat(1.0)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp110 = 0 < frame.has_defect[d_2]
            tmp111 = splat(0.0)
            if tmp110:
                tmp111 = frame.defect_fraction[d_2]
            else:
                tmp111 = 1.0 - frame.defect_fraction[d_2]
            kind_chance_1 *= tmp111
        for node in range(nodes):
            tmp112 = exp(-value_by_node_8[node])
            value_by_node_7[node] = splat(0.0)
            value_by_node_6[node] = tmp112
            value_by_node_5[node] = d_kind_chance * tmp112
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp113 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_3])
            for node in range(nodes):
                value_by_node_7[node] += tmp113 * frame.d_mean_moves_1[w_3 * nodes + node]
        for node in range(nodes):
            frame.d_chance_1[own_at_here_2 * nodes + node] += value_by_node_5[node] - kind_chance_1 * value_by_node_7[node] * value_by_node_6[node]

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_4]
        last_move_here_2 = frame.last_move[k_4]
        own_at_here_3 = frame.own_at[k_4]
        first_tally_here_2 = frame.first_tally[k_4]
        for c_2 in range(frame.tally_count[k_4]):
            tally_size_here_2 = frame.tally_size[first_tally_here_2 + c_2]
            tmp114 = own_at_here_3 + c_2
            for node in range(nodes):
                value_by_node_9[node] = frame.thinning * frame.chance_1[tmp114 * nodes + node]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_2 + frame.first_step[w_4]]
                tmp115 = own_at_here_3 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_2 + step_to_here_1]
                tmp116 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp117 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp118 = frame.thinning * tmp117
                tmp119 = splat(1.0) / tmp116
                tmp120 = splat(1.0) / tmp116
                for node in range(nodes):
                    tmp121 = tmp118 * frame.d_chance_1[tmp114 * nodes + node] * frame.mean_moves_1[w_4 * nodes + node]
                    tmp122 = value_by_node_9[node] * tmp117 * frame.d_mean_moves_1[w_4 * nodes + node] * tmp120
                    frame.d_chance_1[tmp115 * nodes + node] += tmp121 * tmp119 + tmp122

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_1]
        pair_left_here_1 = frame.pair_left[e_1]
        pair_right_here_1 = frame.pair_right[e_1]
        for node in range(nodes):
            tmp123 = frame.d_chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            tmp124 = frame.d_chance_1[pair_right_here_1 * nodes + node] * frame.chance_1[pair_left_here_1 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp123 + tmp124

    # Tabulate d_group_visits.
    for k_5 in range(frame.group_kinds):
        tmp125 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_5]
        joint_at_here_1 = frame.joint_at[k_5]
        tmp126 = <double>frame.is_lead[k_5]
        for c_3 in range(frame.tally_count[k_5]):
            tmp127 = tmp125 + frame.tally_visits[first_tally_here_3 + c_3]
            tmp128 = joint_at_here_1 + c_3
            for node in range(nodes):
                frame.d_group_visits_1[tmp127 * nodes + node] += tmp126 * frame.d_chance_1[tmp128 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups):
        tmp129 = (1 + g_2) * frame.visit_numbers
        tmp130 = g_2 * frame.visit_numbers
        for n_14 in range(frame.degree[g_2]):
            tmp131 = tmp130 + n_14
            for j_6 in range(frame.visit_numbers - n_14):
                tmp132 = tmp129 + (n_14 + j_6)
                tmp133 = tmp130 + j_6
                for node in range(nodes):
                    tmp134 = frame.group_visits_1[tmp131 * nodes + node] * frame.d_earlier_groups_1[tmp133 * nodes + node]
                    tmp135 = frame.d_group_visits_1[tmp131 * nodes + node] * frame.earlier_groups_1[tmp133 * nodes + node]
                    frame.d_earlier_groups_1[tmp132 * nodes + node] += tmp134 + tmp135

    fill(frame.d_later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_1 in range(frame.groups):
        tmp136 = frame.tmp13 - r_1
        tmp137 = (1 + r_1) * frame.visit_numbers
        tmp138 = tmp136 * frame.visit_numbers
        tmp139 = r_1 * frame.visit_numbers
        for n_15 in range(frame.degree[tmp136]):
            tmp140 = tmp138 + n_15
            for j_7 in range(frame.visit_numbers - n_15):
                tmp141 = (tmp137 + j_7) * 3
                tmp142 = (tmp139 + (n_15 + j_7)) * 3
                tmp143 = tmp141 + 1
                tmp144 = tmp142 + 1
                tmp145 = tmp141 + 2
                tmp146 = tmp142 + 2
                for node in range(nodes):
                    d_group_visits_here = frame.d_group_visits_1[tmp140 * nodes + node]
                    group_visits_here_1 = frame.group_visits_1[tmp140 * nodes + node]
                    tmp147 = d_group_visits_here * frame.later_groups_1[tmp142 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp142 * nodes + node]
                    frame.d_later_groups_1[tmp141 * nodes + node] += tmp147
                    tmp148 = d_group_visits_here * frame.later_groups_1[tmp144 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp144 * nodes + node]
                    frame.d_later_groups_1[tmp143 * nodes + node] += tmp148
                    tmp149 = d_group_visits_here * frame.later_groups_1[tmp146 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp146 * nodes + node]
                    frame.d_later_groups_1[tmp145 * nodes + node] += tmp149

    # Tabulate d_others.
    for g_3 in range(frame.groups):
        tmp150 = g_3 * frame.visit_numbers
        tmp151 = (frame.tmp13 - g_3) * frame.visit_numbers
        for n_16 in range(frame.degree[g_3]):
            tmp152 = (tmp150 + n_16) * 3
            tmp153 = tmp152 + 1
            tmp154 = tmp152 + 2
            for j_8 in range(frame.visit_numbers - n_16):
                tmp155 = tmp150 + j_8
                tmp156 = (tmp151 + (n_16 + j_8)) * 3
                tmp157 = tmp156 + 1
                tmp158 = tmp156 + 2
                for node in range(nodes):
                    d_earlier_groups_here = frame.d_earlier_groups_1[tmp155 * nodes + node]
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp155 * nodes + node]
                    tmp159 = d_earlier_groups_here * frame.later_groups_1[tmp156 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp156 * nodes + node]
                    frame.d_others_1[tmp152 * nodes + node] += tmp159
                    tmp160 = d_earlier_groups_here * frame.later_groups_1[tmp157 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp157 * nodes + node]
                    frame.d_others_1[tmp153 * nodes + node] += tmp160
                    tmp161 = d_earlier_groups_here * frame.later_groups_1[tmp158 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp158 * nodes + node]
                    frame.d_others_1[tmp154 * nodes + node] += tmp161

    for k_6 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_6]
        joint_at_here_2 = frame.joint_at[k_6]
        tmp162 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[k_6]
        for node in range(nodes):
            value_by_node_11[node] = splat(0.0)
        for c_4 in range(tally_count_here):
            tmp163 = joint_at_here_2 + c_4
            tmp164 = (tmp162 + frame.tally_visits[first_tally_here_4 + c_4]) * 3
            for node in range(nodes):
                tmp165 = frame.chance_1[tmp163 * nodes + node] * frame.others_1[tmp164 * nodes + node]
                value_by_node_11[node] += tmp165
        for node in range(nodes):
            value_by_node_10[node] = splat(0.0)
        for c_5 in range(tally_count_here):
            tmp166 = joint_at_here_2 + c_5
            tmp167 = (tmp162 + frame.tally_visits[first_tally_here_4 + c_5]) * 3
            for node in range(nodes):
                tmp168 = frame.chance_1[tmp166 * nodes + node] * frame.d_others_1[tmp167 * nodes + node]
                tmp169 = frame.d_chance_1[tmp166 * nodes + node] * frame.others_1[tmp167 * nodes + node]
                value_by_node_10[node] += tmp168 + tmp169
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_11[node]
            d_in_service_by_node[node] += value_by_node_10[node]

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
        value_by_node_3[node] = splat(0.0)
        value_by_node_2[node] = splat(0.0)

    # Tabulate verdicts.
    for k_7 in range(frame.group_kinds):
        tally_count_here_1 = frame.tally_count[k_7]
        joint_at_here_3 = frame.joint_at[k_7]
        tmp170 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_7]
        for w_5 in range(frame.first_move[k_7], frame.last_move[k_7]):
            first_step_here = frame.first_step[w_5]
            for c_6 in range(tally_count_here_1):
                step_fits_here = frame.step_fits[first_step_here + c_6]
                tmp171 = joint_at_here_3 + c_6
                tmp172 = (tmp170 + frame.tally_visits[first_tally_here_5 + c_6]) * 3
                tmp173 = <double>(1 - step_fits_here)
                tmp174 = tmp172 + 1
                tmp175 = <double>step_fits_here
                tmp176 = tmp172 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp171 * nodes + node]
                    frame.too_many[w_5 * nodes + node] += tmp173 * chance_here * frame.others_1[tmp172 * nodes + node]
                    tmp177 = tmp175 * chance_here
                    frame.too_long[w_5 * nodes + node] += tmp177 * frame.others_1[tmp174 * nodes + node]
                    frame.repaired[w_5 * nodes + node] += tmp177 * frame.others_1[tmp176 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here_2 = frame.tally_count[k_8]
        joint_at_here_4 = frame.joint_at[k_8]
        tmp178 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_8]
        for w_6 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_6]
            for c_7 in range(tally_count_here_2):
                step_fits_here_1 = frame.step_fits[first_step_here_1 + c_7]
                tmp179 = joint_at_here_4 + c_7
                tmp180 = (tmp178 + frame.tally_visits[first_tally_here_6 + c_7]) * 3
                tmp181 = <double>(1 - step_fits_here_1)
                tmp182 = tmp180 + 1
                tmp183 = <double>step_fits_here_1
                tmp184 = tmp180 + 2
                for node in range(nodes):
                    chance_here_1 = frame.chance_1[tmp179 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp179 * nodes + node]
                    tmp185 = tmp181 * chance_here_1 * frame.d_others_1[tmp180 * nodes + node] + tmp181 * d_chance_here * frame.others_1[tmp180 * nodes + node]
                    frame.d_too_many[w_6 * nodes + node] += tmp185
                    tmp186 = tmp183 * chance_here_1
                    tmp187 = tmp183 * d_chance_here
                    tmp188 = tmp186 * frame.d_others_1[tmp182 * nodes + node] + tmp187 * frame.others_1[tmp182 * nodes + node]
                    frame.d_too_long[w_6 * nodes + node] += tmp188
                    tmp189 = tmp186 * frame.d_others_1[tmp184 * nodes + node] + tmp187 * frame.others_1[tmp184 * nodes + node]
                    frame.d_repaired[w_6 * nodes + node] += tmp189

    for u_11 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_11]
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_11]
        strike_mode_here_2 = frame.strike_mode[u_11]
        strike_repairs_here = frame.strike_repairs[u_11]
        tmp190 = strike_repairs_here * strikes_per_hazard_here_2
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_11]
        tmp191 = strike_long_repair_cost_here * strikes_per_hazard_here_2
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_11]
        tmp192 = d_strikes_per_hazard_here_1 * strike_repairs_here
        tmp193 = frame.d_strike_long_repair_cost[u_11] * strikes_per_hazard_here_2
        tmp194 = d_strikes_per_hazard_here_1 * strike_long_repair_cost_here
        strike_repair_cost_here = frame.strike_repair_cost[u_11]
        tmp195 = strike_repair_cost_here * strikes_per_hazard_here_2
        tmp196 = frame.d_strike_repair_cost[u_11] * strikes_per_hazard_here_2
        tmp197 = d_strikes_per_hazard_here_1 * strike_repair_cost_here
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_2 * nodes + node]
            tmp198 = frame.too_many[strike_move_here_2 * nodes + node] + too_long_here
            tmp199 = tmp198 * strikes_per_hazard_here_2
            hazards_here = frame.hazards[strike_mode_here_2 * nodes + node]
            tmp200 = tmp190 * hazards_here
            repaired_here = frame.repaired[strike_move_here_2 * nodes + node]
            tmp201 = tmp191 * hazards_here
            d_too_long_here = frame.d_too_long[strike_move_here_2 * nodes + node]
            d_hazards_here = frame.d_hazards[strike_mode_here_2 * nodes + node]
            tmp202 = (frame.d_too_many[strike_move_here_2 * nodes + node] + d_too_long_here) * strikes_per_hazard_here_2 * hazards_here + tmp198 * d_strikes_per_hazard_here_1 * hazards_here
            d_repaired_here = frame.d_repaired[strike_move_here_2 * nodes + node]
            tmp203 = tmp192 * hazards_here * repaired_here + tmp200 * d_repaired_here + tmp190 * d_hazards_here * repaired_here
            tmp204 = tmp193 * hazards_here * too_long_here + tmp194 * hazards_here * too_long_here + tmp201 * d_too_long_here
            tmp205 = tmp195 * hazards_here
            tmp206 = tmp196 * hazards_here * repaired_here + tmp197 * hazards_here * repaired_here + tmp205 * d_repaired_here
            lemons_rate_by_node[node] += tmp199 * hazards_here
            repairs_rate_by_node[node] += tmp200 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp201 * too_long_here
            d_lemons_rate_by_node[node] += tmp202 + tmp199 * d_hazards_here
            d_repairs_rate_by_node[node] += tmp203
            d_long_repair_cost_rate_by_node[node] += tmp204 + tmp191 * d_hazards_here * too_long_here
            value_by_node_3[node] += tmp205 * repaired_here
            value_by_node_2[node] += tmp206 + tmp195 * d_hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_5 = frame.joint_at[rise_kind_here]
        strike_mode_here_3 = frame.strike_mode[raising_strike_here]
        tmp207 = frame.thinning * frame.strikes_per_hazard[raising_strike_here]
        for node in range(nodes):
            value_by_node_12[node] = tmp207 * frame.cumulative_hazards_1[strike_mode_here_3 * nodes + node]
        for c_8 in range(frame.tally_count[rise_kind_here]):
            tmp208 = first_step_here_2 + c_8
            tmp209 = rise_at_here + frame.step_to[tmp208]
            tmp210 = joint_at_here_5 + c_8
            tmp211 = <double>frame.step_fits[tmp208]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp209 * nodes + node] += value_by_node_12[node] * tmp211 * frame.chance_1[tmp210 * nodes + node]

    fill(frame.d_earlier_repairs_1, frame.rise_places * nodes, 0.0)

    # Tabulate d_earlier_repairs.
    for y_1 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_1]
        rise_kind_here_1 = frame.rise_kind[raising_rise_here_1]
        rise_at_here_1 = frame.rise_at[raising_rise_here_1]
        raising_strike_here_1 = frame.raising_strike[y_1]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        joint_at_here_6 = frame.joint_at[rise_kind_here_1]
        strike_mode_here_4 = frame.strike_mode[raising_strike_here_1]
        tmp212 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_1]
        tmp213 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_4 * nodes + node]
            value_by_node_15[node] = tmp212 * cumulative_hazards_here
            value_by_node_14[node] = tmp213 * frame.d_cumulative_hazards_1[strike_mode_here_4 * nodes + node]
            value_by_node_13[node] = tmp213 * cumulative_hazards_here
        for c_9 in range(frame.tally_count[rise_kind_here_1]):
            tmp214 = first_step_here_3 + c_9
            tmp215 = rise_at_here_1 + frame.step_to[tmp214]
            tmp216 = joint_at_here_6 + c_9
            tmp217 = <double>frame.step_fits[tmp214]
            for node in range(nodes):
                chance_here_2 = frame.chance_1[tmp216 * nodes + node]
                tmp218 = value_by_node_15[node] * tmp217 * chance_here_2 + value_by_node_14[node] * tmp217 * chance_here_2
                tmp219 = tmp218 + value_by_node_13[node] * tmp217 * frame.d_chance_1[tmp216 * nodes + node]
                frame.d_earlier_repairs_1[tmp215 * nodes + node] += tmp219

    for y_2 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_2]
        rise_mode_here = frame.rise_mode[raising_rise_here_2]
        repair_cost_step_here = frame.repair_cost_step[rise_mode_here]
        raising_strike_here_2 = frame.raising_strike[y_2]
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[raising_strike_here_2]
        strike_mode_here_5 = frame.strike_mode[raising_strike_here_2]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_2]
        tally_count_here_3 = frame.tally_count[rise_kind_here_2]
        first_step_here_4 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_2 = frame.rise_at[raising_rise_here_2]
        tmp220 = frame.group_of[rise_kind_here_2] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_2]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_10 in range(tally_count_here_3):
            tmp221 = rise_at_here_2 + c_10
            tmp222 = (tmp220 + frame.tally_visits[first_tally_here_7 + c_10]) * 3 + 2
            tmp223 = <double>frame.step_fits[first_step_here_4 + c_10]
            for node in range(nodes):
                tmp224 = tmp223 * frame.earlier_repairs_1[tmp221 * nodes + node] * frame.others_1[tmp222 * nodes + node]
                value_by_node_21[node] += tmp224
        tmp225 = repair_cost_step_here * strikes_per_hazard_here_3
        tmp226 = frame.d_repair_cost_step[rise_mode_here] * strikes_per_hazard_here_3
        tmp227 = repair_cost_step_here * frame.d_strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_5 * nodes + node]
            tmp228 = tmp225 * hazards_here_1
            tmp229 = value_by_node_21[node]
            value_by_node_20[node] = splat(0.0)
            value_by_node_19[node] = tmp228
            value_by_node_18[node] = tmp226 * hazards_here_1 * tmp229
            value_by_node_17[node] = tmp227 * hazards_here_1 * tmp229
            value_by_node_16[node] = tmp228 * tmp229
        for c_11 in range(tally_count_here_3):
            tmp230 = rise_at_here_2 + c_11
            tmp231 = (tmp220 + frame.tally_visits[first_tally_here_7 + c_11]) * 3 + 2
            tmp232 = <double>frame.step_fits[first_step_here_4 + c_11]
            for node in range(nodes):
                tmp233 = tmp232 * frame.d_earlier_repairs_1[tmp230 * nodes + node] * frame.others_1[tmp231 * nodes + node]
                tmp234 = tmp232 * frame.earlier_repairs_1[tmp230 * nodes + node] * frame.d_others_1[tmp231 * nodes + node]
                value_by_node_20[node] += tmp233 + tmp234
        for node in range(nodes):
            tmp235 = value_by_node_18[node] + value_by_node_17[node] + value_by_node_19[node] * value_by_node_20[node]
            tmp236 = tmp235 + tmp225 * frame.d_hazards[strike_mode_here_5 * nodes + node] * value_by_node_21[node]
            value_by_node_1[node] += value_by_node_16[node]
            value_by_node[node] += tmp236

    for node in range(nodes):
        repair_cost_rate = value_by_node_1[node] + value_by_node_3[node]
        x_1 = x[node]
        tmp237 = less(x_1, frame.offset_age)
        after_offset = choose(tmp237, 1.0 - frame.tmp54 * x_1, splat(0.0))
        lemons_rate = lemons_rate_by_node[node]
        d_repair_cost_rate = value_by_node[node] + value_by_node_2[node]
        d_after_offset = choose(tmp237, frame.tmp55 * x_1, splat(0.0))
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
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23, value_by_node_24, value_by_node_25
    cdef lanes[MOST_NODES] value_by_node_26, value_by_node_27
    cdef whole node, u_21, strike_mode_here_14, y_10, raising_rise_here_5
    cdef whole raising_strike_here_5, u_22, strike_mode_here_15, y_11, raising_rise_here_6
    cdef whole raising_strike_here_6, r_7, rise_kind_here_8, rise_mode_here_2, u_23
    cdef whole strike_kind_here_1
    cdef lanes strikes_per_hazard_here_4, cumulative_hazards_here_8, cumulative_hazard_11
    cdef lanes d_strikes_per_hazard_here_2, cumulative_hazards_here_9
    cdef lanes strikes_per_hazard_here_5, d_cumulative_hazards_here, cumulative_hazard_12
    cdef lanes d_cumulative_hazard_4, tmp411, tmp412, repairs_in_period_here_1
    cdef lanes extension_cost_step_here_1, d_extension_cost_step_here_1, tmp413
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_3, tmp414, tmp415
    cdef lanes d_new_repairs_here_2, tmp416, alive_here_1, strike_extension_cost_here_1
    cdef lanes strike_repairs_here_2, tmp417, d_alive_here_1, new_strikes_here_2, tmp418
    cdef lanes tmp419, tmp420, tmp421, x_2, tmp422, tmp423, tmp424, tmp425, tmp426
    cdef mask tmp409, tmp410

    fill(frame.new_repairs_3, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_27[node] = splat(0.0)
        value_by_node_26[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_21 in range(frame.strikes):
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[u_21]
        strike_mode_here_14 = frame.strike_mode[u_21]
        cumulative_hazards_here_8 = frame.cumulative_hazards[strike_mode_here_14]
        tmp409 = less(cumulative_hazards_here_8, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_14], x, frame.lifetimes_out_11, nodes)
        for node in range(nodes):
            cumulative_hazard_11 = frame.lifetimes_out_11[node]
            frame.new_strikes_4[u_21 * nodes + node] = strikes_per_hazard_here_4 * choose(tmp409, cumulative_hazard_11 - cumulative_hazards_here_8, splat(0.0))

    # Tabulate new_repairs.
    for y_10 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_10]
        raising_strike_here_5 = frame.raising_strike[y_10]
        for node in range(nodes):
            frame.new_repairs_3[raising_rise_here_5 * nodes + node] += frame.new_strikes_4[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_22 in range(frame.strikes):
        d_strikes_per_hazard_here_2 = frame.d_strikes_per_hazard[u_22]
        strike_mode_here_15 = frame.strike_mode[u_22]
        cumulative_hazards_here_9 = frame.cumulative_hazards[strike_mode_here_15]
        tmp410 = less(cumulative_hazards_here_9, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_15], x, frame.lifetimes_out_12, nodes)
        strikes_per_hazard_here_5 = frame.strikes_per_hazard[u_22]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_15]
        call_for_block(frame.d_lifetimes[strike_mode_here_15], x, frame.d_lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp411 = d_strikes_per_hazard_here_2 * choose(tmp410, cumulative_hazard_12 - cumulative_hazards_here_9, splat(0.0)) + strikes_per_hazard_here_5 * choose(tmp410, d_cumulative_hazard_4 - d_cumulative_hazards_here, splat(0.0))
            frame.d_new_strikes_2[u_22 * nodes + node] = tmp411

    # Tabulate d_new_repairs.
    for y_11 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_11]
        raising_strike_here_6 = frame.raising_strike[y_11]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp412 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_2]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_2]
        tmp413 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_3 = frame.new_repairs_3[r_7 * nodes + node]
            tmp414 = tmp412 * new_repairs_here_3 + repairs_in_period_here_1
            tmp415 = tmp414 * extension_cost_step_here_1
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp416 = tmp414 * d_extension_cost_step_here_1 * new_repairs_here_3 + tmp415 * d_new_repairs_here_2 + (tmp412 * d_new_repairs_here_2 + tmp413 * new_repairs_here_3 + d_repairs_in_period_here_1) * extension_cost_step_here_1 * new_repairs_here_3
            value_by_node_27[node] += tmp415 * new_repairs_here_3
            value_by_node_26[node] += tmp416

    for node in range(nodes):
        value_by_node_25[node] = splat(0.0)
        value_by_node_24[node] = splat(0.0)
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)

    for u_23 in range(frame.strikes):
        strike_kind_here_1 = frame.strike_kind[u_23]
        alive_here_1 = frame.alive[strike_kind_here_1]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_23]
        strike_repairs_here_2 = frame.strike_repairs[u_23]
        tmp417 = alive_here_1 * frame.d_strike_extension_cost[u_23]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_4[u_23 * nodes + node]
            tmp418 = alive_here_1 * new_strikes_here_2
            tmp419 = alive_here_1 * frame.d_new_strikes_2[u_23 * nodes + node]
            tmp420 = d_alive_here_1 * new_strikes_here_2
            value_by_node_25[node] += tmp418 * strike_extension_cost_here_1
            value_by_node_24[node] += tmp418 * strike_repairs_here_2
            value_by_node_23[node] += tmp419 * strike_extension_cost_here_1 + tmp417 * new_strikes_here_2 + tmp420 * strike_extension_cost_here_1
            value_by_node_22[node] += tmp419 * strike_repairs_here_2 + tmp420 * strike_repairs_here_2

    for node in range(nodes):
        tmp421 = value_by_node_27[node] - frame.tmp407 + value_by_node_25[node]
        x_2 = x[node]
        tmp422 = value_by_node_24[node] - frame.tmp246
        tmp423 = frame.within_period - x_2
        tmp424 = exp(frame.tmp239 * (x_2 - frame.within_period))
        tmp425 = frame.d_discount_rate * tmp421 * tmp424 + frame.discount_rate * (value_by_node_26[node] - frame.tmp408 + value_by_node_23[node]) * tmp424
        tmp426 = frame.d_discount_rate * tmp422 * tmp424 + frame.discount_rate * (value_by_node_22[node] - frame.tmp248) * tmp424
        out[node] = frame.discount_rate * tmp421 * tmp424
        out[1 * nodes + node] = frame.discount_rate * tmp422 * tmp424
        out[2 * nodes + node] = tmp425 + frame.tmp240 * tmp423 * tmp421 * tmp424
        out[3 * nodes + node] = tmp426 + frame.tmp240 * tmp422 * tmp423 * tmp424


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes age, tmp247, tmp249, tmp250, tmp251, tmp252, tmp253, tmp254, tmp255, tmp256
    cdef lanes tmp257, within_period_1, tmp259, cumulative_hazard_2, kind_chance_2, tmp261
    cdef lanes tmp262, tmp263, tmp264, tmp266, group_visits_here_2, passes_here_1
    cdef lanes group_visits_here_3, earlier_groups_here_2, tmp284, tmp286, tmp287
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_3, tmp288, d_within_period
    cdef lanes cumulative_hazard_4, cumulative_hazard_5, d_cumulative_hazard_1
    cdef lanes cumulative_hazards_here_2, cumulative_hazard_6, d_cumulative_hazard_2, tmp293
    cdef lanes tmp294, d_kind_chance_1, tmp295, tmp297, tmp299, tmp301, tmp302, tmp303
    cdef lanes kind_chance_3, tmp304, tmp306, tmp307, tmp308, tmp310, tmp311, tmp313, tmp314
    cdef lanes group_visits_here_4, d_group_visits_here_1, d_group_visits_here_2
    cdef lanes group_visits_here_5, d_earlier_groups_here_1, earlier_groups_here_3, tmp339
    cdef lanes tmp343, tmp344, tmp345, cumulative_hazards_here_3, cumulative_hazard_7, tmp346
    cdef lanes cumulative_hazards_here_4, cumulative_hazard_8, d_cumulative_hazard_3, tmp348
    cdef lanes weighted_until, tmp349, cumulative_hazards_here_5, cumulative_hazard_9, tmp350
    cdef lanes cumulative_hazards_here_6, cumulative_hazard_10, tmp351, alive_here
    cdef lanes new_strikes_here, strike_repairs_here_1, tmp352, strike_repair_cost_here_1
    cdef lanes tmp353, d_alive_here, tmp354, tmp355, new_strikes_here_1, tmp356, tmp357
    cdef lanes tmp358, strike_extension_cost_here, tmp359, tmp360, tmp361, tmp362, tmp363
    cdef lanes tmp364, tmp365, tmp366, tmp367, tmp369, tmp371, cumulative_hazards_here_7
    cdef lanes tmp372, tmp373, tmp374, tmp375, chance_here_3, tmp379, tmp380, tmp384
    cdef lanes new_repairs_here, tmp385, repairs_in_period_here, tmp386
    cdef lanes repair_cost_step_here_1, tmp387, d_new_repairs_here, tmp388
    cdef lanes d_repairs_in_period_here, tmp389, tmp390, new_repairs_here_1, tmp391
    cdef lanes extension_cost_step_here, tmp392, d_extension_cost_step_here
    cdef lanes d_new_repairs_here_1, tmp393, new_repairs_here_2, tmp394, tmp395
    cdef lanes outlasts_period, d_outlasts_period, tmp396, tmp398, tmp399, tmp402, tmp403
    cdef lanes tmp404, tmp405, tmp406, tmp427, tmp428, tmp429, tmp430, tmp431, tmp432, tmp433
    cdef lanes tmp434, tmp435, tmp436, tmp437
    cdef mask tmp258, tmp289, tmp291, tmp292, tmp347
    cdef whole m_2, u_12, k_9, d_3, w_7, k_10, first_move_here_3, last_move_here_3
    cdef whole own_at_here_4, first_tally_here_8, c_12, tally_size_here_4, tmp265, w_8
    cdef whole step_to_here_2, tally_size_here_5, e_2, k_11, tmp267, first_tally_here_9
    cdef whole joint_at_here_7, c_13, g_4, tmp269, tmp270, n_17, j_9, j_10, tmp271, r_2
    cdef whole tmp272, tmp273, tmp274, tmp275, n_18, j_11, tmp276, tmp277, g_5, tmp278, tmp279
    cdef whole n_19, tmp280, tmp281, tmp282, j_12, tmp283, k_12, joint_at_here_8, tmp285
    cdef whole first_tally_here_10, c_14, u_13, strike_mode_here_6, m_3, u_14
    cdef whole strike_mode_here_7, u_15, strike_mode_here_8, k_13, first_defect_here_1
    cdef whole last_defect_here_1, d_changed_1, d_4, first_move_here_4, last_move_here_4, w_9
    cdef whole d_5, w_10, k_14, first_move_here_5, last_move_here_5, own_at_here_5
    cdef whole first_tally_here_11, c_15, tally_size_here_6, tmp309, w_11, step_to_here_3
    cdef whole tally_size_here_7, e_3, pair_left_here_2, pair_right_here_2, k_15, tmp315
    cdef whole first_tally_here_12, joint_at_here_9, c_16, g_6, tmp317, tmp318, n_20, tmp319
    cdef whole j_13, tmp320, r_3, tmp321, tmp322, tmp323, tmp324, n_21, tmp325, j_14, tmp326
    cdef whole tmp327, tmp328, tmp329, g_7, tmp330, tmp331, n_22, tmp332, tmp333, tmp334, j_15
    cdef whole tmp335, tmp336, tmp337, tmp338, k_16, joint_at_here_10, tmp340
    cdef whole first_tally_here_13, c_17, tmp341, tmp342, u_16, strike_mode_here_9, u_17
    cdef whole strike_mode_here_10, u_18, strike_mode_here_11, u_19, strike_mode_here_12, u_20
    cdef whole strike_kind_here, y_3, y_4, raising_rise_here_3, rise_kind_here_3
    cdef whole rise_at_here_3, raising_strike_here_3, first_step_here_5, joint_at_here_11
    cdef whole c_18, tmp368, r_4, rise_kind_here_4, rise_at_here_4, tmp370
    cdef whole first_tally_here_14, c_19, y_5, y_6, raising_rise_here_4, rise_kind_here_5
    cdef whole rise_at_here_5, raising_strike_here_4, first_step_here_6, joint_at_here_12
    cdef whole strike_mode_here_13, c_20, tmp376, tmp377, r_5, rise_kind_here_6
    cdef whole rise_at_here_6, tmp381, first_tally_here_15, c_21, tmp382, tmp383, y_7, y_8
    cdef whole y_9, r_6, rise_kind_here_7, rise_mode_here_1, k_17, tally_count_here_4
    cdef whole joint_at_here_13, tmp397, first_tally_here_16, c_22, c_23, tmp400, tmp401
    cdef bint tmp260, tmp296, tmp298, tmp300, tmp305
    cdef double tmp268, tmp312, tmp316, tmp378
    cdef Closure tmp290, integrands

    age = x[0]
    frame.tmp246 = splat(0.0)
    tmp247 = splat(0.0)
    frame.tmp248 = splat(0.0)
    tmp249 = splat(0.0)
    tmp250 = splat(0.0)
    tmp251 = splat(0.0)
    tmp252 = splat(0.0)
    tmp253 = splat(0.0)
    tmp254 = splat(0.0)
    tmp255 = splat(0.0)
    tmp256 = splat(0.0)
    tmp257 = splat(0.0)
    fill(frame.chance, frame.places, 0.0)

    # Tabulate chance.
    frame.chance[0] += splat(1.0)
    fill(frame.mean_moves, frame.moves, 0.0)
    frame.within_period = 1e-200 + age
    tmp258 = at_most(frame.within_period, frame.lemon_period)
    within_period_1 = choose(tmp258, frame.within_period, frame.lemon_period)
    tmp259 = log(within_period_1)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        frame.at[0] = within_period_1
        frame.at[1] = tmp259
        call(frame.lifetimes[m_2], frame.at, frame.lifetimes_out)
        cumulative_hazard_2 = frame.lifetimes_out[0]
        frame.cumulative_hazards[m_2] = minimum(splat(1e+100), cumulative_hazard_2)

    # Tabulate mean_moves.
    for u_12 in range(frame.strikes):
        frame.mean_moves[frame.strike_move[u_12]] += frame.strikes_per_hazard[u_12] * frame.cumulative_hazards[frame.strike_mode[u_12]]

    # Tabulate chance.
    for k_9 in range(frame.group_kinds):
        kind_chance_2 = splat(1.0)
        for d_3 in range(frame.first_defect[k_9], frame.last_defect[k_9]):
            tmp260 = 0 < frame.has_defect[d_3]
            tmp261 = splat(0.0)
            if tmp260:
                tmp261 = frame.defect_fraction[d_3]
            else:
                tmp261 = 1.0 - frame.defect_fraction[d_3]
            kind_chance_2 *= tmp261
        tmp262 = splat(0.0)
        for w_7 in range(frame.first_move[k_9], frame.last_move[k_9]):
            tmp263 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_7])) * frame.mean_moves[w_7]
            tmp262 += tmp263
        tmp264 = exp(-tmp262)
        frame.chance[frame.own_at[k_9]] += kind_chance_2 * tmp264

    # Tabulate chance.
    for k_10 in range(frame.group_kinds):
        first_move_here_3 = frame.first_move[k_10]
        last_move_here_3 = frame.last_move[k_10]
        own_at_here_4 = frame.own_at[k_10]
        first_tally_here_8 = frame.first_tally[k_10]
        for c_12 in range(frame.tally_count[k_10]):
            tally_size_here_4 = frame.tally_size[first_tally_here_8 + c_12]
            tmp265 = own_at_here_4 + c_12
            for w_8 in range(first_move_here_3, last_move_here_3):
                step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_8]]
                tally_size_here_5 = frame.tally_size[first_tally_here_8 + step_to_here_2]
                tmp266 = frame.thinning * <double>(tally_size_here_5 - tally_size_here_4) * frame.chance[tmp265] * frame.mean_moves[w_8]
                frame.chance[own_at_here_4 + step_to_here_2] += tmp266 / maximum(splat(1.0), splat(<double>tally_size_here_5))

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
        tmp267 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[k_11]
        joint_at_here_7 = frame.joint_at[k_11]
        tmp268 = <double>frame.is_lead[k_11]
        for c_13 in range(frame.tally_count[k_11]):
            frame.group_visits[tmp267 + frame.tally_visits[first_tally_here_9 + c_13]] += tmp268 * frame.chance[joint_at_here_7 + c_13]

    # Tabulate earlier_groups.
    for g_4 in range(frame.groups):
        tmp269 = (1 + g_4) * frame.visit_numbers
        tmp270 = g_4 * frame.visit_numbers
        for n_17 in range(frame.degree[g_4]):
            group_visits_here_2 = frame.group_visits[tmp270 + n_17]
            for j_9 in range(frame.visit_numbers - n_17):
                frame.earlier_groups[tmp269 + (n_17 + j_9)] += group_visits_here_2 * frame.earlier_groups[tmp270 + j_9]

    fill(frame.later_groups, frame.tmp11, 0.0)

    # Tabulate later_groups.
    for j_10 in range(frame.visit_numbers):
        tmp271 = (frame.tmp10 + j_10) * 3
        passes_here_1 = frame.passes[j_10]
        frame.later_groups[tmp271] += passes_here_1
        frame.later_groups[tmp271 + 1] += frame.overruns[j_10] * passes_here_1
        frame.later_groups[tmp271 + 2] += frame.in_time[j_10] * passes_here_1

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp272 = frame.tmp13 - r_2
        tmp273 = (1 + r_2) * frame.visit_numbers
        tmp274 = tmp272 * frame.visit_numbers
        tmp275 = r_2 * frame.visit_numbers
        for n_18 in range(frame.degree[tmp272]):
            group_visits_here_3 = frame.group_visits[tmp274 + n_18]
            for j_11 in range(frame.visit_numbers - n_18):
                tmp276 = (tmp273 + j_11) * 3
                tmp277 = (tmp275 + (n_18 + j_11)) * 3
                frame.later_groups[tmp276] += group_visits_here_3 * frame.later_groups[tmp277]
                frame.later_groups[tmp276 + 1] += group_visits_here_3 * frame.later_groups[tmp277 + 1]
                frame.later_groups[tmp276 + 2] += group_visits_here_3 * frame.later_groups[tmp277 + 2]

    # Tabulate others.
    for g_5 in range(frame.groups):
        tmp278 = g_5 * frame.visit_numbers
        tmp279 = (frame.tmp13 - g_5) * frame.visit_numbers
        for n_19 in range(frame.degree[g_5]):
            tmp280 = (tmp278 + n_19) * 3
            tmp281 = tmp280 + 1
            tmp282 = tmp280 + 2
            for j_12 in range(frame.visit_numbers - n_19):
                earlier_groups_here_2 = frame.earlier_groups[tmp278 + j_12]
                tmp283 = (tmp279 + (n_19 + j_12)) * 3
                frame.others[tmp280] += earlier_groups_here_2 * frame.later_groups[tmp283]
                frame.others[tmp281] += earlier_groups_here_2 * frame.later_groups[tmp283 + 1]
                frame.others[tmp282] += earlier_groups_here_2 * frame.later_groups[tmp283 + 2]

    # Tabulate alive.
    for k_12 in range(frame.group_kinds):
        tmp284 = splat(0.0)
        joint_at_here_8 = frame.joint_at[k_12]
        tmp285 = frame.group_of[k_12] * frame.visit_numbers
        first_tally_here_10 = frame.first_tally[k_12]
        for c_14 in range(frame.tally_count[k_12]):
            tmp286 = frame.chance[joint_at_here_8 + c_14] * frame.others[(tmp285 + frame.tally_visits[first_tally_here_10 + c_14]) * 3]
            tmp284 += tmp286
        frame.alive[k_12] = tmp284

    tmp287 = log(frame.within_period)

    # Tabulate new_strikes.
    for u_13 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_13]
        cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_6]
        frame.at_1[0] = frame.within_period
        frame.at_1[1] = tmp287
        call(frame.lifetimes[strike_mode_here_6], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_3 = frame.lifetimes_out_1[0]
        tmp288 = frame.strikes_per_hazard[u_13] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
        frame.new_strikes[u_13] = tmp288

    tmp289 = less(frame.lemon_period, frame.within_period)
    d_within_period = choose(tmp258, splat(0.0), frame.d_lemon_period)

    # Tabulate d_cumulative_hazards, hazards.
    for m_3 in range(frame.modes):
        frame.at_3[0] = frame.lemon_period
        frame.at_3[1] = frame.tmp36
        tmp290 = frame.lifetimes[m_3]
        call(tmp290, frame.at_3, frame.lifetimes_out_3)
        cumulative_hazard_4 = frame.lifetimes_out_3[0]
        frame.at_4[0] = frame.within_period
        frame.at_4[1] = tmp287
        call(tmp290, frame.at_4, frame.lifetimes_out_4)
        cumulative_hazard_5 = frame.lifetimes_out_4[0]
        tmp291 = (tmp258 | equal(minimum(splat(1e+100), cumulative_hazard_4), splat(1e+100))) & (tmp289 | equal(minimum(splat(1e+100), cumulative_hazard_5), splat(1e+100)))
        frame.at_5[0] = within_period_1
        frame.at_5[1] = tmp259
        call(frame.d_lifetimes[m_3], frame.at_5, frame.d_lifetimes_out)
        d_cumulative_hazard_1 = d_within_period * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
        frame.d_cumulative_hazards[m_3] = choose(tmp291, splat(0.0), d_cumulative_hazard_1)

    # Tabulate d_new_strikes.
    for u_14 in range(frame.strikes):
        strike_mode_here_7 = frame.strike_mode[u_14]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_7]
        tmp292 = less(cumulative_hazards_here_2, splat(1e+100))
        frame.at_2[0] = frame.within_period
        frame.at_2[1] = tmp287
        call(frame.lifetimes[strike_mode_here_7], frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_6 = frame.lifetimes_out_2[0]
        frame.at_6[0] = frame.within_period
        frame.at_6[1] = tmp287
        call(frame.d_lifetimes[strike_mode_here_7], frame.at_6, frame.d_lifetimes_out_1)
        d_cumulative_hazard_2 = frame.d_lifetimes_out_1[0]
        tmp293 = frame.d_strikes_per_hazard[u_14] * choose(tmp292, cumulative_hazard_6 - cumulative_hazards_here_2, splat(0.0)) + frame.strikes_per_hazard[u_14] * choose(tmp292, d_cumulative_hazard_2 - frame.d_cumulative_hazards[strike_mode_here_7], splat(0.0))
        frame.d_new_strikes[u_14] = tmp293

    fill(frame.d_others, frame.tmp8, 0.0)
    fill(frame.d_earlier_groups, frame.tmp9, 0.0)

    # Tabulate d_earlier_groups.
    fill(frame.d_group_visits, frame.tmp7, 0.0)
    fill(frame.d_chance, frame.places, 0.0)

    # Tabulate d_chance.
    fill(frame.d_mean_moves, frame.moves, 0.0)

    # Tabulate d_mean_moves.
    for u_15 in range(frame.strikes):
        strike_mode_here_8 = frame.strike_mode[u_15]
        tmp294 = frame.d_strikes_per_hazard[u_15] * frame.cumulative_hazards[strike_mode_here_8] + frame.strikes_per_hazard[u_15] * frame.d_cumulative_hazards[strike_mode_here_8]
        frame.d_mean_moves[frame.strike_move[u_15]] += tmp294

    # Tabulate d_chance.
    for k_13 in range(frame.group_kinds):
        first_defect_here_1 = frame.first_defect[k_13]
        last_defect_here_1 = frame.last_defect[k_13]
        d_kind_chance_1 = splat(0.0)
        for d_changed_1 in range(first_defect_here_1, last_defect_here_1):
            tmp295 = splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp296 = d_4 == d_changed_1
                tmp297 = splat(0.0)
                if tmp296:
                    tmp298 = 0 < frame.has_defect[d_4]
                    tmp299 = splat(0.0)
                    if tmp298:
                        tmp299 = frame.d_defect_fraction[d_4]
                    else:
                        tmp299 = -frame.d_defect_fraction[d_4]
                    tmp297 = tmp299
                else:
                    tmp300 = 0 < frame.has_defect[d_4]
                    tmp301 = splat(0.0)
                    if tmp300:
                        tmp301 = frame.defect_fraction[d_4]
                    else:
                        tmp301 = 1.0 - frame.defect_fraction[d_4]
                    tmp297 = tmp301
                tmp295 *= tmp297
            d_kind_chance_1 += tmp295
        first_move_here_4 = frame.first_move[k_13]
        last_move_here_4 = frame.last_move[k_13]
        tmp302 = splat(0.0)
        for w_9 in range(first_move_here_4, last_move_here_4):
            tmp303 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_9])) * frame.mean_moves[w_9]
            tmp302 += tmp303
        kind_chance_3 = splat(1.0)
        tmp304 = exp(-tmp302)
        for d_5 in range(first_defect_here_1, last_defect_here_1):
            tmp305 = 0 < frame.has_defect[d_5]
            tmp306 = splat(0.0)
            if tmp305:
                tmp306 = frame.defect_fraction[d_5]
            else:
                tmp306 = 1.0 - frame.defect_fraction[d_5]
            kind_chance_3 *= tmp306
        tmp307 = splat(0.0)
        for w_10 in range(first_move_here_4, last_move_here_4):
            tmp308 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_10])) * frame.d_mean_moves[w_10]
            tmp307 += tmp308
        frame.d_chance[frame.own_at[k_13]] += d_kind_chance_1 * tmp304 - kind_chance_3 * tmp307 * tmp304

    # Tabulate d_chance.
    for k_14 in range(frame.group_kinds):
        first_move_here_5 = frame.first_move[k_14]
        last_move_here_5 = frame.last_move[k_14]
        own_at_here_5 = frame.own_at[k_14]
        first_tally_here_11 = frame.first_tally[k_14]
        for c_15 in range(frame.tally_count[k_14]):
            tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_15]
            tmp309 = own_at_here_5 + c_15
            tmp310 = frame.thinning * frame.chance[tmp309]
            for w_11 in range(first_move_here_5, last_move_here_5):
                step_to_here_3 = frame.step_to[c_15 + frame.first_step[w_11]]
                tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                tmp311 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                tmp312 = <double>(tally_size_here_7 - tally_size_here_6)
                tmp313 = frame.thinning * tmp312 * frame.d_chance[tmp309] * frame.mean_moves[w_11] / tmp311 + tmp310 * tmp312 * frame.d_mean_moves[w_11] / tmp311
                frame.d_chance[own_at_here_5 + step_to_here_3] += tmp313

    # Tabulate d_chance.
    for e_3 in range(frame.pairs):
        pair_left_here_2 = frame.pair_left[e_3]
        pair_right_here_2 = frame.pair_right[e_3]
        tmp314 = frame.d_chance[pair_left_here_2] * frame.chance[pair_right_here_2] + frame.d_chance[pair_right_here_2] * frame.chance[pair_left_here_2]
        frame.d_chance[frame.pair_to[e_3]] += tmp314

    # Tabulate d_group_visits.
    for k_15 in range(frame.group_kinds):
        tmp315 = frame.group_of[k_15] * frame.visit_numbers
        first_tally_here_12 = frame.first_tally[k_15]
        joint_at_here_9 = frame.joint_at[k_15]
        tmp316 = <double>frame.is_lead[k_15]
        for c_16 in range(frame.tally_count[k_15]):
            frame.d_group_visits[tmp315 + frame.tally_visits[first_tally_here_12 + c_16]] += tmp316 * frame.d_chance[joint_at_here_9 + c_16]

    # Tabulate d_earlier_groups.
    for g_6 in range(frame.groups):
        tmp317 = (1 + g_6) * frame.visit_numbers
        tmp318 = g_6 * frame.visit_numbers
        for n_20 in range(frame.degree[g_6]):
            tmp319 = tmp318 + n_20
            group_visits_here_4 = frame.group_visits[tmp319]
            d_group_visits_here_1 = frame.d_group_visits[tmp319]
            for j_13 in range(frame.visit_numbers - n_20):
                tmp320 = tmp318 + j_13
                frame.d_earlier_groups[tmp317 + (n_20 + j_13)] += group_visits_here_4 * frame.d_earlier_groups[tmp320] + d_group_visits_here_1 * frame.earlier_groups[tmp320]

    fill(frame.d_later_groups, frame.tmp11, 0.0)

    # Tabulate d_later_groups.
    for r_3 in range(frame.groups):
        tmp321 = frame.tmp13 - r_3
        tmp322 = (1 + r_3) * frame.visit_numbers
        tmp323 = tmp321 * frame.visit_numbers
        tmp324 = r_3 * frame.visit_numbers
        for n_21 in range(frame.degree[tmp321]):
            tmp325 = tmp323 + n_21
            d_group_visits_here_2 = frame.d_group_visits[tmp325]
            group_visits_here_5 = frame.group_visits[tmp325]
            for j_14 in range(frame.visit_numbers - n_21):
                tmp326 = (tmp322 + j_14) * 3
                tmp327 = (tmp324 + (n_21 + j_14)) * 3
                frame.d_later_groups[tmp326] += d_group_visits_here_2 * frame.later_groups[tmp327] + group_visits_here_5 * frame.d_later_groups[tmp327]
                tmp328 = tmp327 + 1
                frame.d_later_groups[tmp326 + 1] += d_group_visits_here_2 * frame.later_groups[tmp328] + group_visits_here_5 * frame.d_later_groups[tmp328]
                tmp329 = tmp327 + 2
                frame.d_later_groups[tmp326 + 2] += d_group_visits_here_2 * frame.later_groups[tmp329] + group_visits_here_5 * frame.d_later_groups[tmp329]

    # Tabulate d_others.
    for g_7 in range(frame.groups):
        tmp330 = g_7 * frame.visit_numbers
        tmp331 = (frame.tmp13 - g_7) * frame.visit_numbers
        for n_22 in range(frame.degree[g_7]):
            tmp332 = (tmp330 + n_22) * 3
            tmp333 = tmp332 + 1
            tmp334 = tmp332 + 2
            for j_15 in range(frame.visit_numbers - n_22):
                tmp335 = tmp330 + j_15
                d_earlier_groups_here_1 = frame.d_earlier_groups[tmp335]
                tmp336 = (tmp331 + (n_22 + j_15)) * 3
                earlier_groups_here_3 = frame.earlier_groups[tmp335]
                frame.d_others[tmp332] += d_earlier_groups_here_1 * frame.later_groups[tmp336] + earlier_groups_here_3 * frame.d_later_groups[tmp336]
                tmp337 = tmp336 + 1
                frame.d_others[tmp333] += d_earlier_groups_here_1 * frame.later_groups[tmp337] + earlier_groups_here_3 * frame.d_later_groups[tmp337]
                tmp338 = tmp336 + 2
                frame.d_others[tmp334] += d_earlier_groups_here_1 * frame.later_groups[tmp338] + earlier_groups_here_3 * frame.d_later_groups[tmp338]

    # Tabulate d_alive.
    for k_16 in range(frame.group_kinds):
        tmp339 = splat(0.0)
        joint_at_here_10 = frame.joint_at[k_16]
        tmp340 = frame.group_of[k_16] * frame.visit_numbers
        first_tally_here_13 = frame.first_tally[k_16]
        for c_17 in range(frame.tally_count[k_16]):
            tmp341 = joint_at_here_10 + c_17
            tmp342 = (tmp340 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
            tmp343 = frame.chance[tmp341] * frame.d_others[tmp342] + frame.d_chance[tmp341] * frame.others[tmp342]
            tmp339 += tmp343
        frame.d_alive[k_16] = tmp339

    tmp344 = frame.tmp40 + age
    tmp345 = log(tmp344)

    # Tabulate new_strikes.
    for u_16 in range(frame.strikes):
        strike_mode_here_9 = frame.strike_mode[u_16]
        cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_9]
        frame.at_7[0] = tmp344
        frame.at_7[1] = tmp345
        call(frame.lifetimes[strike_mode_here_9], frame.at_7, frame.lifetimes_out_5)
        cumulative_hazard_7 = frame.lifetimes_out_5[0]
        tmp346 = frame.strikes_per_hazard[u_16] * choose(less(cumulative_hazards_here_3, splat(1e+100)), cumulative_hazard_7 - cumulative_hazards_here_3, splat(0.0))
        frame.new_strikes_1[u_16] = tmp346

    # Tabulate d_new_strikes.
    for u_17 in range(frame.strikes):
        strike_mode_here_10 = frame.strike_mode[u_17]
        cumulative_hazards_here_4 = frame.cumulative_hazards[strike_mode_here_10]
        tmp347 = less(cumulative_hazards_here_4, splat(1e+100))
        frame.at_8[0] = tmp344
        frame.at_8[1] = tmp345
        call(frame.lifetimes[strike_mode_here_10], frame.at_8, frame.lifetimes_out_6)
        cumulative_hazard_8 = frame.lifetimes_out_6[0]
        frame.at_9[0] = tmp344
        frame.at_9[1] = tmp345
        call(frame.d_lifetimes[strike_mode_here_10], frame.at_9, frame.d_lifetimes_out_2)
        d_cumulative_hazard_3 = frame.d_extension * frame.d_lifetimes_out_2[3] + frame.d_lifetimes_out_2[0]
        tmp348 = frame.d_strikes_per_hazard[u_17] * choose(tmp347, cumulative_hazard_8 - cumulative_hazards_here_4, splat(0.0)) + frame.strikes_per_hazard[u_17] * choose(tmp347, d_cumulative_hazard_3 - frame.d_cumulative_hazards[strike_mode_here_10], splat(0.0))
        frame.d_new_strikes_1[u_17] = tmp348

    weighted_until = choose(frame.tmp47, tmp344, frame.within_period)
    tmp349 = log(weighted_until)

    # Tabulate new_strikes.
    for u_18 in range(frame.strikes):
        strike_mode_here_11 = frame.strike_mode[u_18]
        cumulative_hazards_here_5 = frame.cumulative_hazards[strike_mode_here_11]
        frame.at_10[0] = weighted_until
        frame.at_10[1] = tmp349
        call(frame.lifetimes[strike_mode_here_11], frame.at_10, frame.lifetimes_out_7)
        cumulative_hazard_9 = frame.lifetimes_out_7[0]
        tmp350 = frame.strikes_per_hazard[u_18] * choose(less(cumulative_hazards_here_5, splat(1e+100)), cumulative_hazard_9 - cumulative_hazards_here_5, splat(0.0))
        frame.new_strikes_2[u_18] = tmp350

    # Tabulate new_strikes.
    for u_19 in range(frame.strikes):
        strike_mode_here_12 = frame.strike_mode[u_19]
        cumulative_hazards_here_6 = frame.cumulative_hazards[strike_mode_here_12]
        frame.at_11[0] = weighted_until
        frame.at_11[1] = tmp349
        call(frame.lifetimes[strike_mode_here_12], frame.at_11, frame.lifetimes_out_8)
        cumulative_hazard_10 = frame.lifetimes_out_8[0]
        tmp351 = frame.strikes_per_hazard[u_19] * choose(less(cumulative_hazards_here_6, splat(1e+100)), cumulative_hazard_10 - cumulative_hazards_here_6, splat(0.0))
        frame.new_strikes_3[u_19] = tmp351

    for u_20 in range(frame.strikes):
        strike_kind_here = frame.strike_kind[u_20]
        alive_here = frame.alive[strike_kind_here]
        new_strikes_here = frame.new_strikes[u_20]
        strike_repairs_here_1 = frame.strike_repairs[u_20]
        tmp352 = alive_here * new_strikes_here
        strike_repair_cost_here_1 = frame.strike_repair_cost[u_20]
        tmp353 = alive_here * frame.d_new_strikes[u_20]
        d_alive_here = frame.d_alive[strike_kind_here]
        tmp354 = d_alive_here * new_strikes_here
        tmp355 = tmp353 * strike_repair_cost_here_1 + alive_here * frame.d_strike_repair_cost[u_20] * new_strikes_here + tmp354 * strike_repair_cost_here_1
        new_strikes_here_1 = frame.new_strikes_1[u_20]
        tmp356 = alive_here * new_strikes_here_1
        tmp357 = alive_here * frame.d_new_strikes_1[u_20]
        tmp358 = d_alive_here * new_strikes_here_1
        strike_extension_cost_here = frame.strike_extension_cost[u_20]
        tmp359 = alive_here * frame.d_strike_extension_cost[u_20]
        frame.tmp246 += tmp352 * strike_repairs_here_1
        tmp247 += tmp352 * strike_repair_cost_here_1
        frame.tmp248 += tmp353 * strike_repairs_here_1 + tmp354 * strike_repairs_here_1
        tmp249 += tmp355
        tmp250 += tmp356 * strike_repairs_here_1
        tmp251 += tmp357 * strike_repairs_here_1 + tmp358 * strike_repairs_here_1
        tmp252 += tmp356 * strike_extension_cost_here
        tmp253 += tmp357 * strike_extension_cost_here + tmp359 * new_strikes_here_1 + tmp358 * strike_extension_cost_here
        tmp254 += alive_here * frame.new_strikes_2[u_20] * strike_extension_cost_here
        tmp255 += tmp352 * strike_extension_cost_here
        tmp256 += tmp353 * strike_extension_cost_here + tmp359 * new_strikes_here + tmp354 * strike_extension_cost_here
        tmp257 += alive_here * frame.new_strikes_3[u_20] * strike_repairs_here_1

    tmp360 = splat(0.0)
    tmp361 = splat(0.0)
    tmp362 = splat(0.0)
    tmp363 = splat(0.0)
    tmp364 = splat(0.0)
    tmp365 = splat(0.0)
    tmp366 = splat(0.0)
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
        tmp367 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_3] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here_3]]
        for c_18 in range(frame.tally_count[rise_kind_here_3]):
            tmp368 = first_step_here_5 + c_18
            frame.earlier_repairs[rise_at_here_3 + frame.step_to[tmp368]] += tmp367 * <double>frame.step_fits[tmp368] * frame.chance[joint_at_here_11 + c_18]

    # Tabulate repairs_in_period.
    for r_4 in range(frame.rises):
        rise_kind_here_4 = frame.rise_kind[r_4]
        tmp369 = splat(0.0)
        rise_at_here_4 = frame.rise_at[r_4]
        tmp370 = frame.group_of[rise_kind_here_4] * frame.visit_numbers
        first_tally_here_14 = frame.first_tally[rise_kind_here_4]
        for c_19 in range(frame.tally_count[rise_kind_here_4]):
            tmp371 = frame.earlier_repairs[rise_at_here_4 + c_19] * frame.others[(tmp370 + frame.tally_visits[first_tally_here_14 + c_19]) * 3]
            tmp369 += tmp371
        frame.repairs_in_period[r_4] = tmp369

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
        strike_mode_here_13 = frame.strike_mode[raising_strike_here_4]
        cumulative_hazards_here_7 = frame.cumulative_hazards[strike_mode_here_13]
        tmp372 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_4] * cumulative_hazards_here_7
        tmp373 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_4]
        tmp374 = tmp373 * frame.d_cumulative_hazards[strike_mode_here_13]
        tmp375 = tmp373 * cumulative_hazards_here_7
        for c_20 in range(frame.tally_count[rise_kind_here_5]):
            tmp376 = first_step_here_6 + c_20
            tmp377 = joint_at_here_12 + c_20
            chance_here_3 = frame.chance[tmp377]
            tmp378 = <double>frame.step_fits[tmp376]
            tmp379 = tmp372 * tmp378 * chance_here_3 + tmp374 * tmp378 * chance_here_3 + tmp375 * tmp378 * frame.d_chance[tmp377]
            frame.d_earlier_repairs[rise_at_here_5 + frame.step_to[tmp376]] += tmp379

    # Tabulate d_repairs_in_period.
    for r_5 in range(frame.rises):
        rise_kind_here_6 = frame.rise_kind[r_5]
        tmp380 = splat(0.0)
        rise_at_here_6 = frame.rise_at[r_5]
        tmp381 = frame.group_of[rise_kind_here_6] * frame.visit_numbers
        first_tally_here_15 = frame.first_tally[rise_kind_here_6]
        for c_21 in range(frame.tally_count[rise_kind_here_6]):
            tmp382 = rise_at_here_6 + c_21
            tmp383 = (tmp381 + frame.tally_visits[first_tally_here_15 + c_21]) * 3
            tmp384 = frame.d_earlier_repairs[tmp382] * frame.others[tmp383] + frame.earlier_repairs[tmp382] * frame.d_others[tmp383]
            tmp380 += tmp384
        frame.d_repairs_in_period[r_5] = tmp380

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
        tmp385 = 0.5 * frame.alive[rise_kind_here_7]
        repairs_in_period_here = frame.repairs_in_period[r_6]
        tmp386 = tmp385 * new_repairs_here + repairs_in_period_here
        rise_mode_here_1 = frame.rise_mode[r_6]
        repair_cost_step_here_1 = frame.repair_cost_step[rise_mode_here_1]
        tmp387 = tmp386 * repair_cost_step_here_1
        d_new_repairs_here = frame.d_new_repairs[r_6]
        tmp388 = 0.5 * frame.d_alive[rise_kind_here_7]
        d_repairs_in_period_here = frame.d_repairs_in_period[r_6]
        tmp389 = tmp385 * d_new_repairs_here + tmp388 * new_repairs_here + d_repairs_in_period_here
        tmp390 = tmp386 * frame.d_repair_cost_step[rise_mode_here_1] * new_repairs_here + tmp387 * d_new_repairs_here + tmp389 * repair_cost_step_here_1 * new_repairs_here
        new_repairs_here_1 = frame.new_repairs_1[r_6]
        tmp391 = tmp385 * new_repairs_here_1 + repairs_in_period_here
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here_1]
        tmp392 = tmp391 * extension_cost_step_here
        d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here_1]
        d_new_repairs_here_1 = frame.d_new_repairs_1[r_6]
        tmp393 = tmp391 * d_extension_cost_step_here * new_repairs_here_1 + tmp392 * d_new_repairs_here_1 + (tmp385 * d_new_repairs_here_1 + tmp388 * new_repairs_here_1 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
        new_repairs_here_2 = frame.new_repairs_2[r_6]
        tmp394 = tmp386 * extension_cost_step_here
        tmp395 = tmp386 * d_extension_cost_step_here * new_repairs_here + tmp394 * d_new_repairs_here + tmp389 * extension_cost_step_here * new_repairs_here
        tmp360 += tmp387 * new_repairs_here
        tmp361 += tmp390
        tmp362 += tmp392 * new_repairs_here_1
        tmp363 += tmp393
        tmp364 += (tmp385 * new_repairs_here_2 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_2
        tmp365 += tmp394 * new_repairs_here
        tmp366 += tmp395

    outlasts_period = splat(0.0)
    d_outlasts_period = splat(0.0)
    for k_17 in range(frame.first_kinds):
        tally_count_here_4 = frame.tally_count[k_17]
        tmp396 = splat(0.0)
        joint_at_here_13 = frame.joint_at[k_17]
        tmp397 = frame.group_of[k_17] * frame.visit_numbers
        first_tally_here_16 = frame.first_tally[k_17]
        for c_22 in range(tally_count_here_4):
            tmp398 = frame.chance[joint_at_here_13 + c_22] * frame.others[(tmp397 + frame.tally_visits[first_tally_here_16 + c_22]) * 3]
            tmp396 += tmp398
        tmp399 = splat(0.0)
        for c_23 in range(tally_count_here_4):
            tmp400 = joint_at_here_13 + c_23
            tmp401 = (tmp397 + frame.tally_visits[first_tally_here_16 + c_23]) * 3
            tmp402 = frame.chance[tmp400] * frame.d_others[tmp401] + frame.d_chance[tmp400] * frame.others[tmp401]
            tmp399 += tmp402
        outlasts_period += tmp396
        d_outlasts_period += tmp399

    tmp403 = curve_value(frame.rewards, 1, within_period_1)
    tmp404 = frame.within_period - within_period_1
    tmp405 = tmp250 - frame.tmp246
    tmp406 = tmp362 + tmp252 - tmp365 - tmp255
    frame.tmp407 = tmp365 + tmp255
    frame.tmp408 = tmp366 + tmp256
    integrands = closure(renewal_integrands, frame)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 4, 4, False, frame.within_period, weighted_until, frame.cuts, 0, frame.integrals)
    tmp427 = choose(frame.tmp238, frame.tmp244 * tmp405 + frame.integrals[1], splat(0.0))
    tmp428 = tmp404 * d_outlasts_period + curve_value(frame.rewards, -1, within_period_1) * d_within_period + curve_value(frame.rewards, 6, within_period_1) - d_within_period * outlasts_period
    tmp429 = curve_value(frame.rewards, -2, within_period_1) * d_within_period + curve_value(frame.rewards, 7, within_period_1)
    tmp430 = tmp251 - frame.tmp248
    tmp431 = curve_error(frame.rewards, 1, within_period_1)
    tmp432 = choose(frame.tmp238, frame.integrals[5], splat(0.0))
    tmp433 = curve_error(frame.rewards, 7, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -2, within_period_1))
    tmp434 = exp(frame.tmp239 * (weighted_until - 1e-200 - age))
    tmp435 = frame.tmp244 * (tmp363 + tmp253 - tmp366 - tmp256) + frame.tmp245 * tmp406 + frame.tmp241 * (tmp364 + tmp254 - tmp365 - tmp255) * tmp434
    tmp436 = frame.tmp244 * tmp430 + frame.tmp245 * tmp405 + frame.tmp241 * (tmp257 - frame.tmp246) * tmp434
    tmp437 = frame.d_extension_repair_loss * tmp427 + frame.extension_repair_loss * choose(frame.tmp238, tmp436 + frame.integrals[3], splat(0.0))
    out[0] = frame.refund_chance * tmp403 + outlasts_period
    out[1] = tmp404 * outlasts_period + curve_value(frame.rewards, 0, within_period_1)
    out[2] = tmp403
    out[3] = curve_value(frame.rewards, 2, within_period_1) + frame.tmp246
    out[4] = curve_value(frame.rewards, 3, within_period_1) + tmp360 + tmp247
    out[5] = curve_value(frame.rewards, 4, within_period_1)
    out[6] = curve_value(frame.rewards, 5, within_period_1)
    out[7] = outlasts_period
    out[8] = choose(frame.tmp238, tmp405, splat(0.0))
    out[9] = choose(frame.tmp238, frame.tmp244 * tmp406 + frame.integrals[0], splat(0.0))
    out[10] = frame.extension_repair_loss * tmp427
    out[11] = tmp428
    out[12] = tmp429
    out[13] = curve_value(frame.rewards, -3, within_period_1) * d_within_period + curve_value(frame.rewards, 8, within_period_1) + frame.tmp248
    out[14] = curve_value(frame.rewards, -4, within_period_1) * d_within_period + curve_value(frame.rewards, 9, within_period_1) + tmp361 + tmp249
    out[15] = curve_value(frame.rewards, -5, within_period_1) * d_within_period + curve_value(frame.rewards, 10, within_period_1)
    out[16] = curve_value(frame.rewards, -6, within_period_1) * d_within_period + curve_value(frame.rewards, 11, within_period_1)
    out[17] = d_outlasts_period
    out[18] = choose(frame.tmp238, tmp430, splat(0.0))
    out[19] = choose(frame.tmp238, tmp435 + frame.integrals[2], splat(0.0))
    out[20] = tmp437
    out[21] = -(d_outlasts_period + frame.d_refund_chance * tmp403 + frame.refund_chance * tmp429)
    out[22] = carry(frame.refund_chance, tmp431)
    out[23] = curve_error(frame.rewards, 0, within_period_1)
    out[24] = tmp431
    out[25] = curve_error(frame.rewards, 2, within_period_1)
    out[26] = curve_error(frame.rewards, 3, within_period_1)
    out[27] = curve_error(frame.rewards, 4, within_period_1)
    out[28] = curve_error(frame.rewards, 5, within_period_1)
    out[29] = splat(0.0)
    out[30] = splat(0.0)
    out[31] = choose(frame.tmp238, frame.integrals[4], splat(0.0))
    out[32] = carry(frame.extension_repair_loss, tmp432)
    out[33] = curve_error(frame.rewards, 6, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -1, within_period_1))
    out[34] = tmp433
    out[35] = curve_error(frame.rewards, 8, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -3, within_period_1))
    out[36] = curve_error(frame.rewards, 9, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -4, within_period_1))
    out[37] = curve_error(frame.rewards, 10, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -5, within_period_1))
    out[38] = curve_error(frame.rewards, 11, within_period_1) + carry(d_within_period, curve_error(frame.rewards, -6, within_period_1))
    out[39] = splat(0.0)
    out[40] = splat(0.0)
    out[41] = choose(frame.tmp238, frame.integrals[6], splat(0.0))
    out[42] = carry(frame.d_extension_repair_loss, tmp432) + carry(frame.extension_repair_loss, choose(frame.tmp238, frame.integrals[7], splat(0.0)))
    out[43] = carry(frame.tmp242, tmp431) + carry(frame.tmp243, tmp433)


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_3, tmp444, tmp445, tmp446, tmp447, tmp448, tmp449, tmp450, tmp451, tmp452
    cdef lanes tmp453, tmp454, tmp455, tmp456, tmp457, tmp458, tmp459, tmp460

    for node in range(nodes):
        x_3 = x[node]
        tmp444 = curve_value(frame.renewals, 1, x_3)
        tmp445 = frame.tmp240 * x_3
        tmp446 = curve_value(frame.renewals, 4, x_3)
        tmp447 = curve_value(frame.renewals, 3, x_3)
        tmp448 = curve_error(frame.renewals, 1, x_3)
        tmp449 = curve_error(frame.renewals, 4, x_3)
        tmp450 = curve_error(frame.renewals, 3, x_3)
        tmp451 = exp(frame.tmp239 * x_3)
        tmp452 = frame.d_discount_rate * tmp444 * tmp451 + frame.discount_rate * (curve_value(frame.renewals, 11, x_3) + curve_convolution(frame.renewals, 20, 1, x_3)) * tmp451
        tmp453 = frame.d_discount_rate * tmp446 * tmp451 + frame.discount_rate * (curve_value(frame.renewals, 14, x_3) + curve_convolution(frame.renewals, 20, 4, x_3)) * tmp451
        tmp454 = frame.d_discount_rate * tmp447 * tmp451 + frame.discount_rate * (curve_value(frame.renewals, 13, x_3) + curve_convolution(frame.renewals, 20, 3, x_3)) * tmp451
        tmp455 = frame.discount_rate * tmp451
        tmp456 = frame.d_discount_rate * tmp451
        tmp457 = frame.tmp440 * x_3 * tmp451
        tmp458 = carry(tmp456, tmp448) + carry(tmp455, frame.tmp439 + curve_error(frame.renewals, 11, x_3)) + carry(tmp457, tmp448)
        tmp459 = carry(tmp456, tmp449) + carry(tmp455, frame.tmp441 + curve_error(frame.renewals, 14, x_3)) + carry(tmp457, tmp449)
        tmp460 = carry(tmp456, tmp450) + carry(tmp455, frame.tmp442 + curve_error(frame.renewals, 13, x_3)) + carry(tmp457, tmp450)
        out[node] = frame.discount_rate * tmp444 * tmp451
        out[1 * nodes + node] = tmp452 - tmp445 * tmp444 * tmp451
        out[2 * nodes + node] = tmp453 - tmp445 * tmp446 * tmp451
        out[3 * nodes + node] = tmp454 - tmp445 * tmp447 * tmp451
        out[4 * nodes + node] = carry(tmp455, tmp448)
        out[5 * nodes + node] = tmp458
        out[6 * nodes + node] = tmp459
        out[7 * nodes + node] = tmp460


cdef void renewal_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_4, tmp475, tmp476, share_1, tmp477, d_share, tmp478, tmp479, tmp480, tmp481
    cdef lanes tmp482, tmp483, tmp484
    cdef mask tmp474

    for node in range(nodes):
        x_4 = x[node]
        tmp474 = less(frame.free_period, x_4)
        tmp475 = choose(tmp474, frame.tmp468, splat(0.0))
        tmp476 = frame.length - x_4
        share_1 = choose(tmp474, frame.share_slope * tmp476, splat(1.0))
        tmp477 = curve_value(frame.renewals, 5, x_4)
        d_share = choose(tmp474, frame.tmp470 + frame.d_share_slope * tmp476, splat(0.0))
        tmp478 = curve_value(frame.renewals, 1, x_4)
        tmp479 = curve_error(frame.renewals, 5, x_4)
        tmp480 = curve_error(frame.renewals, 1, x_4)
        tmp481 = exp(frame.tmp239 * x_4)
        tmp482 = frame.discount_rate * share_1 * tmp481 - tmp475 * tmp481
        tmp483 = frame.d_discount_rate * share_1 * tmp481 + frame.discount_rate * d_share * tmp481 + frame.d_discount_rate * x_4 * tmp475 * tmp481
        tmp484 = tmp483 - choose(tmp474, frame.tmp469, splat(0.0)) * tmp481 - frame.tmp240 * x_4 * share_1 * tmp481
        out[node] = tmp482 * tmp477
        out[1 * nodes + node] = tmp482 * (curve_value(frame.renewals, 15, x_4) + curve_convolution(frame.renewals, 20, 5, x_4)) + tmp484 * tmp477
        out[2 * nodes + node] = tmp482 * tmp478
        out[3 * nodes + node] = tmp482 * (curve_value(frame.renewals, 11, x_4) + curve_convolution(frame.renewals, 20, 1, x_4)) + tmp484 * tmp478
        out[4 * nodes + node] = carry(tmp482, tmp479)
        out[5 * nodes + node] = carry(tmp482, frame.tmp471 + curve_error(frame.renewals, 15, x_4)) + carry(tmp484, tmp479)
        out[6 * nodes + node] = carry(tmp482, tmp480)
        out[7 * nodes + node] = carry(tmp482, frame.tmp439 + curve_error(frame.renewals, 11, x_4)) + carry(tmp484, tmp480)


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
    lanes refund_chance,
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
    """The derivative of the expected cost of `renewal`, in a direction. 1557 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef bint tmp1, tmp3, tmp21, tmp26, tmp28, tmp32
    cdef lanes in_time_here, visit_chance, tmp4, tmp5, tmp6, tmp12, tmp14, tmp16
    cdef lanes visit_chance_1, tmp22, tmp23, tmp24, d_visit_chance, tmp25, tmp27, tmp29, tmp30
    cdef lanes tmp31, tmp33, tmp34, tmp35, tmp37, tmp41, tmp44, tmp48, tmp51, d_weighted_until
    cdef lanes tmp438, tmp443, weighted_until_1, d_salvage_here, tmp461, tmp462, tmp463
    cdef lanes d_weighted_until_1, salvage_here, tmp464, d_reward_extension_cost, tmp465
    cdef lanes share, tmp467, tmp472, tmp473, d_reward_salvage, weighted_until_2, tmp486
    cdef lanes price_here, d_price_here, share_2, d_weighted_until_2, tmp489, share_3, tmp490
    cdef lanes tmp491, tmp492, d_replacement_cost_here, tmp493, replacement_cost_here, tmp494
    cdef lanes tmp495, d_reward_long_repair_cost, tmp496, tmp497, d_reward_repair_cost, tmp498
    cdef lanes tmp499, tmp500, tmp501, tmp502, tmp503, tmp504, d_reward_refund_cost, tmp505
    cdef lanes tmp506, tmp507, d_reward_replacement_cost, d_expected_cost, tmp508, tmp509
    cdef lanes d_reward_extension_cost_error, tmp510, tmp511, tmp512, tmp513
    cdef lanes d_reward_salvage_error, tmp514, tmp515, tmp516, tmp517, tmp518, tmp519, tmp520
    cdef lanes tmp521, tmp522, tmp523, d_reward_refund_cost_error, tmp524, tmp525, tmp526
    cdef lanes tmp527, tmp528, d_reward_replacement_cost_error, tmp529
    cdef lanes d_reward_long_repair_cost_error, tmp530, d_reward_repair_cost_error
    cdef lanes d_expected_cost_error
    cdef whole u, tmp2, n, n_1, j, j_1, u_1, tmp15, n_2, u_2, tmp17, n_3, tmp18, u_3, tmp19
    cdef whole tmp20, n_4, n_changed, n_5, u_4, tmp38, n_6, tmp39, u_5, tmp42, n_7, tmp43, u_6
    cdef whole tmp45, n_8, tmp46, u_7, tmp49, n_9, tmp50, u_8, tmp52, n_10, tmp53
    cdef Closure rates, terms, integrands_1, integrands_2
    cdef lanes* cuts_1
    cdef lanes* cuts_2
    cdef lanes* integrals_1
    cdef lanes* cuts_3
    cdef lanes* integrals_2
    cdef mask tmp466, tmp485, tmp487, tmp488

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
    frame.refund_chance = refund_chance
    frame.d_defect_fraction = d_defect_fraction
    frame.d_extension_cost_step = d_extension_cost_step
    frame.d_repair_cost_step = d_repair_cost_step
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.d_lifetimes = d_lifetimes
    frame.lifetimes = lifetimes
    frame.work = work

    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.chance = buffer(frame.work, frame.places)
    tmp1 = 1 < frame.visit_numbers
    frame.thinning = splat(0.0)
    if tmp1:
        frame.thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp1:
        frame.thinning = in_time_here
    frame.mean_moves = buffer(frame.work, frame.moves)
    frame.strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate strikes_per_hazard.
    for u in range(frame.strikes):
        visit_chance = splat(1.0)
        tmp2 = strike_visit[u] * ties
        for n in range(ties):
            tmp3 = 0 < fails[tmp2 + n]
            tmp4 = splat(0.0)
            if tmp3:
                tmp5 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp4 = tmp5
            else:
                tmp6 = induces[frame.strike_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp4 = 1.0 - tmp6
            visit_chance *= tmp4
        frame.strikes_per_hazard[u] = rate[frame.strike_mode[u] * states] * visit_chance

    frame.cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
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
    for u_1 in range(frame.strikes):
        tmp14 = splat(0.0)
        tmp15 = strike_visit[u_1] * ties
        for n_2 in range(ties):
            tmp14 += splat(<double>fails[tmp15 + n_2])
        frame.strike_repairs[u_1] = tmp14

    frame.strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(frame.strikes):
        tmp16 = splat(0.0)
        tmp17 = strike_visit[u_2] * ties
        for n_3 in range(ties):
            tmp18 = tmp17 + n_3
            tmp16 += repair_cost[tied[tmp18] * states] * <double>fails[tmp18]
        frame.strike_repair_cost[u_2] = tmp16

    frame.d_new_strikes = buffer(frame.work, frame.strikes)
    frame.d_strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate d_strikes_per_hazard.
    for u_3 in range(frame.strikes):
        tmp19 = frame.strike_mode[u_3] * states
        visit_chance_1 = splat(1.0)
        tmp20 = strike_visit[u_3] * ties
        for n_4 in range(ties):
            tmp21 = 0 < fails[tmp20 + n_4]
            tmp22 = splat(0.0)
            if tmp21:
                tmp23 = induces[frame.strike_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                tmp22 = tmp23
            else:
                tmp24 = induces[frame.strike_mode[u_3] * ties + n_4] * <double>is_present[u_3 * ties + n_4]
                tmp22 = 1.0 - tmp24
            visit_chance_1 *= tmp22
        d_visit_chance = splat(0.0)
        for n_changed in range(ties):
            tmp25 = splat(1.0)
            for n_5 in range(ties):
                tmp26 = n_5 == n_changed
                tmp27 = splat(0.0)
                if tmp26:
                    tmp28 = 0 < fails[tmp20 + n_5]
                    tmp29 = splat(0.0)
                    if tmp28:
                        tmp30 = d_induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                        tmp29 = tmp30
                    else:
                        tmp31 = -d_induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                        tmp29 = tmp31
                    tmp27 = tmp29
                else:
                    tmp32 = 0 < fails[tmp20 + n_5]
                    tmp33 = splat(0.0)
                    if tmp32:
                        tmp34 = induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                        tmp33 = tmp34
                    else:
                        tmp35 = induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                        tmp33 = 1.0 - tmp35
                    tmp27 = tmp33
                tmp25 *= tmp27
            d_visit_chance += tmp25
        frame.d_strikes_per_hazard[u_3] = d_rate[tmp19] * visit_chance_1 + rate[tmp19] * d_visit_chance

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
    frame.d_mean_moves = buffer(frame.work, frame.moves)
    frame.d_later_groups = buffer(frame.work, frame.tmp11)
    frame.d_strike_repair_cost = buffer(frame.work, frame.strikes)
    frame.tmp36 = log(frame.lemon_period)

    # Tabulate d_strike_repair_cost.
    for u_4 in range(frame.strikes):
        tmp37 = splat(0.0)
        tmp38 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp39 = tmp38 + n_6
            tmp37 += d_repair_cost[tied[tmp39] * states] * <double>fails[tmp39]
        frame.d_strike_repair_cost[u_4] = tmp37

    frame.new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_5 = buffer(frame.work, 3)
    frame.at_7 = buffer(frame.work, 2)
    frame.tmp40 = 1e-200 + extension
    frame.d_new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_6 = buffer(frame.work, 3)
    frame.at_8 = buffer(frame.work, 2)
    frame.d_lifetimes_out_2 = buffer(frame.work, 6)
    frame.at_9 = buffer(frame.work, 2)
    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_5 in range(frame.strikes):
        tmp41 = splat(0.0)
        tmp42 = strike_visit[u_5] * ties
        for n_7 in range(ties):
            tmp43 = tmp42 + n_7
            tmp41 += extension_repair_cost[tied[tmp43] * states] * <double>fails[tmp43]
        frame.strike_extension_cost[u_5] = tmp41

    frame.d_strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_6 in range(frame.strikes):
        tmp44 = splat(0.0)
        tmp45 = strike_visit[u_6] * ties
        for n_8 in range(ties):
            tmp46 = tmp45 + n_8
            tmp44 += d_extension_repair_cost[tied[tmp46] * states] * <double>fails[tmp46]
        frame.d_strike_extension_cost[u_6] = tmp44

    frame.new_strikes_2 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_7 = buffer(frame.work, 3)
    frame.at_10 = buffer(frame.work, 2)
    frame.tmp47 = less(splat(0.0), frame.discount_rate)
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
    frame.chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_9 = buffer(frame.work, 3 * MOST_NODES)
    frame.others_1 = buffer(frame.work, frame.tmp8 * MOST_NODES)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.group_visits_1 = buffer(frame.work, frame.tmp7 * MOST_NODES)
    frame.later_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.d_others_1 = buffer(frame.work, frame.tmp8 * MOST_NODES)
    frame.d_earlier_groups_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.d_group_visits_1 = buffer(frame.work, frame.tmp7 * MOST_NODES)
    frame.d_chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.d_mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.d_hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_10 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_3 = buffer(frame.work, 6 * MOST_NODES)
    frame.d_later_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_7 in range(frame.strikes):
        tmp48 = splat(0.0)
        tmp49 = strike_visit[u_7] * ties
        for n_9 in range(ties):
            tmp50 = tmp49 + n_9
            tmp48 += long_repair_cost[tied[tmp50] * states] * <double>fails[tmp50]
        frame.strike_long_repair_cost[u_7] = tmp48

    frame.d_too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_8 in range(frame.strikes):
        tmp51 = splat(0.0)
        tmp52 = strike_visit[u_8] * ties
        for n_10 in range(ties):
            tmp53 = tmp52 + n_10
            tmp51 += d_long_repair_cost[tied[tmp53] * states] * <double>fails[tmp53]
        frame.d_strike_long_repair_cost[u_8] = tmp51

    frame.earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.tmp54 = splat(1.0) / frame.offset_age
    frame.tmp55 = d_offset_age * (splat(1.0) / (frame.offset_age * frame.offset_age))
    rates = closure(renewal_rates, frame)
    frame.rewards = accumulate(frame.work, rates, 12, frame.lemon_period, frame.lemon_period)
    frame.tmp238 = less(splat(0.0), extension)
    frame.tmp239 = -frame.discount_rate
    frame.new_repairs_3 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.new_strikes_4 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_11 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_repairs_2 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.d_new_strikes_2 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_12 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(frame.work, 6 * MOST_NODES)
    frame.tmp240 = frame.d_discount_rate * frame.discount_rate
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 8)
    d_weighted_until = choose(frame.tmp47, frame.d_extension, splat(0.0))
    frame.tmp241 = frame.discount_rate * d_weighted_until
    frame.tmp242 = -frame.d_refund_chance
    frame.tmp243 = -frame.refund_chance
    frame.tmp244 = exp(frame.tmp239 * extension)
    frame.tmp245 = -(frame.d_discount_rate * extension + frame.d_extension * frame.discount_rate) * frame.tmp244
    terms = closure(renewal_terms, frame)
    cuts_1 = buffer(frame.work, 1)
    cuts_1[0] = frame.lemon_period - 1e-200
    frame.renewals = solve_renewal(frame.work, terms, 21, frame.length, cuts_1, 1)
    tmp438 = curve_value(frame.renewals, 1, frame.length)
    frame.tmp439 = convolution_error(frame.renewals, 20, 1)
    frame.tmp440 = -frame.d_discount_rate * frame.discount_rate
    frame.tmp441 = convolution_error(frame.renewals, 20, 4)
    frame.tmp442 = convolution_error(frame.renewals, 20, 3)
    tmp443 = exp(frame.tmp239 * frame.length)
    integrands_1 = closure(renewal_integrands_1, frame)
    weighted_until_1 = choose(frame.tmp47, frame.length, splat(0.0))
    cuts_2 = buffer(frame.work, 0)
    integrals_1 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_1, 8, 4, True, splat(0.0), weighted_until_1, cuts_2, 0, integrals_1)
    integrals_1[8] += magnitude(integrals_1[4])
    integrals_1[9] += magnitude(integrals_1[5])
    integrals_1[10] += magnitude(integrals_1[6])
    integrals_1[11] += magnitude(integrals_1[7])
    d_salvage_here = d_salvage[0]
    tmp461 = d_length * curve_value(frame.renewals, -2, frame.length) + curve_value(frame.renewals, 11, frame.length) + curve_convolution(frame.renewals, 20, 1, frame.length)
    tmp462 = -(frame.d_discount_rate * frame.length + d_length * frame.discount_rate)
    tmp463 = tmp462 * tmp438
    d_weighted_until_1 = choose(frame.tmp47, d_length, splat(0.0))
    salvage_here = salvage[0]
    tmp464 = (d_length * curve_value(frame.renewals, -9, frame.length) + curve_value(frame.renewals, 18, frame.length) + curve_convolution(frame.renewals, 20, 8, frame.length)) * tmp443
    d_reward_extension_cost = tmp464 + tmp462 * curve_value(frame.renewals, 8, frame.length) * tmp443
    tmp465 = curve_value(frame.renewals, 5, frame.length)
    tmp466 = less(frame.free_period, frame.length)
    share = choose(tmp466, splat(0.0), splat(1.0))
    tmp467 = frame.length - frame.free_period
    frame.share_slope = choose(tmp466, splat(1.0) / tmp467, splat(0.0))
    frame.tmp468 = -frame.share_slope
    frame.d_share_slope = choose(tmp466, -(d_length - d_free_period) / (tmp467 * tmp467), splat(0.0))
    frame.tmp469 = -frame.d_share_slope
    frame.tmp470 = d_length * frame.share_slope
    frame.tmp471 = convolution_error(frame.renewals, 20, 5)
    tmp472 = exp(frame.tmp239 * weighted_until_1)
    tmp473 = tmp461 * tmp443 + tmp463 * tmp443 + frame.discount_rate * curve_value(frame.renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp472
    d_reward_salvage = (tmp438 * tmp443 + integrals_1[0]) * d_salvage_here + (tmp473 + integrals_1[1]) * salvage_here
    integrands_2 = closure(renewal_integrands_2, frame)
    tmp485 = frame.tmp47 | tmp466 | less(frame.offset_age, splat(1e+50))
    weighted_until_2 = choose(tmp485, frame.length, splat(0.0))
    cuts_3 = buffer(frame.work, 1)
    cuts_3[0] = frame.free_period
    integrals_2 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_2, 8, 4, True, splat(0.0), weighted_until_2, cuts_3, 1, integrals_2)
    integrals_2[8] += magnitude(integrals_2[4])
    integrals_2[9] += magnitude(integrals_2[5])
    integrals_2[10] += magnitude(integrals_2[6])
    integrals_2[11] += magnitude(integrals_2[7])
    tmp486 = tmp465 * share * tmp443 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp487 = at_most(frame.length, frame.free_period) & at_most(splat(1e+50), frame.offset_age) & at_most(frame.discount_rate, splat(0.0))
    tmp488 = tmp485 & (tmp466 | tmp487)
    share_2 = choose(tmp488, (frame.length - weighted_until_2) * frame.share_slope, splat(1.0))
    d_weighted_until_2 = choose(tmp485, d_length, splat(0.0))
    tmp489 = (d_length * curve_value(frame.renewals, -6, frame.length) + curve_value(frame.renewals, 15, frame.length) + curve_convolution(frame.renewals, 20, 5, frame.length)) * share
    share_3 = tmp467 * frame.share_slope
    tmp490 = curve_value(frame.renewals, 5, frame.free_period)
    tmp491 = 1.0 - frame.refund_chance
    tmp492 = tmp438 * share * tmp443 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp493 = curve_value(frame.renewals, 1, frame.free_period)
    replacement_cost_here = replacement_cost[0]
    tmp494 = (d_length * curve_value(frame.renewals, -5, frame.length) + curve_value(frame.renewals, 14, frame.length) + curve_convolution(frame.renewals, 20, 4, frame.length)) * tmp443
    tmp495 = tmp494 + tmp462 * curve_value(frame.renewals, 4, frame.length) * tmp443 + frame.discount_rate * curve_value(frame.renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp472
    d_reward_long_repair_cost = tmp495 + integrals_1[2]
    tmp496 = (d_length * curve_value(frame.renewals, -4, frame.length) + curve_value(frame.renewals, 13, frame.length) + curve_convolution(frame.renewals, 20, 3, frame.length)) * tmp443
    tmp497 = tmp496 + tmp462 * curve_value(frame.renewals, 3, frame.length) * tmp443 + frame.discount_rate * curve_value(frame.renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp472
    d_reward_repair_cost = tmp497 + integrals_1[3]
    tmp498 = exp(frame.tmp239 * weighted_until_2)
    tmp499 = exp(frame.tmp239 * frame.free_period)
    tmp500 = frame.discount_rate * share_2 * tmp498 - choose(tmp488, frame.tmp468, splat(0.0)) * tmp498
    tmp501 = frame.share_slope * tmp499 + frame.discount_rate * share_3 * tmp499
    tmp502 = choose(tmp466, d_free_period * (frame.discount_rate * tmp490 * tmp499 - tmp501 * tmp490), splat(0.0))
    tmp503 = tmp500 * curve_value(frame.renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp489 * tmp443 + tmp462 * tmp465 * share * tmp443
    tmp504 = frame.refund_chance * (tmp503 + integrals_2[1] + choose(tmp485, tmp502, splat(0.0))) * price_here
    d_reward_refund_cost = frame.d_refund_chance * tmp486 * price_here + frame.refund_chance * tmp486 * d_price_here + tmp504
    tmp505 = choose(tmp466, d_free_period * (frame.discount_rate * tmp493 * tmp499 - tmp501 * tmp493), splat(0.0))
    tmp506 = tmp500 * curve_value(frame.renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp461 * share * tmp443 + tmp463 * share * tmp443
    tmp507 = tmp491 * (tmp506 + integrals_2[3] + choose(tmp485, tmp505, splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp491 * tmp492 * d_replacement_cost_here + tmp507 - frame.d_refund_chance * tmp492 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp508 = tmp462 * tmp443
    tmp509 = carry(tmp443, curve_error(frame.renewals, 18, frame.length) + convolution_error(frame.renewals, 20, 8) + carry(d_length, curve_error(frame.renewals, -9, frame.length)))
    d_reward_extension_cost_error = carry(tmp508, curve_error(frame.renewals, 8, frame.length)) + tmp509
    tmp510 = curve_error(frame.renewals, 1, frame.length)
    tmp511 = frame.discount_rate * d_weighted_until_1 * tmp472
    tmp512 = curve_error(frame.renewals, 11, frame.length) + frame.tmp439 + carry(d_length, curve_error(frame.renewals, -2, frame.length))
    tmp513 = integrals_1[9] + carry(tmp508, tmp510) + carry(tmp511, curve_error(frame.renewals, 1, weighted_until_1)) + carry(tmp443, tmp512)
    d_reward_salvage_error = carry(d_salvage_here, integrals_1[8] + carry(tmp443, tmp510)) + carry(salvage_here, tmp513)
    tmp514 = share * tmp443
    tmp515 = curve_error(frame.renewals, 5, frame.length)
    tmp516 = integrals_2[8] + carry(tmp514, tmp515)
    tmp517 = frame.discount_rate * tmp499
    tmp518 = curve_error(frame.renewals, 5, frame.free_period)
    tmp519 = -tmp501
    tmp520 = choose(tmp485, choose(tmp466, carry(d_free_period, carry(tmp517, tmp518) + carry(tmp519, tmp518)), splat(0.0)), splat(0.0))
    tmp521 = tmp500 * d_weighted_until_2
    tmp522 = tmp462 * share * tmp443
    tmp523 = integrals_2[9] + tmp520 + carry(tmp521, curve_error(frame.renewals, 5, weighted_until_2)) + carry(tmp514, curve_error(frame.renewals, 15, frame.length) + frame.tmp471 + carry(d_length, curve_error(frame.renewals, -6, frame.length)))
    d_reward_refund_cost_error = carry(frame.d_refund_chance * price_here, tmp516) + carry(frame.refund_chance * d_price_here, tmp516) + carry(frame.refund_chance * price_here, tmp523 + carry(tmp522, tmp515))
    tmp524 = integrals_2[10] + carry(tmp514, tmp510)
    tmp525 = curve_error(frame.renewals, 1, frame.free_period)
    tmp526 = choose(tmp485, choose(tmp466, carry(d_free_period, carry(tmp517, tmp525) + carry(tmp519, tmp525)), splat(0.0)), splat(0.0))
    tmp527 = integrals_2[11] + tmp526 + carry(tmp521, curve_error(frame.renewals, 1, weighted_until_2)) + carry(tmp514, tmp512)
    tmp528 = carry(tmp491 * d_replacement_cost_here, tmp524) + carry(tmp491 * replacement_cost_here, tmp527 + carry(tmp522, tmp510))
    d_reward_replacement_cost_error = tmp528 + carry(frame.tmp242 * replacement_cost_here, tmp524)
    tmp529 = integrals_1[10] + carry(tmp508, curve_error(frame.renewals, 4, frame.length)) + carry(tmp511, curve_error(frame.renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp529 + carry(tmp443, curve_error(frame.renewals, 14, frame.length) + frame.tmp441 + carry(d_length, curve_error(frame.renewals, -5, frame.length)))
    tmp530 = integrals_1[11] + carry(tmp508, curve_error(frame.renewals, 3, frame.length)) + carry(tmp511, curve_error(frame.renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp530 + carry(tmp443, curve_error(frame.renewals, 13, frame.length) + frame.tmp442 + carry(d_length, curve_error(frame.renewals, -4, frame.length)))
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
    cdef lanes refund_chance = next_real(&reals)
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
        work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs,
        places, raisings, rise_places, rises, states, steps, strikes, ties, visit_numbers,
        visits, degree, fails, first_defect, first_move, first_step, first_tally, group_of,
        has_defect, is_counted, is_lead, is_present, joint_at, last_defect, last_move, own_at,
        pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at, rise_kind,
        rise_mode, step_fits, step_to, strike_kind, strike_mode, strike_move, strike_visit,
        tally_count, tally_size, tally_visits, tied, d_discount_rate, d_extension,
        d_extension_repair_loss, d_free_period, d_lemon_period, d_length, d_offset_age,
        d_refund_chance, discount_rate, extension, extension_repair_loss, free_period,
        lemon_period, length, offset_age, refund_chance, d_defect_fraction,
        d_extension_cost_step, d_extension_repair_cost, d_induces, d_long_repair_cost, d_price,
        d_rate, d_repair_cost, d_repair_cost_step, d_replacement_cost, d_salvage,
        defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
        long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
        replacement_cost, salvage, d_lifetimes, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int renewal_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewal_packed, True, batch, start, stop)


addresses = {
    "cycle": <size_t><void*>cycle_batch,
    "groups": <size_t><void*>groups_batch,
    "renewal": <size_t><void*>renewal_batch,
}
