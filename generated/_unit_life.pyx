# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*invert_type)(Work*, Closure, whole, lanes, lanes, lanes, double, lanes*) noexcept nogil
cdef invert_type invert
ctypedef void (*resolve_type)(Work*, whole, const lanes*, const lanes*, lanes, lanes, lanes*) noexcept nogil
cdef resolve_type resolve
ctypedef void (*solve_uniformised_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_uniformised_type solve_uniformised
ctypedef void (*solve_ageing_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_ageing_type solve_ageing
ctypedef void (*solve_backward_type)(Work*, Closure, whole, whole, whole, const lanes*, lanes, lanes*) noexcept nogil
cdef solve_backward_type solve_backward


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global invert
    invert = <invert_type><size_t>library.addresses["invert"]
    global resolve
    resolve = <resolve_type><size_t>library.addresses["resolve"]
    global solve_uniformised
    solve_uniformised = <solve_uniformised_type><size_t>library.addresses["solve_uniformised"]
    global solve_ageing
    solve_ageing = <solve_ageing_type><size_t>library.addresses["solve_ageing"]
    global solve_backward
    solve_backward = <solve_backward_type><size_t>library.addresses["solve_backward"]


# ---- constant_rates ----

cdef struct constant_rates_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes long_repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes extension_cost
    lanes maintenance_cost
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
    lanes overrun_mark
    lanes passed_mark
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
    lanes too_many_mark
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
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
    whole tmp7
    lanes* replaces
    double tmp8
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes tmp9
    bint tmp10
    whole tmp11
    lanes* replaces_1
    whole tmp118
    whole tmp119
    whole tmp120
    whole tmp121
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
    cdef lanes t_1, tmp15, in_warranty, in_lemon_period, tmp18, tmp19, tmp22, tmp24, tmp28
    cdef lanes tmp30, tmp31, tmp33, tmp34, tmp36, tmp37, tmp38, tmp39, tmp40
    cdef lanes mode_in_time_here, tmp41, mode_overruns_here, mark_here, repairs_in_here
    cdef lanes extension_losses, tmp43, tmp46, too_many, tmp47, tmp48, bought_back, tmp49
    cdef lanes tmp50, exchanged, attempted, repaired, repairs, repair_cost_1, overrun
    cdef lanes long_repair_cost_1, extension_cost, lemon, lemons, replaced
    cdef lanes replacement_cost_here, replacement_cost_1, customer_share_1, customer_losses
    cdef lanes refunded, refund_cost, salvage_1, tmp53, tmp57, too_many_1, tmp58, tmp59
    cdef lanes bought_back_1, tmp60, exchanged_1, attempted_1, repaired_1, tmp62, mark_here_1
    cdef lanes tmp63, tmp65, repair_cost_2, extension_cost_1, tmp67, tmp70, too_many_2, tmp72
    cdef lanes tmp73, bought_back_2, tmp74, exchanged_2, attempted_2, repaired_2
    cdef lanes repair_coefficient, tmp80, tmp84, too_many_3, tmp86, tmp87, bought_back_3
    cdef lanes tmp88, exchanged_3, attempted_3, repaired_3, tmp91, tmp93, tmp94
    cdef lanes count_repair_coefficient, mode_in_time_here_1, mode_overruns_here_1, too_many_4
    cdef lanes tmp99, tmp100, bought_back_4, tmp101, tmp102, exchanged_4, attempted_4
    cdef lanes overrun_1, lemon_1, lemon_coefficient, take_back_coefficient
    cdef lanes mode_in_time_here_2, mode_overruns_here_2, too_many_5, tmp107, tmp108
    cdef lanes bought_back_5, tmp109, tmp110, exchanged_5, attempted_5, overrun_2, lemon_2
    cdef lanes replaced_1, kind_chance, tmp115, tmp116, new_unit_coefficient
    cdef whole c, tmp12, i, source, layer, tmp13, c_1, tmp14, e, source_1, target, v, tmp16, n
    cdef whole tmp17, v_1, tmp20, i_1, tmp21, tmp23, n_1, v_2, tmp25, tmp26, i_2, tmp27, n_2
    cdef whole tmp29, tied_here, n_3, tmp32, tied_here_1, n_4, tmp35, tied_here_2, m, v_3
    cdef whole tmp42, c_2, tmp44, tmp45, visit_number_here, over_limit, i_3, tmp51, source_2
    cdef whole tmp52, m_1, v_4, tmp54, tmp55, c_3, tmp56, over_limit_1, i_4, tmp61, layer_1
    cdef whole source_3, layer_mode_here, n_5, tmp64, m_2, tmp66, first_route_here
    cdef whole first_route_here_1, v_5, tmp68, c_4, tmp69, over_limit_2, counts_after, i_5
    cdef whole tmp75, layer_2, tmp76, source_4, tmp77, r, state_after, target_1, m_3, tmp79
    cdef whole first_route_here_2, first_route_here_3, v_6, tmp81, tmp82, c_5, tmp83
    cdef whole over_limit_3, tmp89, counts_after_1, i_6, tmp90, source_5, layer_3
    cdef whole layer_mode_here_1, n_6, tmp92, tmp95, r_1, state_after_1, target_2, m_4, v_7
    cdef whole tmp97, c_6, tmp98, over_limit_4, i_7, tmp103, layer_4, source_6, m_5, v_8
    cdef whole tmp105, c_7, tmp106, over_limit_5, tmp111, i_8, tmp112, source_7, k, tmp113
    cdef whole n_7, tmp117, e_1, start_states_here, target_3
    cdef bint tmp71, tmp78, tmp85, tmp96, tmp114
    cdef double tmp104

    t_1 = x[0]

    # Flows: service.
    for c in range(frame.tallies):
        tmp12 = (frame.tmp6 + c) * frame.states
        for i in range(frame.states):
            source = tmp12 + i
            add_earning(out, source, 0, 0, 0, splat(1.0))
            add_earning(out, source, 12, 0, 0, splat(1.0))

    # Flows: wear.
    for layer in range(frame.layers):
        tmp13 = layer * frame.tallies
        for c_1 in range(frame.tallies):
            tmp14 = (tmp13 + c_1) * frame.states
            for e in range(frame.wear_steps):
                source_1 = tmp14 + frame.wear_from[e]
                target = tmp14 + frame.wear_to[e]
                add_flow(out, source_1, target, False, 0, 1 + e, splat(1.0))

    # Tabulate repairs_in.
    for v in range(frame.visits):
        tmp15 = splat(0.0)
        tmp16 = v * frame.ties
        for n in range(frame.ties):
            tmp17 = tmp16 + n
            tmp15 += frame.mark[frame.tied[tmp17]] * <double>frame.fails[tmp17]
        frame.repairs_in[v] = tmp15

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp18 = 1.0 - in_lemon_period
    tmp19 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp20 = v_1 * frame.states
        for i_1 in range(frame.states):
            tmp21 = tmp20 + i_1
            tmp22 = splat(1.0)
            tmp23 = tmp21 * frame.switch_count
            for n_1 in range(frame.switch_count):
                tmp22 *= choose(at_most(frame.switches[tmp23 + n_1], tmp19), splat(-1.0), splat(1.0))
            frame.replaces[tmp21] = 0.5 - 0.5 * tmp22

    tmp24 = frame.tmp8 * in_warranty

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp25 = v_2 * frame.states
        tmp26 = v_2 * frame.ties
        for i_2 in range(frame.states):
            tmp27 = tmp25 + i_2
            tmp28 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp29 = tmp26 + n_2
                tied_here = frame.tied[tmp29]
                tmp30 = frame.mark[tied_here] * frame.repair_cost[tied_here * frame.states + i_2] * <double>frame.fails[tmp29]
                tmp28 += tmp30
            frame.visit_cost[tmp27] = tmp28
            tmp31 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp32 = tmp26 + n_3
                tied_here_1 = frame.tied[tmp32]
                tmp33 = frame.mark[tied_here_1] * frame.long_repair_cost[tied_here_1 * frame.states + i_2] * <double>frame.fails[tmp32]
                tmp31 += tmp33
            frame.long_visit_cost[tmp27] = tmp31
            tmp34 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp35 = tmp26 + n_4
                tied_here_2 = frame.tied[tmp35]
                tmp36 = frame.mark[tied_here_2] * frame.extension_repair_cost[tied_here_2 * frame.states + i_2] * <double>frame.fails[tmp35]
                tmp34 += tmp36
            frame.extension_visit_cost[tmp27] = tmp34

    tmp37 = 1.0 - in_warranty
    tmp38 = frame.extension_repair_loss * tmp37
    tmp39 = frame.passed_mark * in_lemon_period
    tmp40 = frame.repair_loss * in_warranty

    # Flows: visit.
    for m in range(frame.modes):
        mode_in_time_here = frame.mode_in_time[m]
        tmp41 = in_lemon_period * mode_in_time_here
        mode_overruns_here = frame.mode_overruns[m]
        mark_here = frame.mark[m]
        for v_3 in range(frame.first_visit[m], frame.first_visit[1 + m]):
            repairs_in_here = frame.repairs_in[v_3]
            tmp42 = v_3 * frame.states
            extension_losses = tmp38 * repairs_in_here
            tmp43 = tmp40 * repairs_in_here
            for c_2 in range(frame.tallies):
                tmp44 = (frame.kind_of[c_2] * frame.visits + v_3) * frame.states
                tmp45 = (frame.tmp6 + c_2) * frame.states
                visit_number_here = frame.visit_number[c_2]
                tmp46 = tmp18 + tmp41 * frame.in_time[visit_number_here]
                over_limit = <whole>(frame.next_tally[c_2 * frame.visits + v_3] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp47 = 1.0 - too_many
                tmp48 = in_warranty * tmp47
                bought_back = tmp24 * tmp47
                tmp49 = tmp47 - bought_back
                tmp50 = in_lemon_period * (mode_overruns_here + mode_in_time_here * frame.overruns[visit_number_here])
                for i_3 in range(frame.states):
                    tmp51 = frame.tmp5 + (tmp44 + i_3)
                    source_2 = tmp45 + i_3
                    tmp52 = tmp42 + i_3
                    exchanged = tmp48 * frame.replaces[tmp52]
                    attempted = tmp49 - exchanged
                    repaired = tmp46 * attempted
                    repairs = repairs_in_here * repaired
                    add_earning(out, source_2, 1, 0, tmp51, repairs)
                    repair_cost_1 = in_warranty * frame.visit_cost[tmp52] * repaired
                    add_earning(out, source_2, 5, 0, tmp51, repair_cost_1)
                    overrun = tmp50 * attempted
                    long_repair_cost_1 = frame.long_visit_cost[tmp52] * overrun
                    add_earning(out, source_2, 6, 0, tmp51, long_repair_cost_1)
                    extension_cost = tmp37 * frame.extension_visit_cost[tmp52]
                    add_earning(out, source_2, 7, 0, tmp51, extension_cost)
                    add_earning(out, source_2, 8, 0, tmp51, extension_losses)
                    lemon = too_many + overrun
                    lemons = mark_here * (frame.overrun_mark * overrun + frame.too_many_mark * (lemon - overrun) + tmp39 * repaired)
                    add_earning(out, source_2, 4, 0, tmp51, lemons)
                    replaced = frame.tmp9 * lemon + exchanged
                    add_earning(out, source_2, 2, 0, tmp51, replaced)
                    replacement_cost_here = frame.replacement_cost[i_3]
                    replacement_cost_1 = mark_here * replacement_cost_here * replaced
                    add_earning(out, source_2, 14, 0, tmp51, replacement_cost_1)
                    customer_share_1 = replacement_cost_here * replaced
                    add_earning(out, source_2, 16, 0, tmp51, customer_share_1)
                    customer_losses = frame.replacement_loss * replaced + tmp43 * repaired
                    add_earning(out, source_2, 11, 0, tmp51, customer_losses)
                    refunded = bought_back + frame.refund_chance * lemon
                    add_earning(out, source_2, 3, 0, tmp51, refunded)
                    add_earning(out, source_2, 13, 0, tmp51, refunded)
                    refund_cost = mark_here * frame.price[i_3] * refunded
                    add_earning(out, source_2, 15, 0, tmp51, refund_cost)
                    salvage_1 = mark_here * (refunded + replaced) * frame.salvage[i_3]
                    add_earning(out, source_2, 10, 0, tmp51, salvage_1)

    # Flows: dearer repair.
    for m_1 in range(frame.modes):
        tmp53 = in_lemon_period * frame.mode_in_time[m_1]
        for v_4 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
            tmp54 = v_4 * frame.states
            tmp55 = v_4 * frame.ties
            for c_3 in range(frame.tallies):
                tmp56 = (frame.kind_of[c_3] * frame.visits + v_4) * frame.states
                tmp57 = tmp18 + tmp53 * frame.in_time[frame.visit_number[c_3]]
                over_limit_1 = <whole>(frame.next_tally[c_3 * frame.visits + v_4] < 0)
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp58 = 1.0 - too_many_1
                tmp59 = in_warranty * tmp58
                bought_back_1 = tmp24 * tmp58
                tmp60 = tmp58 - bought_back_1
                for i_4 in range(frame.states):
                    tmp61 = frame.tmp5 + (tmp56 + i_4)
                    exchanged_1 = tmp59 * frame.replaces[tmp54 + i_4]
                    attempted_1 = tmp60 - exchanged_1
                    repaired_1 = tmp57 * attempted_1
                    tmp62 = in_warranty * repaired_1
                    for layer_1 in range(1, frame.layers):
                        source_3 = (layer_1 * frame.tallies + c_3) * frame.states + i_4
                        layer_mode_here = frame.layer_mode[layer_1]
                        mark_here_1 = frame.mark[layer_mode_here]
                        tmp63 = splat(0.0)
                        for n_5 in range(frame.ties):
                            tmp64 = tmp55 + n_5
                            tmp65 = splat(<double>(frame.fails[tmp64] * <whole>(layer_mode_here == frame.tied[tmp64])))
                            tmp63 += tmp65
                        repair_cost_2 = tmp62 * mark_here_1 * frame.repair_cost_step[layer_mode_here] * tmp63
                        add_earning(out, source_3, 5, 0, tmp61, repair_cost_2)
                        extension_cost_1 = tmp37 * frame.extension_cost_step[layer_mode_here] * mark_here_1 * tmp63
                        add_earning(out, source_3, 7, 0, tmp61, extension_cost_1)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp66 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp66]
        tmp67 = in_lemon_period * frame.mode_in_time[m_2]
        for v_5 in range(frame.first_visit[m_2], frame.first_visit[tmp66]):
            tmp68 = v_5 * frame.states
            for c_4 in range(frame.tallies):
                tmp69 = (frame.kind_of[c_4] * frame.visits + v_5) * frame.states
                tmp70 = tmp18 + tmp67 * frame.in_time[frame.visit_number[c_4]]
                tmp71 = frame.next_tally[c_4 * frame.visits + v_5] < 0
                over_limit_2 = <whole>tmp71
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp72 = 1.0 - too_many_2
                tmp73 = in_warranty * tmp72
                bought_back_2 = tmp24 * tmp72
                tmp74 = tmp72 - bought_back_2
                counts_after = 0
                if tmp71:
                    counts_after = c_4
                else:
                    counts_after = frame.next_tally[c_4 * frame.visits + v_5]
                for i_5 in range(frame.states):
                    tmp75 = frame.tmp5 + (tmp69 + i_5)
                    exchanged_2 = tmp73 * frame.replaces[tmp68 + i_5]
                    attempted_2 = tmp74 - exchanged_2
                    repaired_2 = tmp70 * attempted_2
                    for layer_2 in range(frame.layers):
                        tmp76 = layer_2 * frame.tallies
                        source_4 = (tmp76 + c_4) * frame.states + i_5
                        tmp77 = (tmp76 + counts_after) * frame.states
                        for r in range(first_route_here, first_route_here_1):
                            repair_coefficient = repaired_2 * frame.route_chance[r]
                            tmp78 = frame.route_to[r] < 0
                            state_after = 0
                            if tmp78:
                                state_after = i_5
                            else:
                                state_after = frame.route_to[r]
                            target_1 = tmp77 + state_after
                            add_flow(out, source_4, target_1, False, 0, tmp75, repair_coefficient)

    # Flows: count repair.
    for m_3 in range(frame.modes):
        tmp79 = 1 + m_3
        first_route_here_2 = frame.first_route[m_3]
        first_route_here_3 = frame.first_route[tmp79]
        tmp80 = in_lemon_period * frame.mode_in_time[m_3]
        for v_6 in range(frame.first_visit[m_3], frame.first_visit[tmp79]):
            tmp81 = v_6 * frame.states
            tmp82 = v_6 * frame.ties
            for c_5 in range(frame.tallies):
                tmp83 = (frame.kind_of[c_5] * frame.visits + v_6) * frame.states
                tmp84 = tmp18 + tmp80 * frame.in_time[frame.visit_number[c_5]]
                tmp85 = frame.next_tally[c_5 * frame.visits + v_6] < 0
                over_limit_3 = <whole>tmp85
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp86 = 1.0 - too_many_3
                tmp87 = in_warranty * tmp86
                bought_back_3 = tmp24 * tmp86
                tmp88 = tmp86 - bought_back_3
                tmp89 = (frame.tmp6 + c_5) * frame.states
                counts_after_1 = 0
                if tmp85:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + v_6]
                for i_6 in range(frame.states):
                    tmp90 = frame.tmp5 + (tmp83 + i_6)
                    exchanged_3 = tmp87 * frame.replaces[tmp81 + i_6]
                    attempted_3 = tmp88 - exchanged_3
                    repaired_3 = tmp84 * attempted_3
                    source_5 = tmp89 + i_6
                    for layer_3 in range(1, frame.layers):
                        tmp91 = splat(0.0)
                        layer_mode_here_1 = frame.layer_mode[layer_3]
                        for n_6 in range(frame.ties):
                            tmp92 = tmp82 + n_6
                            tmp93 = splat(<double>(frame.fails[tmp92] * <whole>(layer_mode_here_1 == frame.tied[tmp92])))
                            tmp91 += tmp93
                        tmp94 = repaired_3 * tmp91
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
                            add_flow(out, source_5, target_2, True, 0, tmp90, count_repair_coefficient)

    # Flows: lemon, take back.
    for m_4 in range(frame.modes):
        mode_in_time_here_1 = frame.mode_in_time[m_4]
        mode_overruns_here_1 = frame.mode_overruns[m_4]
        for v_7 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
            tmp97 = v_7 * frame.states
            for c_6 in range(frame.tallies):
                tmp98 = (frame.kind_of[c_6] * frame.visits + v_7) * frame.states
                over_limit_4 = <whole>(frame.next_tally[c_6 * frame.visits + v_7] < 0)
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp99 = 1.0 - too_many_4
                tmp100 = in_warranty * tmp99
                bought_back_4 = tmp24 * tmp99
                tmp101 = tmp99 - bought_back_4
                tmp102 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * frame.overruns[frame.visit_number[c_6]])
                for i_7 in range(frame.states):
                    tmp103 = frame.tmp5 + (tmp98 + i_7)
                    exchanged_4 = tmp100 * frame.replaces[tmp97 + i_7]
                    attempted_4 = tmp101 - exchanged_4
                    overrun_1 = tmp102 * attempted_4
                    lemon_1 = too_many_4 + overrun_1
                    for layer_4 in range(frame.layers):
                        tmp104 = <double>(1 - <whole>(layer_4 == 0 and frame.tmp10))
                        lemon_coefficient = lemon_1 * (frame.refund_chance + frame.tmp9 * tmp104)
                        source_6 = (layer_4 * frame.tallies + c_6) * frame.states + i_7
                        add_flow(out, source_6, -1, False, 0, tmp103, lemon_coefficient)
                        take_back_coefficient = bought_back_4 + exchanged_4 * tmp104
                        add_flow(out, source_6, -1, False, 0, tmp103, take_back_coefficient)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        mode_in_time_here_2 = frame.mode_in_time[m_5]
        mode_overruns_here_2 = frame.mode_overruns[m_5]
        for v_8 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            tmp105 = v_8 * frame.states
            for c_7 in range(frame.tallies):
                tmp106 = (frame.kind_of[c_7] * frame.visits + v_8) * frame.states
                over_limit_5 = <whole>(frame.next_tally[c_7 * frame.visits + v_8] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp107 = 1.0 - too_many_5
                tmp108 = in_warranty * tmp107
                bought_back_5 = tmp24 * tmp107
                tmp109 = tmp107 - bought_back_5
                tmp110 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * frame.overruns[frame.visit_number[c_7]])
                tmp111 = (frame.tmp6 + c_7) * frame.states
                for i_8 in range(frame.states):
                    tmp112 = frame.tmp5 + (tmp106 + i_8)
                    exchanged_5 = tmp108 * frame.replaces[tmp105 + i_8]
                    attempted_5 = tmp109 - exchanged_5
                    overrun_2 = tmp110 * attempted_5
                    lemon_2 = too_many_5 + overrun_2
                    replaced_1 = frame.tmp9 * lemon_2 + exchanged_5
                    source_7 = tmp111 + i_8
                    for k in range(frame.tmp11):
                        kind_chance = splat(1.0)
                        tmp113 = k * frame.modes
                        for n_7 in range(frame.modes):
                            tmp114 = 0 < frame.has_mode[tmp113 + n_7]
                            tmp115 = splat(0.0)
                            if tmp114:
                                tmp115 = frame.fraction[n_7]
                            else:
                                tmp115 = 1.0 - frame.fraction[n_7]
                            kind_chance *= tmp115
                        tmp116 = replaced_1 * kind_chance
                        tmp117 = (frame.tmp6 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp116 * frame.start[start_states_here]
                            target_3 = tmp117 + start_states_here
                            add_flow(out, source_7, target_3, False, 0, tmp112, new_unit_coefficient)


cdef void constant_rates_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp135, tmp138
    cdef whole v_9, tmp136, i_9, tmp137, tmp139, n_8, i_10, i_11, i_12, i_13, i_14, i_15, i_16
    cdef whole i_17, i_18, i_19, i_20, i_21, i_22, i_23, i_24, i_25, i_26

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp135 = frame.length - t_2

    # Tabulate replaces.
    for v_9 in range(frame.visits):
        tmp136 = v_9 * frame.states
        for i_9 in range(frame.states):
            tmp137 = tmp136 + i_9
            tmp138 = splat(1.0)
            tmp139 = tmp137 * frame.switch_count
            for n_8 in range(frame.switch_count):
                tmp138 *= choose(at_most(frame.switches[tmp139 + n_8], tmp135), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp137] = 0.5 - 0.5 * tmp138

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
    for i_10 in range(frame.modes):
        out[11 + i_10] = frame.mark[i_10]

    for i_11 in range(frame.visit_numbers):
        out[frame.tmp118 + i_11] = frame.in_time[i_11]

    for i_12 in range(frame.modes):
        out[frame.tmp119 + i_12] = frame.mode_in_time[i_12]

    for i_13 in range(frame.tmp7):
        out[frame.tmp120 + i_13] = frame.replaces_1[i_13]

    for i_14 in range(frame.tmp122):
        out[frame.tmp121 + i_14] = frame.extension_repair_cost[i_14]

    for i_15 in range(frame.tmp122):
        out[frame.tmp123 + i_15] = frame.long_repair_cost[i_15]

    for i_16 in range(frame.tmp122):
        out[frame.tmp124 + i_16] = frame.repair_cost[i_16]

    for i_17 in range(frame.modes):
        out[frame.tmp125 + i_17] = frame.mode_overruns[i_17]

    for i_18 in range(frame.visit_numbers):
        out[frame.tmp126 + i_18] = frame.overruns[i_18]

    for i_19 in range(frame.states):
        out[frame.tmp127 + i_19] = frame.replacement_cost[i_19]

    for i_20 in range(frame.states):
        out[frame.tmp128 + i_20] = frame.price[i_20]

    for i_21 in range(frame.states):
        out[frame.tmp129 + i_21] = frame.salvage[i_21]

    for i_22 in range(frame.modes):
        out[frame.tmp130 + i_22] = frame.repair_cost_step[i_22]

    for i_23 in range(frame.modes):
        out[frame.tmp131 + i_23] = frame.extension_cost_step[i_23]

    for i_24 in range(frame.routes):
        out[frame.tmp132 + i_24] = frame.route_chance[i_24]

    for i_25 in range(frame.states):
        out[frame.tmp133 + i_25] = frame.start[i_25]

    for i_26 in range(frame.modes):
        out[frame.tmp134 + i_26] = frame.fraction[i_26]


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
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    lanes too_many_mark,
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
    constant_rates_outputs* values,
    constant_rates_outputs* errors,
) noexcept nogil:
    """One unit's Kolmogorov system, with constant rates. 676 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole tmp140, tmp141, k_1, tmp142, tmp143, m_6, tmp144, tmp145, v_10, tmp146, tmp147
    cdef whole n_9, i_27, i_28, i_29, tmp152, k_2, tmp153, tmp154, n_10, i_30, tmp158, tmp159
    cdef whole v_11, tmp160, i_31, tmp161, n_11, tmp162, i_32, tmp163, c_8, tmp169, i_33, c_9
    cdef whole tmp184, i_34, tmp185
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* first_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* life
    cdef lanes visit_chance, tmp149, tmp150, tmp151, kind_chance_1, tmp156, tmp157
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_maintenance_cost, reward_replacement_cost
    cdef lanes reward_refund_cost, tmp164, reward_discounted_length, tmp167, survives, tmp168
    cdef lanes tmp170, reward_discounted_refunds, cycles, reward_refunds, tmp171, tmp172
    cdef lanes tmp173, tmp174, tmp175, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_2, refund_cost_1, extension_cost_2
    cdef lanes maintenance_cost, tmp177, salvage_2, reward_length, expected_length, tmp178
    cdef lanes reward_extension_losses, reward_customer_losses, reward_customer_share
    cdef lanes cost_rate, tmp179, reward_repairs, repairs_1, reward_replacements, replacements
    cdef lanes refunds, reward_lemons, tmp180, tmp181, tmp182, customer_cost
    cdef lanes customer_cost_rate, revenue, reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, survives_error, tmp183, tmp186, tmp187
    cdef lanes cycles_error, reward_refunds_error, tmp188, discounted_cycles_error
    cdef lanes reward_repair_cost_error, reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_maintenance_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp189, tmp190, tmp191, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, maintenance_cost_error, salvage_error
    cdef lanes reward_length_error, expected_length_error, reward_extension_losses_error
    cdef lanes reward_customer_losses_error, reward_customer_share_error, tmp192, tmp193
    cdef lanes tmp194, customer_cost_error, tmp195, tmp196, cost_rate_error
    cdef lanes customer_cost_rate_error, revenue_error, reward_repairs_error, repairs_error
    cdef lanes reward_replacements_error, replacements_error, refunds_error
    cdef lanes reward_lemons_error
    cdef bint tmp148, tmp155, tmp165, tmp176
    cdef mask tmp166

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
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
    frame.too_many_mark = too_many_mark
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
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
    frame.tmp7 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp7)
    frame.tmp8 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp7)
    frame.long_visit_cost = buffer(work, frame.tmp7)
    frame.extension_visit_cost = buffer(work, frame.tmp7)
    frame.tmp9 = 1.0 - frame.refund_chance
    frame.tmp10 = 0 < carries_on
    frame.tmp11 = carries_on * kinds
    list_flows = closure(constant_rates_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp7)
    frame.tmp118 = 11 + frame.modes
    frame.tmp119 = frame.tmp118 + frame.visit_numbers
    frame.tmp120 = frame.tmp119 + frame.modes
    frame.tmp121 = frame.tmp120 + frame.tmp7
    frame.tmp122 = frame.modes * frame.states
    frame.tmp123 = frame.tmp121 + frame.tmp122
    frame.tmp124 = frame.tmp123 + frame.tmp122
    frame.tmp125 = frame.tmp124 + frame.tmp122
    frame.tmp126 = frame.tmp125 + frame.modes
    frame.tmp127 = frame.tmp126 + frame.visit_numbers
    frame.tmp128 = frame.tmp127 + frame.states
    frame.tmp129 = frame.tmp128 + frame.states
    frame.tmp130 = frame.tmp129 + frame.states
    frame.tmp131 = frame.tmp130 + frame.modes
    frame.tmp132 = frame.tmp131 + frame.modes
    frame.tmp133 = frame.tmp132 + frame.routes
    frame.tmp134 = frame.tmp133 + frame.states
    flow_inputs = closure(constant_rates_flow_inputs, frame)
    tmp140 = kinds * frame.visits * frame.states
    tmp141 = frame.tmp5 + tmp140
    scales = buffer(work, tmp141)
    visit_rate = buffer(work, tmp140)

    # Tabulate visit_rate.
    for k_1 in range(kinds):
        tmp142 = k_1 * frame.visits
        tmp143 = k_1 * frame.modes
        for m_6 in range(frame.modes):
            tmp144 = m_6 * frame.states
            tmp145 = m_6 * frame.ties
            for v_10 in range(frame.first_visit[m_6], frame.first_visit[1 + m_6]):
                tmp146 = (tmp142 + v_10) * frame.states
                visit_chance = splat(1.0)
                tmp147 = v_10 * frame.ties
                for n_9 in range(frame.ties):
                    tmp148 = 0 < frame.fails[tmp147 + n_9]
                    tmp149 = splat(0.0)
                    if tmp148:
                        tmp150 = induces[tmp145 + n_9] * <double>frame.has_mode[tmp143 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp149 = tmp150
                    else:
                        tmp151 = induces[tmp145 + n_9] * <double>frame.has_mode[tmp143 + frame.tied[v_10 * frame.ties + n_9]]
                        tmp149 = 1.0 - tmp151
                    visit_chance *= tmp149
                for i_27 in range(frame.states):
                    visit_rate[tmp146 + i_27] = visit_chance * rate[tmp144 + i_27]

    scales[0] = splat(1.0)
    for i_28 in range(frame.wear_steps):
        scales[1 + i_28] = wear_rate[i_28]

    for i_29 in range(tmp140):
        scales[frame.tmp5 + i_29] = visit_rate[i_29]

    tmp152 = frame.layers * frame.states * frame.tallies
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
    kind_of_weight[15] = splat(2.0)
    kind_of_weight[16] = splat(3.0)
    first_unit = buffer(work, tmp152)
    fill(first_unit, tmp152, 0.0)

    # Tabulate first_unit.
    for k_2 in range(kinds):
        tmp153 = (frame.tmp6 + k_2) * frame.states
        kind_chance_1 = splat(1.0)
        tmp154 = k_2 * frame.modes
        for n_10 in range(frame.modes):
            tmp155 = 0 < frame.has_mode[tmp154 + n_10]
            tmp156 = splat(0.0)
            if tmp155:
                tmp156 = frame.fraction[n_10]
            else:
                tmp156 = 1.0 - frame.fraction[n_10]
            kind_chance_1 *= tmp156
        for i_30 in range(frame.states):
            first_unit[tmp153 + i_30] += kind_chance_1 * first_start[i_30]

    tmp157 = extension + frame.length
    tmp158 = frame.tmp7 * frame.switch_count
    tmp159 = 3 + tmp158
    changes = buffer(work, tmp159)
    switch_times = buffer(work, tmp158)

    # Tabulate switch_times.
    for v_11 in range(frame.visits):
        tmp160 = v_11 * frame.states
        for i_31 in range(frame.states):
            tmp161 = (tmp160 + i_31) * frame.switch_count
            for n_11 in range(frame.switch_count):
                tmp162 = tmp161 + n_11
                switch_times[tmp162] = frame.length - frame.switches[tmp162]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    for i_32 in range(tmp158):
        changes[3 + i_32] = switch_times[i_32]

    tmp163 = tmp152 + 17
    life = buffer(work, 2 * tmp163)

    # Solve for life: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp134 + frame.modes, True, scales, tmp141, frame.states), tmp152, 1, 17, weights, 4, kind_of_weight, first_unit, tmp157, changes, tmp159, life)
    reward_salvage = life[10]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_maintenance_cost = life[9]
    reward_replacement_cost = life[14]
    reward_refund_cost = life[15]
    tmp164 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp165 = 0 < renews
    tmp166 = mask_of(tmp165) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = life[12]
    tmp167 = frame.discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp168 = splat(0.0)
        tmp169 = (frame.tmp6 + c_8) * frame.states
        for i_33 in range(frame.states):
            tmp168 += life[17 + (tmp169 + i_33)]
        survives += tmp168

    tmp170 = frame.tmp1 * tmp157
    reward_discounted_refunds = life[13]
    cycles = splat(0.0)
    reward_refunds = life[3]
    tmp171 = reward_refunds + survives
    tmp172 = splat(1.0) / tmp171
    tmp173 = exp(tmp170)
    tmp174 = survives * tmp173
    tmp175 = splat(1.0) / (tmp167 + tmp174 + reward_discounted_refunds)
    if tmp165:
        cycles = tmp172
    tmp176 = not tmp165
    if tmp176:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp166, tmp175, cycles)
    expected_cost = tmp164 * discounted_cycles
    repair_cost_3 = reward_repair_cost * discounted_cycles
    long_repair_cost_2 = reward_long_repair_cost * discounted_cycles
    replacement_cost_2 = reward_replacement_cost * discounted_cycles
    refund_cost_1 = reward_refund_cost * discounted_cycles
    extension_cost_2 = reward_extension_cost * discounted_cycles
    maintenance_cost = reward_maintenance_cost * discounted_cycles
    tmp177 = -reward_salvage
    salvage_2 = tmp177 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp178 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[11]
    reward_customer_share = life[16]
    cost_rate = expected_cost / expected_length
    tmp179 = extension_price * discounted_cycles
    reward_repairs = life[1]
    repairs_1 = reward_repairs * cycles
    reward_replacements = life[2]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = life[4]
    tmp180 = exp(tmp178)
    tmp181 = extension_price * survives * tmp180
    tmp182 = tmp181 + reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp182 * discounted_cycles
    customer_cost_rate = customer_cost / expected_length
    revenue = tmp179 * survives * tmp180

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_3
    values.long_repair_cost = long_repair_cost_2
    values.replacement_cost = replacement_cost_2
    values.refund_cost = refund_cost_1
    values.extension_cost = extension_cost_2
    values.maintenance_cost = maintenance_cost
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
    reward_discounted_refunds_error = life[tmp163 + 13]
    reward_discounted_length_error = life[tmp163 + 12]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp183 = splat(0.0)
        tmp184 = (frame.tmp6 + c_9) * frame.states
        for i_34 in range(frame.states):
            tmp185 = 17 + (tmp184 + i_34)
            tmp183 += life[tmp163 + tmp185] + magnitude(life[tmp185]) * 8.881784197001252e-16
        survives_error += tmp183

    tmp186 = 2.0 * (magnitude(tmp167) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp174, 1.3322676295501878e-15 + magnitude(tmp170) * 4.440892098500626e-16)
    tmp187 = 8.881784197001252e-16 + carry(tmp175, tmp186 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp173, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = life[tmp163 + 3]
    tmp188 = carry(tmp172, 8.881784197001252e-16 + carry(tmp172, reward_refunds_error + survives_error + magnitude(tmp171) * 2.220446049250313e-16))
    if tmp165:
        cycles_error = tmp188
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp166, carry(tmp175, tmp187), cycles_error)
    reward_repair_cost_error = life[tmp163 + 5]
    reward_long_repair_cost_error = life[tmp163 + 6]
    reward_extension_cost_error = life[tmp163 + 7]
    reward_maintenance_cost_error = life[tmp163 + 9]
    reward_salvage_error = life[tmp163 + 10]
    reward_replacement_cost_error = life[tmp163 + 14]
    reward_refund_cost_error = life[tmp163 + 15]
    tmp189 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp177) * 2.220446049250313e-16
    tmp190 = tmp189 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp191 = tmp190 + magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp164, discounted_cycles_error) + carry(discounted_cycles, tmp191)
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_2) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = magnitude(maintenance_cost) * 2.220446049250313e-16 + carry(reward_maintenance_cost, discounted_cycles_error) + carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = carry(tmp177, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp163]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp163 + 8]
    reward_customer_losses_error = life[tmp163 + 11]
    reward_customer_share_error = life[tmp163 + 16]
    tmp192 = 1.5543122344752192e-15 + magnitude(tmp178) * 2.220446049250313e-16
    tmp193 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + carry(extension_price * tmp180, survives_error) + carry(tmp181, tmp192)
    tmp194 = tmp193 + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16 + magnitude(reward_customer_share) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp182, discounted_cycles_error) + carry(discounted_cycles, tmp194)
    tmp195 = splat(1.0) / expected_length
    tmp196 = 1.1102230246251565e-15 + carry(tmp195, expected_length_error)
    cost_rate_error = carry(tmp195, expected_cost_error) + carry(cost_rate, tmp196)
    customer_cost_rate_error = carry(tmp195, customer_cost_error) + carry(customer_cost_rate, tmp196)
    revenue_error = carry(tmp179 * tmp180, survives_error) + carry(tmp181, discounted_cycles_error) + carry(revenue, tmp192)
    reward_repairs_error = life[tmp163 + 1]
    repairs_error = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = life[tmp163 + 2]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = life[tmp163 + 4]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
    errors.maintenance_cost = maintenance_cost_error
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
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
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
    cdef constant_rates_outputs values, errors
    constant_rates_kernel(
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, extension,
        extension_price, extension_repair_loss, free_period, lemon_period, length, overrun_mark,
        passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
        extension_cost_step, extension_repair_cost, first_start, fraction, in_time, induces,
        long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate, repair_cost,
        repair_cost_step, replacement_cost, route_chance, salvage, start, switches, wear_rate,
        &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.long_repair_cost, errors.long_repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.maintenance_cost, errors.maintenance_cost)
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
    lanes maintenance_cost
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
    lanes overrun_mark
    lanes passed_mark
    lanes refund_chance
    lanes repair_loss
    lanes replacement_loss
    lanes too_many_mark
    const lanes* extension_cost_step
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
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
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    lanes too_many_mark,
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
    const Closure* lifetimes,  # modes
    ageing_outputs* values,
    ageing_outputs* errors,
) noexcept nogil:
    """One unit's Kolmogorov system, with ageing rates. 688 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole tmp152, tmp153, k_1, tmp154, tmp155, m_7, tmp156, tmp157, v_10, tmp158, tmp159
    cdef whole n_9, i_28, i_29, i_30, tmp164, k_2, tmp165, tmp166, n_10, i_31, tmp170, tmp171
    cdef whole tmp172, v_11, tmp173, i_32, tmp174, n_11, tmp175, m_8, i_33, i_34, tmp176, c_8
    cdef whole tmp182, i_35, c_9, tmp197, i_36, tmp198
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
    cdef lanes visit_chance, tmp161, tmp162, tmp163, kind_chance_1, tmp168, tmp169
    cdef lanes reward_salvage, reward_repair_cost, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_maintenance_cost, reward_replacement_cost
    cdef lanes reward_refund_cost, tmp177, reward_discounted_length, tmp180, survives, tmp181
    cdef lanes tmp183, reward_discounted_refunds, cycles, reward_refunds, tmp184, tmp185
    cdef lanes tmp186, tmp187, tmp188, discounted_cycles, expected_cost, repair_cost_3
    cdef lanes long_repair_cost_2, replacement_cost_2, refund_cost_1, extension_cost_2
    cdef lanes maintenance_cost, tmp190, salvage_2, reward_length, expected_length, tmp191
    cdef lanes reward_extension_losses, reward_customer_losses, reward_customer_share
    cdef lanes cost_rate, tmp192, reward_repairs, repairs_1, reward_replacements, replacements
    cdef lanes refunds, reward_lemons, tmp193, tmp194, tmp195, customer_cost
    cdef lanes customer_cost_rate, revenue, reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, survives_error, tmp196, tmp199, tmp200
    cdef lanes cycles_error, reward_refunds_error, tmp201, discounted_cycles_error
    cdef lanes reward_repair_cost_error, reward_long_repair_cost_error
    cdef lanes reward_extension_cost_error, reward_maintenance_cost_error
    cdef lanes reward_salvage_error, reward_replacement_cost_error, reward_refund_cost_error
    cdef lanes tmp202, tmp203, tmp204, expected_cost_error, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, maintenance_cost_error, salvage_error
    cdef lanes reward_length_error, expected_length_error, reward_extension_losses_error
    cdef lanes reward_customer_losses_error, reward_customer_share_error, tmp205, tmp206
    cdef lanes tmp207, customer_cost_error, tmp208, tmp209, cost_rate_error
    cdef lanes customer_cost_rate_error, revenue_error, reward_repairs_error, repairs_error
    cdef lanes reward_replacements_error, replacements_error, refunds_error
    cdef lanes reward_lemons_error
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
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.replacement_loss = replacement_loss
    frame.too_many_mark = too_many_mark
    frame.extension_cost_step = extension_cost_step
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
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
    frame.tmp15 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp15)
    frame.tmp16 = <double>refunds_all
    frame.visit_cost = buffer(work, frame.tmp15)
    frame.long_visit_cost = buffer(work, frame.tmp15)
    frame.extension_visit_cost = buffer(work, frame.tmp15)
    frame.tmp17 = 1.0 - frame.refund_chance
    frame.tmp18 = 0 < carries_on
    frame.tmp19 = carries_on * kinds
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
    tmp152 = kinds * frame.visits * frame.states
    tmp153 = frame.tmp13 + tmp152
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
                for i_28 in range(frame.states):
                    visit_rate[tmp158 + i_28] = visit_chance * rate[tmp156 + i_28]

    scales[0] = splat(1.0)
    for i_29 in range(frame.wear_steps):
        scales[1 + i_29] = wear_rate[i_29]

    for i_30 in range(tmp152):
        scales[frame.tmp13 + i_30] = visit_rate[i_30]

    tmp164 = frame.layers * frame.states * frame.tallies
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
    first_unit = buffer(work, tmp164)
    fill(first_unit, tmp164, 0.0)

    # Tabulate first_unit.
    for k_2 in range(kinds):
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

    tmp176 = tmp164 + 17
    life = buffer(work, 2 * tmp176)

    # Solve for life: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp146 + frame.modes, True, scales, tmp153, frame.states), tmp164, frame.tmp4, 17, weights, 5, kind_of_weight, first_unit, tmp169, changes, tmp172, life)
    reward_salvage = life[10]
    reward_repair_cost = life[5]
    reward_long_repair_cost = life[6]
    reward_extension_cost = life[7]
    reward_maintenance_cost = life[9]
    reward_replacement_cost = life[14]
    reward_refund_cost = life[15]
    tmp177 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp178 = 0 < renews
    tmp179 = mask_of(tmp178) & less(splat(0.0), discount_rate)
    reward_discounted_length = life[12]
    tmp180 = discount_rate * reward_discounted_length
    survives = splat(0.0)
    for c_8 in range(frame.tallies):
        tmp181 = splat(0.0)
        tmp182 = (frame.tmp14 + c_8) * frame.states
        for i_35 in range(frame.states):
            tmp181 += life[17 + (tmp182 + i_35)]
        survives += tmp181

    tmp183 = frame.tmp1 * tmp169
    reward_discounted_refunds = life[13]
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
    maintenance_cost = reward_maintenance_cost * discounted_cycles
    tmp190 = -reward_salvage
    salvage_2 = tmp190 * discounted_cycles
    reward_length = life[0]
    expected_length = reward_length * cycles
    tmp191 = frame.tmp1 * frame.length
    reward_extension_losses = life[8]
    reward_customer_losses = life[11]
    reward_customer_share = life[16]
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
    values.maintenance_cost = maintenance_cost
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
    reward_discounted_refunds_error = life[tmp176 + 13]
    reward_discounted_length_error = life[tmp176 + 12]
    survives_error = splat(0.0)
    for c_9 in range(frame.tallies):
        tmp196 = splat(0.0)
        tmp197 = (frame.tmp14 + c_9) * frame.states
        for i_36 in range(frame.states):
            tmp198 = 17 + (tmp197 + i_36)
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
    reward_maintenance_cost_error = life[tmp176 + 9]
    reward_salvage_error = life[tmp176 + 10]
    reward_replacement_cost_error = life[tmp176 + 14]
    reward_refund_cost_error = life[tmp176 + 15]
    tmp202 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_salvage_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp190) * 2.220446049250313e-16
    tmp203 = tmp202 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp204 = tmp203 + magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp177, discounted_cycles_error) + carry(discounted_cycles, tmp204)
    repair_cost_error = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_2) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost_2) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = magnitude(maintenance_cost) * 2.220446049250313e-16 + carry(reward_maintenance_cost, discounted_cycles_error) + carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = carry(tmp190, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_2) * 2.220446049250313e-16
    reward_length_error = life[tmp176]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = life[tmp176 + 8]
    reward_customer_losses_error = life[tmp176 + 11]
    reward_customer_share_error = life[tmp176 + 16]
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
    errors.maintenance_cost = maintenance_cost_error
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
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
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
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef ageing_outputs values, errors
    ageing_kernel(
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, extension,
        extension_price, extension_repair_loss, free_period, lemon_period, length, offset_age,
        overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
        extension_cost_step, extension_repair_cost, first_start, fraction, in_time, induces,
        long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate, repair_cost,
        repair_cost_step, replacement_cost, route_chance, salvage, start, switches, wear_rate,
        lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.long_repair_cost, errors.long_repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.maintenance_cost, errors.maintenance_cost)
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
    lanes maintenance_cost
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
    lanes* first_unit
    lanes* occupancy
    lanes* earnings
    mask tmp163
    lanes share_slope_1
    lanes* occupancy_1
    Work* work


