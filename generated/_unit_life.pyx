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
    whole tmp112
    whole tmp113
    whole tmp114
    whole tmp115
    whole tmp116
    whole tmp117
    whole tmp118
    whole tmp119
    whole tmp120
    whole tmp121
    whole tmp122
    whole tmp123
    whole tmp124
    whole tmp125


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
    cdef lanes t_1, in_warranty, in_lemon_period, tmp17, tmp18, tmp21, tmp23, tmp27, tmp28
    cdef lanes tmp29, tmp30, tmp31, tmp32, tmp33, tmp34, tmp35, repairs_in_here
    cdef lanes extension_losses, tmp37, tmp40, too_many, tmp42, tmp43, bought_back, tmp44
    cdef lanes tmp45, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses, refunded, refund_cost, salvage_1, tmp51, too_many_1, tmp53
    cdef lanes tmp54, bought_back_1, tmp55, exchanged_1, attempted_1, repaired_1, tmp57
    cdef lanes repair_cost_2, extension_cost_1, tmp62, too_many_2, tmp65, tmp66, bought_back_2
    cdef lanes tmp67, exchanged_2, attempted_2, repaired_2, repair_coefficient, tmp76
    cdef lanes too_many_3, tmp79, tmp80, bought_back_3, tmp81, exchanged_3, attempted_3
    cdef lanes repaired_3, tmp84, count_repair_coefficient, too_many_4, tmp90, tmp91
    cdef lanes bought_back_4, tmp92, tmp93, exchanged_4, attempted_4, overrun_1, lemon_1
    cdef lanes lemon_coefficient, take_back_coefficient, too_many_5, tmp101, tmp102
    cdef lanes bought_back_5, tmp103, tmp104, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp109, tmp110, new_unit_coefficient
    cdef whole c, tmp14, i, source, layer, tmp15, c_1, tmp16, e, source_1, target, v_1, tmp19
    cdef whole i_1, tmp20, tmp22, n_1, v_2, tmp24, tmp25, i_2, tmp26, n_2, n_3, n_4, m, v_3
    cdef whole tmp36, c_2, tmp38, tmp39, visit_number_here, over_limit, i_3, tmp46, source_2
    cdef whole tmp47, m_1, v_4, tmp48, tmp49, c_3, tmp50, over_limit_1, i_4, tmp56, layer_1
    cdef whole source_3, layer_mode_here, m_2, tmp59, first_route_here, first_route_here_1
    cdef whole v_5, tmp60, c_4, tmp61, over_limit_2, counts_after, i_5, tmp68, layer_2, tmp69
    cdef whole source_4, tmp70, r, state_after, target_1, m_3, tmp72, first_route_here_2
    cdef whole first_route_here_3, v_6, tmp73, tmp74, c_5, tmp75, over_limit_3, tmp82
    cdef whole counts_after_1, i_6, tmp83, source_5, layer_3, tmp85, r_1, state_after_1
    cdef whole target_2, m_4, v_7, tmp87, c_6, tmp88, over_limit_4, i_7, tmp94, layer_4, tmp96
    cdef whole source_6, m_5, v_8, tmp98, c_7, tmp99, over_limit_5, tmp105, i_8, tmp106
    cdef whole source_7, k, tmp107, n_5, tmp111, e_1, start_states_here, target_3
    cdef bint tmp41, tmp52, tmp63, tmp64, tmp71, tmp77, tmp78, tmp86, tmp89, tmp95, tmp100
    cdef bint tmp108
    cdef double tmp58, tmp97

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
        tmp25 = v_2 * frame.modes
        for i_2 in range(frame.states):
            tmp26 = tmp24 + i_2
            tmp27 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp28 = frame.repair_cost[n_2 * frame.states + i_2] * <double>frame.fails[tmp25 + n_2]
                tmp27 += tmp28
            frame.visit_cost[tmp26] = tmp27
            tmp29 = splat(0.0)
            for n_3 in range(frame.modes):
                tmp30 = frame.long_repair_cost[n_3 * frame.states + i_2] * <double>frame.fails[tmp25 + n_3]
                tmp29 += tmp30
            frame.long_visit_cost[tmp26] = tmp29
            tmp31 = splat(0.0)
            for n_4 in range(frame.modes):
                tmp32 = frame.extension_repair_cost[n_4 * frame.states + i_2] * <double>frame.fails[tmp25 + n_4]
                tmp31 += tmp32
            frame.extension_visit_cost[tmp26] = tmp31

    tmp33 = 1.0 - in_warranty
    tmp34 = frame.extension_repair_loss * tmp33
    tmp35 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m in range(frame.modes):
        for v_3 in range(frame.first_visit[m], frame.first_visit[1 + m]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp36 = v_3 * frame.states
            extension_losses = tmp34 * repairs_in_here
            tmp37 = tmp35 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp38 = (frame.kind_of[c_2] * frame.visits + v_3) * frame.states
                tmp39 = (frame.tmp6 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp40 = tmp17 + in_lemon_period * frame.in_time[visit_number_here]
                tmp41 = frame.next_tally[c_2 * frame.visits + v_3] < 0
                over_limit = 0
                if tmp41:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = in_lemon_period * <double>over_limit
                tmp42 = 1.0 - too_many
                tmp43 = in_warranty * tmp42
                bought_back = tmp23 * tmp42
                tmp44 = tmp42 - bought_back
                tmp45 = in_lemon_period * frame.overruns[visit_number_here]
                for i_3 in range(frame.states):
                    tmp46 = frame.tmp5 + (tmp38 + i_3)
                    source_2 = tmp39 + i_3
                    tmp47 = tmp36 + i_3
                    exchanged = tmp43 * frame.replaces[tmp47]
                    attempted = tmp44 - exchanged
                    repaired = tmp40 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, 0, tmp46, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp47] * repaired
                    add_earning(out, source_2, 5, 0, tmp46, repair_cost_1)
                    overrun = tmp45 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp47] * overrun
                    add_earning(out, source_2, 6, 0, tmp46, long_repair_cost_1)
                    extension_cost = tmp33 * frame.extension_visit_cost[tmp47]
                    add_earning(out, source_2, 7, 0, tmp46, extension_cost)
                    add_earning(out, source_2, 8, 0, tmp46, extension_losses)
                    lemon = too_many + overrun
                    add_earning(out, source_2, 4, 0, tmp46, lemon)
                    replaced = frame.tmp11 * lemon + exchanged
                    add_earning(out, source_2, 2, 0, tmp46, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_3] * replaced
                    add_earning(out, source_2, 13, 0, tmp46, replacement_cost_1)
                    add_earning(out, source_2, 15, 0, tmp46, replacement_cost_1)
                    customer_losses = frame.replacement_loss * replaced + tmp37 * repaired
                    add_earning(out, source_2, 10, 0, tmp46, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, 0, tmp46, refunded)
                    add_earning(out, source_2, 12, 0, tmp46, refunded)
                    refund_cost = frame.price[i_3] * refunded
                    add_earning(out, source_2, 14, 0, tmp46, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_3]
                    add_earning(out, source_2, 9, 0, tmp46, salvage_1)

    # Flows: dearer repair.
    for m_1 in range(frame.modes):
        for v_4 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
            tmp48 = v_4 * frame.modes
            tmp49 = v_4 * frame.states
            for c_3 in range(frame.tallies):
                tmp50 = (frame.kind_of[c_3] * frame.visits + v_4) * frame.states
                tmp51 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                tmp52 = frame.next_tally[c_3 * frame.visits + v_4] < 0
                over_limit_1 = 0
                if tmp52:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp53 = 1.0 - too_many_1
                tmp54 = in_warranty * tmp53
                bought_back_1 = tmp23 * tmp53
                tmp55 = tmp53 - bought_back_1
                for i_4 in range(frame.states):
                    tmp56 = frame.tmp5 + (tmp50 + i_4)
                    exchanged_1 = tmp54 * frame.replaces[tmp49 + i_4]
                    attempted_1 = tmp55 - exchanged_1
                    repaired_1 = tmp51 * attempted_1
                    tmp57 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_4
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp58 = <double>frame.fails[tmp48 + layer_mode_here]
                        repair_cost_2 = tmp57 * frame.repair_cost_step[layer_mode_here] * tmp58
                        add_earning(out, source_3, 5, 0, tmp56, repair_cost_2)
                        extension_cost_1 = tmp33 * frame.extension_cost_step[layer_mode_here] * tmp58
                        add_earning(out, source_3, 7, 0, tmp56, extension_cost_1)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp59 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp59]
        for v_5 in range(frame.first_visit[m_2], frame.first_visit[tmp59]):
            tmp60 = v_5 * frame.states
            for c_4 in range(frame.tallies):
                tmp61 = (frame.kind_of[c_4] * frame.visits + v_5) * frame.states
                tmp62 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp63 = frame.next_tally[c_4 * frame.visits + v_5] < 0
                over_limit_2 = 0
                if tmp63:
                    over_limit_2 = 1
                tmp64 = not tmp63
                if tmp64:
                    over_limit_2 = 0
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp65 = 1.0 - too_many_2
                tmp66 = in_warranty * tmp65
                bought_back_2 = tmp23 * tmp65
                tmp67 = tmp65 - bought_back_2
                counts_after = 0
                if tmp63:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_5]
                for i_5 in range(frame.states):
                    tmp68 = frame.tmp5 + (tmp61 + i_5)
                    exchanged_2 = tmp66 * frame.replaces[tmp60 + i_5]
                    attempted_2 = tmp67 - exchanged_2
                    repaired_2 = tmp62 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp69 = layer_2 * frame.tallies
                        source_4 = (tmp69 + c_4) * frame.states + i_5
                        tmp70 = (tmp69 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp71 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp71:
                                state_after = i_5
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp70 + state_after
                            add_flow(out, source_4, target_1, False, 0, tmp68, repair_coefficient)

    # Flows: count repair.
    for m_3 in range(frame.modes):
        tmp72 = 1 + m_3
        first_route_here_2 = frame.first_route[m_3]
        first_route_here_3 = frame.first_route[tmp72]
        for v_6 in range(frame.first_visit[m_3], frame.first_visit[tmp72]):
            tmp73 = v_6 * frame.modes
            tmp74 = v_6 * frame.states
            for c_5 in range(frame.tallies):
                tmp75 = (frame.kind_of[c_5] * frame.visits + v_6) * frame.states
                tmp76 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp77 = frame.next_tally[c_5 * frame.visits + v_6] < 0
                over_limit_3 = 0
                if tmp77:
                    over_limit_3 = 1
                tmp78 = not tmp77
                if tmp78:
                    over_limit_3 = 0
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp79 = 1.0 - too_many_3
                tmp80 = in_warranty * tmp79
                bought_back_3 = tmp23 * tmp79
                tmp81 = tmp79 - bought_back_3
                tmp82 = (frame.tmp6 + c_5) * frame.states
                counts_after_1 = 0
                if tmp77:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_6]
                for i_6 in range(frame.states):
                    tmp83 = frame.tmp5 + (tmp75 + i_6)
                    exchanged_3 = tmp80 * frame.replaces[tmp74 + i_6]
                    attempted_3 = tmp81 - exchanged_3
                    repaired_3 = tmp76 * attempted_3
                    source_5 = tmp82 + i_6
                    for layer_3 in range(1, frame.layers):
                        tmp84 = repaired_3 * <double>frame.fails[tmp73 + frame.layer_mode[layer_3]]
                        tmp85 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp84 * frame.route_chance[r_1]
                            tmp86 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp86:
                                state_after_1 = i_6
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp85 + state_after_1
                            add_flow(out, source_5, target_2, True, 0, tmp83, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_4 in range(frame.modes):
        for v_7 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
            tmp87 = v_7 * frame.states
            for c_6 in range(frame.tallies):
                tmp88 = (frame.kind_of[c_6] * frame.visits + v_7) * frame.states
                tmp89 = frame.next_tally[c_6 * frame.visits + v_7] < 0
                over_limit_4 = 0
                if tmp89:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp90 = 1.0 - too_many_4
                tmp91 = in_warranty * tmp90
                bought_back_4 = tmp23 * tmp90
                tmp92 = tmp90 - bought_back_4
                tmp93 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_7 in range(frame.states):
                    tmp94 = frame.tmp5 + (tmp88 + i_7)
                    exchanged_4 = tmp91 * frame.replaces[tmp87 + i_7]
                    attempted_4 = tmp92 - exchanged_4
                    overrun_1 = tmp93 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp95 = layer_4 == 0 and frame.tmp12
                        tmp96 = 0
                        if tmp95:
                            tmp96 = 1
                        else:
                            tmp96 = 0
                        tmp97 = <double>(1 - tmp96)
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp11 * tmp97)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_7
                        add_flow(out, source_6, -1, False, 0, tmp94, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp97
                        add_flow(out, source_6, -1, False, 0, tmp94, take_back_coefficient)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        for v_8 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            tmp98 = v_8 * frame.states
            for c_7 in range(frame.tallies):
                tmp99 = (frame.kind_of[c_7] * frame.visits + v_8) * frame.states
                tmp100 = frame.next_tally[c_7 * frame.visits + v_8] < 0
                over_limit_5 = 0
                if tmp100:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp101 = 1.0 - too_many_5
                tmp102 = in_warranty * tmp101
                bought_back_5 = tmp23 * tmp101
                tmp103 = tmp101 - bought_back_5
                tmp104 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp105 = (frame.tmp6 + c_7) * frame.states
                for i_8 in range(frame.states):
                    tmp106 = frame.tmp5 + (tmp99 + i_8)
                    exchanged_5 = tmp102 * frame.replaces[tmp98 + i_8]
                    attempted_5 = tmp103 - exchanged_5
                    overrun_2 = tmp104 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp11 * lemon_2 + exchanged_5
                    source_7 = tmp105 + i_8
                    for k in range(frame.tmp13):
                        kind_chance = splat(1.0)
                        tmp107 = k * frame.modes
                        for n_5 in range(frame.modes):
                            tmp108 = 0 < frame.has_mode[tmp107 + n_5]
                            tmp109 = splat(0.0)
                            if tmp108:
                                tmp109 = frame.fraction[n_5]
                            else:
                                tmp109 = 1.0 - frame.fraction[n_5]
                            kind_chance *= tmp109
                        tmp110 = replaced_1 * kind_chance
                        tmp111 = (frame.tmp6 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp110 * frame.start[start_states_here]
                            target_3 = tmp111 + start_states_here
                            add_flow(out, source_7, target_3, False, 0, tmp106, new_unit_coefficient)


cdef void constant_rates_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp126, tmp129
    cdef whole v_9, tmp127, i_9, tmp128, tmp130, n_6, i_10, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23

    t_2 = x[0]
    in_warranty_1 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp126 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp127 = v_9 * frame.states
        for i_9 in range(frame.states):
            tmp128 = tmp127 + i_9
            tmp129 = splat(1.0)
            tmp130 = tmp128 * frame.switch_count
            for n_6 in range(frame.switch_count):
                tmp129 *= choose(at_most(frame.switches[tmp130 + n_6], tmp126), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp128] = 0.5 - 0.5 * tmp129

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
        out[frame.tmp112 + i_11] = frame.replaces_1[i_11]

    for i_12 in range(frame.tmp114):
        out[frame.tmp113 + i_12] = frame.extension_repair_cost[i_12]

    for i_13 in range(frame.tmp114):
        out[frame.tmp115 + i_13] = frame.long_repair_cost[i_13]

    for i_14 in range(frame.tmp114):
        out[frame.tmp116 + i_14] = frame.repair_cost[i_14]

    for i_15 in range(frame.visit_numbers):
        out[frame.tmp117 + i_15] = frame.overruns[i_15]

    for i_16 in range(frame.states):
        out[frame.tmp118 + i_16] = frame.replacement_cost[i_16]

    for i_17 in range(frame.states):
        out[frame.tmp119 + i_17] = frame.price[i_17]

    for i_18 in range(frame.states):
        out[frame.tmp120 + i_18] = frame.salvage[i_18]

    for i_19 in range(frame.modes):
        out[frame.tmp121 + i_19] = frame.repair_cost_step[i_19]

    for i_20 in range(frame.modes):
        out[frame.tmp122 + i_20] = frame.extension_cost_step[i_20]

    for i_21 in range(frame.routes):
        out[frame.tmp123 + i_21] = frame.route_chance[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp124 + i_22] = frame.start[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp125 + i_23] = frame.fraction[i_23]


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
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * modes
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    const lanes* induces,  # modes * modes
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
    """One unit's Kolmogorov system, with constant rates. 617 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole v, tmp8, n, tmp131, tmp132, k_1, tmp133, tmp134, m_6, tmp135, tmp136, v_10
    cdef whole tmp137, tmp138, n_7, i_24, i_25, i_26, tmp142, k_2, tmp143, tmp144, n_8, i_27
    cdef whole tmp148, tmp149, v_11, tmp150, i_28, tmp151, n_9, tmp152, i_29, tmp153, c_8
    cdef whole tmp159, i_30, c_9, tmp174, i_31, tmp175
    cdef lanes tmp7, visit_chance, tmp140, tmp141, kind_chance_1, tmp146, tmp147
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp154
    cdef lanes reward_discounted_length, tmp157, survives, tmp158, tmp160
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp161, tmp162, tmp163
    cdef lanes tmp164, tmp165, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_2, refund_cost_1, extension_cost_2, tmp167
    cdef lanes salvage_2, reward_length, expected_length, tmp168, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp169
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements, refunds
    cdef lanes reward_lemons, tmp170, tmp171, tmp172, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp173, tmp176, tmp177, cycles_error, reward_refunds_error
    cdef lanes tmp178, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp179, tmp180, tmp181, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_extension_losses_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, tmp182, tmp183, tmp184, customer_cost_error
    cdef lanes tmp185, tmp186, cost_rate_error, customer_cost_rate_error, revenue_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* life
    cdef bint tmp139, tmp145, tmp155, tmp166
    cdef mask tmp156

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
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
        tmp8 = v * frame.modes
        for n in range(frame.modes):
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
    frame.tmp112 = 8 + frame.visit_numbers
    frame.tmp113 = frame.tmp112 + frame.tmp9
    frame.tmp114 = frame.modes * frame.states
    frame.tmp115 = frame.tmp113 + frame.tmp114
    frame.tmp116 = frame.tmp115 + frame.tmp114
    frame.tmp117 = frame.tmp116 + frame.tmp114
    frame.tmp118 = frame.tmp117 + frame.visit_numbers
    frame.tmp119 = frame.tmp118 + frame.states
    frame.tmp120 = frame.tmp119 + frame.states
    frame.tmp121 = frame.tmp120 + frame.states
    frame.tmp122 = frame.tmp121 + frame.modes
    frame.tmp123 = frame.tmp122 + frame.modes
    frame.tmp124 = frame.tmp123 + frame.routes
    frame.tmp125 = frame.tmp124 + frame.states
    flow_inputs = closure(constant_rates_flow_inputs, frame)
    tmp131 = kinds * frame.visits * frame.states
    tmp132 = frame.tmp5 + tmp131
    scales = buffer(work, tmp132)
    visit_rate = buffer(work, tmp131)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp133 = k_1 * frame.visits
        tmp134 = k_1 * frame.modes
        for m_6 in range(frame.modes):
            tmp135 = m_6 * frame.states
            tmp136 = m_6 * frame.modes
            for v_10 in range(frame.first_visit[m_6], frame.first_visit[1 + m_6]):
                tmp137 = (tmp133 + v_10) * frame.states
                visit_chance = splat(1.0)
                tmp138 = v_10 * frame.modes
                for n_7 in range(frame.modes):
                    tmp139 = 0 < frame.fails[tmp138 + n_7]
                    tmp140 = splat(0.0)
                    if tmp139:
                        tmp140 = induces[tmp136 + n_7] * <double>frame.has_mode[tmp134 + n_7]
                    else:
                        tmp141 = 1.0 - induces[tmp136 + n_7] * <double>frame.has_mode[tmp134 + n_7]
                        tmp140 = tmp141
                    visit_chance *= tmp140
                for i_24 in range(frame.states):
                    visit_rate[tmp137 + i_24] = visit_chance * rate[tmp135 + i_24]

    scales[0] = splat(1.0)
    for i_25 in range(frame.wear_steps):
        scales[1 + i_25] = wear_rate[i_25]

    for i_26 in range(tmp131):
        scales[frame.tmp5 + i_26] = visit_rate[i_26]

    tmp142 = frame.layers * frame.states * frame.tallies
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
    new_unit = buffer(work, tmp142)
    fill(new_unit, tmp142, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp143 = (frame.tmp6 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp144 = k_2 * frame.modes
        for n_8 in range(frame.modes):
            tmp145 = 0 < frame.has_mode[tmp144 + n_8]
            tmp146 = splat(0.0)
            if tmp145:
                tmp146 = frame.fraction[n_8]
            else:
                tmp146 = 1.0 - frame.fraction[n_8]
            kind_chance_1 *= tmp146
        for i_27 in range(frame.states):
            new_unit[tmp143 + i_27] += kind_chance_1 * frame.start[i_27]

    tmp147 = extension + frame.length
    tmp148 = frame.tmp9 * frame.switch_count
    tmp149 = 3 + tmp148
    changes = buffer(work, tmp149)
    switch_times = buffer(work, tmp148)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp150 = v_11 * frame.states
        for i_28 in range(frame.states):
            tmp151 = (tmp150 + i_28) * frame.switch_count
            for n_9 in range(frame.switch_count):
                tmp152 = tmp151 + n_9
                switch_times[tmp152] = frame.length - frame.switches[tmp152]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    for i_29 in range(tmp148):
        changes[3 + i_29] = switch_times[i_29]

    tmp153 = tmp142 + 16
    life = buffer(work, 2 * tmp153)

    # Solve for life: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp125 + frame.modes, True, scales, tmp132, frame.states), tmp142, 1, 16, weights, 4, kind_of_weight, new_unit, tmp147, changes, tmp149, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp154 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp155 = 0 < renews
    tmp156 = mask_of(tmp155) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = life[11]
    tmp157 = frame.discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp158 = splat(0.0)
        tmp159 = (frame.tmp6 + c_8) * frame.states
        for i_30 in range(frame.states):
            tmp158 += life[16 + (tmp159 + i_30)]
        survives += tmp158

    tmp160 = frame.tmp1 * tmp147
    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp161 = reward_refunds + survives
    tmp162 = splat(1.0) / tmp161
    tmp163 = exp(tmp160)
    tmp164 = survives * tmp163
    tmp165 = splat(1.0) / (tmp157 + tmp164 + reward_discounted_refunds)
    if tmp155:
        cycles = tmp162
    tmp166 = not tmp155
    if tmp166:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp156, tmp165, cycles)
    expected_cost = tmp154 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp167 = -reward_salvage
    salvage_2 = tmp167 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp168 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp169 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp170 = exp(tmp168)
    tmp171 = extension_price * survives * tmp170
    tmp172 = tmp171 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp172 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp169 * survives * tmp170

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
    reward_discounted_refunds_error = life[tmp153 + 12]
    reward_discounted_length_error = life[tmp153 + 11]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp173 = splat(0.0)
        tmp174 = (frame.tmp6 + c_9) * frame.states
        for i_31 in range(frame.states):
            tmp175 = 16 + (tmp174 + i_31)
            tmp173 += life[tmp153 + tmp175] + magnitude(life[tmp175]) * 8.881784197001252e-16
        survives_error += tmp173

    tmp176 = 2.0 * (magnitude(tmp157) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp164, 1.3322676295501878e-15 + magnitude(tmp160) * 4.440892098500626e-16)
    tmp177 = 8.881784197001252e-16 + carry(tmp165, tmp176 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp163, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp153 + 3]
    tmp178 = carry(tmp162, 8.881784197001252e-16 + carry(tmp162, reward_refunds_error + survives_error + magnitude(tmp161) * 2.220446049250313e-16))
    if tmp155:
        cycles_error = tmp178
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp156, carry(tmp165, tmp177), cycles_error)
    reward_repair_cost_error = life[tmp153 + 5]
    reward_long_repair_cost_error = life[tmp153 + 6]
    reward_extension_cost_error = life[tmp153 + 7]
    reward_salvage_error = life[tmp153 + 9]
    reward_replacement_cost_error = life[tmp153 + 13]
    reward_refund_cost_error = life[tmp153 + 14]
    tmp179 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp167) * 2.220446049250313e-16
    tmp180 = tmp179 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp181 = carry(discounted_cycles, tmp180 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp154, discounted_cycles_error) + tmp181
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_2) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp167, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp153]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp153 + 8]
    reward_customer_losses_error = life[tmp153 + 10]
    reward_customer_share_error = life[tmp153 + 15]
    tmp182 = 1.5543122344752192e-15 + magnitude(tmp168) * 2.220446049250313e-16
    tmp183 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp170, survives_error) + carry(tmp171, tmp182)
    tmp184 = tmp183 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp172, discounted_cycles_error) + carry(discounted_cycles, tmp184)
    tmp185 = splat(1.0) / expected_length
    tmp186 = 1.1102230246251565e-15 + carry(tmp185, expected_length_error)
    cost_rate_error = carry(tmp185, expected_cost_error) + carry(cost_rate, tmp186)
    customer_cost_rate_error = carry(tmp185, customer_cost_error) + carry(customer_cost_rate, tmp186)
    revenue_error = carry(tmp169 * tmp170, survives_error) + carry(tmp171, discounted_cycles_error) + carry(revenue, tmp182)
    reward_repairs_error = life[tmp153 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp153 + 2]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp153 + 4]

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
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
    cdef const lanes* induces = next_reals(&reals, modes * modes)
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
        start_count, states, switch_count, tallies, visit_numbers, visits, wear_steps, fails,
        first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, visit_number, wear_from, wear_to, discount_rate, extension,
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
    whole tmp136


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
    cdef lanes t_1, in_warranty, in_lemon_period, tmp24, tmp25, tmp28, tmp30, tmp34, tmp35
    cdef lanes tmp36, tmp37, tmp38, tmp39, tmp40, tmp41, tmp42, repairs_in_here
    cdef lanes extension_losses, tmp45, tmp48, too_many, tmp50, tmp51, bought_back, tmp52
    cdef lanes tmp53, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses, refunded, refund_cost, salvage_1, tmp60, too_many_1, tmp62
    cdef lanes tmp63, bought_back_1, tmp64, exchanged_1, attempted_1, repaired_1, tmp66
    cdef lanes repair_cost_2, extension_cost_1, tmp71, too_many_2, tmp74, tmp75, bought_back_2
    cdef lanes tmp76, exchanged_2, attempted_2, repaired_2, repair_coefficient, tmp85
    cdef lanes too_many_3, tmp88, tmp89, bought_back_3, tmp90, exchanged_3, attempted_3
    cdef lanes repaired_3, tmp93, count_repair_coefficient, too_many_4, tmp100, tmp101
    cdef lanes bought_back_4, tmp102, tmp103, exchanged_4, attempted_4, overrun_1, lemon_1
    cdef lanes lemon_coefficient, take_back_coefficient, too_many_5, tmp112, tmp113
    cdef lanes bought_back_5, tmp114, tmp115, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp120, tmp121, new_unit_coefficient
    cdef whole c, tmp21, i_1, source, layer, tmp22, c_1, tmp23, e, source_1, target, v_1
    cdef whole tmp26, i_2, tmp27, tmp29, n_1, v_2, tmp31, tmp32, i_3, tmp33, n_2, n_3, n_4
    cdef whole m_1, tmp43, v_3, tmp44, c_2, tmp46, tmp47, visit_number_here, over_limit, i_4
    cdef whole tmp54, source_2, tmp55, m_2, tmp56, v_4, tmp57, tmp58, c_3, tmp59, over_limit_1
    cdef whole i_5, tmp65, layer_1, source_3, layer_mode_here, m_3, tmp68, first_route_here
    cdef whole first_route_here_1, v_5, tmp69, c_4, tmp70, over_limit_2, counts_after, i_6
    cdef whole tmp77, layer_2, tmp78, source_4, tmp79, r, state_after, target_1, m_4, tmp81
    cdef whole first_route_here_2, first_route_here_3, v_6, tmp82, tmp83, c_5, tmp84
    cdef whole over_limit_3, tmp91, counts_after_1, i_7, tmp92, source_5, layer_3, tmp94, r_1
    cdef whole state_after_1, target_2, m_5, tmp96, v_7, tmp97, c_6, tmp98, over_limit_4, i_8
    cdef whole tmp104, layer_4, tmp106, source_6, m_6, tmp108, v_8, tmp109, c_7, tmp110
    cdef whole over_limit_5, tmp116, i_9, tmp117, source_7, k, tmp118, n_5, tmp122, e_1
    cdef whole start_states_here, target_3
    cdef bint tmp49, tmp61, tmp72, tmp73, tmp80, tmp86, tmp87, tmp95, tmp99, tmp105, tmp111
    cdef bint tmp119
    cdef double tmp67, tmp107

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
        tmp32 = v_2 * frame.modes
        for i_3 in range(frame.states):
            tmp33 = tmp31 + i_3
            tmp34 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp35 = frame.repair_cost[n_2 * frame.states + i_3] * <double>frame.fails[tmp32 + n_2]
                tmp34 += tmp35
            frame.visit_cost[tmp33] = tmp34
            tmp36 = splat(0.0)
            for n_3 in range(frame.modes):
                tmp37 = frame.long_repair_cost[n_3 * frame.states + i_3] * <double>frame.fails[tmp32 + n_3]
                tmp36 += tmp37
            frame.long_visit_cost[tmp33] = tmp36
            tmp38 = splat(0.0)
            for n_4 in range(frame.modes):
                tmp39 = frame.extension_repair_cost[n_4 * frame.states + i_3] * <double>frame.fails[tmp32 + n_4]
                tmp38 += tmp39
            frame.extension_visit_cost[tmp33] = tmp38

    tmp40 = 1.0 - in_warranty
    tmp41 = frame.extension_repair_loss * tmp40
    tmp42 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_1 in range(frame.modes):
        tmp43 = 1 + m_1
        for v_3 in range(frame.first_visit[m_1], frame.first_visit[tmp43]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp44 = v_3 * frame.states
            extension_losses = tmp41 * repairs_in_here
            tmp45 = tmp42 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp46 = (frame.kind_of[c_2] * frame.visits + v_3) * frame.states
                tmp47 = (frame.tmp13 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp48 = tmp24 + in_lemon_period * frame.in_time[visit_number_here]
                tmp49 = frame.next_tally[c_2 * frame.visits + v_3] < 0
                over_limit = 0
                if tmp49:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = in_lemon_period * <double>over_limit
                tmp50 = 1.0 - too_many
                tmp51 = in_warranty * tmp50
                bought_back = tmp30 * tmp50
                tmp52 = tmp50 - bought_back
                tmp53 = in_lemon_period * frame.overruns[visit_number_here]
                for i_4 in range(frame.states):
                    tmp54 = frame.tmp12 + (tmp46 + i_4)
                    source_2 = tmp47 + i_4
                    tmp55 = tmp44 + i_4
                    exchanged = tmp51 * frame.replaces[tmp55]
                    attempted = tmp52 - exchanged
                    repaired = tmp48 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, tmp43, tmp54, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp55] * repaired
                    add_earning(out, source_2, 5, tmp43, tmp54, repair_cost_1)
                    overrun = tmp53 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp55] * overrun
                    add_earning(out, source_2, 6, tmp43, tmp54, long_repair_cost_1)
                    extension_cost = tmp40 * frame.extension_visit_cost[tmp55]
                    add_earning(out, source_2, 7, tmp43, tmp54, extension_cost)
                    add_earning(out, source_2, 8, tmp43, tmp54, extension_losses)
                    lemon = too_many + overrun
                    add_earning(out, source_2, 4, tmp43, tmp54, lemon)
                    replaced = frame.tmp18 * lemon + exchanged
                    add_earning(out, source_2, 2, tmp43, tmp54, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_4] * replaced
                    add_earning(out, source_2, 13, tmp43, tmp54, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp43, tmp54, replacement_cost_1)
                    customer_losses = frame.replacement_loss * replaced + tmp45 * repaired
                    add_earning(out, source_2, 10, tmp43, tmp54, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp43, tmp54, refunded)
                    add_earning(out, source_2, 12, tmp43, tmp54, refunded)
                    refund_cost = frame.price[i_4] * refunded
                    add_earning(out, source_2, 14, tmp43, tmp54, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_4]
                    add_earning(out, source_2, 9, tmp43, tmp54, salvage_1)

    # Flows: dearer repair.
    for m_2 in range(frame.modes):
        tmp56 = 1 + m_2
        for v_4 in range(frame.first_visit[m_2], frame.first_visit[tmp56]):
            tmp57 = v_4 * frame.modes
            tmp58 = v_4 * frame.states
            for c_3 in range(frame.tallies):
                tmp59 = (frame.kind_of[c_3] * frame.visits + v_4) * frame.states
                tmp60 = tmp24 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                tmp61 = frame.next_tally[c_3 * frame.visits + v_4] < 0
                over_limit_1 = 0
                if tmp61:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp62 = 1.0 - too_many_1
                tmp63 = in_warranty * tmp62
                bought_back_1 = tmp30 * tmp62
                tmp64 = tmp62 - bought_back_1
                for i_5 in range(frame.states):
                    tmp65 = frame.tmp12 + (tmp59 + i_5)
                    exchanged_1 = tmp63 * frame.replaces[tmp58 + i_5]
                    attempted_1 = tmp64 - exchanged_1
                    repaired_1 = tmp60 * attempted_1
                    tmp66 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_5
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp67 = <double>frame.fails[tmp57 + layer_mode_here]
                        repair_cost_2 = tmp66 * frame.repair_cost_step[layer_mode_here] * tmp67
                        add_earning(out, source_3, 5, tmp56, tmp65, repair_cost_2)
                        extension_cost_1 = tmp40 * frame.extension_cost_step[layer_mode_here] * tmp67
                        add_earning(out, source_3, 7, tmp56, tmp65, extension_cost_1)

    # Flows: repair.
    for m_3 in range(frame.modes):
        tmp68 = 1 + m_3
        first_route_here = frame.first_route[m_3]
        first_route_here_1 = frame.first_route[tmp68]
        for v_5 in range(frame.first_visit[m_3], frame.first_visit[tmp68]):
            tmp69 = v_5 * frame.states
            for c_4 in range(frame.tallies):
                tmp70 = (frame.kind_of[c_4] * frame.visits + v_5) * frame.states
                tmp71 = tmp24 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp72 = frame.next_tally[c_4 * frame.visits + v_5] < 0
                over_limit_2 = 0
                if tmp72:
                    over_limit_2 = 1
                tmp73 = not tmp72
                if tmp73:
                    over_limit_2 = 0
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp74 = 1.0 - too_many_2
                tmp75 = in_warranty * tmp74
                bought_back_2 = tmp30 * tmp74
                tmp76 = tmp74 - bought_back_2
                counts_after = 0
                if tmp72:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_5]
                for i_6 in range(frame.states):
                    tmp77 = frame.tmp12 + (tmp70 + i_6)
                    exchanged_2 = tmp75 * frame.replaces[tmp69 + i_6]
                    attempted_2 = tmp76 - exchanged_2
                    repaired_2 = tmp71 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp78 = layer_2 * frame.tallies
                        source_4 = (tmp78 + c_4) * frame.states + i_6
                        tmp79 = (tmp78 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp80 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp80:
                                state_after = i_6
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp79 + state_after
                            add_flow(out, source_4, target_1, False, tmp68, tmp77, repair_coefficient)

    # Flows: count repair.
    for m_4 in range(frame.modes):
        tmp81 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp81]
        for v_6 in range(frame.first_visit[m_4], frame.first_visit[tmp81]):
            tmp82 = v_6 * frame.modes
            tmp83 = v_6 * frame.states
            for c_5 in range(frame.tallies):
                tmp84 = (frame.kind_of[c_5] * frame.visits + v_6) * frame.states
                tmp85 = tmp24 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp86 = frame.next_tally[c_5 * frame.visits + v_6] < 0
                over_limit_3 = 0
                if tmp86:
                    over_limit_3 = 1
                tmp87 = not tmp86
                if tmp87:
                    over_limit_3 = 0
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp88 = 1.0 - too_many_3
                tmp89 = in_warranty * tmp88
                bought_back_3 = tmp30 * tmp88
                tmp90 = tmp88 - bought_back_3
                tmp91 = (frame.tmp13 + c_5) * frame.states
                counts_after_1 = 0
                if tmp86:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_6]
                for i_7 in range(frame.states):
                    tmp92 = frame.tmp12 + (tmp84 + i_7)
                    exchanged_3 = tmp89 * frame.replaces[tmp83 + i_7]
                    attempted_3 = tmp90 - exchanged_3
                    repaired_3 = tmp85 * attempted_3
                    source_5 = tmp91 + i_7
                    for layer_3 in range(1, frame.layers):
                        tmp93 = repaired_3 * <double>frame.fails[tmp82 + frame.layer_mode[layer_3]]
                        tmp94 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp93 * frame.route_chance[r_1]
                            tmp95 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp95:
                                state_after_1 = i_7
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp94 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp81, tmp92, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_5 in range(frame.modes):
        tmp96 = 1 + m_5
        for v_7 in range(frame.first_visit[m_5], frame.first_visit[tmp96]):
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
                bought_back_4 = tmp30 * tmp100
                tmp102 = tmp100 - bought_back_4
                tmp103 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_8 in range(frame.states):
                    tmp104 = frame.tmp12 + (tmp98 + i_8)
                    exchanged_4 = tmp101 * frame.replaces[tmp97 + i_8]
                    attempted_4 = tmp102 - exchanged_4
                    overrun_1 = tmp103 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp105 = layer_4 == 0 and frame.tmp19
                        tmp106 = 0
                        if tmp105:
                            tmp106 = 1
                        else:
                            tmp106 = 0
                        tmp107 = <double>(1 - tmp106)
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp18 * tmp107)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_8
                        add_flow(out, source_6, -1, False, tmp96, tmp104, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp107
                        add_flow(out, source_6, -1, False, tmp96, tmp104, take_back_coefficient)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp108 = 1 + m_6
        for v_8 in range(frame.first_visit[m_6], frame.first_visit[tmp108]):
            tmp109 = v_8 * frame.states
            for c_7 in range(frame.tallies):
                tmp110 = (frame.kind_of[c_7] * frame.visits + v_8) * frame.states
                tmp111 = frame.next_tally[c_7 * frame.visits + v_8] < 0
                over_limit_5 = 0
                if tmp111:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp112 = 1.0 - too_many_5
                tmp113 = in_warranty * tmp112
                bought_back_5 = tmp30 * tmp112
                tmp114 = tmp112 - bought_back_5
                tmp115 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp116 = (frame.tmp13 + c_7) * frame.states
                for i_9 in range(frame.states):
                    tmp117 = frame.tmp12 + (tmp110 + i_9)
                    exchanged_5 = tmp113 * frame.replaces[tmp109 + i_9]
                    attempted_5 = tmp114 - exchanged_5
                    overrun_2 = tmp115 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp18 * lemon_2 + exchanged_5
                    source_7 = tmp116 + i_9
                    for k in range(frame.tmp20):
                        kind_chance = splat(1.0)
                        tmp118 = k * frame.modes
                        for n_5 in range(frame.modes):
                            tmp119 = 0 < frame.has_mode[tmp118 + n_5]
                            tmp120 = splat(0.0)
                            if tmp119:
                                tmp120 = frame.fraction[n_5]
                            else:
                                tmp120 = 1.0 - frame.fraction[n_5]
                            kind_chance *= tmp120
                        tmp121 = replaced_1 * kind_chance
                        tmp122 = (frame.tmp13 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp121 * frame.start[start_states_here]
                            target_3 = tmp122 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp108, tmp117, new_unit_coefficient)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp137, tmp140
    cdef whole v_9, tmp138, i_10, tmp139, tmp141, n_6, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23, i_24

    t_2 = x[0]
    in_warranty_1 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp137 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp138 = v_9 * frame.states
        for i_10 in range(frame.states):
            tmp139 = tmp138 + i_10
            tmp140 = splat(1.0)
            tmp141 = tmp139 * frame.switch_count
            for n_6 in range(frame.switch_count):
                tmp140 *= choose(at_most(frame.switches[tmp141 + n_6], tmp137), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp139] = 0.5 - 0.5 * tmp140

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
        out[frame.tmp123 + i_12] = frame.replaces_1[i_12]

    for i_13 in range(frame.tmp125):
        out[frame.tmp124 + i_13] = frame.extension_repair_cost[i_13]

    for i_14 in range(frame.tmp125):
        out[frame.tmp126 + i_14] = frame.long_repair_cost[i_14]

    for i_15 in range(frame.tmp125):
        out[frame.tmp127 + i_15] = frame.repair_cost[i_15]

    for i_16 in range(frame.visit_numbers):
        out[frame.tmp128 + i_16] = frame.overruns[i_16]

    for i_17 in range(frame.states):
        out[frame.tmp129 + i_17] = frame.replacement_cost[i_17]

    for i_18 in range(frame.states):
        out[frame.tmp130 + i_18] = frame.price[i_18]

    for i_19 in range(frame.states):
        out[frame.tmp131 + i_19] = frame.salvage[i_19]

    for i_20 in range(frame.modes):
        out[frame.tmp132 + i_20] = frame.repair_cost_step[i_20]

    for i_21 in range(frame.modes):
        out[frame.tmp133 + i_21] = frame.extension_cost_step[i_21]

    for i_22 in range(frame.routes):
        out[frame.tmp134 + i_22] = frame.route_chance[i_22]

    for i_23 in range(frame.states):
        out[frame.tmp135 + i_23] = frame.start[i_23]

    for i_24 in range(frame.modes):
        out[frame.tmp136 + i_24] = frame.fraction[i_24]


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
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * modes
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    const lanes* induces,  # modes * modes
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
    """One unit's Kolmogorov system, with ageing rates. 630 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole v, tmp15, n, tmp142, tmp143, k_1, tmp144, tmp145, m_7, tmp146, tmp147, v_10
    cdef whole tmp148, tmp149, n_7, i_25, i_26, i_27, tmp153, k_2, tmp154, tmp155, n_8, i_28
    cdef whole tmp159, tmp160, tmp161, v_11, tmp162, i_29, tmp163, n_9, tmp164, m_8, i_30
    cdef whole i_31, tmp165, c_8, tmp171, i_32, c_9, tmp186, i_33, tmp187
    cdef lanes tmp14, visit_chance, tmp151, tmp152, kind_chance_1, tmp157, tmp158
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp166
    cdef lanes reward_discounted_length, tmp169, survives, tmp170, tmp172
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp173, tmp174, tmp175
    cdef lanes tmp176, tmp177, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_2, refund_cost_1, extension_cost_2, tmp179
    cdef lanes salvage_2, reward_length, expected_length, tmp180, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp181
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements, refunds
    cdef lanes reward_lemons, tmp182, tmp183, tmp184, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp185, tmp188, tmp189, cycles_error, reward_refunds_error
    cdef lanes tmp190, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp191, tmp192, tmp193, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_extension_losses_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, tmp194, tmp195, tmp196, customer_cost_error
    cdef lanes tmp197, tmp198, cost_rate_error, customer_cost_rate_error, revenue_error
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
    cdef bint tmp150, tmp156, tmp167, tmp178
    cdef mask tmp168

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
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
        tmp15 = v * frame.modes
        for n in range(frame.modes):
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
    frame.tmp123 = 8 + frame.visit_numbers
    frame.tmp124 = frame.tmp123 + frame.tmp16
    frame.tmp125 = frame.modes * frame.states
    frame.tmp126 = frame.tmp124 + frame.tmp125
    frame.tmp127 = frame.tmp126 + frame.tmp125
    frame.tmp128 = frame.tmp127 + frame.tmp125
    frame.tmp129 = frame.tmp128 + frame.visit_numbers
    frame.tmp130 = frame.tmp129 + frame.states
    frame.tmp131 = frame.tmp130 + frame.states
    frame.tmp132 = frame.tmp131 + frame.states
    frame.tmp133 = frame.tmp132 + frame.modes
    frame.tmp134 = frame.tmp133 + frame.modes
    frame.tmp135 = frame.tmp134 + frame.routes
    frame.tmp136 = frame.tmp135 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp142 = kinds * frame.visits * frame.states
    tmp143 = frame.tmp12 + tmp142
    scales = buffer(work, tmp143)
    visit_rate = buffer(work, tmp142)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp144 = k_1 * frame.visits
        tmp145 = k_1 * frame.modes
        for m_7 in range(frame.modes):
            tmp146 = m_7 * frame.states
            tmp147 = m_7 * frame.modes
            for v_10 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
                tmp148 = (tmp144 + v_10) * frame.states
                visit_chance = splat(1.0)
                tmp149 = v_10 * frame.modes
                for n_7 in range(frame.modes):
                    tmp150 = 0 < frame.fails[tmp149 + n_7]
                    tmp151 = splat(0.0)
                    if tmp150:
                        tmp151 = induces[tmp147 + n_7] * <double>frame.has_mode[tmp145 + n_7]
                    else:
                        tmp152 = 1.0 - induces[tmp147 + n_7] * <double>frame.has_mode[tmp145 + n_7]
                        tmp151 = tmp152
                    visit_chance *= tmp151
                for i_25 in range(frame.states):
                    visit_rate[tmp148 + i_25] = visit_chance * rate[tmp146 + i_25]

    scales[0] = splat(1.0)
    for i_26 in range(frame.wear_steps):
        scales[1 + i_26] = wear_rate[i_26]

    for i_27 in range(tmp142):
        scales[frame.tmp12 + i_27] = visit_rate[i_27]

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
    kind_of_weight[14] = splat(3.0)
    kind_of_weight[15] = splat(4.0)
    new_unit = buffer(work, tmp153)
    fill(new_unit, tmp153, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp154 = (frame.tmp13 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp155 = k_2 * frame.modes
        for n_8 in range(frame.modes):
            tmp156 = 0 < frame.has_mode[tmp155 + n_8]
            tmp157 = splat(0.0)
            if tmp156:
                tmp157 = frame.fraction[n_8]
            else:
                tmp157 = 1.0 - frame.fraction[n_8]
            kind_chance_1 *= tmp157
        for i_28 in range(frame.states):
            new_unit[tmp154 + i_28] += kind_chance_1 * frame.start[i_28]

    tmp158 = extension + frame.length
    tmp159 = frame.tmp16 * frame.switch_count
    tmp160 = 4 + tmp159
    tmp161 = tmp160 + frame.modes
    changes = buffer(work, tmp161)
    switch_times = buffer(work, tmp159)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp162 = v_11 * frame.states
        for i_29 in range(frame.states):
            tmp163 = (tmp162 + i_29) * frame.switch_count
            for n_9 in range(frame.switch_count):
                tmp164 = tmp163 + n_9
                switch_times[tmp164] = frame.length - frame.switches[tmp164]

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
    for i_30 in range(tmp159):
        changes[4 + i_30] = switch_times[i_30]

    for i_31 in range(frame.modes):
        changes[tmp160 + i_31] = onsets[i_31]

    tmp165 = tmp153 + 16
    life = buffer(work, 2 * tmp165)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp136 + frame.modes, True, scales, tmp143, frame.states), tmp153, frame.tmp4, 16, weights, 5, kind_of_weight, new_unit, tmp158, changes, tmp161, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp166 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp167 = 0 < renews
    tmp168 = mask_of(tmp167) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp169 = discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp170 = splat(0.0)
        tmp171 = (frame.tmp13 + c_8) * frame.states
        for i_32 in range(frame.states):
            tmp170 += life[16 + (tmp171 + i_32)]
        survives += tmp170

    tmp172 = frame.tmp1 * tmp158
    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp173 = reward_refunds + survives
    tmp174 = splat(1.0) / tmp173
    tmp175 = exp(tmp172)
    tmp176 = survives * tmp175
    tmp177 = splat(1.0) / (tmp169 + tmp176 + reward_discounted_refunds)
    if tmp167:
        cycles = tmp174
    tmp178 = not tmp167
    if tmp178:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp168, tmp177, cycles)
    expected_cost = tmp166 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp179 = -reward_salvage
    salvage_2 = tmp179 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp180 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp181 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp182 = exp(tmp180)
    tmp183 = extension_price * survives * tmp182
    tmp184 = tmp183 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp184 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp181 * survives * tmp182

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
    reward_discounted_refunds_error = life[tmp165 + 12]
    reward_discounted_length_error = life[tmp165 + 11]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp185 = splat(0.0)
        tmp186 = (frame.tmp13 + c_9) * frame.states
        for i_33 in range(frame.states):
            tmp187 = 16 + (tmp186 + i_33)
            tmp185 += life[tmp165 + tmp187] + magnitude(life[tmp187]) * 8.881784197001252e-16
        survives_error += tmp185

    tmp188 = 2.0 * (magnitude(tmp169) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp176, 1.3322676295501878e-15 + magnitude(tmp172) * 4.440892098500626e-16)
    tmp189 = 8.881784197001252e-16 + carry(tmp177, tmp188 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp175, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp165 + 3]
    tmp190 = carry(tmp174, 8.881784197001252e-16 + carry(tmp174, reward_refunds_error + survives_error + magnitude(tmp173) * 2.220446049250313e-16))
    if tmp167:
        cycles_error = tmp190
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp168, carry(tmp177, tmp189), cycles_error)
    reward_repair_cost_error = life[tmp165 + 5]
    reward_long_repair_cost_error = life[tmp165 + 6]
    reward_extension_cost_error = life[tmp165 + 7]
    reward_salvage_error = life[tmp165 + 9]
    reward_replacement_cost_error = life[tmp165 + 13]
    reward_refund_cost_error = life[tmp165 + 14]
    tmp191 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp179) * 2.220446049250313e-16
    tmp192 = tmp191 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp193 = carry(discounted_cycles, tmp192 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp166, discounted_cycles_error) + tmp193
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_2) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp179, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp165]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp165 + 8]
    reward_customer_losses_error = life[tmp165 + 10]
    reward_customer_share_error = life[tmp165 + 15]
    tmp194 = 1.5543122344752192e-15 + magnitude(tmp180) * 2.220446049250313e-16
    tmp195 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp182, survives_error) + carry(tmp183, tmp194)
    tmp196 = tmp195 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp184, discounted_cycles_error) + carry(discounted_cycles, tmp196)
    tmp197 = splat(1.0) / expected_length
    tmp198 = 1.1102230246251565e-15 + carry(tmp197, expected_length_error)
    cost_rate_error = carry(tmp197, expected_cost_error) + carry(cost_rate, tmp198)
    customer_cost_rate_error = carry(tmp197, customer_cost_error) + carry(customer_cost_rate, tmp198)
    revenue_error = carry(tmp181 * tmp182, survives_error) + carry(tmp183, discounted_cycles_error) + carry(revenue, tmp194)
    reward_repairs_error = life[tmp165 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp165 + 2]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp165 + 4]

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
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
    cdef const lanes* induces = next_reals(&reals, modes * modes)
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
        start_count, states, switch_count, tallies, visit_numbers, visits, wear_steps, fails,
        first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, visit_number, wear_from, wear_to, discount_rate, extension,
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
    whole tmp45
    lanes* new_unit
    lanes* occupancy
    lanes* earnings
    mask tmp156
    lanes share_slope_1
    lanes* occupancy_1
    Work* work


