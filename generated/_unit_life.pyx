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
    cdef lanes t_1, in_warranty, in_lemon_period, tmp17, tmp18, tmp21, tmp23, tmp27, tmp29
    cdef lanes tmp30, tmp32, tmp33, tmp35, tmp36, tmp37, tmp38, repairs_in_here
    cdef lanes extension_losses, tmp40, tmp43, too_many, tmp44, tmp45, bought_back, tmp46
    cdef lanes tmp47, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses, refunded, refund_cost, salvage_1, tmp53, too_many_1, tmp54
    cdef lanes tmp55, bought_back_1, tmp56, exchanged_1, attempted_1, repaired_1, tmp58, tmp59
    cdef lanes tmp61, repair_cost_2, extension_cost_1, tmp65, too_many_2, tmp67, tmp68
    cdef lanes bought_back_2, tmp69, exchanged_2, attempted_2, repaired_2, repair_coefficient
    cdef lanes tmp78, too_many_3, tmp80, tmp81, bought_back_3, tmp82, exchanged_3, attempted_3
    cdef lanes repaired_3, tmp85, tmp87, tmp88, count_repair_coefficient, too_many_4, tmp93
    cdef lanes tmp94, bought_back_4, tmp95, tmp96, exchanged_4, attempted_4, overrun_1
    cdef lanes lemon_1, lemon_coefficient, take_back_coefficient, too_many_5, tmp101, tmp102
    cdef lanes bought_back_5, tmp103, tmp104, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp109, tmp110, new_unit_coefficient
    cdef whole c, tmp14, i, source, layer, tmp15, c_1, tmp16, e, source_1, target, v_1, tmp19
    cdef whole i_1, tmp20, tmp22, n_1, v_2, tmp24, tmp25, i_2, tmp26, n_2, tmp28, n_3, tmp31
    cdef whole n_4, tmp34, m, v_3, tmp39, c_2, tmp41, tmp42, visit_number_here, over_limit
    cdef whole i_3, tmp48, source_2, tmp49, m_1, v_4, tmp50, tmp51, c_3, tmp52, over_limit_1
    cdef whole i_4, tmp57, layer_1, source_3, layer_mode_here, n_5, tmp60, m_2, tmp62
    cdef whole first_route_here, first_route_here_1, v_5, tmp63, c_4, tmp64, over_limit_2
    cdef whole counts_after, i_5, tmp70, layer_2, tmp71, source_4, tmp72, r, state_after
    cdef whole target_1, m_3, tmp74, first_route_here_2, first_route_here_3, v_6, tmp75, tmp76
    cdef whole c_5, tmp77, over_limit_3, tmp83, counts_after_1, i_6, tmp84, source_5, layer_3
    cdef whole layer_mode_here_1, n_6, tmp86, tmp89, r_1, state_after_1, target_2, m_4, v_7
    cdef whole tmp91, c_6, tmp92, over_limit_4, i_7, tmp97, layer_4, source_6, m_5, v_8, tmp99
    cdef whole c_7, tmp100, over_limit_5, tmp105, i_8, tmp106, source_7, k, tmp107, n_7
    cdef whole tmp111, e_1, start_states_here, target_3
    cdef bint tmp66, tmp73, tmp79, tmp90, tmp108
    cdef double tmp98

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

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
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
                over_limit = <whole>(frame.next_tally[c_2 * frame.visits + v_3] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp44 = 1.0 - too_many
                tmp45 = in_warranty * tmp44
                bought_back = tmp23 * tmp44
                tmp46 = tmp44 - bought_back
                tmp47 = in_lemon_period * frame.overruns[visit_number_here]
                for i_3 in range(frame.states):
                    tmp48 = frame.tmp5 + (tmp41 + i_3)
                    source_2 = tmp42 + i_3
                    tmp49 = tmp39 + i_3
                    exchanged = tmp45 * frame.replaces[tmp49]
                    attempted = tmp46 - exchanged
                    repaired = tmp43 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, 0, tmp48, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp49] * repaired
                    add_earning(out, source_2, 5, 0, tmp48, repair_cost_1)
                    overrun = tmp47 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp49] * overrun
                    add_earning(out, source_2, 6, 0, tmp48, long_repair_cost_1)
                    extension_cost = tmp36 * frame.extension_visit_cost[tmp49]
                    add_earning(out, source_2, 7, 0, tmp48, extension_cost)
                    add_earning(out, source_2, 8, 0, tmp48, extension_losses)
                    lemon = too_many + overrun
                    add_earning(out, source_2, 4, 0, tmp48, lemon)
                    replaced = frame.tmp11 * lemon + exchanged
                    add_earning(out, source_2, 2, 0, tmp48, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_3] * replaced
                    add_earning(out, source_2, 13, 0, tmp48, replacement_cost_1)
                    add_earning(out, source_2, 15, 0, tmp48, replacement_cost_1)
                    customer_losses = frame.replacement_loss * replaced + tmp40 * repaired
                    add_earning(out, source_2, 10, 0, tmp48, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, 0, tmp48, refunded)
                    add_earning(out, source_2, 12, 0, tmp48, refunded)
                    refund_cost = frame.price[i_3] * refunded
                    add_earning(out, source_2, 14, 0, tmp48, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_3]
                    add_earning(out, source_2, 9, 0, tmp48, salvage_1)

    # Flows: dearer repair.
    for m_1 in range(frame.modes):
        for v_4 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
            tmp50 = v_4 * frame.states
            tmp51 = v_4 * frame.ties
            for c_3 in range(frame.tallies):
                tmp52 = (frame.kind_of[c_3] * frame.visits + v_4) * frame.states
                tmp53 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                over_limit_1 = <whole>(frame.next_tally[c_3 * frame.visits + v_4] < 0)
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp54 = 1.0 - too_many_1
                tmp55 = in_warranty * tmp54
                bought_back_1 = tmp23 * tmp54
                tmp56 = tmp54 - bought_back_1
                for i_4 in range(frame.states):
                    tmp57 = frame.tmp5 + (tmp52 + i_4)
                    exchanged_1 = tmp55 * frame.replaces[tmp50 + i_4]
                    attempted_1 = tmp56 - exchanged_1
                    repaired_1 = tmp53 * attempted_1
                    tmp58 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_4
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp59 = splat(0.0)
                        for n_5 in range(frame.ties):
                            tmp60 = tmp51 + n_5
                            tmp61 = splat(<double>(frame.fails[tmp60] * <whole>(layer_mode_here == frame.tied[tmp60])))
                            tmp59 += tmp61
                        repair_cost_2 = tmp58 * frame.repair_cost_step[layer_mode_here] * tmp59
                        add_earning(out, source_3, 5, 0, tmp57, repair_cost_2)
                        extension_cost_1 = tmp36 * frame.extension_cost_step[layer_mode_here] * tmp59
                        add_earning(out, source_3, 7, 0, tmp57, extension_cost_1)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp62 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp62]
        for v_5 in range(frame.first_visit[m_2], frame.first_visit[tmp62]):
            tmp63 = v_5 * frame.states
            for c_4 in range(frame.tallies):
                tmp64 = (frame.kind_of[c_4] * frame.visits + v_5) * frame.states
                tmp65 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp66 = frame.next_tally[c_4 * frame.visits + v_5] < 0
                over_limit_2 = <whole>tmp66
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp67 = 1.0 - too_many_2
                tmp68 = in_warranty * tmp67
                bought_back_2 = tmp23 * tmp67
                tmp69 = tmp67 - bought_back_2
                counts_after = 0
                if tmp66:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_5]
                for i_5 in range(frame.states):
                    tmp70 = frame.tmp5 + (tmp64 + i_5)
                    exchanged_2 = tmp68 * frame.replaces[tmp63 + i_5]
                    attempted_2 = tmp69 - exchanged_2
                    repaired_2 = tmp65 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp71 = layer_2 * frame.tallies
                        source_4 = (tmp71 + c_4) * frame.states + i_5
                        tmp72 = (tmp71 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp73 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp73:
                                state_after = i_5
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp72 + state_after
                            add_flow(out, source_4, target_1, False, 0, tmp70, repair_coefficient)

    # Flows: count repair.
    for m_3 in range(frame.modes):
        tmp74 = 1 + m_3
        first_route_here_2 = frame.first_route[m_3]
        first_route_here_3 = frame.first_route[tmp74]
        for v_6 in range(frame.first_visit[m_3], frame.first_visit[tmp74]):
            tmp75 = v_6 * frame.states
            tmp76 = v_6 * frame.ties
            for c_5 in range(frame.tallies):
                tmp77 = (frame.kind_of[c_5] * frame.visits + v_6) * frame.states
                tmp78 = tmp17 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp79 = frame.next_tally[c_5 * frame.visits + v_6] < 0
                over_limit_3 = <whole>tmp79
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp80 = 1.0 - too_many_3
                tmp81 = in_warranty * tmp80
                bought_back_3 = tmp23 * tmp80
                tmp82 = tmp80 - bought_back_3
                tmp83 = (frame.tmp6 + c_5) * frame.states
                counts_after_1 = 0
                if tmp79:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_6]
                for i_6 in range(frame.states):
                    tmp84 = frame.tmp5 + (tmp77 + i_6)
                    exchanged_3 = tmp81 * frame.replaces[tmp75 + i_6]
                    attempted_3 = tmp82 - exchanged_3
                    repaired_3 = tmp78 * attempted_3
                    source_5 = tmp83 + i_6
                    for layer_3 in range(1, frame.layers):
                        tmp85 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_6 in range(frame.ties):
                            tmp86 = tmp76 + n_6
                            tmp87 = splat(<double>(frame.fails[tmp86] * <whole>(layer_mode_here_1 == frame.tied[tmp86])))
                            tmp85 += tmp87
                        tmp88 = repaired_3 * tmp85
                        tmp89 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp88 * frame.route_chance[r_1]
                            tmp90 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp90:
                                state_after_1 = i_6
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp89 + state_after_1
                            add_flow(out, source_5, target_2, True, 0, tmp84, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_4 in range(frame.modes):
        for v_7 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
            tmp91 = v_7 * frame.states
            for c_6 in range(frame.tallies):
                tmp92 = (frame.kind_of[c_6] * frame.visits + v_7) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_6 * frame.visits + v_7] < 0)
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp93 = 1.0 - too_many_4
                tmp94 = in_warranty * tmp93
                bought_back_4 = tmp23 * tmp93
                tmp95 = tmp93 - bought_back_4
                tmp96 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_7 in range(frame.states):
                    tmp97 = frame.tmp5 + (tmp92 + i_7)
                    exchanged_4 = tmp94 * frame.replaces[tmp91 + i_7]
                    attempted_4 = tmp95 - exchanged_4
                    overrun_1 = tmp96 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp98 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp12))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp11 * tmp98)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_7
                        add_flow(out, source_6, -1, False, 0, tmp97, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp98
                        add_flow(out, source_6, -1, False, 0, tmp97, take_back_coefficient)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        for v_8 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            tmp99 = v_8 * frame.states
            for c_7 in range(frame.tallies):
                tmp100 = (frame.kind_of[c_7] * frame.visits + v_8) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_7 * frame.visits + v_8] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp101 = 1.0 - too_many_5
                tmp102 = in_warranty * tmp101
                bought_back_5 = tmp23 * tmp101
                tmp103 = tmp101 - bought_back_5
                tmp104 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp105 = (frame.tmp6 + c_7) * frame.states
                for i_8 in range(frame.states):
                    tmp106 = frame.tmp5 + (tmp100 + i_8)
                    exchanged_5 = tmp102 * frame.replaces[tmp99 + i_8]
                    attempted_5 = tmp103 - exchanged_5
                    overrun_2 = tmp104 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp11 * lemon_2 + exchanged_5
                    source_7 = tmp105 + i_8
                    for k in range(frame.tmp13):
                        kind_chance = splat(1.0)
                        tmp107 = k * frame.modes
                        for n_7 in range(frame.modes):
                            tmp108 = 0 < frame.has_mode[tmp107 + n_7]
                            tmp109 = splat(0.0)
                            if tmp108:
                                tmp109 = frame.fraction[n_7]
                            else:
                                tmp109 = 1.0 - frame.fraction[n_7]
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
    cdef whole v_9, tmp127, i_9, tmp128, tmp130, n_8, i_10, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp126 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp127 = v_9 * frame.states
        for i_9 in range(frame.states):
            tmp128 = tmp127 + i_9
            tmp129 = splat(1.0)
            tmp130 = tmp128 * frame.switch_count
            for n_8 in range(frame.switch_count):
                tmp129 *= choose(at_most(frame.switches[tmp130 + n_8], tmp126), splat(-1.0), splat(1.0))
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
    """One unit's Kolmogorov system, with constant rates. 629 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole v, tmp8, n, tmp131, tmp132, k_1, tmp133, tmp134, m_6, tmp135, tmp136, v_10
    cdef whole tmp137, tmp138, n_9, i_24, i_25, i_26, tmp143, k_2, tmp144, tmp145, n_10, i_27
    cdef whole tmp149, tmp150, v_11, tmp151, i_28, tmp152, n_11, tmp153, i_29, tmp154, c_8
    cdef whole tmp160, i_30, c_9, tmp175, i_31, tmp176
    cdef lanes tmp7, visit_chance, tmp140, tmp141, tmp142, kind_chance_1, tmp147, tmp148
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp155
    cdef lanes reward_discounted_length, tmp158, survives, tmp159, tmp161
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp162, tmp163, tmp164
    cdef lanes tmp165, tmp166, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_2, refund_cost_1, extension_cost_2, tmp168
    cdef lanes salvage_2, reward_length, expected_length, tmp169, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp170
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements, refunds
    cdef lanes reward_lemons, tmp171, tmp172, tmp173, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp174, tmp177, tmp178, cycles_error, reward_refunds_error
    cdef lanes tmp179, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp180, tmp181, tmp182, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_extension_losses_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, tmp183, tmp184, tmp185, customer_cost_error
    cdef lanes tmp186, tmp187, cost_rate_error, customer_cost_rate_error, revenue_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* life
    cdef bint tmp139, tmp146, tmp156, tmp167
    cdef mask tmp157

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
            tmp136 = m_6 * frame.ties
            for v_10 in range(frame.first_visit[m_6], frame.first_visit[1 + m_6]):
                tmp137 = (tmp133 + v_10) * frame.states
                visit_chance = splat(1.0)
                tmp138 = v_10 * frame.ties
                for n_9 in range(frame.ties):
                    tmp139 = 0 < frame.fails[tmp138 + n_9]
                    tmp140 = splat(0.0)
                    if tmp139:
                        tmp141 = induces[tmp136 + n_9] * <double>frame.has_mode[tmp134 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp140 = tmp141
                    else:
                        tmp142 = induces[tmp136 + n_9] * <double>frame.has_mode[tmp134 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp140 = 1.0 - tmp142
                    visit_chance *= tmp140
                for i_24 in range(frame.states):
                    visit_rate[tmp137 + i_24] = visit_chance * rate[tmp135 + i_24]

    scales[0] = splat(1.0)
    for i_25 in range(frame.wear_steps):
        scales[1 + i_25] = wear_rate[i_25]

    for i_26 in range(tmp131):
        scales[frame.tmp5 + i_26] = visit_rate[i_26]

    tmp143 = frame.layers * frame.states * frame.tallies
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
    new_unit = buffer(work, tmp143)
    fill(new_unit, tmp143, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp144 = (frame.tmp6 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp145 = k_2 * frame.modes
        for n_10 in range(frame.modes):
            tmp146 = 0 < frame.has_mode[tmp145 + n_10]
            tmp147 = splat(0.0)
            if tmp146:
                tmp147 = frame.fraction[n_10]
            else:
                tmp147 = 1.0 - frame.fraction[n_10]
            kind_chance_1 *= tmp147
        for i_27 in range(frame.states):
            new_unit[tmp144 + i_27] += kind_chance_1 * frame.start[i_27]

    tmp148 = extension + frame.length
    tmp149 = frame.tmp9 * frame.switch_count
    tmp150 = 3 + tmp149
    changes = buffer(work, tmp150)
    switch_times = buffer(work, tmp149)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp151 = v_11 * frame.states
        for i_28 in range(frame.states):
            tmp152 = (tmp151 + i_28) * frame.switch_count
            for n_11 in range(frame.switch_count):
                tmp153 = tmp152 + n_11
                switch_times[tmp153] = frame.length - frame.switches[tmp153]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    for i_29 in range(tmp149):
        changes[3 + i_29] = switch_times[i_29]

    tmp154 = tmp143 + 16
    life = buffer(work, 2 * tmp154)

    # Solve for life: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp125 + frame.modes, True, scales, tmp132, frame.states), tmp143, 1, 16, weights, 4, kind_of_weight, new_unit, tmp148, changes, tmp150, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp155 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp156 = 0 < renews
    tmp157 = mask_of(tmp156) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = life[11]
    tmp158 = frame.discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp159 = splat(0.0)
        tmp160 = (frame.tmp6 + c_8) * frame.states
        for i_30 in range(frame.states):
            tmp159 += life[16 + (tmp160 + i_30)]
        survives += tmp159

    tmp161 = frame.tmp1 * tmp148
    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp162 = reward_refunds + survives
    tmp163 = splat(1.0) / tmp162
    tmp164 = exp(tmp161)
    tmp165 = survives * tmp164
    tmp166 = splat(1.0) / (tmp158 + tmp165 + reward_discounted_refunds)
    if tmp156:
        cycles = tmp163
    tmp167 = not tmp156
    if tmp167:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp157, tmp166, cycles)
    expected_cost = tmp155 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp168 = -reward_salvage
    salvage_2 = tmp168 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp169 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp170 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp171 = exp(tmp169)
    tmp172 = extension_price * survives * tmp171
    tmp173 = tmp172 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp173 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp170 * survives * tmp171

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
    reward_discounted_refunds_error = life[tmp154 + 12]
    reward_discounted_length_error = life[tmp154 + 11]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp174 = splat(0.0)
        tmp175 = (frame.tmp6 + c_9) * frame.states
        for i_31 in range(frame.states):
            tmp176 = 16 + (tmp175 + i_31)
            tmp174 += life[tmp154 + tmp176] + magnitude(life[tmp176]) * 8.881784197001252e-16
        survives_error += tmp174

    tmp177 = 2.0 * (magnitude(tmp158) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp165, 1.3322676295501878e-15 + magnitude(tmp161) * 4.440892098500626e-16)
    tmp178 = 8.881784197001252e-16 + carry(tmp166, tmp177 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp164, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp154 + 3]
    tmp179 = carry(tmp163, 8.881784197001252e-16 + carry(tmp163, reward_refunds_error + survives_error + magnitude(tmp162) * 2.220446049250313e-16))
    if tmp156:
        cycles_error = tmp179
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp157, carry(tmp166, tmp178), cycles_error)
    reward_repair_cost_error = life[tmp154 + 5]
    reward_long_repair_cost_error = life[tmp154 + 6]
    reward_extension_cost_error = life[tmp154 + 7]
    reward_salvage_error = life[tmp154 + 9]
    reward_replacement_cost_error = life[tmp154 + 13]
    reward_refund_cost_error = life[tmp154 + 14]
    tmp180 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp168) * 2.220446049250313e-16
    tmp181 = tmp180 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp182 = carry(discounted_cycles, tmp181 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp155, discounted_cycles_error) + tmp182
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_2) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp168, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp154]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp154 + 8]
    reward_customer_losses_error = life[tmp154 + 10]
    reward_customer_share_error = life[tmp154 + 15]
    tmp183 = 1.5543122344752192e-15 + magnitude(tmp169) * 2.220446049250313e-16
    tmp184 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp171, survives_error) + carry(tmp172, tmp183)
    tmp185 = tmp184 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp173, discounted_cycles_error) + carry(discounted_cycles, tmp185)
    tmp186 = splat(1.0) / expected_length
    tmp187 = 1.1102230246251565e-15 + carry(tmp186, expected_length_error)
    cost_rate_error = carry(tmp186, expected_cost_error) + carry(cost_rate, tmp187)
    customer_cost_rate_error = carry(tmp186, customer_cost_error) + carry(customer_cost_rate, tmp187)
    revenue_error = carry(tmp170 * tmp171, survives_error) + carry(tmp172, discounted_cycles_error) + carry(revenue, tmp183)
    reward_repairs_error = life[tmp154 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp154 + 2]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp154 + 4]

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
    whole tmp13
    whole tmp14
    lanes* repairs_in
    whole tmp17
    lanes* replaces
    double tmp18
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes tmp19
    bint tmp20
    whole tmp21
    lanes* replaces_1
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
    whole tmp137


cdef void ageing_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, discount_by_node
    cdef whole node, m, i, tmp12
    cdef lanes tmp9, hazard, middle, t, share, discount, tmp11, after_offset, customer_share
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
        tmp11 = discount * share
        after_offset = choose(less(middle, frame.offset_age), 1.0 - frame.tmp3 * t, splat(0.0))
        customer_share = choose(tmp10, frame.share_slope * (t - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_2[node] = tmp11
        value_by_node_1[node] = tmp11 * after_offset
        value_by_node[node] = discount * customer_share

    for i in range(frame.modes):
        tmp12 = 1 + i
        for node in range(nodes):
            out[tmp12 * nodes + node] = frame.time_factors[i * nodes + node]

    for node in range(nodes):
        out[frame.tmp4 * nodes + node] = splat(1.0)
        out[frame.tmp5 * nodes + node] = discount_by_node[node]
        out[frame.tmp6 * nodes + node] = value_by_node_2[node]
        out[frame.tmp7 * nodes + node] = value_by_node_1[node]
        out[frame.tmp8 * nodes + node] = value_by_node[node]


cdef void ageing_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, in_warranty, in_lemon_period, tmp25, tmp26, tmp29, tmp31, tmp35, tmp37
    cdef lanes tmp38, tmp40, tmp41, tmp43, tmp44, tmp45, tmp46, repairs_in_here
    cdef lanes extension_losses, tmp49, tmp52, too_many, tmp53, tmp54, bought_back, tmp55
    cdef lanes tmp56, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, replaced, replacement_cost_1
    cdef lanes customer_losses, refunded, refund_cost, salvage_1, tmp63, too_many_1, tmp64
    cdef lanes tmp65, bought_back_1, tmp66, exchanged_1, attempted_1, repaired_1, tmp68, tmp69
    cdef lanes tmp71, repair_cost_2, extension_cost_1, tmp75, too_many_2, tmp77, tmp78
    cdef lanes bought_back_2, tmp79, exchanged_2, attempted_2, repaired_2, repair_coefficient
    cdef lanes tmp88, too_many_3, tmp90, tmp91, bought_back_3, tmp92, exchanged_3, attempted_3
    cdef lanes repaired_3, tmp95, tmp97, tmp98, count_repair_coefficient, too_many_4, tmp104
    cdef lanes tmp105, bought_back_4, tmp106, tmp107, exchanged_4, attempted_4, overrun_1
    cdef lanes lemon_1, lemon_coefficient, take_back_coefficient, too_many_5, tmp113, tmp114
    cdef lanes bought_back_5, tmp115, tmp116, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp121, tmp122, new_unit_coefficient
    cdef whole c, tmp22, i_1, source, layer, tmp23, c_1, tmp24, e, source_1, target, v_1
    cdef whole tmp27, i_2, tmp28, tmp30, n_1, v_2, tmp32, tmp33, i_3, tmp34, n_2, tmp36, n_3
    cdef whole tmp39, n_4, tmp42, m_1, tmp47, v_3, tmp48, c_2, tmp50, tmp51, visit_number_here
    cdef whole over_limit, i_4, tmp57, source_2, tmp58, m_2, tmp59, v_4, tmp60, tmp61, c_3
    cdef whole tmp62, over_limit_1, i_5, tmp67, layer_1, source_3, layer_mode_here, n_5, tmp70
    cdef whole m_3, tmp72, first_route_here, first_route_here_1, v_5, tmp73, c_4, tmp74
    cdef whole over_limit_2, counts_after, i_6, tmp80, layer_2, tmp81, source_4, tmp82, r
    cdef whole state_after, target_1, m_4, tmp84, first_route_here_2, first_route_here_3, v_6
    cdef whole tmp85, tmp86, c_5, tmp87, over_limit_3, tmp93, counts_after_1, i_7, tmp94
    cdef whole source_5, layer_3, layer_mode_here_1, n_6, tmp96, tmp99, r_1, state_after_1
    cdef whole target_2, m_5, tmp101, v_7, tmp102, c_6, tmp103, over_limit_4, i_8, tmp108
    cdef whole layer_4, source_6, m_6, tmp110, v_8, tmp111, c_7, tmp112, over_limit_5, tmp117
    cdef whole i_9, tmp118, source_7, k, tmp119, n_7, tmp123, e_1, start_states_here, target_3
    cdef bint tmp76, tmp83, tmp89, tmp100, tmp120
    cdef double tmp109

    t_1 = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp22 = (frame.tmp14 + c) * frame.states
        for i_1 in range(frame.states):
            source = tmp22 + i_1
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp23 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp24 = (tmp23 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp24 + frame.wear_from[e]
                target = tmp24 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp25 = 1.0 - in_lemon_period
    tmp26 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp27 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp28 = tmp27 + i_2
            tmp29 = splat(1.0)
            tmp30 = tmp28 * frame.switch_count
            for n_1 in range(frame.switch_count):
                tmp29 *= choose(at_most(frame.switches[tmp30 + n_1], tmp26), splat(-1.0), splat(1.0))
            frame.replaces[tmp28] = 0.5 - 0.5 * tmp29

    tmp31 = frame.tmp18 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp32 = v_2 * frame.states
        tmp33 = v_2 * frame.ties
        for i_3 in range(frame.states):
            tmp34 = tmp32 + i_3
            tmp35 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp36 = tmp33 + n_2
                tmp37 = frame.repair_cost[frame.tied[tmp36] * frame.states + i_3] * <double>frame.fails[tmp36]
                tmp35 += tmp37
            frame.visit_cost[tmp34] = tmp35
            tmp38 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp39 = tmp33 + n_3
                tmp40 = frame.long_repair_cost[frame.tied[tmp39] * frame.states + i_3] * <double>frame.fails[tmp39]
                tmp38 += tmp40
            frame.long_visit_cost[tmp34] = tmp38
            tmp41 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp42 = tmp33 + n_4
                tmp43 = frame.extension_repair_cost[frame.tied[tmp42] * frame.states + i_3] * <double>frame.fails[tmp42]
                tmp41 += tmp43
            frame.extension_visit_cost[tmp34] = tmp41

    tmp44 = 1.0 - in_warranty
    tmp45 = frame.extension_repair_loss * tmp44
    tmp46 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_1 in range(frame.modes):
        tmp47 = 1 + m_1
        for v_3 in range(frame.first_visit[m_1], frame.first_visit[tmp47]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp48 = v_3 * frame.states
            extension_losses = tmp45 * repairs_in_here
            tmp49 = tmp46 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp50 = (frame.kind_of[c_2] * frame.visits + v_3) * frame.states
                tmp51 = (frame.tmp14 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp52 = tmp25 + in_lemon_period * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_2 * frame.visits + v_3] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp53 = 1.0 - too_many
                tmp54 = in_warranty * tmp53
                bought_back = tmp31 * tmp53
                tmp55 = tmp53 - bought_back
                tmp56 = in_lemon_period * frame.overruns[visit_number_here]
                for i_4 in range(frame.states):
                    tmp57 = frame.tmp13 + (tmp50 + i_4)
                    source_2 = tmp51 + i_4
                    tmp58 = tmp48 + i_4
                    exchanged = tmp54 * frame.replaces[tmp58]
                    attempted = tmp55 - exchanged
                    repaired = tmp52 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, tmp47, tmp57, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp58] * repaired
                    add_earning(out, source_2, 5, tmp47, tmp57, repair_cost_1)
                    overrun = tmp56 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp58] * overrun
                    add_earning(out, source_2, 6, tmp47, tmp57, long_repair_cost_1)
                    extension_cost = tmp44 * frame.extension_visit_cost[tmp58]
                    add_earning(out, source_2, 7, tmp47, tmp57, extension_cost)
                    add_earning(out, source_2, 8, tmp47, tmp57, extension_losses)
                    lemon = too_many + overrun
                    add_earning(out, source_2, 4, tmp47, tmp57, lemon)
                    replaced = frame.tmp19 * lemon + exchanged
                    add_earning(out, source_2, 2, tmp47, tmp57, replaced)
                    replacement_cost_1 = frame.replacement_cost[i_4] * replaced
                    add_earning(out, source_2, 13, tmp47, tmp57, replacement_cost_1)
                    add_earning(out, source_2, 15, tmp47, tmp57, replacement_cost_1)
                    customer_losses = frame.replacement_loss * replaced + tmp49 * repaired
                    add_earning(out, source_2, 10, tmp47, tmp57, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp47, tmp57, refunded)
                    add_earning(out, source_2, 12, tmp47, tmp57, refunded)
                    refund_cost = frame.price[i_4] * refunded
                    add_earning(out, source_2, 14, tmp47, tmp57, refund_cost)
                    salvage_1 = (refunded + replaced) * frame.salvage[i_4]
                    add_earning(out, source_2, 9, tmp47, tmp57, salvage_1)

    # Flows: dearer repair.
    for m_2 in range(frame.modes):
        tmp59 = 1 + m_2
        for v_4 in range(frame.first_visit[m_2], frame.first_visit[tmp59]):
            tmp60 = v_4 * frame.states
            tmp61 = v_4 * frame.ties
            for c_3 in range(frame.tallies):
                tmp62 = (frame.kind_of[c_3] * frame.visits + v_4) * frame.states
                tmp63 = tmp25 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                over_limit_1 = <whole>(frame.next_tally[c_3 * frame.visits + v_4] < 0)
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp64 = 1.0 - too_many_1
                tmp65 = in_warranty * tmp64
                bought_back_1 = tmp31 * tmp64
                tmp66 = tmp64 - bought_back_1
                for i_5 in range(frame.states):
                    tmp67 = frame.tmp13 + (tmp62 + i_5)
                    exchanged_1 = tmp65 * frame.replaces[tmp60 + i_5]
                    attempted_1 = tmp66 - exchanged_1
                    repaired_1 = tmp63 * attempted_1
                    tmp68 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_5
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp69 = splat(0.0)
                        for n_5 in range(frame.ties):
                            tmp70 = tmp61 + n_5
                            tmp71 = splat(<double>(frame.fails[tmp70] * <whole>(layer_mode_here == frame.tied[tmp70])))
                            tmp69 += tmp71
                        repair_cost_2 = tmp68 * frame.repair_cost_step[layer_mode_here] * tmp69
                        add_earning(out, source_3, 5, tmp59, tmp67, repair_cost_2)
                        extension_cost_1 = tmp44 * frame.extension_cost_step[layer_mode_here] * tmp69
                        add_earning(out, source_3, 7, tmp59, tmp67, extension_cost_1)

    # Flows: repair.
    for m_3 in range(frame.modes):
        tmp72 = 1 + m_3
        first_route_here = frame.first_route[m_3]
        first_route_here_1 = frame.first_route[tmp72]
        for v_5 in range(frame.first_visit[m_3], frame.first_visit[tmp72]):
            tmp73 = v_5 * frame.states
            for c_4 in range(frame.tallies):
                tmp74 = (frame.kind_of[c_4] * frame.visits + v_5) * frame.states
                tmp75 = tmp25 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp76 = frame.next_tally[c_4 * frame.visits + v_5] < 0
                over_limit_2 = <whole>tmp76
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp77 = 1.0 - too_many_2
                tmp78 = in_warranty * tmp77
                bought_back_2 = tmp31 * tmp77
                tmp79 = tmp77 - bought_back_2
                counts_after = 0
                if tmp76:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_5]
                for i_6 in range(frame.states):
                    tmp80 = frame.tmp13 + (tmp74 + i_6)
                    exchanged_2 = tmp78 * frame.replaces[tmp73 + i_6]
                    attempted_2 = tmp79 - exchanged_2
                    repaired_2 = tmp75 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp81 = layer_2 * frame.tallies
                        source_4 = (tmp81 + c_4) * frame.states + i_6
                        tmp82 = (tmp81 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp83 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp83:
                                state_after = i_6
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp82 + state_after
                            add_flow(out, source_4, target_1, False, tmp72, tmp80, repair_coefficient)

    # Flows: count repair.
    for m_4 in range(frame.modes):
        tmp84 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp84]
        for v_6 in range(frame.first_visit[m_4], frame.first_visit[tmp84]):
            tmp85 = v_6 * frame.states
            tmp86 = v_6 * frame.ties
            for c_5 in range(frame.tallies):
                tmp87 = (frame.kind_of[c_5] * frame.visits + v_6) * frame.states
                tmp88 = tmp25 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp89 = frame.next_tally[c_5 * frame.visits + v_6] < 0
                over_limit_3 = <whole>tmp89
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp90 = 1.0 - too_many_3
                tmp91 = in_warranty * tmp90
                bought_back_3 = tmp31 * tmp90
                tmp92 = tmp90 - bought_back_3
                tmp93 = (frame.tmp14 + c_5) * frame.states
                counts_after_1 = 0
                if tmp89:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_6]
                for i_7 in range(frame.states):
                    tmp94 = frame.tmp13 + (tmp87 + i_7)
                    exchanged_3 = tmp91 * frame.replaces[tmp85 + i_7]
                    attempted_3 = tmp92 - exchanged_3
                    repaired_3 = tmp88 * attempted_3
                    source_5 = tmp93 + i_7
                    for layer_3 in range(1, frame.layers):
                        tmp95 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_6 in range(frame.ties):
                            tmp96 = tmp86 + n_6
                            tmp97 = splat(<double>(frame.fails[tmp96] * <whole>(layer_mode_here_1 == frame.tied[tmp96])))
                            tmp95 += tmp97
                        tmp98 = repaired_3 * tmp95
                        tmp99 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp98 * frame.route_chance[r_1]
                            tmp100 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp100:
                                state_after_1 = i_7
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp99 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp84, tmp94, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_5 in range(frame.modes):
        tmp101 = 1 + m_5
        for v_7 in range(frame.first_visit[m_5], frame.first_visit[tmp101]):
            tmp102 = v_7 * frame.states
            for c_6 in range(frame.tallies):
                tmp103 = (frame.kind_of[c_6] * frame.visits + v_7) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_6 * frame.visits + v_7] < 0)
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp104 = 1.0 - too_many_4
                tmp105 = in_warranty * tmp104
                bought_back_4 = tmp31 * tmp104
                tmp106 = tmp104 - bought_back_4
                tmp107 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_8 in range(frame.states):
                    tmp108 = frame.tmp13 + (tmp103 + i_8)
                    exchanged_4 = tmp105 * frame.replaces[tmp102 + i_8]
                    attempted_4 = tmp106 - exchanged_4
                    overrun_1 = tmp107 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp109 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp20))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp19 * tmp109)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_8
                        add_flow(out, source_6, -1, False, tmp101, tmp108, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp109
                        add_flow(out, source_6, -1, False, tmp101, tmp108, take_back_coefficient)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp110 = 1 + m_6
        for v_8 in range(frame.first_visit[m_6], frame.first_visit[tmp110]):
            tmp111 = v_8 * frame.states
            for c_7 in range(frame.tallies):
                tmp112 = (frame.kind_of[c_7] * frame.visits + v_8) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_7 * frame.visits + v_8] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp113 = 1.0 - too_many_5
                tmp114 = in_warranty * tmp113
                bought_back_5 = tmp31 * tmp113
                tmp115 = tmp113 - bought_back_5
                tmp116 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp117 = (frame.tmp14 + c_7) * frame.states
                for i_9 in range(frame.states):
                    tmp118 = frame.tmp13 + (tmp112 + i_9)
                    exchanged_5 = tmp114 * frame.replaces[tmp111 + i_9]
                    attempted_5 = tmp115 - exchanged_5
                    overrun_2 = tmp116 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp19 * lemon_2 + exchanged_5
                    source_7 = tmp117 + i_9
                    for k in range(frame.tmp21):
                        kind_chance = splat(1.0)
                        tmp119 = k * frame.modes
                        for n_7 in range(frame.modes):
                            tmp120 = 0 < frame.has_mode[tmp119 + n_7]
                            tmp121 = splat(0.0)
                            if tmp120:
                                tmp121 = frame.fraction[n_7]
                            else:
                                tmp121 = 1.0 - frame.fraction[n_7]
                            kind_chance *= tmp121
                        tmp122 = replaced_1 * kind_chance
                        tmp123 = (frame.tmp14 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp122 * frame.start[start_states_here]
                            target_3 = tmp123 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp110, tmp118, new_unit_coefficient)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp138, tmp141
    cdef whole v_9, tmp139, i_10, tmp140, tmp142, n_8, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23, i_24

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp138 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp139 = v_9 * frame.states
        for i_10 in range(frame.states):
            tmp140 = tmp139 + i_10
            tmp141 = splat(1.0)
            tmp142 = tmp140 * frame.switch_count
            for n_8 in range(frame.switch_count):
                tmp141 *= choose(at_most(frame.switches[tmp142 + n_8], tmp138), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp140] = 0.5 - 0.5 * tmp141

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

    for i_12 in range(frame.tmp17):
        out[frame.tmp124 + i_12] = frame.replaces_1[i_12]

    for i_13 in range(frame.tmp126):
        out[frame.tmp125 + i_13] = frame.extension_repair_cost[i_13]

    for i_14 in range(frame.tmp126):
        out[frame.tmp127 + i_14] = frame.long_repair_cost[i_14]

    for i_15 in range(frame.tmp126):
        out[frame.tmp128 + i_15] = frame.repair_cost[i_15]

    for i_16 in range(frame.visit_numbers):
        out[frame.tmp129 + i_16] = frame.overruns[i_16]

    for i_17 in range(frame.states):
        out[frame.tmp130 + i_17] = frame.replacement_cost[i_17]

    for i_18 in range(frame.states):
        out[frame.tmp131 + i_18] = frame.price[i_18]

    for i_19 in range(frame.states):
        out[frame.tmp132 + i_19] = frame.salvage[i_19]

    for i_20 in range(frame.modes):
        out[frame.tmp133 + i_20] = frame.repair_cost_step[i_20]

    for i_21 in range(frame.modes):
        out[frame.tmp134 + i_21] = frame.extension_cost_step[i_21]

    for i_22 in range(frame.routes):
        out[frame.tmp135 + i_22] = frame.route_chance[i_22]

    for i_23 in range(frame.states):
        out[frame.tmp136 + i_23] = frame.start[i_23]

    for i_24 in range(frame.modes):
        out[frame.tmp137 + i_24] = frame.fraction[i_24]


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
    """One unit's Kolmogorov system, with ageing rates. 641 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole v, tmp16, n, tmp143, tmp144, k_1, tmp145, tmp146, m_7, tmp147, tmp148, v_10
    cdef whole tmp149, tmp150, n_9, i_25, i_26, i_27, tmp155, k_2, tmp156, tmp157, n_10, i_28
    cdef whole tmp161, tmp162, tmp163, v_11, tmp164, i_29, tmp165, n_11, tmp166, m_8, i_30
    cdef whole i_31, tmp167, c_8, tmp173, i_32, c_9, tmp188, i_33, tmp189
    cdef lanes tmp15, visit_chance, tmp152, tmp153, tmp154, kind_chance_1, tmp159, tmp160
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_replacement_cost, reward_refund_cost, tmp168
    cdef lanes reward_discounted_length, tmp171, survives, tmp172, tmp174
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp175, tmp176, tmp177
    cdef lanes tmp178, tmp179, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_2, refund_cost_1, extension_cost_2, tmp181
    cdef lanes salvage_2, reward_length, expected_length, tmp182, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, cost_rate, tmp183
    cdef lanes reward_repairs, repairs_1, reward_replacements, replacements, refunds
    cdef lanes reward_lemons, tmp184, tmp185, tmp186, customer_cost, customer_cost_rate
    cdef lanes revenue, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp187, tmp190, tmp191, cycles_error, reward_refunds_error
    cdef lanes tmp192, discounted_cycles_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp193, tmp194, tmp195, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_extension_losses_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, tmp196, tmp197, tmp198, customer_cost_error
    cdef lanes tmp199, tmp200, cost_rate_error, customer_cost_rate_error, revenue_error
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
    cdef bint tmp151, tmp158, tmp169, tmp180
    cdef mask tmp170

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
    frame.tmp13 = 1 + frame.wear_steps
    frame.tmp14 = 0 * frame.tallies
    frame.repairs_in = buffer(work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp15 = splat(0.0)
        tmp16 = v * frame.ties
        for n in range(frame.ties):
            tmp15 += splat(<double>frame.fails[tmp16 + n])
        frame.repairs_in[v] = tmp15

    frame.tmp17 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp17)
    frame.tmp18 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp17)
    frame.long_visit_cost = buffer(work, frame.tmp17)
    frame.extension_visit_cost = buffer(work, frame.tmp17)
    frame.tmp19 = 1.0 - frame.refund_chance
    frame.tmp20 = 0 < carries_on
    frame.tmp21 = carries_on * kinds
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp17)
    frame.tmp124 = 8 + frame.visit_numbers
    frame.tmp125 = frame.tmp124 + frame.tmp17
    frame.tmp126 = frame.modes * frame.states
    frame.tmp127 = frame.tmp125 + frame.tmp126
    frame.tmp128 = frame.tmp127 + frame.tmp126
    frame.tmp129 = frame.tmp128 + frame.tmp126
    frame.tmp130 = frame.tmp129 + frame.visit_numbers
    frame.tmp131 = frame.tmp130 + frame.states
    frame.tmp132 = frame.tmp131 + frame.states
    frame.tmp133 = frame.tmp132 + frame.states
    frame.tmp134 = frame.tmp133 + frame.modes
    frame.tmp135 = frame.tmp134 + frame.modes
    frame.tmp136 = frame.tmp135 + frame.routes
    frame.tmp137 = frame.tmp136 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp143 = kinds * frame.visits * frame.states
    tmp144 = frame.tmp13 + tmp143
    scales = buffer(work, tmp144)
    visit_rate = buffer(work, tmp143)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp145 = k_1 * frame.visits
        tmp146 = k_1 * frame.modes
        for m_7 in range(frame.modes):
            tmp147 = m_7 * frame.states
            tmp148 = m_7 * frame.ties
            for v_10 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
                tmp149 = (tmp145 + v_10) * frame.states
                visit_chance = splat(1.0)
                tmp150 = v_10 * frame.ties
                for n_9 in range(frame.ties):
                    tmp151 = 0 < frame.fails[tmp150 + n_9]
                    tmp152 = splat(0.0)
                    if tmp151:
                        tmp153 = induces[tmp148 + n_9] * <double>frame.has_mode[tmp146 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp152 = tmp153
                    else:
                        tmp154 = induces[tmp148 + n_9] * <double>frame.has_mode[tmp146 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp152 = 1.0 - tmp154
                    visit_chance *= tmp152
                for i_25 in range(frame.states):
                    visit_rate[tmp149 + i_25] = visit_chance * rate[tmp147 + i_25]

    scales[0] = splat(1.0)
    for i_26 in range(frame.wear_steps):
        scales[1 + i_26] = wear_rate[i_26]

    for i_27 in range(tmp143):
        scales[frame.tmp13 + i_27] = visit_rate[i_27]

    tmp155 = frame.layers * frame.states * frame.tallies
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
    new_unit = buffer(work, tmp155)
    fill(new_unit, tmp155, 0.0)

    # Tabulate new_unit.
    for k_2 in range(kinds):
        tmp156 = (frame.tmp14 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp157 = k_2 * frame.modes
        for n_10 in range(frame.modes):
            tmp158 = 0 < frame.has_mode[tmp157 + n_10]
            tmp159 = splat(0.0)
            if tmp158:
                tmp159 = frame.fraction[n_10]
            else:
                tmp159 = 1.0 - frame.fraction[n_10]
            kind_chance_1 *= tmp159
        for i_28 in range(frame.states):
            new_unit[tmp156 + i_28] += kind_chance_1 * frame.start[i_28]

    tmp160 = extension + frame.length
    tmp161 = frame.tmp17 * frame.switch_count
    tmp162 = 4 + tmp161
    tmp163 = tmp162 + frame.modes
    changes = buffer(work, tmp163)
    switch_times = buffer(work, tmp161)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp164 = v_11 * frame.states
        for i_29 in range(frame.states):
            tmp165 = (tmp164 + i_29) * frame.switch_count
            for n_11 in range(frame.switch_count):
                tmp166 = tmp165 + n_11
                switch_times[tmp166] = frame.length - frame.switches[tmp166]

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
    for i_30 in range(tmp161):
        changes[4 + i_30] = switch_times[i_30]

    for i_31 in range(frame.modes):
        changes[tmp162 + i_31] = onsets[i_31]

    tmp167 = tmp155 + 16
    life = buffer(work, 2 * tmp167)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp137 + frame.modes, True, scales, tmp144, frame.states), tmp155, frame.tmp4, 16, weights, 5, kind_of_weight, new_unit, tmp160, changes, tmp163, life)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp168 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp169 = 0 < renews
    tmp170 = mask_of(tmp169) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    tmp171 = discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp172 = splat(0.0)
        tmp173 = (frame.tmp14 + c_8) * frame.states
        for i_32 in range(frame.states):
            tmp172 += life[16 + (tmp173 + i_32)]
        survives += tmp172

    tmp174 = frame.tmp1 * tmp160
    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp175 = reward_refunds + survives
    tmp176 = splat(1.0) / tmp175
    tmp177 = exp(tmp174)
    tmp178 = survives * tmp177
    tmp179 = splat(1.0) / (tmp171 + tmp178 + reward_discounted_refunds)
    if tmp169:
        cycles = tmp176
    tmp180 = not tmp169
    if tmp180:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp170, tmp179, cycles)
    expected_cost = tmp168 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    tmp181 = -reward_salvage
    salvage_2 = tmp181 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp182 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[10]
    reward_customer_share = life[15]
    cost_rate = expected_cost / expected_length
    tmp183 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp184 = exp(tmp182)
    tmp185 = extension_price * survives * tmp184
    tmp186 = tmp185 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp186 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp183 * survives * tmp184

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
    reward_discounted_refunds_error = life[tmp167 + 12]
    reward_discounted_length_error = life[tmp167 + 11]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp187 = splat(0.0)
        tmp188 = (frame.tmp14 + c_9) * frame.states
        for i_33 in range(frame.states):
            tmp189 = 16 + (tmp188 + i_33)
            tmp187 += life[tmp167 + tmp189] + magnitude(life[tmp189]) * 8.881784197001252e-16
        survives_error += tmp187

    tmp190 = 2.0 * (magnitude(tmp171) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp178, 1.3322676295501878e-15 + magnitude(tmp174) * 4.440892098500626e-16)
    tmp191 = 8.881784197001252e-16 + carry(tmp179, tmp190 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp177, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp167 + 3]
    tmp192 = carry(tmp176, 8.881784197001252e-16 + carry(tmp176, reward_refunds_error + survives_error + magnitude(tmp175) * 2.220446049250313e-16))
    if tmp169:
        cycles_error = tmp192
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp170, carry(tmp179, tmp191), cycles_error)
    reward_repair_cost_error = life[tmp167 + 5]
    reward_long_repair_cost_error = life[tmp167 + 6]
    reward_extension_cost_error = life[tmp167 + 7]
    reward_salvage_error = life[tmp167 + 9]
    reward_replacement_cost_error = life[tmp167 + 13]
    reward_refund_cost_error = life[tmp167 + 14]
    tmp193 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp181) * 2.220446049250313e-16
    tmp194 = tmp193 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp195 = carry(discounted_cycles, tmp194 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp168, discounted_cycles_error) + tmp195
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_2) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp181, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp167]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp167 + 8]
    reward_customer_losses_error = life[tmp167 + 10]
    reward_customer_share_error = life[tmp167 + 15]
    tmp196 = 1.5543122344752192e-15 + magnitude(tmp182) * 2.220446049250313e-16
    tmp197 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp184, survives_error) + carry(tmp185, tmp196)
    tmp198 = tmp197 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp186, discounted_cycles_error) + carry(discounted_cycles, tmp198)
    tmp199 = splat(1.0) / expected_length
    tmp200 = 1.1102230246251565e-15 + carry(tmp199, expected_length_error)
    cost_rate_error = carry(tmp199, expected_cost_error) + carry(cost_rate, tmp200)
    customer_cost_rate_error = carry(tmp199, customer_cost_error) + carry(customer_cost_rate, tmp200)
    revenue_error = carry(tmp183 * tmp184, survives_error) + carry(tmp185, discounted_cycles_error) + carry(revenue, tmp196)
    reward_repairs_error = life[tmp167 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp167 + 2]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp167 + 4]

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
    whole tmp44
    lanes* new_unit
    lanes* occupancy
    lanes* earnings
    mask tmp153
    lanes share_slope_1
    lanes* occupancy_1
    Work* work


