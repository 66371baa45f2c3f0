# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- constant_rates ----

cdef struct constant_rates_outputs:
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


cdef struct constant_rates_frame:  # what the callbacks share with the kernel
    whole layers
    whole modes
    whole routes
    whole start_count
    whole states
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
    const whole* fails
    const whole* first_route
    const whole* first_visit
    const whole* has_mode
    const whole* kind_of
    const whole* layer_mode
    const whole* next_tally
    const whole* route_to
    const whole* start_states
    const whole* tied
    const whole* visit_number
    const whole* wear_from
    const whole* wear_to
    lanes discount_rate
    lanes extension_repair_loss
    lanes free_period
    lanes lemon_period
    lanes length
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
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
    lanes tmp1
    lanes share_slope
    lanes tmp2
    whole tmp5
    whole tmp6
    lanes* repairs_in
    whole tmp9
    lanes* replaces
    double tmp10
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes tmp11
    bint tmp12
    whole tmp13
    lanes* replaces_1
    whole tmp122
    whole tmp123
    whole tmp124
    whole tmp125
    whole tmp126
    whole tmp127
    whole tmp128
    whole tmp129
    whole tmp130
    whole tmp131
    whole tmp132
    whole tmp133
    whole tmp134
    whole tmp135


cdef void constant_rates_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t, share, customer_share, tmp4
    cdef mask tmp3

    t = x[0]
    tmp3 = less(frame.free_period, x[1])
    share = choose(tmp3, frame.share_slope * (frame.length - t), splat(1.0))
    customer_share = choose(tmp3, frame.share_slope * (t - frame.free_period), splat(0.0))
    tmp4 = exp(frame.tmp1 * t)
    out[0] = splat(1.0)
    out[1] = tmp4
    out[2] = share * tmp4
    out[3] = customer_share * tmp4
    out[4] = splat(0.0)
    out[5] = splat(0.0)
    out[6] = choose(tmp3, frame.tmp2, splat(0.0)) * tmp4
    out[7] = choose(tmp3, frame.share_slope, splat(0.0)) * tmp4
    out[8] = splat(0.0)
    out[9] = frame.discount_rate
    out[10] = frame.discount_rate
    out[11] = frame.discount_rate


