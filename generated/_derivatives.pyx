# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- ageing ----

cdef struct ageing_outputs:
    lanes derivative


cdef struct ageing_frame:  # what the callbacks share with the kernel
    whole kinds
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
    lanes d_extension_repair_loss
    lanes d_refund_chance
    lanes d_repair_loss
    lanes d_replacement_loss
    lanes extension_repair_loss
    lanes free_period
    lanes lemon_period
    lanes length
    lanes offset_age
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
    const lanes* d_extension_cost_step
    const lanes* d_extension_repair_cost
    const lanes* d_fraction
    const lanes* d_induces
    const lanes* d_long_repair_cost
    const lanes* d_price
    const lanes* d_rate
    const lanes* d_repair_cost
    const lanes* d_repair_cost_step
    const lanes* d_replacement_cost
    const lanes* d_route_chance
    const lanes* d_salvage
    const lanes* d_start
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* induces
    const lanes* long_repair_cost
    const lanes* overruns
    const lanes* price
    const lanes* rate
    const lanes* repair_cost
    const lanes* repair_cost_step
    const lanes* replacement_cost
    const lanes* route_chance
    const lanes* salvage
    const lanes* start
    const lanes* switches
    const Closure* d_lifetimes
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
    whole tmp155
    lanes* time_factors_1
    lanes* lifetimes_out_2
    lanes* time_factors_2
    lanes* d_lifetimes_out
    whole tmp168
    whole tmp169
    whole tmp170
    whole tmp171
    whole tmp172
    whole tmp178
    whole tmp179
    lanes* replaces_2
    lanes* d_visit_cost
    lanes* d_long_visit_cost
    lanes* d_extension_visit_cost
    lanes* visit_cost_1
    lanes* long_visit_cost_1
    lanes* extension_visit_cost_1
    lanes tmp180
    lanes tmp181
    lanes tmp182
    lanes tmp183
    lanes* visit_rate_1
    lanes* d_visit_rate
    lanes* replaces_3
    whole tmp386
    whole tmp387
    whole tmp388
    whole tmp389
    whole tmp390
    whole tmp391
    whole tmp392
    whole tmp393
    whole tmp394
    whole tmp395
    whole tmp396
    whole tmp397
    whole tmp398
    whole tmp399
    whole tmp400
    whole tmp401
    whole tmp402
    whole tmp403
    whole tmp404
    whole tmp405
    whole tmp406
    whole tmp407
    whole tmp408
    whole tmp409
    whole tmp410
    whole tmp411
    whole tmp412
    whole tmp413
    whole tmp414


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