cdef void laplace_transforms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef laplace_frame* frame = <laplace_frame*>captured
    cdef whole node, i_14, tmp156, i_15, tmp165, i_16, tmp168, i_17, tmp171, i_18, tmp184
    cdef whole i_19, tmp187, i_20, tmp190, c_12, tmp193, i_21, tmp194, i_22, tmp197, i_23
    cdef whole tmp200, i_24, tmp203, i_25, tmp206, i_26, tmp209, i_27, tmp214, i_28, tmp217
    cdef whole i_29, tmp220, i_30, tmp223
    cdef lanes s_re, s_im, tmp154, tmp155, earnings_here, tmp157, tmp158, tmp159, tmp160
    cdef lanes tmp161, tmp162, reward_salvage_transform_re, reward_salvage_transform_im
    cdef lanes tmp163, tmp164, earnings_here_1, reward_repair_cost_transform_re
    cdef lanes reward_repair_cost_transform_im, tmp166, tmp167, earnings_here_2
    cdef lanes reward_long_repair_cost_transform_re, reward_long_repair_cost_transform_im
    cdef lanes tmp169, tmp170, earnings_here_3, reward_extension_cost_transform_re
    cdef lanes reward_extension_cost_transform_im, tmp172, tmp173, tmp174, tmp175, tmp176
    cdef lanes tmp177, tmp178, tmp179, tmp180, tmp181, tmp182, tmp183, earnings_here_4
    cdef lanes reward_replacement_cost_transform_re, reward_replacement_cost_transform_im
    cdef lanes tmp185, tmp186, earnings_here_5, reward_refund_cost_transform_re
    cdef lanes reward_refund_cost_transform_im, tmp188, tmp189, earnings_here_6
    cdef lanes reward_discounted_length_transform_re, reward_discounted_length_transform_im
    cdef lanes survives_transform_re, survives_transform_im, tmp191, tmp192, tmp195, tmp196
    cdef lanes earnings_here_7, reward_discounted_refunds_transform_re
    cdef lanes reward_discounted_refunds_transform_im, tmp198, tmp199, earnings_here_8
    cdef lanes reward_refunds_transform_re, reward_refunds_transform_im, tmp201, tmp202
    cdef lanes earnings_here_9, reward_length_transform_re, reward_length_transform_im, tmp204
    cdef lanes tmp205, earnings_here_10, reward_extension_losses_transform_re
    cdef lanes reward_extension_losses_transform_im, tmp207, tmp208, earnings_here_11
    cdef lanes reward_customer_losses_transform_re, reward_customer_losses_transform_im
    cdef lanes tmp210, tmp211, tmp212, tmp213, earnings_here_12
    cdef lanes reward_customer_share_transform_re, reward_customer_share_transform_im, tmp215
    cdef lanes tmp216, earnings_here_13, reward_repairs_transform_re
    cdef lanes reward_repairs_transform_im, tmp218, tmp219, earnings_here_14
    cdef lanes reward_replacements_transform_re, reward_replacements_transform_im, tmp221
    cdef lanes tmp222, earnings_here_15, reward_lemons_transform_re, reward_lemons_transform_im

    for node in range(nodes):
        s_re = x[node]
        s_im = x[1 * nodes + node]
        tmp154 = splat(0.0)
        tmp155 = splat(0.0)
        resolve(frame.work, frame.tmp1, frame.generator, frame.new_unit, frame.discount_rate + s_re, s_im, frame.occupancy)
        for i_14 in range(frame.tmp1):
            tmp156 = 2 * i_14
            earnings_here = frame.earnings[i_14 * 16 + 9]
            tmp154 += earnings_here * frame.occupancy[tmp156]
            tmp155 += earnings_here * frame.occupancy[1 + tmp156]
        tmp157 = rough_inverse(magnitude(s_re) + magnitude(s_im))
        tmp158 = s_re * tmp157
        tmp159 = s_im * tmp157
        tmp160 = tmp157 / (tmp158 * tmp158 + tmp159 * tmp159)
        tmp161 = tmp158 * tmp160
        tmp162 = -(tmp159 * tmp160)
        reward_salvage_transform_re = tmp154 * tmp161 - tmp155 * tmp162
        reward_salvage_transform_im = tmp154 * tmp162 + tmp155 * tmp161
        out[node] = reward_salvage_transform_re
        out[17 * nodes + node] = reward_salvage_transform_im
        tmp163 = splat(0.0)
        tmp164 = splat(0.0)
        for i_15 in range(frame.tmp1):
            tmp165 = 2 * i_15
            earnings_here_1 = frame.earnings[i_15 * 16 + 5]
            tmp163 += earnings_here_1 * frame.occupancy[tmp165]
            tmp164 += earnings_here_1 * frame.occupancy[1 + tmp165]
        reward_repair_cost_transform_re = tmp163 * tmp161 - tmp164 * tmp162
        reward_repair_cost_transform_im = tmp163 * tmp162 + tmp164 * tmp161
        out[1 * nodes + node] = reward_repair_cost_transform_re
        out[18 * nodes + node] = reward_repair_cost_transform_im
        tmp166 = splat(0.0)
        tmp167 = splat(0.0)
        for i_16 in range(frame.tmp1):
            tmp168 = 2 * i_16
            earnings_here_2 = frame.earnings[i_16 * 16 + 6]
            tmp166 += earnings_here_2 * frame.occupancy[tmp168]
            tmp167 += earnings_here_2 * frame.occupancy[1 + tmp168]
        reward_long_repair_cost_transform_re = tmp166 * tmp161 - tmp167 * tmp162
        reward_long_repair_cost_transform_im = tmp166 * tmp162 + tmp167 * tmp161
        out[2 * nodes + node] = reward_long_repair_cost_transform_re
        out[19 * nodes + node] = reward_long_repair_cost_transform_im
        tmp169 = splat(0.0)
        tmp170 = splat(0.0)
        for i_17 in range(frame.tmp1):
            tmp171 = 2 * i_17
            earnings_here_3 = frame.earnings[i_17 * 16 + 7]
            tmp169 += earnings_here_3 * frame.occupancy[tmp171]
            tmp170 += earnings_here_3 * frame.occupancy[1 + tmp171]
        reward_extension_cost_transform_re = tmp169 * tmp161 - tmp170 * tmp162
        reward_extension_cost_transform_im = tmp169 * tmp162 + tmp170 * tmp161
        out[3 * nodes + node] = reward_extension_cost_transform_re
        out[20 * nodes + node] = reward_extension_cost_transform_im
        tmp172 = s_re * s_re - s_im * s_im
        tmp173 = s_re * s_im + s_im * s_re
        tmp174 = rough_inverse(magnitude(tmp172) + magnitude(tmp173))
        tmp175 = tmp172 * tmp174
        tmp176 = tmp173 * tmp174
        tmp177 = tmp174 / (tmp175 * tmp175 + tmp176 * tmp176)
        tmp178 = frame.share_slope_1 * (tmp175 * tmp177)
        tmp179 = frame.share_slope_1 * -(tmp176 * tmp177)
        tmp180 = choose(frame.tmp153, tmp178, tmp161)
        tmp181 = choose(frame.tmp153, tmp179, tmp162)
        tmp182 = splat(0.0)
        tmp183 = splat(0.0)
        for i_18 in range(frame.tmp1):
            tmp184 = 2 * i_18
            earnings_here_4 = frame.earnings[i_18 * 16 + 13]
            tmp182 += earnings_here_4 * frame.occupancy[tmp184]
            tmp183 += earnings_here_4 * frame.occupancy[1 + tmp184]
        reward_replacement_cost_transform_re = tmp180 * tmp182 - tmp181 * tmp183
        reward_replacement_cost_transform_im = tmp180 * tmp183 + tmp181 * tmp182
        out[4 * nodes + node] = reward_replacement_cost_transform_re
        out[21 * nodes + node] = reward_replacement_cost_transform_im
        tmp185 = splat(0.0)
        tmp186 = splat(0.0)
        for i_19 in range(frame.tmp1):
            tmp187 = 2 * i_19
            earnings_here_5 = frame.earnings[i_19 * 16 + 14]
            tmp185 += earnings_here_5 * frame.occupancy[tmp187]
            tmp186 += earnings_here_5 * frame.occupancy[1 + tmp187]
        reward_refund_cost_transform_re = tmp180 * tmp185 - tmp181 * tmp186
        reward_refund_cost_transform_im = tmp180 * tmp186 + tmp181 * tmp185
        out[5 * nodes + node] = reward_refund_cost_transform_re
        out[22 * nodes + node] = reward_refund_cost_transform_im
        tmp188 = splat(0.0)
        tmp189 = splat(0.0)
        for i_20 in range(frame.tmp1):
            tmp190 = 2 * i_20
            earnings_here_6 = frame.earnings[i_20 * 16 + 11]
            tmp188 += earnings_here_6 * frame.occupancy[tmp190]
            tmp189 += earnings_here_6 * frame.occupancy[1 + tmp190]
        reward_discounted_length_transform_re = tmp188 * tmp161 - tmp189 * tmp162
        reward_discounted_length_transform_im = tmp188 * tmp162 + tmp189 * tmp161
        out[6 * nodes + node] = reward_discounted_length_transform_re
        out[23 * nodes + node] = reward_discounted_length_transform_im
        survives_transform_re = splat(0.0)
        survives_transform_im = splat(0.0)
        resolve(frame.work, frame.tmp1, frame.generator, frame.new_unit, s_re, s_im, frame.occupancy_1)
        for c_12 in range(frame.tallies):
            tmp191 = splat(0.0)
            tmp192 = splat(0.0)
            tmp193 = (frame.tmp44 + c_12) * frame.states
            for i_21 in range(frame.states):
                tmp194 = 2 * (tmp193 + i_21)
                tmp191 += frame.occupancy_1[tmp194]
                tmp192 += frame.occupancy_1[1 + tmp194]
            survives_transform_re += tmp191
            survives_transform_im += tmp192
        out[7 * nodes + node] = survives_transform_re
        out[24 * nodes + node] = survives_transform_im
        tmp195 = splat(0.0)
        tmp196 = splat(0.0)
        for i_22 in range(frame.tmp1):
            tmp197 = 2 * i_22
            earnings_here_7 = frame.earnings[i_22 * 16 + 12]
            tmp195 += earnings_here_7 * frame.occupancy[tmp197]
            tmp196 += earnings_here_7 * frame.occupancy[1 + tmp197]
        reward_discounted_refunds_transform_re = tmp195 * tmp161 - tmp196 * tmp162
        reward_discounted_refunds_transform_im = tmp195 * tmp162 + tmp196 * tmp161
        out[8 * nodes + node] = reward_discounted_refunds_transform_re
        out[25 * nodes + node] = reward_discounted_refunds_transform_im
        tmp198 = splat(0.0)
        tmp199 = splat(0.0)
        for i_23 in range(frame.tmp1):
            tmp200 = 2 * i_23
            earnings_here_8 = frame.earnings[i_23 * 16 + 3]
            tmp198 += earnings_here_8 * frame.occupancy_1[tmp200]
            tmp199 += earnings_here_8 * frame.occupancy_1[1 + tmp200]
        reward_refunds_transform_re = tmp198 * tmp161 - tmp199 * tmp162
        reward_refunds_transform_im = tmp198 * tmp162 + tmp199 * tmp161
        out[9 * nodes + node] = reward_refunds_transform_re
        out[26 * nodes + node] = reward_refunds_transform_im
        tmp201 = splat(0.0)
        tmp202 = splat(0.0)
        for i_24 in range(frame.tmp1):
            tmp203 = 2 * i_24
            earnings_here_9 = frame.earnings[i_24 * 16]
            tmp201 += earnings_here_9 * frame.occupancy_1[tmp203]
            tmp202 += earnings_here_9 * frame.occupancy_1[1 + tmp203]
        reward_length_transform_re = tmp201 * tmp161 - tmp202 * tmp162
        reward_length_transform_im = tmp201 * tmp162 + tmp202 * tmp161
        out[10 * nodes + node] = reward_length_transform_re
        out[27 * nodes + node] = reward_length_transform_im
        tmp204 = splat(0.0)
        tmp205 = splat(0.0)
        for i_25 in range(frame.tmp1):
            tmp206 = 2 * i_25
            earnings_here_10 = frame.earnings[i_25 * 16 + 8]
            tmp204 += earnings_here_10 * frame.occupancy[tmp206]
            tmp205 += earnings_here_10 * frame.occupancy[1 + tmp206]
        reward_extension_losses_transform_re = tmp204 * tmp161 - tmp205 * tmp162
        reward_extension_losses_transform_im = tmp204 * tmp162 + tmp205 * tmp161
        out[11 * nodes + node] = reward_extension_losses_transform_re
        out[28 * nodes + node] = reward_extension_losses_transform_im
        tmp207 = splat(0.0)
        tmp208 = splat(0.0)
        for i_26 in range(frame.tmp1):
            tmp209 = 2 * i_26
            earnings_here_11 = frame.earnings[i_26 * 16 + 10]
            tmp207 += earnings_here_11 * frame.occupancy[tmp209]
            tmp208 += earnings_here_11 * frame.occupancy[1 + tmp209]
        reward_customer_losses_transform_re = tmp207 * tmp161 - tmp208 * tmp162
        reward_customer_losses_transform_im = tmp207 * tmp162 + tmp208 * tmp161
        out[12 * nodes + node] = reward_customer_losses_transform_re
        out[29 * nodes + node] = reward_customer_losses_transform_im
        tmp210 = choose(frame.tmp153, tmp161 - tmp178, splat(0.0))
        tmp211 = choose(frame.tmp153, tmp162 - tmp179, splat(0.0))
        tmp212 = splat(0.0)
        tmp213 = splat(0.0)
        for i_27 in range(frame.tmp1):
            tmp214 = 2 * i_27
            earnings_here_12 = frame.earnings[i_27 * 16 + 15]
            tmp212 += earnings_here_12 * frame.occupancy[tmp214]
            tmp213 += earnings_here_12 * frame.occupancy[1 + tmp214]
        reward_customer_share_transform_re = tmp210 * tmp212 - tmp211 * tmp213
        reward_customer_share_transform_im = tmp210 * tmp213 + tmp211 * tmp212
        out[13 * nodes + node] = reward_customer_share_transform_re
        out[30 * nodes + node] = reward_customer_share_transform_im
        tmp215 = splat(0.0)
        tmp216 = splat(0.0)
        for i_28 in range(frame.tmp1):
            tmp217 = 2 * i_28
            earnings_here_13 = frame.earnings[i_28 * 16 + 1]
            tmp215 += earnings_here_13 * frame.occupancy_1[tmp217]
            tmp216 += earnings_here_13 * frame.occupancy_1[1 + tmp217]
        reward_repairs_transform_re = tmp215 * tmp161 - tmp216 * tmp162
        reward_repairs_transform_im = tmp215 * tmp162 + tmp216 * tmp161
        out[14 * nodes + node] = reward_repairs_transform_re
        out[31 * nodes + node] = reward_repairs_transform_im
        tmp218 = splat(0.0)
        tmp219 = splat(0.0)
        for i_29 in range(frame.tmp1):
            tmp220 = 2 * i_29
            earnings_here_14 = frame.earnings[i_29 * 16 + 2]
            tmp218 += earnings_here_14 * frame.occupancy_1[tmp220]
            tmp219 += earnings_here_14 * frame.occupancy_1[1 + tmp220]
        reward_replacements_transform_re = tmp218 * tmp161 - tmp219 * tmp162
        reward_replacements_transform_im = tmp218 * tmp162 + tmp219 * tmp161
        out[15 * nodes + node] = reward_replacements_transform_re
        out[32 * nodes + node] = reward_replacements_transform_im
        tmp221 = splat(0.0)
        tmp222 = splat(0.0)
        for i_30 in range(frame.tmp1):
            tmp223 = 2 * i_30
            earnings_here_15 = frame.earnings[i_30 * 16 + 4]
            tmp221 += earnings_here_15 * frame.occupancy_1[tmp223]
            tmp222 += earnings_here_15 * frame.occupancy_1[1 + tmp223]
        reward_lemons_transform_re = tmp221 * tmp161 - tmp222 * tmp162
        reward_lemons_transform_im = tmp221 * tmp162 + tmp222 * tmp161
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
    """One unit's life, by its transform. 841 operations."""
    cdef laplace_frame* frame = <laplace_frame*>take(work, sizeof(laplace_frame))
    cdef whole tmp2, layer, tmp3, c, tmp4, e, layer_1, tmp5, c_1, tmp6, e_1, tmp7, k, tmp8
    cdef whole tmp9, m, tmp10, tmp11, v, tmp12, tmp13, n, i, tmp18, v_1, tmp19, i_1, tmp20
    cdef whole tmp22, n_1, m_1, tmp23, first_route_here, first_route_here_1, v_2, tmp24, c_2
    cdef whole counts_after, tmp26, over_limit, tmp27, bought_back, i_2, layer_2, tmp31, tmp32
    cdef whole tmp33, r, state_after, m_2, tmp35, first_route_here_2, first_route_here_3, v_3
    cdef whole tmp36, c_3, tmp37, over_limit_1, tmp38, bought_back_1, i_3, layer_3, tmp42
    cdef whole tmp43, r_1, m_3, tmp45, first_route_here_4, first_route_here_5, v_4, tmp46
    cdef whole tmp47, c_4, tmp48, counts_after_1, tmp50, over_limit_2, tmp51, bought_back_2
    cdef whole i_4, tmp54, layer_4, tmp56, layer_mode_here, n_2, tmp58, r_2, state_after_1
    cdef whole m_4, v_5, tmp64, c_5, tmp65, over_limit_3, tmp66, bought_back_3, i_5, layer_5
    cdef whole tmp71, m_5, v_6, tmp73, c_6, over_limit_4, tmp74, bought_back_4, tmp77, i_6
    cdef whole layer_6, tmp79, tmp81, m_6, v_7, tmp82, c_7, tmp83, tmp84, over_limit_5, tmp85
    cdef whole bought_back_5, i_7, tmp89, k_1, tmp91, tmp92, n_3, e_2, start_states_here, m_7
    cdef whole v_8, tmp96, c_8, tmp97, tmp98, over_limit_6, tmp99, bought_back_6, i_8, tmp103
    cdef whole tmp104, k_2, tmp106, n_4, e_3, k_3, tmp110, tmp111, n_5, i_9, tmp114, tmp115
    cdef whole c_9, tmp116, i_10, tmp117, v_9, tmp119, n_6, v_10, tmp120, tmp121, i_11, tmp122
    cdef whole n_7, tmp124, n_8, tmp127, m_8, v_11, tmp129, c_10, tmp131, tmp132
    cdef whole visit_number_here, over_limit_7, tmp133, bought_back_7, i_12, tmp138, tmp139
    cdef whole m_9, v_12, tmp142, tmp143, c_11, tmp144, over_limit_8, tmp145, bought_back_8
    cdef whole i_13, layer_7, layer_mode_here_1, n_9, tmp150
    cdef lanes* visit_rate
    cdef lanes* replaces
    cdef lanes* repairs_in
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* inverses
    cdef lanes visit_chance, tmp15, tmp16, tmp17, tmp21, in_time_here, exchanged, attempted
    cdef lanes repaired, tmp30, in_time_here_1, exchanged_1, attempted_1, repaired_1, tmp41
    cdef lanes in_time_here_2, exchanged_2, attempted_2, repaired_2, tmp55, tmp57, tmp59
    cdef lanes tmp60, tmp62, overruns_here, exchanged_3, attempted_3, overrun, lemon, tmp70
    cdef lanes tmp72, exchanged_4, tmp78, tmp80, overruns_here_1, exchanged_5, attempted_4
    cdef lanes overrun_1, lemon_1, replaced, tmp90, kind_chance, tmp94, tmp95, overruns_here_2
    cdef lanes exchanged_6, attempted_5, overrun_2, lemon_2, replaced_1, tmp105, kind_chance_1
    cdef lanes tmp108, tmp109, kind_chance_2, tmp113, tmp118, tmp123, tmp125, tmp126, tmp128
    cdef lanes repairs_in_here, tmp130, in_time_here_3, overruns_here_3, visit_rate_here
    cdef lanes exchanged_7, attempted_6, repaired_3, overrun_3, lemon_3, replaced_2, tmp140
    cdef lanes refunded, tmp141, in_time_here_4, exchanged_8, attempted_7, repaired_4, tmp148
    cdef lanes tmp149, tmp151, share_slope, reward_salvage, reward_repair_cost
    cdef lanes reward_long_repair_cost, reward_extension_cost, reward_replacement_cost
    cdef lanes reward_refund_cost, tmp224, reward_discounted_length, tmp227, survives, tmp228
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp229, tmp230, tmp231
    cdef lanes tmp232, tmp233, discounted_cycles, expected_cost, repair_cost_1
    cdef lanes long_repair_cost_1, replacement_cost_1, refund_cost, extension_cost, tmp235
    cdef lanes salvage_1, reward_length, expected_length, reward_extension_losses
    cdef lanes reward_customer_losses, reward_customer_share, tmp236, customer_cost, cost_rate
    cdef lanes customer_cost_rate, reward_repairs, repairs, reward_replacements, replacements
    cdef lanes refunds, reward_lemons, reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, survives_error, tmp237, tmp238, cycles_error
    cdef lanes reward_refunds_error, tmp239, discounted_cycles_error, reward_salvage_error
    cdef lanes reward_repair_cost_error, reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_replacement_cost_error
    cdef lanes reward_refund_cost_error, tmp240, tmp241, tmp242, expected_cost_error
    cdef lanes repair_cost_error, long_repair_cost_error, replacement_cost_error
    cdef lanes refund_cost_error, extension_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_extension_losses_error
    cdef lanes reward_customer_losses_error, reward_customer_share_error, tmp243
    cdef lanes customer_cost_error, tmp244, tmp245, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef bint tmp14, tmp25, tmp34, tmp49, tmp61, tmp63, tmp93, tmp107, tmp112, tmp225, tmp234
    cdef double tmp28, tmp29, tmp39, tmp40, tmp52, tmp53, tmp67, tmp68, tmp69, tmp75, tmp76
    cdef double tmp86, tmp87, tmp88, tmp100, tmp101, tmp102, tmp134, tmp135, tmp136, tmp137
    cdef double tmp146, tmp147
    cdef mask tmp152, tmp226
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
                else:
                    counts_after = next_tally[c_2 * visits + v_2]
                tmp26 = (kind_of[c_2] * visits + v_2) * frame.states
                in_time_here = in_time[visit_number[c_2]]
                over_limit = <whole>tmp25
                tmp27 = 1 - over_limit
                tmp28 = <double>tmp27
                bought_back = refunds_all * tmp27
                tmp29 = <double>(1 - bought_back - over_limit)
                for i_2 in range(frame.states):
                    exchanged = tmp28 * replaces[tmp24 + i_2]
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
                over_limit_1 = <whole>(next_tally[c_3 * visits + v_3] < 0)
                tmp38 = 1 - over_limit_1
                tmp39 = <double>tmp38
                bought_back_1 = refunds_all * tmp38
                tmp40 = <double>(1 - bought_back_1 - over_limit_1)
                for i_3 in range(frame.states):
                    exchanged_1 = tmp39 * replaces[tmp36 + i_3]
                    attempted_1 = tmp40 - exchanged_1
                    repaired_1 = in_time_here_1 * attempted_1
                    tmp41 = -visit_rate[tmp37 + i_3] * repaired_1
                    for layer_3 in range(layers):
                        tmp42 = (layer_3 * frame.tallies + c_3) * frame.states + i_3
                        tmp43 = tmp42 * frame.tmp1 + tmp42
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            frame.generator[tmp43] += tmp41 * route_chance[r_1]

    frame.tmp44 = 0 * frame.tallies

    # Tabulate generator.
    for m_3 in range(modes):
        tmp45 = 1 + m_3
        first_route_here_4 = first_route[m_3]
        first_route_here_5 = first_route[tmp45]
        for v_4 in range(first_visit[m_3], first_visit[tmp45]):
            tmp46 = v_4 * frame.states
            tmp47 = v_4 * ties
            for c_4 in range(frame.tallies):
                tmp48 = (frame.tmp44 + c_4) * frame.states
                tmp49 = next_tally[c_4 * visits + v_4] < 0
                counts_after_1 = 0
                if tmp49:
                    counts_after_1 = c_4
                else:
                    counts_after_1 = next_tally[c_4 * visits + v_4]
                tmp50 = (kind_of[c_4] * visits + v_4) * frame.states
                in_time_here_2 = in_time[visit_number[c_4]]
                over_limit_2 = <whole>tmp49
                tmp51 = 1 - over_limit_2
                tmp52 = <double>tmp51
                bought_back_2 = refunds_all * tmp51
                tmp53 = <double>(1 - bought_back_2 - over_limit_2)
                for i_4 in range(frame.states):
                    tmp54 = (tmp48 + i_4) * frame.tmp1
                    exchanged_2 = tmp52 * replaces[tmp46 + i_4]
                    attempted_2 = tmp53 - exchanged_2
                    repaired_2 = in_time_here_2 * attempted_2
                    tmp55 = visit_rate[tmp50 + i_4] * repaired_2
                    for layer_4 in range(1, layers):
                        tmp56 = (layer_4 * frame.tallies + counts_after_1) * frame.states
                        tmp57 = splat(0.0)
                        layer_mode_here = layer_mode[layer_4]
                        for n_2 in range(ties):
                            tmp58 = tmp47 + n_2
                            tmp59 = splat(<double>(fails[tmp58] * <whole>(layer_mode_here == tied[tmp58])))
                            tmp57 += tmp59
                        tmp60 = tmp55 * tmp57
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            tmp61 = route_to[r_2] < 0
                            state_after_1 = 0
                            if tmp61:
                                state_after_1 = i_4
                            else:
                                state_after_1 = route_to[r_2]
                            frame.generator[tmp54 + (tmp56 + state_after_1)] += tmp60 * route_chance[r_2]

    tmp62 = 1.0 - refund_chance
    tmp63 = 0 < carries_on

    # Tabulate generator.
    for m_4 in range(modes):
        for v_5 in range(first_visit[m_4], first_visit[1 + m_4]):
            tmp64 = v_5 * frame.states
            for c_5 in range(frame.tallies):
                tmp65 = (kind_of[c_5] * visits + v_5) * frame.states
                overruns_here = overruns[visit_number[c_5]]
                over_limit_3 = <whole>(next_tally[c_5 * visits + v_5] < 0)
                tmp66 = 1 - over_limit_3
                tmp67 = <double>tmp66
                bought_back_3 = refunds_all * tmp66
                tmp68 = <double>(1 - bought_back_3 - over_limit_3)
                tmp69 = <double>over_limit_3
                for i_5 in range(frame.states):
                    exchanged_3 = tmp67 * replaces[tmp64 + i_5]
                    attempted_3 = tmp68 - exchanged_3
                    overrun = overruns_here * attempted_3
                    lemon = tmp69 + overrun
                    tmp70 = -visit_rate[tmp65 + i_5] * lemon
                    for layer_5 in range(layers):
                        tmp71 = (layer_5 * frame.tallies + c_5) * frame.states + i_5
                        tmp72 = refund_chance + tmp62 * <double>(1 - <whole>(layer_5 == 0 and tmp63))
                        frame.generator[tmp71 * frame.tmp1 + tmp71] += tmp70 * tmp72

    # Tabulate generator.
    for m_5 in range(modes):
        for v_6 in range(first_visit[m_5], first_visit[1 + m_5]):
            tmp73 = v_6 * frame.states
            for c_6 in range(frame.tallies):
                over_limit_4 = <whole>(next_tally[c_6 * visits + v_6] < 0)
                tmp74 = 1 - over_limit_4
                tmp75 = <double>tmp74
                bought_back_4 = refunds_all * tmp74
                tmp76 = <double>bought_back_4
                tmp77 = (kind_of[c_6] * visits + v_6) * frame.states
                for i_6 in range(frame.states):
                    exchanged_4 = tmp75 * replaces[tmp73 + i_6]
                    tmp78 = -visit_rate[tmp77 + i_6]
                    for layer_6 in range(layers):
                        tmp79 = (layer_6 * frame.tallies + c_6) * frame.states + i_6
                        tmp80 = tmp76 + exchanged_4 * <double>(1 - <whole>(layer_6 == 0 and tmp63))
                        frame.generator[tmp79 * frame.tmp1 + tmp79] += tmp78 * tmp80

    tmp81 = carries_on * kinds

    # Tabulate generator.
    for m_6 in range(modes):
        for v_7 in range(first_visit[m_6], first_visit[1 + m_6]):
            tmp82 = v_7 * frame.states
            for c_7 in range(frame.tallies):
                tmp83 = (frame.tmp44 + c_7) * frame.states
                tmp84 = (kind_of[c_7] * visits + v_7) * frame.states
                overruns_here_1 = overruns[visit_number[c_7]]
                over_limit_5 = <whole>(next_tally[c_7 * visits + v_7] < 0)
                tmp85 = 1 - over_limit_5
                tmp86 = <double>tmp85
                bought_back_5 = refunds_all * tmp85
                tmp87 = <double>(1 - bought_back_5 - over_limit_5)
                tmp88 = <double>over_limit_5
                for i_7 in range(frame.states):
                    tmp89 = (tmp83 + i_7) * frame.tmp1
                    exchanged_5 = tmp86 * replaces[tmp82 + i_7]
                    attempted_4 = tmp87 - exchanged_5
                    overrun_1 = overruns_here_1 * attempted_4
                    lemon_1 = tmp88 + overrun_1
                    replaced = tmp62 * lemon_1 + exchanged_5
                    tmp90 = visit_rate[tmp84 + i_7] * replaced
                    for k_1 in range(tmp81):
                        tmp91 = (frame.tmp44 + k_1) * frame.states
                        kind_chance = splat(1.0)
                        tmp92 = k_1 * modes
                        for n_3 in range(modes):
                            tmp93 = 0 < has_mode[tmp92 + n_3]
                            tmp94 = splat(0.0)
                            if tmp93:
                                tmp94 = fraction[n_3]
                            else:
                                tmp94 = 1.0 - fraction[n_3]
                            kind_chance *= tmp94
                        tmp95 = tmp90 * kind_chance
                        for e_2 in range(start_count):
                            start_states_here = start_states[e_2]
                            frame.generator[tmp89 + (tmp91 + start_states_here)] += tmp95 * start[start_states_here]

    # Tabulate generator.
    for m_7 in range(modes):
        for v_8 in range(first_visit[m_7], first_visit[1 + m_7]):
            tmp96 = v_8 * frame.states
            for c_8 in range(frame.tallies):
                tmp97 = (frame.tmp44 + c_8) * frame.states
                tmp98 = (kind_of[c_8] * visits + v_8) * frame.states
                overruns_here_2 = overruns[visit_number[c_8]]
                over_limit_6 = <whole>(next_tally[c_8 * visits + v_8] < 0)
                tmp99 = 1 - over_limit_6
                tmp100 = <double>tmp99
                bought_back_6 = refunds_all * tmp99
                tmp101 = <double>(1 - bought_back_6 - over_limit_6)
                tmp102 = <double>over_limit_6
                for i_8 in range(frame.states):
                    tmp103 = tmp97 + i_8
                    tmp104 = tmp103 * frame.tmp1 + tmp103
                    exchanged_6 = tmp100 * replaces[tmp96 + i_8]
                    attempted_5 = tmp101 - exchanged_6
                    overrun_2 = overruns_here_2 * attempted_5
                    lemon_2 = tmp102 + overrun_2
                    replaced_1 = tmp62 * lemon_2 + exchanged_6
                    tmp105 = -visit_rate[tmp98 + i_8] * replaced_1
                    for k_2 in range(tmp81):
                        kind_chance_1 = splat(1.0)
                        tmp106 = k_2 * modes
                        for n_4 in range(modes):
                            tmp107 = 0 < has_mode[tmp106 + n_4]
                            tmp108 = splat(0.0)
                            if tmp107:
                                tmp108 = fraction[n_4]
                            else:
                                tmp108 = 1.0 - fraction[n_4]
                            kind_chance_1 *= tmp108
                        tmp109 = tmp105 * kind_chance_1
                        for e_3 in range(start_count):
                            frame.generator[tmp104] += tmp109 * start[start_states[e_3]]

    frame.new_unit = buffer(frame.work, frame.tmp1)
    fill(frame.new_unit, frame.tmp1, 0.0)

    # Tabulate new_unit.
    for k_3 in range(kinds):
        tmp110 = (frame.tmp44 + k_3) * frame.states
        kind_chance_2 = splat(1.0)
        tmp111 = k_3 * modes
        for n_5 in range(modes):
            tmp112 = 0 < has_mode[tmp111 + n_5]
            tmp113 = splat(0.0)
            if tmp112:
                tmp113 = fraction[n_5]
            else:
                tmp113 = 1.0 - fraction[n_5]
            kind_chance_2 *= tmp113
        for i_9 in range(frame.states):
            frame.new_unit[tmp110 + i_9] += kind_chance_2 * start[i_9]

    tmp114 = 2 * frame.tmp1
    frame.occupancy = buffer(frame.work, tmp114)
    tmp115 = frame.tmp1 * 16
    frame.earnings = buffer(frame.work, tmp115)
    fill(frame.earnings, tmp115, 0.0)

    # Tabulate earnings.
    for c_9 in range(frame.tallies):
        tmp116 = (frame.tmp44 + c_9) * frame.states
        for i_10 in range(frame.states):
            tmp117 = (tmp116 + i_10) * 16
            frame.earnings[tmp117] += splat(1.0)
            frame.earnings[tmp117 + 11] += splat(1.0)

    repairs_in = buffer(frame.work, visits)

    # Tabulate repairs_in.
    for v_9 in range(visits):
        tmp118 = splat(0.0)
        tmp119 = v_9 * ties
        for n_6 in range(ties):
            tmp118 += splat(<double>fails[tmp119 + n_6])
        repairs_in[v_9] = tmp118

    visit_cost = buffer(frame.work, tmp18)
    long_visit_cost = buffer(frame.work, tmp18)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_10 in range(visits):
        tmp120 = v_10 * frame.states
        tmp121 = v_10 * ties
        for i_11 in range(frame.states):
            tmp122 = tmp120 + i_11
            tmp123 = splat(0.0)
            for n_7 in range(ties):
                tmp124 = tmp121 + n_7
                tmp125 = repair_cost[tied[tmp124] * frame.states + i_11] * <double>fails[tmp124]
                tmp123 += tmp125
            visit_cost[tmp122] = tmp123
            tmp126 = splat(0.0)
            for n_8 in range(ties):
                tmp127 = tmp121 + n_8
                tmp128 = long_repair_cost[tied[tmp127] * frame.states + i_11] * <double>fails[tmp127]
                tmp126 += tmp128
            long_visit_cost[tmp122] = tmp126

    # Tabulate earnings.
    for m_8 in range(modes):
        for v_11 in range(first_visit[m_8], first_visit[1 + m_8]):
            repairs_in_here = repairs_in[v_11]
            tmp129 = v_11 * frame.states
            tmp130 = repair_loss * repairs_in_here
            for c_10 in range(frame.tallies):
                tmp131 = (frame.tmp44 + c_10) * frame.states
                tmp132 = (kind_of[c_10] * visits + v_11) * frame.states
                visit_number_here = visit_number[c_10]
                in_time_here_3 = in_time[visit_number_here]
                over_limit_7 = <whole>(next_tally[c_10 * visits + v_11] < 0)
                tmp133 = 1 - over_limit_7
                tmp134 = <double>tmp133
                bought_back_7 = refunds_all * tmp133
                tmp135 = <double>(1 - bought_back_7 - over_limit_7)
                overruns_here_3 = overruns[visit_number_here]
                tmp136 = <double>over_limit_7
                tmp137 = <double>bought_back_7
                for i_12 in range(frame.states):
                    tmp138 = (tmp131 + i_12) * 16
                    visit_rate_here = visit_rate[tmp132 + i_12]
                    tmp139 = tmp129 + i_12
                    exchanged_7 = tmp134 * replaces[tmp139]
                    attempted_6 = tmp135 - exchanged_7
                    repaired_3 = in_time_here_3 * attempted_6
                    frame.earnings[tmp138 + 1] += repairs_in_here * visit_rate_here * repaired_3
                    frame.earnings[tmp138 + 5] += visit_cost[tmp139] * visit_rate_here * repaired_3
                    overrun_3 = overruns_here_3 * attempted_6
                    frame.earnings[tmp138 + 6] += long_visit_cost[tmp139] * visit_rate_here * overrun_3
                    lemon_3 = tmp136 + overrun_3
                    frame.earnings[tmp138 + 4] += visit_rate_here * lemon_3
                    replaced_2 = tmp62 * lemon_3 + exchanged_7
                    frame.earnings[tmp138 + 2] += visit_rate_here * replaced_2
                    tmp140 = replacement_cost[i_12] * visit_rate_here * replaced_2
                    frame.earnings[tmp138 + 13] += tmp140
                    frame.earnings[tmp138 + 15] += tmp140
                    frame.earnings[tmp138 + 10] += (replacement_loss * replaced_2 + tmp130 * repaired_3) * visit_rate_here
                    refunded = tmp137 + refund_chance * lemon_3
                    tmp141 = visit_rate_here * refunded
                    frame.earnings[tmp138 + 3] += tmp141
                    frame.earnings[tmp138 + 12] += tmp141
                    frame.earnings[tmp138 + 14] += price[i_12] * visit_rate_here * refunded
                    frame.earnings[tmp138 + 9] += (refunded + replaced_2) * salvage[i_12] * visit_rate_here

    # Tabulate earnings.
    for m_9 in range(modes):
        for v_12 in range(first_visit[m_9], first_visit[1 + m_9]):
            tmp142 = v_12 * frame.states
            tmp143 = v_12 * ties
            for c_11 in range(frame.tallies):
                tmp144 = (kind_of[c_11] * visits + v_12) * frame.states
                in_time_here_4 = in_time[visit_number[c_11]]
                over_limit_8 = <whole>(next_tally[c_11 * visits + v_12] < 0)
                tmp145 = 1 - over_limit_8
                tmp146 = <double>tmp145
                bought_back_8 = refunds_all * tmp145
                tmp147 = <double>(1 - bought_back_8 - over_limit_8)
                for i_13 in range(frame.states):
                    exchanged_8 = tmp146 * replaces[tmp142 + i_13]
                    attempted_7 = tmp147 - exchanged_8
                    repaired_4 = in_time_here_4 * attempted_7
                    tmp148 = visit_rate[tmp144 + i_13] * repaired_4
                    for layer_7 in range(1, layers):
                        layer_mode_here_1 = layer_mode[layer_7]
                        tmp149 = splat(0.0)
                        for n_9 in range(ties):
                            tmp150 = tmp143 + n_9
                            tmp151 = splat(<double>(fails[tmp150] * <whole>(layer_mode_here_1 == tied[tmp150])))
                            tmp149 += tmp151
                        frame.earnings[((layer_7 * frame.tallies + c_11) * frame.states + i_13) * 16 + 5] += tmp148 * repair_cost_step[layer_mode_here_1] * tmp149

    tmp152 = less(free_period, length)
    share_slope = splat(1.0) / (length - free_period)
    frame.tmp153 = tmp152 & (at_most(length, free_period) | less(splat(0.0), share_slope))
    frame.share_slope_1 = choose(tmp152, share_slope, splat(0.0))
    frame.occupancy_1 = buffer(frame.work, tmp114)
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
    tmp224 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp225 = 0 < renews
    tmp226 = mask_of(tmp225) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = inverses[6]
    tmp227 = frame.discount_rate * reward_discounted_length
    survives = inverses[7]
    tmp228 = -frame.discount_rate * length
    reward_discounted_refunds = inverses[8]
    cycles = splat(0.0)
    reward_refunds = inverses[9]
    tmp229 = survives + reward_refunds
    tmp230 = splat(1.0) / tmp229
    tmp231 = exp(tmp228)
    tmp232 = survives * tmp231
    tmp233 = splat(1.0) / (tmp227 + tmp232 + reward_discounted_refunds)
    if tmp225:
        cycles = tmp230
    tmp234 = not tmp225
    if tmp234:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp226, tmp233, cycles)
    expected_cost = tmp224 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    tmp235 = -reward_salvage
    salvage_1 = tmp235 * discounted_cycles
    reward_length = inverses[10]
    expected_length = reward_length * cycles
    reward_extension_losses = inverses[11]
    reward_customer_losses = inverses[12]
    reward_customer_share = inverses[13]
    tmp236 = reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp236 * discounted_cycles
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
    tmp237 = 2.0 * (magnitude(tmp227) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp232, 1.3322676295501878e-15 + magnitude(tmp228) * 2.220446049250313e-16)
    tmp238 = 8.881784197001252e-16 + carry(tmp233, tmp237 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp231, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = inverses[26]
    tmp239 = carry(tmp230, 8.881784197001252e-16 + carry(tmp230, survives_error + reward_refunds_error + magnitude(tmp229) * 2.220446049250313e-16))
    if tmp225:
        cycles_error = tmp239
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp226, carry(tmp233, tmp238), cycles_error)
    reward_salvage_error = inverses[17]
    reward_repair_cost_error = inverses[18]
    reward_long_repair_cost_error = inverses[19]
    reward_extension_cost_error = inverses[20]
    reward_replacement_cost_error = inverses[21]
    reward_refund_cost_error = inverses[22]
    tmp240 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp235) * 2.220446049250313e-16
    tmp241 = tmp240 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp242 = carry(discounted_cycles, tmp241 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16)
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp224, discounted_cycles_error) + tmp242
    repair_cost_error = magnitude(repair_cost_1) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_1) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    salvage_error = carry(tmp235, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
    reward_length_error = inverses[27]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[28]
    reward_customer_losses_error = inverses[29]
    reward_customer_share_error = inverses[30]
    tmp243 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp236, discounted_cycles_error) + carry(discounted_cycles, tmp243 + magnitude(reward_customer_share) * 2.220446049250313e-16)
    tmp244 = splat(1.0) / expected_length
    tmp245 = 1.1102230246251565e-15 + carry(tmp244, expected_length_error)
    cost_rate_error = carry(tmp244, expected_cost_error) + carry(cost_rate, tmp245)
    customer_cost_rate_error = carry(tmp244, customer_cost_error) + carry(customer_cost_rate, tmp245)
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
    "most_visits": <size_t><void*>most_visits_batch,
    "best_rule": <size_t><void*>best_rule_batch,
}