cdef void constant_rates_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_1, in_warranty, in_lemon_period, tmp17, tmp18, tmp21, tmp23, tmp27, tmp29
    cdef lanes tmp30, tmp32, tmp33, tmp35, tmp36, tmp37, tmp38, repairs_in_here
    cdef lanes extension_losses, tmp40, tmp43, too_many, tmp45, tmp46, bought_back, tmp47
    cdef lanes tmp48, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses, refunded, refund_cost, salvage_1, tmp54, too_many_1, tmp56
    cdef lanes tmp57, bought_back_1, tmp58, exchanged_1, attempted_1, repaired_1, tmp60, tmp61
    cdef lanes repair_cost_2, extension_cost_1, tmp68, too_many_2, tmp71, tmp72, bought_back_2
    cdef lanes tmp73, exchanged_2, attempted_2, repaired_2, repair_coefficient, tmp82
    cdef lanes too_many_3, tmp85, tmp86, bought_back_3, tmp87, exchanged_3, attempted_3
    cdef lanes repaired_3, tmp90, tmp94, count_repair_coefficient, too_many_4, tmp100, tmp101
    cdef lanes bought_back_4, tmp102, tmp103, exchanged_4, attempted_4, overrun_1, lemon_1
    cdef lanes lemon_coefficient, take_back_coefficient, too_many_5, tmp111, tmp112
    cdef lanes bought_back_5, tmp113, tmp114, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp119, tmp120, new_unit_coefficient
    cdef whole c, tmp14, i, source, layer, tmp15, c_1, tmp16, e, source_1, target, v_1, tmp19
    cdef whole i_1, tmp20, tmp22, n_1, v_2, tmp24, tmp25, i_2, tmp26, n_2, tmp28, n_3, tmp31
    cdef whole n_4, tmp34, m, v_3, tmp39, c_2, tmp41, tmp42, visit_number_here, over_limit
    cdef whole i_3, tmp49, source_2, tmp50, m_1, v_4, tmp51, tmp52, c_3, tmp53, over_limit_1
    cdef whole i_4, tmp59, layer_1, source_3, layer_mode_here, n_5, tmp62, tmp64, m_2, tmp65
    cdef whole first_route_here, first_route_here_1, v_5, tmp66, c_4, tmp67, over_limit_2
    cdef whole counts_after, i_5, tmp74, layer_2, tmp75, source_4, tmp76, r, state_after
    cdef whole target_1, m_3, tmp78, first_route_here_2, first_route_here_3, v_6, tmp79, tmp80
    cdef whole c_5, tmp81, over_limit_3, tmp88, counts_after_1, i_6, tmp89, source_5, layer_3
    cdef whole layer_mode_here_1, n_6, tmp91, tmp93, tmp95, r_1, state_after_1, target_2, m_4
    cdef whole v_7, tmp97, c_6, tmp98, over_limit_4, i_7, tmp104, layer_4, tmp106, source_6
    cdef whole m_5, v_8, tmp108, c_7, tmp109, over_limit_5, tmp115, i_8, tmp116, source_7, k
    cdef whole tmp117, n_7, tmp121, e_1, start_states_here, target_3
    cdef bint tmp44, tmp55, tmp63, tmp69, tmp70, tmp77, tmp83, tmp84, tmp92, tmp96, tmp99
    cdef bint tmp105, tmp110, tmp118
    cdef double tmp107

    t_1 = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp14 = (frame.tmp6 + c) * frame.states
        for i in range(frame.states):
            source = tmp14 + i
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp15 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp16 = (tmp15 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp16 + frame.wear_from[e]
                target = tmp16 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    in_warranty = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp17 = 1.0 - in_lemon_period
    tmp18 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp19 = v_1 * frame.states
        for i_1 in range(frame.states):
            tmp20 = tmp19 + i_1
            tmp21 = splat(1.0)
            tmp22 = tmp20 * frame.switch_count
            for n_1 in range(frame.switch_count):
                tmp21 *= choose(at_most(frame.switches[tmp22 + n_1], tmp18), splat(-1.0), splat(1.0))
            frame.replaces[tmp20] = 0.5 - 0.5 * tmp21

    tmp23 = frame.tmp10 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp24 = v_2 * frame.states
        tmp25 = v_2 * frame.ties
        for i_2 in range(frame.states):
            tmp26 = tmp24 + i_2
            tmp27 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp28 = tmp25 + n_2
                tmp29 = frame.repair_cost[frame.tied[tmp28] * frame.states + i_2] * <double>frame.fails[tmp28]
                tmp27 += tmp29
            frame.visit_cost[tmp26] = tmp27
            tmp30 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp31 = tmp25 + n_3
                tmp32 = frame.long_repair_cost[frame.tied[tmp31] * frame.states + i_2] * <double>frame.fails[tmp31]
                tmp30 += tmp32
            frame.long_visit_cost[tmp26] = tmp30
            tmp33 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp34 = tmp25 + n_4
                tmp35 = frame.extension_repair_cost[frame.tied[tmp34] * frame.states + i_2] * <double>frame.fails[tmp34]
                tmp33 += tmp35
            frame.extension_visit_cost[tmp26] = tmp33

    tmp36 = 1.0 - in_warranty
    tmp37 = frame.extension_repair_loss * tmp36
    tmp38 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m in range(frame.modes):
        for v_3 in range(frame.first_visit[m], frame.first_visit[1 + m]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp39 = v_3 * frame.states
            extension_losses = tmp37 * repairs_in_here
            tmp40 = tmp38 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp41 = (frame.kind_of[c_2] * frame.visits + v_3) * frame.states
                tmp42 = (frame.tmp6 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp43 = tmp17 + in_lemon_period * frame.in_time[visit_number_here]
                tmp44 = frame.next_tally[c_2 * frame.visits + v_3] < 0
                over_limit = 0
                if tmp44:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = in_lemon_period * <double>over_limit
                tmp45 = 1.0 - too_many
                tmp46 = in_warranty * tmp45
                bought_back = tmp23 * tmp45
                tmp47 = tmp45 - bought_back
                tmp48 = in_lemon_period * frame.overruns[visit_number_here]
                for i_3 in range(frame.states):
                    tmp49 = frame.tmp5 + (tmp41 + i_3)
                    source_2 = tmp42 + i_3
                    tmp50 = tmp39 + i_3
                    exchanged = tmp46 * frame.replaces[tmp50]
                    attempted = tmp47 - exchanged
                    repaired = tmp43 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, 0, tmp49, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp50] * repaired
                    add_earning(out, source_2, 5, 0, tmp49, repair_cost_1)
                    overrun = tmp48 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp50] * overrun
                    add_earning(out, source_2, 6, 0, tmp49, long_repair_cost_1)
                    extension_cost = tmp36 * frame.extension_visit_cost[tmp50]
                    add_earning(out, source_2, 7, 0, tmp49, extension_cost)
                    add_earning(out, source_2, 8, 0, tmp49, extension_losses)
                    lemon = too_many + overrun
                    add_earning(out, source_2, 4, 0, tmp49, lemon)
                    replaced = frame.tmp11 * lemon + exchanged
                    add_earning(out, source_2, 2, 0, tmp49, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_3] * replaced
                    add_earning(out, source_2, 13, 0, tmp49, replacement_cost_1)
                    add_earning(out, source_2, 15, 0, tmp49, replacement_cost_1)
                    customer_losses = frame.replacement_loss * replaced + tmp40 * repaired
                    add_earning(out, source_2, 10, 0, tmp49, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, 0, tmp49, refunded)
                    add_earning(out, source_2, 12, 0, tmp49, refunded)
                    refund_cost = frame.price[i_3] * refunded
                    add_earning(out, source_2, 14, 0, tmp49, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_3]
                    add_earning(out, source_2, 9, 0, tmp49, salvage_1)

    # Flows: dearer repair.
    for m_1 in range(frame.modes):
        for v_4 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
            tmp51 = v_4 * frame.states
            tmp52 = v_4 * frame.ties
            for c_3 in range(frame.tallies):
                tmp53 = (frame.kind_of[c_3] * frame.visits + v_4) * frame.states
                tmp54 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                tmp55 = frame.next_tally[c_3 * frame.visits + v_4] < 0
                over_limit_1 = 0
                if tmp55:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp56 = 1.0 - too_many_1
                tmp57 = in_warranty * tmp56
                bought_back_1 = tmp23 * tmp56
                tmp58 = tmp56 - bought_back_1
                for i_4 in range(frame.states):
                    tmp59 = frame.tmp5 + (tmp53 + i_4)
                    exchanged_1 = tmp57 * frame.replaces[tmp51 + i_4]
                    attempted_1 = tmp58 - exchanged_1
                    repaired_1 = tmp54 * attempted_1
                    tmp60 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_4
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp61 = splat(0.0)
                        for n_5 in range(frame.ties):
                            tmp62 = tmp52 + n_5
                            tmp63 = layer_mode_here == frame.tied[tmp62]
                            tmp64 = 0
                            if tmp63:
                                tmp64 = 1
                            else:
                                tmp64 = 0
                            tmp61 += splat(<double>(frame.fails[tmp62] * tmp64))
                        repair_cost_2 = tmp60 * frame.repair_cost_step[layer_mode_here] * tmp61
                        add_earning(out, source_3, 5, 0, tmp59, repair_cost_2)
                        extension_cost_1 = tmp36 * frame.extension_cost_step[layer_mode_here] * tmp61
                        add_earning(out, source_3, 7, 0, tmp59, extension_cost_1)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp65 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp65]
        for v_5 in range(frame.first_visit[m_2], frame.first_visit[tmp65]):
            tmp66 = v_5 * frame.states
            for c_4 in range(frame.tallies):
                tmp67 = (frame.kind_of[c_4] * frame.visits + v_5) * frame.states
                tmp68 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp69 = frame.next_tally[c_4 * frame.visits + v_5] < 0
                over_limit_2 = 0
                if tmp69:
                    over_limit_2 = 1
                tmp70 = not tmp69
                if tmp70:
                    over_limit_2 = 0
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp71 = 1.0 - too_many_2
                tmp72 = in_warranty * tmp71
                bought_back_2 = tmp23 * tmp71
                tmp73 = tmp71 - bought_back_2
                counts_after = 0
                if tmp69:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_5]
                for i_5 in range(frame.states):
                    tmp74 = frame.tmp5 + (tmp67 + i_5)
                    exchanged_2 = tmp72 * frame.replaces[tmp66 + i_5]
                    attempted_2 = tmp73 - exchanged_2
                    repaired_2 = tmp68 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp75 = layer_2 * frame.tallies
                        source_4 = (tmp75 + c_4) * frame.states + i_5
                        tmp76 = (tmp75 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp77 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp77:
                                state_after = i_5
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp76 + state_after
                            add_flow(out, source_4, target_1, False, 0, tmp74, repair_coefficient)

    # Flows: count repair.
    for m_3 in range(frame.modes):
        tmp78 = 1 + m_3
        first_route_here_2 = frame.first_route[m_3]
        first_route_here_3 = frame.first_route[tmp78]
        for v_6 in range(frame.first_visit[m_3], frame.first_visit[tmp78]):
            tmp79 = v_6 * frame.states
            tmp80 = v_6 * frame.ties
            for c_5 in range(frame.tallies):
                tmp81 = (frame.kind_of[c_5] * frame.visits + v_6) * frame.states
                tmp82 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp83 = frame.next_tally[c_5 * frame.visits + v_6] < 0
                over_limit_3 = 0
                if tmp83:
                    over_limit_3 = 1
                tmp84 = not tmp83
                if tmp84:
                    over_limit_3 = 0
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp85 = 1.0 - too_many_3
                tmp86 = in_warranty * tmp85
                bought_back_3 = tmp23 * tmp85
                tmp87 = tmp85 - bought_back_3
                tmp88 = (frame.tmp6 + c_5) * frame.states
                counts_after_1 = 0
                if tmp83:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_6]
                for i_6 in range(frame.states):
                    tmp89 = frame.tmp5 + (tmp81 + i_6)
                    exchanged_3 = tmp86 * frame.replaces[tmp79 + i_6]
                    attempted_3 = tmp87 - exchanged_3
                    repaired_3 = tmp82 * attempted_3
                    source_5 = tmp88 + i_6
                    for layer_3 in range(1, frame.layers):
                        tmp90 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_6 in range(frame.ties):
                            tmp91 = tmp80 + n_6
                            tmp92 = layer_mode_here_1 == frame.tied[tmp91]
                            tmp93 = 0
                            if tmp92:
                                tmp93 = 1
                            else:
                                tmp93 = 0
                            tmp90 += splat(<double>(frame.fails[tmp91] * tmp93))
                        tmp94 = repaired_3 * tmp90
                        tmp95 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp94 * frame.route_chance[r_1]
                            tmp96 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp96:
                                state_after_1 = i_6
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp95 + state_after_1
                            add_flow(out, source_5, target_2, True, 0, tmp89, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_4 in range(frame.modes):
        for v_7 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
            tmp97 = v_7 * frame.states
            for c_6 in range(frame.tallies):
                tmp98 = (frame.kind_of[c_6] * frame.visits + v_7) * frame.states
                tmp99 = frame.next_tally[c_6 * frame.visits + v_7] < 0
                over_limit_4 = 0
                if tmp99:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp100 = 1.0 - too_many_4
                tmp101 = in_warranty * tmp100
                bought_back_4 = tmp23 * tmp100
                tmp102 = tmp100 - bought_back_4
                tmp103 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_7 in range(frame.states):
                    tmp104 = frame.tmp5 + (tmp98 + i_7)
                    exchanged_4 = tmp101 * frame.replaces[tmp97 + i_7]
                    attempted_4 = tmp102 - exchanged_4
                    overrun_1 = tmp103 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp105 = layer_4 == 0 and frame.tmp12
                        tmp106 = 0
                        if tmp105:
                            tmp106 = 1
                        else:
                            tmp106 = 0
                        tmp107 = <double>(1 - tmp106)
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp11 * tmp107)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_7
                        add_flow(out, source_6, -1, False, 0, tmp104, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp107
                        add_flow(out, source_6, -1, False, 0, tmp104, take_back_coefficient)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        for v_8 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            tmp108 = v_8 * frame.states
            for c_7 in range(frame.tallies):
                tmp109 = (frame.kind_of[c_7] * frame.visits + v_8) * frame.states
                tmp110 = frame.next_tally[c_7 * frame.visits + v_8] < 0
                over_limit_5 = 0
                if tmp110:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp111 = 1.0 - too_many_5
                tmp112 = in_warranty * tmp111
                bought_back_5 = tmp23 * tmp111
                tmp113 = tmp111 - bought_back_5
                tmp114 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp115 = (frame.tmp6 + c_7) * frame.states
                for i_8 in range(frame.states):
                    tmp116 = frame.tmp5 + (tmp109 + i_8)
                    exchanged_5 = tmp112 * frame.replaces[tmp108 + i_8]
                    attempted_5 = tmp113 - exchanged_5
                    overrun_2 = tmp114 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp11 * lemon_2 + exchanged_5
                    source_7 = tmp115 + i_8
                    for k in range(frame.tmp13):
                        kind_chance = splat(1.0)
                        tmp117 = k * frame.modes
                        for n_7 in range(frame.modes):
                            tmp118 = 0 < frame.has_mode[tmp117 + n_7]
                            tmp119 = splat(0.0)
                            if tmp118:
                                tmp119 = frame.fraction[n_7]
                            else:
                                tmp119 = 1.0 - frame.fraction[n_7]
                            kind_chance *= tmp119
                        tmp120 = replaced_1 * kind_chance
                        tmp121 = (frame.tmp6 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp120 * frame.start[start_states_here]
                            target_3 = tmp121 + start_states_here
                            add_flow(out, source_7, target_3, False, 0, tmp116, new_unit_coefficient)


cdef void constant_rates_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp136, tmp139
    cdef whole v_9, tmp137, i_9, tmp138, tmp140, n_8, i_10, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23

    t_2 = x[0]
    in_warranty_1 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp136 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp137 = v_9 * frame.states
        for i_9 in range(frame.states):
            tmp138 = tmp137 + i_9
            tmp139 = splat(1.0)
            tmp140 = tmp138 * frame.switch_count
            for n_8 in range(frame.switch_count):
                tmp139 *= choose(at_most(frame.switches[tmp140 + n_8], tmp136), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp138] = 0.5 - 0.5 * tmp139

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = frame.extension_repair_loss
    out[5] = frame.refund_chance
    out[6] = frame.replacement_loss
    out[7] = frame.repair_loss
    for i_10 in range(frame.visit_numbers):
        out[8 + i_10] = frame.in_time[i_10]

    for i_11 in range(frame.tmp9):
        out[frame.tmp122 + i_11] = frame.replaces_1[i_11]

    for i_12 in range(frame.tmp124):
        out[frame.tmp123 + i_12] = frame.extension_repair_cost[i_12]

    for i_13 in range(frame.tmp124):
        out[frame.tmp125 + i_13] = frame.long_repair_cost[i_13]

    for i_14 in range(frame.tmp124):
        out[frame.tmp126 + i_14] = frame.repair_cost[i_14]

    for i_15 in range(frame.visit_numbers):
        out[frame.tmp127 + i_15] = frame.overruns[i_15]

    for i_16 in range(frame.states):
        out[frame.tmp128 + i_16] = frame.replacement_cost[i_16]

    for i_17 in range(frame.states):
        out[frame.tmp129 + i_17] = frame.price[i_17]

    for i_18 in range(frame.states):
        out[frame.tmp130 + i_18] = frame.salvage[i_18]

    for i_19 in range(frame.modes):
        out[frame.tmp131 + i_19] = frame.repair_cost_step[i_19]

    for i_20 in range(frame.modes):
        out[frame.tmp132 + i_20] = frame.extension_cost_step[i_20]

    for i_21 in range(frame.routes):
        out[frame.tmp133 + i_21] = frame.route_chance[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp134 + i_22] = frame.start[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp135 + i_23] = frame.fraction[i_23]


cdef inline void constant_rates_kernel(
    Work* work,
    whole carries_on,
    whole kinds,
    whole layers,
    whole modes,
    whole modes_and_one,
    whole refunds_all,
    whole renews,
    whole routes,
    whole start_count,
    whole states,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * ties
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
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
    constant_rates_outputs* values,
    constant_rates_outputs* errors,
) noexcept nogil:
    """One unit's Kolmogorov system, with constant rates. 627 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole v, tmp8, n, tmp141, tmp142, k_1, tmp143, tmp144, m_6, tmp145, tmp146, v_10
    cdef whole tmp147, tmp148, n_9, i_24, i_25, i_26, tmp153, k_2, tmp154, tmp155, n_10, i_27
    cdef whole tmp159, tmp160, v_11, tmp161, i_28, tmp162, n_11, tmp163, i_29, tmp164, c_8
    cdef whole tmp170, i_30, c_9, tmp185, i_31, tmp186
    cdef lanes tmp7, visit_chance, tmp150, tmp151, tmp152, kind_chance_1, tmp157, tmp158
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp165
    cdef lanes reward_discounted_length, tmp168, survives, tmp169, tmp171
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp172, tmp173, tmp174
    cdef lanes tmp175, tmp176, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_2, refund_cost_1, extension_cost_2, tmp178
    cdef lanes salvage_2, reward_length, expected_length, tmp179, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp180
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements, refunds
    cdef lanes reward_lemons, tmp181, tmp182, tmp183, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp184, tmp187, tmp188, cycles_error, reward_refunds_error
    cdef lanes tmp189, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp190, tmp191, tmp192, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_extension_losses_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, tmp193, tmp194, tmp195, customer_cost_error
    cdef lanes tmp196, tmp197, cost_rate_error, customer_cost_rate_error, revenue_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* life
    cdef bint tmp149, tmp156, tmp166, tmp177
    cdef mask tmp167

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.fails = fails
    frame.first_route = first_route
    frame.first_visit = first_visit
    frame.has_mode = has_mode
    frame.kind_of = kind_of
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.route_to = route_to
    frame.start_states = start_states
    frame.tied = tied
    frame.visit_number = visit_number
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.discount_rate = discount_rate
    frame.extension_repair_loss = extension_repair_loss
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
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

    frame.tmp1 = -frame.discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp2 = -frame.share_slope
    weights = closure(constant_rates_weights, frame)
    frame.tmp5 = 1 + frame.wear_steps
    frame.tmp6 = 0 * frame.tallies
    frame.repairs_in = buffer(work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp7 = splat(0.0)
        tmp8 = v * frame.ties
        for n in range(frame.ties):
            tmp7 += splat(<double>frame.fails[tmp8 + n])
        frame.repairs_in[v] = tmp7

    frame.tmp9 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp9)
    frame.tmp10 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp9)
    frame.long_visit_cost = buffer(work, frame.tmp9)
    frame.extension_visit_cost = buffer(work, frame.tmp9)
    frame.tmp11 = 1.0 - frame.refund_chance
    frame.tmp12 = 0 < carries_on
    frame.tmp13 = carries_on * kinds
    list_flows = closure(constant_rates_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp9)
    frame.tmp122 = 8 + frame.visit_numbers
    frame.tmp123 = frame.tmp122 + frame.tmp9
    frame.tmp124 = frame.modes * frame.states
    frame.tmp125 = frame.tmp123 + frame.tmp124
    frame.tmp126 = frame.tmp125 + frame.tmp124
    frame.tmp127 = frame.tmp126 + frame.tmp124
    frame.tmp128 = frame.tmp127 + frame.visit_numbers
    frame.tmp129 = frame.tmp128 + frame.states
    frame.tmp130 = frame.tmp129 + frame.states
    frame.tmp131 = frame.tmp130 + frame.states
    frame.tmp132 = frame.tmp131 + frame.modes
    frame.tmp133 = frame.tmp132 + frame.modes
    frame.tmp134 = frame.tmp133 + frame.routes
    frame.tmp135 = frame.tmp134 + frame.states
    flow_inputs = closure(constant_rates_flow_inputs, frame)
    tmp141 = kinds * frame.visits * frame.states
    tmp142 = frame.tmp5 + tmp141
    scales = buffer(work, tmp142)
    visit_rate = buffer(work, tmp141)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp143 = k_1 * frame.visits
        tmp144 = k_1 * frame.modes
        for m_6 in range(frame.modes):
            tmp145 = m_6 * frame.states
            tmp146 = m_6 * frame.ties
            for v_10 in range(frame.first_visit[m_6], frame.first_visit[1 + m_6]):
                tmp147 = (tmp143 + v_10) * frame.states
                visit_chance = splat(1.0)
                tmp148 = v_10 * frame.ties
                for n_9 in range(frame.ties):
                    tmp149 = 0 < frame.fails[tmp148 + n_9]
                    tmp150 = splat(0.0)
                    if tmp149:
                        tmp151 = induces[tmp146 + n_9] * <double>frame.has_mode[tmp144 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp150 = tmp151
                    else:
                        tmp152 = induces[tmp146 + n_9] * <double>frame.has_mode[tmp144 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp150 = 1.0 - tmp152
                    visit_chance *= tmp150
                for i_24 in range(frame.states):
                    visit_rate[tmp147 + i_24] = visit_chance * rate[tmp145 + i_24]

    scales[0] = splat(1.0)
    for i_25 in range(frame.wear_steps):
        scales[1 + i_25] = wear_rate[i_25]

    for i_26 in range(tmp141):
        scales[frame.tmp5 + i_26] = visit_rate[i_26]

    tmp153 = frame.layers * frame.states * frame.tallies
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
    kind_of_weight[14] = splat(2.0)
    kind_of_weight[15] = splat(3.0)
    new_unit = buffer(work, tmp153)
    fill(new_unit, tmp153, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp154 = (frame.tmp6 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp155 = k_2 * frame.modes
        for n_10 in range(frame.modes):
            tmp156 = 0 < frame.has_mode[tmp155 + n_10]
            tmp157 = splat(0.0)
            if tmp156:
                tmp157 = frame.fraction[n_10]
            else:
                tmp157 = 1.0 - frame.fraction[n_10]
            kind_chance_1 *= tmp157
        for i_27 in range(frame.states):
            new_unit[tmp154 + i_27] += kind_chance_1 * frame.start[i_27]

    tmp158 = extension + frame.length
    tmp159 = frame.tmp9 * frame.switch_count
    tmp160 = 3 + tmp159
    changes = buffer(work, tmp160)
    switch_times = buffer(work, tmp159)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp161 = v_11 * frame.states
        for i_28 in range(frame.states):
            tmp162 = (tmp161 + i_28) * frame.switch_count
            for n_11 in range(frame.switch_count):
                tmp163 = tmp162 + n_11
                switch_times[tmp163] = frame.length - frame.switches[tmp163]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    for i_29 in range(tmp159):
        changes[3 + i_29] = switch_times[i_29]

    tmp164 = tmp153 + 16
    life = buffer(work, 2 * tmp164)

    # Solve for life: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp135 + frame.modes, True, scales, tmp142, frame.states), tmp153, 1, 16, weights, 4, kind_of_weight, new_unit, tmp158, changes, tmp160, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp165 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp166 = 0 < renews
    tmp167 = mask_of(tmp166) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = life[11]
    tmp168 = frame.discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp169 = splat(0.0)
        tmp170 = (frame.tmp6 + c_8) * frame.states
        for i_30 in range(frame.states):
            tmp169 += life[16 + (tmp170 + i_30)]
        survives += tmp169

    tmp171 = frame.tmp1 * tmp158
    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp172 = reward_refunds + survives
    tmp173 = splat(1.0) / tmp172
    tmp174 = exp(tmp171)
    tmp175 = survives * tmp174
    tmp176 = splat(1.0) / (tmp168 + tmp175 + reward_discounted_refunds)
    if tmp166:
        cycles = tmp173
    tmp177 = not tmp166
    if tmp177:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp167, tmp176, cycles)
    expected_cost = tmp165 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp178 = -reward_salvage
    salvage_2 = tmp178 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp179 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp180 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp181 = exp(tmp179)
    tmp182 = extension_price * survives * tmp181
    tmp183 = tmp182 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp183 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp180 * survives * tmp181

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_2
    values.refund_cost = refund_cost_1
    values.extension_cost = extension_cost_2
    values.salvage = salvage_2
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = repairs_1
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp164 + 12]
    reward_discounted_length_error = life[tmp164 + 11]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp184 = splat(0.0)
        tmp185 = (frame.tmp6 + c_9) * frame.states
        for i_31 in range(frame.states):
            tmp186 = 16 + (tmp185 + i_31)
            tmp184 += life[tmp164 + tmp186] + magnitude(life[tmp186]) * 8.881784197001252e-16
        survives_error += tmp184

    tmp187 = 2.0 * (magnitude(tmp168) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp175, 1.3322676295501878e-15 + magnitude(tmp171) * 4.440892098500626e-16)
    tmp188 = 8.881784197001252e-16 + carry(tmp176, tmp187 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp174, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp164 + 3]
    tmp189 = carry(tmp173, 8.881784197001252e-16 + carry(tmp173, reward_refunds_error + survives_error + magnitude(tmp172) * 2.220446049250313e-16))
    if tmp166:
        cycles_error = tmp189
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp167, carry(tmp176, tmp188), cycles_error)
    reward_repair_cost_error = life[tmp164 + 5]
    reward_long_repair_cost_error = life[tmp164 + 6]
    reward_extension_cost_error = life[tmp164 + 7]
    reward_salvage_error = life[tmp164 + 9]
    reward_replacement_cost_error = life[tmp164 + 13]
    reward_refund_cost_error = life[tmp164 + 14]
    tmp190 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp178) * 2.220446049250313e-16
    tmp191 = tmp190 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp192 = carry(discounted_cycles, tmp191 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp165, discounted_cycles_error) + tmp192
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_2) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp178, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp164]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp164 + 8]
    reward_customer_losses_error = life[tmp164 + 10]
    reward_customer_share_error = life[tmp164 + 15]
    tmp193 = 1.5543122344752192e-15 + magnitude(tmp179) * 2.220446049250313e-16
    tmp194 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp181, survives_error) + carry(tmp182, tmp193)
    tmp195 = tmp194 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp183, discounted_cycles_error) + carry(discounted_cycles, tmp195)
    tmp196 = splat(1.0) / expected_length
    tmp197 = 1.1102230246251565e-15 + carry(tmp196, expected_length_error)
    cost_rate_error = carry(tmp196, expected_cost_error) + carry(cost_rate, tmp197)
    customer_cost_rate_error = carry(tmp196, customer_cost_error) + carry(customer_cost_rate, tmp197)
    revenue_error = carry(tmp180 * tmp181, survives_error) + carry(tmp182, discounted_cycles_error) + carry(revenue, tmp193)
    reward_repairs_error = life[tmp164 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp164 + 2]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp164 + 4]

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


cdef void constant_rates_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole carries_on = next_integer(&integers)
    cdef whole kinds = next_integer(&integers)
    cdef whole layers = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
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
    cdef constant_rates_outputs values, errors
    constant_rates_kernel(
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, extension,
        extension_price, extension_repair_loss, free_period, lemon_period, length,
        refund_chance, repair_loss, replacement_loss, extension_cost_step,
        extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price,
        rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
        switches, wear_rate, &values, &errors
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


cdef int constant_rates_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(constant_rates_packed, False, batch, start, stop)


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
    whole layers
    whole modes
    whole routes
    whole start_count
    whole states
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
    const whole* fails
    const whole* first_route
    const whole* first_visit
    const whole* has_mode
    const whole* kind_of
    const whole* layer_mode
    const whole* next_tally
    const whole* route_to
    const whole* start_states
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
    lanes share_slope
    lanes tmp3
    whole tmp4
    whole tmp5
    whole tmp6
    whole tmp7
    whole tmp8
    whole tmp12
    whole tmp13
    lanes* repairs_in
    whole tmp16
    lanes* replaces
    double tmp17
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes tmp18
    bint tmp19
    whole tmp20
    lanes* replaces_1
    whole tmp133
    whole tmp134
    whole tmp135
    whole tmp136
    whole tmp137
    whole tmp138
    whole tmp139
    whole tmp140
    whole tmp141
    whole tmp142
    whole tmp143
    whole tmp144
    whole tmp145
    whole tmp146


cdef void ageing_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, discount_by_node
    cdef whole node, m, i, tmp11
    cdef lanes tmp9, hazard, middle, t, share, discount, after_offset, customer_share
    cdef mask tmp10

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp9 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp9

    # Tabulate time_factors.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[m * nodes + node] = hazard

    for node in range(nodes):
        middle = x[2 * nodes + node]
        tmp10 = less(frame.free_period, middle)
        t = x[node]
        share = choose(tmp10, frame.share_slope * (frame.length - t), splat(1.0))
        discount = discount_by_node[node]
        after_offset = choose(less(middle, frame.offset_age), 1.0 - frame.tmp3 * t, splat(0.0))
        customer_share = choose(tmp10, frame.share_slope * (t - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_2[node] = discount * share
        value_by_node_1[node] = discount * after_offset * share
        value_by_node[node] = discount * customer_share

    for i in range(frame.modes):
        tmp11 = 1 + i
        for node in range(nodes):
            out[tmp11 * nodes + node] = frame.time_factors[i * nodes + node]

    for node in range(nodes):
        out[frame.tmp4 * nodes + node] = splat(1.0)
        out[frame.tmp5 * nodes + node] = discount_by_node[node]
        out[frame.tmp6 * nodes + node] = value_by_node_2[node]
        out[frame.tmp7 * nodes + node] = value_by_node_1[node]
        out[frame.tmp8 * nodes + node] = value_by_node[node]


cdef void ageing_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, in_warranty, in_lemon_period, tmp24, tmp25, tmp28, tmp30, tmp34, tmp36
    cdef lanes tmp37, tmp39, tmp40, tmp42, tmp43, tmp44, tmp45, repairs_in_here
    cdef lanes extension_losses, tmp48, tmp51, too_many, tmp53, tmp54, bought_back, tmp55
    cdef lanes tmp56, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses, refunded, refund_cost, salvage_1, tmp63, too_many_1, tmp65
    cdef lanes tmp66, bought_back_1, tmp67, exchanged_1, attempted_1, repaired_1, tmp69, tmp70
    cdef lanes repair_cost_2, extension_cost_1, tmp77, too_many_2, tmp80, tmp81, bought_back_2
    cdef lanes tmp82, exchanged_2, attempted_2, repaired_2, repair_coefficient, tmp91
    cdef lanes too_many_3, tmp94, tmp95, bought_back_3, tmp96, exchanged_3, attempted_3
    cdef lanes repaired_3, tmp99, tmp103, count_repair_coefficient, too_many_4, tmp110, tmp111
    cdef lanes bought_back_4, tmp112, tmp113, exchanged_4, attempted_4, overrun_1, lemon_1
    cdef lanes lemon_coefficient, take_back_coefficient, too_many_5, tmp122, tmp123
    cdef lanes bought_back_5, tmp124, tmp125, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp130, tmp131, new_unit_coefficient
    cdef whole c, tmp21, i_1, source, layer, tmp22, c_1, tmp23, e, source_1, target, v_1
    cdef whole tmp26, i_2, tmp27, tmp29, n_1, v_2, tmp31, tmp32, i_3, tmp33, n_2, tmp35, n_3
    cdef whole tmp38, n_4, tmp41, m_1, tmp46, v_3, tmp47, c_2, tmp49, tmp50, visit_number_here
    cdef whole over_limit, i_4, tmp57, source_2, tmp58, m_2, tmp59, v_4, tmp60, tmp61, c_3
    cdef whole tmp62, over_limit_1, i_5, tmp68, layer_1, source_3, layer_mode_here, n_5, tmp71
    cdef whole tmp73, m_3, tmp74, first_route_here, first_route_here_1, v_5, tmp75, c_4, tmp76
    cdef whole over_limit_2, counts_after, i_6, tmp83, layer_2, tmp84, source_4, tmp85, r
    cdef whole state_after, target_1, m_4, tmp87, first_route_here_2, first_route_here_3, v_6
    cdef whole tmp88, tmp89, c_5, tmp90, over_limit_3, tmp97, counts_after_1, i_7, tmp98
    cdef whole source_5, layer_3, layer_mode_here_1, n_6, tmp100, tmp102, tmp104, r_1
    cdef whole state_after_1, target_2, m_5, tmp106, v_7, tmp107, c_6, tmp108, over_limit_4
    cdef whole i_8, tmp114, layer_4, tmp116, source_6, m_6, tmp118, v_8, tmp119, c_7, tmp120
    cdef whole over_limit_5, tmp126, i_9, tmp127, source_7, k, tmp128, n_7, tmp132, e_1
    cdef whole start_states_here, target_3
    cdef bint tmp52, tmp64, tmp72, tmp78, tmp79, tmp86, tmp92, tmp93, tmp101, tmp105, tmp109
    cdef bint tmp115, tmp121, tmp129
    cdef double tmp117

    t_1 = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp21 = (frame.tmp13 + c) * frame.states
        for i_1 in range(frame.states):
            source = tmp21 + i_1
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp22 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp23 = (tmp22 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp23 + frame.wear_from[e]
                target = tmp23 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    in_warranty = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp24 = 1.0 - in_lemon_period
    tmp25 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp26 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp27 = tmp26 + i_2
            tmp28 = splat(1.0)
            tmp29 = tmp27 * frame.switch_count
            for n_1 in range(frame.switch_count):
                tmp28 *= choose(at_most(frame.switches[tmp29 + n_1], tmp25), splat(-1.0), splat(1.0))
            frame.replaces[tmp27] = 0.5 - 0.5 * tmp28

    tmp30 = frame.tmp17 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp31 = v_2 * frame.states
        tmp32 = v_2 * frame.ties
        for i_3 in range(frame.states):
            tmp33 = tmp31 + i_3
            tmp34 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp35 = tmp32 + n_2
                tmp36 = frame.repair_cost[frame.tied[tmp35] * frame.states + i_3] * <double>frame.fails[tmp35]
                tmp34 += tmp36
            frame.visit_cost[tmp33] = tmp34
            tmp37 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp38 = tmp32 + n_3
                tmp39 = frame.long_repair_cost[frame.tied[tmp38] * frame.states + i_3] * <double>frame.fails[tmp38]
                tmp37 += tmp39
            frame.long_visit_cost[tmp33] = tmp37
            tmp40 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp41 = tmp32 + n_4
                tmp42 = frame.extension_repair_cost[frame.tied[tmp41] * frame.states + i_3] * <double>frame.fails[tmp41]
                tmp40 += tmp42
            frame.extension_visit_cost[tmp33] = tmp40

    tmp43 = 1.0 - in_warranty
    tmp44 = frame.extension_repair_loss * tmp43
    tmp45 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_1 in range(frame.modes):
        tmp46 = 1 + m_1
        for v_3 in range(frame.first_visit[m_1], frame.first_visit[tmp46]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp47 = v_3 * frame.states
            extension_losses = tmp44 * repairs_in_here
            tmp48 = tmp45 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp49 = (frame.kind_of[c_2] * frame.visits + v_3) * frame.states
                tmp50 = (frame.tmp13 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp51 = tmp24 + in_lemon_period * frame.in_time[visit_number_here]
                tmp52 = frame.next_tally[c_2 * frame.visits + v_3] < 0
                over_limit = 0
                if tmp52:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = in_lemon_period * <double>over_limit
                tmp53 = 1.0 - too_many
                tmp54 = in_warranty * tmp53
                bought_back = tmp30 * tmp53
                tmp55 = tmp53 - bought_back
                tmp56 = in_lemon_period * frame.overruns[visit_number_here]
                for i_4 in range(frame.states):
                    tmp57 = frame.tmp12 + (tmp49 + i_4)
                    source_2 = tmp50 + i_4
                    tmp58 = tmp47 + i_4
                    exchanged = tmp54 * frame.replaces[tmp58]
                    attempted = tmp55 - exchanged
                    repaired = tmp51 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, tmp46, tmp57, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp58] * repaired
                    add_earning(out, source_2, 5, tmp46, tmp57, repair_cost_1)
                    overrun = tmp56 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp58] * overrun
                    add_earning(out, source_2, 6, tmp46, tmp57, long_repair_cost_1)
                    extension_cost = tmp43 * frame.extension_visit_cost[tmp58]
                    add_earning(out, source_2, 7, tmp46, tmp57, extension_cost)
                    add_earning(out, source_2, 8, tmp46, tmp57, extension_losses)
                    lemon = too_many + overrun
                    add_earning(out, source_2, 4, tmp46, tmp57, lemon)
                    replaced = frame.tmp18 * lemon + exchanged
                    add_earning(out, source_2, 2, tmp46, tmp57, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_4] * replaced
                    add_earning(out, source_2, 13, tmp46, tmp57, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp46, tmp57, replacement_cost_1)
                    customer_losses = frame.replacement_loss * replaced + tmp48 * repaired
                    add_earning(out, source_2, 10, tmp46, tmp57, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp46, tmp57, refunded)
                    add_earning(out, source_2, 12, tmp46, tmp57, refunded)
                    refund_cost = frame.price[i_4] * refunded
                    add_earning(out, source_2, 14, tmp46, tmp57, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_4]
                    add_earning(out, source_2, 9, tmp46, tmp57, salvage_1)

    # Flows: dearer repair.
    for m_2 in range(frame.modes):
        tmp59 = 1 + m_2
        for v_4 in range(frame.first_visit[m_2], frame.first_visit[tmp59]):
            tmp60 = v_4 * frame.states
            tmp61 = v_4 * frame.ties
            for c_3 in range(frame.tallies):
                tmp62 = (frame.kind_of[c_3] * frame.visits + v_4) * frame.states
                tmp63 = tmp24 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                tmp64 = frame.next_tally[c_3 * frame.visits + v_4] < 0
                over_limit_1 = 0
                if tmp64:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp65 = 1.0 - too_many_1
                tmp66 = in_warranty * tmp65
                bought_back_1 = tmp30 * tmp65
                tmp67 = tmp65 - bought_back_1
                for i_5 in range(frame.states):
                    tmp68 = frame.tmp12 + (tmp62 + i_5)
                    exchanged_1 = tmp66 * frame.replaces[tmp60 + i_5]
                    attempted_1 = tmp67 - exchanged_1
                    repaired_1 = tmp63 * attempted_1
                    tmp69 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_5
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp70 = splat(0.0)
                        for n_5 in range(frame.ties):
                            tmp71 = tmp61 + n_5
                            tmp72 = layer_mode_here == frame.tied[tmp71]
                            tmp73 = 0
                            if tmp72:
                                tmp73 = 1
                            else:
                                tmp73 = 0
                            tmp70 += splat(<double>(frame.fails[tmp71] * tmp73))
                        repair_cost_2 = tmp69 * frame.repair_cost_step[layer_mode_here] * tmp70
                        add_earning(out, source_3, 5, tmp59, tmp68, repair_cost_2)
                        extension_cost_1 = tmp43 * frame.extension_cost_step[layer_mode_here] * tmp70
                        add_earning(out, source_3, 7, tmp59, tmp68, extension_cost_1)

    # Flows: repair.
    for m_3 in range(frame.modes):
        tmp74 = 1 + m_3
        first_route_here = frame.first_route[m_3]
        first_route_here_1 = frame.first_route[tmp74]
        for v_5 in range(frame.first_visit[m_3], frame.first_visit[tmp74]):
            tmp75 = v_5 * frame.states
            for c_4 in range(frame.tallies):
                tmp76 = (frame.kind_of[c_4] * frame.visits + v_5) * frame.states
                tmp77 = tmp24 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp78 = frame.next_tally[c_4 * frame.visits + v_5] < 0
                over_limit_2 = 0
                if tmp78:
                    over_limit_2 = 1
                tmp79 = not tmp78
                if tmp79:
                    over_limit_2 = 0
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp80 = 1.0 - too_many_2
                tmp81 = in_warranty * tmp80
                bought_back_2 = tmp30 * tmp80
                tmp82 = tmp80 - bought_back_2
                counts_after = 0
                if tmp78:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_5]
                for i_6 in range(frame.states):
                    tmp83 = frame.tmp12 + (tmp76 + i_6)
                    exchanged_2 = tmp81 * frame.replaces[tmp75 + i_6]
                    attempted_2 = tmp82 - exchanged_2
                    repaired_2 = tmp77 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp84 = layer_2 * frame.tallies
                        source_4 = (tmp84 + c_4) * frame.states + i_6
                        tmp85 = (tmp84 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp86 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp86:
                                state_after = i_6
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp85 + state_after
                            add_flow(out, source_4, target_1, False, tmp74, tmp83, repair_coefficient)

    # Flows: count repair.
    for m_4 in range(frame.modes):
        tmp87 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp87]
        for v_6 in range(frame.first_visit[m_4], frame.first_visit[tmp87]):
            tmp88 = v_6 * frame.states
            tmp89 = v_6 * frame.ties
            for c_5 in range(frame.tallies):
                tmp90 = (frame.kind_of[c_5] * frame.visits + v_6) * frame.states
                tmp91 = tmp24 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp92 = frame.next_tally[c_5 * frame.visits + v_6] < 0
                over_limit_3 = 0
                if tmp92:
                    over_limit_3 = 1
                tmp93 = not tmp92
                if tmp93:
                    over_limit_3 = 0
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp94 = 1.0 - too_many_3
                tmp95 = in_warranty * tmp94
                bought_back_3 = tmp30 * tmp94
                tmp96 = tmp94 - bought_back_3
                tmp97 = (frame.tmp13 + c_5) * frame.states
                counts_after_1 = 0
                if tmp92:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_6]
                for i_7 in range(frame.states):
                    tmp98 = frame.tmp12 + (tmp90 + i_7)
                    exchanged_3 = tmp95 * frame.replaces[tmp88 + i_7]
                    attempted_3 = tmp96 - exchanged_3
                    repaired_3 = tmp91 * attempted_3
                    source_5 = tmp97 + i_7
                    for layer_3 in range(1, frame.layers):
                        tmp99 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_6 in range(frame.ties):
                            tmp100 = tmp89 + n_6
                            tmp101 = layer_mode_here_1 == frame.tied[tmp100]
                            tmp102 = 0
                            if tmp101:
                                tmp102 = 1
                            else:
                                tmp102 = 0
                            tmp99 += splat(<double>(frame.fails[tmp100] * tmp102))
                        tmp103 = repaired_3 * tmp99
                        tmp104 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp103 * frame.route_chance[r_1]
                            tmp105 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp105:
                                state_after_1 = i_7
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp104 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp87, tmp98, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_5 in range(frame.modes):
        tmp106 = 1 + m_5
        for v_7 in range(frame.first_visit[m_5], frame.first_visit[tmp106]):
            tmp107 = v_7 * frame.states
            for c_6 in range(frame.tallies):
                tmp108 = (frame.kind_of[c_6] * frame.visits + v_7) * frame.states
                tmp109 = frame.next_tally[c_6 * frame.visits + v_7] < 0
                over_limit_4 = 0
                if tmp109:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp110 = 1.0 - too_many_4
                tmp111 = in_warranty * tmp110
                bought_back_4 = tmp30 * tmp110
                tmp112 = tmp110 - bought_back_4
                tmp113 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_8 in range(frame.states):
                    tmp114 = frame.tmp12 + (tmp108 + i_8)
                    exchanged_4 = tmp111 * frame.replaces[tmp107 + i_8]
                    attempted_4 = tmp112 - exchanged_4
                    overrun_1 = tmp113 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp115 = layer_4 == 0 and frame.tmp19
                        tmp116 = 0
                        if tmp115:
                            tmp116 = 1
                        else:
                            tmp116 = 0
                        tmp117 = <double>(1 - tmp116)
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp18 * tmp117)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_8
                        add_flow(out, source_6, -1, False, tmp106, tmp114, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp117
                        add_flow(out, source_6, -1, False, tmp106, tmp114, take_back_coefficient)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp118 = 1 + m_6
        for v_8 in range(frame.first_visit[m_6], frame.first_visit[tmp118]):
            tmp119 = v_8 * frame.states
            for c_7 in range(frame.tallies):
                tmp120 = (frame.kind_of[c_7] * frame.visits + v_8) * frame.states
                tmp121 = frame.next_tally[c_7 * frame.visits + v_8] < 0
                over_limit_5 = 0
                if tmp121:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp122 = 1.0 - too_many_5
                tmp123 = in_warranty * tmp122
                bought_back_5 = tmp30 * tmp122
                tmp124 = tmp122 - bought_back_5
                tmp125 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp126 = (frame.tmp13 + c_7) * frame.states
                for i_9 in range(frame.states):
                    tmp127 = frame.tmp12 + (tmp120 + i_9)
                    exchanged_5 = tmp123 * frame.replaces[tmp119 + i_9]
                    attempted_5 = tmp124 - exchanged_5
                    overrun_2 = tmp125 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp18 * lemon_2 + exchanged_5
                    source_7 = tmp126 + i_9
                    for k in range(frame.tmp20):
                        kind_chance = splat(1.0)
                        tmp128 = k * frame.modes
                        for n_7 in range(frame.modes):
                            tmp129 = 0 < frame.has_mode[tmp128 + n_7]
                            tmp130 = splat(0.0)
                            if tmp129:
                                tmp130 = frame.fraction[n_7]
                            else:
                                tmp130 = 1.0 - frame.fraction[n_7]
                            kind_chance *= tmp130
                        tmp131 = replaced_1 * kind_chance
                        tmp132 = (frame.tmp13 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp131 * frame.start[start_states_here]
                            target_3 = tmp132 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp118, tmp127, new_unit_coefficient)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp147, tmp150
    cdef whole v_9, tmp148, i_10, tmp149, tmp151, n_8, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23, i_24

    t_2 = x[0]
    in_warranty_1 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp147 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp148 = v_9 * frame.states
        for i_10 in range(frame.states):
            tmp149 = tmp148 + i_10
            tmp150 = splat(1.0)
            tmp151 = tmp149 * frame.switch_count
            for n_8 in range(frame.switch_count):
                tmp150 *= choose(at_most(frame.switches[tmp151 + n_8], tmp147), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp149] = 0.5 - 0.5 * tmp150

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = frame.extension_repair_loss
    out[5] = frame.refund_chance
    out[6] = frame.replacement_loss
    out[7] = frame.repair_loss
    for i_11 in range(frame.visit_numbers):
        out[8 + i_11] = frame.in_time[i_11]

    for i_12 in range(frame.tmp16):
        out[frame.tmp133 + i_12] = frame.replaces_1[i_12]

    for i_13 in range(frame.tmp135):
        out[frame.tmp134 + i_13] = frame.extension_repair_cost[i_13]

    for i_14 in range(frame.tmp135):
        out[frame.tmp136 + i_14] = frame.long_repair_cost[i_14]

    for i_15 in range(frame.tmp135):
        out[frame.tmp137 + i_15] = frame.repair_cost[i_15]

    for i_16 in range(frame.visit_numbers):
        out[frame.tmp138 + i_16] = frame.overruns[i_16]

    for i_17 in range(frame.states):
        out[frame.tmp139 + i_17] = frame.replacement_cost[i_17]

    for i_18 in range(frame.states):
        out[frame.tmp140 + i_18] = frame.price[i_18]

    for i_19 in range(frame.states):
        out[frame.tmp141 + i_19] = frame.salvage[i_19]

    for i_20 in range(frame.modes):
        out[frame.tmp142 + i_20] = frame.repair_cost_step[i_20]

    for i_21 in range(frame.modes):
        out[frame.tmp143 + i_21] = frame.extension_cost_step[i_21]

    for i_22 in range(frame.routes):
        out[frame.tmp144 + i_22] = frame.route_chance[i_22]

    for i_23 in range(frame.states):
        out[frame.tmp145 + i_23] = frame.start[i_23]

    for i_24 in range(frame.modes):
        out[frame.tmp146 + i_24] = frame.fraction[i_24]


cdef inline void ageing_kernel(
    Work* work,
    whole carries_on,
    whole kinds,
    whole layers,
    whole modes,
    whole modes_and_one,
    whole refunds_all,
    whole renews,
    whole routes,
    whole start_count,
    whole states,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * ties
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    """One unit's Kolmogorov system, with ageing rates. 640 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole v, tmp15, n, tmp152, tmp153, k_1, tmp154, tmp155, m_7, tmp156, tmp157, v_10
    cdef whole tmp158, tmp159, n_9, i_25, i_26, i_27, tmp164, k_2, tmp165, tmp166, n_10, i_28
    cdef whole tmp170, tmp171, tmp172, v_11, tmp173, i_29, tmp174, n_11, tmp175, m_8, i_30
    cdef whole i_31, tmp176, c_8, tmp182, i_32, c_9, tmp197, i_33, tmp198
    cdef lanes tmp14, visit_chance, tmp161, tmp162, tmp163, kind_chance_1, tmp168, tmp169
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp177
    cdef lanes reward_discounted_length, tmp180, survives, tmp181, tmp183
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp184, tmp185, tmp186
    cdef lanes tmp187, tmp188, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_2, refund_cost_1, extension_cost_2, tmp190
    cdef lanes salvage_2, reward_length, expected_length, tmp191, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp192
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements, refunds
    cdef lanes reward_lemons, tmp193, tmp194, tmp195, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp196, tmp199, tmp200, cycles_error, reward_refunds_error
    cdef lanes tmp201, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp202, tmp203, tmp204, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_extension_losses_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, tmp205, tmp206, tmp207, customer_cost_error
    cdef lanes tmp208, tmp209, cost_rate_error, customer_cost_rate_error, revenue_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* life
    cdef bint tmp160, tmp167, tmp178, tmp189
    cdef mask tmp179

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.fails = fails
    frame.first_route = first_route
    frame.first_visit = first_visit
    frame.has_mode = has_mode
    frame.kind_of = kind_of
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.route_to = route_to
    frame.start_states = start_states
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
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp3 = splat(1.0) / frame.offset_age
    frame.tmp4 = 1 + frame.modes
    frame.tmp5 = frame.tmp4 + 1
    frame.tmp6 = frame.tmp5 + 1
    frame.tmp7 = frame.tmp6 + 1
    frame.tmp8 = frame.tmp7 + 1
    weights = closure(ageing_weights, frame)
    frame.tmp12 = 1 + frame.wear_steps
    frame.tmp13 = 0 * frame.tallies
    frame.repairs_in = buffer(work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp14 = splat(0.0)
        tmp15 = v * frame.ties
        for n in range(frame.ties):
            tmp14 += splat(<double>frame.fails[tmp15 + n])
        frame.repairs_in[v] = tmp14

    frame.tmp16 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp16)
    frame.tmp17 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp16)
    frame.long_visit_cost = buffer(work, frame.tmp16)
    frame.extension_visit_cost = buffer(work, frame.tmp16)
    frame.tmp18 = 1.0 - frame.refund_chance
    frame.tmp19 = 0 < carries_on
    frame.tmp20 = carries_on * kinds
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp16)
    frame.tmp133 = 8 + frame.visit_numbers
    frame.tmp134 = frame.tmp133 + frame.tmp16
    frame.tmp135 = frame.modes * frame.states
    frame.tmp136 = frame.tmp134 + frame.tmp135
    frame.tmp137 = frame.tmp136 + frame.tmp135
    frame.tmp138 = frame.tmp137 + frame.tmp135
    frame.tmp139 = frame.tmp138 + frame.visit_numbers
    frame.tmp140 = frame.tmp139 + frame.states
    frame.tmp141 = frame.tmp140 + frame.states
    frame.tmp142 = frame.tmp141 + frame.states
    frame.tmp143 = frame.tmp142 + frame.modes
    frame.tmp144 = frame.tmp143 + frame.modes
    frame.tmp145 = frame.tmp144 + frame.routes
    frame.tmp146 = frame.tmp145 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp152 = kinds * frame.visits * frame.states
    tmp153 = frame.tmp12 + tmp152
    scales = buffer(work, tmp153)
    visit_rate = buffer(work, tmp152)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp154 = k_1 * frame.visits
        tmp155 = k_1 * frame.modes
        for m_7 in range(frame.modes):
            tmp156 = m_7 * frame.states
            tmp157 = m_7 * frame.ties
            for v_10 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
                tmp158 = (tmp154 + v_10) * frame.states
                visit_chance = splat(1.0)
                tmp159 = v_10 * frame.ties
                for n_9 in range(frame.ties):
                    tmp160 = 0 < frame.fails[tmp159 + n_9]
                    tmp161 = splat(0.0)
                    if tmp160:
                        tmp162 = induces[tmp157 + n_9] * <double>frame.has_mode[tmp155 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp161 = tmp162
                    else:
                        tmp163 = induces[tmp157 + n_9] * <double>frame.has_mode[tmp155 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp161 = 1.0 - tmp163
                    visit_chance *= tmp161
                for i_25 in range(frame.states):
                    visit_rate[tmp158 + i_25] = visit_chance * rate[tmp156 + i_25]

    scales[0] = splat(1.0)
    for i_26 in range(frame.wear_steps):
        scales[1 + i_26] = wear_rate[i_26]

    for i_27 in range(tmp152):
        scales[frame.tmp12 + i_27] = visit_rate[i_27]

    tmp164 = frame.layers * frame.states * frame.tallies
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
    new_unit = buffer(work, tmp164)
    fill(new_unit, tmp164, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp165 = (frame.tmp13 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp166 = k_2 * frame.modes
        for n_10 in range(frame.modes):
            tmp167 = 0 < frame.has_mode[tmp166 + n_10]
            tmp168 = splat(0.0)
            if tmp167:
                tmp168 = frame.fraction[n_10]
            else:
                tmp168 = 1.0 - frame.fraction[n_10]
            kind_chance_1 *= tmp168
        for i_28 in range(frame.states):
            new_unit[tmp165 + i_28] += kind_chance_1 * frame.start[i_28]

    tmp169 = extension + frame.length
    tmp170 = frame.tmp16 * frame.switch_count
    tmp171 = 4 + tmp170
    tmp172 = tmp171 + frame.modes
    changes = buffer(work, tmp172)
    switch_times = buffer(work, tmp170)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp173 = v_11 * frame.states
        for i_29 in range(frame.states):
            tmp174 = (tmp173 + i_29) * frame.switch_count
            for n_11 in range(frame.switch_count):
                tmp175 = tmp174 + n_11
                switch_times[tmp175] = frame.length - frame.switches[tmp175]

    onsets = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at = buffer(work, 2)

    # Tabulate onsets.
    for m_8 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_8], at, lifetimes_out_1)
        onsets[m_8] = lifetimes_out_1[2]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    changes[3] = frame.offset_age
    for i_30 in range(tmp170):
        changes[4 + i_30] = switch_times[i_30]

    for i_31 in range(frame.modes):
        changes[tmp171 + i_31] = onsets[i_31]

    tmp176 = tmp164 + 16
    life = buffer(work, 2 * tmp176)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp146 + frame.modes, True, scales, tmp153, frame.states), tmp164, frame.tmp4, 16, weights, 5, kind_of_weight, new_unit, tmp169, changes, tmp172, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp177 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp178 = 0 < renews
    tmp179 = mask_of(tmp178) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp180 = discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp181 = splat(0.0)
        tmp182 = (frame.tmp13 + c_8) * frame.states
        for i_32 in range(frame.states):
            tmp181 += life[16 + (tmp182 + i_32)]
        survives += tmp181

    tmp183 = frame.tmp1 * tmp169
    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp184 = reward_refunds + survives
    tmp185 = splat(1.0) / tmp184
    tmp186 = exp(tmp183)
    tmp187 = survives * tmp186
    tmp188 = splat(1.0) / (tmp180 + tmp187 + reward_discounted_refunds)
    if tmp178:
        cycles = tmp185
    tmp189 = not tmp178
    if tmp189:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp179, tmp188, cycles)
    expected_cost = tmp177 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp190 = -reward_salvage
    salvage_2 = tmp190 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp191 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp192 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp193 = exp(tmp191)
    tmp194 = extension_price * survives * tmp193
    tmp195 = tmp194 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp195 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp192 * survives * tmp193

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_2
    values.refund_cost = refund_cost_1
    values.extension_cost = extension_cost_2
    values.salvage = salvage_2
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = repairs_1
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp176 + 12]
    reward_discounted_length_error = life[tmp176 + 11]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp196 = splat(0.0)
        tmp197 = (frame.tmp13 + c_9) * frame.states
        for i_33 in range(frame.states):
            tmp198 = 16 + (tmp197 + i_33)
            tmp196 += life[tmp176 + tmp198] + magnitude(life[tmp198]) * 8.881784197001252e-16
        survives_error += tmp196

    tmp199 = 2.0 * (magnitude(tmp180) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp187, 1.3322676295501878e-15 + magnitude(tmp183) * 4.440892098500626e-16)
    tmp200 = 8.881784197001252e-16 + carry(tmp188, tmp199 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp186, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp176 + 3]
    tmp201 = carry(tmp185, 8.881784197001252e-16 + carry(tmp185, reward_refunds_error + survives_error + magnitude(tmp184) * 2.220446049250313e-16))
    if tmp178:
        cycles_error = tmp201
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp179, carry(tmp188, tmp200), cycles_error)
    reward_repair_cost_error = life[tmp176 + 5]
    reward_long_repair_cost_error = life[tmp176 + 6]
    reward_extension_cost_error = life[tmp176 + 7]
    reward_salvage_error = life[tmp176 + 9]
    reward_replacement_cost_error = life[tmp176 + 13]
    reward_refund_cost_error = life[tmp176 + 14]
    tmp202 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp190) * 2.220446049250313e-16
    tmp203 = tmp202 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp204 = carry(discounted_cycles, tmp203 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp177, discounted_cycles_error) + tmp204
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_2) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp190, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp176]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp176 + 8]
    reward_customer_losses_error = life[tmp176 + 10]
    reward_customer_share_error = life[tmp176 + 15]
    tmp205 = 1.5543122344752192e-15 + magnitude(tmp191) * 2.220446049250313e-16
    tmp206 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp193, survives_error) + carry(tmp194, tmp205)
    tmp207 = tmp206 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp195, discounted_cycles_error) + carry(discounted_cycles, tmp207)
    tmp208 = splat(1.0) / expected_length
    tmp209 = 1.1102230246251565e-15 + carry(tmp208, expected_length_error)
    cost_rate_error = carry(tmp208, expected_cost_error) + carry(cost_rate, tmp209)
    customer_cost_rate_error = carry(tmp208, customer_cost_error) + carry(customer_cost_rate, tmp209)
    revenue_error = carry(tmp192 * tmp193, survives_error) + carry(tmp194, discounted_cycles_error) + carry(revenue, tmp205)
    reward_repairs_error = life[tmp176 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp176 + 2]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp176 + 4]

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
    cdef whole kinds = next_integer(&integers)
    cdef whole layers = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, extension,
        extension_price, extension_repair_loss, free_period, lemon_period, length, offset_age,
        refund_chance, repair_loss, replacement_loss, extension_cost_step,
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


