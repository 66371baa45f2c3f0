# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*solve_ageing_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_ageing_type solve_ageing


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global solve_ageing
    solve_ageing = <solve_ageing_type><size_t>library.addresses["solve_ageing"]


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
    lanes overrun_mark
    lanes passed_mark
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
    lanes too_many_mark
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
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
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
    whole tmp15
    lanes* replaces
    double tmp16
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes tmp17
    bint tmp18
    whole tmp19
    lanes* replaces_1
    whole tmp130
    whole tmp131
    whole tmp132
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
    whole tmp164
    lanes* time_factors_1
    lanes* lifetimes_out_2
    lanes* time_factors_2
    lanes* d_lifetimes_out
    whole tmp177
    whole tmp178
    whole tmp179
    whole tmp180
    whole tmp181
    whole tmp187
    whole tmp188
    lanes* repairs_in_1
    lanes* replaces_2
    lanes* d_visit_cost
    lanes* d_long_visit_cost
    lanes* d_extension_visit_cost
    lanes* visit_cost_1
    lanes* long_visit_cost_1
    lanes* extension_visit_cost_1
    lanes tmp189
    lanes tmp190
    lanes tmp191
    lanes tmp192
    lanes* visit_rate_1
    lanes* d_visit_rate
    lanes* replaces_3
    whole tmp408
    whole tmp409
    whole tmp410
    whole tmp411
    whole tmp412
    whole tmp413
    whole tmp414
    whole tmp415
    whole tmp416
    whole tmp417
    whole tmp418
    whole tmp419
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
    whole tmp433
    whole tmp434
    whole tmp435
    whole tmp436
    whole tmp437
    whole tmp438
    whole tmp439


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
    cdef lanes t_1, tmp23, in_warranty, in_lemon_period, tmp26, tmp27, tmp30, tmp32, tmp36
    cdef lanes tmp38, tmp39, tmp41, tmp42, tmp44, tmp45, tmp46, tmp47, tmp48
    cdef lanes mode_in_time_here, tmp50, mode_overruns_here, mark_here, repairs_in_here
    cdef lanes extension_losses, tmp52, tmp55, too_many, tmp56, tmp57, bought_back, tmp58
    cdef lanes tmp59, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, lemons, replaced
    cdef lanes replacement_cost_here, replacement_cost_1, customer_share_1, customer_losses
    cdef lanes refunded, refund_cost, salvage_1, tmp63, tmp67, too_many_1, tmp68, tmp69
    cdef lanes bought_back_1, tmp70, exchanged_1, attempted_1, repaired_1, tmp72, mark_here_1
    cdef lanes tmp73, tmp75, repair_cost_2, extension_cost_1, tmp77, tmp80, too_many_2, tmp82
    cdef lanes tmp83, bought_back_2, tmp84, exchanged_2, attempted_2, repaired_2
    cdef lanes repair_coefficient, tmp90, tmp94, too_many_3, tmp96, tmp97, bought_back_3
    cdef lanes tmp98, exchanged_3, attempted_3, repaired_3, tmp101, tmp103, tmp104
    cdef lanes count_repair_coefficient, mode_in_time_here_1, mode_overruns_here_1, too_many_4
    cdef lanes tmp110, tmp111, bought_back_4, tmp112, tmp113, exchanged_4, attempted_4
    cdef lanes overrun_1, lemon_1, lemon_coefficient, take_back_coefficient
    cdef lanes mode_in_time_here_2, mode_overruns_here_2, too_many_5, tmp119, tmp120
    cdef lanes bought_back_5, tmp121, tmp122, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp127, tmp128, new_unit_coefficient
    cdef whole c, tmp20, i_1, source, layer, tmp21, c_1, tmp22, e, source_1, target, v, tmp24
    cdef whole n, tmp25, v_1, tmp28, i_2, tmp29, tmp31, n_1, v_2, tmp33, tmp34, i_3, tmp35
    cdef whole n_2, tmp37, tied_here, n_3, tmp40, tied_here_1, n_4, tmp43, tied_here_2, m_1
    cdef whole tmp49, v_3, tmp51, c_2, tmp53, tmp54, visit_number_here, over_limit, i_4, tmp60
    cdef whole source_2, tmp61, m_2, tmp62, v_4, tmp64, tmp65, c_3, tmp66, over_limit_1, i_5
    cdef whole tmp71, layer_1, source_3, layer_mode_here, n_5, tmp74, m_3, tmp76
    cdef whole first_route_here, first_route_here_1, v_5, tmp78, c_4, tmp79, over_limit_2
    cdef whole counts_after, i_6, tmp85, layer_2, tmp86, source_4, tmp87, r, state_after
    cdef whole target_1, m_4, tmp89, first_route_here_2, first_route_here_3, v_6, tmp91, tmp92
    cdef whole c_5, tmp93, over_limit_3, tmp99, counts_after_1, i_7, tmp100, source_5, layer_3
    cdef whole layer_mode_here_1, n_6, tmp102, tmp105, r_1, state_after_1, target_2, m_5
    cdef whole tmp107, v_7, tmp108, c_6, tmp109, over_limit_4, i_8, tmp114, layer_4, source_6
    cdef whole m_6, tmp116, v_8, tmp117, c_7, tmp118, over_limit_5, tmp123, i_9, tmp124
    cdef whole source_7, k, tmp125, n_7, tmp129, e_1, start_states_here, target_3
    cdef bint tmp81, tmp88, tmp95, tmp106, tmp126
    cdef double tmp115

    t_1 = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp20 = (frame.tmp14 + c) * frame.states
        for i_1 in range(frame.states):
            source = tmp20 + i_1
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 12, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp21 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp22 = (tmp21 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp22 + frame.wear_from[e]
                target = tmp22 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp23 = splat(0.0)
        tmp24 = v * frame.ties
        for n in range(frame.ties):
            tmp25 = tmp24 + n
            tmp23 += frame.mark[frame.tied[tmp25]] * <double>frame.fails[tmp25]
        frame.repairs_in[v] = tmp23

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp26 = 1.0 - in_lemon_period
    tmp27 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp28 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp29 = tmp28 + i_2
            tmp30 = splat(1.0)
            tmp31 = tmp29 * frame.switch_count
            for n_1 in range(frame.switch_count):
                tmp30 *= choose(at_most(frame.switches[tmp31 + n_1], tmp27), splat(-1.0), splat(1.0))
            frame.replaces[tmp29] = 0.5 - 0.5 * tmp30

    tmp32 = frame.tmp16 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp33 = v_2 * frame.states
        tmp34 = v_2 * frame.ties
        for i_3 in range(frame.states):
            tmp35 = tmp33 + i_3
            tmp36 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp37 = tmp34 + n_2
                tied_here = frame.tied[tmp37]
                tmp38 = frame.mark[tied_here] * frame.repair_cost[tied_here * frame.states + i_3] * <double>frame.fails[tmp37]
                tmp36 += tmp38
            frame.visit_cost[tmp35] = tmp36
            tmp39 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp40 = tmp34 + n_3
                tied_here_1 = frame.tied[tmp40]
                tmp41 = frame.mark[tied_here_1] * frame.long_repair_cost[tied_here_1 * frame.states + i_3] * <double>frame.fails[tmp40]
                tmp39 += tmp41
            frame.long_visit_cost[tmp35] = tmp39
            tmp42 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp43 = tmp34 + n_4
                tied_here_2 = frame.tied[tmp43]
                tmp44 = frame.mark[tied_here_2] * frame.extension_repair_cost[tied_here_2 * frame.states + i_3] * <double>frame.fails[tmp43]
                tmp42 += tmp44
            frame.extension_visit_cost[tmp35] = tmp42

    tmp45 = 1.0 - in_warranty
    tmp46 = frame.extension_repair_loss * tmp45
    tmp47 = frame.passed_mark * in_lemon_period
    tmp48 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m_1 in range(frame.modes):
        tmp49 = 1 + m_1
        mode_in_time_here = frame.mode_in_time[m_1]
        tmp50 = in_lemon_period * mode_in_time_here
        mode_overruns_here = frame.mode_overruns[m_1]
        mark_here = frame.mark[m_1]
        for v_3 in range(frame.first_visit[m_1], frame.first_visit[tmp49]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp51 = v_3 * frame.states
            extension_losses = tmp46 * repairs_in_here
            tmp52 = tmp48 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp53 = (frame.kind_of[c_2] * frame.visits + v_3) * frame.states
                tmp54 = (frame.tmp14 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp55 = tmp26 + tmp50 * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_2 * frame.visits + v_3] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp56 = 1.0 - too_many
                tmp57 = in_warranty * tmp56
                bought_back = tmp32 * tmp56
                tmp58 = tmp56 - bought_back
                tmp59 = in_lemon_period * (mode_overruns_here + mode_in_time_here * frame.overruns[visit_number_here])
                for i_4 in range(frame.states):
                    tmp60 = frame.tmp13 + (tmp53 + i_4)
                    source_2 = tmp54 + i_4
                    tmp61 = tmp51 + i_4
                    exchanged = tmp57 * frame.replaces[tmp61]
                    attempted = tmp58 - exchanged
                    repaired = tmp55 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, tmp49, tmp60, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp61] * repaired
                    add_earning(out, source_2, 5, tmp49, tmp60, repair_cost_1)
                    overrun = tmp59 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp61] * overrun
                    add_earning(out, source_2, 6, tmp49, tmp60, long_repair_cost_1)
                    extension_cost = tmp45 * frame.extension_visit_cost[tmp61]
                    add_earning(out, source_2, 7, tmp49, tmp60, extension_cost)
                    add_earning(out, source_2, 8, tmp49, tmp60, extension_losses)
                    lemon = too_many + overrun
                    lemons = mark_here * (frame.overrun_mark * overrun + frame.too_many_mark * (lemon - overrun) + tmp47 * repaired)
                    add_earning(out, source_2, 4, tmp49, tmp60, lemons)
                    replaced = frame.tmp17 * lemon + exchanged
                    add_earning(out, source_2, 2, tmp49, tmp60, replaced)
                    replacement_cost_here = frame.replacement_cost[i_4]
                    replacement_cost_1 = mark_here * replacement_cost_here * replaced
                    add_earning(out, source_2, 14, tmp49, tmp60, replacement_cost_1)
                    customer_share_1 = replacement_cost_here * replaced
                    add_earning(out, source_2, 16, tmp49, tmp60, customer_share_1)
                    customer_losses = frame.replacement_loss * replaced + tmp52 * repaired
                    add_earning(out, source_2, 11, tmp49, tmp60, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, tmp49, tmp60, refunded)
                    add_earning(out, source_2, 13, tmp49, tmp60, refunded)
                    refund_cost = mark_here * frame.price[i_4] * refunded
                    add_earning(out, source_2, 15, tmp49, tmp60, refund_cost)
                    salvage_1 = mark_here * (refunded + replaced) * frame.salvage[i_4]
                    add_earning(out, source_2, 10, tmp49, tmp60, salvage_1)

    # Flows: dearer repair.
    for m_2 in range(frame.modes):
        tmp62 = 1 + m_2
        tmp63 = in_lemon_period * frame.mode_in_time[m_2]
        for v_4 in range(frame.first_visit[m_2], frame.first_visit[tmp62]):
            tmp64 = v_4 * frame.states
            tmp65 = v_4 * frame.ties
            for c_3 in range(frame.tallies):
                tmp66 = (frame.kind_of[c_3] * frame.visits + v_4) * frame.states
                tmp67 = tmp26 + tmp63 * frame.in_time[frame.visit_number[c_3]]
                over_limit_1 = <whole>(frame.next_tally[c_3 * frame.visits + v_4] < 0)
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp68 = 1.0 - too_many_1
                tmp69 = in_warranty * tmp68
                bought_back_1 = tmp32 * tmp68
                tmp70 = tmp68 - bought_back_1
                for i_5 in range(frame.states):
                    tmp71 = frame.tmp13 + (tmp66 + i_5)
                    exchanged_1 = tmp69 * frame.replaces[tmp64 + i_5]
                    attempted_1 = tmp70 - exchanged_1
                    repaired_1 = tmp67 * attempted_1
                    tmp72 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_5
                        layer_mode_here = frame.layer_mode[layer_1]
                        mark_here_1 = frame.mark[layer_mode_here]
                        tmp73 = splat(0.0)
                        for n_5 in range(frame.ties):
                            tmp74 = tmp65 + n_5
                            tmp75 = splat(<double>(frame.fails[tmp74] * <whole>(layer_mode_here == frame.tied[tmp74])))
                            tmp73 += tmp75
                        repair_cost_2 = tmp72 * mark_here_1 * frame.repair_cost_step[layer_mode_here] * tmp73
                        add_earning(out, source_3, 5, tmp62, tmp71, repair_cost_2)
                        extension_cost_1 = tmp45 * frame.extension_cost_step[layer_mode_here] * mark_here_1 * tmp73
                        add_earning(out, source_3, 7, tmp62, tmp71, extension_cost_1)

    # Flows: repair.
    for m_3 in range(frame.modes):
        tmp76 = 1 + m_3
        first_route_here = frame.first_route[m_3]
        first_route_here_1 = frame.first_route[tmp76]
        tmp77 = in_lemon_period * frame.mode_in_time[m_3]
        for v_5 in range(frame.first_visit[m_3], frame.first_visit[tmp76]):
            tmp78 = v_5 * frame.states
            for c_4 in range(frame.tallies):
                tmp79 = (frame.kind_of[c_4] * frame.visits + v_5) * frame.states
                tmp80 = tmp26 + tmp77 * frame.in_time[frame.visit_number[c_4]]
                tmp81 = frame.next_tally[c_4 * frame.visits + v_5] < 0
                over_limit_2 = <whole>tmp81
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp82 = 1.0 - too_many_2
                tmp83 = in_warranty * tmp82
                bought_back_2 = tmp32 * tmp82
                tmp84 = tmp82 - bought_back_2
                counts_after = 0
                if tmp81:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_5]
                for i_6 in range(frame.states):
                    tmp85 = frame.tmp13 + (tmp79 + i_6)
                    exchanged_2 = tmp83 * frame.replaces[tmp78 + i_6]
                    attempted_2 = tmp84 - exchanged_2
                    repaired_2 = tmp80 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp86 = layer_2 * frame.tallies
                        source_4 = (tmp86 + c_4) * frame.states + i_6
                        tmp87 = (tmp86 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp88 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp88:
                                state_after = i_6
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp87 + state_after
                            add_flow(out, source_4, target_1, False, tmp76, tmp85, repair_coefficient)

    # Flows: count repair.
    for m_4 in range(frame.modes):
        tmp89 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp89]
        tmp90 = in_lemon_period * frame.mode_in_time[m_4]
        for v_6 in range(frame.first_visit[m_4], frame.first_visit[tmp89]):
            tmp91 = v_6 * frame.states
            tmp92 = v_6 * frame.ties
            for c_5 in range(frame.tallies):
                tmp93 = (frame.kind_of[c_5] * frame.visits + v_6) * frame.states
                tmp94 = tmp26 + tmp90 * frame.in_time[frame.visit_number[c_5]]
                tmp95 = frame.next_tally[c_5 * frame.visits + v_6] < 0
                over_limit_3 = <whole>tmp95
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp96 = 1.0 - too_many_3
                tmp97 = in_warranty * tmp96
                bought_back_3 = tmp32 * tmp96
                tmp98 = tmp96 - bought_back_3
                tmp99 = (frame.tmp14 + c_5) * frame.states
                counts_after_1 = 0
                if tmp95:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_6]
                for i_7 in range(frame.states):
                    tmp100 = frame.tmp13 + (tmp93 + i_7)
                    exchanged_3 = tmp97 * frame.replaces[tmp91 + i_7]
                    attempted_3 = tmp98 - exchanged_3
                    repaired_3 = tmp94 * attempted_3
                    source_5 = tmp99 + i_7
                    for layer_3 in range(1, frame.layers):
                        tmp101 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_6 in range(frame.ties):
                            tmp102 = tmp92 + n_6
                            tmp103 = splat(<double>(frame.fails[tmp102] * <whole>(layer_mode_here_1 == frame.tied[tmp102])))
                            tmp101 += tmp103
                        tmp104 = repaired_3 * tmp101
                        tmp105 = (layer_3 * frame.tallies + counts_after_1) * frame.states
                        for r_1 in range(first_route_here_2, first_route_here_3):
                            count_repair_coefficient = tmp104 * frame.route_chance[r_1]
                            tmp106 = frame.route_to[r_1] < 0
                            state_after_1 = 0
                            if tmp106:
                                state_after_1 = i_7
                            else:
                                state_after_1 = frame.route_to[r_1]
                            target_2 = tmp105 + state_after_1
                            add_flow(out, source_5, target_2, True, tmp89, tmp100, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_5 in range(frame.modes):
        tmp107 = 1 + m_5
        mode_in_time_here_1 = frame.mode_in_time[m_5]
        mode_overruns_here_1 = frame.mode_overruns[m_5]
        for v_7 in range(frame.first_visit[m_5], frame.first_visit[tmp107]):
            tmp108 = v_7 * frame.states
            for c_6 in range(frame.tallies):
                tmp109 = (frame.kind_of[c_6] * frame.visits + v_7) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_6 * frame.visits + v_7] < 0)
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp110 = 1.0 - too_many_4
                tmp111 = in_warranty * tmp110
                bought_back_4 = tmp32 * tmp110
                tmp112 = tmp110 - bought_back_4
                tmp113 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * frame.overruns[frame.visit_number[c_6]])
                for i_8 in range(frame.states):
                    tmp114 = frame.tmp13 + (tmp109 + i_8)
                    exchanged_4 = tmp111 * frame.replaces[tmp108 + i_8]
                    attempted_4 = tmp112 - exchanged_4
                    overrun_1 = tmp113 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp115 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp18))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp17 * tmp115)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_8
                        add_flow(out, source_6, -1, False, tmp107, tmp114, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp115
                        add_flow(out, source_6, -1, False, tmp107, tmp114, take_back_coefficient)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp116 = 1 + m_6
        mode_in_time_here_2 = frame.mode_in_time[m_6]
        mode_overruns_here_2 = frame.mode_overruns[m_6]
        for v_8 in range(frame.first_visit[m_6], frame.first_visit[tmp116]):
            tmp117 = v_8 * frame.states
            for c_7 in range(frame.tallies):
                tmp118 = (frame.kind_of[c_7] * frame.visits + v_8) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_7 * frame.visits + v_8] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp119 = 1.0 - too_many_5
                tmp120 = in_warranty * tmp119
                bought_back_5 = tmp32 * tmp119
                tmp121 = tmp119 - bought_back_5
                tmp122 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * frame.overruns[frame.visit_number[c_7]])
                tmp123 = (frame.tmp14 + c_7) * frame.states
                for i_9 in range(frame.states):
                    tmp124 = frame.tmp13 + (tmp118 + i_9)
                    exchanged_5 = tmp120 * frame.replaces[tmp117 + i_9]
                    attempted_5 = tmp121 - exchanged_5
                    overrun_2 = tmp122 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp17 * lemon_2 + exchanged_5
                    source_7 = tmp123 + i_9
                    for k in range(frame.tmp19):
                        kind_chance = splat(1.0)
                        tmp125 = k * frame.modes
                        for n_7 in range(frame.modes):
                            tmp126 = 0 < frame.has_mode[tmp125 + n_7]
                            tmp127 = splat(0.0)
                            if tmp126:
                                tmp127 = frame.fraction[n_7]
                            else:
                                tmp127 = 1.0 - frame.fraction[n_7]
                            kind_chance *= tmp127
                        tmp128 = replaced_1 * kind_chance
                        tmp129 = (frame.tmp14 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp128 * frame.start[start_states_here]
                            target_3 = tmp129 + start_states_here
                            add_flow(out, source_7, target_3, False, tmp116, tmp124, new_unit_coefficient)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp147, tmp150
    cdef whole v_9, tmp148, i_10, tmp149, tmp151, n_8, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23, i_24, i_25, i_26, i_27

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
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
    out[5] = frame.overrun_mark
    out[6] = frame.too_many_mark
    out[7] = frame.passed_mark
    out[8] = frame.refund_chance
    out[9] = frame.replacement_loss
    out[10] = frame.repair_loss
    for i_11 in range(frame.modes):
        out[11 + i_11] = frame.mark[i_11]

    for i_12 in range(frame.visit_numbers):
        out[frame.tmp130 + i_12] = frame.in_time[i_12]

    for i_13 in range(frame.modes):
        out[frame.tmp131 + i_13] = frame.mode_in_time[i_13]

    for i_14 in range(frame.tmp15):
        out[frame.tmp132 + i_14] = frame.replaces_1[i_14]

    for i_15 in range(frame.tmp134):
        out[frame.tmp133 + i_15] = frame.extension_repair_cost[i_15]

    for i_16 in range(frame.tmp134):
        out[frame.tmp135 + i_16] = frame.long_repair_cost[i_16]

    for i_17 in range(frame.tmp134):
        out[frame.tmp136 + i_17] = frame.repair_cost[i_17]

    for i_18 in range(frame.modes):
        out[frame.tmp137 + i_18] = frame.mode_overruns[i_18]

    for i_19 in range(frame.visit_numbers):
        out[frame.tmp138 + i_19] = frame.overruns[i_19]

    for i_20 in range(frame.states):
        out[frame.tmp139 + i_20] = frame.replacement_cost[i_20]

    for i_21 in range(frame.states):
        out[frame.tmp140 + i_21] = frame.price[i_21]

    for i_22 in range(frame.states):
        out[frame.tmp141 + i_22] = frame.salvage[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp142 + i_23] = frame.repair_cost_step[i_23]

    for i_24 in range(frame.modes):
        out[frame.tmp143 + i_24] = frame.extension_cost_step[i_24]

    for i_25 in range(frame.routes):
        out[frame.tmp144 + i_25] = frame.route_chance[i_25]

    for i_26 in range(frame.states):
        out[frame.tmp145 + i_26] = frame.start[i_26]

    for i_27 in range(frame.modes):
        out[frame.tmp146 + i_27] = frame.fraction[i_27]


cdef void ageing_weights_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, discount_by_node_1
    cdef whole node, m_9, m_10, i_35, tmp185, i_36, tmp186
    cdef lanes tmp182, hazard_1, d_hazard, middle_1, t_3, share_1, discount_1, tmp184
    cdef lanes after_offset_1, customer_share_2
    cdef mask tmp183

    for node in range(nodes):
        discount_by_node_1[node] = splat(1.0)

    if frame.tmp2:
        for node in range(nodes):
            tmp182 = exp(frame.tmp1 * x[node])
            discount_by_node_1[node] = tmp182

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
        tmp183 = less(frame.free_period, middle_1)
        t_3 = x[node]
        share_1 = choose(tmp183, frame.share_slope * (frame.length - t_3), splat(1.0))
        discount_1 = discount_by_node_1[node]
        tmp184 = discount_1 * share_1
        after_offset_1 = choose(less(middle_1, frame.offset_age), 1.0 - frame.tmp3 * t_3, splat(0.0))
        customer_share_2 = choose(tmp183, frame.share_slope * (t_3 - frame.free_period), splat(0.0))
        out[node] = splat(1.0)
        value_by_node_5[node] = tmp184
        value_by_node_4[node] = tmp184 * after_offset_1
        value_by_node_3[node] = discount_1 * customer_share_2

    for i_35 in range(frame.modes):
        tmp185 = 1 + i_35
        for node in range(nodes):
            out[tmp185 * nodes + node] = frame.time_factors_1[i_35 * nodes + node]

    for i_36 in range(frame.modes):
        tmp186 = frame.tmp4 + i_36
        for node in range(nodes):
            out[tmp186 * nodes + node] = frame.time_factors_2[i_36 * nodes + node]

    for node in range(nodes):
        out[frame.tmp177 * nodes + node] = splat(1.0)
        out[frame.tmp178 * nodes + node] = discount_by_node_1[node]
        out[frame.tmp179 * nodes + node] = value_by_node_5[node]
        out[frame.tmp180 * nodes + node] = value_by_node_4[node]
        out[frame.tmp181 * nodes + node] = value_by_node_3[node]


cdef void ageing_list_flows_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_4, tmp198, in_warranty_2, in_lemon_period_2, tmp201, tmp202, tmp205, tmp207
    cdef lanes tmp211, tmp213, tmp214, tmp216, tmp217, tmp219, tmp223, tmp225, tmp226, tmp228
    cdef lanes tmp229, tmp231, tmp232, tmp233, tmp234, tmp235, tmp236, tmp237, tmp238, tmp239
    cdef lanes tmp240, tmp241, mode_in_time_here_3, tmp243, mode_overruns_here_3, mark_here_2
    cdef lanes tmp244, repairs_in_here_1, tmp247, extension_losses_1, tmp248, tmp249
    cdef lanes extension_losses_2, tmp250, tmp253, too_many_6, tmp254, tmp255, bought_back_6
    cdef lanes tmp256, tmp257, exchanged_6, attempted_6, repaired_4, repairs_1
    cdef lanes visit_cost_here, repair_cost_3, overrun_3, long_visit_cost_here
    cdef lanes long_repair_cost_2, extension_visit_cost_here, extension_cost_2, lemon_3
    cdef lanes tmp261, lemons_1, replaced_2, d_replaced, replacements, d_replacement_cost_here
    cdef lanes replacement_cost_here_1, tmp262, replacement_cost_2, customer_share_3, tmp263
    cdef lanes customer_losses_1, refunded_1, d_refunded, refunds, price_here, tmp264
    cdef lanes refund_cost_1, salvage_here, tmp265, tmp266, salvage_2, repairs_2
    cdef lanes repair_cost_4, long_repair_cost_3, extension_cost_3, lemons_2
    cdef lanes replacement_cost_3, customer_share_4, customer_losses_2, refund_cost_2
    cdef lanes salvage_3, tmp269, tmp274, too_many_7, tmp275, tmp276, bought_back_7, tmp277
    cdef lanes exchanged_7, attempted_7, repaired_5, tmp280, tmp281, mark_here_3, tmp283
    cdef lanes tmp285, repair_cost_step_here, repair_cost_5, extension_cost_step_here
    cdef lanes extension_cost_4, repair_cost_6, extension_cost_5, visit_chance_1, tmp293
    cdef lanes tmp294, tmp295, visit_chance_2, tmp303, tmp304, tmp305, d_visit_chance, tmp306
    cdef lanes tmp308, tmp310, tmp311, tmp312, tmp314, tmp315, tmp316, tmp319, tmp323
    cdef lanes too_many_8, tmp325, tmp326, bought_back_8, tmp327, exchanged_8, attempted_8
    cdef lanes repaired_6, tmp330, tmp331, tmp332, route_chance_here, repair_coefficient_1
    cdef lanes repair_coefficient_2, repair_coefficient_3, repair_coefficient_4, tmp337
    cdef lanes tmp342, too_many_9, tmp344, tmp345, bought_back_9, tmp346, exchanged_9
    cdef lanes attempted_9, repaired_7, tmp350, tmp351, tmp352, tmp354, tmp355, tmp357, tmp358
    cdef lanes route_chance_here_1, count_repair_coefficient_1, count_repair_coefficient_2
    cdef lanes mode_in_time_here_4, mode_overruns_here_4, too_many_10, tmp364, tmp365
    cdef lanes bought_back_10, tmp366, tmp367, exchanged_10, attempted_10, overrun_4, lemon_4
    cdef lanes tmp370, tmp371, tmp372, tmp375, lemon_coefficient_1, lemon_coefficient_2
    cdef lanes lemon_coefficient_3, take_back_coefficient_1, take_back_coefficient_2
    cdef lanes mode_in_time_here_5, mode_overruns_here_5, too_many_11, tmp380, tmp381
    cdef lanes bought_back_11, tmp382, tmp383, exchanged_11, attempted_11, overrun_5, lemon_5
    cdef lanes replaced_3, visit_rate_here, tmp387, tmp388, d_replaced_1, tmp389, tmp390
    cdef lanes kind_chance_2, tmp393, tmp394, tmp396, tmp397, tmp398, d_kind_chance, tmp399
    cdef lanes tmp401, tmp403, tmp405, tmp406, tmp407, start_here, new_unit_coefficient_1
    cdef lanes new_unit_coefficient_2, new_unit_coefficient_3, new_unit_coefficient_4
    cdef whole c_8, tmp193, i_37, source_8, source_9, layer_5, tmp194, c_9, tmp195, e_2
    cdef whole tmp196, source_10, target_4, source_11, target_5, tmp197, v_12, tmp199, n_12
    cdef whole tmp200, v_13, tmp203, i_38, tmp204, tmp206, n_13, v_14, tmp208, tmp209, i_39
    cdef whole tmp210, n_14, tmp212, tied_here_3, n_15, tmp215, tied_here_4, n_16, tmp218
    cdef whole tied_here_5, v_15, tmp220, tmp221, i_40, tmp222, n_17, tmp224, tied_here_6
    cdef whole n_18, tmp227, tied_here_7, n_19, tmp230, tied_here_8, m_11, tmp242, tmp245
    cdef whole v_16, tmp246, c_10, tmp251, tmp252, visit_number_here_1, over_limit_6, i_41
    cdef whole tmp258, tmp259, source_12, tmp260, source_13, tmp267, m_12, tmp268, tmp270
    cdef whole v_17, tmp271, tmp272, c_11, tmp273, over_limit_7, i_42, tmp278, tmp279, tmp282
    cdef whole layer_6, source_14, layer_mode_here_2, n_20, tmp284, source_15, k_3, tmp286
    cdef whole tmp287, m_13, tmp288, tmp289, v_18, tmp290, tmp291, n_21, i_43, k_4, tmp296
    cdef whole tmp297, m_14, tmp298, tmp299, v_19, tmp300, tmp301, n_22, n_changed, n_23, i_44
    cdef whole tmp317, m_15, tmp318, first_route_here_4, first_route_here_5, tmp320, v_20
    cdef whole tmp321, c_12, tmp322, over_limit_8, counts_after_2, i_45, tmp328, tmp329
    cdef whole layer_7, tmp333, source_16, tmp334, source_17, r_2, state_after_2, target_6
    cdef whole target_7, m_16, tmp336, first_route_here_6, first_route_here_7, tmp338, v_21
    cdef whole tmp339, tmp340, c_13, tmp341, over_limit_9, tmp347, counts_after_3, i_46
    cdef whole tmp348, tmp349, source_18, source_19, layer_8, layer_mode_here_3, n_24, tmp353
    cdef whole tmp356, r_3, state_after_3, target_8, target_9, m_17, tmp360, tmp361, v_22
    cdef whole tmp362, c_14, tmp363, over_limit_10, i_47, tmp368, tmp369, tmp373, layer_9
    cdef whole source_20, source_21, m_18, tmp376, tmp377, v_23, tmp378, c_15, tmp379
    cdef whole over_limit_11, tmp384, i_48, tmp385, tmp386, source_22, source_23, k_5, tmp391
    cdef whole n_25, tmp395, n_changed_1, n_26, e_3, start_states_here_1, target_10, target_11
    cdef bint tmp292, tmp302, tmp307, tmp309, tmp313, tmp324, tmp335, tmp343, tmp359, tmp392
    cdef bint tmp400, tmp402, tmp404
    cdef double tmp374

    t_4 = x[0]

    # Flows: service.
    for c_8 in range(frame.tallies):
        tmp193 = (frame.tmp14 + c_8) * frame.states
        for i_37 in range(frame.states):
            source_8 = tmp193 + i_37
            add_earning(out, source_8, 0, 0, 0, splat(2.4545454545454546))
            add_earning(out, source_8, 12, 0, 0, splat(2.4545454545454546))
            source_9 = frame.tmp164 + source_8
            add_earning(out, source_9, 0, 0, 0, splat(1.0))
            add_earning(out, source_9, 12, 0, 0, splat(1.0))

    # Flows: wear.
    for layer_5 in range(frame.layers):
        tmp194 = layer_5 * frame.tallies
        for c_9 in range(frame.tallies):
            tmp195 = (tmp194 + c_9) * frame.states
            for e_2 in range(frame.wear_steps):
                tmp196 = 1 + e_2
                source_10 = tmp195 + frame.wear_from[e_2]
                target_4 = tmp195 + frame.wear_to[e_2]
                add_flow(out, source_10, target_4, False, 0, tmp196, splat(1.0))
                source_11 = frame.tmp164 + source_10
                target_5 = frame.tmp164 + target_4
                add_flow(out, source_11, target_5, False, 0, tmp196, splat(1.0))
                tmp197 = frame.tmp13 + e_2
                add_flow(out, source_10, target_5, True, 0, tmp197, splat(1.0))
                add_flow(out, source_10, source_11, True, 0, tmp197, splat(-1.0))

    # Tabulate repairs_in.
    for v_12 in range(frame.visits):
        tmp198 = splat(0.0)
        tmp199 = v_12 * frame.ties
        for n_12 in range(frame.ties):
            tmp200 = tmp199 + n_12
            tmp198 += frame.mark[frame.tied[tmp200]] * <double>frame.fails[tmp200]
        frame.repairs_in_1[v_12] = tmp198

    in_warranty_2 = choose(at_most(t_4, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_2 = in_warranty_2 * choose(at_most(t_4, frame.lemon_period), splat(1.0), splat(0.0))
    tmp201 = 1.0 - in_lemon_period_2
    tmp202 = frame.length - t_4

    # Tabulate replaces.
    for v_13 in range(frame.visits):
        tmp203 = v_13 * frame.states
        for i_38 in range(frame.states):
            tmp204 = tmp203 + i_38
            tmp205 = splat(1.0)
            tmp206 = tmp204 * frame.switch_count
            for n_13 in range(frame.switch_count):
                tmp205 *= choose(at_most(frame.switches[tmp206 + n_13], tmp202), splat(-1.0), splat(1.0))
            frame.replaces_2[tmp204] = 0.5 - 0.5 * tmp205

    tmp207 = frame.tmp16 * in_warranty_2

    # Tabulate d_visit_cost, long_visit_cost, extension_visit_cost.
    for v_14 in range(frame.visits):
        tmp208 = v_14 * frame.states
        tmp209 = v_14 * frame.ties
        for i_39 in range(frame.states):
            tmp210 = tmp208 + i_39
            tmp211 = splat(0.0)
            for n_14 in range(frame.ties):
                tmp212 = tmp209 + n_14
                tied_here_3 = frame.tied[tmp212]
                tmp213 = frame.mark[tied_here_3] * frame.d_repair_cost[tied_here_3 * frame.states + i_39] * <double>frame.fails[tmp212]
                tmp211 += tmp213
            frame.d_visit_cost[tmp210] = tmp211
            tmp214 = splat(0.0)
            for n_15 in range(frame.ties):
                tmp215 = tmp209 + n_15
                tied_here_4 = frame.tied[tmp215]
                tmp216 = frame.mark[tied_here_4] * frame.d_long_repair_cost[tied_here_4 * frame.states + i_39] * <double>frame.fails[tmp215]
                tmp214 += tmp216
            frame.d_long_visit_cost[tmp210] = tmp214
            tmp217 = splat(0.0)
            for n_16 in range(frame.ties):
                tmp218 = tmp209 + n_16
                tied_here_5 = frame.tied[tmp218]
                tmp219 = frame.mark[tied_here_5] * frame.d_extension_repair_cost[tied_here_5 * frame.states + i_39] * <double>frame.fails[tmp218]
                tmp217 += tmp219
            frame.d_extension_visit_cost[tmp210] = tmp217

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_15 in range(frame.visits):
        tmp220 = v_15 * frame.states
        tmp221 = v_15 * frame.ties
        for i_40 in range(frame.states):
            tmp222 = tmp220 + i_40
            tmp223 = splat(0.0)
            for n_17 in range(frame.ties):
                tmp224 = tmp221 + n_17
                tied_here_6 = frame.tied[tmp224]
                tmp225 = frame.mark[tied_here_6] * frame.repair_cost[tied_here_6 * frame.states + i_40] * <double>frame.fails[tmp224]
                tmp223 += tmp225
            frame.visit_cost_1[tmp222] = tmp223
            tmp226 = splat(0.0)
            for n_18 in range(frame.ties):
                tmp227 = tmp221 + n_18
                tied_here_7 = frame.tied[tmp227]
                tmp228 = frame.mark[tied_here_7] * frame.long_repair_cost[tied_here_7 * frame.states + i_40] * <double>frame.fails[tmp227]
                tmp226 += tmp228
            frame.long_visit_cost_1[tmp222] = tmp226
            tmp229 = splat(0.0)
            for n_19 in range(frame.ties):
                tmp230 = tmp221 + n_19
                tied_here_8 = frame.tied[tmp230]
                tmp231 = frame.mark[tied_here_8] * frame.extension_repair_cost[tied_here_8 * frame.states + i_40] * <double>frame.fails[tmp230]
                tmp229 += tmp231
            frame.extension_visit_cost_1[tmp222] = tmp229

    tmp232 = 2.4545454545454546 * in_warranty_2
    tmp233 = 1.0 - in_warranty_2
    tmp234 = 2.4545454545454546 * tmp233
    tmp235 = frame.d_extension_repair_loss * tmp233
    tmp236 = frame.tmp189 * tmp233
    tmp237 = frame.passed_mark * in_lemon_period_2
    tmp238 = frame.d_repair_loss * in_warranty_2
    tmp239 = frame.tmp192 * in_warranty_2
    tmp240 = frame.extension_repair_loss * tmp233
    tmp241 = frame.repair_loss * in_warranty_2

    # Flows: visit.
    for m_11 in range(frame.modes):
        tmp242 = 1 + m_11
        mode_in_time_here_3 = frame.mode_in_time[m_11]
        tmp243 = in_lemon_period_2 * mode_in_time_here_3
        mode_overruns_here_3 = frame.mode_overruns[m_11]
        mark_here_2 = frame.mark[m_11]
        tmp244 = 2.4545454545454546 * mark_here_2
        tmp245 = frame.tmp4 + m_11
        for v_16 in range(frame.first_visit[m_11], frame.first_visit[tmp242]):
            repairs_in_here_1 = frame.repairs_in_1[v_16]
            tmp246 = v_16 * frame.states
            tmp247 = 2.4545454545454546 * repairs_in_here_1
            extension_losses_1 = tmp235 * repairs_in_here_1 + tmp236 * repairs_in_here_1
            tmp248 = tmp238 * repairs_in_here_1
            tmp249 = tmp239 * repairs_in_here_1
            extension_losses_2 = tmp240 * repairs_in_here_1
            tmp250 = tmp241 * repairs_in_here_1
            for c_10 in range(frame.tallies):
                tmp251 = (frame.kind_of[c_10] * frame.visits + v_16) * frame.states
                tmp252 = (frame.tmp14 + c_10) * frame.states
                visit_number_here_1 = frame.visit_number[c_10]
                tmp253 = tmp201 + tmp243 * frame.in_time[visit_number_here_1]
                over_limit_6 = <whole>(frame.next_tally[c_10 * frame.visits + v_16] < 0)
                too_many_6 = in_lemon_period_2 * <double>over_limit_6
                tmp254 = 1.0 - too_many_6
                tmp255 = in_warranty_2 * tmp254
                bought_back_6 = tmp207 * tmp254
                tmp256 = tmp254 - bought_back_6
                tmp257 = in_lemon_period_2 * (mode_overruns_here_3 + mode_in_time_here_3 * frame.overruns[visit_number_here_1])
                for i_41 in range(frame.states):
                    tmp258 = tmp251 + i_41
                    tmp259 = frame.tmp187 + tmp258
                    source_12 = tmp252 + i_41
                    tmp260 = tmp246 + i_41
                    exchanged_6 = tmp255 * frame.replaces_2[tmp260]
                    attempted_6 = tmp256 - exchanged_6
                    repaired_4 = tmp253 * attempted_6
                    repairs_1 = tmp247 * repaired_4
                    add_earning(out, source_12, 1, tmp242, tmp259, repairs_1)
                    visit_cost_here = frame.visit_cost_1[tmp260]
                    repair_cost_3 = in_warranty_2 * frame.d_visit_cost[tmp260] * repaired_4 + tmp232 * visit_cost_here * repaired_4
                    add_earning(out, source_12, 5, tmp242, tmp259, repair_cost_3)
                    overrun_3 = tmp257 * attempted_6
                    long_visit_cost_here = frame.long_visit_cost_1[tmp260]
                    long_repair_cost_2 = frame.d_long_visit_cost[tmp260] * overrun_3 + 2.4545454545454546 * long_visit_cost_here * overrun_3
                    add_earning(out, source_12, 6, tmp242, tmp259, long_repair_cost_2)
                    extension_visit_cost_here = frame.extension_visit_cost_1[tmp260]
                    extension_cost_2 = tmp233 * frame.d_extension_visit_cost[tmp260] + tmp234 * extension_visit_cost_here
                    add_earning(out, source_12, 7, tmp242, tmp259, extension_cost_2)
                    add_earning(out, source_12, 8, tmp242, tmp259, extension_losses_1)
                    lemon_3 = too_many_6 + overrun_3
                    tmp261 = frame.overrun_mark * overrun_3 + frame.too_many_mark * (lemon_3 - overrun_3) + tmp237 * repaired_4
                    lemons_1 = tmp244 * tmp261
                    add_earning(out, source_12, 4, tmp242, tmp259, lemons_1)
                    replaced_2 = frame.tmp17 * lemon_3 + exchanged_6
                    d_replaced = frame.tmp190 * lemon_3
                    replacements = 2.4545454545454546 * replaced_2 + d_replaced
                    add_earning(out, source_12, 2, tmp242, tmp259, replacements)
                    d_replacement_cost_here = frame.d_replacement_cost[i_41]
                    replacement_cost_here_1 = frame.replacement_cost[i_41]
                    tmp262 = mark_here_2 * replacement_cost_here_1
                    replacement_cost_2 = mark_here_2 * d_replacement_cost_here * replaced_2 + tmp262 * d_replaced + tmp244 * replacement_cost_here_1 * replaced_2
                    add_earning(out, source_12, 14, tmp242, tmp259, replacement_cost_2)
                    customer_share_3 = d_replacement_cost_here * replaced_2 + replacement_cost_here_1 * d_replaced + 2.4545454545454546 * replacement_cost_here_1 * replaced_2
                    add_earning(out, source_12, 16, tmp242, tmp259, customer_share_3)
                    tmp263 = frame.d_replacement_loss * replaced_2 + frame.replacement_loss * d_replaced + frame.tmp191 * replaced_2 + tmp248 * repaired_4
                    customer_losses_1 = tmp263 + tmp249 * repaired_4
                    add_earning(out, source_12, 11, tmp242, tmp259, customer_losses_1)
                    refunded_1 = bought_back_6 + frame.refund_chance * lemon_3
                    d_refunded = frame.d_refund_chance * lemon_3
                    refunds = 2.4545454545454546 * refunded_1 + d_refunded
                    add_earning(out, source_12, 3, tmp242, tmp259, refunds)
                    add_earning(out, source_12, 13, tmp242, tmp259, refunds)
                    price_here = frame.price[i_41]
                    tmp264 = mark_here_2 * price_here
                    refund_cost_1 = mark_here_2 * frame.d_price[i_41] * refunded_1 + tmp264 * d_refunded + tmp244 * price_here * refunded_1
                    add_earning(out, source_12, 15, tmp242, tmp259, refund_cost_1)
                    salvage_here = frame.salvage[i_41]
                    tmp265 = refunded_1 + replaced_2
                    tmp266 = mark_here_2 * tmp265
                    salvage_2 = mark_here_2 * (d_refunded + d_replaced) * salvage_here + tmp266 * frame.d_salvage[i_41] + tmp244 * tmp265 * salvage_here
                    add_earning(out, source_12, 10, tmp242, tmp259, salvage_2)
                    source_13 = frame.tmp164 + source_12
                    repairs_2 = repairs_in_here_1 * repaired_4
                    add_earning(out, source_13, 1, tmp242, tmp259, repairs_2)
                    repair_cost_4 = in_warranty_2 * visit_cost_here * repaired_4
                    add_earning(out, source_13, 5, tmp242, tmp259, repair_cost_4)
                    long_repair_cost_3 = long_visit_cost_here * overrun_3
                    add_earning(out, source_13, 6, tmp242, tmp259, long_repair_cost_3)
                    extension_cost_3 = tmp233 * extension_visit_cost_here
                    add_earning(out, source_13, 7, tmp242, tmp259, extension_cost_3)
                    add_earning(out, source_13, 8, tmp242, tmp259, extension_losses_2)
                    lemons_2 = mark_here_2 * tmp261
                    add_earning(out, source_13, 4, tmp242, tmp259, lemons_2)
                    add_earning(out, source_13, 2, tmp242, tmp259, replaced_2)
                    replacement_cost_3 = tmp262 * replaced_2
                    add_earning(out, source_13, 14, tmp242, tmp259, replacement_cost_3)
                    customer_share_4 = replacement_cost_here_1 * replaced_2
                    add_earning(out, source_13, 16, tmp242, tmp259, customer_share_4)
                    customer_losses_2 = frame.replacement_loss * replaced_2 + tmp250 * repaired_4
                    add_earning(out, source_13, 11, tmp242, tmp259, customer_losses_2)
                    add_earning(out, source_13, 3, tmp242, tmp259, refunded_1)
                    add_earning(out, source_13, 13, tmp242, tmp259, refunded_1)
                    refund_cost_2 = tmp264 * refunded_1
                    add_earning(out, source_13, 15, tmp242, tmp259, refund_cost_2)
                    salvage_3 = tmp266 * salvage_here
                    add_earning(out, source_13, 10, tmp242, tmp259, salvage_3)
                    tmp267 = frame.tmp188 + tmp258
                    add_earning(out, source_12, 1, tmp242, tmp267, repairs_2)
                    add_earning(out, source_12, 5, tmp242, tmp267, repair_cost_4)
                    add_earning(out, source_12, 6, tmp242, tmp267, long_repair_cost_3)
                    add_earning(out, source_12, 7, tmp242, tmp267, extension_cost_3)
                    add_earning(out, source_12, 8, tmp242, tmp267, extension_losses_2)
                    add_earning(out, source_12, 4, tmp242, tmp267, lemons_2)
                    add_earning(out, source_12, 2, tmp242, tmp267, replaced_2)
                    add_earning(out, source_12, 14, tmp242, tmp267, replacement_cost_3)
                    add_earning(out, source_12, 16, tmp242, tmp267, customer_share_4)
                    add_earning(out, source_12, 11, tmp242, tmp267, customer_losses_2)
                    add_earning(out, source_12, 3, tmp242, tmp267, refunded_1)
                    add_earning(out, source_12, 13, tmp242, tmp267, refunded_1)
                    add_earning(out, source_12, 15, tmp242, tmp267, refund_cost_2)
                    add_earning(out, source_12, 10, tmp242, tmp267, salvage_3)
                    add_earning(out, source_12, 1, tmp245, tmp259, repairs_2)
                    add_earning(out, source_12, 5, tmp245, tmp259, repair_cost_4)
                    add_earning(out, source_12, 6, tmp245, tmp259, long_repair_cost_3)
                    add_earning(out, source_12, 7, tmp245, tmp259, extension_cost_3)
                    add_earning(out, source_12, 8, tmp245, tmp259, extension_losses_2)
                    add_earning(out, source_12, 4, tmp245, tmp259, lemons_2)
                    add_earning(out, source_12, 2, tmp245, tmp259, replaced_2)
                    add_earning(out, source_12, 14, tmp245, tmp259, replacement_cost_3)
                    add_earning(out, source_12, 16, tmp245, tmp259, customer_share_4)
                    add_earning(out, source_12, 11, tmp245, tmp259, customer_losses_2)
                    add_earning(out, source_12, 3, tmp245, tmp259, refunded_1)
                    add_earning(out, source_12, 13, tmp245, tmp259, refunded_1)
                    add_earning(out, source_12, 15, tmp245, tmp259, refund_cost_2)
                    add_earning(out, source_12, 10, tmp245, tmp259, salvage_3)

    # Flows: dearer repair.
    for m_12 in range(frame.modes):
        tmp268 = 1 + m_12
        tmp269 = in_lemon_period_2 * frame.mode_in_time[m_12]
        tmp270 = frame.tmp4 + m_12
        for v_17 in range(frame.first_visit[m_12], frame.first_visit[tmp268]):
            tmp271 = v_17 * frame.states
            tmp272 = v_17 * frame.ties
            for c_11 in range(frame.tallies):
                tmp273 = (frame.kind_of[c_11] * frame.visits + v_17) * frame.states
                tmp274 = tmp201 + tmp269 * frame.in_time[frame.visit_number[c_11]]
                over_limit_7 = <whole>(frame.next_tally[c_11 * frame.visits + v_17] < 0)
                too_many_7 = in_lemon_period_2 * <double>over_limit_7
                tmp275 = 1.0 - too_many_7
                tmp276 = in_warranty_2 * tmp275
                bought_back_7 = tmp207 * tmp275
                tmp277 = tmp275 - bought_back_7
                for i_42 in range(frame.states):
                    tmp278 = tmp273 + i_42
                    tmp279 = frame.tmp187 + tmp278
                    exchanged_7 = tmp276 * frame.replaces_2[tmp271 + i_42]
                    attempted_7 = tmp277 - exchanged_7
                    repaired_5 = tmp274 * attempted_7
                    tmp280 = in_warranty_2 * repaired_5
                    tmp281 = tmp232 * repaired_5
                    tmp282 = frame.tmp188 + tmp278
                    for layer_6 in range(1, frame.layers):
                        source_14 = (layer_6 * frame.tallies + c_11) * frame.states + i_42
                        layer_mode_here_2 = frame.layer_mode[layer_6]
                        mark_here_3 = frame.mark[layer_mode_here_2]
                        tmp283 = splat(0.0)
                        for n_20 in range(frame.ties):
                            tmp284 = tmp272 + n_20
                            tmp285 = splat(<double>(frame.fails[tmp284] * <whole>(layer_mode_here_2 == frame.tied[tmp284])))
                            tmp283 += tmp285
                        repair_cost_step_here = frame.repair_cost_step[layer_mode_here_2]
                        repair_cost_5 = tmp280 * frame.d_repair_cost_step[layer_mode_here_2] * mark_here_3 * tmp283 + tmp281 * mark_here_3 * repair_cost_step_here * tmp283
                        add_earning(out, source_14, 5, tmp268, tmp279, repair_cost_5)
                        extension_cost_step_here = frame.extension_cost_step[layer_mode_here_2]
                        extension_cost_4 = tmp233 * frame.d_extension_cost_step[layer_mode_here_2] * mark_here_3 * tmp283 + tmp234 * extension_cost_step_here * mark_here_3 * tmp283
                        add_earning(out, source_14, 7, tmp268, tmp279, extension_cost_4)
                        source_15 = frame.tmp164 + source_14
                        repair_cost_6 = tmp280 * mark_here_3 * repair_cost_step_here * tmp283
                        add_earning(out, source_15, 5, tmp268, tmp279, repair_cost_6)
                        extension_cost_5 = tmp233 * extension_cost_step_here * mark_here_3 * tmp283
                        add_earning(out, source_15, 7, tmp268, tmp279, extension_cost_5)
                        add_earning(out, source_14, 5, tmp268, tmp282, repair_cost_6)
                        add_earning(out, source_14, 7, tmp268, tmp282, extension_cost_5)
                        add_earning(out, source_14, 5, tmp270, tmp279, repair_cost_6)
                        add_earning(out, source_14, 7, tmp270, tmp279, extension_cost_5)

    # Tabulate visit_rate.
    for k_3 in range(frame.kinds):
        tmp286 = k_3 * frame.visits
        tmp287 = k_3 * frame.modes
        for m_13 in range(frame.modes):
            tmp288 = m_13 * frame.states
            tmp289 = m_13 * frame.ties
            for v_18 in range(frame.first_visit[m_13], frame.first_visit[1 + m_13]):
                tmp290 = (tmp286 + v_18) * frame.states
                visit_chance_1 = splat(1.0)
                tmp291 = v_18 * frame.ties
                for n_21 in range(frame.ties):
                    tmp292 = 0 < frame.fails[tmp291 + n_21]
                    tmp293 = splat(0.0)
                    if tmp292:
                        tmp294 = frame.induces[tmp289 + n_21] * <double>frame.has_mode[tmp287 + frame.tied[v_18 * frame.ties + n_21]]
                        tmp293 = tmp294
                    else:
                        tmp295 = frame.induces[tmp289 + n_21] * <double>frame.has_mode[tmp287 + frame.tied[v_18 * frame.ties + n_21]]
                        tmp293 = 1.0 - tmp295
                    visit_chance_1 *= tmp293
                for i_43 in range(frame.states):
                    frame.visit_rate_1[tmp290 + i_43] = visit_chance_1 * frame.rate[tmp288 + i_43]

    # Tabulate d_visit_rate.
    for k_4 in range(frame.kinds):
        tmp296 = k_4 * frame.visits
        tmp297 = k_4 * frame.modes
        for m_14 in range(frame.modes):
            tmp298 = m_14 * frame.states
            tmp299 = m_14 * frame.ties
            for v_19 in range(frame.first_visit[m_14], frame.first_visit[1 + m_14]):
                tmp300 = (tmp296 + v_19) * frame.states
                visit_chance_2 = splat(1.0)
                tmp301 = v_19 * frame.ties
                for n_22 in range(frame.ties):
                    tmp302 = 0 < frame.fails[tmp301 + n_22]
                    tmp303 = splat(0.0)
                    if tmp302:
                        tmp304 = frame.induces[tmp299 + n_22] * <double>frame.has_mode[tmp297 + frame.tied[v_19 * frame.ties + n_22]]
                        tmp303 = tmp304
                    else:
                        tmp305 = frame.induces[tmp299 + n_22] * <double>frame.has_mode[tmp297 + frame.tied[v_19 * frame.ties + n_22]]
                        tmp303 = 1.0 - tmp305
                    visit_chance_2 *= tmp303
                d_visit_chance = splat(0.0)
                for n_changed in range(frame.ties):
                    tmp306 = splat(1.0)
                    for n_23 in range(frame.ties):
                        tmp307 = n_23 == n_changed
                        tmp308 = splat(0.0)
                        if tmp307:
                            tmp309 = 0 < frame.fails[tmp301 + n_23]
                            tmp310 = splat(0.0)
                            if tmp309:
                                tmp311 = frame.d_induces[tmp299 + n_23] * <double>frame.has_mode[tmp297 + frame.tied[v_19 * frame.ties + n_23]]
                                tmp310 = tmp311
                            else:
                                tmp312 = -frame.d_induces[tmp299 + n_23] * <double>frame.has_mode[tmp297 + frame.tied[v_19 * frame.ties + n_23]]
                                tmp310 = tmp312
                            tmp308 = tmp310
                        else:
                            tmp313 = 0 < frame.fails[tmp301 + n_23]
                            tmp314 = splat(0.0)
                            if tmp313:
                                tmp315 = frame.induces[tmp299 + n_23] * <double>frame.has_mode[tmp297 + frame.tied[v_19 * frame.ties + n_23]]
                                tmp314 = tmp315
                            else:
                                tmp316 = frame.induces[tmp299 + n_23] * <double>frame.has_mode[tmp297 + frame.tied[v_19 * frame.ties + n_23]]
                                tmp314 = 1.0 - tmp316
                            tmp308 = tmp314
                        tmp306 *= tmp308
                    d_visit_chance += tmp306
                for i_44 in range(frame.states):
                    tmp317 = tmp298 + i_44
                    frame.d_visit_rate[tmp300 + i_44] = visit_chance_2 * frame.d_rate[tmp317] + d_visit_chance * frame.rate[tmp317]

    # Flows: repair.
    for m_15 in range(frame.modes):
        tmp318 = 1 + m_15
        first_route_here_4 = frame.first_route[m_15]
        first_route_here_5 = frame.first_route[tmp318]
        tmp319 = in_lemon_period_2 * frame.mode_in_time[m_15]
        tmp320 = frame.tmp4 + m_15
        for v_20 in range(frame.first_visit[m_15], frame.first_visit[tmp318]):
            tmp321 = v_20 * frame.states
            for c_12 in range(frame.tallies):
                tmp322 = (frame.kind_of[c_12] * frame.visits + v_20) * frame.states
                tmp323 = tmp201 + tmp319 * frame.in_time[frame.visit_number[c_12]]
                tmp324 = frame.next_tally[c_12 * frame.visits + v_20] < 0
                over_limit_8 = <whole>tmp324
                too_many_8 = in_lemon_period_2 * <double>over_limit_8
                tmp325 = 1.0 - too_many_8
                tmp326 = in_warranty_2 * tmp325
                bought_back_8 = tmp207 * tmp325
                tmp327 = tmp325 - bought_back_8
                counts_after_2 = 0
                if tmp324:
                    counts_after_2 = c_12
                else:
                    counts_after_2 = frame.next_tally[c_12 * frame.visits + v_20]
                for i_45 in range(frame.states):
                    tmp328 = tmp322 + i_45
                    tmp329 = frame.tmp187 + tmp328
                    exchanged_8 = tmp326 * frame.replaces_2[tmp321 + i_45]
                    attempted_8 = tmp327 - exchanged_8
                    repaired_6 = tmp323 * attempted_8
                    tmp330 = frame.visit_rate_1[tmp328] * repaired_6
                    tmp331 = frame.d_visit_rate[tmp328] * repaired_6
                    tmp332 = -repaired_6
                    for layer_7 in range(frame.layers):
                        tmp333 = layer_7 * frame.tallies
                        source_16 = (tmp333 + c_12) * frame.states + i_45
                        tmp334 = (tmp333 + counts_after_2) * frame.states
                        source_17 = frame.tmp164 + source_16
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            route_chance_here = frame.route_chance[r_2]
                            repair_coefficient_1 = repaired_6 * route_chance_here
                            tmp335 = frame.route_to[r_2] < 0
                            state_after_2 = 0
                            if tmp335:
                                state_after_2 = i_45
                            else:
                                state_after_2 = frame.route_to[r_2]
                            target_6 = tmp334 + state_after_2
                            add_flow(out, source_16, target_6, False, tmp318, tmp329, repair_coefficient_1)
                            target_7 = frame.tmp164 + target_6
                            add_flow(out, source_17, target_7, False, tmp318, tmp329, repair_coefficient_1)
                            repair_coefficient_2 = tmp330 * frame.d_route_chance[r_2] + tmp331 * route_chance_here
                            add_flow(out, source_16, target_7, True, tmp318, 0, repair_coefficient_2)
                            repair_coefficient_3 = -repair_coefficient_2
                            add_flow(out, source_16, source_17, True, tmp318, 0, repair_coefficient_3)
                            add_flow(out, source_16, target_7, True, tmp320, tmp329, repair_coefficient_1)
                            repair_coefficient_4 = tmp332 * route_chance_here
                            add_flow(out, source_16, source_17, True, tmp320, tmp329, repair_coefficient_4)

    # Flows: count repair.
    for m_16 in range(frame.modes):
        tmp336 = 1 + m_16
        first_route_here_6 = frame.first_route[m_16]
        first_route_here_7 = frame.first_route[tmp336]
        tmp337 = in_lemon_period_2 * frame.mode_in_time[m_16]
        tmp338 = frame.tmp4 + m_16
        for v_21 in range(frame.first_visit[m_16], frame.first_visit[tmp336]):
            tmp339 = v_21 * frame.states
            tmp340 = v_21 * frame.ties
            for c_13 in range(frame.tallies):
                tmp341 = (frame.kind_of[c_13] * frame.visits + v_21) * frame.states
                tmp342 = tmp201 + tmp337 * frame.in_time[frame.visit_number[c_13]]
                tmp343 = frame.next_tally[c_13 * frame.visits + v_21] < 0
                over_limit_9 = <whole>tmp343
                too_many_9 = in_lemon_period_2 * <double>over_limit_9
                tmp344 = 1.0 - too_many_9
                tmp345 = in_warranty_2 * tmp344
                bought_back_9 = tmp207 * tmp344
                tmp346 = tmp344 - bought_back_9
                tmp347 = (frame.tmp14 + c_13) * frame.states
                counts_after_3 = 0
                if tmp343:
                    counts_after_3 = c_13
                else:
                    counts_after_3 = frame.next_tally[c_13 * frame.visits + v_21]
                for i_46 in range(frame.states):
                    tmp348 = tmp341 + i_46
                    tmp349 = frame.tmp187 + tmp348
                    exchanged_9 = tmp345 * frame.replaces_2[tmp339 + i_46]
                    attempted_9 = tmp346 - exchanged_9
                    repaired_7 = tmp342 * attempted_9
                    source_18 = tmp347 + i_46
                    source_19 = frame.tmp164 + source_18
                    tmp350 = frame.visit_rate_1[tmp348] * repaired_7
                    tmp351 = frame.d_visit_rate[tmp348] * repaired_7
                    for layer_8 in range(1, frame.layers):
                        tmp352 = splat(0.0)
                        layer_mode_here_3 = frame.layer_mode[layer_8]
                        for n_24 in range(frame.ties):
                            tmp353 = tmp340 + n_24
                            tmp354 = splat(<double>(frame.fails[tmp353] * <whole>(layer_mode_here_3 == frame.tied[tmp353])))
                            tmp352 += tmp354
                        tmp355 = repaired_7 * tmp352
                        tmp356 = (layer_8 * frame.tallies + counts_after_3) * frame.states
                        tmp357 = tmp350 * tmp352
                        tmp358 = tmp351 * tmp352
                        for r_3 in range(first_route_here_6, first_route_here_7):
                            route_chance_here_1 = frame.route_chance[r_3]
                            count_repair_coefficient_1 = tmp355 * route_chance_here_1
                            tmp359 = frame.route_to[r_3] < 0
                            state_after_3 = 0
                            if tmp359:
                                state_after_3 = i_46
                            else:
                                state_after_3 = frame.route_to[r_3]
                            target_8 = tmp356 + state_after_3
                            add_flow(out, source_18, target_8, True, tmp336, tmp349, count_repair_coefficient_1)
                            target_9 = frame.tmp164 + target_8
                            add_flow(out, source_19, target_9, True, tmp336, tmp349, count_repair_coefficient_1)
                            count_repair_coefficient_2 = tmp357 * frame.d_route_chance[r_3] + tmp358 * route_chance_here_1
                            add_flow(out, source_18, target_9, True, tmp336, 0, count_repair_coefficient_2)
                            add_flow(out, source_18, target_9, True, tmp338, tmp349, count_repair_coefficient_1)

    # Flows: lemon, take back.
    for m_17 in range(frame.modes):
        tmp360 = 1 + m_17
        mode_in_time_here_4 = frame.mode_in_time[m_17]
        mode_overruns_here_4 = frame.mode_overruns[m_17]
        tmp361 = frame.tmp4 + m_17
        for v_22 in range(frame.first_visit[m_17], frame.first_visit[tmp360]):
            tmp362 = v_22 * frame.states
            for c_14 in range(frame.tallies):
                tmp363 = (frame.kind_of[c_14] * frame.visits + v_22) * frame.states
                over_limit_10 = <whole>(frame.next_tally[c_14 * frame.visits + v_22] < 0)
                too_many_10 = in_lemon_period_2 * <double>over_limit_10
                tmp364 = 1.0 - too_many_10
                tmp365 = in_warranty_2 * tmp364
                bought_back_10 = tmp207 * tmp364
                tmp366 = tmp364 - bought_back_10
                tmp367 = in_lemon_period_2 * (mode_overruns_here_4 + mode_in_time_here_4 * frame.overruns[frame.visit_number[c_14]])
                for i_47 in range(frame.states):
                    tmp368 = tmp363 + i_47
                    tmp369 = frame.tmp187 + tmp368
                    exchanged_10 = tmp365 * frame.replaces_2[tmp362 + i_47]
                    attempted_10 = tmp366 - exchanged_10
                    overrun_4 = tmp367 * attempted_10
                    lemon_4 = too_many_10 + overrun_4
                    tmp370 = frame.visit_rate_1[tmp368] * lemon_4
                    tmp371 = frame.d_visit_rate[tmp368] * lemon_4
                    tmp372 = -lemon_4
                    tmp373 = frame.tmp188 + tmp368
                    for layer_9 in range(frame.layers):
                        tmp374 = <double>(1 - <whole>(layer_9 == 0 and frame.tmp18))
                        tmp375 = frame.refund_chance + frame.tmp17 * tmp374
                        lemon_coefficient_1 = lemon_4 * tmp375
                        source_20 = (layer_9 * frame.tallies + c_14) * frame.states + i_47
                        add_flow(out, source_20, -1, False, tmp360, tmp369, lemon_coefficient_1)
                        source_21 = frame.tmp164 + source_20
                        add_flow(out, source_21, -1, False, tmp360, tmp369, lemon_coefficient_1)
                        lemon_coefficient_2 = -(tmp370 * (frame.d_refund_chance - frame.d_refund_chance * tmp374) + tmp371 * tmp375)
                        add_flow(out, source_20, source_21, True, tmp360, 0, lemon_coefficient_2)
                        lemon_coefficient_3 = tmp372 * tmp375
                        add_flow(out, source_20, source_21, True, tmp361, tmp369, lemon_coefficient_3)
                        take_back_coefficient_1 = bought_back_10 + exchanged_10 * tmp374
                        add_flow(out, source_20, -1, False, tmp360, tmp369, take_back_coefficient_1)
                        add_flow(out, source_21, -1, False, tmp360, tmp369, take_back_coefficient_1)
                        take_back_coefficient_2 = -take_back_coefficient_1
                        add_flow(out, source_20, source_21, True, tmp360, tmp373, take_back_coefficient_2)
                        add_flow(out, source_20, source_21, True, tmp361, tmp369, take_back_coefficient_2)

    # Flows: new unit.
    for m_18 in range(frame.modes):
        tmp376 = 1 + m_18
        mode_in_time_here_5 = frame.mode_in_time[m_18]
        mode_overruns_here_5 = frame.mode_overruns[m_18]
        tmp377 = frame.tmp4 + m_18
        for v_23 in range(frame.first_visit[m_18], frame.first_visit[tmp376]):
            tmp378 = v_23 * frame.states
            for c_15 in range(frame.tallies):
                tmp379 = (frame.kind_of[c_15] * frame.visits + v_23) * frame.states
                over_limit_11 = <whole>(frame.next_tally[c_15 * frame.visits + v_23] < 0)
                too_many_11 = in_lemon_period_2 * <double>over_limit_11
                tmp380 = 1.0 - too_many_11
                tmp381 = in_warranty_2 * tmp380
                bought_back_11 = tmp207 * tmp380
                tmp382 = tmp380 - bought_back_11
                tmp383 = in_lemon_period_2 * (mode_overruns_here_5 + mode_in_time_here_5 * frame.overruns[frame.visit_number[c_15]])
                tmp384 = (frame.tmp14 + c_15) * frame.states
                for i_48 in range(frame.states):
                    tmp385 = tmp379 + i_48
                    tmp386 = frame.tmp187 + tmp385
                    exchanged_11 = tmp381 * frame.replaces_2[tmp378 + i_48]
                    attempted_11 = tmp382 - exchanged_11
                    overrun_5 = tmp383 * attempted_11
                    lemon_5 = too_many_11 + overrun_5
                    replaced_3 = frame.tmp17 * lemon_5 + exchanged_11
                    source_22 = tmp384 + i_48
                    source_23 = frame.tmp164 + source_22
                    visit_rate_here = frame.visit_rate_1[tmp385]
                    tmp387 = visit_rate_here * replaced_3
                    tmp388 = frame.d_visit_rate[tmp385] * replaced_3
                    d_replaced_1 = frame.tmp190 * lemon_5
                    tmp389 = visit_rate_here * d_replaced_1
                    tmp390 = -replaced_3
                    for k_5 in range(frame.tmp19):
                        kind_chance_2 = splat(1.0)
                        tmp391 = k_5 * frame.modes
                        for n_25 in range(frame.modes):
                            tmp392 = 0 < frame.has_mode[tmp391 + n_25]
                            tmp393 = splat(0.0)
                            if tmp392:
                                tmp393 = frame.fraction[n_25]
                            else:
                                tmp393 = 1.0 - frame.fraction[n_25]
                            kind_chance_2 *= tmp393
                        tmp394 = replaced_3 * kind_chance_2
                        tmp395 = (frame.tmp14 + k_5) * frame.states
                        tmp396 = tmp387 * kind_chance_2
                        tmp397 = tmp388 * kind_chance_2
                        tmp398 = tmp389 * kind_chance_2
                        d_kind_chance = splat(0.0)
                        for n_changed_1 in range(frame.modes):
                            tmp399 = splat(1.0)
                            for n_26 in range(frame.modes):
                                tmp400 = n_26 == n_changed_1
                                tmp401 = splat(0.0)
                                if tmp400:
                                    tmp402 = 0 < frame.has_mode[tmp391 + n_26]
                                    tmp403 = splat(0.0)
                                    if tmp402:
                                        tmp403 = frame.d_fraction[n_26]
                                    else:
                                        tmp403 = -frame.d_fraction[n_26]
                                    tmp401 = tmp403
                                else:
                                    tmp404 = 0 < frame.has_mode[tmp391 + n_26]
                                    tmp405 = splat(0.0)
                                    if tmp404:
                                        tmp405 = frame.fraction[n_26]
                                    else:
                                        tmp405 = 1.0 - frame.fraction[n_26]
                                    tmp401 = tmp405
                                tmp399 *= tmp401
                            d_kind_chance += tmp399
                        tmp406 = tmp387 * d_kind_chance
                        tmp407 = tmp390 * kind_chance_2
                        for e_3 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_3]
                            start_here = frame.start[start_states_here_1]
                            new_unit_coefficient_1 = tmp394 * start_here
                            target_10 = tmp395 + start_states_here_1
                            add_flow(out, source_22, target_10, False, tmp376, tmp386, new_unit_coefficient_1)
                            target_11 = frame.tmp164 + target_10
                            add_flow(out, source_23, target_11, False, tmp376, tmp386, new_unit_coefficient_1)
                            new_unit_coefficient_2 = tmp396 * frame.d_start[start_states_here_1] + tmp397 * start_here + tmp398 * start_here + tmp406 * start_here
                            add_flow(out, source_22, target_11, True, tmp376, 0, new_unit_coefficient_2)
                            new_unit_coefficient_3 = -new_unit_coefficient_2
                            add_flow(out, source_22, source_23, True, tmp376, 0, new_unit_coefficient_3)
                            add_flow(out, source_22, target_11, True, tmp377, tmp386, new_unit_coefficient_1)
                            new_unit_coefficient_4 = tmp407 * start_here
                            add_flow(out, source_22, source_23, True, tmp377, tmp386, new_unit_coefficient_4)


cdef void ageing_flow_inputs_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_5, in_warranty_3, in_lemon_period_3, tmp440, tmp443
    cdef whole v_24, tmp441, i_49, tmp442, tmp444, n_27, i_50, i_51, i_52, i_53, i_54, i_55
    cdef whole i_56, i_57, i_58, i_59, i_60, i_61, i_62, i_63, i_64, i_65, i_66, i_67, i_68
    cdef whole i_69, i_70, i_71, i_72, i_73, i_74, i_75, i_76, i_77, i_78, i_79, i_80, i_81

    t_5 = x[0]
    in_warranty_3 = choose(at_most(t_5, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_3 = in_warranty_3 * choose(at_most(t_5, frame.lemon_period), splat(1.0), splat(0.0))
    tmp440 = frame.length - t_5

    # Tabulate replaces.
    for v_24 in range(frame.visits):
        tmp441 = v_24 * frame.states
        for i_49 in range(frame.states):
            tmp442 = tmp441 + i_49
            tmp443 = splat(1.0)
            tmp444 = tmp442 * frame.switch_count
            for n_27 in range(frame.switch_count):
                tmp443 *= choose(at_most(frame.switches[tmp444 + n_27], tmp440), splat(-1.0), splat(1.0))
            frame.replaces_3[tmp442] = 0.5 - 0.5 * tmp443

    out[0] = -in_lemon_period_3
    out[1] = in_lemon_period_3
    out[2] = in_warranty_3
    out[3] = 1.0 - in_warranty_3
    out[4] = frame.d_extension_repair_loss
    out[5] = frame.extension_repair_loss
    out[6] = frame.overrun_mark
    out[7] = frame.too_many_mark
    out[8] = frame.passed_mark
    out[9] = frame.refund_chance
    out[10] = frame.d_refund_chance
    out[11] = frame.d_replacement_loss
    out[12] = frame.replacement_loss
    out[13] = frame.d_repair_loss
    out[14] = frame.repair_loss
    for i_50 in range(frame.modes):
        out[15 + i_50] = frame.mark[i_50]

    for i_51 in range(frame.visit_numbers):
        out[frame.tmp408 + i_51] = frame.in_time[i_51]

    for i_52 in range(frame.modes):
        out[frame.tmp409 + i_52] = frame.mode_in_time[i_52]

    for i_53 in range(frame.tmp15):
        out[frame.tmp410 + i_53] = frame.replaces_3[i_53]

    for i_54 in range(frame.tmp134):
        out[frame.tmp411 + i_54] = frame.d_extension_repair_cost[i_54]

    for i_55 in range(frame.tmp134):
        out[frame.tmp412 + i_55] = frame.d_long_repair_cost[i_55]

    for i_56 in range(frame.tmp134):
        out[frame.tmp413 + i_56] = frame.d_repair_cost[i_56]

    for i_57 in range(frame.tmp134):
        out[frame.tmp414 + i_57] = frame.extension_repair_cost[i_57]

    for i_58 in range(frame.tmp134):
        out[frame.tmp415 + i_58] = frame.long_repair_cost[i_58]

    for i_59 in range(frame.tmp134):
        out[frame.tmp416 + i_59] = frame.repair_cost[i_59]

    for i_60 in range(frame.modes):
        out[frame.tmp417 + i_60] = frame.mode_overruns[i_60]

    for i_61 in range(frame.visit_numbers):
        out[frame.tmp418 + i_61] = frame.overruns[i_61]

    for i_62 in range(frame.states):
        out[frame.tmp419 + i_62] = frame.d_replacement_cost[i_62]

    for i_63 in range(frame.states):
        out[frame.tmp420 + i_63] = frame.replacement_cost[i_63]

    for i_64 in range(frame.states):
        out[frame.tmp421 + i_64] = frame.d_price[i_64]

    for i_65 in range(frame.states):
        out[frame.tmp422 + i_65] = frame.price[i_65]

    for i_66 in range(frame.states):
        out[frame.tmp423 + i_66] = frame.salvage[i_66]

    for i_67 in range(frame.states):
        out[frame.tmp424 + i_67] = frame.d_salvage[i_67]

    for i_68 in range(frame.modes):
        out[frame.tmp425 + i_68] = frame.d_repair_cost_step[i_68]

    for i_69 in range(frame.modes):
        out[frame.tmp426 + i_69] = frame.repair_cost_step[i_69]

    for i_70 in range(frame.modes):
        out[frame.tmp427 + i_70] = frame.d_extension_cost_step[i_70]

    for i_71 in range(frame.modes):
        out[frame.tmp428 + i_71] = frame.extension_cost_step[i_71]

    for i_72 in range(frame.routes):
        out[frame.tmp429 + i_72] = frame.route_chance[i_72]

    for i_73 in range(frame.routes):
        out[frame.tmp430 + i_73] = frame.d_route_chance[i_73]

    for i_74 in range(frame.tmp432):
        out[frame.tmp431 + i_74] = frame.induces[i_74]

    for i_75 in range(frame.tmp134):
        out[frame.tmp433 + i_75] = frame.rate[i_75]

    for i_76 in range(frame.tmp432):
        out[frame.tmp434 + i_76] = frame.d_induces[i_76]

    for i_77 in range(frame.tmp134):
        out[frame.tmp435 + i_77] = frame.d_rate[i_77]

    for i_78 in range(frame.states):
        out[frame.tmp436 + i_78] = frame.start[i_78]

    for i_79 in range(frame.modes):
        out[frame.tmp437 + i_79] = frame.fraction[i_79]

    for i_80 in range(frame.states):
        out[frame.tmp438 + i_80] = frame.d_start[i_80]

    for i_81 in range(frame.modes):
        out[frame.tmp439 + i_81] = frame.d_fraction[i_81]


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
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    lanes too_many_mark,
    const lanes* d_extension_cost_step,  # modes
    const lanes* d_extension_repair_cost,  # modes * states
    const lanes* d_first_start,  # states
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
    const lanes* first_start,  # states
    const lanes* fraction,  # modes
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* mark,  # modes
    const lanes* mode_in_time,  # modes
    const lanes* mode_overruns,  # modes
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
    """The derivative of the expected cost of `ageing`, in a direction. 1404 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs, weights_1, list_flows_1, flow_inputs_1
    cdef whole tmp152, tmp153, k_1, tmp154, tmp155, m_7, tmp156, tmp157, v_10, tmp158, tmp159
    cdef whole n_9, i_28, i_29, i_30, k_2, tmp165, tmp166, n_10, i_31, tmp170, tmp171, tmp172
    cdef whole v_11, tmp173, i_32, tmp174, n_11, tmp175, m_8, i_33, i_34, tmp176, tmp445, k_6
    cdef whole tmp446, tmp447, m_19, tmp448, tmp449, v_25, tmp450, tmp451, n_28, n_changed_2
    cdef whole n_29, i_82, tmp467, i_83, i_84, i_85, i_86, tmp468, k_7, tmp469, tmp470, n_30
    cdef whole i_87, k_8, tmp473, tmp474, n_31, n_changed_3, n_32, i_88, state, v_26, tmp484
    cdef whole i_89, tmp485, n_33, tmp486, m_20, i_90, i_91, tmp487, c_16, tmp492, i_92
    cdef whole tmp502, c_17, tmp504, i_93, c_18, tmp510, i_94, c_19, tmp515, i_95
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* first_unit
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
    cdef lanes* first_unit_1
    cdef lanes* d_first_unit
    cdef lanes* changes_1
    cdef lanes* switch_times_1
    cdef lanes* onsets_1
    cdef lanes* lifetimes_out_3
    cdef lanes* at_1
    cdef lanes* d_life
    cdef lanes visit_chance, tmp161, tmp162, tmp163, kind_chance_1, tmp168, tmp169
    cdef lanes reward_salvage, visit_chance_3, tmp453, tmp454, tmp455, d_visit_chance_1
    cdef lanes tmp456, tmp458, tmp460, tmp461, tmp462, tmp464, tmp465, tmp466, kind_chance_3
    cdef lanes tmp472, kind_chance_4, tmp476, d_kind_chance_1, tmp477, tmp479, tmp481, tmp483
    cdef lanes d_reward_salvage, reward_repair_cost, d_reward_repair_cost
    cdef lanes reward_long_repair_cost, d_reward_long_repair_cost, reward_extension_cost
    cdef lanes d_reward_extension_cost, reward_maintenance_cost, d_reward_maintenance_cost
    cdef lanes reward_replacement_cost, d_reward_replacement_cost, reward_refund_cost
    cdef lanes d_reward_refund_cost, tmp488, reward_discounted_length, survives, tmp491
    cdef lanes reward_discounted_refunds, cycles, reward_refunds, tmp493, tmp494, tmp495
    cdef lanes tmp496, tmp497, discounted_cycles, tmp499, tmp500, d_reward_discounted_length
    cdef lanes tmp501, d_survives, tmp503, tmp505, d_reward_discounted_refunds, d_cycles
    cdef lanes tmp506, d_reward_refunds, tmp507, tmp508, d_discounted_cycles, d_expected_cost
    cdef lanes reward_discounted_refunds_error, reward_discounted_length_error, survives_error
    cdef lanes tmp509, tmp511, cycles_error, reward_refunds_error, tmp512, tmp513
    cdef lanes discounted_cycles_error, d_reward_discounted_refunds_error
    cdef lanes d_reward_discounted_length_error, d_survives_error, tmp514, tmp516, tmp517
    cdef lanes d_cycles_error, d_reward_refunds_error, tmp518, d_discounted_cycles_error
    cdef lanes reward_repair_cost_error, d_reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, d_reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, d_reward_extension_cost_error
    cdef lanes reward_maintenance_cost_error, d_reward_maintenance_cost_error
    cdef lanes reward_salvage_error, d_reward_salvage_error, reward_replacement_cost_error
    cdef lanes d_reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes d_reward_refund_cost_error, tmp519, tmp520, d_expected_cost_error
    cdef bint tmp160, tmp167, tmp452, tmp457, tmp459, tmp463, tmp471, tmp475, tmp478, tmp480
    cdef bint tmp482, tmp489, tmp498
    cdef mask tmp490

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
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
    frame.too_many_mark = too_many_mark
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
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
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
    frame.tmp15 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp15)
    frame.tmp16 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp15)
    frame.long_visit_cost = buffer(work, frame.tmp15)
    frame.extension_visit_cost = buffer(work, frame.tmp15)
    frame.tmp17 = 1.0 - frame.refund_chance
    frame.tmp18 = 0 < carries_on
    frame.tmp19 = carries_on * frame.kinds
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp15)
    frame.tmp130 = 11 + frame.modes
    frame.tmp131 = frame.tmp130 + frame.visit_numbers
    frame.tmp132 = frame.tmp131 + frame.modes
    frame.tmp133 = frame.tmp132 + frame.tmp15
    frame.tmp134 = frame.modes * frame.states
    frame.tmp135 = frame.tmp133 + frame.tmp134
    frame.tmp136 = frame.tmp135 + frame.tmp134
    frame.tmp137 = frame.tmp136 + frame.tmp134
    frame.tmp138 = frame.tmp137 + frame.modes
    frame.tmp139 = frame.tmp138 + frame.visit_numbers
    frame.tmp140 = frame.tmp139 + frame.states
    frame.tmp141 = frame.tmp140 + frame.states
    frame.tmp142 = frame.tmp141 + frame.states
    frame.tmp143 = frame.tmp142 + frame.modes
    frame.tmp144 = frame.tmp143 + frame.modes
    frame.tmp145 = frame.tmp144 + frame.routes
    frame.tmp146 = frame.tmp145 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp152 = frame.kinds * frame.visits * frame.states
    tmp153 = frame.tmp13 + tmp152
    scales = buffer(work, tmp153)
    visit_rate = buffer(work, tmp152)

    # Tabulate visit_rate.
    for k_1 in range(frame.kinds):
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
                        tmp162 = frame.induces[tmp157 + n_9] * <double>frame.has_mode[tmp155 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp161 = tmp162
                    else:
                        tmp163 = frame.induces[tmp157 + n_9] * <double>frame.has_mode[tmp155 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp161 = 1.0 - tmp163
                    visit_chance *= tmp161
                for i_28 in range(frame.states):
                    visit_rate[tmp158 + i_28] = visit_chance * frame.rate[tmp156 + i_28]

    scales[0] = splat(1.0)
    for i_29 in range(frame.wear_steps):
        scales[1 + i_29] = wear_rate[i_29]

    for i_30 in range(tmp152):
        scales[frame.tmp13 + i_30] = visit_rate[i_30]

    frame.tmp164 = frame.layers * frame.states * frame.tallies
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
    kind_of_weight[13] = splat(1.0)
    kind_of_weight[14] = splat(2.0)
    kind_of_weight[15] = splat(3.0)
    kind_of_weight[16] = splat(4.0)
    first_unit = buffer(work, frame.tmp164)
    fill(first_unit, frame.tmp164, 0.0)

    # Tabulate first_unit.
    for k_2 in range(frame.kinds):
        tmp165 = (frame.tmp14 + k_2) * frame.states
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
        for i_31 in range(frame.states):
            first_unit[tmp165 + i_31] += kind_chance_1 * first_start[i_31]

    tmp169 = extension + frame.length
    tmp170 = frame.tmp15 * frame.switch_count
    tmp171 = 4 + tmp170
    tmp172 = tmp171 + frame.modes
    changes = buffer(work, tmp172)
    switch_times = buffer(work, tmp170)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp173 = v_11 * frame.states
        for i_32 in range(frame.states):
            tmp174 = (tmp173 + i_32) * frame.switch_count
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
    for i_33 in range(tmp170):
        changes[4 + i_33] = switch_times[i_33]

    for i_34 in range(frame.modes):
        changes[tmp171 + i_34] = onsets[i_34]

    tmp176 = frame.tmp164 + 17
    life = buffer(work, 2 * tmp176)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp146 + frame.modes, True, scales, tmp153, frame.states), frame.tmp164, frame.tmp4, 17, weights, 5, kind_of_weight, first_unit, tmp169, changes, tmp172, life)
    reward_salvage = life[10]
    frame.time_factors_1 = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out_2 = buffer(work, 3 * MOST_NODES)
    frame.time_factors_2 = buffer(work, frame.modes * MOST_NODES)
    frame.d_lifetimes_out = buffer(work, 6 * MOST_NODES)
    frame.tmp177 = frame.tmp4 + frame.modes
    frame.tmp178 = frame.tmp177 + 1
    frame.tmp179 = frame.tmp178 + 1
    frame.tmp180 = frame.tmp179 + 1
    frame.tmp181 = frame.tmp180 + 1
    weights_1 = closure(ageing_weights_1, frame)
    frame.tmp187 = frame.tmp13 + frame.wear_steps
    frame.tmp188 = frame.tmp187 + tmp152
    frame.repairs_in_1 = buffer(work, frame.visits)
    frame.replaces_2 = buffer(work, frame.tmp15)
    frame.d_visit_cost = buffer(work, frame.tmp15)
    frame.d_long_visit_cost = buffer(work, frame.tmp15)
    frame.d_extension_visit_cost = buffer(work, frame.tmp15)
    frame.visit_cost_1 = buffer(work, frame.tmp15)
    frame.long_visit_cost_1 = buffer(work, frame.tmp15)
    frame.extension_visit_cost_1 = buffer(work, frame.tmp15)
    frame.tmp189 = 2.4545454545454546 * frame.extension_repair_loss
    frame.tmp190 = -frame.d_refund_chance
    frame.tmp191 = 2.4545454545454546 * frame.replacement_loss
    frame.tmp192 = 2.4545454545454546 * frame.repair_loss
    frame.visit_rate_1 = buffer(work, tmp152)
    frame.d_visit_rate = buffer(work, tmp152)
    list_flows_1 = closure(ageing_list_flows_1, frame)
    frame.replaces_3 = buffer(work, frame.tmp15)
    frame.tmp408 = 15 + frame.modes
    frame.tmp409 = frame.tmp408 + frame.visit_numbers
    frame.tmp410 = frame.tmp409 + frame.modes
    frame.tmp411 = frame.tmp410 + frame.tmp15
    frame.tmp412 = frame.tmp411 + frame.tmp134
    frame.tmp413 = frame.tmp412 + frame.tmp134
    frame.tmp414 = frame.tmp413 + frame.tmp134
    frame.tmp415 = frame.tmp414 + frame.tmp134
    frame.tmp416 = frame.tmp415 + frame.tmp134
    frame.tmp417 = frame.tmp416 + frame.tmp134
    frame.tmp418 = frame.tmp417 + frame.modes
    frame.tmp419 = frame.tmp418 + frame.visit_numbers
    frame.tmp420 = frame.tmp419 + frame.states
    frame.tmp421 = frame.tmp420 + frame.states
    frame.tmp422 = frame.tmp421 + frame.states
    frame.tmp423 = frame.tmp422 + frame.states
    frame.tmp424 = frame.tmp423 + frame.states
    frame.tmp425 = frame.tmp424 + frame.states
    frame.tmp426 = frame.tmp425 + frame.modes
    frame.tmp427 = frame.tmp426 + frame.modes
    frame.tmp428 = frame.tmp427 + frame.modes
    frame.tmp429 = frame.tmp428 + frame.modes
    frame.tmp430 = frame.tmp429 + frame.routes
    frame.tmp431 = frame.tmp430 + frame.routes
    frame.tmp432 = frame.modes * frame.ties
    frame.tmp433 = frame.tmp431 + frame.tmp432
    frame.tmp434 = frame.tmp433 + frame.tmp134
    frame.tmp435 = frame.tmp434 + frame.tmp432
    frame.tmp436 = frame.tmp435 + frame.tmp134
    frame.tmp437 = frame.tmp436 + frame.states
    frame.tmp438 = frame.tmp437 + frame.modes
    frame.tmp439 = frame.tmp438 + frame.states
    flow_inputs_1 = closure(ageing_flow_inputs_1, frame)
    tmp445 = frame.tmp188 + tmp152
    scales_1 = buffer(work, tmp445)
    d_visit_rate_1 = buffer(work, tmp152)

    # Tabulate d_visit_rate.
    for k_6 in range(frame.kinds):
        tmp446 = k_6 * frame.visits
        tmp447 = k_6 * frame.modes
        for m_19 in range(frame.modes):
            tmp448 = m_19 * frame.states
            tmp449 = m_19 * frame.ties
            for v_25 in range(frame.first_visit[m_19], frame.first_visit[1 + m_19]):
                tmp450 = (tmp446 + v_25) * frame.states
                visit_chance_3 = splat(1.0)
                tmp451 = v_25 * frame.ties
                for n_28 in range(frame.ties):
                    tmp452 = 0 < frame.fails[tmp451 + n_28]
                    tmp453 = splat(0.0)
                    if tmp452:
                        tmp454 = frame.induces[tmp449 + n_28] * <double>frame.has_mode[tmp447 + frame.tied[v_25 * frame.ties + n_28]]
                        tmp453 = tmp454
                    else:
                        tmp455 = frame.induces[tmp449 + n_28] * <double>frame.has_mode[tmp447 + frame.tied[v_25 * frame.ties + n_28]]
                        tmp453 = 1.0 - tmp455
                    visit_chance_3 *= tmp453
                d_visit_chance_1 = splat(0.0)
                for n_changed_2 in range(frame.ties):
                    tmp456 = splat(1.0)
                    for n_29 in range(frame.ties):
                        tmp457 = n_29 == n_changed_2
                        tmp458 = splat(0.0)
                        if tmp457:
                            tmp459 = 0 < frame.fails[tmp451 + n_29]
                            tmp460 = splat(0.0)
                            if tmp459:
                                tmp461 = frame.d_induces[tmp449 + n_29] * <double>frame.has_mode[tmp447 + frame.tied[v_25 * frame.ties + n_29]]
                                tmp460 = tmp461
                            else:
                                tmp462 = -frame.d_induces[tmp449 + n_29] * <double>frame.has_mode[tmp447 + frame.tied[v_25 * frame.ties + n_29]]
                                tmp460 = tmp462
                            tmp458 = tmp460
                        else:
                            tmp463 = 0 < frame.fails[tmp451 + n_29]
                            tmp464 = splat(0.0)
                            if tmp463:
                                tmp465 = frame.induces[tmp449 + n_29] * <double>frame.has_mode[tmp447 + frame.tied[v_25 * frame.ties + n_29]]
                                tmp464 = tmp465
                            else:
                                tmp466 = frame.induces[tmp449 + n_29] * <double>frame.has_mode[tmp447 + frame.tied[v_25 * frame.ties + n_29]]
                                tmp464 = 1.0 - tmp466
                            tmp458 = tmp464
                        tmp456 *= tmp458
                    d_visit_chance_1 += tmp456
                for i_82 in range(frame.states):
                    tmp467 = tmp448 + i_82
                    d_visit_rate_1[tmp450 + i_82] = visit_chance_3 * frame.d_rate[tmp467] + d_visit_chance_1 * frame.rate[tmp467]

    scales_1[0] = splat(1.0)
    for i_83 in range(frame.wear_steps):
        scales_1[1 + i_83] = wear_rate[i_83]

    for i_84 in range(frame.wear_steps):
        scales_1[frame.tmp13 + i_84] = d_wear_rate[i_84]

    for i_85 in range(tmp152):
        scales_1[frame.tmp187 + i_85] = visit_rate[i_85]

    for i_86 in range(tmp152):
        scales_1[frame.tmp188 + i_86] = d_visit_rate_1[i_86]

    tmp468 = 2 * frame.layers * frame.states * frame.tallies
    kind_of_weight_1 = buffer(work, 17)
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
    kind_of_weight_1[13] = splat(1.0)
    kind_of_weight_1[14] = splat(2.0)
    kind_of_weight_1[15] = splat(3.0)
    kind_of_weight_1[16] = splat(4.0)
    start_and_change = buffer(work, tmp468)
    first_unit_1 = buffer(work, frame.tmp164)
    fill(first_unit_1, frame.tmp164, 0.0)

    # Tabulate first_unit.
    for k_7 in range(frame.kinds):
        tmp469 = (frame.tmp14 + k_7) * frame.states
        kind_chance_3 = splat(1.0)
        tmp470 = k_7 * frame.modes
        for n_30 in range(frame.modes):
            tmp471 = 0 < frame.has_mode[tmp470 + n_30]
            tmp472 = splat(0.0)
            if tmp471:
                tmp472 = frame.fraction[n_30]
            else:
                tmp472 = 1.0 - frame.fraction[n_30]
            kind_chance_3 *= tmp472
        for i_87 in range(frame.states):
            first_unit_1[tmp469 + i_87] += kind_chance_3 * first_start[i_87]

    d_first_unit = buffer(work, frame.tmp164)
    fill(d_first_unit, frame.tmp164, 0.0)

    # Tabulate d_first_unit.
    for k_8 in range(frame.kinds):
        tmp473 = (frame.tmp14 + k_8) * frame.states
        kind_chance_4 = splat(1.0)
        tmp474 = k_8 * frame.modes
        for n_31 in range(frame.modes):
            tmp475 = 0 < frame.has_mode[tmp474 + n_31]
            tmp476 = splat(0.0)
            if tmp475:
                tmp476 = frame.fraction[n_31]
            else:
                tmp476 = 1.0 - frame.fraction[n_31]
            kind_chance_4 *= tmp476
        d_kind_chance_1 = splat(0.0)
        for n_changed_3 in range(frame.modes):
            tmp477 = splat(1.0)
            for n_32 in range(frame.modes):
                tmp478 = n_32 == n_changed_3
                tmp479 = splat(0.0)
                if tmp478:
                    tmp480 = 0 < frame.has_mode[tmp474 + n_32]
                    tmp481 = splat(0.0)
                    if tmp480:
                        tmp481 = frame.d_fraction[n_32]
                    else:
                        tmp481 = -frame.d_fraction[n_32]
                    tmp479 = tmp481
                else:
                    tmp482 = 0 < frame.has_mode[tmp474 + n_32]
                    tmp483 = splat(0.0)
                    if tmp482:
                        tmp483 = frame.fraction[n_32]
                    else:
                        tmp483 = 1.0 - frame.fraction[n_32]
                    tmp479 = tmp483
                tmp477 *= tmp479
            d_kind_chance_1 += tmp477
        for i_88 in range(frame.states):
            d_first_unit[tmp473 + i_88] += kind_chance_4 * d_first_start[i_88] + d_kind_chance_1 * first_start[i_88]

    # Tabulate start_and_change.
    for state in range(frame.tmp164):
        start_and_change[state] = first_unit_1[state]
        start_and_change[frame.tmp164 + state] = d_first_unit[state]

    changes_1 = buffer(work, tmp172)
    switch_times_1 = buffer(work, tmp170)

    # Tabulate switch_times.
    for v_26 in range(frame.visits):
        tmp484 = v_26 * frame.states
        for i_89 in range(frame.states):
            tmp485 = (tmp484 + i_89) * frame.switch_count
            for n_33 in range(frame.switch_count):
                tmp486 = tmp485 + n_33
                switch_times_1[tmp486] = frame.length - frame.switches[tmp486]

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
    for i_90 in range(tmp170):
        changes_1[4 + i_90] = switch_times_1[i_90]

    for i_91 in range(frame.modes):
        changes_1[tmp171 + i_91] = onsets_1[i_91]

    tmp487 = tmp468 + 17
    d_life = buffer(work, 2 * tmp487)

    # Solve for d_life: the values, and then their errors.
    solve_ageing(work, flows(list_flows_1, flow_inputs_1, frame.tmp439 + frame.modes, True, scales_1, tmp445, frame.states), tmp468, frame.tmp177, 17, weights_1, 5, kind_of_weight_1, start_and_change, tmp169, changes_1, tmp172, d_life)
    d_reward_salvage = d_life[10] - 2.4545454545454546 * reward_salvage
    reward_repair_cost = life[5]
    d_reward_repair_cost = d_life[5] - 2.4545454545454546 * reward_repair_cost
    reward_long_repair_cost = life[6]
    d_reward_long_repair_cost = d_life[6] - 2.4545454545454546 * reward_long_repair_cost
    reward_extension_cost = life[7]
    d_reward_extension_cost = d_life[7] - 2.4545454545454546 * reward_extension_cost
    reward_maintenance_cost = life[9]
    d_reward_maintenance_cost = d_life[9] - 2.4545454545454546 * reward_maintenance_cost
    reward_replacement_cost = life[14]
    d_reward_replacement_cost = d_life[14] - 2.4545454545454546 * reward_replacement_cost
    reward_refund_cost = life[15]
    d_reward_refund_cost = d_life[15] - 2.4545454545454546 * reward_refund_cost
    tmp488 = d_reward_repair_cost + d_reward_long_repair_cost + d_reward_extension_cost + d_reward_maintenance_cost + d_reward_replacement_cost + d_reward_refund_cost - d_reward_salvage
    tmp489 = 0 < renews
    tmp490 = mask_of(tmp489) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[12]
    survives = splat(0.0)
    for c_16 in range(frame.tallies):
        tmp491 = splat(0.0)
        tmp492 = (frame.tmp14 + c_16) * frame.states
        for i_92 in range(frame.states):
            tmp491 += life[17 + (tmp492 + i_92)]
        survives += tmp491

    reward_discounted_refunds = life[13]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp493 = reward_refunds + survives
    tmp494 = splat(1.0) / tmp493
    tmp495 = exp(frame.tmp1 * tmp169)
    tmp496 = discount_rate * reward_discounted_length + survives * tmp495 + reward_discounted_refunds
    tmp497 = splat(1.0) / tmp496
    if tmp489:
        cycles = tmp494
    tmp498 = not tmp489
    if tmp498:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp490, tmp497, cycles)
    tmp499 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp500 = tmp496 * tmp496
    d_reward_discounted_length = d_life[12] - 2.4545454545454546 * reward_discounted_length
    tmp501 = discount_rate * d_reward_discounted_length
    d_survives = splat(0.0)
    tmp502 = 17 + frame.tmp164
    for c_17 in range(frame.tallies):
        tmp503 = splat(0.0)
        tmp504 = (frame.tmp14 + c_17) * frame.states
        for i_93 in range(frame.states):
            tmp503 += d_life[tmp502 + (tmp504 + i_93)]
        d_survives += tmp503

    tmp505 = d_survives * tmp495
    d_reward_discounted_refunds = d_life[13] - 2.4545454545454546 * reward_discounted_refunds
    d_cycles = splat(0.0)
    tmp506 = tmp493 * tmp493
    d_reward_refunds = d_life[3] - 2.4545454545454546 * reward_refunds
    tmp507 = -(d_reward_refunds + d_survives)
    tmp508 = tmp507 / tmp506
    if tmp489:
        d_cycles = tmp508
    else:
        d_cycles = splat(0.0)
    d_discounted_cycles = choose(tmp490, -(tmp501 + tmp505 + d_reward_discounted_refunds) / tmp500, d_cycles)
    d_expected_cost = tmp488 * discounted_cycles + tmp499 * d_discounted_cycles

    # Return the values.
    values.derivative = d_expected_cost

    # Bounds on their errors.
    reward_discounted_refunds_error = life[tmp176 + 13]
    reward_discounted_length_error = life[tmp176 + 12]
    survives_error = splat(0.0)
    for c_18 in range(frame.tallies):
        tmp509 = splat(0.0)
        tmp510 = (frame.tmp14 + c_18) * frame.states
        for i_94 in range(frame.states):
            tmp509 += life[tmp176 + (17 + (tmp510 + i_94))]
        survives_error += tmp509

    tmp511 = reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp495, survives_error)
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp176 + 3]
    tmp512 = reward_refunds_error + survives_error
    tmp513 = carry(-tmp494 / tmp493, tmp512)
    if tmp489:
        cycles_error = tmp513
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp490, carry(-tmp497 / tmp496, tmp511), cycles_error)
    d_reward_discounted_refunds_error = 2.4545454545454546 * reward_discounted_refunds_error + d_life[tmp487 + 13]
    d_reward_discounted_length_error = 2.4545454545454546 * reward_discounted_length_error + d_life[tmp487 + 12]
    d_survives_error = splat(0.0)
    for c_19 in range(frame.tallies):
        tmp514 = splat(0.0)
        tmp515 = (frame.tmp14 + c_19) * frame.states
        for i_95 in range(frame.states):
            tmp514 += d_life[tmp487 + (tmp502 + (tmp515 + i_95))]
        d_survives_error += tmp514

    tmp516 = carry(-(splat(1.0) / tmp500), d_reward_discounted_refunds_error + carry(discount_rate, d_reward_discounted_length_error) + carry(tmp495, d_survives_error))
    tmp517 = carry(-(d_reward_discounted_refunds + tmp501 + tmp505), carry(splat(-2.0) / tmp500 / tmp496, tmp511))
    d_cycles_error = splat(0.0)
    d_reward_refunds_error = 2.4545454545454546 * reward_refunds_error + d_life[tmp487 + 3]
    tmp518 = carry(-(splat(1.0) / tmp506), d_reward_refunds_error + d_survives_error) + carry(tmp507, carry(splat(-2.0) / tmp506 / tmp493, tmp512))
    if tmp489:
        d_cycles_error = tmp518
    else:
        d_cycles_error = splat(0.0)
    d_discounted_cycles_error = choose(tmp490, tmp516 + tmp517, d_cycles_error)
    reward_repair_cost_error = life[tmp176 + 5]
    d_reward_repair_cost_error = 2.4545454545454546 * reward_repair_cost_error + d_life[tmp487 + 5]
    reward_long_repair_cost_error = life[tmp176 + 6]
    d_reward_long_repair_cost_error = 2.4545454545454546 * reward_long_repair_cost_error + d_life[tmp487 + 6]
    reward_extension_cost_error = life[tmp176 + 7]
    d_reward_extension_cost_error = 2.4545454545454546 * reward_extension_cost_error + d_life[tmp487 + 7]
    reward_maintenance_cost_error = life[tmp176 + 9]
    d_reward_maintenance_cost_error = 2.4545454545454546 * reward_maintenance_cost_error + d_life[tmp487 + 9]
    reward_salvage_error = life[tmp176 + 10]
    d_reward_salvage_error = 2.4545454545454546 * reward_salvage_error + d_life[tmp487 + 10]
    reward_replacement_cost_error = life[tmp176 + 14]
    d_reward_replacement_cost_error = 2.4545454545454546 * reward_replacement_cost_error + d_life[tmp487 + 14]
    reward_refund_cost_error = life[tmp176 + 15]
    d_reward_refund_cost_error = 2.4545454545454546 * reward_refund_cost_error + d_life[tmp487 + 15]
    tmp519 = carry(discounted_cycles, d_reward_repair_cost_error + d_reward_long_repair_cost_error + d_reward_extension_cost_error + d_reward_maintenance_cost_error + d_reward_salvage_error + d_reward_replacement_cost_error + d_reward_refund_cost_error)
    tmp520 = carry(d_discounted_cycles, reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error)
    d_expected_cost_error = carry(tmp488, discounted_cycles_error) + carry(tmp499, d_discounted_cycles_error) + tmp519 + tmp520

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
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
    cdef const lanes* d_extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* d_extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* d_first_start = next_reals(&reals, states)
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
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* mark = next_reals(&reals, modes)
    cdef const lanes* mode_in_time = next_reals(&reals, modes)
    cdef const lanes* mode_overruns = next_reals(&reals, modes)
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
        extension_repair_loss, free_period, lemon_period, length, offset_age, overrun_mark,
        passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
        d_extension_cost_step, d_extension_repair_cost, d_first_start, d_fraction, d_induces,
        d_long_repair_cost, d_price, d_rate, d_repair_cost, d_repair_cost_step,
        d_replacement_cost, d_route_chance, d_salvage, d_start, d_wear_rate,
        extension_cost_step, extension_repair_cost, first_start, fraction, in_time, induces,
        long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate, repair_cost,
        repair_cost_step, replacement_cost, route_chance, salvage, start, switches, wear_rate,
        d_lifetimes, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.derivative, errors.derivative)


cdef int ageing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(ageing_packed, False, batch, start, stop)


addresses = {
    "ageing": <size_t><void*>ageing_batch,
}
