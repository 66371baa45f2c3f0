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
    lanes tmp378
    lanes share_slope
    lanes tmp381
    lanes tmp382
    lanes tmp383
    lanes tmp384
    lanes tmp386
    lanes tmp387
    lanes d_share_slope
    lanes tmp388
    lanes tmp389
    lanes tmp390
    lanes* new_repairs_6
    lanes* new_strikes_6
    lanes* lifetimes_out_12
    lanes* d_new_repairs_2
    lanes* d_new_strikes_2
    lanes* lifetimes_out_13
    lanes* d_lifetimes_out_4
    lanes tmp448
    lanes tmp449
    lanes tmp450
    lanes tmp452
    lanes tmp453
    lanes* new_repairs_7
    lanes* new_strikes_7
    lanes* lifetimes_out_14
    lanes* d_new_repairs_3
    lanes* d_new_strikes_3
    lanes* lifetimes_out_15
    lanes* d_lifetimes_out_5
    lanes tmp471
    lanes tmp473
    lanes tmp474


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
    cdef whole first_tally_here_9, c_12, tally_size_here_4, tmp202, w_6, step_to_here_2
    cdef whole tmp203, tally_size_here_5, e_2, pair_to_here, pair_left_here_1
    cdef whole pair_right_here_1, k_11, tmp208, first_tally_here_10, joint_at_here_7, c_13
    cdef whole tmp210, tmp211, g_4, tmp212, tmp213, n_17, tmp214, j_9, tmp215, tmp216, j_10
    cdef whole tmp218, tmp219, tmp221, r_5, tmp223, tmp224, tmp225, tmp226, n_18, tmp227, j_11
    cdef whole tmp228, tmp229, tmp230, tmp231, tmp232, tmp233, g_5, tmp234, tmp235, n_19
    cdef whole tmp236, tmp237, tmp238, j_12, tmp239, tmp240, tmp241, tmp242, m_3, u_21
    cdef whole strike_move_here_1, strike_mode_here_11, k_12, own_at_here_4
    cdef whole first_defect_here_1, last_defect_here_1, d_4, d_5, first_move_here_4
    cdef whole last_move_here_4, w_7, w_8, k_13, first_move_here_5, last_move_here_5
    cdef whole own_at_here_5, first_tally_here_11, c_14, tally_size_here_6, tmp254, w_9
    cdef whole step_to_here_3, tmp255, tally_size_here_7, e_3, pair_to_here_1
    cdef whole pair_left_here_2, pair_right_here_2, k_14, tmp265, first_tally_here_12
    cdef whole joint_at_here_8, c_15, tmp267, tmp268, g_6, tmp269, tmp270, n_20, tmp271, j_13
    cdef whole tmp272, tmp273, r_6, tmp276, tmp277, tmp278, tmp279, n_21, tmp280, j_14, tmp281
    cdef whole tmp282, tmp283, tmp284, tmp285, tmp286, g_7, tmp290, tmp291, n_22, tmp292
    cdef whole tmp293, tmp294, j_15, tmp295, tmp296, tmp297, tmp298, k_15, tally_count_here_1
    cdef whole joint_at_here_9, tmp302, first_tally_here_13, c_16, tmp303, tmp304, c_17
    cdef whole tmp306, tmp307, k_16, tally_count_here_2, joint_at_here_10, tmp310
    cdef whole first_tally_here_14, w_10, first_step_here_2, c_18, step_fits_here, tmp311
    cdef whole tmp312, tmp314, tmp316, k_17, tally_count_here_3, joint_at_here_11, tmp318
    cdef whole first_tally_here_15, w_11, first_step_here_3, c_19, step_fits_here_1, tmp319
    cdef whole tmp320, tmp322, tmp324, u_22, strike_move_here_2, strike_mode_here_12, y_10
    cdef whole raising_rise_here_2, rise_kind_here_5, rise_at_here_4, raising_strike_here_2
    cdef whole first_step_here_4, joint_at_here_12, strike_mode_here_13, c_20, tmp348, tmp349
    cdef whole tmp350, y_11, raising_rise_here_3, rise_kind_here_6, rise_at_here_5
    cdef whole raising_strike_here_3, first_step_here_5, joint_at_here_13, strike_mode_here_14
    cdef whole c_21, tmp354, tmp355, tmp356, y_12, raising_rise_here_4, rise_mode_here_1
    cdef whole raising_strike_here_4, strike_mode_here_15, rise_kind_here_7
    cdef whole tally_count_here_4, first_step_here_6, rise_at_here_6, tmp360
    cdef whole first_tally_here_16, c_22, tmp361, tmp362, c_23, tmp370, tmp371
    cdef lanes cumulative_hazard_10, hazard, strikes_per_hazard_here, kind_chance_2, tmp199
    cdef lanes tmp200, tmp201, tmp204, tmp205, tmp206, tmp207, tmp217, passes_here_1, tmp220
    cdef lanes tmp222, group_visits_here_4, earlier_groups_here_2, cumulative_hazard_11
    cdef lanes d_cumulative_hazard_3, d_hazard, d_strikes_per_hazard_here
    cdef lanes strikes_per_hazard_here_1, tmp243, kind_chance_3, tmp245, tmp246, tmp248
    cdef lanes tmp250, d_kind_chance_1, tmp251, tmp252, tmp253, tmp256, tmp258, tmp259, tmp260
    cdef lanes tmp261, tmp262, tmp263, tmp264, tmp274, tmp275, d_group_visits_here_2
    cdef lanes group_visits_here_5, tmp287, tmp288, tmp289, d_earlier_groups_here_1
    cdef lanes earlier_groups_here_3, tmp299, tmp300, tmp301, tmp305, tmp308, tmp309
    cdef lanes chance_here_1, tmp317, chance_here_2, d_chance_here, tmp325, tmp326, tmp327
    cdef lanes tmp328, tmp329, strikes_per_hazard_here_2, strike_repairs_here, tmp330
    cdef lanes strike_long_repair_cost_here, tmp331, d_strikes_per_hazard_here_1, tmp332
    cdef lanes tmp333, tmp334, strike_repair_cost_here_1, tmp335, tmp336, tmp337
    cdef lanes too_long_here, tmp338, tmp339, hazards_here, tmp340, repaired_here, tmp341
    cdef lanes d_too_long_here, d_hazards_here, tmp342, d_repaired_here, tmp343, tmp344
    cdef lanes tmp345, tmp346, tmp347, tmp352, tmp353, cumulative_hazards_here_1
    cdef lanes chance_here_3, tmp358, tmp359, repair_cost_step_here_1
    cdef lanes strikes_per_hazard_here_3, tmp364, tmp365, tmp366, tmp367, hazards_here_1
    cdef lanes tmp368, tmp369, tmp373, tmp374, tmp375, tmp376, repair_cost_rate
    cdef lanes d_repair_cost_rate, in_service, lemons_rate, repairs_rate
    cdef lanes long_repair_cost_rate, d_in_service, d_lemons_rate, d_repairs_rate
    cdef lanes d_long_repair_cost_rate
    cdef bint tmp198, tmp244, tmp247, tmp249
    cdef double tmp209, tmp257, tmp266, tmp313, tmp315, tmp321, tmp323, tmp351, tmp357, tmp363
    cdef double tmp372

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
            tmp198 = 0 < frame.has_defect[d_3]
            tmp199 = splat(0.0)
            if tmp198:
                tmp199 = frame.defect_fraction[d_3]
            else:
                tmp199 = 1.0 - frame.defect_fraction[d_3]
            kind_chance_2 *= tmp199
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for w_5 in range(frame.first_move[k_9], frame.last_move[k_9]):
            tmp200 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_5])
            for node in range(nodes):
                value_by_node_4[node] += tmp200 * frame.mean_moves_1[w_5 * nodes + node]
        for node in range(nodes):
            tmp201 = exp(-value_by_node_4[node])
            frame.chance_1[own_at_here_2 * nodes + node] += kind_chance_2 * tmp201

    # Tabulate chance.
    for k_10 in range(frame.group_kinds):
        first_move_here_3 = frame.first_move[k_10]
        last_move_here_3 = frame.last_move[k_10]
        own_at_here_3 = frame.own_at[k_10]
        first_tally_here_9 = frame.first_tally[k_10]
        for c_12 in range(frame.tally_count[k_10]):
            tally_size_here_4 = frame.tally_size[first_tally_here_9 + c_12]
            tmp202 = own_at_here_3 + c_12
            for w_6 in range(first_move_here_3, last_move_here_3):
                step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_6]]
                tmp203 = own_at_here_3 + step_to_here_2
                tally_size_here_5 = frame.tally_size[first_tally_here_9 + step_to_here_2]
                tmp204 = frame.thinning * <double>(tally_size_here_5 - tally_size_here_4)
                tmp205 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_5))
                for node in range(nodes):
                    tmp206 = tmp204 * frame.chance_1[tmp202 * nodes + node] * frame.mean_moves_1[w_6 * nodes + node]
                    frame.chance_1[tmp203 * nodes + node] += tmp206 * tmp205

    # Tabulate chance.
    for e_2 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_2]
        pair_left_here_1 = frame.pair_left[e_2]
        pair_right_here_1 = frame.pair_right[e_2]
        for node in range(nodes):
            tmp207 = frame.chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp207

    fill(frame.others_1, frame.tmp26 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp27 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp28 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp25 * nodes, 0.0)

    # Tabulate group_visits.
    for k_11 in range(frame.group_kinds):
        tmp208 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_10 = frame.first_tally[k_11]
        joint_at_here_7 = frame.joint_at[k_11]
        tmp209 = <double>frame.is_lead[k_11]
        for c_13 in range(frame.tally_count[k_11]):
            tmp210 = tmp208 + frame.tally_visits[first_tally_here_10 + c_13]
            tmp211 = joint_at_here_7 + c_13
            for node in range(nodes):
                frame.group_visits_1[tmp210 * nodes + node] += tmp209 * frame.chance_1[tmp211 * nodes + node]

    # Tabulate earlier_groups.
    for g_4 in range(frame.groups):
        tmp212 = (1 + g_4) * frame.visit_numbers
        tmp213 = g_4 * frame.visit_numbers
        for n_17 in range(frame.degree[g_4]):
            tmp214 = tmp213 + n_17
            for j_9 in range(frame.visit_numbers - n_17):
                tmp215 = tmp212 + (n_17 + j_9)
                tmp216 = tmp213 + j_9
                for node in range(nodes):
                    tmp217 = frame.group_visits_1[tmp214 * nodes + node] * frame.earlier_groups_1[tmp216 * nodes + node]
                    frame.earlier_groups_1[tmp215 * nodes + node] += tmp217

    fill(frame.later_groups_1, frame.tmp33 * nodes, 0.0)

    # Tabulate later_groups.
    for j_10 in range(frame.visit_numbers):
        tmp218 = (frame.tmp28 + j_10) * 3
        passes_here_1 = frame.passes[j_10]
        tmp219 = tmp218 + 1
        tmp220 = frame.overruns[j_10] * passes_here_1
        tmp221 = tmp218 + 2
        tmp222 = frame.in_time[j_10] * passes_here_1
        for node in range(nodes):
            frame.later_groups_1[tmp218 * nodes + node] += passes_here_1
            frame.later_groups_1[tmp219 * nodes + node] += tmp220
            frame.later_groups_1[tmp221 * nodes + node] += tmp222

    # Tabulate later_groups.
    for r_5 in range(frame.groups):
        tmp223 = frame.tmp36 - r_5
        tmp224 = (1 + r_5) * frame.visit_numbers
        tmp225 = tmp223 * frame.visit_numbers
        tmp226 = r_5 * frame.visit_numbers
        for n_18 in range(frame.degree[tmp223]):
            tmp227 = tmp225 + n_18
            for j_11 in range(frame.visit_numbers - n_18):
                tmp228 = (tmp224 + j_11) * 3
                tmp229 = (tmp226 + (n_18 + j_11)) * 3
                tmp230 = tmp228 + 1
                tmp231 = tmp229 + 1
                tmp232 = tmp228 + 2
                tmp233 = tmp229 + 2
                for node in range(nodes):
                    group_visits_here_4 = frame.group_visits_1[tmp227 * nodes + node]
                    frame.later_groups_1[tmp228 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp229 * nodes + node]
                    frame.later_groups_1[tmp230 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp231 * nodes + node]
                    frame.later_groups_1[tmp232 * nodes + node] += group_visits_here_4 * frame.later_groups_1[tmp233 * nodes + node]

    # Tabulate others.
    for g_5 in range(frame.groups):
        tmp234 = g_5 * frame.visit_numbers
        tmp235 = (frame.tmp36 - g_5) * frame.visit_numbers
        for n_19 in range(frame.degree[g_5]):
            tmp236 = (tmp234 + n_19) * 3
            tmp237 = tmp236 + 1
            tmp238 = tmp236 + 2
            for j_12 in range(frame.visit_numbers - n_19):
                tmp239 = tmp234 + j_12
                tmp240 = (tmp235 + (n_19 + j_12)) * 3
                tmp241 = tmp240 + 1
                tmp242 = tmp240 + 2
                for node in range(nodes):
                    earlier_groups_here_2 = frame.earlier_groups_1[tmp239 * nodes + node]
                    frame.others_1[tmp236 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp240 * nodes + node]
                    frame.others_1[tmp237 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp241 * nodes + node]
                    frame.others_1[tmp238 * nodes + node] += earlier_groups_here_2 * frame.later_groups_1[tmp242 * nodes + node]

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
            tmp243 = d_strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_11 * nodes + node] + strikes_per_hazard_here_1 * frame.d_cumulative_hazards_1[strike_mode_here_11 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_1 * nodes + node] += tmp243

    # Tabulate d_chance.
    for k_12 in range(frame.group_kinds):
        own_at_here_4 = frame.own_at[k_12]
        first_defect_here_1 = frame.first_defect[k_12]
        last_defect_here_1 = frame.last_defect[k_12]
        kind_chance_3 = splat(1.0)
        for d_4 in range(first_defect_here_1, last_defect_here_1):
            tmp244 = 0 < frame.has_defect[d_4]
            tmp245 = splat(0.0)
            if tmp244:
                tmp245 = frame.defect_fraction[d_4]
            else:
                tmp245 = 1.0 - frame.defect_fraction[d_4]
            kind_chance_3 *= tmp245
        tmp246 = splat(0.0)
        for d_5 in range(first_defect_here_1, last_defect_here_1):
            tmp247 = 0 < frame.has_defect[d_5]
            tmp248 = splat(0.0)
            if tmp247:
                tmp248 = splat(1.0) / frame.defect_fraction[d_5]
            tmp249 = not tmp247
            if tmp249:
                tmp248 = splat(1.0) / (1.0 - frame.defect_fraction[d_5])
            tmp250 = splat(0.0)
            if tmp247:
                tmp250 = frame.d_defect_fraction[d_5]
            else:
                tmp250 = -frame.d_defect_fraction[d_5]
            tmp246 += tmp248 * tmp250
        d_kind_chance_1 = kind_chance_3 * tmp246
        first_move_here_4 = frame.first_move[k_12]
        last_move_here_4 = frame.last_move[k_12]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for w_7 in range(first_move_here_4, last_move_here_4):
            tmp251 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_7])
            for node in range(nodes):
                value_by_node_8[node] += tmp251 * frame.mean_moves_1[w_7 * nodes + node]
        for node in range(nodes):
            value_by_node_7[node] = splat(0.0)
            tmp252 = exp(-value_by_node_8[node])
            value_by_node_6[node] = tmp252
            value_by_node_5[node] = d_kind_chance_1 * tmp252
        for w_8 in range(first_move_here_4, last_move_here_4):
            tmp253 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_8])
            for node in range(nodes):
                value_by_node_7[node] += tmp253 * frame.d_mean_moves_1[w_8 * nodes + node]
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
            tmp254 = own_at_here_5 + c_14
            for node in range(nodes):
                value_by_node_9[node] = frame.thinning * frame.chance_1[tmp254 * nodes + node]
            for w_9 in range(first_move_here_5, last_move_here_5):
                step_to_here_3 = frame.step_to[c_14 + frame.first_step[w_9]]
                tmp255 = own_at_here_5 + step_to_here_3
                tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                tmp256 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                tmp257 = <double>(tally_size_here_7 - tally_size_here_6)
                tmp258 = frame.thinning * tmp257
                tmp259 = splat(1.0) / tmp256
                tmp260 = splat(1.0) / tmp256
                for node in range(nodes):
                    tmp261 = tmp258 * frame.d_chance_1[tmp254 * nodes + node] * frame.mean_moves_1[w_9 * nodes + node]
                    tmp262 = value_by_node_9[node] * tmp257 * frame.d_mean_moves_1[w_9 * nodes + node] * tmp260
                    frame.d_chance_1[tmp255 * nodes + node] += tmp261 * tmp259 + tmp262

    # Tabulate d_chance.
    for e_3 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_3]
        pair_left_here_2 = frame.pair_left[e_3]
        pair_right_here_2 = frame.pair_right[e_3]
        for node in range(nodes):
            tmp263 = frame.d_chance_1[pair_left_here_2 * nodes + node] * frame.chance_1[pair_right_here_2 * nodes + node]
            tmp264 = frame.d_chance_1[pair_right_here_2 * nodes + node] * frame.chance_1[pair_left_here_2 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp263 + tmp264

    # Tabulate d_group_visits.
    for k_14 in range(frame.group_kinds):
        tmp265 = frame.group_of[k_14] * frame.visit_numbers
        first_tally_here_12 = frame.first_tally[k_14]
        joint_at_here_8 = frame.joint_at[k_14]
        tmp266 = <double>frame.is_lead[k_14]
        for c_15 in range(frame.tally_count[k_14]):
            tmp267 = tmp265 + frame.tally_visits[first_tally_here_12 + c_15]
            tmp268 = joint_at_here_8 + c_15
            for node in range(nodes):
                frame.d_group_visits_1[tmp267 * nodes + node] += tmp266 * frame.d_chance_1[tmp268 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_6 in range(frame.groups):
        tmp269 = (1 + g_6) * frame.visit_numbers
        tmp270 = g_6 * frame.visit_numbers
        for n_20 in range(frame.degree[g_6]):
            tmp271 = tmp270 + n_20
            for j_13 in range(frame.visit_numbers - n_20):
                tmp272 = tmp269 + (n_20 + j_13)
                tmp273 = tmp270 + j_13
                for node in range(nodes):
                    tmp274 = frame.group_visits_1[tmp271 * nodes + node] * frame.d_earlier_groups_1[tmp273 * nodes + node]
                    tmp275 = frame.d_group_visits_1[tmp271 * nodes + node] * frame.earlier_groups_1[tmp273 * nodes + node]
                    frame.d_earlier_groups_1[tmp272 * nodes + node] += tmp274 + tmp275

    fill(frame.d_later_groups_1, frame.tmp33 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_6 in range(frame.groups):
        tmp276 = frame.tmp36 - r_6
        tmp277 = (1 + r_6) * frame.visit_numbers
        tmp278 = tmp276 * frame.visit_numbers
        tmp279 = r_6 * frame.visit_numbers
        for n_21 in range(frame.degree[tmp276]):
            tmp280 = tmp278 + n_21
            for j_14 in range(frame.visit_numbers - n_21):
                tmp281 = (tmp277 + j_14) * 3
                tmp282 = (tmp279 + (n_21 + j_14)) * 3
                tmp283 = tmp281 + 1
                tmp284 = tmp282 + 1
                tmp285 = tmp281 + 2
                tmp286 = tmp282 + 2
                for node in range(nodes):
                    d_group_visits_here_2 = frame.d_group_visits_1[tmp280 * nodes + node]
                    group_visits_here_5 = frame.group_visits_1[tmp280 * nodes + node]
                    tmp287 = d_group_visits_here_2 * frame.later_groups_1[tmp282 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp282 * nodes + node]
                    frame.d_later_groups_1[tmp281 * nodes + node] += tmp287
                    tmp288 = d_group_visits_here_2 * frame.later_groups_1[tmp284 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp284 * nodes + node]
                    frame.d_later_groups_1[tmp283 * nodes + node] += tmp288
                    tmp289 = d_group_visits_here_2 * frame.later_groups_1[tmp286 * nodes + node] + group_visits_here_5 * frame.d_later_groups_1[tmp286 * nodes + node]
                    frame.d_later_groups_1[tmp285 * nodes + node] += tmp289

    # Tabulate d_others.
    for g_7 in range(frame.groups):
        tmp290 = g_7 * frame.visit_numbers
        tmp291 = (frame.tmp36 - g_7) * frame.visit_numbers
        for n_22 in range(frame.degree[g_7]):
            tmp292 = (tmp290 + n_22) * 3
            tmp293 = tmp292 + 1
            tmp294 = tmp292 + 2
            for j_15 in range(frame.visit_numbers - n_22):
                tmp295 = tmp290 + j_15
                tmp296 = (tmp291 + (n_22 + j_15)) * 3
                tmp297 = tmp296 + 1
                tmp298 = tmp296 + 2
                for node in range(nodes):
                    d_earlier_groups_here_1 = frame.d_earlier_groups_1[tmp295 * nodes + node]
                    earlier_groups_here_3 = frame.earlier_groups_1[tmp295 * nodes + node]
                    tmp299 = d_earlier_groups_here_1 * frame.later_groups_1[tmp296 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp296 * nodes + node]
                    frame.d_others_1[tmp292 * nodes + node] += tmp299
                    tmp300 = d_earlier_groups_here_1 * frame.later_groups_1[tmp297 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp297 * nodes + node]
                    frame.d_others_1[tmp293 * nodes + node] += tmp300
                    tmp301 = d_earlier_groups_here_1 * frame.later_groups_1[tmp298 * nodes + node] + earlier_groups_here_3 * frame.d_later_groups_1[tmp298 * nodes + node]
                    frame.d_others_1[tmp294 * nodes + node] += tmp301

    for k_15 in range(frame.first_kinds):
        tally_count_here_1 = frame.tally_count[k_15]
        joint_at_here_9 = frame.joint_at[k_15]
        tmp302 = frame.group_of[k_15] * frame.visit_numbers
        first_tally_here_13 = frame.first_tally[k_15]
        for node in range(nodes):
            value_by_node_11[node] = splat(0.0)
        for c_16 in range(tally_count_here_1):
            tmp303 = joint_at_here_9 + c_16
            tmp304 = (tmp302 + frame.tally_visits[first_tally_here_13 + c_16]) * 3
            for node in range(nodes):
                tmp305 = frame.chance_1[tmp303 * nodes + node] * frame.others_1[tmp304 * nodes + node]
                value_by_node_11[node] += tmp305
        for node in range(nodes):
            value_by_node_10[node] = splat(0.0)
        for c_17 in range(tally_count_here_1):
            tmp306 = joint_at_here_9 + c_17
            tmp307 = (tmp302 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
            for node in range(nodes):
                tmp308 = frame.chance_1[tmp306 * nodes + node] * frame.d_others_1[tmp307 * nodes + node]
                tmp309 = frame.d_chance_1[tmp306 * nodes + node] * frame.others_1[tmp307 * nodes + node]
                value_by_node_10[node] += tmp308 + tmp309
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
        tmp310 = frame.group_of[k_16] * frame.visit_numbers
        first_tally_here_14 = frame.first_tally[k_16]
        for w_10 in range(frame.first_move[k_16], frame.last_move[k_16]):
            first_step_here_2 = frame.first_step[w_10]
            for c_18 in range(tally_count_here_2):
                step_fits_here = frame.step_fits[first_step_here_2 + c_18]
                tmp311 = joint_at_here_10 + c_18
                tmp312 = (tmp310 + frame.tally_visits[first_tally_here_14 + c_18]) * 3
                tmp313 = <double>(1 - step_fits_here)
                tmp314 = tmp312 + 1
                tmp315 = <double>step_fits_here
                tmp316 = tmp312 + 2
                for node in range(nodes):
                    chance_here_1 = frame.chance_1[tmp311 * nodes + node]
                    frame.too_many[w_10 * nodes + node] += tmp313 * chance_here_1 * frame.others_1[tmp312 * nodes + node]
                    tmp317 = tmp315 * chance_here_1
                    frame.too_long[w_10 * nodes + node] += tmp317 * frame.others_1[tmp314 * nodes + node]
                    frame.repaired[w_10 * nodes + node] += tmp317 * frame.others_1[tmp316 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_17 in range(frame.group_kinds):
        tally_count_here_3 = frame.tally_count[k_17]
        joint_at_here_11 = frame.joint_at[k_17]
        tmp318 = frame.group_of[k_17] * frame.visit_numbers
        first_tally_here_15 = frame.first_tally[k_17]
        for w_11 in range(frame.first_move[k_17], frame.last_move[k_17]):
            first_step_here_3 = frame.first_step[w_11]
            for c_19 in range(tally_count_here_3):
                step_fits_here_1 = frame.step_fits[first_step_here_3 + c_19]
                tmp319 = joint_at_here_11 + c_19
                tmp320 = (tmp318 + frame.tally_visits[first_tally_here_15 + c_19]) * 3
                tmp321 = <double>(1 - step_fits_here_1)
                tmp322 = tmp320 + 1
                tmp323 = <double>step_fits_here_1
                tmp324 = tmp320 + 2
                for node in range(nodes):
                    chance_here_2 = frame.chance_1[tmp319 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp319 * nodes + node]
                    tmp325 = tmp321 * chance_here_2 * frame.d_others_1[tmp320 * nodes + node] + tmp321 * d_chance_here * frame.others_1[tmp320 * nodes + node]
                    frame.d_too_many[w_11 * nodes + node] += tmp325
                    tmp326 = tmp323 * chance_here_2
                    tmp327 = tmp323 * d_chance_here
                    tmp328 = tmp326 * frame.d_others_1[tmp322 * nodes + node] + tmp327 * frame.others_1[tmp322 * nodes + node]
                    frame.d_too_long[w_11 * nodes + node] += tmp328
                    tmp329 = tmp326 * frame.d_others_1[tmp324 * nodes + node] + tmp327 * frame.others_1[tmp324 * nodes + node]
                    frame.d_repaired[w_11 * nodes + node] += tmp329

    for u_22 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_22]
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_22]
        strike_mode_here_12 = frame.strike_mode[u_22]
        strike_repairs_here = frame.strike_repairs[u_22]
        tmp330 = strike_repairs_here * strikes_per_hazard_here_2
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_22]
        tmp331 = strike_long_repair_cost_here * strikes_per_hazard_here_2
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_22]
        tmp332 = d_strikes_per_hazard_here_1 * strike_repairs_here
        tmp333 = frame.d_strike_long_repair_cost[u_22] * strikes_per_hazard_here_2
        tmp334 = d_strikes_per_hazard_here_1 * strike_long_repair_cost_here
        strike_repair_cost_here_1 = frame.strike_repair_cost[u_22]
        tmp335 = strike_repair_cost_here_1 * strikes_per_hazard_here_2
        tmp336 = frame.d_strike_repair_cost[u_22] * strikes_per_hazard_here_2
        tmp337 = d_strikes_per_hazard_here_1 * strike_repair_cost_here_1
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_2 * nodes + node]
            tmp338 = frame.too_many[strike_move_here_2 * nodes + node] + too_long_here
            tmp339 = tmp338 * strikes_per_hazard_here_2
            hazards_here = frame.hazards[strike_mode_here_12 * nodes + node]
            tmp340 = tmp330 * hazards_here
            repaired_here = frame.repaired[strike_move_here_2 * nodes + node]
            tmp341 = tmp331 * hazards_here
            d_too_long_here = frame.d_too_long[strike_move_here_2 * nodes + node]
            d_hazards_here = frame.d_hazards[strike_mode_here_12 * nodes + node]
            tmp342 = (frame.d_too_many[strike_move_here_2 * nodes + node] + d_too_long_here) * strikes_per_hazard_here_2 * hazards_here + tmp338 * d_strikes_per_hazard_here_1 * hazards_here
            d_repaired_here = frame.d_repaired[strike_move_here_2 * nodes + node]
            tmp343 = tmp332 * hazards_here * repaired_here + tmp340 * d_repaired_here + tmp330 * d_hazards_here * repaired_here
            tmp344 = tmp333 * hazards_here * too_long_here + tmp334 * hazards_here * too_long_here + tmp341 * d_too_long_here
            tmp345 = tmp335 * hazards_here
            tmp346 = tmp336 * hazards_here * repaired_here + tmp337 * hazards_here * repaired_here + tmp345 * d_repaired_here
            lemons_rate_by_node[node] += tmp339 * hazards_here
            repairs_rate_by_node[node] += tmp340 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp341 * too_long_here
            d_lemons_rate_by_node[node] += tmp342 + tmp339 * d_hazards_here
            d_repairs_rate_by_node[node] += tmp343
            d_long_repair_cost_rate_by_node[node] += tmp344 + tmp331 * d_hazards_here * too_long_here
            value_by_node_3[node] += tmp345 * repaired_here
            value_by_node_2[node] += tmp346 + tmp335 * d_hazards_here * repaired_here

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
        tmp347 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            value_by_node_12[node] = tmp347 * frame.cumulative_hazards_1[strike_mode_here_13 * nodes + node]
        for c_20 in range(frame.tally_count[rise_kind_here_5]):
            tmp348 = first_step_here_4 + c_20
            tmp349 = rise_at_here_4 + frame.step_to[tmp348]
            tmp350 = joint_at_here_12 + c_20
            tmp351 = <double>frame.step_fits[tmp348]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp349 * nodes + node] += value_by_node_12[node] * tmp351 * frame.chance_1[tmp350 * nodes + node]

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
        tmp352 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_3]
        tmp353 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_3]
        for node in range(nodes):
            cumulative_hazards_here_1 = frame.cumulative_hazards_1[strike_mode_here_14 * nodes + node]
            value_by_node_15[node] = tmp352 * cumulative_hazards_here_1
            value_by_node_14[node] = tmp353 * frame.d_cumulative_hazards_1[strike_mode_here_14 * nodes + node]
            value_by_node_13[node] = tmp353 * cumulative_hazards_here_1
        for c_21 in range(frame.tally_count[rise_kind_here_6]):
            tmp354 = first_step_here_5 + c_21
            tmp355 = rise_at_here_5 + frame.step_to[tmp354]
            tmp356 = joint_at_here_13 + c_21
            tmp357 = <double>frame.step_fits[tmp354]
            for node in range(nodes):
                chance_here_3 = frame.chance_1[tmp356 * nodes + node]
                tmp358 = value_by_node_15[node] * tmp357 * chance_here_3 + value_by_node_14[node] * tmp357 * chance_here_3
                tmp359 = tmp358 + value_by_node_13[node] * tmp357 * frame.d_chance_1[tmp356 * nodes + node]
                frame.d_earlier_repairs_1[tmp355 * nodes + node] += tmp359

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
        tmp360 = frame.group_of[rise_kind_here_7] * frame.visit_numbers
        first_tally_here_16 = frame.first_tally[rise_kind_here_7]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_22 in range(tally_count_here_4):
            tmp361 = rise_at_here_6 + c_22
            tmp362 = (tmp360 + frame.tally_visits[first_tally_here_16 + c_22]) * 3 + 2
            tmp363 = <double>frame.step_fits[first_step_here_6 + c_22]
            for node in range(nodes):
                tmp364 = tmp363 * frame.earlier_repairs_1[tmp361 * nodes + node] * frame.others_1[tmp362 * nodes + node]
                value_by_node_21[node] += tmp364
        tmp365 = repair_cost_step_here_1 * strikes_per_hazard_here_3
        tmp366 = frame.d_repair_cost_step[rise_mode_here_1] * strikes_per_hazard_here_3
        tmp367 = repair_cost_step_here_1 * frame.d_strikes_per_hazard[raising_strike_here_4]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_15 * nodes + node]
            tmp368 = tmp365 * hazards_here_1
            tmp369 = value_by_node_21[node]
            value_by_node_20[node] = splat(0.0)
            value_by_node_19[node] = tmp368
            value_by_node_18[node] = tmp366 * hazards_here_1 * tmp369
            value_by_node_17[node] = tmp367 * hazards_here_1 * tmp369
            value_by_node_16[node] = tmp368 * tmp369
        for c_23 in range(tally_count_here_4):
            tmp370 = rise_at_here_6 + c_23
            tmp371 = (tmp360 + frame.tally_visits[first_tally_here_16 + c_23]) * 3 + 2
            tmp372 = <double>frame.step_fits[first_step_here_6 + c_23]
            for node in range(nodes):
                tmp373 = tmp372 * frame.d_earlier_repairs_1[tmp370 * nodes + node] * frame.others_1[tmp371 * nodes + node]
                tmp374 = tmp372 * frame.earlier_repairs_1[tmp370 * nodes + node] * frame.d_others_1[tmp371 * nodes + node]
                value_by_node_20[node] += tmp373 + tmp374
        for node in range(nodes):
            tmp375 = value_by_node_18[node] + value_by_node_17[node] + value_by_node_19[node] * value_by_node_20[node]
            tmp376 = tmp375 + tmp365 * frame.d_hazards[strike_mode_here_15 * nodes + node] * value_by_node_21[node]
            value_by_node_1[node] += value_by_node_16[node]
            value_by_node[node] += tmp376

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
    cdef lanes x_1, tmp392, tmp394, share, tmp396, after_offset, tmp397, tmp398, tmp399
    cdef lanes tmp400, d_after_offset, d_share, tmp401, tmp402, tmp403, tmp404, tmp405, tmp406
    cdef lanes tmp407, tmp408, tmp409, tmp410, tmp411, tmp412, tmp413, tmp414, tmp415, tmp416
    cdef lanes tmp417, tmp418, tmp419
    cdef mask tmp393, tmp395

    for node in range(nodes):
        x_1 = x[node]
        tmp392 = curve_value(frame.rewards, 1, x_1)
        tmp393 = less(frame.free_period, x_1)
        tmp394 = frame.length - x_1
        share = choose(tmp393, frame.share_slope * tmp394, splat(1.0))
        tmp395 = less(x_1, frame.offset_age)
        tmp396 = choose(tmp395, frame.tmp382, splat(0.0))
        after_offset = choose(tmp395, 1.0 - frame.tmp381 * x_1, splat(0.0))
        tmp397 = choose(tmp393, frame.tmp383, splat(0.0))
        tmp398 = frame.discount_rate * share
        tmp399 = curve_value(frame.rewards, 6, x_1)
        tmp400 = frame.tmp384 * x_1
        d_after_offset = choose(tmp395, frame.tmp386 * x_1, splat(0.0))
        d_share = choose(tmp393, frame.tmp387 + frame.d_share_slope * tmp394, splat(0.0))
        tmp401 = choose(tmp393, frame.tmp389, splat(0.0))
        tmp402 = frame.d_discount_rate * share
        tmp403 = frame.discount_rate * d_share
        tmp404 = frame.d_discount_rate * x_1
        tmp405 = tmp400 * share
        tmp406 = curve_error(frame.rewards, 1, x_1)
        tmp407 = curve_error(frame.rewards, 6, x_1)
        tmp408 = exp(frame.tmp378 * x_1)
        tmp409 = tmp398 * after_offset * tmp408 - share * tmp396 * tmp408 - after_offset * tmp397 * tmp408
        tmp410 = tmp398 * tmp408 - tmp397 * tmp408
        tmp411 = frame.d_discount_rate * tmp392 * tmp408 + frame.discount_rate * tmp399 * tmp408 - tmp400 * tmp392 * tmp408
        tmp412 = tmp402 * after_offset * tmp408 + frame.discount_rate * d_after_offset * share * tmp408 + tmp403 * after_offset * tmp408
        tmp413 = tmp412 + tmp404 * share * tmp396 * tmp408 + tmp404 * after_offset * tmp397 * tmp408
        tmp414 = tmp413 - d_after_offset * tmp397 * tmp408 - d_share * tmp396 * tmp408 - share * choose(tmp395, frame.tmp388, splat(0.0)) * tmp408
        tmp415 = tmp414 - after_offset * tmp401 * tmp408 - tmp405 * after_offset * tmp408
        tmp416 = tmp402 * tmp408 + tmp403 * tmp408 + tmp404 * tmp397 * tmp408 - tmp401 * tmp408
        tmp417 = tmp416 - tmp405 * tmp408
        tmp418 = frame.discount_rate * tmp408
        tmp419 = carry(frame.d_discount_rate * tmp408, tmp406) + carry(tmp418, tmp407) + carry(frame.tmp390 * x_1 * tmp408, tmp406)
        out[node] = frame.discount_rate * tmp392 * tmp408
        out[1 * nodes + node] = tmp409 * tmp392
        out[2 * nodes + node] = tmp410 * tmp392
        out[3 * nodes + node] = tmp411
        out[4 * nodes + node] = tmp409 * tmp399 + tmp415 * tmp392
        out[5 * nodes + node] = tmp410 * tmp399 + tmp417 * tmp392
        out[6 * nodes + node] = carry(tmp418, tmp406)
        out[7 * nodes + node] = carry(tmp409, tmp406)
        out[8 * nodes + node] = carry(tmp410, tmp406)
        out[9 * nodes + node] = tmp419
        out[10 * nodes + node] = carry(tmp409, tmp407) + carry(tmp415, tmp406)
        out[11 * nodes + node] = carry(tmp410, tmp407) + carry(tmp417, tmp406)


cdef void cycle_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp432, tmp433, tmp434, tmp435, tmp436, tmp437, tmp438, tmp439, tmp440
    cdef lanes tmp441, tmp442, tmp443, tmp444, tmp445

    for node in range(nodes):
        x_2 = x[node]
        tmp432 = curve_value(frame.rewards, 4, x_2)
        tmp433 = curve_value(frame.rewards, 3, x_2)
        tmp434 = curve_value(frame.rewards, 0, x_2)
        tmp435 = frame.tmp384 * x_2
        tmp436 = curve_error(frame.rewards, 4, x_2)
        tmp437 = curve_error(frame.rewards, 3, x_2)
        tmp438 = curve_error(frame.rewards, 0, x_2)
        tmp439 = exp(frame.tmp378 * x_2)
        tmp440 = frame.d_discount_rate * tmp434 * tmp439 + frame.discount_rate * curve_value(frame.rewards, 5, x_2) * tmp439 - tmp435 * tmp434 * tmp439
        tmp441 = frame.d_discount_rate * tmp432 * tmp439 + frame.discount_rate * curve_value(frame.rewards, 9, x_2) * tmp439 - tmp435 * tmp432 * tmp439
        tmp442 = frame.d_discount_rate * tmp433 * tmp439 + frame.discount_rate * curve_value(frame.rewards, 8, x_2) * tmp439 - tmp435 * tmp433 * tmp439
        tmp443 = frame.discount_rate * tmp439
        tmp444 = frame.d_discount_rate * tmp439
        tmp445 = frame.tmp390 * x_2 * tmp439
        out[node] = frame.discount_rate * tmp432 * tmp439
        out[1 * nodes + node] = frame.discount_rate * tmp433 * tmp439
        out[2 * nodes + node] = frame.discount_rate * tmp434 * tmp439
        out[3 * nodes + node] = tmp440
        out[4 * nodes + node] = tmp441
        out[5 * nodes + node] = tmp442
        out[6 * nodes + node] = carry(tmp443, tmp436)
        out[7 * nodes + node] = carry(tmp443, tmp437)
        out[8 * nodes + node] = carry(tmp443, tmp438)
        out[9 * nodes + node] = carry(tmp444, tmp438) + carry(tmp443, curve_error(frame.rewards, 5, x_2)) + carry(tmp445, tmp438)
        out[10 * nodes + node] = carry(tmp444, tmp436) + carry(tmp443, curve_error(frame.rewards, 9, x_2)) + carry(tmp445, tmp436)
        out[11 * nodes + node] = carry(tmp444, tmp437) + carry(tmp443, curve_error(frame.rewards, 8, x_2)) + carry(tmp445, tmp437)


cdef void cycle_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23, value_by_node_24, value_by_node_25
    cdef whole node, u_23, strike_mode_here_16, y_13, raising_rise_here_5
    cdef whole raising_strike_here_5, u_24, strike_mode_here_17, y_14, raising_rise_here_6
    cdef whole raising_strike_here_6, r_7, rise_kind_here_8, rise_mode_here_2, u_25
    cdef whole strike_kind_here_1
    cdef lanes cumulative_hazards_here_2, strikes_per_hazard_here_4, cumulative_hazard_12
    cdef lanes cumulative_hazards_here_3, d_strikes_per_hazard_here_2
    cdef lanes d_cumulative_hazards_here, strikes_per_hazard_here_5, cumulative_hazard_13
    cdef lanes tmp455, d_cumulative_hazard_4, tmp456, tmp457, repairs_in_period_here_1
    cdef lanes repair_cost_step_here_2, d_repair_cost_step_here, tmp458
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_6, tmp459, tmp460
    cdef lanes d_new_repairs_here_2, tmp461, alive_here_1, strike_repair_cost_here_2, tmp462
    cdef lanes d_alive_here_1, new_strikes_here_2, tmp463, tmp464, x_3, tmp465, tmp466, tmp467
    cdef lanes tmp468

    fill(frame.new_repairs_6, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_25[node] = splat(0.0)
        value_by_node_24[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_23 in range(frame.strikes):
        strike_mode_here_16 = frame.strike_mode[u_23]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_16]
        call_for_block(frame.lifetimes[strike_mode_here_16], x, frame.lifetimes_out_12, nodes)
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[u_23]
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            frame.new_strikes_6[u_23 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_12) - cumulative_hazards_here_2) * strikes_per_hazard_here_4

    # Tabulate new_repairs.
    for y_13 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_13]
        raising_strike_here_5 = frame.raising_strike[y_13]
        for node in range(nodes):
            frame.new_repairs_6[raising_rise_here_5 * nodes + node] += frame.new_strikes_6[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_24 in range(frame.strikes):
        strike_mode_here_17 = frame.strike_mode[u_24]
        cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_17]
        call_for_block(frame.lifetimes[strike_mode_here_17], x, frame.lifetimes_out_13, nodes)
        d_strikes_per_hazard_here_2 = frame.d_strikes_per_hazard[u_24]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_17]
        call_for_block(frame.d_lifetimes[strike_mode_here_17], x, frame.d_lifetimes_out_4, nodes)
        strikes_per_hazard_here_5 = frame.strikes_per_hazard[u_24]
        for node in range(nodes):
            cumulative_hazard_13 = frame.lifetimes_out_13[node]
            tmp455 = minimum(splat(1e+100), cumulative_hazard_13)
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp456 = (tmp455 - cumulative_hazards_here_3) * d_strikes_per_hazard_here_2 + (choose(equal(tmp455, splat(1e+100)), splat(0.0), d_cumulative_hazard_4) - d_cumulative_hazards_here) * strikes_per_hazard_here_5
            frame.d_new_strikes_2[u_24 * nodes + node] = tmp456

    # Tabulate d_new_repairs.
    for y_14 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_14]
        raising_strike_here_6 = frame.raising_strike[y_14]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp457 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        repair_cost_step_here_2 = frame.repair_cost_step[rise_mode_here_2]
        d_repair_cost_step_here = frame.d_repair_cost_step[rise_mode_here_2]
        tmp458 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_6 = frame.new_repairs_6[r_7 * nodes + node]
            tmp459 = tmp457 * new_repairs_here_6 + repairs_in_period_here_1
            tmp460 = tmp459 * repair_cost_step_here_2
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp461 = tmp459 * d_repair_cost_step_here * new_repairs_here_6 + tmp460 * d_new_repairs_here_2 + (tmp457 * d_new_repairs_here_2 + tmp458 * new_repairs_here_6 + d_repairs_in_period_here_1) * repair_cost_step_here_2 * new_repairs_here_6
            value_by_node_25[node] += tmp460 * new_repairs_here_6
            value_by_node_24[node] += tmp461

    for node in range(nodes):
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)

    for u_25 in range(frame.strikes):
        strike_kind_here_1 = frame.strike_kind[u_25]
        alive_here_1 = frame.alive[strike_kind_here_1]
        strike_repair_cost_here_2 = frame.strike_repair_cost[u_25]
        tmp462 = alive_here_1 * frame.d_strike_repair_cost[u_25]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_6[u_25 * nodes + node]
            tmp463 = alive_here_1 * frame.d_new_strikes_2[u_25 * nodes + node] * strike_repair_cost_here_2 + tmp462 * new_strikes_here_2
            value_by_node_23[node] += alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            value_by_node_22[node] += tmp463 + d_alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2

    for node in range(nodes):
        tmp464 = value_by_node_25[node] + value_by_node_23[node]
        x_3 = x[node]
        tmp465 = x_3 - frame.lemon_period
        tmp466 = exp(frame.tmp378 * x_3)
        tmp467 = frame.tmp449 * tmp465 * tmp466 + frame.tmp450 * tmp465 * tmp466 - frame.tmp452 * tmp466
        tmp468 = frame.d_discount_rate * tmp464 * tmp466 + frame.discount_rate * (value_by_node_24[node] + value_by_node_22[node]) * tmp466
        out[node] = frame.discount_rate * tmp464 * tmp466
        out[1 * nodes + node] = frame.tmp448 * tmp465 * tmp466
        out[2 * nodes + node] = tmp467 - frame.tmp453 * x_3 * tmp465 * tmp466
        out[3 * nodes + node] = tmp468 - frame.tmp384 * x_3 * tmp464 * tmp466


cdef void cycle_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_26, value_by_node_27, value_by_node_28, value_by_node_29
    cdef whole node, u_26, strike_mode_here_18, y_15, raising_rise_here_7
    cdef whole raising_strike_here_7, u_27, strike_mode_here_19, y_16, raising_rise_here_8
    cdef whole raising_strike_here_8, r_8, rise_kind_here_9, rise_mode_here_3, u_28
    cdef whole strike_kind_here_2
    cdef lanes cumulative_hazards_here_4, strikes_per_hazard_here_6, cumulative_hazard_14
    cdef lanes cumulative_hazards_here_5, d_strikes_per_hazard_here_3
    cdef lanes d_cumulative_hazards_here_1, strikes_per_hazard_here_7, cumulative_hazard_15
    cdef lanes tmp476, d_cumulative_hazard_5, tmp477, tmp478, repairs_in_period_here_2
    cdef lanes extension_cost_step_here_1, d_extension_cost_step_here_1, tmp479
    cdef lanes d_repairs_in_period_here_2, new_repairs_here_7, tmp480, tmp481
    cdef lanes d_new_repairs_here_3, tmp482, alive_here_2, strike_extension_cost_here_1
    cdef lanes tmp483, d_alive_here_2, new_strikes_here_3, tmp484, tmp485, x_4, tmp486, tmp487
    cdef lanes tmp488, tmp489

    fill(frame.new_repairs_7, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_29[node] = splat(0.0)
        value_by_node_28[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_26 in range(frame.strikes):
        strike_mode_here_18 = frame.strike_mode[u_26]
        cumulative_hazards_here_4 = frame.cumulative_hazards[strike_mode_here_18]
        call_for_block(frame.lifetimes[strike_mode_here_18], x, frame.lifetimes_out_14, nodes)
        strikes_per_hazard_here_6 = frame.strikes_per_hazard[u_26]
        for node in range(nodes):
            cumulative_hazard_14 = frame.lifetimes_out_14[node]
            frame.new_strikes_7[u_26 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_14) - cumulative_hazards_here_4) * strikes_per_hazard_here_6

    # Tabulate new_repairs.
    for y_15 in range(frame.raisings):
        raising_rise_here_7 = frame.raising_rise[y_15]
        raising_strike_here_7 = frame.raising_strike[y_15]
        for node in range(nodes):
            frame.new_repairs_7[raising_rise_here_7 * nodes + node] += frame.new_strikes_7[raising_strike_here_7 * nodes + node]

    fill(frame.d_new_repairs_3, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_27 in range(frame.strikes):
        strike_mode_here_19 = frame.strike_mode[u_27]
        cumulative_hazards_here_5 = frame.cumulative_hazards[strike_mode_here_19]
        call_for_block(frame.lifetimes[strike_mode_here_19], x, frame.lifetimes_out_15, nodes)
        d_strikes_per_hazard_here_3 = frame.d_strikes_per_hazard[u_27]
        d_cumulative_hazards_here_1 = frame.d_cumulative_hazards[strike_mode_here_19]
        call_for_block(frame.d_lifetimes[strike_mode_here_19], x, frame.d_lifetimes_out_5, nodes)
        strikes_per_hazard_here_7 = frame.strikes_per_hazard[u_27]
        for node in range(nodes):
            cumulative_hazard_15 = frame.lifetimes_out_15[node]
            tmp476 = minimum(splat(1e+100), cumulative_hazard_15)
            d_cumulative_hazard_5 = frame.d_lifetimes_out_5[node]
            tmp477 = (tmp476 - cumulative_hazards_here_5) * d_strikes_per_hazard_here_3 + (choose(equal(tmp476, splat(1e+100)), splat(0.0), d_cumulative_hazard_5) - d_cumulative_hazards_here_1) * strikes_per_hazard_here_7
            frame.d_new_strikes_3[u_27 * nodes + node] = tmp477

    # Tabulate d_new_repairs.
    for y_16 in range(frame.raisings):
        raising_rise_here_8 = frame.raising_rise[y_16]
        raising_strike_here_8 = frame.raising_strike[y_16]
        for node in range(nodes):
            frame.d_new_repairs_3[raising_rise_here_8 * nodes + node] += frame.d_new_strikes_3[raising_strike_here_8 * nodes + node]

    for r_8 in range(frame.rises):
        rise_kind_here_9 = frame.rise_kind[r_8]
        tmp478 = 0.5 * frame.alive[rise_kind_here_9]
        repairs_in_period_here_2 = frame.repairs_in_period[r_8]
        rise_mode_here_3 = frame.rise_mode[r_8]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_3]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_3]
        tmp479 = 0.5 * frame.d_alive[rise_kind_here_9]
        d_repairs_in_period_here_2 = frame.d_repairs_in_period[r_8]
        for node in range(nodes):
            new_repairs_here_7 = frame.new_repairs_7[r_8 * nodes + node]
            tmp480 = tmp478 * new_repairs_here_7 + repairs_in_period_here_2
            tmp481 = tmp480 * extension_cost_step_here_1
            d_new_repairs_here_3 = frame.d_new_repairs_3[r_8 * nodes + node]
            tmp482 = tmp480 * d_extension_cost_step_here_1 * new_repairs_here_7 + tmp481 * d_new_repairs_here_3 + (tmp478 * d_new_repairs_here_3 + tmp479 * new_repairs_here_7 + d_repairs_in_period_here_2) * extension_cost_step_here_1 * new_repairs_here_7
            value_by_node_29[node] += tmp481 * new_repairs_here_7
            value_by_node_28[node] += tmp482

    for node in range(nodes):
        value_by_node_27[node] = splat(0.0)
        value_by_node_26[node] = splat(0.0)

    for u_28 in range(frame.strikes):
        strike_kind_here_2 = frame.strike_kind[u_28]
        alive_here_2 = frame.alive[strike_kind_here_2]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_28]
        tmp483 = alive_here_2 * frame.d_strike_extension_cost[u_28]
        d_alive_here_2 = frame.d_alive[strike_kind_here_2]
        for node in range(nodes):
            new_strikes_here_3 = frame.new_strikes_7[u_28 * nodes + node]
            tmp484 = alive_here_2 * frame.d_new_strikes_3[u_28 * nodes + node] * strike_extension_cost_here_1 + tmp483 * new_strikes_here_3
            value_by_node_27[node] += alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            value_by_node_26[node] += tmp484 + d_alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1

    for node in range(nodes):
        tmp485 = value_by_node_29[node] - frame.tmp471 + value_by_node_27[node]
        x_4 = x[node]
        tmp486 = x_4 - frame.length
        tmp487 = exp(frame.tmp378 * x_4)
        tmp488 = frame.tmp449 * tmp486 * tmp487 + frame.tmp450 * tmp486 * tmp487 - frame.tmp473 * tmp487
        tmp489 = frame.d_discount_rate * tmp485 * tmp487 + frame.discount_rate * (value_by_node_28[node] - frame.tmp474 + value_by_node_26[node]) * tmp487
        out[node] = frame.discount_rate * tmp485 * tmp487
        out[1 * nodes + node] = frame.tmp448 * tmp486 * tmp487
        out[2 * nodes + node] = tmp488 - frame.tmp453 * x_4 * tmp486 * tmp487
        out[3 * nodes + node] = tmp489 - frame.tmp384 * x_4 * tmp485 * tmp487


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
    """The derivative of the expected cost of `cycle`, in a direction. 1840 operations."""
    cdef cycle_frame* frame = <cycle_frame*>take(work, sizeof(cycle_frame))
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, in_time_here
    cdef lanes visit_chance, tmp14, tmp15, tmp16, tmp17, cumulative_hazard, kind_chance, tmp19
    cdef lanes tmp20, tmp21, tmp22, tmp24, group_visits_here, tmp34, passes_here
    cdef lanes group_visits_here_1, earlier_groups_here, tmp49, tmp51, tmp52
    cdef lanes cumulative_hazard_1, tmp53, tmp55, tmp57, visit_chance_1, tmp61, tmp62, tmp63
    cdef lanes tmp64, tmp66, tmp67, tmp69, tmp70, tmp71, tmp72, d_visit_chance
    cdef lanes cumulative_hazard_2, d_cumulative_hazard, cumulative_hazard_3, tmp73
    cdef lanes d_cumulative_hazard_1, tmp74, tmp75, kind_chance_1, tmp77, tmp78, tmp80, tmp82
    cdef lanes d_kind_chance, tmp83, tmp84, tmp85, tmp86, tmp87, tmp89, tmp90, tmp92, tmp93
    cdef lanes group_visits_here_2, d_group_visits_here, d_group_visits_here_1
    cdef lanes group_visits_here_3, d_earlier_groups_here, earlier_groups_here_1, tmp118
    cdef lanes tmp122, cumulative_hazards_here, tmp123, tmp124, tmp125, tmp126, chance_here
    cdef lanes tmp130, tmp131, tmp135, weighted_until, tmp137, cumulative_hazard_4
    cdef lanes cumulative_hazard_5, tmp138, tmp139, cumulative_hazard_6, tmp140
    cdef lanes cumulative_hazard_7, tmp141, d_cumulative_hazard_2, tmp142, weighted_until_1
    cdef lanes tmp143, cumulative_hazard_8, cumulative_hazard_9, new_repairs_here, tmp144
    cdef lanes repairs_in_period_here, tmp145, repair_cost_step_here, tmp146
    cdef lanes d_new_repairs_here, tmp147, d_repairs_in_period_here, tmp148, tmp149
    cdef lanes new_repairs_here_1, new_repairs_here_2, new_repairs_here_3, tmp150
    cdef lanes extension_cost_step_here, tmp151, d_extension_cost_step_here
    cdef lanes d_new_repairs_here_1, tmp152, new_repairs_here_4, new_repairs_here_5, tmp153
    cdef lanes tmp154, tmp155, tmp156, tmp157, tmp158, tmp159, tmp160, tmp161, tmp162, tmp163
    cdef lanes tmp164, tmp165, tmp168, tmp171, tmp174, alive_here, new_strikes_here
    cdef lanes strike_repair_cost_here, tmp177, tmp178, d_alive_here, tmp179, tmp180
    cdef lanes new_strikes_here_1, strike_extension_cost_here, tmp181, tmp182
    cdef lanes d_outlasts_period, outlasts_period, tmp183, tmp187, tmp188, tmp189, tmp190
    cdef lanes tmp192, tmp195, tmp377, tmp380, tmp385, tmp391, weighted_until_2, tmp421
    cdef lanes salvage_here, reward_salvage, tmp423, share_1, after_offset_1, tmp425, tmp426
    cdef lanes price_here, tmp427, reward_refund_cost, tmp428, tmp429, replacement_cost_here
    cdef lanes tmp430, reward_replacement_cost, tmp431, weighted_until_3
    cdef lanes reward_long_repair_cost, tmp446, tmp447, tmp451, tmp454, reward_repair_cost
    cdef lanes tmp470, tmp472, tmp475, reward_extension_cost, tmp490, tmp493, tmp494
    cdef lanes reward_discounted_length, reward_discounted_refunds, tmp495, tmp496, tmp497
    cdef lanes tmp498, tmp499, d_weighted_until, tmp500, d_weighted_until_1, tmp501
    cdef lanes d_weighted_until_2, tmp502, tmp503, tmp504, tmp505, tmp506, tmp507, tmp508
    cdef lanes d_weighted_until_3, d_cycles, reward_refunds, tmp509, tmp510, d_reward_refunds
    cdef lanes tmp511, tmp512, tmp513, tmp514, tmp515, tmp516, tmp517, tmp518, tmp519
    cdef lanes d_reward_discounted_length, tmp520, tmp521, tmp522, d_reward_discounted_refunds
    cdef lanes d_discounted_cycles, d_salvage_here, d_reward_salvage, d_price_here, share_2
    cdef lanes after_offset_2, tmp527, tmp528, tmp529, tmp530, tmp531, d_share_1, tmp532
    cdef lanes d_after_offset_1, tmp533, tmp536, after_offset_3, tmp537, share_3, tmp538
    cdef lanes share_4, tmp540, tmp541, d_replacement_cost_here, tmp542, tmp543, tmp544
    cdef lanes d_reward_long_repair_cost, tmp545, tmp546, tmp547, d_reward_repair_cost, tmp548
    cdef lanes tmp549, tmp550, d_reward_extension_cost, tmp551, cycles, tmp552, tmp553, tmp554
    cdef lanes tmp555, tmp556, tmp557, tmp558, tmp559, tmp560, tmp561, d_reward_refund_cost
    cdef lanes tmp562, tmp563, tmp564, d_reward_replacement_cost, tmp565, discounted_cycles
    cdef lanes d_expected_cost, tmp566, tmp567, tmp568, tmp569, tmp570, tmp571, tmp572
    cdef lanes d_reward_discounted_refunds_error, tmp573, tmp574
    cdef lanes reward_discounted_length_error, tmp575, tmp576
    cdef lanes d_reward_discounted_length_error, tmp577, reward_discounted_refunds_error
    cdef lanes tmp578, tmp579, d_cycles_error, d_reward_refunds_error, reward_refunds_error
    cdef lanes tmp580, d_discounted_cycles_error, cycles_error, tmp581
    cdef lanes discounted_cycles_error, d_reward_salvage_error, tmp582, tmp583, tmp584, tmp585
    cdef lanes tmp586, tmp587, tmp588, tmp589, tmp590, tmp591, d_reward_refund_cost_error
    cdef lanes tmp592, tmp593, tmp594, tmp595, tmp596, tmp597, d_reward_replacement_cost_error
    cdef lanes tmp598, d_reward_long_repair_cost_error, tmp599, tmp600
    cdef lanes d_reward_repair_cost_error, d_reward_extension_cost_error
    cdef lanes reward_long_repair_cost_error, reward_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp601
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
    cdef bint tmp11, tmp13, tmp18, tmp60, tmp65, tmp68, tmp76, tmp79, tmp81, tmp491, tmp523
    cdef whole u, tmp12, n, m, u_1, k, d, w, k_1, first_move_here, last_move_here, own_at_here
    cdef whole first_tally_here, c, tally_size_here, tmp23, w_1, step_to_here
    cdef whole tally_size_here_1, e, k_2, tmp29, first_tally_here_1, joint_at_here, c_1, g
    cdef whole tmp31, tmp32, n_1, j, n_2, j_1, j_2, j_3, tmp35, r, tmp37, tmp38, tmp39, tmp40
    cdef whole n_3, j_4, tmp41, tmp42, g_1, tmp43, tmp44, n_4, tmp45, tmp46, tmp47, j_5, tmp48
    cdef whole k_3, joint_at_here_1, tmp50, first_tally_here_2, c_2, u_2, strike_mode_here, y
    cdef whole y_1, raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here, joint_at_here_2, c_3, tmp54, r_1, rise_kind_here_1
    cdef whole rise_at_here_1, tmp56, first_tally_here_3, c_4, u_3, tmp58, tmp59, n_5, n_6
    cdef whole m_1, u_4, strike_mode_here_1, y_2, u_5, strike_mode_here_2, k_4
    cdef whole first_defect_here, last_defect_here, d_1, d_2, first_move_here_1
    cdef whole last_move_here_1, w_2, w_3, k_5, first_move_here_2, last_move_here_2
    cdef whole own_at_here_1, first_tally_here_4, c_5, tally_size_here_2, tmp88, w_4
    cdef whole step_to_here_1, tally_size_here_3, e_1, pair_left_here, pair_right_here, k_6
    cdef whole tmp94, first_tally_here_5, joint_at_here_3, c_6, g_2, tmp96, tmp97, n_7, tmp98
    cdef whole j_6, tmp99, r_2, tmp100, tmp101, tmp102, tmp103, n_8, tmp104, j_7, tmp105
    cdef whole tmp106, tmp107, tmp108, g_3, tmp109, tmp110, n_9, tmp111, tmp112, tmp113, j_8
    cdef whole tmp114, tmp115, tmp116, tmp117, k_7, joint_at_here_4, tmp119
    cdef whole first_tally_here_6, c_7, tmp120, tmp121, y_3, raising_rise_here_1
    cdef whole rise_kind_here_2, rise_at_here_2, raising_strike_here_1, first_step_here_1
    cdef whole joint_at_here_5, strike_mode_here_3, c_8, tmp127, tmp128, r_3, rise_kind_here_3
    cdef whole rise_at_here_3, tmp132, first_tally_here_7, c_9, tmp133, tmp134, u_6
    cdef whole strike_mode_here_4, y_4, u_7, strike_mode_here_5, y_5, u_8, strike_mode_here_6
    cdef whole y_6, u_9, strike_mode_here_7, y_7, u_10, strike_mode_here_8, y_8, u_11
    cdef whole strike_mode_here_9, y_9, r_4, rise_kind_here_4, rise_mode_here, u_12, tmp166
    cdef whole n_10, tmp167, u_13, tmp169, n_11, tmp170, u_14, tmp172, n_12, tmp173, u_15
    cdef whole tmp175, n_13, tmp176, u_16, strike_kind_here, k_8, tally_count_here
    cdef whole joint_at_here_6, tmp184, first_tally_here_8, c_10, tmp185, tmp186, c_11, u_17
    cdef whole tmp191, n_14, u_18, tmp193, n_15, tmp194, u_19, tmp196, n_16, tmp197
    cdef double tmp30, tmp91, tmp95, tmp129
    cdef mask tmp136, tmp379, tmp420, tmp422, tmp424, tmp469, tmp492, tmp524, tmp525, tmp526
    cdef mask tmp534, tmp535, tmp539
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
        at_1[0] = frame.length
        at_1[1] = tmp52
        call(frame.lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        new_strikes[u_2] = (minimum(splat(1e+100), cumulative_hazard_1) - frame.cumulative_hazards[strike_mode_here]) * frame.strikes_per_hazard[u_2]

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
        tmp53 = frame.thinning * frame.strikes_per_hazard[raising_strike_here] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here]]
        for c_3 in range(frame.tally_count[rise_kind_here]):
            tmp54 = first_step_here + c_3
            earlier_repairs[rise_at_here + frame.step_to[tmp54]] += tmp53 * <double>frame.step_fits[tmp54] * chance[joint_at_here_2 + c_3]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.rises):
        rise_kind_here_1 = frame.rise_kind[r_1]
        tmp55 = splat(0.0)
        rise_at_here_1 = frame.rise_at[r_1]
        tmp56 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[rise_kind_here_1]
        for c_4 in range(frame.tally_count[rise_kind_here_1]):
            tmp57 = earlier_repairs[rise_at_here_1 + c_4] * others[(tmp56 + frame.tally_visits[first_tally_here_3 + c_4]) * 3]
            tmp55 += tmp57
        frame.repairs_in_period[r_1] = tmp55

    d_new_repairs = buffer(work, frame.rises)
    fill(d_new_repairs, frame.rises, 0.0)
    d_new_strikes = buffer(work, frame.strikes)
    lifetimes_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)
    frame.d_strikes_per_hazard = buffer(work, frame.strikes)

    # Tabulate d_strikes_per_hazard.
    for u_3 in range(frame.strikes):
        tmp58 = frame.strike_mode[u_3] * states
        visit_chance_1 = splat(1.0)
        tmp59 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp60 = 0 < fails[tmp59 + n_5]
            tmp61 = splat(0.0)
            if tmp60:
                tmp62 = induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                tmp61 = tmp62
            else:
                tmp63 = induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                tmp61 = 1.0 - tmp63
            visit_chance_1 *= tmp61
        tmp64 = splat(0.0)
        for n_6 in range(ties):
            tmp65 = 0 < fails[tmp59 + n_6]
            tmp66 = splat(0.0)
            if tmp65:
                tmp67 = splat(1.0) / induces[frame.strike_mode[u_3] * ties + n_6] / splat(<double>is_present[u_3 * ties + n_6])
                tmp66 = tmp67
            tmp68 = not tmp65
            if tmp68:
                tmp69 = induces[frame.strike_mode[u_3] * ties + n_6] * <double>is_present[u_3 * ties + n_6]
                tmp66 = splat(1.0) / (1.0 - tmp69)
            tmp70 = splat(0.0)
            if tmp65:
                tmp71 = d_induces[frame.strike_mode[u_3] * ties + n_6] * <double>is_present[u_3 * ties + n_6]
                tmp70 = tmp71
            else:
                tmp72 = -d_induces[frame.strike_mode[u_3] * ties + n_6] * <double>is_present[u_3 * ties + n_6]
                tmp70 = tmp72
            tmp64 += tmp66 * tmp70
        d_visit_chance = visit_chance_1 * tmp64
        frame.d_strikes_per_hazard[u_3] = d_rate[tmp58] * visit_chance_1 + rate[tmp58] * d_visit_chance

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
        at_2[0] = frame.length
        at_2[1] = tmp52
        call(frame.lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_3 = lifetimes_out_2[0]
        tmp73 = minimum(splat(1e+100), cumulative_hazard_3)
        at_5[0] = frame.length
        at_5[1] = tmp52
        call(frame.d_lifetimes[strike_mode_here_1], at_5, d_lifetimes_out_1)
        d_cumulative_hazard_1 = d_length * d_lifetimes_out_1[3] + d_lifetimes_out_1[0]
        tmp74 = (choose(equal(tmp73, splat(1e+100)), splat(0.0), d_cumulative_hazard_1) - frame.d_cumulative_hazards[strike_mode_here_1]) * frame.strikes_per_hazard[u_4]
        d_new_strikes[u_4] = (tmp73 - frame.cumulative_hazards[strike_mode_here_1]) * frame.d_strikes_per_hazard[u_4] + tmp74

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
        tmp75 = frame.d_strikes_per_hazard[u_5] * frame.cumulative_hazards[strike_mode_here_2] + frame.strikes_per_hazard[u_5] * frame.d_cumulative_hazards[strike_mode_here_2]
        d_mean_moves[frame.strike_move[u_5]] += tmp75

    # Tabulate d_chance.
    for k_4 in range(frame.group_kinds):
        first_defect_here = frame.first_defect[k_4]
        last_defect_here = frame.last_defect[k_4]
        kind_chance_1 = splat(1.0)
        for d_1 in range(first_defect_here, last_defect_here):
            tmp76 = 0 < frame.has_defect[d_1]
            tmp77 = splat(0.0)
            if tmp76:
                tmp77 = frame.defect_fraction[d_1]
            else:
                tmp77 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp77
        tmp78 = splat(0.0)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp79 = 0 < frame.has_defect[d_2]
            tmp80 = splat(0.0)
            if tmp79:
                tmp80 = splat(1.0) / frame.defect_fraction[d_2]
            tmp81 = not tmp79
            if tmp81:
                tmp80 = splat(1.0) / (1.0 - frame.defect_fraction[d_2])
            tmp82 = splat(0.0)
            if tmp79:
                tmp82 = frame.d_defect_fraction[d_2]
            else:
                tmp82 = -frame.d_defect_fraction[d_2]
            tmp78 += tmp80 * tmp82
        d_kind_chance = kind_chance_1 * tmp78
        first_move_here_1 = frame.first_move[k_4]
        last_move_here_1 = frame.last_move[k_4]
        tmp83 = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp84 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])) * mean_moves[w_2]
            tmp83 += tmp84
        tmp85 = splat(0.0)
        tmp86 = exp(-tmp83)
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp87 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_3])) * d_mean_moves[w_3]
            tmp85 += tmp87
        d_chance[frame.own_at[k_4]] += d_kind_chance * tmp86 - kind_chance_1 * tmp85 * tmp86

    # Tabulate d_chance.
    for k_5 in range(frame.group_kinds):
        first_move_here_2 = frame.first_move[k_5]
        last_move_here_2 = frame.last_move[k_5]
        own_at_here_1 = frame.own_at[k_5]
        first_tally_here_4 = frame.first_tally[k_5]
        for c_5 in range(frame.tally_count[k_5]):
            tally_size_here_2 = frame.tally_size[first_tally_here_4 + c_5]
            tmp88 = own_at_here_1 + c_5
            tmp89 = frame.thinning * chance[tmp88]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_5 + frame.first_step[w_4]]
                tally_size_here_3 = frame.tally_size[first_tally_here_4 + step_to_here_1]
                tmp90 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp91 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp92 = frame.thinning * tmp91 * d_chance[tmp88] * mean_moves[w_4] / tmp90 + tmp89 * tmp91 * d_mean_moves[w_4] / tmp90
                d_chance[own_at_here_1 + step_to_here_1] += tmp92

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        tmp93 = d_chance[pair_left_here] * chance[pair_right_here] + d_chance[pair_right_here] * chance[pair_left_here]
        d_chance[frame.pair_to[e_1]] += tmp93

    # Tabulate d_group_visits.
    for k_6 in range(frame.group_kinds):
        tmp94 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_6]
        joint_at_here_3 = frame.joint_at[k_6]
        tmp95 = <double>frame.is_lead[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            d_group_visits[tmp94 + frame.tally_visits[first_tally_here_5 + c_6]] += tmp95 * d_chance[joint_at_here_3 + c_6]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups):
        tmp96 = (1 + g_2) * frame.visit_numbers
        tmp97 = g_2 * frame.visit_numbers
        for n_7 in range(frame.degree[g_2]):
            tmp98 = tmp97 + n_7
            group_visits_here_2 = group_visits[tmp98]
            d_group_visits_here = d_group_visits[tmp98]
            for j_6 in range(frame.visit_numbers - n_7):
                tmp99 = tmp97 + j_6
                d_earlier_groups[tmp96 + (n_7 + j_6)] += group_visits_here_2 * d_earlier_groups[tmp99] + d_group_visits_here * earlier_groups[tmp99]

    d_later_groups = buffer(work, frame.tmp33)
    fill(d_later_groups, frame.tmp33, 0.0)

    # Tabulate d_later_groups.
    for r_2 in range(frame.groups):
        tmp100 = frame.tmp36 - r_2
        tmp101 = (1 + r_2) * frame.visit_numbers
        tmp102 = tmp100 * frame.visit_numbers
        tmp103 = r_2 * frame.visit_numbers
        for n_8 in range(frame.degree[tmp100]):
            tmp104 = tmp102 + n_8
            d_group_visits_here_1 = d_group_visits[tmp104]
            group_visits_here_3 = group_visits[tmp104]
            for j_7 in range(frame.visit_numbers - n_8):
                tmp105 = (tmp101 + j_7) * 3
                tmp106 = (tmp103 + (n_8 + j_7)) * 3
                d_later_groups[tmp105] += d_group_visits_here_1 * later_groups[tmp106] + group_visits_here_3 * d_later_groups[tmp106]
                tmp107 = tmp106 + 1
                d_later_groups[tmp105 + 1] += d_group_visits_here_1 * later_groups[tmp107] + group_visits_here_3 * d_later_groups[tmp107]
                tmp108 = tmp106 + 2
                d_later_groups[tmp105 + 2] += d_group_visits_here_1 * later_groups[tmp108] + group_visits_here_3 * d_later_groups[tmp108]

    # Tabulate d_others.
    for g_3 in range(frame.groups):
        tmp109 = g_3 * frame.visit_numbers
        tmp110 = (frame.tmp36 - g_3) * frame.visit_numbers
        for n_9 in range(frame.degree[g_3]):
            tmp111 = (tmp109 + n_9) * 3
            tmp112 = tmp111 + 1
            tmp113 = tmp111 + 2
            for j_8 in range(frame.visit_numbers - n_9):
                tmp114 = tmp109 + j_8
                d_earlier_groups_here = d_earlier_groups[tmp114]
                tmp115 = (tmp110 + (n_9 + j_8)) * 3
                earlier_groups_here_1 = earlier_groups[tmp114]
                d_others[tmp111] += d_earlier_groups_here * later_groups[tmp115] + earlier_groups_here_1 * d_later_groups[tmp115]
                tmp116 = tmp115 + 1
                d_others[tmp112] += d_earlier_groups_here * later_groups[tmp116] + earlier_groups_here_1 * d_later_groups[tmp116]
                tmp117 = tmp115 + 2
                d_others[tmp113] += d_earlier_groups_here * later_groups[tmp117] + earlier_groups_here_1 * d_later_groups[tmp117]

    # Tabulate d_alive.
    for k_7 in range(frame.group_kinds):
        tmp118 = splat(0.0)
        joint_at_here_4 = frame.joint_at[k_7]
        tmp119 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            tmp120 = joint_at_here_4 + c_7
            tmp121 = (tmp119 + frame.tally_visits[first_tally_here_6 + c_7]) * 3
            tmp122 = chance[tmp120] * d_others[tmp121] + d_chance[tmp120] * others[tmp121]
            tmp118 += tmp122
        frame.d_alive[k_7] = tmp118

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
        cumulative_hazards_here = frame.cumulative_hazards[strike_mode_here_3]
        tmp123 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_1] * cumulative_hazards_here
        tmp124 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        tmp125 = tmp124 * frame.d_cumulative_hazards[strike_mode_here_3]
        tmp126 = tmp124 * cumulative_hazards_here
        for c_8 in range(frame.tally_count[rise_kind_here_2]):
            tmp127 = first_step_here_1 + c_8
            tmp128 = joint_at_here_5 + c_8
            chance_here = chance[tmp128]
            tmp129 = <double>frame.step_fits[tmp127]
            tmp130 = tmp123 * tmp129 * chance_here + tmp125 * tmp129 * chance_here + tmp126 * tmp129 * d_chance[tmp128]
            d_earlier_repairs[rise_at_here_2 + frame.step_to[tmp127]] += tmp130

    # Tabulate d_repairs_in_period.
    for r_3 in range(frame.rises):
        rise_kind_here_3 = frame.rise_kind[r_3]
        tmp131 = splat(0.0)
        rise_at_here_3 = frame.rise_at[r_3]
        tmp132 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_3]
        for c_9 in range(frame.tally_count[rise_kind_here_3]):
            tmp133 = rise_at_here_3 + c_9
            tmp134 = (tmp132 + frame.tally_visits[first_tally_here_7 + c_9]) * 3
            tmp135 = d_earlier_repairs[tmp133] * others[tmp134] + earlier_repairs[tmp133] * d_others[tmp134]
            tmp131 += tmp135
        frame.d_repairs_in_period[r_3] = tmp131

    new_repairs_1 = buffer(work, frame.rises)
    fill(new_repairs_1, frame.rises, 0.0)
    new_strikes_1 = buffer(work, frame.strikes)
    lifetimes_out_4 = buffer(work, 3)
    at_6 = buffer(work, 2)
    tmp136 = less(splat(0.0), frame.discount_rate)
    weighted_until = choose(tmp136, frame.length, frame.lemon_period)
    tmp137 = log(weighted_until)

    # Tabulate new_strikes.
    for u_6 in range(frame.strikes):
        strike_mode_here_4 = frame.strike_mode[u_6]
        at_6[0] = weighted_until
        at_6[1] = tmp137
        call(frame.lifetimes[strike_mode_here_4], at_6, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        new_strikes_1[u_6] = (minimum(splat(1e+100), cumulative_hazard_4) - frame.cumulative_hazards[strike_mode_here_4]) * frame.strikes_per_hazard[u_6]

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
        at_7[0] = frame.lemon_period
        at_7[1] = tmp17
        call(frame.lifetimes[strike_mode_here_5], at_7, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        new_strikes_2[u_7] = (minimum(splat(1e+100), cumulative_hazard_5) - frame.cumulative_hazards[strike_mode_here_5]) * frame.strikes_per_hazard[u_7]

    # Tabulate new_repairs.
    for y_5 in range(frame.raisings):
        new_repairs_2[frame.raising_rise[y_5]] += new_strikes_2[frame.raising_strike[y_5]]

    new_repairs_3 = buffer(work, frame.rises)
    fill(new_repairs_3, frame.rises, 0.0)
    new_strikes_3 = buffer(work, frame.strikes)
    lifetimes_out_6 = buffer(work, 3)
    at_8 = buffer(work, 2)
    tmp138 = extension + frame.length
    tmp139 = log(tmp138)

    # Tabulate new_strikes.
    for u_8 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_8]
        at_8[0] = tmp138
        at_8[1] = tmp139
        call(frame.lifetimes[strike_mode_here_6], at_8, lifetimes_out_6)
        cumulative_hazard_6 = lifetimes_out_6[0]
        new_strikes_3[u_8] = (minimum(splat(1e+100), cumulative_hazard_6) - frame.cumulative_hazards[strike_mode_here_6]) * frame.strikes_per_hazard[u_8]

    # Tabulate new_repairs.
    for y_6 in range(frame.raisings):
        new_repairs_3[frame.raising_rise[y_6]] += new_strikes_3[frame.raising_strike[y_6]]

    d_new_repairs_1 = buffer(work, frame.rises)
    fill(d_new_repairs_1, frame.rises, 0.0)
    d_new_strikes_1 = buffer(work, frame.strikes)
    lifetimes_out_7 = buffer(work, 3)
    at_9 = buffer(work, 2)
    tmp140 = d_extension + d_length
    d_lifetimes_out_2 = buffer(work, 6)
    at_10 = buffer(work, 2)

    # Tabulate d_new_strikes.
    for u_9 in range(frame.strikes):
        strike_mode_here_7 = frame.strike_mode[u_9]
        at_9[0] = tmp138
        at_9[1] = tmp139
        call(frame.lifetimes[strike_mode_here_7], at_9, lifetimes_out_7)
        cumulative_hazard_7 = lifetimes_out_7[0]
        tmp141 = minimum(splat(1e+100), cumulative_hazard_7)
        at_10[0] = tmp138
        at_10[1] = tmp139
        call(frame.d_lifetimes[strike_mode_here_7], at_10, d_lifetimes_out_2)
        d_cumulative_hazard_2 = tmp140 * d_lifetimes_out_2[3] + d_lifetimes_out_2[0]
        tmp142 = (choose(equal(tmp141, splat(1e+100)), splat(0.0), d_cumulative_hazard_2) - frame.d_cumulative_hazards[strike_mode_here_7]) * frame.strikes_per_hazard[u_9]
        d_new_strikes_1[u_9] = (tmp141 - frame.cumulative_hazards[strike_mode_here_7]) * frame.d_strikes_per_hazard[u_9] + tmp142

    # Tabulate d_new_repairs.
    for y_7 in range(frame.raisings):
        d_new_repairs_1[frame.raising_rise[y_7]] += d_new_strikes_1[frame.raising_strike[y_7]]

    new_repairs_4 = buffer(work, frame.rises)
    fill(new_repairs_4, frame.rises, 0.0)
    new_strikes_4 = buffer(work, frame.strikes)
    lifetimes_out_8 = buffer(work, 3)
    at_11 = buffer(work, 2)
    weighted_until_1 = choose(tmp136, tmp138, frame.length)
    tmp143 = log(weighted_until_1)

    # Tabulate new_strikes.
    for u_10 in range(frame.strikes):
        strike_mode_here_8 = frame.strike_mode[u_10]
        at_11[0] = weighted_until_1
        at_11[1] = tmp143
        call(frame.lifetimes[strike_mode_here_8], at_11, lifetimes_out_8)
        cumulative_hazard_8 = lifetimes_out_8[0]
        new_strikes_4[u_10] = (minimum(splat(1e+100), cumulative_hazard_8) - frame.cumulative_hazards[strike_mode_here_8]) * frame.strikes_per_hazard[u_10]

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
        at_12[0] = frame.length
        at_12[1] = tmp52
        call(frame.lifetimes[strike_mode_here_9], at_12, lifetimes_out_9)
        cumulative_hazard_9 = lifetimes_out_9[0]
        new_strikes_5[u_11] = (minimum(splat(1e+100), cumulative_hazard_9) - frame.cumulative_hazards[strike_mode_here_9]) * frame.strikes_per_hazard[u_11]

    # Tabulate new_repairs.
    for y_9 in range(frame.raisings):
        new_repairs_5[frame.raising_rise[y_9]] += new_strikes_5[frame.raising_strike[y_9]]

    for r_4 in range(frame.rises):
        rise_kind_here_4 = frame.rise_kind[r_4]
        new_repairs_here = new_repairs[r_4]
        tmp144 = 0.5 * frame.alive[rise_kind_here_4]
        repairs_in_period_here = frame.repairs_in_period[r_4]
        tmp145 = tmp144 * new_repairs_here + repairs_in_period_here
        rise_mode_here = frame.rise_mode[r_4]
        repair_cost_step_here = frame.repair_cost_step[rise_mode_here]
        tmp146 = tmp145 * repair_cost_step_here
        d_new_repairs_here = d_new_repairs[r_4]
        tmp147 = 0.5 * frame.d_alive[rise_kind_here_4]
        d_repairs_in_period_here = frame.d_repairs_in_period[r_4]
        tmp148 = tmp144 * d_new_repairs_here + tmp147 * new_repairs_here + d_repairs_in_period_here
        tmp149 = tmp145 * frame.d_repair_cost_step[rise_mode_here] * new_repairs_here + tmp146 * d_new_repairs_here + tmp148 * repair_cost_step_here * new_repairs_here
        new_repairs_here_1 = new_repairs_1[r_4]
        new_repairs_here_2 = new_repairs_2[r_4]
        new_repairs_here_3 = new_repairs_3[r_4]
        tmp150 = tmp144 * new_repairs_here_3 + repairs_in_period_here
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here]
        tmp151 = tmp150 * extension_cost_step_here
        d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here]
        d_new_repairs_here_1 = d_new_repairs_1[r_4]
        tmp152 = tmp150 * d_extension_cost_step_here * new_repairs_here_3 + tmp151 * d_new_repairs_here_1 + (tmp144 * d_new_repairs_here_1 + tmp147 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_3
        new_repairs_here_4 = new_repairs_4[r_4]
        new_repairs_here_5 = new_repairs_5[r_4]
        tmp153 = tmp145 * extension_cost_step_here
        tmp154 = tmp145 * d_extension_cost_step_here * new_repairs_here + tmp153 * d_new_repairs_here + tmp148 * extension_cost_step_here * new_repairs_here
        tmp1 += tmp146 * new_repairs_here
        tmp2 += tmp149
        tmp3 += (tmp144 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_1
        tmp4 += (tmp144 * new_repairs_here_2 + repairs_in_period_here) * repair_cost_step_here * new_repairs_here_2
        tmp5 += tmp151 * new_repairs_here_3
        tmp6 += tmp152
        tmp7 += (tmp144 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_4
        tmp8 += (tmp144 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_5
        tmp9 += tmp153 * new_repairs_here
        tmp10 += tmp154

    tmp155 = splat(0.0)
    tmp156 = splat(0.0)
    tmp157 = splat(0.0)
    tmp158 = splat(0.0)
    tmp159 = splat(0.0)
    tmp160 = splat(0.0)
    tmp161 = splat(0.0)
    tmp162 = splat(0.0)
    tmp163 = splat(0.0)
    tmp164 = splat(0.0)
    frame.strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_12 in range(frame.strikes):
        tmp165 = splat(0.0)
        tmp166 = strike_visit[u_12] * ties
        for n_10 in range(ties):
            tmp167 = tmp166 + n_10
            tmp165 += repair_cost[tied[tmp167] * states] * <double>fails[tmp167]
        frame.strike_repair_cost[u_12] = tmp165

    frame.d_strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_repair_cost.
    for u_13 in range(frame.strikes):
        tmp168 = splat(0.0)
        tmp169 = strike_visit[u_13] * ties
        for n_11 in range(ties):
            tmp170 = tmp169 + n_11
            tmp168 += d_repair_cost[tied[tmp170] * states] * <double>fails[tmp170]
        frame.d_strike_repair_cost[u_13] = tmp168

    frame.strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_14 in range(frame.strikes):
        tmp171 = splat(0.0)
        tmp172 = strike_visit[u_14] * ties
        for n_12 in range(ties):
            tmp173 = tmp172 + n_12
            tmp171 += extension_repair_cost[tied[tmp173] * states] * <double>fails[tmp173]
        frame.strike_extension_cost[u_14] = tmp171

    frame.d_strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_15 in range(frame.strikes):
        tmp174 = splat(0.0)
        tmp175 = strike_visit[u_15] * ties
        for n_13 in range(ties):
            tmp176 = tmp175 + n_13
            tmp174 += d_extension_repair_cost[tied[tmp176] * states] * <double>fails[tmp176]
        frame.d_strike_extension_cost[u_15] = tmp174

    for u_16 in range(frame.strikes):
        strike_kind_here = frame.strike_kind[u_16]
        alive_here = frame.alive[strike_kind_here]
        new_strikes_here = new_strikes[u_16]
        strike_repair_cost_here = frame.strike_repair_cost[u_16]
        tmp177 = alive_here * new_strikes_here
        tmp178 = alive_here * d_new_strikes[u_16]
        d_alive_here = frame.d_alive[strike_kind_here]
        tmp179 = d_alive_here * new_strikes_here
        tmp180 = tmp178 * strike_repair_cost_here + alive_here * frame.d_strike_repair_cost[u_16] * new_strikes_here + tmp179 * strike_repair_cost_here
        new_strikes_here_1 = new_strikes_3[u_16]
        strike_extension_cost_here = frame.strike_extension_cost[u_16]
        tmp181 = alive_here * frame.d_strike_extension_cost[u_16]
        tmp182 = alive_here * d_new_strikes_1[u_16] * strike_extension_cost_here + tmp181 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp155 += tmp177 * strike_repair_cost_here
        tmp156 += tmp180
        tmp157 += alive_here * new_strikes_1[u_16] * strike_repair_cost_here
        tmp158 += alive_here * new_strikes_2[u_16] * strike_repair_cost_here
        tmp159 += alive_here * new_strikes_here_1 * strike_extension_cost_here
        tmp160 += tmp182
        tmp161 += alive_here * new_strikes_4[u_16] * strike_extension_cost_here
        tmp162 += alive_here * new_strikes_5[u_16] * strike_extension_cost_here
        tmp163 += tmp177 * strike_extension_cost_here
        tmp164 += tmp178 * strike_extension_cost_here + tmp181 * new_strikes_here + tmp179 * strike_extension_cost_here

    d_outlasts_period = splat(0.0)
    outlasts_period = splat(0.0)
    for k_8 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_8]
        tmp183 = splat(0.0)
        joint_at_here_6 = frame.joint_at[k_8]
        tmp184 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_8]
        for c_10 in range(tally_count_here):
            tmp185 = joint_at_here_6 + c_10
            tmp186 = (tmp184 + frame.tally_visits[first_tally_here_8 + c_10]) * 3
            tmp187 = chance[tmp185] * d_others[tmp186] + d_chance[tmp185] * others[tmp186]
            tmp183 += tmp187
        tmp188 = splat(0.0)
        for c_11 in range(tally_count_here):
            tmp189 = chance[joint_at_here_6 + c_11] * others[(tmp184 + frame.tally_visits[first_tally_here_8 + c_11]) * 3]
            tmp188 += tmp189
        d_outlasts_period += tmp183
        outlasts_period += tmp188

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
        tmp190 = splat(0.0)
        tmp191 = strike_visit[u_17] * ties
        for n_14 in range(ties):
            tmp190 += splat(<double>fails[tmp191 + n_14])
        frame.strike_repairs[u_17] = tmp190

    frame.strike_long_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_18 in range(frame.strikes):
        tmp192 = splat(0.0)
        tmp193 = strike_visit[u_18] * ties
        for n_15 in range(ties):
            tmp194 = tmp193 + n_15
            tmp192 += long_repair_cost[tied[tmp194] * states] * <double>fails[tmp194]
        frame.strike_long_repair_cost[u_18] = tmp192

    frame.d_too_many = buffer(work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_19 in range(frame.strikes):
        tmp195 = splat(0.0)
        tmp196 = strike_visit[u_19] * ties
        for n_16 in range(ties):
            tmp197 = tmp196 + n_16
            tmp195 += d_long_repair_cost[tied[tmp197] * states] * <double>fails[tmp197]
        frame.d_strike_long_repair_cost[u_19] = tmp195

    frame.earlier_repairs_1 = buffer(work, frame.rise_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(work, frame.rise_places * MOST_NODES)
    rates = closure(cycle_rates, frame)
    frame.rewards = accumulate(work, rates, 10, frame.lemon_period, frame.lemon_period)
    tmp377 = curve_value(frame.rewards, 1, frame.lemon_period)
    frame.tmp378 = -frame.discount_rate
    tmp379 = less(frame.free_period, frame.length)
    tmp380 = frame.length - frame.free_period
    frame.share_slope = choose(tmp379, splat(1.0) / tmp380, splat(0.0))
    frame.tmp381 = splat(1.0) / frame.offset_age
    frame.tmp382 = -frame.tmp381
    frame.tmp383 = -frame.share_slope
    frame.tmp384 = frame.d_discount_rate * frame.discount_rate
    tmp385 = frame.offset_age * frame.offset_age
    frame.tmp386 = d_offset_age * (splat(1.0) / tmp385)
    frame.tmp387 = d_length * frame.share_slope
    frame.d_share_slope = choose(tmp379, -(d_length - d_free_period) / (tmp380 * tmp380), splat(0.0))
    frame.tmp388 = d_offset_age / tmp385
    frame.tmp389 = -frame.d_share_slope
    frame.tmp390 = -frame.d_discount_rate * frame.discount_rate
    tmp391 = exp(frame.tmp378 * frame.lemon_period)
    integrands = closure(cycle_integrands, frame)
    tmp420 = tmp136 | tmp379 | less(frame.offset_age, splat(1e+50))
    weighted_until_2 = choose(tmp420, frame.lemon_period, splat(0.0))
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
    tmp421 = tmp377 * tmp391 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp421 * salvage_here
    tmp422 = less(frame.free_period, frame.lemon_period)
    tmp423 = frame.length - frame.lemon_period
    share_1 = choose(tmp422, tmp423 * frame.share_slope, splat(1.0))
    tmp424 = less(frame.lemon_period, frame.offset_age)
    after_offset_1 = choose(tmp424, 1.0 - frame.lemon_period / frame.offset_age, splat(0.0))
    tmp425 = tmp377 * share_1
    tmp426 = tmp425 * after_offset_1 * tmp391 + integrals[1]
    price_here = price[0]
    tmp427 = refund_chance * tmp426
    reward_refund_cost = tmp427 * price_here
    tmp428 = 1.0 - refund_chance
    tmp429 = tmp425 * tmp391 + integrals[2]
    replacement_cost_here = replacement_cost[0]
    tmp430 = tmp428 * tmp429
    reward_replacement_cost = tmp430 * replacement_cost_here
    tmp431 = curve_value(frame.rewards, 4, frame.lemon_period)
    integrands_1 = closure(cycle_integrands_1, frame)
    weighted_until_3 = choose(tmp136, frame.lemon_period, splat(0.0))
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
    reward_long_repair_cost = tmp431 * tmp391 + integrals_1[0]
    tmp446 = tmp1 + tmp155
    tmp447 = curve_value(frame.rewards, 3, frame.lemon_period)
    frame.new_repairs_6 = buffer(work, frame.rises * MOST_NODES)
    frame.new_strikes_6 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_12 = buffer(work, 3 * MOST_NODES)
    frame.d_new_repairs_2 = buffer(work, frame.rises * MOST_NODES)
    frame.d_new_strikes_2 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_13 = buffer(work, 3 * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(work, 6 * MOST_NODES)
    frame.tmp448 = frame.discount_rate * outlasts_period
    frame.tmp449 = frame.d_discount_rate * outlasts_period
    frame.tmp450 = frame.discount_rate * d_outlasts_period
    tmp451 = d_lemon_period * frame.discount_rate
    frame.tmp452 = tmp451 * outlasts_period
    frame.tmp453 = frame.tmp384 * outlasts_period
    tmp454 = exp(frame.tmp378 * frame.length)
    integrands_2 = closure(cycle_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_2, 4, 4, True, frame.lemon_period, weighted_until, cuts_2, 0, integrals_2)
    reward_repair_cost = tmp446 * tmp454 + tmp447 * tmp391 + integrals_1[1] + integrals_2[0]
    tmp469 = less(splat(0.0), extension)
    tmp470 = tmp5 + tmp159 - tmp9 - tmp163
    frame.new_repairs_7 = buffer(work, frame.rises * MOST_NODES)
    frame.new_strikes_7 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_14 = buffer(work, 3 * MOST_NODES)
    frame.d_new_repairs_3 = buffer(work, frame.rises * MOST_NODES)
    frame.d_new_strikes_3 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_15 = buffer(work, 3 * MOST_NODES)
    frame.d_lifetimes_out_5 = buffer(work, 6 * MOST_NODES)
    frame.tmp471 = tmp9 + tmp163
    tmp472 = d_length * frame.discount_rate
    frame.tmp473 = tmp472 * outlasts_period
    frame.tmp474 = tmp10 + tmp164
    tmp475 = exp(frame.tmp378 * tmp138)
    integrands_3 = closure(cycle_integrands_3, frame)
    cuts_3 = buffer(work, 0)
    integrals_3 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_3, 4, 4, True, frame.length, weighted_until_1, cuts_3, 0, integrals_3)
    reward_extension_cost = choose(tmp469, tmp470 * tmp475 + integrals_3[0], splat(0.0))
    tmp490 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
    tmp491 = 0 < renews
    tmp492 = mask_of(tmp491) & tmp136
    tmp493 = curve_value(frame.rewards, 0, frame.lemon_period)
    tmp494 = tmp493 * tmp391 + tmp423 * outlasts_period * tmp454 + integrals_1[2] + integrals_2[1]
    reward_discounted_length = tmp494 + choose(tmp469, extension * outlasts_period * tmp475 + integrals_3[1], splat(0.0))
    reward_discounted_refunds = refund_chance * tmp421
    tmp495 = frame.discount_rate * reward_discounted_length + outlasts_period * tmp475 + reward_discounted_refunds
    tmp496 = tmp495 * tmp495
    tmp497 = frame.d_discount_rate * reward_discounted_length
    tmp498 = d_length - d_lemon_period
    tmp499 = -(frame.d_discount_rate * frame.lemon_period + tmp451)
    d_weighted_until = choose(tmp136, d_lemon_period, splat(0.0))
    tmp500 = -(frame.d_discount_rate * frame.length + tmp472)
    d_weighted_until_1 = choose(tmp136, d_length, d_lemon_period)
    tmp501 = frame.d_discount_rate * -tmp138 - frame.discount_rate * tmp140
    d_weighted_until_2 = choose(tmp136, tmp140, d_length)
    tmp502 = d_extension * outlasts_period * tmp475 + extension * d_outlasts_period * tmp475 + extension * tmp501 * outlasts_period * tmp475
    tmp503 = (d_lemon_period * curve_value(frame.rewards, -1, frame.lemon_period) + curve_value(frame.rewards, 5, frame.lemon_period)) * tmp391 + tmp498 * outlasts_period * tmp454
    tmp504 = d_outlasts_period * tmp475
    tmp505 = tmp501 * outlasts_period * tmp475
    tmp506 = d_lemon_period * curve_value(frame.rewards, -2, frame.lemon_period) + curve_value(frame.rewards, 6, frame.lemon_period)
    tmp507 = tmp499 * tmp377
    tmp508 = curve_value(frame.rewards, 1, weighted_until_2)
    d_weighted_until_3 = choose(tmp420, d_lemon_period, splat(0.0))
    d_cycles = splat(0.0)
    reward_refunds = refund_chance * tmp377
    tmp509 = reward_refunds + outlasts_period
    tmp510 = tmp509 * tmp509
    d_reward_refunds = d_refund_chance * tmp377 + refund_chance * tmp506
    tmp511 = -(d_reward_refunds + d_outlasts_period)
    tmp512 = tmp511 / tmp510
    tmp513 = exp(frame.tmp378 * weighted_until_3)
    tmp514 = exp(frame.tmp378 * weighted_until)
    tmp515 = exp(frame.tmp378 * weighted_until_1)
    tmp516 = exp(frame.tmp378 * weighted_until_2)
    tmp517 = tmp502 + frame.discount_rate * (weighted_until_1 - frame.length) * d_weighted_until_2 * outlasts_period * tmp515 + integrals_3[2]
    tmp518 = tmp503 + tmp423 * d_outlasts_period * tmp454 + tmp499 * tmp493 * tmp391 + frame.discount_rate * curve_value(frame.rewards, 0, weighted_until_3) * d_weighted_until * tmp513
    tmp519 = tmp518 + tmp423 * tmp500 * outlasts_period * tmp454 + frame.discount_rate * (weighted_until - frame.lemon_period) * d_weighted_until_1 * outlasts_period * tmp514
    d_reward_discounted_length = tmp519 + integrals_1[3] + integrals_2[2] + choose(tmp469, tmp517, splat(0.0))
    tmp520 = frame.discount_rate * d_reward_discounted_length
    tmp521 = tmp506 * tmp391 + tmp507 * tmp391 + frame.discount_rate * tmp508 * d_weighted_until_3 * tmp516
    tmp522 = tmp521 + integrals[3]
    d_reward_discounted_refunds = d_refund_chance * tmp421 + refund_chance * tmp522
    if tmp491:
        d_cycles = tmp512
    tmp523 = not tmp491
    if tmp523:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp492, -(tmp497 + tmp520 + tmp504 + tmp505 + d_reward_discounted_refunds) / tmp496, d_cycles)
    d_salvage_here = d_salvage[0]
    d_reward_salvage = tmp421 * d_salvage_here + tmp522 * salvage_here
    d_price_here = d_price[0]
    tmp524 = at_most(frame.length, frame.free_period) & at_most(splat(1e+50), frame.offset_age) & at_most(frame.discount_rate, splat(0.0))
    tmp525 = tmp420 & (tmp422 | tmp524)
    share_2 = choose(tmp525, (frame.length - weighted_until_2) * frame.share_slope, splat(1.0))
    tmp526 = tmp424 | tmp524
    after_offset_2 = choose(tmp526, 1.0 - weighted_until_2 / frame.offset_age, splat(0.0))
    tmp527 = choose(tmp525, frame.tmp383, splat(0.0))
    tmp528 = frame.discount_rate * share_2
    tmp529 = tmp528 * after_offset_2 * tmp516 - share_2 * choose(tmp526, frame.tmp382, splat(0.0)) * tmp516
    tmp530 = tmp529 - after_offset_2 * tmp527 * tmp516
    tmp531 = tmp506 * share_1
    d_share_1 = choose(tmp422, tmp498 * frame.share_slope + tmp423 * frame.d_share_slope, splat(0.0))
    tmp532 = tmp377 * d_share_1
    d_after_offset_1 = choose(tmp424, d_offset_age * frame.lemon_period / tmp385 - d_lemon_period / frame.offset_age, splat(0.0))
    tmp533 = tmp507 * share_1
    tmp534 = less(splat(0.0), frame.free_period) & tmp422
    tmp535 = less(frame.free_period, frame.offset_age)
    tmp536 = choose(tmp535, frame.tmp382, splat(0.0))
    after_offset_3 = choose(tmp535, 1.0 - frame.free_period / frame.offset_age, splat(0.0))
    tmp537 = curve_value(frame.rewards, 1, frame.free_period)
    share_3 = tmp380 * frame.share_slope
    tmp538 = frame.discount_rate * share_3
    tmp539 = less(frame.offset_age, frame.lemon_period)
    share_4 = choose(tmp535, (frame.length - frame.offset_age) * frame.share_slope, splat(1.0))
    tmp540 = tmp530 * tmp508 * d_weighted_until_3 + tmp531 * after_offset_1 * tmp391 + tmp532 * after_offset_1 * tmp391
    tmp541 = tmp540 + tmp377 * d_after_offset_1 * share_1 * tmp391 + tmp533 * after_offset_1 * tmp391
    d_replacement_cost_here = d_replacement_cost[0]
    tmp542 = tmp528 * tmp516 - tmp527 * tmp516
    tmp543 = tmp531 * tmp391 + tmp542 * tmp508 * d_weighted_until_3 + tmp532 * tmp391 + tmp533 * tmp391
    tmp544 = (d_lemon_period * curve_value(frame.rewards, -5, frame.lemon_period) + curve_value(frame.rewards, 9, frame.lemon_period)) * tmp391 + tmp499 * tmp431 * tmp391
    d_reward_long_repair_cost = tmp544 + frame.discount_rate * curve_value(frame.rewards, 4, weighted_until_3) * d_weighted_until * tmp513 + integrals_1[4]
    tmp545 = (d_lemon_period * curve_value(frame.rewards, -4, frame.lemon_period) + curve_value(frame.rewards, 8, frame.lemon_period)) * tmp391 + (tmp2 + tmp156) * tmp454
    tmp546 = tmp545 + tmp499 * tmp447 * tmp391 + tmp500 * tmp446 * tmp454 + frame.discount_rate * (tmp3 + tmp157) * d_weighted_until_1 * tmp514
    tmp547 = tmp546 + frame.discount_rate * curve_value(frame.rewards, 3, weighted_until_3) * d_weighted_until * tmp513 + integrals_1[5]
    d_reward_repair_cost = tmp547 + integrals_2[3] - tmp451 * (tmp4 + tmp158) * tmp391
    tmp548 = (tmp6 + tmp160 - tmp10 - tmp164) * tmp475 + tmp501 * tmp470 * tmp475
    tmp549 = tmp548 + frame.discount_rate * (tmp7 + tmp161 - tmp9 - tmp163) * d_weighted_until_2 * tmp515
    tmp550 = tmp549 + integrals_3[3] - tmp472 * (tmp8 + tmp162 - tmp9 - tmp163) * tmp454
    d_reward_extension_cost = choose(tmp469, tmp550, splat(0.0))
    tmp551 = splat(1.0) / tmp495
    cycles = splat(0.0)
    tmp552 = splat(1.0) / tmp509
    tmp553 = exp(frame.tmp378 * frame.free_period)
    tmp554 = exp(frame.tmp378 * frame.offset_age)
    tmp555 = frame.discount_rate * after_offset_3 * tmp553 - tmp536 * tmp553
    tmp556 = frame.share_slope * after_offset_3 * tmp553
    tmp557 = share_3 * tmp536 * tmp553
    tmp558 = tmp538 * after_offset_3 * tmp553
    tmp559 = choose(tmp534, d_free_period * (tmp555 * tmp537 - (tmp556 + tmp558 - tmp557) * tmp537), splat(0.0))
    tmp560 = choose(tmp539, d_offset_age * curve_value(frame.rewards, 1, frame.offset_age) * share_4 * tmp554 / frame.offset_age, splat(0.0))
    tmp561 = tmp541 + integrals[4] + choose(tmp420, tmp559, splat(0.0)) + choose(tmp420, tmp560, splat(0.0))
    d_reward_refund_cost = d_refund_chance * tmp426 * price_here + tmp427 * d_price_here + refund_chance * tmp561 * price_here
    tmp562 = frame.share_slope * tmp553 + tmp538 * tmp553
    tmp563 = choose(tmp534, d_free_period * (frame.discount_rate * tmp537 * tmp553 - tmp562 * tmp537), splat(0.0))
    tmp564 = tmp428 * (tmp543 + integrals[5] + choose(tmp420, tmp563, splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp430 * d_replacement_cost_here + tmp564 - d_refund_chance * tmp429 * replacement_cost_here
    tmp565 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
    if tmp491:
        cycles = tmp552
    else:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp492, tmp551, cycles)
    d_expected_cost = tmp490 * d_discounted_cycles + tmp565 * discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp566 = curve_error(frame.rewards, 1, frame.lemon_period)
    tmp567 = integrals[12] + carry(tmp391, tmp566)
    tmp568 = tmp499 * tmp391
    tmp569 = curve_error(frame.rewards, 1, weighted_until_2)
    tmp570 = curve_error(frame.rewards, 6, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -2, frame.lemon_period))
    tmp571 = integrals[15] + carry(tmp568, tmp566) + carry(frame.discount_rate * d_weighted_until_3 * tmp516, tmp569)
    tmp572 = tmp571 + carry(tmp391, tmp570)
    d_reward_discounted_refunds_error = carry(d_refund_chance, tmp567) + carry(refund_chance, tmp572)
    tmp573 = curve_error(frame.rewards, 0, frame.lemon_period)
    tmp574 = integrals_1[14] + integrals_2[5] + choose(tmp469, integrals_3[5], splat(0.0))
    reward_discounted_length_error = tmp574 + carry(tmp391, tmp573)
    tmp575 = frame.discount_rate * d_weighted_until * tmp513
    tmp576 = integrals_1[15] + integrals_2[6] + choose(tmp469, integrals_3[6], splat(0.0))
    d_reward_discounted_length_error = tmp576 + carry(tmp568, tmp573) + carry(tmp575, curve_error(frame.rewards, 0, weighted_until_3)) + carry(tmp391, curve_error(frame.rewards, 5, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -1, frame.lemon_period)))
    tmp577 = carry(-(splat(1.0) / tmp496), d_reward_discounted_refunds_error + carry(frame.d_discount_rate, reward_discounted_length_error) + carry(frame.discount_rate, d_reward_discounted_length_error))
    reward_discounted_refunds_error = carry(refund_chance, tmp567)
    tmp578 = reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error)
    tmp579 = carry(-(d_reward_discounted_refunds + tmp497 + tmp520 + tmp504 + tmp505), carry(splat(-2.0) / tmp496 / tmp495, tmp578))
    d_cycles_error = splat(0.0)
    d_reward_refunds_error = carry(d_refund_chance, tmp566) + carry(refund_chance, tmp570)
    reward_refunds_error = carry(refund_chance, tmp566)
    tmp580 = carry(-(splat(1.0) / tmp510), d_reward_refunds_error) + carry(tmp511, carry(splat(-2.0) / tmp510 / tmp509, reward_refunds_error))
    if tmp491:
        d_cycles_error = tmp580
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp492, tmp577 + tmp579, d_cycles_error)
    cycles_error = splat(0.0)
    tmp581 = carry(-tmp552 / tmp509, reward_refunds_error)
    if tmp491:
        cycles_error = tmp581
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp492, carry(-tmp551 / tmp495, tmp578), cycles_error)
    d_reward_salvage_error = carry(d_salvage_here, tmp567) + carry(salvage_here, tmp572)
    tmp582 = share_1 * after_offset_1 * tmp391
    tmp583 = integrals[13] + carry(tmp582, tmp566)
    tmp584 = refund_chance * price_here
    tmp585 = curve_error(frame.rewards, 1, frame.free_period)
    tmp586 = choose(tmp534, carry(d_free_period, carry(tmp555, tmp585) + carry(tmp557 - tmp556 - tmp558, tmp585)), splat(0.0))
    tmp587 = choose(tmp539, carry(d_offset_age * share_4 * tmp554 / frame.offset_age, curve_error(frame.rewards, 1, frame.offset_age)), splat(0.0))
    tmp588 = tmp499 * share_1
    tmp589 = integrals[16] + choose(tmp420, tmp586, splat(0.0)) + choose(tmp420, tmp587, splat(0.0))
    tmp590 = tmp589 + carry(tmp530 * d_weighted_until_3, tmp569) + carry(d_share_1 * after_offset_1 * tmp391, tmp566)
    tmp591 = tmp590 + carry(d_after_offset_1 * share_1 * tmp391, tmp566) + carry(tmp582, tmp570) + carry(tmp588 * after_offset_1 * tmp391, tmp566)
    d_reward_refund_cost_error = carry(d_refund_chance * price_here, tmp583) + carry(refund_chance * d_price_here, tmp583) + carry(tmp584, tmp591)
    tmp592 = share_1 * tmp391
    tmp593 = integrals[14] + carry(tmp592, tmp566)
    tmp594 = tmp428 * replacement_cost_here
    tmp595 = choose(tmp534, carry(d_free_period, carry(frame.discount_rate * tmp553, tmp585) + carry(-tmp562, tmp585)), splat(0.0))
    tmp596 = integrals[17] + choose(tmp420, tmp595, splat(0.0)) + carry(tmp542 * d_weighted_until_3, tmp569)
    tmp597 = tmp596 + carry(d_share_1 * tmp391, tmp566) + carry(tmp592, tmp570) + carry(tmp588 * tmp391, tmp566)
    d_reward_replacement_cost_error = carry(tmp428 * d_replacement_cost_here, tmp593) + carry(tmp594, tmp597) + carry(-d_refund_chance * replacement_cost_here, tmp593)
    tmp598 = curve_error(frame.rewards, 4, frame.lemon_period)
    d_reward_long_repair_cost_error = integrals_1[16] + carry(tmp568, tmp598) + carry(tmp575, curve_error(frame.rewards, 4, weighted_until_3)) + carry(tmp391, curve_error(frame.rewards, 9, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -5, frame.lemon_period)))
    tmp599 = curve_error(frame.rewards, 3, frame.lemon_period)
    tmp600 = integrals_1[17] + integrals_2[7] + carry(tmp568, tmp599) + carry(tmp575, curve_error(frame.rewards, 3, weighted_until_3))
    d_reward_repair_cost_error = tmp600 + carry(tmp391, curve_error(frame.rewards, 8, frame.lemon_period) + carry(d_lemon_period, curve_error(frame.rewards, -4, frame.lemon_period)))
    d_reward_extension_cost_error = choose(tmp469, integrals_3[7], splat(0.0))
    reward_long_repair_cost_error = integrals_1[12] + carry(tmp391, tmp598)
    reward_repair_cost_error = integrals_1[13] + integrals_2[4] + carry(tmp391, tmp599)
    reward_extension_cost_error = choose(tmp469, integrals_3[4], splat(0.0))
    reward_refund_cost_error = carry(tmp584, tmp583)
    reward_replacement_cost_error = carry(tmp594, tmp593)
    reward_salvage_error = carry(salvage_here, tmp567)
    tmp601 = carry(tmp490, d_discounted_cycles_error) + carry(tmp565, discounted_cycles_error) + carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
    d_expected_cost_error = tmp601 + carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)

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
    lanes* lifetimes_out_2
    lanes* at_3
    lanes* d_strikes_per_hazard
    lanes* d_cumulative_hazards
    lanes* lifetimes_out_3
    lanes* at_4
    lanes* d_lifetimes_out
    lanes* at_5
    lanes* rates_out
    lanes* at_6
    Closure tmp31
    lanes* d_rates_out
    lanes* at_7
    Closure tmp32
    lanes tmp33
    lanes tmp34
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
    lanes tmp47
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
    lanes* cuts
    lanes* integrals
    lanes salvage_here
    lanes tmp240
    lanes tmp242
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
    bint tmp243
    mask tmp244
    bint tmp245
    lanes d_salvage_here
    lanes tmp246
    lanes tmp247
    lanes tmp248
    lanes tmp249
    lanes tmp250
    lanes own_lemon_period_4
    lanes own_length
    lanes own_discount_rate
    lanes tmp409
    lanes own_free_period
    lanes share_slope
    lanes own_offset_age
    lanes tmp413
    lanes tmp414
    lanes tmp415
    lanes d_own_discount_rate
    lanes tmp416
    lanes tmp418
    lanes d_share_slope
    lanes tmp419
    lanes tmp420
    lanes tmp421
    lanes tmp422
    lanes tmp480
    lanes tmp481
    lanes tmp482
    lanes tmp484
    lanes tmp485
    lanes tmp504
    lanes tmp506
    lanes tmp507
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
    cdef whole tally_size_here, tmp60, w_1, step_to_here, tmp61, tally_size_here_1, e
    cdef whole pair_to_here, pair_left_here, pair_right_here, k_2, tmp66, first_tally_here_1
    cdef whole joint_at_here, c_1, tmp68, tmp69, g, tmp70, tmp71, n_11, tmp72, j_2, tmp73
    cdef whole tmp74, j_3, tmp76, tmp77, tmp79, r, tmp81, tmp82, tmp83, tmp84, n_12, tmp85
    cdef whole j_4, tmp86, tmp87, tmp88, tmp89, tmp90, tmp91, g_1, tmp92, tmp93, n_13, tmp94
    cdef whole tmp95, tmp96, j_5, tmp97, tmp98, tmp99, tmp100, m_1, u_10, strike_move_here_1
    cdef whole strike_mode_here_1, k_3, own_at_here_2, first_defect_here, last_defect_here
    cdef whole d_1, d_2, first_move_here_1, last_move_here_1, w_2, w_3, k_4, first_move_here_2
    cdef whole last_move_here_2, own_at_here_3, first_tally_here_2, c_2, tally_size_here_2
    cdef whole tmp112, w_4, step_to_here_1, tmp113, tally_size_here_3, e_1, pair_to_here_1
    cdef whole pair_left_here_1, pair_right_here_1, k_5, tmp123, first_tally_here_3
    cdef whole joint_at_here_1, c_3, tmp125, tmp126, g_2, tmp127, tmp128, n_14, tmp129, j_6
    cdef whole tmp130, tmp131, r_1, tmp134, tmp135, tmp136, tmp137, n_15, tmp138, j_7, tmp139
    cdef whole tmp140, tmp141, tmp142, tmp143, tmp144, g_3, tmp148, tmp149, n_16, tmp150
    cdef whole tmp151, tmp152, j_8, tmp153, tmp154, tmp155, tmp156, k_6, tally_count_here
    cdef whole joint_at_here_2, tmp160, first_tally_here_4, c_4, tmp161, tmp162, c_5, tmp164
    cdef whole tmp165, k_7, tally_count_here_1, joint_at_here_3, tmp168, first_tally_here_5
    cdef whole w_5, first_step_here, c_6, step_fits_here, tmp169, tmp170, tmp172, tmp174, k_8
    cdef whole tally_count_here_2, joint_at_here_4, tmp176, first_tally_here_6, w_6
    cdef whole first_step_here_1, c_7, step_fits_here_1, tmp177, tmp178, tmp180, tmp182, u_11
    cdef whole strike_move_here_2, strike_mode_here_2, y, raising_rise_here, rise_kind_here
    cdef whole rise_at_here, raising_strike_here, first_step_here_2, joint_at_here_5
    cdef whole strike_mode_here_3, c_8, tmp206, tmp207, tmp208, y_1, raising_rise_here_1
    cdef whole rise_kind_here_1, rise_at_here_1, raising_strike_here_1, first_step_here_3
    cdef whole joint_at_here_6, strike_mode_here_4, c_9, tmp212, tmp213, tmp214, y_2
    cdef whole raising_rise_here_2, rise_mode_here, raising_strike_here_2, strike_mode_here_5
    cdef whole rise_kind_here_2, tally_count_here_3, first_step_here_4, rise_at_here_2, tmp218
    cdef whole first_tally_here_7, c_10, tmp219, tmp220, c_11, tmp228, tmp229
    cdef lanes cumulative_hazard, hazard, strikes_per_hazard_here, kind_chance, tmp57, tmp58
    cdef lanes tmp59, tmp62, tmp63, tmp64, tmp65, tmp75, passes_here, tmp78, tmp80
    cdef lanes group_visits_here, earlier_groups_here, cumulative_hazard_1
    cdef lanes d_cumulative_hazard, d_hazard, d_strikes_per_hazard_here
    cdef lanes strikes_per_hazard_here_1, tmp101, kind_chance_1, tmp103, tmp104, tmp106
    cdef lanes tmp108, d_kind_chance, tmp109, tmp110, tmp111, tmp114, tmp116, tmp117, tmp118
    cdef lanes tmp119, tmp120, tmp121, tmp122, tmp132, tmp133, d_group_visits_here
    cdef lanes group_visits_here_1, tmp145, tmp146, tmp147, d_earlier_groups_here
    cdef lanes earlier_groups_here_1, tmp157, tmp158, tmp159, tmp163, tmp166, tmp167
    cdef lanes chance_here, tmp175, chance_here_1, d_chance_here, tmp183, tmp184, tmp185
    cdef lanes tmp186, tmp187, strikes_per_hazard_here_2, strike_repairs_here, tmp188
    cdef lanes strike_long_repair_cost_here, tmp189, d_strikes_per_hazard_here_1, tmp190
    cdef lanes tmp191, tmp192, strike_repair_cost_here, tmp193, tmp194, tmp195, too_long_here
    cdef lanes tmp196, tmp197, hazards_here, tmp198, repaired_here, tmp199, d_too_long_here
    cdef lanes d_hazards_here, tmp200, d_repaired_here, tmp201, tmp202, tmp203, tmp204, tmp205
    cdef lanes tmp210, tmp211, cumulative_hazards_here, chance_here_2, tmp216, tmp217
    cdef lanes repair_cost_step_here, strikes_per_hazard_here_3, tmp222, tmp223, tmp224
    cdef lanes tmp225, hazards_here_1, tmp226, tmp227, tmp231, tmp232, tmp233, tmp234
    cdef lanes repair_cost_rate, d_repair_cost_rate, in_service, lemons_rate, repairs_rate
    cdef lanes long_repair_cost_rate, d_in_service, d_lemons_rate, d_repairs_rate
    cdef lanes d_long_repair_cost_rate
    cdef bint tmp56, tmp102, tmp105, tmp107
    cdef double tmp67, tmp115, tmp124, tmp171, tmp173, tmp179, tmp181, tmp209, tmp215, tmp221
    cdef double tmp230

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

    fill(frame.others_1, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp9 * nodes, 0.0)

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
    for g in range(frame.groups_1):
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

    fill(frame.later_groups_1, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp76 = (frame.tmp12 + j_3) * 3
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
    for r in range(frame.groups_1):
        tmp81 = frame.tmp15 - r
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
    for g_1 in range(frame.groups_1):
        tmp92 = g_1 * frame.visit_numbers
        tmp93 = (frame.tmp15 - g_1) * frame.visit_numbers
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
            tmp101 = d_strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_1 * nodes + node] + strikes_per_hazard_here_1 * frame.d_cumulative_hazards_1[strike_mode_here_1 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_1 * nodes + node] += tmp101

    # Tabulate d_chance.
    for k_3 in range(frame.group_kinds):
        own_at_here_2 = frame.own_at[k_3]
        first_defect_here = frame.first_defect[k_3]
        last_defect_here = frame.last_defect[k_3]
        kind_chance_1 = splat(1.0)
        for d_1 in range(first_defect_here, last_defect_here):
            tmp102 = 0 < frame.has_defect[d_1]
            tmp103 = splat(0.0)
            if tmp102:
                tmp103 = frame.defect_fraction[d_1]
            else:
                tmp103 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp103
        tmp104 = splat(0.0)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp105 = 0 < frame.has_defect[d_2]
            tmp106 = splat(0.0)
            if tmp105:
                tmp106 = splat(1.0) / frame.defect_fraction[d_2]
            tmp107 = not tmp105
            if tmp107:
                tmp106 = splat(1.0) / (1.0 - frame.defect_fraction[d_2])
            tmp108 = splat(0.0)
            if tmp105:
                tmp108 = frame.d_defect_fraction[d_2]
            else:
                tmp108 = -frame.d_defect_fraction[d_2]
            tmp104 += tmp106 * tmp108
        d_kind_chance = kind_chance_1 * tmp104
        first_move_here_1 = frame.first_move[k_3]
        last_move_here_1 = frame.last_move[k_3]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp109 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_8[node] += tmp109 * frame.mean_moves_1[w_2 * nodes + node]
        for node in range(nodes):
            value_by_node_7[node] = splat(0.0)
            tmp110 = exp(-value_by_node_8[node])
            value_by_node_6[node] = tmp110
            value_by_node_5[node] = d_kind_chance * tmp110
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp111 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_3])
            for node in range(nodes):
                value_by_node_7[node] += tmp111 * frame.d_mean_moves_1[w_3 * nodes + node]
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
            tmp112 = own_at_here_3 + c_2
            for node in range(nodes):
                value_by_node_9[node] = frame.thinning * frame.chance_1[tmp112 * nodes + node]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_2 + frame.first_step[w_4]]
                tmp113 = own_at_here_3 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_2 + step_to_here_1]
                tmp114 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp115 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp116 = frame.thinning * tmp115
                tmp117 = splat(1.0) / tmp114
                tmp118 = splat(1.0) / tmp114
                for node in range(nodes):
                    tmp119 = tmp116 * frame.d_chance_1[tmp112 * nodes + node] * frame.mean_moves_1[w_4 * nodes + node]
                    tmp120 = value_by_node_9[node] * tmp115 * frame.d_mean_moves_1[w_4 * nodes + node] * tmp118
                    frame.d_chance_1[tmp113 * nodes + node] += tmp119 * tmp117 + tmp120

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_1]
        pair_left_here_1 = frame.pair_left[e_1]
        pair_right_here_1 = frame.pair_right[e_1]
        for node in range(nodes):
            tmp121 = frame.d_chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            tmp122 = frame.d_chance_1[pair_right_here_1 * nodes + node] * frame.chance_1[pair_left_here_1 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp121 + tmp122

    # Tabulate d_group_visits.
    for k_5 in range(frame.group_kinds):
        tmp123 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_5]
        joint_at_here_1 = frame.joint_at[k_5]
        tmp124 = <double>frame.is_lead[k_5]
        for c_3 in range(frame.tally_count[k_5]):
            tmp125 = tmp123 + frame.tally_visits[first_tally_here_3 + c_3]
            tmp126 = joint_at_here_1 + c_3
            for node in range(nodes):
                frame.d_group_visits_1[tmp125 * nodes + node] += tmp124 * frame.d_chance_1[tmp126 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups_1):
        tmp127 = (1 + g_2) * frame.visit_numbers
        tmp128 = g_2 * frame.visit_numbers
        for n_14 in range(frame.degree[g_2]):
            tmp129 = tmp128 + n_14
            for j_6 in range(frame.visit_numbers - n_14):
                tmp130 = tmp127 + (n_14 + j_6)
                tmp131 = tmp128 + j_6
                for node in range(nodes):
                    tmp132 = frame.group_visits_1[tmp129 * nodes + node] * frame.d_earlier_groups_1[tmp131 * nodes + node]
                    tmp133 = frame.d_group_visits_1[tmp129 * nodes + node] * frame.earlier_groups_1[tmp131 * nodes + node]
                    frame.d_earlier_groups_1[tmp130 * nodes + node] += tmp132 + tmp133

    fill(frame.d_later_groups_1, frame.tmp13 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_1 in range(frame.groups_1):
        tmp134 = frame.tmp15 - r_1
        tmp135 = (1 + r_1) * frame.visit_numbers
        tmp136 = tmp134 * frame.visit_numbers
        tmp137 = r_1 * frame.visit_numbers
        for n_15 in range(frame.degree[tmp134]):
            tmp138 = tmp136 + n_15
            for j_7 in range(frame.visit_numbers - n_15):
                tmp139 = (tmp135 + j_7) * 3
                tmp140 = (tmp137 + (n_15 + j_7)) * 3
                tmp141 = tmp139 + 1
                tmp142 = tmp140 + 1
                tmp143 = tmp139 + 2
                tmp144 = tmp140 + 2
                for node in range(nodes):
                    d_group_visits_here = frame.d_group_visits_1[tmp138 * nodes + node]
                    group_visits_here_1 = frame.group_visits_1[tmp138 * nodes + node]
                    tmp145 = d_group_visits_here * frame.later_groups_1[tmp140 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp140 * nodes + node]
                    frame.d_later_groups_1[tmp139 * nodes + node] += tmp145
                    tmp146 = d_group_visits_here * frame.later_groups_1[tmp142 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp142 * nodes + node]
                    frame.d_later_groups_1[tmp141 * nodes + node] += tmp146
                    tmp147 = d_group_visits_here * frame.later_groups_1[tmp144 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp144 * nodes + node]
                    frame.d_later_groups_1[tmp143 * nodes + node] += tmp147

    # Tabulate d_others.
    for g_3 in range(frame.groups_1):
        tmp148 = g_3 * frame.visit_numbers
        tmp149 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_16 in range(frame.degree[g_3]):
            tmp150 = (tmp148 + n_16) * 3
            tmp151 = tmp150 + 1
            tmp152 = tmp150 + 2
            for j_8 in range(frame.visit_numbers - n_16):
                tmp153 = tmp148 + j_8
                tmp154 = (tmp149 + (n_16 + j_8)) * 3
                tmp155 = tmp154 + 1
                tmp156 = tmp154 + 2
                for node in range(nodes):
                    d_earlier_groups_here = frame.d_earlier_groups_1[tmp153 * nodes + node]
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp153 * nodes + node]
                    tmp157 = d_earlier_groups_here * frame.later_groups_1[tmp154 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp154 * nodes + node]
                    frame.d_others_1[tmp150 * nodes + node] += tmp157
                    tmp158 = d_earlier_groups_here * frame.later_groups_1[tmp155 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp155 * nodes + node]
                    frame.d_others_1[tmp151 * nodes + node] += tmp158
                    tmp159 = d_earlier_groups_here * frame.later_groups_1[tmp156 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp156 * nodes + node]
                    frame.d_others_1[tmp152 * nodes + node] += tmp159

    for k_6 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_6]
        joint_at_here_2 = frame.joint_at[k_6]
        tmp160 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[k_6]
        for node in range(nodes):
            value_by_node_11[node] = splat(0.0)
        for c_4 in range(tally_count_here):
            tmp161 = joint_at_here_2 + c_4
            tmp162 = (tmp160 + frame.tally_visits[first_tally_here_4 + c_4]) * 3
            for node in range(nodes):
                tmp163 = frame.chance_1[tmp161 * nodes + node] * frame.others_1[tmp162 * nodes + node]
                value_by_node_11[node] += tmp163
        for node in range(nodes):
            value_by_node_10[node] = splat(0.0)
        for c_5 in range(tally_count_here):
            tmp164 = joint_at_here_2 + c_5
            tmp165 = (tmp160 + frame.tally_visits[first_tally_here_4 + c_5]) * 3
            for node in range(nodes):
                tmp166 = frame.chance_1[tmp164 * nodes + node] * frame.d_others_1[tmp165 * nodes + node]
                tmp167 = frame.d_chance_1[tmp164 * nodes + node] * frame.others_1[tmp165 * nodes + node]
                value_by_node_10[node] += tmp166 + tmp167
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
        tmp168 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_7]
        for w_5 in range(frame.first_move[k_7], frame.last_move[k_7]):
            first_step_here = frame.first_step[w_5]
            for c_6 in range(tally_count_here_1):
                step_fits_here = frame.step_fits[first_step_here + c_6]
                tmp169 = joint_at_here_3 + c_6
                tmp170 = (tmp168 + frame.tally_visits[first_tally_here_5 + c_6]) * 3
                tmp171 = <double>(1 - step_fits_here)
                tmp172 = tmp170 + 1
                tmp173 = <double>step_fits_here
                tmp174 = tmp170 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp169 * nodes + node]
                    frame.too_many[w_5 * nodes + node] += tmp171 * chance_here * frame.others_1[tmp170 * nodes + node]
                    tmp175 = tmp173 * chance_here
                    frame.too_long[w_5 * nodes + node] += tmp175 * frame.others_1[tmp172 * nodes + node]
                    frame.repaired[w_5 * nodes + node] += tmp175 * frame.others_1[tmp174 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here_2 = frame.tally_count[k_8]
        joint_at_here_4 = frame.joint_at[k_8]
        tmp176 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_8]
        for w_6 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_6]
            for c_7 in range(tally_count_here_2):
                step_fits_here_1 = frame.step_fits[first_step_here_1 + c_7]
                tmp177 = joint_at_here_4 + c_7
                tmp178 = (tmp176 + frame.tally_visits[first_tally_here_6 + c_7]) * 3
                tmp179 = <double>(1 - step_fits_here_1)
                tmp180 = tmp178 + 1
                tmp181 = <double>step_fits_here_1
                tmp182 = tmp178 + 2
                for node in range(nodes):
                    chance_here_1 = frame.chance_1[tmp177 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp177 * nodes + node]
                    tmp183 = tmp179 * chance_here_1 * frame.d_others_1[tmp178 * nodes + node] + tmp179 * d_chance_here * frame.others_1[tmp178 * nodes + node]
                    frame.d_too_many[w_6 * nodes + node] += tmp183
                    tmp184 = tmp181 * chance_here_1
                    tmp185 = tmp181 * d_chance_here
                    tmp186 = tmp184 * frame.d_others_1[tmp180 * nodes + node] + tmp185 * frame.others_1[tmp180 * nodes + node]
                    frame.d_too_long[w_6 * nodes + node] += tmp186
                    tmp187 = tmp184 * frame.d_others_1[tmp182 * nodes + node] + tmp185 * frame.others_1[tmp182 * nodes + node]
                    frame.d_repaired[w_6 * nodes + node] += tmp187

    for u_11 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_11]
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_11]
        strike_mode_here_2 = frame.strike_mode[u_11]
        strike_repairs_here = frame.strike_repairs[u_11]
        tmp188 = strike_repairs_here * strikes_per_hazard_here_2
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_11]
        tmp189 = strike_long_repair_cost_here * strikes_per_hazard_here_2
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_11]
        tmp190 = d_strikes_per_hazard_here_1 * strike_repairs_here
        tmp191 = frame.d_strike_long_repair_cost[u_11] * strikes_per_hazard_here_2
        tmp192 = d_strikes_per_hazard_here_1 * strike_long_repair_cost_here
        strike_repair_cost_here = frame.strike_repair_cost[u_11]
        tmp193 = strike_repair_cost_here * strikes_per_hazard_here_2
        tmp194 = frame.d_strike_repair_cost[u_11] * strikes_per_hazard_here_2
        tmp195 = d_strikes_per_hazard_here_1 * strike_repair_cost_here
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_2 * nodes + node]
            tmp196 = frame.too_many[strike_move_here_2 * nodes + node] + too_long_here
            tmp197 = tmp196 * strikes_per_hazard_here_2
            hazards_here = frame.hazards[strike_mode_here_2 * nodes + node]
            tmp198 = tmp188 * hazards_here
            repaired_here = frame.repaired[strike_move_here_2 * nodes + node]
            tmp199 = tmp189 * hazards_here
            d_too_long_here = frame.d_too_long[strike_move_here_2 * nodes + node]
            d_hazards_here = frame.d_hazards[strike_mode_here_2 * nodes + node]
            tmp200 = (frame.d_too_many[strike_move_here_2 * nodes + node] + d_too_long_here) * strikes_per_hazard_here_2 * hazards_here + tmp196 * d_strikes_per_hazard_here_1 * hazards_here
            d_repaired_here = frame.d_repaired[strike_move_here_2 * nodes + node]
            tmp201 = tmp190 * hazards_here * repaired_here + tmp198 * d_repaired_here + tmp188 * d_hazards_here * repaired_here
            tmp202 = tmp191 * hazards_here * too_long_here + tmp192 * hazards_here * too_long_here + tmp199 * d_too_long_here
            tmp203 = tmp193 * hazards_here
            tmp204 = tmp194 * hazards_here * repaired_here + tmp195 * hazards_here * repaired_here + tmp203 * d_repaired_here
            lemons_rate_by_node[node] += tmp197 * hazards_here
            repairs_rate_by_node[node] += tmp198 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp199 * too_long_here
            d_lemons_rate_by_node[node] += tmp200 + tmp197 * d_hazards_here
            d_repairs_rate_by_node[node] += tmp201
            d_long_repair_cost_rate_by_node[node] += tmp202 + tmp189 * d_hazards_here * too_long_here
            value_by_node_3[node] += tmp203 * repaired_here
            value_by_node_2[node] += tmp204 + tmp193 * d_hazards_here * repaired_here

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
        tmp205 = frame.thinning * frame.strikes_per_hazard[raising_strike_here]
        for node in range(nodes):
            value_by_node_12[node] = tmp205 * frame.cumulative_hazards_1[strike_mode_here_3 * nodes + node]
        for c_8 in range(frame.tally_count[rise_kind_here]):
            tmp206 = first_step_here_2 + c_8
            tmp207 = rise_at_here + frame.step_to[tmp206]
            tmp208 = joint_at_here_5 + c_8
            tmp209 = <double>frame.step_fits[tmp206]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp207 * nodes + node] += value_by_node_12[node] * tmp209 * frame.chance_1[tmp208 * nodes + node]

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
        tmp210 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_1]
        tmp211 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_4 * nodes + node]
            value_by_node_15[node] = tmp210 * cumulative_hazards_here
            value_by_node_14[node] = tmp211 * frame.d_cumulative_hazards_1[strike_mode_here_4 * nodes + node]
            value_by_node_13[node] = tmp211 * cumulative_hazards_here
        for c_9 in range(frame.tally_count[rise_kind_here_1]):
            tmp212 = first_step_here_3 + c_9
            tmp213 = rise_at_here_1 + frame.step_to[tmp212]
            tmp214 = joint_at_here_6 + c_9
            tmp215 = <double>frame.step_fits[tmp212]
            for node in range(nodes):
                chance_here_2 = frame.chance_1[tmp214 * nodes + node]
                tmp216 = value_by_node_15[node] * tmp215 * chance_here_2 + value_by_node_14[node] * tmp215 * chance_here_2
                tmp217 = tmp216 + value_by_node_13[node] * tmp215 * frame.d_chance_1[tmp214 * nodes + node]
                frame.d_earlier_repairs_1[tmp213 * nodes + node] += tmp217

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
        tmp218 = frame.group_of[rise_kind_here_2] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_2]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_10 in range(tally_count_here_3):
            tmp219 = rise_at_here_2 + c_10
            tmp220 = (tmp218 + frame.tally_visits[first_tally_here_7 + c_10]) * 3 + 2
            tmp221 = <double>frame.step_fits[first_step_here_4 + c_10]
            for node in range(nodes):
                tmp222 = tmp221 * frame.earlier_repairs_1[tmp219 * nodes + node] * frame.others_1[tmp220 * nodes + node]
                value_by_node_21[node] += tmp222
        tmp223 = repair_cost_step_here * strikes_per_hazard_here_3
        tmp224 = frame.d_repair_cost_step[rise_mode_here] * strikes_per_hazard_here_3
        tmp225 = repair_cost_step_here * frame.d_strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_5 * nodes + node]
            tmp226 = tmp223 * hazards_here_1
            tmp227 = value_by_node_21[node]
            value_by_node_20[node] = splat(0.0)
            value_by_node_19[node] = tmp226
            value_by_node_18[node] = tmp224 * hazards_here_1 * tmp227
            value_by_node_17[node] = tmp225 * hazards_here_1 * tmp227
            value_by_node_16[node] = tmp226 * tmp227
        for c_11 in range(tally_count_here_3):
            tmp228 = rise_at_here_2 + c_11
            tmp229 = (tmp218 + frame.tally_visits[first_tally_here_7 + c_11]) * 3 + 2
            tmp230 = <double>frame.step_fits[first_step_here_4 + c_11]
            for node in range(nodes):
                tmp231 = tmp230 * frame.d_earlier_repairs_1[tmp228 * nodes + node] * frame.others_1[tmp229 * nodes + node]
                tmp232 = tmp230 * frame.earlier_repairs_1[tmp228 * nodes + node] * frame.d_others_1[tmp229 * nodes + node]
                value_by_node_20[node] += tmp231 + tmp232
        for node in range(nodes):
            tmp233 = value_by_node_18[node] + value_by_node_17[node] + value_by_node_19[node] * value_by_node_20[node]
            tmp234 = tmp233 + tmp223 * frame.d_hazards[strike_mode_here_5 * nodes + node] * value_by_node_21[node]
            value_by_node_1[node] += value_by_node_16[node]
            value_by_node[node] += tmp234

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
    cdef lanes x_1, tmp425, tmp427, share, tmp429, after_offset, tmp430, tmp431, tmp432
    cdef lanes tmp433, d_after_offset, d_share, tmp434, tmp435, tmp436, tmp437, tmp438, tmp439
    cdef lanes tmp440, tmp441, tmp442, tmp443, tmp444, tmp445, tmp446, tmp447, tmp448, tmp449
    cdef lanes tmp450, tmp451, tmp452
    cdef mask tmp426, tmp428

    for node in range(nodes):
        x_1 = x[node]
        tmp425 = curve_value(frame.rewards, 1, x_1)
        tmp426 = less(frame.own_free_period, x_1)
        tmp427 = frame.own_length - x_1
        share = choose(tmp426, frame.share_slope * tmp427, splat(1.0))
        tmp428 = less(x_1, frame.own_offset_age)
        tmp429 = choose(tmp428, frame.tmp414, splat(0.0))
        after_offset = choose(tmp428, 1.0 - frame.tmp413 * x_1, splat(0.0))
        tmp430 = choose(tmp426, frame.tmp415, splat(0.0))
        tmp431 = frame.own_discount_rate * share
        tmp432 = curve_value(frame.rewards, 6, x_1)
        tmp433 = frame.tmp416 * x_1
        d_after_offset = choose(tmp428, frame.tmp418 * x_1, splat(0.0))
        d_share = choose(tmp426, frame.tmp419 + frame.d_share_slope * tmp427, splat(0.0))
        tmp434 = choose(tmp426, frame.tmp421, splat(0.0))
        tmp435 = frame.own_discount_rate * d_share
        tmp436 = frame.d_own_discount_rate * share
        tmp437 = frame.d_own_discount_rate * x_1
        tmp438 = tmp433 * share
        tmp439 = curve_error(frame.rewards, 1, x_1)
        tmp440 = curve_error(frame.rewards, 6, x_1)
        tmp441 = exp(frame.tmp409 * x_1)
        tmp442 = tmp431 * after_offset * tmp441 - share * tmp429 * tmp441 - after_offset * tmp430 * tmp441
        tmp443 = tmp431 * tmp441 - tmp430 * tmp441
        tmp444 = frame.d_own_discount_rate * tmp425 * tmp441 + frame.own_discount_rate * tmp432 * tmp441 - tmp433 * tmp425 * tmp441
        tmp445 = frame.own_discount_rate * d_after_offset * share * tmp441 + tmp435 * after_offset * tmp441 + tmp436 * after_offset * tmp441
        tmp446 = tmp445 + tmp437 * share * tmp429 * tmp441 + tmp437 * after_offset * tmp430 * tmp441
        tmp447 = tmp446 - d_after_offset * tmp430 * tmp441 - d_share * tmp429 * tmp441 - share * choose(tmp428, frame.tmp420, splat(0.0)) * tmp441
        tmp448 = tmp447 - after_offset * tmp434 * tmp441 - tmp438 * after_offset * tmp441
        tmp449 = tmp435 * tmp441 + tmp436 * tmp441 + tmp437 * tmp430 * tmp441 - tmp434 * tmp441
        tmp450 = tmp449 - tmp438 * tmp441
        tmp451 = frame.own_discount_rate * tmp441
        tmp452 = carry(tmp451, tmp440) + carry(frame.d_own_discount_rate * tmp441, tmp439) + carry(frame.tmp422 * x_1 * tmp441, tmp439)
        out[node] = frame.own_discount_rate * tmp425 * tmp441
        out[1 * nodes + node] = tmp442 * tmp425
        out[2 * nodes + node] = tmp443 * tmp425
        out[3 * nodes + node] = tmp444
        out[4 * nodes + node] = tmp442 * tmp432 + tmp448 * tmp425
        out[5 * nodes + node] = tmp443 * tmp432 + tmp450 * tmp425
        out[6 * nodes + node] = carry(tmp451, tmp439)
        out[7 * nodes + node] = carry(tmp442, tmp439)
        out[8 * nodes + node] = carry(tmp443, tmp439)
        out[9 * nodes + node] = tmp452
        out[10 * nodes + node] = carry(tmp442, tmp440) + carry(tmp448, tmp439)
        out[11 * nodes + node] = carry(tmp443, tmp440) + carry(tmp450, tmp439)


cdef void groups_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp464, tmp465, tmp466, tmp467, tmp468, tmp469, tmp470, tmp471, tmp472
    cdef lanes tmp473, tmp474, tmp475, tmp476, tmp477

    for node in range(nodes):
        x_2 = x[node]
        tmp464 = curve_value(frame.rewards, 4, x_2)
        tmp465 = curve_value(frame.rewards, 3, x_2)
        tmp466 = curve_value(frame.rewards, 0, x_2)
        tmp467 = frame.tmp416 * x_2
        tmp468 = curve_error(frame.rewards, 4, x_2)
        tmp469 = curve_error(frame.rewards, 3, x_2)
        tmp470 = curve_error(frame.rewards, 0, x_2)
        tmp471 = exp(frame.tmp409 * x_2)
        tmp472 = frame.d_own_discount_rate * tmp466 * tmp471 + frame.own_discount_rate * curve_value(frame.rewards, 5, x_2) * tmp471 - tmp467 * tmp466 * tmp471
        tmp473 = frame.d_own_discount_rate * tmp464 * tmp471 + frame.own_discount_rate * curve_value(frame.rewards, 9, x_2) * tmp471 - tmp467 * tmp464 * tmp471
        tmp474 = frame.d_own_discount_rate * tmp465 * tmp471 + frame.own_discount_rate * curve_value(frame.rewards, 8, x_2) * tmp471 - tmp467 * tmp465 * tmp471
        tmp475 = frame.own_discount_rate * tmp471
        tmp476 = frame.d_own_discount_rate * tmp471
        tmp477 = frame.tmp422 * x_2 * tmp471
        out[node] = frame.own_discount_rate * tmp464 * tmp471
        out[1 * nodes + node] = frame.own_discount_rate * tmp465 * tmp471
        out[2 * nodes + node] = frame.own_discount_rate * tmp466 * tmp471
        out[3 * nodes + node] = tmp472
        out[4 * nodes + node] = tmp473
        out[5 * nodes + node] = tmp474
        out[6 * nodes + node] = carry(tmp475, tmp468)
        out[7 * nodes + node] = carry(tmp475, tmp469)
        out[8 * nodes + node] = carry(tmp475, tmp470)
        out[9 * nodes + node] = carry(tmp475, curve_error(frame.rewards, 5, x_2)) + carry(tmp476, tmp470) + carry(tmp477, tmp470)
        out[10 * nodes + node] = carry(tmp475, curve_error(frame.rewards, 9, x_2)) + carry(tmp476, tmp468) + carry(tmp477, tmp468)
        out[11 * nodes + node] = carry(tmp475, curve_error(frame.rewards, 8, x_2)) + carry(tmp476, tmp469) + carry(tmp477, tmp469)


cdef void groups_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23, value_by_node_24, value_by_node_25
    cdef whole node, u_23, strike_mode_here_16, y_13, raising_rise_here_5
    cdef whole raising_strike_here_5, u_24, strike_mode_here_17, y_14, raising_rise_here_6
    cdef whole raising_strike_here_6, r_7, rise_kind_here_8, rise_mode_here_2, u_25
    cdef whole strike_kind_here_1
    cdef lanes cumulative_hazards_here_2, strikes_per_hazard_here_4, cumulative_hazard_12
    cdef lanes cumulative_hazards_here_3, d_strikes_per_hazard_here_2
    cdef lanes d_cumulative_hazards_here, strikes_per_hazard_here_5, cumulative_hazard_13
    cdef lanes tmp487, d_cumulative_hazard_4, tmp488, tmp489, repairs_in_period_here_1
    cdef lanes repair_cost_step_here_2, d_repair_cost_step_here, tmp490
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_6, tmp491, tmp492
    cdef lanes d_new_repairs_here_2, tmp493, alive_here_1, strike_repair_cost_here_2, tmp494
    cdef lanes d_alive_here_1, new_strikes_here_2, tmp495, tmp496, x_3, tmp497, tmp498, tmp499
    cdef lanes tmp500

    fill(frame.new_repairs_6, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_25[node] = splat(0.0)
        value_by_node_24[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_23 in range(frame.strikes):
        strike_mode_here_16 = frame.strike_mode[u_23]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_16]
        call_for_block(frame.lifetimes[strike_mode_here_16], x, frame.lifetimes_out_12, nodes)
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[u_23]
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            frame.new_strikes_6[u_23 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_12) - cumulative_hazards_here_2) * strikes_per_hazard_here_4

    # Tabulate new_repairs.
    for y_13 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_13]
        raising_strike_here_5 = frame.raising_strike[y_13]
        for node in range(nodes):
            frame.new_repairs_6[raising_rise_here_5 * nodes + node] += frame.new_strikes_6[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_24 in range(frame.strikes):
        strike_mode_here_17 = frame.strike_mode[u_24]
        cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_17]
        call_for_block(frame.lifetimes[strike_mode_here_17], x, frame.lifetimes_out_13, nodes)
        d_strikes_per_hazard_here_2 = frame.d_strikes_per_hazard[u_24]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_17]
        call_for_block(frame.d_lifetimes[strike_mode_here_17], x, frame.d_lifetimes_out_4, nodes)
        strikes_per_hazard_here_5 = frame.strikes_per_hazard[u_24]
        for node in range(nodes):
            cumulative_hazard_13 = frame.lifetimes_out_13[node]
            tmp487 = minimum(splat(1e+100), cumulative_hazard_13)
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp488 = (tmp487 - cumulative_hazards_here_3) * d_strikes_per_hazard_here_2 + (choose(equal(tmp487, splat(1e+100)), splat(0.0), d_cumulative_hazard_4) - d_cumulative_hazards_here) * strikes_per_hazard_here_5
            frame.d_new_strikes_2[u_24 * nodes + node] = tmp488

    # Tabulate d_new_repairs.
    for y_14 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_14]
        raising_strike_here_6 = frame.raising_strike[y_14]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp489 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        repair_cost_step_here_2 = frame.repair_cost_step[rise_mode_here_2]
        d_repair_cost_step_here = frame.d_repair_cost_step[rise_mode_here_2]
        tmp490 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_6 = frame.new_repairs_6[r_7 * nodes + node]
            tmp491 = tmp489 * new_repairs_here_6 + repairs_in_period_here_1
            tmp492 = tmp491 * repair_cost_step_here_2
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp493 = tmp491 * d_repair_cost_step_here * new_repairs_here_6 + tmp492 * d_new_repairs_here_2 + (tmp489 * d_new_repairs_here_2 + tmp490 * new_repairs_here_6 + d_repairs_in_period_here_1) * repair_cost_step_here_2 * new_repairs_here_6
            value_by_node_25[node] += tmp492 * new_repairs_here_6
            value_by_node_24[node] += tmp493

    for node in range(nodes):
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)

    for u_25 in range(frame.strikes):
        strike_kind_here_1 = frame.strike_kind[u_25]
        alive_here_1 = frame.alive[strike_kind_here_1]
        strike_repair_cost_here_2 = frame.strike_repair_cost[u_25]
        tmp494 = alive_here_1 * frame.d_strike_repair_cost[u_25]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_6[u_25 * nodes + node]
            tmp495 = alive_here_1 * frame.d_new_strikes_2[u_25 * nodes + node] * strike_repair_cost_here_2 + tmp494 * new_strikes_here_2
            value_by_node_23[node] += alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2
            value_by_node_22[node] += tmp495 + d_alive_here_1 * new_strikes_here_2 * strike_repair_cost_here_2

    for node in range(nodes):
        tmp496 = value_by_node_25[node] + value_by_node_23[node]
        x_3 = x[node]
        tmp497 = x_3 - frame.own_lemon_period_4
        tmp498 = exp(frame.tmp409 * x_3)
        tmp499 = frame.tmp481 * tmp497 * tmp498 + frame.tmp482 * tmp497 * tmp498 - frame.tmp484 * tmp498
        tmp500 = frame.d_own_discount_rate * tmp496 * tmp498 + frame.own_discount_rate * (value_by_node_24[node] + value_by_node_22[node]) * tmp498
        out[node] = frame.own_discount_rate * tmp496 * tmp498
        out[1 * nodes + node] = frame.tmp480 * tmp497 * tmp498
        out[2 * nodes + node] = tmp499 - frame.tmp485 * x_3 * tmp497 * tmp498
        out[3 * nodes + node] = tmp500 - frame.tmp416 * x_3 * tmp496 * tmp498


cdef void groups_integrands_4(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_26, value_by_node_27, value_by_node_28, value_by_node_29
    cdef whole node, u_26, strike_mode_here_18, y_15, raising_rise_here_7
    cdef whole raising_strike_here_7, u_27, strike_mode_here_19, y_16, raising_rise_here_8
    cdef whole raising_strike_here_8, r_8, rise_kind_here_9, rise_mode_here_3, u_28
    cdef whole strike_kind_here_2
    cdef lanes cumulative_hazards_here_4, strikes_per_hazard_here_6, cumulative_hazard_14
    cdef lanes cumulative_hazards_here_5, d_strikes_per_hazard_here_3
    cdef lanes d_cumulative_hazards_here_1, strikes_per_hazard_here_7, cumulative_hazard_15
    cdef lanes tmp509, d_cumulative_hazard_5, tmp510, tmp511, repairs_in_period_here_2
    cdef lanes extension_cost_step_here_1, d_extension_cost_step_here_1, tmp512
    cdef lanes d_repairs_in_period_here_2, new_repairs_here_7, tmp513, tmp514
    cdef lanes d_new_repairs_here_3, tmp515, alive_here_2, strike_extension_cost_here_1
    cdef lanes tmp516, d_alive_here_2, new_strikes_here_3, tmp517, tmp518, x_4, tmp519, tmp520
    cdef lanes tmp521, tmp522

    fill(frame.new_repairs_7, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_29[node] = splat(0.0)
        value_by_node_28[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_26 in range(frame.strikes):
        strike_mode_here_18 = frame.strike_mode[u_26]
        cumulative_hazards_here_4 = frame.cumulative_hazards[strike_mode_here_18]
        call_for_block(frame.lifetimes[strike_mode_here_18], x, frame.lifetimes_out_14, nodes)
        strikes_per_hazard_here_6 = frame.strikes_per_hazard[u_26]
        for node in range(nodes):
            cumulative_hazard_14 = frame.lifetimes_out_14[node]
            frame.new_strikes_7[u_26 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_14) - cumulative_hazards_here_4) * strikes_per_hazard_here_6

    # Tabulate new_repairs.
    for y_15 in range(frame.raisings):
        raising_rise_here_7 = frame.raising_rise[y_15]
        raising_strike_here_7 = frame.raising_strike[y_15]
        for node in range(nodes):
            frame.new_repairs_7[raising_rise_here_7 * nodes + node] += frame.new_strikes_7[raising_strike_here_7 * nodes + node]

    fill(frame.d_new_repairs_3, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_27 in range(frame.strikes):
        strike_mode_here_19 = frame.strike_mode[u_27]
        cumulative_hazards_here_5 = frame.cumulative_hazards[strike_mode_here_19]
        call_for_block(frame.lifetimes[strike_mode_here_19], x, frame.lifetimes_out_15, nodes)
        d_strikes_per_hazard_here_3 = frame.d_strikes_per_hazard[u_27]
        d_cumulative_hazards_here_1 = frame.d_cumulative_hazards[strike_mode_here_19]
        call_for_block(frame.d_lifetimes[strike_mode_here_19], x, frame.d_lifetimes_out_5, nodes)
        strikes_per_hazard_here_7 = frame.strikes_per_hazard[u_27]
        for node in range(nodes):
            cumulative_hazard_15 = frame.lifetimes_out_15[node]
            tmp509 = minimum(splat(1e+100), cumulative_hazard_15)
            d_cumulative_hazard_5 = frame.d_lifetimes_out_5[node]
            tmp510 = (tmp509 - cumulative_hazards_here_5) * d_strikes_per_hazard_here_3 + (choose(equal(tmp509, splat(1e+100)), splat(0.0), d_cumulative_hazard_5) - d_cumulative_hazards_here_1) * strikes_per_hazard_here_7
            frame.d_new_strikes_3[u_27 * nodes + node] = tmp510

    # Tabulate d_new_repairs.
    for y_16 in range(frame.raisings):
        raising_rise_here_8 = frame.raising_rise[y_16]
        raising_strike_here_8 = frame.raising_strike[y_16]
        for node in range(nodes):
            frame.d_new_repairs_3[raising_rise_here_8 * nodes + node] += frame.d_new_strikes_3[raising_strike_here_8 * nodes + node]

    for r_8 in range(frame.rises):
        rise_kind_here_9 = frame.rise_kind[r_8]
        tmp511 = 0.5 * frame.alive[rise_kind_here_9]
        repairs_in_period_here_2 = frame.repairs_in_period[r_8]
        rise_mode_here_3 = frame.rise_mode[r_8]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_3]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_3]
        tmp512 = 0.5 * frame.d_alive[rise_kind_here_9]
        d_repairs_in_period_here_2 = frame.d_repairs_in_period[r_8]
        for node in range(nodes):
            new_repairs_here_7 = frame.new_repairs_7[r_8 * nodes + node]
            tmp513 = tmp511 * new_repairs_here_7 + repairs_in_period_here_2
            tmp514 = tmp513 * extension_cost_step_here_1
            d_new_repairs_here_3 = frame.d_new_repairs_3[r_8 * nodes + node]
            tmp515 = tmp513 * d_extension_cost_step_here_1 * new_repairs_here_7 + tmp514 * d_new_repairs_here_3 + (tmp511 * d_new_repairs_here_3 + tmp512 * new_repairs_here_7 + d_repairs_in_period_here_2) * extension_cost_step_here_1 * new_repairs_here_7
            value_by_node_29[node] += tmp514 * new_repairs_here_7
            value_by_node_28[node] += tmp515

    for node in range(nodes):
        value_by_node_27[node] = splat(0.0)
        value_by_node_26[node] = splat(0.0)

    for u_28 in range(frame.strikes):
        strike_kind_here_2 = frame.strike_kind[u_28]
        alive_here_2 = frame.alive[strike_kind_here_2]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_28]
        tmp516 = alive_here_2 * frame.d_strike_extension_cost[u_28]
        d_alive_here_2 = frame.d_alive[strike_kind_here_2]
        for node in range(nodes):
            new_strikes_here_3 = frame.new_strikes_7[u_28 * nodes + node]
            tmp517 = alive_here_2 * frame.d_new_strikes_3[u_28 * nodes + node] * strike_extension_cost_here_1 + tmp516 * new_strikes_here_3
            value_by_node_27[node] += alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1
            value_by_node_26[node] += tmp517 + d_alive_here_2 * new_strikes_here_3 * strike_extension_cost_here_1

    for node in range(nodes):
        tmp518 = value_by_node_29[node] - frame.tmp504 + value_by_node_27[node]
        x_4 = x[node]
        tmp519 = x_4 - frame.own_length
        tmp520 = exp(frame.tmp409 * x_4)
        tmp521 = frame.tmp481 * tmp519 * tmp520 + frame.tmp482 * tmp519 * tmp520 - frame.tmp506 * tmp520
        tmp522 = frame.d_own_discount_rate * tmp518 * tmp520 + frame.own_discount_rate * (value_by_node_28[node] - frame.tmp507 + value_by_node_26[node]) * tmp520
        out[node] = frame.own_discount_rate * tmp518 * tmp520
        out[1 * nodes + node] = frame.tmp480 * tmp519 * tmp520
        out[2 * nodes + node] = tmp521 - frame.tmp485 * x_4 * tmp519 * tmp520
        out[3 * nodes + node] = tmp522 - frame.tmp416 * x_4 * tmp518 * tmp520


cdef void groups_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node, m_2, u_12, k_9, d_3, w_7, k_10, first_move_here_3, last_move_here_3
    cdef whole own_at_here_4, first_tally_here_8, c_12, tally_size_here_4, tmp271, w_8
    cdef whole step_to_here_2, tally_size_here_5, e_2, k_11, tmp273, first_tally_here_9
    cdef whole joint_at_here_7, c_13, g_4, tmp275, tmp276, n_17, j_9, j_10, tmp277, r_2
    cdef whole tmp278, tmp279, tmp280, tmp281, n_18, j_11, tmp282, tmp283, g_5, tmp284, tmp285
    cdef whole n_19, tmp286, tmp287, tmp288, j_12, tmp289, k_12, joint_at_here_8, tmp291
    cdef whole first_tally_here_10, c_14, u_13, strike_mode_here_6, y_3, y_4
    cdef whole raising_rise_here_3, rise_kind_here_3, rise_at_here_3, raising_strike_here_3
    cdef whole first_step_here_5, joint_at_here_9, c_15, tmp295, r_3, rise_kind_here_4
    cdef whole rise_at_here_4, tmp297, first_tally_here_11, c_16, m_3, u_14
    cdef whole strike_mode_here_7, y_5, u_15, strike_mode_here_8, k_13, first_defect_here_1
    cdef whole last_defect_here_1, d_4, d_5, first_move_here_4, last_move_here_4, w_9, w_10
    cdef whole k_14, first_move_here_5, last_move_here_5, own_at_here_5, first_tally_here_12
    cdef whole c_17, tally_size_here_6, tmp318, w_11, step_to_here_3, tally_size_here_7, e_3
    cdef whole pair_left_here_2, pair_right_here_2, k_15, tmp324, first_tally_here_13
    cdef whole joint_at_here_10, c_18, g_6, tmp326, tmp327, n_20, tmp328, j_13, tmp329, r_4
    cdef whole tmp330, tmp331, tmp332, tmp333, n_21, tmp334, j_14, tmp335, tmp336, tmp337
    cdef whole tmp338, g_7, tmp339, tmp340, n_22, tmp341, tmp342, tmp343, j_15, tmp344, tmp345
    cdef whole tmp346, tmp347, k_16, joint_at_here_11, tmp349, first_tally_here_14, c_19
    cdef whole tmp350, tmp351, y_6, raising_rise_here_4, rise_kind_here_5, rise_at_here_5
    cdef whole raising_strike_here_4, first_step_here_6, joint_at_here_12, strike_mode_here_9
    cdef whole c_20, tmp357, tmp358, r_5, rise_kind_here_6, rise_at_here_6, tmp362
    cdef whole first_tally_here_15, c_21, tmp363, tmp364, u_16, strike_mode_here_10, y_7, u_17
    cdef whole strike_mode_here_11, y_8, u_18, strike_mode_here_12, y_9, u_19
    cdef whole strike_mode_here_13, y_10, u_20, strike_mode_here_14, y_11, u_21
    cdef whole strike_mode_here_15, y_12, r_6, rise_kind_here_7, rise_mode_here_1, u_22
    cdef whole strike_kind_here, k_17, tally_count_here_4, joint_at_here_13, tmp402
    cdef whole first_tally_here_16, c_22, tmp403, tmp404, c_23
    cdef lanes score, tmp251, tmp252, tmp253, tmp254, tmp255, tmp256, tmp257, tmp258, tmp259
    cdef lanes tmp260, tmp261, rate_4, tmp262, cover_4, tmp263, tmp264, speed_4, tmp265
    cdef lanes cumulative_hazard_2, kind_chance_2, tmp267, tmp268, tmp269, tmp270, tmp272
    cdef lanes group_visits_here_2, passes_here_1, group_visits_here_3, earlier_groups_here_2
    cdef lanes tmp290, tmp292, tmp293, cumulative_hazard_3, tmp294, tmp296, tmp298, tmp299
    cdef lanes hazard_1, d_rate_1, tmp300, d_speed, tmp301, d_cover, tmp302
    cdef lanes d_own_lemon_period, cumulative_hazard_4, d_cumulative_hazard_1, d_own_length
    cdef lanes cumulative_hazard_5, tmp303, d_cumulative_hazard_2, tmp304, tmp305
    cdef lanes kind_chance_3, tmp307, tmp308, tmp310, tmp312, d_kind_chance_1, tmp313, tmp314
    cdef lanes tmp315, tmp316, tmp317, tmp319, tmp320, tmp322, tmp323, group_visits_here_4
    cdef lanes d_group_visits_here_1, d_group_visits_here_2, group_visits_here_5
    cdef lanes d_earlier_groups_here_1, earlier_groups_here_3, tmp348, tmp352
    cdef lanes cumulative_hazards_here_1, tmp353, tmp354, tmp355, tmp356, chance_here_3
    cdef lanes tmp360, tmp361, tmp365, weighted_until, tmp367, cumulative_hazard_6
    cdef lanes cumulative_hazard_7, own_extension, tmp368, tmp369, cumulative_hazard_8
    cdef lanes d_own_extension, tmp370, cumulative_hazard_9, tmp371, d_cumulative_hazard_3
    cdef lanes tmp372, weighted_until_1, tmp373, cumulative_hazard_10, cumulative_hazard_11
    cdef lanes new_repairs_here, tmp374, repairs_in_period_here, tmp375
    cdef lanes repair_cost_step_here_1, tmp376, d_new_repairs_here, tmp377
    cdef lanes d_repairs_in_period_here, tmp378, tmp379, new_repairs_here_1
    cdef lanes new_repairs_here_2, new_repairs_here_3, tmp380, extension_cost_step_here
    cdef lanes tmp381, d_extension_cost_step_here, d_new_repairs_here_1, tmp382
    cdef lanes new_repairs_here_4, new_repairs_here_5, tmp383, tmp384, tmp385, tmp386, tmp387
    cdef lanes tmp388, tmp389, tmp390, tmp391, tmp392, tmp393, tmp394, alive_here
    cdef lanes new_strikes_here, strike_repair_cost_here_1, tmp395, tmp396, d_alive_here
    cdef lanes tmp397, tmp398, new_strikes_here_1, strike_extension_cost_here, tmp399, tmp400
    cdef lanes d_outlasts_period, outlasts_period, tmp401, tmp405, tmp406, tmp407, tmp408
    cdef lanes tmp410, tmp412, tmp417, d_own_offset_age, d_own_free_period, tmp423, tmp424
    cdef lanes density, weighted_until_2, tmp456, reward_salvage, tmp458, share_1
    cdef lanes after_offset_1, tmp460, tmp461, reward_refund_cost, tmp462
    cdef lanes reward_replacement_cost, tmp463, weighted_until_3, reward_long_repair_cost
    cdef lanes tmp478, tmp479, tmp483, tmp486, reward_repair_cost, tmp502, tmp503, tmp505
    cdef lanes tmp508, reward_extension_cost, tmp523, tmp525, tmp526, reward_discounted_length
    cdef lanes reward_discounted_refunds, tmp527, tmp528, tmp529, tmp530, tmp531
    cdef lanes d_weighted_until, d_weighted_until_1, tmp532, d_weighted_until_2, tmp533
    cdef lanes tmp534, tmp535, tmp536, tmp537, tmp538, tmp539, tmp540, tmp541
    cdef lanes d_weighted_until_3, d_cycles, reward_refunds, tmp542, tmp543, d_reward_refunds
    cdef lanes tmp544, tmp545, tmp546, tmp547, tmp548, tmp549, tmp550, tmp551
    cdef lanes d_reward_discounted_length, tmp552, tmp553, tmp554, d_reward_discounted_refunds
    cdef lanes d_discounted_cycles, d_reward_salvage, share_2, after_offset_2, tmp560, tmp561
    cdef lanes tmp562, tmp563, tmp564, d_share_1, tmp565, d_after_offset_1, tmp566, tmp570
    cdef lanes after_offset_3, tmp571, share_3, tmp572, share_4, tmp576, tmp577, tmp578
    cdef lanes tmp579, tmp580, d_reward_long_repair_cost, tmp581, tmp582, tmp583
    cdef lanes d_reward_repair_cost, tmp584, tmp585, tmp586, d_reward_extension_cost, tmp587
    cdef lanes cycles, tmp588, tmp589, tmp590, tmp591, tmp592, tmp593, tmp594, tmp595, tmp596
    cdef lanes tmp597, tmp598, d_reward_refund_cost, tmp599, tmp600, tmp601
    cdef lanes d_reward_replacement_cost, tmp602, discounted_cycles, d_expected_cost
    cdef lanes derivative_integrand, tmp603, tmp604, tmp605, tmp606, tmp607, tmp608, tmp609
    cdef lanes d_reward_discounted_refunds_error, tmp610, tmp611, tmp612
    cdef lanes d_reward_discounted_length_error, tmp613, reward_discounted_length_error
    cdef lanes tmp614, reward_discounted_refunds_error, tmp615, tmp616, d_cycles_error
    cdef lanes d_reward_refunds_error, reward_refunds_error, tmp617, d_discounted_cycles_error
    cdef lanes cycles_error, tmp618, discounted_cycles_error, d_reward_salvage_error, tmp619
    cdef lanes tmp620, tmp621, tmp622, tmp623, tmp624, tmp625, tmp626, tmp627, tmp628
    cdef lanes d_reward_refund_cost_error, tmp629, tmp630, tmp631, tmp632, tmp633
    cdef lanes d_reward_replacement_cost_error, tmp634, d_reward_long_repair_cost_error
    cdef lanes tmp635, tmp636, d_reward_repair_cost_error, d_reward_extension_cost_error
    cdef lanes reward_long_repair_cost_error, reward_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, tmp637
    cdef lanes d_expected_cost_error, derivative_integrand_error
    cdef bint tmp266, tmp306, tmp309, tmp311
    cdef double tmp274, tmp321, tmp325, tmp359
    cdef mask tmp366, tmp411, tmp453, tmp454, tmp455, tmp457, tmp459, tmp501, tmp524, tmp555
    cdef mask tmp556, tmp557, tmp558, tmp559, tmp567, tmp568, tmp569, tmp573, tmp574, tmp575
    cdef Closure integrands_1, integrands_2, integrands_3, integrands_4

    for node in range(nodes):
        score = x[node]
        tmp251 = splat(0.0)
        tmp252 = splat(0.0)
        tmp253 = splat(0.0)
        tmp254 = splat(0.0)
        tmp255 = splat(0.0)
        tmp256 = splat(0.0)
        tmp257 = splat(0.0)
        tmp258 = splat(0.0)
        tmp259 = splat(0.0)
        tmp260 = splat(0.0)
        fill(frame.chance, frame.places, 0.0)

        # Tabulate chance.
        frame.chance[0] += splat(1.0)
        fill(frame.mean_moves, frame.moves, 0.0)
        frame.at_1[0] = -log_normal_tail(score)
        call(frame.tmp7, frame.at_1, frame.rate_at_out)
        tmp261 = frame.rate_at_out[0]
        rate_4 = maximum(splat(1e-100), tmp261)
        tmp262 = frame.lemon_usage_limit / rate_4
        cover_4 = minimum(frame.length, frame.usage_limit / rate_4)
        tmp263 = minimum(minimum(frame.lemon_period, tmp262), cover_4)
        tmp264 = log(frame.tmp8 * rate_4)
        speed_4 = exp(frame.acceleration * tmp264)
        frame.own_lemon_period_4 = speed_4 * tmp263
        tmp265 = log(frame.own_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_2 in range(frame.modes):
            frame.at[0] = frame.own_lemon_period_4
            frame.at[1] = tmp265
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
                tmp266 = 0 < frame.has_defect[d_3]
                tmp267 = splat(0.0)
                if tmp266:
                    tmp267 = frame.defect_fraction[d_3]
                else:
                    tmp267 = 1.0 - frame.defect_fraction[d_3]
                kind_chance_2 *= tmp267
            tmp268 = splat(0.0)
            for w_7 in range(frame.first_move[k_9], frame.last_move[k_9]):
                tmp269 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_7])) * frame.mean_moves[w_7]
                tmp268 += tmp269
            tmp270 = exp(-tmp268)
            frame.chance[frame.own_at[k_9]] += kind_chance_2 * tmp270

        # Tabulate chance.
        for k_10 in range(frame.group_kinds):
            first_move_here_3 = frame.first_move[k_10]
            last_move_here_3 = frame.last_move[k_10]
            own_at_here_4 = frame.own_at[k_10]
            first_tally_here_8 = frame.first_tally[k_10]
            for c_12 in range(frame.tally_count[k_10]):
                tally_size_here_4 = frame.tally_size[first_tally_here_8 + c_12]
                tmp271 = own_at_here_4 + c_12
                for w_8 in range(first_move_here_3, last_move_here_3):
                    step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_8]]
                    tally_size_here_5 = frame.tally_size[first_tally_here_8 + step_to_here_2]
                    tmp272 = frame.thinning * <double>(tally_size_here_5 - tally_size_here_4) * frame.chance[tmp271] * frame.mean_moves[w_8]
                    frame.chance[own_at_here_4 + step_to_here_2] += tmp272 / maximum(splat(1.0), splat(<double>tally_size_here_5))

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
            tmp273 = frame.group_of[k_11] * frame.visit_numbers
            first_tally_here_9 = frame.first_tally[k_11]
            joint_at_here_7 = frame.joint_at[k_11]
            tmp274 = <double>frame.is_lead[k_11]
            for c_13 in range(frame.tally_count[k_11]):
                frame.group_visits[tmp273 + frame.tally_visits[first_tally_here_9 + c_13]] += tmp274 * frame.chance[joint_at_here_7 + c_13]

        # Tabulate earlier_groups.
        for g_4 in range(frame.groups_1):
            tmp275 = (1 + g_4) * frame.visit_numbers
            tmp276 = g_4 * frame.visit_numbers
            for n_17 in range(frame.degree[g_4]):
                group_visits_here_2 = frame.group_visits[tmp276 + n_17]
                for j_9 in range(frame.visit_numbers - n_17):
                    frame.earlier_groups[tmp275 + (n_17 + j_9)] += group_visits_here_2 * frame.earlier_groups[tmp276 + j_9]
        fill(frame.later_groups, frame.tmp13, 0.0)

        # Tabulate later_groups.
        for j_10 in range(frame.visit_numbers):
            tmp277 = (frame.tmp12 + j_10) * 3
            passes_here_1 = frame.passes[j_10]
            frame.later_groups[tmp277] += passes_here_1
            frame.later_groups[tmp277 + 1] += frame.overruns[j_10] * passes_here_1
            frame.later_groups[tmp277 + 2] += frame.in_time[j_10] * passes_here_1

        # Tabulate later_groups.
        for r_2 in range(frame.groups_1):
            tmp278 = frame.tmp15 - r_2
            tmp279 = (1 + r_2) * frame.visit_numbers
            tmp280 = tmp278 * frame.visit_numbers
            tmp281 = r_2 * frame.visit_numbers
            for n_18 in range(frame.degree[tmp278]):
                group_visits_here_3 = frame.group_visits[tmp280 + n_18]
                for j_11 in range(frame.visit_numbers - n_18):
                    tmp282 = (tmp279 + j_11) * 3
                    tmp283 = (tmp281 + (n_18 + j_11)) * 3
                    frame.later_groups[tmp282] += group_visits_here_3 * frame.later_groups[tmp283]
                    frame.later_groups[tmp282 + 1] += group_visits_here_3 * frame.later_groups[tmp283 + 1]
                    frame.later_groups[tmp282 + 2] += group_visits_here_3 * frame.later_groups[tmp283 + 2]

        # Tabulate others.
        for g_5 in range(frame.groups_1):
            tmp284 = g_5 * frame.visit_numbers
            tmp285 = (frame.tmp15 - g_5) * frame.visit_numbers
            for n_19 in range(frame.degree[g_5]):
                tmp286 = (tmp284 + n_19) * 3
                tmp287 = tmp286 + 1
                tmp288 = tmp286 + 2
                for j_12 in range(frame.visit_numbers - n_19):
                    earlier_groups_here_2 = frame.earlier_groups[tmp284 + j_12]
                    tmp289 = (tmp285 + (n_19 + j_12)) * 3
                    frame.others[tmp286] += earlier_groups_here_2 * frame.later_groups[tmp289]
                    frame.others[tmp287] += earlier_groups_here_2 * frame.later_groups[tmp289 + 1]
                    frame.others[tmp288] += earlier_groups_here_2 * frame.later_groups[tmp289 + 2]

        # Tabulate alive.
        for k_12 in range(frame.group_kinds):
            tmp290 = splat(0.0)
            joint_at_here_8 = frame.joint_at[k_12]
            tmp291 = frame.group_of[k_12] * frame.visit_numbers
            first_tally_here_10 = frame.first_tally[k_12]
            for c_14 in range(frame.tally_count[k_12]):
                tmp292 = frame.chance[joint_at_here_8 + c_14] * frame.others[(tmp291 + frame.tally_visits[first_tally_here_10 + c_14]) * 3]
                tmp290 += tmp292
            frame.alive[k_12] = tmp290
        fill(frame.new_repairs, frame.rises, 0.0)
        frame.own_length = speed_4 * cover_4
        tmp293 = log(frame.own_length)

        # Tabulate new_strikes.
        for u_13 in range(frame.strikes):
            strike_mode_here_6 = frame.strike_mode[u_13]
            frame.at_2[0] = frame.own_length
            frame.at_2[1] = tmp293
            call(frame.lifetimes[strike_mode_here_6], frame.at_2, frame.lifetimes_out_1)
            cumulative_hazard_3 = frame.lifetimes_out_1[0]
            frame.new_strikes[u_13] = (minimum(splat(1e+100), cumulative_hazard_3) - frame.cumulative_hazards[strike_mode_here_6]) * frame.strikes_per_hazard[u_13]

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
            tmp294 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_3] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here_3]]
            for c_15 in range(frame.tally_count[rise_kind_here_3]):
                tmp295 = first_step_here_5 + c_15
                frame.earlier_repairs[rise_at_here_3 + frame.step_to[tmp295]] += tmp294 * <double>frame.step_fits[tmp295] * frame.chance[joint_at_here_9 + c_15]

        # Tabulate repairs_in_period.
        for r_3 in range(frame.rises):
            rise_kind_here_4 = frame.rise_kind[r_3]
            tmp296 = splat(0.0)
            rise_at_here_4 = frame.rise_at[r_3]
            tmp297 = frame.group_of[rise_kind_here_4] * frame.visit_numbers
            first_tally_here_11 = frame.first_tally[rise_kind_here_4]
            for c_16 in range(frame.tally_count[rise_kind_here_4]):
                tmp298 = frame.earlier_repairs[rise_at_here_4 + c_16] * frame.others[(tmp297 + frame.tally_visits[first_tally_here_11 + c_16]) * 3]
                tmp296 += tmp298
            frame.repairs_in_period[r_3] = tmp296
        fill(frame.d_new_repairs, frame.rises, 0.0)
        tmp299 = log(tmp261)
        frame.at_6[0] = tmp261
        frame.at_6[1] = tmp299
        call(frame.tmp31, frame.at_6, frame.rates_out)
        hazard_1 = frame.rates_out[1]
        frame.at_7[0] = tmp261
        frame.at_7[1] = tmp299
        call(frame.tmp32, frame.at_7, frame.d_rates_out)
        d_rate_1 = choose(equal(rate_4, splat(1e-100)), splat(0.0), -frame.d_rates_out[0] / hazard_1)
        tmp300 = frame.d_acceleration * tmp264 + frame.tmp34 * (frame.tmp8 * d_rate_1 - frame.tmp33 * rate_4) / rate_4
        d_speed = tmp300 * speed_4
        tmp301 = rate_4 * rate_4
        d_cover = choose(equal(frame.length, cover_4), frame.d_length, frame.d_usage_limit / rate_4 - frame.usage_limit * d_rate_1 / tmp301)
        tmp302 = choose(equal(frame.lemon_period, tmp263), frame.d_lemon_period, choose(equal(tmp262, tmp263), frame.d_lemon_usage_limit / rate_4 - frame.lemon_usage_limit * d_rate_1 / tmp301, d_cover))
        d_own_lemon_period = d_speed * tmp263 + speed_4 * tmp302

        # Tabulate d_cumulative_hazards, hazards.
        for m_3 in range(frame.modes):
            frame.at_4[0] = frame.own_lemon_period_4
            frame.at_4[1] = tmp265
            call(frame.lifetimes[m_3], frame.at_4, frame.lifetimes_out_3)
            cumulative_hazard_4 = frame.lifetimes_out_3[0]
            frame.at_5[0] = frame.own_lemon_period_4
            frame.at_5[1] = tmp265
            call(frame.d_lifetimes[m_3], frame.at_5, frame.d_lifetimes_out)
            d_cumulative_hazard_1 = d_own_lemon_period * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
            frame.d_cumulative_hazards[m_3] = choose(equal(minimum(splat(1e+100), cumulative_hazard_4), splat(1e+100)), splat(0.0), d_cumulative_hazard_1)
        d_own_length = d_speed * cover_4 + d_cover * speed_4

        # Tabulate d_new_strikes.
        for u_14 in range(frame.strikes):
            strike_mode_here_7 = frame.strike_mode[u_14]
            frame.at_3[0] = frame.own_length
            frame.at_3[1] = tmp293
            call(frame.lifetimes[strike_mode_here_7], frame.at_3, frame.lifetimes_out_2)
            cumulative_hazard_5 = frame.lifetimes_out_2[0]
            tmp303 = minimum(splat(1e+100), cumulative_hazard_5)
            frame.at_8[0] = frame.own_length
            frame.at_8[1] = tmp293
            call(frame.d_lifetimes[strike_mode_here_7], frame.at_8, frame.d_lifetimes_out_1)
            d_cumulative_hazard_2 = d_own_length * frame.d_lifetimes_out_1[3] + frame.d_lifetimes_out_1[0]
            tmp304 = (choose(equal(tmp303, splat(1e+100)), splat(0.0), d_cumulative_hazard_2) - frame.d_cumulative_hazards[strike_mode_here_7]) * frame.strikes_per_hazard[u_14]
            frame.d_new_strikes[u_14] = (tmp303 - frame.cumulative_hazards[strike_mode_here_7]) * frame.d_strikes_per_hazard[u_14] + tmp304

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
            tmp305 = frame.d_strikes_per_hazard[u_15] * frame.cumulative_hazards[strike_mode_here_8] + frame.strikes_per_hazard[u_15] * frame.d_cumulative_hazards[strike_mode_here_8]
            frame.d_mean_moves[frame.strike_move[u_15]] += tmp305

        # Tabulate d_chance.
        for k_13 in range(frame.group_kinds):
            first_defect_here_1 = frame.first_defect[k_13]
            last_defect_here_1 = frame.last_defect[k_13]
            kind_chance_3 = splat(1.0)
            for d_4 in range(first_defect_here_1, last_defect_here_1):
                tmp306 = 0 < frame.has_defect[d_4]
                tmp307 = splat(0.0)
                if tmp306:
                    tmp307 = frame.defect_fraction[d_4]
                else:
                    tmp307 = 1.0 - frame.defect_fraction[d_4]
                kind_chance_3 *= tmp307
            tmp308 = splat(0.0)
            for d_5 in range(first_defect_here_1, last_defect_here_1):
                tmp309 = 0 < frame.has_defect[d_5]
                tmp310 = splat(0.0)
                if tmp309:
                    tmp310 = splat(1.0) / frame.defect_fraction[d_5]
                tmp311 = not tmp309
                if tmp311:
                    tmp310 = splat(1.0) / (1.0 - frame.defect_fraction[d_5])
                tmp312 = splat(0.0)
                if tmp309:
                    tmp312 = frame.d_defect_fraction[d_5]
                else:
                    tmp312 = -frame.d_defect_fraction[d_5]
                tmp308 += tmp310 * tmp312
            d_kind_chance_1 = kind_chance_3 * tmp308
            first_move_here_4 = frame.first_move[k_13]
            last_move_here_4 = frame.last_move[k_13]
            tmp313 = splat(0.0)
            for w_9 in range(first_move_here_4, last_move_here_4):
                tmp314 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_9])) * frame.mean_moves[w_9]
                tmp313 += tmp314
            tmp315 = splat(0.0)
            tmp316 = exp(-tmp313)
            for w_10 in range(first_move_here_4, last_move_here_4):
                tmp317 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_10])) * frame.d_mean_moves[w_10]
                tmp315 += tmp317
            frame.d_chance[frame.own_at[k_13]] += d_kind_chance_1 * tmp316 - kind_chance_3 * tmp315 * tmp316

        # Tabulate d_chance.
        for k_14 in range(frame.group_kinds):
            first_move_here_5 = frame.first_move[k_14]
            last_move_here_5 = frame.last_move[k_14]
            own_at_here_5 = frame.own_at[k_14]
            first_tally_here_12 = frame.first_tally[k_14]
            for c_17 in range(frame.tally_count[k_14]):
                tally_size_here_6 = frame.tally_size[first_tally_here_12 + c_17]
                tmp318 = own_at_here_5 + c_17
                tmp319 = frame.thinning * frame.chance[tmp318]
                for w_11 in range(first_move_here_5, last_move_here_5):
                    step_to_here_3 = frame.step_to[c_17 + frame.first_step[w_11]]
                    tally_size_here_7 = frame.tally_size[first_tally_here_12 + step_to_here_3]
                    tmp320 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                    tmp321 = <double>(tally_size_here_7 - tally_size_here_6)
                    tmp322 = frame.thinning * tmp321 * frame.d_chance[tmp318] * frame.mean_moves[w_11] / tmp320 + tmp319 * tmp321 * frame.d_mean_moves[w_11] / tmp320
                    frame.d_chance[own_at_here_5 + step_to_here_3] += tmp322

        # Tabulate d_chance.
        for e_3 in range(frame.pairs):
            pair_left_here_2 = frame.pair_left[e_3]
            pair_right_here_2 = frame.pair_right[e_3]
            tmp323 = frame.d_chance[pair_left_here_2] * frame.chance[pair_right_here_2] + frame.d_chance[pair_right_here_2] * frame.chance[pair_left_here_2]
            frame.d_chance[frame.pair_to[e_3]] += tmp323

        # Tabulate d_group_visits.
        for k_15 in range(frame.group_kinds):
            tmp324 = frame.group_of[k_15] * frame.visit_numbers
            first_tally_here_13 = frame.first_tally[k_15]
            joint_at_here_10 = frame.joint_at[k_15]
            tmp325 = <double>frame.is_lead[k_15]
            for c_18 in range(frame.tally_count[k_15]):
                frame.d_group_visits[tmp324 + frame.tally_visits[first_tally_here_13 + c_18]] += tmp325 * frame.d_chance[joint_at_here_10 + c_18]

        # Tabulate d_earlier_groups.
        for g_6 in range(frame.groups_1):
            tmp326 = (1 + g_6) * frame.visit_numbers
            tmp327 = g_6 * frame.visit_numbers
            for n_20 in range(frame.degree[g_6]):
                tmp328 = tmp327 + n_20
                group_visits_here_4 = frame.group_visits[tmp328]
                d_group_visits_here_1 = frame.d_group_visits[tmp328]
                for j_13 in range(frame.visit_numbers - n_20):
                    tmp329 = tmp327 + j_13
                    frame.d_earlier_groups[tmp326 + (n_20 + j_13)] += group_visits_here_4 * frame.d_earlier_groups[tmp329] + d_group_visits_here_1 * frame.earlier_groups[tmp329]
        fill(frame.d_later_groups, frame.tmp13, 0.0)

        # Tabulate d_later_groups.
        for r_4 in range(frame.groups_1):
            tmp330 = frame.tmp15 - r_4
            tmp331 = (1 + r_4) * frame.visit_numbers
            tmp332 = tmp330 * frame.visit_numbers
            tmp333 = r_4 * frame.visit_numbers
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
        for g_7 in range(frame.groups_1):
            tmp339 = g_7 * frame.visit_numbers
            tmp340 = (frame.tmp15 - g_7) * frame.visit_numbers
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
            joint_at_here_11 = frame.joint_at[k_16]
            tmp349 = frame.group_of[k_16] * frame.visit_numbers
            first_tally_here_14 = frame.first_tally[k_16]
            for c_19 in range(frame.tally_count[k_16]):
                tmp350 = joint_at_here_11 + c_19
                tmp351 = (tmp349 + frame.tally_visits[first_tally_here_14 + c_19]) * 3
                tmp352 = frame.chance[tmp350] * frame.d_others[tmp351] + frame.d_chance[tmp350] * frame.others[tmp351]
                tmp348 += tmp352
            frame.d_alive[k_16] = tmp348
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
            cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_9]
            tmp353 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_4] * cumulative_hazards_here_1
            tmp354 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_4]
            tmp355 = tmp354 * frame.d_cumulative_hazards[strike_mode_here_9]
            tmp356 = tmp354 * cumulative_hazards_here_1
            for c_20 in range(frame.tally_count[rise_kind_here_5]):
                tmp357 = first_step_here_6 + c_20
                tmp358 = joint_at_here_12 + c_20
                chance_here_3 = frame.chance[tmp358]
                tmp359 = <double>frame.step_fits[tmp357]
                tmp360 = tmp353 * tmp359 * chance_here_3 + tmp355 * tmp359 * chance_here_3 + tmp356 * tmp359 * frame.d_chance[tmp358]
                frame.d_earlier_repairs[rise_at_here_5 + frame.step_to[tmp357]] += tmp360

        # Tabulate d_repairs_in_period.
        for r_5 in range(frame.rises):
            rise_kind_here_6 = frame.rise_kind[r_5]
            tmp361 = splat(0.0)
            rise_at_here_6 = frame.rise_at[r_5]
            tmp362 = frame.group_of[rise_kind_here_6] * frame.visit_numbers
            first_tally_here_15 = frame.first_tally[rise_kind_here_6]
            for c_21 in range(frame.tally_count[rise_kind_here_6]):
                tmp363 = rise_at_here_6 + c_21
                tmp364 = (tmp362 + frame.tally_visits[first_tally_here_15 + c_21]) * 3
                tmp365 = frame.d_earlier_repairs[tmp363] * frame.others[tmp364] + frame.earlier_repairs[tmp363] * frame.d_others[tmp364]
                tmp361 += tmp365
            frame.d_repairs_in_period[r_5] = tmp361
        fill(frame.new_repairs_1, frame.rises, 0.0)
        frame.own_discount_rate = frame.discount_rate / speed_4
        tmp366 = less(splat(0.0), frame.own_discount_rate)
        weighted_until = choose(tmp366, frame.own_length, frame.own_lemon_period_4)
        tmp367 = log(weighted_until)

        # Tabulate new_strikes.
        for u_16 in range(frame.strikes):
            strike_mode_here_10 = frame.strike_mode[u_16]
            frame.at_9[0] = weighted_until
            frame.at_9[1] = tmp367
            call(frame.lifetimes[strike_mode_here_10], frame.at_9, frame.lifetimes_out_4)
            cumulative_hazard_6 = frame.lifetimes_out_4[0]
            frame.new_strikes_1[u_16] = (minimum(splat(1e+100), cumulative_hazard_6) - frame.cumulative_hazards[strike_mode_here_10]) * frame.strikes_per_hazard[u_16]

        # Tabulate new_repairs.
        for y_7 in range(frame.raisings):
            frame.new_repairs_1[frame.raising_rise[y_7]] += frame.new_strikes_1[frame.raising_strike[y_7]]
        fill(frame.new_repairs_2, frame.rises, 0.0)

        # Tabulate new_strikes.
        for u_17 in range(frame.strikes):
            strike_mode_here_11 = frame.strike_mode[u_17]
            frame.at_10[0] = frame.own_lemon_period_4
            frame.at_10[1] = tmp265
            call(frame.lifetimes[strike_mode_here_11], frame.at_10, frame.lifetimes_out_5)
            cumulative_hazard_7 = frame.lifetimes_out_5[0]
            frame.new_strikes_2[u_17] = (minimum(splat(1e+100), cumulative_hazard_7) - frame.cumulative_hazards[strike_mode_here_11]) * frame.strikes_per_hazard[u_17]

        # Tabulate new_repairs.
        for y_8 in range(frame.raisings):
            frame.new_repairs_2[frame.raising_rise[y_8]] += frame.new_strikes_2[frame.raising_strike[y_8]]
        fill(frame.new_repairs_3, frame.rises, 0.0)
        own_extension = frame.extension * speed_4
        tmp368 = own_extension + frame.own_length
        tmp369 = log(tmp368)

        # Tabulate new_strikes.
        for u_18 in range(frame.strikes):
            strike_mode_here_12 = frame.strike_mode[u_18]
            frame.at_11[0] = tmp368
            frame.at_11[1] = tmp369
            call(frame.lifetimes[strike_mode_here_12], frame.at_11, frame.lifetimes_out_6)
            cumulative_hazard_8 = frame.lifetimes_out_6[0]
            frame.new_strikes_3[u_18] = (minimum(splat(1e+100), cumulative_hazard_8) - frame.cumulative_hazards[strike_mode_here_12]) * frame.strikes_per_hazard[u_18]

        # Tabulate new_repairs.
        for y_9 in range(frame.raisings):
            frame.new_repairs_3[frame.raising_rise[y_9]] += frame.new_strikes_3[frame.raising_strike[y_9]]
        fill(frame.d_new_repairs_1, frame.rises, 0.0)
        d_own_extension = frame.d_extension * speed_4 + frame.extension * d_speed
        tmp370 = d_own_extension + d_own_length

        # Tabulate d_new_strikes.
        for u_19 in range(frame.strikes):
            strike_mode_here_13 = frame.strike_mode[u_19]
            frame.at_12[0] = tmp368
            frame.at_12[1] = tmp369
            call(frame.lifetimes[strike_mode_here_13], frame.at_12, frame.lifetimes_out_7)
            cumulative_hazard_9 = frame.lifetimes_out_7[0]
            tmp371 = minimum(splat(1e+100), cumulative_hazard_9)
            frame.at_13[0] = tmp368
            frame.at_13[1] = tmp369
            call(frame.d_lifetimes[strike_mode_here_13], frame.at_13, frame.d_lifetimes_out_2)
            d_cumulative_hazard_3 = tmp370 * frame.d_lifetimes_out_2[3] + frame.d_lifetimes_out_2[0]
            tmp372 = (choose(equal(tmp371, splat(1e+100)), splat(0.0), d_cumulative_hazard_3) - frame.d_cumulative_hazards[strike_mode_here_13]) * frame.strikes_per_hazard[u_19]
            frame.d_new_strikes_1[u_19] = (tmp371 - frame.cumulative_hazards[strike_mode_here_13]) * frame.d_strikes_per_hazard[u_19] + tmp372

        # Tabulate d_new_repairs.
        for y_10 in range(frame.raisings):
            frame.d_new_repairs_1[frame.raising_rise[y_10]] += frame.d_new_strikes_1[frame.raising_strike[y_10]]
        fill(frame.new_repairs_4, frame.rises, 0.0)
        weighted_until_1 = choose(tmp366, tmp368, frame.own_length)
        tmp373 = log(weighted_until_1)

        # Tabulate new_strikes.
        for u_20 in range(frame.strikes):
            strike_mode_here_14 = frame.strike_mode[u_20]
            frame.at_14[0] = weighted_until_1
            frame.at_14[1] = tmp373
            call(frame.lifetimes[strike_mode_here_14], frame.at_14, frame.lifetimes_out_8)
            cumulative_hazard_10 = frame.lifetimes_out_8[0]
            frame.new_strikes_4[u_20] = (minimum(splat(1e+100), cumulative_hazard_10) - frame.cumulative_hazards[strike_mode_here_14]) * frame.strikes_per_hazard[u_20]

        # Tabulate new_repairs.
        for y_11 in range(frame.raisings):
            frame.new_repairs_4[frame.raising_rise[y_11]] += frame.new_strikes_4[frame.raising_strike[y_11]]
        fill(frame.new_repairs_5, frame.rises, 0.0)

        # Tabulate new_strikes.
        for u_21 in range(frame.strikes):
            strike_mode_here_15 = frame.strike_mode[u_21]
            frame.at_15[0] = frame.own_length
            frame.at_15[1] = tmp293
            call(frame.lifetimes[strike_mode_here_15], frame.at_15, frame.lifetimes_out_9)
            cumulative_hazard_11 = frame.lifetimes_out_9[0]
            frame.new_strikes_5[u_21] = (minimum(splat(1e+100), cumulative_hazard_11) - frame.cumulative_hazards[strike_mode_here_15]) * frame.strikes_per_hazard[u_21]

        # Tabulate new_repairs.
        for y_12 in range(frame.raisings):
            frame.new_repairs_5[frame.raising_rise[y_12]] += frame.new_strikes_5[frame.raising_strike[y_12]]
        for r_6 in range(frame.rises):
            rise_kind_here_7 = frame.rise_kind[r_6]
            new_repairs_here = frame.new_repairs[r_6]
            tmp374 = 0.5 * frame.alive[rise_kind_here_7]
            repairs_in_period_here = frame.repairs_in_period[r_6]
            tmp375 = tmp374 * new_repairs_here + repairs_in_period_here
            rise_mode_here_1 = frame.rise_mode[r_6]
            repair_cost_step_here_1 = frame.repair_cost_step[rise_mode_here_1]
            tmp376 = tmp375 * repair_cost_step_here_1
            d_new_repairs_here = frame.d_new_repairs[r_6]
            tmp377 = 0.5 * frame.d_alive[rise_kind_here_7]
            d_repairs_in_period_here = frame.d_repairs_in_period[r_6]
            tmp378 = tmp374 * d_new_repairs_here + tmp377 * new_repairs_here + d_repairs_in_period_here
            tmp379 = tmp375 * frame.d_repair_cost_step[rise_mode_here_1] * new_repairs_here + tmp376 * d_new_repairs_here + tmp378 * repair_cost_step_here_1 * new_repairs_here
            new_repairs_here_1 = frame.new_repairs_1[r_6]
            new_repairs_here_2 = frame.new_repairs_2[r_6]
            new_repairs_here_3 = frame.new_repairs_3[r_6]
            tmp380 = tmp374 * new_repairs_here_3 + repairs_in_period_here
            extension_cost_step_here = frame.extension_cost_step[rise_mode_here_1]
            tmp381 = tmp380 * extension_cost_step_here
            d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here_1]
            d_new_repairs_here_1 = frame.d_new_repairs_1[r_6]
            tmp382 = tmp380 * d_extension_cost_step_here * new_repairs_here_3 + tmp381 * d_new_repairs_here_1 + (tmp374 * d_new_repairs_here_1 + tmp377 * new_repairs_here_3 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_3
            new_repairs_here_4 = frame.new_repairs_4[r_6]
            new_repairs_here_5 = frame.new_repairs_5[r_6]
            tmp383 = tmp375 * extension_cost_step_here
            tmp384 = tmp375 * d_extension_cost_step_here * new_repairs_here + tmp383 * d_new_repairs_here + tmp378 * extension_cost_step_here * new_repairs_here
            tmp251 += tmp376 * new_repairs_here
            tmp252 += tmp379
            tmp253 += (tmp374 * new_repairs_here_1 + repairs_in_period_here) * repair_cost_step_here_1 * new_repairs_here_1
            tmp254 += (tmp374 * new_repairs_here_2 + repairs_in_period_here) * repair_cost_step_here_1 * new_repairs_here_2
            tmp255 += tmp381 * new_repairs_here_3
            tmp256 += tmp382
            tmp257 += (tmp374 * new_repairs_here_4 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_4
            tmp258 += (tmp374 * new_repairs_here_5 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_5
            tmp259 += tmp383 * new_repairs_here
            tmp260 += tmp384
        tmp385 = splat(0.0)
        tmp386 = splat(0.0)
        tmp387 = splat(0.0)
        tmp388 = splat(0.0)
        tmp389 = splat(0.0)
        tmp390 = splat(0.0)
        tmp391 = splat(0.0)
        tmp392 = splat(0.0)
        tmp393 = splat(0.0)
        tmp394 = splat(0.0)
        for u_22 in range(frame.strikes):
            strike_kind_here = frame.strike_kind[u_22]
            alive_here = frame.alive[strike_kind_here]
            new_strikes_here = frame.new_strikes[u_22]
            strike_repair_cost_here_1 = frame.strike_repair_cost[u_22]
            tmp395 = alive_here * new_strikes_here
            tmp396 = alive_here * frame.d_new_strikes[u_22]
            d_alive_here = frame.d_alive[strike_kind_here]
            tmp397 = d_alive_here * new_strikes_here
            tmp398 = tmp396 * strike_repair_cost_here_1 + alive_here * frame.d_strike_repair_cost[u_22] * new_strikes_here + tmp397 * strike_repair_cost_here_1
            new_strikes_here_1 = frame.new_strikes_3[u_22]
            strike_extension_cost_here = frame.strike_extension_cost[u_22]
            tmp399 = alive_here * frame.d_strike_extension_cost[u_22]
            tmp400 = alive_here * frame.d_new_strikes_1[u_22] * strike_extension_cost_here + tmp399 * new_strikes_here_1 + d_alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp385 += tmp395 * strike_repair_cost_here_1
            tmp386 += tmp398
            tmp387 += alive_here * frame.new_strikes_1[u_22] * strike_repair_cost_here_1
            tmp388 += alive_here * frame.new_strikes_2[u_22] * strike_repair_cost_here_1
            tmp389 += alive_here * new_strikes_here_1 * strike_extension_cost_here
            tmp390 += tmp400
            tmp391 += alive_here * frame.new_strikes_4[u_22] * strike_extension_cost_here
            tmp392 += alive_here * frame.new_strikes_5[u_22] * strike_extension_cost_here
            tmp393 += tmp395 * strike_extension_cost_here
            tmp394 += tmp396 * strike_extension_cost_here + tmp399 * new_strikes_here + tmp397 * strike_extension_cost_here
        d_outlasts_period = splat(0.0)
        outlasts_period = splat(0.0)
        for k_17 in range(frame.first_kinds):
            tally_count_here_4 = frame.tally_count[k_17]
            tmp401 = splat(0.0)
            joint_at_here_13 = frame.joint_at[k_17]
            tmp402 = frame.group_of[k_17] * frame.visit_numbers
            first_tally_here_16 = frame.first_tally[k_17]
            for c_22 in range(tally_count_here_4):
                tmp403 = joint_at_here_13 + c_22
                tmp404 = (tmp402 + frame.tally_visits[first_tally_here_16 + c_22]) * 3
                tmp405 = frame.chance[tmp403] * frame.d_others[tmp404] + frame.d_chance[tmp403] * frame.others[tmp404]
                tmp401 += tmp405
            tmp406 = splat(0.0)
            for c_23 in range(tally_count_here_4):
                tmp407 = frame.chance[joint_at_here_13 + c_23] * frame.others[(tmp402 + frame.tally_visits[first_tally_here_16 + c_23]) * 3]
                tmp406 += tmp407
            d_outlasts_period += tmp401
            outlasts_period += tmp406
        tmp408 = curve_value(frame.rewards, 1, frame.own_lemon_period_4)
        frame.tmp409 = -frame.own_discount_rate
        tmp410 = minimum(frame.free_period, cover_4)
        frame.own_free_period = speed_4 * tmp410
        tmp411 = less(frame.own_free_period, frame.own_length)
        tmp412 = frame.own_length - frame.own_free_period
        frame.share_slope = choose(tmp411, splat(1.0) / tmp412, splat(0.0))
        frame.own_offset_age = frame.usage_offset * speed_4 / rate_4
        frame.tmp413 = splat(1.0) / frame.own_offset_age
        frame.tmp414 = -frame.tmp413
        frame.tmp415 = -frame.share_slope
        frame.d_own_discount_rate = frame.d_discount_rate / speed_4 - frame.discount_rate * d_speed / (speed_4 * speed_4)
        frame.tmp416 = frame.own_discount_rate * frame.d_own_discount_rate
        tmp417 = frame.own_offset_age * frame.own_offset_age
        d_own_offset_age = frame.d_usage_offset * speed_4 / rate_4 + frame.usage_offset * d_speed / rate_4 - frame.usage_offset * d_rate_1 * speed_4 / tmp301
        frame.tmp418 = d_own_offset_age * (splat(1.0) / tmp417)
        d_own_free_period = d_speed * tmp410 + speed_4 * choose(equal(frame.free_period, tmp410), frame.d_free_period, d_cover)
        frame.d_share_slope = choose(tmp411, -(d_own_length - d_own_free_period) / (tmp412 * tmp412), splat(0.0))
        frame.tmp419 = d_own_length * frame.share_slope
        frame.tmp420 = d_own_offset_age / tmp417
        frame.tmp421 = -frame.d_share_slope
        frame.tmp422 = frame.tmp409 * frame.d_own_discount_rate
        tmp423 = exp(-0.5 * (score * score))
        tmp424 = exp(frame.tmp409 * frame.own_lemon_period_4)
        density = frame.tmp47 * tmp423
        integrands_1 = closure(groups_integrands_1, frame)
        tmp453 = less(frame.own_offset_age, splat(1e+50))
        tmp454 = tmp366 | tmp453
        tmp455 = tmp454 | tmp411
        weighted_until_2 = choose(tmp455, frame.own_lemon_period_4, splat(0.0))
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
        tmp456 = tmp408 * tmp424 + frame.integrals[0]
        reward_salvage = frame.salvage_here * tmp456
        tmp457 = less(frame.own_free_period, frame.own_lemon_period_4)
        tmp458 = frame.own_length - frame.own_lemon_period_4
        share_1 = choose(tmp457, tmp458 * frame.share_slope, splat(1.0))
        tmp459 = less(frame.own_lemon_period_4, frame.own_offset_age)
        after_offset_1 = choose(tmp459, 1.0 - frame.own_lemon_period_4 / frame.own_offset_age, splat(0.0))
        tmp460 = tmp408 * share_1
        tmp461 = tmp460 * after_offset_1 * tmp424 + frame.integrals[1]
        reward_refund_cost = frame.tmp240 * tmp461
        tmp462 = tmp460 * tmp424 + frame.integrals[2]
        reward_replacement_cost = frame.tmp242 * tmp462
        tmp463 = curve_value(frame.rewards, 4, frame.own_lemon_period_4)
        integrands_2 = closure(groups_integrands_2, frame)
        weighted_until_3 = choose(tmp366, frame.own_lemon_period_4, splat(0.0))

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_2, 12, 6, False, splat(0.0), weighted_until_3, frame.cuts_1, 0, frame.integrals_1)
        frame.integrals_1[12] += magnitude(frame.integrals_1[6])
        frame.integrals_1[13] += magnitude(frame.integrals_1[7])
        frame.integrals_1[14] += magnitude(frame.integrals_1[8])
        frame.integrals_1[15] += magnitude(frame.integrals_1[9])
        frame.integrals_1[16] += magnitude(frame.integrals_1[10])
        frame.integrals_1[17] += magnitude(frame.integrals_1[11])
        reward_long_repair_cost = tmp463 * tmp424 + frame.integrals_1[0]
        tmp478 = tmp251 + tmp385
        tmp479 = curve_value(frame.rewards, 3, frame.own_lemon_period_4)
        frame.tmp480 = frame.own_discount_rate * outlasts_period
        frame.tmp481 = frame.own_discount_rate * d_outlasts_period
        frame.tmp482 = frame.d_own_discount_rate * outlasts_period
        tmp483 = frame.own_discount_rate * d_own_lemon_period
        frame.tmp484 = tmp483 * outlasts_period
        frame.tmp485 = frame.tmp416 * outlasts_period
        tmp486 = exp(frame.tmp409 * frame.own_length)
        integrands_3 = closure(groups_integrands_3, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_3, 4, 4, False, frame.own_lemon_period_4, weighted_until, frame.cuts_2, 0, frame.integrals_2)
        reward_repair_cost = tmp478 * tmp486 + tmp479 * tmp424 + frame.integrals_1[1] + frame.integrals_2[0]
        tmp501 = less(splat(0.0), own_extension)
        tmp502 = tmp255 + tmp389 - tmp259 - tmp393
        tmp503 = -tmp368
        frame.tmp504 = tmp259 + tmp393
        tmp505 = frame.own_discount_rate * d_own_length
        frame.tmp506 = tmp505 * outlasts_period
        frame.tmp507 = tmp260 + tmp394
        tmp508 = exp(tmp503 * frame.own_discount_rate)
        integrands_4 = closure(groups_integrands_4, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_4, 4, 4, False, frame.own_length, weighted_until_1, frame.cuts_3, 0, frame.integrals_3)
        reward_extension_cost = choose(tmp501, tmp502 * tmp508 + frame.integrals_3[0], splat(0.0))
        tmp523 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp524 = frame.tmp244 & tmp366
        tmp525 = curve_value(frame.rewards, 0, frame.own_lemon_period_4)
        tmp526 = tmp525 * tmp424 + tmp458 * outlasts_period * tmp486 + frame.integrals_1[2] + frame.integrals_2[1]
        reward_discounted_length = tmp526 + choose(tmp501, own_extension * outlasts_period * tmp508 + frame.integrals_3[1], splat(0.0))
        reward_discounted_refunds = frame.refund_chance * tmp456
        tmp527 = frame.own_discount_rate * reward_discounted_length + outlasts_period * tmp508 + reward_discounted_refunds
        tmp528 = tmp527 * tmp527
        tmp529 = d_own_length - d_own_lemon_period
        tmp530 = -(tmp483 + frame.own_lemon_period_4 * frame.d_own_discount_rate)
        tmp531 = -(tmp505 + frame.own_length * frame.d_own_discount_rate)
        d_weighted_until = choose(tmp366, d_own_lemon_period, splat(0.0))
        d_weighted_until_1 = choose(tmp366, d_own_length, d_own_lemon_period)
        tmp532 = tmp503 * frame.d_own_discount_rate - tmp370 * frame.own_discount_rate
        d_weighted_until_2 = choose(tmp366, tmp370, d_own_length)
        tmp533 = own_extension * d_outlasts_period * tmp508 + d_own_extension * outlasts_period * tmp508 + tmp532 * own_extension * outlasts_period * tmp508
        tmp534 = (curve_value(frame.rewards, -1, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 5, frame.own_lemon_period_4)) * tmp424 + tmp458 * d_outlasts_period * tmp486
        tmp535 = tmp534 + tmp529 * outlasts_period * tmp486 + tmp530 * tmp525 * tmp424 + tmp458 * tmp531 * outlasts_period * tmp486
        tmp536 = frame.d_own_discount_rate * reward_discounted_length
        tmp537 = d_outlasts_period * tmp508
        tmp538 = tmp532 * outlasts_period * tmp508
        tmp539 = curve_value(frame.rewards, -2, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 6, frame.own_lemon_period_4)
        tmp540 = tmp530 * tmp408
        tmp541 = curve_value(frame.rewards, 1, weighted_until_2)
        d_weighted_until_3 = choose(tmp455, d_own_lemon_period, splat(0.0))
        d_cycles = splat(0.0)
        reward_refunds = frame.refund_chance * tmp408
        tmp542 = reward_refunds + outlasts_period
        tmp543 = tmp542 * tmp542
        d_reward_refunds = frame.d_refund_chance * tmp408 + frame.refund_chance * tmp539
        tmp544 = -(d_reward_refunds + d_outlasts_period)
        tmp545 = tmp544 / tmp543
        tmp546 = exp(frame.tmp409 * weighted_until_3)
        tmp547 = exp(frame.tmp409 * weighted_until)
        tmp548 = exp(frame.tmp409 * weighted_until_1)
        tmp549 = exp(frame.tmp409 * weighted_until_2)
        tmp550 = tmp533 + (weighted_until_1 - frame.own_length) * frame.own_discount_rate * d_weighted_until_2 * outlasts_period * tmp548 + frame.integrals_3[2]
        tmp551 = tmp535 + curve_value(frame.rewards, 0, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp546 + (weighted_until - frame.own_lemon_period_4) * frame.own_discount_rate * d_weighted_until_1 * outlasts_period * tmp547
        d_reward_discounted_length = tmp551 + frame.integrals_1[3] + frame.integrals_2[2] + choose(tmp501, tmp550, splat(0.0))
        tmp552 = frame.own_discount_rate * d_reward_discounted_length
        tmp553 = tmp539 * tmp424 + tmp540 * tmp424 + tmp541 * frame.own_discount_rate * d_weighted_until_3 * tmp549
        tmp554 = tmp553 + frame.integrals[3]
        d_reward_discounted_refunds = frame.d_refund_chance * tmp456 + frame.refund_chance * tmp554
        if frame.tmp243:
            d_cycles = tmp545
        else:
            d_cycles = splat(0.0)
        d_discounted_cycles = choose(tmp524, -(tmp552 + tmp536 + tmp537 + tmp538 + d_reward_discounted_refunds) / tmp528, d_cycles)
        d_reward_salvage = frame.d_salvage_here * tmp456 + frame.salvage_here * tmp554
        tmp555 = less(frame.own_free_period, splat(0.0))
        tmp556 = at_most(frame.own_discount_rate, splat(0.0)) & at_most(splat(1e+50), frame.own_offset_age) & at_most(frame.own_length, frame.own_free_period)
        tmp557 = (tmp454 | tmp555 | tmp411) & (tmp457 | tmp556)
        share_2 = choose(tmp557, (frame.own_length - weighted_until_2) * frame.share_slope, splat(1.0))
        tmp558 = less(splat(0.0), frame.own_offset_age)
        tmp559 = (tmp366 | tmp558 | tmp453 | tmp411) & (tmp459 | tmp556)
        after_offset_2 = choose(tmp559, 1.0 - weighted_until_2 / frame.own_offset_age, splat(0.0))
        tmp560 = choose(tmp557, frame.tmp415, splat(0.0))
        tmp561 = frame.own_discount_rate * share_2
        tmp562 = tmp561 * after_offset_2 * tmp549 - share_2 * choose(tmp559, frame.tmp414, splat(0.0)) * tmp549
        tmp563 = tmp562 - after_offset_2 * tmp560 * tmp549
        tmp564 = tmp539 * share_1
        d_share_1 = choose(tmp457, tmp458 * frame.d_share_slope + tmp529 * frame.share_slope, splat(0.0))
        tmp565 = tmp408 * d_share_1
        d_after_offset_1 = choose(tmp459, frame.own_lemon_period_4 * d_own_offset_age / tmp417 - d_own_lemon_period / frame.own_offset_age, splat(0.0))
        tmp566 = tmp540 * share_1
        tmp567 = less(splat(0.0), frame.own_free_period)
        tmp568 = tmp567 & tmp457
        tmp569 = less(frame.own_free_period, frame.own_offset_age)
        tmp570 = choose(tmp569, frame.tmp414, splat(0.0))
        after_offset_3 = choose(tmp569, 1.0 - frame.own_free_period / frame.own_offset_age, splat(0.0))
        tmp571 = curve_value(frame.rewards, 1, frame.own_free_period)
        share_3 = tmp412 * frame.share_slope
        tmp572 = frame.own_discount_rate * share_3
        tmp573 = tmp567 & tmp555
        tmp574 = tmp558 & less(frame.own_offset_age, frame.own_lemon_period_4)
        share_4 = choose(tmp569, (frame.own_length - frame.own_offset_age) * frame.share_slope, splat(1.0))
        tmp575 = tmp558 & less(frame.own_offset_age, splat(0.0))
        tmp576 = tmp563 * tmp541 * d_weighted_until_3 + tmp564 * after_offset_1 * tmp424 + tmp565 * after_offset_1 * tmp424
        tmp577 = tmp576 + tmp408 * d_after_offset_1 * share_1 * tmp424 + tmp566 * after_offset_1 * tmp424
        tmp578 = tmp561 * tmp549 - tmp560 * tmp549
        tmp579 = tmp564 * tmp424 + tmp578 * tmp541 * d_weighted_until_3 + tmp565 * tmp424 + tmp566 * tmp424
        tmp580 = (curve_value(frame.rewards, -5, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 9, frame.own_lemon_period_4)) * tmp424 + tmp530 * tmp463 * tmp424
        d_reward_long_repair_cost = tmp580 + curve_value(frame.rewards, 4, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp546 + frame.integrals_1[4]
        tmp581 = (curve_value(frame.rewards, -4, frame.own_lemon_period_4) * d_own_lemon_period + curve_value(frame.rewards, 8, frame.own_lemon_period_4)) * tmp424 + (tmp252 + tmp386) * tmp486
        tmp582 = tmp581 + tmp531 * tmp478 * tmp486 + tmp530 * tmp479 * tmp424 + (tmp253 + tmp387) * frame.own_discount_rate * d_weighted_until_1 * tmp547
        tmp583 = tmp582 + curve_value(frame.rewards, 3, weighted_until_3) * frame.own_discount_rate * d_weighted_until * tmp546 + frame.integrals_1[5]
        d_reward_repair_cost = tmp583 + frame.integrals_2[3] - (tmp254 + tmp388) * frame.own_discount_rate * d_own_lemon_period * tmp424
        tmp584 = (tmp256 + tmp390 - tmp260 - tmp394) * tmp508 + tmp532 * tmp502 * tmp508
        tmp585 = tmp584 + (tmp257 + tmp391 - tmp259 - tmp393) * frame.own_discount_rate * d_weighted_until_2 * tmp548
        tmp586 = tmp585 + frame.integrals_3[3] - (tmp258 + tmp392 - tmp259 - tmp393) * frame.own_discount_rate * d_own_length * tmp486
        d_reward_extension_cost = choose(tmp501, tmp586, splat(0.0))
        tmp587 = splat(1.0) / tmp527
        cycles = splat(0.0)
        tmp588 = splat(1.0) / tmp542
        tmp589 = exp(frame.tmp409 * frame.own_free_period)
        tmp590 = exp(frame.tmp409 * frame.own_offset_age)
        tmp591 = frame.own_discount_rate * after_offset_3 * tmp589 - tmp570 * tmp589
        tmp592 = frame.share_slope * after_offset_3 * tmp589
        tmp593 = share_3 * tmp570 * tmp589
        tmp594 = tmp572 * after_offset_3 * tmp589
        tmp595 = (tmp591 * tmp571 - (tmp592 + tmp594 - tmp593) * tmp571) * d_own_free_period
        tmp596 = curve_value(frame.rewards, 1, frame.own_offset_age) * d_own_offset_age * share_4 * tmp590 / frame.own_offset_age
        tmp597 = tmp577 + frame.integrals[4] + choose(tmp455, choose(tmp568, tmp595, splat(0.0)), choose(tmp573, tmp595, splat(0.0)))
        tmp598 = frame.tmp240 * (tmp597 + choose(tmp455, choose(tmp574, tmp596, splat(0.0)), choose(tmp575, tmp596, splat(0.0))))
        d_reward_refund_cost = frame.tmp246 * tmp461 + frame.tmp247 * tmp461 + tmp598
        tmp599 = frame.share_slope * tmp589 + tmp572 * tmp589
        tmp600 = (tmp571 * frame.own_discount_rate * tmp589 - tmp599 * tmp571) * d_own_free_period
        tmp601 = tmp579 + frame.integrals[5] + choose(tmp455, choose(tmp568, tmp600, splat(0.0)), choose(tmp573, tmp600, splat(0.0)))
        d_reward_replacement_cost = frame.tmp248 * tmp462 + frame.tmp242 * tmp601 - frame.tmp249 * tmp462
        tmp602 = d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost + d_reward_extension_cost - d_reward_salvage
        if frame.tmp243:
            cycles = tmp588
        else:
            cycles = splat(1.0)
        discounted_cycles = choose(tmp524, tmp587, cycles)
        d_expected_cost = tmp523 * d_discounted_cycles + tmp602 * discounted_cycles
        derivative_integrand = density * d_expected_cost
        tmp603 = curve_error(frame.rewards, 1, frame.own_lemon_period_4)
        tmp604 = frame.integrals[12] + carry(tmp424, tmp603)
        tmp605 = tmp530 * tmp424
        tmp606 = curve_error(frame.rewards, 1, weighted_until_2)
        tmp607 = curve_error(frame.rewards, 6, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -2, frame.own_lemon_period_4))
        tmp608 = frame.integrals[15] + carry(tmp605, tmp603) + carry(frame.own_discount_rate * d_weighted_until_3 * tmp549, tmp606)
        tmp609 = tmp608 + carry(tmp424, tmp607)
        d_reward_discounted_refunds_error = carry(frame.d_refund_chance, tmp604) + carry(frame.refund_chance, tmp609)
        tmp610 = curve_error(frame.rewards, 0, frame.own_lemon_period_4)
        tmp611 = frame.own_discount_rate * d_weighted_until * tmp546
        tmp612 = frame.integrals_1[15] + frame.integrals_2[6] + choose(tmp501, frame.integrals_3[6], splat(0.0))
        d_reward_discounted_length_error = tmp612 + carry(tmp605, tmp610) + carry(tmp611, curve_error(frame.rewards, 0, weighted_until_3)) + carry(tmp424, curve_error(frame.rewards, 5, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -1, frame.own_lemon_period_4)))
        tmp613 = frame.integrals_1[14] + frame.integrals_2[5] + choose(tmp501, frame.integrals_3[5], splat(0.0))
        reward_discounted_length_error = tmp613 + carry(tmp424, tmp610)
        tmp614 = carry(-(splat(1.0) / tmp528), d_reward_discounted_refunds_error + carry(frame.own_discount_rate, d_reward_discounted_length_error) + carry(frame.d_own_discount_rate, reward_discounted_length_error))
        reward_discounted_refunds_error = carry(frame.refund_chance, tmp604)
        tmp615 = reward_discounted_refunds_error + carry(frame.own_discount_rate, reward_discounted_length_error)
        tmp616 = carry(-(d_reward_discounted_refunds + tmp552 + tmp536 + tmp537 + tmp538), carry(splat(-2.0) / tmp528 / tmp527, tmp615))
        d_cycles_error = splat(0.0)
        d_reward_refunds_error = carry(frame.d_refund_chance, tmp603) + carry(frame.refund_chance, tmp607)
        reward_refunds_error = carry(frame.refund_chance, tmp603)
        tmp617 = carry(-(splat(1.0) / tmp543), d_reward_refunds_error) + carry(tmp544, carry(splat(-2.0) / tmp543 / tmp542, reward_refunds_error))
        if frame.tmp243:
            d_cycles_error = tmp617
        else:
            d_cycles_error = splat(0.0)
        d_discounted_cycles_error = choose(tmp524, tmp614 + tmp616, d_cycles_error)
        cycles_error = splat(0.0)
        tmp618 = carry(-tmp588 / tmp542, reward_refunds_error)
        if frame.tmp243:
            cycles_error = tmp618
        else:
            cycles_error = splat(0.0)
        discounted_cycles_error = choose(tmp524, carry(-tmp587 / tmp527, tmp615), cycles_error)
        d_reward_salvage_error = carry(frame.d_salvage_here, tmp604) + carry(frame.salvage_here, tmp609)
        tmp619 = share_1 * after_offset_1 * tmp424
        tmp620 = frame.integrals[13] + carry(tmp619, tmp603)
        tmp621 = carry(d_own_offset_age * share_4 * tmp590 / frame.own_offset_age, curve_error(frame.rewards, 1, frame.own_offset_age))
        tmp622 = curve_error(frame.rewards, 1, frame.own_free_period)
        tmp623 = carry(d_own_free_period, carry(tmp591, tmp622) + carry(tmp593 - tmp592 - tmp594, tmp622))
        tmp624 = tmp530 * share_1
        tmp625 = frame.integrals[16] + choose(tmp455, choose(tmp574, tmp621, splat(0.0)), choose(tmp575, tmp621, splat(0.0)))
        tmp626 = tmp625 + choose(tmp455, choose(tmp568, tmp623, splat(0.0)), choose(tmp573, tmp623, splat(0.0))) + carry(tmp563 * d_weighted_until_3, tmp606)
        tmp627 = tmp626 + carry(d_share_1 * after_offset_1 * tmp424, tmp603) + carry(d_after_offset_1 * share_1 * tmp424, tmp603)
        tmp628 = carry(frame.tmp240, tmp627 + carry(tmp619, tmp607) + carry(tmp624 * after_offset_1 * tmp424, tmp603))
        d_reward_refund_cost_error = carry(frame.tmp246, tmp620) + carry(frame.tmp247, tmp620) + tmp628
        tmp629 = share_1 * tmp424
        tmp630 = frame.integrals[14] + carry(tmp629, tmp603)
        tmp631 = carry(d_own_free_period, carry(frame.own_discount_rate * tmp589, tmp622) + carry(-tmp599, tmp622))
        tmp632 = frame.integrals[17] + choose(tmp455, choose(tmp568, tmp631, splat(0.0)), choose(tmp573, tmp631, splat(0.0)))
        tmp633 = tmp632 + carry(tmp578 * d_weighted_until_3, tmp606) + carry(d_share_1 * tmp424, tmp603) + carry(tmp629, tmp607)
        d_reward_replacement_cost_error = carry(frame.tmp248, tmp630) + carry(frame.tmp242, tmp633 + carry(tmp624 * tmp424, tmp603)) + carry(frame.tmp250, tmp630)
        tmp634 = curve_error(frame.rewards, 4, frame.own_lemon_period_4)
        d_reward_long_repair_cost_error = frame.integrals_1[16] + carry(tmp605, tmp634) + carry(tmp611, curve_error(frame.rewards, 4, weighted_until_3)) + carry(tmp424, curve_error(frame.rewards, 9, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -5, frame.own_lemon_period_4)))
        tmp635 = curve_error(frame.rewards, 3, frame.own_lemon_period_4)
        tmp636 = frame.integrals_1[17] + frame.integrals_2[7] + carry(tmp605, tmp635) + carry(tmp611, curve_error(frame.rewards, 3, weighted_until_3))
        d_reward_repair_cost_error = tmp636 + carry(tmp424, curve_error(frame.rewards, 8, frame.own_lemon_period_4) + carry(d_own_lemon_period, curve_error(frame.rewards, -4, frame.own_lemon_period_4)))
        d_reward_extension_cost_error = choose(tmp501, frame.integrals_3[7], splat(0.0))
        reward_long_repair_cost_error = frame.integrals_1[12] + carry(tmp424, tmp634)
        reward_repair_cost_error = frame.integrals_1[13] + frame.integrals_2[4] + carry(tmp424, tmp635)
        reward_extension_cost_error = choose(tmp501, frame.integrals_3[4], splat(0.0))
        reward_refund_cost_error = carry(frame.tmp240, tmp620)
        reward_replacement_cost_error = carry(frame.tmp242, tmp630)
        reward_salvage_error = carry(frame.salvage_here, tmp604)
        tmp637 = carry(tmp523, d_discounted_cycles_error) + carry(tmp602, discounted_cycles_error) + carry(discounted_cycles, d_reward_salvage_error + d_reward_refund_cost_error + d_reward_replacement_cost_error + d_reward_long_repair_cost_error + d_reward_repair_cost_error + d_reward_extension_cost_error)
        d_expected_cost_error = tmp637 + carry(d_discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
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
    """The derivative of the expected cost of `groups`, in a direction. 2023 operations."""
    cdef groups_frame* frame = <groups_frame*>take(work, sizeof(groups_frame))
    cdef bint tmp1, tmp3, tmp18, tmp23, tmp26
    cdef lanes in_time_here, visit_chance, tmp4, tmp5, tmp6, tmp14, visit_chance_1, tmp19
    cdef lanes tmp20, tmp21, tmp22, tmp24, tmp25, tmp27, tmp28, tmp29, tmp30, d_visit_chance
    cdef lanes tmp35, tmp38, tmp41, tmp44, tmp48, tmp50, tmp53, rate_1, cover, tmp235, speed
    cdef lanes own_lemon_period, rate_2, cover_1, tmp236, cover_2, tmp237, tmp238, speed_1
    cdef lanes speed_2, own_lemon_period_1, own_lemon_period_2, longest_period, rate_3
    cdef lanes cover_3, tmp239, speed_3, own_lemon_period_3, price_here, tmp241
    cdef lanes replacement_cost_here, tmp638, tmp639, cumulative_hazard_16, tmp640, tmp641
    cdef lanes cumulative_hazard_17, tmp642, tmp643, cumulative_hazard_18, tmp644, tmp645
    cdef lanes cumulative_hazard_19, tmp646, tmp647, cumulative_hazard_20, derivative
    cdef lanes derivative_error
    cdef whole u, tmp2, n, n_1, j, j_1, u_1, tmp16, tmp17, n_2, n_3, u_2, tmp36, n_4, tmp37
    cdef whole u_3, tmp39, n_5, tmp40, u_4, tmp42, n_6, tmp43, u_5, tmp45, n_7, tmp46, u_6
    cdef whole tmp49, n_8, u_7, tmp51, n_9, tmp52, u_8, tmp54, n_10, tmp55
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
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_3 = buffer(frame.work, 2)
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
        tmp22 = splat(0.0)
        for n_3 in range(ties):
            tmp23 = 0 < fails[tmp17 + n_3]
            tmp24 = splat(0.0)
            if tmp23:
                tmp25 = splat(1.0) / induces[frame.strike_mode[u_1] * ties + n_3] / splat(<double>is_present[u_1 * ties + n_3])
                tmp24 = tmp25
            tmp26 = not tmp23
            if tmp26:
                tmp27 = induces[frame.strike_mode[u_1] * ties + n_3] * <double>is_present[u_1 * ties + n_3]
                tmp24 = splat(1.0) / (1.0 - tmp27)
            tmp28 = splat(0.0)
            if tmp23:
                tmp29 = d_induces[frame.strike_mode[u_1] * ties + n_3] * <double>is_present[u_1 * ties + n_3]
                tmp28 = tmp29
            else:
                tmp30 = -d_induces[frame.strike_mode[u_1] * ties + n_3] * <double>is_present[u_1 * ties + n_3]
                tmp28 = tmp30
            tmp22 += tmp24 * tmp28
        d_visit_chance = visit_chance_1 * tmp22
        frame.d_strikes_per_hazard[u_1] = d_rate[tmp16] * visit_chance_1 + rate[tmp16] * d_visit_chance

    frame.d_cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out_3 = buffer(frame.work, 3)
    frame.at_4 = buffer(frame.work, 2)
    frame.d_lifetimes_out = buffer(frame.work, 6)
    frame.at_5 = buffer(frame.work, 2)
    frame.rates_out = buffer(frame.work, 3)
    frame.at_6 = buffer(frame.work, 2)
    frame.tmp31 = rates[0]
    frame.d_rates_out = buffer(frame.work, 6)
    frame.at_7 = buffer(frame.work, 2)
    frame.tmp32 = d_rates[0]
    frame.tmp33 = d_nominal_rate * (splat(1.0) / (nominal_rate * nominal_rate))
    frame.tmp34 = frame.acceleration * nominal_rate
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
        tmp35 = splat(0.0)
        tmp36 = strike_visit[u_2] * ties
        for n_4 in range(ties):
            tmp37 = tmp36 + n_4
            tmp35 += repair_cost[tied[tmp37] * states] * <double>fails[tmp37]
        frame.strike_repair_cost[u_2] = tmp35

    frame.d_strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_repair_cost.
    for u_3 in range(frame.strikes):
        tmp38 = splat(0.0)
        tmp39 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp40 = tmp39 + n_5
            tmp38 += d_repair_cost[tied[tmp40] * states] * <double>fails[tmp40]
        frame.d_strike_repair_cost[u_3] = tmp38

    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_4 in range(frame.strikes):
        tmp41 = splat(0.0)
        tmp42 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp43 = tmp42 + n_6
            tmp41 += extension_repair_cost[tied[tmp43] * states] * <double>fails[tmp43]
        frame.strike_extension_cost[u_4] = tmp41

    frame.d_strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_5 in range(frame.strikes):
        tmp44 = splat(0.0)
        tmp45 = strike_visit[u_5] * ties
        for n_7 in range(ties):
            tmp46 = tmp45 + n_7
            tmp44 += d_extension_repair_cost[tied[tmp46] * states] * <double>fails[tmp46]
        frame.d_strike_extension_cost[u_5] = tmp44

    frame.tmp47 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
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
        tmp48 = splat(0.0)
        tmp49 = strike_visit[u_6] * ties
        for n_8 in range(ties):
            tmp48 += splat(<double>fails[tmp49 + n_8])
        frame.strike_repairs[u_6] = tmp48

    frame.strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_7 in range(frame.strikes):
        tmp50 = splat(0.0)
        tmp51 = strike_visit[u_7] * ties
        for n_9 in range(ties):
            tmp52 = tmp51 + n_9
            tmp50 += long_repair_cost[tied[tmp52] * states] * <double>fails[tmp52]
        frame.strike_long_repair_cost[u_7] = tmp50

    frame.d_too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_8 in range(frame.strikes):
        tmp53 = splat(0.0)
        tmp54 = strike_visit[u_8] * ties
        for n_10 in range(ties):
            tmp55 = tmp54 + n_10
            tmp53 += d_long_repair_cost[tied[tmp55] * states] * <double>fails[tmp55]
        frame.d_strike_long_repair_cost[u_8] = tmp53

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
    tmp235 = log(rate_1 / nominal_rate)
    speed = exp(frame.acceleration * tmp235)
    own_lemon_period = speed * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_1), cover)
    at_17[0] = -log_normal_tail(lowest_score)
    call(frame.tmp7, at_17, rate_at_out_2)
    rate_2 = maximum(splat(1e-100), rate_at_out_2[0])
    cover_1 = minimum(frame.length, frame.usage_limit / rate_2)
    tmp236 = maximum(rate_2, minimum(rate_1, minimum(frame.lemon_usage_limit, frame.usage_limit) / minimum(frame.lemon_period, frame.length)))
    cover_2 = minimum(frame.length, frame.usage_limit / tmp236)
    rate_at_out_3 = buffer(frame.work, 1)
    at_18 = buffer(frame.work, 1)
    tmp237 = log(rate_2 / nominal_rate)
    tmp238 = log(tmp236 / nominal_rate)
    speed_1 = exp(frame.acceleration * tmp237)
    speed_2 = exp(frame.acceleration * tmp238)
    own_lemon_period_1 = speed_1 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_2), cover_1)
    own_lemon_period_2 = speed_2 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / tmp236), cover_2)
    longest_period = maximum(maximum(own_lemon_period, own_lemon_period_1), own_lemon_period_2)
    at_18[0] = -log_normal_tail(splat(0.0))
    call(frame.tmp7, at_18, rate_at_out_3)
    rate_3 = maximum(splat(1e-100), rate_at_out_3[0])
    cover_3 = minimum(frame.length, frame.usage_limit / rate_3)
    tmp239 = log(rate_3 / nominal_rate)
    speed_3 = exp(frame.acceleration * tmp239)
    own_lemon_period_3 = speed_3 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_3), cover_3)
    frame.rewards = accumulate(frame.work, rates_1, 10, longest_period, own_lemon_period_3)
    frame.cuts = buffer(frame.work, 2)
    frame.integrals = buffer(frame.work, 24)
    frame.salvage_here = salvage[0]
    price_here = price[0]
    frame.tmp240 = frame.refund_chance * price_here
    tmp241 = 1.0 - frame.refund_chance
    replacement_cost_here = replacement_cost[0]
    frame.tmp242 = tmp241 * replacement_cost_here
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
    frame.tmp243 = 0 < renews
    frame.tmp244 = mask_of(frame.tmp243)
    frame.tmp245 = not frame.tmp243
    frame.d_salvage_here = d_salvage[0]
    frame.tmp246 = frame.d_refund_chance * price_here
    frame.tmp247 = frame.refund_chance * d_price[0]
    frame.tmp248 = tmp241 * d_replacement_cost[0]
    frame.tmp249 = frame.d_refund_chance * replacement_cost_here
    frame.tmp250 = -frame.d_refund_chance * replacement_cost_here
    integrands = closure(groups_integrands, frame)
    cuts_4 = buffer(frame.work, 5)
    rates_out_1 = buffer(frame.work, 3)
    at_19 = buffer(frame.work, 2)
    tmp638 = frame.usage_limit / frame.free_period
    tmp639 = log(tmp638)
    at_19[0] = tmp638
    at_19[1] = tmp639
    call(frame.tmp31, at_19, rates_out_1)
    cumulative_hazard_16 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_20 = buffer(frame.work, 2)
    tmp640 = frame.lemon_usage_limit / frame.lemon_period
    tmp641 = log(tmp640)
    at_20[0] = tmp640
    at_20[1] = tmp641
    call(frame.tmp31, at_20, rates_out_2)
    cumulative_hazard_17 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_21 = buffer(frame.work, 2)
    tmp642 = frame.usage_limit / frame.lemon_period
    tmp643 = log(tmp642)
    at_21[0] = tmp642
    at_21[1] = tmp643
    call(frame.tmp31, at_21, rates_out_3)
    cumulative_hazard_18 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_22 = buffer(frame.work, 2)
    tmp644 = frame.usage_offset / frame.lemon_period
    tmp645 = log(tmp644)
    at_22[0] = tmp644
    at_22[1] = tmp645
    call(frame.tmp31, at_22, rates_out_4)
    cumulative_hazard_19 = rates_out_4[0]
    rates_out_5 = buffer(frame.work, 3)
    at_23 = buffer(frame.work, 2)
    tmp646 = frame.usage_limit / frame.length
    tmp647 = log(tmp646)
    at_23[0] = tmp646
    at_23[1] = tmp647
    call(frame.tmp31, at_23, rates_out_5)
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
    lanes extension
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
    lanes* lifetimes_out_2
    lanes* at_2
    lanes* d_strikes_per_hazard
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
    lanes tmp34
    lanes* new_strikes_1
    lanes* lifetimes_out_5
    lanes* at_7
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
    mask tmp44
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
    lanes tmp51
    lanes tmp52
    Curve* rewards
    mask tmp233
    lanes tmp234
    lanes* new_repairs_3
    lanes* new_strikes_4
    lanes* lifetimes_out_11
    lanes* d_new_repairs_2
    lanes* d_new_strikes_2
    lanes* lifetimes_out_12
    lanes* d_lifetimes_out_4
    lanes tmp235
    lanes* cuts
    lanes* integrals
    lanes tmp236
    lanes tmp237
    lanes tmp238
    lanes tmp239
    lanes tmp240
    lanes age
    lanes tmp241
    lanes tmp243
    lanes tmp396
    lanes tmp397
    Curve* renewals
    lanes tmp427
    lanes tmp428
    lanes tmp429
    lanes tmp430
    lanes share_slope
    lanes tmp456
    lanes d_share_slope
    lanes tmp457
    lanes tmp458
    lanes tmp459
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
    cdef whole tally_size_here, tmp57, w_1, step_to_here, tmp58, tally_size_here_1, e
    cdef whole pair_to_here, pair_left_here, pair_right_here, k_2, tmp63, first_tally_here_1
    cdef whole joint_at_here, c_1, tmp65, tmp66, g, tmp67, tmp68, n_11, tmp69, j_2, tmp70
    cdef whole tmp71, j_3, tmp73, tmp74, tmp76, r, tmp78, tmp79, tmp80, tmp81, n_12, tmp82
    cdef whole j_4, tmp83, tmp84, tmp85, tmp86, tmp87, tmp88, g_1, tmp89, tmp90, n_13, tmp91
    cdef whole tmp92, tmp93, j_5, tmp94, tmp95, tmp96, tmp97, m_1, u_10, strike_move_here_1
    cdef whole strike_mode_here_1, k_3, own_at_here_2, first_defect_here, last_defect_here
    cdef whole d_1, d_2, first_move_here_1, last_move_here_1, w_2, w_3, k_4, first_move_here_2
    cdef whole last_move_here_2, own_at_here_3, first_tally_here_2, c_2, tally_size_here_2
    cdef whole tmp109, w_4, step_to_here_1, tmp110, tally_size_here_3, e_1, pair_to_here_1
    cdef whole pair_left_here_1, pair_right_here_1, k_5, tmp120, first_tally_here_3
    cdef whole joint_at_here_1, c_3, tmp122, tmp123, g_2, tmp124, tmp125, n_14, tmp126, j_6
    cdef whole tmp127, tmp128, r_1, tmp131, tmp132, tmp133, tmp134, n_15, tmp135, j_7, tmp136
    cdef whole tmp137, tmp138, tmp139, tmp140, tmp141, g_3, tmp145, tmp146, n_16, tmp147
    cdef whole tmp148, tmp149, j_8, tmp150, tmp151, tmp152, tmp153, k_6, tally_count_here
    cdef whole joint_at_here_2, tmp157, first_tally_here_4, c_4, tmp158, tmp159, c_5, tmp161
    cdef whole tmp162, k_7, tally_count_here_1, joint_at_here_3, tmp165, first_tally_here_5
    cdef whole w_5, first_step_here, c_6, step_fits_here, tmp166, tmp167, tmp169, tmp171, k_8
    cdef whole tally_count_here_2, joint_at_here_4, tmp173, first_tally_here_6, w_6
    cdef whole first_step_here_1, c_7, step_fits_here_1, tmp174, tmp175, tmp177, tmp179, u_11
    cdef whole strike_move_here_2, strike_mode_here_2, y, raising_rise_here, rise_kind_here
    cdef whole rise_at_here, raising_strike_here, first_step_here_2, joint_at_here_5
    cdef whole strike_mode_here_3, c_8, tmp203, tmp204, tmp205, y_1, raising_rise_here_1
    cdef whole rise_kind_here_1, rise_at_here_1, raising_strike_here_1, first_step_here_3
    cdef whole joint_at_here_6, strike_mode_here_4, c_9, tmp209, tmp210, tmp211, y_2
    cdef whole raising_rise_here_2, rise_mode_here, raising_strike_here_2, strike_mode_here_5
    cdef whole rise_kind_here_2, tally_count_here_3, first_step_here_4, rise_at_here_2, tmp215
    cdef whole first_tally_here_7, c_10, tmp216, tmp217, c_11, tmp225, tmp226
    cdef lanes cumulative_hazard, hazard, strikes_per_hazard_here, kind_chance, tmp54, tmp55
    cdef lanes tmp56, tmp59, tmp60, tmp61, tmp62, tmp72, passes_here, tmp75, tmp77
    cdef lanes group_visits_here, earlier_groups_here, cumulative_hazard_1
    cdef lanes d_cumulative_hazard, d_hazard, d_strikes_per_hazard_here
    cdef lanes strikes_per_hazard_here_1, tmp98, kind_chance_1, tmp100, tmp101, tmp103, tmp105
    cdef lanes d_kind_chance, tmp106, tmp107, tmp108, tmp111, tmp113, tmp114, tmp115, tmp116
    cdef lanes tmp117, tmp118, tmp119, tmp129, tmp130, d_group_visits_here
    cdef lanes group_visits_here_1, tmp142, tmp143, tmp144, d_earlier_groups_here
    cdef lanes earlier_groups_here_1, tmp154, tmp155, tmp156, tmp160, tmp163, tmp164
    cdef lanes chance_here, tmp172, chance_here_1, d_chance_here, tmp180, tmp181, tmp182
    cdef lanes tmp183, tmp184, strikes_per_hazard_here_2, strike_repairs_here, tmp185
    cdef lanes strike_long_repair_cost_here, tmp186, d_strikes_per_hazard_here_1, tmp187
    cdef lanes tmp188, tmp189, strike_repair_cost_here, tmp190, tmp191, tmp192, too_long_here
    cdef lanes tmp193, tmp194, hazards_here, tmp195, repaired_here, tmp196, d_too_long_here
    cdef lanes d_hazards_here, tmp197, d_repaired_here, tmp198, tmp199, tmp200, tmp201, tmp202
    cdef lanes tmp207, tmp208, cumulative_hazards_here, chance_here_2, tmp213, tmp214
    cdef lanes repair_cost_step_here, strikes_per_hazard_here_3, tmp219, tmp220, tmp221
    cdef lanes tmp222, hazards_here_1, tmp223, tmp224, tmp228, tmp229, tmp230, tmp231
    cdef lanes repair_cost_rate, x_1, after_offset, lemons_rate, d_repair_cost_rate
    cdef lanes d_after_offset, d_lemons_rate, in_service, repairs_rate, long_repair_cost_rate
    cdef lanes d_in_service, d_repairs_rate, d_long_repair_cost_rate
    cdef bint tmp53, tmp99, tmp102, tmp104
    cdef double tmp64, tmp112, tmp121, tmp168, tmp170, tmp176, tmp178, tmp206, tmp212, tmp218
    cdef double tmp227
    cdef mask tmp232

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
            tmp53 = 0 < frame.has_defect[d]
            tmp54 = splat(0.0)
            if tmp53:
                tmp54 = frame.defect_fraction[d]
            else:
                tmp54 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp54
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp55 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w])
            for node in range(nodes):
                value_by_node_4[node] += tmp55 * frame.mean_moves_1[w * nodes + node]
        for node in range(nodes):
            tmp56 = exp(-value_by_node_4[node])
            frame.chance_1[own_at_here * nodes + node] += kind_chance * tmp56

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here_1 = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp57 = own_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp58 = own_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp59 = frame.thinning * <double>(tally_size_here_1 - tally_size_here)
                tmp60 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp61 = tmp59 * frame.chance_1[tmp57 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp58 * nodes + node] += tmp61 * tmp60

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp62 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp62

    fill(frame.others_1, frame.tmp8 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp9 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp10 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp7 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp63 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp64 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp65 = tmp63 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp66 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp65 * nodes + node] += tmp64 * frame.chance_1[tmp66 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp67 = (1 + g) * frame.visit_numbers
        tmp68 = g * frame.visit_numbers
        for n_11 in range(frame.degree[g]):
            tmp69 = tmp68 + n_11
            for j_2 in range(frame.visit_numbers - n_11):
                tmp70 = tmp67 + (n_11 + j_2)
                tmp71 = tmp68 + j_2
                for node in range(nodes):
                    tmp72 = frame.group_visits_1[tmp69 * nodes + node] * frame.earlier_groups_1[tmp71 * nodes + node]
                    frame.earlier_groups_1[tmp70 * nodes + node] += tmp72

    fill(frame.later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp73 = (frame.tmp10 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp74 = tmp73 + 1
        tmp75 = frame.overruns[j_3] * passes_here
        tmp76 = tmp73 + 2
        tmp77 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp73 * nodes + node] += passes_here
            frame.later_groups_1[tmp74 * nodes + node] += tmp75
            frame.later_groups_1[tmp76 * nodes + node] += tmp77

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp78 = frame.tmp13 - r
        tmp79 = (1 + r) * frame.visit_numbers
        tmp80 = tmp78 * frame.visit_numbers
        tmp81 = r * frame.visit_numbers
        for n_12 in range(frame.degree[tmp78]):
            tmp82 = tmp80 + n_12
            for j_4 in range(frame.visit_numbers - n_12):
                tmp83 = (tmp79 + j_4) * 3
                tmp84 = (tmp81 + (n_12 + j_4)) * 3
                tmp85 = tmp83 + 1
                tmp86 = tmp84 + 1
                tmp87 = tmp83 + 2
                tmp88 = tmp84 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp82 * nodes + node]
                    frame.later_groups_1[tmp83 * nodes + node] += group_visits_here * frame.later_groups_1[tmp84 * nodes + node]
                    frame.later_groups_1[tmp85 * nodes + node] += group_visits_here * frame.later_groups_1[tmp86 * nodes + node]
                    frame.later_groups_1[tmp87 * nodes + node] += group_visits_here * frame.later_groups_1[tmp88 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp89 = g_1 * frame.visit_numbers
        tmp90 = (frame.tmp13 - g_1) * frame.visit_numbers
        for n_13 in range(frame.degree[g_1]):
            tmp91 = (tmp89 + n_13) * 3
            tmp92 = tmp91 + 1
            tmp93 = tmp91 + 2
            for j_5 in range(frame.visit_numbers - n_13):
                tmp94 = tmp89 + j_5
                tmp95 = (tmp90 + (n_13 + j_5)) * 3
                tmp96 = tmp95 + 1
                tmp97 = tmp95 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp94 * nodes + node]
                    frame.others_1[tmp91 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp95 * nodes + node]
                    frame.others_1[tmp92 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp96 * nodes + node]
                    frame.others_1[tmp93 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp97 * nodes + node]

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
            tmp98 = d_strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_1 * nodes + node] + strikes_per_hazard_here_1 * frame.d_cumulative_hazards_1[strike_mode_here_1 * nodes + node]
            frame.d_mean_moves_1[strike_move_here_1 * nodes + node] += tmp98

    # Tabulate d_chance.
    for k_3 in range(frame.group_kinds):
        own_at_here_2 = frame.own_at[k_3]
        first_defect_here = frame.first_defect[k_3]
        last_defect_here = frame.last_defect[k_3]
        kind_chance_1 = splat(1.0)
        for d_1 in range(first_defect_here, last_defect_here):
            tmp99 = 0 < frame.has_defect[d_1]
            tmp100 = splat(0.0)
            if tmp99:
                tmp100 = frame.defect_fraction[d_1]
            else:
                tmp100 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp100
        tmp101 = splat(0.0)
        for d_2 in range(first_defect_here, last_defect_here):
            tmp102 = 0 < frame.has_defect[d_2]
            tmp103 = splat(0.0)
            if tmp102:
                tmp103 = splat(1.0) / frame.defect_fraction[d_2]
            tmp104 = not tmp102
            if tmp104:
                tmp103 = splat(1.0) / (1.0 - frame.defect_fraction[d_2])
            tmp105 = splat(0.0)
            if tmp102:
                tmp105 = frame.d_defect_fraction[d_2]
            else:
                tmp105 = -frame.d_defect_fraction[d_2]
            tmp101 += tmp103 * tmp105
        d_kind_chance = kind_chance_1 * tmp101
        first_move_here_1 = frame.first_move[k_3]
        last_move_here_1 = frame.last_move[k_3]
        for node in range(nodes):
            value_by_node_8[node] = splat(0.0)
        for w_2 in range(first_move_here_1, last_move_here_1):
            tmp106 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_8[node] += tmp106 * frame.mean_moves_1[w_2 * nodes + node]
        for node in range(nodes):
            value_by_node_7[node] = splat(0.0)
            tmp107 = exp(-value_by_node_8[node])
            value_by_node_6[node] = tmp107
            value_by_node_5[node] = d_kind_chance * tmp107
        for w_3 in range(first_move_here_1, last_move_here_1):
            tmp108 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_3])
            for node in range(nodes):
                value_by_node_7[node] += tmp108 * frame.d_mean_moves_1[w_3 * nodes + node]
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
            tmp109 = own_at_here_3 + c_2
            for node in range(nodes):
                value_by_node_9[node] = frame.thinning * frame.chance_1[tmp109 * nodes + node]
            for w_4 in range(first_move_here_2, last_move_here_2):
                step_to_here_1 = frame.step_to[c_2 + frame.first_step[w_4]]
                tmp110 = own_at_here_3 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_2 + step_to_here_1]
                tmp111 = maximum(splat(1.0), splat(<double>tally_size_here_3))
                tmp112 = <double>(tally_size_here_3 - tally_size_here_2)
                tmp113 = frame.thinning * tmp112
                tmp114 = splat(1.0) / tmp111
                tmp115 = splat(1.0) / tmp111
                for node in range(nodes):
                    tmp116 = tmp113 * frame.d_chance_1[tmp109 * nodes + node] * frame.mean_moves_1[w_4 * nodes + node]
                    tmp117 = value_by_node_9[node] * tmp112 * frame.d_mean_moves_1[w_4 * nodes + node] * tmp115
                    frame.d_chance_1[tmp110 * nodes + node] += tmp116 * tmp114 + tmp117

    # Tabulate d_chance.
    for e_1 in range(frame.pairs):
        pair_to_here_1 = frame.pair_to[e_1]
        pair_left_here_1 = frame.pair_left[e_1]
        pair_right_here_1 = frame.pair_right[e_1]
        for node in range(nodes):
            tmp118 = frame.d_chance_1[pair_left_here_1 * nodes + node] * frame.chance_1[pair_right_here_1 * nodes + node]
            tmp119 = frame.d_chance_1[pair_right_here_1 * nodes + node] * frame.chance_1[pair_left_here_1 * nodes + node]
            frame.d_chance_1[pair_to_here_1 * nodes + node] += tmp118 + tmp119

    # Tabulate d_group_visits.
    for k_5 in range(frame.group_kinds):
        tmp120 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_5]
        joint_at_here_1 = frame.joint_at[k_5]
        tmp121 = <double>frame.is_lead[k_5]
        for c_3 in range(frame.tally_count[k_5]):
            tmp122 = tmp120 + frame.tally_visits[first_tally_here_3 + c_3]
            tmp123 = joint_at_here_1 + c_3
            for node in range(nodes):
                frame.d_group_visits_1[tmp122 * nodes + node] += tmp121 * frame.d_chance_1[tmp123 * nodes + node]

    # Tabulate d_earlier_groups.
    for g_2 in range(frame.groups):
        tmp124 = (1 + g_2) * frame.visit_numbers
        tmp125 = g_2 * frame.visit_numbers
        for n_14 in range(frame.degree[g_2]):
            tmp126 = tmp125 + n_14
            for j_6 in range(frame.visit_numbers - n_14):
                tmp127 = tmp124 + (n_14 + j_6)
                tmp128 = tmp125 + j_6
                for node in range(nodes):
                    tmp129 = frame.group_visits_1[tmp126 * nodes + node] * frame.d_earlier_groups_1[tmp128 * nodes + node]
                    tmp130 = frame.d_group_visits_1[tmp126 * nodes + node] * frame.earlier_groups_1[tmp128 * nodes + node]
                    frame.d_earlier_groups_1[tmp127 * nodes + node] += tmp129 + tmp130

    fill(frame.d_later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate d_later_groups.
    for r_1 in range(frame.groups):
        tmp131 = frame.tmp13 - r_1
        tmp132 = (1 + r_1) * frame.visit_numbers
        tmp133 = tmp131 * frame.visit_numbers
        tmp134 = r_1 * frame.visit_numbers
        for n_15 in range(frame.degree[tmp131]):
            tmp135 = tmp133 + n_15
            for j_7 in range(frame.visit_numbers - n_15):
                tmp136 = (tmp132 + j_7) * 3
                tmp137 = (tmp134 + (n_15 + j_7)) * 3
                tmp138 = tmp136 + 1
                tmp139 = tmp137 + 1
                tmp140 = tmp136 + 2
                tmp141 = tmp137 + 2
                for node in range(nodes):
                    d_group_visits_here = frame.d_group_visits_1[tmp135 * nodes + node]
                    group_visits_here_1 = frame.group_visits_1[tmp135 * nodes + node]
                    tmp142 = d_group_visits_here * frame.later_groups_1[tmp137 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp137 * nodes + node]
                    frame.d_later_groups_1[tmp136 * nodes + node] += tmp142
                    tmp143 = d_group_visits_here * frame.later_groups_1[tmp139 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp139 * nodes + node]
                    frame.d_later_groups_1[tmp138 * nodes + node] += tmp143
                    tmp144 = d_group_visits_here * frame.later_groups_1[tmp141 * nodes + node] + group_visits_here_1 * frame.d_later_groups_1[tmp141 * nodes + node]
                    frame.d_later_groups_1[tmp140 * nodes + node] += tmp144

    # Tabulate d_others.
    for g_3 in range(frame.groups):
        tmp145 = g_3 * frame.visit_numbers
        tmp146 = (frame.tmp13 - g_3) * frame.visit_numbers
        for n_16 in range(frame.degree[g_3]):
            tmp147 = (tmp145 + n_16) * 3
            tmp148 = tmp147 + 1
            tmp149 = tmp147 + 2
            for j_8 in range(frame.visit_numbers - n_16):
                tmp150 = tmp145 + j_8
                tmp151 = (tmp146 + (n_16 + j_8)) * 3
                tmp152 = tmp151 + 1
                tmp153 = tmp151 + 2
                for node in range(nodes):
                    d_earlier_groups_here = frame.d_earlier_groups_1[tmp150 * nodes + node]
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp150 * nodes + node]
                    tmp154 = d_earlier_groups_here * frame.later_groups_1[tmp151 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp151 * nodes + node]
                    frame.d_others_1[tmp147 * nodes + node] += tmp154
                    tmp155 = d_earlier_groups_here * frame.later_groups_1[tmp152 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp152 * nodes + node]
                    frame.d_others_1[tmp148 * nodes + node] += tmp155
                    tmp156 = d_earlier_groups_here * frame.later_groups_1[tmp153 * nodes + node] + earlier_groups_here_1 * frame.d_later_groups_1[tmp153 * nodes + node]
                    frame.d_others_1[tmp149 * nodes + node] += tmp156

    for k_6 in range(frame.first_kinds):
        tally_count_here = frame.tally_count[k_6]
        joint_at_here_2 = frame.joint_at[k_6]
        tmp157 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[k_6]
        for node in range(nodes):
            value_by_node_11[node] = splat(0.0)
        for c_4 in range(tally_count_here):
            tmp158 = joint_at_here_2 + c_4
            tmp159 = (tmp157 + frame.tally_visits[first_tally_here_4 + c_4]) * 3
            for node in range(nodes):
                tmp160 = frame.chance_1[tmp158 * nodes + node] * frame.others_1[tmp159 * nodes + node]
                value_by_node_11[node] += tmp160
        for node in range(nodes):
            value_by_node_10[node] = splat(0.0)
        for c_5 in range(tally_count_here):
            tmp161 = joint_at_here_2 + c_5
            tmp162 = (tmp157 + frame.tally_visits[first_tally_here_4 + c_5]) * 3
            for node in range(nodes):
                tmp163 = frame.chance_1[tmp161 * nodes + node] * frame.d_others_1[tmp162 * nodes + node]
                tmp164 = frame.d_chance_1[tmp161 * nodes + node] * frame.others_1[tmp162 * nodes + node]
                value_by_node_10[node] += tmp163 + tmp164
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
        tmp165 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_5 = frame.first_tally[k_7]
        for w_5 in range(frame.first_move[k_7], frame.last_move[k_7]):
            first_step_here = frame.first_step[w_5]
            for c_6 in range(tally_count_here_1):
                step_fits_here = frame.step_fits[first_step_here + c_6]
                tmp166 = joint_at_here_3 + c_6
                tmp167 = (tmp165 + frame.tally_visits[first_tally_here_5 + c_6]) * 3
                tmp168 = <double>(1 - step_fits_here)
                tmp169 = tmp167 + 1
                tmp170 = <double>step_fits_here
                tmp171 = tmp167 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp166 * nodes + node]
                    frame.too_many[w_5 * nodes + node] += tmp168 * chance_here * frame.others_1[tmp167 * nodes + node]
                    tmp172 = tmp170 * chance_here
                    frame.too_long[w_5 * nodes + node] += tmp172 * frame.others_1[tmp169 * nodes + node]
                    frame.repaired[w_5 * nodes + node] += tmp172 * frame.others_1[tmp171 * nodes + node]

    fill(frame.d_too_many, frame.moves * nodes, 0.0)
    fill(frame.d_too_long, frame.moves * nodes, 0.0)
    fill(frame.d_repaired, frame.moves * nodes, 0.0)

    # Tabulate d_verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here_2 = frame.tally_count[k_8]
        joint_at_here_4 = frame.joint_at[k_8]
        tmp173 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_8]
        for w_6 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_6]
            for c_7 in range(tally_count_here_2):
                step_fits_here_1 = frame.step_fits[first_step_here_1 + c_7]
                tmp174 = joint_at_here_4 + c_7
                tmp175 = (tmp173 + frame.tally_visits[first_tally_here_6 + c_7]) * 3
                tmp176 = <double>(1 - step_fits_here_1)
                tmp177 = tmp175 + 1
                tmp178 = <double>step_fits_here_1
                tmp179 = tmp175 + 2
                for node in range(nodes):
                    chance_here_1 = frame.chance_1[tmp174 * nodes + node]
                    d_chance_here = frame.d_chance_1[tmp174 * nodes + node]
                    tmp180 = tmp176 * chance_here_1 * frame.d_others_1[tmp175 * nodes + node] + tmp176 * d_chance_here * frame.others_1[tmp175 * nodes + node]
                    frame.d_too_many[w_6 * nodes + node] += tmp180
                    tmp181 = tmp178 * chance_here_1
                    tmp182 = tmp178 * d_chance_here
                    tmp183 = tmp181 * frame.d_others_1[tmp177 * nodes + node] + tmp182 * frame.others_1[tmp177 * nodes + node]
                    frame.d_too_long[w_6 * nodes + node] += tmp183
                    tmp184 = tmp181 * frame.d_others_1[tmp179 * nodes + node] + tmp182 * frame.others_1[tmp179 * nodes + node]
                    frame.d_repaired[w_6 * nodes + node] += tmp184

    for u_11 in range(frame.strikes):
        strike_move_here_2 = frame.strike_move[u_11]
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_11]
        strike_mode_here_2 = frame.strike_mode[u_11]
        strike_repairs_here = frame.strike_repairs[u_11]
        tmp185 = strike_repairs_here * strikes_per_hazard_here_2
        strike_long_repair_cost_here = frame.strike_long_repair_cost[u_11]
        tmp186 = strike_long_repair_cost_here * strikes_per_hazard_here_2
        d_strikes_per_hazard_here_1 = frame.d_strikes_per_hazard[u_11]
        tmp187 = d_strikes_per_hazard_here_1 * strike_repairs_here
        tmp188 = frame.d_strike_long_repair_cost[u_11] * strikes_per_hazard_here_2
        tmp189 = d_strikes_per_hazard_here_1 * strike_long_repair_cost_here
        strike_repair_cost_here = frame.strike_repair_cost[u_11]
        tmp190 = strike_repair_cost_here * strikes_per_hazard_here_2
        tmp191 = frame.d_strike_repair_cost[u_11] * strikes_per_hazard_here_2
        tmp192 = d_strikes_per_hazard_here_1 * strike_repair_cost_here
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_2 * nodes + node]
            tmp193 = frame.too_many[strike_move_here_2 * nodes + node] + too_long_here
            tmp194 = tmp193 * strikes_per_hazard_here_2
            hazards_here = frame.hazards[strike_mode_here_2 * nodes + node]
            tmp195 = tmp185 * hazards_here
            repaired_here = frame.repaired[strike_move_here_2 * nodes + node]
            tmp196 = tmp186 * hazards_here
            d_too_long_here = frame.d_too_long[strike_move_here_2 * nodes + node]
            d_hazards_here = frame.d_hazards[strike_mode_here_2 * nodes + node]
            tmp197 = (frame.d_too_many[strike_move_here_2 * nodes + node] + d_too_long_here) * strikes_per_hazard_here_2 * hazards_here + tmp193 * d_strikes_per_hazard_here_1 * hazards_here
            d_repaired_here = frame.d_repaired[strike_move_here_2 * nodes + node]
            tmp198 = tmp187 * hazards_here * repaired_here + tmp195 * d_repaired_here + tmp185 * d_hazards_here * repaired_here
            tmp199 = tmp188 * hazards_here * too_long_here + tmp189 * hazards_here * too_long_here + tmp196 * d_too_long_here
            tmp200 = tmp190 * hazards_here
            tmp201 = tmp191 * hazards_here * repaired_here + tmp192 * hazards_here * repaired_here + tmp200 * d_repaired_here
            lemons_rate_by_node[node] += tmp194 * hazards_here
            repairs_rate_by_node[node] += tmp195 * repaired_here
            long_repair_cost_rate_by_node[node] += tmp196 * too_long_here
            d_lemons_rate_by_node[node] += tmp197 + tmp194 * d_hazards_here
            d_repairs_rate_by_node[node] += tmp198
            d_long_repair_cost_rate_by_node[node] += tmp199 + tmp186 * d_hazards_here * too_long_here
            value_by_node_3[node] += tmp200 * repaired_here
            value_by_node_2[node] += tmp201 + tmp190 * d_hazards_here * repaired_here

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
        tmp202 = frame.thinning * frame.strikes_per_hazard[raising_strike_here]
        for node in range(nodes):
            value_by_node_12[node] = tmp202 * frame.cumulative_hazards_1[strike_mode_here_3 * nodes + node]
        for c_8 in range(frame.tally_count[rise_kind_here]):
            tmp203 = first_step_here_2 + c_8
            tmp204 = rise_at_here + frame.step_to[tmp203]
            tmp205 = joint_at_here_5 + c_8
            tmp206 = <double>frame.step_fits[tmp203]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp204 * nodes + node] += value_by_node_12[node] * tmp206 * frame.chance_1[tmp205 * nodes + node]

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
        tmp207 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_1]
        tmp208 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_4 * nodes + node]
            value_by_node_15[node] = tmp207 * cumulative_hazards_here
            value_by_node_14[node] = tmp208 * frame.d_cumulative_hazards_1[strike_mode_here_4 * nodes + node]
            value_by_node_13[node] = tmp208 * cumulative_hazards_here
        for c_9 in range(frame.tally_count[rise_kind_here_1]):
            tmp209 = first_step_here_3 + c_9
            tmp210 = rise_at_here_1 + frame.step_to[tmp209]
            tmp211 = joint_at_here_6 + c_9
            tmp212 = <double>frame.step_fits[tmp209]
            for node in range(nodes):
                chance_here_2 = frame.chance_1[tmp211 * nodes + node]
                tmp213 = value_by_node_15[node] * tmp212 * chance_here_2 + value_by_node_14[node] * tmp212 * chance_here_2
                tmp214 = tmp213 + value_by_node_13[node] * tmp212 * frame.d_chance_1[tmp211 * nodes + node]
                frame.d_earlier_repairs_1[tmp210 * nodes + node] += tmp214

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
        tmp215 = frame.group_of[rise_kind_here_2] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[rise_kind_here_2]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_10 in range(tally_count_here_3):
            tmp216 = rise_at_here_2 + c_10
            tmp217 = (tmp215 + frame.tally_visits[first_tally_here_7 + c_10]) * 3 + 2
            tmp218 = <double>frame.step_fits[first_step_here_4 + c_10]
            for node in range(nodes):
                tmp219 = tmp218 * frame.earlier_repairs_1[tmp216 * nodes + node] * frame.others_1[tmp217 * nodes + node]
                value_by_node_21[node] += tmp219
        tmp220 = repair_cost_step_here * strikes_per_hazard_here_3
        tmp221 = frame.d_repair_cost_step[rise_mode_here] * strikes_per_hazard_here_3
        tmp222 = repair_cost_step_here * frame.d_strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            hazards_here_1 = frame.hazards[strike_mode_here_5 * nodes + node]
            tmp223 = tmp220 * hazards_here_1
            tmp224 = value_by_node_21[node]
            value_by_node_20[node] = splat(0.0)
            value_by_node_19[node] = tmp223
            value_by_node_18[node] = tmp221 * hazards_here_1 * tmp224
            value_by_node_17[node] = tmp222 * hazards_here_1 * tmp224
            value_by_node_16[node] = tmp223 * tmp224
        for c_11 in range(tally_count_here_3):
            tmp225 = rise_at_here_2 + c_11
            tmp226 = (tmp215 + frame.tally_visits[first_tally_here_7 + c_11]) * 3 + 2
            tmp227 = <double>frame.step_fits[first_step_here_4 + c_11]
            for node in range(nodes):
                tmp228 = tmp227 * frame.d_earlier_repairs_1[tmp225 * nodes + node] * frame.others_1[tmp226 * nodes + node]
                tmp229 = tmp227 * frame.earlier_repairs_1[tmp225 * nodes + node] * frame.d_others_1[tmp226 * nodes + node]
                value_by_node_20[node] += tmp228 + tmp229
        for node in range(nodes):
            tmp230 = value_by_node_18[node] + value_by_node_17[node] + value_by_node_19[node] * value_by_node_20[node]
            tmp231 = tmp230 + tmp220 * frame.d_hazards[strike_mode_here_5 * nodes + node] * value_by_node_21[node]
            value_by_node_1[node] += value_by_node_16[node]
            value_by_node[node] += tmp231

    for node in range(nodes):
        repair_cost_rate = value_by_node_1[node] + value_by_node_3[node]
        x_1 = x[node]
        tmp232 = less(x_1, frame.offset_age)
        after_offset = choose(tmp232, 1.0 - frame.tmp51 * x_1, splat(0.0))
        lemons_rate = lemons_rate_by_node[node]
        d_repair_cost_rate = value_by_node[node] + value_by_node_2[node]
        d_after_offset = choose(tmp232, frame.tmp52 * x_1, splat(0.0))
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
    cdef lanes cumulative_hazards_here_2, strikes_per_hazard_here_4, cumulative_hazard_11
    cdef lanes cumulative_hazards_here_3, d_strikes_per_hazard_here_2
    cdef lanes d_cumulative_hazards_here, strikes_per_hazard_here_5, cumulative_hazard_12
    cdef lanes tmp398, d_cumulative_hazard_4, tmp399, tmp400, repairs_in_period_here_1
    cdef lanes extension_cost_step_here_1, d_extension_cost_step_here_1, tmp401
    cdef lanes d_repairs_in_period_here_1, new_repairs_here_3, tmp402, tmp403
    cdef lanes d_new_repairs_here_2, tmp404, alive_here_1, strike_extension_cost_here_1
    cdef lanes strike_repairs_here_2, tmp405, d_alive_here_1, new_strikes_here_2, tmp406
    cdef lanes tmp407, tmp408, tmp409, x_2, tmp410, tmp411, tmp412, tmp413, tmp414

    fill(frame.new_repairs_3, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_27[node] = splat(0.0)
        value_by_node_26[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_21 in range(frame.strikes):
        strike_mode_here_14 = frame.strike_mode[u_21]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_14]
        call_for_block(frame.lifetimes[strike_mode_here_14], x, frame.lifetimes_out_11, nodes)
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[u_21]
        for node in range(nodes):
            cumulative_hazard_11 = frame.lifetimes_out_11[node]
            frame.new_strikes_4[u_21 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_11) - cumulative_hazards_here_2) * strikes_per_hazard_here_4

    # Tabulate new_repairs.
    for y_10 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_10]
        raising_strike_here_5 = frame.raising_strike[y_10]
        for node in range(nodes):
            frame.new_repairs_3[raising_rise_here_5 * nodes + node] += frame.new_strikes_4[raising_strike_here_5 * nodes + node]

    fill(frame.d_new_repairs_2, frame.rises * nodes, 0.0)

    # Tabulate d_new_strikes.
    for u_22 in range(frame.strikes):
        strike_mode_here_15 = frame.strike_mode[u_22]
        cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_15]
        call_for_block(frame.lifetimes[strike_mode_here_15], x, frame.lifetimes_out_12, nodes)
        d_strikes_per_hazard_here_2 = frame.d_strikes_per_hazard[u_22]
        d_cumulative_hazards_here = frame.d_cumulative_hazards[strike_mode_here_15]
        call_for_block(frame.d_lifetimes[strike_mode_here_15], x, frame.d_lifetimes_out_4, nodes)
        strikes_per_hazard_here_5 = frame.strikes_per_hazard[u_22]
        for node in range(nodes):
            cumulative_hazard_12 = frame.lifetimes_out_12[node]
            tmp398 = minimum(splat(1e+100), cumulative_hazard_12)
            d_cumulative_hazard_4 = frame.d_lifetimes_out_4[node]
            tmp399 = (tmp398 - cumulative_hazards_here_3) * d_strikes_per_hazard_here_2 + (choose(equal(tmp398, splat(1e+100)), splat(0.0), d_cumulative_hazard_4) - d_cumulative_hazards_here) * strikes_per_hazard_here_5
            frame.d_new_strikes_2[u_22 * nodes + node] = tmp399

    # Tabulate d_new_repairs.
    for y_11 in range(frame.raisings):
        raising_rise_here_6 = frame.raising_rise[y_11]
        raising_strike_here_6 = frame.raising_strike[y_11]
        for node in range(nodes):
            frame.d_new_repairs_2[raising_rise_here_6 * nodes + node] += frame.d_new_strikes_2[raising_strike_here_6 * nodes + node]

    for r_7 in range(frame.rises):
        rise_kind_here_8 = frame.rise_kind[r_7]
        tmp400 = 0.5 * frame.alive[rise_kind_here_8]
        repairs_in_period_here_1 = frame.repairs_in_period[r_7]
        rise_mode_here_2 = frame.rise_mode[r_7]
        extension_cost_step_here_1 = frame.extension_cost_step[rise_mode_here_2]
        d_extension_cost_step_here_1 = frame.d_extension_cost_step[rise_mode_here_2]
        tmp401 = 0.5 * frame.d_alive[rise_kind_here_8]
        d_repairs_in_period_here_1 = frame.d_repairs_in_period[r_7]
        for node in range(nodes):
            new_repairs_here_3 = frame.new_repairs_3[r_7 * nodes + node]
            tmp402 = tmp400 * new_repairs_here_3 + repairs_in_period_here_1
            tmp403 = tmp402 * extension_cost_step_here_1
            d_new_repairs_here_2 = frame.d_new_repairs_2[r_7 * nodes + node]
            tmp404 = tmp402 * d_extension_cost_step_here_1 * new_repairs_here_3 + tmp403 * d_new_repairs_here_2 + (tmp400 * d_new_repairs_here_2 + tmp401 * new_repairs_here_3 + d_repairs_in_period_here_1) * extension_cost_step_here_1 * new_repairs_here_3
            value_by_node_27[node] += tmp403 * new_repairs_here_3
            value_by_node_26[node] += tmp404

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
        tmp405 = alive_here_1 * frame.d_strike_extension_cost[u_23]
        d_alive_here_1 = frame.d_alive[strike_kind_here_1]
        for node in range(nodes):
            new_strikes_here_2 = frame.new_strikes_4[u_23 * nodes + node]
            tmp406 = alive_here_1 * new_strikes_here_2
            tmp407 = alive_here_1 * frame.d_new_strikes_2[u_23 * nodes + node]
            tmp408 = d_alive_here_1 * new_strikes_here_2
            value_by_node_25[node] += tmp406 * strike_extension_cost_here_1
            value_by_node_24[node] += tmp406 * strike_repairs_here_2
            value_by_node_23[node] += tmp407 * strike_extension_cost_here_1 + tmp405 * new_strikes_here_2 + tmp408 * strike_extension_cost_here_1
            value_by_node_22[node] += tmp407 * strike_repairs_here_2 + tmp408 * strike_repairs_here_2

    for node in range(nodes):
        tmp409 = value_by_node_27[node] - frame.tmp396 + value_by_node_25[node]
        x_2 = x[node]
        tmp410 = value_by_node_24[node] - frame.tmp241
        tmp411 = frame.tmp235 * (frame.age - x_2)
        tmp412 = exp(frame.tmp234 * (x_2 - frame.age))
        tmp413 = frame.d_discount_rate * tmp409 * tmp412 + frame.discount_rate * (value_by_node_26[node] - frame.tmp397 + value_by_node_23[node]) * tmp412
        tmp414 = frame.d_discount_rate * tmp410 * tmp412 + frame.discount_rate * (value_by_node_22[node] - frame.tmp243) * tmp412
        out[node] = frame.discount_rate * tmp409 * tmp412
        out[1 * nodes + node] = frame.discount_rate * tmp410 * tmp412
        out[2 * nodes + node] = tmp413 + tmp411 * tmp409 * tmp412
        out[3 * nodes + node] = tmp414 + tmp411 * tmp410 * tmp412


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes tmp242, tmp244, tmp245, tmp246, tmp247, tmp248, tmp249, tmp250, tmp251, tmp252
    cdef lanes within_period, tmp254, cumulative_hazard_2, kind_chance_2, tmp256, tmp257
    cdef lanes tmp258, tmp259, tmp261, group_visits_here_2, passes_here_1, group_visits_here_3
    cdef lanes earlier_groups_here_2, tmp279, tmp281, tmp282, cumulative_hazard_3
    cdef lanes d_within_period, cumulative_hazard_4, cumulative_hazard_5
    cdef lanes d_cumulative_hazard_1, cumulative_hazard_6, tmp286, d_cumulative_hazard_2
    cdef lanes tmp287, tmp288, kind_chance_3, tmp290, tmp291, tmp293, tmp295, d_kind_chance_1
    cdef lanes tmp296, tmp297, tmp298, tmp299, tmp300, tmp302, tmp303, tmp305, tmp306
    cdef lanes group_visits_here_4, d_group_visits_here_1, d_group_visits_here_2
    cdef lanes group_visits_here_5, d_earlier_groups_here_1, earlier_groups_here_3, tmp331
    cdef lanes tmp335, tmp336, tmp337, cumulative_hazard_7, cumulative_hazard_8, tmp338
    cdef lanes d_cumulative_hazard_3, tmp339, weighted_until, tmp340, cumulative_hazard_9
    cdef lanes cumulative_hazard_10, alive_here, new_strikes_here, strike_repairs_here_1
    cdef lanes tmp341, strike_repair_cost_here_1, tmp342, d_alive_here, tmp343, tmp344
    cdef lanes new_strikes_here_1, tmp345, tmp346, tmp347, strike_extension_cost_here, tmp348
    cdef lanes tmp349, tmp350, tmp351, tmp352, tmp353, tmp354, tmp355, tmp356, tmp358, tmp360
    cdef lanes cumulative_hazards_here_1, tmp361, tmp362, tmp363, tmp364, chance_here_3
    cdef lanes tmp368, tmp369, tmp373, new_repairs_here, tmp374, repairs_in_period_here
    cdef lanes tmp375, repair_cost_step_here_1, tmp376, d_new_repairs_here, tmp377
    cdef lanes d_repairs_in_period_here, tmp378, tmp379, new_repairs_here_1, tmp380
    cdef lanes extension_cost_step_here, tmp381, d_extension_cost_step_here
    cdef lanes d_new_repairs_here_1, tmp382, new_repairs_here_2, tmp383, tmp384
    cdef lanes outlasts_period, d_outlasts_period, tmp385, tmp387, tmp388, tmp391, tmp392
    cdef lanes tmp393, tmp394, tmp395, tmp415, tmp416, tmp417, tmp418, tmp419, tmp420, tmp421
    cdef lanes tmp422, tmp423, tmp424, tmp425
    cdef mask tmp253, tmp283, tmp285
    cdef whole m_2, u_12, k_9, d_3, w_7, k_10, first_move_here_3, last_move_here_3
    cdef whole own_at_here_4, first_tally_here_8, c_12, tally_size_here_4, tmp260, w_8
    cdef whole step_to_here_2, tally_size_here_5, e_2, k_11, tmp262, first_tally_here_9
    cdef whole joint_at_here_7, c_13, g_4, tmp264, tmp265, n_17, j_9, j_10, tmp266, r_2
    cdef whole tmp267, tmp268, tmp269, tmp270, n_18, j_11, tmp271, tmp272, g_5, tmp273, tmp274
    cdef whole n_19, tmp275, tmp276, tmp277, j_12, tmp278, k_12, joint_at_here_8, tmp280
    cdef whole first_tally_here_10, c_14, u_13, strike_mode_here_6, m_3, u_14
    cdef whole strike_mode_here_7, u_15, strike_mode_here_8, k_13, first_defect_here_1
    cdef whole last_defect_here_1, d_4, d_5, first_move_here_4, last_move_here_4, w_9, w_10
    cdef whole k_14, first_move_here_5, last_move_here_5, own_at_here_5, first_tally_here_11
    cdef whole c_15, tally_size_here_6, tmp301, w_11, step_to_here_3, tally_size_here_7, e_3
    cdef whole pair_left_here_2, pair_right_here_2, k_15, tmp307, first_tally_here_12
    cdef whole joint_at_here_9, c_16, g_6, tmp309, tmp310, n_20, tmp311, j_13, tmp312, r_3
    cdef whole tmp313, tmp314, tmp315, tmp316, n_21, tmp317, j_14, tmp318, tmp319, tmp320
    cdef whole tmp321, g_7, tmp322, tmp323, n_22, tmp324, tmp325, tmp326, j_15, tmp327, tmp328
    cdef whole tmp329, tmp330, k_16, joint_at_here_10, tmp332, first_tally_here_13, c_17
    cdef whole tmp333, tmp334, u_16, strike_mode_here_9, u_17, strike_mode_here_10, u_18
    cdef whole strike_mode_here_11, u_19, strike_mode_here_12, u_20, strike_kind_here, y_3
    cdef whole y_4, raising_rise_here_3, rise_kind_here_3, rise_at_here_3
    cdef whole raising_strike_here_3, first_step_here_5, joint_at_here_11, c_18, tmp357, r_4
    cdef whole rise_kind_here_4, rise_at_here_4, tmp359, first_tally_here_14, c_19, y_5, y_6
    cdef whole raising_rise_here_4, rise_kind_here_5, rise_at_here_5, raising_strike_here_4
    cdef whole first_step_here_6, joint_at_here_12, strike_mode_here_13, c_20, tmp365, tmp366
    cdef whole r_5, rise_kind_here_6, rise_at_here_6, tmp370, first_tally_here_15, c_21
    cdef whole tmp371, tmp372, y_7, y_8, y_9, r_6, rise_kind_here_7, rise_mode_here_1, k_17
    cdef whole tally_count_here_4, joint_at_here_13, tmp386, first_tally_here_16, c_22, c_23
    cdef whole tmp389, tmp390
    cdef bint tmp255, tmp289, tmp292, tmp294
    cdef double tmp263, tmp304, tmp308, tmp367
    cdef Closure tmp284, integrands

    frame.age = x[0]
    frame.tmp241 = splat(0.0)
    tmp242 = splat(0.0)
    frame.tmp243 = splat(0.0)
    tmp244 = splat(0.0)
    tmp245 = splat(0.0)
    tmp246 = splat(0.0)
    tmp247 = splat(0.0)
    tmp248 = splat(0.0)
    tmp249 = splat(0.0)
    tmp250 = splat(0.0)
    tmp251 = splat(0.0)
    tmp252 = splat(0.0)
    fill(frame.chance, frame.places, 0.0)

    # Tabulate chance.
    frame.chance[0] += splat(1.0)
    fill(frame.mean_moves, frame.moves, 0.0)
    tmp253 = at_most(frame.age, frame.lemon_period)
    within_period = choose(tmp253, frame.age, frame.lemon_period)
    tmp254 = log(within_period)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        frame.at[0] = within_period
        frame.at[1] = tmp254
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
            tmp255 = 0 < frame.has_defect[d_3]
            tmp256 = splat(0.0)
            if tmp255:
                tmp256 = frame.defect_fraction[d_3]
            else:
                tmp256 = 1.0 - frame.defect_fraction[d_3]
            kind_chance_2 *= tmp256
        tmp257 = splat(0.0)
        for w_7 in range(frame.first_move[k_9], frame.last_move[k_9]):
            tmp258 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_7])) * frame.mean_moves[w_7]
            tmp257 += tmp258
        tmp259 = exp(-tmp257)
        frame.chance[frame.own_at[k_9]] += kind_chance_2 * tmp259

    # Tabulate chance.
    for k_10 in range(frame.group_kinds):
        first_move_here_3 = frame.first_move[k_10]
        last_move_here_3 = frame.last_move[k_10]
        own_at_here_4 = frame.own_at[k_10]
        first_tally_here_8 = frame.first_tally[k_10]
        for c_12 in range(frame.tally_count[k_10]):
            tally_size_here_4 = frame.tally_size[first_tally_here_8 + c_12]
            tmp260 = own_at_here_4 + c_12
            for w_8 in range(first_move_here_3, last_move_here_3):
                step_to_here_2 = frame.step_to[c_12 + frame.first_step[w_8]]
                tally_size_here_5 = frame.tally_size[first_tally_here_8 + step_to_here_2]
                tmp261 = frame.thinning * <double>(tally_size_here_5 - tally_size_here_4) * frame.chance[tmp260] * frame.mean_moves[w_8]
                frame.chance[own_at_here_4 + step_to_here_2] += tmp261 / maximum(splat(1.0), splat(<double>tally_size_here_5))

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
        tmp262 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[k_11]
        joint_at_here_7 = frame.joint_at[k_11]
        tmp263 = <double>frame.is_lead[k_11]
        for c_13 in range(frame.tally_count[k_11]):
            frame.group_visits[tmp262 + frame.tally_visits[first_tally_here_9 + c_13]] += tmp263 * frame.chance[joint_at_here_7 + c_13]

    # Tabulate earlier_groups.
    for g_4 in range(frame.groups):
        tmp264 = (1 + g_4) * frame.visit_numbers
        tmp265 = g_4 * frame.visit_numbers
        for n_17 in range(frame.degree[g_4]):
            group_visits_here_2 = frame.group_visits[tmp265 + n_17]
            for j_9 in range(frame.visit_numbers - n_17):
                frame.earlier_groups[tmp264 + (n_17 + j_9)] += group_visits_here_2 * frame.earlier_groups[tmp265 + j_9]

    fill(frame.later_groups, frame.tmp11, 0.0)

    # Tabulate later_groups.
    for j_10 in range(frame.visit_numbers):
        tmp266 = (frame.tmp10 + j_10) * 3
        passes_here_1 = frame.passes[j_10]
        frame.later_groups[tmp266] += passes_here_1
        frame.later_groups[tmp266 + 1] += frame.overruns[j_10] * passes_here_1
        frame.later_groups[tmp266 + 2] += frame.in_time[j_10] * passes_here_1

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp267 = frame.tmp13 - r_2
        tmp268 = (1 + r_2) * frame.visit_numbers
        tmp269 = tmp267 * frame.visit_numbers
        tmp270 = r_2 * frame.visit_numbers
        for n_18 in range(frame.degree[tmp267]):
            group_visits_here_3 = frame.group_visits[tmp269 + n_18]
            for j_11 in range(frame.visit_numbers - n_18):
                tmp271 = (tmp268 + j_11) * 3
                tmp272 = (tmp270 + (n_18 + j_11)) * 3
                frame.later_groups[tmp271] += group_visits_here_3 * frame.later_groups[tmp272]
                frame.later_groups[tmp271 + 1] += group_visits_here_3 * frame.later_groups[tmp272 + 1]
                frame.later_groups[tmp271 + 2] += group_visits_here_3 * frame.later_groups[tmp272 + 2]

    # Tabulate others.
    for g_5 in range(frame.groups):
        tmp273 = g_5 * frame.visit_numbers
        tmp274 = (frame.tmp13 - g_5) * frame.visit_numbers
        for n_19 in range(frame.degree[g_5]):
            tmp275 = (tmp273 + n_19) * 3
            tmp276 = tmp275 + 1
            tmp277 = tmp275 + 2
            for j_12 in range(frame.visit_numbers - n_19):
                earlier_groups_here_2 = frame.earlier_groups[tmp273 + j_12]
                tmp278 = (tmp274 + (n_19 + j_12)) * 3
                frame.others[tmp275] += earlier_groups_here_2 * frame.later_groups[tmp278]
                frame.others[tmp276] += earlier_groups_here_2 * frame.later_groups[tmp278 + 1]
                frame.others[tmp277] += earlier_groups_here_2 * frame.later_groups[tmp278 + 2]

    # Tabulate alive.
    for k_12 in range(frame.group_kinds):
        tmp279 = splat(0.0)
        joint_at_here_8 = frame.joint_at[k_12]
        tmp280 = frame.group_of[k_12] * frame.visit_numbers
        first_tally_here_10 = frame.first_tally[k_12]
        for c_14 in range(frame.tally_count[k_12]):
            tmp281 = frame.chance[joint_at_here_8 + c_14] * frame.others[(tmp280 + frame.tally_visits[first_tally_here_10 + c_14]) * 3]
            tmp279 += tmp281
        frame.alive[k_12] = tmp279

    tmp282 = log(frame.age)

    # Tabulate new_strikes.
    for u_13 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_13]
        frame.at_1[0] = frame.age
        frame.at_1[1] = tmp282
        call(frame.lifetimes[strike_mode_here_6], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_3 = frame.lifetimes_out_1[0]
        frame.new_strikes[u_13] = (minimum(splat(1e+100), cumulative_hazard_3) - frame.cumulative_hazards[strike_mode_here_6]) * frame.strikes_per_hazard[u_13]

    tmp283 = less(frame.lemon_period, frame.age)
    d_within_period = choose(tmp253, splat(0.0), frame.d_lemon_period)

    # Tabulate d_cumulative_hazards, hazards.
    for m_3 in range(frame.modes):
        frame.at_3[0] = frame.lemon_period
        frame.at_3[1] = frame.tmp34
        tmp284 = frame.lifetimes[m_3]
        call(tmp284, frame.at_3, frame.lifetimes_out_3)
        cumulative_hazard_4 = frame.lifetimes_out_3[0]
        frame.at_4[0] = frame.age
        frame.at_4[1] = tmp282
        call(tmp284, frame.at_4, frame.lifetimes_out_4)
        cumulative_hazard_5 = frame.lifetimes_out_4[0]
        tmp285 = (tmp253 | equal(minimum(splat(1e+100), cumulative_hazard_4), splat(1e+100))) & (tmp283 | equal(minimum(splat(1e+100), cumulative_hazard_5), splat(1e+100)))
        frame.at_5[0] = within_period
        frame.at_5[1] = tmp254
        call(frame.d_lifetimes[m_3], frame.at_5, frame.d_lifetimes_out)
        d_cumulative_hazard_1 = d_within_period * frame.d_lifetimes_out[3] + frame.d_lifetimes_out[0]
        frame.d_cumulative_hazards[m_3] = choose(tmp285, splat(0.0), d_cumulative_hazard_1)

    # Tabulate d_new_strikes.
    for u_14 in range(frame.strikes):
        strike_mode_here_7 = frame.strike_mode[u_14]
        frame.at_2[0] = frame.age
        frame.at_2[1] = tmp282
        call(frame.lifetimes[strike_mode_here_7], frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_6 = frame.lifetimes_out_2[0]
        tmp286 = minimum(splat(1e+100), cumulative_hazard_6)
        frame.at_6[0] = frame.age
        frame.at_6[1] = tmp282
        call(frame.d_lifetimes[strike_mode_here_7], frame.at_6, frame.d_lifetimes_out_1)
        d_cumulative_hazard_2 = frame.d_lifetimes_out_1[0]
        tmp287 = (choose(equal(tmp286, splat(1e+100)), splat(0.0), d_cumulative_hazard_2) - frame.d_cumulative_hazards[strike_mode_here_7]) * frame.strikes_per_hazard[u_14]
        frame.d_new_strikes[u_14] = (tmp286 - frame.cumulative_hazards[strike_mode_here_7]) * frame.d_strikes_per_hazard[u_14] + tmp287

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
        tmp288 = frame.d_strikes_per_hazard[u_15] * frame.cumulative_hazards[strike_mode_here_8] + frame.strikes_per_hazard[u_15] * frame.d_cumulative_hazards[strike_mode_here_8]
        frame.d_mean_moves[frame.strike_move[u_15]] += tmp288

    # Tabulate d_chance.
    for k_13 in range(frame.group_kinds):
        first_defect_here_1 = frame.first_defect[k_13]
        last_defect_here_1 = frame.last_defect[k_13]
        kind_chance_3 = splat(1.0)
        for d_4 in range(first_defect_here_1, last_defect_here_1):
            tmp289 = 0 < frame.has_defect[d_4]
            tmp290 = splat(0.0)
            if tmp289:
                tmp290 = frame.defect_fraction[d_4]
            else:
                tmp290 = 1.0 - frame.defect_fraction[d_4]
            kind_chance_3 *= tmp290
        tmp291 = splat(0.0)
        for d_5 in range(first_defect_here_1, last_defect_here_1):
            tmp292 = 0 < frame.has_defect[d_5]
            tmp293 = splat(0.0)
            if tmp292:
                tmp293 = splat(1.0) / frame.defect_fraction[d_5]
            tmp294 = not tmp292
            if tmp294:
                tmp293 = splat(1.0) / (1.0 - frame.defect_fraction[d_5])
            tmp295 = splat(0.0)
            if tmp292:
                tmp295 = frame.d_defect_fraction[d_5]
            else:
                tmp295 = -frame.d_defect_fraction[d_5]
            tmp291 += tmp293 * tmp295
        d_kind_chance_1 = kind_chance_3 * tmp291
        first_move_here_4 = frame.first_move[k_13]
        last_move_here_4 = frame.last_move[k_13]
        tmp296 = splat(0.0)
        for w_9 in range(first_move_here_4, last_move_here_4):
            tmp297 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_9])) * frame.mean_moves[w_9]
            tmp296 += tmp297
        tmp298 = splat(0.0)
        tmp299 = exp(-tmp296)
        for w_10 in range(first_move_here_4, last_move_here_4):
            tmp300 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_10])) * frame.d_mean_moves[w_10]
            tmp298 += tmp300
        frame.d_chance[frame.own_at[k_13]] += d_kind_chance_1 * tmp299 - kind_chance_3 * tmp298 * tmp299

    # Tabulate d_chance.
    for k_14 in range(frame.group_kinds):
        first_move_here_5 = frame.first_move[k_14]
        last_move_here_5 = frame.last_move[k_14]
        own_at_here_5 = frame.own_at[k_14]
        first_tally_here_11 = frame.first_tally[k_14]
        for c_15 in range(frame.tally_count[k_14]):
            tally_size_here_6 = frame.tally_size[first_tally_here_11 + c_15]
            tmp301 = own_at_here_5 + c_15
            tmp302 = frame.thinning * frame.chance[tmp301]
            for w_11 in range(first_move_here_5, last_move_here_5):
                step_to_here_3 = frame.step_to[c_15 + frame.first_step[w_11]]
                tally_size_here_7 = frame.tally_size[first_tally_here_11 + step_to_here_3]
                tmp303 = maximum(splat(1.0), splat(<double>tally_size_here_7))
                tmp304 = <double>(tally_size_here_7 - tally_size_here_6)
                tmp305 = frame.thinning * tmp304 * frame.d_chance[tmp301] * frame.mean_moves[w_11] / tmp303 + tmp302 * tmp304 * frame.d_mean_moves[w_11] / tmp303
                frame.d_chance[own_at_here_5 + step_to_here_3] += tmp305

    # Tabulate d_chance.
    for e_3 in range(frame.pairs):
        pair_left_here_2 = frame.pair_left[e_3]
        pair_right_here_2 = frame.pair_right[e_3]
        tmp306 = frame.d_chance[pair_left_here_2] * frame.chance[pair_right_here_2] + frame.d_chance[pair_right_here_2] * frame.chance[pair_left_here_2]
        frame.d_chance[frame.pair_to[e_3]] += tmp306

    # Tabulate d_group_visits.
    for k_15 in range(frame.group_kinds):
        tmp307 = frame.group_of[k_15] * frame.visit_numbers
        first_tally_here_12 = frame.first_tally[k_15]
        joint_at_here_9 = frame.joint_at[k_15]
        tmp308 = <double>frame.is_lead[k_15]
        for c_16 in range(frame.tally_count[k_15]):
            frame.d_group_visits[tmp307 + frame.tally_visits[first_tally_here_12 + c_16]] += tmp308 * frame.d_chance[joint_at_here_9 + c_16]

    # Tabulate d_earlier_groups.
    for g_6 in range(frame.groups):
        tmp309 = (1 + g_6) * frame.visit_numbers
        tmp310 = g_6 * frame.visit_numbers
        for n_20 in range(frame.degree[g_6]):
            tmp311 = tmp310 + n_20
            group_visits_here_4 = frame.group_visits[tmp311]
            d_group_visits_here_1 = frame.d_group_visits[tmp311]
            for j_13 in range(frame.visit_numbers - n_20):
                tmp312 = tmp310 + j_13
                frame.d_earlier_groups[tmp309 + (n_20 + j_13)] += group_visits_here_4 * frame.d_earlier_groups[tmp312] + d_group_visits_here_1 * frame.earlier_groups[tmp312]

    fill(frame.d_later_groups, frame.tmp11, 0.0)

    # Tabulate d_later_groups.
    for r_3 in range(frame.groups):
        tmp313 = frame.tmp13 - r_3
        tmp314 = (1 + r_3) * frame.visit_numbers
        tmp315 = tmp313 * frame.visit_numbers
        tmp316 = r_3 * frame.visit_numbers
        for n_21 in range(frame.degree[tmp313]):
            tmp317 = tmp315 + n_21
            d_group_visits_here_2 = frame.d_group_visits[tmp317]
            group_visits_here_5 = frame.group_visits[tmp317]
            for j_14 in range(frame.visit_numbers - n_21):
                tmp318 = (tmp314 + j_14) * 3
                tmp319 = (tmp316 + (n_21 + j_14)) * 3
                frame.d_later_groups[tmp318] += d_group_visits_here_2 * frame.later_groups[tmp319] + group_visits_here_5 * frame.d_later_groups[tmp319]
                tmp320 = tmp319 + 1
                frame.d_later_groups[tmp318 + 1] += d_group_visits_here_2 * frame.later_groups[tmp320] + group_visits_here_5 * frame.d_later_groups[tmp320]
                tmp321 = tmp319 + 2
                frame.d_later_groups[tmp318 + 2] += d_group_visits_here_2 * frame.later_groups[tmp321] + group_visits_here_5 * frame.d_later_groups[tmp321]

    # Tabulate d_others.
    for g_7 in range(frame.groups):
        tmp322 = g_7 * frame.visit_numbers
        tmp323 = (frame.tmp13 - g_7) * frame.visit_numbers
        for n_22 in range(frame.degree[g_7]):
            tmp324 = (tmp322 + n_22) * 3
            tmp325 = tmp324 + 1
            tmp326 = tmp324 + 2
            for j_15 in range(frame.visit_numbers - n_22):
                tmp327 = tmp322 + j_15
                d_earlier_groups_here_1 = frame.d_earlier_groups[tmp327]
                tmp328 = (tmp323 + (n_22 + j_15)) * 3
                earlier_groups_here_3 = frame.earlier_groups[tmp327]
                frame.d_others[tmp324] += d_earlier_groups_here_1 * frame.later_groups[tmp328] + earlier_groups_here_3 * frame.d_later_groups[tmp328]
                tmp329 = tmp328 + 1
                frame.d_others[tmp325] += d_earlier_groups_here_1 * frame.later_groups[tmp329] + earlier_groups_here_3 * frame.d_later_groups[tmp329]
                tmp330 = tmp328 + 2
                frame.d_others[tmp326] += d_earlier_groups_here_1 * frame.later_groups[tmp330] + earlier_groups_here_3 * frame.d_later_groups[tmp330]

    # Tabulate d_alive.
    for k_16 in range(frame.group_kinds):
        tmp331 = splat(0.0)
        joint_at_here_10 = frame.joint_at[k_16]
        tmp332 = frame.group_of[k_16] * frame.visit_numbers
        first_tally_here_13 = frame.first_tally[k_16]
        for c_17 in range(frame.tally_count[k_16]):
            tmp333 = joint_at_here_10 + c_17
            tmp334 = (tmp332 + frame.tally_visits[first_tally_here_13 + c_17]) * 3
            tmp335 = frame.chance[tmp333] * frame.d_others[tmp334] + frame.d_chance[tmp333] * frame.others[tmp334]
            tmp331 += tmp335
        frame.d_alive[k_16] = tmp331

    tmp336 = frame.extension + frame.age
    tmp337 = log(tmp336)

    # Tabulate new_strikes.
    for u_16 in range(frame.strikes):
        strike_mode_here_9 = frame.strike_mode[u_16]
        frame.at_7[0] = tmp336
        frame.at_7[1] = tmp337
        call(frame.lifetimes[strike_mode_here_9], frame.at_7, frame.lifetimes_out_5)
        cumulative_hazard_7 = frame.lifetimes_out_5[0]
        frame.new_strikes_1[u_16] = (minimum(splat(1e+100), cumulative_hazard_7) - frame.cumulative_hazards[strike_mode_here_9]) * frame.strikes_per_hazard[u_16]

    # Tabulate d_new_strikes.
    for u_17 in range(frame.strikes):
        strike_mode_here_10 = frame.strike_mode[u_17]
        frame.at_8[0] = tmp336
        frame.at_8[1] = tmp337
        call(frame.lifetimes[strike_mode_here_10], frame.at_8, frame.lifetimes_out_6)
        cumulative_hazard_8 = frame.lifetimes_out_6[0]
        tmp338 = minimum(splat(1e+100), cumulative_hazard_8)
        frame.at_9[0] = tmp336
        frame.at_9[1] = tmp337
        call(frame.d_lifetimes[strike_mode_here_10], frame.at_9, frame.d_lifetimes_out_2)
        d_cumulative_hazard_3 = frame.d_extension * frame.d_lifetimes_out_2[3] + frame.d_lifetimes_out_2[0]
        tmp339 = (choose(equal(tmp338, splat(1e+100)), splat(0.0), d_cumulative_hazard_3) - frame.d_cumulative_hazards[strike_mode_here_10]) * frame.strikes_per_hazard[u_17]
        frame.d_new_strikes_1[u_17] = (tmp338 - frame.cumulative_hazards[strike_mode_here_10]) * frame.d_strikes_per_hazard[u_17] + tmp339

    weighted_until = choose(frame.tmp44, tmp336, frame.age)
    tmp340 = log(weighted_until)

    # Tabulate new_strikes.
    for u_18 in range(frame.strikes):
        strike_mode_here_11 = frame.strike_mode[u_18]
        frame.at_10[0] = weighted_until
        frame.at_10[1] = tmp340
        call(frame.lifetimes[strike_mode_here_11], frame.at_10, frame.lifetimes_out_7)
        cumulative_hazard_9 = frame.lifetimes_out_7[0]
        frame.new_strikes_2[u_18] = (minimum(splat(1e+100), cumulative_hazard_9) - frame.cumulative_hazards[strike_mode_here_11]) * frame.strikes_per_hazard[u_18]

    # Tabulate new_strikes.
    for u_19 in range(frame.strikes):
        strike_mode_here_12 = frame.strike_mode[u_19]
        frame.at_11[0] = weighted_until
        frame.at_11[1] = tmp340
        call(frame.lifetimes[strike_mode_here_12], frame.at_11, frame.lifetimes_out_8)
        cumulative_hazard_10 = frame.lifetimes_out_8[0]
        frame.new_strikes_3[u_19] = (minimum(splat(1e+100), cumulative_hazard_10) - frame.cumulative_hazards[strike_mode_here_12]) * frame.strikes_per_hazard[u_19]

    for u_20 in range(frame.strikes):
        strike_kind_here = frame.strike_kind[u_20]
        alive_here = frame.alive[strike_kind_here]
        new_strikes_here = frame.new_strikes[u_20]
        strike_repairs_here_1 = frame.strike_repairs[u_20]
        tmp341 = alive_here * new_strikes_here
        strike_repair_cost_here_1 = frame.strike_repair_cost[u_20]
        tmp342 = alive_here * frame.d_new_strikes[u_20]
        d_alive_here = frame.d_alive[strike_kind_here]
        tmp343 = d_alive_here * new_strikes_here
        tmp344 = tmp342 * strike_repair_cost_here_1 + alive_here * frame.d_strike_repair_cost[u_20] * new_strikes_here + tmp343 * strike_repair_cost_here_1
        new_strikes_here_1 = frame.new_strikes_1[u_20]
        tmp345 = alive_here * new_strikes_here_1
        tmp346 = alive_here * frame.d_new_strikes_1[u_20]
        tmp347 = d_alive_here * new_strikes_here_1
        strike_extension_cost_here = frame.strike_extension_cost[u_20]
        tmp348 = alive_here * frame.d_strike_extension_cost[u_20]
        frame.tmp241 += tmp341 * strike_repairs_here_1
        tmp242 += tmp341 * strike_repair_cost_here_1
        frame.tmp243 += tmp342 * strike_repairs_here_1 + tmp343 * strike_repairs_here_1
        tmp244 += tmp344
        tmp245 += tmp345 * strike_repairs_here_1
        tmp246 += tmp346 * strike_repairs_here_1 + tmp347 * strike_repairs_here_1
        tmp247 += tmp345 * strike_extension_cost_here
        tmp248 += tmp346 * strike_extension_cost_here + tmp348 * new_strikes_here_1 + tmp347 * strike_extension_cost_here
        tmp249 += alive_here * frame.new_strikes_2[u_20] * strike_extension_cost_here
        tmp250 += tmp341 * strike_extension_cost_here
        tmp251 += tmp342 * strike_extension_cost_here + tmp348 * new_strikes_here + tmp343 * strike_extension_cost_here
        tmp252 += alive_here * frame.new_strikes_3[u_20] * strike_repairs_here_1

    tmp349 = splat(0.0)
    tmp350 = splat(0.0)
    tmp351 = splat(0.0)
    tmp352 = splat(0.0)
    tmp353 = splat(0.0)
    tmp354 = splat(0.0)
    tmp355 = splat(0.0)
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
        tmp356 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_3] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here_3]]
        for c_18 in range(frame.tally_count[rise_kind_here_3]):
            tmp357 = first_step_here_5 + c_18
            frame.earlier_repairs[rise_at_here_3 + frame.step_to[tmp357]] += tmp356 * <double>frame.step_fits[tmp357] * frame.chance[joint_at_here_11 + c_18]

    # Tabulate repairs_in_period.
    for r_4 in range(frame.rises):
        rise_kind_here_4 = frame.rise_kind[r_4]
        tmp358 = splat(0.0)
        rise_at_here_4 = frame.rise_at[r_4]
        tmp359 = frame.group_of[rise_kind_here_4] * frame.visit_numbers
        first_tally_here_14 = frame.first_tally[rise_kind_here_4]
        for c_19 in range(frame.tally_count[rise_kind_here_4]):
            tmp360 = frame.earlier_repairs[rise_at_here_4 + c_19] * frame.others[(tmp359 + frame.tally_visits[first_tally_here_14 + c_19]) * 3]
            tmp358 += tmp360
        frame.repairs_in_period[r_4] = tmp358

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
        cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_13]
        tmp361 = frame.thinning * frame.d_strikes_per_hazard[raising_strike_here_4] * cumulative_hazards_here_1
        tmp362 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_4]
        tmp363 = tmp362 * frame.d_cumulative_hazards[strike_mode_here_13]
        tmp364 = tmp362 * cumulative_hazards_here_1
        for c_20 in range(frame.tally_count[rise_kind_here_5]):
            tmp365 = first_step_here_6 + c_20
            tmp366 = joint_at_here_12 + c_20
            chance_here_3 = frame.chance[tmp366]
            tmp367 = <double>frame.step_fits[tmp365]
            tmp368 = tmp361 * tmp367 * chance_here_3 + tmp363 * tmp367 * chance_here_3 + tmp364 * tmp367 * frame.d_chance[tmp366]
            frame.d_earlier_repairs[rise_at_here_5 + frame.step_to[tmp365]] += tmp368

    # Tabulate d_repairs_in_period.
    for r_5 in range(frame.rises):
        rise_kind_here_6 = frame.rise_kind[r_5]
        tmp369 = splat(0.0)
        rise_at_here_6 = frame.rise_at[r_5]
        tmp370 = frame.group_of[rise_kind_here_6] * frame.visit_numbers
        first_tally_here_15 = frame.first_tally[rise_kind_here_6]
        for c_21 in range(frame.tally_count[rise_kind_here_6]):
            tmp371 = rise_at_here_6 + c_21
            tmp372 = (tmp370 + frame.tally_visits[first_tally_here_15 + c_21]) * 3
            tmp373 = frame.d_earlier_repairs[tmp371] * frame.others[tmp372] + frame.earlier_repairs[tmp371] * frame.d_others[tmp372]
            tmp369 += tmp373
        frame.d_repairs_in_period[r_5] = tmp369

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
        tmp374 = 0.5 * frame.alive[rise_kind_here_7]
        repairs_in_period_here = frame.repairs_in_period[r_6]
        tmp375 = tmp374 * new_repairs_here + repairs_in_period_here
        rise_mode_here_1 = frame.rise_mode[r_6]
        repair_cost_step_here_1 = frame.repair_cost_step[rise_mode_here_1]
        tmp376 = tmp375 * repair_cost_step_here_1
        d_new_repairs_here = frame.d_new_repairs[r_6]
        tmp377 = 0.5 * frame.d_alive[rise_kind_here_7]
        d_repairs_in_period_here = frame.d_repairs_in_period[r_6]
        tmp378 = tmp374 * d_new_repairs_here + tmp377 * new_repairs_here + d_repairs_in_period_here
        tmp379 = tmp375 * frame.d_repair_cost_step[rise_mode_here_1] * new_repairs_here + tmp376 * d_new_repairs_here + tmp378 * repair_cost_step_here_1 * new_repairs_here
        new_repairs_here_1 = frame.new_repairs_1[r_6]
        tmp380 = tmp374 * new_repairs_here_1 + repairs_in_period_here
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here_1]
        tmp381 = tmp380 * extension_cost_step_here
        d_extension_cost_step_here = frame.d_extension_cost_step[rise_mode_here_1]
        d_new_repairs_here_1 = frame.d_new_repairs_1[r_6]
        tmp382 = tmp380 * d_extension_cost_step_here * new_repairs_here_1 + tmp381 * d_new_repairs_here_1 + (tmp374 * d_new_repairs_here_1 + tmp377 * new_repairs_here_1 + d_repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
        new_repairs_here_2 = frame.new_repairs_2[r_6]
        tmp383 = tmp375 * extension_cost_step_here
        tmp384 = tmp375 * d_extension_cost_step_here * new_repairs_here + tmp383 * d_new_repairs_here + tmp378 * extension_cost_step_here * new_repairs_here
        tmp349 += tmp376 * new_repairs_here
        tmp350 += tmp379
        tmp351 += tmp381 * new_repairs_here_1
        tmp352 += tmp382
        tmp353 += (tmp374 * new_repairs_here_2 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_2
        tmp354 += tmp383 * new_repairs_here
        tmp355 += tmp384

    outlasts_period = splat(0.0)
    d_outlasts_period = splat(0.0)
    for k_17 in range(frame.first_kinds):
        tally_count_here_4 = frame.tally_count[k_17]
        tmp385 = splat(0.0)
        joint_at_here_13 = frame.joint_at[k_17]
        tmp386 = frame.group_of[k_17] * frame.visit_numbers
        first_tally_here_16 = frame.first_tally[k_17]
        for c_22 in range(tally_count_here_4):
            tmp387 = frame.chance[joint_at_here_13 + c_22] * frame.others[(tmp386 + frame.tally_visits[first_tally_here_16 + c_22]) * 3]
            tmp385 += tmp387
        tmp388 = splat(0.0)
        for c_23 in range(tally_count_here_4):
            tmp389 = joint_at_here_13 + c_23
            tmp390 = (tmp386 + frame.tally_visits[first_tally_here_16 + c_23]) * 3
            tmp391 = frame.chance[tmp389] * frame.d_others[tmp390] + frame.d_chance[tmp389] * frame.others[tmp390]
            tmp388 += tmp391
        outlasts_period += tmp385
        d_outlasts_period += tmp388

    tmp392 = curve_value(frame.rewards, 1, within_period)
    tmp393 = frame.age - within_period
    tmp394 = tmp245 - frame.tmp241
    tmp395 = tmp351 + tmp247 - tmp354 - tmp250
    frame.tmp396 = tmp354 + tmp250
    frame.tmp397 = tmp355 + tmp251
    integrands = closure(renewal_integrands, frame)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 4, 4, False, frame.age, weighted_until, frame.cuts, 0, frame.integrals)
    tmp415 = choose(frame.tmp233, frame.tmp239 * tmp394 + frame.integrals[1], splat(0.0))
    tmp416 = tmp393 * d_outlasts_period + curve_value(frame.rewards, -1, within_period) * d_within_period + curve_value(frame.rewards, 6, within_period) - d_within_period * outlasts_period
    tmp417 = curve_value(frame.rewards, -2, within_period) * d_within_period + curve_value(frame.rewards, 7, within_period)
    tmp418 = tmp246 - frame.tmp243
    tmp419 = curve_error(frame.rewards, 1, within_period)
    tmp420 = choose(frame.tmp233, frame.integrals[5], splat(0.0))
    tmp421 = curve_error(frame.rewards, 7, within_period) + carry(d_within_period, curve_error(frame.rewards, -2, within_period))
    tmp422 = exp(frame.tmp234 * (weighted_until - frame.age))
    tmp423 = frame.tmp239 * (tmp352 + tmp248 - tmp355 - tmp251) + frame.tmp240 * tmp395 + frame.tmp236 * (tmp353 + tmp249 - tmp354 - tmp250) * tmp422
    tmp424 = frame.tmp239 * tmp418 + frame.tmp240 * tmp394 + frame.tmp236 * (tmp252 - frame.tmp241) * tmp422
    tmp425 = frame.d_extension_repair_loss * tmp415 + frame.extension_repair_loss * choose(frame.tmp233, tmp424 + frame.integrals[3], splat(0.0))
    out[0] = frame.refund_chance * tmp392 + outlasts_period
    out[1] = tmp393 * outlasts_period + curve_value(frame.rewards, 0, within_period)
    out[2] = tmp392
    out[3] = curve_value(frame.rewards, 2, within_period) + frame.tmp241
    out[4] = curve_value(frame.rewards, 3, within_period) + tmp349 + tmp242
    out[5] = curve_value(frame.rewards, 4, within_period)
    out[6] = curve_value(frame.rewards, 5, within_period)
    out[7] = outlasts_period
    out[8] = choose(frame.tmp233, tmp394, splat(0.0))
    out[9] = choose(frame.tmp233, frame.tmp239 * tmp395 + frame.integrals[0], splat(0.0))
    out[10] = frame.extension_repair_loss * tmp415
    out[11] = tmp416
    out[12] = tmp417
    out[13] = curve_value(frame.rewards, -3, within_period) * d_within_period + curve_value(frame.rewards, 8, within_period) + frame.tmp243
    out[14] = curve_value(frame.rewards, -4, within_period) * d_within_period + curve_value(frame.rewards, 9, within_period) + tmp350 + tmp244
    out[15] = curve_value(frame.rewards, -5, within_period) * d_within_period + curve_value(frame.rewards, 10, within_period)
    out[16] = curve_value(frame.rewards, -6, within_period) * d_within_period + curve_value(frame.rewards, 11, within_period)
    out[17] = d_outlasts_period
    out[18] = choose(frame.tmp233, tmp418, splat(0.0))
    out[19] = choose(frame.tmp233, tmp423 + frame.integrals[2], splat(0.0))
    out[20] = tmp425
    out[21] = -(d_outlasts_period + frame.d_refund_chance * tmp392 + frame.refund_chance * tmp417)
    out[22] = carry(frame.refund_chance, tmp419)
    out[23] = curve_error(frame.rewards, 0, within_period)
    out[24] = tmp419
    out[25] = curve_error(frame.rewards, 2, within_period)
    out[26] = curve_error(frame.rewards, 3, within_period)
    out[27] = curve_error(frame.rewards, 4, within_period)
    out[28] = curve_error(frame.rewards, 5, within_period)
    out[29] = splat(0.0)
    out[30] = splat(0.0)
    out[31] = choose(frame.tmp233, frame.integrals[4], splat(0.0))
    out[32] = carry(frame.extension_repair_loss, tmp420)
    out[33] = curve_error(frame.rewards, 6, within_period) + carry(d_within_period, curve_error(frame.rewards, -1, within_period))
    out[34] = tmp421
    out[35] = curve_error(frame.rewards, 8, within_period) + carry(d_within_period, curve_error(frame.rewards, -3, within_period))
    out[36] = curve_error(frame.rewards, 9, within_period) + carry(d_within_period, curve_error(frame.rewards, -4, within_period))
    out[37] = curve_error(frame.rewards, 10, within_period) + carry(d_within_period, curve_error(frame.rewards, -5, within_period))
    out[38] = curve_error(frame.rewards, 11, within_period) + carry(d_within_period, curve_error(frame.rewards, -6, within_period))
    out[39] = splat(0.0)
    out[40] = splat(0.0)
    out[41] = choose(frame.tmp233, frame.integrals[6], splat(0.0))
    out[42] = carry(frame.d_extension_repair_loss, tmp420) + carry(frame.extension_repair_loss, choose(frame.tmp233, frame.integrals[7], splat(0.0)))
    out[43] = carry(frame.tmp237, tmp419) + carry(frame.tmp238, tmp421)


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_3, tmp432, tmp433, tmp434, tmp435, tmp436, tmp437, tmp438, tmp439, tmp440
    cdef lanes tmp441, tmp442, tmp443, tmp444, tmp445, tmp446, tmp447, tmp448

    for node in range(nodes):
        x_3 = x[node]
        tmp432 = curve_value(frame.renewals, 1, x_3)
        tmp433 = frame.tmp235 * x_3
        tmp434 = curve_value(frame.renewals, 4, x_3)
        tmp435 = curve_value(frame.renewals, 3, x_3)
        tmp436 = curve_error(frame.renewals, 1, x_3)
        tmp437 = curve_error(frame.renewals, 4, x_3)
        tmp438 = curve_error(frame.renewals, 3, x_3)
        tmp439 = exp(frame.tmp234 * x_3)
        tmp440 = frame.d_discount_rate * tmp432 * tmp439 + frame.discount_rate * (curve_value(frame.renewals, 11, x_3) + curve_convolution(frame.renewals, 20, 1, x_3)) * tmp439
        tmp441 = frame.d_discount_rate * tmp434 * tmp439 + frame.discount_rate * (curve_value(frame.renewals, 14, x_3) + curve_convolution(frame.renewals, 20, 4, x_3)) * tmp439
        tmp442 = frame.d_discount_rate * tmp435 * tmp439 + frame.discount_rate * (curve_value(frame.renewals, 13, x_3) + curve_convolution(frame.renewals, 20, 3, x_3)) * tmp439
        tmp443 = frame.discount_rate * tmp439
        tmp444 = frame.d_discount_rate * tmp439
        tmp445 = frame.tmp428 * x_3 * tmp439
        tmp446 = carry(tmp444, tmp436) + carry(tmp443, frame.tmp427 + curve_error(frame.renewals, 11, x_3)) + carry(tmp445, tmp436)
        tmp447 = carry(tmp444, tmp437) + carry(tmp443, frame.tmp429 + curve_error(frame.renewals, 14, x_3)) + carry(tmp445, tmp437)
        tmp448 = carry(tmp444, tmp438) + carry(tmp443, frame.tmp430 + curve_error(frame.renewals, 13, x_3)) + carry(tmp445, tmp438)
        out[node] = frame.discount_rate * tmp432 * tmp439
        out[1 * nodes + node] = tmp440 - tmp433 * tmp432 * tmp439
        out[2 * nodes + node] = tmp441 - tmp433 * tmp434 * tmp439
        out[3 * nodes + node] = tmp442 - tmp433 * tmp435 * tmp439
        out[4 * nodes + node] = carry(tmp443, tmp436)
        out[5 * nodes + node] = tmp446
        out[6 * nodes + node] = tmp447
        out[7 * nodes + node] = tmp448


cdef void renewal_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_4, tmp463, tmp464, share_1, tmp465, d_share, tmp466, tmp467, tmp468, tmp469
    cdef lanes tmp470, tmp471, tmp472
    cdef mask tmp462

    for node in range(nodes):
        x_4 = x[node]
        tmp462 = less(frame.free_period, x_4)
        tmp463 = choose(tmp462, frame.tmp456, splat(0.0))
        tmp464 = frame.length - x_4
        share_1 = choose(tmp462, frame.share_slope * tmp464, splat(1.0))
        tmp465 = curve_value(frame.renewals, 5, x_4)
        d_share = choose(tmp462, frame.tmp458 + frame.d_share_slope * tmp464, splat(0.0))
        tmp466 = curve_value(frame.renewals, 1, x_4)
        tmp467 = curve_error(frame.renewals, 5, x_4)
        tmp468 = curve_error(frame.renewals, 1, x_4)
        tmp469 = exp(frame.tmp234 * x_4)
        tmp470 = frame.discount_rate * share_1 * tmp469 - tmp463 * tmp469
        tmp471 = frame.d_discount_rate * share_1 * tmp469 + frame.discount_rate * d_share * tmp469 + frame.d_discount_rate * x_4 * tmp463 * tmp469
        tmp472 = tmp471 - choose(tmp462, frame.tmp457, splat(0.0)) * tmp469 - frame.tmp235 * x_4 * share_1 * tmp469
        out[node] = tmp470 * tmp465
        out[1 * nodes + node] = tmp470 * (curve_value(frame.renewals, 15, x_4) + curve_convolution(frame.renewals, 20, 5, x_4)) + tmp472 * tmp465
        out[2 * nodes + node] = tmp470 * tmp466
        out[3 * nodes + node] = tmp470 * (curve_value(frame.renewals, 11, x_4) + curve_convolution(frame.renewals, 20, 1, x_4)) + tmp472 * tmp466
        out[4 * nodes + node] = carry(tmp470, tmp467)
        out[5 * nodes + node] = carry(tmp470, frame.tmp459 + curve_error(frame.renewals, 15, x_4)) + carry(tmp472, tmp467)
        out[6 * nodes + node] = carry(tmp470, tmp468)
        out[7 * nodes + node] = carry(tmp470, frame.tmp427 + curve_error(frame.renewals, 11, x_4)) + carry(tmp472, tmp468)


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
    """The derivative of the expected cost of `renewal`, in a direction. 1548 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef bint tmp1, tmp3, tmp21, tmp26, tmp29
    cdef lanes in_time_here, visit_chance, tmp4, tmp5, tmp6, tmp12, tmp14, tmp16
    cdef lanes visit_chance_1, tmp22, tmp23, tmp24, tmp25, tmp27, tmp28, tmp30, tmp31, tmp32
    cdef lanes tmp33, d_visit_chance, tmp35, tmp38, tmp41, tmp45, tmp48, d_weighted_until
    cdef lanes tmp426, tmp431, weighted_until_1, d_salvage_here, tmp449, tmp450, tmp451
    cdef lanes d_weighted_until_1, salvage_here, tmp452, d_reward_extension_cost, tmp453
    cdef lanes share, tmp455, tmp460, tmp461, d_reward_salvage, weighted_until_2, tmp474
    cdef lanes price_here, d_price_here, share_2, d_weighted_until_2, tmp477, share_3, tmp479
    cdef lanes tmp480, tmp481, d_replacement_cost_here, tmp482, replacement_cost_here, tmp483
    cdef lanes tmp484, d_reward_long_repair_cost, tmp485, tmp486, d_reward_repair_cost, tmp487
    cdef lanes tmp488, tmp489, tmp490, tmp491, tmp492, tmp493, d_reward_refund_cost, tmp494
    cdef lanes tmp495, tmp496, d_reward_replacement_cost, d_expected_cost, tmp497, tmp498
    cdef lanes d_reward_extension_cost_error, tmp499, tmp500, tmp501, tmp502
    cdef lanes d_reward_salvage_error, tmp503, tmp504, tmp505, tmp506, tmp507, tmp508, tmp509
    cdef lanes tmp510, tmp511, tmp512, d_reward_refund_cost_error, tmp513, tmp514, tmp515
    cdef lanes tmp516, tmp517, d_reward_replacement_cost_error, tmp518
    cdef lanes d_reward_long_repair_cost_error, tmp519, d_reward_repair_cost_error
    cdef lanes d_expected_cost_error
    cdef whole u, tmp2, n, n_1, j, j_1, u_1, tmp15, n_2, u_2, tmp17, n_3, tmp18, u_3, tmp19
    cdef whole tmp20, n_4, n_5, u_4, tmp36, n_6, tmp37, u_5, tmp39, n_7, tmp40, u_6, tmp42
    cdef whole n_8, tmp43, u_7, tmp46, n_9, tmp47, u_8, tmp49, n_10, tmp50
    cdef Closure rates, terms, integrands_1, integrands_2
    cdef lanes* cuts_1
    cdef lanes* cuts_2
    cdef lanes* integrals_1
    cdef lanes* cuts_3
    cdef lanes* integrals_2
    cdef mask tmp454, tmp473, tmp475, tmp476, tmp478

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
    frame.extension = extension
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
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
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
        tmp25 = splat(0.0)
        for n_5 in range(ties):
            tmp26 = 0 < fails[tmp20 + n_5]
            tmp27 = splat(0.0)
            if tmp26:
                tmp28 = splat(1.0) / induces[frame.strike_mode[u_3] * ties + n_5] / splat(<double>is_present[u_3 * ties + n_5])
                tmp27 = tmp28
            tmp29 = not tmp26
            if tmp29:
                tmp30 = induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                tmp27 = splat(1.0) / (1.0 - tmp30)
            tmp31 = splat(0.0)
            if tmp26:
                tmp32 = d_induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                tmp31 = tmp32
            else:
                tmp33 = -d_induces[frame.strike_mode[u_3] * ties + n_5] * <double>is_present[u_3 * ties + n_5]
                tmp31 = tmp33
            tmp25 += tmp27 * tmp31
        d_visit_chance = visit_chance_1 * tmp25
        frame.d_strikes_per_hazard[u_3] = d_rate[tmp19] * visit_chance_1 + rate[tmp19] * d_visit_chance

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
    frame.tmp34 = log(frame.lemon_period)

    # Tabulate d_strike_repair_cost.
    for u_4 in range(frame.strikes):
        tmp35 = splat(0.0)
        tmp36 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp37 = tmp36 + n_6
            tmp35 += d_repair_cost[tied[tmp37] * states] * <double>fails[tmp37]
        frame.d_strike_repair_cost[u_4] = tmp35

    frame.new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_5 = buffer(frame.work, 3)
    frame.at_7 = buffer(frame.work, 2)
    frame.d_new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_6 = buffer(frame.work, 3)
    frame.at_8 = buffer(frame.work, 2)
    frame.d_lifetimes_out_2 = buffer(frame.work, 6)
    frame.at_9 = buffer(frame.work, 2)
    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_5 in range(frame.strikes):
        tmp38 = splat(0.0)
        tmp39 = strike_visit[u_5] * ties
        for n_7 in range(ties):
            tmp40 = tmp39 + n_7
            tmp38 += extension_repair_cost[tied[tmp40] * states] * <double>fails[tmp40]
        frame.strike_extension_cost[u_5] = tmp38

    frame.d_strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_extension_cost.
    for u_6 in range(frame.strikes):
        tmp41 = splat(0.0)
        tmp42 = strike_visit[u_6] * ties
        for n_8 in range(ties):
            tmp43 = tmp42 + n_8
            tmp41 += d_extension_repair_cost[tied[tmp43] * states] * <double>fails[tmp43]
        frame.d_strike_extension_cost[u_6] = tmp41

    frame.new_strikes_2 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_7 = buffer(frame.work, 3)
    frame.at_10 = buffer(frame.work, 2)
    frame.tmp44 = less(splat(0.0), frame.discount_rate)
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
        tmp45 = splat(0.0)
        tmp46 = strike_visit[u_7] * ties
        for n_9 in range(ties):
            tmp47 = tmp46 + n_9
            tmp45 += long_repair_cost[tied[tmp47] * states] * <double>fails[tmp47]
        frame.strike_long_repair_cost[u_7] = tmp45

    frame.d_too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.d_strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate d_strike_long_repair_cost.
    for u_8 in range(frame.strikes):
        tmp48 = splat(0.0)
        tmp49 = strike_visit[u_8] * ties
        for n_10 in range(ties):
            tmp50 = tmp49 + n_10
            tmp48 += d_long_repair_cost[tied[tmp50] * states] * <double>fails[tmp50]
        frame.d_strike_long_repair_cost[u_8] = tmp48

    frame.earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.d_earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.tmp51 = splat(1.0) / frame.offset_age
    frame.tmp52 = d_offset_age * (splat(1.0) / (frame.offset_age * frame.offset_age))
    rates = closure(renewal_rates, frame)
    frame.rewards = accumulate(frame.work, rates, 12, frame.lemon_period, frame.lemon_period)
    frame.tmp233 = less(splat(0.0), frame.extension)
    frame.tmp234 = -frame.discount_rate
    frame.new_repairs_3 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.new_strikes_4 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_11 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_new_repairs_2 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.d_new_strikes_2 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_12 = buffer(frame.work, 3 * MOST_NODES)
    frame.d_lifetimes_out_4 = buffer(frame.work, 6 * MOST_NODES)
    frame.tmp235 = frame.d_discount_rate * frame.discount_rate
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 8)
    d_weighted_until = choose(frame.tmp44, frame.d_extension, splat(0.0))
    frame.tmp236 = frame.discount_rate * d_weighted_until
    frame.tmp237 = -frame.d_refund_chance
    frame.tmp238 = -frame.refund_chance
    frame.tmp239 = exp(frame.tmp234 * frame.extension)
    frame.tmp240 = -(frame.d_discount_rate * frame.extension + frame.d_extension * frame.discount_rate) * frame.tmp239
    terms = closure(renewal_terms, frame)
    cuts_1 = buffer(frame.work, 1)
    cuts_1[0] = frame.lemon_period
    frame.renewals = solve_renewal(frame.work, terms, 21, frame.length, cuts_1, 1)
    tmp426 = curve_value(frame.renewals, 1, frame.length)
    frame.tmp427 = convolution_error(frame.renewals, 20, 1)
    frame.tmp428 = -frame.d_discount_rate * frame.discount_rate
    frame.tmp429 = convolution_error(frame.renewals, 20, 4)
    frame.tmp430 = convolution_error(frame.renewals, 20, 3)
    tmp431 = exp(frame.tmp234 * frame.length)
    integrands_1 = closure(renewal_integrands_1, frame)
    weighted_until_1 = choose(frame.tmp44, frame.length, splat(0.0))
    cuts_2 = buffer(frame.work, 0)
    integrals_1 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_1, 8, 4, True, splat(0.0), weighted_until_1, cuts_2, 0, integrals_1)
    integrals_1[8] += magnitude(integrals_1[4])
    integrals_1[9] += magnitude(integrals_1[5])
    integrals_1[10] += magnitude(integrals_1[6])
    integrals_1[11] += magnitude(integrals_1[7])
    d_salvage_here = d_salvage[0]
    tmp449 = d_length * curve_value(frame.renewals, -2, frame.length) + curve_value(frame.renewals, 11, frame.length) + curve_convolution(frame.renewals, 20, 1, frame.length)
    tmp450 = -(frame.d_discount_rate * frame.length + d_length * frame.discount_rate)
    tmp451 = tmp450 * tmp426
    d_weighted_until_1 = choose(frame.tmp44, d_length, splat(0.0))
    salvage_here = salvage[0]
    tmp452 = (d_length * curve_value(frame.renewals, -9, frame.length) + curve_value(frame.renewals, 18, frame.length) + curve_convolution(frame.renewals, 20, 8, frame.length)) * tmp431
    d_reward_extension_cost = tmp452 + tmp450 * curve_value(frame.renewals, 8, frame.length) * tmp431
    tmp453 = curve_value(frame.renewals, 5, frame.length)
    tmp454 = less(frame.free_period, frame.length)
    share = choose(tmp454, splat(0.0), splat(1.0))
    tmp455 = frame.length - frame.free_period
    frame.share_slope = choose(tmp454, splat(1.0) / tmp455, splat(0.0))
    frame.tmp456 = -frame.share_slope
    frame.d_share_slope = choose(tmp454, -(d_length - d_free_period) / (tmp455 * tmp455), splat(0.0))
    frame.tmp457 = -frame.d_share_slope
    frame.tmp458 = d_length * frame.share_slope
    frame.tmp459 = convolution_error(frame.renewals, 20, 5)
    tmp460 = exp(frame.tmp234 * weighted_until_1)
    tmp461 = tmp449 * tmp431 + tmp451 * tmp431 + frame.discount_rate * curve_value(frame.renewals, 1, weighted_until_1) * d_weighted_until_1 * tmp460
    d_reward_salvage = (tmp426 * tmp431 + integrals_1[0]) * d_salvage_here + (tmp461 + integrals_1[1]) * salvage_here
    integrands_2 = closure(renewal_integrands_2, frame)
    tmp473 = frame.tmp44 | tmp454 | less(frame.offset_age, splat(1e+50))
    weighted_until_2 = choose(tmp473, frame.length, splat(0.0))
    cuts_3 = buffer(frame.work, 1)
    cuts_3[0] = frame.free_period
    integrals_2 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_2, 8, 4, True, splat(0.0), weighted_until_2, cuts_3, 1, integrals_2)
    integrals_2[8] += magnitude(integrals_2[4])
    integrals_2[9] += magnitude(integrals_2[5])
    integrals_2[10] += magnitude(integrals_2[6])
    integrals_2[11] += magnitude(integrals_2[7])
    tmp474 = tmp453 * share * tmp431 + integrals_2[0]
    price_here = price[0]
    d_price_here = d_price[0]
    tmp475 = at_most(frame.length, frame.free_period) & at_most(splat(1e+50), frame.offset_age) & at_most(frame.discount_rate, splat(0.0))
    tmp476 = tmp473 & (tmp454 | tmp475)
    share_2 = choose(tmp476, (frame.length - weighted_until_2) * frame.share_slope, splat(1.0))
    d_weighted_until_2 = choose(tmp473, d_length, splat(0.0))
    tmp477 = (d_length * curve_value(frame.renewals, -6, frame.length) + curve_value(frame.renewals, 15, frame.length) + curve_convolution(frame.renewals, 20, 5, frame.length)) * share
    tmp478 = less(splat(0.0), frame.free_period) & tmp454
    share_3 = tmp455 * frame.share_slope
    tmp479 = curve_value(frame.renewals, 5, frame.free_period)
    tmp480 = 1.0 - frame.refund_chance
    tmp481 = tmp426 * share * tmp431 + integrals_2[2]
    d_replacement_cost_here = d_replacement_cost[0]
    tmp482 = curve_value(frame.renewals, 1, frame.free_period)
    replacement_cost_here = replacement_cost[0]
    tmp483 = (d_length * curve_value(frame.renewals, -5, frame.length) + curve_value(frame.renewals, 14, frame.length) + curve_convolution(frame.renewals, 20, 4, frame.length)) * tmp431
    tmp484 = tmp483 + tmp450 * curve_value(frame.renewals, 4, frame.length) * tmp431 + frame.discount_rate * curve_value(frame.renewals, 4, weighted_until_1) * d_weighted_until_1 * tmp460
    d_reward_long_repair_cost = tmp484 + integrals_1[2]
    tmp485 = (d_length * curve_value(frame.renewals, -4, frame.length) + curve_value(frame.renewals, 13, frame.length) + curve_convolution(frame.renewals, 20, 3, frame.length)) * tmp431
    tmp486 = tmp485 + tmp450 * curve_value(frame.renewals, 3, frame.length) * tmp431 + frame.discount_rate * curve_value(frame.renewals, 3, weighted_until_1) * d_weighted_until_1 * tmp460
    d_reward_repair_cost = tmp486 + integrals_1[3]
    tmp487 = exp(frame.tmp234 * weighted_until_2)
    tmp488 = exp(frame.tmp234 * frame.free_period)
    tmp489 = frame.discount_rate * share_2 * tmp487 - choose(tmp476, frame.tmp456, splat(0.0)) * tmp487
    tmp490 = frame.share_slope * tmp488 + frame.discount_rate * share_3 * tmp488
    tmp491 = choose(tmp478, d_free_period * (frame.discount_rate * tmp479 * tmp488 - tmp490 * tmp479), splat(0.0))
    tmp492 = tmp489 * curve_value(frame.renewals, 5, weighted_until_2) * d_weighted_until_2 + tmp477 * tmp431 + tmp450 * tmp453 * share * tmp431
    tmp493 = frame.refund_chance * (tmp492 + integrals_2[1] + choose(tmp473, tmp491, splat(0.0))) * price_here
    d_reward_refund_cost = frame.d_refund_chance * tmp474 * price_here + frame.refund_chance * tmp474 * d_price_here + tmp493
    tmp494 = choose(tmp478, d_free_period * (frame.discount_rate * tmp482 * tmp488 - tmp490 * tmp482), splat(0.0))
    tmp495 = tmp489 * curve_value(frame.renewals, 1, weighted_until_2) * d_weighted_until_2 + tmp449 * share * tmp431 + tmp451 * share * tmp431
    tmp496 = tmp480 * (tmp495 + integrals_2[3] + choose(tmp473, tmp494, splat(0.0))) * replacement_cost_here
    d_reward_replacement_cost = tmp480 * tmp481 * d_replacement_cost_here + tmp496 - frame.d_refund_chance * tmp481 * replacement_cost_here
    d_expected_cost = d_reward_extension_cost + d_reward_refund_cost + d_reward_replacement_cost + d_reward_long_repair_cost + d_reward_repair_cost - d_reward_salvage

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    tmp497 = tmp450 * tmp431
    tmp498 = carry(tmp431, curve_error(frame.renewals, 18, frame.length) + convolution_error(frame.renewals, 20, 8) + carry(d_length, curve_error(frame.renewals, -9, frame.length)))
    d_reward_extension_cost_error = carry(tmp497, curve_error(frame.renewals, 8, frame.length)) + tmp498
    tmp499 = curve_error(frame.renewals, 1, frame.length)
    tmp500 = frame.discount_rate * d_weighted_until_1 * tmp460
    tmp501 = curve_error(frame.renewals, 11, frame.length) + frame.tmp427 + carry(d_length, curve_error(frame.renewals, -2, frame.length))
    tmp502 = integrals_1[9] + carry(tmp497, tmp499) + carry(tmp500, curve_error(frame.renewals, 1, weighted_until_1)) + carry(tmp431, tmp501)
    d_reward_salvage_error = carry(d_salvage_here, integrals_1[8] + carry(tmp431, tmp499)) + carry(salvage_here, tmp502)
    tmp503 = share * tmp431
    tmp504 = curve_error(frame.renewals, 5, frame.length)
    tmp505 = integrals_2[8] + carry(tmp503, tmp504)
    tmp506 = frame.discount_rate * tmp488
    tmp507 = curve_error(frame.renewals, 5, frame.free_period)
    tmp508 = -tmp490
    tmp509 = choose(tmp473, choose(tmp478, carry(d_free_period, carry(tmp506, tmp507) + carry(tmp508, tmp507)), splat(0.0)), splat(0.0))
    tmp510 = tmp489 * d_weighted_until_2
    tmp511 = tmp450 * share * tmp431
    tmp512 = integrals_2[9] + tmp509 + carry(tmp510, curve_error(frame.renewals, 5, weighted_until_2)) + carry(tmp503, curve_error(frame.renewals, 15, frame.length) + frame.tmp459 + carry(d_length, curve_error(frame.renewals, -6, frame.length)))
    d_reward_refund_cost_error = carry(frame.d_refund_chance * price_here, tmp505) + carry(frame.refund_chance * d_price_here, tmp505) + carry(frame.refund_chance * price_here, tmp512 + carry(tmp511, tmp504))
    tmp513 = integrals_2[10] + carry(tmp503, tmp499)
    tmp514 = curve_error(frame.renewals, 1, frame.free_period)
    tmp515 = choose(tmp473, choose(tmp478, carry(d_free_period, carry(tmp506, tmp514) + carry(tmp508, tmp514)), splat(0.0)), splat(0.0))
    tmp516 = integrals_2[11] + tmp515 + carry(tmp510, curve_error(frame.renewals, 1, weighted_until_2)) + carry(tmp503, tmp501)
    tmp517 = carry(tmp480 * d_replacement_cost_here, tmp513) + carry(tmp480 * replacement_cost_here, tmp516 + carry(tmp511, tmp499))
    d_reward_replacement_cost_error = tmp517 + carry(frame.tmp237 * replacement_cost_here, tmp513)
    tmp518 = integrals_1[10] + carry(tmp497, curve_error(frame.renewals, 4, frame.length)) + carry(tmp500, curve_error(frame.renewals, 4, weighted_until_1))
    d_reward_long_repair_cost_error = tmp518 + carry(tmp431, curve_error(frame.renewals, 14, frame.length) + frame.tmp429 + carry(d_length, curve_error(frame.renewals, -5, frame.length)))
    tmp519 = integrals_1[11] + carry(tmp497, curve_error(frame.renewals, 3, frame.length)) + carry(tmp500, curve_error(frame.renewals, 3, weighted_until_1))
    d_reward_repair_cost_error = tmp519 + carry(tmp431, curve_error(frame.renewals, 13, frame.length) + frame.tmp430 + carry(d_length, curve_error(frame.renewals, -4, frame.length)))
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
