# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- ageing ----

cdef struct ageing_outputs:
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


cdef struct ageing_frame:  # what the callbacks share with the kernel
    whole first_kinds
    whole group_kinds
    whole groups
    whole layers
    whole modes
    whole moves
    whole pairs
    whole places
    whole raisings
    whole rise_places
    whole rises
    whole routes
    whole start_count
    whole states
    whole strikes
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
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
    const whole* kind_of
    const whole* last_defect
    const whole* last_move
    const whole* layer_mode
    const whole* next_tally
    const whole* own_at
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* raising_rise
    const whole* raising_strike
    const whole* rise_at
    const whole* rise_kind
    const whole* rise_mode
    const whole* route_to
    const whole* start_states
    const whole* step_fits
    const whole* step_to
    const whole* strike_kind
    const whole* strike_mode
    const whole* strike_move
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
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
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
    lanes thinning
    lanes* mean_moves
    lanes* strikes_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out_1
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
    lanes* strike_repairs
    lanes* earlier_repairs
    lanes* strike_repair_cost
    lanes* strike_long_repair_cost
    lanes* cumulative_hazards_1
    lanes* alive
    lanes* lifetimes_out_3
    lanes tmp56
    lanes* new_repairs
    lanes* new_strikes
    lanes* lifetimes_out_4
    lanes* repairs_in_period
    lanes* lifetimes_out_5
    lanes* lifetimes_out_6
    lanes* lifetimes_out_7
    lanes* strike_extension_cost
    lanes* lifetimes_out_8
    lanes share_slope
    lanes tmp65
    whole tmp66
    whole tmp67
    whole tmp68
    whole tmp69
    whole tmp70
    whole tmp71
    whole tmp72
    whole tmp73
    whole tmp74
    whole tmp75
    whole tmp76
    whole tmp77
    whole tmp78
    whole tmp164
    whole tmp166
    whole tmp167
    lanes* repairs_in
    whole tmp170
    lanes* replaces
    double tmp171
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes replacements
    bint tmp172
    whole tmp173
    lanes customer_losses
    lanes* replaces_1
    whole tmp284
    whole tmp285
    whole tmp286
    whole tmp287
    whole tmp288
    whole tmp289
    whole tmp290
    whole tmp291
    whole tmp292
    whole tmp293
    whole tmp294
    whole tmp295
    whole tmp296
    whole tmp297