cdef void laplace_transforms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef laplace_frame* frame = <laplace_frame*>captured
    cdef whole node, i_14, tmp159, i_15, tmp168, i_16, tmp171, i_17, tmp174, i_18, tmp187
    cdef whole i_19, tmp190, i_20, tmp193, c_12, tmp196, i_21, tmp197, i_22, tmp200, i_23
    cdef whole tmp203, i_24, tmp206, i_25, tmp209, i_26, tmp212, i_27, tmp217, i_28, tmp220
    cdef whole i_29, tmp223, i_30, tmp226
    cdef lanes s_re, s_im, tmp157, tmp158, earnings_here, tmp160, tmp161, tmp162, tmp163
    cdef lanes tmp164, tmp165, reward_salvage_transform_re, reward_salvage_transform_im
    cdef lanes tmp166, tmp167, earnings_here_1, reward_repair_cost_transform_re
    cdef lanes reward_repair_cost_transform_im, tmp169, tmp170, earnings_here_2
    cdef lanes reward_long_repair_cost_transform_re, reward_long_repair_cost_transform_im
    cdef lanes tmp172, tmp173, earnings_here_3, reward_extension_cost_transform_re
    cdef lanes reward_extension_cost_transform_im, tmp175, tmp176, tmp177, tmp178, tmp179
    cdef lanes tmp180, tmp181, tmp182, tmp183, tmp184, tmp185, tmp186, earnings_here_4
    cdef lanes reward_replacement_cost_transform_re, reward_replacement_cost_transform_im
    cdef lanes tmp188, tmp189, earnings_here_5, reward_refund_cost_transform_re
    cdef lanes reward_refund_cost_transform_im, tmp191, tmp192, earnings_here_6
    cdef lanes reward_discounted_length_transform_re, reward_discounted_length_transform_im
    cdef lanes survives_transform_re, survives_transform_im, tmp194, tmp195, tmp198, tmp199
    cdef lanes earnings_here_7, reward_discounted_refunds_transform_re
    cdef lanes reward_discounted_refunds_transform_im, tmp201, tmp202, earnings_here_8
    cdef lanes reward_refunds_transform_re, reward_refunds_transform_im, tmp204, tmp205
    cdef lanes earnings_here_9, reward_length_transform_re, reward_length_transform_im, tmp207
    cdef lanes tmp208, earnings_here_10, reward_extension_losses_transform_re
    cdef lanes reward_extension_losses_transform_im, tmp210, tmp211, earnings_here_11
    cdef lanes reward_customer_losses_transform_re, reward_customer_losses_transform_im
    cdef lanes tmp213, tmp214, tmp215, tmp216, earnings_here_12
    cdef lanes reward_customer_share_transform_re, reward_customer_share_transform_im, tmp218
    cdef lanes tmp219, earnings_here_13, reward_repairs_transform_re
    cdef lanes reward_repairs_transform_im, tmp221, tmp222, earnings_here_14
    cdef lanes reward_replacements_transform_re, reward_replacements_transform_im, tmp224
    cdef lanes tmp225, earnings_here_15, reward_lemons_transform_re, reward_lemons_transform_im

    for node in range(nodes):
        s_re = x[node]
        s_im = x[1 * nodes + node]
        tmp157 = splat(0.0)
        tmp158 = splat(0.0)
        resolve(frame.work, frame.tmp1, frame.generator, frame.new_unit, frame.discount_rate + s_re, s_im, frame.occupancy)
        for i_14 in range(frame.tmp1):
            tmp159 = 2 * i_14
            earnings_here = frame.earnings[i_14 * 16 + 9]
            tmp157 += earnings_here * frame.occupancy[tmp159]
            tmp158 += earnings_here * frame.occupancy[1 + tmp159]
        tmp160 = rough_inverse(magnitude(s_re) + magnitude(s_im))
        tmp161 = s_re * tmp160
        tmp162 = s_im * tmp160
        tmp163 = tmp160 / (tmp161 * tmp161 + tmp162 * tmp162)
        tmp164 = tmp161 * tmp163
        tmp165 = -(tmp162 * tmp163)
        reward_salvage_transform_re = tmp157 * tmp164 - tmp158 * tmp165
        reward_salvage_transform_im = tmp157 * tmp165 + tmp158 * tmp164
        out[node] = reward_salvage_transform_re
        out[17 * nodes + node] = reward_salvage_transform_im
        tmp166 = splat(0.0)
        tmp167 = splat(0.0)
        for i_15 in range(frame.tmp1):
            tmp168 = 2 * i_15
            earnings_here_1 = frame.earnings[i_15 * 16 + 5]
            tmp166 += earnings_here_1 * frame.occupancy[tmp168]
            tmp167 += earnings_here_1 * frame.occupancy[1 + tmp168]
        reward_repair_cost_transform_re = tmp166 * tmp164 - tmp167 * tmp165
        reward_repair_cost_transform_im = tmp166 * tmp165 + tmp167 * tmp164
        out[1 * nodes + node] = reward_repair_cost_transform_re
        out[18 * nodes + node] = reward_repair_cost_transform_im
        tmp169 = splat(0.0)
        tmp170 = splat(0.0)
        for i_16 in range(frame.tmp1):
            tmp171 = 2 * i_16
            earnings_here_2 = frame.earnings[i_16 * 16 + 6]
            tmp169 += earnings_here_2 * frame.occupancy[tmp171]
            tmp170 += earnings_here_2 * frame.occupancy[1 + tmp171]
        reward_long_repair_cost_transform_re = tmp169 * tmp164 - tmp170 * tmp165
        reward_long_repair_cost_transform_im = tmp169 * tmp165 + tmp170 * tmp164
        out[2 * nodes + node] = reward_long_repair_cost_transform_re
        out[19 * nodes + node] = reward_long_repair_cost_transform_im
        tmp172 = splat(0.0)
        tmp173 = splat(0.0)
        for i_17 in range(frame.tmp1):
            tmp174 = 2 * i_17
            earnings_here_3 = frame.earnings[i_17 * 16 + 7]
            tmp172 += earnings_here_3 * frame.occupancy[tmp174]
            tmp173 += earnings_here_3 * frame.occupancy[1 + tmp174]
        reward_extension_cost_transform_re = tmp172 * tmp164 - tmp173 * tmp165
        reward_extension_cost_transform_im = tmp172 * tmp165 + tmp173 * tmp164
        out[3 * nodes + node] = reward_extension_cost_transform_re
        out[20 * nodes + node] = reward_extension_cost_transform_im
        tmp175 = s_re * s_re - s_im * s_im
        tmp176 = s_re * s_im + s_im * s_re
        tmp177 = rough_inverse(magnitude(tmp175) + magnitude(tmp176))
        tmp178 = tmp175 * tmp177
        tmp179 = tmp176 * tmp177
        tmp180 = tmp177 / (tmp178 * tmp178 + tmp179 * tmp179)
        tmp181 = frame.share_slope_1 * (tmp178 * tmp180)
        tmp182 = frame.share_slope_1 * -(tmp179 * tmp180)
        tmp183 = choose(frame.tmp156, tmp181, tmp164)
        tmp184 = choose(frame.tmp156, tmp182, tmp165)
        tmp185 = splat(0.0)
        tmp186 = splat(0.0)
        for i_18 in range(frame.tmp1):
            tmp187 = 2 * i_18
            earnings_here_4 = frame.earnings[i_18 * 16 + 13]
            tmp185 += earnings_here_4 * frame.occupancy[tmp187]
            tmp186 += earnings_here_4 * frame.occupancy[1 + tmp187]
        reward_replacement_cost_transform_re = tmp183 * tmp185 - tmp184 * tmp186
        reward_replacement_cost_transform_im = tmp183 * tmp186 + tmp184 * tmp185
        out[4 * nodes + node] = reward_replacement_cost_transform_re
        out[21 * nodes + node] = reward_replacement_cost_transform_im
        tmp188 = splat(0.0)
        tmp189 = splat(0.0)
        for i_19 in range(frame.tmp1):
            tmp190 = 2 * i_19
            earnings_here_5 = frame.earnings[i_19 * 16 + 14]
            tmp188 += earnings_here_5 * frame.occupancy[tmp190]
            tmp189 += earnings_here_5 * frame.occupancy[1 + tmp190]
        reward_refund_cost_transform_re = tmp183 * tmp188 - tmp184 * tmp189
        reward_refund_cost_transform_im = tmp183 * tmp189 + tmp184 * tmp188
        out[5 * nodes + node] = reward_refund_cost_transform_re
        out[22 * nodes + node] = reward_refund_cost_transform_im
        tmp191 = splat(0.0)
        tmp192 = splat(0.0)
        for i_20 in range(frame.tmp1):
            tmp193 = 2 * i_20
            earnings_here_6 = frame.earnings[i_20 * 16 + 11]
            tmp191 += earnings_here_6 * frame.occupancy[tmp193]
            tmp192 += earnings_here_6 * frame.occupancy[1 + tmp193]
        reward_discounted_length_transform_re = tmp191 * tmp164 - tmp192 * tmp165
        reward_discounted_length_transform_im = tmp191 * tmp165 + tmp192 * tmp164
        out[6 * nodes + node] = reward_discounted_length_transform_re
        out[23 * nodes + node] = reward_discounted_length_transform_im
        survives_transform_re = splat(0.0)
        survives_transform_im = splat(0.0)
        resolve(frame.work, frame.tmp1, frame.generator, frame.new_unit, s_re, s_im, frame.occupancy_1)
        for c_12 in range(frame.tallies):
            tmp194 = splat(0.0)
            tmp195 = splat(0.0)
            tmp196 = (frame.tmp45 + c_12) * frame.states
            for i_21 in range(frame.states):
                tmp197 = 2 * (tmp196 + i_21)
                tmp194 += frame.occupancy_1[tmp197]
                tmp195 += frame.occupancy_1[1 + tmp197]
            survives_transform_re += tmp194
            survives_transform_im += tmp195
        out[7 * nodes + node] = survives_transform_re
        out[24 * nodes + node] = survives_transform_im
        tmp198 = splat(0.0)
        tmp199 = splat(0.0)
        for i_22 in range(frame.tmp1):
            tmp200 = 2 * i_22
            earnings_here_7 = frame.earnings[i_22 * 16 + 12]
            tmp198 += earnings_here_7 * frame.occupancy[tmp200]
            tmp199 += earnings_here_7 * frame.occupancy[1 + tmp200]
        reward_discounted_refunds_transform_re = tmp198 * tmp164 - tmp199 * tmp165
        reward_discounted_refunds_transform_im = tmp198 * tmp165 + tmp199 * tmp164
        out[8 * nodes + node] = reward_discounted_refunds_transform_re
        out[25 * nodes + node] = reward_discounted_refunds_transform_im
        tmp201 = splat(0.0)
        tmp202 = splat(0.0)
        for i_23 in range(frame.tmp1):
            tmp203 = 2 * i_23
            earnings_here_8 = frame.earnings[i_23 * 16 + 3]
            tmp201 += earnings_here_8 * frame.occupancy_1[tmp203]
            tmp202 += earnings_here_8 * frame.occupancy_1[1 + tmp203]
        reward_refunds_transform_re = tmp201 * tmp164 - tmp202 * tmp165
        reward_refunds_transform_im = tmp201 * tmp165 + tmp202 * tmp164
        out[9 * nodes + node] = reward_refunds_transform_re
        out[26 * nodes + node] = reward_refunds_transform_im
        tmp204 = splat(0.0)
        tmp205 = splat(0.0)
        for i_24 in range(frame.tmp1):
            tmp206 = 2 * i_24
            earnings_here_9 = frame.earnings[i_24 * 16]
            tmp204 += earnings_here_9 * frame.occupancy_1[tmp206]
            tmp205 += earnings_here_9 * frame.occupancy_1[1 + tmp206]
        reward_length_transform_re = tmp204 * tmp164 - tmp205 * tmp165
        reward_length_transform_im = tmp204 * tmp165 + tmp205 * tmp164
        out[10 * nodes + node] = reward_length_transform_re
        out[27 * nodes + node] = reward_length_transform_im
        tmp207 = splat(0.0)
        tmp208 = splat(0.0)
        for i_25 in range(frame.tmp1):
            tmp209 = 2 * i_25
            earnings_here_10 = frame.earnings[i_25 * 16 + 8]
            tmp207 += earnings_here_10 * frame.occupancy[tmp209]
            tmp208 += earnings_here_10 * frame.occupancy[1 + tmp209]
        reward_extension_losses_transform_re = tmp207 * tmp164 - tmp208 * tmp165
        reward_extension_losses_transform_im = tmp207 * tmp165 + tmp208 * tmp164
        out[11 * nodes + node] = reward_extension_losses_transform_re
        out[28 * nodes + node] = reward_extension_losses_transform_im
        tmp210 = splat(0.0)
        tmp211 = splat(0.0)
        for i_26 in range(frame.tmp1):
            tmp212 = 2 * i_26
            earnings_here_11 = frame.earnings[i_26 * 16 + 10]
            tmp210 += earnings_here_11 * frame.occupancy[tmp212]
            tmp211 += earnings_here_11 * frame.occupancy[1 + tmp212]
        reward_customer_losses_transform_re = tmp210 * tmp164 - tmp211 * tmp165
        reward_customer_losses_transform_im = tmp210 * tmp165 + tmp211 * tmp164
        out[12 * nodes + node] = reward_customer_losses_transform_re
        out[29 * nodes + node] = reward_customer_losses_transform_im
        tmp213 = choose(frame.tmp156, tmp164 - tmp181, splat(0.0))
        tmp214 = choose(frame.tmp156, tmp165 - tmp182, splat(0.0))
        tmp215 = splat(0.0)
        tmp216 = splat(0.0)
        for i_27 in range(frame.tmp1):
            tmp217 = 2 * i_27
            earnings_here_12 = frame.earnings[i_27 * 16 + 15]
            tmp215 += earnings_here_12 * frame.occupancy[tmp217]
            tmp216 += earnings_here_12 * frame.occupancy[1 + tmp217]
        reward_customer_share_transform_re = tmp213 * tmp215 - tmp214 * tmp216
        reward_customer_share_transform_im = tmp213 * tmp216 + tmp214 * tmp215
        out[13 * nodes + node] = reward_customer_share_transform_re
        out[30 * nodes + node] = reward_customer_share_transform_im
        tmp218 = splat(0.0)
        tmp219 = splat(0.0)
        for i_28 in range(frame.tmp1):
            tmp220 = 2 * i_28
            earnings_here_13 = frame.earnings[i_28 * 16 + 1]
            tmp218 += earnings_here_13 * frame.occupancy_1[tmp220]
            tmp219 += earnings_here_13 * frame.occupancy_1[1 + tmp220]
        reward_repairs_transform_re = tmp218 * tmp164 - tmp219 * tmp165
        reward_repairs_transform_im = tmp218 * tmp165 + tmp219 * tmp164
        out[14 * nodes + node] = reward_repairs_transform_re
        out[31 * nodes + node] = reward_repairs_transform_im
        tmp221 = splat(0.0)
        tmp222 = splat(0.0)
        for i_29 in range(frame.tmp1):
            tmp223 = 2 * i_29
            earnings_here_14 = frame.earnings[i_29 * 16 + 2]
            tmp221 += earnings_here_14 * frame.occupancy_1[tmp223]
            tmp222 += earnings_here_14 * frame.occupancy_1[1 + tmp223]
        reward_replacements_transform_re = tmp221 * tmp164 - tmp222 * tmp165
        reward_replacements_transform_im = tmp221 * tmp165 + tmp222 * tmp164
        out[15 * nodes + node] = reward_replacements_transform_re
        out[32 * nodes + node] = reward_replacements_transform_im
        tmp224 = splat(0.0)
        tmp225 = splat(0.0)
        for i_30 in range(frame.tmp1):
            tmp226 = 2 * i_30
            earnings_here_15 = frame.earnings[i_30 * 16 + 4]
            tmp224 += earnings_here_15 * frame.occupancy_1[tmp226]
            tmp225 += earnings_here_15 * frame.occupancy_1[1 + tmp226]
        reward_lemons_transform_re = tmp224 * tmp164 - tmp225 * tmp165
        reward_lemons_transform_im = tmp224 * tmp165 + tmp225 * tmp164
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
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * modes
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    const lanes* induces,  # modes * modes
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
    """One unit's life, by its transform. 832 operations."""
    cdef laplace_frame* frame = <laplace_frame*>take(work, sizeof(laplace_frame))
    cdef whole tmp2, layer, tmp3, c, tmp4, e, layer_1, tmp5, c_1, tmp6, e_1, tmp7, k, tmp8
    cdef whole tmp9, m, tmp10, tmp11, v, tmp12, tmp13, n, i, tmp17, v_1, tmp18, i_1, tmp19
    cdef whole tmp21, n_1, m_1, tmp22, first_route_here, first_route_here_1, v_2, tmp23, c_2
    cdef whole counts_after, tmp26, over_limit, tmp27, bought_back, i_2, layer_2, tmp31, tmp32
    cdef whole tmp33, r, state_after, m_2, tmp35, first_route_here_2, first_route_here_3, v_3
    cdef whole tmp36, c_3, tmp37, over_limit_1, tmp39, bought_back_1, i_3, layer_3, tmp43
    cdef whole tmp44, r_1, m_3, tmp46, first_route_here_4, first_route_here_5, v_4, tmp47
    cdef whole tmp48, c_4, tmp49, counts_after_1, tmp52, over_limit_2, tmp53, bought_back_2
    cdef whole i_4, tmp56, layer_4, tmp58, r_2, state_after_1, m_4, v_5, tmp63, c_5, tmp64
    cdef whole over_limit_3, tmp66, bought_back_3, i_5, layer_5, tmp71, tmp73, m_5, v_6, tmp74
    cdef whole c_6, over_limit_4, tmp76, bought_back_4, tmp79, i_6, layer_6, tmp81, tmp83
    cdef whole tmp84, m_6, v_7, tmp85, c_7, tmp86, tmp87, over_limit_5, tmp89, bought_back_5
    cdef whole i_7, tmp93, k_1, tmp95, tmp96, n_2, e_2, start_states_here, m_7, v_8, tmp100
    cdef whole c_8, tmp101, tmp102, over_limit_6, tmp104, bought_back_6, i_8, tmp108, tmp109
    cdef whole k_2, tmp111, n_3, e_3, k_3, tmp115, tmp116, n_4, i_9, tmp119, tmp120, c_9
    cdef whole tmp121, i_10, tmp122, v_9, tmp124, n_5, v_10, tmp125, tmp126, i_11, tmp127, n_6
    cdef whole n_7, m_8, v_11, tmp132, c_10, tmp134, tmp135, visit_number_here, over_limit_7
    cdef whole tmp137, bought_back_7, i_12, tmp142, tmp143, m_9, v_12, tmp146, tmp147, c_11
    cdef whole tmp148, over_limit_8, tmp150, bought_back_8, i_13, layer_7, tmp154
    cdef whole layer_mode_here
    cdef lanes* visit_rate
    cdef lanes* replaces
    cdef lanes* repairs_in
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* inverses
    cdef lanes visit_chance, tmp15, tmp16, tmp20, in_time_here, exchanged, attempted, repaired
    cdef lanes tmp30, in_time_here_1, exchanged_1, attempted_1, repaired_1, tmp42
    cdef lanes in_time_here_2, exchanged_2, attempted_2, repaired_2, tmp57, tmp59, tmp61
    cdef lanes overruns_here, exchanged_3, attempted_3, overrun, lemon, tmp70, exchanged_4
    cdef lanes tmp80, overruns_here_1, exchanged_5, attempted_4, overrun_1, lemon_1, replaced
    cdef lanes tmp94, kind_chance, tmp98, tmp99, overruns_here_2, exchanged_6, attempted_5
    cdef lanes overrun_2, lemon_2, replaced_1, tmp110, kind_chance_1, tmp113, tmp114
    cdef lanes kind_chance_2, tmp118, tmp123, tmp128, tmp129, tmp130, tmp131, repairs_in_here
    cdef lanes tmp133, in_time_here_3, overruns_here_3, visit_rate_here, exchanged_7
    cdef lanes attempted_6, repaired_3, overrun_3, lemon_3, replaced_2, tmp144, refunded
    cdef lanes tmp145, in_time_here_4, exchanged_8, attempted_7, repaired_4, tmp153
    cdef lanes share_slope, reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp227
    cdef lanes reward_discounted_length, tmp230, survives, tmp231, reward_discounted_refunds
    cdef lanes cycles, reward_refunds, tmp232, tmp233, tmp234, tmp235, tmp236
    cdef lanes discounted_cycles, expected_cost, repair_cost_1, long_repair_cost_1
    cdef lanes replacement_cost_1, refund_cost, extension_cost, tmp238, salvage_1
    cdef lanes reward_length, expected_length, reward_extension_losses, reward_customer_losses
    cdef lanes reward_customer_share, tmp239, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_repairs, repairs, reward_replacements, replacements, refunds
    cdef lanes reward_lemons, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp240, tmp241, cycles_error, reward_refunds_error, tmp242
    cdef lanes discounted_cycles_error, reward_salvage_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_replacement_cost_error, reward_refund_cost_error, tmp243, tmp244, tmp245
    cdef lanes expected_cost_error, repair_cost_error, long_repair_cost_error
    cdef lanes replacement_cost_error, refund_cost_error, extension_cost_error, salvage_error
    cdef lanes reward_length_error, expected_length_error, reward_extension_losses_error
    cdef lanes reward_customer_losses_error, reward_customer_share_error, tmp246
    cdef lanes customer_cost_error, tmp247, tmp248, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef bint tmp14, tmp24, tmp25, tmp34, tmp38, tmp50, tmp51, tmp60, tmp62, tmp65, tmp72
    cdef bint tmp75, tmp82, tmp88, tmp97, tmp103, tmp112, tmp117, tmp136, tmp149, tmp228
    cdef bint tmp237
    cdef double tmp28, tmp29, tmp40, tmp41, tmp54, tmp55, tmp67, tmp68, tmp69, tmp77, tmp78
    cdef double tmp90, tmp91, tmp92, tmp105, tmp106, tmp107, tmp138, tmp139, tmp140, tmp141
    cdef double tmp151, tmp152
    cdef mask tmp155, tmp229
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
            tmp11 = m * modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp12 = (tmp8 + v) * frame.states
                visit_chance = splat(1.0)
                tmp13 = v * modes
                for n in range(modes):
                    tmp14 = 0 < fails[tmp13 + n]
                    tmp15 = splat(0.0)
                    if tmp14:
                        tmp15 = induces[tmp11 + n] * <double>has_mode[tmp9 + n]
                    else:
                        tmp16 = 1.0 - induces[tmp11 + n] * <double>has_mode[tmp9 + n]
                        tmp15 = tmp16
                    visit_chance *= tmp15
                for i in range(frame.states):
                    visit_rate[tmp12 + i] = visit_chance * rate[tmp10 + i]

    tmp17 = visits * frame.states
    replaces = buffer(frame.work, tmp17)

    # Tabulate replaces.
    for v_1 in range(visits):
        tmp18 = v_1 * frame.states
        for i_1 in range(frame.states):
            tmp19 = tmp18 + i_1
            tmp20 = splat(1.0)
            tmp21 = tmp19 * switch_count
            for n_1 in range(switch_count):
                tmp20 *= choose(at_most(switches[tmp21 + n_1], length), splat(-1.0), splat(1.0))
            replaces[tmp19] = 0.5 - 0.5 * tmp20

    # Tabulate generator.
    for m_1 in range(modes):
        tmp22 = 1 + m_1
        first_route_here = first_route[m_1]
        first_route_here_1 = first_route[tmp22]
        for v_2 in range(first_visit[m_1], first_visit[tmp22]):
            tmp23 = v_2 * frame.states
            for c_2 in range(frame.tallies):
                tmp24 = next_tally[c_2 * visits + v_2] < 0
                counts_after = 0
                if tmp24:
                    counts_after = c_2
                tmp25 = not tmp24
                if tmp25:
                    counts_after = next_tally[c_2 * visits + v_2]
                tmp26 = (kind_of[c_2] * visits + v_2) * frame.states
                in_time_here = in_time[visit_number[c_2]]
                over_limit = 0
                if tmp24:
                    over_limit = 1
                else:
                    over_limit = 0
                tmp27 = 1 - over_limit
                tmp28 = <double>tmp27
                bought_back = refunds_all * tmp27
                tmp29 = <double>(1 - bought_back - over_limit)
                for i_2 in range(frame.states):
                    exchanged = tmp28 * replaces[tmp23 + i_2]
                    attempted = tmp29 - exchanged
                    repaired = in_time_here * attempted
                    tmp30 = visit_rate[tmp26 + i_2] * repaired
                    for layer_2 in range(layers):
                        tmp31 = layer_2 * frame.tallies
                        tmp32 = ((tmp31 + c_2) * frame.states + i_2) * frame.tmp1
                        tmp33 = (tmp31 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            tmp34 = route_to[r] < 0
                            state_after = 0
                            if tmp34:
                                state_after = i_2
                            else:
                                state_after = route_to[r]
                            frame.generator[tmp32 + (tmp33 + state_after)] += tmp30 * route_chance[r]

    # Tabulate generator.
    for m_2 in range(modes):
        tmp35 = 1 + m_2
        first_route_here_2 = first_route[m_2]
        first_route_here_3 = first_route[tmp35]
        for v_3 in range(first_visit[m_2], first_visit[tmp35]):
            tmp36 = v_3 * frame.states
            for c_3 in range(frame.tallies):
                tmp37 = (kind_of[c_3] * visits + v_3) * frame.states
                in_time_here_1 = in_time[visit_number[c_3]]
                tmp38 = next_tally[c_3 * visits + v_3] < 0
                over_limit_1 = 0
                if tmp38:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                tmp39 = 1 - over_limit_1
                tmp40 = <double>tmp39
                bought_back_1 = refunds_all * tmp39
                tmp41 = <double>(1 - bought_back_1 - over_limit_1)
                for i_3 in range(frame.states):
                    exchanged_1 = tmp40 * replaces[tmp36 + i_3]
                    attempted_1 = tmp41 - exchanged_1
                    repaired_1 = in_time_here_1 * attempted_1
                    tmp42 = -visit_rate[tmp37 + i_3] * repaired_1
                    for layer_3 in range(layers):
                        tmp43 = (layer_3 * frame.tallies + c_3) * frame.states + i_3
                        tmp44 = tmp43 * frame.tmp1 + tmp43
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            frame.generator[tmp44] += tmp42 * route_chance[r_1]

    frame.tmp45 = 0 * frame.tallies

    # Tabulate generator.
    for m_3 in range(modes):
        tmp46 = 1 + m_3
        first_route_here_4 = first_route[m_3]
        first_route_here_5 = first_route[tmp46]
        for v_4 in range(first_visit[m_3], first_visit[tmp46]):
            tmp47 = v_4 * modes
            tmp48 = v_4 * frame.states
            for c_4 in range(frame.tallies):
                tmp49 = (frame.tmp45 + c_4) * frame.states
                tmp50 = next_tally[c_4 * visits + v_4] < 0
                counts_after_1 = 0
                if tmp50:
                    counts_after_1 = c_4
                tmp51 = not tmp50
                if tmp51:
                    counts_after_1 = next_tally[c_4 * visits + v_4]
                tmp52 = (kind_of[c_4] * visits + v_4) * frame.states
                in_time_here_2 = in_time[visit_number[c_4]]
                over_limit_2 = 0
                if tmp50:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                tmp53 = 1 - over_limit_2
                tmp54 = <double>tmp53
                bought_back_2 = refunds_all * tmp53
                tmp55 = <double>(1 - bought_back_2 - over_limit_2)
                for i_4 in range(frame.states):
                    tmp56 = (tmp49 + i_4) * frame.tmp1
                    exchanged_2 = tmp54 * replaces[tmp48 + i_4]
                    attempted_2 = tmp55 - exchanged_2
                    repaired_2 = in_time_here_2 * attempted_2
                    tmp57 = visit_rate[tmp52 + i_4] * repaired_2
                    for layer_4 in range(1, layers):
                        tmp58 = (layer_4 * frame.tallies + counts_after_1) * frame.states
                        tmp59 = tmp57 * <double>fails[tmp47 + layer_mode[layer_4]]
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            tmp60 = route_to[r_2] < 0
                            state_after_1 = 0
                            if tmp60:
                                state_after_1 = i_4
                            else:
                                state_after_1 = route_to[r_2]
                            frame.generator[tmp56 + (tmp58 + state_after_1)] += tmp59 * route_chance[r_2]

    tmp61 = 1.0 - refund_chance
    tmp62 = 0 < carries_on

    # Tabulate generator.
    for m_4 in range(modes):
        for v_5 in range(first_visit[m_4], first_visit[1 + m_4]):
            tmp63 = v_5 * frame.states
            for c_5 in range(frame.tallies):
                tmp64 = (kind_of[c_5] * visits + v_5) * frame.states
                overruns_here = overruns[visit_number[c_5]]
                tmp65 = next_tally[c_5 * visits + v_5] < 0
                over_limit_3 = 0
                if tmp65:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                tmp66 = 1 - over_limit_3
                tmp67 = <double>tmp66
                bought_back_3 = refunds_all * tmp66
                tmp68 = <double>(1 - bought_back_3 - over_limit_3)
                tmp69 = <double>over_limit_3
                for i_5 in range(frame.states):
                    exchanged_3 = tmp67 * replaces[tmp63 + i_5]
                    attempted_3 = tmp68 - exchanged_3
                    overrun = overruns_here * attempted_3
                    lemon = tmp69 + overrun
                    tmp70 = -visit_rate[tmp64 + i_5] * lemon
                    for layer_5 in range(layers):
                        tmp71 = (layer_5 * frame.tallies + c_5) * frame.states + i_5
                        tmp72 = layer_5 == 0 and tmp62
                        tmp73 = 0
                        if tmp72:
                            tmp73 = 1
                        else:
                            tmp73 = 0
                        frame.generator[tmp71 * frame.tmp1 + tmp71] += tmp70 * (refund_chance + tmp61 * <double>(1 - tmp73))

    # Tabulate generator.
    for m_5 in range(modes):
        for v_6 in range(first_visit[m_5], first_visit[1 + m_5]):
            tmp74 = v_6 * frame.states
            for c_6 in range(frame.tallies):
                tmp75 = next_tally[c_6 * visits + v_6] < 0
                over_limit_4 = 0
                if tmp75:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                tmp76 = 1 - over_limit_4
                tmp77 = <double>tmp76
                bought_back_4 = refunds_all * tmp76
                tmp78 = <double>bought_back_4
                tmp79 = (kind_of[c_6] * visits + v_6) * frame.states
                for i_6 in range(frame.states):
                    exchanged_4 = tmp77 * replaces[tmp74 + i_6]
                    tmp80 = -visit_rate[tmp79 + i_6]
                    for layer_6 in range(layers):
                        tmp81 = (layer_6 * frame.tallies + c_6) * frame.states + i_6
                        tmp82 = layer_6 == 0 and tmp62
                        tmp83 = 0
                        if tmp82:
                            tmp83 = 1
                        else:
                            tmp83 = 0
                        frame.generator[tmp81 * frame.tmp1 + tmp81] += tmp80 * (tmp78 + exchanged_4 * <double>(1 - tmp83))

    tmp84 = carries_on * kinds

    # Tabulate generator.
    for m_6 in range(modes):
        for v_7 in range(first_visit[m_6], first_visit[1 + m_6]):
            tmp85 = v_7 * frame.states
            for c_7 in range(frame.tallies):
                tmp86 = (frame.tmp45 + c_7) * frame.states
                tmp87 = (kind_of[c_7] * visits + v_7) * frame.states
                overruns_here_1 = overruns[visit_number[c_7]]
                tmp88 = next_tally[c_7 * visits + v_7] < 0
                over_limit_5 = 0
                if tmp88:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                tmp89 = 1 - over_limit_5
                tmp90 = <double>tmp89
                bought_back_5 = refunds_all * tmp89
                tmp91 = <double>(1 - bought_back_5 - over_limit_5)
                tmp92 = <double>over_limit_5
                for i_7 in range(frame.states):
                    tmp93 = (tmp86 + i_7) * frame.tmp1
                    exchanged_5 = tmp90 * replaces[tmp85 + i_7]
                    attempted_4 = tmp91 - exchanged_5
                    overrun_1 = overruns_here_1 * attempted_4
                    lemon_1 = tmp92 + overrun_1
                    replaced = tmp61 * lemon_1 + exchanged_5
                    tmp94 = visit_rate[tmp87 + i_7] * replaced
                    for k_1 in range(tmp84):
                        tmp95 = (frame.tmp45 + k_1) * frame.states
                        kind_chance = splat(1.0)
                        tmp96 = k_1 * modes
                        for n_2 in range(modes):
                            tmp97 = 0 < has_mode[tmp96 + n_2]
                            tmp98 = splat(0.0)
                            if tmp97:
                                tmp98 = fraction[n_2]
                            else:
                                tmp98 = 1.0 - fraction[n_2]
                            kind_chance *= tmp98
                        tmp99 = tmp94 * kind_chance
                        for e_2 in range(start_count):
                            start_states_here = start_states[e_2]
                            frame.generator[tmp93 + (tmp95 + start_states_here)] += tmp99 * start[start_states_here]

    # Tabulate generator.
    for m_7 in range(modes):
        for v_8 in range(first_visit[m_7], first_visit[1 + m_7]):
            tmp100 = v_8 * frame.states
            for c_8 in range(frame.tallies):
                tmp101 = (frame.tmp45 + c_8) * frame.states
                tmp102 = (kind_of[c_8] * visits + v_8) * frame.states
                overruns_here_2 = overruns[visit_number[c_8]]
                tmp103 = next_tally[c_8 * visits + v_8] < 0
                over_limit_6 = 0
                if tmp103:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                tmp104 = 1 - over_limit_6
                tmp105 = <double>tmp104
                bought_back_6 = refunds_all * tmp104
                tmp106 = <double>(1 - bought_back_6 - over_limit_6)
                tmp107 = <double>over_limit_6
                for i_8 in range(frame.states):
                    tmp108 = tmp101 + i_8
                    tmp109 = tmp108 * frame.tmp1 + tmp108
                    exchanged_6 = tmp105 * replaces[tmp100 + i_8]
                    attempted_5 = tmp106 - exchanged_6
                    overrun_2 = overruns_here_2 * attempted_5
                    lemon_2 = tmp107 + overrun_2
                    replaced_1 = tmp61 * lemon_2 + exchanged_6
                    tmp110 = -visit_rate[tmp102 + i_8] * replaced_1
                    for k_2 in range(tmp84):
                        kind_chance_1 = splat(1.0)
                        tmp111 = k_2 * modes
                        for n_3 in range(modes):
                            tmp112 = 0 < has_mode[tmp111 + n_3]
                            tmp113 = splat(0.0)
                            if tmp112:
                                tmp113 = fraction[n_3]
                            else:
                                tmp113 = 1.0 - fraction[n_3]
                            kind_chance_1 *= tmp113
                        tmp114 = tmp110 * kind_chance_1
                        for e_3 in range(start_count):
                            frame.generator[tmp109] += tmp114 * start[start_states[e_3]]

    frame.new_unit = buffer(frame.work, frame.tmp1)
    fill(frame.new_unit, frame.tmp1, 0.0)

    # Tabulate new_unit.
    for k_3 in range(kinds):
        tmp115 = (frame.tmp45 + k_3) * frame.states
        kind_chance_2 = splat(1.0)
        tmp116 = k_3 * modes
        for n_4 in range(modes):
            tmp117 = 0 < has_mode[tmp116 + n_4]
            tmp118 = splat(0.0)
            if tmp117:
                tmp118 = fraction[n_4]
            else:
                tmp118 = 1.0 - fraction[n_4]
            kind_chance_2 *= tmp118
        for i_9 in range(frame.states):
            frame.new_unit[tmp115 + i_9] += kind_chance_2 * start[i_9]

    tmp119 = 2 * frame.tmp1
    frame.occupancy = buffer(frame.work, tmp119)
    tmp120 = frame.tmp1 * 16
    frame.earnings = buffer(frame.work, tmp120)
    fill(frame.earnings, tmp120, 0.0)

    # Tabulate earnings.
    for c_9 in range(frame.tallies):
        tmp121 = (frame.tmp45 + c_9) * frame.states
        for i_10 in range(frame.states):
            tmp122 = (tmp121 + i_10) * 16
            frame.earnings[tmp122] += splat(1.0)
            frame.earnings[tmp122 + 11] += splat(1.0)

    repairs_in = buffer(frame.work, visits)

    # Tabulate repairs_in.
    for v_9 in range(visits):
        tmp123 = splat(0.0)
        tmp124 = v_9 * modes
        for n_5 in range(modes):
            tmp123 += splat(<double>fails[tmp124 + n_5])
        repairs_in[v_9] = tmp123

    visit_cost = buffer(frame.work, tmp17)
    long_visit_cost = buffer(frame.work, tmp17)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_10 in range(visits):
        tmp125 = v_10 * frame.states
        tmp126 = v_10 * modes
        for i_11 in range(frame.states):
            tmp127 = tmp125 + i_11
            tmp128 = splat(0.0)
            for n_6 in range(modes):
                tmp129 = repair_cost[n_6 * frame.states + i_11] * <double>fails[tmp126 + n_6]
                tmp128 += tmp129
            visit_cost[tmp127] = tmp128
            tmp130 = splat(0.0)
            for n_7 in range(modes):
                tmp131 = long_repair_cost[n_7 * frame.states + i_11] * <double>fails[tmp126 + n_7]
                tmp130 += tmp131
            long_visit_cost[tmp127] = tmp130

    # Tabulate earnings.
    for m_8 in range(modes):
        for v_11 in range(first_visit[m_8], first_visit[1 + m_8]):
            repairs_in_here = repairs_in[v_11]
            tmp132 = v_11 * frame.states
            tmp133 = repair_loss * repairs_in_here
            for c_10 in range(frame.tallies):
                tmp134 = (frame.tmp45 + c_10) * frame.states
                tmp135 = (kind_of[c_10] * visits + v_11) * frame.states
                visit_number_here = visit_number[c_10]
                in_time_here_3 = in_time[visit_number_here]
                tmp136 = next_tally[c_10 * visits + v_11] < 0
                over_limit_7 = 0
                if tmp136:
                    over_limit_7 = 1
                else:
                    over_limit_7 = 0
                tmp137 = 1 - over_limit_7
                tmp138 = <double>tmp137
                bought_back_7 = refunds_all * tmp137
                tmp139 = <double>(1 - bought_back_7 - over_limit_7)
                overruns_here_3 = overruns[visit_number_here]
                tmp140 = <double>over_limit_7
                tmp141 = <double>bought_back_7
                for i_12 in range(frame.states):
                    tmp142 = (tmp134 + i_12) * 16
                    visit_rate_here = visit_rate[tmp135 + i_12]
                    tmp143 = tmp132 + i_12
                    exchanged_7 = tmp138 * replaces[tmp143]
                    attempted_6 = tmp139 - exchanged_7
                    repaired_3 = in_time_here_3 * attempted_6
                    frame.earnings[tmp142 + 1] += repairs_in_here * visit_rate_here * repaired_3
                    frame.earnings[tmp142 + 5] += visit_cost[tmp143] * visit_rate_here * repaired_3
                    overrun_3 = overruns_here_3 * attempted_6
                    frame.earnings[tmp142 + 6] += long_visit_cost[tmp143] * visit_rate_here * overrun_3
                    frame.earnings[tmp142 + 7] += splat(0.0)
                    frame.earnings[tmp142 + 8] += splat(0.0)
                    lemon_3 = tmp140 + overrun_3
                    frame.earnings[tmp142 + 4] += visit_rate_here * lemon_3
                    replaced_2 = tmp61 * lemon_3 + exchanged_7
                    frame.earnings[tmp142 + 2] += visit_rate_here * replaced_2
                    tmp144 = replacement_cost[i_12] * visit_rate_here * replaced_2
                    frame.earnings[tmp142 + 13] += tmp144
                    frame.earnings[tmp142 + 15] += tmp144
                    frame.earnings[tmp142 + 10] += (replacement_loss * replaced_2 + tmp133 * repaired_3) * visit_rate_here
                    refunded = tmp141 + refund_chance * lemon_3
                    tmp145 = visit_rate_here * refunded
                    frame.earnings[tmp142 + 3] += tmp145
                    frame.earnings[tmp142 + 12] += tmp145
                    frame.earnings[tmp142 + 14] += price[i_12] * visit_rate_here * refunded
                    frame.earnings[tmp142 + 9] += (refunded + replaced_2) * salvage[i_12] * visit_rate_here

    # Tabulate earnings.
    for m_9 in range(modes):
        for v_12 in range(first_visit[m_9], first_visit[1 + m_9]):
            tmp146 = v_12 * modes
            tmp147 = v_12 * frame.states
            for c_11 in range(frame.tallies):
                tmp148 = (kind_of[c_11] * visits + v_12) * frame.states
                in_time_here_4 = in_time[visit_number[c_11]]
                tmp149 = next_tally[c_11 * visits + v_12] < 0
                over_limit_8 = 0
                if tmp149:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                tmp150 = 1 - over_limit_8
                tmp151 = <double>tmp150
                bought_back_8 = refunds_all * tmp150
                tmp152 = <double>(1 - bought_back_8 - over_limit_8)
                for i_13 in range(frame.states):
                    exchanged_8 = tmp151 * replaces[tmp147 + i_13]
                    attempted_7 = tmp152 - exchanged_8
                    repaired_4 = in_time_here_4 * attempted_7
                    tmp153 = visit_rate[tmp148 + i_13] * repaired_4
                    for layer_7 in range(1, layers):
                        tmp154 = ((layer_7 * frame.tallies + c_11) * frame.states + i_13) * 16
                        layer_mode_here = layer_mode[layer_7]
                        frame.earnings[tmp154 + 5] += tmp153 * repair_cost_step[layer_mode_here] * <double>fails[tmp146 + layer_mode_here]
                        frame.earnings[tmp154 + 7] += splat(0.0)

    tmp155 = less(free_period, length)
    share_slope = splat(1.0) / (length - free_period)
    frame.tmp156 = tmp155 & (at_most(length, free_period) | less(splat(0.0), share_slope))
    frame.share_slope_1 = choose(tmp155, share_slope, splat(0.0))
    frame.occupancy_1 = buffer(frame.work, tmp119)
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
    tmp227 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp228 = 0 < renews
    tmp229 = mask_of(tmp228) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = inverses[6]
    tmp230 = frame.discount_rate * reward_discounted_length
    survives = inverses[7]
    tmp231 = -frame.discount_rate * length
    reward_discounted_refunds = inverses[8]
    cycles = splat(0.0)
    reward_refunds = inverses[9]
    tmp232 = survives + reward_refunds
    tmp233 = splat(1.0) / tmp232
    tmp234 = exp(tmp231)
    tmp235 = survives * tmp234
    tmp236 = splat(1.0) / (tmp230 + tmp235 + reward_discounted_refunds)
    if tmp228:
        cycles = tmp233
    tmp237 = not tmp228
    if tmp237:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp229, tmp236, cycles)
    expected_cost = tmp227 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    tmp238 = -reward_salvage
    salvage_1 = tmp238 * discounted_cycles
    reward_length = inverses[10]
    expected_length = reward_length * cycles
    reward_extension_losses = inverses[11]
    reward_customer_losses = inverses[12]
    reward_customer_share = inverses[13]
    tmp239 = reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp239 * discounted_cycles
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
    tmp240 = 2.0 * (magnitude(tmp230) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp235, 1.3322676295501878e-15 + magnitude(tmp231) * 2.220446049250313e-16)
    tmp241 = 8.881784197001252e-16 + carry(tmp236, tmp240 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp234, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = inverses[26]
    tmp242 = carry(tmp233, 8.881784197001252e-16 + carry(tmp233, survives_error + reward_refunds_error + magnitude(tmp232) * 2.220446049250313e-16))
    if tmp228:
        cycles_error = tmp242
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp229, carry(tmp236, tmp241), cycles_error)
    reward_salvage_error = inverses[17]
    reward_repair_cost_error = inverses[18]
    reward_long_repair_cost_error = inverses[19]
    reward_extension_cost_error = inverses[20]
    reward_replacement_cost_error = inverses[21]
    reward_refund_cost_error = inverses[22]
    tmp243 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp238) * 2.220446049250313e-16
    tmp244 = tmp243 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp245 = carry(discounted_cycles, tmp244 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp227, discounted_cycles_error) + tmp245
    repair_cost_error = magnitude(repair_cost_1) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_1) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp238, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
    reward_length_error = inverses[27]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[28]
    reward_customer_losses_error = inverses[29]
    reward_customer_share_error = inverses[30]
    tmp246 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp239, discounted_cycles_error) + carry(discounted_cycles, tmp246 + magnitude(reward_customer_share) * 2.220446049250313e-16)
    tmp247 = splat(1.0) / expected_length
    tmp248 = 1.1102230246251565e-15 + carry(tmp247, expected_length_error)
    cost_rate_error = carry(tmp247, expected_cost_error) + carry(cost_rate, tmp248)
    customer_cost_rate_error = carry(tmp247, customer_cost_error) + carry(customer_cost_rate, tmp248)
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
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
    cdef const lanes* induces = next_reals(&reals, modes * modes)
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
        start_count, states, switch_count, tallies, visit_numbers, visits, wear_steps, fails,
        first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, visit_number, wear_from, wear_to, discount_rate, fastest_rate,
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
    whole tmp42
    lanes* kind_of_weight
    lanes* new_unit
    whole tmp47
    whole tmp48
    whole tmp49
    lanes* changes
    lanes* switch_times
    lanes* onsets
    whole tmp53
    lanes* life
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
    whole tmp65
    lanes age
    lanes tmp66
    Curve* renewals
    lanes share_slope
    Work* work


