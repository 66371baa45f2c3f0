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
    lanes* time_factors_1
    lanes* d_lifetimes_out
    lanes share_slope
    lanes tmp3
    whole tmp4
    whole tmp5
    whole tmp6
    whole tmp7
    whole tmp8
    whole tmp9
    whole tmp15
    whole tmp16
    whole tmp18
    whole tmp19
    whole tmp20
    whole tmp21
    lanes* d_visit_cost
    lanes* d_long_visit_cost
    lanes* d_extension_visit_cost
    lanes* replaces
    double tmp22
    lanes* repairs_in
    lanes tmp25
    lanes tmp26
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes* visit_rate
    lanes* d_visit_rate
    bint tmp27
    whole tmp28
    lanes* replaces_1
    whole tmp219
    whole tmp220
    whole tmp221
    whole tmp222
    whole tmp223
    whole tmp224
    whole tmp225
    whole tmp226
    whole tmp227
    whole tmp228
    whole tmp229
    whole tmp230
    whole tmp231
    whole tmp232
    whole tmp233
    whole tmp234
    whole tmp235
    whole tmp236
    whole tmp237
    whole tmp238
    whole tmp239
    whole tmp240
    whole tmp241
    whole tmp242
    whole tmp243
    whole tmp244
    whole tmp245
    whole tmp246
    whole tmp247
    whole tmp248
    lanes* time_factors_2
    lanes* lifetimes_out_2
    whole tmp310
    whole tmp311
    whole tmp312
    whole tmp313
    lanes* replaces_2
    lanes* visit_cost_1
    lanes* long_visit_cost_1
    lanes* extension_visit_cost_1
    lanes* replaces_3
    whole tmp420
    whole tmp421
    whole tmp422
    whole tmp423
    whole tmp424
    whole tmp425
    whole tmp426
    whole tmp427
    whole tmp428
    whole tmp429
    whole tmp430
    whole tmp431
    whole tmp432