# ---- laplace ----

cdef struct laplace_outputs:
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
    lanes repairs
    lanes replacements
    lanes refunds
    lanes lemon_probability


cdef struct laplace_frame:  # what the callbacks share with the kernel
    whole states
    whole tallies
    lanes discount_rate
    whole tmp1
    lanes* generator
    whole tmp46
    lanes* new_unit
    lanes* occupancy
    lanes* earnings
    mask tmp167
    lanes share_slope_1
    lanes* occupancy_1
    Work* work


cdef void laplace_transforms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef laplace_frame* frame = <laplace_frame*>captured
    cdef whole node, i_14, tmp170, i_15, tmp179, i_16, tmp182, i_17, tmp185, i_18, tmp198
    cdef whole i_19, tmp201, i_20, tmp204, c_12, tmp207, i_21, tmp208, i_22, tmp211, i_23
    cdef whole tmp214, i_24, tmp217, i_25, tmp220, i_26, tmp223, i_27, tmp228, i_28, tmp231
    cdef whole i_29, tmp234, i_30, tmp237
    cdef lanes s_re, s_im, tmp168, tmp169, earnings_here, tmp171, tmp172, tmp173, tmp174
    cdef lanes tmp175, tmp176, reward_salvage_transform_re, reward_salvage_transform_im
    cdef lanes tmp177, tmp178, earnings_here_1, reward_repair_cost_transform_re
    cdef lanes reward_repair_cost_transform_im, tmp180, tmp181, earnings_here_2
    cdef lanes reward_long_repair_cost_transform_re, reward_long_repair_cost_transform_im
    cdef lanes tmp183, tmp184, earnings_here_3, reward_extension_cost_transform_re
    cdef lanes reward_extension_cost_transform_im, tmp186, tmp187, tmp188, tmp189, tmp190
    cdef lanes tmp191, tmp192, tmp193, tmp194, tmp195, tmp196, tmp197, earnings_here_4
    cdef lanes reward_replacement_cost_transform_re, reward_replacement_cost_transform_im
    cdef lanes tmp199, tmp200, earnings_here_5, reward_refund_cost_transform_re
    cdef lanes reward_refund_cost_transform_im, tmp202, tmp203, earnings_here_6
    cdef lanes reward_discounted_length_transform_re, reward_discounted_length_transform_im
    cdef lanes survives_transform_re, survives_transform_im, tmp205, tmp206, tmp209, tmp210
    cdef lanes earnings_here_7, reward_discounted_refunds_transform_re
    cdef lanes reward_discounted_refunds_transform_im, tmp212, tmp213, earnings_here_8
    cdef lanes reward_refunds_transform_re, reward_refunds_transform_im, tmp215, tmp216
    cdef lanes earnings_here_9, reward_length_transform_re, reward_length_transform_im, tmp218
    cdef lanes tmp219, earnings_here_10, reward_extension_losses_transform_re
    cdef lanes reward_extension_losses_transform_im, tmp221, tmp222, earnings_here_11
    cdef lanes reward_customer_losses_transform_re, reward_customer_losses_transform_im
    cdef lanes tmp224, tmp225, tmp226, tmp227, earnings_here_12
    cdef lanes reward_customer_share_transform_re, reward_customer_share_transform_im, tmp229
    cdef lanes tmp230, earnings_here_13, reward_repairs_transform_re
    cdef lanes reward_repairs_transform_im, tmp232, tmp233, earnings_here_14
    cdef lanes reward_replacements_transform_re, reward_replacements_transform_im, tmp235
    cdef lanes tmp236, earnings_here_15, reward_lemons_transform_re, reward_lemons_transform_im

    for node in range(nodes):
        s_re = x[node]
        s_im = x[1 * nodes + node]
        tmp168 = splat(0.0)
        tmp169 = splat(0.0)
        resolve(frame.work, frame.tmp1, frame.generator, frame.new_unit, frame.discount_rate + s_re, s_im, frame.occupancy)
        for i_14 in range(frame.tmp1):
            tmp170 = 2 * i_14
            earnings_here = frame.earnings[i_14 * 16 + 9]
            tmp168 += earnings_here * frame.occupancy[tmp170]
            tmp169 += earnings_here * frame.occupancy[1 + tmp170]
        tmp171 = rough_inverse(magnitude(s_re) + magnitude(s_im))
        tmp172 = s_re * tmp171
        tmp173 = s_im * tmp171
        tmp174 = tmp171 / (tmp172 * tmp172 + tmp173 * tmp173)
        tmp175 = tmp172 * tmp174
        tmp176 = -(tmp173 * tmp174)
        reward_salvage_transform_re = tmp168 * tmp175 - tmp169 * tmp176
        reward_salvage_transform_im = tmp168 * tmp176 + tmp169 * tmp175
        out[node] = reward_salvage_transform_re
        out[17 * nodes + node] = reward_salvage_transform_im
        tmp177 = splat(0.0)
        tmp178 = splat(0.0)
        for i_15 in range(frame.tmp1):
            tmp179 = 2 * i_15
            earnings_here_1 = frame.earnings[i_15 * 16 + 5]
            tmp177 += earnings_here_1 * frame.occupancy[tmp179]
            tmp178 += earnings_here_1 * frame.occupancy[1 + tmp179]
        reward_repair_cost_transform_re = tmp177 * tmp175 - tmp178 * tmp176
        reward_repair_cost_transform_im = tmp177 * tmp176 + tmp178 * tmp175
        out[1 * nodes + node] = reward_repair_cost_transform_re
        out[18 * nodes + node] = reward_repair_cost_transform_im
        tmp180 = splat(0.0)
        tmp181 = splat(0.0)
        for i_16 in range(frame.tmp1):
            tmp182 = 2 * i_16
            earnings_here_2 = frame.earnings[i_16 * 16 + 6]
            tmp180 += earnings_here_2 * frame.occupancy[tmp182]
            tmp181 += earnings_here_2 * frame.occupancy[1 + tmp182]
        reward_long_repair_cost_transform_re = tmp180 * tmp175 - tmp181 * tmp176
        reward_long_repair_cost_transform_im = tmp180 * tmp176 + tmp181 * tmp175
        out[2 * nodes + node] = reward_long_repair_cost_transform_re
        out[19 * nodes + node] = reward_long_repair_cost_transform_im
        tmp183 = splat(0.0)
        tmp184 = splat(0.0)
        for i_17 in range(frame.tmp1):
            tmp185 = 2 * i_17
            earnings_here_3 = frame.earnings[i_17 * 16 + 7]
            tmp183 += earnings_here_3 * frame.occupancy[tmp185]
            tmp184 += earnings_here_3 * frame.occupancy[1 + tmp185]
        reward_extension_cost_transform_re = tmp183 * tmp175 - tmp184 * tmp176
        reward_extension_cost_transform_im = tmp183 * tmp176 + tmp184 * tmp175
        out[3 * nodes + node] = reward_extension_cost_transform_re
        out[20 * nodes + node] = reward_extension_cost_transform_im
        tmp186 = s_re * s_re - s_im * s_im
        tmp187 = s_re * s_im + s_im * s_re
        tmp188 = rough_inverse(magnitude(tmp186) + magnitude(tmp187))
        tmp189 = tmp186 * tmp188
        tmp190 = tmp187 * tmp188
        tmp191 = tmp188 / (tmp189 * tmp189 + tmp190 * tmp190)
        tmp192 = frame.share_slope_1 * (tmp189 * tmp191)
        tmp193 = frame.share_slope_1 * -(tmp190 * tmp191)
        tmp194 = choose(frame.tmp167, tmp192, tmp175)
        tmp195 = choose(frame.tmp167, tmp193, tmp176)
        tmp196 = splat(0.0)
        tmp197 = splat(0.0)
        for i_18 in range(frame.tmp1):
            tmp198 = 2 * i_18
            earnings_here_4 = frame.earnings[i_18 * 16 + 13]
            tmp196 += earnings_here_4 * frame.occupancy[tmp198]
            tmp197 += earnings_here_4 * frame.occupancy[1 + tmp198]
        reward_replacement_cost_transform_re = tmp194 * tmp196 - tmp195 * tmp197
        reward_replacement_cost_transform_im = tmp194 * tmp197 + tmp195 * tmp196
        out[4 * nodes + node] = reward_replacement_cost_transform_re
        out[21 * nodes + node] = reward_replacement_cost_transform_im
        tmp199 = splat(0.0)
        tmp200 = splat(0.0)
        for i_19 in range(frame.tmp1):
            tmp201 = 2 * i_19
            earnings_here_5 = frame.earnings[i_19 * 16 + 14]
            tmp199 += earnings_here_5 * frame.occupancy[tmp201]
            tmp200 += earnings_here_5 * frame.occupancy[1 + tmp201]
        reward_refund_cost_transform_re = tmp194 * tmp199 - tmp195 * tmp200
        reward_refund_cost_transform_im = tmp194 * tmp200 + tmp195 * tmp199
        out[5 * nodes + node] = reward_refund_cost_transform_re
        out[22 * nodes + node] = reward_refund_cost_transform_im
        tmp202 = splat(0.0)
        tmp203 = splat(0.0)
        for i_20 in range(frame.tmp1):
            tmp204 = 2 * i_20
            earnings_here_6 = frame.earnings[i_20 * 16 + 11]
            tmp202 += earnings_here_6 * frame.occupancy[tmp204]
            tmp203 += earnings_here_6 * frame.occupancy[1 + tmp204]
        reward_discounted_length_transform_re = tmp202 * tmp175 - tmp203 * tmp176
        reward_discounted_length_transform_im = tmp202 * tmp176 + tmp203 * tmp175
        out[6 * nodes + node] = reward_discounted_length_transform_re
        out[23 * nodes + node] = reward_discounted_length_transform_im
        survives_transform_re = splat(0.0)
        survives_transform_im = splat(0.0)
        resolve(frame.work, frame.tmp1, frame.generator, frame.new_unit, s_re, s_im, frame.occupancy_1)
        for c_12 in range(frame.tallies):
            tmp205 = splat(0.0)
            tmp206 = splat(0.0)
            tmp207 = (frame.tmp46 + c_12) * frame.states
            for i_21 in range(frame.states):
                tmp208 = 2 * (tmp207 + i_21)
                tmp205 += frame.occupancy_1[tmp208]
                tmp206 += frame.occupancy_1[1 + tmp208]
            survives_transform_re += tmp205
            survives_transform_im += tmp206
        out[7 * nodes + node] = survives_transform_re
        out[24 * nodes + node] = survives_transform_im
        tmp209 = splat(0.0)
        tmp210 = splat(0.0)
        for i_22 in range(frame.tmp1):
            tmp211 = 2 * i_22
            earnings_here_7 = frame.earnings[i_22 * 16 + 12]
            tmp209 += earnings_here_7 * frame.occupancy[tmp211]
            tmp210 += earnings_here_7 * frame.occupancy[1 + tmp211]
        reward_discounted_refunds_transform_re = tmp209 * tmp175 - tmp210 * tmp176
        reward_discounted_refunds_transform_im = tmp209 * tmp176 + tmp210 * tmp175
        out[8 * nodes + node] = reward_discounted_refunds_transform_re
        out[25 * nodes + node] = reward_discounted_refunds_transform_im
        tmp212 = splat(0.0)
        tmp213 = splat(0.0)
        for i_23 in range(frame.tmp1):
            tmp214 = 2 * i_23
            earnings_here_8 = frame.earnings[i_23 * 16 + 3]
            tmp212 += earnings_here_8 * frame.occupancy_1[tmp214]
            tmp213 += earnings_here_8 * frame.occupancy_1[1 + tmp214]
        reward_refunds_transform_re = tmp212 * tmp175 - tmp213 * tmp176
        reward_refunds_transform_im = tmp212 * tmp176 + tmp213 * tmp175
        out[9 * nodes + node] = reward_refunds_transform_re
        out[26 * nodes + node] = reward_refunds_transform_im
        tmp215 = splat(0.0)
        tmp216 = splat(0.0)
        for i_24 in range(frame.tmp1):
            tmp217 = 2 * i_24
            earnings_here_9 = frame.earnings[i_24 * 16]
            tmp215 += earnings_here_9 * frame.occupancy_1[tmp217]
            tmp216 += earnings_here_9 * frame.occupancy_1[1 + tmp217]
        reward_length_transform_re = tmp215 * tmp175 - tmp216 * tmp176
        reward_length_transform_im = tmp215 * tmp176 + tmp216 * tmp175
        out[10 * nodes + node] = reward_length_transform_re
        out[27 * nodes + node] = reward_length_transform_im
        tmp218 = splat(0.0)
        tmp219 = splat(0.0)
        for i_25 in range(frame.tmp1):
            tmp220 = 2 * i_25
            earnings_here_10 = frame.earnings[i_25 * 16 + 8]
            tmp218 += earnings_here_10 * frame.occupancy[tmp220]
            tmp219 += earnings_here_10 * frame.occupancy[1 + tmp220]
        reward_extension_losses_transform_re = tmp218 * tmp175 - tmp219 * tmp176
        reward_extension_losses_transform_im = tmp218 * tmp176 + tmp219 * tmp175
        out[11 * nodes + node] = reward_extension_losses_transform_re
        out[28 * nodes + node] = reward_extension_losses_transform_im
        tmp221 = splat(0.0)
        tmp222 = splat(0.0)
        for i_26 in range(frame.tmp1):
            tmp223 = 2 * i_26
            earnings_here_11 = frame.earnings[i_26 * 16 + 10]
            tmp221 += earnings_here_11 * frame.occupancy[tmp223]
            tmp222 += earnings_here_11 * frame.occupancy[1 + tmp223]
        reward_customer_losses_transform_re = tmp221 * tmp175 - tmp222 * tmp176
        reward_customer_losses_transform_im = tmp221 * tmp176 + tmp222 * tmp175
        out[12 * nodes + node] = reward_customer_losses_transform_re
        out[29 * nodes + node] = reward_customer_losses_transform_im
        tmp224 = choose(frame.tmp167, tmp175 - tmp192, splat(0.0))
        tmp225 = choose(frame.tmp167, tmp176 - tmp193, splat(0.0))
        tmp226 = splat(0.0)
        tmp227 = splat(0.0)
        for i_27 in range(frame.tmp1):
            tmp228 = 2 * i_27
            earnings_here_12 = frame.earnings[i_27 * 16 + 15]
            tmp226 += earnings_here_12 * frame.occupancy[tmp228]
            tmp227 += earnings_here_12 * frame.occupancy[1 + tmp228]
        reward_customer_share_transform_re = tmp224 * tmp226 - tmp225 * tmp227
        reward_customer_share_transform_im = tmp224 * tmp227 + tmp225 * tmp226
        out[13 * nodes + node] = reward_customer_share_transform_re
        out[30 * nodes + node] = reward_customer_share_transform_im
        tmp229 = splat(0.0)
        tmp230 = splat(0.0)
        for i_28 in range(frame.tmp1):
            tmp231 = 2 * i_28
            earnings_here_13 = frame.earnings[i_28 * 16 + 1]
            tmp229 += earnings_here_13 * frame.occupancy_1[tmp231]
            tmp230 += earnings_here_13 * frame.occupancy_1[1 + tmp231]
        reward_repairs_transform_re = tmp229 * tmp175 - tmp230 * tmp176
        reward_repairs_transform_im = tmp229 * tmp176 + tmp230 * tmp175
        out[14 * nodes + node] = reward_repairs_transform_re
        out[31 * nodes + node] = reward_repairs_transform_im
        tmp232 = splat(0.0)
        tmp233 = splat(0.0)
        for i_29 in range(frame.tmp1):
            tmp234 = 2 * i_29
            earnings_here_14 = frame.earnings[i_29 * 16 + 2]
            tmp232 += earnings_here_14 * frame.occupancy_1[tmp234]
            tmp233 += earnings_here_14 * frame.occupancy_1[1 + tmp234]
        reward_replacements_transform_re = tmp232 * tmp175 - tmp233 * tmp176
        reward_replacements_transform_im = tmp232 * tmp176 + tmp233 * tmp175
        out[15 * nodes + node] = reward_replacements_transform_re
        out[32 * nodes + node] = reward_replacements_transform_im
        tmp235 = splat(0.0)
        tmp236 = splat(0.0)
        for i_30 in range(frame.tmp1):
            tmp237 = 2 * i_30
            earnings_here_15 = frame.earnings[i_30 * 16 + 4]
            tmp235 += earnings_here_15 * frame.occupancy_1[tmp237]
            tmp236 += earnings_here_15 * frame.occupancy_1[1 + tmp237]
        reward_lemons_transform_re = tmp235 * tmp175 - tmp236 * tmp176
        reward_lemons_transform_im = tmp235 * tmp176 + tmp236 * tmp175
        out[16 * nodes + node] = reward_lemons_transform_re
        out[33 * nodes + node] = reward_lemons_transform_im