cdef void renewal_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes[MOST_NODES] after_offset_by_node, value_by_node, discount_by_node
    cdef whole node, m_2, i_3, tmp68
    cdef lanes tmp67, hazard, after_offset, after_offset_1

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp67 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp67

    # Tabulate time_factors.
    for m_2 in range(frame.modes):
        call_for_block(frame.lifetimes[m_2], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[m_2 * nodes + node] = hazard

    for node in range(nodes):
        after_offset = choose(less(x[2 * nodes + node], frame.offset_age), 1.0 - frame.tmp3 * x[node], splat(0.0))
        out[node] = splat(1.0)
        value_by_node[node] = frame.tmp66 * discount_by_node[node]
        after_offset_by_node[node] = after_offset

    for i_3 in range(frame.modes):
        tmp68 = 1 + i_3
        for node in range(nodes):
            out[tmp68 * nodes + node] = frame.time_factors[i_3 * nodes + node]

    for node in range(nodes):
        out[frame.tmp4 * nodes + node] = splat(1.0)
        out[frame.tmp5 * nodes + node] = value_by_node[node]
        after_offset_1 = after_offset_by_node[node]
        out[frame.tmp6 * nodes + node] = after_offset_1


cdef void renewal_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t, in_warranty, in_lemon_period, tmp72, tmp73, tmp76, tmp78, tmp82, tmp83
    cdef lanes tmp84, tmp85, tmp86, tmp87, tmp88, tmp89, tmp90, repairs_in_here
    cdef lanes extension_losses, tmp93, tmp96, too_many, tmp98, tmp99, bought_back, tmp100
    cdef lanes tmp101, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses, refunded, refund_cost, salvage_1, tmp108, too_many_1, tmp110
    cdef lanes tmp111, bought_back_1, tmp112, exchanged_1, attempted_1, repaired_1, tmp114
    cdef lanes repair_cost_2, extension_cost_1, tmp119, too_many_2, tmp122, tmp123
    cdef lanes bought_back_2, tmp124, exchanged_2, attempted_2, repaired_2, repair_coefficient
    cdef lanes tmp133, too_many_3, tmp136, tmp137, bought_back_3, tmp138, exchanged_3
    cdef lanes attempted_3, repaired_3, tmp141, count_repair_coefficient, too_many_4, tmp148
    cdef lanes tmp149, bought_back_4, tmp150, tmp151, exchanged_4, attempted_4, overrun_1
    cdef lanes lemon_1, lemon_coefficient, take_back_coefficient, too_many_5, tmp160, tmp161
    cdef lanes bought_back_5, tmp162, tmp163, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance_1, tmp168, tmp169, new_unit_coefficient
    cdef whole c, tmp69, i_4, source, layer, tmp70, c_1, tmp71, e, source_1, target, v_3
    cdef whole tmp74, i_5, tmp75, tmp77, n_4, v_4, tmp79, tmp80, i_6, tmp81, n_5, n_6, n_7
    cdef whole m_3, tmp91, v_5, tmp92, c_2, tmp94, tmp95, visit_number_here, over_limit, i_7
    cdef whole tmp102, source_2, tmp103, m_4, tmp104, v_6, tmp105, tmp106, c_3, tmp107
    cdef whole over_limit_1, i_8, tmp113, layer_1, source_3, layer_mode_here, m_5, tmp116
    cdef whole first_route_here, first_route_here_1, v_7, tmp117, c_4, tmp118, over_limit_2
    cdef whole counts_after, i_9, tmp125, layer_2, tmp126, source_4, tmp127, r, state_after
    cdef whole target_1, m_6, tmp129, first_route_here_2, first_route_here_3, v_8, tmp130
    cdef whole tmp131, c_5, tmp132, over_limit_3, tmp139, counts_after_1, i_10, tmp140
    cdef whole source_5, layer_3, tmp142, r_1, state_after_1, target_2, m_7, tmp144, v_9
    cdef whole tmp145, c_6, tmp146, over_limit_4, i_11, tmp152, layer_4, tmp154, source_6, m_8
    cdef whole tmp156, v_10, tmp157, c_7, tmp158, over_limit_5, tmp164, i_12, tmp165, source_7
    cdef whole k_2, tmp166, n_8, tmp170, e_1, start_states_here, target_3
    cdef bint tmp97, tmp109, tmp120, tmp121, tmp128, tmp134, tmp135, tmp143, tmp147, tmp153
    cdef bint tmp159, tmp167
    cdef double tmp115, tmp155

    t = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp69 = (frame.tmp8 + c) * frame.states
        for i_4 in range(frame.states):
            source = tmp69 + i_4
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp70 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp71 = (tmp70 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp71 + frame.wear_from[e]
                target = tmp71 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    in_warranty = choose(less(t, frame.age), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(less(t, frame.lemon_period), splat(1.0), splat(0.0))
    tmp72 = 1.0 - in_lemon_period
    tmp73 = frame.length - t

    # Tabulate replaces.
    for v_3 in range(frame.visits):
        tmp74 = v_3 * frame.states
        for i_5 in range(frame.states):
            tmp75 = tmp74 + i_5
            tmp76 = splat(1.0)
            tmp77 = tmp75 * frame.switch_count
            for n_4 in range(frame.switch_count):
                tmp76 *= choose(at_most(frame.switches[tmp77 + n_4], tmp73), splat(-1.0), splat(1.0))
            frame.replaces[tmp75] = 0.5 - 0.5 * tmp76

    tmp78 = frame.tmp12 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_4 in range(frame.visits):
        tmp79 = v_4 * frame.states
        tmp80 = v_4 * frame.modes
        for i_6 in range(frame.states):
            tmp81 = tmp79 + i_6
            tmp82 = splat(0.0)
            for n_5 in range(frame.modes):
                tmp83 = frame.repair_cost[n_5 * frame.states + i_6] * <double>frame.fails[tmp80 + n_5]
                tmp82 += tmp83
            frame.visit_cost[tmp81] = tmp82
            tmp84 = splat(0.0)
            for n_6 in range(frame.modes):
                tmp85 = frame.long_repair_cost[n_6 * frame.states + i_6] * <double>frame.fails[tmp80 + n_6]
                tmp84 += tmp85
            frame.long_visit_cost[tmp81] = tmp84
            tmp86 = splat(0.0)
            for n_7 in range(frame.modes):
                tmp87 = frame.extension_repair_cost[n_7 * frame.states + i_6] * <double>frame.fails[tmp80 + n_7]
                tmp86 += tmp87
            frame.extension_visit_cost[tmp81] = tmp86

    tmp88 = 1.0 - in_warranty
    tmp89 = frame.extension_repair_loss * tmp88
    tmp90 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_3 in range(frame.modes):
        tmp91 = 1 + m_3
        for v_5 in range(frame.first_visit[m_3], frame.first_visit[tmp91]):
            repairs_in_here = frame.repairs_in[v_5]
            tmp92 = v_5 * frame.states
            extension_losses = tmp89 * repairs_in_here
            tmp93 = tmp90 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp94 = (frame.kind_of[c_2] * frame.visits + v_5) * frame.states
                tmp95 = (frame.tmp8 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp96 = tmp72 + in_lemon_period * frame.in_time[visit_number_here]
                tmp97 = frame.next_tally[c_2 * frame.visits + v_5] < 0
                over_limit = 0
                if tmp97:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = in_lemon_period * <double>over_limit
                tmp98 = 1.0 - too_many
                tmp99 = in_warranty * tmp98
                bought_back = tmp78 * tmp98
                tmp100 = tmp98 - bought_back
                tmp101 = in_lemon_period * frame.overruns[visit_number_here]
                for i_7 in range(frame.states):
                    tmp102 = frame.tmp7 + (tmp94 + i_7)
                    source_2 = tmp95 + i_7
                    tmp103 = tmp92 + i_7
                    exchanged = tmp99 * frame.replaces[tmp103]
                    attempted = tmp100 - exchanged
                    repaired = tmp96 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, tmp91, tmp102, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp103] * repaired
                    add_earning(out, source_2, 5, tmp91, tmp102, repair_cost_1)
                    overrun = tmp101 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp103] * overrun
                    add_earning(out, source_2, 6, tmp91, tmp102, long_repair_cost_1)
                    extension_cost = tmp88 * frame.extension_visit_cost[tmp103]
                    add_earning(out, source_2, 7, tmp91, tmp102, extension_cost)
                    add_earning(out, source_2, 8, tmp91, tmp102, extension_losses)
                    lemon = too_many + overrun
                    add_earning(out, source_2, 4, tmp91, tmp102, lemon)
                    replaced = frame.tmp13 * lemon + exchanged
                    add_earning(out, source_2, 2, tmp91, tmp102, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_7] * replaced
                    add_earning(out, source_2, 13, tmp91, tmp102, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp91, tmp102, replacement_cost_1)
                    customer_losses = frame.replacement_loss * replaced + tmp93 * repaired
                    add_earning(out, source_2, 10, tmp91, tmp102, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp91, tmp102, refunded)
                    add_earning(out, source_2, 12, tmp91, tmp102, refunded)
                    refund_cost = frame.price[i_7] * refunded
                    add_earning(out, source_2, 14, tmp91, tmp102, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_7]
                    add_earning(out, source_2, 9, tmp91, tmp102, salvage_1)

    # Flows: dearer repair.
    for m_4 in range(frame.modes):
        tmp104 = 1 + m_4
        for v_6 in range(frame.first_visit[m_4], frame.first_visit[tmp104]):
            tmp105 = v_6 * frame.modes
            tmp106 = v_6 * frame.states
            for c_3 in range(frame.tallies):
                tmp107 = (frame.kind_of[c_3] * frame.visits + v_6) * frame.states
                tmp108 = tmp72 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                tmp109 = frame.next_tally[c_3 * frame.visits + v_6] < 0
                over_limit_1 = 0
                if tmp109:
                    over_limit_1 = 1
                else:
                    over_limit_1 = 0
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp110 = 1.0 - too_many_1
                tmp111 = in_warranty * tmp110
                bought_back_1 = tmp78 * tmp110
                tmp112 = tmp110 - bought_back_1
                for i_8 in range(frame.states):
                    tmp113 = frame.tmp7 + (tmp107 + i_8)
                    exchanged_1 = tmp111 * frame.replaces[tmp106 + i_8]
                    attempted_1 = tmp112 - exchanged_1
                    repaired_1 = tmp108 * attempted_1
                    tmp114 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_8
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp115 = <double>frame.fails[tmp105 + layer_mode_here]
                        repair_cost_2 = tmp114 * frame.repair_cost_step[layer_mode_here] * tmp115
                        add_earning(out, source_3, 5, tmp104, tmp113, repair_cost_2)
                        extension_cost_1 = tmp88 * frame.extension_cost_step[layer_mode_here] * tmp115
                        add_earning(out, source_3, 7, tmp104, tmp113, extension_cost_1)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp116 = 1 + m_5
        first_route_here = frame.first_route[m_5]
        first_route_here_1 = frame.first_route[tmp116]
        for v_7 in range(frame.first_visit[m_5], frame.first_visit[tmp116]):
            tmp117 = v_7 * frame.states
            for c_4 in range(frame.tallies):
                tmp118 = (frame.kind_of[c_4] * frame.visits + v_7) * frame.states
                tmp119 = tmp72 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp120 = frame.next_tally[c_4 * frame.visits + v_7] < 0
                over_limit_2 = 0
                if tmp120:
                    over_limit_2 = 1
                tmp121 = not tmp120
                if tmp121:
                    over_limit_2 = 0
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp122 = 1.0 - too_many_2
                tmp123 = in_warranty * tmp122
                bought_back_2 = tmp78 * tmp122
                tmp124 = tmp122 - bought_back_2
                counts_after = 0
                if tmp120:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_7]
                for i_9 in range(frame.states):
                    tmp125 = frame.tmp7 + (tmp118 + i_9)
                    exchanged_2 = tmp123 * frame.replaces[tmp117 + i_9]
                    attempted_2 = tmp124 - exchanged_2
                    repaired_2 = tmp119 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp126 = layer_2 * frame.tallies
                        source_4 = (tmp126 + c_4) * frame.states + i_9
                        tmp127 = (tmp126 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp128 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp128:
                                state_after = i_9
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp127 + state_after
                            add_flow(out, source_4, target_1, False, tmp116, tmp125, repair_coefficient)

    # Flows: count repair.
    for m_6 in range(frame.modes):
        tmp129 = 1 + m_6
        first_route_here_2 = frame.first_route[m_6]
        first_route_here_3 = frame.first_route[tmp129]
        for v_8 in range(frame.first_visit[m_6], frame.first_visit[tmp129]):
            tmp130 = v_8 * frame.modes
            tmp131 = v_8 * frame.states
            for c_5 in range(frame.tallies):
                tmp132 = (frame.kind_of[c_5] * frame.visits + v_8) * frame.states
                tmp133 = tmp72 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp134 = frame.next_tally[c_5 * frame.visits + v_8] < 0
                over_limit_3 = 0
                if tmp134:
                    over_limit_3 = 1
                tmp135 = not tmp134
                if tmp135:
                    over_limit_3 = 0
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp136 = 1.0 - too_many_3
                tmp137 = in_warranty * tmp136
                bought_back_3 = tmp78 * tmp136
                tmp138 = tmp136 - bought_back_3
                tmp139 = (frame.tmp8 + c_5) * frame.states
                counts_after_1 = 0
                if tmp134:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_8]
                for i_10 in range(frame.states):
                    tmp140 = frame.tmp7 + (tmp132 + i_10)
                    exchanged_3 = tmp137 * frame.replaces[tmp131 + i_10]
                    attempted_3 = tmp138 - exchanged_3
                    repaired_3 = tmp133 * attempted_3
                    source_5 = tmp139 + i_10
                    for layer_3 in range(1, frame.layers):
                        tmp141 = repaired_3 * <double>frame.fails[tmp130 + frame.layer_mode[layer_3]]
                        tmp142 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp141 * frame.route_chance[r_1]
                            tmp143 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp143:
                                state_after_1 = i_10
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp142 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp129, tmp140, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_7 in range(frame.modes):
        tmp144 = 1 + m_7
        for v_9 in range(frame.first_visit[m_7], frame.first_visit[tmp144]):
            tmp145 = v_9 * frame.states
            for c_6 in range(frame.tallies):
                tmp146 = (frame.kind_of[c_6] * frame.visits + v_9) * frame.states
                tmp147 = frame.next_tally[c_6 * frame.visits + v_9] < 0
                over_limit_4 = 0
                if tmp147:
                    over_limit_4 = 1
                else:
                    over_limit_4 = 0
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp148 = 1.0 - too_many_4
                tmp149 = in_warranty * tmp148
                bought_back_4 = tmp78 * tmp148
                tmp150 = tmp148 - bought_back_4
                tmp151 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_11 in range(frame.states):
                    tmp152 = frame.tmp7 + (tmp146 + i_11)
                    exchanged_4 = tmp149 * frame.replaces[tmp145 + i_11]
                    attempted_4 = tmp150 - exchanged_4
                    overrun_1 = tmp151 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp153 = layer_4 == 0 and frame.tmp14
                        tmp154 = 0
                        if tmp153:
                            tmp154 = 1
                        else:
                            tmp154 = 0
                        tmp155 = <double>(1 - tmp154)
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp13 * tmp155)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_11
                        add_flow(out, source_6, -1, False, tmp144, tmp152, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp155
                        add_flow(out, source_6, -1, False, tmp144, tmp152, take_back_coefficient)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        tmp156 = 1 + m_8
        for v_10 in range(frame.first_visit[m_8], frame.first_visit[tmp156]):
            tmp157 = v_10 * frame.states
            for c_7 in range(frame.tallies):
                tmp158 = (frame.kind_of[c_7] * frame.visits + v_10) * frame.states
                tmp159 = frame.next_tally[c_7 * frame.visits + v_10] < 0
                over_limit_5 = 0
                if tmp159:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp160 = 1.0 - too_many_5
                tmp161 = in_warranty * tmp160
                bought_back_5 = tmp78 * tmp160
                tmp162 = tmp160 - bought_back_5
                tmp163 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp164 = (frame.tmp8 + c_7) * frame.states
                for i_12 in range(frame.states):
                    tmp165 = frame.tmp7 + (tmp158 + i_12)
                    exchanged_5 = tmp161 * frame.replaces[tmp157 + i_12]
                    attempted_5 = tmp162 - exchanged_5
                    overrun_2 = tmp163 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp13 * lemon_2 + exchanged_5
                    source_7 = tmp164 + i_12
                    for k_2 in range(frame.tmp15):
                        kind_chance_1 = splat(1.0)
                        tmp166 = k_2 * frame.modes
                        for n_8 in range(frame.modes):
                            tmp167 = 0 < frame.has_mode[tmp166 + n_8]
                            tmp168 = splat(0.0)
                            if tmp167:
                                tmp168 = frame.fraction[n_8]
                            else:
                                tmp168 = 1.0 - frame.fraction[n_8]
                            kind_chance_1 *= tmp168
                        tmp169 = replaced_1 * kind_chance_1
                        tmp170 = (frame.tmp8 + k_2) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp169 * frame.start[start_states_here]
                            target_3 = tmp170 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp156, tmp165, new_unit_coefficient)