cdef void ageing_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, discount_by_node
    cdef whole node, m, m_1, i, tmp13, i_1, tmp14
    cdef lanes tmp10, hazard, d_hazard, middle, t, share, discount, tmp12, after_offset
    cdef lanes customer_share
    cdef mask tmp11

    for node in range(nodes):
        discount_by_node[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp10 = exp(frame.tmp1 * x[node])
            discount_by_node[node] = tmp10

    # Tabulate time_factors.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[m * nodes + node] = hazard

    # Tabulate time_factors.
    for m_1 in range(frame.modes):
        call_for_block(frame.d_lifetimes[m_1], x, frame.d_lifetimes_out, nodes)
        for node in range(nodes):
            d_hazard = frame.d_lifetimes_out[1 * nodes + node]
            frame.time_factors_1[m_1 * nodes + node] = d_hazard

    for node in range(nodes):
        middle = x[2 * nodes + node]
        tmp11 = less(frame.free_period, middle)
        t = x[node]
        share = choose(tmp11, frame.share_slope * (frame.length - t), splat(1.0))
        discount = discount_by_node[node]
        tmp12 = discount * share
        after_offset = choose(less(middle, frame.offset_age), 1.0 - frame.tmp3 * t, splat(0.0))
        customer_share = choose(tmp11, frame.share_slope * (t - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_2[node] = tmp12
        value_by_node_1[node] = tmp12 * after_offset
        value_by_node[node] = discount * customer_share

    for i in range(frame.modes):
        tmp13 = 1 + i
        for node in range(nodes):
            out[tmp13 * nodes + node] = frame.time_factors[i * nodes + node]

    for i_1 in range(frame.modes):
        tmp14 = frame.tmp4 + i_1
        for node in range(nodes):
            out[tmp14 * nodes + node] = frame.time_factors_1[i_1 * nodes + node]

    for node in range(nodes):
        out[frame.tmp5 * nodes + node] = splat(1.0)
        out[frame.tmp6 * nodes + node] = discount_by_node[node]
        out[frame.tmp7 * nodes + node] = value_by_node_2[node]
        out[frame.tmp8 * nodes + node] = value_by_node_1[node]
        out[frame.tmp9 * nodes + node] = value_by_node[node]


cdef void ageing_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, tmp37, tmp39, tmp40, tmp42, tmp43, tmp45, in_warranty, in_lemon_period
    cdef lanes tmp46, tmp47, tmp50, tmp52, tmp53, tmp54, tmp55, tmp59, tmp61, tmp62, tmp64
    cdef lanes tmp65, tmp67, tmp68, tmp69, repairs_in_here, extension_losses, tmp73
    cdef lanes extension_losses_1, tmp74, tmp77, too_many, tmp78, tmp79, bought_back, tmp80
    cdef lanes tmp81, exchanged, attempted, repaired, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, d_replaced, replaced
    cdef lanes replacement_cost_here, replacement_cost_1, customer_losses, d_refunded
    cdef lanes refunded, price_here, refund_cost, salvage_here, tmp85, salvage_1, repairs
    cdef lanes repair_cost_2, long_repair_cost_2, extension_cost_1, replacement_cost_2
    cdef lanes customer_losses_1, refund_cost_1, salvage_2, tmp92, too_many_1, tmp93, tmp94
    cdef lanes bought_back_1, tmp95, exchanged_1, attempted_1, repaired_1, tmp98, tmp100
    cdef lanes tmp102, repair_cost_3, extension_cost_2, repair_cost_4, extension_cost_3
    cdef lanes visit_chance, tmp110, tmp111, tmp112, visit_chance_1, tmp120, tmp121, tmp122
    cdef lanes tmp123, tmp125, tmp126, tmp128, tmp129, tmp130, tmp131, d_visit_chance, tmp137
    cdef lanes too_many_2, tmp139, tmp140, bought_back_2, tmp141, exchanged_2, attempted_2
    cdef lanes repaired_2, tmp144, tmp145, tmp146, route_chance_here, repair_coefficient
    cdef lanes repair_coefficient_1, repair_coefficient_2, repair_coefficient_3, tmp155
    cdef lanes too_many_3, tmp157, tmp158, bought_back_3, tmp159, exchanged_3, attempted_3
    cdef lanes repaired_3, tmp163, tmp164, tmp165, tmp167, tmp168, tmp170, tmp171
    cdef lanes route_chance_here_1, count_repair_coefficient, count_repair_coefficient_1
    cdef lanes too_many_4, tmp177, tmp178, bought_back_4, tmp179, tmp180, exchanged_4
    cdef lanes attempted_4, overrun_1, lemon_1, tmp183, tmp184, tmp185, tmp188
    cdef lanes lemon_coefficient, lemon_coefficient_1, lemon_coefficient_2
    cdef lanes take_back_coefficient, take_back_coefficient_1, too_many_5, tmp193, tmp194
    cdef lanes bought_back_5, tmp195, tmp196, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, visit_rate_here, tmp200, tmp201, d_replaced_1, tmp202, tmp203
    cdef lanes kind_chance, tmp206, tmp207, tmp209, tmp210, tmp211, tmp213, tmp215
    cdef lanes d_kind_chance, tmp216, tmp217, tmp218, start_here, new_unit_coefficient
    cdef lanes new_unit_coefficient_1, new_unit_coefficient_2, new_unit_coefficient_3
    cdef whole c, tmp29, i_2, source, layer, tmp30, c_1, tmp31, e, tmp32, source_1, target
    cdef whole source_2, target_1, tmp33, v_1, tmp34, tmp35, i_3, tmp36, n_1, tmp38, n_2
    cdef whole tmp41, n_3, tmp44, v_2, tmp48, i_4, tmp49, tmp51, n_4, v_3, tmp56, tmp57, i_5
    cdef whole tmp58, n_5, tmp60, n_6, tmp63, n_7, tmp66, m_2, tmp70, tmp71, v_4, tmp72, c_2
    cdef whole tmp75, tmp76, visit_number_here, over_limit, i_6, tmp82, tmp83, source_3, tmp84
    cdef whole source_4, tmp86, m_3, tmp87, tmp88, v_5, tmp89, tmp90, c_3, tmp91, over_limit_1
    cdef whole i_7, tmp96, tmp97, tmp99, layer_1, source_5, layer_mode_here, n_8, tmp101
    cdef whole source_6, k, tmp103, tmp104, m_4, tmp105, tmp106, v_6, tmp107, tmp108, n_9, i_8
    cdef whole k_1, tmp113, tmp114, m_5, tmp115, tmp116, v_7, tmp117, tmp118, n_10, n_11, i_9
    cdef whole tmp132, m_6, tmp133, first_route_here, first_route_here_1, tmp134, v_8, tmp135
    cdef whole c_4, tmp136, over_limit_2, counts_after, i_10, tmp142, tmp143, layer_2, tmp147
    cdef whole source_7, tmp148, source_8, r, state_after, target_2, target_3, m_7, tmp150
    cdef whole first_route_here_2, first_route_here_3, tmp151, v_9, tmp152, tmp153, c_5
    cdef whole tmp154, over_limit_3, tmp160, counts_after_1, i_11, tmp161, tmp162, source_9
    cdef whole source_10, layer_3, layer_mode_here_1, n_12, tmp166, tmp169, r_1, state_after_1
    cdef whole target_4, target_5, m_8, tmp173, tmp174, v_10, tmp175, c_6, tmp176
    cdef whole over_limit_4, i_12, tmp181, tmp182, tmp186, layer_4, source_11, source_12, m_9
    cdef whole tmp189, tmp190, v_11, tmp191, c_7, tmp192, over_limit_5, tmp197, i_13, tmp198
    cdef whole tmp199, source_13, source_14, k_2, tmp204, n_13, tmp208, n_14, e_1
    cdef whole start_states_here, target_6, target_7
    cdef bint tmp109, tmp119, tmp124, tmp127, tmp138, tmp149, tmp156, tmp172, tmp205, tmp212
    cdef bint tmp214
    cdef double tmp187

    t_1 = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp29 = (frame.tmp20 + c) * frame.states
        for i_2 in range(frame.states):
            source = frame.tmp19 + (tmp29 + i_2)
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp30 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp31 = (tmp30 + c_1) * frame.states
            for e in range(frame.wear_steps):
                tmp32 = 1 + e
                source_1 = tmp31 + frame.wear_from[e]
                target = tmp31 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, tmp32, splat(1.0))
                source_2 = frame.tmp19 + source_1
                target_1 = frame.tmp19 + target
                add_flow(out, source_2, target_1, False, 0, tmp32, splat(1.0))
                tmp33 = frame.tmp15 + e
                add_flow(out, source_1, target_1, True, 0, tmp33, splat(1.0))
                add_flow(out, source_1, source_2, True, 0, tmp33, splat(-1.0))

    # Tabulate d_visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(frame.visits):
        tmp34 = v_1 * frame.states
        tmp35 = v_1 * frame.ties
        for i_3 in range(frame.states):
            tmp36 = tmp34 + i_3
            tmp37 = splat(0.0)
            for n_1 in range(frame.ties):
                tmp38 = tmp35 + n_1
                tmp39 = frame.d_repair_cost[frame.tied[tmp38] * frame.states + i_3] * <double>frame.fails[tmp38]
                tmp37 += tmp39
            frame.d_visit_cost[tmp36] = tmp37
            tmp40 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp41 = tmp35 + n_2
                tmp42 = frame.d_long_repair_cost[frame.tied[tmp41] * frame.states + i_3] * <double>frame.fails[tmp41]
                tmp40 += tmp42
            frame.d_long_visit_cost[tmp36] = tmp40
            tmp43 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp44 = tmp35 + n_3
                tmp45 = frame.d_extension_repair_cost[frame.tied[tmp44] * frame.states + i_3] * <double>frame.fails[tmp44]
                tmp43 += tmp45
            frame.d_extension_visit_cost[tmp36] = tmp43

    in_warranty = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp46 = 1.0 - in_lemon_period
    tmp47 = frame.length - t_1

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp48 = v_2 * frame.states
        for i_4 in range(frame.states):
            tmp49 = tmp48 + i_4
            tmp50 = splat(1.0)
            tmp51 = tmp49 * frame.switch_count
            for n_4 in range(frame.switch_count):
                tmp50 *= choose(at_most(frame.switches[tmp51 + n_4], tmp47), splat(-1.0), splat(1.0))
            frame.replaces[tmp49] = 0.5 - 0.5 * tmp50

    tmp52 = frame.tmp22 * in_warranty
    tmp53 = 1.0 - in_warranty
    tmp54 = frame.d_extension_repair_loss * tmp53
    tmp55 = frame.d_repair_loss * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_3 in range(frame.visits):
        tmp56 = v_3 * frame.states
        tmp57 = v_3 * frame.ties
        for i_5 in range(frame.states):
            tmp58 = tmp56 + i_5
            tmp59 = splat(0.0)
            for n_5 in range(frame.ties):
                tmp60 = tmp57 + n_5
                tmp61 = frame.repair_cost[frame.tied[tmp60] * frame.states + i_5] * <double>frame.fails[tmp60]
                tmp59 += tmp61
            frame.visit_cost[tmp58] = tmp59
            tmp62 = splat(0.0)
            for n_6 in range(frame.ties):
                tmp63 = tmp57 + n_6
                tmp64 = frame.long_repair_cost[frame.tied[tmp63] * frame.states + i_5] * <double>frame.fails[tmp63]
                tmp62 += tmp64
            frame.long_visit_cost[tmp58] = tmp62
            tmp65 = splat(0.0)
            for n_7 in range(frame.ties):
                tmp66 = tmp57 + n_7
                tmp67 = frame.extension_repair_cost[frame.tied[tmp66] * frame.states + i_5] * <double>frame.fails[tmp66]
                tmp65 += tmp67
            frame.extension_visit_cost[tmp58] = tmp65

    tmp68 = frame.extension_repair_loss * tmp53
    tmp69 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_2 in range(frame.modes):
        tmp70 = 1 + m_2
        tmp71 = frame.tmp4 + m_2
        for v_4 in range(frame.first_visit[m_2], frame.first_visit[tmp70]):
            tmp72 = v_4 * frame.states
            repairs_in_here = frame.repairs_in[v_4]
            extension_losses = tmp54 * repairs_in_here
            tmp73 = tmp55 * repairs_in_here
            extension_losses_1 = tmp68 * repairs_in_here
            tmp74 = tmp69 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp75 = (frame.kind_of[c_2] * frame.visits + v_4) * frame.states
                tmp76 = (frame.tmp20 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp77 = tmp46 + in_lemon_period * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_2 * frame.visits + v_4] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp78 = 1.0 - too_many
                tmp79 = in_warranty * tmp78
                bought_back = tmp52 * tmp78
                tmp80 = tmp78 - bought_back
                tmp81 = in_lemon_period * frame.overruns[visit_number_here]
                for i_6 in range(frame.states):
                    tmp82 = tmp75 + i_6
                    tmp83 = frame.tmp16 + tmp82
                    source_3 = tmp76 + i_6
                    tmp84 = tmp72 + i_6
                    exchanged = tmp79 * frame.replaces[tmp84]
                    attempted = tmp80 - exchanged
                    repaired = tmp77 * attempted
                    repair_cost_1 = in_warranty * frame.d_visit_cost[tmp84] * repaired
                    add_earning(out, source_3, 5, tmp70, tmp83, repair_cost_1)
                    overrun = tmp81 * attempted
                    long_repair_cost_1 = frame.d_long_visit_cost[tmp84] * overrun
                    add_earning(out, source_3, 6, tmp70, tmp83, long_repair_cost_1)
                    extension_cost = tmp53 * frame.d_extension_visit_cost[tmp84]
                    add_earning(out, source_3, 7, tmp70, tmp83, extension_cost)
                    add_earning(out, source_3, 8, tmp70, tmp83, extension_losses)
                    lemon = too_many + overrun
                    d_replaced = frame.tmp25 * lemon
                    add_earning(out, source_3, 2, tmp70, tmp83, d_replaced)
                    replaced = frame.tmp26 * lemon + exchanged
                    replacement_cost_here = frame.replacement_cost[i_6]
                    replacement_cost_1 = frame.d_replacement_cost[i_6] * replaced + replacement_cost_here * d_replaced
                    add_earning(out, source_3, 13, tmp70, tmp83, replacement_cost_1)
                    add_earning(out, source_3, 15, tmp70, tmp83, replacement_cost_1)
                    customer_losses = frame.d_replacement_loss * replaced + frame.replacement_loss * d_replaced + tmp73 * repaired
                    add_earning(out, source_3, 10, tmp70, tmp83, customer_losses)
                    d_refunded = frame.d_refund_chance * lemon
                    add_earning(out, source_3, 3, tmp70, tmp83, d_refunded)
                    add_earning(out, source_3, 12, tmp70, tmp83, d_refunded)
                    refunded = bought_back + frame.refund_chance * lemon
                    price_here = frame.price[i_6]
                    refund_cost = frame.d_price[i_6] * refunded + price_here * d_refunded
                    add_earning(out, source_3, 14, tmp70, tmp83, refund_cost)
                    salvage_here = frame.salvage[i_6]
                    tmp85 = refunded + replaced
                    salvage_1 = (d_refunded + d_replaced) * salvage_here + tmp85 * frame.d_salvage[i_6]
                    add_earning(out, source_3, 9, tmp70, tmp83, salvage_1)
                    source_4 = frame.tmp19 + source_3
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_4, 1, tmp70, tmp83, repairs)
                    repair_cost_2 = in_warranty * frame.visit_cost[tmp84] * repaired
                    add_earning(out, source_4, 5, tmp70, tmp83, repair_cost_2)
                    long_repair_cost_2 = frame.long_visit_cost[tmp84] * overrun
                    add_earning(out, source_4, 6, tmp70, tmp83, long_repair_cost_2)
                    extension_cost_1 = tmp53 * frame.extension_visit_cost[tmp84]
                    add_earning(out, source_4, 7, tmp70, tmp83, extension_cost_1)
                    add_earning(out, source_4, 8, tmp70, tmp83, extension_losses_1)
                    add_earning(out, source_4, 4, tmp70, tmp83, lemon)
                    add_earning(out, source_4, 2, tmp70, tmp83, replaced)
                    replacement_cost_2 = replacement_cost_here * replaced
                    add_earning(out, source_4, 13, tmp70, tmp83, replacement_cost_2)
                    add_earning(out, source_4, 15, tmp70, tmp83, replacement_cost_2)
                    customer_losses_1 = frame.replacement_loss * replaced + tmp74 * repaired
                    add_earning(out, source_4, 10, tmp70, tmp83, customer_losses_1)
                    add_earning(out, source_4, 3, tmp70, tmp83, refunded)
                    add_earning(out, source_4, 12, tmp70, tmp83, refunded)
                    refund_cost_1 = price_here * refunded
                    add_earning(out, source_4, 14, tmp70, tmp83, refund_cost_1)
                    salvage_2 = tmp85 * salvage_here
                    add_earning(out, source_4, 9, tmp70, tmp83, salvage_2)
                    tmp86 = frame.tmp18 + tmp82
                    add_earning(out, source_3, 1, tmp70, tmp86, repairs)
                    add_earning(out, source_3, 5, tmp70, tmp86, repair_cost_2)
                    add_earning(out, source_3, 6, tmp70, tmp86, long_repair_cost_2)
                    add_earning(out, source_3, 7, tmp70, tmp86, extension_cost_1)
                    add_earning(out, source_3, 8, tmp70, tmp86, extension_losses_1)
                    add_earning(out, source_3, 4, tmp70, tmp86, lemon)
                    add_earning(out, source_3, 2, tmp70, tmp86, replaced)
                    add_earning(out, source_3, 13, tmp70, tmp86, replacement_cost_2)
                    add_earning(out, source_3, 15, tmp70, tmp86, replacement_cost_2)
                    add_earning(out, source_3, 10, tmp70, tmp86, customer_losses_1)
                    add_earning(out, source_3, 3, tmp70, tmp86, refunded)
                    add_earning(out, source_3, 12, tmp70, tmp86, refunded)
                    add_earning(out, source_3, 14, tmp70, tmp86, refund_cost_1)
                    add_earning(out, source_3, 9, tmp70, tmp86, salvage_2)
                    add_earning(out, source_3, 1, tmp71, tmp83, repairs)
                    add_earning(out, source_3, 5, tmp71, tmp83, repair_cost_2)
                    add_earning(out, source_3, 6, tmp71, tmp83, long_repair_cost_2)
                    add_earning(out, source_3, 7, tmp71, tmp83, extension_cost_1)
                    add_earning(out, source_3, 8, tmp71, tmp83, extension_losses_1)
                    add_earning(out, source_3, 4, tmp71, tmp83, lemon)
                    add_earning(out, source_3, 2, tmp71, tmp83, replaced)
                    add_earning(out, source_3, 13, tmp71, tmp83, replacement_cost_2)
                    add_earning(out, source_3, 15, tmp71, tmp83, replacement_cost_2)
                    add_earning(out, source_3, 10, tmp71, tmp83, customer_losses_1)
                    add_earning(out, source_3, 3, tmp71, tmp83, refunded)
                    add_earning(out, source_3, 12, tmp71, tmp83, refunded)
                    add_earning(out, source_3, 14, tmp71, tmp83, refund_cost_1)
                    add_earning(out, source_3, 9, tmp71, tmp83, salvage_2)

    # Flows: dearer repair.
    for m_3 in range(frame.modes):
        tmp87 = 1 + m_3
        tmp88 = frame.tmp4 + m_3
        for v_5 in range(frame.first_visit[m_3], frame.first_visit[tmp87]):
            tmp89 = v_5 * frame.states
            tmp90 = v_5 * frame.ties
            for c_3 in range(frame.tallies):
                tmp91 = (frame.kind_of[c_3] * frame.visits + v_5) * frame.states
                tmp92 = tmp46 + in_lemon_period * frame.in_time[frame.visit_number[c_3]]
                over_limit_1 = <whole>(frame.next_tally[c_3 * frame.visits + v_5] < 0)
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp93 = 1.0 - too_many_1
                tmp94 = in_warranty * tmp93
                bought_back_1 = tmp52 * tmp93
                tmp95 = tmp93 - bought_back_1
                for i_7 in range(frame.states):
                    tmp96 = tmp91 + i_7
                    tmp97 = frame.tmp16 + tmp96
                    exchanged_1 = tmp94 * frame.replaces[tmp89 + i_7]
                    attempted_1 = tmp95 - exchanged_1
                    repaired_1 = tmp92 * attempted_1
                    tmp98 = in_warranty * repaired_1
                    tmp99 = frame.tmp18 + tmp96
                    for layer_1 in range(1, frame.layers):
                        source_5 = (layer_1 * frame.tallies + c_3) * frame.states + i_7
                        layer_mode_here = frame.layer_mode[layer_1]
                        tmp100 = splat(0.0)
                        for n_8 in range(frame.ties):
                            tmp101 = tmp90 + n_8
                            tmp102 = splat(<double>(frame.fails[tmp101] * <whole>(layer_mode_here == frame.tied[tmp101])))
                            tmp100 += tmp102
                        repair_cost_3 = tmp98 * frame.d_repair_cost_step[layer_mode_here] * tmp100
                        add_earning(out, source_5, 5, tmp87, tmp97, repair_cost_3)
                        extension_cost_2 = tmp53 * frame.d_extension_cost_step[layer_mode_here] * tmp100
                        add_earning(out, source_5, 7, tmp87, tmp97, extension_cost_2)
                        source_6 = frame.tmp19 + source_5
                        repair_cost_4 = tmp98 * frame.repair_cost_step[layer_mode_here] * tmp100
                        add_earning(out, source_6, 5, tmp87, tmp97, repair_cost_4)
                        extension_cost_3 = tmp53 * frame.extension_cost_step[layer_mode_here] * tmp100
                        add_earning(out, source_6, 7, tmp87, tmp97, extension_cost_3)
                        add_earning(out, source_5, 5, tmp87, tmp99, repair_cost_4)
                        add_earning(out, source_5, 7, tmp87, tmp99, extension_cost_3)
                        add_earning(out, source_5, 5, tmp88, tmp97, repair_cost_4)
                        add_earning(out, source_5, 7, tmp88, tmp97, extension_cost_3)

    # Tabulate visit_rate.
    for k in range(frame.kinds):
        tmp103 = k * frame.visits
        tmp104 = k * frame.modes
        for m_4 in range(frame.modes):
            tmp105 = m_4 * frame.states
            tmp106 = m_4 * frame.ties
            for v_6 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
                tmp107 = (tmp103 + v_6) * frame.states
                visit_chance = splat(1.0)
                tmp108 = v_6 * frame.ties
                for n_9 in range(frame.ties):
                    tmp109 = 0 < frame.fails[tmp108 + n_9]
                    tmp110 = splat(0.0)
                    if tmp109:
                        tmp111 = frame.induces[tmp106 + n_9] * <double>frame.has_mode[tmp104 + frame.tied[v_6 * frame.ties + n_9]]
                        tmp110 = tmp111
                    else:
                        tmp112 = frame.induces[tmp106 + n_9] * <double>frame.has_mode[tmp104 + frame.tied[v_6 * frame.ties + n_9]]
                        tmp110 = 1.0 - tmp112
                    visit_chance *= tmp110
                for i_8 in range(frame.states):
                    frame.visit_rate[tmp107 + i_8] = visit_chance * frame.rate[tmp105 + i_8]

    # Tabulate d_visit_rate.
    for k_1 in range(frame.kinds):
        tmp113 = k_1 * frame.visits
        tmp114 = k_1 * frame.modes
        for m_5 in range(frame.modes):
            tmp115 = m_5 * frame.states
            tmp116 = m_5 * frame.ties
            for v_7 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
                tmp117 = (tmp113 + v_7) * frame.states
                visit_chance_1 = splat(1.0)
                tmp118 = v_7 * frame.ties
                for n_10 in range(frame.ties):
                    tmp119 = 0 < frame.fails[tmp118 + n_10]
                    tmp120 = splat(0.0)
                    if tmp119:
                        tmp121 = frame.induces[tmp116 + n_10] * <double>frame.has_mode[tmp114 + frame.tied[v_7 * frame.ties + n_10]]
                        tmp120 = tmp121
                    else:
                        tmp122 = frame.induces[tmp116 + n_10] * <double>frame.has_mode[tmp114 + frame.tied[v_7 * frame.ties + n_10]]
                        tmp120 = 1.0 - tmp122
                    visit_chance_1 *= tmp120
                tmp123 = splat(0.0)
                for n_11 in range(frame.ties):
                    tmp124 = 0 < frame.fails[tmp118 + n_11]
                    tmp125 = splat(0.0)
                    if tmp124:
                        tmp126 = splat(<double>frame.has_mode[tmp114 + frame.tied[v_7 * frame.ties + n_11]])
                        tmp125 = splat(1.0) / frame.induces[tmp116 + n_11] / tmp126
                    tmp127 = not tmp124
                    if tmp127:
                        tmp128 = frame.induces[tmp116 + n_11] * <double>frame.has_mode[tmp114 + frame.tied[v_7 * frame.ties + n_11]]
                        tmp125 = splat(1.0) / (1.0 - tmp128)
                    tmp129 = splat(0.0)
                    if tmp124:
                        tmp130 = frame.d_induces[tmp116 + n_11] * <double>frame.has_mode[tmp114 + frame.tied[v_7 * frame.ties + n_11]]
                        tmp129 = tmp130
                    else:
                        tmp131 = -frame.d_induces[tmp116 + n_11] * <double>frame.has_mode[tmp114 + frame.tied[v_7 * frame.ties + n_11]]
                        tmp129 = tmp131
                    tmp123 += tmp125 * tmp129
                d_visit_chance = visit_chance_1 * tmp123
                for i_9 in range(frame.states):
                    tmp132 = tmp115 + i_9
                    frame.d_visit_rate[tmp117 + i_9] = visit_chance_1 * frame.d_rate[tmp132] + d_visit_chance * frame.rate[tmp132]

    # Flows: repair.
    for m_6 in range(frame.modes):
        tmp133 = 1 + m_6
        first_route_here = frame.first_route[m_6]
        first_route_here_1 = frame.first_route[tmp133]
        tmp134 = frame.tmp4 + m_6
        for v_8 in range(frame.first_visit[m_6], frame.first_visit[tmp133]):
            tmp135 = v_8 * frame.states
            for c_4 in range(frame.tallies):
                tmp136 = (frame.kind_of[c_4] * frame.visits + v_8) * frame.states
                tmp137 = tmp46 + in_lemon_period * frame.in_time[frame.visit_number[c_4]]
                tmp138 = frame.next_tally[c_4 * frame.visits + v_8] < 0
                over_limit_2 = <whole>tmp138
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp139 = 1.0 - too_many_2
                tmp140 = in_warranty * tmp139
                bought_back_2 = tmp52 * tmp139
                tmp141 = tmp139 - bought_back_2
                counts_after = 0
                if tmp138:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_8]
                for i_10 in range(frame.states):
                    tmp142 = tmp136 + i_10
                    tmp143 = frame.tmp16 + tmp142
                    exchanged_2 = tmp140 * frame.replaces[tmp135 + i_10]
                    attempted_2 = tmp141 - exchanged_2
                    repaired_2 = tmp137 * attempted_2
                    tmp144 = frame.visit_rate[tmp142] * repaired_2
                    tmp145 = frame.d_visit_rate[tmp142] * repaired_2
                    tmp146 = -repaired_2
                    for layer_2 in range(frame.layers):
                        tmp147 = layer_2 * frame.tallies
                        source_7 = (tmp147 + c_4) * frame.states + i_10
                        tmp148 = (tmp147 + counts_after) * frame.states
                        source_8 = frame.tmp19 + source_7
                        for r in range(first_route_here, first_route_here_1):
                            route_chance_here = frame.route_chance[r]
                            repair_coefficient = repaired_2 * route_chance_here
                            tmp149 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp149:
                                state_after = i_10
                            else:
                                state_after = frame.route_to[r]
                            target_2 = tmp148 + state_after
                            add_flow(out, source_7, target_2, False, tmp133, tmp143, repair_coefficient)
                            target_3 = frame.tmp19 + target_2
                            add_flow(out, source_8, target_3, False, tmp133, tmp143, repair_coefficient)
                            repair_coefficient_1 = tmp144 * frame.d_route_chance[r] + tmp145 * route_chance_here
                            add_flow(out, source_7, target_3, True, tmp133, 0, repair_coefficient_1)
                            repair_coefficient_2 = -repair_coefficient_1
                            add_flow(out, source_7, source_8, True, tmp133, 0, repair_coefficient_2)
                            add_flow(out, source_7, target_3, True, tmp134, tmp143, repair_coefficient)
                            repair_coefficient_3 = tmp146 * route_chance_here
                            add_flow(out, source_7, source_8, True, tmp134, tmp143, repair_coefficient_3)

    # Flows: count repair.
    for m_7 in range(frame.modes):
        tmp150 = 1 + m_7
        first_route_here_2 = frame.first_route[m_7]
        first_route_here_3 = frame.first_route[tmp150]
        tmp151 = frame.tmp4 + m_7
        for v_9 in range(frame.first_visit[m_7], frame.first_visit[tmp150]):
            tmp152 = v_9 * frame.states
            tmp153 = v_9 * frame.ties
            for c_5 in range(frame.tallies):
                tmp154 = (frame.kind_of[c_5] * frame.visits + v_9) * frame.states
                tmp155 = tmp46 + in_lemon_period * frame.in_time[frame.visit_number[c_5]]
                tmp156 = frame.next_tally[c_5 * frame.visits + v_9] < 0
                over_limit_3 = <whole>tmp156
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp157 = 1.0 - too_many_3
                tmp158 = in_warranty * tmp157
                bought_back_3 = tmp52 * tmp157
                tmp159 = tmp157 - bought_back_3
                tmp160 = (frame.tmp20 + c_5) * frame.states
                counts_after_1 = 0
                if tmp156:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_9]
                for i_11 in range(frame.states):
                    tmp161 = tmp154 + i_11
                    tmp162 = frame.tmp16 + tmp161
                    exchanged_3 = tmp158 * frame.replaces[tmp152 + i_11]
                    attempted_3 = tmp159 - exchanged_3
                    repaired_3 = tmp155 * attempted_3
                    source_9 = tmp160 + i_11
                    source_10 = frame.tmp19 + source_9
                    tmp163 = frame.visit_rate[tmp161] * repaired_3
                    tmp164 = frame.d_visit_rate[tmp161] * repaired_3
                    for layer_3 in range(1, frame.layers):
                        tmp165 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_12 in range(frame.ties):
                            tmp166 = tmp153 + n_12
                            tmp167 = splat(<double>(frame.fails[tmp166] * <whole>(layer_mode_here_1 == frame.tied[tmp166])))
                            tmp165 += tmp167
                        tmp168 = repaired_3 * tmp165
                        tmp169 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        tmp170 = tmp163 * tmp165
                        tmp171 = tmp164 * tmp165
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            route_chance_here_1 = frame.route_chance[r_1]
                            count_repair_coefficient = tmp168 * route_chance_here_1
                            tmp172 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp172:
                                state_after_1 = i_11
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_4 = tmp169 + state_after_1
                            add_flow(out, source_9, target_4, True, tmp150, tmp162, count_repair_coefficient)
                            target_5 = frame.tmp19 + target_4
                            add_flow(out, source_10, target_5, True, tmp150, tmp162, count_repair_coefficient)
                            count_repair_coefficient_1 = tmp170 * frame.d_route_chance[r_1] + tmp171 * route_chance_here_1
                            add_flow(out, source_9, target_5, True, tmp150, 0, count_repair_coefficient_1)
                            add_flow(out, source_9, target_5, True, tmp151, tmp162, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_8 in range(frame.modes):
        tmp173 = 1 + m_8
        tmp174 = frame.tmp4 + m_8
        for v_10 in range(frame.first_visit[m_8], frame.first_visit[tmp173]):
            tmp175 = v_10 * frame.states
            for c_6 in range(frame.tallies):
                tmp176 = (frame.kind_of[c_6] * frame.visits + v_10) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_6 * frame.visits + v_10] < 0)
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp177 = 1.0 - too_many_4
                tmp178 = in_warranty * tmp177
                bought_back_4 = tmp52 * tmp177
                tmp179 = tmp177 - bought_back_4
                tmp180 = in_lemon_period * frame.overruns[frame.visit_number[c_6]]
                for i_12 in range(frame.states):
                    tmp181 = tmp176 + i_12
                    tmp182 = frame.tmp16 + tmp181
                    exchanged_4 = tmp178 * frame.replaces[tmp175 + i_12]
                    attempted_4 = tmp179 - exchanged_4
                    overrun_1 = tmp180 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    tmp183 = frame.visit_rate[tmp181] * lemon_1
                    tmp184 = frame.d_visit_rate[tmp181] * lemon_1
                    tmp185 = -lemon_1
                    tmp186 = frame.tmp18 + tmp181
                    for layer_4 in range(frame.layers):
                        tmp187 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp27))
                        tmp188 = frame.refund_chance + frame.tmp26 * tmp187
                        lemon_coefficient = lemon_1 * tmp188
                        source_11 = (layer_4 * frame.tallies + c_6) * frame.states + i_12
                        add_flow(out, source_11, -1, False, tmp173, tmp182, lemon_coefficient)
                        source_12 = frame.tmp19 + source_11
                        add_flow(out, source_12, -1, False, tmp173, tmp182, lemon_coefficient)
                        lemon_coefficient_1 = -(tmp183 * (frame.d_refund_chance - frame.d_refund_chance * tmp187) + tmp184 * tmp188)
                        add_flow(out, source_11, source_12, True, tmp173, 0, lemon_coefficient_1)
                        lemon_coefficient_2 = tmp185 * tmp188
                        add_flow(out, source_11, source_12, True, tmp174, tmp182, lemon_coefficient_2)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp187
                        add_flow(out, source_11, -1, False, tmp173, tmp182, take_back_coefficient)
                        add_flow(out, source_12, -1, False, tmp173, tmp182, take_back_coefficient)
                        take_back_coefficient_1 = -take_back_coefficient
                        add_flow(out, source_11, source_12, True, tmp173, tmp186, take_back_coefficient_1)
                        add_flow(out, source_11, source_12, True, tmp174, tmp182, take_back_coefficient_1)

    # Flows: new unit.
    for m_9 in range(frame.modes):
        tmp189 = 1 + m_9
        tmp190 = frame.tmp4 + m_9
        for v_11 in range(frame.first_visit[m_9], frame.first_visit[tmp189]):
            tmp191 = v_11 * frame.states
            for c_7 in range(frame.tallies):
                tmp192 = (frame.kind_of[c_7] * frame.visits + v_11) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_7 * frame.visits + v_11] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp193 = 1.0 - too_many_5
                tmp194 = in_warranty * tmp193
                bought_back_5 = tmp52 * tmp193
                tmp195 = tmp193 - bought_back_5
                tmp196 = in_lemon_period * frame.overruns[frame.visit_number[c_7]]
                tmp197 = (frame.tmp20 + c_7) * frame.states
                for i_13 in range(frame.states):
                    tmp198 = tmp192 + i_13
                    tmp199 = frame.tmp16 + tmp198
                    exchanged_5 = tmp194 * frame.replaces[tmp191 + i_13]
                    attempted_5 = tmp195 - exchanged_5
                    overrun_2 = tmp196 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp26 * lemon_2 + exchanged_5
                    source_13 = tmp197 + i_13
                    source_14 = frame.tmp19 + source_13
                    visit_rate_here = frame.visit_rate[tmp198]
                    tmp200 = visit_rate_here * replaced_1
                    tmp201 = frame.d_visit_rate[tmp198] * replaced_1
                    d_replaced_1 = frame.tmp25 * lemon_2
                    tmp202 = visit_rate_here * d_replaced_1
                    tmp203 = -replaced_1
                    for k_2 in range(frame.tmp28):
                        kind_chance = splat(1.0)
                        tmp204 = k_2 * frame.modes
                        for n_13 in range(frame.modes):
                            tmp205 = 0 < frame.has_mode[tmp204 + n_13]
                            tmp206 = splat(0.0)
                            if tmp205:
                                tmp206 = frame.fraction[n_13]
                            else:
                                tmp206 = 1.0 - frame.fraction[n_13]
                            kind_chance *= tmp206
                        tmp207 = replaced_1 * kind_chance
                        tmp208 = (frame.tmp20 + k_2) * frame.states
                        tmp209 = tmp200 * kind_chance
                        tmp210 = tmp201 * kind_chance
                        tmp211 = splat(0.0)
                        for n_14 in range(frame.modes):
                            tmp212 = 0 < frame.has_mode[tmp204 + n_14]
                            tmp213 = splat(0.0)
                            if tmp212:
                                tmp213 = splat(1.0) / frame.fraction[n_14]
                            tmp214 = not tmp212
                            if tmp214:
                                tmp213 = splat(1.0) / (1.0 - frame.fraction[n_14])
                            tmp215 = splat(0.0)
                            if tmp212:
                                tmp215 = frame.d_fraction[n_14]
                            else:
                                tmp215 = -frame.d_fraction[n_14]
                            tmp211 += tmp213 * tmp215
                        d_kind_chance = kind_chance * tmp211
                        tmp216 = tmp200 * d_kind_chance
                        tmp217 = tmp202 * kind_chance
                        tmp218 = tmp203 * kind_chance
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            start_here = frame.start[start_states_here]
                            new_unit_coefficient = tmp207 * start_here
                            target_6 = tmp208 + start_states_here
                            add_flow(out, source_13, target_6, False, tmp189, tmp199, new_unit_coefficient)
                            target_7 = frame.tmp19 + target_6
                            add_flow(out, source_14, target_7, False, tmp189, tmp199, new_unit_coefficient)
                            new_unit_coefficient_1 = tmp209 * frame.d_start[start_states_here] + tmp210 * start_here + tmp216 * start_here + tmp217 * start_here
                            add_flow(out, source_13, target_7, True, tmp189, 0, new_unit_coefficient_1)
                            new_unit_coefficient_2 = -new_unit_coefficient_1
                            add_flow(out, source_13, source_14, True, tmp189, 0, new_unit_coefficient_2)
                            add_flow(out, source_13, target_7, True, tmp190, tmp199, new_unit_coefficient)
                            new_unit_coefficient_3 = tmp218 * start_here
                            add_flow(out, source_13, source_14, True, tmp190, tmp199, new_unit_coefficient_3)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp249, tmp252
    cdef whole v_12, tmp250, i_14, tmp251, tmp253, n_15, i_15, i_16, i_17, i_18, i_19, i_20
    cdef whole i_21, i_22, i_23, i_24, i_25, i_26, i_27, i_28, i_29, i_30, i_31, i_32, i_33
    cdef whole i_34, i_35, i_36, i_37, i_38, i_39, i_40, i_41, i_42, i_43

    t_2 = x[0]
    in_warranty_1 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp249 = frame.length - t_2

    # Tabulate replaces.
    for v_12 in range(frame.visits):
        tmp250 = v_12 * frame.states
        for i_14 in range(frame.states):
            tmp251 = tmp250 + i_14
            tmp252 = splat(1.0)
            tmp253 = tmp251 * frame.switch_count
            for n_15 in range(frame.switch_count):
                tmp252 *= choose(at_most(frame.switches[tmp253 + n_15], tmp249), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp251] = 0.5 - 0.5 * tmp252

    out[0] = -in_lemon_period_1
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = frame.d_extension_repair_loss
    out[5] = frame.d_refund_chance
    out[6] = frame.refund_chance
    out[7] = frame.d_replacement_loss
    out[8] = frame.replacement_loss
    out[9] = frame.d_repair_loss
    out[10] = frame.extension_repair_loss
    out[11] = frame.repair_loss
    for i_15 in range(frame.tmp219):
        out[12 + i_15] = frame.d_extension_repair_cost[i_15]

    for i_16 in range(frame.tmp219):
        out[frame.tmp220 + i_16] = frame.d_long_repair_cost[i_16]

    for i_17 in range(frame.tmp219):
        out[frame.tmp221 + i_17] = frame.d_repair_cost[i_17]

    for i_18 in range(frame.visit_numbers):
        out[frame.tmp222 + i_18] = frame.in_time[i_18]

    for i_19 in range(frame.tmp21):
        out[frame.tmp223 + i_19] = frame.replaces_1[i_19]

    for i_20 in range(frame.visit_numbers):
        out[frame.tmp224 + i_20] = frame.overruns[i_20]

    for i_21 in range(frame.states):
        out[frame.tmp225 + i_21] = frame.d_replacement_cost[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp226 + i_22] = frame.replacement_cost[i_22]

    for i_23 in range(frame.states):
        out[frame.tmp227 + i_23] = frame.d_price[i_23]

    for i_24 in range(frame.states):
        out[frame.tmp228 + i_24] = frame.price[i_24]

    for i_25 in range(frame.states):
        out[frame.tmp229 + i_25] = frame.salvage[i_25]

    for i_26 in range(frame.states):
        out[frame.tmp230 + i_26] = frame.d_salvage[i_26]

    for i_27 in range(frame.tmp219):
        out[frame.tmp231 + i_27] = frame.extension_repair_cost[i_27]

    for i_28 in range(frame.tmp219):
        out[frame.tmp232 + i_28] = frame.long_repair_cost[i_28]

    for i_29 in range(frame.tmp219):
        out[frame.tmp233 + i_29] = frame.repair_cost[i_29]

    for i_30 in range(frame.modes):
        out[frame.tmp234 + i_30] = frame.d_repair_cost_step[i_30]

    for i_31 in range(frame.modes):
        out[frame.tmp235 + i_31] = frame.d_extension_cost_step[i_31]

    for i_32 in range(frame.modes):
        out[frame.tmp236 + i_32] = frame.repair_cost_step[i_32]

    for i_33 in range(frame.modes):
        out[frame.tmp237 + i_33] = frame.extension_cost_step[i_33]

    for i_34 in range(frame.routes):
        out[frame.tmp238 + i_34] = frame.route_chance[i_34]

    for i_35 in range(frame.routes):
        out[frame.tmp239 + i_35] = frame.d_route_chance[i_35]

    for i_36 in range(frame.tmp241):
        out[frame.tmp240 + i_36] = frame.induces[i_36]

    for i_37 in range(frame.tmp219):
        out[frame.tmp242 + i_37] = frame.rate[i_37]

    for i_38 in range(frame.tmp241):
        out[frame.tmp243 + i_38] = frame.d_induces[i_38]

    for i_39 in range(frame.tmp219):
        out[frame.tmp244 + i_39] = frame.d_rate[i_39]

    for i_40 in range(frame.states):
        out[frame.tmp245 + i_40] = frame.start[i_40]

    for i_41 in range(frame.modes):
        out[frame.tmp246 + i_41] = frame.fraction[i_41]

    for i_42 in range(frame.states):
        out[frame.tmp247 + i_42] = frame.d_start[i_42]

    for i_43 in range(frame.modes):
        out[frame.tmp248 + i_43] = frame.d_fraction[i_43]