cdef inline void laplace_kernel(
    Work* work,
    whole carries_on,
    whole kinds,
    whole layers,
    whole modes,
    whole modes_and_one,
    whole refunds_all,
    whole renews,
    whole routes,
    whole start_count,
    whole states,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * ties
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* tied,  # visits * ties
    const whole* visit_number,  # tallies
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
    lanes discount_rate,
    lanes fastest_rate,
    lanes free_period,
    lanes length,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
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
    laplace_outputs* values,
    laplace_outputs* errors,
) noexcept nogil:
    """One unit's life, by its transform. 842 operations."""
    cdef laplace_frame* frame = <laplace_frame*>take(work, sizeof(laplace_frame))
    cdef whole tmp2, layer, tmp3, c, tmp4, e, layer_1, tmp5, c_1, tmp6, e_1, tmp7, k, tmp8
    cdef whole tmp9, m, tmp10, tmp11, v, tmp12, tmp13, n, i, tmp18, v_1, tmp19, i_1, tmp20
    cdef whole tmp22, n_1, m_1, tmp23, first_route_here, first_route_here_1, v_2, tmp24, c_2
    cdef whole counts_after, tmp27, over_limit, tmp28, bought_back, i_2, layer_2, tmp32, tmp33
    cdef whole tmp34, r, state_after, m_2, tmp36, first_route_here_2, first_route_here_3, v_3
    cdef whole tmp37, c_3, tmp38, over_limit_1, tmp40, bought_back_1, i_3, layer_3, tmp44
    cdef whole tmp45, r_1, m_3, tmp47, first_route_here_4, first_route_here_5, v_4, tmp48
    cdef whole tmp49, c_4, tmp50, counts_after_1, tmp53, over_limit_2, tmp54, bought_back_2
    cdef whole i_4, tmp57, layer_4, tmp59, layer_mode_here, n_2, tmp61, tmp63, r_2
    cdef whole state_after_1, m_4, v_5, tmp68, c_5, tmp69, over_limit_3, tmp71, bought_back_3
    cdef whole i_5, layer_5, tmp76, tmp78, m_5, v_6, tmp79, c_6, over_limit_4, tmp81
    cdef whole bought_back_4, tmp84, i_6, layer_6, tmp86, tmp88, tmp89, m_6, v_7, tmp90, c_7
    cdef whole tmp91, tmp92, over_limit_5, tmp94, bought_back_5, i_7, tmp98, k_1, tmp100
    cdef whole tmp101, n_3, e_2, start_states_here, m_7, v_8, tmp105, c_8, tmp106, tmp107
    cdef whole over_limit_6, tmp109, bought_back_6, i_8, tmp113, tmp114, k_2, tmp116, n_4, e_3
    cdef whole k_3, tmp120, tmp121, n_5, i_9, tmp124, tmp125, c_9, tmp126, i_10, tmp127, v_9
    cdef whole tmp129, n_6, v_10, tmp130, tmp131, i_11, tmp132, n_7, tmp134, n_8, tmp137, m_8
    cdef whole v_11, tmp139, c_10, tmp141, tmp142, visit_number_here, over_limit_7, tmp144
    cdef whole bought_back_7, i_12, tmp149, tmp150, m_9, v_12, tmp153, tmp154, c_11, tmp155
    cdef whole over_limit_8, tmp157, bought_back_8, i_13, layer_7, tmp161, layer_mode_here_1
    cdef whole n_9, tmp163, tmp165
    cdef lanes* visit_rate
    cdef lanes* replaces
    cdef lanes* repairs_in
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* inverses
    cdef lanes visit_chance, tmp15, tmp16, tmp17, tmp21, in_time_here, exchanged, attempted
    cdef lanes repaired, tmp31, in_time_here_1, exchanged_1, attempted_1, repaired_1, tmp43
    cdef lanes in_time_here_2, exchanged_2, attempted_2, repaired_2, tmp58, tmp60, tmp64
    cdef lanes tmp66, overruns_here, exchanged_3, attempted_3, overrun, lemon, tmp75
    cdef lanes exchanged_4, tmp85, overruns_here_1, exchanged_5, attempted_4, overrun_1
    cdef lanes lemon_1, replaced, tmp99, kind_chance, tmp103, tmp104, overruns_here_2
    cdef lanes exchanged_6, attempted_5, overrun_2, lemon_2, replaced_1, tmp115, kind_chance_1
    cdef lanes tmp118, tmp119, kind_chance_2, tmp123, tmp128, tmp133, tmp135, tmp136, tmp138
    cdef lanes repairs_in_here, tmp140, in_time_here_3, overruns_here_3, visit_rate_here
    cdef lanes exchanged_7, attempted_6, repaired_3, overrun_3, lemon_3, replaced_2, tmp151
    cdef lanes refunded, tmp152, in_time_here_4, exchanged_8, attempted_7, repaired_4, tmp160
    cdef lanes tmp162, share_slope, reward_salvage, reward_repair_cost
    cdef lanes reward_long_repair_cost, reward_extension_cost, reward_replacement_cost
    cdef lanes reward_refund_cost, tmp238, reward_discounted_length, tmp241, survives, tmp242
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp243, tmp244, tmp245
    cdef lanes tmp246, tmp247, discounted_cycles, expected_cost, repair_cost_1
    cdef lanes long_repair_cost_1, replacement_cost_1, refund_cost, extension_cost, tmp249
    cdef lanes salvage_1, reward_length, expected_length, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, tmp250, customer_cost, cost_rate
    cdef lanes customer_cost_rate, reward_repairs, repairs, reward_replacements, replacements
    cdef lanes refunds, reward_lemons, reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, survives_error, tmp251, tmp252, cycles_error
    cdef lanes reward_refunds_error, tmp253, discounted_cycles_error, reward_salvage_error
    cdef lanes reward_repair_cost_error, reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_replacement_cost_error
    cdef lanes reward_refund_cost_error, tmp254, tmp255, tmp256, expected_cost_error
    cdef lanes repair_cost_error, long_repair_cost_error, replacement_cost_error
    cdef lanes refund_cost_error, extension_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_extension_losses_error
    cdef lanes reward_customer_losses_error, reward_customer_share_error, tmp257
    cdef lanes customer_cost_error, tmp258, tmp259, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef bint tmp14, tmp25, tmp26, tmp35, tmp39, tmp51, tmp52, tmp62, tmp65, tmp67, tmp70
    cdef bint tmp77, tmp80, tmp87, tmp93, tmp102, tmp108, tmp117, tmp122, tmp143, tmp156
    cdef bint tmp164, tmp239, tmp248
    cdef double tmp29, tmp30, tmp41, tmp42, tmp55, tmp56, tmp72, tmp73, tmp74, tmp82, tmp83
    cdef double tmp95, tmp96, tmp97, tmp110, tmp111, tmp112, tmp145, tmp146, tmp147, tmp148
    cdef double tmp158, tmp159
    cdef mask tmp166, tmp240
    cdef Closure transforms

    # Arguments that the callbacks read.
    frame.states = states
    frame.tallies = tallies
    frame.discount_rate = discount_rate
    frame.work = work

    frame.tmp1 = layers * frame.states * frame.tallies
    tmp2 = frame.tmp1 * frame.tmp1
    frame.generator = buffer(frame.work, tmp2)
    fill(frame.generator, tmp2, 0.0)

    # Tabulate generator.
    for layer in range(layers):
        tmp3 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp4 = (tmp3 + c) * frame.states
            for e in range(wear_steps):
                frame.generator[(tmp4 + wear_from[e]) * frame.tmp1 + (tmp4 + wear_to[e])] += wear_rate[e]

    # Tabulate generator.
    for layer_1 in range(layers):
        tmp5 = layer_1 * frame.tallies
        for c_1 in range(frame.tallies):
            tmp6 = (tmp5 + c_1) * frame.states
            for e_1 in range(wear_steps):
                tmp7 = tmp6 + wear_from[e_1]
                frame.generator[tmp7 * frame.tmp1 + tmp7] += -wear_rate[e_1]

    visit_rate = buffer(frame.work, kinds * visits * frame.states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp8 = k * visits
        tmp9 = k * modes
        for m in range(modes):
            tmp10 = m * frame.states
            tmp11 = m * ties
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp12 = (tmp8 + v) * frame.states
                visit_chance = splat(1.0)
                tmp13 = v * ties
                for n in range(ties):
                    tmp14 = 0 < fails[tmp13 + n]
                    tmp15 = splat(0.0)
                    if tmp14:
                        tmp16 = induces[tmp11 + n] * <double>has_mode[tmp9 + tied[v * ties + n]]
                        tmp15 = tmp16
                    else:
                        tmp17 = induces[tmp11 + n] * <double>has_mode[tmp9 + tied[v * ties + n]]
                        tmp15 = 1.0 - tmp17
                    visit_chance *= tmp15
                for i in range(frame.states):
                    visit_rate[tmp12 + i] = visit_chance * rate[tmp10 + i]

    tmp18 = visits * frame.states
    replaces = buffer(frame.work, tmp18)

    # Tabulate replaces.
    for v_1 in range(visits):
        tmp19 = v_1 * frame.states
        for i_1 in range(frame.states):
            tmp20 = tmp19 + i_1
            tmp21 = splat(1.0)
            tmp22 = tmp20 * switch_count
            for n_1 in range(switch_count):
                tmp21 *= choose(at_most(switches[tmp22 + n_1], length), splat(-1.0), splat(1.0))
            replaces[tmp20] = 0.5 - 0.5 * tmp21

    # Tabulate generator.
    for m_1 in range(modes):
        tmp23 = 1 + m_1
        first_route_here = first_route[m_1]
        first_route_here_1 = first_route[tmp23]
        for v_2 in range(first_visit[m_1], first_visit[tmp23]):
            tmp24 = v_2 * frame.states
            for c_2 in range(frame.tallies):
                tmp25 = next_tally[c_2 * visits + v_2] < 0
                counts_after = 0
                if tmp25:
                    counts_after = c_2
                tmp26 = not tmp25
                if tmp26:
                    counts_after = next_tally[c_2 * visits + v_2]
                tmp27 = (kind_of[c_2] * visits + v_2) * frame.states
                in_time_here = in_time[visit_number[c_2]]
                over_limit = 0
                if tmp25:
                    over_limit = 1
                else:
                    over_limit = 0
                tmp28 = 1 - over_limit
                tmp29 = <double>tmp28
                bought_back = refunds_all * tmp28
                tmp30 = <double>(1 - bought_back - over_limit)
                for i_2 in range(frame.states):
                    exchanged = tmp29 * replaces[tmp24 + i_2]
                    attempted = tmp30 - exchanged
                    repaired = in_time_here * attempted
                    tmp31 = visit_rate[tmp27 + i_2] * repaired
                    for layer_2 in range(layers):
                        tmp32 = layer_2 * frame.tallies
                        tmp33 = ((tmp32 + c_2) * frame.states + i_2) * frame.tmp1
                        tmp34 = (tmp32 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            tmp35 = route_to[r] < 0
                            state_after = 0
                            if tmp35:
                                state_after = i_2
                            else:
                                state_after = route_to[r]
                            frame.generator[tmp33 + (tmp34 + state_after)] += tmp31 * route_chance[r]

    # Tabulate generator.
    for m_2 in range(modes):
        tmp36 = 1 + m_2
        first_route_here_2 = first_route[m_2]
        first_route_here_3 = first_route[tmp36]
        for v_3 in range(first_visit[m_2], first_visit[tmp36]):
            tmp37 = v_3 * frame.states
            for c_3 in range(frame.tallies):
                tmp38 = (kind_of[c_3] * visits + v_3) * frame.states
                in_time_here_1 = in_time[visit_number[c_3]]
                tmp39 = next_tally[c_3 * visits + v_3] < 0
                over_limit_1 = 0
                if tmp39:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                tmp40 = 1 - over_limit_1
                tmp41 = <double>tmp40
                bought_back_1 = refunds_all * tmp40
                tmp42 = <double>(1 - bought_back_1 - over_limit_1)
                for i_3 in range(frame.states):
                    exchanged_1 = tmp41 * replaces[tmp37 + i_3]
                    attempted_1 = tmp42 - exchanged_1
                    repaired_1 = in_time_here_1 * attempted_1
                    tmp43 = -visit_rate[tmp38 + i_3] * repaired_1
                    for layer_3 in range(layers):
                        tmp44 = (layer_3 * frame.tallies + c_3) * frame.states + i_3
                        tmp45 = tmp44 * frame.tmp1 + tmp44
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            frame.generator[tmp45] += tmp43 * route_chance[r_1]

    frame.tmp46 = 0 * frame.tallies

    # Tabulate generator.
    for m_3 in range(modes):
        tmp47 = 1 + m_3
        first_route_here_4 = first_route[m_3]
        first_route_here_5 = first_route[tmp47]
        for v_4 in range(first_visit[m_3], first_visit[tmp47]):
            tmp48 = v_4 * frame.states
            tmp49 = v_4 * ties
            for c_4 in range(frame.tallies):
                tmp50 = (frame.tmp46 + c_4) * frame.states
                tmp51 = next_tally[c_4 * visits + v_4] < 0
                counts_after_1 = 0
                if tmp51:
                    counts_after_1 = c_4
                tmp52 = not tmp51
                if tmp52:
                    counts_after_1 = next_tally[c_4 * visits + v_4]
                tmp53 = (kind_of[c_4] * visits + v_4) * frame.states
                in_time_here_2 = in_time[visit_number[c_4]]
                over_limit_2 = 0
                if tmp51:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                tmp54 = 1 - over_limit_2
                tmp55 = <double>tmp54
                bought_back_2 = refunds_all * tmp54
                tmp56 = <double>(1 - bought_back_2 - over_limit_2)
                for i_4 in range(frame.states):
                    tmp57 = (tmp50 + i_4) * frame.tmp1
                    exchanged_2 = tmp55 * replaces[tmp48 + i_4]
                    attempted_2 = tmp56 - exchanged_2
                    repaired_2 = in_time_here_2 * attempted_2
                    tmp58 = visit_rate[tmp53 + i_4] * repaired_2
                    for layer_4 in range(1, layers):
                        tmp59 = (layer_4 * frame.tallies + counts_after_1) * frame.states
                        tmp60 = splat(0.0)
                        layer_mode_here = layer_mode[layer_4]
                        for n_2 in range(ties):
                            tmp61 = tmp49 + n_2
                            tmp62 = layer_mode_here == tied[tmp61]
                            tmp63 = 0
                            if tmp62:
                                tmp63 = 1
                            else:
                                tmp63 = 0
                            tmp60 += splat(<double>(fails[tmp61] * tmp63))
                        tmp64 = tmp58 * tmp60
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            tmp65 = route_to[r_2] < 0
                            state_after_1 = 0
                            if tmp65:
                                state_after_1 = i_4
                            else:
                                state_after_1 = route_to[r_2]
                            frame.generator[tmp57 + (tmp59 + state_after_1)] += tmp64 * route_chance[r_2]

    tmp66 = 1.0 - refund_chance
    tmp67 = 0 < carries_on

    # Tabulate generator.
    for m_4 in range(modes):
        for v_5 in range(first_visit[m_4], first_visit[1 + m_4]):
            tmp68 = v_5 * frame.states
            for c_5 in range(frame.tallies):
                tmp69 = (kind_of[c_5] * visits + v_5) * frame.states
                overruns_here = overruns[visit_number[c_5]]
                tmp70 = next_tally[c_5 * visits + v_5] < 0
                over_limit_3 = 0
                if tmp70:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                tmp71 = 1 - over_limit_3
                tmp72 = <double>tmp71
                bought_back_3 = refunds_all * tmp71
                tmp73 = <double>(1 - bought_back_3 - over_limit_3)
                tmp74 = <double>over_limit_3
                for i_5 in range(frame.states):
                    exchanged_3 = tmp72 * replaces[tmp68 + i_5]
                    attempted_3 = tmp73 - exchanged_3
                    overrun = overruns_here * attempted_3
                    lemon = tmp74 + overrun
                    tmp75 = -visit_rate[tmp69 + i_5] * lemon
                    for layer_5 in range(layers):
                        tmp76 = (layer_5 * frame.tallies + c_5) * frame.states + i_5
                        tmp77 = layer_5 == 0 and tmp67
                        tmp78 = 0
                        if tmp77:
                            tmp78 = 1
                        else:
                            tmp78 = 0
                        frame.generator[tmp76 * frame.tmp1 + tmp76] += tmp75 * (refund_chance + tmp66 * <double>(1 - tmp78))

    # Tabulate generator.
    for m_5 in range(modes):
        for v_6 in range(first_visit[m_5], first_visit[1 + m_5]):
            tmp79 = v_6 * frame.states
            for c_6 in range(frame.tallies):
                tmp80 = next_tally[c_6 * visits + v_6] < 0
                over_limit_4 = 0
                if tmp80:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                tmp81 = 1 - over_limit_4
                tmp82 = <double>tmp81
                bought_back_4 = refunds_all * tmp81
                tmp83 = <double>bought_back_4
                tmp84 = (kind_of[c_6] * visits + v_6) * frame.states
                for i_6 in range(frame.states):
                    exchanged_4 = tmp82 * replaces[tmp79 + i_6]
                    tmp85 = -visit_rate[tmp84 + i_6]
                    for layer_6 in range(layers):
                        tmp86 = (layer_6 * frame.tallies + c_6) * frame.states + i_6
                        tmp87 = layer_6 == 0 and tmp67
                        tmp88 = 0
                        if tmp87:
                            tmp88 = 1
                        else:
                            tmp88 = 0
                        frame.generator[tmp86 * frame.tmp1 + tmp86] += tmp85 * (tmp83 + exchanged_4 * <double>(1 - tmp88))

    tmp89 = carries_on * kinds

    # Tabulate generator.
    for m_6 in range(modes):
        for v_7 in range(first_visit[m_6], first_visit[1 + m_6]):
            tmp90 = v_7 * frame.states
            for c_7 in range(frame.tallies):
                tmp91 = (frame.tmp46 + c_7) * frame.states
                tmp92 = (kind_of[c_7] * visits + v_7) * frame.states
                overruns_here_1 = overruns[visit_number[c_7]]
                tmp93 = next_tally[c_7 * visits + v_7] < 0
                over_limit_5 = 0
                if tmp93:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                tmp94 = 1 - over_limit_5
                tmp95 = <double>tmp94
                bought_back_5 = refunds_all * tmp94
                tmp96 = <double>(1 - bought_back_5 - over_limit_5)
                tmp97 = <double>over_limit_5
                for i_7 in range(frame.states):
                    tmp98 = (tmp91 + i_7) * frame.tmp1
                    exchanged_5 = tmp95 * replaces[tmp90 + i_7]
                    attempted_4 = tmp96 - exchanged_5
                    overrun_1 = overruns_here_1 * attempted_4
                    lemon_1 = tmp97 + overrun_1
                    replaced = tmp66 * lemon_1 + exchanged_5
                    tmp99 = visit_rate[tmp92 + i_7] * replaced
                    for k_1 in range(tmp89):
                        tmp100 = (frame.tmp46 + k_1) * frame.states
                        kind_chance = splat(1.0)
                        tmp101 = k_1 * modes
                        for n_3 in range(modes):
                            tmp102 = 0 < has_mode[tmp101 + n_3]
                            tmp103 = splat(0.0)
                            if tmp102:
                                tmp103 = fraction[n_3]
                            else:
                                tmp103 = 1.0 - fraction[n_3]
                            kind_chance *= tmp103
                        tmp104 = tmp99 * kind_chance
                        for e_2 in range(start_count):
                            start_states_here = start_states[e_2]
                            frame.generator[tmp98 + (tmp100 + start_states_here)] += tmp104 * start[start_states_here]

    # Tabulate generator.
    for m_7 in range(modes):
        for v_8 in range(first_visit[m_7], first_visit[1 + m_7]):
            tmp105 = v_8 * frame.states
            for c_8 in range(frame.tallies):
                tmp106 = (frame.tmp46 + c_8) * frame.states
                tmp107 = (kind_of[c_8] * visits + v_8) * frame.states
                overruns_here_2 = overruns[visit_number[c_8]]
                tmp108 = next_tally[c_8 * visits + v_8] < 0
                over_limit_6 = 0
                if tmp108:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                tmp109 = 1 - over_limit_6
                tmp110 = <double>tmp109
                bought_back_6 = refunds_all * tmp109
                tmp111 = <double>(1 - bought_back_6 - over_limit_6)
                tmp112 = <double>over_limit_6
                for i_8 in range(frame.states):
                    tmp113 = tmp106 + i_8
                    tmp114 = tmp113 * frame.tmp1 + tmp113
                    exchanged_6 = tmp110 * replaces[tmp105 + i_8]
                    attempted_5 = tmp111 - exchanged_6
                    overrun_2 = overruns_here_2 * attempted_5
                    lemon_2 = tmp112 + overrun_2
                    replaced_1 = tmp66 * lemon_2 + exchanged_6
                    tmp115 = -visit_rate[tmp107 + i_8] * replaced_1
                    for k_2 in range(tmp89):
                        kind_chance_1 = splat(1.0)
                        tmp116 = k_2 * modes
                        for n_4 in range(modes):
                            tmp117 = 0 < has_mode[tmp116 + n_4]
                            tmp118 = splat(0.0)
                            if tmp117:
                                tmp118 = fraction[n_4]
                            else:
                                tmp118 = 1.0 - fraction[n_4]
                            kind_chance_1 *= tmp118
                        tmp119 = tmp115 * kind_chance_1
                        for e_3 in range(start_count):
                            frame.generator[tmp114] += tmp119 * start[start_states[e_3]]

    frame.new_unit = buffer(frame.work, frame.tmp1)
    fill(frame.new_unit, frame.tmp1, 0.0)

    # Tabulate new_unit.
    for k_3 in range(kinds):
        tmp120 = (frame.tmp46 + k_3) * frame.states
        kind_chance_2 = splat(1.0)
        tmp121 = k_3 * modes
        for n_5 in range(modes):
            tmp122 = 0 < has_mode[tmp121 + n_5]
            tmp123 = splat(0.0)
            if tmp122:
                tmp123 = fraction[n_5]
            else:
                tmp123 = 1.0 - fraction[n_5]
            kind_chance_2 *= tmp123
        for i_9 in range(frame.states):
            frame.new_unit[tmp120 + i_9] += kind_chance_2 * start[i_9]

    tmp124 = 2 * frame.tmp1
    frame.occupancy = buffer(frame.work, tmp124)
    tmp125 = frame.tmp1 * 16
    frame.earnings = buffer(frame.work, tmp125)
    fill(frame.earnings, tmp125, 0.0)

    # Tabulate earnings.
    for c_9 in range(frame.tallies):
        tmp126 = (frame.tmp46 + c_9) * frame.states
        for i_10 in range(frame.states):
            tmp127 = (tmp126 + i_10) * 16
            frame.earnings[tmp127] += splat(1.0)
            frame.earnings[tmp127 + 11] += splat(1.0)

    repairs_in = buffer(frame.work, visits)

    # Tabulate repairs_in.
    for v_9 in range(visits):
        tmp128 = splat(0.0)
        tmp129 = v_9 * ties
        for n_6 in range(ties):
            tmp128 += splat(<double>fails[tmp129 + n_6])
        repairs_in[v_9] = tmp128

    visit_cost = buffer(frame.work, tmp18)
    long_visit_cost = buffer(frame.work, tmp18)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_10 in range(visits):
        tmp130 = v_10 * frame.states
        tmp131 = v_10 * ties
        for i_11 in range(frame.states):
            tmp132 = tmp130 + i_11
            tmp133 = splat(0.0)
            for n_7 in range(ties):
                tmp134 = tmp131 + n_7
                tmp135 = repair_cost[tied[tmp134] * frame.states + i_11] * <double>fails[tmp134]
                tmp133 += tmp135
            visit_cost[tmp132] = tmp133
            tmp136 = splat(0.0)
            for n_8 in range(ties):
                tmp137 = tmp131 + n_8
                tmp138 = long_repair_cost[tied[tmp137] * frame.states + i_11] * <double>fails[tmp137]
                tmp136 += tmp138
            long_visit_cost[tmp132] = tmp136

    # Tabulate earnings.
    for m_8 in range(modes):
        for v_11 in range(first_visit[m_8], first_visit[1 + m_8]):
            repairs_in_here = repairs_in[v_11]
            tmp139 = v_11 * frame.states
            tmp140 = repair_loss * repairs_in_here
            for c_10 in range(frame.tallies):
                tmp141 = (frame.tmp46 + c_10) * frame.states
                tmp142 = (kind_of[c_10] * visits + v_11) * frame.states
                visit_number_here = visit_number[c_10]
                in_time_here_3 = in_time[visit_number_here]
                tmp143 = next_tally[c_10 * visits + v_11] < 0
                over_limit_7 = 0
                if tmp143:
                    over_limit_7 = 1
                else:
                    over_limit_7 = 0
                tmp144 = 1 - over_limit_7
                tmp145 = <double>tmp144
                bought_back_7 = refunds_all * tmp144
                tmp146 = <double>(1 - bought_back_7 - over_limit_7)
                overruns_here_3 = overruns[visit_number_here]
                tmp147 = <double>over_limit_7
                tmp148 = <double>bought_back_7
                for i_12 in range(frame.states):
                    tmp149 = (tmp141 + i_12) * 16
                    visit_rate_here = visit_rate[tmp142 + i_12]
                    tmp150 = tmp139 + i_12
                    exchanged_7 = tmp145 * replaces[tmp150]
                    attempted_6 = tmp146 - exchanged_7
                    repaired_3 = in_time_here_3 * attempted_6
                    frame.earnings[tmp149 + 1] += repairs_in_here * visit_rate_here * repaired_3
                    frame.earnings[tmp149 + 5] += visit_cost[tmp150] * visit_rate_here * repaired_3
                    overrun_3 = overruns_here_3 * attempted_6
                    frame.earnings[tmp149 + 6] += long_visit_cost[tmp150] * visit_rate_here * overrun_3
                    frame.earnings[tmp149 + 7] += splat(0.0)
                    frame.earnings[tmp149 + 8] += splat(0.0)
                    lemon_3 = tmp147 + overrun_3
                    frame.earnings[tmp149 + 4] += visit_rate_here * lemon_3
                    replaced_2 = tmp66 * lemon_3 + exchanged_7
                    frame.earnings[tmp149 + 2] += visit_rate_here * replaced_2
                    tmp151 = replacement_cost[i_12] * visit_rate_here * replaced_2
                    frame.earnings[tmp149 + 13] += tmp151
                    frame.earnings[tmp149 + 15] += tmp151
                    frame.earnings[tmp149 + 10] += (replacement_loss * replaced_2 + tmp140 * repaired_3) * visit_rate_here
                    refunded = tmp148 + refund_chance * lemon_3
                    tmp152 = visit_rate_here * refunded
                    frame.earnings[tmp149 + 3] += tmp152
                    frame.earnings[tmp149 + 12] += tmp152
                    frame.earnings[tmp149 + 14] += price[i_12] * visit_rate_here * refunded
                    frame.earnings[tmp149 + 9] += (refunded + replaced_2) * salvage[i_12] * visit_rate_here

    # Tabulate earnings.
    for m_9 in range(modes):
        for v_12 in range(first_visit[m_9], first_visit[1 + m_9]):
            tmp153 = v_12 * frame.states
            tmp154 = v_12 * ties
            for c_11 in range(frame.tallies):
                tmp155 = (kind_of[c_11] * visits + v_12) * frame.states
                in_time_here_4 = in_time[visit_number[c_11]]
                tmp156 = next_tally[c_11 * visits + v_12] < 0
                over_limit_8 = 0
                if tmp156:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                tmp157 = 1 - over_limit_8
                tmp158 = <double>tmp157
                bought_back_8 = refunds_all * tmp157
                tmp159 = <double>(1 - bought_back_8 - over_limit_8)
                for i_13 in range(frame.states):
                    exchanged_8 = tmp158 * replaces[tmp153 + i_13]
                    attempted_7 = tmp159 - exchanged_8
                    repaired_4 = in_time_here_4 * attempted_7
                    tmp160 = visit_rate[tmp155 + i_13] * repaired_4
                    for layer_7 in range(1, layers):
                        tmp161 = ((layer_7 * frame.tallies + c_11) * frame.states + i_13) * 16
                        layer_mode_here_1 = layer_mode[layer_7]
                        tmp162 = splat(0.0)
                        for n_9 in range(ties):
                            tmp163 = tmp154 + n_9
                            tmp164 = layer_mode_here_1 == tied[tmp163]
                            tmp165 = 0
                            if tmp164:
                                tmp165 = 1
                            else:
                                tmp165 = 0
                            tmp162 += splat(<double>(fails[tmp163] * tmp165))
                        frame.earnings[tmp161 + 5] += tmp160 * repair_cost_step[layer_mode_here_1] * tmp162
                        frame.earnings[tmp161 + 7] += splat(0.0)

    tmp166 = less(free_period, length)
    share_slope = splat(1.0) / (length - free_period)
    frame.tmp167 = tmp166 & (at_most(length, free_period) | less(splat(0.0), share_slope))
    frame.share_slope_1 = choose(tmp166, share_slope, splat(0.0))
    frame.occupancy_1 = buffer(frame.work, tmp124)
    transforms = closure(laplace_transforms, frame)
    inverses = buffer(frame.work, 34)

    # Solve for inverses: the values, and then their errors.
    invert(frame.work, transforms, 17, length, frame.discount_rate + fastest_rate, inverses)
    reward_salvage = inverses[0]
    reward_repair_cost = inverses[1]
    reward_long_repair_cost = inverses[2]
    reward_extension_cost = inverses[3]
    reward_replacement_cost = inverses[4]
    reward_refund_cost = inverses[5]
    tmp238 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp239 = 0 < renews
    tmp240 = mask_of(tmp239) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = inverses[6]
    tmp241 = frame.discount_rate * reward_discounted_length
    survives = inverses[7]
    tmp242 = -frame.discount_rate * length
    reward_discounted_refunds = inverses[8]
    cycles = splat(0.0)
    reward_refunds = inverses[9]
    tmp243 = survives + reward_refunds
    tmp244 = splat(1.0) / tmp243
    tmp245 = exp(tmp242)
    tmp246 = survives * tmp245
    tmp247 = splat(1.0) / (tmp241 + tmp246 + reward_discounted_refunds)
    if tmp239:
        cycles = tmp244
    tmp248 = not tmp239
    if tmp248:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp240, tmp247, cycles)
    expected_cost = tmp238 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    tmp249 = -reward_salvage
    salvage_1 = tmp249 * discounted_cycles
    reward_length = inverses[10]
    expected_length = reward_length * cycles
    reward_extension_losses = inverses[11]
    reward_customer_losses = inverses[12]
    reward_customer_share = inverses[13]
    tmp250 = reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp250 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    reward_repairs = inverses[14]
    repairs = reward_repairs * cycles
    reward_replacements = inverses[15]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = inverses[16]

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
    values.repairs = repairs
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = reward_lemons

    # Bounds on their errors.
    reward_discounted_refunds_error = inverses[25]
    reward_discounted_length_error = inverses[23]
    survives_error = inverses[24]
    tmp251 = 2.0 * (magnitude(tmp241) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp246, 1.3322676295501878e-15 + magnitude(tmp242) * 2.220446049250313e-16)
    tmp252 = 8.881784197001252e-16 + carry(tmp247, tmp251 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp245, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = inverses[26]
    tmp253 = carry(tmp244, 8.881784197001252e-16 + carry(tmp244, survives_error + reward_refunds_error + magnitude(tmp243) * 2.220446049250313e-16))
    if tmp239:
        cycles_error = tmp253
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp240, carry(tmp247, tmp252), cycles_error)
    reward_salvage_error = inverses[17]
    reward_repair_cost_error = inverses[18]
    reward_long_repair_cost_error = inverses[19]
    reward_extension_cost_error = inverses[20]
    reward_replacement_cost_error = inverses[21]
    reward_refund_cost_error = inverses[22]
    tmp254 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp249) * 2.220446049250313e-16
    tmp255 = tmp254 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp256 = carry(discounted_cycles, tmp255 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp238, discounted_cycles_error) + tmp256
    repair_cost_error = magnitude(repair_cost_1) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_1) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp249, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
    reward_length_error = inverses[27]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[28]
    reward_customer_losses_error = inverses[29]
    reward_customer_share_error = inverses[30]
    tmp257 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp250, discounted_cycles_error) + carry(discounted_cycles, tmp257 + magnitude(reward_customer_share) * 2.220446049250313e-16)
    tmp258 = splat(1.0) / expected_length
    tmp259 = 1.1102230246251565e-15 + carry(tmp258, expected_length_error)
    cost_rate_error = carry(tmp258, expected_cost_error) + carry(cost_rate, tmp259)
    customer_cost_rate_error = carry(tmp258, customer_cost_error) + carry(customer_cost_rate, tmp259)
    reward_repairs_error = inverses[31]
    repairs_error = magnitude(repairs) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = inverses[32]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = inverses[33]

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
    errors.repairs = repairs_error
    errors.replacements = replacements_error
    errors.refunds = refunds_error
    errors.lemon_probability = reward_lemons_error


