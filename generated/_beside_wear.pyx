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
    whole tmp162
    whole tmp164
    whole tmp165
    lanes* repairs_in
    whole tmp168
    lanes* replaces
    double tmp169
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes replacements
    bint tmp170
    whole tmp171
    lanes customer_losses
    lanes* replaces_1
    whole tmp282
    whole tmp283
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
    cdef whole first_tally_here_5, c_6, tally_size_here_2, tmp83, w_3, step_to_here_1, tmp84
    cdef whole tally_size_here_3, e_1, pair_to_here, pair_left_here, pair_right_here, k_7
    cdef whole tmp89, first_tally_here_6, joint_at_here_4, c_7, tmp91, tmp92, g_2, tmp93
    cdef whole tmp94, n_9, tmp95, j_6, tmp96, tmp97, j_7, tmp99, tmp100, tmp102, r_2, tmp104
    cdef whole tmp105, tmp106, tmp107, n_10, tmp108, j_8, tmp109, tmp110, tmp111, tmp112
    cdef whole tmp113, tmp114, g_3, tmp115, tmp116, n_11, tmp117, tmp118, tmp119, j_9, tmp120
    cdef whole tmp121, tmp122, tmp123, k_8, joint_at_here_5, tmp124, first_tally_here_7, c_8
    cdef whole tmp125, tmp126, k_9, tally_count_here, joint_at_here_6, tmp128
    cdef whole first_tally_here_8, w_4, first_step_here_1, c_9, step_fits_here, tmp129, tmp130
    cdef whole tmp132, tmp134, u_7, strike_move_here_1, strike_mode_here_1, u_8
    cdef whole strike_mode_here_2, strike_move_here_2, y_1, raising_rise_here_1
    cdef whole rise_kind_here_2, rise_at_here_2, raising_strike_here_1, first_step_here_2
    cdef whole joint_at_here_7, strike_mode_here_3, c_10, tmp140, tmp141, tmp142, y_2
    cdef whole raising_rise_here_2, raising_strike_here_2, strike_mode_here_4
    cdef whole rise_kind_here_3, first_step_here_3, rise_at_here_3, tmp144, first_tally_here_9
    cdef whole c_11, tmp145, tmp146, u_9, strike_mode_here_5, strike_move_here_3, u_10
    cdef whole strike_mode_here_6, strike_move_here_4, u_11, u_12, strike_mode_here_7, y_3
    cdef whole raising_rise_here_3, raising_strike_here_3, y_4, raising_rise_here_4
    cdef whole raising_strike_here_4, u_13, y_5, raising_rise_here_5, raising_strike_here_5
    cdef whole u_14, i, tmp161
    cdef lanes tmp78, hazard, cumulative_hazard_1, hazard_1, strikes_per_hazard_here
    cdef lanes kind_chance_1, tmp80, tmp81, tmp82, tmp85, tmp86, tmp87, tmp88, tmp98
    cdef lanes passes_here_1, tmp101, tmp103, group_visits_here_2, earlier_groups_here_1
    cdef lanes tmp127, in_service, chance_here, tmp135, strikes_per_hazard_here_1, tmp136
    cdef lanes lemons_rate, tmp137, tmp138, repairs_rate, tmp139, tmp148, tmp149, tmp150
    cdef lanes tmp151, repair_cost_rate, tmp152, tmp153, long_repair_cost_rate, tmp154
    cdef lanes hazard_2, cumulative_hazards_here, strikes_per_hazard_here_2
    cdef lanes cumulative_hazard_2, alive_here, repairs_in_period_here, repair_cost_step_here
    cdef lanes strikes_per_hazard_here_3, tmp155, hazard_3, tmp156, hazard_4, alive_here_1
    cdef lanes repairs_in_period_here_1, extension_cost_step_here, strikes_per_hazard_here_4
    cdef lanes tmp157, hazard_5, tmp158, hazard_6, middle, t, share, discount, tmp160
    cdef lanes after_offset, customer_share
    cdef bint tmp79
    cdef double tmp90, tmp131, tmp133, tmp143, tmp147
    cdef mask tmp159

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp78 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp78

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
            tmp79 = 0 < frame.has_defect[d_1]
            tmp80 = splat(0.0)
            if tmp79:
                tmp80 = frame.defect_fraction[d_1]
            else:
                tmp80 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp80
        for node in range(nodes):
            value_by_node_18[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_5], frame.last_move[k_5]):
            tmp81 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_18[node] += tmp81 * frame.mean_moves[w_2 * nodes + node]
        for node in range(nodes):
            tmp82 = exp(-value_by_node_18[node])
            frame.chance[own_at_here_1 * nodes + node] += kind_chance_1 * tmp82

    # Tabulate chance.
    for k_6 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_6]
        last_move_here_1 = frame.last_move[k_6]
        own_at_here_2 = frame.own_at[k_6]
        first_tally_here_5 = frame.first_tally[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp83 = own_at_here_2 + c_6
            for w_3 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_3]]
                tmp84 = own_at_here_2 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp85 = frame.thinning * <double>(tally_size_here_3 - tally_size_here_2)
                tmp86 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_3))
                for node in range(nodes):
                    tmp87 = tmp85 * frame.chance[tmp83 * nodes + node] * frame.mean_moves[w_3 * nodes + node]
                    frame.chance[tmp84 * nodes + node] += tmp87 * tmp86

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp88 = frame.chance[pair_left_here * nodes + node] * frame.chance[pair_right_here * nodes + node]
            frame.chance[pair_to_here * nodes + node] += tmp88

    fill(frame.others, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_7 in range(frame.group_kinds):
        tmp89 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        joint_at_here_4 = frame.joint_at[k_7]
        tmp90 = <double>frame.is_lead[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            tmp91 = tmp89 + frame.tally_visits[first_tally_here_6 + c_7]
            tmp92 = joint_at_here_4 + c_7
            for node in range(nodes):
                frame.group_visits[tmp91 * nodes + node] += tmp90 * frame.chance[tmp92 * nodes + node]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp93 = (1 + g_2) * frame.visit_numbers
        tmp94 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            tmp95 = tmp94 + n_9
            for j_6 in range(frame.visit_numbers - n_9):
                tmp96 = tmp93 + (n_9 + j_6)
                tmp97 = tmp94 + j_6
                for node in range(nodes):
                    tmp98 = frame.group_visits[tmp95 * nodes + node] * frame.earlier_groups[tmp97 * nodes + node]
                    frame.earlier_groups[tmp96 * nodes + node] += tmp98

    fill(frame.later_groups, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp99 = (frame.tmp12 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp100 = tmp99 + 1
        tmp101 = frame.overruns[j_7] * passes_here_1
        tmp102 = tmp99 + 2
        tmp103 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups[tmp99 * nodes + node] += passes_here_1
            frame.later_groups[tmp100 * nodes + node] += tmp101
            frame.later_groups[tmp102 * nodes + node] += tmp103

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp104 = frame.tmp15 - r_2
        tmp105 = (1 + r_2) * frame.visit_numbers
        tmp106 = tmp104 * frame.visit_numbers
        tmp107 = r_2 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp104]):
            tmp108 = tmp106 + n_10
            for j_8 in range(frame.visit_numbers - n_10):
                tmp109 = (tmp105 + j_8) * 3
                tmp110 = (tmp107 + (n_10 + j_8)) * 3
                tmp111 = tmp109 + 1
                tmp112 = tmp110 + 1
                tmp113 = tmp109 + 2
                tmp114 = tmp110 + 2
                for node in range(nodes):
                    group_visits_here_2 = frame.group_visits[tmp108 * nodes + node]
                    frame.later_groups[tmp109 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp110 * nodes + node]
                    frame.later_groups[tmp111 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp112 * nodes + node]
                    frame.later_groups[tmp113 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp114 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp115 = g_3 * frame.visit_numbers
        tmp116 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp117 = (tmp115 + n_11) * 3
            tmp118 = tmp117 + 1
            tmp119 = tmp117 + 2
            for j_9 in range(frame.visit_numbers - n_11):
                tmp120 = tmp115 + j_9
                tmp121 = (tmp116 + (n_11 + j_9)) * 3
                tmp122 = tmp121 + 1
                tmp123 = tmp121 + 2
                for node in range(nodes):
                    earlier_groups_here_1 = frame.earlier_groups[tmp120 * nodes + node]
                    frame.others[tmp117 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp121 * nodes + node]
                    frame.others[tmp118 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp122 * nodes + node]
                    frame.others[tmp119 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp123 * nodes + node]

    for k_8 in range(frame.first_kinds):
        joint_at_here_5 = frame.joint_at[k_8]
        tmp124 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for node in range(nodes):
            value_by_node_19[node] = splat(0.0)
        for c_8 in range(frame.tally_count[k_8]):
            tmp125 = joint_at_here_5 + c_8
            tmp126 = (tmp124 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
            for node in range(nodes):
                tmp127 = frame.chance[tmp125 * nodes + node] * frame.others[tmp126 * nodes + node]
                value_by_node_19[node] += tmp127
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
        tmp128 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_9]
        for w_4 in range(frame.first_move[k_9], frame.last_move[k_9]):
            first_step_here_1 = frame.first_step[w_4]
            for c_9 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_9]
                tmp129 = joint_at_here_6 + c_9
                tmp130 = (tmp128 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
                tmp131 = <double>(1 - step_fits_here)
                tmp132 = tmp130 + 1
                tmp133 = <double>step_fits_here
                tmp134 = tmp130 + 2
                for node in range(nodes):
                    chance_here = frame.chance[tmp129 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp131 * chance_here * frame.others[tmp130 * nodes + node]
                    tmp135 = tmp133 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp135 * frame.others[tmp132 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp135 * frame.others[tmp134 * nodes + node]

    for u_7 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_7]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_7]
        strike_mode_here_1 = frame.strike_mode[u_7]
        for node in range(nodes):
            tmp136 = frame.too_many[strike_move_here_1 * nodes + node] + frame.too_long[strike_move_here_1 * nodes + node]
            lemons_rate_by_node[node] += tmp136 * strikes_per_hazard_here_1 * frame.hazards[strike_mode_here_1 * nodes + node]

    for node in range(nodes):
        lemons_rate = lemons_rate_by_node[node]
        repairs_rate_by_node[node] = splat(0.0)
        value_by_node_9[node] = lemons_rate / value_by_node_17[node]

    for u_8 in range(frame.strikes):
        strike_mode_here_2 = frame.strike_mode[u_8]
        strike_move_here_2 = frame.strike_move[u_8]
        tmp137 = frame.strike_repairs[u_8] * frame.strikes_per_hazard[u_8]
        for node in range(nodes):
            tmp138 = tmp137 * frame.hazards[strike_mode_here_2 * nodes + node] * frame.repaired[strike_move_here_2 * nodes + node]
            repairs_rate_by_node[node] += tmp138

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
        tmp139 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            value_by_node_20[node] = tmp139 * frame.cumulative_hazards[strike_mode_here_3 * nodes + node]
        for c_10 in range(frame.tally_count[rise_kind_here_2]):
            tmp140 = first_step_here_2 + c_10
            tmp141 = rise_at_here_2 + frame.step_to[tmp140]
            tmp142 = joint_at_here_7 + c_10
            tmp143 = <double>frame.step_fits[tmp140]
            for node in range(nodes):
                frame.earlier_repairs[tmp141 * nodes + node] += value_by_node_20[node] * tmp143 * frame.chance[tmp142 * nodes + node]

    for y_2 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_2]
        raising_strike_here_2 = frame.raising_strike[y_2]
        strike_mode_here_4 = frame.strike_mode[raising_strike_here_2]
        rise_kind_here_3 = frame.rise_kind[raising_rise_here_2]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_3 = frame.rise_at[raising_rise_here_2]
        tmp144 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[rise_kind_here_3]
        for node in range(nodes):
            value_by_node_21[node] = splat(0.0)
        for c_11 in range(frame.tally_count[rise_kind_here_3]):
            tmp145 = rise_at_here_3 + c_11
            tmp146 = (tmp144 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp147 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp148 = tmp147 * frame.earlier_repairs[tmp145 * nodes + node] * frame.others[tmp146 * nodes + node]
                value_by_node_21[node] += tmp148
        tmp149 = frame.repair_cost_step[frame.rise_mode[raising_rise_here_2]] * frame.strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            value_by_node_16[node] += tmp149 * frame.hazards[strike_mode_here_4 * nodes + node] * value_by_node_21[node]

    for node in range(nodes):
        value_by_node_15[node] = splat(0.0)

    for u_9 in range(frame.strikes):
        strike_mode_here_5 = frame.strike_mode[u_9]
        strike_move_here_3 = frame.strike_move[u_9]
        tmp150 = frame.strike_repair_cost[u_9] * frame.strikes_per_hazard[u_9]
        for node in range(nodes):
            tmp151 = tmp150 * frame.hazards[strike_mode_here_5 * nodes + node] * frame.repaired[strike_move_here_3 * nodes + node]
            value_by_node_15[node] += tmp151

    for node in range(nodes):
        repair_cost_rate = value_by_node_16[node] + value_by_node_15[node]
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_7[node] = repair_cost_rate / value_by_node_17[node]

    for u_10 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_10]
        strike_move_here_4 = frame.strike_move[u_10]
        tmp152 = frame.strike_long_repair_cost[u_10] * frame.strikes_per_hazard[u_10]
        for node in range(nodes):
            tmp153 = tmp152 * frame.hazards[strike_mode_here_6 * nodes + node] * frame.too_long[strike_move_here_4 * nodes + node]
            long_repair_cost_rate_by_node[node] += tmp153

    for node in range(nodes):
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        value_by_node_14[node] = splat(0.0)
        value_by_node_6[node] = long_repair_cost_rate / value_by_node_17[node]

    for u_11 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_11]], x, frame.lifetimes_out_3, nodes)
        tmp154 = frame.alive[frame.strike_kind[u_11]] * frame.strike_repairs[u_11] * frame.strikes_per_hazard[u_11]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_3[1 * nodes + node]
            value_by_node_14[node] += tmp154 * hazard_2

    fill(frame.new_repairs, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_13[node] = splat(0.0)
        value_by_node_5[node] = frame.tmp56 * value_by_node_14[node]

    # Tabulate new_strikes.
    for u_12 in range(frame.strikes):
        strike_mode_here_7 = frame.strike_mode[u_12]
        cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_7]
        call_for_block(frame.lifetimes[strike_mode_here_7], x, frame.lifetimes_out_4, nodes)
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_12]
        for node in range(nodes):
            cumulative_hazard_2 = frame.lifetimes_out_4[node]
            frame.new_strikes[u_12 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_2) - cumulative_hazards_here) * strikes_per_hazard_here_2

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
            tmp155 = (alive_here * frame.new_repairs[raising_rise_here_4 * nodes + node] + repairs_in_period_here) * repair_cost_step_here * strikes_per_hazard_here_3
            hazard_3 = frame.lifetimes_out_5[1 * nodes + node]
            value_by_node_13[node] += tmp155 * hazard_3

    for node in range(nodes):
        value_by_node_12[node] = splat(0.0)

    for u_13 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_13]], x, frame.lifetimes_out_6, nodes)
        tmp156 = frame.alive[frame.strike_kind[u_13]] * frame.strike_repair_cost[u_13] * frame.strikes_per_hazard[u_13]
        for node in range(nodes):
            hazard_4 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_12[node] += tmp156 * hazard_4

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
            tmp157 = (alive_here_1 * frame.new_repairs[raising_rise_here_5 * nodes + node] + repairs_in_period_here_1) * extension_cost_step_here * strikes_per_hazard_here_4
            hazard_5 = frame.lifetimes_out_7[1 * nodes + node]
            value_by_node_11[node] += tmp157 * hazard_5

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)

    for u_14 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_14]], x, frame.lifetimes_out_8, nodes)
        tmp158 = frame.alive[frame.strike_kind[u_14]] * frame.strike_extension_cost[u_14] * frame.strikes_per_hazard[u_14]
        for node in range(nodes):
            hazard_6 = frame.lifetimes_out_8[1 * nodes + node]
            value_by_node_10[node] += tmp158 * hazard_6

    for node in range(nodes):
        middle = x[2 * nodes + node]
        tmp159 = less(frame.free_period, middle)
        t = x[node]
        share = choose(tmp159, frame.share_slope * (frame.length - t), splat(1.0))
        discount = discount_by_node[node]
        tmp160 = discount * share
        after_offset = choose(less(middle, frame.offset_age), 1.0 - frame.tmp65 * t, splat(0.0))
        customer_share = choose(tmp159, frame.share_slope * (t - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_3[node] = frame.tmp56 * (value_by_node_11[node] + value_by_node_10[node])
        value_by_node_2[node] = tmp160
        value_by_node_1[node] = tmp160 * after_offset
        value_by_node[node] = discount * customer_share

    for i in range(frame.modes):
        tmp161 = 1 + i
        for node in range(nodes):
            out[tmp161 * nodes + node] = frame.time_factors[i * nodes + node]

    for node in range(nodes):
        out[frame.tmp66 * nodes + node] = value_by_node_9[node]
        out[frame.tmp67 * nodes + node] = value_by_node_8[node]
        out[frame.tmp68 * nodes + node] = value_by_node_7[node]
        out[frame.tmp69 * nodes + node] = value_by_node_6[node]
        out[frame.tmp70 * nodes + node] = value_by_node_5[node]
        out[frame.tmp71 * nodes + node] = value_by_node_4[node]
        out[frame.tmp72 * nodes + node] = value_by_node_3[node]
        out[frame.tmp73 * nodes + node] = splat(1.0)
        out[frame.tmp74 * nodes + node] = discount_by_node[node]
        out[frame.tmp75 * nodes + node] = value_by_node_2[node]
        out[frame.tmp76 * nodes + node] = value_by_node_1[node]
        out[frame.tmp77 * nodes + node] = value_by_node[node]


cdef void ageing_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, in_warranty, in_lemon_period, groups_coefficient, tmp175, tmp178, tmp180
    cdef lanes tmp184, tmp186, tmp187, tmp189, tmp190, tmp192, extension_cost
    cdef lanes extension_losses, customer_losses_1, repairs_in_here, extension_losses_1
    cdef lanes tmp195, tmp198, too_many_1, tmp199, tmp200, bought_back, tmp201, tmp202
    cdef lanes exchanged, attempted, repaired_1, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost_1, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses_2, refunded, refund_cost, salvage_1, tmp209, too_many_2, tmp210
    cdef lanes tmp211, bought_back_1, tmp212, exchanged_1, attempted_1, repaired_2, tmp214
    cdef lanes tmp215, tmp217, repair_cost_2, extension_cost_2, tmp221, too_many_3, tmp223
    cdef lanes tmp224, bought_back_2, tmp225, exchanged_2, attempted_2, repaired_3
    cdef lanes repair_coefficient, tmp234, too_many_4, tmp236, tmp237, bought_back_3, tmp238
    cdef lanes exchanged_3, attempted_3, repaired_4, tmp241, tmp243, tmp244
    cdef lanes count_repair_coefficient, too_many_5, tmp250, tmp251, bought_back_4, tmp252
    cdef lanes tmp253, exchanged_4, attempted_4, overrun_1, lemon_1, lemon_coefficient
    cdef lanes take_back_coefficient, too_many_6, tmp259, tmp260, bought_back_5, tmp261
    cdef lanes tmp262, exchanged_5, attempted_5, overrun_2, lemon_2, replaced_1, kind_chance_2
    cdef lanes tmp267, tmp268, new_unit_coefficient, tmp270, tmp271, tmp272, tmp273, tmp274
    cdef lanes tmp275, tmp276, tmp277, tmp278, tmp279, replacement_cost_2, tmp281
    cdef lanes refund_cost_1, salvage_2
    cdef whole c_12, tmp172, i_1, source, layer, tmp173, c_13, tmp174, e_2, source_1, target
    cdef whole v_1, tmp176, i_2, tmp177, tmp179, n_13, v_2, tmp181, tmp182, i_3, tmp183, n_14
    cdef whole tmp185, n_15, tmp188, n_16, tmp191, m_3, tmp193, v_3, tmp194, c_14, tmp196
    cdef whole tmp197, visit_number_here, over_limit, i_4, tmp203, source_2, tmp204, m_4
    cdef whole tmp205, v_4, tmp206, tmp207, c_15, tmp208, over_limit_1, i_5, tmp213, layer_1
    cdef whole source_3, layer_mode_here, n_17, tmp216, m_5, tmp218, first_route_here
    cdef whole first_route_here_1, v_5, tmp219, c_16, tmp220, over_limit_2, counts_after, i_6
    cdef whole tmp226, layer_2, tmp227, source_4, tmp228, r_3, state_after, target_1, m_6
    cdef whole tmp230, first_route_here_2, first_route_here_3, v_6, tmp231, tmp232, c_17
    cdef whole tmp233, over_limit_3, tmp239, counts_after_1, i_7, tmp240, source_5, layer_3
    cdef whole layer_mode_here_1, n_18, tmp242, tmp245, r_4, state_after_1, target_2, m_7
    cdef whole tmp247, v_7, tmp248, c_18, tmp249, over_limit_4, i_8, tmp254, layer_4, source_6
    cdef whole m_8, tmp256, v_8, tmp257, c_19, tmp258, over_limit_5, tmp263, i_9, tmp264
    cdef whole source_7, k_10, tmp265, n_19, tmp269, e_3, start_states_here, target_3, c_20
    cdef whole tmp280, i_10, source_8, c_21, i_11, layer_5, source_9
    cdef bint tmp222, tmp229, tmp235, tmp246, tmp266
    cdef double tmp255

    t_1 = x[0]

    # Flows: service.
    for c_12 in range(frame.tallies):
        tmp172 = (frame.tmp165 + c_12) * frame.states
        for i_1 in range(frame.states):
            source = tmp172 + i_1
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp173 = layer * frame.tallies
        for c_13 in range(frame.tallies):
            tmp174 = (tmp173 + c_13) * frame.states
            for e_2 in range(frame.wear_steps):
                source_1 = tmp174 + frame.wear_from[e_2]
                target = tmp174 + frame.wear_to[e_2]
                add_flow(out, source_1, target, False, 0, 1 + e_2, splat(1.0))

    in_warranty = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    groups_coefficient = 1.0 - in_lemon_period
    tmp175 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp176 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp177 = tmp176 + i_2
            tmp178 = splat(1.0)
            tmp179 = tmp177 * frame.switch_count
            for n_13 in range(frame.switch_count):
                tmp178 *= choose(at_most(frame.switches[tmp179 + n_13], tmp175), splat(-1.0), splat(1.0))
            frame.replaces[tmp177] = 0.5 - 0.5 * tmp178

    tmp180 = frame.tmp169 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp181 = v_2 * frame.states
        tmp182 = v_2 * frame.ties
        for i_3 in range(frame.states):
            tmp183 = tmp181 + i_3
            tmp184 = splat(0.0)
            for n_14 in range(frame.ties):
                tmp185 = tmp182 + n_14
                tmp186 = frame.repair_cost[frame.tied[tmp185] * frame.states + i_3] * <double>frame.fails[tmp185]
                tmp184 += tmp186
            frame.visit_cost[tmp183] = tmp184
            tmp187 = splat(0.0)
            for n_15 in range(frame.ties):
                tmp188 = tmp182 + n_15
                tmp189 = frame.long_repair_cost[frame.tied[tmp188] * frame.states + i_3] * <double>frame.fails[tmp188]
                tmp187 += tmp189
            frame.long_visit_cost[tmp183] = tmp187
            tmp190 = splat(0.0)
            for n_16 in range(frame.ties):
                tmp191 = tmp182 + n_16
                tmp192 = frame.extension_repair_cost[frame.tied[tmp191] * frame.states + i_3] * <double>frame.fails[tmp191]
                tmp190 += tmp192
            frame.extension_visit_cost[tmp183] = tmp190

    extension_cost = 1.0 - in_warranty
    extension_losses = frame.extension_repair_loss * extension_cost
    customer_losses_1 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_3 in range(frame.modes):
        tmp193 = 1 + m_3
        for v_3 in range(frame.first_visit[m_3], frame.first_visit[tmp193]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp194 = v_3 * frame.states
            extension_losses_1 = extension_losses * repairs_in_here
            tmp195 = customer_losses_1 * repairs_in_here
            for c_14 in range(frame.tallies):
                tmp196 = (frame.kind_of[c_14] * frame.visits + v_3) * frame.states
                tmp197 = (frame.tmp165 + c_14) * frame.states
                visit_number_here = frame.visit_number[c_14]
                tmp198 = groups_coefficient + in_lemon_period * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_14 * frame.visits + v_3] < 0)
                too_many_1 = in_lemon_period * <double>over_limit
                tmp199 = 1.0 - too_many_1
                tmp200 = in_warranty * tmp199
                bought_back = tmp180 * tmp199
                tmp201 = tmp199 - bought_back
                tmp202 = in_lemon_period * frame.overruns[visit_number_here]
                for i_4 in range(frame.states):
                    tmp203 = frame.tmp162 + (tmp196 + i_4)
                    source_2 = tmp197 + i_4
                    tmp204 = tmp194 + i_4
                    exchanged = tmp200 * frame.replaces[tmp204]
                    attempted = tmp201 - exchanged
                    repaired_1 = tmp198 * attempted
                    repairs = repairs_in_here * repaired_1
                    add_earning(out, source_2, 1, tmp193, tmp203, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp204] * repaired_1
                    add_earning(out, source_2, 5, tmp193, tmp203, repair_cost_1)
                    overrun = tmp202 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp204] * overrun
                    add_earning(out, source_2, 6, tmp193, tmp203, long_repair_cost_1)
                    extension_cost_1 = extension_cost * frame.extension_visit_cost[tmp204]
                    add_earning(out, source_2, 7, tmp193, tmp203, extension_cost_1)
                    add_earning(out, source_2, 8, tmp193, tmp203, extension_losses_1)
                    lemon = too_many_1 + overrun
                    add_earning(out, source_2, 4, tmp193, tmp203, lemon)
                    replaced = frame.replacements * lemon + exchanged
                    add_earning(out, source_2, 2, tmp193, tmp203, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_4] * replaced
                    add_earning(out, source_2, 13, tmp193, tmp203, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp193, tmp203, replacement_cost_1)
                    customer_losses_2 = frame.replacement_loss * replaced + tmp195 * repaired_1
                    add_earning(out, source_2, 10, tmp193, tmp203, customer_losses_2)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp193, tmp203, refunded)
                    add_earning(out, source_2, 12, tmp193, tmp203, refunded)
                    refund_cost = frame.price[i_4] * refunded
                    add_earning(out, source_2, 14, tmp193, tmp203, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_4]
                    add_earning(out, source_2, 9, tmp193, tmp203, salvage_1)

    # Flows: dearer repair.
    for m_4 in range(frame.modes):
        tmp205 = 1 + m_4
        for v_4 in range(frame.first_visit[m_4], frame.first_visit[tmp205]):
            tmp206 = v_4 * frame.states
            tmp207 = v_4 * frame.ties
            for c_15 in range(frame.tallies):
                tmp208 = (frame.kind_of[c_15] * frame.visits + v_4) * frame.states
                tmp209 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_15]]
                over_limit_1 = <whole>(frame.next_tally[c_15 * frame.visits + v_4] < 0)
                too_many_2 = in_lemon_period * <double>over_limit_1
                tmp210 = 1.0 - too_many_2
                tmp211 = in_warranty * tmp210
                bought_back_1 = tmp180 * tmp210
                tmp212 = tmp210 - bought_back_1
                for i_5 in range(frame.states):
                    tmp213 = frame.tmp162 + (tmp208 + i_5)
                    exchanged_1 = tmp211 * frame.replaces[tmp206 + i_5]
                    attempted_1 = tmp212 - exchanged_1
                    repaired_2 = tmp209 * attempted_1
                    tmp214 = in_warranty * repaired_2
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_15) * frame.states + i_5
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp215 = splat(0.0)
                        for n_17 in range(frame.ties):
                            tmp216 = tmp207 + n_17
                            tmp217 = splat(<double>(frame.fails[tmp216] * <whole>(layer_mode_here == frame.tied[tmp216])))
                            tmp215 += tmp217
                        repair_cost_2 = tmp214 * frame.repair_cost_step[layer_mode_here] * tmp215
                        add_earning(out, source_3, 5, tmp205, tmp213, repair_cost_2)
                        extension_cost_2 = extension_cost * frame.extension_cost_step[layer_mode_here] * tmp215
                        add_earning(out, source_3, 7, tmp205, tmp213, extension_cost_2)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp218 = 1 + m_5
        first_route_here = frame.first_route[m_5]
        first_route_here_1 = frame.first_route[tmp218]
        for v_5 in range(frame.first_visit[m_5], frame.first_visit[tmp218]):
            tmp219 = v_5 * frame.states
            for c_16 in range(frame.tallies):
                tmp220 = (frame.kind_of[c_16] * frame.visits + v_5) * frame.states
                tmp221 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_16]]
                tmp222 = frame.next_tally[c_16 * frame.visits + v_5] < 0
                over_limit_2 = <whole>tmp222
                too_many_3 = in_lemon_period * <double>over_limit_2
                tmp223 = 1.0 - too_many_3
                tmp224 = in_warranty * tmp223
                bought_back_2 = tmp180 * tmp223
                tmp225 = tmp223 - bought_back_2
                counts_after = 0
                if tmp222:
                    counts_after = c_16
                else:
                    counts_after = frame.next_tally[c_16 * frame.visits + v_5]
                for i_6 in range(frame.states):
                    tmp226 = frame.tmp162 + (tmp220 + i_6)
                    exchanged_2 = tmp224 * frame.replaces[tmp219 + i_6]
                    attempted_2 = tmp225 - exchanged_2
                    repaired_3 = tmp221 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp227 = layer_2 * frame.tallies
                        source_4 = (tmp227 + c_16) * frame.states + i_6
                        tmp228 = (tmp227 + counts_after) * frame.states
                        for r_3 in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_3 * frame.route_chance[r_3]
                            tmp229 = frame.route_to[r_3] < 0
                            state_after = 0
                            if tmp229:
                                state_after = i_6
                            else:
                                state_after = frame.route_to[r_3]
                            target_1 = tmp228 + state_after
                            add_flow(out, source_4, target_1, False, tmp218, tmp226, repair_coefficient)

    # Flows: count repair.
    for m_6 in range(frame.modes):
        tmp230 = 1 + m_6
        first_route_here_2 = frame.first_route[m_6]
        first_route_here_3 = frame.first_route[tmp230]
        for v_6 in range(frame.first_visit[m_6], frame.first_visit[tmp230]):
            tmp231 = v_6 * frame.states
            tmp232 = v_6 * frame.ties
            for c_17 in range(frame.tallies):
                tmp233 = (frame.kind_of[c_17] * frame.visits + v_6) * frame.states
                tmp234 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_17]]
                tmp235 = frame.next_tally[c_17 * frame.visits + v_6] < 0
                over_limit_3 = <whole>tmp235
                too_many_4 = in_lemon_period * <double>over_limit_3
                tmp236 = 1.0 - too_many_4
                tmp237 = in_warranty * tmp236
                bought_back_3 = tmp180 * tmp236
                tmp238 = tmp236 - bought_back_3
                tmp239 = (frame.tmp165 + c_17) * frame.states
                counts_after_1 = 0
                if tmp235:
                    counts_after_1 = c_17
                else:
                    counts_after_1 = frame.next_tally[c_17 * frame.visits + v_6]
                for i_7 in range(frame.states):
                    tmp240 = frame.tmp162 + (tmp233 + i_7)
                    exchanged_3 = tmp237 * frame.replaces[tmp231 + i_7]
                    attempted_3 = tmp238 - exchanged_3
                    repaired_4 = tmp234 * attempted_3
                    source_5 = tmp239 + i_7
                    for layer_3 in range(1, frame.layers):
                        tmp241 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_18 in range(frame.ties):
                            tmp242 = tmp232 + n_18
                            tmp243 = splat(<double>(frame.fails[tmp242] * <whole>(layer_mode_here_1 == frame.tied[tmp242])))
                            tmp241 += tmp243
                        tmp244 = repaired_4 * tmp241
                        tmp245 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_4 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp244 * frame.route_chance[r_4]
                            tmp246 = frame.route_to[r_4] < 0
                            state_after_1 = 0
                            if tmp246:
                                state_after_1 = i_7
                            else:
                                state_after_1 = frame.route_to[r_4]
                            target_2 = tmp245 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp230, tmp240, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_7 in range(frame.modes):
        tmp247 = 1 + m_7
        for v_7 in range(frame.first_visit[m_7], frame.first_visit[tmp247]):
            tmp248 = v_7 * frame.states
            for c_18 in range(frame.tallies):
                tmp249 = (frame.kind_of[c_18] * frame.visits + v_7) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_18 * frame.visits + v_7] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_4
                tmp250 = 1.0 - too_many_5
                tmp251 = in_warranty * tmp250
                bought_back_4 = tmp180 * tmp250
                tmp252 = tmp250 - bought_back_4
                tmp253 = in_lemon_period * frame.overruns[frame.visit_number[c_18]]
                for i_8 in range(frame.states):
                    tmp254 = frame.tmp162 + (tmp249 + i_8)
                    exchanged_4 = tmp251 * frame.replaces[tmp248 + i_8]
                    attempted_4 = tmp252 - exchanged_4
                    overrun_1 = tmp253 * attempted_4
                    lemon_1 = too_many_5 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp255 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp170))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.replacements * tmp255)
                        source_6 = (layer_4 * frame.tallies + c_18) * frame.states + i_8
                        add_flow(out, source_6, -1, False, tmp247, tmp254, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp255
                        add_flow(out, source_6, -1, False, tmp247, tmp254, take_back_coefficient)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        tmp256 = 1 + m_8
        for v_8 in range(frame.first_visit[m_8], frame.first_visit[tmp256]):
            tmp257 = v_8 * frame.states
            for c_19 in range(frame.tallies):
                tmp258 = (frame.kind_of[c_19] * frame.visits + v_8) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_19 * frame.visits + v_8] < 0)
                too_many_6 = in_lemon_period * <double>over_limit_5
                tmp259 = 1.0 - too_many_6
                tmp260 = in_warranty * tmp259
                bought_back_5 = tmp180 * tmp259
                tmp261 = tmp259 - bought_back_5
                tmp262 = in_lemon_period * frame.overruns[frame.visit_number[c_19]]
                tmp263 = (frame.tmp165 + c_19) * frame.states
                for i_9 in range(frame.states):
                    tmp264 = frame.tmp162 + (tmp258 + i_9)
                    exchanged_5 = tmp260 * frame.replaces[tmp257 + i_9]
                    attempted_5 = tmp261 - exchanged_5
                    overrun_2 = tmp262 * attempted_5
                    lemon_2 = too_many_6 + overrun_2
                    replaced_1 = frame.replacements * lemon_2 + exchanged_5
                    source_7 = tmp263 + i_9
                    for k_10 in range(frame.tmp171):
                        kind_chance_2 = splat(1.0)
                        tmp265 = k_10 * frame.modes
                        for n_19 in range(frame.modes):
                            tmp266 = 0 < frame.has_mode[tmp265 + n_19]
                            tmp267 = splat(0.0)
                            if tmp266:
                                tmp267 = frame.fraction[n_19]
                            else:
                                tmp267 = 1.0 - frame.fraction[n_19]
                            kind_chance_2 *= tmp267
                        tmp268 = replaced_1 * kind_chance_2
                        tmp269 = (frame.tmp165 + k_10) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here = frame.start_states[e_3]
                            new_unit_coefficient = tmp268 * frame.start[start_states_here]
                            target_3 = tmp269 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp256, tmp264, new_unit_coefficient)

    tmp270 = in_lemon_period * frame.replacements
    tmp271 = in_lemon_period * frame.customer_losses
    tmp272 = in_lemon_period * frame.refund_chance
    tmp273 = in_lemon_period * customer_losses_1
    tmp274 = in_lemon_period * extension_losses
    tmp275 = in_lemon_period * in_warranty
    tmp276 = groups_coefficient * customer_losses_1
    tmp277 = groups_coefficient * extension_losses
    tmp278 = groups_coefficient * in_warranty
    tmp279 = groups_coefficient * extension_cost

    # Flows: groups.
    for c_20 in range(frame.tallies):
        tmp280 = (frame.tmp165 + c_20) * frame.states
        for i_10 in range(frame.states):
            source_8 = tmp280 + i_10
            add_earning(out, source_8, 4, frame.tmp66, frame.tmp164, in_lemon_period)
            add_earning(out, source_8, 2, frame.tmp66, frame.tmp164, tmp270)
            replacement_cost_2 = frame.replacements * frame.replacement_cost[i_10]
            tmp281 = in_lemon_period * replacement_cost_2
            add_earning(out, source_8, 13, frame.tmp66, frame.tmp164, tmp281)
            add_earning(out, source_8, 15, frame.tmp66, frame.tmp164, tmp281)
            add_earning(out, source_8, 10, frame.tmp66, frame.tmp164, tmp271)
            add_earning(out, source_8, 3, frame.tmp66, frame.tmp164, tmp272)
            add_earning(out, source_8, 12, frame.tmp66, frame.tmp164, tmp272)
            refund_cost_1 = frame.refund_chance * frame.price[i_10]
            add_earning(out, source_8, 14, frame.tmp66, frame.tmp164, in_lemon_period * refund_cost_1)
            salvage_2 = frame.salvage[i_10]
            add_earning(out, source_8, 9, frame.tmp66, frame.tmp164, in_lemon_period * salvage_2)
            add_earning(out, source_8, 1, frame.tmp67, frame.tmp164, in_lemon_period)
            add_earning(out, source_8, 10, frame.tmp67, frame.tmp164, tmp273)
            add_earning(out, source_8, 8, frame.tmp67, frame.tmp164, tmp274)
            add_earning(out, source_8, 5, frame.tmp68, frame.tmp164, tmp275)
            add_earning(out, source_8, 6, frame.tmp69, frame.tmp164, in_lemon_period)
            add_earning(out, source_8, 1, frame.tmp70, frame.tmp164, groups_coefficient)
            add_earning(out, source_8, 10, frame.tmp70, frame.tmp164, tmp276)
            add_earning(out, source_8, 8, frame.tmp70, frame.tmp164, tmp277)
            add_earning(out, source_8, 5, frame.tmp71, frame.tmp164, tmp278)
            add_earning(out, source_8, 7, frame.tmp72, frame.tmp164, tmp279)

    # Flows: lemon by a group.
    for c_21 in range(frame.tallies):
        for i_11 in range(frame.states):
            for layer_5 in range(frame.layers):
                source_9 = (layer_5 * frame.tallies + c_21) * frame.states + i_11
                add_flow(out, source_9, -1, False, frame.tmp66, frame.tmp164, in_lemon_period)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp296, tmp297, tmp300
    cdef whole v_9, tmp298, i_12, tmp299, tmp301, n_20, i_13, i_14, i_15, i_16, i_17, i_18
    cdef whole i_19, i_20, i_21, i_22, i_23, i_24, i_25, i_26

    t_2 = x[0]
    in_warranty_1 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp296 = 1.0 - in_warranty_1
    tmp297 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp298 = v_9 * frame.states
        for i_12 in range(frame.states):
            tmp299 = tmp298 + i_12
            tmp300 = splat(1.0)
            tmp301 = tmp299 * frame.switch_count
            for n_20 in range(frame.switch_count):
                tmp300 *= choose(at_most(frame.switches[tmp301 + n_20], tmp297), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp299] = 0.5 - 0.5 * tmp300

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = tmp296
    out[4] = frame.extension_repair_loss
    out[5] = frame.refund_chance
    out[6] = frame.replacement_loss
    out[7] = frame.repair_loss
    out[8] = frame.repair_loss * in_warranty_1
    out[9] = frame.extension_repair_loss * tmp296
    out[10] = 1.0 - in_lemon_period_1
    for i_13 in range(frame.visit_numbers):
        out[11 + i_13] = frame.in_time[i_13]

    for i_14 in range(frame.tmp168):
        out[frame.tmp282 + i_14] = frame.replaces_1[i_14]

    for i_15 in range(frame.tmp284):
        out[frame.tmp283 + i_15] = frame.extension_repair_cost[i_15]

    for i_16 in range(frame.tmp284):
        out[frame.tmp285 + i_16] = frame.long_repair_cost[i_16]

    for i_17 in range(frame.tmp284):
        out[frame.tmp286 + i_17] = frame.repair_cost[i_17]

    for i_18 in range(frame.visit_numbers):
        out[frame.tmp287 + i_18] = frame.overruns[i_18]

    for i_19 in range(frame.states):
        out[frame.tmp288 + i_19] = frame.replacement_cost[i_19]

    for i_20 in range(frame.states):
        out[frame.tmp289 + i_20] = frame.price[i_20]

    for i_21 in range(frame.states):
        out[frame.tmp290 + i_21] = frame.salvage[i_21]

    for i_22 in range(frame.modes):
        out[frame.tmp291 + i_22] = frame.repair_cost_step[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp292 + i_23] = frame.extension_cost_step[i_23]

    for i_24 in range(frame.routes):
        out[frame.tmp293 + i_24] = frame.route_chance[i_24]

    for i_25 in range(frame.states):
        out[frame.tmp294 + i_25] = frame.start[i_25]

    for i_26 in range(frame.modes):
        out[frame.tmp295 + i_26] = frame.fraction[i_26]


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
    """One unit's Kolmogorov system, beside independent groups of modes. 990 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef bint tmp3, tmp5, tmp26, tmp309, tmp316, tmp327, tmp338
    cdef lanes in_time_here, visit_chance, tmp6, tmp7, tmp8, tmp14, tmp16, tmp18, tmp21
    cdef lanes outlasts_period, tmp24, tmp25, cumulative_hazard, kind_chance, tmp27, tmp28
    cdef lanes tmp29, tmp30, tmp32, group_visits_here, passes_here, group_visits_here_1
    cdef lanes earlier_groups_here, tmp50, tmp52, tmp53, tmp55, tmp57, tmp59, tmp61, tmp62
    cdef lanes tmp166, visit_chance_1, tmp310, tmp311, tmp312, kind_chance_3, tmp317, tmp318
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp326
    cdef lanes reward_discounted_length, tmp329, survives, tmp330, tmp332
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp333, tmp334, tmp335
    cdef lanes tmp336, tmp337, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_3, refund_cost_2, extension_cost_3, tmp339
    cdef lanes salvage_3, reward_length, expected_length, tmp340, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp341
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements_1, refunds
    cdef lanes reward_lemons, tmp342, tmp343, tmp344, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp345, tmp348, tmp349, cycles_error, reward_refunds_error
    cdef lanes tmp350, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp351, tmp352, tmp353, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_extension_losses_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, tmp354, tmp355, tmp356, customer_cost_error
    cdef lanes tmp357, tmp358, cost_rate_error, customer_cost_rate_error, revenue_error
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
    cdef whole n_8, tmp64, tmp163, v, tmp167, n_12, tmp302, k_11, tmp303, tmp304, m_9, tmp305
    cdef whole tmp306, v_10, tmp307, tmp308, n_21, i_27, i_28, i_29, tmp313, k_12, tmp314
    cdef whole tmp315, n_22, i_30, tmp319, tmp320, tmp321, v_11, tmp322, i_31, tmp323, n_23
    cdef whole tmp324, m_10, i_32, i_33, tmp325, c_22, tmp331, i_34, c_23, tmp346, i_35, tmp347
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
    cdef mask tmp328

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
    weights = closure(ageing_weights, frame)
    frame.tmp162 = 1 + frame.wear_steps
    tmp163 = kinds * frame.visits * frame.states
    frame.tmp164 = frame.tmp162 + tmp163
    frame.tmp165 = 0 * frame.tallies
    frame.repairs_in = buffer(work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp166 = splat(0.0)
        tmp167 = v * frame.ties
        for n_12 in range(frame.ties):
            tmp166 += splat(<double>frame.fails[tmp167 + n_12])
        frame.repairs_in[v] = tmp166

    frame.tmp168 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp168)
    frame.tmp169 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp168)
    frame.long_visit_cost = buffer(work, frame.tmp168)
    frame.extension_visit_cost = buffer(work, frame.tmp168)
    frame.replacements = 1.0 - frame.refund_chance
    frame.tmp170 = 0 < carries_on
    frame.tmp171 = carries_on * kinds
    frame.customer_losses = frame.replacement_loss * frame.replacements
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp168)
    frame.tmp282 = 11 + frame.visit_numbers
    frame.tmp283 = frame.tmp282 + frame.tmp168
    frame.tmp284 = frame.modes * frame.states
    frame.tmp285 = frame.tmp283 + frame.tmp284
    frame.tmp286 = frame.tmp285 + frame.tmp284
    frame.tmp287 = frame.tmp286 + frame.tmp284
    frame.tmp288 = frame.tmp287 + frame.visit_numbers
    frame.tmp289 = frame.tmp288 + frame.states
    frame.tmp290 = frame.tmp289 + frame.states
    frame.tmp291 = frame.tmp290 + frame.states
    frame.tmp292 = frame.tmp291 + frame.modes
    frame.tmp293 = frame.tmp292 + frame.modes
    frame.tmp294 = frame.tmp293 + frame.routes
    frame.tmp295 = frame.tmp294 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp302 = frame.tmp164 + 1
    scales = buffer(work, tmp302)
    visit_rate = buffer(work, tmp163)

    # Tabulate visit_rate.
    for k_11 in range(kinds):
        tmp303 = k_11 * frame.visits
        tmp304 = k_11 * frame.modes
        for m_9 in range(frame.modes):
            tmp305 = m_9 * frame.states
            tmp306 = m_9 * frame.ties
            for v_10 in range(frame.first_visit[m_9], frame.first_visit[1 + m_9]):
                tmp307 = (tmp303 + v_10) * frame.states
                visit_chance_1 = splat(1.0)
                tmp308 = v_10 * frame.ties
                for n_21 in range(frame.ties):
                    tmp309 = 0 < frame.fails[tmp308 + n_21]
                    tmp310 = splat(0.0)
                    if tmp309:
                        tmp311 = induces[tmp306 + n_21] * <double>frame.has_mode[tmp304 + frame.tied[v_10 * frame.ties + n_21]]
                        tmp310 = tmp311
                    else:
                        tmp312 = induces[tmp306 + n_21] * <double>frame.has_mode[tmp304 + frame.tied[v_10 * frame.ties + n_21]]
                        tmp310 = 1.0 - tmp312
                    visit_chance_1 *= tmp310
                for i_27 in range(frame.states):
                    visit_rate[tmp307 + i_27] = visit_chance_1 * rate[tmp305 + i_27]

    scales[0] = splat(1.0)
    for i_28 in range(frame.wear_steps):
        scales[1 + i_28] = wear_rate[i_28]

    for i_29 in range(tmp163):
        scales[frame.tmp162 + i_29] = visit_rate[i_29]

    scales[frame.tmp164] = splat(<double>(<whole>(0 < frame.groups)))
    tmp313 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 16)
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
    new_unit = buffer(work, tmp313)
    fill(new_unit, tmp313, 0.0)

    # Tabulate new_unit.
    for k_12 in range(kinds):
        tmp314 = (frame.tmp165 + k_12) * frame.states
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
        for i_30 in range(frame.states):
            new_unit[tmp314 + i_30] += kind_chance_3 * frame.start[i_30]

    tmp318 = extension + frame.length
    tmp319 = frame.tmp168 * frame.switch_count
    tmp320 = 4 + tmp319
    tmp321 = tmp320 + frame.modes
    changes = buffer(work, tmp321)
    switch_times = buffer(work, tmp319)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp322 = v_11 * frame.states
        for i_31 in range(frame.states):
            tmp323 = (tmp322 + i_31) * frame.switch_count
            for n_23 in range(frame.switch_count):
                tmp324 = tmp323 + n_23
                switch_times[tmp324] = frame.length - frame.switches[tmp324]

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
    for i_32 in range(tmp319):
        changes[4 + i_32] = switch_times[i_32]

    for i_33 in range(frame.modes):
        changes[tmp320 + i_33] = onsets[i_33]

    tmp325 = tmp313 + 16
    life = buffer(work, 2 * tmp325)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp295 + frame.modes, True, scales, tmp302, frame.states), tmp313, frame.tmp73, 16, weights, 5, kind_of_weight, new_unit, tmp318, changes, tmp321, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp326 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp327 = 0 < renews
    tmp328 = mask_of(tmp327) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp329 = discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_22 in range(frame.tallies):
        tmp330 = splat(0.0)
        tmp331 = (frame.tmp165 + c_22) * frame.states
        for i_34 in range(frame.states):
            tmp330 += life[16 + (tmp331 + i_34)]
        survives += tmp330

    tmp332 = frame.tmp1 * tmp318
    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp333 = reward_refunds + survives
    tmp334 = splat(1.0) / tmp333
    tmp335 = exp(tmp332)
    tmp336 = survives * tmp335
    tmp337 = splat(1.0) / (tmp329 + tmp336 + reward_discounted_refunds)
    if tmp327:
        cycles = tmp334
    tmp338 = not tmp327
    if tmp338:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp328, tmp337, cycles)
    expected_cost = tmp326 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_3 = reward_replacement_cost * discounted_cycles
    refund_cost_2 = reward_refund_cost * discounted_cycles
    extension_cost_3 = reward_extension_cost * discounted_cycles
    tmp339 = -reward_salvage
    salvage_3 = tmp339 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp340 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp341 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements_1 = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp342 = exp(tmp340)
    tmp343 = extension_price * survives * tmp342
    tmp344 = tmp343 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp344 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp341 * survives * tmp342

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
    reward_discounted_refunds_error = life[tmp325 + 12]
    reward_discounted_length_error = life[tmp325 + 11]
    survives_error = splat(0.0)
    for c_23 in range(frame.tallies):
        tmp345 = splat(0.0)
        tmp346 = (frame.tmp165 + c_23) * frame.states
        for i_35 in range(frame.states):
            tmp347 = 16 + (tmp346 + i_35)
            tmp345 += life[tmp325 + tmp347] + magnitude(life[tmp347]) * 8.881784197001252e-16
        survives_error += tmp345

    tmp348 = 2.0 * (magnitude(tmp329) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp336, 1.3322676295501878e-15 + magnitude(tmp332) * 4.440892098500626e-16)
    tmp349 = 8.881784197001252e-16 + carry(tmp337, tmp348 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp335, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp325 + 3]
    tmp350 = carry(tmp334, 8.881784197001252e-16 + carry(tmp334, reward_refunds_error + survives_error + magnitude(tmp333) * 2.220446049250313e-16))
    if tmp327:
        cycles_error = tmp350
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp328, carry(tmp337, tmp349), cycles_error)
    reward_repair_cost_error = life[tmp325 + 5]
    reward_long_repair_cost_error = life[tmp325 + 6]
    reward_extension_cost_error = life[tmp325 + 7]
    reward_salvage_error = life[tmp325 + 9]
    reward_replacement_cost_error = life[tmp325 + 13]
    reward_refund_cost_error = life[tmp325 + 14]
    tmp351 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp339) * 2.220446049250313e-16
    tmp352 = tmp351 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp353 = carry(discounted_cycles, tmp352 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp326, discounted_cycles_error) + tmp353
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_3) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_2) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_3) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp339, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_3) * 2.220446049250313e-16
    reward_length_error = life[tmp325]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp325 + 8]
    reward_customer_losses_error = life[tmp325 + 10]
    reward_customer_share_error = life[tmp325 + 15]
    tmp354 = 1.5543122344752192e-15 + magnitude(tmp340) * 2.220446049250313e-16
    tmp355 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp342, survives_error) + carry(tmp343, tmp354)
    tmp356 = tmp355 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp344, discounted_cycles_error) + carry(discounted_cycles, tmp356)
    tmp357 = splat(1.0) / expected_length
    tmp358 = 1.1102230246251565e-15 + carry(tmp357, expected_length_error)
    cost_rate_error = carry(tmp357, expected_cost_error) + carry(cost_rate, tmp358)
    customer_cost_rate_error = carry(tmp357, customer_cost_error) + carry(customer_cost_rate, tmp358)
    revenue_error = carry(tmp341 * tmp342, survives_error) + carry(tmp343, discounted_cycles_error) + carry(revenue, tmp354)
    reward_repairs_error = life[tmp325 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp325 + 2]
    replacements_error = magnitude(replacements_1) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp325 + 4]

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
    lanes* repairs_in
    whole tmp44
    lanes* replaces
    double tmp45
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes replacements
    bint tmp46
    whole tmp47
    lanes customer_losses
    lanes* replaces_1
    whole tmp48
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
    lanes* scales
    lanes* visit_rate
    lanes tmp74
    whole tmp75
    lanes* kind_of_weight
    lanes* new_unit
    whole tmp80
    whole tmp81
    whole tmp82
    lanes* changes
    lanes* switch_times
    lanes* onsets
    whole tmp86
    lanes* life
    whole tmp87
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
    lanes age
    lanes tmp131
    lanes tmp137
    Curve* renewals
    lanes share_slope
    lanes tmp348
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
    cdef whole first_tally_here_5, c_6, tally_size_here_2, tmp143, w_3, step_to_here_1, tmp144
    cdef whole tally_size_here_3, e_1, pair_to_here, pair_left_here, pair_right_here, k_9
    cdef whole tmp149, first_tally_here_6, joint_at_here_4, c_7, tmp151, tmp152, g_2, tmp153
    cdef whole tmp154, n_13, tmp155, j_6, tmp156, tmp157, j_7, tmp159, tmp160, tmp162, r_2
    cdef whole tmp164, tmp165, tmp166, tmp167, n_14, tmp168, j_8, tmp169, tmp170, tmp171
    cdef whole tmp172, tmp173, tmp174, g_3, tmp175, tmp176, n_15, tmp177, tmp178, tmp179, j_9
    cdef whole tmp180, tmp181, tmp182, tmp183, k_10, joint_at_here_5, tmp184
    cdef whole first_tally_here_7, c_8, tmp185, tmp186, k_11, tally_count_here
    cdef whole joint_at_here_6, tmp188, first_tally_here_8, w_4, first_step_here_1, c_9
    cdef whole step_fits_here, tmp189, tmp190, tmp192, tmp194, u_7, strike_move_here_1
    cdef whole strike_mode_here_1, u_8, strike_mode_here_2, strike_move_here_2, y_1
    cdef whole raising_rise_here_1, rise_kind_here_2, rise_at_here_2, raising_strike_here_1
    cdef whole first_step_here_2, joint_at_here_7, strike_mode_here_3, c_10, tmp200, tmp201
    cdef whole tmp202, y_2, raising_rise_here_2, raising_strike_here_2, strike_mode_here_4
    cdef whole rise_kind_here_3, first_step_here_3, rise_at_here_3, tmp204, first_tally_here_9
    cdef whole c_11, tmp205, tmp206, u_9, strike_mode_here_5, strike_move_here_3, u_10
    cdef whole strike_mode_here_6, strike_move_here_4, u_11, u_12, strike_mode_here_7, y_3
    cdef whole raising_rise_here_3, raising_strike_here_3, y_4, raising_rise_here_4
    cdef whole raising_strike_here_4, u_13, y_5, raising_rise_here_5, raising_strike_here_5
    cdef whole u_14, i_3, tmp219
    cdef lanes tmp138, hazard, cumulative_hazard_1, hazard_1, strikes_per_hazard_here
    cdef lanes kind_chance_2, tmp140, tmp141, tmp142, tmp145, tmp146, tmp147, tmp148, tmp158
    cdef lanes passes_here_1, tmp161, tmp163, group_visits_here_2, earlier_groups_here_1
    cdef lanes tmp187, in_service, chance_here, tmp195, strikes_per_hazard_here_1, tmp196
    cdef lanes lemons_rate, tmp197, tmp198, repairs_rate, tmp199, tmp208, tmp209, tmp210
    cdef lanes tmp211, repair_cost_rate, tmp212, tmp213, long_repair_cost_rate, tmp214
    cdef lanes hazard_2, cumulative_hazards_here, strikes_per_hazard_here_2
    cdef lanes cumulative_hazard_2, alive_here, repairs_in_period_here, repair_cost_step_here
    cdef lanes strikes_per_hazard_here_3, tmp215, hazard_3, tmp216, hazard_4, alive_here_1
    cdef lanes repairs_in_period_here_1, extension_cost_step_here, strikes_per_hazard_here_4
    cdef lanes tmp217, hazard_5, tmp218, hazard_6, after_offset, after_offset_1
    cdef bint tmp139
    cdef double tmp150, tmp191, tmp193, tmp203, tmp207

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp138 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp138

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
            tmp139 = 0 < frame.has_defect[d_1]
            tmp140 = splat(0.0)
            if tmp139:
                tmp140 = frame.defect_fraction[d_1]
            else:
                tmp140 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_2 *= tmp140
        for node in range(nodes):
            value_by_node_16[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_7], frame.last_move[k_7]):
            tmp141 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_16[node] += tmp141 * frame.mean_moves[w_2 * nodes + node]
        for node in range(nodes):
            tmp142 = exp(-value_by_node_16[node])
            frame.chance[own_at_here_1 * nodes + node] += kind_chance_2 * tmp142

    # Tabulate chance.
    for k_8 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_8]
        last_move_here_1 = frame.last_move[k_8]
        own_at_here_2 = frame.own_at[k_8]
        first_tally_here_5 = frame.first_tally[k_8]
        for c_6 in range(frame.tally_count[k_8]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp143 = own_at_here_2 + c_6
            for w_3 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_3]]
                tmp144 = own_at_here_2 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp145 = frame.thinning * <double>(tally_size_here_3 - tally_size_here_2)
                tmp146 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_3))
                for node in range(nodes):
                    tmp147 = tmp145 * frame.chance[tmp143 * nodes + node] * frame.mean_moves[w_3 * nodes + node]
                    frame.chance[tmp144 * nodes + node] += tmp147 * tmp146

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp148 = frame.chance[pair_left_here * nodes + node] * frame.chance[pair_right_here * nodes + node]
            frame.chance[pair_to_here * nodes + node] += tmp148

    fill(frame.others, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_9 in range(frame.group_kinds):
        tmp149 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_9]
        joint_at_here_4 = frame.joint_at[k_9]
        tmp150 = <double>frame.is_lead[k_9]
        for c_7 in range(frame.tally_count[k_9]):
            tmp151 = tmp149 + frame.tally_visits[first_tally_here_6 + c_7]
            tmp152 = joint_at_here_4 + c_7
            for node in range(nodes):
                frame.group_visits[tmp151 * nodes + node] += tmp150 * frame.chance[tmp152 * nodes + node]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp153 = (1 + g_2) * frame.visit_numbers
        tmp154 = g_2 * frame.visit_numbers
        for n_13 in range(frame.degree[g_2]):
            tmp155 = tmp154 + n_13
            for j_6 in range(frame.visit_numbers - n_13):
                tmp156 = tmp153 + (n_13 + j_6)
                tmp157 = tmp154 + j_6
                for node in range(nodes):
                    tmp158 = frame.group_visits[tmp155 * nodes + node] * frame.earlier_groups[tmp157 * nodes + node]
                    frame.earlier_groups[tmp156 * nodes + node] += tmp158

    fill(frame.later_groups, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp159 = (frame.tmp12 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp160 = tmp159 + 1
        tmp161 = frame.overruns[j_7] * passes_here_1
        tmp162 = tmp159 + 2
        tmp163 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups[tmp159 * nodes + node] += passes_here_1
            frame.later_groups[tmp160 * nodes + node] += tmp161
            frame.later_groups[tmp162 * nodes + node] += tmp163

    # Tabulate later_groups.
    for r_2 in range(frame.groups):
        tmp164 = frame.tmp15 - r_2
        tmp165 = (1 + r_2) * frame.visit_numbers
        tmp166 = tmp164 * frame.visit_numbers
        tmp167 = r_2 * frame.visit_numbers
        for n_14 in range(frame.degree[tmp164]):
            tmp168 = tmp166 + n_14
            for j_8 in range(frame.visit_numbers - n_14):
                tmp169 = (tmp165 + j_8) * 3
                tmp170 = (tmp167 + (n_14 + j_8)) * 3
                tmp171 = tmp169 + 1
                tmp172 = tmp170 + 1
                tmp173 = tmp169 + 2
                tmp174 = tmp170 + 2
                for node in range(nodes):
                    group_visits_here_2 = frame.group_visits[tmp168 * nodes + node]
                    frame.later_groups[tmp169 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp170 * nodes + node]
                    frame.later_groups[tmp171 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp172 * nodes + node]
                    frame.later_groups[tmp173 * nodes + node] += group_visits_here_2 * frame.later_groups[tmp174 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp175 = g_3 * frame.visit_numbers
        tmp176 = (frame.tmp15 - g_3) * frame.visit_numbers
        for n_15 in range(frame.degree[g_3]):
            tmp177 = (tmp175 + n_15) * 3
            tmp178 = tmp177 + 1
            tmp179 = tmp177 + 2
            for j_9 in range(frame.visit_numbers - n_15):
                tmp180 = tmp175 + j_9
                tmp181 = (tmp176 + (n_15 + j_9)) * 3
                tmp182 = tmp181 + 1
                tmp183 = tmp181 + 2
                for node in range(nodes):
                    earlier_groups_here_1 = frame.earlier_groups[tmp180 * nodes + node]
                    frame.others[tmp177 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp181 * nodes + node]
                    frame.others[tmp178 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp182 * nodes + node]
                    frame.others[tmp179 * nodes + node] += earlier_groups_here_1 * frame.later_groups[tmp183 * nodes + node]

    for k_10 in range(frame.first_kinds):
        joint_at_here_5 = frame.joint_at[k_10]
        tmp184 = frame.group_of[k_10] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_10]
        for node in range(nodes):
            value_by_node_17[node] = splat(0.0)
        for c_8 in range(frame.tally_count[k_10]):
            tmp185 = joint_at_here_5 + c_8
            tmp186 = (tmp184 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
            for node in range(nodes):
                tmp187 = frame.chance[tmp185 * nodes + node] * frame.others[tmp186 * nodes + node]
                value_by_node_17[node] += tmp187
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
        tmp188 = frame.group_of[k_11] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_11]
        for w_4 in range(frame.first_move[k_11], frame.last_move[k_11]):
            first_step_here_1 = frame.first_step[w_4]
            for c_9 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_9]
                tmp189 = joint_at_here_6 + c_9
                tmp190 = (tmp188 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
                tmp191 = <double>(1 - step_fits_here)
                tmp192 = tmp190 + 1
                tmp193 = <double>step_fits_here
                tmp194 = tmp190 + 2
                for node in range(nodes):
                    chance_here = frame.chance[tmp189 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp191 * chance_here * frame.others[tmp190 * nodes + node]
                    tmp195 = tmp193 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp195 * frame.others[tmp192 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp195 * frame.others[tmp194 * nodes + node]

    for u_7 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_7]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_7]
        strike_mode_here_1 = frame.strike_mode[u_7]
        for node in range(nodes):
            tmp196 = frame.too_many[strike_move_here_1 * nodes + node] + frame.too_long[strike_move_here_1 * nodes + node]
            lemons_rate_by_node[node] += tmp196 * strikes_per_hazard_here_1 * frame.hazards[strike_mode_here_1 * nodes + node]

    for node in range(nodes):
        lemons_rate = lemons_rate_by_node[node]
        repairs_rate_by_node[node] = splat(0.0)
        value_by_node_7[node] = lemons_rate / value_by_node_15[node]

    for u_8 in range(frame.strikes):
        strike_mode_here_2 = frame.strike_mode[u_8]
        strike_move_here_2 = frame.strike_move[u_8]
        tmp197 = frame.strike_repairs[u_8] * frame.strikes_per_hazard[u_8]
        for node in range(nodes):
            tmp198 = tmp197 * frame.hazards[strike_mode_here_2 * nodes + node] * frame.repaired[strike_move_here_2 * nodes + node]
            repairs_rate_by_node[node] += tmp198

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
        tmp199 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            value_by_node_18[node] = tmp199 * frame.cumulative_hazards[strike_mode_here_3 * nodes + node]
        for c_10 in range(frame.tally_count[rise_kind_here_2]):
            tmp200 = first_step_here_2 + c_10
            tmp201 = rise_at_here_2 + frame.step_to[tmp200]
            tmp202 = joint_at_here_7 + c_10
            tmp203 = <double>frame.step_fits[tmp200]
            for node in range(nodes):
                frame.earlier_repairs[tmp201 * nodes + node] += value_by_node_18[node] * tmp203 * frame.chance[tmp202 * nodes + node]

    for y_2 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_2]
        raising_strike_here_2 = frame.raising_strike[y_2]
        strike_mode_here_4 = frame.strike_mode[raising_strike_here_2]
        rise_kind_here_3 = frame.rise_kind[raising_rise_here_2]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_3 = frame.rise_at[raising_rise_here_2]
        tmp204 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[rise_kind_here_3]
        for node in range(nodes):
            value_by_node_19[node] = splat(0.0)
        for c_11 in range(frame.tally_count[rise_kind_here_3]):
            tmp205 = rise_at_here_3 + c_11
            tmp206 = (tmp204 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp207 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp208 = tmp207 * frame.earlier_repairs[tmp205 * nodes + node] * frame.others[tmp206 * nodes + node]
                value_by_node_19[node] += tmp208
        tmp209 = frame.repair_cost_step[frame.rise_mode[raising_rise_here_2]] * frame.strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            value_by_node_14[node] += tmp209 * frame.hazards[strike_mode_here_4 * nodes + node] * value_by_node_19[node]

    for node in range(nodes):
        value_by_node_13[node] = splat(0.0)

    for u_9 in range(frame.strikes):
        strike_mode_here_5 = frame.strike_mode[u_9]
        strike_move_here_3 = frame.strike_move[u_9]
        tmp210 = frame.strike_repair_cost[u_9] * frame.strikes_per_hazard[u_9]
        for node in range(nodes):
            tmp211 = tmp210 * frame.hazards[strike_mode_here_5 * nodes + node] * frame.repaired[strike_move_here_3 * nodes + node]
            value_by_node_13[node] += tmp211

    for node in range(nodes):
        repair_cost_rate = value_by_node_14[node] + value_by_node_13[node]
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_5[node] = repair_cost_rate / value_by_node_15[node]

    for u_10 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_10]
        strike_move_here_4 = frame.strike_move[u_10]
        tmp212 = frame.strike_long_repair_cost[u_10] * frame.strikes_per_hazard[u_10]
        for node in range(nodes):
            tmp213 = tmp212 * frame.hazards[strike_mode_here_6 * nodes + node] * frame.too_long[strike_move_here_4 * nodes + node]
            long_repair_cost_rate_by_node[node] += tmp213

    for node in range(nodes):
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        value_by_node_12[node] = splat(0.0)
        value_by_node_4[node] = long_repair_cost_rate / value_by_node_15[node]

    for u_11 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_11]], x, frame.lifetimes_out_3, nodes)
        tmp214 = frame.alive[frame.strike_kind[u_11]] * frame.strike_repairs[u_11] * frame.strikes_per_hazard[u_11]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_3[1 * nodes + node]
            value_by_node_12[node] += tmp214 * hazard_2

    fill(frame.new_repairs, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_11[node] = splat(0.0)
        value_by_node_3[node] = frame.tmp131 * value_by_node_12[node]

    # Tabulate new_strikes.
    for u_12 in range(frame.strikes):
        strike_mode_here_7 = frame.strike_mode[u_12]
        cumulative_hazards_here = frame.cumulative_hazards_1[strike_mode_here_7]
        call_for_block(frame.lifetimes[strike_mode_here_7], x, frame.lifetimes_out_4, nodes)
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_12]
        for node in range(nodes):
            cumulative_hazard_2 = frame.lifetimes_out_4[node]
            frame.new_strikes[u_12 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_2) - cumulative_hazards_here) * strikes_per_hazard_here_2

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
            tmp215 = (alive_here * frame.new_repairs[raising_rise_here_4 * nodes + node] + repairs_in_period_here) * repair_cost_step_here * strikes_per_hazard_here_3
            hazard_3 = frame.lifetimes_out_5[1 * nodes + node]
            value_by_node_11[node] += tmp215 * hazard_3

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)

    for u_13 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_13]], x, frame.lifetimes_out_6, nodes)
        tmp216 = frame.alive[frame.strike_kind[u_13]] * frame.strike_repair_cost[u_13] * frame.strikes_per_hazard[u_13]
        for node in range(nodes):
            hazard_4 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_10[node] += tmp216 * hazard_4

    for node in range(nodes):
        value_by_node_9[node] = splat(0.0)
        value_by_node_2[node] = frame.tmp131 * (value_by_node_11[node] + value_by_node_10[node])

    for y_5 in range(frame.raisings):
        raising_rise_here_5 = frame.raising_rise[y_5]
        alive_here_1 = frame.alive[frame.rise_kind[raising_rise_here_5]]
        repairs_in_period_here_1 = frame.repairs_in_period[raising_rise_here_5]
        extension_cost_step_here = frame.extension_cost_step[frame.rise_mode[raising_rise_here_5]]
        raising_strike_here_5 = frame.raising_strike[y_5]
        strikes_per_hazard_here_4 = frame.strikes_per_hazard[raising_strike_here_5]
        call_for_block(frame.lifetimes[frame.strike_mode[raising_strike_here_5]], x, frame.lifetimes_out_7, nodes)
        for node in range(nodes):
            tmp217 = (alive_here_1 * frame.new_repairs[raising_rise_here_5 * nodes + node] + repairs_in_period_here_1) * extension_cost_step_here * strikes_per_hazard_here_4
            hazard_5 = frame.lifetimes_out_7[1 * nodes + node]
            value_by_node_9[node] += tmp217 * hazard_5

    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)

    for u_14 in range(frame.strikes):
        call_for_block(frame.lifetimes[frame.strike_mode[u_14]], x, frame.lifetimes_out_8, nodes)
        tmp218 = frame.alive[frame.strike_kind[u_14]] * frame.strike_extension_cost[u_14] * frame.strikes_per_hazard[u_14]
        for node in range(nodes):
            hazard_6 = frame.lifetimes_out_8[1 * nodes + node]
            value_by_node_8[node] += tmp218 * hazard_6

    for node in range(nodes):
        after_offset = choose(less(x[2 * nodes + node], frame.offset_age), 1.0 - frame.tmp27 * x[node], splat(0.0))
        out[node] = splat(1.0)
        value_by_node_1[node] = frame.tmp131 * (value_by_node_9[node] + value_by_node_8[node])
        value_by_node[node] = frame.tmp137 * discount_by_node[node]
        after_offset_by_node[node] = after_offset

    for i_3 in range(frame.modes):
        tmp219 = 1 + i_3
        for node in range(nodes):
            out[tmp219 * nodes + node] = frame.time_factors[i_3 * nodes + node]

    for node in range(nodes):
        out[frame.tmp28 * nodes + node] = value_by_node_7[node]
        out[frame.tmp29 * nodes + node] = value_by_node_6[node]
        out[frame.tmp30 * nodes + node] = value_by_node_5[node]
        out[frame.tmp31 * nodes + node] = value_by_node_4[node]
        out[frame.tmp32 * nodes + node] = value_by_node_3[node]
        out[frame.tmp33 * nodes + node] = value_by_node_2[node]
        out[frame.tmp34 * nodes + node] = value_by_node_1[node]
        out[frame.tmp35 * nodes + node] = splat(1.0)
        out[frame.tmp36 * nodes + node] = value_by_node[node]
        after_offset_1 = after_offset_by_node[node]
        out[frame.tmp37 * nodes + node] = after_offset_1


cdef void renewal_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t, in_warranty, in_lemon_period, groups_coefficient, tmp223, tmp226, tmp228
    cdef lanes tmp232, tmp234, tmp235, tmp237, tmp238, tmp240, extension_cost
    cdef lanes extension_losses, customer_losses_1, repairs_in_here, extension_losses_1
    cdef lanes tmp243, tmp246, too_many_1, tmp247, tmp248, bought_back, tmp249, tmp250
    cdef lanes exchanged, attempted, repaired_1, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost_1, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses_2, refunded, refund_cost, salvage_1, tmp257, too_many_2, tmp258
    cdef lanes tmp259, bought_back_1, tmp260, exchanged_1, attempted_1, repaired_2, tmp262
    cdef lanes tmp263, tmp265, repair_cost_2, extension_cost_2, tmp269, too_many_3, tmp271
    cdef lanes tmp272, bought_back_2, tmp273, exchanged_2, attempted_2, repaired_3
    cdef lanes repair_coefficient, tmp282, too_many_4, tmp284, tmp285, bought_back_3, tmp286
    cdef lanes exchanged_3, attempted_3, repaired_4, tmp289, tmp291, tmp292
    cdef lanes count_repair_coefficient, too_many_5, tmp298, tmp299, bought_back_4, tmp300
    cdef lanes tmp301, exchanged_4, attempted_4, overrun_1, lemon_1, lemon_coefficient
    cdef lanes take_back_coefficient, too_many_6, tmp307, tmp308, bought_back_5, tmp309
    cdef lanes tmp310, exchanged_5, attempted_5, overrun_2, lemon_2, replaced_1, kind_chance_3
    cdef lanes tmp315, tmp316, new_unit_coefficient, tmp318, tmp319, tmp320, tmp321, tmp322
    cdef lanes tmp323, tmp324, tmp325, tmp326, tmp327, replacement_cost_2, tmp329
    cdef lanes refund_cost_1, salvage_2
    cdef whole c_12, tmp220, i_4, source, layer, tmp221, c_13, tmp222, e_2, source_1, target
    cdef whole v_3, tmp224, i_5, tmp225, tmp227, n_16, v_4, tmp229, tmp230, i_6, tmp231, n_17
    cdef whole tmp233, n_18, tmp236, n_19, tmp239, m_5, tmp241, v_5, tmp242, c_14, tmp244
    cdef whole tmp245, visit_number_here, over_limit, i_7, tmp251, source_2, tmp252, m_6
    cdef whole tmp253, v_6, tmp254, tmp255, c_15, tmp256, over_limit_1, i_8, tmp261, layer_1
    cdef whole source_3, layer_mode_here, n_20, tmp264, m_7, tmp266, first_route_here
    cdef whole first_route_here_1, v_7, tmp267, c_16, tmp268, over_limit_2, counts_after, i_9
    cdef whole tmp274, layer_2, tmp275, source_4, tmp276, r_3, state_after, target_1, m_8
    cdef whole tmp278, first_route_here_2, first_route_here_3, v_8, tmp279, tmp280, c_17
    cdef whole tmp281, over_limit_3, tmp287, counts_after_1, i_10, tmp288, source_5, layer_3
    cdef whole layer_mode_here_1, n_21, tmp290, tmp293, r_4, state_after_1, target_2, m_9
    cdef whole tmp295, v_9, tmp296, c_18, tmp297, over_limit_4, i_11, tmp302, layer_4
    cdef whole source_6, m_10, tmp304, v_10, tmp305, c_19, tmp306, over_limit_5, tmp311, i_12
    cdef whole tmp312, source_7, k_12, tmp313, n_22, tmp317, e_3, start_states_here, target_3
    cdef whole c_20, tmp328, i_13, source_8, c_21, i_14, layer_5, source_9
    cdef bint tmp270, tmp277, tmp283, tmp294, tmp314
    cdef double tmp303

    t = x[0]

    # Flows: service.
    for c_12 in range(frame.tallies):
        tmp220 = (frame.tmp41 + c_12) * frame.states
        for i_4 in range(frame.states):
            source = tmp220 + i_4
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp221 = layer * frame.tallies
        for c_13 in range(frame.tallies):
            tmp222 = (tmp221 + c_13) * frame.states
            for e_2 in range(frame.wear_steps):
                source_1 = tmp222 + frame.wear_from[e_2]
                target = tmp222 + frame.wear_to[e_2]
                add_flow(out, source_1, target, False, 0, 1 + e_2, splat(1.0))

    in_warranty = choose(less(t, frame.age), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(less(t, frame.lemon_period), splat(1.0), splat(0.0))
    groups_coefficient = 1.0 - in_lemon_period
    tmp223 = frame.length - t

    # Tabulate replaces.
    for v_3 in range(frame.visits):
        tmp224 = v_3 * frame.states
        for i_5 in range(frame.states):
            tmp225 = tmp224 + i_5
            tmp226 = splat(1.0)
            tmp227 = tmp225 * frame.switch_count
            for n_16 in range(frame.switch_count):
                tmp226 *= choose(at_most(frame.switches[tmp227 + n_16], tmp223), splat(-1.0), splat(1.0))
            frame.replaces[tmp225] = 0.5 - 0.5 * tmp226

    tmp228 = frame.tmp45 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_4 in range(frame.visits):
        tmp229 = v_4 * frame.states
        tmp230 = v_4 * frame.ties
        for i_6 in range(frame.states):
            tmp231 = tmp229 + i_6
            tmp232 = splat(0.0)
            for n_17 in range(frame.ties):
                tmp233 = tmp230 + n_17
                tmp234 = frame.repair_cost[frame.tied[tmp233] * frame.states + i_6] * <double>frame.fails[tmp233]
                tmp232 += tmp234
            frame.visit_cost[tmp231] = tmp232
            tmp235 = splat(0.0)
            for n_18 in range(frame.ties):
                tmp236 = tmp230 + n_18
                tmp237 = frame.long_repair_cost[frame.tied[tmp236] * frame.states + i_6] * <double>frame.fails[tmp236]
                tmp235 += tmp237
            frame.long_visit_cost[tmp231] = tmp235
            tmp238 = splat(0.0)
            for n_19 in range(frame.ties):
                tmp239 = tmp230 + n_19
                tmp240 = frame.extension_repair_cost[frame.tied[tmp239] * frame.states + i_6] * <double>frame.fails[tmp239]
                tmp238 += tmp240
            frame.extension_visit_cost[tmp231] = tmp238

    extension_cost = 1.0 - in_warranty
    extension_losses = frame.extension_repair_loss * extension_cost
    customer_losses_1 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_5 in range(frame.modes):
        tmp241 = 1 + m_5
        for v_5 in range(frame.first_visit[m_5], frame.first_visit[tmp241]):
            repairs_in_here = frame.repairs_in[v_5]
            tmp242 = v_5 * frame.states
            extension_losses_1 = extension_losses * repairs_in_here
            tmp243 = customer_losses_1 * repairs_in_here
            for c_14 in range(frame.tallies):
                tmp244 = (frame.kind_of[c_14] * frame.visits + v_5) * frame.states
                tmp245 = (frame.tmp41 + c_14) * frame.states
                visit_number_here = frame.visit_number[c_14]
                tmp246 = groups_coefficient + in_lemon_period * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_14 * frame.visits + v_5] < 0)
                too_many_1 = in_lemon_period * <double>over_limit
                tmp247 = 1.0 - too_many_1
                tmp248 = in_warranty * tmp247
                bought_back = tmp228 * tmp247
                tmp249 = tmp247 - bought_back
                tmp250 = in_lemon_period * frame.overruns[visit_number_here]
                for i_7 in range(frame.states):
                    tmp251 = frame.tmp38 + (tmp244 + i_7)
                    source_2 = tmp245 + i_7
                    tmp252 = tmp242 + i_7
                    exchanged = tmp248 * frame.replaces[tmp252]
                    attempted = tmp249 - exchanged
                    repaired_1 = tmp246 * attempted
                    repairs = repairs_in_here * repaired_1
                    add_earning(out, source_2, 1, tmp241, tmp251, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp252] * repaired_1
                    add_earning(out, source_2, 5, tmp241, tmp251, repair_cost_1)
                    overrun = tmp250 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp252] * overrun
                    add_earning(out, source_2, 6, tmp241, tmp251, long_repair_cost_1)
                    extension_cost_1 = extension_cost * frame.extension_visit_cost[tmp252]
                    add_earning(out, source_2, 7, tmp241, tmp251, extension_cost_1)
                    add_earning(out, source_2, 8, tmp241, tmp251, extension_losses_1)
                    lemon = too_many_1 + overrun
                    add_earning(out, source_2, 4, tmp241, tmp251, lemon)
                    replaced = frame.replacements * lemon + exchanged
                    add_earning(out, source_2, 2, tmp241, tmp251, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_7] * replaced
                    add_earning(out, source_2, 13, tmp241, tmp251, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp241, tmp251, replacement_cost_1)
                    customer_losses_2 = frame.replacement_loss * replaced + tmp243 * repaired_1
                    add_earning(out, source_2, 10, tmp241, tmp251, customer_losses_2)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp241, tmp251, refunded)
                    add_earning(out, source_2, 12, tmp241, tmp251, refunded)
                    refund_cost = frame.price[i_7] * refunded
                    add_earning(out, source_2, 14, tmp241, tmp251, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_7]
                    add_earning(out, source_2, 9, tmp241, tmp251, salvage_1)

    # Flows: dearer repair.
    for m_6 in range(frame.modes):
        tmp253 = 1 + m_6
        for v_6 in range(frame.first_visit[m_6], frame.first_visit[tmp253]):
            tmp254 = v_6 * frame.states
            tmp255 = v_6 * frame.ties
            for c_15 in range(frame.tallies):
                tmp256 = (frame.kind_of[c_15] * frame.visits + v_6) * frame.states
                tmp257 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_15]]
                over_limit_1 = <whole>(frame.next_tally[c_15 * frame.visits + v_6] < 0)
                too_many_2 = in_lemon_period * <double>over_limit_1
                tmp258 = 1.0 - too_many_2
                tmp259 = in_warranty * tmp258
                bought_back_1 = tmp228 * tmp258
                tmp260 = tmp258 - bought_back_1
                for i_8 in range(frame.states):
                    tmp261 = frame.tmp38 + (tmp256 + i_8)
                    exchanged_1 = tmp259 * frame.replaces[tmp254 + i_8]
                    attempted_1 = tmp260 - exchanged_1
                    repaired_2 = tmp257 * attempted_1
                    tmp262 = in_warranty * repaired_2
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_15) * frame.states + i_8
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp263 = splat(0.0)
                        for n_20 in range(frame.ties):
                            tmp264 = tmp255 + n_20
                            tmp265 = splat(<double>(frame.fails[tmp264] * <whole>(layer_mode_here == frame.tied[tmp264])))
                            tmp263 += tmp265
                        repair_cost_2 = tmp262 * frame.repair_cost_step[layer_mode_here] * tmp263
                        add_earning(out, source_3, 5, tmp253, tmp261, repair_cost_2)
                        extension_cost_2 = extension_cost * frame.extension_cost_step[layer_mode_here] * tmp263
                        add_earning(out, source_3, 7, tmp253, tmp261, extension_cost_2)

    # Flows: repair.
    for m_7 in range(frame.modes):
        tmp266 = 1 + m_7
        first_route_here = frame.first_route[m_7]
        first_route_here_1 = frame.first_route[tmp266]
        for v_7 in range(frame.first_visit[m_7], frame.first_visit[tmp266]):
            tmp267 = v_7 * frame.states
            for c_16 in range(frame.tallies):
                tmp268 = (frame.kind_of[c_16] * frame.visits + v_7) * frame.states
                tmp269 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_16]]
                tmp270 = frame.next_tally[c_16 * frame.visits + v_7] < 0
                over_limit_2 = <whole>tmp270
                too_many_3 = in_lemon_period * <double>over_limit_2
                tmp271 = 1.0 - too_many_3
                tmp272 = in_warranty * tmp271
                bought_back_2 = tmp228 * tmp271
                tmp273 = tmp271 - bought_back_2
                counts_after = 0
                if tmp270:
                    counts_after = c_16
                else:
                    counts_after = frame.next_tally[c_16 * frame.visits + v_7]
                for i_9 in range(frame.states):
                    tmp274 = frame.tmp38 + (tmp268 + i_9)
                    exchanged_2 = tmp272 * frame.replaces[tmp267 + i_9]
                    attempted_2 = tmp273 - exchanged_2
                    repaired_3 = tmp269 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp275 = layer_2 * frame.tallies
                        source_4 = (tmp275 + c_16) * frame.states + i_9
                        tmp276 = (tmp275 + counts_after) * frame.states
                        for r_3 in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_3 * frame.route_chance[r_3]
                            tmp277 = frame.route_to[r_3] < 0
                            state_after = 0
                            if tmp277:
                                state_after = i_9
                            else:
                                state_after = frame.route_to[r_3]
                            target_1 = tmp276 + state_after
                            add_flow(out, source_4, target_1, False, tmp266, tmp274, repair_coefficient)

    # Flows: count repair.
    for m_8 in range(frame.modes):
        tmp278 = 1 + m_8
        first_route_here_2 = frame.first_route[m_8]
        first_route_here_3 = frame.first_route[tmp278]
        for v_8 in range(frame.first_visit[m_8], frame.first_visit[tmp278]):
            tmp279 = v_8 * frame.states
            tmp280 = v_8 * frame.ties
            for c_17 in range(frame.tallies):
                tmp281 = (frame.kind_of[c_17] * frame.visits + v_8) * frame.states
                tmp282 = groups_coefficient + in_lemon_period * frame.in_time[frame.visit_number[c_17]]
                tmp283 = frame.next_tally[c_17 * frame.visits + v_8] < 0
                over_limit_3 = <whole>tmp283
                too_many_4 = in_lemon_period * <double>over_limit_3
                tmp284 = 1.0 - too_many_4
                tmp285 = in_warranty * tmp284
                bought_back_3 = tmp228 * tmp284
                tmp286 = tmp284 - bought_back_3
                tmp287 = (frame.tmp41 + c_17) * frame.states
                counts_after_1 = 0
                if tmp283:
                    counts_after_1 = c_17
                else:
                    counts_after_1 = frame.next_tally[c_17 * frame.visits + v_8]
                for i_10 in range(frame.states):
                    tmp288 = frame.tmp38 + (tmp281 + i_10)
                    exchanged_3 = tmp285 * frame.replaces[tmp279 + i_10]
                    attempted_3 = tmp286 - exchanged_3
                    repaired_4 = tmp282 * attempted_3
                    source_5 = tmp287 + i_10
                    for layer_3 in range(1, frame.layers):
                        tmp289 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_21 in range(frame.ties):
                            tmp290 = tmp280 + n_21
                            tmp291 = splat(<double>(frame.fails[tmp290] * <whole>(layer_mode_here_1 == frame.tied[tmp290])))
                            tmp289 += tmp291
                        tmp292 = repaired_4 * tmp289
                        tmp293 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_4 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp292 * frame.route_chance[r_4]
                            tmp294 = frame.route_to[r_4] < 0
                            state_after_1 = 0
                            if tmp294:
                                state_after_1 = i_10
                            else:
                                state_after_1 = frame.route_to[r_4]
                            target_2 = tmp293 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp278, tmp288, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_9 in range(frame.modes):
        tmp295 = 1 + m_9
        for v_9 in range(frame.first_visit[m_9], frame.first_visit[tmp295]):
            tmp296 = v_9 * frame.states
            for c_18 in range(frame.tallies):
                tmp297 = (frame.kind_of[c_18] * frame.visits + v_9) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_18 * frame.visits + v_9] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_4
                tmp298 = 1.0 - too_many_5
                tmp299 = in_warranty * tmp298
                bought_back_4 = tmp228 * tmp298
                tmp300 = tmp298 - bought_back_4
                tmp301 = in_lemon_period * frame.overruns[frame.visit_number[c_18]]
                for i_11 in range(frame.states):
                    tmp302 = frame.tmp38 + (tmp297 + i_11)
                    exchanged_4 = tmp299 * frame.replaces[tmp296 + i_11]
                    attempted_4 = tmp300 - exchanged_4
                    overrun_1 = tmp301 * attempted_4
                    lemon_1 = too_many_5 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp303 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp46))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.replacements * tmp303)
                        source_6 = (layer_4 * frame.tallies + c_18) * frame.states + i_11
                        add_flow(out, source_6, -1, False, tmp295, tmp302, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp303
                        add_flow(out, source_6, -1, False, tmp295, tmp302, take_back_coefficient)

    # Flows: new unit.
    for m_10 in range(frame.modes):
        tmp304 = 1 + m_10
        for v_10 in range(frame.first_visit[m_10], frame.first_visit[tmp304]):
            tmp305 = v_10 * frame.states
            for c_19 in range(frame.tallies):
                tmp306 = (frame.kind_of[c_19] * frame.visits + v_10) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_19 * frame.visits + v_10] < 0)
                too_many_6 = in_lemon_period * <double>over_limit_5
                tmp307 = 1.0 - too_many_6
                tmp308 = in_warranty * tmp307
                bought_back_5 = tmp228 * tmp307
                tmp309 = tmp307 - bought_back_5
                tmp310 = in_lemon_period * frame.overruns[frame.visit_number[c_19]]
                tmp311 = (frame.tmp41 + c_19) * frame.states
                for i_12 in range(frame.states):
                    tmp312 = frame.tmp38 + (tmp306 + i_12)
                    exchanged_5 = tmp308 * frame.replaces[tmp305 + i_12]
                    attempted_5 = tmp309 - exchanged_5
                    overrun_2 = tmp310 * attempted_5
                    lemon_2 = too_many_6 + overrun_2
                    replaced_1 = frame.replacements * lemon_2 + exchanged_5
                    source_7 = tmp311 + i_12
                    for k_12 in range(frame.tmp47):
                        kind_chance_3 = splat(1.0)
                        tmp313 = k_12 * frame.modes
                        for n_22 in range(frame.modes):
                            tmp314 = 0 < frame.has_mode[tmp313 + n_22]
                            tmp315 = splat(0.0)
                            if tmp314:
                                tmp315 = frame.fraction[n_22]
                            else:
                                tmp315 = 1.0 - frame.fraction[n_22]
                            kind_chance_3 *= tmp315
                        tmp316 = replaced_1 * kind_chance_3
                        tmp317 = (frame.tmp41 + k_12) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here = frame.start_states[e_3]
                            new_unit_coefficient = tmp316 * frame.start[start_states_here]
                            target_3 = tmp317 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp304, tmp312, new_unit_coefficient)

    tmp318 = in_lemon_period * frame.replacements
    tmp319 = in_lemon_period * frame.customer_losses
    tmp320 = in_lemon_period * frame.refund_chance
    tmp321 = in_lemon_period * customer_losses_1
    tmp322 = in_lemon_period * extension_losses
    tmp323 = in_lemon_period * in_warranty
    tmp324 = groups_coefficient * customer_losses_1
    tmp325 = groups_coefficient * extension_losses
    tmp326 = groups_coefficient * in_warranty
    tmp327 = groups_coefficient * extension_cost

    # Flows: groups.
    for c_20 in range(frame.tallies):
        tmp328 = (frame.tmp41 + c_20) * frame.states
        for i_13 in range(frame.states):
            source_8 = tmp328 + i_13
            add_earning(out, source_8, 4, frame.tmp28, frame.tmp40, in_lemon_period)
            add_earning(out, source_8, 2, frame.tmp28, frame.tmp40, tmp318)
            replacement_cost_2 = frame.replacements * frame.replacement_cost[i_13]
            tmp329 = in_lemon_period * replacement_cost_2
            add_earning(out, source_8, 13, frame.tmp28, frame.tmp40, tmp329)
            add_earning(out, source_8, 15, frame.tmp28, frame.tmp40, tmp329)
            add_earning(out, source_8, 10, frame.tmp28, frame.tmp40, tmp319)
            add_earning(out, source_8, 3, frame.tmp28, frame.tmp40, tmp320)
            add_earning(out, source_8, 12, frame.tmp28, frame.tmp40, tmp320)
            refund_cost_1 = frame.refund_chance * frame.price[i_13]
            add_earning(out, source_8, 14, frame.tmp28, frame.tmp40, in_lemon_period * refund_cost_1)
            salvage_2 = frame.salvage[i_13]
            add_earning(out, source_8, 9, frame.tmp28, frame.tmp40, in_lemon_period * salvage_2)
            add_earning(out, source_8, 1, frame.tmp29, frame.tmp40, in_lemon_period)
            add_earning(out, source_8, 10, frame.tmp29, frame.tmp40, tmp321)
            add_earning(out, source_8, 8, frame.tmp29, frame.tmp40, tmp322)
            add_earning(out, source_8, 5, frame.tmp30, frame.tmp40, tmp323)
            add_earning(out, source_8, 6, frame.tmp31, frame.tmp40, in_lemon_period)
            add_earning(out, source_8, 1, frame.tmp32, frame.tmp40, groups_coefficient)
            add_earning(out, source_8, 10, frame.tmp32, frame.tmp40, tmp324)
            add_earning(out, source_8, 8, frame.tmp32, frame.tmp40, tmp325)
            add_earning(out, source_8, 5, frame.tmp33, frame.tmp40, tmp326)
            add_earning(out, source_8, 7, frame.tmp34, frame.tmp40, tmp327)

    # Flows: lemon by a group.
    for c_21 in range(frame.tallies):
        for i_14 in range(frame.states):
            for layer_5 in range(frame.layers):
                source_9 = (layer_5 * frame.tallies + c_21) * frame.states + i_14
                add_flow(out, source_9, -1, False, frame.tmp28, frame.tmp40, in_lemon_period)


cdef void renewal_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t_1, in_warranty_1, in_lemon_period_1, tmp330, tmp331, tmp334
    cdef whole v_11, tmp332, i_15, tmp333, tmp335, n_23, i_16, i_17, i_18, i_19, i_20, i_21
    cdef whole i_22, i_23, i_24, i_25, i_26, i_27, i_28, i_29

    t_1 = x[0]
    in_warranty_1 = choose(less(t_1, frame.age), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp330 = 1.0 - in_warranty_1
    tmp331 = frame.length - t_1

    # Tabulate replaces.
    for v_11 in range(frame.visits):
        tmp332 = v_11 * frame.states
        for i_15 in range(frame.states):
            tmp333 = tmp332 + i_15
            tmp334 = splat(1.0)
            tmp335 = tmp333 * frame.switch_count
            for n_23 in range(frame.switch_count):
                tmp334 *= choose(at_most(frame.switches[tmp335 + n_23], tmp331), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp333] = 0.5 - 0.5 * tmp334

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = tmp330
    out[4] = frame.extension_repair_loss
    out[5] = frame.refund_chance
    out[6] = frame.replacement_loss
    out[7] = frame.repair_loss
    out[8] = frame.repair_loss * in_warranty_1
    out[9] = frame.extension_repair_loss * tmp330
    out[10] = 1.0 - in_lemon_period_1
    for i_16 in range(frame.visit_numbers):
        out[11 + i_16] = frame.in_time[i_16]

    for i_17 in range(frame.tmp44):
        out[frame.tmp48 + i_17] = frame.replaces_1[i_17]

    for i_18 in range(frame.tmp50):
        out[frame.tmp49 + i_18] = frame.extension_repair_cost[i_18]

    for i_19 in range(frame.tmp50):
        out[frame.tmp51 + i_19] = frame.long_repair_cost[i_19]

    for i_20 in range(frame.tmp50):
        out[frame.tmp52 + i_20] = frame.repair_cost[i_20]

    for i_21 in range(frame.visit_numbers):
        out[frame.tmp53 + i_21] = frame.overruns[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp54 + i_22] = frame.replacement_cost[i_22]

    for i_23 in range(frame.states):
        out[frame.tmp55 + i_23] = frame.price[i_23]

    for i_24 in range(frame.states):
        out[frame.tmp56 + i_24] = frame.salvage[i_24]

    for i_25 in range(frame.modes):
        out[frame.tmp57 + i_25] = frame.repair_cost_step[i_25]

    for i_26 in range(frame.modes):
        out[frame.tmp58 + i_26] = frame.extension_cost_step[i_26]

    for i_27 in range(frame.routes):
        out[frame.tmp59 + i_27] = frame.route_chance[i_27]

    for i_28 in range(frame.states):
        out[frame.tmp60 + i_28] = frame.start[i_28]

    for i_29 in range(frame.modes):
        out[frame.tmp61 + i_29] = frame.fraction[i_29]


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes outlasts_period, tmp99, tmp100, cumulative_hazard, kind_chance_1, tmp102
    cdef lanes tmp103, tmp104, tmp105, tmp107, group_visits_here, passes_here
    cdef lanes group_visits_here_1, earlier_groups_here, tmp125, tmp127, tmp128, tmp130
    cdef lanes tmp132, tmp134, tmp136, tmp336, tmp337, tmp338, not_replaced, tmp340, tmp341
    cdef lanes tmp342, not_replaced_error
    cdef whole m_2, u_5, k_2, d, w, k_3, first_move_here, last_move_here, own_at_here
    cdef whole first_tally_here, c, tally_size_here, tmp106, w_1, step_to_here
    cdef whole tally_size_here_1, e, k_4, tmp108, first_tally_here_1, joint_at_here, c_1, g
    cdef whole tmp110, tmp111, n_10, j_2, j_3, tmp112, r, tmp113, tmp114, tmp115, tmp116, n_11
    cdef whole j_4, tmp117, tmp118, g_1, tmp119, tmp120, n_12, tmp121, tmp122, tmp123, j_5
    cdef whole tmp124, k_5, joint_at_here_1, tmp126, first_tally_here_2, c_2, k_6
    cdef whole joint_at_here_2, tmp129, first_tally_here_3, c_3, y, raising_rise_here
    cdef whole rise_kind_here, rise_at_here, raising_strike_here, first_step_here
    cdef whole joint_at_here_3, c_4, tmp133, r_1, rise_kind_here_1, rise_at_here_1, tmp135
    cdef whole first_tally_here_4, c_5, i_30, i_31, i_32, i_33, c_22, tmp339, i_34, c_23
    cdef whole tmp343, i_35
    cdef bint tmp101
    cdef double tmp109
    cdef Closure weights, list_flows, flow_inputs

    frame.age = x[0]
    outlasts_period = splat(0.0)
    fill(frame.chance_1, frame.places, 0.0)

    # Tabulate chance.
    frame.chance_1[0] += splat(1.0)
    fill(frame.mean_moves_1, frame.moves, 0.0)
    tmp99 = minimum(frame.age, frame.lemon_period)
    tmp100 = log(tmp99)

    # Tabulate cumulative_hazards, hazards.
    for m_2 in range(frame.modes):
        frame.at[0] = tmp99
        frame.at[1] = tmp100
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
            tmp101 = 0 < frame.has_defect[d]
            tmp102 = splat(0.0)
            if tmp101:
                tmp102 = frame.defect_fraction[d]
            else:
                tmp102 = 1.0 - frame.defect_fraction[d]
            kind_chance_1 *= tmp102
        tmp103 = splat(0.0)
        for w in range(frame.first_move[k_2], frame.last_move[k_2]):
            tmp104 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w])) * frame.mean_moves_1[w]
            tmp103 += tmp104
        tmp105 = exp(-tmp103)
        frame.chance_1[frame.own_at[k_2]] += kind_chance_1 * tmp105

    # Tabulate chance.
    for k_3 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_3]
        last_move_here = frame.last_move[k_3]
        own_at_here = frame.own_at[k_3]
        first_tally_here = frame.first_tally[k_3]
        for c in range(frame.tally_count[k_3]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp106 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp107 = frame.thinning * <double>(tally_size_here_1 - tally_size_here) * frame.chance_1[tmp106] * frame.mean_moves_1[w_1]
                frame.chance_1[own_at_here + step_to_here] += tmp107 / maximum(splat(1.0), splat(<double>tally_size_here_1))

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
        tmp108 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_4]
        joint_at_here = frame.joint_at[k_4]
        tmp109 = <double>frame.is_lead[k_4]
        for c_1 in range(frame.tally_count[k_4]):
            frame.group_visits_1[tmp108 + frame.tally_visits[first_tally_here_1 + c_1]] += tmp109 * frame.chance_1[joint_at_here + c_1]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp110 = (1 + g) * frame.visit_numbers
        tmp111 = g * frame.visit_numbers
        for n_10 in range(frame.degree[g]):
            group_visits_here = frame.group_visits_1[tmp111 + n_10]
            for j_2 in range(frame.visit_numbers - n_10):
                frame.earlier_groups_1[tmp110 + (n_10 + j_2)] += group_visits_here * frame.earlier_groups_1[tmp111 + j_2]

    fill(frame.later_groups_1, frame.tmp13, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp112 = (frame.tmp12 + j_3) * 3
        passes_here = frame.passes[j_3]
        frame.later_groups_1[tmp112] += passes_here
        frame.later_groups_1[tmp112 + 1] += frame.overruns[j_3] * passes_here
        frame.later_groups_1[tmp112 + 2] += frame.in_time[j_3] * passes_here

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp113 = frame.tmp15 - r
        tmp114 = (1 + r) * frame.visit_numbers
        tmp115 = tmp113 * frame.visit_numbers
        tmp116 = r * frame.visit_numbers
        for n_11 in range(frame.degree[tmp113]):
            group_visits_here_1 = frame.group_visits_1[tmp115 + n_11]
            for j_4 in range(frame.visit_numbers - n_11):
                tmp117 = (tmp114 + j_4) * 3
                tmp118 = (tmp116 + (n_11 + j_4)) * 3
                frame.later_groups_1[tmp117] += group_visits_here_1 * frame.later_groups_1[tmp118]
                frame.later_groups_1[tmp117 + 1] += group_visits_here_1 * frame.later_groups_1[tmp118 + 1]
                frame.later_groups_1[tmp117 + 2] += group_visits_here_1 * frame.later_groups_1[tmp118 + 2]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp119 = g_1 * frame.visit_numbers
        tmp120 = (frame.tmp15 - g_1) * frame.visit_numbers
        for n_12 in range(frame.degree[g_1]):
            tmp121 = (tmp119 + n_12) * 3
            tmp122 = tmp121 + 1
            tmp123 = tmp121 + 2
            for j_5 in range(frame.visit_numbers - n_12):
                earlier_groups_here = frame.earlier_groups_1[tmp119 + j_5]
                tmp124 = (tmp120 + (n_12 + j_5)) * 3
                frame.others_1[tmp121] += earlier_groups_here * frame.later_groups_1[tmp124]
                frame.others_1[tmp122] += earlier_groups_here * frame.later_groups_1[tmp124 + 1]
                frame.others_1[tmp123] += earlier_groups_here * frame.later_groups_1[tmp124 + 2]

    for k_5 in range(frame.first_kinds):
        tmp125 = splat(0.0)
        joint_at_here_1 = frame.joint_at[k_5]
        tmp126 = frame.group_of[k_5] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_5]
        for c_2 in range(frame.tally_count[k_5]):
            tmp127 = frame.chance_1[joint_at_here_1 + c_2] * frame.others_1[(tmp126 + frame.tally_visits[first_tally_here_2 + c_2]) * 3]
            tmp125 += tmp127
        outlasts_period += tmp125

    # Tabulate alive.
    for k_6 in range(frame.group_kinds):
        tmp128 = splat(0.0)
        joint_at_here_2 = frame.joint_at[k_6]
        tmp129 = frame.group_of[k_6] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_6]
        for c_3 in range(frame.tally_count[k_6]):
            tmp130 = frame.chance_1[joint_at_here_2 + c_3] * frame.others_1[(tmp129 + frame.tally_visits[first_tally_here_3 + c_3]) * 3]
            tmp128 += tmp130
        frame.alive[k_6] = tmp128

    frame.tmp131 = splat(1.0) / maximum(splat(1e-300), outlasts_period)
    fill(frame.earlier_repairs_1, frame.rise_places, 0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y]
        first_step_here = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_3 = frame.joint_at[rise_kind_here]
        tmp132 = frame.thinning * frame.strikes_per_hazard[raising_strike_here] * frame.cumulative_hazards_1[frame.strike_mode[raising_strike_here]]
        for c_4 in range(frame.tally_count[rise_kind_here]):
            tmp133 = first_step_here + c_4
            frame.earlier_repairs_1[rise_at_here + frame.step_to[tmp133]] += tmp132 * <double>frame.step_fits[tmp133] * frame.chance_1[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.rises):
        rise_kind_here_1 = frame.rise_kind[r_1]
        tmp134 = splat(0.0)
        rise_at_here_1 = frame.rise_at[r_1]
        tmp135 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[rise_kind_here_1]
        for c_5 in range(frame.tally_count[rise_kind_here_1]):
            tmp136 = frame.earlier_repairs_1[rise_at_here_1 + c_5] * frame.others_1[(tmp135 + frame.tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp134 += tmp136
        frame.repairs_in_period[r_1] = tmp134

    frame.tmp137 = exp(frame.discount_rate * frame.age)
    weights = closure(renewal_weights, frame)
    list_flows = closure(renewal_list_flows, frame)
    flow_inputs = closure(renewal_flow_inputs, frame)
    frame.scales[0] = splat(1.0)
    for i_30 in range(frame.wear_steps):
        frame.scales[1 + i_30] = frame.wear_rate[i_30]

    for i_31 in range(frame.tmp39):
        frame.scales[frame.tmp38 + i_31] = frame.visit_rate[i_31]

    frame.scales[frame.tmp40] = frame.tmp74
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
    frame.changes[0] = frame.age
    frame.changes[1] = frame.lemon_period
    frame.changes[2] = frame.offset_age
    for i_32 in range(frame.tmp80):
        frame.changes[3 + i_32] = frame.switch_times[i_32]

    for i_33 in range(frame.modes):
        frame.changes[frame.tmp81 + i_33] = frame.onsets[i_33]

    # Solve for life: the values, and then their errors.
    solve_ageing(frame.work, flows(list_flows, flow_inputs, frame.tmp62, True, frame.scales, frame.tmp63, frame.states), frame.tmp75, frame.tmp35, 16, weights, 3, frame.kind_of_weight, frame.new_unit, frame.extension + frame.age, frame.changes, frame.tmp82, frame.life)
    tmp336 = frame.life[3]
    tmp337 = splat(0.0)
    for c_22 in range(frame.tallies):
        tmp338 = splat(0.0)
        tmp339 = (frame.tmp41 + c_22) * frame.states
        for i_34 in range(frame.states):
            tmp338 += frame.life[16 + (tmp339 + i_34)]
        tmp337 += tmp338

    not_replaced = tmp336 + tmp337
    tmp340 = frame.life[frame.tmp87]
    tmp341 = splat(0.0)
    for c_23 in range(frame.tallies):
        tmp342 = splat(0.0)
        tmp343 = (frame.tmp41 + c_23) * frame.states
        for i_35 in range(frame.states):
            tmp342 += frame.life[frame.tmp86 + (16 + (tmp343 + i_35))]
        tmp341 += tmp342

    not_replaced_error = tmp340 + tmp341
    out[0] = not_replaced
    out[1] = frame.life[0]
    out[2] = frame.life[1]
    out[3] = frame.life[2]
    out[4] = tmp336
    out[5] = frame.life[5]
    out[6] = frame.life[6]
    out[7] = frame.life[7]
    out[8] = frame.life[8]
    out[9] = frame.life[9]
    out[10] = frame.life[10]
    out[11] = frame.life[13]
    out[12] = frame.life[14]
    out[13] = frame.life[15]
    out[14] = tmp337
    out[15] = not_replaced_error
    out[16] = frame.life[frame.tmp86]
    out[17] = frame.life[frame.tmp88]
    out[18] = frame.life[frame.tmp89]
    out[19] = tmp340
    out[20] = frame.life[frame.tmp90]
    out[21] = frame.life[frame.tmp91]
    out[22] = frame.life[frame.tmp92]
    out[23] = frame.life[frame.tmp93]
    out[24] = frame.life[frame.tmp94]
    out[25] = frame.life[frame.tmp95]
    out[26] = frame.life[frame.tmp96]
    out[27] = frame.life[frame.tmp97]
    out[28] = frame.life[frame.tmp98]
    out[29] = tmp341


cdef void renewal_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_1, share, customer_share, tmp352, tmp353, tmp354, tmp355
    cdef mask tmp351

    for node in range(nodes):
        x_1 = x[node]
        tmp351 = less(frame.free_period, x_1)
        share = choose(tmp351, frame.share_slope * (frame.length - x_1), splat(1.0))
        customer_share = choose(tmp351, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp352 = exp(frame.tmp1 * x_1)
        tmp353 = frame.discount_rate * share * tmp352 - choose(tmp351, frame.tmp348, splat(0.0)) * tmp352
        tmp354 = frame.discount_rate * customer_share * tmp352 - choose(tmp351, frame.share_slope, splat(0.0)) * tmp352
        tmp355 = frame.discount_rate * tmp352
        out[node] = frame.discount_rate * curve_value(frame.renewals, 8, x_1) * tmp352
        out[1 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 4, x_1) * tmp352
        out[2 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 5, x_1) * tmp352
        out[3 * nodes + node] = tmp353 * curve_value(frame.renewals, 10, x_1)
        out[4 * nodes + node] = tmp353 * curve_value(frame.renewals, 11, x_1)
        out[5 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 9, x_1) * tmp352
        out[6 * nodes + node] = tmp354 * curve_value(frame.renewals, 12, x_1)
        out[7 * nodes + node] = carry(tmp355, curve_error(frame.renewals, 8, x_1))
        out[8 * nodes + node] = carry(tmp355, curve_error(frame.renewals, 4, x_1))
        out[9 * nodes + node] = carry(tmp355, curve_error(frame.renewals, 5, x_1))
        out[10 * nodes + node] = carry(tmp353, curve_error(frame.renewals, 10, x_1))
        out[11 * nodes + node] = carry(tmp353, curve_error(frame.renewals, 11, x_1))
        out[12 * nodes + node] = carry(tmp355, curve_error(frame.renewals, 9, x_1))
        out[13 * nodes + node] = carry(tmp354, curve_error(frame.renewals, 12, x_1))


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
    """One unit's Kolmogorov system, inside a renewal equation. 1012 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef bint tmp3, tmp5, tmp70, tmp78
    cdef lanes in_time_here, visit_chance, tmp6, tmp7, tmp8, tmp14, tmp16, tmp18, tmp21, tmp24
    cdef lanes tmp42, visit_chance_1, tmp71, tmp72, tmp73, kind_chance, tmp79, tmp344, tmp346
    cdef lanes tmp347, tmp349, tmp350, reward_salvage, reward_extension_cost, tmp356
    cdef lanes reward_repair_cost, tmp357, reward_long_repair_cost, share_1, tmp358
    cdef lanes reward_replacement_cost, tmp359, reward_refund_cost, expected_cost, salvage_3
    cdef lanes reward_length, reward_extensions, revenue, reward_extension_losses, tmp360
    cdef lanes reward_customer_losses, tmp361, tmp362, customer_share_1, tmp363
    cdef lanes reward_customer_share, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_repairs, reward_replacements, reward_refunds, tmp364, tmp365
    cdef lanes reward_extension_cost_error, reward_salvage_error, tmp366
    cdef lanes reward_repair_cost_error, tmp367, reward_long_repair_cost_error, tmp368, tmp369
    cdef lanes tmp370, reward_replacement_cost_error, tmp371, reward_refund_cost_error, tmp372
    cdef lanes expected_cost_error, reward_length_error, reward_extension_losses_error, tmp373
    cdef lanes reward_customer_losses_error, share_slope_error, customer_share_error, tmp374
    cdef lanes tmp375, reward_customer_share_error, reward_extensions_error, tmp376, tmp377
    cdef lanes customer_cost_error, tmp378, tmp379, cost_rate_error, customer_cost_rate_error
    cdef lanes revenue_error, reward_repairs_error, reward_replacements_error
    cdef lanes reward_refunds_error
    cdef whole u, tmp4, n, n_1, j, j_1, u_1, tmp17, n_2, u_2, tmp19, n_3, tmp20, u_3, tmp22
    cdef whole n_4, tmp23, u_4, tmp25, n_5, tmp26, v, tmp43, n_6, k, tmp64, tmp65, m, tmp66
    cdef whole tmp67, v_1, tmp68, tmp69, n_7, i, k_1, tmp76, tmp77, n_8, i_1, v_2, tmp83, i_2
    cdef whole tmp84, n_9, tmp85, m_1
    cdef lanes* lifetimes_out_9
    cdef lanes* at_1
    cdef lanes* cuts
    cdef lanes* cuts_1
    cdef lanes* integrals
    cdef Closure terms, integrands
    cdef mask tmp345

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
    frame.tmp38 = 1 + frame.wear_steps
    frame.tmp39 = kinds * frame.visits * frame.states
    frame.tmp40 = frame.tmp38 + frame.tmp39
    frame.tmp41 = 0 * frame.tallies
    frame.repairs_in = buffer(frame.work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp42 = splat(0.0)
        tmp43 = v * frame.ties
        for n_6 in range(frame.ties):
            tmp42 += splat(<double>frame.fails[tmp43 + n_6])
        frame.repairs_in[v] = tmp42

    frame.tmp44 = frame.visits * frame.states
    frame.replaces = buffer(frame.work, frame.tmp44)
    frame.tmp45 = <double>refunds_all
    frame.visit_cost = buffer(frame.work, frame.tmp44)
    frame.long_visit_cost = buffer(frame.work, frame.tmp44)
    frame.extension_visit_cost = buffer(frame.work, frame.tmp44)
    frame.replacements = 1.0 - frame.refund_chance
    frame.tmp46 = 0 < carries_on
    frame.tmp47 = carries_on * kinds
    frame.customer_losses = frame.replacement_loss * frame.replacements
    frame.replaces_1 = buffer(frame.work, frame.tmp44)
    frame.tmp48 = 11 + frame.visit_numbers
    frame.tmp49 = frame.tmp48 + frame.tmp44
    frame.tmp50 = frame.modes * frame.states
    frame.tmp51 = frame.tmp49 + frame.tmp50
    frame.tmp52 = frame.tmp51 + frame.tmp50
    frame.tmp53 = frame.tmp52 + frame.tmp50
    frame.tmp54 = frame.tmp53 + frame.visit_numbers
    frame.tmp55 = frame.tmp54 + frame.states
    frame.tmp56 = frame.tmp55 + frame.states
    frame.tmp57 = frame.tmp56 + frame.states
    frame.tmp58 = frame.tmp57 + frame.modes
    frame.tmp59 = frame.tmp58 + frame.modes
    frame.tmp60 = frame.tmp59 + frame.routes
    frame.tmp61 = frame.tmp60 + frame.states
    frame.tmp62 = frame.tmp61 + frame.modes
    frame.tmp63 = frame.tmp40 + 1
    frame.scales = buffer(frame.work, frame.tmp63)
    frame.visit_rate = buffer(frame.work, frame.tmp39)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp64 = k * frame.visits
        tmp65 = k * frame.modes
        for m in range(frame.modes):
            tmp66 = m * frame.states
            tmp67 = m * frame.ties
            for v_1 in range(frame.first_visit[m], frame.first_visit[1 + m]):
                tmp68 = (tmp64 + v_1) * frame.states
                visit_chance_1 = splat(1.0)
                tmp69 = v_1 * frame.ties
                for n_7 in range(frame.ties):
                    tmp70 = 0 < frame.fails[tmp69 + n_7]
                    tmp71 = splat(0.0)
                    if tmp70:
                        tmp72 = induces[tmp67 + n_7] * <double>frame.has_mode[tmp65 + frame.tied[v_1 * frame.ties + n_7]]
                        tmp71 = tmp72
                    else:
                        tmp73 = induces[tmp67 + n_7] * <double>frame.has_mode[tmp65 + frame.tied[v_1 * frame.ties + n_7]]
                        tmp71 = 1.0 - tmp73
                    visit_chance_1 *= tmp71
                for i in range(frame.states):
                    frame.visit_rate[tmp68 + i] = visit_chance_1 * rate[tmp66 + i]

    frame.tmp74 = splat(<double>(<whole>(0 < frame.groups)))
    frame.tmp75 = frame.layers * frame.states * frame.tallies
    frame.kind_of_weight = buffer(frame.work, 16)
    frame.new_unit = buffer(frame.work, frame.tmp75)
    fill(frame.new_unit, frame.tmp75, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp76 = (frame.tmp41 + k_1) * frame.states
        kind_chance = splat(1.0)
        tmp77 = k_1 * frame.modes
        for n_8 in range(frame.modes):
            tmp78 = 0 < frame.has_mode[tmp77 + n_8]
            tmp79 = splat(0.0)
            if tmp78:
                tmp79 = frame.fraction[n_8]
            else:
                tmp79 = 1.0 - frame.fraction[n_8]
            kind_chance *= tmp79
        for i_1 in range(frame.states):
            frame.new_unit[tmp76 + i_1] += kind_chance * frame.start[i_1]

    frame.tmp80 = frame.tmp44 * frame.switch_count
    frame.tmp81 = 3 + frame.tmp80
    frame.tmp82 = frame.tmp81 + frame.modes
    frame.changes = buffer(frame.work, frame.tmp82)
    frame.switch_times = buffer(frame.work, frame.tmp80)

    # Tabulate switch_times.
    for v_2 in range(frame.visits):
        tmp83 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp84 = (tmp83 + i_2) * frame.switch_count
            for n_9 in range(frame.switch_count):
                tmp85 = tmp84 + n_9
                frame.switch_times[tmp85] = frame.length - frame.switches[tmp85]

    frame.onsets = buffer(frame.work, frame.modes)
    lifetimes_out_9 = buffer(frame.work, 3)
    at_1 = buffer(frame.work, 2)

    # Tabulate onsets.
    for m_1 in range(frame.modes):
        at_1[0] = splat(1.0)
        at_1[1] = splat(0.0)
        call(frame.lifetimes[m_1], at_1, lifetimes_out_9)
        frame.onsets[m_1] = lifetimes_out_9[2]

    frame.tmp86 = frame.tmp75 + 16
    frame.life = buffer(frame.work, 2 * frame.tmp86)
    frame.tmp87 = frame.tmp86 + 3
    frame.tmp88 = frame.tmp86 + 1
    frame.tmp89 = frame.tmp86 + 2
    frame.tmp90 = frame.tmp86 + 5
    frame.tmp91 = frame.tmp86 + 6
    frame.tmp92 = frame.tmp86 + 7
    frame.tmp93 = frame.tmp86 + 8
    frame.tmp94 = frame.tmp86 + 9
    frame.tmp95 = frame.tmp86 + 10
    frame.tmp96 = frame.tmp86 + 13
    frame.tmp97 = frame.tmp86 + 14
    frame.tmp98 = frame.tmp86 + 15
    terms = closure(renewal_terms, frame)
    cuts = buffer(frame.work, 1)
    cuts[0] = frame.lemon_period
    frame.renewals = solve_renewal(frame.work, terms, 14, frame.length, cuts, 1)
    tmp344 = frame.tmp1 * frame.length
    tmp345 = less(frame.free_period, frame.length)
    tmp346 = frame.length - frame.free_period
    tmp347 = splat(1.0) / tmp346
    frame.share_slope = choose(tmp345, tmp347, splat(0.0))
    frame.tmp348 = -frame.share_slope
    tmp349 = exp(tmp344)
    tmp350 = curve_value(frame.renewals, 8, frame.length) * tmp349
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
    reward_salvage = tmp350 + integrals[0]
    reward_extension_cost = curve_value(frame.renewals, 6, frame.length) * tmp349
    tmp356 = curve_value(frame.renewals, 4, frame.length) * tmp349
    reward_repair_cost = tmp356 + integrals[1]
    tmp357 = curve_value(frame.renewals, 5, frame.length) * tmp349
    reward_long_repair_cost = tmp357 + integrals[2]
    share_1 = choose(tmp345, splat(0.0), splat(1.0))
    tmp358 = curve_value(frame.renewals, 10, frame.length) * share_1 * tmp349
    reward_replacement_cost = tmp358 + integrals[3]
    tmp359 = curve_value(frame.renewals, 11, frame.length) * share_1 * tmp349
    reward_refund_cost = tmp359 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_3 = -reward_salvage
    reward_length = curve_value(frame.renewals, 0, frame.length)
    reward_extensions = curve_value(frame.renewals, 13, frame.length)
    revenue = extension_price * reward_extensions * tmp349
    reward_extension_losses = curve_value(frame.renewals, 7, frame.length) * tmp349
    tmp360 = curve_value(frame.renewals, 9, frame.length) * tmp349
    reward_customer_losses = tmp360 + integrals[5]
    tmp361 = curve_value(frame.renewals, 12, frame.length)
    tmp362 = tmp346 * frame.share_slope
    customer_share_1 = choose(tmp345, tmp362, splat(0.0))
    tmp363 = tmp361 * customer_share_1 * tmp349
    reward_customer_share = tmp363 + integrals[6]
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
    tmp364 = magnitude(tmp344) * 2.220446049250313e-16
    tmp365 = 1.1102230246251565e-15 + tmp364
    reward_extension_cost_error = carry(reward_extension_cost, tmp365) + carry(tmp349, curve_error(frame.renewals, 6, frame.length))
    reward_salvage_error = integrals[14] + carry(tmp350, tmp365) + magnitude(reward_salvage) * 2.220446049250313e-16 + carry(tmp349, curve_error(frame.renewals, 8, frame.length))
    tmp366 = magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + carry(tmp356, tmp365) + tmp366 + carry(tmp349, curve_error(frame.renewals, 4, frame.length))
    tmp367 = magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + carry(tmp357, tmp365) + tmp367 + carry(tmp349, curve_error(frame.renewals, 5, frame.length))
    tmp368 = share_1 * tmp349
    tmp369 = 1.3322676295501878e-15 + tmp364
    tmp370 = magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + carry(tmp368, curve_error(frame.renewals, 10, frame.length)) + carry(tmp358, tmp369) + tmp370
    tmp371 = magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + carry(tmp368, curve_error(frame.renewals, 11, frame.length)) + carry(tmp359, tmp369) + tmp371
    tmp372 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(salvage_3) * 2.220446049250313e-16
    expected_cost_error = tmp372 + magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp366 + tmp367 + tmp370 + tmp371
    reward_length_error = curve_error(frame.renewals, 0, frame.length)
    reward_extension_losses_error = carry(reward_extension_losses, tmp365) + carry(tmp349, curve_error(frame.renewals, 7, frame.length))
    tmp373 = magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + carry(tmp360, tmp365) + tmp373 + carry(tmp349, curve_error(frame.renewals, 9, frame.length))
    share_slope_error = choose(tmp345, magnitude(tmp347) * 1.1102230246251565e-15, splat(0.0))
    customer_share_error = choose(tmp345, magnitude(tmp362) * 4.440892098500626e-16 + carry(tmp346, share_slope_error), splat(0.0))
    tmp374 = magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp375 = integrals[20] + carry(tmp361 * tmp349, customer_share_error) + carry(customer_share_1 * tmp349, curve_error(frame.renewals, 12, frame.length))
    reward_customer_share_error = tmp375 + carry(tmp363, tmp369) + tmp374
    reward_extensions_error = curve_error(frame.renewals, 13, frame.length)
    tmp376 = carry(extension_price * tmp349, reward_extensions_error)
    tmp377 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp376 + carry(revenue, 1.5543122344752192e-15 + tmp364) + magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp377 + tmp373 + tmp374
    tmp378 = splat(1.0) / reward_length
    tmp379 = 1.1102230246251565e-15 + carry(tmp378, reward_length_error)
    cost_rate_error = carry(tmp378, expected_cost_error) + carry(cost_rate, tmp379)
    customer_cost_rate_error = carry(tmp378, customer_cost_error) + carry(customer_cost_rate, tmp379)
    revenue_error = tmp376 + carry(revenue, tmp369)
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