cdef void renewal_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef lanes t_1, in_warranty_1, in_lemon_period_1, tmp171, tmp174
    cdef whole v_11, tmp172, i_13, tmp173, tmp175, n_9, i_14, i_15, i_16, i_17, i_18, i_19
    cdef whole i_20, i_21, i_22, i_23, i_24, i_25, i_26, i_27

    t_1 = x[0]
    in_warranty_1 = choose(less(t_1, frame.age), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp171 = frame.length - t_1

    # Tabulate replaces.
    for v_11 in range(frame.visits):
        tmp172 = v_11 * frame.states
        for i_13 in range(frame.states):
            tmp173 = tmp172 + i_13
            tmp174 = splat(1.0)
            tmp175 = tmp173 * frame.switch_count
            for n_9 in range(frame.switch_count):
                tmp174 *= choose(at_most(frame.switches[tmp175 + n_9], tmp171), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp173] = 0.5 - 0.5 * tmp174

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
    cdef whole i_28, i_29, i_30, i_31, c_8, tmp179, i_32, c_9, tmp183, i_33
    cdef lanes tmp176, tmp177, tmp178, tmp180, tmp181, tmp182

    frame.age = x[0]
    frame.tmp66 = exp(frame.discount_rate * frame.age)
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
    for i_30 in range(frame.tmp47):
        frame.changes[3 + i_30] = frame.switch_times[i_30]

    for i_31 in range(frame.modes):
        frame.changes[frame.tmp48 + i_31] = frame.onsets[i_31]

    # Solve for life: the values, and then their errors.
    solve_ageing(frame.work, flows(list_flows, flow_inputs, frame.tmp30, True, frame.scales, frame.tmp32, frame.states), frame.tmp42, frame.tmp4, 16, weights, 3, frame.kind_of_weight, frame.new_unit, frame.extension + frame.age, frame.changes, frame.tmp49, frame.life)
    tmp176 = frame.life[3]
    tmp177 = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp178 = splat(0.0)
        tmp179 = (frame.tmp8 + c_8) * frame.states
        for i_32 in range(frame.states):
            tmp178 += frame.life[16 + (tmp179 + i_32)]
        tmp177 += tmp178

    tmp180 = frame.life[frame.tmp54]
    tmp181 = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp182 = splat(0.0)
        tmp183 = (frame.tmp8 + c_9) * frame.states
        for i_33 in range(frame.states):
            tmp182 += frame.life[frame.tmp53 + (16 + (tmp183 + i_33))]
        tmp181 += tmp182

    out[0] = tmp176 + tmp177
    out[1] = frame.life[0]
    out[2] = frame.life[1]
    out[3] = frame.life[2]
    out[4] = tmp176
    out[5] = frame.life[5]
    out[6] = frame.life[6]
    out[7] = frame.life[7]
    out[8] = frame.life[8]
    out[9] = frame.life[9]
    out[10] = frame.life[10]
    out[11] = frame.life[13]
    out[12] = frame.life[14]
    out[13] = frame.life[15]
    out[14] = tmp177
    out[15] = tmp180 + tmp181
    out[16] = frame.life[frame.tmp53]
    out[17] = frame.life[frame.tmp55]
    out[18] = frame.life[frame.tmp56]
    out[19] = tmp180
    out[20] = frame.life[frame.tmp57]
    out[21] = frame.life[frame.tmp58]
    out[22] = frame.life[frame.tmp59]
    out[23] = frame.life[frame.tmp60]
    out[24] = frame.life[frame.tmp61]
    out[25] = frame.life[frame.tmp62]
    out[26] = frame.life[frame.tmp63]
    out[27] = frame.life[frame.tmp64]
    out[28] = frame.life[frame.tmp65]
    out[29] = tmp181


cdef void renewal_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewal_frame* frame = <renewal_frame*>captured
    cdef whole node
    cdef lanes x_1, share, tmp191, tmp192, customer_share, tmp193, tmp194, tmp195, tmp196
    cdef lanes tmp197, tmp198, tmp199
    cdef mask tmp190

    for node in range(nodes):
        x_1 = x[node]
        tmp190 = less(frame.free_period, x_1)
        share = frame.share_slope * (frame.length - x_1)
        tmp191 = curve_value(frame.renewals, 10, x_1)
        tmp192 = curve_value(frame.renewals, 11, x_1)
        customer_share = frame.share_slope * (x_1 - frame.free_period)
        tmp193 = curve_error(frame.renewals, 10, x_1)
        tmp194 = curve_error(frame.renewals, 11, x_1)
        tmp195 = exp(frame.tmp1 * x_1)
        tmp196 = frame.share_slope * tmp195
        tmp197 = tmp196 + frame.discount_rate * share * tmp195
        tmp198 = frame.discount_rate * customer_share * tmp195 - tmp196
        tmp199 = frame.discount_rate * tmp195
        out[node] = frame.discount_rate * curve_value(frame.renewals, 8, x_1) * tmp195
        out[1 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 4, x_1) * tmp195
        out[2 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 5, x_1) * tmp195
        out[3 * nodes + node] = choose(tmp190, tmp197 * tmp191, frame.discount_rate * tmp191 * tmp195)
        out[4 * nodes + node] = choose(tmp190, tmp197 * tmp192, frame.discount_rate * tmp192 * tmp195)
        out[5 * nodes + node] = frame.discount_rate * curve_value(frame.renewals, 9, x_1) * tmp195
        out[6 * nodes + node] = choose(tmp190, tmp198 * curve_value(frame.renewals, 12, x_1), splat(0.0))
        out[7 * nodes + node] = carry(tmp199, curve_error(frame.renewals, 8, x_1))
        out[8 * nodes + node] = carry(tmp199, curve_error(frame.renewals, 4, x_1))
        out[9 * nodes + node] = carry(tmp199, curve_error(frame.renewals, 5, x_1))
        out[10 * nodes + node] = choose(tmp190, carry(tmp197, tmp193), carry(tmp199, tmp193))
        out[11 * nodes + node] = choose(tmp190, carry(tmp197, tmp194), carry(tmp199, tmp194))
        out[12 * nodes + node] = carry(tmp199, curve_error(frame.renewals, 9, x_1))
        out[13 * nodes + node] = choose(tmp190, carry(tmp198, curve_error(frame.renewals, 12, x_1)), splat(0.0))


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
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * modes
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* layer_mode,  # layers
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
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
    const lanes* induces,  # modes * modes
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
    """One unit's Kolmogorov system, inside a renewal equation. 657 operations."""
    cdef renewal_frame* frame = <renewal_frame*>take(work, sizeof(renewal_frame))
    cdef whole v, tmp10, n, k, tmp33, tmp34, m, tmp35, tmp36, v_1, tmp37, tmp38, n_1, i, k_1
    cdef whole tmp43, tmp44, n_2, i_1, v_2, tmp50, i_2, tmp51, n_3, tmp52, m_1
    cdef lanes tmp9, visit_chance, tmp40, tmp41, kind_chance, tmp46, tmp184, tmp186, tmp187
    cdef lanes tmp188, tmp189, reward_salvage, reward_extension_cost, tmp200
    cdef lanes reward_repair_cost, tmp201, reward_long_repair_cost, share_1, tmp202
    cdef lanes reward_replacement_cost, tmp203, reward_refund_cost, expected_cost, salvage_2
    cdef lanes reward_length, reward_extensions, revenue, reward_extension_losses, tmp204
    cdef lanes reward_customer_losses, tmp205, tmp206, customer_share_1, tmp207
    cdef lanes reward_customer_share, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_repairs, reward_replacements, reward_refunds, tmp208, tmp209
    cdef lanes reward_extension_cost_error, reward_salvage_error, tmp210
    cdef lanes reward_repair_cost_error, tmp211, reward_long_repair_cost_error, tmp212, tmp213
    cdef lanes tmp214, reward_replacement_cost_error, tmp215, reward_refund_cost_error, tmp216
    cdef lanes expected_cost_error, reward_length_error, reward_extension_losses_error, tmp217
    cdef lanes reward_customer_losses_error, share_slope_error, customer_share_error, tmp218
    cdef lanes tmp219, reward_customer_share_error, reward_extensions_error, tmp220, tmp221
    cdef lanes customer_cost_error, tmp222, tmp223, cost_rate_error, customer_cost_rate_error
    cdef lanes revenue_error, reward_repairs_error, reward_replacements_error
    cdef lanes reward_refunds_error
    cdef bint tmp39, tmp45
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* cuts_1
    cdef lanes* integrals
    cdef Closure terms, integrands
    cdef mask tmp185

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.routes = routes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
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
        tmp10 = v * frame.modes
        for n in range(frame.modes):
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
            tmp36 = m * frame.modes
            for v_1 in range(frame.first_visit[m], frame.first_visit[1 + m]):
                tmp37 = (tmp33 + v_1) * frame.states
                visit_chance = splat(1.0)
                tmp38 = v_1 * frame.modes
                for n_1 in range(frame.modes):
                    tmp39 = 0 < frame.fails[tmp38 + n_1]
                    tmp40 = splat(0.0)
                    if tmp39:
                        tmp40 = induces[tmp36 + n_1] * <double>frame.has_mode[tmp34 + n_1]
                    else:
                        tmp41 = 1.0 - induces[tmp36 + n_1] * <double>frame.has_mode[tmp34 + n_1]
                        tmp40 = tmp41
                    visit_chance *= tmp40
                for i in range(frame.states):
                    frame.visit_rate[tmp37 + i] = visit_chance * rate[tmp35 + i]

    frame.tmp42 = frame.layers * frame.states * frame.tallies
    frame.kind_of_weight = buffer(frame.work, 16)
    frame.new_unit = buffer(frame.work, frame.tmp42)
    fill(frame.new_unit, frame.tmp42, 0.0)

    # Tabulate new_unit.
    for k_1 in range(kinds):
        tmp43 = (frame.tmp8 + k_1) * frame.states
        kind_chance = splat(1.0)
        tmp44 = k_1 * frame.modes
        for n_2 in range(frame.modes):
            tmp45 = 0 < frame.has_mode[tmp44 + n_2]
            tmp46 = splat(0.0)
            if tmp45:
                tmp46 = frame.fraction[n_2]
            else:
                tmp46 = 1.0 - frame.fraction[n_2]
            kind_chance *= tmp46
        for i_1 in range(frame.states):
            frame.new_unit[tmp43 + i_1] += kind_chance * frame.start[i_1]

    frame.tmp47 = frame.tmp11 * frame.switch_count
    frame.tmp48 = 3 + frame.tmp47
    frame.tmp49 = frame.tmp48 + frame.modes
    frame.changes = buffer(frame.work, frame.tmp49)
    frame.switch_times = buffer(frame.work, frame.tmp47)

    # Tabulate switch_times.
    for v_2 in range(frame.visits):
        tmp50 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp51 = (tmp50 + i_2) * frame.switch_count
            for n_3 in range(frame.switch_count):
                tmp52 = tmp51 + n_3
                frame.switch_times[tmp52] = frame.length - frame.switches[tmp52]

    frame.onsets = buffer(frame.work, frame.modes)
    lifetimes_out_1 = buffer(frame.work, 3)
    at = buffer(frame.work, 2)

    # Tabulate onsets.
    for m_1 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_1], at, lifetimes_out_1)
        frame.onsets[m_1] = lifetimes_out_1[2]

    frame.tmp53 = frame.tmp42 + 16
    frame.life = buffer(frame.work, 2 * frame.tmp53)
    frame.tmp54 = frame.tmp53 + 3
    frame.tmp55 = frame.tmp53 + 1
    frame.tmp56 = frame.tmp53 + 2
    frame.tmp57 = frame.tmp53 + 5
    frame.tmp58 = frame.tmp53 + 6
    frame.tmp59 = frame.tmp53 + 7
    frame.tmp60 = frame.tmp53 + 8
    frame.tmp61 = frame.tmp53 + 9
    frame.tmp62 = frame.tmp53 + 10
    frame.tmp63 = frame.tmp53 + 13
    frame.tmp64 = frame.tmp53 + 14
    frame.tmp65 = frame.tmp53 + 15
    terms = closure(renewal_terms, frame)
    cuts = buffer(frame.work, 0)
    frame.renewals = solve_renewal(frame.work, terms, 14, frame.length, cuts, 0)
    tmp184 = frame.tmp1 * frame.length
    tmp185 = less(frame.free_period, frame.length)
    tmp186 = frame.length - frame.free_period
    tmp187 = splat(1.0) / tmp186
    frame.share_slope = choose(tmp185, tmp187, splat(0.0))
    tmp188 = exp(tmp184)
    tmp189 = curve_value(frame.renewals, 8, frame.length) * tmp188
    integrands = closure(renewal_integrands, frame)
    cuts_1 = buffer(frame.work, 1)
    cuts_1[0] = frame.free_period
    integrals = buffer(frame.work, 28)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 14, 7, splat(0.0), frame.length, cuts_1, 1, integrals)
    integrals[14] += magnitude(integrals[7])
    integrals[15] += magnitude(integrals[8])
    integrals[16] += magnitude(integrals[9])
    integrals[17] += magnitude(integrals[10])
    integrals[18] += magnitude(integrals[11])
    integrals[19] += magnitude(integrals[12])
    integrals[20] += magnitude(integrals[13])
    reward_salvage = tmp189 + integrals[0]
    reward_extension_cost = curve_value(frame.renewals, 6, frame.length) * tmp188
    tmp200 = curve_value(frame.renewals, 4, frame.length) * tmp188
    reward_repair_cost = tmp200 + integrals[1]
    tmp201 = curve_value(frame.renewals, 5, frame.length) * tmp188
    reward_long_repair_cost = tmp201 + integrals[2]
    share_1 = choose(tmp185, splat(0.0), splat(1.0))
    tmp202 = curve_value(frame.renewals, 10, frame.length) * share_1 * tmp188
    reward_replacement_cost = tmp202 + integrals[3]
    tmp203 = curve_value(frame.renewals, 11, frame.length) * share_1 * tmp188
    reward_refund_cost = tmp203 + integrals[4]
    expected_cost = reward_extension_cost + reward_repair_cost + reward_long_repair_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    salvage_2 = -reward_salvage
    reward_length = curve_value(frame.renewals, 0, frame.length)
    reward_extensions = curve_value(frame.renewals, 13, frame.length)
    revenue = extension_price * reward_extensions * tmp188
    reward_extension_losses = curve_value(frame.renewals, 7, frame.length) * tmp188
    tmp204 = curve_value(frame.renewals, 9, frame.length) * tmp188
    reward_customer_losses = tmp204 + integrals[5]
    tmp205 = curve_value(frame.renewals, 12, frame.length)
    tmp206 = tmp186 * frame.share_slope
    customer_share_1 = choose(tmp185, tmp206, splat(0.0))
    tmp207 = tmp205 * customer_share_1 * tmp188
    reward_customer_share = tmp207 + integrals[6]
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
    tmp208 = magnitude(tmp184) * 2.220446049250313e-16
    tmp209 = 1.1102230246251565e-15 + tmp208
    reward_extension_cost_error = carry(reward_extension_cost, tmp209) + carry(tmp188, curve_error(frame.renewals, 6, frame.length))
    reward_salvage_error = integrals[14] + carry(tmp189, tmp209) + magnitude(reward_salvage) * 2.220446049250313e-16 + carry(tmp188, curve_error(frame.renewals, 8, frame.length))
    tmp210 = magnitude(reward_repair_cost) * 2.220446049250313e-16
    reward_repair_cost_error = integrals[15] + carry(tmp200, tmp209) + tmp210 + carry(tmp188, curve_error(frame.renewals, 4, frame.length))
    tmp211 = magnitude(reward_long_repair_cost) * 2.220446049250313e-16
    reward_long_repair_cost_error = integrals[16] + carry(tmp201, tmp209) + tmp211 + carry(tmp188, curve_error(frame.renewals, 5, frame.length))
    tmp212 = share_1 * tmp188
    tmp213 = 1.3322676295501878e-15 + tmp208
    tmp214 = magnitude(reward_replacement_cost) * 2.220446049250313e-16
    reward_replacement_cost_error = integrals[17] + carry(tmp212, curve_error(frame.renewals, 10, frame.length)) + carry(tmp202, tmp213) + tmp214
    tmp215 = magnitude(reward_refund_cost) * 2.220446049250313e-16
    reward_refund_cost_error = integrals[18] + carry(tmp212, curve_error(frame.renewals, 11, frame.length)) + carry(tmp203, tmp213) + tmp215
    tmp216 = reward_extension_cost_error + reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(salvage_2) * 2.220446049250313e-16
    expected_cost_error = tmp216 + magnitude(reward_extension_cost) * 2.220446049250313e-16 + tmp210 + tmp211 + tmp214 + tmp215
    reward_length_error = curve_error(frame.renewals, 0, frame.length)
    reward_extension_losses_error = carry(reward_extension_losses, tmp209) + carry(tmp188, curve_error(frame.renewals, 7, frame.length))
    tmp217 = magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_losses_error = integrals[19] + carry(tmp204, tmp209) + tmp217 + carry(tmp188, curve_error(frame.renewals, 9, frame.length))
    share_slope_error = choose(tmp185, magnitude(tmp187) * 1.1102230246251565e-15, splat(0.0))
    customer_share_error = choose(tmp185, magnitude(tmp206) * 4.440892098500626e-16 + carry(tmp186, share_slope_error), splat(0.0))
    tmp218 = magnitude(reward_customer_share) * 2.220446049250313e-16
    tmp219 = integrals[20] + carry(tmp205 * tmp188, customer_share_error) + carry(customer_share_1 * tmp188, curve_error(frame.renewals, 12, frame.length))
    reward_customer_share_error = tmp219 + carry(tmp207, tmp213) + tmp218
    reward_extensions_error = curve_error(frame.renewals, 13, frame.length)
    tmp220 = carry(extension_price * tmp188, reward_extensions_error)
    tmp221 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + tmp220 + carry(revenue, 1.5543122344752192e-15 + tmp208) + magnitude(reward_extension_losses) * 2.220446049250313e-16
    customer_cost_error = tmp221 + tmp217 + tmp218
    tmp222 = splat(1.0) / reward_length
    tmp223 = 1.1102230246251565e-15 + carry(tmp222, reward_length_error)
    cost_rate_error = carry(tmp222, expected_cost_error) + carry(cost_rate, tmp223)
    customer_cost_rate_error = carry(tmp222, customer_cost_error) + carry(customer_cost_rate, tmp223)
    revenue_error = tmp220 + carry(revenue, tmp213)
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
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* layer_mode = next_integers(&integers, layers)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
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
    cdef const lanes* induces = next_reals(&reals, modes * modes)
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
        states, switch_count, tallies, visit_numbers, visits, wear_steps, fails, first_route,
        first_visit, has_mode, kind_of, layer_mode, next_tally, route_to, start_states,
        visit_number, wear_from, wear_to, discount_rate, extension, extension_price,
        extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
        repair_loss, replacement_loss, extension_cost_step, extension_repair_cost, fraction,
        in_time, induces, long_repair_cost, overruns, price, rate, repair_cost,
        repair_cost_step, replacement_cost, route_chance, salvage, start, switches, wear_rate,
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
    whole tmp21
    lanes* savings
    lanes* slopes_2
    lanes* none