cdef void laplace_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole carries_on = next_integer(&integers)
    cdef whole kinds = next_integer(&integers)
    cdef whole layers = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef const whole* visit_number = next_integers(&integers, tallies)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes fastest_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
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
    cdef laplace_outputs values, errors
    laplace_kernel(
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, fastest_rate,
        free_period, length, refund_chance, repair_loss, replacement_loss,
        extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price,
        rate, repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start,
        switches, wear_rate, &values, &errors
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
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)
    put(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability)


cdef int laplace_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(laplace_packed, False, batch, start, stop)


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
    whole layers
    whole modes
    whole routes
    whole start_count
    whole states
    whole switch_count
    whole tallies
    whole ties
    whole visit_numbers
    whole visits
    whole wear_steps
    const whole* fails
    const whole* first_route
    const whole* first_visit
    const whole* has_mode
    const whole* kind_of
    const whole* layer_mode
    const whole* next_tally
    const whole* route_to
    const whole* start_states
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
    lanes tmp3
    whole tmp4
    whole tmp5
    whole tmp6
    whole tmp7
    whole tmp8
    lanes* repairs_in
    whole tmp11
    lanes* replaces
    double tmp12
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes tmp13
    bint tmp14
    whole tmp15
    lanes* replaces_1
    whole tmp16
    whole tmp17
    whole tmp18
    whole tmp19
    whole tmp20
    whole tmp21
    whole tmp22
    whole tmp23
    whole tmp24
    whole tmp25
    whole tmp26
    whole tmp27
    whole tmp28
    whole tmp29
    whole tmp30
    whole tmp31
    whole tmp32
    lanes* scales
    lanes* visit_rate
    whole tmp43
    lanes* kind_of_weight
    lanes* new_unit
    whole tmp48
    whole tmp49
    whole tmp50
    lanes* changes
    lanes* switch_times
    lanes* onsets
    whole tmp54
    lanes* life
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
    lanes age
    lanes tmp67
    Curve* renewals
    lanes share_slope
    Work* work