cdef void ageing_weights_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, discount_by_node_1
    cdef whole node, m_13, i_55, tmp317
    cdef lanes tmp314, hazard_1, middle_1, t_3, share_1, discount_1, tmp316, after_offset_1
    cdef lanes customer_share_1
    cdef mask tmp315

    for node in range(nodes):
        discount_by_node_1[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp314 = exp(frame.tmp1 * x[node])
            discount_by_node_1[node] = tmp314

    # Tabulate time_factors.
    for m_13 in range(frame.modes):
        call_for_block(frame.lifetimes[m_13], x, frame.lifetimes_out_2, nodes)
        for node in range(nodes):
            hazard_1 = frame.lifetimes_out_2[1 * nodes + node]
            frame.time_factors_2[m_13 * nodes + node] = hazard_1

    for node in range(nodes):
        middle_1 = x[2 * nodes + node]
        tmp315 = less(frame.free_period, middle_1)
        t_3 = x[node]
        share_1 = choose(tmp315, frame.share_slope * (frame.length - t_3), splat(1.0))
        discount_1 = discount_by_node_1[node]
        tmp316 = discount_1 * share_1
        after_offset_1 = choose(less(middle_1, frame.offset_age), 1.0 - frame.tmp3 * t_3, splat(0.0))
        customer_share_1 = choose(tmp315, frame.share_slope * (t_3 - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_5[node] = tmp316
        value_by_node_4[node] = tmp316 * after_offset_1
        value_by_node_3[node] = discount_1 * customer_share_1

    for i_55 in range(frame.modes):
        tmp317 = 1 + i_55
        for node in range(nodes):
            out[tmp317 * nodes + node] = frame.time_factors_2[i_55 * nodes + node]

    for node in range(nodes):
        out[frame.tmp4 * nodes + node] = splat(1.0)
        out[frame.tmp310 * nodes + node] = discount_by_node_1[node]
        out[frame.tmp311 * nodes + node] = value_by_node_5[node]
        out[frame.tmp312 * nodes + node] = value_by_node_4[node]
        out[frame.tmp313 * nodes + node] = value_by_node_3[node]


cdef void ageing_list_flows_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_4, in_warranty_2, in_lemon_period_2, tmp321, tmp322, tmp325, tmp327, tmp331
    cdef lanes tmp333, tmp334, tmp336, tmp337, tmp339, tmp340, tmp341, tmp342
    cdef lanes repairs_in_here_1, extension_losses_2, tmp345, tmp348, too_many_6, tmp349
    cdef lanes tmp350, bought_back_6, tmp351, tmp352, exchanged_6, attempted_6, repaired_4
    cdef lanes repairs_1, repair_cost_5, overrun_3, long_repair_cost_3, extension_cost_4
    cdef lanes lemon_3, replaced_2, replacement_cost_3, customer_losses_2, refunded_1
    cdef lanes refund_cost_2, salvage_3, tmp359, too_many_7, tmp360, tmp361, bought_back_7
    cdef lanes tmp362, exchanged_7, attempted_7, repaired_5, tmp364, tmp365, tmp367
    cdef lanes repair_cost_6, extension_cost_5, tmp371, too_many_8, tmp373, tmp374
    cdef lanes bought_back_8, tmp375, exchanged_8, attempted_8, repaired_6
    cdef lanes repair_coefficient_4, tmp384, too_many_9, tmp386, tmp387, bought_back_9, tmp388
    cdef lanes exchanged_9, attempted_9, repaired_7, tmp391, tmp393, tmp394
    cdef lanes count_repair_coefficient_2, too_many_10, tmp400, tmp401, bought_back_10, tmp402
    cdef lanes tmp403, exchanged_10, attempted_10, overrun_4, lemon_4, lemon_coefficient_3
    cdef lanes take_back_coefficient_2, too_many_11, tmp409, tmp410, bought_back_11, tmp411
    cdef lanes tmp412, exchanged_11, attempted_11, overrun_5, lemon_5, replaced_3
    cdef lanes kind_chance_3, tmp417, tmp418, new_unit_coefficient_4
    cdef whole c_8, tmp318, i_56, source_15, layer_5, tmp319, c_9, tmp320, e_2, source_16
    cdef whole target_8, v_16, tmp323, i_57, tmp324, tmp326, n_23, v_17, tmp328, tmp329, i_58
    cdef whole tmp330, n_24, tmp332, n_25, tmp335, n_26, tmp338, m_14, tmp343, v_18, tmp344
    cdef whole c_10, tmp346, tmp347, visit_number_here_1, over_limit_6, i_59, tmp353
    cdef whole source_17, tmp354, m_15, tmp355, v_19, tmp356, tmp357, c_11, tmp358
    cdef whole over_limit_7, i_60, tmp363, layer_6, source_18, layer_mode_here_2, n_27, tmp366
    cdef whole m_16, tmp368, first_route_here_4, first_route_here_5, v_20, tmp369, c_12
    cdef whole tmp370, over_limit_8, counts_after_2, i_61, tmp376, layer_7, tmp377, source_19
    cdef whole tmp378, r_2, state_after_2, target_9, m_17, tmp380, first_route_here_6
    cdef whole first_route_here_7, v_21, tmp381, tmp382, c_13, tmp383, over_limit_9, tmp389
    cdef whole counts_after_3, i_62, tmp390, source_20, layer_8, layer_mode_here_3, n_28
    cdef whole tmp392, tmp395, r_3, state_after_3, target_10, m_18, tmp397, v_22, tmp398, c_14
    cdef whole tmp399, over_limit_10, i_63, tmp404, layer_9, source_21, m_19, tmp406, v_23
    cdef whole tmp407, c_15, tmp408, over_limit_11, tmp413, i_64, tmp414, source_22, k_7
    cdef whole tmp415, n_29, tmp419, e_3, start_states_here_1, target_11
    cdef bint tmp372, tmp379, tmp385, tmp396, tmp416
    cdef double tmp405

    t_4 = x[0]

    # Flows: service.
    for c_8 in range(frame.tallies):
        tmp318 = (frame.tmp20 + c_8) * frame.states
        for i_56 in range(frame.states):
            source_15 = tmp318 + i_56
            add_earning(out, source_15, 0, 0, 0, splat(1.0))
            add_earning(out, source_15, 11, 0, 0, splat(1.0))

    # Flows: wear.
    for layer_5 in range(frame.layers):
        tmp319 = layer_5 * frame.tallies
        for c_9 in range(frame.tallies):
            tmp320 = (tmp319 + c_9) * frame.states
            for e_2 in range(frame.wear_steps):
                source_16 = tmp320 + frame.wear_from[e_2]
                target_8 = tmp320 + frame.wear_to[e_2]
                add_flow(out, source_16, target_8, False, 0, 1 + e_2, splat(1.0))

    in_warranty_2 = choose(less(t_4, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_2 = in_warranty_2 * choose(less(t_4, frame.lemon_period), splat(1.0), splat(0.0))
    tmp321 = 1.0 - in_lemon_period_2
    tmp322 = frame.length - t_4

    # Tabulate replaces.
    for v_16 in range(frame.visits):
        tmp323 = v_16 * frame.states
        for i_57 in range(frame.states):
            tmp324 = tmp323 + i_57
            tmp325 = splat(1.0)
            tmp326 = tmp324 * frame.switch_count
            for n_23 in range(frame.switch_count):
                tmp325 *= choose(at_most(frame.switches[tmp326 + n_23], tmp322), splat(-1.0), splat(1.0))
            frame.replaces_2[tmp324] = 0.5 - 0.5 * tmp325

    tmp327 = frame.tmp22 * in_warranty_2

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_17 in range(frame.visits):
        tmp328 = v_17 * frame.states
        tmp329 = v_17 * frame.ties
        for i_58 in range(frame.states):
            tmp330 = tmp328 + i_58
            tmp331 = splat(0.0)
            for n_24 in range(frame.ties):
                tmp332 = tmp329 + n_24
                tmp333 = frame.repair_cost[frame.tied[tmp332] * frame.states + i_58] * <double>frame.fails[tmp332]
                tmp331 += tmp333
            frame.visit_cost_1[tmp330] = tmp331
            tmp334 = splat(0.0)
            for n_25 in range(frame.ties):
                tmp335 = tmp329 + n_25
                tmp336 = frame.long_repair_cost[frame.tied[tmp335] * frame.states + i_58] * <double>frame.fails[tmp335]
                tmp334 += tmp336
            frame.long_visit_cost_1[tmp330] = tmp334
            tmp337 = splat(0.0)
            for n_26 in range(frame.ties):
                tmp338 = tmp329 + n_26
                tmp339 = frame.extension_repair_cost[frame.tied[tmp338] * frame.states + i_58] * <double>frame.fails[tmp338]
                tmp337 += tmp339
            frame.extension_visit_cost_1[tmp330] = tmp337

    tmp340 = 1.0 - in_warranty_2
    tmp341 = frame.extension_repair_loss * tmp340
    tmp342 = frame.repair_loss * in_warranty_2

    # Flows: visit.
    for m_14 in range(frame.modes):
        tmp343 = 1 + m_14
        for v_18 in range(frame.first_visit[m_14], frame.first_visit[tmp343]):
            repairs_in_here_1 = frame.repairs_in[v_18]
            tmp344 = v_18 * frame.states
            extension_losses_2 = tmp341 * repairs_in_here_1
            tmp345 = tmp342 * repairs_in_here_1
            for c_10 in range(frame.tallies):
                tmp346 = (frame.kind_of[c_10] * frame.visits + v_18) * frame.states
                tmp347 = (frame.tmp20 + c_10) * frame.states
                visit_number_here_1 = frame.visit_number[c_10]
                tmp348 = tmp321 + in_lemon_period_2 * frame.in_time[visit_number_here_1]
                over_limit_6 = <whole>(frame.next_tally[c_10 * frame.visits + v_18] < 0)
                too_many_6 = in_lemon_period_2 * <double>over_limit_6
                tmp349 = 1.0 - too_many_6
                tmp350 = in_warranty_2 * tmp349
                bought_back_6 = tmp327 * tmp349
                tmp351 = tmp349 - bought_back_6
                tmp352 = in_lemon_period_2 * frame.overruns[visit_number_here_1]
                for i_59 in range(frame.states):
                    tmp353 = frame.tmp15 + (tmp346 + i_59)
                    source_17 = tmp347 + i_59
                    tmp354 = tmp344 + i_59
                    exchanged_6 = tmp350 * frame.replaces_2[tmp354]
                    attempted_6 = tmp351 - exchanged_6
                    repaired_4 = tmp348 * attempted_6
                    repairs_1 = repairs_in_here_1 * repaired_4
                    add_earning(out, source_17, 1, tmp343, tmp353, repairs_1)
                    repair_cost_5 = in_warranty_2 * frame.visit_cost_1[tmp354] * repaired_4
                    add_earning(out, source_17, 5, tmp343, tmp353, repair_cost_5)
                    overrun_3 = tmp352 * attempted_6
                    long_repair_cost_3 = frame.long_visit_cost_1[tmp354] * overrun_3
                    add_earning(out, source_17, 6, tmp343, tmp353, long_repair_cost_3)
                    extension_cost_4 = tmp340 * frame.extension_visit_cost_1[tmp354]
                    add_earning(out, source_17, 7, tmp343, tmp353, extension_cost_4)
                    add_earning(out, source_17, 8, tmp343, tmp353, extension_losses_2)
                    lemon_3 = too_many_6 + overrun_3
                    add_earning(out, source_17, 4, tmp343, tmp353, lemon_3)
                    replaced_2 = frame.tmp26 * lemon_3 + exchanged_6
                    add_earning(out, source_17, 2, tmp343, tmp353, replaced_2)
                    replacement_cost_3 = frame.replacement_cost[i_59] * replaced_2
                    add_earning(out, source_17, 13, tmp343, tmp353, replacement_cost_3)
                    add_earning(out, source_17, 15, tmp343, tmp353, replacement_cost_3)
                    customer_losses_2 = frame.replacement_loss * replaced_2 + tmp345 * repaired_4
                    add_earning(out, source_17, 10, tmp343, tmp353, customer_losses_2)
                    refunded_1 = bought_back_6 + frame.refund_chance * lemon_3
                    add_earning(out, source_17, 3, tmp343, tmp353, refunded_1)
                    add_earning(out, source_17, 12, tmp343, tmp353, refunded_1)
                    refund_cost_2 = frame.price[i_59] * refunded_1
                    add_earning(out, source_17, 14, tmp343, tmp353, refund_cost_2)
                    salvage_3 = (refunded_1 + replaced_2) * frame.salvage[i_59]
                    add_earning(out, source_17, 9, tmp343, tmp353, salvage_3)

    # Flows: dearer repair.
    for m_15 in range(frame.modes):
        tmp355 = 1 + m_15
        for v_19 in range(frame.first_visit[m_15], frame.first_visit[tmp355]):
            tmp356 = v_19 * frame.states
            tmp357 = v_19 * frame.ties
            for c_11 in range(frame.tallies):
                tmp358 = (frame.kind_of[c_11] * frame.visits + v_19) * frame.states
                tmp359 = tmp321 + in_lemon_period_2 * frame.in_time[frame.visit_number[c_11]]
                over_limit_7 = <whole>(frame.next_tally[c_11 * frame.visits + v_19] < 0)
                too_many_7 = in_lemon_period_2 * <double>over_limit_7
                tmp360 = 1.0 - too_many_7
                tmp361 = in_warranty_2 * tmp360
                bought_back_7 = tmp327 * tmp360
                tmp362 = tmp360 - bought_back_7
                for i_60 in range(frame.states):
                    tmp363 = frame.tmp15 + (tmp358 + i_60)
                    exchanged_7 = tmp361 * frame.replaces_2[tmp356 + i_60]
                    attempted_7 = tmp362 - exchanged_7
                    repaired_5 = tmp359 * attempted_7
                    tmp364 = in_warranty_2 * repaired_5
                    for layer_6 in range(1, frame.layers):
                        source_18 = (layer_6 * frame.tallies + c_11) * frame.states + i_60
                        layer_mode_here_2 = frame.layer_mode[layer_6]
                        tmp365 = splat(0.0)
                        for n_27 in range(frame.ties):
                            tmp366 = tmp357 + n_27
                            tmp367 = splat(<double>(frame.fails[tmp366] * <whole>(layer_mode_here_2 == frame.tied[tmp366])))
                            tmp365 += tmp367
                        repair_cost_6 = tmp364 * frame.repair_cost_step[layer_mode_here_2] * tmp365
                        add_earning(out, source_18, 5, tmp355, tmp363, repair_cost_6)
                        extension_cost_5 = tmp340 * frame.extension_cost_step[layer_mode_here_2] * tmp365
                        add_earning(out, source_18, 7, tmp355, tmp363, extension_cost_5)

    # Flows: repair.
    for m_16 in range(frame.modes):
        tmp368 = 1 + m_16
        first_route_here_4 = frame.first_route[m_16]
        first_route_here_5 = frame.first_route[tmp368]
        for v_20 in range(frame.first_visit[m_16], frame.first_visit[tmp368]):
            tmp369 = v_20 * frame.states
            for c_12 in range(frame.tallies):
                tmp370 = (frame.kind_of[c_12] * frame.visits + v_20) * frame.states
                tmp371 = tmp321 + in_lemon_period_2 * frame.in_time[frame.visit_number[c_12]]
                tmp372 = frame.next_tally[c_12 * frame.visits + v_20] < 0
                over_limit_8 = <whole>tmp372
                too_many_8 = in_lemon_period_2 * <double>over_limit_8
                tmp373 = 1.0 - too_many_8
                tmp374 = in_warranty_2 * tmp373
                bought_back_8 = tmp327 * tmp373
                tmp375 = tmp373 - bought_back_8
                counts_after_2 = 0
                if tmp372:
                    counts_after_2 = c_12
                else:
                    counts_after_2 = frame.next_tally[c_12 * frame.visits + v_20]
                for i_61 in range(frame.states):
                    tmp376 = frame.tmp15 + (tmp370 + i_61)
                    exchanged_8 = tmp374 * frame.replaces_2[tmp369 + i_61]
                    attempted_8 = tmp375 - exchanged_8
                    repaired_6 = tmp371 * attempted_8
                    for layer_7 in range(frame.layers):
                        tmp377 = layer_7 * frame.tallies
                        source_19 = (tmp377 + c_12) * frame.states + i_61
                        tmp378 = (tmp377 + counts_after_2) * frame.states
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            repair_coefficient_4 = repaired_6 * frame.route_chance[r_2]
                            tmp379 = frame.route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp379:
                                state_after_2 = i_61
                            else:
                                state_after_2 = frame.route_to[r_2]
                            target_9 = tmp378 + state_after_2
                            add_flow(out, source_19, target_9, False, tmp368, tmp376, repair_coefficient_4)

    # Flows: count repair.
    for m_17 in range(frame.modes):
        tmp380 = 1 + m_17
        first_route_here_6 = frame.first_route[m_17]
        first_route_here_7 = frame.first_route[tmp380]
        for v_21 in range(frame.first_visit[m_17], frame.first_visit[tmp380]):
            tmp381 = v_21 * frame.states
            tmp382 = v_21 * frame.ties
            for c_13 in range(frame.tallies):
                tmp383 = (frame.kind_of[c_13] * frame.visits + v_21) * frame.states
                tmp384 = tmp321 + in_lemon_period_2 * frame.in_time[frame.visit_number[c_13]]
                tmp385 = frame.next_tally[c_13 * frame.visits + v_21] < 0
                over_limit_9 = <whole>tmp385
                too_many_9 = in_lemon_period_2 * <double>over_limit_9
                tmp386 = 1.0 - too_many_9
                tmp387 = in_warranty_2 * tmp386
                bought_back_9 = tmp327 * tmp386
                tmp388 = tmp386 - bought_back_9
                tmp389 = (frame.tmp20 + c_13) * frame.states
                counts_after_3 = 0
                if tmp385:
                    counts_after_3 = c_13
                else:
                    counts_after_3 = frame.next_tally[c_13 * frame.visits + v_21]
                for i_62 in range(frame.states):
                    tmp390 = frame.tmp15 + (tmp383 + i_62)
                    exchanged_9 = tmp387 * frame.replaces_2[tmp381 + i_62]
                    attempted_9 = tmp388 - exchanged_9
                    repaired_7 = tmp384 * attempted_9
                    source_20 = tmp389 + i_62
                    for layer_8 in range(1, frame.layers):
                        tmp391 = splat(0.0)
                        layer_mode_here_3 = frame.layer_mode[layer_8]
                        for n_28 in range(frame.ties):
                            tmp392 = tmp382 + n_28
                            tmp393 = splat(<double>(frame.fails[tmp392] * <whole>(layer_mode_here_3 == frame.tied[tmp392])))
                            tmp391 += tmp393
                        tmp394 = repaired_7 * tmp391
                        tmp395 = (layer_8 * frame.tallies + counts_after_3) * frame.states
                        for r_3 in range(first_route_here_6, first_route_here_7):
                            count_repair_coefficient_2 = tmp394 * frame.route_chance[r_3]
                            tmp396 = frame.route_to[r_3] < 0
                            state_after_3 = 0
                            if tmp396:
                                state_after_3 = i_62
                            else:
                                state_after_3 = frame.route_to[r_3]
                            target_10 = tmp395 + state_after_3
                            add_flow(out, source_20, target_10, True, tmp380, tmp390, count_repair_coefficient_2)

    # Flows: lemon, take back.
    for m_18 in range(frame.modes):
        tmp397 = 1 + m_18
        for v_22 in range(frame.first_visit[m_18], frame.first_visit[tmp397]):
            tmp398 = v_22 * frame.states
            for c_14 in range(frame.tallies):
                tmp399 = (frame.kind_of[c_14] * frame.visits + v_22) * frame.states
                over_limit_10 = <whole>(frame.next_tally[c_14 * frame.visits + v_22] < 0)
                too_many_10 = in_lemon_period_2 * <double>over_limit_10
                tmp400 = 1.0 - too_many_10
                tmp401 = in_warranty_2 * tmp400
                bought_back_10 = tmp327 * tmp400
                tmp402 = tmp400 - bought_back_10
                tmp403 = in_lemon_period_2 * frame.overruns[frame.visit_number[c_14]]
                for i_63 in range(frame.states):
                    tmp404 = frame.tmp15 + (tmp399 + i_63)
                    exchanged_10 = tmp401 * frame.replaces_2[tmp398 + i_63]
                    attempted_10 = tmp402 - exchanged_10
                    overrun_4 = tmp403 * attempted_10
                    lemon_4 = too_many_10 + overrun_4
                    for layer_9 in range(frame.layers):
                        tmp405 = <double>(1 - <whole>(layer_9 == 0 and frame.tmp27))
                        lemon_coefficient_3 = lemon_4 * (frame.refund_chance + frame.tmp26 * tmp405)
                        source_21 = (layer_9 * frame.tallies + c_14) * frame.states + i_63
                        add_flow(out, source_21, -1, False, tmp397, tmp404, lemon_coefficient_3)
                        take_back_coefficient_2 = bought_back_10 + exchanged_10 * tmp405
                        add_flow(out, source_21, -1, False, tmp397, tmp404, take_back_coefficient_2)

    # Flows: new unit.
    for m_19 in range(frame.modes):
        tmp406 = 1 + m_19
        for v_23 in range(frame.first_visit[m_19], frame.first_visit[tmp406]):
            tmp407 = v_23 * frame.states
            for c_15 in range(frame.tallies):
                tmp408 = (frame.kind_of[c_15] * frame.visits + v_23) * frame.states
                over_limit_11 = <whole>(frame.next_tally[c_15 * frame.visits + v_23] < 0)
                too_many_11 = in_lemon_period_2 * <double>over_limit_11
                tmp409 = 1.0 - too_many_11
                tmp410 = in_warranty_2 * tmp409
                bought_back_11 = tmp327 * tmp409
                tmp411 = tmp409 - bought_back_11
                tmp412 = in_lemon_period_2 * frame.overruns[frame.visit_number[c_15]]
                tmp413 = (frame.tmp20 + c_15) * frame.states
                for i_64 in range(frame.states):
                    tmp414 = frame.tmp15 + (tmp408 + i_64)
                    exchanged_11 = tmp410 * frame.replaces_2[tmp407 + i_64]
                    attempted_11 = tmp411 - exchanged_11
                    overrun_5 = tmp412 * attempted_11
                    lemon_5 = too_many_11 + overrun_5
                    replaced_3 = frame.tmp26 * lemon_5 + exchanged_11
                    source_22 = tmp413 + i_64
                    for k_7 in range(frame.tmp28):
                        kind_chance_3 = splat(1.0)
                        tmp415 = k_7 * frame.modes
                        for n_29 in range(frame.modes):
                            tmp416 = 0 < frame.has_mode[tmp415 + n_29]
                            tmp417 = splat(0.0)
                            if tmp416:
                                tmp417 = frame.fraction[n_29]
                            else:
                                tmp417 = 1.0 - frame.fraction[n_29]
                            kind_chance_3 *= tmp417
                        tmp418 = replaced_3 * kind_chance_3
                        tmp419 = (frame.tmp20 + k_7) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_3]
                            new_unit_coefficient_4 = tmp418 * frame.start[start_states_here_1]
                            target_11 = tmp419 + start_states_here_1
                            add_flow(out, source_22, target_11, False, tmp406, tmp414, new_unit_coefficient_4)


cdef void ageing_flow_inputs_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_5, in_warranty_3, in_lemon_period_3, tmp433, tmp436
    cdef whole v_24, tmp434, i_65, tmp435, tmp437, n_30, i_66, i_67, i_68, i_69, i_70, i_71
    cdef whole i_72, i_73, i_74, i_75, i_76, i_77, i_78, i_79

    t_5 = x[0]
    in_warranty_3 = choose(less(t_5, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_3 = in_warranty_3 * choose(less(t_5, frame.lemon_period), splat(1.0), splat(0.0))
    tmp433 = frame.length - t_5

    # Tabulate replaces.
    for v_24 in range(frame.visits):
        tmp434 = v_24 * frame.states
        for i_65 in range(frame.states):
            tmp435 = tmp434 + i_65
            tmp436 = splat(1.0)
            tmp437 = tmp435 * frame.switch_count
            for n_30 in range(frame.switch_count):
                tmp436 *= choose(at_most(frame.switches[tmp437 + n_30], tmp433), splat(-1.0), splat(1.0))
            frame.replaces_3[tmp435] = 0.5 - 0.5 * tmp436

    out[0] = -in_lemon_period_3
    out[1] = in_lemon_period_3
    out[2] = in_warranty_3
    out[3] = 1.0 - in_warranty_3
    out[4] = frame.extension_repair_loss
    out[5] = frame.refund_chance
    out[6] = frame.replacement_loss
    out[7] = frame.repair_loss
    for i_66 in range(frame.visit_numbers):
        out[8 + i_66] = frame.in_time[i_66]

    for i_67 in range(frame.tmp21):
        out[frame.tmp420 + i_67] = frame.replaces_3[i_67]

    for i_68 in range(frame.tmp219):
        out[frame.tmp421 + i_68] = frame.extension_repair_cost[i_68]

    for i_69 in range(frame.tmp219):
        out[frame.tmp422 + i_69] = frame.long_repair_cost[i_69]

    for i_70 in range(frame.tmp219):
        out[frame.tmp423 + i_70] = frame.repair_cost[i_70]

    for i_71 in range(frame.visit_numbers):
        out[frame.tmp424 + i_71] = frame.overruns[i_71]

    for i_72 in range(frame.states):
        out[frame.tmp425 + i_72] = frame.replacement_cost[i_72]

    for i_73 in range(frame.states):
        out[frame.tmp426 + i_73] = frame.price[i_73]

    for i_74 in range(frame.states):
        out[frame.tmp427 + i_74] = frame.salvage[i_74]

    for i_75 in range(frame.modes):
        out[frame.tmp428 + i_75] = frame.repair_cost_step[i_75]

    for i_76 in range(frame.modes):
        out[frame.tmp429 + i_76] = frame.extension_cost_step[i_76]

    for i_77 in range(frame.routes):
        out[frame.tmp430 + i_77] = frame.route_chance[i_77]

    for i_78 in range(frame.states):
        out[frame.tmp431 + i_78] = frame.start[i_78]

    for i_79 in range(frame.modes):
        out[frame.tmp432 + i_79] = frame.fraction[i_79]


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
    """The derivative of the expected cost of `ageing`, in a direction. 1222 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs, weights_1, list_flows_1, flow_inputs_1
    cdef whole tmp17, v, tmp24, n, tmp254, k_3, tmp255, tmp256, m_10, tmp257, tmp258, v_13
    cdef whole tmp259, tmp260, n_16, i_44, k_4, tmp265, tmp266, m_11, tmp267, tmp268, v_14
    cdef whole tmp269, tmp270, n_17, n_18, i_45, tmp284, i_46, i_47, i_48, i_49, tmp285, k_5
    cdef whole tmp286, tmp287, n_19, i_50, k_6, tmp290, tmp291, n_20, n_21, i_51, state
    cdef whole tmp300, tmp301, tmp302, v_15, tmp303, i_52, tmp304, n_22, tmp305, m_12, i_53
    cdef whole i_54, tmp306, tmp438, i_80, i_81, k_8, tmp439, tmp440, n_31, i_82, v_25, tmp443
    cdef whole i_83, tmp444, n_32, tmp445, m_20, i_84, i_85, tmp446, c_16, tmp448, i_86
    cdef whole tmp458, c_17, tmp460, i_87, c_18, tmp466, i_88, c_19, tmp471, i_89
    cdef lanes tmp23, visit_chance_2, tmp262, tmp263, tmp264, visit_chance_3, tmp272, tmp273
    cdef lanes tmp274, tmp275, tmp277, tmp278, tmp280, tmp281, tmp282, tmp283
    cdef lanes d_visit_chance_1, kind_chance_1, tmp289, kind_chance_2, tmp293, tmp294, tmp296
    cdef lanes tmp298, d_kind_chance_1, tmp299, d_reward_salvage, d_reward_repair_cost
    cdef lanes d_reward_long_repair_cost, d_reward_extension_cost, d_reward_replacement_cost
    cdef lanes d_reward_refund_cost, tmp307, kind_chance_4, tmp442, reward_discounted_length
    cdef lanes survives, tmp447, reward_discounted_refunds, cycles, reward_refunds, tmp449
    cdef lanes tmp450, tmp451, tmp452, tmp453, discounted_cycles, reward_salvage
    cdef lanes reward_repair_cost, reward_long_repair_cost, reward_extension_cost
    cdef lanes reward_replacement_cost, reward_refund_cost, tmp455, tmp456
    cdef lanes d_reward_discounted_length, tmp457, d_survives, tmp459, tmp461
    cdef lanes d_reward_discounted_refunds, d_cycles, tmp462, d_reward_refunds, tmp463, tmp464
    cdef lanes d_discounted_cycles, d_expected_cost, reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, survives_error, tmp465, tmp467, cycles_error
    cdef lanes reward_refunds_error, tmp468, tmp469, discounted_cycles_error
    cdef lanes d_reward_discounted_refunds_error, d_reward_discounted_length_error
    cdef lanes d_survives_error, tmp470, tmp472, tmp473, d_cycles_error
    cdef lanes d_reward_refunds_error, tmp474, d_discounted_cycles_error
    cdef lanes d_reward_repair_cost_error, d_reward_long_repair_cost_error
    cdef lanes d_reward_extension_cost_error, d_reward_salvage_error
    cdef lanes d_reward_replacement_cost_error, d_reward_refund_cost_error
    cdef lanes reward_repair_cost_error, reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_salvage_error
    cdef lanes reward_replacement_cost_error, reward_refund_cost_error, tmp475
    cdef lanes d_expected_cost_error
    cdef lanes* scales
    cdef lanes* visit_rate_1
    cdef lanes* d_visit_rate_1
    cdef lanes* kind_of_weight
    cdef lanes* start_and_change
    cdef lanes* new_unit
    cdef lanes* d_new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* d_life
    cdef lanes* scales_1
    cdef lanes* kind_of_weight_1
    cdef lanes* new_unit_1
    cdef lanes* changes_1
    cdef lanes* switch_times_1
    cdef lanes* onsets_1
    cdef lanes* lifetimes_out_3
    cdef lanes* at_1
    cdef lanes* life
    cdef bint tmp261, tmp271, tmp276, tmp279, tmp288, tmp292, tmp295, tmp297, tmp308, tmp441
    cdef bint tmp454
    cdef mask tmp309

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
    frame.time_factors_1 = buffer(work, frame.modes * MOST_NODES)
    frame.d_lifetimes_out = buffer(work, 6 * MOST_NODES)
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp3 = splat(1.0) / frame.offset_age
    frame.tmp4 = 1 + frame.modes
    frame.tmp5 = frame.tmp4 + frame.modes
    frame.tmp6 = frame.tmp5 + 1
    frame.tmp7 = frame.tmp6 + 1
    frame.tmp8 = frame.tmp7 + 1
    frame.tmp9 = frame.tmp8 + 1
    weights = closure(ageing_weights, frame)
    frame.tmp15 = 1 + frame.wear_steps
    frame.tmp16 = frame.tmp15 + frame.wear_steps
    tmp17 = frame.kinds * frame.visits * frame.states
    frame.tmp18 = frame.tmp16 + tmp17
    frame.tmp19 = frame.layers * frame.states * frame.tallies
    frame.tmp20 = 0 * frame.tallies
    frame.tmp21 = frame.visits * frame.states
    frame.d_visit_cost = buffer(work, frame.tmp21)
    frame.d_long_visit_cost = buffer(work, frame.tmp21)
    frame.d_extension_visit_cost = buffer(work, frame.tmp21)
    frame.replaces = buffer(work, frame.tmp21)
    frame.tmp22 = <double>refunds_all
    frame.repairs_in = buffer(work, frame.visits)

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp23 = splat(0.0)
        tmp24 = v * frame.ties
        for n in range(frame.ties):
            tmp23 += splat(<double>frame.fails[tmp24 + n])
        frame.repairs_in[v] = tmp23

    frame.tmp25 = -frame.d_refund_chance
    frame.tmp26 = 1.0 - frame.refund_chance
    frame.visit_cost = buffer(work, frame.tmp21)
    frame.long_visit_cost = buffer(work, frame.tmp21)
    frame.extension_visit_cost = buffer(work, frame.tmp21)
    frame.visit_rate = buffer(work, tmp17)
    frame.d_visit_rate = buffer(work, tmp17)
    frame.tmp27 = 0 < carries_on
    frame.tmp28 = carries_on * frame.kinds
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp21)
    frame.tmp219 = frame.modes * frame.states
    frame.tmp220 = 12 + frame.tmp219
    frame.tmp221 = frame.tmp220 + frame.tmp219
    frame.tmp222 = frame.tmp221 + frame.tmp219
    frame.tmp223 = frame.tmp222 + frame.visit_numbers
    frame.tmp224 = frame.tmp223 + frame.tmp21
    frame.tmp225 = frame.tmp224 + frame.visit_numbers
    frame.tmp226 = frame.tmp225 + frame.states
    frame.tmp227 = frame.tmp226 + frame.states
    frame.tmp228 = frame.tmp227 + frame.states
    frame.tmp229 = frame.tmp228 + frame.states
    frame.tmp230 = frame.tmp229 + frame.states
    frame.tmp231 = frame.tmp230 + frame.states
    frame.tmp232 = frame.tmp231 + frame.tmp219
    frame.tmp233 = frame.tmp232 + frame.tmp219
    frame.tmp234 = frame.tmp233 + frame.tmp219
    frame.tmp235 = frame.tmp234 + frame.modes
    frame.tmp236 = frame.tmp235 + frame.modes
    frame.tmp237 = frame.tmp236 + frame.modes
    frame.tmp238 = frame.tmp237 + frame.modes
    frame.tmp239 = frame.tmp238 + frame.routes
    frame.tmp240 = frame.tmp239 + frame.routes
    frame.tmp241 = frame.modes * frame.ties
    frame.tmp242 = frame.tmp240 + frame.tmp241
    frame.tmp243 = frame.tmp242 + frame.tmp219
    frame.tmp244 = frame.tmp243 + frame.tmp241
    frame.tmp245 = frame.tmp244 + frame.tmp219
    frame.tmp246 = frame.tmp245 + frame.states
    frame.tmp247 = frame.tmp246 + frame.modes
    frame.tmp248 = frame.tmp247 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp254 = frame.tmp18 + tmp17
    scales = buffer(work, tmp254)
    visit_rate_1 = buffer(work, tmp17)

    # Tabulate visit_rate.
    for k_3 in range(frame.kinds):
        tmp255 = k_3 * frame.visits
        tmp256 = k_3 * frame.modes
        for m_10 in range(frame.modes):
            tmp257 = m_10 * frame.states
            tmp258 = m_10 * frame.ties
            for v_13 in range(frame.first_visit[m_10], frame.first_visit[1 + m_10]):
                tmp259 = (tmp255 + v_13) * frame.states
                visit_chance_2 = splat(1.0)
                tmp260 = v_13 * frame.ties
                for n_16 in range(frame.ties):
                    tmp261 = 0 < frame.fails[tmp260 + n_16]
                    tmp262 = splat(0.0)
                    if tmp261:
                        tmp263 = frame.induces[tmp258 + n_16] * <double>frame.has_mode[tmp256 + frame.tied[v_13 * frame.ties + n_16]]
                        tmp262 = tmp263
                    else:
                        tmp264 = frame.induces[tmp258 + n_16] * <double>frame.has_mode[tmp256 + frame.tied[v_13 * frame.ties + n_16]]
                        tmp262 = 1.0 - tmp264
                    visit_chance_2 *= tmp262
                for i_44 in range(frame.states):
                    visit_rate_1[tmp259 + i_44] = visit_chance_2 * frame.rate[tmp257 + i_44]

    d_visit_rate_1 = buffer(work, tmp17)

    # Tabulate d_visit_rate.
    for k_4 in range(frame.kinds):
        tmp265 = k_4 * frame.visits
        tmp266 = k_4 * frame.modes
        for m_11 in range(frame.modes):
            tmp267 = m_11 * frame.states
            tmp268 = m_11 * frame.ties
            for v_14 in range(frame.first_visit[m_11], frame.first_visit[1 + m_11]):
                tmp269 = (tmp265 + v_14) * frame.states
                visit_chance_3 = splat(1.0)
                tmp270 = v_14 * frame.ties
                for n_17 in range(frame.ties):
                    tmp271 = 0 < frame.fails[tmp270 + n_17]
                    tmp272 = splat(0.0)
                    if tmp271:
                        tmp273 = frame.induces[tmp268 + n_17] * <double>frame.has_mode[tmp266 + frame.tied[v_14 * frame.ties + n_17]]
                        tmp272 = tmp273
                    else:
                        tmp274 = frame.induces[tmp268 + n_17] * <double>frame.has_mode[tmp266 + frame.tied[v_14 * frame.ties + n_17]]
                        tmp272 = 1.0 - tmp274
                    visit_chance_3 *= tmp272
                tmp275 = splat(0.0)
                for n_18 in range(frame.ties):
                    tmp276 = 0 < frame.fails[tmp270 + n_18]
                    tmp277 = splat(0.0)
                    if tmp276:
                        tmp278 = splat(<double>frame.has_mode[tmp266 + frame.tied[v_14 * frame.ties + n_18]])
                        tmp277 = splat(1.0) / frame.induces[tmp268 + n_18] / tmp278
                    tmp279 = not tmp276
                    if tmp279:
                        tmp280 = frame.induces[tmp268 + n_18] * <double>frame.has_mode[tmp266 + frame.tied[v_14 * frame.ties + n_18]]
                        tmp277 = splat(1.0) / (1.0 - tmp280)
                    tmp281 = splat(0.0)
                    if tmp276:
                        tmp282 = frame.d_induces[tmp268 + n_18] * <double>frame.has_mode[tmp266 + frame.tied[v_14 * frame.ties + n_18]]
                        tmp281 = tmp282
                    else:
                        tmp283 = -frame.d_induces[tmp268 + n_18] * <double>frame.has_mode[tmp266 + frame.tied[v_14 * frame.ties + n_18]]
                        tmp281 = tmp283
                    tmp275 += tmp277 * tmp281
                d_visit_chance_1 = visit_chance_3 * tmp275
                for i_45 in range(frame.states):
                    tmp284 = tmp267 + i_45
                    d_visit_rate_1[tmp269 + i_45] = visit_chance_3 * frame.d_rate[tmp284] + d_visit_chance_1 * frame.rate[tmp284]

    scales[0] = splat(1.0)
    for i_46 in range(frame.wear_steps):
        scales[1 + i_46] = wear_rate[i_46]

    for i_47 in range(frame.wear_steps):
        scales[frame.tmp15 + i_47] = d_wear_rate[i_47]

    for i_48 in range(tmp17):
        scales[frame.tmp16 + i_48] = visit_rate_1[i_48]

    for i_49 in range(tmp17):
        scales[frame.tmp18 + i_49] = d_visit_rate_1[i_49]

    tmp285 = 2 * frame.layers * frame.states * frame.tallies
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
    start_and_change = buffer(work, tmp285)
    new_unit = buffer(work, frame.tmp19)
    fill(new_unit, frame.tmp19, 0.0)

    # Tabulate new_unit.
    for k_5 in range(frame.kinds):
        tmp286 = (frame.tmp20 + k_5) * frame.states
        kind_chance_1 = splat(1.0)
        tmp287 = k_5 * frame.modes
        for n_19 in range(frame.modes):
            tmp288 = 0 < frame.has_mode[tmp287 + n_19]
            tmp289 = splat(0.0)
            if tmp288:
                tmp289 = frame.fraction[n_19]
            else:
                tmp289 = 1.0 - frame.fraction[n_19]
            kind_chance_1 *= tmp289
        for i_50 in range(frame.states):
            new_unit[tmp286 + i_50] += kind_chance_1 * frame.start[i_50]

    d_new_unit = buffer(work, frame.tmp19)
    fill(d_new_unit, frame.tmp19, 0.0)

    # Tabulate d_new_unit.
    for k_6 in range(frame.kinds):
        tmp290 = (frame.tmp20 + k_6) * frame.states
        kind_chance_2 = splat(1.0)
        tmp291 = k_6 * frame.modes
        for n_20 in range(frame.modes):
            tmp292 = 0 < frame.has_mode[tmp291 + n_20]
            tmp293 = splat(0.0)
            if tmp292:
                tmp293 = frame.fraction[n_20]
            else:
                tmp293 = 1.0 - frame.fraction[n_20]
            kind_chance_2 *= tmp293
        tmp294 = splat(0.0)
        for n_21 in range(frame.modes):
            tmp295 = 0 < frame.has_mode[tmp291 + n_21]
            tmp296 = splat(0.0)
            if tmp295:
                tmp296 = splat(1.0) / frame.fraction[n_21]
            tmp297 = not tmp295
            if tmp297:
                tmp296 = splat(1.0) / (1.0 - frame.fraction[n_21])
            tmp298 = splat(0.0)
            if tmp295:
                tmp298 = frame.d_fraction[n_21]
            else:
                tmp298 = -frame.d_fraction[n_21]
            tmp294 += tmp296 * tmp298
        d_kind_chance_1 = kind_chance_2 * tmp294
        for i_51 in range(frame.states):
            d_new_unit[tmp290 + i_51] += kind_chance_2 * frame.d_start[i_51] + d_kind_chance_1 * frame.start[i_51]

    # Tabulate start_and_change.
    for state in range(frame.tmp19):
        start_and_change[state] = new_unit[state]
        start_and_change[frame.tmp19 + state] = d_new_unit[state]

    tmp299 = extension + frame.length
    tmp300 = frame.tmp21 * frame.switch_count
    tmp301 = 4 + tmp300
    tmp302 = tmp301 + frame.modes
    changes = buffer(work, tmp302)
    switch_times = buffer(work, tmp300)

    # Tabulate switch_times.
    for v_15 in range(frame.visits):
        tmp303 = v_15 * frame.states
        for i_52 in range(frame.states):
            tmp304 = (tmp303 + i_52) * frame.switch_count
            for n_22 in range(frame.switch_count):
                tmp305 = tmp304 + n_22
                switch_times[tmp305] = frame.length - frame.switches[tmp305]

    onsets = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at = buffer(work, 2)

    # Tabulate onsets.
    for m_12 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_12], at, lifetimes_out_1)
        onsets[m_12] = lifetimes_out_1[2]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    changes[3] = frame.offset_age
    for i_53 in range(tmp300):
        changes[4 + i_53] = switch_times[i_53]

    for i_54 in range(frame.modes):
        changes[tmp301 + i_54] = onsets[i_54]

    tmp306 = tmp285 + 16
    d_life = buffer(work, 2 * tmp306)

    # Solve for d_life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp248 + frame.modes, True, scales, tmp254, frame.states), tmp285, frame.tmp5, 16, weights, 5, kind_of_weight, start_and_change, tmp299, changes, tmp302, d_life)
    d_reward_salvage = d_life[9]
    d_reward_repair_cost = d_life[5]
    d_reward_long_repair_cost = d_life[6]
    d_reward_extension_cost = d_life[7]
    d_reward_replacement_cost = d_life[13]
    d_reward_refund_cost = d_life[14]
    tmp307 = d_reward_repair_cost + d_reward_long_repair_cost + d_reward_extension_cost + d_reward_replacement_cost + d_reward_refund_cost - d_reward_salvage
    tmp308 = 0 < renews
    tmp309 = mask_of(tmp308) & less(splat(0.0), discount_rate)
    frame.time_factors_2 = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_2 = buffer(work, 3 * MOST_NODES)
    frame.tmp310 = frame.tmp4 + 1
    frame.tmp311 = frame.tmp310 + 1
    frame.tmp312 = frame.tmp311 + 1
    frame.tmp313 = frame.tmp312 + 1
    weights_1 = closure(ageing_weights_1, frame)
    frame.replaces_2 = buffer(work, frame.tmp21)
    frame.visit_cost_1 = buffer(work, frame.tmp21)
    frame.long_visit_cost_1 = buffer(work, frame.tmp21)
    frame.extension_visit_cost_1 = buffer(work, frame.tmp21)
    list_flows_1 = closure(ageing_list_flows_1, frame)
    frame.replaces_3 = buffer(work, frame.tmp21)
    frame.tmp420 = 8 + frame.visit_numbers
    frame.tmp421 = frame.tmp420 + frame.tmp21
    frame.tmp422 = frame.tmp421 + frame.tmp219
    frame.tmp423 = frame.tmp422 + frame.tmp219
    frame.tmp424 = frame.tmp423 + frame.tmp219
    frame.tmp425 = frame.tmp424 + frame.visit_numbers
    frame.tmp426 = frame.tmp425 + frame.states
    frame.tmp427 = frame.tmp426 + frame.states
    frame.tmp428 = frame.tmp427 + frame.states
    frame.tmp429 = frame.tmp428 + frame.modes
    frame.tmp430 = frame.tmp429 + frame.modes
    frame.tmp431 = frame.tmp430 + frame.routes
    frame.tmp432 = frame.tmp431 + frame.states
    flow_inputs_1 = closure(ageing_flow_inputs_1, frame)
    tmp438 = frame.tmp15 + tmp17
    scales_1 = buffer(work, tmp438)
    scales_1[0] = splat(1.0)
    for i_80 in range(frame.wear_steps):
        scales_1[1 + i_80] = wear_rate[i_80]

    for i_81 in range(tmp17):
        scales_1[frame.tmp15 + i_81] = visit_rate_1[i_81]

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
    new_unit_1 = buffer(work, frame.tmp19)
    fill(new_unit_1, frame.tmp19, 0.0)

    # Tabulate new_unit.
    for k_8 in range(frame.kinds):
        tmp439 = (frame.tmp20 + k_8) * frame.states
        kind_chance_4 = splat(1.0)
        tmp440 = k_8 * frame.modes
        for n_31 in range(frame.modes):
            tmp441 = 0 < frame.has_mode[tmp440 + n_31]
            tmp442 = splat(0.0)
            if tmp441:
                tmp442 = frame.fraction[n_31]
            else:
                tmp442 = 1.0 - frame.fraction[n_31]
            kind_chance_4 *= tmp442
        for i_82 in range(frame.states):
            new_unit_1[tmp439 + i_82] += kind_chance_4 * frame.start[i_82]

    changes_1 = buffer(work, tmp302)
    switch_times_1 = buffer(work, tmp300)

    # Tabulate switch_times.
    for v_25 in range(frame.visits):
        tmp443 = v_25 * frame.states
        for i_83 in range(frame.states):
            tmp444 = (tmp443 + i_83) * frame.switch_count
            for n_32 in range(frame.switch_count):
                tmp445 = tmp444 + n_32
                switch_times_1[tmp445] = frame.length - frame.switches[tmp445]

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
    for i_84 in range(tmp300):
        changes_1[4 + i_84] = switch_times_1[i_84]

    for i_85 in range(frame.modes):
        changes_1[tmp301 + i_85] = onsets_1[i_85]

    tmp446 = frame.tmp19 + 16
    life = buffer(work, 2 * tmp446)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows_1, flow_inputs_1, frame.tmp432 + frame.modes, True, scales_1, tmp438, frame.states), frame.tmp19, frame.tmp4, 16, weights_1, 5, kind_of_weight_1, new_unit_1, tmp299, changes_1, tmp302, life)
    reward_discounted_length = life[11]
    survives = splat(0.0)
    for c_16 in range(frame.tallies):
        tmp447 = splat(0.0)
        tmp448 = (frame.tmp20 + c_16) * frame.states
        for i_86 in range(frame.states):
            tmp447 += life[16 + (tmp448 + i_86)]
        survives += tmp447

    reward_discounted_refunds = life[12]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp449 = reward_refunds + survives
    tmp450 = splat(1.0) / tmp449
    tmp451 = exp(frame.tmp1 * tmp299)
    tmp452 = discount_rate * reward_discounted_length + survives * tmp451 + reward_discounted_refunds
    tmp453 = splat(1.0) / tmp452
    if tmp308:
        cycles = tmp450
    tmp454 = not tmp308
    if tmp454:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp309, tmp453, cycles)
    reward_salvage = life[9]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_replacement_cost = life[13]
    reward_refund_cost = life[14]
    tmp455 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp456 = tmp452 * tmp452
    d_reward_discounted_length = d_life[11]
    tmp457 = discount_rate * d_reward_discounted_length
    d_survives = splat(0.0)
    tmp458 = 16 + frame.tmp19
    for c_17 in range(frame.tallies):
        tmp459 = splat(0.0)
        tmp460 = (frame.tmp20 + c_17) * frame.states
        for i_87 in range(frame.states):
            tmp459 += d_life[tmp458 + (tmp460 + i_87)]
        d_survives += tmp459

    tmp461 = d_survives * tmp451
    d_reward_discounted_refunds = d_life[12]
    d_cycles = splat(0.0)
    tmp462 = tmp449 * tmp449
    d_reward_refunds = d_life[3]
    tmp463 = -(d_reward_refunds + d_survives)
    tmp464 = tmp463 / tmp462
    if tmp308:
        d_cycles = tmp464
    else:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp309, -(tmp457 + tmp461 + d_reward_discounted_refunds) / tmp456, d_cycles)
    d_expected_cost = tmp307 * discounted_cycles + tmp455 * d_discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp446 + 12]
    reward_discounted_length_error = life[tmp446 + 11]
    survives_error = splat(0.0)
    for c_18 in range(frame.tallies):
        tmp465 = splat(0.0)
        tmp466 = (frame.tmp20 + c_18) * frame.states
        for i_88 in range(frame.states):
            tmp465 += life[tmp446 + (16 + (tmp466 + i_88))]
        survives_error += tmp465

    tmp467 = reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp451, survives_error)
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp446 + 3]
    tmp468 = reward_refunds_error + survives_error
    tmp469 = carry(-tmp450 / tmp449, tmp468)
    if tmp308:
        cycles_error = tmp469
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp309, carry(-tmp453 / tmp452, tmp467), cycles_error)
    d_reward_discounted_refunds_error = d_life[tmp306 + 12]
    d_reward_discounted_length_error = d_life[tmp306 + 11]
    d_survives_error = splat(0.0)
    for c_19 in range(frame.tallies):
        tmp470 = splat(0.0)
        tmp471 = (frame.tmp20 + c_19) * frame.states
        for i_89 in range(frame.states):
            tmp470 += d_life[tmp306 + (tmp458 + (tmp471 + i_89))]
        d_survives_error += tmp470

    tmp472 = carry(-(splat(1.0) / tmp456), d_reward_discounted_refunds_error + carry(discount_rate, d_reward_discounted_length_error) + carry(tmp451, d_survives_error))
    tmp473 = carry(-(d_reward_discounted_refunds + tmp457 + tmp461), carry(splat(-2.0) / tmp456 / tmp452, tmp467))
    d_cycles_error = splat(0.0)
    d_reward_refunds_error = d_life[tmp306 + 3]
    tmp474 = carry(-(splat(1.0) / tmp462), d_reward_refunds_error + d_survives_error) + carry(tmp463, carry(splat(-2.0) / tmp462 / tmp449, tmp468))
    if tmp308:
        d_cycles_error = tmp474
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp309, tmp472 + tmp473, d_cycles_error)
    d_reward_repair_cost_error = d_life[tmp306 + 5]
    d_reward_long_repair_cost_error = d_life[tmp306 + 6]
    d_reward_extension_cost_error = d_life[tmp306 + 7]
    d_reward_salvage_error = d_life[tmp306 + 9]
    d_reward_replacement_cost_error = d_life[tmp306 + 13]
    d_reward_refund_cost_error = d_life[tmp306 + 14]
    reward_repair_cost_error = life[tmp446 + 5]
    reward_long_repair_cost_error = life[tmp446 + 6]
    reward_extension_cost_error = life[tmp446 + 7]
    reward_salvage_error = life[tmp446 + 9]
    reward_replacement_cost_error = life[tmp446 + 13]
    reward_refund_cost_error = life[tmp446 + 14]
    tmp475 = carry(tmp307, discounted_cycles_error) + carry(tmp455, d_discounted_cycles_error) + carry(discounted_cycles, d_reward_repair_cost_error + d_reward_long_repair_cost_error + d_reward_extension_cost_error + d_reward_salvage_error + d_reward_replacement_cost_error + d_reward_refund_cost_error)
    d_expected_cost_error = tmp475 + carry(d_discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error)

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
