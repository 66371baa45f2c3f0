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
    lanes tmp78
    lanes share_slope
    lanes tmp79
    lanes* new_strikes_2
    lanes* lifetimes_out_4
    lanes* new_repairs_2
    lanes tmp157
    lanes* new_repairs_3
    lanes* new_strikes_3
    lanes* lifetimes_out_5
    lanes tmp165


cdef void cycle_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, in_service_by_node, long_repair_cost_rate_by_node
    cdef lanes[MOST_NODES] value_by_node_1, repairs_rate_by_node, lemons_rate_by_node, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5
    cdef whole node, m_1, u_9, strike_move_here, strike_mode_here_2, k_5, own_at_here_1, d_1
    cdef whole w_2, k_6, first_move_here_1, last_move_here_1, own_at_here_2
    cdef whole first_tally_here_5, c_6, tally_size_here_2, tmp84, w_3, step_to_here_1, tmp85
    cdef whole tally_size_here_3, e_1, pair_to_here, pair_left_here, pair_right_here, k_7
    cdef whole tmp90, first_tally_here_6, joint_at_here_4, c_7, tmp92, tmp93, g_2, tmp94
    cdef whole tmp95, n_9, tmp96, j_6, tmp97, tmp98, j_7, tmp100, tmp101, tmp103, r_3, tmp105
    cdef whole tmp106, tmp107, tmp108, n_10, tmp109, j_8, tmp110, tmp111, tmp112, tmp113
    cdef whole tmp114, tmp115, g_3, tmp116, tmp117, n_11, tmp118, tmp119, tmp120, j_9, tmp121
    cdef whole tmp122, tmp123, tmp124, k_8, tally_count_here, joint_at_here_5, tmp125
    cdef whole first_tally_here_7, w_4, first_step_here_1, c_8, step_fits_here, tmp126, tmp127
    cdef whole tmp129, tmp131, u_10, strike_move_here_1, strike_mode_here_3, k_9
    cdef whole joint_at_here_6, tmp136, first_tally_here_8, c_9, tmp137, tmp138, y_3
    cdef whole raising_rise_here_1, rise_kind_here_2, rise_at_here_2, raising_strike_here_1
    cdef whole first_step_here_2, joint_at_here_7, strike_mode_here_4, c_10, tmp141, tmp142
    cdef whole tmp143, y_4, raising_rise_here_2, raising_strike_here_2, strike_mode_here_5
    cdef whole rise_kind_here_3, first_step_here_3, rise_at_here_3, tmp145, first_tally_here_9
    cdef whole c_11, tmp146, tmp147
    cdef lanes cumulative_hazard_3, hazard, strikes_per_hazard_here, kind_chance_1, tmp81
    cdef lanes tmp82, tmp83, tmp86, tmp87, tmp88, tmp89, tmp99, passes_here_1, tmp102, tmp104
    cdef lanes group_visits_here_2, earlier_groups_here_1, chance_here, tmp132
    cdef lanes strikes_per_hazard_here_1, tmp133, tmp134, tmp135, too_long_here, hazards_here
    cdef lanes repaired_here, tmp139, tmp140, tmp149, tmp150, x_1, share, after_offset
    cdef lanes lemons_rate, repair_cost_rate, customer_share, tmp152, long_repair_cost_rate
    cdef lanes reward_long_repair_cost_integrand, in_service, repairs_rate
    cdef bint tmp80
    cdef double tmp91, tmp128, tmp130, tmp144, tmp148
    cdef mask tmp151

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
            tmp80 = 0 < frame.has_defect[d_1]
            tmp81 = splat(0.0)
            if tmp80:
                tmp81 = frame.defect_fraction[d_1]
            else:
                tmp81 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp81
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for w_2 in range(frame.first_move[k_5], frame.last_move[k_5]):
            tmp82 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w_2])
            for node in range(nodes):
                value_by_node_2[node] += tmp82 * frame.mean_moves_1[w_2 * nodes + node]
        for node in range(nodes):
            tmp83 = exp(-value_by_node_2[node])
            frame.chance_1[own_at_here_1 * nodes + node] += kind_chance_1 * tmp83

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
                    tmp88 = tmp86 * frame.chance_1[tmp84 * nodes + node] * frame.mean_moves_1[w_3 * nodes + node]
                    frame.chance_1[tmp85 * nodes + node] += tmp88 * tmp87

    # Tabulate chance.
    for e_1 in range(frame.pairs):
        pair_to_here = frame.pair_to[e_1]
        pair_left_here = frame.pair_left[e_1]
        pair_right_here = frame.pair_right[e_1]
        for node in range(nodes):
            tmp89 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp89

    fill(frame.others_1, frame.tmp16 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp17 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp18 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp15 * nodes, 0.0)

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
                frame.group_visits_1[tmp92 * nodes + node] += tmp91 * frame.chance_1[tmp93 * nodes + node]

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
                    tmp99 = frame.group_visits_1[tmp96 * nodes + node] * frame.earlier_groups_1[tmp98 * nodes + node]
                    frame.earlier_groups_1[tmp97 * nodes + node] += tmp99

    fill(frame.later_groups_1, frame.tmp23 * nodes, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp100 = (frame.tmp18 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        tmp101 = tmp100 + 1
        tmp102 = frame.overruns[j_7] * passes_here_1
        tmp103 = tmp100 + 2
        tmp104 = frame.in_time[j_7] * passes_here_1
        for node in range(nodes):
            frame.later_groups_1[tmp100 * nodes + node] += passes_here_1
            frame.later_groups_1[tmp101 * nodes + node] += tmp102
            frame.later_groups_1[tmp103 * nodes + node] += tmp104

    # Tabulate later_groups.
    for r_3 in range(frame.groups):
        tmp105 = frame.tmp26 - r_3
        tmp106 = (1 + r_3) * frame.visit_numbers
        tmp107 = tmp105 * frame.visit_numbers
        tmp108 = r_3 * frame.visit_numbers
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
                    group_visits_here_2 = frame.group_visits_1[tmp109 * nodes + node]
                    frame.later_groups_1[tmp110 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp111 * nodes + node]
                    frame.later_groups_1[tmp112 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp113 * nodes + node]
                    frame.later_groups_1[tmp114 * nodes + node] += group_visits_here_2 * frame.later_groups_1[tmp115 * nodes + node]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp116 = g_3 * frame.visit_numbers
        tmp117 = (frame.tmp26 - g_3) * frame.visit_numbers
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
                    earlier_groups_here_1 = frame.earlier_groups_1[tmp121 * nodes + node]
                    frame.others_1[tmp118 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp122 * nodes + node]
                    frame.others_1[tmp119 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp123 * nodes + node]
                    frame.others_1[tmp120 * nodes + node] += earlier_groups_here_1 * frame.later_groups_1[tmp124 * nodes + node]

    # Tabulate verdicts.
    for k_8 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_8]
        joint_at_here_5 = frame.joint_at[k_8]
        tmp125 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for w_4 in range(frame.first_move[k_8], frame.last_move[k_8]):
            first_step_here_1 = frame.first_step[w_4]
            for c_8 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here_1 + c_8]
                tmp126 = joint_at_here_5 + c_8
                tmp127 = (tmp125 + frame.tally_visits[first_tally_here_7 + c_8]) * 3
                tmp128 = <double>(1 - step_fits_here)
                tmp129 = tmp127 + 1
                tmp130 = <double>step_fits_here
                tmp131 = tmp127 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp126 * nodes + node]
                    frame.too_many[w_4 * nodes + node] += tmp128 * chance_here * frame.others_1[tmp127 * nodes + node]
                    tmp132 = tmp130 * chance_here
                    frame.too_long[w_4 * nodes + node] += tmp132 * frame.others_1[tmp129 * nodes + node]
                    frame.repaired[w_4 * nodes + node] += tmp132 * frame.others_1[tmp131 * nodes + node]

    for u_10 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_10]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_10]
        strike_mode_here_3 = frame.strike_mode[u_10]
        tmp133 = frame.strike_repairs[u_10] * strikes_per_hazard_here_1
        tmp134 = frame.strike_repair_cost[u_10] * strikes_per_hazard_here_1
        tmp135 = frame.strike_long_repair_cost[u_10] * strikes_per_hazard_here_1
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_1 * nodes + node]
            hazards_here = frame.hazards[strike_mode_here_3 * nodes + node]
            repaired_here = frame.repaired[strike_move_here_1 * nodes + node]
            lemons_rate_by_node[node] += (frame.too_many[strike_move_here_1 * nodes + node] + too_long_here) * strikes_per_hazard_here_1 * hazards_here
            repairs_rate_by_node[node] += tmp133 * hazards_here * repaired_here
            value_by_node_1[node] += tmp134 * hazards_here * repaired_here
            long_repair_cost_rate_by_node[node] += tmp135 * hazards_here * too_long_here

    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    for k_9 in range(frame.first_kinds):
        joint_at_here_6 = frame.joint_at[k_9]
        tmp136 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[k_9]
        for node in range(nodes):
            value_by_node_3[node] = splat(0.0)
        for c_9 in range(frame.tally_count[k_9]):
            tmp137 = joint_at_here_6 + c_9
            tmp138 = (tmp136 + frame.tally_visits[first_tally_here_8 + c_9]) * 3
            for node in range(nodes):
                tmp139 = frame.chance_1[tmp137 * nodes + node] * frame.others_1[tmp138 * nodes + node]
                value_by_node_3[node] += tmp139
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
        tmp140 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            value_by_node_4[node] = tmp140 * frame.cumulative_hazards_1[strike_mode_here_4 * nodes + node]
        for c_10 in range(frame.tally_count[rise_kind_here_2]):
            tmp141 = first_step_here_2 + c_10
            tmp142 = rise_at_here_2 + frame.step_to[tmp141]
            tmp143 = joint_at_here_7 + c_10
            tmp144 = <double>frame.step_fits[tmp141]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp142 * nodes + node] += value_by_node_4[node] * tmp144 * frame.chance_1[tmp143 * nodes + node]

    for y_4 in range(frame.raisings):
        raising_rise_here_2 = frame.raising_rise[y_4]
        raising_strike_here_2 = frame.raising_strike[y_4]
        strike_mode_here_5 = frame.strike_mode[raising_strike_here_2]
        rise_kind_here_3 = frame.rise_kind[raising_rise_here_2]
        first_step_here_3 = frame.first_step[frame.strike_move[raising_strike_here_2]]
        rise_at_here_3 = frame.rise_at[raising_rise_here_2]
        tmp145 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[rise_kind_here_3]
        for node in range(nodes):
            value_by_node_5[node] = splat(0.0)
        for c_11 in range(frame.tally_count[rise_kind_here_3]):
            tmp146 = rise_at_here_3 + c_11
            tmp147 = (tmp145 + frame.tally_visits[first_tally_here_9 + c_11]) * 3 + 2
            tmp148 = <double>frame.step_fits[first_step_here_3 + c_11]
            for node in range(nodes):
                tmp149 = tmp148 * frame.earlier_repairs_1[tmp146 * nodes + node] * frame.others_1[tmp147 * nodes + node]
                value_by_node_5[node] += tmp149
        tmp150 = frame.repair_cost_step[frame.rise_mode[raising_rise_here_2]] * frame.strikes_per_hazard[raising_strike_here_2]
        for node in range(nodes):
            value_by_node[node] += tmp150 * frame.hazards[strike_mode_here_5 * nodes + node] * value_by_node_5[node]

    for node in range(nodes):
        x_1 = x[node]
        tmp151 = less(frame.free_period, x_1)
        share = choose(tmp151, frame.share_slope * (frame.length - x_1), splat(1.0))
        after_offset = choose(less(x_1, frame.offset_age), 1.0 - frame.tmp79 * x_1, splat(0.0))
        lemons_rate = lemons_rate_by_node[node]
        repair_cost_rate = value_by_node[node] + value_by_node_1[node]
        customer_share = choose(tmp151, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp152 = exp(frame.tmp78 * x_1)
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        reward_long_repair_cost_integrand = long_repair_cost_rate * tmp152
        in_service = in_service_by_node[node]
        repairs_rate = repairs_rate_by_node[node]
        out[node] = lemons_rate * tmp152
        out[1 * nodes + node] = share * after_offset * lemons_rate * tmp152
        out[2 * nodes + node] = share * lemons_rate * tmp152
        out[3 * nodes + node] = repair_cost_rate * tmp152
        out[4 * nodes + node] = reward_long_repair_cost_integrand
        out[5 * nodes + node] = in_service * tmp152
        out[6 * nodes + node] = lemons_rate
        out[7 * nodes + node] = in_service
        out[8 * nodes + node] = customer_share * lemons_rate * tmp152
        out[9 * nodes + node] = repairs_rate * tmp152
        out[10 * nodes + node] = repairs_rate


cdef void cycle_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_6, value_by_node_7, value_by_node_8
    cdef whole node, u_11, strike_mode_here_6, u_12, y_5, raising_rise_here_3
    cdef whole raising_strike_here_3, r_4
    cdef lanes strikes_per_hazard_here_2, cumulative_hazards_here_2, cumulative_hazard_4
    cdef lanes alive_here_1, strike_repairs_here_1, strike_repair_cost_here, tmp160, tmp161
    cdef lanes repairs_in_period_here_1, repair_cost_step_here, new_repairs_here_2, x_2, tmp162
    cdef mask tmp159

    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)
        value_by_node_7[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_11 in range(frame.strikes):
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_11]
        strike_mode_here_6 = frame.strike_mode[u_11]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_6]
        tmp159 = less(cumulative_hazards_here_2, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_6], x, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            frame.new_strikes_2[u_11 * nodes + node] = strikes_per_hazard_here_2 * choose(tmp159, cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))

    for u_12 in range(frame.strikes):
        alive_here_1 = frame.alive[frame.strike_kind[u_12]]
        strike_repairs_here_1 = frame.strike_repairs[u_12]
        strike_repair_cost_here = frame.strike_repair_cost[u_12]
        for node in range(nodes):
            tmp160 = alive_here_1 * frame.new_strikes_2[u_12 * nodes + node]
            value_by_node_8[node] += tmp160 * strike_repairs_here_1
            value_by_node_7[node] += tmp160 * strike_repair_cost_here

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
        tmp161 = 0.5 * frame.alive[frame.rise_kind[r_4]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_4]
        repair_cost_step_here = frame.repair_cost_step[frame.rise_mode[r_4]]
        for node in range(nodes):
            new_repairs_here_2 = frame.new_repairs_2[r_4 * nodes + node]
            value_by_node_6[node] += (tmp161 * new_repairs_here_2 + repairs_in_period_here_1) * repair_cost_step_here * new_repairs_here_2

    for node in range(nodes):
        x_2 = x[node]
        tmp162 = exp(frame.tmp78 * x_2)
        out[node] = frame.discount_rate * (value_by_node_6[node] + value_by_node_7[node]) * tmp162
        out[1 * nodes + node] = frame.tmp157 * (x_2 - frame.lemon_period) * tmp162
        out[2 * nodes + node] = frame.discount_rate * value_by_node_8[node] * tmp162