cdef void renewal_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] after_offset_by_node, value_by_node, discount_by_node
    cdef whole node, m_2, i_3, tmp69
    cdef lanes tmp68, hazard, after_offset, after_offset_1

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp68 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp68

    # Tabulate time_factors.
    for m_2 in range(frame.modes):
        call_for_block(frame.lifetimes[m_2], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[m_2 * nodes + node] = hazard

    for node in range(nodes):
        after_offset = choose(less(x[2 * nodes + node], frame.offset_age), 1.0 - frame.tmp3 * x[node], splat(0.0))
        out[node] = splat(1.0)
        value_by_node[node] = frame.tmp67 * discount_by_node[node]
        after_offset_by_node[node] = after_offset

    for i_3 in range(frame.modes):
        tmp69 = 1 + i_3
        for node in range(nodes):
            out[tmp69 * nodes + node] = frame.time_factors[i_3 * nodes + node]

    for node in range(nodes):
        out[frame.tmp4 * nodes + node] = splat(1.0)
        out[frame.tmp5 * nodes + node] = value_by_node[node]
        after_offset_1 = after_offset_by_node[node]
        out[frame.tmp6 * nodes + node] = after_offset_1


cdef void renewal_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t, in_warranty, in_lemon_period, tmp73, tmp74, tmp77, tmp79, tmp83, tmp85
    cdef lanes tmp86, tmp88, tmp89, tmp91, tmp92, tmp93, tmp94, repairs_in_here
    cdef lanes extension_losses, tmp97, tmp100, too_many, tmp102, tmp103, bought_back, tmp104
    cdef lanes tmp105, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses, refunded, refund_cost, salvage_1, tmp112, too_many_1, tmp114
    cdef lanes tmp115, bought_back_1, tmp116, exchanged_1, attempted_1, repaired_1, tmp118
    cdef lanes tmp119, repair_cost_2, extension_cost_1, tmp126, too_many_2, tmp129, tmp130
    cdef lanes bought_back_2, tmp131, exchanged_2, attempted_2, repaired_2, repair_coefficient
    cdef lanes tmp140, too_many_3, tmp143, tmp144, bought_back_3, tmp145, exchanged_3
    cdef lanes attempted_3, repaired_3, tmp148, tmp152, count_repair_coefficient, too_many_4
    cdef lanes tmp159, tmp160, bought_back_4, tmp161, tmp162, exchanged_4, attempted_4
    cdef lanes overrun_1, lemon_1, lemon_coefficient, take_back_coefficient, too_many_5
    cdef lanes tmp171, tmp172, bought_back_5, tmp173, tmp174, exchanged_5, attempted_5
    cdef lanes overrun_2, lemon_2, replaced_1, kind_chance_1, tmp179, tmp180
    cdef lanes new_unit_coefficient
    cdef whole c, tmp70, i_4, source, layer, tmp71, c_1, tmp72, e, source_1, target, v_3
    cdef whole tmp75, i_5, tmp76, tmp78, n_4, v_4, tmp80, tmp81, i_6, tmp82, n_5, tmp84, n_6
    cdef whole tmp87, n_7, tmp90, m_3, tmp95, v_5, tmp96, c_2, tmp98, tmp99, visit_number_here
    cdef whole over_limit, i_7, tmp106, source_2, tmp107, m_4, tmp108, v_6, tmp109, tmp110
    cdef whole c_3, tmp111, over_limit_1, i_8, tmp117, layer_1, source_3, layer_mode_here, n_8
    cdef whole tmp120, tmp122, m_5, tmp123, first_route_here, first_route_here_1, v_7, tmp124
    cdef whole c_4, tmp125, over_limit_2, counts_after, i_9, tmp132, layer_2, tmp133, source_4
    cdef whole tmp134, r, state_after, target_1, m_6, tmp136, first_route_here_2
    cdef whole first_route_here_3, v_8, tmp137, tmp138, c_5, tmp139, over_limit_3, tmp146
    cdef whole counts_after_1, i_10, tmp147, source_5, layer_3, layer_mode_here_1, n_9, tmp149
    cdef whole tmp151, tmp153, r_1, state_after_1, target_2, m_7, tmp155, v_9, tmp156, c_6
    cdef whole tmp157, over_limit_4, i_11, tmp163, layer_4, tmp165, source_6, m_8, tmp167
    cdef whole v_10, tmp168, c_7, tmp169, over_limit_5, tmp175, i_12, tmp176, source_7, k_2
    cdef whole tmp177, n_10, tmp181, e_1, start_states_here, target_3
    cdef bint tmp101, tmp113, tmp121, tmp127, tmp128, tmp135, tmp141, tmp142, tmp150, tmp154
    cdef bint tmp158, tmp164, tmp170, tmp178
    cdef double tmp166

    t = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp70 = (frame.tmp8 + c) * frame.states
        for i_4 in range(frame.states):
            source = tmp70 + i_4
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp71 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp72 = (tmp71 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp72 + frame.wear_from[e]
                target = tmp72 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    in_warranty = choose(less(t, frame.age), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(less(t, frame.lemon_period), splat(1.0), splat(0.0))
    tmp73 = 1.0 - in_lemon_period
    tmp74 = frame.length - t

    # Tabulate replaces.
    for v_3 in range(frame.visits):
        tmp75 = v_3 * frame.states
        for i_5 in range(frame.states):
            tmp76 = tmp75 + i_5
            tmp77 = splat(1.0)
            tmp78 = tmp76 * frame.switch_count
            for n_4 in range(frame.switch_count):
                tmp77 *= choose(at_most(frame.switches[tmp78 + n_4], tmp74), splat(-1.0), splat(1.0))
            frame.replaces[tmp76] = 0.5 - 0.5 * tmp77

    tmp79 = frame.tmp12 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_4 in range(frame.visits):
        tmp80 = v_4 * frame.states
        tmp81 = v_4 * frame.ties
        for i_6 in range(frame.states):
            tmp82 = tmp80 + i_6
            tmp83 = splat(0.0)
            for n_5 in range(frame.ties):
                tmp84 = tmp81 + n_5
                tmp85 = frame.repair_cost[frame.tied[tmp84] * frame.states + i_6] * <double>frame.fails[tmp84]
                tmp83 += tmp85
            frame.visit_cost[tmp82] = tmp83
            tmp86 = splat(0.0)
            for n_6 in range(frame.ties):
                tmp87 = tmp81 + n_6
                tmp88 = frame.long_repair_cost[frame.tied[tmp87] * frame.states + i_6] * <double>frame.fails[tmp87]
                tmp86 += tmp88
            frame.long_visit_cost[tmp82] = tmp86
            tmp89 = splat(0.0)
            for n_7 in range(frame.ties):
                tmp90 = tmp81 + n_7
                tmp91 = frame.extension_repair_cost[frame.tied[tmp90] * frame.states + i_6] * <double>frame.fails[tmp90]
                tmp89 += tmp91
            frame.extension_visit_cost[tmp82] = tmp89

    tmp92 = 1.0 - in_warranty
    tmp93 = frame.extension_repair_loss * tmp92
    tmp94 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_3 in range(frame.modes):
        tmp95 = 1 + m_3
        for v_5 in range(frame.first_visit[m_3], frame.first_visit[tmp95]):
            repairs_in_here = frame.repairs_in[v_5]
            tmp96 = v_5 * frame.states
            extension_losses = tmp93 * repairs_in_here
            tmp97 = tmp94 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp98 = (frame.kind_of[c_2] * frame.visits + v_5) * frame.states
                tmp99 = (frame.tmp8 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp100 = tmp73 + in_lemon_period * frame.in_time[visit_number_here]
                tmp101 = frame.next_tally[c_2 * frame.visits + v_5] < 0
                over_limit = 0
                if tmp101:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = in_lemon_period * <double>over_limit
                tmp102 = 1.0 - too_many
                tmp103 = in_warranty * tmp102
                bought_back = tmp79 * tmp102
                tmp104 = tmp102 - bought_back
                tmp105 = in_lemon_period * frame.overruns[visit_number_here]
                for i_7 in range(frame.states):
                    tmp106 = frame.tmp7 + (tmp98 + i_7)
                    source_2 = tmp99 + i_7
                    tmp107 = tmp96 + i_7
                    exchanged = tmp103 * frame.replaces[tmp107]
                    attempted = tmp104 - exchanged
                    repaired = tmp100 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, tmp95, tmp106, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp107] * repaired
                    add_earning(out, source_2, 5, tmp95, tmp106, repair_cost_1)
                    overrun = tmp105 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp107] * overrun
                    add_earning(out, source_2, 6, tmp95, tmp106, long_repair_cost_1)
                    extension_cost = tmp92 * frame.extension_visit_cost[tmp107]
                    add_earning(out, source_2, 7, tmp95, tmp106, extension_cost)
                    add_earning(out, source_2, 8, tmp95, tmp106, extension_losses)
                    lemon = too_many + overrun
                    add_earning(out, source_2, 4, tmp95, tmp106, lemon)
                    replaced = frame.tmp13 * lemon + exchanged
                    add_earning(out, source_2, 2, tmp95, tmp106, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_7] * replaced
                    add_earning(out, source_2, 13, tmp95, tmp106, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp95, tmp106, replacement_cost_1)
                    customer_losses = frame.replacement_loss * replaced + tmp97 * repaired
                    add_earning(out, source_2, 10, tmp95, tmp106, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp95, tmp106, refunded)
                    add_earning(out, source_2, 12, tmp95, tmp106, refunded)
                    refund_cost = frame.price[i_7] * refunded
                    add_earning(out, source_2, 14, tmp95, tmp106, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_7]
                    add_earning(out, source_2, 9, tmp95, tmp106, salvage_1)

    # Flows: dearer repair.
    for m_4 in range(frame.modes):
        tmp108 = 1 + m_4
        for v_6 in range(frame.first_visit[m_4], frame.first_visit[tmp108]):
            tmp109 = v_6 * frame.states
            tmp110 = v_6 * frame.ties
            for c_3 in range(frame.tallies):
                tmp111 = (frame.kind_of[c_3] * frame.visits + v_6) * frame.states
                tmp112 = tmp73 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                tmp113 = frame.next_tally[c_3 * frame.visits + v_6] < 0
                over_limit_1 = 0
                if tmp113:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp114 = 1.0 - too_many_1
                tmp115 = in_warranty * tmp114
                bought_back_1 = tmp79 * tmp114
                tmp116 = tmp114 - bought_back_1
                for i_8 in range(frame.states):
                    tmp117 = frame.tmp7 + (tmp111 + i_8)
                    exchanged_1 = tmp115 * frame.replaces[tmp109 + i_8]
                    attempted_1 = tmp116 - exchanged_1
                    repaired_1 = tmp112 * attempted_1
                    tmp118 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_8
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp119 = splat(0.0)
                        for n_8 in range(frame.ties):
                            tmp120 = tmp110 + n_8
                            tmp121 = layer_mode_here == frame.tied[tmp120]
                            tmp122 = 0
                            if tmp121:
                                tmp122 = 1
                            else:
                                tmp122 = 0
                            tmp119 += splat(<double>(frame.fails[tmp120] * tmp122))
                        repair_cost_2 = tmp118 * frame.repair_cost_step[layer_mode_here] * tmp119
                        add_earning(out, source_3, 5, tmp108, tmp117, repair_cost_2)
                        extension_cost_1 = tmp92 * frame.extension_cost_step[layer_mode_here] * tmp119
                        add_earning(out, source_3, 7, tmp108, tmp117, extension_cost_1)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp123 = 1 + m_5
        first_route_here = frame.first_route[m_5]
        first_route_here_1 = frame.first_route[tmp123]
        for v_7 in range(frame.first_visit[m_5], frame.first_visit[tmp123]):
            tmp124 = v_7 * frame.states
            for c_4 in range(frame.tallies):
                tmp125 = (frame.kind_of[c_4] * frame.visits + v_7) * frame.states
                tmp126 = tmp73 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp127 = frame.next_tally[c_4 * frame.visits + v_7] < 0
                over_limit_2 = 0
                if tmp127:
                    over_limit_2 = 1
                tmp128 = not tmp127
                if tmp128:
                    over_limit_2 = 0
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp129 = 1.0 - too_many_2
                tmp130 = in_warranty * tmp129
                bought_back_2 = tmp79 * tmp129
                tmp131 = tmp129 - bought_back_2
                counts_after = 0
                if tmp127:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_7]
                for i_9 in range(frame.states):
                    tmp132 = frame.tmp7 + (tmp125 + i_9)
                    exchanged_2 = tmp130 * frame.replaces[tmp124 + i_9]
                    attempted_2 = tmp131 - exchanged_2
                    repaired_2 = tmp126 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp133 = layer_2 * frame.tallies
                        source_4 = (tmp133 + c_4) * frame.states + i_9
                        tmp134 = (tmp133 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp135 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp135:
                                state_after = i_9
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp134 + state_after
                            add_flow(out, source_4, target_1, False, tmp123, tmp132, repair_coefficient)

    # Flows: count repair.
    for m_6 in range(frame.modes):
        tmp136 = 1 + m_6
        first_route_here_2 = frame.first_route[m_6]
        first_route_here_3 = frame.first_route[tmp136]
        for v_8 in range(frame.first_visit[m_6], frame.first_visit[tmp136]):
            tmp137 = v_8 * frame.states
            tmp138 = v_8 * frame.ties
            for c_5 in range(frame.tallies):
                tmp139 = (frame.kind_of[c_5] * frame.visits + v_8) * frame.states
                tmp140 = tmp73 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp141 = frame.next_tally[c_5 * frame.visits + v_8] < 0
                over_limit_3 = 0
                if tmp141:
                    over_limit_3 = 1
                tmp142 = not tmp141
                if tmp142:
                    over_limit_3 = 0
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp143 = 1.0 - too_many_3
                tmp144 = in_warranty * tmp143
                bought_back_3 = tmp79 * tmp143
                tmp145 = tmp143 - bought_back_3
                tmp146 = (frame.tmp8 + c_5) * frame.states
                counts_after_1 = 0
                if tmp141:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_8]
                for i_10 in range(frame.states):
                    tmp147 = frame.tmp7 + (tmp139 + i_10)
                    exchanged_3 = tmp144 * frame.replaces[tmp137 + i_10]
                    attempted_3 = tmp145 - exchanged_3
                    repaired_3 = tmp140 * attempted_3
                    source_5 = tmp146 + i_10
                    for layer_3 in range(1, frame.layers):
                        tmp148 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_9 in range(frame.ties):
                            tmp149 = tmp138 + n_9
                            tmp150 = layer_mode_here_1 == frame.tied[tmp149]
                            tmp151 = 0
                            if tmp150:
                                tmp151 = 1
                            else:
                                tmp151 = 0
                            tmp148 += splat(<double>(frame.fails[tmp149] * tmp151))
                        tmp152 = repaired_3 * tmp148
                        tmp153 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp152 * frame.route_chance[r_1]
                            tmp154 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp154:
                                state_after_1 = i_10
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp153 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp136, tmp147, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_7 in range(frame.modes):
        tmp155 = 1 + m_7
        for v_9 in range(frame.first_visit[m_7], frame.first_visit[tmp155]):
            tmp156 = v_9 * frame.states
            for c_6 in range(frame.tallies):
                tmp157 = (frame.kind_of[c_6] * frame.visits + v_9) * frame.states
                tmp158 = frame.next_tally[c_6 * frame.visits + v_9] < 0
                over_limit_4 = 0
                if tmp158:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp159 = 1.0 - too_many_4
                tmp160 = in_warranty * tmp159
                bought_back_4 = tmp79 * tmp159
                tmp161 = tmp159 - bought_back_4
                tmp162 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_11 in range(frame.states):
                    tmp163 = frame.tmp7 + (tmp157 + i_11)
                    exchanged_4 = tmp160 * frame.replaces[tmp156 + i_11]
                    attempted_4 = tmp161 - exchanged_4
                    overrun_1 = tmp162 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp164 = layer_4 == 0 and frame.tmp14
                        tmp165 = 0
                        if tmp164:
                            tmp165 = 1
                        else:
                            tmp165 = 0
                        tmp166 = <double>(1 - tmp165)
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp13 * tmp166)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_11
                        add_flow(out, source_6, -1, False, tmp155, tmp163, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp166
                        add_flow(out, source_6, -1, False, tmp155, tmp163, take_back_coefficient)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        tmp167 = 1 + m_8
        for v_10 in range(frame.first_visit[m_8], frame.first_visit[tmp167]):
            tmp168 = v_10 * frame.states
            for c_7 in range(frame.tallies):
                tmp169 = (frame.kind_of[c_7] * frame.visits + v_10) * frame.states
                tmp170 = frame.next_tally[c_7 * frame.visits + v_10] < 0
                over_limit_5 = 0
                if tmp170:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp171 = 1.0 - too_many_5
                tmp172 = in_warranty * tmp171
                bought_back_5 = tmp79 * tmp171
                tmp173 = tmp171 - bought_back_5
                tmp174 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp175 = (frame.tmp8 + c_7) * frame.states
                for i_12 in range(frame.states):
                    tmp176 = frame.tmp7 + (tmp169 + i_12)
                    exchanged_5 = tmp172 * frame.replaces[tmp168 + i_12]
                    attempted_5 = tmp173 - exchanged_5
                    overrun_2 = tmp174 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp13 * lemon_2 + exchanged_5
                    source_7 = tmp175 + i_12
                    for k_2 in range(frame.tmp15):
                        kind_chance_1 = splat(1.0)
                        tmp177 = k_2 * frame.modes
                        for n_10 in range(frame.modes):
                            tmp178 = 0 < frame.has_mode[tmp177 + n_10]
                            tmp179 = splat(0.0)
                            if tmp178:
                                tmp179 = frame.fraction[n_10]
                            else:
                                tmp179 = 1.0 - frame.fraction[n_10]
                            kind_chance_1 *= tmp179
                        tmp180 = replaced_1 * kind_chance_1
                        tmp181 = (frame.tmp8 + k_2) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp180 * frame.start[start_states_here]
                            target_3 = tmp181 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp167, tmp176, new_unit_coefficient)