cdef void ageing_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, value_by_node_6, value_by_node_7
    cdef lanes[MOST_NODES] value_by_node_8, value_by_node_9, value_by_node_10, value_by_node_11
    cdef lanes[MOST_NODES] value_by_node_12, value_by_node_13, value_by_node_14
    cdef lanes[MOST_NODES] long_repair_cost_rate_by_node, value_by_node_15, value_by_node_16
    cdef lanes[MOST_NODES] repairs_rate_by_node, value_by_node_17, lemons_rate_by_node, in_service_by_node
    cdef lanes[MOST_NODES] discount_by_node, value_by_node_18, value_by_node_19, value_by_node_20
    cdef lanes[MOST_NODES] value_by_node_21
    cdef whole node, m_1, m_2, u_6, strike_move_here, strike_mode_here, k_5, own_at_here_1
    cdef whole d_1, w_2, k_6, first_move_here_1, last_move_here_1, own_at_here_2
    cdef whole first_tally_here_5, c_6, tally_size_here_2, tmp84, w_3, step_to_here_1, tmp85
    cdef whole tally_size_here_3, e_1, pair_to_here, pair_left_here, pair_right_here, k_7
    cdef whole tmp90, first_tally_here_6, joint_at_here_4, c_7, tmp92, tmp93, g_2, tmp94
    cdef whole tmp95, n_9, tmp96, j_6, tmp97, tmp98, j_7, tmp100, tmp101, tmp103, r_2, tmp105
    cdef whole tmp106, tmp107, tmp108, n_10, tmp109, j_8, tmp110, tmp111, tmp112, tmp113
    cdef whole tmp114, tmp115, g_3, tmp116, tmp117, n_11, tmp118, tmp119, tmp120, j_9, tmp121
    cdef whole tmp122, tmp123, tmp124, k_8, joint_at_here_5, tmp125, first_tally_here_7, c_8
    cdef whole tmp126, tmp127, k_9, tally_count_here, joint_at_here_6, tmp129
    cdef whole first_tally_here_8, w_4, first_step_here_1, c_9, step_fits_here, tmp130, tmp131
    cdef whole tmp133, tmp135, u_7, strike_move_here_1, strike_mode_here_1, u_8
    cdef whole strike_mode_here_2, strike_move_here_2, y_1, raising_rise_here_1
    cdef whole rise_kind_here_2, rise_at_here_2, raising_strike_here_1, first_step_here_2
    cdef whole joint_at_here_7, strike_mode_here_3, c_10, tmp141, tmp142, tmp143, y_2
    cdef whole raising_rise_here_2, raising_strike_here_2, strike_mode_here_4
    cdef whole rise_kind_here_3, first_step_here_3, rise_at_here_3, tmp145, first_tally_here_9
    cdef whole c_11, tmp146, tmp147, u_9, strike_mode_here_5, strike_move_here_3, u_10
    cdef whole strike_mode_here_6, strike_move_here_4, u_11, u_12, strike_mode_here_7, y_3
    cdef whole raising_rise_here_3, raising_strike_here_3, y_4, raising_rise_here_4
    cdef whole raising_strike_here_4, u_13, y_5, raising_rise_here_5, raising_strike_here_5
    cdef whole u_14, i, tmp163
    cdef lanes tmp79, hazard, cumulative_hazard_1, hazard_1, strikes_per_hazard_here
    cdef lanes kind_chance_1, tmp81, tmp82, tmp83, tmp86, tmp87, tmp88, tmp89, tmp99
    cdef lanes passes_here_1, tmp102, tmp104, group_visits_here_2, earlier_groups_here_1
    cdef lanes tmp128, in_service, chance_here, tmp136, strikes_per_hazard_here_1, tmp137
    cdef lanes lemons_rate, tmp138, tmp139, repairs_rate, tmp140, tmp149, tmp150, tmp151
    cdef lanes tmp152, repair_cost_rate, tmp153, tmp154, long_repair_cost_rate, tmp155
    cdef lanes hazard_2, strikes_per_hazard_here_2, cumulative_hazards_here
    cdef lanes cumulative_hazard_2, alive_here, repairs_in_period_here, repair_cost_step_here
    cdef lanes strikes_per_hazard_here_3, tmp157, hazard_3, tmp158, hazard_4, alive_here_1
    cdef lanes repairs_in_period_here_1, extension_cost_step_here, strikes_per_hazard_here_4
    cdef lanes tmp159, hazard_5, tmp160, hazard_6, middle, t, share, discount, tmp162
    cdef lanes after_offset, customer_share, in_service_1
    cdef bint tmp80
    cdef double tmp91, tmp132, tmp134, tmp144, tmp148
    cdef mask tmp156, tmp161

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp79 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp79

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

    fill(frame.mean_moves, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        call_for_block(frame.lifetimes[m_2], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            frame.cumulative_hazards[m_2 * nodes + node] = minimum(splat(1e+100), cumulative_hazard_1)
            hazard_1 = frame.lifetimes_out_1[1 * nodes + node]
            frame.hazards[m_2 * nodes + node] = hazard_1

    # Tabulate mean_moves.
    for u_6 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_6]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_6]
        strike_mode_here = frame.strike_mode[u_6]
        for node in range(nodes):
            frame.mean_moves[strike_move_here * nodes + node] += strikes_per_hazard_here * frame.cumulative_hazards[strike_mode_here * nodes + node]

    # Tabulate chance.
    for k_5 in range(frame.group_kinds):
        own_at_here_1 = frame.own_at[k_5]
        kind_chance_1 = splat(1.0)
        for d_1 in range(frame.first_defect[k_5], frame.last_defect[k_5]):
            tmp80 = 0 < frame.has_defect[d_1]
            tmp81 = splat(0.0)
            if tmp80:
                tmp81 = frame.defect_fraction[d_1]
            else:
                tmp81 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp81
        for node in range(nodes):
            value_by_node_18[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_5], frame.last_move[k_5]):
            tmp82 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_18[node] += tmp82 * frame.mean_moves[w_2 * nodes + node]
        for node in range(nodes):
            tmp83 = exp(-value_by_node_18[node])
            frame.chance[own_at_here_1 * nodes + node] += kind_chance_1 * tmp83

    # Tabulate chance.
    for k_6 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_6]
        last_move_here_1 = frame.last_move[k_6]
        own_at_here_2 = frame.own_at[k_6]
        first_tally_here_5 = frame.first_tally[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp84 = own_at_here_2 + c_6
            for w_3 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_3]]
                tmp85 = own_at_here_2 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp86 = frame.thinning * <double>(tally_size_here_3 - tally_size_here_2)
                tmp87 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_3))
                for node in range(nodes):
                    tmp88 = tmp86 * frame.chance[tmp84 * nodes + node] * frame.mean_moves[w_3 * nodes + node]
                    frame.chance[tmp85 * nodes + node] += tmp88 * tmp87

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp89 = frame.chance[pair_left_here * nodes + node] * frame.chance[pair_right_here * nodes + node]
            frame.chance[pair_to_here * nodes + node] += tmp89

    fill(frame.others, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_7 in range(frame.group_kinds):
        tmp90 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        joint_at_here_4 = frame.joint_at[k_7]
        tmp91 = <double>frame.is_lead[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            tmp92 = tmp90 + frame.tally_visits[first_tally_here_6 + c_7]
            tmp93 = joint_at_here_4 + c_7
            for node in range(nodes):
                frame.group_visits[tmp92 * nodes + node] += tmp91 * frame.chance[tmp93 * nodes + node]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp94 = (1 + g_2) * frame.visit_numbers
        tmp95 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            tmp96 = tmp95 + n_9
            for j_6 in range(frame.visit_numbers - n_9):
                tmp97 = tmp94 + (n_9 + j_6)
                tmp98 = tmp95 + j_6
                for node in range(nodes):
                    tmp99 = frame.group_visits[tmp96 * nodes + node] * frame.earlier_groups[tmp98 * nodes + node]
                    frame.earlier_groups[tmp97 * nodes + node] += tmp99

    fill(frame.later_groups, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp100 = (frame.tmp12 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp101 = tmp100 + 1
        tmp102 = frame.overruns[j_7] * passes_here_1
        tmp103 = tmp100 + 2
        tmp104 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups[tmp100 * nodes + node] += passes_here_1
            frame.later_groups[tmp101 * nodes + node] += tmp102
            frame.later_groups[tmp103 * nodes + node] += tmp104

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp105 = frame.tmp15 - r_2
        tmp106 = (1 + r_2) * frame.visit_numbers
        tmp107 = tmp105 * frame.visit_numbers
        tmp108 = r_2 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp105]):
            tmp109 = tmp107 + n_10
            for j_8 in range(frame.visit_numbers - n_10):
                tmp110 = (tmp106 + j_8) * 3
                tmp111 = (tmp108 + (n_10 + j_8)) * 3
                tmp112 = tmp110 + 1
                tmp113 = tmp111 + 1
                tmp114 = tmp110 + 2
                tmp115 = tmp111 + 2
                for node in range(nodes):
                    group_visits_here_2 = frame.group_visits[tmp109 * nodes + node]
                    frame.later_groups[tmp110 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp111 * nodes + node]
                    frame.later_groups[tmp112 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp113 * nodes + node]
                    frame.later_groups[tmp114 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp115 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp116 = g_3 * frame.visit_numbers
        tmp117 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp118 = (tmp116 + n_11) * 3
            tmp119 = tmp118 + 1
            tmp120 = tmp118 + 2
            for j_9 in range(frame.visit_numbers - n_11):
                tmp121 = tmp116 + j_9
                tmp122 = (tmp117 + (n_11 + j_9)) * 3
                tmp123 = tmp122 + 1
                tmp124 = tmp122 + 2
                for node in range(nodes):
                    earlier_groups_here_1 = frame.earlier_groups[tmp121 * nodes + node]
                    frame.others[tmp118 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp122 * nodes + node]
                    frame.others[tmp119 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp123 * nodes + node]
                    frame.others[tmp120 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp124 * nodes + node]

    for k_8 in range(frame.first_kinds):
        joint_at_here_5 = frame.joint_at[k_8]
        tmp125 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for node in range(nodes):
            value_by_node_19[node] = splat(0.0)
        for c_8 in range(frame.tally_count[k_8]):
            tmp126 = joint_at_here_5 + c_8
            tmp127 = (tmp125 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
            for node in range(nodes):
                tmp128 = frame.chance[tmp126 * nodes + node] * frame.others[tmp127 * nodes + node]
                value_by_node_19[node] += tmp128
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_19[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        in_service = in_service_by_node[node]
        lemons_rate_by_node[node] = splat(0.0)
        value_by_node_17[node] = maximum(splat(1e-300), in_service)

    # Tabulate verdicts.
    for k_9 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_9]
        joint_at_here_6 = frame.joint_at[k_9]
        tmp129 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_9]
        for w_4 in range(frame.first_move[k_9], frame.last_move[k_9]):
            first_step_here_1 = frame.first_step[w_4]
            for c_9 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_9]
                tmp130 = joint_at_here_6 + c_9
                tmp131 = (tmp129 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
                tmp132 = <double>(1 - step_fits_here)
                tmp133 = tmp131 + 1
                tmp134 = <double>step_fits_here
                tmp135 = tmp131 + 2
                for node in range(nodes):
                    chance_here = frame.chance[tmp130 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp132 * chance_here * frame.others[tmp131 * nodes + node]
                    tmp136 = tmp134 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp136 * frame.others[tmp133 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp136 * frame.others[tmp135 * nodes + node]

    for u_7 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_7]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_7]
        strike_mode_here_1 = frame.strike_mode[u_7]
        for node in range(nodes):
            tmp137 = frame.too_many[strike_move_here_1 * nodes + node] + frame.too_long[strike_move_here_1 * nodes + node]
            lemons_rate_by_node[node] += tmp137 * strikes_per_hazard_here_1 * frame.hazards[strike_mode_here_1 * nodes + node]

    for node in range(nodes):
        lemons_rate = lemons_rate_by_node[node]
        repairs_rate_by_node[node] = splat(0.0)
        value_by_node_9[node] = lemons_rate / value_by_node_17[node]

    for u_8 in range(frame.strikes):
        strike_mode_here_2 = frame.strike_mode[u_8]
        strike_move_here_2 = frame.strike_move[u_8]
        tmp138 = frame.strike_repairs[u_8] * frame.strikes_per_hazard[u_8]
        for node in range(nodes):
            tmp139 = tmp138 * frame.hazards[strike_mode_here_2 * nodes + node] * frame.repaired[strike_move_here_2 * nodes + node]
            repairs_rate_by_node[node] += tmp139

    fill(frame.earlier_repairs, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        repairs_rate = repairs_rate_by_node[node]
        value_by_node_16[node] = splat(0.0)
        value_by_node_8[node] = repairs_rate / value_by_node_17[node]

    # Tabulate earlier_repairs.
    for y_1 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_1]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_1]
        rise_at_here_2 = frame.rise_at[raising_rise_here_1]
        raising_strike_here_1 = frame.raising_strike[y_1]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        joint_at_here_7 = frame.joint_at[rise_kind_here_2]
        strike_mode_here_3 = frame.strike_mode[raising_strike_here_1]
        tmp140 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            value_by_node_20[node] = tmp140 * frame.cumulative_hazards[strike_mode_here_3 * nodes + node]
        for c_10 in range(frame.tally_count[rise_kind_here_2]):
            tmp141 = first_step_here_2 + c_10
            tmp142 = rise_at_here_2 + frame.step_to[tmp141]
            tmp143 = joint_at_here_7 + c_10
            tmp144 = <double>frame.step_fits[tmp141]
            for node in range(nodes):
                frame.earlier_repairs[tmp142 * nodes + node] += value_by_node_20[node] * tmp144 * frame.chance[tmp143 * nodes + node]

    for y_2 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_2]
        raising_strike_here_2 = frame.raising_strike[y_2]
        strike_mode_here_4 = frame.strike_mode[raising_strike_here_2]
        rise_kind_here_3 = frame.rise_kind[raising_rise_here_2]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_3 = frame.rise_at[raising_rise_here_2]
        tmp145 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[rise_kind_here_3]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_11 in range(frame.tally_count[rise_kind_here_3]):
            tmp146 = rise_at_here_3 + c_11
            tmp147 = (tmp145 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp148 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp149 = tmp148 * frame.earlier_repairs[tmp146 * nodes + node] * frame.others[tmp147 * nodes + node]
                value_by_node_21[node] += tmp149
        tmp150 = frame.repair_cost_step[frame.rise_mode[raising_rise_here_2]] * frame.strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            value_by_node_16[node] += tmp150 * frame.hazards[strike_mode_here_4 * nodes + node] * value_by_node_21[node]

    for node in range(nodes):
        value_by_node_15[node] = splat(0.0)

    for u_9 in range(frame.strikes):
        strike_mode_here_5 = frame.strike_mode[u_9]
        strike_move_here_3 = frame.strike_move[u_9]
        tmp151 = frame.strike_repair_cost[u_9] * frame.strikes_per_hazard[u_9]
        for node in range(nodes):
            tmp152 = tmp151 * frame.hazards[strike_mode_here_5 * nodes + node] * frame.repaired[strike_move_here_3 * nodes + node]
            value_by_node_15[node] += tmp152

    for node in range(nodes):
        repair_cost_rate = value_by_node_16[node] + value_by_node_15[node]
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_7[node] = repair_cost_rate / value_by_node_17[node]

    for u_10 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_10]
        strike_move_here_4 = frame.strike_move[u_10]
        tmp153 = frame.strike_long_repair_cost[u_10] * frame.strikes_per_hazard[u_10]
        for node in range(nodes):
            tmp154 = tmp153 * frame.hazards[strike_mode_here_6 * nodes + node] * frame.too_long[strike_move_here_4 * nodes + node]
            long_repair_cost_rate_by_node[node] += tmp154

    for node in range(nodes):
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        value_by_node_14[node] = splat(0.0)
        value_by_node_6[node] = long_repair_cost_rate / value_by_node_17[node]

    for u_11 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_11]], x, frame.lifetimes_out_3, nodes)
        tmp155 = frame.alive[frame.strike_kind[u_11]] * frame.strike_repairs[u_11] * frame.strikes_per_hazard[u_11]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_3[1 * nodes + node]
            value_by_node_14[node] += tmp155 * hazard_2

    fill(frame.new_repairs, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_13[node] = splat(0.0)
        value_by_node_5[node] = frame.tmp56 * value_by_node_14[node]

    # Tabulate new_strikes.
    for u_12 in range(frame.strikes):
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_12]
        strike_mode_here_7 = frame.strike_mode[u_12]
        cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_7]
        tmp156 = less(cumulative_hazards_here, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_7], x, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_2 = frame.lifetimes_out_4[node]
            frame.new_strikes[u_12 * nodes + node] = strikes_per_hazard_here_2 * choose(tmp156, cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))

    # Tabulate new_repairs.
    for y_3 in range(frame.raisings):
        raising_rise_here_3 = frame.raising_rise[y_3]
        raising_strike_here_3 = frame.raising_strike[y_3]
        for node in range(nodes):
            frame.new_repairs[raising_rise_here_3 * nodes + node] += frame.new_strikes[raising_strike_here_3 * nodes + node]

    for y_4 in range(frame.raisings):
        raising_rise_here_4 = frame.raising_rise[y_4]
        alive_here = frame.alive[frame.rise_kind[raising_rise_here_4]]
        repairs_in_period_here = frame.repairs_in_period[raising_rise_here_4]
        repair_cost_step_here = frame.repair_cost_step[frame.rise_mode[raising_rise_here_4]]
        raising_strike_here_4 = frame.raising_strike[y_4]
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[raising_strike_here_4]
        call_for_block(frame.lifetimes[frame.strike_mode[raising_strike_here_4]], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            tmp157 = (alive_here * frame.new_repairs[raising_rise_here_4 * nodes + node] + repairs_in_period_here) * repair_cost_step_here * strikes_per_hazard_here_3
            hazard_3 = frame.lifetimes_out_5[1 * nodes + node]
            value_by_node_13[node] += tmp157 * hazard_3

    for node in range(nodes):
        value_by_node_12[node] = splat(0.0)

    for u_13 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_13]], x, frame.lifetimes_out_6, nodes)
        tmp158 = frame.alive[frame.strike_kind[u_13]] * frame.strike_repair_cost[u_13] * frame.strikes_per_hazard[u_13]
        for node in range(nodes):
            hazard_4 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_12[node] += tmp158 * hazard_4

    for node in range(nodes):
        value_by_node_11[node] = splat(0.0)
        value_by_node_4[node] = frame.tmp56 * (value_by_node_13[node] + value_by_node_12[node])

    for y_5 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_5]
        alive_here_1 = frame.alive[frame.rise_kind[raising_rise_here_5]]
        repairs_in_period_here_1 = frame.repairs_in_period[raising_rise_here_5]
        extension_cost_step_here = frame.extension_cost_step[frame.rise_mode[raising_rise_here_5]]
        raising_strike_here_5 = frame.raising_strike[y_5]
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[raising_strike_here_5]
        call_for_block(frame.lifetimes[frame.strike_mode[raising_strike_here_5]], x, frame.lifetimes_out_7, nodes)
        for node in range(nodes):
            tmp159 = (alive_here_1 * frame.new_repairs[raising_rise_here_5 * nodes + node] + repairs_in_period_here_1) * extension_cost_step_here * strikes_per_hazard_here_4
            hazard_5 = frame.lifetimes_out_7[1 * nodes + node]
            value_by_node_11[node] += tmp159 * hazard_5

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)

    for u_14 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_14]], x, frame.lifetimes_out_8, nodes)
        tmp160 = frame.alive[frame.strike_kind[u_14]] * frame.strike_extension_cost[u_14] * frame.strikes_per_hazard[u_14]
        for node in range(nodes):
            hazard_6 = frame.lifetimes_out_8[1 * nodes + node]
            value_by_node_10[node] += tmp160 * hazard_6

    for node in range(nodes):
        middle = x[2 * nodes + node]
        tmp161 = less(frame.free_period, middle)
        t = x[node]
        share = choose(tmp161, frame.share_slope * (frame.length - t), splat(1.0))
        discount = discount_by_node[node]
        tmp162 = discount * share
        after_offset = choose(less(middle, frame.offset_age), 1.0 - frame.tmp65 * t, splat(0.0))
        customer_share = choose(tmp161, frame.share_slope * (t - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_3[node] = frame.tmp56 * (value_by_node_11[node] + value_by_node_10[node])
        value_by_node_2[node] = tmp162
        value_by_node_1[node] = tmp162 * after_offset
        value_by_node[node] = discount * customer_share

    for i in range(frame.modes):
        tmp163 = 1 + i
        for node in range(nodes):
            out[tmp163 * nodes + node] = frame.time_factors[i * nodes + node]

    for node in range(nodes):
        out[frame.tmp66 * nodes + node] = value_by_node_9[node]
        out[frame.tmp67 * nodes + node] = value_by_node_8[node]
        out[frame.tmp68 * nodes + node] = value_by_node_7[node]
        out[frame.tmp69 * nodes + node] = value_by_node_6[node]
        out[frame.tmp70 * nodes + node] = value_by_node_5[node]
        out[frame.tmp71 * nodes + node] = value_by_node_4[node]
        out[frame.tmp72 * nodes + node] = value_by_node_3[node]
        in_service_1 = in_service_by_node[node]
        out[frame.tmp73 * nodes + node] = in_service_1
        out[frame.tmp74 * nodes + node] = splat(1.0)
        out[frame.tmp75 * nodes + node] = discount_by_node[node]
        out[frame.tmp76 * nodes + node] = value_by_node_2[node]
        out[frame.tmp77 * nodes + node] = value_by_node_1[node]
        out[frame.tmp78 * nodes + node] = value_by_node[node]


cdef void ageing_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, in_warranty, in_lemon_period, groups_coefficient, tmp177, tmp180, tmp182
    cdef lanes tmp186, tmp188, tmp189, tmp191, tmp192, tmp194, extension_cost
    cdef lanes extension_losses, customer_losses_1, repairs_in_here, extension_losses_1
    cdef lanes tmp197, tmp200, too_many_1, tmp201, tmp202, bought_back, tmp203, tmp204
    cdef lanes exchanged, attempted, repaired_1, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost_1, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses_2, refunded, refund_cost, salvage_1, tmp211, too_many_2, tmp212
    cdef lanes tmp213, bought_back_1, tmp214, exchanged_1, attempted_1, repaired_2, tmp216
    cdef lanes tmp217, tmp219, repair_cost_2, extension_cost_2, tmp223, too_many_3, tmp225
    cdef lanes tmp226, bought_back_2, tmp227, exchanged_2, attempted_2, repaired_3
    cdef lanes repair_coefficient, tmp236, too_many_4, tmp238, tmp239, bought_back_3, tmp240
    cdef lanes exchanged_3, attempted_3, repaired_4, tmp243, tmp245, tmp246
    cdef lanes count_repair_coefficient, too_many_5, tmp252, tmp253, bought_back_4, tmp254
    cdef lanes tmp255, exchanged_4, attempted_4, overrun_1, lemon_1, lemon_coefficient
    cdef lanes take_back_coefficient, too_many_6, tmp261, tmp262, bought_back_5, tmp263
    cdef lanes tmp264, exchanged_5, attempted_5, overrun_2, lemon_2, replaced_1, kind_chance_2
    cdef lanes tmp269, tmp270, new_unit_coefficient, tmp272, tmp273, tmp274, tmp275, tmp276
    cdef lanes tmp277, tmp278, tmp279, tmp280, tmp281, replacement_cost_2, tmp283
    cdef lanes refund_cost_1, salvage_2
    cdef whole c_12, tmp174, i_1, source, layer, tmp175, c_13, tmp176, e_2, source_1, target
    cdef whole v_1, tmp178, i_2, tmp179, tmp181, n_13, v_2, tmp183, tmp184, i_3, tmp185, n_14
    cdef whole tmp187, n_15, tmp190, n_16, tmp193, m_3, tmp195, v_3, tmp196, c_14, tmp198
    cdef whole tmp199, visit_number_here, over_limit, i_4, tmp205, source_2, tmp206, m_4
    cdef whole tmp207, v_4, tmp208, tmp209, c_15, tmp210, over_limit_1, i_5, tmp215, layer_1
    cdef whole source_3, layer_mode_here, n_17, tmp218, m_5, tmp220, first_route_here
    cdef whole first_route_here_1, v_5, tmp221, c_16, tmp222, over_limit_2, counts_after, i_6
    cdef whole tmp228, layer_2, tmp229, source_4, tmp230, r_3, state_after, target_1, m_6
    cdef whole tmp232, first_route_here_2, first_route_here_3, v_6, tmp233, tmp234, c_17
    cdef whole tmp235, over_limit_3, tmp241, counts_after_1, i_7, tmp242, source_5, layer_3
    cdef whole layer_mode_here_1, n_18, tmp244, tmp247, r_4, state_after_1, target_2, m_7
    cdef whole tmp249, v_7, tmp250, c_18, tmp251, over_limit_4, i_8, tmp256, layer_4, source_6
    cdef whole m_8, tmp258, v_8, tmp259, c_19, tmp260, over_limit_5, tmp265, i_9, tmp266
    cdef whole source_7, k_10, tmp267, n_19, tmp271, e_3, start_states_here, target_3, c_20
    cdef whole tmp282, i_10, source_8, c_21, i_11, layer_5, source_9
    cdef bint tmp224, tmp231, tmp237, tmp248, tmp268
    cdef double tmp257

    t_1 = x[0]

    # Flows: service.
    for c_12 in range(frame.tallies):
        tmp174 = (frame.tmp167 + c_12) * frame.states
        for i_1 in range(frame.states):
            source = tmp174 + i_1
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp175 = layer * frame.tallies
        for c_13 in range(frame.tallies):
            tmp176 = (tmp175 + c_13) * frame.states
            for e_2 in range(frame.wear_steps):
                source_1 = tmp176 + frame.wear_from[e_2]
                target = tmp176 + frame.wear_to[e_2]
                add_flow(out, source_1, target, False, 0, 1 + e_2, splat(1.0))

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    groups_coefficient = 1.0 - in_lemon_period
    tmp177 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp178 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp179 = tmp178 + i_2
            tmp180 = splat(1.0)
            tmp181 = tmp179 * frame.switch_count
            for n_13 in range(frame.switch_count):
                tmp180 *= choose(at_most(frame.switches[tmp181 + n_13], tmp177), splat(-1.0), splat(1.0))
            frame.replaces[tmp179] = 0.5 - 0.5 * tmp180

    tmp182 = frame.tmp171 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp183 = v_2 * frame.states
        tmp184 = v_2 * frame.ties
        for i_3 in range(frame.states):
            tmp185 = tmp183 + i_3
            tmp186 = splat(0.0)
            for n_14 in range(frame.ties):
                tmp187 = tmp184 + n_14
                tmp188 = frame.repair_cost[frame.tied[tmp187] * frame.states + i_3] * <double>frame.fails[tmp187]
                tmp186 += tmp188
            frame.visit_cost[tmp185] = tmp186
            tmp189 = splat(0.0)
            for n_15 in range(frame.ties):
                tmp190 = tmp184 + n_15
                tmp191 = frame.long_repair_cost[frame.tied[tmp190] * frame.states + i_3] * <double>frame.fails[tmp190]
                tmp189 += tmp191
            frame.long_visit_cost[tmp185] = tmp189
            tmp192 = splat(0.0)
            for n_16 in range(frame.ties):
                tmp193 = tmp184 + n_16
                tmp194 = frame.extension_repair_cost[frame.tied[tmp193] * frame.states + i_3] * <double>frame.fails[tmp193]
                tmp192 += tmp194
            frame.extension_visit_cost[tmp185] = tmp192

    extension_cost = 1.0 - in_warranty
    extension_losses = frame.extension_repair_loss * extension_cost
    customer_losses_1 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_3 in range(frame.modes):
        tmp195 = 1 + m_3
        for v_3 in range(frame.first_visit[m_3], frame.first_visit[tmp195]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp196 = v_3 * frame.states
            extension_losses_1 = extension_losses * repairs_in_here
            tmp197 = customer_losses_1 * repairs_in_here
            for c_14 in range(frame.tallies):
                tmp198 = (frame.kind_of[c_14] * frame.visits + v_3) * frame.states
                tmp199 = (frame.tmp167 + c_14) * frame.states
                visit_number_here = frame.visit_number[c_14]
                tmp200 = groups_coefficient + in_lemon_period * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_14 * frame.visits + v_3] < 0)
                too_many_1 = in_lemon_period * <double>over_limit
                tmp201 = 1.0 - too_many_1
                tmp202 = in_warranty * tmp201
                bought_back = tmp182 * tmp201
                tmp203 = tmp201 - bought_back
                tmp204 = in_lemon_period * frame.overruns[visit_number_here]
                for i_4 in range(frame.states):
                    tmp205 = frame.tmp164 + (tmp198 + i_4)
                    source_2 = tmp199 + i_4
                    tmp206 = tmp196 + i_4
                    exchanged = tmp202 * frame.replaces[tmp206]
                    attempted = tmp203 - exchanged
                    repaired_1 = tmp200 * attempted
                    repairs = repairs_in_here * repaired_1
                    add_earning(out, source_2, 1, tmp195, tmp205, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp206] * repaired_1
                    add_earning(out, source_2, 5, tmp195, tmp205, repair_cost_1)
                    overrun = tmp204 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp206] * overrun
                    add_earning(out, source_2, 6, tmp195, tmp205, long_repair_cost_1)
                    extension_cost_1 = extension_cost * frame.extension_visit_cost[tmp206]
                    add_earning(out, source_2, 7, tmp195, tmp205, extension_cost_1)
                    add_earning(out, source_2, 8, tmp195, tmp205, extension_losses_1)
                    lemon = too_many_1 + overrun
                    add_earning(out, source_2, 4, tmp195, tmp205, lemon)
                    replaced = frame.replacements * lemon + exchanged
                    add_earning(out, source_2, 2, tmp195, tmp205, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_4] * replaced
                    add_earning(out, source_2, 13, tmp195, tmp205, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp195, tmp205, replacement_cost_1)
                    customer_losses_2 = frame.replacement_loss * replaced + tmp197 * repaired_1
                    add_earning(out, source_2, 10, tmp195, tmp205, customer_losses_2)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp195, tmp205, refunded)
                    add_earning(out, source_2, 12, tmp195, tmp205, refunded)
                    refund_cost = frame.price[i_4] * refunded
                    add_earning(out, source_2, 14, tmp195, tmp205, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_4]
                    add_earning(out, source_2, 9, tmp195, tmp205, salvage_1)

    # Flows: dearer repair.
    for m_4 in range(frame.modes):
        tmp207 = 1 + m_4
        for v_4 in range(frame.first_visit[m_4], frame.first_visit[tmp207]):
            tmp208 = v_4 * frame.states
            tmp209 = v_4 * frame.ties
            for c_15 in range(frame.tallies):
                tmp210 = (frame.kind_of[c_15] * frame.visits + v_4) * frame.states
                tmp211 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_15]]
                over_limit_1 = <whole>(frame.next_tally[c_15 * frame.visits + v_4] < 0)
                too_many_2 = in_lemon_period * <double>over_limit_1
                tmp212 = 1.0 - too_many_2
                tmp213 = in_warranty * tmp212
                bought_back_1 = tmp182 * tmp212
                tmp214 = tmp212 - bought_back_1
                for i_5 in range(frame.states):
                    tmp215 = frame.tmp164 + (tmp210 + i_5)
                    exchanged_1 = tmp213 * frame.replaces[tmp208 + i_5]
                    attempted_1 = tmp214 - exchanged_1
                    repaired_2 = tmp211 * attempted_1
                    tmp216 = in_warranty * repaired_2
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_15) * frame.states + i_5
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp217 = splat(0.0)
                        for n_17 in range(frame.ties):
                            tmp218 = tmp209 + n_17
                            tmp219 = splat(<double>(frame.fails[tmp218] * <whole>(layer_mode_here == frame.tied[tmp218])))
                            tmp217 += tmp219
                        repair_cost_2 = tmp216 * frame.repair_cost_step[layer_mode_here] * tmp217
                        add_earning(out, source_3, 5, tmp207, tmp215, repair_cost_2)
                        extension_cost_2 = extension_cost * frame.extension_cost_step[layer_mode_here] * tmp217
                        add_earning(out, source_3, 7, tmp207, tmp215, extension_cost_2)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp220 = 1 + m_5
        first_route_here = frame.first_route[m_5]
        first_route_here_1 = frame.first_route[tmp220]
        for v_5 in range(frame.first_visit[m_5], frame.first_visit[tmp220]):
            tmp221 = v_5 * frame.states
            for c_16 in range(frame.tallies):
                tmp222 = (frame.kind_of[c_16] * frame.visits + v_5) * frame.states
                tmp223 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_16]]
                tmp224 = frame.next_tally[c_16 * frame.visits + v_5] < 0
                over_limit_2 = <whole>tmp224
                too_many_3 = in_lemon_period * <double>over_limit_2
                tmp225 = 1.0 - too_many_3
                tmp226 = in_warranty * tmp225
                bought_back_2 = tmp182 * tmp225
                tmp227 = tmp225 - bought_back_2
                counts_after = 0
                if tmp224:
                    counts_after = c_16
                else:
                    counts_after = frame.next_tally[c_16 * frame.visits + v_5]
                for i_6 in range(frame.states):
                    tmp228 = frame.tmp164 + (tmp222 + i_6)
                    exchanged_2 = tmp226 * frame.replaces[tmp221 + i_6]
                    attempted_2 = tmp227 - exchanged_2
                    repaired_3 = tmp223 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp229 = layer_2 * frame.tallies
                        source_4 = (tmp229 + c_16) * frame.states + i_6
                        tmp230 = (tmp229 + counts_after) * frame.states
                        for r_3 in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_3 * frame.route_chance[r_3]
                            tmp231 = frame.route_to[r_3] < 0
                            state_after = 0
                            if tmp231:
                                state_after = i_6
                            else:
                                state_after = frame.route_to[r_3]
                            target_1 = tmp230 + state_after
                            add_flow(out, source_4, target_1, False, tmp220, tmp228, repair_coefficient)

    # Flows: count repair.
    for m_6 in range(frame.modes):
        tmp232 = 1 + m_6
        first_route_here_2 = frame.first_route[m_6]
        first_route_here_3 = frame.first_route[tmp232]
        for v_6 in range(frame.first_visit[m_6], frame.first_visit[tmp232]):
            tmp233 = v_6 * frame.states
            tmp234 = v_6 * frame.ties
            for c_17 in range(frame.tallies):
                tmp235 = (frame.kind_of[c_17] * frame.visits + v_6) * frame.states
                tmp236 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_17]]
                tmp237 = frame.next_tally[c_17 * frame.visits + v_6] < 0
                over_limit_3 = <whole>tmp237
                too_many_4 = in_lemon_period * <double>over_limit_3
                tmp238 = 1.0 - too_many_4
                tmp239 = in_warranty * tmp238
                bought_back_3 = tmp182 * tmp238
                tmp240 = tmp238 - bought_back_3
                tmp241 = (frame.tmp167 + c_17) * frame.states
                counts_after_1 = 0
                if tmp237:
                    counts_after_1 = c_17
                else:
                    counts_after_1 = frame.next_tally[c_17 * frame.visits + v_6]
                for i_7 in range(frame.states):
                    tmp242 = frame.tmp164 + (tmp235 + i_7)
                    exchanged_3 = tmp239 * frame.replaces[tmp233 + i_7]
                    attempted_3 = tmp240 - exchanged_3
                    repaired_4 = tmp236 * attempted_3
                    source_5 = tmp241 + i_7
                    for layer_3 in range(1, frame.layers):
                        tmp243 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_18 in range(frame.ties):
                            tmp244 = tmp234 + n_18
                            tmp245 = splat(<double>(frame.fails[tmp244] * <whole>(layer_mode_here_1 == frame.tied[tmp244])))
                            tmp243 += tmp245
                        tmp246 = repaired_4 * tmp243
                        tmp247 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_4 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp246 * frame.route_chance[r_4]
                            tmp248 = frame.route_to[r_4] < 0
                            state_after_1 = 0
                            if tmp248:
                                state_after_1 = i_7
                            else:
                                state_after_1 = frame.route_to[r_4]
                            target_2 = tmp247 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp232, tmp242, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_7 in range(frame.modes):
        tmp249 = 1 + m_7
        for v_7 in range(frame.first_visit[m_7], frame.first_visit[tmp249]):
            tmp250 = v_7 * frame.states
            for c_18 in range(frame.tallies):
                tmp251 = (frame.kind_of[c_18] * frame.visits + v_7) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_18 * frame.visits + v_7] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_4
                tmp252 = 1.0 - too_many_5
                tmp253 = in_warranty * tmp252
                bought_back_4 = tmp182 * tmp252
                tmp254 = tmp252 - bought_back_4
                tmp255 = in_lemon_period * frame.overruns[frame.visit_number[c_18]]
                for i_8 in range(frame.states):
                    tmp256 = frame.tmp164 + (tmp251 + i_8)
                    exchanged_4 = tmp253 * frame.replaces[tmp250 + i_8]
                    attempted_4 = tmp254 - exchanged_4
                    overrun_1 = tmp255 * attempted_4
                    lemon_1 = too_many_5 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp257 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp172))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.replacements * tmp257)
                        source_6 = (layer_4 * frame.tallies + c_18) * frame.states + i_8
                        add_flow(out, source_6, -1, False, tmp249, tmp256, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp257
                        add_flow(out, source_6, -1, False, tmp249, tmp256, take_back_coefficient)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        tmp258 = 1 + m_8
        for v_8 in range(frame.first_visit[m_8], frame.first_visit[tmp258]):
            tmp259 = v_8 * frame.states
            for c_19 in range(frame.tallies):
                tmp260 = (frame.kind_of[c_19] * frame.visits + v_8) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_19 * frame.visits + v_8] < 0)
                too_many_6 = in_lemon_period * <double>over_limit_5
                tmp261 = 1.0 - too_many_6
                tmp262 = in_warranty * tmp261
                bought_back_5 = tmp182 * tmp261
                tmp263 = tmp261 - bought_back_5
                tmp264 = in_lemon_period * frame.overruns[frame.visit_number[c_19]]
                tmp265 = (frame.tmp167 + c_19) * frame.states
                for i_9 in range(frame.states):
                    tmp266 = frame.tmp164 + (tmp260 + i_9)
                    exchanged_5 = tmp262 * frame.replaces[tmp259 + i_9]
                    attempted_5 = tmp263 - exchanged_5
                    overrun_2 = tmp264 * attempted_5
                    lemon_2 = too_many_6 + overrun_2
                    replaced_1 = frame.replacements * lemon_2 + exchanged_5
                    source_7 = tmp265 + i_9
                    for k_10 in range(frame.tmp173):
                        kind_chance_2 = splat(1.0)
                        tmp267 = k_10 * frame.modes
                        for n_19 in range(frame.modes):
                            tmp268 = 0 < frame.has_mode[tmp267 + n_19]
                            tmp269 = splat(0.0)
                            if tmp268:
                                tmp269 = frame.fraction[n_19]
                            else:
                                tmp269 = 1.0 - frame.fraction[n_19]
                            kind_chance_2 *= tmp269
                        tmp270 = replaced_1 * kind_chance_2
                        tmp271 = (frame.tmp167 + k_10) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here = frame.start_states[e_3]
                            new_unit_coefficient = tmp270 * frame.start[start_states_here]
                            target_3 = tmp271 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp258, tmp266, new_unit_coefficient)

    tmp272 = in_lemon_period * frame.replacements
    tmp273 = in_lemon_period * frame.customer_losses
    tmp274 = in_lemon_period * frame.refund_chance
    tmp275 = in_lemon_period * customer_losses_1
    tmp276 = in_lemon_period * extension_losses
    tmp277 = in_lemon_period * in_warranty
    tmp278 = groups_coefficient * customer_losses_1
    tmp279 = groups_coefficient * extension_losses
    tmp280 = groups_coefficient * in_warranty
    tmp281 = groups_coefficient * extension_cost

    # Flows: groups.
    for c_20 in range(frame.tallies):
        tmp282 = (frame.tmp167 + c_20) * frame.states
        for i_10 in range(frame.states):
            source_8 = tmp282 + i_10
            add_earning(out, source_8, 4, frame.tmp66, frame.tmp166, in_lemon_period)
            add_earning(out, source_8, 2, frame.tmp66, frame.tmp166, tmp272)
            replacement_cost_2 = frame.replacements * frame.replacement_cost[i_10]
            tmp283 = in_lemon_period * replacement_cost_2
            add_earning(out, source_8, 13, frame.tmp66, frame.tmp166, tmp283)
            add_earning(out, source_8, 15, frame.tmp66, frame.tmp166, tmp283)
            add_earning(out, source_8, 10, frame.tmp66, frame.tmp166, tmp273)
            add_earning(out, source_8, 3, frame.tmp66, frame.tmp166, tmp274)
            add_earning(out, source_8, 12, frame.tmp66, frame.tmp166, tmp274)
            refund_cost_1 = frame.refund_chance * frame.price[i_10]
            add_earning(out, source_8, 14, frame.tmp66, frame.tmp166, in_lemon_period * refund_cost_1)
            salvage_2 = frame.salvage[i_10]
            add_earning(out, source_8, 9, frame.tmp66, frame.tmp166, in_lemon_period * salvage_2)
            add_earning(out, source_8, 1, frame.tmp67, frame.tmp166, in_lemon_period)
            add_earning(out, source_8, 10, frame.tmp67, frame.tmp166, tmp275)
            add_earning(out, source_8, 8, frame.tmp67, frame.tmp166, tmp276)
            add_earning(out, source_8, 5, frame.tmp68, frame.tmp166, tmp277)
            add_earning(out, source_8, 6, frame.tmp69, frame.tmp166, in_lemon_period)
            add_earning(out, source_8, 1, frame.tmp70, frame.tmp166, groups_coefficient)
            add_earning(out, source_8, 10, frame.tmp70, frame.tmp166, tmp278)
            add_earning(out, source_8, 8, frame.tmp70, frame.tmp166, tmp279)
            add_earning(out, source_8, 5, frame.tmp71, frame.tmp166, tmp280)
            add_earning(out, source_8, 7, frame.tmp72, frame.tmp166, tmp281)
            add_earning(out, source_8, 16, frame.tmp73, frame.tmp166, in_lemon_period)

    # Flows: lemon by a group.
    for c_21 in range(frame.tallies):
        for i_11 in range(frame.states):
            for layer_5 in range(frame.layers):
                source_9 = (layer_5 * frame.tallies + c_21) * frame.states + i_11
                add_flow(out, source_9, -1, False, frame.tmp66, frame.tmp166, in_lemon_period)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp298, tmp299, tmp302
    cdef whole v_9, tmp300, i_12, tmp301, tmp303, n_20, i_13, i_14, i_15, i_16, i_17, i_18
    cdef whole i_19, i_20, i_21, i_22, i_23, i_24, i_25, i_26

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp298 = 1.0 - in_warranty_1
    tmp299 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp300 = v_9 * frame.states
        for i_12 in range(frame.states):
            tmp301 = tmp300 + i_12
            tmp302 = splat(1.0)
            tmp303 = tmp301 * frame.switch_count
            for n_20 in range(frame.switch_count):
                tmp302 *= choose(at_most(frame.switches[tmp303 + n_20], tmp299), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp301] = 0.5 - 0.5 * tmp302

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = tmp298
    out[4] = frame.extension_repair_loss
    out[5] = frame.refund_chance
    out[6] = frame.replacement_loss
    out[7] = frame.repair_loss
    out[8] = frame.repair_loss * in_warranty_1
    out[9] = frame.extension_repair_loss * tmp298
    out[10] = 1.0 - in_lemon_period_1
    for i_13 in range(frame.visit_numbers):
        out[11 + i_13] = frame.in_time[i_13]

    for i_14 in range(frame.tmp170):
        out[frame.tmp284 + i_14] = frame.replaces_1[i_14]

    for i_15 in range(frame.tmp286):
        out[frame.tmp285 + i_15] = frame.extension_repair_cost[i_15]

    for i_16 in range(frame.tmp286):
        out[frame.tmp287 + i_16] = frame.long_repair_cost[i_16]

    for i_17 in range(frame.tmp286):
        out[frame.tmp288 + i_17] = frame.repair_cost[i_17]

    for i_18 in range(frame.visit_numbers):
        out[frame.tmp289 + i_18] = frame.overruns[i_18]

    for i_19 in range(frame.states):
        out[frame.tmp290 + i_19] = frame.replacement_cost[i_19]

    for i_20 in range(frame.states):
        out[frame.tmp291 + i_20] = frame.price[i_20]

    for i_21 in range(frame.states):
        out[frame.tmp292 + i_21] = frame.salvage[i_21]

    for i_22 in range(frame.modes):
        out[frame.tmp293 + i_22] = frame.repair_cost_step[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp294 + i_23] = frame.extension_cost_step[i_23]

    for i_24 in range(frame.routes):
        out[frame.tmp295 + i_24] = frame.route_chance[i_24]

    for i_25 in range(frame.states):
        out[frame.tmp296 + i_25] = frame.start[i_25]

    for i_26 in range(frame.modes):
        out[frame.tmp297 + i_26] = frame.fraction[i_26]