cdef void ageing_weights_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, discount_by_node_1
    cdef whole node, m_9, m_10, i_32, tmp176, i_33, tmp177
    cdef lanes tmp173, hazard_1, d_hazard, middle_1, t_3, share_1, discount_1, tmp175
    cdef lanes after_offset_1, customer_share_1
    cdef mask tmp174

    for node in range(nodes):
        discount_by_node_1[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp173 = exp(frame.tmp1 * x[node])
            discount_by_node_1[node] = tmp173

    # Tabulate time_factors.
    for m_9 in range(frame.modes):
        call_for_block(frame.lifetimes[m_9], x, frame.lifetimes_out_2, nodes)
        for node in range(nodes):
            hazard_1 = frame.lifetimes_out_2[1 * nodes + node]
            frame.time_factors_1[m_9 * nodes + node] = hazard_1

    # Tabulate time_factors.
    for m_10 in range(frame.modes):
        call_for_block(frame.d_lifetimes[m_10], x, frame.d_lifetimes_out, nodes)
        for node in range(nodes):
            d_hazard = frame.d_lifetimes_out[1 * nodes + node]
            frame.time_factors_2[m_10 * nodes + node] = d_hazard

    for node in range(nodes):
        middle_1 = x[2 * nodes + node]
        tmp174 = less(frame.free_period, middle_1)
        t_3 = x[node]
        share_1 = choose(tmp174, frame.share_slope * (frame.length - t_3), splat(1.0))
        discount_1 = discount_by_node_1[node]
        tmp175 = discount_1 * share_1
        after_offset_1 = choose(less(middle_1, frame.offset_age), 1.0 - frame.tmp3 * t_3, splat(0.0))
        customer_share_1 = choose(tmp174, frame.share_slope * (t_3 - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_5[node] = tmp175
        value_by_node_4[node] = tmp175 * after_offset_1
        value_by_node_3[node] = discount_1 * customer_share_1

    for i_32 in range(frame.modes):
        tmp176 = 1 + i_32
        for node in range(nodes):
            out[tmp176 * nodes + node] = frame.time_factors_1[i_32 * nodes + node]

    for i_33 in range(frame.modes):
        tmp177 = frame.tmp4 + i_33
        for node in range(nodes):
            out[tmp177 * nodes + node] = frame.time_factors_2[i_33 * nodes + node]

    for node in range(nodes):
        out[frame.tmp168 * nodes + node] = splat(1.0)
        out[frame.tmp169 * nodes + node] = discount_by_node_1[node]
        out[frame.tmp170 * nodes + node] = value_by_node_5[node]
        out[frame.tmp171 * nodes + node] = value_by_node_4[node]
        out[frame.tmp172 * nodes + node] = value_by_node_3[node]


cdef void ageing_list_flows_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_4, in_warranty_2, in_lemon_period_2, tmp189, tmp190, tmp193, tmp195, tmp199
    cdef lanes tmp201, tmp202, tmp204, tmp205, tmp207, tmp211, tmp213, tmp214, tmp216, tmp217
    cdef lanes tmp219, tmp220, tmp221, tmp222, tmp223, tmp224, tmp225, tmp226, tmp227, tmp228
    cdef lanes repairs_in_here_1, tmp232, extension_losses_1, tmp233, tmp234
    cdef lanes extension_losses_2, tmp235, tmp238, too_many_6, tmp239, tmp240, bought_back_6
    cdef lanes tmp241, tmp242, exchanged_6, attempted_6, repaired_4, repairs_1
    cdef lanes visit_cost_here, repair_cost_3, overrun_3, long_visit_cost_here
    cdef lanes long_repair_cost_2, extension_visit_cost_here, extension_cost_2, lemon_3
    cdef lanes lemons, replaced_2, d_replaced, replacements, replacement_cost_here
    cdef lanes replacement_cost_2, tmp246, customer_losses_1, refunded_1, d_refunded, refunds
    cdef lanes price_here, refund_cost_1, salvage_here, tmp247, salvage_2, repairs_2
    cdef lanes repair_cost_4, long_repair_cost_3, extension_cost_3, replacement_cost_3
    cdef lanes customer_losses_2, refund_cost_2, salvage_3, tmp254, too_many_7, tmp255, tmp256
    cdef lanes bought_back_7, tmp257, exchanged_7, attempted_7, repaired_5, tmp260, tmp261
    cdef lanes tmp263, tmp265, repair_cost_step_here, repair_cost_5, extension_cost_step_here
    cdef lanes extension_cost_4, repair_cost_6, extension_cost_5, visit_chance_1, tmp273
    cdef lanes tmp274, tmp275, visit_chance_2, tmp283, tmp284, tmp285, d_visit_chance, tmp286
    cdef lanes tmp288, tmp290, tmp291, tmp292, tmp294, tmp295, tmp296, tmp302, too_many_8
    cdef lanes tmp304, tmp305, bought_back_8, tmp306, exchanged_8, attempted_8, repaired_6
    cdef lanes tmp309, tmp310, tmp311, route_chance_here, repair_coefficient_1
    cdef lanes repair_coefficient_2, repair_coefficient_3, repair_coefficient_4, tmp320
    cdef lanes too_many_9, tmp322, tmp323, bought_back_9, tmp324, exchanged_9, attempted_9
    cdef lanes repaired_7, tmp328, tmp329, tmp330, tmp332, tmp333, tmp335, tmp336
    cdef lanes route_chance_here_1, count_repair_coefficient_1, count_repair_coefficient_2
    cdef lanes too_many_10, tmp342, tmp343, bought_back_10, tmp344, tmp345, exchanged_10
    cdef lanes attempted_10, overrun_4, lemon_4, tmp348, tmp349, tmp350, tmp353
    cdef lanes lemon_coefficient_1, lemon_coefficient_2, lemon_coefficient_3
    cdef lanes take_back_coefficient_1, take_back_coefficient_2, too_many_11, tmp358, tmp359
    cdef lanes bought_back_11, tmp360, tmp361, exchanged_11, attempted_11, overrun_5, lemon_5
    cdef lanes replaced_3, visit_rate_here, tmp365, tmp366, d_replaced_1, tmp367, tmp368
    cdef lanes kind_chance_2, tmp371, tmp372, tmp374, tmp375, tmp376, d_kind_chance, tmp377
    cdef lanes tmp379, tmp381, tmp383, tmp384, tmp385, start_here, new_unit_coefficient_1
    cdef lanes new_unit_coefficient_2, new_unit_coefficient_3, new_unit_coefficient_4
    cdef whole c_8, tmp184, i_34, source_8, source_9, layer_5, tmp185, c_9, tmp186, e_2
    cdef whole tmp187, source_10, target_4, source_11, target_5, tmp188, v_12, tmp191, i_35
    cdef whole tmp192, tmp194, n_12, v_13, tmp196, tmp197, i_36, tmp198, n_13, tmp200, n_14
    cdef whole tmp203, n_15, tmp206, v_14, tmp208, tmp209, i_37, tmp210, n_16, tmp212, n_17
    cdef whole tmp215, n_18, tmp218, m_11, tmp229, tmp230, v_15, tmp231, c_10, tmp236, tmp237
    cdef whole visit_number_here_1, over_limit_6, i_38, tmp243, tmp244, source_12, tmp245
    cdef whole source_13, tmp248, m_12, tmp249, tmp250, v_16, tmp251, tmp252, c_11, tmp253
    cdef whole over_limit_7, i_39, tmp258, tmp259, tmp262, layer_6, source_14
    cdef whole layer_mode_here_2, n_19, tmp264, source_15, k_3, tmp266, tmp267, m_13, tmp268
    cdef whole tmp269, v_17, tmp270, tmp271, n_20, i_40, k_4, tmp276, tmp277, m_14, tmp278
    cdef whole tmp279, v_18, tmp280, tmp281, n_21, n_changed, n_22, i_41, tmp297, m_15, tmp298
    cdef whole first_route_here_4, first_route_here_5, tmp299, v_19, tmp300, c_12, tmp301
    cdef whole over_limit_8, counts_after_2, i_42, tmp307, tmp308, layer_7, tmp312, source_16
    cdef whole tmp313, source_17, r_2, state_after_2, target_6, target_7, m_16, tmp315
    cdef whole first_route_here_6, first_route_here_7, tmp316, v_20, tmp317, tmp318, c_13
    cdef whole tmp319, over_limit_9, tmp325, counts_after_3, i_43, tmp326, tmp327, source_18
    cdef whole source_19, layer_8, layer_mode_here_3, n_23, tmp331, tmp334, r_3, state_after_3
    cdef whole target_8, target_9, m_17, tmp338, tmp339, v_21, tmp340, c_14, tmp341
    cdef whole over_limit_10, i_44, tmp346, tmp347, tmp351, layer_9, source_20, source_21
    cdef whole m_18, tmp354, tmp355, v_22, tmp356, c_15, tmp357, over_limit_11, tmp362, i_45
    cdef whole tmp363, tmp364, source_22, source_23, k_5, tmp369, n_24, tmp373, n_changed_1
    cdef whole n_25, e_3, start_states_here_1, target_10, target_11
    cdef bint tmp272, tmp282, tmp287, tmp289, tmp293, tmp303, tmp314, tmp321, tmp337, tmp370
    cdef bint tmp378, tmp380, tmp382
    cdef double tmp352

    t_4 = x[0]

    # Flows: service.
    for c_8 in range(frame.tallies):
        tmp184 = (frame.tmp14 + c_8) * frame.states
        for i_34 in range(frame.states):
            source_8 = tmp184 + i_34
            add_earning(out, source_8, 0, 0, 0, splat(2.4545454545454546))
            add_earning(out, source_8, 11, 0, 0, splat(2.4545454545454546))
            source_9 = frame.tmp155 + source_8
            add_earning(out, source_9, 0, 0, 0, splat(1.0))
            add_earning(out, source_9, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer_5 in range(frame.layers):
        tmp185 = layer_5 * frame.tallies
        for c_9 in range(frame.tallies):
            tmp186 = (tmp185 + c_9) * frame.states
            for e_2 in range(frame.wear_steps):
                tmp187 = 1 + e_2
                source_10 = tmp186 + frame.wear_from[e_2]
                target_4 = tmp186 + frame.wear_to[e_2]
                add_flow(out, source_10, target_4, False, 0, tmp187, splat(1.0))
                source_11 = frame.tmp155 + source_10
                target_5 = frame.tmp155 + target_4
                add_flow(out, source_11, target_5, False, 0, tmp187, splat(1.0))
                tmp188 = frame.tmp13 + e_2
                add_flow(out, source_10, target_5, True, 0, tmp188, splat(1.0))
                add_flow(out, source_10, source_11, True, 0, tmp188, splat(-1.0))

    in_warranty_2 = choose(at_most(t_4, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_2 = in_warranty_2 * choose(at_most(t_4, frame.lemon_period), splat(1.0), splat(0.0))
    tmp189 = 1.0 - in_lemon_period_2
    tmp190 = frame.length - t_4

    # Tabulate replaces.
    for v_12 in range(frame.visits):
        tmp191 = v_12 * frame.states
        for i_35 in range(frame.states):
            tmp192 = tmp191 + i_35
            tmp193 = splat(1.0)
            tmp194 = tmp192 * frame.switch_count
            for n_12 in range(frame.switch_count):
                tmp193 *= choose(at_most(frame.switches[tmp194 + n_12], tmp190), splat(-1.0), splat(1.0))
            frame.replaces_2[tmp192] = 0.5 - 0.5 * tmp193

    tmp195 = frame.tmp18 * in_warranty_2

    # Tabulate d_visit_cost, long_visit_cost, extension_visit_cost.
    for v_13 in range(frame.visits):
        tmp196 = v_13 * frame.states
        tmp197 = v_13 * frame.ties
        for i_36 in range(frame.states):
            tmp198 = tmp196 + i_36
            tmp199 = splat(0.0)
            for n_13 in range(frame.ties):
                tmp200 = tmp197 + n_13
                tmp201 = frame.d_repair_cost[frame.tied[tmp200] * frame.states + i_36] * <double>frame.fails[tmp200]
                tmp199 += tmp201
            frame.d_visit_cost[tmp198] = tmp199
            tmp202 = splat(0.0)
            for n_14 in range(frame.ties):
                tmp203 = tmp197 + n_14
                tmp204 = frame.d_long_repair_cost[frame.tied[tmp203] * frame.states + i_36] * <double>frame.fails[tmp203]
                tmp202 += tmp204
            frame.d_long_visit_cost[tmp198] = tmp202
            tmp205 = splat(0.0)
            for n_15 in range(frame.ties):
                tmp206 = tmp197 + n_15
                tmp207 = frame.d_extension_repair_cost[frame.tied[tmp206] * frame.states + i_36] * <double>frame.fails[tmp206]
                tmp205 += tmp207
            frame.d_extension_visit_cost[tmp198] = tmp205

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_14 in range(frame.visits):
        tmp208 = v_14 * frame.states
        tmp209 = v_14 * frame.ties
        for i_37 in range(frame.states):
            tmp210 = tmp208 + i_37
            tmp211 = splat(0.0)
            for n_16 in range(frame.ties):
                tmp212 = tmp209 + n_16
                tmp213 = frame.repair_cost[frame.tied[tmp212] * frame.states + i_37] * <double>frame.fails[tmp212]
                tmp211 += tmp213
            frame.visit_cost_1[tmp210] = tmp211
            tmp214 = splat(0.0)
            for n_17 in range(frame.ties):
                tmp215 = tmp209 + n_17
                tmp216 = frame.long_repair_cost[frame.tied[tmp215] * frame.states + i_37] * <double>frame.fails[tmp215]
                tmp214 += tmp216
            frame.long_visit_cost_1[tmp210] = tmp214
            tmp217 = splat(0.0)
            for n_18 in range(frame.ties):
                tmp218 = tmp209 + n_18
                tmp219 = frame.extension_repair_cost[frame.tied[tmp218] * frame.states + i_37] * <double>frame.fails[tmp218]
                tmp217 += tmp219
            frame.extension_visit_cost_1[tmp210] = tmp217

    tmp220 = 2.4545454545454546 * in_warranty_2
    tmp221 = 1.0 - in_warranty_2
    tmp222 = 2.4545454545454546 * tmp221
    tmp223 = frame.d_extension_repair_loss * tmp221
    tmp224 = frame.tmp180 * tmp221
    tmp225 = frame.d_repair_loss * in_warranty_2
    tmp226 = frame.tmp183 * in_warranty_2
    tmp227 = frame.extension_repair_loss * tmp221
    tmp228 = frame.repair_loss * in_warranty_2

    # Flows: visit.
    for m_11 in range(frame.modes):
        tmp229 = 1 + m_11
        tmp230 = frame.tmp4 + m_11
        for v_15 in range(frame.first_visit[m_11], frame.first_visit[tmp229]):
            repairs_in_here_1 = frame.repairs_in[v_15]
            tmp231 = v_15 * frame.states
            tmp232 = 2.4545454545454546 * repairs_in_here_1
            extension_losses_1 = tmp223 * repairs_in_here_1 + tmp224 * repairs_in_here_1
            tmp233 = tmp225 * repairs_in_here_1
            tmp234 = tmp226 * repairs_in_here_1
            extension_losses_2 = tmp227 * repairs_in_here_1
            tmp235 = tmp228 * repairs_in_here_1
            for c_10 in range(frame.tallies):
                tmp236 = (frame.kind_of[c_10] * frame.visits + v_15) * frame.states
                tmp237 = (frame.tmp14 + c_10) * frame.states
                visit_number_here_1 = frame.visit_number[c_10]
                tmp238 = tmp189 + in_lemon_period_2 * frame.in_time[visit_number_here_1]
                over_limit_6 = <whole>(frame.next_tally[c_10 * frame.visits + v_15] < 0)
                too_many_6 = in_lemon_period_2 * <double>over_limit_6
                tmp239 = 1.0 - too_many_6
                tmp240 = in_warranty_2 * tmp239
                bought_back_6 = tmp195 * tmp239
                tmp241 = tmp239 - bought_back_6
                tmp242 = in_lemon_period_2 * frame.overruns[visit_number_here_1]
                for i_38 in range(frame.states):
                    tmp243 = tmp236 + i_38
                    tmp244 = frame.tmp178 + tmp243
                    source_12 = tmp237 + i_38
                    tmp245 = tmp231 + i_38
                    exchanged_6 = tmp240 * frame.replaces_2[tmp245]
                    attempted_6 = tmp241 - exchanged_6
                    repaired_4 = tmp238 * attempted_6
                    repairs_1 = tmp232 * repaired_4
                    add_earning(out, source_12, 1, tmp229, tmp244, repairs_1)
                    visit_cost_here = frame.visit_cost_1[tmp245]
                    repair_cost_3 = in_warranty_2 * frame.d_visit_cost[tmp245] * repaired_4 + tmp220 * visit_cost_here * repaired_4
                    add_earning(out, source_12, 5, tmp229, tmp244, repair_cost_3)
                    overrun_3 = tmp242 * attempted_6
                    long_visit_cost_here = frame.long_visit_cost_1[tmp245]
                    long_repair_cost_2 = frame.d_long_visit_cost[tmp245] * overrun_3 + 2.4545454545454546 * long_visit_cost_here * overrun_3
                    add_earning(out, source_12, 6, tmp229, tmp244, long_repair_cost_2)
                    extension_visit_cost_here = frame.extension_visit_cost_1[tmp245]
                    extension_cost_2 = tmp221 * frame.d_extension_visit_cost[tmp245] + tmp222 * extension_visit_cost_here
                    add_earning(out, source_12, 7, tmp229, tmp244, extension_cost_2)
                    add_earning(out, source_12, 8, tmp229, tmp244, extension_losses_1)
                    lemon_3 = too_many_6 + overrun_3
                    lemons = 2.4545454545454546 * lemon_3
                    add_earning(out, source_12, 4, tmp229, tmp244, lemons)
                    replaced_2 = frame.tmp19 * lemon_3 + exchanged_6
                    d_replaced = frame.tmp181 * lemon_3
                    replacements = 2.4545454545454546 * replaced_2 + d_replaced
                    add_earning(out, source_12, 2, tmp229, tmp244, replacements)
                    replacement_cost_here = frame.replacement_cost[i_38]
                    replacement_cost_2 = frame.d_replacement_cost[i_38] * replaced_2 + replacement_cost_here * d_replaced + 2.4545454545454546 * replacement_cost_here * replaced_2
                    add_earning(out, source_12, 13, tmp229, tmp244, replacement_cost_2)
                    add_earning(out, source_12, 15, tmp229, tmp244, replacement_cost_2)
                    tmp246 = frame.d_replacement_loss * replaced_2 + frame.replacement_loss * d_replaced + frame.tmp182 * replaced_2 + tmp233 * repaired_4
                    customer_losses_1 = tmp246 + tmp234 * repaired_4
                    add_earning(out, source_12, 10, tmp229, tmp244, customer_losses_1)
                    refunded_1 = bought_back_6 + frame.refund_chance * lemon_3
                    d_refunded = frame.d_refund_chance * lemon_3
                    refunds = 2.4545454545454546 * refunded_1 + d_refunded
                    add_earning(out, source_12, 3, tmp229, tmp244, refunds)
                    add_earning(out, source_12, 12, tmp229, tmp244, refunds)
                    price_here = frame.price[i_38]
                    refund_cost_1 = frame.d_price[i_38] * refunded_1 + price_here * d_refunded + 2.4545454545454546 * price_here * refunded_1
                    add_earning(out, source_12, 14, tmp229, tmp244, refund_cost_1)
                    salvage_here = frame.salvage[i_38]
                    tmp247 = refunded_1 + replaced_2
                    salvage_2 = (d_refunded + d_replaced) * salvage_here + tmp247 * frame.d_salvage[i_38] + 2.4545454545454546 * tmp247 * salvage_here
                    add_earning(out, source_12, 9, tmp229, tmp244, salvage_2)
                    source_13 = frame.tmp155 + source_12
                    repairs_2 = repairs_in_here_1 * repaired_4
                    add_earning(out, source_13, 1, tmp229, tmp244, repairs_2)
                    repair_cost_4 = in_warranty_2 * visit_cost_here * repaired_4
                    add_earning(out, source_13, 5, tmp229, tmp244, repair_cost_4)
                    long_repair_cost_3 = long_visit_cost_here * overrun_3
                    add_earning(out, source_13, 6, tmp229, tmp244, long_repair_cost_3)
                    extension_cost_3 = tmp221 * extension_visit_cost_here
                    add_earning(out, source_13, 7, tmp229, tmp244, extension_cost_3)
                    add_earning(out, source_13, 8, tmp229, tmp244, extension_losses_2)
                    add_earning(out, source_13, 4, tmp229, tmp244, lemon_3)
                    add_earning(out, source_13, 2, tmp229, tmp244, replaced_2)
                    replacement_cost_3 = replacement_cost_here * replaced_2
                    add_earning(out, source_13, 13, tmp229, tmp244, replacement_cost_3)
                    add_earning(out, source_13, 15, tmp229, tmp244, replacement_cost_3)
                    customer_losses_2 = frame.replacement_loss * replaced_2 + tmp235 * repaired_4
                    add_earning(out, source_13, 10, tmp229, tmp244, customer_losses_2)
                    add_earning(out, source_13, 3, tmp229, tmp244, refunded_1)
                    add_earning(out, source_13, 12, tmp229, tmp244, refunded_1)
                    refund_cost_2 = price_here * refunded_1
                    add_earning(out, source_13, 14, tmp229, tmp244, refund_cost_2)
                    salvage_3 = tmp247 * salvage_here
                    add_earning(out, source_13, 9, tmp229, tmp244, salvage_3)
                    tmp248 = frame.tmp179 + tmp243
                    add_earning(out, source_12, 1, tmp229, tmp248, repairs_2)
                    add_earning(out, source_12, 5, tmp229, tmp248, repair_cost_4)
                    add_earning(out, source_12, 6, tmp229, tmp248, long_repair_cost_3)
                    add_earning(out, source_12, 7, tmp229, tmp248, extension_cost_3)
                    add_earning(out, source_12, 8, tmp229, tmp248, extension_losses_2)
                    add_earning(out, source_12, 4, tmp229, tmp248, lemon_3)
                    add_earning(out, source_12, 2, tmp229, tmp248, replaced_2)
                    add_earning(out, source_12, 13, tmp229, tmp248, replacement_cost_3)
                    add_earning(out, source_12, 15, tmp229, tmp248, replacement_cost_3)
                    add_earning(out, source_12, 10, tmp229, tmp248, customer_losses_2)
                    add_earning(out, source_12, 3, tmp229, tmp248, refunded_1)
                    add_earning(out, source_12, 12, tmp229, tmp248, refunded_1)
                    add_earning(out, source_12, 14, tmp229, tmp248, refund_cost_2)
                    add_earning(out, source_12, 9, tmp229, tmp248, salvage_3)
                    add_earning(out, source_12, 1, tmp230, tmp244, repairs_2)
                    add_earning(out, source_12, 5, tmp230, tmp244, repair_cost_4)
                    add_earning(out, source_12, 6, tmp230, tmp244, long_repair_cost_3)
                    add_earning(out, source_12, 7, tmp230, tmp244, extension_cost_3)
                    add_earning(out, source_12, 8, tmp230, tmp244, extension_losses_2)
                    add_earning(out, source_12, 4, tmp230, tmp244, lemon_3)
                    add_earning(out, source_12, 2, tmp230, tmp244, replaced_2)
                    add_earning(out, source_12, 13, tmp230, tmp244, replacement_cost_3)
                    add_earning(out, source_12, 15, tmp230, tmp244, replacement_cost_3)
                    add_earning(out, source_12, 10, tmp230, tmp244, customer_losses_2)
                    add_earning(out, source_12, 3, tmp230, tmp244, refunded_1)
                    add_earning(out, source_12, 12, tmp230, tmp244, refunded_1)
                    add_earning(out, source_12, 14, tmp230, tmp244, refund_cost_2)
                    add_earning(out, source_12, 9, tmp230, tmp244, salvage_3)

    # Flows: dearer repair.
    for m_12 in range(frame.modes):
        tmp249 = 1 + m_12
        tmp250 = frame.tmp4 + m_12
        for v_16 in range(frame.first_visit[m_12], frame.first_visit[tmp249]):
            tmp251 = v_16 * frame.states
            tmp252 = v_16 * frame.ties
            for c_11 in range(frame.tallies):
                tmp253 = (frame.kind_of[c_11] * frame.visits + v_16) * frame.states
                tmp254 = tmp189 + in_lemon_period_2 * frame.in_time[frame.visit_number[c_11]]
                over_limit_7 = <whole>(frame.next_tally[c_11 * frame.visits + v_16] < 0)
                too_many_7 = in_lemon_period_2 * <double>over_limit_7
                tmp255 = 1.0 - too_many_7
                tmp256 = in_warranty_2 * tmp255
                bought_back_7 = tmp195 * tmp255
                tmp257 = tmp255 - bought_back_7
                for i_39 in range(frame.states):
                    tmp258 = tmp253 + i_39
                    tmp259 = frame.tmp178 + tmp258
                    exchanged_7 = tmp256 * frame.replaces_2[tmp251 + i_39]
                    attempted_7 = tmp257 - exchanged_7
                    repaired_5 = tmp254 * attempted_7
                    tmp260 = in_warranty_2 * repaired_5
                    tmp261 = tmp220 * repaired_5
                    tmp262 = frame.tmp179 + tmp258
                    for layer_6 in range(1, frame.layers):
                        source_14 = (layer_6 * frame.tallies + c_11) * frame.states + i_39
                        layer_mode_here_2 = frame.layer_mode[layer_6]
                        tmp263 = splat(0.0)
                        for n_19 in range(frame.ties):
                            tmp264 = tmp252 + n_19
                            tmp265 = splat(<double>(frame.fails[tmp264] * <whole>(layer_mode_here_2 == frame.tied[tmp264])))
                            tmp263 += tmp265
                        repair_cost_step_here = frame.repair_cost_step[layer_mode_here_2]
                        repair_cost_5 = tmp260 * frame.d_repair_cost_step[layer_mode_here_2] * tmp263 + tmp261 * repair_cost_step_here * tmp263
                        add_earning(out, source_14, 5, tmp249, tmp259, repair_cost_5)
                        extension_cost_step_here = frame.extension_cost_step[layer_mode_here_2]
                        extension_cost_4 = tmp221 * frame.d_extension_cost_step[layer_mode_here_2] * tmp263 + tmp222 * extension_cost_step_here * tmp263
                        add_earning(out, source_14, 7, tmp249, tmp259, extension_cost_4)
                        source_15 = frame.tmp155 + source_14
                        repair_cost_6 = tmp260 * repair_cost_step_here * tmp263
                        add_earning(out, source_15, 5, tmp249, tmp259, repair_cost_6)
                        extension_cost_5 = tmp221 * extension_cost_step_here * tmp263
                        add_earning(out, source_15, 7, tmp249, tmp259, extension_cost_5)
                        add_earning(out, source_14, 5, tmp249, tmp262, repair_cost_6)
                        add_earning(out, source_14, 7, tmp249, tmp262, extension_cost_5)
                        add_earning(out, source_14, 5, tmp250, tmp259, repair_cost_6)
                        add_earning(out, source_14, 7, tmp250, tmp259, extension_cost_5)

    # Tabulate visit_rate.
    for k_3 in range(frame.kinds):
        tmp266 = k_3 * frame.visits
        tmp267 = k_3 * frame.modes
        for m_13 in range(frame.modes):
            tmp268 = m_13 * frame.states
            tmp269 = m_13 * frame.ties
            for v_17 in range(frame.first_visit[m_13], frame.first_visit[1 + m_13]):
                tmp270 = (tmp266 + v_17) * frame.states
                visit_chance_1 = splat(1.0)
                tmp271 = v_17 * frame.ties
                for n_20 in range(frame.ties):
                    tmp272 = 0 < frame.fails[tmp271 + n_20]
                    tmp273 = splat(0.0)
                    if tmp272:
                        tmp274 = frame.induces[tmp269 + n_20] * <double>frame.has_mode[tmp267 + frame.tied[v_17 * frame.ties + n_20]]
                        tmp273 = tmp274
                    else:
                        tmp275 = frame.induces[tmp269 + n_20] * <double>frame.has_mode[tmp267 + frame.tied[v_17 * frame.ties + n_20]]
                        tmp273 = 1.0 - tmp275
                    visit_chance_1 *= tmp273
                for i_40 in range(frame.states):
                    frame.visit_rate_1[tmp270 + i_40] = visit_chance_1 * frame.rate[tmp268 + i_40]

    # Tabulate d_visit_rate.
    for k_4 in range(frame.kinds):
        tmp276 = k_4 * frame.visits
        tmp277 = k_4 * frame.modes
        for m_14 in range(frame.modes):
            tmp278 = m_14 * frame.states
            tmp279 = m_14 * frame.ties
            for v_18 in range(frame.first_visit[m_14], frame.first_visit[1 + m_14]):
                tmp280 = (tmp276 + v_18) * frame.states
                visit_chance_2 = splat(1.0)
                tmp281 = v_18 * frame.ties
                for n_21 in range(frame.ties):
                    tmp282 = 0 < frame.fails[tmp281 + n_21]
                    tmp283 = splat(0.0)
                    if tmp282:
                        tmp284 = frame.induces[tmp279 + n_21] * <double>frame.has_mode[tmp277 + frame.tied[v_18 * frame.ties + n_21]]
                        tmp283 = tmp284
                    else:
                        tmp285 = frame.induces[tmp279 + n_21] * <double>frame.has_mode[tmp277 + frame.tied[v_18 * frame.ties + n_21]]
                        tmp283 = 1.0 - tmp285
                    visit_chance_2 *= tmp283
                d_visit_chance = splat(0.0)
                for n_changed in range(frame.ties):
                    tmp286 = splat(1.0)
                    for n_22 in range(frame.ties):
                        tmp287 = n_22 == n_changed
                        tmp288 = splat(0.0)
                        if tmp287:
                            tmp289 = 0 < frame.fails[tmp281 + n_22]
                            tmp290 = splat(0.0)
                            if tmp289:
                                tmp291 = frame.d_induces[tmp279 + n_22] * <double>frame.has_mode[tmp277 + frame.tied[v_18 * frame.ties + n_22]]
                                tmp290 = tmp291
                            else:
                                tmp292 = -frame.d_induces[tmp279 + n_22] * <double>frame.has_mode[tmp277 + frame.tied[v_18 * frame.ties + n_22]]
                                tmp290 = tmp292
                            tmp288 = tmp290
                        else:
                            tmp293 = 0 < frame.fails[tmp281 + n_22]
                            tmp294 = splat(0.0)
                            if tmp293:
                                tmp295 = frame.induces[tmp279 + n_22] * <double>frame.has_mode[tmp277 + frame.tied[v_18 * frame.ties + n_22]]
                                tmp294 = tmp295
                            else:
                                tmp296 = frame.induces[tmp279 + n_22] * <double>frame.has_mode[tmp277 + frame.tied[v_18 * frame.ties + n_22]]
                                tmp294 = 1.0 - tmp296
                            tmp288 = tmp294
                        tmp286 *= tmp288
                    d_visit_chance += tmp286
                for i_41 in range(frame.states):
                    tmp297 = tmp278 + i_41
                    frame.d_visit_rate[tmp280 + i_41] = visit_chance_2 * frame.d_rate[tmp297] + d_visit_chance * frame.rate[tmp297]

    # Flows: repair.
    for m_15 in range(frame.modes):
        tmp298 = 1 + m_15
        first_route_here_4 = frame.first_route[m_15]
        first_route_here_5 = frame.first_route[tmp298]
        tmp299 = frame.tmp4 + m_15
        for v_19 in range(frame.first_visit[m_15], frame.first_visit[tmp298]):
            tmp300 = v_19 * frame.states
            for c_12 in range(frame.tallies):
                tmp301 = (frame.kind_of[c_12] * frame.visits + v_19) * frame.states
                tmp302 = tmp189 + in_lemon_period_2 * frame.in_time[frame.visit_number[c_12]]
                tmp303 = frame.next_tally[c_12 * frame.visits + v_19] < 0
                over_limit_8 = <whole>tmp303
                too_many_8 = in_lemon_period_2 * <double>over_limit_8
                tmp304 = 1.0 - too_many_8
                tmp305 = in_warranty_2 * tmp304
                bought_back_8 = tmp195 * tmp304
                tmp306 = tmp304 - bought_back_8
                counts_after_2 = 0
                if tmp303:
                    counts_after_2 = c_12
                else:
                    counts_after_2 = frame.next_tally[c_12 * frame.visits + v_19]
                for i_42 in range(frame.states):
                    tmp307 = tmp301 + i_42
                    tmp308 = frame.tmp178 + tmp307
                    exchanged_8 = tmp305 * frame.replaces_2[tmp300 + i_42]
                    attempted_8 = tmp306 - exchanged_8
                    repaired_6 = tmp302 * attempted_8
                    tmp309 = frame.visit_rate_1[tmp307] * repaired_6
                    tmp310 = frame.d_visit_rate[tmp307] * repaired_6
                    tmp311 = -repaired_6
                    for layer_7 in range(frame.layers):
                        tmp312 = layer_7 * frame.tallies
                        source_16 = (tmp312 + c_12) * frame.states + i_42
                        tmp313 = (tmp312 + counts_after_2) * frame.states
                        source_17 = frame.tmp155 + source_16
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            route_chance_here = frame.route_chance[r_2]
                            repair_coefficient_1 = repaired_6 * route_chance_here
                            tmp314 = frame.route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp314:
                                state_after_2 = i_42
                            else:
                                state_after_2 = frame.route_to[r_2]
                            target_6 = tmp313 + state_after_2
                            add_flow(out, source_16, target_6, False, tmp298, tmp308, repair_coefficient_1)
                            target_7 = frame.tmp155 + target_6
                            add_flow(out, source_17, target_7, False, tmp298, tmp308, repair_coefficient_1)
                            repair_coefficient_2 = tmp309 * frame.d_route_chance[r_2] + tmp310 * route_chance_here
                            add_flow(out, source_16, target_7, True, tmp298, 0, repair_coefficient_2)
                            repair_coefficient_3 = -repair_coefficient_2
                            add_flow(out, source_16, source_17, True, tmp298, 0, repair_coefficient_3)
                            add_flow(out, source_16, target_7, True, tmp299, tmp308, repair_coefficient_1)
                            repair_coefficient_4 = tmp311 * route_chance_here
                            add_flow(out, source_16, source_17, True, tmp299, tmp308, repair_coefficient_4)

    # Flows: count repair.
    for m_16 in range(frame.modes):
        tmp315 = 1 + m_16
        first_route_here_6 = frame.first_route[m_16]
        first_route_here_7 = frame.first_route[tmp315]
        tmp316 = frame.tmp4 + m_16
        for v_20 in range(frame.first_visit[m_16], frame.first_visit[tmp315]):
            tmp317 = v_20 * frame.states
            tmp318 = v_20 * frame.ties
            for c_13 in range(frame.tallies):
                tmp319 = (frame.kind_of[c_13] * frame.visits + v_20) * frame.states
                tmp320 = tmp189 + in_lemon_period_2 * frame.in_time[frame.visit_number[c_13]]
                tmp321 = frame.next_tally[c_13 * frame.visits + v_20] < 0
                over_limit_9 = <whole>tmp321
                too_many_9 = in_lemon_period_2 * <double>over_limit_9
                tmp322 = 1.0 - too_many_9
                tmp323 = in_warranty_2 * tmp322
                bought_back_9 = tmp195 * tmp322
                tmp324 = tmp322 - bought_back_9
                tmp325 = (frame.tmp14 + c_13) * frame.states
                counts_after_3 = 0
                if tmp321:
                    counts_after_3 = c_13
                else:
                    counts_after_3 = frame.next_tally[c_13 * frame.visits + v_20]
                for i_43 in range(frame.states):
                    tmp326 = tmp319 + i_43
                    tmp327 = frame.tmp178 + tmp326
                    exchanged_9 = tmp323 * frame.replaces_2[tmp317 + i_43]
                    attempted_9 = tmp324 - exchanged_9
                    repaired_7 = tmp320 * attempted_9
                    source_18 = tmp325 + i_43
                    source_19 = frame.tmp155 + source_18
                    tmp328 = frame.visit_rate_1[tmp326] * repaired_7
                    tmp329 = frame.d_visit_rate[tmp326] * repaired_7
                    for layer_8 in range(1, frame.layers):
                        tmp330 = splat(0.0)
                        layer_mode_here_3 = frame.layer_mode[layer_8]
                        for n_23 in range(frame.ties):
                            tmp331 = tmp318 + n_23
                            tmp332 = splat(<double>(frame.fails[tmp331] * <whole>(layer_mode_here_3 == frame.tied[tmp331])))
                            tmp330 += tmp332
                        tmp333 = repaired_7 * tmp330
                        tmp334 = (layer_8 * frame.tallies + counts_after_3) * frame.states
                        tmp335 = tmp328 * tmp330
                        tmp336 = tmp329 * tmp330
                        for r_3 in range(first_route_here_6, first_route_here_7):
                            route_chance_here_1 = frame.route_chance[r_3]
                            count_repair_coefficient_1 = tmp333 * route_chance_here_1
                            tmp337 = frame.route_to[r_3] < 0
                            state_after_3 = 0
                            if tmp337:
                                state_after_3 = i_43
                            else:
                                state_after_3 = frame.route_to[r_3]
                            target_8 = tmp334 + state_after_3
                            add_flow(out, source_18, target_8, True, tmp315, tmp327, count_repair_coefficient_1)
                            target_9 = frame.tmp155 + target_8
                            add_flow(out, source_19, target_9, True, tmp315, tmp327, count_repair_coefficient_1)
                            count_repair_coefficient_2 = tmp335 * frame.d_route_chance[r_3] + tmp336 * route_chance_here_1
                            add_flow(out, source_18, target_9, True, tmp315, 0, count_repair_coefficient_2)
                            add_flow(out, source_18, target_9, True, tmp316, tmp327, count_repair_coefficient_1)

    # Flows: lemon, take back.
    for m_17 in range(frame.modes):
        tmp338 = 1 + m_17
        tmp339 = frame.tmp4 + m_17
        for v_21 in range(frame.first_visit[m_17], frame.first_visit[tmp338]):
            tmp340 = v_21 * frame.states
            for c_14 in range(frame.tallies):
                tmp341 = (frame.kind_of[c_14] * frame.visits + v_21) * frame.states
                over_limit_10 = <whole>(frame.next_tally[c_14 * frame.visits + v_21] < 0)
                too_many_10 = in_lemon_period_2 * <double>over_limit_10
                tmp342 = 1.0 - too_many_10
                tmp343 = in_warranty_2 * tmp342
                bought_back_10 = tmp195 * tmp342
                tmp344 = tmp342 - bought_back_10
                tmp345 = in_lemon_period_2 * frame.overruns[frame.visit_number[c_14]]
                for i_44 in range(frame.states):
                    tmp346 = tmp341 + i_44
                    tmp347 = frame.tmp178 + tmp346
                    exchanged_10 = tmp343 * frame.replaces_2[tmp340 + i_44]
                    attempted_10 = tmp344 - exchanged_10
                    overrun_4 = tmp345 * attempted_10
                    lemon_4 = too_many_10 + overrun_4
                    tmp348 = frame.visit_rate_1[tmp346] * lemon_4
                    tmp349 = frame.d_visit_rate[tmp346] * lemon_4
                    tmp350 = -lemon_4
                    tmp351 = frame.tmp179 + tmp346
                    for layer_9 in range(frame.layers):
                        tmp352 = <double>(1 - <whole>(layer_9 == 0 and frame.tmp20))
                        tmp353 = frame.refund_chance + frame.tmp19 * tmp352
                        lemon_coefficient_1 = lemon_4 * tmp353
                        source_20 = (layer_9 * frame.tallies + c_14) * frame.states + i_44
                        add_flow(out, source_20, -1, False, tmp338, tmp347, lemon_coefficient_1)
                        source_21 = frame.tmp155 + source_20
                        add_flow(out, source_21, -1, False, tmp338, tmp347, lemon_coefficient_1)
                        lemon_coefficient_2 = -(tmp348 * (frame.d_refund_chance - frame.d_refund_chance * tmp352) + tmp349 * tmp353)
                        add_flow(out, source_20, source_21, True, tmp338, 0, lemon_coefficient_2)
                        lemon_coefficient_3 = tmp350 * tmp353
                        add_flow(out, source_20, source_21, True, tmp339, tmp347, lemon_coefficient_3)
                        take_back_coefficient_1 = bought_back_10 + exchanged_10 * tmp352
                        add_flow(out, source_20, -1, False, tmp338, tmp347, take_back_coefficient_1)
                        add_flow(out, source_21, -1, False, tmp338, tmp347, take_back_coefficient_1)
                        take_back_coefficient_2 = -take_back_coefficient_1
                        add_flow(out, source_20, source_21, True, tmp338, tmp351, take_back_coefficient_2)
                        add_flow(out, source_20, source_21, True, tmp339, tmp347, take_back_coefficient_2)

    # Flows: new unit.
    for m_18 in range(frame.modes):
        tmp354 = 1 + m_18
        tmp355 = frame.tmp4 + m_18
        for v_22 in range(frame.first_visit[m_18], frame.first_visit[tmp354]):
            tmp356 = v_22 * frame.states
            for c_15 in range(frame.tallies):
                tmp357 = (frame.kind_of[c_15] * frame.visits + v_22) * frame.states
                over_limit_11 = <whole>(frame.next_tally[c_15 * frame.visits + v_22] < 0)
                too_many_11 = in_lemon_period_2 * <double>over_limit_11
                tmp358 = 1.0 - too_many_11
                tmp359 = in_warranty_2 * tmp358
                bought_back_11 = tmp195 * tmp358
                tmp360 = tmp358 - bought_back_11
                tmp361 = in_lemon_period_2 * frame.overruns[frame.visit_number[c_15]]
                tmp362 = (frame.tmp14 + c_15) * frame.states
                for i_45 in range(frame.states):
                    tmp363 = tmp357 + i_45
                    tmp364 = frame.tmp178 + tmp363
                    exchanged_11 = tmp359 * frame.replaces_2[tmp356 + i_45]
                    attempted_11 = tmp360 - exchanged_11
                    overrun_5 = tmp361 * attempted_11
                    lemon_5 = too_many_11 + overrun_5
                    replaced_3 = frame.tmp19 * lemon_5 + exchanged_11
                    source_22 = tmp362 + i_45
                    source_23 = frame.tmp155 + source_22
                    visit_rate_here = frame.visit_rate_1[tmp363]
                    tmp365 = visit_rate_here * replaced_3
                    tmp366 = frame.d_visit_rate[tmp363] * replaced_3
                    d_replaced_1 = frame.tmp181 * lemon_5
                    tmp367 = visit_rate_here * d_replaced_1
                    tmp368 = -replaced_3
                    for k_5 in range(frame.tmp21):
                        kind_chance_2 = splat(1.0)
                        tmp369 = k_5 * frame.modes
                        for n_24 in range(frame.modes):
                            tmp370 = 0 < frame.has_mode[tmp369 + n_24]
                            tmp371 = splat(0.0)
                            if tmp370:
                                tmp371 = frame.fraction[n_24]
                            else:
                                tmp371 = 1.0 - frame.fraction[n_24]
                            kind_chance_2 *= tmp371
                        tmp372 = replaced_3 * kind_chance_2
                        tmp373 = (frame.tmp14 + k_5) * frame.states
                        tmp374 = tmp365 * kind_chance_2
                        tmp375 = tmp366 * kind_chance_2
                        tmp376 = tmp367 * kind_chance_2
                        d_kind_chance = splat(0.0)
                        for n_changed_1 in range(frame.modes):
                            tmp377 = splat(1.0)
                            for n_25 in range(frame.modes):
                                tmp378 = n_25 == n_changed_1
                                tmp379 = splat(0.0)
                                if tmp378:
                                    tmp380 = 0 < frame.has_mode[tmp369 + n_25]
                                    tmp381 = splat(0.0)
                                    if tmp380:
                                        tmp381 = frame.d_fraction[n_25]
                                    else:
                                        tmp381 = -frame.d_fraction[n_25]
                                    tmp379 = tmp381
                                else:
                                    tmp382 = 0 < frame.has_mode[tmp369 + n_25]
                                    tmp383 = splat(0.0)
                                    if tmp382:
                                        tmp383 = frame.fraction[n_25]
                                    else:
                                        tmp383 = 1.0 - frame.fraction[n_25]
                                    tmp379 = tmp383
                                tmp377 *= tmp379
                            d_kind_chance += tmp377
                        tmp384 = tmp365 * d_kind_chance
                        tmp385 = tmp368 * kind_chance_2
                        for e_3 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_3]
                            start_here = frame.start[start_states_here_1]
                            new_unit_coefficient_1 = tmp372 * start_here
                            target_10 = tmp373 + start_states_here_1
                            add_flow(out, source_22, target_10, False, tmp354, tmp364, new_unit_coefficient_1)
                            target_11 = frame.tmp155 + target_10
                            add_flow(out, source_23, target_11, False, tmp354, tmp364, new_unit_coefficient_1)
                            new_unit_coefficient_2 = tmp374 * frame.d_start[start_states_here_1] + tmp375 * start_here + tmp376 * start_here + tmp384 * start_here
                            add_flow(out, source_22, target_11, True, tmp354, 0, new_unit_coefficient_2)
                            new_unit_coefficient_3 = -new_unit_coefficient_2
                            add_flow(out, source_22, source_23, True, tmp354, 0, new_unit_coefficient_3)
                            add_flow(out, source_22, target_11, True, tmp355, tmp364, new_unit_coefficient_1)
                            new_unit_coefficient_4 = tmp385 * start_here
                            add_flow(out, source_22, source_23, True, tmp355, tmp364, new_unit_coefficient_4)


cdef void ageing_flow_inputs_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_5, in_warranty_3, in_lemon_period_3, tmp415, tmp418
    cdef whole v_23, tmp416, i_46, tmp417, tmp419, n_26, i_47, i_48, i_49, i_50, i_51, i_52
    cdef whole i_53, i_54, i_55, i_56, i_57, i_58, i_59, i_60, i_61, i_62, i_63, i_64, i_65
    cdef whole i_66, i_67, i_68, i_69, i_70, i_71, i_72, i_73, i_74, i_75

    t_5 = x[0]
    in_warranty_3 = choose(at_most(t_5, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_3 = in_warranty_3 * choose(at_most(t_5, frame.lemon_period), splat(1.0), splat(0.0))
    tmp415 = frame.length - t_5

    # Tabulate replaces.
    for v_23 in range(frame.visits):
        tmp416 = v_23 * frame.states
        for i_46 in range(frame.states):
            tmp417 = tmp416 + i_46
            tmp418 = splat(1.0)
            tmp419 = tmp417 * frame.switch_count
            for n_26 in range(frame.switch_count):
                tmp418 *= choose(at_most(frame.switches[tmp419 + n_26], tmp415), splat(-1.0), splat(1.0))
            frame.replaces_3[tmp417] = 0.5 - 0.5 * tmp418

    out[0] = -in_lemon_period_3
    out[1] = in_lemon_period_3
    out[2] = in_warranty_3
    out[3] = 1.0 - in_warranty_3
    out[4] = frame.d_extension_repair_loss
    out[5] = frame.extension_repair_loss
    out[6] = frame.refund_chance
    out[7] = frame.d_refund_chance
    out[8] = frame.d_replacement_loss
    out[9] = frame.replacement_loss
    out[10] = frame.d_repair_loss
    out[11] = frame.repair_loss
    for i_47 in range(frame.visit_numbers):
        out[12 + i_47] = frame.in_time[i_47]

    for i_48 in range(frame.tmp17):
        out[frame.tmp386 + i_48] = frame.replaces_3[i_48]

    for i_49 in range(frame.tmp126):
        out[frame.tmp387 + i_49] = frame.d_extension_repair_cost[i_49]

    for i_50 in range(frame.tmp126):
        out[frame.tmp388 + i_50] = frame.d_long_repair_cost[i_50]

    for i_51 in range(frame.tmp126):
        out[frame.tmp389 + i_51] = frame.d_repair_cost[i_51]

    for i_52 in range(frame.tmp126):
        out[frame.tmp390 + i_52] = frame.extension_repair_cost[i_52]

    for i_53 in range(frame.tmp126):
        out[frame.tmp391 + i_53] = frame.long_repair_cost[i_53]

    for i_54 in range(frame.tmp126):
        out[frame.tmp392 + i_54] = frame.repair_cost[i_54]

    for i_55 in range(frame.visit_numbers):
        out[frame.tmp393 + i_55] = frame.overruns[i_55]

    for i_56 in range(frame.states):
        out[frame.tmp394 + i_56] = frame.d_replacement_cost[i_56]

    for i_57 in range(frame.states):
        out[frame.tmp395 + i_57] = frame.replacement_cost[i_57]

    for i_58 in range(frame.states):
        out[frame.tmp396 + i_58] = frame.d_price[i_58]

    for i_59 in range(frame.states):
        out[frame.tmp397 + i_59] = frame.price[i_59]

    for i_60 in range(frame.states):
        out[frame.tmp398 + i_60] = frame.salvage[i_60]

    for i_61 in range(frame.states):
        out[frame.tmp399 + i_61] = frame.d_salvage[i_61]

    for i_62 in range(frame.modes):
        out[frame.tmp400 + i_62] = frame.d_repair_cost_step[i_62]

    for i_63 in range(frame.modes):
        out[frame.tmp401 + i_63] = frame.repair_cost_step[i_63]

    for i_64 in range(frame.modes):
        out[frame.tmp402 + i_64] = frame.d_extension_cost_step[i_64]

    for i_65 in range(frame.modes):
        out[frame.tmp403 + i_65] = frame.extension_cost_step[i_65]

    for i_66 in range(frame.routes):
        out[frame.tmp404 + i_66] = frame.route_chance[i_66]

    for i_67 in range(frame.routes):
        out[frame.tmp405 + i_67] = frame.d_route_chance[i_67]

    for i_68 in range(frame.tmp407):
        out[frame.tmp406 + i_68] = frame.induces[i_68]

    for i_69 in range(frame.tmp126):
        out[frame.tmp408 + i_69] = frame.rate[i_69]

    for i_70 in range(frame.tmp407):
        out[frame.tmp409 + i_70] = frame.d_induces[i_70]

    for i_71 in range(frame.tmp126):
        out[frame.tmp410 + i_71] = frame.d_rate[i_71]

    for i_72 in range(frame.states):
        out[frame.tmp411 + i_72] = frame.start[i_72]

    for i_73 in range(frame.modes):
        out[frame.tmp412 + i_73] = frame.fraction[i_73]

    for i_74 in range(frame.states):
        out[frame.tmp413 + i_74] = frame.d_start[i_74]

    for i_75 in range(frame.modes):
        out[frame.tmp414 + i_75] = frame.d_fraction[i_75]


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
    lanes d_extension_repair_loss,
    lanes d_refund_chance,
    lanes d_repair_loss,
    lanes d_replacement_loss,
    lanes discount_rate,
    lanes extension,
    lanes extension_repair_loss,
    lanes free_period,
    lanes lemon_period,
    lanes length,
    lanes offset_age,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    const lanes* d_extension_cost_step,  # modes
    const lanes* d_extension_repair_cost,  # modes * states
    const lanes* d_fraction,  # modes
    const lanes* d_induces,  # modes * ties
    const lanes* d_long_repair_cost,  # modes * states
    const lanes* d_price,  # states
    const lanes* d_rate,  # modes * states
    const lanes* d_repair_cost,  # modes * states
    const lanes* d_repair_cost_step,  # modes
    const lanes* d_replacement_cost,  # states
    const lanes* d_route_chance,  # routes
    const lanes* d_salvage,  # states
    const lanes* d_start,  # states
    const lanes* d_wear_rate,  # wear_steps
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
    const Closure* d_lifetimes,  # modes
    const Closure* lifetimes,  # modes
    ageing_outputs* values,
    ageing_outputs* errors,
) noexcept nogil:
    """The derivative of the expected cost of `ageing`, in a direction. 1307 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs, weights_1, list_flows_1, flow_inputs_1
    cdef whole v, tmp16, n, tmp143, tmp144, k_1, tmp145, tmp146, m_7, tmp147, tmp148, v_10
    cdef whole tmp149, tmp150, n_9, i_25, i_26, i_27, k_2, tmp156, tmp157, n_10, i_28, tmp161
    cdef whole tmp162, tmp163, v_11, tmp164, i_29, tmp165, n_11, tmp166, m_8, i_30, i_31
    cdef whole tmp167, tmp420, k_6, tmp421, tmp422, m_19, tmp423, tmp424, v_24, tmp425, tmp426
    cdef whole n_27, n_changed_2, n_28, i_76, tmp442, i_77, i_78, i_79, i_80, tmp443, k_7
    cdef whole tmp444, tmp445, n_29, i_81, k_8, tmp448, tmp449, n_30, n_changed_3, n_31, i_82
    cdef whole state, v_25, tmp459, i_83, tmp460, n_32, tmp461, m_20, i_84, i_85, tmp462, c_16
    cdef whole tmp467, i_86, tmp477, c_17, tmp479, i_87, c_18, tmp485, i_88, c_19, tmp490, i_89
    cdef lanes tmp15, visit_chance, tmp152, tmp153, tmp154, kind_chance_1, tmp159, tmp160
    cdef lanes reward_salvage, visit_chance_3, tmp428, tmp429, tmp430, d_visit_chance_1
    cdef lanes tmp431, tmp433, tmp435, tmp436, tmp437, tmp439, tmp440, tmp441, kind_chance_3
    cdef lanes tmp447, kind_chance_4, tmp451, d_kind_chance_1, tmp452, tmp454, tmp456, tmp458
    cdef lanes d_reward_salvage, reward_repair_cost, d_reward_repair_cost
    cdef lanes reward_long_repair_cost, d_reward_long_repair_cost, reward_extension_cost
    cdef lanes d_reward_extension_cost, reward_replacement_cost, d_reward_replacement_cost
    cdef lanes reward_refund_cost, d_reward_refund_cost, tmp463, reward_discounted_length
    cdef lanes survives, tmp466, reward_discounted_refunds, cycles, reward_refunds, tmp468
    cdef lanes tmp469, tmp470, tmp471, tmp472, discounted_cycles, tmp474, tmp475
    cdef lanes d_reward_discounted_length, tmp476, d_survives, tmp478, tmp480
    cdef lanes d_reward_discounted_refunds, d_cycles, tmp481, d_reward_refunds, tmp482, tmp483
    cdef lanes d_discounted_cycles, d_expected_cost, reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, survives_error, tmp484, tmp486, cycles_error
    cdef lanes reward_refunds_error, tmp487, tmp488, discounted_cycles_error
    cdef lanes d_reward_discounted_refunds_error, d_reward_discounted_length_error
    cdef lanes d_survives_error, tmp489, tmp491, tmp492, d_cycles_error
    cdef lanes d_reward_refunds_error, tmp493, d_discounted_cycles_error
    cdef lanes reward_repair_cost_error, d_reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, d_reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, d_reward_extension_cost_error
    cdef lanes reward_salvage_error, d_reward_salvage_error, reward_replacement_cost_error
    cdef lanes d_reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes d_reward_refund_cost_error, tmp494, d_expected_cost_error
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
    cdef lanes* scales_1
    cdef lanes* d_visit_rate_1
    cdef lanes* kind_of_weight_1
    cdef lanes* start_and_change
    cdef lanes* new_unit_1
    cdef lanes* d_new_unit
    cdef lanes* changes_1
    cdef lanes* switch_times_1
    cdef lanes* onsets_1
    cdef lanes* lifetimes_out_3
    cdef lanes* at_1
    cdef lanes* d_life
    cdef bint tmp151, tmp158, tmp427, tmp432, tmp434, tmp438, tmp446, tmp450, tmp453, tmp455
    cdef bint tmp457, tmp464, tmp473
    cdef mask tmp465

    # Arguments that the callbacks read.
    frame.kinds = kinds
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
    frame.d_extension_repair_loss = d_extension_repair_loss
    frame.d_refund_chance = d_refund_chance
    frame.d_repair_loss = d_repair_loss
    frame.d_replacement_loss = d_replacement_loss
    frame.extension_repair_loss = extension_repair_loss
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.length = length
    frame.offset_age = offset_age
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
    frame.d_extension_cost_step = d_extension_cost_step
    frame.d_extension_repair_cost = d_extension_repair_cost
    frame.d_fraction = d_fraction
    frame.d_induces = d_induces
    frame.d_long_repair_cost = d_long_repair_cost
    frame.d_price = d_price
    frame.d_rate = d_rate
    frame.d_repair_cost = d_repair_cost
    frame.d_repair_cost_step = d_repair_cost_step
    frame.d_replacement_cost = d_replacement_cost
    frame.d_route_chance = d_route_chance
    frame.d_salvage = d_salvage
    frame.d_start = d_start
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.induces = induces
    frame.long_repair_cost = long_repair_cost
    frame.overruns = overruns
    frame.price = price
    frame.rate = rate
    frame.repair_cost = repair_cost
    frame.repair_cost_step = repair_cost_step
    frame.replacement_cost = replacement_cost
    frame.route_chance = route_chance
    frame.salvage = salvage
    frame.start = start
    frame.switches = switches
    frame.d_lifetimes = d_lifetimes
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
    frame.tmp21 = carries_on * frame.kinds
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
    tmp143 = frame.kinds * frame.visits * frame.states
    tmp144 = frame.tmp13 + tmp143
    scales = buffer(work, tmp144)
    visit_rate = buffer(work, tmp143)

    # Tabulate visit_rate.
    for k_1 in range(frame.kinds):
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
                        tmp153 = frame.induces[tmp148 + n_9] * <double>frame.has_mode[tmp146 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp152 = tmp153
                    else:
                        tmp154 = frame.induces[tmp148 + n_9] * <double>frame.has_mode[tmp146 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp152 = 1.0 - tmp154
                    visit_chance *= tmp152
                for i_25 in range(frame.states):
                    visit_rate[tmp149 + i_25] = visit_chance * frame.rate[tmp147 + i_25]

    scales[0] = splat(1.0)
    for i_26 in range(frame.wear_steps):
        scales[1 + i_26] = wear_rate[i_26]

    for i_27 in range(tmp143):
        scales[frame.tmp13 + i_27] = visit_rate[i_27]

    frame.tmp155 = frame.layers * frame.states * frame.tallies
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
    new_unit = buffer(work, frame.tmp155)
    fill(new_unit, frame.tmp155, 0.0)

    # Tabulate new_unit.
    for k_2 in range(frame.kinds):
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

    tmp167 = frame.tmp155 + 16
    life = buffer(work, 2 * tmp167)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp137 + frame.modes, True, scales, tmp144, frame.states), frame.tmp155, frame.tmp4, 16, weights, 5, kind_of_weight, new_unit, tmp160, changes, tmp163, life)
    reward_salvage = life[9]
    frame.time_factors_1 = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_2 = buffer(work, 3 * MOST_NODES)
    frame.time_factors_2 = buffer(work, frame.modes * MOST_NODES)
    frame.d_lifetimes_out = buffer(work, 6 * MOST_NODES)
    frame.tmp168 = frame.tmp4 + frame.modes
    frame.tmp169 = frame.tmp168 + 1
    frame.tmp170 = frame.tmp169 + 1
    frame.tmp171 = frame.tmp170 + 1
    frame.tmp172 = frame.tmp171 + 1
    weights_1 = closure(ageing_weights_1, frame)
    frame.tmp178 = frame.tmp13 + frame.wear_steps
    frame.tmp179 = frame.tmp178 + tmp143
    frame.replaces_2 = buffer(work, frame.tmp17)
    frame.d_visit_cost = buffer(work, frame.tmp17)
    frame.d_long_visit_cost = buffer(work, frame.tmp17)
    frame.d_extension_visit_cost = buffer(work, frame.tmp17)
    frame.visit_cost_1 = buffer(work, frame.tmp17)
    frame.long_visit_cost_1 = buffer(work, frame.tmp17)
    frame.extension_visit_cost_1 = buffer(work, frame.tmp17)
    frame.tmp180 = 2.4545454545454546 * frame.extension_repair_loss
    frame.tmp181 = -frame.d_refund_chance
    frame.tmp182 = 2.4545454545454546 * frame.replacement_loss
    frame.tmp183 = 2.4545454545454546 * frame.repair_loss
    frame.visit_rate_1 = buffer(work, tmp143)
    frame.d_visit_rate = buffer(work, tmp143)
    list_flows_1 = closure(ageing_list_flows_1, frame)
    frame.replaces_3 = buffer(work, frame.tmp17)
    frame.tmp386 = 12 + frame.visit_numbers
    frame.tmp387 = frame.tmp386 + frame.tmp17
    frame.tmp388 = frame.tmp387 + frame.tmp126
    frame.tmp389 = frame.tmp388 + frame.tmp126
    frame.tmp390 = frame.tmp389 + frame.tmp126
    frame.tmp391 = frame.tmp390 + frame.tmp126
    frame.tmp392 = frame.tmp391 + frame.tmp126
    frame.tmp393 = frame.tmp392 + frame.tmp126
    frame.tmp394 = frame.tmp393 + frame.visit_numbers
    frame.tmp395 = frame.tmp394 + frame.states
    frame.tmp396 = frame.tmp395 + frame.states
    frame.tmp397 = frame.tmp396 + frame.states
    frame.tmp398 = frame.tmp397 + frame.states
    frame.tmp399 = frame.tmp398 + frame.states
    frame.tmp400 = frame.tmp399 + frame.states
    frame.tmp401 = frame.tmp400 + frame.modes
    frame.tmp402 = frame.tmp401 + frame.modes
    frame.tmp403 = frame.tmp402 + frame.modes
    frame.tmp404 = frame.tmp403 + frame.modes
    frame.tmp405 = frame.tmp404 + frame.routes
    frame.tmp406 = frame.tmp405 + frame.routes
    frame.tmp407 = frame.modes * frame.ties
    frame.tmp408 = frame.tmp406 + frame.tmp407
    frame.tmp409 = frame.tmp408 + frame.tmp126
    frame.tmp410 = frame.tmp409 + frame.tmp407
    frame.tmp411 = frame.tmp410 + frame.tmp126
    frame.tmp412 = frame.tmp411 + frame.states
    frame.tmp413 = frame.tmp412 + frame.modes
    frame.tmp414 = frame.tmp413 + frame.states
    flow_inputs_1 = closure(ageing_flow_inputs_1, frame)
    tmp420 = frame.tmp179 + tmp143
    scales_1 = buffer(work, tmp420)
    d_visit_rate_1 = buffer(work, tmp143)

    # Tabulate d_visit_rate.
    for k_6 in range(frame.kinds):
        tmp421 = k_6 * frame.visits
        tmp422 = k_6 * frame.modes
        for m_19 in range(frame.modes):
            tmp423 = m_19 * frame.states
            tmp424 = m_19 * frame.ties
            for v_24 in range(frame.first_visit[m_19], frame.first_visit[1 + m_19]):
                tmp425 = (tmp421 + v_24) * frame.states
                visit_chance_3 = splat(1.0)
                tmp426 = v_24 * frame.ties
                for n_27 in range(frame.ties):
                    tmp427 = 0 < frame.fails[tmp426 + n_27]
                    tmp428 = splat(0.0)
                    if tmp427:
                        tmp429 = frame.induces[tmp424 + n_27] * <double>frame.has_mode[tmp422 + frame.tied[v_24 * frame.ties + n_27]]
                        tmp428 = tmp429
                    else:
                        tmp430 = frame.induces[tmp424 + n_27] * <double>frame.has_mode[tmp422 + frame.tied[v_24 * frame.ties + n_27]]
                        tmp428 = 1.0 - tmp430
                    visit_chance_3 *= tmp428
                d_visit_chance_1 = splat(0.0)
                for n_changed_2 in range(frame.ties):
                    tmp431 = splat(1.0)
                    for n_28 in range(frame.ties):
                        tmp432 = n_28 == n_changed_2
                        tmp433 = splat(0.0)
                        if tmp432:
                            tmp434 = 0 < frame.fails[tmp426 + n_28]
                            tmp435 = splat(0.0)
                            if tmp434:
                                tmp436 = frame.d_induces[tmp424 + n_28] * <double>frame.has_mode[tmp422 + frame.tied[v_24 * frame.ties + n_28]]
                                tmp435 = tmp436
                            else:
                                tmp437 = -frame.d_induces[tmp424 + n_28] * <double>frame.has_mode[tmp422 + frame.tied[v_24 * frame.ties + n_28]]
                                tmp435 = tmp437
                            tmp433 = tmp435
                        else:
                            tmp438 = 0 < frame.fails[tmp426 + n_28]
                            tmp439 = splat(0.0)
                            if tmp438:
                                tmp440 = frame.induces[tmp424 + n_28] * <double>frame.has_mode[tmp422 + frame.tied[v_24 * frame.ties + n_28]]
                                tmp439 = tmp440
                            else:
                                tmp441 = frame.induces[tmp424 + n_28] * <double>frame.has_mode[tmp422 + frame.tied[v_24 * frame.ties + n_28]]
                                tmp439 = 1.0 - tmp441
                            tmp433 = tmp439
                        tmp431 *= tmp433
                    d_visit_chance_1 += tmp431
                for i_76 in range(frame.states):
                    tmp442 = tmp423 + i_76
                    d_visit_rate_1[tmp425 + i_76] = visit_chance_3 * frame.d_rate[tmp442] + d_visit_chance_1 * frame.rate[tmp442]

    scales_1[0] = splat(1.0)
    for i_77 in range(frame.wear_steps):
        scales_1[1 + i_77] = wear_rate[i_77]

    for i_78 in range(frame.wear_steps):
        scales_1[frame.tmp13 + i_78] = d_wear_rate[i_78]

    for i_79 in range(tmp143):
        scales_1[frame.tmp178 + i_79] = visit_rate[i_79]

    for i_80 in range(tmp143):
        scales_1[frame.tmp179 + i_80] = d_visit_rate_1[i_80]

    tmp443 = 2 * frame.layers * frame.states * frame.tallies
    kind_of_weight_1 = buffer(work, 16)
    kind_of_weight_1[0] = splat(0.0)
    kind_of_weight_1[1] = splat(0.0)
    kind_of_weight_1[2] = splat(0.0)
    kind_of_weight_1[3] = splat(0.0)
    kind_of_weight_1[4] = splat(0.0)
    kind_of_weight_1[5] = splat(1.0)
    kind_of_weight_1[6] = splat(1.0)
    kind_of_weight_1[7] = splat(1.0)
    kind_of_weight_1[8] = splat(1.0)
    kind_of_weight_1[9] = splat(1.0)
    kind_of_weight_1[10] = splat(1.0)
    kind_of_weight_1[11] = splat(1.0)
    kind_of_weight_1[12] = splat(1.0)
    kind_of_weight_1[13] = splat(2.0)
    kind_of_weight_1[14] = splat(3.0)
    kind_of_weight_1[15] = splat(4.0)
    start_and_change = buffer(work, tmp443)
    new_unit_1 = buffer(work, frame.tmp155)
    fill(new_unit_1, frame.tmp155, 0.0)

    # Tabulate new_unit.
    for k_7 in range(frame.kinds):
        tmp444 = (frame.tmp14 + k_7) * frame.states
        kind_chance_3 = splat(1.0)
        tmp445 = k_7 * frame.modes
        for n_29 in range(frame.modes):
            tmp446 = 0 < frame.has_mode[tmp445 + n_29]
            tmp447 = splat(0.0)
            if tmp446:
                tmp447 = frame.fraction[n_29]
            else:
                tmp447 = 1.0 - frame.fraction[n_29]
            kind_chance_3 *= tmp447
        for i_81 in range(frame.states):
            new_unit_1[tmp444 + i_81] += kind_chance_3 * frame.start[i_81]

    d_new_unit = buffer(work, frame.tmp155)
    fill(d_new_unit, frame.tmp155, 0.0)

    # Tabulate d_new_unit.
    for k_8 in range(frame.kinds):
        tmp448 = (frame.tmp14 + k_8) * frame.states
        kind_chance_4 = splat(1.0)
        tmp449 = k_8 * frame.modes
        for n_30 in range(frame.modes):
            tmp450 = 0 < frame.has_mode[tmp449 + n_30]
            tmp451 = splat(0.0)
            if tmp450:
                tmp451 = frame.fraction[n_30]
            else:
                tmp451 = 1.0 - frame.fraction[n_30]
            kind_chance_4 *= tmp451
        d_kind_chance_1 = splat(0.0)
        for n_changed_3 in range(frame.modes):
            tmp452 = splat(1.0)
            for n_31 in range(frame.modes):
                tmp453 = n_31 == n_changed_3
                tmp454 = splat(0.0)
                if tmp453:
                    tmp455 = 0 < frame.has_mode[tmp449 + n_31]
                    tmp456 = splat(0.0)
                    if tmp455:
                        tmp456 = frame.d_fraction[n_31]
                    else:
                        tmp456 = -frame.d_fraction[n_31]
                    tmp454 = tmp456
                else:
                    tmp457 = 0 < frame.has_mode[tmp449 + n_31]
                    tmp458 = splat(0.0)
                    if tmp457:
                        tmp458 = frame.fraction[n_31]
                    else:
                        tmp458 = 1.0 - frame.fraction[n_31]
                    tmp454 = tmp458
                tmp452 *= tmp454
            d_kind_chance_1 += tmp452
        for i_82 in range(frame.states):
            d_new_unit[tmp448 + i_82] += kind_chance_4 * frame.d_start[i_82] + d_kind_chance_1 * frame.start[i_82]

    # Tabulate start_and_change.
    for state in range(frame.tmp155):
        start_and_change[state] = new_unit_1[state]
        start_and_change[frame.tmp155 + state] = d_new_unit[state]

    changes_1 = buffer(work, tmp163)
    switch_times_1 = buffer(work, tmp161)

    # Tabulate switch_times.
    for v_25 in range(frame.visits):
        tmp459 = v_25 * frame.states
        for i_83 in range(frame.states):
            tmp460 = (tmp459 + i_83) * frame.switch_count
            for n_32 in range(frame.switch_count):
                tmp461 = tmp460 + n_32
                switch_times_1[tmp461] = frame.length - frame.switches[tmp461]

    onsets_1 = buffer(work, frame.modes)
    lifetimes_out_3 = buffer(work, 3)
    at_1 = buffer(work, 2)

    # Tabulate onsets.
    for m_20 in range(frame.modes):
        at_1[0] = splat(1.0)
        at_1[1] = splat(0.0)
        call(frame.lifetimes[m_20], at_1, lifetimes_out_3)
        onsets_1[m_20] = lifetimes_out_3[2]

    changes_1[0] = frame.free_period
    changes_1[1] = frame.lemon_period
    changes_1[2] = frame.length
    changes_1[3] = frame.offset_age
    for i_84 in range(tmp161):
        changes_1[4 + i_84] = switch_times_1[i_84]

    for i_85 in range(frame.modes):
        changes_1[tmp162 + i_85] = onsets_1[i_85]

    tmp462 = tmp443 + 16
    d_life = buffer(work, 2 * tmp462)

    # Solve for d_life: the values, and then their errors.
    solve_ageing(work, flows(list_flows_1, flow_inputs_1, frame.tmp414 + frame.modes, True, scales_1, tmp420, frame.states), tmp443, frame.tmp168, 16, weights_1, 5, kind_of_weight_1, start_and_change, tmp160, changes_1, tmp163, d_life)
    d_reward_salvage = d_life[9] - 2.4545454545454546 * reward_salvage
    reward_repair_cost = life[5]
    d_reward_repair_cost = d_life[5] - 2.4545454545454546 * reward_repair_cost
    reward_long_repair_cost = life[6]
    d_reward_long_repair_cost = d_life[6] - 2.4545454545454546 * reward_long_repair_cost
    reward_extension_cost = life[7]
    d_reward_extension_cost = d_life[7] - 2.4545454545454546 * reward_extension_cost
    reward_replacement_cost = life[13]
    d_reward_replacement_cost = d_life[13] - 2.4545454545454546 * reward_replacement_cost
    reward_refund_cost = life[14]
    d_reward_refund_cost = d_life[14] - 2.4545454545454546 * reward_refund_cost
    tmp463 = d_reward_repair_cost + d_reward_long_repair_cost + d_reward_extension_cost + d_reward_replacement_cost + d_reward_refund_cost - d_reward_salvage
    tmp464 = 0 < renews
    tmp465 = mask_of(tmp464) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[11]
    survives = splat(0.0)
    for c_16 in range(frame.tallies):
        tmp466 = splat(0.0)
        tmp467 = (frame.tmp14 + c_16) * frame.states
        for i_86 in range(frame.states):
            tmp466 += life[16 + (tmp467 + i_86)]
        survives += tmp466

    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp468 = reward_refunds + survives
    tmp469 = splat(1.0) / tmp468
    tmp470 = exp(frame.tmp1 * tmp160)
    tmp471 = discount_rate * reward_discounted_length + survives * tmp470 + reward_discounted_refunds
    tmp472 = splat(1.0) / tmp471
    if tmp464:
        cycles = tmp469
    tmp473 = not tmp464
    if tmp473:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp465, tmp472, cycles)
    tmp474 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp475 = tmp471 * tmp471
    d_reward_discounted_length = d_life[11] - 2.4545454545454546 * reward_discounted_length
    tmp476 = discount_rate * d_reward_discounted_length
    d_survives = splat(0.0)
    tmp477 = 16 + frame.tmp155
    for c_17 in range(frame.tallies):
        tmp478 = splat(0.0)
        tmp479 = (frame.tmp14 + c_17) * frame.states
        for i_87 in range(frame.states):
            tmp478 += d_life[tmp477 + (tmp479 + i_87)]
        d_survives += tmp478

    tmp480 = d_survives * tmp470
    d_reward_discounted_refunds = d_life[12] - 2.4545454545454546 * reward_discounted_refunds
    d_cycles = splat(0.0)
    tmp481 = tmp468 * tmp468
    d_reward_refunds = d_life[3] - 2.4545454545454546 * reward_refunds
    tmp482 = -(d_reward_refunds + d_survives)
    tmp483 = tmp482 / tmp481
    if tmp464:
        d_cycles = tmp483
    else:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp465, -(tmp476 + tmp480 + d_reward_discounted_refunds) / tmp475, d_cycles)
    d_expected_cost = tmp463 * discounted_cycles + tmp474 * d_discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp167 + 12]
    reward_discounted_length_error = life[tmp167 + 11]
    survives_error = splat(0.0)
    for c_18 in range(frame.tallies):
        tmp484 = splat(0.0)
        tmp485 = (frame.tmp14 + c_18) * frame.states
        for i_88 in range(frame.states):
            tmp484 += life[tmp167 + (16 + (tmp485 + i_88))]
        survives_error += tmp484

    tmp486 = reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp470, survives_error)
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp167 + 3]
    tmp487 = reward_refunds_error + survives_error
    tmp488 = carry(-tmp469 / tmp468, tmp487)
    if tmp464:
        cycles_error = tmp488
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp465, carry(-tmp472 / tmp471, tmp486), cycles_error)
    d_reward_discounted_refunds_error = 2.4545454545454546 * reward_discounted_refunds_error + d_life[tmp462 + 12]
    d_reward_discounted_length_error = 2.4545454545454546 * reward_discounted_length_error + d_life[tmp462 + 11]
    d_survives_error = splat(0.0)
    for c_19 in range(frame.tallies):
        tmp489 = splat(0.0)
        tmp490 = (frame.tmp14 + c_19) * frame.states
        for i_89 in range(frame.states):
            tmp489 += d_life[tmp462 + (tmp477 + (tmp490 + i_89))]
        d_survives_error += tmp489

    tmp491 = carry(-(splat(1.0) / tmp475), d_reward_discounted_refunds_error + carry(discount_rate, d_reward_discounted_length_error) + carry(tmp470, d_survives_error))
    tmp492 = carry(-(d_reward_discounted_refunds + tmp476 + tmp480), carry(splat(-2.0) / tmp475 / tmp471, tmp486))
    d_cycles_error = splat(0.0)
    d_reward_refunds_error = 2.4545454545454546 * reward_refunds_error + d_life[tmp462 + 3]
    tmp493 = carry(-(splat(1.0) / tmp481), d_reward_refunds_error + d_survives_error) + carry(tmp482, carry(splat(-2.0) / tmp481 / tmp468, tmp487))
    if tmp464:
        d_cycles_error = tmp493
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp465, tmp491 + tmp492, d_cycles_error)
    reward_repair_cost_error = life[tmp167 + 5]
    d_reward_repair_cost_error = 2.4545454545454546 * reward_repair_cost_error + d_life[tmp462 + 5]
    reward_long_repair_cost_error = life[tmp167 + 6]
    d_reward_long_repair_cost_error = 2.4545454545454546 * reward_long_repair_cost_error + d_life[tmp462 + 6]
    reward_extension_cost_error = life[tmp167 + 7]
    d_reward_extension_cost_error = 2.4545454545454546 * reward_extension_cost_error + d_life[tmp462 + 7]
    reward_salvage_error = life[tmp167 + 9]
    d_reward_salvage_error = 2.4545454545454546 * reward_salvage_error + d_life[tmp462 + 9]
    reward_replacement_cost_error = life[tmp167 + 13]
    d_reward_replacement_cost_error = 2.4545454545454546 * reward_replacement_cost_error + d_life[tmp462 + 13]
    reward_refund_cost_error = life[tmp167 + 14]
    d_reward_refund_cost_error = 2.4545454545454546 * reward_refund_cost_error + d_life[tmp462 + 14]
    tmp494 = carry(tmp463, discounted_cycles_error) + carry(tmp474, d_discounted_cycles_error) + carry(discounted_cycles, d_reward_repair_cost_error + d_reward_long_repair_cost_error + d_reward_extension_cost_error + d_reward_salvage_error + d_reward_replacement_cost_error + d_reward_refund_cost_error)
    d_expected_cost_error = tmp494 + carry(d_discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error)

    # Return the errors.
    errors.derivative = d_expected_cost_error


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
    cdef lanes d_extension_repair_loss = next_real(&reals)
    cdef lanes d_refund_chance = next_real(&reals)
    cdef lanes d_repair_loss = next_real(&reals)
    cdef lanes d_replacement_loss = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes extension_repair_loss = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes offset_age = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* d_extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_fraction = next_reals(&reals, modes)
    cdef const lanes* d_induces = next_reals(&reals, modes * ties)
    cdef const lanes* d_long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_price = next_reals(&reals, states)
    cdef const lanes* d_rate = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_repair_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_replacement_cost = next_reals(&reals, states)
    cdef const lanes* d_route_chance = next_reals(&reals, routes)
    cdef const lanes* d_salvage = next_reals(&reals, states)
    cdef const lanes* d_start = next_reals(&reals, states)
    cdef const lanes* d_wear_rate = next_reals(&reals, wear_steps)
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
    cdef const Closure* d_lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef ageing_outputs values, errors
    ageing_kernel(
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, d_extension_repair_loss,
        d_refund_chance, d_repair_loss, d_replacement_loss, discount_rate, extension,
        extension_repair_loss, free_period, lemon_period, length, offset_age, refund_chance,
        repair_loss, replacement_loss, d_extension_cost_step, d_extension_repair_cost,
        d_fraction, d_induces, d_long_repair_cost, d_price, d_rate, d_repair_cost,
        d_repair_cost_step, d_replacement_cost, d_route_chance, d_salvage, d_start, d_wear_rate,
        extension_cost_step, extension_repair_cost, fraction, in_time, induces,
        long_repair_cost, overruns, price, rate, repair_cost, repair_cost_step,
        replacement_cost, route_chance, salvage, start, switches, wear_rate, d_lifetimes,
        lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int ageing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(ageing_packed, False, batch, start, stop)


addresses = {
    "ageing": <size_t><void*>ageing_batch,
}