cdef void laplace_transforms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef laplace_frame* frame = <laplace_frame*>captured
    cdef whole node, i_14, tmp166, i_15, tmp175, i_16, tmp178, i_17, tmp181, i_18, tmp184
    cdef whole i_19, tmp197, i_20, tmp200, i_21, tmp203, c_12, tmp206, i_22, tmp207, i_23
    cdef whole tmp210, i_24, tmp213, i_25, tmp216, i_26, tmp219, i_27, tmp222, i_28, tmp227
    cdef whole i_29, tmp230, i_30, tmp233, i_31, tmp236
    cdef lanes s_re, s_im, tmp164, tmp165, earnings_here, tmp167, tmp168, tmp169, tmp170
    cdef lanes tmp171, tmp172, reward_salvage_transform_re, reward_salvage_transform_im
    cdef lanes tmp173, tmp174, earnings_here_1, reward_repair_cost_transform_re
    cdef lanes reward_repair_cost_transform_im, tmp176, tmp177, earnings_here_2
    cdef lanes reward_long_repair_cost_transform_re, reward_long_repair_cost_transform_im
    cdef lanes tmp179, tmp180, earnings_here_3, reward_extension_cost_transform_re
    cdef lanes reward_extension_cost_transform_im, tmp182, tmp183, earnings_here_4
    cdef lanes reward_maintenance_cost_transform_re, reward_maintenance_cost_transform_im
    cdef lanes tmp185, tmp186, tmp187, tmp188, tmp189, tmp190, tmp191, tmp192, tmp193, tmp194
    cdef lanes tmp195, tmp196, earnings_here_5, reward_replacement_cost_transform_re
    cdef lanes reward_replacement_cost_transform_im, tmp198, tmp199, earnings_here_6
    cdef lanes reward_refund_cost_transform_re, reward_refund_cost_transform_im, tmp201
    cdef lanes tmp202, earnings_here_7, reward_discounted_length_transform_re
    cdef lanes reward_discounted_length_transform_im, survives_transform_re
    cdef lanes survives_transform_im, tmp204, tmp205, tmp208, tmp209, earnings_here_8
    cdef lanes reward_discounted_refunds_transform_re, reward_discounted_refunds_transform_im
    cdef lanes tmp211, tmp212, earnings_here_9, reward_refunds_transform_re
    cdef lanes reward_refunds_transform_im, tmp214, tmp215, earnings_here_10
    cdef lanes reward_length_transform_re, reward_length_transform_im, tmp217, tmp218
    cdef lanes earnings_here_11, reward_extension_losses_transform_re
    cdef lanes reward_extension_losses_transform_im, tmp220, tmp221, earnings_here_12
    cdef lanes reward_customer_losses_transform_re, reward_customer_losses_transform_im
    cdef lanes tmp223, tmp224, tmp225, tmp226, earnings_here_13
    cdef lanes reward_customer_share_transform_re, reward_customer_share_transform_im, tmp228
    cdef lanes tmp229, earnings_here_14, reward_repairs_transform_re
    cdef lanes reward_repairs_transform_im, tmp231, tmp232, earnings_here_15
    cdef lanes reward_replacements_transform_re, reward_replacements_transform_im, tmp234
    cdef lanes tmp235, earnings_here_16, reward_lemons_transform_re, reward_lemons_transform_im

    for node in range(nodes):
        s_re = x[node]
        s_im = x[1 * nodes + node]
        tmp164 = splat(0.0)
        tmp165 = splat(0.0)
        resolve(frame.work, frame.tmp1, frame.generator, frame.first_unit, frame.discount_rate + s_re, s_im, frame.occupancy)
        for i_14 in range(frame.tmp1):
            tmp166 = 2 * i_14
            earnings_here = frame.earnings[i_14 * 17 + 10]
            tmp164 += earnings_here * frame.occupancy[tmp166]
            tmp165 += earnings_here * frame.occupancy[1 + tmp166]
        tmp167 = rough_inverse(magnitude(s_re) + magnitude(s_im))
        tmp168 = s_re * tmp167
        tmp169 = s_im * tmp167
        tmp170 = tmp167 / (tmp168 * tmp168 + tmp169 * tmp169)
        tmp171 = tmp168 * tmp170
        tmp172 = -(tmp169 * tmp170)
        reward_salvage_transform_re = tmp164 * tmp171 - tmp165 * tmp172
        reward_salvage_transform_im = tmp164 * tmp172 + tmp165 * tmp171
        out[node] = reward_salvage_transform_re
        out[18 * nodes + node] = reward_salvage_transform_im
        tmp173 = splat(0.0)
        tmp174 = splat(0.0)
        for i_15 in range(frame.tmp1):
            tmp175 = 2 * i_15
            earnings_here_1 = frame.earnings[i_15 * 17 + 5]
            tmp173 += earnings_here_1 * frame.occupancy[tmp175]
            tmp174 += earnings_here_1 * frame.occupancy[1 + tmp175]
        reward_repair_cost_transform_re = tmp173 * tmp171 - tmp174 * tmp172
        reward_repair_cost_transform_im = tmp173 * tmp172 + tmp174 * tmp171
        out[1 * nodes + node] = reward_repair_cost_transform_re
        out[19 * nodes + node] = reward_repair_cost_transform_im
        tmp176 = splat(0.0)
        tmp177 = splat(0.0)
        for i_16 in range(frame.tmp1):
            tmp178 = 2 * i_16
            earnings_here_2 = frame.earnings[i_16 * 17 + 6]
            tmp176 += earnings_here_2 * frame.occupancy[tmp178]
            tmp177 += earnings_here_2 * frame.occupancy[1 + tmp178]
        reward_long_repair_cost_transform_re = tmp176 * tmp171 - tmp177 * tmp172
        reward_long_repair_cost_transform_im = tmp176 * tmp172 + tmp177 * tmp171
        out[2 * nodes + node] = reward_long_repair_cost_transform_re
        out[20 * nodes + node] = reward_long_repair_cost_transform_im
        tmp179 = splat(0.0)
        tmp180 = splat(0.0)
        for i_17 in range(frame.tmp1):
            tmp181 = 2 * i_17
            earnings_here_3 = frame.earnings[i_17 * 17 + 7]
            tmp179 += earnings_here_3 * frame.occupancy[tmp181]
            tmp180 += earnings_here_3 * frame.occupancy[1 + tmp181]
        reward_extension_cost_transform_re = tmp179 * tmp171 - tmp180 * tmp172
        reward_extension_cost_transform_im = tmp179 * tmp172 + tmp180 * tmp171
        out[3 * nodes + node] = reward_extension_cost_transform_re
        out[21 * nodes + node] = reward_extension_cost_transform_im
        tmp182 = splat(0.0)
        tmp183 = splat(0.0)
        for i_18 in range(frame.tmp1):
            tmp184 = 2 * i_18
            earnings_here_4 = frame.earnings[i_18 * 17 + 9]
            tmp182 += earnings_here_4 * frame.occupancy[tmp184]
            tmp183 += earnings_here_4 * frame.occupancy[1 + tmp184]
        reward_maintenance_cost_transform_re = tmp182 * tmp171 - tmp183 * tmp172
        reward_maintenance_cost_transform_im = tmp182 * tmp172 + tmp183 * tmp171
        out[4 * nodes + node] = reward_maintenance_cost_transform_re
        out[22 * nodes + node] = reward_maintenance_cost_transform_im
        tmp185 = s_re * s_re - s_im * s_im
        tmp186 = s_re * s_im + s_im * s_re
        tmp187 = rough_inverse(magnitude(tmp185) + magnitude(tmp186))
        tmp188 = tmp185 * tmp187
        tmp189 = tmp186 * tmp187
        tmp190 = tmp187 / (tmp188 * tmp188 + tmp189 * tmp189)
        tmp191 = frame.share_slope_1 * (tmp188 * tmp190)
        tmp192 = frame.share_slope_1 * -(tmp189 * tmp190)
        tmp193 = choose(frame.tmp163, tmp191, tmp171)
        tmp194 = choose(frame.tmp163, tmp192, tmp172)
        tmp195 = splat(0.0)
        tmp196 = splat(0.0)
        for i_19 in range(frame.tmp1):
            tmp197 = 2 * i_19
            earnings_here_5 = frame.earnings[i_19 * 17 + 14]
            tmp195 += earnings_here_5 * frame.occupancy[tmp197]
            tmp196 += earnings_here_5 * frame.occupancy[1 + tmp197]
        reward_replacement_cost_transform_re = tmp193 * tmp195 - tmp194 * tmp196
        reward_replacement_cost_transform_im = tmp193 * tmp196 + tmp194 * tmp195
        out[5 * nodes + node] = reward_replacement_cost_transform_re
        out[23 * nodes + node] = reward_replacement_cost_transform_im
        tmp198 = splat(0.0)
        tmp199 = splat(0.0)
        for i_20 in range(frame.tmp1):
            tmp200 = 2 * i_20
            earnings_here_6 = frame.earnings[i_20 * 17 + 15]
            tmp198 += earnings_here_6 * frame.occupancy[tmp200]
            tmp199 += earnings_here_6 * frame.occupancy[1 + tmp200]
        reward_refund_cost_transform_re = tmp193 * tmp198 - tmp194 * tmp199
        reward_refund_cost_transform_im = tmp193 * tmp199 + tmp194 * tmp198
        out[6 * nodes + node] = reward_refund_cost_transform_re
        out[24 * nodes + node] = reward_refund_cost_transform_im
        tmp201 = splat(0.0)
        tmp202 = splat(0.0)
        for i_21 in range(frame.tmp1):
            tmp203 = 2 * i_21
            earnings_here_7 = frame.earnings[i_21 * 17 + 12]
            tmp201 += earnings_here_7 * frame.occupancy[tmp203]
            tmp202 += earnings_here_7 * frame.occupancy[1 + tmp203]
        reward_discounted_length_transform_re = tmp201 * tmp171 - tmp202 * tmp172
        reward_discounted_length_transform_im = tmp201 * tmp172 + tmp202 * tmp171
        out[7 * nodes + node] = reward_discounted_length_transform_re
        out[25 * nodes + node] = reward_discounted_length_transform_im
        survives_transform_re = splat(0.0)
        survives_transform_im = splat(0.0)
        resolve(frame.work, frame.tmp1, frame.generator, frame.first_unit, s_re, s_im, frame.occupancy_1)
        for c_12 in range(frame.tallies):
            tmp204 = splat(0.0)
            tmp205 = splat(0.0)
            tmp206 = (frame.tmp46 + c_12) * frame.states
            for i_22 in range(frame.states):
                tmp207 = 2 * (tmp206 + i_22)
                tmp204 += frame.occupancy_1[tmp207]
                tmp205 += frame.occupancy_1[1 + tmp207]
            survives_transform_re += tmp204
            survives_transform_im += tmp205
        out[8 * nodes + node] = survives_transform_re
        out[26 * nodes + node] = survives_transform_im
        tmp208 = splat(0.0)
        tmp209 = splat(0.0)
        for i_23 in range(frame.tmp1):
            tmp210 = 2 * i_23
            earnings_here_8 = frame.earnings[i_23 * 17 + 13]
            tmp208 += earnings_here_8 * frame.occupancy[tmp210]
            tmp209 += earnings_here_8 * frame.occupancy[1 + tmp210]
        reward_discounted_refunds_transform_re = tmp208 * tmp171 - tmp209 * tmp172
        reward_discounted_refunds_transform_im = tmp208 * tmp172 + tmp209 * tmp171
        out[9 * nodes + node] = reward_discounted_refunds_transform_re
        out[27 * nodes + node] = reward_discounted_refunds_transform_im
        tmp211 = splat(0.0)
        tmp212 = splat(0.0)
        for i_24 in range(frame.tmp1):
            tmp213 = 2 * i_24
            earnings_here_9 = frame.earnings[i_24 * 17 + 3]
            tmp211 += earnings_here_9 * frame.occupancy_1[tmp213]
            tmp212 += earnings_here_9 * frame.occupancy_1[1 + tmp213]
        reward_refunds_transform_re = tmp211 * tmp171 - tmp212 * tmp172
        reward_refunds_transform_im = tmp211 * tmp172 + tmp212 * tmp171
        out[10 * nodes + node] = reward_refunds_transform_re
        out[28 * nodes + node] = reward_refunds_transform_im
        tmp214 = splat(0.0)
        tmp215 = splat(0.0)
        for i_25 in range(frame.tmp1):
            tmp216 = 2 * i_25
            earnings_here_10 = frame.earnings[i_25 * 17]
            tmp214 += earnings_here_10 * frame.occupancy_1[tmp216]
            tmp215 += earnings_here_10 * frame.occupancy_1[1 + tmp216]
        reward_length_transform_re = tmp214 * tmp171 - tmp215 * tmp172
        reward_length_transform_im = tmp214 * tmp172 + tmp215 * tmp171
        out[11 * nodes + node] = reward_length_transform_re
        out[29 * nodes + node] = reward_length_transform_im
        tmp217 = splat(0.0)
        tmp218 = splat(0.0)
        for i_26 in range(frame.tmp1):
            tmp219 = 2 * i_26
            earnings_here_11 = frame.earnings[i_26 * 17 + 8]
            tmp217 += earnings_here_11 * frame.occupancy[tmp219]
            tmp218 += earnings_here_11 * frame.occupancy[1 + tmp219]
        reward_extension_losses_transform_re = tmp217 * tmp171 - tmp218 * tmp172
        reward_extension_losses_transform_im = tmp217 * tmp172 + tmp218 * tmp171
        out[12 * nodes + node] = reward_extension_losses_transform_re
        out[30 * nodes + node] = reward_extension_losses_transform_im
        tmp220 = splat(0.0)
        tmp221 = splat(0.0)
        for i_27 in range(frame.tmp1):
            tmp222 = 2 * i_27
            earnings_here_12 = frame.earnings[i_27 * 17 + 11]
            tmp220 += earnings_here_12 * frame.occupancy[tmp222]
            tmp221 += earnings_here_12 * frame.occupancy[1 + tmp222]
        reward_customer_losses_transform_re = tmp220 * tmp171 - tmp221 * tmp172
        reward_customer_losses_transform_im = tmp220 * tmp172 + tmp221 * tmp171
        out[13 * nodes + node] = reward_customer_losses_transform_re
        out[31 * nodes + node] = reward_customer_losses_transform_im
        tmp223 = choose(frame.tmp163, tmp171 - tmp191, splat(0.0))
        tmp224 = choose(frame.tmp163, tmp172 - tmp192, splat(0.0))
        tmp225 = splat(0.0)
        tmp226 = splat(0.0)
        for i_28 in range(frame.tmp1):
            tmp227 = 2 * i_28
            earnings_here_13 = frame.earnings[i_28 * 17 + 16]
            tmp225 += earnings_here_13 * frame.occupancy[tmp227]
            tmp226 += earnings_here_13 * frame.occupancy[1 + tmp227]
        reward_customer_share_transform_re = tmp223 * tmp225 - tmp224 * tmp226
        reward_customer_share_transform_im = tmp223 * tmp226 + tmp224 * tmp225
        out[14 * nodes + node] = reward_customer_share_transform_re
        out[32 * nodes + node] = reward_customer_share_transform_im
        tmp228 = splat(0.0)
        tmp229 = splat(0.0)
        for i_29 in range(frame.tmp1):
            tmp230 = 2 * i_29
            earnings_here_14 = frame.earnings[i_29 * 17 + 1]
            tmp228 += earnings_here_14 * frame.occupancy_1[tmp230]
            tmp229 += earnings_here_14 * frame.occupancy_1[1 + tmp230]
        reward_repairs_transform_re = tmp228 * tmp171 - tmp229 * tmp172
        reward_repairs_transform_im = tmp228 * tmp172 + tmp229 * tmp171
        out[15 * nodes + node] = reward_repairs_transform_re
        out[33 * nodes + node] = reward_repairs_transform_im
        tmp231 = splat(0.0)
        tmp232 = splat(0.0)
        for i_30 in range(frame.tmp1):
            tmp233 = 2 * i_30
            earnings_here_15 = frame.earnings[i_30 * 17 + 2]
            tmp231 += earnings_here_15 * frame.occupancy_1[tmp233]
            tmp232 += earnings_here_15 * frame.occupancy_1[1 + tmp233]
        reward_replacements_transform_re = tmp231 * tmp171 - tmp232 * tmp172
        reward_replacements_transform_im = tmp231 * tmp172 + tmp232 * tmp171
        out[16 * nodes + node] = reward_replacements_transform_re
        out[34 * nodes + node] = reward_replacements_transform_im
        tmp234 = splat(0.0)
        tmp235 = splat(0.0)
        for i_31 in range(frame.tmp1):
            tmp236 = 2 * i_31
            earnings_here_16 = frame.earnings[i_31 * 17 + 4]
            tmp234 += earnings_here_16 * frame.occupancy_1[tmp236]
            tmp235 += earnings_here_16 * frame.occupancy_1[1 + tmp236]
        reward_lemons_transform_re = tmp234 * tmp171 - tmp235 * tmp172
        reward_lemons_transform_im = tmp234 * tmp172 + tmp235 * tmp171
        out[17 * nodes + node] = reward_lemons_transform_re
        out[35 * nodes + node] = reward_lemons_transform_im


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
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    lanes too_many_mark,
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
    laplace_outputs* values,
    laplace_outputs* errors,
) noexcept nogil:
    """One unit's Kolmogorov system, by its Laplace transform. 894 operations."""
    cdef laplace_frame* frame = <laplace_frame*>take(work, sizeof(laplace_frame))
    cdef whole tmp2, layer, tmp3, c, tmp4, e, layer_1, tmp5, c_1, tmp6, e_1, tmp7, k, tmp8
    cdef whole tmp9, m, tmp10, tmp11, v, tmp12, tmp13, n, i, tmp18, v_1, tmp19, i_1, tmp20
    cdef whole tmp22, n_1, m_1, tmp23, first_route_here, first_route_here_1, v_2, tmp24, c_2
    cdef whole counts_after, tmp26, over_limit, tmp27, bought_back, i_2, layer_2, tmp32, tmp33
    cdef whole tmp34, r, state_after, m_2, tmp36, first_route_here_2, first_route_here_3, v_3
    cdef whole tmp37, c_3, tmp38, over_limit_1, tmp39, bought_back_1, i_3, layer_3, tmp44
    cdef whole tmp45, r_1, m_3, tmp47, first_route_here_4, first_route_here_5, v_4, tmp48
    cdef whole tmp49, c_4, tmp50, counts_after_1, tmp52, over_limit_2, tmp53, bought_back_2
    cdef whole i_4, tmp57, layer_4, tmp59, layer_mode_here, n_2, tmp61, r_2, state_after_1
    cdef whole m_4, v_5, tmp67, c_5, tmp68, over_limit_3, tmp70, bought_back_3, i_5, layer_5
    cdef whole tmp75, m_5, v_6, tmp77, c_6, over_limit_4, tmp78, bought_back_4, tmp81, i_6
    cdef whole layer_6, tmp83, tmp85, m_6, v_7, tmp86, c_7, tmp87, tmp88, over_limit_5, tmp90
    cdef whole bought_back_5, i_7, tmp94, k_1, tmp96, tmp97, n_3, e_2, start_states_here, m_7
    cdef whole v_8, tmp101, c_8, tmp102, tmp103, over_limit_6, tmp105, bought_back_6, i_8
    cdef whole tmp109, tmp110, k_2, tmp112, n_4, e_3, k_3, tmp116, tmp117, n_5, i_9, tmp120
    cdef whole tmp121, c_9, tmp122, i_10, tmp123, v_9, tmp125, n_6, tmp126, v_10, tmp127
    cdef whole tmp128, i_11, tmp129, n_7, tmp131, tied_here, n_8, tmp134, tied_here_1, m_8
    cdef whole v_11, tmp136, c_10, tmp138, tmp139, visit_number_here, over_limit_7, tmp140
    cdef whole bought_back_7, i_12, tmp147, tmp148, m_9, v_12, tmp151, tmp152, c_11, tmp153
    cdef whole over_limit_8, tmp154, bought_back_8, i_13, layer_7, layer_mode_here_1, n_9
    cdef whole tmp160
    cdef lanes* visit_rate
    cdef lanes* replaces
    cdef lanes* repairs_in
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* inverses
    cdef lanes visit_chance, tmp15, tmp16, tmp17, tmp21, mode_in_time_here, tmp30, exchanged
    cdef lanes attempted, repaired, tmp31, mode_in_time_here_1, tmp42, exchanged_1
    cdef lanes attempted_1, repaired_1, tmp43, mode_in_time_here_2, tmp56, exchanged_2
    cdef lanes attempted_2, repaired_2, tmp58, tmp60, tmp62, tmp63, tmp65, mode_in_time_here_3
    cdef lanes mode_overruns_here, tmp69, exchanged_3, attempted_3, overrun, lemon, tmp74
    cdef lanes tmp76, exchanged_4, tmp82, tmp84, mode_in_time_here_4, mode_overruns_here_1
    cdef lanes tmp89, exchanged_5, attempted_4, overrun_1, lemon_1, replaced, tmp95
    cdef lanes kind_chance, tmp99, tmp100, mode_in_time_here_5, mode_overruns_here_2, tmp104
    cdef lanes exchanged_6, attempted_5, overrun_2, lemon_2, replaced_1, tmp111, kind_chance_1
    cdef lanes tmp114, tmp115, kind_chance_2, tmp119, tmp124, tmp130, tmp132, tmp133, tmp135
    cdef lanes mode_in_time_here_6, mode_overruns_here_3, mark_here, repairs_in_here, tmp137
    cdef lanes tmp143, tmp144, visit_rate_here, exchanged_7, attempted_6, repaired_3
    cdef lanes overrun_3, lemon_3, tmp149, replaced_2, replacement_cost_here, refunded, tmp150
    cdef lanes mode_in_time_here_7, tmp157, exchanged_8, attempted_7, repaired_4, tmp158
    cdef lanes tmp159, tmp161, share_slope, reward_salvage, reward_repair_cost
    cdef lanes reward_long_repair_cost, reward_extension_cost, reward_maintenance_cost
    cdef lanes reward_replacement_cost, reward_refund_cost, tmp237, reward_discounted_length
    cdef lanes tmp240, survives, tmp241, reward_discounted_refunds, cycles, reward_refunds
    cdef lanes tmp242, tmp243, tmp244, tmp245, tmp246, discounted_cycles, expected_cost
    cdef lanes repair_cost_1, long_repair_cost_1, replacement_cost_1, refund_cost
    cdef lanes extension_cost, maintenance_cost, tmp248, salvage_1, reward_length
    cdef lanes expected_length, reward_extension_losses, reward_customer_losses
    cdef lanes reward_customer_share, tmp249, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_repairs, repairs, reward_replacements, replacements, refunds
    cdef lanes reward_lemons, reward_discounted_refunds_error, reward_discounted_length_error
    cdef lanes survives_error, tmp250, tmp251, cycles_error, reward_refunds_error, tmp252
    cdef lanes discounted_cycles_error, reward_salvage_error, reward_repair_cost_error
    cdef lanes reward_long_repair_cost_error, reward_extension_cost_error
    cdef lanes reward_maintenance_cost_error, reward_replacement_cost_error
    cdef lanes reward_refund_cost_error, tmp253, tmp254, tmp255, expected_cost_error
    cdef lanes repair_cost_error, long_repair_cost_error, replacement_cost_error
    cdef lanes refund_cost_error, extension_cost_error, maintenance_cost_error, salvage_error
    cdef lanes reward_length_error, expected_length_error, reward_extension_losses_error
    cdef lanes reward_customer_losses_error, reward_customer_share_error, tmp256
    cdef lanes customer_cost_error, tmp257, tmp258, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_repairs_error, repairs_error, reward_replacements_error
    cdef lanes replacements_error, refunds_error, reward_lemons_error
    cdef bint tmp14, tmp25, tmp35, tmp51, tmp64, tmp66, tmp98, tmp113, tmp118, tmp238, tmp247
    cdef double tmp28, tmp29, tmp40, tmp41, tmp54, tmp55, tmp71, tmp72, tmp73, tmp79, tmp80
    cdef double tmp91, tmp92, tmp93, tmp106, tmp107, tmp108, tmp141, tmp142, tmp145, tmp146
    cdef double tmp155, tmp156
    cdef mask tmp162, tmp239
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
        mode_in_time_here = mode_in_time[m_1]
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
                over_limit = <whole>tmp25
                tmp27 = 1 - over_limit
                tmp28 = <double>tmp27
                bought_back = refunds_all * tmp27
                tmp29 = <double>(1 - bought_back - over_limit)
                tmp30 = mode_in_time_here * in_time[visit_number[c_2]]
                for i_2 in range(frame.states):
                    exchanged = tmp28 * replaces[tmp24 + i_2]
                    attempted = tmp29 - exchanged
                    repaired = tmp30 * attempted
                    tmp31 = visit_rate[tmp26 + i_2] * repaired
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
        mode_in_time_here_1 = mode_in_time[m_2]
        for v_3 in range(first_visit[m_2], first_visit[tmp36]):
            tmp37 = v_3 * frame.states
            for c_3 in range(frame.tallies):
                tmp38 = (kind_of[c_3] * visits + v_3) * frame.states
                over_limit_1 = <whole>(next_tally[c_3 * visits + v_3] < 0)
                tmp39 = 1 - over_limit_1
                tmp40 = <double>tmp39
                bought_back_1 = refunds_all * tmp39
                tmp41 = <double>(1 - bought_back_1 - over_limit_1)
                tmp42 = mode_in_time_here_1 * in_time[visit_number[c_3]]
                for i_3 in range(frame.states):
                    exchanged_1 = tmp40 * replaces[tmp37 + i_3]
                    attempted_1 = tmp41 - exchanged_1
                    repaired_1 = tmp42 * attempted_1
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
        mode_in_time_here_2 = mode_in_time[m_3]
        for v_4 in range(first_visit[m_3], first_visit[tmp47]):
            tmp48 = v_4 * frame.states
            tmp49 = v_4 * ties
            for c_4 in range(frame.tallies):
                tmp50 = (frame.tmp46 + c_4) * frame.states
                tmp51 = next_tally[c_4 * visits + v_4] < 0
                counts_after_1 = 0
                if tmp51:
                    counts_after_1 = c_4
                else:
                    counts_after_1 = next_tally[c_4 * visits + v_4]
                tmp52 = (kind_of[c_4] * visits + v_4) * frame.states
                over_limit_2 = <whole>tmp51
                tmp53 = 1 - over_limit_2
                tmp54 = <double>tmp53
                bought_back_2 = refunds_all * tmp53
                tmp55 = <double>(1 - bought_back_2 - over_limit_2)
                tmp56 = mode_in_time_here_2 * in_time[visit_number[c_4]]
                for i_4 in range(frame.states):
                    tmp57 = (tmp50 + i_4) * frame.tmp1
                    exchanged_2 = tmp54 * replaces[tmp48 + i_4]
                    attempted_2 = tmp55 - exchanged_2
                    repaired_2 = tmp56 * attempted_2
                    tmp58 = visit_rate[tmp52 + i_4] * repaired_2
                    for layer_4 in range(1, layers):
                        tmp59 = (layer_4 * frame.tallies + counts_after_1) * frame.states
                        tmp60 = splat(0.0)
                        layer_mode_here = layer_mode[layer_4]
                        for n_2 in range(ties):
                            tmp61 = tmp49 + n_2
                            tmp62 = splat(<double>(fails[tmp61] * <whole>(layer_mode_here == tied[tmp61])))
                            tmp60 += tmp62
                        tmp63 = tmp58 * tmp60
                        for r_2 in range(first_route_here_4, first_route_here_5):
                            tmp64 = route_to[r_2] < 0
                            state_after_1 = 0
                            if tmp64:
                                state_after_1 = i_4
                            else:
                                state_after_1 = route_to[r_2]
                            frame.generator[tmp57 + (tmp59 + state_after_1)] += tmp63 * route_chance[r_2]

    tmp65 = 1.0 - refund_chance
    tmp66 = 0 < carries_on

    # Tabulate generator.
    for m_4 in range(modes):
        mode_in_time_here_3 = mode_in_time[m_4]
        mode_overruns_here = mode_overruns[m_4]
        for v_5 in range(first_visit[m_4], first_visit[1 + m_4]):
            tmp67 = v_5 * frame.states
            for c_5 in range(frame.tallies):
                tmp68 = (kind_of[c_5] * visits + v_5) * frame.states
                tmp69 = mode_overruns_here + mode_in_time_here_3 * overruns[visit_number[c_5]]
                over_limit_3 = <whole>(next_tally[c_5 * visits + v_5] < 0)
                tmp70 = 1 - over_limit_3
                tmp71 = <double>tmp70
                bought_back_3 = refunds_all * tmp70
                tmp72 = <double>(1 - bought_back_3 - over_limit_3)
                tmp73 = <double>over_limit_3
                for i_5 in range(frame.states):
                    exchanged_3 = tmp71 * replaces[tmp67 + i_5]
                    attempted_3 = tmp72 - exchanged_3
                    overrun = tmp69 * attempted_3
                    lemon = tmp73 + overrun
                    tmp74 = -visit_rate[tmp68 + i_5] * lemon
                    for layer_5 in range(layers):
                        tmp75 = (layer_5 * frame.tallies + c_5) * frame.states + i_5
                        tmp76 = refund_chance + tmp65 * <double>(1 - <whole>(layer_5 == 0 and tmp66))
                        frame.generator[tmp75 * frame.tmp1 + tmp75] += tmp74 * tmp76

    # Tabulate generator.
    for m_5 in range(modes):
        for v_6 in range(first_visit[m_5], first_visit[1 + m_5]):
            tmp77 = v_6 * frame.states
            for c_6 in range(frame.tallies):
                over_limit_4 = <whole>(next_tally[c_6 * visits + v_6] < 0)
                tmp78 = 1 - over_limit_4
                tmp79 = <double>tmp78
                bought_back_4 = refunds_all * tmp78
                tmp80 = <double>bought_back_4
                tmp81 = (kind_of[c_6] * visits + v_6) * frame.states
                for i_6 in range(frame.states):
                    exchanged_4 = tmp79 * replaces[tmp77 + i_6]
                    tmp82 = -visit_rate[tmp81 + i_6]
                    for layer_6 in range(layers):
                        tmp83 = (layer_6 * frame.tallies + c_6) * frame.states + i_6
                        tmp84 = tmp80 + exchanged_4 * <double>(1 - <whole>(layer_6 == 0 and tmp66))
                        frame.generator[tmp83 * frame.tmp1 + tmp83] += tmp82 * tmp84

    tmp85 = carries_on * kinds

    # Tabulate generator.
    for m_6 in range(modes):
        mode_in_time_here_4 = mode_in_time[m_6]
        mode_overruns_here_1 = mode_overruns[m_6]
        for v_7 in range(first_visit[m_6], first_visit[1 + m_6]):
            tmp86 = v_7 * frame.states
            for c_7 in range(frame.tallies):
                tmp87 = (frame.tmp46 + c_7) * frame.states
                tmp88 = (kind_of[c_7] * visits + v_7) * frame.states
                tmp89 = mode_overruns_here_1 + mode_in_time_here_4 * overruns[visit_number[c_7]]
                over_limit_5 = <whole>(next_tally[c_7 * visits + v_7] < 0)
                tmp90 = 1 - over_limit_5
                tmp91 = <double>tmp90
                bought_back_5 = refunds_all * tmp90
                tmp92 = <double>(1 - bought_back_5 - over_limit_5)
                tmp93 = <double>over_limit_5
                for i_7 in range(frame.states):
                    tmp94 = (tmp87 + i_7) * frame.tmp1
                    exchanged_5 = tmp91 * replaces[tmp86 + i_7]
                    attempted_4 = tmp92 - exchanged_5
                    overrun_1 = tmp89 * attempted_4
                    lemon_1 = tmp93 + overrun_1
                    replaced = tmp65 * lemon_1 + exchanged_5
                    tmp95 = visit_rate[tmp88 + i_7] * replaced
                    for k_1 in range(tmp85):
                        tmp96 = (frame.tmp46 + k_1) * frame.states
                        kind_chance = splat(1.0)
                        tmp97 = k_1 * modes
                        for n_3 in range(modes):
                            tmp98 = 0 < has_mode[tmp97 + n_3]
                            tmp99 = splat(0.0)
                            if tmp98:
                                tmp99 = fraction[n_3]
                            else:
                                tmp99 = 1.0 - fraction[n_3]
                            kind_chance *= tmp99
                        tmp100 = tmp95 * kind_chance
                        for e_2 in range(start_count):
                            start_states_here = start_states[e_2]
                            frame.generator[tmp94 + (tmp96 + start_states_here)] += tmp100 * start[start_states_here]

    # Tabulate generator.
    for m_7 in range(modes):
        mode_in_time_here_5 = mode_in_time[m_7]
        mode_overruns_here_2 = mode_overruns[m_7]
        for v_8 in range(first_visit[m_7], first_visit[1 + m_7]):
            tmp101 = v_8 * frame.states
            for c_8 in range(frame.tallies):
                tmp102 = (frame.tmp46 + c_8) * frame.states
                tmp103 = (kind_of[c_8] * visits + v_8) * frame.states
                tmp104 = mode_overruns_here_2 + mode_in_time_here_5 * overruns[visit_number[c_8]]
                over_limit_6 = <whole>(next_tally[c_8 * visits + v_8] < 0)
                tmp105 = 1 - over_limit_6
                tmp106 = <double>tmp105
                bought_back_6 = refunds_all * tmp105
                tmp107 = <double>(1 - bought_back_6 - over_limit_6)
                tmp108 = <double>over_limit_6
                for i_8 in range(frame.states):
                    tmp109 = tmp102 + i_8
                    tmp110 = tmp109 * frame.tmp1 + tmp109
                    exchanged_6 = tmp106 * replaces[tmp101 + i_8]
                    attempted_5 = tmp107 - exchanged_6
                    overrun_2 = tmp104 * attempted_5
                    lemon_2 = tmp108 + overrun_2
                    replaced_1 = tmp65 * lemon_2 + exchanged_6
                    tmp111 = -visit_rate[tmp103 + i_8] * replaced_1
                    for k_2 in range(tmp85):
                        kind_chance_1 = splat(1.0)
                        tmp112 = k_2 * modes
                        for n_4 in range(modes):
                            tmp113 = 0 < has_mode[tmp112 + n_4]
                            tmp114 = splat(0.0)
                            if tmp113:
                                tmp114 = fraction[n_4]
                            else:
                                tmp114 = 1.0 - fraction[n_4]
                            kind_chance_1 *= tmp114
                        tmp115 = tmp111 * kind_chance_1
                        for e_3 in range(start_count):
                            frame.generator[tmp110] += tmp115 * start[start_states[e_3]]

    frame.first_unit = buffer(frame.work, frame.tmp1)
    fill(frame.first_unit, frame.tmp1, 0.0)

    # Tabulate first_unit.
    for k_3 in range(kinds):
        tmp116 = (frame.tmp46 + k_3) * frame.states
        kind_chance_2 = splat(1.0)
        tmp117 = k_3 * modes
        for n_5 in range(modes):
            tmp118 = 0 < has_mode[tmp117 + n_5]
            tmp119 = splat(0.0)
            if tmp118:
                tmp119 = fraction[n_5]
            else:
                tmp119 = 1.0 - fraction[n_5]
            kind_chance_2 *= tmp119
        for i_9 in range(frame.states):
            frame.first_unit[tmp116 + i_9] += kind_chance_2 * first_start[i_9]

    tmp120 = 2 * frame.tmp1
    frame.occupancy = buffer(frame.work, tmp120)
    tmp121 = frame.tmp1 * 17
    frame.earnings = buffer(frame.work, tmp121)
    fill(frame.earnings, tmp121, 0.0)

    # Tabulate earnings.
    for c_9 in range(frame.tallies):
        tmp122 = (frame.tmp46 + c_9) * frame.states
        for i_10 in range(frame.states):
            tmp123 = (tmp122 + i_10) * 17
            frame.earnings[tmp123] += splat(1.0)
            frame.earnings[tmp123 + 12] += splat(1.0)

    repairs_in = buffer(frame.work, visits)

    # Tabulate repairs_in.
    for v_9 in range(visits):
        tmp124 = splat(0.0)
        tmp125 = v_9 * ties
        for n_6 in range(ties):
            tmp126 = tmp125 + n_6
            tmp124 += mark[tied[tmp126]] * <double>fails[tmp126]
        repairs_in[v_9] = tmp124

    visit_cost = buffer(frame.work, tmp18)
    long_visit_cost = buffer(frame.work, tmp18)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_10 in range(visits):
        tmp127 = v_10 * frame.states
        tmp128 = v_10 * ties
        for i_11 in range(frame.states):
            tmp129 = tmp127 + i_11
            tmp130 = splat(0.0)
            for n_7 in range(ties):
                tmp131 = tmp128 + n_7
                tied_here = tied[tmp131]
                tmp132 = mark[tied_here] * repair_cost[tied_here * frame.states + i_11] * <double>fails[tmp131]
                tmp130 += tmp132
            visit_cost[tmp129] = tmp130
            tmp133 = splat(0.0)
            for n_8 in range(ties):
                tmp134 = tmp128 + n_8
                tied_here_1 = tied[tmp134]
                tmp135 = mark[tied_here_1] * long_repair_cost[tied_here_1 * frame.states + i_11] * <double>fails[tmp134]
                tmp133 += tmp135
            long_visit_cost[tmp129] = tmp133

    # Tabulate earnings.
    for m_8 in range(modes):
        mode_in_time_here_6 = mode_in_time[m_8]
        mode_overruns_here_3 = mode_overruns[m_8]
        mark_here = mark[m_8]
        for v_11 in range(first_visit[m_8], first_visit[1 + m_8]):
            repairs_in_here = repairs_in[v_11]
            tmp136 = v_11 * frame.states
            tmp137 = repair_loss * repairs_in_here
            for c_10 in range(frame.tallies):
                tmp138 = (frame.tmp46 + c_10) * frame.states
                tmp139 = (kind_of[c_10] * visits + v_11) * frame.states
                visit_number_here = visit_number[c_10]
                over_limit_7 = <whole>(next_tally[c_10 * visits + v_11] < 0)
                tmp140 = 1 - over_limit_7
                tmp141 = <double>tmp140
                bought_back_7 = refunds_all * tmp140
                tmp142 = <double>(1 - bought_back_7 - over_limit_7)
                tmp143 = mode_in_time_here_6 * in_time[visit_number_here]
                tmp144 = mode_overruns_here_3 + mode_in_time_here_6 * overruns[visit_number_here]
                tmp145 = <double>over_limit_7
                tmp146 = <double>bought_back_7
                for i_12 in range(frame.states):
                    tmp147 = (tmp138 + i_12) * 17
                    visit_rate_here = visit_rate[tmp139 + i_12]
                    tmp148 = tmp136 + i_12
                    exchanged_7 = tmp141 * replaces[tmp148]
                    attempted_6 = tmp142 - exchanged_7
                    repaired_3 = tmp143 * attempted_6
                    frame.earnings[tmp147 + 1] += repairs_in_here * visit_rate_here * repaired_3
                    frame.earnings[tmp147 + 5] += visit_cost[tmp148] * visit_rate_here * repaired_3
                    overrun_3 = tmp144 * attempted_6
                    frame.earnings[tmp147 + 6] += long_visit_cost[tmp148] * visit_rate_here * overrun_3
                    lemon_3 = tmp145 + overrun_3
                    tmp149 = mark_here * (overrun_mark * overrun_3 + passed_mark * repaired_3 + too_many_mark * (lemon_3 - overrun_3))
                    frame.earnings[tmp147 + 4] += tmp149 * visit_rate_here
                    replaced_2 = tmp65 * lemon_3 + exchanged_7
                    frame.earnings[tmp147 + 2] += visit_rate_here * replaced_2
                    replacement_cost_here = replacement_cost[i_12]
                    frame.earnings[tmp147 + 14] += mark_here * replacement_cost_here * visit_rate_here * replaced_2
                    frame.earnings[tmp147 + 16] += replacement_cost_here * visit_rate_here * replaced_2
                    frame.earnings[tmp147 + 11] += (replacement_loss * replaced_2 + tmp137 * repaired_3) * visit_rate_here
                    refunded = tmp146 + refund_chance * lemon_3
                    tmp150 = visit_rate_here * refunded
                    frame.earnings[tmp147 + 3] += tmp150
                    frame.earnings[tmp147 + 13] += tmp150
                    frame.earnings[tmp147 + 15] += mark_here * price[i_12] * visit_rate_here * refunded
                    frame.earnings[tmp147 + 10] += mark_here * (refunded + replaced_2) * salvage[i_12] * visit_rate_here

    # Tabulate earnings.
    for m_9 in range(modes):
        mode_in_time_here_7 = mode_in_time[m_9]
        for v_12 in range(first_visit[m_9], first_visit[1 + m_9]):
            tmp151 = v_12 * frame.states
            tmp152 = v_12 * ties
            for c_11 in range(frame.tallies):
                tmp153 = (kind_of[c_11] * visits + v_12) * frame.states
                over_limit_8 = <whole>(next_tally[c_11 * visits + v_12] < 0)
                tmp154 = 1 - over_limit_8
                tmp155 = <double>tmp154
                bought_back_8 = refunds_all * tmp154
                tmp156 = <double>(1 - bought_back_8 - over_limit_8)
                tmp157 = mode_in_time_here_7 * in_time[visit_number[c_11]]
                for i_13 in range(frame.states):
                    exchanged_8 = tmp155 * replaces[tmp151 + i_13]
                    attempted_7 = tmp156 - exchanged_8
                    repaired_4 = tmp157 * attempted_7
                    tmp158 = visit_rate[tmp153 + i_13] * repaired_4
                    for layer_7 in range(1, layers):
                        layer_mode_here_1 = layer_mode[layer_7]
                        tmp159 = splat(0.0)
                        for n_9 in range(ties):
                            tmp160 = tmp152 + n_9
                            tmp161 = splat(<double>(fails[tmp160] * <whole>(layer_mode_here_1 == tied[tmp160])))
                            tmp159 += tmp161
                        frame.earnings[((layer_7 * frame.tallies + c_11) * frame.states + i_13) * 17 + 5] += tmp158 * mark[layer_mode_here_1] * repair_cost_step[layer_mode_here_1] * tmp159

    tmp162 = less(free_period, length)
    share_slope = splat(1.0) / (length - free_period)
    frame.tmp163 = tmp162 & (at_most(length, free_period) | less(splat(0.0), share_slope))
    frame.share_slope_1 = choose(tmp162, share_slope, splat(0.0))
    frame.occupancy_1 = buffer(frame.work, tmp120)
    transforms = closure(laplace_transforms, frame)
    inverses = buffer(frame.work, 36)

    # Solve for inverses: the values, and then their errors.
    invert(frame.work, transforms, 18, length, frame.discount_rate + fastest_rate, splat(0.0), 0.0, inverses)
    reward_salvage = inverses[0]
    reward_repair_cost = inverses[1]
    reward_long_repair_cost = inverses[2]
    reward_extension_cost = inverses[3]
    reward_maintenance_cost = inverses[4]
    reward_replacement_cost = inverses[5]
    reward_refund_cost = inverses[6]
    tmp237 = reward_repair_cost + reward_long_repair_cost + reward_extension_cost + reward_maintenance_cost + reward_replacement_cost + reward_refund_cost - reward_salvage
    tmp238 = 0 < renews
    tmp239 = mask_of(tmp238) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = inverses[7]
    tmp240 = frame.discount_rate * reward_discounted_length
    survives = inverses[8]
    tmp241 = -frame.discount_rate * length
    reward_discounted_refunds = inverses[9]
    cycles = splat(0.0)
    reward_refunds = inverses[10]
    tmp242 = survives + reward_refunds
    tmp243 = splat(1.0) / tmp242
    tmp244 = exp(tmp241)
    tmp245 = survives * tmp244
    tmp246 = splat(1.0) / (tmp240 + tmp245 + reward_discounted_refunds)
    if tmp238:
        cycles = tmp243
    tmp247 = not tmp238
    if tmp247:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp239, tmp246, cycles)
    expected_cost = tmp237 * discounted_cycles
    repair_cost_1 = reward_repair_cost * discounted_cycles
    long_repair_cost_1 = reward_long_repair_cost * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    refund_cost = reward_refund_cost * discounted_cycles
    extension_cost = reward_extension_cost * discounted_cycles
    maintenance_cost = reward_maintenance_cost * discounted_cycles
    tmp248 = -reward_salvage
    salvage_1 = tmp248 * discounted_cycles
    reward_length = inverses[11]
    expected_length = reward_length * cycles
    reward_extension_losses = inverses[12]
    reward_customer_losses = inverses[13]
    reward_customer_share = inverses[14]
    tmp249 = reward_extension_losses + reward_customer_losses + reward_customer_share
    customer_cost = tmp249 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    reward_repairs = inverses[15]
    repairs = reward_repairs * cycles
    reward_replacements = inverses[16]
    replacements = reward_replacements * cycles
    refunds = reward_refunds * cycles
    reward_lemons = inverses[17]

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_1
    values.long_repair_cost = long_repair_cost_1
    values.replacement_cost = replacement_cost_1
    values.refund_cost = refund_cost
    values.extension_cost = extension_cost
    values.maintenance_cost = maintenance_cost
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
    reward_discounted_refunds_error = inverses[27]
    reward_discounted_length_error = inverses[25]
    survives_error = inverses[26]
    tmp250 = 2.0 * (magnitude(tmp240) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp245, 1.3322676295501878e-15 + magnitude(tmp241) * 2.220446049250313e-16)
    tmp251 = 8.881784197001252e-16 + carry(tmp246, tmp250 + magnitude(reward_discounted_refunds) * 2.220446049250313e-16 + carry(tmp244, survives_error))
    cycles_error = splat(0.0)
    reward_refunds_error = inverses[28]
    tmp252 = carry(tmp243, 8.881784197001252e-16 + carry(tmp243, survives_error + reward_refunds_error + magnitude(tmp242) * 2.220446049250313e-16))
    if tmp238:
        cycles_error = tmp252
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp239, carry(tmp246, tmp251), cycles_error)
    reward_salvage_error = inverses[18]
    reward_repair_cost_error = inverses[19]
    reward_long_repair_cost_error = inverses[20]
    reward_extension_cost_error = inverses[21]
    reward_maintenance_cost_error = inverses[22]
    reward_replacement_cost_error = inverses[23]
    reward_refund_cost_error = inverses[24]
    tmp253 = reward_salvage_error + reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_maintenance_cost_error + reward_replacement_cost_error + reward_refund_cost_error + magnitude(tmp248) * 2.220446049250313e-16
    tmp254 = tmp253 + magnitude(reward_repair_cost) * 2.220446049250313e-16 + magnitude(reward_long_repair_cost) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    tmp255 = tmp254 + magnitude(reward_maintenance_cost) * 2.220446049250313e-16 + magnitude(reward_replacement_cost) * 2.220446049250313e-16 + magnitude(reward_refund_cost) * 2.220446049250313e-16
    expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp237, discounted_cycles_error) + carry(discounted_cycles, tmp255)
    repair_cost_error = magnitude(repair_cost_1) * 2.220446049250313e-16 + carry(reward_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error)
    long_repair_cost_error = magnitude(long_repair_cost_1) * 2.220446049250313e-16 + carry(reward_long_repair_cost, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error)
    replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    refund_cost_error = magnitude(refund_cost) * 2.220446049250313e-16 + carry(reward_refund_cost, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error)
    extension_cost_error = magnitude(extension_cost) * 2.220446049250313e-16 + carry(reward_extension_cost, discounted_cycles_error) + carry(discounted_cycles, reward_extension_cost_error)
    maintenance_cost_error = magnitude(maintenance_cost) * 2.220446049250313e-16 + carry(reward_maintenance_cost, discounted_cycles_error) + carry(discounted_cycles, reward_maintenance_cost_error)
    salvage_error = carry(tmp248, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
    reward_length_error = inverses[29]
    expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_extension_losses_error = inverses[30]
    reward_customer_losses_error = inverses[31]
    reward_customer_share_error = inverses[32]
    tmp256 = reward_extension_losses_error + reward_customer_losses_error + reward_customer_share_error + magnitude(reward_extension_losses) * 2.220446049250313e-16 + magnitude(reward_customer_losses) * 2.220446049250313e-16
    customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp249, discounted_cycles_error) + carry(discounted_cycles, tmp256 + magnitude(reward_customer_share) * 2.220446049250313e-16)
    tmp257 = splat(1.0) / expected_length
    tmp258 = 1.1102230246251565e-15 + carry(tmp257, expected_length_error)
    cost_rate_error = carry(tmp257, expected_cost_error) + carry(cost_rate, tmp258)
    customer_cost_rate_error = carry(tmp257, customer_cost_error) + carry(customer_cost_rate, tmp258)
    reward_repairs_error = inverses[33]
    repairs_error = magnitude(repairs) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
    reward_replacements_error = inverses[34]
    replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
    refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)
    reward_lemons_error = inverses[35]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
    errors.maintenance_cost = maintenance_cost_error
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
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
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
    cdef laplace_outputs values, errors
    laplace_kernel(
        work, carries_on, kinds, layers, modes, modes_and_one, refunds_all, renews, routes,
        start_count, states, switch_count, tallies, ties, visit_numbers, visits, wear_steps,
        fails, first_route, first_visit, has_mode, kind_of, layer_mode, next_tally, route_to,
        start_states, tied, visit_number, wear_from, wear_to, discount_rate, fastest_rate,
        free_period, length, overrun_mark, passed_mark, refund_chance, repair_loss,
        replacement_loss, too_many_mark, extension_repair_cost, first_start, fraction, in_time,
        induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate,
        repair_cost, repair_cost_step, replacement_cost, route_chance, salvage, start, switches,
        wear_rate, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.long_repair_cost, errors.long_repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.maintenance_cost, errors.maintenance_cost)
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
    const lanes* first_start,  # states
    const lanes* induces,  # modes * ties
    const lanes* long_repair_cost,  # modes * states
    const lanes* mark,  # modes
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
    """The remaining times at which the cheaper of repair and replacement changes. 141 operations."""
    cdef best_rule_frame* frame = <best_rule_frame*>take(work, sizeof(best_rule_frame))
    cdef lanes expected_cost, tmp8, tmp10, tmp11, tmp13, visit_chance, tmp21, tmp22, tmp23
    cdef lanes expected_cost_error, first_start_here, tmp49, tmp50
    cdef whole v, tmp5, tmp6, i, tmp7, n, tmp9, tied_here, n_1, tmp12, tied_here_1, k, tmp14
    cdef whole tmp15, m, tmp16, tmp17, v_1, tmp18, tmp19, n_2, i_1, tmp38, tmp39, i_11, i_12
    cdef whole j_1, v_5, tmp45, tmp46, i_13, tmp47, tmp48, n_3, j_2, v_6, tmp51, tmp52, i_14
    cdef whole tmp53, tmp54, n_4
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
                tied_here = tied[tmp9]
                tmp10 = mark[tied_here] * repair_cost[tied_here * frame.states + i] * <double>fails[tmp9]
                tmp8 += tmp10
            frame.visit_cost[tmp7] = tmp8
            tmp11 = splat(0.0)
            for n_1 in range(ties):
                tmp12 = tmp6 + n_1
                tied_here_1 = tied[tmp12]
                tmp13 = mark[tied_here_1] * extension_repair_cost[tied_here_1 * frame.states + i] * <double>fails[tmp12]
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
        expected_cost += first_start[j_1] * rule[j_1]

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
        first_start_here = first_start[j_2]
        tmp49 = magnitude(first_start_here * rule[j_2])
        tmp50 = tmp49 * 8.881784197001252e-16 + tmp49 * 2.220446049250313e-16 + carry(first_start_here, rule[tmp39 + j_2])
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
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* mark = next_reals(&reals, modes)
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
        extension_repair_cost, first_start, induces, long_repair_cost, mark, rate, repair_cost,
        replacement_cost, route_chance, salvage, start, wear_rate, &values, &errors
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