cdef inline void ageing_kernel(
    Work* work,
    whole carries_on,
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
    whole raisings,
    whole refunds_all,
    whole renews,
    whole rise_places,
    whole rises,
    whole routes,
    whole start_count,
    whole states,
    whole steps,
    whole strikes,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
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
    const whole* is_present,  # strikes * ties
    const whole* joint_at,  # group_kinds
    const whole* kind_of,  # tallies
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* own_at,  # group_kinds
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* raising_rise,  # raisings
    const whole* raising_strike,  # raisings
    const whole* rise_at,  # rises
    const whole* rise_kind,  # rises
    const whole* rise_mode,  # rises
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    const lanes* defect_fraction,  # defects
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* fraction,  # modes
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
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
    """One unit's Kolmogorov system, beside independent groups of modes. 992 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef bint tmp3, tmp5, tmp26, tmp311, tmp318, tmp329, tmp340
    cdef lanes in_time_here, visit_chance, tmp6, tmp7, tmp8, tmp14, tmp16, tmp18, tmp21
    cdef lanes outlasts_period, tmp24, tmp25, cumulative_hazard, kind_chance, tmp27, tmp28
    cdef lanes tmp29, tmp30, tmp32, group_visits_here, passes_here, group_visits_here_1
    cdef lanes earlier_groups_here, tmp50, tmp52, tmp53, tmp55, tmp57, tmp59, tmp61, tmp62
    cdef lanes tmp168, visit_chance_1, tmp312, tmp313, tmp314, kind_chance_3, tmp319, tmp320
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp328
    cdef lanes reward_discounted_length, tmp331, survives, tmp332, tmp334
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp335, tmp336, tmp337
    cdef lanes tmp338, tmp339, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_3, refund_cost_2, extension_cost_3, tmp341
    cdef lanes salvage_3, reward_length, expected_length, tmp342, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp343
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements_1, refunds
    cdef lanes reward_lemons, tmp344, tmp345, tmp346, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp347, tmp350, tmp351, cycles_error, reward_refunds_error
    cdef lanes tmp352, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp353, tmp354, tmp355, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_extension_losses_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, tmp356, tmp357, tmp358, customer_cost_error
    cdef lanes tmp359, tmp360, cost_rate_error, customer_cost_rate_error, revenue_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef whole u, tmp4, n, n_1, j, j_1, u_1, tmp17, n_2, u_2, tmp19, n_3, tmp20, u_3, tmp22
    cdef whole n_4, tmp23, m, u_4, k, d, w, k_1, first_move_here, last_move_here, own_at_here
    cdef whole first_tally_here, c, tally_size_here, tmp31, w_1, step_to_here
    cdef whole tally_size_here_1, e, k_2, tmp33, first_tally_here_1, joint_at_here, c_1, g
    cdef whole tmp35, tmp36, n_5, j_2, j_3, tmp37, r, tmp38, tmp39, tmp40, tmp41, n_6, j_4
    cdef whole tmp42, tmp43, g_1, tmp44, tmp45, n_7, tmp46, tmp47, tmp48, j_5, tmp49, k_3
    cdef whole joint_at_here_1, tmp51, first_tally_here_2, c_2, k_4, joint_at_here_2, tmp54
    cdef whole first_tally_here_3, c_3, y, raising_rise_here, rise_kind_here, rise_at_here
    cdef whole raising_strike_here, first_step_here, joint_at_here_3, c_4, tmp58, r_1
    cdef whole rise_kind_here_1, rise_at_here_1, tmp60, first_tally_here_4, c_5, u_5, tmp63
    cdef whole n_8, tmp64, tmp165, v, tmp169, n_12, tmp304, k_11, tmp305, tmp306, m_9, tmp307
    cdef whole tmp308, v_10, tmp309, tmp310, n_21, i_27, i_28, i_29, tmp315, k_12, tmp316
    cdef whole tmp317, n_22, i_30, tmp321, tmp322, tmp323, v_11, tmp324, i_31, tmp325, n_23
    cdef whole tmp326, m_10, i_32, i_33, tmp327, c_22, tmp333, i_34, c_23, tmp348, i_35, tmp349
    cdef lanes* chance_1
    cdef lanes* mean_moves_1
    cdef lanes* lifetimes_out_2
    cdef lanes* at
    cdef lanes* others_1
    cdef lanes* earlier_groups_1
    cdef lanes* group_visits_1
    cdef lanes* later_groups_1
    cdef lanes* earlier_repairs_1
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_9
    cdef lanes* at_1
    cdef lanes* life
    cdef double tmp34
    cdef Closure weights, list_flows, flow_inputs
    cdef mask tmp330

    # Arguments that the callbacks read.
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.layers = layers
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.raisings = raisings
    frame.rise_places = rise_places
    frame.rises = rises
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.strikes = strikes
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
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
    frame.kind_of = kind_of
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.own_at = own_at
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.raising_rise = raising_rise
    frame.raising_strike = raising_strike
    frame.rise_at = rise_at
    frame.rise_kind = rise_kind
    frame.rise_mode = rise_mode
    frame.route_to = route_to
    frame.start_states = start_states
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.strike_kind = strike_kind
    frame.strike_mode = strike_mode
    frame.strike_move = strike_move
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
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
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
    tmp3 = 1 < frame.visit_numbers
    frame.thinning = splat(0.0)
    if tmp3:
        frame.thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp3:
        frame.thinning = in_time_here
    frame.mean_moves = buffer(work, frame.moves * MOST_NODES)
    frame.strikes_per_hazard = buffer(work, frame.strikes)

    # Tabulate strikes_per_hazard.
    for u in range(frame.strikes):
        visit_chance = splat(1.0)
        tmp4 = strike_visit[u] * frame.ties
        for n in range(frame.ties):
            tmp5 = 0 < frame.fails[tmp4 + n]
            tmp6 = splat(0.0)
            if tmp5:
                tmp7 = induces[frame.strike_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp6 = tmp7
            else:
                tmp8 = induces[frame.strike_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp6 = 1.0 - tmp8
            visit_chance *= tmp6
        frame.strikes_per_hazard[u] = rate[frame.strike_mode[u] * frame.states] * visit_chance

    frame.cumulative_hazards = buffer(work, frame.modes * MOST_NODES)
    frame.hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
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
    frame.strike_repairs = buffer(work, frame.strikes)

    # Tabulate strike_repairs.
    for u_1 in range(frame.strikes):
        tmp16 = splat(0.0)
        tmp17 = strike_visit[u_1] * frame.ties
        for n_2 in range(frame.ties):
            tmp16 += splat(<double>frame.fails[tmp17 + n_2])
        frame.strike_repairs[u_1] = tmp16

    frame.earlier_repairs = buffer(work, frame.rise_places * MOST_NODES)
    frame.strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(frame.strikes):
        tmp18 = splat(0.0)
        tmp19 = strike_visit[u_2] * frame.ties
        for n_3 in range(frame.ties):
            tmp20 = tmp19 + n_3
            tmp18 += frame.repair_cost[frame.tied[tmp20] * frame.states] * <double>frame.fails[tmp20]
        frame.strike_repair_cost[u_2] = tmp18

    frame.strike_long_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_3 in range(frame.strikes):
        tmp21 = splat(0.0)
        tmp22 = strike_visit[u_3] * frame.ties
        for n_4 in range(frame.ties):
            tmp23 = tmp22 + n_4
            tmp21 += frame.long_repair_cost[frame.tied[tmp23] * frame.states] * <double>frame.fails[tmp23]
        frame.strike_long_repair_cost[u_3] = tmp21

    outlasts_period = splat(0.0)
    chance_1 = buffer(work, frame.places)
    fill(chance_1, frame.places, 0.0)

    # Tabulate chance.
    chance_1[0] += splat(1.0)
    mean_moves_1 = buffer(work, frame.moves)
    fill(mean_moves_1, frame.moves, 0.0)
    frame.cumulative_hazards_1 = buffer(work, frame.modes)
    lifetimes_out_2 = buffer(work, 3)
    at = buffer(work, 2)
    tmp24 = minimum(frame.lemon_period, frame.length)
    tmp25 = log(tmp24)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        at[0] = tmp24
        at[1] = tmp25
        call(frame.lifetimes[m], at, lifetimes_out_2)
        cumulative_hazard = lifetimes_out_2[0]
        frame.cumulative_hazards_1[m] = minimum(splat(1e+100), cumulative_hazard)

    # Tabulate mean_moves.
    for u_4 in range(frame.strikes):
        mean_moves_1[frame.strike_move[u_4]] += frame.strikes_per_hazard[u_4] * frame.cumulative_hazards_1[frame.strike_mode[u_4]]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp26 = 0 < frame.has_defect[d]
            tmp27 = splat(0.0)
            if tmp26:
                tmp27 = frame.defect_fraction[d]
            else:
                tmp27 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp27
        tmp28 = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp29 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w])) * mean_moves_1[w]
            tmp28 += tmp29
        tmp30 = exp(-tmp28)
        chance_1[frame.own_at[k]] += kind_chance * tmp30

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp31 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp32 = frame.thinning * <double>(tally_size_here_1 - tally_size_here) * chance_1[tmp31] * mean_moves_1[w_1]
                chance_1[own_at_here + step_to_here] += tmp32 / maximum(splat(1.0), splat(<double>tally_size_here_1))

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
        tmp33 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp34 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            group_visits_1[tmp33 + frame.tally_visits[first_tally_here_1 + c_1]] += tmp34 * chance_1[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp35 = (1 + g) * frame.visit_numbers
        tmp36 = g * frame.visit_numbers
        for n_5 in range(frame.degree[g]):
            group_visits_here = group_visits_1[tmp36 + n_5]
            for j_2 in range(frame.visit_numbers - n_5):
                earlier_groups_1[tmp35 + (n_5 + j_2)] += group_visits_here * earlier_groups_1[tmp36 + j_2]

    later_groups_1 = buffer(work, frame.tmp13)
    fill(later_groups_1, frame.tmp13, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp37 = (frame.tmp12 + j_3) * 3
        passes_here = frame.passes[j_3]
        later_groups_1[tmp37] += passes_here
        later_groups_1[tmp37 + 1] += frame.overruns[j_3] * passes_here
        later_groups_1[tmp37 + 2] += frame.in_time[j_3] * passes_here

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp38 = frame.tmp15 - r
        tmp39 = (1 + r) * frame.visit_numbers
        tmp40 = tmp38 * frame.visit_numbers
        tmp41 = r * frame.visit_numbers
        for n_6 in range(frame.degree[tmp38]):
            group_visits_here_1 = group_visits_1[tmp40 + n_6]
            for j_4 in range(frame.visit_numbers - n_6):
                tmp42 = (tmp39 + j_4) * 3
                tmp43 = (tmp41 + (n_6 + j_4)) * 3
                later_groups_1[tmp42] += group_visits_here_1 * later_groups_1[tmp43]
                later_groups_1[tmp42 + 1] += group_visits_here_1 * later_groups_1[tmp43 + 1]
                later_groups_1[tmp42 + 2] += group_visits_here_1 * later_groups_1[tmp43 + 2]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp44 = g_1 * frame.visit_numbers
        tmp45 = (frame.tmp15 - g_1) * frame.visit_numbers
        for n_7 in range(frame.degree[g_1]):
            tmp46 = (tmp44 + n_7) * 3
            tmp47 = tmp46 + 1
            tmp48 = tmp46 + 2
            for j_5 in range(frame.visit_numbers - n_7):
                earlier_groups_here = earlier_groups_1[tmp44 + j_5]
                tmp49 = (tmp45 + (n_7 + j_5)) * 3
                others_1[tmp46] += earlier_groups_here * later_groups_1[tmp49]
                others_1[tmp47] += earlier_groups_here * later_groups_1[tmp49 + 1]
                others_1[tmp48] += earlier_groups_here * later_groups_1[tmp49 + 2]

    for k_3 in range(frame.first_kinds):
        tmp50 = splat(0.0)
        joint_at_here_1 = frame.joint_at[k_3]
        tmp51 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for c_2 in range(frame.tally_count[k_3]):
            tmp52 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp51 + frame.tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp50 += tmp52
        outlasts_period += tmp50

    frame.alive = buffer(work, frame.group_kinds)

    # Tabulate alive.
    for k_4 in range(frame.group_kinds):
        tmp53 = splat(0.0)
        joint_at_here_2 = frame.joint_at[k_4]
        tmp54 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for c_3 in range(frame.tally_count[k_4]):
            tmp55 = chance_1[joint_at_here_2 + c_3] * others_1[(tmp54 + frame.tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp53 += tmp55
        frame.alive[k_4] = tmp53

    frame.lifetimes_out_3 = buffer(work, 3 * MOST_NODES)
    frame.tmp56 = splat(1.0) / maximum(splat(1e-300), outlasts_period)
    frame.new_repairs = buffer(work, frame.rises * MOST_NODES)
    frame.new_strikes = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_4 = buffer(work, 3 * MOST_NODES)
    frame.repairs_in_period = buffer(work, frame.rises)
    earlier_repairs_1 = buffer(work, frame.rise_places)
    fill(earlier_repairs_1, frame.rise_places, 0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y]
        first_step_here = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_3 = frame.joint_at[rise_kind_here]
        tmp57 = frame.thinning * frame.strikes_per_hazard[raising_strike_here] * frame.cumulative_hazards_1[frame.strike_mode[raising_strike_here]]
        for c_4 in range(frame.tally_count[rise_kind_here]):
            tmp58 = first_step_here + c_4
            earlier_repairs_1[rise_at_here + frame.step_to[tmp58]] += tmp57 * <double>frame.step_fits[tmp58] * chance_1[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.rises):
        rise_kind_here_1 = frame.rise_kind[r_1]
        tmp59 = splat(0.0)
        rise_at_here_1 = frame.rise_at[r_1]
        tmp60 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[rise_kind_here_1]
        for c_5 in range(frame.tally_count[rise_kind_here_1]):
            tmp61 = earlier_repairs_1[rise_at_here_1 + c_5] * others_1[(tmp60 + frame.tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp59 += tmp61
        frame.repairs_in_period[r_1] = tmp59

    frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
    frame.lifetimes_out_6 = buffer(work, 3 * MOST_NODES)
    frame.lifetimes_out_7 = buffer(work, 3 * MOST_NODES)
    frame.strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_5 in range(frame.strikes):
        tmp62 = splat(0.0)
        tmp63 = strike_visit[u_5] * frame.ties
        for n_8 in range(frame.ties):
            tmp64 = tmp63 + n_8
            tmp62 += frame.extension_repair_cost[frame.tied[tmp64] * frame.states] * <double>frame.fails[tmp64]
        frame.strike_extension_cost[u_5] = tmp62

    frame.lifetimes_out_8 = buffer(work, 3 * MOST_NODES)
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp65 = splat(1.0) / frame.offset_age
    frame.tmp66 = 1 + frame.modes
    frame.tmp67 = frame.tmp66 + 1
    frame.tmp68 = frame.tmp67 + 1
    frame.tmp69 = frame.tmp68 + 1
    frame.tmp70 = frame.tmp69 + 1
    frame.tmp71 = frame.tmp70 + 1
    frame.tmp72 = frame.tmp71 + 1
    frame.tmp73 = frame.tmp72 + 1
    frame.tmp74 = frame.tmp73 + 1
    frame.tmp75 = frame.tmp74 + 1
    frame.tmp76 = frame.tmp75 + 1
    frame.tmp77 = frame.tmp76 + 1
    frame.tmp78 = frame.tmp77 + 1
    weights = closure(ageing_weights, frame)
    frame.tmp164 = 1 + frame.wear_steps
    tmp165 = kinds * frame.visits * frame.states
    frame.tmp166 = frame.tmp164 + tmp165
    frame.tmp167 = 0 * frame.tallies
    frame.repairs_in = buffer(work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp168 = splat(0.0)
        tmp169 = v * frame.ties
        for n_12 in range(frame.ties):
            tmp168 += splat(<double>frame.fails[tmp169 + n_12])
        frame.repairs_in[v] = tmp168

    frame.tmp170 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp170)
    frame.tmp171 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp170)
    frame.long_visit_cost = buffer(work, frame.tmp170)
    frame.extension_visit_cost = buffer(work, frame.tmp170)
    frame.replacements = 1.0 - frame.refund_chance
    frame.tmp172 = 0 < carries_on
    frame.tmp173 = carries_on * kinds
    frame.customer_losses = frame.replacement_loss * frame.replacements
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp170)
    frame.tmp284 = 11 + frame.visit_numbers
    frame.tmp285 = frame.tmp284 + frame.tmp170
    frame.tmp286 = frame.modes * frame.states
    frame.tmp287 = frame.tmp285 + frame.tmp286
    frame.tmp288 = frame.tmp287 + frame.tmp286
    frame.tmp289 = frame.tmp288 + frame.tmp286
    frame.tmp290 = frame.tmp289 + frame.visit_numbers
    frame.tmp291 = frame.tmp290 + frame.states
    frame.tmp292 = frame.tmp291 + frame.states
    frame.tmp293 = frame.tmp292 + frame.states
    frame.tmp294 = frame.tmp293 + frame.modes
    frame.tmp295 = frame.tmp294 + frame.modes
    frame.tmp296 = frame.tmp295 + frame.routes
    frame.tmp297 = frame.tmp296 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp304 = frame.tmp166 + 1
    scales = buffer(work, tmp304)
    visit_rate = buffer(work, tmp165)

    # Tabulate visit_rate.
    for k_11 in range(kinds):
        tmp305 = k_11 * frame.visits
        tmp306 = k_11 * frame.modes
        for m_9 in range(frame.modes):
            tmp307 = m_9 * frame.states
            tmp308 = m_9 * frame.ties
            for v_10 in range(frame.first_visit[m_9], frame.first_visit[1 + m_9]):
                tmp309 = (tmp305 + v_10) * frame.states
                visit_chance_1 = splat(1.0)
                tmp310 = v_10 * frame.ties
                for n_21 in range(frame.ties):
                    tmp311 = 0 < frame.fails[tmp310 + n_21]
                    tmp312 = splat(0.0)
                    if tmp311:
                        tmp313 = induces[tmp308 + n_21] * <double>frame.has_mode[tmp306 + frame.tied[v_10 * frame.ties + n_21]]
                        tmp312 = tmp313
                    else:
                        tmp314 = induces[tmp308 + n_21] * <double>frame.has_mode[tmp306 + frame.tied[v_10 * frame.ties + n_21]]
                        tmp312 = 1.0 - tmp314
                    visit_chance_1 *= tmp312
                for i_27 in range(frame.states):
                    visit_rate[tmp309 + i_27] = visit_chance_1 * rate[tmp307 + i_27]

    scales[0] = splat(1.0)
    for i_28 in range(frame.wear_steps):
        scales[1 + i_28] = wear_rate[i_28]

    for i_29 in range(tmp165):
        scales[frame.tmp164 + i_29] = visit_rate[i_29]

    scales[frame.tmp166] = splat(<double>(<whole>(0 < frame.groups)))
    tmp315 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 17)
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
    kind_of_weight[13] = splat(2.0)
    kind_of_weight[14] = splat(3.0)
    kind_of_weight[15] = splat(4.0)
    kind_of_weight[16] = splat(0.0)
    new_unit = buffer(work, tmp315)
    fill(new_unit, tmp315, 0.0)

    # Tabulate new_unit.
    for k_12 in range(kinds):
        tmp316 = (frame.tmp167 + k_12) * frame.states
        kind_chance_3 = splat(1.0)
        tmp317 = k_12 * frame.modes
        for n_22 in range(frame.modes):
            tmp318 = 0 < frame.has_mode[tmp317 + n_22]
            tmp319 = splat(0.0)
            if tmp318:
                tmp319 = frame.fraction[n_22]
            else:
                tmp319 = 1.0 - frame.fraction[n_22]
            kind_chance_3 *= tmp319
        for i_30 in range(frame.states):
            new_unit[tmp316 + i_30] += kind_chance_3 * frame.start[i_30]

    tmp320 = extension + frame.length
    tmp321 = frame.tmp170 * frame.switch_count
    tmp322 = 4 + tmp321
    tmp323 = tmp322 + frame.modes
    changes = buffer(work, tmp323)
    switch_times = buffer(work, tmp321)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp324 = v_11 * frame.states
        for i_31 in range(frame.states):
            tmp325 = (tmp324 + i_31) * frame.switch_count
            for n_23 in range(frame.switch_count):
                tmp326 = tmp325 + n_23
                switch_times[tmp326] = frame.length - frame.switches[tmp326]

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
    for i_32 in range(tmp321):
        changes[4 + i_32] = switch_times[i_32]

    for i_33 in range(frame.modes):
        changes[tmp322 + i_33] = onsets[i_33]

    tmp327 = tmp315 + 17
    life = buffer(work, 2 * tmp327)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp297 + frame.modes, True, scales, tmp304, frame.states), tmp315, frame.tmp74, 17, weights, 5, kind_of_weight, new_unit, tmp320, changes, tmp323, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp328 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp329 = 0 < renews
    tmp330 = mask_of(tmp329) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp331 = discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_22 in range(frame.tallies):
        tmp332 = splat(0.0)
        tmp333 = (frame.tmp167 + c_22) * frame.states
        for i_34 in range(frame.states):
            tmp332 += life[17 + (tmp333 + i_34)]
        survives += tmp332

    tmp334 = frame.tmp1 * tmp320
    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp335 = reward_refunds + survives
    tmp336 = splat(1.0) / tmp335
    tmp337 = exp(tmp334)
    tmp338 = survives * tmp337
    tmp339 = splat(1.0) / (tmp331 + tmp338 + reward_discounted_refunds)
    if tmp329:
        cycles = tmp336
    tmp340 = not tmp329
    if tmp340:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp330, tmp339, cycles)
    expected_cost = tmp328 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_3 = reward_replacement_cost * discounted_cycles
    refund_cost_2 = reward_refund_cost * discounted_cycles
    extension_cost_3 = reward_extension_cost * discounted_cycles
    tmp341 = -reward_salvage
    salvage_3 = tmp341 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp342 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp343 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements_1 = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp344 = exp(tmp342)
    tmp345 = extension_price * survives * tmp344
    tmp346 = tmp345 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp346 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp343 * survives * tmp344

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_3
    values.refund_cost = refund_cost_2
    values.extension_cost = extension_cost_3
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
    reward_discounted_refunds_error = life[tmp327 + 12]
    reward_discounted_length_error = life[tmp327 + 11]
    survives_error = splat(0.0)
    for c_23 in range(frame.tallies):
        tmp347 = splat(0.0)
        tmp348 = (frame.tmp167 + c_23) * frame.states
        for i_35 in range(frame.states):
            tmp349 = 17 + (tmp348 + i_35)
            tmp347 += life[tmp327 + tmp349] + magnitude(life[tmp349]) * 8.881784197001252e-16
        survives_error += tmp347

    tmp350 = 2.0 * (magnitude(tmp331) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp338, 1.3322676295501878e-15 + magnitude(tmp334) * 4.440892098500626e-16)
    tmp351 = 8.881784197001252e-16 + carry(tmp339, tmp350 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp337, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp327 + 3]
    tmp352 = carry(tmp336, 8.881784197001252e-16 + carry(tmp336, reward_refunds_error + survives_error + magnitude(tmp335) * 2.220446049250313e-16))
    if tmp329:
        cycles_error = tmp352
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp330, carry(tmp339, tmp351), cycles_error)
    reward_repair_cost_error = life[tmp327 + 5]
    reward_long_repair_cost_error = life[tmp327 + 6]
    reward_extension_cost_error = life[tmp327 + 7]
    reward_salvage_error = life[tmp327 + 9]
    reward_replacement_cost_error = life[tmp327 + 13]
    reward_refund_cost_error = life[tmp327 + 14]
    tmp353 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp341) * 2.220446049250313e-16
    tmp354 = tmp353 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp355 = carry(discounted_cycles, tmp354 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp328, discounted_cycles_error) + tmp355
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_3) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_2) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_3) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp341, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_3) * 2.220446049250313e-16
    reward_length_error = life[tmp327]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp327 + 8]
    reward_customer_losses_error = life[tmp327 + 10]
    reward_customer_share_error = life[tmp327 + 15]
    tmp356 = 1.5543122344752192e-15 + magnitude(tmp342) * 2.220446049250313e-16
    tmp357 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp344, survives_error) + carry(tmp345, tmp356)
    tmp358 = tmp357 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp346, discounted_cycles_error) + carry(discounted_cycles, tmp358)
    tmp359 = splat(1.0) / expected_length
    tmp360 = 1.1102230246251565e-15 + carry(tmp359, expected_length_error)
    cost_rate_error = carry(tmp359, expected_cost_error) + carry(cost_rate, tmp360)
    customer_cost_rate_error = carry(tmp359, customer_cost_error) + carry(customer_cost_rate, tmp360)
    revenue_error = carry(tmp343 * tmp344, survives_error) + carry(tmp345, discounted_cycles_error) + carry(revenue, tmp356)
    reward_repairs_error = life[tmp327 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp327 + 2]
    replacements_error = magnitude(replacements_1) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp327 + 4]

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


cdef void ageing_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole carries_on = next_integer(&integers)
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
    cdef whole raisings = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole rise_places = next_integer(&integers)
    cdef whole rises = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole strikes = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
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
    cdef const whole* is_present = next_integers(&integers, strikes * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* own_at = next_integers(&integers, group_kinds)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* raising_rise = next_integers(&integers, raisings)
    cdef const whole* raising_strike = next_integers(&integers, raisings)
    cdef const whole* rise_at = next_integers(&integers, rises)
    cdef const whole* rise_kind = next_integers(&integers, rises)
    cdef const whole* rise_mode = next_integers(&integers, rises)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* defect_fraction = next_reals(&reals, defects)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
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
        work, carries_on, defects, first_kinds, group_kinds, group_tallies, groups, kinds,
        layers, modes, modes_and_one, moves, pairs, places, raisings, refunds_all, renews,
        rise_places, rises, routes, start_count, states, steps, strikes, switch_count, tallies,
        ties, visit_numbers, visits, wear_steps, degree, fails, first_defect, first_move,
        first_route, first_step, first_tally, first_visit, group_of, has_defect, has_mode,
        is_counted, is_lead, is_present, joint_at, kind_of, last_defect, last_move, layer_mode,
        next_tally, own_at, pair_left, pair_right, pair_to, raising_rise, raising_strike,
        rise_at, rise_kind, rise_mode, route_to, start_states, step_fits, step_to, strike_kind,
        strike_mode, strike_move, strike_visit, tally_count, tally_size, tally_visits, tied,
        visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
        extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
        repair_loss, replacement_loss, defect_fraction, extension_cost_step,
        extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price,
        rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
        switches, wear_rate, lifetimes, &values, &errors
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
    whole first_kinds
    whole group_kinds
    whole groups
    whole layers
    whole modes
    whole moves
    whole pairs
    whole places
    whole raisings
    whole rise_places
    whole rises
    whole routes
    whole start_count
    whole states
    whole strikes
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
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
    const whole* kind_of
    const whole* last_defect
    const whole* last_move
    const whole* layer_mode
    const whole* next_tally
    const whole* own_at
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* raising_rise
    const whole* raising_strike
    const whole* rise_at
    const whole* rise_kind
    const whole* rise_mode
    const whole* route_to
    const whole* start_states
    const whole* step_fits
    const whole* step_to
    const whole* strike_kind
    const whole* strike_mode
    const whole* strike_move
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
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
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
    lanes thinning
    lanes* mean_moves
    lanes* strikes_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out_1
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
    lanes* strike_repairs
    lanes* earlier_repairs
    lanes* strike_repair_cost
    lanes* strike_long_repair_cost
    lanes* chance_1
    lanes* mean_moves_1
    lanes* cumulative_hazards_1
    lanes* lifetimes_out_2
    lanes* at
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* alive
    lanes* lifetimes_out_3
    lanes* new_repairs
    lanes* new_strikes
    lanes* lifetimes_out_4
    lanes* repairs_in_period
    lanes* earlier_repairs_1
    lanes* lifetimes_out_5
    lanes* lifetimes_out_6
    lanes* lifetimes_out_7
    lanes* strike_extension_cost
    lanes* lifetimes_out_8
    lanes tmp27
    whole tmp28
    whole tmp29
    whole tmp30
    whole tmp31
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
    lanes* repairs_in
    whole tmp45
    lanes* replaces
    double tmp46
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes replacements
    bint tmp47
    whole tmp48
    lanes customer_losses
    lanes* replaces_1
    whole tmp49
    whole tmp50
    whole tmp51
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
    lanes* scales
    lanes* visit_rate
    lanes tmp75
    whole tmp76
    lanes* kind_of_weight
    lanes* new_unit
    whole tmp81
    whole tmp82
    whole tmp83
    lanes* changes
    lanes* switch_times
    lanes* onsets
    whole tmp87
    lanes* life
    whole tmp88
    whole tmp89
    whole tmp90
    whole tmp91
    whole tmp92
    whole tmp93
    whole tmp94
    whole tmp95
    whole tmp96
    whole tmp97
    whole tmp98
    whole tmp99
    lanes age
    lanes tmp132
    lanes tmp138
    Curve* renewals
    lanes share_slope
    lanes tmp350
    Work* work


cdef void renewal_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] after_offset_by_node, value_by_node, value_by_node_1, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, value_by_node_10
    cdef lanes[MOST_NODES] value_by_node_11, value_by_node_12, long_repair_cost_rate_by_node
    cdef lanes[MOST_NODES] value_by_node_13, value_by_node_14, repairs_rate_by_node, value_by_node_15
    cdef lanes[MOST_NODES] lemons_rate_by_node, in_service_by_node, discount_by_node, value_by_node_16
    cdef lanes[MOST_NODES] value_by_node_17, value_by_node_18, value_by_node_19
    cdef whole node, m_3, m_4, u_6, strike_move_here, strike_mode_here, k_7, own_at_here_1
    cdef whole d_1, w_2, k_8, first_move_here_1, last_move_here_1, own_at_here_2
    cdef whole first_tally_here_5, c_6, tally_size_here_2, tmp144, w_3, step_to_here_1, tmp145
    cdef whole tally_size_here_3, e_1, pair_to_here, pair_left_here, pair_right_here, k_9
    cdef whole tmp150, first_tally_here_6, joint_at_here_4, c_7, tmp152, tmp153, g_2, tmp154
    cdef whole tmp155, n_13, tmp156, j_6, tmp157, tmp158, j_7, tmp160, tmp161, tmp163, r_2
    cdef whole tmp165, tmp166, tmp167, tmp168, n_14, tmp169, j_8, tmp170, tmp171, tmp172
    cdef whole tmp173, tmp174, tmp175, g_3, tmp176, tmp177, n_15, tmp178, tmp179, tmp180, j_9
    cdef whole tmp181, tmp182, tmp183, tmp184, k_10, joint_at_here_5, tmp185
    cdef whole first_tally_here_7, c_8, tmp186, tmp187, k_11, tally_count_here
    cdef whole joint_at_here_6, tmp189, first_tally_here_8, w_4, first_step_here_1, c_9
    cdef whole step_fits_here, tmp190, tmp191, tmp193, tmp195, u_7, strike_move_here_1
    cdef whole strike_mode_here_1, u_8, strike_mode_here_2, strike_move_here_2, y_1
    cdef whole raising_rise_here_1, rise_kind_here_2, rise_at_here_2, raising_strike_here_1
    cdef whole first_step_here_2, joint_at_here_7, strike_mode_here_3, c_10, tmp201, tmp202
    cdef whole tmp203, y_2, raising_rise_here_2, raising_strike_here_2, strike_mode_here_4
    cdef whole rise_kind_here_3, first_step_here_3, rise_at_here_3, tmp205, first_tally_here_9
    cdef whole c_11, tmp206, tmp207, u_9, strike_mode_here_5, strike_move_here_3, u_10
    cdef whole strike_mode_here_6, strike_move_here_4, u_11, u_12, strike_mode_here_7, y_3
    cdef whole raising_rise_here_3, raising_strike_here_3, y_4, raising_rise_here_4
    cdef whole raising_strike_here_4, u_13, y_5, raising_rise_here_5, raising_strike_here_5
    cdef whole u_14, i_3, tmp221
    cdef lanes tmp139, hazard, cumulative_hazard_1, hazard_1, strikes_per_hazard_here
    cdef lanes kind_chance_2, tmp141, tmp142, tmp143, tmp146, tmp147, tmp148, tmp149, tmp159
    cdef lanes passes_here_1, tmp162, tmp164, group_visits_here_2, earlier_groups_here_1
    cdef lanes tmp188, in_service, chance_here, tmp196, strikes_per_hazard_here_1, tmp197
    cdef lanes lemons_rate, tmp198, tmp199, repairs_rate, tmp200, tmp209, tmp210, tmp211
    cdef lanes tmp212, repair_cost_rate, tmp213, tmp214, long_repair_cost_rate, tmp215
    cdef lanes hazard_2, strikes_per_hazard_here_2, cumulative_hazards_here
    cdef lanes cumulative_hazard_2, alive_here, repairs_in_period_here, repair_cost_step_here
    cdef lanes strikes_per_hazard_here_3, tmp217, hazard_3, tmp218, hazard_4, alive_here_1
    cdef lanes repairs_in_period_here_1, extension_cost_step_here, strikes_per_hazard_here_4
    cdef lanes tmp219, hazard_5, tmp220, hazard_6, after_offset, in_service_1, after_offset_1
    cdef bint tmp140
    cdef double tmp151, tmp192, tmp194, tmp204, tmp208
    cdef mask tmp216

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp139 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp139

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

    fill(frame.mean_moves, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_4 in range(frame.modes):
        call_for_block(frame.lifetimes[m_4], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            frame.cumulative_hazards[m_4 * nodes + node] = minimum(splat(1e+100), cumulative_hazard_1)
            hazard_1 = frame.lifetimes_out_1[1 * nodes + node]
            frame.hazards[m_4 * nodes + node] = hazard_1

    # Tabulate mean_moves.
    for u_6 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_6]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_6]
        strike_mode_here = frame.strike_mode[u_6]
        for node in range(nodes):
            frame.mean_moves[strike_move_here * nodes + node] += strikes_per_hazard_here * frame.cumulative_hazards[strike_mode_here * nodes + node]

    # Tabulate chance.
    for k_7 in range(frame.group_kinds):
        own_at_here_1 = frame.own_at[k_7]
        kind_chance_2 = splat(1.0)
        for d_1 in range(frame.first_defect[k_7], frame.last_defect[k_7]):
            tmp140 = 0 < frame.has_defect[d_1]
            tmp141 = splat(0.0)
            if tmp140:
                tmp141 = frame.defect_fraction[d_1]
            else:
                tmp141 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_2 *= tmp141
        for node in range(nodes):
            value_by_node_16[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_7], frame.last_move[k_7]):
            tmp142 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_16[node] += tmp142 * frame.mean_moves[w_2 * nodes + node]
        for node in range(nodes):
            tmp143 = exp(-value_by_node_16[node])
            frame.chance[own_at_here_1 * nodes + node] += kind_chance_2 * tmp143

    # Tabulate chance.
    for k_8 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_8]
        last_move_here_1 = frame.last_move[k_8]
        own_at_here_2 = frame.own_at[k_8]
        first_tally_here_5 = frame.first_tally[k_8]
        for c_6 in range(frame.tally_count[k_8]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp144 = own_at_here_2 + c_6
            for w_3 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_3]]
                tmp145 = own_at_here_2 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp146 = frame.thinning * <double>(tally_size_here_3 - tally_size_here_2)
                tmp147 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_3))
                for node in range(nodes):
                    tmp148 = tmp146 * frame.chance[tmp144 * nodes + node] * frame.mean_moves[w_3 * nodes + node]
                    frame.chance[tmp145 * nodes + node] += tmp148 * tmp147

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp149 = frame.chance[pair_left_here * nodes + node] * frame.chance[pair_right_here * nodes + node]
            frame.chance[pair_to_here * nodes + node] += tmp149

    fill(frame.others, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_9 in range(frame.group_kinds):
        tmp150 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_9]
        joint_at_here_4 = frame.joint_at[k_9]
        tmp151 = <double>frame.is_lead[k_9]
        for c_7 in range(frame.tally_count[k_9]):
            tmp152 = tmp150 + frame.tally_visits[first_tally_here_6 + c_7]
            tmp153 = joint_at_here_4 + c_7
            for node in range(nodes):
                frame.group_visits[tmp152 * nodes + node] += tmp151 * frame.chance[tmp153 * nodes + node]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp154 = (1 + g_2) * frame.visit_numbers
        tmp155 = g_2 * frame.visit_numbers
        for n_13 in range(frame.degree[g_2]):
            tmp156 = tmp155 + n_13
            for j_6 in range(frame.visit_numbers - n_13):
                tmp157 = tmp154 + (n_13 + j_6)
                tmp158 = tmp155 + j_6
                for node in range(nodes):
                    tmp159 = frame.group_visits[tmp156 * nodes + node] * frame.earlier_groups[tmp158 * nodes + node]
                    frame.earlier_groups[tmp157 * nodes + node] += tmp159

    fill(frame.later_groups, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp160 = (frame.tmp12 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp161 = tmp160 + 1
        tmp162 = frame.overruns[j_7] * passes_here_1
        tmp163 = tmp160 + 2
        tmp164 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups[tmp160 * nodes + node] += passes_here_1
            frame.later_groups[tmp161 * nodes + node] += tmp162
            frame.later_groups[tmp163 * nodes + node] += tmp164

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp165 = frame.tmp15 - r_2
        tmp166 = (1 + r_2) * frame.visit_numbers
        tmp167 = tmp165 * frame.visit_numbers
        tmp168 = r_2 * frame.visit_numbers
        for n_14 in range(frame.degree[tmp165]):
            tmp169 = tmp167 + n_14
            for j_8 in range(frame.visit_numbers - n_14):
                tmp170 = (tmp166 + j_8) * 3
                tmp171 = (tmp168 + (n_14 + j_8)) * 3
                tmp172 = tmp170 + 1
                tmp173 = tmp171 + 1
                tmp174 = tmp170 + 2
                tmp175 = tmp171 + 2
                for node in range(nodes):
                    group_visits_here_2 = frame.group_visits[tmp169 * nodes + node]
                    frame.later_groups[tmp170 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp171 * nodes + node]
                    frame.later_groups[tmp172 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp173 * nodes + node]
                    frame.later_groups[tmp174 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp175 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp176 = g_3 * frame.visit_numbers
        tmp177 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_15 in range(frame.degree[g_3]):
            tmp178 = (tmp176 + n_15) * 3
            tmp179 = tmp178 + 1
            tmp180 = tmp178 + 2
            for j_9 in range(frame.visit_numbers - n_15):
                tmp181 = tmp176 + j_9
                tmp182 = (tmp177 + (n_15 + j_9)) * 3
                tmp183 = tmp182 + 1
                tmp184 = tmp182 + 2
                for node in range(nodes):
                    earlier_groups_here_1 = frame.earlier_groups[tmp181 * nodes + node]
                    frame.others[tmp178 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp182 * nodes + node]
                    frame.others[tmp179 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp183 * nodes + node]
                    frame.others[tmp180 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp184 * nodes + node]

    for k_10 in range(frame.first_kinds):
        joint_at_here_5 = frame.joint_at[k_10]
        tmp185 = frame.group_of[k_10] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_10]
        for node in range(nodes):
            value_by_node_17[node] = splat(0.0)
        for c_8 in range(frame.tally_count[k_10]):
            tmp186 = joint_at_here_5 + c_8
            tmp187 = (tmp185 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
            for node in range(nodes):
                tmp188 = frame.chance[tmp186 * nodes + node] * frame.others[tmp187 * nodes + node]
                value_by_node_17[node] += tmp188
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_17[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        in_service = in_service_by_node[node]
        lemons_rate_by_node[node] = splat(0.0)
        value_by_node_15[node] = maximum(splat(1e-300), in_service)

    # Tabulate verdicts.
    for k_11 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_11]
        joint_at_here_6 = frame.joint_at[k_11]
        tmp189 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_11]
        for w_4 in range(frame.first_move[k_11], frame.last_move[k_11]):
            first_step_here_1 = frame.first_step[w_4]
            for c_9 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_9]
                tmp190 = joint_at_here_6 + c_9
                tmp191 = (tmp189 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
                tmp192 = <double>(1 - step_fits_here)
                tmp193 = tmp191 + 1
                tmp194 = <double>step_fits_here
                tmp195 = tmp191 + 2
                for node in range(nodes):
                    chance_here = frame.chance[tmp190 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp192 * chance_here * frame.others[tmp191 * nodes + node]
                    tmp196 = tmp194 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp196 * frame.others[tmp193 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp196 * frame.others[tmp195 * nodes + node]

    for u_7 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_7]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_7]
        strike_mode_here_1 = frame.strike_mode[u_7]
        for node in range(nodes):
            tmp197 = frame.too_many[strike_move_here_1 * nodes + node] + frame.too_long[strike_move_here_1 * nodes + node]
            lemons_rate_by_node[node] += tmp197 * strikes_per_hazard_here_1 * frame.hazards[strike_mode_here_1 * nodes + node]

    for node in range(nodes):
        lemons_rate = lemons_rate_by_node[node]
        repairs_rate_by_node[node] = splat(0.0)
        value_by_node_7[node] = lemons_rate / value_by_node_15[node]

    for u_8 in range(frame.strikes):
        strike_mode_here_2 = frame.strike_mode[u_8]
        strike_move_here_2 = frame.strike_move[u_8]
        tmp198 = frame.strike_repairs[u_8] * frame.strikes_per_hazard[u_8]
        for node in range(nodes):
            tmp199 = tmp198 * frame.hazards[strike_mode_here_2 * nodes + node] * frame.repaired[strike_move_here_2 * nodes + node]
            repairs_rate_by_node[node] += tmp199

    fill(frame.earlier_repairs, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        repairs_rate = repairs_rate_by_node[node]
        value_by_node_14[node] = splat(0.0)
        value_by_node_6[node] = repairs_rate / value_by_node_15[node]

    # Tabulate earlier_repairs.
    for y_1 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_1]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_1]
        rise_at_here_2 = frame.rise_at[raising_rise_here_1]
        raising_strike_here_1 = frame.raising_strike[y_1]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        joint_at_here_7 = frame.joint_at[rise_kind_here_2]
        strike_mode_here_3 = frame.strike_mode[raising_strike_here_1]
        tmp200 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            value_by_node_18[node] = tmp200 * frame.cumulative_hazards[strike_mode_here_3 * nodes + node]
        for c_10 in range(frame.tally_count[rise_kind_here_2]):
            tmp201 = first_step_here_2 + c_10
            tmp202 = rise_at_here_2 + frame.step_to[tmp201]
            tmp203 = joint_at_here_7 + c_10
            tmp204 = <double>frame.step_fits[tmp201]
            for node in range(nodes):
                frame.earlier_repairs[tmp202 * nodes + node] += value_by_node_18[node] * tmp204 * frame.chance[tmp203 * nodes + node]

    for y_2 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_2]
        raising_strike_here_2 = frame.raising_strike[y_2]
        strike_mode_here_4 = frame.strike_mode[raising_strike_here_2]
        rise_kind_here_3 = frame.rise_kind[raising_rise_here_2]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_3 = frame.rise_at[raising_rise_here_2]
        tmp205 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[rise_kind_here_3]
        for node in range(nodes):
            value_by_node_19[node] = splat(0.0)
        for c_11 in range(frame.tally_count[rise_kind_here_3]):
            tmp206 = rise_at_here_3 + c_11
            tmp207 = (tmp205 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp208 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp209 = tmp208 * frame.earlier_repairs[tmp206 * nodes + node] * frame.others[tmp207 * nodes + node]
                value_by_node_19[node] += tmp209
        tmp210 = frame.repair_cost_step[frame.rise_mode[raising_rise_here_2]] * frame.strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            value_by_node_14[node] += tmp210 * frame.hazards[strike_mode_here_4 * nodes + node] * value_by_node_19[node]

    for node in range(nodes):
        value_by_node_13[node] = splat(0.0)

    for u_9 in range(frame.strikes):
        strike_mode_here_5 = frame.strike_mode[u_9]
        strike_move_here_3 = frame.strike_move[u_9]
        tmp211 = frame.strike_repair_cost[u_9] * frame.strikes_per_hazard[u_9]
        for node in range(nodes):
            tmp212 = tmp211 * frame.hazards[strike_mode_here_5 * nodes + node] * frame.repaired[strike_move_here_3 * nodes + node]
            value_by_node_13[node] += tmp212

    for node in range(nodes):
        repair_cost_rate = value_by_node_14[node] + value_by_node_13[node]
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_5[node] = repair_cost_rate / value_by_node_15[node]

    for u_10 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_10]
        strike_move_here_4 = frame.strike_move[u_10]
        tmp213 = frame.strike_long_repair_cost[u_10] * frame.strikes_per_hazard[u_10]
        for node in range(nodes):
            tmp214 = tmp213 * frame.hazards[strike_mode_here_6 * nodes + node] * frame.too_long[strike_move_here_4 * nodes + node]
            long_repair_cost_rate_by_node[node] += tmp214

    for node in range(nodes):
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        value_by_node_12[node] = splat(0.0)
        value_by_node_4[node] = long_repair_cost_rate / value_by_node_15[node]

    for u_11 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_11]], x, frame.lifetimes_out_3, nodes)
        tmp215 = frame.alive[frame.strike_kind[u_11]] * frame.strike_repairs[u_11] * frame.strikes_per_hazard[u_11]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_3[1 * nodes + node]
            value_by_node_12[node] += tmp215 * hazard_2

    fill(frame.new_repairs, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_11[node] = splat(0.0)
        value_by_node_3[node] = frame.tmp132 * value_by_node_12[node]

    # Tabulate new_strikes.
    for u_12 in range(frame.strikes):
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_12]
        strike_mode_here_7 = frame.strike_mode[u_12]
        cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_7]
        tmp216 = less(cumulative_hazards_here, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_7], x, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_2 = frame.lifetimes_out_4[node]
            frame.new_strikes[u_12 * nodes + node] = strikes_per_hazard_here_2 * choose(tmp216, cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))

    # Tabulate new_repairs.
    for y_3 in range(frame.raisings):
        raising_rise_here_3 = frame.raising_rise[y_3]
        raising_strike_here_3 = frame.raising_strike[y_3]
        for node in range(nodes):
            frame.new_repairs[raising_rise_here_3 * nodes + node] += frame.new_strikes[raising_strike_here_3 * nodes + node]

    for y_4 in range(frame.raisings):
        raising_rise_here_4 = frame.raising_rise[y_4]
        alive_here = frame.alive[frame.rise_kind[raising_rise_here_4]]
        repairs_in_period_here = frame.repairs_in_period[raising_rise_here_4]
        repair_cost_step_here = frame.repair_cost_step[frame.rise_mode[raising_rise_here_4]]
        raising_strike_here_4 = frame.raising_strike[y_4]
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[raising_strike_here_4]
        call_for_block(frame.lifetimes[frame.strike_mode[raising_strike_here_4]], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            tmp217 = (alive_here * frame.new_repairs[raising_rise_here_4 * nodes + node] + repairs_in_period_here) * repair_cost_step_here * strikes_per_hazard_here_3
            hazard_3 = frame.lifetimes_out_5[1 * nodes + node]
            value_by_node_11[node] += tmp217 * hazard_3

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)

    for u_13 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_13]], x, frame.lifetimes_out_6, nodes)
        tmp218 = frame.alive[frame.strike_kind[u_13]] * frame.strike_repair_cost[u_13] * frame.strikes_per_hazard[u_13]
        for node in range(nodes):
            hazard_4 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_10[node] += tmp218 * hazard_4

    for node in range(nodes):
        value_by_node_9[node] = splat(0.0)
        value_by_node_2[node] = frame.tmp132 * (value_by_node_11[node] + value_by_node_10[node])

    for y_5 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_5]
        alive_here_1 = frame.alive[frame.rise_kind[raising_rise_here_5]]
        repairs_in_period_here_1 = frame.repairs_in_period[raising_rise_here_5]
        extension_cost_step_here = frame.extension_cost_step[frame.rise_mode[raising_rise_here_5]]
        raising_strike_here_5 = frame.raising_strike[y_5]
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[raising_strike_here_5]
        call_for_block(frame.lifetimes[frame.strike_mode[raising_strike_here_5]], x, frame.lifetimes_out_7, nodes)
        for node in range(nodes):
            tmp219 = (alive_here_1 * frame.new_repairs[raising_rise_here_5 * nodes + node] + repairs_in_period_here_1) * extension_cost_step_here * strikes_per_hazard_here_4
            hazard_5 = frame.lifetimes_out_7[1 * nodes + node]
            value_by_node_9[node] += tmp219 * hazard_5

    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)

    for u_14 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_14]], x, frame.lifetimes_out_8, nodes)
        tmp220 = frame.alive[frame.strike_kind[u_14]] * frame.strike_extension_cost[u_14] * frame.strikes_per_hazard[u_14]
        for node in range(nodes):
            hazard_6 = frame.lifetimes_out_8[1 * nodes + node]
            value_by_node_8[node] += tmp220 * hazard_6

    for node in range(nodes):
        after_offset = choose(less(x[2 * nodes + node], frame.offset_age), 1.0 - frame.tmp27 * x[node], splat(0.0))
        out[node] = splat(1.0)
        value_by_node_1[node] = frame.tmp132 * (value_by_node_9[node] + value_by_node_8[node])
        value_by_node[node] = frame.tmp138 * discount_by_node[node]
        after_offset_by_node[node] = after_offset

    for i_3 in range(frame.modes):
        tmp221 = 1 + i_3
        for node in range(nodes):
            out[tmp221 * nodes + node] = frame.time_factors[i_3 * nodes + node]

    for node in range(nodes):
        out[frame.tmp28 * nodes + node] = value_by_node_7[node]
        out[frame.tmp29 * nodes + node] = value_by_node_6[node]
        out[frame.tmp30 * nodes + node] = value_by_node_5[node]
        out[frame.tmp31 * nodes + node] = value_by_node_4[node]
        out[frame.tmp32 * nodes + node] = value_by_node_3[node]
        out[frame.tmp33 * nodes + node] = value_by_node_2[node]
        out[frame.tmp34 * nodes + node] = value_by_node_1[node]
        in_service_1 = in_service_by_node[node]
        out[frame.tmp35 * nodes + node] = in_service_1
        out[frame.tmp36 * nodes + node] = splat(1.0)
        out[frame.tmp37 * nodes + node] = value_by_node[node]
        after_offset_1 = after_offset_by_node[node]
        out[frame.tmp38 * nodes + node] = after_offset_1


cdef void renewal_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t, in_warranty, in_lemon_period, groups_coefficient, tmp225, tmp228, tmp230
    cdef lanes tmp234, tmp236, tmp237, tmp239, tmp240, tmp242, extension_cost
    cdef lanes extension_losses, customer_losses_1, repairs_in_here, extension_losses_1
    cdef lanes tmp245, tmp248, too_many_1, tmp249, tmp250, bought_back, tmp251, tmp252
    cdef lanes exchanged, attempted, repaired_1, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost_1, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses_2, refunded, refund_cost, salvage_1, tmp259, too_many_2, tmp260
    cdef lanes tmp261, bought_back_1, tmp262, exchanged_1, attempted_1, repaired_2, tmp264
    cdef lanes tmp265, tmp267, repair_cost_2, extension_cost_2, tmp271, too_many_3, tmp273
    cdef lanes tmp274, bought_back_2, tmp275, exchanged_2, attempted_2, repaired_3
    cdef lanes repair_coefficient, tmp284, too_many_4, tmp286, tmp287, bought_back_3, tmp288
    cdef lanes exchanged_3, attempted_3, repaired_4, tmp291, tmp293, tmp294
    cdef lanes count_repair_coefficient, too_many_5, tmp300, tmp301, bought_back_4, tmp302
    cdef lanes tmp303, exchanged_4, attempted_4, overrun_1, lemon_1, lemon_coefficient
    cdef lanes take_back_coefficient, too_many_6, tmp309, tmp310, bought_back_5, tmp311
    cdef lanes tmp312, exchanged_5, attempted_5, overrun_2, lemon_2, replaced_1, kind_chance_3
    cdef lanes tmp317, tmp318, new_unit_coefficient, tmp320, tmp321, tmp322, tmp323, tmp324
    cdef lanes tmp325, tmp326, tmp327, tmp328, tmp329, replacement_cost_2, tmp331
    cdef lanes refund_cost_1, salvage_2
    cdef whole c_12, tmp222, i_4, source, layer, tmp223, c_13, tmp224, e_2, source_1, target
    cdef whole v_3, tmp226, i_5, tmp227, tmp229, n_16, v_4, tmp231, tmp232, i_6, tmp233, n_17
    cdef whole tmp235, n_18, tmp238, n_19, tmp241, m_5, tmp243, v_5, tmp244, c_14, tmp246
    cdef whole tmp247, visit_number_here, over_limit, i_7, tmp253, source_2, tmp254, m_6
    cdef whole tmp255, v_6, tmp256, tmp257, c_15, tmp258, over_limit_1, i_8, tmp263, layer_1
    cdef whole source_3, layer_mode_here, n_20, tmp266, m_7, tmp268, first_route_here
    cdef whole first_route_here_1, v_7, tmp269, c_16, tmp270, over_limit_2, counts_after, i_9
    cdef whole tmp276, layer_2, tmp277, source_4, tmp278, r_3, state_after, target_1, m_8
    cdef whole tmp280, first_route_here_2, first_route_here_3, v_8, tmp281, tmp282, c_17
    cdef whole tmp283, over_limit_3, tmp289, counts_after_1, i_10, tmp290, source_5, layer_3
    cdef whole layer_mode_here_1, n_21, tmp292, tmp295, r_4, state_after_1, target_2, m_9
    cdef whole tmp297, v_9, tmp298, c_18, tmp299, over_limit_4, i_11, tmp304, layer_4
    cdef whole source_6, m_10, tmp306, v_10, tmp307, c_19, tmp308, over_limit_5, tmp313, i_12
    cdef whole tmp314, source_7, k_12, tmp315, n_22, tmp319, e_3, start_states_here, target_3
    cdef whole c_20, tmp330, i_13, source_8, c_21, i_14, layer_5, source_9
    cdef bint tmp272, tmp279, tmp285, tmp296, tmp316
    cdef double tmp305

    t = x[0]

    # Flows: service.
    for c_12 in range(frame.tallies):
        tmp222 = (frame.tmp42 + c_12) * frame.states
        for i_4 in range(frame.states):
            source = tmp222 + i_4
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp223 = layer * frame.tallies
        for c_13 in range(frame.tallies):
            tmp224 = (tmp223 + c_13) * frame.states
            for e_2 in range(frame.wear_steps):
                source_1 = tmp224 + frame.wear_from[e_2]
                target = tmp224 + frame.wear_to[e_2]
                add_flow(out, source_1, target, False, 0, 1 + e_2, splat(1.0))

    in_warranty = choose(at_most(t, frame.age), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t, frame.lemon_period), splat(1.0), splat(0.0))
    groups_coefficient = 1.0 - in_lemon_period
    tmp225 = frame.length - t

    # Tabulate replaces.
    for v_3 in range(frame.visits):
        tmp226 = v_3 * frame.states
        for i_5 in range(frame.states):
            tmp227 = tmp226 + i_5
            tmp228 = splat(1.0)
            tmp229 = tmp227 * frame.switch_count
            for n_16 in range(frame.switch_count):
                tmp228 *= choose(at_most(frame.switches[tmp229 + n_16], tmp225), splat(-1.0), splat(1.0))
            frame.replaces[tmp227] = 0.5 - 0.5 * tmp228

    tmp230 = frame.tmp46 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_4 in range(frame.visits):
        tmp231 = v_4 * frame.states
        tmp232 = v_4 * frame.ties
        for i_6 in range(frame.states):
            tmp233 = tmp231 + i_6
            tmp234 = splat(0.0)
            for n_17 in range(frame.ties):
                tmp235 = tmp232 + n_17
                tmp236 = frame.repair_cost[frame.tied[tmp235] * frame.states + i_6] * <double>frame.fails[tmp235]
                tmp234 += tmp236
            frame.visit_cost[tmp233] = tmp234
            tmp237 = splat(0.0)
            for n_18 in range(frame.ties):
                tmp238 = tmp232 + n_18
                tmp239 = frame.long_repair_cost[frame.tied[tmp238] * frame.states + i_6] * <double>frame.fails[tmp238]
                tmp237 += tmp239
            frame.long_visit_cost[tmp233] = tmp237
            tmp240 = splat(0.0)
            for n_19 in range(frame.ties):
                tmp241 = tmp232 + n_19
                tmp242 = frame.extension_repair_cost[frame.tied[tmp241] * frame.states + i_6] * <double>frame.fails[tmp241]
                tmp240 += tmp242
            frame.extension_visit_cost[tmp233] = tmp240

    extension_cost = 1.0 - in_warranty
    extension_losses = frame.extension_repair_loss * extension_cost
    customer_losses_1 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_5 in range(frame.modes):
        tmp243 = 1 + m_5
        for v_5 in range(frame.first_visit[m_5], frame.first_visit[tmp243]):
            repairs_in_here = frame.repairs_in[v_5]
            tmp244 = v_5 * frame.states
            extension_losses_1 = extension_losses * repairs_in_here
            tmp245 = customer_losses_1 * repairs_in_here
            for c_14 in range(frame.tallies):
                tmp246 = (frame.kind_of[c_14] * frame.visits + v_5) * frame.states
                tmp247 = (frame.tmp42 + c_14) * frame.states
                visit_number_here = frame.visit_number[c_14]
                tmp248 = groups_coefficient + in_lemon_period * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_14 * frame.visits + v_5] < 0)
                too_many_1 = in_lemon_period * <double>over_limit
                tmp249 = 1.0 - too_many_1
                tmp250 = in_warranty * tmp249
                bought_back = tmp230 * tmp249
                tmp251 = tmp249 - bought_back
                tmp252 = in_lemon_period * frame.overruns[visit_number_here]
                for i_7 in range(frame.states):
                    tmp253 = frame.tmp39 + (tmp246 + i_7)
                    source_2 = tmp247 + i_7
                    tmp254 = tmp244 + i_7
                    exchanged = tmp250 * frame.replaces[tmp254]
                    attempted = tmp251 - exchanged
                    repaired_1 = tmp248 * attempted
                    repairs = repairs_in_here * repaired_1
                    add_earning(out, source_2, 1, tmp243, tmp253, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp254] * repaired_1
                    add_earning(out, source_2, 5, tmp243, tmp253, repair_cost_1)
                    overrun = tmp252 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp254] * overrun
                    add_earning(out, source_2, 6, tmp243, tmp253, long_repair_cost_1)
                    extension_cost_1 = extension_cost * frame.extension_visit_cost[tmp254]
                    add_earning(out, source_2, 7, tmp243, tmp253, extension_cost_1)
                    add_earning(out, source_2, 8, tmp243, tmp253, extension_losses_1)
                    lemon = too_many_1 + overrun
                    add_earning(out, source_2, 4, tmp243, tmp253, lemon)
                    replaced = frame.replacements * lemon + exchanged
                    add_earning(out, source_2, 2, tmp243, tmp253, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_7] * replaced
                    add_earning(out, source_2, 13, tmp243, tmp253, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp243, tmp253, replacement_cost_1)
                    customer_losses_2 = frame.replacement_loss * replaced + tmp245 * repaired_1
                    add_earning(out, source_2, 10, tmp243, tmp253, customer_losses_2)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp243, tmp253, refunded)
                    add_earning(out, source_2, 12, tmp243, tmp253, refunded)
                    refund_cost = frame.price[i_7] * refunded
                    add_earning(out, source_2, 14, tmp243, tmp253, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_7]
                    add_earning(out, source_2, 9, tmp243, tmp253, salvage_1)

    # Flows: dearer repair.
    for m_6 in range(frame.modes):
        tmp255 = 1 + m_6
        for v_6 in range(frame.first_visit[m_6], frame.first_visit[tmp255]):
            tmp256 = v_6 * frame.states
            tmp257 = v_6 * frame.ties
            for c_15 in range(frame.tallies):
                tmp258 = (frame.kind_of[c_15] * frame.visits + v_6) * frame.states
                tmp259 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_15]]
                over_limit_1 = <whole>(frame.next_tally[c_15 * frame.visits + v_6] < 0)
                too_many_2 = in_lemon_period * <double>over_limit_1
                tmp260 = 1.0 - too_many_2
                tmp261 = in_warranty * tmp260
                bought_back_1 = tmp230 * tmp260
                tmp262 = tmp260 - bought_back_1
                for i_8 in range(frame.states):
                    tmp263 = frame.tmp39 + (tmp258 + i_8)
                    exchanged_1 = tmp261 * frame.replaces[tmp256 + i_8]
                    attempted_1 = tmp262 - exchanged_1
                    repaired_2 = tmp259 * attempted_1
                    tmp264 = in_warranty * repaired_2
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_15) * frame.states + i_8
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp265 = splat(0.0)
                        for n_20 in range(frame.ties):
                            tmp266 = tmp257 + n_20
                            tmp267 = splat(<double>(frame.fails[tmp266] * <whole>(layer_mode_here == frame.tied[tmp266])))
                            tmp265 += tmp267
                        repair_cost_2 = tmp264 * frame.repair_cost_step[layer_mode_here] * tmp265
                        add_earning(out, source_3, 5, tmp255, tmp263, repair_cost_2)
                        extension_cost_2 = extension_cost * frame.extension_cost_step[layer_mode_here] * tmp265
                        add_earning(out, source_3, 7, tmp255, tmp263, extension_cost_2)

    # Flows: repair.
    for m_7 in range(frame.modes):
        tmp268 = 1 + m_7
        first_route_here = frame.first_route[m_7]
        first_route_here_1 = frame.first_route[tmp268]
        for v_7 in range(frame.first_visit[m_7], frame.first_visit[tmp268]):
            tmp269 = v_7 * frame.states
            for c_16 in range(frame.tallies):
                tmp270 = (frame.kind_of[c_16] * frame.visits + v_7) * frame.states
                tmp271 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_16]]
                tmp272 = frame.next_tally[c_16 * frame.visits + v_7] < 0
                over_limit_2 = <whole>tmp272
                too_many_3 = in_lemon_period * <double>over_limit_2
                tmp273 = 1.0 - too_many_3
                tmp274 = in_warranty * tmp273
                bought_back_2 = tmp230 * tmp273
                tmp275 = tmp273 - bought_back_2
                counts_after = 0
                if tmp272:
                    counts_after = c_16
                else:
                    counts_after = frame.next_tally[c_16 * frame.visits + v_7]
                for i_9 in range(frame.states):
                    tmp276 = frame.tmp39 + (tmp270 + i_9)
                    exchanged_2 = tmp274 * frame.replaces[tmp269 + i_9]
                    attempted_2 = tmp275 - exchanged_2
                    repaired_3 = tmp271 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp277 = layer_2 * frame.tallies
                        source_4 = (tmp277 + c_16) * frame.states + i_9
                        tmp278 = (tmp277 + counts_after) * frame.states
                        for r_3 in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_3 * frame.route_chance[r_3]
                            tmp279 = frame.route_to[r_3] < 0
                            state_after = 0
                            if tmp279:
                                state_after = i_9
                            else:
                                state_after = frame.route_to[r_3]
                            target_1 = tmp278 + state_after
                            add_flow(out, source_4, target_1, False, tmp268, tmp276, repair_coefficient)

    # Flows: count repair.
    for m_8 in range(frame.modes):
        tmp280 = 1 + m_8
        first_route_here_2 = frame.first_route[m_8]
        first_route_here_3 = frame.first_route[tmp280]
        for v_8 in range(frame.first_visit[m_8], frame.first_visit[tmp280]):
            tmp281 = v_8 * frame.states
            tmp282 = v_8 * frame.ties
            for c_17 in range(frame.tallies):
                tmp283 = (frame.kind_of[c_17] * frame.visits + v_8) * frame.states
                tmp284 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_17]]
                tmp285 = frame.next_tally[c_17 * frame.visits + v_8] < 0
                over_limit_3 = <whole>tmp285
                too_many_4 = in_lemon_period * <double>over_limit_3
                tmp286 = 1.0 - too_many_4
                tmp287 = in_warranty * tmp286
                bought_back_3 = tmp230 * tmp286
                tmp288 = tmp286 - bought_back_3
                tmp289 = (frame.tmp42 + c_17) * frame.states
                counts_after_1 = 0
                if tmp285:
                    counts_after_1 = c_17
                else:
                    counts_after_1 = frame.next_tally[c_17 * frame.visits + v_8]
                for i_10 in range(frame.states):
                    tmp290 = frame.tmp39 + (tmp283 + i_10)
                    exchanged_3 = tmp287 * frame.replaces[tmp281 + i_10]
                    attempted_3 = tmp288 - exchanged_3
                    repaired_4 = tmp284 * attempted_3
                    source_5 = tmp289 + i_10
                    for layer_3 in range(1, frame.layers):
                        tmp291 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_21 in range(frame.ties):
                            tmp292 = tmp282 + n_21
                            tmp293 = splat(<double>(frame.fails[tmp292] * <whole>(layer_mode_here_1 == frame.tied[tmp292])))
                            tmp291 += tmp293
                        tmp294 = repaired_4 * tmp291
                        tmp295 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_4 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp294 * frame.route_chance[r_4]
                            tmp296 = frame.route_to[r_4] < 0
                            state_after_1 = 0
                            if tmp296:
                                state_after_1 = i_10
                            else:
                                state_after_1 = frame.route_to[r_4]
                            target_2 = tmp295 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp280, tmp290, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_9 in range(frame.modes):
        tmp297 = 1 + m_9
        for v_9 in range(frame.first_visit[m_9], frame.first_visit[tmp297]):
            tmp298 = v_9 * frame.states
            for c_18 in range(frame.tallies):
                tmp299 = (frame.kind_of[c_18] * frame.visits + v_9) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_18 * frame.visits + v_9] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_4
                tmp300 = 1.0 - too_many_5
                tmp301 = in_warranty * tmp300
                bought_back_4 = tmp230 * tmp300
                tmp302 = tmp300 - bought_back_4
                tmp303 = in_lemon_period * frame.overruns[frame.visit_number[c_18]]
                for i_11 in range(frame.states):
                    tmp304 = frame.tmp39 + (tmp299 + i_11)
                    exchanged_4 = tmp301 * frame.replaces[tmp298 + i_11]
                    attempted_4 = tmp302 - exchanged_4
                    overrun_1 = tmp303 * attempted_4
                    lemon_1 = too_many_5 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp305 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp47))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.replacements * tmp305)
                        source_6 = (layer_4 * frame.tallies + c_18) * frame.states + i_11
                        add_flow(out, source_6, -1, False, tmp297, tmp304, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp305
                        add_flow(out, source_6, -1, False, tmp297, tmp304, take_back_coefficient)

    # Flows: new unit.
    for m_10 in range(frame.modes):
        tmp306 = 1 + m_10
        for v_10 in range(frame.first_visit[m_10], frame.first_visit[tmp306]):
            tmp307 = v_10 * frame.states
            for c_19 in range(frame.tallies):
                tmp308 = (frame.kind_of[c_19] * frame.visits + v_10) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_19 * frame.visits + v_10] < 0)
                too_many_6 = in_lemon_period * <double>over_limit_5
                tmp309 = 1.0 - too_many_6
                tmp310 = in_warranty * tmp309
                bought_back_5 = tmp230 * tmp309
                tmp311 = tmp309 - bought_back_5
                tmp312 = in_lemon_period * frame.overruns[frame.visit_number[c_19]]
                tmp313 = (frame.tmp42 + c_19) * frame.states
                for i_12 in range(frame.states):
                    tmp314 = frame.tmp39 + (tmp308 + i_12)
                    exchanged_5 = tmp310 * frame.replaces[tmp307 + i_12]
                    attempted_5 = tmp311 - exchanged_5
                    overrun_2 = tmp312 * attempted_5
                    lemon_2 = too_many_6 + overrun_2
                    replaced_1 = frame.replacements * lemon_2 + exchanged_5
                    source_7 = tmp313 + i_12
                    for k_12 in range(frame.tmp48):
                        kind_chance_3 = splat(1.0)
                        tmp315 = k_12 * frame.modes
                        for n_22 in range(frame.modes):
                            tmp316 = 0 < frame.has_mode[tmp315 + n_22]
                            tmp317 = splat(0.0)
                            if tmp316:
                                tmp317 = frame.fraction[n_22]
                            else:
                                tmp317 = 1.0 - frame.fraction[n_22]
                            kind_chance_3 *= tmp317
                        tmp318 = replaced_1 * kind_chance_3
                        tmp319 = (frame.tmp42 + k_12) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here = frame.start_states[e_3]
                            new_unit_coefficient = tmp318 * frame.start[start_states_here]
                            target_3 = tmp319 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp306, tmp314, new_unit_coefficient)

    tmp320 = in_lemon_period * frame.replacements
    tmp321 = in_lemon_period * frame.customer_losses
    tmp322 = in_lemon_period * frame.refund_chance
    tmp323 = in_lemon_period * customer_losses_1
    tmp324 = in_lemon_period * extension_losses
    tmp325 = in_lemon_period * in_warranty
    tmp326 = groups_coefficient * customer_losses_1
    tmp327 = groups_coefficient * extension_losses
    tmp328 = groups_coefficient * in_warranty
    tmp329 = groups_coefficient * extension_cost

    # Flows: groups.
    for c_20 in range(frame.tallies):
        tmp330 = (frame.tmp42 + c_20) * frame.states
        for i_13 in range(frame.states):
            source_8 = tmp330 + i_13
            add_earning(out, source_8, 4, frame.tmp28, frame.tmp41, in_lemon_period)
            add_earning(out, source_8, 2, frame.tmp28, frame.tmp41, tmp320)
            replacement_cost_2 = frame.replacements * frame.replacement_cost[i_13]
            tmp331 = in_lemon_period * replacement_cost_2
            add_earning(out, source_8, 13, frame.tmp28, frame.tmp41, tmp331)
            add_earning(out, source_8, 15, frame.tmp28, frame.tmp41, tmp331)
            add_earning(out, source_8, 10, frame.tmp28, frame.tmp41, tmp321)
            add_earning(out, source_8, 3, frame.tmp28, frame.tmp41, tmp322)
            add_earning(out, source_8, 12, frame.tmp28, frame.tmp41, tmp322)
            refund_cost_1 = frame.refund_chance * frame.price[i_13]
            add_earning(out, source_8, 14, frame.tmp28, frame.tmp41, in_lemon_period * refund_cost_1)
            salvage_2 = frame.salvage[i_13]
            add_earning(out, source_8, 9, frame.tmp28, frame.tmp41, in_lemon_period * salvage_2)
            add_earning(out, source_8, 1, frame.tmp29, frame.tmp41, in_lemon_period)
            add_earning(out, source_8, 10, frame.tmp29, frame.tmp41, tmp323)
            add_earning(out, source_8, 8, frame.tmp29, frame.tmp41, tmp324)
            add_earning(out, source_8, 5, frame.tmp30, frame.tmp41, tmp325)
            add_earning(out, source_8, 6, frame.tmp31, frame.tmp41, in_lemon_period)
            add_earning(out, source_8, 1, frame.tmp32, frame.tmp41, groups_coefficient)
            add_earning(out, source_8, 10, frame.tmp32, frame.tmp41, tmp326)
            add_earning(out, source_8, 8, frame.tmp32, frame.tmp41, tmp327)
            add_earning(out, source_8, 5, frame.tmp33, frame.tmp41, tmp328)
            add_earning(out, source_8, 7, frame.tmp34, frame.tmp41, tmp329)
            add_earning(out, source_8, 16, frame.tmp35, frame.tmp41, in_lemon_period)

    # Flows: lemon by a group.
    for c_21 in range(frame.tallies):
        for i_14 in range(frame.states):
            for layer_5 in range(frame.layers):
                source_9 = (layer_5 * frame.tallies + c_21) * frame.states + i_14
                add_flow(out, source_9, -1, False, frame.tmp28, frame.tmp41, in_lemon_period)


cdef void renewal_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t_1, in_warranty_1, in_lemon_period_1, tmp332, tmp333, tmp336
    cdef whole v_11, tmp334, i_15, tmp335, tmp337, n_23, i_16, i_17, i_18, i_19, i_20, i_21
    cdef whole i_22, i_23, i_24, i_25, i_26, i_27, i_28, i_29

    t_1 = x[0]
    in_warranty_1 = choose(at_most(t_1, frame.age), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp332 = 1.0 - in_warranty_1
    tmp333 = frame.length - t_1

    # Tabulate replaces.
    for v_11 in range(frame.visits):
        tmp334 = v_11 * frame.states
        for i_15 in range(frame.states):
            tmp335 = tmp334 + i_15
            tmp336 = splat(1.0)
            tmp337 = tmp335 * frame.switch_count
            for n_23 in range(frame.switch_count):
                tmp336 *= choose(at_most(frame.switches[tmp337 + n_23], tmp333), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp335] = 0.5 - 0.5 * tmp336

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = tmp332
    out[4] = frame.extension_repair_loss
    out[5] = frame.refund_chance
    out[6] = frame.replacement_loss
    out[7] = frame.repair_loss
    out[8] = frame.repair_loss * in_warranty_1
    out[9] = frame.extension_repair_loss * tmp332
    out[10] = 1.0 - in_lemon_period_1
    for i_16 in range(frame.visit_numbers):
        out[11 + i_16] = frame.in_time[i_16]

    for i_17 in range(frame.tmp45):
        out[frame.tmp49 + i_17] = frame.replaces_1[i_17]

    for i_18 in range(frame.tmp51):
        out[frame.tmp50 + i_18] = frame.extension_repair_cost[i_18]

    for i_19 in range(frame.tmp51):
        out[frame.tmp52 + i_19] = frame.long_repair_cost[i_19]

    for i_20 in range(frame.tmp51):
        out[frame.tmp53 + i_20] = frame.repair_cost[i_20]

    for i_21 in range(frame.visit_numbers):
        out[frame.tmp54 + i_21] = frame.overruns[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp55 + i_22] = frame.replacement_cost[i_22]

    for i_23 in range(frame.states):
        out[frame.tmp56 + i_23] = frame.price[i_23]

    for i_24 in range(frame.states):
        out[frame.tmp57 + i_24] = frame.salvage[i_24]

    for i_25 in range(frame.modes):
        out[frame.tmp58 + i_25] = frame.repair_cost_step[i_25]

    for i_26 in range(frame.modes):
        out[frame.tmp59 + i_26] = frame.extension_cost_step[i_26]

    for i_27 in range(frame.routes):
        out[frame.tmp60 + i_27] = frame.route_chance[i_27]

    for i_28 in range(frame.states):
        out[frame.tmp61 + i_28] = frame.start[i_28]

    for i_29 in range(frame.modes):
        out[frame.tmp62 + i_29] = frame.fraction[i_29]


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes outlasts_period, tmp100, tmp101, cumulative_hazard, kind_chance_1, tmp103
    cdef lanes tmp104, tmp105, tmp106, tmp108, group_visits_here, passes_here
    cdef lanes group_visits_here_1, earlier_groups_here, tmp126, tmp128, tmp129, tmp131
    cdef lanes tmp133, tmp135, tmp137, tmp338, tmp339, tmp340, not_replaced, tmp342, tmp343
    cdef lanes tmp344, not_replaced_error
    cdef whole m_2, u_5, k_2, d, w, k_3, first_move_here, last_move_here, own_at_here
    cdef whole first_tally_here, c, tally_size_here, tmp107, w_1, step_to_here
    cdef whole tally_size_here_1, e, k_4, tmp109, first_tally_here_1, joint_at_here, c_1, g
    cdef whole tmp111, tmp112, n_10, j_2, j_3, tmp113, r, tmp114, tmp115, tmp116, tmp117, n_11
    cdef whole j_4, tmp118, tmp119, g_1, tmp120, tmp121, n_12, tmp122, tmp123, tmp124, j_5
    cdef whole tmp125, k_5, joint_at_here_1, tmp127, first_tally_here_2, c_2, k_6
    cdef whole joint_at_here_2, tmp130, first_tally_here_3, c_3, y, raising_rise_here
    cdef whole rise_kind_here, rise_at_here, raising_strike_here, first_step_here
    cdef whole joint_at_here_3, c_4, tmp134, r_1, rise_kind_here_1, rise_at_here_1, tmp136
    cdef whole first_tally_here_4, c_5, i_30, i_31, i_32, i_33, c_22, tmp341, i_34, c_23
    cdef whole tmp345, i_35
    cdef bint tmp102
    cdef double tmp110
    cdef Closure weights, list_flows, flow_inputs

    frame.age = x[0]
    outlasts_period = splat(0.0)
    fill(frame.chance_1, frame.places, 0.0)

    # Tabulate chance.
    frame.chance_1[0] += splat(1.0)
    fill(frame.mean_moves_1, frame.moves, 0.0)
    tmp100 = minimum(frame.age, frame.lemon_period)
    tmp101 = log(tmp100)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        frame.at[0] = tmp100
        frame.at[1] = tmp101
        call(frame.lifetimes[m_2], frame.at, frame.lifetimes_out_2)
        cumulative_hazard = frame.lifetimes_out_2[0]
        frame.cumulative_hazards_1[m_2] = minimum(splat(1e+100), cumulative_hazard)

    # Tabulate mean_moves.
    for u_5 in range(frame.strikes):
        frame.mean_moves_1[frame.strike_move[u_5]] += frame.strikes_per_hazard[u_5] * frame.cumulative_hazards_1[frame.strike_mode[u_5]]

    # Tabulate chance.
    for k_2 in range(frame.group_kinds):
        kind_chance_1 = splat(1.0)
        for d in range(frame.first_defect[k_2], frame.last_defect[k_2]):
            tmp102 = 0 < frame.has_defect[d]
            tmp103 = splat(0.0)
            if tmp102:
                tmp103 = frame.defect_fraction[d]
            else:
                tmp103 = 1.0 - frame.defect_fraction[d]
            kind_chance_1 *= tmp103
        tmp104 = splat(0.0)
        for w in range(frame.first_move[k_2], frame.last_move[k_2]):
            tmp105 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w])) * frame.mean_moves_1[w]
            tmp104 += tmp105
        tmp106 = exp(-tmp104)
        frame.chance_1[frame.own_at[k_2]] += kind_chance_1 * tmp106

    # Tabulate chance.
    for k_3 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_3]
        last_move_here = frame.last_move[k_3]
        own_at_here = frame.own_at[k_3]
        first_tally_here = frame.first_tally[k_3]
        for c in range(frame.tally_count[k_3]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp107 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp108 = frame.thinning * <double>(tally_size_here_1 - tally_size_here) * frame.chance_1[tmp107] * frame.mean_moves_1[w_1]
                frame.chance_1[own_at_here + step_to_here] += tmp108 / maximum(splat(1.0), splat(<double>tally_size_here_1))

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
        tmp109 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_4]
        joint_at_here = frame.joint_at[k_4]
        tmp110 = <double>frame.is_lead[k_4]
        for c_1 in range(frame.tally_count[k_4]):
            frame.group_visits_1[tmp109 + frame.tally_visits[first_tally_here_1 + c_1]] += tmp110 * frame.chance_1[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp111 = (1 + g) * frame.visit_numbers
        tmp112 = g * frame.visit_numbers
        for n_10 in range(frame.degree[g]):
            group_visits_here = frame.group_visits_1[tmp112 + n_10]
            for j_2 in range(frame.visit_numbers - n_10):
                frame.earlier_groups_1[tmp111 + (n_10 + j_2)] += group_visits_here * frame.earlier_groups_1[tmp112 + j_2]

    fill(frame.later_groups_1, frame.tmp13, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp113 = (frame.tmp12 + j_3) * 3
        passes_here = frame.passes[j_3]
        frame.later_groups_1[tmp113] += passes_here
        frame.later_groups_1[tmp113 + 1] += frame.overruns[j_3] * passes_here
        frame.later_groups_1[tmp113 + 2] += frame.in_time[j_3] * passes_here

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp114 = frame.tmp15 - r
        tmp115 = (1 + r) * frame.visit_numbers
        tmp116 = tmp114 * frame.visit_numbers
        tmp117 = r * frame.visit_numbers
        for n_11 in range(frame.degree[tmp114]):
            group_visits_here_1 = frame.group_visits_1[tmp116 + n_11]
            for j_4 in range(frame.visit_numbers - n_11):
                tmp118 = (tmp115 + j_4) * 3
                tmp119 = (tmp117 + (n_11 + j_4)) * 3
                frame.later_groups_1[tmp118] += group_visits_here_1 * frame.later_groups_1[tmp119]
                frame.later_groups_1[tmp118 + 1] += group_visits_here_1 * frame.later_groups_1[tmp119 + 1]
                frame.later_groups_1[tmp118 + 2] += group_visits_here_1 * frame.later_groups_1[tmp119 + 2]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp120 = g_1 * frame.visit_numbers
        tmp121 = (frame.tmp15 - g_1) * frame.visit_numbers
        for n_12 in range(frame.degree[g_1]):
            tmp122 = (tmp120 + n_12) * 3
            tmp123 = tmp122 + 1
            tmp124 = tmp122 + 2
            for j_5 in range(frame.visit_numbers - n_12):
                earlier_groups_here = frame.earlier_groups_1[tmp120 + j_5]
                tmp125 = (tmp121 + (n_12 + j_5)) * 3
                frame.others_1[tmp122] += earlier_groups_here * frame.later_groups_1[tmp125]
                frame.others_1[tmp123] += earlier_groups_here * frame.later_groups_1[tmp125 + 1]
                frame.others_1[tmp124] += earlier_groups_here * frame.later_groups_1[tmp125 + 2]

    for k_5 in range(frame.first_kinds):
        tmp126 = splat(0.0)
        joint_at_here_1 = frame.joint_at[k_5]
        tmp127 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_5]
        for c_2 in range(frame.tally_count[k_5]):
            tmp128 = frame.chance_1[joint_at_here_1 + c_2] * frame.others_1[(tmp127 + frame.tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp126 += tmp128
        outlasts_period += tmp126

    # Tabulate alive.
    for k_6 in range(frame.group_kinds):
        tmp129 = splat(0.0)
        joint_at_here_2 = frame.joint_at[k_6]
        tmp130 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_6]
        for c_3 in range(frame.tally_count[k_6]):
            tmp131 = frame.chance_1[joint_at_here_2 + c_3] * frame.others_1[(tmp130 + frame.tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp129 += tmp131
        frame.alive[k_6] = tmp129

    frame.tmp132 = splat(1.0) / maximum(splat(1e-300), outlasts_period)
    fill(frame.earlier_repairs_1, frame.rise_places, 0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y]
        first_step_here = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_3 = frame.joint_at[rise_kind_here]
        tmp133 = frame.thinning * frame.strikes_per_hazard[raising_strike_here] * frame.cumulative_hazards_1[frame.strike_mode[raising_strike_here]]
        for c_4 in range(frame.tally_count[rise_kind_here]):
            tmp134 = first_step_here + c_4
            frame.earlier_repairs_1[rise_at_here + frame.step_to[tmp134]] += tmp133 * <double>frame.step_fits[tmp134] * frame.chance_1[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.rises):
        rise_kind_here_1 = frame.rise_kind[r_1]
        tmp135 = splat(0.0)
        rise_at_here_1 = frame.rise_at[r_1]
        tmp136 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[rise_kind_here_1]
        for c_5 in range(frame.tally_count[rise_kind_here_1]):
            tmp137 = frame.earlier_repairs_1[rise_at_here_1 + c_5] * frame.others_1[(tmp136 + frame.tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp135 += tmp137
        frame.repairs_in_period[r_1] = tmp135

    frame.tmp138 = exp(frame.discount_rate * frame.age)
    weights = closure(renewal_weights, frame)
    list_flows = closure(renewal_list_flows, frame)
    flow_inputs = closure(renewal_flow_inputs, frame)
    frame.scales[0] = splat(1.0)
    for i_30 in range(frame.wear_steps):
        frame.scales[1 + i_30] = frame.wear_rate[i_30]

    for i_31 in range(frame.tmp40):
        frame.scales[frame.tmp39 + i_31] = frame.visit_rate[i_31]

    frame.scales[frame.tmp41] = frame.tmp75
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
    frame.kind_of_weight[14] = splat(2.0)
    frame.kind_of_weight[15] = splat(0.0)
    frame.kind_of_weight[16] = splat(0.0)
    frame.changes[0] = frame.age
    frame.changes[1] = frame.lemon_period
    frame.changes[2] = frame.offset_age
    for i_32 in range(frame.tmp81):
        frame.changes[3 + i_32] = frame.switch_times[i_32]

    for i_33 in range(frame.modes):
        frame.changes[frame.tmp82 + i_33] = frame.onsets[i_33]

    # Solve for life: the values, and then their errors.
    solve_ageing(frame.work, flows(list_flows, flow_inputs, frame.tmp63, True, frame.scales, frame.tmp64, frame.states), frame.tmp76, frame.tmp36, 17, weights, 3, frame.kind_of_weight, frame.new_unit, frame.extension + frame.age, frame.changes, frame.tmp83, frame.life)
    tmp338 = frame.life[3]
    tmp339 = splat(0.0)
    for c_22 in range(frame.tallies):
        tmp340 = splat(0.0)
        tmp341 = (frame.tmp42 + c_22) * frame.states
        for i_34 in range(frame.states):
            tmp340 += frame.life[17 + (tmp341 + i_34)]
        tmp339 += tmp340

    not_replaced = tmp338 + tmp339
    tmp342 = frame.life[frame.tmp88]
    tmp343 = splat(0.0)
    for c_23 in range(frame.tallies):
        tmp344 = splat(0.0)
        tmp345 = (frame.tmp42 + c_23) * frame.states
        for i_35 in range(frame.states):
            tmp344 += frame.life[frame.tmp87 + (17 + (tmp345 + i_35))]
        tmp343 += tmp344

    not_replaced_error = tmp342 + tmp343
    out[0] = not_replaced
    out[1] = frame.life[0]
    out[2] = frame.life[1]
    out[3] = frame.life[2]
    out[4] = tmp338
    out[5] = frame.life[5]
    out[6] = frame.life[6]
    out[7] = frame.life[7]
    out[8] = frame.life[8]
    out[9] = frame.life[9]
    out[10] = frame.life[10]
    out[11] = frame.life[13]
    out[12] = frame.life[14]
    out[13] = frame.life[15]
    out[14] = tmp339
    out[15] = not_replaced_error
    out[16] = frame.life[frame.tmp87]
    out[17] = frame.life[frame.tmp89]
    out[18] = frame.life[frame.tmp90]
    out[19] = tmp342
    out[20] = frame.life[frame.tmp91]
    out[21] = frame.life[frame.tmp92]
    out[22] = frame.life[frame.tmp93]
    out[23] = frame.life[frame.tmp94]
    out[24] = frame.life[frame.tmp95]
    out[25] = frame.life[frame.tmp96]
    out[26] = frame.life[frame.tmp97]
    out[27] = frame.life[frame.tmp98]
    out[28] = frame.life[frame.tmp99]
    out[29] = tmp343


cdef void renewal_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_1, share, customer_share, tmp354, tmp355, tmp356, tmp357
    cdef mask tmp353

    for node in range(nodes):
        x_1 = x[node]
        tmp353 = less(frame.free_period, x_1)
        share = choose(tmp353, frame.share_slope * (frame.length - x_1), splat(1.0))
        customer_share = choose(tmp353, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp354 = exp(frame.tmp1 * x_1)
        tmp355 = frame.discount_rate * share * tmp354 - choose(tmp353, frame.tmp350, splat(0.0)) * tmp354
        tmp356 = frame.discount_rate * customer_share * tmp354 - choose(tmp353, frame.share_slope, splat(0.0)) * tmp354
        tmp357 = frame.discount_rate * tmp354
        out[node] = frame.discount_rate * curve_value(frame.renewals, 8, x_1) * tmp354
        out[1 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 4, x_1) * tmp354
        out[2 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 5, x_1) * tmp354
        out[3 * nodes + node] = tmp355 * curve_value(frame.renewals, 10, x_1)
        out[4 * nodes + node] = tmp355 * curve_value(frame.renewals, 11, x_1)
        out[5 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 9, x_1) * tmp354
        out[6 * nodes + node] = tmp356 * curve_value(frame.renewals, 12, x_1)
        out[7 * nodes + node] = carry(tmp357, curve_error(frame.renewals, 8, x_1))
        out[8 * nodes + node] = carry(tmp357, curve_error(frame.renewals, 4, x_1))
        out[9 * nodes + node] = carry(tmp357, curve_error(frame.renewals, 5, x_1))
        out[10 * nodes + node] = carry(tmp355, curve_error(frame.renewals, 10, x_1))
        out[11 * nodes + node] = carry(tmp355, curve_error(frame.renewals, 11, x_1))
        out[12 * nodes + node] = carry(tmp357, curve_error(frame.renewals, 9, x_1))
        out[13 * nodes + node] = carry(tmp356, curve_error(frame.renewals, 12, x_1))


cdef inline void renewal_kernel(
    Work* work,
    whole carries_on,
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
    whole raisings,
    whole refunds_all,
    whole rise_places,
    whole rises,
    whole routes,
    whole start_count,
    whole states,
    whole steps,
    whole strikes,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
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
    const whole* is_present,  # strikes * ties
    const whole* joint_at,  # group_kinds
    const whole* kind_of,  # tallies
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* own_at,  # group_kinds
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* raising_rise,  # raisings
    const whole* raising_strike,  # raisings
    const whole* rise_at,  # rises
    const whole* rise_kind,  # rises
    const whole* rise_mode,  # rises
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    const lanes* defect_fraction,  # defects
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* fraction,  # modes
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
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
    """One unit's Kolmogorov system, inside a renewal equation. 1014 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef bint tmp3, tmp5, tmp71, tmp79
    cdef lanes in_time_here, visit_chance, tmp6, tmp7, tmp8, tmp14, tmp16, tmp18, tmp21, tmp24
    cdef lanes tmp43, visit_chance_1, tmp72, tmp73, tmp74, kind_chance, tmp80, tmp346, tmp348
    cdef lanes tmp349, tmp351, tmp352, reward_salvage, reward_extension_cost, tmp358
    cdef lanes reward_repair_cost, tmp359, reward_long_repair_cost, share_1, tmp360
    cdef lanes reward_replacement_cost, tmp361, reward_refund_cost, expected_cost, salvage_3
    cdef lanes reward_length, reward_extensions, revenue, reward_extension_losses, tmp362
    cdef lanes reward_customer_losses, tmp363, tmp364, customer_share_1, tmp365
    cdef lanes reward_customer_share, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_repairs, reward_replacements, reward_refunds, tmp366, tmp367
    cdef lanes reward_extension_cost_error, reward_salvage_error, tmp368
    cdef lanes reward_repair_cost_error, tmp369, reward_long_repair_cost_error, tmp370, tmp371
    cdef lanes tmp372, reward_replacement_cost_error, tmp373, reward_refund_cost_error, tmp374
    cdef lanes expected_cost_error, reward_length_error, reward_extension_losses_error, tmp375
    cdef lanes reward_customer_losses_error, share_slope_error, customer_share_error, tmp376
    cdef lanes tmp377, reward_customer_share_error, reward_extensions_error, tmp378, tmp379
    cdef lanes customer_cost_error, tmp380, tmp381, cost_rate_error, customer_cost_rate_error
    cdef lanes revenue_error, reward_repairs_error, reward_replacements_error
    cdef lanes reward_refunds_error
    cdef whole u, tmp4, n, n_1, j, j_1, u_1, tmp17, n_2, u_2, tmp19, n_3, tmp20, u_3, tmp22
    cdef whole n_4, tmp23, u_4, tmp25, n_5, tmp26, v, tmp44, n_6, k, tmp65, tmp66, m, tmp67
    cdef whole tmp68, v_1, tmp69, tmp70, n_7, i, k_1, tmp77, tmp78, n_8, i_1, v_2, tmp84, i_2
    cdef whole tmp85, n_9, tmp86, m_1
    cdef lanes* lifetimes_out_9
    cdef lanes* at_1
    cdef lanes* cuts
    cdef lanes* cuts_1
    cdef lanes* integrals
    cdef Closure terms, integrands
    cdef mask tmp347

    # Arguments that the callbacks read.
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups = groups
    frame.layers = layers
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.raisings = raisings
    frame.rise_places = rise_places
    frame.rises = rises
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.strikes = strikes
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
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
    frame.kind_of = kind_of
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.own_at = own_at
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.raising_rise = raising_rise
    frame.raising_strike = raising_strike
    frame.rise_at = rise_at
    frame.rise_kind = rise_kind
    frame.rise_mode = rise_mode
    frame.route_to = route_to
    frame.start_states = start_states
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.strike_kind = strike_kind
    frame.strike_mode = strike_mode
    frame.strike_move = strike_move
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
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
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
    tmp3 = 1 < frame.visit_numbers
    frame.thinning = splat(0.0)
    if tmp3:
        frame.thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp3:
        frame.thinning = in_time_here
    frame.mean_moves = buffer(frame.work, frame.moves * MOST_NODES)
    frame.strikes_per_hazard = buffer(frame.work, frame.strikes)

    # Tabulate strikes_per_hazard.
    for u in range(frame.strikes):
        visit_chance = splat(1.0)
        tmp4 = strike_visit[u] * frame.ties
        for n in range(frame.ties):
            tmp5 = 0 < frame.fails[tmp4 + n]
            tmp6 = splat(0.0)
            if tmp5:
                tmp7 = induces[frame.strike_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp6 = tmp7
            else:
                tmp8 = induces[frame.strike_mode[u] * frame.ties + n] * <double>is_present[u * frame.ties + n]
                tmp6 = 1.0 - tmp8
            visit_chance *= tmp6
        frame.strikes_per_hazard[u] = rate[frame.strike_mode[u] * frame.states] * visit_chance

    frame.cumulative_hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_1 = buffer(frame.work, 3 * MOST_NODES)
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
    frame.strike_repairs = buffer(frame.work, frame.strikes)

    # Tabulate strike_repairs.
    for u_1 in range(frame.strikes):
        tmp16 = splat(0.0)
        tmp17 = strike_visit[u_1] * frame.ties
        for n_2 in range(frame.ties):
            tmp16 += splat(<double>frame.fails[tmp17 + n_2])
        frame.strike_repairs[u_1] = tmp16

    frame.earlier_repairs = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.strike_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_2 in range(frame.strikes):
        tmp18 = splat(0.0)
        tmp19 = strike_visit[u_2] * frame.ties
        for n_3 in range(frame.ties):
            tmp20 = tmp19 + n_3
            tmp18 += frame.repair_cost[frame.tied[tmp20] * frame.states] * <double>frame.fails[tmp20]
        frame.strike_repair_cost[u_2] = tmp18

    frame.strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_3 in range(frame.strikes):
        tmp21 = splat(0.0)
        tmp22 = strike_visit[u_3] * frame.ties
        for n_4 in range(frame.ties):
            tmp23 = tmp22 + n_4
            tmp21 += frame.long_repair_cost[frame.tied[tmp23] * frame.states] * <double>frame.fails[tmp23]
        frame.strike_long_repair_cost[u_3] = tmp21

    frame.chance_1 = buffer(frame.work, frame.places)
    frame.mean_moves_1 = buffer(frame.work, frame.moves)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
    frame.others_1 = buffer(frame.work, frame.tmp10)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp11)
    frame.group_visits_1 = buffer(frame.work, frame.tmp9)
    frame.later_groups_1 = buffer(frame.work, frame.tmp13)
    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.lifetimes_out_3 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs = buffer(frame.work, frame.rises * MOST_NODES)
    frame.new_strikes = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_4 = buffer(frame.work, 3 * MOST_NODES)
    frame.repairs_in_period = buffer(frame.work, frame.rises)
    frame.earlier_repairs_1 = buffer(frame.work, frame.rise_places)
    frame.lifetimes_out_5 = buffer(frame.work, 3 * MOST_NODES)
    frame.lifetimes_out_6 = buffer(frame.work, 3 * MOST_NODES)
    frame.lifetimes_out_7 = buffer(frame.work, 3 * MOST_NODES)
    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_4 in range(frame.strikes):
        tmp24 = splat(0.0)
        tmp25 = strike_visit[u_4] * frame.ties
        for n_5 in range(frame.ties):
            tmp26 = tmp25 + n_5
            tmp24 += frame.extension_repair_cost[frame.tied[tmp26] * frame.states] * <double>frame.fails[tmp26]
        frame.strike_extension_cost[u_4] = tmp24

    frame.lifetimes_out_8 = buffer(frame.work, 3 * MOST_NODES)
    frame.tmp27 = splat(1.0) / frame.offset_age
    frame.tmp28 = 1 + frame.modes
    frame.tmp29 = frame.tmp28 + 1
    frame.tmp30 = frame.tmp29 + 1
    frame.tmp31 = frame.tmp30 + 1
    frame.tmp32 = frame.tmp31 + 1
    frame.tmp33 = frame.tmp32 + 1
    frame.tmp34 = frame.tmp33 + 1
    frame.tmp35 = frame.tmp34 + 1
    frame.tmp36 = frame.tmp35 + 1
    frame.tmp37 = frame.tmp36 + 1
    frame.tmp38 = frame.tmp37 + 1
    frame.tmp39 = 1 + frame.wear_steps
    frame.tmp40 = kinds * frame.visits * frame.states
    frame.tmp41 = frame.tmp39 + frame.tmp40
    frame.tmp42 = 0 * frame.tallies
    frame.repairs_in = buffer(frame.work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp43 = splat(0.0)
        tmp44 = v * frame.ties
        for n_6 in range(frame.ties):
            tmp43 += splat(<double>frame.fails[tmp44 + n_6])
        frame.repairs_in[v] = tmp43

    frame.tmp45 = frame.visits * frame.states
    frame.replaces = buffer(frame.work, frame.tmp45)
    frame.tmp46 = <double>refunds_all
    frame.visit_cost = buffer(frame.work, frame.tmp45)
    frame.long_visit_cost = buffer(frame.work, frame.tmp45)
    frame.extension_visit_cost = buffer(frame.work, frame.tmp45)
    frame.replacements = 1.0 - frame.refund_chance
    frame.tmp47 = 0 < carries_on
    frame.tmp48 = carries_on * kinds
    frame.customer_losses = frame.replacement_loss * frame.replacements
    frame.replaces_1 = buffer(frame.work, frame.tmp45)
    frame.tmp49 = 11 + frame.visit_numbers
    frame.tmp50 = frame.tmp49 + frame.tmp45
    frame.tmp51 = frame.modes * frame.states
    frame.tmp52 = frame.tmp50 + frame.tmp51
    frame.tmp53 = frame.tmp52 + frame.tmp51
    frame.tmp54 = frame.tmp53 + frame.tmp51
    frame.tmp55 = frame.tmp54 + frame.visit_numbers
    frame.tmp56 = frame.tmp55 + frame.states
    frame.tmp57 = frame.tmp56 + frame.states
    frame.tmp58 = frame.tmp57 + frame.states
    frame.tmp59 = frame.tmp58 + frame.modes
    frame.tmp60 = frame.tmp59 + frame.modes
    frame.tmp61 = frame.tmp60 + frame.routes
    frame.tmp62 = frame.tmp61 + frame.states
    frame.tmp63 = frame.tmp62 + frame.modes
    frame.tmp64 = frame.tmp41 + 1
    frame.scales = buffer(frame.work, frame.tmp64)
    frame.visit_rate = buffer(frame.work, frame.tmp40)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp65 = k * frame.visits
        tmp66 = k * frame.modes
        for m in range(frame.modes):
            tmp67 = m * frame.states
            tmp68 = m * frame.ties
            for v_1 in range(frame.first_visit[m], frame.first_visit[1 + m]):
                tmp69 = (tmp65 + v_1) * frame.states
                visit_chance_1 = splat(1.0)
                tmp70 = v_1 * frame.ties
                for n_7 in range(frame.ties):
                    tmp71 = 0 < frame.fails[tmp70 + n_7]
                    tmp72 = splat(0.0)
                    if tmp71:
                        tmp73 = induces[tmp68 + n_7] * <double>frame.has_mode[tmp66 + frame.tied[v_1 * frame.ties + n_7]]
                        tmp72 = tmp73
                    else:
                        tmp74 = induces[tmp68 + n_7] * <double>frame.has_mode[tmp66 + frame.tied[v_1 * frame.ties + n_7]]
                        tmp72 = 1.0 - tmp74
                    visit_chance_1 *= tmp72
                for i in range(frame.states):
                    frame.visit_rate[tmp69 + i] = visit_chance_1 * rate[tmp67 + i]

    frame.tmp75 = splat(<double>(<whole>(0 < frame.groups)))
    frame.tmp76 = frame.layers * frame.states * frame.tallies
    frame.kind_of_weight = buffer(frame.work, 17)
    frame.new_unit = buffer(frame.work, frame.tmp76)
    fill(frame.new_unit, frame.tmp76, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp77 = (frame.tmp42 + k_1) * frame.states
        kind_chance = splat(1.0)
        tmp78 = k_1 * frame.modes
        for n_8 in range(frame.modes):
            tmp79 = 0 < frame.has_mode[tmp78 + n_8]
            tmp80 = splat(0.0)
            if tmp79:
                tmp80 = frame.fraction[n_8]
            else:
                tmp80 = 1.0 - frame.fraction[n_8]
            kind_chance *= tmp80
        for i_1 in range(frame.states):
            frame.new_unit[tmp77 + i_1] += kind_chance * frame.start[i_1]

    frame.tmp81 = frame.tmp45 * frame.switch_count
    frame.tmp82 = 3 + frame.tmp81
    frame.tmp83 = frame.tmp82 + frame.modes
    frame.changes = buffer(frame.work, frame.tmp83)
    frame.switch_times = buffer(frame.work, frame.tmp81)

    # Tabulate switch_times.
    for v_2 in range(frame.visits):
        tmp84 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp85 = (tmp84 + i_2) * frame.switch_count
            for n_9 in range(frame.switch_count):
                tmp86 = tmp85 + n_9
                frame.switch_times[tmp86] = frame.length - frame.switches[tmp86]

    frame.onsets = buffer(frame.work, frame.modes)
    lifetimes_out_9 = buffer(frame.work, 3)
    at_1 = buffer(frame.work, 2)

    # Tabulate onsets.
    for m_1 in range(frame.modes):
        at_1[0] = splat(1.0)
        at_1[1] = splat(0.0)
        call(frame.lifetimes[m_1], at_1, lifetimes_out_9)
        frame.onsets[m_1] = lifetimes_out_9[2]

    frame.tmp87 = frame.tmp76 + 17
    frame.life = buffer(frame.work, 2 * frame.tmp87)
    frame.tmp88 = frame.tmp87 + 3
    frame.tmp89 = frame.tmp87 + 1
    frame.tmp90 = frame.tmp87 + 2
    frame.tmp91 = frame.tmp87 + 5
    frame.tmp92 = frame.tmp87 + 6
    frame.tmp93 = frame.tmp87 + 7
    frame.tmp94 = frame.tmp87 + 8
    frame.tmp95 = frame.tmp87 + 9
    frame.tmp96 = frame.tmp87 + 10
    frame.tmp97 = frame.tmp87 + 13
    frame.tmp98 = frame.tmp87 + 14
    frame.tmp99 = frame.tmp87 + 15
    terms = closure(renewal_terms, frame)
    cuts = buffer(frame.work, 1)
    cuts[0] = frame.lemon_period
    frame.renewals = solve_renewal(frame.work, terms, 14, frame.length, cuts, 1)
    tmp346 = frame.tmp1 * frame.length
    tmp347 = less(frame.free_period, frame.length)
    tmp348 = frame.length - frame.free_period
    tmp349 = splat(1.0) / tmp348
    frame.share_slope = choose(tmp347, tmp349, splat(0.0))
    frame.tmp350 = -frame.share_slope
    tmp351 = exp(tmp346)
    tmp352 = curve_value(frame.renewals, 8, frame.length) * tmp351
    integrands = closure(renewal_integrands, frame)
    cuts_1 = buffer(frame.work, 1)
    cuts_1[0] = frame.free_period
    integrals = buffer(frame.work, 28)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 14, 7, True, splat(0.0), frame.length, cuts_1, 1, integrals)
    integrals[14] += magnitude(integrals[7])
    integrals[15] += magnitude(integrals[8])
    integrals[16] += magnitude(integrals[9])
    integrals[17] += magnitude(integrals[10])
    integrals[18] += magnitude(integrals[11])
    integrals[19] += magnitude(integrals[12])
    integrals[20] += magnitude(integrals[13])
    reward_salvage = tmp352 + integrals[0]
    reward_extension_cost = curve_value(frame.renewals, 6, frame.length) * tmp351
    tmp358 = curve_value(frame.renewals, 4, frame.length) * tmp351
    reward_repair_cost = tmp358 + integrals[1]
    tmp359 = curve_value(frame.renewals, 5, frame.length) * tmp351
    reward_long_repair_cost = tmp359 + integrals[2]
    share_1 = choose(tmp347, splat(0.0), splat(1.0))
    tmp360 = curve_value(frame.renewals, 10, frame.length) * share_1 * tmp351
    reward_replacement_cost = tmp360 + integrals[3]
    tmp361 = curve_value(frame.renewals, 11, frame.length) * share_1 * tmp351
    reward_refund_cost = tmp361 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_3 = -reward_salvage
    reward_length = curve_value(frame.renewals, 0, frame.length)
    reward_extensions = curve_value(frame.renewals, 13, frame.length)
    revenue = extension_price * reward_extensions * tmp351
    reward_extension_losses = curve_value(frame.renewals, 7, frame.length) * tmp351
    tmp362 = curve_value(frame.renewals, 9, frame.length) * tmp351
    reward_customer_losses = tmp362 + integrals[5]
    tmp363 = curve_value(frame.renewals, 12, frame.length)
    tmp364 = tmp348 * frame.share_slope
    customer_share_1 = choose(tmp347, tmp364, splat(0.0))
    tmp365 = tmp363 * customer_share_1 * tmp351
    reward_customer_share = tmp365 + integrals[6]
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
    tmp366 = magnitude(tmp346) * 2.220446049250313e-16
    tmp367 = 1.1102230246251565e-15 + tmp366
    reward_extension_cost_error = carry(reward_extension_cost, tmp367) + carry(tmp351, curve_error(frame.renewals, 6, frame.length))
    reward_salvage_error = integrals[14] + carry(tmp352, tmp367) + magnitude(reward_salvage) * 2.220446049250313e-16 + carry(tmp351, curve_error(frame.renewals, 8, frame.length))
    tmp368 = magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + carry(tmp358, tmp367) + tmp368 + carry(tmp351, curve_error(frame.renewals, 4, frame.length))
    tmp369 = magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + carry(tmp359, tmp367) + tmp369 + carry(tmp351, curve_error(frame.renewals, 5, frame.length))
    tmp370 = share_1 * tmp351
    tmp371 = 1.3322676295501878e-15 + tmp366
    tmp372 = magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + carry(tmp370, curve_error(frame.renewals, 10, frame.length)) + carry(tmp360, tmp371) + tmp372
    tmp373 = magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + carry(tmp370, curve_error(frame.renewals, 11, frame.length)) + carry(tmp361, tmp371) + tmp373
    tmp374 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(salvage_3) * 2.220446049250313e-16
    expected_cost_error = tmp374 + magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp368 + tmp369 + tmp372 + tmp373
    reward_length_error = curve_error(frame.renewals, 0, frame.length)
    reward_extension_losses_error = carry(reward_extension_losses, tmp367) + carry(tmp351, curve_error(frame.renewals, 7, frame.length))
    tmp375 = magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + carry(tmp362, tmp367) + tmp375 + carry(tmp351, curve_error(frame.renewals, 9, frame.length))
    share_slope_error = choose(tmp347, magnitude(tmp349) * 1.1102230246251565e-15, splat(0.0))
    customer_share_error = choose(tmp347, magnitude(tmp364) * 4.440892098500626e-16 + carry(tmp348, share_slope_error), splat(0.0))
    tmp376 = magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp377 = integrals[20] + carry(tmp363 * tmp351, customer_share_error) + carry(customer_share_1 * tmp351, curve_error(frame.renewals, 12, frame.length))
    reward_customer_share_error = tmp377 + carry(tmp365, tmp371) + tmp376
    reward_extensions_error = curve_error(frame.renewals, 13, frame.length)
    tmp378 = carry(extension_price * tmp351, reward_extensions_error)
    tmp379 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp378 + carry(revenue, 1.5543122344752192e-15 + tmp366) + magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp379 + tmp375 + tmp376
    tmp380 = splat(1.0) / reward_length
    tmp381 = 1.1102230246251565e-15 + carry(tmp380, reward_length_error)
    cost_rate_error = carry(tmp380, expected_cost_error) + carry(cost_rate, tmp381)
    customer_cost_rate_error = carry(tmp380, customer_cost_error) + carry(customer_cost_rate, tmp381)
    revenue_error = tmp378 + carry(revenue, tmp371)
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
    cdef whole raisings = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole rise_places = next_integer(&integers)
    cdef whole rises = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole strikes = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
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
    cdef const whole* is_present = next_integers(&integers, strikes * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* own_at = next_integers(&integers, group_kinds)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* raising_rise = next_integers(&integers, raisings)
    cdef const whole* raising_strike = next_integers(&integers, raisings)
    cdef const whole* rise_at = next_integers(&integers, rises)
    cdef const whole* rise_kind = next_integers(&integers, rises)
    cdef const whole* rise_mode = next_integers(&integers, rises)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* defect_fraction = next_reals(&reals, defects)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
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
        work, carries_on, defects, first_kinds, group_kinds, group_tallies, groups, kinds,
        layers, modes, modes_and_one, moves, pairs, places, raisings, refunds_all, rise_places,
        rises, routes, start_count, states, steps, strikes, switch_count, tallies, ties,
        visit_numbers, visits, wear_steps, degree, fails, first_defect, first_move, first_route,
        first_step, first_tally, first_visit, group_of, has_defect, has_mode, is_counted,
        is_lead, is_present, joint_at, kind_of, last_defect, last_move, layer_mode, next_tally,
        own_at, pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at,
        rise_kind, rise_mode, route_to, start_states, step_fits, step_to, strike_kind,
        strike_mode, strike_move, strike_visit, tally_count, tally_size, tally_visits, tied,
        visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
        extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
        repair_loss, replacement_loss, defect_fraction, extension_cost_step,
        extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price,
        rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
        switches, wear_rate, lifetimes, &values, &errors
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


cdef int renewal_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewal_packed, True, batch, start, stop)


addresses = {
    "ageing": <size_t><void*>ageing_batch,
    "renewal": <size_t><void*>renewal_batch,
}