cdef void cycle_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef cycle_frame* frame = <cycle_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_9, value_by_node_10, value_by_node_11
    cdef whole node, u_13, strike_mode_here_7, y_6, raising_rise_here_4, raising_strike_here_4
    cdef whole r_5, u_14
    cdef lanes strikes_per_hazard_here_3, cumulative_hazards_here_3, cumulative_hazard_5
    cdef lanes tmp168, repairs_in_period_here_2, extension_cost_step_here_1
    cdef lanes new_repairs_here_3, alive_here_2, strike_extension_cost_here_1
    cdef lanes strike_repairs_here_2, tmp169, x_3, tmp170
    cdef mask tmp167

    fill(frame.new_repairs_3, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_11[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_13 in range(frame.strikes):
        strikes_per_hazard_here_3 = frame.strikes_per_hazard[u_13]
        strike_mode_here_7 = frame.strike_mode[u_13]
        cumulative_hazards_here_3 = frame.cumulative_hazards[strike_mode_here_7]
        tmp167 = less(cumulative_hazards_here_3, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_7], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_5 = frame.lifetimes_out_5[node]
            frame.new_strikes_3[u_13 * nodes + node] = strikes_per_hazard_here_3 * choose(tmp167, cumulative_hazard_5 - cumulative_hazards_here_3, splat(0.0))

    # Tabulate new_repairs.
    for y_6 in range(frame.raisings):
        raising_rise_here_4 = frame.raising_rise[y_6]
        raising_strike_here_4 = frame.raising_strike[y_6]
        for node in range(nodes):
            frame.new_repairs_3[raising_rise_here_4 * nodes + node] += frame.new_strikes_3[raising_strike_here_4 * nodes + node]

    for r_5 in range(frame.rises):
        tmp168 = 0.5 * frame.alive[frame.rise_kind[r_5]]
        repairs_in_period_here_2 = frame.repairs_in_period[r_5]
        extension_cost_step_here_1 = frame.extension_cost_step[frame.rise_mode[r_5]]
        for node in range(nodes):
            new_repairs_here_3 = frame.new_repairs_3[r_5 * nodes + node]
            value_by_node_11[node] += (tmp168 * new_repairs_here_3 + repairs_in_period_here_2) * extension_cost_step_here_1 * new_repairs_here_3

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)
        value_by_node_9[node] = splat(0.0)

    for u_14 in range(frame.strikes):
        alive_here_2 = frame.alive[frame.strike_kind[u_14]]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_14]
        strike_repairs_here_2 = frame.strike_repairs[u_14]
        for node in range(nodes):
            tmp169 = alive_here_2 * frame.new_strikes_3[u_14 * nodes + node]
            value_by_node_10[node] += tmp169 * strike_extension_cost_here_1
            value_by_node_9[node] += tmp169 * strike_repairs_here_2

    for node in range(nodes):
        x_3 = x[node]
        tmp170 = exp(frame.tmp78 * x_3)
        out[node] = frame.discount_rate * (value_by_node_11[node] - frame.tmp165 + value_by_node_10[node]) * tmp170
        out[1 * nodes + node] = frame.tmp157 * (x_3 - frame.length) * tmp170
        out[2 * nodes + node] = frame.discount_rate * (value_by_node_9[node] - frame.tmp42) * tmp170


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
    """Minimal repairs of independent groups of modes, under any lemon law. 563 operations."""
    cdef cycle_frame* frame = <cycle_frame*>take(work, sizeof(cycle_frame))
    cdef lanes outlasts_period, in_time_here, visit_chance, tmp4, tmp5, tmp6, tmp7
    cdef lanes cumulative_hazard, kind_chance, tmp9, tmp10, tmp11, tmp12, tmp14
    cdef lanes group_visits_here, tmp24, passes_here, group_visits_here_1, earlier_groups_here
    cdef lanes tmp39, tmp41, tmp43, tmp44, tmp45, tmp46, tmp47, tmp49, tmp50
    cdef lanes cumulative_hazards_here, cumulative_hazard_1, tmp51, tmp52, tmp54, tmp57, tmp58
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_2, tmp59, tmp60, alive_here
    cdef lanes strike_repairs_here, tmp63, tmp64, strike_extension_cost_here, tmp65, tmp66
    cdef lanes tmp67, tmp68, tmp70, tmp72, new_repairs_here, tmp73, repairs_in_period_here
    cdef lanes tmp74, new_repairs_here_1, extension_cost_step_here, salvage_here, tmp75
    cdef lanes tmp153, reward_salvage, tmp154, reward_refund_cost, tmp155, tmp156
    cdef lanes reward_replacement_cost, tmp158, weighted_until, reward_repair_cost
    cdef lanes reward_long_repair_cost, tmp166, weighted_until_1, reward_extension_cost
    cdef lanes tmp171, tmp174, tmp175, reward_discounted_length, reward_discounted_refunds
    cdef lanes tmp176, tmp177, cycles, reward_lemons, reward_refunds, tmp178, tmp179
    cdef lanes discounted_cycles, expected_cost, repair_cost_1, long_repair_cost_1
    cdef lanes replacement_cost_1, refund_cost, extension_cost, tmp181, salvage_1
    cdef lanes reward_length, expected_length, tmp182, tmp183, tmp184, reward_extension_losses
    cdef lanes reward_customer_share, tmp185, reward_customer_losses, tmp186, customer_cost
    cdef lanes cost_rate, customer_cost_rate, revenue, reward_repairs, repairs
    cdef lanes reward_replacements, replacements, refunds, tmp187
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error, cycles_error
    cdef lanes reward_lemons_error, reward_refunds_error, tmp188, discounted_cycles_error
    cdef lanes reward_repair_cost_error, reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, expected_cost_error
    cdef lanes repair_cost_error, long_repair_cost_error, replacement_cost_error
    cdef lanes refund_cost_error, extension_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_customer_losses_error
    cdef lanes reward_extension_losses_error, reward_customer_share_error, customer_cost_error
    cdef lanes tmp189, tmp190, cost_rate_error, customer_cost_rate_error, revenue_error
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
    cdef bint tmp1, tmp3, tmp8, tmp172, tmp180
    cdef whole u, tmp2, n, m, u_1, k, d, w, k_1, first_move_here, last_move_here, own_at_here
    cdef whole first_tally_here, c, tally_size_here, tmp13, w_1, step_to_here
    cdef whole tally_size_here_1, e, k_2, tmp19, first_tally_here_1, joint_at_here, c_1, g
    cdef whole tmp21, tmp22, n_1, j, n_2, j_1, j_2, j_3, tmp25, r, tmp27, tmp28, tmp29, tmp30
    cdef whole n_3, j_4, tmp31, tmp32, g_1, tmp33, tmp34, n_4, tmp35, tmp36, tmp37, j_5, tmp38
    cdef whole k_3, joint_at_here_1, tmp40, first_tally_here_2, c_2, k_4, joint_at_here_2
    cdef whole tmp48, first_tally_here_3, c_3, u_2, strike_mode_here, u_3, tmp53, n_5, u_4
    cdef whole tmp55, n_6, tmp56, u_5, strike_mode_here_1, u_6, tmp61, n_7, tmp62, u_7, y, y_1
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here, joint_at_here_3, c_4, tmp69, r_1, rise_kind_here_1
    cdef whole rise_at_here_1, tmp71, first_tally_here_4, c_5, y_2, r_2, rise_mode_here, u_8
    cdef whole tmp76, n_8, tmp77
    cdef double tmp20
    cdef Closure integrands, integrands_1, integrands_2
    cdef mask tmp163, tmp164, tmp173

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
        cumulative_hazards_here = frame.cumulative_hazards[strike_mode_here]
        at_1[0] = frame.length
        at_1[1] = tmp50
        call(frame.lifetimes[strike_mode_here], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp51 = frame.strikes_per_hazard[u_2] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_1 - cumulative_hazards_here, splat(0.0))
        new_strikes[u_2] = tmp51

    frame.strike_repairs = buffer(work, frame.strikes)

    # Tabulate strike_repairs.
    for u_3 in range(frame.strikes):
        tmp52 = splat(0.0)
        tmp53 = strike_visit[u_3] * ties
        for n_5 in range(ties):
            tmp52 += splat(<double>fails[tmp53 + n_5])
        frame.strike_repairs[u_3] = tmp52

    frame.strike_repair_cost = buffer(work, frame.strikes)

    # Tabulate strike_repair_cost.
    for u_4 in range(frame.strikes):
        tmp54 = splat(0.0)
        tmp55 = strike_visit[u_4] * ties
        for n_6 in range(ties):
            tmp56 = tmp55 + n_6
            tmp54 += repair_cost[tied[tmp56] * states] * <double>fails[tmp56]
        frame.strike_repair_cost[u_4] = tmp54

    new_strikes_1 = buffer(work, frame.strikes)
    lifetimes_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)
    tmp57 = extension + frame.length
    tmp58 = log(tmp57)

    # Tabulate new_strikes.
    for u_5 in range(frame.strikes):
        strike_mode_here_1 = frame.strike_mode[u_5]
        cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_1]
        at_2[0] = tmp57
        at_2[1] = tmp58
        call(frame.lifetimes[strike_mode_here_1], at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp59 = frame.strikes_per_hazard[u_5] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here_1, splat(0.0))
        new_strikes_1[u_5] = tmp59

    frame.strike_extension_cost = buffer(work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_6 in range(frame.strikes):
        tmp60 = splat(0.0)
        tmp61 = strike_visit[u_6] * ties
        for n_7 in range(ties):
            tmp62 = tmp61 + n_7
            tmp60 += extension_repair_cost[tied[tmp62] * states] * <double>fails[tmp62]
        frame.strike_extension_cost[u_6] = tmp60

    for u_7 in range(frame.strikes):
        alive_here = frame.alive[frame.strike_kind[u_7]]
        strike_repairs_here = frame.strike_repairs[u_7]
        tmp63 = alive_here * new_strikes[u_7]
        tmp64 = alive_here * new_strikes_1[u_7]
        strike_extension_cost_here = frame.strike_extension_cost[u_7]
        frame.tmp42 += tmp63 * strike_repairs_here
        tmp43 += tmp63 * frame.strike_repair_cost[u_7]
        tmp44 += tmp64 * strike_repairs_here
        tmp45 += tmp64 * strike_extension_cost_here
        tmp46 += tmp63 * strike_extension_cost_here

    tmp65 = splat(0.0)
    tmp66 = splat(0.0)
    tmp67 = splat(0.0)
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
        tmp68 = frame.thinning * frame.strikes_per_hazard[raising_strike_here] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here]]
        for c_4 in range(frame.tally_count[rise_kind_here]):
            tmp69 = first_step_here + c_4
            earlier_repairs[rise_at_here + frame.step_to[tmp69]] += tmp68 * <double>frame.step_fits[tmp69] * chance[joint_at_here_3 + c_4]

    # Tabulate repairs_in_period.
    for r_1 in range(frame.rises):
        rise_kind_here_1 = frame.rise_kind[r_1]
        tmp70 = splat(0.0)
        rise_at_here_1 = frame.rise_at[r_1]
        tmp71 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[rise_kind_here_1]
        for c_5 in range(frame.tally_count[rise_kind_here_1]):
            tmp72 = earlier_repairs[rise_at_here_1 + c_5] * others[(tmp71 + frame.tally_visits[first_tally_here_4 + c_5]) * 3]
            tmp70 += tmp72
        frame.repairs_in_period[r_1] = tmp70

    new_repairs_1 = buffer(work, frame.rises)
    fill(new_repairs_1, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_2 in range(frame.raisings):
        new_repairs_1[frame.raising_rise[y_2]] += new_strikes_1[frame.raising_strike[y_2]]

    for r_2 in range(frame.rises):
        new_repairs_here = new_repairs[r_2]
        tmp73 = 0.5 * frame.alive[frame.rise_kind[r_2]]
        repairs_in_period_here = frame.repairs_in_period[r_2]
        tmp74 = tmp73 * new_repairs_here + repairs_in_period_here
        rise_mode_here = frame.rise_mode[r_2]
        new_repairs_here_1 = new_repairs_1[r_2]
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here]
        tmp65 += tmp74 * frame.repair_cost_step[rise_mode_here] * new_repairs_here
        tmp66 += (tmp73 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
        tmp67 += tmp74 * extension_cost_step_here * new_repairs_here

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
        tmp75 = splat(0.0)
        tmp76 = strike_visit[u_8] * ties
        for n_8 in range(ties):
            tmp77 = tmp76 + n_8
            tmp75 += long_repair_cost[tied[tmp77] * states] * <double>fails[tmp77]
        frame.strike_long_repair_cost[u_8] = tmp75

    frame.earlier_repairs_1 = buffer(work, frame.rise_places * MOST_NODES)
    frame.tmp78 = -frame.discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp79 = splat(1.0) / frame.offset_age
    integrands = closure(cycle_integrands, frame)
    cuts = buffer(work, 2)
    cuts[0] = frame.free_period
    cuts[1] = frame.offset_age
    integrals = buffer(work, 22)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 11, 11, True, splat(0.0), frame.lemon_period, cuts, 2, integrals)
    tmp153 = integrals[0]
    reward_salvage = salvage_here * tmp153
    tmp154 = refund_chance * price[0]
    reward_refund_cost = tmp154 * integrals[1]
    tmp155 = 1.0 - refund_chance
    tmp156 = tmp155 * replacement_cost[0]
    reward_replacement_cost = tmp156 * integrals[2]
    frame.new_strikes_2 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_4 = buffer(work, 3 * MOST_NODES)
    frame.new_repairs_2 = buffer(work, frame.rises * MOST_NODES)
    frame.tmp157 = frame.discount_rate * outlasts_period
    tmp158 = exp(frame.tmp78 * frame.length)
    integrands_1 = closure(cycle_integrands_1, frame)
    tmp163 = less(splat(0.0), frame.discount_rate)
    weighted_until = choose(tmp163, frame.length, frame.lemon_period)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_1, 3, 3, True, frame.lemon_period, weighted_until, cuts_1, 0, integrals_1)
    reward_repair_cost = (tmp65 + tmp43) * tmp158 + integrals[3] + integrals_1[0]
    reward_long_repair_cost = integrals[4]
    tmp164 = less(splat(0.0), extension)
    frame.new_repairs_3 = buffer(work, frame.rises * MOST_NODES)
    frame.new_strikes_3 = buffer(work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
    frame.tmp165 = tmp67 + tmp46
    tmp166 = exp(frame.tmp78 * tmp57)
    integrands_2 = closure(cycle_integrands_2, frame)
    weighted_until_1 = choose(tmp163, tmp57, frame.length)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_2, 3, 3, True, frame.length, weighted_until_1, cuts_2, 0, integrals_2)
    reward_extension_cost = choose(tmp164, (tmp66 + tmp45 - tmp67 - tmp46) * tmp166 + integrals_2[0], splat(0.0))
    tmp171 = reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost + reward_extension_cost - reward_salvage
    tmp172 = 0 < renews
    tmp173 = mask_of(tmp172) & tmp163
    tmp174 = (frame.length - frame.lemon_period) * outlasts_period
    tmp175 = extension * outlasts_period
    reward_discounted_length = tmp174 * tmp158 + integrals[5] + integrals_1[1] + choose(tmp164, tmp175 * tmp166 + integrals_2[1], splat(0.0))
    reward_discounted_refunds = refund_chance * tmp153
    tmp176 = frame.discount_rate * reward_discounted_length + outlasts_period * tmp166 + reward_discounted_refunds
    tmp177 = splat(1.0) / tmp176
    cycles = splat(0.0)
    reward_lemons = integrals[6]
    reward_refunds = refund_chance * reward_lemons
    tmp178 = reward_refunds + outlasts_period
    tmp179 = splat(1.0) / tmp178
    if tmp172:
        cycles = tmp179
    tmp180 = not tmp172
    if tmp180:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp173, tmp177, cycles)
    expected_cost = tmp171 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = discounted_cycles * reward_extension_cost
    tmp181 = -reward_salvage
    salvage_1 = tmp181 * discounted_cycles
    reward_length = tmp174 + integrals[7] + choose(tmp164, tmp175, splat(0.0))
    expected_length = reward_length * cycles
    tmp182 = extension_price * outlasts_period
    tmp183 = tmp182 * tmp158
    tmp184 = tmp44 - frame.tmp42
    reward_extension_losses = extension_repair_loss * choose(tmp164, tmp184 * tmp166 + integrals_2[2], splat(0.0))
    reward_customer_share = tmp156 * integrals[8]
    tmp185 = replacement_loss * tmp155
    reward_customer_losses = repair_loss * (frame.tmp42 * tmp158 + integrals[9] + integrals_1[2]) + tmp185 * tmp153
    tmp186 = tmp183 + reward_extension_losses + reward_customer_share + reward_customer_losses
    customer_cost = tmp186 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp182 * discounted_cycles * tmp158
    reward_repairs = integrals[10] + choose(tmp164, tmp184, splat(0.0)) + frame.tmp42
    repairs = reward_repairs * cycles
    reward_replacements = tmp155 * reward_lemons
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
    tmp187 = integrals[11]
    reward_discounted_refunds_error = carry(refund_chance, tmp187)
    reward_discounted_length_error = integrals[16] + integrals_1[4] + choose(tmp164, integrals_2[4], splat(0.0))
    cycles_error = splat(0.0)
    reward_lemons_error = integrals[17]
    reward_refunds_error = carry(refund_chance, reward_lemons_error)
    tmp188 = carry(-tmp179 / tmp178, reward_refunds_error)
    if tmp172:
        cycles_error = tmp188
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp173, carry(-tmp177 / tmp176, reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error)), cycles_error)
    reward_repair_cost_error = integrals[14] + integrals_1[3]
    reward_long_repair_cost_error = integrals[15]
    reward_extension_cost_error = choose(tmp164, integrals_2[3], splat(0.0))
    reward_refund_cost_error = carry(tmp154, integrals[12])
    reward_replacement_cost_error = carry(tmp156, integrals[13])
    reward_salvage_error = carry(salvage_here, tmp187)
    expected_cost_error = carry(tmp171, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
    repair_cost_error = carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = carry(discounted_cycles, reward_extension_cost_error) + carry(reward_extension_cost, discounted_cycles_error)
    salvage_error = carry(tmp181, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error)
    reward_length_error = integrals[18]
    expected_length_error = carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_customer_losses_error = carry(repair_loss, integrals[20] + integrals_1[5]) + carry(tmp185, tmp187)
    reward_extension_losses_error = carry(extension_repair_loss, choose(tmp164, integrals_2[5], splat(0.0)))
    reward_customer_share_error = carry(tmp156, integrals[19])
    customer_cost_error = carry(tmp186, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error + reward_extension_losses_error + reward_customer_share_error)
    tmp189 = splat(1.0) / expected_length
    tmp190 = carry(-tmp189 / expected_length, expected_length_error)
    cost_rate_error = carry(tmp189, expected_cost_error) + carry(expected_cost, tmp190)
    customer_cost_rate_error = carry(tmp189, customer_cost_error) + carry(customer_cost, tmp190)
    revenue_error = carry(tmp183, discounted_cycles_error)
    reward_repairs_error = integrals[21]
    repairs_error = carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = carry(tmp155, reward_lemons_error)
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
    lanes tmp19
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
    lanes tmp26
    Curve* rewards
    mask tmp98
    lanes tmp99
    lanes* new_repairs_2
    lanes* new_strikes_2
    lanes* lifetimes_out_4
    mask tmp100
    lanes* cuts
    lanes* integrals
    lanes tmp101
    lanes tmp102
    lanes tmp107
    lanes tmp158
    Curve* renewals
    lanes share_slope
    lanes tmp172
    lanes tmp179
    lanes tmp183
    lanes* cuts_4
    lanes* integrals_3
    lanes u_13
    Work* work


cdef void renewal_rates(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, long_repair_cost_rate_by_node
    cdef lanes[MOST_NODES] repairs_rate_by_node, lemons_rate_by_node, in_service_by_node, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5
    cdef whole node, m, u_5, strike_move_here, strike_mode_here, k, own_at_here, d, w, k_1
    cdef whole first_move_here, last_move_here, own_at_here_1, first_tally_here, c
    cdef whole tally_size_here, tmp31, w_1, step_to_here, tmp32, tally_size_here_1, e
    cdef whole pair_to_here, pair_left_here, pair_right_here, k_2, tmp37, first_tally_here_1
    cdef whole joint_at_here, c_1, tmp39, tmp40, g, tmp41, tmp42, n_6, tmp43, j_2, tmp44
    cdef whole tmp45, j_3, tmp47, tmp48, tmp50, r, tmp52, tmp53, tmp54, tmp55, n_7, tmp56, j_4
    cdef whole tmp57, tmp58, tmp59, tmp60, tmp61, tmp62, g_1, tmp63, tmp64, n_8, tmp65, tmp66
    cdef whole tmp67, j_5, tmp68, tmp69, tmp70, tmp71, k_3, joint_at_here_1, tmp72
    cdef whole first_tally_here_2, c_2, tmp73, tmp74, k_4, tally_count_here, joint_at_here_2
    cdef whole tmp76, first_tally_here_3, w_2, first_step_here, c_3, step_fits_here, tmp77
    cdef whole tmp78, tmp80, tmp82, u_6, strike_move_here_1, strike_mode_here_1, y
    cdef whole raising_rise_here, rise_kind_here, rise_at_here, raising_strike_here
    cdef whole first_step_here_1, joint_at_here_3, strike_mode_here_2, c_4, tmp88, tmp89
    cdef whole tmp90, y_1, raising_rise_here_1, raising_strike_here_1, strike_mode_here_3
    cdef whole rise_kind_here_1, first_step_here_2, rise_at_here_1, tmp92, first_tally_here_4
    cdef whole c_5, tmp93, tmp94
    cdef lanes cumulative_hazard, hazard, strikes_per_hazard_here, kind_chance, tmp28, tmp29
    cdef lanes tmp30, tmp33, tmp34, tmp35, tmp36, tmp46, passes_here, tmp49, tmp51
    cdef lanes group_visits_here, earlier_groups_here, tmp75, chance_here, tmp83
    cdef lanes strikes_per_hazard_here_1, tmp84, tmp85, tmp86, too_long_here, hazards_here
    cdef lanes repaired_here, tmp87, tmp96, tmp97, repair_cost_rate, x_1, after_offset
    cdef lanes lemons_rate, in_service, repairs_rate, long_repair_cost_rate
    cdef bint tmp27
    cdef double tmp38, tmp79, tmp81, tmp91, tmp95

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
            tmp27 = 0 < frame.has_defect[d]
            tmp28 = splat(0.0)
            if tmp27:
                tmp28 = frame.defect_fraction[d]
            else:
                tmp28 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp28
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            tmp29 = 1.0 - frame.thinning * <double>(1 - frame.is_counted[w])
            for node in range(nodes):
                value_by_node_2[node] += tmp29 * frame.mean_moves_1[w * nodes + node]
        for node in range(nodes):
            tmp30 = exp(-value_by_node_2[node])
            frame.chance_1[own_at_here * nodes + node] += kind_chance * tmp30

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        own_at_here_1 = frame.own_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp31 = own_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp32 = own_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp33 = frame.thinning * <double>(tally_size_here_1 - tally_size_here)
                tmp34 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp35 = tmp33 * frame.chance_1[tmp31 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp32 * nodes + node] += tmp35 * tmp34

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp36 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp36

    fill(frame.others_1, frame.tmp8 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp9 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp10 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp7 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp37 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp38 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp39 = tmp37 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp40 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp39 * nodes + node] += tmp38 * frame.chance_1[tmp40 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups):
        tmp41 = (1 + g) * frame.visit_numbers
        tmp42 = g * frame.visit_numbers
        for n_6 in range(frame.degree[g]):
            tmp43 = tmp42 + n_6
            for j_2 in range(frame.visit_numbers - n_6):
                tmp44 = tmp41 + (n_6 + j_2)
                tmp45 = tmp42 + j_2
                for node in range(nodes):
                    tmp46 = frame.group_visits_1[tmp43 * nodes + node] * frame.earlier_groups_1[tmp45 * nodes + node]
                    frame.earlier_groups_1[tmp44 * nodes + node] += tmp46

    fill(frame.later_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp47 = (frame.tmp10 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp48 = tmp47 + 1
        tmp49 = frame.overruns[j_3] * passes_here
        tmp50 = tmp47 + 2
        tmp51 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp47 * nodes + node] += passes_here
            frame.later_groups_1[tmp48 * nodes + node] += tmp49
            frame.later_groups_1[tmp50 * nodes + node] += tmp51

    # Tabulate later_groups.
    for r in range(frame.groups):
        tmp52 = frame.tmp13 - r
        tmp53 = (1 + r) * frame.visit_numbers
        tmp54 = tmp52 * frame.visit_numbers
        tmp55 = r * frame.visit_numbers
        for n_7 in range(frame.degree[tmp52]):
            tmp56 = tmp54 + n_7
            for j_4 in range(frame.visit_numbers - n_7):
                tmp57 = (tmp53 + j_4) * 3
                tmp58 = (tmp55 + (n_7 + j_4)) * 3
                tmp59 = tmp57 + 1
                tmp60 = tmp58 + 1
                tmp61 = tmp57 + 2
                tmp62 = tmp58 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp56 * nodes + node]
                    frame.later_groups_1[tmp57 * nodes + node] += group_visits_here * frame.later_groups_1[tmp58 * nodes + node]
                    frame.later_groups_1[tmp59 * nodes + node] += group_visits_here * frame.later_groups_1[tmp60 * nodes + node]
                    frame.later_groups_1[tmp61 * nodes + node] += group_visits_here * frame.later_groups_1[tmp62 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups):
        tmp63 = g_1 * frame.visit_numbers
        tmp64 = (frame.tmp13 - g_1) * frame.visit_numbers
        for n_8 in range(frame.degree[g_1]):
            tmp65 = (tmp63 + n_8) * 3
            tmp66 = tmp65 + 1
            tmp67 = tmp65 + 2
            for j_5 in range(frame.visit_numbers - n_8):
                tmp68 = tmp63 + j_5
                tmp69 = (tmp64 + (n_8 + j_5)) * 3
                tmp70 = tmp69 + 1
                tmp71 = tmp69 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp68 * nodes + node]
                    frame.others_1[tmp65 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp69 * nodes + node]
                    frame.others_1[tmp66 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp70 * nodes + node]
                    frame.others_1[tmp67 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp71 * nodes + node]

    for k_3 in range(frame.first_kinds):
        joint_at_here_1 = frame.joint_at[k_3]
        tmp72 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for node in range(nodes):
            value_by_node_3[node] = splat(0.0)
        for c_2 in range(frame.tally_count[k_3]):
            tmp73 = joint_at_here_1 + c_2
            tmp74 = (tmp72 + frame.tally_visits[first_tally_here_2 + c_2]) * 3
            for node in range(nodes):
                tmp75 = frame.chance_1[tmp73 * nodes + node] * frame.others_1[tmp74 * nodes + node]
                value_by_node_3[node] += tmp75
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
        tmp76 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for w_2 in range(frame.first_move[k_4], frame.last_move[k_4]):
            first_step_here = frame.first_step[w_2]
            for c_3 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here + c_3]
                tmp77 = joint_at_here_2 + c_3
                tmp78 = (tmp76 + frame.tally_visits[first_tally_here_3 + c_3]) * 3
                tmp79 = <double>(1 - step_fits_here)
                tmp80 = tmp78 + 1
                tmp81 = <double>step_fits_here
                tmp82 = tmp78 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp77 * nodes + node]
                    frame.too_many[w_2 * nodes + node] += tmp79 * chance_here * frame.others_1[tmp78 * nodes + node]
                    tmp83 = tmp81 * chance_here
                    frame.too_long[w_2 * nodes + node] += tmp83 * frame.others_1[tmp80 * nodes + node]
                    frame.repaired[w_2 * nodes + node] += tmp83 * frame.others_1[tmp82 * nodes + node]

    for u_6 in range(frame.strikes):
        strike_move_here_1 = frame.strike_move[u_6]
        strikes_per_hazard_here_1 = frame.strikes_per_hazard[u_6]
        strike_mode_here_1 = frame.strike_mode[u_6]
        tmp84 = frame.strike_repairs[u_6] * strikes_per_hazard_here_1
        tmp85 = frame.strike_long_repair_cost[u_6] * strikes_per_hazard_here_1
        tmp86 = frame.strike_repair_cost[u_6] * strikes_per_hazard_here_1
        for node in range(nodes):
            too_long_here = frame.too_long[strike_move_here_1 * nodes + node]
            hazards_here = frame.hazards[strike_mode_here_1 * nodes + node]
            repaired_here = frame.repaired[strike_move_here_1 * nodes + node]
            lemons_rate_by_node[node] += (frame.too_many[strike_move_here_1 * nodes + node] + too_long_here) * strikes_per_hazard_here_1 * hazards_here
            repairs_rate_by_node[node] += tmp84 * hazards_here * repaired_here
            long_repair_cost_rate_by_node[node] += tmp85 * hazards_here * too_long_here
            value_by_node_1[node] += tmp86 * hazards_here * repaired_here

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
        tmp87 = frame.thinning * frame.strikes_per_hazard[raising_strike_here]
        for node in range(nodes):
            value_by_node_4[node] = tmp87 * frame.cumulative_hazards_1[strike_mode_here_2 * nodes + node]
        for c_4 in range(frame.tally_count[rise_kind_here]):
            tmp88 = first_step_here_1 + c_4
            tmp89 = rise_at_here + frame.step_to[tmp88]
            tmp90 = joint_at_here_3 + c_4
            tmp91 = <double>frame.step_fits[tmp88]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp89 * nodes + node] += value_by_node_4[node] * tmp91 * frame.chance_1[tmp90 * nodes + node]

    for y_1 in range(frame.raisings):
        raising_rise_here_1 = frame.raising_rise[y_1]
        raising_strike_here_1 = frame.raising_strike[y_1]
        strike_mode_here_3 = frame.strike_mode[raising_strike_here_1]
        rise_kind_here_1 = frame.rise_kind[raising_rise_here_1]
        first_step_here_2 = frame.first_step[frame.strike_move[raising_strike_here_1]]
        rise_at_here_1 = frame.rise_at[raising_rise_here_1]
        tmp92 = frame.group_of[rise_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[rise_kind_here_1]
        for node in range(nodes):
            value_by_node_5[node] = splat(0.0)
        for c_5 in range(frame.tally_count[rise_kind_here_1]):
            tmp93 = rise_at_here_1 + c_5
            tmp94 = (tmp92 + frame.tally_visits[first_tally_here_4 + c_5]) * 3 + 2
            tmp95 = <double>frame.step_fits[first_step_here_2 + c_5]
            for node in range(nodes):
                tmp96 = tmp95 * frame.earlier_repairs_1[tmp93 * nodes + node] * frame.others_1[tmp94 * nodes + node]
                value_by_node_5[node] += tmp96
        tmp97 = frame.repair_cost_step[frame.rise_mode[raising_rise_here_1]] * frame.strikes_per_hazard[raising_strike_here_1]
        for node in range(nodes):
            value_by_node[node] += tmp97 * frame.hazards[strike_mode_here_3 * nodes + node] * value_by_node_5[node]

    for node in range(nodes):
        repair_cost_rate = value_by_node[node] + value_by_node_1[node]
        x_1 = x[node]
        after_offset = choose(less(x_1, frame.offset_age), 1.0 - frame.tmp26 * x_1, splat(0.0))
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
    cdef lanes strikes_per_hazard_here_2, cumulative_hazards_here_2, cumulative_hazard_4
    cdef lanes tmp160, repairs_in_period_here_1, extension_cost_step_here_1
    cdef lanes new_repairs_here_2, alive_here_1, strike_extension_cost_here_1
    cdef lanes strike_repairs_here_1, tmp161, tmp162
    cdef mask tmp159

    fill(frame.new_repairs_2, frame.rises * nodes, 0.0)
    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)

    # Tabulate new_strikes.
    for u_11 in range(frame.strikes):
        strikes_per_hazard_here_2 = frame.strikes_per_hazard[u_11]
        strike_mode_here_6 = frame.strike_mode[u_11]
        cumulative_hazards_here_2 = frame.cumulative_hazards[strike_mode_here_6]
        tmp159 = less(cumulative_hazards_here_2, splat(1e+100))
        call_for_block(frame.lifetimes[strike_mode_here_6], x, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            frame.new_strikes_2[u_11 * nodes + node] = strikes_per_hazard_here_2 * choose(tmp159, cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))

    # Tabulate new_repairs.
    for y_5 in range(frame.raisings):
        raising_rise_here_3 = frame.raising_rise[y_5]
        raising_strike_here_3 = frame.raising_strike[y_5]
        for node in range(nodes):
            frame.new_repairs_2[raising_rise_here_3 * nodes + node] += frame.new_strikes_2[raising_strike_here_3 * nodes + node]

    for r_4 in range(frame.rises):
        tmp160 = 0.5 * frame.alive[frame.rise_kind[r_4]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_4]
        extension_cost_step_here_1 = frame.extension_cost_step[frame.rise_mode[r_4]]
        for node in range(nodes):
            new_repairs_here_2 = frame.new_repairs_2[r_4 * nodes + node]
            value_by_node_8[node] += (tmp160 * new_repairs_here_2 + repairs_in_period_here_1) * extension_cost_step_here_1 * new_repairs_here_2

    for node in range(nodes):
        value_by_node_7[node] = splat(0.0)
        value_by_node_6[node] = splat(0.0)

    for u_12 in range(frame.strikes):
        alive_here_1 = frame.alive[frame.strike_kind[u_12]]
        strike_extension_cost_here_1 = frame.strike_extension_cost[u_12]
        strike_repairs_here_1 = frame.strike_repairs[u_12]
        for node in range(nodes):
            tmp161 = alive_here_1 * frame.new_strikes_2[u_12 * nodes + node]
            value_by_node_7[node] += tmp161 * strike_extension_cost_here_1
            value_by_node_6[node] += tmp161 * strike_repairs_here_1

    for node in range(nodes):
        tmp162 = exp(frame.tmp99 * (x[node] - frame.tmp107))
        out[node] = frame.discount_rate * (value_by_node_8[node] - frame.tmp158 + value_by_node_7[node]) * tmp162
        out[1 * nodes + node] = frame.discount_rate * (value_by_node_6[node] - frame.tmp102) * tmp162


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes age, tmp103, tmp104, tmp105, tmp106, within_period, tmp108, cumulative_hazard_1
    cdef lanes kind_chance_1, tmp110, tmp111, tmp112, tmp113, tmp115, group_visits_here_1
    cdef lanes passes_here_1, group_visits_here_2, earlier_groups_here_1, tmp133, tmp135
    cdef lanes tmp136, cumulative_hazards_here, cumulative_hazard_2, tmp137, tmp138, tmp139
    cdef lanes cumulative_hazards_here_1, cumulative_hazard_3, tmp140, alive_here
    cdef lanes strike_repairs_here, tmp141, tmp142, strike_extension_cost_here, tmp143, tmp144
    cdef lanes tmp145, tmp146, tmp148, tmp150, new_repairs_here, tmp151
    cdef lanes repairs_in_period_here, tmp152, new_repairs_here_1, extension_cost_step_here
    cdef lanes outlasts_period, tmp153, tmp155, tmp156, tmp157, weighted_until, tmp163, tmp164
    cdef whole m_1, u_7, k_5, d_1, w_3, k_6, first_move_here_1, last_move_here_1
    cdef whole own_at_here_2, first_tally_here_5, c_6, tally_size_here_2, tmp114, w_4
    cdef whole step_to_here_1, tally_size_here_3, e_1, k_7, tmp116, first_tally_here_6
    cdef whole joint_at_here_4, c_7, g_2, tmp118, tmp119, n_9, j_6, j_7, tmp120, r_1, tmp121
    cdef whole tmp122, tmp123, tmp124, n_10, j_8, tmp125, tmp126, g_3, tmp127, tmp128, n_11
    cdef whole tmp129, tmp130, tmp131, j_9, tmp132, k_8, joint_at_here_5, tmp134
    cdef whole first_tally_here_7, c_8, u_8, strike_mode_here_4, u_9, strike_mode_here_5, u_10
    cdef whole y_2, y_3, raising_rise_here_2, rise_kind_here_2, rise_at_here_2
    cdef whole raising_strike_here_2, first_step_here_3, joint_at_here_6, c_9, tmp147, r_2
    cdef whole rise_kind_here_3, rise_at_here_3, tmp149, first_tally_here_8, c_10, y_4, r_3
    cdef whole rise_mode_here, k_9, joint_at_here_7, tmp154, first_tally_here_9, c_11
    cdef bint tmp109
    cdef double tmp117
    cdef Closure integrands

    age = x[0]
    frame.tmp102 = splat(0.0)
    tmp103 = splat(0.0)
    tmp104 = splat(0.0)
    tmp105 = splat(0.0)
    tmp106 = splat(0.0)
    fill(frame.chance, frame.places, 0.0)

    # Tabulate chance.
    frame.chance[0] += splat(1.0)
    fill(frame.mean_moves, frame.moves, 0.0)
    frame.tmp107 = 1e-200 + age
    within_period = choose(at_most(frame.tmp107, frame.lemon_period), frame.tmp107, frame.lemon_period)
    tmp108 = log(within_period)

    # Tabulate cumulative_hazards, hazards.
    for m_1 in range(frame.modes):
        frame.at[0] = within_period
        frame.at[1] = tmp108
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
            tmp109 = 0 < frame.has_defect[d_1]
            tmp110 = splat(0.0)
            if tmp109:
                tmp110 = frame.defect_fraction[d_1]
            else:
                tmp110 = 1.0 - frame.defect_fraction[d_1]
            kind_chance_1 *= tmp110
        tmp111 = splat(0.0)
        for w_3 in range(frame.first_move[k_5], frame.last_move[k_5]):
            tmp112 = (1.0 - frame.thinning * <double>(1 - frame.is_counted[w_3])) * frame.mean_moves[w_3]
            tmp111 += tmp112
        tmp113 = exp(-tmp111)
        frame.chance[frame.own_at[k_5]] += kind_chance_1 * tmp113

    # Tabulate chance.
    for k_6 in range(frame.group_kinds):
        first_move_here_1 = frame.first_move[k_6]
        last_move_here_1 = frame.last_move[k_6]
        own_at_here_2 = frame.own_at[k_6]
        first_tally_here_5 = frame.first_tally[k_6]
        for c_6 in range(frame.tally_count[k_6]):
            tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
            tmp114 = own_at_here_2 + c_6
            for w_4 in range(first_move_here_1, last_move_here_1):
                step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_4]]
                tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                tmp115 = frame.thinning * <double>(tally_size_here_3 - tally_size_here_2) * frame.chance[tmp114] * frame.mean_moves[w_4]
                frame.chance[own_at_here_2 + step_to_here_1] += tmp115 / maximum(splat(1.0), splat(<double>tally_size_here_3))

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
        tmp116 = frame.group_of[k_7] * frame.visit_numbers
        first_tally_here_6 = frame.first_tally[k_7]
        joint_at_here_4 = frame.joint_at[k_7]
        tmp117 = <double>frame.is_lead[k_7]
        for c_7 in range(frame.tally_count[k_7]):
            frame.group_visits[tmp116 + frame.tally_visits[first_tally_here_6 + c_7]] += tmp117 * frame.chance[joint_at_here_4 + c_7]

    # Tabulate earlier_groups.
    for g_2 in range(frame.groups):
        tmp118 = (1 + g_2) * frame.visit_numbers
        tmp119 = g_2 * frame.visit_numbers
        for n_9 in range(frame.degree[g_2]):
            group_visits_here_1 = frame.group_visits[tmp119 + n_9]
            for j_6 in range(frame.visit_numbers - n_9):
                frame.earlier_groups[tmp118 + (n_9 + j_6)] += group_visits_here_1 * frame.earlier_groups[tmp119 + j_6]

    fill(frame.later_groups, frame.tmp11, 0.0)

    # Tabulate later_groups.
    for j_7 in range(frame.visit_numbers):
        tmp120 = (frame.tmp10 + j_7) * 3
        passes_here_1 = frame.passes[j_7]
        frame.later_groups[tmp120] += passes_here_1
        frame.later_groups[tmp120 + 1] += frame.overruns[j_7] * passes_here_1
        frame.later_groups[tmp120 + 2] += frame.in_time[j_7] * passes_here_1

    # Tabulate later_groups.
    for r_1 in range(frame.groups):
        tmp121 = frame.tmp13 - r_1
        tmp122 = (1 + r_1) * frame.visit_numbers
        tmp123 = tmp121 * frame.visit_numbers
        tmp124 = r_1 * frame.visit_numbers
        for n_10 in range(frame.degree[tmp121]):
            group_visits_here_2 = frame.group_visits[tmp123 + n_10]
            for j_8 in range(frame.visit_numbers - n_10):
                tmp125 = (tmp122 + j_8) * 3
                tmp126 = (tmp124 + (n_10 + j_8)) * 3
                frame.later_groups[tmp125] += group_visits_here_2 * frame.later_groups[tmp126]
                frame.later_groups[tmp125 + 1] += group_visits_here_2 * frame.later_groups[tmp126 + 1]
                frame.later_groups[tmp125 + 2] += group_visits_here_2 * frame.later_groups[tmp126 + 2]

    # Tabulate others.
    for g_3 in range(frame.groups):
        tmp127 = g_3 * frame.visit_numbers
        tmp128 = (frame.tmp13 - g_3) * frame.visit_numbers
        for n_11 in range(frame.degree[g_3]):
            tmp129 = (tmp127 + n_11) * 3
            tmp130 = tmp129 + 1
            tmp131 = tmp129 + 2
            for j_9 in range(frame.visit_numbers - n_11):
                earlier_groups_here_1 = frame.earlier_groups[tmp127 + j_9]
                tmp132 = (tmp128 + (n_11 + j_9)) * 3
                frame.others[tmp129] += earlier_groups_here_1 * frame.later_groups[tmp132]
                frame.others[tmp130] += earlier_groups_here_1 * frame.later_groups[tmp132 + 1]
                frame.others[tmp131] += earlier_groups_here_1 * frame.later_groups[tmp132 + 2]

    # Tabulate alive.
    for k_8 in range(frame.group_kinds):
        tmp133 = splat(0.0)
        joint_at_here_5 = frame.joint_at[k_8]
        tmp134 = frame.group_of[k_8] * frame.visit_numbers
        first_tally_here_7 = frame.first_tally[k_8]
        for c_8 in range(frame.tally_count[k_8]):
            tmp135 = frame.chance[joint_at_here_5 + c_8] * frame.others[(tmp134 + frame.tally_visits[first_tally_here_7 + c_8]) * 3]
            tmp133 += tmp135
        frame.alive[k_8] = tmp133

    tmp136 = log(frame.tmp107)

    # Tabulate new_strikes.
    for u_8 in range(frame.strikes):
        strike_mode_here_4 = frame.strike_mode[u_8]
        cumulative_hazards_here = frame.cumulative_hazards[strike_mode_here_4]
        frame.at_1[0] = frame.tmp107
        frame.at_1[1] = tmp136
        call(frame.lifetimes[strike_mode_here_4], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_2 = frame.lifetimes_out_1[0]
        tmp137 = frame.strikes_per_hazard[u_8] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))
        frame.new_strikes[u_8] = tmp137

    tmp138 = frame.tmp19 + age
    tmp139 = log(tmp138)

    # Tabulate new_strikes.
    for u_9 in range(frame.strikes):
        strike_mode_here_5 = frame.strike_mode[u_9]
        cumulative_hazards_here_1 = frame.cumulative_hazards[strike_mode_here_5]
        frame.at_2[0] = tmp138
        frame.at_2[1] = tmp139
        call(frame.lifetimes[strike_mode_here_5], frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_3 = frame.lifetimes_out_2[0]
        tmp140 = frame.strikes_per_hazard[u_9] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
        frame.new_strikes_1[u_9] = tmp140

    for u_10 in range(frame.strikes):
        alive_here = frame.alive[frame.strike_kind[u_10]]
        strike_repairs_here = frame.strike_repairs[u_10]
        tmp141 = alive_here * frame.new_strikes[u_10]
        tmp142 = alive_here * frame.new_strikes_1[u_10]
        strike_extension_cost_here = frame.strike_extension_cost[u_10]
        frame.tmp102 += tmp141 * strike_repairs_here
        tmp103 += tmp141 * frame.strike_repair_cost[u_10]
        tmp104 += tmp142 * strike_repairs_here
        tmp105 += tmp142 * strike_extension_cost_here
        tmp106 += tmp141 * strike_extension_cost_here

    tmp143 = splat(0.0)
    tmp144 = splat(0.0)
    tmp145 = splat(0.0)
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
        tmp146 = frame.thinning * frame.strikes_per_hazard[raising_strike_here_2] * frame.cumulative_hazards[frame.strike_mode[raising_strike_here_2]]
        for c_9 in range(frame.tally_count[rise_kind_here_2]):
            tmp147 = first_step_here_3 + c_9
            frame.earlier_repairs[rise_at_here_2 + frame.step_to[tmp147]] += tmp146 * <double>frame.step_fits[tmp147] * frame.chance[joint_at_here_6 + c_9]

    # Tabulate repairs_in_period.
    for r_2 in range(frame.rises):
        rise_kind_here_3 = frame.rise_kind[r_2]
        tmp148 = splat(0.0)
        rise_at_here_3 = frame.rise_at[r_2]
        tmp149 = frame.group_of[rise_kind_here_3] * frame.visit_numbers
        first_tally_here_8 = frame.first_tally[rise_kind_here_3]
        for c_10 in range(frame.tally_count[rise_kind_here_3]):
            tmp150 = frame.earlier_repairs[rise_at_here_3 + c_10] * frame.others[(tmp149 + frame.tally_visits[first_tally_here_8 + c_10]) * 3]
            tmp148 += tmp150
        frame.repairs_in_period[r_2] = tmp148

    fill(frame.new_repairs_1, frame.rises, 0.0)

    # Tabulate new_repairs.
    for y_4 in range(frame.raisings):
        frame.new_repairs_1[frame.raising_rise[y_4]] += frame.new_strikes_1[frame.raising_strike[y_4]]

    for r_3 in range(frame.rises):
        new_repairs_here = frame.new_repairs[r_3]
        tmp151 = 0.5 * frame.alive[frame.rise_kind[r_3]]
        repairs_in_period_here = frame.repairs_in_period[r_3]
        tmp152 = tmp151 * new_repairs_here + repairs_in_period_here
        rise_mode_here = frame.rise_mode[r_3]
        new_repairs_here_1 = frame.new_repairs_1[r_3]
        extension_cost_step_here = frame.extension_cost_step[rise_mode_here]
        tmp143 += tmp152 * frame.repair_cost_step[rise_mode_here] * new_repairs_here
        tmp144 += (tmp151 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * new_repairs_here_1
        tmp145 += tmp152 * extension_cost_step_here * new_repairs_here

    outlasts_period = splat(0.0)
    for k_9 in range(frame.first_kinds):
        tmp153 = splat(0.0)
        joint_at_here_7 = frame.joint_at[k_9]
        tmp154 = frame.group_of[k_9] * frame.visit_numbers
        first_tally_here_9 = frame.first_tally[k_9]
        for c_11 in range(frame.tally_count[k_9]):
            tmp155 = frame.chance[joint_at_here_7 + c_11] * frame.others[(tmp154 + frame.tally_visits[first_tally_here_9 + c_11]) * 3]
            tmp153 += tmp155
        outlasts_period += tmp153

    tmp156 = curve_value(frame.rewards, 1, within_period)
    tmp157 = tmp104 - frame.tmp102
    frame.tmp158 = tmp145 + tmp106
    integrands = closure(renewal_integrands, frame)
    weighted_until = choose(frame.tmp100, tmp138, frame.tmp107)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 2, 2, False, frame.tmp107, weighted_until, frame.cuts, 0, frame.integrals)
    tmp163 = choose(frame.tmp98, frame.tmp101 * (tmp144 + tmp105 - tmp145 - tmp106) + frame.integrals[0], splat(0.0))
    tmp164 = curve_error(frame.rewards, 1, within_period)
    out[0] = frame.refund_chance * tmp156 + outlasts_period
    out[1] = (frame.tmp107 - within_period) * outlasts_period + curve_value(frame.rewards, 0, within_period)
    out[2] = tmp156
    out[3] = curve_value(frame.rewards, 2, within_period) + frame.tmp102
    out[4] = curve_value(frame.rewards, 3, within_period) + tmp143 + tmp103
    out[5] = curve_value(frame.rewards, 4, within_period)
    out[6] = curve_value(frame.rewards, 5, within_period)
    out[7] = outlasts_period
    out[8] = choose(frame.tmp98, tmp157, splat(0.0))
    out[9] = tmp163
    out[10] = frame.extension_repair_loss * choose(frame.tmp98, frame.tmp101 * tmp157 + frame.integrals[1], splat(0.0))
    out[11] = carry(frame.refund_chance, tmp164)
    out[12] = curve_error(frame.rewards, 0, within_period)
    out[13] = tmp164
    out[14] = curve_error(frame.rewards, 2, within_period)
    out[15] = curve_error(frame.rewards, 3, within_period)
    out[16] = curve_error(frame.rewards, 4, within_period)
    out[17] = curve_error(frame.rewards, 5, within_period)
    out[18] = splat(0.0)
    out[19] = splat(0.0)
    out[20] = choose(frame.tmp98, frame.integrals[2], splat(0.0))
    out[21] = carry(frame.extension_repair_loss, choose(frame.tmp98, frame.integrals[3], splat(0.0)))


cdef void renewal_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp167, tmp168

    for node in range(nodes):
        x_2 = x[node]
        tmp167 = exp(frame.tmp99 * x_2)
        tmp168 = frame.discount_rate * tmp167
        out[node] = frame.discount_rate * curve_value(frame.renewals, 1, x_2) * tmp167
        out[1 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 3, x_2) * tmp167
        out[2 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 4, x_2) * tmp167
        out[3 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 2, x_2) * tmp167
        out[4 * nodes + node] = carry(tmp168, curve_error(frame.renewals, 1, x_2))
        out[5 * nodes + node] = carry(tmp168, curve_error(frame.renewals, 3, x_2))
        out[6 * nodes + node] = carry(tmp168, curve_error(frame.renewals, 4, x_2))
        out[7 * nodes + node] = carry(tmp168, curve_error(frame.renewals, 2, x_2))


cdef void renewal_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_3, share_1, tmp174, customer_share, tmp175, tmp176, tmp177, tmp178
    cdef mask tmp173

    for node in range(nodes):
        x_3 = x[node]
        tmp173 = less(frame.free_period, x_3)
        share_1 = choose(tmp173, frame.share_slope * (frame.length - x_3), splat(1.0))
        tmp174 = curve_value(frame.renewals, 1, x_3)
        customer_share = choose(tmp173, frame.share_slope * (x_3 - frame.free_period), splat(0.0))
        tmp175 = curve_error(frame.renewals, 1, x_3)
        tmp176 = exp(frame.tmp99 * x_3)
        tmp177 = frame.discount_rate * share_1 * tmp176 - choose(tmp173, frame.tmp172, splat(0.0)) * tmp176
        tmp178 = frame.discount_rate * customer_share * tmp176 - choose(tmp173, frame.share_slope, splat(0.0)) * tmp176
        out[node] = tmp177 * curve_value(frame.renewals, 5, x_3)
        out[1 * nodes + node] = tmp177 * tmp174
        out[2 * nodes + node] = tmp178 * tmp174
        out[3 * nodes + node] = carry(tmp177, curve_error(frame.renewals, 5, x_3))
        out[4 * nodes + node] = carry(tmp177, tmp175)
        out[5 * nodes + node] = carry(tmp178, tmp175)


cdef void renewal_integrands_4(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_4, customer_share_2, tmp186, lemons_since, lemons_since_error, tmp187, tmp188
    cdef mask tmp185

    for node in range(nodes):
        x_4 = x[node]
        tmp185 = less(frame.free_period, x_4)
        customer_share_2 = choose(tmp185, frame.share_slope * (x_4 - frame.free_period), splat(0.0))
        tmp186 = x_4 - frame.u_13
        lemons_since = curve_value(frame.renewals, 1, tmp186)
        lemons_since_error = curve_error(frame.renewals, 1, tmp186)
        tmp187 = exp(frame.tmp99 * x_4)
        tmp188 = frame.discount_rate * customer_share_2 * tmp187 - choose(tmp185, frame.share_slope, splat(0.0)) * tmp187
        out[node] = tmp188 * lemons_since
        out[1 * nodes + node] = carry(tmp188, lemons_since_error)


cdef void renewal_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes tmp184, tmp189, first_replaced, first_replaced_error, tmp190
    cdef Closure integrands_4

    for node in range(nodes):
        frame.u_13 = x[node]
        tmp184 = frame.length - frame.u_13
        integrands_4 = closure(renewal_integrands_4, frame)
        frame.cuts_4[0] = frame.free_period
        frame.cuts_4[1] = frame.lemon_period + frame.u_13

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_4, 2, 1, False, frame.free_period, frame.length, frame.cuts_4, 2, frame.integrals_3)
        frame.integrals_3[2] += magnitude(frame.integrals_3[1])
        tmp189 = frame.tmp183 * curve_value(frame.renewals, 1, tmp184) + frame.integrals_3[0]
        first_replaced = frame.tmp179 * curve_value(frame.rewards, -2, frame.u_13)
        first_replaced_error = carry(frame.tmp179, curve_error(frame.rewards, -2, frame.u_13))
        tmp190 = carry(tmp189, first_replaced_error) + carry(first_replaced, frame.integrals_3[2] + carry(frame.tmp183, curve_error(frame.renewals, 1, tmp184)))
        out[node] = tmp189 * first_replaced
        out[1 * nodes + node] = tmp190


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
    """Independent groups of modes, inside a renewal equation. 625 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef bint tmp1, tmp3
    cdef lanes in_time_here, visit_chance, tmp4, tmp5, tmp6, tmp12, tmp14, tmp16, tmp20, tmp23
    cdef lanes tmp165, tmp166, weighted_until_1, tmp169, salvage_here, reward_salvage
    cdef lanes reward_extension_cost, share, tmp171, weighted_until_2, price_here
    cdef lanes reward_refund_cost, replacement_cost_here, reward_replacement_cost
    cdef lanes reward_repair_cost, reward_long_repair_cost, expected_cost, salvage_1
    cdef lanes reward_extensions, reward_length, revenue, reward_extension_losses, tmp180
    cdef lanes tmp181, reward_customer_losses, customer_share_1, tmp191, reward_customer_share
    cdef lanes customer_cost, cost_rate, customer_cost_rate, reward_repairs
    cdef lanes reward_replacements, reward_refunds, reward_lemons, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, tmp192, reward_refund_cost_error, tmp193
    cdef lanes reward_replacement_cost_error, tmp194, reward_salvage_error
    cdef lanes reward_extension_cost_error, expected_cost_error, reward_extensions_error
    cdef lanes reward_length_error, tmp195, reward_customer_losses_error
    cdef lanes reward_customer_share_error, reward_extension_losses_error, revenue_error
    cdef lanes customer_cost_error, tmp196, tmp197, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_repairs_error, reward_replacements_error, reward_refunds_error
    cdef lanes reward_lemons_error
    cdef whole u, tmp2, n, n_1, j, j_1, u_1, tmp15, n_2, u_2, tmp17, n_3, tmp18, u_3, tmp21
    cdef whole n_4, tmp22, u_4, tmp24, n_5, tmp25
    cdef Closure rates, terms, integrands_1, integrands_2, integrands_3
    cdef lanes* cuts_1
    cdef lanes* cuts_2
    cdef lanes* integrals_1
    cdef lanes* cuts_3
    cdef lanes* integrals_2
    cdef lanes* cuts_5
    cdef lanes* integrals_4
    cdef mask tmp170, tmp182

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
    frame.tmp19 = 1e-200 + extension
    frame.strike_extension_cost = buffer(frame.work, frame.strikes)

    # Tabulate strike_extension_cost.
    for u_3 in range(frame.strikes):
        tmp20 = splat(0.0)
        tmp21 = strike_visit[u_3] * ties
        for n_4 in range(ties):
            tmp22 = tmp21 + n_4
            tmp20 += extension_repair_cost[tied[tmp22] * states] * <double>fails[tmp22]
        frame.strike_extension_cost[u_3] = tmp20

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
        tmp23 = splat(0.0)
        tmp24 = strike_visit[u_4] * ties
        for n_5 in range(ties):
            tmp25 = tmp24 + n_5
            tmp23 += long_repair_cost[tied[tmp25] * states] * <double>fails[tmp25]
        frame.strike_long_repair_cost[u_4] = tmp23

    frame.earlier_repairs_1 = buffer(frame.work, frame.rise_places * MOST_NODES)
    frame.tmp26 = splat(1.0) / frame.offset_age
    rates = closure(renewal_rates, frame)
    frame.rewards = accumulate(frame.work, rates, 6, frame.lemon_period, frame.lemon_period)
    frame.tmp98 = less(splat(0.0), extension)
    frame.tmp99 = -frame.discount_rate
    frame.new_repairs_2 = buffer(frame.work, frame.rises * MOST_NODES)
    frame.new_strikes_2 = buffer(frame.work, frame.strikes * MOST_NODES)
    frame.lifetimes_out_4 = buffer(frame.work, 3 * MOST_NODES)
    frame.tmp100 = less(splat(0.0), frame.discount_rate)
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 4)
    frame.tmp101 = exp(frame.tmp99 * extension)
    terms = closure(renewal_terms, frame)
    cuts_1 = buffer(frame.work, 1)
    cuts_1[0] = frame.lemon_period - 1e-200
    frame.renewals = solve_renewal(frame.work, terms, 10, frame.length, cuts_1, 1)
    tmp165 = curve_value(frame.renewals, 1, frame.length)
    tmp166 = exp(frame.tmp99 * frame.length)
    integrands_1 = closure(renewal_integrands_1, frame)
    weighted_until_1 = choose(frame.tmp100, frame.length, splat(0.0))
    cuts_2 = buffer(frame.work, 0)
    integrals_1 = buffer(frame.work, 16)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_1, 8, 4, True, splat(0.0), weighted_until_1, cuts_2, 0, integrals_1)
    integrals_1[8] += magnitude(integrals_1[4])
    integrals_1[9] += magnitude(integrals_1[5])
    integrals_1[10] += magnitude(integrals_1[6])
    integrals_1[11] += magnitude(integrals_1[7])
    tmp169 = tmp165 * tmp166 + integrals_1[0]
    salvage_here = salvage[0]
    reward_salvage = tmp169 * salvage_here
    reward_extension_cost = curve_value(frame.renewals, 8, frame.length) * tmp166
    tmp170 = less(frame.free_period, frame.length)
    share = choose(tmp170, splat(0.0), splat(1.0))
    tmp171 = frame.length - frame.free_period
    frame.share_slope = choose(tmp170, splat(1.0) / tmp171, splat(0.0))
    frame.tmp172 = -frame.share_slope
    integrands_2 = closure(renewal_integrands_2, frame)
    weighted_until_2 = choose(frame.tmp100 | tmp170 | less(frame.offset_age, splat(1e+50)), frame.length, splat(0.0))
    cuts_3 = buffer(frame.work, 1)
    cuts_3[0] = frame.free_period
    integrals_2 = buffer(frame.work, 12)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_2, 6, 3, True, splat(0.0), weighted_until_2, cuts_3, 1, integrals_2)
    integrals_2[6] += magnitude(integrals_2[3])
    integrals_2[7] += magnitude(integrals_2[4])
    integrals_2[8] += magnitude(integrals_2[5])
    price_here = price[0]
    reward_refund_cost = frame.refund_chance * (curve_value(frame.renewals, 5, frame.length) * share * tmp166 + integrals_2[0]) * price_here
    frame.tmp179 = 1.0 - frame.refund_chance
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = frame.tmp179 * (tmp165 * share * tmp166 + integrals_2[1]) * replacement_cost_here
    reward_repair_cost = curve_value(frame.renewals, 3, frame.length) * tmp166 + integrals_1[1]
    reward_long_repair_cost = curve_value(frame.renewals, 4, frame.length) * tmp166 + integrals_1[2]
    expected_cost = reward_extension_cost + reward_refund_cost + reward_replacement_cost + reward_repair_cost + reward_long_repair_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_extensions = curve_value(frame.renewals, 6, frame.length)
    reward_length = extension * reward_extensions + curve_value(frame.renewals, 0, frame.length)
    revenue = extension_price * reward_extensions * tmp166
    reward_extension_losses = curve_value(frame.renewals, 9, frame.length) * tmp166
    tmp180 = curve_value(frame.renewals, 2, frame.length)
    tmp181 = replacement_loss * frame.tmp179
    reward_customer_losses = repair_loss * (tmp180 * tmp166 + integrals_1[3]) + tmp181 * tmp169
    tmp182 = less(frame.lemon_period, frame.free_period) & tmp170
    customer_share_1 = choose(tmp170, tmp171 * frame.share_slope, splat(0.0))
    frame.tmp183 = customer_share_1 * tmp166
    frame.cuts_4 = buffer(frame.work, 2)
    frame.integrals_3 = buffer(frame.work, 4)
    integrands_3 = closure(renewal_integrands_3, frame)
    cuts_5 = buffer(frame.work, 2)
    cuts_5[0] = frame.free_period - frame.lemon_period
    cuts_5[1] = frame.length - frame.lemon_period
    integrals_4 = buffer(frame.work, 4)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands_3, 2, 1, True, splat(0.0), choose(tmp182, frame.lemon_period, splat(0.0)), cuts_5, 2, integrals_4)
    integrals_4[2] += magnitude(integrals_4[1])
    tmp191 = frame.tmp179 * replacement_cost_here
    reward_customer_share = choose(tmp182, tmp191 * integrals_4[0], frame.tmp179 * (tmp165 * customer_share_1 * tmp166 + integrals_2[2]) * replacement_cost_here)
    customer_cost = revenue + reward_extension_losses + reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = tmp180 + curve_value(frame.renewals, 7, frame.length)
    reward_replacements = frame.tmp179 * tmp165
    reward_refunds = frame.refund_chance * tmp165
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
    reward_repair_cost_error = integrals_1[9] + carry(tmp166, curve_error(frame.renewals, 3, frame.length))
    reward_long_repair_cost_error = integrals_1[10] + carry(tmp166, curve_error(frame.renewals, 4, frame.length))
    tmp192 = share * tmp166
    reward_refund_cost_error = carry(frame.refund_chance * price_here, integrals_2[6] + carry(tmp192, curve_error(frame.renewals, 5, frame.length)))
    tmp193 = curve_error(frame.renewals, 1, frame.length)
    reward_replacement_cost_error = carry(tmp191, integrals_2[7] + carry(tmp192, tmp193))
    tmp194 = integrals_1[8] + carry(tmp166, tmp193)
    reward_salvage_error = carry(salvage_here, tmp194)
    reward_extension_cost_error = carry(tmp166, curve_error(frame.renewals, 8, frame.length))
    expected_cost_error = reward_repair_cost_error + reward_long_repair_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_extension_cost_error
    reward_extensions_error = curve_error(frame.renewals, 6, frame.length)
    reward_length_error = curve_error(frame.renewals, 0, frame.length) + carry(extension, reward_extensions_error)
    tmp195 = curve_error(frame.renewals, 2, frame.length)
    reward_customer_losses_error = carry(repair_loss, integrals_1[11] + carry(tmp166, tmp195)) + carry(tmp181, tmp194)
    reward_customer_share_error = choose(tmp182, carry(tmp191, integrals_4[2]), carry(tmp191, integrals_2[8] + carry(frame.tmp183, tmp193)))
    reward_extension_losses_error = carry(tmp166, curve_error(frame.renewals, 9, frame.length))
    revenue_error = carry(extension_price * tmp166, reward_extensions_error)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + reward_extension_losses_error + revenue_error
    tmp196 = splat(1.0) / reward_length
    tmp197 = carry(-tmp196 / reward_length, reward_length_error)
    cost_rate_error = carry(tmp196, expected_cost_error) + carry(expected_cost, tmp197)
    customer_cost_rate_error = carry(tmp196, customer_cost_error) + carry(customer_cost, tmp197)
    reward_repairs_error = tmp195 + curve_error(frame.renewals, 7, frame.length)
    reward_replacements_error = carry(frame.tmp179, tmp193)
    reward_refunds_error = carry(frame.refund_chance, tmp193)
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