cdef void best_rule_slopes_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef best_rule_frame* frame = <best_rule_frame*>captured
    cdef const lanes* value
    cdef lanes remaining, share, tmp22, tmp23, value_here, replace, tmp27, tmp29, repair
    cdef lanes replace_1, tmp33, value_here_1, tmp35, repair_1, tmp36
    cdef whole i_2, e, wear_from_here, j, m_1, tmp24, first_route_here, first_route_here_1
    cdef whole v_2, tmp25, tmp26, i_3, r, state_after, m_2, tmp30, first_route_here_2
    cdef whole first_route_here_3, v_3, tmp31, i_4, tmp32, r_1, state_after_1, i_5, i_6
    cdef bint tmp28, tmp34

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
    tmp22 = splat(0.0)
    if frame.tmp2:
        tmp22 = frame.renewed_value
    tmp23 = splat(0.0)
    for j in range(frame.states):
        tmp23 += frame.start[j] * value[j]

    if frame.tmp3:
        tmp22 = tmp23

    # Tabulate slopes.
    for m_1 in range(frame.modes):
        tmp24 = 1 + m_1
        first_route_here = frame.first_route[m_1]
        first_route_here_1 = frame.first_route[tmp24]
        for v_2 in range(frame.first_visit[m_1], frame.first_visit[tmp24]):
            tmp25 = v_2 * frame.states
            tmp26 = (frame.tmp21 + v_2) * frame.states
            for i_3 in range(frame.states):
                value_here = value[i_3]
                replace = tmp22 + share * frame.replacement_cost[i_3] - frame.salvage[i_3]
                tmp27 = splat(0.0)
                for r in range(first_route_here, first_route_here_1):
                    tmp28 = frame.route_to[r] < 0
                    tmp29 = splat(0.0)
                    if tmp28:
                        tmp29 = value_here * frame.route_chance[r]
                    else:
                        state_after = frame.route_to[r]
                        tmp29 = frame.route_chance[r] * value[state_after]
                    tmp27 += tmp29
                repair = frame.visit_cost[tmp25 + i_3] + tmp27
                frame.slopes[i_3] += (minimum(replace, repair) - value_here) * frame.visit_rate[tmp26 + i_3]

    # Tabulate savings.
    for m_2 in range(frame.modes):
        tmp30 = 1 + m_2
        first_route_here_2 = frame.first_route[m_2]
        first_route_here_3 = frame.first_route[tmp30]
        for v_3 in range(frame.first_visit[m_2], frame.first_visit[tmp30]):
            tmp31 = v_3 * frame.states
            for i_4 in range(frame.states):
                tmp32 = tmp31 + i_4
                replace_1 = tmp22 + share * frame.replacement_cost[i_4] - frame.salvage[i_4]
                tmp33 = splat(0.0)
                value_here_1 = value[i_4]
                for r_1 in range(first_route_here_2, first_route_here_3):
                    tmp34 = frame.route_to[r_1] < 0
                    tmp35 = splat(0.0)
                    if tmp34:
                        tmp35 = value_here_1 * frame.route_chance[r_1]
                    else:
                        state_after_1 = frame.route_to[r_1]
                        tmp35 = frame.route_chance[r_1] * value[state_after_1]
                    tmp33 += tmp35
                repair_1 = frame.visit_cost[tmp32] + tmp33
                tmp36 = repair_1 - replace_1 - 1e-12 * magnitude(repair_1) - 1e-12 * magnitude(replace_1)
                frame.savings[tmp32] = tmp36

    for i_5 in range(frame.states):
        out[i_5] = frame.slopes[i_5]

    for i_6 in range(frame.tmp4):
        out[frame.states + i_6] = frame.savings[i_6]


