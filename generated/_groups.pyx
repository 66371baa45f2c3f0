# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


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
    lanes discount_rate
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* lifetimes
    lanes thinning
    lanes* strikes_per_hazard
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
    lanes* strike_repairs
    lanes* strike_repair_cost
    lanes* strike_extension_cost
    lanes* repairs_in_period
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* chance_1
    lanes* mean_moves_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_3
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* strike_long_repair_cost
    lanes* earlier_repairs_1
    lanes tmp76
    lanes share_slope
    lanes tmp77
    lanes* new_strikes_2
    lanes* lifetimes_out_4
    lanes* new_repairs_2
    lanes tmp155
    lanes* new_repairs_3
    lanes* new_strikes_3
    lanes* lifetimes_out_5
    lanes tmp162


cdef void cycle_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, in_service_by_node, long_repair_cost_rate_by_node
    cdef lanes[MOST_NODES] value_by_node_1, repairs_rate_by_node, lemons_rate_by_node, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5
    cdef whole node, m_1, u_9, strike_move_here, strike_mode_here_2, k_5, own_at_here_1, d_1
    cdef whole w_2, k_6, first_move_here_1, last_move_here_1, own_at_here_2
    cdef whole first_tally_here_5, c_6, tally_size_here_2, tmp82, w_3, step_to_here_1, tmp83
    cdef whole tally_size_here_3, e_1, pair_to_here, pair_left_here, pair_right_here, k_7
    cdef whole tmp88, first_tally_here_6, joint_at_here_4, c_7, tmp90, tmp91, g_2, tmp92
    cdef whole tmp93, n_9, tmp94, j_6, tmp95, tmp96, j_7, tmp98, tmp99, tmp101, r_3, tmp103
    cdef whole tmp104, tmp105, tmp106, n_10, tmp107, j_8, tmp108, tmp109, tmp110, tmp111
    cdef whole tmp112, tmp113, g_3, tmp114, tmp115, n_11, tmp116, tmp117, tmp118, j_9, tmp119
    cdef whole tmp120, tmp121, tmp122, k_8, tally_count_here, joint_at_here_5, tmp123
    cdef whole first_tally_here_7, w_4, first_step_here_1, c_8, step_fits_here, tmp124, tmp125
    cdef whole tmp127, tmp129, u_10, strike_move_here_1, strike_mode_here_3, k_9
    cdef whole joint_at_here_6, tmp134, first_tally_here_8, c_9, tmp135, tmp136, y_3
    cdef whole raising_rise_here_1, rise_kind_here_2, rise_at_here_2, raising_strike_here_1
    cdef whole first_step_here_2, joint_at_here_7, strike_mode_here_4, c_10, tmp139, tmp140
    cdef whole tmp141, y_4, raising_rise_here_2, raising_strike_here_2, strike_mode_here_5
    cdef whole rise_kind_here_3, first_step_here_3, rise_at_here_3, tmp143, first_tally_here_9
    cdef whole c_11, tmp144, tmp145
    cdef lanes cumulative_hazard_3, hazard, strikes_per_hazard_here, kind_chance_1, tmp79
    cdef lanes tmp80, tmp81, tmp84, tmp85, tmp86, tmp87, tmp97, passes_here_1, tmp100, tmp102
    cdef lanes group_visits_here_2, earlier_groups_here_1, chance_here, tmp130
    cdef lanes strikes_per_hazard_here_1, tmp131, tmp132, tmp133, too_long_here, hazards_here
    cdef lanes repaired_here, tmp137, tmp138, tmp147, tmp148, x_1, share, after_offset
    cdef lanes lemons_rate, repair_cost_rate, customer_share, tmp150, long_repair_cost_rate
    cdef lanes reward_long_repair_cost_integrand, in_service, repairs_rate
    cdef bint tmp78
    cdef double tmp89, tmp126, tmp128, tmp142, tmp146
    cdef mask tmp149

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        lemons_rate_by_node[node] = splat(0.0)
        repairs_rate_by_node[node] = splat(0.0)
        value_by_node_1[node] = splat(0.0)
        long_repair_cost_rate_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard_3 = frame.lifetimes_out_3[node]
            frame.cumulative_hazards_1[m_1 * nodes + node] = minimum(splat(1e+100), cumulative_hazard_3)
            hazard = frame.lifetimes_out_3[1 * nodes + node]
            frame.hazards[m_1 * nodes + node] = hazard

    # Tabulate mean_moves.
    for u_9 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_9]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_9]
        strike_mode_here_2 = frame.strike_mode[u_9]
        for node in range(nodes):
            frame.mean_moves_1[strike_move_here * nodes + node] += strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here_2 * nodes + node]

    # Tabulate chance.
    for k_5 in range(frame.group_kinds):
        own_at_here_1 = frame.own_at[k_5]
        kind_chance_1 = splat(1.0)
        for d_1 in range(frame.first_defect[k_5], frame.last_defect[k_5]):
            tmp78 = 0 < frame.has_defect[d_1]
            tmp79 = splat(0.0)
            if tmp78:
                tmp79 = frame.defect_fraction[d_1]
            else:
                tmp79 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp79
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_5], frame.last_move[k_5]):
            tmp80 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_2[node] += tmp80 * frame.mean_moves_1[w_2 * nodes + node]
        for node in range(nodes):
            tmp81 = exp(-value_by_node_2[node])
            frame.chance_1[own_at_here_1 * nodes + node] += kind_chance_1 * tmp81

    # Tabulate chance.
    for k_6 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_6]
        last_move_here_1 = frame.last_move[k_6]
        own_at_here_2 = frame.own_at[k_6]
        first_tally_here_5 = frame.first_tally[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp82 = own_at_here_2 + c_6
            for w_3 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_3]]
                tmp83 = own_at_here_2 + step_to_here_1
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp84 = frame.thinning * <double>(tally_size_here_3 - tally_size_here_2)
                tmp85 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_3))
                for node in range(nodes):
                    tmp86 = tmp84 * frame.chance_1[tmp82 * nodes + node] * frame.mean_moves_1[w_3 * nodes + node]
                    frame.chance_1[tmp83 * nodes + node] += tmp86 * tmp85

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp87 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp87

    fill(frame.others_1, frame.tmp16 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp17 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp18 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp15 * nodes, 0.0)

    # Tabulate group_visits.
    for k_7 in range(frame.group_kinds):
        tmp88 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        joint_at_here_4 = frame.joint_at[k_7]
        tmp89 = <double>frame.is_lead[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            tmp90 = tmp88 + frame.tally_visits[first_tally_here_6 + c_7]
            tmp91 = joint_at_here_4 + c_7
            for node in range(nodes):
                frame.group_visits_1[tmp90 * nodes + node] += tmp89 * frame.chance_1[tmp91 * nodes + node]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp92 = (1 + g_2) * frame.visit_numbers
        tmp93 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            tmp94 = tmp93 + n_9
            for j_6 in range(frame.visit_numbers - n_9):
                tmp95 = tmp92 + (n_9 + j_6)
                tmp96 = tmp93 + j_6
                for node in range(nodes):
                    tmp97 = frame.group_visits_1[tmp94 * nodes + node] * frame.earlier_groups_1[tmp96 * nodes + node]
                    frame.earlier_groups_1[tmp95 * nodes + node] += tmp97

    fill(frame.later_groups_1, frame.tmp23 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp98 = (frame.tmp18 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp99 = tmp98 + 1
        tmp100 = frame.overruns[j_7] * passes_here_1
        tmp101 = tmp98 + 2
        tmp102 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups_1[tmp98 * nodes + node] += passes_here_1
            frame.later_groups_1[tmp99 * nodes + node] += tmp100
            frame.later_groups_1[tmp101 * nodes + node] += tmp102

    # Tabulate later_groups.
    for r_3 in range(frame.groups):
        tmp103 = frame.tmp26 - r_3
        tmp104 = (1 + r_3) * frame.visit_numbers
        tmp105 = tmp103 * frame.visit_numbers
        tmp106 = r_3 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp103]):
            tmp107 = tmp105 + n_10
            for j_8 in range(frame.visit_numbers - n_10):
                tmp108 = (tmp104 + j_8) * 3
                tmp109 = (tmp106 + (n_10 + j_8)) * 3
                tmp110 = tmp108 + 1
                tmp111 = tmp109 + 1
                tmp112 = tmp108 + 2
                tmp113 = tmp109 + 2
                for node in range(nodes):
                    group_visits_here_2 = frame.group_visits_1[tmp107 * nodes + node]
                    frame.later_groups_1[tmp108 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp109 * nodes + node]
                    frame.later_groups_1[tmp110 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp111 * nodes + node]
                    frame.later_groups_1[tmp112 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp113 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp114 = g_3 * frame.visit_numbers
        tmp115 = (frame.tmp26 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp116 = (tmp114 + n_11) * 3
            tmp117 = tmp116 + 1
            tmp118 = tmp116 + 2
            for j_9 in range(frame.visit_numbers - n_11):
                tmp119 = tmp114 + j_9
                tmp120 = (tmp115 + (n_11 + j_9)) * 3
                tmp121 = tmp120 + 1
                tmp122 = tmp120 + 2
                for node in range(nodes):
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp119 * nodes + node]
                    frame.others_1[tmp116 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp120 * nodes + node]
                    frame.others_1[tmp117 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp121 * nodes + node]
                    frame.others_1[tmp118 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp122 * nodes + node]

    # Tabulate verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_8]
        joint_at_here_5 = frame.joint_at[k_8]
        tmp123 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for w_4 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_4]
            for c_8 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_8]
                tmp124 = joint_at_here_5 + c_8
                tmp125 = (tmp123 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
                tmp126 = <double>(1 - step_fits_here)
                tmp127 = tmp125 + 1
                tmp128 = <double>step_fits_here
                tmp129 = tmp125 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp124 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp126 * chance_here * frame.others_1[tmp125 * nodes + node]
                    tmp130 = tmp128 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp130 * frame.others_1[tmp127 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp130 * frame.others_1[tmp129 * nodes + node]

    for u_10 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_10]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_10]
        strike_mode_here_3 = frame.strike_mode[u_10]
        tmp131 = frame.strike_repairs[u_10] * strikes_per_hazard_here_1
        tmp132 = frame.strike_repair_cost[u_10] * strikes_per_hazard_here_1
        tmp133 = frame.strike_long_repair_cost[u_10] * strikes_per_hazard_here_1
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_1 * nodes + node]
            hazards_here = frame.hazards[strike_mode_here_3 * nodes + node]
            repaired_here = frame.repaired[strike_move_here_1 * nodes + node]
            lemons_rate_by_node[node] += (frame.too_many[strike_move_here_1 * nodes + node] + too_long_here) * strikes_per_hazard_here_1 * hazards_here
            repairs_rate_by_node[node] += tmp131 * hazards_here * repaired_here
            value_by_node_1[node] += tmp132 * hazards_here * repaired_here
            long_repair_cost_rate_by_node[node] += tmp133 * hazards_here * too_long_here

    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    for k_9 in range(frame.first_kinds):
        joint_at_here_6 = frame.joint_at[k_9]
        tmp134 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_9]
        for node in range(nodes):
            value_by_node_3[node] = splat(0.0)
        for c_9 in range(frame.tally_count[k_9]):
            tmp135 = joint_at_here_6 + c_9
            tmp136 = (tmp134 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
            for node in range(nodes):
                tmp137 = frame.chance_1[tmp135 * nodes + node] * frame.others_1[tmp136 * nodes + node]
                value_by_node_3[node] += tmp137
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_3[node]

    fill(frame.earlier_repairs_1, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        value_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y_3 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_3]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_1]
        rise_at_here_2 = frame.rise_at[raising_rise_here_1]
        raising_strike_here_1 = frame.raising_strike[y_3]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        joint_at_here_7 = frame.joint_at[rise_kind_here_2]
        strike_mode_here_4 = frame.strike_mode[raising_strike_here_1]
        tmp138 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            value_by_node_4[node] = tmp138 * frame.cumulative_hazards_1[strike_mode_here_4 * nodes + node]
        for c_10 in range(frame.tally_count[rise_kind_here_2]):
            tmp139 = first_step_here_2 + c_10
            tmp140 = rise_at_here_2 + frame.step_to[tmp139]
            tmp141 = joint_at_here_7 + c_10
            tmp142 = <double>frame.step_fits[tmp139]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp140 * nodes + node] += value_by_node_4[node] * tmp142 * frame.chance_1[tmp141 * nodes + node]

    for y_4 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_4]
        raising_strike_here_2 = frame.raising_strike[y_4]
        strike_mode_here_5 = frame.strike_mode[raising_strike_here_2]
        rise_kind_here_3 = frame.rise_kind[raising_rise_here_2]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_3 = frame.rise_at[raising_rise_here_2]
        tmp143 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[rise_kind_here_3]
        for node in range(nodes):
            value_by_node_5[node] = splat(0.0)
        for c_11 in range(frame.tally_count[rise_kind_here_3]):
            tmp144 = rise_at_here_3 + c_11
            tmp145 = (tmp143 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp146 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp147 = tmp146 * frame.earlier_repairs_1[tmp144 * nodes + node] * frame.others_1[tmp145 * nodes + node]
                value_by_node_5[node] += tmp147
        tmp148 = frame.repair_cost_step[frame.rise_mode[raising_rise_here_2]] * frame.strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            value_by_node[node] += tmp148 * frame.hazards[strike_mode_here_5 * nodes + node] * value_by_node_5[node]

    for node in range(nodes):
        x_1 = x[node]
        tmp149 = less(frame.free_period, x_1)
        share = choose(tmp149, frame.share_slope * (frame.length - x_1), splat(1.0))
        after_offset = choose(less(x_1, frame.offset_age), 1.0 - frame.tmp77 * x_1, splat(0.0))
        lemons_rate = lemons_rate_by_node[node]
        repair_cost_rate = value_by_node[node] + value_by_node_1[node]
        customer_share = choose(tmp149, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp150 = exp(frame.tmp76 * x_1)
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        reward_long_repair_cost_integrand = long_repair_cost_rate * tmp150
        in_service = in_service_by_node[node]
        repairs_rate = repairs_rate_by_node[node]
        out[node] = lemons_rate * tmp150
        out[1 * nodes + node] = share * after_offset * lemons_rate * tmp150
        out[2 * nodes + node] = share * lemons_rate * tmp150
        out[3 * nodes + node] = repair_cost_rate * tmp150
        out[4 * nodes + node] = reward_long_repair_cost_integrand
        out[5 * nodes + node] = in_service * tmp150
        out[6 * nodes + node] = lemons_rate
        out[7 * nodes + node] = in_service
        out[8 * nodes + node] = customer_share * lemons_rate * tmp150
        out[9 * nodes + node] = repairs_rate * tmp150
        out[10 * nodes + node] = repairs_rate


cdef void cycle_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_6, value_by_node_7, value_by_node_8
    cdef whole node, u_11, strike_mode_here_6, u_12, y_5, raising_rise_here_3
    cdef whole raising_strike_here_3, r_4
    cdef lanes cumulative_hazards_here, strikes_per_hazard_here_2, cumulative_hazard_4
    cdef lanes alive_here_1, strike_repairs_here_1, strike_repair_cost_here, tmp157, tmp158
    cdef lanes repairs_in_period_here_1, repair_cost_step_here, new_repairs_here_2, x_2, tmp159

    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)
        value_by_node_7[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_11 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_11]
        cumulative_hazards_here = frame.cumulative_hazards[strike_mode_here_6]
        call_for_block(frame.lifetimes[strike_mode_here_6], x, frame.lifetimes_out_4, nodes)
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_11]
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            frame.new_strikes_2[u_11 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_4) - cumulative_hazards_here) * strikes_per_hazard_here_2

    for u_12 in range(frame.strikes):
        alive_here_1 = frame.alive[frame.strike_kind[u_12]]
        strike_repairs_here_1 = frame.strike_repairs[u_12]
        strike_repair_cost_here = frame.strike_repair_cost[u_12]
        for node in range(nodes):
            tmp157 = alive_here_1 * frame.new_strikes_2[u_12 * nodes + node]
            value_by_node_8[node] += tmp157 * strike_repairs_here_1
            value_by_node_7[node] += tmp157 * strike_repair_cost_here

    fill(frame.new_repairs_2, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_6[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_5 in range(frame.raisings):
        raising_rise_here_3 = frame.raising_rise[y_5]
        raising_strike_here_3 = frame.raising_strike[y_5]
        for node in range(nodes):
            frame.new_repairs_2[raising_rise_here_3 * nodes + node] += frame.new_strikes_2[raising_strike_here_3 * nodes + node]

    for r_4 in range(frame.rises):
        tmp158 = 0.5 * frame.alive[frame.rise_kind[r_4]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_4]
        repair_cost_step_here = frame.repair_cost_step[frame.rise_mode[r_4]]
        for node in range(nodes):
            new_repairs_here_2 = frame.new_repairs_2[r_4 * nodes + node]
            value_by_node_6[node] += (tmp158 * new_repairs_here_2 + repairs_in_period_here_1) * repair_cost_step_here * new_repairs_here_2

    for node in range(nodes):
        x_2 = x[node]
        tmp159 = exp(frame.tmp76 * x_2)
        out[node] = frame.discount_rate * (value_by_node_6[node] + value_by_node_7[node]) * tmp159
        out[1 * nodes + node] = frame.tmp155 * (x_2 - frame.lemon_period) * tmp159
        out[2 * nodes + node] = frame.discount_rate * value_by_node_8[node] * tmp159


cdef void cycle_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_9, value_by_node_10, value_by_node_11
    cdef whole node, u_13, strike_mode_here_7, y_6, raising_rise_here_4, raising_strike_here_4
    cdef whole r_5, u_14
    cdef lanes cumulative_hazards_here_1, strikes_per_hazard_here_3, cumulative_hazard_5
    cdef lanes tmp164, repairs_in_period_here_2, extension_cost_step_here_1
    cdef lanes new_repairs_here_3, alive_here_2, strike_extension_cost_here_1
    cdef lanes strike_repairs_here_2, tmp165, x_3, tmp166

    fill(frame.new_repairs_3, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_11[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_13 in range(frame.strikes):
        strike_mode_here_7 = frame.strike_mode[u_13]
        cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_7]
        call_for_block(frame.lifetimes[strike_mode_here_7], x, frame.lifetimes_out_5, nodes)
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[u_13]
        for node in range(nodes):
            cumulative_hazard_5 = frame.lifetimes_out_5[node]
            frame.new_strikes_3[u_13 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_5) - cumulative_hazards_here_1) * strikes_per_hazard_here_3

    # Tabulate new_repairs.
    for y_6 in range(frame.raisings):
        raising_rise_here_4 = frame.raising_rise[y_6]
        raising_strike_here_4 = frame.raising_strike[y_6]
        for node in range(nodes):
            frame.new_repairs_3[raising_rise_here_4 * nodes + node] += frame.new_strikes_3[raising_strike_here_4 * nodes + node]

    for r_5 in range(frame.rises):
        tmp164 = 0.5 * frame.alive[frame.rise_kind[r_5]]
        repairs_in_period_here_2 = frame.repairs_in_period[r_5]
        extension_cost_step_here_1 = frame.extension_cost_step[frame.rise_mode[r_5]]
        for node in range(nodes):
            new_repairs_here_3 = frame.new_repairs_3[r_5 * nodes + node]
            value_by_node_11[node] += (tmp164 * new_repairs_here_3 + repairs_in_period_here_2) * extension_cost_step_here_1 * new_repairs_here_3

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)
        value_by_node_9[node] = splat(0.0)

    for u_14 in range(frame.strikes):
        alive_here_2 = frame.alive[frame.strike_kind[u_14]]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_14]
        strike_repairs_here_2 = frame.strike_repairs[u_14]
        for node in range(nodes):
            tmp165 = alive_here_2 * frame.new_strikes_3[u_14 * nodes + node]
            value_by_node_10[node] += tmp165 * strike_extension_cost_here_1
            value_by_node_9[node] += tmp165 * strike_repairs_here_2

    for node in range(nodes):
        x_3 = x[node]
        tmp166 = exp(frame.tmp76 * x_3)
        out[node] = frame.discount_rate * (value_by_node_11[node] - frame.tmp162 + value_by_node_10[node]) * tmp166
        out[1 * nodes + node] = frame.tmp155 * (x_3 - frame.length) * tmp166
        out[2 * nodes + node] = frame.discount_rate * (value_by_node_9[node] - frame.tmp42) * tmp166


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
    const Closure* lifetimes,  # modes
    cycle_outputs* values,
    cycle_outputs* errors,
) noexcept nogil:
    """Minimal repairs of independent groups of modes, under any lemon law. 559 operations."""
    cdef cycle_frame* frame = <cycle_frame*>take(work, sizeof(cycle_frame))
    cdef lanes outlasts_period, in_time_here, visit_chance, tmp4, tmp5, tmp6, tmp7
    cdef lanes cumulative_hazard, kind_chance, tmp9, tmp10, tmp11, tmp12, tmp14
    cdef lanes group_visits_here, tmp24, passes_here, group_visits_here_1, earlier_groups_here
    cdef lanes tmp39, tmp41, tmp43, tmp44, tmp45, tmp46, tmp47, tmp49, tmp50
    cdef lanes cumulative_hazard_1, tmp51, tmp53, tmp56, tmp57, cumulative_hazard_2, tmp58
    cdef lanes alive_here, strike_repairs_here, tmp61, tmp62, strike_extension_cost_here
    cdef lanes tmp63, tmp64, tmp65, tmp66, tmp68, tmp70, new_repairs_here, tmp71
    cdef lanes repairs_in_period_here, tmp72, new_repairs_here_1, extension_cost_step_here
    cdef lanes salvage_here, tmp73, tmp151, reward_salvage, tmp152, reward_refund_cost, tmp153
    cdef lanes tmp154, reward_replacement_cost, tmp156, weighted_until, reward_repair_cost
    cdef lanes reward_long_repair_cost, tmp163, weighted_until_1, reward_extension_cost
    cdef lanes tmp167, tmp170, tmp171, reward_discounted_length, reward_discounted_refunds
    cdef lanes tmp172, tmp173, cycles, reward_lemons, reward_refunds, tmp174, tmp175
    cdef lanes discounted_cycles, expected_cost, repair_cost_1, long_repair_cost_1
    cdef lanes replacement_cost_1, refund_cost, extension_cost, tmp177, salvage_1
    cdef lanes reward_length, expected_length, tmp178, tmp179, tmp180, reward_extension_losses
    cdef lanes reward_customer_share, tmp181, reward_customer_losses, tmp182, customer_cost
    cdef lanes cost_rate, customer_cost_rate, revenue, reward_repairs, repairs
    cdef lanes reward_replacements, replacements, refunds, tmp183
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error, cycles_error
    cdef lanes reward_lemons_error, reward_refunds_error, tmp184, discounted_cycles_error
    cdef lanes reward_repair_cost_error, reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, expected_cost_error
    cdef lanes repair_cost_error, long_repair_cost_error, replacement_cost_error
    cdef lanes refund_cost_error, extension_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_customer_losses_error
    cdef lanes reward_extension_losses_error, reward_customer_share_error, customer_cost_error
    cdef lanes tmp185, tmp186, cost_rate_error, customer_cost_rate_error, revenue_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error
    cdef lanes* chance
    cdef lanes* mean_moves
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* others
    cdef lanes* earlier_groups
    cdef lanes* group_visits
    cdef lanes* later_groups
    cdef lanes* new_strikes
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* new_strikes_1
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
    cdef bint tmp1, tmp3, tmp8, tmp168, tmp176
    cdef whole u, tmp2, n, m, u_1, k, d, w, k_1, first_move_here, last_move_here, own_at_here
    cdef whole first_tally_here, c, tally_size_here, tmp13, w_1, step_to_here
    cdef whole tally_size_here_1, e, k_2, tmp19, first_tally_here_1, joint_at_here, c_1, g
    cdef whole tmp21, tmp22, n_1, j, n_2, j_1, j_2, j_3, tmp25, r, tmp27, tmp28, tmp29, tmp30
    cdef whole n_3, j_4, tmp31, tmp32, g_1, tmp33, tmp34, n_4, tmp35, tmp36, tmp37, j_5, tmp38
    cdef whole k_3, joint_at_here_1, tmp40, first_tally_here_2, c_2, k_4, joint_at_here_2
    cdef whole tmp48, first_tally_here_3, c_3, u_2, strike_mode_here, u_3, tmp52, n_5, u_4
    cdef whole tmp54, n_6, tmp55, u_5, strike_mode_here_1, u_6, tmp59, n_7, tmp60, u_7, y, y_1
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here, joint_at_here_3, c_4, tmp67, r_1, rise_kind_here_1
    cdef whole rise_at_here_1, tmp69, first_tally_here_4, c_5, y_2, r_2, rise_mode_here, u_8
    cdef whole tmp74, n_8, tmp75
    cdef double tmp20
    cdef Closure integrands, integrands_1, integrands_2
    cdef mask tmp160, tmp161, tmp169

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
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.lifetimes = lifetimes

    outlasts_period = splat(0.0)
    chance = buffer(work, frame.places)
    fill(chance, frame.places, 0.0)

    # Tabulate chance.
    chance[0] += splat(1.0)
    tmp1 = 1 < frame.visit_numbers
    frame.thinning = splat(0.0)
    if tmp1:
        frame.thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp1:
        frame.thinning = in_time_here
    mean_moves = buffer(work, frame.moves)
    fill(mean_moves, frame.moves, 0.0)
    frame.strikes_per_hazard = buffer(work, frame.strikes)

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

    # Tabulate mean_moves.
    for u_1 in range(frame.strikes):
        mean_moves[frame.strike_move[u_1]] += frame.strikes_per_hazard[u_1] * frame.cumulative_hazards[frame.strike_mode[u_1]]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp8 = 0 < frame.has_defect[d]
            tmp9 = splat(0.0)
            if tmp8:
                tmp9 = frame.defect_fraction[d]
            else:
                tmp9 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp9
        tmp10 = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp11 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w])) * mean_moves[w]
            tmp10 += tmp11
        tmp12 = exp(-tmp10)
        chance[frame.own_at[k]] += kind_chance * tmp12

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp13 = own_at_here + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp14 = frame.thinning * <double>(tally_size_here_1 - tally_size_here) * chance[tmp13] * mean_moves[w_1]
                chance[own_at_here + step_to_here] += tmp14 / maximum(splat(1.0), splat(<double>tally_size_here_1))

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

    new_strikes = buffer(work, frame.strikes)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp50 = log(frame.length)

    # Tabulate new_strikes.
    for u_2 in range(frame.strikes):
        strike_mode_here = frame.strike_mode[u_2]
        at_1[0] = frame.length
        at_1[1] = tmp50
        call(frame.lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        new_strikes[u_2] = (minimum(splat(1e+100), cumulative_hazard_1) - frame.cumulative_hazards[strike_mode_here]) * frame.strikes_per_hazard[u_2]

    frame.strike_repairs = buffer(work, frame.strikes)

    # Tabulate strike_repairs.
    for u_3 in range(frame.strikes):
        tmp51 = splat(0.0)
        tmp52 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp51 += splat(<double>fails[tmp52 + n_5])
        frame.strike_repairs[u_3] = tmp51

    frame.strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_4 in range(frame.strikes):
        tmp53 = splat(0.0)
        tmp54 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp55 = tmp54 + n_6
            tmp53 += repair_cost[tied[tmp55] * states] * <double>fails[tmp55]
        frame.strike_repair_cost[u_4] = tmp53

    new_strikes_1 = buffer(work, frame.strikes)
    lifetimes_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)
    tmp56 = extension + frame.length
    tmp57 = log(tmp56)

    # Tabulate new_strikes.
    for u_5 in range(frame.strikes):
        strike_mode_here_1 = frame.strike_mode[u_5]
        at_2[0] = tmp56
        at_2[1] = tmp57
        call(frame.lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        new_strikes_1[u_5] = (minimum(splat(1e+100), cumulative_hazard_2) - frame.cumulative_hazards[strike_mode_here_1]) * frame.strikes_per_hazard[u_5]

    frame.strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_6 in range(frame.strikes):
        tmp58 = splat(0.0)
        tmp59 = strike_visit[u_6] * ties
        for n_7 in range(ties):
            tmp60 = tmp59 + n_7
            tmp58 += extension_repair_cost[tied[tmp60] * states] * <double>fails[tmp60]
        frame.strike_extension_cost[u_6] = tmp58

    for u_7 in range(frame.strikes):
        alive_here = frame.alive[frame.strike_kind[u_7]]
        strike_repairs_here = frame.strike_repairs[u_7]
        tmp61 = alive_here * new_strikes[u_7]
        tmp62 = alive_here * new_strikes_1[u_7]
        strike_extension_cost_here = frame.strike_extension_cost[u_7]
        frame.tmp42 += tmp61 * strike_repairs_here
        tmp43 += tmp61 * frame.strike_repair_cost[u_7]
        tmp44 += tmp62 * strike_repairs_here
        tmp45 += tmp62 * strike_extension_cost_here
        tmp46 += tmp61 * strike_extension_cost_here

    tmp63 = splat(0.0)
    tmp64 = splat(0.0)
    tmp65 = splat(0.0)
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
        joint_at_here_3 = frame.joint_at[rise_kind_here]
        tmp66 = frame.thinning * frame.strikes_per_hazard[raising_strike_here] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here]]
        for c_4 in range(frame.tally_count[rise_kind_here]):
            tmp67 = first_step_here + c_4
            earlier_repairs[rise_at_here + frame.step_to[tmp67]] += tmp66 * <double>frame.step_fits[tmp67] * chance[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.rises):
        rise_kind_here_1 = frame.rise_kind[r_1]
        tmp68 = splat(0.0)
        rise_at_here_1 = frame.rise_at[r_1]
        tmp69 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[rise_kind_here_1]
        for c_5 in range(frame.tally_count[rise_kind_here_1]):
            tmp70 = earlier_repairs[rise_at_here_1 + c_5] * others[(tmp69 + frame.tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp68 += tmp70
        frame.repairs_in_period[r_1] = tmp68

    new_repairs_1 = buffer(work, frame.rises)
    fill(new_repairs_1, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(frame.raisings):
        new_repairs_1[frame.raising_rise[y_2]] += new_strikes_1[frame.raising_strike[y_2]]

    for r_2 in range(frame.rises):
        new_repairs_here = new_repairs[r_2]
        tmp71 = 0.5 * frame.alive[frame.rise_kind[r_2]]
        repairs_in_period_here = frame.repairs_in_period[r_2]
        tmp72 = tmp71 * new_repairs_here + repairs_in_period_here
        rise_mode_here = frame.rise_mode[r_2]
        new_repairs_here_1 = new_repairs_1[r_2]
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here]
        tmp63 += tmp72 * frame.repair_cost_step[rise_mode_here] * new_repairs_here
        tmp64 += (tmp71 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
        tmp65 += tmp72 * extension_cost_step_here * new_repairs_here

    salvage_here = salvage[0]
    frame.too_many = buffer(work, frame.moves * MOST_NODES)
    frame.too_long = buffer(work, frame.moves * MOST_NODES)
    frame.repaired = buffer(work, frame.moves * MOST_NODES)
    frame.chance_1 = buffer(work, frame.places * MOST_NODES)
    frame.mean_moves_1 = buffer(work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(work, frame.modes * MOST_NODES)
    frame.hazards = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_3 = buffer(work, 3 * MOST_NODES)
    frame.others_1 = buffer(work, frame.tmp16 * MOST_NODES)
    frame.earlier_groups_1 = buffer(work, frame.tmp17 * MOST_NODES)
    frame.group_visits_1 = buffer(work, frame.tmp15 * MOST_NODES)
    frame.later_groups_1 = buffer(work, frame.tmp23 * MOST_NODES)
    frame.strike_long_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_8 in range(frame.strikes):
        tmp73 = splat(0.0)
        tmp74 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp75 = tmp74 + n_8
            tmp73 += long_repair_cost[tied[tmp75] * states] * <double>fails[tmp75]
        frame.strike_long_repair_cost[u_8] = tmp73

    frame.earlier_repairs_1 = buffer(work, frame.rise_places * MOST_NODES)
    frame.tmp76 = -frame.discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp77 = splat(1.0) / frame.offset_age
    integrands = closure(cycle_integrands, frame)
    cuts = buffer(work, 2)
    cuts[0] = frame.free_period
    cuts[1] = frame.offset_age
    integrals = buffer(work, 22)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 11, 11, True, splat(0.0), frame.lemon_period, cuts, 2, integrals)
    tmp151 = integrals[0]
    reward_salvage = salvage_here * tmp151
    tmp152 = refund_chance * price[0]
    reward_refund_cost = tmp152 * integrals[1]
    tmp153 = 1.0 - refund_chance
    tmp154 = tmp153 * replacement_cost[0]
    reward_replacement_cost = tmp154 * integrals[2]
    frame.new_strikes_2 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_4 = buffer(work, 3 * MOST_NODES)
    frame.new_repairs_2 = buffer(work, frame.rises * MOST_NODES)
    frame.tmp155 = frame.discount_rate * outlasts_period
    tmp156 = exp(frame.tmp76 * frame.length)
    integrands_1 = closure(cycle_integrands_1, frame)
    tmp160 = less(splat(0.0), frame.discount_rate)
    weighted_until = choose(tmp160, frame.length, frame.lemon_period)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_1, 3, 3, True, frame.lemon_period, weighted_until, cuts_1, 0, integrals_1)
    reward_repair_cost = (tmp63 + tmp43) * tmp156 + integrals[3] + integrals_1[0]
    reward_long_repair_cost = integrals[4]
    tmp161 = less(splat(0.0), extension)
    frame.new_repairs_3 = buffer(work, frame.rises * MOST_NODES)
    frame.new_strikes_3 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
    frame.tmp162 = tmp65 + tmp46
    tmp163 = exp(frame.tmp76 * tmp56)
    integrands_2 = closure(cycle_integrands_2, frame)
    weighted_until_1 = choose(tmp160, tmp56, frame.length)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_2, 3, 3, True, frame.length, weighted_until_1, cuts_2, 0, integrals_2)
    reward_extension_cost = choose(tmp161, (tmp64 + tmp45 - tmp65 - tmp46) * tmp163 + integrals_2[0], splat(0.0))
    tmp167 = reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost + reward_extension_cost - reward_salvage
    tmp168 = 0 < renews
    tmp169 = mask_of(tmp168) & tmp160
    tmp170 = (frame.length - frame.lemon_period) * outlasts_period
    tmp171 = extension * outlasts_period
    reward_discounted_length = tmp170 * tmp156 + integrals[5] + integrals_1[1] + choose(tmp161, tmp171 * tmp163 + integrals_2[1], splat(0.0))
    reward_discounted_refunds = refund_chance * tmp151
    tmp172 = frame.discount_rate * reward_discounted_length + outlasts_period * tmp163 + reward_discounted_refunds
    tmp173 = splat(1.0) / tmp172
    cycles = splat(0.0)
    reward_lemons = integrals[6]
    reward_refunds = refund_chance * reward_lemons
    tmp174 = reward_refunds + outlasts_period
    tmp175 = splat(1.0) / tmp174
    if tmp168:
        cycles = tmp175
    tmp176 = not tmp168
    if tmp176:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp169, tmp173, cycles)
    expected_cost = tmp167 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = discounted_cycles * reward_extension_cost
    tmp177 = -reward_salvage
    salvage_1 = tmp177 * discounted_cycles
    reward_length = tmp170 + integrals[7] + choose(tmp161, tmp171, splat(0.0))
    expected_length = reward_length * cycles
    tmp178 = extension_price * outlasts_period
    tmp179 = tmp178 * tmp156
    tmp180 = tmp44 - frame.tmp42
    reward_extension_losses = extension_repair_loss * choose(tmp161, tmp180 * tmp163 + integrals_2[2], splat(0.0))
    reward_customer_share = tmp154 * integrals[8]
    tmp181 = replacement_loss * tmp153
    reward_customer_losses = repair_loss * (frame.tmp42 * tmp156 + integrals[9] + integrals_1[2]) + tmp181 * tmp151
    tmp182 = tmp179 + reward_extension_losses + reward_customer_share + reward_customer_losses
    customer_cost = tmp182 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp178 * discounted_cycles * tmp156
    reward_repairs = integrals[10] + choose(tmp161, tmp180, splat(0.0)) + frame.tmp42
    repairs = reward_repairs * cycles
    reward_replacements = tmp153 * reward_lemons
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
    tmp183 = integrals[11]
    reward_discounted_refunds_error = carry(refund_chance, tmp183)
    reward_discounted_length_error = integrals[16] + integrals_1[4] + choose(tmp161, integrals_2[4], splat(0.0))
    cycles_error = splat(0.0)
    reward_lemons_error = integrals[17]
    reward_refunds_error = carry(refund_chance, reward_lemons_error)
    tmp184 = carry(-tmp175 / tmp174, reward_refunds_error)
    if tmp168:
        cycles_error = tmp184
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp169, carry(-tmp173 / tmp172, reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error)), cycles_error)
    reward_repair_cost_error = integrals[14] + integrals_1[3]
    reward_long_repair_cost_error = integrals[15]
    reward_extension_cost_error = choose(tmp161, integrals_2[3], splat(0.0))
    reward_refund_cost_error = carry(tmp152, integrals[12])
    reward_replacement_cost_error = carry(tmp154, integrals[13])
    reward_salvage_error = carry(salvage_here, tmp183)
    expected_cost_error = carry(tmp167, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
    repair_cost_error = carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = carry(discounted_cycles, reward_extension_cost_error) + carry(reward_extension_cost, discounted_cycles_error)
    salvage_error = carry(tmp177, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error)
    reward_length_error = integrals[18]
    expected_length_error = carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_customer_losses_error = carry(repair_loss, integrals[20] + integrals_1[5]) + carry(tmp181, tmp183)
    reward_extension_losses_error = carry(extension_repair_loss, choose(tmp161, integrals_2[5], splat(0.0)))
    reward_customer_share_error = carry(tmp154, integrals[19])
    customer_cost_error = carry(tmp182, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error + reward_extension_losses_error + reward_customer_share_error)
    tmp185 = splat(1.0) / expected_length
    tmp186 = carry(-tmp185 / expected_length, expected_length_error)
    cost_rate_error = carry(tmp185, expected_cost_error) + carry(expected_cost, tmp186)
    customer_cost_rate_error = carry(tmp185, customer_cost_error) + carry(customer_cost, tmp186)
    revenue_error = carry(tmp179, discounted_cycles_error)
    reward_repairs_error = integrals[21]
    repairs_error = carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = carry(tmp153, reward_lemons_error)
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
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef cycle_outputs values, errors
    cycle_kernel(
        work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs,
        places, raisings, renews, rise_places, rises, states, steps, strikes, ties,
        visit_numbers, visits, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, last_defect, last_move,
        own_at, pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at,
        rise_kind, rise_mode, step_fits, step_to, strike_kind, strike_mode, strike_move,
        strike_visit, tally_count, tally_size, tally_visits, tied, discount_rate, extension,
        extension_price, extension_repair_loss, free_period, lemon_period, length, offset_age,
        refund_chance, repair_loss, replacement_loss, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, overruns, price, rate,
        repair_cost, repair_cost_step, replacement_cost, salvage, lifetimes, &values, &errors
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
    lanes discount_rate
    lanes extension
    lanes extension_repair_loss
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    lanes refund_chance
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* overruns
    const lanes* repair_cost_step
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
    lanes* new_strikes_1
    lanes* lifetimes_out_2
    lanes* at_2
    lanes* strike_extension_cost
    lanes* new_repairs
    lanes* repairs_in_period
    lanes* earlier_repairs
    lanes* new_repairs_1
    lanes* chance_1
    lanes* mean_moves_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_3
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* strike_long_repair_cost
    lanes* earlier_repairs_1
    lanes tmp25
    Curve* rewards
    mask tmp97
    lanes tmp98
    lanes* new_repairs_2
    lanes* new_strikes_2
    lanes* lifetimes_out_4
    mask tmp99
    lanes* cuts
    lanes* integrals
    lanes tmp100
    lanes age
    lanes tmp101
    lanes tmp154
    Curve* renewals
    lanes share_slope
    lanes tmp167
    Work* work


cdef void renewal_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, long_repair_cost_rate_by_node
    cdef lanes[MOST_NODES] repairs_rate_by_node, lemons_rate_by_node, in_service_by_node, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5
    cdef whole node, m, u_5, strike_move_here, strike_mode_here, k, own_at_here, d, w, k_1
    cdef whole first_move_here, last_move_here, own_at_here_1, first_tally_here, c
    cdef whole tally_size_here, tmp30, w_1, step_to_here, tmp31, tally_size_here_1, e
    cdef whole pair_to_here, pair_left_here, pair_right_here, k_2, tmp36, first_tally_here_1
    cdef whole joint_at_here, c_1, tmp38, tmp39, g, tmp40, tmp41, n_6, tmp42, j_2, tmp43
    cdef whole tmp44, j_3, tmp46, tmp47, tmp49, r, tmp51, tmp52, tmp53, tmp54, n_7, tmp55, j_4
    cdef whole tmp56, tmp57, tmp58, tmp59, tmp60, tmp61, g_1, tmp62, tmp63, n_8, tmp64, tmp65
    cdef whole tmp66, j_5, tmp67, tmp68, tmp69, tmp70, k_3, joint_at_here_1, tmp71
    cdef whole first_tally_here_2, c_2, tmp72, tmp73, k_4, tally_count_here, joint_at_here_2
    cdef whole tmp75, first_tally_here_3, w_2, first_step_here, c_3, step_fits_here, tmp76
    cdef whole tmp77, tmp79, tmp81, u_6, strike_move_here_1, strike_mode_here_1, y
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here_1, joint_at_here_3, strike_mode_here_2, c_4, tmp87, tmp88
    cdef whole tmp89, y_1, raising_rise_here_1, raising_strike_here_1, strike_mode_here_3
    cdef whole rise_kind_here_1, first_step_here_2, rise_at_here_1, tmp91, first_tally_here_4
    cdef whole c_5, tmp92, tmp93
    cdef lanes cumulative_hazard, hazard, strikes_per_hazard_here, kind_chance, tmp27, tmp28
    cdef lanes tmp29, tmp32, tmp33, tmp34, tmp35, tmp45, passes_here, tmp48, tmp50
    cdef lanes group_visits_here, earlier_groups_here, tmp74, chance_here, tmp82
    cdef lanes strikes_per_hazard_here_1, tmp83, tmp84, tmp85, too_long_here, hazards_here
    cdef lanes repaired_here, tmp86, tmp95, tmp96, repair_cost_rate, x_1, after_offset
    cdef lanes lemons_rate, in_service, repairs_rate, long_repair_cost_rate
    cdef bint tmp26
    cdef double tmp37, tmp78, tmp80, tmp90, tmp94

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out_3[node]
            frame.cumulative_hazards_1[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out_3[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_moves.
    for u_5 in range(frame.strikes):
        strike_move_here = frame.strike_move[u_5]
        strikes_per_hazard_here = frame.strikes_per_hazard[u_5]
        strike_mode_here = frame.strike_mode[u_5]
        for node in range(nodes):
            frame.mean_moves_1[strike_move_here * nodes + node] += strikes_per_hazard_here * frame.cumulative_hazards_1[strike_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        own_at_here = frame.own_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp26 = 0 < frame.has_defect[d]
            tmp27 = splat(0.0)
            if tmp26:
                tmp27 = frame.defect_fraction[d]
            else:
                tmp27 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp27
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp28 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w])
            for node in range(nodes):
                value_by_node_2[node] += tmp28 * frame.mean_moves_1[w * nodes + node]
        for node in range(nodes):
            tmp29 = exp(-value_by_node_2[node])
            frame.chance_1[own_at_here * nodes + node] += kind_chance * tmp29

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here_1 = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp30 = own_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp31 = own_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp32 = frame.thinning * <double>(tally_size_here_1 - tally_size_here)
                tmp33 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp34 = tmp32 * frame.chance_1[tmp30 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp31 * nodes + node] += tmp34 * tmp33

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp35 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp35

    fill(frame.others_1, frame.tmp8 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp9 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp10 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp7 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp36 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp37 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp38 = tmp36 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp39 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp38 * nodes + node] += tmp37 * frame.chance_1[tmp39 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp40 = (1 + g) * frame.visit_numbers
        tmp41 = g * frame.visit_numbers
        for n_6 in range(frame.degree[g]):
            tmp42 = tmp41 + n_6
            for j_2 in range(frame.visit_numbers - n_6):
                tmp43 = tmp40 + (n_6 + j_2)
                tmp44 = tmp41 + j_2
                for node in range(nodes):
                    tmp45 = frame.group_visits_1[tmp42 * nodes + node] * frame.earlier_groups_1[tmp44 * nodes + node]
                    frame.earlier_groups_1[tmp43 * nodes + node] += tmp45

    fill(frame.later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp46 = (frame.tmp10 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp47 = tmp46 + 1
        tmp48 = frame.overruns[j_3] * passes_here
        tmp49 = tmp46 + 2
        tmp50 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp46 * nodes + node] += passes_here
            frame.later_groups_1[tmp47 * nodes + node] += tmp48
            frame.later_groups_1[tmp49 * nodes + node] += tmp50

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp51 = frame.tmp13 - r
        tmp52 = (1 + r) * frame.visit_numbers
        tmp53 = tmp51 * frame.visit_numbers
        tmp54 = r * frame.visit_numbers
        for n_7 in range(frame.degree[tmp51]):
            tmp55 = tmp53 + n_7
            for j_4 in range(frame.visit_numbers - n_7):
                tmp56 = (tmp52 + j_4) * 3
                tmp57 = (tmp54 + (n_7 + j_4)) * 3
                tmp58 = tmp56 + 1
                tmp59 = tmp57 + 1
                tmp60 = tmp56 + 2
                tmp61 = tmp57 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp55 * nodes + node]
                    frame.later_groups_1[tmp56 * nodes + node] += group_visits_here * frame.later_groups_1[tmp57 * nodes + node]
                    frame.later_groups_1[tmp58 * nodes + node] += group_visits_here * frame.later_groups_1[tmp59 * nodes + node]
                    frame.later_groups_1[tmp60 * nodes + node] += group_visits_here * frame.later_groups_1[tmp61 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp62 = g_1 * frame.visit_numbers
        tmp63 = (frame.tmp13 - g_1) * frame.visit_numbers
        for n_8 in range(frame.degree[g_1]):
            tmp64 = (tmp62 + n_8) * 3
            tmp65 = tmp64 + 1
            tmp66 = tmp64 + 2
            for j_5 in range(frame.visit_numbers - n_8):
                tmp67 = tmp62 + j_5
                tmp68 = (tmp63 + (n_8 + j_5)) * 3
                tmp69 = tmp68 + 1
                tmp70 = tmp68 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp67 * nodes + node]
                    frame.others_1[tmp64 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp68 * nodes + node]
                    frame.others_1[tmp65 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp69 * nodes + node]
                    frame.others_1[tmp66 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp70 * nodes + node]

    for k_3 in range(frame.first_kinds):
        joint_at_here_1 = frame.joint_at[k_3]
        tmp71 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for node in range(nodes):
            value_by_node_3[node] = splat(0.0)
        for c_2 in range(frame.tally_count[k_3]):
            tmp72 = joint_at_here_1 + c_2
            tmp73 = (tmp71 + frame.tally_visits[first_tally_here_2 + c_2]) * 3
            for node in range(nodes):
                tmp74 = frame.chance_1[tmp72 * nodes + node] * frame.others_1[tmp73 * nodes + node]
                value_by_node_3[node] += tmp74
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_3[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        lemons_rate_by_node[node] = splat(0.0)
        repairs_rate_by_node[node] = splat(0.0)
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node_1[node] = splat(0.0)

    # Tabulate verdicts.
    for k_4 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_4]
        joint_at_here_2 = frame.joint_at[k_4]
        tmp75 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for w_2 in range(frame.first_move[k_4], frame.last_move[k_4]):
            first_step_here = frame.first_step[w_2]
            for c_3 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here + c_3]
                tmp76 = joint_at_here_2 + c_3
                tmp77 = (tmp75 + frame.tally_visits[first_tally_here_3 + c_3]) * 3
                tmp78 = <double>(1 - step_fits_here)
                tmp79 = tmp77 + 1
                tmp80 = <double>step_fits_here
                tmp81 = tmp77 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp76 * nodes + node]
                    frame.too_many[w_2 * nodes + node] += tmp78 * chance_here * frame.others_1[tmp77 * nodes + node]
                    tmp82 = tmp80 * chance_here
                    frame.too_long[w_2 * nodes + node] += tmp82 * frame.others_1[tmp79 * nodes + node]
                    frame.repaired[w_2 * nodes + node] += tmp82 * frame.others_1[tmp81 * nodes + node]

    for u_6 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_6]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_6]
        strike_mode_here_1 = frame.strike_mode[u_6]
        tmp83 = frame.strike_repairs[u_6] * strikes_per_hazard_here_1
        tmp84 = frame.strike_long_repair_cost[u_6] * strikes_per_hazard_here_1
        tmp85 = frame.strike_repair_cost[u_6] * strikes_per_hazard_here_1
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_1 * nodes + node]
            hazards_here = frame.hazards[strike_mode_here_1 * nodes + node]
            repaired_here = frame.repaired[strike_move_here_1 * nodes + node]
            lemons_rate_by_node[node] += (frame.too_many[strike_move_here_1 * nodes + node] + too_long_here) * strikes_per_hazard_here_1 * hazards_here
            repairs_rate_by_node[node] += tmp83 * hazards_here * repaired_here
            long_repair_cost_rate_by_node[node] += tmp84 * hazards_here * too_long_here
            value_by_node_1[node] += tmp85 * hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.rise_places * nodes, 0.0)
    for node in range(nodes):
        value_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.raisings):
        raising_rise_here = frame.raising_rise[y]
        rise_kind_here = frame.rise_kind[raising_rise_here]
        rise_at_here = frame.rise_at[raising_rise_here]
        raising_strike_here = frame.raising_strike[y]
        first_step_here_1 = frame.first_step[frame.strike_move[raising_strike_here]]
        joint_at_here_3 = frame.joint_at[rise_kind_here]
        strike_mode_here_2 = frame.strike_mode[raising_strike_here]
        tmp86 = frame.thinning * frame.strikes_per_hazard[raising_strike_here]
        for node in range(nodes):
            value_by_node_4[node] = tmp86 * frame.cumulative_hazards_1[strike_mode_here_2 * nodes + node]
        for c_4 in range(frame.tally_count[rise_kind_here]):
            tmp87 = first_step_here_1 + c_4
            tmp88 = rise_at_here + frame.step_to[tmp87]
            tmp89 = joint_at_here_3 + c_4
            tmp90 = <double>frame.step_fits[tmp87]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp88 * nodes + node] += value_by_node_4[node] * tmp90 * frame.chance_1[tmp89 * nodes + node]

    for y_1 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_1]
        raising_strike_here_1 = frame.raising_strike[y_1]
        strike_mode_here_3 = frame.strike_mode[raising_strike_here_1]
        rise_kind_here_1 = frame.rise_kind[raising_rise_here_1]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        rise_at_here_1 = frame.rise_at[raising_rise_here_1]
        tmp91 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[rise_kind_here_1]
        for node in range(nodes):
            value_by_node_5[node] = splat(0.0)
        for c_5 in range(frame.tally_count[rise_kind_here_1]):
            tmp92 = rise_at_here_1 + c_5
            tmp93 = (tmp91 + frame.tally_visits[first_tally_here_4 + c_5]) * 3 + 2
            tmp94 = <double>frame.step_fits[first_step_here_2 + c_5]
            for node in range(nodes):
                tmp95 = tmp94 * frame.earlier_repairs_1[tmp92 * nodes + node] * frame.others_1[tmp93 * nodes + node]
                value_by_node_5[node] += tmp95
        tmp96 = frame.repair_cost_step[frame.rise_mode[raising_rise_here_1]] * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            value_by_node[node] += tmp96 * frame.hazards[strike_mode_here_3 * nodes + node] * value_by_node_5[node]

    for node in range(nodes):
        repair_cost_rate = value_by_node[node] + value_by_node_1[node]
        x_1 = x[node]
        after_offset = choose(less(x_1, frame.offset_age), 1.0 - frame.tmp25 * x_1, splat(0.0))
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
    cdef lanes[MOST_NODES] value_by_node_6, value_by_node_7, value_by_node_8
    cdef whole node, u_11, strike_mode_here_6, y_5, raising_rise_here_3, raising_strike_here_3
    cdef whole r_4, u_12
    cdef lanes cumulative_hazards_here, strikes_per_hazard_here_2, cumulative_hazard_4, tmp155
    cdef lanes repairs_in_period_here_1, extension_cost_step_here_1, new_repairs_here_2
    cdef lanes alive_here_1, strike_extension_cost_here_1, strike_repairs_here_1, tmp156
    cdef lanes tmp157

    fill(frame.new_repairs_2, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_11 in range(frame.strikes):
        strike_mode_here_6 = frame.strike_mode[u_11]
        cumulative_hazards_here = frame.cumulative_hazards[strike_mode_here_6]
        call_for_block(frame.lifetimes[strike_mode_here_6], x, frame.lifetimes_out_4, nodes)
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_11]
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            frame.new_strikes_2[u_11 * nodes + node] = (minimum(splat(1e+100), cumulative_hazard_4) - cumulative_hazards_here) * strikes_per_hazard_here_2

    # Tabulate new_repairs.
    for y_5 in range(frame.raisings):
        raising_rise_here_3 = frame.raising_rise[y_5]
        raising_strike_here_3 = frame.raising_strike[y_5]
        for node in range(nodes):
            frame.new_repairs_2[raising_rise_here_3 * nodes + node] += frame.new_strikes_2[raising_strike_here_3 * nodes + node]

    for r_4 in range(frame.rises):
        tmp155 = 0.5 * frame.alive[frame.rise_kind[r_4]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_4]
        extension_cost_step_here_1 = frame.extension_cost_step[frame.rise_mode[r_4]]
        for node in range(nodes):
            new_repairs_here_2 = frame.new_repairs_2[r_4 * nodes + node]
            value_by_node_8[node] += (tmp155 * new_repairs_here_2 + repairs_in_period_here_1) * extension_cost_step_here_1 * new_repairs_here_2

    for node in range(nodes):
        value_by_node_7[node] = splat(0.0)
        value_by_node_6[node] = splat(0.0)

    for u_12 in range(frame.strikes):
        alive_here_1 = frame.alive[frame.strike_kind[u_12]]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_12]
        strike_repairs_here_1 = frame.strike_repairs[u_12]
        for node in range(nodes):
            tmp156 = alive_here_1 * frame.new_strikes_2[u_12 * nodes + node]
            value_by_node_7[node] += tmp156 * strike_extension_cost_here_1
            value_by_node_6[node] += tmp156 * strike_repairs_here_1

    for node in range(nodes):
        tmp157 = exp(frame.tmp98 * (x[node] - frame.age))
        out[node] = frame.discount_rate * (value_by_node_8[node] - frame.tmp154 + value_by_node_7[node]) * tmp157
        out[1 * nodes + node] = frame.discount_rate * (value_by_node_6[node] - frame.tmp101) * tmp157


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes tmp102, tmp103, tmp104, tmp105, within_period, tmp106, cumulative_hazard_1
    cdef lanes kind_chance_1, tmp108, tmp109, tmp110, tmp111, tmp113, group_visits_here_1
    cdef lanes passes_here_1, group_visits_here_2, earlier_groups_here_1, tmp131, tmp133
    cdef lanes tmp134, cumulative_hazard_2, tmp135, tmp136, cumulative_hazard_3, alive_here
    cdef lanes strike_repairs_here, tmp137, tmp138, strike_extension_cost_here, tmp139, tmp140
    cdef lanes tmp141, tmp142, tmp144, tmp146, new_repairs_here, tmp147
    cdef lanes repairs_in_period_here, tmp148, new_repairs_here_1, extension_cost_step_here
    cdef lanes outlasts_period, tmp149, tmp151, tmp152, tmp153, weighted_until, tmp158, tmp159
    cdef whole m_1, u_7, k_5, d_1, w_3, k_6, first_move_here_1, last_move_here_1
    cdef whole own_at_here_2, first_tally_here_5, c_6, tally_size_here_2, tmp112, w_4
    cdef whole step_to_here_1, tally_size_here_3, e_1, k_7, tmp114, first_tally_here_6
    cdef whole joint_at_here_4, c_7, g_2, tmp116, tmp117, n_9, j_6, j_7, tmp118, r_1, tmp119
    cdef whole tmp120, tmp121, tmp122, n_10, j_8, tmp123, tmp124, g_3, tmp125, tmp126, n_11
    cdef whole tmp127, tmp128, tmp129, j_9, tmp130, k_8, joint_at_here_5, tmp132
    cdef whole first_tally_here_7, c_8, u_8, strike_mode_here_4, u_9, strike_mode_here_5, u_10
    cdef whole y_2, y_3, raising_rise_here_2, rise_kind_here_2, rise_at_here_2
    cdef whole raising_strike_here_2, first_step_here_3, joint_at_here_6, c_9, tmp143, r_2
    cdef whole rise_kind_here_3, rise_at_here_3, tmp145, first_tally_here_8, c_10, y_4, r_3
    cdef whole rise_mode_here, k_9, joint_at_here_7, tmp150, first_tally_here_9, c_11
    cdef bint tmp107
    cdef double tmp115
    cdef Closure integrands

    frame.age = x[0]
    frame.tmp101 = splat(0.0)
    tmp102 = splat(0.0)
    tmp103 = splat(0.0)
    tmp104 = splat(0.0)
    tmp105 = splat(0.0)
    fill(frame.chance, frame.places, 0.0)

    # Tabulate chance.
    frame.chance[0] += splat(1.0)
    fill(frame.mean_moves, frame.moves, 0.0)
    within_period = choose(at_most(frame.age, frame.lemon_period), frame.age, frame.lemon_period)
    tmp106 = log(within_period)

    # Tabulate cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        frame.at[0] = within_period
        frame.at[1] = tmp106
        call(frame.lifetimes[m_1], frame.at, frame.lifetimes_out)
        cumulative_hazard_1 = frame.lifetimes_out[0]
        frame.cumulative_hazards[m_1] = minimum(splat(1e+100), cumulative_hazard_1)

    # Tabulate mean_moves.
    for u_7 in range(frame.strikes):
        frame.mean_moves[frame.strike_move[u_7]] += frame.strikes_per_hazard[u_7] * frame.cumulative_hazards[frame.strike_mode[u_7]]

    # Tabulate chance.
    for k_5 in range(frame.group_kinds):
        kind_chance_1 = splat(1.0)
        for d_1 in range(frame.first_defect[k_5], frame.last_defect[k_5]):
            tmp107 = 0 < frame.has_defect[d_1]
            tmp108 = splat(0.0)
            if tmp107:
                tmp108 = frame.defect_fraction[d_1]
            else:
                tmp108 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp108
        tmp109 = splat(0.0)
        for w_3 in range(frame.first_move[k_5], frame.last_move[k_5]):
            tmp110 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_3])) * frame.mean_moves[w_3]
            tmp109 += tmp110
        tmp111 = exp(-tmp109)
        frame.chance[frame.own_at[k_5]] += kind_chance_1 * tmp111

    # Tabulate chance.
    for k_6 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_6]
        last_move_here_1 = frame.last_move[k_6]
        own_at_here_2 = frame.own_at[k_6]
        first_tally_here_5 = frame.first_tally[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp112 = own_at_here_2 + c_6
            for w_4 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_4]]
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp113 = frame.thinning * <double>(tally_size_here_3 - tally_size_here_2) * frame.chance[tmp112] * frame.mean_moves[w_4]
                frame.chance[own_at_here_2 + step_to_here_1] += tmp113 / maximum(splat(1.0), splat(<double>tally_size_here_3))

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
        tmp114 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        joint_at_here_4 = frame.joint_at[k_7]
        tmp115 = <double>frame.is_lead[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            frame.group_visits[tmp114 + frame.tally_visits[first_tally_here_6 + c_7]] += tmp115 * frame.chance[joint_at_here_4 + c_7]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp116 = (1 + g_2) * frame.visit_numbers
        tmp117 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            group_visits_here_1 = frame.group_visits[tmp117 + n_9]
            for j_6 in range(frame.visit_numbers - n_9):
                frame.earlier_groups[tmp116 + (n_9 + j_6)] += group_visits_here_1 * frame.earlier_groups[tmp117 + j_6]

    fill(frame.later_groups, frame.tmp11, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp118 = (frame.tmp10 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        frame.later_groups[tmp118] += passes_here_1
        frame.later_groups[tmp118 + 1] += frame.overruns[j_7] * passes_here_1
        frame.later_groups[tmp118 + 2] += frame.in_time[j_7] * passes_here_1

    # Tabulate later_groups.
    for r_1 in range(frame.groups):
        tmp119 = frame.tmp13 - r_1
        tmp120 = (1 + r_1) * frame.visit_numbers
        tmp121 = tmp119 * frame.visit_numbers
        tmp122 = r_1 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp119]):
            group_visits_here_2 = frame.group_visits[tmp121 + n_10]
            for j_8 in range(frame.visit_numbers - n_10):
                tmp123 = (tmp120 + j_8) * 3
                tmp124 = (tmp122 + (n_10 + j_8)) * 3
                frame.later_groups[tmp123] += group_visits_here_2 * frame.later_groups[tmp124]
                frame.later_groups[tmp123 + 1] += group_visits_here_2 * frame.later_groups[tmp124 + 1]
                frame.later_groups[tmp123 + 2] += group_visits_here_2 * frame.later_groups[tmp124 + 2]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp125 = g_3 * frame.visit_numbers
        tmp126 = (frame.tmp13 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp127 = (tmp125 + n_11) * 3
            tmp128 = tmp127 + 1
            tmp129 = tmp127 + 2
            for j_9 in range(frame.visit_numbers - n_11):
                earlier_groups_here_1 = frame.earlier_groups[tmp125 + j_9]
                tmp130 = (tmp126 + (n_11 + j_9)) * 3
                frame.others[tmp127] += earlier_groups_here_1 * frame.later_groups[tmp130]
                frame.others[tmp128] += earlier_groups_here_1 * frame.later_groups[tmp130 + 1]
                frame.others[tmp129] += earlier_groups_here_1 * frame.later_groups[tmp130 + 2]

    # Tabulate alive.
    for k_8 in range(frame.group_kinds):
        tmp131 = splat(0.0)
        joint_at_here_5 = frame.joint_at[k_8]
        tmp132 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for c_8 in range(frame.tally_count[k_8]):
            tmp133 = frame.chance[joint_at_here_5 + c_8] * frame.others[(tmp132 + frame.tally_visits[first_tally_here_7 + c_8]) * 3]
            tmp131 += tmp133
        frame.alive[k_8] = tmp131

    tmp134 = log(frame.age)

    # Tabulate new_strikes.
    for u_8 in range(frame.strikes):
        strike_mode_here_4 = frame.strike_mode[u_8]
        frame.at_1[0] = frame.age
        frame.at_1[1] = tmp134
        call(frame.lifetimes[strike_mode_here_4], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_2 = frame.lifetimes_out_1[0]
        frame.new_strikes[u_8] = (minimum(splat(1e+100), cumulative_hazard_2) - frame.cumulative_hazards[strike_mode_here_4]) * frame.strikes_per_hazard[u_8]

    tmp135 = frame.extension + frame.age
    tmp136 = log(tmp135)

    # Tabulate new_strikes.
    for u_9 in range(frame.strikes):
        strike_mode_here_5 = frame.strike_mode[u_9]
        frame.at_2[0] = tmp135
        frame.at_2[1] = tmp136
        call(frame.lifetimes[strike_mode_here_5], frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_3 = frame.lifetimes_out_2[0]
        frame.new_strikes_1[u_9] = (minimum(splat(1e+100), cumulative_hazard_3) - frame.cumulative_hazards[strike_mode_here_5]) * frame.strikes_per_hazard[u_9]

    for u_10 in range(frame.strikes):
        alive_here = frame.alive[frame.strike_kind[u_10]]
        strike_repairs_here = frame.strike_repairs[u_10]
        tmp137 = alive_here * frame.new_strikes[u_10]
        tmp138 = alive_here * frame.new_strikes_1[u_10]
        strike_extension_cost_here = frame.strike_extension_cost[u_10]
        frame.tmp101 += tmp137 * strike_repairs_here
        tmp102 += tmp137 * frame.strike_repair_cost[u_10]
        tmp103 += tmp138 * strike_repairs_here
        tmp104 += tmp138 * strike_extension_cost_here
        tmp105 += tmp137 * strike_extension_cost_here

    tmp139 = splat(0.0)
    tmp140 = splat(0.0)
    tmp141 = splat(0.0)
    fill(frame.new_repairs, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(frame.raisings):
        frame.new_repairs[frame.raising_rise[y_2]] += frame.new_strikes[frame.raising_strike[y_2]]

    fill(frame.earlier_repairs, frame.rise_places, 0.0)

    # Tabulate earlier_repairs.
    for y_3 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_3]
        rise_kind_here_2 = frame.rise_kind[raising_rise_here_2]
        rise_at_here_2 = frame.rise_at[raising_rise_here_2]
        raising_strike_here_2 = frame.raising_strike[y_3]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        joint_at_here_6 = frame.joint_at[rise_kind_here_2]
        tmp142 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_2] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here_2]]
        for c_9 in range(frame.tally_count[rise_kind_here_2]):
            tmp143 = first_step_here_3 + c_9
            frame.earlier_repairs[rise_at_here_2 + frame.step_to[tmp143]] += tmp142 * <double>frame.step_fits[tmp143] * frame.chance[joint_at_here_6 + c_9]

    # Tabulate repairs_in_period.
    for r_2 in range(frame.rises):
        rise_kind_here_3 = frame.rise_kind[r_2]
        tmp144 = splat(0.0)
        rise_at_here_3 = frame.rise_at[r_2]
        tmp145 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[rise_kind_here_3]
        for c_10 in range(frame.tally_count[rise_kind_here_3]):
            tmp146 = frame.earlier_repairs[rise_at_here_3 + c_10] * frame.others[(tmp145 + frame.tally_visits[first_tally_here_8 + c_10]) * 3]
            tmp144 += tmp146
        frame.repairs_in_period[r_2] = tmp144

    fill(frame.new_repairs_1, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(frame.raisings):
        frame.new_repairs_1[frame.raising_rise[y_4]] += frame.new_strikes_1[frame.raising_strike[y_4]]

    for r_3 in range(frame.rises):
        new_repairs_here = frame.new_repairs[r_3]
        tmp147 = 0.5 * frame.alive[frame.rise_kind[r_3]]
        repairs_in_period_here = frame.repairs_in_period[r_3]
        tmp148 = tmp147 * new_repairs_here + repairs_in_period_here
        rise_mode_here = frame.rise_mode[r_3]
        new_repairs_here_1 = frame.new_repairs_1[r_3]
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here]
        tmp139 += tmp148 * frame.repair_cost_step[rise_mode_here] * new_repairs_here
        tmp140 += (tmp147 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
        tmp141 += tmp148 * extension_cost_step_here * new_repairs_here

    outlasts_period = splat(0.0)
    for k_9 in range(frame.first_kinds):
        tmp149 = splat(0.0)
        joint_at_here_7 = frame.joint_at[k_9]
        tmp150 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[k_9]
        for c_11 in range(frame.tally_count[k_9]):
            tmp151 = frame.chance[joint_at_here_7 + c_11] * frame.others[(tmp150 + frame.tally_visits[first_tally_here_9 + c_11]) * 3]
            tmp149 += tmp151
        outlasts_period += tmp149

    tmp152 = curve_value(frame.rewards, 1, within_period)
    tmp153 = tmp103 - frame.tmp101
    frame.tmp154 = tmp141 + tmp105
    integrands = closure(renewal_integrands, frame)
    weighted_until = choose(frame.tmp99, tmp135, frame.age)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 2, 2, False, frame.age, weighted_until, frame.cuts, 0, frame.integrals)
    tmp158 = choose(frame.tmp97, frame.tmp100 * (tmp140 + tmp104 - tmp141 - tmp105) + frame.integrals[0], splat(0.0))
    tmp159 = curve_error(frame.rewards, 1, within_period)
    out[0] = frame.refund_chance * tmp152 + outlasts_period
    out[1] = (frame.age - within_period) * outlasts_period + curve_value(frame.rewards, 0, within_period)
    out[2] = tmp152
    out[3] = curve_value(frame.rewards, 2, within_period) + frame.tmp101
    out[4] = curve_value(frame.rewards, 3, within_period) + tmp139 + tmp102
    out[5] = curve_value(frame.rewards, 4, within_period)
    out[6] = curve_value(frame.rewards, 5, within_period)
    out[7] = outlasts_period
    out[8] = choose(frame.tmp97, tmp153, splat(0.0))
    out[9] = tmp158
    out[10] = frame.extension_repair_loss * choose(frame.tmp97, frame.tmp100 * tmp153 + frame.integrals[1], splat(0.0))
    out[11] = carry(frame.refund_chance, tmp159)
    out[12] = curve_error(frame.rewards, 0, within_period)
    out[13] = tmp159
    out[14] = curve_error(frame.rewards, 2, within_period)
    out[15] = curve_error(frame.rewards, 3, within_period)
    out[16] = curve_error(frame.rewards, 4, within_period)
    out[17] = curve_error(frame.rewards, 5, within_period)
    out[18] = splat(0.0)
    out[19] = splat(0.0)
    out[20] = choose(frame.tmp97, frame.integrals[2], splat(0.0))
    out[21] = carry(frame.extension_repair_loss, choose(frame.tmp97, frame.integrals[3], splat(0.0)))


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp162, tmp163

    for node in range(nodes):
        x_2 = x[node]
        tmp162 = exp(frame.tmp98 * x_2)
        tmp163 = frame.discount_rate * tmp162
        out[node] = frame.discount_rate * curve_value(frame.renewals, 1, x_2) * tmp162
        out[1 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 3, x_2) * tmp162
        out[2 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 4, x_2) * tmp162
        out[3 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 2, x_2) * tmp162
        out[4 * nodes + node] = carry(tmp163, curve_error(frame.renewals, 1, x_2))
        out[5 * nodes + node] = carry(tmp163, curve_error(frame.renewals, 3, x_2))
        out[6 * nodes + node] = carry(tmp163, curve_error(frame.renewals, 4, x_2))
        out[7 * nodes + node] = carry(tmp163, curve_error(frame.renewals, 2, x_2))


cdef void renewal_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_3, share_1, tmp169, customer_share, tmp170, tmp171, tmp172, tmp173
    cdef mask tmp168

    for node in range(nodes):
        x_3 = x[node]
        tmp168 = less(frame.free_period, x_3)
        share_1 = choose(tmp168, frame.share_slope * (frame.length - x_3), splat(1.0))
        tmp169 = curve_value(frame.renewals, 1, x_3)
        customer_share = choose(tmp168, frame.share_slope * (x_3 - frame.free_period), splat(0.0))
        tmp170 = curve_error(frame.renewals, 1, x_3)
        tmp171 = exp(frame.tmp98 * x_3)
        tmp172 = frame.discount_rate * share_1 * tmp171 - choose(tmp168, frame.tmp167, splat(0.0)) * tmp171
        tmp173 = frame.discount_rate * customer_share * tmp171 - choose(tmp168, frame.share_slope, splat(0.0)) * tmp171
        out[node] = tmp172 * curve_value(frame.renewals, 5, x_3)
        out[1 * nodes + node] = tmp172 * tmp169
        out[2 * nodes + node] = tmp173 * tmp169
        out[3 * nodes + node] = carry(tmp172, curve_error(frame.renewals, 5, x_3))
        out[4 * nodes + node] = carry(tmp172, tmp170)
        out[5 * nodes + node] = carry(tmp173, tmp170)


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
    const Closure* lifetimes,  # modes
    renewal_outputs* values,
    renewal_outputs* errors,
) noexcept nogil:
    """Independent groups of modes, inside a renewal equation. 576 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef bint tmp1, tmp3
    cdef lanes in_time_here, visit_chance, tmp4, tmp5, tmp6, tmp12, tmp14, tmp16, tmp19, tmp22
    cdef lanes tmp160, tmp161, weighted_until_1, tmp164, salvage_here, reward_salvage
    cdef lanes reward_extension_cost, share, tmp166, weighted_until_2, price_here
    cdef lanes reward_refund_cost, tmp174, replacement_cost_here, reward_replacement_cost
    cdef lanes reward_repair_cost, reward_long_repair_cost, expected_cost, salvage_1
    cdef lanes reward_extensions, reward_length, revenue, reward_extension_losses
    cdef lanes customer_share_1, reward_customer_share, tmp175, tmp176, reward_customer_losses
    cdef lanes customer_cost, cost_rate, customer_cost_rate, reward_repairs
    cdef lanes reward_replacements, reward_refunds, reward_lemons, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, tmp177, reward_refund_cost_error, tmp178, tmp179
    cdef lanes reward_replacement_cost_error, tmp180, reward_salvage_error
    cdef lanes reward_extension_cost_error, expected_cost_error, reward_extensions_error
    cdef lanes reward_length_error, tmp181, reward_customer_losses_error
    cdef lanes reward_customer_share_error, reward_extension_losses_error, revenue_error
    cdef lanes customer_cost_error, tmp182, tmp183, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_repairs_error, reward_replacements_error, reward_refunds_error
    cdef lanes reward_lemons_error
    cdef whole u, tmp2, n, n_1, j, j_1, u_1, tmp15, n_2, u_2, tmp17, n_3, tmp18, u_3, tmp20
    cdef whole n_4, tmp21, u_4, tmp23, n_5, tmp24
    cdef Closure rates, terms, integrands_1, integrands_2
    cdef lanes* cuts_1
    cdef lanes* cuts_2
    cdef lanes* integrals_1
    cdef lanes* cuts_3
    cdef lanes* integrals_2
    cdef mask tmp165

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
    frame.discount_rate = discount_rate
    frame.extension = extension
    frame.extension_repair_loss = extension_repair_loss
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.refund_chance = refund_chance
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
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

    frame.new_strikes_1 = buffer(frame.work, frame.strikes)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_3 in range(frame.strikes):
        tmp19 = splat(0.0)
        tmp20 = strike_visit[u_3] * ties
        for n_4 in range(ties):
            tmp21 = tmp20 + n_4
            tmp19 += extension_repair_cost[tied[tmp21] * states] * <double>fails[tmp21]
        frame.strike_extension_cost[u_3] = tmp19

    frame.new_repairs = buffer(frame.work, frame.rises)
    frame.repairs_in_period = buffer(frame.work, frame.rises)
    frame.earlier_repairs = buffer(frame.work, frame.rise_places)
    frame.new_repairs_1 = buffer(frame.work, frame.rises)
    frame.chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_3 = buffer(frame.work, 3 * MOST_NODES)
    frame.others_1 = buffer(frame.work, frame.tmp8 * MOST_NODES)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.group_visits_1 = buffer(frame.work, frame.tmp7 * MOST_NODES)
    frame.later_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.strike_long_repair_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_long_repair_cost.
    for u_4 in range(frame.strikes):
        tmp22 = splat(0.0)
        tmp23 = strike_visit[u_4] * ties
        for n_5 in range(ties):
            tmp24 = tmp23 + n_5
            tmp22 += long_repair_cost[tied[tmp24] * states] * <double>fails[tmp24]
        frame.strike_long_repair_cost[u_4] = tmp22

    frame.earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.tmp25 = splat(1.0) / frame.offset_age
    rates = closure(renewal_rates, frame)
    frame.rewards = accumulate(frame.work, rates, 6, frame.lemon_period, frame.lemon_period)
    frame.tmp97 = less(splat(0.0), frame.extension)
    frame.tmp98 = -frame.discount_rate
    frame.new_repairs_2 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.new_strikes_2 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_4 = buffer(frame.work, 3 * MOST_NODES)
    frame.tmp99 = less(splat(0.0), frame.discount_rate)
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 4)
    frame.tmp100 = exp(frame.tmp98 * frame.extension)
    terms = closure(renewal_terms, frame)
    cuts_1 = buffer(frame.work, 1)
    cuts_1[0] = frame.lemon_period
    frame.renewals = solve_renewal(frame.work, terms, 10, frame.length, cuts_1, 1)
    tmp160 = curve_value(frame.renewals, 1, frame.length)
    tmp161 = exp(frame.tmp98 * frame.length)
    integrands_1 = closure(renewal_integrands_1, frame)
    weighted_until_1 = choose(frame.tmp99, frame.length, splat(0.0))
    cuts_2 = buffer(frame.work, 0)
    integrals_1 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_1, 8, 4, True, splat(0.0), weighted_until_1, cuts_2, 0, integrals_1)
    integrals_1[8] += magnitude(integrals_1[4])
    integrals_1[9] += magnitude(integrals_1[5])
    integrals_1[10] += magnitude(integrals_1[6])
    integrals_1[11] += magnitude(integrals_1[7])
    tmp164 = tmp160 * tmp161 + integrals_1[0]
    salvage_here = salvage[0]
    reward_salvage = tmp164 * salvage_here
    reward_extension_cost = curve_value(frame.renewals, 8, frame.length) * tmp161
    tmp165 = less(frame.free_period, frame.length)
    share = choose(tmp165, splat(0.0), splat(1.0))
    tmp166 = frame.length - frame.free_period
    frame.share_slope = choose(tmp165, splat(1.0) / tmp166, splat(0.0))
    frame.tmp167 = -frame.share_slope
    integrands_2 = closure(renewal_integrands_2, frame)
    weighted_until_2 = choose(frame.tmp99 | tmp165 | less(frame.offset_age, splat(1e+50)), frame.length, splat(0.0))
    cuts_3 = buffer(frame.work, 1)
    cuts_3[0] = frame.free_period
    integrals_2 = buffer(frame.work, 12)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_2, 6, 3, True, splat(0.0), weighted_until_2, cuts_3, 1, integrals_2)
    integrals_2[6] += magnitude(integrals_2[3])
    integrals_2[7] += magnitude(integrals_2[4])
    integrals_2[8] += magnitude(integrals_2[5])
    price_here = price[0]
    reward_refund_cost = frame.refund_chance * (curve_value(frame.renewals, 5, frame.length) * share * tmp161 + integrals_2[0]) * price_here
    tmp174 = 1.0 - frame.refund_chance
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp174 * (tmp160 * share * tmp161 + integrals_2[1]) * replacement_cost_here
    reward_repair_cost = curve_value(frame.renewals, 3, frame.length) * tmp161 + integrals_1[1]
    reward_long_repair_cost = curve_value(frame.renewals, 4, frame.length) * tmp161 + integrals_1[2]
    expected_cost = reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_extensions = curve_value(frame.renewals, 6, frame.length)
    reward_length = frame.extension * reward_extensions + curve_value(frame.renewals, 0, frame.length)
    revenue = extension_price * reward_extensions * tmp161
    reward_extension_losses = curve_value(frame.renewals, 9, frame.length) * tmp161
    customer_share_1 = choose(tmp165, tmp166 * frame.share_slope, splat(0.0))
    reward_customer_share = tmp174 * (tmp160 * customer_share_1 * tmp161 + integrals_2[2]) * replacement_cost_here
    tmp175 = curve_value(frame.renewals, 2, frame.length)
    tmp176 = replacement_loss * tmp174
    reward_customer_losses = repair_loss * (tmp175 * tmp161 + integrals_1[3]) + tmp176 * tmp164
    customer_cost = revenue + reward_extension_losses + reward_customer_share + reward_customer_losses
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = tmp175 + curve_value(frame.renewals, 7, frame.length)
    reward_replacements = tmp174 * tmp160
    reward_refunds = frame.refund_chance * tmp160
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
    reward_repair_cost_error = integrals_1[9] + carry(tmp161, curve_error(frame.renewals, 3, frame.length))
    reward_long_repair_cost_error = integrals_1[10] + carry(tmp161, curve_error(frame.renewals, 4, frame.length))
    tmp177 = share * tmp161
    reward_refund_cost_error = carry(frame.refund_chance * price_here, integrals_2[6] + carry(tmp177, curve_error(frame.renewals, 5, frame.length)))
    tmp178 = tmp174 * replacement_cost_here
    tmp179 = curve_error(frame.renewals, 1, frame.length)
    reward_replacement_cost_error = carry(tmp178, integrals_2[7] + carry(tmp177, tmp179))
    tmp180 = integrals_1[8] + carry(tmp161, tmp179)
    reward_salvage_error = carry(salvage_here, tmp180)
    reward_extension_cost_error = carry(tmp161, curve_error(frame.renewals, 8, frame.length))
    expected_cost_error = reward_repair_cost_error + reward_long_repair_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error
    reward_extensions_error = curve_error(frame.renewals, 6, frame.length)
    reward_length_error = curve_error(frame.renewals, 0, frame.length) + carry(frame.extension, reward_extensions_error)
    tmp181 = curve_error(frame.renewals, 2, frame.length)
    reward_customer_losses_error = carry(repair_loss, integrals_1[11] + carry(tmp161, tmp181)) + carry(tmp176, tmp180)
    reward_customer_share_error = carry(tmp178, integrals_2[8] + carry(customer_share_1 * tmp161, tmp179))
    reward_extension_losses_error = carry(tmp161, curve_error(frame.renewals, 9, frame.length))
    revenue_error = carry(extension_price * tmp161, reward_extensions_error)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + reward_extension_losses_error + revenue_error
    tmp182 = splat(1.0) / reward_length
    tmp183 = carry(-tmp182 / reward_length, reward_length_error)
    cost_rate_error = carry(tmp182, expected_cost_error) + carry(expected_cost, tmp183)
    customer_cost_rate_error = carry(tmp182, customer_cost_error) + carry(customer_cost, tmp183)
    reward_repairs_error = tmp181 + curve_error(frame.renewals, 7, frame.length)
    reward_replacements_error = carry(tmp174, tmp179)
    reward_refunds_error = carry(frame.refund_chance, tmp179)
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
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef renewal_outputs values, errors
    renewal_kernel(
        work, defects, first_kinds, group_kinds, group_tallies, groups, modes, moves, pairs,
        places, raisings, rise_places, rises, states, steps, strikes, ties, visit_numbers,
        visits, degree, fails, first_defect, first_move, first_step, first_tally, group_of,
        has_defect, is_counted, is_lead, is_present, joint_at, last_defect, last_move, own_at,
        pair_left, pair_right, pair_to, raising_rise, raising_strike, rise_at, rise_kind,
        rise_mode, step_fits, step_to, strike_kind, strike_mode, strike_move, strike_visit,
        tally_count, tally_size, tally_visits, tied, discount_rate, extension, extension_price,
        extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
        repair_loss, replacement_loss, defect_fraction, extension_cost_step,
        extension_repair_cost, in_time, induces, long_repair_cost, overruns, price, rate,
        repair_cost, repair_cost_step, replacement_cost, salvage, lifetimes, &values, &errors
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