cdef void renewal_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t_1, in_warranty_1, in_lemon_period_1, tmp182, tmp185
    cdef whole v_11, tmp183, i_13, tmp184, tmp186, n_11, i_14, i_15, i_16, i_17, i_18, i_19
    cdef whole i_20, i_21, i_22, i_23, i_24, i_25, i_26, i_27

    t_1 = x[0]
    in_warranty_1 = choose(less(t_1, frame.age), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp182 = frame.length - t_1

    # Tabulate replaces.
    for v_11 in range(frame.visits):
        tmp183 = v_11 * frame.states
        for i_13 in range(frame.states):
            tmp184 = tmp183 + i_13
            tmp185 = splat(1.0)
            tmp186 = tmp184 * frame.switch_count
            for n_11 in range(frame.switch_count):
                tmp185 *= choose(at_most(frame.switches[tmp186 + n_11], tmp182), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp184] = 0.5 - 0.5 * tmp185

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = frame.extension_repair_loss
    out[5] = frame.refund_chance
    out[6] = frame.replacement_loss
    out[7] = frame.repair_loss
    for i_14 in range(frame.visit_numbers):
        out[8 + i_14] = frame.in_time[i_14]

    for i_15 in range(frame.tmp11):
        out[frame.tmp16 + i_15] = frame.replaces_1[i_15]

    for i_16 in range(frame.tmp18):
        out[frame.tmp17 + i_16] = frame.extension_repair_cost[i_16]

    for i_17 in range(frame.tmp18):
        out[frame.tmp19 + i_17] = frame.long_repair_cost[i_17]

    for i_18 in range(frame.tmp18):
        out[frame.tmp20 + i_18] = frame.repair_cost[i_18]

    for i_19 in range(frame.visit_numbers):
        out[frame.tmp21 + i_19] = frame.overruns[i_19]

    for i_20 in range(frame.states):
        out[frame.tmp22 + i_20] = frame.replacement_cost[i_20]

    for i_21 in range(frame.states):
        out[frame.tmp23 + i_21] = frame.price[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp24 + i_22] = frame.salvage[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp25 + i_23] = frame.repair_cost_step[i_23]

    for i_24 in range(frame.modes):
        out[frame.tmp26 + i_24] = frame.extension_cost_step[i_24]

    for i_25 in range(frame.routes):
        out[frame.tmp27 + i_25] = frame.route_chance[i_25]

    for i_26 in range(frame.states):
        out[frame.tmp28 + i_26] = frame.start[i_26]

    for i_27 in range(frame.modes):
        out[frame.tmp29 + i_27] = frame.fraction[i_27]


cdef void renewal_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef Closure weights, list_flows, flow_inputs
    cdef whole i_28, i_29, i_30, i_31, c_8, tmp190, i_32, c_9, tmp194, i_33
    cdef lanes tmp187, tmp188, tmp189, tmp191, tmp192, tmp193

    frame.age = x[0]
    frame.tmp67 = exp(frame.discount_rate * frame.age)
    weights = closure(renewal_weights, frame)
    list_flows = closure(renewal_list_flows, frame)
    flow_inputs = closure(renewal_flow_inputs, frame)
    frame.scales[0] = splat(1.0)
    for i_28 in range(frame.wear_steps):
        frame.scales[1 + i_28] = frame.wear_rate[i_28]

    for i_29 in range(frame.tmp31):
        frame.scales[frame.tmp7 + i_29] = frame.visit_rate[i_29]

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
    for i_30 in range(frame.tmp48):
        frame.changes[3 + i_30] = frame.switch_times[i_30]

    for i_31 in range(frame.modes):
        frame.changes[frame.tmp49 + i_31] = frame.onsets[i_31]

    # Solve for life: the values, and then their errors.
    solve_ageing(frame.work, flows(list_flows, flow_inputs, frame.tmp30, True, frame.scales, frame.tmp32, frame.states), frame.tmp43, frame.tmp4, 16, weights, 3, frame.kind_of_weight, frame.new_unit, frame.extension + frame.age, frame.changes, frame.tmp50, frame.life)
    tmp187 = frame.life[3]
    tmp188 = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp189 = splat(0.0)
        tmp190 = (frame.tmp8 + c_8) * frame.states
        for i_32 in range(frame.states):
            tmp189 += frame.life[16 + (tmp190 + i_32)]
        tmp188 += tmp189

    tmp191 = frame.life[frame.tmp55]
    tmp192 = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp193 = splat(0.0)
        tmp194 = (frame.tmp8 + c_9) * frame.states
        for i_33 in range(frame.states):
            tmp193 += frame.life[frame.tmp54 + (16 + (tmp194 + i_33))]
        tmp192 += tmp193

    out[0] = tmp187 + tmp188
    out[1] = frame.life[0]
    out[2] = frame.life[1]
    out[3] = frame.life[2]
    out[4] = tmp187
    out[5] = frame.life[5]
    out[6] = frame.life[6]
    out[7] = frame.life[7]
    out[8] = frame.life[8]
    out[9] = frame.life[9]
    out[10] = frame.life[10]
    out[11] = frame.life[13]
    out[12] = frame.life[14]
    out[13] = frame.life[15]
    out[14] = tmp188
    out[15] = tmp191 + tmp192
    out[16] = frame.life[frame.tmp54]
    out[17] = frame.life[frame.tmp56]
    out[18] = frame.life[frame.tmp57]
    out[19] = tmp191
    out[20] = frame.life[frame.tmp58]
    out[21] = frame.life[frame.tmp59]
    out[22] = frame.life[frame.tmp60]
    out[23] = frame.life[frame.tmp61]
    out[24] = frame.life[frame.tmp62]
    out[25] = frame.life[frame.tmp63]
    out[26] = frame.life[frame.tmp64]
    out[27] = frame.life[frame.tmp65]
    out[28] = frame.life[frame.tmp66]
    out[29] = tmp192


cdef void renewal_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_1, share, tmp202, tmp203, customer_share, tmp204, tmp205, tmp206, tmp207
    cdef lanes tmp208, tmp209, tmp210
    cdef mask tmp201

    for node in range(nodes):
        x_1 = x[node]
        tmp201 = less(frame.free_period, x_1)
        share = frame.share_slope * (frame.length - x_1)
        tmp202 = curve_value(frame.renewals, 10, x_1)
        tmp203 = curve_value(frame.renewals, 11, x_1)
        customer_share = frame.share_slope * (x_1 - frame.free_period)
        tmp204 = curve_error(frame.renewals, 10, x_1)
        tmp205 = curve_error(frame.renewals, 11, x_1)
        tmp206 = exp(frame.tmp1 * x_1)
        tmp207 = frame.share_slope * tmp206
        tmp208 = tmp207 + frame.discount_rate * share * tmp206
        tmp209 = frame.discount_rate * customer_share * tmp206 - tmp207
        tmp210 = frame.discount_rate * tmp206
        out[node] = frame.discount_rate * curve_value(frame.renewals, 8, x_1) * tmp206
        out[1 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 4, x_1) * tmp206
        out[2 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 5, x_1) * tmp206
        out[3 * nodes + node] = choose(tmp201, tmp208 * tmp202, frame.discount_rate * tmp202 * tmp206)
        out[4 * nodes + node] = choose(tmp201, tmp208 * tmp203, frame.discount_rate * tmp203 * tmp206)
        out[5 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 9, x_1) * tmp206
        out[6 * nodes + node] = choose(tmp201, tmp209 * curve_value(frame.renewals, 12, x_1), splat(0.0))
        out[7 * nodes + node] = carry(tmp210, curve_error(frame.renewals, 8, x_1))
        out[8 * nodes + node] = carry(tmp210, curve_error(frame.renewals, 4, x_1))
        out[9 * nodes + node] = carry(tmp210, curve_error(frame.renewals, 5, x_1))
        out[10 * nodes + node] = choose(tmp201, carry(tmp208, tmp204), carry(tmp210, tmp204))
        out[11 * nodes + node] = choose(tmp201, carry(tmp208, tmp205), carry(tmp210, tmp205))
        out[12 * nodes + node] = carry(tmp210, curve_error(frame.renewals, 9, x_1))
        out[13 * nodes + node] = choose(tmp201, carry(tmp209, curve_error(frame.renewals, 12, x_1)), splat(0.0))


cdef inline void renewal_kernel(
    Work* work,
    whole carries_on,
    whole kinds,
    whole layers,
    whole modes,
    whole modes_and_one,
    whole refunds_all,
    whole routes,
    whole start_count,
    whole states,
    whole switch_count,
    whole tallies,
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * ties
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    """One unit's Kolmogorov system, inside a renewal equation. 667 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef whole v, tmp10, n, k, tmp33, tmp34, m, tmp35, tmp36, v_1, tmp37, tmp38, n_1, i, k_1
    cdef whole tmp44, tmp45, n_2, i_1, v_2, tmp51, i_2, tmp52, n_3, tmp53, m_1
    cdef lanes tmp9, visit_chance, tmp40, tmp41, tmp42, kind_chance, tmp47, tmp195, tmp197
    cdef lanes tmp198, tmp199, tmp200, reward_salvage, reward_extension_cost, tmp211
    cdef lanes reward_repair_cost, tmp212, reward_long_repair_cost, share_1, tmp213
    cdef lanes reward_replacement_cost, tmp214, reward_refund_cost, expected_cost, salvage_2
    cdef lanes reward_length, reward_extensions, revenue, reward_extension_losses, tmp215
    cdef lanes reward_customer_losses, tmp216, tmp217, customer_share_1, tmp218
    cdef lanes reward_customer_share, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_repairs, reward_replacements, reward_refunds, tmp219, tmp220
    cdef lanes reward_extension_cost_error, reward_salvage_error, tmp221
    cdef lanes reward_repair_cost_error, tmp222, reward_long_repair_cost_error, tmp223, tmp224
    cdef lanes tmp225, reward_replacement_cost_error, tmp226, reward_refund_cost_error, tmp227
    cdef lanes expected_cost_error, reward_length_error, reward_extension_losses_error, tmp228
    cdef lanes reward_customer_losses_error, share_slope_error, customer_share_error, tmp229
    cdef lanes tmp230, reward_customer_share_error, reward_extensions_error, tmp231, tmp232
    cdef lanes customer_cost_error, tmp233, tmp234, cost_rate_error, customer_cost_rate_error
    cdef lanes revenue_error, reward_repairs_error, reward_replacements_error
    cdef lanes reward_refunds_error
    cdef bint tmp39, tmp46
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* cuts_1
    cdef lanes* integrals
    cdef Closure terms, integrands
    cdef mask tmp196

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.ties = ties
    frame.visit_numbers = visit_numbers
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.fails = fails
    frame.first_route = first_route
    frame.first_visit = first_visit
    frame.has_mode = has_mode
    frame.kind_of = kind_of
    frame.layer_mode = layer_mode
    frame.next_tally = next_tally
    frame.route_to = route_to
    frame.start_states = start_states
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
    frame.tmp3 = splat(1.0) / frame.offset_age
    frame.tmp4 = 1 + frame.modes
    frame.tmp5 = frame.tmp4 + 1
    frame.tmp6 = frame.tmp5 + 1
    frame.tmp7 = 1 + frame.wear_steps
    frame.tmp8 = 0 * frame.tallies
    frame.repairs_in = buffer(frame.work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp9 = splat(0.0)
        tmp10 = v * frame.ties
        for n in range(frame.ties):
            tmp9 += splat(<double>frame.fails[tmp10 + n])
        frame.repairs_in[v] = tmp9

    frame.tmp11 = frame.visits * frame.states
    frame.replaces = buffer(frame.work, frame.tmp11)
    frame.tmp12 = <double>refunds_all
    frame.visit_cost = buffer(frame.work, frame.tmp11)
    frame.long_visit_cost = buffer(frame.work, frame.tmp11)
    frame.extension_visit_cost = buffer(frame.work, frame.tmp11)
    frame.tmp13 = 1.0 - frame.refund_chance
    frame.tmp14 = 0 < carries_on
    frame.tmp15 = carries_on * kinds
    frame.replaces_1 = buffer(frame.work, frame.tmp11)
    frame.tmp16 = 8 + frame.visit_numbers
    frame.tmp17 = frame.tmp16 + frame.tmp11
    frame.tmp18 = frame.modes * frame.states
    frame.tmp19 = frame.tmp17 + frame.tmp18
    frame.tmp20 = frame.tmp19 + frame.tmp18
    frame.tmp21 = frame.tmp20 + frame.tmp18
    frame.tmp22 = frame.tmp21 + frame.visit_numbers
    frame.tmp23 = frame.tmp22 + frame.states
    frame.tmp24 = frame.tmp23 + frame.states
    frame.tmp25 = frame.tmp24 + frame.states
    frame.tmp26 = frame.tmp25 + frame.modes
    frame.tmp27 = frame.tmp26 + frame.modes
    frame.tmp28 = frame.tmp27 + frame.routes
    frame.tmp29 = frame.tmp28 + frame.states
    frame.tmp30 = frame.tmp29 + frame.modes
    frame.tmp31 = kinds * frame.visits * frame.states
    frame.tmp32 = frame.tmp7 + frame.tmp31
    frame.scales = buffer(frame.work, frame.tmp32)
    frame.visit_rate = buffer(frame.work, frame.tmp31)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp33 = k * frame.visits
        tmp34 = k * frame.modes
        for m in range(frame.modes):
            tmp35 = m * frame.states
            tmp36 = m * frame.ties
            for v_1 in range(frame.first_visit[m], frame.first_visit[1 + m]):
                tmp37 = (tmp33 + v_1) * frame.states
                visit_chance = splat(1.0)
                tmp38 = v_1 * frame.ties
                for n_1 in range(frame.ties):
                    tmp39 = 0 < frame.fails[tmp38 + n_1]
                    tmp40 = splat(0.0)
                    if tmp39:
                        tmp41 = induces[tmp36 + n_1] * <double>frame.has_mode[tmp34 + frame.tied[v_1 * frame.ties + n_1]]
                        tmp40 = tmp41
                    else:
                        tmp42 = induces[tmp36 + n_1] * <double>frame.has_mode[tmp34 + frame.tied[v_1 * frame.ties + n_1]]
                        tmp40 = 1.0 - tmp42
                    visit_chance *= tmp40
                for i in range(frame.states):
                    frame.visit_rate[tmp37 + i] = visit_chance * rate[tmp35 + i]

    frame.tmp43 = frame.layers * frame.states * frame.tallies
    frame.kind_of_weight = buffer(frame.work, 16)
    frame.new_unit = buffer(frame.work, frame.tmp43)
    fill(frame.new_unit, frame.tmp43, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp44 = (frame.tmp8 + k_1) * frame.states
        kind_chance = splat(1.0)
        tmp45 = k_1 * frame.modes
        for n_2 in range(frame.modes):
            tmp46 = 0 < frame.has_mode[tmp45 + n_2]
            tmp47 = splat(0.0)
            if tmp46:
                tmp47 = frame.fraction[n_2]
            else:
                tmp47 = 1.0 - frame.fraction[n_2]
            kind_chance *= tmp47
        for i_1 in range(frame.states):
            frame.new_unit[tmp44 + i_1] += kind_chance * frame.start[i_1]

    frame.tmp48 = frame.tmp11 * frame.switch_count
    frame.tmp49 = 3 + frame.tmp48
    frame.tmp50 = frame.tmp49 + frame.modes
    frame.changes = buffer(frame.work, frame.tmp50)
    frame.switch_times = buffer(frame.work, frame.tmp48)

    # Tabulate switch_times.
    for v_2 in range(frame.visits):
        tmp51 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp52 = (tmp51 + i_2) * frame.switch_count
            for n_3 in range(frame.switch_count):
                tmp53 = tmp52 + n_3
                frame.switch_times[tmp53] = frame.length - frame.switches[tmp53]

    frame.onsets = buffer(frame.work, frame.modes)
    lifetimes_out_1 = buffer(frame.work, 3)
    at = buffer(frame.work, 2)

    # Tabulate onsets.
    for m_1 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_1], at, lifetimes_out_1)
        frame.onsets[m_1] = lifetimes_out_1[2]

    frame.tmp54 = frame.tmp43 + 16
    frame.life = buffer(frame.work, 2 * frame.tmp54)
    frame.tmp55 = frame.tmp54 + 3
    frame.tmp56 = frame.tmp54 + 1
    frame.tmp57 = frame.tmp54 + 2
    frame.tmp58 = frame.tmp54 + 5
    frame.tmp59 = frame.tmp54 + 6
    frame.tmp60 = frame.tmp54 + 7
    frame.tmp61 = frame.tmp54 + 8
    frame.tmp62 = frame.tmp54 + 9
    frame.tmp63 = frame.tmp54 + 10
    frame.tmp64 = frame.tmp54 + 13
    frame.tmp65 = frame.tmp54 + 14
    frame.tmp66 = frame.tmp54 + 15
    terms = closure(renewal_terms, frame)
    cuts = buffer(frame.work, 0)
    frame.renewals = solve_renewal(frame.work, terms, 14, frame.length, cuts, 0)
    tmp195 = frame.tmp1 * frame.length
    tmp196 = less(frame.free_period, frame.length)
    tmp197 = frame.length - frame.free_period
    tmp198 = splat(1.0) / tmp197
    frame.share_slope = choose(tmp196, tmp198, splat(0.0))
    tmp199 = exp(tmp195)
    tmp200 = curve_value(frame.renewals, 8, frame.length) * tmp199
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
    reward_salvage = tmp200 + integrals[0]
    reward_extension_cost = curve_value(frame.renewals, 6, frame.length) * tmp199
    tmp211 = curve_value(frame.renewals, 4, frame.length) * tmp199
    reward_repair_cost = tmp211 + integrals[1]
    tmp212 = curve_value(frame.renewals, 5, frame.length) * tmp199
    reward_long_repair_cost = tmp212 + integrals[2]
    share_1 = choose(tmp196, splat(0.0), splat(1.0))
    tmp213 = curve_value(frame.renewals, 10, frame.length) * share_1 * tmp199
    reward_replacement_cost = tmp213 + integrals[3]
    tmp214 = curve_value(frame.renewals, 11, frame.length) * share_1 * tmp199
    reward_refund_cost = tmp214 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_2 = -reward_salvage
    reward_length = curve_value(frame.renewals, 0, frame.length)
    reward_extensions = curve_value(frame.renewals, 13, frame.length)
    revenue = extension_price * reward_extensions * tmp199
    reward_extension_losses = curve_value(frame.renewals, 7, frame.length) * tmp199
    tmp215 = curve_value(frame.renewals, 9, frame.length) * tmp199
    reward_customer_losses = tmp215 + integrals[5]
    tmp216 = curve_value(frame.renewals, 12, frame.length)
    tmp217 = tmp197 * frame.share_slope
    customer_share_1 = choose(tmp196, tmp217, splat(0.0))
    tmp218 = tmp216 * customer_share_1 * tmp199
    reward_customer_share = tmp218 + integrals[6]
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
    values.salvage = salvage_2
    values.expected_length = reward_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = reward_repairs
    values.replacements = reward_replacements
    values.refunds = reward_refunds

    # Bounds on their errors.
    tmp219 = magnitude(tmp195) * 2.220446049250313e-16
    tmp220 = 1.1102230246251565e-15 + tmp219
    reward_extension_cost_error = carry(reward_extension_cost, tmp220) + carry(tmp199, curve_error(frame.renewals, 6, frame.length))
    reward_salvage_error = integrals[14] + carry(tmp200, tmp220) + magnitude(reward_salvage) * 2.220446049250313e-16 + carry(tmp199, curve_error(frame.renewals, 8, frame.length))
    tmp221 = magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + carry(tmp211, tmp220) + tmp221 + carry(tmp199, curve_error(frame.renewals, 4, frame.length))
    tmp222 = magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + carry(tmp212, tmp220) + tmp222 + carry(tmp199, curve_error(frame.renewals, 5, frame.length))
    tmp223 = share_1 * tmp199
    tmp224 = 1.3322676295501878e-15 + tmp219
    tmp225 = magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + carry(tmp223, curve_error(frame.renewals, 10, frame.length)) + carry(tmp213, tmp224) + tmp225
    tmp226 = magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + carry(tmp223, curve_error(frame.renewals, 11, frame.length)) + carry(tmp214, tmp224) + tmp226
    tmp227 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(salvage_2) * 2.220446049250313e-16
    expected_cost_error = tmp227 + magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp221 + tmp222 + tmp225 + tmp226
    reward_length_error = curve_error(frame.renewals, 0, frame.length)
    reward_extension_losses_error = carry(reward_extension_losses, tmp220) + carry(tmp199, curve_error(frame.renewals, 7, frame.length))
    tmp228 = magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + carry(tmp215, tmp220) + tmp228 + carry(tmp199, curve_error(frame.renewals, 9, frame.length))
    share_slope_error = choose(tmp196, magnitude(tmp198) * 1.1102230246251565e-15, splat(0.0))
    customer_share_error = choose(tmp196, magnitude(tmp217) * 4.440892098500626e-16 + carry(tmp197, share_slope_error), splat(0.0))
    tmp229 = magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp230 = integrals[20] + carry(tmp216 * tmp199, customer_share_error) + carry(customer_share_1 * tmp199, curve_error(frame.renewals, 12, frame.length))
    reward_customer_share_error = tmp230 + carry(tmp218, tmp224) + tmp229
    reward_extensions_error = curve_error(frame.renewals, 13, frame.length)
    tmp231 = carry(extension_price * tmp199, reward_extensions_error)
    tmp232 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp231 + carry(revenue, 1.5543122344752192e-15 + tmp219) + magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp232 + tmp228 + tmp229
    tmp233 = splat(1.0) / reward_length
    tmp234 = 1.1102230246251565e-15 + carry(tmp233, reward_length_error)
    cost_rate_error = carry(tmp233, expected_cost_error) + carry(cost_rate, tmp234)
    customer_cost_rate_error = carry(tmp233, customer_cost_error) + carry(customer_cost_rate, tmp234)
    revenue_error = tmp231 + carry(revenue, tmp224)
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
    cdef whole kinds = next_integer(&integers)
    cdef whole layers = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole refunds_all = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole start_count = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole tallies = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, routes, start_count,
        states, switch_count, tallies, ties, visit_numbers, visits, wear_steps, fails,
        first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, extension,
        extension_price, extension_repair_loss, free_period, lemon_period, length, offset_age,
        refund_chance, repair_loss, replacement_loss, extension_cost_step,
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


# ---- most_visits ----

cdef struct most_visits_outputs:
    lanes mean


cdef inline void most_visits_kernel(
    Work* work,
    whole modes,
    lanes length,
    const lanes* highest_rate,  # modes
    const Closure* lifetimes,  # modes
    most_visits_outputs* values,
    most_visits_outputs* errors,
) noexcept nogil:
    """A bound on one unit's mean number of visits. 11 operations."""
    cdef lanes mean, tmp1, cumulative_hazard, mean_error, highest_rate_here
    cdef lanes cumulative_hazard_1, tmp2, cumulative_hazard_error
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef whole m, m_1

    mean = splat(0.0)
    lifetimes_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = log(length)
    for m in range(modes):
        at[0] = length
        at[1] = tmp1
        call(lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        mean += highest_rate[m] * cumulative_hazard

    # Return the values.
    values.mean = mean

    # Bounds on their errors.
    mean_error = splat(0.0)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    for m_1 in range(modes):
        highest_rate_here = highest_rate[m_1]
        at_1[0] = length
        at_1[1] = tmp1
        call(lifetimes[m_1], at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp2 = magnitude(highest_rate_here * cumulative_hazard_1)
        cumulative_hazard_error = magnitude(cumulative_hazard_1) * 1.4210854715202004e-14
        mean_error += tmp2 * 8.881784197001252e-16 + tmp2 * 2.220446049250313e-16 + carry(highest_rate_here, cumulative_hazard_error)

    # Return the errors.
    errors.mean = mean_error


cdef void most_visits_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef lanes length = next_real(&reals)
    cdef const lanes* highest_rate = next_reals(&reals, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef most_visits_outputs values, errors
    most_visits_kernel(
        work, modes, length, highest_rate, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)


cdef int most_visits_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(most_visits_packed, False, batch, start, stop)


# ---- best_rule ----

cdef struct best_rule_outputs:
    lanes expected_cost
    const lanes* switches


cdef struct best_rule_frame:  # what the callbacks share with the kernel
    whole modes
    whole states
    whole wear_steps
    const whole* first_route
    const whole* first_visit
    const whole* route_to
    const whole* wear_from
    const whole* wear_to
    lanes free_period
    lanes length
    lanes renewed_value
    const lanes* replacement_cost
    const lanes* route_chance
    const lanes* salvage
    const lanes* start
    const lanes* wear_rate
    lanes* slopes
    lanes tmp1
    lanes share_slope
    bint tmp2
    bint tmp3
    whole tmp4
    lanes* visit_cost
    lanes* extension_visit_cost
    lanes* visit_rate
    whole tmp24
    lanes* savings
    lanes* slopes_2
    lanes* none


cdef void best_rule_slopes_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef best_rule_frame* frame = <best_rule_frame*>captured
    cdef const lanes* value
    cdef lanes remaining, share, tmp25, tmp26, replace, tmp30, repair, replace_1, tmp35
    cdef lanes repair_1, tmp37
    cdef whole i_2, e, wear_from_here, j, m_1, tmp27, first_route_here, first_route_here_1
    cdef whole v_2, tmp28, tmp29, i_3, r, state_after, m_2, tmp32, first_route_here_2
    cdef whole first_route_here_3, v_3, tmp33, i_4, tmp34, r_1, state_after_1, i_5, i_6
    cdef bint tmp31, tmp36

    value = &x[1]
    remaining = x[0]
    fill(frame.slopes, frame.states, 0.0)

    # Tabulate slopes.
    for i_2 in range(frame.states):
        frame.slopes[i_2] += frame.tmp1 * value[i_2]

    # Tabulate slopes.
    for e in range(frame.wear_steps):
        wear_from_here = frame.wear_from[e]
        frame.slopes[wear_from_here] += (value[frame.wear_to[e]] - value[wear_from_here]) * frame.wear_rate[e]

    share = choose(less(frame.free_period, frame.length - remaining), frame.share_slope * remaining, splat(1.0))
    tmp25 = splat(0.0)
    if frame.tmp2:
        tmp25 = frame.renewed_value
    tmp26 = splat(0.0)
    for j in range(frame.states):
        tmp26 += frame.start[j] * value[j]

    if frame.tmp3:
        tmp25 = tmp26

    # Tabulate slopes.
    for m_1 in range(frame.modes):
        tmp27 = 1 + m_1
        first_route_here = frame.first_route[m_1]
        first_route_here_1 = frame.first_route[tmp27]
        for v_2 in range(frame.first_visit[m_1], frame.first_visit[tmp27]):
            tmp28 = v_2 * frame.states
            tmp29 = (frame.tmp24 + v_2) * frame.states
            for i_3 in range(frame.states):
                replace = tmp25 + share * frame.replacement_cost[i_3] - frame.salvage[i_3]
                tmp30 = splat(0.0)
                for r in range(first_route_here, first_route_here_1):
                    tmp31 = frame.route_to[r] < 0
                    state_after = 0
                    if tmp31:
                        state_after = i_3
                    else:
                        state_after = frame.route_to[r]
                    tmp30 += frame.route_chance[r] * value[state_after]
                repair = frame.visit_cost[tmp28 + i_3] + tmp30
                frame.slopes[i_3] += (minimum(replace, repair) - value[i_3]) * frame.visit_rate[tmp29 + i_3]

    # Tabulate savings.
    for m_2 in range(frame.modes):
        tmp32 = 1 + m_2
        first_route_here_2 = frame.first_route[m_2]
        first_route_here_3 = frame.first_route[tmp32]
        for v_3 in range(frame.first_visit[m_2], frame.first_visit[tmp32]):
            tmp33 = v_3 * frame.states
            for i_4 in range(frame.states):
                tmp34 = tmp33 + i_4
                replace_1 = tmp25 + share * frame.replacement_cost[i_4] - frame.salvage[i_4]
                tmp35 = splat(0.0)
                for r_1 in range(first_route_here_2, first_route_here_3):
                    tmp36 = frame.route_to[r_1] < 0
                    state_after_1 = 0
                    if tmp36:
                        state_after_1 = i_4
                    else:
                        state_after_1 = frame.route_to[r_1]
                    tmp35 += frame.route_chance[r_1] * value[state_after_1]
                repair_1 = frame.visit_cost[tmp34] + tmp35
                tmp37 = repair_1 - replace_1 - 1e-12 * magnitude(repair_1) - 1e-12 * magnitude(replace_1)
                frame.savings[tmp34] = tmp37

    for i_5 in range(frame.states):
        out[i_5] = frame.slopes[i_5]

    for i_6 in range(frame.tmp4):
        out[frame.states + i_6] = frame.savings[i_6]


cdef void best_rule_slopes_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef best_rule_frame* frame = <best_rule_frame*>captured
    cdef const lanes* value_1
    cdef whole i_7, e_1, wear_from_here_1, m_3, tmp40, first_route_here_4, first_route_here_5
    cdef whole v_4, tmp41, tmp42, i_8, r_2, state_after_2, i_9, i_10
    cdef lanes tmp43, repair_2
    cdef bint tmp44

    value_1 = &x[1]
    fill(frame.slopes_2, frame.states, 0.0)

    # Tabulate slopes.
    for i_7 in range(frame.states):
        frame.slopes_2[i_7] += frame.tmp1 * value_1[i_7]

    # Tabulate slopes.
    for e_1 in range(frame.wear_steps):
        wear_from_here_1 = frame.wear_from[e_1]
        frame.slopes_2[wear_from_here_1] += (value_1[frame.wear_to[e_1]] - value_1[wear_from_here_1]) * frame.wear_rate[e_1]

    # Tabulate slopes.
    for m_3 in range(frame.modes):
        tmp40 = 1 + m_3
        first_route_here_4 = frame.first_route[m_3]
        first_route_here_5 = frame.first_route[tmp40]
        for v_4 in range(frame.first_visit[m_3], frame.first_visit[tmp40]):
            tmp41 = v_4 * frame.states
            tmp42 = (frame.tmp24 + v_4) * frame.states
            for i_8 in range(frame.states):
                tmp43 = splat(0.0)
                for r_2 in range(first_route_here_4, first_route_here_5):
                    tmp44 = frame.route_to[r_2] < 0
                    state_after_2 = 0
                    if tmp44:
                        state_after_2 = i_8
                    else:
                        state_after_2 = frame.route_to[r_2]
                    tmp43 += frame.route_chance[r_2] * value_1[state_after_2]
                repair_2 = frame.extension_visit_cost[tmp41 + i_8] + tmp43
                frame.slopes_2[i_8] += (repair_2 - value_1[i_8]) * frame.visit_rate[tmp42 + i_8]

    for i_9 in range(frame.states):
        out[i_9] = frame.slopes_2[i_9]

    for i_10 in range(0):
        out[frame.states + i_10] = frame.none[i_10]


cdef inline void best_rule_kernel(
    Work* work,
    whole kinds,
    whole modes,
    whole modes_and_one,
    whole renews,
    whole routes,
    whole states,
    whole switch_count,
    whole ties,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * ties
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* route_to,  # routes
    const whole* tied,  # visits * ties
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
    lanes discount_rate,
    lanes extension,
    lanes free_period,
    lanes length,
    lanes renewed_value,
    const lanes* extension_repair_cost,  # modes * states
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* route_chance,  # routes
    const lanes* salvage,  # states
    const lanes* start,  # states
    const lanes* wear_rate,  # wear_steps
    best_rule_outputs* values,
    best_rule_outputs* errors,
) noexcept nogil:
    """The times at which the cheaper action changes. 139 operations."""
    cdef best_rule_frame* frame = <best_rule_frame*>take(work, sizeof(best_rule_frame))
    cdef lanes expected_cost, tmp8, tmp10, tmp11, tmp13, visit_chance, tmp21, tmp22, tmp23
    cdef lanes expected_cost_error, start_here, tmp49, tmp50
    cdef whole v, tmp5, tmp6, i, tmp7, n, tmp9, n_1, tmp12, k, tmp14, tmp15, m, tmp16, tmp17
    cdef whole v_1, tmp18, tmp19, n_2, i_1, tmp38, tmp39, i_11, i_12, j_1, v_5, tmp45, tmp46
    cdef whole i_13, tmp47, tmp48, n_3, j_2, v_6, tmp51, tmp52, i_14, tmp53, tmp54, n_4
    cdef bint tmp20
    cdef Closure slopes_1, slopes_3
    cdef lanes* initial
    cdef lanes* initial_1
    cdef lanes* extended
    cdef lanes* rule
    cdef lanes* switches
    cdef lanes* switches_errors

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.states = states
    frame.wear_steps = wear_steps
    frame.first_route = first_route
    frame.first_visit = first_visit
    frame.route_to = route_to
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.free_period = free_period
    frame.length = length
    frame.renewed_value = renewed_value
    frame.replacement_cost = replacement_cost
    frame.route_chance = route_chance
    frame.salvage = salvage
    frame.start = start
    frame.wear_rate = wear_rate

    expected_cost = splat(0.0)
    frame.slopes = buffer(work, frame.states)
    frame.tmp1 = -discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp2 = 0 < renews
    frame.tmp3 = not frame.tmp2
    frame.tmp4 = visits * frame.states
    frame.visit_cost = buffer(work, frame.tmp4)
    frame.extension_visit_cost = buffer(work, frame.tmp4)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v in range(visits):
        tmp5 = v * frame.states
        tmp6 = v * ties
        for i in range(frame.states):
            tmp7 = tmp5 + i
            tmp8 = splat(0.0)
            for n in range(ties):
                tmp9 = tmp6 + n
                tmp10 = repair_cost[tied[tmp9] * frame.states + i] * <double>fails[tmp9]
                tmp8 += tmp10
            frame.visit_cost[tmp7] = tmp8
            tmp11 = splat(0.0)
            for n_1 in range(ties):
                tmp12 = tmp6 + n_1
                tmp13 = extension_repair_cost[tied[tmp12] * frame.states + i] * <double>fails[tmp12]
                tmp11 += tmp13
            frame.extension_visit_cost[tmp7] = tmp11

    frame.visit_rate = buffer(work, kinds * visits * frame.states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp14 = k * visits
        tmp15 = k * frame.modes
        for m in range(frame.modes):
            tmp16 = m * frame.states
            tmp17 = m * ties
            for v_1 in range(frame.first_visit[m], frame.first_visit[1 + m]):
                tmp18 = (tmp14 + v_1) * frame.states
                visit_chance = splat(1.0)
                tmp19 = v_1 * ties
                for n_2 in range(ties):
                    tmp20 = 0 < fails[tmp19 + n_2]
                    tmp21 = splat(0.0)
                    if tmp20:
                        tmp22 = induces[tmp17 + n_2] * <double>has_mode[tmp15 + tied[v_1 * ties + n_2]]
                        tmp21 = tmp22
                    else:
                        tmp23 = induces[tmp17 + n_2] * <double>has_mode[tmp15 + tied[v_1 * ties + n_2]]
                        tmp21 = 1.0 - tmp23
                    visit_chance *= tmp21
                for i_1 in range(frame.states):
                    frame.visit_rate[tmp18 + i_1] = visit_chance * rate[tmp16 + i_1]

    frame.tmp24 = 0 * visits
    frame.savings = buffer(work, frame.tmp4)
    slopes_1 = closure(best_rule_slopes_1, frame)
    tmp38 = frame.tmp4 * switch_count
    tmp39 = frame.states + tmp38
    initial = buffer(work, frame.states)
    frame.slopes_2 = buffer(work, frame.states)
    frame.none = buffer(work, 0)
    fill(frame.none, 0, 0.0)
    slopes_3 = closure(best_rule_slopes_3, frame)
    initial_1 = buffer(work, frame.states)

    # Tabulate initial.
    for i_11 in range(frame.states):
        initial_1[i_11] = splat(0.0)

    extended = buffer(work, 2 * (frame.states + 0 * switch_count))

    # Solve for extended: the values, and then their errors.
    solve_backward(work, slopes_3, frame.states, 0, switch_count, initial_1, extension, extended)

    # Tabulate initial.
    for i_12 in range(frame.states):
        initial[i_12] = extended[i_12]

    rule = buffer(work, 2 * tmp39)

    # Solve for rule: the values, and then their errors.
    solve_backward(work, slopes_1, frame.states, frame.tmp4, switch_count, initial, frame.length, rule)
    for j_1 in range(frame.states):
        expected_cost += frame.start[j_1] * rule[j_1]

    switches = buffer(work, tmp38)

    # Tabulate switches.
    for v_5 in range(visits):
        tmp45 = v_5 * frame.states
        tmp46 = frame.states * v_5
        for i_13 in range(frame.states):
            tmp47 = (tmp45 + i_13) * switch_count
            tmp48 = frame.states + switch_count * (tmp46 + i_13)
            for n_3 in range(switch_count):
                switches[tmp47 + n_3] = rule[tmp48 + n_3]

    # Return the values.
    values.expected_cost = expected_cost
    values.switches = switches

    # Bounds on their errors.
    expected_cost_error = splat(0.0)
    for j_2 in range(frame.states):
        start_here = frame.start[j_2]
        tmp49 = magnitude(start_here * rule[j_2])
        tmp50 = tmp49 * 8.881784197001252e-16 + tmp49 * 2.220446049250313e-16 + carry(start_here, rule[tmp39 + j_2])
        expected_cost_error += tmp50

    switches_errors = buffer(work, tmp38)

    # Tabulate switches_errors.
    for v_6 in range(visits):
        tmp51 = v_6 * frame.states
        tmp52 = frame.states * v_6
        for i_14 in range(frame.states):
            tmp53 = (tmp51 + i_14) * switch_count
            tmp54 = frame.states + switch_count * (tmp52 + i_14)
            for n_4 in range(switch_count):
                switches_errors[tmp53 + n_4] = rule[tmp39 + (tmp54 + n_4)]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.switches = switches_errors


cdef void best_rule_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole kinds = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole routes = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole switch_count = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes renewed_value = next_real(&reals)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef best_rule_outputs values, errors
    best_rule_kernel(
        work, kinds, modes, modes_and_one, renews, routes, states, switch_count, ties, visits,
        wear_steps, fails, first_route, first_visit, has_mode, route_to, tied, wear_from,
        wear_to, discount_rate, extension, free_period, length, renewed_value,
        extension_repair_cost, induces, long_repair_cost, rate, repair_cost, replacement_cost,
        route_chance, salvage, start, wear_rate, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put_table(&to_values, &to_errors, values.switches, errors.switches, visits * states * switch_count)


cdef int best_rule_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(best_rule_packed, False, batch, start, stop)


addresses = {
    "constant_rates": <size_t><void*>constant_rates_batch,
    "ageing": <size_t><void*>ageing_batch,
    "laplace": <size_t><void*>laplace_batch,
    "renewal": <size_t><void*>renewal_batch,
    "most_visits": <size_t><void*>most_visits_batch,
    "best_rule": <size_t><void*>best_rule_batch,
}