cdef void best_rule_slopes_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef best_rule_frame* frame = <best_rule_frame*>captured
    cdef const lanes* value_1
    cdef whole i_7, e_1, wear_from_here_1, m_3, tmp39, first_route_here_4, first_route_here_5
    cdef whole v_4, tmp40, tmp41, i_8, r_2, state_after_2, i_9, i_10
    cdef lanes value_here_2, tmp42, tmp44, repair_2
    cdef bint tmp43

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
        tmp39 = 1 + m_3
        first_route_here_4 = frame.first_route[m_3]
        first_route_here_5 = frame.first_route[tmp39]
        for v_4 in range(frame.first_visit[m_3], frame.first_visit[tmp39]):
            tmp40 = v_4 * frame.states
            tmp41 = (frame.tmp21 + v_4) * frame.states
            for i_8 in range(frame.states):
                value_here_2 = value_1[i_8]
                tmp42 = splat(0.0)
                for r_2 in range(first_route_here_4, first_route_here_5):
                    tmp43 = frame.route_to[r_2] < 0
                    tmp44 = splat(0.0)
                    if tmp43:
                        tmp44 = value_here_2 * frame.route_chance[r_2]
                    else:
                        state_after_2 = frame.route_to[r_2]
                        tmp44 = frame.route_chance[r_2] * value_1[state_after_2]
                    tmp42 += tmp44
                repair_2 = frame.extension_visit_cost[tmp40 + i_8] + tmp42
                frame.slopes_2[i_8] += (repair_2 - value_here_2) * frame.visit_rate[tmp41 + i_8]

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
    whole visits,
    whole wear_steps,
    const whole* fails,  # visits * modes
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* route_to,  # routes
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
    lanes discount_rate,
    lanes extension,
    lanes free_period,
    lanes length,
    lanes renewed_value,
    const lanes* extension_repair_cost,  # modes * states
    const lanes* induces,  # modes * modes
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
    """The times at which the cheaper action changes. 138 operations."""
    cdef best_rule_frame* frame = <best_rule_frame*>take(work, sizeof(best_rule_frame))
    cdef lanes expected_cost, tmp8, tmp9, tmp10, tmp11, visit_chance, tmp19, tmp20
    cdef lanes expected_cost_error, start_here, tmp49, tmp50
    cdef whole v, tmp5, tmp6, i, tmp7, n, n_1, k, tmp12, tmp13, m, tmp14, tmp15, v_1, tmp16
    cdef whole tmp17, n_2, i_1, tmp37, tmp38, i_11, i_12, j_1, v_5, tmp45, tmp46, i_13, tmp47
    cdef whole tmp48, n_3, j_2, v_6, tmp51, tmp52, i_14, tmp53, tmp54, n_4
    cdef bint tmp18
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
        tmp6 = v * frame.modes
        for i in range(frame.states):
            tmp7 = tmp5 + i
            tmp8 = splat(0.0)
            for n in range(frame.modes):
                tmp9 = repair_cost[n * frame.states + i] * <double>fails[tmp6 + n]
                tmp8 += tmp9
            frame.visit_cost[tmp7] = tmp8
            tmp10 = splat(0.0)
            for n_1 in range(frame.modes):
                tmp11 = extension_repair_cost[n_1 * frame.states + i] * <double>fails[tmp6 + n_1]
                tmp10 += tmp11
            frame.extension_visit_cost[tmp7] = tmp10

    frame.visit_rate = buffer(work, kinds * visits * frame.states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp12 = k * visits
        tmp13 = k * frame.modes
        for m in range(frame.modes):
            tmp14 = m * frame.states
            tmp15 = m * frame.modes
            for v_1 in range(frame.first_visit[m], frame.first_visit[1 + m]):
                tmp16 = (tmp12 + v_1) * frame.states
                visit_chance = splat(1.0)
                tmp17 = v_1 * frame.modes
                for n_2 in range(frame.modes):
                    tmp18 = 0 < fails[tmp17 + n_2]
                    tmp19 = splat(0.0)
                    if tmp18:
                        tmp19 = induces[tmp15 + n_2] * <double>has_mode[tmp13 + n_2]
                    else:
                        tmp20 = 1.0 - induces[tmp15 + n_2] * <double>has_mode[tmp13 + n_2]
                        tmp19 = tmp20
                    visit_chance *= tmp19
                for i_1 in range(frame.states):
                    frame.visit_rate[tmp16 + i_1] = visit_chance * rate[tmp14 + i_1]

    frame.tmp21 = 0 * visits
    frame.savings = buffer(work, frame.tmp4)
    slopes_1 = closure(best_rule_slopes_1, frame)
    tmp37 = frame.tmp4 * switch_count
    tmp38 = frame.states + tmp37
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

    rule = buffer(work, 2 * tmp38)

    # Solve for rule: the values, and then their errors.
    solve_backward(work, slopes_1, frame.states, frame.tmp4, switch_count, initial, frame.length, rule)
    for j_1 in range(frame.states):
        expected_cost += frame.start[j_1] * rule[j_1]

    switches = buffer(work, tmp37)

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
        tmp50 = tmp49 * 8.881784197001252e-16 + tmp49 * 2.220446049250313e-16 + carry(start_here, rule[tmp38 + j_2])
        expected_cost_error += tmp50

    switches_errors = buffer(work, tmp37)

    # Tabulate switches_errors.
    for v_6 in range(visits):
        tmp51 = v_6 * frame.states
        tmp52 = frame.states * v_6
        for i_14 in range(frame.states):
            tmp53 = (tmp51 + i_14) * switch_count
            tmp54 = frame.states + switch_count * (tmp52 + i_14)
            for n_4 in range(switch_count):
                switches_errors[tmp53 + n_4] = rule[tmp38 + (tmp54 + n_4)]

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
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes renewed_value = next_real(&reals)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* induces = next_reals(&reals, modes * modes)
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
        work, kinds, modes, modes_and_one, renews, routes, states, switch_count, visits,
        wear_steps, fails, first_route, first_visit, has_mode, route_to, wear_from, wear_to,
        discount_rate, extension, free_period, length, renewed_value, extension_repair_cost,
        induces, long_repair_cost, rate, repair_cost, replacement_cost, route_chance, salvage,
        start, wear_rate, &values, &errors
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
